"""The stiffness matrix of the whole frame, factorised once.

With basic forces q, displacements u, flexibility F and compatibility matrix B, a solution meets

    Bᵀ q + springs = loads          B u = F q + free deformations

The stiffness matrix Bᵀ F⁻¹ B only supplies corrections until both hold. That wins back the digits
that very stiff members cost. It also makes neglecting axial strain exact: the matrix keeps a small
share of the axial flexibility, the equations have none.
"""

from functools import lru_cache

import numpy as np
from scipy import sparse

from calcdoc.classes import dataclass
from calcdoc.mechanics import beams, kinematics
from calcdoc.mechanics.errors import MechanicsError, MechanismError, ModelError
from calcdoc.mechanics.kinematics import block_diagonal
from calcdoc.mechanics.layout import Layout
from calcdoc.mechanics.quadrature import Floats
from calcdoc.mechanics.sampling import Actions, Grid, grids

# The last correction as a share of the largest force: what is aimed at, and what is accepted.
CONVERGED = 1e-12
ACCEPTED = 1e-9
MOST_CORRECTIONS = 200
# The share of the largest force or movement that rounding may reach, on any processor.
ROUNDING = 1e-10
# Newtons. No more is taken for the rounding of imposed deformations, however stiff the members.
NO_FORCE = 1e-3
# The smallest eigenvalue of the scaled matrix that double precision can still correct from.
LEAST_STIFFNESS = 1e-14
# How much stiffer than in bending the matrix makes a typical inextensible member.
PENALTY = 1e5


class Demand:
    """The right-hand sides of the equations. Arrays are (node or member, 3, load case)."""

    def __init__(self, layout: Layout, cases: int) -> None:
        self._ends = layout.ends
        self.loads = np.zeros((len(layout.places), 3, cases))
        self.settlements = np.zeros_like(self.loads)
        self.deformations = np.zeros((len(layout.rods), 3, cases))
        self.stretches = np.zeros_like(self.deformations)

    def add(self, grid: Grid, actions: Actions, case: int = 0) -> beams.SimpleBeam:
        """Adds the loads on the members of a grid to one load case."""
        beam = beams.simple_beam(grid, actions)
        for nodes, force in zip(
            self._ends[grid.indices].T, (beam.on_start, beam.on_end), strict=True
        ):
            np.add.at(self.loads, (nodes, 0, case), force.real)
            np.add.at(self.loads, (nodes, 1, case), force.imag)
        deformations, stretches = beams.free_deformations(grid, actions, beam)
        self.deformations[grid.indices, :, case] = deformations
        self.stretches[grid.indices, :, case] = stretches
        return beam


@dataclass(frozen=True)
class Response:
    """Global results by (node or member, 3), with a last axis of load cases if there are many.

    `locked` is the part of the basic forces that imposed strains cause where inextensible members
    cannot give way. It is None if axial strain counts. `noise` is the force and the length below
    which a result is rounding.
    """

    displacements: Floats
    reactions: Floats
    basic: Floats
    locked: Floats | None
    noise: Floats

    def combined(self, factors: Floats) -> "Response":
        locked = None if self.locked is None else self.locked @ factors
        results = self.displacements @ factors, self.reactions @ factors, self.basic @ factors
        return Response(*results, locked, self.noise @ np.abs(factors))

    def fields(
        self, layout: Layout, grid: Grid, actions: Actions, beam: beams.SimpleBeam | None = None
    ) -> beams.Fields:
        moved = self.displacements[layout.ends[grid.indices]]
        locked = None if self.locked is None else self.locked[grid.indices]
        ends = moved[..., 0] + 1j * moved[..., 1]
        return beams.fields(grid, actions, self.basic[grid.indices], ends, locked, beam)


