"""Boards of OSB, and the shear flow that they carry as the sheathing of a wall, floor or roof."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, within
from calcdoc.codes.en1995._parameters import EC5, NA
from calcdoc.codes.en1995.fasteners import Pin
from calcdoc.codes.en1995.strengths import DURATIONS
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import minimum
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import RangeError
from calcdoc.units import MPa, kg, kN, m, mm

_BOARDS = unconfirmed(
    "en1995.osb",
    Standard("DIN EN 12369-1", "Holzwerkstoffe, charakteristische Werte", "2001-04")(),
    title="Kennwerte von OSB",
    states="Für 8 bis 25 mm gelten die Werte der dicksten Platten in ihrer schwachen Richtung.",
)
_TENSION = LookupTable("Zug in der Ebene", {"OSB/3": 6.8 * MPa, "OSB/4": 8 * MPa}, source=_BOARDS)
_SHEAR = LookupTable("Scheibenschub", {"OSB/3": 6.8 * MPa, "OSB/4": 6.9 * MPa}, source=_BOARDS)
_MODIFIED = unconfirmed(
    "en1995.k_mod_osb",
    EC5("3.1.3", table="3.1"),
    title="Modifikationsbeiwerte von OSB/3 und OSB/4",
    states="Von ständig bis sehr kurz ist k_mod in NKL 1: 0,4; 0,5; 0,7; 0,9; 1,1, in NKL 2: 0,3; "
    "0,4; 0,55; 0,7; 0,9. Für Wind gilt das Mittel aus kurz und sehr kurz.",
)
_K_MOD = {
    duration: LookupTable(f"OSB, KLED {name}", {"NKL 1": dry, "NKL 2": humid}, source=_MODIFIED)
    for (duration, name), dry, humid in zip(
        DURATIONS.items(),
        (0.4, 0.5, 0.7, 0.9, 1.0, 1.1),
        (0.3, 0.4, 0.55, 0.7, 0.8, 0.9),
        strict=True,
    )
}
SHEATHING = unconfirmed(
    "en1995.sheathing",
    NA("9.2.3, 9.2.4.2"),
    title="Schubfluss in Tafeln",
    states="k_v1 ist 1, bei freien Plattenrändern 0,66; k_v2 ist 0,33 bei einseitiger und 0,5 bei "
    "beidseitiger Beplankung. Die Nägel stehen höchstens 150 mm und 80 d auseinander, und ihre "
    "Tragfähigkeit wird nicht um 20 % erhöht. Rippen stehen lichte 100 t auseinander oder enger.",
)
_EDGES = LookupTable("Plattenränder", {"befestigt": 1.0, "frei": 0.66}, source=SHEATHING)
_SIDES = LookupTable("Beplankung", {"einseitig": 0.33, "beidseitig": 0.5}, source=SHEATHING)
WALLS = unconfirmed(
    "en1995.wall_panels",
    EC5("9.2.4.2"),
    seen="Ankerkraft: Fachbeitrag 001641 von Dlubal",
    title="Wandtafeln, Verfahren A",
    states="Platten sind mindestens h/4 breit und tragen unter h/2 im Verhältnis weniger. Ab einer "
    "Tafellänge von h/3 entfällt der Nachweis der Verformung. Die Schiefstellung ist 1/70.",
)
DIAPHRAGMS = unconfirmed(
    "en1995.diaphragms",
    NA("9.2.3.2"),
    title="Dach- und Deckentafeln",
    states="Die Tafelhöhe zählt bis zur Stützweite l, ohne durchgehende Rippen in Lastrichtung bis "
    "l/4. Ab h = l/4 und Platten von 1 m entfällt der Nachweis der Durchbiegung. Freie "
    "Plattenränder verlangen versetzte Stöße, Rippen im Abstand von höchstens 0,75 Plattenbreiten, "
    "l < 12,5 m oder höchstens drei Plattenreihen, und höchstens 5 kN/m Bemessungslast.",
)
STABILISING = unconfirmed(
    "en1995.stabilising_load",
    EC5("9.2.5.3"),
    title="Seitenlast auf Aussteifungen",
    states="n Stäbe mit der mittleren Druckkraft N + (1 − k_crit)·M/h geben zusammen k_l·n·N/30 "
    "ab, mit k_l = min(1; √(15 m/l)) bei Bindern und sonst 1. Bei Fachwerken ist N die größte "
    "Kraft im Obergurt. Der Verband darf um l/500 nachgeben.",
)


@dataclass(frozen=True)
class Osb:
    """A board with its strengths in its plane."""

    name: str
    service_class: int
    t: Value
    f_t_k: Value
    f_v_k: Value
    rho_mean: Value

    def k_mod(self, pos: Position, duration: str) -> Value:
        key, text = f"NKL {self.service_class}", "Modifikationsbeiwert der Platte"
        return pos.lookup("k_mod_P", _K_MOD[duration], key, "", text, decimals=2)

    def embedment(self, pos: Position, pin: Pin) -> Value:
        d, t = pin.d.as_number(mm), self.t.as_number(mm)
        f_h, source = 50 * d**-0.6 * t**0.2, EC5("8.5.1.2", eq="8.37")
        if pin.is_driven:
            f_h, source = 65 * d**-0.7 * t**0.1, EC5("8.3.1.3", eq="8.22")
        return pos.empirical("f_h_k_P", f_h, MPa, "Lochleibungsfestigkeit, OSB", source=source)


def osb(pos: Position, grade: str, t: Value, service_class: int) -> Osb:
    one_of(grade, _SHEAR.names, "board")
    within(pos, "thickness of a board", t, 8 * mm, 25 * mm)
    if service_class == 3:
        raise RangeError("OSB is for the service classes 1 and 2.")
    f_t = pos.lookup("f_t_k_P", _TENSION, grade, MPa, "Zugfestigkeit")
    f_v = pos.lookup("f_v_k_P", _SHEAR, grade, MPa, "Schubfestigkeit")
    rho = pos.constant("rho_P", 550 * kg / m**3, "Rohdichte, OSB", source=_BOARDS)
    pos.material(grade, "Holzwerkstoffplatten", f_t, f_v)
    return Osb(grade, service_class, t, f_t, f_v, rho)


def sheathing_factors(pos: Position, sides: int, *, free_edges: bool) -> tuple[Value, Value]:
    return (
        pos.lookup("k_v1", _EDGES, "frei" if free_edges else "befestigt", "", "Plattenränder"),
        pos.lookup("k_v2", _SIDES, "einseitig" if sides == 1 else "beidseitig", "", "Beplankung"),
    )


def board_shear_flow(pos: Position, t: Expr, f_v_d: Expr, b_net: Expr) -> Value:
    """What one board carries in shear and against buckling. `f_v_d` includes k_v1 and k_v2."""
    flow = f_v_d * t * minimum(1, 35 * t / b_net)
    return pos.step("s_P_Rd", flow, kN / m, "Platte, mit Beulen", source=SHEATHING)
