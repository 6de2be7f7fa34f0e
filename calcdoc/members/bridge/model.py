"""The cross-section, the loads on it, and the actions of a road bridge."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_2
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.en1990 import DEAD, Action, Case, Loads
from calcdoc.codes.en1992_2 import BRIDGES, LorryTraffic
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.parameters import Parameter
from calcdoc.engine.position import Position
from calcdoc.members.kit import Plain
from calcdoc.units import cm

TANDEM = Action("TS", "tandem", "Doppelachsen", group="LM1")
LANES = Action("UDL", "lanes", "Gleichlast und Gehwege", group="LM1")
TEMPERATURE = Action("T", "bridge_temperature")
SETTLEMENT = Action("S", "settlement", "Stützensenkung")
_WAYS = {"max": "drückend", "min": "hebend"}
ACTIONS = (DEAD, TANDEM, LANES, TEMPERATURE, SETTLEMENT, en1991.WIND)

_EXAMPLE = "Nachrechnung von DBV, Beispiele zur Bemessung nach Eurocode 2, Band 2, Beispiel 13"
FLATTEST_STRUT = Parameter(
    "en1992_2.cot_theta_max",
    "cot theta_lim",
    1.75,
    "flachste Druckstrebe in Brücken",
    BRIDGES("6.2.3"),
    f"{_EXAMPLE}, S. 13-25",
)
CRACKED_STIFFNESS = Parameter(
    "en1992_2.cracked_stiffness",
    "k_II",
    0.6,
    "Steifigkeit für Zwang im Bruchzustand",
    BRIDGES("2.3.1.2"),
    f"{_EXAMPLE}, S. 13-25",
)
CONCRETE_STRESS = Parameter(
    "en1992_2.concrete_stress", "k_1_sigma", 0.6, "Grenze der Betondruckspannung", BRIDGES("7.2")
)


def way(action: Action, sense: str) -> Case:
    """A variable action where it presses on a support ("max") or lifts it ("min")."""
    return action.case(f"{action.name}.{sense}", f"{action.whole.description}, {_WAYS[sense]}")


def both_ways(most: Loads, fewest: Loads) -> Loads:
    """The dead load, and each variable action as it presses and as it lifts."""
    return Loads(
        {
            case if case.action == DEAD else way(case.action, sense): value
            for sense, loads in zip(_WAYS, (most, fewest), strict=True)
            for case, value in loads.items()
            if sense == "max" or case.action != DEAD
        }
    )


@dataclass(frozen=True)
class CrossSection:
    """Two webs `b_w` wide and `spacing` apart under a slab `h_f` thick, `h` deep in all.

    The `carriageway` lies in the middle, with a `cap` at each side.
    """

    carriageway: Value
    cap: Value
    spacing: Value
    b_w: Value
    h: Value
    h_f: Value

    @property
    def width(self) -> Expr:
        return self.carriageway + 2 * self.cap

    @property
    def cantilever(self) -> Expr:
        return (self.width - self.spacing - self.b_w) / 2

    def verify(self, pos: Position) -> None:
        positive(pos, web_width=self.b_w, slab_thickness=self.h_f, cantilever=self.cantilever)
        not_negative(pos, width_of_a_cap=self.cap)
        pos.refuse_unless(self.h >= 2 * self.h_f, "The girder must be twice as deep as the slab")
        clear = self.spacing - self.b_w
        pos.refuse_unless(clear >= 5 * self.h_f, "The webs stand too close for a slab")
        pos.refuse_unless(clear <= self.carriageway, "The caps must not reach between the webs")


@dataclass(frozen=True)
class DeckLoads:
    """The area loads of surfacing, caps and footways, and the line load of each railing."""

    surfacing_depth: Value
    surfacing: Value
    caps: Value
    railing: Value
    footway: Value
    traffic: en1991_2.LoadModel


@dataclass(frozen=True)
class Fatigue:
    """The lorries, and λ_s,1 from the charts of annex NN.

    It is read for the `slab`, for the girder's `span` and for its inner `support`.
    """

    traffic: LorryTraffic
    slab: Plain
    span: Plain
    support: Plain


@dataclass(frozen=True)
class Barrier:
    """A restraint system, with the class of its force and its local resistance as its maker states.

    `moment` and `force` are characteristic, per metre at its foot. It is `setback` from the
    kerb, on a cap that rises by `kerb` over the slab.
    """

    force_class: str
    moment: Plain
    force: Plain
    setback: Plain = 50 * cm
    kerb: Plain = 25 * cm
