"""What carries the cells: the wall as a beam, a spiral column, and the raft's edge bay."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import tan
from calcdoc.engine.position import Position
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.codes.silo1922 import BulgedCell
from calcdoc.historic.codes.silo1922.pressures import SILO
from calcdoc.historic.members.silo1922.drawings import Layout, wall_beam_drawing
from calcdoc.units import cm, kgf, m, tf


def wall_beam_moment(
    pos: Position, cell: BulgedCell, q: Value, g: Value, continuity: Value
) -> tuple[Value, Value]:
    """The span moment under a quarter of two hoppers with the load q, and their own weight."""
    G_T = pos.step("G_T", cell.F * g / 2, tf, "Eigenlast zweier Trichterviertel")
    Q = pos.step("Q", cell.F * q / 2 + G_T, tf, "gesamte Dreieckslast", source=SILO)
    pos.note(
        "Die Trichterlast {q:symbol} enthält die Eigenlast schon; die Quelle zählt sie doppelt. "
        "Das wird beibehalten. Wandreibung und Eigenlast der Wand lässt sie dagegen aus.",
        q=q,
    )
    pos.figure(wall_beam_drawing(cell.l, Q), "Ersatzträger, Maße in m", height=40)
    pos.heading("Schnittgrößen")
    return pos.step("M", continuity * Q * cell.l / 6, tf * m, "Feldmoment"), G_T


def check_spiral_column(
    pos: Position, P: Value, width: Value, F_b: Value, spiral: nm.Spiral, bars: nm.Bars, *,
    n: Value, spiral_factor: Value,
) -> Value:  # fmt: skip
    """The centric stress of an octagon of the area F_b, against the rules of 1916."""
    F_e = nm.steel_area(pos, bars)
    column = nm.spiral_column(pos, P, spiral, F_e, n=n, spiral_factor=spiral_factor)
    drawing = nm.column_drawing(width, spiral, bars)
    pos.figure(drawing, "Umschnürte Innenstütze, Maße in cm", height=60)
    pos.check(spiral.core <= width, "Spirale liegt im Querschnitt", detailing=True)
    de1916.check_spiral_rules(pos, F_b, F_e, spiral, column)
    allowed = de1916.allowable_compression(pos)
    if not pos.check(
        column.sigma_b <= allowed, "Betondruckspannung", source=de1916.RULES("§ 18.3")
    ):
        area, text = column.F_k + 15 * F_e + 45 * column.F_s, "Spirale voll angerechnet"
        least = pos.step("sigma_b_3", P / area, kgf / cm**2, text, source=de1916.RULES("§ 17.7"))
        pos.decide(least <= allowed, "das genügte", "auch das genügt nicht")
    return column.sigma_b


@dataclass(frozen=True)
class Spread:
    """The height and the angle over which a column's load spreads down to the raft."""

    height: Value
    angle: Value


def edge_bay(
    pos: Position, silo: Layout, bay: Value, spread: Spread, q: Value, divisor: Value, *, index: str
) -> tuple[Value, Value]:
    """The raft's free length between cellar wall and column, and its moment under q."""
    step, depth = Steps(pos, index), silo.raft_thickness + spread.height
    free = bay + silo.edge_extra - silo.cellar_wall / 2 - depth / tan(spread.angle)
    pos.refuse_unless(free > 0, "The spread of the loads leaves no span in the raft's edge bay")
    span = step("l_R", free, m, "freie Länge", SILO)
    return span, step("M", q * span**2 / divisor, tf * m, "Feldmoment")
