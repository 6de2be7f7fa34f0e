"""The cleat that joins two purlins to a rafter, and is their fork."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Forces, Loads, like_supports
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import cos, maximum, minimum, sin, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, of_wind, plain_bolt, size
from calcdoc.members.hall_parts.sheets import fork_force
from calcdoc.members.hall_parts.stays import Stays
from calcdoc.members.steel import PortalFrame, SteelBeam
from calcdoc.members.steel._design import least_throat, up
from calcdoc.members.steelwork._shapes import outline
from calcdoc.members.steelwork.column_plates import Plate
from calcdoc.units import MPa, Unit, kN, kNm, mm

_MODEL = unconfirmed(
    "en1993.cleat_model",
    ec.EC3("6.2.1"),
    title="Knagge einer Pfette",
    states="Eigenes Modell, das so nicht in der Norm steht: Die Knagge ist ein Kragblech, an "
    "dessen Fuß Zug und beide Momente plastisch überlagert werden. Der Pfettensteg biegt sich "
    "über ihrer Kante auf der halben Knaggenbreite und einem Randabstand.",
)


@dataclass(frozen=True)
class _Cleat:
    """The forces at a purlin's end: up or down, along it, down the slope, and of its fork."""

    frame: PortalFrame
    purlin: ec.Section
    U: Value
    N: Value
    H: Value
    F_G: Value

    def options(self) -> dict[str, tuple[int, int, int]]:
        """Pairs of bolts in each purlin, their diameter, and the plate's thickness."""
        clear = (self.purlin.h_w - 2 * self.purlin.r).to_float(mm)
        fitting = [d for d in (12, 16, 20) if 2 * up(1.5 * d, 5) + 2.4 * (d + 3) <= clear]
        if not fitting:
            raise RangeError(f"The web of {self.purlin.name} has no room for two bolts M12.")
        return {
            f"{2 * n} M{d} mit {t} mm": (n, d, t)
            for n in (1, 2, 3)
            for d in fitting
            for t in (10, 15, 20, 30)
        }

    def verify(self, pos: Position, option: tuple[int, int, int]) -> tuple[Plate, list[Drawing]]:
        (pairs, d, thick), s, r, steel = option, self.purlin, self.frame.rafter, self.frame.steel
        edge, step = up(1.5 * d, 5), up(3.2 * d, 10)
        t, e = size(pos, "t_K", thick, "Dicke der Knagge"), size(pos, "e", edge, "Randabstand")
        wide = max(4 * edge + 2 * step * (pairs - 1) + 10, 10 * (r.b.to_float(mm) // 10))
        b = size(pos, "b_K", wide, "Breite der Knagge")
        a = size(pos, "a_K", max(least_throat(30), up(0.4 * thick, 1)), "Kehlnaht")
        n = kit.chosen_size(pos, "n", pairs, Unit(), "Schraubenpaare je Pfette")
        h = pos.step("h_K", s.h - s.t_f - s.r, mm, "Höhe der Knagge")
        p = pos.step("p", s.h_w - 2 * s.r - 2 * e, mm, "Lochabstand, lotrecht")
        bolt, f_yd = plain_bolt(pos, d), steel.f_y / pos.parameter(GAMMA_M0)

        F_v = pos.step("F_v_Ed", sqrt(self.U**2 + self.N**2) / (2 * n), kN, "Abscheren")
        lever = s.h - s.t_f - s.r - e
        F_t = pos.step("F_t_Ed", (self.H + self.F_G) * lever / (n * p), kN, "Zug")
        ec.check_bolt(pos, bolt, F_v_Ed=F_v, F_t_Ed=F_t)
        least = minimum(p, size(pos, "p_1", step, "Lochabstand längs")) if pairs > 1 else p
        holes = ec.bearing(pos, steel, bolt, minimum(s.t_w, t), e_1=e, e_2=e, p_1=least, p_2=least)
        pos.check(F_v <= holes.F_b_Rd, "Lochleibung", source=ec.JOINTS(table="3.4"))
        # The slope presses the web on the cleat's edge; the fork may also pull it off.
        bent = (self.H + self.F_G) * (s.t_f / 2 + s.r) + self.F_G * e
        plastic = (b / 2 + e) * s.t_w**2 * f_yd / 4
        pos.check(bent <= plastic, "Pfettensteg über der Knagge", source=_MODEL)

        l = _held_width(pos, r, b, t)
        M = pos.step("M_K", 2 * (self.H + self.F_G) * s.h, kNm, "Kippmoment beider Pfetten")
        pull = pos.step("n_K", 2 * self.U / l + 2 * self.N * s.h / l**2, kN / mm, "Zug, plastisch")
        foot = minimum(b, r.b)
        sigma = pos.step("sigma_K", pull / t + 4 * M / (foot * t**2), MPa, "am Fuß der Knagge")
        pos.check(sqrt(sigma**2 + 3 * (self.N / (l * t)) ** 2) <= f_yd, "Knagge", source=_MODEL)
        across = pull + 2 * M / (foot * t) + 2 * (self.H + self.F_G) / foot
        ec.check_double_fillet(pos, steel, a, across=across, along=self.N / l, where="Knagge")
        plate = Plate(h, b, t, a, Text(f"je Pfette {2 * pairs} {bolt.name}"))
        columns = [0.005 + e.si + i * step / 1000 for i in range(pairs)]
        return plate, self._views(plate, columns, [h.si - e.si - p.si, h.si - e.si], d / 2000)

    def _views(self, plate: Plate, xs: list[float], ys: list[float], r: float) -> list[Drawing]:
        s, rafter, b, h = self.purlin, self.frame.rafter, plate.b.si / 2, plate.h.si
        side, cut = Drawing("Ansicht"), Drawing("Schnitt, Traufe rechts")
        side.rectangle((-rafter.b.si / 2, -rafter.t_f.si), (rafter.b.si / 2, 0), fill="black")
        for way in (-1, 1):
            side.rectangle((way * 0.005, 0), (way * (b + 0.08), s.h.si), fill="light")
        side.rectangle((-b, 0), (b, h), fill="grey")
        for y in ys:
            cut.line((-0.025, y), (plate.t.si + 0.025, y), pen="thick")
            for x in (*xs, *(-x for x in xs)):
                side.circle((x, y), r, fill="white")
        side.chain("x", [-b, b], -rafter.t_f.si, unit=mm)
        side.chain("y", [0, *ys, h], b + 0.08, distance=7, unit=mm)
        outline(cut, s, (0, s.h.si / 2))
        cut.rectangle((s.t_w.si / 2, 0), (s.t_w.si / 2 + plate.t.si, h), fill="grey")
        cut.rectangle((-0.12, -rafter.t_f.si), (0.12, 0), fill="black")
        cut.label((0, s.h.si), s.name, "n")
        cut.label((0, -rafter.t_f.si), rafter.name, "s")
        return [side, cut]


@derivation
def _held_width(pos: Position, r: ec.ISection, b: Value, t: Value) -> Value:
    reach = r.t_w + 2 * r.r + 7 * r.t_f * minimum(r.t_f / t, 1)
    return pos.step("b_eff", minimum(b, r.b, reach), mm, "am Riegel", source=ec.JOINTS("4.10"))


@derivation
def _square(pos: Position, end: Forces, alpha: Value) -> Loads:
    return (end.V * cos(alpha) + end.H_across * sin(alpha)).recorded(pos, "F", kN, "senkrecht")


@derivation
def _down_the_slope(pos: Position, end: Forces, alpha: Value) -> Value:
    weights = Loads({case: V for case, V in end.V.items() if case not in of_wind(end.V)})
    return most(pos, "H_Ed", weights * sin(alpha), kN, "Dachschub")


def purlin_cleats(pos: Position, frame: PortalFrame, purlin: SteelBeam, stays: Stays) -> Plate:
    """For single spans that lie on the rafter. It takes their local peaks of wind."""
    if set(purlin.supports) != {"A", "B"} or not isinstance(purlin.section, ec.ISection):
        raise RangeError("A cleat joins purlins that are I-sections of a single span.")
    pos.heading("System und Kräfte")
    pos.text(
        "Die Pfetten liegen auf dem Riegel und sind mit dem Steg an eine traufseitige Knagge "
        "geschraubt; dort ist ihr Untergurt halb ausgeklinkt. Die Knagge ist ihr Gabellager und "
        "ihr Zugstoß; die Schrauben tragen auch die Auflast. Die Größtwerte wirken zugleich, der "
        "Dachschub am Obergurt."
    )
    alpha, held = frame.hall.pitch, stays.holding
    end = like_supports(*purlin.supports.values())
    square = _square(pos, end, alpha)
    down, lift = most(pos, "F_d", square, kN, "Auflast"), most(pos, "F_s", -square, kN, "Abheben")
    cleat = _Cleat(
        frame,
        purlin.section,
        U=pos.step("U_Ed", maximum(down, lift) + stays.force, kN, "mit der Flanschstrebe"),
        N=pos.step("N_Ed", maximum(held.tension, held.compression), kN, "längs"),
        H=_down_the_slope(pos, end, alpha),
        F_G=fork_force(pos, purlin),
    )
    pos.heading("Nachweise")
    taken = kit.choose(pos, "Knagge", cleat.options(), cleat.verify, ordered=False)
    plate, views = cleat.verify(pos, taken)
    pos.figure(views, "System, Maße in mm", height=45)
    form = "Knagge {h:bare .0} × {b:bare} × {t:mm}, Doppelkehlnaht {a:eq}; "
    pos.chosen(Text(form, h=plate.h, b=plate.b, t=plate.t, a=plate.a) + plate.fasteners)
    return plate
