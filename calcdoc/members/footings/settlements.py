"""The settlement of several foundations as one position."""

from collections.abc import Mapping, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import din4019
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Situation
from calcdoc.codes.en1997 import EC7
from calcdoc.drawing.sheet import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members.footings._seats import STRESS, Foundation, Reader, Seat, SoilLayer, read_layers
from calcdoc.members.kit import Given, Plain, chosen_size
from calcdoc.ties import first_max
from calcdoc.units import cm, kNm, m, mm, read_unit

_BEDDING, _SLOPE = read_unit("MN/m**3"), mm / m
_SITUATIONS = {
    "quasi_permanent": "quasi-ständigen",
    "frequent": "häufigen",
    "characteristic": "charakteristischen",
}
_DEEPEST = 300  # m


@dataclass(frozen=True)
class Settled:
    """The greatest and least settlement, the depth counted below the base, and the bedding modulus.

    There is a `tilt` under a moment, and beside neighbours where a limit for it is given.
    """

    s: Value
    s_min: Value
    limit_depth: Value
    k_s: Value
    tilt: Value | None


class _Found(NamedTuple):
    seat: Seat
    own: Value
    settled: Settled


def settlement(
    pos: Position,
    foundations: Mapping[str, Foundation],
    layers: Sequence[SoilLayer],
    *,
    allowed: Plain,
    distortion: Plain,
    tilt: Plain | None = None,
    relief: bool = False,
    situation: Situation = "quasi_permanent",
    conclude: bool = True,
) -> dict[str, Settled]:
    """Each foundation under its own load and that of all the others, by their names.

    `allowed` limits the settlement, and `distortion`, such as 1/500, its difference per distance.
    `tilt` is that too unless given. With `relief`, the weight of the excavated soil is deducted.
    A position that goes on passes `conclude=False`, and states its own result.
    """
    one_of(situation, _SITUATIONS, "situation for a settlement")
    if not isinstance(foundations, Mapping) or not foundations:
        raise CalcError('Give each foundation with its name, as in {"A": Foundation.of(pad)}.')
    given, one = Given(pos), read_unit("")
    pos.heading("System")
    pos.text(
        f"Endsetzung unter den {_SITUATIONS[situation]} Lasten, aus den Spannungen im elastischen "
        "Halbraum. Jedes Fundament ist starr: Seine Last zählt im kennzeichnenden Punkt, die der "
        "Nachbarn in seiner Mitte. Die Steifigkeit des Bauwerks gleicht nichts aus. Die "
        f"Aushubentlastung ist {'abgezogen' if relief else 'nicht abgezogen'}."
    )
    soil = read_layers(given, layers)
    s_max = given("allowed", allowed, "zul s", cm, "zulässige Setzung", above=0)
    text = "zulässige Winkelverdrehung"
    beta = alpha = given("distortion", distortion, "zul beta", one, text, above=0, at_most=0.02)
    if tilt is not None:
        text = "zulässige Schiefstellung"
        alpha = given("tilt", tilt, "zul alpha", one, text, above=0, at_most=0.02)
    reader = Reader(given, situation, soil if relief else None)
    seats = [reader.seat(n, str(name), f) for n, (name, f) in enumerate(foundations.items(), 1)]
    pos.figure(_plan(seats), "System: Fundamente im Grundriss", height=55)
    pos.heading("Setzungen")
    found = [_settled(pos, seat, seats, soil, leans=tilt is not None) for seat in seats]
    _table(pos, found)
    pos.heading("Nachweise")
    worst = first_max(found, lambda one: one.settled.s.si)
    pos.check(worst.settled.s <= s_max, f"Setzung, {worst.seat.name}", source=EC7("6.6.2"))
    if len(found) > 1:
        _check_distortion(pos, found, beta)
    if tilts := [(f.seat.name, f.settled.tilt) for f in found if f.settled.tilt is not None]:
        name, angle = first_max(tilts, lambda pair: pair[1].si)
        pos.check(angle <= alpha, f"Schiefstellung, {name}", source=EC7("6.6.2"))
    if conclude:
        pos.chosen("Größte Setzung {s:cm .1} ({name})", s=worst.settled.s, name=worst.seat.name)
    return {name: one.settled for name, one in zip(foundations, found, strict=True)}


