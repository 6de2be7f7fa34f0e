"""Second-order theory and buckling, on top of the first-order solver.

An axial force N on an axis that has turned by φ acts like a distributed moment -N φ. Let T(φ) be
the first-order rotations under that moment. Then second-order theory is φ = φ₁ + T(φ), and the
critical load factor is the inverse of the largest eigenvalue of T. As φ is known at every Gauss
point, buckling between the nodes, haunches, curves and hinges need no special treatment.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse.linalg import ArpackError, LinearOperator, eigs, gmres

from calcdoc.classes import dataclass
from calcdoc.mechanics.beams import Fields
from calcdoc.mechanics.errors import BucklingError, MechanicsError
from calcdoc.mechanics.layout import with_cuts
from calcdoc.mechanics.loading import Loading, RodLoads
from calcdoc.mechanics.model import Load
from calcdoc.mechanics.quadrature import Floats
from calcdoc.mechanics.sampling import actions_on, grids, only_couples
from calcdoc.mechanics.state import State, traces
from calcdoc.mechanics.stiffness import Demand, Response, Stiffness

# The largest h √(|N|/EI) of a piece of length h, and the most parts a piece is cut into for it.
LONGEST_WAVE = 3.0
MOST_PARTS = 200
MOST_ROUNDS = 60
TOLERANCE = 1e-9


class Buckling(NamedTuple):
    """The factor on all loads, the member that drives the mode, and the mode (about 1 m large)."""

    factor: float
    member: str
    mode: State


class _Mode(NamedTuple):
    """The distributed moments stand for the shape, which few callers need."""

    factor: float
    member: str
    couples: Floats


@dataclass(frozen=True)
class Outcome:
    response: Response
    fields: list[Fields]

    def samples(self, name: str) -> Floats:
        return np.concatenate([getattr(fields, name).ravel() for fields in self.fields])

    def axial_forces(self) -> Floats:
        """N, without the rounding noise that would pass for a slight compression."""
        N = self.samples("N")
        largest = max(np.abs(N).max(), np.abs(self.response.basic).max())
        return np.where(np.abs(N) > 1e-11 * largest, N, 0.0)


class SampledFrame:
    """All members under one loading. Samples of the whole frame are one flat vector."""

    def __init__(
        self, stiffness: Stiffness, loading: Loading, cuts: Sequence[Sequence[float]] | None = None
    ) -> None:
        self.stiffness, self.layout, self.loading = stiffness, stiffness.layout, loading
        rods = self.layout.rods
        loads = [loading.rods.get(rod.index, RodLoads()) for rod in rods]
        self.cuts = cuts or [with_cuts(rod.cuts, loads[rod.index].cuts) for rod in rods]
        self.grids = [grid for _, grid in grids(rods, self.cuts)]
        self.actions = [actions_on(grid, [loads[i] for i in grid.indices]) for grid in self.grids]
        self.ds = np.concatenate([grid.ds.ravel() for grid in self.grids])
        self._starts = [0, *accumulate(grid.s.size for grid in self.grids)]
        self.owners = np.concatenate([np.repeat(g.indices, g.s[0].size) for g in self.grids])

    def respond(self, couples: Floats | None = None, *, loaded: bool = True) -> Outcome:
        """First-order results under distributed moments, with or without the loads."""
        demand = Demand(self.layout, 1)
        if loaded:
            demand.loads[..., 0] = self.loading.nodal
            demand.settlements[..., 0] = self.loading.settlements
        parts = self._split(np.zeros_like(self.ds) if couples is None else couples)
        acting = [
            (grid, replace(actions, couples=part) if loaded else only_couples(grid, part))
            for grid, actions, part in zip(self.grids, self.actions, parts, strict=True)
        ]
        loaded_beams = [(grid, actions, demand.add(grid, actions)) for grid, actions in acting]
        response = self.stiffness.solve(demand).combined(np.ones(1))
        return Outcome(response, [response.fields(self.layout, *one) for one in loaded_beams])

    def sway(self, N: Floats, rotation: Floats) -> Floats:
        """The operator T."""
        return self.respond(-N * rotation.ravel(), loaded=False).samples("rotation")

    def refined(self, N: Floats) -> "SampledFrame":
        """This frame, cut finely enough for the waves that go with N."""
        cuts = list(self.cuts)
        for grid, waves in zip(self.grids, self._waves(N), strict=True):
            parts = np.clip(np.ceil(waves / LONGEST_WAVE), 1, MOST_PARTS).astype(int)
            for row in np.flatnonzero(parts.max(axis=1) > 1):
                marks = np.concatenate([[0], np.cumsum(parts[row])])
                finer = np.interp(np.arange(marks[-1] + 1), marks, grid.cuts[row])
                cuts[grid.indices[row]] = finer.tolist()
        return self if cuts == self.cuts else SampledFrame(self.stiffness, self.loading, cuts)

    def refuse_unresolved(self, N: Floats) -> None:
        for grid, waves in zip(self.grids, self._waves(N), strict=True):
            for row in np.flatnonzero(waves.max(axis=1) > 2 * LONGEST_WAVE):
                name = grid.rods[int(row)].member.name
                raise MechanicsError(
                    f"Member '{name}' has too little bending stiffness for second-order theory "
                    "at its axial force. Give it a realistic EI."
                )

    def state(
        self, outcome: Outcome, loads: Sequence[tuple[Load, float]] = (), sway_moment: float = 0.0
    ) -> State:
        places = {
            rod.index: trace
            for grid, fields in zip(self.grids, outcome.fields, strict=True)
            for rod, trace in zip(grid.rods, traces(grid.cuts, fields), strict=True)
        }
        return State(self.layout, outcome.response, lambda r: places[r.index], loads, sway_moment)

    def _waves(self, N: Floats) -> list[Floats]:
        return [
            np.sqrt(np.abs(part) / grid.EI).max(axis=2) * np.diff(grid.cuts)
            for grid, part in zip(self.grids, self._split(N), strict=True)
        ]

    def _split(self, samples: Floats) -> list[Floats]:
        parts = (samples[start:end] for start, end in pairwise(self._starts))
        return [part.reshape(grid.s.shape) for grid, part in zip(self.grids, parts, strict=True)]


def buckling(stiffness: Stiffness, loading: Loading) -> Buckling | None:
    """The lowest buckling mode under the first-order axial forces; None without compression."""
    frame = SampledFrame(stiffness, loading)
    N = frame.respond().axial_forces()
    found = _lowest_mode(frame, N)
    if found and (finer := frame.refined(found.factor * N)) is not frame:
        frame, found = finer, _lowest_mode(finer, finer.respond().axial_forces())
    if found is None:
        return None
    shape = frame.respond(found.couples, loaded=False)
    moves = np.append(
        np.hypot(shape.samples("ux"), shape.samples("uy")),
        np.hypot(*shape.response.displacements[:, :2].T),
    )
    mode = frame.respond(found.couples / moves.max(), loaded=False)
    return Buckling(found.factor, found.member, frame.state(mode))


def second_order(
    stiffness: Stiffness, loading: Loading, loads: Sequence[tuple[Load, float]], label: str
) -> State:
    """Equilibrium on the deformed frame, with the axial forces iterated until they agree."""
    frame = SampledFrame(stiffness, loading)
    outcome = frame.respond()
    if (finer := frame.refined(outcome.axial_forces())) is not frame:
        frame, outcome = finer, finer.respond()
    N = outcome.axial_forces()
    first = rotation = outcome.samples("rotation")
    weakest = _refuse_buckled(frame, N, label)
    frame.refuse_unresolved(N)
    for _ in range(MOST_ROUNDS):
        rotation, solved = _amplify(frame, N, first, rotation)
        if not solved:
            break
        couples = -N * rotation
        outcome = frame.respond(couples)
        previous, N = N, outcome.axial_forces()
        # Judged by its effect, a change in an N that is mere noise does not count.
        change = np.abs((N - previous) * rotation).max()
        size = max(np.abs(outcome.samples("V")).max(), np.abs(couples).max())
        if change <= TOLERANCE * size or np.abs(frame.sway(N - previous, rotation)).max() < 1e-14:
            _refuse_buckled(frame, N, label)
            frame.refuse_unresolved(N)
            return frame.state(outcome, loads, float(couples @ frame.ds))
    where = f", close to the buckling of member '{weakest.member}'" if weakest else ""
    raise BucklingError(f"Second-order theory finds no stable equilibrium under {label}{where}.")


def _amplify(frame: SampledFrame, N: Floats, first: Floats, guess: Floats) -> tuple[Floats, bool]:
    size = len(first)
    operator = LinearOperator((size, size), lambda x: x - frame.sway(N, x), dtype=np.float64)
    rotation, failed = gmres(operator, first, guess, rtol=TOLERANCE / 100, restart=400, maxiter=3)
    return rotation, not failed


def _refuse_buckled(frame: SampledFrame, N: Floats, label: str) -> _Mode | None:
    # A rough eigenvalue is much quicker, and settles all but the close cases.
    found = _lowest_mode(frame, N, rough=True)
    if found is None or found.factor < 2:
        found = _lowest_mode(frame, N)
    if found and found.factor <= 1 + 1000 * TOLERANCE:
        raise BucklingError(
            f"The structure buckles under {label}, led by member '{found.member}': "
            f"the critical load factor is {found.factor:.4g}."
        )
    return found


def _lowest_mode(frame: SampledFrame, N: Floats, *, rough: bool = False) -> _Mode | None:
    if N.min() >= 0:
        return None
    size, peak = len(N), float(np.abs(N).max())
    start = frame.sway(N / peak, np.random.default_rng(0).standard_normal(size))
    # The eigenvalues are brought near 1, since the stopping rule is absolute for tiny ones.
    unit = N / peak / np.abs(start).max()
    operator = LinearOperator((size, size), lambda x: frame.sway(unit, x), dtype=np.float64)
    width, tolerance = (8, 1e-3) if rough else (30, TOLERANCE)
    try:
        values, vectors = eigs(
            operator, 1, which="LR", v0=start, ncv=min(size, width), tol=tolerance,
            maxiter=3 if rough else 300,
        )  # fmt: skip
    except ArpackError:
        if rough:
            return None
        name = frame.layout.rods[frame.owners[N.argmin()]].member.name
        raise MechanicsError(
            f"The critical load cannot be found: the compression in member '{name}' is slight "
            "beside the tension in very slender members. Give those a realistic EI."
        ) from None
    inverse = float(values[0].real * peak * np.abs(start).max())
    if inverse < 1e-12:
        return None
    vector = vectors[:, 0]
    rotation = (vector / vector[np.abs(vector).argmax()]).real
    work = np.bincount(frame.owners, -N * rotation**2 * frame.ds)
    leader = frame.layout.rods[int(np.argmax(work > 0.999 * work.max()))]
    return _Mode(1 / inverse, leader.member.name, -N * rotation)
