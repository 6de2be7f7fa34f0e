"""Choosing the dimensions that were left open. Plain numbers find where to start."""

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

from calcdoc.engine.expr import Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members.footings._concrete import (
    check_plain,
    design_concrete,
    has_fixed_bars,
    may_be_plain,
)
from calcdoc.members.footings._ground import check_contact, check_ground
from calcdoc.members.footings._joints import joints
from calcdoc.members.footings._model import LARGEST, THICKEST, Shape, Size, Task, weighed
from calcdoc.members.footings._screen import Screen, loses_contact
from calcdoc.members.kit import choose, chosen_size, holds
from calcdoc.members.kit.fixing import Shortlist, fixed_lengths, naming, wish
from calcdoc.units import m
from calcdoc.units.numbers import format_number

_NARROWEST = 0.3
_STEP = 0.05  # m, of a side
_SHAPES = ((1, 1), (1.25, 1), (1.5, 1), (2, 1), (1, 1.25), (1, 1.5), (1, 2))  # of the overhangs
_BOUNDARY_SHAPES = ((1, 1), (0.5, 1), (0.25, 1), (0.125, 1), (1, 0.5), (1, 0.25), (1, 0.125))
_BOUNDARY_STEPS = 100
_WORTH_IT = 0.95  # a less even shape must save this much area


class _Found(NamedTuple):
    """The least plan that holds, and its neighbour: the next smaller one, if there is any."""

    size: Size
    neighbour: Size


def chosen_shape(pos: Position, screen: Screen) -> Shape:
    """The thinnest rigid footing whose concrete holds, on the least plan that the soil allows."""
    task, h = screen.task, screen.task.thickness
    title = "Breite" if task.c_y is None else "Grundriss"
    sides = _fixed_sides(pos, task, title)

    @cache
    def plan(h: float) -> _Found | None:
        return _least_plan(screen, h) if sides is None else _Found(*2 * [_size(sides, h)])

    if h is None:
        h = _height(
            pos, _plain_thickness(pos, screen, plan) or _chosen_thickness(pos, screen, plan)
        )
    sizes = sorted(set(_found(task, plan(round(h.si, 9)))), key=_area)

    def verify(at: Position, size: Size) -> None:
        body = weighed(at, _shape(at, task, size, h))
        worst = screen.checks(body.size)
        check_ground(at, body, worst)
        check_contact(at, body, worst)

    named = ({_name(*size.sides): size for size in some} for some in (sizes, _around(task, sizes)))
    return _shape(pos, task, choose(pos, title, Shortlist(*named), verify), h)


def _size(sides: Sequence[float], h: float) -> Size:
    return Size(sides[0], sides[1] if sides[1:] else None, h)


def _least_sides(task: Task) -> list[float]:
    pairs = zip(task.columns, task.edges, strict=True)
    return [c.si + (0 if edge is None else 2 * edge.si) for c, edge in pairs]


def _fixed_sides(pos: Position, task: Task, title: str) -> list[float] | None:
    """Any plan may be fixed that could also be given."""
    if (lengths := fixed_lengths(pos, title, len(task.columns))) is None:
        return None
    with naming(pos, title):
        for length, given, least in zip(lengths, task.sizes, _least_sides(task), strict=False):
            if given is not None and _name(given.si) != _name(length / 100):
                raise RangeError(f"One side is given as {given}, so it cannot be {length} cm.")
            if not least - 1e-9 <= length / 100 <= LARGEST:
                raise RangeError(f"A side must be from {_name(least)} to {_name(LARGEST)}.")
    pairs = zip(lengths, task.sizes, strict=False)
    return [length / 100 if given is None else given.si for length, given in pairs]


