"""Plan, section and details of a silo of four by four bays."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise, product

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing, arc_points, offset
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.text import Text
from calcdoc.historic.codes.silo1922 import BulgedCell
from calcdoc.record.figures import Point
from calcdoc.units import cm

_OUTLET = 0.3  # half the width of a hopper's outlet as drawn, in metres


@dataclass(frozen=True)
class Layout:
    """The dimensions that the general drawings show."""

    l: Value
    b: Value
    edge_extra: Value
    corner: BulgedCell
    fill_height: Value
    storey_height: Value
    cellar_height: Value
    inner_column: Value
    wall_column: Sequence[Value]
    corner_column: Value
    cellar_column: Value
    cellar_wall: Value
    pedestal_sides: Sequence[Value]
    pedestal_heights: Sequence[Value]
    raft_sides: Sequence[Value]
    raft_thickness: Value

    def axes(self, bay: Value) -> list[float]:
        edge = bay.si + self.edge_extra.si
        return list(accumulate([0.0, edge, bay.si, bay.si, edge]))


def _bulge(start: complex, end: complex, rise: float) -> list[Point]:
    """A circular arc to the right of its chord."""
    chord = end - start
    radius = abs(chord) ** 2 / (8 * rise) + rise / 2
    centre = (start + end) / 2 + 1j * chord / abs(chord) * (radius - rise)
    first = math.degrees(math.atan2((start - centre).imag, (start - centre).real))
    sweep = 2 * math.degrees(math.asin(min(abs(chord) / (2 * radius), 1)))
    return arc_points((centre.real, centre.imag), radius, first, first + sweep)


def _octagon(x: float, y: float, width: float) -> list[tuple[float, float]]:
    radius = width / 2 / math.cos(math.pi / 8)
    angles = (math.pi / 8 + i * math.pi / 4 for i in range(8))
    return [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]


def plan_drawing(silo: Layout, tags: Mapping[str, str]) -> Drawing:
    """The plan. `tags` number cell, half_cell, corner_cell, inner_column, wall_column."""
    plan, xs, ys = Drawing(), silo.axes(silo.l), silo.axes(silo.b)
    for x in xs[1:-1]:
        plan.line((x, 0), (x, ys[-1]), pen="thick")
    for y in ys[1:-1]:
        plan.line((0, y), (xs[-1], y), pen="thick")
    plan.line((xs[1], (ys[2] + ys[3]) / 2), (xs[3], (ys[2] + ys[3]) / 2), pen="thick")
    f_l, f_b = silo.corner.f_l.si, silo.corner.f_b.si
    for a, b in pairwise(xs):
        plan.line(*_bulge(a + 0j, b + 0j, f_l), pen="thick")
        plan.line(*_bulge(complex(b, ys[-1]), complex(a, ys[-1]), f_l), pen="thick")
    for a, b in pairwise(ys):
        plan.line(*_bulge(complex(xs[-1], a), complex(xs[-1], b), f_b), pen="thick")
        plan.line(*_bulge(b * 1j, a * 1j, f_b), pen="thick")
    for (i, x), (j, y) in product(enumerate(xs), enumerate(ys)):
        on_side, on_end = i in (0, 4), j in (0, 4)
        if not (on_side or on_end):
            plan.polygon(_octagon(x, y, silo.inner_column.si), fill="grey")
            continue
        sides = [silo.corner_column] * 2 if on_side and on_end else silo.wall_column
        w, h = (side.si / 2 for side in (sides if on_side else sides[::-1]))
        plan.rectangle((x - w, y - h), (x + w, y + h), fill="grey")
    plan.tag(((xs[1] + xs[2]) / 2, (ys[1] + ys[2]) / 2), tags["cell"])
    plan.tag(((xs[2] + xs[3]) / 2, ys[2] + silo.b.si / 4), tags["half_cell"])
    plan.tag(((xs[3] + xs[4]) / 2, (ys[3] + ys[4]) / 2), tags["corner_cell"])
    plan.tag((xs[3], ys[1]), tags["inner_column"], (6, -6))
    plan.tag((0, ys[2]), tags["wall_column"], (7, 6))
    plan.tag((0, ys[4]), tags["wall_column"], (6, -6))
    plan.chain("x", xs, -f_l, overall=True)
    plan.chain("y", ys, xs[-1] + f_b, distance=7, overall=True)
    return plan


def _pedestal(drawing: Drawing, silo: Layout, x: float) -> float:
    """Draws the steps on the raft, the widest first, and returns their top."""
    level = 0.0
    steps = zip(silo.pedestal_sides, silo.pedestal_heights, strict=True)
    for side, height in sorted(((s.si, h.si) for s, h in steps), reverse=True):
        drawing.rectangle((x - side / 2, level), (x + side / 2, level + height), fill="light")
        level += height
    return level


def section_drawing(silo: Layout, tags: Mapping[str, str]) -> Drawing:
    """The section. `tags` number cell, hopper, wall_beam, inner_column, cellar_column, raft."""
    cut, xs = Drawing(), silo.axes(silo.l)
    steps = sum(height.si for height in silo.pedestal_heights)
    heights = [steps, silo.cellar_height.si, silo.storey_height.si, silo.fill_height.si]
    _, floor, base, top = accumulate(heights)
    half, raft, wall = silo.raft_sides[0].si / 2, silo.raft_thickness.si, silo.cellar_wall.si / 2
    cut.rectangle((xs[2] - half, -raft), (xs[2] + half, 0), fill="hatch")
    for a, b in pairwise(xs):
        middle, drop = (a + b) / 2, (b - a) / 2 - _OUTLET
        funnel = [
            (a, base),
            (middle - _OUTLET, base - drop),
            (middle + _OUTLET, base - drop),
            (b, base),
        ]
        cut.polygon([(a, top), *funnel, (b, top)], pen="thick", fill="light")
    for x in xs:
        is_inner = x in xs[1:-1]
        upper = (silo.inner_column if is_inner else silo.wall_column[0]).si / 2
        lower, foot = (
            (silo.cellar_column.si / 2, _pedestal(cut, silo, x)) if is_inner else (wall, 0)
        )
        cut.rectangle((x - lower, foot), (x + lower, floor), fill="grey" if is_inner else "light")
        cut.rectangle((x - upper, floor), (x + upper, base), fill="grey")
    cut.line((0, floor), (xs[-1], floor), pen="thick")
    cut.tag(((xs[1] + xs[2]) / 2, (base + top) / 2), tags["cell"])
    cut.tag(((xs[3] + xs[4]) / 2, base - 0.6), tags["hopper"])
    cut.tag((xs[3], base + 1.5), tags["wall_beam"], (-4, 4))
    cut.tag((xs[1], floor + 0.8), tags["inner_column"], (5, 0))
    cut.tag((xs[1], floor - 1.4), tags["cellar_column"], (5, 0))
    cut.tag((xs[2] - half + 0.5, -raft / 2), tags["raft"], (-5, 4))
    cut.chain("y", [-raft, 0, steps, floor, base, top], xs[2] + half, distance=7, overall=True)
    cut.chain("x", [xs[2] - half, xs[2] + half], -raft)
    return cut


def tension_circle_drawing(cell: BulgedCell, radius: Value) -> Drawing:
    """The corner cell's plan with the circle about its centroid."""
    l, b, centre = cell.l.si, cell.b.si, (cell.x_S, cell.y_S)
    plan = Drawing("Zelle und Zugkreis")
    arcs = [
        *_bulge(l + 0j, complex(l, b), cell.f_b.si),
        *_bulge(complex(l, b), b * 1j, cell.f_l.si),
    ]
    plan.polygon([(0, 0), *arcs], pen="thick", fill="light")
    plan.circle(centre, radius, pen="dashed")
    plan.dot(centre)
    plan.label(centre, "S", "nw")
    rim = (cell.x_S + 0.8 * radius, cell.y_S + 0.6 * radius)
    plan.line(centre, rim, pen="thin")
    plan.arrowhead(rim, (0.8, 0.6))
    plan.label((cell.x_S + 0.3 * radius, cell.y_S), Text("{R:eq}", R=radius), "s")
    plan.label((0, 0), "B", "sw", bold=True)
    plan.label((l, 0), "A", "se", bold=True)
    plan.label((l, b), "D", "ne", bold=True)
    plan.label((0, b), "C", "nw", bold=True)
    plan.chain("x", [0, cell.x_S, l], 0, distance=-11, overall=True)
    plan.chain("y", [0, cell.y_S, b], 0, distance=-11, overall=True)
    return plan


