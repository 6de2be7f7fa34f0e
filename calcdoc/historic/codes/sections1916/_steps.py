"""Recording the steps of one section under its subscript."""

from collections.abc import Callable

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.record.symbols import indexed
from calcdoc.units import Unit, cm, kgf

STRESS = kgf / cm**2


@dataclass(frozen=True)
class Steps:
    pos: Position
    index: str

    def __call__(self, symbol: str, formula: Operand, unit: Unit | str, text: TextLike) -> Value:
        return self.pos.step(indexed(symbol, self.index), formula, unit, text)

    def neutral_axis(
        self, equation: Callable[[Value], Comparison], text: str, lower: Operand, upper: Operand
    ) -> Value:
        return self.pos.solve(indexed("x", self.index), equation, cm, text, between=(lower, upper))


def magnitude(pos: Position, M: Operand) -> Expr:
    """The moment for a formula that knows one tension face only."""
    reason = "Give the moment's magnitude, with the steel on its tension side"
    pos.refuse_unless(lift(M) >= 0, reason)
    return lift(M)
