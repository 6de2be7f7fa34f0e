"""What must be calculated although it looks like an earlier call."""

from dataclasses import dataclass, field, make_dataclass
from pathlib import Path
from types import SimpleNamespace

import pytest

from calcdoc import signing
from calcdoc.kept.fingerprint import Fingerprint
from calcdoc.kept.journal import Asked, Journal, replay
from calcdoc.kept.names import NotKept
from calcdoc.kept.patches import changes_library
from tests.support import ROOT


@pytest.mark.parametrize(("then", "now"), [(1, 1.0), (1, True), (0.0, -0.0), ((2,), (2.0,))])
def test_an_equal_answer_that_prints_differently_is_another_answer(then, now):
    asked = [Asked("value", (), {}, then)]
    replay(SimpleNamespace(value=lambda: then), asked)
    with pytest.raises(NotKept, match="answers otherwise"):
        replay(SimpleNamespace(value=lambda: now), asked)


def test_an_argument_that_cannot_be_read_is_not_kept():
    @dataclass
    class Handle:
        rows: list = field(default_factory=list)

        def __reduce_ex__(self, protocol):
            raise NotImplementedError("no copies")

    with pytest.raises(NotKept, match="no copies"):
        Fingerprint({}).digest(Handle())


@pytest.mark.parametrize(
    "change", ["codes.NAMES.add('x')", "codes.ROWS.sort()", "t: dict = codes.TABLE\nt['x'] = 1"]
)
def test_a_change_to_a_table_of_the_library_is_noticed(change):
    assert changes_library(f"from calcdoc import codes\n{change}")


@pytest.mark.parametrize(
    "source",
    [
        "from calcdoc import codes\nfor table in (codes.A, codes.B):\n    table['x'] = 1",
        "from calcdoc.codes.en1993 import *\nGRADES['x'] = 1",
        "from office import grades\ngrades.update(x=1)",
        "from office import rows\nrows += more",
        "def extend(table):\n    table |= {'x': 1}",
        "from calcdoc import codes\na = codes.A\nb = a\nc, d = b, {}\nc['x'] = 1",
        "from calcdoc import codes\ntables = [codes.A]\ntables[0]['x'] = 1",
        "from calcdoc import codes\nrow = codes.A.get('x')\nrow.append(1)",
    ],
)
def test_what_a_project_changes_must_be_of_its_own_making(source):
    assert changes_library(source)


def test_no_example_is_taken_to_change_the_library():
    paths = [*ROOT.glob("projects/**/*.py"), ROOT / "calcdoc/starters/beam.py"]
    assert [path.name for path in paths if changes_library(path.read_text("utf-8"))] == []


def test_a_class_that_the_user_has_python_make_is_not_the_librarys():
    with pytest.raises(NotKept):
        Fingerprint({}).digest(make_dataclass("Own", [], frozen=True)())


def test_equal_digests_list_the_items_of_a_set_in_the_same_order():
    class Item:
        def __init__(self, name, place):
            self.name, self.place = name, place

        def __hash__(self):
            return self.place

    one, other = (Fingerprint({Item: lambda item: item.name}) for _ in "12")
    assert one.digest({Item("a", 1), Item("b", 2)}) != other.digest({Item("a", 2), Item("b", 1)})


def test_a_question_that_uses_up_an_iterator_cannot_be_asked_again():
    journal = Journal([])
    journal.extend(map(str, [1, 2]))
    with pytest.raises(NotKept):
        journal.read()


@pytest.mark.parametrize("home", ["stored", "unwritable", "unknown"])
def test_the_secret_is_stored_where_there_is_a_home(home, tmp_path, monkeypatch):
    (file := tmp_path / "file").touch()
    folder = {"stored": tmp_path / "state", "unwritable": file / "state", "unknown": Path("~")}
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(signing.platformdirs, "user_state_path", lambda name: folder[home])
    first, second = signing._secret.__wrapped__(), signing._secret.__wrapped__()
    files = {path.name for path in tmp_path.rglob("*") if path.is_file()}
    assert (first == second) == (home == "stored")
    assert files == ({"file", "secret"} if home == "stored" else {"file"})
