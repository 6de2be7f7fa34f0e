"""Trapezoidal sheeting on purlins: its span, its screws, and its work as a diaphragm."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import Loads
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.restraints import SHEETING, restraint_demand, sheeting_demand
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import ceil, cos, maximum, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, peaked
from calcdoc.members.hall_parts.stays import Stays
from calcdoc.members.kit import Plain
from calcdoc.members.steel import Hall, PortalFrame, SteelBeam
from calcdoc.units import deg, kN, m, mm

_AREA_LOAD = kN / m**2
_DIRECTIONS: tuple[tuple[Literal["across", "along"], str, int], ...] = (
    ("across", "F", 0),
    ("along", "FG", 90),
)


@dataclass(frozen=True, kw_only=True)
class Sheeting:
    """A maker's design values from `source`, for sheets that are screwed in each rib.

    `pressure` and `suction` hold up to the `span`, with its deflection. The `shear_stiffness` G_s
    and the `shear_flow` are forces per length, of a panel that is fixed to the purlins only.
    """

    source: str
    span: Plain
    pressure: Plain
    suction: Plain
    shear_stiffness: Plain
    shear_flow: Plain
    rib: Plain
    screw_tension: Plain
    screw_shear: Plain


def roof_sheeting(
    pos: Position,
    frame: PortalFrame,
    purlin: SteelBeam,
    stays: Stays,
    sheeting: Sheeting,
    *,
    roof: Loads,
    snow: Loads,
    wind: Loads,
    q_p: Plain,
) -> Value:
    """Under the area loads of the `purlin`. Gives the further screws at each end of a purlin."""
    if not isinstance(sheeting, Sheeting) or not str(sheeting.source).strip():
        raise CalcError("Give the maker's values as a Sheeting, with their source.")
    given, hall = kit.Given(pos), frame.hall
    e, alpha = hall.purlin_spacing, hall.pitch
    pos.heading("System und Herstellerwerte")
    pos.text(
        "Das Blech spannt von Pfette zu Pfette und ist in jeder Rippe verschraubt. Als Scheibe "
        "hält es die Obergurte der Pfetten, trägt den Dachschub zu den Riegeln und verbindet die "
        "Pfetten mit den Knoten des Dachverbandes. Es darf nicht ohne Nachweis entfernt "
        "oder geöffnet werden."
    )
    span, q_Rd, w_Rd, G_s, T_Rd, rib, F_t, F_v = (
        given(f"sheeting.{name}", getattr(sheeting, name), symbol, unit, text, above=0)
        for name, symbol, unit, text in (
            ("span", "max l", m, "Stützweite, für die die Werte gelten"),
            ("pressure", "q_Rd", _AREA_LOAD, "Tragfähigkeit, Auflast"),
            ("suction", "w_Rd", _AREA_LOAD, "Tragfähigkeit, Sog"),
            ("shear_stiffness", "G_s", kN / m, "Schubsteifigkeit"),
            ("shear_flow", "T_Rd", kN / m, "aufnehmbarer Schubfluss"),
            ("rib", "b_R", mm, "Rippenabstand"),
            ("screw_tension", "F_t_Rd", kN, "Schraube, Zug"),
            ("screw_shear", "F_v_Rd", kN, "Schraube, Querkraft"),
        )
    )
    pos.figure(_drawing(hall), "System einer Dachseite, Maße in m", height=40)
    roof = given.plain_loads("roof", roof, "g_D", _AREA_LOAD, "Dach")
    snow = given.plain_loads("snow", snow, "s", _AREA_LOAD, "Schnee")
    wind = given.plain_loads("wind", wind, "w", _AREA_LOAD, "Wind")
    q_p = given("q_p", q_p, "q_p", _AREA_LOAD, "Böengeschwindigkeitsdruck", at_least=0)

    pos.heading("Lasten senkrecht zum Dach")
    weight = roof + snow * cos(alpha)
    square = weight * cos(alpha) + peaked(wind, _local_suction(pos, hall, q_p))
    pos.check(e <= span, "Stützweite des Bleches", detailing=True)
    pos.check(most(pos, "q_Ed", square, _AREA_LOAD, "Auflast") <= q_Rd, "Blech unter Auflast")
    w = most(pos, "w_Ed", -square, _AREA_LOAD, "Sog an der Ecke")
    pos.check(w <= w_Rd, "Blech unter Sog")

    pos.heading("Scheibe")
    q_t = most(pos, "q_t", weight * sin(alpha), _AREA_LOAD, "Dachschub")
    H = _at_purlin_end(pos, hall, frame.steel, purlin, q_t, G_s)
    between = stays.holding.compression * (hall.purlin_bays / hall.panels - 1) / 2
    T = pos.step("T_Ed", H / e + between / hall.spacing, kN / m, "Schubfluss im Verbandsfeld")
    pos.check(T <= T_Rd, "Schubfluss")
    k = restraint_demand(pos, stays.flange, e, index="R")[1]
    text = "Scheibe als Halterung der Riegel"
    pos.check(k * (hall.bays + 1) <= 4 * G_s * hall.length / e, text)

    pos.heading("Schrauben")
    pull = pos.step("F_t_Ed", 1.25 * w * e * rib, kN, "Zug, an der Mittelstütze zweier Felder")
    pos.check(pull / F_t + T * rib / F_v <= 1, "Schrauben, Zug und Querkraft")
    n = pos.step("n_E", ceil(H / F_v), "", "weitere Schrauben je Pfettenende", decimals=0)
    form = "Trapezblech nach {source}; eine Schraube je Rippe und {n} weitere an jedem Pfettenende"
    pos.chosen(Text(form, source=sheeting.source, n=n))
    return n


def _at_purlin_end(
    pos: Position, hall: Hall, steel: Steel, purlin: SteelBeam, q_t: Value, G_s: Value
) -> Value:
    """Checks that the purlins are held. Gives the force down the slope at the end of one."""
    share = G_s * hall.slope_length / (hall.purlin_bays + 1)
    S = pos.step("S", share, kN, "Schubsteifigkeit je Pfette")
    needed = sheeting_demand(pos, steel, purlin.section, hall.spacing)
    pos.check(needed <= S, "Scheibe als Halterung der Pfetten", source=SHEETING)
    force = q_t * hall.purlin_spacing * hall.spacing / 2 + fork_force(pos, purlin)
    return pos.step("H_Ed", force, kN, "Kraft am Pfettenende")


def fork_force(pos: Position, purlin: SteelBeam) -> Value:
    """At each end of a flange that is bowed by l/500, and deflects as much again."""
    flange = abs(purlin.M_Ed) / (purlin.section.h - purlin.section.t_f)
    return pos.step("F_G", 8 * flange / 500, kN, "aus dem Halten des Pfettengurts")


@derivation
def _local_suction(pos: Position, hall: Hall, q_p: Value) -> Expr:
    """What the worst zone's suction on 1 m² adds to that on 10 m²."""

    def least(area: Operand | None, index: str) -> Value:
        if hall.pitch.si < (5 * deg).si - 1e-12:
            found = [en1991.flat_roof_coefficients(pos, zones="F", area=area, index=index)]
        else:
            found = [
                en1991.duopitch_coefficients(
                    pos, hall.pitch, way, zones=zones, area=area, index=f"{index},{angle}"
                )
                for way, zones, angle in _DIRECTIONS
            ]
        return min((c.least for zones in found for c in zones.values()), key=lambda c: c.si)

    more = -maximum(least(None, "10") - least(1 * m**2, "1"), 0) * q_p
    return pos.step("Delta_w", more, _AREA_LOAD, "Sogspitze auf 1 m², zusätzlich")


def _drawing(hall: Hall) -> Drawing:
    drawing, a, s = Drawing("Schubfeld"), hall.spacing.si, hall.slope_length.si
    n = round(hall.purlin_bays.si)
    drawing.rectangle((0, 0), (s, a), pen="none", fill="light")
    for i in range(1, 16):
        drawing.line((0, a * i / 16), (s, a * i / 16), pen="dotted")
    for y in (0, a):
        drawing.line((0, y), (s, y), pen="thick")
    places = [s * i / n for i in range(n + 1)]
    for x in places:
        drawing.line((x, 0), (x, a))
    drawing.label((s / 2, a), "Riegel", "n")
    drawing.callout((0, a / 2), "Traufpfette", (-5, 3))
    drawing.chain("x", places, 0)
    drawing.chain("y", [0, a], s, distance=7)
    return drawing
