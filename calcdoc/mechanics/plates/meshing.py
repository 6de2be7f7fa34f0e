"""Triangles for a plan, the same on every machine and as symmetric as the plan.

Points of a grid are joined after Delaunay. Where that is ambiguous, as in each rectangle, the
cell gets a point in its middle instead of a diagonal.
"""

import math
from collections.abc import Sequence
from itertools import pairwise, permutations

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay

from calcdoc.classes import dataclass
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.plates.model import Beam, Place, Ring
from calcdoc.mechanics.plates.plan import (
    NUDGE,
    TOUCH,
    Array,
    Indices,
    Plan,
    Segment,
    lies_on,
    written,
)
from calcdoc.ties import first_max

_MOST_CELLS = 10_000
_NEAR = 0.3 * NUDGE  # of the mesh size: grid lines and points keep this distance
_SHRINK = 0.3  # from one ring of triangles around a peak to the next
_MOST_SPLITS = 12
_SHORTEST = 1e-4 * NUDGE  # metres; a shorter side is not cut again


@dataclass(frozen=True)
class Mesh:
    """A point that was added around a peak has that peak as its `owner`; others own themselves.

    `plain` are the triangles before these points were added.
    """

    points: Array
    triangles: Indices
    owners: Indices
    plain: Indices


def mesh_of(plan: Plan, size: float, loads: Sequence[Ring]) -> Mesh:
    """`loads` are points, lines and areas. The mesh follows them unless that leaves slivers."""
    extent = math.dist(plan.slab.bounds[:2], plan.slab.bounds[2:])
    if max(math.sqrt(plan.slab.area), extent / 10) / size > math.sqrt(_MOST_CELLS):
        raise ModelError(f"A mesh of {size:g} m has too many cells. Choose a wider one.")
    spots, lines = [load[0] for load in loads if len(load) == 1], list[Segment]()
    patches = [p for load in loads if load[2:] for p in _patches(plan, load, size)]
    lines += [(load[0], load[1]) for load in loads if len(load) == 2]
    lines += [side for patch in patches for side in pairwise(patch)]
    loaded = np.reshape([place for load in loads for place in load], (-1, 2))
    try:
        points, chains = _points(plan.following(lines, spots), size, loaded)
        cells = _conforming(points, chains)
    except ModelError:
        points, chains = _points(plan, size, loaded)
        cells = _conforming(points, chains)
    middles = np.array([np.mean([points[i] for i in cell], axis=0) for cell in cells])
    inside = shapely.contains_xy(plan.slab, *middles.T)
    triangles = [
        t for cell, kept in zip(cells, inside, strict=True) if kept for t in _fan(points, cell)
    ]
    rings = {i: _rings(plan, point, size) for i, point in enumerate(plan.points)}
    for spot, count in [*((p, 1) for patch in patches for p in patch), *((p, 2) for p in spots)]:
        for index in np.flatnonzero(np.linalg.norm(np.subtract(points, spot), axis=1) < TOUCH):
            rings[int(index)] = max(rings.get(int(index), 0), count)
    owners, plain = dict[int, int](), np.sort(triangles, axis=1)
    for ring in range(max(rings.values())):
        triangles = _graded(points, triangles, {i for i in rings if rings[i] > ring}, owners)
    return Mesh(
        np.array(points),
        np.sort(triangles, axis=1),
        np.array([owners.get(i, i) for i in range(len(points))]),
        plain,
    )


def _patches(plan: Plan, area: Ring, size: float) -> list[list[Place]]:
    """The closed outlines of a loaded area on the plate, if it is narrower than the mesh."""
    parts = shapely.get_parts(shapely.Polygon(area).intersection(plan.slab))
    narrow = (part for part in parts if TOUCH < 4 * part.area < size * part.length * NUDGE)
    return [list(part.exterior.coords) for part in narrow]


def _rings(plan: Plan, point: Array, size: float) -> int:
    """The harder a point's singularity, the more rings of ever smaller triangles it gets."""
    angle, lines = plan.angle_at(point), [s for s in plan.lines if lies_on(point, s.start, s.end)]
    if any(line in plan.rigid for line in lines):
        return 2 if angle <= 90 else 6 if 120 < angle < 180 else 4
    for column in plan.model.columns:
        if math.dist(column.at, point) < TOUCH:
            return 3 if plan.is_point(column) or min(column.size) * NUDGE < size / 4 else 2
    if any(isinstance(line, Beam) for line in lines):
        return 3
    return 2 if angle > 180 else int(bool(lines))


def _axes(plan: Plan) -> Array:
    """The two directions that most lines follow, as columns."""
    spans = (plan.segments[:, 1] - plan.segments[:, 0]) @ np.array([1, 1j])

    def followed(angle: float) -> float:
        return float(np.abs(spans)[np.abs(np.sin(2 * (np.angle(spans) - angle))) < TOUCH].sum())

    angle = first_max([0.0, *np.angle(spans).tolist()], followed)
    return np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])


def _clusters(values: Array, gap: float) -> list[Array]:
    ordered = np.unique(values.round(7))
    return np.split(ordered, np.flatnonzero(np.diff(ordered) > gap) + 1) if len(ordered) else []


def _grid_lines(keys: Array, wishes: Array, size: float) -> Array:
    def middles(values: Array) -> list[float]:
        groups = _clusters(values, _NEAR * size)
        ends = (g[[0, -1]] if np.ptp(g) > size * NUDGE else [(g[0] + g[-1]) / 2] for g in groups)
        return [value for some in ends for value in some]

    lines = middles(keys)
    is_free = np.abs(wishes[:, None] - lines).min(axis=1) > _NEAR * size
    lines += middles(wishes[is_free & (wishes > keys.min()) & (wishes < keys.max())])
    steps = (
        np.linspace(a, b, math.ceil((b - a) / size / NUDGE) + 1)[1:]
        for a, b in pairwise(sorted(lines))
    )
    return np.concatenate([[min(lines)], *steps])


