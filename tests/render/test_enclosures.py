"""Pages from another program's PDF."""

import io
import re
from importlib.util import find_spec

import matplotlib
import numpy as np
import pikepdf
import pypdfium2
import pytest
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from calcdoc import CalcError, Report
from calcdoc.audit.recheck import audit
from calcdoc.record.document import from_json, to_json
from calcdoc.render.html.page import render_html
from tests.pdf_support import Pdf, rendered

ONLY_IMAGES = find_spec("pikepdf.pdfa") is None  # with the pikepdf of older Macs


def with_embedded_fonts(path):
    with matplotlib.rc_context({"pdf.fonttype": 42}), PdfPages(path) as pdf:
        for number, size in enumerate([(8.3, 11.7), (11.7, 8.3), (3, 2)], 1):
            figure = Figure(size)
            figure.text(0.1, 0.8, f"Dübelnachweis Blatt {number}")
            pdf.savefig(figure)


def with_a_red_corner(path, *, font=False, stamp=False, rotate=0):
    """The lower left quarter is red: as content, or as a stamp on top."""
    pdf, red = pikepdf.new(), b"1 0 0 rg 0 0 100 150 re f "
    page = pdf.add_blank_page(page_size=(200, 300))
    page.Contents = pdf.make_stream(red * (not stamp) + b"BT /F 9 Tf 9 200 Td (A) Tj ET" * font)
    if font:
        helvetica = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
        names = {key: pikepdf.Name(value) for key, value in helvetica.items()}
        page.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=pikepdf.Dictionary(names)))
    if stamp:
        area = [0, 0, 100, 150]
        look = pdf.make_stream(red, Subtype=pikepdf.Name.Form, BBox=area)
        note = pikepdf.Dictionary(Subtype=pikepdf.Name.Stamp, Rect=area, F=4, AP={"/N": look})
        page.Annots = [pdf.make_indirect(note)]
    page.Rotate = rotate
    pdf.save(path)


def enclosing(folder, pages=None):
    report = Report(folder=folder)
    report.position("7", "Dübel").enclose("other.pdf", pages)
    return report


@pytest.mark.skipif(ONLY_IMAGES, reason="pikepdf 9 has no validator")
def test_pages_get_our_head_a_contents_entry_and_stay_text(tmp_path):
    with_embedded_fonts(tmp_path / "other.pdf")
    report = enclosing(tmp_path)
    pdf, record = rendered(report), from_json(to_json(report.record()))
    for number in (1, 2, 3):
        text = pdf.text(f"7-{number}")
        assert f"Dübelnachweis Blatt {number}" in text
        assert "Pos. 7: Dübel" in text
    assert "7-1 bis 7-3" in pdf.text("Inh-1")
    assert "nicht nachgerechnet" in pdf.text("Nachw-1")
    assert pdf.pdfa_findings() == []
    assert audit(record).faults == []
    assert render_html(record).count("data:image/png") == 3
    assert rendered(enclosing(tmp_path)).data == pdf.data
    assert "Blatt 3" in rendered(enclosing(tmp_path, [3])).text("7-1")


@pytest.mark.parametrize("rotate", [0, 180])
@pytest.mark.parametrize("options", [{}, {"font": True}, {"stamp": True}])
def test_pages_look_as_a_viewer_shows_them_and_keep_pdfa(tmp_path, options, rotate):
    with_a_red_corner(tmp_path / "other.pdf", rotate=rotate, **options)
    pdf: Pdf = rendered(enclosing(tmp_path))
    image = pypdfium2.PdfDocument(pdf.data)[pdf.labels.index("7-1")].render().to_numpy()
    rows, columns = ((image[..., 2] > 240) & (image[..., 0] < 20)).nonzero()
    assert np.ptp(columns) + 1 == pytest.approx(100, abs=2)  # the frame covers the edge
    assert np.ptp(rows) + 1 == pytest.approx(150, abs=2)
    assert (columns.mean() > 312) == bool(rotate)  # the middle of the text area
    assert ("als Bild" in pdf.text("7-1")) == ("font" in options or ONLY_IMAGES)
    assert pdf.pdfa_findings() == []


def test_refusals(tmp_path):
    path = tmp_path / "other.pdf"
    with_a_red_corner(path)
    with pytest.raises(CalcError, match="no page 2; it has pages 1 to 1"):
        enclosing(tmp_path, [2])
    with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
        pdf.save(path, encryption=pikepdf.Encryption(user="x", owner="y"))
    with pytest.raises(CalcError, match="needs a password"):
        enclosing(tmp_path)
    path.write_bytes(b"%PDF-1.7 and no more")
    with pytest.raises(CalcError, match="not a readable PDF"):
        enclosing(tmp_path)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: data + bytes(5000),
        lambda data: b"HTTP/1.1 200 OK\r\n\r\n" + data,
        lambda data: re.sub(
            rb"startxref\s+(\d+)", lambda m: b"startxref\n%d" % (int(m[1]) + 9), data
        ),
    ],
)
def test_a_file_whose_index_is_off_is_read_as_a_viewer_does(tmp_path, spoil):
    path = tmp_path / "other.pdf"
    with_a_red_corner(path)
    sound = enclosing(tmp_path).record()
    path.write_bytes(spoil(path.read_bytes()))
    assert enclosing(tmp_path).record() == sound


def test_a_file_that_lacks_content_is_refused(tmp_path):
    path = tmp_path / "other.pdf"
    with_embedded_fonts(path)
    whole = path.read_bytes()
    content = whole.index(b"stream")
    for damaged in (whole[: len(whole) // 2], whole[: content + 20] + whole[content + 60 :]):
        path.write_bytes(damaged)
        with pytest.raises(CalcError, match="viewer"):
            enclosing(tmp_path)
    with pikepdf.open(io.BytesIO(whole)) as pdf:
        pdf.Root.NeedsRendering = True
        pdf.save(path)
    with pytest.raises(CalcError, match="placeholders"):
        enclosing(tmp_path)
