"""Tracing a value back to the inputs, an input forward, and a size to the check that set it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import dropwhile, islice, takewhile

from calcdoc.audit.dependence import Dependence, reached
from calcdoc.audit.explain_lines import Lines
from calcdoc.audit.explain_names import Subject, chosen_texts, subject
from calcdoc.audit.tree import Branch, drawn, grown
from calcdoc.maths.digits import Reading
from calcdoc.record import entries as e
from calcdoc.record.candidates import is_size
from calcdoc.record.document import Record, Result, Section, section_name
from calcdoc.record.graph import parts
from calcdoc.record.nodes import Ref
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol
from calcdoc.ties import first_max

SCREEN = 40  # lines
_MOST_NAMED = 12
_ABOUT_CHOICES = (
    "Below a choice stands that check, or else the highest, with the size that was taken. "
    "--depth N follows it back."
)
_Edges = Callable[[str], Iterable[str]]


class Explainer:
    def __init__(self, record: Record) -> None:
        self._record, self._links = record, Dependence(record)
        self.graph = self._links.graph

    def find(self, name: str) -> Subject:
        return subject(self._record, self.graph, name)

    def explain(
        self, name: str, pages: Mapping[str, str], *, reverse: bool, depth: int | None = None
    ) -> Iterator[str]:
        """A screenful, unless a `depth` is given. An input is always traced forward."""
        lines = Lines(self._record, self.graph, pages)
        return iter(_Answer(self._record, self._links, lines, depth).to(self.find(name), reverse))


class _Answer:
    def __init__(self, record: Record, links: Dependence, lines: Lines, depth: int | None) -> None:
        self._record, self._links, self._lines, self._depth = record, links, lines, depth
        self._entries, self._sections = links.entries, links.graph.sections
        self._selections = {
            one.id: (section, one)
            for section in record.sections
            for one in section.all(e.Selection)
        }

    def to(self, asked: Subject, reverse: bool) -> list[str]:
        ids = [id if id in self._selections else self._links.origin(id) for id in asked.ids]
        if asked.choice and asked.section:
            return self._choice(asked.choice, asked.section)
        if asked.section or asked.size:
            if reverse:
                return self._forward([id for one in ids for id in self._sizes(one)])
            if asked.section:
                return self._position(asked.section, ids)
            return self._reasons([*self._passed_over(asked.size, ids)], ids)
        is_input = not asked.result and all(isinstance(self._entries[id], e.Input) for id in ids)
        if reverse or is_input:
            return self._forward(ids)
        head = [self._result(asked.result)] if asked.result else []
        if ids and all(map(self._is_set, ids)):
            return self._reasons(head, ids)
        return self._backward(head, ids)

    def _result(self, result: Result) -> str:
        amount = Reading.of(result.value, result.unit, self._record.units).amount()
        return f"result {result.name} = {amount}"

    # Back to the inputs

    def _backward(self, head: list[str], ids: Sequence[str]) -> list[str]:
        behind = self._links.behind
        everything = reached(ids, behind)
        entries = (self._entries[id] for id in everything)
        inputs = list(dict.fromkeys(f"'{one.name}'" for one in entries if isinstance(one, e.Input)))
        path = set[str]()
        if self._depth is None and len(head) + len(everything) > SCREEN:
            path = path.union(*map(self._links.load_path, filter(self._links.is_force, ids)))

        def along_the_load(parent: Branch, id: str) -> int | None:
            """From position to position first, then the loads that each one adds."""
            if id in path:
                return 0
            if self._links.is_force(id):
                return 1 if parent.id in path else 2
            return None if parent.depth else 2

        rank = along_the_load if path else self._by_depth
        tree = self._tree(ids, behind, rank, SCREEN - len(head) - 2)
        if len(tree) == len(everything):
            return [*head, *tree]
        rest = [f"It rests on the input{'s' if inputs[1:] else ''} {_some(inputs)}."]
        return [*head, *tree, *(rest if inputs else []), _more(len(everything) - len(tree))]

    # Forward to the checks

    def _forward(self, ids: Sequence[str]) -> list[str]:
        everything = reached(ids, self._links.ahead)
        affected = set(everything)
        results = [
            result
            for result in self._record.results
            if any(self._links.origin(p.id) in affected for p in parts(result) if type(p) is Ref)
        ]
        foot = [*map(self._result, results)]
        if len(foot) > _MOST_NAMED // 2 and self._depth is None:
            foot = [f"results {_some([result.name for result in results])}"]
        room = SCREEN - len(foot) - 1
        if self._depth is None and len(everything) > room:
            # Of each position, the check that is nearest to failing.
            checks = [id for id in self._entries if id in affected and self._is_check(id)]
            keys = dict.fromkeys(self._sections[id].key for id in checks)
            worst = [self._worst(c for c in checks if self._sections[c].key == k) for k in keys]
            shown = sorted(worst, key=lambda id: self._excess(id) <= 1)
            if shown:
                nearest = [*self._links.ahead(ids[0])[:3], *shown]
                tree = self._tree(ids, lambda id: nearest if id == ids[0] else (), _any, room - 1)
                told = f"It reaches {len(checks)} checks; the highest of each position is shown."
                return [*tree, *foot, told, _more(len(everything) - len(tree))]
        tree = self._tree(ids, self._links.ahead, self._by_depth, room)
        left = len(everything) - len(tree)
        return [*tree, *foot, *([_more(left)] if left else [])]

    def _choice(self, choice: e.Choice, section: Section) -> list[str]:
        """A project branches on a choice in Python, so no formula refers to it."""
        below = takewhile(lambda one: not isinstance(one, e.Heading), _after(choice, section))
        ids = [one.id for one in below if isinstance(one, e.Step | e.Lookup | e.Constant)]
        return [
            f"{choice.name} = {choice.value}, of {', '.join(choice.options)}  "
            f"[{section_name(section.key)}; input '{choice.name}': {plain(choice.description)}]",
            *(["Below it, up to the next heading:"] if ids else []),
            *(f"  {self._lines.short(id, is_first=False)}" for id in ids[:_MOST_NAMED]),
            "No formula refers to a choice. To see all that it changes, build with "
            f"--set {choice.name}=... and diff the records.",
        ]

    # Why a size was taken

    def _position(self, section: Section, selections: Sequence[str]) -> list[str]:
        head = [section.heading, *(f"gewählt: {text}" for text in chosen_texts(section))]
        checks = sorted((check.id for check in section.all(e.Check)), key=self._excess)
        return self._reasons(head[:_MOST_NAMED], selections or checks[::-1][:3])

    def _passed_over(self, size: str, ids: Sequence[str]) -> Iterator[str]:
        """Of a candidate that is neither the one taken nor the one before it."""
        for section, one in (self._selections[id] for id in ids[:_MOST_NAMED]):
            place = next((n for n, name in enumerate(one.candidates) if is_size(size, name)), None)
            if place is None or one.fixed or one.taken not in one.candidates:
                continue
            name, where = one.candidates[place], section_name(section.key)
            if name != one.taken and not (one.weaker and name == one.weaker.candidate):
                side = "before" if place < one.candidates.index(one.taken) else "after"
                yield f"{where}: {name} comes {side} {one.taken} among the candidates."

    def _reasons(self, head: list[str], ids: Sequence[str]) -> list[str]:
        def edges(id: str) -> Iterable[str]:
            if id in self._selections:
                return self._deciding(*self._selections[id])
            if id not in ids or not self._is_set(id):
                return self._links.behind(id)
            step = self._entries[id]
            if isinstance(step, e.Step) and step.selection in self._selections:
                return [step.selection]
            return [self._worst(checks)] if (checks := self._checks_of([id])) else []

        def to_the_sides(parent: Branch, id: str) -> int | None:
            """As far as the check, and the two sides of a single one."""
            is_link = id in self._selections or self._is_check(id)
            return 0 if is_link or (self._is_check(parent.id) and not ids[1:]) else None

        rank = to_the_sides if self._depth is None else self._by_depth
        tree = self._tree(ids, edges, rank, SCREEN - len(head) - 2)
        steps = (self._entries.get(id) for id in ids)
        if len(tree) < len(ids):
            tree.append(_more(len(ids) - len(tree)))
        elif any(isinstance(step, e.Step) and not step.selection for step in steps):
            tree.append("It is set, not calculated; the record names no other candidate.")
        elif self._depth is None and any(id in self._selections or self._is_set(id) for id in ids):
            tree.append(_ABOUT_CHOICES)
        return [*head, *tree]

    def _is_set(self, id: str) -> bool:
        """A step that is a bare number."""
        return isinstance(self._entries.get(id), e.Step) and not self._links.behind(id)

    def _sizes(self, selection: str) -> list[str]:
        steps = self._selections[selection][0].all(e.Step)
        return [step.id for step in steps if step.selection == selection]

    def _checks_of(self, ids: Sequence[str]) -> list[str]:
        """Those of their own position that rest on these values."""
        own = {self._sections[id].key for id in ids}
        found = filter(self._is_check, reached(ids, self._links.ahead))
        return [id for id in found if self._sections[id].key in own]

    def _deciding(self, section: Section, selection: e.Selection) -> list[str]:
        """The check that the weaker candidate fails, or else the highest."""
        checks = [entry for entry in _after(selection, section) if isinstance(entry, e.Check)]
        title = selection.weaker.check if selection.weaker else ""
        found = [check.id for check in checks if plain(check.title) == title][:1]
        found = found or self._checks_of(self._sizes(selection.id)) or [c.id for c in checks]
        return [self._worst(found)] if found else []

    def _is_check(self, id: str) -> bool:
        return isinstance(self._entries.get(id), e.Check)

    def _excess(self, id: str) -> float:
        check = self._entries[id]
        assert isinstance(check, e.Check)
        return (check.rating or 0) if check.ok else 2 + (check.rating or 0)

    def _worst(self, checks: Iterable[str]) -> str:
        return first_max(checks, self._excess)

    # The tree

    def _by_depth(self, parent: Branch, _: str) -> int | None:
        return 0 if self._depth is None or parent.depth < self._depth else None

    def _tree(
        self,
        roots: Sequence[str],
        edges: _Edges,
        rank: Callable[[Branch, str], int | None],
        room: int,
    ) -> list[str]:
        branches = grown(roots, edges, rank, room if self._depth is None else None)
        return [
            strokes + self._alias(branch, parent) + self._line(branch)
            for strokes, branch, parent in drawn(branches)
        ]

    def _line(self, branch: Branch) -> str:
        if branch.id in self._selections:
            section, one = self._selections[branch.id]
            refusal = f"; {one.weaker.refusal}" if one.weaker and one.weaker.refusal else ""
            name = f"; {'fixed by' if one.fixed else 'choice'} '{one.name}'" if one.name else ""
            return f"{plain(one.text)}  [{section.heading}{name}{refusal}]"
        if self._depth is None:
            return self._lines.short(branch.id, is_first=not branch.depth)
        return self._lines.full(branch.id)

    def _alias(self, branch: Branch, parent: Branch | None) -> str:
        """The symbol under which the line above knows the value, if that is another."""
        if parent is None or parent.id in self._selections:
            return ""
        used = self._entries.get(self._links.behind(parent.id).get(branch.id, ""))
        entry = self._entries.get(branch.id)
        if isinstance(used, e.Named) and isinstance(entry, e.Named):
            alias = parse_symbol(used.symbol)
            return "" if alias == parse_symbol(entry.symbol) else f"{alias} = "
        return ""


def _after(entry: e.Entry, section: Section) -> Iterator[e.Entry]:
    return islice(dropwhile(lambda one: one is not entry, e.flattened(section.entries)), 1, None)


def _any(_: Branch, __: str) -> int:
    return 0


def _some(names: Sequence[str]) -> str:
    rest = f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
    return ", ".join(names[:_MOST_NAMED]) + rest


def _more(count: int) -> str:
    return f"Not shown: {count} more. --depth N shows every step, N levels deep."
