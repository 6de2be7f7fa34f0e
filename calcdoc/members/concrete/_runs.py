"""Where each main bar of a slab or beam begins and ends. Places are metres along the axis."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal, NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1992 import bends
from calcdoc.codes.en1992.curtailment import shift
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Value, lift
from calcdoc.engine.position import Position
from calcdoc.members.concrete._bars import Layer
from calcdoc.members.concrete._demand import NOISE, FieldEnd, Place, simple_ends
from calcdoc.members.concrete._design import Design
from calcdoc.members.concrete._lines import Lines
from calcdoc.units import cm, m, mm

_GOOD_BOND_UP_TO = 0.25 + 1e-9  # metres of depth, for top bars
_HANGER, _HANGER_LAP = 12 * mm, 0.3


class Tip(NamedTuple):
    """A bar's end at `x`, with a `leg` bent off. The bar counts in full up to `counts`."""

    x: float
    counts: float
    leg: float = 0


@dataclass(frozen=True)
class Run:
    """Equal bars side by side. Those with a `place` carry its moment."""

    bars: Layer
    below: bool
    where: str
    tips: tuple[Tip, Tip]
    place: Place | None = None

    @property
    def length(self) -> float:
        left, right = self.tips
        return right.x - left.x + left.leg + right.leg

    def laps(self, other: "Run") -> bool:
        """Whether it overlaps one to its right by more than bottom bars do on a support."""
        return self.tips[1].x - other.tips[0].x > 20 * self.bars.diameter.si + 0.1

    def of(self, count: int) -> "Run":
        """With only so many of its bars."""
        return replace(self, bars=fewer(self.bars, count))


class Bond(NamedTuple):
    """For the full force."""

    anchorage: ec.Anchorage
    lap: Value


def fewer(bars: Layer, count: int) -> Layer:
    return replace(bars, count=count, area=bars.area * count / bars.count)


def up(length: float) -> float:
    """To 5 cm."""
    return math.ceil(length / 0.05 - 1e-6) * 0.05


