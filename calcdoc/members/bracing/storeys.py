"""A storey as it is given, and its walls cut into the piers between their openings."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, field
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1996
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.engine.expr import Expr, Value, convertible, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.units import cm, kN, m

NEAR = 1e-3  # metres


@dataclass(frozen=True)
class Storey:
    """The walls under one slab. `bearing` is how deep the slab lies on them.

    `loads` has what each wall hands on at its foot, per metre of its whole length and with all
    that stands above. `columns` is the sum at the feet of the columns, which lean on the walls.
    A `bonded` slab is cast on its walls without a sheet between. Where the walls are
    `interlocked` at their corners, a corner pier is also held down by the wall around it.
    """

    name: str
    floor: kit.Floor
    height: kit.Plain
    masonry: en1996.Masonry | Mapping[str, en1996.Masonry]
    loads: Mapping[str, Forces | Loads]
    _: KW_ONLY
    bearing: kit.Plain
    columns: Loads = field(default_factory=Loads)
    bonded: bool = False
    interlocked: bool = False


@dataclass(frozen=True)
class Material:
    f_k: Value
    f_d: Value
    f_vk0: Value
    f_bt: Value
    E: Value


@dataclass(frozen=True)
class Pier:
    """`start` is from the start of its wall; `beside` are the openings at its two ends."""

    start: Expr
    length: Expr
    beside: tuple[Expr, Expr]


@dataclass(frozen=True, eq=False)
class Line:
    """A wall along x (`axis` 0) or y (1), whose other coordinate is `at`."""

    name: str
    axis: int
    at: Expr
    ends: tuple[Expr, Expr]
    t: Expr
    masonry: en1996.Masonry
    material: Material
    piers: Sequence[Pier]
    forces: Forces

    @property
    def length(self) -> Expr:
        low, high = sorted(self.ends, key=lambda end: end.si)
        return high - low if low.si else high


@dataclass(frozen=True, eq=False)
class Level:
    """A storey with recorded sizes. `box` has the outline's bounds along x and y."""

    name: str
    h: Value
    bearing: Value
    box: Sequence[tuple[Expr, Expr]]
    holes: Sequence[Sequence[tuple[Expr, Expr]]]
    lines: Sequence[Line]
    columns: Loads
    bonded: bool
    interlocked: bool


def read(pos: Position, storeys: Sequence[Storey]) -> list[Level]:
    if not storeys or not all(isinstance(storey, Storey) for storey in storeys):
        raise CalcError("Give a list of Storey, from the lowest upwards.")
    if len({storey.name for storey in storeys}) < len(storeys):
        raise CalcError("Each storey needs a name of its own.")
    given, known = kit.Given(pos), dict[tuple[str, str], Material]()

    def material(storey: Storey, wall: kit.Wall) -> tuple[en1996.Masonry, Material]:
        masonry = (
            storey.masonry.get(wall.name) if isinstance(storey.masonry, Mapping) else storey.masonry
        )
        if not isinstance(masonry, en1996.Masonry):
            raise CalcError(f"The wall '{wall.name}' needs its Masonry.")
        if abs(_length(masonry.thickness).si - _length(wall.thickness).si) > NEAR:
            raise CalcError(f"The wall '{wall.name}' and its Masonry differ in thickness.")
        if (key := (masonry.name, str(masonry.f_k))) not in known:
            known[key] = _material(pos, masonry, str(len(known) + 1) if known else "")
        return masonry, known[key]

    levels = []
    for i, storey in enumerate(storeys, 1):
        with pos._naming(f"storey '{storey.name}'"):
            text = f"Höhe, {storey.name}"
            h = given(
                f"height_{i}", storey.height, f"h_{i}", m, text, at_least=1 * m, at_most=6 * m
            )
            text = f"Auflagertiefe der Decke, {storey.name}"
            a = given(f"bearing_{i}", storey.bearing, f"a_{i}", cm, text, at_least=10 * cm)
            floor, names = storey.floor, [wall.name for wall in storey.floor.walls]
            if len(set(names)) < len(names) or set(names) != set(storey.loads):
                raise CalcError(f"Give loads for each wall, once and by name: {', '.join(names)}.")
            if floor.columns and not storey.columns:
                raise CalcError("Its columns lean on the walls: give their load as `columns`.")
            lines = [_line(w, *material(storey, w), storey.loads[w.name], h) for w in floor.walls]
            columns = Loads(storey.columns).map(lambda F: convertible(F, kN))
            holes = [_bounds(opening) for opening in floor.openings]
            box = _rectangle(floor)
            joints = storey.bonded, storey.interlocked
            levels.append(Level(storey.name, h, a, box, holes, lines, columns, *joints))
    for below, above in pairwise(levels):
        _refuse_offsets(below, above)
    return levels


