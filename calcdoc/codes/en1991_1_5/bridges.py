"""The temperature of a bridge deck: its uniform part, and the linear difference over its depth."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of
from calcdoc.codes.en1991_1_5._rules import EC1_5, NA, T_0, T_MAX, T_MIN, temperature
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import Parameter, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import K, degC, mm

_XC = "Programm XC, nach EN 1991-1-5:2003"
_BEARINGS = unconfirmed(
    "en1991_1_5.bearing_allowance",
    EC1_5("6.1.3.3(3)"),
    title="Temperaturzuschlag für Lager",
    states="Der Zuschlag beträgt 10 K bei bekannter und 20 K bei unbekannter Einbautemperatur.",
)
_ALLOWANCE = LookupTable(
    "Temperatur beim Einbau", {"bekannt": 10 * K, "unbekannt": 20 * K}, source=_BEARINGS
)
_OMEGA_N = Parameter("en1991_1_5.omega_n", "omega_N", 0.35, "Anteil der Schwankung", NA("6.1.5"))
_OMEGA_M = Parameter("en1991_1_5.omega_m", "omega_M", 0.75, "Anteil des Unterschieds", NA("6.1.5"))

# The type of 6.1.1, and the differences of table 6.1 with the top warmer and cooler, in K.
_DECKS = {
    "steel": (1, 18, 13),
    "composite": (2, 15, 18),
    "concrete_box": (3, 10, 5),
    "concrete_beam": (3, 15, 8),
    "concrete_slab": (3, 15, 8),
}
DECKS = tuple(_DECKS)
_TYPES = {1: "Typ 1, Stahl", 2: "Typ 2, Verbund", 3: "Typ 3, Beton"}
_FIGURE = EC1_5("6.1.3.1, Bild 6.1")
_WINTER, _SUMMER = (
    LookupTable("Überbau", dict(zip(_TYPES.values(), row, strict=True)), source=_FIGURE)
    for row in ((-3 * K, 4 * K, 8 * K), (16 * K, 4 * K, 2 * K))
)
_DIFFERENCES = {
    deck: [
        Parameter(
            f"en1991_1_5.{way}_{deck}",
            f"Delta_T_{way}_50",
            value * K,
            text,
            EC1_5(table="6.1"),
            _XC,
        )
        for way, value, text in (
            ("heat", heat, "oben wärmer, bei 50 mm Belag"),
            ("cool", cool, "unten wärmer, bei 50 mm Belag"),
        )
    ]
    for deck, (_, heat, cool) in _DECKS.items()
}
# Table 6.2 by type, top warmer and top cooler: 0, 50, 100 and 150 mm, waterproofed, ballast.
_SURFACING = {
    1: ((0.7, 1.0, 0.7, 0.7, 1.6, 0.6), (0.9, 1.0, 1.2, 1.2, 0.6, 1.4)),
    2: ((0.9, 1.0, 1.0, 1.0, 1.1, 0.8), (1.0, 1.0, 1.0, 1.0, 0.9, 1.2)),
    3: ((0.8, 1.0, 0.7, 0.5, 1.5, 0.6), (1.1, 1.0, 1.0, 1.0, 1.0, 1.0)),
}
_COVERINGS = {"waterproofed": "nur Abdichtung", "ballast": "Schotter"}


@dataclass(frozen=True)
class UniformTemperature:
    """The deck's extremes, and how far it cools and warms from the day it was restrained."""

    T_e_min: Value
    T_e_max: Value
    contraction: Value
    expansion: Value


@dataclass(frozen=True)
class TemperatureDifference:
    """By how much the top is warmer (`heat`) and cooler (`cool`) than the bottom."""

    heat: Value
    cool: Value


def uniform_temperature(
    pos: Position,
    deck: str,
    *,
    T_min: Operand | None = None,
    T_max: Operand | None = None,
    T_initial: Operand | None = None,
) -> UniformTemperature:
    """For one of `DECKS`. The shade air temperatures are the German ones, unless given."""
    one_of(deck, DECKS, "kind of deck")
    step, kind = Steps(pos, ""), _TYPES[_DECKS[deck][0]]
    cold, hot = temperature(pos, T_min, T_MIN), temperature(pos, T_max, T_MAX)
    winter = pos.lookup("Delta_T_e_min", _WINTER, kind, K, "Bauwerk über der Luft, im Winter")
    summer = pos.lookup("Delta_T_e_max", _SUMMER, kind, K, "Bauwerk über der Luft, im Sommer")
    T_e_min = step("T_e_min", cold + winter, degC, "tiefste Bauwerkstemperatur", _FIGURE)
    T_e_max = step("T_e_max", hot + summer, degC, "höchste Bauwerkstemperatur", _FIGURE)
    start, source = temperature(pos, T_initial, T_0), EC1_5("6.1.3.3")
    for condition in (T_e_min <= start, start <= T_e_max):
        pos.refuse_unless(condition, "The initial temperature must lie between the extremes")
    return UniformTemperature(
        T_e_min,
        T_e_max,
        step("Delta_T_N_con", start - T_e_min, K, "größte Abkühlung", source),
        step("Delta_T_N_exp", T_e_max - start, K, "größte Erwärmung", source),
    )


def bearing_temperatures(
    pos: Position, uniform: UniformTemperature, *, setting_known: bool = False
) -> tuple[Value, Value]:
    """Cooling and warming for bearings and joints, with the allowance for their setting."""
    setting = "bekannt" if setting_known else "unbekannt"
    extra = pos.lookup("Delta_T_0", _ALLOWANCE, setting, K, "Zuschlag")
    return (
        pos.step("Delta_T_L_con", uniform.contraction + extra, K, "Abkühlung für die Lager"),
        pos.step("Delta_T_L_exp", uniform.expansion + extra, K, "Erwärmung für die Lager"),
    )


def temperature_difference(
    pos: Position, deck: str, surfacing: Operand | Literal["waterproofed", "ballast"]
) -> TemperatureDifference:
    """The linear difference under a `surfacing` up to 150 mm thick.

    Below 50 mm, it tends to the worse of the bare and the waterproofed deck.
    """
    one_of(deck, DECKS, "kind of deck")
    source, differences = EC1_5("6.1.4.1", table="6.2"), []
    key: Operand | str
    ways = {"heat": "Oberseite wärmer", "cool": "Unterseite wärmer"}
    for (way, text), basic, row in zip(
        ways.items(), _DIFFERENCES[deck], _SURFACING[_DECKS[deck][0]], strict=True
    ):
        if isinstance(surfacing, str):
            one_of(surfacing, _COVERINGS, "surfacing")
            coverings = dict(zip(_COVERINGS.values(), row[4:], strict=True))
            table, key = LookupTable("Belag", coverings, source=source), _COVERINGS[surfacing]
        else:
            rows = {50 * i * mm: factor for i, factor in enumerate(row[:4])}
            if lift(surfacing).si > 0:  # a thin dark layer heats like the waterproofing alone
                rows[0 * mm] = max(row[0], row[4])
            table = LookupTable("Belagsdicke", rows, source=source, between="linear")
            key = surfacing
        k_sur = pos.lookup(f"k_sur_{way}", table, key, "", "Einfluss des Belags")
        differences.append(pos.step(f"Delta_T_M_{way}", k_sur * pos.parameter(basic), K, text))
    return TemperatureDifference(*differences)


def simultaneity(pos: Position) -> tuple[Value, Value]:
    """omega_N and omega_M: the share of one part that acts beside the whole of the other."""
    return pos.parameter(_OMEGA_N), pos.parameter(_OMEGA_M)
