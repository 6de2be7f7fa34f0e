"""A building's bracing in one call."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Action, Forces, Loads, hand_on
from calcdoc.codes.en1991 import WIND, BuildingWind
from calcdoc.codes.en1991.storey_wind import sway
from calcdoc.codes.en1996 import shear
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.bracing import actions, diaphragm, sharing
from calcdoc.members.bracing.piers import check_piers
from calcdoc.members.bracing.storeys import Level, Line, Storey, read
from calcdoc.units import Unit, kN, kNm, m


@dataclass(frozen=True)
class Bracing:
    """By the name of each lowest wall: the whole force and moment along it, and its length.

    Add the `supports` to the wall's own forces, for a strip footing of that length. `ring` is the
    diameter of the two bars around each slab.
    """

    supports: dict[str, Forces]
    lengths: dict[str, Expr]
    ring: Value


def bracing(
    pos: Position,
    storeys: Sequence[Storey],
    wind: BuildingWind,
    *,
    ridge: Literal["x", "y"],
    overhang: kit.Plain,
) -> Bracing:
    """Masonry walls under concrete slabs, with the `storeys` from the lowest upwards.

    The length of the building that `wind` was found for runs along `ridge`. `overhang` is how far
    the eaves project.
    """
    one_of(ridge, "xy", "direction of the ridge")
    if not isinstance(wind, BuildingWind) or (house := wind.building) is None:
        raise CalcError("The wind must come from en1991.building_wind.")
    pos.heading("System")
    pos.text(
        "Die Decken sind starre Scheiben. Die Wandstücke zwischen den Öffnungen sind Kragarme bis "
        "zur obersten Decke, ohne Gurte und Riegel; Stücke unter h/5 oder 0,1 m² zählen nicht. "
        "Wind und Schiefstellung wirken gleichsinnig, in beiden Richtungen und mit Ausmitte."
    )
    levels = read(pos, storeys)
    eaves = kit.Given(pos)("overhang", overhang, "l_ü", m, "Dachüberstand", at_least=0 * m)
    systems: list[sharing.System] = []
    for i, level in enumerate(levels):
        text = f"Kraglänge, {level.name}"
        rise = pos.step(f"h_K_{i + 1}", total(one.h for one in levels[i:]), m, text)
        first = 1 + sum(len(w.pieces) for one in systems for w in one.shares.values())
        systems.append(sharing.system(pos, level, str(i + 1), rise, first))
        outer = (house.length, house.width) if ridge == "x" else (house.width, house.length)
        for size, limit in zip(systems[-1].size, outer, strict=True):
            reason = f"The slab of '{level.name}' is larger than the building that the wind meets"
            pos.refuse_unless(size <= limit + 0.01 * m, f"{reason}; see `ridge`")
    for i in range(0, len(systems), 2):
        plans = [_plan(one) for one in systems[i : i + 2]]
        pos.figure(plans, "System: Scheiben und Schubmittelpunkt M", height=65)
    pos.refuse_unless(systems[0].rise <= house.height, "The storeys rise above the wind's building")

    pos.heading("Einwirkungen")
    above = pos.step("h_o", house.height - systems[0].rise, m, "Höhe über der obersten Decke")
    winds = [sway(pos, wind, above, eaves, across=axis != ridge, index=axis) for axis in "xy"]
    lean, W = shear.lean(pos, systems[0].rise), _wind_action(levels)
    totals, walls = actions.push_down(pos, systems, winds, above / 2, lean, W)
    _print_storeys(pos, systems, totals)
    pos.heading("Verteilung")
    _print_walls(pos, walls, W)
    diaphragm.check_stiffness(pos, systems, totals[0].N, systems[0].rise)
    pos.heading("Wandscheiben")
    method = (
        "Alle Scheiben sind unter allen Kombinationen untersucht; gedruckt ist je Nachweis die "
        "ungünstigste. Sie trägt den Anteil $s$ = $k$/$k_W$ ihrer Wand und die Last $n$ der "
        "Einzugslänge $l_E$. Als kleinste Auflast zählt die ständige Last, die diese Scheibe "
        "erreicht, mit allem, was abhebt. Von den Lasten an ihren Enden zählt zweimal die kleinere."
    )
    pos.text(Text(method))
    check_piers(pos, walls)
    pos.heading("Deckenscheiben")
    ring = diaphragm.check_slabs(pos, systems, totals, lean, W)
    pos.note(
        "Das Überbindemaß ist mindestens 0,4 der Steinhöhe, und kein Stein ist höher als lang. "
        "Unter den Decken liegt keine Gleitschicht, und Sperrbahnen sind besandet."
    )
    if bonded := [system.level.name for system in systems if system.level.bonded]:
        pos.note(f"Die Decke wird ohne Trennlage auf die Wände betoniert: {', '.join(bonded)}.")
    if locked := [system.level.name for system in systems if system.level.interlocked]:
        pos.note(
            f"Die Ecken sind im Verband zu mauern: {', '.join(locked)}. An einem Eckpfeiler hängt "
            "so die Last auf h/5 der Querwand, höchstens auf 6·t und ihrer halben Scheibe, und "
            "höchstens mit einem Sechstel der Haftscherfestigkeit."
        )
    lowest = {w.share.line.name: w for w in walls if w.system is systems[0]}
    feet = {name: actions.for_the_footing(wall, W) for name, wall in lowest.items()}
    handed = hand_on(pos, feet, put_on=Loads(), note="längs der ganzen Wand, in beiden Richtungen")
    diaphragm.build_ring(pos, systems, ring)
    supports = {line.name: handed.get(line.name, Forces()) for line in levels[0].lines}
    return Bracing(supports, {line.name: line.length for line in levels[0].lines}, ring)


def _wind_action(levels: Sequence[Level]) -> Action:
    cases = (case for level in levels for line in level.lines for case in line.forces.cases)
    found = {case.action for case in cases if case.action.category == "wind"}
    if len(found) > 1:
        raise CalcError(
            "The walls' loads must have one wind action, with a case for each direction."
        )
    return next(iter(found), WIND)


def _head(symbol: str, unit: Unit | str, decimals: int = 2) -> Column:
    return Column(Text(f"${symbol}$"), unit, decimals)


def _print_storeys(
    pos: Position, systems: Sequence[sharing.System], totals: Sequence[actions.Totals]
) -> None:
    cases = list(dict.fromkeys(case for one in totals for case in one.N))
    heads = [_head(f"N_{case.name}", kN, 0) for case in cases]
    heads += [_head(f"H_{axis}", kN, 1) for axis in "xy"]
    heads += [_head(symbol, m) for symbol in ("x_M", "y_M", "e_x", "e_y")]
    rows: list[list[Cell]] = [
        [one.level.name, *(F.N.get(case, "–") for case in cases), *F.wind, *one.centre, *one.offset]
        for one, F in zip(systems, totals, strict=True)
    ]
    caption = "Last und Wind am Fuß der Geschosse; Schubmittelpunkt und Abstand der Deckenmitte"
    pos.table(["Geschoss", *heads], rows, caption)


def _print_walls(pos: Position, walls: Sequence[actions.Pushed], W: Action) -> None:
    method = (
        "Eine Scheibe hat aus Biegung und Schub (G = 0,4·E) die Steifigkeit $k$ = $E$·$t$/"
        "(4·($h_K$/$l$)³ + 3·$h_K$/$l$). Eine Wand im Abstand $r$ von M erhält von einer Kraft "
        "in ihrer Richtung den Anteil $s$ = $k_W$/Σ$k_W$ + $k_W$·$r$·($e$ ± $b$/10)/Σ$k_W$·$r$², "
        "von einer Kraft quer dazu den zweiten Summanden. Ihr Moment wächst geschossweise."
    )
    pos.text(Text(method))
    rows: list[list[Cell]] = []
    for wall in walls:
        share, pieces = wall.share, Text("")
        for i, piece in enumerate(share.pieces):
            pieces += Text(f"{'; ' if i else ''}{piece.number}: {{l:m bare .2}}", l=piece.l)
        name = f"{wall.system.level.name}, {share.line.name}"
        rows.append([name, pieces, share.k, share.r, *share.of, wall.V[W], wall.M[W]])
    heads = [_head("k_W", "MN/m", 1), _head("r", m), _head("s_x", "", 3), _head("s_y", "", 3)]
    heads += [_head(f"V_{W.name}", kN, 1), _head(f"M_{W.name}", kNm, 1)]
    caption = "Anteile der Wände, und ihre charakteristischen Kräfte aus Wind am Fuß"
    pos.table(["Wand", "Scheibe: Länge [m]", *heads], rows, caption)


def _place(line: Line, along: float, across: float) -> tuple[float, float]:
    return (across, along) if line.axis else (along, across)


def _plan(system: sharing.System) -> Drawing:
    plan, (xs, ys) = Drawing(system.level.name), system.level.box
    plan.rectangle((xs[0], ys[0]), (xs[1], ys[1]), pen="thin")
    for (left, right), (low, high) in system.level.holes:
        plan.rectangle((left, low), (right, high), pen="thin", fill="light")
    for share in system.shares.values():
        line = share.line
        start, at, half = line.ends[0].si, line.at.si, line.t.si / 2
        way = 1 if line.ends[1].si > start else -1
        inner = "ne"[line.axis] if at < system.centre[1 - line.axis].si else "sw"[line.axis]
        for piece in share.pieces:
            a = start + way * piece.pier.start.si
            b = a + way * piece.l.si
            plan.rectangle(_place(line, a, at - half), _place(line, b, at + half), fill="black")
            face = at + half if inner in "ne" else at - half
            plan.label(_place(line, (a + b) / 2, face), str(piece.number), inner)  # type: ignore[arg-type]
    plan.dot((system.centre[0], system.centre[1]), 0.8, fill="white")
    plan.label((system.centre[0], system.centre[1]), "M", "ne", bold=True)
    plan.chain("x", xs, ys[0], distance=-6)
    plan.chain("y", ys, xs[1], distance=7)
    return plan
