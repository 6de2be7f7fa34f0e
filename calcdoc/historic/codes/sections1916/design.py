"""Sizing a rectangle. Moments are magnitudes; an axial force is positive in tension."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps, magnitude
from calcdoc.units import cm


@dataclass(frozen=True)
class Design:
    """A rectangle with tension steel only, and the concrete stress that it reaches."""

    h_eff: Expr
    F_e: Value
    x: Value
    z: Value
    sigma_b: Expr


@dataclass(frozen=True)
class SymmetricDesign:
    """The overall thickness, and the steel of each face."""

    h: Value
    F_e: Value


def balanced_design(
    pos: Position, M: Operand, b: Operand, sigma_b: Operand, sigma_e: Operand, *, n: Operand,
    index: str = "",
) -> Design:  # fmt: skip
    """The effective depth and the steel with which both stresses are just reached."""
    M, step = magnitude(pos, M), Steps(pos, index)
    positive(pos, moment=M, section_width=b)
    xi = _balanced_ratio(step, sigma_b, sigma_e, n)
    depth = sqrt(2 * M / (lift(b) * sigma_b * xi * (1 - xi / 3)))
    h_eff = step("erf h'", depth, cm, "erforderliche Nutzhöhe")
    x = step("x", xi * h_eff, cm, "Nulllinie")
    z = step("z", h_eff - x / 3, cm, "Hebelarm")
    F_e = step("erf F_e", M / (sigma_e * z), cm**2, "erforderliche Zugeisen")
    return Design(h_eff, F_e, x, z, lift(sigma_b))


def required_steel(
    pos: Position, M: Operand, b: Operand, h_eff: Operand, sigma_e: Operand, *, n: Operand,
    N: Operand | None = None, height: Operand | None = None, index: str = "",
) -> Design:  # fmt: skip
    """The steel that just reaches `sigma_e` at a given depth. Check the resulting `sigma_b`.

    N acts at half the `height`. A tensile force must lie outside the steel.
    """
    M, step = magnitude(pos, M), Steps(pos, index)
    b, h_eff, sigma_e = lift(b), lift(h_eff), lift(sigma_e)
    positive(pos, section_width=b, effective_depth=h_eff, steel_stress=sigma_e, modular_ratio=n)
    if N is not None:
        M = _moment_about_steel(step, M, lift(N), h_eff, height)
    x = step.neutral_axis(
        lambda x: sigma_e * b * x**2 * (h_eff - x / 3) == 2 * lift(n) * M * (h_eff - x),
        "Nulllinie bei ausgenutztem Eisen", 0, h_eff,
    )  # fmt: skip
    z = step("z", h_eff - x / 3, cm, "Hebelarm")
    sigma_b = step("sigma_b", sigma_e * x / (n * (h_eff - x)), STRESS, "Betondruckspannung")
    area = M / (sigma_e * z) if N is None else maximum(M / (sigma_e * z) + N / sigma_e, 0)
    return Design(h_eff, step("erf F_e", area, cm**2, "erforderliche Zugeisen"), x, z, sigma_b)


def approximate_steel(
    pos: Position, M: Operand, h_eff: Operand, sigma_e: Operand, *, index: str = ""
) -> Value:
    """The steel for a lever arm of 5/6 h'. M may be a moment per length."""
    positive(pos, effective_depth=h_eff, steel_stress=sigma_e)
    area = 6 * magnitude(pos, M) / (5 * lift(h_eff) * sigma_e)
    unit = "cm**2/m" if area.dimension == cm.dimension else "cm**2"
    return Steps(pos, index)("erf F_e", area, unit, Text("Zugeisen mit $z$ = 5/6 $h'$"))


def symmetric_design(
    pos: Position, M: Operand, N: Operand, b: Operand, sigma_b: Operand, sigma_e: Operand, *,
    n: Operand, cover_ratio: Operand, index: str = "",
) -> SymmetricDesign:  # fmt: skip
    """The wall with equal steel on both faces that just reaches both stresses.

    `cover_ratio` is the distance from a face to the bar axis over the thickness.
    """
    M, step = magnitude(pos, M), Steps(pos, index)
    N, b, alpha, sigma_b = lift(N), lift(b), lift(cover_ratio), lift(sigma_b)
    positive(pos, moment=M, section_width=b, cover_ratio=alpha)
    pos.refuse_unless(alpha < 0.5, "The bars of each face must lie in its half of the wall")
    xi = _balanced_ratio(step, sigma_b, sigma_e, n)
    k = step("k", xi * (1 - alpha), "", Text("$x$/$h$"))
    near = step("sigma'_e", n * sigma_b * (k - alpha) / k, STRESS, "Eisen am Druckrand (Druck +)")
    pos.refuse_unless(near < sigma_e, "The tension steel must be stressed more than the other")
    arm = (sigma_e + near) / (sigma_e - near) * (0.5 - alpha)
    kappa = step("kappa", arm, "", Text("Hebelarm der Eisenkräfte, bezogen auf $h$"))
    factor = sigma_b * b * k / 2 * (0.5 - k / 3 + kappa)
    A = step("A", factor, "kgf/cm", Text("Beiwert in $M$ = $A$·$h$² + $kappa$·$N$·$h$"))
    thickness = (sqrt((kappa * N) ** 2 + 4 * A * M) - kappa * N) / (2 * A)
    h = step("erf h", thickness, cm, "erforderliche Dicke")
    area = (N + sigma_b * b * k * h / 2) / (sigma_e - near)
    pos.refuse_unless(area >= 0, "Under this much compression no steel reaches its stress")
    return SymmetricDesign(h, step("erf F_e", area, cm**2, "erforderliche Eisen je Seite"))


def _balanced_ratio(step: Steps, sigma_b: Operand, sigma_e: Operand, n: Operand) -> Value:
    positive(step.pos, concrete_stress=sigma_b, steel_stress=sigma_e, modular_ratio=n)
    ratio = lift(n) * sigma_b / (lift(n) * sigma_b + sigma_e)
    return step("xi", ratio, "", Text("$x$/$h'$, wenn beide Spannungen erreicht sind"))


def _moment_about_steel(
    step: Steps, M: Expr, N: Expr, h_eff: Expr, height: Operand | None
) -> Value:
    if height is None:
        raise CalcError("With an axial force, required_steel needs the section's height.")
    step.pos.refuse_unless(h_eff < height, "The bars must lie inside the section")
    M_e = step("M_e", M - N * (h_eff - lift(height) / 2), M.unit, "Moment um die Zugeisen")
    step.pos.refuse_unless(M_e >= 0, "A force that lies inside the steel needs bars on both faces")
    return M_e
