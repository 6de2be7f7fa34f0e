"""Active pressure on a vertical wall behind which the ground is level (DIN 4085).

Pressures are the horizontal components. `calcdoc.codes.soil` has tilted faces, slopes, the
pressure at rest and the passive pressure.
"""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, within
from calcdoc.codes.en1997._parameters import DIN4085
from calcdoc.codes.soil import Strip, Thrust, active_coefficient
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import atan, cos, maximum, minimum, sin, sqrt, tan, total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.units import deg, kN, m

_PRESSURE, _FORCE = kN / m**2, kN / m


@dataclass(frozen=True)
class Stratum:
    """A layer with its cohesion `c` and wall friction `delta`. Under water `gamma` is buoyant."""

    thickness: Operand
    gamma: Operand
    phi: Operand
    c: Operand | None = None
    delta: Operand | None = None


@dataclass(frozen=True)
class ActivePressure:
    """The `thrust` of the soil's weight, and each stratum's coefficients."""

    strata: tuple[Stratum, ...]
    K_agh: tuple[Value, ...]
    K_ach: tuple[Value | None, ...]
    K_min: tuple[Value | None, ...]
    thrust: Thrust


@dataclass(frozen=True)
class StripLoad:
    """The force `E_ah` of a strip load, which acts between the depths `z_1` and `z_2`."""

    theta_a: Value
    K_avh: Value
    E_ah: Value
    z_1: Value
    z_2: Value


def active_pressure(pos: Position, strata: Sequence[Stratum], *, index: str = "") -> ActivePressure:
    """From the weight of strata, listed from the top. Cohesion never undercuts the minimum."""
    if not strata:
        raise CalcError("Earth pressure needs at least one stratum.")
    rows, groups = [], []
    above: Value | None = None
    for number, stratum in enumerate(strata, 1):
        step = _numbered(pos, index, number, len(strata))
        positive(pos, thickness_of_a_stratum=stratum.thickness, weight_of_the_soil=stratum.gamma)
        K, K_c, K_min = row = _coefficients(step, stratum)
        weight = lift(stratum.gamma) * stratum.thickness
        below = step("sigma_z", weight if above is None else above + weight, _PRESSURE, "Auflast")
        if K_c is None or K_min is None or stratum.c is None:
            top = None if above is None else step("e_ah_o", above * K, _PRESSURE, "oben")
            bottom = step("e_ah_u", below * K, _PRESSURE, "unten")
            groups.append([Strip(lift(stratum.thickness), top, bottom)])
        else:
            groups.append(_cohesive(step, stratum, above, below, K, stratum.c * K_c, K_min))
        rows.append(row)
        above = below
    K_agh, K_ach, least = zip(*rows, strict=True)
    thrust = _summed(Steps(pos, index), "E_a", strata, groups)
    return ActivePressure(tuple(strata), K_agh, K_ach, least, thrust)


def _numbered(pos: Position, index: str, number: int, count: int) -> Steps:
    return Steps(pos, f"{index},{number}".lstrip(",") if count > 1 else index)


def _coefficients(step: Steps, stratum: Stratum) -> tuple[Value, Value | None, Value | None]:
    pos, phi, delta, c = step.pos, lift(stratum.phi), optional(stratum.delta), optional(stratum.c)
    within(pos, "friction angle", phi, 5 * deg, 45 * deg)
    not_negative(pos, cohesion=c, wall_friction=delta)

    def level(symbol: str, text: str, phi: Operand, delta: Expr | None, mark: str) -> Value:
        index = f"{mark},{step.index}".strip(",")
        K = active_coefficient(pos, phi, delta=delta, index=index, source=DIN4085).K
        return K if delta is None else step(symbol, K * cos(delta), "", text)

    K = level("K_agh", "waagerechter Anteil", phi, delta, "")
    if c is None or c.si == 0:
        return K, None, None
    if delta is None:
        relief = 2 * cos(phi) / (1 + sin(phi))
    else:
        relief = 2 * cos(phi) * cos(delta) / (1 + sin(phi + delta))
    K_c = step("K_ach", relief, "", "Beiwert der Kohäsion", DIN4085)
    stand_in = pos.constant("phi_min", 40 * deg, "Ersatzwinkel, Mindesterddruck", source=DIN4085)
    if delta is not None:
        delta = step("delta_min", delta / phi * stand_in, deg, "Wandreibung, Mindesterddruck")
    return K, K_c, level("K_agh_min", "Mindesterddruck", stand_in, delta, "min")


