"""The expected record is always that of a run without a cache."""

import math
import os
import re
import subprocess
import sys

import pytest

from calcdoc import signing
from calcdoc.errors import ProjectError
from calcdoc.kept.keeper import Keeper
from calcdoc.kept.patches import changes_library
from calcdoc.project import run_reviewed
from calcdoc.record.document import to_json
from calcdoc.record.entries import Provenance
from calcdoc.render.cache import Cache
from calcdoc.units import m
from tests.support import PROJECTS, ROOT, shipped

PROJECT = """
from functools import partial
from calcdoc.codes import en1991, en1995
from calcdoc.codes.en1990 import DEAD, Forces, Loads
from calcdoc.members import kit, slabs
from calcdoc.members.fire import fire_resistance
from calcdoc.members.timber import timber_beam, timber_post
from calcdoc.units import cm, kN, m

def calculate(report):
    # start
    loads = report.loads()
    g = loads.input("dead", 2 * kN / m, "g")
    height = loads.input("height", 2.5 * m, "h")
    line = Loads({DEAD: g, en1991.imposed_action("A2"): 3 * kN / m})
    # first
    first = report.position("1", "Balken")
    beam = timber_beam(first, [3 * m], line)
    post = partial(timber_post, report.position("2", "Pfosten"))(height, beam.supports["A"])
    # last
"""


@pytest.fixture
def twice(tmp_path, monkeypatch):
    """Runs a project with a cache and without, and names the members that were calculated."""
    keepers, start = [], Keeper.__init__
    monkeypatch.setattr(Keeper, "__init__", lambda *args: keepers.append(args[0]) or start(*args))
    monkeypatch.setattr(Keeper, "_library_changed", False)
    monkeypatch.setattr(Keeper, "_sources", {})

    def run(overrides=None, *, path=None, cold=None, review=None, **lines):
        if path is None:
            text = PROJECT
            for place, line in lines.items():
                text = text.replace(f"# {place}", line.replace("\n", "\n    "))
            (path := tmp_path / "project.py").write_text(text, "utf-8")
        kept = run_reviewed(path, overrides, None, review, Cache(run.cache)).record
        cold = cold or run_reviewed(path, overrides, None, review).record
        assert to_json(kept) == to_json(cold)
        return [name for name, how in keepers[-1].log if how != "restored"]

    run.cache = tmp_path / "cache"
    return run


BOTH = ["timber_beam", "timber_post"]


def test_only_what_depends_on_a_change_is_calculated(twice):
    assert twice() == BOTH
    assert twice() == []
    assert twice({"height": "4 m"}) == ["timber_post"]
    assert twice({"dead": "2,001 kN/m"}) == BOTH
    assert twice() == []


@pytest.mark.parametrize("span", ["3,2 m", "300 cm", "3 m"])
def test_a_members_own_input_counts_as_it_is_written(twice, span):
    twice()
    assert "timber_beam" in twice({"1.span": span})
    assert "timber_beam" not in twice({"1.span": span})


def test_a_refused_input_is_still_refused(twice):
    twice()
    with pytest.raises(ProjectError, match=r"1\.span"):
        twice({"1.span": "-3 m"})


def test_a_fixed_choice_counts(twice):
    twice()
    assert twice({"2.Querschnitt": "20/20 cm"}) == ["timber_post"]
    assert twice({"2.Querschnitt": "20/20 cm"}) == []


def test_parameters_and_confirmations_count(twice):
    twice()
    assert twice(start='report.set_parameter("en1990.gamma_Q", 1.6, basis="Bauherr")') == BOTH
    assert twice(start='report.confirm("en1995.bearing", basis="Norm")') == BOTH

    def office(name):
        return Provenance(name, "confirmed", "Norm") if name == "en1995.bearing" else None

    assert "timber_beam" in twice(review=office)
    assert twice(review=office) == []
    assert "timber_beam" in twice()


def test_a_rule_that_a_restored_member_used_cannot_be_confirmed_afterwards(twice):
    twice()
    with pytest.raises(ProjectError, match="was used already"):
        twice(last='report.confirm("en1995.bearing")')


def test_what_stands_before_it_in_its_position_counts(twice):
    twice()
    assert twice(first='report.position("0", "Hinweis").text("Text")') == []
    before = "report.position = lambda n, t, open=report.position: (p := open(n, t), p.text(t))[0]"
    assert twice(first=before) == BOTH


def test_combinations_keep_the_numbers_and_names_of_the_whole_report(twice):
    reversed_line = 'timber_beam(report.position("0", "X"), [2 * m, 3 * m], line)'
    twice(first=reversed_line)
    twice()
    twice(first=reversed_line)
    assert twice(first=reversed_line) == []


@pytest.mark.parametrize(
    "use",
    [
        'beam.supports["B"].close("in die Wand")',
        'report.position("3", "X").covers(first, "Anschlüsse")',
        'first.step("z", 2 * beam.h + g / (kN / m**2), cm)',
        'fire_resistance(report.position("3", "Brand"), beam, required="R 30")',
    ],
)
def test_a_restored_result_can_be_used_further(twice, use):
    twice()
    assert not set(twice(last=use)) & set(BOTH)
    assert twice(last=use) == []


def test_a_restored_slab_solves_again_when_it_is_asked(twice):
    slab = """corners = [(0 * m, 0 * m), (2 * m, 0 * m), (2 * m, 2 * m), (0 * m, 2 * m)]
walls = [kit.Wall(f"W{i}", corners[i - 1], corners[i], 24 * cm) for i in range(4)]
floor, on = kit.Floor(corners, walls=walls), Loads({DEAD: 1 * kN / m**2})
slab = slabs.two_way_slab(report.position("3", "Decke"), floor, on, h=16 * cm)"""
    twice(last=slab)
    assert twice(last=slab + '\nreport.result("m", slab.moments((1 * m, 1 * m))[0])') == []


