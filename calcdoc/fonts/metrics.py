"""The report's fonts and their metrics. They are matplotlib's or the office's, not the system's."""

import io
import unicodedata
from collections.abc import Iterable
from functools import cache, cached_property
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

from calcdoc.errors import RenderError
from calcdoc.fonts import FONT_FILES, Style, font_path
from calcdoc.fonts.office import office_file
from calcdoc.units.numbers import SUPERSCRIPTS

# STIX lacks most raised digits, so all of them are made from the ordinary ones.
_RAISED = {raised: plain.replace("-", "−") for plain, raised in SUPERSCRIPTS.items()}
RAISED_SCALE, RAISED_SHIFT = 0.68, 0.34
_INVISIBLE = str.maketrans("\t\u00a0\u202f\u2009", "    ", "\u00ad\u200b\r")


class Glyph(NamedTuple):
    """An outline of the font, and how it is placed. Lengths are fractions of the font size."""

    name: str
    scale: float
    shift: float
    advance: float


class Face:
    def __init__(self, style: Style) -> None:
        file = font_path(style) if style in FONT_FILES else io.BytesIO(office_file(style))
        self.font = TTFont(file, lazy=True)
        self.em: int = self.font["head"].unitsPerEm
        self._names: dict[int, str] = self.font.getBestCmap()
        self._glyphs: dict[str, Glyph] = {}

    def has(self, character: str) -> bool:
        code = ord(_RAISED.get(character, character))
        return code in self._names and 0x20 <= code <= 0xFFFF

    def glyph(self, character: str) -> Glyph:
        if character not in self._glyphs:
            name = self._names[ord(_RAISED.get(character, character))]
            scale, shift = (RAISED_SCALE, RAISED_SHIFT) if character in _RAISED else (1, 0)
            advance = self.font["hmtx"][name][0] * scale / self.em
            self._glyphs[character] = Glyph(name, scale, shift, advance)
        return self._glyphs[character]

    def advances(self, characters: Iterable[str]) -> list[int]:
        """In the font's own units."""
        return [round(self.glyph(character).advance * self.em) for character in characters]

    @cached_property
    def outlines(self) -> Any:
        return self.font["glyf"]

    def overhangs(self, character: str) -> tuple[float, float]:
        """How far a slanted letter reaches past its left and its right edge."""
        glyph = self.glyph(character)
        outline = self.outlines[glyph.name]
        if not outline.numberOfContours:
            return 0, 0
        return max(-outline.xMin / self.em, 0), max(outline.xMax / self.em - glyph.advance, 0)


@cache
def face(style: Style) -> Face:
    return Face(style)


def normalised(text: str) -> str:
    """With the characters that are set: accents joined, and all spaces alike."""
    return unicodedata.normalize("NFC", text).translate(_INVISIBLE)


def style_for(character: str, style: Style, context: str) -> Style:
    """The first font that has the character."""
    for candidate in (style, style.rpartition("-")[2], "regular", "fallback"):
        if face(candidate).has(character):
            return candidate
    at = context.index(character)
    excerpt = context[max(at - 30, 0) : at + 30]
    raise RenderError(
        f"No font of the report has the character U+{ord(character):04X} in {excerpt!r}."
    )
