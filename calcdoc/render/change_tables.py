"""The tables of changes in a Nachtrag."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.record.changes import Change, Diff, Side
from calcdoc.record.document import Record, Section, section_name
from calcdoc.record.entries import Carried, Heading, Named, flattened
from calcdoc.record.nodes import RichText, Symbol
from calcdoc.render.blocks import TableBlock, table_block
from calcdoc.render.layout.boxes import ALERT
from calcdoc.render.layout.prose import Align, Type
from calcdoc.render.layout.tables import SIZE, Cell, grid

Topic: TypeAlias = Literal[
    "inputs",
    "members",
    "verdicts",
    "checks",
    "kept",
    "utilisations",
    "carried",
    "results",
    "others",
]

_NUMERIC: dict[str, Topic] = {"input": "inputs", "carried": "carried", "result": "results"}


def _topic(change: Change) -> Topic | None:
    """Intermediate values, and the texts and tables that show them, are left to the change bars."""
    is_new_or_gone = change.aspect in ("added", "dropped")
    if change.kind == "member":
        return "members"
    if change.kind == "check" and (is_new_or_gone or change.aspect in ("utilisation", "verdict")):
        return "checks"
    if change.kind in _NUMERIC and (is_new_or_gone or change.aspect == "value"):
        return _NUMERIC[change.kind]
    return None if change.follows or change.kind in ("report", "result") else "others"


@dataclass(frozen=True)
class ChangeTables:
    """The template supplies the column heads and the German `words` for the terms of a change."""

    diff: Diff
    record: Record
    width: float
    page_of: Mapping[str, str]

    def table(
        self, topic: Topic, heads: Sequence[str], words: Mapping[str, str]
    ) -> TableBlock | None:
        listed = [
            (key, change) for key, change in self._changes() if self._is_of(topic, key, change)
        ]
        if not listed:
            return None
        remarks = {id: text for s in self.record.sections for id, text in _remarks(s)}
        titles_of = {section.key: section.title for section in self.diff.sections}
        rows: list[list[Cell]] = []
        for key, change in listed:
            subject = _subject(change, words, named=topic == "others")
            if topic == "members":
                subject = (titles_of[key],)
            subject += remarks.get(change.anchor, ())
            aspect = "details" if change.aspect == "text" else change.aspect
            how = [(words[aspect],)] if topic == "others" else []
            page = [] if topic == "kept" else [(self._page(key, change, words),)]
            rows.append([(key or "–",), subject, *how, *_sides(change, words), *page])
        links = [c.anchor if c.anchor in self.page_of else key for key, c in listed]
        side: Align = "left" if topic in ("members", "others") else "right"
        last: list[Align] = [side, side] if topic == "kept" else [side, side, "right"]
        aligns: list[Align] = ["left"] * (len(heads) - len(last))
        aligns += last
        titles = [(head,) for head in heads]
        return table_block(
            grid(titles, rows, aligns, self.width, self.record.units, stretch=1), links
        )

    def _is_of(self, topic: Topic, key: str, change: Change) -> bool:
        """The "checks" fall into "verdicts", those of "kept" pages, and other "utilisations"."""
        found = _topic(change)
        if found == "checks" and topic != "checks":
            is_kept = self.record.addenda[-1].keeps(key)
            found = "verdicts" if change.is_verdict else "kept" if is_kept else "utilisations"
        return found == topic

    def _page(self, key: str, change: Change, words: Mapping[str, str]) -> str:
        """Text and figures have no anchor, so their part's first page is given."""
        if change.anchor in self.page_of:
            return self.page_of[change.anchor]
        if change.aspect == "dropped" or key not in self.page_of:
            return "–"
        return f"{words['from page']}\u00a0{self.page_of[key]}"

    def _changes(self) -> list[tuple[str, Change]]:
        """Each with the key of its section, if it has one."""
        return [
            *(("", change) for change in self.diff.general if change.name != "date"),
            *((s.key, c) for s in self.diff.sections for c in (*s.members, *s.changes)),
            *((change.anchor.partition(":")[0], change) for change in self.diff.results),
        ]


def _remarks(section: Section) -> Iterator[tuple[str, RichText]]:
    """Where a value comes from or, if its symbol is used again, the heading above it."""
    uses = Counter(entry.symbol for entry in section.all(Named))
    heading: RichText = ()
    for entry in flattened(section.entries):
        if isinstance(entry, Heading):
            heading = entry.text
        elif isinstance(entry, Carried) and entry.origin_section != section.key:
            yield entry.id, (f" (aus {section_name(entry.origin_section)})",)
        elif isinstance(entry, Named) and heading and uses[entry.symbol] > 1:
            yield entry.id, (" (", *heading, ")")


def _subject(change: Change, words: Mapping[str, str], *, named: bool) -> RichText:
    if change.kind == "cover":
        return (words[f"cover {change.name}"],)
    text = change.description
    if change.symbol:
        text += (", ",) * bool(text) + (Symbol(change.symbol),)
    if not text:
        return (change.name or words[change.kind],)
    needs_kind = named and change.kind in ("table", "figure", "material", "check", "analysis")
    return (f"{words[change.kind]}: ", *text) if needs_kind else text


def _sides(change: Change, words: Mapping[str, str]) -> list[Cell]:
    def cell(side: Side) -> Cell:
        if side.ok is None:
            return side.text if any(side.text) else ("–",)
        text = (*side.text, "\u00a0", words["ok" if side.ok else "failed"])
        return text if side.ok else Type(SIZE, bold=True, colour=ALERT).block(text)

    if change.kind == "cover" and change.name == "units":
        return [(words[f"units {side.data}"],) for side in (change.old, change.new)]
    return [cell(change.old), cell(change.new)]
