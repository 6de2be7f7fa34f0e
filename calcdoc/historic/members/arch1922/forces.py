"""The moments of a section, and the forces on it when it is cut square to the axis."""

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import cos, sin
from calcdoc.engine.position import Position
from calcdoc.units import tf


@dataclass(frozen=True)
class MomentRange:
    """The moment at the place `x`: under dead load, and its least and greatest value."""

    x: Expr
    dead: Expr
    least: Expr
    most: Expr


@dataclass(frozen=True)
class Forces:
    """The moment, the axial force (tension positive) and the shear force of one load case."""

    M: Value
    N: Value
    Q: Value


def section_forces(pos: Position, M: Value, H: Value, V: Value, angle: Operand) -> Forces:
    """Turn the thrust and the vertical shear V into an axis that rises at `angle`."""
    N = pos.step("N", -(H * cos(angle) + V * sin(angle)), tf, "Längskraft (Zug +)")
    return Forces(M, N, pos.step("Q", V * cos(angle) - H * sin(angle), tf, "Querkraft"))
