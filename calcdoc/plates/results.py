"""Reading a solved plate: values for steps, arrays for searches, tables and drawings."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from calcdoc.drawing import Drawing
from calcdoc.engine.combinations import cited
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError, UnitError, described
from calcdoc.frames._binding import one_word, quantity
from calcdoc.frames.loads import Loads, rule
from calcdoc.frames.results import _situations
from calcdoc.mechanics.model import Sense
from calcdoc.mechanics.plates.model import Component
from calcdoc.plates import _figures, _tables
from calcdoc.plates._draft import Draft
from calcdoc.plates._recorder import Recorder
from calcdoc.plates.targets import Axis, PlateTarget, cut_axis
from calcdoc.record.analysis import PlateEffect
from calcdoc.units import Unit, deg, m

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from calcdoc.mechanics.plates.plan import Array


class PlateResults:
    """Get one from `Plate.solve`. Each value is a row that says where it came from.

    Arrays are for searches and drawings: they are in SI units and not recorded, and have a row for
    each of the `cases`.
    """

    def __init__(self, draft: Draft) -> None:
        self._draft, self._recorder = draft, Recorder(draft)
        self.cases = tuple(self._recorder.answers.cases)

    def document(self, *converging: Value, loads: bool = True) -> None:
        """Print method, supports, loads, equilibrium, and how these results have converged.

        `loads=False` leaves out the list of loads, for a position that prints its own.
        """
        with self._draft.naming():
            _tables.document(self._recorder, converging, with_loads=loads)

    def value(
        self,
        symbol: str,
        target: PlateTarget,
        loads: Loads,
        description: TextLike = "",
        *,
        unit: Unit | None = None,
    ) -> Value:
        """A result under one case or combination."""
        from calcdoc.record.answers import has_choices

        with self._draft.naming():
            if has_choices(self._effect(target, loads, "max").loads):
                raise CalcError("These loads allow several combinations: use maximum or minimum.")
        return self._extreme(symbol, target, loads, "max", description, unit=unit)

    def maximum(
        self,
        symbol: str,
        target: PlateTarget,
        loads: Loads,
        description: TextLike = "",
        *,
        unit: Unit | None = None,
    ) -> Value:
        """The greatest result of all combinations."""
        return self._extreme(symbol, target, loads, "max", description, unit=unit)

    def minimum(
        self,
        symbol: str,
        target: PlateTarget,
        loads: Loads,
        description: TextLike = "",
        *,
        unit: Unit | None = None,
    ) -> Value:
        """The least result, which is the most negative one."""
        return self._extreme(symbol, target, loads, "min", description, unit=unit)

    def cell(
        self,
        symbol: str,
        target: PlateTarget,
        loads: Loads,
        description: TextLike = "",
        *,
        sense: Sense = "max",
    ) -> Value:
        """A result without a row of its own, for a table of yours and for later positions."""
        return self._extreme(symbol, target, loads, sense, description, row=False)

    def trial(self, target: PlateTarget) -> "Array":
        """One result for each case."""
        import numpy as np

        with self._draft.naming():
            query = self._recorder.plain(self._effect(target, {}, "max")).query
            self._recorder.unused.use(map(rule, self.cases), tried=True)
            return np.array(list(self._recorder.answers.by_case(query).values()))

    @property
    def points(self) -> "Array":
        """x and y of places all over the plate, at most half a mesh apart.

        Those along an inner wall or beam lie just beside it, on both sides.
        """
        points: Array = self._recorder.answers.solution.structure.raster.points
        return points.copy()

    def field(
        self,
        component: Component,
        points: "ArrayLike | None" = None,
        *,
        width: Operand = 0,
        along: Axis | None = None,
        angle: Operand = 0,
    ) -> "Array":
        """What `at_place` gives, by case and point. Without `points`, at those of `self.points`."""
        import numpy as np

        with self._draft.naming():
            places = self.points if points is None else np.asarray(points, dtype=float)
            if places.ndim != 2 or places.shape[1] != 2 or not np.isfinite(places).all():
                raise CalcError("The points of a field are pairs of x and y in metres.")
            cut, turn = quantity(width, m, "width").si, quantity(angle, deg, "angle").si
            axis = cut_axis(component, along)
            self._recorder.unused.use(map(rule, self.cases), tried=True)
            return self._recorder.answers.solution.field(component, places, cut, axis, turn)

    def envelope(self, by_case: "Array", loads: Loads, sense: Sense = "max") -> "Array":
        """Of an array with a row for each case, the extreme of all combinations in each column."""
        with self._draft.naming():
            one_word(sense, ("max", "min"), "An extreme")
            return self._recorder.answers.envelope(by_case, self._recorder.rule(loads), sense)

    def system(self, title: TextLike = "") -> Drawing:
        """The plan with its supports, line and point loads, and dimensions."""
        return _figures.system(self._recorder, title)

    def contours(self, values: "ArrayLike", unit: Unit, title: TextLike = "") -> Drawing:
        """Lines of equal value, from one number in SI units for each of the `points`."""
        with self._draft.naming():
            return _figures.contours(self._recorder, values, unit, title)

    def _effect(self, target: PlateTarget, loads: Loads, sense: Sense) -> PlateEffect:
        one_word(sense, ("max", "min"), "An extreme")
        if not isinstance(target, PlateTarget):
            raise CalcError(
                f"Name a result with at_place, reaction and the like of calcdoc.plates, "
                f"not with {described(target)}."
            )
        return PlateEffect(target.query, rule(loads), sense)

    def _extreme(
        self,
        symbol: str,
        target: PlateTarget,
        loads: Loads,
        sense: Sense,
        description: TextLike,
        *,
        unit: Unit | None = None,
        row: bool = True,
    ) -> Value:
        with self._draft.naming():
            effect = self._effect(target, loads, sense)
            if unit is not None and unit.dimension != target.unit.dimension:
                raise UnitError(f"A result in {target.unit} cannot be expressed in {unit}.")
            factors = self._recorder.answers.governing(self._recorder.plain(effect))
            key, register = self._draft.pos.number, self._draft.pos._ledger.combinations
            number = register.number(key, factors) if row and register.combines(key) else None
            about = description, target.words + ", " + cited(number, factors)
            self._recorder.unused.use([effect.loads])
            shown = target.unit if unit is None else unit
            value = self._recorder.listed(symbol, effect, shown, about, row)
            if (among := _situations(register, loads)) or number:
                claim = sense if among and not isinstance(loads, Mapping) else None
                register.add(key, value.id, factors, among, claim=claim, number=number)
            return value
