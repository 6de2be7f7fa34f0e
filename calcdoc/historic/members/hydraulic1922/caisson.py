"""The cross-section of a compressed-air caisson under a pier."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.classes import dataclass
from calcdoc.codes.soil import draw_ground
from calcdoc.drawing import Drawing, offset
from calcdoc.drawing.sheet import metres
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.text import Text
from calcdoc.historic.codes.hydraulic1922 import EdgeFace, EdgeForces
from calcdoc.historic.members.hydraulic1922._symbols import water_level


@dataclass(frozen=True)
class Block:
    """A body of soil, water or concrete, by its mean width and its height."""

    width: Value
    height: Value

    @property
    def area(self) -> Expr:
        return self.width * self.height


@dataclass(frozen=True)
class Caisson:
    """Two walls of thickness `wall` carry the `deck`, and the submerged `fill` stands on that."""

    width: Value
    chamber_height: Value
    wall: Value
    faces: Sequence[EdgeFace]
    deck: Block
    fill: Sequence[Block]

    def section(self) -> Drawing:
        """The origin lies between the tips of the cutting edges."""
        drawing, half, h = Drawing(), self.width.si / 2, self.chamber_height.si
        blocks = [self.deck, *self.fill]
        levels = list(accumulate((block.height.si for block in blocks), initial=h))
        for block, bottom in zip(blocks, levels, strict=False):
            corners = (-block.width / 2, bottom), (block.width / 2, bottom + block.height.si)
            drawing.rectangle(*corners, fill="light" if block is self.deck else "none")
        for side in (-1, 1):
            drawing.polygon([(side * (half - x), y) for x, y in self._wall()], fill="grey")
        inner, depth = self._wall()[-3]
        draw_ground(drawing, inner - half, half - inner, depth)
        water_level(drawing, blocks[-1].width.si / 2, half, levels[-1])
        drawing.chain("x", [-half, self.wall.si - half, half - self.wall.si, half], 0, overall=True)
        drawing.chain("y", [0, *levels], half, distance=7)
        return drawing

    def loads(
        self, strips: Sequence[tuple[Block, Value]], axis: Value, side: tuple[Value, Value],
        air: Value,
    ) -> Drawing:  # fmt: skip
        """With the `strips` under the arch by their offsets, and pressures up to the `axis`."""
        drawing, half, h = self.section(), self.width.si / 2, self.chamber_height.si
        top = level = h + self.deck.height.si
        for number, (strip, x) in enumerate(strips, 1):
            for way in (-1, 1):
                left = way * x - strip.width / 2
                corner = left + strip.width, top + strip.height.si
                drawing.rectangle((left, top), corner, pen="dashed")
            drawing.label((x, top), Text(f"$P_{number}$"), "n")
        for number, block in enumerate(self.fill, 1):
            level += block.height.si
            drawing.label((-block.width / 2, level), f"Block {number}", "se")
        y = h + axis.si
        drawing.line((-half, y), (half, y), pen="axis")
        drawing.label((0, y), "Trägerachse", "n")
        scale = 12 / (max(side[0].si, side[1].si, air.si) or 1)
        heights = side[0].si * scale, side[1].si * scale
        drawing.line_load((-half, 0), (-half, y), direction=(1, 0), heights=heights, arrows=7)
        for at, value, height in zip((0, y), side, heights, strict=True):
            drawing.label(offset((-half, at), -1.5 - height), value, "w")
        face, size = self.wall.si - half, air.si * scale
        drawing.line_load(
            (face, self._wall()[-3][1]), (face, h), Text("Luft {p}", p=air), direction=(-1, 0),
            heights=(size, size), arrows=4,
        )  # fmt: skip
        return drawing

    def edge(self, V: Value, forces: EdgeForces) -> Drawing:
        """The left wall with the forces of the soil."""
        drawing, outline = Drawing(), self._wall()
        drawing.polygon(outline, pen="thick", fill="light")
        embedded, (inner, depth) = outline[:-2], outline[-3]
        draw_ground(drawing, inner, 1.3 * self.wall, depth)
        drawing.arrow((inner / 2, 0), (0, 1), Text("{V:eq}", V=V))
        drawing.arrow((inner, forces.height), (-1, 0), Text("{H:eq}", H=forces.H))
        drawing.line((0, forces.height), (inner, forces.height), pen="dotted")
        drawing.line((inner / 2, 0), (inner / 2, depth), pen="dotted")
        drawing.chain("x", [*(x for x, _ in embedded), self.wall], self.chamber_height, distance=6)
        drawing.chain("y", [*(y for _, y in embedded), self.chamber_height], 0)
        return drawing

    def _wall(self) -> list[tuple[float, float]]:
        """From the tip along the inner face, with x measured inwards."""
        xs = accumulate((metres(face.width) for face in self.faces), initial=0.0)
        ys = accumulate((metres(face.height) for face in self.faces), initial=0.0)
        h = self.chamber_height.si
        return [*zip(xs, ys, strict=True), (self.wall.si, h), (0, h)]
