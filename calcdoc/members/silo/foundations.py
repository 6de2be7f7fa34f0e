"""One closed ring under all the columns of a silo."""

import math
from collections.abc import Callable
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1992 as ec
from calcdoc.codes import en1997 as ec7
from calcdoc.codes._common import Steps, rounded_up
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, Situation, hand_on
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum, pi, sin
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._cracks import PER_METRE, Concrete, Demand
from calcdoc.members._meshes import spaced_bars
from calcdoc.members._webs import Bent, Web
from calcdoc.members.concrete import ConcreteColumn
from calcdoc.members.footings._ground import check_frost
from calcdoc.members.kit import Given, Plain, choose, chosen_size, greatest
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.silo._circle import Circle
from calcdoc.members.silo._cutting import Cage, links_of
from calcdoc.members.silo._edges import by_case, summed
from calcdoc.members.silo._laps import check_crossing, ring_lap, with_room_for_laps
from calcdoc.members.silo.drawings import footing_section, ring_plan
from calcdoc.members.silo.rings import RingBeam
from calcdoc.units import MPa, Unit, cm, kN, kNm, m, mm

_MODEL = unconfirmed(
    "silo.ring_footing",
    ec7.EC7("6.8"),
    title="Sohldruck unter einem Ringfundament",
    states="Er ist längs des Rings gleich dem Größtwert. Seine Resultierende liegt um ein Zehntel "
    "der Breite weiter außen als der Schwerpunkt des Sektors. Der Ring verdreht sich nicht wie ein "
    "gerader Streifen und trägt im Grundbruch wie ein mittig belasteter. Felder unter der "
    "dreifachen Höhe werden mit dem Hebelarm eines Balkens von einem Drittel ihrer Länge bemessen.",
)
_LINE = kN / m


@dataclass(frozen=True)
class RingFooting:
    """`on_soil` belongs to one column. The soil presses `offset` outside the ring's axis."""

    b: Value
    h: Value
    depth: Value
    offset: Value
    mat: ec.Materials
    on_soil: Forces


class _Acting(NamedTuple):
    """At the base, with the worst case of each action. What acts across the radius sways."""

    most: Loads
    least: Loads
    H: Loads
    H_across: Loads
    M: Loads
    M_across: Loads


