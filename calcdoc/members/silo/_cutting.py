"""Round and long bars for the schedule, cut so that they have the laps that were verified."""

import math

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1992 import bends
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, maximum, pi
from calcdoc.engine.position import Position
from calcdoc.members._cracks import Steel
from calcdoc.members._webs import Web
from calcdoc.members.reinforcement import Bars, Shape
from calcdoc.members.silo._laps import lap, pieces_of_ring
from calcdoc.units import cm, m
from calcdoc.units.numbers import format_number


class _Arc(Shape):
    def sketch(self, title: str) -> Drawing:
        drawing = Drawing(title, to_scale=False)
        angles = [i / 10 for i in range(-7, 8)]
        points = [offset((0, 0), 10 * math.sin(a), 10 * math.cos(a) - 10) for a in angles]
        drawing.line(*points, pen="thick")
        drawing.label(offset((0, 0), 0, -2.5), "a")
        return drawing


def _metres(*lengths: Expr) -> str:
    return " bis ".join(dict.fromkeys(format_number(round(x.to_float(m), 2)) for x in lengths))


def hoops(
    pos: Position,
    where: str,
    bar: Value,
    rings: Expr,
    radii: tuple[Expr, Expr],
    l_s: Value,
    *,
    shared_by: Operand | None = None,
) -> Bars:
    """Closed rings between two `radii`, with a lap for each piece. The length is the mean one."""
    pieces = pieces_of_ring(pos, radii[1], l_s)
    shortest, longest = (ceil((2 * pi * r / pieces + l_s) / cm) * cm for r in radii)
    where += f": {rings.si:.0f} × {pieces.si:.0f} Teile, R = {_metres(*radii)} m"
    if longest.si > shortest.si:
        where += f", a = {_metres(shortest, longest)} m"
    count = rings * pieces if shared_by is None else ceil(rings * pieces / shared_by)
    shape = _Arc("Bogen", ((shortest + longest) / 2,))
    return Bars(bar, shape, f"{where}, Stoß {l_s.to_float(cm):.0f} cm", count=count)


def lapped(
    pos: Position, where: str, bar: Value, count: Expr, length: Expr, l_s: Value, *, hook: bool
) -> list[Bars]:
    """Straight bars in equal pieces, of which the first may have a `hook`."""
    stock: Expr = bends.stock_length(pos)
    if hook:
        stock -= bends.hook_length(bar)
    pieces = maximum(ceil((length - l_s) / (stock - l_s)), 1)
    each = ceil((length + (pieces - 1) * l_s) / pieces / cm) * cm
    if is_parted := pieces.si > 1:
        where += f": {pieces.si:.0f} Teile, Stoß {l_s.to_float(cm):.0f} cm"
    if not hook:
        return [Bars(bar, Shape.straight(each), where, count=count * pieces)]
    found = [Bars(bar, Shape.straight(each, hooks=1), where, count=count)]
    if is_parted:
        found.append(Bars(bar, Shape.straight(each), where, count=count * (pieces - 1)))
    return found


@dataclass(frozen=True)
class Cage:
    """The bars of a closed beam, whose axis has the radius `r`."""

    web: Web
    r: Value
    top: Steel
    bottom: Steel
    sides: ec.SpacedBars
    links: ec.SpacedBars

    @property
    def radii(self) -> tuple[Expr, Expr]:
        """Of the innermost and the outermost bar."""
        half = self.web.b / 2 - self.web.inner - self.web.bar / 2
        return self.r - half, self.r + half

    @property
    def leg(self) -> Expr:
        """The area of one leg of the links, per length."""
        return pi * self.links.diameter**2 / (4 * self.links.spacing)

    def items(
        self, pos: Position, name: str, l_s: Value, shared_by: Operand | None = None
    ) -> list[Bars]:
        """All of them, or those of one span if the beam is `shared_by` several."""
        web, (inside, outside), found = self.web, self.radii, []
        beside = maximum(ceil((web.h - 2 * web.inner) / self.sides.spacing) - 1, 1)
        for where, bar, rings, radii in (
            ("oben", web.bar, _number(self.top), (inside, outside)),
            ("unten", web.bar, _number(self.bottom), (inside, outside)),
            ("innen", self.sides.diameter, beside, (inside, inside)),
            ("außen", self.sides.diameter, beside, (outside, outside)),
        ):
            found.append(hoops(pos, f"{name} {where}", bar, rings, radii, l_s, shared_by=shared_by))
        around = 2 * pi * self.r if shared_by is None else 2 * pi * self.r / shared_by
        count, legs = ceil(around / self.links.spacing), self.links.legs
        assert legs is not None
        width = web.b - 2 * web.cast.cover
        found.append(self._link(pos, f"{name}, Außenbügel", width, count))
        if legs.si > 2:
            narrow = ceil((width / (legs - 1) + self.links.diameter) / cm) * cm
            found.append(self._link(pos, f"{name}, Innenbügel", narrow, count * (legs / 2 - 1)))
        return found

    def _link(self, pos: Position, where: str, width: Expr, count: Expr) -> Bars:
        bar, height = self.links.diameter, self.web.h - 2 * self.web.cast.cover
        if (2 * (width + height + bends.hook_length(bar))).si <= bends.stock_length(pos).si:
            return Bars(bar, Shape.link(width, height), where, count=count)
        l_s = lap(pos, self.web.cast.mat, bar, 1, "w")
        leg, where = (height + l_s) / 2, f"{where}: 2 Teile, Stoß {l_s.to_float(cm):.0f} cm"
        return Bars(bar, Shape.bent(leg, width, leg), where, count=2 * count)


def links_of(
    pos: Position, web: Web, depth: tuple[Value, Value], V: Value, T: Value, per_leg: Value
) -> tuple[ec.SpacedBars, Value]:
    """As `Web.links`, but with the links themselves: they are the last that it places."""
    placed: list[ec.SpacedBars] = []
    _, a_sl = web.links(pos, depth, V, T, per_leg=per_leg, also=lambda *at: placed.append(at[2]))
    return placed[-1], a_sl


def _number(bars: Steel) -> Expr:
    return lift(round((bars.area / (pi * bars.diameter**2 / 4)).si))
