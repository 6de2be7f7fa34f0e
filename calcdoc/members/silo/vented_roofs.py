"""A roof around the vent of a dust explosion: an annular plate that is tied to the wall."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Action, Forces, Loads, hand_on
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import log, maximum, minimum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._cracks import (
    PER_METRE,
    Concrete,
    Demand,
    cast,
    poisson,
    tension_steel,
)
from calcdoc.members._meshes import spaced_bars, thickest_bar
from calcdoc.members._strips import Strip
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.members.silo._edges import summed
from calcdoc.members.silo._laps import check_crossing, hooked, lap, ring_lap, trimmers
from calcdoc.members.silo.drawings import roof_plan, roof_section
from calcdoc.members.silo.pressures import EXPLOSION, PRESSURE, Pressures
from calcdoc.units import MPa, cm, kN, kNm, m, mm

_SUCTION = Action("U", "impact", "Unterdruck")
_JOINT = unconfirmed(
    "silo.roof_joint",
    ec.NA("6.2.5"),
    title="Fuge zwischen Decke und Wand",
    states="Die Anker tragen den Zug, und die Querkraft über Reibung mit 1,2 μ und μ = 0,5.",
)
_MOMENT, _FORCE = kNm / m, kN / m


@dataclass(frozen=True)
class _Plate:
    """The radii of its bearing and its opening, and its loads per area beside its `own` weight."""

    R: Value
    a: Value
    hatch: Value
    own: Value
    q: Loads


def vented_roof(
    pos: Position,
    pressures: Pressures,
    h: Plain,
    loads: Loads,
    concrete: Concrete,
    *,
    hatch: Plain,
    bar: Plain = 20 * mm,
) -> Forces:
    """A slab `h` thick with the vent of the `dust_explosion`, and a round `hatch` beside it.

    The area `loads` also lie on the vent's cover. The result is the whole load on the wall.
    """
    step, given, blast, t = Steps(pos, ""), Given(pos), pressures.explosion, pressures.t
    if blast is None or t is None:
        raise CalcError("Add the dust_explosion to the pressures, or take a round_roof.")
    pos.heading("System und Einwirkungen")
    pos.text(
        "Kreisringplatte, gelenkig auf einer Zentrierleiste und in der Wand verankert. Die "
        "Abdeckung der Öffnung gibt ihre Flächenlasten an den Innenrand ab, auch den vollen "
        "Explosionsdruck. Ihr Gewicht zählt zur ständigen Flächenlast."
    )
    h = given("h", h, "h", cm, "Plattendicke", above=0)
    hatch = given("hatch", hatch, "d_L", cm, "Durchmesser der Luke", above=0)
    R = step("R", (pressures.silo.d_c + t) / 2, m, "Radius des Auflagers")
    a = step("a", blast.vent / 2, m, "Radius der Öffnung")
    pos.require(R - a >= 3 * h, "Platte")
    pos.refuse_unless(hatch <= (R - a) / 2, "The hatch takes more than half of the roof's width")
    own = step("g_0", en1991.unit_weight(pos, "reinforced_concrete") * h, PRESSURE, "Eigenlast")
    loads = given.plain_loads("loads", loads, "p", PRESSURE)
    pos.refuse_unless(minimum(own, *loads.values()) >= 0, "Only the explosion may lift this roof")
    q = loads + Loads({EXPLOSION: -blast.pressure, _SUCTION: blast.suction})
    plate = _Plate(R, a, hatch, own, q.recorded(pos, "q", PRESSURE))
    sketches = [roof_section(R, a, t, h), roof_plan(R + t / 2, a, hatch)]
    pos.figure(sketches, "System, Maße in m", height=42)

    pos.heading("Schnittgrößen")
    sagging, lifted = _ring_moments(pos, plate)
    k_r = step("k_r", (3 + poisson(pos)) * (R - a) ** 2 / 16, m**2, "Radialmoment je Last")
    down = greatest(pos, "q_Ed", Loads({DEAD: own}) + plate.q, PRESSURE)
    q_max = step("q_max", maximum(down, blast.pressure), PRESSURE, "auf- oder abwärts")

    pos.heading("Bemessung")
    bar = thickest_bar(given, bar)
    poured = cast(pos, concrete, "Silodecke", bar)
    strip, mat = Strip.of(pos, poured, h, bar, under=bar), poured.mat
    pos.heading("Ringe unten", level=2)
    bottom = strip.bending(pos, sagging, "Ringe unten")
    pos.refuse_unless(bottom.required <= 0.04 * strip.d, "The roof is far too thin for its load")
    pos.heading("Ringe oben und Radialstäbe", level=2)
    L = sqrt(R * t / sqrt(3 * (1 - poisson(pos) ** 2)))
    v_W = step("v_W", blast.pressure * L / 2, _FORCE, "die Decke hält die Wand gegen den Druck")
    pull = step("n_Ed", 2 * v_W * R**2 / (R**2 - a**2), _FORCE, "Ringzug daraus am Innenrand")
    top = _bars(pos, strip, lifted, "Ringe oben", "o", added=pull / (2 * mat.f_yd))
    m_r = step("m_r_Ed", q_max * k_r, _MOMENT, "Radialmoment, oben wie unten")
    radial = _bars(pos, strip, m_r, "Radialstäbe", "r", least=maximum(top.area, bottom.area) / 5)
    pos.heading("Querkraft und Durchbiegung", level=2)
    v_Ed = step("v_Ed", q_max * R / 2, _FORCE, "am Auflager")
    ec.check_shear_without_links(pos, mat, strip.b, strip.d, radial.area * strip.b, v_Ed * strip.b)
    pos.text("Bei gleicher Krümmung biegt sich die Platte weniger durch als ein Einfeldträger.")
    limit = ec.span_depth_limit(pos, mat, "simple", bottom.required / strip.d)
    ec.check_span_depth(pos, 2 * R, strip.d, limit)
    pos.heading("Luke und Stöße", level=2)
    cut = maximum(top.area, bottom.area) * hatch / 2
    around = trimmers(pos, mat, cut, hatch, bar=bar, where="Luke")
    thickest = step("Ø_R", maximum(top.diameter, bottom.diameter), mm, "dickster Ring")
    laps = ring_lap(pos, mat, thickest, (a, R), "R")
    check_crossing(pos, thickest, laps.length, radial.area, "Querbewehrung am Stoß")

    pos.heading("Auflager und Verankerung")
    area = step("A_D", pi * (R + t / 2) ** 2, m**2, "Dachfläche")
    weight = Loads({DEAD: own * (area - pi * a**2)}) + loads * area
    weight += Loads({EXPLOSION: -blast.pressure * pressures.silo.area})
    V = weight.recorded(pos, "V", kN)
    anchors = _anchors(pos, strip, V / (2 * pi * R), t, (v_Ed, v_W))
    handed = hand_on(pos, {"Rand": Forces(V)}, put_on=weight)
    pos.not_checked("Abdeckung der Öffnung, Lukendeckel und ihre Befestigung: Hersteller")
    pos.chosen(
        "Kreisringplatte {h:eq}, {concrete}; Ringe oben {top}, unten {bottom}, {laps}; "
        "radial oben und unten {radial} am Auflager, an beiden "
        "Rändern als Steckbügel geschlossen; an der Luke in Ringrichtung je Rand oben und unten "
        "{around}, geschnittene Radialstäbe daneben; {anchors}",
        h=h,
        concrete=poured.text,
        top=top.text,
        bottom=bottom.text,
        laps=laps.text,
        radial=radial.text,
        around=around.text,
        anchors=anchors,
    )
    return handed["Rand"]


def _ring_moments(pos: Position, plate: _Plate) -> tuple[Demand, Value]:
    """The greatest moments that sag and that lift, at the inner edge or beside the hatch."""
    pos.text(
        "Das Ringmoment ist am Innenrand am größten. Neben der Luke muss die Restbreite das ganze "
        "Moment des Schnitts tragen. Die Eigenlast wirkt nur auf der Platte selbst."
    )
    R, a, nu, net = plate.R, plate.a, poisson(pos), plate.R - plate.a - plate.hatch
    k_i = pos.step("k_i", ((3 + nu) * R**2 + (1 - nu) * a**2) / 8, m**2, "Innenrand, je Last")
    k_L = pos.step("k_L", (R**3 - a**3) / (6 * net), m**2, "an der Luke, je Last")
    k = pos.step("k_t", maximum(k_i, k_L), m**2, "Ringmoment je Last")
    least, most = _own_weight(pos, plate, k_i, k_L)

    def moments(k_g: Value) -> Loads:
        return plate.q * k + Loads({DEAD: plate.own * k_g})

    lifted = greatest(pos, "min m_Ed", moments(least), _MOMENT, sense="min")
    lifted = pos.step("m_o_Ed", maximum(-lifted, 0), _MOMENT, "Zug oben")
    return summed(pos, "m", moments(most), _MOMENT), lifted


@derivation
def _own_weight(pos: Position, plate: _Plate, k_i: Value, k_L: Value) -> tuple[Value, Value]:
    """Its least and greatest factor: the load on the opening is taken off."""
    R, a, nu = plate.R, plate.a, poisson(pos)
    edge = k_i - a**2 / 4 * (1 - nu + 2 * (1 + nu) * R**2 * log(R / a) / (R**2 - a**2))
    edge = pos.step("k_g_i", edge, m**2, "Innenrand")
    beside = pos.step("k_g_L", k_L - a**2 * (R - a) / (2 * (R - a - plate.hatch)), m**2, "Luke")
    return (
        pos.step("min k_g", minimum(edge, beside), m**2, "je Eigenlast, günstig"),
        pos.step("max k_g", maximum(edge, beside), m**2, "je Eigenlast"),
    )


@derivation
def _bars(
    pos: Position,
    strip: Strip,
    m_Ed: Value,
    where: str,
    index: str,
    *,
    least: Expr | None = None,
    added: Expr | None = None,
) -> ec.SpacedBars:
    needed = tension_steel(pos, strip.cast.mat, strip.section, m_Ed * strip.b, where=where)
    needed = needed / strip.b if added is None else needed / strip.b + added
    needed = needed if least is None else maximum(needed, least)
    required = pos.step(f"erf a_s_{index}", needed, PER_METRE, where)
    return spaced_bars(pos, required, strip.s_max, strip.bar, where=where, index=index)


def _anchors(pos: Position, strip: Strip, n: Loads, t: Expr, most: tuple[Value, Value]) -> Text:
    """`most` is the greatest force on the bearing, and the shear from the wall as it widens."""
    step, mat, (v_Ed, shear) = Steps(pos, ""), strip.cast.mat, most
    sigma = step("sigma_Ed", v_Ed / (t / 3), MPa, "auf einem Drittel der Wanddicke")
    pos.check(sigma <= 0.6 * mat.f_cd, "Pressung der Zentrierleiste", source=ec.EC2("6.7"))
    least = greatest(pos, "min n_Ed", n, _FORCE, "Auflagerkraft", sense="min")
    mu = pos.constant("mu", 0.5, "Reibung in der sehr glatten Fuge", source=_JOINT)
    needed = (maximum(-least, 0) + shear / (1.2 * mu)) / mat.f_yd
    required = step("erf a_s_A", needed, PER_METRE, "Anker", _JOINT)
    bars = spaced_bars(pos, required, 30 * cm, strip.bar, where="Anker", index="A")
    l_b = hooked(pos, mat, bars.diameter, (required, bars.area), "A")
    pos.check(l_b <= strip.d, "Verankerung in der Decke", source=ec.EC2("8.4.4"))
    return Text(
        "Anker {bars} in Wandmitte, mit Haken über der oberen Lage und {l} in der Wand",
        bars=bars.text,
        l=lap(pos, mat, bars.diameter, 1, "W"),
    )
