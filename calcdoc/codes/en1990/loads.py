"""Characteristic loads, kept apart by load case on their way from position to position."""

from __future__ import annotations

from collections.abc import Callable, ItemsView, Iterable, Iterator, Mapping, ValuesView
from dataclasses import field, fields, replace
from typing import Any, Literal, get_args

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990._stretches import Stretch
from calcdoc.codes.en1990.actions import Action, Case, as_case
from calcdoc.engine import load_path
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike, rich
from calcdoc.errors import CalcError, RangeError
from calcdoc.record.handing import Component
from calcdoc.record.plain import plain
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_min
from calcdoc.units import Unit

COMPONENTS: tuple[Component, ...] = get_args(Component)
_ALIKE = 0.1  # of a wall's length, which may be that between axes or faces


class _NoLoadError(CalcError, KeyError):
    __str__ = CalcError.__str__


class Loads(Mapping[Case, Expr]):
    """One value for each load case: `Loads({DEAD: g, imposed: q})`.

    Loads add up case by case, and can be multiplied by a width or divided by a length.
    """

    def __init__(self, values: Mapping[Any, Operand | str] | None = None) -> None:
        self._values: dict[Case, Expr] = {}
        if not isinstance(values, Mapping | None):
            raise CalcError("Give each load with its action, as in Loads({DEAD: g}).")
        for key, value in (values or {}).items():
            if (case := as_case(key)) in self._values:
                raise CalcError(
                    f"The load case '{case.name}' is given twice. Add the two values, or add "
                    "two Loads with +."
                )
            self._values[case] = lift(value)

    def __getitem__(self, key: Case | Action) -> Expr:
        if (value := self._values.get(case := as_case(key))) is None:
            present = ", ".join(one.name for one in self) or "none"
            raise _NoLoadError(f"These loads have no case '{case.name}'. They have: {present}.")
        return value

    def __contains__(self, key: object) -> bool:
        return (key.whole if isinstance(key, Action) else key) in self._values

    # A Mapping's own two would look each case up again.
    def items(self) -> ItemsView[Case, Expr]:
        """Each load case with its value."""
        return self._values.items()

    def values(self) -> ValuesView[Expr]:
        """In the order of their cases."""
        return self._values.values()

    def __iter__(self) -> Iterator[Case]:
        return iter(self._values)

    def __repr__(self) -> str:
        return f"Loads({', '.join(f'{case.name}: {value}' for case, value in self.items())})"

    def __len__(self) -> int:
        return len(self._values)

    def map(self, function: Callable[[Expr], Operand]) -> Loads:
        """Apply a linear formula to each case, as in `loads.map(lambda q: q * l**2 / 8)`."""
        return Loads({case: function(value) for case, value in self.items()})

    def __add__(self, other: Loads) -> Loads:
        _refuse_unless_loads(other, "What is added to Loads")
        both = {case: self[case] + value for case, value in other.items() if case in self}
        return Loads({**self, **other, **both})

    def __radd__(self, other: int) -> Loads:
        """`sum` begins with a zero."""
        return self if isinstance(other, int) and other == 0 else self + other  # type: ignore[operator]

    def __sub__(self, other: Loads) -> Loads:
        _refuse_unless_loads(other, "What is subtracted from Loads")
        both = {case: self[case] - value for case, value in other.items() if case in self}
        return Loads({**self, **-other, **both})

    def __neg__(self) -> Loads:
        return self.map(lambda value: -value)

    def __mul__(self, factor: Operand) -> Loads:
        return self.map(lambda value: value * factor)

    def __rmul__(self, factor: Operand) -> Loads:
        return self.map(lambda value: factor * value)

    def __truediv__(self, divisor: Operand) -> Loads:
        return self.map(lambda value: value / divisor)

    def recorded(
        self, pos: Position, symbol: str, unit: Unit | str, description: TextLike = ""
    ) -> Loads:
        """List each case here under `symbol`: as taken from its position, or as a step."""

        def record(case: Case, value: Expr) -> Value:
            own = indexed(symbol, case.name)
            text = Text("{a}, {b}", a=description, b=case.description) if description else None
            if isinstance(value, Value) and value._section is not pos._ledger:
                return pos.take(value, own, text or case.description)
            return pos.step(own, value, unit, text or case.description)

        return Loads({case: record(case, value) for case, value in self.items()})


def lowest(alternatives: Iterable[Loads]) -> Loads:
    """Case by case. What one of them lacks counts only where it lifts."""
    listed, found = list(alternatives), dict[Case, Expr]()
    for case in dict.fromkeys(case for loads in listed for case in loads):
        values = [loads[case] for loads in listed if case in loads]
        least = first_min(values, lambda value: value.si)
        if len(values) == len(listed) or least.si < 0:
            found[case] = least
    return Loads(found)


def _refuse_unless_loads(given: object, what: str) -> None:
    if isinstance(given, Forces):
        raise CalcError(f"{what} must be Loads, not Forces. Take one component, such as .V.")
    if not isinstance(given, Loads):
        raise CalcError(f"{what} must name its action, as in Loads({{DEAD: g}}).")


@dataclass(frozen=True)
class Patch:
    """A force on a stretch of a wall that is `length` metres long. `n` is it over that length.

    What lies `under_slab` does not press on the joint at the wall's head.
    """

    n: Loads
    start: float
    end: float
    length: float
    slope: Literal[-1, 0, 1] = 0
    under_slab: bool = False


