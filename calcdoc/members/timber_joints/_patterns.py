"""Where the fasteners of a joint stand: their spacings, and a drawing of them."""

import math

from calcdoc.classes import dataclass
from calcdoc.codes.en1995.fasteners import SPACINGS, Pin, Spacings, spacings
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import ceil, floor, maximum, minimum, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members.timber_joints._recorded import Piece
from calcdoc.units import mm

_GRID = 5 * mm
_NAMES = ("in Faserrichtung", "quer zur Faser", "zum Hirnholz", "zum Rand")


@derivation
def least_spacings(pos: Position, pin: Pin, wood: Piece, angle: Operand | None) -> Spacings:
    found = spacings(pin, wood.density(pos), angle)
    return Spacings(
        *(
            pos.step(f"min a_{i}_{wood.index}", a, mm, f"{text}, {wood.title}", source=SPACINGS)
            for i, (a, text) in enumerate(zip(found, _NAMES, strict=True), 1)
        )
    )


def _up(length: Expr) -> Expr:
    return ceil(length / _GRID) * _GRID


@dataclass(frozen=True)
class Lines:
    """`count` lines of fasteners along the grain of one timber, `gap` apart around its axis.

    Each has `n` fasteners at the `pitch`. A single one has no gap or pitch.
    """

    wood: Piece
    count: Value
    gap: Value | None
    n: Value
    pitch: Expr | None
    edge: Value


@dataclass(frozen=True)
class Grid:
    """The least spacings in the member, and in the `other` timber if there is one.

    At an `angle` the fasteners stand where lines along both grains cross.
    """

    member: tuple[Piece, Spacings]
    other: tuple[Piece, Spacings] | None
    angle: Value | None
    pitch: Value | None
    spread: bool

    @property
    def _parallel(self) -> list[Spacings]:
        return [self.member[1], *([self.other[1]] if self.other and self.angle is None else [])]

    def _gap(self) -> Expr:
        gaps = [least.a_2 for least in self._parallel]
        if self.other and self.angle is not None:
            gaps.append(self.other[1].a_1 * sin(self.angle))
        return _up(_greatest(gaps))

    def _spread_gap(self, rows: Value) -> Expr:
        """Rows far apart resist block shear and splitting, but too far they hinder shrinking."""
        if not self.spread:
            return self._gap()
        timbers = [self.member, *([self.other] if self.other and self.angle is None else [])]
        room = [(wood.h - 2 * least.a_4) / (rows - 1) for wood, least in timbers]
        return maximum(self._gap(), floor(minimum(*room, 100 * mm) / _GRID) * _GRID)

    def _pitch(self) -> Expr:
        return _greatest([least.a_1 for least in self._parallel])

    def _other_gap(self) -> Expr:
        assert self.other
        assert self.angle is not None
        pitch = self._pitch() if self.pitch is None else self.pitch
        return _up(maximum(self.other[1].a_2, pitch * sin(self.angle)))

    def room(self) -> tuple[int, int | None]:
        """The most rows that fit, and columns if they are limited."""

        def fitting(wood: Piece, least: Spacings, gap: Expr) -> int:
            return max(1, 1 + math.floor((wood.h.si - 2 * least.a_4.si) / gap.si + 1e-9))

        rows = fitting(*self.member, self._gap())
        if self.other is None:
            return rows, None
        if self.angle is None:
            return min(rows, fitting(*self.other, self._gap())), None
        return rows, fitting(*self.other, self._other_gap())

    @derivation
    def end(self, pos: Position) -> Value:
        ends = [self.member[1].a_3, *([self.other[1].a_3] if self.other else [])]
        return pos.step("a_3", _up(_greatest(ends)), mm, "Abstand zum Hirnholz")

    @derivation
    def lay(self, pos: Position, rows: int, columns: int, where: str) -> list[Lines]:
        """The member's lines, and those of the other timber."""
        m = pos.step("m", rows, "", "Reihen längs des Stabs, gewählt")
        n = pos.step("n", columns, "", "Anzahl je Reihe, gewählt")
        gap = pos.step("a_2", self._spread_gap(m), mm, "Abstand der Reihen") if rows > 1 else None
        pitch: Value | None = None
        crossing = None
        if columns > 1 and self.pitch is not None:
            title = f"Abstand in Faserrichtung{where}"
            pos.check(self.pitch >= self._pitch(), title, source=SPACINGS, detailing=True)
        if columns > 1 and self.angle is None:
            pitch = self.pitch
            if pitch is None:
                pitch = pos.step("a_1", _up(self._pitch()), mm, "Abstand in der Reihe")
        elif columns > 1 and self.other and self.angle is not None:
            wide, (wood, least) = self._other_gap(), self.other
            if self.spread and self.pitch is None:
                wide = maximum(wide, floor((wood.h - 2 * least.a_4) / (n - 1) / _GRID) * _GRID)
            crossing = pos.step("a_2_2", wide, mm, f"Abstand quer zur Faser, {wood.title}")
            pitch = pos.step("a_1", crossing / sin(self.angle), mm, "Abstand in der Reihe")

        def edge(timber: tuple[Piece, Spacings], count: Value, gap: Value | None) -> Value:
            wood, least = timber
            left = wood.h if gap is None else wood.h - (count - 1) * gap
            a_4 = pos.step(f"a_4_{wood.index}", left / 2, mm, f"Randabstand, {wood.title}")
            title = f"Randabstand, {wood.title}{where}"
            pos.check(a_4 >= least.a_4, title, source=SPACINGS, detailing=True)
            pos.refuse_unless(a_4 > 0, "The fasteners do not fit into the timber")
            return a_4

        lines = [Lines(self.member[0], m, gap, n, pitch, edge(self.member, m, gap))]
        if self.other and self.angle is None:
            lines.append(Lines(self.other[0], m, gap, n, pitch, edge(self.other, m, gap)))
        elif self.other and self.angle is not None:
            along = None if gap is None else gap / sin(self.angle)
            lines.append(Lines(self.other[0], n, crossing, m, along, edge(self.other, n, crossing)))
        return lines


