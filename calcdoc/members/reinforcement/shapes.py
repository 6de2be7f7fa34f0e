"""The shapes of bars, by their outer dimensions."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_lowercase

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Expr, Operand, convertible, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.errors import CalcError, RangeError
from calcdoc.ties import first_max
from calcdoc.units import cm

_LEG, _SHORT_LEG, _HOOK = 13.0, 6.0, 2.5  # millimetres on paper


@dataclass(frozen=True)
class Shape:
    """Outer `legs`, the `turns` between them in degrees to the left, and hooks at 0 to 2 ends.

    Make one with the class methods. A bar that is bent under load needs the wide mandrel.
    """

    name: str
    legs: tuple[Expr, ...]
    turns: tuple[float, ...] = ()
    hooks: int = 0
    is_bent_under_load: bool = False

    @classmethod
    def straight(cls, length: Operand | None = None, *, hooks: int = 0) -> "Shape":
        """Without a `length`, it runs along the whole length over which its position occurs."""
        if hooks not in (0, 1, 2):
            raise RangeError("A bar has 0, 1 or 2 hooks.")
        name = ("gerade", "ein Haken", "zwei Haken")[hooks]
        return cls(name, () if length is None else _legs(length), hooks=hooks)

    @classmethod
    def bent(cls, *legs: Operand, under_load: bool = False) -> "Shape":
        """An L of two legs, or a U of three. The corner of a frame is bent `under_load`."""
        if len(legs) not in (2, 3):
            raise RangeError("An L has two legs and a U three. Use Shape.polyline for others.")
        turns = (90.0,) * (len(legs) - 1)
        return cls("LU"[len(legs) - 2], _legs(*legs), turns, is_bent_under_load=under_load)

    @classmethod
    def link(cls, width: Operand, height: Operand) -> "Shape":
        """Closed, with two hooks."""
        return cls("Bügel", _legs(width, height, width, height), (90.0,) * 3, hooks=2)

    @classmethod
    def cranked(cls, first: Operand, run: Operand, rise: Operand, last: Operand) -> "Shape":
        """Two parallel legs, and between them one that climbs by `rise` over `run`."""
        x, y = _legs(run, rise)
        angle = math.degrees(math.atan2(y.si, x.si))
        legs = _legs(first, sqrt(x**2 + y**2), last)
        return cls("gekröpft", legs, (angle, -angle), is_bent_under_load=True)

    @classmethod
    def polyline(cls, legs: Sequence[Operand], turns: Sequence[float]) -> "Shape":
        """Any other, with one turn in degrees between two legs: to the left if positive."""
        if not 2 <= len(legs) <= len(ascii_lowercase) or len(turns) != len(legs) - 1:
            raise CalcError("A polyline has 2 to 26 legs, and one turn between each two.")
        if not all(isinstance(turn, int | float) and 0 < abs(turn) <= 180 for turn in turns):
            raise RangeError("A turn is a plain number of degrees, up to 180 either way.")
        return cls("Polygon", _legs(*legs), tuple(map(float, turns)), is_bent_under_load=True)

    @property
    def is_link(self) -> bool:
        return self.name == "Bügel"

    @property
    def form(self) -> tuple[str, tuple[int, ...]]:
        """Equal for shapes that one sketch stands for."""
        return self.name, tuple(map(round, self.turns))

    def parted(self, pieces: int, each: Expr, lap: Expr) -> list["Shape"]:
        """Pieces of the length `each`, which lap in the longest leg: first, last, and between."""
        i = first_max(range(len(self.legs)), lambda i: self.legs[i].si)
        before, after = self.legs[:i], self.legs[i + 1 :]
        first, last = (each - total(legs) if legs else each for legs in (before, after))
        if self.hooks or min(first.si, last.si) < lap.si:
            raise RangeError("This bar exceeds the stock length, and no leg has room for a lap.")
        ends = ((*before, first), self.turns[:i]), ((last, *after), self.turns[i:])
        parts = [self._with(legs, turns) for legs, turns in ends]
        return parts if pieces == 2 else [*parts, Shape.straight(each)]

    def _with(self, legs: tuple[Expr, ...], turns: tuple[float, ...]) -> "Shape":
        name = {(): "gerade", (90,): "L", (90, 90): "U"}.get(tuple(map(round, turns)), "Polygon")
        return Shape(name, legs, turns, is_bent_under_load=self.is_bent_under_load and bool(turns))

    def sketch(self, title: str) -> Drawing:
        """Not to scale, with its legs lettered."""
        drawing = Drawing(title, to_scale=False)
        start = -self.turns[0] if self.turns and abs(self.turns[0]) == 90 else 0.0
        start = 0.0 if self.is_link else start
        angles = [math.radians(a) for a in accumulate(self.turns, initial=start)]
        points = [offset((0, 0))]
        for angle in angles:
            size = _LEG if abs(math.cos(angle)) > 0.9 else _SHORT_LEG
            points.append(offset(points[-1], size * math.cos(angle), size * math.sin(angle)))
        drawing.line(*points, pen="thick")
        legs = list(zip(pairwise(points), angles, ascii_lowercase, strict=False))
        for (a, b), angle, letter in legs[:2] if self.is_link else legs:
            across = 2.2 * math.sin(angle), -2.2 * math.cos(angle)
            middle = offset(a, (b.dx - a.dx) / 2, (b.dy - a.dy) / 2)
            drawing.label(offset(middle, *across), letter)
        for turn, corner in zip(self.turns, points[1:], strict=False):
            if abs(round(turn)) != 90:
                drawing.label(offset(corner, 0, 1), f"{abs(turn):.0f}°", "n")
        if self.is_link:
            for gap in ((0.9, 0), (0, 0.9)):
                root = offset(points[0], *gap)
                drawing.line(root, offset(root, 0.7 * _HOOK, 0.7 * _HOOK), pen="thick")
        else:
            for end in (points[0], points[-1])[: self.hooks]:
                drawing.line(end, offset(end, 0, _HOOK), pen="thick")
        return drawing


def length(value: Operand, name: str) -> Expr:
    found = convertible(lift(value), cm)
    if not 0 < found.si < math.inf:
        raise RangeError(f"The {name} must be positive, not {found}.")
    return found


def _legs(*legs: Operand) -> tuple[Expr, ...]:
    return tuple(length(leg, "leg of a bar") for leg in legs)
