"""The concrete design of a footing: bending, punching, bars and shear."""

from collections.abc import Callable, Sequence
from functools import cached_property

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes._common import Steps
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1992.footing_punching import footing_pad
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.members._materials import concrete_values
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.footings._details import bar_force, check_bar_ends, check_contact_stress
from calcdoc.members.footings._mesh import Cracked, Mesh
from calcdoc.members.footings._model import THICKEST, Axis, Body, Task
from calcdoc.members.footings._screen import Screen
from calcdoc.members.footings._slab import Slab, State
from calcdoc.members.kit import choose
from calcdoc.members.kit.fixing import Shortlist, wish
from calcdoc.ties import first_max, tied
from calcdoc.units import MPa, cm, kN, kNm, m, mm, percent

_HEFT_240 = Standard("DAfStb-Heft 240", "Hilfsmittel zur Berechnung der Schnittgrößen", "1991")
_SPREAD = unconfirmed(
    "footings.moment_distribution",
    _HEFT_240("2.5"),
    seen=f"66 % auf die mittlere Hälfte, davon 38 % auf das mittlere Viertel: {DIGEST}",
    title="Verteilung des Fundamentmoments",
    states="Bis c/b = 0,3 gilt an der Stütze das 4/3-fache des mittleren Moments, sonst das "
    "mittlere. Alle Stäbe werden dafür bemessen.",
)
_PER_METRE = cm**2 / m
_SIMILAR, _SLIGHT = 0.8, 0.4
_TOP = "Zug an der Oberseite", "kein Zug an der Oberseite"
THICKEST_BAR = LookupTable(
    "übliche Stäbe nach der Dicke",
    {0 * m: 16 * mm, 0.65 * m: 20 * mm, 1.05 * m: 28 * mm, THICKEST * m: 28 * mm},
    source=None,
    between="down",
)


@dataclass(frozen=True)
class Reinforcement:
    """`bottom` has the bars along x and y, and none if plain. `load` is the greatest on top."""

    state: State
    mat: ec2.Materials
    load: Value | None
    cover: Value | None = None
    bottom: tuple[ec2.SpacedBars, ...] = ()
    top: ec2.SpacedBars | None = None
    f_yd: Expr | None = None


@dataclass(frozen=True)
class _Layer:
    axis: Axis
    index: str
    overhang: Value
    d: Value
    moment: Value
    bending: Expr
    a_s: Value
    state: State
    cracks: Cracked | None


@derivation
def on_blinding(pos: Position, exposure: str, bar: Operand, index: str = "") -> Value:
    """The cover as it is laid."""
    nominal = ec2.cover(pos, exposure, bar, cast_on="blinding", index=index).c_nom
    return laid_cover(pos, nominal, index=index)


def _shared_index(layers: Sequence[_Layer]) -> str:
    return layers[0].index if len(layers) == 1 else ""


def _where(index: str) -> str:
    return f"unten in {index}" if index else "unten"


def has_fixed_bars(pos: Position) -> bool:
    return any(wish(pos, f"Bewehrung unten{way}") for way in ("", " in x", " in y"))


def may_be_plain(task: Task) -> bool:
    """A column's moment or pull needs bars to lap with."""
    given, forces = task.detailing, task.forces
    if any(own is not None for own in (task.tie, given.diameter, given.spacing)):
        return False
    bent = forces.M or forces.M_across or (task.level is not None and any(task.pushes))
    return task.c_y is None or (given.plain and not (bent or task.lifted))


def design_concrete(pos: Position, body: Body, screen: Screen) -> Reinforcement:
    """It stays plain if it may and can."""
    task, given = body.task, body.task.detailing
    text = "Der Sohldruck ist geradlinig und ohne Zug verteilt."
    if not given.minimum_steel:
        text += (
            " Auf die Mindestbewehrung für das Rissmoment wird verzichtet. Das setzt voraus, dass "
            "kein Zwang wirkt und der Sohldruck sich umlagern kann."
        )
    if screen.design.accidental.any():
        text += (
            " Außergewöhnliche Kombinationen werden mit den Baustoffwerten der ständigen "
            "Situation bemessen."
        )
    pos.text(text)
    mat = concrete_values(pos, given.concrete, "Fundamente")
    ec2.check_exposure(pos, mat, given.exposure)

    def verify(at: Position, way: Callable[[_Design], Reinforcement]) -> Reinforcement:
        return way(_Design(at, body, screen, mat))

    ways = {"bewehrt": _Design.reinforced}
    if may_be_plain(task):
        both = {"unbewehrt": _Design.plain, **ways}
        ways = Shortlist(ways, both) if has_fixed_bars(pos) else both
    return verify(pos, choose(pos, "Ausführung", ways, verify, ordered=False))


