"""What acts on a duopitch roof: its weight, snow in three arrangements, and wind by zones."""

from collections.abc import Iterator
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import Action, Loads
from calcdoc.codes.en1991.snow_shapes import overhanging_snow
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit.loads import Direction, Placed
from calcdoc.units import deg, kN, m

_AREA = kN / m**2
_WIND = Action("W", "wind")
# Whether the windward and the leeward slope are pressed, and whether the inside is.
_ACROSS = ((True, True, False), (True, False, False), (True, False, True), (False, False, True))


@dataclass(frozen=True)
class RoofLoads:
    """The `surface` loads per area of the roof, and the site's snow and wind.

    Snow slides off a steep roof only with `guards=False`. The wind is that on the strip next to a
    gable; with `at_gable=False`, that on the strips more than e/4 from both gables.
    """

    surface: Loads
    snow: en1991.Snow
    wind: en1991.BuildingWind
    guards: bool = True
    at_gable: bool = True


@derivation
def roof_strip(
    pos: Position, loads: RoofLoads, span: Value, pitch: Value, e: Value, eaves: Value | None = None
) -> list[Placed]:
    """The loads on a strip `e` wide, whose `eaves` project beyond the span."""
    if not isinstance(loads, RoofLoads):
        raise CalcError("Give the loads as RoofLoads(surface, snow, wind).")
    ends = (lift(0 * m), span) if eaves is None else (-eaves, span + eaves)
    surface = kit.Given(pos).loads("surface", loads.surface, "g", _AREA, "Dachfläche")
    snow = en1991.duopitch_snow(pos, loads.snow, pitch, guards=loads.guards, width=span)
    pos.text("Schnee liegt voll (1), links halb (2) oder rechts halb (3).")
    placed = [
        _line(surface * e, "down", *ends),
        _line(snow[0] * e, "plan", ends[0], span / 2),
        _line(snow[1] * e, "plan", span / 2, ends[1]),
    ]
    if eaves is not None:
        hanging = (overhanging_snow(pos, side) for side in snow)
        sides = zip(hanging, ends, strict=True)
        placed += [Placed("", "", S * e, "down", False, x, x) for S, x in sides]
    return [*placed, *_wind(pos, loads, (span, pitch, e), ends)]


def upkeep_load(given: kit.Given, upkeep: kit.Plain | None) -> Value | None:
    force = en1991.concentrated_load(given.pos, "H") if upkeep is None else upkeep
    value = given("upkeep", force, "Q_k", kN, "Mannlast", at_least=0)
    if value.si:
        given.pos.text("Die Mannlast steht in Stabmitte, ohne Schnee und Wind, und wirkt örtlich.")
    return value if value.si else None


def _line(values: Loads, direction: Direction, start: Expr, end: Expr) -> Placed:
    return Placed("", "", values, direction, True, start, end)


def _wind(
    pos: Position, loads: RoofLoads, strip: tuple[Value, Value, Value], ends: tuple[Expr, Expr]
) -> Iterator[Placed]:
    """`strip` is the span, the pitch and the width."""
    (span, pitch, e), wind, building = strip, loads.wind, loads.wind.building
    if wind.flat or (building is not None and building.shape != "duopitch"):
        raise RangeError("RoofLoads need the wind on a duopitch roof of at least 5°.")
    if building is not None:
        reason = "The wind must be that for the pitch of this roof"
        pos.refuse_unless(abs(building.pitch - pitch) <= 0.5 * deg, reason)
    across, inner, ridge = wind.across, en1991.internal_coefficients(pos), span / 2
    edge = pos.step("e_F", minimum(across.e / 10, ridge), m, "Breite der Bereiche F und J")
    zones, zero = "FHJI" if loads.at_gable else "GHJI", lift(0 * m)
    bounds = [zero, edge, ridge, ridge + edge, span]
    rows: list[list[Cell]] = []
    for i, (windward, leeward, inside) in enumerate(_ACROSS, 1):
        pressed = zip(zones, (windward, windward, leeward, leeward), strict=True)
        w_i = (inner.greatest if inside else inner.least) * across.q_p
        outer = [(across.greatest if on else across.least)(zone) for zone, on in pressed]
        net = [w - w_i for w in outer]
        rows.append([f"W{i}, W{i + 4}", w_i, *net])
        stretches = list(zip(pairwise(bounds), net, strict=True))
        if ends[0].si:  # the pressure on a wall also acts under its eaves
            under = outer[0] - across.greatest("D"), outer[3] - across.least("E")
            stretches += [((ends[0], zero), under[0]), ((span, ends[1]), under[1])]
            rows[-1] += under
        for (a, b), w in stretches:
            yield _line(Loads({_WIND.case(f"W{i}", "Wind von links"): w * e}), "normal", a, b)
            mirrored = Loads({_WIND.case(f"W{i + 4}", "Wind von rechts"): w * e})
            yield _line(mirrored, "normal", span - b, span - a)
    titles = ["Innendruck", f"Luv, {zones[0]}", "Luv, H", "Lee, J", "Lee, I"]
    titles += ["Traufe Luv", "Traufe Lee"] if ends[0].si else []
    caption = "Wind von links (W1 bis W4) und rechts, mit dem Innendruck; Druck positiv"
    pos.table(["Lastfall", *(Column(title, _AREA, 2) for title in titles)], rows, caption)
    for (a, b), w in _along(pos, loads, strip, ends, inner.greatest):
        yield _line(Loads({_WIND.case("W9", "Wind längs"): w * e}), "normal", a, b)
    if not loads.at_gable:
        reach = pos.step("e_R", maximum(across.e / 4, wind.along.e / 10), m, "Randbereich")
        pos.not_checked("Das Dach bis {a} von den Giebeln.", a=reach)


def _along(
    pos: Position,
    loads: RoofLoads,
    strip: tuple[Value, Value, Value],
    ends: tuple[Expr, Expr],
    c_pi: Expr,
) -> Iterator[tuple[tuple[Expr, Expr], Expr]]:
    """The suction under the eaves would relieve them, and is left out."""
    (span, pitch, e), along, zero = strip, loads.wind.along, lift(0 * m)
    area = pos.step("A_W", e * span / (2 * cos(pitch)), m**2, "Lasteinzugsfläche einer Dachseite")
    zones = "FG" if loads.at_gable else "H"
    c = en1991.duopitch_coefficients(pos, pitch, "along", zones=zones, area=area, index="90")
    w = {
        z: pos.step(f"w_{z}_90", (c[z].least - c_pi) * along.q_p, _AREA, "W9, Wind längs")
        for z in zones
    }
    bounds = [zero, span]
    if loads.at_gable:
        corner = pos.step("e_F_90", minimum(along.e / 4, span / 2), m, "Bereich F am Giebel")
        bounds[1:1] = corner, span - corner
    yield from zip(
        pairwise(bounds), (w[z] for z in ("FGF" if loads.at_gable else "H")), strict=True
    )
    if ends[0].si:
        for stretch in ((ends[0], zero), (span, ends[1])):
            yield stretch, c[zones[0]].least * along.q_p
