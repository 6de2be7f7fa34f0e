"""Overall stability on slip circles, by Bishop's slices (DIN 4084, GEO-3).

u runs into the hill and y upwards. One soil lies below y = 0, and a row of zones above it.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes.en1997._parameters import DIN1054
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import asin, atan, cos, maximum, sin, sqrt, tan, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.parameters import Parameter, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.units import deg, kN, m

Array: TypeAlias = NDArray[np.float64]

DIN4084 = Standard("DIN 4084", "Baugrund – Geländebruchberechnungen", "2009-01")
GAMMA_STRENGTH = Parameter(
    "en1997.gamma_phi", "gamma_phi", 1.25, "Reibung und Kohäsion, GEO-3", DIN1054(table="A 2.2")
)
GAMMA_LOAD = Parameter(
    "en1997.gamma_Q_slope", "gamma_Q_GEO3", 1.3, "veränderlich, GEO-3", DIN1054(table="A 2.1")
)
_SLICES = unconfirmed(
    "en1997.slip_circle",
    DIN4084("9.2.1"),
    title="Lamellenverfahren",
    states="Der Widerstand gilt für volle Ausnutzung, μ = 1. Im Fußbereich zählt keine Neigung "
    "steiler als 45° − φ/2. Veränderliche Lasten stehen, wo sie treiben.",
)


class Material(NamedTuple):
    """Design values."""

    gamma: Expr
    tan_phi: Expr
    c: Expr


class Zone(NamedTuple):
    """Ground that is `top` high where it starts, and climbs by `rise`. It is cut into `slices`.

    It bears a design load per area between `least` and `most`.
    """

    slices: int
    top: Expr
    material: Material
    least: Expr
    most: Expr
    rise: Expr | None = None


class Push(NamedTuple):
    """A design force towards the valley at the height `y`, and a moment that turns the slide."""

    H: Expr
    y: Expr
    M: Expr


class Circle(NamedTuple):
    """In metres, with the ratio of driving and resisting forces."""

    u: float
    y: float
    r: float
    ratio: float


@dataclass(frozen=True)
class Hill:
    """`zones` meet at `borders`. A circle passes under the first and last border, below y = 0.

    The first zone's `top` is that at its end, from where it may `fall` towards the valley.
    """

    soil: Material
    zones: Sequence[Zone]
    borders: Sequence[Expr]
    push: Push | None = None
    fall: Expr | None = None

    def worst(self) -> Circle:
        """A grid of centres and depths in steps of 5 cm, which twice closes in on its worst."""
        size = self.zones[-1].top.si + self.borders[-1].si - self.borders[0].si
        middle = np.array([self.borders[0].si, self.zones[-1].top.si + 2 * size, size])
        half = np.array([1.5, 2, 1]) * size
        for points in (13, 9, 9):
            axes = np.round(np.linspace(middle - half, middle + half, points).T * 20) / 20
            u, y, extra = (one.ravel() for one in np.meshgrid(*axes))
            extra = np.maximum(extra, 0)
            least = np.maximum(*(np.hypot(u - self.borders[i].si, y) for i in (0, -1)))
            r = np.ceil((least + extra) * 100 + 1e-6) / 100
            ratios = self.ratios(u, y, r)
            row = int(np.argmax(ratios.round(9)))
            middle, half = np.array([u[row], y[row], extra[row]]), half * 2 / (points - 1)
        return Circle(float(u[row]), float(y[row]), float(r[row]), float(ratios[row]))

    @np.errstate(all="ignore")
    def ratios(self, u_M: Array, y_M: Array, r: Array) -> Array:
        """Zero for circles that overhang, or miss the ground."""
        first, last, inner = self.zones[0], self.zones[-1], [one.si for one in self.borders]
        k = 0 if last.rise is None else last.rise.si
        a = last.top.si + k * (u_M - inner[-1]) - y_M
        w = (np.sqrt(r**2 * (1 + k**2) - a**2) - a * k) / (1 + k**2)
        f = 0 if self.fall is None else self.fall.si
        c = first.top.si + f * (u_M - inner[0]) - y_M
        foot = u_M - (np.sqrt(r**2 * (1 + f**2) - c**2) + c * f) / (1 + f**2)
        edges: list[Array | float] = [foot, *inner, u_M + w]
        valid = (a + k * w < 0) & (edges[0] < inner[0]) & (edges[-1] > inner[-1])
        E, R = np.zeros_like(r), np.zeros_like(r)
        for zone, (start, end) in zip(self.zones, pairwise(edges), strict=True):
            b = (end - start) / zone.slices
            along = (np.arange(zone.slices)[:, None] + 0.5) * b
            theta = np.arcsin((start + along - u_M) / r)
            y = y_M - r * np.cos(theta)
            top = zone.top.si + (0 if zone.rise is None else zone.rise.si) * along
            top = top - f * np.maximum(inner[0] - start - along, 0)
            own, below = zone.material, y < 0
            tan_phi = np.where(below, self.soil.tan_phi.si, own.tan_phi.si)
            load = np.where(np.tan(theta) > tan_phi, zone.most.si, zone.least.si)
            G = own.gamma.si * (top - np.maximum(y, 0)) - self.soil.gamma.si * np.minimum(y, 0)
            G = (G + load) * b
            held = G * tan_phi + np.where(below, self.soil.c.si, own.c.si) * b
            flat = np.maximum(theta, np.arctan(tan_phi) / 2 - np.pi / 4)
            E += (G * np.sin(theta)).sum(axis=0)
            R += (held / (np.cos(flat) + tan_phi * np.sin(flat))).sum(axis=0)
        if self.push is not None:
            E += (self.push.H.si * (y_M - self.push.y.si) + self.push.M.si) / r
        return np.where(valid & (R > 0), np.nan_to_num(E / R), 0)


class _Slice(NamedTuple):
    b: Value
    theta: Value
    G: Value
    phi: Expr
    c: Expr
    E: Value
    T: Value


def check_slip_circle(pos: Position, hill: Hill, circle: tuple[Value, Value, Value]) -> bool:
    """On one `circle`, given as u and y of its centre and its radius."""
    slices, E, R = _summed(pos, hill, circle)
    force, stress = kN / m, kN / m**2
    heads = {"b": m, "theta": deg, "G": force, "phi_d": deg, "c_d": stress, "E": force, "T": force}
    columns = [Column(Text(f"${s}$"), unit, 2 if unit is m else 1) for s, unit in heads.items()]
    rows: list[list[Cell]] = [[str(n), *one] for n, one in enumerate(slices, 1)]
    caption = Text(
        "Lamellen von der Luftseite her, mit $E$ = $G$ sin $theta$ und "
        "$T$ = ($G$ tan $phi_d$ + $c_d$ $b$)/(cos $theta$ + tan $phi_d$ sin $theta$)"
    )
    pos.table(["Nr.", *columns], rows, caption)
    return pos.check(E <= R, "Geländebruch", source=_SLICES)


@derivation
def _summed(
    pos: Position, hill: Hill, circle: tuple[Value, Value, Value]
) -> tuple[list[_Slice], Value, Value]:
    slices, (_, y_M, r) = list(_slices(pos, hill, circle)), circle
    driving = total(one.E for one in slices)
    if hill.push is not None:
        driving += (hill.push.H * (y_M - hill.push.y) + hill.push.M) / r
    E = pos.step("Sigma_E", driving, kN / m, "treibend, mit den Kopflasten")
    return slices, E, pos.step("Sigma_T", total(one.T for one in slices), kN / m, "haltend")


def _slices(pos: Position, hill: Hill, circle: tuple[Value, Value, Value]) -> Iterator[_Slice]:
    (u_M, y_M, r), first, last = circle, hill.zones[0], hill.zones[-1]
    if (f := hill.fall) is None:
        ahead = sqrt(r**2 - (y_M - first.top) ** 2)
    else:
        above = pos.step("a_A", first.top + f * (u_M - hill.borders[0]) - y_M, m, "Böschung über M")
        ahead = (sqrt(r**2 * (1 + f**2) - above**2) + above * f) / (1 + f**2)
    exit_ = pos.step("u_A", u_M - ahead, m, "Austritt")
    if (k := last.rise) is None:
        w = sqrt(r**2 - (y_M - last.top) ** 2)
    else:
        a = pos.step("a", last.top + k * (u_M - hill.borders[-1]) - y_M, m, "Gelände über M")
        w = (sqrt(r**2 * (1 + k**2) - a**2) - a * k) / (1 + k**2)
    edges = [exit_, *hill.borders, pos.step("u_E", u_M + w, m, "Eintritt")]
    for zone, (start, end) in zip(hill.zones, pairwise(edges), strict=True):
        b = pos.step("b_L", (end - start) / zone.slices, m, "Lamellenbreite")
        for along in (lift(i + 0.5) * b for i in range(zone.slices)):
            theta = pos.step("theta", asin((start + along - u_M) / r), deg, "Neigung")
            y, own = y_M - r * cos(theta), zone.material
            top = zone.top if zone.rise is None else zone.top + zone.rise * along
            if f is not None and zone is first:
                top -= f * (end - start - along)
            _, tan_phi, c = hill.soil if y.si < 0 else own
            weight = own.gamma * top - (hill.soil.gamma if y.si < 0 else own.gamma) * y
            load = zone.most if tan(theta).si > tan_phi.si else zone.least
            G = pos.step("G", (weight + load) * b, kN / m, "Gewicht mit Auflast")
            flat = maximum(theta, atan(tan_phi) / 2 - 45 * deg) if theta.si < 0 else theta
            held = (G * tan_phi + c * b) / (cos(flat) + tan_phi * sin(flat))
            E, T = pos.step("E", G * sin(theta), kN / m), pos.step("T", held, kN / m)
            yield _Slice(b, theta, G, atan(tan_phi), c, E, T)
