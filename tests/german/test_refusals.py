import random

import pytest

from calcdoc.errors import CalcError, ProjectError
from calcdoc.german import Refusal, refusal
from calcdoc.project import run_project
from calcdoc.record.entries import Input
from calcdoc.studies.input_files import read_inputs
from calcdoc.units import read_unit
from tests.support import FUZZ_ROUNDS, ROOT, calculated, shipped

QUICK = ["masonry_wall", "joist_floor", "stair", "basement_wall"]
STARTERS = QUICK if FUZZ_ROUNDS == 1 else [p.stem for p in ROOT.glob("projects/everyday/*.py")]


def refused(starter, overrides):
    with pytest.raises(ProjectError) as caught:
        calculated(f"everyday/{starter}", **overrides)
    return refusal(caught.value)


@pytest.mark.parametrize(
    ("name", "typed", "text"),
    [
        ("height", "viel", "„viel“ beginnt nicht mit einer Zahl."),
        ("height", "2,6", "Zu 2,6 fehlt die Einheit. Das Projekt rechnet in m, also etwa „2,6 m“."),
        ("height", "-2,6 m", "−2,6 m ist nicht zulässig: Der Wert muss größer als 0 m sein."),
        (
            "height",
            "26 m",
            "Lichte Wandhöhe: 26 m ist nicht zulässig: Der Wert darf höchstens 12 m betragen.",
        ),
        (
            "height",
            "260 CM",
            "„260 CM“ ist kein Wert aus Zahl und Einheit. Die Einheit „CM“ ist unbekannt. "
            "Ist „cm“ gemeint?",
        ),
        (
            "2.Ausführung",
            "bewehrt",
            "Mit diesen Werten hat das Projekt keine Eingabe und keine Wahl „2.Ausführung“. "
            "Ist „2.Ausfuehrung“ gemeint?",
        ),
        (
            "2.Ausfuehrung",
            "the best",
            "„the best“ lässt sich hier nicht festlegen. Möglich: unbewehrt; bewehrt.",
        ),
        ("cover.date", "morgen", "„morgen“ ist kein Datum. Bitte wie 01.12.2026 schreiben."),
    ],
)
def test_a_refused_value_is_explained_at_its_field(name, typed, text):
    found = refused("masonry_wall", {name: typed})
    assert (found.text, found.input, found.original) == (text, name, "")


def test_a_rule_names_its_position_and_no_input():
    text = "Außerhalb des Geltungsbereichs (Last auf dem Gelände): q_P = 7,5 kN/m² ist größer als"
    found = refused("basement_wall", {"surcharge": "7,5 kN/m²"})
    assert found == Refusal(f"{text} 5 kN/m².", position="1")
    assert str(found).startswith("Pos. 1: Außerhalb")


@pytest.mark.parametrize(
    ("content", "name", "text"),
    [
        (
            'a = "1 m"\nb = 2,5 m',
            "",
            ": Die Datei ist kein gültiges TOML: Der Fehler steht in Zeile 2",
        ),
        ("height = true", "height", ", Eintrag „height“: Erwartet wird eine Zahl, ein Text oder"),
    ],
)
def test_a_broken_file_of_inputs(tmp_path, content, name, text):
    (file := tmp_path / "wand.inputs.toml").write_text(content)
    with pytest.raises(CalcError) as caught:
        read_inputs(file)
    found = refusal(caught.value)
    assert (found.input, found.original) == (name, "")
    assert found.text.startswith(f"wand.inputs.toml{text}")


@pytest.mark.parametrize(
    ("line", "frame", "original"),
    [
        ("pos.stpe('a', 1)", "Die Projektdatei lässt sich nicht ausführen", "stpe"),
        ("raise CalcError('Our office has no such beam.')", "nur auf Englisch", "Our office"),
        ("pos.refuse_unless(l < 2 * m, 'The beam is too long')", "nur auf Englisch", "too long"),
    ],
)
def test_what_is_not_in_the_catalogue_is_framed(tmp_path, line, frame, original):
    (project := tmp_path / "own.py").write_text(
        "from calcdoc.errors import CalcError\nfrom calcdoc.units import m\n"
        "def calculate(report):\n    pos = report.position('7', 'Balken')\n"
        f"    l = pos.input('span', 3 * m, 'l')\n    {line}\n"
    )
    with pytest.raises(ProjectError) as caught:
        run_project(project)
    found = refusal(caught.value)
    assert frame in found.text
    assert original in found.original
    assert ("own.py:6" in found.original, found.position) == (True, "7")


@pytest.mark.parametrize("starter", sorted(STARTERS))
def test_whatever_is_typed_is_calculated_or_refused_in_german(starter):
    inputs = [one for _, one in shipped(f"everyday/{starter}").inputs() if isinstance(one, Input)]
    typed = [
        (one.name, text)
        for one in inputs
        for text in (
            *(f"{one.value * k:.4f} {read_unit(one.unit)}" for k in (0, -1, 10, 0.1)),
            *("viel", "3 s"),
        )
    ]
    found = []
    for name, text in random.Random(starter).sample(typed, min(12 * FUZZ_ROUNDS, len(typed))):
        try:
            calculated(f"everyday/{starter}", **{name: text})
        except ProjectError as error:
            found.append(refusal(error))
    assert found
    assert [one.original for one in found if one.original or not one.position] == []
