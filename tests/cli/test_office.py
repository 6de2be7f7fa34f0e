"""The office folder: name, logo, page head and confirmed rules, in every command."""

import json
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest
from PIL import Image

from calcdoc.studies.given import given_to
from calcdoc.studies.rule_sheets import write_sheet
from calcdoc.workbench.sheet import sheet_of
from tests.cli.test_reuse import InProcess
from tests.cli.test_rules import PROJECT as SETTING_ITS_OWN
from tests.cli.test_rules import sheet
from tests.pdf_support import Pdf

PROJECT = "\n".join(line for line in SETTING_ITS_OWN.split("\n") if "basis=" not in line)
SHEET = Path("Büro/regeln.xlsx")
YES = {"bestätigt (ja/nein)": "Ja", "bestätigt von": "Prüferin", "Grundlage (Ausgabe, Datum)": "A1"}


@pytest.fixture
def office(calcdoc, monkeypatch):
    """A folder that CALCDOC_OFFICE names, with a sheet of the three rules of p.py."""
    monkeypatch.setattr("calcdoc.cli.build.Workers", InProcess)
    monkeypatch.setattr("calcdoc.studies.confirmations.library_digests", dict)
    monkeypatch.setattr("calcdoc.cli.new_office.rows_of_library", list)
    Path("p.py").write_text(PROJECT, "utf-8")
    assert calcdoc("new", "Büro", "--office").status == 0
    assert calcdoc("rules", "p.py", "--export", SHEET).status == 0
    monkeypatch.setenv("CALCDOC_OFFICE", "Büro")
    return calcdoc


def name_the_office():
    text = 'name = "Statik Süd"\r\naddress = """\r\nMusterweg 1\r\n60311 Frankfurt"""'
    Path("Büro/office.toml").write_bytes(text.encode("cp1252"))
    Image.new("RGB", (300, 60), "navy").save("Büro/Logo.PNG", "PNG")


def rows():
    head, *lines = openpyxl.load_workbook(SHEET).active.values
    return {line[head.index("Kennung")]: dict(zip(head, line, strict=True)) for line in lines}


def enter(name, entries):
    book, number = openpyxl.load_workbook(SHEET), list(rows()).index(name) + 2
    heads = [cell.value for cell in book.active[1]]
    for head, text in entries.items():
        column = heads.index(head) + 1 if head in heads else len(heads) + 1
        book.active.cell(1, column, head)
        book.active.cell(number, column).value = text
    book.active.row_dimensions[number].hidden = True  # as a filter leaves it
    book.save(SHEET)


def unconfirmed(calcdoc):
    done = calcdoc("results", "p.py", "--json")
    return sorted(json.loads(done.out)["unconfirmed"]), done.err


def test_placeholders_are_announced_until_they_are_replaced(office):
    warning = office("results", "beam.py").err.splitlines()[1]
    assert warning.startswith("warning: do not hand this in")
    assert all(word in warning for word in ("name in", "address in", "logo.svg"))
    name_the_office()
    assert office("results", "beam.py").err == "note: the office is 'Statik Süd', from Büro\n"


def test_every_format_shows_the_office_and_who_confirmed_on_what_basis(office):
    name_the_office()
    enter("y.rule", YES)
    Path("p.py").write_text(PROJECT + '    report.office("Anderes Büro")\n', "utf-8")
    head = Path("Büro/templates/head.html")
    head.write_text(head.read_text("utf-8").replace(">Seite", ">Blatt"), "utf-8")
    done = office("build", "p.py", "--html", "--docx")
    assert "the office folder wins over report.office (name)" in done.err
    pdf, word = Pdf(Path("output/p.pdf").read_bytes()), docx.Document("output/p.docx")
    assert all(words in pdf.text("1-1") for words in ("Statik Süd", "Blatt"))
    for text in (
        pdf.text("Titel-1") + pdf.text("Vor-1"),
        Path("output/p.html").read_text("utf-8"),
        "".join(word.element.itertext()),
    ):
        assert all(w in text for w in ("Statik Süd", "Musterweg 1", "A1; bestätigt von Prüferin"))
        assert "Anderes Büro" not in text
    assert office("audit", "output/p.calc.json", "--pdf", "output/p.pdf").status == 0

    shutil.copy("output/p.calc.json", "old.calc.json")
    enter("y.c", YES)
    assert "1. Nachtrag: replaces" in office("build", "p.py", "--against", "old.calc.json").out
    checked = ("--pdf", "output/p.nachtrag.pdf", "--against", "old.calc.json")
    assert office("audit", "output/p.calc.json", *checked).status == 0


