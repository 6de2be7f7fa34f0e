"""The forces and movements of the bearings: one under each web at each support."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_1_5, en1991_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, one_of
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991._rules import WIND_EN
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.frames import one_of as any_one
from calcdoc.frames import reaction
from calcdoc.mechanics.model import Sense
from calcdoc.members._cracks import expansion
from calcdoc.members.bridge._analysis import cracked, half_traffic, humidity
from calcdoc.members.bridge._forces import title
from calcdoc.members.bridge.girders import Girder
from calcdoc.members.bridge.model import (
    ACTIONS,
    LANES,
    SETTLEMENT,
    TANDEM,
    TEMPERATURE,
    both_ways,
    way,
)
from calcdoc.members.kit import Given, Plain, check_governing
from calcdoc.ties import tied
from calcdoc.units import Unit, kN, kNm, m, mm

BEARINGS = Standard("DIN EN 1337-1", "Lager im Bauwesen, Allgemeine Regelungen", "2001-02")
_FRICTION = unconfirmed(
    "bridge.bearing_friction",
    BEARINGS("6.2"),
    title="Reibung der Gleitlager",
    states="Das feste Lager erhält die Reibung aus der ständigen Last der stärker belasteten "
    "Seite; die andere Seite entlastet nicht.",
)
_ALONG = unconfirmed(
    "bridge.wind_along",
    WIND_EN("8.3.4"),
    title="Wind längs der Brücke",
    states="Er beträgt 25 % des Windes quer zur Brücke.",
)
_GROUPS = unconfirmed(
    "bridge.braking_group",
    en1991_2.EC1_2("4.5.1", table="4.4a"),
    title="Lastgruppe mit Bremsen",
    states="Zum Bremsen gehört der häufige Wert des Lastmodells 1. Der Unterschied zum vollen Wert "
    "muss das Versatzmoment der Bremskraft decken.",
)
_WIND = en1991.WIND


@dataclass(frozen=True)
class _Support:
    """One bearing's forces: the dead load, the variable ones up and down, and those across."""

    dead: Value
    most: Loads
    fewest: Loads
    across: Loads


