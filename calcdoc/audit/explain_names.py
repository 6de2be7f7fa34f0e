"""What a user means by a name: a result, an input, a value, a check, a position or a size."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from calcdoc.errors import CalcError, suggestion
from calcdoc.record import entries as e
from calcdoc.record.candidates import is_size
from calcdoc.record.document import Record, Result, Section
from calcdoc.record.graph import Graph, parts
from calcdoc.record.nodes import Ref
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol

_QUESTION = re.compile(r"(?:(?:why|warum)\s+(?:(?:not|nicht)\s+)?)?(.*?)\??", re.I | re.S)
_POSITION = re.compile(r"(?:Pos\.?\s*)?(\S+)", re.I)
_MOST_NAMED = 20


@dataclass(frozen=True)
class Subject:
    """`ids` are those of entries or selections. `size` is a candidate as the user wrote it."""

    ids: tuple[str, ...] = ()
    result: Result | None = None
    choice: e.Choice | None = None
    section: Section | None = None
    size: str = ""


def subject(record: Record, graph: Graph, question: str) -> Subject:
    """The exact name wins; only then is it read as a question such as "why 18/36?"."""
    match = _QUESTION.fullmatch(question.strip())
    for name in (question, match[1] if match else question):
        ways = (_named(record, graph, name), _symbols(record, name), _chosen(record, name))
        if found := next(chain(*ways), None):
            return found
    names = [result.name for result in record.results]
    names += [entry.name for _, entry in record.inputs()]
    names += [entry.symbol for entry in record.values().values() if _has_name(entry)]
    names += [name for _, one in record.selections() for name in (one.taken, one.name) if name]
    raise CalcError(
        f"The record has no result, input, step, check, position or chosen size '{question}'."
        + suggestion(name, names)
    )


def _has_name(entry: e.Named) -> bool:
    """A value in a table of support forces has a name; one in a diagram has none."""
    return not isinstance(entry, e.Solved) or entry.listed or bool(entry.origin)


def _named(record: Record, graph: Graph, name: str) -> Iterator[Subject]:
    for result in record.results:
        if result.name == name:
            ids = tuple(part.id for part in parts(result) if isinstance(part, Ref))
            yield Subject(ids, result=result)
    inputs = (entry for section in record.sections for entry in section.all(e.Input))
    if ids := tuple(entry.id for entry in inputs if entry.name == name):
        yield Subject(ids)
    for section, entry in record.inputs():
        if entry.name == name and isinstance(entry, e.Choice):
            yield Subject(choice=entry, section=section)
        elif entry.name == name and isinstance(entry, e.InputList):
            yield Subject(tuple(item.id for item in entry.items))
    if name in graph.entries:
        yield Subject((name,))


def _scope(record: Record, name: str) -> tuple[list[Section], str]:
    """A name such as 3:M_B is looked for in one position."""
    key, _, rest = name.partition(":")
    named = [section for section in record.sections if section.key == key]
    return (named, rest.strip()) if named and rest else (list(record.sections), name)


def _symbols(record: Record, name: str) -> Iterator[Subject]:
    sections, symbol = _scope(record, name)
    values = [
        entry
        for section in sections
        for entry in section.all(e.Named)
        if _has_name(entry) and symbol in (entry.symbol, str(parse_symbol(entry.symbol)))
    ]
    values = [entry for entry in values if not isinstance(entry, e.Carried)] or values[:1]
    ids = [entry.id for entry in values if e.is_listed(entry)] or [entry.id for entry in values]
    checks = (check for section in sections for check in section.all(e.Check))
    ids = ids or [check.id for check in checks if plain(check.title) == symbol]
    if ids[1:]:
        raise CalcError(
            f"'{name}' is defined more than once. Name one of: {', '.join(ids[:_MOST_NAMED])}"
        )
    if ids:
        yield Subject(tuple(ids))


def _chosen(record: Record, name: str) -> Iterator[Subject]:
    for _, one in record.selections():
        if name and one.name == name:
            yield Subject((one.id,), size=one.taken)
    if position := _POSITION.fullmatch(name):
        for section in record.sections:
            if section.key == position[1]:
                yield Subject(tuple(one.id for one in section.all(e.Selection)), section=section)
    sections, size = _scope(record, name)
    selections = [one for section in sections for one in section.all(e.Selection)]
    taken = [one for one in selections if is_size(size, one.taken)]
    refused = [one for one in selections if one.weaker and is_size(size, one.weaker.candidate)]
    offered = [one for one in selections if any(is_size(size, c) for c in one.candidates)]
    if found := taken or refused or offered:
        yield Subject(tuple(one.id for one in found), size=size)
    written = re.compile(rf"(?<![\w,]){re.escape(size)}(?!,?\w)")
    for section in sections if re.search(r"\d\D+\d|\D\d", size) else ():
        if any(written.search(text) for text in chosen_texts(section)):
            yield Subject(tuple(one.id for one in section.all(e.Selection)), section=section)


def chosen_texts(section: Section) -> list[str]:
    texts = (plain(one.text) for one in section.all(e.Paragraph) if one.role == "chosen")
    return [" ".join(text.split()) for text in texts]
