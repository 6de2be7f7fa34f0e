import pytest
from msgspec.structs import replace

from calcdoc import Report
from calcdoc.audit.diff import compare
from calcdoc.audit.recheck import audit
from calcdoc.cli import main
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.errors import CalcError, ProjectError, RangeError
from calcdoc.members import kit
from calcdoc.members.concrete import concrete_beam
from calcdoc.record.document import from_json, to_json
from calcdoc.record.entries import Named
from calcdoc.record.plain import plain
from calcdoc.units import cm
from tests.support import FUZZ_ROUNDS, ROOT, calculated, figures, shipped

STARTERS = sorted(f"everyday/{path.stem}" for path in ROOT.glob("projects/everyday/*.py"))
if FUZZ_ROUNDS == 1:
    STARTERS = [one for one in STARTERS if not one.endswith(("carport", "collar_roof"))]  # slow
FLOOR = str(ROOT / "projects" / "everyday" / "joist_floor.py")
SIZES = {f"{h} cm": h for h in range(10, 50, 2)}


def pick(pos, needed, sizes=SIZES, title="Höhe"):
    def verify(at, h):
        at.check(needed * cm <= kit.chosen_size(at, "h", h * cm, cm, "Höhe"), "Biegung")

    verify(pos, taken := kit.choose(pos, title, sizes, verify))
    return taken


def taken(record):
    return {one.name: one.taken.replace("\u00a0", " ") for _, one in record.selections()}


def test_a_fixed_candidate_is_taken_untried_and_may_fail():
    report = Report(overrides={"1.Hoehe": "18"})
    pos = report.position("1", "Balken")
    assert kit.choose(pos, "Höhe", SIZES, lambda *_: pytest.fail("It was tried.")) == 18
    pos.check(21 * cm <= kit.chosen_size(pos, "h", 18 * cm, cm, "Höhe"), "Biegung")
    record = from_json(to_json(report.record()))
    ((_, selection),) = record.selections()
    assert selection.fixed
    assert plain(selection.text) == "Höhe: 18 cm, vom Aufsteller vorgegeben."
    assert not record.ok
    assert audit(record).faults == []


def test_each_choice_of_a_title_has_its_own_name_even_after_one_without_options():
    report = Report(overrides={"1.Hoehe.3": "40 cm", "1.1.Hoehe": "30 cm"})
    pos, other = report.position("1", "Balken"), report.position("1.1", "Sturz")
    found = [pick(pos, 21), pick(pos, 5, {"10 cm": 10}), pick(pos, 21), pick(pos, 21)]
    assert (found, pick(other, 21)) == ([22, 10, 40, 22], 30)
    assert list(taken(report.record())) == ["1.Hoehe", "1.Hoehe.3", "1.Hoehe.4", "1.1.Hoehe"]


def test_the_trials_of_an_outer_choice_see_the_fixed_inner_one():
    def sides(overrides):
        def verify(at, b):
            return pick(at, 600 / b)

        pos = Report(overrides=overrides).position("1", "Balken")
        return (b := kit.choose(pos, "Breite", SIZES, verify)), verify(pos, b)

    assert sides({}) == (14, 44)
    assert sides({"1.Hoehe": "20 cm"}) == (30, 20)


def test_a_choice_that_only_a_trial_makes_is_refused():
    report = Report(overrides={"1.Hoehe": "20 cm"})
    pick(report.position("1", "Balken").trial(), 21)
    with pytest.raises(CalcError, match=r"no input '1\.Hoehe'"):
        report.record()


@pytest.mark.parametrize(
    ("sizes", "message"),
    [(SIZES, "the nearest: 18 cm; 20 cm; 22 cm; 24 cm"), ({"22 cm": 22}, "Possible: 22 cm")],
)
def test_what_is_no_candidate_is_refused(sizes, message):
    pos = Report(overrides={"1.Hoehe": "21 cm"}).position("1", "Balken")
    with pytest.raises(RangeError, match=message) as caught:
        pick(pos, 21, sizes)
    assert caught.value.input == "1.Hoehe"


def test_an_input_of_the_same_name_cannot_swallow_the_override():
    pos = Report(overrides={"1.Hoehe": "20 cm"}).position("1", "Balken")
    pos.input("1.hoehe", 3, "n")
    with pytest.raises(CalcError, match="Rename the input"):
        pick(pos, 21)


