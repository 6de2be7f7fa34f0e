"""Units that remember how they were written, and plain quantities made of them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property, lru_cache
from numbers import Real
from typing import TypeAlias, overload

from calcdoc.classes import dataclass
from calcdoc.errors import UnitError
from calcdoc.units.numbers import format_number, order, superscript
from calcdoc.units.registry import ANGLES, ATOMS, FORCES, LENGTHS, RATIOS

Factor: TypeAlias = tuple[str, Fraction]
Dimension: TypeAlias = frozenset[tuple[str, float]]  # powers of the SI base units

_NUMBERS = (float, int, Real)  # the abstract class is slow to ask

SLOPE_HINT = "A slope is no angle: its angle is atan(slope), and 100 % is 45°."


def as_fraction(exponent: float) -> Fraction:
    """Exponents of units are exact, so that 0.7 + 0.2 + 0.1 is one."""
    return Fraction(exponent).limit_denominator(10_000)


@dataclass(frozen=True)
class Unit:
    """A product of units. Unlike pint's, it keeps kNm/m apart from kN."""

    factors: tuple[Factor, ...] = ()

    __array_ufunc__ = None  # numpy numbers defer to __rmul__

    def __eq__(self, other: object) -> bool:
        return self._key == other._key if isinstance(other, Unit) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key)

    @cached_property
    def _key(self) -> str:
        """Fractions are slow to hash and to compare."""
        return " ".join(f"{name}^{power}" for name, power in self.factors)

    @cached_property
    def si_factor(self) -> float:
        """The size of this unit in SI base units."""
        size = math.prod(
            (ATOMS[name].size ** float(power) for name, power in self.factors), start=1.0
        )
        # Products of powers of ten pick up float noise: 0.01**2 is not 0.0001.
        return size if self.has(["deg"]) else float(f"{size:.15g}")

    @cached_property
    def dimension(self) -> Dimension:
        return exact_dimension(
            (base, own * float(power))
            for name, power in self.factors
            for base, own in ATOMS[name].powers.items()
        )

    @cached_property
    def spelling(self) -> str:
        """The form that a default pint registry reads, such as `kN*m/m`."""
        above, below = (
            [name + _spelled_power(power) for name, power in side] for side in self._sides()
        )
        return "/".join(["*".join(above) or "1", *below]) if self.factors else ""

    def __str__(self) -> str:
        """The printed form, such as `kNm/m`."""
        return self._printed

    @cached_property
    def _printed(self) -> str:
        above, below = (_printed_product(side) for side in self._sides())
        if not below:
            return above
        return f"{above or '1'}/({below})" if "·" in below else f"{above or '1'}/{below}"

    def __repr__(self) -> str:
        return f"Unit({self.spelling!r})"

    def _sides(self) -> tuple[list[Factor], list[Factor]]:
        ordered = sorted(self.factors, key=lambda factor: factor[0] not in FORCES)
        return [f for f in ordered if f[1] > 0], [(n, -p) for n, p in ordered if p < 0]

    @cached_property
    def is_angle(self) -> bool:
        return self.has(ANGLES) and not self.dimension

    @cached_property
    def is_ratio(self) -> bool:
        """Per cent or per mille."""
        return bool(self.factors) and all(name in RATIOS for name, _ in self.factors)

    @cached_property
    def turns(self) -> bool:
        """Degrees and frequencies: their dimension alone does not tell what they can express."""
        return self.has(["deg"]) or dict(self.dimension) == {"s": -1}

    def has(self, names: Iterable[str]) -> bool:
        return any(name in names for name, _ in self.factors)

    @overload
    def __mul__(self, other: Unit) -> Unit: ...
    @overload
    def __mul__(self, other: float) -> Quantity: ...
    def __mul__(self, other: Unit | float) -> Unit | Quantity:
        if isinstance(other, Unit):
            return _product(self, other)
        return self.__rmul__(other)

    def __rmul__(self, number: float) -> Quantity:
        if not isinstance(number, _NUMBERS):
            return NotImplemented
        return Quantity(float(number), self)

    def __truediv__(self, other: Unit) -> Unit:
        return _quotient(self, other) if isinstance(other, Unit) else NotImplemented

    def __rtruediv__(self, number: float) -> Quantity:
        return (self**-1).__rmul__(number)

    def __pow__(self, exponent: float) -> Unit:
        return _power(self, exponent)


def atom(name: str) -> Unit:
    return Unit(((name, Fraction(1)),))


ONE = Unit()


# A calculation writes the same few units again and again, and each knows its size only once.
@lru_cache(maxsize=1024)
def _product(a: Unit, b: Unit) -> Unit:
    return Unit(_merged(a.factors, b.factors))


@lru_cache(maxsize=1024)
def _quotient(a: Unit, b: Unit) -> Unit:
    inverse = (b**-1).factors
    per_length = len(inverse) == 1 and inverse[0][0] in LENGTHS and inverse[0][1] == -1
    if per_length and a != b and all(power > 0 for _, power in a.factors):
        return Unit(a.factors + inverse)
    return Unit(_merged(a.factors, inverse))


@lru_cache(maxsize=1024)
def _power(unit: Unit, exponent: float) -> Unit:
    exact = as_fraction(exponent)
    return Unit(tuple((name, power * exact) for name, power in unit.factors if exact))


