"""A steel warehouse to the Eurocodes with the German annexes, from the purlins to the soil.

Change the site and the dimensions: profiles, bolts, plates and footings are chosen anew.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal

from calcdoc import CalcError, Expr, Operand, Position, Report, Value, maximum, minimum, pi, total
from calcdoc.codes import en1991, en1992, en1993, en1997, en1998
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Forces, Loads, hand_on, list_actions
from calcdoc.members import hall_parts, kit, steel
from calcdoc.members.footings import Foundation, SoilLayer, settlement, subsoil
from calcdoc.members.hall_parts import ColumnFoot, Ground
from calcdoc.units import MPa, cm, deg, kN, m, mm

AREA_LOAD = kN / m**2
SERVICES = Action("Z", "E", "Installationen")
TEMPERATURE = Action("Te", "temperature", "Temperatur")
CHOSEN = "automatisch"
DOOR: dict[str, Literal["closed", "open"]] = {"geschlossen": "closed", "offen": "open"}
PURLINS = en1993.series("IPE")[3:]  # a smaller web has no room for the bolts of its cleat
SHEETING = hall_parts.Sheeting(
    source="den genannten Mindestwerten, die der Hersteller zu belegen hat",
    span="2,5 m",
    pressure="6 kN/m²",
    suction="5 kN/m²",
    shear_stiffness="15000 kN/m",
    shear_flow="6 kN/m",
    rib="207 mm",
    screw_tension="4 kN",
    screw_shear="3 kN",
)
# What heavier halls ask of a sheet: pressure and suction, stiffness, shear flow, screws.
THICKER = ((10, 35_000, 12, 5), (15, 60_000, 20, 7))
TITLES = (
    *("Pfetten", "Giebelstützen", "Rahmen", "Rahmenecke", "Firststoß", "Verbände"),
    *("Stützenfuß im Verbandsfeld", "Fundament im Verbandsfeld", "Giebelrahmen", "Torrahmen"),
    *("Wandriegel", "Flanschstreben", "Traufriegel", "Dachblech", "Anschluss der Pfetten"),
    *("Anschlüsse der Verbände", "Kopf der Giebelstützen"),
)
# The position that checks what another leaves out.
COVERED = (
    (4, 3, "Längsnähte"),
    (9, 3, "Giebelrahmen"),
    (12, 3, "Flanschstreben"),
    (15, 1, "Auflager"),
    (15, 1, "Anschlüsse"),
    (16, 6, "Spannschlösser"),
    (16, 6, "Anschlüsse"),
    (17, 2, "Kopf"),
)
BY_OTHERS = (
    "Zulassung und Verlegeplan von Dachblech und Wandelementen: Hersteller",
    "Tor mit Führungsschienen und Antrieb: Torhersteller",
    "Industrieboden, von den Fundamenten getrennt und ohne Tragwirkung für die Halle: Fachplaner",
    "Baugrundgutachten, das die Bodenkennwerte bestätigt: Bauherr",
    "Brandschutzkonzept, das vom Tragwerk keinen Feuerwiderstand verlangt: Brandschutzplaner",
    "Freistehender Anprallschutz vor Stützen an Fahrwegen: Betreiber",
    "Werkstattzeichnungen und Montagezustände: Stahlbauer",
)


@dataclass(frozen=True)
class Actions:
    """Area loads: `roof` on the slope, and `snow` on the plan of both slopes."""

    roof: Loads
    walls: Loads
    snow: tuple[Loads, Loads]
    full_snow: Loads
    wind: steel.HallWind
    q_p: Value


def calculate(report: Report) -> None:
    report.cover(
        "Lagerhalle in Stahlbauweise",
        subtitle="Standsicherheitsnachweis nach den Eurocodes",
        number="2026-021",
        client="Musterbau GmbH",
        site="Musterstandort ohne Anschrift",
    )
    report.project_data(
        building_class=3,
        consequence_class="CC2",
        execution_class="EXC2",
        moisture_class="WF",
    )
    en1998.seismic_site(report, zone="keine")
    preface, sheet = report.preface(), report.appendix("Querschnittswerte und Stabwerk")
    hall = building(preface)
    grade = en1993.steel(preface, preface.choice("steel", "S235", en1993.STEEL_GRADES, "Baustahl"))
    concrete = preface.choice("concrete", "C25/30", en1992.CONCRETE_CLASSES[2:], "Beton")
    soil = subsoil(preface, 19 * kN / m**3, 32.5 * deg, description="Sand, mitteldicht")
    sag, sway = limits(preface)
    scope(preface)
    actions = loads(report.loads(), hall)
    at = {n: report.position(str(n), title) for n, title in enumerate(TITLES, 1)}
    wind = actions.wind
    made_of: dict[str, Any] = {"steel": grade, "sheet": sheet}

    rails = hall_parts.wall_rails(
        at[11],
        hall,
        cladding=actions.walls,
        wind=wind.wall,
        q_p=actions.q_p,
        spacing="2,5 m",
        **made_of,
    )
    actions = replace(actions, walls=actions.walls + rails.weight)
    high = round(0.65 * hall.height.si, 1) * m
    height = at[10].input("door_height", high, "h_T", "Torhöhe", at_least=1.5 * m)
    # Only two posts carry the door, so it may not hold any footing down.
    door = steel.door_frame(at[10], hall, wind, height, "0,3 kN/m²", action=SERVICES, **made_of)
    post = gable_post(at[2], hall, actions, door.jamb.V, deflection_ratio=sag, **made_of)

    # The purlins hold the frames, so they are designed after them. Their weight is assumed.
    on_roof: dict[str, Any] = {"roof": actions.roof, "snow": actions.full_snow, "wind": wind.purlin}

    def purlins(pos: Position, **options: Any) -> steel.SteelBeam:
        options |= {"steel": grade, "deflection_ratio": sag, **on_roof}
        return steel.purlin(pos, [hall.spacing], hall.purlin_spacing, hall.pitch, **options)

    weight = assumed_purlins(at[3], hall, actions, purlins(at[3].trial(), profile=PURLINS).weight)
    frame = steel.portal_frame(
        at[3],
        hall,
        roof=actions.roof + weight,
        snow=actions.snow,
        walls=actions.walls,
        wind=wind,
        column=profile(at[3], "column_profile", "Profil der Stiele"),
        rafter=profile(at[3], "rafter_profile", "Profil der Riegel"),
        sway_ratio=sway,
        deflection_ratio=sag,
        fixed=at[3].choice("feet", "gelenkig", ("gelenkig", "eingespannt"), "Füße") != "gelenkig",
        **made_of,
    )
    walls = actions.walls
    if hall.panels.si == 1:  # a corner column is one of the door's jambs
        walls += door.jamb.V / (hall.height * hall.post_spacing / 2)
    gable = steel.gable_frame(at[9], frame, wind, walls=walls, sheet=sheet)
    alike = [gable] if gable.column.name == frame.column.name else []
    eaves = steel.eaves_joint(at[4], frame, *alike)
    joints = [eaves, steel.ridge_joint(at[5], frame, gable)]
    if not alike:
        joints.append(steel.eaves_joint(report.position("17a", "Rahmenecke im Giebel"), gable))

    bracing = steel.bracing(at[6], frame, wind, gable=gable, sheet=sheet)
    stays = hall_parts.flange_stays(at[12], frame, bracing.purlins, sheet=sheet)
    struts = hall_parts.eaves_struts(at[13], frame, sheet=sheet)
    strut = struts.weight
    purlin = purlins(at[1], holding=stays.holding, profile=stays.purlins, sheet=sheet)
    check_purlin_weight(at[1], hall, purlin.weight, strut.V[DEAD], weight)
    rest_on_frame(at[3], hall, actions, purlin, 1)
    rest_on_frame(at[9], hall, actions, purlin, 0.5)

    def deck(pos: Position, kind: hall_parts.Sheeting) -> None:
        hall_parts.roof_sheeting(pos, frame, purlin, stays, kind, q_p=actions.q_p, **on_roof)

    kinds = {f"für {kind.pressure}": kind for kind in sheets(hall)}
    deck(at[14], kit.choose(at[14], "Trapezblech", kinds, deck, ordered=False))
    cleat = hall_parts.purlin_cleats(at[15], frame, purlin, stays)
    with suppress(CalcError):  # a heavy roof does not lift, and lists no such item
        at[15].covers(at[1], "Abheben")
    for end in purlin.supports.values():
        peaks = Loads({case: V for case, V in end.V.items() if case in wind.purlin})
        Forces(peaks, H_across=end.H_across).close(
            "örtliche Spitzen; Pos. 3 und 9 erhalten den Wind nach Dachbereichen"
        )
    head = hall_parts.post_head(at[17], post, 1.5 * abs(gable.sag) + 1 * cm, steel=grade)
    post.head.close("örtliche Spitze; Pos. 6 erhält den Wind auf den ganzen Giebel")
    n, posts = hall.bays, 2 * (2 * hall.panels - 1)
    counts: dict[int, Operand] = {
        1: 2 * hall.purlin_bays * n,
        2: posts,
        3: n - 1,
        6: 4,
        9: 2,
        10: 1,
        13: 2 * n,
    }
    for number, count in counts.items():
        at[number].occurs(count)

    ground = site(at[8], soil, concrete, grade)
    assert isinstance(post.section, en1993.ISection)
    foot = partial(hall_parts.column_foot, ground=ground)

    def new(number: int, where: str) -> tuple[Position, Position]:
        above = report.position(str(number), f"Stützenfuß {where}")
        return above, report.position(str(number + 1), f"Fundament {where}")

    braced, corner = bracing.foot + strut, bracing.corner + Forces(strut.V / 2)
    if restraint := temperature(at[6], frame, wind, bracing.wall_rod):
        braced, corner = braced + restraint["VT"], corner + restraint["ET"]
    under = partial(foot, column=frame.column, fixity=frame.fixity)
    feet = {
        "braced": under(at[7], at[8], forces=braced, count=2 * minimum(n - 1, 2)),
        "corner": foot(*new(18, "an der Ecke"), gable.column, corner, fixity=gable.fixity, count=4),
        "post": foot(*new(20, "der Giebelstützen"), post.section, post.foot, count=posts),
    }
    if n.si > 3:
        inner = bracing.inner + strut
        feet["inner"] = under(*new(22, "der Innenrahmen"), forces=inner, count=2 * (n - 3))
    bases = [feet[kind].base for kind in ("braced", "corner")]
    pinned = [base for base in bases if isinstance(base, steel.ColumnBase)]
    gusset = hall_parts.bracing_joints(at[16], frame, bracing, bases=pinned)
    for checking, other, item in COVERED:
        at[checking].covers(at[other], item)
    settle(report.position("24", "Setzungen"), hall, feet, ground)

    plates = [*(joint.plate.t for joint in joints), *(one.base.plate.t for one in feet.values())]
    plates += [cleat.t, gusset, head.t, struts.t, rails.t]
    flanges = [one.t_f for one in (frame.column, gable.column, frame.rafter, post.section)]
    pos = report.position("25", "Werkstoff und Ausführung")
    steel.execution(pos, grade, flanges + plates)

    position_plan(report.plan(), frame, door, rails, feet)
    length, width = feet["braced"].sides
    report.result("purlin_moment", purlin.M_Ed)
    report.result("eaves_moment", frame.eaves.M)
    report.result("ridge_moment", frame.ridge.M)
    report.result("critical_load_factor", frame.alpha_cr)
    report.result("rafter_depth", frame.rafter.h)
    report.result("column_depth", frame.column.h)
    report.result("eaves_joint_resistance", eaves.resistance.M_j_Rd)
    report.result("footing_length", length)
    report.result("footing_width", width)


def sheets(hall: steel.Hall) -> list[hall_parts.Sheeting]:
    """The least values that a maker must show, from thin to thick, for this spacing of purlins."""
    usual = replace(SHEETING, span=max(2.5, math.ceil(10 * hall.purlin_spacing.si) / 10) * m)
    return [usual] + [
        replace(
            usual,
            pressure=q * AREA_LOAD,
            suction=q * AREA_LOAD,
            shear_stiffness=G * kN / m,
            shear_flow=T * kN / m,
            screw_tension=F * kN,
            screw_shear=F * kN,
        )
        for q, G, T, F in THICKER
    ]


def gable_post(
    pos: Position, hall: steel.Hall, actions: Actions, door: Loads, **options: Any
) -> steel.SteelColumn:
    pos.text(
        "Nachgewiesen wird die Stütze unter dem First, neben dem Tor; die übrigen werden gleich "
        "ausgeführt. Sie tragen den Riegel nicht (Langloch). Das Tor wirkt wie Installationen."
    )
    width = pos.step("b_G", hall.post_spacing, m, "Abstand der Stützen")
    weight = actions.walls * width * hall.ridge_height + door
    lateral = actions.wind.post * width
    return steel.steel_column(pos, hall.ridge_height, weight, lateral=lateral, **options)


def site(pos: Position, soil: en1997.Soil, concrete: str, grade: en1993.Steel) -> Ground:
    return Ground(
        soil=soil,
        E_s=pos.input("soil_modulus", 50 * MPa, "E_s", "Steifemodul", above=0),
        depth=pos.input(
            "footing_depth", 100 * cm, "t", "Gründungstiefe", at_least=50 * cm, at_most=2.5 * m
        ),
        passive=pos.input(
            "earth_resistance_share", 0.5, "k_p", "Anteil des Erdwiderstands", at_least=0, at_most=1
        ),
        concrete=concrete,
        steel=grade,
    )


def temperature(
    pos: Position, frame: steel.PortalFrame, wind: steel.HallWind, rods: str
) -> dict[str, Forces]:
    """Joints that do not slip restrain the hall's length, but also share its wind between bays.

    Gives what that adds at the braced foot VT and the corner ET, unless the joints must slip.
    """
    hall, a, h = frame.hall, frame.hall.spacing, frame.hall.height
    pos.heading("Temperatur")
    pos.text(
        "Das Tragwerk liegt innerhalb der gedämmten Hülle. Gleiten die Stöße der Pfetten und "
        "Traufriegel, so hält jeder Wandverband seinen Giebel ohne Zwang, wie oben. Gleiten sie "
        "nicht, so entsteht Zwang; dann teilen sich aber beide Verbände den Wind längs, und was "
        "auf beide Giebel gleich wirkt, hebt sich auf. Stiele und Fundamente gelten als starr."
    )
    change = pos.input("temperature_change", 15, "Delta_T", "gegen die Montage, in K", at_least=0)
    alpha = pos.constant("alpha_T", 12e-6, "Wärmedehnzahl, je K", source="DIN EN 1993-1-1, 3.2.6")
    longer = pos.step("Delta_l", alpha * change * a, mm, "Längenänderung je Feld")
    *twins, thread = rods.split(" × ")
    d, _ = en1993.thread(pos, thread, index="Te")
    area = int(twins[0]) * pi * d**2 / 4 if twins else pi * d**2 / 4
    k = pos.step("k_W", frame.steel.E * area * a**2 / (a**2 + h**2) ** 1.5, kN / m, "Wandverband")
    assert wind.ends is not None
    along = {case.name: (case, w) for case, w in wind.ends.bay.items()}
    (case, near), (_, far) = along["W5"], along["W7"]
    on_head = {
        case: pos.step("H_W_Te", (near - far) * hall.slope_length / 2, kN, "Wind, je Verband"),
        TEMPERATURE: pos.step("H_Te", k * longer * (hall.bays - 2) / 2, kN, "Zwang ohne Lochspiel"),
    }
    both = Loads(on_head)
    H = Combinations(pos, both).maximum("H_Ed", both, kN, "Wind und Zwang").value
    designed = frame.bracing.wind * hall.slope_length
    verdicts = "oben abgedeckt", "die Stöße müssen gleiten"
    if not pos.decide(H <= designed, *verdicts, description="Wandverband ohne Lochspiel"):
        play = pos.input("hole_play", 2 * mm, "s_L", "Spiel je Feld, nach jeder Seite", at_least=0)
        pos.check(longer <= play, "Längenänderung ohne Zwang", detailing=True)
        pos.note(
            "Zwischen den Verbandsfeldern sind die Schrauben an den Enden der Pfetten, Traufriegel "
            "und Wandriegel mittig im Loch einzubauen, handfest anzuziehen und zu sichern."
        )
        return {}
    if not (H_Te := on_head[TEMPERATURE]).si:
        return {}
    pos.text("Die Füße erhalten den Zwang zusätzlich zum ungeteilten Wind.")
    warm, cold = TEMPERATURE.case("Tew", "Erwärmung"), TEMPERATURE.case("Tek", "Abkühlung")
    V = pos.step("V_Te", H_Te * h / a, kN, "Zug und Druck im Stiel")
    feet = {
        "VT": Forces(Loads({warm: -V, cold: V}), H_across=Loads({warm: -H_Te})),
        "ET": Forces(Loads({warm: V, cold: -V}), H_across=Loads({cold: H_Te})),
    }
    note = "aus Zwang, am Verbandsfuß VT und am Eckfuß ET"
    return hand_on(pos, feet, put_on=feet["VT"].V + feet["ET"].V, note=note)


def settle(pos: Position, hall: steel.Hall, feet: dict[str, ColumnFoot], ground: Ground) -> None:
    """One footing of each kind, beside its nearest neighbour of another."""
    a, zero = hall.spacing, 0 * hall.spacing
    places = {
        "corner": ("Ecke", zero, zero),
        "braced": ("Verbandsfeld", zero, a),
        "inner": ("Innenrahmen", zero, 2 * a),
        "post": ("Giebelstütze", hall.post_spacing, zero),
    }
    foundations = {
        name: Foundation.of(feet[kind].footing, (x, y), turned=kind == "post")
        for kind, (name, x, y) in places.items()
        if kind in feet
    }
    layers = [SoilLayer(None, ground.soil.gamma, ground.E_s)]
    settlement(pos, foundations, layers, allowed=2 * cm, distortion=1 / 500)
    for foot in feet.values():
        pos.covers(foot.pos, "Setzungen")


def building(pos: Position) -> steel.Hall:
    pos.heading("Bauwerk")
    pos.text(
        "Die Halle ist einschiffig und hat ein Satteldach. Trapezblech liegt auf "
        "Einfeldpfetten, die Wandelemente stehen vor Wandriegeln. In Querrichtung "
        "steifen Rahmen die Halle aus, in Längsrichtung Dach- und Wandverbände in beiden "
        "Endfeldern. In einem Giebel liegt ein Rolltor. Krane gibt es nicht. Gegründet wird auf "
        "Einzelfundamenten, die auch den Rahmenschub und den Windsog aufnehmen."
    )

    def length(name: str, usual: float, symbol: str, text: str, limits: tuple[int, int]) -> Value:
        low, high = limits
        return pos.input(name, usual * m, symbol, text, at_least=low * m, at_most=high * m)

    hall = steel.hall(
        pos,
        length("span", 18, "B", "Stützweite", (8, 40)),
        length("eaves_height", 6.5, "h", "Traufhöhe", (3, 15)),
        pos.input(
            "roof_pitch", 6 * deg, "alpha", "Dachneigung", at_least=2 * deg, at_most=15 * deg
        ),
        length("frame_spacing", 6, "a", "Rahmenabstand", (3, 10)),
        pos.input("bays", 7, "n", "Zahl der Felder", at_least=2, at_most=20, integer=True),
        purlin_spacing=length("purlin_spacing", 2.5, "max a_P", "größter Pfettenabstand", (1, 4)),
        post_spacing=length(
            "post_spacing", 6, "max b_G", "größter Abstand der Giebelstützen", (3, 10)
        ),
    )
    pos.heading("Baustoffe und Baugrund")
    return hall


def limits(pos: Position) -> tuple[Value, Value]:
    pos.heading("Verformungen")
    pos.text(
        "Die Grenzen gelten für die seltene Kombination und sind mit dem Bauherrn abzustimmen."
    )
    return (
        pos.input(
            "deflection_ratio", 200, "k_w", "Länge zu Durchbiegung", at_least=100, at_most=1000
        ),
        pos.input("sway_ratio", 150, "k_u", "Höhe zu Kopfverschiebung", at_least=50, at_most=1000),
    )


def scope(pos: Position) -> None:
    pos.heading("Umfang")
    pos.text(
        "Soweit nicht vorgegeben, sind Profile, Schrauben, Bleche und Fundamente iterativ "
        "ermittelt. Dargestellt ist jeweils der Nachweis der gewählten Ausführung."
    )
    for item in BY_OTHERS:
        pos.not_checked(item)


def loads(pos: Position, hall: steel.Hall) -> Actions:
    def area_load(name: str, value: float, symbol: str, text: str) -> Value:
        return pos.input(name, value * AREA_LOAD, symbol, text, at_least=0, at_most=3 * AREA_LOAD)

    pos.heading("Eigenlasten und Installationen")
    roof = Loads(
        {
            DEAD: area_load("roof_load", 0.25, "g_D", "Trapezblech, Dämmung und Abdichtung"),
            SERVICES: area_load("services_load", 0.1, "q_Z", "Leuchten und Leitungen"),
        }
    )
    walls = Loads({DEAD: area_load("wall_load", 0.15, "g_W", "Wandelemente")})
    pos.text("Installationen wirken wie eine Lagerlast: nur dort, wo sie ungünstig sind.")

    pos.heading("Schnee")
    altitude = pos.input(
        "altitude", 300 * m, "A", "Geländehöhe über NN", at_least=-10 * m, at_most=1100 * m
    )
    zone = pos.choice("snow_zone", "2", en1991.SNOW_ZONES, "Schneelastzone")
    lowland = pos.choice("lowland", "nein", ("nein", "ja"), "Norddeutsches Tiefland") == "ja"
    ground = en1991.ground_snow(pos, zone, altitude, lowland=lowland)
    snow = en1991.duopitch_snow(pos, ground, hall.pitch)
    full = Loads({case: s for case, s in snow[0].items() if case.name.endswith("1")})

    pos.heading("Wind")
    zone = pos.choice("wind_zone", "2", en1991.WIND_ZONES, "Windzone")
    terrain = en1991.TERRAIN_NAMES[
        pos.choice("terrain", "Binnenland", en1991.TERRAIN_NAMES, "Gelände")
    ]
    q_p = en1991.peak_pressure(pos, zone, hall.ridge_height, altitude, terrain)
    door = DOOR[pos.choice("door_in_storm", "geschlossen", DOOR, "Tor bei Sturm")]
    wind = steel.gable_wind(pos, hall, steel.hall_wind(pos, hall, q_p), door=door)

    pos.heading("Kombination")
    every = [DEAD, SERVICES, en1991.imposed_action("H"), *ground.actions, TEMPERATURE]
    list_actions(pos, [*every, *dict.fromkeys(case.action for case in wind.frame)])
    return Actions(roof, walls, snow, full, wind, q_p)


def assumed_purlins(pos: Position, hall: steel.Hall, actions: Actions, lightest: Value) -> Loads:
    """The weight of purlins that brace nothing, and a reserve that acts only where adverse."""
    pos.heading("Eigenlast der Pfetten")
    rounded = math.floor(1000 * lightest.to_float(kN / m)) / 1000
    g_0 = pos.step("g_0_Pf", rounded * kN / m, kN / m, "angesetzt: eine Pfette, mindestens")
    least = pos.step("g_Pf", g_0 * per_slope(hall), AREA_LOAD, "Pfetten, mindestens")
    text, most = "kleinster Zuschlag", 1 * AREA_LOAD
    reserve = pos.input(
        "purlin_reserve", 0.05 * AREA_LOAD, "Delta_g_0", text, at_least=0, at_most=most
    )
    # A fit to designed halls: purlins grow with the eaves moment, which their stays hold.
    a, B, h = hall.spacing, hall.span, hall.height
    q = total([*actions.roof.values(), maximum(list(actions.full_snow.values()))])
    M = a * ((q + B / (40 * m) * AREA_LOAD) * B**2 / 10 + 0.9 * actions.q_p * h**2)
    growth = (M / (430 * kN * m)) ** 0.8 * (a / (2.65 * hall.purlin_spacing)) ** 0.45
    # Beyond four frames to a bracing, their stabilising load asks for a size or two more.
    growth *= min(max(math.ceil((round(hall.bays.si) + 1) / 2) / 4, 1) ** 0.4, 1.3)
    guess = round(0.245 * growth.si, 3) * kN / m
    g_1 = pos.step("g_1_Pf", guess, kN / m, "angesetzt: mit Traufriegel, in Pos. 1 geprüft")
    grid = maximum(a / (6 * m), 1) * maximum(1.8 * m * per_slope(hall), 1)
    more = maximum(reserve * grid, g_1 * per_slope(hall) - least)
    reserve = pos.step("Delta_g_Pf", more, AREA_LOAD, "Zuschlag, wirkt wie Installationen")
    return Loads({DEAD: least, SERVICES: reserve})


def check_purlin_weight(
    pos: Position, hall: steel.Hall, purlin: Value, strut: Expr, assumed: Loads
) -> None:
    """On the roof, the eaves strut's weight presses the column as much as it does at the eaves."""
    pos.heading("Eigenlast für den Rahmen")
    g = purlin * per_slope(hall) + strut / (hall.spacing * hall.slope_length)
    g = pos.step("g_Pf_vorh", g, AREA_LOAD, "gewählte Pfetten und Traufriegel")
    pos.check(g <= assumed[DEAD] + assumed[SERVICES], "Ansatz der Eigenlast", detailing=True)


