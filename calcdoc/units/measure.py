"""The dimensions of products, quotients and powers. A calculation meets the same few again."""

from functools import lru_cache

from calcdoc.units.quantity import Dimension, exact_dimension

PURE: Dimension = frozenset()


@lru_cache(maxsize=4096)
def of_product(a: Dimension, b: Dimension) -> Dimension:
    return exact_dimension([*a, *b])


@lru_cache(maxsize=4096)
def of_quotient(a: Dimension, b: Dimension) -> Dimension:
    return of_product(a, of_power(b, -1))


@lru_cache(maxsize=4096)
def of_power(a: Dimension, exponent: float) -> Dimension:
    return exact_dimension((base, power * exponent) for base, power in a)
