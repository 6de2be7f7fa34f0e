"""Reports share the plan of equal combinations. None may get another's factors or words."""

import pytest

from calcdoc import Report
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Loads
from calcdoc.frames import continuous_beam, reaction
from calcdoc.units import kN, m
from tests.support import position

Q, S = Action("Q", "A"), Action("S", "snow")
FORCES = {DEAD: 10, Q: 4, S: 5}


@pytest.mark.parametrize("gamma_Q", [None, 2.0, 1.6])
@pytest.mark.parametrize("in_trial", [False, True])
def test_each_report_combines_with_its_own_factors(gamma_Q, in_trial):
    report = Report()
    if gamma_Q:
        report.set_parameter("en1990.gamma_Q", gamma_Q, basis="Versuch")
    pos = report.position("1", "Träger")
    pos = pos.trial() if in_trial else pos
    frame = continuous_beam(pos, [4 * m])
    for action, force in FORCES.items():
        frame.case(action.name).point("1", 2 * force * kN, at="middle")
    loads = Loads({action: force * kN for action, force in FORCES.items()})
    combinations = Combinations(pos, loads)
    found = [
        combinations.maximum("F", loads, kN).value.si,
        max(one.trial(loads) for one in combinations),
        combinations.greatest([[1e3 * force] for force in FORCES.values()]).item(),
        frame.solve().maximum("A", reaction("A"), combinations.envelope).si,
    ]
    assert found == pytest.approx([1e3 * (1.35 * 10 + (gamma_Q or 1.5) * (5 + 0.7 * 4))] * 4)


def test_equal_cases_keep_their_own_descriptions():
    for text in ("Wohnen", "Dachboden"):
        combinations = Combinations(position()[1], [Action("Q", "A", text)])
        assert {case.description for one in combinations for case in one.factors} == {text}
