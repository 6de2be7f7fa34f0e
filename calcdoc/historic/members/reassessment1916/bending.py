"""What the sections of a continuous member resist under both rules."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.position import Position
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.reassessment1916.rating import Basis, Capacity, Demand, Rating, rate
from calcdoc.ties import first_max
from calcdoc.units import cm, kNm

DUCTILITY = "Die Druckzone ist für elastisch ermittelte Momente zu hoch."


@dataclass(frozen=True)
class Cut:
    """A section seen with its tension steel below. `flanges` are those of 1916 and of today."""

    b: Operand
    h: Expr
    edge_distance: Operand
    steel: Operand
    allowed: de1916.Allowable
    flanges: tuple[nm.Flange, nm.Flange] | None = None


def rate_bending(
    pos: Position, basis: Basis, cuts: Mapping[str, Cut], moments: Mapping[str, Demand]
) -> tuple[list[Rating], dict[str, Value], bool]:
    """The ratings, the lever arms of 1916, and whether the compression zones are shallow enough."""
    rows = {name: (name, cut) for name, cut in cuts.items() if lift(cut.steel).si}
    pos.heading("Zulässige Momente nach 1916")
    n, old, arms = de1916.modular_ratio(pos), {}, {}
    for name, cut in pos.repeat("Querschnitte, 1916", rows):
        pos.refuse_unless(cut.h > cut.edge_distance, "The bars must lie inside the section")
        h_eff = pos.step("h'", pos.step("h", cut.h, cm, "Höhe") - cut.edge_distance, cm, "Nutzhöhe")
        F_e, flange = pos.step("F_e", cut.steel, cm**2, "Zugeisen"), cut.flanges and cut.flanges[0]
        values = nm.section_values(pos, cut.b, h_eff, F_e, n=n, flange=flange)
        least = minimum(cut.allowed.concrete * values.W_b, cut.allowed.steel * values.W_e)
        old[name], arms[name] = pos.step("zul M", least, kNm, "zulässiges Moment"), values.z
    pos.heading("Momententragfähigkeit nach Eurocode")
    new, ratios = {}, []
    for name, cut in pos.repeat("Querschnitte, Eurocode", rows):
        h, flange = pos.step("h", cut.h, cm, "Höhe"), cut.flanges and cut.flanges[1]
        if flange:
            flange = nm.Flange(pos.step("b_f", flange.width, cm, "Gurtbreite"), flange.thickness)
        d = pos.step("d", h - cut.edge_distance, cm, "Nutzhöhe")
        A_s = pos.step("A_s", cut.steel, cm**2, "Zugbewehrung")
        section = ec.Section(cut.b, h, d, flange=flange)
        found = ec.bending_resistance(pos, basis.materials, section, A_s)
        assert found.x is not None
        ratios.append(pos.step("xi", found.x / d, "", "bezogene Druckzonenhöhe"))
        new[name] = found.M_Rd
    ductile = ec.check_ductility(pos, [first_max(ratios, lambda xi: xi.si)], "Eurocode")
    pos.heading("Nachweis der Biegung")
    if len(rows) < len(cuts):
        pos.text(
            "Wo oben keine Eisen festgestellt sind, darf in Feldmitte kein Zug oben entstehen. "
            "Als Widerstand zählt dort das Moment der ständigen Last."
        )
        nothing = pos.step("M_0", 0, kNm, "Widerstand ohne Eisen")
        for name in cuts.keys() - rows:
            old[name] = new[name] = nothing
    places = {name: (moments[name], Capacity(old[name], new[name])) for name in cuts}
    return rate(pos, basis, "Biegung", places, kNm, index="M"), arms, ductile
