"""What becomes of each force that a support hands on, read from the record alone."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Literal, TypeAlias, get_args

from calcdoc.classes import dataclass
from calcdoc.record.document import Section
from calcdoc.record.entries import Analysis, Carried, Check, Named, Solved, Step, flattened
from calcdoc.record.graph import uses
from calcdoc.record.handing import Closure, Component, Considered, Force, Handing, Support
from calcdoc.record.nodes import Ref, RichText, walk
from calcdoc.ties import tied
from calcdoc.units.reading import read_unit

# "ended": only positions that hand nothing on take it up, such as that of a joint.
Fate: TypeAlias = Literal["soil", "taken", "ended", "closed", "open"]


@dataclass(frozen=True)
class Passed:
    """One load case of one component of a support, with the positions that take it up."""

    position: str
    support: str
    force: Force
    value: Named
    fate: Fate
    takers: tuple[str, ...]
    reasons: tuple[RichText, ...]


@dataclass(frozen=True)
class Flow:
    """One component of a support, in all its load cases."""

    position: str
    support: str
    component: Component
    cases: tuple[Passed, ...]

    def having(self, fate: Fate) -> list[Passed]:
        return [case for case in self.cases if case.fate == fate]

    @property
    def takers(self) -> list[str]:
        return list(dict.fromkeys(key for case in self.cases for key in case.takers))

    @property
    def reasons(self) -> list[RichText]:
        return list(dict.fromkeys(text for case in self.cases for text in case.reasons))


def si(value: Named) -> float:
    return value.value * read_unit(value.unit).si_factor


@cache
def has_force(unit: str) -> bool:
    powers = dict(read_unit(unit).dimension)
    return powers.get("kg") == 1 and powers.get("s") == -2


class LoadPath:
    """A position takes a force up if it carries the value in, or one that was made from it
    in a chapter or after it was handed on. A value in a text or a table is not taken.
    """

    def __init__(self, sections: Sequence[Section]) -> None:
        self._all = sections
        self.handings = {s.key: found for s in sections if (found := s.all(Handing))}
        self.entries: dict[str, Named | Analysis] = {}
        self.handed: dict[str, Handing] = {}  # by the id of each force
        self._sections: dict[str, str] = {}
        self._handed_before: dict[str, tuple[Handing, ...]] = {}
        for section in sections if self.handings else ():
            self._enter(section)
        self._takers: dict[str, dict[str, None]] = defaultdict(dict)
        members = [s for s in sections if self.handings and self._is_member(s)]
        self._members = {section.key for section in members}
        for section in members:
            for id in self._taken_by(section):
                self._takers[id][section.key] = None
        self._superseded = set(self._asked_for_elsewhere())
        self.flows = [flow for section in members for flow in self._flows(section)]

    @property
    def open(self) -> list[Flow]:
        return [flow for flow in self.flows if flow.having("open")]

    @property
    def positions(self) -> list[Section]:
        """Those that hand on or take up."""
        keys = {*self.handings, *(key for flow in self.flows for key in flow.takers)}
        return [section for section in self._all if section.key in keys]

    def behind(self, id: str) -> list[str]:
        """The forces and frames that an entry is made from. A size is no force, whatever set it."""
        found = [other for other in uses(self.entries[id]) if other in self.entries]
        return [other for other in found if self.bears(other)]

    def taken_within(self, key: str, handing: Handing) -> set[str]:
        """The forces that a member takes from an earlier one of the same position."""
        if handing is self.handings[key][0]:
            return set()
        own = [force.value.id for support in handing.supports for force in support.forces]
        # One value given for two supports does not rest the second on the first.
        start = [id for id in own if not _is_copy(self.entries[id])]
        nodes = walk(*(applied.value.expr for applied in handing.put_on or ()))
        start += [node.id for node in nodes if isinstance(node, Ref)]
        earlier = [h for h in self.handings[key] if h is not handing]
        found, pending = set[str](), list(dict.fromkeys(start))
        for id in pending:
            if any(self.handed.get(id) is one for one in earlier):
                found.add(id)
            elif self._sections[id] == key:
                pending += [other for other in self.behind(id) if other not in pending]
        return found

    def section_of(self, id: str) -> str:
        return self._sections[id]

    def _enter(self, section: Section) -> None:
        before: tuple[Handing, ...] = ()
        for entry in flattened(section.entries):
            if isinstance(entry, Named | Analysis):
                self.entries[entry.id], self._sections[entry.id] = entry, section.key
                self._handed_before[entry.id] = before
            elif isinstance(entry, Handing):
                before += (entry,)
                self.handed |= {f.value.id: entry for one in entry.supports for f in one.forces}

    def _is_member(self, section: Section) -> bool:
        is_checking = section.role == "appendix" and bool(section.all(Check))
        return section.role == "position" or is_checking or section.key in self.handings

    def bears(self, id: str) -> bool:
        entry = self.entries[id]
        return isinstance(entry, Analysis) or has_force(entry.unit)

    def _taken_by(self, section: Section) -> Iterator[str]:
        ids = [carried.origin for carried in section.all(Carried)]
        ids += [value.id for entry in section.all(Considered) for value in entry.values]
        foreign = (id for id in ids if self._sections[id] != section.key and self.bears(id))
        yield from (id for id in self._stood_for(foreign) if self._sections[id] != section.key)
        for handing in self.handings.get(section.key, ()):
            yield from self.taken_within(section.key, handing)

    def _stood_for(self, ids: Iterable[str]) -> Iterator[str]:
        """The handed forces that these values are, or were made from on their way."""
        seen = dict.fromkeys(ids)
        pending = list(seen)
        for id in pending:
            if id in self.handed:
                yield id
                continue
            key, before = self._sections[id], self._handed_before[id]
            if key in self._members and not before:
                continue
            for other in self.behind(id):
                handing = self.handed.get(other)
                is_later = handing is None or any(handing is one for one in before)
                is_own = self._sections[other] == key and is_later
                if other not in seen and (is_own or key not in self._members):
                    seen[other] = None
                    pending.append(other)

    def _asked_for_elsewhere(self) -> Iterator[str]:
        """A frame's supports may be handed on in several calls, each withholding the others."""
        handings = (handing for found in self.handings.values() for handing in found)
        forces = [(s.name, f) for handing in handings for s in handing.supports for f in s.forces]
        seen: set[tuple[str, ...]] = set()
        for name, force in sorted(forces, key=lambda one: one[1].withheld):
            if isinstance(value := self.entries[force.value.id], Solved):
                place = value.analysis, name, force.component
                if force.withheld and seen & {place, (*place, force.case.name)}:
                    yield value.id
                seen.add((*place, force.case.name) if force.withheld else place)

    def _flows(self, section: Section) -> Iterator[Flow]:
        handings, reasons = (
            self.handings.get(section.key, []),
            defaultdict[str, list[RichText]](list),
        )
        for closure in section.all(Closure):
            for ref in closure.forces:
                reasons[ref.id].append(closure.reason)
        supports = [(support, one.into_soil) for one in handings for support in one.supports]
        found: dict[str, list[Passed]] = {}
        for support, into_soil in supports:
            for force, value in self._arising(support):
                if value.id in self._superseded:
                    continue
                takers, closed = tuple(self._takers[value.id]), tuple(reasons[value.id])
                fate = "soil" if into_soil else self._fate(takers, is_closed=bool(closed))
                found.setdefault(support.name, []).append(
                    Passed(section.key, support.name, force, value, fate, takers, closed)
                )
        for name, listed in found.items():
            listed.sort(key=lambda one: get_args(Component).index(one.force.component))
            for component, cases in groupby(listed, lambda one: one.force.component):
                yield Flow(section.key, name, component, tuple(cases))

    def _arising(self, support: Support) -> list[tuple[Force, Named]]:
        entries = ((force, self.entries[force.value.id]) for force in support.forces)
        found = [(force, value) for force, value in entries if isinstance(value, Named)]
        scale = max((abs(si(value)) for _, value in found), default=0)
        return [(force, value) for force, value in found if not tied(si(value), 0, scale)]

    def _fate(self, takers: Iterable[str], *, is_closed: bool) -> Fate:
        if any(key in self.handings for key in takers):
            return "taken"
        return "closed" if is_closed else "ended" if takers else "open"


def _is_copy(entry: Named | Analysis) -> bool:
    return isinstance(entry, Step) and isinstance(entry.expr, Ref)
