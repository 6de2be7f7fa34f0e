"""Our list of units and its arithmetic, held against pint's default definitions."""

import random
from fractions import Fraction

import pint
import pytest

from calcdoc.units import Unit
from calcdoc.units.measure import of_power, of_product, of_quotient
from calcdoc.units.registry import ATOMS

BASES = {
    "[length]": "m",
    "[mass]": "kg",
    "[time]": "s",
    "[temperature]": "K",
    "[currency]": "EUR",
}
POWERS = [Fraction(text) for text in ("1", "-1", "2", "-2", "3", "1/2", "-1/3", "7/10")]


@pytest.fixture(scope="module")
def theirs():
    registry = pint.UnitRegistry()
    registry.define("EUR = [currency]")
    return lambda unit: registry.Quantity(1.0, unit.spelling).to_base_units()


def powers(quantity):
    exact = {BASES[base]: power for base, power in quantity.dimensionality.items()}
    return pytest.approx({base: power for base, power in exact.items() if abs(power) > 1e-9})


def some_units(count):
    draw = random.Random(15)
    names = (draw.sample(list(ATOMS), draw.randint(1, 4)) for _ in range(count))
    return [Unit(tuple((name, draw.choice(POWERS)) for name in few)) for few in names]


def test_each_unit_and_their_products_have_the_size_and_dimension_that_pint_gives(theirs):
    for unit in [*(Unit(((name, Fraction(1)),)) for name in ATOMS), *some_units(100)]:
        assert unit.si_factor == pytest.approx(theirs(unit).magnitude, rel=1e-14, abs=0), unit
        assert dict(unit.dimension) == powers(theirs(unit)), unit


def test_dimensions_are_derived_as_pint_does(theirs):
    units = some_units(60)
    for a, b in zip(units[::2], units[1::2], strict=True):
        assert dict(of_product(a.dimension, b.dimension)) == powers(theirs(a) * theirs(b))
        assert dict(of_quotient(a.dimension, b.dimension)) == powers(theirs(a) / theirs(b))
        assert dict(of_power(a.dimension, 2 / 3)) == powers(theirs(a) ** (2 / 3))
