"""The bars that a slab or a beam can get, and the recorded choice among them."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import titled
from calcdoc.codes.en1992.bars import BEAM_BARS, HANDY, POKER_GAP, SLAB_BARS, SPACINGS, Room
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1992.meshes import MESHES
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members.kit import Given, Plain, choose, chosen_size
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, mm
from calcdoc.units.numbers import format_number

# A count and a diameter in a beam. In a slab, a diameter and a spacing, a mesh, or their series.
Bars: TypeAlias = tuple[Operand, Operand] | str

SERIES = ("Q", "R")
_SLACK = 1e-9


@dataclass(frozen=True)
class Layer:
    """The bars at one face. `area` is that of the whole section. A beam's are counted."""

    text: Text
    diameter: Value
    area: Expr
    count: int = 0
    layers: int = 1
    spacing: Value | None = None
    mesh: str = ""

    @property
    def is_mesh(self) -> bool:
        return bool(self.mesh)


class Option(NamedTuple):
    name: str
    area: float
    bars: Bars


class Supply(Protocol):
    def options(self, wanted: Bars | None) -> list[Option]:
        """The preferred ones first; none if `wanted` leaves no choice."""

    def provide(self, pos: Position, required: Expr, bars: Bars, where: str, index: str) -> Layer:
        """Record the bars, and check their area and their spacing."""


def reinforce(
    pos: Position,
    supply: Supply,
    required: Expr,
    wanted: Bars | None,
    where: str,
    index: str,
    *,
    also: Callable[[Position, Layer], None] = lambda pos, layer: None,
) -> Layer:
    """The `wanted` bars, or the first that give the `required` area and pass `also` in a trial."""

    def place(pos: Position, bars: Bars) -> Layer:
        return supply.provide(pos, required, bars, where, index)

    def verify(pos: Position, bars: Bars) -> None:
        layer = place(pos, bars)
        if pos.utilisation <= 1:
            also(pos, layer)

    options = supply.options(wanted)
    if wanted is not None and not options:
        return place(pos, wanted)
    enough = [one for one in options if one.area >= required.si * (1 - _SLACK)]
    # Of those that are too few, the nearest shows why less will not do.
    few = [one for one in options if one not in enough]
    tried = [first_max(few, lambda one: one.area), *enough] if few else enough
    candidates = Shortlist(*({one.name: one.bars for one in some} for some in (tried, options)))
    return place(pos, choose(pos, choice_of(where), candidates, verify, ordered=False))


def choice_of(where: str) -> str:
    return f"Bewehrung {where}".strip()


def bar_diameter(given: Given, name: str, bar: Plain, symbol: str, text: str) -> Value:
    return given(name, bar, symbol, mm, text, at_least=6 * mm, at_most=32 * mm)


def _stock(diameters: Sequence[int], thickest: Value) -> list[float]:
    limit = round(thickest.to_float(mm), 6)
    return [d for d in diameters if d <= limit] or [limit]


def _area(diameter: float) -> float:
    """Of a bar given in millimetres, in square metres."""
    return math.pi * diameter**2 / 4e6


@dataclass(frozen=True)
class BeamBars:
    """Equal bars up to `bar` in the width `b`, in the `layers` that `d_1` allows for."""

    b: Value
    bar: Value
    cover: Value
    d_1: Value
    layers: int
    link: Value
    aggregate: Expr
    on_top: bool = False

    def options(self, wanted: Bars | None) -> list[Option]:
        lane, rows = POKER_GAP if self.on_top else None, []
        room = Room(self.b, self.cover, self.aggregate, self.layers, link=self.link, lane=lane)
        for d in _stock(BEAM_BARS, self.bar) if wanted is None else []:
            abreast = room.abreast(d / 1000)
            counts = range(2, max(2, self.layers * abreast) + 1)
            rows += [(math.ceil(n / abreast), round(n * _area(d), 12), n, d) for n in counts]
        return [Option(f"{n} Ø {d:g}", n * _area(d), (n, d * mm)) for _, _, n, d in sorted(rows)]

    def provide(self, pos: Position, required: Expr, bars: Bars, where: str, index: str) -> Layer:
        assert not isinstance(bars, str)
        found = ec.provide_bars(
            pos,
            required,
            self.b,
            self.cover,
            count=chosen_size(pos, indexed("n", index), bars[0], Unit(), "Anzahl der Stäbe"),
            diameter=chosen_size(pos, indexed("Ø", index), bars[1], mm, "Stabdurchmesser"),
            aggregate=self.aggregate,
            link=self.link,
            poker=self.on_top,
            max_layers=self.layers,
            where=where,
            index=index,
        )
        if found.d_1.si > self.d_1.si + _SLACK:  # the report shows both anyway
            pos.check(found.d_1 <= self.d_1, titled("Angesetzte Nutzhöhe", where), detailing=True)
        layers = round(found.layers.si)
        text = found.text + f" in {layers} Lagen" if layers > 1 else found.text
        return Layer(text, found.diameter, found.area, round(found.count.si), layers)


