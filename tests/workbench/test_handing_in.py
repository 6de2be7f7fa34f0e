import io

import docx

from calcdoc.cli import main
from tests.pdf_support import Pdf


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_each_nachtrag_goes_against_the_last_state_and_overwrites_none(client, project):
    def hand_in(path, **order):
        return client.post(path, build=client.state()["status"]["build"], **order)

    first = client.folder / hand_in("freeze")["folder"]
    original = contents(first)
    assert original["träger.pdf"] == client.request("report.pdf")[1]
    assert "schon" in hand_in("freeze")["text"]
    assert "keine Seite" in hand_in("amend", against=1, reason="Nichts")["text"]

    client.edit("span", "5")
    assert "Anlass" in hand_in("amend", against=1, reason=" ")["text"]
    assert "inzwischen" in client.post("amend", build=1, against=1, reason="Alt")["text"]
    second = client.folder / hand_in("amend", against=1, reason="Weiter <b>gespannt</b>")["folder"]
    addendum = contents(second)["träger.nachtrag.pdf"]
    assert "Weiter <b>gespannt</b>" in Pdf(addendum).text("N1.Titel-1")
    assert client.request("submitted/2/addendum.pdf")[1] == addendum
    against = ["--against", first / "träger.calc.json", "--reason", "Weiter <b>gespannt</b>"]
    built = project.parent.parent / "built"
    assert main(list(map(str, ["build", project, "-o", built, *against]))) == 0
    for name in ("träger.nachtrag.pdf", "träger.pdf", "träger.calc.json"):
        assert (built / name).read_bytes() == contents(second)[name]

    client.edit("span", "3")
    assert "anderer" in hand_in("amend", against=1, reason="Kürzer")["text"]
    third = hand_in("amend", against=2, reason="Kürzer")
    assert third["title"] == "2. Nachtrag"
    assert "11,25 kNm" in Pdf(client.request("submitted/3/addendum.pdf")[1]).text("1-1b")
    assert contents(first) == original

    client.edit("cover.title", "Etwas anderes")
    assert "Titel" in hand_in("amend", against=3, reason="Neu")["text"]


def test_word_file_has_the_saved_inputs(client):
    client.edit("cover.client", "Familie Größe")
    document = docx.Document(io.BytesIO(client.request("report.docx")[1]))
    assert "Familie Größe" in document.element.xml
