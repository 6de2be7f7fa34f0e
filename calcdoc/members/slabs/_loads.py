"""The loads on a plate: as they are described, as they are recorded, and case by case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import shapely
from shapely import LineString, Point, Polygon

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Case, Forces, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError, RangeError
from calcdoc.members.kit import Given, Plain
from calcdoc.members.kit.floor import Place
from calcdoc.members.slabs._plan import TOUCH, Array, Plan, corners, ends, size_of
from calcdoc.members.slabs._section import AREA_LOAD, LINE_LOAD, MOMENT
from calcdoc.plates import Plate, PlateResults
from calcdoc.units import cm, kN, m

OWN_WEIGHT = DEAD.whole.part("0", "Eigenlast")


@dataclass(frozen=True)
class SlabLoad:
    """In kN/m² on the whole slab or on an `area`, in kN/m on a `line`, or in kN `at` a place.

    `size` is the thickness of a wall, or the side of a post's foot. On a line along an edge,
    `Forces` may have an M, which stretches the top as a balcony's does.
    """

    description: TextLike
    value: Loads | Forces | Mapping[Any, Plain]
    _: KW_ONLY
    area: Sequence[Place] | None = None
    line: tuple[Place, Place] | None = None
    at: Place | None = None
    size: Plain = 10 * cm


SlabLoads: TypeAlias = Loads | SlabLoad | Sequence[Loads | SlabLoad]


class Placed(NamedTuple):
    number: int
    values: Loads
    shape: Point | LineString | Polygon
    size: Expr


@dataclass(frozen=True, eq=False)
class Loading:
    """All loads but the slab's own weight. The `even` ones cover it all."""

    plan: Plan
    even: Loads
    placed: tuple[Placed, ...]
    area: Value
    moments: tuple[Placed, ...] = ()

    @property
    def cases(self) -> list[Case]:
        placed = (case for one in (*self.placed, *self.moments) for case in one.values)
        return list(dict.fromkeys([*self.even, *placed]))

    @property
    def places(self) -> list[Array]:
        """Under its lines and points, where moments have their peaks."""
        lines = [self.plan.along(one.shape) for one in self.of_kind(LineString)]
        return [*lines, *(shapely.get_coordinates(one.shape) for one in self.of_kind(Point))]

    def of_kind(self, kind: type) -> list[Placed]:
        return [one for one in self.placed if isinstance(one.shape, kind)]

    def put_on(self, weight: Value) -> Loads:
        found = (Loads({DEAD: weight}) + self.even) * self.area
        for _, values, shape, _ in self.placed:
            if isinstance(shape, Polygon):
                values *= self.plan.area(shape)
            found += values * self.plan.length(shape) if isinstance(shape, LineString) else values
        return found

    def _parts(self) -> Iterator[tuple[Case, Expr, Point | LineString | Polygon | None]]:
        """An imposed load gets a case for each field, and for each line and point."""
        for case, q in self.even.items():
            yield from ((part, q, within) for part, within in self._by_field(case, None))
        for number, values, shape, _ in self.placed:
            for case, value in values.items():
                if isinstance(shape, Polygon):
                    yield from ((part, value, area) for part, area in self._by_field(case, shape))
                else:
                    yield _alone(case, number), value, shape

    @cached_property
    def plate_cases(self) -> list[Case]:
        turning = (_alone(case, one.number) for one in self.moments for case in one.values)
        return list(dict.fromkeys([OWN_WEIGHT, *(case for case, _, _ in self._parts()), *turning]))

    def solve(self, plate: Plate, weight: Value) -> PlateResults:
        plan, on = self.plan, {c: plate.case(c.name, c.description) for c in self.plate_cases}
        on[OWN_WEIGHT].area(weight)
        for case, value, shape in self._parts():
            if isinstance(shape, LineString):
                on[case].line(value, *map(plan.exact, ends(shape)))
            elif isinstance(shape, Point):
                on[case].point(value, plan.exact((shape.x, shape.y)))
            else:
                on[case].area(value, None if shape is None else plan.ring(shape))
        for number, values, edge, _ in self.moments:
            assert isinstance(edge, LineString)
            for case, moment in values.items():
                on[_alone(case, number)].edge_moment(-moment, *map(plan.exact, ends(edge)))
        return plate.solve()

    def _by_field(self, case: Case, area: Any) -> Iterator[tuple[Case, Polygon | None]]:
        if not _moves(case) or (area is None and len(self.plan.fields) == 1):
            yield case, area
            return
        for number, field in enumerate(self.plan.fields, 1):
            for piece in shapely.get_parts(field if area is None else field.intersection(area)):
                if piece.area > TOUCH:
                    yield case.part(str(number)), piece


