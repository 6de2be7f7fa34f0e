"""Every shipped project with other inputs: a record that passes the audit, or a clear refusal."""

import random

import pytest

from calcdoc import CalcError
from calcdoc.audit.recheck import audit
from calcdoc.record.entries import Choice, Input, InputList
from calcdoc.render.report import render_pdf
from calcdoc.units import Quantity, m, read_unit
from tests.support import FUZZ_ROUNDS, PROJECTS, calculated, shipped


def outcome(name, overrides):
    """The audited record, or None for a refusal of ours."""
    try:
        record = calculated(name, **overrides)
    except CalcError as error:
        if isinstance(error.__cause__, CalcError):
            return None
        raise AssertionError(f"{overrides}: {error}") from error
    assert audit(record).faults == [], overrides
    return record


def scaled(entry, factor):
    if isinstance(entry, InputList):
        return [scaled(item, factor) for item in entry.items]
    value = entry.value * factor
    return Quantity(
        round(value) if not entry.unit and entry.value % 1 == 0 else value, read_unit(entry.unit)
    )


@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.long
def test_random_inputs(name):
    rng, inputs = random.Random(name), [entry for _, entry in shipped(name).inputs()]
    for attempt in range(2 * FUZZ_ROUNDS):
        spread = 1.8 if attempt % 2 else 1.15
        overrides = {
            entry.name: rng.choice(entry.options)
            if isinstance(entry, Choice)
            else scaled(entry, spread ** rng.uniform(-1, 1))
            for entry in rng.sample(inputs, min(len(inputs), 4))
        }
        record = outcome(name, overrides)
        if record and FUZZ_ROUNDS > 1:
            assert render_pdf(record).startswith(b"%PDF"), overrides


def excludes_zero(entry):
    return any(
        limit.relation == ">" or (limit.relation == ">=" and limit.bound.value > 0)
        for limit in entry.limits
    )


def declares_its_sign(entry):
    """A size must be above zero. An offset or a level says by its range how far down it goes."""
    return any(">" in limit.relation for limit in entry.limits)


@pytest.mark.parametrize("name", PROJECTS)
def test_zero_negative_and_absurd_dimensions_are_refused(name):
    def is_length(entry):
        return isinstance(entry, Input) and read_unit(entry.unit).dimension == m.dimension

    entries = [e for _, entry in shipped(name).inputs() for e in getattr(entry, "items", [entry])]
    lengths = list(filter(is_length, entries))
    assert [entry.name for entry in lengths if not declares_its_sign(entry)] == []
    sizes = [e for _, e in shipped(name).inputs() if is_length(e) and e.value > 0]
    for entry in list(filter(excludes_zero, sizes))[:2]:
        for factor in (0, -1, 1e-3, 1e3):
            assert outcome(name, {entry.name: scaled(entry, factor)}) is None, (entry.name, factor)
