"""An angle wall on pile trestles, with sheet piling under its front edge."""

from calcdoc.classes import dataclass
from calcdoc.codes.soil import draw_ground
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Value
from calcdoc.engine.text import Text
from calcdoc.historic.members.hydraulic1922._symbols import water_level


@dataclass(frozen=True)
class Quay:
    """The wall's `height` above the sheet piles, and four levels. Widths are schematic."""

    height: Value
    head: Value
    water: Value
    bed: Value
    toe: Value

    def angle_wall(self) -> Drawing:
        """The stem's back lies at x = 0 and the sheet piles' head at y = 0."""
        drawing, h = Drawing(), self.height.si
        t, heel = 0.085 * h, 0.6 * h
        drawing.polygon([(0, t), (0.7 * heel, t), (0, 0.9 * h)], pen="dashed")
        corners = [(-t, 0), (heel, 0), (heel, t), (t, t), (0, 2 * t), (0, h), (-t, h)]
        drawing.polygon(corners, pen="thick", fill="light")
        draw_ground(drawing, 0, 1.2 * h, h)
        return drawing

    def section(self) -> Drawing:
        """The whole wall with its levels and the tags of the positions 1 and 2."""
        drawing, h = self.angle_wall(), self.height.si
        water, bed, toe = (level.si - self.head.si for level in (self.water, self.bed, self.toe))
        t, reach = 0.085 * h, -1.25 * toe
        for x, rake in ((0.1 * h, -0.2), (0.45 * h, 0.25)):
            foot = x + rake * reach
            pile = [(x - t / 2, 0), (x + t / 2, 0), (foot + t / 2, -reach), (foot - t / 2, -reach)]
            drawing.polygon(pile, pen="normal")
        drawing.rectangle((-t, 0), (-0.35 * t, toe), fill="grey")
        water_level(drawing, -h, -t, water, Text("Wasser {z:bare .2}", z=self.water))
        draw_ground(drawing, -h, -t, bed)
        drawing.label((-h / 2, bed), Text("Sohle {z:bare .2}", z=self.bed), "n")
        drawing.callout((-t, toe), Text("Fuß {z:bare .2}", z=self.toe), (-12, 0))
        drawing.callout((0.6 * h, 0), Text("Kopf {z:bare .2}", z=self.head), (6, 0))
        drawing.chain("y", [toe, bed, 0, h], 1.2 * h, distance=7)
        drawing.tag((-t / 2, 0.7 * h), "1", (-7, 0))
        drawing.tag((0.15 * h, 0.35 * h), "1", (12, 6))
        drawing.tag((-0.7 * t, bed / 2), "2", (-7, 0))
        drawing.tag((0.45 * h + reach / 8, -reach / 2), "2", (8, 2))
        return drawing
