"""The rules and parameters that a project used, as a sheet to confirm or correct them in."""

import pkgutil
from collections.abc import Iterator
from importlib import import_module
from types import ModuleType

from calcdoc.classes import dataclass
from calcdoc.engine.expr import as_quantity
from calcdoc.engine.parameters import Parameter, Rule, declaration, declared_names
from calcdoc.engine.text import rich
from calcdoc.maths.digits import Values
from calcdoc.record.document import Record, Section
from calcdoc.record.entries import Provenance, Source, flattened
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol
from calcdoc.studies import rule_sheets as sheet
from calcdoc.studies.confirmations import fingerprint
from calcdoc.studies.rule_code import PACKAGES
from calcdoc.studies.rule_lines import Cited, rule_lines, rule_name, stated, subject
from calcdoc.studies.rule_sheets import Row

_STATUS = {"confirmed": "vom Aufsteller bestätigt", "overridden": "vom Aufsteller festgelegt"}


@dataclass(frozen=True)
class UsedRule:
    """`lines` state it as it was applied. `evidence` is where we saw it, whatever the status."""

    provenance: Provenance
    source: Source
    subject: str
    lines: list[str]
    evidence: str
    sections: list[str]


def used_rules(record: Record) -> list[UsedRule]:
    """By standard and clause. The project must have run here, so that its rules are declared."""
    users: dict[str, dict[str, Section]] = {}
    for section in record.sections:
        for name in filter(None, map(rule_name, flattened(section.entries))):
            users.setdefault(name, {})[section.key] = section
    rules = []
    for provenance, source, entry in record.parameters():
        sections, declared = users[provenance.name], declaration(provenance.name)
        if isinstance(declared, Rule):
            lines = [declared.states] if declared.states else []
            lines += rule_lines(provenance.name, sections.values(), record.units)
            about = declared.title or subject(entry)
        else:
            lines, about = _value_lines(declared, entry, provenance), subject(entry)
        evidence = declared.evidence or declared.seen
        rules.append(UsedRule(provenance, source, about, lines, evidence, list(sections)))
    return sorted(rules, key=lambda rule: (rule.source.order, rule.provenance.name))


def _value_lines(parameter: Parameter, entry: Cited, provenance: Provenance) -> list[str]:
    lines = [stated(entry, Values({}, "written"))]
    if provenance.status == "overridden":
        lines.append(f"Wert des Programms: {as_quantity(parameter.value)}")
    return lines + _recommendation(parameter)


def _recommendation(parameter: Parameter) -> list[str]:
    value = parameter.recommended
    return [] if value is None else [f"Empfehlung des Eurocodes: {as_quantity(value)}"]


def library_modules() -> Iterator[ModuleType]:
    """Loads all rules and members, which takes a second or two."""
    for package in map(import_module, PACKAGES):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            yield import_module(module.name)


def rows_of_library() -> list[Row]:
    """All that calcdoc declares. Formulas are known only once a project has recorded them."""
    list(library_modules())
    return [_row(name) for name in declared_names()]


def rows_of_project(rules: list[UsedRule]) -> list[Row]:
    return [_row(rule.provenance.name, rule) for rule in rules]


def _row(name: str, used: UsedRule | None = None) -> Row:
    """It shows the program's value whatever a project sets, since that is what gets confirmed."""
    declared = declaration(name)
    if isinstance(declared, Rule):
        about = declared.title or (used.subject if used else "")
        lines = used.lines if used else [declared.states]
    else:
        about = plain(rich(declared.description))
        lines = [f"{parse_symbol(declared.symbol)} = {as_quantity(declared.value)}"]
        lines += _recommendation(declared)
    source = declared.cited
    row = {
        sheet.STANDARD: ":".join(filter(None, (source.document, source.edition))),
        sheet.CLAUSE: source.place,
        sheet.SUBJECT: about,
        sheet.STATEMENT: "\n".join(lines),
        sheet.STATUS: "mit Sekundärquelle verglichen" if declared.evidence else "unbestätigt",
        sheet.EVIDENCE: declared.evidence or declared.seen or "keiner; aus dem Gedächtnis",
        sheet.USERS: ", ".join(used.sections) if used else "",
        sheet.NAME: name,
    }
    if used and used.provenance.own_basis:
        row[sheet.STATUS] = f"{_STATUS[used.provenance.status]}: {used.provenance.own_basis}"
        if used.provenance.status == "overridden":
            row[sheet.STATUS] += f" ({used.lines[0]})"
    return sheet.sealed(row, fingerprint(name))
