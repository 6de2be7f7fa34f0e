"""Plan, section and details of a building with flat slabs on a raft."""

import math
from collections.abc import Sequence
from itertools import product
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing
from calcdoc.drawing.sheet import metres, offset
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.text import Text, TextLike
from calcdoc.historic.codes.flat1922 import OctagonalColumn
from calcdoc.units import cm

_Point = tuple[float, float]


@dataclass(frozen=True)
class Storey:
    """A column, its head and the slab on it, with their position numbers."""

    column: Operand
    head: Operand
    slab: Operand
    column_tag: str = ""
    slab_tag: str = ""


@dataclass(frozen=True)
class Layout:
    """`storeys` run upwards from the raft. `drop` is a drop panel's width and added thickness."""

    span: Operand
    height: Operand
    storeys: Sequence[Storey]
    raft: Operand
    drop: tuple[Operand, Operand]
    foot: Operand
    raft_tag: str = ""


def plan_drawing(span: Operand, panels: tuple[int, int], head: Operand) -> Drawing:
    """The grid with its heads, and one column strip and one field strip in each direction."""
    l, (nx, ny), plan = metres(span), panels, Drawing()
    X, Y = nx * l, ny * l
    plan.rectangle((0, 0.75 * l), (X, 1.25 * l), pen="none", fill="light")
    plan.rectangle((0.75 * l, 0), (1.25 * l, Y), pen="none", fill="light")
    for share in (0.75, 1.25, 1.75):
        plan.line((0, share * l), (X, share * l), pen="dashed")
        plan.line((share * l, 0), (share * l, Y), pen="dashed")
    for i in range(1, nx):
        plan.line((i * l, 0), (i * l, Y), pen="axis")
    for j in range(1, ny):
        plan.line((0, j * l), (X, j * l), pen="axis")
    for i, j in product(range(nx + 1), range(ny + 1)):
        corners = _octagon(metres(head), (i * l, j * l))
        plan.polygon([(min(max(x, 0), X), min(max(y, 0), Y)) for x, y in corners], fill="grey")
    plan.rectangle((0, 0), (X, Y), pen="thick")
    plan.callout((X, l), "Gurtstreifen", (3, 0))
    plan.callout((X, 1.5 * l), "Feldstreifen", (3, 0))
    plan.chain("x", [i * l for i in range(nx + 1)], 0, overall=True)
    plan.chain("y", [j * l for j in range(ny + 1)], 0, overall=True)
    plan.chain("x", [0.75 * l, 1.25 * l, 1.75 * l], Y, distance=5)
    return plan


def section_drawing(layout: Layout) -> Drawing:
    """Two inner columns with the floors and the raft. A column's length runs between the slabs."""
    l, H, cut = metres(layout.span), metres(layout.height), Drawing()
    left, right, raft = -l / 2, 1.5 * l, metres(layout.raft)
    width, drop = map(metres, layout.drop)
    cut.rectangle((left, -raft), (right, 0), fill="grey")
    cut.tag((l / 2, -raft / 2), layout.raft_tag, (0, 5))
    levels, y = [-raft, 0.0], 0.0
    for storey in layout.storeys:
        D, d = metres(storey.column), metres(storey.slab)
        base = [(D / 2, y)]
        if storey is layout.storeys[0]:
            foot = metres(layout.foot)
            base = [(width / 2, 0), (width / 2, drop), (foot / 2, drop)]
            base.append((D / 2, drop + min((foot - D) / 2, H / 3)))
        side = [*base, *_flare(D, metres(storey.head), y + H, H / 3)]
        for axis in (0, l):
            cut.polygon(_mirrored(side, axis), fill="light")
        cut.rectangle((left, y + H), (right, y + H + d), fill="grey")
        cut.tag((l, y + H / 2), storey.column_tag, (7, 0))
        cut.tag((l / 2, y + H + d / 2), storey.slab_tag, (0, -5))
        levels += [y + H, y := y + H + d]
    for axis in (0, l):
        cut.line(offset((axis, -raft), 0, -2), offset((axis, y), 0, 3), pen="axis")
    cut.chain("x", [-width / 2, width / 2], -raft, distance=-6)
    cut.chain("x", [0, l], y, distance=6)
    cut.chain("y", levels, left)
    return cut


