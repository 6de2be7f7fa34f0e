"""The Gauss points at which every smooth piece of a member is sampled.

Twelve points hold the polynomials of a prismatic member exactly. Curves, haunches and
second-order waves are cut into pieces short enough for about ten correct digits.
"""

import math
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev, legendre
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# Vectors in the plane are complex numbers x + iy: multiplying by i turns one to the left.
Vectors = NDArray[np.complex128]

ORDER = 12
POINTS, WEIGHTS = legendre.leggauss(ORDER)

# `samples @ TO_SERIES` are Legendre coefficients; `samples @ RUNNING` integrates from -1.
TO_SERIES = np.linalg.inv(legendre.legvander(POINTS, ORDER - 1)).T
RUNNING = TO_SERIES @ legendre.legval(POINTS, legendre.legint(np.eye(ORDER), lbnd=-1))
# `series @ SLOPE` is the derivative; integrals have more terms than ORDER.
SLOPE = legendre.legder(np.eye(4 * ORDER), axis=1)
_TO_CHEBYSHEV = legendre.legvander(POINTS, ORDER - 1).T @ np.linalg.inv(
    chebyshev.chebvander(POINTS, ORDER - 1).T
)
_DEGREES, _FROM_START = np.arange(ORDER, dtype=float), POINTS + 1
_RECURRENCE = [((2 * n + 1) / (n + 1), (n + 1) / (n + 2)) for n in range(4 * ORDER)]


def series_value(series: list[float], x: float) -> float:
    """One Legendre series at one place, by Clenshaw's recurrence: numpy is slow on scalars."""
    last = before = 0.0
    for n in range(len(series) - 1, -1, -1):
        rising, falling = _RECURRENCE[n]
        last, before = series[n] + rising * x * last - falling * before, last
    return last


def series_roots(series: list[float]) -> list[float]:
    """The real ones, ascending. Most lines are straight or parabolas, and need no eigenvalues."""
    if any(series[3:]):
        degree = max(n for n, term in enumerate(series) if term)
        matrix, scales = _companion(degree)
        matrix, share = matrix.copy(), degree / (2 * degree - 1)
        matrix[:, -1] -= [
            c / series[degree] * s * share for c, s in zip(series, scales, strict=False)
        ]
        roots = np.linalg.eigvals(matrix[::-1, ::-1]).tolist()
        return sorted([root.real for root in roots if not root.imag])
    a, b, c = 1.5 * series[2], series[1], series[0] - 0.5 * series[2]
    if not a:
        return [-c / b] if b else []
    if (square := b * b - 4 * a * c) <= 0:
        return []
    q = -(b + math.copysign(math.sqrt(square), b)) / 2  # without cancellation
    return sorted((q / a, c / q))


@cache
def _companion(degree: int) -> tuple[Floats, list[float]]:
    """The companion matrix of one Legendre polynomial, and the weights of lower terms in it."""
    scales = 1 / np.sqrt(2 * np.arange(degree) + 1)
    return legendre.legcompanion(np.eye(degree + 1)[-1]), (scales / scales[-1]).tolist()


def series_values(series: Floats, x: Floats) -> Floats:
    """Each Legendre series of shape (..., n) at its own x within ±1."""
    if series.shape[-1] != ORDER:
        return np.asarray(legendre.legval(x, np.moveaxis(series, -1, 0), tensor=False))
    waves = np.cos(np.arccos(x)[..., None] * _DEGREES)
    return np.asarray(np.einsum("...k,...k->...", waves, series @ _TO_CHEBYSHEV))


def gauss_points(cuts: Floats) -> Floats:
    """The sample positions between cuts: shape (..., n + 1) gives (..., n, ORDER)."""
    return cuts[..., :-1, None] + half_lengths(cuts) * _FROM_START


def half_lengths(cuts: Floats) -> Floats:
    """Each piece's scale against the interval from -1 to 1, shaped to multiply samples."""
    return (cuts[..., 1:] - cuts[..., :-1])[..., None] / 2
