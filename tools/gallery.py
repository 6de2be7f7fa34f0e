"""Writes docs/guide/examples.md: each shipped project with a figure, and its published values."""

import ast
import io
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from calcdoc.project import run_project
from calcdoc.publication import ROUNDING, TITLE
from calcdoc.record.document import Record
from calcdoc.record.entries import Figure, Table
from calcdoc.record.nodes import Live
from calcdoc.render.layout.boxes import MM
from calcdoc.render.layout.figures import figure_box
from calcdoc.render.pdf.raster import box_pictures

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "guide" / "examples.md"
_FOLDERS = ("projects/everyday", "projects", "projects/historic")
PROJECTS = [path for folder in _FOLDERS for path in sorted((ROOT / folder).glob("*.py"))]
_INTRODUCTION = """\
# The shipped projects

`calcdoc new mine --from NAME` copies one. `python3 run.py docs` writes this page from their
records.

A historic project ends with a table of its results against the publication's. Of **{published}**
published values, **{reproduced}** are reproduced within {percent:.0f} %. For each of the others
that table states the cause, such as a misprint or a graphical method; these causes are model-
labelled. A failed check is a result: several originals exceed their allowable stresses once their
arithmetic is corrected.

| Project | Reproduced | Failed checks | |
|---|---|---|---|
"""


class Counts(NamedTuple):
    reproduced: int
    published: int


def counts(record: Record) -> Counts:
    """Read from the comparison that the report prints."""
    tables = [table for s in record.sections if s.title == TITLE for table in s.all(Table)]
    rows = [row for table in tables for row in table.rows if isinstance(row[1][0], Live)]

    def agrees(printed: object, ours: object, deviation: object) -> bool:
        if isinstance(deviation, Live):
            return abs(deviation.value) <= 100 * ROUNDING
        return isinstance(printed, Live) and isinstance(ours, Live) and printed.value == ours.value

    return Counts(sum(agrees(*(cell[0] for cell in row[1:4])) for row in rows), len(rows))


def page(record_of: Callable[[Path], Record]) -> str:
    rows, found = [], [counts(record_of(path)) for path in PROJECTS]
    for path, (reproduced, published) in zip(PROJECTS, found, strict=True):
        about = (ast.get_docstring(ast.parse(path.read_bytes())) or "").partition("\n\n")[0]
        checks = [check.ok for _, check in record_of(path).checks()]
        cells = (
            f"[`{path.stem}`](../../{path.relative_to(ROOT).as_posix()}) {' '.join(about.split())}",
            f"{reproduced} of {published}" if published else "–",
            f"{checks.count(False)} of {len(checks)}" if checks else "–",
            f'<img src="examples/{path.stem}.png" width="330" alt="A figure of {path.stem}">',
        )
        rows.append(f"| {' | '.join(cells)} |\n")
    reproduced, published = map(sum, zip(*found, strict=True))
    totals = {"reproduced": reproduced, "published": published, "percent": 100 * ROUNDING}
    return _INTRODUCTION.format(**totals) + "".join(rows)


def _write_picture(record: Record, path: Path) -> None:
    """The Positionsplan, or else the first figure of a position."""
    sections = sorted(record.sections, key=lambda s: (s.role != "plan", s.role != "position"))
    figure = next(figure for section in sections for figure in section.all(Figure))
    (picture,) = box_pictures([figure_box(figure, 172 * MM, record.units)], 96)
    path.parent.mkdir(exist_ok=True)
    Image.open(io.BytesIO(picture.data)).convert("L").quantize(16).save(path, optimize=True)


if __name__ == "__main__":
    records = {path: run_project(path).record for path in PROJECTS}
    PAGE.write_text(page(records.__getitem__), "utf-8")
    for project, its_record in records.items():
        _write_picture(its_record, PAGE.with_suffix("") / f"{project.stem}.png")
    print(PAGE.read_text("utf-8").split("\n\n")[2])
