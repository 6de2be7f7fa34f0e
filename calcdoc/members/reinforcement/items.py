"""What a position lists for the bar schedule."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1992.meshes import MESHES
from calcdoc.engine.expr import Expr, Operand, lift
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.members._materials import Concrete
from calcdoc.members.reinforcement.shapes import Shape, length
from calcdoc.record.handing import Occurrence
from calcdoc.units import mm, read_unit

Bond: TypeAlias = Literal["good", "poor"]


@dataclass(frozen=True)
class Bars:
    """Equal bars: a `count` of them, or one every `spacing` `over` a length.

    Without `over`, that is the length over which the position occurs. Straight bars that exceed
    the stock length are lapped for their full force, in their `bond`. Those that run along the
    whole position stop a `cover` short of its ends.
    """

    diameter: Operand
    shape: Shape
    where: str = ""
    _: KW_ONLY
    count: Operand | None = None
    spacing: Operand | None = None
    over: Operand | None = None
    bond: Bond = "poor"
    cover: Operand | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.shape, Shape):
            raise CalcError("The shape of bars is such as Shape.straight(length).")
        if not 6 - 1e-9 <= length(self.diameter, "bar diameter").to_float(mm) <= 32 + 1e-9:
            raise RangeError("The bar diameter must be from 6 mm to 32 mm.")
        if (self.count is None) == (self.spacing is None):
            raise CalcError("Give bars either a count or a spacing.")
        if self.count is not None:
            n = lift(self.count).to_float("")
            if n < 1 or abs(n - round(n)) > 1e-9 or self.over is not None:
                raise RangeError("A count of bars is whole, at least 1, and takes no `over`.")
        sizes = {"spacing": self.spacing, "length to cover": self.over, "cover": self.cover}
        for name, value in sizes.items():
            if value is not None:
                length(value, name)
        one_of(self.bond, ("good", "poor"), "bond condition")


@dataclass(frozen=True)
class Meshes:
    """One layer of stock meshes on a rectangle, with their long bars along its `length`.

    Without a `width`, that is the length over which the position occurs.
    """

    name: str
    length: Operand
    width: Operand | None = None
    where: str = ""
    _: KW_ONLY
    bond: Bond = "poor"

    def __post_init__(self) -> None:
        one_of(self.name, MESHES, "stock mesh")
        one_of(self.bond, ("good", "poor"), "bond condition")
        for side in (self.length, self.width):
            if side is not None:
                length(side, "side of a meshed area")


Items: TypeAlias = Sequence[Bars | Meshes]


class Listed(NamedTuple):
    concrete: Concrete
    items: Items | Callable[[Position, int], Items]


def list_bars(
    pos: Position, concrete: Concrete, items: Items | Callable[[Position, int], Items]
) -> None:
    """Enter the reinforcement of one member. Nothing is printed before `bar_schedule` is called.

    A function is called then, with the schedule's chapter and the mark of its first item. It may
    work out lengths and draw there.
    """
    if not callable(items):
        items = list(items)
        if not all(isinstance(item, Bars | Meshes) for item in items):
            raise CalcError("A bar schedule lists Bars and Meshes.")
    listed(pos).append(Listed(concrete, items))


def listed(pos: Position) -> list[Listed]:
    """It lives and dies with the position, and is no part of the record."""
    found: list[Listed] = vars(pos).setdefault("_reinforcement", [])
    return found


def pieces_of(pos: Position, pitch: Expr) -> int:
    """The schedule multiplies by a position's count itself, but not by its length."""
    for one in pos._ledger.all(Occurrence):
        amount = lift(one.amount.value * read_unit(one.amount.unit))
        return math.ceil(amount.si / pitch.si - 1e-9) if amount.dimension else 1
    return 1
