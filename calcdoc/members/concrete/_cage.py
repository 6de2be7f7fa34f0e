"""The cage of a rectangle: equal bars in opposite faces, and ties around them."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, within
from calcdoc.codes.en1992.bars import BEAM_BARS
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members.concrete._bars import bar_diameter, link_cover
from calcdoc.members.kit import Given, chosen_size
from calcdoc.members.reinforcement import Bars, Shape
from calcdoc.units import cm, mm

_SPACING = unconfirmed(
    "en1992.column_bar_spacing",
    ec.NA("9.5.2(4)"),
    title="Abstand der Längsstäbe in Stützen",
    states="Er beträgt höchstens 30 cm. Bis zu Seiten von 40 cm genügt ein Stab je Ecke.",
)
DENSEST = 0.045  # the steel ratio that leaves room for laps
_CORNERS_SUFFICE = 0.4 + 1e-9  # metres


class ColumnBars(NamedTuple):
    """The bars in each face of width b and of depth h. Corner bars count in both."""

    along_b: int
    along_h: int
    diameter: Operand

    @property
    def number(self) -> int:
        return 2 * (self.along_b + self.along_h) - 4


def given_bars(given: Given, bars: ColumnBars) -> ColumnBars:
    if not isinstance(bars, ColumnBars):
        raise CalcError("Give the bars as ColumnBars(along_b, along_h, diameter).")
    for count in bars[:2]:
        within(given.pos, "number of bars in a face", count, 2, 200)
        if count != int(count):
            raise CalcError("The number of bars in a face must be whole.")
    bar = bar_diameter(given, "bars.diameter", bars.diameter, "Ø", "Längsstäbe")
    return bars._replace(diameter=bar)


def named(options: Iterable[ColumnBars]) -> dict[str, ColumnBars]:
    """As candidates of a choice."""

    def name(bars: ColumnBars) -> str:
        text = f"{bars.number} Ø {lift(bars.diameter).to_float(mm):g}"
        return text if bars.along_b == bars.along_h else f"{text} ({bars.along_b} je Seite b)"

    return {name(bars): bars for bars in options}


def layouts(b: float, h: float, ratio: float, *, flexural: bool = False) -> list[ColumnBars]:
    """Evenly spread bars by their area, up to a steel ratio. The sides are in metres.

    A `flexural` member may also have its bars gathered in the faces of width b.
    """
    longer = max(b, h)

    def count(side: float, in_longer: int) -> int:
        fewest = 2 if longer <= _CORNERS_SUFFICE else math.ceil((side - 0.06) / 0.3) + 1
        return max(fewest, round(in_longer * side / longer))

    most = max(2, int((longer - 0.04) / 0.08) + 1)
    counts = {(count(b, n), count(h, n)) for n in range(2, most + 1)}
    if flexural:
        counts |= {(n, count(h, 0)) for n in range(count(b, 0), int((b - 0.04) / 0.06) + 2)}
    options = sorted(
        ((2 * (n_b + n_h) - 4) * math.pi * (d / 1000) ** 2 / 4, n_b, n_h, d)
        for d in BEAM_BARS
        for n_b, n_h in counts
    )
    allowed = [option for option in options if option[0] <= ratio * b * h] or options[:1]
    return [ColumnBars(n_b, n_h, d * mm) for _, n_b, n_h, d in allowed]


@dataclass(frozen=True)
class Cage:
    """`faces` is the steel of the two faces that resist bending about y, and about z."""

    b: Value
    h: Value
    bars: ColumnBars
    bar: Value
    area: Value
    faces: tuple[Value, Value]
    tie: Value
    spacing: Value
    c_v: Value
    d_1: Value
    text: Text
    legs: tuple[int, int] = (2, 2)  # of the ties, in the directions of h and b
    widest: Value | None = None  # the spacing that the bars allow, where shear asks for less

    @property
    def close(self) -> float:
        """The spacing at the ends and along a lap, in metres."""
        widest = (self.spacing if self.widest is None else self.widest).si
        return min(max(math.floor(60 * widest + 1e-6), 5) / 100, self.spacing.si)

    @property
    def ties(self) -> Text:
        text = Text("Bügel Ø\u00a0{tie:mm bare .0}/{s:cm}", tie=self.tie, s=self.spacing)
        if self.close < self.spacing.si - 1e-9:
            text += f", an den Enden und im Stoß alle {100 * self.close:.0f}\u00a0cm"
        if max(self.b.si, self.h.si) > 0.3 and self.bars.number > 4:
            text += "; Zwischenbügel für Stäbe mehr als 15 Bügeldurchmesser von einer Ecke"
        for side, legs in zip("hb", self.legs, strict=True):
            text += f"; in Richtung {side} {legs}-schnittig" if legs > 2 else ""
        return text

    def drawing(self, *, upright: bool = False) -> Drawing:
        """A column is seen from above, with h along x as its system shows it."""
        drawing, c, d_1 = Drawing(), self.c_v.si, self.d_1.si
        sides = [("h", self.h, self.bars.along_h), ("b", self.b, self.bars.along_b)]
        (first, wide, n_x), (second, high, n_y) = reversed(sides) if upright else sides
        w, h = wide.si, high.si
        drawing.rectangle((0, 0), (w, h), pen="thick", fill="light")
        drawing.rectangle((c, c), (w - c, h - c))
        for i in range(n_x):
            for j in range(n_y) if i in (0, n_x - 1) else (0, n_y - 1):
                x, y = (d_1 + (s - 2 * d_1) * k / (n - 1) for s, k, n in ((w, i, n_x), (h, j, n_y)))
                drawing.circle((x, y), self.bar / 2, fill="black")
        drawing.callout((w - d_1, h - d_1), self.text, (12, 4))
        for name, size, end, distance in ((first, wide, (w, 0), -7), (second, high, (0, h), 5)):
            label = Text(f"${name}$ = {{size:cm bare}}", size=size)
            drawing.dimension((0, 0), end, label, distance=distance)
        return drawing


def tie_bars(cage: Cage, count: int) -> Iterator[Bars]:
    """So many ties, each with a hooked bar for every further leg or bar that needs holding."""
    b, h = cage.b - 2 * cage.c_v, cage.h - 2 * cage.c_v
    yield Bars(cage.tie, Shape.link(b, h), "Bügel", count=count)
    for side, across, n, legs in zip((b, h), (h, b), cage.bars[:2], cage.legs, strict=True):
        pitch = (side.si - 2 * cage.tie.si - cage.bar.si) / (n - 1)
        loose = sum(min(i, n - 1 - i) * pitch > 15 * cage.tie.si + 1e-9 for i in range(n))
        if extra := max(loose, legs - 2):
            yield Bars(
                cage.tie, Shape.straight(across, hooks=2), "Zwischenbügel", count=extra * count
            )


@derivation
def cage(
    pos: Position,
    b: Value,
    h: Value,
    bars: ColumnBars,
    exposure: str,
    *,
    thinnest: Operand,
    least: ec.Ties | None = None,
) -> Cage:
    """Record the bars, and check that they may lie so.

    The ties are at least `thinnest` thick, and no lighter than `least`.
    """
    step = Steps(pos, "")
    bar = chosen_size(pos, "Ø", bars.diameter, mm, "Längsstäbe")
    text = Text("{n}\u00a0Ø\u00a0{bar:mm bare}", n=str(bars.number), bar=bar)
    area = step("vorh A_s", bars.number * pi * bar**2 / 4, cm**2, text)

    def effective(axis: str, n: int) -> Value:
        if 2 * n == bars.number:
            return area
        return step(f"A_s_{axis}", 2 * n * pi * bar**2 / 4, cm**2, f"davon wirksam um {axis}")

    faces = effective("y", bars.along_b), effective("z", bars.along_h)
    limits = ec.column_ties(pos, b, h, bar)
    if least:
        thinnest = maximum(thinnest, least.diameter)
    apart = minimum(limits.spacing, least.spacing) if least else limits.spacing
    tie = step("Ø_w", maximum(limits.diameter, thinnest), mm, "Bügel")
    spacing = step("s_w", floor(apart / cm) * cm, cm, "Bügelabstand")
    c_v = link_cover(pos, exposure, bar, tie)
    d_1 = step("d_1", c_v + tie + bar / 2, cm, "Randabstand der Stäbe")
    inside = zip((b - 2 * d_1, h - 2 * d_1), bars[:2], strict=True)
    pitches = [room if n == 2 else room / (n - 1) for room, n in inside]
    closest, widest = sorted(pitches, key=lambda pitch: pitch.si)
    pos.refuse_unless(closest > 0, "The section has no room inside its cover")
    pos.check(
        bar + maximum(bar, 20 * mm) <= closest,
        "Platz für die Stäbe",
        source=ec.EC2("8.2"),
        detailing=True,
    )
    if max(b.si, h.si) > _CORNERS_SUFFICE:
        pos.check(widest <= 30 * cm, "Abstand der Längsstäbe", source=_SPACING, detailing=True)
    ec.check_maximum_steel(pos, 2 * area, b * h, column=True, where="im Stoß")
    if bars.along_b != bars.along_h:
        text += Text(f", davon {bars.along_b} je Seite $b$")
    return Cage(b, h, bars, bar, area, faces, tie, spacing, c_v, d_1, text)
