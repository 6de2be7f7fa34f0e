"""The fixed arch as a polygon through the centres of its lamellas."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.frames import Frame, Target, moment
from calcdoc.units import m, tf


@dataclass(frozen=True)
class Lamella:
    """A lamella's centre, `x` from the crown and `y` above the springings, and its depth."""

    x: Value
    y: Value
    depth: Value


@dataclass(frozen=True)
class FixedArch:
    """A frame that still needs its loads, fixed at A on the left and B, with x = 0 at the crown.

    `joints` are the points of the left half's axis from the springing to the crown.
    """

    frame: Frame
    members: tuple[str, ...]
    joints: tuple[tuple[Expr, Expr], ...]

    def lamella(self, number: int) -> tuple[str, ...]:
        """The members of a lamella and of its mirror image, counted from 0 at the springing."""
        halves = self.members, self.members[::-1]
        return tuple(sorted(n for half in halves for n in half[2 * number : 2 * number + 2]))

    def moment(self, joint: int) -> Target:
        """The moment at one of `joints`: 0 is the springing, −1 the crown."""
        return moment(self.members[2 * range(len(self.joints))[joint]], "start")


def fixed_arch(
    pos: Position, l: Value, lamellas: Sequence[Lamella], joints: Sequence[Value], *,
    width: Operand, E: Operand,
) -> FixedArch:  # fmt: skip
    """`lamellas` run from the springing to the crown; `joints` are the x between them.

    Each lamella is two straight members of plain concrete. The axis is level across the crown.
    """
    positive(pos, span=l, strip_width=width, elastic_modulus=E)
    if len(joints) != len(lamellas) - 1:
        raise CalcError("There is one joint fewer than there are lamellas.")
    edges: list[Expr] = [l / 2, *joints, lift(0 * m)]
    for lamella, (outer, inner) in zip(lamellas, pairwise(edges), strict=True):
        reason = "Each lamella's centre must lie between its joints, from springing to crown"
        pos.refuse_unless(lamella.x < outer, reason)
        pos.refuse_unless(lamella.x > inner, reason)
        positive(pos, lamella_depth=lamella.depth, height_of_the_axis=lamella.y)
    heights: list[Expr] = [lift(0 * m)]
    for number, (x, (a, b)) in enumerate(zip(joints, pairwise(lamellas), strict=True), 1):
        y = a.y + (b.y - a.y) * (a.x - x) / (a.x - b.x)
        heights.append(pos.step(f"y_F_{number}", y, m, f"Achse in der Fuge {number}"))
    heights.append(lamellas[-1].y)
    stiffness = []
    rows = {f"Lamelle {number}": lamella for number, lamella in enumerate(lamellas, 1)}
    for lamella in pos.repeat("Steifigkeiten", rows):
        d = pos.step("d", lamella.depth, m, "Dicke")
        EA = pos.step("EA", lift(E) * width * d, tf, "Dehnsteifigkeit")
        stiffness += [(pos.step("EI", EA * d**2 / 12, tf * m**2, "Biegesteifigkeit"), EA)] * 2

    half: list[tuple[Expr, Expr]] = []
    for edge, height, lamella in zip(edges, heights, lamellas, strict=False):
        half += [(edge, height), (lamella.x, lamella.y)]
    left = [*((-x, y) for x, y in half), (edges[-1], heights[-1])]
    points, frame = [*left, *reversed(half)], Frame(pos, "Gewölbe", force=tf)
    nodes = ["A", *(f"K{i}" for i in range(1, len(points) - 1)), "B"]
    for node, point in zip(nodes, points, strict=True):
        frame.node(node, *point)
    members = tuple(f"{i:02}" for i in range(1, len(points)))
    for name, ends, (EI, EA) in zip(
        members, pairwise(nodes), [*stiffness, *reversed(stiffness)], strict=True
    ):
        frame.member(name, *ends, EI=EI, EA=EA)
    frame.support("A", "fixed")
    frame.support("B", "fixed")
    return FixedArch(frame, members, tuple(left[::2]))
