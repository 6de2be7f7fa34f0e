"""`diff` and `build --against`, on a roof that loads a column, and a stair apart from both."""

import contextlib
import json
import os
import re
import shutil
from pathlib import Path

import pikepdf
import pytest

from calcdoc.audit.pages import compare_pdf
from calcdoc.record.history import Addendum, issue_of
from calcdoc.record.reading import read_record
from calcdoc.render.report import render_pdf
from tests.pdf_support import Pdf

HOUSE = """\
from calcdoc.units import kN, m


def calculate(report):
    report.cover("Wohnhaus", number="2026-014", date="2026-12-01")
    roof = report.position("1", "Dach")
    l = roof.input("span", 5 * m, "l", "Stützweite")
    q = roof.input("load", 10 * kN / m, "q", "Dachlast")
    A = roof.step("A", q * l / 2, kN, "Auflagerkraft")
    roof.text("Das Dach liegt frei auf.")
    stair = report.position("2", "Treppe")
    F = stair.input("person", 2 * kN, "F", "Einzellast")
    stair.check(stair.step("F_d", 1.5 * F, kN, "Stufenlast") <= 5 * kN, "Stufe")
    column = report.position("3", "Stütze")
    for index in range(1):
        column.step("G", (index + 1) * kN, kN, "Eigenlast")
    column.check(A <= 40 * kN, "Druck")
    report.result("support", A)
"""
RECORD, ADDENDUM = Path("output/house.calc.json"), Path("output/house.nachtrag.pdf")


@pytest.fixture
def build(calcdoc):
    """The house has been built, and its record copied to old.json."""
    Path("house.py").write_text(HOUSE, "utf-8")
    assert calcdoc("build", "house.py").status == 0
    shutil.copy(RECORD, "old.json")
    return lambda *arguments: calcdoc("build", "house.py", *arguments)


def edit(old, new):
    source = Path("house.py").read_text("utf-8")
    assert old in source
    Path("house.py").write_text(source.replace(old, new), "utf-8")


def pdf(path):
    return Pdf(Path(path).read_bytes())


def text(document, label):
    return " ".join(document.text(label).split())


def drawn(document, label):
    return document.file.pages[document.labels.index(label)].Contents.read_bytes()


def barred_words(document, label):
    page = document.page(label)
    bars = [r for r in page.rects + page.curves if r["x1"] < 56 and r["x0"] > 40]
    beside = (w for w in page.extract_words() for b in bars if b["top"] < w["top"] < b["bottom"])
    return {word["text"] for word in beside}


def snapshot():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def test_diff_as_text_and_json(calcdoc, build):
    assert calcdoc("diff", "old.json", RECORD).status == 0
    edit("10 * kN / m", "20 * kN / m")
    build()
    outcome = calcdoc("diff", "old.json", RECORD)
    assert outcome.status == 1
    assert "load (Dachlast): 10 kN/m -> 20 kN/m" in outcome.out
    assert "Druck [verdict]: 0,63 ok -> 1,25 FAILED" in outcome.out
    assert "Treppe" not in outcome.out
    data = json.loads(calcdoc("diff", "old.json", RECORD, "--json").out)
    assert [position["position"] for position in data["positions"]] == ["1", "3"]
    assert data["positions"][1]["changes"][-1]["new"] == {"utilisation": 1.25, "ok": False}
    assert (data["results"][0]["old"], data["results"][0]["new"]["value"]) == (
        {"value": 25, "unit": "kN"},
        50,
    )
    assert calcdoc("diff", "old.json", "house.py").status == 2


