"""Extremes over load combinations, found without listing the combinations."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from typing import NamedTuple

from calcdoc.mechanics.axes import Axis
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.model import (
    AllOf,
    Factored,
    ForceName,
    InternalForce,
    MemberDisplacement,
    MovementName,
    OneOf,
    Query,
    Rule,
    Sense,
    leaves,
)
from calcdoc.mechanics.piecewise import Piecewise, constant, larger, sign_of, total
from calcdoc.mechanics.state import Forces, State


class Governing(NamedTuple):
    """An extreme, where it occurs, the case factors that cause it, and all results under them."""

    value: float
    query: Query
    factors: dict[str, float]
    state: State

    @property
    def forces(self) -> Forces:
        """The concurrent N, V and M at a section. For reactions, ask the `state`."""
        if not isinstance(self.query, InternalForce | MemberDisplacement):
            raise ModelError(f"Node '{self.query.node}' is not a section of a member.")
        return self.state.forces(self.query.member, self.query.at, self.query.side)


class Bounds:
    """The upper bounds along the members of one frame. Its rules share most of their parts."""

    def __init__(self, state: Callable[[str], State], axis: Callable[[str], Axis]) -> None:
        self._state, self._axis = state, axis
        self.line = lru_cache(maxsize=64)(self._line)
        self.upper = lru_cache(maxsize=2048)(self._upper)

    def _line(self, rule: Rule, member: str, component: str, sign: float) -> Piecewise:
        return self.upper(rule, member, component, sign) * sign

    def _upper(self, rule: Rule, member: str, component: str, sign: float) -> Piecewise:
        if isinstance(rule, Factored):
            return self._state(rule.case).member(member).named(component) * (sign * rule.factor)
        if not rule.parts:
            return constant(0.0, self._axis(member).length)
        factor, bare = _common_factor(rule)
        if factor != 1:
            return self.upper(bare, member, component, sign) * factor
        parts = [self.upper(part, member, component, sign) for part in rule.parts]
        return total(parts) if isinstance(rule, AllOf) else reduce(larger, parts)


@lru_cache(maxsize=2048)
def _common_factor(rule: Rule) -> tuple[float, Rule]:
    """The positive factor that all its cases have, and the rule without it; or else 1."""

    def bare(part: Rule) -> Rule:
        if isinstance(part, Factored):
            return Factored(part.case)
        return type(part)(tuple(map(bare, part.parts)))

    factors = {leaf.factor for leaf in leaves(rule)}
    return (min(factors), bare(rule)) if len(factors) == 1 and min(factors) > 0 else (1, rule)


class Envelope:
    def __init__(
        self,
        rule: Rule,
        state: Callable[[str | Mapping[str, float]], State],
        bounds: Bounds,
    ) -> None:
        self._rule, self._state, self._bounds = rule, state, bounds
        self._cases = {name: state(name) for name in _cases_of(rule)}

    def at(self, query: Query, sense: Sense) -> Governing:
        """The extreme of one quantity at one place. Of equal choices, the first is taken."""
        sign = sign_of(sense)
        effects = {name: sign * state.value(query) for name, state in self._cases.items()}
        noise = max((state.noise(query.component) for state in self._cases.values()), default=0.0)
        factors: dict[str, float] = {}
        for leaf in _choose(self._rule, effects, noise)[1]:
            factors[leaf.case] = factors.get(leaf.case, 0.0) + leaf.factor
        state = self._state(factors)
        return Governing(state.value(query), query, factors, state)

    def line(self, member: str, component: str, sense: Sense) -> Piecewise:
        """The exact envelope of N, V, M, ux, uy, w or rotation along a member."""
        return self._bounds.line(self._rule, member, component, sign_of(sense))

    def over(self, member: str, component: ForceName | MovementName, sense: Sense) -> Governing:
        """The true extreme over a whole member."""
        _, at, side = self.line(member, component, sense).extreme(sense)
        match component:
            case "N" | "V" | "M":
                return self.at(InternalForce(member, component, at, side), sense)
            case _:
                return self.at(MemberDisplacement(member, component, at, side), sense)


@lru_cache(maxsize=256)
def _cases_of(rule: Rule) -> tuple[str, ...]:
    """Refuses a rule that cannot be followed."""
    _refuse_empty_choice(rule)
    for leaf in leaves(rule):
        if not math.isfinite(leaf.factor):
            raise ModelError(f"The factor on load case '{leaf.case}' is not finite.")
    return tuple(dict.fromkeys(leaf.case for leaf in leaves(rule)))


def _refuse_empty_choice(rule: Rule) -> None:
    if isinstance(rule, OneOf) and not rule.parts:
        raise ModelError("A choice between load cases needs at least one part.")
    for part in () if isinstance(rule, Factored) else rule.parts:
        _refuse_empty_choice(part)


def _choose(rule: Rule, effects: Mapping[str, float], noise: float) -> tuple[float, list[Factored]]:
    """The largest effect that a rule allows, and the cases that make it."""
    if isinstance(rule, Factored):
        return rule.factor * effects[rule.case], [rule]
    if len(rule.parts) == 1:
        return _choose(rule.parts[0], effects, noise)
    choices = [_choose(part, effects, noise) for part in rule.parts]
    if isinstance(rule, AllOf):
        return sum([value for value, _ in choices]), [leaf for _, own in choices for leaf in own]
    least = max([value for value, _ in choices]) - noise
    return next(choice for choice in choices if choice[0] >= least)
