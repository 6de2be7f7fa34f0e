"""Driven concrete piles as columns."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.codes.sections1916.columns import octagon_inertia
from calcdoc.units import cm, tf

_SOURCE = PROBST("B.I.4")


@dataclass(frozen=True)
class OctagonalPile:
    """The transformed area and second moment, and the concrete stress under the load."""

    F_i: Value
    J: Value
    sigma_b: Value


def spiral_core_area(
    pos: Position, P: Operand, stress: Operand, bars: Operand, spiral: Operand, *, n: Operand
) -> Value:
    """The core that P needs. `bars` and `spiral` are shares of it; the spiral counts twice."""
    positive(pos, pile_load=P, allowable_stress=stress, modular_ratio=n)
    area = P / (stress * (1 + n * (bars + 2 * lift(spiral))))
    return pos.step("erf F_k", area, cm**2, "Kernquerschnitt", source=_SOURCE)


def octagonal_pile(
    pos: Position, P: Operand, width: Value, bar: Value, radius: Value, *, n: Operand
) -> OctagonalPile:
    """A regular octagon `width` across its flats, with eight bars on a circle of `radius`."""
    pos.refuse_unless(2 * radius + bar < width, "The bars must lie inside the pile")
    F_b, F_e = nm.octagon_area(pos, width), nm.steel_area(pos, nm.Bars([8], [bar]), "Längseisen")
    column = nm.tied_column(pos, P, F_b, F_e, n=n)
    J = octagon_inertia(pos, width, F_e, radius, n=n)
    return OctagonalPile(column.F_i, J, column.sigma_b)


def rankine_load(
    pos: Position, F: Operand, J: Operand, l: Operand, cube_strength: Operand, alpha: Operand
) -> Value:
    """The buckling load after Navier and Rankine, for a column strength of 0.8 of the cube's."""
    positive(pos, area=F, inertia=J, free_length=l, cube_strength=cube_strength, alpha=alpha)
    load = 0.8 * lift(cube_strength) * F / (1 + lift(alpha) * F * lift(l) ** 2 / J)
    return pos.step("P_K", load, tf, "Knicklast nach Navier", source=_SOURCE)