@derivation
def _settled(
    pos: Position, seat: Seat, seats: Sequence[Seat], soil: Sequence[din4019.Layer], *, leans: bool
) -> _Found:
    others, i = [other for other in seats if other is not seat], seat.mark
    k = pos.constant("k_K", 0.37, "Lage des kennzeichnenden Punkts", source=din4019.POINT)
    areas = [din4019.seen(pos, seat.sides, [k * b for b in seat.sides], seat.depth)]
    areas += [_seen(pos, other, seat.at) for other in others]
    z = _limit_depth(pos, seat, list(zip((seat, *others), areas, strict=True)), soil)
    cut = list(din4019.between(soil, seat.depth, seat.depth + z))
    f, *near = (din4019.compliance(pos, area, cut) for area in areas)
    if seat.diameter is not None:
        f = pos.step("f_O", din4019.circle_factor(pos) * f, f.unit, "Nachgiebigkeit des Kreises")
    own = pos.step(f"s_e_{i}", seat.most * f, cm, "aus eigener Last")
    pairs = list(zip(others, near, strict=True))
    s = pos.step(
        f"s_{i}", total([own, *(o.most * g for o, g in pairs)]), cm, f"Setzung, {seat.name}"
    )
    least = total([seat.least * f, *(other.least * g for other, g in pairs)])
    s_min = pos.step(f"min s_{i}", least, cm, f"kleinste Setzung, {seat.name}")
    k_s = pos.step(f"k_s_{i}", seat.most / s if seat.most.si else 1 / f, _BEDDING, "Bettungsmodul")
    angles = []
    for axis, b in enumerate(seat.sides):
        turns = any(c.trial(seat.moments[axis]) for c in seat.combinations)
        parts = [_turned(pos, seat, axis, z, soil)] if turns else []
        for other in others if leans else ():
            ends = [[*seat.at] for _ in range(2)]
            ends[0][axis], ends[1][axis] = seat.at[axis] + k * b, seat.at[axis] - k * b  # type: ignore[call-overload]
            one, two = (din4019.compliance(pos, _seen(pos, other, end), cut) for end in ends)
            parts.append(other.most * abs(one - two) / (2 * k * b))
        if parts:
            angles.append(pos.step(f"alpha_{'xy'[axis]}_{i}", total(parts), _SLOPE, "Neigung"))
    tilt = None
    if angles:
        both = angles[0] if len(angles) == 1 else sqrt(angles[0] ** 2 + angles[1] ** 2)
        tilt = pos.step(f"alpha_{i}", both, _SLOPE, f"Schiefstellung, {seat.name}")
    return _Found(seat, own, Settled(s, s_min, z, k_s, tilt))


def _seen(pos: Position, seat: Seat, point: Sequence[Expr]) -> din4019.Seen:
    offset = [here - there for here, there in zip(point, seat.at, strict=True)]
    return din4019.seen(pos, seat.sides, offset, seat.depth)


def _limit_depth(
    pos: Position,
    seat: Seat,
    areas: Sequence[tuple[Seat, din4019.Seen]],
    soil: Sequence[din4019.Layer],
) -> Value:
    """The next full 10 cm. A neighbour's stress can exceed the limit again further down."""
    z = np.arange(1, 10 * _DEEPEST) / 10
    depths = seat.depth.si + z
    added = sum(one.most.si * area.trial(depths) for one, area in areas)
    ends = [*(layer.top.si for layer in soil[1:]), np.inf]
    own = sum(
        layer.gamma.si * (np.clip(depths, layer.top.si, end) - layer.top.si)
        for layer, end in zip(soil, ends, strict=True)
    )
    counts = (added > 0.2 * own * (1 - 1e-9)) | (z < min(b.si for b in seat.sides) - 1e-9)
    reach = round(float(z[counts].max(initial=0)) + 0.1, 1)
    if (last := soil[-1].bottom) is not None and seat.depth.si + reach > last.si + 1e-9:
        raise RangeError(
            f"The layers end {last.si:g} m below ground, but '{seat.name}' needs them down to "
            f"{seat.depth.si + reach:g} m. A last layer without a thickness has no end."
        )
    limit = chosen_size(pos, f"z_gr_{seat.mark}", reach * m, m, "Grenztiefe")
    depth = seat.depth + limit
    stress = total(one.most * area.stress(depth) for one, area in areas)
    sigma = pos.step("sigma_z", stress, STRESS, "Zusatzspannung in der Grenztiefe")
    above = pos.step("sigma_ü", din4019.overburden(soil, depth), STRESS, "Überlagerung")
    pos.require(sigma <= 0.2 * above, "Grenztiefe", source=din4019.LIMIT_DEPTH)
    return limit


