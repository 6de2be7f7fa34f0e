"""Shapes of the compression zone at failure, and the factor that each gives equation (6)."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.historic.codes.ch1949.elastic import RYCHNER


@dataclass(frozen=True)
class StressBlock:
    """The resultant is k · peak · b · x, at the depth g · x."""

    shape: Literal["triangle", "parabola"]
    plateau: float
    k: Value
    g: Value
    alpha_1: Value
    alpha_2: Value


def stress_block(
    pos: Position, shape: Literal["triangle", "parabola"], plateau: Operand
) -> StressBlock:
    """The peak holds over the share `plateau` of x, then falls to zero in that shape."""
    p = lift(plateau)
    pos.refuse_unless(abs(p - 0.5) <= 0.5, "The plateau is a share from 0 to 1")
    fullness, centroid = (1 / 2, 1 / 3) if shape == "triangle" else (2 / 3, 3 / 8)
    k = pos.step("k", p + fullness * (1 - p), "", "Völligkeit")
    first_moment = p**2 / 2 + fullness * (1 - p) * (p + centroid * (1 - p))
    g = pos.step("g", first_moment / k, "", "Schwerpunkt ab Druckrand")
    alpha_1 = pos.step("alpha_1", g / k, "", "Formbeiwert", source=RYCHNER("Bild 2"))
    alpha_2 = pos.step("alpha_2", 2 / (3 * alpha_1), "", "Erhöhung der Randspannung")
    return StressBlock(shape, p.si, k, g, alpha_1, alpha_2)


def block_drawing(block: StressBlock, title: TextLike) -> Drawing:
    """A stress block with its resultant."""
    drawing, p = Drawing(title, to_scale=False), block.plateau
    power = 1 if block.shape == "triangle" else 2
    fall = [(0.6 * (1 - (i / 12) ** power), -p - (1 - p) * i / 12) for i in range(13)]
    drawing.polygon([(0, 0), (0.6, 0), *fall], fill="light")
    drawing.line((-0.1, -1), (0.7, -1), pen="axis")
    drawing.arrow((0.6, -block.g.si), (-1, 0), Text("{g:eq}", g=block.g), length=6)
    drawing.dimension((0, -1), (0, 0), Text("$x$"), distance=5)
    return drawing
