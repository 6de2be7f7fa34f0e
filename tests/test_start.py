"""A command loads no heavy library that its project does not need."""

import os
import subprocess
import sys

import pytest

from tests.compatibility.release import FILES
from tests.support import ROOT

RARE = {"pint", "shapely", "skfem", "matplotlib", "openpyxl", "docx", "pypdfium2"}
PLAIN = """
from calcdoc import sqrt
from calcdoc.units import kN, kNm, m

def calculate(report):
    pos = report.position("1", "Träger")
    M = pos.step("M", pos.input("F", "3 kN", "F") * sqrt(4 * m**2), kNm)
    pos.check(M <= 7 * kNm, "Biegung")
"""
BEAM = """
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.members.timber import timber_beam
from calcdoc.units import cm, kN, m

def calculate(report):
    loads = Loads({DEAD: 1 * kN / m})
    timber_beam(report.position("1", "Balken"), [3 * m], loads, b=12 * cm, h=24 * cm)
"""
COMMAND = "from calcdoc.cli import run; run()"


@pytest.fixture
def loaded(tmp_path):
    """The modules that a program has loaded when it ends. `p.py` holds the project."""

    def after(project, program, *arguments):
        (tmp_path / "p.py").write_text(project, "utf-8")
        listing = "import atexit, sys; atexit.register(lambda: print(*sys.modules))"
        command = [sys.executable, "-c", f"{listing}\n{program}", *arguments]
        environment = os.environ | {"PYTHONPATH": str(ROOT), "CALCDOC_CACHE": str(tmp_path / "c")}
        printed = subprocess.check_output(command, cwd=tmp_path, env=environment)
        return set(printed.splitlines()[-1].decode().split())

    return after


def test_plain_formulas_are_printed_without_numpy(loaded):
    modules = loaded(PLAIN, COMMAND, "build", "p.py", "--no-cache")
    assert "calcdoc.render.report" in modules
    assert not modules & {"numpy", "scipy", "PIL", "calcdoc.codes", "calcdoc.members", *RARE}


def test_a_beam_is_solved_without_the_libraries_of_plates_and_pictures(loaded):
    modules = loaded(BEAM, COMMAND, "results", "p.py")
    assert "calcdoc.mechanics.solver" in modules
    assert not modules & {"numpy.testing", "numpy.f2py", "PIL", "jinja2", *RARE}


def test_the_imports_of_the_released_house_wait_with_the_solvers(loaded):
    modules = loaded(FILES["projects/house.py"].decode(), "import p")
    assert "calcdoc.members.footings" in modules
    assert not modules & {"scipy", "PIL", "jinja2", "fontTools", "calcdoc.historic", *RARE}


def test_the_parts_of_numpy_that_wait_are_there_when_asked_for(loaded):
    project = """
import numpy, scipy.sparse

def calculate(report):
    numpy.testing.assert_allclose(scipy.sparse.eye(2).toarray(), [[1, 0], [0, 1]])
    report.position("1", "A").text("B")
"""
    assert "numpy.testing" in loaded(project, COMMAND, "results", "p.py")