def _turned(pos: Position, seat: Seat, axis: int, z: Value, soil: Sequence[din4019.Layer]) -> Expr:
    loads, along, across = seat.moments[axis], seat.sides[axis], seat.sides[1 - axis]
    kern = along / 6 if seat.diameter is None else seat.diameter / 8
    furthest = seat.combinations.worst(lambda c: abs(c.trial(loads)) / c.trial(seat.V))
    if furthest.trial(loads):
        reason = f"The tilt of '{seat.name}' is calculated only while its joint stays closed"
        pos.refuse_unless(abs(furthest.of(loads)) <= furthest.of(seat.V) * kern, reason)
    worst = seat.combinations.worst(lambda c: abs(c.trial(loads)))
    M = worst.step(f"M_{'xy'[axis]}_{seat.mark}", loads, kNm, "Moment in der Sohle")
    cut = din4019.between(soil, seat.depth, seat.depth + maximum(z, along))
    E_s = minimum(layer.E_s for layer in cut)
    shape = (along, across) if seat.diameter is None else (seat.diameter, None)
    return abs(M) / din4019.rocking(pos, E_s, *shape)


def _distance(one: Seat, other: Seat) -> Expr:
    """From the middle of `one` to the nearest point on the axis of the `other`."""
    gaps = []
    for here, there, side in zip(one.at, other.at, other.sides, strict=True):
        gap, spare = abs(here - there), (side - minimum(other.sides)) / 2
        gaps.append(maximum(gap - spare, 0) if spare.si > 1e-9 else gap)
    return sqrt(gaps[0] ** 2 + gaps[1] ** 2)


def _check_distortion(pos: Position, found: Sequence[_Found], limit: Value) -> None:
    def apart(pair: tuple[_Found, _Found]) -> Expr:
        one, other = pair[0].seat, pair[1].seat
        distance = minimum(_distance(one, other), _distance(other, one))
        if distance.si < 0.1:
            raise CalcError(f"'{one.name}' and '{other.name}' overlap. Give each its place `at`.")
        return distance

    def difference(pair: tuple[_Found, _Found]) -> Expr:
        return pair[0].settled.s - pair[1].settled.s_min

    pair = first_max(permutations(found, 2), lambda p: difference(p).si / apart(p).si)
    delta = pos.step("Delta_s", difference(pair), cm, "größte gegen kleinste Setzung")
    beta = pos.step("beta", delta / _spacing(pos, apart(pair)), _SLOPE, "Winkelverdrehung")
    title = f"Winkelverdrehung, {pair[0].seat.name} gegen {pair[1].seat.name}"
    pos.check(beta <= limit, title, source=EC7("Anhang H"))


@derivation
def _spacing(pos: Position, distance: Expr) -> Value:
    return pos.step("l", distance, m, "Abstand der Fundamente")


def _table(pos: Position, found: Sequence[_Found]) -> None:
    units = {"b_x": m, "b_y": m, "t": m, "sigma_0": STRESS, "sigma_1": STRESS, "z_gr": m}
    units |= {"s_e": cm, "s": cm, "k_s": _BEDDING, "alpha": _SLOPE}
    heads = [
        Column(Text(f"${s}$"), u, 1 if u in (STRESS, _BEDDING) else 2) for s, u in units.items()
    ]
    rows: list[list[Cell]] = []
    for seat, own, one in found:
        rows.append([seat.name, *seat.sides, seat.depth, seat.pressure, seat.most])
        rows[-1] += [one.limit_depth, own, one.s, one.k_s, one.tilt]
    caption = Text(
        "Sohldruck $sigma_0$, davon setzungswirksam $sigma_1$; Grenztiefe $z_gr$ unter der Sohle; "
        "Setzung $s$, davon $s_e$ aus eigener Last; Bettungsmodul $k_s$; Schiefstellung $alpha$"
    )
    pos.table(["Fundament", *heads], rows, caption)


def _plan(seats: Sequence[Seat]) -> Drawing:
    drawing = Drawing()
    for seat in seats:
        (x, y), (a, b) = (one.si for one in seat.at), (side.si / 2 for side in seat.sides)
        if seat.diameter is None:
            drawing.rectangle((x - a, y - b), (x + a, y + b), fill="light")
        else:
            drawing.circle((x, y), seat.diameter.si / 2, fill="light")
    for seat in seats:
        (x, y), (a, b) = (one.si for one in seat.at), (side.si / 2 for side in seat.sides)
        place, upright = ((x + a, y), True) if b > 2 * a else ((x, y + b), False)
        drawing.label(place, seat.name, "e" if upright else "n", angle=90 if upright else 0)
    for axis, name in enumerate(("x", "y")):
        if len(stations := sorted({round(seat.at[axis].si, 6) for seat in seats})) > 1:
            edge = min(seat.at[1 - axis].si - seat.sides[1 - axis].si / 2 for seat in seats)
            drawing.chain(name, stations, edge)  # type: ignore[arg-type]
    return drawing