def rest_on_frame(
    pos: Position, hall: steel.Hall, actions: Actions, purlin: steel.SteelBeam, bays: float
) -> None:
    """The frame was given the loads of its `bays` by area. In the balance they must count once."""
    pos.heading("Kräfte aus den Pfetten", level=2)
    pos.text("Sie sind in den Streckenlasten enthalten. Trauf- und Firstpfetten zählen hier halb.")
    both, count = purlin.supports["A"] + purlin.supports["B"], 2 * hall.purlin_bays
    by_area = actions.roof * (2 * hall.slope_length) + actions.full_snow * hall.span
    by_area += Loads({DEAD: purlin.weight * count})
    spread = Loads({case: V for case, V in both.V.items() if case in by_area})
    arriving = (spread * (count * bays)).recorded(pos, "F_Pf", kN, "je Rahmen")
    hand_on(pos, {}, put_on=arriving - by_area * (hall.spacing * bays))


def per_slope(hall: steel.Hall) -> Expr:
    """Purlins per length of slope."""
    return (hall.purlin_bays + 1) / hall.slope_length


def profile(pos: Position, name: str, description: str) -> str | None:
    """A profile, a series to choose from, or None to leave the choice to the program."""
    options = [CHOSEN, "IPE", "HEA", "HEB", *en1993.PROFILES]
    given = pos.choice(name, CHOSEN, options, description, spelling=en1993.designation)
    return None if given == CHOSEN else given


