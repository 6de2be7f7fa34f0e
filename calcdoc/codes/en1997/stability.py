"""Sliding, overturning, uplift and the gaping joint."""

from functools import reduce
from operator import mul
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, titled, within
from calcdoc.codes.en1997 import _parameters as national
from calcdoc.codes.en1997._parameters import DIN1054, EC7, Factors, Situation, factor
from calcdoc.codes.en1997.bearing import effective_sides
from calcdoc.codes.en1997.model import Base, BaseLoad, Soil, eccentricities
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, tan, total
from calcdoc.engine.parameters import sourced, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike
from calcdoc.units import Unit, deg

_FRICTION = unconfirmed(
    "en1997.base_friction",
    DIN1054("6.5.3"),
    title="Sohlreibung",
    states="δ_s ist φ und höchstens 35° bei Ortbeton, 2/3 φ bei Fertigteilen. Undräniert trägt die "
    "Haftung der Sohle, im Bemessungswert höchstens 0,4 N.",
)
_TWO_AXES = sourced(
    "en1997.kern_about_two_axes",
    DIN1054("A 6.6.5"),
    "Dlubal, Handbuch Betonfundamente, 005740 und 005741",
    title="Kernweiten bei zwei Ausmitten",
    states="Unter ständigen Lasten gilt e_x/b_x + e_y/b_y ≤ 1/6, unter allen (e_x/b_x)² + "
    "(e_y/b_y)² ≤ 1/9.",
)


class _LimitState(NamedTuple):
    title: str
    symbol: str
    source: SourceLike
    gammas: tuple[Factors, ...]


_EQU = _LimitState("Kippen", "M", DIN1054("6.5.4"), national.EQU)
_UPL = _LimitState("Abheben", "V", EC7("2.4.7.4"), national.UPL)


@dataclass(frozen=True)
class Sliding:
    """The resistance of the base alone, and the verdict."""

    R_h_k: Value
    R_h_d: Value
    ok: bool


@dataclass(frozen=True)
class Balance:
    """The design values that upset and that hold a body, and the verdict."""

    destabilising: Value
    stabilising: Value
    ok: bool


def check_sliding(
    pos: Position,
    soil: Soil,
    base: Base,
    load: BaseLoad,
    T_d: Operand,
    *,
    delta_s: Operand | None = None,
    precast: bool = False,
    passive: Operand | None = None,
    situation: Situation = "persistent",
    where: TextLike = "",
    index: str = "",
) -> Sliding:
    """`T_d` is the design force that comes with `load`; `passive` a characteristic resistance."""
    step, unit, text = Steps(pos, index), base.force, "Gleitwiderstand"
    soil.verify(pos)
    not_negative(pos, horizontal_force=T_d, passive_resistance=passive)
    N = maximum(load.N, 0) if lift(load.N).si < 0 else lift(load.N)
    if soil.undrained:
        R_h_k = step("R_h_k", _adhesion(step, soil, base, load), unit, text, _FRICTION)
    else:
        friction = _base_friction(step, lift(soil.phi), delta_s, precast)
        R_h_k = step("R_h_k", N * tan(friction), unit, text, DIN1054("6.5.3"))
    design = R_h_k / factor(pos, national.GAMMA_SLIDING, situation)
    if soil.undrained:  # water or air may get under the base
        design = minimum(design, 0.4 * N)
    R_h_d = step("R_h_d", design, unit, "Bemessungswert des Widerstands")
    resistance: Expr = R_h_d
    if (front := optional(passive)) is not None:
        gamma = factor(pos, national.GAMMA_PASSIVE, situation)
        resistance += step("R_p_d", front / gamma, unit, "Erdwiderstand")
    ok = pos.check(lift(T_d) <= resistance, titled("Gleiten", where), source=EC7("6.5.3"))
    return Sliding(R_h_k, R_h_d, ok)


