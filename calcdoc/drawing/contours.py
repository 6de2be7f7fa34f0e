"""Lines of equal value over a plan, to be read in black and white."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

from calcdoc.drawing.sheet import Drawing, offset
from calcdoc.record.figures import Fill
from calcdoc.units import Unit

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
_MOST_STEPS = 7
_SIDES = [[0, 1], [1, 2], [0, 2]]
_QUARTERS = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [4, 5, 3]]  # side by side as in the whole triangle
_COARSE = 1 / 700  # of the plan's size: what a line may leave out


class Surface:
    """Values at the nodes of triangles: three corners, and the middles of sides 0-1, 1-2 and 0-2.

    They are rounded first, so that their last bits decide nothing that is drawn.
    """

    def __init__(self, nodes: Array, triangles: Indices, values: Array) -> None:
        self._size, self._peak = (
            float(np.ptp(nodes, axis=0).max()),
            float(f"{np.abs(values).max():.5g}"),
        )
        rounded = (values / (self._peak or 1)).round(5) * self._peak
        self._middle = (nodes.min(axis=0) + nodes.max(axis=0)) / 2
        self._extremes = {"max": int(rounded.argmax()), "min": int(rounded.argmin())}
        self._nodes, small, self._values = _smoothed(nodes.round(6), triangles, rounded)
        self._sides = np.sort(small[:, _SIDES], axis=2)
        sides = self._sides.reshape(-1, 2)
        _, first, uses = np.unique(_numbered(sides), return_index=True, return_counts=True)
        self._rim = sides[first[uses == 1]]
        # Each sign has its own step, so that a peak over a column leaves lines for the spans.
        low, high, margin = rounded.min(), rounded.max(), self._peak / 500
        self._steps, self._levels = list[float](), [0.0] if low < -margin < margin < high else []
        for sign, near, far in ((1, max(low, 0), high), (-1, max(-high, 0), -low)):
            step = _round_step(max(far - near, self._peak / 5 if not near else margin * 10))
            levels = [n * step for n in range(int(near / step) + 1, math.ceil(far / step))]
            if levels := [sign * level for level in levels if near + margin < level < far - margin]:
                self._steps.append(sign * step)
                self._levels += levels

    def shade(self, drawing: Drawing) -> None:
        """The farther from zero, the darker. Negative lines are dashed, and zero is dotted."""
        fills: dict[Fill, float] = {"light": 0.2, "grey": 0.6}
        for fill, share in fills.items():
            for sign in (1, -1):
                beyond = [level for level in self._levels if sign * level > share * self._peak]
                for ring in self._beyond(min(beyond, key=abs)) if beyond else ():
                    drawing.polygon(ring, pen="none", fill=fill)
        for level, line in self._isolines:
            drawing.line(
                *_places(line), pen="thin" if level > 0 else "dashed" if level else "dotted"
            )

    def label(self, drawing: Drawing, unit: Unit) -> None:
        """The extremes, and each line that is long enough, as far as possible from other text."""
        taken, places = [], max(2 - math.floor(math.log10(self._peak or 1)), 0)
        for word, index in self._extremes.items():
            if abs(value := float(self._values[index])) > self._peak / 50:
                taken.append(shapely.Point(self._nodes[index]))
                drawing.dot(at := _places(taken[-1])[0], 0.6)
                dx, dy = np.where(np.subtract(at, self._middle) > self._size / 100, -3, 3).tolist()
                drawing.callout(at, f"{word} {_number(value, places)}", (dx, dy))
        decimals = max((-math.floor(math.log10(abs(s)) + 1e-9) for s in self._steps), default=0)
        for level, line in sorted(self._isolines, key=lambda one: -abs(one[0])):
            others = [other for _, other in self._isolines if other is not line]
            spots = shapely.line_interpolate_point(line, np.arange(1, 24) / 24, normalized=True)
            rooms = [
                shapely.distance(spots, shapely.GeometryCollection(shapes)) / self._size / needed
                for shapes, needed in ((taken, 0.08), ([*others, self._outline], 0.022))
            ]
            room = np.fmin(*rooms).round(4)
            if line.length > self._size / 6 and room.max() > 1:
                taken.append(spots[room.argmax()])
                drawing.label(_places(taken[-1])[0], _number(level, max(decimals, 0)))
        steps = " bzw. ".join(_number(step, max(decimals, 0)) for step in self._steps)
        key = f"Werte in {unit}" + (f", Linien je {steps}" if steps else "")
        left, bottom = self._nodes.min(axis=0).tolist()
        drawing.label(offset((left, bottom), 0, -2), key, "se")

    @cached_property
    def _isolines(self) -> list[tuple[float, shapely.LineString]]:
        return [(level, line) for level in self._levels for line in self._lines(level)]

    def _crossings(self, sides: Indices, level: float) -> Array:
        values, nodes = self._values[sides], self._nodes[sides]
        shares = (level - values[:, 0]) / (values[:, 1] - values[:, 0])
        return np.asarray(nodes[:, 0] + shares[:, None] * (nodes[:, 1] - nodes[:, 0]))

    def _beside(self, level: float) -> float:
        """A level that no node has, and that leaves a region of zeros alone."""
        return level + math.copysign(self._peak * 1e-5 * math.pi, level)

    def _pieces(self, level: float) -> Array:
        is_above = self._values[self._sides] > level
        return self._crossings(self._sides[is_above[..., 0] != is_above[..., 1]], level).reshape(
            -1, 2, 2
        )

    def _lines(self, level: float) -> list[shapely.LineString]:
        pieces = self._pieces(self._beside(level))
        if not level:  # along a support, zero is reached but not crossed
            lengths = shapely.distance(shapely.points(pieces.mean(axis=1)), self._outline)
            pieces = pieces[lengths > self._size * _COARSE]
        if not len(pieces):
            return []
        merged = shapely.line_merge(shapely.multilinestrings(pieces))
        lines = shapely.get_parts(self._plain(merged))
        return [line for line in lines if line.length > self._size / 50]

    @cached_property
    def _outline(self) -> shapely.Geometry:
        return shapely.line_merge(shapely.multilinestrings(self._nodes[self._rim]))

    def _beyond(self, level: float) -> Iterator[list[tuple[float, float]]]:
        """The regions farther from zero than a level. A slit leads to each of their holes."""
        level = self._beside(level)
        is_beyond = (self._values[self._rim] > level) == (level > 0)
        is_cut = is_beyond[:, 0] != is_beyond[:, 1]
        inner = self._nodes[self._rim[is_cut][is_beyond[is_cut]]]
        cut = np.stack([inner, self._crossings(self._rim[is_cut], level)], axis=1)
        sides = [self._pieces(level), cut, self._nodes[self._rim[is_beyond.all(axis=1)]]]
        area = shapely.build_area(shapely.multilinestrings(np.concatenate(sides)))
        for part in shapely.get_parts(self._plain(area)):
            ring = _places(part.exterior)
            yield ring + [place for hole in part.interiors for place in (*_places(hole), ring[0])]

    def _plain(self, shape: shapely.Geometry) -> shapely.Geometry:
        return shapely.normalize(shapely.simplify(shapely.normalize(shape), self._size * _COARSE))


def _round_step(span: float) -> float:
    wanted = (span or 1) / _MOST_STEPS * (1 - 1e-6)
    power = 10.0 ** math.floor(math.log10(wanted))
    return next(n * power for n in (1, 2, 5, 10) if n * power >= wanted)


def _smoothed(nodes: Array, triangles: Indices, values: Array) -> tuple[Array, Indices, Array]:
    """Sixteen triangles for each, with values from parabolas that stay within the given ones."""
    own, quarters = values[triangles], triangles[:, _QUARTERS]
    sides = np.sort(quarters[:, :, _SIDES], axis=3)
    bulges = (own[:, 3:] - own[:, _SIDES].mean(axis=2)) / 4
    middles = values[sides].mean(axis=3) + bulges[:, None]
    middles = middles.clip(own.min(axis=1)[:, None, None], own.max(axis=1)[:, None, None])
    sides = sides.reshape(-1, 2)
    _, first, numbers = np.unique(_numbered(sides), return_index=True, return_inverse=True)
    six = np.hstack([quarters.reshape(-1, 3), len(nodes) + numbers.reshape(-1, 3)])
    return (
        np.concatenate([nodes, nodes[sides[first]].mean(axis=1)]),
        six[:, _QUARTERS].reshape(-1, 3),
        np.concatenate([values, middles.ravel()[first]]),
    )


def _numbered(sides: Indices) -> Indices:
    """One number for each pair, in their order: rows are slow to sort."""
    return np.asarray(sides[:, 0].astype(np.int64) * (sides.max() + 1) + sides[:, 1])


def _places(shape: shapely.Geometry) -> list[tuple[float, float]]:
    return [(x, y) for x, y in (shapely.get_coordinates(shape).round(3) + 0.0).tolist()]


def _number(value: float, decimals: int) -> str:
    return f"{value:.{decimals}f}".replace(".", ",").replace("-", "−")
