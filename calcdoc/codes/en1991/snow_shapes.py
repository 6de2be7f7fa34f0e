"""Snow on roofs. All loads act on the plan area; C_e = C_t = 1."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, german, positive, within
from calcdoc.codes.en1990 import Loads
from calcdoc.codes.en1991._rules import AREA_LOAD, SNOW_EN, SNOW_NA, national
from calcdoc.codes.en1991.snow import Snow
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import deg, kN, m

_SHAPES = SNOW_EN(table="5.2")
_WIDE = unconfirmed(
    "en1991.snow_wide_roof",
    SNOW_NA("5.3"),
    title="Schnee auf großen Dächern",
    states="Bis 30° Neigung und über 50 m Breite B gilt μ_1 = 0,8 + 0,2 · (B − 50 m)/200 m ≤ 1.",
)
_VALLEY = unconfirmed(
    "en1991.snow_valley_limit",
    SNOW_NA("5.3.4"),
    seen=DIGEST,
    title="Schnee in Kehlen",
    states="μ_2 ist auf γ · h/s_k + μ_1 begrenzt, mit der Tiefe h der Kehle und dem größeren μ_1.",
)
_OVERHANG = unconfirmed(
    "en1991.snow_overhang",
    SNOW_NA("6.3"),
    seen=DIGEST,
    title="Schneeüberhang",
    states="An der Traufe wirkt S_e = 0,4 · s²/γ mit γ = 3 kN/m³, nicht aber mit außergewöhnlichem "
    "Schnee.",
)
_DRIFT = national(
    "gamma_snow", "gamma_Schnee", 2 * kN / m**3, "Wichte des Schnees", SNOW_EN("5.3.6"),
    "Steel Buildings in Europe, SSB03",
)  # fmt: skip
_STEP_LIMITS = {
    canopy: national(name, "mu_max", value, text, SNOW_NA("5.3.6"), "Dlubal, Fachbeitrag 001611")
    for canopy, name, value, text in (
        (False, "mu_step", 2.4, "Höchstwert am Höhensprung"),
        (True, "mu_canopy", 2.0, "Höchstwert für offene Vordächer"),
    )
}


def _shape(
    pos: Position, pitch: Operand, guards: bool | None, width: Operand | None, index: str = ""
) -> Value:
    alpha, symbol = lift(pitch), indexed("mu_1", index)
    within(pos, "roof pitch", alpha, 0 * deg, 90 * deg)
    if width is not None and alpha.si <= lift(30 * deg).si + 1e-12:
        B = lift(width)
        if pos.decide(B > 50 * m, "großes Dach", "kein großes Dach", description="Dachbreite"):
            wide = minimum(0.8 + 0.2 * (B - 50 * m) / (200 * m), 1)
            return pos.step(symbol, wide, "", "Formbeiwert", source=_WIDE)
    text = "Formbeiwert, Dach bis 50 m Breite" if width is None else "Formbeiwert"
    if guards or (guards is None and not is_true(alpha <= 30 * deg)):
        return pos.constant(symbol, 0.8, f"{text}, Abrutschen behindert", source=_SHAPES)
    if pos.decide(alpha <= 30 * deg, "kein Abrutschen", "Abrutschen", description="Dachneigung"):
        return pos.constant(symbol, 0.8, text, source=_SHAPES)
    sliding = maximum(0.8 * (60 * deg - alpha) / (30 * deg), 0)
    return pos.step(symbol, sliding, "", "Formbeiwert", source=_SHAPES)


def _on_roof(pos: Position, snow: Snow, mu: Operand, index: str, text: str) -> Loads:
    """One step for the usual load, and one for the lowland's."""
    return Loads(
        {
            action: pos.step(
                indexed("s" if action == snow.action else "s_A", index),
                mu * ground,
                AREA_LOAD,
                text + ", außergewöhnlich" * (action != snow.action),
                source=SNOW_EN("5.2", eq="5.1" if action == snow.action else "5.2"),
            )
            for action, ground in snow.grounds.items()
        }
    )


