"""The weights of a lock's wall, zone by zone, and the thrust line through it."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes.soil import Thrust
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import cos, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.historic.members.hydraulic1922.lock import Trough
from calcdoc.units import m, tf


@dataclass(frozen=True)
class WallZone:
    """A zone's weight `G`, and the vertical force `V` at its foot, `x` from the plate's face."""

    G: Value
    V: Value
    x: Value


def wall_zones(
    pos: Position, trough: Trough, concrete: Value, backfill: Sequence[Value], *, earth: Thrust,
    water: Thrust, alpha: Value,
) -> list[WallZone]:  # fmt: skip
    """For one rib spacing, from the top. `concrete` and each zone's `backfill` are unit weights.

    The pressures act normal to the plate, which leans by the negative angle `alpha`.
    """
    pos.text(
        Text(
            "Der Beton zählt mit vollem Gewicht; die Rippe wird vom Boden nicht abgezogen. "
            "Hebelarme $c$, Momente $S$ und die Lage $x$ der Stützlinie zählen am Fuß jeder Zone "
            "von der Kammerseite der Platte zur Erde hin."
        )
    )
    a, d, count, own = trough.spacing, trough.plate, len(trough.heights), []
    for i in pos.repeat("Wandzonen", {f"Zone {i + 1}": i for i in range(count)}):
        strip, wet = earth.strips[i], water.strips[0].bottom if i == count - 1 else 0
        h = pos.step("h_Z", trough.heights[i], m, "Höhe")
        t_o, t_u = _ends(pos, "t", trough.ribs[i], trough.ribs[i + 1], "Rippentiefe")
        s_o, s_u = _ends(pos, "s", trough.soil[i], trough.soil[i + 1], "Erdbreite")
        gamma = pos.step("gamma", backfill[i], tf / m**3, "Wichte des Bodens")
        p_o = pos.step("p_o", 0 if strip.top is None else strip.top, tf / m**2, "Erddruck oben")
        p_u = pos.step("p_u", strip.bottom, tf / m**2, "Erddruck unten")
        w = pos.step("w", wet, tf / m**2, "Wasserdruck unten")
        G_P = pos.step("G_P", d * h * a * concrete, tf, "Platte")
        G_R = pos.step("G_R", (t_o + t_u) / 2 * h * trough.rib_width * concrete, tf, "Rippe")
        G_E = pos.step("G_E", (s_o + s_u) / 2 * h * a * gamma, tf, "Boden")
        G = pos.step("G", G_P + G_R + G_E, tf, "Gewicht der Zone")
        lean = pos.step("v", trough.batter * h, m, "Versatz der Platte")
        c_R = pos.step("c_R", d + _centroid(t_o, t_u, lean), m, "Hebelarm der Rippe")
        c_E = pos.step("c_E", d + _centroid(s_o, s_u, lean), m, "Hebelarm des Bodens")
        S_G = pos.step("S_G", G_P * (d + lean) / 2 + G_R * c_R + G_E * c_E, tf * m, "Gewichte")
        D = pos.step("D", (p_o + p_u + w) * h * a / 2, tf, "Erd- und Wasserdruck")
        turning = D * sin(alpha) * d - (2 * p_o + p_u + w) * h**2 * a / (6 * cos(alpha))
        own.append((G, D, S_G + pos.step("S_D", turning, tf * m, "sein Moment"), h, lean))

    zones: list[WallZone] = []
    above: tuple[Value, Value, Value] | None = None
    for k, (G, D, moment, h, lean) in enumerate(own, 1):
        vertical, level = G + D * sin(alpha), D * cos(alpha)
        if above is not None:
            V, H, S = above
            vertical, level, moment = vertical + V, level + H, moment + S + V * lean - H * h
        V = pos.step(f"V_{k}", vertical, tf, f"Fuß der Zone {k}: lotrecht")
        pos.refuse_unless(V > 0, "The wall must outweigh the pressure that lifts it")
        H = pos.step(f"H_{k}", level, tf, "waagerecht")
        above = V, H, pos.step(f"S_{k}", moment, tf * m, "Moment")
        zones.append(WallZone(G, V, pos.step(f"x_{k}", above[2] / V, m, "Lage der Stützlinie")))
    return zones


def _ends(pos: Position, symbol: str, top: Value, bottom: Value, what: str) -> tuple[Value, Value]:
    upper = pos.step(f"{symbol}_o", top, m, f"{what} oben")
    return upper, pos.step(f"{symbol}_u", bottom, m, f"{what} unten")


def _centroid(top: Value, bottom: Value, lean: Value) -> Expr:
    """Of a trapezoid, from the foot of its inner side, whose top lies `lean` further out."""
    return (top**2 + top * bottom + bottom**2 + lean * (2 * top + bottom)) / (3 * (top + bottom))
