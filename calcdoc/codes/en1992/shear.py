"""Shear without and with links, and between web and flange. Compression is positive."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, optional, positive, titled, unsigned, within
from calcdoc.codes._flange import Flange, verify_flange
from calcdoc.codes.en1992._parameters import ALPHA_CT, C_SHEAR, COT_THETA_MAX, K_1_SHEAR
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import atan, cos, maximum, minimum, sin, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.units import MPa, cm, deg, kN, m, mm, percent

_FLANGE_ANGLE = unconfirmed(
    "en1992.flange_strut_angle",
    EC2("6.2.4(4)"),
    title="Druckstrebe im Gurt",
    states="Im Zuggurt gilt cot θ = 1,0. Mit den empfohlenen Werten gilt höchstens 1,25 im Zuggurt "
    "und 2,0 im Druckgurt.",
)
_INCLINED = ("6.14", "6.13")
_SHIFT = unconfirmed(
    "en1992.shift_rule",
    EC2("9.2.1.3, 9.2.1.4"),
    seen=f"Programm Blueprints; {DIGEST}",
    title="Zugkraft am Endauflager",
    states="F_Ed = V_Ed · cot θ/2 mit lotrechten Bügeln und V_Ed/0,9 ohne Querkraftbewehrung. Eine "
    "Normalkraft wird eingerechnet; dann bleibt mindestens V_Ed/2.",
)


@dataclass(frozen=True)
class ConcreteShear:
    """What a section without links resists, and the factors that lead there."""

    k: Value
    rho_l: Value
    v_min: Value
    v_Rd_c: Value
    V_Rd_c: Value


@dataclass(frozen=True)
class Truss:
    """`a_sw` is the required area of all legs per length. `ok` is the verdict on the strut."""

    nu_1: Value
    V_Rd_cc: Value | None
    cot_theta_max: Expr
    cot_theta: Value
    theta: Value
    V_Rd_max: Value
    a_sw: Value
    ok: bool


@dataclass(frozen=True)
class FlangeShear:
    """Up to `V_Rd_ct`, the slab's bending steel is enough and there is no `truss`."""

    delta_F_d: Value
    v_Ed: Value
    V_Rd_ct: Value
    truss: Truss | None


def size_factor(step: Steps, d: Expr) -> Value:
    return step("k", minimum(1 + sqrt(200 * mm / d), 2), "", "Maßstabsfaktor", EC2("6.2.2(1)"))


def least_shear_strength(step: Steps, mat: Materials, k: Value, d: Expr, annex: Annex) -> Value:
    text, root = "Mindestwert", sqrt(mat.f_ck.as_number(MPa))
    if not german(annex):
        return step.empirical("v_min", 0.035 * k**1.5 * root, MPa, text, EC2("6.2.2", eq="6.3N"))
    source = NA("6.2.2", eq="6.3aDE")
    factor: Operand = 0.0525
    if not step.pos.decide(d <= 600 * mm, "voller Mindestwert", "Mindestwert abgemindert"):
        falling = 0.0525 - 0.015 * (d - 600 * mm) / (200 * mm)
        factor = step("kappa_1", maximum(falling, 0.0375), "", "Beiwert", source)
    return step.empirical("v_min", factor / mat.gamma_c * k**1.5 * root, MPa, text, source)


def concrete_share(mat: Materials, C: Expr, k: Value, rho_l: Value) -> Expr:
    """The bare number of (6.2a) and (6.47), in MPa."""
    return C / mat.gamma_c * k * (100 * rho_l * mat.f_ck.as_number(MPa)) ** (lift(1) / 3)


