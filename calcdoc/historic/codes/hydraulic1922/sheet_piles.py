"""A sheet pile wall that is held at its head and freely supported in the ground.

Depths count from the head. Pressure towards the water is positive, and so is a moment that
stretches the water side.
"""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from operator import sub

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.literature import PROBST
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.record.figures import Point
from calcdoc.units import m, tf

_SOURCE = PROBST("C.III.3")
_WIDTH = 30.0  # of a diagram, in millimetres on paper


@dataclass(frozen=True)
class _Strip:
    """A trapezoid of pressure, with its force and its moment about the head."""

    z: Expr
    h: Value
    top: Value
    bottom: Value
    P: Value
    M: Value


@dataclass(frozen=True)
class SheetWall:
    """A wall with a hinged head. `driving_moment` is that of the pressure about the head."""

    width: Expr
    strips: tuple[_Strip, ...]
    driving_moment: Value
    embedment: Value
    toe_pressure: Value
    length: Value
    head_reaction: Value


@dataclass(frozen=True)
class FixedHead:
    """The magnitude of the head moment and of the equal span moment, which lies at `depth`."""

    moment: Value
    depth: Value
    head_reaction: Value


def free_earth_support(
    pos: Position, depths: Sequence[Operand], pressures: Sequence[Operand], gradient: Operand,
    width: Operand,
) -> SheetWall:  # fmt: skip
    """The length at which the moments about the head vanish, without any margin of safety.

    The net pressure is a polygon that ends at zero. Below it, the net resistance grows by
    `gradient` per length.
    """
    z, p = _corners(pos, depths, pressures)
    positive(pos, resistance_gradient=gradient, wall_width=width)
    k, b, strips = lift(gradient), lift(width), []
    loaded = [i for i in range(len(z) - 1) if z[i + 1].si > z[i].si and (p[i].si or p[i + 1].si)]
    if not loaded:
        raise RangeError("The net pressure is zero everywhere, so nothing drives the wall.")
    for i in pos.repeat("Druckflächen", {f"Punkt {i + 1} bis {i + 2}": i for i in loaded}):
        start = pos.step("z_o", z[i], m, "Tiefe oben")
        end = pos.step("z_u", z[i + 1], m, "Tiefe unten")
        top = pos.step("p_o", p[i], tf / m**2, "Druck oben")
        bottom = pos.step("p_u", p[i + 1], tf / m**2, "Druck unten")
        h = pos.step("h", end - start, m, "Höhe")
        P = pos.step("P", (top + bottom) * h * b / 2, tf, "Kraft")
        M = pos.step("M", P * start + (top + 2 * bottom) * h**2 * b / 6, tf * m, "Moment am Kopf")
        strips.append(_Strip(start, h, top, bottom, P, M))
    force = pos.step("Sigma_P", total(strip.P for strip in strips), tf, "treibende Kraft")
    moment = pos.step("Sigma_M", total(strip.M for strip in strips), tf * m, "ihr Moment am Kopf")
    t = pos.solve(
        "t", lambda t: k * b * t**2 / 2 * (z[-1] + 2 * t / 3) == moment, m,
        "Einbindung unter dem Nullpunkt", between=(0, sqrt(2 * moment / (k * b * z[-1]))),
        source=_SOURCE,
    )  # fmt: skip
    toe = pos.step("p_F", k * t, tf / m**2, "Widerstand am Fuß")
    length = pos.step("erf l", z[-1] + t, m, "Länge bis zum rechnerischen Fuß")
    reaction = pos.step("A_0", force - toe * t * b / 2, tf, "Auflagerkraft, Kopf gelenkig")
    return SheetWall(b, tuple(strips), moment, t, toe, length, reaction)


def balanced_head_moment(pos: Position, wall: SheetWall) -> FixedHead:
    """Fix the head just enough that its moment equals the span moment. The length stays."""
    l, A, b = wall.length, wall.head_reaction, wall.width
    pos.text(
        Text(
            "Mit den Schnittgrößen $Q_0$ und $M_0$ der gelenkig gehaltenen Wand ist das gesuchte "
            "Moment der Größtwert von $M_0$/(2 − $z$/$l$). Er liegt dort, wo "
            "(2 $l$ − $z$) $Q_0$ + $M_0$ verschwindet."
        )
    )

    index = _peak_strip(wall)
    strip, above = wall.strips[index], wall.strips[:index]
    shear = reduce(sub, (s.P for s in above), lift(A))
    Q = pos.step("Q_o", shear, tf, f"Querkraft über der Fläche {index + 1}")
    M = pos.step("M_o", total([Q * strip.z, *(s.M for s in above)]), tf * m, "Moment dort")
    c = pos.step("c", (strip.bottom - strip.top) / strip.h, tf / m**3, "Zunahme des Drucks")

    def moment(u: Expr) -> Expr:
        return M + Q * u - b * (strip.top * u**2 / 2 + c * u**3 / 6)

    def peak(u: Expr) -> Comparison:
        return (2 * l - strip.z - u) * (b * (strip.top * u + c * u**2 / 2) - Q) == moment(u)

    u = pos.solve("u", peak, m, "Stelle in dieser Fläche", between=(0, strip.h))
    z = pos.step("z_F", strip.z + u, m, "Tiefe des Feldmoments")
    M_0 = pos.step("M_0", moment(u), tf * m, "Moment dort, Kopf gelenkig")
    M_K = pos.step("M_K", M_0 / (2 - z / l), tf * m, "Kopf- und Feldmoment", source=_SOURCE)
    return FixedHead(M_K, z, pos.step("A", A + M_K / l, tf, "Auflagerkraft, Kopf eingespannt"))


