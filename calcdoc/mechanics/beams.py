"""One member as a simple beam over its chord, by the force method.

Its three basic forces are the force along the chord and the bending moments at start and end. The
matching deformations are the chord's elongation and the two end rotations against the chord.

With R the force on the cut face that looks along the tangent t, and m a distributed moment:

    R' = -q      M' = -t × R - m      rotation' = M/EI + curvature      u' = t (strain + i rotation)

Each is a plain integral of the one before, whatever the shape of the axis or the section.
"""

from typing import NamedTuple

import numpy as np

from calcdoc.mechanics.quadrature import Floats, Vectors
from calcdoc.mechanics.sampling import Actions, Grid, along


class SimpleBeam(NamedTuple):
    """The state under the member's own loads, with all basic forces zero."""

    R: Vectors
    M: Floats
    on_start: Vectors
    on_end: Vectors


class Fields(NamedTuple):
    N: Floats
    V: Floats
    M: Floats
    ux: Floats
    uy: Floats
    w: Floats
    rotation: Floats


def dot(a: Vectors, b: Vectors) -> Floats:
    return a.real * b.real + a.imag * b.imag


def cross(a: Vectors, b: Vectors) -> Floats:
    return a.real * b.imag - a.imag * b.real


def simple_beam(grid: Grid, actions: Actions) -> SimpleBeam:
    R, R_end = grid.integrate(-actions.line, -actions.forces)
    M, M_end = grid.integrate(-cross(grid.tangents, R) - actions.couples, -actions.moments)
    # The force across the chord at the start that brings the end moment back to zero.
    R_start = 1j * M_end / grid.chords.conj()
    M = M - cross(grid.offsets, along(R_start))
    return SimpleBeam(R + along(R_start), M, R_start, -(R_end + R_start))


def flexibilities(grid: Grid) -> tuple[Floats, Floats]:
    """The 3 × 3 flexibility of each member from bending, and from axial strain."""
    states = [
        _basic_state(grid, unit.repeat(len(grid.rods), axis=0)) for unit in np.eye(3)[:, None]
    ]
    M = np.array([M for _, M in states])
    N = np.array([dot(grid.tangents, R) for R, _ in states])
    work = "imnp,jmnp->mij"
    return np.einsum(work, M, M * grid.ds / grid.EI), np.einsum(work, N, N * grid.ds / grid.EA)


def free_deformations(grid: Grid, actions: Actions, beam: SimpleBeam) -> tuple[Floats, Floats]:
    """The simple beam's basic deformations: all but those from N/EA, and those from N/EA."""
    _, _, u_end, rotation_end = _bend(grid, actions, beam.M, actions.strain)
    stretch = grid.tangents * (dot(grid.tangents, beam.R) * grid.ds / grid.EA)
    return (
        _against_chord(grid, u_end, rotation_end),
        _against_chord(grid, stretch.sum(axis=(1, 2)), np.zeros(len(u_end))),
    )


def fields(
    grid: Grid,
    actions: Actions,
    basic: Floats,
    ends: Vectors,
    locked: Floats | None,
    beam: SimpleBeam | None = None,
) -> Fields:
    """Forces and displacements, given the basic forces and the translations of both nodes.

    Where axial strain is neglected, only the `locked` basic forces stretch the axis. The simple
    `beam` is given where it is known already.
    """
    beam = beam or simple_beam(grid, actions)
    R_basic, M_basic = _basic_state(grid, basic)
    R, M = beam.R + R_basic, beam.M + M_basic
    N = dot(grid.tangents, R)
    stretching = N if locked is None else dot(grid.tangents, _basic_state(grid, locked)[0])
    u, rotation, u_end, _ = _bend(grid, actions, M, actions.strain + stretching / grid.EA)
    # Turning the whole member onto its end node needs no node rotation, so hinges need no care.
    turn = along(((ends[:, 1] - ends[:, 0] - u_end) / grid.chords).imag)
    u = u + along(ends[:, 0]) + 1j * turn * grid.offsets
    V = -cross(grid.tangents, R) - actions.couples
    return Fields(N, V, M, u.real, u.imag, -cross(grid.tangents, u), rotation + turn)


def _basic_state(grid: Grid, basic: Floats) -> tuple[Vectors, Floats]:
    force, M_start, M_end = basic.T
    span = np.abs(grid.chords)
    R = along(grid.chords / span * (force - 1j * (M_end - M_start) / span))
    return R, along(M_start) - cross(grid.offsets, R)


def _bend(
    grid: Grid, actions: Actions, M: Floats, strain: Floats
) -> tuple[Vectors, Floats, Vectors, Floats]:
    """Translation and rotation along a member clamped at its start, and both at its end."""
    rotation, rotation_end = grid.integrate(M / grid.EI + actions.curvature, actions.kinks)
    u, u_end = grid.integrate(grid.tangents * (strain + 1j * rotation), actions.slips)
    return u, rotation, u_end, rotation_end


def _against_chord(grid: Grid, u_end: Vectors, rotation_end: Floats) -> Floats:
    relative = u_end / grid.chords
    elongation = relative.real * np.abs(grid.chords)
    return np.array([elongation, relative.imag, rotation_end - relative.imag]).T
