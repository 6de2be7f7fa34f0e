"""Deciding which parts of a report a Nachtrag replaces."""

import io
from collections.abc import Callable

import pikepdf
from msgspec.structs import replace

from calcdoc.audit.diff import compare
from calcdoc.audit.likeness import alike
from calcdoc.audit.pdf_content import same_operators
from calcdoc.classes import dataclass
from calcdoc.errors import CalcError
from calcdoc.record.changes import Change, Diff, SectionChanges
from calcdoc.record.document import Record, Section, fingerprint
from calcdoc.record.entries import Check, Paragraph
from calcdoc.record.history import Addendum, Kept
from calcdoc.render.addendum import Edition, render_addendum
from calcdoc.render.pdf.parts import Part
from calcdoc.render.report import Book
from calcdoc.version import __version__


@dataclass(frozen=True)
class Amendment:
    """The new record with its history, and its Nachtrag unless no page has changed."""

    record: Record
    pdf: bytes | None = None


def refuse_other_project(old: Record, new: Record) -> None:
    """Many projects are called statik.py, so the cover must agree too."""
    a, b = old.cover, new.cover
    if old.name != new.name:
        cause = f"it was built from {old.name}.py, not from {new.name}.py"
    elif a.number and b.number and a.number != b.number:
        cause = f"its project number is {a.number!r}, not {b.number!r}"
    elif a.title != b.title and not (a.number and b.number):
        cause = f"its title is {a.title!r}, not {b.title!r}, and no project number links the two"
    else:
        return
    raise CalcError(f"The record given with --against is of another project: {cause}.")


def amend(
    old: Record, new: Record, reason: str, book: Callable[[Record], Book], *, brief: bool = False
) -> Amendment:
    """`book` should share one cache: the report is laid out several times."""
    refuse_other_project(old, new)
    new = replace(new, addenda=old.addenda)
    diff = compare(old, new)
    if not (diff.sections or _cover_changed(diff)):
        return Amendment(new)
    before = _earlier(old, new, book)
    keepable = _keepable(diff, before, new) if brief else set()
    addendum = _from_contents(before, new, diff, reason, keepable)
    addendum = replace(addendum, against=fingerprint(old))
    # The lists follow from other parts and cite their pages, so one replacement can cause another.
    while True:
        record = replace(new, addenda=(*old.addenda, addendum))
        after = Edition.of(record, book(record))
        if (completed := _from_pages(addendum, before, after, keepable)) == addendum:
            return Amendment(record, render_addendum(before, after, diff, fingerprint(record)))
        addendum = completed


def reissued(old: Record, new: Record, book: Callable[[Record], Book]) -> tuple[bytes, list[str]]:
    """The last Nachtrag that `new` claims, and the changed parts that it wrongly leaves out."""
    claimed, diff = new.addenda[-1], compare(old, replace(new, addenda=old.addenda))
    before, after = _earlier(old, new, book), Edition.of(new, book(new))
    keepable = _keepable(diff, before, new)
    due = _from_contents(before, new, diff, "", keepable)
    if new.program == __version__:  # otherwise the lists may differ by their layout alone
        due = _from_pages(due, before, after, keepable)
    issued = {*claimed.replaced, *claimed.added, *claimed.dropped}
    missing = [key for key in (*due.replaced, *due.added, *due.dropped) if key not in issued]
    missing += [one.key for one in due.kept if not (one.key in issued or claimed.keeps(one.key))]
    return render_addendum(before, after, diff, fingerprint(new)), missing


def _earlier(old: Record, new: Record, book: Callable[[Record], Book]) -> Edition:
    """A newer program in the foot is no reason to replace a page."""
    record = replace(old, program=new.program)
    return Edition.of(record, book(record))


def _cover_changed(diff: Diff) -> bool:
    """A new date is that of the Nachtrag, not a reason for one."""
    return any(change.kind == "cover" and change.name != "date" for change in diff.general)


def _keepable(diff: Diff, before: Edition, new: Record) -> set[str]:
    """The parts whose pages a brief Nachtrag need not replace.

    Chapters and lists stay only if nothing but numbers has changed anywhere.
    """
    if _cover_changed(diff):
        return set()
    sections = {section.key: section for section in new.sections}
    staying = [one for one in diff.sections if _stays(one, sections.get(one.key))]
    changes = (change for one in staying for change in one.changes)
    if len(staying) == len(diff.sections) and all(c.follows or _is_value(c) for c in changes):
        return set(before.parts)
    return {one.key for one in staying if sections[one.key].role == "position"}


def _stays(changed: SectionChanges, section: Section | None) -> bool:
    if section is None or section.role in ("plan", "appendix") or changed.status != "changed":
        return False
    changes = changed.changes
    if changed.members or any(c.weighty or c.is_verdict for c in changes):
        return False
    if not all(check.ok for check in section.all(Check)):
        return False
    # Where a position does not say what is chosen, any of its inputs may be a member's size.
    is_silent = not any(one.role == "chosen" for one in section.all(Paragraph))
    if section.role == "position" and is_silent and any(c.kind == "input" for c in changes):
        return False
    return any(change.follows or _is_value(change) for change in changes)


def _is_value(change: Change) -> bool:
    return (change.kind, change.aspect) == ("input", "value")


def _from_contents(
    before: Edition, new: Record, diff: Diff, reason: str, keepable: set[str]
) -> Addendum:
    keys = [section.key for section in diff.sections]
    if not alike(before.record.office.logo, new.office.logo):
        keys = list(before.parts)
    added = tuple(key for key in keys if key not in before.parts)
    revised = [key for key in keys if key in before.parts]
    return _revising(Addendum("", reason, added=added), revised, before, keepable)


def _from_pages(
    addendum: Addendum, before: Edition, after: Edition, keepable: set[str]
) -> Addendum:
    old, new = before.parts, after.parts
    revised = [
        key
        for key in new
        if key in old
        and (key in addendum.replaced or addendum.keeps(key) or not _same_pages(old[key], new[key]))
    ]
    return replace(
        _revising(addendum, revised, before, keepable),
        added=tuple(key for key in new if key not in old),
        dropped=tuple(key for key in old if key not in new),
    )


def _revising(addendum: Addendum, keys: list[str], before: Edition, keepable: set[str]) -> Addendum:
    filed = (before.filed(key) for key in keys if key in keepable)
    return replace(
        addendum,
        replaced=tuple(key for key in keys if key not in keepable),
        kept=tuple(Kept(part.key, part.pages, part.letter) for part in filed),
    )


def _same_pages(old: Part, new: Part) -> bool:
    """The files also hold the title and the author as metadata, which no page shows."""
    same_boxes = old.pages == new.pages and all(map(same_operators, old.overlays, new.overlays))
    return same_boxes and (old.pdf == new.pdf or _drawn(old) == _drawn(new))


def _drawn(part: Part) -> list[bytes]:
    with pikepdf.open(io.BytesIO(part.pdf)) as pdf:
        return [page.Contents.read_bytes() for page in pdf.pages]
