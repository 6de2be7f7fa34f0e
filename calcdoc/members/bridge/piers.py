"""A square pier under one bearing."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_1_7, en1992_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import Case, Combinations, Forces, Loads, hand_on
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, Written, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.members._cracks import Concrete
from calcdoc.members._materials import concrete_values
from calcdoc.members.bridge._pier_cracks import check_cracks
from calcdoc.members.concrete import ColumnBars, ConcreteColumn, concrete_column
from calcdoc.members.kit import Given, Plain, choose, chosen_size
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, kN, m, mm

_NO_FATIGUE = unconfirmed(
    "bridge.no_fatigue_below_bearings",
    Standard("DIN EN 1992-2", "Betonbrücken", "2010-12")("6.8.1"),
    title="Ermüdung der Unterbauten",
    states="Fundamente, und Pfeiler und Widerlager von Straßenbrücken, die mit dem Überbau nicht "
    "biegesteif verbunden sind, brauchen keinen Nachweis.",
)
_LEAST_STEEL = unconfirmed(
    "bridge.least_pier_steel",
    en1992_2.BRIDGES("9.5.2"),
    title="Mindestbewehrung von Pfeilern",
    states="Sie beträgt 0,3 % des Querschnitts, aber nicht mehr als ringsum Ø 16 alle 15 cm.",
)
_STRUCK = (
    en1991_1_7.IMPACT.case("Ay", "Anprall längs der Brücke"),
    en1991_1_7.IMPACT.case("Ax", "Anprall quer zur Brücke"),
)


@dataclass(frozen=True, kw_only=True)
class Pier(ConcreteColumn):
    """`held` is the most of an impact that its bearing takes, along the bridge and across it."""

    mat: ec.Materials
    eccentricity: Expr
    held: tuple[Value, Value] | None


def bridge_pier(
    pos: Position,
    bearing: Forces,
    height: Plain,
    side: Plain,
    concrete: Concrete,
    *,
    q_p: Plain,
    bars: ColumnBars | None = None,
    eccentricity: Plain | None = None,
    traffic: str | None = None,
    road: Plain = 0 * m,
) -> Pier:
    """A cantilever from its footing, under the forces of a `bearing` and the wind on itself.

    The bearing's restoring moment shifts its force by `eccentricity`. A `road` this high above the
    foot crosses under the bridge, with one of `en1991_1_7.TRAFFIC` as its `traffic`.
    """
    given = Given(pos)
    height = given("height", height, "l", m, "Pfeilerhöhe", above=0)
    side = given("side", side, "c", cm, "Seitenlänge", above=0)
    bearing = _named(pos, bearing)
    pos.heading("Wind auf den Pfeiler")
    q_p = given("q_p", q_p, "q_p", kN / m**2, "Böendruck", above=0)
    pos.text(
        "Die Hälfte der Windlast, am Kopf angesetzt, ergibt dasselbe Moment am Fuß. Die andere "
        "Hälfte geht unmittelbar in das Fundament. Der Wind wirkt längs und quer zugleich."
    )
    H = Steps(pos, "")("H_W_P", en1991.prism_wind(pos, q_p, side) * height / 2, kN, "am Kopf")
    cases = [case for case in bearing.cases if case.action.category == "wind"]
    planes = (bearing.H, bearing.M), (bearing.H_across, bearing.M_across)
    along, across = (
        _adverse(H, cases or [en1991.WIND.whole], pushing * height + turning)
        for pushing, turning in planes
    )
    windy = Forces(H=along, H_across=across)
    head, direct, e = bearing + windy, windy, lift(0 * m)
    if eccentricity is not None:
        text = "Ausmitte aus dem Rückstellmoment"
        e = given("eccentricity", eccentricity, "e_L", cm, text, at_least=0 * cm, at_most=30 * cm)
        turns = sum(M.si for M in (head.H * height + head.M).values())
        head += Forces(M=_heaviest(bearing.V) * (-e if turns < 0 else e))
    held = None
    if traffic is not None:
        struck, lever, held = _impact(given, traffic, road, height, head)
        head += Forces(M=struck.H * lever, M_across=struck.H_across * lever)
        direct += struck
    mat = concrete_values(pos, concrete.grade, "Pfeiler")
    concrete = replace(concrete, grade=mat)

    def in_a_bridge(pos: Position, pier: ConcreteColumn) -> None:
        _check_least_bars(pos, pier, concrete)
        check_cracks(pos, pier, height, head, concrete)

    pier = concrete_column(
        pos,
        height,
        head,
        b=side,
        h=side,
        system="cantilever",
        concrete=concrete.grade,
        exposure=concrete.exposure,
        bars=bars,
        magnified_foot=True,
        least_ties=(en1992_2.thinnest_bar(pos), en1992_2.widest_spacing(pos)),
        also=in_a_bridge,
    )
    if traffic is not None:
        _impact_links(pos, pier, concrete, pier.foot + direct, lever)
    elif any(case.action == en1991_1_7.IMPACT for case in head.cases):
        pos.not_checked("Anprall am Schaft.")
    rule_out_fatigue(pos)
    pos.heading("Kräfte unmittelbar auf das Fundament")
    name = "Wind" if traffic is None else "Schaft"
    foot = pier.foot + hand_on(pos, {name: direct}, put_on=Loads())[name]
    return Pier(**vars(pier) | {"foot": foot}, mat=mat, eccentricity=e, held=held)


def rule_out_fatigue(pos: Position) -> None:
    pos.text("Unterbauten, die den Überbau auf Lagern tragen, brauchen keinen Ermüdungsnachweis.")
    joints = pos.step("n_bs", 0, "", "biegesteife Anschlüsse an den Überbau")
    pos.decide(joints <= 0, "kein Nachweis nötig", description="Ermüdung", source=_NO_FATIGUE)


@derivation
def _named(pos: Position, bearing: Forces) -> Forces:
    """An envelope of several bearings gets one symbol for each case."""

    def short(loads: Loads, symbol: str, unit: Unit) -> Loads:
        long = {c: F for c, F in loads.items() if not isinstance(F, Value | Written)}
        return Loads({**loads, **Loads(long).recorded(pos, symbol, unit, "Lager")})

    V, H, across = bearing.V, bearing.H, bearing.H_across
    return replace(
        bearing, V=short(V, "V_L", kN), H=short(H, "H_L", kN), H_across=short(across, "H_y_L", kN)
    )


@derivation
def _check_least_bars(pos: Position, pier: ConcreteColumn, concrete: Concrete) -> None:
    assert pier.bars is not None
    bar, gaps = lift(pier.bars.diameter), min(pier.bars[:2]) - 1
    inside = pier.b - 2 * ec.cover(pos, concrete.exposure, bar, index="l").c_nom - bar
    s = pos.step("s_l", inside / gaps, cm, "Abstand der Längsstäbe, höchstens")
    en1992_2.check_least_bars(pos, bar, s, where="Längsstäbe")
    least = minimum(0.003 * pier.b**2, 4 * inside * pi * lift(16 * mm) ** 2 / (4 * lift(15 * cm)))
    least = pos.step("A_s_min_Br", least, cm**2, "in Brücken", source=_LEAST_STEEL)
    area = pier.bars.number * pi * bar**2 / 4
    pos.check(least <= area, "Mindestbewehrung in Brücken", source=_LEAST_STEEL)


def _heaviest(V: Loads) -> Loads:
    """Cases that exclude each other get their greatest force, so that few combinations govern."""

    def rivals(case: Case) -> list[Expr]:
        return [F for c, F in V.items() if c.exclusive and c.action == case.action]

    return Loads(
        {c: first_max(rivals(c), lambda F: F.si) if c.exclusive else F for c, F in V.items()}
    )


def _impact(
    given: Given, traffic: str, road: Plain, l: Value, head: Forces
) -> tuple[Forces, Value, tuple[Value, Value]]:
    """The forces, their height above the foot, and what a rigid bearing would take of them."""
    pos = given.pos
    pos.heading("Anprall")
    pos.text(
        "Die Straße kreuzt unter der Brücke. Der Pfeiler trägt den Anprall als freier Kragarm; das "
        "Fußmoment ist über die ganze Höhe angesetzt, mit den Baustoffwerten der ständigen "
        "Bemessungssituation. Das Lager erhält, was es als starre Stütze aufnähme."
    )
    kind = given.word("traffic", traffic, en1991_1_7.TRAFFIC, "Verkehr neben dem Pfeiler")
    level = given("road", road, "h_S", m, "Fahrbahn über dem Fuß", at_least=0 * m)
    impact = en1991_1_7.vehicle_impact(pos, kind)
    a = pos.step("a_A", level + impact.height, m, "Anprall über dem Fuß")
    pos.refuse_unless(a <= l, "The impact must strike the pier below its head")
    along = _adverse(impact.across, [_STRUCK[0]], head.H * l + head.M)
    across = _adverse(impact.along, [_STRUCK[1]], head.H_across * l + head.M_across)
    share = a**2 * (3 * l - a) / (2 * l**3)
    held = (
        pos.step("H_A_x", share * impact.across, kN, "am Lager, längs"),
        pos.step("H_A_y", share * impact.along, kN, "am Lager, quer"),
    )
    return Forces(H=along, H_across=across), a, held


@derivation
def _impact_links(
    pos: Position, pier: ConcreteColumn, concrete: Concrete, foot: Forces, lever: Value
) -> None:
    """They carry the whole shear force, in place of the ties."""
    assert pier.axis_distance is not None
    assert pier.length is not None
    pos.heading("Querkraft beim Anprall")
    mat, c, where = concrete_values(pos, concrete.grade, "Pfeiler"), pier.b, "Anprall"
    worst = Combinations(pos, foot.cases, "accidental").worst(
        lambda one: abs(complex(one.trial(foot.H), one.trial(foot.H_across)))
    )
    V_x, V_y = worst.step("V_x_A", foot.H, kN), worst.step("V_y_A", foot.H_across, kN)
    V = pos.step("V_Ed_A", sqrt(V_x**2 + V_y**2), kN, "Resultierende")
    d = pos.step("d_A", c - pier.axis_distance, cm, "Nutzhöhe")
    z = ec.shear_lever_arm(pos, d, pier.axis_distance, index="A")
    truss = ec.design_links(pos, mat, c, z, V, cot_theta=1.2, where=where, index="A")
    limits = ec.link_spacing(pos, ec.Section(c, c, d), V, truss.V_Rd_max, index="A")
    limits = replace(limits, along=pos.step("s_A", minimum(limits.along, 15 * cm), cm, "höchstens"))
    required = maximum(truss.a_sw, ec.minimum_links(pos, mat, c, index="A"))
    cover = ec.cover(pos, concrete.exposure, 16 * mm, index="A").c_nom

    def place(pos: Position, bar: int) -> ec.SpacedBars:
        size = chosen_size(pos, "Ø_w_A", bar * mm, mm, "Bügel")
        links = ec.provide_links(
            pos, required, limits, c, cover, diameter=size, where=where, index="A"
        )
        en1992_2.check_least_bars(pos, links.diameter, links.spacing, where=where)
        return links

    links = place(pos, choose(pos, "Anprallbügel", {f"Ø {d}": d for d in (10, 12, 14, 16)}, place))
    assert links.legs is not None
    reach = pos.step("l_A", minimum(lever + c, pier.length), m, "Anprallbereich")
    count = round(links.legs.si - 1) * (int(reach.si / links.spacing.si + 1e-6) + 1)
    shape = Shape.link(c - 2 * cover, c - 2 * cover)
    list_bars(pos, mat, [Bars(links.diameter, shape, "Anprallbereich", count=count)])
    pos.chosen(
        Text("Bis {l:m .2} über dem Fuß zusätzlich in beiden Richtungen ", l=reach) + links.text
    )


def _adverse(H: Value, cases: list[Case], moments: Loads) -> Loads:
    """`H` in each case, the way that this case bends the pier, or else the way all others do."""
    others = sum(M.si for M in moments.values())
    ways = {case: (case in moments and moments[case].si) or others for case in cases}
    return Loads({case: -H if way < 0 else H for case, way in ways.items()})
