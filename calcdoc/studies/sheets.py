"""Reading and writing tables, as CSV or XLSX."""

from collections.abc import Iterable
from pathlib import Path

from calcdoc import limits
from calcdoc.errors import CalcError
from calcdoc.storage import read_bytes
from calcdoc.studies.cells import Form, Rows, Table
from calcdoc.studies.text_files import csv_bytes, csv_tables, decoded

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Their readers do not tell of number formats, hidden rows or formulas without a result.
_NOT_READ = (".xls", ".xlsb", ".ods", ".fods", ".numbers")
_SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."


def tables(path: Path) -> Iterable[Table]:
    """The sheets of a workbook, or the ways to split a text file. The content tells which."""
    data, suffix = read_bytes(path, limits.TABLE_MB), path.suffix.lower()
    if suffix in _NOT_READ:
        raise CalcError(f"{path}: Files of the kind {suffix} are not read. {_SAVE_AS}")
    if data.startswith(_OLD_OFFICE):
        raise CalcError(f"{path}: This is an old workbook, or one with a password. {_SAVE_AS}")
    if data.startswith(_ZIP) and b"opendocument" in data[:100]:
        raise CalcError(f"{path}: This is an OpenDocument file. {_SAVE_AS}")
    if data.startswith(_ZIP) or suffix in (".xlsx", ".xlsm"):
        from calcdoc.studies.workbooks import workbook_tables

        return workbook_tables(data, path)
    return csv_tables(decoded(data, path), path)


def sheet_bytes(rows: Rows, suffix: str, form: Form | None = None) -> bytes:
    """Text stays text: no cell becomes a formula. Only a workbook follows `form`."""
    if suffix.lower() == ".xlsx":
        from calcdoc.studies.workbooks import workbook_bytes

        return workbook_bytes(rows, form)
    return csv_bytes(rows)
