"""Wind and lean on each storey, and what each wall has of them at its foot."""

from collections.abc import Callable, Iterable, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Action, Forces, Loads
from calcdoc.codes.en1991.storey_wind import Sway
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.members.bracing.sharing import Share, System, quiet
from calcdoc.members.bracing.storeys import Level
from calcdoc.units import Unit, kN, kNm


@dataclass(frozen=True, eq=False)
class Pushed:
    """The size of a wall's shear and moments by action. All act in the same, either, sense."""

    system: System
    share: Share
    V: Loads
    M: Loads
    V_head: Loads
    M_head: Loads


@dataclass(frozen=True)
class Totals:
    """At the foot of a storey: all vertical load, and the wind's shear along x and y."""

    N: Loads
    wind: Sequence[Value]


def by_action(loads: Loads, sign: int) -> Loads:
    """One case for each action: its greatest value, or with `sign` −1 its least, if adverse."""
    found: dict[Action, list[Expr]] = {}
    for action in dict.fromkeys(case.action for case in loads):
        certain = action.rules.kind == "permanent"
        cases = [c for c in loads if c.action == action and (certain or sign * loads[c].si > 0)]
        found[action] = [loads[case] for case in cases if not case.exclusive]
        if rivals := [loads[case] for case in cases if case.exclusive]:
            extreme = maximum if sign > 0 else minimum
            found[action].append(extreme(rivals) if len(rivals) > 1 else rivals[0])
    return Loads({action: total(terms) for action, terms in found.items() if terms})


def tabled(pos: Position, symbol: str, loads: Loads, unit: Unit, text: str) -> Loads:
    return Loads(
        {
            c: quiet(pos, f"{symbol}_{c.name}", F, unit, f"{text}, {c.description}")
            for c, F in loads.items()
        }
    )


def weight(level: Level) -> Loads:
    walls = (by_action(line.forces.mean.V, 1) * line.length for line in level.lines)
    return sum(walls, by_action(level.columns, 1))


def push_down(
    pos: Position,
    systems: Sequence[System],
    sway: Sequence[Sway],
    arm: Expr,
    lean: Value,
    W: Action,
) -> tuple[list[Totals], list[Pushed]]:
    """From the top down; the result begins at the bottom. The roof's wind acts `arm` above."""
    shear: Sequence[Expr] = [one.top for one in sway]
    roof = systems[-1].shares
    # Each wall's moment from wind along x and along y, and from the lean.
    turned = {n: [s * H * arm for s, H in zip(w.of, shear, strict=True)] for n, w in roof.items()}
    leant: dict[str, Loads] = {}
    totals, pushed = list[Totals](), list[Pushed]()
    for i, system in reversed(list(enumerate(systems, 1))):
        level, h = system.level, system.level.h
        N = tabled(pos, f"N_{i}", weight(level), kN, f"Last, {level.name}")
        above = shear
        shear = [
            quiet(pos, f"H_{axis}_{i}", H + one.per_height * h, kN, f"Wind, {level.name}")
            for axis, H, one in zip("xy", above, sway, strict=True)
        ]
        totals.insert(0, Totals(N, shear))  # type: ignore[arg-type]
        walls = []
        for j, (name, share) in enumerate(system.shares.items(), 1):
            tilt = N * (maximum(share.of) * lean)
            head = leant.get(name, Loads()) if i < len(systems) else tilt * arm
            M_head = head + _worst(W, turned.get(name, []))
            # The slab brings the wind from above, and that on the upper half of the storey.
            brought = [s * (a + b) / 2 for s, a, b in zip(share.of, above, shear, strict=True)]
            V_head = tabled(pos, f"V_o_{i}.{j}", tilt + _worst(W, brought), kN, f"{name}, Kopf")
            more = [H * h for H in brought]
            turned[name] = _each(lambda a, b: a + b, turned[name], more) if name in turned else more
            leant[name] = head + tilt * h
            V = tilt + _worst(W, _each(lambda s, H: s * H, share.of, shear))
            V = tabled(pos, f"V_{i}.{j}", V, kN, name)
            M = tabled(pos, f"M_{i}.{j}", leant[name] + _worst(W, turned[name]), kNm, name)
            M_head = tabled(pos, f"M_o_{i}.{j}", M_head, kNm, f"{name}, Kopf")
            walls.append(Pushed(system, share, V, M, V_head, M_head))
        pushed[:0] = walls
    return totals, pushed


def _worst(W: Action, directions: Sequence[Expr]) -> Loads:
    return Loads({W: maximum(directions)} if directions else {})


def _each(join: Callable[[Expr, Expr], Expr], a: Iterable[Expr], b: Iterable[Expr]) -> list[Expr]:
    return [join(x, y) for x, y in zip(a, b, strict=True)]


def for_the_footing(wall: Pushed, W: Action) -> Forces:
    """The wind joins each wind case of the wall's own loads, so that they act together."""
    own = wall.share.line.forces
    cases = [case for case in own.cases if case.action == W and case.exclusive]
    if cases and all(case in own.mean.V and own.mean.V[case].si > 0 for case in cases):
        cases.append(W.case(f"{W.name}A", "Wind ohne Auflast"))

    def spread(loads: Loads) -> Loads:
        others = {case: F for case, F in loads.items() if case.action != W}
        return Loads(others | dict.fromkeys(cases or [W.whole], loads[W]))

    return Forces(H_across=spread(wall.V), M_across=spread(wall.M))
