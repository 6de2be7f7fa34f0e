"""Four kinds of foundation. Where only an effective depth is known, it stands for the height."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.classes import dataclass
from calcdoc.codes import soil
from calcdoc.drawing.concrete import BarRow, beam_section
from calcdoc.drawing.sheet import Drawing, offset
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.text import Text, TextLike
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.units import cm


def _named(value: Value) -> Text:
    return Text("{value:eq}", value=value)


def bar_section(
    b: Operand, h_eff: Operand, bars: nm.Bars, title: TextLike, *, flange: nm.Flange | None = None
) -> Drawing:
    """A section with its compressed face on top, known down to its bars."""
    groups = zip(bars.counts, bars.diameters, strict=True)
    row = BarRow(h_eff, [d for n, d in groups for _ in range(round(lift(n).si))], bars.text)
    slab = None if flange is None else (flange.width, flange.thickness)
    return beam_section(b, None, [row], flange=slab, title=title)


@dataclass(frozen=True)
class RibbedPad:
    """A square slab with one rib across it, as wide as the column's `long` side."""

    side: Expr
    long: Expr
    short: Expr
    slab_depth: Expr
    rib_depth: Expr

    def plan(self) -> Drawing:
        drawing, b, x, y = (
            Drawing("Grundriss"),
            self.side.si / 2,
            self.long.si / 2,
            self.short.si / 2,
        )
        drawing.rectangle((-b, -b), (b, b), pen="thick")
        drawing.rectangle((-x, -b), (x, b), fill="light")
        drawing.rectangle((-x, -y), (x, y), fill="hatch")
        drawing.chain("x", [-b, -x, x, b], -b, distance=-6, unit=cm)
        drawing.chain("y", [-b, -y, y, b], -b, distance=-5, unit=cm, overall=True)
        return drawing

    def section(self, title: str, pressure: soil.BasePressure | None = None) -> Drawing:
        drawing, b, x = Drawing(title), self.side.si / 2, self.long.si / 2
        d, h = self.slab_depth.si, self.rib_depth.si
        drawing.rectangle((-x, h), (x, h + 0.4 * b), fill="hatch")
        right = [(b, 0), (b, d), (x, d), (x, h)]
        drawing.polygon(right + [(-u, v) for u, v in reversed(right)], pen="thick", fill="light")
        if pressure is not None:
            drawing.arrow((0, h + 0.4 * b), (0, -1), Text("$P$"))
            drawing.chain("y", [0, d, h], b, distance=5, unit=cm)
            soil.draw_base_pressure(drawing, pressure, (b, 0), towards=-1, depth=7)
        return drawing


@dataclass(frozen=True)
class FixedFoot:
    """A foot on a block, each as length, width and height. Offsets count back from the toe side."""

    foot: Sequence[Expr]
    block: Sequence[Expr]
    column_offset: Expr
    foot_offset: Expr
    toe_length: Expr

    def outline(self, title: str) -> Drawing:
        drawing, L, H = Drawing(title), self.block[0].si / 2, self.block[2].si
        drawing.rectangle((-L, -H), (L, 0), pen="thick", fill="hatch")
        self._foot(drawing)
        return drawing

    def _foot(self, drawing: Drawing) -> tuple[float, float]:
        """Returns the top of the column's stump."""
        a, h, middle = self.foot[0].si / 2, self.foot[2].si, -self.foot_offset.si
        axis = middle - self.column_offset.si
        drawing.rectangle((axis - 0.15 * a, h), (axis + 0.15 * a, h + 0.5 * a), fill="light")
        drawing.rectangle((middle - a, 0), (middle + a, h), pen="thick", fill="light")
        return axis, h + 0.5 * a

    def joint(self, pressure: soil.BasePressure, R: Value, e: Value) -> Drawing:
        drawing, a, h = Drawing("Fuge unter dem Fuß"), self.foot[0].si / 2, self.foot[2].si
        top, middle = self._foot(drawing), -self.foot_offset.si
        drawing.arrow(offset(top, 0, 5), (0, -1), Text("$N$"), length=6)
        drawing.moment(top, clockwise=True)
        drawing.label(offset(top, 4, 2), Text("$M$"), "e")
        cut = middle + a - self.toe_length.si
        drawing.line((cut, 0), (cut, h), pen="dashed")
        drawing.chain("x", [cut, middle + a], h, distance=4, unit=cm)
        drawing.chain("y", [0, h], middle - a, distance=-5, unit=cm)
        drawing.line((middle, 0), (middle + e.si, 0), pen="axis")
        drawing.arrow((middle + e.si, 0), (0, -1), _named(R), length=12)
        soil.draw_base_pressure(drawing, pressure, (middle + a, 0), towards=-1)
        return drawing

    def base(self, pressure: soil.BasePressure, R: Value, e: Value) -> Drawing:
        drawing, L, H = self.outline("Sohle"), self.block[0].si / 2, self.block[2].si
        way, h = 1 if e.si >= 0 else -1, self.foot[2].si
        drawing.line((e.si, -H), (e.si, h), pen="axis")
        drawing.arrow((e.si, h), (0, -1), _named(R))
        drawing.chain("y", [-H, 0, h], -L, distance=-5, unit=cm)
        soil.draw_base_pressure(drawing, pressure, (way * L, -H), towards=-way)
        drawing.dimension(offset((-L, -H), 0, -13), offset((L, -H), 0, -13), distance=-6, unit=cm)
        return drawing


