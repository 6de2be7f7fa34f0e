"""Members and their loads at the Gauss points, many members at a time.

Arrays have the shape (member, piece, point); what happens at the cuts has (member, cut).
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from calcdoc.mechanics.layout import Rod
from calcdoc.mechanics.loading import LOCAL, PROJECTED, RodLoads
from calcdoc.mechanics.profiles import properties, row_of, sections_of
from calcdoc.mechanics.quadrature import (
    RUNNING,
    WEIGHTS,
    Floats,
    Vectors,
    gauss_points,
    half_lengths,
)

Scalar = TypeVar("Scalar", np.float64, np.complex128)

# Keeps the arrays of one grid in the processor's cache, and memory flat.
PIECES_PER_GRID = 2000


class Grid:
    """The geometry and stiffness of members that have the same number of pieces."""

    def __init__(self, rods: Sequence[Rod], cuts: Sequence[Sequence[float]]) -> None:
        self.rods = rods
        self.indices = np.array([rod.index for rod in rods])
        self.chords: Vectors = np.array([rod.axis.chord for rod in rods])
        self.cuts: Floats = np.array(cuts)
        self.s = gauss_points(self.cuts)
        self.halves = half_lengths(self.cuts)
        self.ds: Floats = self.halves * WEIGHTS

        # Straight and prismatic is the rule; the exceptions are filled in one by one.
        self.tangents: Vectors = along(self.chords / np.abs(self.chords)) * np.ones(self.s.shape)
        self.offsets: Vectors = self.tangents * self.s
        rows = np.array([row_of(sections_of(rod.member)[0]) for rod in rods], dtype=float)
        values = rows[:, None, None, :]
        if unusual := [row for row, rod in enumerate(rods) if not rod.is_plain]:
            values = np.tile(values, (1, *self.s.shape[1:], 1))
            for row in unusual:
                self.offsets[row], self.tangents[row] = rods[row].axis.trace(self.s[row])
                values[row] = properties(rods[row].member, self.s[row], self.tangents[row])
        self.EA, self.EI, self.weight, self.depth = (values[..., i] for i in range(4))

    def integrate(
        self, rate: NDArray[Scalar], jumps: NDArray[Scalar]
    ) -> tuple[NDArray[Scalar], NDArray[Scalar]]:
        """The running integral of a rate with jumps at the cuts, and its value past the end."""
        return running_integral(self.halves, rate, jumps)


grid_of = lru_cache(maxsize=16)(Grid)  # most load cases and combinations have the same cuts


@dataclass(frozen=True)
class Actions:
    """Everything that acts on the members of a grid, in global axes."""

    line: Vectors
    couples: Floats
    strain: Floats
    curvature: Floats
    forces: Vectors
    moments: Floats
    slips: Vectors
    kinks: Floats


def along(per_member: NDArray[Scalar]) -> NDArray[Scalar]:
    """One value for each member, shaped to combine with samples."""
    return per_member[:, None, None]


def running_integral(
    halves: Floats, rate: NDArray[Scalar], jumps: NDArray[Scalar]
) -> tuple[NDArray[Scalar], NDArray[Scalar]]:
    scaled = (rate * halves).reshape(-1, len(WEIGHTS))
    steps = jumps.copy()
    steps[:, 1:] += (scaled @ WEIGHTS).reshape(rate.shape[:2])
    past_cuts = steps.cumsum(axis=1)
    return past_cuts[:, :-1, None] + (scaled @ RUNNING).reshape(rate.shape), past_cuts[:, -1]


def grids(rods: Sequence[Rod], cuts: Sequence[Sequence[float]]) -> Iterator[tuple[list[int], Grid]]:
    """Members gathered into grids, each with the places of its members in `rods`."""
    by_count: defaultdict[int, list[int]] = defaultdict(list)
    for place, own_cuts in enumerate(cuts):
        by_count[len(own_cuts) - 1].append(place)
    for count, places in by_count.items():
        size = max(1, PIECES_PER_GRID // count)
        for first in range(0, len(places), size):
            chunk = places[first : first + size]
            yield (
                chunk,
                grid_of(tuple([rods[i] for i in chunk]), tuple([tuple(cuts[i]) for i in chunk])),
            )


def only_couples(grid: Grid, couples: Floats) -> Actions:
    """Distributed moments and nothing else."""
    nothing, at_cuts = np.zeros(grid.s.shape), np.zeros(grid.cuts.shape)
    no_vectors = at_cuts.astype(complex)
    line = nothing.astype(complex)
    return Actions(line, couples, nothing, nothing, no_vectors, at_cuts, no_vectors, at_cuts)


def actions_on(grid: Grid, loads: Sequence[RodLoads]) -> Actions:
    """Samples the loads of each member. The grid must be cut wherever they start, end or jump."""
    uniform = [
        (own.weight_factor, own.strain, own.curvature, own.strain_difference) for own in loads
    ]
    weight_factor, strain, curvature, difference = np.array(uniform).T[:, :, None, None]
    jumps = np.zeros((*grid.cuts.shape, 4), dtype=complex)
    if listed := [(row, *jump) for row, own in enumerate(loads) for jump in own.jumps]:
        table = np.array(listed)
        rows = table[:, 0].real.astype(int)
        nearest = np.abs(grid.cuts[rows] - table[:, 1:2].real).argmin(axis=1)
        np.add.at(jumps, (rows, nearest), table[:, 2:])
    return Actions(
        line=_line_loads(grid, loads) - 1j * weight_factor * grid.weight,
        couples=np.zeros(grid.s.shape),
        strain=strain,
        curvature=curvature + difference / grid.depth,
        forces=jumps[..., 0],
        moments=jumps[..., 1].real,
        slips=jumps[..., 2],
        kinks=jumps[..., 3].real,
    )


def _line_loads(grid: Grid, loads: Sequence[RodLoads]) -> Vectors:
    line = np.zeros(grid.s.shape, dtype=complex)
    listed = [(row, *spread) for row, own in enumerate(loads) for spread in own.spreads]
    if not listed:
        return line
    table = np.array(listed)
    rows, axes = table[:, 0].real.astype(int), table[:, 3].real
    start, end = along(table[:, 1].real), along(table[:, 2].real)
    first, last = along(table[:, 4]), along(table[:, 5])
    s, tangents = grid.s[rows], grid.tangents[rows]
    covered = (start < s) & (s < end)
    q = covered * (first + (last - first) * ((s - start) / (end - start)))
    kinds = axes.tolist()
    if LOCAL in kinds:
        q[axes == LOCAL] *= tangents[axes == LOCAL]
    if PROJECTED in kinds:
        chosen = axes == PROJECTED
        halves, shadow = grid.halves[rows[chosen]], covered[chosen] * tangents[chosen]
        qx = _projected(halves, np.abs(shadow.imag), first[chosen].real, last[chosen].real)
        qy = _projected(halves, np.abs(shadow.real), first[chosen].imag, last[chosen].imag)
        q[chosen] = qx + 1j * qy
    np.add.at(line, rows, q)
    return line


def _projected(halves: Floats, shadow: Floats, first: Floats, last: Floats) -> Floats:
    """The load per length of axis, where `shadow` is the projected length of a unit of axis."""
    no_jumps = np.zeros((len(shadow), shadow.shape[1] + 1))
    passed, whole = running_integral(halves, shadow, no_jumps)
    share: Floats = passed / along(np.where(whole > 0, whole, 1.0))
    return shadow * (first + (last - first) * share)
