"""An abutment on a spread footing, with a ballast wall and two wings that hang on it."""

import math
from collections.abc import Callable
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes import en1997 as ec7
from calcdoc.codes._common import rounded_up
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1997.backfill import Profile, horizontal_active, horizontal_at_rest
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.load_path import consider
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members._cracks import Concrete, crack_limit
from calcdoc.members._materials import given_concrete
from calcdoc.members.bridge.model import CrossSection, DeckLoads
from calcdoc.members.bridge.piers import rule_out_fatigue
from calcdoc.members.bridge_supports import _drawings, _ground, _model, _schedule, _walls
from calcdoc.members.bridge_supports._model import AbutmentSection, Structure, Wing
from calcdoc.members.bridge_supports._plates import Casting
from calcdoc.members.footings import Foundation
from calcdoc.members.footings._ground import check_frost
from calcdoc.members.footings._inputs import given_soil
from calcdoc.members.kit import Given, Plain, choose, chosen_size
from calcdoc.members.reinforcement import list_bars
from calcdoc.members.retaining._inputs import PRESSURE, Backfill, read_fill
from calcdoc.members.retaining._model import Wall
from calcdoc.ties import first_max
from calcdoc.units import cm, kN, kNm, m, mm

_SIZES = {
    "footing": ("h_P", "Dicke der Platte", 0.5, 4),
    "heel": ("l_Sp", "Sporn, erdseitig", 0.25, 25),
    "toe": ("l_F", "Fuß, luftseitig", 0, 10),
    "seat": ("b_A", "Breite der Auflagerbank", 0.6, 4),
    "wing": ("t_K", "Dicke von Flügeln und Kammerwand", 0.4, 2.5),
    "wing_length": ("l_Fl", "Länge der Flügel", 1, 12),
}


@dataclass(frozen=True)
class Abutment:
    """The sizes, the main `bars` by their places, and the `foundation` for its settlement.

    The bearings stand `lever` above a base of `b` by `length`, each on a stretch `beside` wide.
    """

    section: AbutmentSection
    b: Value
    bars: dict[str, ec.SpacedBars]
    on_soil: Forces
    foundation: Foundation
    length: Value
    lever: Expr
    beside: Expr
    eccentricity: Value
    mat: ec.Materials


