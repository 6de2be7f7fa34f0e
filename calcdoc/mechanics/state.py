"""The forces and displacements of a frame under one set of loads."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calcdoc.mechanics.beams import Fields
from calcdoc.mechanics.equilibrium import Equilibrium, Resultant, sum_of_loads, sum_of_reactions
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.layout import Layout, Rod, look_up
from calcdoc.mechanics.model import (
    InternalForce,
    Load,
    MemberDisplacement,
    NodeDisplacement,
    Query,
    Reaction,
    Side,
)
from calcdoc.mechanics.piecewise import Piecewise, values_of
from calcdoc.mechanics.quadrature import TO_SERIES, Floats
from calcdoc.mechanics.stiffness import Response

_OnMember = InternalForce | MemberDisplacement
_NO_MOVEMENT = 1e-14  # of the frame's size, for loads that inextensible members take unmoved


class Forces(NamedTuple):
    N: float
    V: float
    M: float


class Displacement(NamedTuple):
    """Global; a node at which everything is hinged has no rotation."""

    ux: float
    uy: float
    rotation: float | None


class Trace(NamedTuple):
    """The series along one member, by component, piece and term."""

    breaks: Floats
    series: Floats


def traces(cuts: Floats, fields: Fields) -> list[Trace]:
    """One for each member of a grid."""
    return list(map(Trace, cuts, np.stack(fields, axis=1) @ TO_SERIES))


class Lines(NamedTuple):
    """Everything along one member, as functions of the distance from its start."""

    N: Piecewise
    V: Piecewise
    M: Piecewise
    ux: Piecewise
    uy: Piecewise
    w: Piecewise
    rotation: Piecewise

    @classmethod
    def of(cls, trace: Trace, noise: Callable[[str], float] = lambda _: 0.0) -> "Lines":
        """Exactly zero on each piece that holds nothing but the `noise` of its component."""
        noises = list(map(noise, cls._fields))
        is_real = np.abs(trace.series).max(axis=2) > np.array(noises)[:, None]
        cleaned = np.where(is_real[..., None], trace.series, 0.0)
        return cls(*map(partial(Piecewise, trace.breaks), cleaned, noises))

    def named(self, component: str) -> Piecewise:
        return self[look_up("component", component, _COMPONENTS)]


_COMPONENTS = {name: index for index, name in enumerate(Lines._fields)}


class State:
    """Results at the nodes, and along each member once it is asked for."""

    def __init__(
        self,
        layout: Layout,
        response: Response,
        trace: Callable[[Rod], Trace],
        loads: Sequence[tuple[Load, float]] = (),
        sway_moment: float = 0.0,
    ) -> None:
        self._layout = layout
        self._response = response
        self._trace = trace
        self._loads = loads
        self._sway_moment = sway_moment
        self._lines: dict[str, Lines] = {}
        self._noises: dict[str, float] = {}

    def member(self, name: str) -> Lines:
        if name not in self._lines:
            self._lines[name] = Lines.of(self._trace(self._layout.rod(name)), self.noise)
        return self._lines[name]

    def noise(self, component: str) -> float:
        """Up to this size, a result is only rounding, and is given as zero."""
        if component not in self._noises:
            self._noises[component] = self._noise(component)
        return self._noises[component]

    def _noise(self, component: str) -> float:
        force, length = self._response.noise.tolist()
        size = self._layout.size
        if component in ("ux", "uy", "w", "rotation"):
            return float(
                max(length, _NO_MOVEMENT * size) / (size if component == "rotation" else 1)
            )
        return float(force * size if component in ("M", "moment") else force)

    def _cleaned(self, value: float, component: str) -> float:
        return value if abs(value) > self.noise(component) else 0.0

    def forces(self, member: str, at: float, side: Side = "after") -> Forces:
        at = self._layout.rod(member).position(at, "The section")
        lines = self.member(member)
        return Forces(*(self._cleaned(lines.named(c)(at, side), c) for c in Forces._fields))

    def reaction(self, node: str) -> Resultant:
        values = self._response.reactions[self._layout.supported_node(node)].tolist()
        return Resultant(*map(self._cleaned, values, Resultant._fields))

    def displacement(self, node: str) -> Displacement:
        index = self._layout.node(node)
        values = self._response.displacements[index].tolist()
        ux, uy, rotation = map(self._cleaned, values, Displacement._fields)
        return Displacement(ux, uy, rotation if self._layout.has_rotation[index] else None)

    def values(self, queries: Sequence[Query]) -> list[float]:
        """Like `value` for each, and quicker where neighbours lie on the same line."""
        return list(table([self], queries)[0].tolist())

    def value(self, query: Query) -> float:
        match query:
            case InternalForce() | MemberDisplacement():
                at = self._layout.rod(query.member).position(query.at, "The section")
                line = self.member(query.member).named(query.component)
                return self._cleaned(line(at, query.side), query.component)
            case Reaction(node, component):
                return float(look_up("component", component, self.reaction(node)._asdict()))
            case NodeDisplacement(node, component):
                value = look_up("component", component, self.displacement(node)._asdict())
                if value is None:
                    raise no_rotation(node)
                return float(value)

    def equilibrium(self) -> Equilibrium:
        return Equilibrium(
            sum_of_loads(self._layout, self._loads),
            sum_of_reactions(self._layout, self._response.reactions),
            self._sway_moment,
        )


def table(states: Sequence[State], queries: Sequence[Query]) -> Floats:
    """A row of values for each state of one frame. Neighbours on one line are read together."""

    def line(query: Query) -> object:
        if isinstance(query, _OnMember):
            return query.member, query.component, query.side
        return query

    blocks = [np.zeros((len(states), 0))]
    for _, group in groupby(queries, line) if states else ():
        first, *_ = same = list(group)
        if isinstance(first, _OnMember):
            rod = states[0]._layout.rod(first.member)
            places = np.array([rod.position(query.at, "The section") for query in same])  # type: ignore[union-attr]
            lines = [state.member(first.member).named(first.component) for state in states]
            values, noise = values_of(lines, places, first.side), [[one.noise] for one in lines]
            blocks.append(np.where(np.abs(values) > noise, values, 0.0))
        else:
            blocks.append(np.array([list(map(state.value, same)) for state in states]))
    return np.hstack(blocks)


def no_rotation(node: str) -> ModelError:
    return ModelError(
        f"Node '{node}' has no rotation: every member is hinged there. "
        "Ask for the rotation of one member at its end."
    )
