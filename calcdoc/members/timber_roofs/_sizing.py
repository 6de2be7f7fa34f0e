"""Choosing the sections of several kinds of timber, whose forces depend on each other."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from calcdoc.engine.expr import lift
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members.kit.fixing import Shortlist, fixed
from calcdoc.members.timber._design import Size, in_cm
from calcdoc.members.timber_roofs._model import Kind
from calcdoc.units import cm

Attempt = Callable[[Position, str], object]
Solve = Callable[[Position, Mapping[str, Size]], Attempt]
_REFUSED = 1.5  # counts as this utilisation


def choose_together(pos: Position, kinds: Mapping[str, Kind], solve: Solve) -> dict[str, Size]:
    """Each kind grows until all hold, and then shrinks while they do.

    `solve` analyses the frame for some sizes, and returns what checks one kind in it.
    """
    names, kinds = list(kinds), dict(kinds)
    stocks = {name: {in_cm(*size): size for size in kinds[name].sizes} for name in names}
    for name, kind in kinds.items():
        if size := fixed(pos, kind.title, stocks[name]):
            kinds[name] = replace(kind, sizes=[size])

    def sizes(state: tuple[int, ...]) -> dict[str, Size]:
        return {name: kinds[name].sizes[i] for name, i in zip(names, state, strict=True)}

    @cache
    def solved(state: tuple[int, ...]) -> Attempt:
        return solve(pos.trial(), sizes(state))

    @cache
    def tried(state: tuple[int, ...], k: int) -> Position:
        solved(state)(trial := pos.trial(), names[k])
        return trial

    @cache
    def used(state: tuple[int, ...], k: int) -> float:
        try:
            return tried(state, k).utilisation
        except RangeError:
            return _REFUSED

    def failing(state: tuple[int, ...], first: int) -> int | None:
        order = [*range(first, len(names)), *range(first)]
        return next((k for k in order if used(state, k) > 1), None)

    state = (0,) * len(names)
    if any(len(kind.sizes) > 1 for kind in kinds.values()):
        state = _grown(list(kinds.values()), used)
    for k in range(len(names)):
        while state[k] and failing(lighter := _changed(state, k, state[k] - 1), k) is None:
            state = lighter
    chosen = {}
    for k, (name, kind) in enumerate(kinds.items()):

        def one(trial: Position, i: int, k: int = k, state: tuple[int, ...] = state) -> None:
            if (bad := failing(other := _changed(state, k, i), k)) is not None:
                trial._ledger.entries.extend(tried(other, bad)._ledger.entries)

        near = {in_cm(*kind.sizes[i]): i for i in range(max(state[k] - 1, 0), state[k] + 1)}
        # Of the others only the names count: one that is fixed is the only size of its kind.
        near = Shortlist(near, dict.fromkeys(stocks[name], 0))
        state = _changed(state, k, kit.choose(pos, kind.title, near, one, ordered=False))
        b, h = kind.sizes[state[k]]
        chosen[name] = Size(
            kit.chosen_size(pos, f"b_{kind.index}", b, cm, f"Breite, {kind.title}"),
            kit.chosen_size(pos, f"h_{kind.index}", h, cm, f"Höhe, {kind.title}"),
        )
    return chosen


def _changed(state: tuple[int, ...], k: int, i: int) -> tuple[int, ...]:
    return (*state[:k], i, *state[k + 1 :])


def _grown(kinds: list[Kind], used: Callable[[tuple[int, ...], int], float]) -> tuple[int, ...]:
    """A kind that fails at its strongest makes the others grow, which may relieve it."""
    last = [len(kind.sizes) - 1 for kind in kinds]
    state = tuple(min(kind.start, most) for kind, most in zip(kinds, last, strict=True))
    pending = list(range(len(kinds)))
    while pending:
        k = pending.pop(0)
        if (excess := used(state, k)) <= 1:
            continue
        if state[k] < last[k]:
            inertias = [lift(b).si * lift(h).si ** 3 for b, h in kinds[k].sizes]
            needed = inertias[state[k]] * min(excess, 4)
            enough = (i for i, inertia in enumerate(inertias) if inertia >= needed)
            state = _changed(state, k, next(enough, last[k]))
        elif list(state) != last:
            state = tuple(min(i + 2, most) for i, most in zip(state, last, strict=True))
        else:
            break
        pending = [*range(k, len(kinds)), *range(k)]
    return state