def _points(plan: Plan, size: float, loaded: Array) -> tuple[list[Array], list[list[int]]]:
    """The plan's own points come first. Each chain lists those on one of its pieces."""
    axes, points, chains = _axes(plan), list(plan.points), []
    keys, wishes = plan.points @ axes, loaded @ axes
    grid = [_grid_lines(keys[:, i], wishes[:, i], size) for i in (0, 1)]
    for first, last in plan.pieces.tolist():
        span, length = keys[last] - keys[first], math.dist(keys[first], keys[last])
        main = int(np.abs(span).argmax())
        shares = np.linspace(0, 1, math.ceil(length / size / NUDGE) + 1)
        if abs(span[1 - main]) < TOUCH:
            shares = np.sort((grid[main] - keys[first, main]) / span[main])
        shares = shares[np.minimum(shares, 1 - shares) * length > _NEAR * size / 2]
        chains.append([first, *range(len(points), len(points) + len(shares)), last])
        points += [points[first] + share * (points[last] - points[first]) for share in shares]
    lattice = np.stack(np.meshgrid(*grid), axis=-1).reshape(-1, 2) @ axes.T
    lattice = lattice[shapely.contains_xy(plan.slab, *lattice.T)]
    taken = [*shapely.linestrings(plan.points[plan.pieces]), *shapely.points(plan.points)]
    room = shapely.distance(shapely.points(lattice), shapely.GeometryCollection(taken))
    return [*points, *lattice[room > _NEAR * size * 0.9]], chains


def _conforming(points: list[Array], chains: list[list[int]]) -> list[list[int]]:
    """Cells with all links of the chains among their sides. A link that is missing is halved."""
    links = [link for chain in chains for link in pairwise(chain)]
    for _ in range(_MOST_SPLITS):
        cells = _cells(np.array(points))
        sides = {frozenset(side) for cell in cells for side in pairwise([*cell, cell[0]])}
        if not (missing := [link for link in links if frozenset(link) not in sides]):
            return cells
        for a, b in missing:
            links.remove((a, b))
            links += [(a, len(points)), (len(points), b)]
            points.append((points[a] + points[b]) / 2)
    raise ModelError(f"Edges or supports meet too sharply near {written(points[-1])} to be meshed.")


def _cells(points: Array) -> list[list[int]]:
    """The polygons with an empty circumcircle, counter-clockwise, in the order of their points."""
    centred = points - points.mean(axis=0)
    far = 5 * np.abs(centred).max() * np.array([[1, 1], [-1, 1], [-1, -1], [1, -1]])
    found = Delaunay(np.concatenate([centred, far]))
    own, side = np.nonzero(found.neighbors >= 0)
    other = found.neighbors[own, side]
    corners = found.simplices[own]
    apex = found.simplices[other].sum(axis=1) - corners.sum(axis=1) + found.simplices[own, side]
    z = found.points @ np.array([1, 1j])
    c, a, b = (z[found.simplices[own, (side + i) % 3]] for i in range(3))
    # Four points lie on a circle if the angles opposite the shared side add up to π.
    is_round = np.abs(np.angle(-(b - c) / (a - c) * (a - z[apex]) / (b - z[apex]))) < 1e-5
    shape = (len(found.simplices),) * 2
    joined = coo_array((np.ones(is_round.sum()), (own[is_round], other[is_round])), shape=shape)
    groups: dict[int, set[int]] = {}
    for label, triangle in zip(
        connected_components(joined)[1], found.simplices.tolist(), strict=True
    ):
        groups.setdefault(int(label), set()).update(triangle)
    cells = []
    for first, *rest in sorted(sorted(g) for g in groups.values() if max(g) < len(points)):
        turns = np.angle((z[rest] - z[first]) / (z[rest].mean() - z[first]))
        cells.append([first, *(rest[i] for i in np.argsort(turns))])
    return cells


def _fan(points: list[Array], cell: list[int]) -> list[list[int]]:
    if len(cell) == 3:
        return [cell]
    points.append(sum((points[i] for i in cell), np.zeros(2)) / len(cell))
    return [[a, b, len(points) - 1] for a, b in pairwise([*cell, cell[0]])]


def _graded(
    points: list[Array], triangles: list[list[int]], peaks: set[int], owners: dict[int, int]
) -> list[list[int]]:
    """Cut the tips off all triangles at the peaks. No other triangle changes."""
    cuts: dict[tuple[int, int], int] = {}

    def cut(peak: int, towards: int) -> int:
        if (peak, towards) not in cuts:
            cuts[peak, towards], owners[len(points)] = len(points), peak
            points.append(points[peak] + _SHRINK * (points[towards] - points[peak]))
        return cuts[peak, towards]

    for triangle in triangles:
        for a, b in permutations(triangle, 2) if peaks.intersection(triangle) else ():
            if math.dist(points[a], points[b]) < _SHORTEST:
                peaks = peaks - {a}
    found = []
    for triangle in triangles:
        rest = []
        for index, corner in enumerate(triangle):
            if corner in peaks:
                rest += [cut(corner, triangle[index - 1]), cut(corner, triangle[index - 2])]
                found.append([corner, rest[-1], rest[-2]])
            else:
                rest.append(corner)
        found += _fan(points, rest)
    return found
