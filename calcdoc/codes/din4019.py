"""Settlement to DIN 4019: stresses in the elastic half-space, on layers with a modulus E_s."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import atan, log, maximum, minimum, pi, sqrt, total
from calcdoc.engine.parameters import sourced, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.units import kN, m

__all__ = ["DIN4019"]  # `members.footings.settlement` is the way in

DIN4019 = Standard("DIN 4019", "Baugrund – Setzungsberechnungen", "2015-05")
LIMIT_DEPTH = sourced(
    "din4019.limit_depth",
    DIN4019("Grenztiefe"),
    "Handbuch GGU-CANTILEVER, Setzungen",
    title="Grenztiefe",
    states="Gerechnet wird, bis die Zusatzspannung 20 % der wirksamen Überlagerung unterschreitet, "
    "hier mindestens so tief, wie das Fundament breit ist.",
)
POINT = unconfirmed(
    "din4019.characteristic_point",
    DIN4019("kennzeichnender Punkt"),
    seen="der Punkt ohne seine Lage: Handbuch XSETZ",
    title="Setzung starrer Fundamente",
    states="Ein starres Rechteck setzt sich wie ein schlaffes 0,37 Seitenlängen neben der Mitte. "
    "Ein Kreis gilt als flächengleiches Quadrat, mit 4 % Zuschlag. Der Korrekturbeiwert κ ist 1.",
)
_TILT = unconfirmed(
    "din4019.tilt",
    "Pais und Kausel 1988",
    title="Schiefstellung starrer Fundamente",
    states="Es gilt die Drehfeder des starren Rechtecks oder Kreises auf dem Halbraum, ohne "
    "Querdehnung, mit dem kleinsten Steifemodul und ohne klaffende Fuge.",
)
_NEAR = 1e-7  # m


class Layer(NamedTuple):
    """Its `top` and `bottom` lie below the ground. The last may have no bottom."""

    top: Expr
    bottom: Expr | None
    gamma: Expr
    E_s: Expr


class Corner(NamedTuple):
    """A rectangle that has a corner over the point, and counts with this `sign`."""

    sign: int
    a: Expr
    b: Expr


@dataclass(frozen=True)
class Seen:
    """A loaded area from one point in plan. Its base lies `depth` below the ground."""

    corners: Sequence[Corner]
    depth: Expr

    def stress(self, depth: Expr) -> Expr:
        """σ_z over the load, at a depth below the ground."""
        return self._sum(_stress, depth)

    def shortening(self, depth: Expr) -> Expr:
        """The integral of `stress` down to that depth."""
        return self._sum(_shortening, depth) if self._reaches(depth) else lift(0 * m)

    def _reaches(self, depth: Expr) -> bool:
        return depth.si > self.depth.si + _NEAR

    def _sum(self, of: Callable[[Expr, Expr, Expr], Expr], depth: Expr) -> Expr:
        if not self._reaches(depth):
            return lift(0)
        first, *others = sorted(self.corners, key=lambda corner: -corner.sign)
        z = depth - self.depth
        summed = of(first.a, first.b, z)
        for sign, a, b in others:
            summed = summed + of(a, b, z) if sign > 0 else summed - of(a, b, z)
        return summed / (2 * pi)

    def trial(self, depths: NDArray[np.float64]) -> NDArray[np.float64]:
        """`stress` in plain numbers, for a search."""
        z, summed = np.maximum(depths - self.depth.si, _NEAR), np.zeros_like(depths)
        for sign, a, b in ((sign, a.si, b.si) for sign, a, b in self.corners):
            R = np.sqrt(a**2 + b**2 + z**2)
            spread = a * b * z / R * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))
            summed += sign * (np.arctan(a * b / (z * R)) + spread)
        return np.where(depths > self.depth.si + _NEAR, summed / (2 * np.pi), 0)


def seen(pos: Position, sides: Sequence[Expr], offset: Sequence[Expr], depth: Operand) -> Seen:
    """A rectangle from the point at this `offset` from its middle."""

    def edges(name: str, side: Expr, away: Expr) -> Iterator[tuple[int, Value]]:
        for reach in (side / 2 + away, side / 2 - away):
            if abs(reach.si) > _NEAR:
                sign = 1 if reach.si > 0 else -1
                yield sign, pos.step(name, reach if sign > 0 else -reach, m, "Teilrechteck")

    pairs = product(*map(edges, "ab", sides, offset))
    return Seen([Corner(i * j, a, b) for (i, a), (j, b) in pairs], lift(depth))


def _stress(a: Expr, b: Expr, z: Expr) -> Expr:
    R = sqrt(a**2 + b**2 + z**2)
    return atan(a * b / (z * R)) + a * b * z / R * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))


def _shortening(a: Expr, b: Expr, z: Expr) -> Expr:
    r, R = sqrt(a**2 + b**2), sqrt(a**2 + b**2 + z**2)
    along = a * log((r + b) * sqrt(a**2 + z**2) / ((R + b) * a))
    across = b * log((r + a) * sqrt(b**2 + z**2) / ((R + a) * b))
    return z * atan(a * b / (z * R)) + 2 * (along + across)


def between(layers: Sequence[Layer], top: Expr, bottom: Expr) -> Iterator[Layer]:
    """The layers, cut off at these depths."""
    for layer in layers:
        upper = top if top.si > layer.top.si else layer.top
        lower = bottom if layer.bottom is None or bottom.si < layer.bottom.si else layer.bottom
        if lower.si > upper.si + _NEAR:
            yield layer._replace(top=upper, bottom=lower)


def overburden(layers: Sequence[Layer], depth: Expr) -> Expr:
    """The soil's own effective stress."""
    cut = between(layers, lift(0 * m), depth)
    return total(one.gamma * (one.bottom - one.top) for one in cut if one.bottom is not None)


def compliance(pos: Position, area: Seen, layers: Sequence[Layer]) -> Value:
    """The settlement for a unit of pressure, of `layers` that all have a bottom."""
    terms, above = [], area.shortening(layers[0].top)
    for layer in layers:
        assert layer.bottom is not None
        below = pos.step("F", area.shortening(layer.bottom), m, "Fläche unter der Spannungslinie")
        terms.append((below - above) / layer.E_s)
        above = below
    return pos.step("f", total(terms), m**3 / kN, "Nachgiebigkeit")


def circle_factor(pos: Position) -> Value:
    """A rigid circle on the half-space settles 3.2 % more than its square does at the point."""
    return pos.constant("k_O", 1.04, "Kreis statt Quadrat", source=POINT)


def rocking(pos: Position, E_s: Expr, along: Expr, across: Expr | None) -> Value:
    """The moment per tilt of a rigid rectangle or, without a side `across`, of a circle."""
    if across is None:
        stiffness = E_s * along**3 / 6
    else:
        b, ratio = minimum(along, across), maximum(along, across) / minimum(along, across)
        shape = 3.2 * ratio + 0.8 if along.si <= across.si + _NEAR else 3.73 * ratio**2.4 + 0.27
        stiffness = E_s * b**3 / 16 * shape
    return pos.step("c_phi", stiffness, kN * m, "Drehfeder", source=_TILT)