def _around(task: Task, sizes: Sequence[Size]) -> list[Size]:
    """Plans like the one found, to be offered for fixing."""
    found, least = sizes[-1], _least_sides(task)
    plans = [
        [
            round(side + steps * _STEP, 9) if given is None else side
            for side, given in zip(found.sides, task.sizes, strict=False)
        ]
        for steps in range(-4, 17)
    ]
    fitting = (p for p in plans if all(a <= b <= LARGEST for a, b in zip(least, p, strict=True)))
    return [_size(sides, found.h) for sides in fitting]


def _chosen_among(
    pos: Position,
    task: Task,
    title: str,
    near: Sequence[float],
    verify: Callable[[Position, float], None],
) -> float:
    named = ({_name(h): h for h in some} for some in (near, _thicknesses(task)))
    return choose(pos, title, Shortlist(*named), verify)


def _plain_thickness(
    pos: Position, screen: Screen, plan: Callable[[float], _Found | None]
) -> float | None:
    """The least that needs no bars and stays in the ground, where that is asked for."""
    task = screen.task
    is_fixed = has_fixed_bars(pos) or wish(pos, "Dicke") is not None
    if is_fixed or not (task.detailing.plain and may_be_plain(task)):
        return None

    def verify(at: Position, h: float) -> None:
        body = weighed(at, _shape(at, task, _found(task, plan(h)).size, _height(at, h)))
        if check_contact(at, body, screen.checks(body.size)):
            joints(at, body, check_plain(at, body, screen))

    stock = [h for h in _thicknesses(task) if h <= task.depth.si + 1e-9]
    for index, h in enumerate(stock):
        stocky = (found := plan(h)) and _longest_overhang(task, found.size) <= h + 1e-9
        if stocky and holds(pos, verify, h):
            near = stock[max(index - 1, 0) :][:2]
            return _chosen_among(pos, task, "Dicke (ohne Bewehrung)", near, verify)
    return None


def _chosen_thickness(
    pos: Position, screen: Screen, plan: Callable[[float], _Found | None]
) -> float:
    task, stock = screen.task, _thicknesses(screen.task)

    def verify(at: Position, h: float) -> None:
        shape = _shape(at, task, _found(task, plan(h)).size, _height(at, h))
        overhang = maximum(axis.overhang for axis in shape.axes)
        if at.check(overhang <= 2 * shape.h, "Überstand höchstens doppelte Dicke"):
            body = weighed(at, shape)
            if check_contact(at, body, screen.checks(body.size)):
                joints(at, body, design_concrete(at, body, screen))

    proven: list[float] = []

    def candidates() -> list[float]:
        """Where depth is no cure, the failure is shown on the thinnest rigid footing."""
        first_rigid = last = None
        for h in stock:
            if (found := plan(h)) is None:
                continue
            last = h
            if _longest_overhang(task, found.size) <= 2 * h + 1e-9:
                first_rigid = first_rigid or h
                if (holding := holds(pos, verify, h)) or loses_contact(screen.checks(found.size)):
                    proven.extend([h] if holding else [])
                    return near(h, holding=holding)
        return near(first_rigid or last or stock[0], holding=False)

    def near(h: float, *, holding: bool) -> list[float]:
        taken = stock.index(h)
        return stock[taken - 1 : taken + 1] if taken else stock[: 2 if holding else 1]

    def verify_once(at: Position, h: float) -> None:
        if h not in proven:
            verify(at, h)

    tried = candidates() if wish(pos, "Dicke") is None else stock
    return _chosen_among(pos, task, "Dicke", tried, verify_once)


def _height(pos: Position, h: float) -> Value:
    return chosen_size(pos, "h", h * m, m, "Dicke")


def _shape(pos: Position, task: Task, size: Size, h: Value) -> Shape:
    def side(axis: int, symbol: str, chosen: float, text: str) -> Value:
        given = task.sizes[axis]
        return chosen_size(pos, symbol, chosen * m if given is None else given, m, text)

    if size.b_y is None:
        return Shape(task, side(0, "b", size.b_x, "Breite"), None, h)
    b_x = side(0, "b_x", size.b_x, "Seite in x")
    return Shape(task, b_x, side(1, "b_y", size.b_y, "Seite in y"), h)


