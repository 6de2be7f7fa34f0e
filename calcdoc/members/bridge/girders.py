"""One web with its half of the slab, continuous over all spans."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_1_5
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, one_of, unsigned, within
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.drawing import Drawing
from calcdoc.drawing.concrete import BarRow, beam_section
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._added import LACKING
from calcdoc.members._cracks import Concrete, Steel
from calcdoc.members._webs import Bent, Web, given_count
from calcdoc.members.bridge import _forces as forces
from calcdoc.members.bridge._analysis import (
    Acting,
    Analysis,
    Stiffness,
    analyse,
    humidity,
    traffic_share,
)
from calcdoc.members.bridge._fatigue import Flexed, steady
from calcdoc.members.bridge._joints import flange_joints, tension_share
from calcdoc.members.bridge._lorry import MANDREL, Links, Lorry
from calcdoc.members.bridge._skin import Place, effective_width, flange_bars, side_bars
from calcdoc.members.bridge._stresses import Stresses
from calcdoc.members.bridge._torsion import Twisted
from calcdoc.members.bridge._wind import DeckWind, check_in_plan, deck_wind
from calcdoc.members.bridge.decks import Deck
from calcdoc.members.bridge.model import FLATTEST_STRUT, LANES, TANDEM, CrossSection, both_ways, way
from calcdoc.members.kit import Given, Plain
from calcdoc.units import cm, day, kN, kNm, m, mm


@dataclass(frozen=True)
class Design:
    """What the positions after a girder need of its design.

    `W` is the section modulus at the bottom and the top, and `a_sl` the bars for torsion.
    """

    web: Web
    places: dict[str, Place]
    W: tuple[Expr, Expr]
    a_sl: Value
    z: Value
    creep: Value
    h_0: Value
    lorry: Lorry | None
    overhang: Value | None
    GI_T: Value
    settlement: Value


@dataclass(frozen=True)
class Girder:
    """By span "1", "2", ... and support "B", ...: magnitudes of the design forces, and the bars.

    A mirror image of an earlier place is left out. `bending` has the characteristic moments,
    and `supports` the forces on each bearing.
    """

    section: CrossSection
    analysis: Analysis
    mat: ec.Materials
    moments: dict[str, Expr]
    shears: dict[str, Expr]
    steel: dict[str, Steel]
    torsion: Value = LACKING
    bending: dict[str, Loads] = LACKING
    deck: Deck = LACKING
    wind: DeckWind = LACKING
    supports: dict[str, Forces] = LACKING
    design: Design = LACKING


def bridge_girder(
    pos: Position,
    spans: Sequence[Plain],
    deck: Deck,
    concrete: Concrete,
    *,
    difference: en1991_1_5.TemperatureDifference,
    settlement: Plain,
    bar: Plain = 28 * mm,
    link: Plain = 16 * mm,
    bars: Mapping[str, Plain] | None = None,
    q_p: Plain | None = None,
    fixed: str = "A",
    overhang: Plain | None = None,
    raised_by: Plain | None = None,
) -> Girder:
    """Under the deck's loads, a temperature `difference` and the `settlement` of any supports.

    `bars` gives the number of bars in spans and over supports, by their names. `q_p` is the wind's
    peak pressure; without it, the deck's is taken. The support `fixed` holds it lengthwise.
    A girder for `girder_bars` needs its `overhang` behind the end bearings; its layers then leave
    room for laps. To change its bearings, jacks lift one support at a time: it is `raised_by` this.
    """
    step, given, section = Steps(pos, ""), Given(pos), deck.section
    b_w, h, h_f = section.b_w, section.h, section.h_f
    within(pos, "number of spans", len(spans), 2, 8)
    one_of(fixed, ascii_uppercase[: len(spans) + 1], "support")
    pos.heading("System")
    pos.text(
        "Ein Steg mit der halben Platte, auf Lagern frei drehbar und in einem Guss hergestellt. "
        "Der Zwang wird mit der Steifigkeit des ungerissenen Trägers berechnet und nur im "
        "Grenzzustand der Tragfähigkeit abgemindert."
    )
    lengths = [given(f"span.{i}", l, f"l_{i}", m, f"Feld {i}") for i, l in enumerate(spans, 1)]
    for length in lengths:
        pos.refuse_unless(length >= 5 * h, "A span must be at least five times the depth")
    pos.heading("Baustoffe und Querschnitt", level=2)
    crossing = deck.cover + deck.under
    web = Web.of(pos, concrete, "Hauptträger", (b_w, h), bar=bar, link=link, slab_bars=crossing)
    beyond = None
    if overhang is not None:
        beyond = given("overhang", overhang, "ü", m, "Überstand", above=0, at_most=1 * m)
        web = replace(web, spare=step("b_frei", b_w / 5, cm, "frei für Stöße und Rüttelgasse"))
    mat, wings = web.cast.mat, step("b_G", section.width / 2 - b_w, m, "Gurte eines Stegs")
    A = step("A_c", b_w * h + wings * h_f, m**2, "Betonfläche")
    y = step("y_c", (b_w * h**2 + wings * h_f**2) / (2 * A), m, "Schwerpunkt unter der Oberkante")
    I_c = step("I_c", (b_w * h**3 + wings * h_f**3) / 3 - A * y**2, m**4, "Flächenmoment")
    EI = step("EI", mat.E_cm * I_c, "MN*m**2", "ungerissen")
    pos.heading("Einwirkungen")
    own = en1991.unit_weight(pos, "reinforced_concrete") * b_w * (h - h_f)
    g = pos.load_table(
        "g", [("aus der Platte", deck.web.g), ("Steg", own)], kN / m, "ständige Last"
    )
    settlement = given("settlement", settlement, "Delta_s", mm, "Stützensenkung", at_least=0)
    q_p = deck.q_p if q_p is None else given("q_p", q_p, "q_p", kN / m**2, "Böendruck", above=0)
    if is_true(q_p > deck.q_p):
        pos.check(q_p <= deck.q_p, "Böendruck, der an der Platte angesetzt ist")
    wind = deck_wind(pos, section, q_p)
    lift = None
    if raised_by is not None:
        lift = given("lift", raised_by, "Delta_h", mm, "Hubweg", above=0, at_most=50 * mm)
        pos.text(
            "Zum Lagerwechsel wird eine Achse angehoben, unter halbem Verkehr. Wo das ungünstiger "
            "ist, gilt es für die Tragfähigkeit; dann steht {k:symbol} in der Formel.",
            k=traffic_share(pos),
        )
    acting = Acting(deck.web, g, wind.on_web, difference, settlement, lift)
    beam = analyse(pos, lengths, Stiffness(EI, mat.E_cm * A, h), acting, fixed)
    pos.figure(beam.solved.system(), "System, Maße in m")
    pos.figure(
        beam.train(lanes=True).drawing(), "Lastmodell 1 auf einem Steg, Maße in m", height=32
    )
    beam.solved.document()

    pos.heading("Schnittgrößen")
    bending, shearing = forces.moments(pos, beam), forces.shears(pos, beam)
    for name in bars or ():
        one_of(name, bending, "place for bars (a mirrored half repeats the first) named")
    pos.figure(forces.envelope(pos, beam), "Grenzlinien der Bemessungsmomente", height=55)
    if beyond is None:
        pos.text(
            "Weil die Momente ihr Vorzeichen wechseln können, laufen die unteren Stäbe über die "
            "Stützen und die oberen durch die Felder. Eine Staffelung braucht eine Zugkraftdeckung."
        )
    pos.heading("Torsion", level=2)
    T_Ed, twist, GI_T = Twisted(deck, mat, lengths, EI, settlement).design_moment(pos)
    lorry = Lorry.on(pos, beam, deck, deck.fatigue, web, twist) if deck.fatigue else None

    pos.heading("Querkraft und Torsion, beide mit ihrem Größtwert")
    depth, shears, links = web.shear_depth(pos), {}, Text("")
    swings, twists = list[Expr](), list[Expr]()
    for node, loads in shearing.items():
        pos.heading(where := f"Lager {node}", level=2)
        shears[node] = V = unsigned(forces.greatest(pos, loads).step(f"V_Ed_{node}", loads, kN))
        cap = pos.parameter(FLATTEST_STRUT)
        also = None
        if lorry:
            ranges = lorry.at_bearing(pos, node)
            swings.append(ranges[2] * ranges[0])
            twists.append(ranges[2] * ranges[1])
            also = Links(web, lorry.endurance, depth[1], (V, T_Ed), ranges, where).check
        chosen, a_sl = web.links(pos, depth, V, T_Ed, where=where, cot_theta_max=cap, also=also)
        links += f"; bei {node} geschlossene " + chosen

    pos.heading("Kriechen")
    h_0 = step("h_0", 2 * A / (section.width + 2 * (h - h_f)), cm, "wirksame Dicke")
    phi = ec.creep_coefficient(pos, mat, h_0, humidity(pos), 28 * day)
    moments, places = {}, {}
    for name, M in bending.items():
        pos.heading(f"Bemessung, {(where := forces.title(name))}")
        hogging = not name.isdigit()
        extreme = Combinations.minimum if hogging else Combinations.maximum
        M_Ed = extreme(Combinations(pos, M.ultimate), "M_Ed", M.ultimate, kNm).value
        M_freq = extreme(Combinations(pos, M.service, "frequent"), "M_freq", M.service, kNm).value
        stresses = Stresses.under(pos, mat, M.service, where, hogging=hogging, phi=phi)
        if lorry:
            M_0, swing = steady(pos, M.service, hogging=hogging), lorry.at_place(pos, name)
            stresses = replace(stresses, flexed=Flexed(lorry.endurance, M_0, swing, web.bar, where))
        if hogging:
            pos.text(
                "Die obere Bewehrung liegt ganz in der Breite des Stegs, unter den Querstäben der "
                "Platte: {cover:eq}.",
                cover=web.top,
            )
            flange, axis = None, h - y
        else:
            flange, axis = _flange(pos, section, beam, int(name)), y
        moments[name] = unsigned(M_Ed)
        W = step("W", I_c / (y if hogging else h - y), m**3, "Widerstandsmoment am Zugrand")
        both = moments[name], unsigned(M_freq)
        bent = Bent(
            where, both, a_sl * b_w, flange=flange, axis=axis, W=W, also=stresses.check, top=hogging
        )
        count = given_count(given, f"bars.{name}", (bars or {}).get(name), name)
        places[name] = Place(*web.reinforce(pos, bent, count), unsigned(M_freq))
    steel = {name: place.steel for name, place in places.items()}
    following = "; je Flanke " + side_bars(pos, web, places, a_sl, twists)
    supports = {name: place for name, place in places.items() if not name.isdigit()}
    in_flange = flange_bars(pos, web, deck, supports, lengths)
    following += "; im Bereich der Stützmomente Längsstäbe der Platte je Seite insgesamt "
    following += in_flange.text
    pos.heading("Anschluss der Gurte")
    share = tension_share(pos, in_flange, [place.steel for place in supports.values()], lengths)
    tiring = maximum(swings) if swings else None
    added = flange_joints(pos, mat, deck, depth[1], maximum(shears.values()), share, tiring)
    check_in_plan(pos, section, wind, total(lengths), deck.along * mat.f_yd)

    handed = _hand_on(pos, beam, deck, wind, beyond)
    cuts = [_cut(section, name, place) for name, place in list(places.items())[:3]]
    pos.figure(cuts, "Querschnitte mit einem Stück der Platte, Maße in cm", height=55)
    if not lorry:
        pos.not_checked(
            "Ermüdung, die für Straßenbrücken verlangt wird und mehr Stahl ergeben kann"
        )
    for item in ("Verankerung und Stöße", "Durchbiegung und Überhöhung", "Querträger"):
        pos.not_checked(item)
    pos.not_checked("Bauzustände und Traggerüst: Nachweis durch die ausführende Firma")
    text = Text("2 Stege {b:cm bare}/{h:cm}, {concrete}", b=b_w, h=h, concrete=web.cast.text)
    for name, one in steel.items():
        text += f"; {forces.title(name)} {'unten' if name.isdigit() else 'oben'} " + one.text
    text += ", alle ungestaffelt" if beyond is None else ""
    text += following + links + ", jeweils bis zur Feldmitte"
    text += f", die äußeren mit Biegerolle {MANDREL}\u00a0Ø" if lorry else ""
    text += added
    if len(beam.distinct(len(spans))) < len(spans):
        text += "; die andere Brückenhälfte spiegelgleich"
    pos.chosen(text)
    service = {name: M.service for name, M in bending.items()}
    moduli = I_c / (h - y), I_c / y
    design = Design(web, places, moduli, a_sl, depth[1], phi, h_0, lorry, beyond, GI_T, settlement)
    found = Girder(section, beam, mat, moments, shears, steel, T_Ed, service, deck, wind, handed)
    return replace(found, design=design)


def _hand_on(
    pos: Position, beam: Analysis, deck: Deck, wind: DeckWind, overhang: Value | None
) -> dict[str, Forces]:
    pos.heading("Lastweiterleitung")
    pos.text(
        "Jede Lagerkraft gehört zu einer eigenen Laststellung; sie treten nicht zugleich auf. "
        "Das Kräftepaar aus Wind quer kommt erst an den Lagern hinzu."
    )
    lifted = replace(beam, wind=wind.share)
    most, fewest = forces.reactions(pos, lifted, "max"), forces.reactions(pos, lifted, "min")
    per_metre = {
        DEAD.whole: beam.g,
        way(LANES, "max"): deck.web.q,
        way(LANES, "min"): deck.web.q_lifting,
        way(en1991.WIND, "max"): wind.lift / 2,
        way(en1991.WIND, "min"): -wind.lift / 2,
    }
    tandems = Loads({way(TANDEM, "max"): total(deck.loads.traffic.axles)})  # half of two axles
    supports = {node: Forces(both_ways(most[node], fewest[node])) for node in beam.supports}
    length = total(beam.spans)
    if overhang is not None:
        pos.text("Die Endlager erhalten zusätzlich die Lasten auf dem Überstand.")
        length += 2 * overhang
        for end in (0, -1):
            # Behind the bearing, the influence line climbs by at most 1.5/l.
            rolled = 3 * deck.web.axle * overhang / beam.spans[end]
            more = Loads(per_metre) * overhang + Loads({way(TANDEM, "max"): rolled})
            supports[beam.supports[end]] += Forces(more)
    return hand_on(pos, supports, put_on=Loads(per_metre) * length + tandems)


def _cut(section: CrossSection, name: str, place: Place) -> Drawing:
    b_w, h, h_f, d = section.b_w, section.h, section.h_f, place.section.d
    row = BarRow(d if name.isdigit() else h - d, label=place.steel.text)
    return beam_section(b_w, h, [row], flange=(b_w + 2 * h_f, h_f), title=forces.title(name))


def _flange(pos: Position, section: CrossSection, beam: Analysis, number: int) -> ec.Flange:
    place = "end_span" if number in (1, len(beam.spans)) else "inner_span"
    l_0 = ec.zero_moment_distance(pos, place, beam.spans[number - 1])
    return ec.Flange(effective_width(pos, section, l_0), section.h_f)
