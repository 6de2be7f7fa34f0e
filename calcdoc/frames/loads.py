"""Load cases, their combinations, and trains."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing
from calcdoc.engine.combinations import cited
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError
from calcdoc.frames._binding import Along, Spot, names, quantity, spot
from calcdoc.mechanics import model
from calcdoc.units import K, Unit, kN, kNm, m, rad
from calcdoc.units.quantity import ONE

Direction: TypeAlias = Literal["down", "up", "right", "left", "normal", "along"]
# A case's name, factors by name, or what all_of, one_of and optional return.
Loads: TypeAlias = str | Mapping[str, Operand] | model.Rule

# Component (0: x, 1: y), whether it is negative, whether it is local, and the German word.
_DIRECTIONS: dict[Direction, tuple[int, bool, bool, str]] = {
    "down": (1, True, False, "nach unten"),
    "up": (1, False, False, "nach oben"),
    "right": (0, False, False, "nach rechts"),
    "left": (0, True, False, "nach links"),
    "normal": (1, True, True, "quer zum Stab"),
    "along": (0, False, True, "längs des Stabes"),
}


def rule(loads: Loads) -> model.Rule:
    if isinstance(loads, model.Rule):
        return loads
    if isinstance(loads, str):
        return model.Factored(loads)
    if isinstance(loads, Mapping):
        factors = {n: quantity(f, ONE, f"factor of '{n}'") for n, f in loads.items()}
        return model.combination(factors)
    raise CalcError(
        "Loads are a load case's name, {name: factor}, or all_of, one_of or optional of "
        f"these, each part an argument of its own; got a {type(loads).__name__}."
    )


def cite(pos: Position, loads: Mapping[str, Operand]) -> str:
    """Such as "LK 312", for a text of `pos`. It enters the report's table of combinations."""
    factors = {name: lift(factor).si for name, factor in loads.items()}
    return cited(pos._ledger.combinations.number(pos.number, factors), factors)


def all_of(*parts: Loads) -> Loads:
    """Loads that act together."""
    return model.AllOf(tuple(map(rule, parts)))


def one_of(*parts: Loads) -> Loads:
    """Loads that exclude each other: the most adverse acts."""
    if not parts:
        raise CalcError("A choice between load cases needs at least one part.")
    return model.OneOf(tuple(map(rule, parts)))


def optional(*parts: Loads) -> Loads:
    """Loads of which each acts only where it is adverse, such as live load span by span."""
    return model.AllOf(tuple(model.optional(rule(part)) for part in parts))


@dataclass(frozen=True)
class Train:
    """Axles as (distance behind the first, load), and a line load on all adverse stretches.

    With a `clearance`, the line load stays that far from the outer axles. It runs both ways.
    """

    axles: Sequence[tuple[Operand, Operand]] = ()
    line_load: Operand = 0
    clearance: Operand | None = None

    def drawing(self) -> Drawing:
        train, drawing = self.draft(), Drawing()
        axles: list[tuple[Any, Any]] = [(axle.offset, axle.load) for axle in train.axles]
        places = sorted(at.si for at, _ in axles) or [0.0]
        clear = 0.0 if self.clearance is None else lift(self.clearance).si
        front, rear = places[0] - clear, places[-1] + clear
        reach = 2 + (places[-1] - places[0]) / 2 if lift(self.line_load).si else 1
        drawing.line((front - reach, 0), (rear + reach, 0), pen="thick")
        stretches = [(front - reach, front), (rear, rear + reach)]
        for start, end in stretches if clear else [(front - reach, rear + reach)]:
            if lift(self.line_load).si:
                drawing.line_load((start, 0), (end, 0), named(lift(self.line_load)), heights=(4, 4))
        for at, load in axles:  # many axles leave no room for symbols
            drawing.arrow((at, 0), (0, -1), load if len(axles) > 4 else named(load), length=13)
        drawing.chain("x", [front, *places, rear], 0)
        return drawing

    def draft(self) -> model.Train:
        axles = tuple(
            model.Axle(quantity(at, m, "axle distance"), quantity(load, kN, "axle load"))
            for at, load in self.axles
        )
        clearance = None if self.clearance is None else quantity(self.clearance, m, "clearance")
        return model.Train(axles, quantity(self.line_load, kN / m, "line load"), clearance)


@dataclass(frozen=True)
class Applied:
    """A load for the solver, with the values and words that the report shows for it."""

    draft: Any
    values: tuple[Expr, ...]
    where: Text
    kind: str


def named(value: Expr) -> Text:
    return Text("{v:eq}" if isinstance(value, Value) else "{v}", v=value)


def _place(place: Spot) -> Text:
    if place.measure == "share":
        return Text("$s$/$l$ = {v}", v=place.value)
    return Text("$x$ = {v:m}" if place.measure == "x" else "$s$ = {v:m}", v=place.value)


