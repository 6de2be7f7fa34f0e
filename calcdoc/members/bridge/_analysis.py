"""One web as a continuous beam, and the effect of each action at a place."""

from collections.abc import Sequence
from itertools import pairwise
from string import ascii_uppercase

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_1_5, en1991_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import DEAD, Combination, Combinations, Loads, Situation
from calcdoc.codes.en1991 import WIND
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.frames import Frame, Results, Target, Train, one_of, optional
from calcdoc.mechanics.model import Sense
from calcdoc.members._added import LACKING
from calcdoc.members._cracks import expansion
from calcdoc.members.bridge.decks import WebLoads
from calcdoc.members.bridge.model import CRACKED_STIFFNESS, LANES, SETTLEMENT, TANDEM, TEMPERATURE
from calcdoc.ties import first_max
from calcdoc.units import Unit, percent

_CHANGE = unconfirmed(
    "bridge.bearing_change",
    en1991_2.EC1_2("4.5.3"),
    title="Verkehr beim Lagerwechsel",
    states="Beim Auswechseln der Lager wirkt das halbe Lastmodell 1. Das Anheben einer Achse zählt "
    "wie eine Stützensenkung.",
)


def cracked(pos: Position, effects: Loads) -> Loads:
    """For the ultimate limit state, in which cracks have relieved the restraint."""
    k_II, imposed = pos.parameter(CRACKED_STIFFNESS), (TEMPERATURE, SETTLEMENT)
    return Loads(
        {c: k_II * value if c.action in imposed else value for c, value in effects.items()}
    )


def traffic_share(pos: Position) -> Value:
    return pos.constant("k_LW", 0.5, "Verkehr beim Lagerwechsel", source=_CHANGE)


def half_traffic(pos: Position, effects: Loads) -> Loads:
    """While bearings are changed."""
    share, traffic = traffic_share(pos), (TANDEM, LANES)
    return Loads({c: share * F if c.action in traffic else F for c, F in effects.items()})


def governing(
    pos: Position, loads: Loads, sense: Sense, situation: Situation = "persistent"
) -> Combination:
    """Found without listing them all, which is slow where many places are tried."""
    combinations, sign = Combinations(pos, loads, situation), 1 if sense == "max" else -1
    return combinations.extremes([[sign * loads[case].si] for case in combinations.cases])[0]


def worse(pos: Position, rivals: Sequence[Loads], sense: Sense) -> Loads:
    """The effects whose design value is the more extreme."""

    def size(loads: Loads) -> float:
        value = governing(pos, loads, sense).trial(loads)
        return value if sense == "max" else -value

    return first_max(rivals, size) if len(rivals) > 1 else rivals[0]


def humidity(pos: Position) -> Value:
    return pos.constant("RH", 80 * percent, "Luftfeuchte im Freien", source=ec.EC2("3.1.4"))


