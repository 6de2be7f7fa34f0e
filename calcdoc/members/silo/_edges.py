"""The edge of a shell that the ring beam keeps from widening and turning."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import rounded_up
from calcdoc.codes.en1990 import Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.members._cracks import Demand, extremes, poisson
from calcdoc.members._strips import Legs
from calcdoc.members.kit import Given, Plain
from calcdoc.units import Unit, cm, kN, kNm, m, mm

FITTED = unconfirmed(
    "silo.edges_on_columns",
    Standard("Schalenvergleich", "Eigene Zuschläge, an Rechnungen mit finiten Elementen geeicht"),
    title="Randkräfte von Wand und Trichter über Einzelstützen",
    states="Die Zuschläge sind keine Normwerte. Sie gelten für Trichter von 15° bis 60° mit der "
    "0,75- bis 2-fachen Dicke der Wand, und für Ringbalken von mindestens der doppelten "
    "Wanddicke und einem Sechstel der Feldlänge.",
)
_LINK = 8 * mm


@dataclass(frozen=True)
class Edge:
    """The forces per length, which have faded at the distance `reach`, and the elastic `length`."""

    moment: Demand
    shear: Demand
    reach: Value
    length: Value

    def links(self, legs: Legs | None, where: str) -> Text:
        """For the text of what is chosen."""
        if legs is None:
            return Text("")
        return Text("; {where} auf {l} Länge {legs}", where=where, l=self.reach, legs=legs.text)


def room_for_links(given: Given, link: Plain | None) -> Value:
    text = "Platz für Bügel am Rand"
    if link is None:
        return given.pos.step("Ø_w_max", _LINK, mm, text)
    return given("link", link, "Ø_w_max", mm, text, at_least=_LINK, at_most=16 * mm)


def clamped_edge(pos: Position, p: tuple[Expr, Expr], radius: Expr, t: Value) -> Edge:
    """Under the design and the lasting pressure `p`. `radius` is measured along the normal."""
    length = sqrt(radius * t / sqrt(3 * (1 - poisson(pos) ** 2)))
    L = pos.step("L_e", length, m, "elastische Länge")
    states = ("Ed", "", p[0]), ("perm", ", quasi-ständig", p[1])
    moment = (pos.step(f"m_{i}", p * L**2 / 2, kNm / m, f"Randmoment{s}") for i, s, p in states)
    shear = (pos.step(f"v_{i}", p * L, kN / m, f"Randquerkraft{s}") for i, s, p in states)
    moments, shears = Demand(*moment), Demand(*shear)
    reach = rounded_up(pi * L / 2, 10 * cm)
    return Edge(moments, shears, pos.step("l_e", reach, m, "Querkraft abgeklungen"), L)


def summed(pos: Position, symbol: str, loads: Loads, unit: Unit) -> Demand:
    """The design and the lasting value of loads whose formulas are long."""
    return extremes(pos, symbol, by_case(pos, symbol, loads, unit), unit, "quasi_permanent")


@derivation
def by_case(pos: Position, symbol: str, loads: Loads, unit: Unit, text: str = "") -> Loads:
    """The short report lists their values only."""
    return loads.recorded(pos, symbol, unit, text)