def shear_resistance(
    pos: Position, mat: Materials, b_w: Operand, d: Operand, A_sl: Operand, *,
    sigma_cp: Operand | None = None, annex: Annex = "DE", index: str = "",
) -> ConcreteShear:  # fmt: skip
    """V_Rd,c. `A_sl` is anchored d past the section, and `sigma_cp` is N_Ed/A_c."""
    step, d, source = Steps(pos, index), lift(d), EC2("6.2.2", eq="6.2")
    positive(pos, web_width=b_w, effective_depth=d, anchored_steel=A_sl)
    k = size_factor(step, d)
    rho_l = step("rho_l", minimum(A_sl / (b_w * d), 0.02), percent, "Längsbewehrungsgrad")
    share = concrete_share(mat, pos.parameter(C_SHEAR), k, rho_l)
    v_Rd_c = step.empirical("v_Rd_c", share, MPa, "Schubfestigkeit ohne Bügel", source)
    v_min = least_shear_strength(step, mat, k, d, annex)
    strength = maximum(v_Rd_c, v_min)
    if (sigma := optional(sigma_cp)) is not None:
        sigma = step(
            "sigma_cp", minimum(sigma, 0.2 * mat.f_cd), MPa, "Längsspannung, Druck positiv"
        )
        strength = maximum(strength + pos.parameter(K_1_SHEAR) * sigma, 0)
    V_Rd_c = step("V_Rd_c", strength * b_w * d, kN, "Tragfähigkeit ohne Bügel", source)
    return ConcreteShear(k, rho_l, v_min, v_Rd_c, V_Rd_c)


def check_shear_without_links(
    pos: Position, mat: Materials, b_w: Operand, d: Operand, A_sl: Operand, V_Ed: Operand, *,
    V_Ed_red: Operand | None = None, sigma_cp: Operand | None = None, annex: Annex = "DE",
    where: TextLike = "", index: str = "",
) -> bool:  # fmt: skip
    """For a slab. With a reduced force `V_Ed_red`, the strut is checked for the full one."""
    step = Steps(pos, index)
    V, V_red = _forces(pos, V_Ed, V_Ed_red)
    shear = shear_resistance(pos, mat, b_w, d, A_sl, sigma_cp=sigma_cp, annex=annex, index=index)
    title = titled("Querkraft ohne Bügel", where)
    ok = pos.check(V_red <= shear.V_Rd_c, title, source=EC2("6.2.2(1)"))
    if V_Ed_red is None:
        return ok
    source = EC2("6.2.2(6)", eq="6.5")
    if german(annex):
        nu = pos.constant("nu", 0.675, "Festigkeitsabminderung", source=NA("6.2.2(6)"))
    else:
        nu = cracked_strength_factor(step, mat, annex)
    V_Rd_max = step("V_Rd_max", 0.5 * nu * mat.f_cd * b_w * d, kN, "Druckstrebe", source)
    return pos.check(V <= V_Rd_max, titled("Druckstrebe", where), source=source) and ok


def shear_lever_arm(
    pos: Position, d: Operand, c_v_l: Operand | None = None, *, annex: Annex = "DE",
    index: str = "",
) -> Value:  # fmt: skip
    """z for the truss. `c_v_l` is the cover of the longitudinal bars in the compression zone."""
    step, d, text = Steps(pos, index), lift(d), "Hebelarm für Querkraft"
    positive(pos, effective_depth=d)
    if not german(annex):
        return step("z", 0.9 * d, cm, text, EC2("6.2.3(1)"))
    if c_v_l is None:
        raise CalcError("The German annex limits z by the cover: give c_v_l.")
    positive(pos, cover=c_v_l)
    enclosed = maximum(d - 2 * lift(c_v_l), d - c_v_l - 30 * mm)
    positive(pos, lever_arm=enclosed)
    return step("z", minimum(0.9 * d, enclosed), cm, text, NA("6.2.3(1)"))


def cracked_strength_factor(step: Steps, mat: Materials, annex: Annex) -> Value:
    f_ck, text = mat.f_ck, "Festigkeitsabminderung"
    if german(annex):
        factor = 0.75 * minimum(1.1 - f_ck / (500 * MPa), 1)
        return step("nu_1", factor, "", text, NA("6.2.3(3)"))
    return step("nu", 0.6 * (1 - f_ck / (250 * MPa)), "", text, EC2("6.2.2", eq="6.6N"))


def design_links(
    pos: Position, mat: Materials, b_w: Operand, z: Operand, V_Ed: Operand, *,
    V_Ed_red: Operand | None = None, sigma_cp: Operand | None = None,
    cot_theta: Operand | None = None, cot_theta_max: Operand | None = None,
    alpha: Operand | None = None, annex: Annex = "DE", where: TextLike = "", index: str = "",
) -> Truss:  # fmt: skip
    """The links for `V_Ed_red`, and the check of the strut for `V_Ed`.

    Without `cot_theta` the strut is as flat as `V_Ed_red` allows; `cot_theta_max` replaces the
    annex's limit, as in a bridge. `alpha` inclines the links.
    """
    positive(pos, web_width=b_w, lever_arm=z)
    if alpha is not None:
        within(pos, "inclination of the links", alpha, 45 * deg, 90 * deg)
    web = _Web(Steps(pos, index), mat, lift(b_w), lift(z), annex, optional(alpha))
    V, V_red = _forces(pos, V_Ed, V_Ed_red)
    if cot_theta_max is not None:
        within(pos, "limit of cot theta", cot_theta_max, 1, 3)
    limits = web.flattest_strut(V_red, optional(sigma_cp), cot_theta_max)
    return web.truss(V, V_red, *limits, cot_theta, titled("Druckstrebe", where))


