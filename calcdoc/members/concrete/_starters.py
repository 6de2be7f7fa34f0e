"""The bars that join a column to what carries it, and the column in the bar schedule."""

import math

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import positive, rounded_up
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.members._materials import Concrete, concrete_values
from calcdoc.members.concrete._cage import Cage, tie_bars
from calcdoc.members.concrete._cage_bending import CageDesign
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.units import cm


@dataclass(frozen=True)
class Starters:
    """One for each bar of a column. They `lap` with those, and need a straight `anchorage` below.

    `required` is the steel that the foot needs, of the `provided`.
    """

    count: int
    diameter: Value
    lap: Value
    anchorage: Value
    required: Expr
    provided: Value
    concrete: ec.Materials

    def anchor_in(self, pos: Position, depth: Operand, concrete: Concrete | None = None) -> bool:
        """Check them down to the bottom bars of the member below, and list them in its schedule."""
        positive(pos, depth_for_the_starter_bars=depth)
        mat, needed = self.concrete, self.anchorage
        if concrete is not None:
            mat = concrete_values(pos, concrete, "Anschlussstäbe")
            needed = _anchorage(pos, mat, self.diameter, self.required, self.provided)
        foot = rounded_up(15 * self.diameter)
        shape = Shape.bent(rounded_up(self.lap + depth), foot)
        list_bars(pos, mat, [Bars(self.diameter, shape, "Anschluss der Stütze", count=self.count)])
        return pos.check(needed <= depth, "Verankerung der Anschlussstäbe", source=ec.EC2("8.4.4"))


@derivation
def _anchorage(pos: Position, mat: ec.Materials, bar: Value, required: Expr, A_s: Value) -> Value:
    """Straight and for compression, which asks for more than tension does."""
    return ec.anchorage(
        pos, mat, bar, required, A_s, bond="good", compression=True, index="A"
    ).l_b_eq


@derivation
def starters(pos: Position, design: CageDesign, cage: Cage, *, is_pinned: bool) -> Starters:
    """Lapped for their full force: in compression only at a hinge that is never pulled."""
    mat, A_c, required = design.mat, design.b * design.h, lift(cage.area)
    states = design.states.shear
    is_pressed = is_pinned and design.compressed and all(state.N >= 0 for state in states)
    bar = ec.anchorage(pos, mat, cage.bar, bond="good", compression=is_pressed, index="S")
    lap = pos.step("l_s", rounded_up(ec.lap_length(pos, bar, index="S")), cm, "Stoß am Fuß")
    if is_pressed:
        stress = minimum(mat.E_s * mat.eps_c2, mat.f_yd)
        required = minimum(maximum((design.N_max - A_c * mat.f_cd) / stress, 0), cage.area)
    anchorage = _anchorage(pos, mat, cage.bar, required, cage.area)
    return Starters(cage.bars.number, cage.bar, lap, anchorage, required, cage.area, mat)


def column_items(
    cage: Cage, l: Value, joint: Starters, pos: Position, first: int, *, free_head: bool = False
) -> list[Bars]:
    """Ties lie closer along the lap, and over the greater side at both ends."""
    side, wide, close = max(cage.b.si, cage.h.si), cage.spacing.si, cage.close
    foot = min(max(joint.lap.si, side), l.si)
    head = min(side, l.si - foot)
    zones = (foot, close), (l.si - foot - head, wide), (head, close)
    counts = [math.ceil(length / spacing - 1e-6) for length, spacing in zones]
    pos.text(
        "Bügel von unten: {n} im Abstand {close}, {n_2} im Abstand {s:cm}, {n_3} im Abstand "
        "{close}. Die Anschlussstäbe gehören zum Bauteil darunter: Sie ragen {lap:cm .0} in die "
        "Stütze und sind mit {l_bd:cm .0} zu verankern.",
        lap=joint.lap,
        l_bd=rounded_up(joint.anchorage),
        n=str(counts[0] + 1),
        n_2=str(counts[1]),
        n_3=str(counts[2]),
        close=lift(round(100 * close, 6) * cm),
        s=cage.spacing,
    )
    shape = Shape.straight(l - cage.c_v if free_head else l)
    bars = Bars(cage.bar, shape, "längs", count=joint.count, bond="good")
    return [bars, *tie_bars(cage, sum(counts) + 1)]
