"""`audit --pdf` on honest and on altered files, of this installation and of others."""

import io
from pathlib import Path

import pikepdf
import pytest
from fontTools.ttLib import TTFont
from msgspec.structs import replace
from PIL import Image

from calcdoc import Report
from calcdoc.audit.pages import compare_pdf
from calcdoc.drawing import Drawing
from calcdoc.maths import digits
from calcdoc.record.document import to_json
from calcdoc.render.cache import Cache
from calcdoc.render.layout import figures, scenes
from calcdoc.render.pdf import merge, weasy
from calcdoc.render.report import render_pdf
from calcdoc.units import kN, kNm, m, numbers
from tests.cli.conftest import calcdoc  # noqa: F401
from tests.pdf_support import Pdf


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    Image.new("RGBA", (40, 20), "navy").save(folder / "photo.png")
    report = Report(folder=folder)
    pos = report.position("1", "Träger 37")
    l, q = pos.input("l", 5.2 * m, "l"), pos.input("q", 12.3 * kN / m, "q")
    pos.check(pos.step("M", q * l**2 / 8, kNm, "Feldmoment") <= 80 * kNm, "Biegung")
    drawing = Drawing()
    drawing.line((0, 0), (l, 0), pen="thick")
    drawing.dimension((0, 0), (l, 0))
    pos.figure(drawing)
    pos.figure("photo.png")
    return report.record()


@pytest.fixture(scope="module", autouse=True)
def laid_out_once(tmp_path_factory):
    cache = Cache(tmp_path_factory.mktemp("cache"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            "calcdoc.audit.pages.render_pdf", lambda record, **_: render_pdf(record, cache=cache)
        )
        yield


@pytest.fixture(scope="module")
def from_elsewhere(record):
    """Its fonts are cut down by fontTools, and Pango describes them otherwise."""
    fonts = weasy.weasyprint.pdf.fonts
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fonts, "harfbuzz_subset", None)
        patch.setattr(fonts, "md5", lambda text, real=fonts.md5, **_: real(text + b" @"))
        return render_pdf(record)


@pytest.fixture(scope="module")
def older(record):
    """A record and its PDF by a version with thinner lines and one more digit."""
    record = replace(record, program="0.0.9")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(numbers, "SIGNIFICANT_DIGITS", 5)
        patch.setitem(scenes._PENS, "thick", scenes._PENS["thin"])
        kept = (figures, "_figure_box"), (digits, "_printed"), (digits, "_usual_places")
        for module, name in kept:  # neither version may see the other's results
            patch.setattr(module, name, getattr(module, name).__wrapped__)
        return record, render_pdf(record)


def compared(folder, record, data, change=lambda pdf, page: None):
    with pikepdf.open(io.BytesIO(data)) as pdf:
        change(pdf, next(page for page in pdf.pages if page.label == "1-1"))
        pdf.save(folder / "given.pdf")
    return compare_pdf(folder / "given.pdf", record, None)


def replacing(old, new):
    def change(pdf, page):
        assert old in page.Contents.read_bytes()
        page.Contents.write(page.Contents.read_bytes().replace(old, new, 1))

    return change


def retyping(old, new):
    return replacing(*(text.encode("utf-16-be").hex().encode() for text in (old, new)))


def covering(pdf, page):
    page.contents_add(pdf.make_stream(b"1 g 300 600 20 20 re f"))


def swapping_a_glyph(font_name):
    def change(pdf, page):
        for _, font in page.Resources.Font.items():
            if font_name in str(font.BaseFont):
                file = font.DescendantFonts[0].FontDescriptor.FontFile2
                program, buffer = TTFont(io.BytesIO(file.read_bytes())), io.BytesIO()
                three, seven = (program.getBestCmap()[ord(digit)] for digit in "37")
                program["glyf"][three] = program["glyf"][seven]
                program.save(buffer)
                file.write(buffer.getvalue())

    return change


def remapping(pdf, page):
    table = page.Resources.Font.calcdoc_regular.DescendantFonts[0].CIDToGIDMap
    ids = bytearray(table.read_bytes())
    ids[2 * ord("5") + 1] = ids[2 * ord("8") + 1]
    table.write(bytes(ids))


def retouching(pdf, page):
    ((_, image),) = page.Resources.XObject.items()
    image.write(b"\xff" + image.read_bytes()[1:])


def test_an_honest_pdf_of_another_installation_agrees(record, from_elsewhere, tmp_path):
    assert from_elsewhere != render_pdf(record)
    found = compared(tmp_path, record, from_elsewhere)
    assert (found.faults, found.origin, found.agreeing) == ([], "", len(Pdf(from_elsewhere).labels))


@pytest.mark.parametrize(
    "change",
    [
        retyping("41,57", "41,51"),
        retyping("5,20", "5,80"),  # in the figure
        replacing(b"1.30 w", b"0.30 w"),
        covering,
        swapping_a_glyph("Statik-Bold"),
        swapping_a_glyph("STIXGeneral-Regular"),
        remapping,
        retouching,
    ],
)
def test_a_change_to_it_is_found(record, from_elsewhere, tmp_path, change):
    faults = compared(tmp_path, record, from_elsewhere, change).faults
    assert "Page 1-1 (sheet 4) does not show this record." in faults


def test_another_version_is_compared_as_far_as_it_can_be(older, calcdoc):  # noqa: F811
    record, pdf = older
    Path("a.calc.json").write_bytes(to_json(record))
    Path("a.pdf").write_bytes(pdf)
    assert "41,574" in Pdf(pdf).text("1-1")
    outcome = calcdoc("audit", "a.calc.json", "--pdf", "a.pdf")
    assert outcome.status == 0
    assert "laid out by calcdoc 0.0.9" in outcome.out
    assert "(1-1" in outcome.out
    assert "compared only in part" in outcome.out
    assert "shows this record" not in outcome.out


def test_what_no_version_explains_is_a_fault(record, older, tmp_path):
    def faults(change, stated=older[0]):
        return " ".join(compared(tmp_path, stated, older[1], change).faults)

    assert "prints 12,8, but the record gives 12,3" in faults(retyping("12,3", "12,8"))
    assert "painted on top" in faults(lambda pdf, _: covering(pdf, pdf.pages[0]))
    assert "no page of Pos. 1" in faults(
        lambda pdf, _: pdf.Root.PageLabels.Nums[7].__setitem__("/P", "9-")
    )
    assert "fingerprint" in faults(lambda *_: None, replace(older[0], results=(), name="b"))


def test_other_code_under_the_same_version_number_is_told_apart(record, from_elsewhere, tmp_path):
    def laid_out(by):
        def change(pdf, page):
            replacing(b"1.30 w", b"0.30 w")(pdf, page)
            del pdf.docinfo[merge.LAYOUT_KEY]
            if by:
                pdf.docinfo[merge.LAYOUT_KEY] = by

        return compared(tmp_path, record, from_elsewhere, change)

    other = laid_out(by="0123456789abcdef")
    assert (other.faults, other.same_words, other.is_complete) == ([], ["1-1"], False)
    assert laid_out(by=None).faults
