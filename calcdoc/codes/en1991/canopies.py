"""Wind on open roofs, from above and below together. Downwards is positive."""

from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive, within
from calcdoc.codes.en1991._rules import AREA_LOAD, WIND_EN, WIND_NA
from calcdoc.codes.en1991.building_wind import WindDirection, pressure_table
from calcdoc.codes.en1991.coefficients import Coefficient
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.record.entries import Source
from calcdoc.units import deg, m

WHOLE = "gesamt"
# Each zone has three columns: downwards, and upwards in two states.
_MONOPITCH = {  # 0° to 30°; empty and blocked
    WHOLE: (
        (0.2, 0.4, 0.5, 0.7, 0.8, 1.0, 1.2),
        (-0.5, -0.7, -0.9, -1.1, -1.3, -1.6, -1.8),
        (-1.3, -1.4, -1.4, -1.4, -1.4, -1.4, -1.4),
    ),
    "A": (
        (0.5, 0.8, 1.2, 1.4, 1.7, 2.0, 2.2),
        (-0.6, -1.1, -1.5, -1.8, -2.2, -2.6, -3.0),
        (-1.5, -1.6, -2.1, -1.6, -1.6, -1.5, -1.5),
    ),
    "B": (
        (1.8, 2.1, 2.4, 2.7, 2.9, 3.1, 3.2),
        (-1.3, -1.7, -2.0, -2.4, -2.8, -3.2, -3.8),
        (-1.8, -2.2, -2.6, -2.9, -2.9, -2.5, -2.2),
    ),
    "C": (
        (1.1, 1.3, 1.6, 1.8, 2.1, 2.3, 2.4),
        (-1.4, -1.8, -2.1, -2.5, -2.9, -3.2, -3.6),
        (-2.2, -2.5, -2.7, -3.0, -3.0, -2.8, -2.7),
    ),
}
_DUOPITCH = {  # 5° to 30°; empty and blocked
    WHOLE: ((0.3, 0.4, 0.4, 0.6, 0.7, 0.9), (-0.6, -0.7, -0.8, -0.9, -1.0, -1.0), (-1.3,) * 6),
    "A": (
        (0.6, 0.7, 0.9, 1.1, 1.2, 1.3),
        (-0.6, -0.7, -0.9, -1.2, -1.4, -1.4),
        (-1.3, -1.3, -1.3, -1.4, -1.4, -1.4),
    ),
    "B": (
        (1.8, 1.8, 1.9, 1.9, 1.9, 1.9),
        (-1.4, -1.5, -1.7, -1.8, -1.9, -1.9),
        (-2.0, -2.0, -2.2, -2.2, -2.0, -1.8),
    ),
    "C": (
        (1.3, 1.4, 1.4, 1.5, 1.6, 1.6),
        (-1.4,) * 6,
        (-1.8, -1.8, -1.6, -1.6, -1.5, -1.4),
    ),
    "D": (
        (0.4, 0.4, 0.4, 0.4, 0.5, 0.7),
        (-1.1, -1.4, -1.8, -2.0, -2.0, -2.0),
        (-1.5, -1.8, -2.1, -2.1, -2.0, -2.0),
    ),
}
_ATTACHED = {  # h_1/h from 0.1 to 1; h_1/d_1 up to 1 and from 3.5
    "A": (
        (1.1, 0.8, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7),
        (-0.9, -0.9, -0.9, -1.0, -1.0, -1.1, -1.2, -1.4, -1.7, -2.0),
        (-1.4, -1.4, -1.4, -1.5, -1.5, -1.6, -1.7, -1.9, -2.2, -2.5),
    ),
    "B": (
        (0.9, 0.5, 0.4, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3),
        (-0.2, -0.2, -0.2, -0.2, -0.2, -0.4, -0.7, -1.0, -1.3, -1.6),
        (-0.5, -0.5, -0.5, -0.5, -0.5, -0.7, -1.0, -1.3, -1.6, -1.9),
    ),
}
_FREE = unconfirmed(
    "en1991.wind_canopy",
    WIND_EN("7.3"),
    seen="Programme nach EN 1991-1-4 und SANS 10160-3; beim Satteldach nur die Kraftbeiwerte",
    title="Wind auf freistehende Dächer",
    states="c_f und c_p,net werden über die Neigung bis 30° und die Versperrung interpoliert; es "
    "gilt der stärkere Sog aus leerem und versperrtem Dach. Die Randbereiche sind ein Zehntel der "
    "Seite breit. Die Kraft greift beim Pultdach im luvseitigen Viertelspunkt an, beim Satteldach "
    "in der Mitte einer oder beider Dachflächen.",
)
_FRICTION = unconfirmed(
    "en1991.wind_rough_surfaces",
    WIND_EN("7.5", table="7.10"),
    title="Reibung des Windes",
    states="Für gewellte und gerippte Flächen gilt c_fr = 0,04, am freistehenden Dach beidseitig, "
    "am Gebäude ab min(2 b; 4 h) hinter dem Luvrand.",
)
_PORCH = unconfirmed(
    "en1991.wind_attached_canopy",
    WIND_NA("NA.V", table="NA.V.1"),
    seen="die Grenzen und die Höhe, ohne die Beiwerte: ingenieur-praxis.de",
    title="Wind auf Vordächer",
    states="c_p,net wird über h_1/h und zwischen h_1/d_1 = 1 und 3,5 interpoliert. Die Tafel gilt "
    "bis 10 m Auskragung und 10° Neigung, mit dem Böendruck in der mittleren Höhe des Hausdachs.",
)


