"""A square tied column as built, in a braced building."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import not_negative
from calcdoc.engine.expr import Operand, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.position import Position
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.codes.de1916.allowable import ColumnKind
from calcdoc.historic.members.reassessment1916.rating import (
    Assessment,
    Basis,
    Capacity,
    Demand,
    rate,
    summarise,
)
from calcdoc.units import cm, kN, m, tf


@dataclass(frozen=True)
class Post:
    """One bar in each corner. It buckles over the storey `height`; `creep` is φ_ef."""

    side: Operand
    height: Operand
    bar: Operand
    edge_distance: Operand
    tie_spacing: Operand
    creep: Operand
    kind: ColumnKind = "building"


def assess_column(pos: Position, basis: Basis, post: Post, force: Demand) -> Assessment:
    """Under a compressive force without planned moments."""
    a, l = lift(post.side), lift(post.height)
    pos.refuse_unless(2 * lift(post.edge_distance) >= post.bar, "The bars must lie in the column")
    not_negative(pos, compression_from_the_dead_load=force.dead)
    pos.text(
        "Die Stütze steht in einem ausgesteiften Gebäude und erhält keine planmäßigen Momente."
    )
    pos.heading("Zulässige Last nach 1916")
    F_b = pos.step("F_b", a**2, cm**2, "Betonquerschnitt")
    F_e = nm.steel_area(pos, nm.Bars([4], [post.bar]))
    ties, sigma = (
        de1916.Ties(post.tie_spacing, a, post.bar),
        de1916.allowable_compression(pos, post.kind),
    )
    old = de1916.tied_column_capacity(pos, F_b, F_e, ties, sigma)
    source = de1916.RULES("§ 17.9")
    if pos.decide(l > 15 * a, "Knicken nachweisen", "keine Knickgefahr", source=source):
        euler = a.as_number(cm) ** 4 / 12 / (70 * l.as_number(m) ** 2)
        P_K = pos.empirical("P_K", euler, tf, "Knicken, ohne die Eisen", source=source)
        old = pos.step("zul P_K", minimum(old, P_K), kN, "zulässige Last")
    pos.heading("Traglast nach Eurocode")
    strut = ec.Strut(a, a, post.edge_distance, l, l)
    new = ec.axial_resistance(pos, basis.materials, strut, F_e, phi_ef=post.creep)
    pos.heading("Nachweis")
    ratings = rate(pos, basis, "Druck", {"Stützenfuß": (force, Capacity(old, new))}, kN, index="N")
    pos.not_checked("Die Aussteifung des Gebäudes.")
    return summarise(pos, ratings)
