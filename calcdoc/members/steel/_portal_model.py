"""The frame model of a haunched portal, and the combinations that go into second order."""

import math
from collections.abc import Sequence
from dataclasses import field, replace
from functools import cached_property
from itertools import product
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc import frames
from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Case, Combination, Loads
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import cos, floor, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import rich
from calcdoc.frames import Frame, Haunch, LoadCase, Results, Target, moment, normal_force, shear
from calcdoc.members.kit.effects import ultimate
from calcdoc.members.steel import _portal_bracing as braced
from calcdoc.members.steel._design import listed
from calcdoc.members.steel._member import own_weight
from calcdoc.members.steel._portal_bracing import KINK, UNIT, BracingForces
from calcdoc.members.steel.halls import Hall, Pressure
from calcdoc.ties import first_max
from calcdoc.units import kN, kNm, m, mm

COLUMNS, HAUNCHES, RAFTERS = ("1", "6"), ("2", "5"), ("3", "4")
ROOF = ("2", "3", "4", "5")
LEAN = "I"
# A combination this far below the governing one in first order cannot overtake it.
RUNNER_UP = 0.85
# On the first-order flange force, so that the assumed stabilising load covers second order.
_RESERVE = 1.15
_ROUNDS = 8
_LEAST_FIXITY = 1.5  # times the column's E I / h
_Table: TypeAlias = NDArray[np.float64]


@dataclass(frozen=True)
class Task:
    """Line loads: `roof` along the rafters, `snow` on the plan of each slope, `walls` downwards.

    `feet` are "pinned", "fixed", or "yielding" on the least spring that fixed ones must have. A
    gable frame is `held` by the bracing of the inner ones, and has wind `across` its columns.
    """

    pos: Position
    hall: Hall
    steel: ec.Steel
    roof: Loads
    snow: tuple[Loads, Loads]
    walls: Loads
    wind: dict[Case, list[Pressure]]
    bracing: Loads
    haunch: Value
    phi: Value
    sway_ratio: Value
    deflection_ratio: Value
    feet: Literal["pinned", "yielding", "fixed"] = "pinned"
    held: BracingForces | None = None
    wall_load: Value | None = None
    across: Loads = field(default_factory=Loads)

    @cached_property
    def cases(self) -> list[Case]:
        return list(dict.fromkeys([DEAD.whole, *self.roof, *self.walls, *self.snowy, *self.wind]))

    @cached_property
    def snowy(self) -> list[Case]:
        return list(dict.fromkeys([*self.snow[0], *self.snow[1]]))

    @cached_property
    def combinations(self) -> list[Combination]:
        return [c for situation in ultimate(self.pos, self.cases) for c in situation]

    @cached_property
    def factors(self) -> _Table:
        """A row for each combination and a column for each case."""
        return np.array([[c.factors.get(k, 0.0) for k in self.cases] for c in self.combinations])

    def heaviest(self, loads: Loads) -> Combination:
        values = [loads[case].si if case in loads else 0.0 for case in self.cases]
        return self.combinations[_greatest(self.factors @ values)]


@dataclass(frozen=True)
class Sections:
    column: ec.ISection
    rafter: ec.ISection
    haunch: ec.ISection


