"""Partial factors, combination factors and load durations for each kind of action."""

from typing import Literal, TypeAlias, get_args

from calcdoc.classes import dataclass
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.parameters import Parameter
from calcdoc.engine.sources import SourceLike, Standard

EC0 = Standard("DIN EN 1990", "Grundlagen der Tragwerksplanung", "2010-12")
NA = Standard("DIN EN 1990/NA", "Nationaler Anhang zu DIN EN 1990", "2010-12")
_SILOS = Standard("DIN EN 1991-4", "Einwirkungen auf Silos und Flüssigkeitsbehälter", "2010-12")
_CRANES = Standard("DIN EN 1991-3", "Einwirkungen infolge von Kranen und Maschinen", "2010-12")

# From long to short. Wind lies between "short" and "very_short" in the German timber annex.
Duration: TypeAlias = Literal["permanent", "long", "medium", "short", "wind", "very_short"]
DURATIONS: tuple[Duration, ...] = get_args(Duration)

_YTONG, _PEER, _MEMORY = "Ytong-Silka-Baubuch", "Programm Statikprogramm-EC", ""
_declared: list[Parameter] = []

_DBV = "Nachrechnung von DBV, Beispiele Band 2, Nr. 13"
_SPAIN = "Programm XC, spanischer Anhang"
# What bears out the values that are not confirmed.
_SEEN = {
    "gamma_G_dst": f"{DIGEST}; empfohlener Wert in Steel Buildings in Europe",
    "gamma_G_stb": f"{DIGEST}; empfohlener Wert in Steel Buildings in Europe",
    "gamma_Q_road": f"{_DBV}; Entwurf des ARS 22/2012, Anlage 2",
    "gamma_Q_bridge_temperature": _DBV,
    "psi_0_bridge_temperature": _DBV,
    **{f"psi_{i}_bridge_temperature": _SPAIN for i in (1, 2)},
    **{f"psi_{i}_{key}": _SPAIN for i in (0, 1) for key in ("tandem", "lanes")},
    **{f"psi_{i}_{k}": DIGEST for i in range(3) for k in ("temperature", "settlement", "other")},
}

IMPOSED = "imposed"
_FAMILIES = {
    **dict.fromkeys("ABCDEFG", IMPOSED),
    "snow_high": "snow",
    "lanes": "tandem",
    "bridge_temperature": "temperature",
    "other": "",
}


def _national(
    name: str, symbol: str, value: float, text: str, source: SourceLike, evidence: str
) -> Parameter:
    seen = _SEEN.get(name, "")
    _declared.append(Parameter(f"en1990.{name}", symbol, value, text, source, evidence, seen=seen))
    return _declared[-1]


_STR, _EQU = NA(table="NA.A.1.2(B)"), NA(table="NA.A.1.2(A)")
_BUILDINGS, _BRIDGES = NA(table="NA.A.1.1"), EC0("Anhang A2")

# fmt: off
GAMMA_G = (
    _national("gamma_G", "gamma_G", 1.35, "ständig, ungünstig", _STR, _YTONG),
    _national("gamma_G_inf", "gamma_G_inf", 1.0, "ständig, günstig", _STR, _YTONG),
)
GAMMA_EQU = (
    _national("gamma_G_dst", "gamma_G_dst", 1.1, "ständig, destabilisierend", _EQU, _MEMORY),
    _national("gamma_G_stb", "gamma_G_stb", 0.9, "ständig, stabilisierend", _EQU, _MEMORY),
)
_GAMMA_Q = _national("gamma_Q", "gamma_Q", 1.5, "veränderlich, ungünstig", _STR, _YTONG)
_GAMMA_ROAD = _national("gamma_Q_road", "gamma_Q_V", 1.35, "Straßenverkehr", _BRIDGES, _MEMORY)
_GAMMA_CRANE = _national("gamma_Q_crane", "gamma_Q_K", 1.35, "Kran", _CRANES("Anhang A"), _MEMORY)
_GAMMA_BRIDGE_T = _national(
    "gamma_Q_bridge_temperature", "gamma_Q_T", 1.35, "Temperatur", _BRIDGES, _MEMORY)
