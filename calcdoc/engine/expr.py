"""Expressions: arithmetic builds a tree and evaluates it at once."""

from __future__ import annotations

import sys
import traceback
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from math import isfinite
from numbers import Real
from operator import attrgetter
from typing import Literal, NoReturn, TypeAlias, cast

from calcdoc.errors import ArgumentError, CalcError, UnitError, described
from calcdoc.record import calculator
from calcdoc.record.entries import Named
from calcdoc.record.nodes import AsNumber, Node, Number, Op, OpName, Ref, Relation, Sum
from calcdoc.record.symbols import parse_symbol
from calcdoc.units.measure import PURE, of_power, of_product, of_quotient
from calcdoc.units.quantity import ONE, SLOPE_HINT, Dimension, Quantity, Unit
from calcdoc.units.reading import as_unit, read_quantity, read_unit
from calcdoc.units.registry import ANGLES, MASSES, STANDARD_GRAVITY
from calcdoc.units.systems import usual_unit

# An angle has no dimension. The kind keeps 30 from passing for 30°.
Kind: TypeAlias = Literal["bare", "angle", "other"]

MAX_DEPTH = 60
MAX_SIZE = 50_000
FAULTS = (CalcError, OverflowError)
_own_id = attrgetter("id")


class Expr:
    """A formula together with its value."""

    __slots__ = ()
    __array_ufunc__ = None  # numpy numbers defer to the reflected operators

    # A calculation makes millions, so each subclass stores only what differs from these.
    _op: OpName | Literal["sum", "as_number", "leaf"] = "leaf"
    _args: tuple[Expr, ...] = ()
    _kind: Kind = "other"
    _detail = ""  # the signs of a sum; the unit of as_number
    _depth = _size = 1

    @property
    def si(self) -> float:
        """The value in SI base units, for drawings and solvers. It leaves no trace."""
        raise NotImplementedError

    @property
    def dimension(self) -> Dimension:
        raise NotImplementedError

    @property
    def unit(self) -> Unit:
        """A fitting unit: that of an operand of the same dimension, or a usual one."""
        if dimension := self.dimension:
            for leaf in self.leaves():
                if leaf.dimension == dimension:
                    return leaf.unit
        return read_unit("deg") if self._kind == "angle" else usual_unit(self.dimension)

    def to_float(self, unit: Unit | str) -> float:
        """The number in `unit`, for drawings and solvers. It leaves no trace."""
        unit = as_unit(unit)
        if isinstance(self, Leaf) and (self.unit is unit or self.unit == unit):
            return self.magnitude
        return convertible(self, unit).si / unit.si_factor

    def as_number(self, unit: Unit | str) -> Expr:
        """The bare number in `unit`, for an empirical formula. The report names the unit."""
        unit = as_unit(unit)
        try:
            arg = convertible(self, unit)
            number = arg.si / unit.si_factor
            return Formula("as_number", (arg,), number, PURE, "other", unit.spelling)
        except FAULTS as error:
            return failed(error, self)

    def leaves(self) -> Iterator[Leaf]:
        pending = [self]
        while pending:
            if (part := pending.pop())._args:
                pending += part._args[::-1]
            elif isinstance(part, Leaf):
                yield part

    def _parts(self) -> Iterator[Expr]:
        pending = [self]
        while pending:
            yield (part := pending.pop())
            pending.extend(reversed(part._args))

    def node(self, id_of: Callable[[Value], str] = _own_id) -> Node:
        """The tree as the record holds it."""
        _ = self.si
        args = tuple([arg.node(id_of) for arg in self._args])
        if self._op == "sum":
            return Sum(args, self._detail)
        if self._op == "as_number":
            return AsNumber(args[0], self._detail)
        assert self._op != "leaf"
        return Op(self._op, args)

    def __str__(self) -> str:
        return str(Quantity(self.si / self.unit.si_factor, self.unit))

    def __format__(self, spec: str) -> str:
        if spec:
            raise CalcError(
                f"A value cannot be formatted with ':{spec}' in an f-string. Let the report print "
                'it: pos.text("M = {M:.2}", M=M).'
            )
        return str(self)

    def __repr__(self) -> str:
        return f"<Expr {self._error if isinstance(self, Failed) else self}>"

    def __add__(self, other: Operand) -> Expr:
        return _sum(self, "+", lift(other))

    def __radd__(self, other: Operand) -> Expr:
        is_start_of_sum = type(other) is int and other == 0
        if isinstance(other, str) and other.lstrip()[:1].isalpha():
            raise CalcError('A value cannot be added to a text. Write pos.text("l = {l}", l=l).')
        return self if is_start_of_sum else _sum(lift(other), "+", self)

    def __sub__(self, other: Operand) -> Expr:
        return _sum(self, "-", lift(other))

    def __rsub__(self, other: Operand) -> Expr:
        return _sum(lift(other), "-", self)

    def __mul__(self, other: Operand | Unit) -> Expr:
        if not isinstance(other, Unit):
            return _product(self, lift(other))
        *factors, last = self._args if self._op == "mul" else (self,)
        if factors and isinstance(last, Written):  # in `alpha * 30 * K`, the unit is the 30's
            return reduce(_product, factors) * Quantity(last.magnitude, last.unit * other)
        return _product(self, lift(1 * other))

    def __rmul__(self, other: Operand) -> Expr:
        return _product(lift(other), self)

    def __truediv__(self, other: Operand | Unit) -> Expr:
        return _quotient(self, lift(1 * other if isinstance(other, Unit) else other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return _quotient(lift(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return _power(self, lift(other))

    def __rpow__(self, other: Operand) -> Expr:
        return _power(lift(other), self)

    def __neg__(self) -> Expr:
        return _signed("neg", self)

    def __pos__(self) -> Expr:
        return self

    def __abs__(self) -> Expr:
        return _signed("abs", self)

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", lift(other))

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "<=", lift(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", lift(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, ">=", lift(other))

    def __eq__(self, other: Operand) -> Comparison:  # type: ignore[override]
        return Comparison(self, "==", lift(other))

    def __ne__(self, other: Operand) -> Comparison:  # type: ignore[override]
        return Comparison(self, "!=", lift(other))

    __hash__ = object.__hash__

    def __bool__(self) -> NoReturn:
        raise ArgumentError(
            "A value is neither true nor false. Ask `if value is not None`, or record the reason "
            'with `if position.decide(value > 0, "why")`.'
        )

    def __float__(self) -> NoReturn:
        raise CalcError(
            "Turning a value into a plain number would hide its formula. Use calcdoc's sqrt, "
            "sin, ceil, ... in place of math's, or value.to_float(unit) for a drawing."
        )

    def __index__(self) -> NoReturn:
        raise CalcError("To count with an input or a step n, write round(n.si).")

    __int__ = __float__

    def __round__(self, ndigits: int | None = None) -> NoReturn:
        raise CalcError("round() would hide a step. Use ceil or floor, or decimals= on the step.")


Operand: TypeAlias = Expr | Quantity | float


class Formula(Expr):
    """An operation on expressions.

    No instantiated class may derive from another: Python would turn `a <= b` into `b >= a`.
    """

    __slots__ = ("_args", "_depth", "_detail", "_kind", "_op", "_size", "dimension", "si")
    si: float
    dimension: Dimension

    def __init__(
        self,
        op: OpName | Literal["sum", "as_number"],
        args: tuple[Expr, ...],
        si: float,
        dimension: Dimension = PURE,
        kind: Kind = "other",
        detail: str = "",
    ) -> None:
        depth = size = 1
        for arg in args:
            size += arg._size
            if arg._depth >= depth:
                depth = arg._depth + 1
        if depth > MAX_DEPTH or size > MAX_SIZE:
            raise CalcError("This formula is too large to print. Record parts of it as steps.")
        if not isfinite(si):
            raise OverflowError
        self._op, self._args, self._detail = op, args, detail
        self.si, self.dimension, self._kind = si, dimension, kind
        self._depth, self._size = depth, size


class Failed(Expr):
    """A failed operation. It travels on until a step asks for its value and can name it."""

    __slots__ = ("_error", "_stack")

    def __init__(self, error: CalcError) -> None:
        self._error, self._stack = error, traceback.extract_stack()

    def _raise(self) -> NoReturn:
        error = type(self._error)(*self._error.args)
        error.origin = self._stack
        raise error

    si = dimension = property(_raise)


class Leaf(Expr):
    """A number with its unit."""

    __slots__ = ("_kind", "dimension", "magnitude", "si", "unit")
    si: float
    dimension: Dimension
    unit: Unit

    def __init__(self, magnitude: float, unit: Unit) -> None:
        self.si = si = float(unit.si_factor * magnitude)
        if not isfinite(si):
            raise CalcError(f"{magnitude} is not a finite number.")
        self.magnitude, self.unit, self.dimension = magnitude, unit, unit.dimension
        self._kind = "bare" if not unit.factors else "angle" if unit.is_angle else "other"

    def __str__(self) -> str:
        return str(Quantity(self.magnitude, self.unit))


class Written(Leaf):
    """A number written into a formula."""

    __slots__ = ()

    def node(self, id_of: Callable[[Value], str] = _own_id) -> Node:
        return Number(self.magnitude, self.unit.spelling)


class Value(Leaf):
    """A recorded value. Formulas show it by its symbol."""

    __slots__ = ("_entry", "_section", "id", "symbol")

    def __init__(self, entry: Named, section: object, *, bare: bool = True) -> None:
        Leaf.__init__(self, entry.value, read_unit(entry.unit))
        if not bare and self._kind == "bare":
            self._kind = "other"
        self.id: str = entry.id
        self.symbol = entry.symbol
        self._entry, self._section = entry, section

    def node(self, id_of: Callable[[Value], str] = _own_id) -> Node:
        """The tree as the record holds it."""
        return Ref(id_of(self))

    def __repr__(self) -> str:
        return f"<Value {self.symbol} = {self}>"

    def _repr_html_(self) -> str | None:
        report = getattr(self._section, "owner", None)
        html: str | None = report and report._typeset(value=self.id)
        return html


_UNRECORDED_BRANCH = (
    "A comparison in a bare `if` (or in min, max, sorted, `and`, a < b < c) would leave no trace "
    'in the report. Write `if position.decide(a > b, "why")`, or use minimum and maximum. '
    "`check` and `require` take one comparison each."
)


@dataclass(slots=True, eq=False)  # never changed, but a frozen one is slow to make
class Comparison:
    """Two sides and a relation, to be handed to check, decide, require or solve."""

    left: Expr
    relation: Relation
    right: Expr

    def __bool__(self) -> NoReturn:
        raise CalcError(_UNRECORDED_BRANCH)


def lift(operand: Operand | str) -> Expr:
    """Anything that can stand in a formula, as an expression."""
    if isinstance(operand, Expr):
        return operand
    if type(operand) is float or type(operand) is int:
        magnitude, unit = float(operand), ONE
    else:
        quantity = as_quantity(operand)
        magnitude, unit = quantity.magnitude, quantity.unit
    try:
        return Written(magnitude, unit)
    except CalcError as error:
        return Failed(error)


def as_quantity(given: object) -> Quantity:
    if isinstance(given, Quantity):
        return given
    if isinstance(given, Real) and not isinstance(given, bool):
        return Quantity(float(given))
    if isinstance(given, str):
        return read_quantity(given)
    # Whoever has one of pint's quantities has loaded it.
    if (pint := sys.modules.get("pint")) and isinstance(given, pint.Quantity):
        unit = ONE
        for name, power in given.unit_items():
            unit = unit * read_unit(name) ** cast(float, power)
        return Quantity(float(given.magnitude), Unit(tuple(sorted(unit.factors))))
    raise ArgumentError(
        f"Expected a number or a quantity such as 5.2 * m, got {described(given)}."
        + value_hint(given)
    )


def value_hint(given: object) -> str:
    """How to get at the number in a result that holds more, such as a Governing."""
    if isinstance(given, Unit):
        return f" A unit needs a number before it: 1 * {given.spelling}."
    fields = [*getattr(given, "_fields", ()), *getattr(given, "__dataclass_fields__", ())]
    names = [f".{n}" for n in fields if n[0] != "_" and isinstance(getattr(given, n, 0), Expr)]
    if names and not isinstance(given, Comparison):
        return f" Use its {names[0]}." if len(names) == 1 else f" It has {', '.join(names[:8])}."
    return ""


def describe(expr: Expr) -> str:
    """An operand as error messages name it."""
    text = str(expr) + ("" if expr.unit.factors else " (a pure number)")
    return f"{parse_symbol(expr.symbol)} = {text}" if isinstance(expr, Value) else text


def failed(error: CalcError | OverflowError, *operands: Expr) -> Expr:
    """What an operation gives that raised one of the FAULTS: the first fault that it met."""
    for operand in operands:
        if isinstance(operand, Failed):
            return operand
    if isinstance(error, OverflowError):
        return Failed(CalcError("The result is too large for a number."))
    return Failed(error)


def _as_weight(expr: Expr, dimension: Dimension) -> Expr:
    """Where a force is wanted and a mass is given, its weight, with gravity in the formula."""
    if expr.dimension == dimension:
        return expr
    gravity = read_unit("m/s**2")
    is_weight = of_product(expr.dimension, gravity.dimension) == dimension
    if is_weight and any(leaf.unit.has(MASSES) for leaf in expr.leaves()):
        return expr * Quantity(STANDARD_GRAVITY, gravity)
    return expr


def is_zero(expr: Expr) -> bool:
    return expr._kind == "bare" and isinstance(expr, Written) and expr.magnitude == 0


def is_slope(x: Expr) -> bool:
    """Per cent or per mille, with nothing but plain numbers beside them."""
    units = [leaf.unit for leaf in x.leaves() if leaf.unit.factors]
    is_plain = x._kind != "angle" and not any(part._op == "pi" for part in x._parts())
    return bool(units) and is_plain and all(unit.is_ratio for unit in units)


def alike(operands: Sequence[Expr], verb: str) -> tuple[list[Expr], Kind]:
    """Operands that may be added or compared, and the kind of their result."""
    dimension, kind = operands[0].dimension, operands[0]._kind
    for operand in operands:
        if operand.dimension != dimension:
            return _made_alike(operands, verb)
        if operand._kind == "other":
            kind = "other"
        elif operand._kind == "angle" or is_zero(operand):
            return _made_alike(operands, verb)
    return list(operands), kind


def _made_alike(operands: Sequence[Expr], verb: str) -> tuple[list[Expr], Kind]:
    model = next((operand for operand in operands if not is_zero(operand)), operands[0])
    for operand in operands:
        model = _as_weight(model, operand.dimension)
    fitted = [
        Written(0, model.unit) if is_zero(operand) else _as_weight(operand, model.dimension)
        for operand in operands
    ]
    for operand in fitted:
        if operand.dimension != model.dimension:
            raise UnitError(f"Cannot {verb} {describe(model)} and {describe(operand)}.")
    by_kind = {operand._kind: operand for operand in fitted}
    if "angle" in by_kind and (slopes := list(filter(is_slope, fitted))):
        raise UnitError(
            f"Cannot {verb} {describe(by_kind['angle'])} and {describe(slopes[0])}. {SLOPE_HINT}"
        )
    if "angle" in by_kind and "bare" in by_kind:
        raise UnitError(
            f"Cannot {verb} the angle {describe(by_kind['angle'])} and "
            f"{describe(by_kind['bare'])}. Give it a unit: deg or rad."
        )
    return fitted, "angle" if "angle" in by_kind else "other" if "other" in by_kind else "bare"


def convertible(expr: Expr, unit: Unit) -> Expr:
    """The expression, if its value can be given in `unit`."""
    is_plain = not unit.turns and (expr._kind != "bare" or not is_zero(expr))
    if is_plain and expr.dimension == unit.dimension:
        return expr
    expr = Written(0, unit) if is_zero(expr) else _as_weight(expr, unit.dimension)
    wanted = str(unit) or "a pure number"
    if expr.dimension != unit.dimension:
        fractional = any(power != int(power) for _, power in expr.dimension)
        hint = " For an empirical formula, use as_number and empirical." if fractional else ""
        raise UnitError(f"{describe(expr)} cannot be expressed in {wanted}.{hint}")
    if unit.has(["deg"]) and is_slope(expr):
        raise UnitError(f"{describe(expr)} cannot be expressed in {wanted}. {SLOPE_HINT}")
    if expr._kind == "bare" and unit.has(["deg"]):
        raise UnitError(f"{describe(expr)} is no angle. Give it a unit: deg or rad.")
    if dict(unit.dimension) == {"s": -1}:
        other = ANGLES if unit.has(["Hz"]) else ["Hz"] if unit.has(ANGLES) else []
        has_pi = any(part._op == "pi" for part in expr._parts())
        if not has_pi and any(leaf.unit.has(other) for leaf in expr.leaves()):
            raise UnitError(f"{describe(expr)} and {wanted} differ by 2π: write that factor out.")
    return expr


def _sum(left: Expr, sign: str, right: Expr) -> Expr:
    try:
        a, b, kind = left, right, left._kind
        if not (kind == "other" == b._kind and a.dimension == b.dimension):
            (a, b), kind = alike((left, right), "add" if sign == "+" else "subtract")
        si = calculator.add(a.si, b.si if sign == "+" else -b.si)
        if a._op == "sum":
            return Formula("sum", (*a._args, b), si, a.dimension, kind, a._detail + sign)
        return Formula("sum", (a, b), si, a.dimension, kind, "+" + sign)
    except FAULTS as error:
        return failed(error, left, right)


def _signed(op: Literal["neg", "abs"], x: Expr) -> Expr:
    try:
        return Formula(op, (x,), -x.si if op == "neg" else abs(x.si), x.dimension, x._kind)
    except FAULTS as error:
        return failed(error, x)


def _scaled_kind(a: Kind, b: Kind) -> Kind:
    """Of a product or quotient of two that have no dimension."""
    if a == b:
        return "bare" if a == "bare" else "other"
    return "angle" if "angle" in (a, b) else "other"


def _product(a: Expr, b: Expr) -> Expr:
    try:
        factors, si = (*a._args, b) if a._op == "mul" else (a, b), a.si * b.si
        if a.dimension and b.dimension:
            return Formula("mul", factors, si, of_product(a.dimension, b.dimension))
        if dimension := a.dimension or b.dimension:
            return Formula("mul", factors, si, dimension)
        return Formula("mul", factors, si, PURE, _scaled_kind(a._kind, b._kind))
    except FAULTS as error:
        return failed(error, a, b)


def _quotient(a: Expr, b: Expr) -> Expr:
    try:
        if b.si == 0:
            raise CalcError(f"Division by zero: {describe(a)} over {describe(b)}.")
        if b.dimension:
            return Formula("div", (a, b), a.si / b.si, of_quotient(a.dimension, b.dimension))
        kind = "other" if a.dimension or b._kind == "angle" else _scaled_kind(a._kind, b._kind)
        return Formula("div", (a, b), a.si / b.si, a.dimension, kind)
    except FAULTS as error:
        return failed(error, a, b)


def _power(base: Expr, exponent: Expr) -> Expr:
    try:
        if exponent.dimension:
            raise UnitError(f"An exponent must be a pure number, not {describe(exponent)}.")
        x, n = base.si, exponent.si
        if x < 0 and n != int(n):
            raise CalcError(f"{describe(base)} is negative and has no power {exponent}.")
        if x == 0 and n < 0:
            raise CalcError(f"Division by zero: {describe(base)} to the power {exponent}.")
        si, dimension = x**n, base.dimension and of_power(base.dimension, n)
        kind: Kind = "bare" if base._kind == "bare" else "other"
        return Formula("pow", (base, exponent), si, dimension, kind)
    except FAULTS as error:
        return failed(error, base, exponent)