def _moves(case: Case) -> bool:
    return case.action.rules.movable and not case.exclusive


def _alone(case: Case, number: int) -> Case:
    return case.part(f"L{number}", f"Last {number}") if _moves(case) else case


@derivation
def read_loads(pos: Position, plan: Plan, loads: SlabLoads) -> Loading:
    given, even, placed, moments = Given(pos), Loads(), list[Placed](), list[Placed]()
    located = Text("Orte in m: ")
    for number, one in enumerate(loads if isinstance(loads, list | tuple) else [loads], 1):
        load = SlabLoad("", one) if isinstance(one, Mapping) else one
        if not isinstance(load, SlabLoad):
            raise CalcError("A load on a slab is a Loads in kN/m², or a SlabLoad with its place.")
        with pos._naming(f"load_{number}"):
            shape = _shape(plan, load)
            forces = _forces(load.value, is_line=isinstance(shape, LineString))
            size = size_of(load.size, "size of a load")
        letter, unit = {Point: ("F", kN), LineString: ("p", LINE_LOAD)}.get(
            type(shape), ("q", AREA_LOAD)
        )
        values = given.loads(
            f"load_{number}", forces.V, f"{letter}_{number}", unit, load.description
        )
        if shape is None:
            even += values
        else:
            placed.append(Placed(number, values, shape, size))
            named = Text(" ({a})", a=load.description) if load.description else Text("")
            located += Text(f"Last {number}") + named + " bei " + _where(plan, placed[-1])
        if shape is not None and forces.M:
            M = given.loads(f"load_{number}.M", forces.M, f"m_{number}", MOMENT, "Randmoment")
            moments.append(Placed(number, M, shape, size))
    if placed:
        pos.text(located)
    summed = Loads({case: q for case, q in even.items() if not isinstance(q, Value)})
    even = Loads({**even, **summed.recorded(pos, "q", AREA_LOAD)})
    area = plan.area(plan.outline)
    for opening in plan.openings:
        area -= plan.area(opening)
    A = pos.step("A", area, m**2, "Fläche der Platte")
    return Loading(plan, even, tuple(placed), A, tuple(moments))


def _where(plan: Plan, load: Placed) -> Text:
    shape = load.shape
    places = corners(shape) if isinstance(shape, Polygon) else [(x, y) for x, y in shape.coords]
    texts = [Text("({x:bare m .2}; {y:bare m .2})", x=x, y=y) for x, y in map(plan.exact, places)]
    return sum((" – " + text for text in texts[1:]), texts[0]) + ". "


def _forces(value: Loads | Forces | Mapping[Any, Plain], *, is_line: bool) -> Forces:
    if not isinstance(value, Forces):
        return Forces(Loads(value))
    others = [value.H, value.H_across, value.M_across, *([] if is_line else [value.M])]
    if any(F.si for other in others for F in other.values()):
        raise RangeError(
            "A slab takes vertical loads only, and M along an edge. Give the rest to the bracing."
        )
    return Forces(value.V, M=value.M if is_line else Loads())


def _shape(plan: Plan, load: SlabLoad) -> Point | LineString | Polygon | None:
    shapes: list[Point | LineString | Polygon] = []
    if load.area is not None:
        shapes.append(plan.polygon(load.area, "area"))
    if load.line is not None:
        if not isinstance(load.line, tuple | list) or len(load.line) != 2:
            raise CalcError("The `line` of a load is a pair of places.")
        shapes.append(LineString([plan.read(end) for end in load.line]))
    if load.at is not None:
        if girder := plan.girder_at(at := plan.read(load.at)):
            raise RangeError(f"It stands on girder '{girder.name}'. Give it to that beam.")
        shapes.append(Point(at))
    if shapes[1:]:
        raise CalcError("A load has an `area`, a `line` or a place `at`, but only one of them.")
    if shapes and not plan.reach.covers(shapes[0]):
        raise RangeError("It reaches beyond the slab, or into an opening.")
    return shapes[0] if shapes else None
