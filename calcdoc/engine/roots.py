"""Finding the one root of a printed equation."""

import math
from collections.abc import Callable
from functools import reduce
from itertools import pairwise

from calcdoc.engine.expr import Expr, Value
from calcdoc.errors import CalcError
from calcdoc.record.calculator import FUNCTIONS, add, si_factor

_Function = Callable[[float], float]
_Sample = tuple[float, float]
_SAMPLES, _SECANTS = 48, 10
_CLOSE = 1e-9  # of the distance between two samples


def as_function(side: Expr, unknown: Value) -> _Function:
    """A side of an equation. NaN where it has no value."""
    function = _compiled(side, unknown) or _constant(side.si)

    def guarded(x: float) -> float:
        try:
            return function(x)
        except (ArithmeticError, ValueError):
            return math.nan

    return guarded


def _constant(value: float) -> _Function:
    return lambda x: value


def _compiled(expr: Expr, unknown: Value) -> _Function | None:
    """None without the unknown: a side is asked many times, and such parts have their value."""
    if expr is unknown:
        return float
    if isinstance(expr, Value) and expr._section is None:
        raise CalcError("The unknown of an equation can be used in that equation only.")
    found = [_compiled(arg, unknown) for arg in expr._args]
    if not any(found):
        return None
    parts = [part or _constant(arg.si) for part, arg in zip(found, expr._args, strict=True)]
    match expr._op:
        case "mul":
            return reduce(_times, parts)
        case "sum":
            function = parts[0]
            for sign, part in zip(expr._detail[1:], parts[1:], strict=True):
                function = _plus(function, -1 if sign == "-" else 1, part)
            return function
        case "div":
            above, below = parts
            return lambda x: above(x) / below(x)
        case "as_number":
            size = si_factor(expr._detail)
            return lambda x: parts[0](x) / size
    assert expr._op != "leaf"
    operation = FUNCTIONS[expr._op]
    return lambda x: operation(*[part(x) for part in parts])


def _times(f: _Function, g: _Function) -> _Function:
    return lambda x: f(x) * g(x)


def _plus(f: _Function, sign: int, g: _Function) -> _Function:
    return lambda x: add(f(x), sign * g(x))


def single_root(residual: _Function, lower: float, upper: float) -> float:
    """The root between two bounds. None, several, or a jump across zero are refused.

    `residual` is NaN where it is undefined. Two roots within one sample interval go unseen.
    """
    span = upper - lower
    places = [lower + span * i / _SAMPLES for i in range(_SAMPLES)] + [upper]
    for end, inwards in ((0, span), (-1, -span)):
        if math.isnan(residual(places[end])):
            places[end] += 1e-9 * inwards
    samples = [(x, residual(x)) for x in places]
    if any(math.isnan(y) for _, y in samples):
        raise CalcError("The equation is not defined everywhere between its bounds.")
    roots = [x for x, y in samples if y == 0]
    for (a, y_a), (b, y_b) in pairwise(samples):
        if y_a < 0 < y_b or y_b < 0 < y_a:
            root = _bisect(residual, (a, y_a), (b, y_b))
            if abs(residual(root)) <= 1e-6 * max(abs(y_a), abs(y_b)):
                roots.append(root)
    if len(roots) != 1:
        amount = "several solutions" if roots else "no solution"
        raise CalcError(f"The equation has {amount} between its bounds.")
    return roots[0]


def _bisect(residual: _Function, first: _Sample, last: _Sample) -> float:
    # Importing scipy.optimize for this would take longer than most whole calculations.
    a, b, rising = first[0], last[0], first[1] < 0
    low, high = _narrowed(residual, first, last)
    for _ in range(200):
        middle = (a + b) / 2
        if middle in (a, b):
            break
        if middle <= low or (middle < high and (residual(middle) < 0) == rising):
            a = middle
        else:
            b = middle
    return (a + b) / 2


def _narrowed(residual: _Function, first: _Sample, last: _Sample) -> tuple[float, float]:
    """Close bounds, if secants find some. They spare most of the bisection its questions."""
    (a, y_a), (b, y_b) = first, last
    margin = _CLOSE * (b - a)
    for _ in range(_SECANTS):
        if (
            y_a == y_b
            or not first[0] + margin < (x := b - y_b * (b - a) / (y_b - y_a)) < last[0] - margin
        ):
            break
        if abs(x - b) < margin / 2:
            is_root = residual(x - margin) * first[1] > 0 and residual(x + margin) * last[1] > 0
            return (x - margin, x + margin) if is_root else (first[0], last[0])
        a, y_a, b, y_b = b, y_b, x, residual(x)
    return first[0], last[0]
