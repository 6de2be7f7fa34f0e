"""An open carport from its rafters to the soil, as a chain of positions."""

from collections.abc import Collection
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1997
from calcdoc.codes.en1990 import Action, Case, Forces, Loads, like_supports
from calcdoc.codes.en1991_1_7 import carport_impact
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import cos, maximum, minimum, tan
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.footings import Footing, pad_footing
from calcdoc.members.kit import Load, Plain
from calcdoc.members.timber import TimberMember, rafter
from calcdoc.members.timber_joints import Connector, connector
from calcdoc.members.timber_roofs._model import TimberFrame
from calcdoc.members.timber_roofs.knees import KneeJoints, knee_braced_purlin
from calcdoc.units import cm, deg, kN, m

_AREA = kN / m**2
_WIND = Action("W", "wind")
_SIDES = ("links", "rechts", "vorn", "hinten")
_WAYS = ("Druck", "Sog")
_CASES = {
    (side, way): _WIND.case(f"W{2 * i + j + 1}", f"Wind von {side}, {way}")
    for i, side in enumerate(_SIDES)
    for j, way in enumerate(_WAYS)
}
_LOCAL = _WIND.case("W9", "Druck am Dachrand"), _WIND.case("W10", "Sog am Dachrand")


@dataclass(frozen=True)
class CarportShape:
    """Two rows of posts, `width` apart, with equal `bays` over their `length`.

    The roof projects by `overhang` all round. `height` is that of the higher purlin's axis. `sail`
    is the height that each side shows the wind: fascia, timbers and any cladding, spread evenly.
    """

    width: Plain
    length: Plain
    height: Plain
    bays: int = 2
    overhang: Plain = 30 * cm
    pitch: Plain = 3 * deg
    spacing: Plain = 80 * cm
    sail: Plain = 40 * cm


class CarportSite(NamedTuple):
    """The roof's weight per area, snow, the peak pressure, the soil, and the footings' depth."""

    roofing: Loads
    snow: en1991.Snow
    q_p: Value
    soil: en1997.Soil
    depth: Plain = 80 * cm


@dataclass(frozen=True)
class Carport:
    """One `row` stands for both, and mirrored posts share one of the `footings`."""

    rafters: TimberMember
    row: TimberFrame
    footings: dict[str, Footing]


def carport(
    report: Report, shape: CarportShape, site: CarportSite, joints: KneeJoints, tie: Connector
) -> Carport:
    """Positions 1, 2, ...: rafters with their `tie`, knee-braced rows, and the pads.

    Knee braces hold it along the rows, and clamped bases across them.
    """
    if joints.clamp is None:
        raise RangeError("Nothing braces the carport across its rows. Give KneeJoints a `clamp`.")
    plan = _recorded(report.loads(), shape)
    wind = _wind(report.loads(), plan, site.q_p)
    snow = en1991.roof_snow(report.loads(), site.snow, plan.pitch)
    impact = carport_impact(report.loads())

    pos = report.position("1", "Sparren")
    pos.occurs(plan.L)
    rafters = rafter(
        pos,
        [plan.width],
        plan.pitch,
        plan.spacing,
        surface=site.roofing,
        plan=snow,
        cantilevers=(plan.overhang, plan.overhang),
        loads=wind.on_rafters,
        guards=True,
    )
    both = like_supports(rafters.supports["A"], mirrored=rafters.supports["B"])
    tied = report.position("2", "Anschluss der Sparren")
    connector(tied, Forces(both.V, H=wind.across), tie, spacing=plan.spacing, contact=True)
    tied.covers(pos, "Anschlüsse")
    tied.covers(pos, "Verankerung", if_listed=True)
    for support in rafters.supports.values():
        Forces(_only(support.V, _LOCAL)).close("örtliche Spitze, nur für Sparren und Anschluss")

    pos = report.position("3", "Pfetten und Stützen")
    pos.occurs(2)
    front, back = ([_CASES[side, way] for way in _WAYS] for side in _SIDES[2:])
    even = [case for case in both.V if case not in (*_LOCAL, *front, *back)]
    loads = [
        Load("Sparren", _only(both.V, even)),
        Load("Sparren", _only(both.V, front) * 2, end=plan.L / 2),
        Load("Sparren", _only(both.V, back) * 2, start=plan.L / 2),
        Load("Wind", wind.across, direction="across"),
        *(Load("Wind", wind.along, direction="right", at=x) for x in (0 * plan.L, plan.L)),
    ]
    spans, ends = [plan.bay] * shape.bays, (plan.overhang, plan.overhang)
    row = knee_braced_purlin(
        pos, spans, plan.height, loads, joints=joints, cantilevers=ends, impact=impact
    )
    footings = _footings(report, row, site)
    report.plan().figure(plan.drawing(footings), "Grundriss, Maße in m", height=120)
    return Carport(rafters, row, footings)


