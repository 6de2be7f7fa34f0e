"""The loads that are not symmetrical: patches, and the flow channel of an eccentric outlet."""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, positive, within
from calcdoc.codes.en1991_4._rules import EC1_4, PRESSURE
from calcdoc.codes.en1991_4.classes import Silo
from calcdoc.codes.en1991_4.walls import Filling
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import acos, exp, maximum, pi, sin, sqrt, tan
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.units import deg, kN, m

State: TypeAlias = Literal["filling", "discharge"]
STATES: dict[State, tuple[str, str]] = {"filling": ("f", "Füllen"), "discharge": ("e", "Entleeren")}


@dataclass(frozen=True)
class Patch:
    """The pressure `p_p` on a band `s` high, and what goes with it on this kind of wall.

    A thick round wall has two opposite squares and the `inward` pressure between them, a thin one
    a cosine with the resultant `force`, and a straight one the uniform `band`.
    """

    p_p: Value
    s: Value
    inward: Value | None = None
    force: Value | None = None
    band: Value | None = None


@dataclass(frozen=True)
class FlowChannel:
    """The pressures in the channel, up to `theta_c`, beside it, up to twice that, and elsewhere."""

    theta_c: Value
    p_hce: Value
    p_hae: Value
    p_hse: Value


def patch_factor(pos: Position, silo: Silo, state: State) -> Value:
    """C_pf for "filling" or C_pe for "discharge"; 0 where the standard asks for no patch."""
    one_of(state, STATES, "state")
    letter, word = STATES[state]
    symbol, text, C_op = f"C_p{letter}", f"Teilflächenlast, {word}", silo.solid.C_op
    source = EC1_4("5.2.1.2" if state == "filling" else "5.2.2.2")
    if silo.action_class == 1:
        return pos.step(symbol, 0, "", f"{text}: entfällt in Klasse 1", source=source)
    if silo.slenderness == "squat" and (
        state == "filling" or pos.decide(silo.e_o < 0.1 * silo.d_c, "mittig", "ausmittig")
    ):
        return pos.step(symbol, 0, "", f"{text}: entfällt", source=EC1_4("5.3"))
    e = silo.e_f if state == "filling" else silo.eccentricity
    E = pos.step(f"E_{letter}", 2 * e / silo.d_c, "", "bezogene Ausmitte")
    share = 0.21 if state == "filling" else 0.42
    factor = share * C_op * (1 + 2 * E**2) * (1 - exp(-1.5 * (silo.ratio - 1)))
    verdicts = "es gilt der größere Beiwert", "kein Mindestwert"
    if state == "discharge" and pos.decide(silo.ratio < 1.2, *verdicts, source=source):
        factor = maximum(factor, 0.272 * C_op * (silo.ratio - 1 + E), 0)
    return pos.step(symbol, factor, "", text, source=source)


def patch_load(
    pos: Position, silo: Silo, C_p: Operand, p_h: Operand, t: Operand, *, index: str = ""
) -> Patch:
    """The patch beside the symmetrical pressure `p_h`, on a wall `t` thick."""
    step, source = Steps(pos, index), EC1_4("5.2.1, 5.2.2")
    not_negative(pos, patch_factor=C_p, wall_pressure=p_h)
    p_p = step("p_p", lift(C_p) * p_h, PRESSURE, "Teilflächenlast", source)
    s = step("s", pi * silo.d_c / 16, m, "Höhe der Teilfläche", EC1_4("5.2.1.2", eq="5.12"))
    if silo.length is not None:
        return Patch(p_p, s, band=step("p_p_nc", 0.36 * p_p, PRESSURE, "umlaufend", source))
    if _thin(pos, silo, t):
        force = step("F_p", pi / 2 * s * silo.d_c * p_p, kN, "Resultierende", source)
        return Patch(p_p, s, force=force)
    return Patch(p_p, s, inward=step("p_pi", p_p / 7, PRESSURE, "Gegendruck nach innen", source))


def uniform_increase(
    pos: Position, silo: Silo, C_p: Operand, t: Operand, *, index: str = ""
) -> tuple[Value, Value]:
    """The factors on pressure and on friction that replace the patch.

    A round wall must be of class 2 at most, and held round at its top and its foot.
    """
    step, C, source = Steps(pos, index), lift(C_p), EC1_4("5.2.3")
    not_negative(pos, patch_factor=C)
    on_friction: Operand = 1
    if silo.length is not None:
        on_pressure, source = 1 + 0.36 * C, EC1_4("5.2.1.5, 5.2.2.5")
    elif silo.action_class == 3:
        raise CalcError(
            "A round silo of action assessment class 3 must be analysed under the patch load "
            "itself. A uniform increase is allowed up to class 2."
        )
    elif _thin(pos, silo, t):
        on_pressure, on_friction = 1 + 0.5 * C, 1 + C
    else:
        zeta = step("zeta", maximum(0.5 + 0.01 * silo.d_c / t, 1), "", "Beiwert", source)
        on_pressure = 1 + zeta * C
    return (
        step("k_h", on_pressure, "", "Zuschlag zum Wanddruck statt der Teilflächenlast", source),
        step("k_w", on_friction, "", "Zuschlag zur Wandreibung", source),
    )


