"""The wall pressure of a bulk solid at rest, after Janssen."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes.literature import PROBST
from calcdoc.codes.soil import active_coefficient
from calcdoc.drawing import Chart
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import exp, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.units import m, tf

SILO = PROBST("A.IV.1")
PRESSURE = tf / m**2


@dataclass(frozen=True)
class Fill:
    """Unit weight, wall friction, and the ratio of horizontal to vertical pressure."""

    gamma: Expr
    mu: Expr
    K: Value


@dataclass(frozen=True)
class Pressure:
    """The pressure at infinite depth, and the depth at which earth pressure would reach it."""

    p_max: Value
    h_D: Value


def fill(pos: Position, gamma: Operand, phi: Operand, mu: Operand) -> Fill:
    """A bulk solid with the angle of repose `phi`, pressing like earth on a smooth wall."""
    positive(pos, unit_weight=gamma, repose_angle=phi, wall_friction=mu)
    return Fill(lift(gamma), lift(mu), active_coefficient(pos, phi, source=SILO).K)


def limit_pressure(pos: Position, solid: Fill, F: Operand, U: Operand) -> Pressure:
    """Janssen's limit for a cell of area F and perimeter U."""
    positive(pos, area=F, perimeter=U)
    limit = solid.gamma * F / (U * solid.mu)
    p_max = pos.step("p_max", limit, PRESSURE, "Grenzwert des Wanddrucks", source=SILO)
    h_D = pos.step("h_D", p_max / (solid.gamma * solid.K), m, "Bezugstiefe", source=SILO)
    return Pressure(p_max, h_D)


def _tangent(pressure: Pressure, z: Operand) -> Expr:
    return pressure.p_max * minimum(1, 1 - (2 - z / pressure.h_D) * exp(-1))


def design_pressure(
    pos: Position, pressure: Pressure, z: Operand | None = None, description: TextLike = ""
) -> Value:
    """The tangent to Janssen's curve at h_D, up to p_max; it lies above the curve at any depth.

    Without a depth, the pressure at h_D.
    """
    if z is None:
        title = description or Text("Wanddruck in der Tiefe $h_D$")
        return pos.step("p_D", pressure.p_max * (1 - exp(-1)), PRESSURE, title, source=SILO)
    positive(pos, depth=z)
    return pos.step("p", _tangent(pressure, z), PRESSURE, description or "Wanddruck", source=SILO)


def pressure_chart(pressure: Pressure, height: Operand, *marks: tuple[Operand, Value]) -> Chart:
    """Curve and design line down to `height`, with marks of a depth and its pressure."""
    h_D, bottom = pressure.h_D, lift(height)
    chart = Chart((Text("Wanddruck $p$"), PRESSURE), (Text("Tiefe $z$"), m), y_downwards=True)
    depths = [bottom * (i / 40) for i in range(41)]
    chart.curve(
        ((pressure.p_max * (1 - exp(-z / h_D)), z) for z in depths), "Janssen", pen="dashed"
    )
    corners = [lift(0 * m), minimum(2 * h_D, bottom), bottom]
    chart.curve(((_tangent(pressure, z), z) for z in corners), "Bemessung", pen="thick")
    chart.curve([(pressure.p_max, 0), (pressure.p_max, bottom)], Text("$p_max$"), pen="dotted")
    for z, p in marks:
        chart.mark(p, z, Text("{p:eq}", p=p))
    return chart