def _footings(report: Report, row: TimberFrame, site: CarportSite) -> dict[str, Footing]:
    """The row and its load cases are symmetric, so a pad also stands for its mirror image.

    The posts stand at ground level, so each pad is a block as thick as it is deep.
    """
    post, nodes, footings = row.sections["post"], list(row.supports), dict[str, Footing]()
    for i in range((len(nodes) + 1) // 2):
        both = list(dict.fromkeys((nodes[i], nodes[-1 - i])))
        pos = report.position(str(4 + i), f"Fundament {' und '.join(both)}")
        pos.occurs(2 * len(both))
        forces, column = row.supports[nodes[i]], (post.h, post.b)
        if len(both) > 1:
            forces = like_supports(forces, mirrored=row.supports[both[1]])
        t = kit.Given(pos)("depth", site.depth, "t", cm, "Einbindetiefe und Höhe", above=0)
        pad = pad_footing(
            pos, forces, column=column, soil=site.soil, depth=t, thickness=t, minimum_steel=False
        )
        footings |= dict.fromkeys(both, pad)
    return {node: footings[node] for node in nodes}


def _only(loads: Loads, cases: Collection[Case]) -> Loads:
    return Loads({case: F for case, F in loads.items() if case in cases})


class _Plan(NamedTuple):
    """`B` and `L` are the sides of the roof."""

    width: Value
    bay: Value
    height: Value
    overhang: Value
    pitch: Value
    spacing: Value
    sail: Value
    B: Value
    L: Value

    def drawing(self, footings: dict[str, Footing]) -> Drawing:
        drawing, a, b, L = Drawing(), self.overhang.si, self.width.si, self.L.si
        xs = [a + i * self.bay.si for i in range(len(footings))]
        for i, (x, pad) in enumerate(zip(xs, footings.values(), strict=True)):
            dx, dy = pad.b_x.si / 2, (pad.b_x if pad.b_y is None else pad.b_y).si / 2
            for y in (a, a + b):
                drawing.rectangle((x - dx, y - dy), (x + dx, y + dy), pen="dashed")
                drawing.dot((x, y), 1)
            drawing.tag((x + dx, a + dy), str(4 + min(i, len(xs) - 1 - i)), (5, 5))
        count = round(L / self.spacing.si + 0.499)
        for i in range(count + 1):
            drawing.line((L * i / count, 0), (L * i / count, self.B.si), pen="thin")
        drawing.rectangle((0, 0), (L, self.B.si))
        for y in (a, a + b):
            drawing.line((0, y), (L, y), pen="thick")
        drawing.tag((L / count, a + b / 2), "1", (5, 5))
        drawing.tag((L / count, a + b), "2", (5, -9))
        drawing.tag((L - self.bay.si / 2, a + b), "3", (-5, -9))
        drawing.chain("x", [0, *xs, L], 0, distance=-16, overall=True)
        drawing.chain("y", [0, a, a + b, self.B.si], L, distance=16, overall=True)
        return drawing


def _recorded(pos: Position, shape: CarportShape) -> _Plan:
    if not isinstance(shape.bays, int) or not 1 <= shape.bays <= 6:
        raise CalcError("A carport has 1 to 6 bays.")
    given = kit.Given(pos)
    b = given("width", shape.width, "b", m, "Abstand der Stützenreihen", at_least=2 * m)
    l = given("length", shape.length, "l", m, "Länge einer Reihe", above=0)
    h = given("height", shape.height, "h", m, "Höhe der Pfettenachse", above=0)
    a = given("overhang", shape.overhang, "a", m, "Überstand", at_least=10 * cm, at_most=b / 4)
    alpha = given("pitch", shape.pitch, "alpha", deg, "Neigung", at_least=1 * deg, at_most=5 * deg)
    e = given("spacing", shape.spacing, "e", m, "Sparrenabstand", above=0)
    sail = given("sail", shape.sail, "h_W", m, "Ansichtshöhe je Seite", above=0, at_most=h / 2)
    bay = pos.step("l_F", l / shape.bays, m, "Stützenabstand")
    B, L = pos.step("B", b + 2 * a, m, "Dachbreite"), pos.step("L", l + 2 * a, m, "Dachlänge")
    return _Plan(b, bay, h, a, alpha, e, sail, B, L)


class _Wind(NamedTuple):
    """`across` acts on each metre of a row, and `along` on each of its ends."""

    on_rafters: list[Load]
    across: Loads
    along: Loads


@derivation
def _wind(pos: Position, plan: _Plan, q_p: Value) -> _Wind:
    B, L, alpha = plan.B, plan.L, plan.pitch
    roof = en1991.canopy_wind(pos, q_p, B, L, alpha)
    pos.text(
        "Die Seiten sind offen. Die Windkraft liegt auf der luvseitigen Hälfte des Daches. Die "
        "Sparren erhalten sie lotrecht, die Reihen ihren waagerechten Anteil."
    )
    means = {"Druck": roof.down, "Sog": roof.up}
    upright = pos.step("k_alpha", 1 / cos(alpha) ** 2, "", "lotrechte statt senkrechter Last")

    def vertical(side: str, factor: float) -> Loads:
        return Loads({_CASES[side, way]: factor * upright * w for way, w in means.items()})

    zones = [zone for zone in "ABC" if zone in roof.coefficients]
    peaks = (
        maximum(2 * roof.down, *map(roof.greatest, zones)),
        minimum(2 * roof.up, *map(roof.least, zones)),
    )
    local = Loads({case: upright * w for case, w in zip(_LOCAL, peaks, strict=True)})
    on_rafters = [
        Load("Wind", vertical("links", 2), direction="plan", end=B / 2),
        Load("Wind", vertical("rechts", 2), direction="plan", start=B / 2),
        Load("Wind", vertical("vorn", 1) + vertical("hinten", 1) + local, direction="plan"),
    ]
    side = en1991.prism_wind(pos, q_p, plan.sail)
    slope = maximum(roof.down, -roof.up) * tan(alpha)
    across = pos.step("w_y", side + (roof.friction + slope) * B / 2, kN / m, "quer, je Reihe")
    tilted = pos.step("w_y_0", slope * B, kN / m, "quer, bei Wind längs")
    along = pos.step("W_x", side * B / 2 + roof.friction * B * L / 4, kN, "längs, je Pfettenende")

    def signed(value: Value, first: str, second: str) -> dict[Case, Expr]:
        pairs = ((first, value), (second, -value))
        return {_CASES[side, way]: F for side, F in pairs for way in means}

    drift = {_CASES[s, "Druck"]: -tilted for s in _SIDES[2:]}
    drift |= {_CASES[s, "Sog"]: tilted for s in _SIDES[2:]}
    return _Wind(
        on_rafters,
        Loads({**signed(across, "links", "rechts"), **drift}),
        Loads(signed(along, "vorn", "hinten")),
    )
