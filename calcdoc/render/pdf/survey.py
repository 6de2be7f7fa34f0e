"""Reading the boxes of a page that WeasyPrint has laid out."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

from calcdoc.errors import RenderError
from calcdoc.render.pdf.pages import MARK, Page, Rectangle

_POINTS_PER_PIXEL = 0.75
_SLACK = 0.6  # pixels


def surveyed(page: Any) -> Page:
    k, top = _POINTS_PER_PIXEL, page.height * _POINTS_PER_PIXEL

    def on_paper(x_0: float, y_0: float, x_1: float, y_1: float) -> Rectangle:
        return x_0 * k, top - y_1 * k, x_1 * k, top - y_0 * k

    marked: dict[str, Rectangle] = {}
    _find_marks(page._page_box, marked, None)
    return Page(
        top,
        (page._page_box.width * k, page._page_box.height * k),
        {name: on_paper(*corners) for name, corners in marked.items()},
        [(unquote(target), on_paper(*corners)) for _, target, corners, _ in page.links],
        [(level, label, top - y * k) for level, label, (_, y), _ in page.bookmarks],
    )


def _find_marks(box: Any, found: dict[str, Rectangle], matrix: Any) -> None:
    """An element's outermost box counts."""
    if own := box.transformation_matrix:
        matrix = own @ matrix if matrix else own
    name = None if box.element is None else box.element.get(MARK)
    if name and name not in found:
        x, y, width, height = box.hit_area()
        start, end = (x, y), (x + width, y + height)
        if matrix:
            start, end = matrix.transform_point(*start), matrix.transform_point(*end)
        found[name] = (*start, *end)
    for child in box.all_children():
        _find_marks(child, found, matrix)


def font_families(page: Any) -> set[tuple[str, ...]]:
    return {tuple(box.style["font_family"]) for box in _content(page._page_box)}


def refuse_overflow(page: Any, page_number: str) -> None:
    for area in page._page_box.children:
        # A margin box is its own limit; the document has the page's frame.
        frame = area if hasattr(area, "at_keyword") else page._page_box
        left, top = frame.border_box_x(), frame.border_box_y()
        right, bottom = left + frame.border_width(), top + frame.border_height()
        for box in _content(area):
            x, y = box.border_box_x(), box.border_box_y()
            beyond = x + box.border_width() - right, y + box.border_height() - bottom
            if max(left - x, top - y, *beyond) > _SLACK:
                text = getattr(box, "text", "")
                what = f"The text {text[:60]!r}" if text else "A step, table or figure"
                raise RenderError(f"{what} does not fit on page {page_number}.")


def _content(root: Any) -> Iterator[Any]:
    """Text, images and slots: the boxes that hold no others."""
    pending = [root]
    while pending:
        box = pending.pop()
        if children := list(box.all_children()):
            pending += reversed(children)
        elif hasattr(box, "height"):
            yield box
