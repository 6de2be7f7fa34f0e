"""A rectangular column under an axial force and moments in both planes."""

import math
from collections.abc import Callable
from dataclasses import field, replace
from functools import cached_property, partial
from typing import Literal, NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import one_of, unsigned
from calcdoc.codes.en1990 import DEAD, Combination, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1991_1_7 import IMPACT
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, Written, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members._forces import BowedForces, bows, without_zeros
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members.concrete._bars import bar_diameter
from calcdoc.members.concrete._cage import DENSEST, Cage, ColumnBars, given_bars, layouts, named
from calcdoc.members.concrete._cage_bending import CageDesign, Plane, States
from calcdoc.members.concrete._cage_shear import check_shear
from calcdoc.members.concrete._cracks import check_cage_cracks
from calcdoc.members.concrete._starters import Starters, column_items, starters
from calcdoc.members.kit import Given, Plain, choose, chosen_size, ultimate
from calcdoc.members.kit.fixing import free_trial
from calcdoc.members.reinforcement import list_bars
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, kN, kNm, m, mm

_SYSTEMS = {
    "pinned": ("Pendelstütze", "oben und unten seitlich gehalten"),
    "cantilever": ("Kragstütze", "unten eingespannt und oben frei"),
    "sway": ("Rahmenstütze", "oben und unten eingespannt, mit verschieblichem Kopf"),
}
_BETA = LookupTable(
    "Lagerung", {"Pendelstütze": 1.0, "Kragstütze": 2.2, "Rahmenstütze": 1.2}, source=None
)
_HANDY = 0.03  # the steel ratio of a section that is chosen
_TIES, _HANDY_SPACING = (8, 10, 12, 14), 0.125  # mm and m
_SLIGHT_SHEAR = 0.1e6  # Pa


@dataclass(frozen=True)
class ConcreteColumn:
    """The section, the characteristic forces at the foot, and the bars.

    `head` is what the restraint there takes: a pinned column's force, or a swaying one's moment.
    `axis_distance` is that of the bars from the surface, `steel` their area, and `N_Ed` the
    greatest compression.
    """

    b: Value
    h: Value
    foot: Forces
    bars: ColumnBars | None = None
    head: Forces = field(default_factory=Forces)
    length: Value | None = None
    l_0: tuple[Value, Value] | None = None
    axis_distance: Value | None = None
    steel: Value | None = None
    N_Ed: Value | None = None
    starters: Starters | None = None
    _resistance: Callable[[Position], Value] | None = field(default=None, repr=False, compare=False)

    def resistance(self, pos: Position) -> Value:
        """Record N_Rd: `N_Ed`, times the factor on all forces at which a check reaches 1."""
        if self._resistance is None or self.N_Ed is None:
            raise CalcError("Only a column that was designed for compression has an N_Rd.")
        return self._resistance(pos)


