"""The steel that a moment and an axial force need. Compression is positive."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, within
from calcdoc.codes.en1992._parameters import XI_LIM
from calcdoc.codes.en1992._planes import Plane, find_plane, unrecorded
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992.section import Outline, Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.units import cm, kNm

_SOURCE = EC2("6.1")


@dataclass(frozen=True)
class BendingDesign:
    """`A_s2` exists where a second layer is needed; the rest where there is a compression zone."""

    A_s1: Value
    A_s2: Value | None
    M_Eds: Value
    mu: Value | None = None
    omega: Value | None = None
    x: Expr | None = None
    xi: Value | None = None
    z: Value | None = None
    eps_c: Expr | None = None
    eps_s1: Expr | None = None
    sigma_sd: Expr | None = None


def design_bending(
    pos: Position, mat: Materials, section: Section, M_Ed: Operand, N_Ed: Operand | None = None, *,
    xi_lim: Operand | None = None, index: str = "",
) -> BendingDesign:  # fmt: skip
    """The required steel. Past x/d = `xi_lim` a second layer takes the rest of the moment."""
    step, N = Steps(pos, index), optional(N_Ed)
    shape = outline(step, section)
    M_Eds = moment_about_steel(step, shape, M_Ed, N, "M_Eds")
    if N is not None and N.si < 0:
        verdicts = "Zug mit kleiner Ausmitte, keine Druckzone", "Druckzone vorhanden"
        if pos.decide(M_Eds <= 0, *verdicts):
            return _tie(step, mat, shape, M_Eds, N)
    if M_Eds.si == 0:
        pos.decide(M_Eds <= 0, "keine Beanspruchung")
        return BendingDesign(step("erf A_s1", 0, cm**2, "Zugbewehrung"), None, M_Eds)
    unit_moment = shape.b * shape.d**2 * mat.f_cd
    mu = step("mu_Eds", M_Eds / unit_moment, "", "bezogenes Moment")
    xi_max = pos.parameter(XI_LIM) if xi_lim is None else lift(xi_lim)
    within(pos, "limit of x/d", xi_max, 0.15, mat.eps_cu2 / (mat.eps_cu2 + mat.eps_yd))
    x_lim = xi_max * shape.d
    deepest = Plane(mat, shape, "concrete", x_lim, x_lim)
    M_lim = _limit_moment(step, deepest)
    if pos.decide(M_Eds <= M_lim, "keine Druckbewehrung", "Druckbewehrung nötig"):
        plane = find_plane(
            step, mat, shape, lambda p: p.zone(unrecorded).moment(shape.d) == M_Eds, x_max=x_lim
        )
        return _steel(step, plane, deepest, M_Eds, mu, N, None)
    x = step("x", x_lim, cm, "Druckzonenhöhe, festgehalten")
    return _steel(step, Plane(mat, shape, "concrete", x, x), deepest, M_Eds, mu, N, M_Eds - M_lim)


def moment_about_steel(
    step: Steps, shape: Outline, M: Operand, N: Expr | None, symbol: str
) -> Value:
    reason = "Give the moment's magnitude, with d measured to the steel that it stretches"
    step.pos.refuse_unless(lift(M) >= 0, reason)
    if N is None:
        return step.named(symbol, M, kNm, "Biegemoment")
    text = "Moment um die Zugbewehrung, Druckkraft positiv"
    return step(symbol, M + N * steel_offset(step, shape), kNm, text)


def steel_offset(step: Steps, shape: Outline) -> Value:
    return step("z_s1", shape.d - shape.axis_depth, cm, "Abstand der Zugbewehrung von der Achse")


@derivation
def _limit_moment(step: Steps, deepest: Plane) -> Value:
    shape, text = deepest.shape, "Grenzmoment ohne Druckbewehrung"
    if shape.h_f is None:
        return step("M_lim", deepest.zone(unrecorded).moment(shape.d), kNm, text)
    at_limit = Steps(step.pos, f"lim,{step.index}".rstrip(","))
    x = at_limit("x", deepest.t, cm, "größte Druckzonenhöhe")
    zone = Plane(deepest.mat, shape, "concrete", x, x).zone(at_limit)
    return step("M_lim", zone.moment(shape.d), kNm, text)


@derivation
def _steel(
    step: Steps, plane: Plane, deepest: Plane, M_Eds: Value, mu: Value, N: Expr | None,
    excess: Expr | None,
) -> BendingDesign:  # fmt: skip
    mat, shape, d = plane.mat, plane.shape, plane.shape.d
    x = plane.depth(step)
    xi = step("xi", x / d, "", "bezogene Druckzonenhöhe")
    zone = plane.zone(step, x)
    omega = step("omega", zone.force / (shape.b * d * mat.f_cd), "", "bezogene Druckkraft")
    lever = d - zone.a if zone.less is None else zone.moment(d) / zone.force
    z = step("z", lever, cm, "Hebelarm")
    eps_s1 = plane.steel_strain(step)
    sigma = plane.tension_stress(step, eps_s1)
    force, capacity, A_s2 = zone.force, deepest.zone(unrecorded).force, None
    if excess is not None:
        d_2 = shape.second_layer("The moment needs compression steel")
        step.pos.refuse_unless(d_2 < x, "The compression steel must lie in the compression zone")
        sigma_2 = plane.compression_stress(step, d_2)
        A_s2 = step("erf A_s2", excess / ((d - d_2) * sigma_2), cm**2, "Druckbewehrung", _SOURCE)
        force = capacity = force + A_s2 * sigma_2
    area = force / sigma
    if N is not None:
        reason = "Compression governs this section: design it with design_symmetric"
        step.pos.refuse_unless(N <= capacity, reason)
        area = maximum((force - N) / sigma, 0)
    A_s1 = step("erf A_s1", area, cm**2, "Zugbewehrung", _SOURCE)
    eps_c = plane.t if plane.limit == "steel" else mat.eps_cu2
    return BendingDesign(A_s1, A_s2, M_Eds, mu, omega, x, xi, z, eps_c, eps_s1, sigma)


def _tie(step: Steps, mat: Materials, shape: Outline, M_Eds: Value, N: Expr) -> BendingDesign:
    """Both layers yield, and share the force by the lever rule."""
    d_2 = shape.second_layer("The tension needs steel at both faces")
    step.pos.refuse_unless(d_2 < shape.axis_depth, "The axis must lie between the two layers")
    second = abs(M_Eds) / ((shape.d - d_2) * mat.f_yd)
    A_s2 = step("erf A_s2", second, cm**2, "Bewehrung am weniger gezogenen Rand", _SOURCE)
    text = "Bewehrung am stärker gezogenen Rand"
    A_s1 = step("erf A_s1", abs(N) / mat.f_yd - A_s2, cm**2, text, _SOURCE)
    return BendingDesign(A_s1, A_s2, M_Eds, sigma_sd=mat.f_yd)
