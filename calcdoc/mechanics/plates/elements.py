"""Argyris triangles: a deflection of fifth degree in each, with slopes that fit along all sides.

scikit-fem gives the element, the numbering and the quadrature. Its shape functions are powers of
the global x and y, which are slow and lose their digits in a small triangle far from the origin.
Here each triangle has powers of its own coordinates, and a deflection is 21 coefficients of them.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import product

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse
from shapely.geometry.polygon import orient
from skfem import ElementTriArgyris, MeshTri
from skfem.assembly import Dofs
from skfem.quadrature import get_quadrature_line, get_quadrature_tri

from calcdoc.classes import dataclass
from calcdoc.mechanics.plates.meshing import Mesh
from calcdoc.mechanics.plates.plan import TOUCH, Array, Indices

_POWERS = np.array([(i, j) for i in range(6) for j in range(6 - i)])
TERMS = len(_POWERS)


def _powers(local: Array, along_first: int = 0, along_second: int = 0) -> Array:
    """A derivative of each term, at places in a triangle's own coordinates."""
    factors = [math.perm(i, along_first) * math.perm(j, along_second) for i, j in _POWERS]
    i, j = np.maximum(_POWERS - (along_first, along_second), 0).T
    first, second = (np.vander(local[:, k] - 1 / 3, 6, increasing=True) for k in (0, 1))
    return np.asarray(first[:, i] * second[:, j] * factors)


@cache
def _lowering(along_first: int, along_second: int) -> Array:
    """From coefficients to those of a derivative."""
    factors = [math.perm(i, along_first) * math.perm(j, along_second) for i, j in _POWERS]
    is_lowered = (_POWERS[:, None] + (along_first, along_second) == _POWERS).all(axis=2)
    return np.asarray(is_lowered * np.array(factors, dtype=float))


@cache
def _triangle_rule() -> tuple[Array, Array]:
    places, weights = get_quadrature_tri(10)
    return places.T, weights


@dataclass(frozen=True)
class Samples:
    """Weighted places in triangles. Each belongs to a row: the point or line that was asked for."""

    space: "Space"
    rows: Indices
    cells: Indices
    at: Array
    weights: Array

    def only(self, kept: NDArray[np.bool_]) -> "Samples":
        rows, cells = self.rows[kept], self.cells[kept]
        return Samples(self.space, rows, cells, self.at[kept], self.weights[kept])

    def __add__(self, other: "Samples") -> "Samples":
        rows, cells = np.r_[self.rows, other.rows], np.r_[self.cells, other.cells]
        at, weights = np.r_[self.at, other.at], np.r_[self.weights, other.weights]
        return Samples(self.space, rows, cells, at, weights)

    def means(self) -> sparse.csr_array:
        """From coefficients to the mean of each row."""
        shares = self.weights / np.bincount(self.rows, self.weights)[self.rows]
        gather = sparse.csr_array((shares, (self.rows, np.arange(len(shares)))))
        return sparse.csr_array(gather @ self.each(self.terms()))

    def terms(self, *directions: Array) -> Array:
        """Each term's value at each place, or its derivative in these directions."""
        return self.space.terms(self.cells, self.at, directions)

    def each(self, terms: Array) -> sparse.csr_array:
        """From coefficients to the value at each place."""
        columns = self.cells[:, None] * TERMS + np.arange(TERMS)
        starts = np.arange(len(terms) + 1) * TERMS
        shape = (len(terms), len(self.space.areas) * TERMS)
        return sparse.csr_array((terms.ravel(), columns.ravel(), starts), shape=shape)

    def integral(self, terms: Array) -> Array:
        """From coefficients to the weighted sum over all places."""
        return np.asarray(self.weights @ self.each(terms))