@dataclass(frozen=True)
class CanopyWind(WindDirection):
    """Net pressures for all directions. `e` is the width of the zones at the two ends.

    `down` and `up`, which is negative, are the means for the structure. The zones are for the
    roofing and what carries it. `friction` acts along the roof, per area.
    """

    down: Value
    up: Value
    friction: Value


def canopy_wind(
    pos: Position,
    q_p: Value,
    width: Operand,
    length: Operand,
    pitch: Operand,
    *,
    duopitch: bool = False,
    blockage: Operand = 1,
) -> CanopyWind:
    """A free-standing roof that slopes across its `width`: zones A to C, and D at a ridge.

    The space below may be empty, or blocked up to the share `blockage`. The resultant of `down`
    and `up` acts a quarter of the depth from the windward edge; on a `duopitch` roof it acts in
    the middle of each slope, or of one alone.
    """
    positive(pos, peak_pressure=q_p, width=width, length=length)
    within(pos, "pitch of a free-standing roof", pitch, (5 if duopitch else 0) * deg, 30 * deg)
    within(pos, "blockage", blockage, 0, 1)
    phi = lift(blockage)
    if not isinstance(phi, Value):
        phi = pos.step("phi", phi, "", "größte Versperrung unter dem Dach")
    keys = [angle * deg for angle in range(5 if duopitch else 0, 31, 5)]
    table = _Table(_DUOPITCH if duopitch else _MONOPITCH, keys, _FREE)
    found = table.read(pos, lift(pitch), phi)
    e = pos.step("e", lift(length) / 10, m, "Breite des Bereichs B", source=_FREE)
    wind = _with_means(pos, WindDirection(q_p, e, found), found[WHOLE].greatest, found[WHOLE].least)
    b, d = lift(length).si, lift(width).si
    middle = [(0.4, "A"), (0.6, "D")] if duopitch else []
    plan = _plan(b, d, e.si, "B", [(0.1, "C"), *middle, (0.9, "A"), (1, "C")])
    pos.figure(plan, "Bereiche des freistehenden Daches", height=45)
    return wind


