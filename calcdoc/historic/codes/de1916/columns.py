"""Tied and spiral columns, buckling and eccentric load (§ 17.6 to 17.10).

A capacity is refused where its formula does not apply. The `check_..._rules` report the same
conditions as checks, for a column that stands already.
"""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive, titled
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.historic.codes.de1916._rules import RULES, STRESS
from calcdoc.historic.codes.de1916.materials import modular_ratio
from calcdoc.historic.codes.sections1916 import Spiral, SpiralColumn
from calcdoc.historic.codes.sections1916.columns import spiral_areas
from calcdoc.units import cm, m, percent, tf

_Conditions = list[tuple[Comparison, str]]


@dataclass(frozen=True)
class Ties:
    """The spacing of the ties, the column's least side and its thinnest longitudinal bar."""

    spacing: Operand
    least_side: Operand
    bar: Operand


def tied_column_capacity(
    pos: Position, F_b: Operand, F_e: Operand, ties: Ties, sigma_b: Operand
) -> Value:
    """The allowable centric load without buckling, also with rectangular hooping (§ 17.8)."""
    source = RULES("§ 17.6")
    for condition, title in _tie_conditions(pos, F_b, F_e, ties):
        pos.require(condition, title, source=source)
    return _capacity(pos, sigma_b, F_b + modular_ratio(pos) * F_e, "§ 17.6")


def check_tie_rules(
    pos: Position, F_b: Operand, F_e: Operand, ties: Ties, where: TextLike = ""
) -> bool:
    return _check_all(pos, _tie_conditions(pos, F_b, F_e, ties), where, "§ 17.6")


def spiral_column_capacity(
    pos: Position, F_b: Operand, F_e: Operand, spiral: Spiral, sigma_b: Operand
) -> Value:
    """The allowable centric load without buckling. No more than 2 F_b is counted."""
    source, n = RULES("§ 17.7"), modular_ratio(pos)
    F_k, F_s = spiral_areas(pos, spiral)
    pos.refuse_unless(F_k < F_b, "The core must lie inside the column")
    for condition, title in _spiral_conditions(spiral, F_e, F_s):
        pos.require(condition, title, source=source)
    area = minimum(F_k + n * F_e + 3 * n * F_s, 2 * lift(F_b))
    F_i = pos.step("F_i", area, cm**2, "ideeller Querschnitt", source=source)
    return _capacity(pos, sigma_b, F_i, "§ 17.7")


def check_spiral_rules(
    pos: Position, F_b: Operand, F_e: Operand, spiral: Spiral, column: SpiralColumn,
    where: TextLike = "",
) -> bool:  # fmt: skip
    """The conditions for counting a spiral, and the upper bound of the area that was counted."""
    bound = (column.F_i <= 2 * lift(F_b), "Obergrenze des ideellen Querschnitts")
    return _check_all(pos, [*_spiral_conditions(spiral, F_e, column.F_s), bound], where, "§ 17.7")


def check_buckling(
    pos: Position, P: Operand, l: Operand, least_side: Operand, J: Operand, where: TextLike = ""
) -> bool:
    """Euler with a safety of 10 over the storey height l, for reinforced and plain concrete."""
    positive(pos, column_load=P, column_height=l, least_side=least_side, inertia=J)
    l, source = lift(l), RULES("§ 17.9")
    verdicts = "Knicken nachweisen", "keine Knickgefahr"
    if not pos.decide(l / least_side > 15, *verdicts, source=source):
        return True
    needed = 70 * lift(P).as_number(tf) * l.as_number(m) ** 2
    least = pos.empirical("erf J", needed, cm**4, "zehnfache Knicksicherheit", source=source)
    return pos.check(least <= J, titled("Knicken", where), source=source)


def check_eccentric_column(
    pos: Position, P: Operand, M: Operand, where: TextLike = "", *, F: Operand, W: Operand,
    J: Operand, l: Operand, least_side: Operand, centric: Operand, edge: Operand,
) -> bool:  # fmt: skip
    """Buckling and P/F ± M/W of a symmetric section, against the limits `centric` and `edge`.

    J is the least inertia. If the edge tension fails, calculate the section as cracked.
    """
    positive(pos, area=F, section_modulus=W)
    stable = check_buckling(pos, P, l, least_side, J, where)
    P, moment, source = lift(P), abs(lift(M)), RULES("§ 17.10")
    if pos.decide(lift(l) / least_side > 20, "Zusatzmoment", "kein Zusatzmoment", source=source):
        moment = pos.step("M'", moment + P * l / 200, "tf*m", "mit Zusatzmoment", source=source)
    mean = pos.step("sigma_0", P / F, STRESS, "mittlere Druckspannung")
    most = pos.step("sigma_1", mean + moment / W, STRESS, "größte Kantenpressung", source=source)
    pull = pos.step("sigma_bz", maximum(moment / W - mean, 0), STRESS, "Randzug", source=source)
    tension = pos.constant("zul sigma_bz", 5 * STRESS, "Randzug", source=RULES("§ 18.7"))
    conditions = [
        (mean <= centric, "Mittlere Druckspannung"),
        (most <= edge, "Kantenpressung"),
        (pull <= tension, "Randzug"),
    ]
    return _check_all(pos, conditions, where, "§ 18.7") and stable


def _capacity(pos: Position, sigma_b: Operand, area: Expr, clause: str) -> Value:
    positive(pos, allowable_stress=sigma_b)
    return pos.step("zul P", sigma_b * area, tf, "zulässige Last", source=RULES(clause))


def _tie_conditions(pos: Position, F_b: Operand, F_e: Operand, ties: Ties) -> _Conditions:
    positive(pos, concrete_area=F_b, steel_area=F_e, tie_spacing=ties.spacing)
    mu = pos.step("mu", lift(F_e) / F_b, percent, "Bewehrungsgehalt")
    return [
        (mu >= 0.8 * percent, "Mindestbewehrung"),
        (mu <= 3 * percent, "Höchstbewehrung"),
        (lift(ties.spacing) <= minimum(ties.least_side, 12 * lift(ties.bar)), "Bügelabstand"),
    ]


def _spiral_conditions(spiral: Spiral, F_e: Operand, F_s: Value) -> _Conditions:
    s = lift(spiral.pitch)
    return [
        (s < lift(spiral.core) / 5, "Ganghöhe zum Kerndurchmesser"),
        (s <= 8 * cm, "Größte Ganghöhe"),
        (lift(F_e) >= F_s / 3, "Längseisen zur Spirale"),
    ]


def _check_all(pos: Position, conditions: _Conditions, where: TextLike, clause: str) -> bool:
    verdicts = [pos.check(c, titled(title, where), source=RULES(clause)) for c, title in conditions]
    return all(verdicts)
