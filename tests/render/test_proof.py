"""The report part by part."""

import pypdfium2
import pytest

from calcdoc import CalcError, Report
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.parts import PartMaker
from calcdoc.render.proof import Proof
from calcdoc.render.report import render_pdf
from calcdoc.units import m
from tests.load_path.structures import roof
from tests.pdf_support import Pdf


def pixels(pdf):
    return [bytes(page.render(scale=1).buffer) for page in pypdfium2.PdfDocument(pdf)]


def walls(height):
    report = Report()
    report.position("1", "Dach").step("x", 1, "")
    wall = report.position("2", "Wand")
    wall.check(wall.input("height", height * m, "h") <= 3 * m, "Höhe")
    return report.record()


@pytest.fixture
def made(monkeypatch):
    """The keys of the parts whose templates were filled."""
    keys, start = [], PartMaker.start
    monkeypatch.setattr(
        PartMaker, "start", lambda s, key, *a: keys.append(key) or start(s, key, *a)
    )
    return keys


def test_the_parts_asked_for_in_any_order_look_like_the_whole(tmp_path):
    report, *_ = roof()
    report.appendix("Datenblatt").text("Text")
    record = report.record()
    proof, whole = Proof(record, cache=Cache(tmp_path)), render_pdf(record)
    parts = {key: proof.part(key) for key in reversed(proof.keys)}
    assert {"Lastweg", "Anl1"} < set(proof.keys)
    assert [label for key in proof.keys for label in Pdf(parts[key]).labels] == Pdf(whole).labels
    assert [page for key in proof.keys for page in pixels(parts[key])] == pixels(whole)
    assert proof.whole() == whole


def test_only_the_part_and_those_that_it_cites_are_typeset(tmp_path, made):
    cache = Cache(tmp_path)
    first = Proof(walls(2), cache=cache).part("1")
    assert made == ["1"]
    changed = Proof(walls(4), cache=cache)
    assert changed.part("1") == first
    assert made == ["1"]
    assert "(Seite 2-1)" in Pdf(changed.part("Titel")).text()
    assert sorted(made) == ["1", "2", "Titel"]


def test_a_digest_changes_with_what_the_part_shows(tmp_path, made):
    low, high = Proof(walls(2)), Proof(walls(4))
    assert [key for key in low.keys if low.digest(key) == high.digest(key)] == ["1"]
    assert not made
    (tmp_path / "office.css").write_text("h1 { color: blue }")
    assert Proof(walls(2), templates=tmp_path).digest("1") != low.digest("1")
    with pytest.raises(CalcError, match="no part '3'"):
        low.part("3")


def test_a_fault_is_blamed_on_its_part_and_not_on_the_list_that_cites_it(tmp_path):
    (tmp_path / "section.html").write_text("{{ nothing }}")
    with pytest.raises(CalcError, match=r"^Pos\. 2: .*section.html:1"):
        Proof(walls(4), templates=tmp_path).part("Nachw")


def test_a_part_cannot_cite_its_own_pages(tmp_path):
    (tmp_path / "preface.html").write_text("{{ lists.page_of['Vor'] }}")
    with pytest.raises(CalcError, match=r"^Vorbemerkungen: .*its own pages"):
        Proof(walls(2), templates=tmp_path).part("Vor")
