import os
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcdoc.studies.given import Given
from calcdoc.workbench.bench import Bench
from calcdoc.workbench.fields import meant
from calcdoc.workbench.output import Output
from tests.pdf_support import Pdf
from tests.workbench.conftest import PROJECT, awaited


@pytest.mark.parametrize(
    ("typed", "kind", "unit", "saved"),
    [
        (" 3,5 ", "number", "m", "3,5 m"),
        ("350 cm", "number", "m", "350 cm"),
        ("0", "number", "kN/m²", "0 kN/m²"),
        ("2", "number", "", "2"),
        ("1.250", "number", "mm", "1.250"),  # for the engine to refuse as ambiguous
        ("3; 4,5;", "list", "m", "3 m; 4,5 m"),
        ("300; 450 cm", "list", "m", "300; 450 cm"),
        ("1,5", "list", "", "1,5;"),
        ("12", "text", "", "12"),
    ],
)
def test_a_bare_number_means_the_unit_beside_its_field(typed, kind, unit, saved):
    assert meant(typed, kind, unit) == saved


def test_an_edit_is_saved_shown_and_undone(client, project):
    client.inputs.write_text('# vom Prüfer\nload = "10 kN/m"\n', "utf-8")
    client.until("typesetting", "ready", build=2)
    assert client.edit("span", "560 cm") is None
    assert client.inputs.read_text("utf-8") == '# vom Prüfer\nload = "10 kN/m"\nspan = "560 cm"\n'
    assert project.read_text("utf-8") == PROJECT
    field, changes = client.field("span"), client.state()["changes"]
    shown = [field[part] for part in ("value", "unit", "own", "range")]
    assert shown == ["5,6", "m", "4 m", "> 0, ≤ 20 m"]
    (position,) = changes["positions"]
    lines = [
        line["label"] + line["old"] + line["new"] for line in changes["inputs"] + position["lines"]
    ]
    assert lines == [  # 20/30, and 39,2/60
        ["Pos. 1, ", "Stützweite", "4 m", "5,6 m"],
        ["Profil", "mittel", "groß"],
        ["Ausnutzung", "0,67", "0,65"],
    ]
    assert "39,2 kNm" in Pdf(client.request("report.pdf")[1]).text("1-1")
    assert client.send(*changes["undo"]) is None
    assert client.saved() == {"load": "10 kN/m"}


def test_a_refused_value_is_explained_and_not_saved(client):
    for name, value, words in [
        ("span", "25", "20 m"),
        ("span", "3 kN", "kN"),
        ("span", " ", "leer"),
        ("end", "fest", "Kragarm"),
        ("cover.date", "31.02.2026", "31.02.2026"),
        ("cover.client", "\N{ROCKET}", "Zeichen"),
    ]:
        refused = client.edit(name, value)
        assert words in refused["text"]
    assert not client.inputs.exists()
    state = client.until("typesetting", "ready")
    assert (state["status"]["build"], state["trouble"]) == (1, None)


def test_a_section_is_fixed_and_freed(client):
    assert client.edit("1.Profil", "klein") is None
    (beam,) = (group for group in client.state()["sheet"]["groups"] if group["key"] == "1")
    assert beam["failed"] == [{"title": ["Biegung"], "used": "1,33"}]
    assert client.edit("1.Profil", None) is None
    assert (client.field("1.Profil")["value"], client.saved()) == ("mittel", {})


def test_an_entry_that_an_edit_makes_unknown_goes_only_with_consent(client):
    client.edit("end", "Kragarm")
    client.edit("overhang", "2")
    refused = client.edit("end", "frei")
    assert refused["obstacles"] == [
        {"name": "overhang", "label": "Pos. 1, Auskragung", "saved": "2 m"}
    ]
    assert client.saved() == {"end": "Kragarm", "overhang": "2 m"}
    assert client.send(client.change("end", "frei"), client.change("overhang", None)) is None
    assert client.saved() == {"end": "frei"}
    client.send(*client.state()["changes"]["undo"])
    assert client.saved() == {"end": "Kragarm", "overhang": "2 m"}


