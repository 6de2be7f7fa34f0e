import importlib
import inspect
import pkgutil
import random
from pathlib import Path

import pytest

from calcdoc import members
from calcdoc.audit.recheck import audit
from calcdoc.errors import RangeError
from calcdoc.historic import members as historic_members
from tests.members.properties import PROPERTIES
from tests.members.properties.laws import violations
from tests.members.properties.outcome import Outcome
from tests.support import FUZZ_ROUNDS, figures

MODULES = [
    importlib.import_module(f"tests.members.properties.specimens.{path.stem}")
    for path in sorted((Path(__file__).parent / "specimens").glob("*.py"))
]
SPECIMENS = [specimen for module in MODULES for specimen in module.SPECIMENS]
DRAWS = [
    pytest.param(specimen, seed, id=f"{specimen.name}-{seed}")
    for specimen in SPECIMENS
    for seed in range(specimen.draws * FUZZ_ROUNDS)
]


def accepted(specimen, rng):
    refusals = []
    for _ in range(5):
        try:
            return Outcome(specimen, specimen.draw(rng))
        except RangeError as error:
            refusals.append(str(error))
    return pytest.fail(f"Five draws in a row were refused: {refusals}")


@pytest.mark.parametrize(("specimen", "seed"), DRAWS)
def test_a_member_obeys_physics(specimen, seed):
    rng = random.Random(f"{specimen.name} {seed}")
    first = accepted(specimen, rng)
    assert audit(first.record).faults == []
    found = violations(specimen, first, rng)
    assert not found, "\n".join([*found, str(first.inputs)])


@pytest.mark.skipif(FUZZ_ROUNDS == 1, reason="the short form tries this on the starters")
@pytest.mark.parametrize("specimen", SPECIMENS, ids=lambda specimen: specimen.name)
def test_fixing_what_was_chosen_changes_no_figure(specimen):
    first = accepted(specimen, random.Random(f"{specimen.name} 0"))
    fixed = {one.name: one.taken for _, one in first.record.selections()}
    assert figures(Outcome(specimen, first.inputs, fixed).record) == figures(first.record)


def public_functions():
    for package in (members, historic_members):
        for found in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
            if "._" not in found.name:
                module = importlib.import_module(found.name)
                yield from filter(inspect.isfunction, (getattr(module, n) for n in module.__all__))


def test_every_member_is_listed():
    listed = {member for specimen in SPECIMENS for member in specimen.members}
    others = {function for module in MODULES for function in getattr(module, "NO_MEMBERS", {})}
    missing = [f for f in public_functions() if f not in listed | others]
    assert [f"{f.__module__}.{f.__name__}" for f in missing] == []
    assert [f.__name__ for f in others if ".check(" in inspect.getsource(f)] == []


def test_an_exemption_names_a_property_and_its_reason():
    for specimen in SPECIMENS:
        assert set(specimen.exempt) < set(PROPERTIES)
        assert all(specimen.exempt.values())
