"""Earth pressure coefficients from Coulomb's plane wedge.

`delta` is the wall friction. `alpha` tilts the face from the vertical, and is positive where the
soil rests on it. `beta` is the slope of the ground, positive where it rises from the wall.
"""

from functools import reduce
from operator import mul
from typing import overload

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, within
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, sin, sqrt, tan
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.units import deg


@dataclass(frozen=True)
class Coefficient:
    """`K` gives the whole force, which points `inclination` below the horizontal.

    `surcharge` is the share of `K` that holds for a load on the ground, where that is not 1.
    """

    K: Value
    inclination: Expr | None = None
    surcharge: Expr | None = None


def active_coefficient(
    pos: Position, phi: Operand, *, delta: Operand | None = None, alpha: Operand | None = None,
    beta: Operand | None = None, index: str = "", source: SourceLike = None,
) -> Coefficient:  # fmt: skip
    """For a wall that gives way. Without the three angles it is tan²(45° − φ/2)."""
    phi, d, a, b = _angles(pos, phi, delta, alpha, beta)
    if d is None and a is None and b is None:
        K = tan(45 * deg - phi / 2) ** 2
    else:
        if a is not None:
            pos.refuse_unless(phi - a < 90 * deg, "The face overhangs so far that nothing presses")
        lean = _sum(a, d)
        if lean is not None:
            pos.refuse_unless(abs(lean) < 90 * deg, "The earth force must press on the face")
        root = sqrt(_over(sin(_sum(phi, d)) * sin(_less(phi, b)), _cos(lean), _cos(_less(a, b))))
        K = _over(cos(_less(phi, a)) ** 2, _cos_squared(a), _cos(lean), (1 + root) ** 2)
    value = Steps(pos, index)("K_a", K, "", "Beiwert des aktiven Erddrucks", source)
    return Coefficient(value, _sum(a, d), _surcharge_share(a, b))


def passive_coefficient(
    pos: Position, phi: Operand, *, delta: Operand | None = None, alpha: Operand | None = None,
    beta: Operand | None = None, index: str = "", source: SourceLike = None,
) -> Coefficient:  # fmt: skip
    """For a wall that is pushed into the soil, which rises along it. δ is at most φ/3."""
    phi, d, a, b = _angles(pos, phi, delta, alpha, beta)
    if d is None and a is None and b is None:
        K = tan(45 * deg + phi / 2) ** 2
    else:
        if d is not None:  # beyond it, a curved surface resists far less than the plane
            pos.require(d <= phi / 3, "ebene Gleitfläche beim Erdwiderstand")
        lean = _less(a, d)
        if lean is not None:
            pos.refuse_unless(abs(lean) < 90 * deg, "The earth force must press on the face")
        root = sqrt(_over(sin(_sum(phi, d)) * sin(_sum(phi, b)), _cos(lean), _cos(_less(a, b))))
        pos.refuse_unless(root < 1, "With these angles no plane wedge can slide")
        pos.refuse_unless(_sum(phi, a) < 90 * deg, "With these angles no plane wedge can slide")
        K = _over(cos(_sum(phi, a)) ** 2, _cos_squared(a), _cos(lean), (1 - root) ** 2)
    value = Steps(pos, index)("K_p", K, "", "Beiwert des Erdwiderstands", source)
    return Coefficient(value, _less(a, d), _surcharge_share(a, b))


def at_rest_coefficient(
    pos: Position, phi: Operand, *, index: str = "", source: SourceLike = None
) -> Coefficient:
    """1 − sin φ, for a rigid vertical wall and level ground that was never preloaded."""
    phi, *_ = _angles(pos, phi, None, None, None)
    return Coefficient(Steps(pos, index)("K_0", 1 - sin(phi), "", "Ruhedruckbeiwert", source))


def _angles(
    pos: Position, phi: Operand, delta: Operand | None, alpha: Operand | None, beta: Operand | None
) -> tuple[Expr, Expr | None, Expr | None, Expr | None]:
    phi, d, a, b = lift(phi), optional(delta), optional(alpha), optional(beta)
    within(pos, "friction angle", phi, 0 * deg, 60 * deg)
    if d is not None:
        pos.refuse_unless(abs(d) <= phi, "The wall friction cannot exceed the soil's own")
    if b is not None:
        pos.refuse_unless(abs(b) <= phi, "The ground cannot be steeper than its friction angle")
    if a is not None:
        within(pos, "tilt of the face", a, -45 * deg, 45 * deg)
    if a is not None and b is not None:
        pos.refuse_unless(abs(a - b) < 90 * deg, "The ground and the face enclose no wedge")
    return phi, d, a, b


def _surcharge_share(alpha: Expr | None, beta: Expr | None) -> Expr | None:
    if alpha is None or beta is None:
        return None
    return cos(alpha) * cos(beta) / cos(alpha - beta)


# An absent angle leaves no trace in the printed formula.


@overload
def _sum(a: Expr, b: Expr | None) -> Expr: ...
@overload
def _sum(a: Expr | None, b: Expr | None) -> Expr | None: ...
def _sum(a: Expr | None, b: Expr | None) -> Expr | None:
    return b if a is None else a if b is None else a + b


@overload
def _less(a: Expr, b: Expr | None) -> Expr: ...
@overload
def _less(a: Expr | None, b: Expr | None) -> Expr | None: ...
def _less(a: Expr | None, b: Expr | None) -> Expr | None:
    return a if b is None else -b if a is None else a - b


def _cos(angle: Expr | None) -> Expr | None:
    return None if angle is None else cos(angle)


def _cos_squared(angle: Expr | None) -> Expr | None:
    return None if angle is None else cos(angle) ** 2


def _over(numerator: Expr, *divisors: Expr | None) -> Expr:
    present = [divisor for divisor in divisors if divisor is not None]
    return numerator / reduce(mul, present) if present else numerator
