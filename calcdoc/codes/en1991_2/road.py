"""Notional lanes, load model 1, and the forces that go with it."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, positive, within
from calcdoc.codes.en1991_2._rules import (
    ALPHA_LANE,
    ALPHA_REST,
    ALPHA_TANDEM,
    AREA_LOAD,
    BRAKING,
    BRAKING_LIMIT,
    CENTRIFUGAL,
    EC1_2,
    FOOTWAY,
    MODEL_1,
    NA,
    PEDESTRIANS,
    RAILING,
    STRAY_AXLE,
)
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.units import kN, m

_AXLES = (300 * kN, 200 * kN, 100 * kN)
_LANE_LOADS = (9 * AREA_LOAD, 2.5 * AREA_LOAD)


@dataclass(frozen=True)
class Lanes:
    """The notional lanes of a carriageway, and the width that is left over."""

    count: Value
    width: Value
    remaining: Value


@dataclass(frozen=True)
class LoadModel:
    """Adjusted loads: one of the two `axles` of each tandem, and the area load of each lane.

    `lane_loads` has lanes 1 and 2, as far as they exist. All else carries `rest`.
    """

    lanes: Lanes
    axles: tuple[Value, ...]
    lane_loads: tuple[Value, ...]
    rest: Value
    wheelbase: Value
    track: Value
    contact: Value


def notional_lanes(pos: Position, w: Operand) -> Lanes:
    """The lanes of a carriageway `w` wide between its kerbs."""
    step, w, source = Steps(pos, ""), lift(w), EC1_2("4.2.3", table="4.1")
    within(pos, "width of the carriageway", w, 3 * m, 60 * m)
    count: Operand = floor(w / (3 * m))
    width: Operand = 3 * m
    if not pos.decide(w >= 6 * m, "Streifen von 3 m", "schmale Fahrbahn", source=source):
        single = pos.decide(w < 5.4 * m, "ein Streifen", "zwei schmale Streifen", source=source)
        count, width = (1, width) if single else (2, w / 2)
    n = pos.step("n_l", count, "", "rechnerische Fahrstreifen", source=source, decimals=0)
    w_l = step("w_l", width, m, "Breite eines Streifens", source)
    return Lanes(n, w_l, step("w_r", w - n * w_l, m, "Restfläche"))


def load_model_1(pos: Position, lanes: Lanes, loaded_length: Operand) -> LoadModel:
    """Tandems and area loads, with the dynamic increase included."""
    step, count = Steps(pos, ""), round(lanes.count.si)
    positive(pos, loaded_length=loaded_length)
    pos.require(lift(loaded_length) <= 200 * m, "Belastungslänge", source=EC1_2("4.1"))
    axles = tuple(
        step(f"Q_{i}", pos.parameter(alpha) * load, kN, f"Achslast im Streifen {i}", MODEL_1)
        for i, alpha, load in zip(range(1, count + 1), ALPHA_TANDEM, _AXLES, strict=False)
    )
    lane_loads = tuple(
        step(f"q_{i}", pos.parameter(alpha) * load, AREA_LOAD, f"Gleichlast, Streifen {i}", MODEL_1)
        for i, alpha, load in zip(range(1, count + 1), ALPHA_LANE, _LANE_LOADS, strict=False)
    )
    rest = pos.parameter(ALPHA_REST) * _LANE_LOADS[1]
    return LoadModel(
        lanes,
        axles,
        lane_loads,
        step("q_r", rest, AREA_LOAD, "Gleichlast, übrige Fahrbahn", MODEL_1),
        pos.constant("a_T", 1.2 * m, "Achsabstand", source=MODEL_1),
        pos.constant("s_T", 2 * m, "Radabstand", source=MODEL_1),
        pos.constant("b_T", 0.4 * m, "Seite der Radaufstandsfläche", source=MODEL_1),
    )


def braking_force(pos: Position, model: LoadModel, length: Operand) -> Value:
    """Braking or acceleration along a deck of this `length`, at the top of the surfacing."""
    positive(pos, loaded_length=length)
    Q, q = model.axles[0], model.lane_loads[0]
    force = 0.6 * (2 * Q) + 0.1 * q * model.lanes.width * length
    least = pos.parameter(ALPHA_TANDEM[0]) * (180 * kN)
    bounded = minimum(maximum(force, least), pos.parameter(BRAKING_LIMIT))
    return pos.step("Q_lk", bounded, kN, "Bremsen und Anfahren", source=BRAKING)


def centrifugal_force(pos: Position, model: LoadModel, radius: Operand) -> Value:
    """The radial point load on a carriageway curved with this `radius`."""
    r, text = lift(radius), "Fliehkraft"
    positive(pos, radius=r)
    if pos.decide(r > 1500 * m, "keine Fliehkraft", "mit Fliehkraft", source=CENTRIFUGAL):
        return pos.step("Q_tk", 0, kN, text)
    Q_v = pos.step("Q_v", 2 * total(model.axles), kN, "alle Doppelachsen")
    return pos.step("Q_tk", Q_v * minimum(0.2, 40 * m / r), kN, text, source=CENTRIFUGAL)


def footway_load(pos: Position, *, with_traffic: bool = True) -> Value:
    """On footways and cycle tracks: beside load model 1, or as the only traffic."""
    if with_traffic:
        return pos.parameter(FOOTWAY)
    return pos.constant("q_fk", 5 * AREA_LOAD, "Gehweg allein", source=PEDESTRIANS)


def railing_load(pos: Position) -> Value:
    """On the top of a pedestrian parapet, horizontally or vertically."""
    return pos.constant("q_H", 1 * kN / m, "Holmlast", source=RAILING)


def stray_axle(pos: Position) -> Value:
    """The accidental load of a vehicle on the footway, which meets no other traffic."""
    load = pos.parameter(ALPHA_TANDEM[1]) * _AXLES[1]
    return pos.step("Q_A", load, kN, "abirrende Achse, außergewöhnlich", source=STRAY_AXLE)


def backfill_load(pos: Position, model: LoadModel) -> Value:
    """Lane 1 behind an abutment, with its tandem spread over 3 m by 5 m."""
    spread = 2 * model.axles[0] / (lift(3 * m) * (5 * m)) + model.lane_loads[0]
    return pos.step("q_eq", spread, AREA_LOAD, "Last auf der Hinterfüllung", source=NA("4.9.1"))
