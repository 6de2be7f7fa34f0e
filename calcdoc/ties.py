"""Picking among numbers that rounding noise may have told apart.

The two halves of a symmetric structure differ in their last bits, and differently on each
processor. Here they count as equal, and the earlier item wins.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import compress
from typing import TypeVar

_Item = TypeVar("_Item")

_NOISE, _NOISE_OF_SUMS = 1e-9, 1e-11


def tied(a: float, b: float, scale: float = 0.0) -> bool:
    """`scale` is the size of the numbers that both came from, for results near zero."""
    return math.isclose(a, b, rel_tol=_NOISE, abs_tol=_NOISE_OF_SUMS * scale)


def first_max(items: Iterable[_Item], key: Callable[[_Item], float]) -> _Item:
    """Like max, but the first of those that tie."""
    listed = list(items)
    values = list(map(key, listed))
    best, noise = max(values), _NOISE_OF_SUMS * _scale(values)
    ties = (math.isclose(value, best, rel_tol=_NOISE, abs_tol=noise) for value in values)
    return next(compress(listed, ties))


def first_min(items: Iterable[_Item], key: Callable[[_Item], float]) -> _Item:
    """Like min, but the first of those that tie."""
    return first_max(items, lambda item: -key(item))


def ranked(items: Iterable[_Item], key: Callable[[_Item], float]) -> list[_Item]:
    """From the greatest down; those that tie keep their order."""
    listed = list(items)
    levels = settled([key(item) for item in listed])
    return [listed[i] for i in sorted(range(len(listed)), key=lambda i: -levels[i])]


def settled(values: Sequence[float]) -> list[float]:
    """The values, with those that tie made equal."""
    scale, leader, levels = _scale(values), math.nan, {}
    for value in sorted(values, reverse=True):
        leader = levels[value] = leader if tied(value, leader, scale) else value
    return [levels[value] for value in values]


def _scale(values: Iterable[float]) -> float:
    return max(map(abs, filter(math.isfinite, values)), default=0.0)