def ring_footing(
    pos: Position,
    ring: RingBeam,
    column: ConcreteColumn,
    concrete: Concrete,
    *,
    soil: ec7.Soil,
    thickness: Plain,
    depth: Plain,
    width: Plain | None = None,
    bar: Plain = 28 * mm,
    link: Plain = 20 * mm,
) -> RingFooting:
    """Under the cantilever columns of `ring`, its base `depth` below ground.

    The position is one span, and so it `occurs` as often as the columns. The `width` is chosen.
    """
    step, given, starters = Steps(pos, ""), Given(pos), column.starters
    if starters is None:
        raise CalcError("Give what concrete_column returned.")
    pos.heading("System")
    pos.text(
        "Geschlossener Kreisring unter allen Stützen, in Ortbeton auf einer Sauberkeitsschicht. "
        "Der Boden ist bis unter die Grundbruchfigur gleichartig, das Grundwasser steht tiefer."
    )
    circle = Circle.of(pos, ring.built.r, ring.built.columns)
    h = given("thickness", thickness, "h", cm, "Fundamentdicke", at_least=50 * cm)
    depth = given("depth", depth, "t_E", m, "Einbindetiefe", above=0)
    pos.refuse_unless(depth >= h, "The footing must lie below the ground")
    check_frost(pos, depth)
    pos.heading("Einwirkungen, Querkraft und Torsion")
    text = Text(
        "Von jeder Einwirkung zählt für jede Kraft der ungünstigste Lastfall. Eine Stütze dreht "
        "radial mit $M_r$ und schiebt mit $H_r$. Ihr Moment $M_t$ quer zum Radius wirkt ebenso in "
        "Windrichtung an allen Stützen und kippt den Ring."
    )
    pos.text(text)
    acting = _acting(pos, column.foot, h)
    tilting = acting.M_across * circle.n / (pi * circle.r**2)
    pressing = by_case(pos, "q", acting.most / circle.span + tilting, _LINE, "Leeseite")
    lifting = by_case(pos, "q_L", acting.least / circle.span - tilting, _LINE, "Luvseite")
    k = step("k_h", maximum(3 * h / circle.span, 1), "", "Zuschlag für gedrungene Felder", _MODEL)
    q, (M_r, M_t, H) = summed(pos, "q", pressing, _LINE), _from_a_column(pos, acting)
    V = q.design * circle.span / 2 + M_t.design * (1 / circle.span + circle.n / (pi * circle.r))
    V_Ed = step("V_Ed", k * V, kN, "Querkraft")
    # The swaying moments twist the ring by up to n M / (8 π), if a quarter goes into torsion.
    turned = M_r.design / 2 + M_t.design * circle.n / 20
    T_Ed = step("T_Ed", circle.torsion(pos, q.design) + turned, kNm, "Torsion")
    gamma_c = en1991.unit_weight(pos, "reinforced_concrete")
    g = step("g", gamma_c * h + soil.cover_weight * (depth - h), kN / m**2, "mit Erdauflast")

    def on_the_soil(at: Position, size: Operand) -> Value:
        b = chosen_size(at, "b_F", size, cm, "Breite")
        own = Loads({DEAD: g * b})
        sway = acting.H_across / circle.span
        _check_ground(at, soil, ec7.Base(b, None, depth), pressing + own, lifting + own, sway)
        return b

    def web_of(at: Position, b: Value) -> Web:
        return Web.of(at, concrete, "Fundament", (b, h), bar=bar, link=link, cast_on="blinding")

    def wide_enough(at: Position, size: Operand) -> None:
        web = web_of(at, on_the_soil(at, size))
        web.links(at, web.shear_depth(at), V_Ed, T_Ed)

    pos.heading("Nachweise im Baugrund, je Meter des Rings")
    if width is None:
        sizes = range(math.ceil(10 * column.h.si - 1e-9) + 4, math.floor(10 * circle.r.si) + 1)
        widths = {f"{10 * one} cm": 10 * one * cm for one in sizes}
        b = on_the_soil(pos, choose(pos, "Breite", widths, wide_enough))
    else:
        b = on_the_soil(pos, given("width", width, "b_F", cm, "Breite", above=0))
    pos.require(b <= circle.r, "schmaler Ring", source=_MODEL)
    pos.refuse_unless(b >= column.h, "The footing must be as wide as its columns")
    views = [ring_plan(circle, b, column.h), footing_section(b, h, column.h, depth)]
    pos.figure(views, "System, Maße in m", height=55)

    pos.heading("Schnittgrößen für die Biegung")
    pos.text(
        "Der Sohldruck belastet den Ring von unten. Weil er außerhalb der Achse liegt, zieht er "
        "ringsum unten. Die Stützen drehen und schieben den Ring in beiden Richtungen."
    )
    e = step("e", b**2 / (12 * circle.r) + b / 10, cm, "Ausmitte des Sohldrucks", _MODEL)
    under, between, pull = _bending(pos, circle, q, (M_r, M_t, H), e=e, k=k)

    pos.heading("Bemessung")
    web = with_room_for_laps(pos, web_of(pos, b), circle.r)
    mat, (d, z) = web.cast.mat, web.shear_depth(pos)
    pos.heading("Querkraft und Torsion", level=2)
    bent = step("a_sw_U", 2 * pi * web.bar**2 / circle.r, PER_METRE, "Umlenkung von acht Stäben")
    links, a_sl = links_of(pos, web, (d, z), V_Ed, T_Ed, bent)
    M_z = step("M_z_Ed", H.design * circle.span / 8, kNm, "Biegung im Grundriss, höchstens")
    needed = step("erf a_s_a", a_sl + M_z / (0.8 * b * h * mat.f_yd), PER_METRE, "je Seite")
    sides = spaced_bars(pos, needed, 20 * cm, web.bar, where="Seitenflächen", index="a")
    N = -pull.design, -pull.service
    pos.heading("Unter den Stützen", level=2)
    bottom, _ = web.reinforce(pos, Bent("unten", under, a_sl * b, N=N), None)
    pos.heading("Im Feld", level=2)
    top, _ = web.reinforce(pos, Bent("oben", between, a_sl * b, N=N), None)
    pos.heading("Anschluss der Stützen", level=2)
    across, crossing = _across(pos, web, column, (q.design * circle.span, M_r.design), e=e, d=d)
    starters.anchor_in(pos, d - 10 * cm, mat)
    cage = Cage(web, circle.r, top, bottom, sides, links)
    laps = ring_lap(pos, mat, web.bar, cage.radii, "F")
    l_s = laps.length
    check_crossing(pos, web.bar, l_s, cage.leg, "Bügel als Querbewehrung am Stoß")
    list_bars(pos, mat, lambda at, _: [*cage.items(at, "Ring", l_s, circle.n), *crossing])

    foot, own = column.foot, step("G_F", g * b * circle.span, kN, "Eigenlast je Stütze")
    V_k = foot.V + Loads({DEAD: own})
    base = Forces(
        V_k, foot.H, foot.M + foot.H * h, foot.H_across, foot.M_across + foot.H_across * h
    )
    on_soil = hand_on(pos, {"Sohle": base}, put_on=V_k, into_soil=True)["Sohle"]
    pos.not_checked("Setzungen")
    pos.note("Die Verfüllung ist angesetzt: Sie ist vor der Belastung verdichtet einzubauen.")
    pos.chosen(
        "Ringfundament {b:cm bare}/{h:cm}, Sohle {t:m .2} unter Gelände, {concrete}; umlaufend "
        "unten {bottom}, oben {top}, je Seite {sides}, {laps}; "
        "geschlossene {links}; {across}; Anschluss {n} Ø {bar:mm bare}, Stoß {lap:cm}",
        b=b,
        h=h,
        t=depth,
        concrete=web.cast.text,
        bottom=bottom.text,
        top=top.text,
        sides=sides.text,
        laps=laps.text,
        links=links.text,
        across=across,
        n=str(starters.count),
        bar=starters.diameter,
        lap=starters.lap,
    )
    return RingFooting(b, h, depth, e, mat, on_soil)


