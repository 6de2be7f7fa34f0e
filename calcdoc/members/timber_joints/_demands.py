"""The combinations that can govern a joint, each with its duration."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Combination, Combinations, Forces, LineForces, Loads
from calcdoc.codes.en1990.loads import COMPONENTS
from calcdoc.codes.en1995._parameters import GAMMA_M
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.load_path import consider
from calcdoc.engine.parameters import Parameter
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.mechanics.hull import Array, corners
from calcdoc.members import kit
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max
from calcdoc.units import Unit

NOISE = 1e-3  # newtons


def taken(
    pos: Position, given: Forces | Loads, unit: Unit, what: str, **symbols: tuple[str, str]
) -> Forces:
    """Record the components that have a symbol and a description, and refuse the others."""
    if not isinstance(given, Forces | Loads):
        raise CalcError(f"Give the forces on {what} by action, as in Loads({{DEAD: F}}).")
    if isinstance(given, LineForces):
        raise RangeError(f"The forces on {what} must be even along its length.")
    forces, recorded = given if isinstance(given, Forces) else Forces(given), {}
    for name, loads in zip(COMPONENTS, forces.components, strict=True):
        if name in symbols:
            symbol, text = symbols[name]
            label = "force" if name == "V" else f"force.{name}"
            recorded[name] = listed(pos, label, loads, (symbol, unit, text))
        elif any(abs(F.si) > NOISE for F in loads.values()):
            raise RangeError(f"{name} is not checked in {what}, which takes {', '.join(symbols)}.")
    if not any(F.si for loads in recorded.values() for F in loads.values()):
        raise CalcError(f"There is no force on {what}.")
    return Forces(**recorded)


def listed(pos: Position, name: str, loads: Loads, head: tuple[str, Unit, str]) -> Loads:
    """Each case under a symbol, unless this position has given it one."""
    loads, given = Loads(loads), kit.Given(pos)
    is_own = all(isinstance(F, Value) and F._section is pos._ledger for F in loads.values())
    return given.plain_loads(name, loads, *head) if is_own else given.loads(name, loads, *head)


@dataclass(frozen=True, eq=False)
class State:
    """One combination. `sizes` are its forces in SI units, for a search."""

    combination: Combination
    duration: str
    sizes: Mapping[str, float]

    @property
    def accidental(self) -> bool:
        return self.combination.situation == "accidental"

    def covers(self, other: "State") -> bool:
        """Whether it lasts as long, and each force is as great in the same sense."""
        order = list(ec.DURATIONS).index
        if order(self.duration) > order(other.duration) or self.accidental > other.accidental:
            return False
        pairs = zip(self.sizes.values(), other.sizes.values(), strict=True)
        return all(abs(b) <= NOISE or (a * b > 0 and abs(a) >= abs(b) - NOISE) for a, b in pairs)


@dataclass(frozen=True)
class Acting:
    """A state in a position. Each of its values is recorded once."""

    pos: Position
    state: State
    demands: "Demands"

    def __getitem__(self, symbol: str) -> Value:
        loads, unit, text = self.demands.forces[symbol]
        combination = self.state.combination.at(self.pos)
        key = (self.state, symbol)
        return self.once(key, lambda: combination.step(symbol, loads, unit, text))

    def size(self, symbol: str) -> float:
        """In SI units, and zero for noise or a force that is absent."""
        size = self.state.sizes.get(symbol, 0.0)
        return size if abs(size) > NOISE else 0.0

    def k_mod(self, mat: ec.Timber) -> Value:
        duration = self.state.duration
        return self.once(duration, lambda: ec.modification_factor(self.pos, mat, duration))

    def step(self, symbol: str, formula: Expr, unit: Unit, text: str) -> Value:
        key = (self.state, symbol, formula.si)
        return self.once(key, lambda: self.pos.step(symbol, formula, unit, text))

    def gamma(self, usual: Parameter) -> Value:
        return self.pos.parameter(GAMMA_M["accidental"] if self.state.accidental else usual)

    def once(self, key: object, record: Callable[[], Value]) -> Value:
        ledger, known = self.pos._ledger, self.demands.known
        value = known.get((ledger.key, key))
        if value is None or not ledger.is_current(value):
            value = known[ledger.key, key] = record()
        return value


@dataclass
class Demands:
    """Concurrent forces by the symbol of their design value: (loads, unit, description).

    Checks must be convex in them, and unless told otherwise `monotonic`: never easier as a force
    grows. What `holds_down` is also tried in the limit state of equilibrium.
    """

    forces: Mapping[str, tuple[Loads, Unit, str]]
    states: list[State]
    known: dict[tuple[str, object], Value] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        pos: Position,
        forces: Mapping[str, tuple[Loads, Unit, str]],
        *,
        holds_down: bool = False,
        monotonic: bool = True,
    ) -> "Demands":
        acting = {symbol: force[0] for symbol, force in forces.items() if force[0]}
        consider(pos._ledger, (F for loads in acting.values() for F in loads.values()))
        cases = list(dict.fromkeys(case for loads in acting.values() for case in loads))
        situations = kit.ultimate(pos, cases)
        situations += [Combinations(pos, cases, "equilibrium")] if holds_down else []
        states: list[State] = []

        def covers(one: State, other: State) -> bool:
            return one.covers(other) and (monotonic or one.sizes == other.sizes)

        for situation in situations:
            for combinations in situation.by_duration().values():
                for state in _corners(combinations, acting):
                    if not any(covers(other, state) for other in states):
                        states = [*(one for one in states if not covers(state, one)), state]
        return cls(forces, states)

    def reaches(self, symbol: str, sign: int = 0) -> bool:
        """Whether the force occurs with this sign, or at all."""
        sizes = (state.sizes.get(symbol, 0.0) for state in self.states)
        return any((sign * size if sign else abs(size)) > NOISE for size in sizes)

    def greatest(self, pos: Position, symbol: str) -> Value:
        """The design value of the greatest magnitude."""
        state = first_max(self.states, lambda state: abs(state.sizes[symbol]))
        return Acting(pos, state, self)[symbol]

    def govern(
        self,
        pos: Position,
        check: Callable[[Acting], object],
        where: Callable[[Acting], object] = lambda _: True,
    ) -> None:
        """Try a check in each state `where` it applies, and record the worst."""

        def run(pos: Position, state: State) -> None:
            check(Acting(pos, state, self))

        states = [state for state in self.states if where(Acting(pos, state, self))]
        if len(states) > 1:
            states = [first_max(states, lambda state: utilisation(pos, run, state))]
        for state in states:
            run(pos, state)


def _corners(combinations: Combinations, forces: Mapping[str, Loads]) -> Iterator[State]:
    cases = combinations.cases
    effects = np.array([[F[c].si if c in F else 0.0 for F in forces.values()] for c in cases])
    scaled = effects / np.maximum(np.abs(effects).sum(axis=0), NOISE)

    def farthest(directions: Array) -> list[tuple[Combination, Array]]:
        found = combinations.extremes(scaled @ directions.T)
        return [(one, np.array([one.factors.get(c, 0) for c in cases]) @ scaled) for one in found]

    for one in corners(farthest, len(forces)):
        yield State(one, one.duration, {symbol: one.trial(F) for symbol, F in forces.items()})