@dataclass(frozen=True)
class Holding:
    """An `even` load and `patches`. Per metre, the wall as a `whole` can count on that much."""

    whole: Loads
    even: Loads
    patches: tuple[Patch, ...] = ()

    def __add__(self, other: Holding) -> Holding:
        patches = (*self.patches, *other.patches)
        return Holding(self.whole + other.whole, self.even + other.even, patches)

    def map(self, function: Callable[[Loads], Loads]) -> Holding:
        patches = tuple(replace(patch, n=function(patch.n)) for patch in self.patches)
        return Holding(function(self.whole), function(self.even), patches)

    def on_pier(
        self, length: Expr, start: float, width: Expr, beside: tuple[Expr, Expr]
    ) -> list[Loads]:
        """The forces from its left lintel, on the pier itself, and from its right lintel."""
        left, right = beside
        found = [self.even * reach for reach in (left / 2, width, right / 2)]
        end = start + width.si
        for patch in self.patches:
            if abs((scale := patch.length / length.si) - 1) > _ALIKE:
                raise RangeError(
                    f"These loads vary along a wall of {patch.length:.2f} m, but this one is "
                    f"{length.si:.2f} m long. Give the whole wall, or the Loads on this part."
                )
            a, b, c, d = (x * scale for x in (start - left.si, start, end, end + right.si))
            for i, share in enumerate(
                Stretch(patch.start, patch.end, patch.slope).shares((a, b, c, d))
            ):
                if share := round(share, 6):
                    found[i] += (patch.n if share == 1 else patch.n * share) * length
        return found


@dataclass(frozen=True)
class Forces:
    """What a support passes to the part below it.

    V presses down, H pushes to the right and M turns clockwise, so that at a depth h the moment
    is M + H·h. `H_across` and `M_across` do the same in the plane at right angles.
    """

    V: Loads = field(default_factory=Loads)
    H: Loads = field(default_factory=Loads)
    M: Loads = field(default_factory=Loads)
    H_across: Loads = field(default_factory=Loads)
    M_across: Loads = field(default_factory=Loads)

    def __post_init__(self) -> None:
        for component in fields(self):
            _refuse_unless_loads(getattr(self, component.name), f"{component.name} of Forces")

    @property
    def components(self) -> tuple[Loads, ...]:
        return tuple(getattr(self, component) for component in COMPONENTS)

    @property
    def cases(self) -> list[Case]:
        return list(dict.fromkeys(case for loads in self.components for case in loads))

    def map(self, function: Callable[[Expr], Operand]) -> Forces:
        """Apply a linear formula to each force."""
        return Forces(*(loads.map(function) for loads in self.components))

    def close(self, reason: TextLike, *components: Component) -> None:
        """Say why no position takes them up: `supports["A"].close("in den Bestand", "H")`.

        Without `components`, all of these forces are closed.
        """
        if not isinstance(reason, str | Text) or plain(rich(reason)).strip() in ("", *COMPONENTS):
            raise CalcError('A force is closed with a reason, as in close("in den Bestand", "H").')
        for component in components:
            one_of(component, COMPONENTS, "component of a support force")
        load_path.close(self._handed, components, rich(reason))

    @property
    def _handed(self) -> Iterator[Expr]:
        return (value for loads in self.components for value in loads.values())

    def __add__(self, other: Forces) -> Forces:
        if not isinstance(other, Forces):
            raise CalcError("Only Forces add to Forces. For a vertical load, add Forces(loads).")
        total = Forces(*(a + b for a, b in zip(self.components, other.components, strict=True)))
        if isinstance(self, LineForces) or isinstance(other, LineForces):
            V_mean, origins = self.mean.V + other.mean.V, (*self._origins, *other._origins)
            placed = tuple(a + b for a in self.holding for b in other.holding)
            return LineForces(*total.components, V_mean=V_mean, origins=origins, placed=placed)
        return total

    @property
    def _origins(self) -> tuple[Forces, ...]:
        return (self,)

    @property
    def mean(self) -> Forces:
        """These forces, spread evenly along their support."""
        return self

    @property
    def least(self) -> Loads:
        """What may be relied on to hold the whole support down, with the peak of what lifts."""
        return self.V

    @property
    def holding(self) -> tuple[Holding, ...]:
        """Where that lies along a wall, for each of the walls that these forces stand for."""
        return (Holding(self.least, self.least),)


@dataclass(frozen=True)
class LineForces(Forces):
    """Forces per metre that vary along a wall. V is the greatest, and so safe for pressure.

    `V_mean` is what the load path counts. Members say in `placed` what of it may be relied on to
    hold something down, and where that lies; otherwise it is all of it, and reaches every pier.
    Where these were derived from a wall's whole force, that is among their `origins`.
    """

    V_mean: Loads = field(default_factory=Loads, kw_only=True)
    origins: tuple[Forces, ...] = field(default=(), kw_only=True, repr=False, compare=False)
    placed: tuple[Holding, ...] = field(default=(), kw_only=True, repr=False, compare=False)

    def __post_init__(self) -> None:
        for name in (*COMPONENTS, "V_mean"):
            _refuse_unless_loads(getattr(self, name), f"{name} of LineForces")

    @property
    def _origins(self) -> tuple[Forces, ...]:
        return self.origins or (self.mean,)

    @property
    def mean(self) -> Forces:
        return Forces(self.V_mean, *self.components[1:])

    @property
    def least(self) -> Loads:
        peaks = Loads({**self.V_mean, **self.V})
        return lowest([self.V_mean, peaks, *(one.whole for one in self.placed)])

    @property
    def holding(self) -> tuple[Holding, ...]:
        return self.placed or super().holding

    def map(self, function: Callable[[Expr], Operand]) -> LineForces:
        mapped, V_mean = super().map(function), self.V_mean.map(function)
        placed = tuple(one.map(lambda loads: loads.map(function)) for one in self.placed)
        return LineForces(*mapped.components, V_mean=V_mean, origins=self.origins, placed=placed)

    @property
    def _handed(self) -> Iterator[Expr]:
        return (value for forces in self._origins for value in forces._handed)
