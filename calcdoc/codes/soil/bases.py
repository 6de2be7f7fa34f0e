"""What a rigid base carries: the resultant of its weights, uplift, and the pressure under it."""

from collections.abc import Iterable
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, unsigned
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import Unit, kN, m


@dataclass(frozen=True)
class Weight:
    """A force that points down, `lever` from a point of your choice."""

    description: TextLike
    force: Operand
    lever: Operand


@dataclass(frozen=True)
class Resultant:
    """The sum `V`, its moment `M` about the weights' point, and its distance `x` from there."""

    V: Value
    M: Value
    x: Value


@dataclass(frozen=True)
class BasePressure:
    """Linear from `sigma_max` at one edge to `sigma_min` (None: zero) over the length `contact`.

    An even pressure has the same value for both.
    """

    length: Expr
    width: Expr | None
    contact: Expr
    sigma_max: Value
    sigma_min: Value | None

    @property
    def gapes(self) -> bool:
        return self.sigma_min is None


def resultant(
    pos: Position, weights: Iterable[Weight], unit: Unit, *,
    moments: Iterable[tuple[TextLike, Operand]] = (), index: str = "",
) -> Resultant:  # fmt: skip
    """Two tables, of forces in `unit` and of moments. Positive `moments` shift it to larger x."""
    listed = list(weights)
    if not listed:
        raise CalcError("A resultant needs at least one weight.")
    forces = [(weight.description, weight.force) for weight in listed]
    V = pos.load_table(indexed("V", index), forces, unit, "Summe der lotrechten Kräfte")
    positive(pos, sum_of_the_weights=V)
    rows = [(weight.description, lift(weight.force) * weight.lever) for weight in listed]
    M = pos.load_table(indexed("M", index), [*rows, *moments], unit * m, "Summe der Momente")
    return Resultant(V, M, Steps(pos, index)("x_R", M / V, m, "Lage der Resultierenden"))


def uplift(
    pos: Position, gamma_w: Operand, head: Operand, area: Operand | None = None, *,
    force: Unit = kN, index: str = "",
) -> Value:  # fmt: skip
    """On a level base `head` under water: a pressure, or with a width or an `area` a force."""
    positive(pos, weight_of_water=gamma_w)
    not_negative(pos, head_of_water=head)
    step, pressure = Steps(pos, index), lift(gamma_w) * head
    if area is None:
        return step("u", pressure, force / m**2, "Sohlwasserdruck")
    positive(pos, area_of_the_base=area)
    is_width = lift(area).dimension == m.dimension
    return step("A", pressure * area, force / m if is_width else force, "Auftrieb")


def base_pressure(
    pos: Position, V: Operand, e: Operand, length: Operand, width: Operand | None = None, *,
    tension: bool = False, unit: Unit = kN / m**2, index: str = "", source: SourceLike = None,
) -> BasePressure:  # fmt: skip
    """Under a force `e` from the middle of `length`. Without a `width`, `V` is per metre.

    Outside the kern the joint gapes, unless it is anchored and takes `tension`.
    """
    step, V, central, l = Steps(pos, index), lift(V), optional(e) is None, lift(length)
    e = unsigned(e)
    b = None if width is None else lift(width)
    positive(pos, force_on_the_base=V, length_of_the_base=l)
    if b is not None:
        positive(pos, width_of_the_base=b)
    mean, verdicts = V / (l if b is None else l * b), ("Resultierende im Kern", "klaffende Fuge")
    if central:
        even = step("sigma_0", mean, unit, "Sohldruck", source)
        return BasePressure(l, b, l, even, even)
    if tension or pos.decide(e <= l / 6, *verdicts, source=source):
        most = step("sigma_max", mean * (1 + 6 * e / l), unit, "größte Randspannung", source)
        least = step("sigma_min", mean * (1 - 6 * e / l), unit, "kleinste Randspannung")
        return BasePressure(l, b, l, most, least)
    pos.refuse_unless(e < l / 2, "The resultant lies outside the base, which overturns")
    open_joint = gaping_pressure(pos, V, l / 2 - e, b, unit=unit, index=index, source=source)
    return replace(open_joint, length=l)


def gaping_pressure(
    pos: Position, V: Operand, c: Operand, width: Operand | None = None, *,
    unit: Unit = kN / m**2, index: str = "", source: SourceLike = None,
) -> BasePressure:  # fmt: skip
    """The triangle under a force `c` from the edge of a base that is at least 3 c long."""
    positive(pos, force_on_the_base=V, distance_from_the_edge=c)
    step, b = Steps(pos, index), None if width is None else lift(width)
    contact = step("l_c", 3 * lift(c), m, "gedrückte Länge")
    peak = 2 * lift(V) / (contact if b is None else contact * b)
    most = step("sigma_max", peak, unit, "Randspannung", source)
    return BasePressure(contact, b, contact, most, None)


def edge_load(
    pos: Position, pressure: BasePressure, reach: Operand, *, index: str = ""
) -> tuple[Expr, Expr]:
    """Formulas for the force on `reach` from the more loaded edge, and its moment at that cut."""
    step, x, most, least = Steps(pos, index), lift(reach), pressure.sigma_max, pressure.sigma_min
    not_negative(pos, distance_from_the_edge=x)
    pos.refuse_unless(x <= pressure.length, "The section must lie inside the base")
    c, verdicts = pressure.contact, ("Schnitt über der Fuge", "Schnitt im gedrückten Teil")
    if least is most:
        force, moment = most * x, most * x**2 / 2
    elif least is None and pos.decide(x > c, *verdicts):
        force, moment = most * c / 2, most * c / 2 * (x - c / 3)
    else:
        line = most * (1 - x / c) if least is None else most - (most - least) * x / c
        cut = step("sigma_s", line, most.unit, "Spannung im Schnitt")
        force, moment = (most + cut) * x / 2, (2 * most + cut) * x**2 / 6
    b = pressure.width
    return (force, moment) if b is None else (force * b, moment * b)