def test_nobody_overwrites_a_value_unseen(client):
    first, second = client.change("span", "5"), client.change("span", "6")
    assert client.send(first, tab="a") is None
    refused = client.send(second, tab="b")
    assert refused["conflict"]
    assert "5 m" in refused["text"]
    assert client.send(second, tab="a") is None  # its own value, which it need not have seen yet
    client.inputs.write_text('SPAN = "3 m"\n')
    assert client.send(second | {"base": "6 m"}, tab="a")["conflict"]
    assert client.send(second | {"base": "3 m"}, tab="a") is None
    assert client.saved() == {"span": "6 m"}


def test_an_edit_that_arrives_late_does_not_undo_a_newer_one(client):
    for serial, value in ((8, "6"), (7, "5")):
        client.post(
            "edit", tab="a", serial=serial, changes=[client.change("span", value, base=None)]
        )
    assert client.saved() == {"span": "6 m"}


@pytest.fixture
def held(monkeypatch):
    """Holds each calculation at its start until `go` is set, and lists those that were finished."""
    run, enqueue = Given.run, Bench.edit
    hold = type("Hold", (), {"begun": threading.Event(), "go": threading.Event()})()
    hold.finished, hold.queued = [], []

    def holding(given, *arguments, **options):
        hold.begun.set()
        assert hold.go.wait(60)
        result = run(given, *arguments, **options)
        hold.finished.append(sorted(given.overrides))
        return result

    def queuing(bench, edit):
        hold.queued.append(answer := enqueue(bench, edit))
        return answer

    monkeypatch.setattr(Given, "run", holding)
    monkeypatch.setattr(Bench, "edit", queuing)
    return hold


@pytest.mark.parametrize(
    ("span", "saved"), [("5", {"span": "5 m", "load": "8 kN/m"}), ("25", {"load": "8 kN/m"})]
)
def test_a_newer_edit_abandons_the_calculation_and_loses_nothing(client, held, span, saved):
    with ThreadPoolExecutor() as pool:
        first = pool.submit(client.edit, "span", span)
        assert held.begun.wait(60)
        second = pool.submit(client.send, client.change("load", "8"), tab="b")
        awaited(lambda: len(held.queued) == 2)
        pdf = pool.submit(client.request, "report.pdf")
        held.go.set()
    assert (first.result() is None, second.result()) == ("span" in saved, None)
    assert (client.saved(), held.finished) == (saved, [sorted(saved)])
    assert ("25 kNm" if "span" in saved else "16 kNm") in Pdf(pdf.result()[1]).text("1-1")


def test_an_editor_may_save_during_the_calculation(client, held):
    with ThreadPoolExecutor() as pool:
        edit = pool.submit(client.edit, "span", "5")
        assert held.begun.wait(60)
        client.inputs.write_text('load = "8 kN/m"\n')
        held.go.set()
    assert (edit.result(), client.saved()) == (None, {"span": "5 m", "load": "8 kN/m"})
    assert client.field("load")["value"] == "8"


def test_a_file_that_was_caught_half_saved_is_not_shown(client, held):
    client.inputs.write_text("")
    assert held.begun.wait(60)
    with pytest.MonkeyPatch.context() as short:
        short.setattr(Bench, "_glance", lambda *_: False)  # it ends before the next look
        client.inputs.write_text('load = "8 kN/m"\n')
        held.go.set()
        awaited(lambda: client.field("load")["value"] == "8")
    assert client.until("typesetting", "ready")["status"]["build"] == 2


def test_what_the_command_line_sets_is_locked(serve, project):
    client = serve(project, span="6 m")
    client.until("typesetting", "ready")
    assert (client.field("span")["locked"], client.field("load")["locked"]) == (True, False)
    assert "--set" in client.edit("span", "5")["text"]
    assert not client.inputs.exists()


