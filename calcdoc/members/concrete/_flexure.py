"""The bending steel of a slab or beam, its cracks and its slenderness."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import Combinations
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, pi, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.frames import rotation
from calcdoc.members.concrete._bars import Bars, Layer, Supply, choice_of, reinforce
from calcdoc.members.concrete._cracks import Cracks, Face
from calcdoc.members.concrete._demand import NOISE, Demand, Place, has_springs
from calcdoc.members.kit import Effects, Field, Layout, holds
from calcdoc.members.kit.fixing import matches, wish
from calcdoc.members.kit.governing import govern
from calcdoc.ties import first_max, ranked
from calcdoc.units import cm, kN, kNm, m, percent, rad

_SIMILAR = 0.75
_ROOMY, _CRAMMED = 0.5, 1.02
_HARDLY = 0.1  # the sagging moment over the hogging one
MOST_PRESSURE = 0.3  # N over A_c f_cd, up to which the steel of a bent member still yields


class Shape(NamedTuple):
    """The section at a place. `W` is the modulus of the stretched face of a T.

    `least` gives the steel that a moment needs for a reason other than the section's resistance.
    """

    section: ec.Section
    W: Value | None = None
    least: Callable[[Position, Operand], Expr] | None = None


@dataclass(frozen=True)
class Steel:
    """`required` is what the forces need, without the `least` steel."""

    section: ec.Section
    required: Expr
    bars: Layer
    compressed: Layer | None = None
    least: Expr | None = None

    @property
    def area(self) -> Expr:
        return self.bars.area + self.compressed.area if self.compressed else self.bars.area


def buckling_length(pos: Position, layout: Layout, EI: Expr, *, across: bool = False) -> Value:
    """Under a force that presses the whole length, which bounds any other."""
    build = layout.frame_across if across else layout.frame
    frame = build(pos, "Knickfigur", EI)
    axis, (first, *_, last) = "z" if across else "y", 2 * list(layout.members)
    F = pos.step("F_1", 1 * kN, kN, "Probelast in der Achse")
    case = frame.case("Druck")
    case.point(first, F, "along", at="start")
    case.point(last, -F, "along", at="end")
    alpha = frame.solve().critical_factor("Druck", f"alpha_cr_{axis}")
    return pos.step(f"l_0_{axis}", pi * sqrt(EI / (alpha * F)), m, f"Knicklänge um {axis}")


def added_moment(
    pos: Position, mat: ec.Materials, section: ec.Section, N: Expr, l_0: Value
) -> Value:
    """What a compressive force adds to each moment, by imperfection and deflection."""
    b, h = lift(section.b), lift(section.h)
    reason = "The axial force is too great for a member in bending: design it as a column"
    pos.refuse_unless(N <= MOST_PRESSURE * b * h * mat.f_cd, reason)
    # Under so little force, the steel has no say in the curvature.
    strut, load = ec.Strut(b, h, h - section.d, l_0), ec.StrutLoad(N, c=8)
    found = ec.column_moment(pos, mat, strut, load, 0 * cm**2, index="N")
    return pos.step("Delta_M", found.M_Ed, kNm, "Zuschlag zu jedem Moment unter Druck")


@dataclass(frozen=True)
class Reinforcer:
    """Designs the places of a member. Those with the same `kind` have the same `shape`.

    `added` joins each moment under compression. `supply` gives the bars of a lower or upper face
    in so many of the `layers`, their effective depth and their distance from that face.
    """

    mat: ec.Materials
    demand: Demand
    supply: Callable[[Position, bool, int], tuple[Supply, Value, Operand | None]]
    shape: Callable[[Place], Shape]
    cracks: Cracks | None
    added: Value | None
    kind: Callable[[Place], object] = lambda place: None
    layers: int = 1

    def all(self, pos: Position, bottom: Bars | None, top: Bars | None) -> dict[Place, Steel]:
        """A place with a little less moment than one of the same section gets that one's bars."""
        moments, steel = self.demand.moments, dict[Place, Steel]()
        leads = dict[str, Place]()
        for below, wanted, face in ((True, bottom, "Untere"), (False, top, "Obere")):
            own = [place for place in moments if place.below == below]
            pending = ranked(own, lambda place: place.sign * moments[place].si)
            while pending:
                lead = pending[0]
                # A place whose bars are fixed keeps them, though another comes to govern.
                free = [p for p in pending if p is lead or wish(pos, choice_of(p.where)) is None]
                group = [one for one in own if one in free and self._follows(one, lead)]
                pos.heading(f"{face} Bewehrung, {', '.join(one.title for one in group)}", level=2)
                if len(group) > 1:
                    pos.text("Maßgebend ist {M:symbol}.", M=moments[lead])
                steel |= dict.fromkeys(group, self._reinforce(pos, lead, wanted))
                leads[lead.where] = lead
                pending = [one for one in pending if one not in group]
        heaviest = first_max(steel.values(), lambda one: one.area.si)
        A_s = pos.step("max A_s", heaviest.area, cm**2, "größte Bewehrung eines Querschnitts")
        ec.check_maximum_steel(pos, A_s, lift(heaviest.section.b) * heaviest.section.h)
        if self.cracks and (rows := {n: p for n, p in leads.items() if self._is_cracked(p)}):
            pos.heading("Rissbreite", level=2)
            govern(pos, rows, lambda pos, one: self._cracks(pos, one, steel[one]))
        return {place: steel[place] for place in moments}

    def _is_cracked(self, place: Place) -> bool:
        M = _stretching(place, self.demand.lasting[place])
        return bool(M.si) or self.demand.lasting_tension is not None

    def _cracks(self, pos: Position, place: Place, steel: Steel) -> None:
        if self.cracks and self._is_cracked(place):
            M, N = _stretching(place, self.demand.lasting[place]), self.demand.lasting_tension
            face = Face(steel.section, steel.bars.area, M, place.index, place.where)
            self.cracks.check(pos, [face], steel.bars.diameter, None if N is None else -N)

    def _follows(self, place: Place, lead: Place) -> bool:
        moments, lasting, sign = self.demand.moments, self.demand.lasting, lead.sign
        return place is lead or (
            self.kind(place) == self.kind(lead)
            and sign * moments[place].si >= _SIMILAR * sign * moments[lead].si > NOISE
            and (not lasting or sign * lasting[place].si <= sign * lasting[lead].si + NOISE)
        )

    def _reinforce(self, pos: Position, place: Place, wanted: Bars | None) -> Steel:
        """In the fewest layers that will do, and with their effective depth."""
        shape = self.shape(place)

        def lay(pos: Position, layers: int) -> Steel:
            return self._lay(pos, place, shape, wanted, layers)

        def suffice(layers: int) -> bool:
            if (fixed := wish(pos, choice_of(place.where))) is not None:
                options = self.supply(pos.trial(), place.below, layers)[0].options(wanted)
                if not matches(fixed, (one.name for one in options)):
                    return False
            filled = None if wanted else self._filled(pos, place, shape.section, layers)
            if filled is not None and not _ROOMY < filled < _CRAMMED:
                return filled <= _ROOMY
            return holds(pos, lambda pos, n: self._cracks(pos, place, lay(pos, n)), layers)

        return lay(pos, next(filter(suffice, range(1, self.layers)), self.layers))

    def _filled(self, pos: Position, place: Place, section: ec.Section, n: int) -> float | None:
        """Roughly, the steel needed over the most that `n` layers hold. It saves most trials."""
        if not self.demand.is_plain:
            return None
        supply, d, _ = self.supply(pos.trial(), place.below, n)
        b = lift(section.flange.width if section.flange else section.b).si
        M = _stretching(place, self.demand.moments[place]).si
        mu = min(M / (b * d.si**2 * self.mat.f_cd.si), 0.296)
        z = d.si * (1 + math.sqrt(1 - 2 * mu)) / 2
        least = 0.0015 * lift(section.b).si * d.si
        return max(M / (z * self.mat.f_yd.si), least) / max(o.area for o in supply.options(None))

    def _lay(
        self, pos: Position, place: Place, shape: Shape, wanted: Bars | None, layers: int
    ) -> Steel:
        demand, index, where = self.demand, place.index, place.where
        (section, W, further), (supply, d, d_1) = shape, self.supply(pos, place.below, layers)
        section = replace(section, d=d, d_2=d_1)
        M = _stretching(place, demand.moments[place])
        designs = [self._design(pos, section, *forces) for forces in self._forces(M, index)]
        required = maximum(one.A_s1 for one in designs)
        least: Expr = ec.minimum_bending_steel(pos, self.mat, section, W=W, index=index)
        if demand.tension is not None:
            least += demand.tension / (2 * self.mat.f_yk)
        needs = [required, least, further(pos, M)] if further else [required, least]

        def check_cracks(pos: Position, bars: Layer) -> None:
            self._cracks(pos, place, Steel(section, required, bars))

        bars = reinforce(pos, supply, maximum(needs), wanted, where, index, also=check_cracks)
        # The second layer of a tie is that of the other face, which has a design of its own.
        pressed = [one.A_s2 for one in designs if one.A_s2 is not None and one.x is not None]
        other = None
        if pressed:
            supply, *_ = self.supply(pos, not place.below, layers)
            other = reinforce(
                pos, supply, maximum(pressed), None, f"{where}, Druckzone", f"{index},D"
            )
        return Steel(section, required, bars, other, maximum(needs[1:]))

    def _forces(self, M: Expr, index: str) -> Iterator[tuple[Expr, Expr | None, str]]:
        """The moment beside the greatest and the least axial force bounds all between."""
        tension, compression = self.demand.tension, self.demand.compression
        if tension is None or compression is None:
            yield M, None, index
        if tension is not None:
            yield M, -tension, f"{index},t"
        if compression is not None and self.added is not None:
            yield M + self.added if M.si else self.added, compression, f"{index},c"

    def _design(
        self, pos: Position, section: ec.Section, M: Expr, N: Expr | None, index: str
    ) -> ec.BendingDesign:
        """A T whose compression zone stays in the flange is a wide rectangle."""
        if flange := section.flange:
            h_f, d = lift(flange.thickness).si, lift(section.d).si
            surely = 0.3 * lift(flange.width).si * h_f * self.mat.f_cd.si * (d - h_f)
            is_within = N is None and 0 < M.si < surely and h_f > 0.125 * d
            if not is_within:
                x = ec.design_bending(pos.trial(), self.mat, section, M, N).x
                is_within = x is not None and x.si < h_f
            if is_within:
                wide = replace(section, b=flange.width, flange=None)
                design = ec.design_bending(pos, self.mat, wide, M, N, index=index)
                assert design.x is not None
                pos.require(design.x <= flange.thickness, "Druckzone im Gurt")
                return design
        return ec.design_bending(pos, self.mat, section, M, N, index=index)


