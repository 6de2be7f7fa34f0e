"""Bearing resistance of a level base in level ground of one soil (DIN 4017)."""

from collections.abc import Callable
from functools import reduce
from operator import mul
from typing import NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, titled
from calcdoc.codes.en1997._parameters import DIN1054, DIN4017, EC7, GAMMA_BEARING, Situation, factor
from calcdoc.codes.en1997.model import Base, BaseLoad, Soil, eccentricities, horizontal
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import exp, maximum, minimum, pi, sin, sqrt, tan, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.units import deg, kN, m

_LIMITS = unconfirmed(
    "en1997.bearing_limits",
    DIN4017("1, 7.2.4"),
    title="Grenzen des Grundbruchnachweises",
    states="Die Lastneigung bleibt unter tan φ. Die Einbindetiefe zählt bis zur doppelten Breite.",
)
_CAPACITY, _SHAPE, _INCLINED = DIN4017("7.2.2"), DIN4017("7.2.3"), DIN4017("7.2.4")

# Says whether a precondition holds, and records it where it does not.
_Guard: TypeAlias = Callable[[Comparison, str], bool]


class Shares(NamedTuple):
    """Factors for the terms of width, depth and cohesion; None where one does not apply."""

    b: Value | None = None
    d: Value | None = None
    c: Value | None = None


@dataclass(frozen=True)
class Bearing:
    """`a_eff` is the longer effective side, and None for a strip."""

    a_eff: Value | None
    b_eff: Value
    capacity: Shares
    shape: Shares
    inclination: Shares
    exponent: Value | None
    R_n_k: Value

    @property
    def area(self) -> Expr:
        return self.b_eff if self.a_eff is None else self.a_eff * self.b_eff


def bearing_resistance(
    pos: Position, soil: Soil, base: Base, load: BaseLoad, *, index: str = ""
) -> Bearing:
    """R_n,k. A load that the base cannot carry on any such soil is refused."""

    def required(condition: Comparison, title: str) -> bool:
        pos.refuse_unless(condition, f"Outside the range of validity ({title})")
        return True

    found = _resistance(Steps(pos, index), soil, base, load, required)
    assert found is not None
    return found


def check_bearing(
    pos: Position,
    soil: Soil,
    base: Base,
    load: BaseLoad,
    N_d: Operand,
    *,
    situation: Situation = "persistent",
    where: TextLike = "",
    index: str = "",
) -> Bearing | None:
    """`N_d` is the design value of the `load`. Where no resistance exists, a check fails."""
    step = Steps(pos, index)
    found = _resistance(step, soil, base, load, _failing(pos, "Grundbruch", where))
    if found is not None:
        gamma = factor(pos, GAMMA_BEARING, situation)
        R_n_d = step("R_n_d", found.R_n_k / gamma, base.force, "Bemessungswert des Widerstands")
        pos.check(_pressing(N_d) <= R_n_d, titled("Grundbruch", where), source=EC7("6.5.2"))
    return found


def check_base_stress(
    pos: Position,
    soil: Soil,
    base: Base,
    load: BaseLoad,
    N_d: Operand,
    *,
    where: TextLike = "",
    index: str = "",
) -> bool:
    """`N_d` on the effective area of the `load`, against the `sigma_Rd` of the soil report."""
    step = Steps(pos, index)
    if soil.sigma_Rd is None:
        raise CalcError("This check needs the soil's sigma_Rd.")
    soil.verify(pos)
    sides = effective_sides(step, base, load, _failing(pos, "Sohldruck", where))
    if sides is None:
        return False
    stress = step("sigma_Ed", _pressing(N_d) / reduce(mul, sides), kN / m**2, "Sohldruck")
    return pos.check(stress <= soil.sigma_Rd, titled("Sohldruck", where), source=DIN1054("A 6.10"))


def _pressing(N_d: Operand) -> Expr:
    return maximum(N_d, 0) if lift(N_d).si < 0 else lift(N_d)


def _failing(pos: Position, check: str, where: TextLike) -> _Guard:
    def guard(condition: Comparison, title: str) -> bool:
        return is_true(condition) or pos.check(condition, titled(f"{check}: {title}", where))

    return guard


def effective_sides(step: Steps, base: Base, load: BaseLoad, holds: _Guard) -> list[Expr] | None:
    """Along x, and y if there is such a side; None if the resultant misses the base."""
    base.verify(step.pos)
    if not holds(lift(load.N) > 0, "Sohle bleibt gedrückt"):
        return None
    sides = []
    for axis, b, e in zip(
        "xy", (base.b_x, base.b_y), eccentricities(step, base, load), strict=True
    ):
        if b is not None and e is None:
            sides.append(lift(b))
        elif b is not None and e is not None:
            if not holds(e < lift(b) / 2, "Resultierende innerhalb der Sohle"):
                return None
            sides.append(step(f"b'_{axis}", b - 2 * e, m, "rechnerische Seite"))
    return sides


