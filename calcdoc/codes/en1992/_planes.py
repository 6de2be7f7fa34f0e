"""The strain planes of the ultimate limit state, and the forces that they give.

Each formula is written once. With `unrecorded` it becomes a term of the equation for the plane;
with `Steps` it is printed for the plane that was found.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992.section import Outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Comparison, Expr, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.errors import RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Unit, cm, kN, permille

Note: TypeAlias = Callable[[str, Expr, Unit | str, str], Expr]
Limit: TypeAlias = Literal["steel", "concrete", "pivot"]

_BLOCK = 0.8
_UNKNOWNS: dict[Limit, tuple[str, Unit, str]] = {
    "steel": ("epsilon_c", permille, "Randstauchung, Stahl an der Grenzdehnung"),
    "concrete": ("x", cm, "Druckzonenhöhe, Beton an der Bruchstauchung"),
    "pivot": ("epsilon_c1", permille, "kleinere Randstauchung, Querschnitt überdrückt"),
}


def unrecorded(symbol: str, formula: Expr, unit: Unit | str, text: str) -> Expr:
    return formula


@dataclass(frozen=True)
class Zone:
    """The concrete's force `F` at the depth `a`, less a part that is not there."""

    F: Expr
    a: Expr
    less: tuple[Expr, Expr] | None = None

    @property
    def force(self) -> Expr:
        return self.F if self.less is None else self.F - self.less[0]

    def moment(self, d: Expr) -> Expr:
        whole = self.F * (d - self.a)
        return whole if self.less is None else whole - self.less[0] * (d - self.less[1])


@dataclass(frozen=True)
class Plane:
    """The plane at which `limit` is reached and its unknown is `t`.

    `typical` is a value of the unknown that tells which piece of each law holds.
    """

    mat: Materials
    shape: Outline
    limit: Limit
    t: Expr
    typical: Expr

    def shortening(self, y: Expr) -> Expr:
        mat, t = self.mat, self.t
        if self.limit == "steel":
            return t - (t + mat.eps_ud) * y / self.shape.d
        if self.limit == "concrete":
            return mat.eps_cu2 * (1 - y / t)
        return mat.eps_c2 + (mat.eps_c2 - t) * (0.75 - 1.75 * y / self.shape.h)

    def steel_strain(self, note: Note) -> Expr:
        if self.limit == "steel":
            return self.mat.eps_ud
        d, eps_cu2 = self.shape.d, self.mat.eps_cu2
        strain = eps_cu2 * (d / self.t - 1) if self.limit == "concrete" else -self.shortening(d)
        return note("epsilon_s1", strain, permille, "Stahldehnung")

    def tension_stress(self, note: Note, eps: Expr) -> Expr:
        mat = self.mat
        stress = mat.f_yd if mat.E_h is None else mat.f_yd + mat.E_h * (eps - mat.eps_yd)
        if self.limit != "steel":
            stress = minimum(mat.E_s * eps, stress)
        if stress.si < -mat.f_yd.si:
            stress = maximum(stress, -mat.f_yd)
        return note("sigma_s1d", stress, MPa, "Stahlspannung, Zug positiv")

    def compression_stress(self, note: Note, d_2: Expr) -> Expr:
        eps = note("epsilon_s2", self.shortening(d_2), permille, "Stauchung der zweiten Lage")
        stress = maximum(minimum(self.mat.E_s * eps, self.mat.f_yd), -self.mat.f_yd)
        return note("sigma_s2d", stress, MPa, "Stahlspannung, Druck positiv")

    def steel_force(self, area: Expr, y: Expr, *, hardens: bool) -> tuple[bool, Expr]:
        """Whether the layer at `y` pushes, and its force, by the piece of the law that holds."""
        mat, typical = self.mat, replace(self, t=self.typical).shortening(y).si
        if abs(typical) < mat.eps_yd.si:
            return True, area * mat.E_s * self.shortening(y)
        if typical < 0 and hardens and mat.E_h is not None:
            return False, area * (mat.f_yd + mat.E_h * (self.steel_strain(unrecorded) - mat.eps_yd))
        return typical > 0, area * mat.f_yd

    @property
    def has_zone(self) -> bool:
        return self.limit != "steel" or self.typical.si > 0

    def depth(self, note: Note) -> Expr:
        """Of the compression zone, while the neutral axis lies in the section."""
        if self.limit == "concrete":
            return self.t
        return note("x", self.t / (self.t + self.mat.eps_ud) * self.shape.d, cm, "Druckzonenhöhe")

    def zone(self, note: Note, x: Expr | None = None) -> Zone:
        if self.limit == "pivot":
            return self._whole_section(note)
        x = self.depth(note) if x is None else x
        if self.limit == "steel":
            alpha, k_a = self._factors(note, self.t, self.typical, "")
        elif self.mat.concrete_law == "block":
            alpha, k_a = lift(_BLOCK), lift(_BLOCK / 2)
        else:
            alpha = note("alpha_R", lift(17) / 21, "", "Völligkeit")
            k_a = note("k_a", lift(99) / 238, "", "Höhenbeiwert")
        F = note("F_cd", alpha * x * self.shape.b * self.mat.f_cd, kN, "Betondruckkraft")
        return Zone(F, k_a * x, self._beside_web(note, x))

    def _factors(self, note: Note, strain: Expr, typical: Expr, mark: str) -> tuple[Expr, Expr]:
        eps, eps_c2 = strain, self.mat.eps_c2
        if typical.si <= eps_c2.si:
            alpha = eps / eps_c2 - eps**2 / (3 * eps_c2**2)
            k_a = (4 * eps_c2 - eps) / (12 * eps_c2 - 4 * eps)
        else:
            alpha = 1 - eps_c2 / (3 * eps)
            k_a = 1 - (6 * eps**2 - eps_c2**2) / (4 * eps * (3 * eps - eps_c2))
        return (
            note(indexed("alpha_R", mark), alpha, "", "Völligkeit"),
            note(indexed("k_a", mark), k_a, "", "Höhenbeiwert"),
        )

    def _beside_web(self, note: Note, x: Expr) -> tuple[Expr, Expr] | None:
        """What a rectangle as wide as the flange counts too much below it."""
        shape, h_f = self.shape, self.shape.h_f
        if h_f is None:
            return None
        if self.mat.concrete_law == "block":
            if _BLOCK * self.typical.si <= h_f.si:
                return None
            height, a = _BLOCK * x - h_f, (_BLOCK * x + h_f) / 2
        else:
            typical = replace(self, t=self.typical).shortening(h_f)
            if typical.si <= 0:
                return None
            eps = note("epsilon_f", self.shortening(h_f), permille, "Stauchung unter der Platte")
            alpha, k_a = self._factors(note, eps, typical, "f")
            height, a = alpha * (x - h_f), h_f + k_a * (x - h_f)
        force = height * (shape.b - shape.b_w) * self.mat.f_cd
        return note("Delta_F_cd", force, kN, "Abzug neben dem Steg"), a

    def _whole_section(self, note: Note) -> Zone:
        shape, mat = self.shape, self.mat
        F = note("F_cd", shape.b * shape.h * mat.f_cd, kN, "Betondruckkraft bei voller Spannung")
        missing = lift(4) / 21 * (1 - self.t / mat.eps_c2) ** 2 * F
        less = note("Delta_F_cd", missing, kN, "Abzug im Bereich der Parabel")
        return Zone(F, shape.h / 2, (less, 6 * shape.h / 7))