def test_a_load_reaches_the_column_and_leaves_the_stair(build):
    before = pdf("output/house.pdf")
    outcome = build("--against", "old.json", "--set", "load=20 kN/m", "--reason", "Gründach <neu>")
    assert outcome.status == 1
    addendum, full = pdf(ADDENDUM), pdf("output/house.pdf")
    assert addendum.labels == [
        "N1.Titel-1", "N1.Inh-1", "N1.Änd-1", "1-1a", "3-1a", "Nachw-1a", "Eing-1a", "N1.Schluss-1",
    ]  # fmt: skip
    title, changes = text(addendum, "N1.Titel-1"), text(addendum, "N1.Änd-1")
    for expected in ("1. Nachtrag", "Gründach <neu>", "Pos. 3: Druck, η = 1,25 (Seite 3-1a)"):
        assert expected in title
    for expected in (
        "10 kN/m 20 kN/m",
        "(aus Pos. 1) 25 kN 50 kN",
        "0,63 erfüllt 1,25 nicht erfüllt",
    ):
        assert expected in changes
    assert "8 Seiten" in text(addendum, "N1.Schluss-1")
    barred = barred_words(addendum, "1-1a")
    assert {"Dachlast", "Auflagerkraft"} <= barred
    assert not {"Stützweite", "Dach", "frei"} & barred
    assert "Stufe" not in barred_words(addendum, "Nachw-1a")
    assert "Stützweite" not in barred_words(addendum, "Eing-1a")
    assert addendum.pdfa_findings() == []

    assert drawn(full, "2-1") == drawn(before, "2-1")
    assert drawn(addendum, "3-1a").startswith(drawn(full, "3-1a"))
    assert not barred_words(full, "1-1a")
    assert full.data == render_pdf(read_record(RECORD))


def test_added_dropped_longer_and_shorter(build):
    edit('"2", "Treppe"', '"4", "Rampe"')
    edit("range(1)", "range(60)")
    edit("frei auf", "lose auf")
    build("--against", "old.json")
    addendum = pdf(ADDENDUM)
    contents = text(addendum, "N1.Inh-1")
    assert "Pos. 2: Treppe entfällt ersatzlos; 2-1 ist ungültig" in contents
    assert "Pos. 4: Rampe kommt neu hinzu" in contents
    assert "ersetzt 3-1; 3-2a kommt hinzu" in contents
    assert {"4-1", "3-2a"} <= set(addendum.labels)
    assert barred_words(addendum, "1-1a") == {"Das", "Dach", "liegt", "lose", "auf."}

    shutil.copy(RECORD, "first.json")
    edit("range(60)", "range(1)")
    build("--against", "first.json")
    assert "ersetzt 3-1a bis 3-2a; 3-2a entfällt ersatzlos" in text(pdf(ADDENDUM), "N2.Inh-1")


def test_a_wedge_points_to_a_dropped_line(build):
    edit("    for index in range(1):", "    for index in range(0):")
    build("--against", "old.json")
    page = pdf(ADDENDUM).page("3-1a")
    (wedge,) = (shape for shape in page.rects + page.curves if shape["x1"] < 56)
    heading, after = (page.search(word)[-1] for word in ("Stütze", "Auflagerkraft"))
    assert heading["bottom"] < (wedge["top"] + wedge["bottom"]) / 2 < after["top"]


def test_two_addenda_in_the_folder_of_the_submittal(build):
    submitted = snapshot()
    edit("10 * kN / m", "12 * kN / m")
    outcome = build("--against", "output/../output/house.calc.json")
    assert "--against output/house.n1.calc.json" in outcome.out.replace("\\", "/")
    first = ADDENDUM.read_bytes()
    edit("2 * kN,", "3 * kN,")
    edit("40 * kN", "45 * kN")
    assert build("--against", "output/house.n1.calc.json").status == 0
    addendum = pdf(ADDENDUM)
    assert "2. Nachtrag" in text(addendum, "N2.Titel-1")
    assert addendum.labels[3:-1] == ["2-1a", "3-1b", "Nachw-1b", "Eing-1b"]
    assert drawn(pdf("output/house.n2.pdf"), "1-1a") == drawn(pdf("output/house.n1.pdf"), "1-1a")
    assert Path("output/house.nachtrag-1.pdf").read_bytes() == first
    for path in (RECORD, Path("output/house.pdf")):
        assert path.read_bytes() == submitted[path]


@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_old_is_safe_behind_a_link(build, link):
    with contextlib.suppress(OSError):
        link(Path("link.json"), RECORD)
    if os.name == "nt" and not Path("link.json").exists():
        pytest.skip("links need a privilege there")
    build("--against", "link.json", "--set", "span=6 m")
    assert Path("link.json").read_bytes() == RECORD.read_bytes() == Path("old.json").read_bytes()
    assert len(read_record(Path("output/house.n1.calc.json")).addenda) == 1


