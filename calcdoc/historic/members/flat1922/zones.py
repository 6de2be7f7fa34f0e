"""Steel and shear of the zones of a flat slab."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes._common import titled
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, kgf, m

_MOMENT = kgf * m / m


@dataclass(frozen=True)
class Zone:
    """An inner panel's moment per width and its section. `concrete` is the limit to check."""

    moment: Value
    thickness: Operand
    edge_distance: Operand
    concrete: Operand | None = None


@dataclass(frozen=True)
class ZoneSteel:
    """Steel per width in inner and in edge panels, and the latter's moment and stress."""

    inner: Value
    edge: Value
    edge_moment: Value
    sigma_b: Value


def zone_steel(
    pos: Position, zones: Mapping[str, Zone], b: Operand, edge_factor: Operand, sigma_e: Operand,
    *, n: Operand,
) -> list[ZoneSteel]:  # fmt: skip
    """The steel that just reaches `sigma_e` in a strip b of each zone, named by one word."""
    pos.refuse_unless(lift(edge_factor) >= 1, "An edge panel takes at least an inner one's moment")
    rows: dict[str, tuple[Value, Value]] = {}
    for name, zone in zones.items():
        reason = "The bars must lie inside the slab"
        pos.refuse_unless(lift(zone.edge_distance) < zone.thickness, reason)
        depth = lift(zone.thickness) - zone.edge_distance
        h_eff = pos.step(indexed("h'", name), depth, cm, "Nutzhöhe")
        raised = edge_factor * zone.moment
        edge = pos.step(indexed(zone.moment.symbol, "R"), raised, _MOMENT, "Moment im Randfeld")
        rows |= {f"{name}, Innenfeld": (zone.moment, h_eff), f"{name}, Randfeld": (edge, h_eff)}
    found = []
    for moment, depth in pos.repeat("Bemessung", rows):
        M, h_eff = pos.step("m", moment, _MOMENT, "Moment"), pos.step("h'", depth, cm, "Nutzhöhe")
        design = nm.required_steel(pos, M * b, b, h_eff, sigma_e, n=n)
        f_e = pos.step("f_e", design.F_e / b, cm**2 / m, "je Meter")
        assert isinstance(design.sigma_b, Value)
        found.append((f_e, moment, design.sigma_b))
    pairs = zip(found[::2], found[1::2], strict=True)
    steel = [ZoneSteel(inner[0], *edge) for inner, edge in pairs]
    for (name, zone), one in zip(zones.items(), steel, strict=True):
        if zone.concrete is not None:
            pos.check(one.sigma_b <= zone.concrete, f"Betondruckspannung, {name}, Randfeld")
    return steel


def check_punching(pos: Position, tau: Value, allowable: Operand, where: str) -> bool:
    """Check the concrete alone. If that fails, also the upper limit of 1916 for any steel."""
    if pos.check(tau <= allowable, titled("Schubspannung", where)):
        return True
    pos.note("Der Beton allein genügt nicht. Aufgebogene Eisen sind nötig und nicht angerechnet.")
    de1916.check_shear_limit(pos, tau, f"Obergrenze mit Eisen, {where}")
    return False