@derivation
def _acting(pos: Position, foot: Forces, h: Value) -> _Acting:
    def worst(symbol: str, loads: Loads, unit: Unit, pick: Callable[[list[Expr]], Expr]) -> Loads:
        actions = dict.fromkeys(case.action for case in loads)
        rivals = {one: [F for case, F in loads.items() if case.action == one] for one in actions}
        return Loads({one: pick(F) for one, F in rivals.items()}).recorded(pos, symbol, unit)

    def largest(forces: list[Expr]) -> Expr:
        return maximum(abs(F) if F.si < 0 else F for F in forces)

    return _Acting(
        worst("V", foot.V, kN, maximum),
        worst("V_L", foot.V, kN, minimum),
        worst("H", foot.H, kN, largest),
        worst("H_y", foot.H_across, kN, largest),
        worst("M", foot.M + foot.H * h, kNm, largest),
        worst("M_y", foot.M_across + foot.H_across * h, kNm, largest),
    )


@derivation
def _from_a_column(pos: Position, acting: _Acting) -> tuple[Demand, Demand, Demand]:
    """The moments along and across the radius, and the radial force."""
    return (
        summed(pos, "M_r", acting.M, kNm),
        summed(pos, "M_t", acting.M_across, kNm),
        summed(pos, "H_r", acting.H, kN),
    )


