"""Solving all load cases of a plate on one factorisation. Results have one number for each case."""

import contextlib
import ctypes
import gc
import math
import sys
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Literal, assert_never

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from calcdoc.mechanics.errors import MechanismError, ModelError
from calcdoc.mechanics.plates import model as m
from calcdoc.mechanics.plates.plan import NUDGE, TOUCH, Array, axis, lies_on, written
from calcdoc.mechanics.plates.raster import ASIDE
from calcdoc.mechanics.plates.reactions import Reactions
from calcdoc.mechanics.plates.structure import Structure, shared_structure, structure_of

_OUT_OF_BALANCE = 1e-5
_Spring = tuple[m.Wall | m.Beam, str, float]


def verify_numbers(model: m.PlateModel) -> None:
    positive = {"The stiffness D": model.D, "The mesh size": model.mesh}
    positive |= {f"EI of beam '{beam.name}'": beam.EI for beam in model.beams}
    springs: list[tuple[str, str | float]]
    springs = [(one.name, one.vertical) for one in model.walls + model.columns]
    springs += [(wall.name, wall.rotation) for wall in model.walls]
    positive |= {f"The spring of '{n}'": k for n, k in springs if not isinstance(k, str) and k <= 0}
    for what, value in positive.items():
        if not 0 < value < math.inf:
            raise ModelError(f"{what} must be positive.")
    if not 0 <= model.nu < 0.5:
        raise ModelError(f"Poisson's ratio must be at least 0 and below 0.5, not {model.nu:g}.")
    if model.bedding < 0:
        raise ModelError("The bedding must not be negative.")
    if wrong := [column.name for column in model.columns if min(column.size) < 0]:
        raise ModelError(f"The size of column '{wrong[0]}' must not be negative.")
    if not model.cases:
        raise ModelError("The plate has no load case.")


def _springs(model: m.PlateModel) -> Iterator[_Spring]:
    for wall in model.walls:
        for resisted, spring in (("w", wall.vertical), ("slope", wall.rotation)):
            if not isinstance(spring, str):
                yield wall, resisted, spring / model.D
    yield from ((beam, "curvature", beam.EI / model.D) for beam in model.beams)


@lru_cache(maxsize=1)
class _Factorised:
    """All stiffnesses are divided by D, so that on rigid supports each thickness has the same.

    A rigid column is a spring, and a further force that brings it back to its place.
    """

    def __init__(
        self, structure: Structure, lines: tuple[_Spring, ...], heads: tuple[float, ...], bed: float
    ) -> None:
        self._structure, self._is_rigid = structure, np.isinf(heads)
        self._springs = np.where(self._is_rigid, structure.plan.model.mesh**-2, heads)
        columns, freed = structure.columns, structure.freed
        self._strains = [(k, structure.on_line(line, resisted)) for line, resisted, k in lines]
        self._strains.append((1.0, sparse.diags_array(np.sqrt(self._springs)) @ columns))
        self._bed = bed * structure.bedding if bed else sparse.csr_array((freed.shape[0],) * 2)
        stiffness = structure.bending() + sum((k * (b.T @ b) for k, b in self._strains), self._bed)
        self._factors = splu(
            sparse.csc_array(freed.T @ stiffness @ freed),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )
        self._held = columns[self._is_rigid]
        self._under_unit_forces = self._moved(self._held.T.toarray())

    def _moved(self, forces: Array) -> Array:
        freed = self._structure.freed
        return np.asarray(freed @ self._factors.solve(freed.T @ forces))

    def solve(self, forces: Array) -> tuple[Array, Array, Array]:
        """D times the unknowns, the forces that are left for rigid walls, and those of columns."""
        moved, further, left = np.zeros_like(forces), 0 * (self._held @ forces), forces
        for _ in range(2):  # the second pass takes out the rounding errors of small triangles
            moved += self._moved(left)
            more = np.linalg.solve(self._held @ self._under_unit_forces, self._held @ moved)
            moved, further = moved - self._under_unit_forces @ more, further + more
            left = forces - self._resisting(moved) - self._held.T @ further
        columns = self._springs[:, None] * (self._structure.columns @ moved)
        columns[self._is_rigid] += further
        return moved, left, columns

    def _resisting(self, moved: Array) -> Array:
        springs = sum((k * (b.T @ (b @ moved)) for k, b in self._strains), self._bed @ moved)
        return np.asarray(self._structure.bending_forces(moved) + springs)


def forget() -> None:
    """Drop the meshes and factors that wait for a similar plate."""
    _Factorised.cache_clear()  # type: ignore[attr-defined]
    shared_structure.cache_clear()
    gc.collect()
    if sys.platform == "linux":  # glibc would hold on to the freed 200 MB
        with contextlib.suppress(AttributeError):
            ctypes.CDLL(None).malloc_trim(0)


