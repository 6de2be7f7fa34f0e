"""The plates at the foot and at the head of a pinned column, of an I or a hollow section."""

import math
from collections.abc import Callable

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes import en1995
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.codes.en1993.plates import bearing_area, bearing_reach
from calcdoc.codes.en1995._parameters import GAMMA_M
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.steel._design import given_steel, up
from calcdoc.members.steel.bases import concrete_strengths
from calcdoc.members.steelwork import _anchors as anchors
from calcdoc.members.steelwork._anchors import Anchor, Fastener
from calcdoc.members.steelwork._shapes import outline
from calcdoc.ties import first_max
from calcdoc.units import MPa, cm, kN, mm

_MARGINS = (0, 20, 40, 60, 80, 100, 150)  # millimetres by which a plate may exceed the least one


@dataclass(frozen=True)
class Plate:
    """Its length along the web, its width and thickness, the weld's throat, and what fastens it."""

    h: Value
    b: Value
    t: Value
    a: Value
    fasteners: Text


@dataclass(frozen=True)
class _Size:
    h: Value
    b: Value
    t: Value
    s: Value  # between the fasteners, along the web
    w: Value  # and across it


@dataclass(frozen=True)
class _End:
    """A column's end with its design forces: compression, tension and shear."""

    given: kit.Given
    column: ec.Section
    steel: ec.Steel
    forces: Forces
    N_c: Value
    N_t: Value
    V: Value

    def design(
        self,
        one: Fastener,
        thickness: Plain | None,
        presses: Callable[[Position, _Size], None],
        gauge: int | None = None,
    ) -> tuple[_Size, Value]:
        """The lightest plate. At a head, the beam fixes the fasteners' `gauge` in millimetres."""
        pos, column = self.given.pos, self.column
        x = max(one.edge, up(one.d.to_float(mm) + 10, 5))  # a washer clears the weld
        s = up(column.h.to_float(mm) + 2 * x, 10)
        w = gauge or up(max(column.b.to_float(mm) + 20 - 2 * one.edge, 5 * one.d.to_float(mm)), 10)
        h, b = s + 2 * one.edge, max(w + 2 * one.edge, up(column.b.to_float(mm) + 20, 10))
        plates = anchors.thicknesses(self.given, thickness).items()
        options = [(h + 2 * u, b + 2 * u, name, t) for u in _MARGINS for name, t in plates]
        options.sort(key=lambda o: round(o[0] * o[1] * lift(o[3]).si, 6))

        def sized(at: Position, option: tuple[int, int, str, Operand]) -> _Size:
            def size(symbol: str, length: Operand, text: str) -> Value:
                return kit.chosen_size(at, symbol, length, mm, text)

            return _Size(
                size("h_p", option[0] * mm, "Länge der Platte"),
                size("b_p", option[1] * mm, "Breite der Platte"),
                size("t_p", option[3], "Dicke der Platte"),
                size("s_A", s * mm, "Lochabstand längs"),
                size("w_A", w * mm, "Lochabstand quer"),
            )

        def verify(at: Position, size: _Size) -> None:
            self.steel.admit(at, size.t)
            presses(at, size)
            self._check_plate(at, size)

        named = {f"{o[0]} × {o[1]}, {o[2]}": o for o in options}
        taken = kit.choose(
            pos, "Platte", named, lambda at, o: verify(at, sized(at, o)), ordered=False
        )
        size = sized(pos, taken)
        pos.figure(
            self._views(one, size, is_head=gauge is not None), "System, Maße in mm", height=55
        )
        pos.heading("Nachweise")
        verify(pos, size)
        return size, self._check_fastening(pos, one, size)

    def _check_plate(self, pos: Position, size: _Size) -> None:
        if not self.N_t.si:
            return
        F = pos.step("F_Ecke", self.N_t / 4, kN, "Zug an einer Ecke")
        arm = pos.step("m", arm_to(self.column, size.s, size.w), mm, "Befestigung bis Profil")
        beside = (size.b - size.w) / 2 + minimum(size.w / 2, arm)
        anchors.check_corner(pos, self.steel, size.t, F, arm, beside)

    def _check_fastening(self, pos: Position, one: Fastener, size: _Size) -> Value:
        """Only the wall that faces a pair of fasteners is pulled; two of them take the shear."""
        s, F_t = self.column, self.pull(pos, one, size)
        if not (self.N_t.si or self.V.si):
            least = next(iter(anchors.throats(size.t, s.t_f).values()))
            return kit.chosen_size(pos, "a_w", least, mm, "Kehlnaht, Mindestdicke")
        F_v = pos.step("F_v_Ed", self.V / 2, kN, "Querkraft; wegen des Lochspiels tragen zwei")
        anchors.check_fastener(pos, one, F_t, F_v)
        if self.V.si:
            anchors.check_hole(pos, self.steel, one, size.t, F_v)
        facing = pi * s.h / 4 if isinstance(s, ec.Tube) else s.b
        reach = 4 * arm_to(s, size.s, size.w)
        l = pos.step("l_w", minimum(facing, reach), mm, "tragende Naht je Seite")
        across = pos.step("n_w", self.N_t / (2 * l), kN / cm, "Zug je Länge")
        along = pos.step("v_w", self.V / (2 * l), kN / cm, "Querkraft je Länge")
        if self.N_t.si:
            limit = s.t_f * self.steel.f_y / pos.parameter(GAMMA_M0)
            pos.check(across <= limit, "Profil an der Naht")
        return anchors.check_weld(pos, self.steel, size.t, s.t_f, across, along)

    def pull(self, pos: Position, one: Fastener, size: _Size) -> Operand:
        if not self.N_t.si:
            return 0 * kN
        prying = 1 + arm_to(self.column, size.s, size.w) / (2 * one.edge * mm)
        return pos.step("F_t_Ed", self.N_t / 4 * prying, kN, "Zug mit größter Abstützkraft")

    def _views(self, one: Fastener, size: _Size, *, is_head: bool) -> list[Drawing]:
        top = anchors.plan((size.b.si, size.h.si), (size.w.si, size.s.si), one.d.si, "Draufsicht")
        outline(top, self.column)
        side, h, t, c = Drawing("Ansicht"), size.h.si / 2, size.t.si, self.column.h.si / 2
        cut = -0.15 if is_head else t + 0.15
        side.rectangle((-c, t / 2), (c, cut), fill="grey")
        side.rectangle((-h, 0), (h, t), fill="black")
        for x in (-size.s.si / 2, size.s.si / 2):
            side.line((x, -0.05), (x, t + 0.05), pen="thick")
        side.label((0, cut), self.column.name, "s" if is_head else "n")
        side.callout((h, t / 2), Text("{t:mm}", t=size.t), (4, 4))
        return [top, side]


