"""Combinations of actions, generated from their types."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property, reduce
from operator import mul
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990._categories import DURATIONS, GAMMA_EQU, GAMMA_G, Duration
from calcdoc.codes.en1990._plan import Plan, Row, Subject, listed, number, overrides, planned
from calcdoc.codes.en1990._recorded import design_situation
from calcdoc.codes.en1990._schemes import FORMULAS, Factor
from calcdoc.codes.en1990._schemes import Situation as Situation
from calcdoc.codes.en1990._search import Array, Search, Share
from calcdoc.codes.en1990.actions import Action, Case, as_case
from calcdoc.codes.en1990.loads import Loads
from calcdoc.engine.combinations import written
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.load_path import consider
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike, live
from calcdoc.errors import CalcError
from calcdoc.frames.loads import Loads as FrameLoads
from calcdoc.frames.loads import cite
from calcdoc.record.entries import Source
from calcdoc.ties import first_max
from calcdoc.units import Unit
from calcdoc.units.reading import as_unit

_PERMANENT = frozenset(gamma.name for gamma in (*GAMMA_G, *GAMMA_EQU))


def _times(pos: Position, factor: Factor, *values: Expr) -> Expr:
    terms: list[Expr] = [*map(pos.parameter, factor), *values]
    return reduce(mul, terms) if terms else lift(1)


def _form(pos: Position, loads: FrameLoads, cases: Sequence[Case], situation: Situation) -> None:
    if pos._ledger.printed:
        pos._ledger.combinations.form(pos.number, loads, design_situation(pos, cases, situation))


def _refuse_unknown(loads: Loads, known: frozenset[Case]) -> None:
    if foreign := [case.name for case in loads if case not in known]:
        raise CalcError(f"These combinations do not know the load case '{foreign[0]}'.")


def _unfactored(case: Case, factor: Factor) -> Factor:
    gamma = case.action.rules.gamma
    return tuple([one for one in factor if one is not gamma and one.name not in _PERMANENT])


@dataclass(frozen=True, eq=False)
class Combination:
    """Load cases with their factors. Using it prints the factors that it needs."""

    _pos: Position
    _factors: Mapping[Case, Factor]
    situation: Situation
    _known: frozenset[Case] = frozenset()  # the cases that were considered, acting or not
    _among: tuple[Case, ...] = ()  # those of them that could act

    @cached_property
    def factors(self) -> dict[Case, float]:
        """Plain numbers, for a search. They leave no trace."""
        overridden = overrides(self._pos)
        return {case: number(factor, overridden) for case, factor in self._factors.items()}

    @property
    def label(self) -> str:
        """Such as "1,35·G + 1,5·S + 0,9·W"."""
        return written(self._by_name)

    def cite(self, pos: Position) -> str:
        """Such as "LK 312", for a text of `pos`. It enters the report's table of combinations."""
        return cite(pos, self._by_name)

    @cached_property
    def _by_name(self) -> dict[str, float]:
        return {case.name: factor for case, factor in self.factors.items()}

    @property
    def source(self) -> Source:
        return FORMULAS[self.situation].source

    @property
    def duration(self) -> Duration:
        """That of its shortest action."""
        durations = (case.action.rules.duration for case in self._factors)
        return max(durations, key=DURATIONS.index, default=DURATIONS[0])

    @property
    def loads(self) -> dict[str, Operand]:
        """For a frame whose load cases carry the cases' names."""
        loads: dict[str, Operand] = {
            case.name: _times(self._pos, factor) for case, factor in self._factors.items()
        }
        _form(self._pos, loads, self._among, self.situation)
        return loads

    @cached_property
    def unfactored(self) -> Combination:
        """The same cases with their ψ but no partial factor, for the soil's resistance."""
        kept = {case: _unfactored(case, factor) for case, factor in self._factors.items()}
        situation = "characteristic" if FORMULAS[self.situation].factored else self.situation
        return Combination(self._pos, kept, situation, self._known, self._among)

    def at(self, pos: Position) -> Combination:
        """The same combination, for use in another position."""
        return Combination(pos, self._factors, self.situation, self._known, self._among)

    def of(self, loads: Loads) -> Expr:
        """The formula of the combined value."""
        acting = [(factor, loads[case]) for case, factor in self._factors.items() if case in loads]
        return total(_times(self._pos, factor, value) for factor, value in acting)

    def trial(self, loads: Loads) -> float:
        """The combined value in SI units, for a search. It leaves no trace."""
        values = loads._values if type(loads) is Loads else loads
        terms = zip(self.factors.values(), map(values.get, self.factors), strict=True)
        return sum([factor * value.si for factor, value in terms if value is not None])

    def step(
        self, symbol: str, loads: Loads, unit: Unit | str, description: TextLike = ""
    ) -> Value:
        """Record the combined value."""
        return self._step(symbol, loads, unit, description, None)

    def _step(
        self,
        symbol: str,
        loads: Loads,
        unit: Unit | str,
        description: TextLike,
        claim: Literal["max", "min"] | None,
    ) -> Value:
        # Combinations of permanent cases alone are the way to ask for that share.
        if any(case.action.rules.kind != "permanent" for case in self._known):
            _refuse_unknown(loads, self._known)
        idle = (F for case, F in loads.items() if case in self._known and case not in self._factors)
        consider(self._pos._ledger, idle)
        text = description or FORMULAS[self.situation].title
        pos = self._pos
        value = pos.step(symbol, self.of(loads), unit, text, source=self.source)
        if pos._ledger.printed:
            pos._ledger.combinations.add(
                pos.number,
                value.id,
                self._by_name,
                [design_situation(pos, self._among, self.situation)],
                claim=claim,
                number=None,  # its formula shows the factors
                effects=[
                    (c.name, live(loads[c], as_unit(unit))) for c in self._among if c in loads
                ],
            )
        return value


