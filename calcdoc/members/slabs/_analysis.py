"""Solved plates, searched in floats for their greatest design forces, which are then recorded."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field
from functools import cached_property
from typing import NamedTuple, TypeAlias, get_args

import numpy as np
import shapely
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Case, Combination, Combinations
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.mechanics.plates.model import Component
from calcdoc.members import kit
from calcdoc.members.slabs._plan import XY, Array, Plan
from calcdoc.members.slabs._section import imposed
from calcdoc.plates import PlateResults, PlateTarget, at_place, reaction
from calcdoc.plates.targets import Axis
from calcdoc.record.symbols import indexed
from calcdoc.units import m

Mask: TypeAlias = NDArray[np.bool_]
# Arrays by what they show, with the own weight under which they were found.
Memory: TypeAlias = dict[object, tuple[float, Array]]

_PEAK = 1.001  # metres
_UNTWISTED = 0.5  # Nm/m; less is the mesh's noise on an axis of symmetry
_TIE = 1e-6  # mirrored places of a mesh differ by less


def first_greatest(values: Array) -> int:
    """The flat index of the greatest value, or of the first that ties with it."""
    top = values.max()
    return int((values >= top - _TIE * abs(top)).argmax())


def greatest(combinations: Combinations, cases: Sequence[Case], effects: Array) -> Array:
    return combinations.greatest(effects[[cases.index(case) for case in combinations.cases]])


@dataclass(frozen=True)
class Model:
    """One plate, whose first case is its own `weight`. It is solved only when it must be.

    Plates whose forces do not depend on the thickness share a `memory`, so that a trial of another
    thickness needs no solver.
    """

    solve: Callable[[], PlateResults]
    cases: list[Case]
    weight: Value
    D: Value
    memory: Memory = field(default_factory=dict)

    @cached_property
    def plate(self) -> PlateResults:
        return self.solve()

    def _remembered(self, key: object, find: Callable[[], Array]) -> Array:
        if key not in self.memory:
            self.memory[key] = self.weight.si, find()
        weight, found = self.memory[key]
        return np.concatenate([found[:1] * self.weight.si / weight, found[1:]])

    def field(
        self, component: Component, places: Array, width: float = 0, along: Axis | None = None
    ) -> Array:
        """By case and place. The deflection comes times D."""

        def find() -> Array:
            found = self.plate.field(component, places, width=width * m, along=along)
            return found * self.D.si if component == "w" else found

        return self._remembered((component, places.tobytes(), width, along), find)

    def force(self, name: str, stretch: XY | None = None) -> Array:
        """On a support, by case."""
        return self._remembered((name, stretch), lambda: self.plate.trial(on(name, stretch)))


def on(name: str, stretch: XY | None) -> PlateTarget:
    return reaction(name, None if stretch is None else (stretch[0] * m, stretch[1] * m))


class Extreme(NamedTuple):
    """Where and under which combination something is greatest."""

    model: Model
    situation: "Situation"
    combination: Combination
    place: int

    def number(self, effects: Array) -> float:
        """Of an array by case and place."""
        factors, cases = self.combination.factors, self.model.cases
        return float(sum(f * effects[cases.index(c), self.place] for c, f in factors.items()))

    def value(
        self, pos: Position, symbol: str, target: PlateTarget, effects: Array, text: str = ""
    ) -> Value:
        """Record the `target`, which has these `effects`. Without a `text`, it is for a table."""
        if not pos._ledger.printed:
            return pos.step(symbol, self.number(effects) / target.unit.si_factor * target.unit)
        record = self.model.plate.value if text else self.model.plate.cell
        return record(symbol, target, self.combination.loads, text)


class Search:
    """The greatest of several effects at each place. Each is an array by case and place."""

    def __init__(self, options: Iterable[tuple[Model, "Situation", Array]]) -> None:
        self._options = list(options)
        self._table = np.array(
            [
                greatest(combinations, model.cases, effects) + (0 if more is None else more.si)
                for model, (combinations, more), effects in self._options
            ]
        )
        self.values: Array = self._table.max(axis=0)

    def extreme(self, among: Mask | bool = True) -> Extreme:
        flat = first_greatest(np.where(among, self._table, -np.inf))
        option, index = divmod(flat, len(self.values))
        model, situation, effects = self._options[option]
        column = [[effects[model.cases.index(c), index]] for c in situation.combinations.cases]
        return Extreme(model, situation, situation.combinations.extremes(column)[0], index)


class Situation(NamedTuple):
    """Combinations, and the bound of a moment that their load cases leave out."""

    combinations: Combinations
    more: Value | None = None


def design_situations(
    pos: Position, cases: Sequence[Case], Q_d: Value | None, partly: Value | None = None
) -> list[Situation]:
    """With the spread imposed load, which adds `partly`, or with the concentrated one instead."""
    found = [Situation(one, partly) for one in kit.ultimate(pos, cases)]
    if Q_d is not None:
        m_Q, moving = solid_slabs.local_moment(pos, Q_d), imposed(cases)
        rest = kit.ultimate(pos, [case for case in cases if case not in moving])
        found += [Situation(one, m_Q) for one in rest]
    return found


class Layer(NamedTuple):
    """The bars along one axis at one face."""

    below: bool
    axis: Axis

    @property
    def title(self) -> str:
        return f"{'unten' if self.below else 'oben'} {self.axis}"


@dataclass(frozen=True)
class Analysis:
    """The envelope of its `models` at the `places`, with peaks averaged over a `width`."""

    plan: Plan
    models: Sequence[Model]
    places: Array
    width: Value
    design: Sequence[Situation]
    lasting: Sequence[Situation]

    @property
    def cases(self) -> list[Case]:
        return self.models[0].cases

    @property
    def ultimate(self) -> list[Combinations]:
        """Those with all load cases."""
        whole = (one.combinations for one in self.design)
        return [one for one in whole if len(one.cases) == len(self.cases)]

    @cached_property
    def calm(self) -> Mask:
        """Away from the corners of openings, whose peaks say nothing about a whole field."""
        peaks = shapely.multipoints(shapely.get_coordinates(self.plan.openings))
        found: Mask = ~(shapely.distance(peaks, shapely.points(self.places)) < _PEAK)
        return found if found.any() else ~found

    @cached_property
    def moments(self) -> "dict[Layer, Moments]":
        """The design moments."""
        layers = (Layer(below, axis) for below in (True, False) for axis in get_args(Axis))
        return {layer: Moments(self, layer, self.design) for layer in layers}

    def place(self, index: int) -> XY:
        x, y = self.places[index].tolist()
        return x, y

    def search(self, effects: Iterable[tuple[Model, Array]]) -> Search:
        """In the ultimate limit state."""
        return Search((one, Situation(s), some) for one, some in effects for s in self.ultimate)

    def result(
        self,
        pos: Position,
        found: Extreme,
        component: Component,
        along: Axis,
        names: tuple[str, str],
    ) -> Value:
        """A mean at the place of an extreme. `names` are its symbol and its description."""
        at = self.plan.exact(self.place(found.place))
        target = at_place(component, at, width=self.width, along=along)
        effects = found.model.field(component, self.places, self.width.si, along)
        return found.value(pos, names[0], target, effects, names[1])


class Moment(NamedTuple):
    """`whole` is what the bars carry: `bending`, `twist`, and the bound of its situation."""

    whole: Expr
    bending: Value
    twist: Value
    extreme: Extreme


class Moments:
    """What a layer must carry at each place: m + |m_xy|, both from one combination."""

    def __init__(self, analysis: Analysis, layer: Layer, situations: Sequence[Situation]) -> None:
        self._analysis, self._layer = analysis, layer
        self._component: Component = "m_x" if layer.axis == "x" else "m_y"
        self._along: Axis = "y" if layer.axis == "x" else "x"
        options = []
        for model in analysis.models:
            bending, twist = (
                model.field(one, analysis.places, analysis.width.si, self._along)
                for one in (self._component, "m_xy")
            )
            bending = bending if layer.below else -bending
            options += [(model, one, bending + s * twist) for one in situations for s in (1, -1)]
        self._search = Search(options)
        self.values: Array = np.maximum(self._search.values, 0)

    def record(self, pos: Position, among: Mask, index: str = "", *, row: bool = True) -> Moment:
        """The greatest `among` some places. Without a `row`, it is for a table."""
        found, result = self._search.extreme(among), self._analysis.result
        width = self._analysis.width.si
        twists = found.model.field("m_xy", self._analysis.places, width, self._along)
        is_twisted = abs(found.number(twists)) > _UNTWISTED
        names = indexed(self._component, index), "Biegemoment" if row else ""
        bending = result(pos, found, self._component, self._along, names)
        names = indexed("m_xy", index), "Drillmoment" if row and is_twisted else ""
        twist = result(pos, found, "m_xy", self._along, names)
        whole: Expr = bending if self._layer.below else -bending
        if is_twisted:
            whole = bending + abs(twist) if self._layer.below else abs(twist) - bending
        more = found.situation.more
        return Moment(whole if more is None else whole + more, bending, twist, found)