def bridge_abutment(
    pos: Position,
    bearing: Forces,
    deck: CrossSection,
    loads: DeckLoads,
    *,
    height: Plain,
    depth: Plain,
    backfill: Backfill,
    soil: ec7.Soil,
    concrete: Concrete,
    section: AbutmentSection | None = None,
    eccentricity: Plain = 5 * cm,
    impact: Plain = 100 * kN,
    slope: tuple[Plain, Plain] | None = None,
) -> Abutment:
    """As wide as the `deck`, under two bearings that each bring the forces of this `bearing`.

    The road lies `height` above the ground in front, and the base `depth` below that. The
    bearings' restoring moments shift their forces by `eccentricity`. `impact` strikes the cap of
    deck or wing. A `slope` in front drops by its first length, within its second of the bearings.
    """
    given = Given(pos)
    pos.heading("System")
    pos.text(
        "Widerlager in Ortbeton, so breit wie der Überbau, mit zwei angehängten Parallelflügeln. "
        "Es gibt nicht nach: Auf die Wand und die Ebene am Spornende wirkt der Ruhedruck mit der "
        "Verdichtung; wo Erddruck entlastet, der aktive. Erdwiderstand ist nicht angesetzt."
    )
    step = given(
        "height", height, "h_G", m, "Straße über dem Gelände", at_least=1 * m, at_most=12 * m
    )
    t = given("depth", depth, "t", m, "Einbindetiefe", at_least=50 * cm, at_most=5 * m)
    sizes = _prescribed(given, AbutmentSection() if section is None else section)
    ground = given_soil(given, soil)
    mat = given_concrete(given, concrete.grade, concrete.exposure, "Widerlager")
    casting, below = _castings(pos, mat, concrete)
    pos.heading("Einwirkungen")
    fill = read_fill(given, backfill)
    if ground.undrained or fill.water is not None or fill.beta is not None or fill.surcharge:
        raise RangeError(
            "An abutment needs drained soil and a level, dry backfill that bears only the road."
        )
    K, gamma_c = horizontal_at_rest(pos, fill.phi, None), unit_weight(pos, "reinforced_concrete")
    H, profile = (
        pos.step("h", step + t, m, "Höhe über der Sohle"),
        fill.profile(pos, K, "unnachgiebig"),
    )
    wall = Wall(H, t, ground, fill, Forces(), mat, concrete.exposure, True, gamma_c, K, K, profile)
    B = pos.step("B", deck.width, m, "Länge der Wand")
    q, p, axle = _road(pos, loads.traffic, deck, B)
    aside = _aside(pos, loads.traffic, deck, q)
    pos.heading("Kräfte eines Lagers", level=2)
    pos.text(
        "Zusammengefasst zu zwei Einwirkungen mit den jeweils größten Beiwerten. Beide Lager "
        "tragen zugleich diese Kräfte, waagerecht in beiden Richtungen; eines hält quer."
    )
    consider(pos._ledger, (F for one in bearing.components for F in one.values()))
    one = _model.gathered(pos, _given_forces(given, bearing))
    text = "Ausmitte aus dem Rückstellmoment"
    e = given("eccentricity", eccentricity, "e_L", cm, text, at_least=0 * cm, at_most=30 * cm)
    struck = given("impact", impact, "F_A", kN, "Anprall auf einer Kappe", at_least=0 * kN)

    pos.heading("Abmessungen")

    def size(key: str, usual: Expr) -> Value:
        symbol, text, *_ = _SIZES[key]
        rounded = rounded_up(usual, 10 * cm)
        return sizes[key] if key in sizes else pos.step(symbol, rounded, m, f"{text}, vorbemessen")

    h, toe, l = (
        size("footing", maximum(H / 3.5, 80 * cm)),
        size("toe", H / 4),
        size("wing_length", 1.5 * step),
    )
    recess = deck.h + loads.surfacing_depth + 40 * cm
    h_K = pos.step("h_K", recess, m, "Kammerwand, mit 40 cm für Lager und Sockel")
    h_W = pos.step("h_W", H - h - h_K, m, "Wand bis zur Auflagerbank")
    pos.refuse_unless(h_W >= 50 * cm, "The seat must lie at least 50 cm above the footing")
    pos.refuse_unless(l <= 12 * m, "A wing that hangs on the wall is at most 12 m long")
    root = pos.step("h_Fl", H - h, m, "Höhe des Flügels an der Wand")
    tip = pos.step("h_E", 1 * m, m, "Höhe am Flügelende, gewählt")
    check_frost(pos, t)
    fall = None if slope is None else _slope(given, slope, toe + sizes["seat"] / 2, ground)
    pos.heading("Flügel")
    pos.text(
        "Waagerechte Kragstreifen unter Ruhedruck, Verdichtung und der Last des Fahrstreifens 1. "
        "Ihre Querkraft zieht an Wand und Kammerwand; sie ist mit deren Dicke als Hebel im Moment "
        "enthalten. Dieselben Stäbe laufen erdseitig durch beide, von Flügel zu Flügel. Für die "
        "Verdichtung gelten die Flügel als nachgiebig."
    )
    flanks = _walls.Flanks(casting, _yielding(pos, wall), K, q, struck, l, root, tip)

    def wing_of(at: Position, t: Value) -> tuple[_walls.Faces, Wing, ec.ProvidedBars, Expr]:
        wing = _wing(at, flanks, t, gamma_c, (deck, loads))
        return flanks.design(at, t), wing, *_walls.hang(at, wing, casting)

    def roomy(at: Position, t: Value) -> None:
        at.check(wing_of(at, t)[0]["wing"].spacing >= 10 * cm, "Platz für Stöße", detailing=True)

    t_F = sizes["wing"] if "wing" in sizes else _chosen(pos, "wing", range(60, 210, 10), roomy)
    bars, wing, tie, upright = wing_of(pos, t_F)
    body = Structure(
        wall=wall,
        B=B,
        t=pos.step("t_W", t_F + sizes["seat"], m, "Dicke der Wand"),
        h=h,
        toe=toe,
        seat=sizes["seat"],
        h_K=h_K,
        h_W=h_W,
        wing=wing,
        bearing=one,
        spacing=deck.spacing,
        e=e,
        K_a=horizontal_active(pos, fill.phi, None),
        p=p,
        aside=aside,
        axle=axle,
        impact=struck,
        fall=fall,
    )
    pos.heading("Nachweise im Baugrund")
    if (heel := sizes.get("heel")) is None:
        heels = range(100, 50 * math.ceil(3 * H.si) + 1, 50)
        heel = _chosen(pos, "heel", heels, lambda at, one: _ground.try_heel(at, body, one))
    views = [_drawings.section(body, heel), _drawings.plan(body, heel)]
    pos.figure(views, "System, Maße in cm", height=62)
    states, stands = _ground.check_states(pos, body, heel)
    final = states[_model.FINAL]
    summary = Text(
        "Wand {t:cm}, Kammerwand und Flügel {t_F:cm}, Platte $b$/$h$ = {b:cm bare}/{h:cm} mit "
        "Sporn {heel:cm}, {grade}, {exposure}, {c:eq} (Platte {c_P})",
        **{"t": body.t, "t_F": t_F, "b": final.b, "h": h, "heel": heel, "c": casting.cover},
        c_P=below.cover,
        grade=mat.name,
        exposure=concrete.exposure,
    )
    if stands:
        pos.heading("Bemessung")
        bars["ballast"] = _walls.ballast_wall(pos, body, casting, q, upright)
        bar, early = casting.restraint(pos, t_F)
        bars["outer"] = casting.across(pos, bars["ballast"], early, bar, "Flügel außen")
        bars |= _walls.main_wall(pos, body, casting, q) | _walls.footing(pos, body, below, states)
        bars["inner"] = first_max((bars["wing"], bars["across"]), lambda one: one.area.si)
        pos.heading("Ecken und Stöße", level=2)
        lap = _walls.corners(pos, body, below, bars)
        pos.figure(_drawings.reinforcement(body, heel, bars, casting.cover), "Bewehrung", height=55)
        list_bars(pos, mat, list(_schedule.items(body, final.b, casting, bars, tie)))
        summary += (
            _schedule.describe(bars)
            + "; Flügel oben "
            + tie.text
            + Text("; Stöße {l:cm .0}", l=lap)
        )
    rule_out_fatigue(pos)
    pos.note(f"Die Hinterfüllung ist dauerhaft zu entwässern. {fill.demand}")
    pos.not_checked("Setzungen")
    on_soil = _ground.into_soil(pos, body, final, bearing)
    pos.chosen(summary)
    lasting = Loads({c: F for c, F in on_soil.M.items() if c.action.rules.kind == "permanent"})
    made = AbutmentSection(footing=h, heel=heel, toe=toe, seat=body.seat, wing=t_F, wing_length=l)
    foundation = Foundation(Forces(on_soil.V, M=lasting), (final.b, B), t)
    return Abutment(
        section=made,
        b=final.b,
        bars=bars,
        on_soil=on_soil,
        foundation=foundation,
        length=B,
        lever=h + h_W,
        beside=minimum(deck.spacing, B - deck.spacing),
        eccentricity=e,
        mat=mat,
    )


