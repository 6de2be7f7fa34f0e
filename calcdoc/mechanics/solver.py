"""The way in: `solve` a model, then ask the solution."""

import math
from collections.abc import Mapping
from copy import copy
from functools import cache, lru_cache, partial

import numpy as np
from msgspec.structs import replace

from calcdoc.mechanics import first_order, second_order
from calcdoc.mechanics.axes import Axis
from calcdoc.mechanics.envelopes import Bounds, Envelope
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.influence import InfluenceLine, influence_line
from calcdoc.mechanics.layout import Layout, Rod, look_up, numbered
from calcdoc.mechanics.loading import Loading
from calcdoc.mechanics.model import Load, LoadCase, Model, Path, Query, Rule
from calcdoc.mechanics.second_order import Buckling
from calcdoc.mechanics.state import State, Trace
from calcdoc.mechanics.stiffness import Response, Stiffness

# One load case by name, or several with their factors.
Loads = str | Mapping[str, float]


class Solution:
    """A factorised frame with all its load cases solved to first order."""

    def __init__(self, model: Model) -> None:
        self._layout = Layout(model)
        self._stiffness = Stiffness(self._layout)
        self._load(model)

    def under(self, *cases: LoadCase) -> "Solution":
        """The same frame with other load cases. It need not be factorised again."""
        other = copy(self)
        other._load(replace(self.model, cases=cases))
        return other

    def _load(self, model: Model) -> None:
        self.model = model
        self._cases = numbered("load case", (case.name for case in model.cases))
        self._loadings = [self._loading({name: 1.0}) for name in self._cases]
        self._response = first_order.respond(self._stiffness, self._loadings, len(self._cases))
        self._states: dict[str, State] = {}
        self._traces: dict[int, dict[int, Trace]] = {}  # by member and load case
        self._sum_of = lru_cache(maxsize=64)(self._summed)  # the same few govern again and again
        self._bounds = Bounds(self.state, self.axis)

    def axis(self, member: str) -> Axis:
        """A member's geometry: its length, its points and tangents, the position at a given x."""
        return self._layout.rod(member).axis

    def state(self, loads: Loads) -> State:
        """First-order results."""
        if isinstance(loads, str) and loads in self._states:
            return self._states[loads]
        factors = self._factors(loads)
        if list(factors.values()) != [1]:
            return self._sum_of(tuple(factors.items()))
        (name,) = factors
        if name not in self._states:
            self._states[name] = State(
                self._layout,
                self._combined(factors),
                partial(self._trace_case, self._cases[name]),
                self._listed(factors),
            )
        return self._states[name]

    def _summed(self, terms: tuple[tuple[str, float], ...]) -> State:
        factors = dict(terms)
        loading, response = cache(partial(self._loading, factors)), self._combined(factors)

        def trace(rod: Rod) -> Trace:
            return first_order.trace(self._layout, loading(), response, rod)

        return State(self._layout, response, trace, self._listed(factors))

    def second_order(self, loads: Loads) -> State:
        """Second-order results. They cannot be superposed, so give the whole combination."""
        factors = self._factors(loads)
        label = " + ".join(f"{factor:g} × '{name}'" for name, factor in factors.items())
        loading = self._loading(factors)
        return second_order.second_order(self._stiffness, loading, self._listed(factors), label)

    def buckling(self, loads: Loads) -> Buckling | None:
        """The critical load factor and its mode; None if no multiple of the loads buckles."""
        return second_order.buckling(self._stiffness, self._loading(self._factors(loads)))

    def envelope(self, rule: Rule) -> Envelope:
        """The first-order extremes over all combinations that a rule allows."""
        return Envelope(rule, self.state, self._bounds)

    def influence_line(self, query: Query, path: Path) -> InfluenceLine:
        return influence_line(self._stiffness, query, path)

    def _factors(self, loads: Loads) -> dict[str, float]:
        factors = {loads: 1.0} if isinstance(loads, str) else dict(loads)
        for name, factor in factors.items():
            look_up("load case", name, self._cases)
            if not math.isfinite(factor):
                raise ModelError(f"The factor on load case '{name}' is not finite.")
        return factors

    def _loading(self, factors: Mapping[str, float]) -> Loading:
        loading = Loading(self._layout)
        for name, factor in factors.items():
            loading.add_case(self.model.cases[self._cases[name]], factor)
        return loading

    def _listed(self, factors: Mapping[str, float]) -> list[tuple[Load, float]]:
        cases = ((self.model.cases[self._cases[name]], factor) for name, factor in factors.items())
        return [(load, factor) for case, factor in cases for load in case.loads]

    def _combined(self, factors: Mapping[str, float]) -> Response:
        return self._response.combined(np.array([factors.get(n, 0.0) for n in self._cases]))

    def _trace_case(self, case: int, rod: Rod) -> Trace:
        if rod.index not in self._traces:
            found = first_order.trace_cases(self._layout, self._loadings, self._response, rod)
            self._traces[rod.index] = found
        return self._traces[rod.index][case]


def solve(model: Model) -> Solution:
    """Checks and solves a model. Raises a `MechanicsError` that names the place of any fault."""
    return Solution(model)
