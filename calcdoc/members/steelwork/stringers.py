"""The two stringers of a steel stair, straight or kinked at a landing."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1993 as ec
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991.railings import rail_load
from calcdoc.codes.en1993._rules import GAMMA_M1
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.masonry._common import AREA, LINE, both_ways, given_wind
from calcdoc.members.steel._design import given_steel
from calcdoc.members.steel._member import deflection_limit, own_weight
from calcdoc.members.steelwork import _bars as bars
from calcdoc.units import Hz, cm, kN, kNm, m, mm, s

_FLATS = "150x10 160x10 180x10 200x10 200x12 220x12 250x12 250x15 300x15 300x20 350x20 400x20"


@dataclass(frozen=True)
class Stringer:
    """`supports` are the forces of the whole stair at its foot A and its head B.

    `M_across` is the couple of its two stringers; `V_Ed` is the most that one of their ends takes.
    """

    section: ec.Section
    frequency: Value
    V_Ed: Value
    supports: dict[str, Forces]


@dataclass(frozen=True)
class _Stair:
    """Loads are per metre of plan, and those of one stringer. `slope` is flight over `run`."""

    steel: ec.Steel
    action: Action
    run: Value
    rise: Value
    l: Value
    width: Value
    ties: Value
    slope: Value
    treads: Expr
    railing: Value
    q: Value
    Q: Value
    push: Value
    couple: Value
    ratio: Value
    frequency: Value
    z: Value
    wind: Loads

    def gusts(self, wind: Loads) -> tuple[Loads, Loads]:
        """Force and moment on both railings, and on the 20 cm that a stringer may lie below."""
        return wind * (2 * (self.z + 20 * cm)), wind * self.z**2

    def verify(self, pos: Position, name: str) -> tuple[ec.Section, Value, Value, Value]:
        """A simple beam in plan, which has the flight's loads on the landing too."""
        steel, l, bar = self.steel, self.l, bars.section(pos, name, (ec.Channel, ec.Box))
        own = own_weight(pos, bar)
        g = pos.step("g", self.treads + (own + self.railing) * self.slope, LINE, "ständig")
        blown, turned = self.gusts(self.wind.map(abs))
        down, across = turned / self.width, Loads({self.action: self.push}) + blown
        even = Loads({DEAD: g, self.action: self.q + self.couple}) + down
        alone = Loads({DEAD: g, self.action: 2 * self.Q / l + self.couple}) + down
        design = Combinations(pos, even)
        # The single load has the moment of this even one, and the end shear too.
        governing = even if (self.q * l).si >= 2 * self.Q.si else alone
        text = "mit der Flächenlast" if governing is even else "mit der Einzellast"
        q_d = design.maximum("q_d", governing, LINE, text).value
        h_d = design.maximum("h_d", across, LINE, "quer, je Grundriss").value
        M = pos.step("M_y_Ed", q_d * l**2 / 8, kNm, "Feldmoment")
        V = pos.step("V_Ed", q_d * l / 2, kN, "Anschlusskraft einer Wange, lotrecht")
        H = pos.step("H_Ed", h_d * l / 2, kN, "Anschlusskraft eines Endes, quer")
        chord = H * l * self.slope / (4 * self.width)
        N = V * self.rise / (self.run * self.slope) + chord
        N = pos.step("N_Ed", N, kN, "aus Neigung und als Gurt des liegenden Rahmens")
        M_z = pos.step("M_z_Ed", H * self.ties / 4, kNm, "zwischen zwei Stufen")
        sigma = N / bar.A + M / bar.W_el_y + M_z / bar.W_el_z
        bars.check_stress(pos, steel, bar, sigma, V, "Wange")
        self._check_stability(pos, bar, N, M, M_z)

        pos.heading("Durchbiegung und Schwingung", level=2)
        sag = 5 * l**4 * self.slope / (384 * steel.E * bar.I_y)
        w_g = pos.step("w_G", g * sag, mm, "lotrecht, ständig")
        q = maximum(self.q, 1.6 * self.Q / l) + self.couple
        if down:
            q += maximum(down.values())
        w = pos.step("w", w_g + q * sag, mm, "lotrecht, seltene Kombination")
        ec.check_deflection(pos, w, l, self.ratio)
        # Each part moves at right angles to its axis, and so further than it sinks.
        f = pi / 2 * sqrt(5 * lift(9.81 * m / s**2) / (384 * w_g)) / self.slope
        f = pos.step("f_1", f, Hz, "erste Eigenfrequenz, unbelastet")
        pos.check(self.frequency <= f, "Eigenfrequenz")
        return bar, own, V, f

    def _check_stability(
        self, pos: Position, bar: ec.Section, N: Value, M: Value, M_z: Value
    ) -> None:
        steel = self.steel
        chi_LT = bars.tilting_factor(pos, steel, bar, self.ties)
        # Sideways, the frame of stringers and treads sways from tread to tread.
        soft = minimum(bar.I_y / (self.l * self.slope) ** 2, bar.I_z / (2 * self.ties) ** 2)
        N_cr = pos.step("N_cr", pi**2 * steel.E * soft, kN, "kleinere Knicklast")
        slenderness = pos.step("lambda", sqrt(bar.A * steel.f_y / N_cr), "", "Schlankheit")
        chi = ec.buckling_factor(pos, slenderness, "c")[2]
        f_d = steel.f_y / pos.parameter(GAMMA_M1)
        n = pos.step("n", N / (chi * bar.A * f_d), "", "Anteil der Normalkraft")
        bending = (M / (chi_LT * bar.W_el_y) + M_z / bar.W_el_z) / f_d
        pos.check(n + (1 + 0.6 * n) * bending <= 1, "Stabilität", source=ec.EC3("6.3.3"))


