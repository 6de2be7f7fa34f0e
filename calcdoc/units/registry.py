"""The closed list of units. A test holds it against pint, which is too slow to load."""

import math
from collections.abc import Mapping
from typing import NamedTuple


class Atom(NamedTuple):
    """A unit that is not a product of others. Its key in ATOMS is pint's default spelling."""

    printed: str
    size: float  # in SI base units
    powers: Mapping[str, int]  # of the base units; an angle has none
    aliases: tuple[str, ...] = ()


STANDARD_GRAVITY = 9.80665  # m/s², by definition (3rd CGPM, 1901)

_LENGTH, _MASS, _TIME = {"m": 1}, {"kg": 1}, {"s": 1}
_FORCE = {"kg": 1, "m": 1, "s": -2}
_PRESSURE = {"kg": 1, "m": -1, "s": -2}

ATOMS: dict[str, Atom] = {
    "m": Atom("m", 1.0, _LENGTH, ("meter", "metre", "lfm", "lfdm")),
    "kg": Atom("kg", 1.0, _MASS, ("kilogram",)),
    "s": Atom("s", 1.0, _TIME, ("second",)),
    "K": Atom("K", 1.0, {"K": 1}, ("kelvin",)),
    "rad": Atom("rad", 1.0, {}, ("radian",)),
    "EUR": Atom("€", 1.0, {"EUR": 1}, ("€", "Euro")),  # unknown to pint
    "µm": Atom("µm", 1e-6, _LENGTH, ("um", "μm", "micrometer")),
    "mm": Atom("mm", 1e-3, _LENGTH, ("millimeter",)),
    "cm": Atom("cm", 1e-2, _LENGTH, ("centimeter",)),
    "dm": Atom("dm", 1e-1, _LENGTH, ("decimeter",)),
    "km": Atom("km", 1e3, _LENGTH, ("kilometer",)),
    "liter": Atom("l", 1e-3, {"m": 3}, ("l", "L")),
    "g": Atom("g", 1e-3, _MASS, ("gram",)),
    "t": Atom("t", 1e3, _MASS, ("metric_ton", "tonne")),
    "min": Atom("min", 60.0, _TIME, ("minute",)),
    "h": Atom("h", 3600.0, _TIME, ("hour",)),
    "day": Atom("d", 86400.0, _TIME, ("d",)),
    "Hz": Atom("Hz", 1.0, {"s": -1}, ("hertz",)),
    "N": Atom("N", 1.0, _FORCE, ("newton",)),
    "kN": Atom("kN", 1e3, _FORCE, ("kilonewton",)),
    "MN": Atom("MN", 1e6, _FORCE, ("meganewton",)),
    "kgf": Atom("kp", STANDARD_GRAVITY, _FORCE, ("kp", "force_kilogram", "kilogram_force")),
    "tf": Atom("Mp", 9806.65, _FORCE, ("Mp", "force_metric_ton", "metric_ton_force")),
    "Pa": Atom("Pa", 1.0, _PRESSURE, ("pascal",)),
    "kPa": Atom("kPa", 1e3, _PRESSURE, ("kilopascal",)),
    "MPa": Atom("MPa", 1e6, _PRESSURE, ("megapascal",)),
    "GPa": Atom("GPa", 1e9, _PRESSURE, ("gigapascal",)),
    "bar": Atom("bar", 1e5, _PRESSURE),
    # A temperature is always a difference here, so there is no offset to get wrong.
    "delta_degC": Atom("°C", 1.0, {"K": 1}, ("°C", "℃", "degC", "delta_degree_Celsius")),
    "deg": Atom("°", math.pi / 180, {}, ("°", "Grad", "degree")),
    "mrad": Atom("mrad", 1e-3, {}, ("milliradian",)),
    "percent": Atom("%", 1e-2, {}, ("%",)),
    "permille": Atom("‰", 1e-3, {}, ("‰",)),
}

FORCES = ("N", "kN", "MN", "kgf", "tf")
LENGTHS = ("mm", "cm", "dm", "m", "km")
ANGLES = ("rad", "mrad", "deg")
RATIOS = ("percent", "permille")
MASSES = ("g", "kg", "t")
