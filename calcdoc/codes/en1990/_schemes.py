"""Which factor each action takes, for each choice of the leading one."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes.en1990._categories import EC0, IMPOSED
from calcdoc.codes.en1990.actions import Action
from calcdoc.engine.parameters import Parameter
from calcdoc.record.entries import Source

Situation: TypeAlias = Literal[
    "persistent", "equilibrium", "accidental", "characteristic", "frequent", "quasi_permanent"
]
Factor: TypeAlias = tuple[Parameter, ...]  # their product; none is 1


@dataclass(frozen=True)
class Formula:
    """`leading` and `others` are the index of ψ, or None for the full value."""

    title: str
    source: Source
    factored: bool
    leading: int | None
    others: int


# fmt: off
FORMULAS: dict[Situation, Formula] = {
    "persistent": Formula("Grundkombination", EC0("6.4.3.2", eq="6.10"), True, None, 0),
    "equilibrium": Formula("Lagesicherheit", EC0("6.4.2", eq="6.10"), True, None, 0),
    "accidental": Formula("außergewöhnliche Kombination", EC0("6.4.3.3", eq="6.11b"), False, 1, 2),
    "characteristic": Formula("seltene Kombination", EC0("6.5.3", eq="6.14b"), False, None, 0),
    "frequent": Formula("häufige Kombination", EC0("6.5.3", eq="6.15b"), False, 1, 2),
    "quasi_permanent": Formula("quasi-ständige Kombination", EC0("6.5.3", eq="6.16b"), False, 2, 2),
}
# fmt: on


@dataclass(frozen=True)
class Scheme:
    """Actions that may meet. The `accident` always acts, and one of `leading` if there are any."""

    accident: Action | None
    leading: tuple[Action, ...]
    factors: dict[Action, Factor]


def schemes(
    actions: Sequence[Action], situation: Situation, value: Callable[[Parameter], float]
) -> Iterator[Scheme]:
    """`value` gives a parameter as the project has set it."""
    formula = FORMULAS[situation]

    def factor(action: Action, together: Sequence[Action], *, leads: bool) -> Factor:
        gamma = (action.rules.gamma,) if formula.factored else ()
        index = formula.leading if leads else formula.others
        if index is None:
            return gamma
        # Imposed loads are one action, which takes the greatest ψ of its categories.
        kin = [a for a in together if a.rules.family == action.rules.family == IMPOSED]
        return (*gamma, max((a.rules.psi[index] for a in (action, *kin)), key=value))

    accidents: list[Action | None] = [None]
    if situation == "accidental":
        accidents = [action for action in actions if action.rules.kind == "accidental"]
    for accident in accidents:
        variable = [
            action
            for action in actions
            if action.rules.kind == "variable" and not (accident and accident.conflicts(action))
        ]
        has_leader = formula.leading != formula.others
        has_leader &= not (accident and accident.category == "impact")
        if has_leader:
            yield Scheme(accident, (), {})
        for together in _compatible(variable):
            for leading in _independent(together) if has_leader else [()]:
                factors = {a: factor(a, together, leads=a in leading) for a in together}
                yield Scheme(accident, leading, factors)


def _independent(actions: Sequence[Action]) -> list[tuple[Action, ...]]:
    """The sets that lead together: linked by their group or by their family."""

    def linked(a: Action, b: Action) -> bool:
        related = bool(a.rules.family) and a.rules.family == b.rules.family
        return related or (a.group or a.name) == (b.group or b.name)

    owner = {action: index for index, action in enumerate(actions)}
    for a, b in combinations(actions, 2):
        if linked(a, b):
            kept, merged = sorted((owner[a], owner[b]))
            owner = {action: kept if i == merged else i for action, i in owner.items()}
    return [tuple(a for a in actions if owner[a] == i) for i in dict.fromkeys(owner.values())]


def _compatible(actions: Sequence[Action]) -> list[tuple[Action, ...]]:
    """The largest sets of actions without a conflict."""
    for a, b in combinations(actions, 2):
        if a.conflicts(b):
            found = [s for out in (b, a) for s in _compatible([x for x in actions if x != out])]
            return [s for s in dict.fromkeys(found) if not any(set(s) < set(t) for t in found)]
    return [tuple(actions)]
