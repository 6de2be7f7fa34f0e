"""Choosing bars, and checking them against what is required. What is given is only checked."""

import math
from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, positive, titled, within
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992.detailing import LinkSpacing
from calcdoc.engine.conditions import is_true
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, floor, maximum, minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import RangeError
from calcdoc.units import cm, m, mm

_CLEAR = unconfirmed(
    "en1992.clear_spacing",
    EC2("8.2(2)"),
    title="Lichter Stababstand",
    states="Er beträgt mindestens Ø, 20 mm und das Größtkorn; über 16 mm Größtkorn kommen zu "
    "diesem 5 mm hinzu.",
)
_POKER = unconfirmed(
    "en1992.poker_gap",
    EC2("8.2(1), 8.2(3)"),
    title="Platz für Bügelecken und Rüttler",
    states="Die Eckstäbe liegen neben der Biegung des Bügels mit 4 Ø. Eine obere Lage aus mehr als "
    "zwei Stäben lässt eine Rüttelgasse von 6 cm frei.",
)
BEAM_BARS = (12, 14, 16, 20, 25, 28)
SLAB_BARS = (8, 10, 12, 14, 16, 20, 25, 28)
LINK_BARS = (8, 10, 12, 14, 16)
SPACINGS = (30, 25, 20, 17.5, 15, 12.5, 10, 7.5, 5)
POKER_GAP = 6 * cm
HANDY = 10  # cm; closer bars are taken only if no wider ones will do
_MOST_BARS = 200


@dataclass(frozen=True)
class ProvidedBars:
    """`d_1` is the distance of the bars' centroid from the face."""

    count: Value
    diameter: Value
    layers: Expr
    area: Value
    d_1: Value
    text: Text
    ok: bool


@dataclass(frozen=True)
class SpacedBars:
    """Bars or links at a spacing. `area` is per length, and of all legs."""

    diameter: Value
    spacing: Value
    area: Value
    text: Text
    ok: bool
    legs: Value | None = None


@derivation
def provide_bars(
    pos: Position, A_s_req: Operand, b: Operand, cover: Operand, *, count: Operand | None = None,
    diameter: Operand | None = None, d_1: Operand | None = None, max_layers: int = 1,
    aggregate: Operand = 16 * mm, link: Operand | None = None, poker: bool = False,
    where: TextLike = "", index: str = "",
) -> ProvidedBars:  # fmt: skip
    """Equal bars in the width `b`, with `cover` to their own surface.

    Give the `d_1` that the design assumed, so that bars lying deeper are noticed. The bends of a
    `link` take room, and so does the gap for a `poker` between top bars. If nothing fits, the
    checks fail.
    """
    step = Steps(pos, index)
    not_negative(pos, required_steel=A_s_req)
    positive(pos, cover=cover, width_inside_the_cover=lift(b) - 2 * lift(cover), layers=max_layers)
    within(pos, "aggregate size", aggregate, 4 * mm, 63 * mm)
    lane = pos.constant("a_R", POKER_GAP, "Rüttelgasse", source=_POKER) if poker else None
    room = Room(lift(b), lift(cover), lift(aggregate), max_layers, d_1, link, lane)
    n, bar = room.lightest(lift(A_s_req), count, diameter)
    n, bar = step.named("n", n, "", "Anzahl der Stäbe"), _diameter(step, bar, "Ø")
    _whole(pos, "number of bars", n, 2)
    text = Text("{n}\u00a0Ø\u00a0{bar:mm bare}", n=n, bar=bar)
    area = step("vorh A_s", n * pi * bar**2 / 4, cm**2, text)
    gap = step("a_min", least_gap(bar, room.aggregate), mm, "lichter Mindestabstand", _CLEAR)
    layers, in_layer = lift(room.layers(n, bar).si), lift(n)
    if layers.si > 1:
        layers = step("n_L", layers, "", "Lagen")
        in_layer = step("n_1", ceil(n / layers), "", "Stäbe je Lage")
    width = step("erf b", room.width(in_layer, bar, gap), cm, "Platzbedarf")
    depth = step("vorh d_1", room.depth(layers, bar, gap), cm, "Randabstand der Stäbe")
    verdicts = [
        pos.check(lift(A_s_req) <= area, titled("Längsbewehrung", where)),
        pos.check(width <= b, titled("Platz für die Stäbe", where), source=_CLEAR, detailing=True),
        d_1 is None
        or pos.check(depth <= d_1, titled("Angesetzte Nutzhöhe", where), detailing=True),
    ]
    return ProvidedBars(n, bar, layers, area, depth, text, all(verdicts))