def _greatest(lengths: list[Expr]) -> Expr:
    return lengths[0] if len(lengths) == 1 else maximum(lengths)


def elevation(
    lines: list[Lines], d: Value, end: Value, angle: Value | None, plate: tuple[float, float] | None
) -> Drawing:
    """The member lies level and ends on the left. `plate` is its width and its edge distance."""
    drawing, own = Drawing("Ansicht, Maße in mm"), lines[0]
    rows, columns, h = round(own.count.si), round(own.n.si), own.wood.h.si
    gap, pitch = (0.0 if a is None else a.si for a in (own.gap, own.pitch))
    skew = 0.0 if angle is None else 1 / math.tan(angle.si)
    ys = [(i - (rows - 1) / 2) * gap for i in range(rows)]
    xs = [(j - (columns - 1) / 2) * pitch for j in range(columns)]
    first = xs[0] + ys[0] * skew
    left, right = first - end.si, -first + end.si + 0.06
    if plate is not None:
        corner = (xs[-1] + plate[1], plate[0] / 2)
        drawing.rectangle((left - 0.05, -plate[0] / 2), corner, fill="grey")
    elif angle is None:
        half = lines[1].wood.h.si / 2
        drawing.rectangle((left - 0.06, -half), (-left, half), fill="light")
    else:
        half, y = lines[1].wood.h.si / 2 / math.sin(angle.si), h / 2 + 0.04
        corners = [(-half, -y), (half, -y), (half, y), (-half, y)]
        drawing.polygon([(x + y * skew, y) for x, y in corners], fill="light")
        right = max(right, half + y * skew)
    drawing.rectangle((left, -h / 2), (right, h / 2), pen="thick")
    for y in ys:
        for x in xs:
            drawing.circle((x + y * skew, y), d.si / 2, fill="black")
    drawing.arrow((right, 0), (-1, 0), Text("$N$"), length=7)
    below = -h / 2 - (0 if angle is None else 0.04)
    drawing.chain("x", [left, *(x + ys[0] * skew for x in xs)], below, distance=-5, unit=mm)
    drawing.chain("y", [-h / 2, *ys, h / 2], left - 0.06, distance=-5, unit=mm)
    return drawing


def stack(layers: list[tuple[float, str]], h: float, reach: float | None) -> Drawing:
    """A cut along a fastener, which is `reach` long unless it goes through."""
    drawing, xs = Drawing("Schnitt"), [0.0]
    for t, kind in layers:
        xs.append(xs[-1] + t)
        drawing.rectangle((xs[-2], 0), (xs[-1], h), fill="grey" if kind == "plate" else "light")
    drawing.line((0, h / 2), (xs[-1] if reach is None else reach, h / 2), pen="thick")
    if reach is not None and len(layers) == 3:
        drawing.line((xs[-1], 0.45 * h), (xs[-1] - reach, 0.45 * h), pen="thick")
    drawing.chain("x", xs, 0, distance=-5, unit=mm)
    return drawing
