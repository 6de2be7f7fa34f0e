"""Plans drawn from floors, and tags on a sheet."""

import io

import pikepdf
import pypdfium2
import pytest
from PIL import Image

from calcdoc import CalcError, Report
from calcdoc.members import kit, plans
from calcdoc.record.entries import Enclosure, Figure, Table
from calcdoc.record.figures import Label, Path
from calcdoc.record.plain import plain
from calcdoc.units import cm, deg, m, mm
from tests.support import example

CORNERS = [(x * m, y * m) for x, y in ((0, 0), (8, 0), (8, 6), (0, 6))]
WINDOW = [kit.WallOpening(1 * m, 2 * m, "Fenster")]
FLOOR = kit.Floor(
    CORNERS,
    walls=[
        kit.Wall(name, CORNERS[i - 1], CORNERS[i], 24 * cm, openings=WINDOW if name == "S" else ())
        for i, name in enumerate("WSON")
    ],
    columns=[kit.Column("C", (4 * m, 3 * m), (20 * cm, 20 * cm))],
)


def drawn(tags, **options):
    report = Report()
    positions = {name: report.position(str(i), f"Teil {name}") for i, name in enumerate(tags, 1)}
    for pos in positions.values():
        pos.chosen("{t:eq}", t=pos.input(f"t{pos.number}", 24 * cm, "t"))
    level = plans.Level("EG", FLOOR, 3 * m, 20 * cm, positions)
    plans.position_plans(report.plan(), [level], **options)
    return next(s for s in report.record().sections if s.role == "plan")


def tags(figure):
    (scene,) = figure.panels
    boxed = (s for s in scene.shapes if isinstance(s, Label) and s.boxed)
    return {plain(label.text): (label.at.x, label.at.y) for label in boxed}


def test_tags_land_on_the_parts_that_they_name():
    chapter = drawn(["O", "Fenster", "C"])
    section, plan = chapter.all(Figure)
    assert tags(plan) == {"1": (8, 1.5), "2": (2, 0), "3": (4, 3)}
    assert list(tags(section)) == ["3"]
    rows = [[plain(cell) for cell in row] for row in chapter.all(Table)[0].rows]
    assert [row[:2] for row in rows] == [["1", "Teil O"], ["2", "Teil Fenster"], ["3", "Teil C"]]
    assert "24" in rows[0][2]


@pytest.mark.parametrize(("ridge", "span"), [("x", 6), ("y", 8)])
def test_the_section_cuts_across_the_ridge(ridge, span):
    roof = plans.Roof(ridge, 45 * deg, 80 * cm, 50 * cm, straps=True)
    (scene,) = drawn([], roof=roof).all(Figure)[0].panels
    (rafters,) = (s for s in scene.shapes if isinstance(s, Path) and s.pen == "thick")
    assert rafters.points[1][:2] == pytest.approx((span / 2, 3.16 + span / 2))


def test_a_tag_needs_its_part_and_a_wall_its_footing():
    with pytest.raises(CalcError, match="Fenster"):
        drawn(["Fenstr"])
    with pytest.raises(CalcError, match="no footing for 'W'"):
        drawn([], foundation=plans.Foundation({}, 1 * m))


def test_the_manual_draws_four_sheets(tmp_path):
    chapter = next(s for s in example("plans.md", tmp_path).sections if s.role == "plan")
    assert [len(tags(figure)) for figure in chapter.all(Figure)] == [4, 1, 3, 1]


@pytest.mark.parametrize("name", ["plan.pdf", "plan.png"])
def test_a_tag_on_a_sheet_is_where_it_was_put_and_keeps_pdfa(tmp_path, name):
    Image.new("RGB", (400, 600), "white").save(tmp_path / name, dpi=(72, 72))
    report = Report(folder=tmp_path)
    pos = report.position("3.1", "Wand")
    plans.tagged_sheet(report.plan(), name, [(pos, 0.25, 100 / 72 * 25.4 * mm)])
    (entry,) = (e for s in report.record().sections for e in s.all(Enclosure))
    picture = pypdfium2.PdfDocument(entry.pdf)[0].render().to_pil().convert("RGB")
    assert picture.getpixel((100, 100))[1] < 100 < picture.getpixel((100, 500))[1]
    pdfa = pytest.importorskip("pikepdf.pdfa", reason="pikepdf 9 has no validator")
    with pikepdf.open(io.BytesIO(entry.pdf)) as pdf:
        pdfa.prepare(pdf, "2b")
        assert not pdfa.check(pdf, "2b").findings
    with pytest.raises(CalcError, match="outside the sheet"):
        plans.tagged_sheet(report.plan(), name, [(pos, 1.2, 0.5)])


def test_a_register_numbers_positions_and_a_legend_does_not_repeat_itself():
    report = Report("Haus")
    register = plans.Register(report)
    for name in "WS":
        register.position(f"Wand {name}", 8 * m, "EG", name).chosen("KS 12")
    register.tag(register.position("Aussteifung", 1), "EG", "W")
    assert [pos.number for pos in register.tags["EG"]["W"]] == ["1", "3"]
    level = plans.Level("EG", FLOOR, 2.8 * m, 20 * cm, register.tags["EG"])
    plans.position_plans(report.plan(), [level])
    (legend,) = (table for section in report.record().sections for table in section.all(Table))
    assert [plain(row[2]) for row in legend.rows] == ["KS 12", "wie Pos. 1", ""]
