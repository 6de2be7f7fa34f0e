"""A meshed plate on its supports, whatever its stiffnesses and the size of its loads."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, partial

import numpy as np
import shapely
from msgspec.structs import replace
from scipy import sparse
from scipy.linalg import null_space

from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.plates import model as m
from calcdoc.mechanics.plates.elements import TERMS, Samples, Space
from calcdoc.mechanics.plates.meshing import mesh_of
from calcdoc.mechanics.plates.plan import (
    TOUCH,
    Array,
    Line,
    Plan,
    axis,
    footprint,
    in_order,
    polygon,
    verify_near,
    written,
)
from calcdoc.mechanics.plates.raster import Raster


def structure_of(model: m.PlateModel) -> "Structure":
    """Plates that differ only in their stiffnesses and the size of their loads share one."""

    def kind(restraint: str | float) -> str | float:
        return restraint if isinstance(restraint, str) else 1.0

    places = {_places(load, case.name) for case in model.cases for load in case.loads}
    bare = replace(
        model,
        D=1.0,
        walls=tuple(
            replace(w, vertical=kind(w.vertical), rotation=kind(w.rotation)) for w in model.walls
        ),
        beams=tuple(replace(beam, EI=1.0) for beam in model.beams),
        columns=tuple(replace(column, vertical="fixed") for column in model.columns),
        bedding=float(model.bedding > 0),
        cases=(),
    )
    return shared_structure(bare, tuple(sorted(places - {()})))


def _places(load: m.Load, case: str) -> m.Ring:
    if isinstance(load, m.LoadOnArea):
        if load.area:
            polygon(load.area, f"The area of a load of case '{case}'")
        return load.area
    return (load.at,) if isinstance(load, m.LoadOnPoint) else (load.start, load.end)


class Structure:
    """`spread` leads from the unknowns to the coefficients, `freed` from the free ones to all."""

    def __init__(self, model: m.PlateModel, loads: tuple[m.Ring, ...]) -> None:
        self.plan = Plan(model)
        for load in (load for load in loads if len(load) < 3):
            self.plan.verify_on_plate("The line load" if load[1:] else "The point load", *load)
        self.space = Space(mesh_of(self.plan, model.mesh, loads))
        self.points = self.space.mesh.points
        self.chains = {s.name: in_order(self.points, s.start, s.end) for s in self.plan.lines}
        self._gather = self._gathering()
        self.spread = _diagonal(self.space.shape_functions) @ self._gather
        self.freed = self._freed()
        self._elements = self.space.bending(model.nu)
        # Without a circle of references, it is freed as soon as it is dropped.
        self.means = lru_cache(maxsize=64)(partial(_means, self.space))
        self._areas: dict[m.Ring, Array] = {}
        self._lines: dict[tuple[str, str], sparse.csr_array] = {}

    def _assembled(self, matrices: Array) -> sparse.csr_array:
        functions = self.space.shape_functions
        matrices = functions.transpose(0, 2, 1) @ matrices @ functions
        return sparse.csr_array(self._gather.T @ (_diagonal(matrices) @ self._gather))

    def bending(self) -> sparse.csr_array:
        return self._assembled(self._elements)

    def bending_forces(self, moved: Array) -> Array:
        """`bending() @ moved` by way of the curvatures, so that each triangle stays in balance."""
        coefficients = (self.spread @ moved).reshape(len(self._elements), TERMS, -1)
        return np.asarray(
            self.spread.T @ (self._elements @ coefficients).reshape(-1, moved.shape[1])
        )

    @cached_property
    def bedding(self) -> sparse.csr_array:
        return self._assembled(self.space.bedding())

    @cached_property
    def columns(self) -> sparse.csr_array:
        """From the unknowns to the mean deflection of each column's head."""
        rows = [
            self._at(column.at)
            if self.plan.is_point(column)
            else self.space.over(footprint(column)) / footprint(column).area
            for column in self.plan.model.columns
        ]
        heads = sparse.csr_array(np.reshape(rows, (-1, self.spread.shape[0])))
        return sparse.csr_array(heads @ self.spread)

    @cached_property
    def raster(self) -> Raster:
        return Raster(self.plan, self.space.mesh)

    def on_line(self, line: m.Wall | m.Beam, resisted: str) -> sparse.csr_array:
        """From the unknowns to "w", "slope" or "curvature", weighted along a line."""
        if (line.name, resisted) not in self._lines:
            (along, across, _), samples = axis(line), self._along(line)
            directions = {"w": (), "slope": (across,), "curvature": (along, along)}[resisted]
            terms = samples.terms(*directions) * np.sqrt(samples.weights)[:, None]
            self._lines[line.name, resisted] = samples.each(terms) @ self.spread
        return self._lines[line.name, resisted]

    def forces(self, case: m.Loading) -> Array:
        """The work of a case's loads on each unknown."""
        works = (self._work(load, f"load of case '{case.name}'") for load in case.loads)
        return np.asarray(self.spread.T @ sum(works, np.zeros(self.spread.shape[0])))

    def _work(self, load: m.Load, what: str) -> Array:
        if isinstance(load, m.LoadOnArea):
            return load.q * self.area(load.area, what)
        if isinstance(load, m.LoadOnPoint):
            return load.F * self._at(load.at)
        (along, across, length), samples = axis(load), self._along(load)
        if isinstance(load, m.LoadOnLine):
            q = load.q + (load.q_end - load.q) * ((samples.at - load.start) @ along) / length
            return samples.integral(samples.terms() * q[:, None])
        if not self.plan.is_edge(load):
            raise ModelError(f"The moment from {written(load.start)}, a {what}, is not on an edge.")
        inwards = np.sign((self.space.corners[samples.cells].mean(axis=1) - samples.at) @ across)
        return load.moment * samples.integral(samples.terms(across) * inwards[:, None])

    def area(self, ring: m.Ring = (), what: str = "load") -> Array:
        if ring not in self._areas:
            area = shapely.Polygon(ring) if ring else None
            if area and area.intersection(self.plan.slab).area < 1e-9 * area.area:
                raise ModelError(f"The area of a {what} lies outside the plate.")
            self._areas[ring] = self.space.over(area)
        return self._areas[ring]

    def _at(self, place: m.Place) -> Array:
        samples = self.space.at(np.array([place]))
        return samples.integral(samples.terms())

    def _along(self, line: Line) -> Samples:
        return self.space.along(np.array([line.start]), np.array([line.end]))

    def _gathering(self) -> sparse.csr_array:
        """From the unknowns to those of each triangle.

        The moment jumps across a wall that clamps, but an Argyris triangle shares its curvatures
        with its neighbours. So those on the left of such a wall get one of their own.
        """
        space, count = self.space, self.space.dofs.N
        columns = space.dofs.element_dofs.T.ravel().tolist()
        rows, values = list(range(len(columns))), [1.0] * len(columns)
        for wall in (wall for wall in self.plan.model.walls if wall.rotation != "free"):
            (_, (nx, ny), _), others = axis(wall), self.chains.keys() - {wall.name}
            is_left = (space.corners.mean(axis=1) - wall.start) @ (nx, ny) > 0
            shared = {point for name in others for point in self.chains[name].tolist()}
            for point in (p for p in self.chains[wall.name][1:-1] if p not in shared):
                cells, corners = np.nonzero(space.mesh.triangles == point)
                if 0 < is_left[cells].sum() < len(cells):
                    for first in (cells * TERMS + corners * 6 + 3)[is_left[cells]]:
                        rows += [first, first + 1, first + 2]
                        values += [nx * nx, nx * ny, ny * ny]
                        columns += [count] * 3
                    count += 1
        return _compact(sparse.csr_array((values, (rows, columns))))

    def _freed(self) -> sparse.csr_array:
        dofs, count = self.space.dofs, self._gather.shape[1]
        conditions: dict[int, list[Sequence[float]]] = {}
        is_free = np.ones(count, dtype=bool)
        for wall in self.plan.model.walls:
            chain = self.chains[wall.name]
            for point in chain.tolist():
                conditions.setdefault(point, []).extend(_conditions(wall))
            if wall.rotation == "fixed":
                sides = np.isin(self.space.topology.facets, chain).all(axis=0)
                is_free[dofs.facet_dofs[0, sides]] = False
        blocks = {point: _free_of(tuple(map(tuple, c))) for point, c in conditions.items() if c}
        held = dofs.nodal_dofs[:, list(blocks)].T.ravel()
        is_free[held] = False
        identity = sparse.eye_array(count, format="csc")
        parts = [identity[:, is_free]]
        if blocks:
            parts.append(
                identity[:, held] @ sparse.block_diag(list(map(sparse.coo_array, blocks.values())))
            )
        return _compact(sparse.csr_array(sparse.hstack(parts)))


