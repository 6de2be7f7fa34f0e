"""The wall of a round cell: hoops zone by zone, and the vertical bars."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1991_4
from calcdoc.codes._common import Steps, within
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, pi, tan
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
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
    expansion,
    extremes,
    poisson,
    tension_steel,
)
from calcdoc.members._meshes import given_mesh, thickest_bar
from calcdoc.members._strips import Mesh, Strip
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.members.silo._edges import Edge, clamped_edge, room_for_links
from calcdoc.members.silo._temperature import restraint_stress, strain_across
from calcdoc.members.silo._wall_foot import Shell, WallFoot, wall_foot
from calcdoc.members.silo.drawings import wall_bars
from calcdoc.members.silo.pressures import COOLING, EXPLOSION, PRESSURE, STORED, Pressures
from calcdoc.units import K, cm, kN, kNm, m, mm, percent

_CHIMNEYS = Standard("DIN EN 1993-3-2", "Stahlbauten: Schornsteine", "2010-12")
_OVALLING = unconfirmed(
    "silo.wind_ring_moment",
    _CHIMNEYS("5.2.2"),
    title="Ringmoment aus Wind",
    states="Jeder Ring der leeren Zelle biegt sich frei, ohne Halt an Decke und Fuß.",
)


@dataclass(frozen=True)
class CellWall:
    """The design hoop force and the hoops of each zone from the foot up.

    `compression` is the greatest design force per length at the foot, and `foot` all it hands on.
    `zones` are the hoops with the height that they cover.
    """

    t: Value
    hoop_forces: tuple[Value, ...]
    hoops: tuple[Steel, ...]
    compression: Value
    foot: Forces
    lean: Value = LACKING
    base: WallFoot = LACKING
    height: Value = LACKING
    zones: tuple[tuple[Mesh, Expr], ...] = LACKING


def cell_wall(
    pos: Position,
    pressures: Pressures,
    t: Plain,
    height: Plain,
    roof: Forces,
    concrete: Concrete,
    *,
    wind: Plain,
    cooling: Plain,
    above: Plain = 0,
    zones: int = 3,
    bar: Plain = 14 * mm,
    hoops: Pair | None = None,
    verticals: Pair | None = None,
    q_p: Plain | None = None,
    lean: Plain = 0.5 * percent,
    link: Plain | None = None,
) -> CellWall:
    """A wall `t` thick under `roof`, the line load of the `wind` and a sudden `cooling`.

    The wind also acts on the height `above` the wall; without its peak pressure `q_p`, that of a
    very smooth cylinder is taken. The whole silo stands askew by `lean`. `hoops` and `verticals`
    are a diameter and a spacing, at each face. Links at the foot are up to `link` thick, or 8 mm.
    """
    step, given, silo = Steps(pos, ""), Given(pos), pressures.silo
    if any(force.si for loads in roof.components[1:] for force in loads.values()):
        raise CalcError("The wall takes only vertical forces from its roof.")
    if (EXPLOSION.whole in roof.V) != (pressures.explosion is not None):
        raise CalcError("A cell with a dust_explosion needs a vented_roof with the same pressures.")
    within(pos, "number of zones", zones, 1, 12)
    pos.heading("System")
    pos.text(
        "Kreiszylinder nach der Membrantheorie. Die Ringbewehrung liegt je in der äußeren Lage, "
        "ist gestaffelt und trägt in jeder Zone den Druck an deren unterem Rand."
    )
    t = given("t", t, "t", cm, "Wanddicke", above=0)
    height = given("height", height, "h_w", m, "Wandhöhe")
    above = given("above", above, "h_D", m, "Höhe im Wind über der Wand", at_least=0)
    wind = given("wind", wind, "w", kN / m, "Windlast je Meter Höhe", at_least=0)
    if q_p is not None:
        q_p = given("q_p", q_p, "q_p", PRESSURE, "Böendruck", at_least=0)
    cooling = given("cooling", cooling, "Delta_T", K, "rasche Abkühlung der Wand", at_least=0)
    lean = given(
        "lean", lean, "theta_0", percent, "Schiefstellung", at_least=0, at_most=2 * percent
    )
    if pressures.t is not None:
        pos.refuse_unless(pressures.t <= t, "The pressures were found for a thicker wall")
    pos.refuse_unless(height >= silo.h_c, "The wall must be as high as the fill")
    r = step("r_m", (silo.d_c + t) / 2, m, "Radius der Mittelfläche")
    within(pos, "ratio of the wall's radius to its thickness", r / t, 5, 50)
    pos.heading("Baustoffe")
    bar, hoops = thickest_bar(given, bar), given_mesh(given, "hoops", hoops, "R")
    verticals = given_mesh(given, "verticals", verticals, "L")
    poured, link = cast(pos, concrete, "Zellenwand", bar), room_for_links(given, link)
    strip = Strip.of(pos, poured, t, bar, under=link)

    p_T, restraint = _temperature(pos, pressures, strip, cooling)
    pos.heading("Mindestbewehrung")
    pos.text("Überall: Biegezwang aus dem Temperaturunterschied zwischen innen und außen.")
    everywhere = strip.against_restraint(pos, "bending", early=False, index="B")
    pos.text("In der untersten Zone: zentrischer Zwang durch den früher betonierten Ringbalken.")
    at_foot = strip.against_restraint(pos, "tension", early=True, index="Z")
    pos.heading("Leere Zelle im Wind")
    if q_p is None:
        q_p = pos.step("q_p", wind / (0.6 * 2 * r), PRESSURE, "Böendruck, höchstens")
    ovalling = _ovalling(pos, strip, r, q_p)
    if pressures.explosion is not None:
        _buckling(pos, strip, r, pressures.explosion.suction, q_p)
    shell = Shell(strip, link, restraint, everywhere)

    pos.heading("Ringzug")
    upper = step("min a_s_o", maximum(everywhere, ovalling), PER_METRE, "obere Zonen")
    lowest = step("min a_s_u", maximum(upper, at_foot), PER_METRE, "unterste Zone")
    minima = [lowest, *[upper] * (zones - 1)]
    rings = _zones(pos, pressures, shell, minima, p_T=p_T, given=hoops)

    pos.heading("Lasten am Wandfuß")
    own = en1991.unit_weight(pos, "reinforced_concrete") * 2 * pi * r * t * height
    own = step("G_W", own, kN, "Eigenlast der Wand")
    resting = roof.V.recorded(pos, "V_D", kN, "Decke")
    standing = (resting + Loads({DEAD: own})).recorded(pos, "V", kN)
    exposed = step("h_W", height + above, m, "Höhe im Wind")
    H = step("H_W", wind * exposed, kN, "Wind auf die Zelle")
    weights = Loads({case: V for case, V in resting.items() if case != EXPLOSION.whole})
    M = (weights * exposed + Loads({DEAD: own * height / 2})) * lean
    M += Loads({STORED: _lopsided(silo, lean), en1991.WIND: H * exposed / 2})
    M = M.recorded(pos, "M", kNm, "Kippmoment")

    pos.heading("Lotrechte Bewehrung")
    pos.text(
        "Der Ringbalken behindert die Dehnung der Wand. Angesetzt werden die Randkräfte der voll "
        "eingespannten Schale; für das Gleichgewicht sind sie nicht nötig."
    )
    n_F = pressures.on_friction * pressures.friction.n_z(silo.h_c)
    n_F = step("n_F", n_F, kN / m, "Wandreibung beim Entleeren")
    even, tilting = standing / (2 * pi * r), M / (pi * r**2)
    most = (even + Loads({STORED: n_F}) + tilting).recorded(pos, "n", kN / m, "gedrückter Rand")
    empty = Loads({case: n for case, n in tilting.items() if case != STORED.whole})
    fewest = (even - empty).recorded(pos, "n_L", kN / m, "leer, Gegenseite")
    edge = clamped_edge(pos, rings[0].pressure, r, t)
    if pressures.explosion is not None:
        shell = _holding_the_roof(pos, shell, resting / (2 * pi * r), edge)
    base, n_max = wall_foot(pos, shell, edge, (most, fewest), verticals, hoops=rings[0].steel)

    pos.heading("Lastweiterleitung")
    friction = pressures.vertical.n_z(silo.h_c) * silo.perimeter
    stored = step("V_F", friction, kN, "Wandreibung, zugehörig zur größten Trichterlast")
    V = standing + Loads({STORED: stored})
    foot = hand_on(pos, {"Fuß": Forces(V, Loads({en1991.WIND: H}), M)}, put_on=V)["Fuß"]
    labels, upright_bars = [ring.steel.text for ring in rings], base.bars.text
    caption = "Grundbewehrung, Maße in m; am Fuß kommen die Zulagen der Position Ringbalken hinzu"
    pos.figure(wall_bars(silo, t, height, labels, upright_bars), caption, height=70)
    pos.not_checked("Stöße")
    pos.not_checked("Öffnungen")
    text = Text(
        "Wand {t:eq}, {concrete}; je Seite lotrecht {v}", t=t, concrete=poured.text, v=upright_bars
    )
    for number, label in enumerate(labels, 1):
        text += f"; Ringe in Zone {number} " + label
    text += edge.links(base.legs, "am Fuß")
    pos.chosen(text + "; zusätzlich am Fuß die Zulagen der Position Ringbalken")
    forces, steels = tuple(ring.force for ring in rings), tuple(ring.steel for ring in rings)
    heights = [*[silo.h_c / zones] * (zones - 1), height - silo.h_c * (zones - 1) / zones]
    covered = tuple(zip(steels, heights, strict=True))
    return CellWall(t, forces, steels, n_max, foot, lean, base, exposed, covered)


class _Zone(NamedTuple):
    pressure: Demand
    force: Value
    steel: Mesh


def _zones(
    pos: Position,
    pressures: Pressures,
    shell: Shell,
    minima: list[Value],
    *,
    p_T: Value,
    given: Pair | None,
) -> list[_Zone]:
    """From the foot up, one for each of the least steel areas."""
    step, silo, count, found = Steps(pos, ""), pressures.silo, len(minima), []
    k_B = _patch_bending(pos, pressures, shell.around)
    for zone in pos.repeat("Ringbewehrung", {f"Zone {i + 1}": i for i in range(count)}):
        k = step("k", count - zone, "", "Zonen von oben")
        z = step("z", k * silo.h_c / count, m, "Tiefe des unteren Rands")
        full = pressures.on_pressure * pressures.pressure.p_h(z)
        loads = Loads({STORED: step("p_he", full, PRESSURE, "Entleerungsdruck"), COOLING: p_T})
        p = extremes(pos, "p", loads + pressures.blast, PRESSURE, "quasi_permanent")
        n = Demand(
            step("n_Ed", p.design * silo.d_c / 2, kN / m, "Ringzugkraft"),
            step("n_perm", p.service * silo.d_c / 2, kN / m, "quasi-ständig"),
        )
        a_min = step("min a_s", minima[zone], PER_METRE, "Mindestbewehrung")
        pulled = n
        if k_B is not None:
            pulled = Demand(
                step("n_B_Ed", k_B * n.design, kN / m, "mit Ringbiegung"),
                step("n_B_perm", k_B * n.service, kN / m, "quasi-ständig"),
            )
        steel = shell.around.tension(
            pos, pulled, "", given=given, a_min=a_min, restraint=shell.restraint
        )
        found.append(_Zone(p, n.design, steel))
    return found


def _patch_bending(pos: Position, pressures: Pressures, strip: Strip) -> Value | None:
    """The factor on the hoop force by which both faces carry the moment of a patch as a couple."""
    if (patch := pressures.off_centre) is None:
        return None
    couple = 4 * patch.on_moment / ((strip.d - strip.d_2) * pressures.silo.d_c)
    factor = maximum((patch.on_pressure + couple) / pressures.on_pressure, 1)
    return pos.step("k_B", factor, "", "ausmittiges Entleeren, Moment als Kräftepaar der Ringe")


def _holding_the_roof(pos: Position, shell: Shell, n: Loads, edge: Edge) -> Shell:
    """Below a hinged edge, the moment reaches a third of that at a fixed one."""
    strip = shell.around
    least = greatest(pos, "min n_K", n, kN / m, "am Wandkopf", sense="min")
    lever = 0.8 * (strip.d - strip.bar)
    needed = (maximum(-least, 0) / 2 + edge.moment.design / (3 * lever)) / strip.cast.mat.f_yd
    text = "die Decke zieht, mit einem Drittel des Randmoments"
    return replace(shell, a_min=pos.step("a_s_K", maximum(needed, shell.a_min), PER_METRE, text))


def _temperature(
    pos: Position, pressures: Pressures, strip: Strip, cooling: Operand
) -> tuple[Value, Value]:
    """The added pressure, and the stress that the difference across the wall adds to the hoops."""
    pos.heading("Temperatur")
    pos.text("Der Druck aus Abkühlung wird auf der sicheren Seite mit dem Entleeren überlagert.")
    mat, t, alpha = strip.cast.mat, strip.h, expansion(pos)
    strain = alpha * cooling
    p_T = en1991_4.cooling_pressure(pos, pressures.silo, pressures.p_vft, t, mat.E_cm, strain)
    return p_T, restraint_stress(pos, strip, strain_across(pos, alpha, cooling))


def _ovalling(pos: Position, strip: Strip, r: Value, q_p: Value) -> Value:
    """The hoops at each face for the ring moment of the empty cell."""
    pos.text("Auf der sicheren Seite biegt sich jeder Ring frei, ohne Halt an Decke und Fuß.")
    M = pos.step("m_W", 0.5 * q_p * r**2, kNm / m, "Ringmoment", source=_OVALLING)
    loads = Loads({en1991.WIND: M})
    M_Ed = greatest(pos, "m_W_Ed", loads, kNm / m) * strip.b
    A_s = tension_steel(pos, strip.cast.mat, strip.section, M_Ed, where="leere Zelle")
    return pos.step("a_s_W", A_s / strip.b, PER_METRE, "je Seite")


def _buckling(pos: Position, strip: Strip, r: Value, suction: Value, q_p: Value) -> None:
    pos.text(
        "Gegen den Unterdruck nach einer Explosion, zugleich mit dem Wind, zählt nur ein Zehntel "
        "der Beullast des freien, ungerissenen Rings."
    )
    ring = strip.cast.mat.E_cm * strip.h**3 / (4 * (1 - poisson(pos) ** 2) * r**3)
    p_cr = pos.step("p_cr", ring, PRESSURE, "Beuldruck")
    pos.check(suction + q_p <= p_cr / 10, "Beulen der leeren Zelle")


def _lopsided(silo: en1991_4.Silo, lean: Value) -> Expr:
    """The solid's moment about the wall's foot, from the lean and from a pile beside the axis."""
    leaning = lean * silo.area * silo.h_c**2 / 2
    if silo.e_f.si:
        leaning += silo.e_f * tan(silo.solid.phi_r) * silo.area * silo.d_c / 6
    return silo.solid.gamma * leaning
