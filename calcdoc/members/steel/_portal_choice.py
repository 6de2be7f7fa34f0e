"""Finding a portal's pair of profiles. Each pair needs a frame of its own, so few are tried."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from calcdoc.codes import en1993 as ec
from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.mechanics.errors import BucklingError
from calcdoc.members.kit import choose, holds
from calcdoc.members.kit.fixing import Shortlist, wish
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.steel import _portal_checks as checks
from calcdoc.members.steel import joints
from calcdoc.members.steel._portal_forces import SIGNS, DesignForces, Peak
from calcdoc.members.steel._portal_model import RUNNER_UP, Task, sections, solve
from calcdoc.ties import first_max
from calcdoc.units import kN, kNm

_AMPLIFIED = 1.03  # a usual gain from second order

_Check = Callable[[Position, DesignForces], object]
_Stages = list[DesignForces]  # the estimate, and second order for each bound of the feet


class Pair(NamedTuple):
    column: str
    rafter: str


class _Estimate(DesignForces):
    """Of first order, which is quick."""

    def _extreme(self, symbol: str, found: Sequence[Peak], text: str) -> Value:
        size, target, sense = first_max(found, lambda peak: peak.size)
        unit = kNm if target.kind == "moment" else kN
        return self.pos.step(symbol, _AMPLIFIED * SIGNS[sense] * size / unit.si_factor * unit, unit)


def choose_pair(pos: Position, task: Task, columns: list[str], rafters: list[str]) -> Pair:
    """The members must hold, and the joints must be possible."""
    columns, rafters = list(dict.fromkeys(columns)), list(dict.fromkeys(rafters))
    if len(columns) == len(rafters) == 1:
        return Pair(*columns, *rafters)

    @cache
    def forces(pair: Pair) -> _Stages:
        model = solve(trial := pos.trial(), task, sections(trial, *pair))
        bounds = [model] if model.spring is None else [model, model.fixed()]
        return [_Estimate(model), *map(DesignForces, bounds)]

    title = "Stiel/Riegel"
    stock = {f"{c}/{r}": Pair(c, r) for c in columns for r in rafters}
    if wish(pos, title) is not None:
        return choose(pos, title, stock, lambda trial, pair: None)
    path = _climb(_start(pos, task, columns, rafters), columns, rafters, forces)

    def verify(trial: Position, pair: Pair) -> None:
        for f in forces(pair)[1 if pair == path[-1] else 0 :]:
            if trial.utilisation <= 1:
                _together(checks.verify, _eaves, _ridge)(trial, f)

    pos.text(
        "Stiel und Riegel sind so gewählt, dass auch die Anschlüsse nachweisbar sind. Kleinere "
        "Profile scheiden aus, wenn sie mit den um 3 % erhöhten Schnittgrößen nach Theorie "
        "I. Ordnung oder mit denen nach Theorie II. Ordnung einen Nachweis nicht erfüllen."
    )
    return choose(pos, title, Shortlist({"/".join(pair): pair for pair in path}, stock), verify)


def choose_column(pos: Position, task: Task, columns: list[str], rafter: str) -> str:
    """The first that holds beside a given rafter. Only a close one needs second order here."""

    def verify(trial: Position, column: str) -> None:
        model = solve(trial, task, sections(trial, column, rafter))
        for one in [model] if model.spring is None else [model, model.fixed()]:
            if utilisation(trial, checks.check_column, _Estimate(one)) > RUNNER_UP:
                _together(checks.check_column)(trial, DesignForces(one))

    return choose(pos, "Stiel", {name: name for name in columns}, verify)


def _start(pos: Position, task: Task, columns: list[str], rafters: list[str]) -> Pair:
    """From a low estimate of the plastic moduli."""
    loads, trial = task.roof + task.snow[0], pos.trial()
    W = task.heaviest(loads).trial(loads) * task.hall.span.si**2 / task.steel.f_y.si

    def first(names: list[str], least: float) -> str:
        return names[bisect_left(names[:-1], least, key=lambda n: ec.profile(trial, n).W_pl_y.si)]

    return Pair(first(columns, W / 11), first(rafters, W / 22))


def _climb(
    start: Pair, columns: list[str], rafters: list[str], forces: Callable[[Pair], _Stages]
) -> list[Pair]:
    """Pairs in which the weak part grows, up to the first that holds.

    If none does, they end at the first that fails only by its sway or its joints.
    """
    path, strong = [start], []
    while True:
        pair = path[-1]
        above = {"column": _next(columns, pair.column), "rafter": _next(rafters, pair.rafter)}
        for f in forces(pair):
            weak, helpful = _too_weak(f)
            if helpful:
                strong.append(len(path))
            if growing := [p for p in weak if above[p]] or [p for p in helpful if above[p]]:
                path.append(pair._replace(**{part: above[part] for part in growing}))
                break
        else:
            return path[: strong[0]] if weak and strong else path


def _next(names: list[str], name: str) -> str:
    return next(iter(names[names.index(name) + 1 :]), "")


def _eaves(pos: Position, f: DesignForces) -> None:
    joints.verify_strongest(pos, joints.Joined(f.task.steel, f.task.hall, f.s, "eaves", f.eaves))


def _ridge(pos: Position, f: DesignForces) -> None:
    joints.verify_strongest(pos, joints.Joined(f.task.steel, f.task.hall, f.s, "ridge", f.ridge))


def _together(*group: _Check) -> _Check:
    """A frame that buckles is refused, so that a search goes on."""

    def verify(pos: Position, f: DesignForces) -> None:
        try:
            for check in group:
                check(pos, f)
        except BucklingError as error:
            raise RangeError(str(error)) from error

    return verify


def _too_weak(f: DesignForces) -> tuple[list[str], list[str]]:
    """The parts that should grow, and those that could do so in their place."""
    task, s = f.task, f.s

    def fails(*group: _Check) -> bool:
        return not holds(f.pos, _together(*group), f)

    rafter = (checks.check_stabilising, checks.check_rafter, checks.check_haunch, checks.check_sag)
    parts = {"rafter": rafter, "column": (checks.check_column,)}
    if weak := [part for part, group in parts.items() if fails(*group)]:
        return weak, []
    stiffness = s.rafter.I_y.si / task.hall.span.si / (s.column.I_y.si / task.hall.height.si)
    if fails(checks.check_sway):
        # Sway is the sum of the bending of the columns and of the rafter. The greater share grows.
        return (["column"], ["rafter"]) if stiffness > 0.5 else (["rafter"], ["column"])
    if stiffness < 0.1 or fails(_ridge):  # beside so soft a rafter no joint counts as rigid
        return ["rafter"], []
    if fails(_eaves):
        # A deeper haunch lowers all forces in the joint, but a thin column may stay too weak.
        is_column = s.column.t_f.si < 1.2 * s.rafter.t_f.si
        return (["column"], ["rafter"]) if is_column else (["rafter"], ["column"])
    return [], []
