"""Flexural and lateral-torsional buckling of members."""

from collections.abc import Callable, Sequence
from dataclasses import field
from functools import partial
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import (
    Steps,
    not_negative,
    one_of,
    optional,
    positive,
    titled,
    unsigned,
    within,
)
from calcdoc.codes.en1993._rules import BETA_LT, EC3, GAMMA_M1, LAMBDA_LT_0, NA
from calcdoc.codes.en1993.classes import Classified, reclassified
from calcdoc.codes.en1993.profiles import ISection, Section
from calcdoc.codes.en1993.shapes import Angle, Channel, Hollow
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError, RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, kN, kNm

Axis: TypeAlias = Literal["y", "z"]
Curve: TypeAlias = Literal["a0", "a", "b", "c", "d"]

_CORRECTION = unconfirmed(
    "en1993.moment_correction",
    NA("6.3.2.3(2)"),
    seen="Steel Buildings in Europe, Multi-Storey, Teil 10; ohne den deutschen Anhang",
    title="Korrektur für den Momentenverlauf",
    states="k_c = 1/√C_1 gilt für jeden Verlauf mit C_1 von 1 bis 2,75.",
)
_ONE_LEG = unconfirmed(
    "en1993.angle_struts",
    EC3("BB.1.2"),
    title="Winkel als Druckstäbe",
    states="Bei Anschluss eines Schenkels mit zwei Schrauben oder Naht gilt λ_eff = 0,5 + 0,7 λ um "
    "y und 0,35 + 0,7 λ um die schwache Achse, mindestens aber λ.",
)
_OTHER_CURVES = unconfirmed(
    "en1993.buckling_curves",
    EC3("6.3.1.2", table="6.2 und 6.4"),
    title="Knicklinien der U-, Winkel- und Hohlprofile",
    states="Es gilt die Linie a für warmgefertigte und c für kaltgefertigte Hohlprofile, c für "
    "U-Profile und b für Winkel; für das Biegedrillknicken die Linie d.",
)
_IMPERFECTIONS = LookupTable(
    "Knicklinie",
    {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76},
    source=EC3(table="6.1"),
)


@dataclass(frozen=True)
class Buckling:
    """Flexural buckling about one axis."""

    N_cr: Value
    slenderness: Value
    alpha: Value
    chi: Value
    N_b_Rd: Value
    member: Classified | None = field(default=None, repr=False)
    _anew: Callable[[Position, Classified], "Buckling"] | None = field(
        default=None, repr=False, compare=False
    )

    def of(self, pos: Position, member: Classified) -> "Buckling":
        """The same for the member in another class. One that a user built stays as it is."""
        if self.member is None or self._anew is None or member.A.si >= self.member.A.si:
            return self
        return self._anew(pos, member)


@dataclass(frozen=True)
class LateralBuckling:
    """`chi` is the factor before, and `M_b_Rd` the resistance after any modification by `f`."""

    slenderness: Value
    alpha: Value
    Phi: Value
    chi: Value
    f: Value | None
    M_b_Rd: Value
    member: Classified | None = field(default=None, repr=False)
    _anew: Callable[[Position, Classified], "LateralBuckling"] | None = field(
        default=None, repr=False, compare=False
    )

    def of(self, pos: Position, member: Classified) -> "LateralBuckling":
        """The same for the member in another class. One that a user built stays as it is."""
        if self.member is None or self._anew is None or member.W_y.si >= self.member.W_y.si:
            return self
        return self._anew(pos, member)


def buckling_factor(
    pos: Position, slenderness: Operand, curve: Curve, *, index: str = "", reason: str = ""
) -> tuple[Value, Value, Value]:
    """α, Φ and χ of a buckling curve. `reason` says why it is this one."""
    step, source, lam = Steps(pos, index), EC3("6.3.1.2", eq="6.49"), lift(slenderness)
    not_negative(pos, slenderness=lam)
    alpha = _imperfection(step, curve, reason)
    Phi = step("Phi", 0.5 * (1 + alpha * (lam - 0.2) + lam**2), "", "Hilfswert")
    chi = minimum(1 / (Phi + sqrt(Phi**2 - lam**2)), 1)
    return alpha, Phi, step("chi", chi, "", "Abminderungsfaktor", source)


