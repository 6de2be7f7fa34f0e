"""A plate in the record: its values, the audit, the load path, explain, diff and the report."""

import json

import numpy as np
import pytest
import shapely

from calcdoc import Report
from calcdoc.audit.diff import compare
from calcdoc.audit.explain import Explainer
from calcdoc.audit.recheck import audit
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.errors import CalcError
from calcdoc.frames import all_of, optional
from calcdoc.mechanics.plates import elements, reactions, structure
from calcdoc.plates import Plate, _recorder, at_place, corner_force, line_reaction, reaction
from calcdoc.record.balance import Balance
from calcdoc.record.document import from_json, to_json
from calcdoc.record.entries import Analysis, Solved
from calcdoc.record.figures import Label, Path
from calcdoc.record.plain import plain
from calcdoc.units import MN, kN, kNm, m
from tests.load_path.structures import Q, loads, path, post
from tests.pdf_support import rendered
from tests.plates.models import rectangle
from tests.support import example, position

# The middle of a hinged square with ν = 0.3, per q·l²; Timoshenko, table 8, to more digits.
MIDDLE = 0.0478864


def square(pos, l=4 * m):
    plate = Plate(pos, corners := [(0, 0), (l, 0), (l, l), (0, l)], D=20 * MN * m, nu=0.3)
    for index, name in enumerate("ABCD"):
        plate.wall(name, corners[index - 1], corners[index])
    return plate


def slab(dead=5):
    report, pos = position()
    l = pos.input("span", 4 * m, "l")
    plate = square(pos, l)
    plate.case("G").area(pos.input("dead", dead * kN / m**2, "g"))
    plate.case("Q").area(pos.input("imposed", 2 * kN / m**2, "q"))
    solved = plate.solve()
    middle = at_place("m_x", (l / 2, l / 2))
    report.result("moment", solved.value("m_G", middle, "G"))
    m_Ed = solved.maximum("m_Ed", middle, Combinations(pos, [DEAD, Q]).envelope)
    solved.document(m_Ed)
    return report, solved, m_Ed


def test_values_and_arrays_agree():
    _, solved, m_Ed = slab()
    assert m_Ed.to_float(kNm / m) == pytest.approx(MIDDLE * 16 * (1.35 * 5 + 1.5 * 2), rel=1e-3)
    rule = all_of({"G": 1.35}, optional({"Q": 1.5}))
    assert solved.envelope(solved.field("m_x"), rule).max() == pytest.approx(m_Ed.si)
    assert solved.envelope(solved.trial(reaction("A")), rule, "min") == pytest.approx(27e3)
    assert solved.value("r", line_reaction("B"), "Q").to_float(kN / m) == pytest.approx(2)
    assert solved.minimum("R", corner_force((0, 0)), rule).si == pytest.approx(
        -0.065 * 16 * 9750, rel=0.01
    )


def test_the_audit_confirms_equilibrium_and_the_governing_combination():
    found = audit(from_json(to_json(slab()[0].record())))
    assert (found.faults, found.statics, found.governing) == ([], 4, 1)


@pytest.mark.parametrize(
    ("kind", "keys", "new", "fault"),
    [
        ("solved", ["value"], 3.9, "the record says 3.9"),
        ("solved", ["question", "query", "at", 0], 1.0, "query/at/0 is 1"),
        ("analysis", ["model", "cases", 0, "loads", 0, "q"], 4e3, "cases/0/loads/0/q is 4000"),
        ("analysis", ["model", "walls", 0, "rotation"], "fixed", "follows"),
        ("analysis", ["model", "walls"], [], "no wall, column or bedding"),
    ],
)
def test_the_audit_finds_what_was_altered(kind, keys, new, fault):
    data = json.loads(to_json(slab()[0].record()))
    part = next(e for s in data["sections"] for e in s["entries"] if e["kind"] == kind)
    for key in keys[:-1]:
        part = part[key]
    part[keys[-1]] = new
    assert fault in audit(from_json(json.dumps(data).encode())).faults[0]


@pytest.fixture
def nothing_kept():
    def forget():
        structure.shared_structure.cache_clear()
        _recorder._answers.cache_clear()

    forget()
    yield
    forget()


def test_the_audit_sees_a_solver_that_loses_load(monkeypatch, nothing_kept):
    over = elements.Space.over
    monkeypatch.setattr(elements.Space, "over", lambda *given: 0.999 * over(*given))
    assert "the audit's own sum of its loads" in audit(slab()[0].record()).faults[0]


def test_reactions_that_do_not_balance_are_refused(monkeypatch, nothing_kept):
    total = reactions.Reactions.total
    monkeypatch.setattr(reactions.Reactions, "total", lambda self: 0.999 * total(self))
    with pytest.raises(CalcError, match="do not balance"):
        slab()