@derivation
def _check_ground(
    pos: Position, soil: ec7.Soil, base: ec7.Base, most: Loads, least: Loads, sway: Loads
) -> None:
    pos.text(
        "Für die Neigung der Last trifft die größte Horizontalkraft auf die kleinste Auflast. Die "
        "Zwangkräfte bleiben im Ring. Ist die Sohle überall gedrückt, so kippt und klafft nichts."
    )

    def smallest(symbol: str, situation: Situation, text: str) -> Value:
        return Combinations(pos, least, situation).minimum(symbol, least, _LINE, text).value

    held = smallest("min n_d", "equilibrium", "Luvseite, leerer Silo")
    if not pos.check(held > 0, "Sohle überall gedrückt", source=_MODEL, detailing=True):
        return
    H_k = Combinations(pos, sway, "characteristic").maximum("h_k", sway, _LINE).value
    load = ec7.BaseLoad(smallest("min n_k", "characteristic", "kleinste Auflast"), H_k)
    N_d = greatest(pos, "n_d", most, _LINE, "größte Last in der Sohle")
    ec7.check_bearing(pos, soil, base, load, N_d)
    if soil.sigma_Rd is not None:
        ec7.check_base_stress(pos, soil, base, load, N_d)
    ec7.check_sliding(pos, soil, base, load, greatest(pos, "h_d", sway, _LINE))


def _bending(
    pos: Position,
    circle: Circle,
    q: Demand,
    column: tuple[Demand, Demand, Demand],
    *,
    e: Value,
    k: Value,
) -> tuple[Demand, Demand, Demand]:
    """The moments under and between the columns, and the ring's tension."""
    (M_r, M_t, H), twice = column, 2 * sin(circle.theta)

    def forces(state: int, i: str, text: str) -> tuple[Value, Value, Value]:
        feet = pos.step(f"M_L_{i}", M_r[state] / twice + M_t[state] / 2, kNm, f"Stützen{text}")
        under = circle.support(q[state]) + q[state] * e * circle.r + feet
        return (
            pos.step(f"M_u_{i}", k * under, kNm, f"Zug unten{text}"),
            pos.step(f"M_o_{i}", k * (circle.field(q[state]) + feet), kNm, f"Zug oben{text}"),
            pos.step(f"Z_{i}", H[state] / twice, kN, f"Ringzug{text}"),
        )

    @derivation
    def lasting() -> tuple[Value, Value, Value]:
        return forces(1, "perm", ", quasi-ständig")

    under, between, pull = map(Demand, forces(0, "Ed", ""), lasting())
    return under, between, pull


def _across(
    pos: Position,
    web: Web,
    column: ConcreteColumn,
    forces: tuple[Expr, Value],
    *,
    e: Value,
    d: Value,
) -> tuple[Text, list[Bars]]:
    """The bars that spread a column's force and its radial moment over the width."""
    (V, M), c, mat = forces, column.h, web.cast.mat
    pos.text(
        "Die Bügel tragen die ganze Stützenlast längs des Rings. Quer dazu gelangt sie über "
        "Druckstreben in den Überstand, sodass kein Durchstanzen eintritt."
    )
    pos.check((web.b - c) / 2 <= d, "Gedrungener Überstand", detailing=True)
    sigma = pos.step("sigma_c", V / (column.b * c), MPa, "mittlere Pressung")
    pos.check(sigma <= mat.f_cd, "Pressung unter der Stütze", source=ec.EC2("6.7"))
    band = pos.step("b_q", rounded_up(column.b + d), m, "Streifen unter der Stütze")
    moments = {"unten": V * (web.b - c + 4 * e) / 8 + M / 2, "oben": M / 2}
    bars, items = [], []
    leg = web.h - 2 * web.inner
    shape = Shape.bent(leg, web.b - 2 * web.inner, leg)
    for where, moment in moments.items():
        i = "q" + where[0]
        needed = moment / (0.8 * d * band * mat.f_yd)
        needed = pos.step(f"erf a_s_{i}", needed, PER_METRE, f"quer {where}")
        one = spaced_bars(pos, needed, 25 * cm, web.bar, where=f"quer {where}", index=i)
        bars.append(one.text)
        items.append(Bars(one.diameter, shape, f"quer {where}", spacing=one.spacing, over=band))
    text = Text(
        "an jeder Stütze auf {l} quer unten {under} und oben {over}, über die Dicke abgebogen",
        l=band,
        under=bars[0],
        over=bars[1],
    )
    return text, items