def _imperfection(step: Steps, curve: str, reason: str) -> Value:
    one_of(curve, _IMPERFECTIONS.names, "buckling curve")
    text = f"Imperfektion, {reason}" if reason else "Imperfektion"
    return step.pos.lookup(indexed("alpha", step.index), _IMPERFECTIONS, curve, "", text)


def _curve(s: Section, axis: Axis) -> tuple[Curve, str]:
    """Table 6.2, with the words of its row; no steel here is thicker than 80 mm."""
    if isinstance(s, Hollow):
        return ("c", "kaltgefertigt") if s.cold else ("a", "warmgefertigt")
    if not isinstance(s, ISection):
        return ("b", "Winkel") if isinstance(s, Angle) else ("c", "U-Profil")
    thin, deep = s.t_f.si <= 0.04 + 1e-9, s.h.si > 1.2 * s.b.si * (1 + 1e-9)
    curves: tuple[Curve, Curve] = ("b", "c") if thin else ("c", "d")
    if s.rolled:
        curves = ("a", "b") if thin and deep else ("b", "c")
    kind = f"h/b {'>' if deep else '≤'} 1,2" if s.rolled else "geschweißt"
    return curves[axis == "z"], kind if thin else f"{kind}, über 40 mm"


def flexural_buckling(
    pos: Position,
    member: Classified,
    axis: Axis,
    L_cr: Operand,
    *,
    L_T: Operand | None = None,
    index: str = "",
) -> Buckling:
    """N_b_Rd about the strong axis "y" or the weak axis "z". Forks lie `L_T` apart, or else L_cr.

    Twisting is included: with "y" for a U, and with "z" for an I and an angle. An angle takes its
    principal axis v for "z" and its weaker leg axis for "y", and may be joined at one leg.
    """
    one_of(axis, ("y", "z"), "axis")
    L_T = L_cr if L_T is None else L_T
    positive(pos, buckling_length=L_cr, distance_of_the_forks=L_T)
    step, s, steel = Steps(pos, f"{axis},{index}".rstrip(",")), member.section, member.steel

    def euler(I: Value) -> Expr:
        return pi**2 * steel.E * I / lift(L_cr) ** 2

    strong, weak = (s.I_z, s.I_v) if isinstance(s, Angle) else (s.I_y, s.I_z)
    N_cr = step("N_cr", euler(strong if axis == "y" else weak), kN, "Knicklast")
    if isinstance(s, Channel) and axis == "y":
        N_cr = _with_twisting(step, member, L_T, N_cr, s.r_M)
    elif isinstance(s, Angle) and axis == "z":
        # Unequal legs couple both axes with the twist; the weaker one bounds that.
        coupled = step("N_cr_u", euler(s.I_u), kN, "Knicklast um u") if s.h.si == s.b.si else N_cr
        N_TF = _with_twisting(step, member, L_T, coupled, s.r_M)
        N_cr = step("N_cr_min", minimum(N_cr, N_TF), kN, "maßgebende Knicklast")
    elif isinstance(s, ISection) and axis == "z" and lift(L_T).si > lift(L_cr).si * (1 + 1e-9):
        N_T = _torsional_load(step, member, L_T, (s.I_y + s.I_z) / s.A)
        N_cr = step("N_cr_min", minimum(N_cr, N_T), kN, "maßgebende Knicklast")
    return _resistance(pos, member, N_cr, axis, index)


def _torsional_load(step: Steps, member: Classified, L: Operand, radius_squared: Expr) -> Value:
    s, steel = member.section, member.steel
    stiffness = steel.G * s.I_t + pi**2 * steel.E * s.I_w / lift(L) ** 2
    return step("N_cr_T", stiffness / radius_squared, kN, "Drillknicklast", EC3("6.3.1.4"))