def hopper_drawing(
    width: Value, radius: Value, thickness: Value, q: Value, ring_force: Value
) -> list[Drawing]:
    """A section through a hopper that is `width` wide at the top, and the checked ring."""
    half, r, t = width.si / 2, radius.si, thickness.si
    cut, drop, w = Drawing("Schnitt"), half - _OUTLET, t / math.sqrt(2)
    for side in (-1, 1):
        wall = [(half - w, 0), (half - w, 0.9), (half + w, 0.9), (half + w, 0)]
        slope = [(_OUTLET + w, -drop), (_OUTLET - w, -drop)]
        cut.polygon([(side * x, y) for x, y in (*wall, *slope)], fill="hatch")
    cut.line_load((w - half, 0.1), (half - w, 0.1), Text("{q:eq}", q=q), gap=0)
    cut.line((-r - 0.5, r - half), (r + 0.5, r - half), pen="axis")
    cut.label((0, r - half), "Ringschnitt", "s")
    middle = (half + _OUTLET) / 2
    cut.arrow(offset((middle + w, middle - half), 2, -2), (1, 1), Text("$Z_A$"), outward=True)
    cut.label((-middle - w, middle - half), "45°", "sw")
    cut.chain("x", [-half, half], -drop)
    ring = Drawing("Ringschnitt")
    ring.polygon(_octagon(0, 0, 2 * r + t), fill="hatch")
    ring.polygon(_octagon(0, 0, max(2 * r - t, 0.01)), fill="white")
    for dx, dy in _octagon(0, 0, 2 * r - t):
        ring.arrow((dx, dy), (dx, dy), length=6, pen="thin")
    ring.label((0, 0), Text("{Z:eq}", Z=ring_force))
    ring.chain("x", [-r, r], -r - t / 2)
    ring.callout((r, 0), Text("{t}", t=thickness), (5, 4))
    return [cut, ring]


