"""Tables as one box a row, so that a page can break between any two."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.maths.digits import Reading
from calcdoc.record.entries import ColumnHead, Table
from calcdoc.record.nodes import Live, RichText
from calcdoc.render.layout.boxes import (
    ALERT,
    BLACK,
    MM,
    MUTED,
    RULE,
    SHADE,
    WHITE,
    Box,
    Stroke,
    rectangle,
    rule,
)
from calcdoc.render.layout.prose import Align, Type, aligned
from calcdoc.units.numbers import default_places, format_decimal, order, steady
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import UnitSystem, printed_unit

Cell: TypeAlias = RichText | Box

SIZE = 8.8
_SIZES = (SIZE, 8.0, 7.2)
_PAD = 1.3 * MM
_LONGEST_WORD = 45 * MM  # longer words are cut


@dataclass(frozen=True)
class Grid:
    head: Box
    rows: list[Box]


def grid(
    heads: Sequence[RichText],
    rows: Sequence[Sequence[Cell]],
    aligns: Sequence[Align],
    width: float,
    system: UnitSystem,
    *,
    stretch: int | None = None,
) -> Grid:
    """Columns as wide as they need. The column `stretch` takes what is left of `width`."""
    for size in _SIZES:
        body = Type(size, system)
        bold = replace(body, bold=True)
        needs = [
            [_needs(head, bold), *(_needs(cells[column], body) for cells in rows)]
            for column, head in enumerate(heads)
        ]
        least = [max(low for low, _ in column) + 2 * _PAD for column in needs]
        full = [max(high for _, high in column) + 2 * _PAD for column in needs]
        if sum(least) <= width:
            break
    else:
        raise RenderError(f"A table of {len(heads)} columns is too wide for the page. Split it.")
    widths = _shared(least, full, width, stretch)
    head = _row(heads, widths, aligns, bold).backed(SHADE)
    head.draw(rule(0, head.width, head.ascent, 0.7)).draw(rule(0, head.width, -head.descent, 0.5))
    boxes = [_row(cells, widths, aligns, body) for cells in rows]
    for box in boxes:
        pen = (0.7, BLACK) if box is boxes[-1] else (0.25, RULE)
        box.draw(rule(0, box.width, -box.descent, *pen))
    return Grid(head, boxes)


def _needs(cell: Cell, font: Type) -> tuple[float, float]:
    if isinstance(cell, Box):
        return cell.width, cell.width
    return min(font.least_width(cell), _LONGEST_WORD), font.block(cell).width


def _shared(
    least: list[float], full: list[float], width: float, stretch: int | None
) -> list[float]:
    spare = width - sum(full)
    if spare >= 0 and stretch is not None:
        return [w + spare * (index == stretch) for index, w in enumerate(full)]
    if spare >= 0:
        air = spare / len(full) if spare < 0.45 * width else min(spare / len(full), 9 * MM)
        return [w + air for w in full]
    # The widest columns give way first, so that short entries stay on one line.
    low, high = 0.0, width
    for _ in range(30):
        cap = (low + high) / 2
        widths = [max(a, min(b, cap)) for a, b in zip(least, full, strict=True)]
        low, high = (cap, high) if sum(widths) <= width else (low, cap)
    return [max(a, min(b, low)) for a, b in zip(least, full, strict=True)]


def _row(cells: Sequence[Cell], widths: list[float], aligns: Sequence[Align], font: Type) -> Box:
    box, x = Box(sum(widths), 0.8 * font.size, 0.33 * font.size), 0.0
    for cell, width, align, before in zip(cells, widths, aligns, ["left", *aligns], strict=False):
        room = width - 2 * _PAD
        content = cell if isinstance(cell, Box) else font.block(cell, room, align)
        # Text after a column of numbers keeps its distance.
        indent = _PAD if (before, align) == ("right", "left") else 0
        box.put(content, x + _PAD + indent + aligned(content.width, room, align))
        x += width
    return box.padded(1.9, 1.3)


def recorded_table(table: Table, width: float, system: UnitSystem) -> Grid:
    return grid(*table_texts(table, system), width, system)


def table_texts(
    table: Table, system: UnitSystem
) -> tuple[list[RichText], list[tuple[RichText, ...]], list[Align]]:
    """The heads, the rows and the alignment of each column."""
    heads, aligns, columns = [], list[Align](), []
    for index, head in enumerate(table.columns):
        cells = [row[index] for row in table.rows]
        heads.append(head_with_unit(head, system))
        has_numbers = any(len(cell) == 1 and isinstance(cell[0], Live) for cell in cells)
        aligns.append("right" if has_numbers or head.unit is not None else "left")
        columns.append(cells if head.unit is None else _bare_numbers(cells, head, system))
    return heads, list(zip(*columns, strict=True)), aligns


def head_with_unit(head: ColumnHead, system: UnitSystem) -> RichText:
    unit = str(printed_unit(read_unit(head.unit or ""), system))
    return (*head.title, f"\n[{unit}]") if unit else head.title


def _bare_numbers(cells: list[RichText], head: ColumnHead, system: UnitSystem) -> list[RichText]:
    """One count of decimal places for the column, so that its commas line up."""
    readings = {
        index: Reading.of(cell[0].value, cell[0].unit, system, head.decimals)
        for index, cell in enumerate(cells)
        if len(cell) == 1 and isinstance(cell[0], Live)
    }
    numbers = [steady(reading.value) for reading in readings.values() if reading.value]
    places = next((r.places for r in readings.values() if r.places is not None), None)
    if places is None and numbers:
        usual = default_places(max(map(abs, numbers)))
        # Small entries keep two digits, within reason.
        places = min(max(usual, default_places(min(map(abs, numbers))) - 2), usual + 2)
        while places > 0 and all(order(round(n, places - 1), n) == 0 for n in numbers):
            places -= 1

    def printed(reading: Reading) -> str:
        number = reading.at(places or 0)
        hides_it = reading.value and not number and head.decimals is None
        return format_decimal(reading.amount().number if hides_it else number)

    return [(printed(readings[i]),) if i in readings else cell for i, cell in enumerate(cells)]


def utilisation_bar(utilisation: float | None, ok: bool, width: float) -> Box:
    """The frame ends at 100 %. A failed check runs past it, which shows in black and white."""
    full, height = width / 1.2, 4.6
    box = Box(width, height + 0.5, 0)
    box.draw(Stroke(rectangle(0, 0, full, height), 0, None, WHITE))
    if utilisation is not None:
        share = max(min(utilisation, 1.2), 0)
        box.draw(Stroke(rectangle(0, 0, full * share, height), 0, None, MUTED if ok else ALERT))
    box.draw(Stroke(rectangle(0, 0, full, height), 0.4))
    return box.draw(Stroke([("m", (full, -1.2)), ("l", (full, height + 1.2))], 0.7))


def verdict(ok: bool, size: float) -> Box:
    return Type(size, bold=not ok, colour=BLACK if ok else ALERT).set(
        "erfüllt" if ok else "nicht erfüllt"
    )
