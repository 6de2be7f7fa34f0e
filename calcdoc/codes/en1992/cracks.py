"""Crack widths, and the steel that keeps cracks from restraint narrow."""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import (
    Annex,
    Steps,
    german,
    not_negative,
    one_of,
    positive,
    titled,
    within,
)
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.cracked import modular_ratio
from calcdoc.codes.en1992.section import Outline, Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, cm, m, mm, percent, permille

_Loading: TypeAlias = Literal["bending", "tension"]
_K_C = LookupTable("Spannungsverteilung", {"Zug": 1, "Biegung": 0.4}, source=EC2("7.3.2(2)"))
_EFFECTIVE_ZONE = unconfirmed(
    "en1992.effective_tension_zone",
    NA("7.3.2(3)"),
    seen="nur für Zug: Programm section_design_checks",
    title="Wirkungsbereich der Bewehrung",
    states="h_c,ef = 2 d_1 + k · h zwischen 2,5 d_1 und 5 d_1. Bei Zug gilt k = 0,1 und höchstens "
    "h/2, bei Biegung k = 0,05 und höchstens die halbe Zugzone.",
)


@dataclass(frozen=True)
class CrackBars:
    """The steel at one face. Only the recommended crack spacing needs `cover` and `spacing`."""

    area: Operand
    diameter: Operand
    cover: Operand | None = None
    spacing: Operand | None = None


@dataclass(frozen=True)
class CrackWidth:
    """`w_k` is the crack spacing `s_r_max` times the mean `strain` of steel against concrete."""

    h_c_ef: Value
    rho_eff: Value
    strain: Value
    s_r_max: Value
    w_k: Value


@dataclass(frozen=True)
class CrackSteel:
    """In tension, `A_s_min` is the steel of both faces together."""

    k: Value
    sigma_s: Value
    A_s_min: Value


def crack_width(
    pos: Position, mat: Materials, section: Section, bars: CrackBars, sigma_s: Operand, *,
    loading: _Loading = "bending", x: Operand | None = None, f_ct_eff: Operand | None = None,
    k_t: Operand = 0.4, h_c_ef: Operand | None = None, annex: Annex = "DE", index: str = "",
) -> CrackWidth:  # fmt: skip
    """w_k under the steel stress `sigma_s`. `k_t` is 0.4 for lasting loads and 0.6 for short ones.

    In bending the recommended rules need the cracked section's `x`. The German ones do not.
    """
    step, sigma = Steps(pos, index), lift(sigma_s)
    one_of(loading, ("bending", "tension"), "loading")
    shape = outline(step, section)
    positive(pos, steel_area=bars.area, bar_diameter=bars.diameter)
    not_negative(pos, steel_stress=sigma)
    within(pos, "factor k_t", k_t, 0.4, 0.6)
    f_ct = _tensile_strength(step, mat.f_ctm if f_ct_eff is None else f_ct_eff)
    cracked = None if loading == "tension" else _tension_depth(step, shape, x, annex)
    if h_c_ef is None:
        h_c_ef = _effective_height(step, shape, cracked, annex)
    h_ef = step.named("h_c_ef", h_c_ef, cm, "Wirkungsbereich der Bewehrung")
    positive(pos, effective_height=h_ef)
    pos.refuse_unless(h_ef <= shape.h, "The effective height must lie inside the section")
    rho = step("rho_eff", bars.area / (shape.b_w * h_ef), percent, "wirksamer Bewehrungsgrad")
    stiffening = k_t * f_ct * (1 + modular_ratio(step, mat, None) * rho) / rho
    difference = maximum(sigma - stiffening, 0.6 * sigma) / mat.E_s
    text = "mittlere Dehnung des Stahls gegen den Beton"
    strain = step("Delta_epsilon", difference, permille, text, EC2("7.3.4", eq="7.9"))
    if german(annex):
        spacing = minimum(bars.diameter / (3.6 * rho), sigma * bars.diameter / (3.6 * f_ct))
        s_r = step("s_r_max", spacing, mm, "größter Rissabstand", NA("7.3.4(3)"))
    else:
        s_r = _recommended_spacing(step, bars, rho, shape.h, cracked)
    w_k = step("w_k", s_r * strain, mm, "Rissbreite", EC2("7.3.4", eq="7.8"))
    return CrackWidth(h_ef, rho, strain, s_r, w_k)


