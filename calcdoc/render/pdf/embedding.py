"""Embedding the glyphs that our own boxes use, as a font whose codes are UTF-16."""

import hashlib
import io
import re
from collections.abc import Collection, Iterable
from functools import cache, lru_cache
from typing import Any

import pikepdf
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pikepdf import Dictionary, Name

from calcdoc.fonts import Style
from calcdoc.fonts.metrics import Face, face
from calcdoc.fonts.truetype import truetype_outline

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


def embedded_font(pdf: pikepdf.Pdf, style: Style, used: Collection[str]) -> pikepdf.Object:
    source, characters = face(style), sorted(used)
    digest = hashlib.sha256("".join(characters).encode()).digest()
    tag = "".join(chr(ord("A") + byte % 26) for byte in digest[:6])
    own_name = re.sub(r"[^A-Za-z0-9-]", "", source.font["name"].getDebugName(6) or "")
    name = f"{tag}+{own_name or 'Font'}"
    advances = _advances(source, characters)
    program = _font_program(style, name, "".join(characters))
    glyph_ids = bytearray(2 * (ord(characters[-1]) + 1))
    for index, character in enumerate(characters, 1):
        glyph_ids[2 * ord(character) : 2 * ord(character) + 2] = index.to_bytes(2, "big")
    head, per_mille = source.font["head"], 1000 / source.em
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=Name(f"/{name}"),
        Flags=4,
        FontBBox=[round(v * per_mille) for v in (head.xMin, head.yMin, head.xMax, head.yMax)],
        ItalicAngle=round(source.font["post"].italicAngle),
        Ascent=760,
        Descent=-230,
        CapHeight=660,
        StemV=80,
        FontFile2=pdf.make_stream(program, Length1=len(program)),
    )
    widths = [(ord(c), [round(a * per_mille)]) for c, a in zip(characters, advances, strict=True)]
    glyph_font = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=Name(f"/{name}"),
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        FontDescriptor=pdf.make_indirect(descriptor),
        CIDToGIDMap=pdf.make_stream(bytes(glyph_ids)),
        W=[part for pair in widths for part in pair],
    )
    return pdf.make_indirect(
        Dictionary(
            Type=Name.Font,
            Subtype=Name.Type0,
            BaseFont=Name(f"/{name}"),
            Encoding=Name("/Identity-H"),
            DescendantFonts=[pdf.make_indirect(glyph_font)],
            ToUnicode=pdf.make_stream(_unicode_map(characters)),
        )
    )


def _unicode_map(characters: list[str]) -> bytes:
    pairs = [f"<{ord(c):04x}> <{ord(c):04x}>" for c in characters]
    chunks = [pairs[start : start + 100] for start in range(0, len(pairs), 100)]
    ranges = ("\n".join([f"{len(chunk)} beginbfchar", *chunk, "endbfchar"]) for chunk in chunks)
    return _CMAP.format("\n".join(ranges)).encode("ascii")


def _advances(source: Face, characters: Iterable[str]) -> list[int]:
    return [round(source.glyph(character).advance * source.em) for character in characters]


@cache
def outline(style: Style, character: str) -> Any:
    """Kept, so that it can be drawn while the process has nothing else to do."""
    source = face(style)
    glyph = source.glyph(character)
    return truetype_outline(source.font, glyph.name, glyph.scale, glyph.shift)


@lru_cache(maxsize=16)
def _font_program(style: Style, name: str, characters: str) -> bytes:
    source = face(style)
    names = [f"uni{ord(character):04X}" for character in characters]
    outlines = {".notdef": TTGlyphPen(None).glyph()}
    outlines |= {n: outline(style, c) for n, c in zip(names, characters, strict=True)}
    builder = FontBuilder(source.em, isTTF=True)
    builder.setupGlyphOrder(list(outlines))
    builder.setupCharacterMap(dict(zip(map(ord, characters), names, strict=True)))
    builder.setupGlyf(outlines)
    bearings = [getattr(drawn, "xMin", 0) for drawn in outlines.values()]
    metrics = zip([0, *_advances(source, characters)], bearings, strict=True)
    builder.setupHorizontalMetrics(dict(zip(outlines, metrics, strict=True)))
    builder.setupHorizontalHeader(ascent=source.em, descent=-source.em // 4)
    notice = source.font["name"].getDebugName(0) or ""
    builder.setupNameTable({"copyright": notice, "psName": name[7:]}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    builder.updateHead(created=source.font["head"].created, modified=source.font["head"].modified)
    builder.font.recalcTimestamp = False
    buffer = io.BytesIO()
    builder.save(buffer)
    return buffer.getvalue()