def concrete_column(
    pos: Position,
    length: Plain,
    head: Forces,
    *,
    b: Plain | None = None,
    h: Plain | None = None,
    system: Literal["pinned", "cantilever", "sway"] = "pinned",
    beta: tuple[Plain, Plain] | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    bars: ColumnBars | None = None,
    smallest: Plain = 20 * cm,
    magnified_foot: bool | None = None,
    also: Callable[[Position, ConcreteColumn], object] | None = None,
    least_ties: tuple[Plain, Plain] | None = None,
) -> ConcreteColumn:
    """A column under the forces at its `head`. H and M bend it across `h`, the others across `b`.

    `beta` is the effective length over the true one in these two planes. Without `b` and `h`, a
    square of at least `smallest` is chosen. A fixed foot hands on the moments of imperfection
    and deflection too, unless `magnified_foot` is False. `also` makes further checks that the
    bars must pass; its column has the forces of first order. `least_ties` are the thinnest ties
    and their widest spacing, where more is asked than in a building.
    """
    one_of(system, _SYSTEMS, "system of a column")
    head = without_zeros(head)
    _refuse_unless_carried(system, head)
    if (b is None) != (h is None):
        raise CalcError("Give both b and h of a column, or neither.")
    given = Given(pos)
    pos.heading("System und Baustoffe")
    axes = " $M_y$ biegt über die Höhe $h$, $M_z$ über die Breite $b$."
    pos.text(Text(f"{', '.join(_SYSTEMS[system])}.{axes}"))
    l = given("length", length, "l", m, "Stützenlänge", at_least=0.5 * m, at_most=100 * m)
    sides: list[Operand] = [
        given(name, side, name, cm, text, at_least=20 * cm, at_most=10 * m)
        for name, side, text in (("b", b, "Breite"), ("h", h, "Höhe"))
        if side is not None
    ]
    l_0 = _effective_lengths(given, system, l, beta)
    wanted = None if bars is None else given_bars(given, bars)
    mat = given_concrete(given, concrete, exposure, "Stützen")
    pos.heading("Einwirkungen")
    ties = None if least_ties is None else _given_ties(given, least_ties)
    column = _Column(system, l, l_0, _given_forces(given, head), mat, exposure, ties)
    pos.figure(column.drawing(), "System, Maße in m", height=38)
    pos.heading("Querschnitt und Schnittgrößen")
    sides = sides or 2 * [_least_square(pos, column, smallest, wanted)]
    design, foot = column.loaded(pos, *sides)
    options = named(layouts(design.b.si, design.h.si, DENSEST))
    pos.heading("Bemessung")
    design.tie = _handy_tie(pos, column, design, wanted)

    def in_service(pos: Position, cage: Cage, first_order: Forces = foot) -> None:
        check_cage_cracks(pos, design, cage)
        if also is not None:
            also(pos, ConcreteColumn(design.b, design.h, first_order, cage.bars))

    cage = design.verify(wanted or design.lightest(options, in_service))
    if magnified_foot or (magnified_foot is None and system != "pinned"):
        foot = _magnified(pos, design, cage, foot)
    cage = check_shear(pos, design, cage)
    in_service(pos, cage)
    joint = starters(pos, design, cage, is_pinned=system == "pinned")
    list_bars(pos, mat, partial(column_items, cage, l, joint, free_head=system == "cantilever"))

    supports = {"Fuß": foot}
    if system == "pinned" and (head.M or head.M_across):
        supports["Kopf"] = Forces(H=-foot.H, H_across=-foot.H_across)
    elif system == "sway" and (foot.M or foot.M_across):
        supports["Kopf"] = Forces(M=foot.M, M_across=foot.M_across)
    handed = hand_on(pos, supports, put_on=foot.V)
    pos.not_checked("Die Anschlüsse an Kopf und Fuß mit ihren Stößen.")
    if all(case.action != IMPACT for case in head.cases):
        pos.not_checked("Anprall.")
    if system != "pinned" and magnified_foot is False:
        pos.not_checked("Der Zuwachs des Fußmoments nach Theorie II. Ordnung in der Gründung.")
    pos.figure(cage.drawing(), "Querschnitt, Maße in cm", height=45)
    text = Text("Stütze {b:cm bare}/{h:cm}, ", b=design.b, h=design.h)
    text += describe(mat, exposure, cage.c_v) + "; " + cage.text + "; " + cage.ties
    pos.chosen(text + Text("; Stoß {l:cm .0}", l=joint.lap))
    foot = replace(foot, **vars(handed["Fuß"]))  # its bows stay
    made = ConcreteColumn(design.b, design.h, foot, bars or cage.bars, handed.get("Kopf", Forces()))
    return replace(
        made,
        length=l,
        l_0=(l_0[0], l_0[1]),
        axis_distance=cage.d_1,
        steel=cage.area,
        N_Ed=design.N_max if design.compressed else None,
        starters=joint,
        _resistance=partial(design.resistance, cage),
    )


def _refuse_unless_carried(system: str, head: Forces) -> None:
    if system != "cantilever" and any(bows(head)):
        raise CalcError(
            "Only a cantilever takes over the fixed foot of another column. If the floor between "
            "them takes that moment, hand on Forces(foot.V)."
        )
    if system == "pinned" and (head.H or head.H_across):
        raise CalcError("A pinned column takes no H: hand it to the bracing.")
    if system == "sway" and (head.M or head.M_across):
        raise CalcError("A column with a fixed head takes no M: its restraint does.")


@derivation
def _effective_lengths(
    given: Given, system: str, l: Value, beta: tuple[Plain, Plain] | None
) -> list[Value]:
    pos, text = given.pos, "Knicklängenbeiwert"
    if beta is None:
        factors = 2 * [pos.lookup("beta", _BETA, _SYSTEMS[system][0], "", text)]
    elif not isinstance(beta, tuple | list) or len(beta) != 2:
        raise CalcError("`beta` is a pair, for bending across h and across b.")
    else:
        factors = [
            given(f"beta_{axis}", one, f"beta_{axis}", Unit(), text, at_least=0.5, at_most=10)
            for axis, one in zip("yz", beta, strict=True)
        ]
    return [
        pos.step(f"l_0_{axis}", factor * l, m, f"Knicklänge um {axis}")
        for axis, factor in zip("yz", factors, strict=True)
    ]


def _given_ties(given: Given, ties: tuple[Plain, Plain]) -> ec.Ties:
    if not isinstance(ties, tuple | list) or len(ties) != 2:
        raise CalcError("`least_ties` is a pair: a diameter and a spacing.")
    return ec.Ties(
        bar_diameter(given, "least_ties.diameter", ties[0], "Ø_w_0", "dünnster Bügel"),
        given("least_ties.spacing", ties[1], "s_w_0", cm, "größter Abstand", at_least=5 * cm),
    )


