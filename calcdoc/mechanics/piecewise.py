"""Functions of one position that are polynomials between breaks and may jump at them."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.model import Sense, Side
from calcdoc.mechanics.quadrature import (
    ORDER,
    SLOPE,
    TO_SERIES,
    Floats,
    gauss_points,
    half_lengths,
    series_roots,
    series_value,
    series_values,
)

# Shares of the whole length: positions this close are one, and this far outside still count.
SAME_PLACE = 1e-10
OVERSHOOT = 1e-9
# The share of a function's size below which a value is rounding noise.
NOISE = 1e-12
_ONE = np.eye(1, ORDER)
_NUDGES = {"before": -SAME_PLACE, "after": SAME_PLACE, None: 0.0}


class Extreme(NamedTuple):
    value: float
    at: float
    side: Side


def sign_of(sense: Sense) -> float:
    """The factor that turns the search for this extreme into one for a maximum."""
    if sense not in ("min", "max"):
        raise ModelError(f"An extreme is 'min' or 'max', not {sense!r}.")
    return 1.0 if sense == "max" else -1.0


def merge_breaks(groups: Iterable[ArrayLike]) -> Floats:
    """The sorted union of positions, without near repeats."""
    places = sorted([x for group in groups for x in np.asarray(group, float).ravel().tolist()])
    gap = SAME_PLACE * (places[-1] - places[0])
    distinct = [places[0], *[b for a, b in pairwise(places) if b - a > gap]]
    distinct[-1] = places[-1]
    return np.array(distinct)


@dataclass(eq=False)  # never changed, but a frozen one is slow to make
class Piecewise:
    """One Legendre series for each interval between `breaks`.

    Values that differ by less than `noise` count as equal: the solver's rounding may reach that.
    """

    breaks: Floats
    series: Floats
    noise: float = 0.0

    @classmethod
    def from_function(
        cls, breaks: Floats, function: Callable[[Floats], Floats], noise: float = 0.0
    ) -> "Piecewise":
        return cls(breaks, function(gauss_points(breaks)) @ TO_SERIES, noise)

    def with_noise(self, noise: float) -> "Piecewise":
        """Exactly zero on each piece that holds nothing else."""
        is_real = np.abs(self.series).max(axis=1, keepdims=True) > noise
        return Piecewise(self.breaks, np.where(is_real, self.series, 0.0), noise)

    @property
    def length(self) -> float:
        return float(self.breaks.item(-1) - self.breaks.item(0))

    def __call__(self, at: float, side: Side = "after") -> float:
        breaks = self.breaks.tolist()
        slack = OVERSHOOT * (breaks[-1] - breaks[0])
        if not breaks[0] - slack <= at <= breaks[-1] + slack:
            raise ModelError(
                f"Position {at:.10g} m lies outside {breaks[0]:g} to {breaks[-1]:.10g} m."
            )
        piece = bisect_left(breaks, at + self._nudge(side), 1, len(breaks) - 1) - 1
        start, end = breaks[piece : piece + 2]
        local = min(max(2 * (float(at) - start) / (end - start) - 1, -1.0), 1.0)
        return series_value(self.series[piece].tolist(), local)

    def __mul__(self, factor: float) -> "Piecewise":
        return Piecewise(self.breaks, factor * self.series, abs(factor) * self.noise)

    def values(self, at: Floats, side: Side | None = None) -> Floats:
        """Many values at once; positions beyond the ends take the end's value."""
        piece = self.breaks[1:-1].searchsorted(at if side is None else at + self._nudge(side))
        start, end = self.breaks[piece], self.breaks[1:][piece]
        local = np.minimum(np.maximum(2.0 * (at - start) / (end - start) - 1.0, -1.0), 1.0)
        return series_values(self.series.take(piece, axis=-2), local)

    def _on_both_sides(self, places: Floats) -> Floats:
        """A row for each place, with the values before and after it."""
        both = np.empty((len(places), 2))
        both[:, 0] = self.values(places, "before")
        both[:, 1] = both[:, 0] if len(self.series) == 1 else self.values(places, "after")
        return both

    def _nudge(self, side: Side | None) -> float:
        if side not in ("before", "after", None):
            raise ModelError(f"A side is 'before' or 'after', not {side!r}.")
        return _NUDGES[side] * self.length

    def extreme(self, sense: Sense) -> Extreme:
        """The true extreme; of equal ones, the first."""
        if sense not in self._extremes:
            self._extremes[sense] = self._extreme(sense)
        return self._extremes[sense]

    @cached_property
    def _extremes(self) -> dict[Sense, Extreme]:
        return {}

    def _extreme(self, sense: Sense) -> Extreme:
        places = self.turning_points()
        both = self._on_both_sides(places)
        signed = (sign_of(sense) * both.ravel()).tolist()
        least = max(signed) - self._noise
        best = next((i for i, value in enumerate(signed) if value >= least), 0)
        side: Side = "after" if best % 2 or best == 0 else "before"
        return Extreme(float(both.flat[best]), float(places[best // 2]), side)

    def turning_points(self) -> Floats:
        """Every place where an extreme can lie: the breaks and the zeros of the slope."""
        trimmed = np.array(self._trimmed())
        slopes = trimmed @ SLOPE[: trimmed.shape[1], : trimmed.shape[1]]
        return merge_breaks([self.breaks, self._zeros(slopes.tolist())])

    def zeros(self) -> Floats:
        """The places between breaks where the sign changes."""
        return np.array(self._zeros(self._trimmed()))

    def positive_part(self) -> "Piecewise":
        """This function where it is positive, and exactly zero elsewhere."""
        breaks, series = self.breaks, self.series
        if zeros := self._zeros(self._trimmed()):
            breaks = merge_breaks([breaks, zeros])
            series = Piecewise.from_function(breaks, self.values).series
        return Piecewise(breaks, np.where(series[:, :1] > self._noise, series, 0.0), self.noise)

    def chord(self) -> "Piecewise":
        """The straight line between the values at both ends."""
        ends = self.breaks[[0, -1]]
        return Piecewise.from_function(ends, lambda at: np.interp(at, ends, self.values(ends)))

    def antiderivative(self) -> "Piecewise":
        """The integral from the first break."""
        series = legendre.legint(self.series, lbnd=-1, axis=1) * half_lengths(self.breaks)
        series[1:, 0] += np.cumsum(series.sum(axis=1))[:-1]
        return Piecewise(self.breaks, series)

    def integral(self) -> float:
        return float(self.series[:, 0] @ np.diff(self.breaks))

    def outline(self, segments: int = 48) -> tuple[Floats, Floats]:
        """Positions and values to draw: all extremes, and both values at every jump."""
        even = np.linspace(self.breaks[0], self.breaks[-1], segments + 1)
        places = merge_breaks([even, self.turning_points()])
        both = self._on_both_sides(places)
        keep = np.ones(both.shape, dtype=bool)
        keep[:, 1] = np.abs(both[:, 1] - both[:, 0]) > 1e-8 * np.abs(both).max() + self.noise
        return np.repeat(places, 2)[keep.ravel()], both[keep]

    @cached_property
    def _noise(self) -> float:
        return max(self.noise, NOISE * float(np.abs(self.series).max()))

    def _trimmed(self) -> list[list[float]]:
        """The series without the last terms of each, where they are noise and would make waves."""
        noise = self._noise
        all_series: list[list[float]] = self.series.tolist()  # numpy is slow on so few numbers
        for series in all_series:
            for n in range(len(series) - 1, -1, -1):
                if abs(series[n]) > noise:
                    break
                series[n] = 0.0
        return all_series

    def _zeros(self, all_series: list[list[float]]) -> list[float]:
        found: list[float] = []
        for series, (start, end) in zip(all_series, pairwise(self.breaks.tolist()), strict=True):
            # No Legendre polynomial exceeds 1, so a dominant mean value rules out a zero.
            if abs(series[0]) < sum(map(abs, series[1:])):
                inside = _crossings(series, self._noise)
                found += [start + (end - start) * (x + 1) / 2 for x in inside]
        return found


def _crossings(series: list[float], noise: float) -> list[float]:
    """The roots within ±1 at which the sign changes. Noise splits or hides a mere touch."""
    inside = [root for root in series_roots(series) if abs(root) < 1]
    if not inside:
        return []
    between = (series_value(series, (a + b) / 2) for a, b in pairwise([-1.0, *inside, 1.0]))
    clear = [(i, value > 0) for i, value in enumerate(between) if abs(value) > noise]
    return [inside[i] for (i, sign), (_, following) in pairwise(clear) if sign != following]


def values_of(lines: Sequence[Piecewise], at: Floats, side: Side | None = None) -> Floats:
    """A row for each line. Those with the same breaks are read together."""
    alike: dict[bytes, list[int]] = {}
    for row, line in enumerate(lines):
        alike.setdefault(line.breaks.tobytes(), []).append(row)
    values = np.empty((len(lines), *at.shape))
    for rows in alike.values():
        stacked = Piecewise(lines[rows[0]].breaks, np.array([lines[row].series for row in rows]))
        values[rows] = stacked.values(at, side)
    return values


def total(parts: Sequence[Piecewise]) -> Piecewise:
    """The sum of functions over the same stretch."""
    if len(parts) == 1:
        return parts[0]
    noise = sum([part.noise for part in parts])
    parts = [part for part in parts if np.count_nonzero(part.series)] or parts[:1]
    sums: dict[bytes, Piecewise] = {}  # of those with the same breaks
    for part in parts:
        known = sums.get(key := part.breaks.tobytes())
        series = part.series if known is None else known.series + part.series
        sums[key] = Piecewise(part.breaks, series, noise)
    first, *others = sums.values()
    if not others:
        return first
    breaks = merge_breaks(part.breaks for part in sums.values())
    points = gauss_points(breaks)
    samples = sum((part.values(points) for part in others), first.values(points))
    return Piecewise(breaks, samples @ TO_SERIES, noise)


def larger(first: Piecewise, second: Piecewise) -> Piecewise:
    """The pointwise maximum, with a break wherever the two cross."""
    excess = total([second, first * -1]).positive_part()
    both = total([first, excess])
    return Piecewise(both.breaks, both.series, max(first.noise, second.noise))


def constant(value: float, length: float) -> Piecewise:
    return Piecewise(np.array([0.0, length]), value * _ONE)
