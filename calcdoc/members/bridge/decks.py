"""The slab across the bridge, and what it hands to a web."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_2, en1992_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, rounded_up
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991 import WIND
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._added import LACKING
from calcdoc.members._cracks import (
    PER_METRE,
    Concrete,
    Demand,
    Pair,
    Steel,
    cast,
    extremes,
)
from calcdoc.members._meshes import given_mesh, spaced_bars, thickest_bar
from calcdoc.members._strips import Mesh, Strip
from calcdoc.members.bridge import _wheels as wheels
from calcdoc.members.bridge._cantilevers import FORCE, MOMENT, Cantilever, cantilever
from calcdoc.members.bridge._impact import cap_ties
from calcdoc.members.bridge._slab_bars import SlabBars
from calcdoc.members.bridge._slab_fatigue import SlabSwings, slab_swings
from calcdoc.members.bridge._wind import GALE, SlabWind, slab_wind
from calcdoc.members.bridge.drawings import lever_rule, slab_system
from calcdoc.members.bridge.model import (
    LANES,
    TANDEM,
    Barrier,
    CrossSection,
    DeckLoads,
    Fatigue,
    way,
)
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.units import cm, kN, kNm, m, mm


@dataclass(frozen=True)
class WebLoads:
    """On one web: dead load, one axle, and the area loads that press on it and that lift it."""

    g: Value
    axle: Value
    wheelbase: Value
    q: Value
    q_lifting: Value


@dataclass(frozen=True)
class Clamping:
    """The moments about the axis of a rigid web, from the slab on its `inner` and `outer` side.

    Those of the tandems and of a `stray` axle are whole; the others are per metre.
    """

    inner: Loads
    outer: Loads
    stray: Value


@dataclass(frozen=True)
class Deck:
    """The design moments and the bars across the bridge, and the loads on each `web`.

    Each face needs the steel `along` the bridge, which lies `under` so much other steel and
    the `cover`. The bars across are at most `bar` thick.
    """

    section: CrossSection
    sagging: Value
    hogging: Value
    bottom: Steel
    top: Steel
    web: WebLoads
    clamping: Clamping = LACKING
    along: Value = LACKING
    under: Value = LACKING
    loads: DeckLoads = LACKING
    q_p: Value = LACKING
    cover: Value = LACKING
    bar: Value = LACKING
    arm: Cantilever = LACKING
    strip: Strip = LACKING
    link: Value = LACKING
    fatigue: Fatigue | None = None
    swings: SlabSwings | None = None

    @property
    def impact(self) -> Value:
        """The accidental force across the bridge, from a vehicle that hits a cap."""
        if self.arm.hit is None:
            raise CalcError("Give `deck_slab` its `barrier`.")
        return self.arm.hit.across


def deck_slab(
    pos: Position,
    section: CrossSection,
    loads: DeckLoads,
    concrete: Concrete,
    *,
    bar: Plain = 20 * mm,
    bottom: Pair | None = None,
    top: Pair | None = None,
    q_p: Plain = GALE,
    fatigue: Fatigue | None = None,
    barrier: Barrier | None = None,
) -> Deck:
    """The slab with its cantilevers. `bottom` and `top` are a diameter and a spacing.

    `q_p` is the wind's peak pressure; without it, that of a coast is taken. `fatigue` and the
    impact on a `barrier` are checked if they are given, here and in all that the slab lies on.
    It hands on per metre of one web, and so it `occurs` over twice the bridge's length.
    """
    step, given, model, h = Steps(pos, ""), Given(pos), loads.traffic, section.h_f
    section.verify(pos)
    pos.heading("System")
    pos.text(
        "Einachsig gespannte Platte. Die Einspannung in die Stege wird eingegrenzt: frei drehbar "
        "für das Feldmoment, starr für Stützmoment und Querkraft. Die Radreihen, je zwei Räder "
        "hintereinander, stehen in der ungünstigsten Stellung, die durch Probieren gefunden wurde; "
        "die Gleichlast des Streifens 1 liegt auf der ganzen Fahrbahn."
    )
    l_n = step("l_n", section.spacing - section.b_w, m, "lichte Weite")
    pos.figure(slab_system(section), "System, Maße in m", height=35)
    pos.heading("Einwirkungen")
    g_0 = step("g_0", en1991.unit_weight(pos, "reinforced_concrete") * h, kN / m**2, "Platte")
    g, q = step("g", g_0 + loads.surfacing, kN / m**2, "mit Belag"), model.lane_loads[0]
    spread = model.contact + 2 * loads.surfacing_depth + h
    t = step("t", spread, m, "Radlast in Plattenmitte", en1991_2.EC1_2("4.3.6"))
    rows = wheels.Wheels(model, section.carriageway, t)
    wind = slab_wind(pos, section, given("q_p", q_p, "q_p", kN / m**2, "Böendruck", above=0))
    spread_out, turning = Loads({DEAD: g, LANES: q, WIND: wind.w}), Loads({WIND: wind.m})

    pos.heading("Schnittgrößen")
    pos.heading("Kragarm", level=2)
    arm = cantilever(pos, section, loads, rows, g_0, wind, barrier)
    outward, relief = arm.moment, arm.moment[DEAD]
    pos.heading("Feldmoment", level=2)
    l = section.spacing
    tandem = rows.worst(pos, "m_F_TS", wheels.SAGGING, wheels.Stretch(l, l.si / 2))
    even = (spread_out * l**2 / 8 - Loads({DEAD: relief}) + turning).recorded(pos, "m_F", MOMENT)
    field = even + Loads({TANDEM: tandem})
    sagging = extremes(pos, "m_F", field, MOMENT, "frequent")
    if sagging.service.si < 0:
        text = "die Kragarme heben das Feld an"
        sagging = Demand(*(step(one.symbol, maximum(one, 0), MOMENT, text) for one in sagging))
    pos.heading("Innerer Anschnitt", level=2)
    clear = wheels.Stretch(l_n, l_n.si / 2)
    tandem = rows.worst(pos, "m_S_TS", wheels.FIXED_END, clear)
    even = (spread_out * l_n**2 / 12 + turning).recorded(pos, "m_S", MOMENT)
    inward = even + Loads({TANDEM: tandem})
    tandem = rows.worst(pos, "v_S_TS", wheels.END_SHEAR, rows.beside_the_web(clear))
    shear = (spread_out * l_n / 2 + turning / l_n).recorded(pos, "v_S", FORCE)
    shear += Loads({TANDEM: tandem})
    pos.heading("Maßgebend am Steg", level=2)
    inner = extremes(pos, "m_S", inward, MOMENT, "frequent")
    outer = extremes(pos, "m_K", outward, MOMENT, "frequent")
    over_web = Demand(
        step("m_o_Ed", maximum(inner[0], outer[0], arm.stray_moment), MOMENT, "obere Lage"),
        step("m_o_freq", maximum(inner[1], outer[1]), MOMENT, "häufig"),
    )
    shears = (
        greatest(pos, "v_S_Ed", shear, FORCE),
        greatest(pos, "v_K_Ed", arm.shear, FORCE),
    )
    v_Ed = step("v_Ed", maximum(*shears, arm.stray_shear), FORCE, "maßgebende Querkraft")
    swings = slab_swings(pos, section, rows, fatigue) if fatigue else None

    pos.heading("Bemessung")
    bar = thickest_bar(given, bar)
    bottom, top = given_mesh(given, "bottom", bottom, "u"), given_mesh(given, "top", top, "o")
    poured = cast(pos, concrete, "Fahrbahnplatte", bar)
    link = step("Ø_w_max", 12 * mm, mm, "Platz für Bügel")
    strip = Strip.of(pos, poured, h, bar, under=link)
    design = SlabBars.of(pos, strip, link, fatigue)
    pos.heading("Unten, quer", level=2)
    lower = design.bending(sagging, field, swings.sagging if swings else None, "Feld", given=bottom)
    pos.heading("Oben, quer", level=2)
    inside = _rare(pos, inward) >= _rare(pos, outward)
    verdicts = "der innere Anschnitt ist maßgebend", "der Kragarm ist maßgebend"
    hogging = inward if pos.decide(inside, *verdicts, description="seltenes Moment") else outward
    swing = swings.hogging if swings else None
    upper = design.bending(over_web, hogging, swing, "Anschnitt", given=top)
    pos.heading("Längs", level=2)
    pos.text("Über den Pfeilern ist die Platte Zuggurt; unter den Rädern verteilt sie die Last.")
    under = step("Ø_q", link + bar, mm, "Bügel und Querstab über den Längsstäben")
    a_min = strip.against_restraint(pos, "tension", early=False)
    # The same share of the bars that are there keeps the range of stress as low as theirs.
    across = lower.area if fatigue else lower.required
    needed = step("erf a_s_l", maximum(a_min, 0.6 * across), PER_METRE, "je Seite", wheels.WIDTHS)
    widest = minimum(strip.s_max, en1992_2.widest_spacing(pos)) if fatigue else strip.s_max
    along = spaced_bars(pos, needed, widest, bar, where="Längsstäbe", index="l")
    pos.heading("Querkraft", level=2)
    dead = maximum(shear[DEAD], arm.shear[DEAD])
    links = design.shear(upper, v_Ed, dead, swings.shear if swings else None)
    details = Text("")
    if arm.hit:
        ties = cap_ties(pos, poured.mat, arm.hit.pulls, en1992_2.widest_spacing(pos))
        details += "; Schlaufen zur Kappe mindestens " + ties.text
    if fatigue:
        details += _detailing(pos, poured.mat, bar, [lower, upper, along])

    pos.heading("Lastweiterleitung")
    web = _web_loads(pos, section, loads, g_0)
    clamping = _clamping(pos, section, rows, g, arm, wind)
    if not fatigue:
        pos.not_checked("Ermüdung")
    if not barrier:
        pos.not_checked("Kappen, mit dem Anprall an Schrammbord und Schutzeinrichtung")
    pos.not_checked("Randträger der Plattenenden")
    pos.chosen(
        "Platte {h:eq}, {concrete}; quer unten {lower}, quer oben durchgehend {upper}; "
        "längs je Seite {along}; {links}{details}",
        h=h,
        concrete=poured.text,
        lower=lower.text,
        upper=upper.text,
        along=along.text,
        links=links.text if links else "keine Bügel",
        details=details,
    )
    return Deck(
        section,
        sagging[0],
        over_web[0],
        lower,
        upper,
        web,
        clamping,
        needed,
        under,
        loads,
        wind.q_p,
        cover=poured.cover,
        bar=bar,
        arm=arm,
        strip=strip,
        link=link,
        fatigue=fatigue,
        swings=swings,
    )


def _detailing(
    pos: Position, mat: ec.Materials, bar: Value, layers: list[Mesh | ec.SpacedBars]
) -> Text:
    pos.heading("Bauliche Durchbildung", level=2)
    thinnest = minimum(layer.diameter for layer in layers)
    en1992_2.check_least_bars(pos, thinnest, maximum(layer.spacing for layer in layers))
    anchored = ec.anchorage(pos, mat, bar)
    l_b = pos.step("vorh l_b", rounded_up(anchored.l_b_eq), cm, "Verankerung aller Stäbe")
    l_0 = pos.step("vorh l_0", rounded_up(ec.lap_length(pos, anchored)), cm, "Vollstoß")
    return Text("; Verankerung {l_b:cm}, Stöße {l_0:cm}", l_b=l_b, l_0=l_0)


def _rare(pos: Position, M: Loads) -> Expr:
    return Combinations(pos, M, "characteristic").worst(lambda one: one.trial(M)).of(M)


@derivation
def _clamping(
    pos: Position,
    section: CrossSection,
    rows: wheels.Wheels,
    g: Value,
    arm: Cantilever,
    wind: SlabWind,
) -> Clamping:
    pos.heading("Einspannmomente um die Stegachse", level=2)
    e, half, q = section.spacing, section.b_w / 2, rows.model.lane_loads[0]
    l_a = pos.step("l_a", section.cantilever + half, m, "Stegachse bis Plattenrand")
    spread_out = Loads({DEAD: g, LANES: q, WIND: wind.w})
    inner = (spread_out * e**2 / 12 + Loads({WIND: wind.m})).recorded(pos, "m_i", MOMENT, "innen")
    whole = wheels.Effect(kNm, wheels.FIXED_END.ordinate)
    inner += Loads({TANDEM: rows.worst(pos, "M_i_TS", whole, wheels.Stretch(e, e.si / 2))})
    outer = Loads(
        {
            case: arm.moment[case] + arm.shear[case] * half + on_web * half**2 / 2
            for case, on_web in spread_out.items()
        }
    ).recorded(pos, "m_a", MOMENT, "außen")
    whole = wheels.Effect(kNm, wheels.CANTILEVER.ordinate)
    outer += Loads({TANDEM: rows.worst(pos, "M_a_TS", whole, wheels.Stretch(l_a, -e.si / 2))})
    stray = pos.step("M_a_A", arm.stray_axle * l_a, kNm, "abirrende Achse")
    if arm.hit:
        stray = pos.step("max M_a_A", maximum(stray, arm.hit.torsion), kNm, "oder Anprall")
    return Clamping(inner, outer, stray)


def _web_loads(pos: Position, section: CrossSection, loads: DeckLoads, g_0: Value) -> WebLoads:
    step, model, e, w = Steps(pos, ""), loads.traffic, section.spacing, section.carriageway
    w_l = model.lanes.width
    pos.text(
        "Querverteilung nach dem Hebelgesetz, also ohne Torsionssteifigkeit der Stege. "
        "Streifen 1 liegt am Schrammbord; belastet wird nur, wo die Ordinate ungünstig ist."
    )
    pos.require(w - w_l <= e, "keine Doppelachse außerhalb der Stege")
    pos.figure(lever_rule(section, loads), "Laststellung und Quereinflusslinie", height=55)
    rows = [
        ("Platte", g_0 * section.width / 2),
        ("Belag", loads.surfacing * w / 2),
        ("Kappe", loads.caps * section.cap),
        ("Geländer und Schutzeinrichtung", loads.railing),
    ]
    g = pos.load_table("g_P", rows, FORCE, "ständige Last auf einen Steg")
    edge = step("eta_R", 0.5 + section.width / (2 * e), "", "Ordinate am Plattenrand")
    etas = [step("eta_0", 0.5 + w / (2 * e), "", "am Schrammbord")]
    for i in range(1, len(model.lane_loads) + 1):
        etas.append(step(f"eta_{i}", maximum(etas[0] - i * w_l / e, 0), "", f"hinter Streifen {i}"))
    far = step("eta_G", 1 - etas[0], "", "am anderen Schrammbord")
    centres = [maximum(etas[0] - (i + 0.5) * w_l / e, 0) for i in range(len(model.axles))]
    shares = total(Q * eta for Q, eta in zip(model.axles, centres, strict=True))
    axle = step("Q", shares, kN, "eine Achse der Doppelachsen")
    areas = [("Gehweg", loads.footway * e * (edge**2 - etas[0] ** 2) / 2)]
    for i, q in enumerate(model.lane_loads, 1):
        areas.append((f"Streifen {i}", q * e * (etas[i - 1] ** 2 - etas[i] ** 2) / 2))
    rest = maximum(model.rest, loads.footway) * e * etas[-1] ** 2 / 2
    q = pos.load_table("q", [*areas, ("Rest bis zum anderen Steg", rest)], FORCE, "Gleichlast")
    beyond = minimum(far, 0) ** 2
    lifting = model.lane_loads[0] * beyond + loads.footway * ((1 - edge) ** 2 - beyond)
    q_lifting = step("q_neg", -e * lifting / 2, FORCE, "Gleichlast jenseits des anderen Stegs")
    # The tandems are whole forces, and count as put on the girder.
    on_web = Loads({DEAD: g, way(LANES, "max"): q, way(LANES, "min"): q_lifting})
    lanes = total((q_i - model.rest) * w_l for q_i in model.lane_loads) + model.rest * w
    full = Loads({DEAD: g, way(LANES, "max"): lanes / 2 + loads.footway * section.cap})
    hand_on(pos, {"Steg": Forces(on_web)}, put_on=full)
    return WebLoads(g, axle, model.wheelbase, q, q_lifting)
