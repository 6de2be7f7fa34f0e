"""What WeasyPrint is asked and what it answers, as plain data. Lengths are PDF points."""

from pathlib import Path
from typing import NamedTuple, TypeAlias

Rectangle: TypeAlias = tuple[float, float, float, float]  # left, bottom, right, top
# Attributes of the HTML. With an id or a style, no two elements would share their computed style.
MARK = "data-mark"  # names an element whose place is wanted
HEIGHT = "data-height"  # of a slot


class Job(NamedTuple):
    key: str
    html: str
    templates: Path | None  # the office's folder
    edition: str  # changes with any template or style sheet


class Page(NamedTuple):
    top: float
    text_area: tuple[float, float]
    elements: dict[str, Rectangle]  # by their marks
    links: list[tuple[str, Rectangle]]
    bookmarks: list[tuple[int, str, float]]  # level, label, y


class Pages(NamedTuple):
    """The PDF has neither links nor bookmarks: they are added when the parts are merged."""

    pdf: bytes
    pages: list[Page]