def check_crack_width(
    pos: Position, mat: Materials, sigma_s: Operand, w_k: Operand, w_max: Operand, *,
    where: TextLike = "",
) -> bool:  # fmt: skip
    """The width, and that the steel stays elastic, as its formula presumes."""
    title = titled("Stahl im Riss elastisch", where)
    elastic = pos.check(lift(sigma_s) <= 0.8 * mat.f_yk, title)
    narrow = pos.check(lift(w_k) <= w_max, titled("Rissbreite", where), source=EC2("7.3.1"))
    return elastic and narrow


def minimum_crack_steel(
    pos: Position, mat: Materials, b: Operand, h: Operand, *, loading: _Loading,
    diameter: Operand | None = None, w_k: Operand | None = None, sigma_s: Operand | None = None,
    f_ct_eff: Operand | None = None, restraint: Literal["internal", "external"] = "internal",
    annex: Annex = "DE", index: str = "",
) -> CrackSteel:  # fmt: skip
    """For a rectangle. The steel stress is given, or follows from `diameter` and `w_k`.

    Without `f_ct_eff` the concrete cracks late. An "external" restraint, such as a settlement,
    causes no self-equilibrating stresses that would lower the cracking force.
    """
    step, h, source = Steps(pos, index), lift(h), EC2("7.3.2(2)")
    one_of(loading, ("bending", "tension"), "loading")
    one_of(restraint, ("internal", "external"), "restraint")
    positive(pos, section_width=b, section_height=h)
    if f_ct_eff is None:
        f_ct_eff = maximum(mat.f_ctm, 3 * MPa) if german(annex) else mat.f_ctm
    f_ct = _tensile_strength(step, f_ct_eff)
    if restraint == "external":
        k = step("k", 1, "", "äußerer Zwang", source)
    else:
        thin, thick, cited = (0.8, 0.5, NA("7.3.2(2)")) if german(annex) else (1, 0.65, source)
        thickness = minimum(b, h) if german(annex) else h
        falling = thin - (lift(thin) - thick) * (thickness - 30 * cm) / (50 * cm)
        k = step(
            "k",
            maximum(minimum(falling, thin), thick),
            "",
            "innerer Zwang, mit Eigenspannungen",
            cited,
        )
    if sigma_s is not None:
        within(pos, "steel stress", sigma_s, 10 * MPa, mat.f_yk)
        sigma = step.named("sigma_s", sigma_s, MPa, "zulässige Stahlspannung")
    elif diameter is None or w_k is None or not german(annex):
        raise CalcError("Give sigma_s or, with the German annex, diameter and w_k.")
    else:
        sigma = _allowed_stress(step, mat, lift(diameter), lift(w_k), f_ct)
    tension = loading == "tension"
    k_c = pos.lookup(indexed("k_c", index), _K_C, "Zug" if tension else "Biegung", "", "Beiwert")
    A_ct = step("A_ct", b * h if tension else b * h / 2, cm**2, "Zugzone vor dem Riss")
    text = "Mindestbewehrung, beide Seiten" if tension else "Mindestbewehrung"
    area = step("A_s_min_w", k_c * k * f_ct * A_ct / sigma, cm**2, text, EC2("7.3.2", eq="7.1"))
    return CrackSteel(k, sigma, area)


