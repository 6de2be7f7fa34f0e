"""Drawings of a round silo on columns."""

import cmath
import math
from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_4
from calcdoc.drawing import Chart, Drawing, Pen, offset
from calcdoc.drawing.sheet import metres
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.text import Text
from calcdoc.members.silo._circle import Circle
from calcdoc.units import cm, kN, m

_POINTS = 30


@dataclass(frozen=True)
class Outline:
    """The sizes of all parts. `ring` is a width and a height; `footing` is radial, across and high.

    The columns are `column` square and `length` long; the ground lies `cover` above their foot.
    A `closed` footing is one ring under them all.
    """

    silo: en1991_4.Silo
    wall: Operand
    height: Operand
    roof: Operand
    hopper: Operand
    ring: tuple[Operand, Operand]
    columns: int
    column: Operand
    length: Operand
    footing: tuple[Operand, Operand, Operand]
    cover: Operand
    vent: Operand = 0
    closed: bool = False


def silo_section(outline: Outline, tags: Sequence[str]) -> Drawing:
    """The upright section. `tags` number roof, wall, hopper, ring beam, columns and footings."""
    silo, drawing = outline.silo, Drawing("Schnitt")
    assert silo.beta is not None
    assert silo.h_h is not None
    t, top, roof, c, length, cover = map(
        metres,
        (outline.wall, outline.height, outline.roof, outline.column, outline.length, outline.cover),
    )
    (b, h), (a, _, h_f) = map(metres, outline.ring), map(metres, outline.footing)
    r, slope, h_c = silo.d_c.si / 2, math.tan(silo.beta.si), silo.h_c.si
    axis, haunch = r + t / 2, (b - t) / (2 * slope)
    head, foot, outlet = -haunch - h, -haunch - h - length, -0.94 * silo.h_h.si
    shell, mouth = metres(outline.hopper) / math.cos(silo.beta.si), 0.06 * r
    fill = [(r, h_c), (r, 0), (mouth, outlet)]
    drawing.polygon([*fill, *((-x, y) for x, y in reversed(fill))], pen="thin", fill="light")
    drawing.rectangle((-r - t, top), (r + t, top + roof), fill="grey")
    if vent := metres(outline.vent) / 2:
        drawing.rectangle((-vent, top), (vent, top + roof), fill="white")
    for s in (-1, 1):
        cone = [(r, 0), (mouth, outlet), (mouth + shell, outlet), (r + shell, 0)]
        ring = [(r, top), (r, 0), (axis - b / 2, -haunch), (axis - b / 2, head)]
        ring += [(2 * axis - x, y) for x, y in reversed(ring)]
        for part in (cone, ring):
            drawing.polygon([(s * x, y) for x, y in part], fill="grey")
        drawing.rectangle((s * (axis - c / 2), foot), (s * (axis + c / 2), head))
        drawing.rectangle((s * (axis - a / 2), foot - h_f), (s * (axis + a / 2), foot), fill="grey")
    edge = axis + a / 2
    drawing.line((-edge, foot + cover), (edge, foot + cover), pen="dashed")
    drawing.label((0, h_c / 2), silo.solid.name)
    drawing.chain("y", [foot - h_f, foot, head, 0, top], -edge, overall=True)
    drawing.chain("y", [0, h_c], -r / 2, distance=-1)
    drawing.chain("x", [-r, r], top + roof, distance=6)
    places = [
        (0.85 * r, top + roof / 2),
        (axis, top / 2),
        (r / 2, -r / (2 * slope)),
        (axis, head + h / 2),
        (axis, head - length / 2),
        (axis + a / 4, foot - h_f / 2),
    ]
    ways = [(14, 3), (8, 0), (-5, 6), (8, 0), (8, 0), (9, 0)]
    for tag, place, away in zip(tags, places, ways, strict=True):
        drawing.tag(place, tag, away)
    return drawing


def silo_plan(outline: Outline) -> Drawing:
    """The wall over its columns and footings."""
    drawing, r, t = Drawing("Grundriss"), outline.silo.d_c.si / 2, metres(outline.wall)
    axis, (a, b, _), c = r + t / 2, map(metres, outline.footing), metres(outline.column)
    if outline.closed:
        drawing.circle((0, 0), axis + a / 2, pen="thin", fill="light")
        drawing.circle((0, 0), axis - a / 2, pen="thin", fill="white")
    for i in range(outline.columns):
        turn = complex(math.cos(angle := math.tau * i / outline.columns), math.sin(angle))
        for x, y, footing in ((a / 2, b / 2, True), (c / 2, c / 2, False))[outline.closed :]:
            corners = [complex(axis + u, v) * turn for u, v in ((x, y), (-x, y), (-x, -y), (x, -y))]
            points = [(z.real, z.imag) for z in corners]
            drawing.polygon(points, pen="thin", fill="light" if footing else "grey")
    for radius in (r, r + t):
        drawing.circle((0, 0), radius)
    drawing.chain("x", [-axis, axis], -math.hypot(axis + a / 2, 0 if outline.closed else b / 2))
    return drawing


