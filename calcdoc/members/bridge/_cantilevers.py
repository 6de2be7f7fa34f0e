"""The slab outside a web: under its traffic, and under a vehicle that strays onto the cap."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.codes.en1991 import WIND
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.members.bridge import _wheels as wheels
from calcdoc.members.bridge._impact import Hit, hit
from calcdoc.members.bridge._wind import SlabWind
from calcdoc.members.bridge.model import LANES, TANDEM, Barrier, CrossSection, DeckLoads
from calcdoc.units import kN, kNm, m

MOMENT, FORCE = kNm / m, kN / m


@dataclass(frozen=True)
class Cantilever:
    """At the face of the web: the characteristic forces, and the design values of the accident."""

    moment: Loads
    shear: Loads
    stray_moment: Value
    stray_shear: Value
    stray_axle: Value
    wheel: Value
    hit: Hit | None


def cantilever(
    pos: Position,
    section: CrossSection,
    loads: DeckLoads,
    rows: wheels.Wheels,
    g_0: Value,
    wind: SlabWind,
    barrier: Barrier | None,
) -> Cantilever:
    """With the full load of a footway and its railing beside the vehicles."""
    model, crowd = loads.traffic, en1991_2.footway_load(pos, with_traffic=False)
    crowd = pos.step("q_K", maximum(crowd, loads.footway), kN / m**2, "auf der Kappe")
    l_k = pos.step("l_k", section.cantilever, m, "Kragarm")
    c = pos.step("l_F", maximum(l_k - section.cap, 0), m, "Fahrbahn auf dem Kragarm")
    arm = wheels.Stretch(l_k, middle=-(section.spacing + section.b_w).si / 2)

    def even(road: Expr, cap: Expr, whole: Expr, tip: Expr, rail: Expr) -> Loads:
        dead = g_0 * whole + loads.surfacing * road + loads.caps * cap + tip
        lanes = model.lane_loads[0] * road + crowd * cap + rail
        return Loads({DEAD: dead, LANES: lanes, WIND: wind.w * whole})

    q_H = en1991_2.railing_load(pos)
    h_G = pos.step("h_G", 1.6 * m + section.h_f / 2, m, "Holm über der Plattenmitte, Annahme")
    tandem = rows.worst(pos, "m_K_TS", wheels.CANTILEVER, arm)
    rail = q_H * maximum(h_G, l_k)
    moment = even(c**2 / 2, (l_k**2 - c**2) / 2, l_k**2 / 2, loads.railing * l_k, rail)
    moment = (moment + Loads({WIND: wind.m})).recorded(pos, "m_K", MOMENT) + Loads({TANDEM: tandem})
    tandem = rows.worst(pos, "v_K_TS", wheels.CANTILEVER_SHEAR, rows.beside_the_web(arm))
    shear = even(c, l_k - c, l_k, loads.railing, q_H).recorded(pos, "v_K", FORCE)
    shear += Loads({TANDEM: tandem})

    pos.heading("Fahrzeug auf der Kappe", level=2)
    pos.text(
        "Auf der sicheren Seite steht die ganze Achse auf der Fläche eines Rads: für das Moment am "
        "Plattenrand, für die Querkraft am Steg. Es gelten die Baustoffwerte der Grundkombination."
    )
    Q_A = en1991_2.stray_axle(pos)
    t = pos.step("t_A", model.contact + section.h_f, m, "Radlast in Plattenmitte")
    m_A = moment[DEAD] + Q_A * l_k / (t + 1.5 * l_k)
    m_A = pos.step("m_A_Ed", m_A, MOMENT, "außergewöhnlich", source=wheels.WIDTHS)
    v_A = pos.step("v_A_Ed", shear[DEAD] + Q_A / t, FORCE, "außergewöhnlich")
    struck = hit(pos, section, model, barrier, t) if barrier else None
    if struck:
        text = "maßgebend, außergewöhnlich"
        m_A = pos.step("max m_A_Ed", maximum(m_A, moment[DEAD] + struck.moment), MOMENT, text)
        v_A = pos.step("max v_A_Ed", maximum(v_A, shear[DEAD] + struck.shear), FORCE, text)
    return Cantilever(moment, shear, m_A, v_A, Q_A, t, struck)