class Solution:
    def __init__(self, model: m.PlateModel) -> None:
        verify_numbers(model)
        self.model, self.structure = model, (structure := structure_of(model))
        forces = np.array([structure.forces(case) for case in model.cases]).T
        springs = tuple(_springs(model))
        heads = (math.inf if c.vertical == "fixed" else c.vertical / model.D for c in model.columns)
        system = _Factorised(structure, springs, tuple(heads), model.bedding / model.D)
        moved, left, columns = system.solve(forces)
        self._coefficients = structure.spread @ moved  # of D·w
        self._fields: dict[tuple[m.Component, float], Array] = {}
        w = structure.space.dofs.nodal_dofs[0]
        elastic = {
            line.name: k * ((strains := structure.on_line(line, resisted)).T @ (strains @ moved))[w]
            for line, resisted, k in springs
            if resisted != "slope"
        }
        self.reactions = Reactions(structure, left[w], elastic, columns)
        bedded = model.bedding / model.D * (structure.area() @ self._coefficients)
        self._sums = {"loads": forces[w].sum(axis=0), "reactions": self.reactions.total() + bedded}
        self.force_scales: Array = np.abs(forces[w]).sum(axis=0) + [
            sum(abs(load.moment) for load in case.loads if isinstance(load, m.MomentOnEdge))
            for case in model.cases
        ]
        if not (
            np.abs(np.subtract(*self._sums.values())) <= _OUT_OF_BALANCE * self.force_scales
        ).all():
            raise MechanismError(
                "The reactions do not balance the loads: the plate is nearly a mechanism, its "
                "springs are far too soft, or edges and supports leave a sliver between them."
            )

    def values(self, query: m.PlateQuery) -> Array:
        match query:
            case m.AtPlace(component, at, width, along, angle):
                if not width and component not in ("w", "p"):
                    self._verify_finite(at)
                return self.field(component, np.array([at]), width, along, angle)[:, 0]
            case m.OnSupport():
                return self.reactions.on(query)
            case m.UnderBeam():
                return self.reactions.under(query)
            case m.AtCorner():
                return self.reactions.at_corner(query.at)
            case m.InBeam():
                return self._in_beam(query)
            case m.Resultant():
                return np.asarray(self._sums[query.of])
        assert_never(query)

    def field(
        self,
        component: m.Component,
        points: Array,
        width: float = 0.0,
        along: Literal["x", "y"] = "y",
        angle: float = 0.0,
    ) -> Array:
        """By case and point."""
        x, y = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        half = (x if along == "x" else y) * width / 2
        if width < 0:
            raise ModelError("The width of a mean must not be negative.")
        self._verify_one_side(component, points, half)
        if (component, angle) not in self._fields:
            self._fields[component, angle] = self._derived(component, x, y)
        means = self.structure.means(points.astype(float).tobytes(), tuple(half))
        return np.asarray(means @ self._fields[component, angle]).T

    def _derived(self, component: m.Component, x: Array, y: Array) -> Array:
        model, by = self.model, partial(self.structure.space.derived, self._coefficients)
        if component.endswith("_y"):
            x, y = y, x
        match component:
            case "w":
                return by() / model.D
            case "p":
                return by() * model.bedding / model.D
            case "m_x" | "m_y":
                return -by(x, x) - model.nu * by(y, y)
            case "m_xy":
                return -(1 - model.nu) * by(x, y)
        return -by(x, x, x) - by(x, y, y)

    def _in_beam(self, query: m.InBeam) -> Array:
        beam = next((beam for beam in self.model.beams if beam.name == query.beam), None)
        if beam is None:
            raise ModelError(f"The plate has no beam '{query.beam}'.")
        along, _, length = axis(beam)
        if not -TOUCH < query.at < length + TOUCH:
            raise ModelError(f"Beam '{beam.name}' is {length:g} m long, not {query.at:g} m.")
        samples = self.structure.space.at(np.array([beam.start + along * query.at]))
        curvature = samples.integral(samples.terms(along, along)) @ self._coefficients
        return np.asarray(-beam.EI / self.model.D * curvature)

    def _verify_one_side(self, component: m.Component, points: Array, half: Array) -> None:
        """The mean of the two sides of a jump would look like a small force."""
        for line in self.structure.plan.inner:
            clamps = isinstance(line, m.Wall) and line.rotation != "free"
            jumps = component[0] == "v" or (clamps and component[0] == "m")
            is_along = abs(half @ axis(line)[1]) < TOUCH
            if jumps and is_along and (on := lies_on(points, line.start, line.end)).any():
                raise ModelError(
                    f"{component} jumps at {written(points[on][0])}, across '{line.name}'. "
                    "Ask for it on one side, such as at the support's face."
                )

    def _verify_finite(self, at: m.Place) -> None:
        plan, loads = self.structure.plan, (load for c in self.model.cases for load in c.loads)
        ends = (np.array(end) for wall in plan.rigid for end in (wall.start, wall.end))
        peaks: list[Array | m.Place] = [end for end in ends if not plan.is_plain_corner(end)]
        peaks += [corner for corner, angle in plan.corners() if angle > math.pi * NUDGE]
        peaks += [c.at for c in self.model.columns if plan.is_point(c) and not plan.beams_on(c)]
        peaks += [load.at for load in loads if isinstance(load, m.LoadOnPoint)]
        if any(math.dist(peak, at) < 10 * ASIDE for peak in peaks):
            raise ModelError(
                f"At {written(at)} the forces of a thin plate grow without limit as the mesh gets "
                "finer. Ask for their mean over a `width`."
            )
