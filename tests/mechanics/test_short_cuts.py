"""What is kept or done by hand for speed must answer as the plain way does."""

import numpy as np
import pytest
from numpy.polynomial import legendre

from calcdoc.mechanics import model as m
from calcdoc.mechanics.errors import MechanismError
from calcdoc.mechanics.quadrature import ORDER, series_roots
from calcdoc.mechanics.solver import solve
from tests.mechanics.structures import CLAMP, EI, PIN, exactly, span


@pytest.mark.parametrize("degree", range(3, ORDER))
def test_the_roots_of_a_series_are_those_that_it_was_made_from(degree):
    roots = np.linspace(-0.9, 0.8, degree)
    series = np.pad(legendre.legfromroots(roots), (0, ORDER - 1 - degree))
    assert series_roots(series.tolist()) == pytest.approx(roots, abs=1e-9)


def test_a_frame_does_not_inherit_from_an_earlier_one_of_its_shape():
    force, length = 1e3, 6.0
    load = m.NodeLoad("B", fy=-force)
    for spring in (None, 2e6, 5e6):
        model = span({"rotation": spring} if spring else CLAMP, None, load)
        sag = force * length**3 / (3 * EI) + (force * length**2 / spring if spring else 0)
        assert solve(model).state("L").displacement("B").uy == exactly(-sag)
    for model in (span(PIN, None, load), span(CLAMP, None, load, start_joint="hinged")):
        with pytest.raises(MechanismError, match="is a mechanism"):
            solve(model)
