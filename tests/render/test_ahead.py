"""Parts that are typeset while the project calculates."""

import pytest

from calcdoc.project import run_reviewed
from calcdoc.render import ahead as module
from calcdoc.render.ahead import Ahead
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import Book, render_pdf

PROJECT = """
def calculate(report):
    report.cover("Halle")
    first, second = report.position("1", "Erste"), report.position("2", "Zweite")
    first.text("Eins")
    second.text("Zwei")
    for number in "34":
        report.position(number, "Weitere")
    {}
"""


@pytest.mark.parametrize(
    ("last_line", "overrides", "taken"),
    [
        ("pass", {}, ["1", "2"]),
        ("pass", {"cover.title": "Scheune"}, ["1", "2"]),
        ('first.text("Nachträglich")', {}, ["2"]),
        ('report.cover("Anders")', {}, []),
    ],
)
def test_a_part_is_taken_only_if_nothing_changed_it(
    last_line, overrides, taken, tmp_path, monkeypatch
):
    monkeypatch.setattr(module, "_FIRST", 0)
    monkeypatch.setattr(module, "_BETWEEN", 0)
    monkeypatch.setattr(module, "_SHARE", float("inf"))
    (path := tmp_path / "p.py").write_text(PROJECT.format(last_line), "utf-8")
    with Ahead(Typesetter(), Cache()) as ahead:

        def meanwhile(so_far):
            ahead.look(lambda: (so_far().record, None))
            for part in ahead._begun.values():
                part.result()

        record = run_reviewed(path, overrides, None, None, None, meanwhile).record
        book = Book(record, None, Typesetter(), Cache(), None)
        assert [key for key in "1234" if book.digest(key) in ahead.begun()] == taken
        assert render_pdf(record, typesetter=ahead) == render_pdf(record)
