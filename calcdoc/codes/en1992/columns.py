"""Slender rectangular columns by nominal curvature. Compression is positive."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import (
    Annex,
    Steps,
    german,
    not_negative,
    optional,
    positive,
    titled,
    within,
)
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992._trial import detached, scratch
from calcdoc.codes.en1992.resistance import confirm, symmetric, try_areas, verify
from calcdoc.codes.en1992.section import Outline, Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.expr import Expr, Operand, Value, convertible, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Quantity, cm, kN, kNm, m, mm, permille

_END_MOMENTS = EC2("5.8.8.2", eq="5.32")
_TALL = unconfirmed(
    "en1992.imperfection_of_tall_columns",
    NA("5.2(5)"),
    title="Schiefstellung hoher Stützen",
    states="θ_i = α_h/200 mit α_h = 2/√l ≤ 1, ohne die untere Grenze 2/3.",
)
_BIAXIAL = unconfirmed(
    "en1992.biaxial_exponent",
    EC2("5.8.9(4)"),
    title="Exponent für zweiachsige Biegung",
    states="a ist 1, 1,5 und 2 für N_Ed/N_Rd = 0,1, 0,7 und 1, dazwischen linear.",
)
SEPARATE = unconfirmed(
    "en1992.separate_planes",
    NA("5.8.9(3)"),
    title="Getrennte Nachweise einer Stütze",
    states="Sie genügen, wenn eine Schlankheit höchstens das Doppelte der anderen ist, die "
    "kleinere bezogene Lastausmitte nach Theorie I. Ordnung höchstens 0,2 der größeren und diese "
    "höchstens 0,2.",
)
_EXPONENTS = LookupTable("Exponent", {0.1: 1, 0.7: 1.5, 1: 2}, source=_BIAXIAL, between="linear")

_MILD = 400 * MPa  # below the standard's range of yield strengths


@dataclass(frozen=True)
class Strut:
    """A column that bends across `h`, with half its steel `d_1` from each of those faces.

    The imperfection depends on the true `length`. Without it, the largest one is taken.
    """

    b: Operand
    h: Operand
    d_1: Operand
    l_0: Operand
    length: Operand | None = None


@dataclass(frozen=True)
class StrutLoad:
    """First-order design forces. `M_0` is the greatest moment along the column.

    `M_01` is the smaller end moment of a braced column without side loads, positive if it
    stretches the same face. `c` is 8 where the first-order moment is constant. Without
    `phi_ef` the column creeps as much as any does in dry air; zero leaves creep out.
    """

    N_Ed: Operand
    M_0: Operand | None = None
    M_01: Operand | None = None
    phi_ef: Operand | None = None
    c: Operand = 10
    minimum_eccentricity: bool = True


@dataclass(frozen=True)
class ColumnMoment:
    """The values from `K_r` on exist for a slender column only. `curvature` is without K_1."""

    A_s_tot: Value
    M_Ed: Value
    slenderness: Value
    slenderness_limit: Value
    n: Value
    e_i: Value
    K_r: Value | None = None
    K_phi: Value | None = None
    curvature: Value | None = None
    K_1: Value | None = None
    e_2: Value | None = None


def effective_length(
    pos: Position, length: Operand, k_1: Operand, k_2: Operand, *, braced: bool, index: str = ""
) -> Value:
    """l_0 in a frame. The flexibilities k run from 0.1 (as good as fixed) upwards (pinned)."""
    positive(pos, column_length=length)
    k_1, k_2, step = lift(k_1), lift(k_2), Steps(pos, index)
    for k in (k_1, k_2):
        pos.refuse_unless(k >= 0.1, "No end is fixed better than k = 0.1")
    if braced:
        factor = 0.5 * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))
        return step("l_0", factor * length, m, "Knicklänge", EC2("5.8.3.2", eq="5.15"))
    both = sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2))
    factor = maximum(both, (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))
    return step("l_0", factor * length, m, "Knicklänge", EC2("5.8.3.2", eq="5.16"))


def column_moment(
    pos: Position, mat: Materials, strut: Strut, load: StrutLoad, A_s_tot: Operand, *,
    annex: Annex = "DE", index: str = "",
) -> ColumnMoment:  # fmt: skip
    """The design moment with imperfection and second-order effects, for given steel."""
    step = Steps(pos, index)
    not_negative(pos, steel_area=A_s_tot)
    A_s = step.named("A_s_tot", A_s_tot, cm**2, "Längsbewehrung")
    return _first_order(step, mat, strut, load, annex).moment(step, A_s)


def check_column(
    pos: Position, mat: Materials, strut: Strut, load: StrutLoad, A_s_tot: Operand, *,
    annex: Annex = "DE", where: TextLike = "", index: str = "",
) -> tuple[ColumnMoment, bool]:  # fmt: skip
    """The design moment, and whether the section resists it."""
    step = Steps(pos, index)
    positive(pos, steel_area=A_s_tot)
    A_s = step.named("A_s_tot", A_s_tot, cm**2, "Längsbewehrung")
    column = _first_order(step, mat, strut, load, annex)
    moment = column.moment(step, A_s)
    return moment, verify(step, symmetric(mat, column.shape, A_s), moment.M_Ed, column.N, where)


def design_column(
    pos: Position, mat: Materials, strut: Strut, load: StrutLoad, *, annex: Annex = "DE",
    where: TextLike = "", index: str = "",
) -> ColumnMoment:  # fmt: skip
    """The required steel, without the minimum. If the most allowed is too little, a check fails."""
    step = Steps(pos, index)
    column = _first_order(step, mat, strut, load, annex)
    plain = detached(column)

    def tried(area: Quantity) -> Expr:
        trial = Steps(scratch(), "")
        return detached(plain.moment(trial, trial("A_s", area, cm**2, "")).M_Ed)

    A_s, found = try_areas(step, mat, column.shape, column.N, tried)
    moment = column.moment(step, A_s)
    confirm(step, symmetric(mat, column.shape, A_s), moment.M_Ed, column.N, where, found=found)
    return moment


def check_biaxial(
    pos: Position, mat: Materials, A_c: Operand, A_s_tot: Operand, N_Ed: Operand,
    M_Ed: tuple[Operand, Operand], M_Rd: tuple[Operand, Operand], *, where: TextLike = "",
    index: str = "",
) -> bool:  # fmt: skip
    """A rectangle under the moments about both axes, each with its second-order part."""
    step = Steps(pos, index)
    positive(pos, concrete_area=A_c, steel_area=A_s_tot, compressive_force=N_Ed)
    positive(pos, first_resistance=M_Rd[0], second_resistance=M_Rd[1])
    N_Rd = step("N_Rd", A_c * mat.f_cd + A_s_tot * mat.f_yd, kN, "zentrische Tragfähigkeit")
    pos.refuse_unless(lift(N_Ed) <= N_Rd, "The axial force alone is too great")
    a = pos.lookup(indexed("a", index), _EXPONENTS, maximum(N_Ed / N_Rd, 0.1), "", "Exponent")
    first, second = (abs(lift(M)) / R for M, R in zip(M_Ed, M_Rd, strict=True))
    title = titled("Zweiachsige Biegung", where)
    return pos.check(first**a + second**a <= 1, title, source=EC2("5.8.9", eq="5.39"))


@dataclass(frozen=True)
class _Column:
    """All that does not depend on the steel."""

    mat: Materials
    shape: Outline
    load: StrutLoad
    N: Expr
    l_0: Expr
    slenderness: Value
    limit: Value
    n: Value
    e_i: Value
    slender: bool
    german: bool

    def moment(self, step: Steps, A_s: Value) -> ColumnMoment:
        M_0, N, e_i = optional(self.load.M_0), self.N, self.e_i
        moments = [N * e_i if M_0 is None else M_0 + N * e_i]
        second: tuple[Value, Value, Value, Value | None, Value] | tuple[()] = ()
        if self.slender:
            second = self._deflection(step, A_s)
            bowed = N * (e_i + second[-1])
            if M_0 is None or self.load.M_01 is None:
                moments = [bowed if M_0 is None else M_0 + bowed]
            else:
                M_01 = convertible(lift(self.load.M_01), kNm)
                equivalent = maximum(0.6 * M_0 + 0.4 * M_01, 0.4 * M_0)
                moments.append(step("M_0e", equivalent, kNm, "Ersatzmoment", _END_MOMENTS) + bowed)
        if self.load.minimum_eccentricity:
            least = maximum(self.shape.h / 30, 20 * mm)
            moments.append(N * step("e_min", least, cm, "Mindestausmitte", EC2("6.1(4)")))
        M_Ed = step("M_Ed", maximum(moments), kNm, "Bemessungsmoment", EC2("5.8.8.2"))
        return ColumnMoment(A_s, M_Ed, self.slenderness, self.limit, self.n, e_i, *second)

    def _deflection(
        self, step: Steps, A_s: Value
    ) -> tuple[Value, Value, Value, Value | None, Value]:
        mat, slenderness, source = self.mat, self.slenderness, EC2("5.8.8.3")
        steel = A_s * mat.f_yd / (self.shape.area * mat.f_cd)
        omega = step("omega_tot", steel, "", "mechanischer Bewehrungsgrad")
        reduction = maximum(minimum((1 + omega - self.n) / (0.6 + omega), 1), 0)
        K_r = step("K_r", reduction, "", "Einfluss der Längskraft", EC2("5.8.8.3", eq="5.36"))
        phi = optional(self.load.phi_ef)
        if self.load.phi_ef is None:
            phi = step("phi_ef", 2.5, "", "wirksame Kriechzahl, Annahme auf der sicheren Seite")
        if phi is None:
            K_phi = step("K_phi", 1, "", "ohne Kriechen")
        else:
            creep = maximum(1 + (0.35 + mat.f_ck / (200 * MPa) - slenderness / 150) * phi, 1)
            K_phi = step("K_phi", creep, "", "Einfluss des Kriechens", EC2("5.8.8.3", eq="5.37"))
        strain: Expr = mat.eps_yd
        if mat.f_yk.si < _MILD.si:  # the concrete fails at the same strain beside mild steel
            strain = maximum(strain, 2.17 * permille)
        yielding = K_r * K_phi * strain / (0.45 * self.shape.d)
        curvature = step("kappa", yielding, "1/m", "Krümmung 1/r", source)
        K_1, bow = None, curvature * self.l_0**2 / self.load.c
        if self.german:
            K_1 = step("K_1", minimum(slenderness / 10 - 2.5, 1), "", "Übergang", NA("5.8.8.2(3)"))
            bow = K_1 * bow
        e_2 = step("e_2", bow, cm, "Ausmitte nach Theorie II. Ordnung", EC2("5.8.8.2(3)"))
        return K_r, K_phi, curvature, K_1, e_2


def _first_order(
    step: Steps, mat: Materials, strut: Strut, load: StrutLoad, annex: Annex
) -> _Column:
    pos = step.pos
    _verify_load(pos, load)
    positive(pos, effective_length=strut.l_0)
    h = step.named("h", strut.h, cm, "Höhe")
    d_1 = step.named("d_1", strut.d_1, cm, "Randabstand der Stäbe")
    shape = outline(step, Section(strut.b, h, h - d_1, d_1))
    N = step.named("N_Ed", load.N_Ed, kN, "Druckkraft")
    l_0 = step.named("l_0", strut.l_0, m, "Knicklänge")
    slenderness = step("lambda", l_0 * sqrt(12) / h, "", "Schlankheit", EC2("5.8.3.2"))
    pos.refuse_unless(slenderness <= 200, "The column is too slender for this method")
    n = step("n_Ed", N / (shape.area * mat.f_cd), "", "bezogene Druckkraft")
    if german(annex):
        bound = maximum(16 / sqrt(n), 25)
        limit = step("lambda_lim", bound, "", "Grenzschlankheit", NA("5.8.3.1(1)"))
    else:
        text = "Grenzschlankheit, Richtwerte für A, B und C"
        bound = lift(20) * 0.7 * 1.1 * 0.7 / sqrt(n)
        limit = step("lambda_lim", bound, "", text, EC2("5.8.3.1", eq="5.13N"))
    theta_i = _inclination(step, strut.length, annex)
    e_i = step("e_i", theta_i * l_0 / 2, cm, "ungewollte Ausmitte", EC2("5.2", eq="5.2"))
    slender = pos.decide(slenderness > limit, "Theorie II. Ordnung", "Theorie I. Ordnung genügt")
    return _Column(mat, shape, load, N, l_0, slenderness, limit, n, e_i, slender, german(annex))


def _inclination(step: Steps, length: Operand | None, annex: Annex) -> Value:
    text, source = "Schiefstellung", EC2("5.2", eq="5.1")
    if length is None:
        return step("theta_i", lift(1) / 200, "", text, source)
    positive(step.pos, column_length=length)
    alpha_h = minimum(2 / sqrt(lift(length).as_number(m)), 1)
    if not german(annex):
        alpha_h = maximum(alpha_h, lift(2) / 3)
    elif alpha_h.si < 2 / 3:
        source = _TALL
    return step("theta_i", alpha_h / 200, "", text, source)


def _verify_load(pos: Position, load: StrutLoad) -> None:
    positive(pos, compressive_force=load.N_Ed)
    not_negative(pos, magnitude_of_the_moment=load.M_0, creep_ratio=load.phi_ef)
    within(pos, "curvature factor c", load.c, 8, 12)
    if (M_01 := optional(load.M_01)) is not None:
        reason = "M_01 must be the smaller end moment"
        pos.refuse_unless(abs(M_01) <= (0 if load.M_0 is None else load.M_0), reason)
