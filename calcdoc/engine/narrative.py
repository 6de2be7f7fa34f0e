"""The parts of a position that calculate nothing: headings, text, tables and figures."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Literal, Protocol, TypeAlias, runtime_checkable

from calcdoc.classes import dataclass
from calcdoc.engine import pictures
from calcdoc.engine.expr import Value
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.text import Insert, Text, TextLike, filled, live, places, rich
from calcdoc.errors import CalcError, Context
from calcdoc.record import entries
from calcdoc.record.figures import Panel
from calcdoc.record.nodes import RichText
from calcdoc.record.plain import plain
from calcdoc.units.quantity import Unit
from calcdoc.units.reading import as_unit

Cell: TypeAlias = Insert | None
Locate: TypeAlias = Callable[[str | os.PathLike[str]], Path]


@dataclass(frozen=True)
class Column:
    """A table column whose head names the unit of its values."""

    title: TextLike
    unit: Unit | str | None = None
    decimals: int | None = None


@runtime_checkable
class Drawable(Protocol):
    def panel(self) -> Panel: ...


@dataclass(slots=True)
class _Naming:
    """Says in an error which step of which position it belongs to."""

    label: str
    what: str
    input: str = ""
    about: TextLike = ""

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, CalcError):
            self.name(error)

    def name(self, error: CalcError) -> None:
        """For the calls that are too frequent for a `with`."""
        about = plain(rich(self.about)) if self.about else ""
        error._concerning(self.input)._within(Context(self.label, self.what, about))


class Narrative:
    """In `text`, `note`, `chosen` and `not_checked`, keyword values make the text a template."""

    def __init__(self, ledger: Ledger, label: str, locate: Locate) -> None:
        self._ledger, self._label, self._locate = ledger, label, locate

    def _naming(self, what: str, *, input: str = "", about: TextLike = "") -> _Naming:
        return _Naming(self._label, what, input, about)

    def heading(self, text: TextLike, *, level: Literal[1, 2] = 1) -> None:
        if level not in (1, 2):
            raise CalcError("A heading has level 1 or 2.")
        self._ledger.add(entries.Heading(rich(text), level))

    def text(self, text: TextLike, /, **values: Insert) -> None:
        self._ledger.add(entries.Paragraph(filled(text, values)))

    def note(self, text: TextLike, /, **values: Insert) -> None:
        """A remark that the reader must not miss."""
        self._ledger.add(entries.Paragraph(filled(text, values), "note"))

    def chosen(self, text: TextLike, /, **values: Insert) -> None:
        """The boxed "gewählt: ..." that ends a position."""
        self._ledger.add(entries.Paragraph(filled(text, values), "chosen"))

    def not_checked(self, text: TextLike, /, **values: Insert) -> None:
        """What this calculation leaves out. The overview of checks repeats it."""
        self._ledger.add(entries.Paragraph(filled(text, values), "not_checked"))

    def bullets(self, items: Iterable[TextLike] | TextLike) -> None:
        listed = [items] if isinstance(items, str | Text) else items
        self._ledger.add(entries.Bullets(tuple(map(rich, listed))))

    def material(self, name: str, use: str, *properties: Value) -> None:
        """Enter a material in the list that the Vorbemerkungen print."""
        text = Text("")
        for index, value in enumerate(properties):
            text += Text("; {value:eq}" if index else "{value:eq}", value=value)
        self._ledger.add(entries.Material(str(name), str(use), text.spans))

    def table(
        self,
        columns: Sequence[Column | TextLike],
        rows: Iterable[Sequence[Cell]],
        caption: TextLike = "",
    ) -> None:
        heads = [column if isinstance(column, Column) else Column(column) for column in columns]
        with self._naming("table"):
            table = entries.Table(
                rich(caption), tuple(map(_head, heads)), tuple(_row(heads, row) for row in rows)
            )
        self._ledger.add(table)

    def figure(
        self,
        content: Drawable | Sequence[Drawable] | pictures.MatplotlibFigure | str | os.PathLike[str],
        caption: TextLike = "",
        *,
        height: float = 65,
        width: float | None = None,
    ) -> None:
        """Drawings and charts side by side, a matplotlib figure, or a PNG, JPEG or SVG file.

        `height` limits drawings and `width` sets that of an image, both in millimetres.
        A relative path starts at the project file.
        """
        with self._naming("figure"):
            if not (10 <= height <= 220 and (width is None or 5 <= width < math.inf)):
                raise CalcError("A figure is 10 to 220 mm high and at least 5 mm wide.")
            if isinstance(content, str | os.PathLike):
                picture = pictures.from_file(self._locate(content))
            elif isinstance(content, pictures.MatplotlibFigure):
                picture = pictures.from_matplotlib(content)
            else:
                panels = content if isinstance(content, Sequence) else [content]
                drawn = tuple(panel.panel() for panel in panels if isinstance(panel, Drawable))
                if not drawn or len(drawn) < len(panels):
                    raise CalcError("Expected a Drawing, a Chart, a matplotlib figure or a file.")
                self._ledger.add(entries.Figure(rich(caption), drawn, float(height)))
                return
        self._ledger.add(entries.Image(rich(caption), picture, width and float(width)))

    def enclose(self, path: str | os.PathLike[str], pages: Sequence[int] | None = None) -> None:
        """Place the pages of another program's PDF here: all, or those listed, counted from 1."""
        from calcdoc.engine.enclosures import enclosure

        with self._naming("enclosed pages"):
            entry = enclosure(self._locate(path), pages)
        self.not_checked(f"Die Seiten aus {entry.name} sind übernommen und nicht nachgerechnet.")
        self._ledger.add(entry)


def _head(column: Column) -> entries.ColumnHead:
    unit = None if column.unit is None else as_unit(column.unit).spelling
    return entries.ColumnHead(rich(column.title), unit, places(column.decimals))


def _row(columns: Sequence[Column], cells: Sequence[Cell]) -> tuple[RichText, ...]:
    if len(cells) != len(columns):
        raise CalcError(f"A row has {len(cells)} cells, but there are {len(columns)} columns.")

    def content(column: Column, cell: Cell) -> RichText:
        if cell is None or isinstance(cell, str | Text):
            return rich(cell)
        return (live(cell, None if column.unit is None else as_unit(column.unit), column.decimals),)

    return tuple(map(content, columns, cells))