shared_structure = lru_cache(maxsize=4)(Structure)


def _means(space: Space, places: bytes, reach: m.Place) -> sparse.csr_array:
    """From coefficients to the means over cuts that `reach` to both sides of the places."""
    points = np.frombuffer(places).reshape(-1, 2)
    verify_near("A result's place", points + reach)
    samples = space.at(points)
    for missing in np.setdiff1d(np.arange(len(points)), samples.rows)[:1]:
        raise ModelError(f"{written(points[missing])} is outside the plate or in an opening.")
    if any(reach):
        cuts = space.along(points - reach, points + reach, degree=5)
        # In a sharp corner, a cut has no length.
        is_cut = np.bincount(cuts.rows, cuts.weights, len(points)) > 10 * TOUCH
        samples = samples.only(~is_cut[samples.rows]) + cuts.only(is_cut[cuts.rows])
    return _compact(samples.means())


def _conditions(wall: m.Wall) -> Iterator[Sequence[float]]:
    """What vanishes at each point of a wall, in w, w_x, w_y, w_xx, w_xy and w_yy."""
    (tx, ty), (nx, ny), _ = axis(wall)
    if wall.vertical == "fixed":
        yield from (
            [1, 0, 0, 0, 0, 0],
            [0, tx, ty, 0, 0, 0],
            [0, 0, 0, tx * tx, 2 * tx * ty, ty * ty],
        )
    if wall.rotation == "fixed":
        yield from ([0, nx, ny, 0, 0, 0], [0, 0, 0, tx * nx, tx * ny + ty * nx, ty * ny])


@lru_cache(maxsize=256)
def _free_of(conditions: tuple[tuple[float, ...], ...]) -> Array:
    """Order by order, since w, slopes and curvatures differ widely in their stiffness."""
    rows, orders = np.array(conditions), (slice(0, 1), slice(1, 3), slice(3, 6))
    return np.hstack([np.eye(6)[:, k] @ null_space(rows[:, k], rcond=1e-5) for k in orders])


def _diagonal(matrices: Array) -> sparse.csr_array:
    count = len(matrices)
    starts = np.arange(count + 1, dtype=np.int32)
    blocks = np.ascontiguousarray(matrices), starts[:-1], starts
    return sparse.csr_array(sparse.bsr_array(blocks))


def _compact(matrix: sparse.csr_array) -> sparse.csr_array:
    """With short indices, which its products inherit."""
    parts = matrix.data, matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)
    return sparse.csr_array(parts, shape=matrix.shape)
