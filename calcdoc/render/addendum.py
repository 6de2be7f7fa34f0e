"""The Nachtrag: pages of its own around the pages that it replaces or adds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from msgspec.structs import replace as changed

from calcdoc.classes import dataclass
from calcdoc.record.changes import Diff
from calcdoc.record.document import Record, Section
from calcdoc.record.entries import Check
from calcdoc.record.history import outdated
from calcdoc.render.change_tables import ChangeTables
from calcdoc.render.pdf.bars import with_change_bars
from calcdoc.render.pdf.merge import merged
from calcdoc.render.pdf.parts import Part
from calcdoc.render.report import Book

# A Nachtrag has these of its own, so it never replaces them.
_OWN_PARTS = ("Titel", "Inh", "Schluss")


@dataclass(frozen=True)
class Edition:
    """A record with its pages. `parts` are those that a Nachtrag can replace, by key."""

    record: Record
    book: Book
    parts: Mapping[str, Part]

    @classmethod
    def of(cls, record: Record, book: Book) -> "Edition":
        return cls(record, book, {p.key: p for p in book.parts() if p.key not in _OWN_PARTS})

    def filed(self, key: str) -> Part:
        """The pages that the checker has. Of kept ones, only the numbers are known."""
        if kept := outdated(self.record.addenda).get(key):
            return Part(key, overlays=[b""] * kept.pages, letter=kept.letter)
        return self.parts[key]


@dataclass(frozen=True)
class Exchange:
    """What becomes of the pages of one part. An added part has no `old`, a dropped one no `new`."""

    key: str
    section: Section | None
    old: Part | None
    new: Part | None

    @property
    def failed(self) -> bool:
        return bool(self.new and self.section and not all(c.ok for c in self.section.all(Check)))


def render_addendum(old: Edition, new: Edition, diff: Diff, fingerprint: str) -> bytes:
    """The last Nachtrag in the new record's history. `fingerprint` is that record's."""
    number, exchanges = len(new.record.addenda), list(_exchanges(old, new))
    pages = [with_change_bars(e.new, e.old) for e in exchanges if e.new]
    cover, stale = new.record.cover, list(_outdated(new))
    context: dict[str, object] = {
        "number": number,
        "addendum": new.record.addenda[-1],
        "fingerprint": fingerprint,
        "old": old.record,
        "exchanges": exchanges,
        "kept": [one for one in stale if new.record.addenda[-1].keeps(one.key)],
        "kept_before": [one for one in stale if not new.record.addenda[-1].keeps(one.key)],
        "barred_whole": [e for e in exchanges if e.new and e.key in outdated(old.record.addenda)],
        "changes": ChangeTables(diff, new.record, new.book.width, _page_numbers(new)),
        # The date of the earlier submittal is not that of the Nachtrag.
        "cover": changed(cover, date="") if cover.date == old.record.cover.date else cover,
        "file_name": f"{new.record.name}.nachtrag.pdf",
    }

    def own(key: str, template: str, **more: object) -> Part:
        return new.book.further_part(
            f"N{number}.{key}", f"addendum_{template}.html", context | more
        )

    title, changes = own("Titel", "title"), own("Änd", "changes")
    closing = Part(f"N{number}.Schluss", overlays=[b""])
    for _ in range(2):  # as in the report, the closing page counts itself
        assumed = closing.pages
        contents = own("Inh", "contents", changes_part=changes, closing_part=closing)
        parts = [title, contents, changes, *pages]
        closing = own("Schluss", "closing", page_count=sum(p.pages for p in parts) + assumed)
        if closing.pages == assumed:
            break
    return merged(_without_dead_links([*parts, closing]))


def _exchanges(old: Edition, new: Edition) -> Iterator[Exchange]:
    addendum = new.record.addenda[-1]
    sections = {s.key: s for s in (*old.record.sections, *new.record.sections)}
    for key in (*new.parts, *addendum.dropped):
        if key in (*addendum.replaced, *addendum.added, *addendum.dropped):
            filed = old.filed(key) if key in old.parts else None
            yield Exchange(key, sections.get(key), filed, new.parts.get(key))


def _outdated(edition: Edition) -> Iterator[Exchange]:
    """`old` is in the file, and `new` only in the full report."""
    sections = {section.key: section for section in edition.record.sections}
    for key, part in edition.parts.items():
        if key in outdated(edition.record.addenda):
            yield Exchange(key, sections.get(key), edition.filed(key), part)


def _page_numbers(edition: Edition) -> dict[str, str]:
    """A kept part has no page to point to."""
    stale = outdated(edition.record.addenda)
    parts = (part for key, part in edition.parts.items() if key not in stale)
    return {name: p.page_number(spot.page) for p in parts for name, spot in p.anchors.items()}


def _without_dead_links(parts: Sequence[Part]) -> list[Part]:
    anchors = {name for part in parts for name in part.anchors}
    return [replace(p, links=[link for link in p.links if link.anchor in anchors]) for p in parts]
