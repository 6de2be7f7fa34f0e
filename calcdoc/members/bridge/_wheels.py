"""Rows of wheels on a one-way slab, each carried by a width of its own."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import permutations
from typing import Any

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import minimum, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.ties import first_max
from calcdoc.units import Unit, kN, kNm, m

HEFT_240 = Standard("DAfStb-Heft 240", "Hilfsmittel zur Berechnung der Schnittgrößen", "1991")
WIDTHS = unconfirmed(
    "bridge.effective_widths",
    HEFT_240("2.2.2"),
    seen="Breiten für Feldmoment und Querkraft in fremden Programmen; die übrigen nicht gesehen",
    title="Mitwirkende Plattenbreiten",
    states="Zur Lastbreite t kommen für das Feldmoment 2,5 x · (1 − x/l), für das Einspannmoment "
    "0,5 x · (2 − x/l), für das Kragmoment 1,5 x und für Querkräfte 0,3 x. Längs liegen "
    "mindestens 60 % der unteren Querbewehrung.",
)
_CLOSEST = unconfirmed(
    "en1991_2.adjacent_tandems",
    en1991_2.EC1_2("4.3.2(5)"),
    title="Stellung der Doppelachsen",
    states="Die Räder benachbarter Doppelachsen stehen mindestens 0,5 m auseinander. Die "
    "ungünstigste Stellung wird durch Probieren gefunden.",
)
_MOMENT, _FORCE = kNm / m, kN / m
_GAP = 0.5  # metres between the wheels of adjacent tandems

# Of the place x and the span l, as plain numbers for the search and as values for the report.
Formula = Callable[[Any, Any], Any]


@dataclass(frozen=True)
class Effect:
    """The influence line of a beam, and by how much the carrying width exceeds the load's.

    Without a `spread`, the effect is that on the whole length of the bridge.
    """

    unit: Unit
    ordinate: Formula
    spread: Formula | None = None


SAGGING = Effect(_MOMENT, lambda x, l: (l - abs(l - 2 * x)) / 4, lambda x, l: 2.5 * x * (1 - x / l))
FIXED_END = Effect(_MOMENT, lambda x, l: x * (1 - x / l) ** 2, lambda x, l: 0.5 * x * (2 - x / l))
END_SHEAR = Effect(_FORCE, lambda x, l: (1 - x / l) ** 2 * (1 + 2 * x / l), lambda x, l: 0.3 * x)
CANTILEVER = Effect(_MOMENT, lambda x, l: x, lambda x, l: 1.5 * x)
CANTILEVER_SHEAR = Effect(_FORCE, lambda x, l: 1, lambda x, l: 0.3 * x)


@dataclass(frozen=True)
class Stretch:
    """A span or cantilever `l` long, loaded beyond `first`. The road's axis lies at `middle`."""

    l: Value
    middle: float
    first: float = 0


@dataclass(frozen=True)
class Wheels:
    """The tandems, with the side `t` of a wheel's load in the middle of the slab."""

    model: en1991_2.LoadModel
    carriageway: Value
    t: Value
    tabulated: bool = True

    def beside_the_web(self, stretch: Stretch) -> Stretch:
        """For the shear force: the whole of a wheel's load lies on the slab."""
        return replace(stretch, first=self.t.si / 2)

    def worst(self, pos: Position, symbol: str, effect: Effect, stretch: Stretch) -> Value:
        """The greatest effect of the rows, found by trial."""
        rows, terms, l, unit = self._search(effect, stretch), [], stretch.l, effect.unit
        if not rows:
            return pos.step(symbol, 0, unit, "dort steht kein Rad")
        labels = {f"Reihe {i}, Streifen {row[1] + 1}": row for i, row in enumerate(rows, 1)}
        as_table = self.tabulated and len(rows) > 1
        for place, lane in pos.repeat("Radreihen", labels) if as_table else rows:
            x = pos.step("x", place * m, m, "Stellung der Radreihe", source=_CLOSEST)
            load = pos.step("Q_R", self.model.axles[lane], kN, "zwei Räder")
            ordinate = effect.ordinate(x, l)
            share = load * ordinate if isinstance(ordinate, Expr) else load
            if effect.spread:
                single = self.t + effect.spread(x, l)
                single = pos.step("b_1", single, m, "Breite für ein Rad", source=WIDTHS)
                width = single + minimum(self.model.wheelbase, single)
                share /= pos.step("b_m", width, m, "mitwirkende Breite beider Räder")
            terms.append(pos.step(symbol[0], share, unit, "Anteil der Reihe"))
        return pos.step(symbol, total(terms), unit, "aus den Doppelachsen")

    def _search(self, effect: Effect, stretch: Stretch) -> list[tuple[float, int]]:
        l, middle, first = stretch.l.si, stretch.middle, stretch.first
        model, t, track = self.model, self.t.si, self.model.track.si

        def width(x: float) -> float:
            if effect.spread is None:
                return 1
            single: float = t + effect.spread(x, l)
            return single + min(model.wheelbase.si, single)

        def value(rows: Sequence[tuple[float, int]]) -> float:
            return math.fsum(
                model.axles[lane].si * effect.ordinate(x, l) / width(x) for x, lane in rows
            )

        reach = (self.carriageway.si - model.contact.si) / 2 + 1e-9

        def standing(start: float, order: Sequence[int]) -> list[tuple[float, int]]:
            """Of tandems side by side, those that fit between the kerbs."""
            axes = [(start + i * (track + _GAP) + track / 2, lane) for i, lane in enumerate(order)]
            return [
                (round(x, 6), lane)
                for axis, lane in axes
                for x in (axis - track / 2, axis + track / 2)
                if abs(axis - middle) + track / 2 <= reach and first - 1e-9 <= x <= l + 1e-9
            ]

        lanes = range(len(model.axles))
        offsets = [i * (track + _GAP) + side for i in lanes for side in (0, track)]
        count = max(1, round((l - first) / 0.05))
        # Each row stands at each of these places in turn, so that the ends and a peak are met.
        places = [first + (l - first) * i / count for i in range(count + 1)]
        places += [l / 2, middle - reach + 2e-9, middle + reach - 2e-9]
        starts = [place - offset for offset in offsets for place in places]
        candidates = [standing(start, order) for order in permutations(lanes) for start in starts]
        return first_max(candidates, value)
