"""Lateral-torsional buckling of a straight bar, by finite elements with warping.

The section is symmetric about its strong axis. With the sideways movement v and the twist θ, the
bar buckles where ½∫(EI_z v″² + GI_t θ′² + EI_w θ″²) + ∫(M v″ θ − ½ q z θ²) can reach zero.
Heights z point to the side that a positive moment compresses.
"""

import math
from itertools import pairwise

import numpy as np
from scipy.linalg import LinAlgError, cholesky, solve_triangular

from calcdoc.classes import dataclass
from calcdoc.mechanics.errors import MechanismError, ModelError
from calcdoc.mechanics.quadrature import Floats

_ELEMENTS = 12  # on the longest stretch between restraints
_NEAR = 1e-4  # of the length: restraints that are closer share a node
_STABLE = 1e-7  # of the opposite eigenvalue: below it lies only noise
_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
# Value and slope at the start, then at the end, by powers of the share of the length.
_HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T


@dataclass(frozen=True)
class Bar:
    """Stiffnesses and restraints, at distances from the start. No restraint prevents warping.

    A fork prevents v and θ, and a clamp also v′. A hinge passes on only the shear and the torque.
    `held` is the height of a line that cannot move sideways.
    """

    EI_z: float
    GI_t: float
    EI_w: float
    forks: tuple[float, ...] = ()
    clamps: tuple[float, ...] = ()
    hinges: tuple[float, ...] = ()
    held: float | None = None


class Tilting:
    """One bar under any moment line that is known at `stations`. A jump has two at one place."""

    def __init__(self, bar: Bar, stations: Floats) -> None:
        if not (0 < bar.EI_z < math.inf and 0 < bar.GI_t < math.inf and 0 <= bar.EI_w < math.inf):
            raise ModelError("EI_z and GI_t must be positive, and EI_w must not be negative.")
        self._nodes = nodes = _mesh(bar, float(stations[-1]))
        cuts = np.unique(np.concatenate([nodes, stations]))
        half = np.diff(cuts)[:, None] / 2
        x = (cuts[:-1, None] + half * (1 + _GAUSS)).ravel()
        self._weights = w = (half * _WEIGHTS).ravel()
        self._moments, self._loads = _shapes(stations, x, 0), -_shapes(stations, x, 2)
        self._places, self._place_of = np.unique(stations, return_inverse=True)
        # A point load is the step in the shear, which is nil beyond the ends.
        spans = np.diff(stations) > 0
        self._steps = np.append(0, spans) * 1.0 - np.append(spans, 0)

        v, twist = self._freedoms(bar)
        N, dN, ddN = (self._basis(bar, x, order) for order in range(3))
        self._curvature, self._twist = ddN @ v, N @ twist
        self._twist_at = self._basis(bar, self._places, 0) @ twist
        strains = (bar.EI_z, self._curvature), (bar.GI_t, dN @ twist), (bar.EI_w, ddN @ twist)
        try:
            root = cholesky(np.sum([k * (B.T * w) @ B for k, B in strains], axis=0), lower=True)
        except LinAlgError:
            raise MechanismError("Nothing keeps the bar from moving sideways.") from None
        self._curvature, self._twist, self._twist_at = (
            solve_triangular(root, B.T, lower=True).T
            for B in (self._curvature, self._twist, self._twist_at)
        )

    def critical_moment(
        self, M: Floats, V: Floats, height: float = 0.0, *, pressing: bool = False
    ) -> float:
        """The greatest |M| when the bar buckles; infinite if no multiple of the loads does it.

        The loads follow from V = dM/dx and act at `height`. If they are `pressing`, each acts on
        the side from which it points at the axis.
        """
        line = np.column_stack([M, V]).ravel()
        moments = self._moments @ line
        spread = self._loads @ line * height
        points = np.bincount(self._place_of, self._steps * V) * height
        if pressing:
            spread, points = np.abs(spread), np.abs(points)
        coupling = (self._curvature.T * (self._weights * moments)) @ self._twist
        work = (self._twist.T * (self._weights * spread)) @ self._twist - coupling - coupling.T
        work += (self._twist_at.T * points) @ self._twist_at
        inverses = np.linalg.eigvalsh(work)
        if inverses[-1] <= _STABLE * abs(inverses[0]):
            return math.inf
        return float(max(np.abs(moments).max(), np.abs(M).max()) / inverses[-1])

    def _at(self, places: tuple[float, ...]) -> list[int]:
        return sorted({int(np.abs(self._nodes - x).argmin()) for x in places})

    def _basis(self, bar: Bar, x: Floats, order: int) -> Floats:
        """Value and slope at each node, and then the slope after each hinge."""
        basis = _shapes(self._nodes, x, order)
        kinks = [basis[:, 2 * i + 1] * (x > self._nodes[i]) for i in self._hinges(bar)]
        for i, kink in zip(self._hinges(bar), kinks, strict=True):
            basis[:, 2 * i + 1] -= kink
        return np.column_stack([basis, *kinks])

    def _hinges(self, bar: Bar) -> list[int]:
        return [i for i in self._at(bar.hinges) if 0 < i < len(self._nodes) - 1]

    def _freedoms(self, bar: Bar) -> tuple[Floats, Floats]:
        """What each unknown adds to the coefficients of v and of θ."""
        every = np.eye(2 * len(self._nodes) + len(self._hinges(bar)))
        forks = [2 * i for i in self._at(bar.forks + bar.clamps)]
        clamps = [2 * i + 1 for i in self._at(bar.clamps)]
        twist = np.delete(every, forks, axis=1)
        if bar.held is not None and forks:
            return -bar.held * twist, twist
        if not forks or len(forks) + len(clamps) < 2 + len(self._hinges(bar)):
            raise MechanismError("Nothing keeps the bar from moving sideways.")
        v = np.delete(every, forks + clamps, axis=1)
        return np.hstack([v, 0 * twist]), np.hstack([0 * v, twist])


def _mesh(bar: Bar, length: float) -> Floats:
    cuts, near = [0.0], _NEAR * length
    for x in sorted((*bar.forks, *bar.clamps, *bar.hinges)):
        if not -near <= x <= length + near:
            raise ModelError(f"A restraint at {x:g} m lies outside the bar of {length:g} m.")
        if cuts[-1] + near < x < length - near:
            cuts.append(x)
    cuts.append(length)
    longest, nodes = np.diff(cuts).max(), []
    for a, b in pairwise(cuts):
        count = math.ceil(_ELEMENTS * math.sqrt((b - a) / longest) - 1e-6)
        nodes.append(np.linspace(a, b, count, endpoint=False))
    return np.append(np.concatenate(nodes), length)


def _shapes(knots: Floats, x: Floats, order: int) -> Floats:
    """A derivative at x of the cubics, by the value and the slope at each knot."""
    first = np.clip(np.searchsorted(knots, x, side="right") - 1, 0, len(knots) - 2)
    length = knots[first + 1] - knots[first]
    share, polynomial = (x - knots[first]) / length, np.polynomial.polynomial
    values = polynomial.polyval(share, polynomial.polyder(_HERMITE, order)) / length**order
    values[1::2] *= length
    table = np.zeros((len(x), 2 * len(knots)))
    table[np.arange(len(x)), 2 * first + np.arange(4)[:, None]] = values
    return table
