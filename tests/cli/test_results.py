import json
from pathlib import Path

import pint
import pytest

from calcdoc.units.registry import ATOMS
from tests.cli.conftest import BEAM


def test_json_is_all_that_is_printed(calcdoc):
    Path("beam.py").write_text(BEAM + '    print("chatter")\n', "utf-8")
    outcome = calcdoc("results", "beam.py", "--json")
    assert outcome.status == 0
    assert json.loads(outcome.out) == {
        "chosen": {},
        "open_forces": [],
        "not_checked": [],
        "unconfirmed": [],
        "inputs": {
            "span": {"value": 5.2, "unit": "m"},
            "load": {"value": 12.5, "unit": "kN/m"},
            "resistance": {"value": 86.1, "unit": "kN*m"},
        },
        "results": {"moment": {"value": pytest.approx(42.25, rel=1e-14), "unit": "kN*m"}},
        "checks": [
            {
                "position": "1",
                "title": "Biegung",
                "utilisation": pytest.approx(42.25 / 86.1, rel=1e-14),
                "ok": True,
            }
        ],
    }


def test_default_pint_reads_every_spelling_as_we_do():
    from calcdoc.units import read_unit

    default = pint.UnitRegistry()
    for text in (*ATOMS.keys() - {"EUR"}, "kNm/m", "cm/kp^0,5", "1/K", "kg/(m*cm²)"):
        unit = read_unit(text)
        theirs = default.Quantity(1, unit.spelling).to_base_units().magnitude
        assert theirs == pytest.approx(unit.si_factor, rel=1e-14), text


def test_set_changes_the_result_and_a_failed_check_gives_status_1(calcdoc):
    outcome = calcdoc("results", "beam.py", "--set", "span=800 cm", "--set", "load=20 kN/m")
    assert outcome.status == 1
    assert "160 kNm" in outcome.out
    assert "1,86  FAILED" in outcome.out


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("spann=5 m", "beam.py: The project has no input 'spann'. Did you mean 'span'?"),
        ("span=5 kN", "beam.py:8: Pos. 1, input 'span': 5 kN does not fit the project's m."),
        ("span=5", "write '5 m'"),
        ("span=25 m", "beam.py:8: Pos. 1, input 'span': 25 m is out of range: it must be at most"),
        ("span=0 m", "must be above 0 m"),
        ("span=1.200 m", "write 1200 if the point marks thousands, or 1,200"),
        ("span", "--set needs NAME=VALUE"),
    ],
)
def test_bad_setting(calcdoc, setting, message):
    outcome = calcdoc("results", "beam.py", "--json", "--set", setting)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        (
            'beam.step("x", l + q, m)',
            "14: Pos. 1, step x: Cannot add l = 5,2 m and q_d = 12,5 kN/m",
        ),
        ('beam.step("x", q * l, kNm)', "14: Pos. 1, step x: 65 kN cannot be expressed in kNm"),
        ('beam.step("x", l / (l - l), "")', "14: Pos. 1, step x: Division by zero"),
        ('y = l + q\n    beam.step("x", 2 * y, m)', "computed at beam.py:14: y = l + q"),
        ("if l > 3 * m: pass", "14: A comparison in a bare `if`"),
        ("max(l, l * 2)", "14: A comparison in a bare `if`"),
        ("1 / 0", "14: Division by zero"),
        ("undefined", "14: `undefined` is not defined"),
        ("(", "14: '(' was never closed"),
        ("raise SystemExit(0)", "14: The project called exit()"),
        ('beam.input("span", 1 * m, "a")', "14: Pos. 1, input 'span': This name is taken"),
    ],
)
def test_fault_in_the_project_names_file_and_line(calcdoc, statement, message):
    Path("beam.py").write_text(f"{BEAM}    {statement}\n", "utf-8")
    outcome = calcdoc("results", "beam.py")
    assert outcome.status == 2
    assert outcome.err.startswith("error: beam.py:1")
    assert message in outcome.err
    assert "Traceback" not in outcome.err


def test_fault_in_the_projects_own_module_names_both_files(calcdoc):
    Path("roof.py").write_text('def add(pos, l):\n    pos.step("x", l + 1, "m")\n')
    Path("beam.py").write_text(f"import roof\n{BEAM}    roof.add(beam, l)\n", "utf-8")
    message = calcdoc("results", "beam.py").err
    assert "roof.py:2: Pos. 1, step x" in message
    assert "called from beam.py:15" in message
    Path("roof.py").write_text('def add(pos, l):\n    pos.step("x", l * 1, "m")\n')
    assert calcdoc("results", "beam.py").status == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_project_saved_by_a_windows_editor(calcdoc, encoding):
    Path("beam.py").write_text(BEAM, encoding, newline="\r\n")
    assert "Stützweite" in calcdoc("results", "beam.py").out


NOT_FOUND = "File not found|cannot find the file|No such file"  # in each system's words


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, NOT_FOUND), (b"x = 1", "calculate(report)"), (b"x = '\x81'", "UTF-8")],
)
def test_file_that_is_no_project(calcdoc, content, message):
    if content:
        Path("other.py").write_bytes(content)
    outcome = calcdoc("results", "other.py")
    assert outcome.status == 2
    assert outcome.err.startswith("error: other.py: ")
    assert any(words in outcome.err for words in message.split("|"))
