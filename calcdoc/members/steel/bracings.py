"""Crossed rods in the roof and the walls of a hall's two end bays."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Case, Combinations, Forces, Loads, hand_on
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._added import LACKING
from calcdoc.members.kit import choose
from calcdoc.members.steel import _design
from calcdoc.members.steel._buckling import check_slender_web
from calcdoc.members.steel._hall_feet import feet
from calcdoc.members.steel._member import own_weight
from calcdoc.members.steel._portal_allowance import allowance
from calcdoc.members.steel._portal_bracing import ridge_force
from calcdoc.members.steel._portal_results import PortalFrame
from calcdoc.members.steel._restraints import PurlinForces
from calcdoc.members.steel.halls import ALONG, Hall, HallWind
from calcdoc.units import cm, kN, kNm, m, mm


class _Rods(NamedTuple):
    size: str
    number: int = 1  # side by side

    @property
    def name(self) -> str:
        return self.size if self.number == 1 else f"{self.number} × {self.size}"


_TWINS = _Rods("M27", 2), _Rods("M30", 2), _Rods("M36", 2)
_RODS = {rods.name: rods for rods in (*map(_Rods, ec.BOLT_SIZES[1:]), *_TWINS)}
_PRESSED = ALONG.action.case(f"{ALONG.name}d", f"{ALONG.description}, gedrückter Stiel")
_CORNER = ALONG.action.case(f"{ALONG.name}e", f"{ALONG.description}, Eckstiel")
_WITHOUT_GABLE = (
    "Bei Wind quer zum First gleicht sich der Sog beider Giebel über die Pfetten aus; sie sind "
    "zugfest zu stoßen. Die Giebelwand liegt auch an den Ecken auf eigenen Stützen, nicht auf den "
    "Stielen."
)
_STAY = unconfirmed(
    "en1993.restraint_force",
    ec.EC3("5.3.3(4)"),
    title="Kraft in der Flanschstrebe",
    states="Die Strebe hält 1 % der Flanschkraft; die Pfette erhält daraus 1 % des größten "
    "Rahmenmoments.",
)


@dataclass(frozen=True)
class Bracing:
    """`foot` holds the forces of both feet of a braced bay, as exclusive cases of the wind.

    `purlins` is for the `holding` of `purlin`. The `weight` of a wall's bracing and half of the
    roof's is not in `foot`, where it would hold down feet that do not have it.
    With a gable frame, `foot` is that of the bay's inner frame alone, `corner` that of the gable
    frame and `inner` any other. These hold the weight.
    """

    roof_rod: str
    wall_rod: str
    strut: ec.ISection
    foot: Forces
    purlins: PurlinForces = LACKING
    weight: Forces = field(default_factory=Forces)
    corner: Forces = LACKING
    inner: Forces = LACKING


@dataclass(frozen=True)
class _Truss:
    """The design load on the roof's bracing, its panel and diagonal, and the bars' forces."""

    frame: PortalFrame
    q: Value
    b: Value
    d: Value
    N_roof: Value
    N_wall: Value
    N_strut: Value


def bracing(
    pos: Position,
    frame: PortalFrame,
    wind: HallWind,
    *,
    gable: PortalFrame | None = None,
    strut: str | Sequence[str] = "HEA",
    sheet: Position | None = None,
) -> Bracing:
    """The bracing against wind on the gables, which also holds the rafters and the columns."""
    if frame.fixity is not None and gable is None:
        raise CalcError("The bracing of frames with fixed feet needs the `gable` frame.")
    if (gable is None) != (wind.ends is None):
        raise CalcError("The wind from `gable_wind` and the `gable` frame belong together.")
    pos.heading("System und Einwirkungen")
    pos.text(
        "In beiden Endfeldern liegen ein Dachverband und zwei Wandverbände. Gurte sind die Riegel "
        "und Stiele, Pfosten eigene Druckstäbe. Von den gekreuzten Rundstählen trägt nur der "
        "gezogene. Jeder Verband hält seinen Giebel und die Hälfte der Rahmen. "
        + (_WITHOUT_GABLE if gable is None else "Die Pfetten koppeln beide Giebel zugfest.")
    )
    views = [_roof(frame.hall), _wall(frame.hall)]
    pos.figure(views, "Schlaffe Stäbe punktiert, Maße in m", height=40)
    truss = _truss(pos, frame)

    def try_strut(trial: Position, name: str) -> None:
        _check_strut(trial, truss, ec.profile(trial, name))

    pos.heading("Druckstäbe")
    name = choose(pos, "Druckstab", {one: one for one in _design.candidates(strut)}, try_strut)
    section = _design.listed(pos, sheet, name, "P")
    g = _check_strut(pos, truss, section)

    def in_roof(here: Position, rods: _Rods) -> Expr:
        A = _check_rods(here, frame.steel, rods, truss.N_roof, "Dach")
        _check_stiffness(here, truss, A, section)
        return A

    def in_wall(here: Position, rods: _Rods) -> Expr:
        return _check_rods(here, frame.steel, rods, truss.N_wall, "Wand")

    pos.heading("Diagonalen")
    roof = choose(pos, "Diagonale im Dach", _RODS, in_roof)
    A_roof = in_roof(pos, roof)
    wall = choose(pos, "Diagonale in der Wand", _RODS, in_wall)
    A_wall = in_wall(pos, wall)
    purlins = _on_purlins(pos, frame, wind)
    G = _weight(pos, truss, g, A_roof, A_wall)
    if gable is None or wind.ends is None:
        foot, weight = _on_feet(pos, frame, wind, G)
        found = Bracing(roof.name, wall.name, section, foot, purlins, weight)
    else:
        inner, foot, corner = feet(pos, frame, gable, wind.ends, G)
        found = Bracing(roof.name, wall.name, section, foot, purlins, corner=corner, inner=inner)
    pos.not_checked("Die Spannschlösser.")
    pos.not_checked("Die Anschlüsse der Stäbe.")
    pos.chosen(
        f"Rundstahl mit Spannschloss, im Dach {roof.name}, in den Wänden {wall.name}; "
        f"Druckstäbe {name}; {frame.steel.name}"
    )
    return found


def _truss(pos: Position, frame: PortalFrame) -> _Truss:
    hall, loads = frame.hall, frame.bracing
    a, h, s = hall.spacing, hall.height, hall.slope_length
    q = pos.step("q_d", loads.wind + loads.stabilising, kN / m, "Wind und Stabilisierung")
    b = pos.step("b_V", s / hall.panels, m, "Feldweite im Dach")
    d = pos.step("l_d", sqrt(a**2 + b**2), m, "Diagonale im Dach")
    N_roof = pos.step("N_D", q * (s - b / 2) * d / a, kN, "Diagonale an der Traufe")
    H = pos.take(frame.wall_load, "H_d", "Kraft am Kopf des Wandverbandes")
    N_wall = pos.step("N_W", H * sqrt(a**2 + h**2) / a, kN, "Diagonale in der Wand")
    N_strut = pos.step("N_P", maximum(q * s, H), kN, "Druckstab an der Traufe")
    return _Truss(frame, q, b, d, N_roof, N_wall, N_strut)


def _check_strut(pos: Position, truss: _Truss, section: ec.ISection) -> Value:
    """Pinned, under the design force and its weight on the top flange. Gives that weight."""
    frame, weight = truss.frame, own_weight(pos, section)
    own = Loads({DEAD: weight})
    g = Combinations(pos, own).maximum("g_d", own, kN / m, "Eigenlast").value
    L, N, where = frame.hall.spacing, truss.N_strut, "Druckstab"
    M = pos.step("M_Ed", g * L**2 / 8, kNm, "größtes Moment")
    V = pos.step("V_Ed", g * L / 2, kN, "größte Querkraft")
    member = ec.classify(pos, frame.steel, section, N)
    ec.check_section(pos, member, N_Ed=N, M_y_Ed=M, V_Ed=V, where=where)
    y, z = (ec.flexural_buckling(pos, member, axis, L) for axis in ("y", "z"))
    source = Standard("Steel Buildings in Europe", "Multi-Storey Steel Buildings")("Teil 4")
    C_1 = pos.constant("C_1", 1.127, "Momentenbeiwert, Gleichlast", source=source)
    C_2 = pos.constant("C_2", 0.454, "Beiwert des Lastangriffs", source=source)
    M_cr = ec.critical_moment(pos, member, L, C_1=C_1, C_2=C_2)
    C_m = ec.equivalent_moment_factor(pos, (0, 0), M, symbol="C_m")
    lateral = ec.lateral_buckling(pos, member, M_cr)
    ec.check_interaction(
        pos, member, y, z, lateral, N_Ed=N, M_y_Ed=M, C_my=C_m, C_mLT=C_m, where=where
    )
    check_slender_web(pos, member, N, [y, z], where)
    return weight


def _check_rods(pos: Position, steel: ec.Steel, rods: _Rods, N: Value, where: str) -> Expr:
    """Gives their area."""
    index = where[0]
    diameter, A_s = ec.thread(pos, rods.size, index=index)
    A = pos.step(f"A_{index}", pi * diameter**2 / 4, cm**2, f"Schaft, {rods.size}")
    source = ec.JOINTS("3.6.1(3)")
    A_net = pos.step(f"A_net_{index}", 0.85 * A_s, cm**2, "Gewinde, geschnitten", source=source)
    N_Rd = ec.tension_resistance(pos, steel, A, A_net, index=index)
    area, resistance = (x if rods.number == 1 else rods.number * x for x in (A, N_Rd))
    pos.check(N <= resistance, f"Diagonale, {where}", source=ec.EC3("6.2.3"))
    return area


def _check_stiffness(pos: Position, truss: _Truss, A: Expr, strut: ec.ISection) -> None:
    frame, q, b, d = truss.frame, truss.q, truss.b, truss.d
    E, a, s, n = frame.steel.E, frame.hall.spacing, frame.hall.slope_length, frame.hall.panels
    shear = q * b / (2 * E) * (n**2 * d**3 / (a**2 * A) + (n + 1) ** 2 * a / strut.A)
    w_V = pos.step("delta_V", shear, mm, "Verformung aus den Füllstäben")
    bending = 5 * q * s**4 / (12 * E * frame.rafter.A * a**2)
    w_M = pos.step("delta_M", bending, mm, "Verformung aus den Gurten")
    title = "Steifigkeit des Dachverbandes"
    pos.check(w_V + w_M <= frame.bracing.deflection, title, source=ec.EC3("5.3.3"))


def _weight(pos: Position, truss: _Truss, strut: Value, A_roof: Expr, A_wall: Expr) -> Expr:
    """Of a wall's bracing and half of the roof's."""
    hall = truss.frame.hall
    a, n = hall.spacing, hall.panels
    rods = 2 * (n * A_roof * truss.d + A_wall * sqrt(a**2 + hall.height**2))
    return (n + 0.5) * strut * a + rods * en1991.unit_weight(pos, "steel")


def _on_purlins(pos: Position, frame: PortalFrame, wind: HallWind) -> PurlinForces:
    hall = frame.hall
    pos.heading("Kräfte für die Pfetten")
    pos.text("Die Pfetten sind mit diesen Bemessungswerten nachzuweisen.")
    rubbing, gable = (Combinations(pos, loads) for loads in (wind.friction, wind.post))
    q_fr = rubbing.maximum("q_fr", wind.friction, kN / m, "Windreibung").value
    held = (frame.bracing.stabilising + q_fr) * hall.purlin_spacing
    N_c = pos.step("N_c_Pf", held, kN, "Druck aus Stabilisierung und Reibung")
    w = gable.minimum("w_d", wind.post, kN / m**2, "Sog auf die Giebel").value
    tied = N_c - w * hall.span * hall.ridge_height / (4 * hall.panels)
    N_t = pos.step("N_t_Pf", tied, kN, "Zug, mit einer Giebelstütze")
    # A hundredth of the flange force, on the lever between the flanges.
    stay = maximum(abs(frame.eaves.M), abs(frame.ridge.M)) / 100
    return PurlinForces(
        N_c, N_t, pos.step("M_Pf", stay, kNm, "aus der Flanschstrebe", source=_STAY)
    )


def _on_feet(
    pos: Position, frame: PortalFrame, wind: HallWind, weight: Expr
) -> tuple[Forces, Forces]:
    """The rod lifts and pulls one foot of the bay, and the other foot is pressed down."""
    hall, foot, gust = frame.hall, frame.foot, wind.bracing[ALONG]
    pos.heading("Kräfte für die Gründung")
    H = pos.step("H_k", gust * hall.slope_length, kN, "Wind auf einen Wandverband")
    V = pos.step("V_k", H * hall.height / hall.spacing, kN, "Wandverband, Zug und Druck im Stiel")
    pos.text(
        "Die Umlenkkraft am First hebt den einen Rahmen an und drückt den anderen nieder. Ihr "
        "Anteil aus der Stabilisierung wird zum abhebenden Wind und zum Schnee gezählt."
    )
    by_wind = pos.step("F_U_W", ridge_force(hall, gust), kN, "Umlenkkraft aus Wind")
    held = frame.bracing.stabilising / pos.parameter(ALONG.action.rules.gamma)
    q_s = pos.step("q_s_k", held, kN / m, "Stabilisierung, charakteristisch")
    by_bow = pos.step("F_U_s", ridge_force(hall, q_s), kN, "Umlenkkraft aus der Stabilisierung")
    lifting = pos.step("F_U_a", -by_wind - by_bow, kN, "Umlenkkraft, abhebend")
    snow = {case: by_bow for case in foot.cases if "snow" in case.action.category}

    def kinked(kink: Mapping[Case, Expr]) -> Forces:
        return Forces(Loads(kink) / 2, Loads(kink) * frame.thrust)

    pulled = Forces(Loads({ALONG: -V}), H_across=Loads({ALONG: H})) + kinked({ALONG: lifting})
    pulled += _corner_foot(pos, frame, wind, H, V, lifting)
    pressed = Forces(Loads({ALONG: V})) + kinked({ALONG: by_wind, **snow})
    own = Loads({DEAD: pos.step("G_V", weight, kN, "Eigenlast, eine Wand und ein halbes Dach")})
    more = allowance(pos, frame, _either_foot(foot, pulled, pressed))
    handed = hand_on(
        pos,
        {"Zug": pulled, "Druck": pressed, "Zuschlag": more, "Stiele": Forces(own)},
        put_on=own + pulled.V + pressed.V + more.V,  # the wind's couples cancel
        note=f"zusätzlich zu denen des Rahmens; nur {_CORNER.name} enthält dessen Wind schon",
    )
    both = _either_foot(foot, handed["Zug"], handed["Druck"])
    return both + handed["Zuschlag"], handed["Stiele"]


def _either_foot(foot: Forces, pulled: Forces, pressed: Forces) -> Forces:
    """One foot stands for both, so the wind on the pressed one becomes a case of its own."""
    again = Forces(*(Loads({ALONG: c[ALONG]} if ALONG in c else {}) for c in foot.components))
    other = (
        Loads({_PRESSED if case == ALONG else case: F for case, F in loads.items()})
        for loads in (again + pressed).components
    )
    return foot + Forces(*other) + pulled


def _corner_foot(
    pos: Position, frame: PortalFrame, wind: HallWind, H: Expr, V: Expr, kink: Expr
) -> Forces:
    """Wind on a gable lifts the foot at its corner, which has only half a bay to hold it down."""
    hall, case = frame.hall, _CORNER
    pos.text(
        "Wind auf den Giebel hebt den Eckstiel an. Ihm fehlt die Eigenlast eines halben Feldes; "
        "sie wird im Lastfall W5e wie zusätzlicher Sog angesetzt."
    )
    lacking = pos.step("Delta_G", (frame.foot.V[DEAD] - frame.weight) / 2, kN, "fehlende Eigenlast")
    lift = wind.gable_rafter * hall.span / 2 - V - lacking + kink / 2
    pressure = max(wind.post.values(), key=lambda w: w.si)
    wall = pressure * hall.span * hall.height / (8 * hall.panels)  # half a bay, lower half
    return Forces(
        Loads({case: pos.step("V_Eck", lift, kN, "Eckstiel, lotrecht")}),
        Loads({case: frame.foot.H[ALONG]} if ALONG in frame.foot.H else {})
        + Loads({case: kink * frame.thrust}),
        H_across=Loads({case: pos.step("H_Eck", H + wall, kN, "Eckstiel, längs, mit Giebelwand")}),
    )


def _roof(hall: Hall) -> Drawing:
    drawing, n, a = Drawing("Dachverband, abgewickelt"), round(hall.panels.si), hall.spacing.si
    nodes = [hall.slope_length.si * i / n for i in range(2 * n + 1)]
    for y in (0, a):
        drawing.line((0, y), (nodes[-1], y), pen="thick")
    for i, x in enumerate(nodes):
        drawing.line((x, 0), (x, a), pen="thick")
        if i:
            drawing.line((nodes[i - 1], a), (x, 0), pen="normal" if i <= n else "dotted")
            drawing.line((nodes[i - 1], 0), (x, a), pen="dotted" if i <= n else "normal")
    for x in (0, nodes[-1]):
        drawing.support((x, 0))
    drawing.line_load((0, a), (nodes[-1], a), Text("$q_d$"), heights=(4, 4))
    drawing.chain("x", nodes, 0, distance=-10)
    drawing.chain("y", [0, a], nodes[-1], distance=7)
    return drawing


def _wall(hall: Hall) -> Drawing:
    drawing, a, h = Drawing("Wandverband"), hall.spacing, hall.height
    drawing.line((0, 0), (0, h), (a, h), (a, 0), pen="thick")
    drawing.line((0, 0), (a, h))
    drawing.line((a, 0), (0, h), pen="dotted")
    drawing.support((0, 0))
    drawing.support((a, 0))
    drawing.arrow((0, h), (1, 0), Text("$H_d$"))
    drawing.chain("x", [0, a], 0, distance=-10)
    drawing.chain("y", [0, h], a, distance=7)
    return drawing
