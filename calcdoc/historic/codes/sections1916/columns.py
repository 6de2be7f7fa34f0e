"""Columns under a centric load that do not buckle."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps
from calcdoc.units import cm


@dataclass(frozen=True)
class Spiral:
    """`core` is the diameter of the spiral's centre line, `bar` that of its bar."""

    core: Operand
    bar: Operand
    pitch: Operand


@dataclass(frozen=True)
class TiedColumn:
    F_i: Value
    sigma_b: Value


@dataclass(frozen=True)
class SpiralColumn:
    F_k: Value
    F_s: Value
    F_i: Value
    sigma_b: Value


def octagon_area(pos: Position, width: Operand, *, index: str = "") -> Value:
    """The area of a regular octagon that measures `width` across its flats."""
    positive(pos, column_width=width)
    return Steps(pos, index)("F_b", 2 * (sqrt(2) - 1) * lift(width) ** 2, cm**2, "Achteck")


def octagon_inertia(
    pos: Position, width: Operand, F_e: Operand, radius: Operand, *, n: Operand
) -> Value:
    """The transformed inertia of a regular octagon whose bars lie on a circle of `radius`."""
    inertia = (4 * sqrt(2) - 5) / 12 * lift(width) ** 4 + lift(n) * F_e * lift(radius) ** 2 / 2
    return pos.step("J_i", inertia, cm**4, "ideelles Trägheitsmoment")


def tied_column(
    pos: Position, P: Operand, F_b: Operand, F_e: Operand, *, n: Operand, index: str = ""
) -> TiedColumn:
    """P is the compressive load, as a positive number."""
    positive(pos, concrete_area=F_b, steel_area=F_e, modular_ratio=n)
    step = Steps(pos, index)
    F_i = step("F_i", F_b + lift(n) * F_e, cm**2, "ideeller Querschnitt")
    return TiedColumn(F_i, _stress(step, P, F_i))


def spiral_column(
    pos: Position, P: Operand, spiral: Spiral, F_e: Operand, *, n: Operand,
    spiral_factor: Operand, index: str = "",
) -> SpiralColumn:  # fmt: skip
    """Only the core counts. Spiral steel counts `spiral_factor` times as much as the bars."""
    positive(pos, steel_area=F_e, modular_ratio=n)
    pos.refuse_unless(lift(spiral_factor) >= 0, "The spiral factor cannot be negative")
    step = Steps(pos, index)
    F_k, F_s = spiral_areas(pos, spiral, index)
    area = F_k + lift(n) * F_e + lift(spiral_factor) * n * F_s
    F_i = step("F_i", area, cm**2, "ideeller Querschnitt")
    return SpiralColumn(F_k, F_s, F_i, _stress(step, P, F_i))


def spiral_areas(pos: Position, spiral: Spiral, index: str = "") -> tuple[Value, Value]:
    """The area of the core, and that of longitudinal steel as heavy as the spiral."""
    D, bar, s = lift(spiral.core), lift(spiral.bar), lift(spiral.pitch)
    positive(pos, core_diameter=D, spiral_bar=bar)
    pos.refuse_unless(s >= bar, "The pitch of a spiral cannot be less than its bar")
    step = Steps(pos, index)
    F_k = step("F_k", pi * D**2 / 4, cm**2, "Kernquerschnitt")
    f = step("f", pi * bar**2 / 4, cm**2, "Querschnitt des Spiraleisens")
    return F_k, step("F_s", pi * D * f / s, cm**2, "Spirale, als Längseisen gerechnet")


def _stress(step: Steps, P: Operand, F_i: Value) -> Value:
    step.pos.refuse_unless(lift(P) >= 0, "A column's load is compression, given as positive")
    return step("sigma_b", P / F_i, STRESS, "Betondruckspannung")
