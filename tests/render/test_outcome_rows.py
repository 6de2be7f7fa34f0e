"""The table of checks that opens a position."""

from itertools import pairwise

from calcdoc import Report
from calcdoc.record.entries import Check
from calcdoc.render.layout.boxes import MM, Box
from calcdoc.render.layout.compact import outcome_rows
from calcdoc.units import kN


def test_the_bar_of_a_failed_check_keeps_clear_of_its_verdict():
    report = Report("p")
    report.cover("Träger")
    beam = report.position("1", "Träger")
    beam.check(beam.input("load", 4 * kN, "F", "Last") <= 1 * kN, "Biegung")
    (check,) = (one for section in report.record().sections for one in section.all(Check))
    _, (row,) = outcome_rows([(check.title, check)], 170 * MM, "written")
    while len(cells := [(x, one) for x, _, one in row.items if isinstance(one, Box)]) == 1:
        row = cells[0][1]
    gaps = [after - x - box.width for (x, box), (after, _) in pairwise(cells)]
    assert gaps[-1] > MM
