"""How the nodes' movements deform the members, and whether any movement deforms nothing."""

from collections.abc import Callable
from dataclasses import field
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from calcdoc.classes import dataclass
from calcdoc.mechanics.errors import MechanismError
from calcdoc.mechanics.layout import Layout
from calcdoc.mechanics.quadrature import Floats

Matrix = sparse.csr_array
Solver = Callable[[Floats], Floats]

# A movement that deforms the structure by less than this share of itself counts as free.
LEAST_DEFORMATION = 1e-5


class Linkage(NamedTuple):
    """The supports' axes and the compatibility matrix in them, each with its transpose."""

    axes: Matrix
    axes_t: sparse.csc_array
    B: Matrix
    Bt: Matrix


@dataclass(frozen=True)
class _Geometry:
    """Equal for layouts that differ only in stiffnesses and loads."""

    key: tuple[bytes, ...]
    layout: Layout = field(compare=False)


def linkage(layout: Layout) -> Linkage:
    """Refuses a mechanism. The candidates of a search share one geometry, so it is kept."""
    parts = layout.places, layout.ends, layout.chords, layout.angles
    key = tuple(part.tobytes() for part in (*parts, layout.joints > 0, layout.restraints > 0))
    return _linkage(_Geometry(key, layout))


@lru_cache(maxsize=8)
def _linkage(geometry: _Geometry) -> Linkage:
    members, axes = compatibility(geometry.layout), support_axes(geometry.layout)
    _refuse_mechanism(geometry.layout, members, axes)
    B = sparse.csr_array(members @ axes)
    return Linkage(axes, axes.T, B, sparse.csr_array(B.T))


def block_diagonal(blocks: Floats) -> Matrix:
    """Of blocks that are 3 × 3."""
    size = 3 * len(blocks)
    columns = np.arange(size).reshape(-1, 3).repeat(3, axis=0).ravel()
    return sparse.csr_array((blocks.ravel(), columns, 3 * np.arange(size + 1)), (size, size))


def compatibility(layout: Layout) -> Matrix:
    """The members' basic deformations from the nodes' global displacements."""
    span = np.abs(layout.chords)
    c, s = layout.chords.real / span, layout.chords.imag / span
    zero, one = np.zeros_like(span), np.ones_like(span)
    elongation = np.array([-c, -s, zero, c, s, zero])
    chord_turn = np.array([s, -c, zero, -s, c, zero]) / span
    at_start = chord_turn - np.array([zero, zero, one, zero, zero, zero])
    at_end = np.array([zero, zero, zero, zero, zero, one]) - chord_turn
    entries = np.array([elongation, at_start, at_end]).transpose(2, 0, 1).ravel()
    freedoms = (3 * layout.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
    rows = np.repeat(np.arange(3 * len(span)), 6)
    columns = np.repeat(freedoms, 3, axis=0).ravel()
    return sparse.csr_array((entries, (rows, columns)), (3 * len(span), layout.restraints.size))


def support_axes(layout: Layout) -> Matrix:
    """Global components from components in the supports' own axes."""
    blocks = np.tile(np.eye(3), (len(layout.angles), 1, 1))
    blocks[:, 0, 0] = blocks[:, 1, 1] = np.cos(layout.angles)
    blocks[:, 1, 0] = np.sin(layout.angles)
    blocks[:, 0, 1] = -blocks[:, 1, 0]
    return block_diagonal(blocks)


def factorise(matrix: Matrix) -> Solver:
    """A solver for a symmetric, positive definite matrix."""
    return splu(
        sparse.csc_array(matrix),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0.0,
        options={"SymmetricMode": True},
    ).solve


def softest_mode(solve: Solver, size: int) -> Floats:
    """The unit eigenvector of the smallest eigenvalue, by inverse iteration."""
    mode = np.random.default_rng(0).standard_normal(size)
    for _ in range(4):
        mode = solve(mode)
        mode /= np.linalg.norm(mode)
    return mode


def _refuse_mechanism(layout: Layout, deformations: Matrix, axes: Matrix) -> None:
    """Looks at geometry alone, so that neither loads nor stiffnesses can hide a mechanism."""
    motions, reach = _rigid_motions(layout)
    span = np.abs(layout.chords)[:, None]
    # Every constraint is scaled to a length: a rotation by the lever that it acts through.
    in_members = np.column_stack([np.ones_like(span), span * (layout.joints > 0)])
    in_members[(layout.joints > 0).all(axis=1)] = 0.0
    in_supports = (layout.restraints > 0).astype(float)
    in_supports[:, 2] = reach * ((layout.restraints[:, 2] > 0) | ~layout.has_rotation)
    members = sparse.diags_array(in_members.ravel()) @ deformations
    supports = sparse.diags_array(in_supports.ravel()) @ axes.T
    constraints = sparse.vstack([members, supports]) @ motions
    normal = constraints.T @ constraints
    # The shift lets a singular matrix be factorised without changing its eigenvectors.
    shift = 1e-3 * LEAST_DEFORMATION**2 + 1e-14 * normal.diagonal()
    mode = softest_mode(factorise(sparse.csr_array(normal + sparse.diags_array(shift))), len(shift))
    if np.linalg.norm(constraints @ mode) < LEAST_DEFORMATION:
        raise MechanismError(
            f"The structure is a mechanism, or very nearly one: {describe(layout, motions @ mode)} "
            "without resistance. Check the supports and hinges."
        )


def describe(layout: Layout, movement: Floats) -> str:
    """Names the node that moves most in a global displacement vector."""
    levers = np.array([1.0, 1.0, 1e-3 * np.abs(layout.chords).min()])
    sizes = np.abs(movement.reshape(-1, 3)) * levers
    node, direction = divmod(int(np.argmax(sizes > 0.999 * sizes.max())), 3)
    verb = ("move in x", "move in y", "turn")[direction]
    return f"node '{layout.model.nodes[node].name}' can {verb}"


def _rigid_motions(layout: Layout) -> tuple[Matrix, Floats]:
    """The node displacements from the motions of the rigidly joined parts, and each part's size.

    Treating a part as one body keeps a finely divided beam from looking like a near mechanism.
    """
    nodes = len(layout.places)
    start, end = layout.ends[(layout.joints > 0).all(axis=1)].T
    links = sparse.csr_array((np.ones(len(start)), (start, end)), (nodes, nodes))
    count, part = connected_components(links, directed=False)
    centres = np.zeros(count, dtype=complex)
    np.add.at(centres, part, layout.places)
    arms = layout.places - (centres / np.bincount(part))[part]
    sizes = np.zeros(count)
    np.maximum.at(sizes, part, np.abs(arms))
    np.maximum.at(sizes, part[layout.ends], np.abs(layout.chords)[:, None])
    reach = sizes[part]
    blocks = np.tile(np.eye(3), (nodes, 1, 1))
    blocks[:, :, 2] = np.column_stack([-arms.imag, arms.real, np.ones(nodes)]) / reach[:, None]
    motions = sparse.bsr_array((blocks, part, np.arange(nodes + 1)), (3 * nodes, 3 * count))
    return sparse.csr_array(motions), reach
