"""The forces in a buried pipe: a thin closed circle that deforms by bending alone.

Each load comes with its own bedding. A positive moment stretches the inner face, and a positive
ring force is tension. Angles count from the crown.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi, total
from calcdoc.engine.narrative import Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.units import Unit, kgf, m

PLACES = {"S": "Scheitel", "K": "Kämpfer", "So": "Sohle"}
_MOMENT, _SOURCE = kgf * m, PROBST("C.II.1")
_Item = TypeVar("_Item")


class Around(NamedTuple, Generic[_Item]):
    """One item each for the crown, the springing and the invert of a ring."""

    crown: _Item
    springing: _Item
    invert: _Item


@dataclass(frozen=True)
class RingForces:
    """M and N of one load or state. `curve` gives both in SI units at any angle from 0 to π."""

    name: str
    M: Around[Expr]
    N: Around[Expr]
    curve: Callable[[float], tuple[float, float]]


class Ring:
    """A slice `width` long of a pipe whose wall axis has the given `radius`."""

    def __init__(self, pos: Position, radius: Operand, width: Operand) -> None:
        positive(pos, ring_radius=radius, slice_width=width)
        self._pos, self._r, self._b = pos, lift(radius), lift(width)
        self._loads: list[RingForces] = []
        pos.text(
            "Der Ring ist dünn und geschlossen; es zählt nur die Biegeverformung. Positive "
            "Momente ziehen innen, positive Ringkräfte sind Zug. Die Zeiger S, K und So stehen "
            "für Scheitel, Kämpfer und Sohle."
        )

    def vertical_load(self, q: Operand) -> RingForces:
        """Uniform pressure from above, and the same from below."""
        r, b = self._r, self._b
        M = self._moment("M_q", q * b * r**2 / 4, "Auflast: Scheitel und Sohle")
        M_K = self._pos.step("M_q_K", -M, _MOMENT, "Auflast: Kämpfer")
        N = self._force("N_q_K", -(q * b * r), "Auflast: Kämpfer")
        return self._add(
            "Auflast", Around(M, M_K, M), Around(_none(kgf), N, _none(kgf)),
            lambda a: (M.si * math.cos(2 * a), N.si * math.sin(a) ** 2),
        )  # fmt: skip

    def lateral_load(self, e: Operand) -> RingForces:
        """Uniform pressure from both sides."""
        r, b = self._r, self._b
        M = self._moment("M_e", -(e * b * r**2 / 4), "Seitendruck: Scheitel und Sohle")
        M_K = self._pos.step("M_e_K", -M, _MOMENT, "Seitendruck: Kämpfer")
        N = self._force("N_e", -(e * b * r), "Seitendruck: Scheitel und Sohle")
        return self._add(
            "Seitendruck", Around(M, M_K, M), Around(N, _none(kgf), N),
            lambda a: (M.si * math.cos(2 * a), N.si * math.cos(a) ** 2),
        )  # fmt: skip

    def filling(self, gamma: Operand) -> RingForces:
        """Liquid up to the crown, on radial pressure that follows a cosine over the lower half."""
        r, w = self._r, gamma * self._b
        M = self._moment("M_w", (2 / pi - 0.5) * w * r**3, "Füllung: Scheitel und Sohle")
        M_K = self._moment("M_w_K", (2 / pi - pi / 4) * w * r**3, "Füllung: Kämpfer")
        N = self._force("N_w", w * r**2 / 2, "Füllung: Scheitel und Sohle")
        N_K = self._force("N_w_K", (1 - pi / 4) * w * r**2, "Füllung: Kämpfer")

        def curve(angle: float) -> tuple[float, float]:
            a = min(angle, math.pi - angle)
            shape, scale = (a * math.sin(a) + math.cos(a)) / 2, w.si * r.si**2
            return scale * r.si * (2 / math.pi - shape), scale * (1 - shape)

        return self._add("Füllung", Around(M, M_K, M), Around(N, N_K, N), curve)

    def self_weight(self, g: Operand) -> RingForces:
        """The weight per area of wall, on uniform vertical pressure under the lower half."""
        r, w, step = self._r, g * self._b, self._pos.step
        M = Around[Expr](
            step("M_g_S", (9 * pi - 20) / 24 * w * r**2, _MOMENT, "Eigenlast: Scheitel"),
            step("M_g_K", -(pi / 8 * w * r**2), _MOMENT, "Eigenlast: Kämpfer"),
            step("M_g_So", (20 - 3 * pi) / 24 * w * r**2, _MOMENT, "Eigenlast: Sohle"),
        )
        N = step("N_g_S", w * r / 6, kgf, "Eigenlast: Scheitel")
        N_K = step("N_g_K", -(pi / 2 * w * r), kgf, "Eigenlast: Kämpfer")
        N_So = step("N_g_So", -N, kgf, "Eigenlast: Sohle")

        def curve(a: float) -> tuple[float, float]:
            s, c = math.sin(a), math.cos(a)
            bedded = 1 - s if a > math.pi / 2 else 0
            moment = 3 * math.pi / 8 - 5 * c / 6 - a * s - math.pi * bedded**2 / 2
            force = c / 6 - a * s + math.pi * bedded * s
            return w.si * r.si**2 * moment, w.si * r.si * force

        return self._add("Eigenlast", M, Around(N, N_K, N_So), curve)

    def internal_pressure(self, p: Operand, *, radius: Operand | None = None) -> RingForces:
        """The excess pressure at the crown. It acts on `radius`, by default that of the axis."""
        r = self._r if radius is None else lift(radius)
        N, M = self._force("N_p", p * self._b * r, "Überdruck: ringsum"), _none(_MOMENT)
        return self._add("Überdruck", Around(M, M, M), Around(N, N, N), lambda _: (0, N.si))

    def states(self, groups: Mapping[str, Sequence[RingForces]]) -> list[RingForces]:
        """Add up each group of loads, and print one table of all loads and sums.

        A group's key is one word, such as "voll", and becomes its subscript.
        """
        sums = [self._sum(name, loads) for name, loads in groups.items()]
        columns = [
            Column(Text(f"${symbol}_{place}$"), unit, decimals)
            for symbol, unit, decimals in (("M", _MOMENT, 1), ("N", kgf, 0))
            for place in PLACES
        ]
        rows = [(forces.name, *forces.M, *forces.N) for forces in (*self._loads, *sums)]
        self._pos.table(["Lastfall", *columns], rows, "Schnittgrößen des Ringes")
        return sums

    def _sum(self, name: str, loads: Sequence[RingForces]) -> RingForces:
        if not loads:
            raise CalcError(f"The state '{name}' has no loads.")

        def added(symbol: str, what: str, unit: Unit, parts: list[Around[Expr]]) -> Around[Expr]:
            steps = []
            for index, (place, where) in enumerate(PLACES.items()):
                terms = [part[index] for part in parts if part[index].si] or [_none(unit)]
                text = f"{what}: {where}, Rohr {name}"
                steps.append(self._pos.step(f"{symbol}_{place}_{name}", total(terms), unit, text))
            return Around(*steps)

        def curve(angle: float) -> tuple[float, float]:
            moments, forces = zip(*(load.curve(angle) for load in loads), strict=True)
            return sum(moments), sum(forces)

        M = added("M", "Moment", _MOMENT, [load.M for load in loads])
        N = added("N", "Ringkraft", kgf, [load.N for load in loads])
        return RingForces(f"Rohr {name}", M, N, curve)

    def _add(
        self, name: str, M: Around[Expr], N: Around[Expr],
        curve: Callable[[float], tuple[float, float]],
    ) -> RingForces:  # fmt: skip
        self._loads.append(RingForces(name, M, N, curve))
        return self._loads[-1]

    def _moment(self, symbol: str, formula: Expr, text: str) -> Value:
        return self._pos.step(symbol, formula, _MOMENT, text, source=_SOURCE)

    def _force(self, symbol: str, formula: Expr, text: str) -> Value:
        return self._pos.step(symbol, formula, kgf, text, source=_SOURCE)


def _none(unit: Unit) -> Expr:
    return lift(0 * unit)