def ring_plan(circle: Circle, b: Value, column: Value | None = None) -> Drawing:
    """With its columns, or with points for them."""
    drawing, r, n = Drawing("Grundriss"), circle.r.si, round(circle.n.si)
    drawing.circle((0, 0), r + b.si / 2, fill="light")
    drawing.circle((0, 0), r - b.si / 2, fill="white")
    drawing.circle((0, 0), r, pen="axis")
    for turn in (cmath.rect(1, math.tau * i / n) for i in range(n)):
        if column is None:
            drawing.dot((r * turn.real, r * turn.imag), 0.9)
        else:
            corners = ((r + column.si / 2 * 1j**k * (1 + 1j)) * turn for k in range(4))
            drawing.polygon([(z.real, z.imag) for z in corners], fill="grey")
    drawing.chain("x", [-r, r], -r - b.si / 2)
    return drawing


def ring_section(
    shells: tuple[Value, Value],
    beta: Expr,
    size: tuple[Value, Value],
    haunch: Value,
    bars: tuple[Text, Text],
) -> Drawing:
    """`shells` are the thicknesses of wall and hopper, and `bars` those at top and bottom."""
    drawing, (t, cone), (b, h) = Drawing("Schnitt"), shells, (one.si for one in size)
    x, a, slope = t.si / 2, haunch.si, math.tan(beta.si)
    thick, far = cone.si / math.sin(beta.si), b / 2 + min(b, h * slope) / 2
    low = -(far - x) / slope
    drawing.polygon([(-x, 0), (-far, low), (-far, low - thick), (-x, -thick)], fill="light")
    side = [(x, h / 3), (x, 0), (b / 2, -a), (b / 2, -a - h)]
    drawing.polygon([*side, *((-u, v) for u, v in reversed(side))], fill="light")
    for text, y in zip(bars, (-a - 0.1, 0.1 - a - h), strict=True):
        drawing.line((0.08 - b / 2, y), (b / 2 - 0.08, y), pen="thick")
        drawing.callout((b / 2 - 0.08, y), text, (6, 0))
    drawing.callout((x, h / 6), "Wand", (6, 0))
    drawing.callout((-(x + far) / 2, low / 2), "Trichter", (-1, 11))
    drawing.chain("y", [-a - h, -a, 0], -far, distance=-5)
    drawing.chain("x", [-b / 2, b / 2], -a - h)
    return drawing


def footing_section(b: Value, h: Value, column: Value, depth: Value) -> Drawing:
    drawing, x, c = Drawing("Schnitt"), b.si / 2, column.si / 2
    drawing.rectangle((-x, 0), (x, h), fill="light")
    drawing.rectangle((-c, h), (c, depth.si + c), fill="grey")
    for s in (-1, 1):
        drawing.line((s * c, depth), (s * 1.2 * x, depth), pen="dashed")
    drawing.chain("x", [-x, x], 0)
    drawing.chain("x", [-c, c], depth.si + c, distance=5)
    drawing.chain("y", sorted({0, h.si, depth.si}), -1.2 * x, distance=-5)
    return drawing


def wall_bars(
    silo: en1991_4.Silo, t: Value, height: Value, hoops: Sequence[Text], verticals: Text
) -> Drawing:
    drawing, r = Drawing(), silo.d_c.si / 2
    levels = [silo.h_c.si * i / len(hoops) for i in range(len(hoops))] + [height.si]
    for s in (-1, 1):
        drawing.rectangle((s * r, 0), (s * (r + t.si), height), fill="grey")
    for level in levels:
        drawing.line((-r, level), (r, level), pen="dashed" if 0 < level < height.si else "thin")
    for number, label in enumerate(hoops, 1):
        middle = (levels[number - 1] + levels[number]) / 2
        drawing.callout((r + t.si, middle), f"Zone {number}: Ringe je Seite " + label, (8, 0))
    drawing.callout(offset((r + t.si, 0), 0, 2), "lotrecht je Seite " + verticals, (8, 0))
    drawing.chain("y", levels, -r - t.si, overall=True)
    drawing.chain("x", [-r, r], 0)
    return drawing


def hopper_pressures(cones: Mapping[str, en1991_4.Hopper]) -> Chart:
    chart = Chart((Text("$p_n$"), kN / m**2), (Text("$x$ über der Spitze"), m))
    pens: tuple[Pen, Pen] = "dashed", "thick"
    for (name, cone), pen in zip(cones.items(), pens, strict=True):
        heights = [cone.h_h * i / _POINTS for i in range(1, _POINTS + 1)]
        chart.curve([(0, 0), *((cone.F * cone.p_v(x), x) for x in heights)], name, pen=pen)
    return chart


