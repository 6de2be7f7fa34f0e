"""A TrueType font of only the glyphs that are used."""

import hashlib
import io
import re
from functools import cache, lru_cache
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from calcdoc.fonts import Style
from calcdoc.fonts.metrics import face
from calcdoc.fonts.truetype import truetype_outline


@cache
def outline(style: Style, character: str) -> Any:
    """Kept, so that it can be drawn while the process has nothing else to do."""
    source = face(style)
    glyph = source.glyph(character)
    return truetype_outline(source.font, glyph.name, glyph.scale, glyph.shift)


@lru_cache(maxsize=16)
def subset(style: Style, characters: str) -> tuple[str, bytes]:
    """Its name, and the font."""
    source = face(style)
    digest = hashlib.sha256(characters.encode()).digest()
    tag = "".join(chr(ord("A") + byte % 26) for byte in digest[:6])
    own_name = re.sub(r"[^A-Za-z0-9-]", "", source.font["name"].getDebugName(6) or "")
    name = f"{tag}+{own_name or 'Font'}"
    names = [f"uni{ord(character):04X}" for character in characters]
    outlines = {".notdef": TTGlyphPen(None).glyph()}
    outlines |= {n: outline(style, c) for n, c in zip(names, characters, strict=True)}
    builder = FontBuilder(source.em, isTTF=True)
    builder.setupGlyphOrder(list(outlines))
    builder.setupCharacterMap(dict(zip(map(ord, characters), names, strict=True)))
    builder.setupGlyf(outlines)
    bearings = [getattr(drawn, "xMin", 0) for drawn in outlines.values()]
    metrics = zip([0, *source.advances(characters)], bearings, strict=True)
    builder.setupHorizontalMetrics(dict(zip(outlines, metrics, strict=True)))
    builder.setupHorizontalHeader(ascent=source.em, descent=-source.em // 4)
    notice = source.font["name"].getDebugName(0) or ""
    builder.setupNameTable({"copyright": notice, "psName": name[7:]}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    builder.updateHead(created=source.font["head"].created, modified=source.font["head"].modified)
    builder.font.recalcTimestamp = False
    buffer = io.BytesIO()
    builder.save(buffer)
    return name, buffer.getvalue()