def bearing_forces(
    pos: Position,
    girder: Girder,
    traffic: en1991_2.LoadModel,
    *,
    fixed: str,
    q_p: Plain,
    temperature: en1991_1_5.UniformTemperature,
    friction: Plain,
    cross_beam: Plain,
) -> dict[str, Forces]:
    """By support, the forces of the bearing that also holds the deck sideways.

    Both bearings of the support `fixed` hold it lengthwise, and all others slide with the
    coefficient `friction`. Each support has a `cross_beam` of this width. H acts along the bridge.
    The position stands for the bearings under one web, and so it `occurs` twice.
    """
    step, beam, section = Steps(pos, ""), girder.analysis, girder.section
    one_of(fixed, beam.supports, "support")
    pos.heading("System")
    pos.text(
        f"Je Achse liegt ein Lager unter jedem Steg, eines davon querfest. In Achse {fixed} sind "
        "beide längsfest, alle übrigen gleiten. Bremsen und Wind wirken auf der sicheren Seite "
        "zugleich mit dem vollen Lastmodell 1. Der Zwang wird nur beim Abheben abgemindert."
    )
    pos.text(
        "Quer zur Brücke wird eingegrenzt: Die Pfeiler erhalten den Wind wie starre Lager. Die "
        "Widerlager erhalten ihn ganz, denn der Überbau ist im Grundriss viel steifer als die "
        "Pfeiler; sie halten auch das Moment der ausmittigen Bremskraft."
    )
    pos.text(
        "Senken sich nur Lager unter einem Steg, so verwinden sich die Felder. Die Torsion beider "
        "Stege gibt an der Achse ein Kräftepaar, das zur Stützensenkung hinzukommt."
    )
    pos.heading("Einwirkungen")
    given = Given(pos)
    q_p = given("q_p", q_p, "q_p", kN / m**2, "Böendruck", above=0)
    friction = given("friction", friction, "mu", Unit(), "Reibungszahl", at_least=0, at_most=0.2)
    cross_beam = given("cross_beam", cross_beam, "b_Q", m, "Breite der Querträger", at_least=0)
    if is_true(q_p > girder.wind.q_p):
        pos.check(q_p <= girder.wind.q_p, "Böendruck, der am Hauptträger angesetzt ist")
    between = cross_beam * (section.h - section.h_f) * (section.spacing - section.b_w) / 2
    G_Q = step("G_Q", en1991.unit_weight(pos, "reinforced_concrete") * between, kN, "Querträger")
    w, height = girder.wind.across, girder.wind.height
    if not tied(q_p.si, girder.wind.q_p.si):
        w = step("w_y", w * q_p / girder.wind.q_p, kN / m, "Windlast quer zur Brücke")
    L, ends = step("L", total(beam.spans), m, "Länge"), (beam.supports[0], beam.supports[-1])
    braking = en1991_2.braking_force(pos, traffic, L)
    e_B = step("e_B", (section.carriageway - traffic.lanes.width) / 2, m, "Ausmitte, Streifen 1")
    # Two bearings that are fixed on an abutment clamp the deck in plan.
    clamped = fixed in ends
    share = 0.5 + e_B / section.spacing if clamped else 0.5
    H_B = step("H_B", share * braking, kN, "Bremsen, je festes Lager")
    blowing: Expr = step("H_W_l", 0.25 * w * L / 2, kN, "Wind längs, je festes Lager", _ALONG)
    if clamped:
        blowing += step("H_W_x", w * L**2 / (8 * section.spacing), kN, "Wind, Einspannung")
    held = Loads({TANDEM: H_B, _WIND: blowing})
    M_B = step("M_B", H_B * (section.h + girder.deck.loads.surfacing_depth), kNm, "Versatzmoment")
    # The moment fades along the beam, and the shortest span turns it into the greatest couple.
    V_B = step("V_B", 2 * M_B / minimum(beam.spans), kN, "daraus, höchstens, an jedem Lager")
    turning = step("H_B_y", (1.5 * braking if clamped else braking) * e_B / L, kN, "Bremsen, quer")

    pos.heading("Lotrechte Kräfte")
    supports = {}
    for node in pos.repeat("Ständige Last, Kräftepaare", {f"Achse {n}": n for n in beam.supports}):
        V = girder.supports[node].V
        from_beam = step("V_0", V.get(DEAD.whole, 0), kN, "aus dem Hauptträger")
        dead = step("V_G", from_beam + G_Q, kN, "ständige Last mit Querträger")
        at_end = 5 * L / 8 if node == fixed else L / 2
        reach = step("l_W", at_end if node in ends else abs(from_beam) / beam.g, m, "Einzugslänge")
        H_W = step("H_W", w * reach, kN, "Wind quer")
        tilt = step("V_W", H_W * height / (2 * section.spacing), kN, "Kräftepaar aus Wind")
        across = Loads({_WIND: H_W, TANDEM: turning} if node in ends else {_WIND: H_W})
        rocking = Loads({_WIND: tilt, TANDEM: V_B, SETTLEMENT: settling_couple(pos, girder, node)})
        up, down = _variable(V, "max") + rocking, _variable(V, "min") - rocking
        supports[node] = _Support(dead, up, down, across)

    pos.heading("Reibung der Gleitlager")
    at = beam.supports.index(fixed)
    sides = [
        total(supports[n].dead for n in side)
        for side in (beam.supports[:at], beam.supports[at + 1 :])
        if side
    ]
    H_R = step(
        "H_R", friction * maximum(sides), kN, "am festen Lager, ohne entlastende Seite", _FRICTION
    )
    forces = {}
    for node, support in supports.items():
        along = held + Loads({TEMPERATURE: H_R})
        if node != fixed:
            along = Loads(
                {TEMPERATURE: step(f"H_R_{node}", friction * support.dead, kN, f"Achse {node}")}
            )
        forces[node] = _forces(support, along)
    pos.heading("Lastweiterleitung")
    resting = sum((one.V for one in girder.supports.values()), Loads())
    handed = hand_on(pos, forces, put_on=resting + Loads({DEAD: len(forces) * G_Q}))

    pos.heading("Abheben")
    for i in beam.distinct(len(beam.supports)):
        node = beam.supports[i]
        _uplift(pos, girder, node, supports[node].dead, supports[node].fewest, "Abheben")
    if beam.lifts:
        pos.heading("Eine andere Achse ist angehoben, unter halbem Verkehr", level=2)
        check_governing(
            pos,
            {f"Lager {node}": node for node in beam.supports},
            lambda here, node: _uplift_on_jacks(here, girder, node, supports[node]),
        )
    pos.heading("Bremsen im Hauptträger")
    _braking_reserve(pos, girder, M_B, clamped=clamped)
    pos.heading("Verschiebungen")
    _schedule(pos, girder, handed, at, strains(pos, girder, temperature))
    pos.not_checked("Drehwinkel und Bemessungswege, Pressung und Spaltzug, Platz zum Lagerwechsel")
    pos.not_checked("Lager und Fahrbahnübergänge selbst: Nachweis und Zulassung der Hersteller")
    pos.chosen("Verformungsgleitlager und feste Lager mit Zulassung, nach der Lagerliste")
    return handed


def settling_couple(pos: Position, girder: Girder, node: str) -> Value:
    """On the bearings of an axis, one of which sinks: both webs twist in each span beside it."""
    beam, design = girder.analysis, girder.design
    i = beam.supports.index(node)
    twist = total(design.settlement / l for l in beam.spans[max(i - 1, 0) : i + 1])
    couple = 2 * design.GI_T / girder.section.spacing**2 * twist
    return pos.step("V_S", couple, kN, "Kräftepaar, Senkung eines Lagers")