def _arranged(arrangements: Mapping[str, Loads]) -> Loads:
    """Each action's exclusive cases S1, S2, ..., from a description and its load."""
    return Loads(
        {
            case.action.case(f"{case.name}{number}", f"{case.description}, {text}"): value
            for number, (text, loads) in enumerate(arrangements.items(), 1)
            for case, value in loads.items()
        }
    )


def roof_snow(
    pos: Position,
    snow: Snow,
    pitch: Operand,
    *,
    guards: bool | None = None,
    width: Operand | None = None,
) -> Loads:
    """Full snow on one slope or a flat roof. `width` is the smaller plan size of the roof.

    Snow slides off a steep roof only if you say `guards=False`.
    """
    return _on_roof(pos, snow, _shape(pos, pitch, guards, width), "", "Schnee auf dem Dach")


def duopitch_snow(
    pos: Position, snow: Snow, pitch: Operand, right_pitch: Operand | None = None,
    *, guards: bool | None = None, width: Operand | None = None,
) -> tuple[Loads, Loads]:  # fmt: skip
    """The left and the right slope, in the cases S1 (full), S2 (left half) and S3 (right half)."""
    if right_pitch is None:
        left = right = roof_snow(pos, snow, pitch, guards=guards, width=width)
    else:
        left, right = (
            _on_roof(pos, snow, _shape(pos, alpha, guards, width, side), side, f"Schnee {text}")
            for alpha, side, text in ((pitch, "l", "links"), (right_pitch, "r", "rechts"))
        )
    cases = ("voll", "links halb", "rechts halb")
    return (
        _arranged(dict(zip(cases, (left, left / 2, left), strict=True))),
        _arranged(dict(zip(cases, (right, right, right / 2), strict=True))),
    )


def overhanging_snow(pos: Position, roof: Loads) -> Loads:
    """The line load at the edge of projecting eaves, for each case of snow on the `roof`."""
    snow = Loads({c: s for c, s in roof.items() if c.action.category in ("snow", "snow_high")})
    if not snow:
        return snow
    gamma = pos.constant("gamma_e", 3 * kN / m**3, "Wichte am Überhang", source=_OVERHANG)
    return snow.map(lambda s: 0.4 * s**2 / gamma).recorded(pos, "S_e", kN / m, "Schneeüberhang")


@dataclass(frozen=True)
class MultiSpanSnow:
    """Cases S1 (even) and S2 (drifted) on the two slopes of a valley.

    Each slope runs linearly from its ridge to its foot. Outer slopes carry a ridge's value.
    """

    ridges: tuple[Loads, Loads]
    feet: tuple[Loads, Loads]


def multi_span_snow(
    pos: Position, snow: Snow, left_pitch: Operand, right_pitch: Operand, depth: Operand
) -> MultiSpanSnow:
    """Snow in a valley that lies `depth` below its ridges."""
    positive(pos, depth_of_the_valley=depth)
    sides = ((lift(left_pitch), "l", "links"), (lift(right_pitch), "r", "rechts"))
    for alpha, _, _ in sides:
        pos.require(alpha < 60 * deg, "Neigung an der Kehle", source=SNOW_EN("5.3.4"))
    shapes = [_shape(pos, alpha, False, None, side) for alpha, side, _ in sides]
    left, right = (
        _on_roof(pos, snow, mu, side, f"Schnee {text}")
        for mu, (_, side, text) in zip(shapes, sides, strict=True)
    )
    mean = pos.step("alpha_m", (sides[0][0] + sides[1][0]) / 2, deg, "mittlere Neigung")
    rows = {0 * deg: 0.8, 30 * deg: 1.6, 60 * deg: 1.6}
    table = LookupTable("Formbeiwerte", rows, source=_SHAPES, between="linear")
    mu_2 = pos.lookup("mu_2", table, mean, "", "Formbeiwert der Kehle")
    limit = pos.parameter(_DRIFT) * depth / snow.s_k + maximum(shapes)
    mu_K = pos.step("mu_K", minimum(mu_2, limit), "", "durch die Tiefe begrenzt", source=_VALLEY)
    valley = _on_roof(pos, snow, mu_K, "K", "Schnee in der Kehle")

    def cases(even: Loads, drifted: Loads) -> Loads:
        return _arranged({"gleichmäßig": even, "verweht": drifted})

    return MultiSpanSnow(
        (cases(left, left), cases(right, right)), (cases(left, valley), cases(right, valley))
    )