def test_refused_entries_are_removed_one_by_one(serve, project):
    project.with_name("träger.inputs.toml").write_text('span = "25 m"\ngone = 1\nload = "8 kN/m"\n')
    client = serve(project)
    for name, text in (("span", "25 m"), ("gone", "1")):
        assert client.request("report.pdf")[0] == 409
        assert client.state()["trouble"]["refusal"]["name"] == name
        assert client.send({"name": name, "value": None, "base": text}) is None
    assert client.until("typesetting", "ready")["trouble"] is None
    assert client.saved() == {"load": "8 kN/m"}


def test_no_file_is_handed_out_of_a_stale_report(client, project):
    project.write_text(f"{PROJECT}    1 / 0\n", "utf-8")
    assert [client.request(path)[0] for path in ("report.pdf", "report.docx")] == [409, 409]
    assert "keine Statik" in client.post("freeze", build=1)["text"]
    assert not (client.folder / "abgegeben").exists()
    client.inputs.write_text('span = "5 m"')
    for fault, offered in (("1 / 0", 1), ("(", 0)):  # no input can cause the second
        project.write_text(f"{PROJECT}    {fault}\n", "utf-8")
        client.request("report.pdf")
        assert len(client.state()["trouble"]["entries"]) == offered


def test_a_project_that_writes_beside_itself_comes_to_rest(serve, project):
    project.write_text(
        f"{PROJECT}    with open(__file__ + '.csv', 'a') as f: f.write('1')", "utf-8"
    )
    client = serve(project)
    client.until("ready")
    assert client.edit("span", "5") is None


def test_other_files_count_only_for_a_project_that_could_read_them(client, project):
    table = project.with_name("lasten.csv")
    table.write_text("8")
    client.request("report.pdf")
    assert client.state()["status"]["build"] == 1
    project.write_text(PROJECT.replace("10 *", f"float(open({str(table)!r}).read()) *"), "utf-8")
    assert "16 kNm" in Pdf(client.request("report.pdf")[1]).text("1-1")
    table.write_text("12")
    assert "24 kNm" in Pdf(client.request("report.pdf")[1]).text("1-1")


def test_an_office_that_was_refused_is_read_again(serve, project, tmp_path):
    (tmp_path / "Büro").mkdir()
    (tmp_path / "Büro" / "office.toml").write_text("name =")
    project.with_name("träger.inputs.toml").write_text('span = "5 m"')
    client = serve(project, office=tmp_path / "Büro")
    trouble = client.until("refused")["trouble"]
    assert (trouble["refusal"]["detail"], trouble["entries"]) == (
        "",
        [],
    )  # German, and not to blame
    (tmp_path / "Büro" / "office.toml").write_text('name = "[Name eintragen]"')
    (warning,) = client.until("typesetting", "ready")["sheet"]["warnings"]
    assert "Name des Büros ist noch ein Platzhalter" in warning["text"][0]


def test_a_locked_pdf_is_written_once_the_viewer_lets_go(serve, project, monkeypatch):
    collected = threading.Semaphore(0)
    client = serve(project, collect=collected.release)
    assert collected.acquire(timeout=60)
    pdf = client.folder / "output" / "träger.pdf"
    with pdf.open("rb"), monkeypatch.context() as viewer:
        if os.name != "nt":  # where an open file is not locked
            viewer.setattr(Output, "is_locked", lambda _: True)
        client.edit("span", "2")
        assert "geöffnet" in client.until("ready")["status"]["warning"]
        assert "20 kNm" in Pdf(pdf.read_bytes()).text("1-1")
        assert collected.acquire(timeout=60)  # memory is freed all the same
    awaited(lambda: not client.state()["status"]["warning"])
    assert pdf.read_bytes() == client.request("report.pdf")[1]
