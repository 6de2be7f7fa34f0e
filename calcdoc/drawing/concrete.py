"""Cross-sections of reinforced concrete, dimensioned in centimetres."""

import math
from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.drawing.sheet import Drawing, metres, offset
from calcdoc.engine.expr import Operand
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.figures import Point
from calcdoc.ties import tied
from calcdoc.units import cm

__all__ = ["BarRow", "StressDiagram", "beam_section", "column_section"]

_GAP, _DIAGRAM_WIDTH = 8.0, 24.0  # millimetres on paper


@dataclass(frozen=True)
class BarRow:
    """Bars `depth` below the top face, one diameter a bar. Without any, a line stands for them."""

    depth: Operand
    diameters: Sequence[Operand] = ()
    label: TextLike = ""


@dataclass(frozen=True)
class StressDiagram:
    """Pairs of a depth in metres and a stress in any one unit, tension positive.

    Beside concrete stresses, give those of the steel divided by n, so that they form one line.
    """

    concrete: Sequence[tuple[float, float]]
    steel: Sequence[tuple[float, float]] = ()
    labels: Sequence[tuple[float, TextLike]] = ()
    neutral_axis: tuple[float, TextLike] | None = None


def beam_section(
    width: Operand, height: Operand | None, rows: Sequence[BarRow] = (), *,
    flange: tuple[Operand, Operand] | None = None, inverted: bool = False, strip: bool = False,
    stresses: StressDiagram | None = None, title: TextLike = "",
) -> Drawing:  # fmt: skip
    """A rectangle, a `strip` of a wall or slab, or a T with a `flange` (width, thickness).

    Without a `height`, the section ends a little below its bars, and that end has no dimension.
    """
    deepest = max((metres(row.depth) for row in rows), default=0)
    b, h = metres(width), 1.1 * deepest if height is None else metres(height)
    B, d = (b, h) if flange is None else (metres(flange[0]), metres(flange[1]))
    if not (0 < b <= B and 0 < d <= h):
        raise CalcError("A section needs positive dimensions, and a flange that fits its web.")
    drawing = Drawing(title)
    _concrete(drawing, _outline(b, h, B, d, inverted), stresses, strip)
    for row in rows:
        _bars(drawing, row, b, h, strip)
    _widths(drawing, b, B, h, rows, inverted)
    levels = [h - metres(row.depth) for row in rows]
    chains = [[0, d] if inverted else [h - d, h]] if B > b and d < h else []
    if height is None:
        chains.append([*levels, h])
    else:
        chains = [*([[0, *levels, h]] if rows else []), *chains, [0, h]]
    for index, stations in enumerate(chains):
        drawing.chain("y", stations, -B / 2, distance=-5 - 6 * index, unit=cm)
    if stresses is not None:
        _diagram(drawing, stresses, B / 2, h)
    return drawing


def column_section(
    width: Operand, core: Operand, diameters: Sequence[Operand], *,
    shape: Literal["round", "octagon"] = "octagon", bar_label: TextLike = "",
    spiral_label: TextLike = "", title: TextLike = "",
) -> Drawing:  # fmt: skip
    """A column `width` across, with a spiral of diameter `core` and one diameter for each bar."""
    R, r = metres(width) / 2, metres(core) / 2
    if not 0 < r < R:
        raise CalcError("The spiral must lie inside the column.")
    drawing = Drawing(title)
    if shape == "round":
        drawing.circle((0, 0), R, pen="thick", fill="light")
    else:
        corners = [_polar(R / math.cos(math.pi / 8), 22.5 + 45 * i) for i in range(8)]
        drawing.polygon(corners, pen="thick", fill="light")
    drawing.circle((0, 0), r)
    for index, diameter in enumerate(diameters):
        centre = _polar(r - metres(diameter), 22.5 + 360 * index / len(diameters))
        drawing.circle(centre, metres(diameter) / 2, fill="black")
        if index == 0 and bar_label:
            drawing.callout(centre, bar_label, (9, 3))
    if spiral_label:
        drawing.callout(_polar(r, -12), spiral_label, (7, -2))
    drawing.line(offset((-R, 0), -2), offset((R, 0), 2), pen="axis")
    drawing.line(offset((0, -R), 0, -2), offset((0, R), 0, 2), pen="axis")
    drawing.chain("x", [-r, r], -R, unit=cm)
    drawing.chain("y", [-R, R], -R, unit=cm)
    return drawing


