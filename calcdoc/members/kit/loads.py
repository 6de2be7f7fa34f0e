"""The loads on a beam, in any material: as they are described, and as they are recorded."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, replace
from typing import Any, Literal, TypeAlias, get_args

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import DEAD, Case, Forces, Loads
from calcdoc.engine.expr import Expr, Operand, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError, RangeError
from calcdoc.members.kit.given import Given, Plain
from calcdoc.members.kit.system import SAME_PLACE, Layout
from calcdoc.units import Unit, kN, kNm, m

Direction: TypeAlias = Literal[
    "down", "plan", "normal", "across", "right", "compression", "clockwise"
]

# The symbol of a load that is spread and of one that is not, and the words after its description.
DIRECTIONS: dict[Direction, tuple[str, str, str]] = {
    "down": ("q", "F", ""),
    "plan": ("s", "F", "je Grundriss"),
    "normal": ("w", "W", "senkrecht zur Achse"),
    "across": ("q_y", "F_y", "quer"),
    "right": ("q_x", "H", "nach rechts"),
    "compression": ("", "N", "Druckkraft"),
    "clockwise": ("", "M", "rechtsdrehend"),
}


@dataclass(frozen=True)
class Load:
    """A described load: `Load("Wand", {DEAD: "12 kN/m"}, start=1 * m, end=3 * m)`.

    It covers the beam, or the `span` with this number ("left" and "right" are the cantilevers), or
    the stretch from `start` to `end`; with `end_value` it changes linearly. With `at`, it is a
    point load, a moment, or all `Forces` of a support. Places are in plan, from the left end of the
    `span` or else of the beam.

    | `direction` | Acts |
    |---|---|
    | `"down"`, `"plan"` | downwards, per length of the axis or of its plan |
    | `"normal"`, `"across"` | at right angles to the axis, in the plane of the web or across it |
    | `"right"` | horizontally, in the direction of the beam |
    | `"compression"` | as an axial force in the whole beam; tension is negative |
    | `"clockwise"` | as a moment `at` a place |
    """

    description: TextLike
    value: Loads | Forces | Mapping[Any, Plain]
    _: KW_ONLY
    at: Plain | None = None
    span: int | Literal["left", "right"] | None = None
    start: Plain | None = None
    end: Plain | None = None
    end_value: Loads | Mapping[Any, Plain] | None = None
    direction: Direction = "down"


BeamLoads: TypeAlias = Loads | Load | Sequence[Loads | Load]
PointLoads: TypeAlias = Sequence[tuple[Plain, Loads | Forces]]


@dataclass(frozen=True)
class Placed:
    """A recorded load, from `start` to `end`; one that is not `spread` acts at `start`.

    One on the `whole` beam is summed with its like. A `local` one is not handed on.
    """

    description: TextLike
    symbol: str
    values: Loads
    direction: Direction
    spread: bool
    start: Expr
    end: Expr
    end_values: Loads | None = None
    whole: bool = False
    local: bool = False


@dataclass(frozen=True)
class Loading:
    """All loads of a beam but its own weight. They act on a strip of `width`, if there is one."""

    layout: Layout
    loads: tuple[Placed, ...]
    width: Expr | None = None

    @property
    def cases(self) -> list[Case]:
        listed = (c for load in self.loads for c in (*load.values, *(load.end_values or ())))
        return list(dict.fromkeys([DEAD.whole, *listed]))

    def has(self, *directions: Direction) -> bool:
        return any(load.direction in directions for load in self.loads)

    @property
    def has_points(self) -> bool:
        return any(not one.spread and one.direction != "compression" for one in self.loads)

    @property
    def is_even(self) -> bool:
        """Whether every load across the axis covers the whole beam."""
        return all(load.whole or load.direction == "compression" for load in self.loads)

    @property
    def acts_across(self) -> bool:
        return self.layout.roll is not None or self.has("across")


def read_loads(
    pos: Position,
    layout: Layout,
    loads: BeamLoads,
    point_loads: PointLoads = (),
    *,
    width: Operand | None = None,
    local: Sequence[Load] = (),
) -> Loading:
    """Record the loads of a beam. Plain values become inputs, such as `3.load_1.G`.

    With a `width`, as of a slab's strip or between rafters, the loads are given per metre of it.
    `local` loads, such as that of upkeep, are whole forces on this one beam.
    """
    listed = [*_listed(loads), *_points(point_loads)]
    parts = [(i, part) for i, load in enumerate(listed, 1) for part in _components(load)]
    sums = Counter(
        (load.direction, case) for _, load in parts if _is_whole(load) for case in _loads(load)
    )
    sums["down", DEAD.whole] += 1
    reader = _Reader(Given(pos), layout, {key for key, n in sums.items() if n > 1})
    per = Unit() if width is None else m**-1
    placed = [reader.read(f"load_{i}", str(i), load, per) for i, load in parts]
    for i, load in enumerate(local, len(listed) + 1):
        placed.append(replace(reader.read(f"load_{i}", str(i), load, Unit()), local=True))
    return Loading(layout, tuple(placed), None if width is None else lift(width))


def _listed(loads: BeamLoads) -> Iterator[Load]:
    for load in loads if isinstance(loads, list | tuple) else [loads]:
        if isinstance(load, Forces):
            raise CalcError("The Forces of a support need a place, or give their V as a line load.")
        if not isinstance(load, Load | Mapping):
            raise CalcError("A load needs its action, as in Loads({DEAD: 5 * kN / m}).")
        yield load if isinstance(load, Load) else Load("", load)


def _points(point_loads: PointLoads) -> Iterator[Load]:
    for i, point in enumerate(point_loads, 1):
        if not isinstance(point, tuple | list) or len(point) != 2:
            raise CalcError("Point loads are a list of pairs, as in [(2 * m, Loads({DEAD: F}))].")
        yield Load(f"Einzellast {i}", point[1], at=point[0])


def _components(load: Load) -> list[Load]:
    one_of(load.direction, get_args(Direction), "direction of a load")
    forces = load.value
    if not isinstance(forces, Forces):
        return [load]
    if load.at is None or load.direction != "down":
        raise CalcError("The Forces of a support need a place `at`, and take no direction.")
    if any(value.si for value in forces.M_across.values()):
        raise RangeError("M_across would twist the beam, which is not checked for torsion.")
    parts: dict[Direction, Loads] = {
        "down": forces.V,
        "right": forces.H,
        "clockwise": forces.M,
        "across": forces.H_across,
    }
    return [replace(load, value=v, direction=direction) for direction, v in parts.items() if v]


def _loads(load: Load) -> Loads:
    assert not isinstance(load.value, Forces)
    return Loads(load.value)


def _is_spread(load: Load) -> bool:
    return load.at is None and load.direction not in ("compression", "clockwise")


def _is_whole(load: Load) -> bool:
    limits = (load.span, load.start, load.end, load.end_value)
    return _is_spread(load) and all(limit is None for limit in limits)


class _Reader:
    def __init__(self, given: Given, layout: Layout, summed: set[tuple[Direction, Case]]) -> None:
        self._given, self._layout, self._summed = given, layout, summed
        self._places: dict[str, Expr] = {}  # the components of one support share theirs

    def read(self, name: str, index: str, load: Load, per: Unit) -> Placed:
        self._refuse_contradictions(name, load)
        spread, whole, direction = _is_spread(load), _is_whole(load), load.direction
        letter, words = DIRECTIONS[direction][not spread], DIRECTIONS[direction][2]
        unit = (kN / m if spread else kNm if direction == "clockwise" else kN) * per
        text = load.description
        if words:
            text = Text("{a}, {b}", a=text, b=words) if text else words
        own = name if direction == "down" else f"{name}.{direction}"
        symbol, values = f"{letter}_{index}", Loads()
        for case, value in _loads(load).items():
            is_alone = whole and not per.dimension and (direction, case) not in self._summed
            one = Loads({case: value})
            values += self._given.loads(own, one, letter if is_alone else symbol, unit, text)
        end_values = None
        if load.end_value is not None:
            last = Text("{a}, am Ende", a=text) if text else "am Ende"
            given = Loads(load.end_value)
            end_values = self._given.loads(f"{own}.end", given, f"{symbol}_e", unit, last)
        start, end = self._stretch(name, index, load)
        return Placed(text, symbol, values, direction, spread, start, end, end_values, whole)

    def _refuse_contradictions(self, name: str, load: Load) -> None:
        with self._given.pos._naming(name):
            stretch = any(v is not None for v in (load.start, load.end, load.end_value))
            if stretch and not _is_spread(load):
                raise CalcError("Only a line load has a `start`, an `end` or an `end_value`.")
            if load.direction == "clockwise" and load.at is None:
                raise CalcError("A moment needs its place `at`.")
            if load.direction == "compression":
                if load.at is not None or load.span is not None:
                    raise CalcError("An axial force acts in the whole beam. Use direction='right'.")
                first, *_, last = 2 * list(self._layout.supports)
                if self._layout.held not in (first, last):
                    raise RangeError("Under an axial force, the first or last support is `held`.")

    def _stretch(self, name: str, index: str, load: Load) -> tuple[Expr, Expr]:
        origin, length = lift(0 * m), self._layout.length
        if load.span is not None:
            names = {"Kl": "left", "Kr": "right"}
            fields = {names.get(f.name, f.name): f for f in self._layout.fields}
            one_of(str(load.span), fields, "span")
            origin, length = fields[str(load.span)].x, fields[str(load.span)].length

        def place(key: str, value: Plain | None, symbol: str, text: str, usual: Expr) -> Expr:
            if value is not None and (full := f"{name}.{key}") not in self._places:
                most = length.si * m + SAME_PLACE * m
                x = self._given(full, value, f"{symbol}_{index}", m, text, at_least=0)
                if x.si > most.si:
                    raise RangeError(f"{full}: {x} lies beyond the end, which is at {length}.")
                self._places[full] = x
            x_local = usual if value is None else self._places[f"{name}.{key}"]
            return (
                origin + x_local if origin.si and x_local.si else x_local if x_local.si else origin
            )

        if load.at is not None:
            at = place("at", load.at, "x", f"Stelle der Last {index}", origin)
            return at, at
        start = place("start", load.start, "x_a", f"Anfang der Last {index}", lift(0 * m))
        end = place("end", load.end, "x_e", f"Ende der Last {index}", length)
        if end.si <= start.si:
            raise RangeError(f"{name}: its end {end} must lie right of its start {start}.")
        return start, end
