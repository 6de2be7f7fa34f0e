"""The axes of members, as functions of the distance along them."""

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.model import Arc, Member, Parabola, Polyline, Side
from calcdoc.mechanics.piecewise import OVERSHOOT, SAME_PLACE, merge_breaks
from calcdoc.mechanics.quadrature import Floats, Vectors

# The angle through which one piece of a curve may turn.
LARGEST_TURN = 0.25
# Metres. Anything shorter is a slip in the coordinates.
SHORTEST = 1e-6


class Axis(ABC):
    """A curve from `start` to `start + chord`.

    Between its `cuts` it is smooth, and neither x nor y turns back.
    """

    start: complex
    chord: complex
    length: float
    cuts: Sequence[float]

    @abstractmethod
    def trace(self, s: Floats) -> tuple[Vectors, Vectors]:
        """The offsets from the start and the unit tangents at the distances s."""

    def point(self, at: float) -> tuple[float, float]:
        """The global coordinates at a distance along the axis."""
        if not -OVERSHOOT <= at / self.length <= 1 + OVERSHOOT:
            raise ModelError(f"Position {at:g} m lies outside an axis of {self.length:.10g} m.")
        place = self.start + self._offset(at)
        return place.real, place.imag

    def _offset(self, at: float) -> complex:
        return complex(self.trace(np.array([at]))[0][0])

    def tangent(self, at: float, side: Side = "after") -> complex:
        return complex(self.trace(np.array([at]))[1][0])

    def at_x(self, x: float, name: str = "The member") -> float:
        """The distance along the axis at which it passes the global coordinate x."""
        cuts = np.array(self.cuts)
        misses = self.start.real + self.trace(cuts)[0].real - x
        misses[np.abs(misses) <= OVERSHOOT * self.length] = 0.0
        hits, crossings = cuts[misses == 0], np.flatnonzero(misses[:-1] * misses[1:] < 0)
        if len(hits) + len(crossings) != 1:
            raise ModelError(f"{name} does not pass x = {x:g} m exactly once.")
        if len(hits):
            return float(hits[0])
        piece = crossings[0]
        low, high = float(cuts[piece]), float(cuts[piece + 1])
        while low < (middle := (low + high) / 2) < high:
            if (self.point(middle)[0] - x) * misses[piece] > 0:
                low = middle
            else:
                high = middle
        return middle


class StraightAxis(Axis):
    def __init__(self, start: complex, end: complex) -> None:
        self.start, self.chord, self.length = start, end - start, abs(end - start)
        self.cuts = (0.0, self.length)

    def trace(self, s: Floats) -> tuple[Vectors, Vectors]:
        tangents: Vectors = np.full(s.shape, self.chord / self.length)
        return tangents * s, tangents

    def _offset(self, at: float) -> complex:
        return complex(self.chord / self.length * at)

    def tangent(self, at: float, side: Side = "after") -> complex:
        return complex(self.chord / self.length)


class PolylineAxis(Axis):
    def __init__(self, corners: Vectors) -> None:
        legs = np.diff(corners)
        self._offsets = corners - corners[0]
        self._tangents = legs / np.abs(legs)
        self._distances = np.concatenate([[0.0], np.cumsum(np.abs(legs))])
        self.start, self.chord = complex(corners[0]), complex(self._offsets[-1])
        self.cuts = self._distances.tolist()
        self.length = self.cuts[-1]

    def trace(self, s: Floats) -> tuple[Vectors, Vectors]:
        leg = np.searchsorted(self._distances[1:-1], s)
        tangents = self._tangents[leg]
        return self._offsets[leg] + tangents * (s - self._distances[leg]), tangents

    def tangent(self, at: float, side: Side = "after") -> complex:
        nudge = SAME_PLACE * self.length
        return super().tangent(at + nudge if side == "after" else at - nudge)


