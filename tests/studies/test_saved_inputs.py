"""NAME.inputs.toml: one entry is changed, and nothing else in the file."""

import tomllib
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcdoc.errors import CalcError
from calcdoc.storage import change_file
from calcdoc.studies.saved_inputs import read_saved, save_input, saved_inputs_path

TYPED = """\
# Aufmaß vom Montag
3.span = "4 m"  # lichte Weite
load = { value = 12.5, unit = "kN/m" }
3.head.G = "10 kN"

[4]
# laut Bodengutachten
soil = "200 kN/m²"
"""
VALUES = {"3.span": "4 m", "load": "12,5 kN/m", "3.head.G": "10 kN", "4.soil": "200 kN/m²"}


@pytest.fixture
def project(tmp_path):
    return tmp_path / "haus.v2.py"


def saved(project):
    return {name: given.value for name, given in read_saved(project).items()}


def test_the_file_comes_with_its_first_entry_and_goes_with_its_last(project):
    assert saved(project) == {}
    save_input(project, "3.span", "5,5 m")
    assert (project.parent / "haus.v2.inputs.toml").read_text() == '"3.span" = "5,5 m"\n'
    save_input(project, "3.span", None)
    assert list(project.parent.iterdir()) == []


@pytest.mark.parametrize("name", [*VALUES, "3.head.g", "3.head", "4.depth", "inputs", "3.unit"])
@pytest.mark.parametrize("text", ["7 m", None])
@pytest.mark.parametrize("head", ["", "[inputs]\n"])
def test_comments_and_other_entries_stay(project, name, text, head):
    path = saved_inputs_path(project)
    path.write_text(head + TYPED.replace("[4]", "[inputs.4]" if head else "[4]"), "utf-8")
    save_input(project, name, text)
    assert saved(project) == {n: v for n, v in (VALUES | {name: text}).items() if v}
    after = path.read_text("utf-8")
    assert "# Aufmaß vom Montag" in after
    assert "# laut Bodengutachten" in after
    assert ("# lichte Weite" in after) == ((name, text) != ("3.span", None))


@pytest.mark.parametrize("text", ['a"\nb = "1', "C:\\neu", "007", "true", "\x1b\x7f😀", "'''", ""])
def test_typed_text_stays_text(project, text):
    save_input(project, "cover.site", text)
    assert tomllib.loads(saved_inputs_path(project).read_text("utf-8")) == {"cover.site": text}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_files_as_notepad_saves_them(project, encoding):
    path = saved_inputs_path(project)
    path.write_bytes(TYPED.replace("\n", "\r\n").rstrip().encode(encoding))
    save_input(project, "cover.site", "Łódź")
    assert saved(project) == VALUES | {"cover.site": "Łódź"}
    assert path.read_bytes().count(b"\n") == path.read_bytes().count(b"\r\n")


@pytest.mark.parametrize(
    ("content", "text"), [("span = 5 m", "1"), ("a = []", None), ("a = 1", "")]
)
def test_a_broken_file_is_neither_overwritten_nor_made(project, content, text):
    saved_inputs_path(project).write_text(content)
    with pytest.raises(CalcError, match=r"haus\.v2\.inputs\.toml"):
        save_input(project, "span", text)
    assert saved_inputs_path(project).read_text() == content


def test_two_encodings_in_one_file_are_refused(project):
    saved_inputs_path(project).write_bytes('a = "Müller"\n'.encode() + 'b = "Süd"'.encode("cp1252"))
    with pytest.raises(CalcError, match="line 2: A character is not UTF-8"):
        read_saved(project)


def test_another_spelling_is_replaced_unless_it_is_another_input(project):
    saved_inputs_path(project).write_text('Span = "1 m"\nG = "1 kN"\n')
    for name, text in {"span": "2 m", "g": "2 kN/m"}.items():
        save_input(project, name, text, names=["span", "g", "G"])
    assert saved(project) == {"span": "2 m", "G": "1 kN", "g": "2 kN/m"}


def test_writers_at_once_lose_nothing(project):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: save_input(project, f"1.x{n}", str(n)), range(8)))
    assert saved(project) == {f"1.x{n}": str(n) for n in range(8)}


def test_what_an_editor_saves_meanwhile_is_kept(tmp_path):
    def change(data):
        if not data:
            (tmp_path / "file").write_bytes(b"editor ")
        return data + b"ours"

    change_file(tmp_path / "file", change)
    assert (tmp_path / "file").read_bytes() == b"editor ours"
