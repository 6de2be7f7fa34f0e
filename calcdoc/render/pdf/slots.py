"""The room that a template reserves for our own boxes."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from calcdoc.render.blocks import Slot
from calcdoc.render.pdf.pages import HEIGHT, MARK, Rectangle

_TALLEST_STACK = 200  # points; a page may have to break within a taller one


class Slots:
    def __init__(self) -> None:
        self.named: dict[str, Slot] = {}
        self._stacks: dict[str, dict[str, float]] = {}  # the heights of the slots in an element

    def place(self, *slots: Slot) -> Markup:
        """Slots that are placed together stay together. One element for all is laid out sooner."""
        heights = [round(slot.box.height, 2) for slot in slots]
        if len(slots) != 1 and not 0 < sum(heights) <= _TALLEST_STACK:
            return Markup("").join(map(self.place, slots))
        names = [f"slot{len(self.named) + index}" for index in range(len(slots))]
        self.named.update(zip(names, slots, strict=True))
        self._stacks[names[0]] = dict(zip(names, heights, strict=True))
        return Markup(f'<div {MARK}="{names[0]}" {HEIGHT}="{sum(heights):.2f}" class="slot"></div>')

    def unstacked(self, elements: Mapping[str, Rectangle]) -> Iterator[tuple[str, Rectangle]]:
        """The places of a page's elements, with one for each slot."""
        for element, (left, bottom, right, top) in elements.items():
            *upper, last = stack = self._stacks.get(element, {element: 0})
            for name in upper:
                yield name, (left, top - stack[name], right, top)
                top -= stack[name]
            yield last, (left, bottom, right, top)
