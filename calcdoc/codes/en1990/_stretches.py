"""How much of a force along a wall reaches a pier."""

from typing import Literal

from calcdoc.classes import dataclass

_SAME = 1e-6  # m


@dataclass(frozen=True)
class Stretch:
    """In metres. With a `slope` its force is a triangle that rises (1) or falls (−1)."""

    start: float
    end: float
    slope: Literal[-1, 0, 1] = 0

    def shares(self, stations: tuple[float, float, float, float]) -> tuple[float, float, float]:
        """What a pier gets through its left lintel, directly, and through its right lintel."""
        a, b, c, d = stations
        if self.end - self.start > _SAME:
            return self._share(a, b, 0, 1), self._share(b, c, 1, 1), self._share(c, d, 1, 0)
        x = self.start
        if b - a > _SAME and a < x <= b + _SAME:
            return min((x - a) / (b - a), 1), 0, 0
        if d - c > _SAME and c - _SAME <= x < d:
            return 0, 0, min((d - x) / (d - c), 1)
        return 0, float(b - _SAME <= x <= c + _SAME), 0

    def _share(self, a: float, b: float, at_a: float, at_b: float) -> float:
        """Under a straight influence line, for which Simpson's rule is exact."""
        low, high, width = max(a, self.start), min(b, self.end), self.end - self.start
        if high - low < _SAME:
            return 0

        def part(x: float) -> float:
            density = (1 + self.slope * (2 * (x - self.start) / width - 1)) / width
            return density * (at_a + (at_b - at_a) * (x - a) / (b - a))

        return (part(low) + 4 * part((low + high) / 2) + part(high)) * (high - low) / 6