def _given_forces(given: Given, head: Forces) -> BowedForces:
    """A vertical force of another position needs no line of its own: N names it."""
    written = Loads({case: F for case, F in head.V.items() if isinstance(F, Written)})
    text = "am Kopf"
    return BowedForces(
        Loads({**head.V, **given.loads("head.V", written, "F", kN, text)}),
        given.loads("head.H", head.H, "H_z", kN, text),
        given.loads("head.M", head.M, "M_y_o", kNm, text),
        given.loads("head.H_across", head.H_across, "H_y", kN, text),
        given.loads("head.M_across", head.M_across, "M_z_o", kNm, text),
        *bows(head),
    )


def _least_square(
    pos: Position, column: "_Column", smallest: Plain, bars: ColumnBars | None
) -> Operand:
    def holds(trial: Position, side: int) -> None:
        design, _ = column.loaded(trial, side * cm, side * cm)
        cage = design.verify(bars or layouts(side / 100, side / 100, _HANDY)[-1])
        check_shear(trial, design, cage)
        check_cage_cracks(trial, design, cage)

    with pos._naming("smallest"):
        first = 5 * max(4, math.ceil(lift(smallest).to_float(cm) / 5 - 1e-9))
    sides = {f"{side}/{side} cm": side for side in range(first, first + 105, 5)}
    return choose(pos, "Querschnitt", sides, holds) * cm


def _handy_tie(
    pos: Position, column: "_Column", design: CageDesign, bars: ColumnBars | None
) -> Operand:
    """The thinnest that carries the shear at a spacing which lets the concrete through."""
    area, (thinnest, *thicker) = design.b.si * design.h.si, _TIES
    if max(math.hypot(*state.V) for state in design.states.shear) < _SLIGHT_SHEAR * area:
        return thinnest * mm
    tried, _ = column.loaded(trial := free_trial(pos), design.b, design.h)
    try:
        placed = tried.verify(bars or layouts(design.b.si, design.h.si, _HANDY / 2)[-1])
        spacing = check_shear(trial, tried, placed).spacing.si
    except RangeError:  # these are not yet the bars that are built
        return thinnest * mm
    wanted = min(_HANDY_SPACING, placed.spacing.si) - 1e-9
    fits = (d for d in _TIES if spacing * (d / placed.tie.to_float(mm)) ** 2 >= wanted)
    return next(fits, thicker[-1]) * mm


@derivation
def _magnified(pos: Position, design: CageDesign, cage: Cage, foot: Forces) -> Forces:
    if not design.compressed:
        return foot
    moments, added = [], []
    combinations = dict.fromkeys(state.combination for state in design.states.bending)
    for i, M in enumerate((foot.M, foot.M_across)):
        bow = foot.V * design.added_eccentricity(cage, i)
        greatest = first_max((c.trial(M) for c in combinations), abs)
        above = bows(foot)[i]
        if above:  # both bows turn together
            greatest = sum(value.si for value in above.values())
        added.append(above - bow if greatest < 0 else above + bow)
        turned = M - bow if greatest < 0 else M + bow
        moments.append(_by_case(pos, turned, f"M_{'yz'[i]}_II"))
    return BowedForces(foot.V, foot.H, moments[0], foot.H_across, moments[1], *added)


@derivation
def _by_case(pos: Position, moments: Loads, symbol: str) -> Loads:
    return moments.recorded(pos, symbol, kNm)


class _Bending(NamedTuple):
    """In one plane: the moments at the ends that have any, and what the foot hands on."""

    anywhere: tuple[Loads, ...]
    at_head: tuple[Loads, ...]
    H: Loads
    M: Loads


@dataclass(frozen=True, eq=False)
class _State:
    """A combination at the foot, or at the head, where the column's own weight does not help."""

    combination: Combination
    force: Loads
    planes: tuple[_Bending, ...]
    at_head: bool = False

    def cite(self, pos: Position) -> str:
        return self.combination.cite(pos) + (" am Kopf" if self.at_head else "")

    @cached_property
    def N(self) -> float:
        return self.combination.trial(self.force)

    @cached_property
    def M(self) -> tuple[float, ...]:
        return tuple(max(map(self._size, self._moments(i)), default=0) for i in range(2))

    @cached_property
    def V(self) -> tuple[float, ...]:
        return tuple(self._size(plane.H) for plane in self.planes)

    def axial(self, pos: Position, symbol: str, text: str) -> Value:
        return self.combination.at(pos).step(symbol, self.force, kN, text)

    def moment(self, pos: Position, i: int, symbol: str, text: str) -> Value:
        M = self.combination.at(pos).of(first_max(self._moments(i), self._size))
        return pos.step(symbol, abs(M), kNm, text, source=self.combination.source)

    def shear(self, pos: Position, i: int) -> Expr:
        return unsigned(self.combination.at(pos).of(self.planes[i].H))

    def _moments(self, i: int) -> tuple[Loads, ...]:
        return self.planes[i].at_head if self.at_head else self.planes[i].anywhere

    def _size(self, loads: Loads) -> float:
        return abs(self.combination.trial(loads))