def arm_to(section: ec.Section, s: Value, w: Value) -> Expr:
    """From a fastener at the corner of an s × w pattern to the section in its middle."""
    if isinstance(section, ec.Tube):
        return (sqrt(s**2 + w**2) - section.h) / 2
    if w.si <= section.b.si:
        return (s - section.h) / 2
    return sqrt(maximum(s - section.h, 0) ** 2 + (w - section.b) ** 2) / 2


def _end(pos: Position, column: ec.Section, loads: Loads | Forces, steel: ec.Steel | str) -> _End:
    if not isinstance(column, ec.ISection | ec.Box | ec.Tube):
        raise RangeError("A column's plate needs the `section` of an I or a hollow column.")
    given = kit.Given(pos)
    stated = anchors.refuse_others(loads, "A pinned column's plate", "V", "H", "H_across")
    pos.heading("System und Einwirkungen")
    pos.text(
        "Gelenkiger Anschluss. Die Stütze ist eben gesägt und überträgt den Druck durch Kontakt. "
        "Größter Zug und größte Querkraft wirken zugleich; Reibung wird nicht angesetzt."
    )
    forces = Forces(
        given.plain_loads("V", stated.V, "V", kN, "lotrecht"),
        given.plain_loads("H", stated.H, "H_x", kN, "in Stegrichtung"),
        H_across=given.plain_loads("H_across", stated.H_across, "H_y", kN, "quer zum Steg"),
    )
    every, N = anchors.every_combination(pos, forces), forces.V

    def most(symbol: str, loads: Loads, text: str) -> Value:
        worst = first_max(every, lambda one: one.trial(loads))
        if worst.trial(loads) <= 0:
            return pos.step(symbol, 0 * kN, kN, text)
        return worst.step(symbol, loads, kN, text)

    N_c, N_t = most("N_c_Ed", N, "größter Druck"), most("N_t_Ed", -N, "größter Zug")
    worst = first_max(every, lambda c: math.hypot(c.trial(forces.H), c.trial(forces.H_across)))
    pairs = (("H_x_Ed", forces.H), ("H_y_Ed", forces.H_across))
    H = [combined(pos, worst, symbol, one, kN, "waagerecht") for symbol, one in pairs if one]
    both = sqrt(H[0] ** 2 + H[1] ** 2) if len(H) == 2 else abs(H[0]) if H else 0 * kN
    V = pos.step("V_Ed", both, kN, "größte Querkraft")
    return _End(given, column, given_steel(given, steel, "Platte"), forces, N_c, N_t, V)


