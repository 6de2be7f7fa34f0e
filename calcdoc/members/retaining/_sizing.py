"""Choosing what is left open of a cantilever wall's outline."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from functools import cache

from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.members.footings._ground import check_contact, check_ground
from calcdoc.members.kit import choose, chosen_size
from calcdoc.members.kit.fixing import Shortlist, fixed
from calcdoc.members.retaining._base import design_base
from calcdoc.members.retaining._concrete import design_stem
from calcdoc.members.retaining._model import Outline, Wall, stand
from calcdoc.members.retaining._slope import check_slope, hill
from calcdoc.units import cm, m

_THICKNESSES = (*range(20, 60, 5), *range(60, 160, 10))  # cm
_TOES = (0.15, 0.3, 0.5)  # of the height
_LEGS = ("Sporn", "Fuß")
NAMES = {
    "stem": ("t_S", "Dicke des Schenkels"),
    "base": ("h_P", "Dicke der Platte"),
    "heel": ("l_Sp", "Sporn, erdseitig"),
    "toe": ("l_F", "Fuß, luftseitig"),
}


class Sizing:
    """`given` has the prescribed dimensions. The others are in whole centimetres."""

    def __init__(self, pos: Position, wall: Wall, given: Mapping[str, Value]) -> None:
        self._pos, self._wall, self._given = pos, wall, given
        self._legs = cache(self._shortest)
        self._which = 1 if "heel" in given else 0  # the leg by which a pair is named
        longest = 200 * wall.H.si + 100
        lengths = [*range(10, 150, 5), *range(150, round(longest + 100), 10)]
        self._lengths = [length for length in lengths if length <= longest]

    def outline(self) -> Outline:
        """The thinnest stem and base that hold, and the shortest heel for a toe in proportion."""
        pos, wall, given = self._pos, self._wall, self._given
        stock = [t for t in _THICKNESSES if t / 100 <= wall.H.si / 2] or [_THICKNESSES[0]]

        def stem(at: Position, size: int) -> None:
            t = self._size(at, "stem", size)
            design_stem(at, wall, t, given.get("base", t))

        if (t := given.get("stem")) is None:
            # The search starts at the last thickness that is too slender.
            slender = [size for size in stock if size / 100 < (wall.H.si - size / 100) / 14]
            sizes = stock[max(len(slender) - 1, 0) :]
            t = self._size(pos, "stem", choose(pos, "Schenkel", _among(sizes, stock), stem))
        self._t = t

        def base(at: Position, size: int) -> None:
            h = self._size(at, "base", size)
            standing = stand(at, wall, self._outline(at, h, self._legs(size)[-1]))
            if check_contact(at, standing.body, standing.screen.checks(standing.body.size)):
                design_base(at, standing, design_stem(at.trial(), wall, t, h))

        size = 0
        if "base" not in given:
            sizes = [size for size in stock if size >= 100 * t.si - 1e-6][:6] or stock[-1:]
            sizes = sizes if len(self._legs(sizes[0])) > 1 or not self._is_open else sizes[:1]
            size = choose(pos, "Platte", _among(sizes, stock), base)
        h = self._size(pos, "base", size)

        def ground(at: Position, legs: tuple[int, int]) -> None:
            standing = stand(at, wall, self._outline(at, h, legs))
            worst = standing.screen.checks(standing.body.size)
            check_ground(at, standing.body, worst)
            check_contact(at, standing.body, worst)
            check_slope(at, standing)

        candidates = {f"{legs[self._which]} cm": legs for legs in self._legs(size)}
        if self._is_open:
            # Only the names count: `_shortest` finds the other leg of one that is fixed.
            others = dict.fromkeys(_labelled(self._lengths), self._legs(size)[-1])
            candidates = Shortlist(candidates, others)
        return self._outline(pos, h, choose(pos, _LEGS[self._which], candidates, ground))

    @property
    def _is_open(self) -> bool:
        return not {"heel", "toe"} <= set(self._given)

    def _size(self, pos: Position, key: str, size: int) -> Value:
        symbol, text = NAMES[key]
        return chosen_size(pos, symbol, self._given.get(key, size * cm), m, text)

    def _outline(self, pos: Position, h: Value, legs: tuple[int, int]) -> Outline:
        return Outline(
            self._t, h, self._size(pos, "heel", legs[0]), self._size(pos, "toe", legs[1])
        )

    def _shortest(self, thickness: int) -> list[tuple[int, int]]:
        """Heel and toe that hold, after their weaker neighbour. If none do, a single pair."""
        if not self._is_open:
            return [(0, 0)]
        H = 100 * self._wall.H.si
        own = fixed(self._pos, _LEGS[self._which], _labelled(self._lengths))
        lengths = self._lengths if own is None else [own]

        def holds(legs: tuple[int, int]) -> bool:
            at = self._pos.trial()
            outline = self._outline(at, self._size(at, "base", thickness), legs)
            standing = stand(at, self._wall, outline)
            return (
                standing.screen.holds(standing.body.size)
                and hill(at, standing).worst().ratio < 1 - 1e-9
            )

        toes = [5 * math.ceil(share * H / 5 - 1e-9) for share in _TOES]
        rows = [
            [(length, toe) for length in lengths]
            for toe in toes[: 1 if "toe" in self._given else 3]
        ]
        if "heel" in self._given:
            rows = [[(0, length) for length in lengths]]
        for row in rows:
            if (index := bisect_left(row, True, key=holds)) < len(row):
                return row[max(index - 1, 0) :][:2]
        return [rows[0][bisect_left(lengths, H - 1e-6) if own is None else 0]]


def _among(sizes: list[int], stock: list[int]) -> dict[str, int]:
    return Shortlist(_labelled(sizes), _labelled(stock))


def _labelled(sizes: list[int]) -> dict[str, int]:
    return {f"{size} cm": size for size in sizes}