def _length(plain: kit.Plain) -> Expr:
    return (
        lift(0 * m) if isinstance(plain, int | float) and not plain else convertible(lift(plain), m)
    )


def _material(pos: Position, masonry: en1996.Masonry, index: str) -> Material:
    f_k = en1996.compressive_strength(pos, masonry, index=index)
    return Material(
        f_k,
        en1996.design_strength(pos, f_k, index=index),
        en1996.initial_shear_strength(pos, masonry, index=index),
        en1996.unit_tensile_strength(pos, masonry, index=index),
        en1996.elastic_modulus(pos, masonry, f_k, index=index),
    )


def _bounds(places: Sequence[tuple[kit.Plain, kit.Plain]]) -> list[tuple[Expr, Expr]]:
    if len(places) < 3:
        raise CalcError("An outline or an opening needs at least three corners.")
    axes = [sorted((_length(p[axis]) for p in places), key=lambda v: v.si) for axis in (0, 1)]
    return [(values[0], values[-1]) for values in axes]


def _rectangle(floor: kit.Floor) -> list[tuple[Expr, Expr]]:
    box = _bounds(floor.outline)
    corners = [(_length(x).si, _length(y).si) for x, y in floor.outline]
    area = sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*corners, corners[0]])) / 2
    if abs(area) < (box[0][1] - box[0][0]).si * (box[1][1] - box[1][0]).si - NEAR:
        raise RangeError("The bracing needs a rectangular slab with its edges along x and y.")
    return box


def _line(
    wall: kit.Wall, masonry: en1996.Masonry, material: Material, loads: Forces | Loads, h: Value
) -> Line:
    start, end = ([_length(v) for v in place] for place in (wall.start, wall.end))
    runs = [abs(b.si - a.si) > NEAR for a, b in zip(start, end, strict=True)]
    if runs[0] == runs[1]:
        raise RangeError(f"The wall '{wall.name}' must run along x or along y.")
    if not isinstance(loads, Forces | Loads):
        raise CalcError(f"The loads of the wall '{wall.name}' must be Forces or Loads.")
    forces = loads if isinstance(loads, Forces) else Forces(loads)
    if forces.H_across or forces.M_across:
        raise CalcError(f"The wall '{wall.name}' has forces along its length already.")
    if any(F.dimension != (kN / m).dimension for F in forces.V.values() if F.si):
        raise CalcError(f"The loads of the wall '{wall.name}' must be per metre.")
    axis, t, piers = runs.index(True), _length(wall.thickness), list[Pier]()
    if t.si < 0.115 - NEAR:
        raise RangeError(f"The wall '{wall.name}' must be at least 11.5 cm thick.")
    ends = start[axis], end[axis]
    line = Line(wall.name, axis, start[1 - axis], ends, t, masonry, material, piers, forces)
    gaps = sorted(((_length(o.at), _length(o.width)) for o in wall.openings), key=lambda o: o[0].si)
    none = lift(0 * m)
    for (before, left), (after, right) in pairwise([(none, none), *gaps, (line.length, none)]):
        first = before + left if left.si else before
        length = after - first if first.si else after
        if length.si < -NEAR or min(left.si, right.si) < 0:
            raise CalcError(f"The openings of the wall '{wall.name}' overlap or leave the wall.")
        # Shorter ones hardly brace, and smaller ones have a lower strength.
        if length.si >= max(h.si / 5, 0.1 / t.si) - 1e-9:
            piers.append(Pier(first, length, (left, right)))
    return line


def _refuse_offsets(below: Level, above: Level) -> None:
    carrying = {line.name: line for line in below.lines}
    for line in above.lines:
        base = carrying.get(line.name)
        if (
            base is None
            or base.axis != line.axis
            or (line.piers and not base.piers)
            or abs(base.at.si - line.at.si) > base.t.si / 2
            or minimum(line.ends).si < minimum(base.ends).si - base.t.si
            or maximum(line.ends).si > maximum(base.ends).si + base.t.si
        ):
            raise RangeError(
                f"The wall '{line.name}' of '{above.name}' must stand on a bracing wall of the "
                f"same name in '{below.name}'."
            )