def _state(end: _End, title: str, one: Fastener, size: _Size, a: Value, more: Text) -> Plate:
    form = "{title} {h:bare} × {b:bare} × {t:mm}, Kehlnaht {a:eq} umlaufend; 4 "
    text = Text(form, title=title, h=size.h, b=size.b, t=size.t, a=a) + one.name + more
    end.given.pos.chosen(text + anchors.all_of(end.steel))
    return Plate(size.h, size.b, size.t, a, one.name)


def base_plate(
    pos: Position,
    column: ec.Section,
    forces: Loads | Forces,
    anchor: Anchor,
    *,
    concrete: str = "C20/25",
    steel: ec.Steel | str = "S235",
    thickness: Plain | None = None,
) -> Plate:
    """A plate on grout with four of a maker's anchors. The concrete need be no larger than it."""
    end = _end(pos, column, forces, steel)
    one = anchors.given_anchor(end.given, anchor)
    f_cd = concrete_strengths(pos, concrete)[1]
    text = "Mörtelfuge, ohne Lastausbreitung"
    f_jd = pos.step("f_jd", 2 * f_cd / 3, MPa, text, source=ec.JOINTS("6.2.5"))

    def presses(at: Position, size: _Size) -> None:
        A = bearing_area(at, column, bearing_reach(at, end.steel, size.t, f_jd), size.h, size.b)
        at.check(end.N_c <= A * f_jd, "Pressung unter der Fußplatte", source=ec.JOINTS("6.2.5"))

    size, a = end.design(one, thickness, presses)
    grout = pos.step("t_M", minimum(minimum(size.h, size.b) / 5, 30 * mm), mm, "größte Mörtelfuge")
    pos.note(
        "Die Tragfähigkeiten der Dübel müssen für diese Lochabstände, die Randabstände am Bau und "
        "den Hebelarm der Mörtelfuge gelten."
    )
    more = Text("; Mörtelfuge bis {t:mm}, so fest wie {concrete}", t=grout, concrete=concrete)
    return _state(end, "Fußplatte", one, size, a, more)


