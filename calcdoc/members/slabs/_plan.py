"""A floor as a plate sees it. Plain numbers are metres."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import LineString, Point, Polygon
from shapely.ops import substring

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, convertible, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.errors import CalcError, RangeError
from calcdoc.members.kit import Floor, Girder, Plain, Wall
from calcdoc.members.kit.floor import Place
from calcdoc.units import m

Array: TypeAlias = NDArray[np.float64]
XY: TypeAlias = tuple[float, float]

TOUCH = 1e-5
BESIDE = 1e-3  # from a wall that clamps, across which the moment jumps
_LIFTING = 0.25  # of a panel's short side: so far from its corner a slab leaves its walls
_SHORTEST, _BLURRED = 0.05, 0.23


@dataclass(frozen=True)
class Line:
    """A wall or a girder. The plate rests on its `pieces`, by their names."""

    name: str
    axis: LineString
    thickness: Expr
    length: Expr
    pieces: dict[str, LineString]
    clamped: bool
    openings: Sequence[XY] = ()  # from and to, along it


class Post(NamedTuple):
    name: str
    at: XY
    size: tuple[Expr, Expr]

    @property
    def footprint(self) -> Polygon:
        (x, y), (a, b) = self.at, (side.si / 2 for side in self.size)
        return shapely.box(x - a, y - b, x + a, y + b)


def size_of(value: Plain, what: str) -> Expr:
    found = convertible(lift(value), m)
    if not 0 < found.si < math.inf:
        raise RangeError(f"The {what} must be positive, not {found}.")
    return found


def ends(line: LineString) -> tuple[XY, XY]:
    (ax, ay), (bx, by) = np.round(line.coords, 7)[[0, -1]].tolist()
    return (ax, ay), (bx, by)


def corners(area: Polygon) -> list[XY]:
    return [(x, y) for x, y in np.round(area.exterior.coords, 7)[:-1].tolist()]


class Plan:
    """With `lifting`, walls end short of the outline's corners, and so cannot hold them down."""

    def __init__(self, floor: Floor, *, lifting: bool = False) -> None:
        if not isinstance(floor, Floor):
            raise CalcError("Describe the slab and its supports as a kit.Floor.")
        self._given: dict[XY, tuple[Expr, Expr]] = {}
        self.outline = self.polygon(floor.outline, "outline")
        self.walls = [self._line(wall, wall.thickness) for wall in floor.walls]
        self.girders = [self._line(girder, girder.width) for girder in floor.girders]
        self.openings = [self._to_axes(self.polygon(one, "opening")) for one in floor.openings]
        self.slab = self._slab()
        self.reach = self.slab.buffer(TOUCH, join_style="mitre")
        posts = [self._post(one.name, one.at, one.size) for one in floor.columns]
        self.under_girders = [one for one in posts if self.girder_at(one.at)]
        self.columns = [one for one in posts if one not in self.under_girders]
        self.panels = self._cells(self.columns)
        self.fields = self._cells(posts)
        self.corners, self._lifted_from = list(self._corners()), list[XY]()
        for wall in self.walls:
            self._refuse_if_off_axis(wall)
            wall.pieces.update(self._pieces(wall, lifting=lifting))
        for girder in self.girders:
            girder.pieces[girder.name] = girder.axis

    @property
    def lines(self) -> list[Line]:
        return [*self.walls, *self.girders]

    @property
    def is_bedded(self) -> bool:
        return not (self.lines or self.columns)

    @cached_property
    def free_edges(self) -> list[LineString]:
        held = shapely.union_all([line.axis.buffer(TOUCH) for line in self.lines])
        rings = (corners(Polygon(r)) for r in (self.slab.exterior, *self.slab.interiors))
        sides = (LineString(side) for ring in rings for side in pairwise([*ring, ring[0]]))
        parts = (part for side in sides for part in shapely.get_parts(side.difference(held)))
        return [part for part in parts if part.length > _SHORTEST]

    def distances(self, places: Array) -> Array:
        """From the nearest support."""
        supports = [*(line.axis for line in self.lines), *(c.footprint for c in self.columns)]
        return np.asarray(shapely.distance(shapely.union_all(supports), shapely.points(places)))

    def read(self, place: Place) -> XY:
        if not isinstance(place, tuple | list) or len(place) != 2:
            raise CalcError(f"A place in plan is a pair of lengths, not {place!r}.")
        x, y = (convertible(lift(value), m) for value in place)
        found = round(x.si, 7) + 0.0, round(y.si, 7) + 0.0
        self._given.setdefault(found, (x, y))
        return found

    def exact(self, place: XY) -> tuple[Expr, Expr]:
        """As it was given, so that the record knows where it came from."""
        return self._given.get(place) or (lift(place[0] * m), lift(place[1] * m))

    def ring(self, area: Polygon) -> list[tuple[Expr, Expr]]:
        return [self.exact(corner) for corner in corners(area)]

    def polygon(self, places: Sequence[Place], what: str) -> Polygon:
        read = [self.read(place) for place in places] if isinstance(places, tuple | list) else []
        if len(read) < 3 or not (found := Polygon(read)).is_valid or found.area < TOUCH:
            raise CalcError(f"An {what} needs three or more corners, and must not cross itself.")
        return found

    def length(self, line: LineString) -> Expr:
        start, end = map(self.exact, ends(line))
        steps = [(a, b) for a, b in zip(start, end, strict=True) if abs(b.si - a.si) > TOUCH]
        if not steps:
            raise RangeError(f"A line at {ends(line)[0]} m has no length.")
        spans = [_between(a, b) for a, b in steps]
        return spans[0] if len(spans) == 1 else sqrt(spans[0] ** 2 + spans[1] ** 2)

    def area(self, area: Polygon) -> Expr:
        ring = self.ring(area)
        if len(ring) == 4 and math.isclose(area.area, area.envelope.area):
            return _between(ring[0][0], ring[2][0]) * _between(ring[0][1], ring[2][1])
        sides = pairwise([*ring, ring[0]])
        return abs(total(a[0] * b[1] - b[0] * a[1] for a, b in sides)) / 2

    def girder_at(self, place: XY) -> Line | None:
        near = (g for g in self.girders if g.axis.distance(Point(place)) <= g.thickness.si / 2)
        return next(near, None)

    @cached_property
    def step(self) -> float:
        """Between the places that are examined."""
        return min(0.3, math.sqrt(self.slab.area) / 20) * (1 + math.pi * 1e-5)

    def along(self, line: shapely.Geometry) -> Array:
        """Places on lines, with all their corners and in pairs of steps, so also in the middle."""
        found = [np.empty((0, 2))]
        for part in shapely.get_parts(line):
            for a, b in pairwise(shapely.get_coordinates(part)):
                found.append(np.linspace(a, b, 2 * math.ceil(math.dist(a, b) / self.step / 2) + 1))
        return np.concatenate(found)

    def places(self, *more: Array) -> Array:
        """A grid on the slab, with its edges and supports."""
        left, bottom, right, top = self.slab.bounds
        xs = self.along(LineString([(left, 0), (right, 0)]))[:, 0]
        ys = self.along(LineString([(0, bottom), (0, top)]))[:, 1]
        parts = [np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2), *more]
        parts += [self.along(self.slab.boundary), *(self.along(one.axis) for one in self.lines)]
        parts += [np.array([one.at]) for one in (*self.columns, *self.under_girders)]
        parts += [np.array(ends(p)) for line in self.lines for p in line.pieces.values()]
        found = np.concatenate(parts)
        for axis in (wall.axis for wall in self.walls if wall.clamped):
            (dx, dy), is_on = np.subtract(*ends(axis)), axis.distance(shapely.points(found)) < TOUCH
            aside = np.array([-dy, dx]) * BESIDE / axis.length
            found = np.concatenate([found[~is_on], found[is_on] + aside, found[is_on] - aside])
        found = np.unique(found.round(7) + 0.0, axis=0)
        # Where a corner lifts, the wall goes on: its sharp end and that one's peak are the model's.
        blurred = shapely.multipoints(np.reshape(self._lifted_from, (-1, 2))).buffer(_BLURRED)
        examined = self.slab.buffer(1e-7).difference(blurred)
        return np.asarray(found[shapely.intersects_xy(examined, *found.T)])

    def _line(self, given: Wall | Girder, thickness: Plain) -> Line:
        axis = LineString([self.read(given.start), self.read(given.end)])
        across = size_of(thickness, f"thickness of '{given.name}'")
        clamped = isinstance(given, Wall) and bool(given.clamped)
        sizes = [(lift(o.at).si, lift(o.width).si) for o in getattr(given, "openings", ())]
        openings = [(at, at + width) for at, width in sizes]
        return Line(given.name, axis, across, self.length(axis), {}, clamped, openings)

    def _post(self, name: str, at: Place, size: tuple[Plain, Plain]) -> Post:
        if not isinstance(size, tuple | list) or len(size) != 2:
            raise CalcError(f"The size of column '{name}' is a pair of lengths.")
        a, b = (size_of(side, f"size of column '{name}'") for side in size)
        return Post(name, self.read(at), (a, b))

    def _to_axes(self, opening: Polygon) -> Polygon:
        """An opening that reaches a wall's face leaves no strip of slab over that wall."""

        def moved(corner: XY) -> XY:
            for wall in self.walls:
                if wall.axis.distance(Point(corner)) <= wall.thickness.si / 2 + TOUCH:
                    nearest = wall.axis.interpolate(wall.axis.project(Point(corner)))
                    corner = round(nearest.x, 7), round(nearest.y, 7)
            return corner

        return Polygon([moved(corner) for corner in corners(opening)])

    def _slab(self) -> Polygon:
        left = self.outline.difference(shapely.union_all(self.openings, grid_size=1e-7))
        left = shapely.set_precision(left, 1e-7)
        net = self.outline.area - sum(opening.area for opening in self.openings)
        if not isinstance(left, Polygon) or left.is_empty or abs(left.area - net) > TOUCH:
            raise RangeError(
                "The openings must lie inside the outline and apart, and leave one slab."
            )
        found = shapely.set_precision(left, 0).simplify(TOUCH / 100)
        assert isinstance(found, Polygon)
        return found

    def _refuse_if_off_axis(self, wall: Line) -> None:
        middle = wall.axis.interpolate(0.5, normalized=True)
        gap = self.outline.exterior.distance(middle)
        if not self.outline.buffer(TOUCH, join_style="mitre").covers(wall.axis) or (
            TOUCH < gap <= wall.thickness.si / 2 + TOUCH
        ):
            raise RangeError(
                f"Wall '{wall.name}' must lie inside the outline, or be its edge. Let the "
                "outline follow the axes of the outer walls."
            )

    def _cells(self, posts: Sequence[Post]) -> list[Polygon]:
        """Between the supports. Columns, and walls that end freely, divide the whole slab."""
        axes, far = [line.axis for line in self.lines], self.outline.length

        def through(place: XY, direction: Array) -> LineString:
            return LineString([place - far * direction, place + far * direction])

        def prolonged(axis: LineString) -> LineString:
            start, end = ends(axis)
            return through(start, np.subtract(end, start) / axis.length)

        def dangles(axis: LineString) -> bool:
            others = [self.outline.exterior, *(one for one in axes if one is not axis)]
            return any(shapely.distance(Point(end), others).min() > TOUCH for end in ends(axis))

        crosses = [through(post.at, direction) for post in posts for direction in np.eye(2)]
        for lines in ([prolonged(a) if dangles(a) else a for a in axes], map(prolonged, axes)):
            net = shapely.union_all([self.outline.exterior, *lines, *crosses], grid_size=1e-7)
            cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(net)))
            found = [shapely.set_precision(cell, 0).simplify(TOUCH) for cell in cells]
            found = [cell for cell in found if cell.intersection(self.slab).area > 10 * TOUCH]
            if not any(cell.interiors for cell in found):
                break
        return sorted(found, key=lambda cell: tuple(np.round(cell.centroid.coords[0][::-1], 4)))

    def _corners(self) -> Iterator[XY]:
        """Where two walls meet at a right angle or less on the outline, and neither clamps."""
        for corner in corners(self.slab):
            meeting = [wall for wall in self.walls if corner in ends(wall.axis)]
            disc = Point(corner).buffer(0.01)
            is_sharp = disc.intersection(self.slab).area < 0.251 * disc.area
            if is_sharp and [wall.clamped for wall in meeting] == [False, False]:
                yield corner

    def _pieces(self, wall: Line, *, lifting: bool) -> dict[str, LineString]:
        def released(end: XY) -> float:
            if not lifting or end not in self.corners:
                return 0
            panel = next(one for one in self.panels if one.distance(Point(end)) < TOUCH)
            left, bottom, right, top = panel.bounds
            return _LIFTING * float(min(right - left, top - bottom, wall.axis.length))

        first, last = map(released, ends(wall.axis))
        kept = substring(wall.axis, first, wall.axis.length - last)
        self._lifted_from += [
            end for end, gap in zip(ends(kept), (first, last), strict=True) if gap
        ]
        parts = shapely.get_parts(kept.intersection(self.slab.buffer(1e-8, join_style="mitre")))
        found = [LineString(ends(part)) for part in parts if part.length > _SHORTEST]
        if not found:
            raise RangeError(f"Wall '{wall.name}' does not touch the slab. Leave it out.")
        found.sort(key=lambda piece: wall.axis.project(piece.centroid))
        if len(found) == 1:
            return {wall.name: found[0]}
        return {f"{wall.name} {i}": piece for i, piece in enumerate(found, 1)}


def _between(a: Expr, b: Expr) -> Expr:
    low, high = (a, b) if a.si < b.si else (b, a)
    return high - low if low.si else high