class ArcAxis(Axis):
    def __init__(self, start: complex, end: complex, rise: float) -> None:
        self.start, self.chord = start, end - start
        turn = -4 * math.atan(2 * rise / abs(self.chord))
        self.length = abs(self.chord) * (turn / 2) / math.sin(turn / 2)
        self._heading = cmath.phase(self.chord) - turn / 2
        self._curvature = turn / self.length
        even = np.linspace(0, self.length, math.ceil(abs(turn) / LARGEST_TURN) + 1)
        quadrants = (np.arange(-8, 9) * math.pi / 2 - self._heading) / self._curvature
        self.cuts = merge_breaks([even, quadrants.clip(0, self.length)]).tolist()

    def trace(self, s: Floats) -> tuple[Vectors, Vectors]:
        turn = self._curvature * s
        secants = 2 * np.sin(turn / 2) / self._curvature
        offsets = secants * np.exp(1j * (self._heading + turn / 2))
        return offsets, np.exp(1j * (self._heading + turn))


class ParabolaAxis(Axis):
    """Works in u = asinh(slope), in which the arc length has a closed form."""

    def __init__(self, start: complex, end: complex, rise: float) -> None:
        self.start, self.chord = start, end - start
        span = abs(self.chord.real)
        self._forward = math.copysign(1.0, self.chord.real)
        self._slope = (self.chord.imag + 4 * rise) / span
        self._bend = -8 * rise / span**2
        self._first = math.asinh(self._slope)
        sweep = math.asinh(self._slope + self._bend * span) - self._first
        even = np.linspace(0, sweep, math.ceil(abs(sweep) / LARGEST_TURN) + 1)
        vertex = np.clip(-self._first, min(0, sweep), max(0, sweep))
        self._steps = merge_breaks([even, [vertex]])[:: 1 if sweep > 0 else -1]
        self.cuts = [0.0, *self._distance(self._steps[1:]).tolist()]
        self.length = self.cuts[-1]

    def _distance(self, step: Floats) -> Floats:
        swept: Floats = step + np.cosh(2 * self._first + step) * np.sinh(step)
        return swept / (2 * self._bend)

    def trace(self, s: Floats) -> tuple[Vectors, Vectors]:
        step = np.interp(s, self.cuts, self._steps)
        for _ in range(5):  # Newton's method, from a start that is already within a per cent.
            step -= (self._distance(step) - s) * self._bend / np.cosh(self._first + step) ** 2
        run = 2 * np.cosh(self._first + step / 2) * np.sinh(step / 2) / self._bend
        offsets = self._forward * run + 1j * run * (self._slope + self._bend * run / 2)
        u = self._first + step
        return offsets, (self._forward + 1j * np.sinh(u)) / np.cosh(u)


def axis_of(member: Member, start: complex, end: complex) -> Axis:
    if abs(end - start) < SHORTEST:
        hint = " A closed ring needs at least two members." if member.shape else ""
        raise ModelError(
            f"Member '{member.name}' has zero length: its nodes '{member.start}' and "
            f"'{member.end}' are at the same place.{hint}"
        )
    match member.shape:
        case Arc(rise) | Parabola(rise) if not math.isfinite(rise):
            raise ModelError(f"Member '{member.name}' has a rise that is not finite.")
        case Arc(rise) | Parabola(rise) if abs(rise) < OVERSHOOT * abs(end - start):
            return StraightAxis(start, end)
        case Arc(rise):
            return ArcAxis(start, end, rise)
        case Parabola(rise):
            if abs((end - start).real) < SHORTEST:
                raise ModelError(f"Member '{member.name}' is a parabola over a vertical chord.")
            return ParabolaAxis(start, end, rise)
        case Polyline(via):
            corners = np.array([start, *(complex(x, y) for x, y in via), end])
            if not (np.isfinite(corners).all() and np.abs(np.diff(corners)).min() >= SHORTEST):
                raise ModelError(f"Member '{member.name}' has a repeated or non-finite corner.")
            return PolylineAxis(corners)
    return StraightAxis(start, end)
