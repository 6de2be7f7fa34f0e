"""An uncracked regular octagon with one bar in each corner."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import cos, tan
from calcdoc.engine.position import Position
from calcdoc.historic.codes.sections1916 import Bars, octagon_area, steel_area
from calcdoc.historic.codes.sections1916.columns import octagon_inertia
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, deg, kgf


@dataclass(frozen=True)
class OctagonalColumn:
    """D across flats, the radius R of the bars, and the plain and transformed section values."""

    D: Value
    bars: Bars
    R: Value
    F_b: Value
    F_e: Value
    F_i: Value
    J_i: Value


def octagonal_column(
    pos: Position, width: Operand, bar: Operand, edge_distance: Operand, *, n: Operand
) -> OctagonalColumn:
    """Each bar's axis lies `edge_distance` from both faces of its corner."""
    D = width if isinstance(width, Value) else pos.step("D", width, cm, "Schlüsselweite")
    bar, a = lift(bar), lift(edge_distance)
    positive(pos, bar_diameter=bar, modular_ratio=n)
    pos.refuse_unless(a >= bar / 2, "The bars must lie inside the column")
    pos.refuse_unless((D - 2 * a) * tan(22.5 * deg) > bar, "The column has no room for eight bars")
    F_b, bars = octagon_area(pos, D), Bars([8], [bar])
    F_e = steel_area(pos, bars)
    F_i = pos.step("F_i", F_b + n * F_e, cm**2, "ideeller Querschnitt")
    R = pos.step("R", (D / 2 - a) / cos(22.5 * deg), cm, "Halbmesser des Eisenkranzes")
    J_i = octagon_inertia(pos, D, F_e, R, n=n)
    return OctagonalColumn(D, bars, R, F_b, F_e, F_i, J_i)


def edge_stresses(
    pos: Position, column: OctagonalColumn, P: Operand, M: Operand, *, index: str = ""
) -> tuple[Value, Value]:
    """The greatest and the least stress at two opposite flats. Compression is positive."""
    positive(pos, column_load=P)
    stress, mean = kgf / cm**2, P / column.F_i
    bending = (lift(M) if lift(M).si >= 0 else abs(lift(M))) * column.D / (2 * column.J_i)
    return (
        pos.step(indexed("sigma_1", index), mean + bending, stress, "größte Kantenpressung"),
        pos.step(indexed("sigma_2", index), mean - bending, stress, "Gegenrand (Druck +)"),
    )
