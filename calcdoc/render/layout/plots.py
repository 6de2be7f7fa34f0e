"""A chart as a scene on paper: frame, grid, ticks, curves and legend."""

import math

from calcdoc.classes import dataclass
from calcdoc.record.figures import Axis, Circle, Label, Path, Plot, Point, Scene, Shape, Side
from calcdoc.record.nodes import RichText
from calcdoc.render.layout.boxes import MM
from calcdoc.render.layout.prose import Type
from calcdoc.render.layout.scenes import LABEL_SIZE
from calcdoc.units.numbers import format_number
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import UnitSystem, printed_unit


@dataclass(frozen=True)
class _Ruler:
    """Maps recorded numbers to millimetres along one axis."""

    ticks: list[float]  # in the printed unit
    places: int
    conversion: float
    length: float
    reversed: bool
    title: RichText

    def at_tick(self, printed: float) -> float:
        share = (printed - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return (1 - share if self.reversed else share) * self.length

    def at(self, recorded: float) -> float:
        return self.at_tick(recorded * self.conversion)

    def label(self, tick: float) -> RichText:
        return (format_number(tick, self.places) if tick else "0",)


def _ruler(axis: Axis, numbers: list[float], length: float, system: UnitSystem) -> _Ruler:
    written = read_unit(axis.unit)
    unit = printed_unit(written, system)
    conversion = written.si_factor / unit.si_factor
    # Limits widen the range; they never hide a point.
    numbers = [number * conversion for number in (*numbers, *(axis.limits or ()))]
    low, high = min(numbers), max(numbers)
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) or 1), high + (abs(high) or 1)
    target = (high - low) / max(2, min(8, length // 11))
    decade = 10.0 ** math.floor(math.log10(target))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= target * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return _Ruler(
        [index * step for index in range(first, last + 1)],
        max(0, -math.floor(math.log10(step) + 1e-9)),
        conversion,
        length,
        axis.reversed,
        (*axis.title, f" [{unit}]") if str(unit) else axis.title,
    )


def _paper(x: float, y: float) -> Point:
    return Point(0, 0, x, y)


def plot_scene(plot: Plot, width: float, height: float, system: UnitSystem) -> Scene:
    """`width` and `height` are millimetres, with the axes' labels."""
    points = [p for curve in plot.curves for p in curve.points] + [(m.x, m.y) for m in plot.marks]
    font = Type(LABEL_SIZE, system)
    y = _ruler(plot.y, [p[1] for p in points], max(height - 11, 8), system)
    tick_width = max(font.block(y.label(tick)).width for tick in y.ticks) / MM
    x = _ruler(plot.x, [p[0] for p in points], width - tick_width - 13, system)
    shapes: list[Shape] = []
    for tick in x.ticks:
        at = x.at_tick(tick)
        shapes.append(Path((_paper(at, 0), _paper(at, y.length)), "grid" if tick else "thin"))
        shapes.append(Label(_paper(at, -1), x.label(tick), "s"))
    for tick in y.ticks:
        at = y.at_tick(tick)
        shapes.append(Path((_paper(0, at), _paper(x.length, at)), "grid" if tick else "thin"))
        shapes.append(Label(_paper(-1, at), y.label(tick), "w"))
    corners = (_paper(0, 0), _paper(x.length, 0), _paper(x.length, y.length), _paper(0, y.length))
    shapes.append(Path(corners, "thin", closed=True))
    shapes.append(Label(_paper(x.length / 2, -5), x.title, "s"))
    shapes.append(Label(_paper(-tick_width - 2.6, y.length / 2), y.title, "n", angle=90))
    left, line = 0.0, -12.0
    for curve in plot.curves:
        shapes.append(Path(tuple(_paper(x.at(a), y.at(b)) for a, b in curve.points), curve.pen))
        if curve.name:
            size = 10 + font.block(curve.name).width / MM
            if left and left + size > x.length:
                left, line = 0, line - 4
            shapes.append(Path((_paper(left, line), _paper(left + 7, line)), curve.pen))
            shapes.append(Label(_paper(left + 7.5, line), curve.name, "e"))
            left += size + 3
    for mark in plot.marks:
        at_mark = _paper(x.at(mark.x), y.at(mark.y))
        shapes.append(Circle(at_mark, 0, 0.7, "normal", "white"))
        if mark.text:
            inwards = at_mark.dx > 0.6 * x.length
            beside = at_mark._replace(dx=at_mark.dx + (-0.9 if inwards else 0.9))
            side: Side = "w" if inwards else "e"
            if at_mark.dy < 3:  # clear of the ticks
                side = "nw" if inwards else "ne"
            shapes.append(Label(beside, mark.text, side))
    return Scene(tuple(shapes), plot.title, to_scale=False)
