"""The loads on a flat bottom and on a hopper."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, positive, within
from calcdoc.codes.en1991_4._rules import C_B, EC1_4, PRESSURE
from calcdoc.codes.en1991_4.classes import Silo
from calcdoc.codes.en1991_4.patches import STATES, State
from calcdoc.codes.en1991_4.walls import Filling, bounded
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import asin, atan, cos, log, sin, tan
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.units import deg, m


@dataclass(frozen=True)
class Hopper:
    """A hopper in one state. `F` is the ratio of the wall's pressure to the vertical stress."""

    gamma: Value
    h_h: Value
    p_vft: Expr
    mu: Value
    F: Value
    n: Value
    steep: bool

    def p_v(self, x: Operand) -> Expr:
        """The mean vertical stress at the height `x` above the apex."""
        xi, n = lift(x) / self.h_h, self.n
        own = -xi * log(xi) if abs(n.si - 1) < 1e-9 else (xi - xi**n) / (n - 1)
        return self.gamma * self.h_h * own + self.p_vft * xi**n


@dataclass(frozen=True)
class HopperLoads:
    """The vertical stress, and the pressure and friction on the wall."""

    p_v: Value
    p_n: Value
    p_t: Value


def bottom_stress(
    pos: Position, filled: Filling, *, dynamic: bool | None = None, index: str = ""
) -> Value:
    """p_vft at the foot of the wall, from the filling for "vertical".

    `dynamic` is for a solid that can arch or interlock; without it, the kind of solid decides.
    """
    silo = filled.silo
    dynamic = silo.solid.interlocks if dynamic is None else dynamic
    C_b = pos.parameter(C_B[silo.action_class == 1, dynamic])
    stress = C_b * silo.solid.gamma * filled.z_v(silo.h_c)
    text = "lotrechte Spannung am Fuß der Wand"
    return Steps(pos, index)("p_vft", stress, PRESSURE, text, EC1_4("6.1.2", eq="6.2"))


def flat_bottom(pos: Position, filled: Filling, p_vft: Operand, *, index: str = "") -> Value:
    """The pressure on a flat bottom; under a squat or intermediate silo, that at its centre."""
    step, silo, text = Steps(pos, index), filled.silo, "Bodendruck"
    if filled.h_0 is None:
        return step("p_v", p_vft, PRESSURE, text, EC1_4("6.2.1"))
    source = EC1_4("6.2.2", eq="6.13")
    h_tp = step("h_tp", silo.d_c * tan(silo.solid.phi_r) / 2, m, "Höhe des Schüttkegels")
    pile = silo.solid.gamma * (h_tp - filled.h_0) * (2 - silo.ratio) / (2 - h_tp / silo.d_c)
    return step("p_vsq", p_vft + pile, PRESSURE, f"{text} in der Mitte", source)


def hopper(
    pos: Position,
    silo: Silo,
    p_vft: Operand,
    state: State,
    *,
    wedge: bool = False,
    mu_m: Operand | None = None,
    index: str = "",
) -> Hopper:
    """A cone, a pyramid or a `wedge`. `mu_m` is the mean friction of a lining."""
    one_of(state, STATES, "state")
    step, solid, beta = Steps(pos, index), silo.solid, silo.beta
    if beta is None or silo.h_h is None:
        raise CalcError("This cell has a flat bottom. Give it a beta.")
    if wedge and silo.length is None:
        raise CalcError("A wedge belongs under a rectangular cell.")
    positive(pos, vertical_stress=p_vft)
    if mu_m is not None:
        within(pos, "friction of the hopper", mu_m, 0.05, 1.2)
    mean = solid.mu_m if mu_m is None else step.named("mu_m_h", mu_m, "", "Reibung im Trichter")
    friction, bound = bounded(silo, mean, solid.a_mu, upper=False)
    mu = step("mu_h", friction, "", f"Reibung im Trichter, {bound}", EC1_4(table="3.1"))
    K = bounded(silo, solid.K_m, solid.a_K, upper=False)[0]
    verdicts = "steiler Trichter", "flacher Trichter"
    steep = pos.decide(tan(beta) < (1 - K) / (2 * mu), *verdicts, source=EC1_4("6.1.1", eq="6.1"))
    if not steep:
        text, source = "geweckte Reibung", EC1_4("6.4.2", eq="6.26")
        mu = step("mu_heff", (1 - K) / (2 * tan(beta)), "", text, source)
    letter, word = STATES[state]
    S = 1 if wedge else 2 if silo.length is None else 1 + silo.d_c / silo.length
    symbol, text = f"F_{letter}", f"Druckverhältnis, {word}"
    if state == "discharge" and steep:
        source = EC1_4("6.3.3")
        F = step(symbol, _flowing(step, silo, beta, mu), "", text, source)
        exponent = S * (F * mu / tan(beta) + F) - 2
    else:
        source = EC1_4("6.3.2" if steep else "6.4")
        F = step(symbol, 1 - 0.2 / (1 + tan(beta) / mu), "", text, source)
        exponent = S * (1 - lift(0.2)) * mu / tan(beta)
    n = step(f"n_{letter}", exponent, "", "Exponent des Druckverlaufs", source)
    return Hopper(solid.gamma, silo.h_h, lift(p_vft), mu, F, n, steep)


def hopper_loads(pos: Position, cone: Hopper, x: Operand, *, index: str = "") -> HopperLoads:
    """The loads at the height `x` above the apex."""
    step = Steps(pos, index)
    positive(pos, height_above_the_apex=x)
    pos.refuse_unless(lift(x) <= cone.h_h, "The place must lie in the hopper")
    p_v = step("p_v", cone.p_v(x), PRESSURE, "lotrechte Spannung", EC1_4("6.1.2", eq="6.7"))
    p_n = step("p_n", cone.F * p_v, PRESSURE, "Druck auf die Trichterwand")
    return HopperLoads(p_v, p_n, step("p_t", cone.mu * p_n, PRESSURE, "Reibung an der Wand"))


def _flowing(step: Steps, silo: Silo, beta: Value, mu: Value) -> Expr:
    inner, bound = bounded(silo, silo.solid.phi_im, silo.solid.a_phi, upper=True)
    phi = step("phi_i", inner, deg, f"innere Reibung, {bound}", EC1_4(table="3.1"))
    wall = step("phi_wh", atan(mu), deg, "Wandreibungswinkel")
    step.pos.refuse_unless(wall <= phi, "The hopper's wall must be smoother than the solid")
    eps = step("epsilon", wall + asin(sin(wall) / sin(phi)), deg, "Hilfswinkel", EC1_4("6.3.3"))
    return (1 + sin(phi) * cos(eps)) / (1 - sin(phi) * cos(2 * beta + eps))