def flange_shear(
    pos: Position, mat: Materials, b_w: Operand, flange: Flange, z: Operand, delta_M: Operand,
    delta_x: Operand, *, share: Operand | None = None, tension: bool = False,
    cot_theta: Operand | None = None, annex: Annex = "DE", where: TextLike = "", index: str = "",
) -> FlangeShear:  # fmt: skip
    """The joint of one overhang, where the moment changes by `delta_M` along `delta_x`.

    `share` is that overhang's part of the chord force: of the steel, in a `tension` flange.
    """
    step, h_f, source = Steps(pos, index), lift(flange.thickness), EC2("6.2.4")
    positive(pos, web_width=b_w, lever_arm=z, length=delta_x)
    verify_flange(pos, flange, b_w)
    if share is None and tension:
        raise CalcError("A tension flange needs the share of the steel that lies in one overhang.")
    if share is None:
        share = (lift(flange.width) - b_w) / (2 * lift(flange.width))
    within(pos, "share of the overhang", share, 0, 1)
    force = step("Delta_F_d", unsigned(delta_M) / z * share, kN, "Längsschubkraft", source)
    v_Ed = step("v_Ed", force / (h_f * delta_x), MPa, "Längsschub", EC2("6.2.4", eq="6.20"))
    tensile = pos.parameter(ALPHA_CT) * mat.f_ctk_005 / mat.gamma_c
    f_ctd = step("f_ctd", tensile, MPa, "Bemessungszugfestigkeit", EC2("3.1.6", eq="3.16"))
    V_Rd_ct = step("V_Rd_ct", 0.4 * f_ctd * h_f * delta_x, kN, "ohne Zulage", EC2("6.2.4(6)"))
    if pos.decide(force <= V_Rd_ct, "die Biegebewehrung genügt", "Anschlussbewehrung nötig"):
        return FlangeShear(force, v_Ed, V_Rd_ct, None)
    web = _Web(step, mat, h_f, lift(delta_x), annex, None, ("erf a_sf", "Anschlussbewehrung"))
    if german(annex) and not tension:
        limits = web.flattest_strut(force, None)
    else:
        flattest = 1.0 if german(annex) else 1.25 if tension else 2.0
        text = "flachste Druckstrebe im Gurt"
        limits = None, pos.constant("cot theta_max", flattest, text, source=_FLANGE_ANGLE)
    truss = web.truss(force, force, *limits, cot_theta, titled("Druckstrebe im Gurt", where))
    return FlangeShear(force, v_Ed, V_Rd_ct, truss)


def end_support_steel(
    pos: Position, mat: Materials, V_Ed: Operand, cot_theta: Operand | None = None, *,
    N_Ed: Operand | None = None, index: str = "",
) -> Value:  # fmt: skip
    """The steel to anchor at an end support, with vertical links or (no `cot_theta`) none."""
    step, V = Steps(pos, index), unsigned(V_Ed)
    if cot_theta is not None:
        within(pos, "cot theta", cot_theta, 1, 3)
    force = V / 0.9 if cot_theta is None else V * cot_theta / 2  # a_l = d and z = 0.9 d
    if (N := optional(N_Ed)) is not None:
        force = maximum(force - N, V / 2)
    F_Ed = step("F_Ed", force, kN, "Zugkraft am Endauflager", _SHIFT)
    return step("erf A_s_A", F_Ed / mat.f_yd, cm**2, "zu verankernde Bewehrung")


def _forces(pos: Position, V_Ed: Operand, V_Ed_red: Operand | None) -> tuple[Expr, Expr]:
    V = unsigned(V_Ed)
    if V_Ed_red is None:
        return V, V
    pos.refuse_unless(unsigned(V_Ed_red) <= V, "The reduced shear force exceeds the full one")
    return V, unsigned(V_Ed_red)


