"""The cracked section in pure bending."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes._flange import verify_flange
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps, magnitude
from calcdoc.historic.codes.sections1916._zone import (
    Outline,
    Steel,
    Zone,
    area_and_depth,
    near_steel_stress,
)
from calcdoc.historic.codes.sections1916.section import Flange, Layer, Stresses
from calcdoc.units import cm


@dataclass(frozen=True)
class SectionValues:
    """About the neutral axis. A moment gives the stresses M/W_b and M/W_e; v is their ratio."""

    x: Value
    J_b: Value
    J: Value
    S: Value
    z: Value
    W_b: Value
    W_e: Value
    v: Value


def section_values(
    pos: Position, b: Operand, h_eff: Operand, F_e: Operand, *, n: Operand,
    flange: Flange | None = None, compression_steel: Layer | None = None,
    web_compression: bool = True, index: str = "",
) -> SectionValues:  # fmt: skip
    """The values of a cracked rectangle, or of a T whose flange is compressed."""
    step = Steps(pos, index)
    outline = Outline(lift(b), flange, web_counts=web_compression)
    steel = _verified_steel(pos, outline, h_eff, F_e, n, compression_steel)
    zone, x = _neutral_axis(step, outline, steel)
    J_b = step("J_b", zone.inertia(x), cm**4, "Trägheitsmoment der Druckzone")
    J = step("J", total([J_b, *steel.inertias(x)]), cm**4, "Trägheitsmoment")
    S = step("S", steel.far_moment(x), cm**3, "statisches Moment")
    z = step("z", J / S, cm, "Hebelarm")
    W_b = step("W_b", J / x, cm**3, "Widerstandsmoment, Beton")
    W_e = step("W_e", J / (steel.n * (steel.h_eff - x)), cm**3, "Widerstandsmoment, Eisen")
    v = step("v", W_b / W_e, "", Text("Spannungsverhältnis $sigma_e$/$sigma_b$"))
    return SectionValues(x, J_b, J, S, z, W_b, W_e, v)


def bending_stresses(
    pos: Position, M: Operand, b: Operand, h_eff: Operand, F_e: Operand, *, n: Operand,
    flange: Flange | None = None, compression_steel: Layer | None = None,
    web_compression: bool = True, index: str = "",
) -> Stresses:  # fmt: skip
    """The stresses under a moment's magnitude, where the effective depth is known.

    For a moment with a sign, or with an axial force, use `stresses`.
    """
    outline = Outline(lift(b), flange, web_counts=web_compression)
    steel = _verified_steel(pos, outline, h_eff, F_e, n, compression_steel)
    return pure_bending(Steps(pos, index), outline, steel, magnitude(pos, M))


def pure_bending(step: Steps, outline: Outline, steel: Steel, M: Expr) -> Stresses:
    zone, x = _neutral_axis(step, outline, steel)
    J = None
    if (b := _plain_width(zone, steel)) is not None:
        z = step("z", steel.h_eff - x / 3, cm, "Hebelarm")
        concrete = 2 * M / (b * x * z)
    else:
        J = step("J", total([zone.inertia(x), *steel.inertias(x)]), cm**4, "Trägheitsmoment")
        z = step("z", J / steel.far_moment(x), cm, "Hebelarm")
        concrete = M * x / J
    sigma_b = step("sigma_b", concrete, STRESS, "Betondruckspannung")
    sigma_e = step("sigma_e", M / (steel.F_e * z), STRESS, "Eisenzugspannung")
    near = near_steel_stress(step, steel, sigma_b, x)
    counted = outline.joint if zone.width is None else None
    return Stresses(
        "cracked", sigma_b, sigma_e, steel.h_eff, x, z, J, near, sigma_e, counted_depth=counted
    )


def _neutral_axis(step: Steps, outline: Outline, steel: Steel) -> tuple[Zone, Value]:
    def compressed(zone: Zone, x: Expr) -> Expr:
        return total([zone.first_moment(x), *steel.near_moments(x)])

    zone = outline.zone(past_joint=False)
    if (t := outline.joint) is not None:
        S_d = step("S_d", compressed(zone, t), cm**3, "stat. Moment bis zur Plattenkante")
        before = step.pos.decide(S_d >= steel.far_moment(t), *outline.verdicts())
        zone = outline.zone(past_joint=not before)
    n, F_e, h_eff = steel.n, steel.F_e, steel.h_eff
    if (b := _plain_width(zone, steel)) is not None:
        x = n * F_e / b * (sqrt(1 + 2 * b * h_eff / (n * F_e)) - 1)
        return zone, step("x", x, cm, "Nulllinie")
    # Before the joint, the terms of a foot would describe concrete that is not there.
    lower: Operand = 0 if zone.foot is None else zone.foot[1]
    return zone, step.neutral_axis(
        lambda x: compressed(zone, x) == steel.far_moment(x), "Nulllinie", lower, h_eff
    )


def _plain_width(zone: Zone, steel: Steel) -> Expr | None:
    """The width, if the section acts as a rectangle with tension steel only."""
    return None if zone.slab or zone.foot or steel.near else zone.width


def _verified_steel(
    pos: Position, outline: Outline, h_eff: Operand, F_e: Operand, n: Operand, near: Layer | None
) -> Steel:
    positive(pos, section_width=outline.b, effective_depth=h_eff, steel_area=F_e, modular_ratio=n)
    if outline.flange:
        verify_flange(pos, outline.flange, outline.b)
    if near:
        positive(pos, steel_area=near.area, cover=near.cover)
        reason = "The compression steel must lie above the tension steel"
        pos.refuse_unless(lift(near.cover) < h_eff, reason)
    return Steel(lift(n), lift(F_e), lift(h_eff), area_and_depth(near))