@dataclass(frozen=True)
class Model:
    pos: Position
    task: Task
    sections: Sections
    solved: Results
    weight: Value  # of half the frame
    spring: Value | None = None
    _effects: dict[object, _Table] = field(default_factory=dict)

    def fixed(self) -> "Model":
        """The other bound of a yielding foot."""
        return solve(self.pos, replace(self.task, feet="fixed", held=self.bracing), self.sections)

    def _parts(self, targets: Sequence[Target]) -> tuple[_Table, _Table, _Table]:
        """The effect of each combination at each place, and those of the lean and the unit kink."""
        names = [*(case.name for case in self.task.cases), LEAN, KINK]
        keys = [(rich(target.name), rich(target.where)) for target in targets]
        for key, target in zip(keys, targets, strict=True):
            if key not in self._effects:
                self._effects[key] = np.array(self.solved.trial_table([target], names))
        *effects, lean, kink = np.hstack([self._effects[key] for key in keys])
        return self.task.factors @ np.array(effects), lean, kink

    def first_order(self, targets: Sequence[Target], sign: int) -> _Table:
        """For each combination and place, the effect times `sign` with adverse lean and kink."""
        effects, lean, kink = self._parts(targets)
        sizes: _Table = sign * effects + abs(lean) + abs(kink) * self.bracing.kink.si / UNIT.si
        return sizes

    @cached_property
    def bracing(self) -> BracingForces:
        """With a stabilising load that its own effects on this frame are unlikely to exceed."""
        if self.task.held is not None:
            return self.task.held
        hall, r = self.task.hall, self.sections.rafter
        wind = braced.design_wind(self.pos, self.task.bracing)

        def peak(targets: Sequence[Target], force: Value) -> float:
            effects, lean, kink = self._parts(targets)
            return float((abs(effects) + abs(lean) + abs(kink) * force.si / UNIT.si).max())

        assumed = 0.0
        for _ in range(_ROUNDS):
            forces = braced.assume(trial := self.pos.trial(), hall, wind, assumed)
            M = peak([moment(name) for name in RAFTERS], forces.kink)
            N = peak([normal_force(name) for name in ROOF], forces.kink)
            N_f = trial.step("N_f", _RESERVE * (M / (r.h - r.t_f).si + N / 2) / kN.si_factor * kN)
            needed = braced.stabilising_load(trial, hall, self.solved, forces, N_f).si
            settled, assumed = needed < 1.03 * assumed, 100 * math.ceil(needed / 100)
            if settled:
                break
        return braced.assume(self.pos, hall, wind, assumed)

    @cached_property
    def selected(self) -> list[tuple[Combination, int, int]]:
        """Those that govern a force in first order, or come close under other snow.

        Each comes with the directions of its lean and its kink.
        """
        task, chosen = self.task, set[tuple[int, int, int]]()
        snow = task.factors[:, [case in task.snowy for case in task.cases]].sum(axis=1)
        for group, sign in product(_watched(task), (1, -1)):
            sizes, (_, lean, kink) = self.first_order(group, sign), self._parts(group)
            for level in np.unique(snow):
                among = np.where((snow == level)[:, None], sizes, -np.inf)
                row, column = divmod(_greatest(among.ravel()), among.shape[1])
                if among[row, column] >= RUNNER_UP * sizes.max() > 0:
                    chosen.add((row, _adverse(sign * lean[column]), _adverse(sign * kink[column])))
        return [(task.combinations[row].at(self.pos), i, u) for row, i, u in sorted(chosen)]

    @cached_property
    def loads(self) -> list[dict[str, Operand]]:
        kink = self.bracing.kink / UNIT
        return [
            combination.loads | {LEAN: i, KINK: kink if u > 0 else -kink}
            for combination, i, u in self.selected
        ]

    @cached_property
    def design(self) -> frames.Loads:
        return frames.one_of(*self.loads)


def _greatest(values: _Table) -> int:
    """The index of the first of the greatest."""
    close = np.flatnonzero(values >= values.max() - 1e-6 * abs(values.max()))
    return int(first_max(close, lambda index: float(values[index])))


def _adverse(effect: float) -> int:
    """The sign of an effect in N or Nm. Where symmetry cancels it, only noise is left."""
    return 1 if effect > -1e-3 else -1


def sections(pos: Position, column: str, rafter: str, sheet: Position | None = None) -> Sections:
    """The haunch is cut from the rafter's profile. Its middle flange is left out."""
    post, r = listed(pos, sheet, column, "S"), listed(pos, sheet, rafter, "R")
    here = sheet or pos
    here.heading("Voute am Stiel, ohne den mittleren Flansch", level=1 if sheet else 2)
    h = here.step("h_V", floor((2 * r.h - r.t_f - r.r) / (10 * mm)) * (10 * mm), mm, "Höhe, Voute")
    return Sections(post, r, ec.i_section(here, "Voute", h, r.b, r.t_w, r.t_f, index="V"))