def bands_drawing(
    span: Operand, head: Operand, ways: Literal[2, 4], strip: Value, field: Value
) -> Drawing:
    """One panel with the bars of its column strips, and of its field strips or diagonals."""
    l, panel = metres(span), Drawing("Zweiwegesystem" if ways == 2 else "Vierwegesystem")
    band = l / 2 if ways == 2 else l * math.tan(math.pi / 8)
    for corner in product((0, l), repeat=2):
        panel.polygon(_octagon(metres(head), (corner[0], corner[1])), fill="grey")
    lines = [
        ((-band / 2, axis + band * i / 7), (l + band / 2, axis + band * i / 7))
        for axis, i in product((0, l), range(-3, 4))
    ]
    if ways == 2:
        lines += [((0, y), (l, y)) for y in (l / 2 + band * i / 4 for i in (-1.5, -0.5, 0.5, 1.5))]
        lines += [((a[1], a[0]), (b[1], b[0])) for a, b in lines]
    else:
        lines += [((a[1], a[0]), (b[1], b[0])) for a, b in lines]
        for shift in (band * i / 5 / math.sqrt(2) for i in range(-2, 3)):
            lines.append(((shift, -shift), (l + shift, l - shift)))
            lines.append(((shift, l + shift), (l + shift, shift)))
    for start, end in lines:
        panel.line(start, end, pen="thin")
    edge = l + band / 2
    panel.label(offset((edge, l), 2), Text("Gurtstreifen: {f}", f=strip), "e")
    name = "Feldstreifen" if ways == 2 else "Diagonalstreifen"
    panel.line((l / 2, l / 2), offset((edge, 0.55 * l), 2), pen="dotted")
    panel.dot((l / 2, l / 2))
    panel.label(offset((edge, 0.55 * l), 2), Text("{name}: {f}", name=name, f=field), "e")
    panel.chain("x", [0, l], -band / 2, distance=-5)
    panel.chain("y", [-band / 2, band / 2], -band / 2, distance=-5)
    return panel


def head_drawings(storey: Storey, radius: Operand | None = None) -> list[Drawing]:
    """A head in section and in plan, with its shear perimeter and a circle of `radius`."""
    D, K, d = metres(storey.column), metres(storey.head), metres(storey.slab)
    r = 0 if radius is None else metres(radius)
    reach, low = max(0.75 * K, 1.05 * r), (K - D) / 2 + D / 2
    cut, plan = Drawing("Schnitt"), Drawing("Grundriss")
    cut.polygon(_mirrored([(D / 2, -low), *_flare(D, K, 0, low)], 0), fill="light")
    cut.rectangle((-reach, 0), (reach, d), fill="light")
    for x in (-K / 2, K / 2):
        cut.line((x, 0), (x, d), pen="thick")
    cut.chain("x", [-K / 2, K / 2], d, distance=4, unit=cm)
    cut.chain("x", [-D / 2, D / 2], -low, distance=-6, unit=cm)
    cut.chain("y", [0, d], -reach, distance=-4, unit=cm)
    plan.polygon(_octagon(K), pen="thick", fill="light")
    plan.polygon(_octagon(D), fill="grey")
    plan.callout((K / 2, K / 8), "Rundschnitt", (12, 4))
    if radius is not None:
        plan.circle((0, 0), r, pen="dashed")
        plan.callout((r * 0.8, -r * 0.6), Text("$r$ = {r:cm .0}", r=radius), (4, -3))
    return [cut, plan]


def column_drawing(column: OctagonalColumn, title: TextLike = "") -> Drawing:
    """The octagon with its eight bars."""
    D, cut = metres(column.D), Drawing(title)
    cut.polygon(_octagon(D), pen="thick", fill="light")
    inner = 2 * metres(column.R) * math.cos(math.pi / 8)
    bars = _octagon(inner)
    for centre in bars:
        cut.circle(centre, metres(column.bars.diameters[0]) / 2, fill="black")
    cut.callout(bars[0], column.bars.text, (9, 3))
    cut.chain("x", [-D / 2, D / 2], -D / 2, unit=cm)
    cut.chain("y", [-inner / 2, inner / 2], -D / 2, unit=cm)
    return cut


def _octagon(width: float, centre: _Point = (0, 0)) -> list[_Point]:
    R, angles = width / 2 / math.cos(math.pi / 8), (math.pi * (1 + 2 * i) / 8 for i in range(8))
    return [(centre[0] + R * math.cos(a), centre[1] + R * math.sin(a)) for a in angles]


def _flare(column: float, head: float, top: float, deepest: float) -> list[_Point]:
    return [(column / 2, top - min((head - column) / 2, deepest)), (head / 2, top)]


def _mirrored(side: Sequence[_Point], axis: float) -> list[_Point]:
    return [(axis + x, y) for x, y in side] + [(axis - x, y) for x, y in reversed(side)]
