"""The checks of the timbers in a solved frame."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from typing import TypeVar

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Case, Combination, Combinations
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.frames import Results, deflection
from calcdoc.members import kit
from calcdoc.members.kit import governing
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.effects import FORCES, Array
from calcdoc.members.kit.system import FieldKind
from calcdoc.members.timber import Piece
from calcdoc.members.timber._deflections import Deflections
from calcdoc.members.timber._strength import LoadClass, Strength
from calcdoc.ties import first_max
from calcdoc.units import m

_Row = TypeVar("_Row")


def check_pieces(
    pos: Position,
    pieces: Mapping[str, Piece],
    classes: Sequence[LoadClass],
    surcharge: Expr | None = None,
) -> None:
    """Stresses with stability, and shear. The most utilised piece is printed."""

    def check(pos: Position, name: str) -> None:
        piece = pieces[name]
        strength = Strength(piece.section, piece.effects, classes, surcharge, f"{name}, ")
        strength.check_stresses(pos, piece.holding)
        replace(strength, classes=_worst_in_shear(piece.effects, classes)).check_shear(pos)

    govern(pos, {name: name for name in pieces}, check)


def govern(
    pos: Position, rows: Mapping[str, _Row], check: Callable[[Position, _Row], object]
) -> None:
    """A trial ends at its first failure."""
    governing.govern(pos, rows, lambda p, row: is_hopeless(p) or check(p, row))


def unlike(effects: Mapping[str, kit.Effects], classes: Sequence[LoadClass]) -> list[str]:
    """Of mirror images, whose length and envelopes are the same, only the first."""
    found: dict[str, Array] = {}
    for name, one in effects.items():
        lines = [np.array([one.distances[-1] * 1e3])]
        for load, force in product(classes, FORCES):
            high, low = (np.sort(load.extremes(one, force, sign)) for sign in (1, -1))
            lines += [high, low] if force == "N" else [np.maximum(high, low), np.minimum(high, low)]
        mark = np.concatenate([line[[0, -1]] for line in lines])
        if not any(np.allclose(mark, other, rtol=1e-6, atol=1e-3) for other in found.values()):
            found[name] = mark
    return list(found)


def _worst_in_shear(effects: kit.Effects, classes: Sequence[LoadClass]) -> Sequence[LoadClass]:
    """One class for each design situation, which spares most of the exact envelopes."""
    if effects.has("V_across"):
        return classes

    def demand(one: LoadClass) -> float:
        return max(float(one.extremes(effects, "V", s).max()) for s in (1, -1)) / one.k_mod.si

    groups = ([one for one in classes if one.accidental == kind] for kind in (False, True))
    return [first_max(group, demand) for group in groups if group]


def is_hopeless(pos: Position) -> bool:
    """A trial that has failed needs no further checks."""
    return not pos._ledger.printed and pos.utilisation > 1


@dataclass(frozen=True)
class Span:
    """Members whose movement is limited by one `length`."""

    title: str
    members: Sequence[str]
    length: Expr
    kind: FieldKind = "simple"


@derivation
def check_deflections(
    pos: Position,
    piece: Piece,
    spans: Sequence[Span],
    *,
    across: Results | None = None,
    upright: bool = False,
) -> None:
    effects, zero = piece.effects, lift(0 * m)
    if len(spans) > 2 and not pos._ledger.printed:
        spans = _softest(pos, spans, [effects.solved, *([across] if across else [])], effects.cases)
    fields = [
        kit.Field(s.title, s.title, zero, piece.section.h, s.length, "", "", s.kind, (*s.members,))
        for s in spans
    ]
    planes = [effects.solved] if across is None else [effects.solved, across]
    bent = Deflections(piece.section, planes, effects.cases, fields, False, effects._count)
    bent.check(pos, upright=upright)


def _softest(
    pos: Position, spans: Sequence[Span], planes: Sequence[Results], cases: Sequence[Case]
) -> list[Span]:
    """For a trial: those that move most for their length, at first and in the long run."""

    def ratio(span: Span, loads: Combinations) -> float:
        names, sizes = [case.name for case in loads.cases], []
        for plane in planes:
            w = np.array(plane.trial_table([deflection(one) for one in span.members], names))
            sizes.append(max(loads.greatest(w).max(), loads.greatest(-w).max()))
        return float(np.hypot.reduce(sizes)) / span.length.si / (1 + (span.kind == "cantilever"))

    situations = (
        Combinations(pos, cases, "characteristic"),
        Combinations(pos, cases, "quasi_permanent"),
    )
    worst = [first_max(spans, partial(ratio, loads=one)) for one in situations]
    kept = {i for i, span in enumerate(spans) if any(span is one for one in worst)}
    # A cantilever's check needs the span behind it.
    kept |= {i - 1 if i else 1 for i in kept if spans[i].kind == "cantilever"}
    return [spans[i] for i in sorted(kept)]


def most_pressing(pos: Position, *effects: kit.Effects) -> Combination:
    """The combination with the greatest sum of compressions in these members."""
    cases = effects[0].cases

    def worst(one: Combinations) -> Combination:
        mean = sum(e._table[..., 0].mean(axis=1) for e in effects)
        rows = [cases.index(case) for case in one.cases]
        return one.extremes(-np.asarray(mean)[rows, None])[0]

    def pressure(combination: Combination) -> float:
        return -sum(float(e.line(combination, "N").mean()) for e in effects)

    return first_max(map(worst, kit.ultimate(pos, cases)), pressure)


def buckling_length(pos: Position, effects: kit.Effects, EI: Value) -> Expr:
    """From the load at which the whole frame buckles, under what presses this piece most."""
    under = most_pressing(pos, effects)
    factor = effects.solved.at(pos).critical_factor(under.loads)
    N = effects.extreme(pos, "N_0", "N", under, "zugehörige Kraft", sense="min")
    return pi * sqrt(EI / (factor * abs(N)))


def detached(piece: Piece) -> Piece:
    """With the plain size of a buckling length that only a trial has calculated."""
    l_y = piece.holding.l_y
    return replace(
        piece, holding=replace(piece.holding, l_y=None if l_y is None else lift(l_y.si * m))
    )


def harshest(bars: Mapping[str, Piece], classes: Sequence[LoadClass]) -> dict[str, Piece]:
    """The bars that are pulled most, and those for which no longer one is pressed as hard."""

    def forces(piece: Piece, sign: int) -> tuple[float, ...]:
        sizes = (one.extremes(piece.effects, "N", sign).max() for one in classes)
        return tuple(max(float(size), 0.0) for size in sizes)

    pulled = {name: (0.0, *forces(bar, 1)) for name, bar in bars.items()}
    pressed = {
        name: (0.0, float(bar.effects.distances[-1]), *forces(bar, -1))
        for name, bar in bars.items()
    }
    kept = {*undominated(pulled), *undominated(pressed)}
    return {name: bar for name, bar in bars.items() if name in kept}