def has_flow_channel(pos: Position, silo: Silo) -> bool:
    """Whether eccentric discharge is a load case of its own."""
    if silo.length is not None or silo.action_class == 1:
        return False
    counted = "auch die Ausmitte beim Füllen zählt", "nur die Ausmitte des Auslaufs zählt"
    tall = pos.decide(silo.ratio > 4, *counted, source=EC1_4("5.2.4.1"))
    e = silo.eccentricity if tall else silo.e_o
    verdicts = "kein Lastfall für große Ausmitte", "Entleeren mit großer Ausmitte"
    return not pos.decide(e <= 0.25 * silo.d_c, *verdicts, source=EC1_4("5.2.4.1"))


def flow_channel(
    pos: Position, filled: Filling, z: Operand, *, k: Operand | None = None, index: str = ""
) -> FlowChannel:
    """Eccentric discharge of a round cell, from the filling for "pressure".

    Class 3 tries channels of `k` = 0.25, 0.4 and 0.6 times the radius. Class 2 needs no `k`.
    """
    step, silo, source = Steps(pos, index), filled.silo, EC1_4("5.2.4")
    within(pos, "depth", z, 0, silo.h_c)
    if silo.length is not None:
        raise CalcError("The flow channel is a load case of round cells.")
    if k is None and silo.action_class == 3:
        raise CalcError("Class 3 needs the channel's size: try k = 0.25, 0.4 and 0.6.")
    p_hse = step("p_hse", filled.p_h(z), PRESSURE, "Wanddruck im ruhenden Schüttgut", source)
    flowing: Operand = 0
    if k is None:
        theta = pos.constant("theta_c", 35 * deg, "halber Winkel des Kanals", source=source)
    else:
        theta, z_oc = _channel(step, filled, lift(k))
        flowing = silo.solid.gamma * filled.K * z_oc * (1 - exp(-lift(z) / z_oc))
    p_hce = step("p_hce", flowing, PRESSURE, "Wanddruck im Fließkanal", source)
    p_hae = step("p_hae", 2 * p_hse - p_hce, PRESSURE, "Wanddruck neben dem Kanal", source)
    return FlowChannel(theta, p_hce, p_hae, p_hse)


def _channel(step: Steps, filled: Filling, k: Expr) -> tuple[Value, Value]:
    silo, source = filled.silo, EC1_4("5.2.4.3")
    within(step.pos, "relative radius of the channel", k, 0.05, 0.95)
    r = step("r", silo.d_c / 2, m, "Radius der Zelle")
    r_c = step("r_c", k * r, m, "Radius des Fließkanals", source)
    phi = step("phi_i", silo.solid.phi_im * silo.solid.a_phi, deg, "innere Reibung, oberer Wert")
    eta = step("eta", filled.mu / tan(phi), "", "Verhältnis der Reibungen", source)
    step.pos.refuse_unless(eta < 1, "The wall must be smoother than the solid")
    e_c = step("e_c", r * (eta * (1 - k) + (1 - eta) * sqrt(1 - k)), m, "Ausmitte", source)
    contact = acos((r**2 + e_c**2 - r_c**2) / (2 * r * e_c))
    theta = step("theta_c", contact, deg, "halber Winkel des Kanals", source)
    psi = step("psi", acos((r**2 - e_c**2 - r_c**2) / (2 * e_c * r_c)), deg, "Hilfswinkel", source)
    area = (pi - psi) * r_c**2 + theta * r**2 - r * r_c * sin(psi - theta)
    A_c = step("A_c", area, m**2, "Querschnitt des Kanals", source)
    drag = 2 * theta * r * filled.mu + 2 * r_c * (pi - psi) * tan(phi)
    return theta, step("z_oc", A_c / (filled.K * drag), m, "Bezugstiefe des Kanals", source)


def _thin(pos: Position, silo: Silo, t: Operand) -> bool:
    positive(pos, wall_thickness=t)
    return not pos.decide(silo.d_c / t <= 200, "dickwandig", "dünnwandig", source=EC1_4("1.5"))