def _merged(left: tuple[Factor, ...], right: tuple[Factor, ...]) -> tuple[Factor, ...]:
    factors = list(left)
    for name, power in right:
        # The last match: in kNm/m it is the "per metre" that a further metre cancels.
        match = next((i for i in reversed(range(len(factors))) if factors[i][0] == name), None)
        if match is None:
            factors.append((name, power))
        else:
            factors[match] = (name, factors[match][1] + power)
    return tuple(factor for factor in factors if factor[1])


def exact_dimension(powers: Iterable[tuple[str, float]]) -> Dimension:
    """The product of these powers of base units, without the noise that fractions leave."""
    sums: dict[str, float] = {}
    for base, power in powers:
        sums[base] = sums.get(base, 0) + power
    exact = ((base, float(as_fraction(power))) for base, power in sums.items())
    return frozenset((base, power) for base, power in exact if power)


def _spelled_power(power: Fraction) -> str:
    if power == 1:
        return ""
    return f"**{power}" if power.denominator == 1 else f"**({power})"


def _printed_product(factors: list[Factor]) -> str:
    text, previous = "", None
    for name, power in factors:
        is_moment = previous in FORCES and name in LENGTHS
        text += "·" if text and not is_moment else ""
        text += ATOMS[name].printed + ("" if power == 1 else superscript(str(power)))
        previous = name if power == 1 else None
    return text


@dataclass(frozen=True, eq=False)
class Quantity:
    """A number with a unit, such as `5.2 * m`. In a formula it is printed as it stands."""

    magnitude: float
    unit: Unit = ONE

    __array_ufunc__ = None

    @property
    def si(self) -> float:
        return self.magnitude * self.unit.si_factor

    def to(self, unit: Unit) -> Quantity:
        if unit.dimension != self.unit.dimension:
            raise UnitError(f"{self} cannot be expressed in {str(unit) or 'a pure number'}.")
        if unit == self.unit:
            return self
        for one, other in ((unit, self.unit), (self.unit, unit)):
            if one.is_ratio and other.has(["deg"]):
                raise UnitError(f"{self} cannot be expressed in {unit}. {SLOPE_HINT}")
            if one.has(["Hz"]) and other.has(ANGLES) and not one.has(ANGLES):
                raise UnitError(f"{self} and {unit} differ by 2π: write that factor out.")
        return Quantity(self.si / unit.si_factor, unit)

    def to_float(self, unit: Unit) -> float:
        return self.to(unit).magnitude

    def __str__(self) -> str:
        return with_unit(format_number(self.magnitude), self.unit)

    def __repr__(self) -> str:
        return f"Quantity({self.magnitude!r}, {self.unit!r})"

    def __float__(self) -> float:
        if self.unit.dimension or self.unit.has(["deg"]):
            raise UnitError(f"{self} is no plain number. Use calcdoc's sqrt, sin, ... on it.")
        return self.si

    def __neg__(self) -> Quantity:
        return Quantity(-self.magnitude, self.unit)

    def __abs__(self) -> Quantity:
        return Quantity(abs(self.magnitude), self.unit)

    def __add__(self, other: Quantity) -> Quantity:
        if not isinstance(other, Quantity):
            return NotImplemented
        return Quantity(self.magnitude + other.to_float(self.unit), self.unit)

    def __sub__(self, other: Quantity) -> Quantity:
        return self + -other if isinstance(other, Quantity) else NotImplemented

    def __mul__(self, other: Quantity | Unit | float) -> Quantity:
        if isinstance(other, Quantity):
            return Quantity(self.magnitude * other.magnitude, self.unit * other.unit)
        if isinstance(other, Unit):
            return Quantity(self.magnitude, self.unit * other)
        if isinstance(other, Real):
            return Quantity(self.magnitude * float(other), self.unit)
        return NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, other: Quantity | Unit | float) -> Quantity:
        if isinstance(other, Quantity):
            return Quantity(self.magnitude / other.magnitude, self.unit * other.unit**-1)
        if isinstance(other, Unit):
            return Quantity(self.magnitude, self.unit / other)
        if isinstance(other, Real):
            return Quantity(self.magnitude / float(other), self.unit)
        return NotImplemented

    def __rtruediv__(self, other: float) -> Quantity:
        if not isinstance(other, Real):
            return NotImplemented
        return Quantity(float(other)) / self

    def __pow__(self, exponent: float) -> Quantity:
        if not isinstance(exponent, Real):
            return NotImplemented
        return Quantity(math.pow(self.magnitude, exponent), self.unit**exponent)

    def _order(self, other: Quantity) -> int:
        return order(self.magnitude, other.to_float(self.unit))

    def __eq__(self, other: object) -> bool:
        return self._order(other) == 0 if isinstance(other, Quantity) else NotImplemented

    def __hash__(self) -> int:
        return hash((float(f"{self.si:.9g}"), self.unit.dimension))

    def __lt__(self, other: Quantity) -> bool:
        return self._order(other) < 0 if isinstance(other, Quantity) else NotImplemented

    def __le__(self, other: Quantity) -> bool:
        return self._order(other) <= 0 if isinstance(other, Quantity) else NotImplemented

    def __gt__(self, other: Quantity) -> bool:
        return self._order(other) > 0 if isinstance(other, Quantity) else NotImplemented

    def __ge__(self, other: Quantity) -> bool:
        return self._order(other) >= 0 if isinstance(other, Quantity) else NotImplemented


def with_unit(number: str, unit: Unit) -> str:
    """A printed number followed by its unit."""
    printed = str(unit)
    if printed.startswith("1/"):
        return f"{number} {printed[1:]}"
    return number + printed if printed in ("", "°") else f"{number} {printed}"