def _adhesion(step: Steps, soil: Soil, base: Base, load: BaseLoad) -> Operand:
    def touches(condition: Comparison, title: str) -> bool:
        return is_true(condition) or step.pos.decide(condition, title, "keine Haftung")

    sides = effective_sides(step, base, load, touches)
    return 0 if sides is None or soil.c is None else reduce(mul, sides) * soil.c


def _base_friction(step: Steps, phi: Expr, given: Operand | None, precast: bool) -> Expr:
    if given is not None:
        within(step.pos, "friction angle of the base", given, 0 * deg, phi)
        return lift(given)
    if precast:
        return step("delta_s", 2 * phi / 3, deg, "Sohlreibung, Fertigteil", _FRICTION)
    return step("delta_s", minimum(phi, 35 * deg), deg, "Sohlreibung, Ortbeton", _FRICTION)


def check_overturning(
    pos: Position,
    stabilising: Operand,
    unit: Unit,
    *,
    permanent: Operand | None = None,
    variable: Operand | None = None,
    situation: Situation = "persistent",
    where: TextLike = "",
    index: str = "",
) -> Balance:
    """Characteristic moments about an edge: that of the permanent weights against the others."""
    return _balance(
        Steps(pos, index), _EQU, unit, (stabilising, permanent, variable), situation, where
    )


def check_uplift(
    pos: Position,
    stabilising: Operand,
    unit: Unit,
    *,
    permanent: Operand | None = None,
    variable: Operand | None = None,
    situation: Situation = "persistent",
    where: TextLike = "",
    index: str = "",
) -> Balance:
    """Characteristic forces: the permanent weights against water or suction. No side friction."""
    return _balance(
        Steps(pos, index), _UPL, unit, (stabilising, permanent, variable), situation, where
    )


def _balance(
    step: Steps,
    state: _LimitState,
    unit: Unit,
    effects: tuple[Operand, Operand | None, Operand | None],
    situation: Situation,
    where: TextLike,
) -> Balance:
    pos, (held, permanent, variable), (title, symbol, source, gammas) = step.pos, effects, state
    not_negative(pos, stabilising_effect=held, permanent_effect=permanent, variable_effect=variable)
    adverse = zip(gammas[1:], (permanent, variable), strict=True)
    terms = [factor(pos, gamma, situation) * part for gamma, part in adverse if part is not None]
    holding = factor(pos, gammas[0], situation) * held
    upsets = step(f"{symbol}_dst_d", total(terms), unit, "destabilisierend")
    holds = step(f"{symbol}_stb_d", holding, unit, "stabilisierend")
    return Balance(upsets, holds, pos.check(upsets <= holds, titled(title, where), source=source))


def check_gaping_joint(
    pos: Position,
    base: Base,
    load: BaseLoad,
    *,
    permanent: bool,
    where: TextLike = "",
    index: str = "",
) -> bool:
    """`permanent` loads keep the joint closed; all loads open it no further than its middle."""
    step, parts = Steps(pos, index), 6 if permanent else 3
    title = titled(f"Klaffende Fuge, {1 if permanent else 2}. Kernweite", where)
    base.verify(pos)
    if not is_true(lift(load.N) > 0):
        return pos.check(lift(load.N) > 0, title, source=DIN1054("A 6.6.5"))
    pairs = zip(eccentricities(step, base, load), (base.b_x, base.b_y), strict=True)
    shifted = [(e, lift(b)) for e, b in pairs if e is not None and b is not None]
    if not shifted:
        pos.text("Die Resultierende steht mittig; die Fuge klafft nicht.")
        return True
    if len(shifted) == 1:
        ((e, b),) = shifted
        return pos.check(e <= b / parts, title, source=DIN1054("A 6.6.5"))
    if permanent:
        reach = total(e / b for e, b in shifted)
    else:
        reach = sqrt(total((e / b) ** 2 for e, b in shifted))
    ratio = step("epsilon", reach, "", "bezogene Ausmitte", _TWO_AXES)
    return pos.check(ratio <= lift(1) / parts, title, source=_TWO_AXES)
