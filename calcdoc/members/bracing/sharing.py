"""How a rigid slab shares a horizontal force among the walls under it."""

from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990.handing import unlisted_step
from calcdoc.codes.en1991.storey_wind import ECCENTRIC
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members.bracing.storeys import Level, Line, Pier
from calcdoc.units import Unit, m


@dataclass(frozen=True, eq=False)
class Piece:
    """A numbered pier with its length and stiffness."""

    number: int
    pier: Pier
    l: Value
    k: Value


@dataclass(frozen=True, eq=False)
class Share:
    """A wall's part of a force along x and along y, each at its worse eccentricity."""

    line: Line
    pieces: Sequence[Piece]
    k: Expr
    r: Expr
    of: tuple[Value, Value]


@dataclass(frozen=True, eq=False)
class System:
    """`centre` is the shear centre, and `offset` how far the slab's middle lies from it."""

    level: Level
    rise: Value
    centre: Sequence[Value]
    offset: Sequence[Value]
    size: Sequence[Expr]
    shares: Mapping[str, Share]


def quiet(pos: Position, symbol: str, formula: Expr, unit: Unit | str, text: str) -> Value:
    """A step that a table shows."""
    return unlisted_step(pos, symbol, formula, text, unit)


@derivation
def system(pos: Position, level: Level, index: str, rise: Value, first: int) -> System:
    """The piers are cantilevers that reach up by `rise`; their numbers begin at `first`."""
    step, pieces = Steps(pos, index), dict[Line, list[Piece]]()
    for line in level.lines:
        for pier in line.piers:
            n = first + sum(map(len, pieces.values()))
            l = quiet(pos, f"l_{n}", pier.length, m, f"Länge der Scheibe {n}")
            k = line.material.E * line.t / (4 * (rise / l) ** 3 + 3 * rise / l)
            k = quiet(pos, f"k_{n}", k, "MN/m", f"Steifigkeit der Scheibe {n}")
            pieces.setdefault(line, []).append(Piece(n, pier, l, k))
    along = [[line for line in pieces if line.axis == axis] for axis in (0, 1)]
    apart = [max(w.at.si for w in ws) - min(w.at.si for w in ws) for ws in along if ws]
    if len(apart) < 2 or max(apart) < 0.5:
        raise RangeError(
            f"The walls of '{level.name}' are a mechanism. They must run in both directions, and "
            "two parallel ones must be at least 0.5 m apart."
        )
    marks = {line: f"{index}.{i}" for i, line in enumerate(pieces, 1)}
    k_W = {
        line: quiet(pos, f"k_W_{mark}", total(p.k for p in pieces[line]), "MN/m", line.name)
        for line, mark in marks.items()
    }
    sums = [
        quiet(pos, f"K_{name}_{index}", total(k_W[w] for w in walls), "MN/m", f"Wände in {name}")
        for name, walls in zip("xy", along, strict=True)
    ]
    centre, offset = [], []
    for axis, name in enumerate("xy"):
        moment = total(k_W[w] * w.at for w in along[1 - axis]) / sums[1 - axis]
        centre.append(quiet(pos, f"{name}_M_{index}", moment, m, "Schubmittelpunkt"))
        low, high = level.box[axis]
        middle = (low + high) / 2 - centre[-1]
        offset.append(quiet(pos, f"e_{name}_{index}", middle, m, "Mitte der Decke davon"))
    r = {w: quiet(pos, f"r_{marks[w]}", w.at - centre[1 - w.axis], m, w.name) for w in pieces}
    J = step(
        "J", total(k_W[w] * r[w] ** 2 for w in pieces), "MN*m", f"Drehsteifigkeit, {level.name}"
    )
    size = [high - low if low.si else high for low, high in level.box]
    return System(
        level,
        rise,
        centre,
        offset,
        size,
        {
            w.name: Share(
                w,
                pieces[w],
                k_W[w],
                r[w],
                _parts(pos, marks[w], w, (k_W[w] / sums[w.axis], k_W[w] * r[w] / J), offset, size),
            )
            for w in pieces
        },
    )


def _parts(
    pos: Position,
    mark: str,
    line: Line,
    unit: tuple[Expr, Expr],
    offset: Sequence[Value],
    size: Sequence[Expr],
) -> tuple[Value, Value]:
    """`unit` is the wall's force from a centric unit force along it, and from a unit torque."""
    direct, turning = unit
    c_e = pos.constant("c_e", 0.1, "Ausmitte des Windes, je Breite", source=ECCENTRIC)

    def part(axis: int) -> Value:
        planned = turning * offset[1 - axis]
        share = abs(direct + planned if axis == line.axis else planned)
        share += abs(turning) * c_e * size[1 - axis]
        return quiet(pos, f"s_{'xy'[axis]}_{mark}", share, "", f"Anteil, {line.name}")

    return part(0), part(1)