@dataclass(frozen=True)
class SlabBars:
    """Bars up to `bar` at a spacing up to `s_max`, or meshes, in a strip `b` wide."""

    b: Value
    bar: Value
    s_max: Value

    def options(self, wanted: Bars | None) -> list[Option]:
        if isinstance(wanted, str) and wanted in SERIES:
            return [
                Option(name, _area(lift(d).to_float(mm)) * self.b.si / s.si, name)
                for name, (d, s, *_) in MESHES.items()
                if name.startswith(wanted)
            ]
        rows = sorted(
            (s < HANDY, round(_area(d) / s, 14), -s, d)
            for d in (_stock(SLAB_BARS, self.bar) if wanted is None else [])
            for s in SPACINGS
            if d + max(d, 20) <= 10 * s <= self.s_max.to_float(mm) + _SLACK
        )
        width = self.b.to_float(cm)
        return [
            Option(f"Ø {d:g}/{format_number(-s)}", _area(d) * width / -s, (d * mm, -s * cm))
            for _, _, s, d in rows
        ]

    def provide(self, pos: Position, required: Expr, bars: Bars, where: str, index: str) -> Layer:
        a_s, s_max, thickest = required / self.b, self.s_max, self.bar
        if isinstance(bars, str):
            found = ec.provide_stock_mesh(
                pos, bars, a_s, s_max, max_diameter=thickest, where=where, index=index
            )
            return Layer(found.text, found.diameter, found.area * self.b, mesh=bars)
        bar = chosen_size(pos, indexed("Ø", index), bars[0], mm, "Stabdurchmesser")
        s = chosen_size(pos, indexed("s", index), bars[1], cm, "Abstand")
        found = ec.provide_mesh(pos, a_s, s_max, diameter=bar, spacing=s, where=where, index=index)
        return Layer(found.text, found.diameter, found.area * self.b, spacing=found.spacing)


@dataclass(frozen=True)
class Links:
    """Closed links of one `diameter` in the width `b`, with their `cover`."""

    b: Value
    diameter: Value
    cover: Value

    def provide(
        self, pos: Position, required: Expr, limits: ec.LinkSpacing, where: str, index: str
    ) -> ec.SpacedBars:
        """As far apart as they may be."""

        def place(pos: Position, spacing: float) -> ec.SpacedBars:
            return ec.provide_links(
                pos,
                required,
                limits,
                self.b,
                self.cover,
                diameter=self.diameter,
                spacing=chosen_size(pos, indexed("s_w", index), spacing * cm, cm, "Abstand"),
                where=where,
                index=index,
            )

        allowed = [s for s in SPACINGS if s <= limits.along.to_float(cm) + _SLACK] or SPACINGS[-1:]
        stock = {f"{format_number(s)} cm": s for s in SPACINGS}
        spacings = Shortlist({name: s for name, s in stock.items() if s in allowed}, stock)
        return place(pos, choose(pos, f"Bügelabstand {where}".strip(), spacings, place))


@derivation
def link_cover(pos: Position, exposure: str, bar: Value, link: Value) -> Value:
    """The cover of the links, which leaves the main bars theirs."""
    outer = ec.cover(pos, exposure, link, index="w").c_nom
    inner = ec.cover(pos, exposure, bar, index="l").c_nom
    return laid_cover(pos, maximum(outer, inner - link), "Verlegemaß der Bügel")
