"""What must be calculated although it looks like an earlier call."""

from dataclasses import dataclass, field
from types import SimpleNamespace

import pytest

from calcdoc.kept.fingerprint import Fingerprint
from calcdoc.kept.journal import Asked, replay
from calcdoc.kept.names import NotKept
from calcdoc.kept.patches import changes_library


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
