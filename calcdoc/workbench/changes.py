"""What one calculation changed against the one before, in a few lines."""

from collections.abc import Collection, Iterator
from itertools import islice
from typing import NamedTuple

from msgspec import Struct

from calcdoc.audit.diff_items import items_of
from calcdoc.audit.diff_members import changed_members
from calcdoc.record.document import Record
from calcdoc.workbench.fields import Field, Spans, spans
from calcdoc.workbench.sheet import Group, Sheet

_MOST_INPUTS = 30


class Shown(NamedTuple):
    record: Record
    sheet: Sheet


class Line(Struct, frozen=True):
    label: Spans
    old: Spans
    new: Spans
    fails: bool = False


class Changed(Struct, frozen=True):
    key: str
    heading: str
    lines: list[Line]


def changed_inputs(old: Sheet, new: Sheet, edited: Collection[str]) -> list[Line]:
    """Those that were `edited`; if none were, all that differ."""
    before, after = old.fields(), new.fields()
    names = edited or [name for name in before | after if name in before and name in after]
    positions = (group for sheet in (old, new) for group in sheet.groups if group.name)
    where = {field.name: (f"{group.name}, ",) for group in positions for field in group.fields}
    pairs = ((before.get(name), after.get(name)) for name in names)
    lines = (
        Line((*where.get(field.name, ()), *field.description), _stated(a), _stated(b))
        for a, b in pairs
        if (field := b or a) and _stated(a) != _stated(b)
        if edited or field.kind != "selection" or (a and b and a.saved != b.saved)
    )
    return list(islice(lines, _MOST_INPUTS))


def _stated(field: Field | None) -> Spans:
    if not (field and field.value):
        return ()
    if field.kind == "selection":
        return (f"{field.value} ({'gewählt' if field.saved is None else 'festgelegt'})",)
    return (field.shown,)


def changed_positions(old: Shown, new: Shown) -> list[Changed]:
    before, after = ({group.key: group for group in one.sheet.groups} for one in (old, new))
    found = []
    for key, group in (before | after).items():
        if key in before and key in after:
            lines = [*_members(before[key], group, old, new), *_verdicts(before[key], group)]
        else:
            there: Spans = ("vorhanden",)
            lines = [Line(("Position",), *(((), there) if key in after else (there, ())))]
        if lines:
            found.append(Changed(key, f"{group.name} {group.title}".strip(), lines))
    return found


def _members(a: Group, b: Group, old: Shown, new: Shown) -> Iterator[Line]:
    """A selection says it most briefly. Without one, the statement of what is chosen does."""
    taken = {field.name: field.value for field in a.fields if field.kind == "selection"}
    others = [field for field in b.fields if taken.get(field.name, field.value) != field.value]
    yield from (Line(one.description, (taken[one.name],), (one.value,)) for one in others)
    if not others and a.chosen != b.chosen:
        system = new.record.units
        sections = (s for one in (old, new) for s in one.record.sections if s.key == a.key)
        for change in changed_members(*(items_of(section, system) for section in sections)):
            yield Line(("gewählt",), spans(change.old.text, system), spans(change.new.text, system))


def _verdicts(a: Group, b: Group) -> Iterator[Line]:
    if a.used != b.used:
        yield Line(("Ausnutzung",), (a.used or "–",), (b.used or "–",), fails=b.share > 1)
    if bool(a.failed) != bool(b.failed):
        old, new = ("nicht erfüllt" if one.failed else "erfüllt" for one in (a, b))
        yield Line(("Nachweise",), (old,), (new,), fails=bool(b.failed))