def _cohesive(
    step: Steps,
    stratum: Stratum,
    above: Value | None,
    below: Value,
    K: Value,
    relief: Expr,
    K_min: Value,
) -> list[Strip]:
    def pressure(symbol: str, sigma: Expr, text: str) -> Value:
        return step(symbol, maximum(sigma * K - relief, sigma * K_min), _PRESSURE, text, DIN4085)

    h = lift(stratum.thickness)
    top = None if above is None else pressure("e_ah_o", above, "oben")
    bottom = pressure("e_ah_u", below, "unten")
    starts_at_minimum = above is None or is_true(above * (K - K_min) < relief)
    if not (starts_at_minimum and is_true(below * (K - K_min) > relief)):
        return [Strip(h, top, bottom)]
    sigma = step("sigma_z_m", relief / (K - K_min), _PRESSURE, "bis hier Mindesterddruck")
    upper = step("h_m", (sigma if above is None else sigma - above) / stratum.gamma, m, "Höhe dazu")
    kink = step("e_ah_m", sigma * K_min, _PRESSURE, "am Knick")
    return [Strip(upper, top, kink), Strip(h - upper, kink, bottom)]


def _summed(
    step: Steps, symbol: str, strata: Sequence[Stratum], groups: Sequence[Sequence[Strip]]
) -> Thrust:
    strips, forces = [strip for group in groups for strip in group], []
    for number, group in enumerate(groups, 1):
        own = _numbered(step.pos, step.index, number, len(groups))
        forces.append(own(f"{symbol}h", total(s.force for s in group), _FORCE, "Erddruckkraft"))
    E_h = forces[0]
    if len(forces) > 1:
        E_h = step(f"{symbol}h", total(forces), _FORCE, "Erddruckkraft aller Schichten")
    deltas = [optional(stratum.delta) for stratum in strata]
    rough = [E * tan(delta) for E, delta in zip(forces, deltas, strict=True) if delta is not None]
    if not rough:
        return Thrust(tuple(strips), E_h, E_h)
    E_v = step(f"{symbol}v", total(rough), _FORCE, "lotrechter Anteil")
    E = step(symbol, sqrt(E_h**2 + E_v**2), _FORCE, "Resultierende")
    return Thrust(tuple(strips), E, E_h, E_v)


def surcharge_pressure(
    pos: Position, active: ActivePressure, p: Operand, *, index: str = ""
) -> Thrust:
    """What a load `p` on all the ground adds. It stays apart, as it takes its own factor."""
    not_negative(pos, surcharge=p)
    groups = []
    for number, (stratum, K) in enumerate(zip(active.strata, active.K_agh, strict=True), 1):
        step = _numbered(pos, index, number, len(active.strata))
        e = step("e_aph", p * K, _PRESSURE, "Erddruck aus Auflast", DIN4085)
        groups.append([Strip(lift(stratum.thickness), e, e)])
    return _summed(Steps(pos, index), "E_ap", active.strata, groups)


def strip_load_pressure(
    pos: Position,
    stratum: Stratum,
    q: Operand,
    width: Operand,
    distance: Operand = 0 * m,
    *,
    index: str = "",
) -> StripLoad:
    """A load `distance` behind a wall as tall as the stratum. Only the part on the wedge counts.

    It must be small beside the wedge's weight, since it is taken not to turn the slip plane.
    """
    step, phi, a = Steps(pos, index), lift(stratum.phi), lift(distance)
    delta = lift(0 * deg if stratum.delta is None else stratum.delta)
    within(pos, "friction angle", phi, 5 * deg, 45 * deg)
    within(pos, "wall friction", delta, 0 * deg, phi)
    positive(pos, width_of_the_load=width, height_of_the_wall=stratum.thickness)
    not_negative(pos, strip_load=q, distance_of_the_load=a)
    root = sqrt(sin(phi + delta) / (sin(phi) * cos(delta)))
    slip = phi + atan(cos(phi) / (sin(phi) + root))
    theta = step("theta_a", slip, deg, "Gleitflächenwinkel", DIN4085)
    share = sin(theta - phi) * cos(delta) / cos(theta - phi - delta)
    K = step("K_avh", share, "", "Beiwert der Streifenlast", DIN4085)
    on_wedge = maximum(minimum(width, stratum.thickness / tan(theta) - a), 0)
    b = step("b_q", on_wedge, m, "Lastbreite auf dem Gleitkeil")
    E = step("E_avh", q * b * K, _FORCE, "Erddruckkraft der Streifenlast")
    z_1 = step("z_1", minimum(a * tan(phi), stratum.thickness), m, "Beginn der Wirkung")
    z_2 = step("z_2", minimum((a + b) * tan(theta), stratum.thickness), m, "Ende der Wirkung")
    return StripLoad(theta, K, E, z_1, z_2)
