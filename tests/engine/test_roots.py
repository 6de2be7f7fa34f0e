"""The root finder's short cut changes how often it asks, not what it finds."""

import math

import pytest

from calcdoc.engine.roots import single_root
from calcdoc.errors import CalcError


@pytest.mark.parametrize(
    ("residual", "root"),
    [
        (lambda x: x**2 - 2, math.sqrt(2)),
        (lambda x: math.cos(x), math.pi / 2),
        (lambda x: (x - 1.234) ** 3, 1.234),  # too flat for secants
        (lambda x: math.cbrt(x - 1.234), 1.234),  # too steep for them
        (lambda x: max(x - 1.3, 1e3 * (x - 1.3)), 1.3),
    ],
)
def test_a_root_is_found_to_the_last_digit(residual, root):
    assert single_root(residual, 0, 3) == pytest.approx(root, rel=1e-15, abs=0)


@pytest.mark.parametrize("residual", [lambda x: math.tan(x), lambda x: (x > 1.3) - 0.5])
def test_a_pole_or_a_jump_is_no_root(residual):
    with pytest.raises(CalcError, match="no solution"):
        single_root(residual, 1, 2)


def test_a_smooth_equation_takes_fewer_questions_than_bisection():
    asked = []
    single_root(lambda x: asked.append(x) or x**2 - 2, 0, 3)
    samples, halvings = 51, 48
    assert len(asked) - samples < 0.7 * halvings
