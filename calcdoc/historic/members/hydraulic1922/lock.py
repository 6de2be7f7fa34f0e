"""Half of a lock's open trough: a leaning plate on ribs, with backfill on the projecting floor."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from calcdoc.classes import dataclass
from calcdoc.codes.soil import Thrust, draw_ground, draw_thrust
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Value
from calcdoc.engine.text import Text
from calcdoc.historic.members.hydraulic1922._symbols import water_level


@dataclass(frozen=True)
class Trough:
    """Wall zones from the top, of which the last is under groundwater.

    `ribs` and `soil` are widths behind the plate at the zones' limits. Drawings have their
    origin on top of the floor, in the lock's axis; `chamber` reaches from there to the plate.
    """

    spacing: Value
    rib_width: Value
    half_width: Value
    chamber: Value
    floor_depth: Value
    plate: Value
    batter: Value
    heights: Sequence[Value]
    ribs: Sequence[Value]
    soil: Sequence[Value]

    def section(self) -> Drawing:
        drawing = self._outline()
        drawing.chain("x", [0, self.chamber, self.half_width], -self.floor_depth, overall=True)
        return drawing

    def loads(
        self, weights: Sequence[Value], earth: Thrust, water: Thrust, uplift: Value
    ) -> Drawing:
        """With each zone's weight, the pressures on the wall, and the uplift as a pressure."""
        drawing, levels, B = self._outline(), self._levels(), self.half_width.si
        for weight, top, bottom in zip(weights, levels, levels[1:], strict=False):
            y = (top + bottom) / 2
            x = (self._back(y) + B) / 2
            drawing.arrow(offset((x, y), 0, -6), (0, -1), Text("{G:eq}", G=weight), length=7)
        draw_thrust(drawing, earth, (B, levels[0]), gap=5, width=14)
        draw_thrust(drawing, water, (B, levels[-2]), gap=40, width=8)
        drawing.label(offset((B, levels[0]), 5), "Erde", "ne")
        drawing.label(offset((B, levels[-2]), 40), "Wasser", "n")
        base, text = -self.floor_depth, Text("Auftrieb {u}", u=uplift)
        drawing.line_load((0, base), (B, base), text, direction=(0, 1), heights=(5, 5), gap=0.5)
        return drawing

    def thrust_line(self, places: Sequence[Value], N: Value, eccentricity: Value) -> Drawing:
        """Through `places`, measured from the plate's face at the bottom of each zone.

        In the axis, the force N lies `eccentricity` below the middle of the floor.
        """
        drawing, levels = self._outline(), self._levels()
        points = [
            (self._back(y) - self.plate.si + x.si, y)
            for x, y in zip(places, levels[1:], strict=True)
        ]
        crest = self._back(levels[0]) + self.soil[0].si / 2, levels[0]
        drawing.line(crest, points[0], pen="dashed")  # only the zones' feet are calculated
        for upper, lower in pairwise(points):
            drawing.line(upper, lower, pen="thick")
        for point, x in zip(points, places, strict=True):
            drawing.dot(point)
            drawing.callout(point, Text("{x:eq}", x=x), (-18, 3))
        middle = -self.floor_depth / 2
        drawing.arrow((0, middle - eccentricity), (1, 0), Text("{N:eq}", N=N), outward=True)
        drawing.chain("y", [middle - eccentricity, middle], 0, distance=-14)
        return drawing

    def _outline(self) -> Drawing:
        drawing, levels, B = Drawing(), self._levels(), self.half_width.si
        back = [(self._back(y), y) for y in levels]
        ribs = [(x + rib.si, y) for (x, y), rib in zip(back, self.ribs, strict=True)]
        soil = [(x + width.si, y) for (x, y), width in zip(back, self.soil, strict=True)]
        drawing.polygon([*back, *reversed(ribs)], fill="light")
        drawing.line(*soil, pen="dashed")
        for inner, outer in zip(back[1:-1], soil[1:-1], strict=True):
            drawing.line(inner, outer, pen="dotted")
        face = [(x - self.plate.si, y) for x, y in back]
        drawing.polygon([*back, *reversed(face)], fill="grey")
        drawing.rectangle((0, 0), (B, -self.floor_depth), fill="light")
        draw_ground(drawing, ribs[0][0], max(B, ribs[0][0]), levels[0])
        water_level(drawing, ribs[-2][0], max(B, ribs[-2][0]), levels[-2])
        drawing.line(offset((0, -self.floor_depth), 0, -3), (0, levels[0]), pen="axis")
        drawing.chain("y", [-self.floor_depth, *levels], 0)
        return drawing

    def _levels(self) -> list[float]:
        return list(accumulate((h.si for h in reversed(self.heights)), initial=0.0))[::-1]

    def _back(self, y: float) -> float:
        return self.chamber.si + self.plate.si + self.batter.si * y
