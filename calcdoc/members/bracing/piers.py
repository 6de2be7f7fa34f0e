"""Each check of the masonry, at the pier and under the combination where it is worst."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes import en1996
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Action, Combination, Combinations, Loads
from calcdoc.codes.en1996 import shear
from calcdoc.codes.en1996._rules import GAMMA_M
from calcdoc.codes.en1996.simplified import buckling_factor
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.members import kit
from calcdoc.members.bracing.actions import Pushed, by_action, tabled
from calcdoc.members.bracing.holding import least_force
from calcdoc.members.bracing.sharing import Piece, quiet
from calcdoc.ties import first_max
from calcdoc.units import cm, kN, kNm, m

Array = NDArray[np.float64]
HEADINGS = {
    "shear": "Schub",
    "bending": "Biegung",
    "buckling": "Biegung mit Knicken",
    "joint": "Fuge unter der Decke",
    "gaping": "Klaffende Fuge",
    "strain": "Randdehnung",
}
_IN_SERVICE = ("gaping", "strain")
_LOST = 1e6  # stands for the utilisation of a pier that overturns


@dataclass(frozen=True, eq=False)
class Loaded:
    """A pier under its least vertical load, or if `heavy` its greatest."""

    wall: Pushed
    piece: Piece
    heavy: bool

    @cached_property
    def n(self) -> Loads:
        return self._pressing(at_joint=False)

    @cached_property
    def n_joint(self) -> Loads:
        """With the wall's weight. A beam may lie under the slab, and so does not press on it."""
        return self._pressing(at_joint=True)

    def _pressing(self, *, at_joint: bool) -> Loads:
        line, pier = self.wall.share.line, self.piece.pier
        if self.heavy:
            return by_action(line.forces.V, 1)
        F = least_force(self.wall.system.level, line, pier, at_joint=at_joint)
        return by_action(F, -1) / self.reach

    @cached_property
    def solid(self) -> Expr | None:
        """The wall whose weight is in `n_joint`, over its reach. An even load has no voids."""
        if self.heavy or not any(gap.si for gap in self.piece.pier.beside):
            return None
        if any(one.even for one in self.wall.share.line.forces.holding):
            return (self.piece.l + total(self.piece.pier.beside) / 2) / self.reach
        return self.piece.l / self.reach

    @cached_property
    def reach(self) -> Expr:
        """The length that it collects. A lintel at one end alone holds nothing down."""
        a, b = self.piece.pier.beside
        more = (a + b) / 2 if self.heavy else minimum(a, b)
        return self.piece.l + more if more.si else self.piece.l

    @cached_property
    def part(self) -> Expr:
        return self.piece.k / self.wall.share.k

    @cached_property
    def section(self) -> shear.ShearWall:
        line, one = self.wall.share.line, self.wall.share.line.material
        sizes = self.piece.l, line.t, self.wall.system.rise
        return shear.ShearWall(*sizes, one.f_k, one.f_d, one.f_vk0, one.f_bt)

    def Phi_2(self, pos: Position) -> Value:
        level, step = self.wall.system.level, Steps(pos, "")
        t = step.named("t", self.section.t, cm, "Wanddicke")
        return buckling_factor(pos, level.h, t, level.bearing if level.bearing.si < t.si else t)

    def closed_weight(self, pos: Position) -> Expr:
        line = self.wall.share.line
        return en1996.wall_weight(pos, line.masonry, line.t) * self.wall.system.level.h

    def own_weight(self, pos: Position) -> Expr:
        """Per metre of its reach, between the head and the foot."""
        closed = self.closed_weight(pos)
        return closed if self.solid is None else closed * self.solid


def check_piers(pos: Position, walls: Sequence[Pushed]) -> None:
    piers = [
        Loaded(wall, piece, heavy)
        for wall in walls
        for piece, heavy in product(wall.share.pieces, (False, True))
    ]
    cases = [DEAD.whole, *(case for pier in piers for case in (*pier.n, *pier.wall.M))]
    design = [c for situation in kit.ultimate(pos, cases) for c in situation]
    service = list(Combinations(pos, cases, "characteristic"))
    search = _Search(pos, design, service)
    rated = {pier: dict(search.rate(pier)) for pier in piers}
    for found in rated.values():  # where nothing gapes, show the pier that comes nearest
        found["strain"] = found["strain"] + 1e-6 * found["gaping"]
    for check, heading in HEADINGS.items():
        pier = first_max(piers, lambda pier: rated[pier][check].max())  # noqa: B023
        ratings, listed = rated[pier][check], service if check in _IN_SERVICE else design
        combination = listed[first_max(range(len(ratings)), ratings.__getitem__)]
        where = f"Scheibe {pier.piece.number}"
        load = "größte" if pier.heavy else "kleinste"
        pos.heading(f"{heading}: {where}, {load} Auflast", level=2)
        _record(pos, check, pier, combination, where)