def test_the_balance_sees_through_a_plate():
    """The slab's own load follows from its reactions alone: 16 m² · 5 kN/m²."""
    report = Report()
    (roof := report.position("1", "Dach")).occurs(1)
    above = hand_on(roof, {"A": Forces(loads({DEAD: 12}))})["A"]
    (pos := report.position("2", "Decke")).occurs(1)
    plate = square(pos)
    (case := plate.case("G")).area(5 * kN / m**2)
    case.point(above.V[DEAD], (2 * m, 2 * m))
    solved = plate.solve()
    forces = {n: Forces(Loads({DEAD: solved.value(n, reaction(n), "G")})) for n in "ABCD"}
    for name, support in hand_on(pos, forces).items():
        (wall := report.position(name, "Wand")).occurs(1)
        post(wall, support, 1 * kN, into_soil=True)
    balance = Balance(path(report))
    assert balance.applied["2"]["G"] == pytest.approx(80e3)
    assert (balance.put_on("G"), balance.soil["G"]) == pytest.approx((96e3, 96e3))


def test_explain_and_diff():
    record = slab()[0].record()
    told = "\n".join(Explainer(record).explain("moment", {}, reverse=False))
    assert "from plate 'Platte'" in told
    assert "'dead'" in told
    assert "'imposed'" not in told
    assert not compare(record, slab()[0].record())
    assert compare(record, slab(dead=6)[0].record())


def test_contours_lie_at_their_values():
    _, solved, _ = slab()
    x, y = solved.points.T
    shapes = solved.contours(1e3 * ((x - 2) ** 2 + (y - 2) ** 2 - 1), kNm / m).panel().shapes
    paths = [s for s in shapes if isinstance(s, Path)]
    (zero,) = [np.array(p.points)[:, :2] for p in paths if p.pen == "dotted"]
    assert np.linalg.norm(zero - 2, axis=1) == pytest.approx(1, abs=0.01)
    (band,) = [np.array(p.points)[:, :2] for p in paths if p.fill == "light"]
    assert abs(shapely.Polygon(band).area) == pytest.approx(16 - 3 * np.pi, rel=0.01)
    assert {"max 7,00", "min −1,00", "0,0"} <= {
        plain(s.text) for s in shapes if isinstance(s, Label)
    }


@pytest.mark.parametrize("value", [0, 3.5])
def test_an_even_field_has_no_lines(value):
    _, solved, _ = slab()
    shapes = solved.contours(np.full(len(solved.points), value), m).panel().shapes
    assert not [s for s in shapes if isinstance(s, Path) and s.fill in ("light", "grey")]


def test_the_report_shows_equilibrium_and_convergence():
    report, solved, _ = slab()
    report.position("2", "Bilder").figure(
        [solved.system(), solved.contours(solved.field("w")[0], m)]
    )
    text = rendered(report).text("1-1")
    for shown in ("Argyris", "Netzweite 0,6 m", "80,00 80,00", "Konvergenz"):
        assert shown in text


def test_a_prescribed_mesh_and_the_deflection_for_convergence():
    report, pos = position()
    corners = [(x * m, y * m) for x, y in rectangle(3, 2)]
    plate = Plate(pos, corners, D=9 * MN * m, nu=0, mesh=1 * m)
    plate.wall("A", corners[3], corners[0], clamped=True)
    plate.case("G").line(4 * kN / m, corners[1], corners[2])
    plate.solve().document()
    record = report.record()
    *_, tip, coarse = record.sections[0].all(Solved)
    assert (tip.value, coarse.value) == pytest.approx((4, 4))  # F·l³/(3·D) in mm
    assert (record.sections[0].all(Analysis)[0].model.mesh, audit(record).faults) == (1, [])


def test_the_example_of_the_manual_audits(tmp_path):
    assert audit(example("plates.md", tmp_path)).faults == []


@pytest.mark.parametrize(
    ("use", "message"),
    [
        (lambda plate, _: plate.wall("E", (1, 1), (2 * m, 1 * m)), "start of wall 'E'"),
        (lambda plate, _: plate.wall("E", (0, 0), (2 * m, 1 * m)), "solved already"),
        (lambda plate, _: plate.column("S", 2 * m), "a pair of lengths"),
        (lambda plate, _: plate.case("H"), "solved already"),
        (lambda _, solved: solved.value("x", reaction("A"), "g"), "Did you mean 'G'"),
        (lambda _, solved: solved.value("x", reaction("A"), optional("G")), "use maximum"),
        (lambda _, solved: solved.value("x", "m_x", "G"), "at_place"),
        (lambda _, solved: solved.value("x", reaction("A"), "G", unit=m), "cannot be expressed"),
        (lambda _, solved: solved.field("M"), "'m_x'"),
        (lambda _, solved: solved.contours([1, 2], m), "one number for each"),
        (lambda _, solved: solved.document(3), "its own results"),
    ],
)
def test_refusals(use, message):
    plate = square(position()[1])
    plate.case("G").area(1 * kN / m**2, [(x * m, y * m) for x, y in rectangle(2, 4)])
    solved = plate.solve()
    with pytest.raises(CalcError, match=message):
        use(plate, solved)
