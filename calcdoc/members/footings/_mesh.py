"""Choosing the bars of one layer."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes.en1992.bars import SLAB_BARS, SPACINGS
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.members.concrete._cracks import Cracks, Face
from calcdoc.members.kit import choose, chosen_size
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.record.symbols import indexed
from calcdoc.ties import tied
from calcdoc.units import Unit, cm, m, mm

_AGAINST_CRACKS = (20, 15, 12.5, 10, 7.5)  # cm
_MOST_TRIALS = 16


class Cracked(NamedTuple):
    """A section under its quasi-permanent moment `M`."""

    rule: Cracks
    section: ec2.Section
    M: Expr
    subscript: str
    where: str


@dataclass(frozen=True)
class Mesh:
    """What a layer must give and keep to. Its `diameter` and `spacing` may be prescribed.

    A diameter that is only `preferred` gives way to bars that the user fixes.
    """

    required: Expr
    s_max: Value
    where: str
    index: str
    thickest: Value | None = None
    diameter: Value | None = None
    spacing: Value | None = None
    cracks: Sequence[Cracked] = ()
    preferred: bool = False

    def chosen(self, pos: Position) -> ec2.SpacedBars:
        """The lightest bars, or heavier ones where those crack too widely."""
        if self.diameter is not None and self.spacing is not None:
            return self._verify(pos, self.diameter, self.spacing)
        least = self._provide(pos.trial(), self.diameter, self.spacing)
        stock, needed = self._stock(self.diameter), self.required.to_float(cm**2 / m)
        pairs = [pair for pair in stock if _area(pair) < needed][-1:] if least.ok else []
        pairs.append((least.diameter.to_float(mm), least.spacing.to_float(cm)))
        if self.cracks:
            close = [pair for pair in stock if pair[1] in _AGAINST_CRACKS]
            pairs += [pair for pair in close if _area(pair) >= needed][:_MOST_TRIALS]
        elif len(pairs) == 1:
            pairs += [pair for pair in stock if _area(pair) > _area(pairs[0]) * 1.001][:1]
        fixable = self._stock(None) if self.preferred else stock
        named = Shortlist(_named(pairs), _named(fixable))
        title = f"Bewehrung {self.where}"
        return self._place(pos, choose(pos, title, named, self._place, ordered=False))

    def _stock(self, diameter: Value | None) -> list[tuple[float, float]]:
        def allowed(
            sizes: Sequence[float], most: Value | None, own: Value | None, unit: Unit
        ) -> list[float]:
            fitting = [x for x in sizes if most is None or x <= most.to_float(unit) + 1e-9]
            return [x for x in fitting if own is None or tied(x, own.to_float(unit))]

        bars = allowed(SLAB_BARS, self.thickest, diameter, mm)
        return sorted(product(bars, allowed(SPACINGS, self.s_max, self.spacing, cm)), key=_area)

    def _place(self, pos: Position, pair: tuple[float, float]) -> ec2.SpacedBars:
        bar, s = self.diameter, self.spacing
        if bar is None or not tied(pair[0], bar.to_float(mm)):
            bar = chosen_size(pos, indexed("Ø", self.index), pair[0] * mm, mm, "Stabdurchmesser")
        if s is None:
            s = chosen_size(pos, indexed("s", self.index), pair[1] * cm, cm, "Abstand")
        return self._verify(pos, bar, s)

    @derivation
    def _verify(self, pos: Position, diameter: Value, spacing: Value) -> ec2.SpacedBars:
        bars = self._provide(pos, diameter, spacing)
        for rule, section, M, index, where in self.cracks:
            face = Face(section, bars.area * section.b, M, index, where)
            rule.check(pos, [face], bars.diameter, None)
        return bars

    def _provide(
        self, pos: Position, diameter: Value | None, spacing: Value | None
    ) -> ec2.SpacedBars:
        return ec2.provide_mesh(
            pos,
            self.required,
            self.s_max,
            diameter=diameter,
            spacing=spacing,
            max_diameter=self.thickest,
            where=self.where,
            index=self.index,
        )


def _named(pairs: Sequence[tuple[float, float]]) -> dict[str, tuple[float, float]]:
    return {f"Ø\u00a0{bar:g}/{s:g}".replace(".", ","): (bar, s) for bar, s in pairs}


def _area(pair: tuple[float, float]) -> float:
    """In cm²/m."""
    return math.pi * pair[0] ** 2 / (4 * pair[1])
