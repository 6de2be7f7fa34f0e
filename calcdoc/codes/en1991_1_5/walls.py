"""The temperature of a building's envelope, and across the walls of silos and piers."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, within
from calcdoc.codes.en1991_1_5._rules import EC1_5, NA, T_0, T_MAX, T_MIN, temperature
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import Parameter, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.record.symbols import indexed
from calcdoc.units import K, degC

_BUILDINGS = unconfirmed(
    "en1991_1_5.buildings",
    EC1_5("5.3"),
    title="Temperatur in Gebäuden",
    states="Innen gelten im Sommer 20 °C und im Winter 25 °C. Außen gilt im Winter T_min, im "
    "Sommer T_max mit einem Zuschlag nach Farbe und Lage der Oberfläche. ΔT_u = (T_in + "
    "T_out)/2 − T_0 und ΔT_M = T_out − T_in.",
)
_SURFACES = {"bright": "hell glänzend", "light": "hell gefärbt", "dark": "dunkel"}
_SEASONS = {"summer": "Sommer", "winter": "Winter"}
_SHADE, _SUN = (
    LookupTable(title, dict(zip(_SURFACES.values(), row, strict=True)), source=_BUILDINGS)
    for title, row in (
        ("Oberfläche nach Nordost", (0 * K, 2 * K, 4 * K)),
        ("Oberfläche nach Südwest oder oben", (18 * K, 30 * K, 42 * K)),
    )
)
_INSIDE = LookupTable("Jahreszeit", {"Sommer": 20 * degC, "Winter": 25 * degC}, source=_BUILDINGS)
_ACROSS = {
    name: Parameter(f"en1991_1_5.across_{name}", "Delta_T_M", value * K, text, NA(clause))
    for name, value, text, clause in (
        ("wall", 15, "Unterschied zwischen innen und außen", "6.2.2, 7.5"),
        ("pier", 5, "Unterschied zwischen den Außenseiten", "6.2.2"),
    )
}


@dataclass(frozen=True)
class EnvelopeTemperature:
    """The change of the mean since construction, and by how much the outside is warmer."""

    T_out: Value
    uniform: Value
    difference: Value


def envelope_temperature(
    pos: Position,
    season: Literal["summer", "winter"],
    *,
    surface: Literal["bright", "light", "dark"] = "dark",
    sunny: bool = True,
    T_in: Operand | None = None,
    T_initial: Operand | None = None,
    index: str = "",
) -> EnvelopeTemperature:
    """A wall or roof of one layer above ground. A `sunny` one faces south-west or the sky."""
    one_of(season, _SEASONS, "season")
    one_of(surface, _SURFACES, "surface")
    step, text = Steps(pos, index), "Innentemperatur"
    if T_in is None:
        inside = pos.lookup(indexed("T_in", index), _INSIDE, _SEASONS[season], degC, text)
    else:
        within(pos, "inside temperature", T_in, -60 * degC, 100 * degC)
        inside = step.named("T_in", T_in, degC, text)
    air: Expr = pos.parameter(T_MIN if season == "winter" else T_MAX)
    if season == "summer":
        table, symbol = _SUN if sunny else _SHADE, indexed("Delta_T_S", index)
        air += pos.lookup(symbol, table, _SURFACES[surface], K, "Erwärmung durch die Sonne")
    outside = step("T_out", air, degC, "Außentemperatur", _BUILDINGS)
    change = (inside + outside) / 2 - temperature(pos, T_initial, T_0)
    return EnvelopeTemperature(
        outside,
        step("Delta_T_u", change, K, "Änderung der mittleren Temperatur", _BUILDINGS),
        step("Delta_T_M", outside - inside, K, "Unterschied, außen wärmer", _BUILDINGS),
    )


def difference_across(pos: Position, member: Literal["wall", "pier"]) -> Value:
    """Across the concrete "wall" of a silo or hollow pier, or across a whole "pier"."""
    one_of(member, _ACROSS, "member")
    return pos.parameter(_ACROSS[member])