@dataclass(frozen=True)
class PileSlab:
    """A slab on ribs, which run over pile bents at the distances `bents`."""

    spacing: Expr
    thickness: Expr
    web: Expr
    height: Expr
    bents: Sequence[Expr]

    def across(self, title: str, *, dimensions: bool = True) -> Drawing:
        drawing, s, b, h = Drawing(title), self.spacing.si, self.web.si / 2, self.height.si
        under = h - self.thickness.si
        ribs = [
            point
            for x in (0, s)
            for point in ((x - b, under), (x - b, 0), (x + b, 0), (x + b, under))
        ]
        ends = -b - 0.15 * s, b + 1.15 * s
        outline = [(ends[0], h), (ends[0], under), *ribs, (ends[1], under), (ends[1], h)]
        drawing.polygon(outline, pen="thick", fill="light")
        for x in (0, s):
            drawing.rectangle((x - 0.7 * b, -0.3 * s), (x + 0.7 * b, 0), fill="hatch")
        if dimensions:
            drawing.chain("x", [0, s], h, distance=5, unit=cm)
            drawing.chain("y", [0, under, h], ends[1], distance=5, unit=cm)
        return drawing

    def along(self, q: Value) -> Drawing:
        drawing, places = Drawing("Rippe"), [0.0, *accumulate(bent.si for bent in self.bents)]
        drawing.line((0, 0), (places[-1], 0), pen="thick")
        for x in places:
            drawing.support((x, 0))
        drawing.line_load((0, 0), (places[-1], 0), _named(q))
        drawing.chain("x", places, 0, distance=-11, unit=cm)
        return drawing


@dataclass(frozen=True)
class Raft:
    """Two by one bays of a ribbed raft, with a secondary beam halfway between the columns."""

    main_span: Expr
    secondary_span: Expr
    column: Expr
    main_width: Expr
    secondary_width: Expr

    def plan(self, title: str, *, dimensions: bool = True) -> Drawing:
        drawing, l, s, c = Drawing(title), self.main_span.si, self.secondary_span.si, self.column.si
        main, secondary = self.main_width.si / 2, self.secondary_width.si / 2
        places = [i * l / 2 for i in range(5)]
        for x in places:
            drawing.rectangle((x - secondary, 0), (x + secondary, s), fill="light")
        for y in (0, s):
            drawing.rectangle((-secondary, y - main), (2 * l + secondary, y + main), fill="light")
            for x in places[::2]:
                drawing.rectangle((x - c / 2, y - c / 2), (x + c / 2, y + c / 2), fill="black")
        if dimensions:
            drawing.chain("x", places, -main, distance=-6, unit=cm)
            drawing.chain("y", [0, s], -secondary, distance=-5, unit=cm)
            drawing.callout((1.75 * l, s), "Hauptträger", (3, 6))
            drawing.callout((2 * l, s / 2), "Nebenträger", (5, 2))
        return drawing
