"""Members in bending and compression, by annex B."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, optional, titled, unsigned, within
from calcdoc.codes.en1993._rules import COLD_FORMED, EC3, GAMMA_M1
from calcdoc.codes.en1993.buckling import Axis, Buckling, LateralBuckling
from calcdoc.codes.en1993.classes import Classified, reclassified
from calcdoc.codes.en1993.shapes import Angle, Channel, Hollow
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError, RangeError
from calcdoc.ties import ranked

_TABLE = EC3(table="B.3")
_SHAPES = unconfirmed(
    "en1993.moment_shapes",
    _TABLE,
    title="Äquivalente Momentenbeiwerte",
    states="Für α_s < 0 gilt C_m = 0,1 − 0,8 α_s (Gleichlast) oder −0,8 α_s (Einzellast), bei ψ < "
    "0 aber 0,1 · (1 − ψ) − 0,8 α_s oder −0,2 ψ − 0,8 α_s; stets mindestens 0,4. Überwiegt "
    "das Feldmoment, gilt 0,95 + 0,05 α_h oder 0,9 + 0,1 α_h; sind α_h und ψ negativ, wird "
    "α_h mit 1 + 2 ψ vervielfacht.",
)
_SKEW = unconfirmed(
    "en1993.skew_interaction",
    COLD_FORMED("6.2.5", eq="6.36"),
    title="Druck und Biegung von U und Winkel",
    states="(N_Ed/N_b,Rd)^0,8 + (Σ M_Ed/M_Rd)^0,8 ≤ 1, für jeden Momentenverlauf.",
)
_SIDES = {
    "y": ("Ausweichen in der Stegebene", "Stabilität in der Ebene", "6.61"),
    "z": ("Ausweichen quer zum Steg", "Stabilität aus der Ebene", "6.62"),
}


@dataclass(frozen=True)
class Interaction:
    """The factors of annex B, and the left sides of (6.61) and (6.62)."""

    k_yy: Value
    k_zy: Value | None
    k_yz: Value | None
    k_zz: Value | None
    eta_y: Value
    eta_z: Value | None


def equivalent_moment_factor(
    pos: Position, ends: tuple[Operand, Operand], M_s: Operand | None = None, *,
    load: Literal["uniform", "point"] = "uniform", symbol: str = "C_my",
) -> Value:  # fmt: skip
    """C_m from both end moments and, under a transverse load, that in the span; with signs."""
    one_of(load, ("uniform", "point"), "load")
    M_h, other = ranked(map(lift, ends), key=lambda M: abs(M.si))
    uniform, text = load == "uniform", "äquivalenter Momentenbeiwert"
    if M_h.si == 0:
        value = 1.0 if M_s is None else 0.95 if uniform else 0.9
        return pos.constant(symbol, value, text, source=_TABLE)
    psi = pos.step("psi_M", other / M_h, "", "Verhältnis der Endmomente")
    if M_s is None:
        return pos.step(symbol, maximum(0.6 + 0.4 * psi, 0.4), "", text, source=_TABLE)
    M_s, source = lift(M_s), _SHAPES
    if pos.decide(abs(M_s) <= abs(M_h), "Endmoment überwiegt", "Feldmoment überwiegt"):
        ratio = pos.step("alpha_s", M_s / M_h, "", "Feld- zu Endmoment")
        if ratio.si >= 0:
            C_m, source = 0.2 + 0.8 * ratio, _TABLE
        elif psi.si >= 0:
            C_m = 0.1 - 0.8 * ratio if uniform else -0.8 * ratio
        else:
            C_m = (0.1 * (1 - psi) if uniform else -0.2 * psi) - 0.8 * ratio
        return pos.step(symbol, maximum(C_m, 0.4), "", text, source=source)
    ratio = pos.step("alpha_h", M_h / M_s, "", "End- zu Feldmoment")
    share = ratio * (1 + 2 * psi) if ratio.si < 0 and psi.si < 0 else ratio
    C_m = 0.95 + 0.05 * share if uniform else 0.9 + 0.1 * share
    return pos.step(symbol, C_m, "", text, source=source)


def check_interaction(
    pos: Position,
    member: Classified,
    y: Buckling,
    z: Buckling | None,
    lateral: LateralBuckling | None,
    *,
    N_Ed: Operand,
    M_y_Ed: Operand,
    M_z_Ed: Operand = 0,
    C_my: Operand = 1,
    C_mz: Operand = 1,
    C_mLT: Operand = 1,
    where: TextLike = "",
    index: str = "",
) -> Interaction:
    """(6.61) and (6.62). Without `lateral` the member cannot twist, and without `z` not sway."""
    if isinstance(member.section, Channel | Angle):
        raise RangeError("Annex B is for doubly symmetric sections: use check_skew_interaction.")
    if z is None and (lateral is not None or optional(M_z_Ed) is not None):
        raise CalcError("A member that twists or bends about z needs its buckling about z.")
    step, f_y, gamma = Steps(pos, index), member.steel.f_y, pos.parameter(GAMMA_M1)
    not_negative(pos, compression=N_Ed)
    for name, C_m in {"C_my": C_my, "C_mz": C_mz, "C_mLT": C_mLT}.items():
        within(pos, f"factor {name}", C_m, 0.4, 1)
    bending, across = lift(M_y_Ed).si != 0, lift(M_z_Ed).si != 0
    member = reclassified(pos, member, N_Ed, bending=bending, across=across, index=index)
    y, z = y.of(pos, member), None if z is None else z.of(pos, member)
    lateral = None if lateral is None else lateral.of(pos, member)
    n_y = step("n_y", lift(N_Ed) / y.N_b_Rd, "", "Anteil der Normalkraft")
    M_Rd = member.W_y * f_y / gamma if lateral is None else lateral.M_b_Rd
    m_y = step("m_y", unsigned(M_y_Ed) / M_Rd, "", "Anteil des Moments")

    def factor(symbol: str, formula: Expr, table: str = "B.1") -> Value:
        return step(symbol, formula, "", "Interaktionsbeiwert", EC3(table=table))

    def direct(C_m: Operand, axis: Buckling, n: Value, plastic_slope: Expr) -> Expr:
        k = 1 + (plastic_slope if member.plastic else 0.6 * minimum(axis.slenderness, 1)) * n
        return k if not isinstance(C_m, Expr) and C_m == 1 else lift(C_m) * k

    k_yy = factor("k_yy", direct(C_my, y, n_y, minimum(y.slenderness - 0.2, 0.8)))

    def checked(axis: Axis, formula: Expr) -> Value:
        text, title, eq = _SIDES[axis]
        eta = step(f"eta_{axis}", formula, "", text)
        pos.check(eta <= 1, titled(title, where), source=EC3("6.3.3", eq=eq))
        return eta

    if z is None:
        return Interaction(k_yy, None, None, None, checked("y", n_y + k_yy * m_y), None)
    n_z = step("n_z", lift(N_Ed) / z.N_b_Rd, "", "Anteil der Normalkraft")
    if lateral is None:
        k_zy = factor("k_zy", (0.6 if member.plastic else 0.8) * k_yy)
    else:
        slope = (0.1 if member.plastic else 0.05) * minimum(z.slenderness, 1)
        k = 1 - slope * n_z / (lift(C_mLT) - 0.25)
        if member.plastic and z.slenderness.si < 0.4:
            k = minimum(0.6 + z.slenderness, k)
        # The factor turns negative only far beyond the buckling load.
        k_zy = factor("k_zy", k if k.si >= 0 else maximum(k, 0), "B.2")
    about_y, about_z, k_yz, k_zz = n_y + k_yy * m_y, n_z + k_zy * m_y, None, None
    if optional(M_z_Ed) is not None:
        m_z = step("m_z", unsigned(M_z_Ed) * gamma / (member.W_z * f_y), "", "Anteil des Moments")
        slope = minimum(2 * z.slenderness - 0.6, 1.4)
        if isinstance(member.section, Hollow):
            slope = minimum(z.slenderness - 0.2, 0.8)
        k_zz = factor("k_zz", direct(C_mz, z, n_z, slope))
        k_yz = factor("k_yz", 0.6 * k_zz if member.plastic else k_zz)
        about_y, about_z = about_y + k_yz * m_z, about_z + k_zz * m_z
    return Interaction(k_yy, k_zy, k_yz, k_zz, checked("y", about_y), checked("z", about_z))


def check_skew_interaction(
    pos: Position,
    member: Classified,
    axes: Sequence[Buckling],
    lateral: LateralBuckling | None,
    *,
    N_Ed: Operand,
    M_y_Ed: Operand,
    M_z_Ed: Operand = 0,
    where: TextLike = "",
    index: str = "",
) -> bool:
    """Compression and bending of a U or an angle, for any moment line."""
    step, f_y, gamma = Steps(pos, index), member.steel.f_y, pos.parameter(GAMMA_M1)
    not_negative(pos, compression=N_Ed)
    n = step("n", lift(N_Ed) / minimum(axis.N_b_Rd for axis in axes), "", "Anteil der Normalkraft")
    M_y_Rd = member.W_y * f_y / gamma if lateral is None else lateral.M_b_Rd
    pairs = (M_y_Ed, M_y_Rd), (M_z_Ed, member.W_z * f_y / gamma)
    shares = total(unsigned(M) / M_Rd for M, M_Rd in pairs if optional(M) is not None)
    m = step("m", shares, "", "Anteil der Momente")
    return pos.check(n**0.8 + m**0.8 <= 1, titled("Stabilität", where), source=_SKEW)