def sheet_wall_diagrams(wall: SheetWall, head: FixedHead | None = None) -> list[Drawing]:
    """The net pressure, and the moment line with the closing line of a fixed `head`."""
    l, zero = wall.length.si, wall.length.si - wall.embedment.si
    pressure, moments = Drawing("Überdruck und Widerstand"), Drawing("Momente")
    ends = [value for strip in wall.strips for value in (strip.top, strip.bottom)]
    scale = _WIDTH / (max(value.si for value in ends) + wall.toe_pressure.si)
    levels, labelled = {0.0, l}, set()
    for strip in wall.strips:
        edges = [(strip.z.si, strip.top), (strip.z.si + strip.h.si, strip.bottom)]
        outline = [_beside(z, value.si * scale) for z, value in edges]
        pressure.polygon([_beside(edges[0][0]), *outline, _beside(edges[1][0])], fill="light")
        for place, (z, value) in zip(outline, edges, strict=True):
            levels.add(round(z, 9))
            if value.si and (round(z, 9), value.si) not in labelled:
                labelled.add((round(z, 9), value.si))
                pressure.label(place, value, "e")
    toe = _beside(l, -wall.toe_pressure.si * scale)
    pressure.polygon([_beside(zero), toe, _beside(l)], fill="grey")
    pressure.label(toe, wall.toe_pressure, "w")
    pressure.arrow((0, 0), (1, 0), Text("{A:eq}", A=wall.head_reaction))
    pressure.chain("y", [-z for z in levels], 0, distance=_WIDTH + 12)

    line = [(l * i / 60, _hinged_moment(wall, l * i / 60)) for i in range(61)]
    scale = _WIDTH / max(M for _, M in line)
    curve = [_beside(z, -M * scale) for z, M in line]
    moments.polygon([*curve, _beside(0, -head.moment.si * scale if head else 0)], fill="light")
    if head is not None:
        corner, z = _beside(0, -head.moment.si * scale), head.depth.si
        peak = _beside(z, -_hinged_moment(wall, z) * scale)
        moments.line(peak, offset(peak, head.moment.si * scale), pen="dashed")
        moments.label(peak, Text("{M}", M=head.moment), "w")
        moments.label(corner, Text("{M}", M=-head.moment), "w")
        moments.chain("y", [0, -z, -l], 0, distance=7)
    for drawing in (pressure, moments):
        drawing.line((0, 0), (0, -l), pen="thick")
    return [pressure, moments]


def _hinged_moment(wall: SheetWall, z: float) -> float:
    """The moment at a depth with a hinged head, in SI units and for drawings only."""
    t = wall.embedment.si
    loads = [(s.z.si, s.h.si, s.top.si, s.bottom.si) for s in wall.strips]
    moment = wall.head_reaction.si * z
    for start, h, top, bottom in [*loads, (wall.length.si - t, t, 0, -wall.toe_pressure.si)]:
        u, slope = min(max(z - start, 0), h), (bottom - top) / h
        force = top * u + slope * u**2 / 2
        moment -= wall.width.si * (force * (z - start) - top * u**2 / 2 - slope * u**3 / 3)
    return moment


def _peak_strip(wall: SheetWall) -> int:
    """(2 l − z) Q + M falls with depth. The root's bounds then confirm the strip found here."""
    balance = 2 * wall.length.si * wall.head_reaction.si
    for index, strip in enumerate(wall.strips[:-1]):
        balance += strip.M.si - 2 * wall.length.si * strip.P.si
        if balance <= 0:
            return index
    return len(wall.strips) - 1


def _beside(z: float, millimetres: float = 0) -> Point:
    return offset((0, -z), millimetres)


def _corners(
    pos: Position, depths: Sequence[Operand], pressures: Sequence[Operand]
) -> tuple[list[Expr], list[Expr]]:
    if len(depths) != len(pressures) or len(depths) < 2:
        raise RangeError("The net pressure needs at least two depths, and one pressure for each.")
    z, p = [lift(depth) for depth in depths], [lift(pressure) for pressure in pressures]
    not_negative(pos, first_depth=z[0])
    for upper, lower in pairwise(z):
        pos.refuse_unless(upper <= lower, "The depths of the net pressure must ascend")
    for pressure in p:
        not_negative(pos, net_pressure=pressure)
    pos.refuse_unless(p[-1] <= 0, "The net pressure must end at zero, where the resistance begins")
    return z, p
