"""Deflection: by the ratio of span to depth, or calculated between the two states."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import (
    Annex,
    Steps,
    german,
    not_negative,
    one_of,
    optional,
    positive,
    titled,
    within,
)
from calcdoc.codes.en1992._parameters import SYSTEM_FACTOR
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.cracked import cracked_zone, cracking_moment, modular_ratio
from calcdoc.codes.en1992.section import Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.units import MPa, cm, m, mm, percent

_CORRECTIONS = unconfirmed(
    "en1992.span_depth_corrections",
    EC2("7.4.2(2)"),
    seen="nur (7.16b) und (7.17) der EN: Programm Blueprints",
    title="Korrekturen der Biegeschlankheit",
    states="Der Grundwert wird bei breitem Gurt mit 0,8 und bei bekannter Stahlspannung mit 310 "
    "N/mm²/σ_s vervielfacht. Druckbewehrung zählt bis ρ/2. Es bleibt l/d ≤ 35 K, unter "
    "rissempfindlichen Wänden auch ≤ K² · 150 m/l.",
)
_STATES = EC2("7.4.3")


@dataclass(frozen=True)
class SpanDepth:
    """`basic` is the ratio of (7.16), and `limit` that with all corrections and caps."""

    K: Value
    rho_0: Value
    basic: Value
    limit: Value


@dataclass(frozen=True)
class Deflection:
    """The values of state II exist where the section cracks."""

    M_cr: Value
    w: Value
    w_I: Value
    w_II: Value | None = None
    zeta: Value | None = None


def span_depth_limit(
    pos: Position, mat: Materials, system: str | Operand, rho: Operand, *,
    rho_2: Operand | None = None, sigma_s: Operand | None = None, wide_flange: bool = False,
    brittle_span: Operand | None = None, annex: Annex = "DE", index: str = "",
) -> SpanDepth:  # fmt: skip
    """The greatest l/d for the required steel ratios `rho` and, in compression, `rho_2`.

    `system` is K, or "simple", "end_span", "inner_span", "flat_slab" or "cantilever". Give the
    span as `brittle_span` where the member carries partitions that may crack.
    """
    step = Steps(pos, index)
    if isinstance(system, str):
        one_of(system, SYSTEM_FACTOR, "structural system")
        K = pos.parameter(SYSTEM_FACTOR[system])
    else:
        within(pos, "system factor K", system, 0.4, 1.5)
        K = step.named("K", system, "", "Systembeiwert")
    rho_0, basic = _basic_ratio(step, mat, K, lift(rho), optional(rho_2))
    corrected: Expr = 0.8 * basic if wide_flange else basic
    if sigma_s is not None:
        positive(pos, steel_stress=sigma_s)
        corrected = corrected * (310 * MPa) / sigma_s
    caps = [35 * K] if german(annex) else []
    if brittle_span is not None:
        positive(pos, span=brittle_span)
        if german(annex):
            caps.append(K**2 * (150 * m) / brittle_span)
        else:
            flat = isinstance(system, str) and system == "flat_slab"
            corrected = corrected * minimum((8.5 if flat else 7) * m / lift(brittle_span), 1)
    is_plain = sigma_s is None and not wide_flange and german(annex)
    source = NA("7.4.2(2)") if is_plain else None if corrected is basic else _CORRECTIONS
    limit = step("lambda_d_lim", minimum(corrected, *caps), "", "zulässiges l/d", source)
    return SpanDepth(K, rho_0, basic, limit)


def check_span_depth(
    pos: Position, span: Operand, d: Operand, ratio: SpanDepth, *, where: TextLike = ""
) -> bool:
    """That l/d keeps to the limit from `span_depth_limit`."""
    positive(pos, span=span, effective_depth=d)
    title = titled("Biegeschlankheit", where)
    return pos.check(lift(span) / d <= ratio.limit, title, source=EC2("7.4.2"))


def deflection(
    pos: Position, mat: Materials, section: Section, A_s1: Operand, span: Operand, M: Operand, *,
    phi: Operand, eps_cs: Operand, M_max: Operand | None = None, k: Operand | None = None,
    k_cs: Operand | None = None, beta: Operand = 0.5, index: str = "",
) -> Deflection:  # fmt: skip
    """w = l² (k κ_M + k_cs κ_cs) from the section under the quasi-permanent moment `M`.

    The default k = 5/48 and k_cs = 1/8 are those of a simple span under a uniform load. `M_max`
    is the greatest service moment, if that has cracked the member further.
    """
    step, A_s = Steps(pos, index), lift(A_s1)
    shape = outline(step, section)
    if (k is None) != (k_cs is None):
        raise CalcError("Another system needs both k and k_cs.")
    k, k_cs = lift(5) / 48 if k is None else k, lift(1) / 8 if k_cs is None else k_cs
    positive(pos, tension_steel=A_s, span=span, factor_k=k)
    not_negative(pos, magnitude_of_the_moment=M, factor_k_cs=k_cs)
    within(pos, "shrinkage strain", eps_cs, 0, 0.002)
    within(pos, "factor beta", beta, 0.5, 1)
    alpha_e = modular_ratio(step, mat, phi)

    def state(name: str, x: Value, inertia: Expr) -> Value:
        I = step(f"I_{name}", inertia + alpha_e * A_s * (shape.d - x) ** 2, cm**4, "Flächenmoment")
        load = step(f"kappa_{name}", alpha_e * M / (mat.E_s * I), "1/km", "Krümmung aus Last")
        warping = eps_cs * alpha_e * A_s * (shape.d - x) / I
        shrinkage = step(f"kappa_cs_{name}", warping, "1/km", "Krümmung aus Schwinden", _STATES)
        w = (k * load + k_cs * shrinkage) * lift(span) ** 2
        return step(f"w_{name}", w, mm, f"Durchbiegung im Zustand {name}")

    centre = (shape.first_moment + alpha_e * A_s * shape.d) / (shape.area + alpha_e * A_s)
    x_I = step("x_I", centre, cm, "Nulllinie im Zustand I")
    w_I = state("I", x_I, shape.inertia(x_I))
    M_cr = cracking_moment(step, mat, shape)
    peak = lift(M) if M_max is None else maximum(M, M_max)
    if not pos.decide(peak > M_cr, "gerissen", "ungerissen"):
        return Deflection(M_cr, step("w", w_I, mm, "Durchbiegung"), w_I)
    zone, x_II = cracked_zone(step, shape, A_s, alpha_e)
    w_II = state("II", x_II, zone.moment(x_II, 2))
    zeta = step("zeta", 1 - beta * (M_cr / peak) ** 2, "", "Verteilungsbeiwert", _STATES)
    w = step("w", zeta * w_II + (1 - zeta) * w_I, mm, "Durchbiegung", _STATES)
    return Deflection(M_cr, w, w_I, w_II, zeta)


def _basic_ratio(
    step: Steps, mat: Materials, K: Value, rho: Expr, rho_2: Expr | None
) -> tuple[Value, Value]:
    pos, root, text = step.pos, sqrt(mat.f_ck.as_number(MPa)), "Grundwert von l/d"
    positive(pos, steel_ratio=rho)
    pos.refuse_unless(rho <= 0.08, "rho is a ratio, such as 0.005 or 0.5 * percent")
    rho = step.named("rho", rho, percent, "erforderlicher Bewehrungsgrad")
    rho_0 = step("rho_0", root / 1000, percent, "Referenzbewehrungsgrad")
    if pos.decide(rho <= rho_0, "gering beansprucht", "hoch beansprucht"):
        ratio = 11 + 1.5 * root * rho_0 / rho + 3.2 * root * (rho_0 / rho - 1) ** 1.5
        return rho_0, step("lambda_d", K * ratio, "", text, EC2("7.4.2", eq="7.16a"))
    if rho_2 is None:
        ratio = 11 + 1.5 * root * rho_0 / rho
        return rho_0, step("lambda_d", K * ratio, "", text, EC2("7.4.2", eq="7.16b"))
    within(pos, "ratio of compression steel", rho_2, 0, rho / 2)  # the formula has a pole at rho
    ratio = 11 + 1.5 * root * rho_0 / (rho - rho_2) + root * sqrt(rho_2 / rho_0) / 12
    return rho_0, step("lambda_d", K * ratio, "", text, _CORRECTIONS)
