"""A rectangle of reinforced concrete as the member of any frame."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import Combination, Combinations
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members.concrete._cage import DENSEST, Cage, ColumnBars, given_bars, layouts, named
from calcdoc.members.concrete._cage_bending import CageDesign, Plane, State, States
from calcdoc.members.concrete._cage_shear import check_shear
from calcdoc.members.concrete._cracks import check_cage_cracks
from calcdoc.members.concrete._demand import NOISE
from calcdoc.members.concrete._in_frame import Surroundings
from calcdoc.members.concrete._web import holding_distance
from calcdoc.members.kit import Effects, Given, Plain, Restraints, Spot, ultimate
from calcdoc.members.kit.effects import Force
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.units import cm, kN, kNm, m

_MOMENTS: tuple[Force, Force] = ("M", "M_across")
_SHEARS: tuple[Force, Force] = ("V", "V_across")
_STOCKY = 25  # a slenderness that needs no second order under any force


@dataclass(frozen=True)
class ConcreteSection:
    """A rectangle for `check_member`, with its depth `h` in the plane of the frame.

    The same `bars` run along the whole member. Without them, the lightest are chosen. The girder
    of a frame that sways needs the `sway_moment` that its posts add by second order.
    """

    b: Plain
    h: Plain
    _: KW_ONLY
    concrete: Concrete = "C25/30"
    exposure: str = "XC1"
    bars: ColumnBars | None = None
    sway_moment: Plain | None = None

    def verify(self, pos: Position, effects: Effects, restraints: Restraints) -> None:
        given = Given(pos)
        b, h = (
            given(name, size, name, cm, text, at_least=10 * cm, at_most=10 * m)
            for name, size, text in (("b", self.b, "Breite"), ("h", self.h, "Höhe"))
        )
        length = pos.step("l", round(float(effects.distances[-1]), 9) * m, m, "Stablänge")
        pos.refuse_unless(length >= 3 * h, "A member must be at least three times its depth")
        bars = None if self.bars is None else given_bars(given, self.bars)
        mat = given_concrete(given, self.concrete, self.exposure, "Stäbe")
        l_0 = _buckling_lengths(given, effects, restraints)
        if l_0:
            pos.refuse_unless(maximum(b, h) <= 4 * minimum(b, h), "This is a wall, not a column")
        around = Surroundings(effects)
        sway = self._sway(given, around)
        design, cage = Rectangle(b, h, mat, self.exposure, bars, sway=sway).verify(
            pos, effects, l_0, lambda pos, cage: around.check_deflection(pos, mat, cage)
        )
        if effects.has("M"):
            _check_tilting(given, cage, length, restraints)
        if l_0 and l_0[0].si > length.si + 1e-9:
            M = design.N_max * design.added_eccentricity(cage, 0)
            M = pos.step("Delta_M_II", M, kNm, "Zuwachs nach Theorie II. Ordnung")
            pos.note("Die einspannenden Bauteile erhalten zusätzlich {M:eq}.", M=M)
        pos.not_checked("Die Knoten mit ihren Verankerungen und Stößen.")
        pos.figure(cage.drawing(upright=True), "Querschnitt, Maße in cm", height=45)
        text = Text("{b:cm bare}/{h:cm}, ", b=b, h=h) + describe(mat, self.exposure, cage.c_v)
        first, last = effects.members[0], effects.members[-1]
        name = f"Stab {first}: " if first == last else f"Stäbe {first} bis {last}: "
        pos.chosen(name + text + "; " + cage.text + "; " + cage.ties)

    def _sway(self, given: Given, around: Surroundings) -> "_Sway | None":
        pos = given.pos
        if self.sway_moment is None:
            if post := around.swaying_neighbour(pos):
                raise CalcError(
                    f"The frame sways, and this member restrains the pressed member '{post}'. "
                    "Check that one first, and give its ΔM_II as ConcreteSection(sway_moment=...)."
                )
            return None
        text = "Zuwachs nach Theorie II. Ordnung aus den Stielen"
        M = given("sway_moment", self.sway_moment, "Delta_M", kNm, text, at_least=0)
        if not M.si:
            return None
        length = round(float(around.span.distances[-1]), 9) * m
        return _Sway(M, pos.step("Delta_V", 2 * M / length, kN, "Querkraft daraus"))


class _Sway(NamedTuple):
    """What joins each design moment and shear force in the plane of the frame."""

    M: Value
    V: Value


def _buckling_lengths(given: Given, effects: Effects, restraints: Restraints) -> list[Value]:
    """None, if the member is never pressed."""
    situations = ultimate(given.pos, effects.cases)
    if not effects.has("N") or effects.trial(given.pos, "N", situations, "min") >= -NOISE:
        return []
    lengths = []
    for axis, l_0 in zip("yz", (restraints.buckling_y, restraints.buckling_z), strict=True):
        if l_0 is None:
            raise CalcError(f"The member is in compression: give Restraints(buckling_{axis}=...).")
        text = f"Knicklänge um {axis}"
        lengths.append(given(f"buckling_{axis}", l_0, f"l_0_{axis}", m, text, above=0))
    return lengths


def _check_tilting(given: Given, cage: Cage, length: Value, restraints: Restraints) -> None:
    """A held flange counts for nothing, since either face may be pressed."""
    pos = given.pos
    if restraints.lateral == "full" or cage.h.si <= cage.b.si + 1e-9:
        return
    if restraints.lateral is None:
        raise CalcError(
            'The member is bent about its strong axis: give Restraints(lateral="forks").'
        )
    if (limit := holding_distance(pos, cage.b, cage.h)) is None:
        raise RangeError('A section deeper than 2.5 times its width needs lateral="full".')
    forks = [
        given(f"fork_{i}", x, f"x_{i}", m, f"Gabellager {i}", above=0, at_most=length)
        for i, x in enumerate(restraints.forks, 1)
    ]
    stations = [*sorted(forks, key=lambda x: x.si), length]
    free = maximum([stations[0], *(end - start for start, end in pairwise(stations))])
    pos.check(free <= limit, "Kippen")


@dataclass(frozen=True)
class Rectangle:
    """The verification that a frame's member shares with a beam bent both ways.

    Chosen bars are no thicker than `thickest`.
    """

    b: Value
    h: Value
    mat: ec.Materials
    exposure: str
    bars: ColumnBars | None
    thickest: Value | None = None
    sway: _Sway | None = None

    def verify(
        self,
        pos: Position,
        effects: Effects,
        l_0: Sequence[Value],
        also: Callable[[Position, Cage], None] = lambda pos, cage: None,
    ) -> tuple[CageDesign, Cage]:
        """`l_0` has the two buckling lengths, if it is pressed."""
        b, h = self.b, self.h
        l_y, l_z = l_0 or (None, None)
        planes = (
            Plane("y", b, h, l_y, constant=effects.has("M")),
            Plane("z", h, b, l_z, constant=effects.has("M_across")),
        )
        states = _states(pos, effects, planes, self.sway)
        design = CageDesign(pos, self.mat, self.exposure, planes, states)

        def in_service(pos: Position, cage: Cage) -> None:
            self._check_least_steel(pos, cage, planes, states)
            check_cage_cracks(pos, design, cage)
            also(pos, cage)

        bars = self.bars or design.lightest(self._options(states), in_service, ordered=False)
        cage = design.verify(bars)
        cage = check_shear(pos, design, cage, as_beam=True)
        in_service(pos, cage)
        return design, cage

    def _options(self, states: States) -> dict[str, ColumnBars]:
        """Without most of those that even the longest lever arm would leave too weak."""
        b, h, f_yd = self.b.si, self.h.si, self.mat.f_yd.si
        least = max((one.M[0] / h - one.N / 2) / f_yd for one in states.bending)
        thickest = math.inf if self.thickest is None else self.thickest.si + 1e-9
        options = layouts(b, h, DENSEST, flexural=True)
        options = [one for one in options if lift(one.diameter).si <= thickest] or options[:1]
        strong = [
            one
            for one in options
            if one.along_b * math.pi * lift(one.diameter).si ** 2 / 4 >= least
        ]
        return Shortlist(named(strong or options[-1:]), named(options))

    def _check_least_steel(
        self, pos: Position, cage: Cage, planes: Sequence[Plane], states: States
    ) -> None:
        if any(any(state.M) for state in states.bending):
            pos.heading("Mindestbewehrung für Biegung", level=2)
        for i, plane in enumerate(planes):
            if any(state.M[i] for state in states.bending):
                section = plane.section(cage)
                least = ec.minimum_bending_steel(pos, self.mat, section, index=plane.axis)
                pos.check(least <= cage.faces[i] / 2, f"Mindestbewehrung, um {plane.axis}")


def _states(pos: Position, effects: Effects, planes: Sequence[Plane], sway: _Sway | None) -> States:
    """A slender member also has its greatest compression meet its greatest moments."""
    situations = ultimate(pos, effects.cases)

    def found(
        loads: Sequence[Combinations], across: Sequence[Force], sway: _Sway | None
    ) -> list[State]:
        forces: list[Force] = [force for force in ("N", *across) if effects.has(force)]
        spots = effects.spots(loads, forces or ["N"])
        return [_Spots(spot, (spot, spot), sway) for spot in spots]

    def whole(combination: Combination) -> _Spots:
        y, z = (effects.greatest(combination, force) for force in _MOMENTS)
        return _Spots(effects.greatest(combination, "N", "min"), (y, z), sway)

    bending = found(situations, _MOMENTS, sway)
    if any(p.l_0 is not None and p.l_0.si * 12**0.5 > _STOCKY * p.depth.si for p in planes):
        every = (whole(one) for situation in situations for one in effects.adverse(situation))
        bending += [state for state in every if state.N > 0]
    lasting = Combinations(pos, effects.cases, "quasi_permanent")
    return States(bending, found(situations, _SHEARS, sway), found([lasting], _MOMENTS, None))


@dataclass(frozen=True, eq=False)
class _Spots:
    """The axial and shear forces of one `spot`, and the moments where it is `bent`."""

    spot: Spot
    bent: tuple[Spot, Spot]
    sway: _Sway | None

    @property
    def combination(self) -> Combination:
        return self.spot.combination

    def cite(self, pos: Position) -> str:
        return self.combination.cite(pos)

    @cached_property
    def N(self) -> float:
        return -_clean(self.spot, "N")

    @cached_property
    def M(self) -> tuple[float, ...]:
        y, z = (abs(_clean(*pair)) for pair in zip(self.bent, _MOMENTS, strict=True))
        return y + self.sway.M.si if self.sway else y, z

    @cached_property
    def V(self) -> tuple[float, ...]:
        z, y = (abs(_clean(self.spot, force)) for force in _SHEARS)
        return z + self.sway.V.si if self.sway else z, y

    def axial(self, pos: Position, symbol: str, text: str) -> Value:
        return pos.step(symbol, -self.spot.value(pos, "N", "N", "Zug positiv"), kN, text)

    def moment(self, pos: Position, i: int, symbol: str, text: str) -> Value:
        spot, force = self.bent[i], _MOMENTS[i]
        if spot.trial(force) > 0 and not self.sway:
            return spot.value(pos, force, symbol, text)
        M = abs(spot.value(pos, force, f"M_{'yz'[i]}"))
        return pos.step(symbol, M + self.sway.M if self.sway else M, kNm, text)

    def shear(self, pos: Position, i: int) -> Expr:
        V = unsigned(self.spot.value(pos, _SHEARS[i], f"V_{'zy'[i]}_I"))
        return V + self.sway.V if self.sway else V


def _clean(spot: Spot, force: Force) -> float:
    value = spot.trial(force)
    return value if abs(value) > NOISE else 0.0