def _stretching(place: Place, M: Value) -> Expr:
    return unsigned(M) if place.sign * M.si > NOISE else lift(0 * kNm)


class Stretch(NamedTuple):
    """A length whose deflection is limited, with the section and the steel that govern it.

    A cantilever's root may be `turned` by springs.
    """

    length: Expr
    kind: str
    section: ec.Section
    required: Expr
    turned: Expr | None = None


def stretches(pos: Position, demand: Demand, steel: Mapping[Place, Steel]) -> dict[str, Stretch]:
    """The fields, the pieces that act as cantilevers, and the spans that sag across a spring."""
    pos.heading("Verformung", level=2)
    layout, found = demand.layout, {}
    sinks = any(support.sinking is not None for support in layout.supports.values())

    def stretch(length: Expr, kind: str, places: list[Place]) -> Stretch:
        one = first_max((steel[place] for place in places), lambda one: one.required.si)
        return Stretch(length, kind, one.section, one.required)

    for field in layout.fields:
        if field.is_cantilever:
            arm = stretch(field.axis, field.kind, demand.along(field))
            found[field.title] = arm._replace(turned=_turned(pos, demand, field))
            continue
        kind = "simple" if sinks else field.kind
        found[field.title] = stretch(field.axis, kind, demand.own(field))
        for node, length in _arms(pos, demand, field):
            above = [place for place in demand.along(field) if not place.below]
            found[f"{field.title} bis {node}"] = stretch(length, "cantilever", above)
    for run in _sagging_together(pos, demand) if sinks else ():
        places = [place for field in run for place in demand.own(field)]
        whole = stretch(total(field.axis for field in run), "simple", places)
        found[f"von {run[0].start} bis {run[-1].end}"] = whole
    return found


