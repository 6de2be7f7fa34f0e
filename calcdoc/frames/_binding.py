"""From a model whose numbers are still expressions to plain data, with a trace of each."""

from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeAlias, TypeVar
from weakref import WeakSet

import msgspec

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, convertible, lift
from calcdoc.engine.ledger import Ledger
from calcdoc.errors import CalcError
from calcdoc.mechanics.model import Factored, Rule
from calcdoc.record.analysis import Binding, Measure
from calcdoc.record.nodes import Node
from calcdoc.units import Unit, m

Along: TypeAlias = Operand | Literal["start", "middle", "end"]
_Data = TypeVar("_Data")
_PLAIN = {str, float, int, bool, type(None)}
_plain_rules: WeakSet[Rule] = WeakSet()
_SHARES = {"start": 0.0, "middle": 0.5, "end": 1.0}


def quantity(operand: Operand, unit: Unit, what: str) -> Any:
    """An expression of the unit's dimension, to stand in a field that will hold its number."""
    try:
        return convertible(lift(operand), unit)
    except CalcError as error:
        error.args = (f"{what}: {error}",)
        raise


def names(given: str | Iterable[str], what: str) -> tuple[str, ...]:
    """One name or several. A text is one name, however many letters it has."""
    if isinstance(given, str):
        return (given,)
    listed = tuple(given) if isinstance(given, Iterable) else (given,)
    for name in listed:
        if not isinstance(name, str):
            raise CalcError(f'{what}: a name is a text, such as "1"; {name} is not.')
    return listed


def one_word(given: object, words: Iterable[str], what: str) -> None:
    if given not in (allowed := list(words)):
        listed = ", ".join(map(repr, allowed[:-1]))
        raise CalcError(f"{what} is {listed} or {allowed[-1]!r}, not {given!r}.")


@dataclass(frozen=True)
class Spot:
    """A position on a member."""

    member: str
    value: Expr
    measure: Measure


def spot(member: str, at: Along | None, x: Operand | None) -> Spot:
    what = f"position on member '{member}'"
    if at is not None and x is not None:
        raise CalcError(f"{what}: give `at` or `x`, not both.")
    if x is not None:
        return Spot(member, quantity(x, m, what), "x")
    if at is None:
        return Spot(member, lift(0), "anywhere")
    if isinstance(at, str):
        if at not in _SHARES:
            raise CalcError(f"{what}: '{at}' is not a length, 'start', 'middle' or 'end'.")
        return Spot(member, lift(_SHARES[at]), "share")
    return Spot(member, quantity(at, m, what), "axis")


def resolved(
    draft: _Data, ledger: Ledger, distance: Callable[[Spot], float] | None = None
) -> tuple[_Data, tuple[Binding, ...]]:
    """Replace each expression by its SI value, and bind those that hold recorded values."""
    resolver = _Resolver(ledger, distance)
    return resolver.plain(draft, ""), tuple(resolver.bindings)


class _Resolver:
    def __init__(self, ledger: Ledger, distance: Callable[[Spot], float] | None) -> None:
        self._ledger, self._distance = ledger, distance
        self.bindings: list[Binding] = []
        self._nodes: dict[int, Node | None] = {}  # a rule has the same factor in many places

    def plain(self, part: Any, path: str) -> Any:
        if isinstance(part, Expr):
            self._bind(part, path)
            return part.si + 0.0
        if isinstance(part, tuple):
            return tuple([self.plain(item, f"{path}/{index}") for index, item in enumerate(part)])
        if isinstance(part, Rule):
            return self._rule(part, path) if self._ledger.printed else plain_rule(part)
        if isinstance(part, msgspec.Struct):
            fields = {name: getattr(part, name) for name in part.__struct_fields__}
            for name, value in fields.items():
                if type(value) not in _PLAIN:
                    fields[name] = self.plain(value, f"{path}/{name}")
            return type(part)(**fields)
        if isinstance(part, Spot) and self._distance:
            self._bind(part.value, path, part.measure)
            return float(self._distance(part))
        return part

    def _rule(self, rule: Rule, path: str) -> Rule:
        if isinstance(rule, Factored):
            return Factored(rule.case, self.plain(rule.factor, f"{path}/factor"))
        parts = [self._rule(part, f"{path}/parts/{i}") for i, part in enumerate(rule.parts)]
        return type(rule)(tuple(parts))

    def _bind(self, expr: Expr, path: str, measure: Measure = "axis") -> None:
        ledger = self._ledger
        if not ledger.printed:
            return
        if id(expr) not in self._nodes:
            count = len(ledger.entries)
            is_recorded = any(isinstance(leaf, Value) for leaf in expr.leaves())
            node = ledger.nodes(expr)[0] if is_recorded else None
            if len(ledger.entries) > count:  # what was carried in may have taken a symbol over
                self._nodes.clear()
            self._nodes[id(expr)] = node
        if (node := self._nodes[id(expr)]) is not None:
            self.bindings.append(Binding(path[1:], node, measure))


def plain_rule(rule: Rule) -> Rule:
    """Without bindings. Trials ask again and again under rules of many parts."""
    if isinstance(rule, Factored):
        factor: Any = rule.factor
        return Factored(rule.case, factor.si + 0.0) if isinstance(factor, Expr) else rule
    if rule not in _plain_rules:
        rule = type(rule)(tuple(map(plain_rule, rule.parts)))
        _plain_rules.add(rule)
    return rule
