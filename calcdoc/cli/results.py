"""calcdoc results"""

import json
import sys
from argparse import Namespace

from calcdoc.cli.arguments import announced
from calcdoc.cli.console import print_checks, print_columns, run_with_progress
from calcdoc.cli.status import ALL_WELL, FOUND_FAULT
from calcdoc.maths.digits import Reading, Values
from calcdoc.record.document import Record, Section
from calcdoc.record.entries import Choice, Input, InputList, Paragraph
from calcdoc.record.load_path import LoadPath
from calcdoc.record.plain import plain
from calcdoc.storage import replace_files
from calcdoc.studies.input_files import exported, input_value
from calcdoc.units import read_unit
from calcdoc.units.systems import without_money


def run(arguments: Namespace) -> int:
    record = run_with_progress(announced(arguments.project, arguments)).record
    if arguments.export:
        replace_files({arguments.export: exported(record, arguments.export)})
        print(f"Wrote {arguments.export}", file=sys.stderr)
    if arguments.json:
        print(json.dumps(as_data(record), indent=1))
    else:
        _print_text(record)
    return ALL_WELL if record.ok else FOUND_FAULT


def as_data(record: Record) -> dict[str, object]:
    return {
        "inputs": {entry.name: _amount(*input_value(entry)) for _, entry in record.inputs()},
        "results": {r.name: _amount(r.value, r.unit) for r in record.results},
        "checks": [
            {
                "position": section.key,
                "title": plain(check.title),
                "utilisation": check.utilisation,
                "ok": check.ok,
            }
            for section, check in record.checks()
        ],
        "chosen": {
            section.key: "; ".join(texts)
            for section in record.sections
            if (texts := _paragraphs(record, section, "chosen"))
        },
        "open_forces": [
            {"position": flow.position, "support": flow.support, "component": flow.component}
            for flow in LoadPath(record.sections).open
        ],
        "not_checked": [
            {"position": section.key, "text": text}
            for section in record.sections
            for text in _paragraphs(record, section, "not_checked")
        ],
        "unconfirmed": [p.name for p, _, _ in record.parameters() if p.status == "unconfirmed"],
    }


def _paragraphs(record: Record, section: Section, role: str) -> list[str]:
    texts = (plain(one.text, record.units) for one in section.all(Paragraph) if one.role == role)
    return list(dict.fromkeys(text.replace("\u00a0", " ") for text in texts))


def _amount(value: object, spelling: str) -> dict[str, object]:
    """A default pint registry must read the unit, and it knows no currency."""
    if "EUR" not in spelling:
        return {"value": value, "unit": spelling}
    return {"value": value, "unit": without_money(read_unit(spelling)).spelling, "currency": "EUR"}


def _print_text(record: Record) -> None:
    printer = Values({}, "written")

    def value(entry: Input | InputList | Choice) -> str:
        if isinstance(entry, Choice):
            return entry.value
        items = entry.items if isinstance(entry, InputList) else [entry]
        return "; ".join(str(printer.reading(item).amount()) for item in items)

    print("Inputs")
    print_columns((e.name, value(e), plain(e.description)) for _, e in record.inputs())
    if selections := record.selections():
        print("\nChoices, which --set fixes")
        print_columns(
            (one.name, one.taken.replace("\u00a0", " "), "fixed" if one.fixed else "")
            for _, one in selections
        )
    print("\nResults")
    print_columns(
        (r.name, str(Reading.of(r.value, r.unit, record.units).amount())) for r in record.results
    )
    print("\nChecks")
    print_checks(record)
