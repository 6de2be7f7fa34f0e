"""The stored solids of table E.1."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, within
from calcdoc.codes.en1991_4._rules import EC1_4
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.position import Position
from calcdoc.units import Unit, deg, kN, m

WALL_SURFACES = ("D1", "D2", "D3")

# As quoted by github.com/arturopala/encalmo: the German name, then the upper unit weight, phi_r,
# phi_im, a_phi, K_m, a_K, mu_m for D1, D2 and D3, a_mu and C_op.
# fmt: off
_TABLE: dict[str, tuple[str, tuple[float, ...]]] = {
    "default": ("allgemeines Schüttgut",
                (22.0, 40, 35, 1.30, 0.50, 1.50, 0.32, 0.39, 0.50, 1.40, 1.0)),
    "aggregate": ("Betonkies", (18.0, 36, 31, 1.16, 0.52, 1.15, 0.39, 0.49, 0.59, 1.12, 0.4)),
    "alumina": ("Aluminiumoxid", (12.0, 36, 30, 1.22, 0.54, 1.20, 0.41, 0.46, 0.51, 1.07, 0.5)),
    "barley": ("Gerste", (8.0, 31, 28, 1.14, 0.59, 1.11, 0.24, 0.33, 0.48, 1.16, 0.5)),
    "beet_pellets": ("Rübenpellets", (7.0, 36, 31, 1.16, 0.52, 1.15, 0.35, 0.44, 0.54, 1.12, 0.5)),
    "cement": ("Zement", (16.0, 36, 30, 1.22, 0.54, 1.20, 0.41, 0.46, 0.51, 1.07, 0.5)),
    "clinker": ("Zementklinker", (18.0, 47, 40, 1.20, 0.38, 1.31, 0.46, 0.56, 0.62, 1.07, 0.7)),
    "coal": ("Kohle", (10.0, 36, 31, 1.16, 0.52, 1.15, 0.44, 0.49, 0.59, 1.12, 0.6)),
    "coal_dust": ("Kohlenstaub", (8.0, 34, 27, 1.26, 0.58, 1.20, 0.41, 0.51, 0.56, 1.07, 0.5)),
    "coke": ("Koks", (8.0, 36, 31, 1.16, 0.52, 1.15, 0.49, 0.54, 0.59, 1.12, 0.6)),
    "feed_mix": ("Kraftfutter", (6.0, 39, 36, 1.08, 0.45, 1.10, 0.22, 0.30, 0.43, 1.28, 1.0)),
    "feed_pellets": ("Futterpellets", (8.0, 37, 35, 1.06, 0.47, 1.07, 0.23, 0.28, 0.37, 1.20, 0.7)),
    "flour": ("Mehl", (7.0, 45, 42, 1.06, 0.36, 1.11, 0.24, 0.33, 0.48, 1.16, 0.6)),
    "fly_ash": ("Flugasche", (15.0, 41, 35, 1.16, 0.46, 1.20, 0.51, 0.62, 0.72, 1.07, 0.5)),
    "hydrated_lime": ("Kalkhydrat", (8.0, 34, 27, 1.26, 0.58, 1.20, 0.36, 0.41, 0.51, 1.07, 0.6)),
    "limestone_powder": ("Kalksteinmehl",
                         (13.0, 36, 30, 1.22, 0.54, 1.20, 0.41, 0.51, 0.56, 1.07, 0.5)),
    "maize": ("Mais", (8.0, 35, 31, 1.14, 0.53, 1.14, 0.22, 0.36, 0.53, 1.24, 0.9)),
    "ore_pellets": ("Erzpellets", (22.0, 36, 31, 1.16, 0.52, 1.15, 0.49, 0.54, 0.59, 1.12, 0.5)),
    "phosphate": ("Phosphat", (22.0, 34, 29, 1.18, 0.56, 1.15, 0.39, 0.49, 0.54, 1.12, 0.5)),
    "potatoes": ("Kartoffeln", (8.0, 34, 30, 1.12, 0.54, 1.11, 0.33, 0.38, 0.48, 1.16, 0.5)),
    "sand": ("Sand", (16.0, 39, 36, 1.09, 0.45, 1.11, 0.38, 0.48, 0.57, 1.16, 0.4)),
    "slag": ("Schlackenklinker", (12.0, 39, 36, 1.09, 0.45, 1.11, 0.48, 0.57, 0.67, 1.16, 0.6)),
    "soya_beans": ("Sojabohnen", (8.0, 29, 25, 1.16, 0.63, 1.11, 0.24, 0.38, 0.48, 1.16, 0.5)),
    "sugar": ("Zucker", (9.5, 38, 32, 1.19, 0.50, 1.20, 0.46, 0.51, 0.56, 1.07, 0.4)),
    "wheat": ("Weizen", (9.0, 34, 30, 1.12, 0.54, 1.11, 0.24, 0.38, 0.57, 1.16, 0.5)),
}
# fmt: on
SOLIDS = tuple(_TABLE)
_INTERLOCKING = ("clinker", "slag", "default")  # from memory; an unknown solid may interlock

# Unit, description, and the range of a value that replaces the table's.
_PROPERTIES: dict[str, tuple[Unit, str, float, float]] = {
    "gamma": (kN / m**3, "Wichte, oberer Wert", 1, 50),
    "phi_r": (deg, "Böschungswinkel", 10, 60),
    "phi_im": (deg, "innere Reibung, Mittelwert", 10, 55),
    "a_phi": (Unit(), "Streuung der inneren Reibung", 1, 1.5),
    "K_m": (Unit(), "Horizontallastverhältnis, Mittelwert", 0.1, 1),
    "a_K": (Unit(), "Streuung des Horizontallastverhältnisses", 1, 2),
    "mu_m": (Unit(), "Wandreibung, Mittelwert", 0.05, 1.2),
    "a_mu": (Unit(), "Streuung der Wandreibung", 1, 2),
    "C_op": (Unit(), "Kennwert für die Teilflächenlast", 0, 2),
}


@dataclass(frozen=True)
class Solid:
    """Mean properties, with the factors `a_...` that give the upper and the lower value."""

    name: str
    gamma: Value
    phi_r: Value
    phi_im: Value
    a_phi: Value
    K_m: Value
    a_K: Value
    mu_m: Value
    a_mu: Value
    C_op: Value
    interlocks: bool = False


def bulk_solid(pos: Position, name: str, wall: str = "D2", **measured: Operand) -> Solid:
    """One of `SOLIDS` against a slippery (D1), smooth (D2) or rough (D3) wall.

    A keyword named like a field of `Solid` replaces the table's value.
    """
    one_of(name, _TABLE, "stored solid")
    one_of(wall, WALL_SURFACES, "wall surface")
    for symbol in measured:
        one_of(symbol, _PROPERTIES, "property")
    german = _TABLE[name][0]
    pos.text(f"Schüttgut: {german}, gegen eine Wand der Kategorie {wall}.")
    values = {}
    for symbol, (unit, text, low, high) in _PROPERTIES.items():
        if symbol in measured:
            within(pos, f"property {symbol}", measured[symbol], low * unit, high * unit)
            values[symbol] = Steps(pos, "").named(symbol, measured[symbol], unit, text)
        else:
            values[symbol] = pos.lookup(symbol, _COLUMNS[symbol, wall], german, unit, text)
    return Solid(german, **values, interlocks=name in _INTERLOCKING)


def _column(symbol: str, wall: str) -> LookupTable:
    """One property of all solids. The friction has a column for each wall."""
    heads = [*list(_PROPERTIES)[:6], *WALL_SURFACES, *list(_PROPERTIES)[7:]]
    at, unit = heads.index(wall if symbol == "mu_m" else symbol), _PROPERTIES[symbol][0]
    rows = {german: row[at] * unit for german, row in _TABLE.values()}
    title = f"Schüttgut an Wand {wall}" if symbol == "mu_m" else "Schüttgut"
    return LookupTable(title, rows, source=EC1_4(table="E.1"))


_COLUMNS = {(name, wall): _column(name, wall) for name in _PROPERTIES for wall in WALL_SURFACES}
