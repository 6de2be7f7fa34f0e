"""An office's own font, in WeasyPrint's text and in that of our boxes."""

import io
import shutil
from string import ascii_letters

import pdfplumber
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTFont

from calcdoc import Report
from calcdoc.errors import RenderError
from calcdoc.fonts import font_path
from calcdoc.fonts.office import family_of
from calcdoc.render.cache import Cache
from calcdoc.render.proof import Proof
from calcdoc.units import kN
from tests.pdf_support import Pdf

WIDE = font_path("fallback")  # DejaVu Sans
LONG = "Ingenieurgemeinschaft für Tragwerksplanung, Bauphysik und Brandschutz PartG mbB"


@pytest.fixture
def fonts(tmp_path):
    (tmp_path / "office-font").mkdir()
    return tmp_path / "office-font"


def otf():
    """Only letters and the space, each an arch 0.7 em wide."""
    pen = T2CharStringPen(700, None)
    pen.moveTo((50, 0))
    pen.lineTo((650, 0))
    pen.curveTo((650, 800), (50, 800), (50, 0))
    pen.closePath()
    names, builder, buffer = (
        [".notdef", "space", *ascii_letters],
        FontBuilder(1000, isTTF=False),
        io.BytesIO(),
    )
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({ord(letter): letter for letter in ascii_letters} | {32: "space"})
    builder.setupCFF("Arches", {}, dict.fromkeys(names, pen.getCharString()), {})
    builder.setupHorizontalMetrics(dict.fromkeys(names, (700, 50)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Arches", "styleName": "Regular", "psName": "Arches"})
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.save(buffer)
    return buffer.getvalue()


def position(fonts, cache=None):
    """Its PDF, and the font and width in em of each word."""
    report = Report()
    report.cover("W" * 90, number="2026-014")
    report.office(LONG)
    pos = report.position("1", "Stütze " + "M" * 60)
    pos.text("Absatz 77 a\u00a0b\u2009c\u202fd")
    pos.check(pos.step("F", 2 * (60 * kN), kN, "Auflast 88") <= 150 * kN, "Tragen")
    data = Proof(report.record(), templates=fonts.parent, cache=cache).part("1")
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        words = pdf.pages[0].extract_words(x_tolerance=1, extra_attrs=["fontname", "size"])
    return Pdf(data), {
        w["text"]: (w["fontname"][7:], (w["x1"] - w["x0"]) / w["size"]) for w in words
    }


def test_text_follows_the_font_files_whatever_is_cached(fonts, tmp_path_factory):
    cache = Cache(tmp_path_factory.mktemp("cache"))
    shutil.copy(WIDE, fonts / "a.ttf")
    shutil.copy(WIDE.with_name("DejaVuSans-Bold.ttf"), fonts / "b.TTF")
    pdf, words = position(fonts, cache)
    found = [words[word][0] for word in ("Absatz", "Stütze", "Auflast", "Tragen", "150")]
    assert found == [
        "OfficeFont",
        "OfficeFont-Bold",
        "DejaVuSans",
        "DejaVuSans-Bold",
        "STIXGeneral-Regular",
    ]
    assert pdf.pdfa_findings() == []

    (fonts / "b.TTF").unlink()
    (fonts / "a.ttf").write_bytes(otf())
    pdf, words = position(fonts, cache)
    assert words["Auflast"] == ("Arches", pytest.approx(7 * 0.7, abs=0.01))
    assert words["Absatz"] == ("OfficeFont", pytest.approx(6 * 0.7, abs=0.01))
    assert (words["77"][0], words["88"][0]) == ("Statik", "STIXGeneral-Regular")
    assert pdf.pdfa_findings() == []


def with_rights(flags):
    font, buffer = TTFont(io.BytesIO(otf())), io.BytesIO()
    font["OS/2"].fsType = flags
    font.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (lambda: [b"ttcf" + bytes(99)], "0.ttf: This is not a single TrueType"),
        (lambda: [WIDE.read_bytes()[:200_000]], "0.ttf: The font file is damaged"),
        (lambda: [with_rights(2)], "forbids embedding it"),
        (lambda: [with_rights(0x100)], "only the glyphs that are used"),
        (lambda: [otf(), with_rights(8)], "1.ttf are both regular"),
        (lambda: [font_path("bold").read_bytes()], "regular style is missing"),
    ],
)
def test_what_cannot_be_embedded_is_refused(fonts, files, message):
    for number, data in enumerate(files()):
        (fonts / f"{number}.ttf").write_bytes(data)
    with pytest.raises(RenderError, match=message):
        family_of(fonts.parent)
