"""Any font's outlines as TrueType has them, which is the kind that PDF/A validators all know."""

import io
from functools import lru_cache
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from calcdoc.errors import RenderError


def truetype_outline(font: Any, name: str, scale: float = 1, shift: float = 0) -> Any:
    """`shift` raises it, by a fraction of the font size."""
    em, pen = font["head"].unitsPerEm, TTGlyphPen(None)
    try:
        originals = font.getGlyphSet()
        recording = DecomposingRecordingPen(originals)
        originals[name].draw(recording)
    except Exception:  # fontTools lets through whatever its parsers raise
        raise RenderError(f"The font's glyph '{name}' is damaged.") from None
    # An OTF file has cubic curves, which run the other way round.
    target = pen if "glyf" in font else Cu2QuPen(pen, em / 1000, reverse_direction=True)
    recording.replay(TransformPen(target, (scale, 0, 0, scale, 0, shift * em)))
    return pen.glyph()


@lru_cache(maxsize=4)
def as_truetype(data: bytes) -> bytes:
    """The same font, with its metrics and kerning."""
    font = TTFont(io.BytesIO(data), recalcTimestamp=False)
    if "glyf" in font:
        return data
    outlines = {name: truetype_outline(font, name) for name in font.getGlyphOrder()}
    for tag in {"CFF ", "VORG", "maxp"} & set(font.keys()):
        del font[tag]
    font.sfntVersion = "\0\1\0\0"
    builder, buffer = FontBuilder(font=font), io.BytesIO()
    builder.isTTF = True
    builder.setupMaxp()
    builder.setupGlyf(outlines)
    for name, outline in outlines.items():
        font["hmtx"][name] = font["hmtx"][name][0], getattr(outline, "xMin", 0)
    font["head"].glyphDataFormat = 0
    font.save(buffer)
    return buffer.getvalue()