class Space:
    """The unknowns at a point are w, its two slopes and its three second derivatives."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self.topology = MeshTri(mesh.points.T.copy(), mesh.triangles.T.copy())
        self.dofs = Dofs(self.topology, ElementTriArgyris())
        self.corners = mesh.points[mesh.triangles]
        sides = (self.corners[:, 1:] - self.corners[:, :1]).transpose(0, 2, 1)
        self._inverse = np.linalg.inv(sides).astype(float)
        self.areas: Array = np.abs(np.linalg.det(sides)) / 2
        self._tree = shapely.STRtree(shapely.polygons(self.corners))
        self.shape_functions = self._shape_functions()

    def terms(self, cells: Indices, at: Array, directions: Sequence[Array] | Array = ()) -> Array:
        inverse = self._inverse[cells]
        local = np.einsum("nij,nj->ni", inverse, at - self.corners[cells, 0])
        factors = _chain_rule(inverse, directions)
        order = len(directions)
        return np.asarray(
            sum(f[:, None] * _powers(local, order - k, k) for k, f in enumerate(factors))
        )

    def derived(self, coefficients: Array, *directions: Array) -> Array:
        """The coefficients of a derivative. Columns are load cases."""
        own, order = coefficients.reshape(len(self.areas), TERMS, -1), len(directions)
        factors = enumerate(_chain_rule(self._inverse, directions))
        parts = (f[:, None, None] * (_lowering(order - k, k) @ own) for k, f in factors)
        return sum(parts, np.zeros_like(own)).reshape(coefficients.shape)

    def _shape_functions(self) -> Array:
        """For each triangle, from its unknowns to its coefficients."""
        cells, axes, element = np.arange(len(self.areas)), np.eye(2), ElementTriArgyris()

        def derivative(by: tuple[int, ...]) -> Callable[[Array, Array], Array]:
            return lambda x, y: self.terms(cells, np.stack([x, y], axis=1), axes[list(by)]).T

        # A side runs from its lower point to its higher one, so that neighbours share its normal.
        corners = self.corners.transpose(1, 2, 0)
        starts, ends = corners[[0, 1, 0]], corners[[1, 2, 2]]
        normals = (ends - starts)[:, ::-1] * np.array([[1], [-1]])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True)
        places = {"v": corners, "e": (starts + ends) / 2, "n": normals}
        basis = {by: derivative(by) for n in range(3) for by in product((0, 1), repeat=n)}
        values = np.array([element.gdof(basis, places, i) for i in range(TERMS)]).transpose(2, 0, 1)
        scales = np.abs(values).max(axis=2, keepdims=True)
        return np.asarray(np.linalg.inv(values / scales) / scales.transpose(0, 2, 1))

    def bending(self, nu: float) -> Array:
        """Each triangle's stiffness for D = 1, in its coefficients."""
        places, weights = _triangle_rule()
        second = np.array([_powers(places, 2 - k, k) for k in range(3)])
        integrals = np.einsum("aqi,q,bqj->abij", second, weights, second).reshape(9, -1)
        x, y = np.eye(2)
        curvatures = np.array([_chain_rule(self._inverse, by) for by in ((x, x), (y, y), (x, y))])
        law = np.array([[1, nu, 0], [nu, 1, 0], [0, 0, 2 * (1 - nu)]])
        factors = np.einsum("can,cd,dbn->nab", curvatures, law, curvatures).reshape(-1, 9)
        return self._by_area((factors @ integrals).reshape(-1, TERMS, TERMS))

    def bedding(self) -> Array:
        places, weights = _triangle_rule()
        return self._by_area(_powers(places).T * weights @ _powers(places))

    def _by_area(self, matrices: Array) -> Array:
        return matrices * 2 * self.areas[:, None, None]

    def over(self, area: shapely.Polygon | None = None) -> Array:
        """From coefficients to the integral of w over the plate, or over its part in an area."""
        places, weights = _triangle_rule()
        whole: Array = 2 * self.areas[:, None] * (weights @ _powers(places))
        if area is None:
            return whole.ravel()
        middles = self.corners.mean(axis=1, keepdims=True)
        cores = shapely.polygons(middles + (1 - 1e-9) * (self.corners - middles))
        is_cut = shapely.intersects(area.exterior, cores)
        is_inside = shapely.contains_xy(area, *middles[:, 0].T) & ~is_cut
        cut = np.flatnonzero(is_cut)
        outlines = self._clipped(np.array(orient(area).exterior.coords)[:-1], cut)
        # Each side spans a triangle of signed area with the first corner of its cell.
        spans = np.stack([outlines, np.roll(outlines, -1, axis=1)], axis=2)
        spans -= self.corners[cut, :1, None]
        own, side = np.nonzero(np.abs(np.linalg.det(spans)) > 1e-13 * self.areas[cut, None])
        cells, spans = cut[own], spans[own, side]
        at = (self.corners[cells, :1] + places @ spans).reshape(-1, 2)
        cells = np.repeat(cells, len(weights))
        found = Samples(self, cells, cells, at, np.outer(np.linalg.det(spans), weights).ravel())
        return np.asarray((whole * is_inside[:, None]).ravel() + found.integral(found.terms()))

    def _clipped(self, ring: Array, cells: Indices) -> Array:
        """For each cell, an outline that encloses what the ring does of it.

        What lies beyond a side is moved onto that side, where it encloses nothing. That needs no
        decision about sides that lie almost on the ring, which shapely can get wrong.
        """
        points = np.broadcast_to(ring, (len(cells), *ring.shape))
        for side in range(3):
            corner, start, end = (self.corners[cells, None, (side + i) % 3] for i in range(3))
            normal = (end - start)[..., ::-1] * (1, -1)
            normal /= np.sum((corner - start) * normal, axis=2, keepdims=True)
            heights = np.sum((points - start) * normal, axis=2, keepdims=True)
            following, later = np.roll(points, -1, axis=1), np.roll(heights, -1, axis=1)
            moved = points - np.minimum(heights, 0) * (corner - start)
            crosses = heights * later < 0
            crossings = points + heights / np.where(crosses, heights - later, 1) * (
                following - points
            )
            both = np.stack([moved, np.where(crosses, crossings, moved)], axis=2)
            points = both.reshape(len(cells), 2 * points.shape[1], 2)
        return points

    def _candidates(self, starts: Array, ends: Array) -> tuple[Indices, Indices]:
        low, high = np.minimum(starts, ends) - TOUCH, np.maximum(starts, ends) + TOUCH
        rows, cells = self._tree.query(shapely.box(*low.T, *high.T))
        return rows, cells

    def _clearances(self, cells: Indices, at: Array) -> Array:
        """How far inside a place lies from the side opposite each corner."""
        inverse = self._inverse[cells]
        slopes = np.concatenate([-inverse.sum(axis=1, keepdims=True), inverse], axis=1)
        shares = np.einsum("nij,nj->ni", slopes, at - self.corners[cells, 0]) + np.eye(3)[0]
        return np.asarray(shares / np.linalg.norm(slopes, axis=2))

    def at(self, points: Array) -> Samples:
        """On a side or a corner, the triangles that meet there count in equal shares."""
        rows, cells = self._candidates(points, points)
        is_inside = self._clearances(cells, points[rows]).min(axis=1) > -TOUCH
        rows, cells = rows[is_inside], cells[is_inside]
        return Samples(self, rows, cells, points[rows], 1 / np.bincount(rows)[rows])

    def along(self, starts: Array, ends: Array, degree: int = 10) -> Samples:
        """For exact integrals over what lies on the plate of each line."""
        rows, cells = self._candidates(starts, ends)
        first, last = self._clearances(cells, starts[rows]), self._clearances(cells, ends[rows])
        is_on_side = np.maximum(np.abs(first), np.abs(last)) < TOUCH
        is_parallel = is_on_side | (first == last)
        crossing = first / np.where(is_parallel, 1, first - last)
        low = np.where(~is_parallel & (first < last), crossing, 0).max(axis=1, initial=0)
        high = np.where(~is_parallel & (first > last), crossing, 1).min(axis=1, initial=1)
        is_met = (high > low + 1e-12) & ~(is_parallel & (first < -TOUCH)).any(axis=1)
        is_shared = self.topology.f2t[1, self.topology.t2f[[1, 2, 0]].T[cells]] >= 0
        shares = np.where((is_on_side & is_shared).any(axis=1), 0.5, 1) * (high - low)
        rows, cells, low, high, shares = (a[is_met] for a in (rows, cells, low, high, shares))
        (places,), weights = get_quadrature_line(degree)
        spans = (ends - starts)[rows]
        stations = low[:, None] + np.outer(high - low, places)
        at = (starts[rows, None] + stations[..., None] * spans[:, None]).reshape(-1, 2)
        lengths = np.outer(shares * np.linalg.norm(spans, axis=1), weights).ravel()
        return Samples(self, rows.repeat(len(places)), cells.repeat(len(places)), at, lengths)


def _chain_rule(inverse: Array, directions: Sequence[Array] | Array) -> list[Array]:
    """The factors of a triangle's own derivatives, by their order in its second coordinate."""
    factors = [np.ones(len(inverse))]
    for direction in directions:
        first, second = (inverse @ direction).T
        factors = [
            a * first + b * second for a, b in zip([*factors, 0], [0, *factors], strict=True)
        ]
    return factors
