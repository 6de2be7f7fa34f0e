"""The modular-ratio method, with the transition range of the Swiss code."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, kgf, percent

RYCHNER = Standard(
    "Rychner",
    "Ueber die Bedeutung der Dimensionierungsformeln für einfache Biegung im Eisenbeton, "
    "Schweizerische Bauzeitung 67, Heft 38",
    "1949",
)
STRESS = kgf / cm**2


def unit_moment(mu: Operand, sigma_e: Operand, sigma_b: Operand) -> Expr:
    """Equation (6), which serves the elastic and the ultimate state alike."""
    return lift(sigma_e) * mu * (1 - 2 * lift(mu) * sigma_e / (3 * lift(sigma_b)))


def stress_ratio(mu: Operand, n: Operand) -> Expr:
    """A, the steel stress over the concrete stress."""
    return lift(n) / 2 * (sqrt(1 + 2 / (lift(n) * mu)) - 1)


@dataclass(frozen=True)
class Allowables:
    """The concrete stress may gain `increase` while the steel stress loses `reduction`."""

    n: Value
    steel: Value
    concrete: Value
    reduction: Value
    increase: Value


@dataclass(frozen=True)
class Transition:
    """Up to mu_1 the steel governs; from mu_2 the concrete, at `concrete_limit`."""

    rules: Allowables
    mu_1: Value
    mu_2: Value
    A_1: Value
    A_2: Value
    r: Value
    concrete_limit: Value

    def concrete_stress(self, A: Operand) -> Expr:
        """Equation (7), inside the range."""
        return (self.rules.concrete + self.r * self.rules.steel) / (1 + self.r * A)


@dataclass(frozen=True)
class Elastic:
    """The stresses and the moment M/(b h²) that a steel ratio allows."""

    sigma_e: Value
    sigma_b: Value
    m: Value


def transition(pos: Position, rules: Allowables) -> Transition:
    """The steel ratios between which the allowable stresses change over."""
    n = rules.n
    positive(pos, concrete_stress=rules.concrete, reduction=rules.reduction, modular_ratio=n)
    positive(pos, reduced_steel_stress=rules.steel - rules.reduction)
    A_1 = pos.step("A_1", rules.steel / rules.concrete, "", "Spannungsverhältnis am Beginn")
    mu_1 = pos.step(
        "mu_1", n / (2 * A_1 * (n + A_1)), percent, "Beginn des Übergangs", source=RYCHNER
    )
    limit = pos.step("sigma_b_2", rules.concrete + rules.increase, STRESS, "Beton am Ende")
    A_2 = pos.step(
        "A_2", (rules.steel - rules.reduction) / limit, "", "Spannungsverhältnis am Ende"
    )
    mu_2 = pos.step(
        "mu_2", n / (2 * A_2 * (n + A_2)), percent, "Ende des Übergangs", source=RYCHNER
    )
    r = pos.step("r", rules.increase / rules.reduction, "", "Zuwachs Beton je Abnahme Eisen")
    return Transition(rules, mu_1, mu_2, A_1, A_2, r, limit)


def allowable_state(pos: Position, limits: Transition, mu: Value, index: str = "") -> Elastic:
    """The stresses that the code permits at the ratio mu, and their unit moment."""
    positive(pos, steel_ratio=mu)
    ratio = stress_ratio(mu, limits.rules.n)
    A = pos.step(indexed("A", index), ratio, "", "Spannungsverhältnis", source=RYCHNER(eq="5′"))
    stress: Expr = limits.rules.steel / A
    if not pos.decide(mu <= limits.mu_1, "das Eisen ist maßgebend"):
        in_range = pos.decide(mu < limits.mu_2, "Übergangsbereich", "der Beton ist maßgebend")
        stress = limits.concrete_stress(A) if in_range else limits.concrete_limit
    sigma_b = pos.step(indexed("sigma_b", index), stress, STRESS, "Betonspannung")
    sigma_e = pos.step(indexed("sigma_e", index), A * sigma_b, STRESS, "Eisenspannung")
    moment = unit_moment(mu, sigma_e, sigma_b)
    m = pos.step(
        indexed("m", index),
        moment,
        STRESS,
        Text("zulässiges $M$/($b$·$h$²)"),
        source=RYCHNER(eq="6"),
    )
    return Elastic(sigma_e, sigma_b, m)


def elastic_chart_point(limits: Transition, mu: Operand) -> tuple[Expr, Expr, Expr]:
    """Steel stress, concrete stress and unit moment for a chart. Nothing is recorded."""
    A = stress_ratio(mu, limits.rules.n)
    sigma_b = minimum(limits.rules.steel / A, limits.concrete_stress(A), limits.concrete_limit)
    return A * sigma_b, sigma_b, unit_moment(mu, A * sigma_b, sigma_b)


def design_coefficients(pos: Position, limits: Transition) -> tuple[Value, Value]:
    """k_1 and k_2 at mu_1, for h = k_1 √(M/b) and F_e = k_2 √(M b)."""
    m = unit_moment(limits.mu_1, limits.rules.steel, limits.rules.concrete)
    m_1 = pos.step(
        "m_1", m, STRESS, Text("zulässiges $M$/($b$·$h$²) bei $mu_1$"), source=RYCHNER(eq="6")
    )
    unit = cm / kgf**0.5
    k_1 = pos.step("k_1", 1 / sqrt(m_1), unit, "Beiwert der Nutzhöhe", source=RYCHNER(eq="9"))
    return k_1, pos.step(
        "k_2", limits.mu_1 * k_1, unit, "Beiwert der Eisen", source=RYCHNER(eq="12")
    )


def required_ratio(pos: Position, limits: Transition, m: Value) -> Value:
    """The ratio whose allowable unit moment is m. The unknown is x/h, which keeps it short."""
    rules, n = limits.rules, limits.rules.n
    positive(pos, moment=m)
    m_1 = unit_moment(limits.mu_1, rules.steel, rules.concrete)
    m_2 = unit_moment(limits.mu_2, rules.steel - rules.reduction, limits.concrete_limit)
    xi_1, xi_2 = n / (n + limits.A_1), n / (n + limits.A_2)
    by_steel = pos.decide(m <= m_1, "das Eisen ist maßgebend")
    in_range = not by_steel and pos.decide(m < m_2, "Übergangsbereich", "der Beton ist maßgebend")
    pos.refuse_unless(
        m < limits.concrete_limit / 3, "No amount of steel lets this depth carry the moment"
    )

    def moment(xi: Value) -> Expr:
        A = n * (1 - xi) / xi
        inside = limits.concrete_stress(A) if in_range else limits.concrete_limit
        return (rules.steel / A if by_steel else inside) * (xi * (3 - xi) / 6)

    bounds: tuple[Operand, Operand] = (
        (0, xi_1) if by_steel else (xi_1, xi_2) if in_range else (xi_2, 1)
    )
    xi = pos.solve("xi", lambda xi: moment(xi) == m, "", Text("$x$/$h$"), between=bounds)
    return pos.step("erf mu", xi**2 / (2 * n * (1 - xi)), percent, "erforderlicher Eisengehalt")
