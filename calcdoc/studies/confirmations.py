"""What an office has entered in its sheet of rules, and whether that still holds."""

import hashlib
from collections.abc import Mapping
from dataclasses import field
from pathlib import Path

from calcdoc import limits
from calcdoc.classes import dataclass
from calcdoc.engine.expr import as_quantity
from calcdoc.engine.parameters import Parameter, Rule, declaration
from calcdoc.engine.text import rich
from calcdoc.record.document import Record
from calcdoc.record.entries import Provenance
from calcdoc.record.plain import plain
from calcdoc.render.cache import Cache, edition, user_cache_folder
from calcdoc.storage import read_bytes
from calcdoc.studies.rule_code import library_digests
from calcdoc.studies.rule_sheets import Answer, answers


def fingerprint(name: str) -> str:
    """Of all that a confirmation vouches for. Our evidence is no part of it."""
    declared = declaration(name)
    if isinstance(declared, Rule):
        content = [declared.title, declared.states, library_digests().get(name, "")]
    else:
        content = _of_parameter(declared)
    source = declared.cited
    parts = [name, source.document, source.edition, source.place, *content]
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:16]


def _of_parameter(parameter: Parameter) -> list[str]:
    value, about = as_quantity(parameter.value), plain(rich(parameter.description))
    return [f"{value.magnitude:.12g}", value.unit.spelling, parameter.symbol, about]


@dataclass(frozen=True)
class Confirmations:
    sheet: Path | None = None
    answers: Mapping[str, Answer] = field(default_factory=dict)

    def review(self, name: str) -> Provenance | None:
        """What a project records of a rule or parameter, unless it says otherwise itself."""
        if not (answer := self.answers.get(name)):
            return None
        if answer.is_objection or answer.fingerprint != fingerprint(name):
            return Provenance(name, "unconfirmed")
        return Provenance(name, "confirmed", f"{answer.basis}; bestätigt von {answer.who}")

    def objections(self, record: Record) -> dict[str, str]:
        """The office's corrections to what the record uses all the same, by the rule's name."""
        return {
            used.name: answer.correction
            for used, answer in self._answered(record)
            if answer.is_objection and used.status != "overridden"
        }

    def lapsed(self, record: Record) -> list[str]:
        return [
            used.name
            for used, answer in self._answered(record)
            if not answer.is_objection and used.status == "unconfirmed"
        ]

    def _answered(self, record: Record) -> list[tuple[Provenance, Answer]]:
        used = (provenance for provenance, _, _ in record.parameters())
        return [(one, self.answers[one.name]) for one in used if one.name in self.answers]

    def warnings(self, record: Record) -> list[str]:
        objections = [
            f"warning: {self.sheet} objects to {name} ({correction or 'nein'}), but "
            "it is calculated as calcdoc has it; report.set_parameter replaces a value"
            for name, correction in self.objections(record).items()
        ]
        if not (lapsed := self.lapsed(record)):
            return objections
        return [
            *objections,
            f"warning: confirmations in {self.sheet} have lapsed, as the rule or its row has "
            f"changed: {', '.join(lapsed)}. `calcdoc new FOLDER --office` brings the sheet up to "
            "date, to confirm them anew.",
        ]


def read_confirmations(sheet: Path | None) -> Confirmations:
    """Reading a workbook takes a second, so what it says is kept under its hash."""
    if sheet is None:
        return Confirmations()
    kept, data = Cache(user_cache_folder()), read_bytes(sheet, limits.TABLE_MB)
    identity = ("confirmations", edition(None), sheet.suffix, data)
    if (found := kept.get(identity, dict[str, Answer])) is None:
        found = answers(sheet)
        if read_bytes(sheet, limits.TABLE_MB) == data:
            kept.put(identity, found)
    return Confirmations(sheet, found)