def position_plan(
    pos: Position,
    frame: steel.PortalFrame,
    door: steel.DoorFrame,
    rails: hall_parts.Rails,
    feet: dict[str, ColumnFoot],
) -> None:
    hall, footing = frame.hall, feet["braced"].footing
    depth = footing.h
    B, h, a, L = hall.span, hall.height, hall.spacing, hall.length
    view, at = steel.isometric(hall), steel.isometric_place
    view.tag(at(L / 2, B / 2, hall.ridge_height), "1", (-6, 16))
    view.tag(at(0, B / 2, h / 2), "2", (-8, -9))
    view.tag(at(a * (round(hall.bays.si) // 2), 0, h / 3), "3", (7, -9))
    view.tag(at(L - a / 2, 0, h / 2), "6", (8, -10))
    pos.figure(view, "Rahmen, Pfetten, Giebelstützen und Verbände", height=95)

    section = steel.cross_section(frame, (footing.b_x, footing.h, depth))
    section.tag((0, h / 2), "3", (8, 0))
    section.tag((0, h), "4", (-6, 5))
    section.tag((B / 2, hall.ridge_height), "5", (0, -8))
    section.tag((0, 0), "7", (8, 6))
    section.tag((B, -depth / 2), "8", (-12, 8))
    pos.figure(section, "Rahmen mit Fundamenten, Maße in m", height=100)

    plan = steel.roof_plan(hall)
    plan.tag((L / 2 + a / 4, B / (2 * hall.purlin_bays)), "1", (0, 3))
    plan.tag((0, B / 2), "2", (-5, 0))
    plan.tag((a, 0.6 * B), "3", (5, 0))
    plan.tag((a / 2, B / (4 * hall.panels)), "6", (0, 0))
    pos.figure(plan, "Pfetten und Dachverbände, Maße in m", height=100)

    side, gable = steel.elevations(hall, door.height, rails.spacing)
    side.tag((a / 2, h / 2), "6")
    side.tag((a, h / 4), "3", (5, 0))
    side.tag((1.5 * a, rails.spacing), "11", (0, 4))
    side.tag((1.5 * a, h), "13", (3, 5))
    pos.figure(side, "Ansicht, Maße in m", height=55)
    gable.tag((B / 2, 0.85 * h), "2", (5, 0))
    gable.tag((B, h / 2), "9", (-5, 0))
    gable.tag(((B - door.width) / 2, door.height), "10", (0, -4))
    pos.figure(gable, "Ansicht, Maße in m", height=70)

    cut, roof = steel.restraint_plan(frame)
    cut.tag((B / 2, hall.ridge_height - frame.rafter.h / 2), "12", (4, -7))
    cut.tag((B / 2, hall.ridge_height + frame.rafter.h / 2), "15", (-6, 5))
    cut.tag((-frame.column.h / 2, h + frame.rafter.h / 2 - frame.haunch.h), "13", (-4, -6))
    pos.figure(cut, "Halterungen: Flanschstreben hell, Traufriegel dunkel. Maße in m", height=70)
    for place, number in (
        ((a, B / 2), "12"),
        ((1.5 * a, 0), "13"),
        ((1.5 * a, 0.7 * B), "14"),
        ((a, 0), "16"),
        ((0, B / 2), "17"),
    ):
        roof.tag(place, number, (5, 4))
    pos.figure(roof, "Halterungen im Dach, mit dem Blech als Scheibe. Maße in m", height=90)
    sizes = {kind: (f.pos.number, *f.sides) for kind, f in feet.items()}
    pos.figure(steel.footing_plan(hall, sizes), "Einzelfundamente, Maße in m", height=110)
