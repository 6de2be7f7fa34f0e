"""Shortening the main bars to the shifted line of the tension force."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, unsigned
from calcdoc.codes.en1990 import Combinations
from calcdoc.codes.en1992.curtailment import CURTAILMENT, shift
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Value, lift
from calcdoc.engine.position import Position
from calcdoc.members.concrete._bars import Layer
from calcdoc.members.concrete._cracks import Face
from calcdoc.members.concrete._demand import NOISE, FieldEnd, Place, simple_ends
from calcdoc.members.concrete._lines import Lines
from calcdoc.members.concrete._runs import Course, Run, Tip, fewer
from calcdoc.members.kit import Field, check_governing, holds
from calcdoc.members.kit.effects import Array
from calcdoc.ties import first_max, first_min
from calcdoc.units import cm, kN, m

_WORTH = 0.8  # metres that a shorter bar must save


class Chord(NamedTuple):
    """The lever arm of a place's greatest moment, which is its least, and the shift."""

    z: Value
    a_l: Value


@dataclass(frozen=True)
class _Cut:
    """From `s` in a field on to its `end`, only the bars that are `left` are needed."""

    place: Place
    end: FieldEnd
    s: float
    left: Layer


class Curtailer:
    """Bottom bars of slabs run through, and top bars of cantilevers to the tip."""

    def __init__(self, course: Course) -> None:
        self._course, self._design, self._pos = course, course.design, course.pos
        self._demand = demand = course.demand
        self._lines = Lines(demand.beam, demand.situations)
        self._cuts: dict[str, _Cut] = {}
        self.chords = {place: self._chord(place) for place in course.steel}
        self._moments = {
            field.name: self._lines.table(field, "M", self._lines.grid(field))
            for field in course.layout.fields
        }

    @derivation
    def _chord(self, place: Place) -> Chord:
        steel, step = self._course.steel, Steps(self._pos, place.index)
        one, d = steel[place], lift(steel[place].section.d)
        alike = (self._demand.moments[other] for other in steel if steel[other] is one)
        M, z = first_max(alike, lambda M: place.sign * M.si), 0.9 * d
        if one.required.si > 0 and place.sign * M.si > NOISE:
            z = unsigned(M) / (one.required * self._design.ends.mat.f_yd)
        struts = [self._design.ends.cot_theta.get(field.name) for field in place.fields]
        cot = first_max(struts, lambda cot: 0 if cot is None else lift(cot).si)
        return Chord(step("z", z, cm, "Hebelarm"), shift(step, d, cot))

    def need(self, field: Field, sign: int) -> tuple[Array, Array]:
        """The places of a field, and there the greatest moment of one sign, by its size."""
        M = self._lines.greatest(sign * self._moments[field.name])
        return self._lines.grid(field), np.where(M > NOISE, M, 0)

    def runs(self, place: Place) -> list[Run]:
        one = self._course.steel[place]
        whole = self._course.whole(place, one.bars, place.below)
        if place.node is None and (not place.below or place.is_reversed):
            return [whole]
        counts = range(max(2, math.ceil(one.bars.count / 2)), one.bars.count)
        for count in () if one.compressed else counts:
            left = fewer(one.bars, count)
            if one.least is not None and left.area.si < one.least.si:
                continue
            cuts = list(self._cuts_for(place, left))
            long, short = self._staggered(whole, cuts)
            cuts = [c for c in cuts if short.tips[_side(c)] != long.tips[_side(c)]]
            is_worth = long.length - short.length >= _WORTH - 1e-9
            if is_worth and all(holds(self._pos, self._verify, cut) for cut in cuts):
                self._cuts |= {f"{place.title} nach {cut.end.node}": cut for cut in cuts}
                return [long.of(count), short.of(one.bars.count - count)]
        return [self._staggered(whole, [])[0]]

    def check(self) -> None:
        """The bars that are left where others end."""
        if self._cuts:
            check_governing(self._pos, self._cuts, self._verify)

    def _cuts_for(self, place: Place, left: Layer) -> Iterator[_Cut]:
        anchored = self._design.anchored
        carried = left.area.si * self._design.ends.mat.f_yd.si * self.chords[place].z.si
        for field in place.fields:
            if place.node is not None:
                end = FieldEnd(field, field.end if field.start == place.node else field.start)
                if found := self._falling(place, field):
                    s, M = found
                    if M[0] > carried >= M[-1]:
                        yield _Cut(place, end, s[np.argmax(M <= carried)].item(), left)
                continue
            s, M = self.need(field, 1)
            above = np.flatnonzero(M > carried)
            if above.size and above[0] > 0 and above[-1] < len(s) - 1:
                for node, i in ((field.start, above[0] - 1), (field.end, above[-1] + 1)):
                    if node not in anchored.through and (node, True) not in anchored.held:
                        yield _Cut(place, FieldEnd(field, node), s[i].item(), left)

    def _falling(self, place: Place, field: Field) -> tuple[Array, Array] | None:
        """From a support to the least hogging moment, unless the line has several valleys."""
        if field.is_cantilever or any(not one.below for one in self._demand.own(field)):
            return None
        s, M = self.need(field, -1)
        if field.start != place.node:
            s, M = s[::-1], M[::-1]
        low = first_min(range(len(M)), M.item)
        if (np.diff(M[: low + 1]) > NOISE).any() or (np.diff(M[low:]) < -NOISE).any():
            return None
        return s[: low + 1], M[: low + 1]

    def _staggered(self, whole: Run, cuts: list[_Cut]) -> tuple[Run, Run]:
        """The long bars and the short ones. Each is anchored in full behind its last full force."""
        place, course, bars = whole.place, self._course, whole.bars
        assert place is not None
        anchorage, a_l = course.bond(bars, place.below).anchorage, self.chords[place].a_l.si
        full, least = anchorage.l_b_rqd.si, anchorage.l_b_min.si
        long, short = list(whole.tips), list(whole.tips)
        for side, way in enumerate((-1, 1)):
            field = place.fields[-side]
            origin, cut = course.x[field.start], next((c for c in cuts if _side(c) == side), None)
            if place.node is None:
                s, M = self.need(field, 1)
                peak = origin + s[first_max(range(len(M))[::-way], M.item)].item()
            else:
                peak = course.x[place.node]
                if place.node == (field.end if side == 0 else field.start):
                    used = peak if cut is None else origin + cut.s
                    long[side] = self._top_end(whole, field, way, used) or long[side]
            short[side] = long[side]
            if cut is not None:
                counts = origin + cut.s + way * a_l
                behind = max(full * cut.left.count / bars.count, least)
                behind = max(behind, full + a_l - way * (counts - peak))
                tip = course.ending(bars, place.below, way, counts, behind)
                if way * (long[side].x - tip.x) > _WORTH / 2:
                    short[side] = tip
        return replace(whole, tips=(long[0], long[1])), replace(whole, tips=(short[0], short[1]))

    def _top_end(self, whole: Run, field: Field, way: int, used: float) -> Tip | None:
        """Of the longest top bars in a span. They are last `used` in full at that place."""
        place, course, bars = whole.place, self._course, whole.bars
        assert place is not None
        assert place.node is not None
        if (found := self._falling(place, field)) is None:
            return None
        (s, M), axis, a_l = found, course.x[place.node], self.chords[place].a_l.si
        anchorage = course.bond(bars, False).anchorage
        reach = max(abs(s[-1] - s[0]).item(), self._sheared(field, way)) + a_l
        behind = course.half_lap(bars, False) if M[-1] else anchorage.l_b_min.si
        behind = max(behind, abs(used - axis) + a_l + anchorage.l_b_rqd.si - reach)
        behind = max(behind, field.axis.si / 4 - reach)
        return course.ending(bars, False, way, axis + way * reach, behind)

    def _sheared(self, field: Field, way: int) -> float:
        """How far a slab needs the top bars of a support for its shear force."""
        if self._design.linked:
            return 0
        own = first_min(
            (self._course.steel[p] for p in self._demand.own(field)), lambda s: s.area.si
        )
        b, d, mat = own.section.b, own.section.d, self._design.ends.mat
        carried = ec.shear_resistance(self._pos.trial(), mat, b, d, own.bars.area).V_Rd_c.si
        s = self._lines.grid(field)
        V = self._lines.greatest(way * self._lines.table(field, "V", s))
        distances = s if way > 0 else field.axis.si - s
        return float(np.max(distances[V > carried] + 0.05, initial=0))

    @derivation
    def _verify(self, pos: Position, cut: _Cut) -> None:
        place, field, design = cut.place, cut.end.field, self._design
        one, where = self._course.steel[place], f"{place.title} nach {cut.end.node}"
        A_s = pos.step("A_s_E", cut.left.area, cm**2, "weiterlaufende Stäbe")
        M = self._lines.record(pos, "M_E", (field, lift(cut.s * m)), "M", place.sign)
        F = pos.step("F_sd", unsigned(M) / self.chords[place].z, kN, "Zugkraft am Endpunkt")
        pos.check(
            F <= A_s * design.ends.mat.f_yd,
            f"Zugkraftdeckung, {where}",
            source=CURTAILMENT,
            detailing=True,
        )
        if design.cracks:
            self._check_cracks(pos, cut, A_s, where)
        if place.below and cut.end in simple_ends(self._course.layout):
            assert design.anchored.bearing is not None
            ends = replace(design.ends, steel={place: replace(one, bars=cut.left)})
            shape: Literal["hook", "straight"] = (
                "hook" if cut.end in design.anchored.hooked else "straight"
            )
            ends.check_end(pos, cut.end, shape, design.anchored.bearing)

    def _check_cracks(self, pos: Position, cut: _Cut, A_s: Value, where: str) -> None:
        place, field, beam = cut.place, cut.end.field, self._demand.beam
        lasting = Lines(beam, [Combinations(pos, beam.cases, "quasi_permanent")])
        s = lasting.grid(field)
        M = lasting.greatest(place.sign * self._moments[field.name])
        beyond = s >= cut.s if cut.end.side == "end" else s <= cut.s
        if place.node is not None and (falling := self._falling(place, field)):
            beyond &= np.isin(s, falling[0])
        worst = first_max(np.flatnonzero(beyond).tolist(), M.item)
        if M[worst] > NOISE and self._design.cracks:
            at = field, lift(s[worst].item() * m)
            M_perm = unsigned(lasting.record(pos, "M_E_perm", at, "M", place.sign))
            face = Face(self._course.steel[place].section, A_s, M_perm, "E", where)
            self._design.cracks.check(pos, [face], cut.left.diameter, None)


def _side(cut: _Cut) -> int:
    return int(cut.end.side == "end")