def test_a_reused_build_notices_the_office_and_an_audit_keeps_to_the_records(office, monkeypatch):
    def issuer():
        assert office("build", "beam.py").status == 0
        return json.loads(Path("output/beam.calc.json").read_bytes()).get("office", {}).get("name")

    shutil.rmtree("Büro/templates")
    assert "eintragen" in issuer()
    assert "placeholders" in office("build", "beam.py").err
    name_the_office()
    assert issuer() == "Statik Süd"
    monkeypatch.delenv("CALCDOC_OFFICE")
    assert not issuer()
    monkeypatch.setenv("CALCDOC_OFFICE", "Büro")
    Path("Büro/templates").mkdir()
    Path("Büro/templates/foot.html").write_text("{{ broken")
    assert office("audit", "output/beam.calc.json", "--pdf", "output/beam.pdf").status == 0


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("y.k", "0.8,", "0.9,"),
        ("y.k", 'NORM("6.10")', 'NORM("6.11")'),
        ("y.c", '"2020-01"', '"2026-01"'),
        ("y.rule", "Es wird probiert.", "Es wird gesucht."),
    ],
)
def test_a_confirmation_lapses_with_our_rule_and_is_kept_in_the_sheet(office, name, before, after):
    enter(name, YES | {"Notiz": "Ordner 3"})
    assert name not in unconfirmed(office)[0]
    Path("p.py").write_text(PROJECT.replace(before, after), "utf-8")
    for _ in range(2):
        names, err = unconfirmed(office)
        assert name in names
        assert f"has changed: {name}." in err
        assert f"in the sheet: {name}" in office("rules", "p.py", "--export", SHEET).err
    row = rows()[name]
    assert row["frühere Einträge"].startswith("Bestätigt von Prüferin (A1) war: ")
    assert (row["bestätigt von"], row["Notiz"]) == (None, "Ordner 3")
    enter(name, YES)
    assert name not in unconfirmed(office)[0]


def test_a_confirmation_lapses_with_the_code_but_not_with_the_evidence(office, monkeypatch):
    enter("y.rule", YES)
    Path("p.py").write_text(PROJECT.replace('"Blog"', '"Lehrbuch"'), "utf-8")
    office("rules", "p.py", "--export", SHEET)
    office("new", "Büro", "--office")
    assert unconfirmed(office)[0] == ["y.c"]
    monkeypatch.setattr("calcdoc.studies.confirmations.library_digests", lambda: {"y.rule": "1"})
    assert unconfirmed(office)[0] == ["y.c", "y.rule"]


@pytest.mark.parametrize(
    ("entries", "said", "shown"),
    [
        ({"So wird gerechnet": "k = 0,9"}, "have lapsed", "geändert hat: y.k"),
        ({"Fingerabdruck": None}, "have lapsed", "erloschen"),
        ({"Berichtigung": "0,9"}, "objects to y.k (0,9)", "widerspricht der Regel y.k („0,9“)"),
        ({"bestätigt (ja/nein)": "nein"}, "objects to y.k (nein)", "y.k („nein“)"),
    ],
)
def test_who_corrects_a_value_has_not_confirmed_ours(office, entries, said, shown):
    enter("y.k", YES | entries)
    names, err = unconfirmed(office)
    assert ("y.k" in names, said in err) == (True, True)
    given = given_to(Path("p.py"))
    assert shown in sheet_of(given.run(), lambda f: f, given.office).warnings[-1].text[0]


def test_the_project_wins_over_the_sheet(office):
    enter("y.k", YES)
    enter("y.c", YES)
    Path("p.py").write_text(SETTING_ITS_OWN, "utf-8")
    out = office("rules", "p.py").out
    assert "y.k  [confirmed: Ausgabe 2020]" in out
    assert "y.c  [overridden: Zulassung Z-1]" in out


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"bestätigt von": None}, "cell E3: A confirmation names who"),
        ({"Grundlage (Ausgabe, Datum)": " - "}, "Fill in 'Grundlage"),
        ({"bestätigt (ja/nein)": "ja?"}, "Write ja or nein"),
        ({"Kennung": "y.rule"}, "has a row already"),
        ({"Kennung": None}, "has no 'Kennung'"),
    ],
)
def test_an_incomplete_entry_is_refused(office, entries, message):
    enter("y.k", YES | entries)
    done = office("results", "p.py")
    assert (done.status, message in done.err) == (2, True)


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("office.toml", 'name = "A"\nadress = "B"', "Did you mean 'address'"),
        ("office.toml", "name = Statik", "not valid TOML"),
        ("office.toml", 'name = ""', "needs a name"),
        ("logo.gif", "", "Save the logo as"),
        ("logo.png", "no picture", "logo.png"),
        ("regeln.csv", "", "Keep one sheet"),
    ],
)
def test_a_broken_folder_is_refused(office, file, content, message):
    Path("Büro", file).write_text(content)
    done = office("results", "beam.py")
    assert (done.status, message in done.err) == (2, True)
    assert "has no office.toml" in office("results", "beam.py", "--office", ".").err


def test_an_export_overwrites_no_other_file(office):
    Path("mine.csv").write_text("a;b")
    assert "no sheet of rules" in office("rules", "p.py", "--export", "mine.csv").err
    assert Path("mine.csv").read_text() == "a;b"


def test_the_new_sheet_has_all_our_rules(calcdoc, monkeypatch):
    monkeypatch.setattr("calcdoc.studies.confirmations.library_digests", dict)
    Path("Büro").mkdir()
    Path("Büro/office.toml").touch()
    write_sheet(Path("Büro/regeln.csv"), [])
    assert calcdoc("new", "Büro", "--office").status == 0
    listed = {row["Kennung"]: row for row in sheet("Büro/regeln.csv")}
    assert listed["en1991.gamma_steel"]["So wird gerechnet"] == "γ_St = 78,5 kN/m³"
    assert {"en1992.curtailment", "bridge.ballast_wall", "en1990.gamma_G"} <= set(listed)