def solve(pos: Position, task: Task, s: Sections) -> Model:
    hall, E = task.hall, task.steel.E
    L, h = hall.span, hall.height
    x, y = task.haunch * cos(hall.pitch), h + task.haunch * sin(hall.pitch)
    frame = Frame(pos, "Rahmen, starr eingespannt" if task.feet == "fixed" else "Rahmen")
    places: list[tuple[Operand, Operand]] = [(0, 0), (0, h), (x, y), (L / 2, hall.ridge_height)]
    places += [(L - x, y), (L, h), (L, 0)]
    for name, place in zip("ABCDEFG", places, strict=True):
        frame.node(name, *place)
    g_S, g_R = own_weight(pos, s.column, "S"), own_weight(pos, s.rafter, "R")
    g_V = pos.step("g_0_V", g_R * s.haunch.h / s.rafter.h, kN / m, "Eigenlast, Voute")
    deep, plain = E * s.haunch.I_y, E * s.rafter.I_y
    members: list[tuple[Operand | Haunch, ec.ISection, Value]] = [
        (E * s.column.I_y, s.column, g_S),
        (Haunch([(0, deep), (task.haunch, plain)]), s.rafter, g_V),
        (plain, s.rafter, g_R),
    ]
    members += [members[2], (Haunch([(0, plain), (task.haunch, deep)]), s.rafter, g_V), members[0]]
    for i, (EI, section, g) in enumerate(members):
        ends = "ABCDEFG"[i : i + 2]
        frame.member(str(i + 1), ends[0], ends[1], EI=EI, EA=E * section.A, weight=g)
    spring = None
    if task.feet == "yielding":
        text = "angesetzt: kleinste Drehfeder von Fuß und Fundament"
        spring = pos.step("c_phi", _LEAST_FIXITY * E * s.column.I_y / h, kNm, text)
    for node in "AG":
        frame.support(node, "fixed" if task.feet == "fixed" else "pinned", rotation=spring)
    drafts = {case: frame.case(case.name, case.description) for case in task.cases}
    _load(task, drafts, x)
    members_weight = g_R * (hall.slope_length - task.haunch) + g_V * task.haunch + g_S * h
    G_0 = pos.step("G_0", members_weight, kN, "Eigenlast des halben Rahmens")
    weight = (
        Loads({DEAD: G_0}) + task.roof * hall.slope_length + task.walls * h + task.snow[1] * (L / 2)
    )
    V = task.heaviest(weight).at(pos).step("V_max", weight, kN, "größte Stiellast")
    H = pos.step(
        "H_phi", task.phi * V, kN, "Lastfall I, Ersatzkraft je Stiel", source=ec.EC3("5.3.2(7)")
    )
    lean = frame.case(LEAN, "Schiefstellung")
    for node in "BF":
        lean.node(node, H, "right")
    frame.case(KINK, "Umlenkkraft des Dachverbandes, Einheitslast").node("D", UNIT)
    return Model(pos, task, s, frame.solve(), G_0, spring)


def _load(task: Task, drafts: dict[Case, LoadCase], x: Expr) -> None:
    hall, L = task.hall, task.hall.span
    drafts[DEAD.whole].self_weight()
    for members, loads in ((ROOF, task.roof), (COLUMNS, task.walls)):
        for case, q in loads.items():
            drafts[case].line(members, q)
    for slope, loads in zip((ROOF[:2], ROOF[2:]), task.snow, strict=True):
        for case, q in loads.items():
            drafts[case].line(slope, q, projected=True)
    bounds = [0 * L, x, L / 2, L - x, L]
    for case, pressures in task.wind.items():
        for surface, w, start, end in pressures:
            if surface != "roof":
                drafts[case].line(COLUMNS[surface == "right wall"], w, "normal")
                continue
            start, end = bounds[0] if start is None else start, L if end is None else end
            for name, left, right in zip(ROOF, bounds, bounds[1:], strict=False):
                if min(end.si, right.si) - max(start.si, left.si) > 1e-6:
                    first, last = (_along(at, left, right, hall) for at in (start, end))
                    drafts[case].line(name, w, "normal", start=first, end=last)


def _along(at: Expr, left: Expr, right: Expr, hall: Hall) -> Expr | None:
    """The distance on a member that spans from `left` to `right` in plan, if it lies within."""
    return (at - left) / cos(hall.pitch) if left.si + 1e-6 < at.si < right.si - 1e-6 else None


def _watched(task: Task) -> list[list[Target]]:
    """Groups of places that share a check."""
    feet = [[moment("1", "start"), moment("6", "end")], [shear("1", "start"), shear("6", "end")]]
    return [
        *([] if task.feet == "pinned" else feet),
        [moment("1", "end"), moment("6", "start")],
        [moment(name, "middle") for name in COLUMNS],
        [moment(name) for name in RAFTERS],
        [moment("3", "end")],
        [normal_force(name) for name in COLUMNS],
        [normal_force(name) for name in ROOF],
        [shear("3", "end"), shear("4", "start")],
    ]
