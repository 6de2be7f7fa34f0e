"""Drawing a scene at the largest standard scale that fits."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from operator import attrgetter

from msgspec.structs import replace

from calcdoc.errors import RenderError
from calcdoc.record.figures import Circle, Fill, Label, Path, Pen, Point, Scene
from calcdoc.render.layout.boxes import (
    BLACK,
    MM,
    MUTED,
    WHITE,
    XY,
    Box,
    Colour,
    Segment,
    Stroke,
    Turned,
    polyline,
    rectangle,
)
from calcdoc.render.layout.extents import Extent
from calcdoc.render.layout.prose import Type
from calcdoc.units.numbers import format_number
from calcdoc.units.systems import UnitSystem

LABEL_SIZE = 7.8

_PENS: dict[Pen, tuple[float, Colour | None, tuple[float, ...]]] = {
    "none": (0, None, ()),
    "thin": (0.3, BLACK, ()),
    "normal": (0.6, BLACK, ()),
    "thick": (1.3, BLACK, ()),
    "dashed": (0.55, BLACK, (3.2, 2)),
    "dotted": (0.8, BLACK, (0.1, 1.9)),
    "axis": (0.3, BLACK, (7, 1.8, 0.6, 1.8)),
    "grid": (0.25, (0.8, 0.8, 0.8), ()),
}
_FILLS: dict[Fill, Colour] = {
    "white": WHITE,
    "light": (0.91, 0.91, 0.91),
    "grey": (0.72, 0.72, 0.72),
    "black": BLACK,
}
_HATCH_SPACING = 1.7 * MM
_MANTISSAS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)


def _scales() -> Iterator[float]:
    """The n of 1:n, from the largest picture down."""
    yield from (0.1, 0.2, 0.5, 1, 2, 2.5, 3, 4, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75)
    for power in range(2, 8):
        yield from (mantissa * 10**power for mantissa in _MANTISSAS)


def scene_box(scene: Scene, width: float, height: float, system: UnitSystem) -> tuple[Box, Box]:
    """The drawing, and its scale bar. Labels count towards the width, but may add to the height."""
    outermost = _outermost(scene)
    for scale in _scales():
        k = 1000 * MM / scale
        sheet = _Sheet(scene, k, system)
        if not (_Sheet(outermost, k, system).fits(width, height) and sheet.fits(width, height)):
            continue
        box = sheet.box()
        if box.width <= width:
            return box, _scale_bar(scale) if scene.to_scale else Box()
        if sheet.model_size() < 0.15 * width:  # the labels are to blame, not the scale
            break
    raise RenderError("A drawing does not fit its place. Shorten its labels or give it more room.")


def _outermost(scene: Scene) -> Scene:
    """Four of its points, which rule out most scales. A scene without paths stays itself."""
    points = [p for shape in scene.shapes if isinstance(shape, Path) for p in shape.points]
    if not points:
        return scene
    ends = (pick(points, key=attrgetter(axis)) for axis in "xy" for pick in (min, max))
    return replace(scene, shapes=(Path(tuple(ends)),))


class _Sheet:
    def __init__(self, scene: Scene, points_per_metre: float, system: UnitSystem) -> None:
        self._shapes, self._k, self._system = scene.shapes, points_per_metre, system

    def _at(self, point: Point) -> XY:
        return point.x * self._k + point.dx * MM, point.y * self._k + point.dy * MM

    def _radius(self, circle: Circle) -> float:
        return max(circle.radius * self._k, circle.paper_radius * MM)

    def _outline(self, shape: Path | Circle | Label) -> list[XY]:
        if isinstance(shape, Path):
            points = [self._at(point) for point in shape.points]
            return points + points[:1] if shape.closed else points
        if isinstance(shape, Label):
            return [self._at(shape.at)]
        (x, y), r = self._at(shape.centre), self._radius(shape)
        count = 24 if r > 2 * MM else 4
        angles = (2 * math.pi * i / count for i in range(count + 1))
        return [(x + r * math.cos(angle), y + r * math.sin(angle)) for angle in angles]

    @cached_property
    def _outlines(self) -> list[list[XY]]:
        return list(map(self._outline, self._shapes))

    @cached_property
    def _extent(self) -> Extent:
        return Extent.around([point for outline in self._outlines for point in outline])

    def fits(self, width: float, height: float) -> bool:
        area = self._extent
        return area.right - area.left <= width and area.top - area.bottom <= height

    def model_size(self) -> float:
        points = [p for s in self._shapes if isinstance(s, Path) for p in s.points]
        area = Extent.around([(p.x, p.y) for p in points] or [(0, 0)])
        return max(area.right - area.left, area.top - area.bottom) * self._k

    def box(self) -> Box:
        from calcdoc.render.layout.labels import Placer  # numpy loads only for a figure

        drawn = Box()
        obstacles: list[tuple[XY, XY]] = []
        busy: list[Extent] = []
        for shape, outline in zip(self._shapes, self._outlines, strict=True):
            if outline and not isinstance(shape, Label):
                self._draw(drawn, shape, Extent.around(outline))
                if shape.pen != "grid" and (shape.pen != "none" or shape.fill == "black"):
                    obstacles += pairwise(outline)
                if shape.fill in ("hatch", "black"):
                    busy.append(Extent.around(outline))
        placer, corners = Placer(obstacles), self._extent.corners
        texts: list[tuple[float, float, Turned]] = []
        for label in (shape for shape in self._shapes if isinstance(shape, Label)):
            text = self._text(label)
            place = placer.place(text, self._at(label.at), label.side, label.angle)
            if place.covers_line or any(map(place.extent.overlaps, busy)):
                text = text.backed(WHITE)
            if place.leader:
                drawn.draw(Stroke(polyline(place.leader), 0.25))
            texts.append((*place.origin, Turned(text, label.angle)))
            corners += place.extent.corners
        drawn.items += texts
        area = Extent.around(corners)
        box = Box(area.right - area.left, area.top - area.bottom)
        box.items.append((-area.left, -area.bottom, drawn))
        return box

    def _text(self, label: Label) -> Box:
        text = Type(LABEL_SIZE, self._system, bold=label.bold).block(label.text, align="centre")
        if not label.boxed:
            return text
        width = max(text.width + 5, text.height + 3.5)
        box = Box(width).put(text, (width - text.width) / 2).padded(2, 1.2).backed(WHITE)
        return box.draw(Stroke(rectangle(0, -box.descent, box.width, box.height), 0.6))

    def _draw(self, box: Box, shape: Path | Circle, area: Extent) -> None:
        if isinstance(shape, Path):
            path = polyline(map(self._at, shape.points), closed=shape.closed)
        else:
            path = _circle(*self._at(shape.centre), self._radius(shape))
        if shape.fill == "hatch":
            rise = area.top - area.bottom
            first = math.floor((area.left - area.top) / _HATCH_SPACING)
            last = math.ceil((area.right - area.bottom) / _HATCH_SPACING)
            starts = (i * _HATCH_SPACING + area.bottom for i in range(first, last + 1))
            lines = [s for x in starts for s in polyline([(x, area.bottom), (x + rise, area.top)])]
            box.draw(Stroke(lines, 0.25, MUTED, clip=path))
        width, colour, dashes = _PENS[shape.pen]
        box.draw(Stroke(path, width, colour, _FILLS.get(shape.fill), dashes))


def _circle(x: float, y: float, r: float) -> list[Segment]:
    k = 0.5523 * r
    return [
        ("m", (x + r, y)),
        ("c", (x + r, y + k, x + k, y + r, x, y + r)),
        ("c", (x - k, y + r, x - r, y + k, x - r, y)),
        ("c", (x - r, y - k, x - k, y - r, x, y - r)),
        ("c", (x + k, y - r, x + r, y - k, x + r, y)),
        ("h", ()),
    ]


def _scale_bar(scale: float) -> Box:
    """The ratio, and a bar that stays true when the page is copied smaller."""
    font, target = Type(7, colour=MUTED), 0.022 * scale
    decade = 10 ** math.floor(math.log10(target))
    metres = max(step * decade for step in (1, 2, 5) if step * decade <= target)
    length = metres * 1000 * MM / scale
    ratio = f"1:{format_number(scale)}" if scale >= 1 else f"{format_number(1 / scale)}:1"
    bar = Box(length, 3)
    bar.draw(Stroke(rectangle(0, 0.8, length / 2, 2), 0, None, MUTED))
    bar.draw(Stroke(rectangle(0, 0.8, length, 2), 0.3, MUTED))
    size = f"{format_number(metres)} m" if metres >= 1 else f"{format_number(metres * 100)} cm"
    box = Box().append(font.set(f"M {ratio}")).append(font.set("0"), 3 * MM)
    return box.append(bar, 2).append(font.set(size), 2)
