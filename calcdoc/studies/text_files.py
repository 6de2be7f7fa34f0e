"""CSV files as German and English spreadsheets write them, and as people type them."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from calcdoc.errors import CalcError
from calcdoc.studies.cells import Cell, Rows, Table, address, number_text, refuse_beyond_limits

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2},[0-9]{3}(?![0-9.,])")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad\u2060"))


def decoded(data: bytes, path: Path) -> str:
    encodings = ["utf-8-sig", "cp1252"]
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        encodings = ["utf-16"]
    elif b"\0" in data[:4]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings:
        try:
            text = data.decode(encoding).translate(_INVISIBLE)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError) and encoding == "utf-8-sig":
                _refuse_mixed(error, path)
            continue
        return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise CalcError(f"{path}: This is not text in UTF-8, UTF-16 or Windows-1252.")


def _refuse_mixed(error: UnicodeDecodeError, path: Path) -> None:
    """Read as Windows-1252, the rest of such a file would turn ü into Ã¼."""
    if re.search(rb"[\xc2\xc3][\x80-\xbf]", error.object):
        line = error.object.count(b"\n", 0, error.start) + 1
        raise CalcError(f"{path}, line {line}: A character is not UTF-8 like the rest. Retype it.")


def csv_tables(text: str, path: Path) -> Iterator[Table]:
    """The file as each delimiter splits it. The heads tell which one is meant."""
    for delimiter in ";\t,|":
        if delimiter == ";" or delimiter in text:
            yield Table(list(_rows(text, delimiter, path)), str(path), delimiter=delimiter)


def _rows(text: str, delimiter: str, path: Path) -> Iterator[list[Cell]]:
    lines = text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    is_german = delimiter == ";" and ";" in text
    has_points = re.search(r"[0-9]\.[0-9]", text) is not None
    start = 0
    try:
        for r, fields in enumerate(reader):
            typed, start = "\n".join(lines[start : reader.line_num]), reader.line_num
            row = []
            for c, field in enumerate(fields):
                if field.strip():
                    refuse_beyond_limits(str(path), r, c)
                is_quoted = f'"{field}"' in typed
                may_be_english = not is_german and (is_quoted or has_points)
                row.append(
                    Cell(
                        _unguarded(field.strip()),
                        address(str(path), r, c),
                        _ambiguity(field) if may_be_english else "",
                        runs_on=not is_quoted and delimiter in ",;",
                        further_lines=tuple(field.split("\n")[1:]),
                    )
                )
            yield row
    except csv.Error as error:
        raise CalcError(
            f"{path}, line {start + 1}: This is not a CSV file, or a quotation mark is not closed "
            f"({error})."
        ) from None


def _ambiguity(field: str) -> str:
    if not (number := _THOUSANDS.search(field)):
        return ""
    return (
        f"'{number[0]}' is ambiguous in a file without semicolons: write "
        f"{number[0].replace(',', '')} if the comma marks thousands, or {number[0]}0 if it is "
        "the decimal mark."
    )


def _unguarded(text: str) -> str:
    return text[1:] if text[:1] == "'" and text[1:].startswith(_FORMULA_STARTS) else text


def csv_bytes(rows: Rows) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=";").writerows([_guarded(cell) for cell in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig")


def _guarded(cell: str | float | None) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell
    return "" if cell is None else number_text(cell)
