"""A floor in plain metres."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from shapely import LineString, Polygon, box

from calcdoc.classes import dataclass
from calcdoc.engine.expr import convertible, lift
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.plans.parts import XY
from calcdoc.units import m

NEAR = 1e-3


def metres(plain: kit.Plain) -> float:
    """Rounded, so that no last bit moves a tag."""
    if isinstance(plain, int | float) and not plain:
        return 0.0
    return round(convertible(lift(plain), m).si, 6)


def size(plain: kit.Plain, what: str) -> float:
    if (value := metres(plain)) <= 0:
        raise CalcError(f"The {what} must be positive.")
    return value


def point(place: tuple[kit.Plain, kit.Plain]) -> XY:
    return metres(place[0]), metres(place[1])


def polygon(places: Sequence[tuple[kit.Plain, kit.Plain]]) -> Polygon:
    shape = Polygon(map(point, places)) if len(places) > 2 else Polygon()
    if shape.is_empty or not shape.is_valid:
        raise CalcError("An outline needs three corners or more, and must not cross itself.")
    return shape


def block(at: XY, b_x: float, b_y: float) -> Polygon:
    return box(at[0] - b_x / 2, at[1] - b_y / 2, at[0] + b_x / 2, at[1] + b_y / 2)


def distinct(values: Iterable[float]) -> list[float]:
    """Stations for a dimension chain."""
    ordered = sorted(values)
    return ordered[:1] + [b for a, b in pairwise(ordered) if b - a > 0.01]


@dataclass(frozen=True)
class Bar:
    """A wall, girder or purlin. Each of `gaps` has its start, its end and its name."""

    name: str
    start: XY
    end: XY
    width: float
    gaps: Sequence[tuple[float, float, str]] = ()

    @classmethod
    def of(cls, part: kit.Wall | kit.Girder) -> "Bar":
        is_wall = isinstance(part, kit.Wall)
        width = part.thickness if isinstance(part, kit.Wall) else part.width
        openings = part.openings if isinstance(part, kit.Wall) else ()
        gaps = sorted((metres(o.at), metres(o.at) + metres(o.width), o.name) for o in openings)
        what = f"{'thickness' if is_wall else 'width'} of '{part.name}'"
        bar = cls(part.name, point(part.start), point(part.end), size(width, what), gaps)
        if bar.length < NEAR:
            raise CalcError(f"'{part.name}' has no length.")
        if any(b < a - NEAR for a, b in pairwise(bar.stations)):
            raise CalcError(f"The openings of the wall '{part.name}' overlap or leave the wall.")
        return bar

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def stations(self) -> list[float]:
        return [0, *(s for gap in self.gaps for s in gap[:2]), self.length]

    def at(self, s: float) -> XY:
        (x, y), (x_1, y_1), share = self.start, self.end, s / self.length
        return x + (x_1 - x) * share, y + (y_1 - y) * share

    def runs_along(self, axis: int) -> bool:
        return abs(self.end[1 - axis] - self.start[1 - axis]) < NEAR

    def normal(self, towards: XY, length: float) -> XY:
        """At right angles, on the side of a point."""
        (x, y), (x_1, y_1) = self.start, self.end
        side = (y - y_1) * (towards[0] - x) + (x_1 - x) * (towards[1] - y)
        factor = (length if side > -NEAR else -length) / self.length
        return (y - y_1) * factor, (x_1 - x) * factor

    def shape(self, a: float | None = None, b: float | None = None, width: float = 0) -> Polygon:
        """Between two stations. A whole one reaches beyond its ends, to fill the corners."""
        half = (width or self.width) / 2
        ends = self.at(-half if a is None else a), self.at(self.length + half if b is None else b)
        return LineString(ends).buffer(half, cap_style="flat")


@dataclass(frozen=True)
class Post:
    name: str
    at: XY
    size: XY

    @classmethod
    def of(cls, column: kit.Column) -> "Post":
        b_x, b_y = (size(side, f"side of '{column.name}'") for side in column.size)
        return cls(column.name, point(column.at), (b_x, b_y))


@dataclass(frozen=True)
class Layout:
    outline: Polygon
    holes: Sequence[Polygon]
    walls: Sequence[Bar]
    girders: Sequence[Bar]
    columns: Sequence[Post]

    @classmethod
    def of(cls, floor: kit.Floor) -> "Layout":
        return cls(
            polygon(floor.outline),
            [polygon(opening) for opening in floor.openings],
            [Bar.of(wall) for wall in floor.walls],
            [Bar.of(girder) for girder in floor.girders],
            [Post.of(column) for column in floor.columns],
        )

    @property
    def middle(self) -> XY:
        return centre(self.outline)

    def axes(self, axis: int) -> list[float]:
        """The coordinates along x or y of all that carries."""
        bars = [bar.start[axis] for bar in (*self.walls, *self.girders) if bar.runs_along(1 - axis)]
        found = [*bars, *(column.at[axis] for column in self.columns)]
        edges = (corner[axis] for corner in self.outline.exterior.coords)
        return distinct([*found, *(e for e in edges if all(abs(e - a) > 0.3 for a in bars))])

    def eaves(self, across: int) -> XY:
        axes = self.axes(across)
        return axes[0], axes[-1]


def centre(shape: Polygon) -> XY:
    inside = shape.centroid if shape.contains(shape.centroid) else shape.representative_point()
    return round(inside.x, 6), round(inside.y, 6)
