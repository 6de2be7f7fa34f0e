"""What a plate puts on its walls, girders and columns."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely import Point

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Case, Combinations, Forces, LineForces, Loads, hand_on
from calcdoc.codes.en1990.handing import per_metre, subscript, unlisted_step
from calcdoc.codes.en1990.loads import Holding, Patch
from calcdoc.codes.en1990.reactions import Gathered, gathered
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import all_of, optional
from calcdoc.members import kit
from calcdoc.members.kit.effects import envelope
from calcdoc.members.slabs._analysis import Analysis, Model, first_greatest, greatest, on
from calcdoc.members.slabs._clamping import wall_moments
from calcdoc.members.slabs._plan import TOUCH, XY, Array, Line, Plan, ends
from calcdoc.members.slabs._section import LINE_LOAD, MOMENT
from calcdoc.plates import PlateTarget, corner_force, line_reaction, reaction
from calcdoc.units import m

_PEAK = 1.0  # metres of wall, over which its greatest load is averaged
_PULL = 0.1  # of a wall's permanent load; less tension only lifts the slab a little
_BESIDE = 0.17  # of a wall's length
_NOISE = 1e-3  # newtons
_FINE = 32  # stretches of a girder's span, against which its few pieces are tested


@dataclass(frozen=True)
class Handed:
    supports: dict[str, Forces]
    girders: dict[str, list[kit.Load]]
    corners: dict[XY, Forces]


def hand_down(pos: Position, analysis: Analysis, put_on: Loads, *, held: bool) -> Handed:
    pos.heading("Auflagerkräfte")
    plan, model, rows = analysis.plan, analysis.models[0], gathered(analysis.cases)

    def force(name: str, target: PlateTarget) -> Loads:
        return Loads({row[0]: _cell(model, f"V_{subscript(name)}", target, row) for row in rows})

    corners = {f"Ecke {i}": at for i, at in enumerate(plan.corners if held else (), 1)}
    pulls = {name: force(name, corner_force(plan.exact(at))) for name, at in corners.items()}
    # Where one of the two rows of a movable load pulls most at a corner, the other presses.
    movable = [case for case, _, sense in rows if sense]
    other = dict(zip(movable[::2], movable[1::2], strict=True))
    other |= {b: a for a, b in other.items()}
    whole, rims, bare = {}, _rims(pos, plan, model.weight), dict[str, Loads]()
    for line in plan.lines:
        V = sum((force(piece, reaction(piece)) for piece in line.pieces), Loads())
        for name in (n for n in corners if line in plan.walls and corners[n] in ends(line.axis)):
            V += Loads({other.get(case, case): -F / 2 for case, F in pulls[name].items()})
        bare[line.name] = V
        if line.name in rims:
            rim = Loads({DEAD: rims[line.name] * line.length})
            V, put_on = V + rim, put_on + rim
        M = wall_moments(pos, analysis, line) if line.clamped else Loads()
        whole[line.name] = Forces(_marked(V), M=M)
    for column in plan.columns:
        whole[column.name] = Forces(_marked(force(column.name, reaction(column.name))))
    whole |= {name: Forces(_marked(V)) for name, V in pulls.items()}
    whole = hand_on(pos, whole, put_on=put_on, note="je Lager die ganze Kraft")
    walls = {
        wall.name: replace(
            _along(pos, analysis, wall, whole[wall.name], rims.get(wall.name)),
            placed=(_holding(pos, analysis, wall, _marked(bare[wall.name])),),
        )
        for wall in plan.walls
    }
    _print_walls(pos, walls)
    _print_patches(pos, {wall.name: walls[wall.name] for wall in plan.walls if wall.openings})
    girders = {one.name: _pieces(pos, analysis, one, whole[one.name].V) for one in plan.girders}
    kit.anchor_forces(pos, {subscript(name): forces for name, forces in whole.items()})
    _pulled(pos, analysis)
    supports = {name: walls.get(name, whole[name]) for name in whole if name not in corners}
    return Handed(supports, girders, {at: whole[name] for name, at in corners.items()})


def _rims(pos: Position, plan: Plan, weight: Value) -> dict[str, Value]:
    """The model ends at the axes of the outer walls, and the concrete at their outer faces."""
    edge, by_thickness, found = plan.outline.exterior.buffer(TOUCH), dict[float, Value](), {}
    for wall in (wall for wall in plan.walls if edge.covers(wall.axis)):
        if (t := round(wall.thickness.si, 6)) not in by_thickness:
            symbol = f"g_R{len(by_thickness) + 1}" if by_thickness else "g_R"
            text = "Deckenrand außerhalb der Wandachse"
            by_thickness[t] = pos.step(symbol, weight * wall.thickness / 2, LINE_LOAD, text)
        found[wall.name] = by_thickness[t]
    return found


def _marked(forces: Loads) -> Loads:
    return Loads({case: F for case, F in forces.items() if abs(F.si) > _NOISE})


def _cell(model: Model, symbol: str, target: PlateTarget, row: Gathered) -> Value:
    case, names, sense = row
    parts = [{name: 1} for name in names]
    loads = optional(*parts) if sense else all_of(*parts)
    return model.plate.cell(
        f"{symbol}_{case.name}", target, loads, case.description, sense=sense or "max"
    )


def _stretches(wall: Line) -> list[tuple[str, XY]]:
    """Each metre of its pieces, in steps of a quarter."""
    found = []
    for name, piece in wall.pieces.items():
        length = min(_PEAK, piece.length)
        count = math.ceil(4 * (piece.length - length) - 1e-6) + 1
        starts = np.linspace(0, piece.length - length, count).tolist()
        found += [(name, (round(s, 7), round(s + length, 7))) for s in starts]
    return found


def _mean_on(name: str, stretch: XY) -> PlateTarget:
    return line_reaction(name, (stretch[0] * m, stretch[1] * m))


def _along(
    pos: Position, analysis: Analysis, wall: Line, whole: Forces, rim: Value | None
) -> LineForces:
    """The peak of a relieving case is its mean."""
    index, listed = subscript(wall.name), _stretches(wall)
    length = unlisted_step(pos, f"l_{index}", wall.length, f"Länge der Wand {wall.name}")
    tables = [[model.force(*one) / np.diff(one[1]) for one in listed] for model in analysis.models]
    names, peaks = [case.name for case in analysis.cases], dict[Case, Expr]()
    for row in gathered(analysis.cases):
        case, own, sense = row
        parts = np.array(tables)[..., [names.index(name) for name in own]]
        values = (np.maximum(parts, 0) if sense else parts).sum(axis=-1)
        mean = whole.V[case] / length if case in whole.V else None
        if sense != "min" and values.max() > _NOISE and (mean is None or mean.si > 0):
            model, stretch = divmod(first_greatest(values), len(listed))
            target = _mean_on(*listed[stretch])
            peak: Expr = _cell(analysis.models[model], f"max v_{index}", target, row)
            peak = peak + rim if rim is not None and case == DEAD.whole else peak
            peaks[case] = peak if mean is None or peak.si > mean.si else maximum(peak, mean)
    M = {
        case: unlisted_step(pos, f"m_{index}_{case.name}", M / length, "Einspannmoment", MOMENT)
        for case, M in whole.M.items()
    }
    return replace(per_metre(pos, wall.name, whole, length, Loads(peaks)), M=Loads(M))


def _parts(wall: Line) -> Iterator[tuple[str, XY, XY]]:
    """Its piers and the halves of its openings, or else its metres: on a piece, and on the wall."""
    cuts = [x for a, b in wall.openings for x in (a, (a + b) / 2, b)]
    cuts = cuts or np.linspace(0, wall.axis.length, math.ceil(wall.axis.length - 1e-6) + 1).tolist()
    for name, piece in wall.pieces.items():
        first, last = (wall.axis.project(Point(end)) for end in ends(piece))
        low, high = sorted((first, last))
        inner = {round(x, 6) for x in cuts if low + 0.01 < x < high - 0.01}
        for a, b in pairwise([low, *sorted(inner), high]):
            near, far = sorted(round(min(abs(x - first), piece.length), 7) for x in (a, b))
            yield name, (near, far), (a, b)


def _holding(pos: Position, analysis: Analysis, wall: Line, whole: Loads) -> Holding:
    """For each part the least of the models: what is permanent, and what lifts."""
    names, index = [case.name for case in analysis.cases], subscript(wall.name)
    patches = []
    for number, (piece, stretch, place) in enumerate(_parts(wall), 1):
        table, forces = np.array([one.force(piece, stretch) for one in analysis.models]), {}
        for row in (row for row in gathered(analysis.cases) if row[2] != "max"):
            case, own, sense = row
            parts = table[:, [names.index(name) for name in own]]
            values = (np.minimum(parts, 0) if sense else parts).sum(axis=1)
            if case.action.rules.kind == "permanent" or values.min() < -_NOISE:
                model = analysis.models[first_greatest(-values)]
                forces[case] = _cell(model, f"F_{index}_{number}", on(piece, stretch), row)
        patches.append(Patch(Loads(forces) / wall.length, *place, wall.axis.length))
    text = f"Lager {wall.name}, ohne den Deckenrand"
    mean = {
        case: unlisted_step(pos, f"v_0_{index}_{case.name}", F / wall.length, text, LINE_LOAD)
        for case, F in whole.items()
    }
    return Holding(Loads(mean), Loads(), tuple(patches))


def _print_patches(pos: Position, walls: dict[str, LineForces]) -> None:
    rows: list[list[Cell]] = []
    for name, forces in walls.items():
        patches = forces.placed[0].patches
        listed = Text("")
        for patch in patches:
            F = next(iter(patch.n[DEAD].leaves()))
            form = "{a:m bare .2}–{b:m bare .2}: {F:kN bare .1}"
            listed += Text("; " if patch is not patches[0] else "")
            listed += Text(form, a=patch.start * m, b=patch.end * m, F=F)
        rows.append([name, listed])
    if rows:
        caption = "Kleinste ständige Kraft auf den Pfeilern und den Hälften der Öffnungen"
        pos.table(["Wand", "Abschnitt [m]: Kraft [kN]"], rows, caption)


def _print_walls(pos: Position, walls: dict[str, LineForces]) -> None:
    cases = list(dict.fromkeys(case for forces in walls.values() for case in forces.V))
    heads: list[Column | str] = ["Wand"]
    heads += [Column(f"{c.name} {word}", LINE_LOAD, 2) for c in cases for word in ("Mittel", "max")]
    rows: list[list[Cell]] = [
        [name, *(loads.get(case, "–") for case in cases for loads in (forces.V_mean, forces.V))]
        for name, forces in walls.items()
    ]
    if rows:
        caption = "Linienlasten der Wände: im Mittel, und die größten über 1 m"
        pos.table(heads, rows, caption)
    if clamping := {name: forces.M for name, forces in walls.items() if forces.M}:
        cases = list(dict.fromkeys(case for M in clamping.values() for case in M))
        rows = [[name, *(M.get(case, "–") for case in cases)] for name, M in clamping.items()]
        caption = "Größte Einspannmomente über 1 m, rechtsdrehend mit Blick längs der Wand"
        pos.table(["Wand", *(Column(case.name, MOMENT, 2) for case in cases)], rows, caption)


def _pieces(pos: Position, analysis: Analysis, girder: Line, whole: Loads) -> list[kit.Load]:
    """Trapezoids, each with the force of both its halves. Together they are the `whole` force."""
    plate, name, index = analysis.models[0].plate, girder.name, subscript(girder.name)
    names, on_all = [case.name for case in analysis.cases], plate.trial(reaction(name))
    acting: dict[Case, dict[str, int]] = {}
    for case, parts, sense in gathered(analysis.cases):
        sign = {"max": 1, "min": -1, None: 0}[sense]
        acting[case] = {n: 1 for n in parts if not sign or sign * on_all[names.index(n)] > 0}
    loads, rows = [], list[list[Cell]]()
    for number, (start, end) in enumerate(_divided(analysis, girder), 1):
        places = [round(x, 6) * m for x in (start, (start + end) / 2, end)]
        values: list[dict[Case, Expr]] = [{}, {}]
        for case, F in whole.items():
            own, text = f"{index}_{number}_{case.name}", f"{name}, {case.description}"
            left, right = (
                plate.cell(f"R_{i}_{own}", reaction(name, half), acting[case], text)
                for i, half in enumerate(pairwise(places), 1)
            )
            for side, force, found in zip(
                "ae", (3 * left - right, 3 * right - left), values, strict=True
            ):
                share = unlisted_step(pos, f"k_{side}_{own}", force / F, text)
                q = unlisted_step(pos, f"q_{side}_{own}", F * share / (places[2] - places[0]), text)
                found[case] = q
        first, last = map(Loads, values)
        loads.append(
            kit.Load(
                f"aus Pos. {pos.number}", first, start=places[0], end=places[2], end_value=last
            )
        )
        rows.append([places[0], places[2], *(one[c] for c in whole for one in (first, last))])
    heads = [Column("von", m, 2), Column("bis", m, 2)]
    heads += [Column(f"{c.name} {end}", LINE_LOAD, 2) for c in whole for end in ("Anfang", "Ende")]
    pos.table(heads, rows, f"Trapezlasten auf {name}")
    return loads


def spans_of(plan: Plan, girder: Line) -> list[tuple[float, float]]:
    """Between its ends, its columns and the walls that it crosses."""
    axis = girder.axis
    under = [Point(one.at) for one in plan.under_girders if plan.girder_at(one.at) is girder]
    crossed = (axis.intersection(wall.axis) for wall in plan.walls)
    under += list(shapely.points(shapely.get_coordinates(list(crossed))))
    stations = sorted({0.0, axis.length, *(axis.project(point) for point in under)})
    return [(a, b) for a, b in pairwise(stations) if b - a > 100 * TOUCH]


def _divided(analysis: Analysis, girder: Line) -> list[tuple[float, float]]:
    """So finely that a simple span gets 99 % of its moment and reactions under the full load."""
    plate, found = analysis.models[0].plate, list[tuple[float, float]]()
    pressing = plate.trial(reaction(girder.name)) > 0
    middles = (np.arange(_FINE) + 0.5) / _FINE

    def effects(forces: Array) -> Array:
        arms = np.minimum.outer(middles, middles) * (1 - np.maximum.outer(middles, middles))
        return np.array([(arms @ forces).max(), forces @ middles, forces @ (1 - middles)])

    for start, end in spans_of(analysis.plan, girder):
        limits = np.linspace(start, end, _FINE + 1).tolist()
        targets = (reaction(girder.name, (a * m, b * m)) for a, b in pairwise(limits))
        forces = np.array([plate.trial(one)[pressing].sum() for one in targets])
        for count in (1, 2, 4, 8, 16):
            halves, fine = forces.reshape(count, 2, -1).sum(axis=2), _FINE // count
            slope = 4 * np.diff(halves) * ((np.arange(fine) + 0.5) / fine - 0.5)
            fitted = (halves.sum(axis=1, keepdims=True) + slope) / fine
            if (effects(fitted.ravel()) >= effects(forces) - 0.01 * abs(effects(forces))).all():
                break
        found += pairwise(np.linspace(start, end, count + 1).tolist())
    return found


def _pulled(pos: Position, analysis: Analysis) -> None:
    """Walls on a part of which the slab pulls markedly.

    Held corners have their own force, and beside another support the slab cannot lift far.
    """
    plan, model = analysis.plan, analysis.models[0]
    situations = [*analysis.ultimate, Combinations(pos, analysis.cases, "equilibrium")]
    permanent = [case.action.rules.kind == "permanent" for case in analysis.cases]
    for wall in plan.walls:
        listed, inner = _stretches(wall), plan.outline.buffer(-TOUCH)
        effects = np.array([model.force(*one) / np.diff(one[1]) for one in listed]).T
        pulls = np.max([greatest(one, analysis.cases, -effects) for one in situations], axis=0)
        middles = [wall.pieces[name].interpolate(sum(stretch) / 2) for name, stretch in listed]
        joining = (one.axis for one in plan.lines if one is not wall and inner.intersects(one.axis))
        for joint in (wall.axis.intersection(axis) for axis in joining):
            pulls[shapely.distance(joint, middles) < _BESIDE * wall.axis.length] = 0
        for corner in plan.corners:
            pulls[shapely.distance(Point(corner), middles) < _PEAK] = 0
        if np.maximum(pulls, 0).sum() > _PULL * max(effects[permanent].sum(), 0) + _NOISE:
            target, loads = _mean_on(*listed[first_greatest(pulls)]), envelope(situations)
            v = model.plate.cell(f"min v_{subscript(wall.name)}", target, loads, "Zug", sense="min")
            form = "Die Verankerung der Platte auf der Wand {name}, örtlich für {v:.1}."
            pos.not_checked(Text(form, name=wall.name, v=abs(v)))