def _with_twisting(step: Steps, member: Classified, L: Operand, N: Value, r_M: Value) -> Value:
    s = member.section
    i_M = step("i_M", sqrt((s.I_y + s.I_z) / s.A + r_M**2), cm, "Radius um den Schubmittelpunkt")
    N_T = _torsional_load(step, member, L, i_M**2)
    root = sqrt((N - N_T) ** 2 + 4 * N * N_T * (r_M / i_M) ** 2)
    return step("N_cr_TF", 2 * N * N_T / (N + N_T + root), kN, "Biegedrillknicklast")


def restrained_buckling(
    pos: Position, member: Classified, L: Operand, *, index: str = ""
) -> Buckling:
    """N_b_Rd of a member that twists between forks about a flange that is held sideways."""
    positive(pos, length=L)
    if not isinstance(member.section, ISection):
        raise RangeError("Buckling about a held flange is covered for I-sections only.")
    step, s = Steps(pos, f"z,{index}".rstrip(",")), member.section
    radius = step("i_T", sqrt((s.I_y + s.I_z) / s.A + s.h**2 / 4), cm, "Radius um die Drehachse")
    N_cr = step("N_cr", _twisting(member, L) / radius**2, kN, "Knicklast, gebundene Drehachse")
    return _resistance(pos, member, N_cr, "z", index)


def _twisting(member: Classified, L: Operand) -> Expr:
    """The stiffness against twisting about the face of a flange, in a half wave."""
    s, steel = member.section, member.steel
    return steel.G * s.I_t + pi**2 * steel.E * (s.I_w + s.I_z * s.h**2 / 4) / lift(L) ** 2


def _resistance(pos: Position, member: Classified, N_cr: Value, axis: Axis, index: str) -> Buckling:
    step, squash = Steps(pos, f"{axis},{index}".rstrip(",")), member.A * member.steel.f_y
    gross = member.A_eff is None
    source = EC3("6.3.1.3", eq="6.50" if gross else "6.51")
    lam = step("lambda", sqrt(squash / N_cr), "", "bezogene Schlankheit", source)
    if isinstance(member.section, Angle):
        joined = maximum((0.5 if axis == "y" else 0.35) + 0.7 * lam, lam)
        text = "mit zwei Schrauben oder geschweißt an einem Schenkel"
        lam = step("lambda_eff", joined, "", text, _ONE_LEG)
    curve, reason = _curve(member.section, axis)
    alpha, _, chi = buckling_factor(pos, lam, curve, index=step.index, reason=reason)
    N_b = chi * member.A * member.steel.f_y / pos.parameter(GAMMA_M1)
    source = EC3("6.3.1.1", eq="6.47" if gross else "6.48")
    source = source if isinstance(member.section, ISection) else _OTHER_CURVES
    N_b_Rd = Steps(pos, index)(f"N_b_{axis}_Rd", N_b, kN, "Knicktragfähigkeit", source)
    anew = partial(_resistance, N_cr=N_cr, axis=axis, index=index)
    return Buckling(N_cr, lam, alpha, chi, N_b_Rd, member, anew)


def check_buckling(pos: Position, N_Ed: Operand, *axes: Buckling, where: TextLike = "") -> bool:
    """A centric compression against the weakest of the axes."""
    if not axes:
        raise CalcError("Give check_buckling the flexural buckling about at least one axis.")
    members = {id(axis.member): axis.member for axis in axes if axis.member}
    centric = {key: reclassified(pos, one, N_Ed, bending=False) for key, one in members.items()}
    axes = tuple(one.of(pos, centric[id(one.member)]) if one.member else one for one in axes)
    N_b_Rd = minimum(axis.N_b_Rd for axis in axes)
    source = EC3("6.3.1.1", eq="6.46")
    return pos.check(lift(N_Ed) <= N_b_Rd, titled("Biegeknicken", where), source=source)


