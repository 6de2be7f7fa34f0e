"""Wind on a closed building of rectangular plan: zones, pressures and their drawing."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, positive
from calcdoc.codes.en1991._rules import AREA_LOAD, WIND_EN
from calcdoc.codes.en1991.coefficients import (
    Coefficient,
    duopitch_coefficients,
    flat_roof_coefficients,
    hipped_coefficients,
    monopitch_coefficients,
    wall_coefficients,
)
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.units import deg, m

Shape: TypeAlias = Literal["duopitch", "monopitch", "hipped"]
_SHAPES = {"duopitch": "Satteldach", "monopitch": "Pultdach", "hipped": "Walmdach"}
_ONTO: dict[str, Literal["low", "high", "along"]] = {"0": "low", "180": "high", "90": "along"}
_OTHER_ZONES = unconfirmed(
    "en1991.wind_other_roof_zones",
    WIND_EN("7.2.4 und 7.2.6"),
    title="Bereiche des Pult- und des Walmdachs",
    states="Die Bereiche folgen aus e = min(b; 2 h). Am Walmdach sind F, G, J, K und L "
    "e/10 breit, und M reicht bis e/2 vom Luvrand.",
)
_ZONES = unconfirmed(
    "en1991.wind_roof_zones",
    WIND_EN("7.2.5"),
    title="Bereiche des Satteldachs",
    states="Die Bereiche folgen aus e = min(b; 2 h), mit b quer zum Wind und der Firsthöhe h. Der "
    "Böendruck in Firsthöhe wirkt auf das ganze Gebäude. Unter 5° Neigung gilt das Dach als "
    "Flachdach.",
)


@dataclass(frozen=True)
class WindDirection:
    """The zones for one direction: walls A to E, roof F to J. Absent zones are left out."""

    q_p: Value
    e: Value
    coefficients: Mapping[str, Coefficient]

    def least(self, zone: str) -> Expr:
        """The external pressure of a zone in its suction case."""
        return self.coefficients[zone].least * self.q_p

    def greatest(self, zone: str) -> Expr:
        """The external pressure of a zone in its pressure case."""
        return self.coefficients[zone].greatest * self.q_p


@dataclass(frozen=True)
class Building:
    """The outer sizes that the wind meets."""

    width: Expr
    length: Expr
    height: Expr
    pitch: Expr
    shape: Shape


@dataclass(frozen=True)
class BuildingWind:
    """Wind across the ridge and along it. A `flat` roof has no zone J.

    On a monopitch roof `across` meets the low eaves, and `back` the high ones.
    """

    across: WindDirection
    along: WindDirection
    flat: bool
    back: WindDirection | None = None
    building: Building | None = None


def building_wind(
    pos: Position,
    q_p: Value,
    width: Operand,
    length: Operand,
    height: Operand,
    pitch: Operand,
    *,
    shape: Shape = "duopitch",
) -> BuildingWind:
    """Zones, c_pe,10 and pressures, with a plan for each direction.

    The ridge runs along `length`, at `height`. `q_p` at that height acts on the whole building.
    All faces of a hipped roof have the same pitch.
    """
    one_of(shape, _SHAPES, "roof shape")
    positive(pos, width=width, length=length, height=height)
    pos.refuse_unless(lift(pitch) >= 0 * deg, "The roof pitch must not be negative")
    flat = pos.decide(lift(pitch) < 5 * deg, "Flachdach", _SHAPES[shape], description="Dachform")
    house = Building(lift(width), lift(length), lift(height), lift(pitch), shape)
    if shape == "hipped":
        pos.refuse_unless(house.width <= length, "A hipped roof's ridge runs along its longer side")
    pos.text("Die Tabellen geben den Außendruck auf Flächen ab 10 m², ohne den Innendruck.")

    def roof(index: str) -> dict[str, Coefficient]:
        if flat:
            return flat_roof_coefficients(pos, index=index)
        if shape == "hipped":
            return hipped_coefficients(pos, pitch, index=index)
        if shape == "monopitch":
            return monopitch_coefficients(pos, pitch, _ONTO[index], index=index)
        return duopitch_coefficients(pos, pitch, "across" if index == "0" else "along", index=index)

    def direction(index: str, words: str) -> WindDirection:
        across, h = index != "90", house.height
        b, d = (house.length, house.width) if across else (house.width, house.length)
        pos.heading(f"Wind {words}", level=2)
        source = WIND_EN("7.2.3") if flat else _ZONES if shape == "duopitch" else _OTHER_ZONES
        e = pos.step(f"e_{index}", minimum(b, 2 * h), m, "Einflussbreite", source=source)
        walls = "ABCDE" if is_true(d > e) else "ABDE" if is_true(d > e / 5) else "ADE"
        found = wall_coefficients(pos, h, d, zones=walls, index=index) | roof(index)
        wind = WindDirection(q_p, e, found)
        pressure_table(pos, wind, f"Außendruck bei Wind {words} (Druck positiv)")
        ridge = "across" if across else "along"
        ridge = "" if flat else {"duopitch": ridge, "monopitch": f"mono {ridge}"}.get(shape, shape)
        pos.figure(_plan(b.si, d.si, e.si, ridge), f"Bereiche bei Wind {words}", height=55)
        return wind

    if shape == "monopitch" and not flat:
        low = direction("0", "auf die niedrige Traufe")
        high = direction("180", "auf die hohe Traufe")
        return BuildingWind(low, direction("90", "längs zum First"), flat, high, house)
    across = direction("0", "quer zum First")
    return BuildingWind(across, direction("90", "längs zum First"), flat, None, house)


def pressure_table(pos: Position, wind: WindDirection, caption: str, symbol: str = "w_e") -> None:
    zones = wind.coefficients
    rows: list[list[Cell]] = [[Text(f"{end} ${symbol}$ [kN/m²]")] for end in ("min", "max")]
    for zone in zones:
        for row, w in zip(rows, (wind.least(zone), wind.greatest(zone)), strict=True):
            row.append(Text(f"{{w:bare {AREA_LOAD.spelling} .2}}", w=w))
    pos.table(["Bereich", *map(Column, zones)], rows, caption)


def _plan(b: float, d: float, e: float, ridge: str) -> Drawing:
    """The wind comes from the left, or from below where that makes the plan wider than tall."""
    plan, turned = Drawing(), b > d

    def at(along: float, across: float) -> tuple[float, float]:
        return (across, along) if turned else (along, across)

    def strips(*bounds: tuple[float, str]) -> list[tuple[float, float, str]]:
        ends = [(0.0, ""), *((min(end, d), name) for end, name in bounds)]
        return [(a, z, name) for (a, _), (z, name) in pairwise(ends) if z > a + 1e-9]

    edge = min(e / 10, d / 2)
    roof = strips((edge, ""), (e / 2, "H"), (d, "I"))
    if ridge == "across":
        roof = strips((edge, ""), (d / 2, "H"), (d / 2 + edge, "J"), (d, "I"))
    if ridge == "mono across":
        roof = strips((edge, ""), (d, "H"))
    if ridge == "hipped":
        _hips(plan, at, b, d, e)
        roof = strips((edge, ""), (d, "I"))
    near, far = ("Ft", "Fh") if ridge == "mono along" else ("F", "F")
    for start, end, name in roof if ridge != "hipped" else []:
        pieces = [(0, e / 4, near), (e / 4, b - e / 4, "G"), (b - e / 4, b, far)]
        for low, high, zone in [(0, b, name)] if name else pieces:
            plan.rectangle(
                at(start, low), at(end, high), pen="thin", fill="none" if name else "light"
            )
            aside = b / 8 * (ridge == "along" and zone != "F")
            plan.label(at((start + end) / 2, (low + high) / 2 + aside), zone, bold=True)
    plan.rectangle(at(0, 0), at(d, b), pen="thick")
    if ridge in ("across", "along"):
        ends = [(d / 2, 0), (d / 2, b)] if ridge == "across" else [(0, b / 2), (d, b / 2)]
        plan.line(*(at(*end) for end in ends), pen="axis" if ridge == "along" else "normal")
    walls = strips((e / 5, "A"), (e, "B"), (d, "C"))
    for start, end, name in walls:
        plan.label(at((start + end) / 2, b), name, "e" if turned else "n", bold=True)
    plan.label(at(0, b / 3), "D", "s" if turned else "w", bold=True)
    plan.label(at(d, b / 2), "E", "n" if turned else "e", bold=True)
    plan.chain("y" if turned else "x", [0, *(end for _, end, _ in walls)], b, distance=10)
    plan.chain("y" if turned else "x", [0, *(end for _, end, _ in roof)], 0)
    plan.chain("x" if turned else "y", [0, e / 4, b - e / 4, b], d, distance=10)
    plan.arrow(offset(at(0, b / 2), *at(-2, 0)), at(1, 0), "Wind")
    return plan


def _hips(
    plan: Drawing, at: Callable[[float, float], tuple[float, float]], b: float, d: float, e: float
) -> None:
    """The zones of the four faces; x runs with the wind."""
    from shapely import LineString, Polygon, box

    r, w = min(b, d) / 2, e / 10
    front = Polygon([(0, 0), (r, r), (r, b - r), (0, b)])
    rear = Polygon([(d, 0), (d - r, r), (d - r, b - r), (d, b)])
    sides = box(0, 0, d, b) - front - rear
    hips = LineString([(0, 0), (r, r)]) | LineString([(0, b), (r, b - r)])
    lee = LineString([(d, 0), (d - r, r)]) | LineString([(d, b), (d - r, b - r)])
    claims = [
        (front, {"G": box(0, e / 4, w, b - e / 4), "F": box(0, 0, w, b), "H": front}),
        (rear, {"J": lee.buffer(w), "K": box(0, 0, d / 2 + w if b > d else 1e-3, b), "I": rear}),
        (sides, {"L": hips.buffer(w), "M": box(0, 0, e / 2, b), "N": sides}),
    ]
    for face, zones in claims:
        for name, claim in zones.items():
            zone, face = face & claim, face - claim
            for part in getattr(zone, "geoms", [zone]):
                if part.area > 1e-3 * b * d:
                    plan.polygon([at(*point) for point in part.exterior.coords], pen="thin")
                    plan.label(at(*part.representative_point().coords[0]), name, bold=True)
