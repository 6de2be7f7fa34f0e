"""Bars bent up at 45°, which take the diagonal tension of a shear area."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps
from calcdoc.record.figures import Point
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, m, tf

_HEIGHT = 26.0  # of the greatest shear, in millimetres on paper


@dataclass(frozen=True)
class ShearZone:
    """A stretch of beam with the lever arm `z`, on which the shear runs from `start` to `end`.

    Shear is positive in the sense that the bars resist. With a `middle` value it is a parabola.
    """

    length: Operand
    start: Operand
    end: Operand
    z: Operand
    middle: Operand | None = None


def concrete_shear(
    pos: Position, tau: Operand, b_0: Operand, z: Operand, *, index: str = ""
) -> Value:
    """The shear force at which a web reaches the stress `tau` that concrete may carry alone."""
    positive(pos, shear_stress=tau, web_width=b_0, lever_arm=z)
    return Steps(pos, index)("Q_b", lift(tau) * b_0 * z, tf, "Querkraft, die der Beton trägt")


def diagonal_tension(
    pos: Position, zones: Sequence[ShearZone], Q_b: Operand = 0, *,
    carry: Literal["all", "excess"] = "all", index: str = "",
) -> Value:  # fmt: skip
    """The force in the bent-up bars. Wherever the shear exceeds `Q_b`, they carry all of it.

    That is the rule of 1916. Older designs leave `Q_b` to the concrete: `carry="excess"`.
    """
    if not zones or carry not in ("all", "excess"):
        raise CalcError("Bent-up bars need a shear zone, and carry 'all' or the 'excess'.")
    limit, step = lift(Q_b), Steps(pos, index)
    pos.refuse_unless(limit >= 0, "The concrete's share of the shear cannot be negative")
    ends = [lift(Q) for zone in zones for Q in (zone.start, zone.end)]
    reason = "The shear must be positive in the sense that the bent-up bars resist"
    pos.refuse_unless(-minimum(ends) <= maximum([limit, *ends]), reason)
    shares = []
    for number, zone in enumerate(zones, 1):
        positive(pos, zone_length=zone.length, lever_arm=zone.z)
        name = str(number) if len(zones) > 1 else ""
        area = _area(step, zone, limit, name, deduct=carry == "excess" and limit.si > 0)
        if area is not None:
            shares.append(area / (zone.z * sqrt(2)))
    return step("Z", total(shares), tf, "Zugkraft der Schrägeisen")


def _area(step: Steps, zone: ShearZone, Q_b: Expr, name: str, *, deduct: bool) -> Value | None:
    low, high = sorted((lift(zone.end), lift(zone.start)), key=lambda Q: Q.si)
    pos, length, where = step.pos, lift(zone.length), f"Abschnitt {name}: " if name else ""
    mean = (high + low) / 2
    if zone.middle is not None:
        reason = "A parabolic zone must end where the shear falls to the concrete's share"
        pos.refuse_unless(low >= Q_b, reason)
        pos.refuse_unless(lift(zone.middle) >= (high + 3 * low) / 4, "The parabola must not dip")
        mean = (high + 4 * lift(zone.middle) + low) / 6
    elif low.si < Q_b.si:
        verdicts = where + "Schrägeisen auf Teillänge", where + "kein Anteil dieser Schrägeisen"
        if not pos.decide(high > Q_b, *verdicts):
            return None
        reach = length * (high - Q_b) / (high - low)
        length = step(indexed("c", name), reach, m, "Länge mit Schrägeisen")
        if deduct:
            mean, deduct = (high - Q_b) / 2, False
        else:
            mean = (high + Q_b) / 2 if Q_b.si else high / 2
    area = (mean - Q_b if deduct else mean) * length
    return step(indexed("A_Q", name), area, tf * m, where + "Querkraftfläche der Schrägeisen")


def bent_bar_stress(pos: Position, Z: Operand, F_s: Operand, *, index: str = "") -> Value:
    """The stress in bent-up bars of the total area `F_s`."""
    positive(pos, steel_area=F_s)
    return Steps(pos, index)("sigma_s", lift(Z) / F_s, STRESS, "Spannung der Schrägeisen")


def shear_drawing(
    zones: Sequence[ShearZone], Q_b: Operand = 0, *, carry: Literal["all", "excess"] = "all",
    title: TextLike = "",
) -> Drawing:  # fmt: skip
    """The shear line over the zones from x = 0, with the bars' share hatched."""
    drawing, limit, stations = Drawing(title), lift(Q_b).si, [0.0]
    largest = max(limit, *(abs(lift(Q).si) for zone in zones for Q in (zone.start, zone.end)))

    def at(x: float, Q: float) -> Point:
        return offset((x, 0), 0, _HEIGHT * Q / (largest or 1))

    labels: dict[Point, Expr] = {}
    for zone in zones:
        line = _line(zone, stations[-1], limit)
        (left, first), (right, last) = line[0], line[-1]
        drawing.polygon([(left, 0), *(at(*point) for point in line), (right, 0)], fill="light")
        if len(steel := [point for point in line if point[1] >= limit]) > 1:
            base = limit if carry == "excess" else 0
            corners = [(steel[0][0], base), *steel, (steel[-1][0], base)]
            drawing.polygon([at(*corner) for corner in corners], fill="hatch")
        labels |= {at(left, first): lift(zone.start), at(right, last): lift(zone.end)}
        stations.append(right)
    if limit:
        drawing.line(at(0, limit), offset(at(stations[-1], limit), 3), pen="dashed")
        text = Text("{Q:eq}" if isinstance(Q_b, Value) else "{Q}", Q=Q_b)
        drawing.label(offset(at(stations[-1], limit), 3), text, "e")
    for place, Q in labels.items():
        if Q.si != limit:
            drawing.label(place, Q, "n" if Q.si >= 0 else "s")
    lowest = min(0, *(place.dy for place in labels))
    unit = m if stations[-1] > 1 else cm
    drawing.chain("x", stations, 0, distance=lowest - (11 if lowest else 7), unit=unit)
    return drawing


def _line(zone: ShearZone, left: float, limit: float) -> list[tuple[float, float]]:
    a, b, length = lift(zone.start).si, lift(zone.end).si, lift(zone.length).si
    if zone.middle is None:
        crosses = min(a, b) < limit < max(a, b)
        crossing = [(left + length * (a - limit) / (a - b), limit)] if crosses else []
        return [(left, a), *crossing, (left + length, b)]
    bulge = 4 * lift(zone.middle).si - 2 * (a + b)
    shares = [i / 12 for i in range(13)]
    return [(left + length * t, a * (1 - t) + b * t + bulge * t * (1 - t)) for t in shares]
