"""All that the workbench shows of one calculation, but for its pages."""

from collections.abc import Callable, Iterable

from msgspec import Struct

from calcdoc.maths.lines import utilisation_amount
from calcdoc.project import Run
from calcdoc.record.document import CHAPTERS, Record, Section, section_name
from calcdoc.record.entries import Check, Decision, Paragraph
from calcdoc.record.load_path import LoadPath
from calcdoc.record.nodes import RichText
from calcdoc.render.load_path.words import SYMBOLS, listed
from calcdoc.studies.office import OfficeFolder
from calcdoc.studies.office_files import PARTICULARS
from calcdoc.workbench.fields import (
    Field,
    Spans,
    cover_fields,
    project_data_fields,
    section_fields,
    spans,
)

_PLACEHOLDERS = {
    "name": f"Der Name des Büros ist noch ein Platzhalter. Tragen Sie ihn in {PARTICULARS} ein.",
    "address": f"Die Anschrift ist noch ein Platzhalter. Tragen Sie sie in {PARTICULARS} ein.",
    "logo": "Das Logo ist noch ein Platzhalter. Legen Sie Ihres als logo.png oder logo.svg ab.",
}


class Failure(Struct, frozen=True):
    title: Spans
    used: str


class Group(Struct, frozen=True):
    """A position or a chapter. Only positions have a `name`, such as "Pos. 3"."""

    key: str
    name: str
    title: str
    fields: list[Field]
    chosen: Spans = ()
    used: str = ""  # the highest utilisation, as printed
    share: float = 0
    failed: tuple[Failure, ...] = ()


class Item(Struct, frozen=True):
    """Something that is left open, and the part of the report that says more."""

    key: str
    text: Spans


class Sheet(Struct, frozen=True):
    title: str
    groups: list[Group]
    checks: int
    open_forces: list[Item]
    unconfirmed: list[Item]
    not_checked: list[Item]
    warnings: list[Item]  # of the office folder

    def fields(self) -> dict[str, Field]:
        return {field.name: field for group in self.groups for field in group.fields}


def sheet_of(run: Run, marked: Callable[[Field], Field], office: OfficeFolder | None) -> Sheet:
    """`marked` adds to each field what the record does not know: where its value came from."""
    record, sections = run.record, list(run.record.sections)
    if not any(section.role == "preface" for section in sections):
        key, title = CHAPTERS["preface"]
        sections.insert(0, Section(key, "preface", title, ()))
    groups = [Group("Titel", "", "Titelblatt", list(map(marked, cover_fields(record))))]
    for section in sections:
        fields = list(section_fields(section, record.units, run.own))
        if section.role == "preface":
            fields += project_data_fields(section)
        groups.append(_group(record, section, list(map(marked, fields))))
    return Sheet(
        record.cover.title,
        groups,
        len(record.checks()),
        list(_open_forces(record)),
        list(_unconfirmed(record)),
        list(_not_checked(record)),
        list(_office_warnings(record, office)) if office else [],
    )


def _group(record: Record, section: Section, fields: list[Field]) -> Group:
    checks = section.all(Check)
    highest = max((check.rating for check in checks if check.rating is not None), default=None)
    failed = (check for check in checks if not check.ok)
    return Group(
        section.key,
        section_name(section.key) if section.role == "position" else "",
        section.title,
        fields,
        chosen=spans(listed(_paragraphs(section, "chosen"), "; "), record.units),
        used=_printed(highest),
        share=highest or 0,
        failed=tuple(Failure(spans(c.title, record.units), _printed(c.rating)) for c in failed),
    )


def _printed(utilisation: float | None) -> str:
    return "" if utilisation is None else str(utilisation_amount(utilisation))


def _paragraphs(section: Section, role: str) -> list[RichText]:
    return list(dict.fromkeys(one.text for one in section.all(Paragraph) if one.role == role))


def _open_forces(record: Record) -> Iterable[Item]:
    for flow in LoadPath(record.sections).open:
        where = f"{section_name(flow.position)}, Lager {flow.support}: "
        yield Item("Lastweg", spans((where, *SYMBOLS[flow.component])))


def _unconfirmed(record: Record) -> Iterable[Item]:
    for provenance, source, entry in record.parameters():
        if provenance.status == "unconfirmed":
            meaning = entry.title if isinstance(entry, Check) else entry.description
            if isinstance(entry, Decision):
                meaning = meaning or entry.consequence
            text = listed(filter(None, [(source.citation,), meaning]), ": ")
            yield Item("Vor", spans(text, record.units))


def _office_warnings(record: Record, office: OfficeFolder) -> Iterable[Item]:
    for key in office.placeholders:
        yield Item("Titel", (_PLACEHOLDERS[key],))
    for name, correction in office.confirmations.objections(record).items():
        text = (
            f"Ihr Büro widerspricht der Regel {name} („{correction or 'nein'}“). "
            "Gerechnet ist trotzdem mit der Fassung von calcdoc."
        )
        yield Item("Vor", (text,))
    if lapsed := office.confirmations.lapsed(record):
        text = (
            "Die Bestätigung ist erloschen, weil sich die Regel oder ihre Zeile geändert hat: "
            f"{', '.join(lapsed)}. Erneuern Sie die Tabelle mit „calcdoc new ORDNER --office“, "
            "und bestätigen Sie neu."
        )
        yield Item("Vor", (text,))


def _not_checked(record: Record) -> Iterable[Item]:
    for section in record.sections:
        for text in _paragraphs(section, "not_checked"):
            yield Item(section.key, spans((f"{section_name(section.key)}: ", *text), record.units))
