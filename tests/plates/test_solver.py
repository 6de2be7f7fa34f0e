"""Independent programs, properties of the mesh, and refusals."""

import random

import numpy as np
import pytest
import shapely
import skfem
from msgspec.structs import replace
from skfem.helpers import dd, ddot, trace

from calcdoc.errors import CalcError
from calcdoc.mechanics.plates import model as m
from calcdoc.mechanics.plates.solver import Solution
from tests.plates.models import EVEN, around, at, on, panel, rectangle, solved
from tests.plates.pynite_plate import Peer
from tests.support import FUZZ_ROUNDS


def test_slab_with_an_opening_against_pynite():
    """PyNite's error falls with the square of its mesh, so two meshes give its limit."""
    parts = {"openings": (rectangle(1, 1, 1, 1),), "columns": (m.Column("S", (4, 3)),)}
    plate = panel(4, 3, edges="SFFS", **parts)
    peers = [Peer(plate.model, size).solve() for size in (0.5, 0.25)]
    wide, fine = (
        np.array([p.w("0", 2, 2), p.w("0", 4, 1.5), p.moments("0", 3, 3)[0], p.reaction("0", 4, 3)])
        for p in peers
    )
    ours = at(plate, "w", 2, 2), at(plate, "w", 4, 1.5), at(plate, "m_x", 3, 3), on(plate, "S")
    assert ours == pytest.approx(fine + (fine - wide) / 3, rel=0.01)


def test_the_stiffness_is_that_of_scikit_fem():
    """Only the sign of a side's normal may differ."""
    structure = Solution(replace(panel(1, 1, bedding=1, edges="FFFF").model, mesh=0.5)).structure
    form = skfem.BilinearForm(
        lambda u, v, _: 0.7 * ddot(dd(u), dd(v)) + 0.3 * trace(dd(u)) * trace(dd(v))
    )
    theirs = form.assemble(skfem.Basis(structure.space.topology, skfem.ElementTriArgyris()))
    assert abs(abs(structure.bending()) - abs(theirs)).max() < 1e-7 * abs(theirs).max()


def floor(noise=0.0):
    rng = random.Random(1)

    def shaken(*places):
        return tuple(tuple(v + rng.uniform(-noise, noise) for v in place) for place in places)

    return solved(
        shaken(*rectangle(9.24, 12.24, -0.12, -0.12)),
        openings=(shaken(*rectangle(2, 1, 3.5, 9)),),
        walls=around(shaken(*rectangle(9, 12)), vertical=30.0),
        beams=(m.Beam("U", *shaken((4.5, 0), (4.5, 9)), 8),),
        columns=(m.Column("S", *shaken((4.5, 6)), (0.3, 0.3)),),
    )


def test_a_symmetric_plan_has_symmetric_results_whatever_its_last_bits():
    exact, shaken = floor(), floor(1e-13)
    assert np.array_equal(*(one.structure.space.mesh.triangles for one in (exact, shaken)))
    assert on(shaken, "1") == pytest.approx(on(exact, "3"), rel=1e-9)
    assert at(shaken, "m_x", 3.5, 9, 0.5) == pytest.approx(at(exact, "m_x", 5.5, 9, 0.5), rel=1e-9)


def test_another_thickness_is_not_assembled_again():
    thin, thick = panel(3, 4), panel(3, 4, m.LoadOnArea(2.0), D=8)
    assert thick.structure is thin.structure
    assert at(thick, "w", 1, 1) == pytest.approx(at(thin, "w", 1, 1) / 4)