class LoadCase:
    """Get one from `Frame.case`. "normal" points to a member's dashed side."""

    def __init__(self, name: str, description: TextLike) -> None:
        self.name, self.description = name, description
        self.applied: list[Applied] = []
        self._is_solved = False

    def _add(self, load: Applied) -> None:
        if self._is_solved:
            raise CalcError(
                f"Load case '{self.name}' is solved already, so this load would be left out. "
                "Give all its loads before solve()."
            )
        self.applied.append(load)

    def _members(self, given: str | Sequence[str]) -> tuple[str, ...]:
        members = names(given, f"load case '{self.name}'")
        if not members:
            raise CalcError(f"Load case '{self.name}' has a load on an empty list of members.")
        for member, count in Counter(members).items():
            if count > 1:
                raise CalcError(f"Load case '{self.name}' lists member '{member}' twice.")
        return members

    def _quantity(self, operand: Operand, unit: Unit) -> Any:
        return quantity(operand, unit, f"load case '{self.name}'")

    def _components(self, value: Any, direction: Direction) -> list[Any]:
        if direction not in _DIRECTIONS:
            raise CalcError(f"A direction is one of {', '.join(_DIRECTIONS)}, not {direction!r}.")
        axis, negative, _, _ = _DIRECTIONS[direction]
        return [(-value if negative else value) if i == axis else 0.0 for i in range(2)]

    def line(
        self,
        members: str | Sequence[str],
        q: Operand,
        direction: Direction = "down",
        *,
        q_end: Operand | None = None,
        start: Along | None = None,
        end: Along | None = None,
        projected: bool = False,
    ) -> None:
        """Per length of the axis, or of its projection across the load. `q_end` makes it linear.

        `q_end`, and lengths for `start` and `end`, are for one member at a time.
        """
        values = tuple(self._quantity(value, kN / m) for value in (q, q_end) if value is not None)
        first, *last = (self._components(value, direction) for value in values)
        _, _, local, words = _DIRECTIONS[direction]
        if local and projected:
            raise CalcError("Only a load in a global direction can be projected.")
        axes: Any = "local" if local else "projected" if projected else "global"
        members = self._members(members)
        is_partial = any(not isinstance(at, str | None) for at in (start, end))
        if len(members) > 1 and (is_partial or values[0].si != values[-1].si):
            raise CalcError(
                f"Load case '{self.name}': `q_end`, `start` and `end` could mean each of the "
                f"members {', '.join(members)} or their whole length. Load them one by one."
            )
        for member in members:
            where, limits = Text("Stab {m}", m=member), dict[str, Any]()
            for field, word, at in (("start", " ab ", start), ("end", " bis ", end)):
                if at is not None:
                    limits[field] = spot(member, at, None)
                    where += word + _place(limits[field])
            draft = model.LineLoad(member, *first, *(last[0] if last else ()), axes=axes, **limits)  # type: ignore[misc]
            kind = f"Streckenlast {words}" + ", auf die Projektion" * projected
            self._add(Applied(draft, values, where, kind))

    def point(
        self,
        member: str,
        force: Operand,
        direction: Direction = "down",
        *,
        at: Along | None = None,
        x: Operand | None = None,
    ) -> None:
        value = self._quantity(force, kN)
        fx, fy = self._components(value, direction)
        _, _, local, words = _DIRECTIONS[direction]
        place, where = self._spot(member, at, x)
        draft = model.PointLoad(member, place, fx, fy, axes="local" if local else "global")
        self._add(Applied(draft, (value,), where, f"Einzellast {words}"))

    def node(self, node: str, force: Operand, direction: Direction = "down") -> None:
        value = self._quantity(force, kN)
        fx, fy = self._components(value, direction)
        _, _, local, words = _DIRECTIONS[direction]
        if local:
            raise CalcError("A load on a node needs a global direction.")
        where = Text("Knoten {n}", n=node)
        self._add(Applied(model.NodeLoad(node, fx, fy), (value,), where, f"Einzellast {words}"))

    def moment(
        self, place: str, moment: Operand, *, at: Along | None = None, x: Operand | None = None
    ) -> None:
        """Counter-clockwise, on a node, or with `at` or `x` on a member."""
        value = self._quantity(moment, kNm)
        draft: Any = model.NodeLoad(place, moment=value)
        where = Text("Knoten {n}", n=place)
        if at is not None or x is not None:
            position, where = self._spot(place, at, x)
            draft = model.PointLoad(place, position, moment=value)
        self._add(Applied(draft, (value,), where, "Moment, linksdrehend"))

    def self_weight(self) -> None:
        """The `weight` that the members were given."""
        kind = "Eigenlast nach der Stabtabelle"
        self._add(Applied(model.SelfWeight(), (), Text("alle Stäbe"), kind))

    def temperature(
        self,
        members: str | Sequence[str],
        expansion: Operand,
        *,
        uniform: Operand = 0,
        difference: Operand = 0,
    ) -> None:
        """`difference` is how much warmer the dashed side is; it needs the member's `depth`."""
        values = (
            self._quantity(expansion, K**-1),
            *(self._quantity(t, K) for t in (uniform, difference)),
        )
        kind = "Temperatur: Dehnzahl; Erwärmung; Unterschied"
        for member in self._members(members):
            draft = model.Temperature(member, *values)
            self._add(Applied(draft, values, Text("Stab {m}", m=member), kind))

    def strain(self, members: str | Sequence[str], strain: Operand) -> None:
        """An imposed lengthening; shrinkage is negative."""
        value = self._quantity(strain, Unit())
        for member in self._members(members):
            where = Text("Stab {m}", m=member)
            self._add(Applied(model.Strain(member, value), (value,), where, "Dehnung"))

    def settlement(
        self, node: str, down: Operand = 0, *, right: Operand = 0, rotation: Operand = 0
    ) -> None:
        """A movement of a support, in the support's own axes."""
        values = self._quantity(down, m), self._quantity(right, m), self._quantity(rotation, rad)
        draft = model.Settlement(node, values[1], -values[0], values[2])
        kind = "Lagerbewegung: nach unten; nach rechts; Drehung"
        self._add(Applied(draft, values, Text("Lager {n}", n=node), kind))

    def _spot(self, member: str, at: Along | None, x: Operand | None) -> tuple[Any, Text]:
        place = spot(member, at, x)
        if place.measure == "anywhere":
            raise CalcError(f"A load on member '{member}' needs `at` or `x`.")
        return place, Text("Stab {m} bei {p}", m=member, p=_place(place))
