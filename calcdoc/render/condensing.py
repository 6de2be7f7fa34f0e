"""What the short report prints of the library's work: a line, a value in a table, or nothing.

A user's own steps and all checks keep their lines. Every value that a printed line uses is printed.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field
from typing import TypeAlias

from calcdoc import limits
from calcdoc.record import entries as e
from calcdoc.record.document import Section
from calcdoc.record.graph import Identified, parts, uses
from calcdoc.record.handing import Handing
from calcdoc.record.nodes import Node, Number, Ref
from calcdoc.record.plain import plain
from calcdoc.record.symbols import SymbolParts, parse_symbol
from calcdoc.render.factors import is_factor
from calcdoc.ties import first_max
from calcdoc.units.numbers import order

_MINOR = 0.5  # a check below this utilisation is far from governing
_HIGH = 0.8
_CLOSE = 0.9
_STEPS_BACK = 2  # printed before a close check; one before any other that is not minor
_LOAD_STANDARDS = ("DIN EN 1990", "DIN EN 1991")
_TELLING_UNITS = ("", "permille", "mm", "cm", "m")
_LINES_SERVED = 16  # by one table, so that it is seldom on another page

Tabled: TypeAlias = e.Named | e.Choice | e.Decision


@dataclass
class Gathered:
    """Entries without a line of their own. Those that are `tabled` show their value."""

    entries: list[e.Entry] = field(default_factory=list)
    tabled: list[Tabled] = field(default_factory=list)
    terse: bool = False  # a member carries too many values to describe each again
    twins: Mapping[str, str] = field(default_factory=dict)  # the symbol that has an id's formula


def is_worked_out(entry: object) -> bool:
    """Whether a table of values leaves out its formula."""
    if isinstance(entry, e.Step | e.Lookup):
        return not isinstance(entry.expr, Number)
    return isinstance(entry, e.Root | e.LoadTable)


def is_doubted(entry: object) -> bool:
    """Whether it applies an unconfirmed rule, which a reader cannot be expected to guess."""
    provenance = entry.source.provenance if isinstance(entry, e.Step) and entry.source else None
    return provenance is not None and provenance.status == "unconfirmed"


def condensed(section: Section, entries: Iterable[e.Entry]) -> list[e.Entry | Gathered]:
    """The `entries` of a section. A table stands where the first of its values did."""
    plan = _Plan(section)
    printed: list[e.Entry | Gathered] = []
    table, start, symbols = None, 0, set[SymbolParts]()
    for entry in entries:
        own = {parse_symbol(entry.symbol)} if isinstance(entry, e.Named) else set()
        if plan.has_line(entry):
            printed.append(entry)
            symbols |= own | plan.symbols_in(entry)
            table = None if isinstance(entry, e.Heading | e.Repeat) else table
            continue
        is_tabled = plan.is_tabled(entry)
        # Moved up past another meaning of its symbol, a value would be taken for that one.
        is_apart = bool(own & symbols) or len(printed) - start > _LINES_SERVED
        if table is None or (is_tabled and (is_apart or not table.tabled)):
            table = Gathered(terse=plan.has_member, twins=plan.twins)
            start, symbols = len(printed), set()
            printed.append(table)
        table.entries.append(entry)
        if is_tabled and isinstance(entry, Tabled):
            table.tabled.append(entry)
            symbols |= own
    return printed


class _Plan:
    def __init__(self, section: Section) -> None:
        marks, self._section = section.condensable, section
        self._entries = {
            entry.id: entry
            for entry in e.flattened(section.entries)
            if isinstance(entry, Identified)
        }
        self._uses = {
            id: [used for used in uses(entry) if used in self._entries]
            for id, entry in self._entries.items()
        }
        repeated = _ids(e.flattened(section.all(e.Repeat)))
        self._standard, self._derived = set(marks.standard) - repeated, set(marks.derived)
        self.has_member = any(
            not isinstance(self._entries.get(id), e.Carried) for id in self._standard
        )
        self._ratings = _ratings(section)
        self._lines = {id for id in self._entries if self._always_has_line(id)}
        self._add_workings()
        self.twins = self._twins()
        self._lines -= self.twins.keys()
        listed = (id for id in self._lines if e.is_listed(self._entries[id]))
        self._needed = {used for id in listed for used in self._uses[id]}
        self._needed |= set(marks.cited) | _shown(
            [*section.all(e.Paragraph), *section.all(Handing)]
        )
        self._needed |= _shown(section.all(e.Table)) - self._derived
        self._needed |= self._background() | self.twins.keys()
        self._needed |= {c.origin for c in section.all(e.Carried) if c.id in self._needed}

    def has_line(self, entry: e.Entry) -> bool:
        if isinstance(entry, e.Input | e.Choice):
            return not self.has_member
        if isinstance(entry, e.Selection):
            return entry.id not in self._standard or not entry.holds or entry.fixed
        if isinstance(entry, e.Named | e.Decision):
            return entry.id in self._lines or not e.is_listed(entry)
        return True

    def is_tabled(self, entry: e.Entry) -> bool:
        if not isinstance(entry, e.Named | e.Decision) or isinstance(entry, e.Input):
            return isinstance(entry, e.Input | e.Choice)
        provenance = entry.source.provenance if entry.source else None
        if provenance and provenance.status == "overridden":
            return True
        if is_factor(entry):
            return False
        if isinstance(entry, e.Decision):
            return not entry.required and entry.id not in self._derived
        is_chosen = isinstance(entry, e.Step) and bool(entry.selection)
        return is_chosen or entry.id in self._needed

    def symbols_in(self, entry: e.Entry) -> set[SymbolParts]:
        used = (self._entries[id] for id in self._uses.get(getattr(entry, "id", ""), ()))
        return {parse_symbol(value.symbol) for value in used if isinstance(value, e.Named)}

    def _always_has_line(self, id: str) -> bool:
        entry = self._entries[id]
        if id not in self._standard or isinstance(entry, e.Check | e.Analysis | e.LoadTable):
            return True
        if isinstance(entry, e.Decision):
            sides = entry.condition.left, entry.condition.right
            is_plain = all(isinstance(side, Ref | Number) for side in sides)
            return not (is_plain or entry.required or id in self._derived)
        return not e.is_listed(entry)

    def _add_workings(self) -> None:
        """The formulas nearest to what matters, and all loads and forces that lead there."""
        section, entries = self._section, self._entries
        used = {id for ids in self._uses.values() for id in ids}
        used |= _shown([*section.all(e.Paragraph), *section.all(e.Table)])
        results = [id for id in entries if id not in used and self._can_be_worked(id)]
        results += _shown(section.all(Handing)) & entries.keys()
        results += (*section.condensable.cited, *_internal_forces(section))
        self._lines.update(filter(self._can_be_worked, results))
        roots = dict.fromkeys(results, 0)
        for id, entry in entries.items():
            if isinstance(entry, e.Check):
                if depth := _depth(entry, is_governing=self._is_close(id)):
                    roots[id] = depth
                    self._lines.update(u for u in self._uses[id] if _is_ruled(entries[u]))
            elif id not in self._standard or isinstance(entry, e.Analysis | e.LoadTable):
                roots[id] = 1
        # Of a governing check with room to spare, the second step back shows only the clauses.
        second = self._before(list(filter(self._is_close, self._ratings)), _STEPS_BACK)
        self._lines.update(u for u in second if _is_ruled(entries[u]) and self._can_be_worked(u))
        for id, depth in roots.items():
            self._lines.update(filter(self._can_be_worked, self._before([id], depth)))
        leading = filter(self._can_be_worked, self._before(list(roots), len(entries)))
        self._lines.update(id for id in leading if _is_action(entries[id]))
        close = filter(self._can_be_worked, self._behind(_CLOSE))
        self._lines.update(id for id in close if _is_key_force(entries[id]))

    def _twins(self) -> dict[str, str]:
        """The library's steps that would repeat a line above, each with that line's symbol."""
        first: dict[Node, e.Step] = {}
        twins = {}
        for step in self._section.entries:
            if isinstance(step, e.Step) and step.id in self._lines and step.listed:
                above = first.setdefault(step.expr, step)
                if above is not step and step.id in self._standard and self._uses[step.id][1:]:
                    twins[step.id] = above.symbol
        return twins

    def _background(self) -> set[str]:
        """The values that let a reader follow a check further back than its formulas go."""
        entries = self._entries
        # ξ and z follow from the strain plane. No later step needs them, but a reader does.
        solved = {id for id in self._behind(_HIGH) if isinstance(entries[id], e.Root)}
        for id in filter(self._derived.__contains__, entries):
            if isinstance(entries[id], e.Step) and not solved.isdisjoint(self._uses[id]):
                solved.add(id)
        values = {id for id in solved if _is_telling(entries[id])}
        values |= self._behind(_HIGH, ending_at=self._derived)
        middling = self._behind(_MINOR) - self._derived
        return values | {id for id in middling if _is_ratio(entries[id]) or is_doubted(entries[id])}

    def _behind(self, least: float, ending_at: AbstractSet[str] = frozenset()) -> set[str]:
        """All that the checks of at least this rating rest on."""
        checks = [id for id, rating in self._ratings.items() if order(rating, least) >= 0]
        return set(self._before(checks, len(self._entries), ending_at))

    def _is_close(self, id: str) -> bool:
        return order(self._ratings[id], _CLOSE) >= 0

    def _can_be_worked(self, id: str) -> bool:
        return _has_formula(self._entries.get(id)) and id not in self._derived

    def _before(
        self, ids: Sequence[str], depth: int, ending_at: AbstractSet[str] = frozenset()
    ) -> Iterator[str]:
        """What they rest on, up to `depth` steps back."""
        seen, front = set(ids), set(ids)
        for _ in range(depth):
            front = {used for id in front for used in self._uses.get(id, ())} - seen
            if not front:
                return
            seen |= front
            yield from front
            front -= set(ending_at)


def _internal_forces(section: Section) -> Iterator[str]:
    """The steps under that heading. They are a member's own mechanics, in no standard."""
    heading = ""
    for entry in section.entries:
        if isinstance(entry, e.Heading) and entry.level == 1:
            heading = plain(entry.text)
        elif isinstance(entry, e.Step) and heading.startswith("Schnittgrößen"):
            yield entry.id


