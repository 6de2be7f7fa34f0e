"""All combinations at once in plain numbers, to find a size and the governing ones.

Nothing from here is printed: what it finds is then verified in recorded steps.
"""

import math
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.codes.en1990 import DEAD, Case, Combination, Combinations, Loads
from calcdoc.codes.en1997 import _parameters as national
from calcdoc.engine.expr import lift
from calcdoc.engine.position import Position
from calcdoc.members._forces import bows
from calcdoc.members.footings._model import Size, Task
from calcdoc.ties import first_max

Array: TypeAlias = NDArray[np.float64]


class Worst(NamedTuple):
    """It is the worst `among` so many.

    For overturning, the edge lies at `sign` of `axis`, and the column's bow may be `turned`.
    """

    measure: float
    combination: Combination
    among: int
    axis: int = 0
    sign: int = 1
    turned: bool = False


class Resultants(NamedTuple):
    """In the base, one entry a combination. `H` and `M` have a row for each axis."""

    N: Array
    H: Array
    M: Array


class Placed(NamedTuple):
    """A footing of one size. `offsets` has a row for each axis.

    `stub` is the part of the `weight` that lies at the column, and `tie` the height of one.
    """

    weight: float
    lever: float
    offsets: Array
    stub: float
    tie: float | None


class Rows:
    """Combinations as a matrix of factors. `forces` has the components, and then the bows."""

    def __init__(self, listed: Sequence[Combination], cases: list[Case], forces: Array) -> None:
        self.listed = list(listed)
        names, zeros = [case.name for case in cases], [0.0] * len(cases)
        self.factors = np.array([list(map(c._by_name.get, names, zeros)) for c in self.listed])
        self.dead = self.factors[:, cases.index(DEAD.whole)]
        self.accidental = np.array([c.situation == "accidental" for c in listed])
        self._sums = forces @ self.factors.T
        self._cases, self._count = cases, len(self.listed)

    def of(self, loads: Loads) -> Array:
        return self.factors @ [loads[c].si if c in loads else 0.0 for c in self._cases]

    def twice(self) -> "Rows":
        """Each combination once more, as a copy that can be told from it."""
        both = copy(self)
        both.listed = [*self.listed, *(replace(one) for one in self.listed)]
        both.factors = np.tile(self.factors, (2, 1))
        both.dead, both._sums = np.tile(self.dead, 2), np.tile(self._sums, 2)
        return both

    def resultants(self, placed: Placed, sense: int = 0) -> Resultants:
        """The bows turn so that the moments are greatest, or greatest in this `sense`."""
        V, H, bow = self._sums[0], self._sums[1:5:2], self._sums[5:]
        M = self._sums[2:5:2] + H * placed.lever - self.dead * placed.stub * placed.offsets
        if placed.tie is None:
            M = M - V * placed.offsets
        else:
            H = H + V * placed.offsets / placed.tie
        # With no other moment both ways tie, and the bow stays as it is.
        turned = sense * bow < 0 if sense else np.abs(M - 2 * bow) > np.abs(M) * (1 + 1e-9)
        return Resultants(V + self.dead * placed.weight, H, np.where(turned, M - 2 * bow, M))

    def worst(self, measures: Array, axis: int = 0, sign: int = 1) -> Worst:
        measures = np.where(np.isnan(measures), np.inf, measures)
        near = np.flatnonzero(np.isclose(measures, measures.max(), rtol=1e-6)).tolist()
        row = first_max(near, measures.item)
        return Worst(float(measures[row]), self.listed[row], self._count, axis, sign)


def _over(demand: Array, resistance: Array, valid: NDArray[np.bool_] | bool = True) -> Array:
    return np.where(valid & (resistance > 0), demand / resistance, np.inf)


def loses_contact(worst: dict[str, Worst]) -> bool:
    """Whether no soil pressure can balance the design forces."""
    return "contact" in worst and worst["contact"].measure >= 1


