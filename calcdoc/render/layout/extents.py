"""The rectangle that a shape or a label takes."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.render.layout.boxes import XY


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Extent") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    @classmethod
    def around(cls, points: Sequence[XY]) -> "Extent":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[XY]:
        return [(self.left, self.bottom), (self.right, self.top)]
