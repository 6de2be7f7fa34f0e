"""The ring beam that gathers wall and hopper onto evenly spaced columns."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_4
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, within
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, maximum, pi, sin, tan
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members._added import LACKING
from calcdoc.members._cracks import PER_METRE, Concrete, Steel, extremes
from calcdoc.members._meshes import spaced_bars
from calcdoc.members._webs import Bent, Web, given_count
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.members.silo._circle import Circle
from calcdoc.members.silo._cutting import Cage, links_of
from calcdoc.members.silo._edges import by_case, summed
from calcdoc.members.silo._laps import with_room_for_laps
from calcdoc.members.silo._seating import Seat, Seating, column_forces, seated
from calcdoc.members.silo._wall_foot import Added, Bearing
from calcdoc.members.silo.drawings import ring_plan, ring_section
from calcdoc.members.silo.hoppers import ConicalHopper
from calcdoc.members.silo.walls import CellWall
from calcdoc.units import MPa, Unit, cm, deg, kN, kNm, m, mm

_SKIN = unconfirmed(
    "en1992.deep_beam_mesh",
    ec.NA("9.7(1)"),
    title="Netz wandartiger Träger",
    states="Jede Seitenfläche erhält 0,075 % des Querschnitts.",
)


@dataclass(frozen=True)
class Built:
    """What the positions around a ring need of it. The silo reaches `above` the columns."""

    mat: ec.Materials
    b: Value
    h: Value
    r: Value
    columns: Value
    above: Expr
    added: Added
    cage: Cage


@dataclass(frozen=True)
class RingBeam:
    """`depth` reaches from the foot of the wall to the columns, each of which gets `column`.

    Its H points along the radius.
    """

    depth: Value
    support_moment: Value
    torsion: Value
    top: Steel
    bottom: Steel
    column: Forces
    seat: Seat = LACKING
    built: Built = LACKING


def ring_beam(
    pos: Position,
    silo: en1991_4.Silo,
    wall: CellWall,
    hopper: ConicalHopper,
    b: Plain,
    h: Plain,
    columns: Plain,
    concrete: Concrete,
    *,
    wind: Plain,
    below: Plain,
    bar: Plain = 25 * mm,
    link: Plain = 16 * mm,
    top: Plain | None = None,
    bottom: Plain | None = None,
    uneven_settlement: Plain = 0.25,
    seating: Seating | None = None,
) -> RingBeam:
    """A rectangle `b` by `h`, centred under the wall. `top` and `bottom` are numbers of bars.

    The line load of the `wind` also acts on the height `below` the wall. One footing may
    settle more or less than the others, by the share `uneven_settlement`. The position hands
    on to one column, and so it `occurs` as often as they do. Without a `seating`, the hinges are
    ideal.
    """
    step, given, beta, t = Steps(pos, ""), Given(pos), silo.beta, wall.t
    if beta is None:
        raise CalcError("This cell has a flat bottom. Give it a beta.")
    if any(hopper.edge.components[1:]) or wall.foot.H_across or wall.foot.M_across:
        raise CalcError("The ring takes V from the hopper, and V, H and M from the wall; no more.")
    if set(wall.foot.H) - {en1991.WIND.whole}:
        raise CalcError("The ring takes no horizontal force from the wall but the wind's.")
    pos.heading("System")
    pos.text(
        "Geschlossener Kreisring auf Punktstützen. Er trägt die ganze Last, ohne dass die Wand als "
        "Scheibe ihn entlastet. Eine Voute verbindet ihn mit Wand und Trichter."
    )
    b, h = given("b", b, "b", cm, "Breite"), given("h", h, "h", cm, "Höhe", above=0)
    text = "Zahl der Stützen"
    n = given("columns", columns, "n_S", Unit(), text, at_least=4, at_most=24, integer=True)
    r = step("r_m", (silo.d_c + t) / 2, m, "Radius der Achse")
    within(pos, "width of the ring beam", b, 2 * t, r / 2)
    circle = Circle.of(pos, r, n)
    theta, span = circle.theta, circle.span
    pos.require(3 * h <= span, "Balken, keine Scheibe", source=ec.EC2("5.3.1(3)"))
    within(pos, "height of the ring beam", h, span / 6, span / 3)
    within(pos, "thickness of the hopper, beside that of the wall,", hopper.t, 0.75 * t, 2 * t)
    within(pos, "slope of the hopper", beta, 15 * deg, 60 * deg)
    a = step("h_V", (b - t) / (2 * tan(beta)), m, "Höhe der Voute")
    depth = step("h_ges", a + h, m, "vom Wandfuß bis zu den Stützen")

    pos.heading("Einwirkungen")
    wind = given("wind", wind, "w", kN / m, "Windlast je Meter Höhe", at_least=0)
    below = given("below", below, "h_U", m, "Höhe im Wind unter der Wand", at_least=0)
    text = "Setzungsunterschied zur Setzung, Annahme"
    share = given(
        "uneven_settlement", uneven_settlement, "k_s", Unit(), text, at_least=0, at_most=1
    )
    own = en1991.unit_weight(pos, "reinforced_concrete") * 2 * pi * r * (b * h + (b + t) * a / 2)
    hanging = hopper.edge.V.recorded(pos, "V_T", kN, "Trichter")
    V = wall.foot.V.recorded(pos, "V_Z", kN, "Zelle") + hanging + Loads({DEAD: own})
    V = V.recorded(pos, "V", kN, "zusammen")
    H_0 = wall.foot.H.get(en1991.WIND.whole, lift(0 * kN))
    M_0 = wall.foot.M.get(en1991.WIND.whole, lift(0 * kNm))
    H = step("H_W_ges", H_0 + wind * below, kN, "Wind, Unterbau wie die Zelle")
    M = step(
        "M_W_ges", M_0 + H_0 * depth + wind * depth**2 / 2, kNm, "Kippmoment an den Stützenköpfen"
    )
    pos.text(
        "Die Schiefstellung wirkt in Richtung des Winds und reicht bis zur Sohle: jede Stütze "
        "erhält aus ihrer Last eine Abtriebskraft. Setzt sich ein Fundament anders als die "
        "übrigen, so lagert die starre Zelle Last um."
    )
    askew = Loads({case: M for case, M in wall.foot.M.items() if case != en1991.WIND.whole})
    askew = askew.recorded(pos, "M_Z", kNm, "Zelle") + V * wall.lean * depth
    askew = by_case(pos, "M", askew, kNm, "an den Stützenköpfen")
    delta = step("delta", share * (1 - 3 / n), "", "Umlagerung auf eine Stütze")
    shifted = (askew * 2 / (n * r) + V * delta / n).recorded(pos, "Delta_V", kN, "je Stütze")
    rocking = step("V_S_W", 2 * M / (n * r), kN, "Wind, aus dem Kippmoment")
    push = step("H_S_W", H / n + rocking * wall.lean, kN, "Wind je Stütze, mit Abtrieb")
    vertical = by_case(pos, "V_S", V / n + shifted, kN, "je Stütze, mit Umlagerung")
    drift = by_case(pos, "H_S", vertical * wall.lean, kN, "Abtrieb")
    e_L, H_Z, extra = (
        (None, None, Forces()) if seating is None else seated(given, seating, vertical)
    )
    seat = Seat(wall.lean, share, askew * 2 / (n * r) + Loads({en1991.WIND: rocking}), e_L, H_Z)
    q = (vertical + Loads({en1991.WIND: rocking})) / span
    q = q.recorded(pos, "q", kN / m)
    load = extremes(pos, "q", q, kN / m, "quasi_permanent")
    thrust = (hanging * tan(beta) / (2 * pi)).recorded(pos, "N", kN, "Ringdruck aus dem Trichter")
    N = extremes(pos, "N", thrust, kN, "quasi_permanent")
    rise = (t - hopper.t / cos(beta)) / (2 * tan(beta))
    e = step("e", h / 2 + a + rise, m, "Trichterzug über der Ringachse")

    pos.heading("Schnittgrößen")
    pos.text(
        "Über den Stützen entlastet der Ringdruck nicht; die Randkräfte der Wand ziehen und drehen "
        "dort am Ring. Im Feld ist es umgekehrt. Die Kräfte am Stützenkopf verdrehen den Ring; "
        "waagerecht hält ihn der Trichter."
    )
    edge = wall.base.edge
    pushed = (Loads({en1991.WIND: push}) + drift + extra.H) * depth / 2
    if e_L is not None:
        pushed += (vertical + Loads({en1991.WIND: rocking})) * e_L / 2
    T_W = summed(pos, "T_L", pushed, kNm)

    def bending(state: int, i: str, text: str) -> tuple[Value, Value, Value]:
        """The pull and the moment over a column, and the moment in a span."""
        Z = step(f"Z_{i}", edge.shear[state] * r, kN, f"Ringzug aus der Wand{text}")
        over = circle.support(load[state]) + Z * (h / 2 + a) + edge.moment[state] * r
        between = circle.field(load[state]) + N[state] * e
        if e_L is not None:
            over, between = over + T_W[state] / tan(theta), between + T_W[state] / sin(theta)
        M_S = step(f"M_S_{i}", over, kNm, f"Stütze{text}")
        return Z, M_S, step(f"M_F_{i}", between, kNm, f"Feld{text}")

    Z_Ed, M_S_Ed, M_F_Ed = bending(0, "Ed", "")
    Z_perm, M_S_perm, M_F_perm = derivation(lambda: bending(1, "perm", ", quasi-ständig"))()
    q_Ed = load.design
    V_Ed = step("V_Ed", q_Ed * r * theta, kN, "Querkraft in der Stützenachse")
    T_Ed = step("T_Ed", circle.torsion(pos, q_Ed) + T_W.design, kNm, "Torsion")

    pos.heading("Bemessung")
    web = Web.of(pos, concrete, "Ringbalken", (b, h), bar=bar, link=link)
    web = with_room_for_laps(pos, web, r)
    top, bottom = given_count(given, "top", top, "o"), given_count(given, "bottom", bottom, "u")
    links, sides, a_sl = _shear(pos, web, r, V_Ed, T_Ed)
    pos.heading("Über den Stützen", level=2)
    hogging = Bent("Stütze", (M_S_Ed, M_S_perm), a_sl * b, N=(-Z_Ed, -Z_perm))
    upper, _ = web.reinforce(pos, hogging, top)
    pos.heading("Im Feld", level=2)
    lower, _ = web.reinforce(pos, Bent("Feld", (M_F_Ed, M_F_perm), a_sl * b, N=N), bottom)
    pos.heading("Wand als Scheibe", level=2)
    standing, squeeze = wall.foot.V / (2 * pi * r), thrust / (b * h)
    added = wall.base.as_deep_beam(pos, Bearing(q, standing, squeeze, r, span, depth, beta))
    _wall_over_a_column(pos, wall, shifted, added, span=span, q_Ed=q_Ed)

    pos.heading("Lastweiterleitung")
    forces = column_forces(pos, vertical, shifted, drift, rocking=rocking, push=push)
    if e_L is not None:
        forces += extra + Forces(M=forces.V * e_L, M_across=forces.V * e_L)
    column = hand_on(pos, {"S": forces}, put_on=V / n)["S"]
    section = ring_section((t, hopper.t), beta, (b, h), a, (upper.text, lower.text))
    pos.figure([ring_plan(circle, b), section], "System, Maße in m", height=60)
    pos.not_checked("Stöße")
    pos.not_checked("Gelenke auf den Stützen")
    pos.chosen(
        "Ringbalken {b:cm bare}/{h:cm}, {concrete}; umlaufend oben {upper}, unten {lower}, "
        "je Seite {sides}; geschlossene {links}{added}",
        b=b,
        h=h,
        concrete=web.cast.text,
        upper=upper.text,
        lower=lower.text,
        sides=sides.text,
        links=links.text,
        added=added.text,
    )
    cage = Cage(web, r, upper, lower, sides, links)
    built = Built(web.cast.mat, b, h, r, n, wall.height + depth, added, cage)
    return RingBeam(depth, M_S_Ed, T_Ed, upper, lower, column, seat, built)


def _shear(
    pos: Position, web: Web, r: Value, V: Value, T: Value
) -> tuple[ec.SpacedBars, ec.SpacedBars, Value]:
    """The links, the bars of the side faces, and the torsion steel per length of the perimeter."""
    step = Steps(pos, "")
    pos.heading("Querkraft und Torsion, beide mit ihrem Größtwert", level=2)
    skin = step("a_s_db_min", 0.00075 * web.b, PER_METRE, "Netz einer Seitenfläche", _SKIN)
    inside = (pi * web.bar**2 + skin * web.h / 2) / r
    turned = step("a_sw_U", inside, PER_METRE, "Umlenkung von vier Eckstäben und dem Netz")
    links, a_sl = links_of(pos, web, web.shear_depth(pos), V, T, turned)
    sides = spaced_bars(
        pos, maximum(a_sl, skin), 20 * cm, web.bar, where="Seitenflächen", index="a"
    )
    return links, sides, a_sl


def _wall_over_a_column(
    pos: Position, wall: CellWall, shifted: Loads, added: Added, *, span: Value, q_Ed: Value
) -> None:
    pos.heading("Wand über einer Stütze", level=2)
    moved = greatest(pos, "Delta_V_Ed", shifted, kN)
    pressed = wall.compression + moved / span + added.gathered * q_Ed
    n_Ed = pos.step("n_Ed", pressed, kN / m, "Druck über der Stütze, aus der Halbebene")
    sigma = pos.step("sigma_Ed", n_Ed / wall.t, MPa, "Pressung")
    limit = 0.75 * wall.base.upright.cast.mat.f_cd
    pos.check(sigma <= limit, "Druckstrebe in der Wand", source=ec.NA("6.5.2"))
    where = "Wand über der Stütze"
    wall.base.check_compression(pos, n_Ed, where, moment=added.moment, added=added.verticals)