class Governing(NamedTuple):
    """An extreme, and the combination from which its concurrent forces follow."""

    value: Value
    combination: Combination


class Combinations(Sequence[Combination]):
    """All combinations of some load cases in one design situation.

    The accidental situation has none unless there is an accidental action.
    """

    def __init__(
        self, pos: Position, cases: Iterable[Case | Action], situation: Situation = "persistent"
    ) -> None:
        one_of(situation, FORMULAS, "design situation")
        self._pos, self.situation = pos, situation
        self.cases = list(dict.fromkeys(map(as_case, cases)))
        self._known = frozenset(self.cases)
        self._found: dict[frozenset[tuple[Case, Factor]], Combination] = {}
        self._made: dict[int, Combination] = {}  # by their place in the list
        descriptions = tuple([(c.description, c.action.description) for c in self.cases])
        self._subject = Subject(tuple(self.cases), descriptions, situation)
        _ = self._plan  # refuses equal names

    @property
    def _plan(self) -> Plan:
        return planned(self._subject, tuple(overrides(self._pos).items()))

    def __bool__(self) -> bool:
        return bool(self._plan.schemes)

    def __iter__(self) -> Iterator[Combination]:
        return iter(self._listed)

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: int) -> Combination:  # type: ignore[override]
        return self._listed[index]

    @property
    def title(self) -> str:
        return FORMULAS[self.situation].title

    @property
    def size(self) -> int:
        """A bound on their number, which needs no listing."""

        def ways(share: Share) -> int:
            rivals = sum(case.exclusive for case in share.cases)
            if share.certain:
                return max(rivals, 1)
            return (1 + rivals) << (len(share.cases) - rivals)

        return math.prod(
            sum(math.prod(map(ways, option)) for option in options)
            for options in self._plan.choices
        )

    def at(self, pos: Position) -> Combinations:
        """The same combinations, for use in another position."""
        if pos is self._pos:
            return self
        other = copy(self)
        other._pos, other._found, other._made = pos, {}, {}
        for name in ("_listed", "_rows"):
            vars(other).pop(name, None)
        return other

    def greatest(self, effects: ArrayLike) -> Array:
        """The greatest combined value of each column. `effects` has a row for each of `cases`."""
        return Search(self.cases, np.asarray(effects, float)).greatest(self._plan.choices)

    def extremes(self, effects: ArrayLike) -> list[Combination]:
        """The combination behind each value of `greatest`."""
        distinct, columns = Search(self.cases, np.asarray(effects, float)).factors(
            self._plan.choices
        )
        found = [self._found.setdefault(frozenset(f.items()), self._one(f)) for f in distinct]
        return [found[index] for index in columns]

    def _one(self, factors: Mapping[Case, Factor]) -> Combination:
        return Combination(self._pos, factors, self.situation, self._known, self._subject.cases)

    def by_duration(self) -> dict[Duration, Combinations]:
        """For each load duration present, the combinations without any shorter action."""
        found = {}
        for index, duration in enumerate(DURATIONS):
            cases = [c for c in self.cases if c.action.rules.duration in DURATIONS[: index + 1]]
            subset = Combinations(self._pos, cases, self.situation)
            subset._known = self._known
            if subset and any(c.action.rules.duration == duration for c in subset._acting()):
                found[duration] = subset
        return found

    def _acting(self) -> list[Case]:
        accidental = self.situation == "accidental"
        return [c for c in self.cases if accidental or c.action.rules.kind != "accidental"]

    def maximum(
        self, symbol: str, loads: Loads, unit: Unit | str, description: TextLike = ""
    ) -> Governing:
        """Record the greatest combined value."""
        return self._extreme(1, symbol, loads, unit, description)

    def minimum(
        self, symbol: str, loads: Loads, unit: Unit | str, description: TextLike = ""
    ) -> Governing:
        """Record the least combined value."""
        return self._extreme(-1, symbol, loads, unit, description)

    def _extreme(
        self, sign: int, symbol: str, loads: Loads, unit: Unit | str, description: TextLike
    ) -> Governing:
        _refuse_unknown(loads, self._known)
        self._plan.refuse_if_empty()
        effects, rows = {case.name: value.si for case, value in loads.items()}, self._rows

        def measure(index: int) -> float:
            factors = rows[index].by_name.items()
            return sign * sum([f * effects[name] for name, f in factors if name in effects])

        found = self._at(first_max(range(len(rows)), measure))
        value = found._step(symbol, loads, unit, description, "max" if sign > 0 else "min")
        return Governing(value, found)

    def worst(self, measure: Callable[[Combination], float]) -> Combination:
        """The combination with the greatest measure, such as a utilisation found by trial."""
        self._plan.refuse_if_empty()
        return first_max(self._listed, measure)

    def table(
        self, columns: Sequence[tuple[str, Loads, Unit]], chosen: Iterable[Combination]
    ) -> None:
        """Print chosen combinations, with a column for each (symbol, loads, unit)."""
        heads = [Column(Text(f"${symbol}$"), unit) for symbol, _, unit in columns]
        rows: list[list[Cell]] = [
            [c.cite(self._pos), *(c.of(loads) for _, loads, _ in columns)]
            for c in dict.fromkeys(chosen)
        ]
        caption = (
            f"{self.title[0].upper()}{self.title[1:]}: {len(rows)} von {len(self)} untersuchten"
        )
        self._pos.table(["Kombination", *heads], rows, caption)

    @property
    def envelope(self) -> FrameLoads:
        """All combinations, for a frame whose load cases carry the cases' names."""
        if not self._pos._ledger.printed:
            return self._plan.plain_envelope
        loads = self._plan.envelope(lambda share: _times(self._pos, share.factor))
        _form(self._pos, loads, self.cases, self.situation)
        return loads

    @cached_property
    def _listed(self) -> list[Combination]:
        return list(map(self._at, range(len(self))))

    @cached_property
    def _rows(self) -> list[Row]:
        return listed(self._plan)

    def _at(self, index: int) -> Combination:
        """Always the same object, for combinations are told apart by their identity."""
        if index not in self._made:
            row = self._rows[index]
            one = self._made[index] = self._one(row.factors)
            vars(one).update(factors=row.numbers.copy(), _by_name=row.by_name)
        return self._made[index]
