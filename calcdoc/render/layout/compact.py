"""Two compact tables: values on tab stops beside their origin, and the outcome of a position."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.maths.lines import utilisation_amount
from calcdoc.record.entries import Check
from calcdoc.record.nodes import RichText
from calcdoc.render.layout.boxes import ALERT, BLACK, MM, MUTED, RULE, SHADE, Box, rule
from calcdoc.render.layout.prose import Type
from calcdoc.render.layout.tables import SIZE, utilisation_bar, verdict
from calcdoc.render.value_tables import ValueCell
from calcdoc.units.systems import UnitSystem

_STOPS = 36
_INDENT = 6  # stops, for the origin
_TINT = (0.975, 0.975, 0.975)
_GAP = 3 * MM
_BAR = 9 * MM
_ETA = 8 * MM


@dataclass
class ValueRow:
    box: Box
    cells: list[ValueCell] = field(default_factory=list)


def value_rows(
    groups: Mapping[str, Sequence[ValueCell]], width: float, system: UnitSystem
) -> list[ValueRow]:
    """A group follows another in its row, if that saves one."""
    faint, stop = Type(7.3, system, colour=MUTED), width / _STOPS
    rows, x, indent = list[ValueRow](), width, _INDENT * stop

    def span(box: Box) -> float:
        return math.ceil((box.width + _GAP) / stop) * stop

    def breaks(boxes: Sequence[Box], x: float) -> int:
        count = 0
        for box in boxes:
            if x + box.width > width + 0.01:
                count, x = count + 1, indent
            x += span(box)
        return count

    for origin, cells in groups.items():
        label = faint.block((f"{origin}:",), indent - MM)
        boxes = [_cell(cell, width - indent, system) for cell in cells]
        start = x + span(label)
        if breaks(boxes[:1], start) or breaks(boxes, start) > breaks(boxes, indent):
            rows.append(ValueRow(Box(width)))
            x, start = 0, indent
        rows[-1].box.put(label, start - MM - label.width if x else 0)
        x = start
        for cell, box in zip(cells, boxes, strict=True):
            if x + box.width > width + 0.01:
                rows.append(ValueRow(Box(width)))
                x = indent
            rows[-1].box.put(box, x)
            rows[-1].cells.append(cell)
            x += span(box)
    for row in rows:
        row.box = row.box.padded(1.3, 1.1).backed(_TINT)
    rows[0].box = rows[0].box.padded(1.5, 0)
    rows[-1].box = rows[-1].box.padded(0, 1.5)
    return rows


def _cell(cell: ValueCell, room: float, system: UnitSystem) -> Box:
    box = Box().put(Type(SIZE, system).block(cell.value, room))
    if not cell.note:
        return box
    note = Type(7.3, system, colour=MUTED).block(cell.note, room)
    return box.append(note, 1.3 * MM) if box.width + _GAP + note.width <= room else box.below(note)


def outcome_rows(
    checks: Sequence[tuple[RichText, Check]], width: float, system: UnitSystem
) -> tuple[Box, list[Box]]:
    """The head and the rows. Many checks stand in two columns, to be read downwards."""
    columns = 2 if len(checks) > 3 else 1
    column = (width - 2 * _GAP * (columns - 1)) / columns
    count = math.ceil(len(checks) / columns)
    bold = Type(SIZE, system, bold=True)
    head, rows = Box(width), [Box(width) for _ in range(count)]
    words = max(verdict(check.ok, SIZE).width for _, check in checks)
    overrun = 0 if all(check.ok for _, check in checks) else 1.5 * MM  # a failed bar fills its box
    eta_end = column - words - overrun - _BAR - 3 * MM
    for side in range(columns):
        x = side * (column + 2 * _GAP)
        eta = bold.set("η")
        head.put(bold.set("Nachweis"), x + MM).put(eta, x + eta_end - eta.width - MM)
        for row, (title, check) in zip(rows, checks[side * count :], strict=False):
            font = Type(SIZE, system, bold=not check.ok, colour=BLACK if check.ok else ALERT)
            rating = font.set(
                "–" if check.rating is None else str(utilisation_amount(check.rating))
            )
            row.put(font.block(title, eta_end - max(_ETA, rating.width) - MM), x + MM)
            row.put(rating, x + eta_end - rating.width)
            if not check.detailing:
                row.put(utilisation_bar(check.rating, check.ok, _BAR), x + eta_end + 2 * MM)
            row.put(verdict(check.ok, SIZE), x + column - words - MM)
    head = head.padded(1.9, 1.3).backed(SHADE)
    head.draw(rule(0, width, head.ascent, 0.7)).draw(rule(0, width, -head.descent, 0.5))
    rows = [row.padded(1.4, 1) for row in rows]
    for row in rows:
        row.draw(rule(0, width, -row.descent, *((0.7, BLACK) if row is rows[-1] else (0.25, RULE))))
    return head, rows
