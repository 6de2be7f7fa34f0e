"""An octagonal hopper whose walls slope at 45°."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import cos, sqrt
from calcdoc.engine.position import Position
from calcdoc.historic.codes.silo1922.pressures import PRESSURE, SILO, Fill, Pressure
from calcdoc.units import cm, deg, m, tf


def hopper_load(pos: Position, solid: Fill, pressure: Pressure, weight: Operand) -> Value:
    """The vertical load per plan area: the fill's limit, and the hopper's own `weight`."""
    q = pressure.p_max / solid.K + weight
    return pos.step("q", q, PRESSURE, "lotrechte Last je Grundfläche", source=SILO)


@dataclass(frozen=True)
class HopperRing:
    """A strip's ring force and its stronger layer's steel by the old rule, and by equilibrium."""

    r: Value
    Z: Value
    F_e: Value
    F_e_equilibrium: Value


def hopper_ring(
    pos: Position, q: Operand, diameter: Operand, thickness: Operand, cover: Operand,
    sigma_e: Operand, *, p: Operand, strip: Operand,
) -> HopperRing:  # fmt: skip
    """The ring under the vertical load q and the horizontal pressure p, per `strip` of slope.

    `diameter` is that of the circle inscribed in the octagon's centre line.
    """
    positive(
        pos, diameter=diameter, steel_stress=sigma_e, layer_distance=thickness - 2 * lift(cover)
    )
    r = pos.step("r", lift(diameter) / 2, m, "Inkreis des Achtecks")
    r_z = pos.step("r_z", (r + r / cos(22.5 * deg)) / 2, m, "Zuglinie zwischen In- und Umkreis")
    Z = pos.step("Z", r_z * q / 2 * strip, tf, "Ringzug nach der Quelle", source=SILO)
    e = pos.step("e", r_z - r, cm, "Ausmitte")
    z_e = pos.step("z_e", thickness - 2 * lift(cover), cm, "Abstand der Eisenlagen")
    if not pos.decide(e <= z_e / 2, "Kraft zwischen den Lagen", "Kraft außerhalb der Lagen"):
        pos.not_checked("Trichter: Die zweite Lage erhält Druck; der Beton ist dort nicht geprüft.")
    Z_1 = pos.step("Z_1", Z * (z_e / 2 + e) / z_e, tf, "größerer Anteil, Hebelgesetz")
    by_rule = pos.step("erf F_e_R", Z_1 / sigma_e, cm**2, "erforderliche Ringeisen")
    membrane = r_z * (lift(q) + p) * cos(45 * deg) * strip
    Z_G = pos.step("Z_R_G", membrane, tf, "Ringzug aus dem Gleichgewicht")
    by_equilibrium = pos.step("erf F_e_R_G", by_rule * Z_G / Z, cm**2, "erforderliche Ringeisen")
    return HopperRing(r, Z, by_rule, by_equilibrium)


def hanger_steel(
    pos: Position, q: Operand, F: Operand, U: Operand, sigma_e: Operand, *, strip: Operand
) -> tuple[Value, Value]:
    """The steel at the top edge by the old rule, and by vertical equilibrium: twice as much."""
    positive(pos, area=F, perimeter=U, steel_stress=sigma_e)
    load = lift(F) * q * strip
    Z = pos.step("Z_A", load / (sqrt(2) * U), tf, "Zugkraft nach der Quelle", source=SILO)
    by_rule = pos.step("erf F_e_A", Z / sigma_e, cm**2, "erforderliche Eisen")
    Z = pos.step("Z_G", load / (U * cos(45 * deg)), tf, "Zugkraft aus dem Gleichgewicht")
    return by_rule, pos.step("erf F_e_G", Z / sigma_e, cm**2, "erforderliche Eisen")