def test_no_change_leaves_no_addendum_in_sight(build):
    build("--against", RECORD, "--set", "span=6 m")
    draft = ADDENDUM.read_bytes()
    outcome = build("--against", RECORD)
    assert (outcome.status, "there is no Nachtrag" in outcome.out) == (0, True)
    assert {p.name for p in Path("output").glob("*.*")} == {"house.pdf", "house.calc.json"}
    (kept,) = Path("output/superseded").glob("*/house.nachtrag.pdf")
    assert kept.read_bytes() == draft
    assert kept.with_name("house.n1.calc.json").exists()


def test_a_plain_build_warns_of_an_earlier_addendum(build):
    build("--against", "old.json", "--set", "span=6 m")
    assert "house.nachtrag.pdf is from an earlier build" in build().err


def test_a_new_author_replaces_no_page_that_does_not_show_it(build):
    edit("    roof = ", '    report.office("Büro")\n    roof = ')
    build()
    shutil.copy(RECORD, "old.json")
    edit('date="2026-12-01"', 'date="2027-01-15", author="Statikgruppe"')
    build("--against", "old.json")
    assert pdf(ADDENDUM).labels == ["N1.Titel-1", "N1.Inh-1", "N1.Änd-1", "N1.Schluss-1"]


def test_failed_checks_stay_on_a_full_title_page(build):
    edit("date=", 'subtitle="Genehmigung", client="A GmbH", site="Ort", author="Gruppe", date=')
    edit("2026-12-01", "2027-01-15")
    edit("    column.check(A", "    for _ in range(8):\n        column.check(9 * A")
    build("--against", "old.json", "--reason", "Das Dach wird begrünt. " * 30)
    assert "8 von 9 Nachweisen sind nicht erfüllt" in text(pdf(ADDENDUM), "N1.Titel-1")


def test_refusals_write_nothing(calcdoc, build):
    Path("cut.json").write_bytes(RECORD.read_bytes()[:300])
    Path("other").mkdir()
    Path("other/house.py").write_text(HOUSE.replace("2026-014", "2026-015"), "utf-8")
    Path("inside").mkdir()
    shutil.copy(RECORD, "inside/house.nachtrag.pdf")
    before = snapshot()
    for arguments, message in [
        (["beam.py", "--against", "old.json"], "another project"),
        (["other/house.py", "--against", "old.json"], "project number"),
        (["house.py", "--against", "cut.json"], "damaged"),
        (["house.py", "--against", "missing.json"], "missing.json"),
        (["house.py", "beam.py", "--against", "old.json"], "one project"),
        (["house.py", "--brief"], "needs --against"),
        (["house.py", "--reason", "Umbau"], "needs --against"),
        (["house.py", "-o", "inside", "--against", "inside/house.nachtrag.pdf"], "another folder"),
    ]:
        outcome = calcdoc("build", *arguments)
        assert (outcome.status, message in outcome.err) == (2, True), outcome.err
        assert snapshot() == before


def test_no_page_number_is_used_twice():
    history = [Addendum("", replaced=("1",)), Addendum("", dropped=("1",), added=("2",))]
    history.append(Addendum("", added=("1",)))
    assert [issue_of(key, history) for key in "123"] == [(3, "b"), (2, ""), (0, "")]
    assert issue_of("1", [Addendum("", replaced=("1",))] * 27).letter == "aa"


def test_diff_begins_with_inputs_members_and_verdicts(calcdoc, build):
    chosen = '    column.chosen(f"Rohr {80 if A.si < 3e4 else 100}, S235, verzinkt")\n'
    edit("    column.check(A", chosen + "    column.check(A")
    edit("range(1)", "range(30)")
    edit("(index + 1) * kN", "(index + 1) * A")
    build()
    shutil.copy(RECORD, "old.json")
    build("--against", "old.json", "--set", "load=20 kN/m")
    lines = calcdoc("diff", "old.json", RECORD).out.splitlines()
    assert [" ".join(line.split()) for line in lines[:8] if line] == [
        "Inputs",
        "Pos. 1: load (Dachlast): 10 kN/m -> 20 kN/m",
        "Members",
        "Pos. 3: Stütze: Rohr 80 -> Rohr 100",
        "Verdicts",
        "Pos. 3: Druck [verdict]: 0,63 ok -> 1,25 FAILED",
    ]
    assert "Eigenlast" not in "".join(lines)
    assert calcdoc("diff", "old.json", RECORD, "--all").out.count("Eigenlast") == 30
    changes = text(pdf(ADDENDUM), "N1.Änd-1")
    places = [changes.index(word) for word in ("Dachlast", "Rohr 100", "Druck", "Auflagerkraft")]
    assert places == sorted(places)


