import io
import json
from pathlib import Path

import jsonschema
import pikepdf
import pytest

from calcdoc import LookupTable, Report, total
from calcdoc.audit.recheck import audit
from calcdoc.frames import continuous_beam, moment
from calcdoc.record.document import from_json, to_json
from calcdoc.record.schema import schema
from calcdoc.units import MPa, cm, kN, m
from tests.cli.conftest import calcdoc  # noqa: F401
from tests.pdf_support import Pdf
from tests.support import ROOT, position


def every_kind():
    report = Report()
    first, pos = report.position("1", ""), report.position("2", "")
    l = first.input("span", 6 * m, "l", at_most=9 * m)
    first.input("spare", 1, "n")
    first.choice("grade", "a", ["a", "b"], "Güte")
    g = pos.load_table("g", [("a", l * (1 * kN / m**2)), ("b", 2 * kN / m)], kN / m)
    k = pos.lookup("k", LookupTable("T", {4 * m: 1, 8 * m: 2}, source="N", between="linear"), l)
    f = pos.empirical("f", 0.3 * l.as_number(cm) ** 0.5, MPa)
    x = pos.solve("x", lambda x: x**2 == k * l**2, m, between=(0, 3 * l))
    pos.decide(x > l, "größer")
    beam = continuous_beam(pos, [l, l])
    beam.case("g").line(["1", "2"], g)
    M = pos.step("M", abs(beam.solve().value("M_B", moment("1", "end"), "g")), kN * m)
    pos.check(M <= f * (0.01 * m**3), "Biegung")
    pos.text("{x}", x=2 * x)
    report.result("moment", M)
    return json.loads(to_json(report.record()))


def entry(data, kind):
    return next(e for s in data["sections"] for e in s["entries"] if e["kind"] == kind)


def test_sound_record():
    found = audit(from_json(json.dumps(every_kind()).encode()))
    assert (found.faults, found.unused_inputs) == ([], ["spare"])
    assert found.trusted["contents of tables"] == ["Pos. 2, k"]


@pytest.mark.parametrize(
    ("kind", "path", "new", "first"),
    [
        ("input", ["value"], 6.001, "Pos. 2, l: the record says 6 m, but 6.001 follows"),
        ("input", ["value"], 10.0, "input span: it is outside its own range"),
        ("choice", ["value"], "c", "input grade"),
        ("carried", ["value"], 6.000001, "Pos. 2, l:"),
        ("loadtable", ["value"], 7.0, "Pos. 2, g:"),
        ("loadtable", ["rows", 0, "value"], 5.0, "Pos. 2, g:"),
        ("lookup", ["value"], 1.4, "Pos. 2, k:"),
        ("lookup", ["rows", 1, "value", "value"], 3.0, "Pos. 2, k:"),
        ("lookup", ["between"], "up", "other rows"),
        ("step", ["value"], 7.3485, "Pos. 2, f:"),
        ("step", ["expr", "args", 0, "value"], 0.31, "Pos. 2, f:"),
        ("root", ["value"], 7.3485, "does not solve"),
        ("decision", ["condition", "holds"], False, "decision größer"),
        ("analysis", ["model", "cases", 0, "loads", 0, "qy"], -7e3, "cases/0/loads/0/qy"),
        ("analysis", ["model", "supports", 0, "rotation"], "fixed", "Pos. 2, M_B:"),
        ("solved", ["value"], -35.99, "Pos. 2, M_B:"),
        ("check", ["condition", "holds"], False, "check Biegung"),
        ("check", ["condition", "left_value"], 30.0, "check Biegung"),
        ("check", ["utilisation"], 0.4, "check Biegung"),
        ("paragraph", ["text", 0, "value"], 14.0, "a value in a text"),
    ],
)
def test_each_altered_entry_is_named_first(kind, path, new, first):
    data = every_kind()
    target = entry(data, kind)
    for step in path[:-1]:
        target = target[step]
    target[path[-1]] = new
    assert first in audit(from_json(json.dumps(data).encode())).faults[0]


def test_long_chain_and_long_sum():
    report, pos = position()
    chain = [pos.input("x", 1 * m, "x")]
    for _ in range(1500):
        chain.append(pos.step("x", chain[-1] * 1.001, m))
    pos.step("S", total(chain[-1] * i for i in range(1, 1200)), m)
    assert audit(report.record()).faults == []