@dataclass(frozen=True)
class Analysis:
    """Supports A, B, ... with the spans "1", "2", ... between them. The beam is uncracked.

    The line load of the `wind` acts upwards or downwards, wherever it is adverse.
    """

    solved: Results
    spans: Sequence[Value]
    web: WebLoads
    g: Value
    wind: Value
    stiffness: "Stiffness" = LACKING
    raised_by: Value | None = None

    @property
    def path(self) -> list[str]:
        return [str(i) for i in range(1, len(self.spans) + 1)]

    @property
    def supports(self) -> str:
        return ascii_uppercase[: len(self.spans) + 1]

    def distinct(self, count: int) -> range:
        """The spans, supports or stations that are no mirror image of an earlier one."""
        lengths = [round(span.si, 9) for span in self.spans]
        return range((count + 1) // 2 if lengths == lengths[::-1] else count)

    def train(self, *, lanes: bool) -> Train:
        axles: list[tuple[Operand, Operand]] = [
            (0, self.web.axle),
            (self.web.wheelbase, self.web.axle),
        ]
        return Train(axles, self.web.q if lanes else 0)

    def effects(
        self, pos: Position, symbol: str, target: Target, sense: Sense, unit: Unit
    ) -> Loads:
        """The dead load's effect, and the extreme of each variable action."""
        here, web = self.solved.at(pos), self.web
        extreme = here.maximum if sense == "max" else here.minimum
        dead = here.value(f"{symbol}_G", target, "G", "ständige Last")
        train = self.train(lanes=False)
        tandem = here.traffic(f"{symbol}_TS", target, self.path, train, sense, "Doppelachsen")
        plus = here.area("A_pos", target, self.path, "max", "Einflussfläche")
        minus = here.area("A_neg", target, self.path, "min", "Einflussfläche")
        adverse, other = (plus, minus) if sense == "max" else (minus, plus)
        lanes = pos.step(
            f"{symbol}_UDL", web.q * adverse + web.q_lifting * other, unit, "Gleichlast"
        )
        heat = extreme(f"{symbol}_T", target, one_of("T1", "T2"), "Temperatur")
        sinking = optional(*(f"S{node}" for node in self.supports))
        settled = extreme(f"{symbol}_S", target, sinking, "Stützensenkung")
        gust = self.wind * maximum(plus, -minus)
        gust = pos.step(f"{symbol}_W", gust if sense == "max" else -gust, unit, "Wind")
        found = {DEAD: dead, TANDEM: tandem, LANES: lanes, TEMPERATURE: heat, SETTLEMENT: settled}
        return Loads(found | {WIND: gust})

    @property
    def lifts(self) -> list[str]:
        """The load cases in which the jacks lift one support."""
        return [] if self.raised_by is None else [f"H{node}" for node in self.supports]

    def ultimate(
        self, pos: Position, symbol: str, effects: Loads, target: Target, sense: Sense
    ) -> Loads:
        """These `effects` in the cracked beam, or those while it is lifted if they are worse."""
        rivals = [cracked(pos, effects)]
        if self.lifts:
            here = self.solved.at(pos)
            extreme = here.maximum if sense == "max" else here.minimum
            lifted = extreme(f"{symbol}_H", target, one_of(*self.lifts), "Anheben")
            rivals.append(cracked(pos, half_traffic(pos, effects) + Loads({SETTLEMENT: lifted})))
        return worse(pos, rivals, sense)


@dataclass(frozen=True)
class Stiffness:
    """Of a web `h` deep."""

    EI: Value
    EA: Expr
    h: Value


@dataclass(frozen=True)
class Acting:
    """All that acts on a web. `g` has its weight too."""

    web: WebLoads
    g: Value
    wind: Value
    difference: en1991_1_5.TemperatureDifference
    settlement: Value
    raised_by: Value | None


def analyse(
    pos: Position, spans: Sequence[Value], stiffness: Stiffness, acting: Acting, fixed: str
) -> Analysis:
    frame, nodes = Frame(pos, "Hauptträger"), ascii_uppercase[: len(spans) + 1]
    for i, node in enumerate(nodes):
        frame.node(node, total(spans[:i]))
        frame.support(node, "pinned" if node == fixed else "roller")
    path = [str(i) for i in range(1, len(nodes))]
    for name, (start, end) in zip(path, pairwise(nodes), strict=True):
        frame.member(name, start, end, EI=stiffness.EI, EA=stiffness.EA, depth=stiffness.h)
    frame.case("G", "ständige Last").line(path, acting.g)
    alpha, difference = expansion(pos), acting.difference
    frame.case("T1", "Oberseite wärmer").temperature(path, alpha, difference=-difference.heat)
    frame.case("T2", "Unterseite wärmer").temperature(path, alpha, difference=difference.cool)
    for node in nodes:
        frame.case(f"S{node}", f"Senkung von {node}").settlement(node, acting.settlement)
    if (raised_by := acting.raised_by) is not None:
        for node in nodes:
            frame.case(f"H{node}", f"Anheben von {node}").settlement(node, -raised_by)
    return Analysis(frame.solve(), spans, acting.web, acting.g, acting.wind, stiffness, raised_by)
