"""The piers between a wall's openings, and the point loads that spread in them."""

from collections.abc import Sequence
from dataclasses import field, replace
from functools import partial
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1990.handing import unlisted_step
from calcdoc.codes.en1990.loads import lowest
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import minimum
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.masonry._common import LINE, lifting, only, spread
from calcdoc.members.masonry._storey import Strip
from calcdoc.ties import first_max
from calcdoc.units import Unit, kN, m

_SAME = 1e-6  # m
Point = tuple[Expr, Loads]


@dataclass
class Pier:
    """It also carries half of each opening `beside` it. Its `points` count from its start."""

    start: Expr | None
    end: Expr
    beside: list[Value]
    points: list[Point] = field(default_factory=list)

    @property
    def width(self) -> Expr:
        return self.end if self.start is None else self.end - self.start

    @property
    def place(self) -> tuple[float, float]:
        return 0 if self.start is None else self.start.si, self.end.si

    @property
    def gathers(self) -> float:
        return 1 + sum(b.si for b in self.beside) / (2 * self.width.si)


@dataclass(frozen=True)
class Face:
    """A wall in elevation, with each opening's place and width. `voids` are those with a height."""

    length: Value
    openings: list[tuple[Value, Value]]
    points: list[tuple[Value, Loads]]
    voids: list[tuple[Value, Value]]  # width and height

    def piers(self) -> list[Pier]:
        starts = [None, *(x + b for x, b in self.openings)]
        ends = [*(x for x, _ in self.openings), self.length]
        widths = [b for _, b in self.openings]
        piers = [
            Pier(start, end, widths[max(i - 1, 0) : i + 1])
            for i, (start, end) in enumerate(zip(starts, ends, strict=True))
        ]
        if any(pier.width.si < _SAME for pier in piers):
            raise RangeError("Each opening needs masonry on both sides, within the wall's length.")
        for x, F in self.points:
            i = next(i for i, pier in enumerate(piers) if x.si <= pier.end.si + _SAME)
            start = piers[i].start
            if start is None or x.si >= start.si - _SAME:
                piers[i].points.append((x if start is None else x - start, F))
            else:  # on a lintel
                near, b = self.openings[i - 1]
                piers[i - 1].points.append((piers[i - 1].width, F * ((start - x) / b)))
                piers[i].points.append((0 * b, F * ((x - near) / b)))
        return piers


@derivation
def given_face(
    given: kit.Given,
    length: kit.Plain | None,
    openings: Sequence[kit.WallOpening],
    point_loads: kit.PointLoads,
    h: Value,
) -> Face | None:
    if length is None:
        if openings or point_loads:
            raise CalcError("A wall with openings or point loads needs its `length`.")
        return None
    L = given("length", length, "l", m, "Wandlänge", above=0, at_most=200 * m)
    if not isinstance(openings, Sequence) or not all(
        isinstance(one, kit.WallOpening) for one in openings
    ):
        raise CalcError('The openings are a list, such as [WallOpening("1 m", "1,26 m")].')
    holes, points, voids = [], [], []
    for i, one in enumerate(openings, 1):
        x = given(f"opening_{i}.at", one.at, f"x_{i}", m, f"Öffnung {i}, Anfang", at_least=0)
        b = given(f"opening_{i}.width", one.width, f"b_{i}", m, f"Öffnung {i}, Breite", above=0)
        holes.append((x, b))
        if one.height is not None:
            name, text = f"opening_{i}.height", f"Öffnung {i}, Höhe"
            voids.append((b, given(name, one.height, f"h_{i}", m, text, above=0, at_most=h)))
    for i, pair in enumerate(point_loads, 1):
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise CalcError("A point load is a pair of its place and its Loads or Forces.")
        text = f"Einzellast {i}"
        x = given(f"point_{i}.at", pair[0], f"x_F{i}", m, text, at_least=0, at_most=L)
        F = given.loads(f"point_{i}", only(pair[1], "a point load").V, f"F_{i}", kN, text)
        points.append((x, F))
    return Face(L, sorted(holes, key=lambda hole: hole[0].si), points, voids)


@derivation
def spreading(
    pos: Position, points: Sequence[Point], width: Expr, depth: Operand, index: str
) -> list[Loads]:
    """The line loads at this depth, at each place where the most of them overlap."""
    bands = []
    for i, (x, F) in enumerate(points, 1):
        text = "Ausbreitung der Einzellast unter 60°"
        l = pos.step(f"l_{index}{i}", spread(depth, x, width - x), m, text)
        start = x.si - spread(depth, x).si
        bands.append((start, start + l.si, F / l))
    groups = dict.fromkeys(
        tuple(i for i, (low, high, _) in enumerate(bands) if low - _SAME <= start < high)
        for start, _, _ in bands
    )
    return [sum((bands[i][2] for i in group), Loads()) for group in groups]