class Screen:
    """The soil's checks. The accidental combinations compete with the others."""

    def __init__(self, pos: Position, task: Task) -> None:
        self._pos, self.task = pos, task
        cases = task.cases
        self._whole = Screen(pos, task.whole) if task.run.braces else None
        self._permanent = np.array([case.action.rules.kind == "permanent" for case in cases])
        self._forces = np.array(
            [
                [loads[c].si if c in loads else 0.0 for c in cases]
                for loads in (*task.forces.components, *bows(task.forces))
            ]
        )
        accidental = list(Combinations(pos, cases, "accidental"))
        rare = list(Combinations(pos, cases, "characteristic"))
        design = [*Combinations(pos, cases), *accidental]
        lasting = [case for case in cases if case.action.rules.kind == "permanent"]

        def rows(listed: Sequence[Combination]) -> Rows:
            return Rows(listed, cases, self._forces)

        self.design, self.rare = rows(design), rows(rare)
        self.unfactored = rows([combination.unfactored for combination in design])
        self._balance = rows([*rare, *accidental])
        self._lasting = rows(Combinations(pos, lasting, "characteristic"))
        self.quasi_permanent = rows(Combinations(pos, cases, "quasi_permanent"))
        self._peak = self.design.of(task.pressing) - self.design.of(task.forces.V)
        self._gammas: dict[tuple[int, int], Array] = {}

    def _gamma(self, factors: national.Factors, rows: Rows) -> Array:
        key = id(factors), id(rows)
        if key not in self._gammas:
            usual = national.trial_factor(self._pos, factors, "persistent")
            rare = national.trial_factor(self._pos, factors, "accidental")
            self._gammas[key] = np.where(rows.accidental, rare, usual)
        return self._gammas[key]

    def _placed(self, size: Size) -> Placed:
        task = self.task
        plan = size.b_x * (size.b_y or 1)
        column = task.c_x.si * (1 if task.c_y is None else task.c_y.si)
        lever = size.h if task.level is None else task.level.si
        fill = task.soil.cover_weight.si * max(task.depth.si - size.h, 0)
        stub = column * (task.gamma_c.si * max(lever - size.h, 0) - fill)
        offsets = np.zeros((2, 1))
        for axis, (b, c, edge) in enumerate(zip(size.sides, task.columns, task.edges, strict=True)):
            offsets[axis] = 0 if edge is None else (b - c.si) / 2 - edge.si
        weight = plan * (task.gamma_c.si * size.h + fill) + stub
        return Placed(weight, lever, offsets, stub, None if task.tie is None else task.tie.si)

    def resultants(self, rows: Rows, size: Size, sense: int = 0) -> Resultants:
        return rows.resultants(self._placed(size), sense)

    def _full(self, size: Size) -> Size:
        length = self.task.run.length
        return size if length is None else size._replace(b_y=length.si)

    @np.errstate(all="ignore")
    def holds(self, size: Size) -> bool:
        if self._whole:
            return self._whole.holds(self._full(size))
        # Short of 1, so that float noise cannot turn the recorded verdict.
        return all(measures.max() < 1 - 1e-9 for _, _, measures in self._measures(size)) and (
            not self._can_tip or self._overturning(size).measure < 1 - 1e-9
        )

    @np.errstate(all="ignore")
    def checks(self, size: Size) -> dict[str, Worst]:
        """The greatest utilisation of each check that the task calls for."""
        if self._whole:
            return self._whole.checks(self._full(size))
        found = {name: rows.worst(measures) for name, rows, measures in self._measures(size)}
        return found | {"overturning": self._overturning(size)} if self._can_tip else found

    @property
    def _can_tip(self) -> bool:
        return self.task.eccentric or self.task.lifted

    def _measures(self, size: Size) -> Iterator[tuple[str, Rows, Array]]:
        """The quickest come first, so that a search can stop early."""
        task, design = self.task, self.design
        if task.eccentric:
            yield "first_kern", self._lasting, 6 * self._reach(self._lasting, size).sum(axis=0)
            yield "second_kern", self.rare, 3 * np.hypot(*self._reach(self.rare, size))
        k, d = self.resultants(self.unfactored, size), self.resultants(design, size)
        more = np.where(design.accidental, self._gamma(national.GAMMA_Q, design), 1)
        N_d, T_d = np.maximum((d.N + self._peak) * more, 0), np.hypot(*d.H) * more
        sides = np.array([[size.b_x], [size.b_y or 1]]) - 2 * np.abs(k.M) / k.N
        stands = (k.N > 0) & (sides > 0).all(axis=0)
        area = np.where(stands, sides.prod(axis=0), 0)
        if task.soil.sigma_Rd is not None:
            yield "stress", design, _over(N_d, area * lift(task.soil.sigma_Rd).si)
        resistance = self._bearing(size, k, sides) / self._gamma(national.GAMMA_BEARING, design)
        yield "bearing", design, _over(N_d, resistance, stands)
        if any(task.pushes):
            yield "sliding", design, self._sliding(size, k.N, area, T_d)
        if self._can_tip:
            yield "contact", design, 2 * self._reach(design, size).max(axis=0)
        if task.lifted:
            yield "uplift", self._balance, self._uplift(size)

    def _reach(self, rows: Rows, size: Size) -> Array:
        """e/b for each axis."""
        N, _, M = self.resultants(rows, size)
        return _over(np.abs(M), N * np.array([[size.b_x], [size.b_y or 1]]))

    def _bearing(self, size: Size, k: Resultants, sides: Array) -> Array:
        soil, strip = self.task.soil, size.b_y is None
        phi, c = lift(soil.phi).si, 0 if soil.c is None else lift(soil.c).si
        b = sides[0] if strip else sides.min(axis=0)
        ratio, area, T = 0 if strip else b / sides.max(axis=0), sides.prod(axis=0), np.hypot(*k.H)
        cover = soil.cover_weight.si * min(
            self.task.depth.si, 2 * min(size.b_x, size.b_y or math.inf)
        )
        if soil.undrained:
            i_c = 0.5 + 0.5 * np.sqrt(1 - T / (area * c))
            return np.asarray(area * (cover + c * (2 + math.pi) * (1 + 0.2 * ratio) * i_c))
        tangent, slope = math.tan(phi), T / k.N
        N_d = math.exp(math.pi * tangent) * math.tan(math.pi / 4 + phi / 2) ** 2
        along = (2 + sides / sides[::-1]) / (1 + sides / sides[::-1])
        exponent = 2 if strip else np.where(T > 0, (along * (k.H / T) ** 2).sum(axis=0), 2)
        i_d, nu_d = (1 - slope) ** exponent, 1 + ratio * math.sin(phi)
        width = (
            lift(soil.gamma).si * b * (N_d - 1) * tangent * (1 - 0.3 * ratio) * i_d * (1 - slope)
        )
        cohesion = c * (nu_d * N_d - 1) * (i_d * N_d - 1) / ((N_d - 1) * tangent)
        return np.where(slope < tangent, area * (width + cover * N_d * nu_d * i_d + cohesion), 0)

    def _sliding(self, size: Size, N: Array, area: Array, T_d: Array) -> Array:
        task, rows, phi = self.task, self.design, lift(self.task.soil.phi).si
        N, gamma = np.maximum(N, 0), self._gamma(national.GAMMA_SLIDING, rows)
        if task.soil.undrained and task.soil.c is not None:
            resistance = np.minimum(area * lift(task.soil.c).si / gamma, 0.4 * N)
        else:
            resistance = N * math.tan(min(phi, math.radians(35))) / gamma
        if task.passive is None:
            return _over(T_d, resistance)
        faces = [b for b, pushes in zip((size.b_y, size.b_x), task.pushes, strict=False) if pushes]
        t, K_p = task.depth.si, math.tan(math.pi / 4 + phi / 2) ** 2
        weight = task.soil.cover_weight.si * (t**2 - max(t - size.h, 0) ** 2) / 2
        weight *= min(face or 1 for face in faces)
        behind = self._gamma(national.GAMMA_G, rows) * weight / K_p
        front = task.passive.si * weight * K_p / self._gamma(national.GAMMA_PASSIVE, rows)
        return _over(T_d + behind, resistance + front)

    @cached_property
    def _shares(self) -> tuple[Array, Array]:
        """The factors of the permanent cases, and those of the others."""
        factors = self._balance.factors
        return factors * self._permanent, factors * ~self._permanent

    def _tipping(
        self, parts: Sequence[Array], own: float, gammas: tuple[national.Factors, ...]
    ) -> Array:
        """`parts` hold each case's adverse effects. A permanent one counts each by itself."""
        rows = self._balance
        lasting, passing = self._shares
        held, adverse, variable = (self._gamma(gamma, rows) for gamma in gammas)
        upsets = adverse * (lasting @ np.maximum(parts, 0).sum(axis=0))
        upsets += variable * np.maximum(passing @ np.sum(parts, axis=0), 0)
        return _over(upsets, held * (own - lasting @ np.minimum(parts, 0).sum(axis=0)))

    def _overturning(self, size: Size) -> Worst:
        (weight, lever, offsets, stub, tie), forces, found = self._placed(size), self._forces, []
        for axis, b in enumerate(size.sides):
            turning, bow = forces[2 + 2 * axis] + forces[1 + 2 * axis] * lever, forces[5 + axis]
            for turned, sign in product((False, True) if bow.any() else (False,), (1, -1)):
                aside = sign * offsets.item(axis)
                arm = b / 2 + aside if tie is None else b / 2
                parts = [sign * (turning - 2 * bow if turned else turning), -forces[0] * arm]
                ratios = self._tipping(parts, weight * b / 2 + stub * aside, national.EQU)
                found.append(self._balance.worst(ratios, axis, sign)._replace(turned=turned))
        return first_max(found, lambda worst: worst.measure)

    def _uplift(self, size: Size) -> Array:
        return self._tipping([-self._forces[0]], self._placed(size).weight, national.UPL)
