"""What the combinations of some load cases are, whichever position asks.

A search asks for the same ones with each candidate, so the latest are kept.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import islice, product
from typing import NamedTuple

from calcdoc.codes.en1990._categories import GAMMA_EQU, GAMMA_G
from calcdoc.codes.en1990._schemes import FORMULAS, Factor, Scheme, Situation, schemes
from calcdoc.codes.en1990._search import Options, Share
from calcdoc.codes.en1990.actions import Action, Case
from calcdoc.engine.expr import Operand, lift
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames._binding import plain_rule
from calcdoc.frames.loads import Loads, all_of, one_of, optional, rule

_MOST = 20_000


class Subject(NamedTuple):
    """Cases are equal whatever their `descriptions`. A category may have to be the `leader`."""

    cases: tuple[Case, ...]
    descriptions: tuple[tuple[str, str], ...]
    situation: Situation
    leader: str = ""


class Row(NamedTuple):
    """A combination, or a part of one: its factors as parameters, as numbers, and by name."""

    factors: dict[Case, Factor]
    numbers: dict[Case, float]
    by_name: dict[str, float]


def overrides(pos: Position) -> dict[str, float]:
    """The parameters that the project has set."""
    return {name: lift(value).si for name, value in pos._annex._values.items()}


def number(factor: Factor, overridden: Mapping[str, float]) -> float:
    found: float = 1
    for parameter in factor:
        value = overridden.get(parameter.name, parameter.value)
        found *= value if isinstance(value, float) else lift(value).si
    return found


class Plan:
    """Positions share it, so nothing that it hands out may be changed."""

    def __init__(self, subject: Subject, overridden: tuple[tuple[str, float], ...]) -> None:
        self._situation, self._overridden = subject.situation, dict(overridden)
        self._by_action: dict[Action, list[Case]] = {}
        for case in sorted(subject.cases, key=lambda case: case.action.rules.kind != "permanent"):
            self._by_action.setdefault(case.action, []).append(case)
        for names in ([c.name for c in subject.cases], [a.name for a in self._by_action]):
            if twice := next((name for name in names if names.count(name) > 1), None):
                raise CalcError(f"Two different actions or load cases are named '{twice}'.")
        self.schemes = [
            scheme
            for scheme in schemes(list(self._by_action), self._situation, lambda p: self._of((p,)))
            if not subject.leader or any(a.category == subject.leader for a in scheme.leading)
        ]

    def _of(self, factor: Factor) -> float:
        return number(factor, self._overridden)

    def refuse_if_empty(self) -> None:
        if not self.schemes:
            raise CalcError("There is no accidental action, and so no accidental combination.")

    @cached_property
    def choices(self) -> list[Options]:
        """The factors of each permanent action, and last the schemes of the others."""
        self.refuse_if_empty()

        def share(cases: Sequence[Case], factor: Factor, *, certain: bool) -> Share:
            return Share(cases, factor, self._of(factor), certain)

        def variable(scheme: Scheme) -> list[Share]:
            actions = sorted(scheme.factors, key=lambda action: action not in scheme.leading)
            shares = [share(self._by_action[a], scheme.factors[a], certain=False) for a in actions]
            if scheme.accident:
                shares.insert(0, share(self._by_action[scheme.accident], (), certain=True))
            return [one for one in shares if one.number]

        permanent = [
            [[share(cases, factor, certain=True)] for factor in factors]
            for cases, factors in self._permanent()
        ]
        return [*permanent, [variable(scheme) for scheme in self.schemes]]

    def envelope(self, value: Callable[[Share], Operand]) -> Loads:
        """All combinations for a frame, with the `value` of each share's factor."""

        def arranged(share: Share) -> Loads:
            factor = value(share)
            parts = [{case.name: factor} for case in share.cases if not case.exclusive]
            rivals = [{case.name: factor} for case in share.cases if case.exclusive]
            chosen = [one_of(*rivals)] if rivals else []
            return (all_of if share.certain else optional)(*chosen, *parts)

        *permanent, variable = self.choices
        return all_of(
            *(one_of(*(arranged(share) for (share,) in options)) for options in permanent),
            one_of(*(all_of(*map(arranged, option)) for option in variable)),
        )

    @cached_property
    def plain_envelope(self) -> Loads:
        """For trials, which print no factor."""
        return plain_rule(rule(self.envelope(lambda share: share.number)))

    def _permanent(self) -> Iterator[tuple[list[Case], list[Factor]]]:
        """Cases that share a factor, and the factors. In equilibrium, each part has its own."""
        for action, cases in self._by_action.items():
            if action.rules.kind != "permanent":
                continue
            if self._situation == "equilibrium":
                choices = [case for case in cases if case.exclusive]
                for group in [choices, *([case] for case in cases if not case.exclusive)]:
                    if group:
                        yield group, [(gamma,) for gamma in GAMMA_EQU]
            else:
                yield cases, [(g,) for g in GAMMA_G] if self._situation == "persistent" else [()]

    def generate(self) -> Iterator[Sequence[Row]]:
        """The parts of each combination. Some combinations come more than once."""
        permanent = [
            [one for factor in factors for one in self._arrangements(cases, factor, certain=True)]
            for cases, factors in self._permanent()
        ]
        for scheme in self.schemes:
            accident = self._by_action[scheme.accident] if scheme.accident else []
            certain = [*permanent, self._arrangements(accident, (), certain=True)]
            variable = [
                self._arrangements(self._by_action[action], scheme.factors[action], certain=False)
                for action in sorted(scheme.factors, key=lambda a: a not in scheme.leading)
                if self._of(scheme.factors[action])
            ]
            needs_no_leader = not any(self._of(scheme.factors[a]) for a in scheme.leading)
            enough = {
                case.name
                for action, cases in self._by_action.items()
                if action in scheme.leading or self._loses_by_leading(action)
                for case in cases
            }
            for parts in product(*certain, *variable):
                if needs_no_leader or any(not enough.isdisjoint(one.by_name) for one in parts):
                    yield parts

    def _arrangements(self, cases: Sequence[Case], factor: Factor, *, certain: bool) -> list[Row]:
        choices = [[case] for case in cases if case.exclusive]
        groups = [*([choices] if choices else []), *([[c]] for c in cases if not c.exclusive)]
        options = product(*(group if certain else [[], *group] for group in groups))
        acting = ([case for part in one for case in part] for one in islice(options, _MOST + 1))
        n = self._of(factor)
        return [
            Row(dict.fromkeys(one, factor), dict.fromkeys(one, n), {c.name: n for c in one})
            for one in acting
        ]

    def _loses_by_leading(self, action: Action) -> bool:
        """Where ψ₂ exceeds ψ₁, as a crane's may, a combination without a leader can govern."""
        psi = action.rules.psi
        if not psi or FORMULAS[self._situation].leading != 1:
            return False
        return self._of((psi[2],)) > self._of((psi[1],))


planned = lru_cache(maxsize=256)(Plan)


@lru_cache(maxsize=12)  # few, since each may hold thousands
def listed(plan: Plan) -> list[Row]:
    """Each combination once."""
    found: dict[frozenset[tuple[str, float]], Row] = {}
    for count, parts in enumerate(plan.generate()):
        if count == _MOST:
            raise RangeError(f"There are more than {_MOST} combinations. Use `envelope`.")
        by_name: dict[str, float] = {}
        for part in parts:
            by_name |= part.by_name
        if (key := frozenset(by_name.items())) not in found:
            row = found[key] = Row({}, {}, by_name)
            for part in parts:  # unlike a comprehension, it hashes nothing again
                row.factors.update(part.factors)
                row.numbers.update(part.numbers)
    return list(found.values())