@pytest.mark.parametrize("starter", STARTERS)
def test_fixing_what_was_chosen_changes_no_figure(starter):
    free = shipped(starter)
    fixed = calculated(starter, **taken(free))
    assert [one.name for _, one in fixed.selections() if one.fixed] == list(taken(free))
    assert figures(fixed) == figures(free)


@pytest.mark.parametrize(
    ("starter", "change"),
    [
        ("stair", {"risers": 14}),
        ("masonry_wall", {"dead_above": "200 kN/m"}),
        ("retaining_wall", {"height": "2,3 m"}),
        ("wall_opening", {"opening": "6 m"}),
    ],
)
def test_what_is_fixed_stays_and_fails_under_greater_demands(starter, change):
    kept = taken(shipped(f"everyday/{starter}"))
    record = calculated(f"everyday/{starter}", **kept, **change)
    assert kept.items() <= taken(record).items()
    assert not record.ok


def test_a_wall_that_overturns_on_its_fixed_heel_is_a_result():
    record = calculated("everyday/retaining_wall", **{"1.Sporn": "10 cm", "height": "4 m"})
    assert (taken(record)["1.Sporn"], record.ok) == ("10 cm", False)


def test_a_beam_grows_around_its_fixed_bars():
    def depth(overrides):
        report = Report(overrides=overrides)
        pos = report.position("1", "Sturz")
        beam = concrete_beam(pos, ["4 m"], Loads({DEAD: "40 kN/m"}), "24 cm", bearing="40 cm")
        assert report.record().ok
        return beam.h.to_float(cm), taken(report.record())["1.Bewehrung_Feld_1"]

    h, bars = depth({"1.Bewehrung_Feld_1": "2Ø20"})
    assert bars == "2 Ø 20"
    # 6,28 cm² carry 273 kN, and the moment of over 108 kNm needs a lever arm of 40 cm.
    assert h >= 50 > depth({})[0]


def test_a_footing_takes_any_plan_that_holds_its_wall():
    record = calculated("everyday/masonry_wall", **{"2.Breite": "123"})
    widths = [one.value for one in record.sections[-1].all(Named) if one.symbol == "b"]
    assert widths == [pytest.approx(1.23)]
    with pytest.raises(ProjectError, match="from 24 cm") as caught:
        calculated("everyday/masonry_wall", **{"2.Breite": "20"})
    assert (caught.value.position, caught.value.input) == ("2", "2.Breite")


def test_fixed_bars_keep_a_footing_reinforced():
    found = taken(calculated("everyday/masonry_wall", **{"2.Bewehrung_unten": "Ø 10/20"}))
    assert (found["2.Ausfuehrung"], found["2.Bewehrung_unten"]) == ("bewehrt", "Ø 10/20")


def test_the_commands_list_export_and_explain_it(tmp_path, capsys):
    inputs, stored = tmp_path / "inputs.toml", tmp_path / "floor.json"
    assert main(["results", FLOOR, "--set", "1.Querschnitt=12x24", "--export", str(inputs)]) == 0
    capsys.readouterr()
    assert main(["results", FLOOR, "--inputs", str(inputs)]) == 0
    rows = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"1.Querschnitt 12/24 cm fixed", "1.Auflagerlaenge 10 cm"} <= set(rows)
    stored.write_bytes(to_json(calculated("everyday/joist_floor", **{"1.Querschnitt": "12/24"})))
    assert main(["explain", str(stored), "1.Querschnitt"]) == 0
    assert "vorgegeben.  [Pos. 1: Deckenbalken; fixed by" in capsys.readouterr().out


def test_a_diff_tells_fixing_from_changing_the_member():
    free = shipped("everyday/joist_floor")

    def changes(size):
        found = compare(free, calculated("everyday/joist_floor", **{"1.Querschnitt": size}))
        (section,) = (one for one in found.sections if one.key == "1")
        return [plain(c.new.text) for c in section.changes if not c.follows], section.members

    (text,), members = changes(taken(free)["1.Querschnitt"])
    assert ("vorgegeben" in text, members) == (True, ())
    assert "12/24" in plain(changes("12/24")[1][0].new.text)


def test_the_audit_finds_a_fixed_choice_that_claims_a_search():
    record = shipped("everyday/joist_floor")
    section, selection = record.selections()[0]
    entries = tuple(replace(e, fixed=True) if e is selection else e for e in section.entries)
    sections = tuple(replace(s, entries=entries) if s is section else s for s in record.sections)
    (fault,) = audit(replace(record, sections=sections)).faults
    assert "claims the outcome of a trial" in fault