def _variable(V: Loads, sense: Sense) -> Loads:
    return Loads({action: V[way(action, sense)] for action in ACTIONS if way(action, sense) in V})


def _forces(support: _Support, along: Loads) -> Forces:
    """Each action presses or lifts. Its horizontal force takes the same way in both cases."""
    V = both_ways(Loads({DEAD: support.dead}) + support.most, support.fewest)
    return Forces(V, both_ways(along, along), H_across=both_ways(support.across, support.across))


def _uplift(
    pos: Position, girder: Girder, node: str, dead: Value, variable: Loads, name: str
) -> None:
    beam = girder.analysis
    here, target = beam.solved.at(pos), reaction(node)
    minus = here.area(f"A_neg_{node}", target, beam.path, "min", "Einflussfläche")
    holding = Loads({DEAD.whole.part("stb", "haltend"): dead - beam.g * minus})
    lifting = Loads({DEAD.whole.part("dst", "hebend"): beam.g * minus}) + cracked(pos, variable)
    loads = holding + lifting
    worst = Combinations(pos, loads, "equilibrium").worst(lambda one: -one.trial(loads))
    up = pos.step(f"V_dst_{node}", -worst.of(lifting), kN, "hebend", source=worst.source)
    down = worst.step(f"V_stb_{node}", holding, kN, "haltend")
    pos.check(up <= down, f"{name}, Lager {node}", source=worst.source)


def _uplift_on_jacks(pos: Position, girder: Girder, node: str, support: _Support) -> None:
    beam = girder.analysis
    others = any_one(*(f"H{other}" for other in beam.supports if other != node))
    eased = beam.solved.at(pos).minimum(f"F_H_{node}", reaction(node), others, "Entlastung")
    variable = half_traffic(pos, support.fewest) + Loads({SETTLEMENT: eased})
    _uplift(pos, girder, node, support.dead, variable, "Abheben beim Lagerwechsel")


def _braking_reserve(pos: Position, girder: Girder, M_B: Value, *, clamped: bool) -> None:
    pos.text(
        "Zum Bremsen gehört nur der häufige Wert des Lastmodells 1. Der Hauptträger ist für den "
        "vollen bemessen; der Unterschied muss an jeder Stelle das Versatzmoment decken."
    )
    spare = {action: 1 - pos.parameter(action.rules.psi[1]) for action in (TANDEM, LANES)}
    reserves = []
    for name, M in girder.bending.items():
        reserve = total(share * abs(M[action]) for action, share in spare.items())
        reserves.append(pos.step(f"Delta_M_{name}", reserve, kNm, title(name)))
    # From an abutment, the moment falls off before it reaches a place of design.
    acting = 0.7 * M_B if clamped else M_B
    pos.check(acting <= minimum(reserves), "Versatzmoment der Bremskraft", source=_GROUPS)


def strains(
    pos: Position, girder: Girder, temperature: en1991_1_5.UniformTemperature
) -> tuple[Expr, Expr]:
    """Shortening and lengthening."""
    cooling, warming = en1991_1_5.bearing_temperatures(pos, temperature)
    shrinkage = ec.shrinkage_strain(pos, girder.mat, girder.section.h_f, humidity(pos))
    alpha = expansion(pos)
    return (
        pos.step("epsilon_con", alpha * cooling + shrinkage, "‰", "Verkürzung"),
        pos.step("epsilon_exp", alpha * warming, "‰", "Verlängerung"),
    )


def extreme(pos: Position, loads: Loads, sign: int) -> Expr:
    scale = max(abs(value.si) for value in loads.values()) if loads else 0
    adverse = [
        case
        for case, value in loads.items()
        if case.action == DEAD or (sign * value.si > 0 and not tied(value.si, 0, scale))
    ]
    return Combinations(pos, adverse).worst(lambda one: sign * one.trial(loads)).of(loads)


def _schedule(
    pos: Position, girder: Girder, handed: dict[str, Forces], fixed: int, strains: tuple[Expr, Expr]
) -> None:
    spans = girder.analysis.spans
    rows: list[list[Cell]] = []
    for i, (node, forces) in enumerate(handed.items()):
        wanted = (forces.V, 1), (forces.V, -1), (forces.H, 1), (forces.H_across, 1)
        design = [extreme(pos, loads, sign) for loads, sign in wanted]
        distance = total(spans[min(i, fixed) : max(i, fixed)])
        rows.append([node, *design, *(None if i == fixed else e * distance for e in strains)])
    symbols = ("max V_Ed", "min V_Ed", "H_x_Ed", "H_y_Ed")
    heads = [Column(Text(f"${symbol}$"), kN, 0) for symbol in symbols]
    heads += [Column(Text(f"${symbol}$"), mm, 0) for symbol in ("u_con", "u_exp")]
    caption = "Bemessungskräfte je Lager ohne Anprall, und charakteristische Verschiebungen"
    pos.table(["Achse", *heads], rows, caption)