@derivation
def find_plane(
    step: Steps, mat: Materials, shape: Outline, equilibrium: Callable[[Plane], Comparison], *,
    x_max: Expr | None = None,
) -> Plane:  # fmt: skip
    """The root of an equation whose left side grows with the compression zone.

    Between the printed bounds one piece of each law holds, and the equation shows that piece.
    """
    for limit, lower, upper in _pieces(mat, shape, x_max):
        end = Plane(mat, shape, limit, upper, (lower + upper) / 2)
        sides = equilibrium(end)
        if (sides.left - sides.right).si >= 0:
            break
    else:
        raise RangeError(
            "The whole section is compressed. That needs a rectangle and the parabola law."
        )
    symbol, unit, text = _UNKNOWNS[limit]
    root = step.pos.solve(
        indexed(symbol, step.index), lambda t: equilibrium(replace(end, t=t)), unit, text,
        between=(lower, upper), source=EC2("6.1"),
    )  # fmt: skip
    return replace(end, t=root)


def _pieces(
    mat: Materials, shape: Outline, x_max: Expr | None
) -> Iterator[tuple[Limit, Expr, Expr]]:
    """From uniform tension to uniform compression, or from no compression zone to `x_max`."""
    eps_c2, eps_cu2, eps_ud, d, h = mat.eps_c2, mat.eps_cu2, mat.eps_ud, shape.d, shape.h
    zero, deepest = lift(0 * permille), h if x_max is None else x_max
    # A law has a kink where the fibre at a depth y has the shortening e.
    kinks: list[tuple[Expr, Expr]] = []
    if x_max is None:
        kinks += [
            (y, e) for y in (d, shape.d_2) if y is not None for e in (mat.eps_yd, -mat.eps_yd)
        ]
    if shape.h_f is not None and mat.concrete_law == "block":
        kinks += [(shape.h_f / _BLOCK, zero)]
    elif shape.h_f is not None:
        kinks += [(shape.h_f, zero), (shape.h_f, eps_c2)]
    depths = [y * eps_cu2 / (eps_cu2 - e) for y, e in kinks]
    if mat.concrete_law == "block":
        yield from _split("concrete", lift(0 * cm), deepest, depths)
        return
    strains = [(e * d + eps_ud * y) / (d - y) for y, e in kinks if y is not d]
    yield from _split(
        "steel", -eps_ud if x_max is None else zero, eps_cu2, [zero, eps_c2, *strains]
    )
    yield from _split("concrete", eps_cu2 / (eps_cu2 + eps_ud) * d, deepest, depths)
    if x_max is None and shape.h_f is None:
        slopes = [(0.75 - 1.75 * y / h, e) for y, e in kinks]
        cuts = [eps_c2 - (e - eps_c2) / slope for slope, e in slopes if slope.si]
        yield from _split("pivot", zero, eps_c2, cuts)


def _split(
    limit: Limit, lower: Expr, upper: Expr, cuts: list[Expr]
) -> Iterator[tuple[Limit, Expr, Expr]]:
    inner = sorted((cut for cut in cuts if lower.si < cut.si < upper.si), key=lambda cut: cut.si)
    return ((limit, a, b) for a, b in pairwise([lower, *inner, upper]) if a.si < b.si)
