"""Forces in a horizontal strip of a cell that is filled alone.

A positive moment stretches the face away from the fill; Z is tension.
"""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import asin, cos, maximum, pi, sin, sqrt
from calcdoc.engine.position import Position
from calcdoc.historic.codes.silo1922.pressures import SILO
from calcdoc.units import deg, m, rad, tf

MOMENT = tf * m


@dataclass(frozen=True)
class CellForces:
    """At the corner, and at mid-length of the walls of length l and b."""

    M_E: Value
    M_l: Value
    M_b: Value
    Z_l: Value
    Z_b: Value


def rectangular_cell(pos: Position, q: Operand, l: Operand, b: Operand) -> CellForces:
    """A closed frame of constant EI under the line load q.

    No span moment is taken below that of full fixity, which neighbouring cells may provide.
    """
    positive(pos, cell_length=l, cell_width=b)
    q, l, b = lift(q), lift(l), lift(b)
    corner = -q * (l**3 + b**3) / (12 * (l + b))
    M_E = pos.step("M_E", corner, MOMENT, "Eckmoment", source=SILO)
    M_l, M_b = (
        pos.step(symbol, maximum(q * s**2 / 8 + M_E, q * s**2 / 24), MOMENT, f"Feldmoment {wall}")
        for symbol, s, wall in (("M_l", l, "Längswand"), ("M_b", b, "Querwand"))
    )
    Z_l = pos.step("Z_l", q * b / 2, tf, "Zugkraft Längswand")
    return CellForces(M_E, M_l, M_b, Z_l, pos.step("Z_b", q * l / 2, tf, "Zugkraft Querwand"))


def haunch_forces(pos: Position, q: Operand, l: Operand, diagonal: Operand) -> tuple[Value, Value]:
    """M and Q where the haunch begins, for a wall fixed there."""
    clear = l - sqrt(2) * diagonal
    pos.refuse_unless(clear > 0, "The haunches leave no wall between them")
    c = pos.step("c", clear, m, "lichte Länge zwischen den Vouten", source=SILO)
    M = pos.step("M_V", -q * c**2 / 12, MOMENT, "Moment bei voller Einspannung")
    return M, pos.step("Q_V", q * c / 2, tf, "Querkraft")


@dataclass(frozen=True)
class BulgedCell:
    """A rectangle whose walls opposite the corner B are circular arcs with the rises f.

    x_S and y_S are the centroid's distances from B along l and along b.
    """

    l: Value
    b: Value
    f_l: Value
    f_b: Value
    s_l: Value
    s_b: Value
    F: Value
    U: Value
    x_S: Value
    y_S: Value


def bulged_cell(pos: Position, l: Value, b: Value, R_l: Operand, R_b: Operand) -> BulgedCell:
    """The exact geometry, from the radii of the arcs over l and over b."""

    def segment(chord: Value, R: Operand, index: str, wall: str) -> tuple[Value, ...]:
        positive(pos, chord=chord)
        pos.refuse_unless(chord < 2 * lift(R), "An arc's radius must exceed half its chord")
        R = lift(R)
        a = pos.step(f"alpha_{index}", asin(chord / (2 * R)), deg, f"halber Bogenwinkel, {wall}")
        f = pos.step(f"f_{index}", R * (1 - cos(a)), m, "Stich")
        s = pos.step(f"s_{index}", 2 * R * a.as_number(rad), m, "Bogenlänge")
        area = pos.step(f"F_{index}", R * s / 2 - R**2 * sin(a) * cos(a), m**2, "Kreisabschnitt")
        e = pos.step(f"e_{index}", chord**3 / (12 * area) - R * cos(a), m, "Schwerpunkt ab Sehne")
        return f, s, area, e

    f_l, s_l, F_l, e_l = segment(l, R_l, "l", "Längswand")
    f_b, s_b, F_b, e_b = segment(b, R_b, "b", "Querwand")
    F = pos.step("F", l * b + F_l + F_b, m**2, "Zellenfläche")
    U = pos.step("U", l + b + s_l + s_b, m, "Umfang")
    x_S = pos.step("x_S", l / 2 + F_b * (l / 2 + e_b) / F, m, "Schwerpunkt ab Querwand")
    y_S = pos.step("y_S", b / 2 + F_l * (b / 2 + e_l) / F, m, "Schwerpunkt ab Längswand")
    return BulgedCell(l, b, f_l, f_b, s_l, s_b, F, U, x_S, y_S)


def tension_circle(
    pos: Position, q: Operand, F: Operand, distance: Operand, factor: Operand
) -> tuple[Value, Value]:
    """The circle's radius, and the moment in a wall at `distance` from the cell's centroid."""
    positive(pos, area_factor=factor)
    R = pos.step("R_Z", sqrt(lift(factor) * F / pi), m, "Halbmesser des Zugkreises", source=SILO)
    return R, pos.step("M_Z", q * R * (R - distance), MOMENT, "Moment nach dem Zugkreis")