def flange_crack_steel(
    step: Steps, mat: Materials, h_f: Expr, y: Expr | None, bar: Expr, w_k: Expr
) -> Value:
    """Per width of a tension flange, both faces together.

    The neutral axis lies `y` under its top before it cracks. None stands for even tension.
    """
    source = EC2("7.3.2(2)", eq="7.3")
    f_ct = _tensile_strength(step, maximum(mat.f_ctm, 3 * MPa))
    share = lift(0.9) if y is None else maximum(0.9 * (1 - h_f / (2 * y)), 0.5)
    k_c = step("k_c", share, "", "Zuggurt", source)
    sigma = _allowed_stress(step, mat, bar, w_k, f_ct)
    text = "Mindestbewehrung im Zuggurt, mit k = 1"
    return step("a_s_min_w", k_c * f_ct * h_f / sigma, cm**2 / m, text, EC2("7.3.2", eq="7.1"))


def _tensile_strength(step: Steps, strength: Operand) -> Value:
    within(step.pos, "effective tensile strength", strength, 0.3 * MPa, 6 * MPa)
    return step.named("f_ct_eff", strength, MPa, "wirksame Zugfestigkeit")


def _allowed_stress(step: Steps, mat: Materials, bar: Expr, w_k: Expr, f_ct: Value) -> Value:
    within(step.pos, "bar diameter", bar, 4 * mm, 32 * mm)
    within(step.pos, "crack width", w_k, 0.05 * mm, 0.5 * mm)
    source = NA("7.3.3(2)")
    limit = step("Ø*", bar * (2.9 * MPa) / f_ct, mm, "Grenzdurchmesser", source)
    stress = minimum(sqrt(3.48e6 * w_k / limit), mat.f_yk.as_number(MPa))
    return step.empirical("sigma_s", stress, MPa, "zulässige Stahlspannung", source)


def _tension_depth(step: Steps, shape: Outline, x: Operand | None, annex: Annex) -> Expr:
    if german(annex):  # the annex measures before the section cracks
        return (
            shape.h / 2 if shape.h_f is None and shape.axis is None else shape.h - shape.axis_depth
        )
    if x is None:
        raise CalcError(
            "In bending, the recommended rules need the depth x of the cracked section."
        )
    within(step.pos, "depth of the compression zone", x, 0, shape.d)
    return shape.h - x


def _effective_height(
    step: Steps, shape: Outline, tension_depth: Expr | None, annex: Annex
) -> Value:
    h, text = shape.h, "Wirkungsbereich der Bewehrung"
    d_1 = step("d_1", h - shape.d, cm, "Randabstand der Stäbe")
    if not german(annex):
        cap = h / 2 if tension_depth is None else tension_depth / 3
        return step("h_c_ef", minimum(2.5 * d_1, cap), cm, text, EC2("7.3.2(3)"))
    slope, cap = (0.1, h / 2) if tension_depth is None else (0.05, tension_depth / 2)
    height = minimum(maximum(2 * d_1 + slope * h, 2.5 * d_1), 5 * d_1, cap)
    return step("h_c_ef", height, cm, text, _EFFECTIVE_ZONE)


def _recommended_spacing(
    step: Steps, bars: CrackBars, rho: Value, h: Expr, tension_depth: Expr | None
) -> Value:
    if bars.cover is None or bars.spacing is None:
        raise CalcError("The recommended crack spacing needs the bars' cover and spacing.")
    positive(step.pos, cover=bars.cover, bar_spacing=bars.spacing)
    c, bar, text = lift(bars.cover), lift(bars.diameter), "größter Rissabstand"
    if not step.pos.decide(lift(bars.spacing) <= 5 * (c + bar / 2), "enge Stäbe", "weite Stäbe"):
        depth = h if tension_depth is None else tension_depth
        return step("s_r_max", 1.3 * depth, mm, text, EC2("7.3.4", eq="7.14"))
    k_2 = 1 if tension_depth is None else 0.5
    spacing = 3.4 * c + lift(0.8) * k_2 * 0.425 * bar / rho
    return step("s_r_max", spacing, mm, text, EC2("7.3.4", eq="7.11"))
