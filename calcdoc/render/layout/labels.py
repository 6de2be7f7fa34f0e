"""Placing the labels of a figure so that none covers another, and few cover a line."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calcdoc.record.figures import Side
from calcdoc.render.layout.boxes import MM, XY, Box
from calcdoc.render.layout.extents import Extent

_DIRECTIONS: dict[Side, XY] = {
    "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0),
    "ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1), "centre": (0, 0),
}  # fmt: skip
_GAP = 0.55 * MM
_STEP = 1.4 * MM
_CROSSING_COST = 7.0  # in steps of distance
_LEADER_FROM = 3  # steps


class Placement(NamedTuple):
    origin: XY  # of the label's box
    extent: Extent
    covers_line: bool
    leader: tuple[XY, XY] | None


class Placer:
    def __init__(self, segments: Sequence[tuple[XY, XY]]) -> None:
        self._segments = np.array(segments, dtype=float).reshape(-1, 2, 2)
        self._taken: list[Extent] = []

    def place(self, box: Box, at: XY, side: Side, degrees: float) -> Placement:
        """The cheapest free place. There always is one, since the search widens without end."""
        c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

        def on_paper(x: float, y: float) -> XY:
            return at[0] + c * x - s * y, at[1] + s * x + c * y

        # Not by matrix products, whose last bits depend on the processor.
        dx, dy = np.moveaxis(self._segments - at, -1, 0)
        local = np.stack([c * dx + s * dy, c * dy - s * dx], axis=-1)
        best: tuple[float, Placement] | None = None
        for cost, steps, (left, bottom) in _candidates(box, side):
            if best and steps >= best[0]:
                break
            if best and cost >= best[0]:
                continue
            right, top = left + box.width, bottom + box.height
            corners = [on_paper(x, y) for x in (left - 1, right + 1) for y in (bottom, top)]
            extent = Extent.around(corners)
            if any(extent.overlaps(other) for other in self._taken):
                continue
            covers = _crosses(local, Extent(left - 0.4, bottom + 0.4, right + 0.4, top))
            cost += covers * _CROSSING_COST
            if best is None or cost < best[0]:
                nearest = on_paper(min(max(0, left), right), min(max(0, bottom), top))
                leader = (at, nearest) if steps >= _LEADER_FROM else None
                best = cost, Placement(on_paper(left, bottom + box.descent), extent, covers, leader)
        assert best is not None
        self._taken.append(best[1].extent)
        if best[1].leader:
            self._segments = np.concatenate([self._segments, [best[1].leader]])
        return best[1]


def _candidates(box: Box, side: Side) -> Iterator[tuple[float, int, XY]]:
    """Cost, distance and lower left corner of ever more distant places."""
    wanted = _DIRECTIONS[side]
    sides = sorted(_DIRECTIONS.values(), key=lambda d: math.dist(d, wanted))
    steps = 0
    while True:
        for dx, dy in sides:
            if (dx, dy) == (0, 0) and (steps or side != "centre"):
                continue
            gap = (_GAP + steps * _STEP) * (0.8 if dx and dy else 1)
            left = dx * (gap * 1.3 + box.width / 2) - box.width / 2
            bottom = dy * (gap + box.height / 2) - box.height / 2
            yield steps + 1.2 * math.dist((dx, dy), wanted), steps, (left, bottom)
        steps += 1


def _crosses(segments: np.ndarray, area: Extent) -> bool:
    """Whether a segment meets the rectangle: no axis, nor the segment's normal, parts them."""
    centre = np.array([area.left + area.right, area.bottom + area.top]) / 2
    half = np.array([area.right - area.left, area.top - area.bottom]) / 2
    middle, reach = segments.mean(axis=1) - centre, (segments[:, 1] - segments[:, 0]) / 2
    near = (np.abs(middle) < half + np.abs(reach)).all(axis=1)
    across = np.abs(middle[:, 0] * reach[:, 1] - middle[:, 1] * reach[:, 0])
    return bool((near & (across <= (np.abs(reach[:, ::-1]) * half).sum(axis=1))).any())