def wall_beam_drawing(span: Value, load: Value) -> Drawing:
    beam = Drawing()
    beam.line((0, 0), (span, 0), pen="thick")
    beam.support((0, 0))
    beam.support((span, 0), "roller")
    beam.line_load((0, 0), (span / 2, 0), Text("{Q:eq}", Q=load), heights=(0, 12))
    beam.line_load((span / 2, 0), (span, 0), heights=(12, 0))
    beam.dimension((0, 0), (span, 0), distance=-12)
    return beam


def raft_drawing(
    silo: Layout, spread_height: Value, angle: Operand, span: Value, pressure: Value
) -> Drawing:
    """The edge bay: the span is what the loads' spread leaves between wall and column."""
    cut, bay = Drawing(), silo.b.si + silo.edge_extra.si
    t, wall, top = silo.raft_thickness.si, silo.cellar_wall.si / 2, spread_height.si
    cot = 1 / math.tan(lift(angle).si)
    left, right = -wall - t * cot - 0.2, bay + max(top * cot, silo.pedestal_sides[-1].si / 2) + 0.2
    cut.rectangle((left, -t), (right, 0), fill="light")
    cut.rectangle((-wall, 0), (wall, top), fill="hatch")
    column, foot = silo.cellar_column.si / 2, _pedestal(cut, silo, bay)
    cut.rectangle((bay - column, foot), (bay + column, max(top, foot) + 0.3), fill="grey")
    start, end = wall + t * cot, wall + t * cot + span.si
    cut.line((wall, 0), (start, -t), pen="dashed")
    cut.line((bay + top * cot, 0), (bay, top), (end, 0), (end, -t), pen="dashed")
    cut.label((end + 0.25, 0), Text("{a}", a=angle), "nw")
    cut.line_load((left, -t), (right, -t), direction=(0, 1), gap=0.6, arrows=16)
    cut.label(offset((right, -t), 1, -4), Text("{p:eq}", p=pressure), "e")
    cut.dimension((start, -t), (end, -t), distance=-16)
    cut.chain("x", [0, bay], max(top, foot) + 0.3, distance=6)
    cut.chain("y", [-t, 0, top], right, distance=7, unit=cm)
    return cut
