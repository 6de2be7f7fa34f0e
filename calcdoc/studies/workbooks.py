"""XLSX workbooks. A cell is read as the spreadsheet shows it, or marked as not to be trusted."""

import datetime
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from calcdoc import limits
from calcdoc.errors import CalcError
from calcdoc.studies.cells import (
    Cell,
    Form,
    Rows,
    Table,
    address,
    as_quantity,
    number_text,
    refuse_beyond_limits,
)

_LARGEST = 10 * limits.TABLE_MB * 10**6  # bytes of an unpacked workbook
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(‰)')  # in a number format
_UNCALCULATED = "The formula has no current result. Calculate and save the file in a spreadsheet."


def workbook_tables(data: bytes, path: Path) -> list[Table]:
    """One for each sheet whose name does not start with #."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(item.file_size for item in archive.infolist()) > _LARGEST:
            raise CalcError(f"{path}: The workbook is too large.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            results = openpyxl.load_workbook(io.BytesIO(data), data_only=True).worksheets
            formulas = openpyxl.load_workbook(io.BytesIO(data)).worksheets
        settings = b"".join(
            archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml")
        )
    except CalcError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise CalcError(f"{path}: This is not a readable XLSX workbook.") from None
    tables = []
    for sheet, typed in zip(results, formulas, strict=True):
        if not sheet.title.startswith("#"):
            where = f"{path}, sheet '{sheet.title}'" if len(results) > 1 else str(path)
            cells = _cells(sheet, typed, where, _test_of_results(settings))
            tables.append(Table(_rows(cells, where), where, sheet.sheet_state != "visible"))
    return tables


def _test_of_results(settings: bytes) -> Callable[[Any], bool]:
    """Whether the result that is saved with a formula was calculated from it."""
    is_manual = b'calcMode="manual"' in settings and re.search(b'calcOnSave="[0f]', settings)
    # Programs that cannot calculate save a 0, and ask the spreadsheet to do it on opening.
    placeholders = (0, "0") if re.search(b'fullCalcOnLoad="[1t]', settings) else ()

    def is_current(cell: Any) -> bool:
        if cell.value is None:
            return bool(cell.data_type == "str")  # the result is an empty text
        return not is_manual and cell.value not in placeholders

    return is_current


def _cells(
    sheet: Any, typed: Any, where: str, is_current: Callable[[Any], bool]
) -> dict[tuple[int, int], Cell]:
    """The filled cells, by row and column from 0."""
    hidden_rows = {r for r, row in sheet.row_dimensions.items() if row.hidden or row.ht == 0}
    hidden_columns = [
        range(column.min, column.max + 1)
        for column in sheet.column_dimensions.values()
        if column.min and column.max and (column.hidden or column.width == 0)
    ]
    cells = {}
    # iter_rows would make every empty cell up to the last one that has a format.
    for (row, column), source in typed._cells.items():
        if source.value is None:
            continue
        place, saved = (row - 1, column - 1), sheet.cell(row, column)
        refuse_beyond_limits(where, *place)
        text, fault = _shown(saved.value, saved.number_format)
        if source.data_type == "f" and not is_current(saved):
            text, fault = "=", _UNCALCULATED
        elif text and saved.font.strike:
            fault = "This is struck out. Delete it, or take the line away if it counts."
        is_hidden = row in hidden_rows or any(column in span for span in hidden_columns)
        cells[place] = Cell(text, address(where, *place), fault, is_hidden)
    for merged in sheet.merged_cells.ranges:
        if first := cells.get((merged.min_row - 1, merged.min_col - 1)):
            for row in range(merged.min_row, min(merged.max_row, limits.TABLE_ROWS) + 1):
                is_hidden = first.is_hidden or row in hidden_rows
                cells[row - 1, merged.min_col - 1] = first._replace(is_hidden=is_hidden)
                for c in range(merged.min_col, min(merged.max_col, limits.TABLE_COLUMNS)):
                    fault = "This cell is merged with the one to its left."
                    cells[row - 1, c] = Cell("", address(where, row - 1, c), fault)
    return cells


def _rows(cells: dict[tuple[int, int], Cell], where: str) -> list[list[Cell]]:
    widths: dict[int, int] = defaultdict(int)
    for r, c in cells:
        widths[r] = max(widths[r], c + 1)
    return [
        [cells.get((r, c)) or Cell("", address(where, r, c)) for c in range(width)]
        for r, width in sorted(widths.items())
    ]


def _shown(value: object, style: str) -> tuple[str, str]:
    """A cell's text, with the unit that its format shows, and its fault."""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return str(value), "The spreadsheet made a date of this. Type it again."
    if not isinstance(value, int | float) or isinstance(value, bool):
        return "" if value is None else str(value).strip(), ""
    style = style.split(";")[0]
    digits = _LITERAL.sub("", style)
    if re.search(r"[0#?],+(?![0#?,])", digits):
        return number_text(value), "Its format shows the number in thousands. Choose another."
    if "%" in digits:
        return f"{number_text(float(f'{value * 100:.15g}'))} %", ""
    suffix = re.split(r"[0#?]|General", _LITERAL.sub(_lettered, style))[-1]
    text = f"{number_text(value)} {suffix.strip()}"
    shown = as_quantity(text)
    # A format for money shows € for a price per metre, too.
    has_unit = shown and shown.unit.factors and not shown.unit.has(["EUR"])
    return text if has_unit else number_text(value), ""


def _lettered(literal: re.Match[str]) -> str:
    return "".join(filter(None, literal.groups()))


def workbook_bytes(rows: Rows, form: Form | None = None) -> bytes:
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    for r, row in enumerate(rows, 1):
        for c, value in enumerate(row, 1):
            cell = sheet.cell(
                r, c, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
            )
            if isinstance(value, str):
                cell.data_type = "s"
                column = sheet.column_dimensions[get_column_letter(c)]
                column.width = min(max(column.width, len(value) + 2), 50)
    sheet.freeze_panes = "A2"
    if form:
        _set_for_reading(sheet, form.widths)
        _set_for_filling(sheet, form)
    book.save(buffer)
    return buffer.getvalue()


def _set_for_filling(sheet: Any, form: Form) -> None:
    for column, words in form.to_fill.items():
        letter = get_column_letter(column + 1)
        for cell in sheet[letter]:
            cell.fill = PatternFill("solid", fgColor="FFF6CC")
        if words:
            listed = ",".join(words)
            offer = DataValidation("list", formula1=f'"{listed}"', allow_blank=True)
            offer.add(f"{letter}2:{letter}{max(sheet.max_row, 2)}")
            sheet.add_data_validation(offer)
    guide = sheet.parent.create_sheet("#Anleitung")
    guide.column_dimensions["A"].width = 110
    for row, paragraph in enumerate(form.guide):
        guide.cell(2 * row + 1, 1, paragraph).alignment = Alignment(wrap_text=True)


def _set_for_reading(sheet: Any, widths: Sequence[float]) -> None:
    """Wrapped text under a head that filters, and that repeats on each printed page."""
    line = Side("thin", "B8B8B8")
    for cells, width in zip(sheet.columns, widths, strict=True):
        sheet.column_dimensions[cells[0].column_letter].width = width
        for cell in cells:
            cell.alignment = Alignment(vertical="top", wrap_text=True)
            cell.border, cell.number_format = Border(line, line, line, line), "@"
            cell.font = Font(name="Calibri", size=10, bold=cell.row == 1)
            if len(str(cell.value)) > 255:  # Excel would show a text cell this long as ###
                cell.number_format = "General"
    sheet.auto_filter.ref, sheet.print_title_rows = sheet.dimensions, "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A3
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
