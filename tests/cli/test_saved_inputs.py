"""Every command reads NAME.inputs.toml, and the title page is set by name."""

import json
from pathlib import Path

import pytest

from calcdoc.errors import CalcError
from calcdoc.project import run_project
from calcdoc.record.document import Cover, to_json
from calcdoc.record.entries import Fact
from calcdoc.record.plain import plain
from calcdoc.studies.given import given_to

SAVED = Path("beam.inputs.toml")


def test_set_wins_over_inputs_and_that_over_the_saved_ones(calcdoc):
    SAVED.write_text('span = "4 m"\nload = "1 kN/m"\nresistance = "50 kNm"\n')
    Path("other.toml").write_text('load = "2 kN/m"\nresistance = "60 kNm"\n')
    done = calcdoc("results", "beam.py", "--json", "--inputs=other.toml", "--set=resistance=70 kNm")
    assert [one["value"] for one in json.loads(done.out)["inputs"].values()] == [4, 2, 70]
    assert done.err == "note: beam.inputs.toml sets span\n"


@pytest.mark.parametrize(
    "command", [["rules"], ["sweep", "--vary=load=12 kN/m"], ["build", "--against=old.calc.json"]]
)
def test_no_command_passes_the_file_over(calcdoc, command):
    Path("old.calc.json").write_bytes(to_json(run_project("beam.py").record))
    SAVED.write_text('span = "40 m"\n')
    done = calcdoc(command[0], "beam.py", *command[1:])
    assert done.status == 2
    assert "note: beam.inputs.toml sets span" in done.err
    assert "(beam.inputs.toml, key span)" in done.err


def test_a_saved_value_hides_no_stray_one(calcdoc):
    SAVED.write_text('span = "4 m"\n')
    Path("other.toml").write_text('Span = "5 m"\n[inputs]\nload = "2 kN/m"\n')
    assert "outside [inputs]" in calcdoc("results", "beam.py", "--inputs=other.toml").err


def test_a_program_keeps_its_results(calcdoc):
    SAVED.write_text('span = "4 m"\n')
    assert run_project("beam.py").record.results[0].value == pytest.approx(12.5 * 5.2**2 / 8)


def test_the_cover_and_the_classes_are_set_by_name(calcdoc):
    SAVED.write_text(
        'project_data.building_class = 3\n[cover]\nclient = ""\ndate = 2027-01-31\nsite = "1; 2"\n'
    )
    record = given_to(Path("beam.py"), settings={"cover.title": "Umbau"}).run().record
    assert record.cover == Cover("Umbau", number="2026-014", site="1; 2", date="2027-01-31")
    assert [(f.topic, plain(f.text)) for f in record.sections[0].all(Fact)] == [
        ("building_class", "3")
    ]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("cover.date", "31.02.2027", "input 'cover.date': '31.02.2027' is not a date"),
        ("cover.title", " ", "needs a title"),
        ("cover.titel", "Umbau", "Did you mean 'cover.title'"),
        ("project_data.consequence_class", "CC9", "CC1, CC2, CC3"),
    ],
)
def test_bad_particulars_are_refused(calcdoc, name, text, message):
    with pytest.raises(CalcError, match=message):
        run_project("beam.py", {name: text})
