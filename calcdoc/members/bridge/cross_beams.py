"""The cross beam of a support: it holds the webs against twisting, and the jacks lift it."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1992_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, one_of, rounded_up
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._cracks import PER_METRE, Demand, Steel, extremes
from calcdoc.members._meshes import spaced_bars
from calcdoc.members._webs import Bent, Web, given_count
from calcdoc.members.bridge import _wheels as wheels
from calcdoc.members.bridge._fatigue import Flexed, Sheared, Swing, increase
from calcdoc.members.bridge._jacking import jack_force
from calcdoc.members.bridge._slab_fatigue import lorry_rows
from calcdoc.members.bridge._stresses import Stresses
from calcdoc.members.bridge.drawings import cross_beam_system
from calcdoc.members.bridge.girders import Girder
from calcdoc.members.bridge.model import FLATTEST_STRUT, LANES, TANDEM
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.units import cm, kN, kNm, m, mm

_HANGERS = unconfirmed(
    "bridge.hangers",
    ec.NA("9.2.5, 6.7"),
    title="Aufhängung und Spaltzug an Querträgern",
    states="Die ganze Pressenkraft wird im Steg hochgehängt, bis h/3 neben dem Querträger und "
    "h/2 neben seiner Achse. Über der Presse gilt f_cd, und ein Viertel ihrer Kraft spaltet.",
)


@dataclass(frozen=True)
class CrossBeam:
    """The bars, and the design force for the `jack` of each web.

    It stands `offset` beside the web's axis, or with None under the web.
    """

    bottom: Steel
    top: Steel
    jack: Value
    offset: Value | None = None


@dataclass(frozen=True)
class _Forces:
    """`turning` is the design moment at each end, and `service` bounds it in service."""

    span: Loads
    turning: Value
    service: Value
    shear: Value
    swings: tuple[Swing, Swing, Swing] | None


def cross_beam(
    pos: Position,
    girder: Girder,
    axes: str,
    width: Plain,
    *,
    jack_gap: Plain | None = 50 * cm,
    bar: Plain = 25 * mm,
    bars: tuple[Plain, Plain] | None = None,
) -> CrossBeam:
    """One design for the supports in `axes`, such as "BC", of the girder's depth and concrete.

    A jack stands `jack_gap` beside each web; with None the jacks stand under the webs. `bars` are
    the numbers at the bottom and the top.
    The weight goes on with `bearing_forces`, so this position hands on nothing.
    """
    step, given, section, beam = Steps(pos, ""), Given(pos), girder.section, girder.analysis
    if not isinstance(axes, str) or not axes or len(set(axes)) < len(axes):
        raise CalcError('Name each support of the cross beam once, as in "BC".')
    for node in axes:
        one_of(node, beam.supports, "support")
    pos.heading("System")
    jacks = "unter den Stegen" if jack_gap is None else "unter ihm, eine neben jedem Steg"
    pos.text(
        "Einfeldträger zwischen den Stegen. Er trägt den Verkehr über sich, und an beiden Enden "
        "wirken in jeder Richtung die größte Torsion der Stege und das Moment der Querkraft am "
        f"Lager. Zum Lagerwechsel stehen die Pressen {jacks}."
    )
    e, main = section.spacing, girder.design.web
    b = given("width", width, "b_Q", cm, "Breite", at_least=50 * cm, at_most=3 * m)
    a = None
    if jack_gap is not None:
        gap = given("jack_gap", jack_gap, "a_0", m, "Steg bis Pressenachse", above=0)
        a = step("a_P", section.b_w / 2 + gap, m, "Stegachse bis Pressenachse")
        pos.refuse_unless(3 * a <= e, "The jacks must stand in the outer thirds of the cross beam")
    bar = given("bar", bar, "Ø_l", mm, "Längsstäbe", at_least=12 * mm, at_most=28 * mm)
    h = step("h_Q", minimum(section.h, e / 3), m, "angesetzte Höhe, höchstens l/3")
    pos.figure(cross_beam_system(section, a), "System, Maße in m", height=40)
    pos.heading("Schnittgrößen")
    weight = en1991.unit_weight(pos, "reinforced_concrete")
    own = step("g_Q", weight * b * (section.h - section.h_f), kN / m, "Eigenlast")
    forces = _forces(pos, girder, axes, b, own)
    F = jack_force(pos, girder, axes, step("G_Q", own * e / 2, kN, "je Seite"))
    in_span = extremes(pos, "M_F", forces.span, kNm, "frequent")
    sagging = Demand(
        step("M_u_Ed", in_span.design + forces.turning, kNm, "unten"),
        step("M_u_freq", in_span.service + forces.service, kNm, "unten, häufig"),
    )
    hogging, V = Demand(forces.turning, forces.service), forces.shear
    if a is not None:
        M_Ed = step("M_o_Ed", F * a + forces.turning, kNm, "oben, angehoben")
        hogging = Demand(M_Ed, forces.service)
        V = step("V_Ed", maximum(V, F + 2 * forces.turning / (e - 2 * a)), kN, "Querkraft")

    # Its bars lie inside those of the webs.
    web = replace(main, b=b, h=h, bar=bar, spare=step("b_frei", 10 * cm, cm, "Rüttelgasse"))
    crossed = step("c_Q", main.top + main.bar, mm, "Deckung hinter einer Lage der Stege")
    web, steel, lorry = replace(web, inner=crossed, top=crossed), [], girder.design.lorry
    for top, M in enumerate((sagging, hogging)):
        where, index = ("oben", "o") if top else ("unten", "u")
        pos.heading(f"Bemessung {where}")
        rare = Loads({DEAD: forces.service}) + (Loads() if top else forces.span)
        stresses = Stresses.under(pos, girder.mat, rare, where)
        if lorry and forces.swings:
            M_0 = forces.service if top else forces.service + forces.span[DEAD]
            flexed = Flexed(lorry.endurance, M_0, forces.swings[top], bar, where)
            stresses = replace(stresses, flexed=flexed)
        count = given_count(given, f"bars.{where}", bars[top] if bars else None, index)
        bent = Bent(where, M, lift(0 * cm**2), W=b * section.h**2 / 6, also=stresses.check)
        steel.append(web.reinforce(pos, bent, count)[0])
    links = _links(pos, girder, web, V, forces)
    if a is None:
        local = _sides(pos, girder, web) + Text("; Pressen unter jedem Steg für {F:eq}", F=F)
    else:
        local = _joints(pos, girder, web, F, axes, gap)
    anchored = ec.anchorage(pos, girder.mat, bar)
    l_b = step("vorh l_b", rounded_up(anchored.l_b_eq), cm, "ab der Stegachse, nach innen gebogen")
    room = section.b_w / 2 + section.h - 3 * crossed
    pos.check(l_b <= room, "Verankerung im Steg", detailing=True)
    pos.chosen(
        "Querträger {b:cm bare}/{h:cm}, {concrete}; unten {lower}, oben {upper}, ungestaffelt und "
        "an der Außenseite der Stege abgebogen, ab Stegachse {l_b:cm} lang; {links}; {local}",
        b=b,
        h=section.h,
        concrete=main.cast.text,
        lower=steel[0].text,
        upper=steel[1].text,
        l_b=l_b,
        links=links,
        local=local,
    )
    return CrossBeam(steel[0], steel[1], F, a)


def _forces(pos: Position, girder: Girder, axes: str, b: Value, own: Value) -> _Forces:
    step, deck, section, beam = Steps(pos, ""), girder.deck, girder.section, girder.analysis
    e, loads, ends = section.spacing, deck.loads, (beam.supports[0], beam.supports[-1])
    is_inner = any(node not in ends for node in axes)
    sides = step("n_S", 2 if is_inner else 1, "", "anschließende Felder")
    reach = step("b_L", b + sides * (e - section.b_w) / 2, m, "Einzugsbreite")
    slab = en1991.unit_weight(pos, "reinforced_concrete") * section.h_f + loads.surfacing
    line = Loads({DEAD: own + slab * reach, LANES: loads.traffic.lane_loads[0] * reach})
    line = line.recorded(pos, "p", kN / m)
    rows = wheels.Wheels(loads.traffic, section.carriageway, deck.arm.wheel, tabulated=False)
    M = (line * e**2 / 8).recorded(pos, "M", kNm)
    M += Loads({TANDEM: _wheels(pos, "M_TS", rows, e)})
    V = line * e / 2 + Loads({TANDEM: 2 * total(loads.traffic.axles)})
    wind = Loads({en1991.WIND: girder.wind.across * 5 * total(beam.spans) / 8})
    H: Expr = greatest(pos, "H_W_Ed", wind, kN, "Wind am Lager, höchstens")
    if deck.arm.hit:
        H = maximum(H, deck.arm.hit.across)
    turning = step("M_T_Ed", sides * girder.torsion + H * section.h, kNm, "an jedem Ende")
    service = step("M_T", turning / pos.parameter(LANES.rules.gamma), kNm, "im Gebrauch, stets")
    shear = greatest(pos, "V_F_Ed", V, kN) + 2 * turning / e
    swings = None
    if (lorry := girder.design.lorry) and deck.fatigue:
        at_joint = any(node in ends for node in axes)
        k = increase(
            pos, at_support=is_inner, from_joint=0 * m if at_joint else minimum(beam.spans)
        )
        k = step("k_fat", k, "", "Erhöhung der Achslasten")
        direct = _wheels(pos, "M_fat", lorry_rows(rows, deck.fatigue), e)
        T, axle = lorry.torsion, deck.fatigue.traffic.lorry.axle
        lam = step("lambda_s", maximum(lorry.in_span, lorry.at_support), "", "Schädigung")
        lower = step("Delta_M_u", k * (direct + T), kNm, "Schwingbreite unten")
        upper = step("Delta_M_o", k * T, kNm, "Schwingbreite oben")
        across = step("Delta_V", k * (2 * axle + 2 * T / e), kN, "Schwingbreite")
        swings = Swing(lower, lower, lam), Swing(upper, upper, lam), Swing(across, across, lam)
    return _Forces(M, turning, service, step("V_B_Ed", shear, kN, "auf den Lagern"), swings)


@derivation
def _wheels(pos: Position, symbol: str, rows: wheels.Wheels, e: Value) -> Value:
    whole = wheels.Effect(kNm, wheels.SAGGING.ordinate)
    return rows.worst(pos, symbol, whole, wheels.Stretch(e, e.si / 2))


@derivation
def _links(pos: Position, girder: Girder, web: Web, V: Value, forces: _Forces) -> Text:
    pos.heading("Bügel")
    mat, (d, z), lorry = girder.mat, web.shear_depth(pos), girder.design.lorry
    truss = ec.design_links(pos, mat, web.b, z, V, cot_theta_max=pos.parameter(FLATTEST_STRUT))
    needed = [truss.a_sw, ec.minimum_links(pos, mat, web.b)]
    if lorry and forces.swings:
        height = pos.step("h_Bü", girder.section.h - 2 * web.cast.cover, cm, "Bügelhöhe")
        repeated = Sheared(lorry.endurance.traffic, V, forces.swings[2], height, web.link)
        needed.append(repeated.links(pos, z, truss))
        held, cot = lorry.endurance, sqrt(truss.cot_theta)
        A = pos.step("A_D", web.b * z / (cot + 1 / cot), m**2, "Querkraft je Strebenspannung")
        upper, swing = forces.shear / A, held.traffic.impact * forces.swings[2].range / A
        strength = truss.nu_1 * held.strength
        en1992_2.check_concrete_fatigue(pos, held.traffic, upper, swing, strength, where="Strebe")
    limits = ec.link_spacing(pos, ec.Section(web.b, web.h, d), V, truss.V_Rd_max)
    widest = pos.step("s_max", minimum(limits.along, en1992_2.widest_spacing(pos)), cm, "Abstand")
    required = pos.step("erf a_sw_Q", maximum(needed), PER_METRE, "maßgebend")
    limits = replace(limits, along=widest)
    links = ec.provide_links(pos, required, limits, web.b, web.cast.cover, diameter=web.link)
    en1992_2.check_least_bars(pos, links.diameter, links.spacing)
    return "geschlossene " + links.text


def _sides(pos: Position, girder: Girder, web: Web, *needed: Expr) -> Text:
    skin = 0.2 * girder.mat.f_ctm * web.b / (2 * girder.mat.f_yk)
    side = pos.step("erf a_s_h", maximum(skin, *needed), PER_METRE, "je Flanke")
    widest = en1992_2.widest_spacing(pos)
    loops = spaced_bars(pos, side, widest, 20 * mm, where="Flanken", index="h")
    en1992_2.check_least_bars(pos, loops.diameter, loops.spacing, where="Flanken")
    return "waagerechte Bügel " + loops.text


def _joints(pos: Position, girder: Girder, web: Web, F: Value, axes: str, gap: Value) -> Text:
    """Over the jack, at the sides, and where the web hangs on the cross beam."""
    pos.heading("Presse und Aufhängung")
    step, mat, h, supports = Steps(pos, ""), girder.mat, girder.section.h, girder.analysis.supports
    c = step("c_P", rounded_up(sqrt(F / mat.f_cd)), cm, "Seite der Pressenplatte", _HANGERS)
    room = minimum(web.b - 4 * web.cast.cover, 2 * gap)
    pos.check(c <= room, "Platz für die Pressenplatte", detailing=True)
    split = step("A_s_Sp", 0.25 * F * (1 - c / h) / mat.f_yd, cm**2, "Spaltzug", _HANGERS)
    loops, widest = _sides(pos, girder, web, split / (2 * web.b)), en1992_2.widest_spacing(pos)
    beside = minimum(web.b / 2 + h / 3, h / 2)
    at_end = any(node in (supports[0], supports[-1]) for node in axes)
    length = step(
        "l_A",
        beside + minimum(web.b / 2, beside) if at_end else 2 * beside,
        m,
        "Aufhängebereich",
        _HANGERS,
    )
    leg = step("erf a_s_A", F / (4 * length * mat.f_yd), PER_METRE, "je Schenkel, vierschnittig")
    hangers = spaced_bars(pos, leg, widest, 25 * mm, where="Aufhängung", index="A")
    return Text(
        "{loops}; in jedem Steg auf {length:m} zusätzlich vierschnittige "
        "Aufhängebügel {hangers}; Pressen für {F:eq} auf Platten mit {c:cm} Seite",
        loops=loops,
        length=length,
        hangers=hangers.text,
        F=F,
        c=c,
    )
