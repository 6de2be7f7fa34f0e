"""Fillet welds between plates that meet at 60° to 120°."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, positive, titled, unsigned
from calcdoc.codes.en1993._rules import GAMMA_M2, JOINTS, JOINTS_NA
from calcdoc.codes.en1993.grades import Steel
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, sqrt, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import MPa, N, kN, mm

_CORRELATION = {"S235": 0.8, "S275": 0.85, "S355": 0.9}
_THROAT = unconfirmed(
    "en1993.least_throat",
    JOINTS_NA("4.5.2"),
    seen="in zwei fremden Programmen",
    title="Mindestnahtdicke",
    states="a beträgt in mm mindestens 3 und √t_max − 0,5; über t_max = 30 mm genügen 5 mm.",
)


@dataclass(frozen=True)
class FilletWeld:
    """The simplified method: `F_w_Rd` per length, and `F_Rd` of the effective length `l_eff`."""

    f_vw_d: Value
    F_w_Rd: Value
    l_eff: Value
    F_Rd: Value


def _correlation(pos: Position, steel: Steel) -> Value:
    text = f"Korrelationsbeiwert, {steel.name}"
    return pos.constant("beta_w", _CORRELATION[steel.name], text, source=JOINTS(table="4.1"))


def require_throat(pos: Position, a: Operand, t_max: Operand | None = None) -> None:
    """Refuse a throat below 3 mm, or too thin for the thicker of the plates."""
    if t_max is None:
        pos.require(lift(a) >= 3 * mm, "Mindestnahtdicke", source=JOINTS("4.5.2"))
        return
    positive(pos, plate_thickness=t_max)
    t = lift(t_max).as_number(mm)
    # Above 30 mm, a throat of 5 mm suffices.
    least = 5 if t.si > 30 else maximum(sqrt(t) - 0.5, 3)
    pos.require(lift(a).as_number(mm) >= least, "Mindestnahtdicke", source=_THROAT)


def check_fillet_weld(
    pos: Position, steel: Steel, F_Ed: Operand, a: Operand, length: Operand, number: Operand = 1,
    *, t_max: Operand | None = None, full_ends: bool = False, where: TextLike = "", index: str = "",
) -> FilletWeld:  # fmt: skip
    """Equal welds under a force in any direction. Without `full_ends`, each loses 2a."""
    step, source, a = Steps(pos, index), JOINTS("4.5.3.3"), lift(a)
    positive(pos, number_of_welds=number)
    require_throat(pos, a, t_max)
    each = lift(length) if full_ends else lift(length) - 2 * a
    pos.require(each >= maximum(6 * a, 30 * mm), "Mindestnahtlänge", source=JOINTS("4.5.1"))
    pos.refuse_unless(each <= 150 * a, "Welds longer than 150 a are not covered")
    strength = steel.f_u / (sqrt(3) * _correlation(pos, steel) * pos.parameter(GAMMA_M2))
    f_vw = step("f_vw_d", strength, MPa, "Scherfestigkeit der Naht", source)
    F_w = step("F_w_Rd", f_vw * a, N / mm, "Tragfähigkeit je Länge", source)
    l_eff = step("l_w", lift(number) * each, mm, "wirksame Nahtlänge")
    F_Rd = step("F_Rd_w", F_w * l_eff, kN, "Tragfähigkeit der Nähte")
    pos.check(unsigned(F_Ed) <= F_Rd, titled("Kehlnaht", where), source=source)
    return FilletWeld(f_vw, F_w, l_eff, F_Rd)


def check_weld_stresses(
    pos: Position, steel: Steel, *, sigma_perp: Operand = 0, tau_perp: Operand = 0,
    tau_parallel: Operand = 0, where: TextLike = "", index: str = "",
) -> Value:  # fmt: skip
    """The directional method, from the stresses in the throat. Gives their equivalent."""
    step, source, gamma = Steps(pos, index), JOINTS("4.5.3.2", eq="4.1"), pos.parameter(GAMMA_M2)
    sigma, shears = optional(sigma_perp), map(optional, (tau_perp, tau_parallel))
    terms = [] if sigma is None else [sigma**2]
    terms += [3 * tau**2 for tau in shears if tau is not None]
    sigma_v = step("sigma_w", sqrt(total(terms)) if terms else 0, MPa, "Vergleichsspannung")
    limit = steel.f_u / (_correlation(pos, steel) * gamma)
    pos.check(sigma_v <= limit, titled("Kehlnaht", where), source=source)
    # The second condition is printed where it is the sharper one.
    if sigma is not None and abs(sigma.si) / (0.9 * steel.f_u / gamma).si > sigma_v.si / limit.si:
        title = titled("Kehlnaht, Normalspannung", where)
        pos.check(unsigned(sigma) <= 0.9 * steel.f_u / gamma, title, source=source)
    return sigma_v


def check_double_fillet(
    pos: Position, steel: Steel, a: Operand, *, across: Operand, along: Operand = 0,
    where: TextLike = "", index: str = "",
) -> Value:  # fmt: skip
    """A plate welded on both sides, from the forces per length that pull it and shear it."""
    step, a = Steps(pos, index), lift(a)
    positive(pos, throat=a)
    sigma = step("sigma_⊥", unsigned(across) / (2 * sqrt(2) * a), MPa, "Spannung quer zur Naht")
    tau: Operand = 0
    if optional(along) is not None:
        tau = step("tau_∥", unsigned(along) / (2 * a), MPa, "Spannung längs der Naht")
    return check_weld_stresses(
        pos, steel, sigma_perp=sigma, tau_perp=sigma, tau_parallel=tau, where=where, index=index
    )
