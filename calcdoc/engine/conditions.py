"""Verdicts: whether a comparison holds, and how much of a resistance it uses."""

from calcdoc.engine.expr import Comparison, Expr, Leaf, Value, alike, describe, is_zero
from calcdoc.engine.ledger import Ledger
from calcdoc.errors import CalcError, described
from calcdoc.record.calculator import holds
from calcdoc.record.nodes import Condition, Number
from calcdoc.units.numbers import order


def sides(comparison: Comparison) -> tuple[Expr, Expr]:
    if not isinstance(comparison, Comparison):
        raise CalcError(
            f"Expected a comparison such as M_Ed <= M_Rd, got {described(comparison)}. "
            "At least one side must be an input or a step."
        )
    left, right = comparison.left, comparison.right
    if not (left._kind == "other" == right._kind and left.dimension == right.dimension):
        (left, right), _ = alike((left, right), "compare")
    return left, right


def is_true(comparison: Comparison) -> bool:
    if isinstance(comparison, Comparison) and is_zero(comparison.right):  # fits any unit
        return holds(comparison.left.si, comparison.relation, 0.0)
    left, right = sides(comparison)
    return holds(left.si, comparison.relation, right.si)


def violation(comparison: Comparison) -> str:
    left, right = sides(comparison)
    return f"{describe(left)} {comparison.relation} {describe(right)} does not hold"


def record_condition(comparison: Comparison, ledger: Ledger) -> Condition:
    left, right = sides(comparison)
    # Both sides are printed in one unit: that of a named value, if there is one.
    unit = (right if _rank(right) > _rank(left) else left).unit
    numbers = left.si / unit.si_factor, right.si / unit.si_factor
    if ledger.printed:
        left_node, right_node = ledger.nodes(left, right)
    else:
        left_node, right_node = Number(numbers[0], unit.spelling), Number(numbers[1], unit.spelling)
    return Condition(
        left_node,
        comparison.relation,
        right_node,
        *numbers,
        unit.spelling,
        holds(left.si, comparison.relation, right.si),
    )


def _rank(side: Expr) -> int:
    return isinstance(side, Value) + isinstance(side, Leaf)


def utilisation(comparison: Comparison) -> float | None:
    """Demand over resistance; None where the resistance is not positive."""
    demand, resistance = sides(comparison)
    if comparison.relation in ("==", "!="):
        raise CalcError("A check needs <= or >=, to tell demand from resistance.")
    if comparison.relation in (">", ">="):
        demand, resistance = resistance, demand
    if demand.si < 0 and is_true(comparison):
        raise CalcError(
            f"The demand {describe(demand)} is negative, so the check would pass whatever its "
            "size. Compare abs(...), or maximum(..., 0) if only one sign counts."
        )
    if resistance.si <= 0:
        return None
    return 1.0 if order(demand.si, resistance.si) == 0 else demand.si / resistance.si
