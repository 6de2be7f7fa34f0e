"""The moments and shear forces of a web at the places that govern."""

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Combination, Combinations, Loads
from calcdoc.drawing import Chart
from calcdoc.engine.expr import Operand
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import Target, Train, all_of, moment, one_of, optional, reaction, shear
from calcdoc.mechanics.model import Sense
from calcdoc.members.bridge._analysis import Analysis, traffic_share, worse
from calcdoc.members.bridge.model import CRACKED_STIFFNESS
from calcdoc.ties import first_max
from calcdoc.units import kN, kNm, m

_STATIONS = 10
_LIFTED = "Lagerwechsel"


@dataclass(frozen=True)
class Bending:
    """The moments of each action, with the restraint of the cracked and of the uncracked beam."""

    ultimate: Loads
    service: Loads


def title(name: str) -> str:
    return f"Feld {name}" if name.isdigit() else f"Stütze {name}"


def moments(pos: Position, beam: Analysis) -> dict[str, Bending]:
    """By span and inner support, from left to right."""
    solved, path, count = beam.solved, beam.path, len(beam.spans)
    fields, train = [path[i] for i in beam.distinct(count)], beam.train(lanes=True)
    restraints = ["T1", *(f"S{node}" for node in beam.supports)]
    # More restraint draws the worst place towards a support, so each state has its own.
    states: dict[str, Operand] = {"Bruch": pos.parameter(CRACKED_STIFFNESS), "Gebrauch": 1}
    if beam.lifts:
        states[_LIFTED] = states["Bruch"]
    rows = {f"{title(name)}, {state}": (name, state) for name in fields for state in states}
    at, ultimate = {}, {}
    for name, state in pos.repeat("Feldmomente", rows):
        standing = all_of("G", optional(*({case: states[state]} for case in restraints)))
        moving = train
        if state == _LIFTED:
            share = traffic_share(pos)
            standing = all_of(standing, one_of(*({case: states[state]} for case in beam.lifts)))
            moving = Train([(a, share * Q) for a, Q in train.axles], share * train.line_load)
        x = solved.worst_place("x", moment(name), path, moving, standing, "max", "Bemessungsstelle")
        at[name, state] = M = beam.effects(pos, "M", moment(name, x), "max", kNm)
        ultimate[name, state] = beam.ultimate(pos, "M", M, moment(name, x), "max")
    found = {}
    for name in fields:
        rivals = [ultimate[name, state] for state in states if state != "Gebrauch"]
        found[name] = Bending(worse(pos, rivals, "max"), at[name, "Gebrauch"])
    for i in beam.distinct(count - 1):
        name = beam.supports[i + 1]
        pos.heading(f"Moment über der {title(name)}", level=2)
        M = beam.effects(pos, f"M_{name}", moment(path[i], "end"), "min", kNm)
        found[name] = Bending(beam.ultimate(pos, f"M_{name}", M, moment(path[i], "end"), "min"), M)
    pos.figure(solved.influence_line(moment("1", "end"), path, train=train, sense="min"))
    return dict(sorted(found.items(), key=lambda item: _order(item[0])))


def _design(pos: Position, beam: Analysis, symbol: str, target: Target, sense: Sense) -> Loads:
    effects = beam.effects(pos, symbol, target, sense, kNm if target.kind == "moment" else kN)
    return beam.ultimate(pos, symbol, effects, target, sense)


def _order(name: str) -> float:
    return int(name) - 0.5 if name.isdigit() else ord(name) - ord("A")


def shears(pos: Position, beam: Analysis) -> dict[str, Loads]:
    """By support, for the ultimate limit state: the greatest up to the middle of its spans."""

    def size(V: Loads) -> float:
        return abs(greatest(pos, V).trial(V))

    def tried(target: Target, sense: Sense) -> float:
        return size(_design(pos.trial(), beam, "V", target, sense))

    places: dict[str, tuple[str, Target, Sense]] = {}
    for i in beam.distinct(len(beam.supports)):
        node = beam.supports[i]
        for side, k in (("links", i - 1), ("rechts", i)):
            if 0 <= k < len(beam.path):
                span, left = beam.path[k], side == "links"
                near: tuple[Target, Sense] = (
                    (shear(span, "end"), "min") if left else (shear(span, "start"), "max")
                )
                places[f"{side} von {node}"] = node, *near
                # In a short span beside a long one, the force of the other sign can be greater.
                far: tuple[Target, Sense] = shear(span, beam.spans[k] / 2), "max" if left else "min"
                if tried(*far) > tried(*near):
                    places[f"Feldmitte {side} von {node}"] = node, *far
    found: dict[str, list[Loads]] = {}
    for node, target, sense in pos.repeat("Querkräfte in den Lagerachsen", places):
        found.setdefault(node, []).append(_design(pos, beam, "V", target, sense))
    return {node: first_max(all_sides, size) for node, all_sides in found.items()}


def reactions(pos: Position, beam: Analysis, sense: Sense) -> dict[str, Loads]:
    """By support, the greatest or the least force of each action."""
    title = f"{'Größte' if sense == 'max' else 'Kleinste'} Kräfte je Lager"
    return {
        node: beam.effects(pos, f"{sense} V", reaction(node), sense, kN)
        for node in pos.repeat(title, {f"Achse {node}": node for node in beam.supports})
    }


def greatest(pos: Position, V: Loads) -> Combination:
    return Combinations(pos, V).worst(lambda one: abs(one.trial(V)))


def envelope(pos: Position, beam: Analysis) -> Chart:
    chart, trial = Chart((Text("$x$"), m), (Text("$M_Ed$"), kNm), y_downwards=True), pos.trial()
    senses: tuple[tuple[Sense, int], ...] = ("max", 1), ("min", -1)
    places = [
        (i, k / _STATIONS) for i in range(len(beam.spans)) for k in range(i > 0, _STATIONS + 1)
    ]
    xs = [sum(l.si for l in beam.spans[:i]) + share * beam.spans[i].si for i, share in places]
    wanted = [places[k] for k in beam.distinct(len(places))]
    for sense, sign in senses:
        targets = [moment(beam.path[i], share * beam.spans[i]) for i, share in wanted]
        effects = [_design(trial, beam, "M", at, sense) for at in targets]
        combinations = Combinations(trial, effects[0])
        rows = [[sign * M[case].si for M in effects] for case in combinations.cases]
        limits = [sign * float(M) / 1000 for M in combinations.greatest(rows)]
        limits += limits[: len(places) - len(wanted)][::-1]
        chart.curve(zip(xs, limits, strict=True), pen="thick")
    chart.curve([(0, 0), (xs[-1], 0)], pen="thin")
    return chart
