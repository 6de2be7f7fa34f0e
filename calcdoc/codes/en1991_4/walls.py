"""The symmetrical loads on a vertical wall. Depths count from the levelled surface."""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, positive, within
from calcdoc.codes.en1991_4._rules import (
    C_H_SLENDER,
    C_W_SLENDER,
    CLASS_1,
    COOLING,
    EC1_4,
    PRESSURE,
)
from calcdoc.codes.en1991_4.classes import Silo
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import exp, log, minimum, tan
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.units import MPa, kN, m

Purpose: TypeAlias = Literal["pressure", "friction", "vertical"]

# Whether K and mu take their upper values, by table 3.1.
_UPPER = {"pressure": (True, False), "friction": (True, True), "vertical": (False, False)}
_BOUND = {True: "oberer Wert", False: "unterer Wert"}


@dataclass(frozen=True)
class Filling:
    """The filled cell under one set of properties. Its methods are formulas of the depth.

    `h_0` and `n` exist for a squat or intermediate silo, whose wall is unloaded above `h_0`.
    """

    silo: Silo
    K: Value
    mu: Value
    z_0: Value
    p_ho: Value
    h_0: Value | None = None
    n: Value | None = None

    def p_h(self, z: Operand) -> Expr:
        """The pressure on the wall."""
        z, z_0, h_0 = lift(z), self.z_0, self.h_0
        if h_0 is None or self.n is None:
            return self.p_ho * (1 - exp(-z / z_0))
        if z.si <= h_0.si:
            return lift(0 * PRESSURE)
        return self.p_ho * (1 - ((z - h_0) / (z_0 - h_0) + 1) ** self.n)

    def z_v(self, z: Operand) -> Expr:
        """The height of solid whose weight the vertical stress equals."""
        z, z_0, h_0, n = lift(z), self.z_0, self.h_0, self.n
        if h_0 is None or n is None:
            return z_0 * (1 - exp(-z / z_0))
        if z.si <= h_0.si:
            return z
        base = (z - h_0) / (z_0 - h_0) + 1
        growth = log(base) if abs(n.si + 1) < 1e-9 else (base ** (n + 1) - 1) / (n + 1)
        return h_0 + (z_0 - h_0) * growth

    def n_z(self, z: Operand) -> Expr:
        """All friction down to this depth, per length of the perimeter."""
        return self.mu * self.p_ho * (z - self.z_v(z))


@dataclass(frozen=True)
class WallLoads:
    """Pressure, friction, vertical stress in the solid, and the wall's force from friction."""

    p_hf: Value
    p_wf: Value
    p_vf: Value
    n_zSk: Value


@dataclass(frozen=True)
class Discharge:
    """The factors on the filling pressure and on the filling friction."""

    C_h: Value
    C_w: Value


def bounded(silo: Silo, mean: Value, scatter: Value, *, upper: bool) -> tuple[Expr, str]:
    """A characteristic property and its name. Class 1 works with mean values."""
    if silo.action_class == 1:
        return mean, "Mittelwert"
    return mean * scatter if upper else mean / scatter, _BOUND[upper]


def filling(pos: Position, silo: Silo, purpose: Purpose, *, index: str = "") -> Filling:
    """The properties that give the greatest "pressure", "friction" or "vertical" load."""
    one_of(purpose, _UPPER, "purpose")
    step, solid, source = Steps(pos, index), silo.solid, EC1_4("4.2.3", table="3.1")
    upper_K, upper_mu = _UPPER[purpose]
    ratio, bound = bounded(silo, solid.K_m, solid.a_K, upper=upper_K)
    K = step("K", ratio, "", f"Horizontallastverhältnis, {bound}", source)
    friction, bound = bounded(silo, solid.mu_m, solid.a_mu, upper=upper_mu)
    inner = tan(bounded(silo, solid.phi_im, solid.a_phi, upper=purpose == "vertical")[0])
    if friction.si > inner.si:  # the solid would slide within itself first
        friction, bound = minimum(friction, inner), "durch die innere Reibung begrenzt"
    mu = step("mu", friction, "", f"Wandreibung, {bound}", source)
    depth = silo.area / (K * mu * silo.perimeter)
    z_0 = step("z_0", depth, m, "Bezugstiefe nach Janssen", EC1_4("5.2.1.1", eq="5.5"))
    text = "Wanddruck in großer Tiefe"
    p_ho = step("p_ho", solid.gamma * K * z_0, PRESSURE, text, EC1_4("5.2.1.1", eq="5.4"))
    if silo.slenderness == "slender":
        return Filling(silo, K, mu, z_0, p_ho)
    source, slope = EC1_4("5.3.1.1"), tan(solid.phi_r)
    contact = silo.d_c * slope / (6 if silo.length is None else 4)
    h_0 = step("h_0", contact, m, "Tiefe der höchsten Wandberührung", source)
    pos.refuse_unless(h_0 < z_0, "The pile is too steep for the rules of a squat silo")
    n = step("n", -(1 + slope) * (1 - h_0 / z_0), "", "Exponent des Druckverlaufs", source)
    return Filling(silo, K, mu, z_0, p_ho, h_0, n)


