"""A figure: its panels side by side, each above its title and scale bar."""

from collections.abc import Sequence
from functools import lru_cache

from calcdoc.errors import RenderError
from calcdoc.fonts.office import Family, text_family
from calcdoc.record.entries import Figure
from calcdoc.record.figures import Panel, Path, Plot
from calcdoc.render.layout.boxes import MM, Box
from calcdoc.render.layout.extents import Extent
from calcdoc.render.layout.plots import plot_scene
from calcdoc.render.layout.prose import Type
from calcdoc.render.layout.scenes import scene_box
from calcdoc.render.layout.steady import steadied
from calcdoc.units.systems import UnitSystem

_GAP = 6 * MM
_WIDEST_PLOT = 140 * MM
_MOST_CLAIMED = 2.5  # times the share of another panel


def figure_box(figure: Figure, width: float, system: UnitSystem) -> Box:
    return _figure_box(figure, width, system, text_family())


@lru_cache(maxsize=16)  # the Positionsplan is laid out in every round of `watch`
def _figure_box(figure: Figure, width: float, system: UnitSystem, _: Family) -> Box:
    drawn = list(map(steadied, figure.panels))
    count = len(drawn)
    room = width - _GAP * (count - 1)
    panels = _shared(drawn, room, figure.height * MM, system)
    room -= sum(max(box.width for box in boxes) for boxes in panels.values())
    box, tallest = Box(width), max(picture.height for picture, _ in panels.values())
    x = air = room / (count + 1)
    for index in range(count):
        picture, legend = panels[index]
        size = max(picture.width, legend.width)
        box.put(picture, x + (size - picture.width) / 2, (tallest - picture.height) / 2)
        box.put(legend, x + (size - legend.width) / 2, -legend.ascent - 4 if legend.items else 0)
        x += size + air + _GAP
    return box


def _shared(
    panels: Sequence[Panel], width: float, height: float, system: UnitSystem
) -> dict[int, tuple[Box, Box]]:
    """Narrow panels come first, and leave what they do not need to the others.

    One whose labels do not fit its share claims more, and all start again.
    """
    natural = [_natural_width(panel, width, height) for panel in panels]
    claims = [1.0] * len(panels)
    while True:
        room, boxes = width, dict[int, tuple[Box, Box]]()
        for index in sorted(range(len(panels)), key=natural.__getitem__):
            waiting = sum(claim for other, claim in enumerate(claims) if other not in boxes)
            try:
                boxes[index] = _panel(panels[index], room * claims[index] / waiting, height, system)
            except RenderError:
                claims[index] += 0.25
                if len(panels) == 1 or claims[index] > _MOST_CLAIMED:
                    raise
                break
            room -= max(box.width for box in boxes[index])
        else:
            return boxes


def _natural_width(panel: Panel, room: float, height: float) -> float:
    if isinstance(panel, Plot):
        return room
    points = [(p.x, p.y) for shape in panel.shapes if isinstance(shape, Path) for p in shape.points]
    area = Extent.around(points or [(0, 0)])
    wide, tall = area.right - area.left, area.top - area.bottom
    return min(room, height * wide / tall) if tall else room


def _panel(panel: Panel, width: float, height: float, system: UnitSystem) -> tuple[Box, Box]:
    if isinstance(panel, Plot):
        picture, bar = _plot_box(panel, min(width, _WIDEST_PLOT), height, system), Box()
    else:
        picture, bar = scene_box(panel, width, height, system)
    parts = [bar] if bar.items else []
    if panel.title:
        room = min(width, max(picture.width, 45 * MM))
        parts.insert(0, Type(8.2, system, bold=True).block(panel.title, room, "centre"))
    legend, widest = Box(), max((part.width for part in parts), default=0)
    for part in parts:
        legend.below(part, 2, (widest - part.width) / 2)
    return picture, legend


def _plot_box(plot: Plot, width: float, height: float, system: UnitSystem) -> Box:
    """Labels may stand out at the sides; the frame then shrinks."""
    for share in (1, 0.9, 0.8, 0.65):
        scene = plot_scene(plot, width * share / MM, height / MM, system)
        box, _ = scene_box(scene, float("inf"), float("inf"), system)
        if box.width <= width:
            return box
    raise RenderError("A chart does not fit its place. Shorten its labels or give it more room.")
