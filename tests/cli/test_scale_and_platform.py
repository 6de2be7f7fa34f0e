"""Very long calculations, and what a Windows machine brings."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.cli.conftest import BEAM
from tests.pdf_support import Pdf
from tests.support import ROOT

LONG = """\
from calcdoc.units import kN

def calculate(report):
    pos = report.position("1", "Kette")
    F = first = pos.input("start", 1 * kN, "F_0")
    for i in range(1, 10_001):
        F = pos.step(f"F_{i}", F + first, kN)
    report.result("chain", F)
    pos = report.position("2", "Summe")
    terms = pos.input("terms", [i * kN for i in range(1, 2001)], "P")
    report.result("sum", pos.step("S", sum(terms), kN))
"""


@pytest.mark.long
def test_a_chain_of_10000_steps_and_a_sum_of_2000_terms(calcdoc):
    Path("long.py").write_text(LONG)
    assert calcdoc("build", "long.py").status == 0
    text = Pdf(Path("output/long.pdf").read_bytes()).text()
    assert "10001 kN" in text.replace("10 001", "10001")
    results = json.loads(Path("output/long.calc.json").read_bytes())["results"]
    assert [result["value"] for result in results] == [10_001, 2000 * 2001 / 2]
    assert calcdoc("audit", "output/long.calc.json").status == 0
    assert "input 'start'" in calcdoc("explain", "output/long.calc.json", "chain").out
    assert "P_2000" in calcdoc("explain", "output/long.calc.json", "sum").out


def test_spaces_umlauts_a_cp1252_console_and_spawned_workers(tmp_path):
    folder = tmp_path / "Büro Müller" / "Statik für Haus 1"
    folder.mkdir(parents=True)
    (folder / "Träger α.py").write_text(BEAM.replace('"Biegung"', '"Biegung σ ≤ f"'), "utf-8")
    environment = os.environ | {
        "PYTHONIOENCODING": "cp1252",
        "PYTHONPATH": str(ROOT),
        "CALCDOC_CACHE": str(folder / "Zwischenspeicher ä"),
    }

    def run(*arguments):
        command = [sys.executable, "-X", "warn_default_encoding", "-m", "calcdoc", *arguments]
        done = subprocess.run(
            command, cwd=folder, env=environment, capture_output=True, timeout=200
        )
        assert done.returncode == 0, done.stderr
        assert b"calcdoc" + os.sep.encode() not in done.stderr  # no file read in the local encoding
        return done.stdout.decode("cp1252")

    assert "Träger" in run("build", "Träger α.py", "-o", "Aus gabe ü", "--html", "--docx")
    record = "Aus gabe ü/Träger α.calc.json"
    run("audit", record, "--pdf", "Aus gabe ü/Träger α.pdf")
    assert "42,25" in run("explain", record, "moment")
    assert (
        json.loads(run("results", "Träger α.py", "--json"))["checks"][0]["title"] == "Biegung σ ≤ f"
    )
    run("sweep", "Träger α.py", "--vary", "span=4..5 m:0,5 m", "--jobs", "2")
    assert len((folder / "output" / "Träger α.sweep.csv").read_bytes().splitlines()) == 4