def test_a_brief_addendum_and_a_later_one_on_top(calcdoc, build):
    edit('    roof.text("Das Dach liegt frei auf.")', '    roof.chosen("Sparren 8/20")')
    edit("range(1)", "range(60)")
    build()
    assert build("--against", RECORD, "--brief", "--set", "load=12 kN/m").status == 0
    first = pdf(ADDENDUM)
    assert first.labels == ["N1.Titel-1", "N1.Inh-1", "N1.Änd-1", "N1.Schluss-1"]
    assert "3 Druck 0,63 erfüllt 0,75 erfüllt" in text(first, "N1.Änd-1")
    for expected in ("Seiten 3-1 bis 3-2 (3-1a bis 3-2a)", "dürfen nicht weiterverwendet werden"):
        assert expected in text(first, "N1.Inh-1")
    assert "30 kN" in text(pdf("output/house.n1.pdf"), "1-1a")
    assert calcdoc("audit", "output/house.n1.calc.json", "--pdf", ADDENDUM).status == 0

    edit("range(60)", "range(1)")
    edit("40 * kN", "28 * kN")
    build("--against", "output/house.n1.calc.json", "--brief", "--set", "load=12 kN/m")
    second = pdf(ADDENDUM)
    assert [label for label in second.labels if "N2" not in label] == ["3-1b", "Nachw-1b"]
    assert "ersetzt 3-1 bis 3-2; 3-2 entfällt" in text(second, "N2.Inh-1")
    assert "Seite 1-1 (1-1a); schon durch einen früheren" in text(second, "N2.Inh-1")
    assert "0,75 erfüllt 1,07 nicht erfüllt" in text(second, "N2.Änd-1")
    assert {"Stütze", "Eigenlast"} <= barred_words(second, "3-1b")  # as in the state before
    assert calcdoc("audit", "output/house.n2.calc.json", "--pdf", ADDENDUM).status == 0


@pytest.mark.parametrize(
    ("statement", "replaced"),
    [('column.chosen("Rohr")', "13"), ("", "1"), ('column.not_checked("Fuß")', "13")],
)
def test_what_a_brief_addendum_must_still_replace(build, statement, replaced):
    """The roof says nothing of what is chosen, so its input may be a size."""
    edit("    report.result", f"    {statement}\n    report.result")
    build("--against", "old.json", "--brief", "--set", "load=12 kN/m")
    (addendum,) = read_record(RECORD).addenda
    assert addendum.replaced == (*replaced, "Nachw", "Eing")
    assert addendum.keeps("3") == ("3" not in replaced)


@pytest.mark.parametrize("form", [(), ("--brief",)])
def test_audit_of_an_addendum(calcdoc, build, form):
    build("--against", "old.json", "--set", "load=12 kN/m", *form)
    audit = ("audit", RECORD, "--pdf", ADDENDUM)
    assert "--against OLD" in calcdoc(*audit).err
    assert "is another" in calcdoc(*audit, "--against", RECORD).err
    assert "before any" in calcdoc("audit", "old.json", "--pdf", ADDENDUM).err
    assert calcdoc(*audit, "--against", "old.json").status == 0
    with pikepdf.open(ADDENDUM, allow_overwriting_input=True) as file:
        for page in file.pages[2:4]:
            content, swapped = re.subn(
                rb"<0035(?=[0-9A-Fa-f]{4}|>)", b"<0036", page.Contents.read_bytes(), count=1
            )
            assert swapped
            page.Contents.write(content)
        file.save()
    outcome = calcdoc(*audit, "--against", "old.json")
    assert (outcome.status, outcome.out.count("does not show this record")) == (1, 2)
    assert "Page N1.Änd-1" in outcome.out


def test_audit_finds_a_position_that_an_addendum_hides(build, monkeypatch):
    with monkeypatch.context() as lenient:
        lenient.setattr("calcdoc.audit.addendum._stays", lambda *_: True)
        build("--against", "old.json", "--brief", "--set", "load=20 kN/m")
    found = compare_pdf(ADDENDUM, read_record(RECORD), None, Path("old.json"))
    assert "Pos. 3 has changed, but the Nachtrag lacks its pages." in found.faults
