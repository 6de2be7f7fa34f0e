"""The web of a heavy beam: bars for the load and for the crack width, and closed links."""

import math
from collections.abc import Callable
from functools import cache

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import floor, maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._cracks import (
    PER_METRE,
    Cast,
    Concrete,
    Pair,
    Steel,
    Surface,
    cast,
    tension_steel,
)
from calcdoc.members._meshes import LINKS, lightest_mesh
from calcdoc.members.kit import Given, Plain, choose, chosen_size, holds
from calcdoc.members.kit.fixing import Shortlist, fixed, options_of
from calcdoc.units import Unit, cm, mm
from calcdoc.units.numbers import format_number

_MOST_LAYERS = 4
_THINNEST_LINK = 8 * mm
_VIBRATOR = 7 * cm  # closer links let none through, and are the last resort


@dataclass(frozen=True)
class Bent:
    """A place of a web. `M` and `N` are the design and the service value.

    `extra` steel serves torsion, and `also` verifies more of the bars' area. `top` bars lie
    under those of a slab, if the web has one.
    """

    where: str
    M: tuple[Expr, Expr]
    extra: Expr
    N: tuple[Expr, Expr] | None = None
    flange: ec.Flange | None = None
    axis: Operand | None = None
    W: Operand | None = None
    also: Callable[[Position, ec.Section, Expr], object] | None = None
    top: bool = False


@dataclass(frozen=True)
class _Layers:
    """The section with bars in so many layers, and the steel that it needs."""

    count: int
    section: ec.Section
    d_1: Value
    required: Value


def given_count(given: Given, name: str, count: Plain | None, index: str) -> Value | None:
    """A prescribed number of bars."""
    if count is None:
        return None
    return given(name, count, f"n_{index}", Unit(), "vorgegebene Stäbe", at_least=2, integer=True)