def _prescribed(given: Given, section: AbutmentSection) -> dict[str, Value]:
    if not isinstance(section, AbutmentSection):
        raise CalcError("Give the `section` as AbutmentSection(heel=..., wing=...).")
    return {
        key: given(key, size, symbol, m, text, at_least=least * m, at_most=most * m)
        for key, (symbol, text, least, most) in _SIZES.items()
        if (size := getattr(section, key)) is not None
    }


def _slope(
    given: Given, slope: tuple[Plain, Plain], edge: Expr, soil: ec7.Soil
) -> _model.Fall | None:
    if not isinstance(slope, tuple | list) or len(slope) != 2:
        raise CalcError("`slope` is a pair: its drop, and how far from the bearings it ends.")
    drop = given("slope.drop", slope[0], "h_B", m, "Höhe der Böschung", at_least=0 * m)
    end = given("slope.end", slope[1], "l_B", m, "Lager bis Böschungsfuß", above=0)
    return _ground.falling(given.pos, drop, end - edge, soil.phi) if drop.si else None


def _given_forces(given: Given, bearing: Forces) -> Forces:
    V, H, across = (
        given.plain_loads(f"bearing.{name}", getattr(bearing, name), symbol, kN, "Lager")
        for name, symbol in (("V", "V_L"), ("H", "H_L"), ("H_across", "H_y_L"))
    )
    return replace(bearing, V=V, H=H, H_across=across)