@dataclass(frozen=True)
class _Column:
    system: str
    l: Value
    l_0: list[Value]
    head: BowedForces
    mat: ec.Materials
    exposure: str
    least_ties: ec.Ties | None

    def loaded(self, pos: Position, width: Operand, depth: Operand) -> tuple[CageDesign, Forces]:
        """The design of a section, and the first-order forces at the foot."""
        head, is_pinned = self.head, self.system == "pinned"
        b, h = chosen_size(pos, "b", width, cm, "Breite"), chosen_size(pos, "h", depth, cm, "Höhe")
        pos.refuse_unless(maximum(b, h) <= 4 * minimum(b, h), "This is a wall, not a column")
        own = unit_weight(pos, "reinforced_concrete") * b * h * self.l
        own = pos.step("G_0", own, kN, "Eigenlast der Stütze")
        N = (Loads({DEAD: own}) + head.V).recorded(pos, "N", kN, "am Fuß")
        y = self._bending(pos, "y", head.H, head.M, head.bow)
        z = self._bending(pos, "z", head.H_across, head.M_across, head.bow_across)
        planes = (
            Plane("y", b, h, self.l_0[0], bool(head.M) and not is_pinned, is_pinned),
            Plane("z", h, b, self.l_0[1], bool(head.M_across) and not is_pinned, is_pinned),
        )
        design = CageDesign(
            pos,
            self.mat,
            self.exposure,
            planes,
            self._states(pos, N, y, z),
            self.l,
            self.least_ties,
        )
        return design, BowedForces(N, y.H, y.M, z.H, z.M, *bows(head))

    def _bending(self, pos: Position, axis: str, H: Loads, M: Loads, bow: Loads) -> _Bending:
        """The `bow` of a column above is part of `M`, and may turn the other way."""

        def either_way(*moments: Loads) -> tuple[Loads, ...]:
            acting = [one for one in moments if one]
            return *acting, *(one - bow * 2 for one in acting if bow)

        if self.system == "pinned":  # the two holds take the moment as a couple
            return _Bending(either_way(M), either_way(M), -M / self.l, Loads())
        if not H:
            return _Bending(either_way(M), either_way(M), H, M)
        sways = self.system == "sway"
        foot = H * self.l / 2 if sways else M + H * self.l
        foot = foot.recorded(pos, f"M_{axis}_u", kNm, "am Fuß")
        top = foot if sways else M
        return _Bending(either_way(foot, top), either_way(top), H, foot)

    def _states(self, pos: Position, N: Loads, *planes: _Bending) -> States:
        cases = [*N, *(case for plane in planes for M in plane.anywhere for case in M)]
        every = [one for situation in ultimate(pos, cases) for one in situation]
        feet = [_State(one, N, planes) for one in every]
        heads = [_State(one, self.head.V, planes, at_head=True) for one in every]
        is_bent_on_top = any(plane.at_head for plane in planes)
        bent = [state for state in heads if is_bent_on_top or state.N < 0]
        usual = list(Combinations(pos, cases, "quasi_permanent"))
        lasting = [_State(one, N, planes) for one in usual]
        lasting += [_State(one, self.head.V, planes, at_head=True) for one in usual]
        return States([*feet, *bent], [*feet, *heads], lasting)

    def drawing(self) -> Drawing:
        drawing, top = Drawing(), (0, self.l)
        drawing.line((0, 0), top, pen="thick")
        drawing.support((0, 0), "pinned" if self.system == "pinned" else "fixed")
        if self.system == "pinned":
            drawing.support(top, "roller", angle=-90)
        elif self.system == "sway":
            drawing.line(offset(top, -2.8), offset(top, 2.8), pen="thick")
            drawing.support(offset(top, 0, 1), "fixed", angle=180)
        drawing.arrow(offset(top, 0, 4.5 if self.head.M else 2.5), (0, -1), Text("$N$"), length=6)
        if self.head.H or self.head.H_across:
            drawing.arrow(offset(top, -4), (1, 0), Text("$H$"))
        if self.head.M or self.head.M_across:
            drawing.moment(top, clockwise=True)
            drawing.label(offset(top, 3.5, 3), Text("$M$"), "e")
        drawing.chain("y", [0, self.l], 0, distance=13)
        return drawing