@dataclass(frozen=True)
class Web:
    """With equal bars in as few layers as will do. `inner` is their cover, `top` that above.

    Each layer leaves a `spare` width free, for laps and the vibrator.
    """

    cast: Cast
    b: Value
    h: Value
    bar: Value
    link: Value
    inner: Value
    top: Value
    spare: Value | None = None

    @classmethod
    def of(
        cls,
        pos: Position,
        concrete: Concrete,
        use: str,
        size: tuple[Value, Value],
        *,
        bar: Plain,
        link: Plain,
        slab_bars: Expr | None = None,
        cast_on: Surface = "formwork",
    ) -> "Web":
        """Links up to `link` thick. The bars keep their cover inside the thinnest one, too.

        `slab_bars` is the depth down to which the top bars of a slab cross the web.
        """
        given = Given(pos)
        bar = given("bar", bar, "Ø_l", mm, "Längsstäbe", at_least=6 * mm, at_most=32 * mm)
        link = given("link", link, "Ø_w_max", mm, "angesetzter Bügel", at_least=_THINNEST_LINK)
        poured = cast(pos, concrete, use, maximum(link, bar - _THINNEST_LINK), cast_on=cast_on)
        inner = pos.step("c_v_l", poured.cover + link, mm, "Deckung der Längsstäbe")
        top = inner
        if slab_bars is not None:
            top = pos.step("c_v_o", maximum(inner, slab_bars), mm, "oben, unter den Querstäben")
        return cls(poured, *size, bar, link, inner, top)

    def shear_depth(self, pos: Position) -> tuple[Value, Value]:
        """d and z, before the layers are known."""
        depth = self.h - self.top - self.bar / 2 - (_MOST_LAYERS - 1) * self._pitch / 2
        d = pos.step("d_V", depth, cm, "Nutzhöhe bei bis zu vier Lagen")
        return d, ec.shear_lever_arm(pos, d, self.top)

    def links(
        self,
        pos: Position,
        depth: tuple[Value, Value],
        V: Expr,
        T: Expr,
        *,
        where: str = "",
        cot_theta_max: Operand | None = None,
        per_leg: Value | None = None,
        also: Callable[[Position, ec.Truss, ec.SpacedBars], object] | None = None,
    ) -> tuple[Text, Value]:
        """The links, and the bars that the torsion needs per length of the perimeter.

        `per_leg` is what the horizontal legs need, as they carry no shear. `also` verifies more.
        """
        mat, b, h, (d, z) = self.cast.mat, self.b, self.h, depth
        truss = ec.design_links(pos, mat, b, z, V, cot_theta_max=cot_theta_max, where=where)
        edge = self.inner if self.top is self.inner else (self.inner + self.top) / 2
        tube = ec.design_torsion(pos, mat, b, h, edge + self.bar / 2, T, V, truss, where=where)
        limits = ec.link_spacing(pos, ec.Section(b, h, d), V, truss.V_Rd_max)
        legs = pos.step("n_w", 2 * floor(b / (2 * limits.across) + 1.5), "", "Schnittigkeit")
        across = [] if per_leg is None else [legs * per_leg]
        needed = maximum(truss.a_sw, ec.minimum_links(pos, mat, b), *across) + legs * tube.a_sw
        required = pos.step("erf a_sw_V+T", needed, PER_METRE, "alle Schenkel wie die äußeren")

        def place(pos: Position, mesh: Pair) -> ec.SpacedBars:
            (bar, s), cover = mesh, self.cast.cover
            links = ec.provide_links(
                pos, required, limits, b, cover, legs=legs, diameter=bar, spacing=s, where=where
            )
            if also:
                also(pos, truss, links)
            return links

        meshes = LINKS.meshes(required / legs, self.link, limits.along)
        weakest, *others = meshes.items()  # it stays in front, to show why it fails
        others.sort(key=lambda one: lift(one[1][1]).si < _VIBRATOR.si)
        meshes = Shortlist(dict([weakest, *others]), options_of(meshes))
        return place(
            pos, lightest_mesh(pos, f"Bügel {where}".strip(), meshes, place, "w")
        ).text, tube.a_sl

    @property
    def _pitch(self) -> Expr:
        return self.bar + maximum(self.bar, 20 * mm)

    @property
    def _width(self) -> Expr:
        return self.b if self.spare is None else self.b - self.spare

    def _cover(self, bent: Bent) -> Value:
        return self.top if bent.top else self.inner

    def reinforce(self, pos: Position, bent: Bent, count: Value | None) -> tuple[Steel, ec.Section]:
        """With `count` bars, or else the fewest that hold."""
        room = (self._width - 2 * self._cover(bent) - self.bar) / self._pitch
        in_layer = max(2, math.floor(room.si + 1e-9) + 1)

        def layers_of(n: float) -> int:
            return min(math.ceil(n / in_layer), _MOST_LAYERS)

        if count is not None:
            layers = self._layers(pos, bent, layers_of(count.si))
            return self._placed(pos, bent, layers, count), layers.section

        @cache
        def tried(layers: int) -> _Layers:
            return self._layers(pos.trial(), bent, layers)

        def verify(pos: Position, n: int) -> None:
            self._placed(pos, bent, tried(layers_of(n)), n)

        # A further layer shortens the lever arm: only within one is each bar a gain.
        full = range(in_layer, _MOST_LAYERS * in_layer + 1, in_layer)
        title, bar = f"Längsstäbe, {bent.where}", format_number(self.bar.to_float(mm))
        stock = {f"{n}\u00a0Ø\u00a0{bar}": n for n in range(2, full[-1] + 1)}
        most = fixed(pos, title, stock) or next(
            (n for n in full[:-1] if holds(pos, verify, n)), full[-1]
        )
        layers = self._layers(pos, bent, layers_of(most))
        too_few = math.floor(layers.required.si / (math.pi * self.bar.si**2 / 4) - 1e-9)
        counts = range(max(2, most - in_layer, min(too_few, most - 1)), most + 1)
        near = {name: n for name, n in stock.items() if n in counts}
        taken = choose(pos, title, Shortlist(near, stock), verify)
        count = chosen_size(pos, "n", taken, Unit(), "Anzahl der Stäbe")
        return self._placed(pos, bent, layers, count), layers.section

    def _layers(self, pos: Position, bent: Bent, count: int) -> _Layers:
        d_1 = first = pos.step(
            "d_2", self._cover(bent) + self.bar / 2, cm, "Randabstand einer Lage"
        )
        if count > 1:
            d_1 = pos.step("d_1", first + (count - 1) * self._pitch / 2, cm, f"bei {count} Lagen")
        d = pos.step("d", self.h - d_1, cm, "Nutzhöhe")
        section = ec.Section(self.b, self.h, d, first, bent.flange, bent.axis)
        N_Ed = bent.N[0] if bent.N else None
        area = tension_steel(
            pos, self.cast.mat, section, bent.M[0], N_Ed=N_Ed, W=bent.W, where=bent.where
        )
        required = pos.step("erf A_s", area + bent.extra, cm**2, "erforderliche Bewehrung")
        return _Layers(count, section, d_1, required)

    def _placed(self, pos: Position, bent: Bent, layers: _Layers, n: Operand) -> Steel:
        mat, bar, section, where = self.cast.mat, self.bar, layers.section, bent.where
        bars = ec.provide_bars(
            pos,
            layers.required,
            self._width,
            self._cover(bent),
            count=n,
            diameter=bar,
            max_layers=layers.count,
            where=where,
        )
        pos.refuse_unless(bars.d_1 <= layers.d_1, "The bars lie deeper than assumed")
        N = bent.N[1] if bent.N else None
        sigma = ec.service_stress(pos, mat, section, bars.area, bent.M[1], N).sigma_s
        w_k = ec.crack_width(pos, mat, section, ec.CrackBars(bars.area, bar), sigma).w_k
        ec.check_crack_width(pos, mat, sigma, w_k, self.cast.w_max, where=where)
        if bent.also:
            bent.also(pos, section, bars.area)
        text = bars.text
        if bars.layers.si > 1:
            text += f" in {bars.layers.si:.0f} Lagen"
        return Steel(text, bar, bars.area, layers.required, w_k, sigma)