# fmt: on


@dataclass(frozen=True)
class Category:
    """A kind of action. A `movable` one is arranged span by span.

    Actions of one `family` have one cause, whatever their names, and so lead together.
    """

    title: str
    kind: Literal["permanent", "variable", "accidental"]
    duration: Duration
    gamma: Parameter = _GAMMA_Q
    psi: tuple[Parameter, ...] = ()
    movable: bool = False
    family: str = ""


CATEGORIES: dict[str, Category] = {
    "permanent": Category("ständige Last", "permanent", "permanent"),
    "accidental": Category("außergewöhnliche Einwirkung", "accidental", "very_short"),
    "impact": Category("Anprall oder Explosion", "accidental", "very_short"),
    "accidental_snow": Category("außergewöhnlicher Schnee", "accidental", "short"),
}


def _variable(
    key: str, index: str, title: str, psi: tuple[float, float, float], duration: Duration,
    evidence: str = _MEMORY, source: SourceLike = _BUILDINGS, gamma: Parameter = _GAMMA_Q,
    *, movable: bool = False,
) -> None:  # fmt: skip
    factors = tuple(
        _national(f"psi_{i}_{key}", f"psi_{i}_{index}", value, title, source, evidence)
        for i, value in enumerate(psi)
    )
    family = _FAMILIES.get(key, key)
    CATEGORIES[key] = Category(title, "variable", duration, gamma, factors, movable, family)


def _imposed(key: str, use: str, psi: tuple[float, float, float], duration: Duration) -> None:
    _variable(key, key, f"Nutzlast {key}, {use}", psi, duration, _PEER, movable=True)


_imposed("A", "Wohnräume", (0.7, 0.5, 0.3), "medium")
_imposed("B", "Büros", (0.7, 0.5, 0.3), "medium")
_imposed("C", "Versammlung", (0.7, 0.7, 0.6), "short")
_imposed("D", "Verkauf", (0.7, 0.7, 0.6), "medium")
_imposed("E", "Lager", (1.0, 0.9, 0.8), "long")
_imposed("F", "Fahrzeuge bis 30 kN", (0.7, 0.7, 0.6), "medium")
_imposed("G", "Fahrzeuge bis 160 kN", (0.7, 0.5, 0.3), "medium")
_imposed("H", "Dächer", (0.0, 0.0, 0.0), "short")
# fmt: off
_variable("snow", "S", "Schnee", (0.5, 0.2, 0.0), "short", _PEER)
_variable("snow_high", "S", "Schnee über 1000 m", (0.7, 0.5, 0.2), "medium", _PEER)
_variable("wind", "W", "Wind", (0.6, 0.2, 0.0), "wind", _PEER)
_variable("temperature", "T", "Temperatur", (0.6, 0.5, 0.0), "medium")
_variable("settlement", "Delta", "Baugrundsetzung", (1.0, 1.0, 1.0), "permanent")
_variable("other", "X", "sonstige Einwirkung", (0.8, 0.7, 0.5), "long")
_variable("solids", "F", "Schüttgut", (1.0, 0.9, 0.8), "long", source=_SILOS("Anhang A"))
# The permanent share that is a crane's psi_2 depends on the crane: 1 is its upper bound.
_variable("crane", "K", "Kran", (1.0, 0.9, 1.0), "medium", _MEMORY, _CRANES("Anhang A"),
          _GAMMA_CRANE)
_variable("tandem", "TS", "Doppelachse", (0.75, 0.75, 0.2), "short", _MEMORY, _BRIDGES, _GAMMA_ROAD)
_variable("lanes", "UDL", "Flächenlast des Verkehrs", (0.4, 0.4, 0.2), "short", _MEMORY, _BRIDGES,
          _GAMMA_ROAD, movable=True)
_variable("bridge_temperature", "T", "Temperatur", (0.8, 0.6, 0.5), "medium", _MEMORY, _BRIDGES,
          _GAMMA_BRIDGE_T)
# fmt: on

PARAMETERS = tuple(_declared)
