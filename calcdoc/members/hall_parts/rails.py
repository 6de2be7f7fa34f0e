"""Hollow rails that span between the columns and carry upright cladding."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import ceil, maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, peaked, plain_bolt, rod, size
from calcdoc.members.hall_parts._tabs import Lap, joined
from calcdoc.members.kit import Plain
from calcdoc.members.steel import Hall
from calcdoc.members.steel._design import given_steel
from calcdoc.members.steel._member import deflection_limit, own_weight, take_section
from calcdoc.members.steelwork import _bars
from calcdoc.members.steelwork._shapes import outline
from calcdoc.units import MPa, kN, kNm, m, mm

_AREA_LOAD = kN / m**2


@dataclass(frozen=True)
class Rails:
    """`weight` is theirs per area of wall, to be added to the `walls` of frames and posts.

    `t` is the thickness of their seats.
    """

    section: ec.Section
    spacing: Value
    weight: Loads
    t: Value


@dataclass(frozen=True)
class _Wall:
    """`n` fields of the height `e`; `w` is the design wind on a rail, and `w_k` the rare one."""

    steel: ec.Steel
    l: Value
    n: Value
    e: Value
    cladding: Loads
    w: Value
    w_k: Value
    ratio: Value
    hung: bool

    def verify(
        self, pos: Position, name: str, sheet: Position | None = None
    ) -> tuple[ec.Section, Value, Value]:
        """Gives the section, its weight, and the design weight on a rail."""
        _bars.section(pos.trial(), name, (ec.Box,))
        s, l, E = take_section(pos, name, sheet), self.l, self.steel.E
        pos.refuse_unless(s.h >= 80 * mm, "A rail must be 80 mm deep, for its two bolts")
        own = own_weight(pos, s)
        weight = self.cladding * self.e + Loads({DEAD: own})
        g = most(pos, "g_d", weight, kN / m, "lotrecht")
        M_y = pos.step("M_y_Ed", self.w * l**2 / 8, kNm, "aus Wind")
        M_z = pos.step("M_z_Ed", g * l**2 / (32 if self.hung else 8), kNm, "aus Eigenlast")
        V = (self.w + g) * l / 2
        _bars.check_stress(pos, self.steel, s, M_y / s.W_el_y + M_z / s.W_el_z, V, "Wandriegel")
        u = pos.step("u", 5 * self.w_k * l**4 / (384 * E * s.I_y), mm, "waagerecht")
        ec.check_deflection(pos, u, l, self.ratio, where="Wind")
        rare = Combinations(pos, weight, "characteristic")
        g_k = rare.maximum("g_k", weight, kN / m, "lotrecht").value
        if self.hung:
            # The top rail has half the cladding, no rod, and the thrust of the diagonals.
            N = pos.step("N_o", self.hanging(g) * l / (4 * self.e), kN, "Druck im obersten Riegel")
            N_cr = pos.step("N_cr", pi**2 * E * s.I_z / l**2, kN, "seine Knicklast")
            pos.check(N <= N_cr / 4, "Knicken des obersten Riegels")
            bending = M_y / (2 * s.W_el_y) + (4 * M_z + N * l / 150) / s.W_el_z
            _bars.check_stress(pos, self.steel, s, N / s.A + 4 * bending / 3, V, "oberster Riegel")
            g_k = pos.step("g_k_o", (g_k + own) / 2, kN / m, "auf dem obersten Riegel")
        v = pos.step("v", 5 * g_k * l**4 / (384 * E * s.I_z), mm, "lotrecht")
        ec.check_deflection(pos, v, l, self.ratio, where="Eigenlast")
        return s, own, g

    def hanging(self, g: Value) -> Expr:
        return 0.625 * g * self.l * self.n

    def check_ends(self, pos: Position, s: ec.Section, g: Value) -> tuple[Text, Value]:
        """Each end lies on a seat, to which two bolts pass through the rail."""
        F = pos.step("F_Ed", self.w * self.l / 2, kN, "Wind je Riegelende")
        down = g * self.l / 2 + self.hanging(g) / 2 if self.hung else g * self.l / 2
        G = pos.step("G_Ed", down, kN, "Last je Riegelende")

        def verify(at: Position, option: tuple[int, int]) -> tuple[Text, Value]:
            bolt, t = plain_bolt(at, option[0]), size(at, "t_K", option[1], "Konsole")
            b, e = size(at, "b_K", 140, "ihre Breite"), size(at, "e_K", 30, "Randabstand")
            a = size(at, "a_K", max(4, option[1] // 2), "ihre Kehlnaht")
            holes = ec.bearing(at, self.steel, bolt, s.t_w, e_1=s.h / 4, e_2=e, p_1=s.h / 2)
            at.check(F <= 2 * minimum(bolt.F_v_Rd, holes.F_b_Rd), "Schrauben am Riegelende")
            M = at.step("M_K", G * (s.h + 20 * mm) + F * s.b, kNm, "Konsole, beide Riegel")
            l = size(at, "l_K", 90, "angeschweißt mindestens")
            sigma = at.step("sigma_K", 2 * F / (l * t) + 4 * M / (l * t**2), MPa, "plastisch")
            at.check(sigma <= self.steel.f_y / at.parameter(GAMMA_M0), "Konsole")
            across = 2 * (F + G + M / t) / l
            ec.check_double_fillet(at, self.steel, a, across=across, where="Konsole")
            form = "Konsolen {b:bare} × {t:mm}, {a:eq}, je Ende 2 {bolt}"
            return Text(form, b=b, t=t, a=a, bolt=bolt.name), t

        sizes = ((12, 10), (12, 15), (12, 20), (16, 25), (16, 30), (20, 40))
        options = {f"M{d} mit {t} mm": (d, t) for d, t in sizes}
        return verify(pos, kit.choose(pos, "Konsole", options, verify))

    def views(self, s: ec.Section) -> list[Drawing]:
        wall, cut = Drawing("Wandfeld in m"), Drawing("Riegel in mm, um 90° gedreht")
        l, e, n = self.l.si, self.e.si, round(self.n.si)
        for x in (0, l):
            wall.line((x, 0), (x, n * e), pen="thick")
        for i in range(n + 1):
            wall.line((0, i * e), (l, i * e))
        if self.hung:
            wall.line((0, n * e), (l / 2, (n - 1) * e), (l, n * e), pen="dashed")
            wall.line((l / 2, 0), (l / 2, (n - 1) * e), pen="dashed")
        wall.chain("x", [0, l], 0)
        wall.chain("y", [i * e for i in range(n + 1)], l, distance=7)
        h, b = s.h.si / 2, s.b.si / 2
        outline(cut, s)
        cut.rectangle((b, -h - 0.01), (b + 0.015, h), fill="grey")
        cut.rectangle((-b - 0.03, -h - 0.025), (b + 0.05, -h - 0.01), fill="black")
        for y in (-h / 2, h / 2):
            cut.line((-b - 0.015, y), (b + 0.03, y), pen="thick")
        cut.label((0, -h - 0.025), "Stützenflansch", "s")
        cut.callout((b + 0.015, 0), "Konsole", (6, 0))
        cut.chain("y", [-h, h], -b - 0.03, unit=mm)
        return [wall, cut]


def wall_rails(
    pos: Position,
    hall: Hall,
    *,
    cladding: Loads,
    wind: Loads,
    q_p: Plain,
    spacing: Plain,
    sag_rods: bool = False,
    profile: str | Sequence[str] = "RRO",
    steel: ec.Steel | str = "S235",
    deflection_ratio: Plain = 200,
    sheet: Position | None = None,
) -> Rails:
    """The rails of all walls, at most `spacing` apart, under the `wind` on a gable post."""
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    pos.text(
        "Einfeldträger aus liegenden Hohlprofilen; die Wandelemente müssen sie nicht halten. "
        "Nachgewiesen wird das längste Feld in der Eckzone. Wind und Gewicht der Wand erhalten "
        "Rahmen und Giebelstützen als Flächenlasten."
    )
    metal = given_steel(given, steel, "Wandriegel")
    apart = given("spacing", spacing, "max e", m, "Stützweite der Wandelemente", at_least=0.5 * m)
    cladding = given.plain_loads("cladding", cladding, "g_W", _AREA_LOAD, "Wandelemente")
    wind = given.plain_loads("wind", wind, "w", _AREA_LOAD, "Wind")
    q_p = given("q_p", q_p, "q_p", _AREA_LOAD, "Böengeschwindigkeitsdruck", at_least=0)
    l = pos.step("l", maximum(hall.spacing, hall.span / (2 * hall.panels)), m, "Stützweite")
    n = pos.step("n", maximum(ceil(hall.height / apart), 2), "", "Felder der Wand", decimals=0)
    e = pos.step("e", hall.height / n, m, "Abstand der Riegel")
    line = peaked(wind, *_peaks(pos, hall, q_p, l * e)) * e
    sides = most(pos, "w_d", line, kN / m, "Druck"), most(pos, "w_s", -line, kN / m, "Sog")
    rare = Combinations(pos, line, "characteristic")
    high = rare.maximum("w_k_d", line, kN / m, "Druck").value
    low = rare.minimum("w_k_s", line, kN / m, "Sog").value
    wall = _Wall(
        metal,
        l,
        n,
        e,
        cladding,
        w=pos.step("w_Ed", maximum(*sides), kN / m, "Wind auf einen Riegel"),
        w_k=pos.step("w_k", maximum(high, -low), kN / m, "seltene Kombination"),
        ratio=deflection_limit(given, deflection_ratio),
        hung=sag_rods,
    )
    pos.heading("Riegel")
    name = kit.choose(pos, "Wandriegel", _bars.names(profile, ""), wall.verify)
    s, own, g = wall.verify(pos, name, sheet)
    pos.figure(wall.views(s), "System", height=45)
    pos.heading("Anschlüsse")
    text = Text("{name}, {steel}, {e:eq}; ", name=name, steel=metal.name, e=e)
    seats, t = wall.check_ends(pos, s, g)
    text += seats
    if sag_rods:
        F = pos.step("F_Z", wall.hanging(g), kN, "Last der Abhängung")
        N = pos.step("N_Z", F * maximum(sqrt(1 + (l / (2 * e)) ** 2) / 2, 1), kN, "größter Zug")

        def hang(at: Position, thread: str) -> Value:
            d, _, N_Rd = rod(at, metal, thread)
            at.check(N <= N_Rd, "Abhängung")
            return d

        thread = kit.choose(pos, "Zugstange", {d: d for d in ec.BOLT_SIZES}, hang)
        _, end = joined(pos, Lap(metal, N, "Abhängung"), hang(pos, thread))
        text += f"; Zugstangen {thread} in Feldmitte, durch die Riegel gesteckt, mit Muttern auf "
        text += "Scheiben über die ganze Riegelhöhe; Schrägen mit Spannschloss, " + end
    weight = pos.step("g_WR", own * (n + 1) / hall.height, _AREA_LOAD, "Riegel je Wandfläche")
    pos.chosen(text)
    return Rails(s, e, Loads({DEAD: weight}), t)


@derivation
def _peaks(pos: Position, hall: Hall, q_p: Value, area: Expr) -> tuple[Value, Value]:
    """What a rail of any wall gets beyond the suction and the pressure on a gable's large area."""
    h, A = hall.ridge_height, pos.step("A_W", area, m**2, "Einzugsfläche")
    small = en1991.wall_coefficients(pos, h, minimum(hall.span, hall.length), zones="AD", area=A)
    side = en1991.wall_coefficients(pos, h, hall.span, zones="A", index="0")["A"]
    front = en1991.wall_coefficients(pos, h, hall.length, zones="D", index="90")["D"]
    suction, pressure = small["A"].least - side.least, small["D"].greatest - front.greatest
    return (
        pos.step("Delta_w_s", suction * q_p, _AREA_LOAD, "Sog auf diese Fläche, zusätzlich"),
        pos.step("Delta_w_d", pressure * q_p, _AREA_LOAD, "Druck auf diese Fläche, zusätzlich"),
    )