def _ratings(section: Section) -> dict[str, float]:
    """The highest check of a section counts as close, and so does one that fails."""
    checks = section.all(e.Check)
    rated = [check for check in checks if check.rating is not None]
    governing = first_max(rated, key=lambda check: check.rating or 0) if rated else None
    return {
        check.id: _CLOSE if check is governing or not check.ok else check.rating or 0
        for check in checks
    }


def _depth(check: e.Check, *, is_governing: bool) -> int:
    if not check.ok:
        return limits.SECTION_ENTRIES
    if order(check.rating or 0, _CLOSE) >= 0:
        return _STEPS_BACK
    return int(is_governing or order(check.rating or 0, _MINOR) >= 0)


def _is_ratio(entry: Identified) -> bool:
    return isinstance(entry, e.Step | e.Lookup) and not entry.unit


def _is_telling(entry: Identified) -> bool:
    """Of what a solved equation yields, the pure numbers and lengths say the most."""
    return isinstance(entry, e.Step | e.Lookup | e.Root) and entry.unit in _TELLING_UNITS


def _is_key_force(entry: Identified) -> bool:
    """A design force, or a critical load: only its formula shows the buckling length."""
    if not isinstance(entry, e.Step) or not entry.unit:
        return False
    return parse_symbol(entry.symbol).subscript.split(",")[0] in ("Ed", "cr")


def _has_formula(entry: object) -> bool:
    return isinstance(entry, e.Solved) or is_worked_out(entry)


def _is_ruled(entry: Identified) -> bool:
    """Whether a clause gives its formula: the last step of a derivation, as a rule."""
    return isinstance(entry, e.Step) and is_worked_out(entry) and entry.source is not None


def _is_action(entry: Identified) -> bool:
    source = entry.source if isinstance(entry, e.Named) else None
    return isinstance(entry, e.Solved) or bool(
        source and source.document.startswith(_LOAD_STANDARDS)
    )


def _ids(entries: Iterable[e.Entry]) -> set[str]:
    return {entry.id for entry in entries if isinstance(entry, Identified)}


def _shown(entries: Sequence[e.Entry]) -> set[str]:
    return {part.id for part in parts(tuple(entries)) if isinstance(part, Ref)}
