"""The buckling model behind a `CriticalMoment`, with the moments of the recorded frame."""

from collections.abc import Callable, Mapping
from functools import cached_property
from itertools import accumulate

import numpy as np

from calcdoc import limits
from calcdoc.errors import CalcError, RangeError
from calcdoc.mechanics import model as m
from calcdoc.mechanics.quadrature import Floats
from calcdoc.mechanics.solver import Solution
from calcdoc.mechanics.state import State
from calcdoc.mechanics.tilting import Bar, Tilting
from calcdoc.record.analysis import Strip

_DIVISIONS = 12
_NEAR = 1e-6  # metres


class CriticalMoments:
    """One strip under any combination. Each load case is sampled once."""

    def __init__(
        self,
        frame: m.Model,
        solution: Solution,
        state: Callable[[dict[str, float]], State],
        strip: Strip,
    ) -> None:
        if not 0 < len(strip.members) <= limits.STRIP_PARTS - len(strip.further_forks):
            raise RangeError(f"A buckling model has 1 to {limits.STRIP_PARTS} members and forks.")
        lengths = [solution.axis(name).length for name in strip.members]
        known = {member.name: member for member in frame.members}
        members = [known[name] for name in strip.members]
        starts = list(accumulate(lengths, initial=0.0))
        at = dict(zip([members[0].start, *(one.end for one in members)], starts, strict=True))
        if foreign := [node for node in (*strip.forks, *strip.clamps) if node not in at]:
            raise CalcError(f"Node '{foreign[0]}' does not lie on these members.")
        hinges = [at[one.start] for one in members if one.start_joint != "rigid"]
        hinges += [at[one.end] for one in members if one.end_joint != "rigid"]
        self._strip, self._state = strip, state
        self._places: list[tuple[str, float, m.Side]] = []
        stations = []
        for name, start, length in zip(strip.members, starts, lengths, strict=False):
            for s, side in _stations(frame, name, length):
                self._places.append((name, s, side))
                stations.append(start + s)
        bar = Bar(
            strip.EI_z,
            strip.GI_t,
            strip.EI_w,
            forks=(*(at[node] for node in strip.forks), *strip.further_forks),
            clamps=tuple(at[node] for node in strip.clamps),
            hinges=tuple(hinges),
            held=strip.held,
        )
        self._tilting = Tilting(bar, np.array(stations))
        self._lines: dict[str, Floats] = {}

    def moment(self, factors: Mapping[str, float]) -> float:
        M, V = self._combined(factors)
        return self._tilting.critical_moment(
            M, V, self._strip.height, pressing=self._strip.pressing
        )

    def shape(self, factors: Mapping[str, float]) -> float:
        """C_1: with the loads on the axis, against a uniform moment."""
        M, V = self._combined(factors)
        return self._tilting.critical_moment(M, V) / self._uniform

    @cached_property
    def _uniform(self) -> float:
        count = len(self._places)
        return self._tilting.critical_moment(np.ones(count), np.zeros(count))

    def _combined(self, factors: Mapping[str, float]) -> Floats:
        forces: tuple[m.ForceName, ...] = ("M", "V")
        for case in factors.keys() - self._lines.keys():
            queries = [
                m.InternalForce(n, f, s, side) for f in forces for n, s, side in self._places
            ]
            self._lines[case] = np.reshape(self._state({case: 1.0}).values(queries), (2, -1))
        lines = (factor * self._lines[case] for case, factor in factors.items())
        return sum(lines, np.zeros((2, len(self._places))))


def _stations(frame: m.Model, member: str, length: float) -> list[tuple[float, m.Side]]:
    """Even steps, and both sides of each place at which the load changes."""
    changes: list[float] = []
    for load in (load for case in frame.cases for load in case.loads):
        if isinstance(load, m.PointLoad) and load.member == member:
            changes.append(load.at)
        elif isinstance(load, m.LineLoad) and load.member == member:
            changes += [load.start, load.end or length]
    inner = sorted({s for s in changes if _NEAR < s < length - _NEAR})
    steps = (length * i / _DIVISIONS for i in range(1, _DIVISIONS))
    found: list[tuple[float, m.Side]] = [(0.0, "after")]
    for s in sorted([*inner, *(s for s in steps if all(abs(s - x) > 1e-3 for x in inner))]):
        if s - found[-1][0] <= _NEAR:
            continue
        last = max((x for x in inner if 0 <= x - s <= _NEAR), default=None)
        found += [(s, "after")] if last is None else [(last, "before"), (last, "after")]
    return [*found, (length, "before")]
