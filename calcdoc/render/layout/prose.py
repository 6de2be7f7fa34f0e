"""Wrapping text that holds symbols and values, for descriptions, cells and labels."""

import re
from collections.abc import Iterator
from dataclasses import field
from functools import lru_cache
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.fonts.office import Family, text_family
from calcdoc.maths.digits import live_digits
from calcdoc.record.nodes import Live, RichText, Symbol
from calcdoc.record.symbols import parse_symbol
from calcdoc.render.layout.boxes import BLACK, Box, Colour, beside, glyphs
from calcdoc.render.layout.formula import symbol_box
from calcdoc.units.systems import UnitSystem

Align: TypeAlias = Literal["left", "centre", "right"]
_SHARE: dict[Align, float] = {"left": 0, "centre": 0.5, "right": 1}
_BREAKS = re.compile(r"(\n| +|(?<=[^\W\d]-)(?=[^\W\d]))")
_LEADING = 1.17


def aligned(width: float, room: float, align: Align) -> float:
    return (room - width) * _SHARE[align]


@dataclass(frozen=True)
class Type:
    """How text is set."""

    size: float
    system: UnitSystem = "written"
    bold: bool = False
    colour: Colour = BLACK
    family: Family = field(default_factory=text_family)

    def set(self, text: str) -> Box:
        style = self.family.bold if self.bold else self.family.regular
        return glyphs(text, self.size, style, self.colour)

    def _words(self, text: RichText) -> Iterator[tuple[str, list[str | Box]]]:
        """Unbreakable words, each with the separator before it."""
        separator, word = "", list[str | Box]()
        for span in text:
            if isinstance(span, Symbol):
                word.append(symbol_box(parse_symbol(span.text), self.size, self.bold, self.colour))
            elif isinstance(span, Live):
                word.append(self.set(live_digits(span, self.system)))
            else:
                for index, token in enumerate(_BREAKS.split(span)):
                    if index % 2:
                        yield separator, word
                        separator, word = token[:1], []
                    elif token:
                        word.append(token)
        yield separator, word

    def _box(self, word: list[str | Box]) -> Box:
        return beside(self.set(part) if isinstance(part, str) else part for part in word)

    def _width(self, word: list[str | Box]) -> float:
        width = 0.0
        for part in word:
            width += (self.set(part) if isinstance(part, str) else part).width
        return width

    # The same descriptions and cells recur, within a report and from one build to the next.
    @lru_cache(maxsize=8192)  # noqa: B019
    def least_width(self, text: RichText) -> float:
        return max(self._width(word) for _, word in self._words(text))

    @lru_cache(maxsize=8192)  # noqa: B019
    def lines(self, text: RichText, width: float = float("inf")) -> list[Box]:
        """They are shared, so place them but do not change them."""
        lines: list[list[str | Box]] = [[]]
        used, blank = 0.0, self.set(" ").width
        for separator, word in self._words(text):
            size = self._width(word)
            space = blank if separator == " " and lines[-1] else 0
            if separator == "\n" or (lines[-1] and used + space + size > width + 0.01):
                lines.append([])
                used = space = 0
            if size > width + 0.01:
                *full, word = self._split(word, width)
                lines[-1:] = [*full, []]
                size = self._width(word)
            lines[-1] += [" ", *word] if space else word
            used += space + size
        return [self._box(_merged(line) or [""]) for line in lines]

    def _split(self, word: list[str | Box], width: float) -> list[list[str | Box]]:
        """Cut a word that no line can hold. A number or a symbol is never cut."""
        pieces: list[list[str | Box]] = [[]]
        used = 0.0
        for part in (p for item in word for p in (item if isinstance(item, str) else [item])):
            size = self._width([part])
            if size > width:
                raise RenderError("A value or a symbol is too wide for its place.")
            if used + size > width:
                pieces.append([])
                used = 0
            pieces[-1].append(part)
            used += size
        return pieces

    def block(self, text: RichText, width: float = float("inf"), align: Align = "left") -> Box:
        """Wrapped text, as wide as its longest line. Its baseline is the first line's."""
        lines = self.lines(text, width)
        box, longest = Box(), max(line.width for line in lines)
        for index, line in enumerate(lines):
            box.put(line, aligned(line.width, longest, align), -index * _LEADING * self.size)
        return box


def _merged(parts: list[str | Box]) -> list[str | Box]:
    """Neighbouring words become one run, which keeps phrases searchable."""
    merged: list[str | Box] = []
    for part in parts:
        if isinstance(part, str) and merged and isinstance(merged[-1], str):
            merged[-1] += part
        else:
            merged.append(part)
    return merged
