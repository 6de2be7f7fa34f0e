"""The functions that formulas can use."""

import math
from collections.abc import Iterable

from calcdoc.engine.expr import (
    FAULTS,
    Expr,
    Formula,
    Kind,
    Leaf,
    Operand,
    alike,
    describe,
    failed,
    is_slope,
    lift,
)
from calcdoc.errors import CalcError, UnitError
from calcdoc.record.calculator import FUNCTIONS
from calcdoc.record.nodes import OpName
from calcdoc.units.measure import PURE, of_power
from calcdoc.units.quantity import SLOPE_HINT, Quantity

pi = Formula("pi", (), math.pi)


def _of_number(name: OpName, operand: Operand, kind: Kind = "other") -> Expr:
    x = lift(operand)
    try:
        _refuse_unfit(name, x, kind)
        return Formula(name, (x,), float(FUNCTIONS[name](x.si)), PURE, kind)
    except FAULTS as error:
        return failed(error, x)
    except (ValueError, ZeroDivisionError):
        return failed(CalcError(f"{name} is not defined for {describe(x)}."))


def _refuse_unfit(name: OpName, x: Expr, result: Kind) -> None:
    if x.dimension:
        raise UnitError(f"{name} needs a pure number, not {describe(x)}.")
    if name in ("sin", "cos", "tan") and x._kind != "angle" and x.si != 0:
        if is_slope(x):
            raise UnitError(f"{name} needs an angle, not {describe(x)}. {SLOPE_HINT}")
        if x._kind == "bare":
            raise UnitError(
                f"{name} needs an angle, not {describe(x)}. Give it a unit: deg or rad."
            )
    if (name in ("ceil", "floor") and x._kind == "angle") or (
        result == "angle" and isinstance(x, Leaf) and x.unit.has(["deg"])
    ):
        raise UnitError(f"{name} needs a pure number, not the angle {describe(x)}.")


def sqrt(x: Operand) -> Expr:
    radicand = lift(x)
    try:
        if radicand.si < 0:
            raise CalcError(f"The square root of a negative value: {describe(radicand)}.")
        return Formula("sqrt", (radicand,), radicand.si**0.5, of_power(radicand.dimension, 0.5))
    except FAULTS as error:
        return failed(error, radicand)


def sin(angle: Operand) -> Expr:
    return _of_number("sin", angle)


def cos(angle: Operand) -> Expr:
    return _of_number("cos", angle)


def tan(angle: Operand) -> Expr:
    return _of_number("tan", angle)


def asin(x: Operand) -> Expr:
    return _of_number("asin", x, "angle")


def acos(x: Operand) -> Expr:
    return _of_number("acos", x, "angle")


def atan(x: Operand) -> Expr:
    return _of_number("atan", x, "angle")


def sinh(x: Operand) -> Expr:
    return _of_number("sinh", x)


def cosh(x: Operand) -> Expr:
    return _of_number("cosh", x)


def tanh(x: Operand) -> Expr:
    return _of_number("tanh", x)


def exp(x: Operand) -> Expr:
    return _of_number("exp", x)


def log(x: Operand) -> Expr:
    """The natural logarithm."""
    return _of_number("log", x)


def log10(x: Operand) -> Expr:
    return _of_number("log10", x)


def ceil(x: Operand) -> Expr:
    """The next whole number upwards. To round a length, write `ceil(h / cm) * cm`."""
    return _of_number("ceil", x)


def floor(x: Operand) -> Expr:
    return _of_number("floor", x)


def minimum(*operands: Operand | Iterable[Operand]) -> Expr:
    """The least of several values, or of one list of them."""
    return _extreme("min", operands)


def maximum(*operands: Operand | Iterable[Operand]) -> Expr:
    """The greatest of several values, or of one list of them."""
    return _extreme("max", operands)


def _extreme(name: OpName, operands: Iterable[Operand | Iterable[Operand]]) -> Expr:
    candidates: list[Expr] = []
    for operand in operands:
        if isinstance(operand, (Expr, float, int, Quantity)) or not isinstance(operand, Iterable):
            candidates.append(lift(operand))
        else:
            candidates += map(lift, operand)
    if not candidates:
        raise CalcError(f"{name}imum needs at least one value.")
    if len(candidates) == 1:
        return candidates[0]
    try:
        fitted, kind = alike(candidates, "compare")
        si = (min if name == "min" else max)([candidate.si for candidate in fitted])
        return Formula(name, tuple(fitted), si, fitted[0].dimension, kind)
    except FAULTS as error:
        return failed(error, *candidates)


def total(terms: Iterable[Expr | Quantity | float]) -> Expr:
    """The sum of a list, printed term by term."""
    first, *rest = [lift(term) for term in terms] or [lift(0)]
    return sum(rest, first)