def check_plain(pos: Position, body: Body, screen: Screen) -> Reinforcement:
    mat = concrete_values(pos, body.task.detailing.concrete, "Fundamente")
    return _Design(pos, body, screen, mat).plain()


class _Design:
    """Records the design of one body."""

    def __init__(self, pos: Position, body: Body, screen: Screen, mat: ec2.Materials) -> None:
        self.pos, self.body, self.given, self.mat = pos, body, body.task.detailing, mat
        self.slab, self._screen = Slab(pos, body, screen), screen

    @cached_property
    def _rare(self) -> Slab:
        return Slab(self.pos, self.body, self._screen, "k")

    @cached_property
    def _lasting(self) -> Slab:
        return Slab(self.pos, self.body, self._screen, "perm")

    @derivation
    def plain(self) -> Reinforcement:
        self.slab.is_brief = self.body.task.run.braces
        pos, body, load = self.pos, self.body, self.slab.greatest_load()
        overhang = pos.step("l", maximum(axis.overhang for axis in body.axes), m, "Überstand")
        if (hogging := self.slab.hogging()) is not None and pos.decide(hogging, *_TOP):
            pos.check(hogging.left >= hogging.right, "Zug an der Oberseite", detailing=True)
        if load is not None:
            check_contact_stress(pos, self.mat, body, load, plain=True)
        pos.heading("Unbewehrtes Fundament", level=2)
        states = [self.slab.peak(axis) for axis in body.axes[: 2 if body.task.eccentric else 1]]
        sigma = maximum(state.pressure.sigma_max for state in states)
        needed = ec2.plain_footing_slope(pos, self.mat, sigma) * overhang
        pos.check(needed <= body.h, "Dicke ohne Bewehrung", source=ec2.EC2("12.9.3"))
        return Reinforcement(states[0], self.mat, load)

    def reinforced(self) -> Reinforcement:
        """Far from cracking, the short report gives only results."""
        cracking = self.mat.f_ctm.si * self.body.h.si**2 / 6
        return self._briefly() if self.slab.rough_moment() < _SLIGHT * cracking else self._in_full()

    @derivation
    def _briefly(self) -> Reinforcement:
        self.slab.is_brief = True
        return self._in_full()

    def _heading(self, title: str) -> None:
        if not self.slab.is_brief:
            self.pos.heading(title, level=2)

    def _in_full(self) -> Reinforcement:
        pos, body, axes = self.pos, self.body, self.body.axes
        # A square pad under a central load is the same both ways: the upper layer governs.
        x, y = axes[0], axes[-1]
        alike = not body.task.eccentric and tied(x.b.si, y.b.si) and tied(x.c.si, y.c.si)
        designed = [(axes[-1], "")] if alike or len(axes) == 1 else [(a, a.name) for a in axes]
        overhangs = [Steps(pos, i)("l", a.overhang, m, "Überstand") for a, i in designed]
        load, hogging = self.slab.greatest_load(), self.slab.hogging()
        hogs = hogging is not None and pos.decide(hogging, *_TOP)
        if load is not None:
            check_contact_stress(pos, self.mat, body, load, plain=False)
        punches = len(axes) == 2 and all(l.si > 1e-6 for l in overhangs)
        self._heading("Betondeckung")
        self.bar = self._thickest_bar()
        self.cover = on_blinding(pos, self.given.exposure, self.bar)
        self.strip = pos.step("b_0", 1 * m, m, "Rechenstreifen")
        self.s_max = ec2.slab_bar_spacing(pos, body.h)
        least = self._least_moments(load) if punches and load is not None else [None, None]
        layers = [
            self._bending(axis, index, overhang, least[axis.number])
            for (axis, index), overhang in zip(designed, overhangs, strict=True)
        ]
        if self.slab.is_brief:
            pos.heading("Bewehrung und Schub", level=2)
            moments = (Text(", {m:eq}", m=layer.moment) for layer in layers)
            pos.text(sum(moments, Text("Die Biegung ist gering")) + ".")
        lighter, heavier = min(one.a_s.si for one in layers), max(one.a_s.si for one in layers)
        groups = [layers] if lighter >= _SIMILAR * heavier else [[layer] for layer in layers]
        bottom = [self._bars(group) for group in groups]
        if punches and self.slab.acts(1):
            self._punching(layers, bottom, 1)
        for group, bars in zip(groups, bottom, strict=True):
            self._shear_and_ends(group, bars)
        if len(axes) == 1:
            self._heading("Längsbewehrung")
            required = ec2.transverse_slab_steel(pos, bottom[0].area)
            s_max = ec2.slab_bar_spacing(pos, body.h, main=False)
            bottom.append(Mesh(required, s_max, "längs", "q").chosen(pos))
        top = self._top(layers, punches=punches) if hogs else None
        if punches and top is not None and self.slab.acts(-1):
            self._punching(layers, [top], -1)
        both = bottom[0], bottom[-1]
        return Reinforcement(layers[0].state, self.mat, load, self.cover, both, top, self.mat.f_yd)

    def _thickest_bar(self) -> Value:
        if self.given.diameter is not None:
            return self.given.diameter
        return self.pos.lookup("Ø_max", THICKEST_BAR, self.body.h, mm, "dickster angesetzter Stab")

    def _least_moments(self, V: Value) -> list[Value | None]:
        """For the bars along x and y, without which the punching resistance does not hold."""
        pos, axes = self.pos, self.body.axes
        place = ("inner", "edge", "corner")[sum(axis.edge is not None for axis in axes)]
        if place != "edge":
            return [ec2.punching_moment(pos, V, place)] * 2
        return [
            ec2.punching_moment(pos, V, place, along_edge=axis.edge is None, index=axis.name)
            for axis in axes
        ]

    def _bending(self, axis: Axis, index: str, overhang: Value, least: Value | None) -> _Layer:
        pos, step = self.pos, Steps(self.pos, index)
        self._heading(f"Biegung in {index}-Richtung" if index else "Biegung")
        inward = self.bar / 2 if axis.name == "x" else 1.5 * self.bar
        d = step("d", self.body.h - self.cover - inward, cm, "Nutzhöhe")
        moment, state = self.slab.moment(axis, overhang, monolithic=self.given.monolithic)
        text = "Moment am Anschnitt" if self.given.monolithic else "ausgerundetes Moment"
        mean = step("m_Ed", maximum(moment, 0) if moment.si < 0 else moment, kNm / m, text)
        factor = self._gathering(step, axis, d)
        peak = mean if factor is None else factor * mean
        if least is not None and least.si > peak.si and not tied(least.si, peak.si):
            pos.decide(least > peak, "das Mindestmoment gegen Durchstanzen ist maßgebend")
        bending, a_s = self._steel(step, d, peak if least is None else maximum(peak, least))

        @derivation
        def in_service(slab: Slab, symbol: str, text: str) -> Value:
            moment, _ = slab.moment(axis, overhang, monolithic=self.given.monolithic)
            return step(
                symbol, (moment if factor is None else factor * moment) * self.strip, kNm, text
            )

        cracks, verdicts = None, ("ungerissen", "Rissbreite nachzuweisen")
        M_cr = self.mat.f_ctm * self.strip * self.body.h**2 / 6
        M: Expr = peak * self.strip
        if M.si > M_cr.si:  # the design moment no longer proves it
            M = in_service(self._rare, "M_k", "seltenes Moment des Rechenstreifens")
        if not pos.decide(M <= M_cr, *verdicts, source=ec2.EC2("7.1(2)")):
            M = in_service(self._lasting, "M_perm", "quasi-ständiges Moment des Rechenstreifens")
            section = ec2.Section(self.strip, self.body.h, d)
            rule = Cracks(self.mat, ec2.crack_limit(pos, self.given.exposure))
            cracks = Cracked(rule, section, M, index, _where(index)) if M.si > 0 else None
        return _Layer(axis, index, overhang, d, mean, bending, a_s, state, cracks)

    def _gathering(self, step: Steps, axis: Axis, d: Value) -> Expr | None:
        """The moment at the column over the mean one. All bars follow that at the column."""
        if axis.b_across is None or axis.c_across is None:
            return None
        verdicts = "Moment zur Mitte hin gesammelt", "Moment gleichmäßig verteilt"
        slender, text = axis.c_across / axis.b_across <= 0.3, "Verteilung des Fundamentmoments"
        gathers = self.pos.decide(slender, *verdicts, description=text, source=_SPREAD)
        factor = lift(4) / 3 if gathers else None  # the middle half takes two thirds
        if not self.body.task.off_centre:
            return factor
        edge = self.body.task.edges[1 - axis.number]
        band = axis.c_across + (2 * d if edge is None else d + minimum(edge, d))
        width = step("b_m", band, m, "Streifen an der Randstütze, der das ganze Moment trägt")
        return step(
            "k_m", maximum(axis.b_across / width, 1 if factor is None else factor), "", text
        )

    @derivation
    def _steel(self, step: Steps, d: Value, moment: Expr) -> tuple[Expr, Value]:
        """Per metre: for the moment alone, and with the least steel."""
        pos, section = self.pos, ec2.Section(self.strip, self.body.h, d)
        M = step("M_Ed", moment * self.strip, kNm, "Moment des Rechenstreifens")
        pos.refuse_unless(d > 0, "The footing is thinner than its cover")
        mu = step("mu_Ed", M / (self.strip * d**2 * self.mat.f_cd), "", "bezogenes Moment")
        if pos.decide(mu <= 0.2, "Hebelarm auf der sicheren Seite genähert", "genaue Bemessung"):
            z = step("z_s", minimum(0.95, 1 - 0.6 * mu) * d, cm, "Hebelarm")
            areas = [
                step("erf A_s1", M / (z * self.mat.f_yd), cm**2, "Zugbewehrung", ec2.EC2("6.1"))
            ]
        elif pos.check(mu <= 0.296, "Druckzone ohne Druckbewehrung", source=ec2.NA("5.4")):
            areas = [ec2.design_bending(pos, self.mat, section, M, index=step.index).A_s1]
        else:
            areas = [step("erf A_s1", M / (0.8 * d * self.mat.f_yd), cm**2, "grob geschätzt")]
        if self.given.minimum_steel:
            areas.append(ec2.minimum_bending_steel(pos, self.mat, section, index=step.index))
        a_s = step("erf a_s", maximum(areas) / self.strip, _PER_METRE, "Bewehrung je Meter")
        return areas[0] / self.strip, a_s

    @derivation
    def _punching(self, layers: list[_Layer], bars: list[ec2.SpacedBars], way: int) -> None:
        """Downwards (`way` 1) or upwards, with the `bars` that this stretches."""
        pos, (x, y) = self.pos, self.body.axes
        self._heading("Durchstanzen" if way > 0 else "Durchstanzen unter Zug")
        d = layers[0].d
        if len(layers) == 2:
            d = pos.step("d", (d + layers[1].d) / 2, cm, "mittlere Nutzhöhe")
        area = bars[0].area if len(bars) == 1 else sqrt(bars[0].area * bars[1].area)
        rho = pos.step("rho_l", minimum(area / d, 0.02), percent, "Bewehrungsgrad")
        column, plan, edges = ec2.LoadedArea(x.c, y.c), (x.b, y.b), (x.edge, y.edge)
        pad = footing_pad(Steps(pos.trial(), ""), column, plan, d, edges)
        V, M, M_across = self.slab.punching_forces(pad, way)
        ec2.check_footing_punching(
            pos,
            self.mat,
            column,
            plan,
            d,
            rho,
            V,
            M_Ed=M,
            M_across=M_across,
            edges=edges,
            beam_shear_checked=True,
            where="" if way > 0 else "nach oben",
        )

    def _bars(self, layers: list[_Layer]) -> ec2.SpacedBars:
        """Layers that need about the same steel get the same bars."""
        pos, index = self.pos, _shared_index(layers)
        self._heading(f"Bewehrung, {_where(index)}")
        areas, cracks = [one.a_s for one in layers], [one.cracks for one in layers if one.cracks]
        required = Steps(pos, index).named("erf a_s", maximum(areas), _PER_METRE, "je Meter")
        return self._mesh(required, _where(index), index, cracks)

    def _shear_and_ends(self, layers: list[_Layer], bars: ec2.SpacedBars) -> None:
        pos, h, index, forces = self.pos, self.body.h, _shared_index(layers), []
        shared, where = Steps(pos, index), _where(index)
        self._heading(f"Querkraft, {where}")
        for layer in layers:
            step, axis, d = Steps(pos, layer.index), layer.axis, layer.d
            verdicts = "Querkraft im Abstand d", "gedrungen, Querkraft entfällt"
            if pos.decide(layer.overhang > d, *verdicts):
                reach = step("l_v", layer.overhang - d, m, "Überstand vor dem Schnitt")
                self._shear(step, d, bars, self.slab.shear(axis, reach, d), _where(layer.index))
        self._heading(f"Verankerung, {where}")
        for layer in layers:
            step, state = Steps(pos, layer.index), self.slab.peak(layer.axis)
            forces.append(bar_force(step, h, layer.axis, layer.overhang, layer.d, state))
        edges = [layer.axis.edge for layer in layers if layer.axis.edge is not None]
        overhangs = [*(one.overhang for one in layers), *(e for e in edges if e.si > self.cover.si)]
        room = minimum(h / 2, *overhangs) + h - 3 * self.cover
        check_bar_ends(shared, self.mat, bars, maximum(forces) / self.mat.f_yd, room, where)
        for layer in layers:
            if (edge := layer.axis.edge) is not None:
                # Beside a boundary, the steel of the long cantilever ends right behind the column.
                room, step = edge + layer.axis.c + h - 3 * self.cover, Steps(pos, f"R{layer.index}")
                place = f"{_where(layer.index)} am Rand"
                check_bar_ends(step, self.mat, bars, layer.bending, room, place)

    def _mesh(
        self, required: Expr, where: str, index: str, cracks: Sequence[Cracked] = ()
    ) -> ec2.SpacedBars:
        bars = self.bar, self.given.diameter, self.given.spacing
        return Mesh(required, self.s_max, where, index, *bars, cracks).chosen(self.pos)

    @derivation
    def _shear(self, step: Steps, d: Value, bars: ec2.SpacedBars, force: Expr, where: str) -> None:
        force = maximum(force, 0) if force.si < 0 else force
        V = step("V_Ed", force * self.strip, kN, "Querkraft des Rechenstreifens")
        verdicts = "unter jedem Mindestwert, keine Bügel", "Nachweis folgt"
        if self.pos.decide(V / (self.strip * d) <= 0.1 * MPa, *verdicts, source=ec2.NA("6.2.2")):
            return
        b, A_s = self.strip, bars.area * self.strip
        ec2.check_shear_without_links(
            step.pos, self.mat, b, d, A_s, V, where=where, index=step.index
        )

    def _top(self, layers: list[_Layer], *, punches: bool) -> ec2.SpacedBars:
        pos, step, d = self.pos, Steps(self.pos, "o"), layers[-1].d
        self._heading("Obere Bewehrung")
        pos.text("Oben gilt die ganze Eigenlast einer frei auskragenden Fundamenthälfte.")
        g = self.slab.greatest_own_weight()
        axis = first_max(self.body.axes, lambda one: (one.overhang + one.c / 2).si)
        mean = g * axis.b**2 / 8 if axis.edge is None else g * (axis.overhang + axis.c / 2) ** 2 / 2
        mean = step("m_Ed", mean, kNm / m, "Moment in der Achse")
        moment = mean if self.body.b_y is None else lift(4) / 3 * mean
        if punches and self.slab.acts(-1):
            least = self._least_moments(self.slab.greatest_pull())
            moment = maximum(moment, *(one for one in least if one is not None))
        bars = self._mesh(self._steel(step, d, moment)[1], "oben", "o")
        reach = maximum(layer.overhang for layer in layers) - d
        if reach.si > 0:
            self._shear(step, d, bars, g * reach, "oben")
        return bars