def attached_canopy_wind(
    pos: Position,
    q_p: Value,
    depth: Operand,
    length: Operand,
    *,
    level: Operand,
    height: Operand,
    pitch: Operand,
) -> CanopyWind:
    """A Vordach that projects by `depth` from a wall: zone A at its ends and B between them.

    It lies at `level`. `height` is the mean of the building's eaves and ridge, and `q_p` is there.
    """
    positive(pos, peak_pressure=q_p, depth=depth, length=length, level=level, height=height)
    within(pos, "pitch of an attached canopy", pitch, -10 * deg, 10 * deg)
    within(pos, "depth of an attached canopy", depth, 0 * m, 10 * m)
    d_1, b_1, h_1 = lift(depth), lift(length), lift(level)
    pos.refuse_unless(h_1 <= height, "An attached canopy must not lie above the building's height")
    ratio = pos.step("r_h", maximum(h_1 / height, 0.1), "", "Höhenverhältnis")
    share = minimum(maximum((h_1 / d_1 - 1) / 2.5, 0), 1)
    share = pos.step("r_d", share, "", "Anteil der Spalte für kurze Vordächer", source=_PORCH)
    found = _Table(_ATTACHED, [i / 10 for i in range(1, 11)], _PORCH).read(pos, ratio, share)
    e = pos.step("e", minimum(d_1 / 4, b_1 / 2), m, "Breite des Bereichs A", source=_PORCH)
    up, down = (B + (A - B) * 2 * e / b_1 for A, B in zip(found["A"], found["B"], strict=True))
    wind = _with_means(pos, WindDirection(q_p, e, found), down, up)
    plan = _plan(b_1.si, d_1.si, e.si, "A", [(1, "B")])
    plan.line((-0.3, d_1.si), (b_1.si + 0.3, d_1.si), pen="thick")
    pos.figure(plan, "Bereiche des Vordachs; oben liegt die Wand", height=40)
    return wind


@dataclass(frozen=True)
class _Table:
    columns: Mapping[str, Sequence[Sequence[float]]]
    keys: Sequence[Operand]
    source: Source

    @derivation
    def read(self, pos: Position, key: Expr, share: Value) -> dict[str, Coefficient]:
        """Suction lies between its two columns by `share`, and is at least that of the first."""

        def value(symbol: str, column: Sequence[float], text: str) -> Value:
            rows = dict(zip(self.keys, column, strict=True))
            table = LookupTable("Beiwerte", rows, source=self.source, between="linear")  # type: ignore[arg-type]
            return pos.lookup(symbol, table, key, "", text, decimals=2)

        found = {}
        for zone, (down, *up) in self.columns.items():
            c, text = ("c_f", "ganzes Dach") if zone == WHOLE else (f"c_{zone}", f"Bereich {zone}")
            first, second = (value(f"{c}_{i}", one, f"{text}, Sog") for i, one in enumerate(up))
            least = minimum(first, first + share * (second - first))
            least = pos.step(f"{c}_-", least, "", f"{text}, aufwärts", source=self.source)
            found[zone] = Coefficient(least, value(f"{c}_+", down, f"{text}, abwärts"))
        return found


def friction_coefficient(pos: Position) -> Value:
    return pos.constant("c_fr", 0.04, "Reibungsbeiwert, sehr raue Fläche", source=_FRICTION)


def _with_means(pos: Position, zones: WindDirection, down: Expr, up: Expr) -> CanopyWind:
    q_p = zones.q_p
    pressure_table(pos, zones, "Resultierender Druck (abwärts positiv)", "w_net")
    c_fr = friction_coefficient(pos)
    return CanopyWind(
        q_p,
        zones.e,
        zones.coefficients,
        pos.step("w_D", down * q_p, AREA_LOAD, "ganzes Dach, abwärts"),
        pos.step("w_S", up * q_p, AREA_LOAD, "ganzes Dach, aufwärts"),
        pos.step("w_fr", 2 * c_fr * q_p, AREA_LOAD, "Reibung an Ober- und Unterseite"),
    )


def _plan(b: float, d: float, e: float, ends: str, strips: list[tuple[float, str]]) -> Drawing:
    """`strips` lie between the end zones, each up to a share of the depth."""
    plan = Drawing()
    bounds = [0.0, *(share * d for share, _ in strips)]
    zones = [(0.0, e, 0.0, d, ends), (b - e, b, 0.0, d, ends)]
    if b > 2 * e + 1e-9:
        zones += [(e, b - e, bounds[i], bounds[i + 1], name) for i, (_, name) in enumerate(strips)]
    for left, right, low, high, name in zones:
        plan.rectangle((left, low), (right, high), fill="light" if name == ends else "none")
        plan.label(((left + right) / 2, (low + high) / 2), name, bold=True)
    plan.chain("x", [0, e, b - e, b], 0)
    plan.chain("y", bounds, b, distance=7)
    return plan