@derivation
def provide_mesh(
    pos: Position, a_s_req: Operand, s_max: Operand, *, diameter: Operand | None = None,
    spacing: Operand | None = None, max_diameter: Operand | None = None, where: TextLike = "",
    index: str = "",
) -> SpacedBars:  # fmt: skip
    """Bars per metre in a slab or wall. `max_diameter` is the one that d and the cover assumed."""
    step, required = Steps(pos, index), lift(a_s_req)
    bars = _candidates(diameter, SLAB_BARS, max_diameter)
    bar, s = _lightest_spaced(step, required, s_max, bars, spacing, 1, "Ø", "s")
    text = Text("Ø\u00a0{bar:mm bare}/{s:cm}", bar=bar, s=s)
    area = step("vorh a_s", pi * bar**2 / (4 * s), cm**2 / m, text)
    verdicts = [
        pos.check(required <= area, titled("Bewehrung", where)),
        pos.check(s <= s_max, titled("Stababstand", where), detailing=True),
        max_diameter is None or _thin_enough(pos, bar, max_diameter, where),
    ]
    return SpacedBars(bar, s, area, text, all(verdicts))


@derivation
def provide_links(
    pos: Position, a_sw_req: Operand, limits: LinkSpacing, b_w: Operand, cover: Operand, *,
    legs: Operand | None = None, diameter: Operand | None = None, spacing: Operand | None = None,
    max_diameter: Operand | None = None, where: TextLike = "", index: str = "",
) -> SpacedBars:  # fmt: skip
    """Vertical links with evenly spread legs, and `cover` to their own surface."""
    step, required = Steps(pos, index), lift(a_sw_req)
    inside = lift(b_w) - 2 * lift(cover)
    positive(pos, cover=cover, width_inside_the_cover=inside)
    if legs is None:
        legs = 2 * ceil((inside / limits.across + 1) / 2).si  # whole closed links
    n = step.named("n_w", legs, "", "Schnittigkeit")
    _whole(pos, "number of legs", n, 2)
    bars = _candidates(diameter, LINK_BARS, max_diameter)
    bar, s = _lightest_spaced(step, required, limits.along, bars, spacing, n.si, "Ø_w", "s_w")
    text = Text("Bügel Ø\u00a0{bar:mm bare}/{s:cm}, {n:.0}-schnittig", bar=bar, s=s, n=n)
    area = step("vorh a_sw", n * pi * bar**2 / (4 * s), cm**2 / m, text)
    across = step("s_t", (inside - bar) / (n - 1), cm, "Abstand der Schenkel")
    verdicts = [
        pos.check(required <= area, titled("Querkraftbewehrung", where)),
        pos.check(s <= limits.along, titled("Bügelabstand", where), detailing=True),
        pos.check(across <= limits.across, titled("Schenkelabstand", where), detailing=True),
        max_diameter is None or _thin_enough(pos, bar, max_diameter, where),
    ]
    return SpacedBars(bar, s, area, text, all(verdicts), n)


