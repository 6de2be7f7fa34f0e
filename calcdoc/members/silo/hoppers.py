"""A concrete cone that hangs from the ring beam."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_4
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1991_4.patches import STATES
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum, pi, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._added import LACKING
from calcdoc.members._cracks import Concrete, Pair, Steel, cast, expansion, extremes
from calcdoc.members._meshes import given_mesh, thickest_bar
from calcdoc.members._strips import Mesh, Strip
from calcdoc.members.kit import Given, Plain
from calcdoc.members.silo._edges import FITTED, clamped_edge, room_for_links
from calcdoc.members.silo._outlet import Outlet, check_outlet, read_outlet
from calcdoc.members.silo._temperature import restraint_stress, strain_across
from calcdoc.members.silo.drawings import hopper_pressures, hopper_section
from calcdoc.members.silo.pressures import COOLING, EXPLOSION, PRESSURE, STORED, Pressures
from calcdoc.units import K, cm, kN, m, mm


@dataclass(frozen=True)
class Cone:
    """What the details of a hopper need.

    Its inner radius falls from `r` to `mouth`. The hoops lie `d_2` below the faces, and meridians
    end where they come `closest`.
    """

    mat: ec.Materials
    beta: Value
    r: Value
    mouth: Expr
    d_2: Value
    closest: Value


@dataclass(frozen=True)
class ConicalHopper:
    """The design forces and the bars at the upper edge, and all that hangs from that `edge`."""

    t: Value
    hoop_force: Value
    meridian_force: Value
    hoops: Steel
    meridians: Steel
    edge: Forces
    built: Cone = LACKING


def conical_hopper(
    pos: Position,
    pressures: Pressures,
    t: Plain,
    concrete: Concrete,
    *,
    bar: Plain = 16 * mm,
    hoops: Pair | None = None,
    meridians: Pair | None = None,
    cooling: Plain = 0 * K,
    outlet: Outlet | None = None,
    link: Plain | None = None,
) -> ConicalHopper:
    """A shell `t` thick. `hoops` and `meridians` are a diameter and a spacing, at each face.

    Its faces differ in temperature as those of a wall do, or by a sudden `cooling` if that is more.
    That also presses the cone against the solid. Links are up to `link` thick, or 8 mm.
    """
    step, silo, p_vft = Steps(pos, ""), pressures.silo, pressures.p_vft
    beta, h_h, gamma = silo.beta, silo.h_h, silo.solid.gamma
    if beta is None or h_h is None:
        raise CalcError("This cell has a flat bottom. Give it a beta.")
    reason = "A cone has a central outlet: e_o can only stand for an unintended eccentricity"
    pos.refuse_unless(silo.e_o <= 0.1 * silo.d_c, reason)
    pos.heading("System")
    pos.text(
        "Kegelschale nach der Membrantheorie, bis zur Spitze gerechnet. Die Bewehrung je Meter "
        "des oberen Rands wird nirgends unterschritten. Dort kommen die Randkräfte der vollen "
        "Einspannung in den Ringbalken hinzu."
    )
    given = Given(pos)
    t = given("t", t, "t", cm, "Schalendicke", above=0)
    r = step("r", silo.d_c / 2, m, "Radius am oberen Rand")
    pos.require(r >= 5 * t, "dünne Schale")
    gate = None if outlet is None else read_outlet(given, outlet, r)
    section = hopper_section(r, beta, t, None if gate is None else gate[0])
    pos.figure(section, "System, Maße in m", height=50)
    pos.heading("Baustoffe")
    bar, hoops = thickest_bar(given, bar), given_mesh(given, "hoops", hoops, "R")
    meridians = given_mesh(given, "meridians", meridians, "M")
    poured, link = cast(pos, concrete, "Trichter", bar), room_for_links(given, link)
    pos.heading("Einwirkungen")
    g = step("g", en1991.unit_weight(pos, "reinforced_concrete") * t, PRESSURE, "Eigenlast")
    cones, edge = {}, []
    for state, (letter, word) in STATES.items():
        pos.heading(word, level=2)
        cones[word] = cone = en1991_4.hopper(pos, silo, p_vft, state)
        edge.append(step(f"p_n{letter}", cone.F * p_vft, PRESSURE, "Wanddruck am oberen Rand"))
        pos.require((cone.n + 1) * p_vft >= gamma * h_h, "der Ringzug ist oben am größten")
    pos.figure(hopper_pressures(cones), "Druck auf die Trichterwand", height=55)
    cooling = given("cooling", cooling, "Delta_T", K, "rasche Abkühlung", at_least=0)
    alpha, chilled = expansion(pos), Loads()
    if cooling.si:
        pos.heading("Abkühlung", level=2)
        pos.text("Es gilt der Druck eines Zylinders mit dem oberen Radius; er bleibt im Trichter.")
        p_T = en1991_4.cooling_pressure(pos, silo, p_vft, t, poured.mat.E_cm, alpha * cooling)
        chilled = Loads({COOLING: p_T})
    pos.heading("Lasten am oberen Rand", level=2)
    shell = g * pi * (r + t / (2 * cos(beta))) ** 2 / sin(beta)
    hanging = Loads({DEAD: shell, STORED: silo.area * (p_vft + gamma * h_h / 3)})
    if gate is not None:
        hanging += Loads({DEAD: gate[1]})
    if (blast := pressures.explosion) is not None:
        hanging += Loads({EXPLOSION: blast.pressure * silo.area + blast.recoil})
    V = hanging.recorded(pos, "V", kN, "am oberen Rand")

    pos.heading("Schnittgrößen")
    normal = Loads({DEAD: g * sin(beta), STORED: maximum(edge)}) + chilled + pressures.blast
    around = (normal * r / cos(beta)).recorded(pos, "n_phi", kN / m, "Ringzug")
    n_phi = extremes(pos, "n_phi", around, kN / m, "quasi_permanent")
    along = V / (2 * pi * r * cos(beta)) + chilled * r / (2 * cos(beta))
    along = along.recorded(pos, "n_s", kN / m, "Meridianzug")
    n_s = extremes(pos, "n_s", along, kN / m, "quasi_permanent")

    R = step("R", r / cos(beta), m, "Radius längs der Normalen")
    rim = clamped_edge(pos, (n_phi.design / R, n_phi.service / R), R, t)

    pos.heading("Bemessung")
    strain = strain_across(pos, alpha, cooling)
    pos.heading("Ringrichtung, äußere Lagen", level=2)
    outer = Strip.of(pos, poured, t, bar, under=link)
    a_min = outer.against_restraint(pos, "bending", early=False)
    added = restraint_stress(pos, outer, strain)
    ring = outer.tension(pos, n_phi, "Ringrichtung", given=hoops, a_min=a_min, restraint=added)
    pos.heading("Meridianrichtung, innere Lagen", level=2)
    inner = Strip.of(pos, poured, t, bar, under=link + bar)
    added = restraint_stress(pos, inner, strain)
    meridian = inner.bending(
        pos, rim.moment, "Meridianrichtung", given=meridians, pull=n_s, a_min=a_min, restraint=added
    )
    curtailed, closest = _curtailed(pos, meridian, r)
    pos.heading("Querkraft am oberen Rand", level=2)
    k_P = step("k_P", 1.4, "", "Zuschlag, weil sich der Ring zwischen den Stützen verformt", FITTED)
    legs = inner.shear(pos, meridian, k_P * rim.shear.design, link, pull=n_s.design)
    mouth = Text("")
    if gate is not None:
        mouth = check_outlet(pos, pressures, gate, inner, meridian, p_v=p_vft + gamma * h_h)
    handed = hand_on(pos, {"Rand": Forces(V)}, put_on=hanging)
    pos.not_checked("Verankerung im Ringbalken und Stöße")
    if gate is None:
        pos.not_checked("Auslauf mit seinen Einbauten")
    text = Text(
        "Kegelschale {t:eq}, {concrete}; innen und außen je Ringe {ring} und "
        "Meridianstäbe {meridian}",
        t=t,
        concrete=poured.text,
        ring=ring.text,
        meridian=curtailed,
    )
    pos.chosen(text + rim.links(legs, "am oberen Rand") + mouth)
    built = Cone(poured.mat, beta, r, 0 * r if gate is None else gate[0] / 2, outer.d_2, closest)
    return ConicalHopper(t, n_phi.design, n_s.design, ring, meridian, handed["Rand"], built)


def _curtailed(pos: Position, bars: Mesh, r: Value) -> tuple[Text, Value]:
    """The meridians close up towards the apex, so some must end on the way."""
    s, bar = bars.spacing, bars.diameter
    room = minimum(bar + maximum(bar, lift(20 * mm)), s)
    closest = pos.step("s_e", maximum(s / 2, room), cm, "engster Abstand der Meridianstäbe")
    first = pos.step("r_e", r * closest / s, m, "Radius der ersten Staffelung")
    text = Text(
        "{bars} am oberen Rand, zur Spitze gestaffelt: wo der Abstand auf {closest} sinkt (zuerst "
        "beim Radius {first}), enden so viele, dass er wieder {s:cm} beträgt",
        bars=bars.text,
        closest=closest,
        first=first,
        s=s,
    )
    return text, closest