class Stiffness:
    """Works in the supports' axes; takes loads and gives results in global ones."""

    def __init__(self, layout: Layout) -> None:
        self._axes, self._axes_t, self._B, self._Bt = kinematics.linkage(layout)
        self.layout = layout
        self._extensible = layout.model.axial_strain
        bending, axial = _flexibilities(layout)
        self._axial_share = 1.0 if self._extensible else _axial_share(layout, bending, axial)
        self._F = block_diagonal(bending + axial if self._extensible else bending)
        self._k = block_diagonal(_invert(layout, bending + self._axial_share * axial))

        restraints = layout.restraints.reshape(-1, 1)
        self._held, self._fixed = restraints > 0, np.isinf(restraints)
        self._springs = np.where(self._fixed, 0.0, restraints)
        free = ~np.isinf(layout.restraints)
        free[:, 2] &= layout.has_rotation
        self._free = np.flatnonzero(free)
        # Moments are compared with forces through a typical length.
        lever = float(np.median(np.abs(layout.chords)))
        self._basic_as_force = np.tile([1, 1 / lever, 1 / lever], len(layout.rods))[:, None]
        self._load_as_force = np.tile([1, 1, 1 / lever], len(layout.places))[:, None]
        self._factorise()

    def solve(self, demand: Demand) -> Response:
        cases = demand.loads.shape[-1]
        loads = self._axes_t @ _columns(demand.loads)
        settlements = _columns(demand.settlements)
        deformations, stretches = _columns(demand.deformations), _columns(demand.stretches)

        u = np.where(self._fixed, settlements, 0.0)
        misfit = self._B @ u - deformations - self._axial_share * stretches
        # Imposed deformations may cause no force at all, and still set the size of the noise.
        imposed = 1e-3 * self._axial_share * self._largest(self._k @ misfit)
        imposed += 1e-3 * np.abs(self._springs * settlements * self._load_as_force).max(axis=0)
        applied = np.abs(loads * self._load_as_force).max(axis=0)
        floor = imposed + applied
        du, q = self._correction(loads - self._springs * (u - settlements), misfit)
        u += du
        if self._extensible:
            deformations = deformations + stretches

        # Where inextensible members jam, every round adds the same self-stress. So it is the
        # change in the correction that has to vanish, and the repeats are taken out again.
        repeat, error, rounds = np.zeros_like(q), np.inf, 1
        while True:
            unbalanced = loads - self._Bt @ q - self._springs * (u - settlements)
            du, dq = self._correction(unbalanced, self._B @ u - self._F @ q - deformations)
            u, q, rounds = u + du, q + dq, rounds + 1
            change = dq - repeat
            if not self._extensible:
                repeat = dq
            scale = floor + self._largest(q - rounds * repeat) + 1e-3 * self._largest(repeat)
            shares = np.abs(change * self._basic_as_force) / np.where(scale > 0, scale, 1.0)
            previous, error = error, shares.max(initial=0.0)
            if error <= CONVERGED or previous <= error <= ACCEPTED:
                break
            if rounds > MOST_CORRECTIONS:
                raise self._unsolvable(int(shares.max(axis=1).argmax()) // 3)

        locked = self._axial_share * repeat
        q += locked - rounds * repeat
        reactions = np.where(self._held, self._Bt @ q - loads, 0.0)
        nodes, members = demand.loads.shape, (len(self.layout.rods), 3, cases)
        force = ROUNDING * (applied + self._largest(q)) + np.minimum(ROUNDING * imposed, NO_FORCE)
        length = ROUNDING * np.abs(u / self._load_as_force).max(axis=0)
        return Response(
            (self._axes @ u).reshape(nodes),
            (self._axes @ reactions).reshape(nodes),
            q.reshape(members),
            None if self._extensible else locked.reshape(members),
            np.array([force, length]),
        )

    def _correction(self, unbalanced: Floats, misfit: Floats) -> tuple[Floats, Floats]:
        du = np.zeros_like(unbalanced)
        if self._free.size:
            forces = (unbalanced - self._Bt @ (self._k @ misfit))[self._free]
            du[self._free] = self._scale[:, None] * self._solve(self._scale[:, None] * forces)
        return du, self._k @ (self._B @ du + misfit)

    def _largest(self, basic: Floats) -> Floats:
        return np.asarray(np.abs(basic * self._basic_as_force).max(axis=0))

    def _factorise(self) -> None:
        if not self._free.size:
            return
        whole = sparse.csr_array(self._Bt @ self._k @ self._B)
        if self._springs.any():
            whole = sparse.csr_array(whole + sparse.diags_array(self._springs.ravel()))
        scaled = whole[self._free][:, self._free]
        self._scale = 1 / np.sqrt(scaled.diagonal())
        scaled.data *= self._scale.repeat(np.diff(scaled.indptr))
        scaled.data *= self._scale[scaled.indices]
        self._solve = kinematics.factorise(sparse.csr_array(scaled + _shift(self._free.size)))
        mode = kinematics.softest_mode(self._solve, self._free.size)
        if not mode @ (scaled @ mode) > LEAST_STIFFNESS:
            movement = np.zeros(len(self._springs))
            movement[self._free] = self._scale * mode
            raise MechanismError(
                "The structure is very nearly a mechanism: "
                f"{kinematics.describe(self.layout, self._axes @ movement)} against a stiffness "
                "that is lost beside the others. Check for very soft or very stiff parts."
            )

    def _unsolvable(self, rod: int) -> MechanicsError:
        name = self.layout.rods[rod].member.name
        if self._extensible:
            return MechanismError(
                f"The forces in member '{name}' cannot be found accurately: "
                "the stiffnesses around it differ too much."
            )
        return MechanicsError(
            f"Axial strain cannot be neglected in member '{name}': it lies almost straight "
            "between fixed points, or the stiffnesses around it differ too much."
        )


@lru_cache(maxsize=16)
def _shift(size: int) -> kinematics.Matrix:
    """It keeps the pivots from vanishing; the corrections remove its effect."""
    return sparse.csr_array(0.1 * LEAST_STIFFNESS * sparse.eye_array(size))


def _columns(array: Floats) -> Floats:
    return array.reshape(3 * len(array), array.shape[-1])


def _flexibilities(layout: Layout) -> tuple[Floats, Floats]:
    bending, axial = np.zeros((2, len(layout.rods), 3, 3))
    for places, grid in grids(layout.rods, [rod.cuts for rod in layout.rods]):
        bending[places], axial[places] = beams.flexibilities(grid)
    bending[:, [1, 2], [1, 2]] += 1 / np.where(layout.joints > 0, layout.joints, np.inf)
    return bending, axial


def _axial_share(layout: Layout, bending: Floats, axial: Floats) -> float:
    """One share for all members, so that redundant axial forces still divide by EA."""
    across = bending[:, 1, 1] * np.abs(layout.chords) ** 2 / 4
    return float(np.clip(np.median(across / axial[:, 0, 0]) / PENALTY, 1 / PENALTY, 0.1))


def _invert(layout: Layout, flexibility: Floats) -> Floats:
    """The members' stiffnesses, with the moments at hinges held at zero."""
    acts = np.column_stack([np.ones(len(flexibility), dtype=bool), layout.joints > 0])
    both = acts[:, :, None] & acts[:, None, :]
    flexibility = np.where(both, flexibility, np.eye(3))
    with np.errstate(all="ignore"):
        roots = np.sqrt(np.einsum("mii->mi", flexibility))
        regular = np.linalg.det(flexibility / roots[:, :, None] / roots[:, None, :]) > 1e-13
    for index in np.flatnonzero(~regular):
        name = layout.rods[index].member.name
        raise ModelError(f"The stiffnesses within member '{name}' are too far apart to work with.")
    return np.asarray(np.linalg.inv(flexibility) * both)
