"""Boxes of glyphs and strokes. A box's origin is the left end of its baseline; y is up."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.fonts import Style
from calcdoc.fonts.metrics import face, normalised, style_for

MM = 72 / 25.4

Colour: TypeAlias = tuple[float, float, float]
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (1, 1, 1)
MUTED: Colour = (0.33, 0.33, 0.33)
RULE: Colour = (0.72, 0.72, 0.72)
SHADE: Colour = (0.94, 0.94, 0.94)
ALERT: Colour = (0.68, 0.06, 0.06)

XY: TypeAlias = tuple[float, float]
Segment: TypeAlias = tuple[Literal["m", "l", "c", "h"], Sequence[float]]


class Run(NamedTuple):
    text: str
    style: Style
    size: float
    colour: Colour = BLACK
    stretch: XY = (1, 1)
    hidden: bool = False  # for searching and copying what is drawn as a stroke


class Stroke(NamedTuple):
    """A path in PDF's own operators. With `clip`, it is drawn inside that path only."""

    path: Sequence[Segment]
    width: float = 0.5
    colour: Colour | None = BLACK
    fill: Colour | None = None
    dashes: tuple[float, ...] = ()
    clip: Sequence[Segment] = ()


class Inlay(NamedTuple):
    """A page of the PDF with this digest, scaled, with its lower left corner at the origin."""

    document: str
    page: int
    scale: float


class Turned(NamedTuple):
    box: Box
    degrees: float


@dataclass
class Box:
    width: float = 0
    ascent: float = 0
    descent: float = 0
    items: list[tuple[float, float, Box | Run | Stroke | Turned | Inlay]] = field(
        default_factory=list
    )

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def put(self, box: Box, x: float = 0, y: float = 0) -> Box:
        """Place a box, and grow to hold it."""
        self.items.append((x, y, box))
        # Comparisons, since this runs for every word and `max` takes several times as long.
        if (right := x + box.width) > self.width:
            self.width = right
        if (top := y + box.ascent) > self.ascent:
            self.ascent = top
        if (depth := box.descent - y) > self.descent:
            self.descent = depth
        return self

    def append(self, box: Box, gap: float = 0, y: float = 0) -> Box:
        return self.put(box, self.width + gap, y)

    def below(self, box: Box, gap: float = 0, x: float = 0) -> Box:
        """Place a box under what is there. The first one gives its baseline."""
        return self.put(box, x, -(self.descent + gap + box.ascent) if self.items else 0)

    def draw(self, stroke: Stroke) -> Box:
        self.items.append((0, 0, stroke))
        return self

    def padded(self, top: float, bottom: float) -> Box:
        return Box(self.width, self.ascent + top, self.descent + bottom, list(self.items))

    def backed(self, colour: Colour) -> Box:
        ground = Stroke(rectangle(0, -self.descent, self.width, self.height), 0, None, colour)
        return Box(self.width, self.ascent, self.descent, [(0, 0, ground), *self.items])


def runs(box: Box) -> list[str]:
    """The pieces of text in a box."""
    texts = []
    for _, _, item in box.items:
        if type(item) is Run:
            texts.append(item.text)
        elif type(item) is Box:
            texts += runs(item)
        elif type(item) is Turned:
            texts += runs(item.box)
    return texts


def beside(boxes: Iterable[Box]) -> Box:
    line = Box()
    for box in boxes:
        line.put(box, line.width)
    return line


def stacked(boxes: Iterable[Box], gap: float = 0) -> Box:
    column = Box()
    for box in boxes:
        column.below(box, gap)
    return column


def polyline(points: Iterable[XY], *, closed: bool = False) -> list[Segment]:
    path: list[Segment] = [("l" if i else "m", point) for i, point in enumerate(points)]
    return [*path, ("h", ())] if closed else path


def rectangle(x: float, y: float, width: float, height: float) -> list[Segment]:
    corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
    return polyline(corners, closed=True)


def rule(x_0: float, x_1: float, y: float, width: float = 0.4, colour: Colour = BLACK) -> Stroke:
    return Stroke(polyline([(x_0, y), (x_1, y)]), width, colour)


def _by_font(text: str, style: Style) -> list[tuple[Style, str]]:
    if text and all(map(face(style).has, text)):
        return [(style, text)]
    groups = groupby(text, lambda character: style_for(character, style, text))
    return [(found, "".join(group)) for found, group in groups]


@lru_cache(maxsize=16384)
def glyphs(text: str, size: float, style: Style = "regular", colour: Colour = BLACK) -> Box:
    """One line of text. The box is shared, so place it but do not change it."""
    text = normalised(text)
    box = Box(0, 0.74 * size, 0.23 * size)
    for found, run in _by_font(text, style):
        box.items.append((box.width, 0, Run(run, found, size, colour)))
        box.width += size * sum([glyph.advance for glyph in map(face(found).glyph, run)])
    return box
