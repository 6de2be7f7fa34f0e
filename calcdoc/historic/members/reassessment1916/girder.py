"""A haunched T-beam over three spans, with bent-up bars, as built."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import not_negative, positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.frames import moment, reaction, shear
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.building1922 import Girder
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
    Rating,
    rate,
    summarise,
)
from calcdoc.units import cm, deg, kgf, kN, m

_LINKS = "Die festgestellten Bügel erreichen die Mindestbewehrung nicht."
_SHARE = "Neben den Schrägeisen müssten Bügel die halbe Querkraft tragen."


@dataclass(frozen=True)
class GirderSteel:
    """Areas. The `bent` bars at 45° follow the shear over `bent_length` in the middle span.

    `stirrups` is the area of all legs per length, and may be zero. `end_bent` are the bars at 45°
    at each end of an end span, over the same length: they are bent up from its `end_span` bars,
    while `bent` may also come down from the `support`. `top` runs through at the top of all spans.
    """

    end_span: Value
    support: Value
    middle_span: Value
    bent: Value
    edge_distance: Operand
    bent_length: Operand
    stirrups: Operand
    end_bent: Operand = 0
    top: Operand = 0


def assess_girder(
    pos: Position,
    basis: Basis,
    shape: Girder,
    steel: GirderSteel,
    dead: Operand,
    *,
    concrete_weight: Operand | None = None,
) -> tuple[Assessment, Demand]:
    """Under a `dead` load per length. Also gives the greatest force on an inner column.

    The haunches' weight is added, at 25 kN/m³ unless `concrete_weight` is given.
    """
    c, a_sw, (rise, l_V) = lift(steel.bent_length), lift(steel.stirrups), shape.haunch
    positive(pos, length_of_the_bent_bars=c, area_of_the_bent_bars=steel.bent)
    not_negative(pos, stirrups=a_sw, bent_bars=steel.end_bent, top_bars=steel.top, dead_load=dead)
    pos.refuse_unless(2 * c < shape.middle_span, "The bent-up bars must end before midspan")
    pos.refuse_unless(
        steel.end_span > steel.end_bent,
        "An end span's bent-up bars are part of its bottom bars, and some must stay straight",
    )
    pos.refuse_unless(
        steel.middle_span + steel.support > steel.bent,
        "The middle span's bent-up bars must be fewer than its bottom bars and the support's",
    )
    l_1, l_2, b_0, spacing = shape.end_span, shape.middle_span, shape.web, shape.spacing
    p = pos.step("p", basis.imposed * spacing, kN / m, "Nutzlast")
    h, taper, hogging = shape.height, None, {"Innenstütze": moment("1", "end")}
    if rise.si:
        weight = unit_weight(pos, concrete_weight) * b_0 * rise
        taper = Taper(l_V, h + rise, pos.step("g_V", weight, kN / m, "Voute in der Stützenachse"))
        hogging["Voute im Endfeld"] = moment("1", l_1 - l_V)
        hogging["Voute im Mittelfeld"] = moment("2", l_V)
    hogging |= {"Endfeld oben": moment("1", "middle"), "Mittelfeld oben": moment("2", "middle")}
    left, right = Span(l_1, dead, h, right=taper), Span(l_1, dead, h, left=taper)
    beam = continuous(pos, [left, Span(l_2, dead, h, taper, taper), right], p)
    moments = beam.sagging(pos, {"Endfeld": 1, "Mittelfeld": 2}) | beam.hogging(pos, hogging)
    column = Demand(
        beam.solved.value("B_g", reaction("B"), "g", "Innenstütze, ständige Last"),
        beam.solved.maximum("B_p", reaction("B"), beam.live, "Innenstütze, Nutzlast"),
    )

    pos.heading("Querschnitte")
    allowed, a = de1916.allowable_stresses(pos), steel.edge_distance
    old = nm.Flange(de1916.flange_width(pos, b_0, shape.slab, h, spacing), shape.slab)
    overhang = pos.step("b_i", (spacing - b_0) / 2, m, "halbe lichte Plattenweite")
    cuts = {}
    for name, place, l, F_e in (
        ("Endfeld", "end_span", l_1, steel.end_span),
        ("Mittelfeld", "inner_span", l_2, steel.middle_span),
    ):
        l_0 = ec.zero_moment_distance(pos, place, l, index=name[0])
        width = ec.effective_width(pos, b_0, l_0, overhang, overhang, index=name[0])
        cuts[name] = Cut(b_0, h, a, F_e, allowed, (old, nm.Flange(width, shape.slab)))
    for name in hogging:
        cuts[name] = Cut(b_0, h, a, steel.top if name.endswith("oben") else steel.support, allowed)
    if taper:
        pos.text("Am Beginn der Vouten liegen noch alle Stützeisen.")
        haunched = de1916.haunch_depth(pos, h, rise, l_V)
        most = de1916.allowable_at_haunch(pos, allowed.concrete)
        # The rule names no least haunch; a hint of one must not earn its whole allowance.
        earned = minimum(most, allowed.concrete * haunched / h)
        concrete = pos.step("zul sigma_b_S", earned, most.unit, "bei flacher Voute anteilig")
        raised = replace(allowed, concrete=concrete)
        cuts["Innenstütze"] = Cut(b_0, haunched, a, steel.support, raised)
    ratings, arms, ductile = rate_bending(pos, basis, cuts, moments)

    pos.heading("Annahmen zur Querkraft")
    pos.text(
        "Gerechnet wird überall mit dem Feldquerschnitt, also ohne die Voute. Die Schrägeisen sind "
        "nach der Querkraftfläche verteilt und tragen allein die mittlere Querkraft ihres Bereichs."
        " Der Hebelarm nach Eurocode setzt den Randabstand als Verlegemaß an. Hinter den "
        "Schrägeisen zählen nur gerade durchlaufende Feldeisen als verankert, höchstens die "
        "Hälfte. Die Schrägeisen des Endfelds sind an beiden Enden aus seinen Feldeisen "
        "aufgebogen; die des Mittelfelds stammen auch aus den Stützeisen."
    )
    shared = a_sw.si > 0
    left_over = steel.middle_span + steel.support - steel.bent
    A_M = pos.step("A_sl_M", minimum(steel.middle_span / 2, left_over), cm**2, "gerade, Mittelfeld")
    # Without bent-up bars the section lies at the column, where the top bars are in tension.
    left_over = steel.end_span - steel.end_bent if lift(steel.end_bent).si else steel.support
    A_E = pos.step("A_sl_E", minimum(steel.end_span / 2, left_over), cm**2, "gerade, Endfeld")
    middle = _Web("Mittelfeld", "2", cuts["Mittelfeld"], arms["Mittelfeld"], steel.bent, c, A_M)
    c_E = minimum(c, l_1 / 2)
    end = _Web("Endfeld", "3", cuts["Endfeld"], arms["Endfeld"], lift(steel.end_bent), c_E, A_E)
    for web in (middle, end, replace(end, name="Endfeld am Rand", member="1")):
        found, is_shared = _rate_shear(pos, basis, beam, web, a_sw)
        ratings, shared = ratings + found, shared and is_shared
    least = ec.minimum_links(pos, basis.materials, b_0)
    linked = pos.check(least <= steel.stirrups, "Mindestbügel (Eurocode)", source=ec.EC2("9.2.2"))
    pos.not_checked(
        "Die Längen und die Verankerung der Eisen, die Anschlüsse der Gurte und der Randstützen."
    )
    rules = (ductile, DUCTILITY), (linked, _LINKS), (shared, _SHARE)
    defects = [text for ok, text in rules if not ok]
    return summarise(pos, ratings, defects), column


@dataclass(frozen=True)
class _Web:
    """The start of a span, with its lever arm of 1916 and its bent-up and straight bars."""

    name: str
    member: str
    cut: Cut
    z_old: Value
    bent: Expr
    length: Expr
    straight: Value


def _rate_shear(
    pos: Position, basis: Basis, beam: Beam, web: _Web, a_sw: Expr
) -> tuple[list[Rating], bool]:
    """Also whether the stirrups, if there are any, take their half beside the bent-up bars."""
    mat, cut, c, has_bent = basis.materials, web.cut, web.length, web.bent.si > 0
    pos.heading(f"Querkraft im {web.name}")

    def force(index: str, x: Operand, where: str) -> Demand:
        target = shear(web.member, x)
        return Demand(
            beam.solved.value(f"V_g_{index}", target, "g", f"{where}, ständige Last"),
            beam.solved.maximum(f"V_p_{index}", target, beam.live, f"{where}, Nutzlast"),
        )

    at_axis = behind = force("A", 0 * m, "Stützenachse")
    if has_bent:
        halfway, behind = force("S", c / 2, "Mitte der Schrägeisen"), force("B", c, "ihr Ende")
        a_s = pos.step("a_45", web.bent / c, cm**2 / m, "Schrägeisen je Meter")
    else:
        pos.text("Hier sind keine Schrägeisen festgestellt.")

    pos.heading("Zulässige Querkräfte nach 1916", level=2)
    source, sigma_e = de1916.RULES("§ 17.3"), cut.allowed.steel

    def allowed(index: str, flow: Expr, text: str) -> Value:
        return pos.step(f"zul Q_{index}", flow * web.z_old, kN, text, source=source)

    highest = pos.constant("max tau_0", 14 * kgf / cm**2, "Obergrenze mit Eisen", source=source)
    plain = de1916.allowable_shear(pos) * cut.b
    old_strut = allowed("A", highest * cut.b, "Obergrenze des Steges")
    old_bent = allowed("S", sqrt(2) * a_s * sigma_e, "Schrägeisen") if has_bent else None
    old_rest = allowed("B", maximum(a_sw * sigma_e, plain), "Bügel oder Beton allein")

    pos.heading("Querkrafttragfähigkeit nach Eurocode", level=2)
    d = pos.step("d", cut.h - cut.edge_distance, cm, "Nutzhöhe")
    z = ec.shear_lever_arm(pos, d, cut.edge_distance)
    strut = ec.strut_resistance(pos, mat, cut.b, z, index="A")
    places = {"Druckstrebe": (at_axis, Capacity(old_strut, strut))}
    if old_bent is not None:
        bent = ec.truss_resistance(pos, mat, cut.b, z, a_s, alpha=45 * deg, index="S")
        places["Schrägeisen"] = halfway, Capacity(old_bent, bent)
    rest, shared = ec.shear_resistance(pos, mat, cut.b, d, web.straight).V_Rd_c, True
    if pos.decide(a_sw > 0, "Bügel werden angerechnet", "keine Bügel angerechnet"):
        links = ec.truss_resistance(pos, mat, cut.b, z, a_sw, index="w")
        rest = pos.step("V_Rd_B", maximum(rest, links), kN, "ohne Schrägeisen")
        if has_bent:
            title = f"Bügel neben Schrägeisen, {web.name} (Eurocode)"
            shared = pos.check(bent / 2 <= links, title, source=ec.EC2("9.2.2(4)"), detailing=True)
    last = "hinter den Schrägeisen" if has_bent else "ohne Schrägeisen"
    places[last] = behind, Capacity(old_rest, rest)

    pos.heading("Nachweis der Querkraft", level=2)
    return rate(pos, basis, f"Querkraft im {web.name}", places, kN, index="V"), shared