def gather(pos: Position, face: Face | None, head: Forces) -> list[list[Loads]]:
    """For each pier, the least forces from its left lintel, on itself, and from its right one."""
    if face is None or not face.openings:
        return []

    def recorded(F: Loads, index: str) -> Loads:
        text = "mindestens auf dem Pfeiler"
        acting = ((case, one) for case, one in F.items() if one.si)
        return Loads(
            {c: unlisted_step(pos, f"F_{index}_{c.name}", one, text, kN) for c, one in acting}
        )

    found, none = [], 0 * face.length
    gaps = pairwise([none, *(b for _, b in face.openings), none])
    for i, (pier, beside) in enumerate(zip(face.piers(), gaps, strict=True), 1):
        walls = [w.on_pier(face.length, pier.place[0], pier.width, beside) for w in head.holding]
        parts = zip("lPr", zip(*walls, strict=True), strict=True)
        found.append([recorded(lowest(forces), f"{side}{i}") for side, forces in parts])
    return found


def _least_on(pos: Position, i: int, width: Expr, parts: list[Loads]) -> Loads:
    """What is variable and presses may be absent, unless it comes with the wind."""
    n, text = sum(parts, Loads()) / width, f"kleinste Auflast, Pfeiler {i}"
    return Loads(
        {
            c: unlisted_step(pos, f"n_P{i}_{c.name}", F, text, LINE)
            for c, F in n.items()
            if F.si < 0 or c.action.rules.kind == "permanent" or c.action.category == "wind"
        }
    )


@dataclass(frozen=True)
class Head:
    """The loads on a wall, and what `gather` found of them for each pier."""

    forces: Forces
    gathered: list[list[Loads]]


def strips(
    pos: Position,
    face: Face | None,
    plain: Strip,
    head: Head,
    size: tuple[Value, Value],
    corner: Value | None = None,
) -> tuple[dict[str, Strip], dict[str, Strip]]:
    """The places with the most load, and those with the least. `size` is (t, h).

    At each end, a cross wall takes the wind on a strip as wide as `corner`.
    """
    (t, h), least = size, head.forces.least
    if face is None:
        is_even = all(case in least and least[case] is F for case, F in plain.head.items())
        return {"Wand": plain}, {"Wand": plain if is_even else replace(plain, head=least)}
    piers, heavy, light = face.piers(), {}, {}
    is_uneven = corner is not None or any(one.patches for one in head.forces.holding)
    is_tabled, rows = bool(face.openings) and is_uneven, list[tuple[list[Cell], Loads]]()
    step = partial(unlisted_step, pos) if is_tabled else partial(_listed_step, pos)
    # Of the piers without a point load or a small section, the others have less to carry.
    worst = first_max(piers, lambda pier: pier.gathers)
    for i, pier in enumerate(piers, 1):
        pos.refuse_unless(pier.width >= t, "A pier must be at least as wide as the wall is thick")
        area = pier.width * t if (pier.width * t).si < 0.1 else None
        is_heavy = pier is worst or area is not None or pier.points
        if not (is_heavy or is_tabled):
            continue
        name, most, fewest, b = "Wand", plain, replace(plain, head=least), pier.width
        if pier.beside:
            name = f"Pfeiler {i}"
            b = step(f"l_P{i}", b, f"Breite, {name}", m)
            reach = sum(pier.beside[1:], pier.beside[0] + 2 * b) / (2 * b)
            k = k_w = step(f"k_{i}", reach, "Lasteinzug mit den halben Öffnungen", "")
            if corner is not None and i in (1, len(piers)):
                k_w = step(f"k_w{i}", k - minimum(corner / b, 0.5), "Windeinzug an der Ecke", "")
            n = _least_on(pos, i, b, head.gathered[i - 1]) if is_tabled else least * k
            most = Strip(plain.head * k, plain.weight * k, plain.wind * k)
            fewest = Strip(n, plain.weight, plain.wind * k_w)
            rows.append(([str(i), b, k, k_w], n))
        light[name] = fewest = replace(fewest, area=area)
        groups = spreading(pos, pier.points, b, h / 2, f"m{i}." if pier.beside else "m")
        for j, more in enumerate(groups or ([Loads()] if is_heavy else []), 1):
            place = name + (f", Stelle {j}" if len(groups) > 1 else "")
            heavy[place] = Strip(most.head + more, most.weight, most.wind, area)
            if lifting(more):  # what lifts there also has its own weight
                light[f"{place} unter der Einzellast"] = replace(fewest, head=fewest.head + more)
    if is_tabled:
        _print_piers(pos, rows)
    return heavy, light


def _listed_step(pos: Position, symbol: str, formula: Expr, text: str, unit: Unit | str) -> Value:
    return pos.step(symbol, formula, unit, text)


def _print_piers(pos: Position, rows: list[tuple[list[Cell], Loads]]) -> None:
    cases = list(dict.fromkeys(case for _, n in rows for case in n))
    heads = [Column(Text("$l_P$"), m, 2), *(Column(Text(k), "", 2) for k in ("$k$", "$k_w$"))]
    heads += [Column(case.name, LINE, 2) for case in cases]
    caption = "Pfeiler: Einzug der Last und des Windes, und die kleinste Auflast, die sie erreicht"
    cells: list[list[Cell]] = [[*own, *(n.get(c, "–") for c in cases)] for own, n in rows]
    pos.table(["Pfeiler", *heads], cells, caption)