@derivation
def _castings(pos: Position, mat: ec.Materials, concrete: Concrete) -> tuple[Casting, Casting]:
    """Of the walls, and of the footing on its blinding."""
    bar, w_max = (
        pos.step("Ø_max", 28 * mm, mm, "dickster angesetzter Stab"),
        crack_limit(pos, concrete),
    )
    cover = ec.cover(pos, concrete.exposure, bar).c_nom
    below = ec.cover(pos, concrete.exposure, bar, cast_on="blinding", index="P").c_nom
    return Casting(mat, w_max, cover, bar), Casting(mat, w_max, below, bar)


def _road(
    pos: Position, traffic: en1991_2.LoadModel, deck: CrossSection, B: Value
) -> tuple[Value, Value, tuple[Value, Value]]:
    """The surcharge of lane 1, its mean along the wall, and an axle with its braking force."""
    q, w, lanes = en1991_2.backfill_load(pos, traffic), traffic.lanes.width, traffic.lane_loads
    even = total(lanes) * w + traffic.rest * (deck.width - len(lanes) * w)
    mean = (2 * total(traffic.axles) / (5 * m) + even) / B
    p = pos.step("p", mean, PRESSURE, "alle Streifen, im Mittel über die Wand")
    text, Q = "Bremsen auf der Kammerwand", traffic.axles[0]
    return q, p, (Q, pos.step("H_K", 0.6 * Q, kN, text, source=_walls.UPSTAND))


def _aside(
    pos: Position, traffic: en1991_2.LoadModel, deck: CrossSection, q: Value
) -> _model.Aside:
    pos.text(
        "Fahrstreifen 1 liegt am Schrammbord und drückt voll auf nur einen Flügel. Der Verkehr "
        "kippt und dreht so die Sohle; Streifen jenseits der Mitte entlasten dabei nicht."
    )
    w = traffic.lanes.width
    e = pos.step("e_1", (deck.carriageway - w) / 2, m, "Ausmitte, Streifen 1")
    moments = []
    for i, load in enumerate(traffic.lane_loads):
        line = (load - traffic.rest) * w
        if i < len(traffic.axles):
            line += 2 * traffic.axles[i] / (5 * m)
        moments.append(line * (maximum(e - i * w, 0) if i else e))
    return _model.Aside(q, e, pos.step("m_p", total(moments), kNm / m, "um die Wandmitte"))


@derivation
def _yielding(pos: Position, wall: Wall) -> Profile:
    return wall.fill.profile(pos, wall.K, "nachgiebig")


def _chosen(
    pos: Position, key: str, sizes: range, verify: Callable[[Position, Value], object]
) -> Value:
    def recorded(at: Position, size: int) -> Value:
        return chosen_size(at, _SIZES[key][0], size * cm, m, _SIZES[key][1])

    options = {f"{size} cm": size for size in sizes}
    title = _SIZES[key][1]
    return recorded(pos, choose(pos, title, options, lambda at, x: verify(at, recorded(at, x))))


@derivation
def _wing(
    pos: Position,
    flanks: _walls.Flanks,
    t: Value,
    gamma_c: Value,
    above: tuple[CrossSection, DeckLoads],
) -> Wing:
    deck, loads = above
    cap = loads.caps * deck.cap + loads.railing
    l, root, tip = flanks.l, flanks.root, flanks.tip
    even, wedge = (gamma_c * t * tip + cap) * l, gamma_c * t * (root - tip) * l / 2
    G = pos.step("G_Fl", even + wedge, kN, "ein Flügel mit seiner Kappe")
    arm = pos.step("x_Fl", (even / 2 + wedge / 3) * l / G, m, "Schwerpunkt hinter der Wand")
    crowd = pos.step(
        "Q_Fl", en1991_2.footway_load(pos, with_traffic=False) * deck.cap * l, kN, "Gehweg"
    )
    return Wing(t, l, root, tip, G, arm, crowd, en1991_2.stray_axle(pos))