def moment_shape_factor(
    pos: Position, M_max: Operand, quarters: Sequence[Operand], *, point_loads: bool = True,
    index: str = "",
) -> Value:  # fmt: skip
    """C_1 between forks, from the greatest moment and those at the three quarter points.

    The formula misses a kink between these points, so it is lowered unless `point_loads` is false.
    """
    if len(quarters) != 3:
        raise CalcError("Give the moments at a quarter, half and three quarters of the length.")
    M, (M_a, M_b, M_c) = unsigned(M_max), map(lift, quarters)
    positive(pos, greatest_moment=M)
    for quarter in quarters:
        pos.refuse_unless(unsigned(quarter) <= 1.000001 * M, "M_max must be the greatest moment")
    C_1 = minimum(4 * M / sqrt(M**2 + 4 * M_a**2 + 7 * M_b**2 + 4 * M_c**2), 2.5)
    step, text = Steps(pos, index), "Momentenbeiwert, Viertelspunktformel"
    if not point_loads:
        return step("C_1", C_1, "", text)
    lowered = maximum(0.85 * step("C_1_0", C_1, "", text), 1)
    return step("C_1", lowered, "", "abgemindert für Einzellasten")


def moment_correction(pos: Position, C_1: Operand, *, index: str = "") -> Value:
    """k_c for any shape of the moment, as the German annex allows it."""
    within(pos, "factor C_1", C_1, 1, 2.75)
    return Steps(pos, index)(
        "k_c", 1 / sqrt(C_1), "", "Korrektur für den Momentenverlauf", _CORRECTION
    )


def load_height_factor(
    pos: Position, C_1: Operand, M_max: Operand, M_0: Operand, *, index: str = ""
) -> Value:
    """C_2 by the energy method, where the transverse loads give a simple span the moment M_0."""
    positive(pos, greatest_moment=unsigned(M_max))
    C_2 = 4 * lift(C_1) * unsigned(M_0) / (pi**2 * unsigned(M_max))
    return Steps(pos, index)("C_2", C_2, "", "Beiwert des Lastangriffs, Energiemethode")


def critical_moment(
    pos: Position, member: Classified, L: Operand, *, C_1: Operand = 1,
    C_2: Operand | None = None, z_g: Operand | None = None, index: str = "",
) -> Value:  # fmt: skip
    """M_cr between forks. A transverse load needs its `C_2`.

    Its height `z_g` is positive where it points towards the shear centre. Without one, it presses
    on a flange.
    """
    step, s, steel = Steps(pos, index), member.section, member.steel
    positive(pos, length=L, factor_C1=C_1)
    not_negative(pos, factor_C2=C_2)
    if C_2 is None and optional(z_g) is not None:
        raise CalcError("The height z_g of a load has no effect without its factor C_2.")
    z_g = s.h / 2 if z_g is None else z_g
    N_z = step("N_cr_LT", pi**2 * steel.E * s.I_z / lift(L) ** 2, kN, "Knicklast zwischen Gabeln")
    c = step("c_LT", sqrt(s.I_w / s.I_z + steel.G * s.I_t / N_z), cm, "Drehradius")
    lever: Expr = c
    if (factor := optional(C_2)) is not None and optional(z_g) is not None:
        lever = sqrt(c**2 + (factor * z_g) ** 2) - factor * z_g
    uniform = not isinstance(C_1, Expr) and C_1 == 1
    M_cr = N_z * lever if uniform else lift(C_1) * N_z * lever
    return step("M_cr", M_cr, kNm, "Biegedrillknickmoment" + ", konstantes Moment" * uniform)


def restrained_critical_moment(
    pos: Position, member: Classified, L: Operand, *, index: str = ""
) -> Value:
    """A lower bound of M_cr between forks, where the tension flange is loaded and held sideways."""
    positive(pos, length=L)
    text = "Biegedrillknickmoment, gebundene Drehachse"
    return Steps(pos, index)("M_cr", _twisting(member, L) / member.section.h, kNm, text)