def _resistance(
    step: Steps, soil: Soil, base: Base, load: BaseLoad, holds: _Guard
) -> Bearing | None:
    pos = step.pos
    soil.verify(pos)
    if (sides := effective_sides(step, base, load, holds)) is None:
        return None
    a = step("a'", maximum(sides), m, "längere Seite") if len(sides) == 2 else None
    b = step("b'", minimum(sides), m, "Breite" if a is None else "kürzere Seite")
    area, c = b if a is None else a * b, optional(soil.c)
    T, exponent, inclination = horizontal(load.H, load.H_across), None, Shares()
    if T is not None:
        T = step.named("T_k", T, base.force, "Horizontalkraft")
    if soil.undrained:
        assert c is not None
        capacity = Shares(
            c=step("N_c0", 2 + pi, "", "Tragfähigkeitsbeiwert, undräniert", _CAPACITY)
        )
        shape = Shares(c=None if a is None else step("nu_c", 1 + 0.2 * b / a, "", "Form", _SHAPE))
        if T is not None:
            if not holds(T <= area * c, "Haftung der Sohle"):
                return None
            i_c = 0.5 + 0.5 * sqrt(1 - T / (area * c))
            inclination = Shares(c=step("i_c", i_c, "", "Lastneigung", _INCLINED))
    else:
        phi, cohesive = lift(soil.phi), c is not None and c.si > 0
        capacity = _capacity(step, phi, cohesive)
        shape = Shares() if a is None else _shape(step, phi, b / a, capacity)
        if T is not None:
            slope = step("tan delta", T / load.N, "", "Lastneigung")
            if not holds(slope < tan(phi), "Lastneigung"):
                return None
            pos.require(slope < tan(phi), "Lastneigung", source=_LIMITS)
            exponent = _exponent(step, sides, load, T)
            inclination = _inclination(step, slope, exponent, capacity)
    own = soil.gamma * b, soil.cover_weight * _embedment(step, base), c
    terms = [
        reduce(mul, (share for share in shares if share is not None), term)
        for term, *shares in zip(own, capacity, shape, inclination, strict=True)
        if term is not None and (shares[0] is not None or term is own[1])
    ]
    R_n_k = step("R_n_k", area * total(terms), base.force, "Grundbruchwiderstand", DIN4017("7.2.1"))
    return Bearing(a, b, capacity, shape, inclination, exponent, R_n_k)


def _embedment(step: Steps, base: Base) -> Expr:
    """A deeper base counts as if it lay at twice its width."""
    width = lift(base.b_x) if base.b_y is None else minimum(base.b_x, base.b_y)
    if is_true(lift(base.depth) <= 2 * width):
        return lift(base.depth)
    return step("t'", minimum(base.depth, 2 * width), m, "anrechenbare Einbindetiefe", _LIMITS)


def _capacity(step: Steps, phi: Expr, cohesive: bool) -> Shares:
    depth = exp(pi * tan(phi)) * tan(45 * deg + phi / 2) ** 2
    N_d = step("N_d0", depth, "", "Tragfähigkeit, Tiefe", _CAPACITY)
    N_b = step("N_b0", (N_d - 1) * tan(phi), "", "Tragfähigkeit, Breite")
    N_c = step("N_c0", (N_d - 1) / tan(phi), "", "Tragfähigkeit, Kohäsion") if cohesive else None
    return Shares(N_b, N_d, N_c)


def _for_cohesion(depth: Value, capacity: Shares) -> Expr:
    assert capacity.d is not None
    return (depth * capacity.d - 1) / (capacity.d - 1)


def _shape(step: Steps, phi: Expr, ratio: Expr, capacity: Shares) -> Shares:
    nu_d = step("nu_d", 1 + ratio * sin(phi), "", "Form, Tiefe", _SHAPE)
    nu_b = step("nu_b", 1 - 0.3 * ratio, "", "Form, Breite")
    if capacity.c is None:
        return Shares(nu_b, nu_d)
    return Shares(nu_b, nu_d, step("nu_c", _for_cohesion(nu_d, capacity), "", "Form, Kohäsion"))


def _exponent(step: Steps, sides: list[Expr], load: BaseLoad, T: Expr) -> Value:
    if len(sides) == 1:
        return step("m", 2, "", "Exponent, Streifen", _INCLINED)
    acting = [
        (axis, H, (2 + ratio) / (1 + ratio))
        for axis, H, ratio in (
            ("x", optional(load.H), sides[0] / sides[1]),
            ("y", optional(load.H_across), sides[1] / sides[0]),
        )
        if H is not None and H.si
    ]
    if len(acting) == 1:
        return step("m", acting[0][2], "", "Exponent", _INCLINED)
    parts = [step(f"m_{axis}", own, "", "Exponent") * (H / T) ** 2 for axis, H, own in acting]
    return step("m", total(parts), "", "Exponent in Lastrichtung", _INCLINED)


def _inclination(step: Steps, slope: Value, exponent: Value, capacity: Shares) -> Shares:
    i_d = step("i_d", (1 - slope) ** exponent, "", "Neigung, Tiefe", _INCLINED)
    i_b = step("i_b", (1 - slope) ** (exponent + 1), "", "Neigung, Breite")
    if capacity.c is None:
        return Shares(i_b, i_d)
    return Shares(i_b, i_d, step("i_c", _for_cohesion(i_d, capacity), "", "Neigung, Kohäsion"))