def test_published_schema_is_current_and_accepts_a_record():
    def unordered(part):
        """Versions of msgspec differ in the order of alternatives, and in indenting."""
        if isinstance(part.get("description"), str):
            part["description"] = part["description"].split()
        return part | {"anyOf": sorted(part["anyOf"], key=str)} if "anyOf" in part else part

    texts = (ROOT / "docs" / "record.schema.json").read_text(), schema()
    published, current = (json.loads(text, object_hook=unordered) for text in texts)
    assert published == current
    jsonschema.validate(every_kind(), json.loads(schema()))


RECORD = Path("output/beam.calc.json")


class TestCommands:
    @pytest.fixture
    def built(self, calcdoc):  # noqa: F811
        calcdoc("build", "beam.py")
        return calcdoc

    def test_record_and_pdf_agree_also_when_saved_again(self, built):
        with pikepdf.open("output/beam.pdf") as pdf:
            pdf.save("again.pdf", linearize=True, compress_streams=False)
        outcome = built("audit", RECORD, "--pdf", "again.pdf")
        assert outcome.status == 0
        printed = Pdf(Path("output/beam.pdf").read_bytes()).text("Schluss-1").replace(" ", "")
        assert outcome.out.split()[1] in printed

    def test_changed_value_with_and_without_a_fitting_checksum(self, built):
        changed = RECORD.read_bytes().replace(b"Feldmoment", b"Moment")
        RECORD.write_bytes(changed)
        assert "checksum does not fit" in built("audit", RECORD).out
        RECORD.write_bytes(to_json(from_json(changed.replace(b'"value":12.5', b'"value":15.5'))))
        outcome = built("audit", RECORD)
        assert outcome.status == 1
        assert "FAULT: Pos. 1, M_Ed: the record says 42.25 kN*m, but 52.39 follows" in outcome.out

    def test_altered_pdf(self, built):
        def overprint(pdf):
            page = pdf.pages[3]
            old, new = ("42,25".encode("utf-16-be").hex(), "24,25".encode("utf-16-be").hex())
            page.Contents.write(page.Contents.read_bytes().replace(old.encode(), new.encode()))

        def annotate(pdf):
            pdf.pages[3].Annots = [pikepdf.Dictionary(Subtype=pikepdf.Name.FreeText)]

        changes = {"Page 1-1 (sheet 4) does not": overprint, "1-1 (sheet 4) has a": annotate}
        for message, change in (
            changes | {"has 6 pages": lambda pdf: pdf.pages.remove(p=7)}
        ).items():
            with pikepdf.open(io.BytesIO(Path("output/beam.pdf").read_bytes())) as pdf:
                change(pdf)
                pdf.save("altered.pdf")
            outcome = built("audit", RECORD, "--pdf", "altered.pdf")
            assert (outcome.status, message in outcome.out) == (1, True)
        assert built("audit", RECORD, "--pdf", "beam.py").status == 2

    def test_malformed_records_are_refused(self, built):
        good = RECORD.read_bytes()
        for bad in (
            good[:200],
            b"[" * 100_000,
            good.replace(b'"version":2', b'"version":99'),
            good.replace(b'"ref","id":"1:l"', b'"ref","id":"1:gone"'),
            good.replace(b'"ref","id":"1:l"', b'"ref","id":"1:M_Ed"'),
            good.replace(b'"name":"pow"', b'"name":"sqrt"'),
            good.replace(b'"kN/m"', b'"__import__"'),
            good + b" " * 100_000_001,
        ):
            RECORD.write_bytes(bad)
            outcome = built("audit", RECORD)
            assert (outcome.status, outcome.err.startswith(f"error: {RECORD}: ")) == (2, True)

    def test_explain_both_ways(self, built):
        back = built("explain", RECORD, "moment").out
        assert "M_Ed = (q_d · l^2)/8 = (12,5 kN/m · (5,2 m)^2)/8 = 42,25 kNm" in back
        assert "page 1-1; input 'span': Stützweite" in back
        assert "resistance" not in back
        forward = built("explain", RECORD, "span").out
        assert all(text in forward for text in ("check: Biegung; DIN EN", "result moment"))
        assert "Did you mean 'moment'" in built("explain", RECORD, "momnet").err