def head_plate(
    pos: Position,
    column: ec.Section,
    forces: Loads | Forces,
    beam: ec.Section | str,
    *,
    width: Plain | None = None,
    screws: Anchor | None = None,
    service_class: int = 2,
    bolts: str = "M12",
    steel: ec.Steel | str = "S235",
    thickness: Plain | None = None,
) -> Plate:
    """A plate under a `beam` that runs along the column's web, and bears on its middle.

    The beam is an I-section that takes four `bolts` 8.8, or a timber class such as "C24" with its
    `width` and a maker's `screws`.
    """
    end = _end(pos, column, forces, steel)
    if isinstance(beam, ec.ISection) and width is None and screws is None:
        return _under_steel(end, beam, bolts, thickness)
    if not isinstance(beam, str) or width is None or screws is None:
        raise CalcError(
            "The beam is the `section` of an I-beam, or a timber class with `width` and `screws`."
        )
    one = anchors.given_anchor(end.given, screws, "Schrauben")
    b = end.given("width", width, "b_H", mm, "Balkenbreite", at_least=10 * one.d)
    timber, N = en1995.timber(pos, beam, service_class), end.forces.V
    loadings = [
        (extreme([subset], N), duration)
        for situation in kit.ultimate(pos, N)
        for duration, subset in situation.by_duration().items()
    ]

    def presses(at: Position, size: _Size) -> None:
        def check(here: Position, index: int) -> None:
            combination, duration = loadings[index]
            F = combined(here, combination, "F_c_d", N, kN, "Druck dieser Lastdauer")
            k_mod = en1995.modification_factor(here, timber, duration)
            f = k_mod * timber.f_c_90_k / here.parameter(GAMMA_M[timber.product])
            f = here.step("f_c_90_d", f, MPa, "Querdruckfestigkeit, ohne Erhöhung")
            c = bearing_reach(here, end.steel, size.t, f)
            A = bearing_area(here, column, c, size.h, minimum(size.b, b))
            here.check(maximum(F, 0) <= A * f, "Querdruck im Balken")

        if loadings:
            check(at, first_max(range(len(loadings)), lambda i: utilisation(at, check, i)))

    pos.refuse_unless(column.b <= b, "The beam must be at least as wide as the column")
    gauge = 5 * int((b.to_float(mm) - 6 * one.d.to_float(mm)) / 5 + 1e-9)
    size, a = end.design(
        one,
        thickness,
        presses,
        min(gauge, up(max(column.b.to_float(mm), 5 * one.d.to_float(mm)), 5)),
    )
    pos.note("Die Werte der Schrauben müssen für diese Abstände und die Lastdauer gelten.")
    if end.N_t.si or end.forces.H_across:
        pos.not_checked("Der Querzug im Balken aus den Schrauben.")
    return _state(end, "Kopfplatte", one, size, a, Text(""))


def _under_steel(
    end: _End, beam: ec.ISection, size_of_bolts: str, thickness: Plain | None
) -> Plate:
    pos, s, steel = end.given.pos, end.column, end.steel
    bolt = ec.bolt(pos, end.given.word("bolts", size_of_bolts, ec.BOLT_SIZES, "Schrauben"), "8.8")
    one = Fastener(Text(f"Schrauben {bolt.name}"), bolt.d, bolt.F_t_Rd, bolt.F_v_Rd)
    gauge = up((beam.t_w + 2 * beam.r + 2 * bolt.d).to_float(mm), 5)
    if gauge + 2.4 * bolt.d_0.to_float(mm) > beam.b.to_float(mm):
        raise RangeError(f"The flange of {beam.name} is too narrow for bolts {bolt.size}.")

    def presses(at: Position, size: _Size) -> None:
        """The beam's web stands on two walls or flanges, and on the web of an I."""
        width = pi * s.h / 4 if isinstance(s, ec.Tube) else s.b
        spread = minimum(width, beam.t_w + 5 * (size.t + beam.t_f))
        b = at.step("b_eff", spread, mm, "Ausbreitung unter 1 : 2,5")
        area = 2 * b * s.t_f + s.h_w * s.t_w if isinstance(s, ec.ISection) else 2 * b * s.t_f
        N_Rd = at.step("N_c_Rd", area * steel.f_y / at.parameter(GAMMA_M0), kN, "unter dem Steg")
        at.check(end.N_c <= N_Rd, "Stütze unter dem Trägersteg")

    size, a = end.design(one, thickness, presses, gauge)
    e = pos.step("e_T", (beam.b - size.w) / 2, mm, "Rand des Trägerflansches")
    if end.V.si:
        holes = ec.bearing(pos, steel, bolt, beam.t_f, e_1=e, e_2=e, index="T")
        pos.check(end.V / 2 <= holes.F_b_Rd, "Lochleibung im Trägerflansch")
    if end.N_t.si:
        arm = pos.step("m_T", (size.w - beam.t_w) / 2 - 0.8 * beam.r, mm, "Schraube bis Ausrundung")
        lengths = ec.plain_row(pos, arm, e, e_1=one.edge * mm, index="T")
        F_t = minimum(
            bolt.F_t_Rd, ec.punching_resistance(pos, steel, bolt, minimum(beam.t_f, size.t))
        )
        stub = ec.t_stub(pos, steel, beam.t_f, arm, e, lengths, F_t, index="T")
        pos.check(end.N_t / 2 <= stub.F_T_Rd, "Trägerflansch auf Zug")
    pos.note("Der Träger erhält über der Stütze Steifen und ist dort seitlich zu halten.")
    return _state(end, "Kopfplatte", one, size, a, Text(""))