def _turned(pos: Position, demand: Demand, arm: Field) -> Expr | None:
    if not has_springs(demand.layout):
        return None
    beam, is_left = demand.beam, arm.end in demand.layout.supports
    root = rotation(arm.members[-1], "end") if is_left else rotation(arm.members[0], "start")
    solved, loads = beam.solved.at(pos), Combinations(pos, beam.cases, "quasi_permanent").envelope
    record = solved.maximum if is_left else solved.minimum  # whichever lowers the tip
    turn = record(f"phi_{arm.name}", root, loads, "Drehung am Auflager, quasi-ständig")
    return maximum(turn if is_left else -turn, 0)


def _weight(pos: Position, demand: Demand) -> Combinations:
    permanent = [case for case in demand.beam.cases if case.action.rules.kind == "permanent"]
    return Combinations(pos, permanent, "characteristic")


def _sagging_together(pos: Position, demand: Demand) -> list[list[Field]]:
    runs: list[list[Field]] = []
    for field in demand.layout.spans:
        M = demand.beam.effects(field).trial(pos, "M", _weight(pos, demand), "max", at="start")
        if runs and M > NOISE and demand.layout.supports[field.start].sinking is not None:
            runs[-1].append(field)
        else:
            runs.append([field])
    return [run for run in runs if len(run) > 1]


