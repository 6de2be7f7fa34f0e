"""The package as a whole: its layers, its wheel, and the examples in its docs."""

import os
import subprocess
import sys
import tarfile
import zipfile

import pytest
from hatchling.builders.sdist import SdistBuilder
from hatchling.builders.wheel import WheelBuilder
from importlinter.cli import lint_imports

from calcdoc.project import run_project
from calcdoc.render.report import render_pdf
from calcdoc.version import __version__
from tests.pdf_support import Pdf
from tests.support import DOCS, ROOT, projects_in, python_in


def test_imports_point_one_way():
    assert lint_imports(config_filename=str(ROOT / "pyproject.toml"), no_cache=True) == 0


@pytest.fixture
def source(tmp_path):
    """The unpacked sdist. It is laid out as a clone is, and pip makes a wheel of either."""
    (sdist,) = SdistBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with tarfile.open(sdist) as archive:
        for member in archive:
            path = tmp_path / "site" / member.name.partition("/")[2]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(archive.extractfile(member).read())
    return tmp_path / "site"


def run_from(site, folder, program):
    start = f"import calcdoc.cli as cli; assert cli.__file__.startswith({str(site)!r})"
    command = [sys.executable, "-c", f"{start}; {program}"]
    environment = os.environ | {"PYTHONPATH": str(site)}
    return subprocess.check_output(command, cwd=folder, env=environment, text=True)


def test_wheel_offers_and_builds_the_shipped_projects_away_from_the_checkout(source, tmp_path):
    (wheel,) = WheelBuilder(str(source)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "installed")
    assert {path.name for path in (tmp_path / "installed").glob("*/")} == {
        "calcdoc",
        f"calcdoc-{__version__}.dist-info",
    }
    program = (
        "assert cli.main(['new']) == cli.main(['new', 'mine', '--from', 't_beam']) == 0;"
        "assert cli.main(['build', 'statik.py', 'mine.py']) < 2; cli.main(['new', '--list']);"
        "from calcdoc.starters import starter_picture; assert starter_picture('wall_opening')"
    )
    listed = run_from(tmp_path / "installed", tmp_path, program)
    for name in ("statik", "mine"):
        assert (tmp_path / "output" / f"{name}.pdf").read_bytes().startswith(b"%PDF-1.7")
    first_words = {line.split()[0] for line in listed.splitlines() if line}
    assert {path.stem for path in ROOT.glob("projects/**/*.py")} <= first_words


def test_a_checkout_notices_a_change_in_its_own_templates(source, tmp_path):
    """Neither the whole build nor one of its parts may be reused."""
    (tmp_path / "p.py").write_text("def calculate(report): report.position('1', 'A').text('B')")
    for word in ("Entwurf", "Freigabe"):
        (source / "templates" / "foot.html").write_text(word)
        run_from(source, tmp_path, "assert cli.main(['build', 'p.py']) == 0")
        assert word in Pdf((tmp_path / "output" / "p.pdf").read_bytes()).page("1-1").extract_text()


def test_help_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "calcdoc", "--help"]
    run = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in run.stderr.splitlines()}
    assert "argparse" in loaded
    assert not loaded & {"numpy", "scipy", "pint", "weasyprint", "matplotlib", "jinja2", "pikepdf"}


PAGES = [p for p in (ROOT / "README.md", *DOCS.values()) if python_in(p)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
@pytest.mark.long
def test_examples_in_the_docs_run(page, tmp_path):
    """The Python blocks of one page form one program, which may be a project."""
    source = python_in(page)
    if "def calculate(" not in source:
        exec(compile(source, str(page), "exec"), {})
        return
    for project in projects_in(page):
        (tmp_path / "example.py").write_text(project, "utf-8")
        record = run_project(tmp_path / "example.py").record
        assert record.ok
        assert render_pdf(record).startswith(b"%PDF")