@dataclass(frozen=True)
class Drift:
    """Snow on a lower roof: `peak` at the wall, falling linearly to `base` over `length`."""

    peak: Loads
    base: Loads
    length: Value
    mu_w: Value


def step_snow(
    pos: Position, snow: Snow, height: Operand, upper_width: Operand, lower_width: Operand,
    *, upper_pitch: Operand = 0 * deg, slope_width: Operand | None = None, canopy: bool = False,
    annex: Annex = "DE",
) -> Drift:  # fmt: skip
    """The drift on a flat roof below a step. Snow slides from `slope_width` of the upper roof."""
    is_german = german(annex)
    h, b_1, b_2, source = lift(height), lift(upper_width), lift(lower_width), SNOW_EN("5.3.6")
    positive(pos, height_of_the_step=h, upper_width=b_1, lower_width=b_2)
    if is_german:
        if snow.presumed:
            pos.not_checked("Sonderregeln für den Höhensprung, falls der Ort im Tiefland liegt.")
        elif snow.accident:
            raise RangeError("The lowland's accidental snow at a roof step is not covered.")
        pos.require(h > 0.5 * m, "Höhensprung", source=SNOW_NA("5.3.6"))
        pos.require(snow.s_k < 3 * AREA_LOAD, "keine alpine Lage", source=SNOW_NA("5.3.6"))
        if canopy:
            pos.require(b_2 <= 3 * m, "Vordach", source=SNOW_NA("5.3.6"))
    l_s = pos.step("l_s", minimum(maximum(2 * h, 5 * m), 15 * m), m, "Keillänge", source=source)
    mu_1 = pos.constant("mu_1", 0.8, "Formbeiwert", source=_SHAPES)
    sliding: list[Expr] = []
    if pos.decide(
        lift(upper_pitch) > 15 * deg, "Schnee rutscht ab", "kein Abrutschen",
        description="oberes Dach",
    ):  # fmt: skip
        # Half of the slope's snow forms a triangle of the length l_s.
        share = mu_1 * (b_1 if slope_width is None else slope_width) / l_s
        sliding.append(pos.step("mu_s", share, "", "aus Abrutschen", source=source))
    blown = pos.step("mu_w_0", (b_1 + b_2) / (2 * h), "", "aus Verwehung", source=source)
    room = pos.parameter(_DRIFT) * h / snow.s_k
    if is_german:
        room = maximum(room - sliding[0], 0) if sliding else room
        mu_w = pos.step("mu_w", minimum(blown, room), "", "begrenzt", source=SNOW_NA("5.3.6"))
        mu = minimum(maximum(sum(sliding, mu_w), mu_1), pos.parameter(_STEP_LIMITS[canopy]))
    else:
        mu_w = pos.step(
            "mu_w", maximum(minimum(blown, room, 4), 0.8), "", "begrenzt", source=source
        )
        mu = sum(sliding, mu_w)
    mu_2 = pos.step("mu_2", mu, "", "Formbeiwert am Höhensprung", source=source)
    peak = _on_roof(pos, snow, mu_2, "2", "Schnee am Höhensprung")
    return Drift(peak, _on_roof(pos, snow, mu_1, "1", "Schnee außerhalb des Keils"), l_s, mu_w)
