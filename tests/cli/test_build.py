import os
import subprocess
import sys
from pathlib import Path

import pytest

from calcdoc.record.document import from_json
from tests.cli.conftest import BEAM
from tests.pdf_support import Pdf


def files(folder="output"):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


def test_writes_report_and_record(calcdoc):
    outcome = calcdoc("build", "beam.py")
    assert outcome.status == 0
    assert "1 check, none failed; highest utilisation 0,49" in outcome.out
    written = files()
    assert written.keys() == {"beam.pdf", "beam.calc.json"}
    assert "42,25 kNm" in Pdf(written["beam.pdf"]).text("1-1")
    assert from_json(written["beam.calc.json"]).results[0].value == pytest.approx(42.25)


def test_failed_check_is_written_and_shows_in_three_places(calcdoc):
    assert calcdoc("build", "beam.py", "-o", "a b/ü", "--set", "span=8 m").status == 1
    pdf = Pdf(files("a b/ü")["beam.pdf"])
    for label in ("Titel-1", "1-1", "Nachw-1"):
        assert "nicht erfüllt" in pdf.text(label)
        assert "1,16" in pdf.text(label)
    assert "span *" in pdf.text("Eing-1")


@pytest.mark.parametrize("fault", ['beam.step("x", l + q, m)', 'beam.text("梁")'])
def test_earlier_output_survives_a_fault_in_any_project(calcdoc, fault):
    calcdoc("build", "beam.py")
    before = files()
    Path("bad.py").write_text(f"{BEAM}    {fault}\n", "utf-8")
    outcome = calcdoc("build", "beam.py", "bad.py", "--set", "span=6 m")
    assert outcome.status == 2
    assert "bad.py" in outcome.err
    assert files() == before


@pytest.mark.parametrize("locked", ["beam.pdf", "beam.calc.json"])
def test_locked_file_leaves_the_earlier_pair(calcdoc, monkeypatch, locked):
    calcdoc("build", "beam.py")
    before, replace = files(), os.replace

    def refusing(source, target):
        if Path(target).name == locked:
            raise PermissionError(13, "Permission denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)
    outcome = calcdoc("build", "beam.py", "--set", "span=6 m")
    assert outcome.status == 2
    assert f"{locked}: Permission denied. Is it open in a viewer?" in outcome.err
    assert files() == before


def test_two_projects_of_one_name_are_refused(calcdoc):
    assert "overwrite each other" in calcdoc("build", "beam.py", "sub/beam.py").err


def test_starter_builds_and_is_never_overwritten(calcdoc):
    assert calcdoc("new", "decke").status == 0
    assert calcdoc("build", "decke.py").status == 0
    Path("decke.py").write_text("mine")
    assert calcdoc("new", "decke.py").status == 2
    assert Path("decke.py").read_text() == "mine"


def test_progress_appears_on_long_work(calcdoc, monkeypatch):
    monkeypatch.setattr("calcdoc.cli.progress._QUIET_SECONDS", -1)
    assert "(Pos. 1)" in calcdoc("build", "beam.py").err


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [(["--help"], "pint numpy"), (["results", "beam.py"], "weasyprint matplotlib scipy.sparse")],
)
def test_commands_load_only_what_they_need(calcdoc, arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "calcdoc", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True, timeout=200).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "argparse" in loaded
    assert not loaded & set(unwanted.split())


def test_the_audit_and_a_nachtrag_know_the_printed_form(calcdoc):
    source = Path("beam.py").read_text("utf-8") + "    en1993.profile(beam, 'IPE 300')\n"
    Path("beam.py").write_text(f"from calcdoc.codes import en1993\n{source}", "utf-8")
    for folder, flags in {"short": [], "long": ["--full"]}.items():
        assert calcdoc("build", "beam.py", "-o", folder, *flags).status == 0
    assert Path("short/beam.pdf").read_bytes() != Path("long/beam.pdf").read_bytes()
    assert calcdoc("audit", "long/beam.calc.json", "--pdf", "long/beam.pdf").status == 0
    assert calcdoc("audit", "short/beam.calc.json", "--pdf", "long/beam.pdf").status == 1
    assert calcdoc("build", "beam.py", "--against", "long/beam.calc.json").status == 0
    assert Path("output/beam.pdf").read_bytes() == Path("long/beam.pdf").read_bytes()
    assert calcdoc("build", "beam.py", "--full", "--against", "short/beam.calc.json").status == 2
