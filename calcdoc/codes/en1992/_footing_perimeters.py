"""The control perimeters in a pad footing, and the search for the worst of them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps
from calcdoc.codes.en1992._parameters import BETA
from calcdoc.codes.en1992._perimeters import Perimeter, modulus, moment_share
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import minimum, pi
from calcdoc.engine.position import Position
from calcdoc.ties import first_max
from calcdoc.units import Unit, m

Array: TypeAlias = NDArray[np.float64]
# For each direction, whether the perimeter runs out at the footing's edge.
Free: TypeAlias = tuple[bool, ...]
_Name: TypeAlias = Callable[[str, Expr, Unit, str], Expr]

_SHARES = [round(0.9**n, 3) for n in range(30)]  # of the reach; they miss the peak by under 0.3 %


class Side(NamedTuple):
    """Of footing and column. `edge` is the shorter overhang of a column off the middle."""

    b: Expr
    c: Expr
    edge: Expr | None

    @property
    def overhang(self) -> Expr:
        return (self.b - self.c) / 2 if self.edge is None else self.b - self.c - self.edge

    def length(self, free: bool) -> Expr:
        return self.c + self.edge if free and self.edge is not None and self.edge.si else self.c


class Lever(NamedTuple):
    """The perimeter's plastic modulus, and the arms of force and relief about its centroid."""

    W: Expr
    force: Expr | None = None
    relief: Expr | None = None


class Worst(NamedTuple):
    """Among the columns of forces. It is `tabulated` if the least β governs there."""

    severity: float
    row: int
    free: Free
    share: float
    tabulated: bool


def _unnamed(symbol: str, formula: Expr, unit: Unit, text: str) -> Expr:
    return formula


@dataclass(frozen=True)
class Pad:
    """`ring` is the closed perimeter around the column."""

    ring: Perimeter
    sides: tuple[Side, Side]
    d: Expr
    overhang: Value

    @property
    def central(self) -> bool:
        return all(side.edge is None for side in self.sides)

    @property
    def kerns(self) -> int:
        """The eccentricity in kern widths from which no soil pressure is deducted.

        Around the middle, the pressure is at least that in the middle. Elsewhere the least counts.
        """
        return 2 if self.central else 1

    def reach(self, free: Free) -> list[Expr]:
        closed = (side.edge for side, runs in zip(self.sides, free, strict=True) if not runs)
        return [2 * self.d, self.overhang, *(edge for edge in closed if edge is not None)]

    def outline(self, free: Free, a: Expr) -> tuple[Expr, Expr]:
        """The length of the perimeter, and the area inside."""
        if not any(free):
            return self.ring.at(a), self.ring.area(a)
        (x, y), (l_x, l_y) = self.sides, self._lengths(free)
        face = l_x + l_y if all(free) else 2 * l_x + l_y if free[0] else l_x + 2 * l_y
        if self.ring.u_0.si < (whole := 2 * (x.c + y.c)).si * (1 - 1e-9):  # only corners count
            face = face * self.ring.u_0 / whole
        arc, sector = (pi * a / 2, pi * a**2 / 4) if all(free) else (pi * a, pi * a**2 / 2)
        return face + arc, l_x * l_y + face * a + sector

    def _lengths(self, free: Free) -> list[Expr]:
        return [side.length(runs) for side, runs in zip(self.sides, free, strict=True)]

    def share(self, step: Steps, free: Free, axis: int) -> Expr:
        """Of a moment, that which goes by shear."""
        if self.ring.column.c_2 is None:
            return lift(0.6)
        lengths = self._lengths(free)
        return moment_share(step, lengths[axis], lengths[1 - axis])

    def lever(self, free: Free, axis: int, a: Expr, name: _Name = _unnamed) -> Lever:
        side, lengths, text = self.sides[axis], self._lengths(free), "Moment des Rundschnitts"
        l, front, legs = lengths[axis], lengths[1 - axis], 1 if free[1 - axis] else 2
        if not free[axis]:
            if self.ring.column.c_2 is None:
                W = (l + 2 * a) ** 2
            elif legs == 2:
                W = modulus(l, front, a)
            else:
                W = l**2 / 4 + l * front + 2 * a * front + 2 * a**2 + pi * a * l / 2
            offset = None if side.edge is None else (side.b - side.c) / 2 - side.edge
            return Lever(name("W", W, m**2, text), offset)

        def each(part: Expr) -> Expr:
            return part if legs == 1 else 2 * part

        length = each(l + pi * a / 2) + front
        moment = each(l**2 / 2 + pi * a * l / 2 + a**2) + front * (l + a)
        s_u = name("s_u", moment / length, m, "Schwerpunkt des Rundschnitts, ab Rand")
        area = front * (l + a) + each(l * a + pi * a**2 / 4)
        moment = front * (l + a) ** 2 / 2 + each(a * l**2 / 2 + pi * a**2 * l / 4 + a**3 / 3)
        s_A = name("s_A", moment / area, m, "Schwerpunkt seiner Fläche, ab Rand")
        # Exact while the centroid lies beside the straight legs, and slightly too small beyond.
        return Lever(name("W", each(s_u**2), m**2, text), side.b / 2 - s_u, s_u - s_A)

    def worst(self, pos: Position, V: Array, M: Array) -> Worst:
        """For forces in SI units, with a row of `M` for each direction. Nothing is printed."""
        found = [one for free in self._kinds() for one in self._tried(pos, free, V, M)]
        return first_max(found, lambda one: one.severity)

    def _kinds(self) -> Iterator[Free]:
        def ways(edge: Expr | None) -> Sequence[bool]:
            return [False] if edge is None else [False, True] if edge.si else [True]

        return product(*(ways(side.edge) for side in self.sides))

    def _tried(self, pos: Position, free: Free, V: Array, M: Array) -> Iterator[Worst]:
        step, b = Steps(pos.trial(), ""), np.array([[side.b.si] for side in self.sides])
        least = step.pos.parameter(BETA[place(free)]).si
        shares = [self.share(step, free, axis).si for axis in range(2)]
        sigma = np.clip(self.kerns * V - 6 * (np.abs(M) / b).sum(axis=0), 0, V) / b.prod()
        reach = minimum(self.reach(free)).si
        for share in _SHARES:
            a = lift(share * reach * m)
            u, area = (part.si for part in self.outline(free, a))
            net, parts = V - sigma * area, []
            for axis, k in enumerate(shares):
                W, force, relief = (0 if x is None else x.si for x in self.lever(free, axis, a))
                parts.append(k * (M[axis] + V * force + sigma * area * relief) * u / W)
            loaded = net + np.hypot(*parts)
            severity = np.maximum(least * net, loaded) * a.si / u
            near = np.flatnonzero(np.isclose(severity, severity.max(), rtol=1e-6)).tolist()
            row = first_max(near, severity.item)
            yield Worst(severity.item(row), row, free, share, bool(least * net[row] >= loaded[row]))


def place(free: Free) -> str:
    return ("inner", "edge", "corner")[sum(free)]