@dataclass(frozen=True)
class Room:
    """The width that bars have, with a `link` around them and a `lane` between them."""

    b: Expr
    cover: Expr
    aggregate: Expr
    max_layers: int
    d_1: Operand | None = None
    link: Operand | None = None
    lane: Operand | None = None

    def abreast(self, bar: float) -> int:
        """How many bars of this diameter in metres fit one layer."""
        gap = least_gap(lift(bar * m), self.aggregate).si
        corner = 0 if self.link is None else max(4 * lift(self.link).si - bar, 0)
        inside = self.b.si - 2 * self.cover.si - corner + gap + 1e-9
        n = int(inside / (bar + gap))
        if self.lane is not None and n > 2:
            n = max(2, int((inside - max(lift(self.lane).si - gap, 0)) / (bar + gap)))
        return max(n, 1)

    def layers(self, n: Expr, bar: Expr) -> Expr:
        return minimum(ceil(n / self.abreast(bar.si)), self.max_layers)

    def width(self, in_layer: Expr, bar: Expr, gap: Expr) -> Expr:
        width = 2 * self.cover + in_layer * bar + (in_layer - 1) * gap
        if self.link is not None:
            width += maximum(4 * lift(self.link) - bar, 0)
        if self.lane is not None and in_layer.si > 2:
            width += maximum(self.lane - gap, 0)
        return width

    def depth(self, layers: Expr, bar: Expr, gap: Expr) -> Expr:
        """Of equally filled layers, which is never less than the true one."""
        first = self.cover + bar / 2
        return first if layers.si == 1 else first + (layers - 1) * (bar + gap) / 2

    def lightest(
        self, required: Expr, count: Operand | None, diameter: Operand | None
    ) -> tuple[Operand, Operand]:
        def rank(candidate: tuple[Operand, Operand]) -> tuple[float, ...]:
            n, bar = map(lift, candidate)
            area, gap = n * pi * bar**2 / 4, least_gap(bar, self.aggregate)
            layers = self.layers(n, bar)
            excess = _excess(required <= area)
            excess += _excess(self.width(ceil(n / layers), bar, gap) <= self.b)
            excess += 0 if self.d_1 is None else _excess(self.depth(layers, bar, gap) <= self.d_1)
            return excess, layers.si, round(area.to_float(cm**2), 6), n.si

        def enough(bar: Operand) -> int:
            return max(2, math.ceil((4 * required / (pi * lift(bar) ** 2)).to_float("") - 1e-12))

        if count is not None and diameter is not None:
            return count, diameter
        bars = _candidates(diameter, BEAM_BARS, None)
        return min(((enough(bar) if count is None else count, bar) for bar in bars), key=rank)


def _excess(condition: Comparison) -> float:
    """How far a candidate misses `demand <= limit`, relative to the demand."""
    return 0 if is_true(condition) else 1 - condition.right.si / condition.left.si


def least_gap(bar: Expr, aggregate: Expr) -> Expr:
    # The German annex adds 5 mm to the aggregate only above 16 mm.
    grain = aggregate + 5 * mm if is_true(aggregate > 16 * mm) else aggregate
    return maximum(bar, grain, 20 * mm)


def _candidates(
    diameter: Operand | None, stock: Sequence[int], thickest: Operand | None
) -> list[Operand]:
    if diameter is not None:
        if lift(diameter).to_float(mm) <= 0:
            raise RangeError(f"There is no bar with a diameter of {lift(diameter)}.")
        return [diameter]
    allowed = [d for d in stock if thickest is None or is_true(lift(d * mm) <= thickest)]
    return [d * mm for d in allowed or stock[:1]]


def _lightest_spaced(
    step: Steps, required: Expr, s_max: Operand, bars: Sequence[Operand], spacing: Operand | None,
    legs: float, bar_symbol: str, spacing_symbol: str,
) -> tuple[Value, Value]:  # fmt: skip
    pos = step.pos
    not_negative(pos, required_steel=required)
    spacings = [s * cm for s in SPACINGS] if spacing is None else [spacing]
    positive(pos, widest_spacing=s_max, spacing=spacings[0])

    def rank(candidate: tuple[Operand, Operand]) -> tuple[float, ...]:
        bar, s = map(lift, candidate)
        area = legs * pi * bar**2 / (4 * s)
        excess = _excess(required <= area) + _excess(s <= s_max) + _excess(_pitch(bar) <= s)
        return excess, is_true(s < HANDY * cm), round(area.to_float(cm**2 / m), 6), -s.si

    bar, s = min(((bar, s) for bar in bars for s in spacings), key=rank)
    bar, s = _diameter(step, bar, bar_symbol), step.named(spacing_symbol, s, cm, "Abstand")
    pos.refuse_unless(s >= _pitch(bar), "The bars lie too close to be concreted")
    return bar, s


def _pitch(bar: Expr) -> Expr:
    return bar + maximum(bar, 20 * mm)


def _diameter(step: Steps, bar: Operand, symbol: str) -> Value:
    within(step.pos, "bar diameter", bar, 6 * mm, 32 * mm)
    return step.named(symbol, bar, mm, "Stabdurchmesser")


def _thin_enough(pos: Position, bar: Value, thickest: Operand, where: TextLike) -> bool:
    """Recorded only where it fails: the report shows both diameters anyway."""
    title = titled("Angesetzter Stabdurchmesser", where)
    return is_true(bar <= thickest) or pos.check(bar <= thickest, title, detailing=True)


def _whole(pos: Position, name: str, n: Value, lowest: int) -> None:
    within(pos, name, n, lowest, _MOST_BARS)
    pos.refuse_unless(n == floor(n), f"The {name} must be whole")