def hopper_section(r: Value, beta: Value, t: Value, outlet: Value | None) -> Drawing:
    """Down to the outlet, or to the apex."""
    drawing, slope, shell = Drawing(), math.tan(beta.si), t.si / math.cos(beta.si)
    mouth = 0 if outlet is None else outlet.si / 2
    low = (mouth - r.si) / slope
    for s in (-1, 1):
        cone = [(r.si, 0), (mouth, low), (mouth + shell, low), (r.si + shell, 0)]
        drawing.polygon([(s * x, y) for x, y in cone], fill="grey")
        top = s * (r.si + shell / 2)
        drawing.support((top, 0), "fixed", angle=180 - s * math.degrees(beta.si))
    drawing.line((0, 0), (0, low), pen="axis")
    drawing.arrow(
        ((r.si + mouth) / 2, low / 2), (math.cos(beta.si), -math.sin(beta.si)), Text("$p_n$")
    )
    text = Text("{t:eq}, {beta:eq}", t=t, beta=beta)
    drawing.callout(((r.si + mouth) / 2 + shell, low / 2), text, (8, -4))
    drawing.chain("x", [-r.si, r.si], 0, distance=7)
    drawing.chain("y", [low, 0], -r.si - shell)
    if mouth:
        drawing.callout((mouth + shell, low), Text("Auslauf {d:eq}", d=outlet), (8, 0))  # type: ignore[arg-type]
    return drawing


def roof_section(R: Value, a: Value, t: Expr, h: Value) -> Drawing:
    drawing = Drawing("Schnitt")
    for s in (-1, 1):
        drawing.rectangle((s * a.si, 0), (s * (R.si + t.si / 2), h), fill="grey")
        drawing.rectangle((s * (R.si - t.si / 2), -R.si / 3), (s * (R.si + t.si / 2), 0))
    drawing.line((-a.si, h), (a.si, h), pen="dashed")
    drawing.label((0, h), "Abdeckung", "n")
    for share in (-0.75, 0, 0.75):
        drawing.arrow((share * R.si, 0), (0, 1), "" if share else Text("$p_red$"), length=5)
    drawing.chain("x", [-R.si, -a.si, a.si, R.si], -R.si / 3)
    return drawing


def roof_plan(outside: Expr, a: Value, hatch: Value) -> Drawing:
    drawing, middle = Drawing("Draufsicht"), (outside.si + a.si) / 2
    drawing.circle((0, 0), outside, fill="light")
    drawing.circle((0, 0), a, fill="white")
    drawing.circle((middle, 0), hatch.si / 2, fill="white")
    drawing.label((0, 0), "Entlastung")
    drawing.callout((middle + hatch.si / 2, 0), "Luke", (7, 4))
    return drawing


def head_section(column: Value, ring: Value, plate: Value, layers: int) -> Drawing:
    drawing, gap, a = Drawing(), 0.1, plate.si / 2
    reach = 0.2 * layers + 0.35
    for s, b, name in ((-1, column.si / 2, "Stütze"), (1, ring.si / 2, "Ringbalken")):
        drawing.rectangle((-b, s * gap), (b, s * (gap + reach)), fill="light")
        drawing.rectangle((-a, s * gap), (a, s * gap / 2), fill="black")
        for depth in (0.06, 0.12, *(0.05 + 0.2 * (i + 1) for i in range(layers))):
            y = s * (gap + depth)
            drawing.line((0.05 - b, y), (b - 0.05, y), pen="thick")
        drawing.callout((b, s * (gap + reach - 0.1)), name, (6, 0))
    drawing.rectangle((-0.8 * a, -gap / 2), (0.8 * a, gap / 2), fill="grey")
    drawing.callout((0.8 * a, 0), "Topflager", (10, 0))
    drawing.callout((column.si / 2 - 0.05, -gap - 0.12), "Randzug", (7, 0))
    drawing.callout((column.si / 2 - 0.05, -gap - 0.65), "Spaltzug", (7, 0))
    stations = [-column.si / 2, -a, a, column.si / 2]
    drawing.chain("x", stations, -gap - reach, unit=cm)
    return drawing


def manhole_view(a: Value, lengths: tuple[Value, Value], labels: tuple[Text, Text]) -> Drawing:
    drawing, half, (x, y) = Drawing(), a.si / 2, (one.si / 2 for one in lengths)
    drawing.rectangle((-half, -half), (half, half), fill="light")
    for at in (s * (half + away) for s in (-1, 1) for away in (0.07, 0.17)):
        drawing.line((-x, at), (x, at), pen="thick")
        drawing.line((at, -y), (at, y), pen="thick")
    drawing.callout((x, half + 0.17), labels[0], (5, 0))
    drawing.callout((half + 0.17, 0.9 * y), labels[1], (8, 0))
    drawing.chain("x", [-x, -half, half, x], -y, unit=cm)
    return drawing