def stair_stringer(
    pos: Position,
    run: Plain,
    rise: Plain,
    width: Plain,
    *,
    treads: Plain,
    use: str,
    action: Action,
    landing: Plain | None = None,
    profile: str | Sequence[str] = "FL",
    railing_height: Plain = 1.1 * m,
    railing_weight: Plain = 0.3 * LINE,
    ties: Plain = 35 * cm,
    steel: ec.Steel | str = "S235",
    deflection_ratio: Plain = 300,
    frequency: Plain = 9 * Hz,
    wind: Loads | None = None,
) -> Stringer:
    """A flight with a `landing` at its head, on two stringers `width` apart.

    `treads` is their weight per area of plan. `use` is T1, T2 or T3, in the `action` of the rooms.
    Treads and the landing's cross members, `ties` apart, are fixed rigidly to both stringers.
    Each carries a railing, whose handrail lies `railing_height` above its axis. `wind` is the net
    pressure on each of them, as if it were closed, in both directions.
    """
    given = kit.Given(pos)
    one_of(use, ("T1", "T2", "T3"), "use of a stair")
    if not isinstance(action, Action) or action.rules.kind != "variable":
        raise CalcError('The `action` is that of the rooms, such as Action("Q", "A").')
    pos.heading("System und Einwirkungen")
    pos.text(
        "Zwei gleiche Wangen, am Fuß gelenkig und am Kopf waagerecht verschieblich gelagert, an "
        "beiden Enden quer gehalten. Die biegesteif angeschlossenen Stufen halten sie gegen "
        "Verdrehen, setzen das Moment des Geländers in ein Kräftepaar um und bilden mit ihnen "
        "einen liegenden Rahmen. Die Größtwerte wirken zugleich. "
        + ("Wind trifft beide Geländer voll." if wind else "Die Treppe steht innen, ohne Wind.")
    )
    l = a = given("run", run, "l_L", m, "Lauflänge im Grundriss", at_least=0.5 * m, at_most=8 * m)
    h = given("rise", rise, "h_L", m, "Höhe des Laufes", above=0, at_most=1.2 * a)
    if landing is not None:
        c = given("landing", landing, "l_P", m, "Podest", above=0, at_most=3 * m)
        l = pos.step("l", a + c, m, "Stützweite")
    b = given("width", width, "b_T", m, "Abstand der Wangen", at_least=0.5 * m, at_most=3 * m)
    slope = pos.step("k_L", sqrt(a**2 + h**2) / a, "", "Lauflänge je Grundriss")
    g = given("treads", treads, "g_St", AREA, "Stufen und Podestbelag", above=0)
    z = given("railing_height", railing_height, "z_H", m, "Holm über der Wange", at_least=0.9 * m)
    push = pos.step("h_k", rail_load(pos, use) * slope, LINE, "Holmlast, je Grundriss")
    stair = _Stair(
        steel=given_steel(given, steel, "Wangen"),
        action=action,
        run=a,
        rise=h,
        l=l,
        width=b,
        ties=given("ties", ties, "e_St", cm, "Stufenabstand, schräg", above=0, at_most=1.5 * m),
        slope=slope,
        treads=g * b / 2,
        railing=given("railing_weight", railing_weight, "g_G", LINE, "ein Geländer", at_least=0),
        q=pos.step("q", en1991.imposed_load(pos, use) * b / 2, LINE, "Nutzlast einer Wange"),
        Q=en1991.concentrated_load(pos, use),
        push=push,
        couple=pos.step("q_M", push * z / b, LINE, "Kräftepaar aus dem Geländer"),
        ratio=deflection_limit(given, deflection_ratio),
        frequency=given("frequency", frequency, "f_min", Hz, "kleinste Eigenfrequenz", above=0),
        z=z,
        wind=both_ways(given_wind(given, wind)),
    )
    name = kit.choose(pos, "Profil", bars.names(profile, _FLATS), stair.verify)
    shape = bars.section(pos.trial(), name, (ec.Channel, ec.Box))
    pos.figure([_system(stair), shape.drawing()], "System in m und Querschnitt in mm", height=45)
    pos.heading("Nachweise")
    bar, own, V, f = stair.verify(pos, name)

    pos.heading("Auflagerkräfte")
    tread = Loads({action: push / slope * z * stair.ties})
    tread += stair.gusts(stair.wind.map(abs))[1] * (stair.ties / 2)
    Combinations(pos, tread).maximum("M_St_Ed", tread, kNm, "Einspannung einer Stufe, im Mittel")
    supports = _hand_on(pos, stair, own)
    pos.not_checked("Die Stufen mit ihrer Einspannung, auch unter den Geländerpfosten.")
    pos.not_checked("Die Anschlüsse an Fuß und Kopf.")
    text = Text("2 Wangen {name}, {steel}; ", name=bar.name, steel=stair.steel.name)
    text += Text(
        "Stufen und Querträger höchstens alle {e:cm} biegesteif; Geländerpfosten stehen an ihnen",
        e=stair.ties,
    )
    if landing is not None:
        joint = "stumpf" if isinstance(bar, bars.Flat) else "an ein Stoßblech dreifacher Wanddicke"
        text += f"; Knick {joint} und voll durchgeschweißt"
    pos.chosen(text)
    return Stringer(bar, f, V, supports)


