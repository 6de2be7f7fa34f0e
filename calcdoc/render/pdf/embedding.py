"""Embedding the glyphs that our own boxes use, as a font whose codes are UTF-16."""

from collections.abc import Collection

import pikepdf
from pikepdf import Dictionary, Name

from calcdoc.fonts import Style
from calcdoc.fonts.metrics import face
from calcdoc.render.cache import Cache, program

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


def embedded_font(
    pdf: pikepdf.Pdf, style: Style, used: Collection[str], cache: Cache | None = None
) -> pikepdf.Object:
    source, characters = face(style), sorted(used)
    advances = source.advances(characters)
    name, data = _subset(style, "".join(characters), cache or Cache())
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
        FontFile2=pdf.make_stream(data, Length1=len(data)),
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


def _subset(style: Style, characters: str, cache: Cache) -> tuple[str, bytes]:
    """Most rebuilds use the same characters, and then need none of fontTools' builder."""
    identity = ("font", program() if cache.is_kept else b"", style, characters)
    if (found := cache.get(identity, tuple[str, bytes])) is None:
        from calcdoc.render.pdf.subsets import subset

        cache.put(identity, found := subset(style, characters))
    return found
