"""Guards, titles, rounding and the recording of steps, which the rules of several codes need."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Failed, Operand, Value, Written, lift
from calcdoc.engine.functions import ceil
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError, RangeError, suggestion
from calcdoc.record.symbols import indexed
from calcdoc.units import Quantity, Unit, cm

Annex: TypeAlias = Literal["DE", "recommended"]
_BUILT_TO = 5 * cm


@dataclass(frozen=True)
class Steps:
    """Records steps under one subscript."""

    pos: Position
    index: str

    def __call__(
        self, symbol: str, formula: Operand, unit: Unit | str, text: TextLike,
        source: SourceLike = None,
    ) -> Value:  # fmt: skip
        return self.pos.step(indexed(symbol, self.index), formula, unit, text, source=source)

    def empirical(
        self, symbol: str, formula: Operand, unit: Unit | str, text: TextLike,
        source: SourceLike = None,
    ) -> Value:  # fmt: skip
        return self.pos.empirical(indexed(symbol, self.index), formula, unit, text, source=source)

    def named(self, symbol: str, operand: Operand, unit: Unit | str, text: TextLike) -> Value:
        """The operand under a symbol, unless it has one already."""
        return operand if isinstance(operand, Value) else self(symbol, operand, unit, text)


def one_of(word: str, options: Iterable[str], what: str) -> None:
    listed = list(options)
    if word not in listed:
        hint = suggestion(str(word), listed) or f" Choose from {', '.join(listed)}."
        raise RangeError(f"There is no {what} {word!r}.{hint}")


def german(annex: Annex) -> bool:
    one_of(annex, ("DE", "recommended"), "annex")
    return annex == "DE"


def optional(operand: Operand | None) -> Expr | None:
    """Nothing for a literal zero, so that its terms stay out of the formulas."""
    if operand is None:
        return None
    expr = lift(operand)
    return None if isinstance(expr, Written) and expr.si == 0 else expr


def unsigned(operand: Operand) -> Expr:
    """The magnitude, with bars only where they change something."""
    expr = lift(operand)
    return abs(expr) if expr.si < 0 else expr


def not_negative(pos: Position, **operands: Operand | None) -> None:
    for name, operand in operands.items():
        if operand is not None:
            reason = f"The {name.replace('_', ' ')} must not be negative"
            pos.refuse_unless(lift(operand) >= 0, reason)


def within(pos: Position, name: str, operand: Operand, lowest: Operand, highest: Operand) -> None:
    value = lift(operand)
    for condition in (value >= lowest, value <= highest):
        with suppress(CalcError):  # the reason is slow to word
            if is_true(condition):
                continue
        pos.refuse_unless(condition, f"The {name} must be from {lift(lowest)} to {lift(highest)}")


def positive(pos: Position, **operands: Operand) -> None:
    """Refuse a dimension, area, stress or ratio that is zero or negative."""
    for name, operand in operands.items():
        if isinstance(value := lift(operand), Failed) or value.si <= 0:
            pos.refuse_unless(value > 0, f"The {name.replace('_', ' ')} must be positive")


def titled(title: str, where: TextLike) -> TextLike:
    """The title of a check, with the place that it belongs to."""
    return title + ", " + where if where else title


def rounded_up(size: Expr, step: Quantity = _BUILT_TO) -> Expr:
    """A size that follows from others, as it would be built."""
    return ceil(size / step) * step
