"""A continuous one-way slab as built."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import not_negative
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.frames import Target, moment, shear
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.reassessment1916.beam import (
    Beam,
    Span,
    Taper,
    continuous,
    unit_weight,
)
from calcdoc.historic.members.reassessment1916.bending import DUCTILITY, Cut, rate_bending
from calcdoc.historic.members.reassessment1916.rating import (
    Assessment,
    Basis,
    Capacity,
    Demand,
    rate,
    summarise,
)
from calcdoc.ties import first_max, first_min, tied
from calcdoc.units import cm, kN, m


@dataclass(frozen=True)
class SlabSection:
    """The thickness at one place, and the tension bars of one metre there.

    In a span, `top` is the area of the bars that run through at the top. At a support,
    `haunch_length` counts from its axis to each side; without it, the haunch slopes at 1:3.
    """

    thickness: Value
    bars: nm.Bars
    top: Operand = 0
    haunch_length: Operand | None = None


def assess_slab(
    pos: Position, basis: Basis, spans: Sequence[Operand], dead: Sequence[Operand],
    fields: Sequence[SlabSection], supports: Sequence[SlabSection], edge_distance: Operand, *,
    concrete_weight: Operand | None = None,
) -> Assessment:  # fmt: skip
    """A dead load per area and a section for each span, and a section for each inner support.

    The haunches' weight is added, at 25 kN/m³ unless `concrete_weight` is given.
    """
    if not len(spans) == len(dead) == len(fields) == len(supports) + 1 > 1:
        raise RangeError("A slab needs two or more spans, each with a load and a section.")
    b = pos.step("b", 1 * m, m, "Plattenstreifen")
    not_negative(pos, dead_load=minimum(dead))
    weight = b * unit_weight(pos, concrete_weight)
    pairs = list(zip(pairwise(fields), supports, strict=True))
    lefts = [None, *(_taper(field, support, weight) for (_, field), support in pairs)]
    rights = [*(_taper(field, support, weight) for (field, _), support in pairs), None]
    parts = [
        Span(lift(l), b * g, field.thickness, left, right)
        for l, g, field, left, right in zip(spans, dead, fields, lefts, rights, strict=True)
    ]
    beam = continuous(pos, parts, basis.imposed * b)
    if any(one.haunch_length is None for one in supports) and any([*lefts, *rights]):
        pos.note("Vouten ohne angegebene Länge sind mit der Neigung 1:3 ab der Achse angesetzt.")
    in_span = {f"Feld {i}": i for i in range(1, len(spans) + 1)}
    moments = beam.sagging(pos, in_span)
    V = _greatest_shear(pos, beam, in_span)

    pos.heading("Querschnitte")
    h = pos.step("h_min", minimum(s.thickness for s in (*fields, *supports)), cm, "kleinste Dicke")
    allowed = de1916.allowable_stresses(pos, "a", slab_thickness=h)
    cuts, hogging, areas = dict[str, Cut](), dict[str, Target](), list[Expr]()
    for (name, i), field in zip(in_span.items(), fields, strict=True):
        F_e = nm.steel_area(pos, field.bars, name, symbol="A", index=str(i))
        cuts[name] = Cut(b, field.thickness, edge_distance, F_e, allowed)
        areas.append(F_e / 2)
    for i, support in enumerate(supports, 1):
        node, (before, after) = ascii_uppercase[i], parts[i - 1 : i + 1]
        name = f"Stütze {node}"
        areas.append(F_e := nm.steel_area(pos, support.bars, name, symbol="A", index=node))
        depth = _counted_depth(pos, node, support, before, after)
        cuts[name] = Cut(b, depth, edge_distance, F_e, allowed)
        hogging[name] = moment(str(i), "end")
        if before.right:
            cuts[f"{name}, Voute links"] = replace(cuts[name], h=before.depth)
            hogging[f"{name}, Voute links"] = moment(str(i), before.length - before.right.length)
        if after.left:
            cuts[f"{name}, Voute rechts"] = replace(cuts[name], h=after.depth)
            hogging[f"{name}, Voute rechts"] = moment(str(i + 1), after.left.length)
    for (name, i), field in zip(in_span.items(), fields, strict=True):
        not_negative(pos, area_of_the_top_bars=field.top)
        cuts[f"{name} oben"] = replace(cuts[name], steel=field.top)
        hogging[f"{name} oben"] = moment(str(i), "middle")
    pos.text("Vouten zählen bis zur Neigung 1:3. An ihrem Beginn liegen noch alle Stützeisen.")
    moments |= beam.hogging(pos, hogging)
    ratings, arms, ductile = rate_bending(pos, basis, cuts, moments)

    pos.heading("Nachweis der Querkraft")
    pos.text(
        "Die größte Querkraft in einer Auflagerachse steht dem schwächsten Querschnitt gegenüber. "
        "Von den Feldeisen reicht jedes zweite bis zum Auflager."
    )
    z = pos.step("z_min", first_min(arms.values(), lambda z: z.si), cm, "kleinster Hebelarm")
    old = pos.step("zul Q", de1916.allowable_shear(pos) * b * z, kN, "Beton allein")
    A_sl = pos.step("A_sl", first_min(areas, lambda A: A.si), cm**2, "kleinste Zugbewehrung")
    d = pos.step("d_min", h - edge_distance, cm, "kleinste Nutzhöhe")
    new = ec.shear_resistance(pos, basis.materials, b, d, A_sl).V_Rd_c
    ratings += rate(pos, basis, "Querkraft", {"Auflager": (V, Capacity(old, new))}, kN, index="V")
    pos.not_checked(
        "Die Längen und die Verankerung der Eisen, die Querbewehrung und eine Nutzung mit "
        "Einzellasten."
    )
    return summarise(pos, ratings, [] if ductile else [DUCTILITY])


def _taper(field: SlabSection, support: SlabSection, weight: Expr) -> Taper | None:
    rise = support.thickness - field.thickness
    if rise.si <= 0 or tied(support.thickness.si, field.thickness.si):
        return None
    length = 3 * rise if support.haunch_length is None else lift(support.haunch_length)
    return Taper(length, support.thickness, weight * rise)


def _counted_depth(pos: Position, node: str, support: SlabSection, *spans: Span) -> Value:
    if support.haunch_length is None:
        return support.thickness
    thinner = minimum(span.depth for span in spans)
    depth = minimum(support.thickness, thinner + lift(support.haunch_length) / 3)
    return pos.step(f"h_V_{node}", depth, cm, "wirksame Höhe", source=de1916.RULES("§ 16.8"))


def _greatest_shear(pos: Position, beam: Beam, spans: dict[str, int]) -> Demand:
    dead, live, solved = [], [], beam.solved
    for span in pos.repeat("Querkräfte", spans):
        left, right = shear(str(span), "start"), shear(str(span), "end")
        ends = (
            solved.value("V_g_l", left, "g", "links"),
            solved.value("V_g_r", right, "g", "rechts"),
        )
        dead.append(pos.step("V_g", maximum(ends[0], -ends[1]), kN, "ständige Last"))
        most = solved.maximum("V_p_l", left, beam.live, "links")
        least = solved.minimum("V_p_r", right, beam.live, "rechts")
        live.append(pos.step("V_p", maximum(most, -least), kN, "Nutzlast"))
    return Demand(first_max(dead, lambda V: V.si), first_max(live, lambda V: V.si))