def _record(pos: Position, check: str, pier: Loaded, combination: Combination, where: str) -> None:
    wall, section = pier.wall, pier.section
    mark = {"gaping": "k", "strain": "k_R", "joint": "Ed_o", "buckling": "Ed_m"}.get(check, "Ed")
    n = pier.n
    if check == "joint":
        n = pier.n_joint - Loads({_permanent(n): pier.own_weight(pos)})
    tag = f"{pier.piece.number}_{list(HEADINGS).index(check) + 1}"
    n = tabled(pos, f"n_{tag}", n, kN / m, where)
    reach = quiet(pos, f"l_E_{tag}", pier.reach, m, "Einzugslänge")
    part = quiet(pos, f"s_{tag}", pier.part, "", "Anteil an der Wand")

    def force(symbol: str, loads: Loads, factor: Expr) -> Expr:
        unit = kNm if symbol == "M" else kN
        acting = combination.of(loads) if combination.trial(loads) else 0 * unit / factor
        return pos.step(f"{symbol}_{mark}", acting * factor, unit, source=combination.source)

    N = force("N", n, reach)
    if check == "joint":
        bonded = section if wall.system.level.bonded else None
        shear.check_joint(pos, N, force("V", wall.V_head, part), where, bonded=bonded)
    elif check == "buckling":
        middle = tabled(pos, f"M_m_{tag}", (wall.M + wall.M_head) / 2, kNm, "halbe Höhe")
        Phi_2 = maximum(pier.Phi_2(pos), 0)
        shear.check_buckling(pos, section, N, force("M", middle, part), Phi_2, where)
    elif check == "shear":
        M, V = force("M", wall.M, part), force("V", wall.V, part)
        shear.check_shear(pos, section, N, M, V, where)
    else:
        rules = {
            "bending": shear.check_bending,
            "gaping": shear.check_gaping,
            "strain": shear.check_edge_strain,
        }
        rules[check](pos, section, N, force("M", wall.M, part), where)


def _permanent(loads: Loads) -> Action:
    return next((c.action for c in loads if c.action.rules.kind == "permanent"), DEAD)


class _Search:
    """The rules of `en1996.shear` in floats. They only pick what is recorded."""

    def __init__(
        self,
        pos: Position,
        design: Sequence[Combination],
        service: Sequence[Combination],
    ) -> None:
        self._trial, self._count = pos.trial(), len(design)
        self._gamma = self._trial.parameter(GAMMA_M).si
        self._listed = [*design, *service]
        self._walls: dict[Pushed, tuple[float, float]] = {}

    def _of(self, loads: Loads) -> Array:
        values = {case: F.si for case, F in loads.items()}
        rows = ([f * values.get(case, 0) for case, f in c.factors.items()] for c in self._listed)
        return np.array([sum(row) for row in rows])

    def rate(self, pier: Loaded) -> Iterator[tuple[str, Array]]:
        wall, gamma, part = pier.wall, self._gamma, pier.part.si
        l, t, h, f_k, f_d, f_vk0, f_bt = (v.si for v in vars(pier.section).values())
        if wall not in self._walls:
            self._walls[wall] = pier.closed_weight(self._trial).si, pier.Phi_2(self._trial).si
        weight, Phi_2 = self._walls[wall]
        weight *= 1 if pier.solid is None else pier.solid.si
        own = weight * self._of(Loads({_permanent(pier.n): 1}))
        N, V, M = self._of(pier.n) * pier.reach.si, self._of(wall.V) * part, self._of(wall.M) * part
        M_m = (M + self._of(wall.M_head) * part) / 2
        N_head = (self._of(pier.n_joint) - own) * pier.reach.si
        held = 0.6 * N_head
        if wall.system.level.bonded:
            held = np.where(N_head > 0, np.maximum(held, f_vk0 * l * t / 3 + 0.4 * N_head), held)
        with np.errstate(all="ignore"):
            l_c = np.minimum(1.5 * (l - 2 * M / N), l)
            sigma = N / (l_c * t)
            f_vk = np.minimum(0.5 * f_vk0 + 0.4 * sigma, 0.45 * f_bt * np.sqrt(1 + sigma / f_bt))
            c = np.clip(0.5 + h / (2 * l), 1, 1.5)
            pairs = {
                "shear": (V, np.minimum(1.125 * l, 1.333 * l_c) * t * f_vk / (gamma * c)),
                "bending": (M, N * l / 2 * (1 - N / (f_d * l * t))),
                "buckling": (N, (1 - 2 * M_m / (N * l)) * max(Phi_2, 0) * f_d * l * t),
                "joint": (self._of(wall.V_head) * part, held / gamma),
                "gaping": (M, N * l / 3),
                "strain": (2 * sigma / (1000 * f_k) * (l / l_c - 1), np.where(l_c > 0, 1e-4, 0)),
            }
            rated = {
                check: np.where((N > 0) & (limit > 0), demand / limit, _LOST)
                for check, (demand, limit) in pairs.items()
            }
        for check, found in rated.items():
            yield check, found[self._count :] if check in _IN_SERVICE else found[: self._count]