@pytest.mark.parametrize("seed", range(2 * FUZZ_ROUNDS))
def test_random_plans_are_filled_and_agree_with_a_finer_mesh(seed):
    rng = random.Random(seed)
    turns = [(i + rng.uniform(-0.3, 0.3)) * 2 * np.pi / 5 for i in range(5)]
    ring = tuple((r * np.cos(a), r * np.sin(a)) for a in turns for r in [rng.uniform(4, 6)])
    opening = rectangle(rng.uniform(0.3, 1), rng.uniform(0.3, 1), 0.5, 0.5)
    area = tuple((rng.uniform(-6, 6), rng.uniform(-6, 6)) for _ in range(2))
    plate = solved(
        ring,
        EVEN,
        m.LoadOnArea(1, (*area, (0, 0))),
        walls=around(ring, "S" + "".join(rng.choices("SSCF", k=3)) + "S"),
        openings=(opening,),
        columns=(m.Column("S", (-1, rng.uniform(-1, 1)), (0.3, 0.3)),),
    )
    slab = shapely.Polygon(ring, [opening])
    loads = [slab.area, slab.intersection(shapely.Polygon((*area, (0, 0)))).area]
    assert plate.values(m.Resultant("reactions")) == pytest.approx(loads, rel=1e-7)
    finer = Solution(replace(plate.model, mesh=plate.model.mesh / 1.5))
    assert on(plate, "S") == pytest.approx(on(finer, "S"), rel=0.01)


SQUARE = rectangle(4, 4)
HELD = {"walls": around(SQUARE)}


def with_wall(start, end):
    return {"walls": (*around(SQUARE), m.Wall("W", start, end))}


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ({}, "no wall, column or bedding"),
        ({"walls": around(SQUARE, "SFFF")}, "can tip over"),
        ({"columns": (m.Column("A", (1, 1)), m.Column("B", (3, 3)))}, "can tip over"),
        ({**HELD, "openings": (rectangle(2, 2, 3, 1),)}, "reaches beyond the outline"),
        ({**HELD, "openings": (rectangle(4, 1, 0, 1),)}, "of one piece"),
        ({**HELD, "openings": (((1, 1), (2, 2), (2, 1), (1, 2)),)}, "must not cross itself"),
        ({**HELD, "openings": (rectangle(1, 1, 0, 1),)}, "Wall '3' .* in an opening"),
        (with_wall((1, 0), (3, 0)), "lie on each other"),
        (with_wall((2, 0.001), (2, 3)), "miss each other by 1 mm"),
        (with_wall((2, 2), (2, 2)), "has no length"),
        ({**HELD, "columns": (m.Column("S", (2, 0)),)}, "stands in the rigid support '0'"),
        ({**HELD, "columns": (m.Column("0", (2, 2)),)}, "Two supports are named '0'"),
        ({**HELD, "openings": (rectangle(1e308, 1),)}, "within 10 km"),
        ({**HELD, "nu": 0.5}, "Poisson's ratio"),
        ({**HELD, "D": 0}, "D must be positive"),
        ({"walls": around(SQUARE, vertical=-1.0)}, "spring of '0' must be positive"),
    ],
)
def test_refused_plates(parts, message):
    with pytest.raises(CalcError, match=message):
        solved(SQUARE, **parts)


@pytest.mark.parametrize(
    ("load", "message"),
    [
        (m.LoadOnPoint((5, 1), 1), "outside the plate"),
        (m.LoadOnLine((1, 1), (5, 1), 1, 1), "outside the plate"),
        (m.LoadOnArea(1, rectangle(1, 1, 4, 0)), "outside the plate"),
        (m.MomentOnEdge((1, 1), (3, 1), 1), "not on an edge"),
    ],
)
def test_no_load_is_lost(load, message):
    with pytest.raises(CalcError, match=message):
        panel(4, 4, load)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        (m.AtPlace("m_x", (2, 3)), "grow without limit"),
        (m.AtPlace("v_x", (2, 1), 1.0), "jumps at"),
        (m.AtPlace("w", (5, 1)), "outside the plate"),
        (m.OnSupport("W", (1, 4)), "no stretch from 1 to 4"),
        (m.OnSupport("w"), "Did you mean 'W'"),
        (m.AtCorner((2, 0)), "no single force"),
        (m.UnderBeam("U", "W"), "No beam 'U'"),
    ],
)
def test_refused_questions(query, message):
    with pytest.raises(CalcError, match=message):
        solved(SQUARE, **with_wall((2, 0), (2, 3))).values(query)
