"""Searching by trial. Nothing here is printed."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import TypeVar

from calcdoc.classes import dataclass
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.record.entries import Check, Rejection, flattened
from calcdoc.record.plain import plain
from calcdoc.ties import first_max

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Found:
    """The index of the candidate taken, and why the one before it fails."""

    taken: int
    holds: bool
    weaker: Rejection | None


@dataclass(frozen=True)
class _Trial:
    failed: Check | None = None
    refusal: RangeError | None = None

    @property
    def holds(self) -> bool:
        return not (self.failed or self.refusal)


def _tried(pos: Position, verify: Callable[[Position, _Item], object], item: _Item) -> _Trial:
    try:
        verify(trial := pos.trial(), item)
    except RangeError as refusal:
        return _Trial(refusal=refusal)
    failed = [e for e in flattened(trial._ledger.entries) if isinstance(e, Check) and not e.ok]
    return _Trial(first_max(failed, _excess) if failed else None)


def _excess(check: Check) -> float:
    return 1.0 if check.detailing else check.utilisation or math.inf


def holds(pos: Position, verify: Callable[[Position, _Item], object], candidate: _Item) -> bool:
    """Whether all checks hold in a trial. A candidate that a rule refuses does not hold."""
    return _tried(pos, verify, candidate).holds


def utilisation(pos: Position, check: Callable[[Position, _Item], object], row: _Item) -> float:
    """That of a trial."""
    check(trial := pos.trial(), row)
    return trial.utilisation


def search(
    pos: Position,
    candidates: Mapping[str, _Item],
    verify: Callable[[Position, _Item], object],
    ordered: bool,
) -> Found:
    """The first candidate that holds; if none does, the last that no rule refuses."""
    names = list(candidates)

    @cache
    def tried(index: int) -> _Trial:
        return _tried(pos, verify, candidates[names[index]])

    taken = _bisected(len(names), tried) if ordered else None
    if taken is None:
        # Own weight can make the largest fail where a smaller one holds.
        taken = next((i for i in range(len(names)) if tried(i).holds), None)
    if taken is None:
        allowed = [i for i in range(len(names)) if not tried(i).refusal]
        taken = max(allowed, default=len(names) - 1)  # whose refusal then reaches the user
    weaker = _rejection(names[taken - 1], tried(taken - 1)) if taken else None
    return Found(taken, tried(taken).holds, weaker)


def _bisected(count: int, tried: Callable[[int], _Trial]) -> int | None:
    """Strides grow until one holds. A refusal says nothing about the candidates beside it."""
    bad, good, stride = -1, count, 1
    while True:
        aim = min(bad + stride, count - 1) if good == count else (bad + good) // 2
        nearest = sorted(range(bad + 1, good), key=lambda index: abs(index - aim))
        index = next((i for i in nearest if not tried(i).refusal), None)
        if index is None:
            return good if good < count else None
        if tried(index).holds:
            good = index
        else:
            left = _still_to_go(tried(bad), tried(index)) * (index - bad) if bad >= 0 else math.inf
            bad, stride = index, math.ceil(min(2 * stride, left))


def _still_to_go(weaker: _Trial, stronger: _Trial) -> float:
    """How many more such strides the check would need, if its resistance went on growing so."""
    a, b = (one.failed.utilisation if one.failed else None for one in (weaker, stronger))
    return a * (b - 1) / (a - b) if a and b and a > b > 1 else math.inf


def _rejection(name: str, trial: _Trial) -> Rejection:
    if check := trial.failed:
        return Rejection(name, plain(check.title), check.rating)
    return Rejection(name, refusal=str(trial.refusal))
