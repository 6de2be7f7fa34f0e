"""What `run.py windows` compares two machines' builds with."""

from calcdoc import Report
from calcdoc.record.document import from_json, to_json
from calcdoc.render.report import render_pdf
from tools.platforms.comparison import differences


def test_only_the_last_bits_may_differ(tmp_path):
    def built(name, value, style=""):
        report, templates = Report(), tmp_path / name
        pos = report.position("1", "Dach")
        pos.step("x", pos.input("a", 1, "a") / 3, "")
        templates.mkdir()
        (templates / "office.css").write_text(style)
        record = from_json(to_json(report.record()).replace(b"%r" % (1 / 3), b"%r" % value))
        templates.with_suffix(".calc.json").write_bytes(to_json(record))
        templates.with_suffix(".pdf").write_bytes(render_pdf(record, templates=templates))
        return templates

    first = built("first", 1 / 3)
    bits = built("bits", 1 / 3 + 1e-15)
    assert len({stem.with_suffix(".calc.json").read_bytes() for stem in (first, bits)}) == 2
    assert differences(first, bits) == []
    found = differences(first, built("number", 0.34))
    assert "page 1-1 has another text" in found
    assert any(line.startswith("record.") for line in found)
    grey = built("grey", 1 / 3, "h1 { color: #888 }")
    assert "page 1-1 has other pixels" in differences(first, grey)