def wall_loads(pos: Position, filled: Filling, z: Operand, *, index: str = "") -> WallLoads:
    """All loads after filling, at the depth `z`."""
    step, silo = Steps(pos, index), filled.silo
    within(pos, "depth", z, 0, silo.h_c)
    source = EC1_4("5.2.1.1" if filled.n is None else "5.3.1.1")
    p_hf = step("p_hf", filled.p_h(z), PRESSURE, "Wanddruck nach dem Füllen", source)
    z_v = step("z_V", filled.z_v(z), m, "wirksame Schütthöhe", source)
    return WallLoads(
        p_hf,
        step("p_wf", filled.mu * p_hf, PRESSURE, "Wandreibung nach dem Füllen", source),
        step("p_vf", silo.solid.gamma * z_v, PRESSURE, "lotrechte Spannung im Schüttgut", source),
        step("n_zSk", filled.mu * filled.p_ho * (z - z_v), kN / m, "Summe der Wandreibung", source),
    )


def discharge_factors(pos: Position, silo: Silo, *, from_top: bool = False) -> Discharge:
    """C_h and C_w. A silo that is emptied `from_top` has no flow inside."""
    C_h: Operand
    C_w: Operand
    source = EC1_4("5.2.2.1" if silo.slenderness == "slender" else "5.3.2.1")
    if from_top or silo.slenderness == "squat":
        C_h = C_w = 1
    elif silo.action_class == 1:
        source, e = CLASS_1, silo.eccentricity / silo.d_c
        uneven = 1.5 * (1 + 0.4 * e) * silo.solid.C_op
        if silo.slenderness == "slender":
            C_h, C_w = 1.15 + uneven, 1.4 * (1 + 0.4 * e)
        else:
            C_h = 1 + (0.15 + uneven) * (silo.ratio - 1)
            C_w = 1 + 0.4 * (1 + 1.4 * e) * (silo.ratio - 1)
    elif silo.slenderness == "slender":
        return Discharge(pos.parameter(C_H_SLENDER), pos.parameter(C_W_SLENDER))
    else:
        full = map(pos.parameter, (C_H_SLENDER, C_W_SLENDER))
        C_h, C_w = (1 + (C - 1) * (silo.ratio - 1) for C in full)
    return Discharge(
        pos.step("C_h", C_h, "", "Entleerungsbeiwert, Wanddruck", source=source),
        pos.step("C_w", C_w, "", "Entleerungsbeiwert, Wandreibung", source=source),
    )


def cooling_pressure(
    pos: Position, silo: Silo, p_vft: Operand, t: Operand, E_w: Operand, strain: Operand
) -> Value:
    """The added pressure on a round wall that would shrink by `strain` against the solid."""
    if silo.length is not None:
        raise CalcError("The pressure from cooling is a rule for round cells.")
    positive(pos, vertical_stress=p_vft, wall_thickness=t, modulus=E_w)
    not_negative(pos, thermal_strain=strain)
    step, weight = Steps(pos, ""), silo.solid.gamma.as_number(kN / m**3)
    chi = step.empirical("chi", 7 * weight**1.5, "", "Steifigkeitsbeiwert", COOLING)
    E_sU = step("E_sU", chi * p_vft, MPa, "Entlastungsmodul des Schüttguts", COOLING)
    C_T = pos.constant("C_T", 3, "Beiwert bei geschätztem Modul", source=COOLING)
    nu = pos.constant("nu_s", 0.3, "Querdehnzahl des Schüttguts", source=COOLING)
    pressure = C_T * strain * E_w / (silo.d_c / (2 * lift(t)) + (1 - nu) * E_w / E_sU)
    return step("p_hT", pressure, PRESSURE, "Wanddruck aus Abkühlung", COOLING)