def _name(*sides: float | None) -> str:
    return "/".join(format_number(100 * side, 0) for side in sides if side is not None) + " cm"


def _found(task: Task, found: _Found | None) -> _Found:
    if found is not None:
        return found
    if not task.off_centre:
        cause = f"No footing up to {LARGEST:g} m wide carries these forces on this soil."
    elif task.tie is None:
        cause = "No footing carries these forces so far off its middle. Centre it with a `tie`."
    else:
        cause = "No footing carries these forces with this `tie`; a higher one pulls less."
    raise RangeError(f"{cause} Give a size to see which check fails.")


def _thicknesses(task: Task) -> list[float]:
    # A block that stands proud of the ground is no way to centre a load.
    limits = task.level, task.tie, task.depth if task.off_centre else None
    limit = min([THICKEST, *(height.si for height in limits if height is not None)])
    steps = [*range(30, 60, 5), *range(60, 150, 10), *range(150, round(100 * THICKEST) + 1, 25)]
    # Under a door, a shallower strip would be a beam full of steel.
    least = 0 if task.run.opening is None else min(task.run.opening.si / 3, task.depth.si)
    fitting = [step / 100 for step in steps if least - 1e-9 <= step / 100 <= limit + 1e-9]
    return fitting or [round(limit, 9)]


def _longest_overhang(task: Task, size: Size) -> float:
    return max(
        (b - c.si) / 2 if edge is None else b - c.si - edge.si
        for b, c, edge in zip(size.sides, task.columns, task.edges, strict=True)
    )


def _least_plan(screen: Screen, h: float) -> _Found | None:
    task, best = screen.task, None

    def size(shape: tuple[float, float], steps: int) -> Size:
        sides = [
            _rounded(least + part * steps * _STEP) if given is None else given.si
            for given, least, part in zip(task.sizes, _least_sides(task), shape, strict=False)
        ]
        return _size(sides, h)

    if not (unknown := sum(given is None for given in task.sizes)):
        return _Found(size((0, 0), 0), size((0, 0), 0))
    shapes, search = (_BOUNDARY_SHAPES, _scanned) if task.off_centre else (_SHAPES, _bisected)
    for shape in shapes if unknown == 2 and task.eccentric else shapes[:1]:
        found = search(partial(size, shape), screen.holds)
        if found and (best is None or _area(found.size) < _WORTH_IT * _area(best.size)):
            best = found
    return best


def _area(size: Size) -> float:
    return math.prod(size.sides)


def _rounded(side: float) -> float:
    """Up to 5 cm, and to 10 cm from 2 m on."""
    grid = 5 if side < 2 else 10
    return max(math.ceil(100 * side / grid - 1e-9) * grid / 100, _NARROWEST)


def _distinct(size: Callable[[int], Size], steps: range) -> list[Size]:
    return list(dict.fromkeys(map(size, steps)))


def _bisected(size: Callable[[int], Size], holds: Callable[[Size], bool]) -> _Found | None:
    bad, good = 1, 2
    while not holds(size(good)):
        if good * _STEP > LARGEST:
            return None
        bad, good = good, 2 * good
    while good - bad > 1:
        middle = (good + bad) // 2
        bad, good = (bad, middle) if holds(size(middle)) else (middle, good)
    if max((found := size(good)).sides) > LARGEST:
        return None
    return _Found(found, size(bad) if good > 2 else _distinct(size, range(2, 12))[1])


def _scanned(size: Callable[[int], Size], holds: Callable[[Size], bool]) -> _Found | None:
    """Off the middle, a wider footing is a more eccentric one, and may fail again."""
    sizes = _distinct(size, range(1, _BOUNDARY_STEPS))
    found = next((index for index, one in enumerate(sizes) if holds(one)), None)
    return None if found is None else _Found(sizes[found], sizes[found - 1 if found else 1])
