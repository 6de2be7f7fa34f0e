"""Bolts in normal holes, without slip resistance."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, optional, positive, titled, unsigned
from calcdoc.codes.en1993._rules import GAMMA_M2, JOINTS
from calcdoc.codes.en1993.grades import Steel
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import TextLike
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Quantity, kN, mm

# The hole, the stress area, and the width across the flats of an ordinary nut.
_SIZES = {
    "M12": (13, 84.3, 18), "M16": (18, 157, 24), "M20": (22, 245, 30), "M24": (26, 353, 36),
    "M27": (30, 459, 41), "M30": (33, 561, 46), "M36": (39, 817, 55),
}  # fmt: skip
_GRADES = {"4.6": (240, 400), "5.6": (300, 500), "8.8": (640, 800), "10.9": (900, 1000)}
THREADS = Standard("DIN EN ISO 898-1", "Mechanische Eigenschaften von Schrauben", "2013-05")
_HOLES = Standard("DIN EN 1090-2", "Ausführung von Stahltragwerken", "2018-09")
_NUTS = Standard("DIN EN ISO 4032", "Sechskantmuttern", "2013-04")
_TABLE = JOINTS("3.6.1", table="3.4")
_SPACING = unconfirmed(
    "en1993.bolt_spacing",
    JOINTS("3.5", table="3.3"),
    seen="Mindestabstände der EN im Programm XC",
    title="Mindestabstände der Schrauben",
    states="e_1 und e_2 betragen mindestens 1,2 d_0, p_1 mindestens 2,2 d_0 und p_2 mindestens 2,4 "
    "d_0.",
)
COMBINED = unconfirmed(
    "en1993.bolt_interaction",
    _TABLE,
    seen="Interaktion der EN in einem fremden Programm",
    title="Schrauben auf Zug und Abscheren",
    states="F_v,Ed/F_v,Rd + F_t,Ed/(1,4 F_t,Rd) ≤ 1. Beim Durchstanzen steht die Schlüsselweite "
    "für d_m.",
)

BOLT_SIZES, BOLT_GRADES = tuple(_SIZES), tuple(_GRADES)


@dataclass(frozen=True)
class Bolt:
    """One bolt. `F_v_Rd` is for one shear plane."""

    size: str
    grade: str
    d: Value
    d_0: Value
    A_s: Value
    f_ub: Value
    F_v_Rd: Value
    F_t_Rd: Value

    @property
    def name(self) -> str:
        return f"{self.size} {self.grade}"


@dataclass(frozen=True)
class Bearing:
    """Bearing of an end bolt and, if there is a pitch, an inner one. `F_b_Rd` is the lesser."""

    k_1: Value
    alpha_b_end: Value
    alpha_b_inner: Value | None
    F_b_Rd_end: Value
    F_b_Rd_inner: Value | None
    F_b_Rd: Value


def thread(pos: Position, size: str, *, index: str = "") -> tuple[Value, Value]:
    """The diameter and the stress area of a size such as "M20"."""
    one_of(size, _SIZES, "bolt size")
    d, A_s = int(size[1:]) * mm, _SIZES[size][1] * mm**2
    return (
        pos.constant(indexed("d", index), d, f"Durchmesser, {size}", source=THREADS),
        pos.constant(indexed("A_s", index), A_s, f"Spannungsquerschnitt, {size}", source=THREADS),
    )


def yield_strength(pos: Position, bolt: Bolt) -> Value:
    text, f_yb = f"Streckgrenze, {bolt.grade}", _GRADES[bolt.grade][0] * MPa
    return pos.constant("f_yb", f_yb, text, source=JOINTS(table="3.1"))


def bolt(
    pos: Position, size: str, grade: str, use: str = "Schrauben", *,
    thread_in_shear_plane: bool = True, index: str = "",
) -> Bolt:  # fmt: skip
    """A bolt such as "M20", "8.8", with its resistances to shear and tension."""
    one_of(grade, _GRADES, "bolt grade")
    step, (d, A_s) = Steps(pos, index), thread(pos, size, index=index)
    d_0 = pos.constant(
        indexed("d_0", index), _SIZES[size][0] * mm, "Lochdurchmesser", source=_HOLES
    )
    strength: Quantity = _GRADES[grade][1] * MPa
    text = f"Zugfestigkeit, {grade}"
    f_ub = pos.constant(indexed("f_ub", index), strength, text, source=JOINTS(table="3.1"))
    gamma = pos.parameter(GAMMA_M2)
    if thread_in_shear_plane:
        shear, text = (0.5 if grade == "10.9" else 0.6) * f_ub * A_s, "Abscheren im Gewinde"
    else:
        shear, text = 0.6 * f_ub * pi * d**2 / 4, "Abscheren im Schaft"
    F_v = step("F_v_Rd", shear / gamma, kN, text, _TABLE)
    F_t = step("F_t_Rd", 0.9 * f_ub * A_s / gamma, kN, "Zugtragfähigkeit", _TABLE)
    pos.material(f"Festigkeitsklasse {grade}", use, f_ub)
    return Bolt(size, grade, d, d_0, A_s, f_ub, F_v, F_t)


def bearing(
    pos: Position, steel: Steel, bolt: Bolt, t: Operand, *, e_1: Operand, e_2: Operand,
    p_1: Operand | None = None, p_2: Operand | None = None, index: str = "",
) -> Bearing:  # fmt: skip
    """Bearing on a plate. 1 is along the force and 2 across it; closer holes are refused."""
    step, d_0 = Steps(pos, index), bolt.d_0
    positive(pos, plate_thickness=t)
    steel.admit(pos, t)
    pos.require(
        (lift(e_1) if e_1 is e_2 else minimum(e_1, e_2)) >= 1.2 * d_0,
        "Randabstände",
        source=_SPACING,
    )
    across = [2.8 * lift(e_2) / d_0 - 1.7]
    if p_1 is not None:
        pos.require(lift(p_1) >= 2.2 * d_0, "Lochabstand längs", source=_SPACING)
    if p_2 is not None:
        pos.require(lift(p_2) >= 2.4 * d_0, "Lochabstand quer", source=_SPACING)
        across.append(1.4 * lift(p_2) / d_0 - 1.7)
    k_1 = step("k_1", minimum(*across, 2.5), "", "Beiwert quer zur Kraft", _TABLE)

    def resistance(place: str, alpha_d: Operand, text: str) -> tuple[Value, Value]:
        alpha = minimum(alpha_d, bolt.f_ub / steel.f_u, 1)
        alpha = step(indexed("alpha_b", place), alpha, "", f"Beiwert, {text}", _TABLE)
        F = k_1 * alpha * steel.f_u * bolt.d * t / pos.parameter(GAMMA_M2)
        return alpha, step(indexed("F_b_Rd", place), F, kN, f"Lochleibung, {text}", _TABLE)

    alpha_end, end = resistance("" if p_1 is None else "a", lift(e_1) / (3 * d_0), "Randschraube")
    if p_1 is None:
        return Bearing(k_1, alpha_end, None, end, None, end)
    alpha_inner, inner = resistance("i", lift(p_1) / (3 * d_0) - 0.25, "innere Schraube")
    least = step("F_b_Rd", minimum(end, inner), kN, "Lochleibung")
    return Bearing(k_1, alpha_end, alpha_inner, end, inner, least)


def punching_resistance(
    pos: Position, steel: Steel, bolt: Bolt, t: Operand, *, index: str = ""
) -> Value:
    """B_p_Rd of a plate under the head. The width across the flats stands safely for d_m."""
    positive(pos, plate_thickness=t)
    steel.admit(pos, t)
    width, text = _SIZES[bolt.size][2] * mm, "Schlüsselweite, mindestens"
    d_m = pos.constant(indexed("d_m", index), width, text, source=_NUTS)
    B_p = 0.6 * pi * d_m * t * steel.f_u / pos.parameter(GAMMA_M2)
    return Steps(pos, index)("B_p_Rd", B_p, kN, "Durchstanzen", COMBINED)


def check_bolt(
    pos: Position, bolt: Bolt, *, F_v_Ed: Operand = 0, F_t_Ed: Operand = 0, where: TextLike = ""
) -> None:
    """One bolt with one shear plane, in shear, tension or both."""
    V, T = optional(F_v_Ed), optional(F_t_Ed)
    if V is not None:
        pos.check(unsigned(V) <= bolt.F_v_Rd, titled("Abscheren", where), source=_TABLE)
    if T is not None:
        pos.check(T <= bolt.F_t_Rd, titled("Schraubenzug", where), source=_TABLE)
    if V is not None and T is not None:
        both = unsigned(V) / bolt.F_v_Rd + T / (1.4 * bolt.F_t_Rd)
        pos.check(both <= 1, titled("Zug und Abscheren", where), source=COMBINED)
