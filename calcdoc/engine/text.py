"""Text with symbols and live values. A plain string is never interpreted."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from calcdoc.engine.expr import Expr, Leaf, Operand, Value, convertible, lift
from calcdoc.engine.ledger import shown
from calcdoc.errors import CalcError, suggestion
from calcdoc.record.entries import is_given
from calcdoc.record.nodes import Live, RichText, Symbol
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol
from calcdoc.units.numbers import exact_places
from calcdoc.units.quantity import Unit
from calcdoc.units.reading import read_unit

_TOKEN = re.compile(r"(\{\{|\}\}|\$\$|\{[^{}]*\}|\$[^$]+\$|[{}$])")
_DECIMALS = re.compile(r"\.([0-9])")


class Text:
    """A template such as `Text("Stützweite {l:eq}, gemessen ab $x_0$", l=l)`.

    `{l}` prints the value with its unit and `$x_0$` a symbol. After a colon, separated by
    spaces: `eq` (symbol = value), `symbol` (the symbol alone), `bare` (no unit), a unit such as
    `cm`, and decimal places such as `.2`. Double a brace or a dollar sign to print it.
    """

    def __init__(self, template: str, /, **values: Insert) -> None:
        spans: RichText = ()
        for part in _parsed(template):
            spans += _field(part, values) if isinstance(part, _Field) else (part,)
        self.spans = spans

    def __str__(self) -> str:
        return plain(self.spans)

    def __add__(self, other: TextLike) -> Text:
        return _joined(self, other)

    def __radd__(self, other: str) -> Text:
        return _joined(other, self)


TextLike: TypeAlias = str | Text
Insert: TypeAlias = Operand | TextLike


def _joined(first: TextLike, second: TextLike) -> Text:
    text = object.__new__(Text)
    text.spans = _inserted(first) + _inserted(second)
    return text


def _inserted(value: Insert) -> RichText:
    return rich(value) if isinstance(value, TextLike) else (live(value),)


class _Field(NamedTuple):
    name: str
    options: str


class _Options(NamedTuple):
    words: tuple[str, ...]
    unit: Unit | None
    decimals: int | None


@lru_cache(maxsize=256)
def _options(options: str) -> _Options:
    words, unit, decimals = tuple(options.split()), None, None
    for word in words:
        if match := _DECIMALS.fullmatch(word):
            decimals = int(match[1])
        elif word not in ("eq", "symbol", "bare"):
            unit = read_unit(word)
    return _Options(words, unit, decimals)


@lru_cache(maxsize=4096)
def _parsed(template: str) -> tuple[str | Symbol | _Field, ...]:
    parts: list[str | Symbol | _Field] = []
    for index, token in enumerate(_TOKEN.split(template)):
        if index % 2 == 0:
            parts.append(token)
        elif token in ("{{", "}}", "$$"):
            parts.append(token[0])
        elif len(token) == 1:
            raise CalcError(f"Unmatched '{token}' in {template!r}. Double it to print it.")
        elif token[0] == "$":
            parse_symbol(token[1:-1])
            parts.append(Symbol(token[1:-1]))
        else:
            name, _, options = token[1:-1].partition(":")
            parts.append(_Field(name, options))
    return tuple(part for part in parts if part != "")


def _field(field: _Field, values: dict[str, Insert]) -> RichText:
    name, options = field
    if name not in values:
        raise CalcError(f"The text has no value for {{{name}}}.{suggestion(name, values)}")
    value = values[name]
    if isinstance(value, TextLike):
        return rich(value)
    words, unit, decimals = _options(options)
    number = live(value, unit, decimals, bare="bare" in words)
    if "eq" not in words and "symbol" not in words:
        return (number,)
    if not isinstance(value, Value):
        raise CalcError(
            f"{{{name}:{options}}} needs a recorded value: a bare formula has no symbol."
        )
    return (Symbol(value.symbol),) + (("\u00a0=\u00a0", number) if "eq" in words else ())


def live(
    operand: Operand, unit: Unit | None = None, decimals: int | None = None, *, bare: bool = False
) -> Live:
    expr = lift(operand)
    if unit is None:
        unit = expr.unit
        if decimals is None and isinstance(expr, Value):
            decimals = expr._entry.decimals
    expr = convertible(expr, unit)
    number = expr.to_float(unit)
    is_written = is_given(expr._entry) if isinstance(expr, Value) else isinstance(expr, Leaf)
    if decimals is None and is_written:
        decimals = exact_places(number)
    return Live(shown(expr), number, unit.spelling, decimals, bare)


def places(decimals: int | None) -> int | None:
    if decimals is not None and decimals not in range(13):
        raise CalcError("decimals is a whole number from 0 to 12.")
    return None if decimals is None else int(decimals)


def rich(text: Insert | None) -> RichText:
    """Text as the record holds it. A value on its own prints with its unit."""
    if isinstance(text, str) or text is None:
        return (str(text),) if text else ()
    if isinstance(text, Text):
        return text.spans
    return (live(text if isinstance(text, Expr) else lift(text)),)


def filled(text: TextLike, values: dict[str, Insert]) -> RichText:
    """A string is a template only if values come with it."""
    return rich(Text(text, **values) if values and isinstance(text, str) else text)
