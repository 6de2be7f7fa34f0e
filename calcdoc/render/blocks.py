"""A section as the list of blocks that the templates print."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import ClassVar, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.maths.digits import Values
from calcdoc.record import entries
from calcdoc.record.combinations import TABLE_CAPTION
from calcdoc.record.document import Section
from calcdoc.record.entries import Entry, Named, flattened
from calcdoc.record.figures import Picture
from calcdoc.record.handing import Silent
from calcdoc.record.nodes import Live, Ref, RichText
from calcdoc.record.plain import plain
from calcdoc.render import remarks, repeats
from calcdoc.render.condensing import Gathered
from calcdoc.render.layout.boxes import MM, Box
from calcdoc.render.layout.compact import outcome_rows, value_rows
from calcdoc.render.layout.figures import figure_box
from calcdoc.render.layout.sheets import sheet_boxes
from calcdoc.render.layout.steps import Rows
from calcdoc.render.layout.tables import Grid, recorded_table
from calcdoc.render.opening import Outcome, Printed, arranged
from calcdoc.render.value_tables import value_groups
from calcdoc.units.systems import UnitSystem

_LONG_LIST = 8


@dataclass(frozen=True)
class Slot:
    """A box of our own layout, for which the page reserves room."""

    kind: ClassVar[str] = "slot"
    box: Box
    anchors: tuple[str, ...] = ()
    link: str = ""
    document: tuple[str, bytes] | None = None  # the digest and content of an inlaid PDF


@dataclass(frozen=True)
class TableBlock:
    kind: ClassVar[str] = "table"
    head: Slot
    rows: list[Slot]
    number: str = ""
    caption: RichText = ()


@dataclass(frozen=True)
class FigureBlock:
    kind: ClassVar[str] = "figure"
    number: str
    caption: RichText
    slot: Slot | None = None
    picture: Picture | None = None
    width: float = 0  # of the picture, in millimetres


@dataclass(frozen=True)
class TextBlock:
    """`kind` is heading, subheading, pass, bullets, or the role of a paragraph."""

    kind: str
    text: RichText = ()
    items: tuple[RichText, ...] = ()

    @property
    def names_governing(self) -> bool:
        return self.kind == "text" and plain(self.text).startswith("Maßgebend")


Block: TypeAlias = Slot | TableBlock | FigureBlock | TextBlock


def table_block(grid: Grid, links: Iterable[str] = ()) -> TableBlock:
    targets = list(links) or [""] * len(grid.rows)
    rows = [Slot(box, link=link) for box, link in zip(grid.rows, targets, strict=True)]
    return TableBlock(Slot(grid.head), rows)


class SectionBlocks:
    """`width` and `height` are those of the page's text area, in points."""

    def __init__(
        self,
        section: Section,
        width: float,
        height: float,
        system: UnitSystem,
        *,
        full: bool = False,
    ) -> None:
        self._section, self._width, self._height, self._system = section, width, height, system
        self._values, self._full = Values.of(section, system), full
        self._rows = Rows(self._values, width, section.key)
        self._counts: Counter[str] = Counter()
        self._unlisted = {e.id for e in section.all(entries.Named) if not entries.is_listed(e)}

    def __iter__(self) -> Iterator[Block]:
        """An empty slot hands its anchors on, lest a heading stay alone with it on a page."""
        waiting: tuple[str, ...] = ()
        for block in self._all():
            if isinstance(block, Slot):
                waiting += block.anchors
                if not block.box.items:
                    continue
                block, waiting = replace(block, anchors=waiting), ()
            yield block
        if waiting:
            yield Slot(Box(), waiting)

    def _all(self) -> Iterator[Block]:
        for entry in arranged(self._section, self._width, self._system, full=self._full):
            try:
                yield from self._blocks(entry)
            except RenderError as error:
                raise RenderError(f"{_name(entry, self._counts)}: {error}") from None

    def _number(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self._section.key}/{self._counts[kind]}"

    def _blocks(self, entry: Printed) -> Iterator[Block]:
        match entry:
            case Outcome(checks):
                head, rows = outcome_rows(checks, self._width, self._system)
                yield TableBlock(Slot(head), list(map(Slot, rows)))
            case Gathered():
                yield from self._gathered(entry)
            case entries.Heading(text, level):
                yield TextBlock("heading" if level == 1 else "subheading", text)
            case entries.Paragraph(text, role):
                yield TextBlock(role, text)
            case entries.Bullets(items):
                yield TextBlock("bullets", items=items)
            case entries.Material() | entries.Analysis() | Silent():
                return  # shown in the Vorbemerkungen, or by the tables and figures beside them
            case entries.Solved(listed=False) | entries.Step(listed=False):
                return
            case entries.Table(caption) if caption == (TABLE_CAPTION,):
                yield self._table(_in_two_columns(entry))
            case entries.Table():
                yield self._table(entry)
            case entries.Figure():
                number = self._number("figure")
                box = figure_box(entry, self._width, self._system)
                yield FigureBlock(number, entry.caption, Slot(box))
            case entries.Image(caption, picture, width):
                tallest = 0.8 * self._height / MM * picture.width / picture.height
                size = width or min(picture.width, self._width / MM, tallest)
                yield FigureBlock(self._number("figure"), caption, picture=picture, width=size)
            case entries.Enclosure():
                document = (hashlib.sha256(entry.pdf).hexdigest()[:16], entry.pdf)
                for box in sheet_boxes(entry, document[0], self._width, self._height):
                    yield FigureBlock("", (), Slot(box, document=document))
            case entries.Repeat():
                yield from self._repeat(entry)
            case _:
                link = entry.origin if isinstance(entry, entries.Carried) else ""
                for index, box in enumerate(self._rows.boxes(entry)):
                    yield Slot(box, () if index else _ids([entry]), link)

    def _gathered(self, table: Gathered) -> Iterator[Slot]:
        """What is left out is found where its results are."""
        if not table.tabled:
            yield Slot(Box(), _ids(table.entries))
            return
        groups = value_groups(table, self._values)
        tabled = {cell.id for cells in groups.values() for cell in cells}
        left_out = tuple(id for id in _ids(table.entries) if id not in tabled)
        for row in value_rows(groups, self._width, self._system):
            anchors = (*left_out, *(cell.id for cell in row.cells if cell.id))
            yield Slot(row.box, anchors, next((c.origin for c in row.cells if c.origin), ""))
            left_out = ()

    def _table(self, table: entries.Table) -> TableBlock:
        number = self._number("table") if table.caption else ""
        block = table_block(recorded_table(table, self._width, self._system))
        # A solver's result without a row of its own is found where a table shows it.
        rows = [
            Slot(slot.box, tuple(id for id in _shown(row) if id in self._unlisted))
            for slot, row in zip(block.rows, table.rows, strict=True)
        ]
        return TableBlock(block.head, rows, number, table.caption)

    def _repeat(self, repeat: entries.Repeat) -> Iterator[Block]:
        for index in repeats.passes_in_full(repeat):
            one = repeat.passes[index]
            yield TextBlock("pass", (*repeat.title, f", Zeile {index + 1}: {one.label}"))
            for entry in remarks.printed(one.entries):
                yield from self._blocks(entry)
        for table in repeats.summary_tables(repeat):
            block = self._table(table)
            # An anchor's first place counts, so passes printed in full keep theirs.
            block.rows[:] = [
                Slot(slot.box, _ids(one.entries))
                for slot, one in zip(block.rows, repeat.passes, strict=True)
            ]
            yield block


def _in_two_columns(table: entries.Table) -> entries.Table:
    """A long, narrow list, to be read downwards."""
    if len(table.rows) < _LONG_LIST:
        return table
    half, blank = (len(table.rows) + 1) // 2, ((),) * len(table.columns)
    pairs = zip_longest(table.rows[:half], table.rows[half:], fillvalue=blank)
    return entries.Table(table.caption, table.columns * 2, tuple(a + b for a, b in pairs))


def _ids(listed: Iterable[Entry]) -> tuple[str, ...]:
    return tuple(e.id for e in flattened(listed) if isinstance(e, Named | entries.Check))


def _shown(row: Iterable[RichText]) -> list[str]:
    spans = (span for cell in row for span in cell if isinstance(span, Live))
    return [span.expr.id for span in spans if isinstance(span.expr, Ref)]


def _name(entry: Printed, counts: Counter[str]) -> str:
    if isinstance(entry, Named | entries.Check | entries.Decision):
        return entry.id.partition(":")[2]
    kind = type(entry).__name__.lower()
    return f"figure {counts['figure']}" if kind == "figure" else kind
