"""Control perimeters around a column, and the strength that slabs and footings share."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, one_of, positive, titled
from calcdoc.codes.en1992._parameters import BETA
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.shear import (
    concrete_share,
    cracked_strength_factor,
    least_shear_strength,
    size_factor,
)
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, m, percent

_LARGE = unconfirmed(
    "en1992.large_loaded_area",
    NA("6.4.1(2)"),
    title="Große Lasteinleitungsflächen",
    states="Der volle Umfang zählt bis 12 d und bis zum Seitenverhältnis 2. Sonst tragen bei "
    "rechteckigen Innenstützen nur b_1 = min(b; 3 d) und a_1 = min(a; 2 b; 6 d − b_1); "
    "andere Stützen werden dann nicht gerechnet.",
)
MOMENT = unconfirmed(
    "en1992.punching_with_moment",
    EC2("6.4.3(3), 6.4.4(2)"),
    seen="nur die EN: Programm Blueprints",
    title="Durchstanzen mit Moment",
    states="β = 1 + k · |M| · u/(V · W), mindestens der Tafelwert; k ist 0,45, 0,6, 0,7 und 0,8 "
    "für c_1/c_2 = 0,5, 1, 2 und 3. Für Rundstützen gilt β = 1 + 0,6 π · |M|/(V · (D + 2 "
    "a)). Bei Fundamenten werden die Anteile zweier Achsen vektoriell addiert.",
)
_MOMENT_SHARE = LookupTable(
    "Momentenanteil", {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8}, source=MOMENT, between="linear"
)


@dataclass(frozen=True)
class LoadedArea:
    """A column `c_1` by `c_2`, or a round one of diameter `c_1`.

    `c_1` runs across a free edge, with which the column is flush, or along an eccentricity.
    """

    c_1: Operand
    c_2: Operand | None = None
    place: Literal["inner", "edge", "corner"] = "inner"


@dataclass(frozen=True)
class Perimeter:
    """`u_0` is the length at the column's face; further out it grows through `angle`."""

    column: LoadedArea
    u_0: Value
    angle: Expr

    def at(self, distance: Expr) -> Expr:
        return self.u_0 + self.angle * distance

    def area(self, distance: Expr) -> Expr:
        """Inside the perimeter of an inner column."""
        c_1, c_2 = lift(self.column.c_1), self.column.c_2
        own = pi * c_1**2 / 4 if c_2 is None else c_1 * c_2
        return own + self.u_0 * distance + pi * distance**2


@dataclass(frozen=True)
class Strength:
    k: Value
    rho_l: Value
    v_min: Value
    v_c: Value


def perimeter(step: Steps, column: LoadedArea, d: Expr, annex: Annex) -> Perimeter:
    pos, place, c_1 = step.pos, column.place, lift(column.c_1)
    one_of(place, BETA, "place of a column")
    c_2 = c_1 if column.c_2 is None else lift(column.c_2)
    positive(pos, effective_depth=d, column_width=c_1, second_column_width=c_2)
    if column.c_2 is None:
        lengths = {"inner": pi * c_1, "edge": (1 + pi / 2) * c_1, "corner": (1 + pi / 4) * c_1}
    else:
        lengths = {"inner": 2 * (c_1 + c_2), "edge": 2 * c_1 + c_2, "corner": c_1 + c_2}
    length = lengths[place]
    if german(annex):
        short, long = sorted((c_1, c_2), key=lambda side: side.si)
        compact = lengths["inner"] <= minimum(12 * d, 6 * short)
        text = "gedrungene Lasteinleitungsfläche"
        if place != "inner" or column.c_2 is None:
            pos.require(compact, text, source=_LARGE)
        elif not pos.decide(
            compact, "voller Umfang", "nur die Ecken tragen", description=text, source=_LARGE
        ):
            b_1 = step("b_1", minimum(short, 3 * d), m, "wirksame Breite", _LARGE)
            a_1 = step("a_1", minimum(long, 2 * short, 6 * d - b_1), m, "wirksame Länge", _LARGE)
            length = 2 * (a_1 + b_1)
    u_0 = step("u_0", length, m, "Umfang an der Stütze", EC2("6.4.2"))
    return Perimeter(column, u_0, {"inner": 2 * pi, "edge": pi, "corner": pi / 2}[place])


def strength(
    step: Steps, mat: Materials, C: Expr, d: Expr, rho_l: Operand, annex: Annex
) -> Strength:
    positive(step.pos, reinforcement_ratio=rho_l)
    step.pos.refuse_unless(lift(rho_l) <= 0.08, "rho_l is a ratio, such as 0.005 or 0.5 * percent")
    k = size_factor(step, d)
    caps: list[Operand] = [0.02, 0.5 * mat.f_cd / mat.f_yd] if german(annex) else [0.02]
    rho = step("rho_l_cal", minimum(rho_l, *caps), percent, "anrechenbare Bewehrung")
    share = concrete_share(mat, C, k, rho)
    v_c = step.empirical("v_c", share, MPa, "Betontraganteil", EC2("6.4.4(1)"))
    return Strength(k, rho, least_shear_strength(step, mat, k, d, annex), v_c)


def load_factor(
    step: Steps, column: LoadedArea, beta: Operand | None, M: Expr | None, V: Expr, u: Expr, a: Expr
) -> Value:
    """β as given, from the moment at the perimeter `u` a distance `a` away, or as tabulated."""
    pos = step.pos
    if beta is not None and M is not None:
        raise CalcError("Give beta or M_Ed, not both.")
    if beta is not None:
        pos.refuse_unless(lift(beta) >= 1, "beta cannot be less than 1")
        return step.named("beta", beta, "", "Lasterhöhung")
    least = pos.parameter(BETA[column.place])
    if M is None:
        return least
    if column.place != "inner":
        raise CalcError("beta follows from a moment for inner columns only. Give beta.")
    c_1, c_2 = lift(column.c_1), column.c_2
    if c_2 is None:
        excess = 0.6 * pi * abs(M) / (V * (c_1 + 2 * a))
    else:
        k = moment_share(step, c_1, lift(c_2))
        W = step("W", modulus(c_1, lift(c_2), a), m**2, "Moment des Rundschnitts", MOMENT)
        excess = k * abs(M) * u / (V * W)
    return step("beta_M", maximum(1 + excess, least), "", "Lasterhöhung mit Moment", MOMENT)


def moment_share(step: Steps, c_1: Expr, c_2: Expr) -> Value:
    sides = minimum(maximum(c_1 / c_2, 0.5), 3)
    return step.pos.lookup(indexed("k_M", step.index), _MOMENT_SHARE, sides, "", "Momentenanteil")


def modulus(c_1: Expr, c_2: Expr, a: Expr) -> Expr:
    return c_1**2 / 2 + c_1 * c_2 + 2 * a * c_2 + 4 * a**2 + pi * a * c_1


def check_face(
    step: Steps, mat: Materials, ring: Perimeter, d: Expr, force: Expr, where: TextLike
) -> bool:
    """The strut at the column, which the German annex does not check."""
    column, u_0, source = ring.column, ring.u_0, EC2("6.4.5(3)")
    front = column.c_1 if column.c_2 is None else column.c_2
    lengths = {"inner": u_0, "edge": minimum(front + 3 * d, u_0), "corner": minimum(3 * d, u_0)}
    v_0 = step("v_Ed_0", force / (lengths[column.place] * d), MPa, "Schub am Anschnitt", source)
    limit = 0.4 * cracked_strength_factor(step, mat, "recommended") * mat.f_cd
    return step.pos.check(v_0 <= limit, titled("Durchstanzen am Anschnitt", where), source=source)
