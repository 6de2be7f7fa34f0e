"""What wide, direct supports take off the moments and shear forces of a slab or beam."""

from dataclasses import replace

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, unsigned
from calcdoc.codes.en1992 import supports
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members.concrete._demand import Demand, FieldEnd
from calcdoc.members.concrete._lines import Lines
from calcdoc.members.kit import Given, Plain, Spot
from calcdoc.members.kit.system import SAME_PLACE
from calcdoc.ties import first_min
from calcdoc.units import cm, kNm, m


@dataclass(frozen=True)
class Seats:
    """The lengths of the supports at the ends that turn freely, and of those inside."""

    end: Value | None
    inner: Value | None
    monolithic: bool

    def moments(self, pos: Position, demand: Demand) -> Demand:
        """Over each inner support that qualifies, the moment that the bars are designed for."""
        found = dict(demand.moments)
        for place, M in demand.moments.items():
            if place.node and self.inner is not None and len(place.fields) == 2 and M.si < 0:
                ends = [FieldEnd(field, place.node) for field in place.fields]
                if all(_qualifies(demand, end, self.inner) for end in ends):
                    found[place] = self._moment(pos, demand, ends, self.inner)
        return replace(demand, moments=found)

    def _moment(self, pos: Position, demand: Demand, ends: list[FieldEnd], t: Value) -> Value:
        lines, node = Lines(demand.beam, demand.situations), ends[0].node
        step = Steps(pos, node)

        def at_face(end: FieldEnd) -> float:
            return -lines.greatest(-lines.table(end.field, "M", [_along(end, t / 2).si])).item()

        worse, found = first_min(ends, at_face), list[Value]()
        if not self.monolithic:
            found.append(_rounded(step, lines, ends, t))
        elif spans := [end for end in ends if not end.field.is_cantilever]:
            end = first_min(spans, lambda end: _least(Steps(pos.trial(), ""), demand, end, t).si)
            found.append(_least(step, demand, end, t))
        # Beside a lightly loaded field, the face has more than the rounded peak.
        if self.monolithic or at_face(worse) < found[0].si:
            where = worse.field, _along(worse, t / 2)
            found.append(lines.record(pos, f"M_{node}_Rand", where, "M", -1))
        return found[0] if len(found) == 1 else step("M_Ed", minimum(found), kNm, "maßgebend")

    def _distance(self, demand: Demand, end: FieldEnd, d: Operand) -> Expr | None:
        """From the axis, which may lie as near to the face of an end support as a third of it."""
        is_end = end.node in demand.layout.ends
        if (t := self.end if is_end else self.inner) is None:
            return None
        a = (minimum(t / 3, lift(d) / 2) if is_end else t / 2) + d
        return a if _qualifies(demand, end, a) else None

    def trial_shear(self, demand: Demand, end: FieldEnd, d: Operand) -> float:
        """The size of what `shear` would find."""
        if (a := self._distance(demand, end, d)) is None:
            return abs(demand.shear[end.field.name, end.node].si)
        lines, sign = Lines(demand.beam, demand.situations), 1 if end.side == "start" else -1
        return max(
            lines.greatest(sign * lines.table(end.field, "V", [_along(end, a).si])).item(), 0
        )

    def shear(self, pos: Position, demand: Demand, end: FieldEnd, d: Operand) -> Value:
        """At `d` from the face where that is allowed, and otherwise in the axis."""
        V = demand.shear[end.field.name, end.node]
        if (a := self._distance(demand, end, d)) is None or not self.trial_shear(demand, end, d):
            return V
        text = "Schnitt im Abstand d vom Auflagerrand"
        a = pos.step(f"a_V_{end.node}", a, m, text, source=supports.SHEAR_AT_D)
        lines, sign = Lines(demand.beam, demand.situations), 1 if end.side == "start" else -1
        return lines.record(pos, f"V_{end.node}_red", (end.field, _along(end, a)), "V", sign)


def given_seats(given: Given, end: Plain | None, inner: Plain | None, monolithic: bool) -> Seats:
    if monolithic and inner is None:
        raise CalcError("`monolithic` needs the width of the inner supports, `inner_bearing`.")
    if end is not None:
        end = given("bearing", end, "t", cm, "Auflagertiefe", above=0)
    if inner is not None:
        inner = given("inner_bearing", inner, "t_i", cm, "Breite der Innenauflager", above=0)
    return Seats(end, inner, monolithic)


def _qualifies(demand: Demand, end: FieldEnd, reach: Expr) -> bool:
    """A rigid support that turns freely, beside a field under even loads that only press down."""
    field, layout = end.field, demand.layout
    support = layout.supports[end.node]
    is_uneven = any(
        not load.whole
        and load.end.si > field.x.si + SAME_PLACE
        and load.start.si < field.x_end.si - SAME_PLACE
        for load in demand.beam.loading.loads
    )
    is_uneven |= field.is_cantilever and not demand.beam.loading.is_even  # a load on its tip
    return (
        demand.is_plain
        and not (demand.may_reverse or is_uneven or layout.hinges)
        and not support.takes_moment
        and support.sinking is None
        and 4 * reach.si <= field.axis.si
        and demand.presses(end.node)
    )


def _along(end: FieldEnd, distance: Expr) -> Expr:
    return distance if end.side == "start" else end.field.axis - distance


def _rounded(step: Steps, lines: Lines, ends: list[FieldEnd], t: Value) -> Value:
    """Under the combination that leaves the most. A load right over the support is no help."""
    (left, right), pos, node = (end.field for end in ends), step.pos, ends[0].node
    force = lines.table(right, "V", [0]) - lines.table(left, "V", [left.axis.si], "before")
    relieved = lines.table(right, "M", [0]) + force * t.si / 8
    situation = first_min(lines.situations, lambda s: -s.greatest(-lines.rows(relieved, s)).item())
    (combination,) = situation.extremes(np.negative(lines.rows(relieved, situation)))
    before, after = lines.beam.effects(left), lines.beam.effects(right)
    one, other = (
        Spot(before, before.stations[-1], combination),
        Spot(after, after.stations[0], combination),
    )
    M = other.value(pos, "M", f"M_{node}_0", "für die Ausrundung")
    V_l, V_r = (
        spot.value(pos, "V", f"V_{node}_0_{side}", "zugehörig")
        for spot, side in ((one, "li"), (other, "re"))
    )
    return supports.rounded_moment(step, M, V_r - V_l, t)


def _least(step: Steps, demand: Demand, end: FieldEnd, t: Value) -> Value:
    """The greatest shear forces at both ends together bound the load of a span."""
    field = end.field
    V_l, V_r = (unsigned(demand.shear[field.name, node]) for node in (field.start, field.end))
    other = field.end if end.side == "start" else field.start
    is_held = len(beside := demand.layout.beside(other)) == 2 and not any(
        one.is_cantilever for one in beside
    )
    l_n = field.axis - (t if is_held else t / 2)
    return supports.least_face_moment(step, (V_l + V_r) / field.axis, l_n, is_end_span=not is_held)