def _polar(radius: float, degrees: float) -> tuple[float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def _outline(b: float, h: float, B: float, d: float, inverted: bool) -> list[tuple[float, float]]:
    right = [(b / 2, 0.0), (b / 2, h - d), (B / 2, h - d), (B / 2, h)]
    points = dict.fromkeys(right + [(-x, y) for x, y in reversed(right)])
    return [(x, h - y if inverted else y) for x, y in points]


def _concrete(
    drawing: Drawing,
    outline: list[tuple[float, float]],
    stresses: StressDiagram | None,
    strip: bool,
) -> None:
    edge, h = max(x for x, _ in outline), max(y for _, y in outline)
    drawing.polygon(outline, pen="none", fill="light")
    if stresses is not None and stresses.neutral_axis is not None:
        levels = [h - depth for depth, _ in stresses.concrete]
        zone = [(x, min(max(y, min(levels)), max(levels))) for x, y in outline]
        drawing.polygon(zone, pen="none", fill="grey")
    if not strip:
        drawing.polygon(outline, pen="thick")
        return
    for y in (0, h):
        drawing.line((-edge, y), (edge, y), pen="thick")
    for x in (-edge, edge):
        drawing.line(offset((x, 0), 0, -1.5), offset((x, h), 0, 1.5), pen="axis")


def _is_upper(y: float, h: float) -> bool:
    return y > h / 2 and not tied(y, h / 2)


def _bars(drawing: Drawing, row: BarRow, b: float, h: float, strip: bool) -> None:
    y, count = h - metres(row.depth), len(row.diameters)
    edge = b / (2 * count) if strip and count else min(y, h - y, b / 5)
    reach = b / 2 - edge
    places = [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]
    if not count:
        drawing.line((-reach, y), (reach, y), pen="thick")
    if not (count or strip):
        drawing.dot((0, y))  # in a narrow web, the line alone would vanish
    for x, diameter in zip(places, row.diameters, strict=False):
        drawing.circle((x, y), metres(diameter) / 2, fill="black")
    if row.label:
        upper = _is_upper(y, h)
        end = offset((places[-1], h if upper else 0), 0, 2.5 if upper else -2.5)
        drawing.line((places[-1], y), end, pen="thin")
        drawing.label(end, row.label, "n" if upper else "s")


def _widths(
    drawing: Drawing, b: float, B: float, h: float, rows: Sequence[BarRow], inverted: bool
) -> None:
    levels = [h - metres(row.depth) for row in rows]
    above = 11 if any(_is_upper(y, h) for y in levels) else 5
    below = -13 if not all(_is_upper(y, h) for y in levels) else -7
    top, bottom = (b, B) if inverted else (B, b)
    drawing.chain("x", [-bottom / 2, bottom / 2], 0, distance=below, unit=cm)
    if B > b:
        drawing.chain("x", [-top / 2, top / 2], h, distance=above, unit=cm)


def _diagram(drawing: Drawing, diagram: StressDiagram, edge: float, h: float) -> None:
    values = [0.0, *(stress for _, stress in (*diagram.concrete, *diagram.steel))]
    scale = _DIAGRAM_WIDTH / ((max(values) - min(values)) or 1)

    def at(depth: float, stress: float = 0) -> Point:
        return offset((edge, h - depth), _GAP + (stress - min(values)) * scale)

    def beside(depth: float) -> Point:
        return offset((edge, h - depth), _GAP + _DIAGRAM_WIDTH + 2)

    if points := diagram.concrete:
        corners = [at(points[0][0]), *(at(*point) for point in points), at(points[-1][0])]
        drawing.polygon(corners, fill="grey")
    drawing.line(at(0), at(h))
    for depth, stress in diagram.steel:
        if abs(stress) * scale > 0.5:
            way = (math.copysign(1, stress), 0)
            drawing.arrow(at(depth), way, length=abs(stress) * scale, outward=True)
        if points:
            drawing.line(at(*points[-1]), at(depth, stress), pen="dashed")
    if diagram.neutral_axis is not None:
        depth, text = diagram.neutral_axis
        drawing.line((-edge, h - depth), beside(depth), pen="axis")
        drawing.label(beside(depth), text, "e")
    for depth, text in diagram.labels:
        stress = dict([*diagram.concrete, *diagram.steel]).get(depth, 0)
        face, up = (0, 1) if _is_upper(h - depth, h) else (h, -1)
        drawing.line(at(depth, stress), offset(at(face, stress), 0, 1.5 * up), pen="thin")
        drawing.label(offset(at(face, stress), 0, 1.5 * up), text, "n" if up > 0 else "s")
