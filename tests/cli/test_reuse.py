"""An unchanged build is reused, and a changed one never is."""

import math
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from PIL import Image

from calcdoc.cli import building
from calcdoc.render import report
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.parts import TEXT_AREA
from calcdoc.render.pdf.typesetters import Typesetter, Workers
from tests.cli.conftest import BEAM
from tests.support import shipped

PARTS = "from factors import SHARE\n" + BEAM + '    beam.figure("plan.png")\n'
PARTS += '    report.office("Büro", templates="office")\n    beam.step("a", SHARE, "")\n'


@pytest.fixture
def runs(calcdoc, monkeypatch):
    """Builds beam.py, and says whether the project had to run."""
    calls, real = [], building.calculated
    monkeypatch.setattr(building, "calculated", lambda *a: calls.append(a) or real(*a))
    monkeypatch.setattr("calcdoc.cli.build.Workers", InProcess)

    def build(*options):
        calls.clear()
        build.outcome = calcdoc("build", "beam.py", *options)
        assert build.outcome.status < 2, build.outcome.err
        return bool(calls)

    return build


class InProcess(Typesetter):
    def __enter__(self):
        return self

    def __exit__(self, *_):
        pass


def output():
    return {path.name: path.read_bytes() for path in Path("output").iterdir()}


def test_the_same_files_words_and_status(runs):
    assert runs("--set", "span=9 m")
    first, files = runs.outcome, output()
    shutil.rmtree("output")
    assert not runs("--set", "span=9 m")
    assert (runs.outcome.status, runs.outcome.out, output()) == (1, first.out, files)
    assert runs("--set", "span=9 m", "--no-cache")
    assert output() == files


def test_the_saved_inputs_count_as_they_come_change_and_go(runs):
    saved = Path("beam.inputs.toml")
    assert runs()
    first = output()
    saved.write_text('span = "4 m"')
    assert runs()
    assert not runs()
    assert runs.outcome.err == "note: beam.inputs.toml sets span\n"
    saved.write_text('span = "9 m"')
    assert (runs(), runs.outcome.status) == (True, 1)
    saved.unlink()
    runs()
    assert (output(), runs.outcome.err) == (first, "")


def test_each_thing_that_a_build_reads_counts(runs):
    Path("office").mkdir()
    Image.new("RGB", (9, 9), "red").save("plan.png")
    texts = {
        "beam.py": (PARTS, PARTS.replace("5.2", "5.3")),
        "factors.py": ("SHARE = 1", "SHARE = 2"),
        "inputs.toml": ('load = "9 kN/m"', 'load = "8 kN/m"'),
        "office/office.css": ("h1 { color: red }", "h1 { color: tan }"),
    }
    for name, (text, _) in texts.items():
        Path(name).write_text(text, "utf-8")
    options = ("--inputs", "inputs.toml")
    assert (runs(*options), runs(*options)) == (True, False)
    for name, (_, text) in texts.items():
        before = Path(name).stat()
        Path(name).write_text(text, "utf-8")
        os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))  # same size, same age
        assert runs(*options), name
    Image.new("RGB", (9, 9), "blue").save("plan.png")
    assert (runs(*options), runs(*options), runs(), runs("--html")) == (True, False, True, True)


@pytest.mark.parametrize(
    "line",
    [
        "import os",
        "from pathlib import Path",
        "from calcdoc import storage",
        "open('beam.py').close()",
        "__import__('time')",
        "from calcdoc.engine.report import Path",
        "from typing import sys",
        "def unused(report): return (report.templates / 'a').read_text()",
        "try:\n    import local_loads\nexcept ImportError:\n    pass",
    ],
)
def test_a_project_that_could_read_something_else_always_runs(runs, line):
    Path("beam.py").write_text(f"{line}\n{BEAM}", "utf-8")
    assert (runs(), runs()) == (True, True)


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, "utf-8")


@pytest.mark.parametrize(
    ("line", "first", "hiding"),
    [
        ("from roof import Q", {"roof.py": "Q = 10"}, "roof/__init__.py"),
        ("from lib_a.roof import Q", {"lib_a/roof.py": "Q = 10"}, "lib_a/roof/__init__.py"),
        ("from roof import Q", {"shared/roof.py": "Q = 10"}, "roof/__init__.py"),
        ("from roof import Q", {"shared/roof.py": "Q = 10"}, "earlier/roof.py"),
        (
            "from lib_b import Q",
            {"lib_b/__init__.py": "from .roof import Q", "lib_b/roof.py": "Q = 10"},
            "lib_b/roof/__init__.py",
        ),
    ],
)
def test_a_new_file_that_hides_a_module_counts(runs, monkeypatch, line, first, hiding):
    for folder in ("shared", "earlier"):
        monkeypatch.syspath_prepend(Path(folder).resolve())
    write({"beam.py": f"{line}\n" + BEAM.replace('"12,5 kN/m"', "Q * kN / m"), **first})
    assert (runs(), runs(), runs.outcome.status) == (True, False, 0)
    write({hiding: "Q = 30"})  # 30 · 5,2² / 8 = 101 kNm against 86,1
    assert (runs(), runs.outcome.status) == (True, 1)


def test_an_own_module_does_not_vouch_for_a_standard_one_of_its_name(runs):
    write({"beam.py": f"import lib_c.time, time\n{BEAM}", "lib_c/time.py": ""})
    assert (runs(), runs()) == (True, True)


def test_a_picture_that_is_swapped_during_the_build_counts(runs, monkeypatch):
    write({"beam.py": BEAM + '    beam.figure("plan.png")\n'})
    for name, colour in (("plan.png", "red"), ("other.png", "blue")):
        Image.new("RGB", (9, 9), colour).save(name)
    os.utime("other.png", (1e9, 1e9))
    real = building.rendered
    with monkeypatch.context() as patch:
        # As on Windows, the swap leaves no date that is later than the start of the build.
        patch.setattr("calcdoc.cli.build.time", SimpleNamespace(time=lambda: math.inf))
        patch.setattr(
            building, "rendered", lambda *a: (real(*a), os.replace("other.png", "plan.png"))[0]
        )
        runs()
    assert runs()


def test_sections_made_by_workers_are_the_same_bytes(monkeypatch):
    record = shipped("historic/t_beam")
    monkeypatch.setattr(report, "_ENTRIES_FOR_A_WORKER", 1)
    monkeypatch.setattr("calcdoc.render.pdf.typesetters._cores", lambda: 2)
    with Workers() as workers:
        alone = report.render_pdf(record)
        assert report.render_pdf(record, typesetter=workers) == alone
        monkeypatch.setattr(report, "_FED_BY_ONE", 1)  # they set the formulas too
        assert report.render_pdf(record, typesetter=workers) == alone


def test_the_stated_text_area_is_that_of_the_style_sheet():
    book = report.Book(shipped("historic/t_beam"), None, Typesetter(), Cache(), None)
    assert book._maker.measured_text_area() == TEXT_AREA
