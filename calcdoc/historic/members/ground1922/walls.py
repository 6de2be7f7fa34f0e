"""A retaining wall in section, with its earth and base pressure, and the moments of its stem."""

import math
from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import soil
from calcdoc.drawing.chart import Chart
from calcdoc.drawing.sheet import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.text import Text
from calcdoc.units import m


@dataclass(frozen=True)
class Wall:
    """In metres from the foot of the stem's back, with the backfill on the right.

    `front` holds the stem's other face from the foot upwards. The base runs from `toe` to `heel`.
    """

    height: float
    batter: float
    front: Sequence[tuple[float, float]]
    toe: float
    heel: float
    base_depth: float
    front_ground: float = 0.0

    def outline(self, title: str) -> Drawing:
        drawing, h, d, reach = Drawing(title), self.height, self.base_depth, 0.2 * self.height
        base = [(0, 0), (self.heel, 0), (self.heel, -d), (self.toe, -d), (self.toe, 0)]
        drawing.polygon([(-self.batter, h), *base, *self.front], pen="thick", fill="light")
        soil.draw_ground(drawing, -self.batter, self.heel + reach, h)
        face = self.front[1][0] if self.front_ground else self.toe
        soil.draw_ground(drawing, min(self.toe, face) - reach, face, self.front_ground)
        return drawing

    def section(
        self, thrust: soil.Thrust, surcharge: Value, pressure: soil.BasePressure, cut: Expr
    ) -> Drawing:
        """`cut` is the height of the stem's upper section."""
        drawing, h, reach = self.outline(""), self.height, 0.2 * self.height
        load = Text("{p:eq}", p=surcharge)
        drawing.line_load((-self.batter, h), (self.heel + reach, h), load, heights=(3, 3), arrows=7)
        soil.draw_thrust(drawing, thrust, (self.heel + reach, h), width=18)
        soil.draw_base_pressure(drawing, pressure, (self.toe, -self.base_depth), depth=8)
        left = min(self.toe, *(x for x, _ in self.front)) - reach
        drawing.line((left, cut), (self.heel, cut), pen="axis")
        drawing.chain("y", [0, cut, h], left, distance=-4, overall=True)
        return drawing


def moment_line(thrust: soil.Thrust, marks: Sequence[tuple[Expr, Value]]) -> Chart:
    """Down a stem in one soil. `marks` are depths with their moments per metre."""
    (strip,) = thrust.strips
    h, top = strip.height.si, 0.0 if strip.top is None else strip.top.si
    level = 1.0 if strip.inclination is None else math.cos(strip.inclination.si)
    unit, rise = marks[0][1].unit, (strip.bottom.si - top) / h
    chart = Chart((Text("$m$"), unit), (Text("$z$"), m), y_downwards=True)
    depths = (h * i / 30 for i in range(31))
    chart.curve((level * (top * z**2 / 2 + rise * z**3 / 6) / unit.si_factor, z) for z in depths)
    for depth, moment in marks:
        chart.mark(moment, depth, Text("{M:bare}", M=moment))
    return chart
