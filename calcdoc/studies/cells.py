"""Tables of text cells, whichever kind of file they came from."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from calcdoc import limits
from calcdoc.errors import CalcError, UnitError
from calcdoc.units import Quantity, read_quantity, read_unit

Rows: TypeAlias = Sequence[Sequence[str | float | None]]

_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0]+[!?]|N/A|NV)")  # #REF!, #BEZUG!, #DIV/0!


class Cell(NamedTuple):
    text: str
    where: str
    fault: str = ""  # why the text cannot be trusted, should it be needed
    is_hidden: bool = False
    runs_on: bool = False  # in a CSV file, only the delimiter parts it from the next
    further_lines: tuple[str, ...] = ()  # of a CSV file, which its quotation marks took in

    @property
    def is_comment(self) -> bool:
        return self.text.startswith("#") and not _ERROR.fullmatch(self.text)

    def value(self) -> str:
        if self.fault:
            raise CalcError(f"{self.where}: {self.fault}")
        if _ERROR.fullmatch(self.text):
            raise CalcError(f"{self.where}: The cell holds the error {self.text}.")
        return self.text

    def visible_value(self) -> str:
        if self.is_hidden and self.text:
            raise CalcError(
                f"{self.where}: This cell is hidden or filtered out. Show it if it counts; "
                "if not, delete it or make its row a comment with #."
            )
        return self.value()


class Table(NamedTuple):
    """A sheet of a workbook, or a text file as one delimiter splits it."""

    rows: list[list[Cell]]
    where: str
    is_hidden: bool = False
    delimiter: str = ""


class Form(NamedTuple):
    """How a workbook is set for someone to read and fill in."""

    widths: Sequence[float]
    to_fill: Mapping[int, Sequence[str]]  # columns from 0, each with the words that it offers
    guide: Sequence[str]  # the paragraphs of a second sheet


def address(table: str, row: int, column: int) -> str:
    """Rows and columns count from 0."""
    letters = ""
    while column >= 0:
        letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
    return f"{table}, cell {letters}{row + 1}"


def refuse_beyond_limits(table: str, row: int, column: int) -> None:
    if row >= limits.TABLE_ROWS or column >= limits.TABLE_COLUMNS:
        raise CalcError(
            f"{address(table, row, column)}: A table has at most {limits.TABLE_ROWS} rows "
            f"and {limits.TABLE_COLUMNS} columns."
        )


def number_text(number: float) -> str:
    """With a decimal comma, and without loss."""
    exact = Decimal(number if isinstance(number, int) else repr(float(number)))
    return format(exact, "f").removesuffix(".0").replace(".", ",")


def as_quantity(text: str) -> Quantity | None:
    """None for a word or a list."""
    try:
        return read_quantity(text)
    except UnitError:
        return None


def with_unit(value: str, unit_text: str, where: str) -> str:
    """A value and the unit that stands beside or above it, as one text."""
    try:
        unit = read_unit(unit_text)
    except UnitError as error:
        raise UnitError(f"{where}: {error}") from None
    if not unit.factors:
        return value
    items = [as_quantity(item) for item in value.strip("[]").split(";")]
    own = [item.unit for item in items if item and item.unit.factors]
    if other := [one for one in own if one != unit]:
        raise UnitError(f"{where}: '{value}' has two units, {other[0]} and {unit}. Keep one.")
    if ";" in value and "[" not in value:
        return f"[{value}] {unit}"
    if own:
        return value
    if value[-1:].isalpha() or value[-1:] in "%‰°²³":  # the two would be read as a product
        raise UnitError(f"{where}: '{value}' is no plain number, but has the unit {unit}.")
    return f"{value} {unit}"
