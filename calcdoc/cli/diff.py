"""calcdoc diff"""

import json
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calcdoc.audit.diff import compare
from calcdoc.cli.console import one_line
from calcdoc.cli.progress import Progress
from calcdoc.cli.status import ALL_WELL, FOUND_FAULT
from calcdoc.maths.lines import utilisation_amount
from calcdoc.record.changes import Change, Diff, SectionChanges, Side
from calcdoc.record.document import Record, section_name
from calcdoc.record.nodes import Symbol
from calcdoc.record.plain import plain
from calcdoc.record.reading import read_record

_FEW = 12  # changes that are listed without --all
_SELF_EVIDENT = ("value", "utilisation", "text")
_VERDICTS = {True: "ok", False: "FAILED", None: ""}


def run(arguments: Namespace) -> int:
    with Progress(arguments.new.name, "comparing"):
        old, new = read_record(arguments.old), read_record(arguments.new)
        diff = compare(old, new)
    if arguments.json:
        print(json.dumps(_as_data(diff), indent=1))
    else:
        lines = [*_essentials(diff), *(_details(diff) if arguments.all else _rest(diff, old, new))]
        print("\n".join(map(one_line, [*lines, _summary(diff)])))
    return FOUND_FAULT if diff else ALL_WELL


def _as_data(diff: Diff) -> dict[str, object]:
    return {
        "changed": bool(diff),
        "general": _changes_as_data(diff.general),
        "positions": [
            {
                "position": section.key,
                "title": section.title,
                "status": section.status,
                "changes": _changes_as_data(section.changes),
                "members": [{"old": c.old.data, "new": c.new.data} for c in section.members],
            }
            for section in diff.sections
        ],
        "results": _changes_as_data(diff.results),
    }


def _changes_as_data(changes: Iterable[Change]) -> list[dict[str, object]]:
    return [
        {
            "kind": change.kind,
            "aspect": change.aspect,
            "name": change.name,
            "symbol": change.symbol,
            "description": plain(change.description),
            "old": change.old.data,
            "new": change.new.data,
        }
        for change in changes
    ]


def _essentials(diff: Diff) -> Iterator[str]:
    """What was changed, what is built otherwise, and what holds otherwise."""
    if not diff:
        return
    inputs, members, verdicts = list[str](), list[str](), list[str]()
    for section in diff.sections:
        name = section_name(section.key)
        inputs += [f"{name}: {_line(c)}" for c in section.changes if _is_input(section, c)]
        members += [f"{_head(section)}: {_line(c)}" for c in section.members]
        members += [_head(section)] if section.status != "changed" and not section.members else []
        verdicts += [f"{name}: {_line(c)}" for c in section.changes if c.is_verdict]
    for head, lines in (("Inputs", inputs), ("Members", members), ("Verdicts", verdicts)):
        yield from _group(head, lines) if lines else (f"{head}: no change", "")


def _is_input(section: SectionChanges, change: Change) -> bool:
    is_new_value = change.aspect in ("value", "added", "dropped")
    return change.kind == "input" and is_new_value and section.status == "changed"


def _details(diff: Diff) -> Iterator[str]:
    yield from _group("General", _listed(diff.general))
    for section in diff.sections:
        yield from _group(_head(section), _listed(section.changes))
    yield from _group("Results", _listed(diff.results))


def _rest(diff: Diff, old: Record, new: Record) -> Iterator[str]:
    """All that is left if it is little. Else what a changed input does not explain."""
    left = [
        replace(s, changes=tuple(c for c in s.changes if not (c.is_verdict or _is_input(s, c))))
        for s in diff.sections
    ]
    left = [section for section in left if section.changes]
    count = sum(len(section.changes) for section in left)
    if count <= _FEW:
        yield from _details(replace(diff, sections=tuple(left)))
        return
    has_cause = any(_is_input(s, c) for s in diff.sections for c in s.changes)
    others = [
        (section, change)
        for section in left
        for change in section.changes
        if section.status == "changed" and not change.follows
    ]
    moved = {section.key for section in left if any(c.follows for c in section.changes)}
    stated = [
        f"{section_name(section.key)}: {change.kind} {_line(change)}"
        for section, change in sorted(others, key=lambda one: not one[1].weighty)
        if change.weighty or not has_cause or section.key not in moved
    ][:_FEW]
    yield from _group("General", _listed(diff.general))
    yield from _group("Highest utilisations", list(_utilisations(diff, old, new)))
    yield from _group("Other changes", stated)
    yield from _group("Results", _listed(diff.results))
    yield (
        f"--all lists {count - len(stated)} more changes, "
        f"{len(others) - len(stated)} of them in more than calculated numbers."
    )


def _utilisations(diff: Diff, old: Record, new: Record) -> Iterator[str]:
    for section in diff.sections:
        before, after = (_highest(record, section.key) for record in (old, new))
        if before and after and any(change.kind == "check" for change in section.changes):
            yield f"{_head(section)}: {before} -> {after}"


def _highest(record: Record, key: str) -> str:
    ratings = [check.rating for section, check in record.checks() if section.key == key]
    known = [rating for rating in ratings if rating is not None]
    return str(utilisation_amount(max(known))) if known else ""


def _head(section: SectionChanges) -> str:
    name = section_name(section.key)
    head = name if name == section.title else f"{name}: {section.title}"
    return head if section.status == "changed" else f"{head} ({section.status})"


def _listed(changes: Iterable[Change]) -> list[str]:
    return [f"{change.kind:<9} {_line(change)}" for change in changes]


def _group(head: str, lines: Sequence[str]) -> list[str]:
    return [head, *(f"  {line}" for line in lines), ""] if lines else []


def _line(change: Change) -> str:
    subject = change.name or (plain((Symbol(change.symbol),)) if change.symbol else "")
    if description := plain(change.description):
        subject = f"{subject} ({description})" if subject else description
    aspect = {"details": "changed"}.get(change.aspect, change.aspect)
    head = f"{subject} [{aspect}]".lstrip() if aspect not in _SELF_EVIDENT else subject
    old, new = _side(change.old), _side(change.new)
    if change.aspect in ("added", "dropped", "moved", "details"):
        return ": ".join(filter(None, (head, old or new)))
    return ": ".join(filter(None, (head, f"{old or '(none)'} -> {new or '(none)'}")))


def _side(side: Side) -> str:
    return f"{plain(side.text)} {_VERDICTS[side.ok]}".strip()


def _summary(diff: Diff) -> str:
    if not diff:
        return "No changes."
    changes = [change for section in diff.sections for change in section.changes]
    inputs = sum(c.kind == "input" and c.aspect == "value" for c in changes)
    failing = sum(c.new.ok is False and c.old.ok is not False for c in changes)
    passing = sum(c.new.ok is True and c.old.ok is False for c in changes)
    return (
        f"Positions and chapters affected: {len(diff.sections)}. Inputs changed: {inputs}. "
        f"Members changed: {sum(bool(section.members) for section in diff.sections)}. "
        f"Checks that now fail: {failing}; that now pass: {passing}."
    )
