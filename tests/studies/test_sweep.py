import csv
import socket
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from calcdoc import CalcError
from calcdoc.studies.project_files import files_to_send
from calcdoc.studies.variants import variants
from tests.cli.conftest import BEAM, calcdoc  # noqa: F401
from tests.pdf_support import Pdf

FRAGILE = f"import os, time, limits\n{BEAM}    if M_Rd.si == limits.DEADLY:\n        os._exit(3)\n"
FRAGILE += "    while M_Rd.si == 70e3:\n        time.sleep(0.1)\n"
RANGE = ("--vary", "resistance=30..60 kNm:10")


def rows():
    with open("output/beam.sweep.csv", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file, delimiter=";"))


@pytest.fixture
def sweep(calcdoc):  # noqa: F811
    Path("beam.py").write_text(FRAGILE, "utf-8")
    Path("limits.py").write_text("DEADLY = 30e3")
    return lambda *arguments: calcdoc("sweep", "beam.py", *arguments)


def test_ranges_lists_and_tables(tmp_path):
    assert [v["l"] for v in variants(["l=0,1..0,3 m:10 cm"], None)] == ["0,1 m", "0,2 m", "0,3 m"]
    (tmp_path / "v.csv").write_text("Varianten;\nl [m];n\n4,5;1\n\n5;\n")
    found = variants(["s=A|B"], tmp_path / "v.csv")
    assert (found[0], found[3]) == ({"l": "4,5 m", "n": "1", "s": "A"}, {"l": "5 m", "s": "B"})
    for bad in ("l=1..2", "l=2..1:1", "l=0..1e9:1", "l", "l=0...5:1", "l=4||5 m"):
        with pytest.raises(CalcError):
            variants([bad], None)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ("4|5,5|6 m", ["4 m", "5,5 m", "6 m"]),
        ("400 cm|5|6 m", ["400 cm", "5", "6 m"]),
        ("1|2|2a", ["1", "2", "2a"]),
    ],
)
def test_the_last_unit_of_a_list_holds_for_all(values, expected):
    assert [variant["l"] for variant in variants([f"l={values}"], None)] == expected


def test_workers_get_every_kind_of_file(tmp_path, monkeypatch, capsys):
    sent = ["beam.py", "soil.pdf", "data/loads.json", "_lib/roof.py", "wind.dat"]
    for name in [*sent, "beam.pdf", "beam.calc.json", "output/old.pdf", ".git/HEAD"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("x")
    (tmp_path / "plan.dwg").write_bytes(bytes(10**6))
    monkeypatch.setattr("calcdoc.limits.SENT_MB", 1)
    assert sorted(files_to_send(tmp_path / "beam.py", tmp_path)) == sorted(sent)
    assert "plan.dwg" in capsys.readouterr().err


def test_finds_the_smallest_that_passes_although_one_variant_dies(sweep):
    outcome = sweep(*RANGE)
    assert outcome.status == 1
    assert "First that passes all checks: resistance = 50 kNm" in outcome.out
    assert [row["status"] for row in rows()] == ["refused", "failed", "ok", "ok"]
    assert float(rows()[2]["utilisation"].replace(",", ".")) == pytest.approx(42.25 / 50)
    assert Path("output/beam.sweep.png").read_bytes().startswith(b"\x89PNG")


def test_a_variant_that_never_ends_is_ended_and_the_next_one_runs(sweep, monkeypatch):
    started, real = [], subprocess.Popen
    monkeypatch.setattr(
        subprocess, "Popen", lambda *a, **k: started.append(real(*a, **k)) or started[-1]
    )
    outcome = sweep("--vary", "resistance=70|50 kNm", "--timeout", "3", "--jobs", "1")
    assert (outcome.status, [row["status"] for row in rows()]) == (1, ["timed out", "ok"])
    assert "ended after 3 s" in rows()[0]["message"]
    assert None not in [process.poll() for process in started]
    assert "--timeout is at most" in sweep(*RANGE, "--timeout", "nan").err


def test_text_never_becomes_a_formula_and_reports_are_written(sweep):
    hostile = ("--vary", "span==1+1|4 m", "--jobs", "1")
    sweep(*hostile)
    assert rows()[0]["span"] == "'=1+1"
    sweep(*hostile, "--format", "xlsx", "--pdf")
    cell = openpyxl.load_workbook("output/beam.sweep.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "25 kNm" in Pdf(Path("output/beam.sweep-2.pdf").read_bytes()).text("1-1")


def test_misspelt_name_writes_nothing(sweep):
    outcome = sweep("--vary", "spam=1 m")
    assert (outcome.status, "Did you mean 'span'" in outcome.err) == (2, True)
    assert not Path("output").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="Dask's cluster does not start under Wine")
def test_same_on_a_real_dask_cluster(sweep, monkeypatch):
    from distributed import LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **options) as cluster:
        varied = ("--vary", "resistance=30|40|70|50 kNm", "--timeout", "3")
        assert sweep(*varied, "--scheduler", cluster.scheduler_address).status == 1
    assert [row["status"] for row in rows()] == ["refused", "failed", "timed out", "ok"]
    monkeypatch.setattr("calcdoc.studies.running._CONNECT_SECONDS", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        assert "No Dask scheduler answers" in sweep(*RANGE, "--scheduler", address).err
