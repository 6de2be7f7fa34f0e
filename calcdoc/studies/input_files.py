"""A project's inputs as a TOML, CSV or XLSX file."""

import json
from pathlib import Path

from calcdoc.engine.inputs import Located, Stray
from calcdoc.errors import CalcError
from calcdoc.record.document import Record
from calcdoc.record.entries import Choice, Input, InputList
from calcdoc.record.plain import plain
from calcdoc.studies.cells import number_text
from calcdoc.studies.input_keys import from_toml
from calcdoc.studies.input_tables import from_tables
from calcdoc.studies.sheets import sheet_bytes
from calcdoc.units import Quantity, read_unit


def read_inputs(path: Path) -> dict[str, Located | Stray]:
    """The overrides for a `Report`."""
    return from_toml(path) if path.suffix.lower() == ".toml" else from_tables(path)


def input_value(entry: Input | InputList | Choice) -> tuple[float | str | list[float], str]:
    """The value and the spelling of its unit; a list is in the unit of its first entry."""
    if isinstance(entry, InputList):
        unit = read_unit(entry.items[0].unit)
        return [
            Quantity(i.value, read_unit(i.unit)).to_float(unit) for i in entry.items
        ], unit.spelling
    return entry.value, entry.unit if isinstance(entry, Input) else ""


def exported(record: Record, path: Path) -> bytes:
    """All inputs and fixed choices, in a file that `read_inputs` reads back."""
    if path.suffix.lower() not in (".toml", ".csv", ".xlsx"):
        raise CalcError(f"{path}: Inputs are exported as .toml, .csv or .xlsx.")
    rows: list[list[str | float]] = [["Name", "Wert", "Einheit", "Beschreibung"]]
    lines = []
    fixed = (
        Choice(name=one.name, value=one.taken, options=one.options, description=(one.subject,))
        for _, one in record.selections()
        if one.fixed
    )
    for entry in (*(entry for _, entry in record.inputs()), *fixed):
        value, spelling = input_value(entry)
        unit, about = str(read_unit(spelling)), " ".join(plain(entry.description).split())
        name, number, text = (
            json.dumps(part, ensure_ascii=False) for part in (entry.name, value, unit)
        )
        lines.append(f"{name} = {{ value = {number}, unit = {text} }}  # {about}\n")
        if isinstance(value, list):
            listed = "; ".join(map(number_text, value))
            value = listed if len(value) > 1 else f"{listed};"
        rows.append([entry.name, value, unit, about])
    return (
        "".join(lines).encode()
        if path.suffix.lower() == ".toml"
        else sheet_bytes(rows, path.suffix)
    )
