"""What soil and water press on one metre of a wall."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive
from calcdoc.codes.soil.coefficients import Coefficient
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, sin, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.errors import CalcError
from calcdoc.units import Unit, kN, m


@dataclass(frozen=True)
class Layer:
    """Soil without cohesion. Below the water table, `gamma` is its buoyant weight."""

    thickness: Operand
    gamma: Operand
    coefficient: Coefficient


@dataclass(frozen=True)
class Strip:
    """A pressure per vertical metre that runs linearly from `top` (None: zero) to `bottom`."""

    height: Expr
    top: Expr | None
    bottom: Expr
    inclination: Expr | None = None

    @property
    def force(self) -> Expr:
        return (self.bottom if self.top is None else self.top + self.bottom) * self.height / 2


@dataclass(frozen=True)
class Thrust:
    """The force `E` of `strips`, from the top. `E_v` points down, and is None if `E` is level."""

    strips: tuple[Strip, ...]
    E: Value
    E_h: Value
    E_v: Value | None = None


def earth_pressure(
    pos: Position, layers: Sequence[Layer], *, surcharge: Operand | None = None, force: Unit = kN,
    index: str = "", source: SourceLike = None,
) -> Thrust:  # fmt: skip
    """Of layers, listed from the top, under a uniform `surcharge` per area in plan."""
    if not layers:
        raise CalcError("Earth pressure needs at least one layer.")
    not_negative(pos, surcharge=surcharge)
    load, strips, weights = optional(surcharge), [], list[Expr]()
    for number, layer in enumerate(layers, 1):
        many = len(layers) > 1
        step = Steps(pos, f"{index},{number}".lstrip(",") if many else index)
        name = f"Schicht {number}" if many else "Erddruck"
        positive(pos, thickness_of_a_layer=layer.thickness, weight_of_the_soil=layer.gamma)
        h, K, share = lift(layer.thickness), layer.coefficient.K, layer.coefficient.surcharge
        above = weights if load is None else [load if share is None else share * load, *weights]
        top = step("e_o", K * total(above), force / m**2, f"{name}, oben") if above else None
        own = layer.gamma * h
        bottom = step("e_u", K * total([*above, own]), force / m**2, f"{name}, unten", source)
        weights = [*weights, own]
        strips.append(Strip(h, top, bottom, layer.coefficient.inclination))
    return _summed(Steps(pos, index), strips, force / m)


def _summed(step: Steps, strips: Sequence[Strip], unit: Unit) -> Thrust:
    angles = [0.0 if strip.inclination is None else strip.inclination.si for strip in strips]
    if len(set(angles)) == 1:
        E = step("E", total(strip.force for strip in strips), unit, "Erddruckkraft")
        if (angle := strips[0].inclination) is None:
            return Thrust(tuple(strips), E, E)
        level, upright = E * cos(angle), E * sin(angle)
        E_h = step("E_h", level, unit, "waagerechter Anteil")
        return Thrust(tuple(strips), E, E_h, step("E_v", upright, unit, "lotrechter Anteil"))
    E_h = step("E_h", total(_level(s.force, s) for s in strips), unit, "waagerechter Anteil")
    upright = total(s.force * sin(s.inclination) for s in strips if s.inclination is not None)
    E_v = step("E_v", upright, unit, "lotrechter Anteil")
    E = step("E", sqrt(E_h**2 + E_v**2), unit, "Erddruckkraft")
    return Thrust(tuple(strips), E, E_h, E_v)


def _level(inclined: Expr, strip: Strip) -> Expr:
    return inclined if strip.inclination is None else inclined * cos(strip.inclination)


def water_pressure(
    pos: Position, gamma_w: Operand, height: Operand, *, head: Operand | None = None,
    force: Unit = kN, index: str = "",
) -> Thrust:  # fmt: skip
    """The horizontal force on a face `height` tall, whose top lies `head` under water."""
    positive(pos, weight_of_water=gamma_w)
    not_negative(pos, height_under_water=height, head_of_water=head)
    step, h, cover, top = Steps(pos, index), lift(height), optional(head), None
    if cover is not None:
        top = step("w_o", gamma_w * cover, force / m**2, "Wasserdruck, oben")
    depth = h if cover is None else cover + h
    strip = Strip(h, top, step("w_u", gamma_w * depth, force / m**2, "Wasserdruck, unten"))
    W = step("W", strip.force, force / m, "Wasserdruckkraft")
    return Thrust((strip,), W, W)


def thrust_moment(
    pos: Position, thrust: Thrust, *, symbol: str = "M", description: str = "Moment am Fuß"
) -> Value:
    """The moment of the horizontal pressure about the foot of the lowest strip."""
    terms = []
    for number, strip in enumerate(thrust.strips, 1):
        weighted = strip.bottom if strip.top is None else 2 * strip.top + strip.bottom
        moment = weighted * strip.height**2 / 6
        if lower := thrust.strips[number:]:
            moment += strip.force * total(other.height for other in lower)
        terms.append(_level(moment, strip))
    force = thrust.E_h.unit * m
    return pos.step(symbol, total(terms), force * m / m, description)
