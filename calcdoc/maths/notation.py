"""The printed form of an expression tree, with exactly the brackets that it needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.record.nodes import AsNumber, Node, Op, Sum
from calcdoc.record.symbols import SymbolParts
from calcdoc.units.numbers import format_decimal
from calcdoc.units.quantity import ONE, Unit, with_unit
from calcdoc.units.reading import read_unit


@dataclass(frozen=True)
class Amount:
    """A number as it is printed, with its unit."""

    number: Decimal
    unit: Unit = ONE
    bold: bool = False

    @property
    def si(self) -> float:
        return float(self.number) * self.unit.si_factor

    def __str__(self) -> str:
        return with_unit(format_decimal(self.number), self.unit)


@dataclass(frozen=True)
class Word:
    """Upright text: the name of a function, or a sign that binds to what follows."""

    text: str


@dataclass(frozen=True)
class Operator:
    """Stands between two operands. A line may break at it."""

    text: str


@dataclass(frozen=True)
class Row:
    items: tuple[Form, ...]


@dataclass(frozen=True)
class Fraction:
    above: Form
    below: Form


@dataclass(frozen=True)
class Radical:
    body: Form


@dataclass(frozen=True)
class Power:
    base: Form
    exponent: Form


@dataclass(frozen=True)
class Fence:
    body: Form
    opening: str = "("
    closing: str = ")"


Form: TypeAlias = SymbolParts | Amount | Word | Operator | Row | Fraction | Radical | Power | Fence
# The form of a Ref or a Number, and of any other node that is to be printed as a whole.
Leaves: TypeAlias = Callable[[Node], Form | None]

_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_NAMES = {"log": "ln", "log10": "lg", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_TRIGONOMETRIC = (Word("sin"), Word("cos"), Word("tan"))


def row(*items: Form) -> Row:
    return Row(tuple(items))


def joined(items: Iterable[Form], operator: str) -> Row:
    return Row(tuple(part for item in items for part in (Operator(operator), item))[1:])


def cut_into_terms(sign: str, form: Form) -> Iterator[tuple[Form, ...]]:
    """A form after its sign, cut before each plus and minus, where a line may break."""
    term: list[Form] = [Operator(sign)] if sign else []
    for item in form.items if isinstance(form, Row) else [form]:
        if item in (Operator("+"), Operator("−")) and term:
            yield tuple(term)
            term = []
        term.append(item)
    yield tuple(term)


def notation(node: Node, leaves: Leaves, *, nested: bool = False) -> Form:
    """Inside a fraction or exponent (`nested`), simple fractions are written with a slash."""
    form = leaves(node)
    if form is None:
        form = _compound(node, leaves, nested)
    if nested and isinstance(form, Fraction) and _is_simple(form.above) and _is_simple(form.below):
        has_own_slash = isinstance(form.above, Amount) and "/" in str(form.above.unit)
        below = _fenced_if(form.below, not _is_atom(form.below))
        return row(_fenced_if(form.above, has_own_slash), Word("/"), below)
    return form


def _compound(node: Node, leaves: Leaves, nested: bool) -> Form:
    def part(arg: Node, nested: bool = nested) -> Form:
        return notation(arg, leaves, nested=nested)

    match node:
        case Sum(terms, signs):
            items = [_fenced_if(part(terms[0]), isinstance(terms[0], Sum))]
            for term, sign in zip(terms[1:], signs[1:], strict=True):
                form = part(term)
                items += [Operator(sign.replace("-", "−")), _after_operator(term, form)]
            return Row(tuple(items))
        case AsNumber(arg, unit):
            return Fraction(part(arg, True), Amount(Decimal(1), read_unit(unit)))
        case Op("mul", args):
            forms = (_factor(arg, part(arg), first=i == 0) for i, arg in enumerate(args))
            return joined(forms, "·")
        case Op("div", (above, below)):
            return Fraction(part(above, True), part(below, True))
        case Op("neg", (arg,)):
            return row(Word("−"), _after_operator(arg, part(arg)))
        case Op("pow", (base, exponent)):
            return _power(part(base), part(exponent, True))
        case Op("exp", (arg,)):
            return Power(Word("e"), part(arg, True))
        case Op("sqrt", (arg,)):
            return Radical(part(arg))
        case Op("pi"):
            return Word("π")
        case Op(name, (arg,)) if name in _FENCES:
            return Fence(part(arg), *_FENCES[name])
        case Op(name, args):
            return row(Word(_NAMES.get(name, name)), Fence(joined(map(part, args), ";")))
    raise ValueError(f"No printed form for {node}")


def _fenced_if(form: Form, needed: bool) -> Form:
    return Fence(form) if needed else form


def _starts_with_minus(form: Form) -> bool:
    while isinstance(form, Row):
        form = form.items[0]
    return form == Word("−") or (isinstance(form, Amount) and form.number < 0)


def _after_operator(node: Node, form: Form) -> Form:
    return _fenced_if(form, isinstance(node, Sum) or _starts_with_minus(form))


def _factor(node: Node, form: Form, *, first: bool) -> Form:
    slashed = isinstance(form, Row) and Word("/") in form.items
    return _fenced_if(
        form, isinstance(node, Sum) or slashed or (not first and _starts_with_minus(form))
    )


def _is_simple(form: Form) -> bool:
    return isinstance(form, SymbolParts | Amount | Word)


def _is_atom(form: Form) -> bool:
    if isinstance(form, Amount):
        return str(form).replace(",", "").isdecimal()
    return isinstance(form, Fence | Word) or (isinstance(form, SymbolParts) and not form.prefix)


def _power(base: Form, exponent: Form) -> Form:
    match base, exponent:
        case Row((name, Fence() as argument)), Amount() if (
            name in _TRIGONOMETRIC and str(exponent).isdecimal()
        ):
            return row(Power(name, exponent), argument)
    return Power(_fenced_if(base, not _is_atom(base)), exponent)


def linear(form: Form) -> str:
    """The same formula on one line of plain text."""

    def operand(part: Form) -> str:
        return linear(_fenced_if(part, not _is_atom(part)))

    match form:
        case Row(items):
            return "".join(map(linear, items))
        case Operator(text):
            return f"{text} " if text == ";" else f" {text} "
        case Word(text):
            return text
        case Fraction(above, below):
            return f"{operand(above)}/{operand(below)}"
        case Radical(body):
            return f"√({linear(body)})"
        case Power(base, exponent):
            return f"{linear(base)}^{operand(exponent)}"
        case Fence(body, opening, closing):
            return opening + linear(body) + closing
    return str(form)
