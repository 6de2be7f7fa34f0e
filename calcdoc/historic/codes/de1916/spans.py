"""Spans, moments, effective widths and load shares (§ 16)."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.historic.codes.de1916._rules import RULES
from calcdoc.units import Unit, cm, m, tf


@dataclass(frozen=True)
class TwoWayLoads:
    """The shares that are carried over the spans a and b."""

    p_a: Value
    p_b: Value


def slab_span(pos: Position, clear_span: Operand, thickness: Operand) -> Value:
    """Of a simply supported slab. Continuous members span between support centres."""
    positive(pos, clear_span=clear_span, slab_thickness=thickness)
    return pos.step("l", lift(clear_span) + thickness, m, "Stützweite", source=RULES("§ 16.2"))


def beam_span(
    pos: Position, clear_span: Operand, bearings: tuple[Operand, Operand] | None
) -> Value:
    """Between the centres of two bearings of these lengths.

    None stands for very long bearings, and for a beam that is fixed in wide columns (§ 16.3).
    """
    positive(pos, clear_span=clear_span)
    span = 1.05 * lift(clear_span)
    if bearings is not None:
        positive(pos, left_bearing=bearings[0], right_bearing=bearings[1])
        span = clear_span + (lift(bearings[0]) + bearings[1]) / 2
    return pos.step("l", span, m, "Stützweite", source=RULES("§ 16.2"))


def is_fixed_in_columns(pos: Position, column_width: Operand, storey_height: Operand) -> bool:
    """For a beam of a building that is joined rigidly to its columns, or held down by load."""
    positive(pos, column_width=column_width, storey_height=storey_height)
    wide = lift(column_width) >= lift(storey_height) / 5
    return pos.decide(wide, "voll eingespannt", "durchlaufend", source=RULES("§ 16.3"))


def haunch_depth(pos: Position, h: Operand, rise: Operand, length: Operand) -> Value:
    """The depth that counts at a support. The haunch is measured to the support's centre."""
    positive(pos, depth=h, haunch_rise=rise, haunch_length=length)
    depth = h + minimum(rise, lift(length) / 3)
    return pos.step("h_V", depth, cm, "wirksame Höhe, Voute bis 1:3", source=RULES("§ 16.4, 16.8"))


def end_column_moment(pos: Position, end_span_moment: Operand) -> Value:
    """The least moment of an end column, from that of the end span with a free end support."""
    M = lift(end_span_moment)
    return pos.step("M_St", M / 3, M.unit, "Moment der Endstütze", source=RULES("§ 16.5"))


def least_span_moment(pos: Position, M: Operand, p: Operand, l: Operand) -> Value:
    """The moment M of an inner span, raised to the least for equal spans and permanent load."""
    positive(pos, load=p, span=l)
    moment = maximum(M, p * lift(l) ** 2 / 24)
    return pos.step("M_F", moment, moment_unit(moment), "Feldmoment", source=RULES("§ 16.7"))


def slab_moment(pos: Position, p: Operand, l: Operand, *, end_span: bool) -> Value:
    """Of a building's slab that is cast with its ribs: about equal spans, uniform load."""
    positive(pos, load=p, span=l)
    symbol, divisor, text = ("M_E", 11, "Endfeld") if end_span else ("M_M", 14, "Mittelfeld")
    moment = p * lift(l) ** 2 / divisor
    return pos.step(symbol, moment, moment_unit(moment), text, source=RULES("§ 16.8"))


def flange_width(
    pos: Position, b_0: Operand, d: Operand, h: Operand, spacing: Operand, *,
    one_sided: bool = False,
) -> Value:  # fmt: skip
    """The whole effective width, for a web b_0, a slab d, an overall depth h and a rib spacing.

    For a flange on one side, the rule's measure is taken as the whole width, on the safe side.
    """
    positive(pos, web_width=b_0, slab_thickness=d, depth=h)
    b_0, d, h, e = lift(b_0), lift(d), lift(h), lift(spacing)
    pos.refuse_unless(e >= b_0, "The ribs cannot be closer than they are wide")
    if one_sided:
        width = minimum(3 * b_0, 6 * d, 1.5 * h, (e + b_0) / 2)
    else:
        width = 2 * minimum(4 * b_0, 8 * d, 2 * h, e / 2)
    return pos.step("B", width, cm, "mitwirkende Plattenbreite", source=RULES("§ 16.9"))


def two_way_loads(pos: Position, p: Operand, a: Operand, b: Operand) -> TwoWayLoads:
    """The shares of a uniform load on a slab that rests on all four edges."""
    positive(pos, span_a=a, span_b=b)
    p, a, b, source = lift(p), lift(a), lift(b), RULES("§ 16.11")
    return TwoWayLoads(
        pos.step("p_a", p * b**4 / (a**4 + b**4), p.unit, "Lastanteil längs", source=source),
        pos.step("p_b", p * a**4 / (a**4 + b**4), p.unit, "Lastanteil quer", source=source),
    )


def point_load_width(pos: Position, l: Operand) -> Value:
    """The width of a slab that carries a point load in bending."""
    positive(pos, span=l)
    return pos.step("b_M", 2 * lift(l) / 3, m, "mitwirkende Breite", source=RULES("§ 16.13"))


def point_load_length(pos: Position, contact: Operand, topping: Operand) -> Value:
    """The spread along the span, for bridge decks and floors under heavy machines."""
    _verify_contact(pos, contact, topping)
    length = contact + 2 * lift(topping)
    return pos.step("t'", length, m, "Verteilungslänge", source=RULES("§ 16.13"))


def point_load_shear_width(
    pos: Position, l: Operand, distance: Operand, contact: Operand, topping: Operand, h: Operand
) -> Value:
    """The width for shear under a load `distance` from the nearer support, interpolated."""
    positive(pos, span=l, slab_thickness=h)
    _verify_contact(pos, contact, topping)
    l, x, source = lift(l), lift(distance), RULES("§ 16.14")
    pos.refuse_unless(x >= 0, "The load must stand on the span")
    pos.refuse_unless(x <= l / 2, "The distance counts from the nearer support")
    b_A = pos.step("b_A", contact + 2 * (lift(topping) + h), m, "Breite am Auflager", source=source)
    width = b_A + (2 * l / 3 - b_A) * 2 * x / l
    return pos.step("b_Q", width, m, "mitwirkende Breite für Schub", source=source)


def moment_unit(moment: Expr) -> Unit | str:
    """A load per area gives a moment per length."""
    return tf * m if moment.dimension == (tf * m).dimension else "tf*m/m"


def _verify_contact(pos: Position, contact: Operand, topping: Operand) -> None:
    positive(pos, contact_length=contact)
    pos.refuse_unless(lift(topping) >= 0, "The topping cannot be negative")