class Course:
    """The member's length, and its bars as long as the position has verified them."""

    def __init__(self, pos: Position, design: Design) -> None:
        self.pos, self.design = pos, design
        self.demand, self.steel = design.ends.demand, design.ends.steel
        self.layout = layout = self.demand.layout
        self.x = {node: layout.along(x).si for node, x in layout.places.items()}
        self.h = lift(next(iter(self.steel.values())).section.h).si
        self.cover = design.ends.cover.si
        self._bonds: dict[tuple[float, str], Bond] = {}

    def condition(self, below: bool) -> Literal["good", "poor"]:
        return "good" if below or self.h <= _GOOD_BOND_UP_TO else "poor"

    @derivation
    def bond(self, bars: Layer, below: bool) -> Bond:
        if (key := (bars.diameter.si, self.condition(below))) not in self._bonds:
            index = f"{bars.diameter.to_float(mm):.0f}{'' if key[1] == 'good' else ',o'}"
            mat = self.design.ends.mat
            found = ec.anchorage(self.pos, mat, bars.diameter, bond=key[1], index=index)
            self._bonds[key] = Bond(found, ec.lap_length(self.pos, found, index=index))
        return self._bonds[key]

    def edge(self, way: int) -> float:
        """Of the concrete, to the left (-1) or right. An end support reaches past its axis."""
        end, t = self._last(way), self.design.anchored.bearing
        if t is None or end not in simple_ends(self.layout):
            return self.x[end.node]
        return self.x[end.node] + way * (t.si - min(t.si, self.h) / 2)

    def _last(self, way: int) -> FieldEnd:
        field = self.layout.fields[0 if way < 0 else -1]
        return FieldEnd(field, field.start if way < 0 else field.end)

    def outer(self, bars: Layer, below: bool, way: int) -> Tip:
        """At an end of the member."""
        end, anchored = self._last(way), self.design.anchored
        x, support = self.x[end.node], self.layout.supports.get(end.node)
        behind = anchored.held.get((end.node, below)) if support else anchored.tips.get(below)
        leg = 0 if behind is None else up(behind.si)
        if support and support.takes_moment:
            return Tip(x + way * up(max(leg, 10 * bars.diameter.si)), x)
        if leg or (below and end in anchored.hooked):
            leg = max(leg, up(bends.hook_length(bars.diameter).si))
        return Tip(self.edge(way) - way * self.cover, x, leg)

    def ending(self, bars: Layer, below: bool, way: int, counts: float, behind: float) -> Tip:
        """Anchored `behind` the place up to which it counts. What finds no room is bent off."""
        x, last = way * up(way * counts + behind), self.outer(bars, below, way)
        if way * (x - last.counts) < -1e-9:
            return Tip(x, counts)
        over = way * (x - last.x)
        if over > 1e-9 and self._last(way).node in self.layout.supports and self._is_fixed(way):
            return last._replace(x=x)
        if over > 1e-9:
            hook = bends.hook_length(bars.diameter).si
            return last._replace(leg=max(last.leg, up(max(over, hook))))
        return last

    def _is_fixed(self, way: int) -> bool:
        return self.layout.supports[self._last(way).node].takes_moment

    def half_lap(self, bars: Layer, below: bool) -> float:
        """How far bars pass the place at which others take over."""
        own = [one.bars for place, one in self.steel.items() if place.below == below]
        lap = max(self.bond(one, below).lap.si for one in [bars, *own])
        return max(lap / 2, self.bond(bars, below).anchorage.l_b_rqd.si)

    def whole(self, place: Place, bars: Layer, below: bool) -> Run:
        """Along all fields of the place."""

        def tip(way: int, node: str) -> Tip:
            if node == self._last(way).node:
                return self.outer(bars, below, way)
            is_stretched = not place.below or node in self.design.anchored.through
            if is_stretched or below != place.below:
                return self.ending(bars, below, way, self.x[node], self.half_lap(bars, below))
            behind = self._seated(place, FieldEnd(place.fields[0], node))
            return self.ending(bars, below, way, self.x[node], behind)

        tips = tip(-1, place.fields[0].start), tip(1, place.fields[-1].end)
        where = f"{'unten' if below else 'oben'}, {place.title}"
        return Run(bars, below, where, tips, place if below == place.below else None)

    def _seated(self, place: Place, end: FieldEnd) -> float:
        """Bottom bars behind the axis of an inner support.

        Beside a short cantilever, the shifted force reaches it. Half the bars then anchor that.
        """
        one, lines = self.steel[place], Lines(self.demand.beam, self.demand.situations)
        cot, d = self.design.ends.cot_theta.get(end.field.name), lift(one.section.d).si
        a_l, s = shift(Steps(self.pos.trial(), ""), d * m, cot).si, lines.grid(end.field)
        near = s[(s if end.side == "start" else s[-1] - s) <= a_l + 0.05]
        M = float(lines.greatest(lines.table(end.field, "M", near)).max())
        if M <= NOISE:
            return 6 * one.bars.diameter.si
        used = min(M / (0.8 * d * self.design.ends.mat.f_yd.si * one.bars.area.si / 2), 1)
        anchorage = self.bond(one.bars, True).anchorage
        return max(used * anchorage.l_b_rqd.si, anchorage.l_b_min.si)

    def restraints(self) -> list[Run]:
        """Top bars over a quarter of the span, anchored behind the face of the support."""
        bars, t = self.design.edge, self.design.anchored.bearing
        if bars is None or t is None:
            return []
        runs = []
        for end in simple_ends(self.layout):
            way, x = (-1 if end.side == "start" else 1), self.x[end.node]
            field = (
                one.required.si for p, one in self.steel.items() if p in self.demand.own(end.field)
            )
            anchorage = self.bond(bars, False).anchorage
            used = min(0.25 * max(field) / bars.area.si, 1)
            missing = max(used * anchorage.l_b_rqd.si, anchorage.l_b_min.si) - (t.si - self.cover)
            leg = up(max(missing, bends.hook_length(bars.diameter).si)) if missing > 0 else 0
            inner = -way * up(-way * x + t.si / 2 + end.field.axis.si / 4)
            tips = Tip(self.edge(way) - way * self.cover, x, leg), Tip(inner, inner)
            runs.append(
                Run(bars, False, f"oben, Lager {end.node}", tips if way < 0 else tips[::-1])
            )
        return runs

    def hangers(self, runs: list[Run]) -> list[Run]:
        """Two bars in the corners of a beam's links, wherever a face has no others."""
        bar = self.pos.step("Ø_M", _HANGER, mm, "Montagestäbe")
        bars = replace(runs[0].bars, diameter=bar, area=lift(0 * cm**2), count=2, layers=1)
        first, last = self.edge(-1) + self.cover, self.edge(1) - self.cover
        found = []
        for below in (True, False):
            reached, spans = first, [[tip.x for tip in r.tips] for r in runs if r.below == below]
            for start, end in [*sorted(spans), [last, last]]:
                if start > reached + 1e-6:
                    a, b = max(reached - _HANGER_LAP, first), min(start + _HANGER_LAP, last)
                    where = f"{'unten' if below else 'oben'}, Montage"
                    found.append(Run(bars, below, where, (Tip(a, a), Tip(b, b))))
                reached = max(reached, end)
        return found

    def in_stock(self, run: Run, stock: float) -> list[Run]:
        """In equal pieces that lap. Meshes are lapped by the schedule."""
        if run.length <= stock + 1e-9 or run.bars.is_mesh:
            return [run]
        (left, right), lap = run.tips, up(self.bond(run.bars, run.below).lap.si)
        count = math.ceil((run.length - lap) / (stock - 0.05 - lap))
        pitch = (run.length - lap) / count
        starts = [left.x + up(i * pitch - left.leg) for i in range(1, count)]
        firsts = [left, *(Tip(x, x + lap / 2) for x in starts)]
        lasts = [*(Tip(x + lap, x + lap / 2) for x in starts), right]
        where = f"{run.where}, Stoß {100 * lap:.0f} cm"
        return [replace(run, where=where, tips=tips) for tips in zip(firsts, lasts, strict=True)]


def joined(runs: list[Run]) -> list[Run]:
    """The same bars that count up to each other become one run, and need no lap there."""
    found: list[Run] = []
    for run in sorted(runs, key=lambda run: (not run.below, round(run.tips[0].x, 6))):
        for i, other in enumerate(found):
            is_same = other.bars is run.bars and other.below == run.below
            if is_same and other.laps(run) and other.tips[1].counts >= run.tips[0].counts - 1e-9:
                tips = other.tips[0], max(other.tips[1], run.tips[1])
                found[i] = replace(other, tips=tips, where=other.where.partition(",")[0])
                break
        else:
            found.append(run)
    return found


def merged(stretches: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    found: list[tuple[float, float]] = []
    for start, end in sorted(stretches):
        if found and start < found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], end)
        else:
            found.append((start, end))
    return found
