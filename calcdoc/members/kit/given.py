"""What a member is given. Plain values become inputs of its position, such as `3.span`."""

from collections.abc import Iterable
from typing import TypeAlias

from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Loads
from calcdoc.engine.expr import Expr, Operand, Value, Written, convertible, lift
from calcdoc.engine.inputs import Range
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.record.entries import Input
from calcdoc.record.symbols import indexed
from calcdoc.units import Quantity, Unit

# What a member takes for a number: a recorded value, a formula, a quantity, or text like "5,2 m".
Plain: TypeAlias = Operand | str


class Given:
    """Records a member's arguments. Call it once for each, before any trial."""

    def __init__(self, pos: Position) -> None:
        self.pos = pos

    def __call__(
        self,
        name: str,
        value: Plain,
        symbol: str,
        unit: Unit,
        description: TextLike,
        *,
        above: Operand | None = None,
        at_least: Operand | None = None,
        at_most: Operand | None = None,
        integer: bool = False,
    ) -> Value:
        """A plain value becomes an input and a formula a step; a recorded value stays itself."""
        pos = self.pos
        entry = value._entry if isinstance(value, Value) else None
        own = entry.name if isinstance(entry, Input) else ""
        with pos._naming(name, input=own, about=description):
            expr = convertible(lift(value), unit)
            if not self._is_plain(expr):
                allowed = Range({">": above, ">=": at_least, "<=": at_most}, integer)
                allowed.verify(Quantity(expr.to_float(unit), unit))
        if isinstance(expr, Written) and self._is_plain(expr):
            return pos.input(
                self._free(name),
                Quantity(expr.magnitude, expr.unit),
                symbol,
                description,
                above=above,
                at_least=at_least,
                at_most=at_most,
                integer=integer,
            )
        return expr if isinstance(expr, Value) else pos.step(symbol, expr, unit, description)

    def word(self, name: str, value: str, options: Iterable[str], description: TextLike) -> str:
        """One of several words, as an input. One from `Position.choice` stays that one input."""
        listed = list(options)
        one_of(value, listed, name.replace("_", " "))
        if self.pos._ledger.repeating or self.pos._inputs.is_word(value):
            return value
        return self.pos.choice(self._free(name), value, listed, description)

    def loads(
        self, name: str, loads: Loads, symbol: str, unit: Unit, description: TextLike = ""
    ) -> Loads:
        """Each case under `symbol`: as an input such as `3.head.G`, taken over, or as a step."""
        with self.pos._naming(name):
            fitted = Loads(loads).map(lambda value: convertible(value, unit))
        listed = Loads()
        for case, value in fitted.items():
            if self._is_plain(value):
                text = Text("{a}, {b}", a=description, b=case.description)
                own = indexed(symbol, case.name)
                about = text if description else case.description
                listed += Loads({case: self(f"{name}.{case.name}", value, own, unit, about)})
            else:
                listed += Loads({case: value}).recorded(self.pos, symbol, unit, description)
        return listed

    def plain_loads(
        self, name: str, loads: Loads, symbol: str, unit: Unit, description: TextLike = ""
    ) -> Loads:
        """Like `loads`, but only plain cases get a line. The others show where they are used."""
        with self.pos._naming(name):
            fitted = Loads(loads).map(lambda value: convertible(value, unit))
        plain = Loads({case: value for case, value in fitted.items() if self._is_plain(value)})
        return Loads({**fitted, **self.loads(name, plain, symbol, unit, description)})

    def _is_plain(self, expr: Expr) -> bool:
        return isinstance(expr, Written) and not self.pos._ledger.repeating

    def _free(self, name: str) -> str:
        """A position may hold two members."""
        return self.pos._inputs.free_name(self.pos.number, name)
