"""Helpers that tests share."""

import math
import os
import pickle
import re
from functools import cache
from pathlib import Path

from filelock import FileLock

from calcdoc import Report
from calcdoc.maths.digits import Values
from calcdoc.maths.lines import step_line
from calcdoc.maths.notation import linear
from calcdoc.project import run_project
from calcdoc.publication import input_checksum
from calcdoc.record.entries import Named, Paragraph
from calcdoc.record.plain import plain
from calcdoc.units import Quantity, read_unit

ROOT = Path(__file__).parent.parent
PROJECTS = sorted(
    path.relative_to(ROOT / "projects").with_suffix("").as_posix()
    for path in ROOT.glob("projects/**/*.py")
)
DOCS = {page.name: page for page in sorted(ROOT.glob("docs/*/*.md"))}
SHARED = "CALCDOC_TEST_RECORDS"  # a folder that lasts for one run
FUZZ_ROUNDS = int(os.environ.get("CALCDOC_FUZZ", "1"))  # more of them for a longer search


def position():
    """A report and its first position."""
    report = Report()
    return report, report.position("1", "Prüfung")


def printed(report, value):
    """A step's formula, numbers and result as one line of text."""
    record = report.record()
    section = next(s for s in record.sections if any(e.id == value.id for e in s.all(Named)))
    values = Values.of(section, record.units)
    return " = ".join(map(linear, step_line(values.entries[value.id], values)))


@cache
def shipped(name):
    """The record of `projects/NAME.py` with its own inputs. The workers of a run share it."""
    if not (folder := os.environ.get(SHARED)):
        return calculated(name)
    file = Path(folder) / f"{name.replace('/', '-')}.pickle"
    with FileLock(file.with_suffix(".lock")):
        if not file.exists():
            file.write_bytes(pickle.dumps(calculated(name)))
        return pickle.loads(file.read_bytes())


def calculated(name, **overrides):
    return run_project(ROOT / "projects" / f"{name}.py", overrides).record


def figures(record):
    """Every recorded value and verdict. A constant is listed where it is first needed."""
    values = sorted((one.symbol, one.value) for one in record.values().values())
    return values + [(plain(one.title), one.utilisation, one.ok) for _, one in record.checks()]


def python_in(page):
    return "\n".join(re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL))


def projects_in(page):
    """The page's program, cut before each further block that defines a `calculate`."""
    programs = [""]
    for block in re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        if "def calculate(" in block and "def calculate(" in programs[-1]:
            programs.append("")
        programs[-1] += f"{block}\n"
    return programs


def example(page, folder):
    """The record of the project that the Python blocks of a docs page form."""
    (folder / "example.py").write_text(python_in(DOCS[page]), "utf-8")
    return run_project(folder / "example.py").record


def result(record, name, unit):
    found = next(r for r in record.results if r.name == name)
    return Quantity(found.value, read_unit(found.unit)).to_float(read_unit(unit))


def assert_results(record, expected):
    """`expected` maps a result's name to its value, unit and relative tolerance."""
    wrong = {
        name: (result(record, name, unit), value)
        for name, (value, unit, tolerance) in expected.items()
        if not math.isclose(result(record, name, unit), value, rel_tol=tolerance)
    }
    assert not wrong


def assert_compares_with_publication(record):
    notes = [plain(paragraph.text) for paragraph in record.sections[-1].all(Paragraph)]
    assert any("Abweichung ist auf" in note for note in notes), input_checksum(record)