def _arms(pos: Position, demand: Demand, field: Field) -> Iterator[tuple[str, Expr]]:
    """A piece that ends at a hinge or on a spring is a cantilever if it hardly sags."""
    beam, layout = demand.beam, demand.layout
    soft = [n for n in layout.ends if layout.supports[n].sinking is not None]
    for member in field.members:
        start, end = layout.members[member]
        if tips := [node for node in (start, end) if node in soft or node not in layout.supports]:
            effects, weight = Effects(beam.solved, [member], beam.cases), _weight(pos, demand)
            hogging = -effects.trial(pos, "M", weight, "min")
            if hogging > NOISE and effects.trial(pos, "M", weight, "max") <= _HARDLY * hogging:
                yield tips[-1], layout.along(layout.places[end] - layout.places[start])


@derivation
def check_slenderness(
    pos: Position, mat: ec.Materials, rows: Mapping[str, Stretch], *, brittle: bool
) -> None:
    def check(pos: Position, title: str) -> None:
        l, kind, section, required, turned = rows[title]
        area, wide = lift(section.b) * section.d, False
        if flange := section.flange:
            area += (lift(flange.width) - section.b) * flange.thickness
            is_wide = lift(flange.width) > 3 * lift(section.b)
            wide = pos.decide(is_wide, "breiter Gurt", "schmaler Gurt")
        # The formula has a pole at zero, and below this ratio the annex's cap governs anyway.
        rho = maximum(required / area, 0.1 * percent)
        ratio = ec.span_depth_limit(
            pos, mat, kind, rho, wide_flange=wide, brittle_span=l if brittle else None
        )
        if turned is None:
            ec.check_span_depth(pos, l, section.d, ratio, where=title)
        else:  # both share the sag that is allowed for a span 2.5 times as long
            used = (
                l / (section.d * ratio.limit)
                + turned.as_number(rad) * (500 if brittle else 250) / 2.5
            )
            pos.check(used <= 1, f"Biegeschlankheit mit Auflagerdrehung, {title}")

    govern(pos, {title: title for title in rows}, check)
