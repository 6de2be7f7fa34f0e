"""Comparing two records."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from calcdoc.audit import diff_sides as sides
from calcdoc.audit.diff_alignment import Pair, aligned
from calcdoc.audit.diff_items import Digits, Item, items_of
from calcdoc.audit.diff_members import changed_members
from calcdoc.audit.likeness import Sizes, alike
from calcdoc.maths.digits import Reading
from calcdoc.record.changes import Aspect, Change, Diff, Kind, SectionChanges, Side
from calcdoc.record.document import LOAD_PATH, Record, Section, section_name
from calcdoc.record.entries import Paragraph, Source, is_given
from calcdoc.record.handing import Occurrence
from calcdoc.record.load_path import LoadPath
from calcdoc.record.nodes import Ref, RichText, Symbol
from calcdoc.render.load_path.words import SYMBOLS, fate
from calcdoc.units.systems import UnitSystem

_Found = tuple[Aspect, Side, Side]
_CALCULATED = ("step", "carried", "decision", "check", "result")
_WEIGHTY = {("check", "added"), ("check", "dropped"), ("constant", "value")}
_SHOWING = (*_CALCULATED, "table", "figure", "analysis")


def compare(old: Record, new: Record) -> Diff:
    """Empty only if all that differs is noise. Values are in the units of the new report."""
    diff = Diff(tuple(_general(old, new)), tuple(_sections(old, new)), tuple(_results(old, new)))
    # In data that is not printed. A later format has more of that.
    if not diff and old.version == new.version and not alike(old, new, new.sections):
        return Diff((Change("report", "details", Side(), Side(), "fingerprint"),), (), ())
    return diff


def _general(old: Record, new: Record) -> Iterator[Change]:
    shared = {s.key for s in old.sections} & {s.key for s in new.sections}
    before, after = _facts(old, shared), _facts(new, shared)
    for (kind, name), text in after.items():
        if before[kind, name] != text:
            yield Change(kind, "text", *sides.texts((before[kind, name],), (text,)), name)
    if not alike(old.office.logo, new.office.logo):
        yield Change("cover", "details", Side(), Side(), "logo")
    if old.addenda != new.addenda and len(old.addenda) == len(new.addenda):
        yield Change("report", "details", Side(), Side(), "addenda")


def _facts(record: Record, shared: set[str]) -> dict[tuple[Kind, str], str]:
    cover = record.cover
    facts: dict[tuple[Kind, str], str] = {
        ("cover", name): getattr(cover, name) for name in cover.__struct_fields__
    }
    return facts | {
        ("cover", "office"): record.office.name,
        ("cover", "address"): record.office.address,
        ("cover", "units"): record.units,
        ("cover", "order"): ", ".join(s.key for s in record.sections if s.key in shared),
        ("report", "name"): record.name,
        ("report", "program"): record.program,
        ("report", "addenda"): str(len(record.addenda)),
    }


def _sections(old: Record, new: Record) -> Iterator[SectionChanges]:
    paths = [[], []] if 1 in (old.version, new.version) else [*map(_load_path, (old, new))]
    earlier = {section.key: section for section in (*old.sections, *paths[0])}
    for section in (*new.sections, *paths[1]):
        before = earlier.pop(section.key, None)
        if before != section and (found := _section(before, section, new.units)):
            yield found
    yield from filter(None, (_section(section, None, new.units) for section in earlier.values()))


def _section(old: Section | None, new: Section | None, system: UnitSystem) -> SectionChanges | None:
    before, after = (items_of(section, system) if section else [] for section in (old, new))
    members = tuple(changed_members(before, after))
    if old and new:
        changes = _within(before, after)
        if old.title != new.title:
            titles = sides.texts((old.title,), (new.title,))
            changes.insert(0, Change("title", "text", *titles, weighty=True))
        found = SectionChanges(new.key, new.title, "changed", tuple(changes), members)
        return found if changes else None
    section = new or old
    assert section is not None
    pairs = [*(Pair(item, None) for item in before), *(Pair(None, item) for item in after)]
    listed = tuple(c for c in map(_change, pairs) if c.kind in ("input", "check"))
    status: Literal["added", "dropped"] = "added" if new else "dropped"
    return SectionChanges(section.key, section.title, status, listed, members)


def _load_path(record: Record) -> list[Section]:
    """Where forces go, as statements; their values are compared in the positions."""
    path = LoadPath(record.sections)
    texts: list[RichText] = [
        (f"{section_name(f.position)}, Lager {f.support}, ", *SYMBOLS[f.component], ": ", *fate(f))
        for f in path.flows
    ]
    texts += [
        (f"{section_name(section.key)}, Anzahl oder Länge: ", occurrence.amount)
        for section in path.positions
        for occurrence in section.all(Occurrence)
    ]
    entries = tuple(map(Paragraph, texts))
    return [Section(LOAD_PATH, "loads", section_name(LOAD_PATH), entries)] if path.flows else []


def _within(old: list[Item], new: list[Item]) -> list[Change]:
    """Where values have moved, so do the tables, figures and models that show them."""
    changes = [change for pair in aligned(old, new) for change in _changes(pair)]
    if not any(change.aspect == "value" for change in changes):
        return changes
    return [replace(c, follows=True) if _shows_values(c) else c for c in changes]


def _shows_values(change: Change) -> bool:
    return change.aspect == "details" and change.kind in _SHOWING and not change.weighty


def _results(old: Record, new: Record) -> Iterator[Change]:
    before, after = _result_items(old, new.units), _result_items(new, new.units)
    for name in after | before:
        a, b = before.get(name), after.get(name)
        if a is None or b is None:
            yield _change(Pair(a, b))
        else:
            yield from (_change(Pair(a, b), found) for found in _of_values(a, b))


def _result_items(record: Record, system: UnitSystem) -> dict[str, Item]:
    values, sizes, items = record.values(), Sizes(record.sections), {}
    for result in record.results:
        entry = values.get(result.expr.id) if isinstance(result.expr, Ref) else None
        value = (
            result.value if entry and is_given(entry) else sizes.cleared(result.value, result.unit)
        )
        items[result.name] = Item(
            "result",
            anchor=entry.id if entry else "",
            name=result.name,
            symbol=entry.symbol if entry else "",
            description=entry.description if entry else (),
            readings=(Reading.of(value, result.unit, system),),
            written=((result.value, result.unit),),
        )
    return items


def _changes(pair: Pair) -> Iterator[Change]:
    old, new, moved = pair
    if old is None or new is None:
        yield _change(pair)
        return
    found = [*_of_content(old, new), *_of_labels(old, new)]
    if moved:
        found.append(("moved", *sides.texts((), new.text)))
    yield from (_change(pair, one) for one in found)


def _change(pair: Pair, found: _Found | None = None) -> Change:
    """Without `found`, the change is that one of the two is missing."""
    item = pair.new or pair.old
    assert item is not None
    aspect, old, new = found or ("dropped" if pair.old else "added", *_shown(item, pair))
    anchor = item.anchor if pair.new else ""
    description = item.description or (() if item.symbol else item.formula)
    change = Change(item.kind, aspect, old, new, item.name, item.symbol, description, anchor)
    if _follows(pair, aspect):
        return replace(change, follows=True)
    return replace(change, weighty=item.weighty or (item.kind, aspect) in _WEIGHTY)


def _follows(pair: Pair, aspect: Aspect) -> bool:
    old, new, _ = pair
    if old is None or new is None:
        return False
    if aspect == "text" and new.kind != "material":
        is_same = (old.taken, old.overridden) == (new.taken, new.overridden)
        return is_same and (bool(new.taken) or _same_wording(old.text, new.text))
    if aspect == "source":
        return _cited(old.source)[:2] == _cited(new.source)[:2]
    if aspect == "description":
        return _same_wording(old.description, new.description)
    return aspect in ("value", "utilisation") and new.kind in _CALCULATED


def _same_wording(old: RichText, new: RichText) -> bool:
    a, b = ([span for span in text if not isinstance(span, Digits)] for text in (old, new))
    return a == b


def _shown(item: Item, pair: Pair) -> tuple[Side, Side]:
    old, new, _ = pair
    if item.kind == "check":
        return sides.utilisations(old, new)
    if item.kind == "decision":
        return sides.texts(_outcome(old) if old else (), _outcome(new) if new else ())
    if item.readings:
        return sides.values(old, new)
    return sides.texts(old.text if old else (), new.text if new else ())


def _outcome(decision: Item) -> RichText:
    truth = ": ja" if decision.holds else ": nein"
    return (*decision.formula, truth, *((" ⇒ ", *decision.text) if decision.text else ()))


def _of_content(old: Item, new: Item) -> list[_Found]:
    found = list(_of_outcome(old, new)) or list(_of_values(old, new))
    if old.formula != new.formula:
        found.append(("formula", *sides.texts(old.formula, new.formula)))
    if old.holds == new.holds and sides.words(old.text) != sides.words(new.text):
        found.append(("value" if new.kind == "input" else "text", *sides.texts(old.text, new.text)))
    if not found and old.content != new.content:
        found.append(("details", Side(), Side()))
    return found


def _of_outcome(old: Item, new: Item) -> Iterator[_Found]:
    if old.holds != new.holds:
        yield "verdict", *_shown(new, Pair(old, new))
    elif not sides.same_utilisation(old.utilisation, new.utilisation):
        yield "utilisation", *sides.utilisations(old, new)


def _of_values(old: Item, new: Item) -> Iterator[_Found]:
    if not sides.same_quantities(old.readings, new.readings):
        yield "value", *sides.values(old, new)
    elif [r.unit for r in old.readings] != [r.unit for r in new.readings]:
        yield "notation", *sides.values(old, new)
    elif old.overridden != new.overridden and old.text == new.text:
        origins = (
            ("beim Aufruf vorgegeben" if i.overridden else "Projektdatei",) for i in (old, new)
        )
        yield "notation", *sides.texts(*origins)


def _of_labels(old: Item, new: Item) -> Iterator[_Found]:
    if old.symbol != new.symbol:
        symbols = ((Symbol(item.symbol),) if item.symbol else () for item in (old, new))
        yield "symbol", *sides.texts(*symbols)
    if sides.words(old.description) != sides.words(new.description):
        yield "description", *sides.texts(old.description, new.description)
    if old.source != new.source:
        cited = zip(_cited(old.source), _cited(new.source), strict=True)
        a, b = next(((a, b) for a, b in cited if a != b), ("", ""))
        yield "source", *sides.texts((a,) if a else (), (b,) if b else ())


def _cited(source: Source | None) -> tuple[str, str, str]:
    """Briefly, in full, and with where it was seen, which no submittal prints."""
    if source is None:
        return "", "", ""
    full = "; ".join(filter(None, (str(source), source.title, source.edition)))
    basis = source.provenance.basis if source.provenance else ""
    return str(source), full, "; ".join(filter(None, (full, basis)))