@dataclass(frozen=True)
class _Web:
    step: Steps
    mat: Materials
    b: Expr
    z: Expr
    annex: Annex
    alpha: Expr | None
    steel: tuple[str, str] = ("erf a_sw", "Querkraftbewehrung")

    def flattest_strut(
        self, V: Expr, sigma: Expr | None, cap: Operand | None = None
    ) -> tuple[Value | None, Expr]:
        step, mat, pos = self.step, self.mat, self.step.pos
        highest = pos.parameter(COT_THETA_MAX) if cap is None else lift(cap)
        if not german(self.annex):
            return None, highest
        source = NA("6.2.3", eq="6.7bDE")
        friction = 0.24 * mat.f_ck.as_number(MPa) ** (lift(1) / 3)
        strength: Expr = step.empirical("v_Rd_cc", friction, MPa, "Rissreibung", source)
        numerator: Operand = 1.2
        if sigma is not None:
            within(pos, "axial stress", sigma, -mat.f_cd / 1.2, mat.f_cd / 1.2)
            strength, numerator = (
                strength * (1 - 1.2 * sigma / mat.f_cd),
                1.2 + 1.4 * sigma / mat.f_cd,
            )
        V_Rd_cc = step("V_Rd_cc", strength * self.b * self.z, kN, "Betonanteil", source)
        if pos.decide(V <= V_Rd_cc, "flachste Druckstrebe zulässig", "Rissreibung maßgebend"):
            return V_Rd_cc, highest
        limit = maximum(minimum(numerator / (1 - V_Rd_cc / V), highest), 1)
        text = "Grenze der Strebenneigung"
        return V_Rd_cc, step("cot theta_max", limit, "", text, NA("6.2.3", eq="6.7aDE"))

    def truss(
        self, V: Expr, V_red: Expr, V_Rd_cc: Value | None, limit: Expr, given: Operand | None,
        title: TextLike,
    ) -> Truss:  # fmt: skip
        step, mat, alpha = self.step, self.mat, self.alpha
        nu = cracked_strength_factor(step, mat, self.annex)
        crushing = self.b * self.z * nu * mat.f_cd
        if given is None:
            cot = step("cot theta", self._strut(V, crushing, limit), "", "Druckstrebenneigung")
        else:
            within(step.pos, "cot theta", given, 1, limit)
            cot = step.named("cot theta", given, "", "Druckstrebenneigung")
        theta = step("theta", atan(1 / cot), deg, "Druckstrebenwinkel")
        strut, ties = (EC2("6.2.3", eq=n) for n in (("6.9", "6.8") if alpha is None else _INCLINED))
        V_Rd_max = step("V_Rd_max", self._resistance(crushing, cot), kN, "Druckstrebe", strut)
        ok = step.pos.check(V <= V_Rd_max, title, source=strut)
        reach = cot if alpha is None else cot * sin(alpha) + cos(alpha)
        symbol, text = self.steel
        a_sw = step(symbol, V_red / (self.z * mat.f_yd * reach), cm**2 / m, text, ties)
        return Truss(nu, V_Rd_cc, limit, cot, theta, V_Rd_max, a_sw, ok)

    def _resistance(self, crushing: Expr, cot: Expr) -> Expr:
        if self.alpha is None:
            return crushing / (cot + 1 / cot)
        return crushing * (cot + cos(self.alpha) / sin(self.alpha)) / (1 + cot * cot)

    def _strut(self, V: Expr, crushing: Expr, limit: Expr) -> Expr:
        """The flattest strut that holds, or the strongest if none does."""
        pos = self.step.pos
        holds = V <= self._resistance(crushing, limit)
        if is_true(holds):
            return limit  # the check that follows prints this comparison
        pos.decide(holds, otherwise="die Strebe muss steiler stehen")
        verdicts = "steilste Strebe", "eine Strebe unter 45° genügt"
        if pos.decide(V >= self._resistance(crushing, lift(1)), *verdicts):
            return lift(1)
        r = self.step("r", crushing / (2 * V), "", "Hilfswert für die voll genutzte Strebe")
        radicand = r**2 - 1
        if self.alpha is not None:
            radicand += 2 * r * cos(self.alpha) / sin(self.alpha)
        return r + sqrt(radicand)
