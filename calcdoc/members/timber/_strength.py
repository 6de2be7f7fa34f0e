"""The strength and stability of any timber member, for each class of load duration."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from typing import Literal, TypeAlias, TypeVar

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Case, Combination, Combinations
from calcdoc.codes.en1995.stability import BOUND_AXIS
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.effects import FORCES, Array, Force, Sense
from calcdoc.members.kit.governing import govern
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max
from calcdoc.units import kN, kNm, m

_Row = TypeVar("_Row")
_SUBSCRIPTS = dict(zip(ec.DURATIONS, ("st", "l", "m", "k", "w", "sk"), strict=True))
_NAMES: dict[Force, tuple[str, str]] = {
    "N": ("N_d", "Längskraft, Zug positiv"),
    "M": ("M_d", "Moment"),
    "M_across": ("M_z_d", "Moment, quer"),
    "V": ("V_d", "Querkraft"),
    "V_across": ("V_y_d", "Querkraft, quer"),
}
_BENDING: tuple[Force, ...] = ("N", "M", "M_across")
_AMPLE = 0.9  # a trial that uses less at the stations needs no exact forces
_NOISE = 1e-3  # newtons, or newton metres


@dataclass(frozen=True)
class LoadClass:
    """The combinations whose shortest action has one duration, and their k_mod."""

    title: str
    combinations: Combinations
    k_mod: Value
    _adverse: dict[kit.Effects, list[Combination]] = field(
        default_factory=dict, repr=False, compare=False
    )
    _extremes: dict[kit.Effects, Array] = field(default_factory=dict, repr=False, compare=False)

    def extremes(self, effects: kit.Effects, force: Force, sign: int = 1) -> Array:
        """The greatest design values of a force times `sign` at the stations, in SI units."""
        if effects not in self._extremes:
            table = effects._table[[effects.cases.index(c) for c in self.combinations.cases]]
            both = np.stack([table, -table], axis=1)
            greatest = self.combinations.greatest(both.reshape(len(both), -1))
            self._extremes[effects] = greatest.reshape(both.shape[1:])
        return self._extremes[effects][int(sign < 0), :, FORCES.index(force)]

    def adverse(self, effects: kit.Effects) -> list[Combination]:
        """Found once, since several checks of a piece ask for them."""
        if effects not in self._adverse:
            self._adverse[effects] = effects.adverse(self.combinations)
        return self._adverse[effects]

    @property
    def accidental(self) -> bool:
        return self.combinations.situation == "accidental"


def load_classes(pos: Position, mat: ec.Timber, cases: Iterable[Case]) -> list[LoadClass]:
    pos.text(
        Text(
            "Die kürzeste Einwirkung einer Kombination bestimmt $k_mod$. Deshalb wird jede Klasse "
            "der Lasteinwirkungsdauer (KLED) für sich untersucht."
        )
    )
    classes = []
    for situation in kit.ultimate(pos, cases):
        for duration, combinations in situation.by_duration().items():
            title, index = f"KLED {ec.DURATIONS[duration]}", _SUBSCRIPTS[duration]
            if combinations.situation == "accidental":
                title, index = f"{title} (außergewöhnlich)", f"{index}A"
            k_mod = ec.modification_factor(pos, mat, duration, index=index)
            classes.append(LoadClass(title, combinations, k_mod))
    return classes


@dataclass(frozen=True)
class Holding:
    """The lengths for buckling and tilting; None where the member is held throughout.

    If only one edge is held, the moments of the sense `free_edge` compress the other. With a
    `creep_limit`, a strut creeps only up to that force.
    """

    l_y: Expr | None = None
    l_z: Expr | None = None
    l_ef: Expr | None = None
    free_edge: Literal["max", "min"] | None = None
    creep_limit: Value | None = None


@dataclass(frozen=True)
class Piece:
    """One timber as it was verified, for a further check such as that in fire.

    `section.mat` is its grade, `effects` has its forces by load case, and `holding` its lengths for
    buckling and tilting.
    """

    section: ec.Section
    effects: kit.Effects
    holding: Holding


def twisting_length(pos: Position, section: ec.Section) -> Value:
    """A strut that is held along one edge turns about it under N = G I_t / (h²/3)."""
    mat, b, h = section.mat, section.b, section.h
    length = pi * h * sqrt(mat.E_mean / (12 * mat.G_mean * (1 - 0.63 * minimum(b / h, 1))))
    return pos.step("l_T", length, m, "Ersatzknicklänge bei gehaltenem Rand", source=BOUND_AXIS)


@dataclass(frozen=True)
class _Length:
    """The greatest compression and moments anywhere, under one combination.

    Moments count only in this `sense`. `sizes` are those at the stations, for a search. With a
    `partial` variable load, more of the force lasts.
    """

    loads: Combination | Combinations
    forces: tuple[Force, ...]
    sense: Sense = "either"
    sizes: tuple[float, ...] = ()
    partial: bool = False


_State: TypeAlias = kit.Spot | _Length


@dataclass(frozen=True)
class Strength:
    """The checks of one section under its `effects`. `surcharge` is a factor on the moment M.

    `label` tells several timbers apart in the titles of their checks.
    """

    section: ec.Section
    effects: kit.Effects
    classes: Sequence[LoadClass]
    surcharge: Expr | None = None
    label: str = ""

    def check_stresses(self, pos: Position, holding: Holding) -> None:
        """At the worst cross-section, or along the member where it can buckle or tilt."""
        forces = self._present(_BENDING)
        if "M_across" in forces:
            self._refuse_flat(pos)
        k = self._stability(pos.trial(), holding, pressed="N" in forces)
        slender = any(factor is not None for factor in (k.k_c_y, k.k_c_z, k.k_crit))

        def states(one: LoadClass) -> Iterator[_State]:
            if forces == ("M",):
                yield _Length(one.combinations, forces)
                return
            if slender:
                yield from self._lengths(one, holding)
            if not slender or self._reaches(one, "N", 1):
                yield self.effects.governing(
                    pos,
                    [one.combinations],
                    forces,
                    lambda p, spot: self._check(p, one, spot, holding, self._guess(spot)),
                )

        title = {("M",): "Biegung", ("N",): "Längskraft", ("M", "M_across"): "Doppelbiegung"}
        self._check_worst(pos, title.get(forces, "Biegung mit Längskraft"), states, holding)
        if edge := holding.free_edge:
            self._check_free_edge(pos, holding, edge)

    def check_weakened(self, pos: Position, members: Sequence[str], title: str, where: str) -> None:
        """Where notches or holes weaken the section: at these members' ends, on both sides."""
        effects, stations = self.effects, self.effects.stations
        ends = [i for i, one in enumerate(stations) if one.end == "end" and one.member in members]
        places = [j for i in ends for j in (i, i + 1) if j < len(stations)]

        def states(one: LoadClass) -> Iterable[kit.Spot]:
            points = {}
            for combination in one.adverse(effects):
                N, M, M_z = (effects.line(combination, force) for force in _BENDING)
                for i in places:
                    spot = kit.Spot(effects, stations[i], combination)
                    points[spot] = N[i], abs(M[i]), abs(M_z[i])
            return undominated(points)

        self._check_worst(pos, title, states, Holding(), f"{where}, ")

    def check_shear(self, pos: Position, k_v: Value | None = None) -> None:
        """At a birdsmouth, if there is its `k_v`."""
        forces = self._present(("V", "V_across"))

        def verify(pos: Position, one: LoadClass, *found: Operand) -> None:
            where = self.label + (one.title if k_v is None else f"Kerve, {one.title}")
            ec.check_shear(
                pos,
                self.section,
                one.k_mod,
                *found,
                k_v=k_v,
                accidental=one.accidental,
                where=where,
            )

        def check(pos: Position, one: LoadClass, state: _State) -> None:
            if found := self._record(pos, state, forces):
                verify(pos, one, *found.values())

        def worst(pos: Position, one: LoadClass) -> None:
            state: _State = _Length(one.combinations, forces)
            if forces == ("V",) and not pos._ledger.printed:
                V = max(one.extremes(self.effects, "V", sign).max() for sign in (1, -1))
                rough = float(V) / 1e3 * kN
                if utilisation(pos, lambda p, F: verify(p, one, F), rough) < _AMPLE:
                    verify(pos, one, rough)
                    return
            if len(forces) > 1:
                state = self.effects.governing(
                    pos, [one.combinations], forces, lambda p, spot: check(p, one, spot)
                )
            check(pos, one, state)

        if forces:
            pos.heading("Schub", level=2)
            govern(pos, {one.title: one for one in self.classes}, worst)

    def is_compressed(self) -> bool:
        return any(self._reaches(one, "N", -1) for one in self.classes)

    def _refuse_flat(self, pos: Position) -> None:
        """A wide section is a deep one for the moment across, and could tilt under it."""
        s, effects, trial = self.section, self.effects, pos.trial()
        turned = ec.section(trial, s.mat, s.h, s.b)
        l_ef = max(map(effects.solved.length, effects.members)) * m + 2 * s.b
        if ec.stability(trial, turned, l_ef=l_ef).k_crit is not None:
            raise RangeError(
                f"A section {s.b} wide and {s.h} deep can tilt under the moment across it, which "
                "is not covered. Make it deeper, or turn it so that h is its longer side."
            )

    def _present(self, forces: Iterable[Force]) -> tuple[Force, ...]:
        return tuple(force for force in forces if self.effects.has(force))

    def _reaches(self, one: LoadClass, force: Force, sign: int) -> bool:
        return bool(one.extremes(self.effects, force, sign).max() > _NOISE)

    def _check_free_edge(self, pos: Position, holding: Holding, sense: Sense) -> None:
        loaded = [one for one in self.classes if self._reaches(one, "M", _sign(sense))]
        if not loaded:
            return
        edge = "unter" if sense == "min" else "ober"
        pos.heading(f"Kippen bei gedrücktem {edge}em Rand", level=2)
        if (k_crit := ec.stability(pos, self.section, tension_edge_held=True).k_crit) is None:
            return

        def states(one: LoadClass) -> Iterable[_Length]:
            if self._present(_BENDING) == ("M",):
                return [_Length(one.combinations, ("M",), sense)]
            return self._lengths(one, holding, sense)

        where = "Druck unten, " if sense == "min" else "Druck oben, "
        replace(self, classes=loaded)._check_worst(pos, "", states, holding, where, k_crit)

    def _lengths(
        self, one: LoadClass, holding: Holding, sense: Sense = "either"
    ) -> Iterator[_Length]:
        points = {}
        for combination in one.adverse(self.effects):
            N, M, M_z = (self.effects.line(combination, force) for force in _BENDING)
            bending = abs(M) if sense == "either" else _sign(sense) * M
            points[combination] = tuple(max(line.max(), 0.0) for line in (-N, bending, abs(M_z)))
        for combination in undominated(points):
            point = points[combination]
            forces = tuple(f for f, size in zip(_BENDING, point, strict=True) if size > _NOISE)
            yield _Length(combination, forces, sense, point)
            if holding.creep_limit is not None and 0 < holding.creep_limit.si < point[0]:
                yield _Length(combination, forces, sense, point, partial=True)

    def _check_worst(
        self,
        pos: Position,
        title: str,
        states: Callable[[LoadClass], Iterable[_State]],
        holding: Holding,
        where: str = "",
        k_crit: Value | None = None,
    ) -> None:
        def check(pos: Position, row: tuple[LoadClass, _State]) -> None:
            found = self._record(pos, row[1], _BENDING)
            self._check(pos, *row, holding, found, where=where, k_crit=k_crit)

        def guess(pos: Position, row: tuple[LoadClass, _State]) -> None:
            self._check(pos, *row, holding, self._guess(row[1]), k_crit=k_crit)

        rows = {}
        for one in self.classes:
            options = [(one, state) for state in states(one)]
            is_rough = not pos._ledger.printed and all(_can_guess(state) for _, state in options)
            if len(options) > 1 or (options and is_rough):
                used = [utilisation(pos, guess, row) for row in options]
                options = [options[first_max(range(len(used)), used.__getitem__)]]
                if is_rough and max(used) < _AMPLE:
                    guess(pos, options[0])
                    continue
            if options:
                rows[one.title] = options[0]
        if title:
            pos.heading(title, level=2)
        govern(pos, rows, check)

    def _check(
        self,
        pos: Position,
        one: LoadClass,
        state: _State,
        holding: Holding,
        found: Mapping[Force, Expr],
        *,
        where: str = "",
        k_crit: Value | None = None,
    ) -> None:
        if not found:
            return
        N: Expr | None = None
        if (axial := found.get("N")) is not None:
            N = abs(axial) if axial.si < 0 else -axial
        factors = ec.Stability()
        if isinstance(state, _Length):
            creep = None
            if N is not None and (limit := holding.creep_limit) is not None:
                if state.partial:
                    text = "Teil der veränderlichen Last, mit dem das Kriechen noch zählt"
                    N = pos.step("N_d_K", minimum(N, limit), limit.unit, text)
                creep = pos.decide(N <= limit, "mit Kriechen", "ohne Kriechen")
            factors = self._stability(pos, holding, pressed=N is not None, creep=creep)
        if k_crit is not None:
            factors = replace(factors, k_crit=k_crit, edge_held=True)
        M: Expr | None = found.get("M")
        ec.check_stresses(
            pos,
            self.section,
            one.k_mod,
            N=N,
            M_y=M if M is None or self.surcharge is None else self.surcharge * M,
            M_z=found.get("M_across"),
            stability=factors,
            accidental=one.accidental,
            where=self.label + where + one.title,
        )

    def _stability(
        self, pos: Position, holding: Holding, *, pressed: bool, creep: bool | None = None
    ) -> ec.Stability:
        l_y, l_z = (holding.l_y, holding.l_z) if pressed else (None, None)
        found = ec.stability(pos, self.section, l_y=l_y, l_z=l_z, l_ef=holding.l_ef, creep=creep)
        return replace(found, presumed=())

    def _guess(self, state: _State) -> dict[Force, Expr]:
        """The forces without a trace in the record, which is much quicker."""
        if isinstance(state, kit.Spot):
            sizes = [state.trial(force) for force in _BENDING]
        else:
            sizes = [-state.sizes[0], *state.sizes[1:]]
        found = zip(_BENDING, sizes, (kN, kNm, kNm), strict=True)
        return {f: lift(float(size) / 1e3 * unit) for f, size, unit in found if abs(size) > _NOISE}

    def _record(self, pos: Position, state: _State, forces: Sequence[Force]) -> dict[Force, Value]:
        if isinstance(state, kit.Spot):
            acting = (force for force in forces if abs(state.trial(force)) > _NOISE)
            return {force: state.value(pos, force, *_NAMES[force]) for force in acting}
        found = {}
        for force in state.forces:
            symbol, text = _NAMES[force]
            sense = "min" if force == "N" else state.sense if force == "M" else "either"
            if force == "N":
                text = "zugehörige Längskraft" if len(state.forces) > 1 else "Druckkraft"
            found[force] = self.effects.extreme(pos, symbol, force, state.loads, text, sense=sense)
        return found


def _can_guess(state: _State) -> bool:
    return isinstance(state, kit.Spot) or bool(state.sizes)


def _sign(sense: Sense) -> int:
    return -1 if sense == "min" else 1
