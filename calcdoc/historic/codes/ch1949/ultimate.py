"""Ultimate moments, and allowable moments derived from them with one or two safety factors."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.historic.codes.ch1949.elastic import (
    RYCHNER,
    STRESS,
    Elastic,
    stress_ratio,
    unit_moment,
)
from calcdoc.record.symbols import indexed
from calcdoc.units import percent


@dataclass(frozen=True)
class Strengths:
    """The steel's yield stress and the concrete's cube strength, or both after division."""

    steel: Value
    concrete: Value


def _within_range(pos: Position, mu: Operand, steel: Operand, concrete: Operand) -> None:
    """Past the parabola's vertex, more steel would lower the moment."""
    positive(pos, steel_ratio=mu, steel_strength=steel, concrete_strength=concrete)
    pos.refuse_unless(
        lift(mu) * steel / concrete <= 0.75, "The section is over-reinforced for this formula"
    )


def empa_moment(pos: Position, strengths: Strengths, mu: Operand, symbol: str = "m_Br") -> Value:
    """The ultimate unit moment; with reduced strengths, the allowable one."""
    _within_range(pos, mu, strengths.steel, strengths.concrete)
    m = unit_moment(mu, strengths.steel, strengths.concrete)
    return pos.step(
        symbol, m, STRESS, Text("$M$/($b$·$h$²) nach der EMPA"), source=RYCHNER(eq="14")
    )


def _maillart(pos: Position, strengths: Strengths, mu: Operand, top: float, symbol: str) -> Value:
    positive(pos, steel_ratio=mu)
    C = pos.step("C", mu * strengths.steel / strengths.concrete, "", "mechanischer Eisengehalt")
    pos.refuse_unless(C <= top / 2, "The section is over-reinforced for Maillart's formula")
    title = Text("$M$/($b$·$h$²) nach Maillart")
    return pos.step(symbol, strengths.concrete * C * (top - C), STRESS, title, source=RYCHNER)


def maillart_moment(pos: Position, strengths: Strengths, mu: Operand) -> Value:
    """The ultimate M/(b h²) after Maillart."""
    return _maillart(pos, strengths, mu, 7 / 6, "m_Br_M")


def maillart_allowable(pos: Position, strengths: Strengths, mu: Operand) -> Value:
    """The allowable M/(b h²) by Maillart's design rule."""
    return _maillart(pos, strengths, mu, 2 / 3, "zul m_M")


def cold_worked_moment(pos: Position, proof_stress: Operand, cube: Operand, mu: Operand) -> Value:
    """The ultimate unit moment with cold-worked bars, which harden more the fewer they are."""
    stress = 7 / 6 * lift(proof_stress) * (1.22 - 9.3 * lift(mu))
    sigma_e = pos.step("sigma_e_Br", stress, STRESS, "Eisenspannung beim Bruch", source=RYCHNER)
    _within_range(pos, mu, sigma_e, cube)
    title = Text("$M$/($b$·$h$²), kaltgereckt")
    return pos.step("m_Br_k", unit_moment(mu, sigma_e, cube), STRESS, title, source=RYCHNER(eq="6"))


def _steel_stress(m: Expr, mu: Operand, A: Operand) -> Expr:
    return m / (mu * (1 - 2 * lift(A) * mu / 3))


def single_factor_state(
    pos: Position, ultimate: Value, nu: Operand, mu: Operand, A: Operand, index: str = ""
) -> Elastic:
    """The stresses that the modular-ratio method finds under the ultimate moment over nu."""
    positive(pos, safety_factor=nu)
    m = pos.step(indexed("m", index), ultimate / nu, STRESS, Text("zulässiges $M$/($b$·$h$²)"))
    sigma_e = pos.step(indexed("sigma_e", index), _steel_stress(m, mu, A), STRESS, "Eisenspannung")
    return Elastic(
        sigma_e, pos.step(indexed("sigma_b", index), sigma_e / A, STRESS, "Betonspannung"), m
    )


def single_factor_chart_point(
    strengths: Strengths, n: Operand, nu: Operand, mu: Operand
) -> tuple[Expr, Expr]:
    """Those steel and concrete stresses for a chart. Nothing is recorded."""
    A = stress_ratio(mu, n)
    sigma_e = _steel_stress(unit_moment(mu, strengths.steel, strengths.concrete) / nu, mu, A)
    return sigma_e, sigma_e / A


def peak_steel_stress(
    pos: Position, strengths: Strengths, n: Value, nu: Operand, up_to: Value
) -> Value:
    """The greatest of those steel stresses over all ratios up to `up_to`."""
    c = pos.step("c", strengths.steel / (3 * n * strengths.concrete), "", "Hilfswert")
    xi = pos.solve(
        "xi",
        lambda xi: c * xi * (2 - xi) * (3 - xi) == (1 - xi) * (1 - xi - c * xi**2),
        "",
        Text("$x$/$h$ beim Höchstwert von $sigma_e$"),
        between=(0, 1),
    )
    mu = pos.step("mu_max", minimum(xi**2 / (2 * n * (1 - xi)), up_to), percent, "Eisengehalt dort")
    A = pos.step("A_max", stress_ratio(mu, n), "", "Spannungsverhältnis")
    return single_factor_state(
        pos, empa_moment(pos, strengths, mu, "m_Br_max"), nu, mu, A, "max"
    ).sigma_e


def reduced_strengths(
    pos: Position, strengths: Strengths, nu_e: Operand, nu_b: Operand
) -> Strengths:
    """The strengths of steel and concrete, each over its own safety factor."""
    positive(pos, steel_safety=nu_e, concrete_safety=nu_b)
    steel = pos.step("sigma*_e", strengths.steel / nu_e, STRESS, "Rechenwert des Eisens")
    return Strengths(
        steel, pos.step("sigma*_b", strengths.concrete / nu_b, STRESS, "Rechenwert des Betons")
    )


def required_ratio_two_factors(pos: Position, reduced: Strengths, m: Value) -> Value:
    """The steel ratio that carries m = M/(b h²) at the reduced strengths."""
    load = 8 * m / (3 * reduced.concrete)
    pos.refuse_unless(load <= 1, "No amount of steel lets this depth carry the moment")
    mu = 3 * reduced.concrete / (4 * reduced.steel) * (1 - sqrt(1 - load))
    return pos.step("erf mu", mu, percent, "erforderlicher Eisengehalt", source=RYCHNER(eq="13"))
