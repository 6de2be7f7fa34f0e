"""Laying out a page's head and foot once for all pages on which they are the same.

WeasyPrint does it for each page, which is a quarter of its work. Two of its functions are given
a memory here; a test compares the result with its own.
"""

import contextlib
from collections.abc import Iterator
from typing import Any

from calcdoc.render.pdf.loading import weasyprint

_pages = weasyprint.layout.page
_compute_styles, _lay_out = _pages.set_page_type_computed_styles, _pages.margin_box_content_layout


@contextlib.contextmanager
def sharing_frames() -> Iterator[None]:
    """For the layout of one document."""
    memory = _Memory()
    _pages.set_page_type_computed_styles = memory.compute_styles
    _pages.margin_box_content_layout = memory.lay_out
    try:
        yield
    finally:
        _pages.set_page_type_computed_styles = _compute_styles
        _pages.margin_box_content_layout = _lay_out


class _Memory:
    def __init__(self) -> None:
        self._styles: list[tuple[Any, Any]] = []  # the declarations of a page, and its type
        self._boxes: dict[object, Any] = {}

    def compute_styles(self, page_type: Any, html: Any, style_for: Any) -> None:
        """A page with the declarations of an earlier one gets that one's styles."""
        _compute_styles(page_type, html, style_for)
        cascaded, computed = style_for.get_cascaded_styles(), style_for.get_computed_styles()
        declared = {area: style for (_, area), style in cascaded.items()}
        cascaded.clear()  # or each page would search those of all before it
        for same, earlier in self._styles:
            if same == declared:
                computed.update({(page_type, area): computed[earlier, area] for area in declared})
                return
        self._styles.append((declared, page_type))

    def lay_out(self, context: Any, page: Any, box: Any) -> Any:
        """By now, a margin box has its place and size, and the text of its counters."""
        place = box.position_x, box.position_y, box.width, box.height
        content = tuple(
            (inner.element, inner.element_tag, len(inner.children), getattr(inner, "text", None))
            for inner in box.descendants()
        )
        key = id(box.style), place, content  # the box that is kept holds its style
        if key not in self._boxes:
            self._boxes[key] = _lay_out(context, page, box)
        return self._boxes[key]