def _hand_on(pos: Position, stair: _Stair, own: Value) -> dict[str, Forces]:
    """The rail load may push to either side."""
    l, a, action = stair.l, stair.run, stair.action
    even = Loads({DEAD: 2 * (stair.treads + own + stair.railing), action: 2 * stair.q}) * l
    more = Loads({DEAD: 2 * (own + stair.railing) * (stair.slope - 1) * a})
    sides = {
        action.case(f"{action.name}.H{side[0]}", f"Holmlast nach {side}"): sign * stair.push * l / 2
        for side, sign in (("rechts", 1), ("links", -1))
    }
    blown, turned = stair.gusts(stair.wind * (l / 2))
    H, M, at_head = Loads(sides) + blown, Loads(sides) * stair.z + turned, more * (a / (2 * l))
    supports = {
        "A": Forces(even / 2 + more - at_head, H_across=H, M_across=M),
        "B": Forces(even / 2 + at_head, H_across=H, M_across=M),
    }
    return hand_on(pos, supports, put_on=even + more, note="beide Wangen zusammen")


def _system(stair: _Stair) -> Drawing:
    drawing, a, h, l = Drawing("Ansicht"), stair.run.si, stair.rise.si, stair.l.si
    drawing.line((0, 0), (a, h), *([(l, h)] if l > a else []), pen="thick")
    drawing.support((0, 0))
    drawing.support((l, h), "roller")
    drawing.line_load((0, h + 0.3), (l, h + 0.3), Text("$g$, $q$"), heights=(3, 3))
    drawing.chain("x", sorted({0, a, l}), 0, distance=-9)
    drawing.chain("y", [0, h], l, distance=9)
    return drawing