def test_the_users_own_classes_are_never_trusted(twice):
    own = "class Own(Loads): pass\nline = Own(line)"
    twice(first=own)
    assert "timber_beam" in twice(first=own)


def test_a_damaged_or_foreign_packet_only_costs_time(twice, tmp_path, monkeypatch):
    twice()
    monkeypatch.setattr(signing, "_secret", lambda: b"another user's")
    assert twice() == BOTH
    for file in (tmp_path / "cache").iterdir():
        file.write_bytes(file.read_bytes()[:-9])
    assert twice() == BOTH


def test_nothing_is_restored_once_a_project_changes_the_library(twice, monkeypatch):
    from calcdoc.members.timber import beams

    twice()
    monkeypatch.setattr(beams, "probe", 0, raising=False)
    assert twice(start="from calcdoc.members.timber import beams\nbeams.probe = 1") == []
    assert Keeper._library_changed


@pytest.mark.parametrize(
    ("line", "changes"),
    [
        ("en1993.GRADES['S460'] = own", True),
        ("en1993.GRADES.update(own)", True),
        ("table = en1993.GRADES\ntable |= own", True),
        ("del en1993.GRADES['S235']", True),
        ("setattr(anything, 'x', 1)", True),
        ("vars(en1993)['x'] = 1", True),
        ("import calcdoc.codes\ncalcdoc.codes.x = 1", True),
        ("own = dict(en1993.GRADES)\nown['S460'] = 1\nown.update(vars(own))", False),
    ],
)
def test_changes_to_the_library_are_noticed(line, changes):
    assert changes_library(f"from calcdoc.codes import en1993\n{line}") == changes


def test_no_kept_member_reads_the_report_behind_its_position():
    """The key covers the positions that a member is given, not the others."""
    library = [
        *(ROOT / "calcdoc").glob("members/**/*.py"),
        *(ROOT / "calcdoc").glob("codes/**/*.py"),
    ]
    library += [
        p for name in ("historic", "frames", "plates") for p in ROOT.glob(f"calcdoc/{name}/**/*.py")
    ]
    reading = [path for path in library if re.search(r"\.owner\b", path.read_text("utf-8"))]
    assert {path.parent.name for path in reading} == {"plans"}


def test_another_process_restores_it_all(tmp_path):
    (tmp_path / "project.py").write_text(PROJECT, "utf-8")
    script = """
import sys
from pathlib import Path
from calcdoc.project import run_reviewed
from calcdoc.record.document import to_json
from calcdoc.render.cache import Cache
record = run_reviewed(Path("project.py"), None, None, None, Cache(Path("cache"))).record
sys.stdout.buffer.write(b"%d" % ("calcdoc.record.answers" in sys.modules) + to_json(record))
"""
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script], cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    )
    assert (first[:1], second[:1]) == (b"1", b"0")  # whether a frame was solved
    assert first[1:] == second[1:]


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=() if "/" in name else pytest.mark.long)
        for name in PROJECTS
        if not name.startswith("historic")
    ],
)
def test_a_shipped_project_is_restored_whole(twice, name):
    path = ROOT / "projects" / f"{name}.py"
    first = run_reviewed(path, None, None, None, Cache(twice.cache)).record
    assert first == shipped(name)
    assert twice(path=path, cold=first) == []


def test_the_least_change_of_a_members_own_input_counts(twice):
    twice({"1.span": 3 * m})
    assert "timber_beam" in twice({"1.span": math.nextafter(3, 4) * m})


def test_a_users_module_with_a_name_of_pythons_own_is_not_trusted(twice, tmp_path, monkeypatch):
    monkeypatch.delitem(sys.modules, "profile", raising=False)
    own = "from calcdoc.codes.en1990 import Loads\nclass Own(Loads): pass"
    (tmp_path / "profile.py").write_text(own, "utf-8")
    twice(first="from profile import Own\nline = Own(line)")
    assert "timber_beam" in twice(first="from profile import Own\nline = Own(line)")


def test_a_constant_that_a_restored_member_printed_again_is_not_printed_once_more(twice):
    again = """gamma = en1991.imposed_action("A2").rules.gamma
timber_beam(first, [3 * m], line)
first.step(gamma.symbol, 1)
timber_beam(first, [3 * m], line)
first.parameter(gamma)"""
    twice(last=again)
    assert twice(last=again) == []


@pytest.mark.parametrize(
    "slip",
    [
        "timber_beam(first)",
        "partial(timber_beam, first)()",
        'fire_resistance(report.position("3", "Brand"), beam)',
    ],
)
def test_a_slip_is_explained_as_without_a_cache(twice, tmp_path, slip):
    (path := tmp_path / "project.py").write_text(PROJECT.replace("# last", slip), "utf-8")
    found = []
    for cache in (None, Cache(twice.cache)):
        with pytest.raises(ProjectError) as caught:
            run_reviewed(path, None, None, None, cache)
        found.append((str(caught.value), caught.value.position))
    assert found[0] == found[1]


def test_a_change_to_the_library_counts_although_its_run_reached_no_member(twice, monkeypatch):
    from calcdoc.members.timber import beams

    monkeypatch.setattr(beams, "probe", 0, raising=False)
    with pytest.raises(ProjectError):
        twice(start="from calcdoc.members.timber import beams\nbeams.probe = 1\n1 / 0")
    twice()
    assert not twice.cache.exists()


def test_a_module_that_python_cannot_read_may_be_done_without(twice, tmp_path):
    (tmp_path / "draft.py").write_text("def (", "utf-8")
    assert twice(start="try: import draft\nexcept SyntaxError: pass") == BOTH
