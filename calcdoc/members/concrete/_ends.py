"""Where the bars of a slab or beam end: at supports, and at the tips of cantilevers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, positive, titled, unsigned
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import reaction
from calcdoc.members.concrete._demand import Demand, FieldEnd, Place, bar_ends, simple_ends
from calcdoc.members.concrete._flexure import Steel
from calcdoc.members.kit import Field, choose
from calcdoc.members.kit.effects import envelope
from calcdoc.members.kit.governing import govern
from calcdoc.members.kit.system import SAME_PLACE
from calcdoc.ties import first_max, ranked
from calcdoc.units import MPa, cm

_Shape: TypeAlias = Literal["straight", "hook"]

_FIXITY = unconfirmed(
    "en1992.unintended_fixity",
    ec.EC2("9.2.1.2(1), 9.3.1.2(2)"),
    seen=f"ein Viertel der Feldbewehrung, für Platten: {DIGEST}",
    title="Ungewollte Einspannung",
    states="An frei drehbar gerechneten Enden liegt oben ein Viertel der größten Bewehrung der "
    "Endfelder.",
)
_NODE = unconfirmed(
    "en1992.support_node",
    ec.NA("6.5.4(4)"),
    title="Pressung im Endknoten",
    states="Sie beträgt höchstens 0,75 f_cd.",
)
_SHAPES: dict[str, _Shape] = {"gerade": "straight", "Haken": "hook"}


def fixity_steel(pos: Position, demand: Demand, steel: Mapping[Place, Steel]) -> Value:
    """The top steel at the ends that are taken to turn freely."""
    ends = simple_ends(demand.layout)
    A_s = first_max((steel[_bottom(demand, end)].required for end in ends), lambda A: A.si)
    text = "oben am Endauflager, für ungewollte Einspannung"
    return pos.step("erf A_s_E", 0.25 * A_s, cm**2, text, source=_FIXITY)


def _bottom(demand: Demand, end: FieldEnd) -> Place:
    return next(place for place in demand.own(end.field) if place.below)


@dataclass(frozen=True)
class Anchored:
    """How the bars end. `held` and `tips` are lengths behind the end, for lower and upper bars."""

    text: Text
    bearing: Value | None
    hooked: Sequence[FieldEnd]
    held: Mapping[tuple[str, bool], Value]
    tips: Mapping[bool, Value]
    through: Sequence[str]


@dataclass(frozen=True)
class Ends:
    """A beam has links, and so a `cot_theta` for each field, and a `width` that is pressed."""

    mat: ec.Materials
    demand: Demand
    steel: Mapping[Place, Steel]
    cover: Value
    cot_theta: Mapping[str, Operand] = field(default_factory=dict)
    width: Value | None = None

    def anchor(self, pos: Position, bearing: Value | None) -> Anchored:
        hooked, text, demand = list[FieldEnd](), Text(""), self.demand
        if simple_ends(demand.layout):
            pos.heading("Verankerung am Endauflager", level=2)
            if bearing is None:
                bearing = self._least_bearing(pos)
                text += Text("; Endauflager mindestens {t:cm .0} tief", t=bearing)
            elif hooked := self._check_bearing(pos, bearing):
                text += f"; Endhaken bei {_listed(end.node for end in hooked)}"
        held, tips = dict[tuple[str, bool], Value](), dict[bool, Value]()
        for below in (False, True):
            face = _face(below=below)
            if found := self._held_ends(pos, below=below):
                nodes, l = found
                held |= {(node, below): l for node in nodes}
                form = "; in {nodes} {face} Stäbe mit {l:cm .0} verankert"
                text += Text(form, nodes=_listed(nodes), face=face, l=l)
            if (tip := self._tips(pos, below=below)) is not None:
                tips[below] = tip
                form = "; am Kragende {face} Stäbe abgebogen und mit {l:cm .0} verankert"
                text += Text(form, face=face, l=tip)
        if through := self._running_through(pos):
            text += f"; untere Stäbe über {_listed(through)} durchlaufend"
        return Anchored(text, bearing, hooked, held, tips, through)

    def check_end(self, pos: Position, end: FieldEnd, shape: _Shape, t: Value) -> None:
        title = f"Verankerung, {self._label(end)}"
        pos.check(self._length(pos, end, shape) <= t - self.cover, title, source=ec.NA("9.2.1.4"))

    def _label(self, end: FieldEnd) -> str:
        is_hinge = end.node in self.demand.layout.hinges
        return f"Lager {end.node}, {end.field.title}" if is_hinge else f"Lager {end.node}"

    def _check_bearing(self, pos: Position, t: Value) -> list[FieldEnd]:
        positive(pos, bearing_length_inside_the_cover=t - self.cover)

        def anchored(pos: Position, row: tuple[FieldEnd, _Shape]) -> None:
            self.check_end(pos, *row, t)

        def shaped(end: FieldEnd) -> tuple[FieldEnd, _Shape]:
            rows = {name: (end, shape) for name, shape in _SHAPES.items()}
            return choose(pos, f"Stabende am {self._label(end)}", rows, anchored)

        rows = {self._label(end): shaped(end) for end in self._ranked(pos)}
        govern(pos, rows, anchored)
        if self.width is not None:
            sigma = self._seat_force(pos) / (self.width * t)
            sigma = pos.step("sigma_A", sigma, MPa, "Auflagerpressung")
            pos.check(sigma <= 0.75 * self.mat.f_cd, "Pressung im Endknoten", source=_NODE)
        return [end for end, shape in rows.values() if shape == "hook"]

    def _least_bearing(self, pos: Position) -> Value:
        """With straight bars."""
        ends = self._ranked(pos)
        worst = first_max(ends, lambda end: self._length(pos.trial(), end).si)
        if worst is not ends[0]:
            self._length(pos, ends[0])
        needed = [self._length(pos, worst) + self.cover]
        if self.width is not None:
            pressed = self._seat_force(pos) / (0.75 * self.mat.f_cd * self.width)
            needed.append(pos.step("t_c", pressed, cm, "für die Pressung", source=_NODE))
        return pos.step("erf t", ceil(maximum(needed) / cm) * cm, cm, "nötige Auflagertiefe")

    def _seat_force(self, pos: Position) -> Expr:
        """Of one beam. The reaction includes a load that stands right over the support."""
        layout, solved = self.demand.layout, self.demand.beam.solved.at(pos)
        loads = envelope(one.at(pos) for one in self.demand.situations)
        nodes = (end.node for end in simple_ends(layout))
        node = first_max(nodes, lambda node: solved.trial(reaction(node), loads, "max"))
        text = "größte Kraft an einem Endauflager"
        F: Expr = solved.maximum(f"F_{node}_d", reaction(node), loads, text)
        F = F if layout.count is None else F / layout.count
        if layout.roll is not None and self.demand.sideways is not None:
            F += self.demand.sideways
        return F

    def _ranked(self, pos: Position) -> list[FieldEnd]:
        """The end whose bars are most utilised comes first, since the least length often ties."""

        def used(end: FieldEnd) -> float:
            bars = self.steel[_bottom(self.demand, end)].bars
            return self._required(pos.trial(), end).si / bars.area.si

        return ranked(simple_ends(self.demand.layout), used)

    def _required(self, pos: Position, end: FieldEnd) -> Value:
        demand, name = self.demand, end.field.name
        V = unsigned(demand.shear[name, end.node])
        V = V if demand.sideways is None else V + demand.sideways
        N = None if demand.tension is None else -demand.tension
        return ec.end_support_steel(pos, self.mat, V, self.cot_theta.get(name), N_Ed=N)

    @derivation
    def _length(self, pos: Position, end: FieldEnd, shape: _Shape = "straight") -> Value:
        bars, required = self.steel[_bottom(self.demand, end)].bars, self._required(pos, end)
        pos.check(required <= bars.area, titled("Durchgeführte Feldbewehrung", self._label(end)))
        anchorage = ec.anchorage(
            pos, self.mat, bars.diameter, required, bars.area, bond="good", end=shape
        )
        return ec.direct_support_anchorage(pos, anchorage)

    def _held_ends(self, pos: Position, *, below: bool) -> tuple[list[str], Value] | None:
        """Bars that a moment at an end stretches, and top bars at an end that lifts."""
        demand, rows = self.demand, list[tuple[FieldEnd, Place, bool]]()
        for end in bar_ends(demand.layout):
            places = [place for place in demand.along(end.field) if place.below == below]
            is_fixed = demand.layout.supports[end.node].takes_moment and not demand.is_plain
            if places and (is_fixed or demand.reaches(pos, end, "M", places[0].sign)):
                rows += [(end, one, True) for one in places if one.node in (None, end.node)]
            elif not below and demand.reaches(pos, end, "V", -1 if end.side == "start" else 1):
                rows += [(end, one, not demand.is_plain) for one in places]
        if not rows:
            return None

        def length(pos: Position, end: FieldEnd, place: Place, is_whole: bool) -> Value:
            field, required = end.field, self.steel[place].required
            if not (is_whole or field.is_cantilever):
                # The shear force at the other end bounds the one that lifts this end.
                V = demand.shear[field.name, field.end if end.side == "start" else field.start]
                cot = self.cot_theta.get(field.name)
                required = minimum(ec.end_support_steel(pos, self.mat, V, cot, index="E"), required)
            return self._anchored(Steps(pos, "E"), place, required)

        nodes = [end.node for end, *_ in rows]
        pos.heading(f"Verankerung der {_face(below=below)}n Stäbe in {_listed(nodes)}", level=2)
        return nodes, length(pos, *first_max(rows, lambda row: length(pos.trial(), *row).si))

    def _tips(self, pos: Position, *, below: bool) -> Value | None:
        tips = (one for one in self.demand.layout.fields if one.is_cantilever)
        rows = [(tip, one) for tip in tips for one in self.demand.along(tip) if one.below == below]
        if not rows:
            return None

        def length(pos: Position, tip: Field, place: Place) -> Value:
            step = Steps(pos, "K")
            return self._anchored(step, place, self._at_tip(step, tip, place))

        pos.heading(f"Verankerung der {_face(below=below)}n Stäbe am Kragende", level=2)
        worst = first_max(rows, lambda row: length(pos.trial(), *row).si)
        return length(pos, *worst)

    def _at_tip(self, step: Steps, tip: Field, place: Place) -> Expr:
        """The shifted tension reaches the end. Uneven loads are all taken to stand there."""
        demand, one, cot = self.demand, self.steel[place], self.cot_theta.get(tip.name)
        uneven = [
            load
            for load in demand.beam.loading.loads
            if not load.whole
            and load.end.si >= tip.x.si - SAME_PLACE
            and load.start.si <= tip.x_end.si + SAME_PLACE
        ]
        turned = any(load.direction == "clockwise" for load in uneven)
        if place.node is None or turned or not demand.is_plain:
            return one.required
        if uneven:
            V = demand.shear[tip.name, place.node]
            shifted = ec.end_support_steel(step.pos, self.mat, V, cot, index="K")
            return minimum(shifted, one.required)
        d = lift(one.section.d)
        a_l = step("a_l", d if cot is None else 0.9 * d * cot / 2, cm, "Versatzmaß")
        share = minimum(a_l / tip.axis, 1) ** 2
        return step("erf A_s", share * one.required, cm**2, "am Kragende zu verankern")

    def _anchored(self, step: Steps, place: Place, required: Expr) -> Value:
        bars = self.steel[place].bars
        bond: Literal["good", "poor"] = "good" if place.below else "poor"
        found = ec.anchorage(
            step.pos, self.mat, bars.diameter, required, bars.area, bond=bond, index=step.index
        )
        return step("l", ceil(found.l_b_eq / cm) * cm, cm, "Verankerung hinter dem Ende")

    def _running_through(self, pos: Position) -> list[str]:
        """Bottom bars must not end on an inner support at which they are stretched."""
        demand, layout = self.demand, self.demand.layout
        inner = (n for n in layout.supports if n not in layout.ends and n not in layout.hinges)
        return [
            node
            for node in inner
            if not demand.is_plain
            or any(demand.reaches(pos, FieldEnd(one, node), "M", 1) for one in layout.beside(node))
        ]


def _face(*, below: bool) -> str:
    return "untere" if below else "obere"


def _listed(nodes: Iterable[str]) -> str:
    *others, last = sorted(set(nodes))
    return f"{', '.join(others)} und {last}" if others else last
