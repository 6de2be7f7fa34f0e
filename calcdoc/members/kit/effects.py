"""The forces along a member of any frame, and where and under which combination they govern."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from calcdoc import frames
from calcdoc.codes.en1990 import Case, Combination, Combinations
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.frames import Results, Target
from calcdoc.mechanics.hull import corners
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.searching import utilisation
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max, tied
from calcdoc.units import m

# N is positive in tension, and M stretches the dashed side. The last two act across the frame.
Force: TypeAlias = Literal["N", "V", "M", "V_across", "M_across"]
Sense: TypeAlias = Literal["max", "min", "either"]
End: TypeAlias = Literal["start", "end"]
Array: TypeAlias = NDArray[np.float64]

FORCES: tuple[Force, ...] = get_args(Force)
_TARGETS = {"N": frames.normal_force, "V": frames.shear, "M": frames.moment}
_DIVISIONS = 20
_FEW = 48  # so many combinations are tried one by one


def ultimate(pos: Position, cases: Iterable[Case]) -> list[Combinations]:
    """The persistent situation, and the accidental one if there is any."""
    listed = list(cases)
    both = Combinations(pos, listed), Combinations(pos, listed, "accidental")
    return [combinations for combinations in both if combinations]


def envelope(situations: Iterable[Combinations]) -> frames.Loads:
    return frames.one_of(*(combinations.envelope for combinations in situations))


@dataclass(frozen=True)
class Station:
    """A cross-section, `s` metres along its member. At a jump it lies on one `side`."""

    member: str
    s: float
    side: Literal["before", "after"] = "after"
    end: End | None = None


@dataclass(frozen=True)
class Spot:
    """A cross-section under one combination, whose forces are concurrent."""

    effects: Effects
    station: Station
    combination: Combination

    def trial(self, force: Force) -> float:
        """In SI units. It leaves no trace."""
        if not self.effects.has(force):
            return 0.0
        if (index := self.effects._order.get(self.station)) is not None:
            return float(self.effects.line(self.combination, force)[index])
        solved, target = self.effects._source(force, self.station.member, self.station)
        factors = {case.name: f for case, f in self.combination.factors.items()}
        return solved.trial(target, factors) / self.effects._share

    def value(self, pos: Position, force: Force, symbol: str, description: TextLike = "") -> Value:
        """Record one of its forces."""
        solved, target = self.effects._source(force, self.station.member, self.station)
        loads = self.combination.at(pos).loads
        return self.effects._of_one(
            pos, symbol, description, lambda s, text: solved.at(pos).value(s, target, loads, text)
        )


class Effects:
    """The forces in `members`, which follow each other. The frame's cases have the cases' names.

    `across` is a second frame, for the plane at right angles. `count` equal members share all.
    """

    def __init__(
        self,
        solved: Results,
        members: Sequence[str],
        cases: Sequence[Case],
        *,
        across: Results | None = None,
        count: Value | None = None,
    ) -> None:
        self.solved, self.members, self.cases = solved, tuple(members), tuple(cases)
        self._across, self._count = across, count
        self._share = 1.0 if count is None else count.si

    def __getstate__(self) -> dict[str, object]:
        """Its tables follow from the rest, so asking for them does not change it."""
        return {name: value for name, value in vars(self).items() if not hasattr(Effects, name)}

    @cached_property
    def stations(self) -> list[Station]:
        """Even steps, both sides of each point load, and the quarters of each short line load."""
        found, planes = [], list(filter(None, (self.solved, self._across)))
        for member in self.members:
            length = self.solved.length(member)
            jumps = {s for plane in planes for s in plane.jumps(member)}
            inner = [s for s in sorted(jumps) if 1e-6 < s < length - 1e-6]
            steps = [length * i / _DIVISIONS for i in range(1, _DIVISIONS)]
            for a, b in sorted({one for plane in planes for one in plane.stretches(member)}):
                steps += [a + (b - a) * i / 4 for i in range(5) if b - a < length / 4]
            own = [Station(member, s, side) for s in inner for side in ("before", "after")]
            known = [0, length, *inner]
            for s in steps:
                if min([abs(s - other) for other in known]) > 1e-6:
                    own.append(Station(member, s))
                    known.append(s)
            own.sort(key=lambda station: station.s)
            found += [Station(member, 0, end="start"), *own, Station(member, length, end="end")]
        return found

    @cached_property
    def _order(self) -> dict[Station, int]:
        return {station: index for index, station in enumerate(self.stations)}

    @cached_property
    def distances(self) -> Array:
        """Of the stations, in metres from the start of the first member."""
        lengths = [self.solved.length(member) for member in self.members]
        starts = {name: sum(lengths[:i]) for i, name in enumerate(self.members)}
        return np.array([starts[station.member] + station.s for station in self.stations])

    @cached_property
    def _table(self) -> Array:
        """By case, station and force."""
        names = [case.name for case in self.cases]
        places = [(station.member, station.s, station.side) for station in self.stations]
        table = np.zeros((len(names), len(places), len(FORCES)))
        table[..., :3] = self.solved.trial_forces(places, names)
        if self._across:
            table[..., 3:] = self._across.trial_forces(places, names)[..., 1:]
        scale = np.abs(table).max(axis=(1, 2), keepdims=True)
        return np.where(np.abs(table) > 1e-10 * scale, table, 0.0) / self._share

    def has(self, force: Force) -> bool:
        """Whether any load causes it."""
        return force in self._present

    @cached_property
    def _present(self) -> set[Force]:
        return {force for i, force in enumerate(FORCES) if self._table[..., i].any()}

    def line(self, combination: Combination, force: Force) -> Array:
        """Its SI values at the stations. It leaves no trace."""
        factors = np.array([combination.factors.get(case, 0.0) for case in self.cases])
        return factors @ self._table[..., FORCES.index(force)]

    def extreme(
        self,
        pos: Position,
        symbol: str,
        force: Force,
        loads: Combinations | Combination | Sequence[Combinations],
        description: TextLike = "",
        *,
        sense: Sense = "either",
        at: End | None = None,
    ) -> Value:
        """Record the exact extreme on the members, or `at` their start or end.

        Of "either" sign, it is the one of greatest size.
        """
        rule, options = _rule(pos, loads), self._options(force, sense, at)
        solved = options[0][0].at(pos)
        target, found = solved._most_adverse([option[1:] for option in options], rule)
        record = solved.maximum if found == "max" else solved.minimum
        return self._of_one(pos, symbol, description, lambda s, text: record(s, target, rule, text))

    def trial(
        self,
        pos: Position,
        force: Force,
        loads: Combinations | Combination | Sequence[Combinations],
        sense: Literal["max", "min"],
        *,
        at: End | None = None,
    ) -> float:
        """What `extreme` would find, in SI units. It leaves no trace."""
        quiet = pos.trial()
        rule, options = _rule(quiet, loads), self._options(force, sense, at)
        found = [solved.at(quiet).trial(target, rule, sense) for solved, target, _ in options]
        return (max(found) if sense == "max" else min(found)) / self._share

    def _options(
        self, force: Force, sense: Sense, at: End | None
    ) -> list[tuple[Results, Target, Literal["max", "min"]]]:
        senses: list[Literal["max", "min"]] = ["max", "min"] if sense == "either" else [sense]
        if at is None:
            return [(*self._source(force, name), s) for name in self.members for s in senses]
        station = self.stations[0 if at == "start" else -1]
        return [(*self._source(force, station.member, station), s) for s in senses]

    def spots(self, situations: Iterable[Combinations], forces: Sequence[Force]) -> list[Spot]:
        """All that may govern a symmetric section under these concurrent forces."""
        found = [s for one in situations for s in self._corners(one, forces, signed=False)]
        peaks = (self._peak(spot, f) for spot in found for f in forces if f[0] == "M")
        return list(dict.fromkeys([*found, *filter(None, peaks)]))

    def greatest(self, combination: Combination, force: Force, sense: Sense = "either") -> Spot:
        """Where a force is extreme under one combination."""
        line = self.line(combination, force)
        sizes = {"max": line, "min": -line, "either": np.abs(line)}[sense]
        spot = Spot(self, self.stations[first_max(range(len(line)), sizes.item)], combination)
        peak = self._peak(spot, force) if force[0] == "M" and sense == "either" else None
        return peak or spot

    def governing(
        self,
        pos: Position,
        situations: Iterable[Combinations],
        forces: Sequence[Force],
        check: Callable[[Position, Spot], object],
        *,
        signed: bool = False,
    ) -> Spot:
        """The place and combination at which one `check` of these concurrent forces is worst.

        The forces that hold must form a convex set, as they do for any cross-section. Unless it is
        `signed`, only the sign of N matters. All corners of the forces that occur are tried.
        """
        spots = [s for one in situations for s in self._corners(one, forces, signed=signed)]
        worst = spots[0]
        if len(spots) > 1:
            worst = first_max(spots, lambda spot: utilisation(pos, check, spot))
        # A moment peaks between the stations.
        peaks = [p for f in forces if f[0] == "M" and (p := self._peak(worst, f)) is not None]
        if peaks and len(spots) == 1 and len(peaks) == len(forces) == 1:
            return peaks[0]
        return first_max([worst, *peaks], lambda s: utilisation(pos, check, s)) if peaks else worst

    def adverse(self, combinations: Combinations) -> list[Combination]:
        """Those that may govern a check of the whole length, such as buckling.

        These are all, if there are few. Otherwise they are the ones that are extreme at some
        station for N, a moment, or a mix of them.
        """
        if combinations.size <= _FEW:
            return list(combinations)
        present: list[Force] = [f for f in FORCES if f == "M" or (f[0] != "V" and self.has(f))]
        table = self._scaled(combinations, present)
        # A small weight finds the extreme of one force with all that can go with it.
        sizes = (1, 0.3, 0.05) if len(present) < 3 else (1, 0.15)
        every = product((*sizes, 0, *(-size for size in sizes)), repeat=len(present))
        mixes = np.array([mix for mix in every if 1 in map(abs, mix)])
        return list(dict.fromkeys(combinations.extremes((table @ mixes.T).reshape(len(table), -1))))

    def _scaled(self, combinations: Combinations, forces: Sequence[Force]) -> Array:
        """By the combinations' cases, station and force; each force in units of its greatest."""
        rows = [self.cases.index(case) for case in combinations.cases]
        table = self._table[rows][..., [FORCES.index(force) for force in forces]]
        scale = np.abs(table).sum(axis=0).max(axis=0)
        return np.asarray(table / np.where(scale > 0, scale, 1))

    def _corners(
        self, combinations: Combinations, forces: Sequence[Force], *, signed: bool
    ) -> list[Spot]:
        table = self._scaled(combinations, forces)

        def farthest(directions: Array) -> list[tuple[Spot, Array]]:
            along = table @ directions.T  # by case, station and direction
            greatest = combinations.greatest(along.reshape(len(table), -1)).reshape(along.shape[1:])
            stations = (greatest >= greatest.max(axis=0) - 1e-10).argmax(axis=0)
            found = combinations.extremes(along[:, stations, np.arange(len(directions))])
            return [
                (
                    Spot(self, self.stations[station], one),
                    np.array([one.factors.get(c, 0) for c in combinations.cases])
                    @ table[:, station],
                )
                for station, one in zip(stations, found, strict=True)
            ]

        points = corners(farthest, len(forces))
        groups: dict[tuple[bool, ...], dict[Spot, tuple[float, ...]]] = {}
        for spot in sorted(points, key=lambda s: (self._order[s.station], s.combination.label)):
            by_force = dict(zip(forces, map(float, points[spot]), strict=True))
            N = by_force.pop("N", 0.0)
            signs = tuple(signed and value < 0 for value in by_force.values())
            groups.setdefault(signs, {})[spot] = (N, *map(abs, by_force.values()))
        kept = {spot for group in groups.values() for spot in undominated(group)}
        return [spot for group in groups.values() for spot in group if spot in kept]

    def _peak(self, spot: Spot, force: Force) -> Spot | None:
        """Where the moment of a spot's combination is greatest, if that is no station."""
        here, member = spot.trial(force), spot.station.member
        if not here:
            return None
        solved, target = self._source(force, member)
        factors = {case.name: f for case, f in spot.combination.factors.items()}
        s = solved.trial_place(target, factors, "max" if here > 0 else "min")
        known = (one.s for one in self.stations if one.member == member)
        if any(tied(s, other, solved.length(member) * 1e3) for other in known):
            return None
        return Spot(self, Station(member, s), spot.combination)

    def _source(
        self, force: Force, member: str, station: Station | None = None
    ) -> tuple[Results, Target]:
        solved = self._across if force.endswith("across") else self.solved
        assert solved is not None
        target = _TARGETS[force[0]]
        if station is None:
            return solved, target(member)
        # A formula is printed rounded, unlike a written number.
        return solved, target(member, station.end or _place(station.s), side=station.side)

    def _of_one(
        self,
        pos: Position,
        symbol: str,
        description: TextLike,
        record: Callable[[str, TextLike], Value],
    ) -> Value:
        if self._count is None:
            return record(symbol, description)
        whole = record(indexed(symbol, "ges"), description)
        text = Text("{a}, je Träger", a=description) if description else "je Träger"
        return pos.step(symbol, whole / self._count, whole.unit, text)


def _rule(
    pos: Position, loads: Combinations | Combination | Sequence[Combinations]
) -> frames.Loads:
    if isinstance(loads, Combination):
        return loads.at(pos).loads
    return envelope(one.at(pos) for one in ([loads] if isinstance(loads, Combinations) else loads))


def _place(s: float) -> Expr:
    return abs(lift(round(s, 10) * m))
