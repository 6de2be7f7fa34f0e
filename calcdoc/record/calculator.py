"""A pocket calculator for recorded trees: SI floats in, an SI float out."""

import math
from collections.abc import Callable, Iterable

from calcdoc.record.nodes import AsNumber, Node, Number, Op, OpName, Ref, Relation, Sum
from calcdoc.units.numbers import NOISE, order
from calcdoc.units.reading import read_unit

_ORDERS: dict[Relation, tuple[int, ...]] = {
    "<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,),
}  # fmt: skip


def holds(left: float, relation: Relation, right: float) -> bool:
    return order(left, right) in _ORDERS[relation]


def add(a: float, b: float) -> float:
    """A sum in which what is left of a cancellation is zero, not noise."""
    size = abs(a + b)
    return 0.0 if size <= NOISE * abs(a) or size <= NOISE * abs(b) else a + b


def total(terms: Iterable[float]) -> float:
    result = 0.0
    for term in terms:
        result = add(result, term)
    return result


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(round(x) if order(x, round(x)) == 0 else rounding(x))


def _periodic(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos(90°) is zero, not 6e-17."""
    return lambda x: 0.0 if abs(x) > 1 and abs(function(x)) < NOISE else function(x)


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if order(abs(x), 1) == 0 else x)


_sin, _cos = _periodic(math.sin), _periodic(math.cos)

FUNCTIONS: dict[OpName, Callable[..., float]] = {
    "mul": lambda *factors: math.prod(factors),
    "div": lambda a, b: a / b,
    "pow": math.pow,
    "neg": lambda x: -x,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "ceil": _whole(math.ceil),
    "floor": _whole(math.floor),
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "asin": _within_one(math.asin),
    "acos": _within_one(math.acos),
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "min": lambda *args: min(args),
    "max": lambda *args: max(args),
    "pi": lambda: math.pi,
}


def si_factor(unit: str) -> float:
    return read_unit(unit).si_factor


def evaluate(node: Node, leaf: Callable[[Node], float | None]) -> float:
    """The value of a tree, or NaN where it has none.

    `leaf` gives the value of every Ref, and may override that of any other node.
    """
    try:
        return _evaluate(node, leaf)
    except (ArithmeticError, ValueError):
        return math.nan


def _evaluate(node: Node, leaf: Callable[[Node], float | None]) -> float:
    if (given := leaf(node)) is not None:
        return given
    match node:
        case Op(name, args):
            return FUNCTIONS[name](*[_evaluate(arg, leaf) for arg in args])
        case Sum(terms, signs):
            values = (_evaluate(term, leaf) for term in terms)
            return total(-v if sign == "-" else v for v, sign in zip(values, signs, strict=True))
        case Number(value, unit):
            return value * si_factor(unit)
        case AsNumber(arg, unit):
            return _evaluate(arg, leaf) / si_factor(unit)
        case Ref(id):
            raise KeyError(id)