def lateral_buckling(
    pos: Position, member: Classified, M_cr: Operand, *,
    method: Literal["rolled", "general"] = "rolled", k_c: Operand | None = None, index: str = "",
) -> LateralBuckling:  # fmt: skip
    """M_b_Rd by 6.3.2.3 ("rolled") or 6.3.2.2 ("general"). `k_c` turns on the factor f.

    Other shapes than an I take the general method with curve d. An angle must be held.
    """
    one_of(method, ("rolled", "general"), "method")
    positive(pos, critical_moment=M_cr)
    step, s, f_y = Steps(pos, f"LT,{index}".rstrip(",")), member.section, member.steel.f_y
    if isinstance(s, Angle):
        raise RangeError(f"Lateral-torsional buckling of {s.name} is not covered: hold it fully.")
    if not isinstance(s, ISection):
        method, k_c = "general", None
    source = EC3("6.3.2.3" if method == "rolled" else "6.3.2.2")
    lam = step("lambda", sqrt(member.W_y * f_y / M_cr), "", "bezogene Schlankheit", EC3("6.3.2.2"))
    curves: tuple[Curve, Curve] = ("b", "c") if method == "rolled" else ("a", "b")
    deep = s.h.si > 2 * s.b.si * (1 + 1e-9)
    curve, reason = (curves if s.rolled else ("c", "d"))[deep], f"h/b {'>' if deep else '≤'} 2"
    if not isinstance(s, ISection):
        curve, reason = "d", "kein I-Profil"
    f = None
    if method == "general":
        if k_c is not None:
            raise CalcError("The factor f belongs to the method for rolled sections.")
        alpha, Phi, chi = buckling_factor(pos, lam, curve, index=step.index, reason=reason)
        final = chi
    else:
        plateau, beta = pos.parameter(LAMBDA_LT_0), pos.parameter(BETA_LT)
        alpha = _imperfection(step, curve, reason)
        Phi = step("Phi", 0.5 * (1 + alpha * (lam - plateau) + beta * lam**2), "", "Hilfswert")
        factor = minimum(1 / (Phi + sqrt(Phi**2 - beta * lam**2)), 1, 1 / lam**2)
        final = chi = step("chi", factor, "", "Abminderungsfaktor", EC3("6.3.2.3", eq="6.57"))
        if k_c is not None:
            within(pos, "correction k_c", k_c, 0.6, 1)
            relief = 1 - 0.5 * (1 - lift(k_c)) * (1 - 2 * (lam - 0.8) ** 2)
            f = step("f", minimum(relief, 1), "", "Einfluss des Momentenverlaufs", source)
            text, source = "modifizierter Faktor", EC3("6.3.2.3", eq="6.58")
            final = step("chi_mod", minimum(chi / f, 1, 1 / lam**2), "", text, source)
    M_b = final * member.W_y * f_y / pos.parameter(GAMMA_M1)
    text, source = "Tragfähigkeit gegen Biegedrillknicken", EC3("6.3.2.1", eq="6.55")
    source = source if isinstance(s, ISection) else _OTHER_CURVES
    M_b_Rd = Steps(pos, index)("M_b_Rd", M_b, kNm, text, source)
    anew = partial(lateral_buckling, M_cr=M_cr, method=method, k_c=k_c, index=index)
    return LateralBuckling(lam, alpha, Phi, chi, f, M_b_Rd, member, anew)


def is_stocky(pos: Position, M_Ed: Operand, M_cr: Operand) -> bool:
    """Whether a beam is so far from M_cr that the check of its section is enough."""
    return pos.decide(
        unsigned(M_Ed) / M_cr <= pos.parameter(LAMBDA_LT_0) ** 2,
        "kein Nachweis nötig",
        "Nachweis nötig",
        description="Biegedrillknicken",
        source=EC3("6.3.2.2(4)"),
    )


def check_lateral_buckling(
    pos: Position, M_Ed: Operand, lateral: LateralBuckling, *, where: TextLike = ""
) -> bool:
    """The greatest moment between two restraints against M_b_Rd."""
    title, source = titled("Biegedrillknicken", where), EC3("6.3.2.1", eq="6.54")
    return pos.check(unsigned(M_Ed) <= lateral.M_b_Rd, title, source=source)
