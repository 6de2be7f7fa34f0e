"""The cracked section in service: linear stresses, and no steel but that in tension."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992.bending import moment_about_steel
from calcdoc.codes.en1992.section import Outline, Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import sqrt
from calcdoc.engine.position import Position
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, cm, kNm


@dataclass(frozen=True)
class ServiceStress:
    """`x` and the concrete's stress exist where the section is cracked on one side only."""

    sigma_s: Value
    x: Value | None = None
    sigma_c: Value | None = None


@dataclass(frozen=True)
class CrackedZone:
    """Moments of the compressed area about the neutral axis, as functions of its depth."""

    shape: Outline
    in_web: bool

    def moment(self, x: Expr, order: int) -> Expr:
        shape, power = self.shape, order + 1
        whole = shape.b * x**power / power
        if not self.in_web or shape.h_f is None:
            return whole
        return whole - (shape.b - shape.b_w) * (x - shape.h_f) ** power / power

    def lever(self, x: Expr) -> Expr:
        if not self.in_web:
            return self.shape.d - x / 3
        return self.shape.d - x + self.moment(x, 2) / self.moment(x, 1)


@derivation
def cracking_moment(step: Steps, mat: Materials, shape: Outline, W: Operand | None = None) -> Value:
    """Of the concrete alone."""
    if W is None and shape.h_f is None:
        W = shape.b * shape.h**2 / 6
    elif W is None:
        y = step("y_c", shape.centroid, cm, "Schwerpunkt unter dem Druckrand")
        W = step("I_c", shape.inertia(y), cm**4, "Flächenmoment") / (shape.h - y)
    positive(step.pos, section_modulus=W)
    return step("M_cr", mat.f_ctm * W, kNm, "Rissmoment")


def modular_ratio(step: Steps, mat: Materials, phi: Operand | None) -> Value:
    not_negative(step.pos, creep_coefficient=phi)
    if (creep := optional(phi)) is None:
        return step("alpha_e", mat.E_s / mat.E_cm, "", "Verhältnis der E-Moduln")
    ratio = mat.E_s * (1 + creep) / mat.E_cm
    return step("alpha_e_eff", ratio, "", "Verhältnis mit Kriechen", EC2("7.4.3", eq="7.20"))


@derivation
def cracked_zone(
    step: Steps, shape: Outline, A_s: Expr, alpha_e: Value, forces: tuple[Expr, Expr] | None = None
) -> tuple[CrackedZone, Value]:
    """The zone and its depth. `forces` are an axial force and the moment about the steel."""
    d, text = shape.d, "Druckzonenhöhe im Zustand II"

    def balance(zone: CrackedZone, x: Expr) -> Comparison:
        concrete, steel = zone.moment(x, 1), alpha_e * A_s * (d - x)
        if forces is None:
            return concrete == steel
        return concrete * (1 - forces[0] * zone.lever(x) / forces[1]) == steel

    zone, bounds = CrackedZone(shape, in_web=False), (lift(0 * cm), d)
    if shape.h_f is not None:
        at_joint, verdicts = balance(zone, shape.h_f), ("Nulllinie im Steg", "Nulllinie im Gurt")
        zone = CrackedZone(shape, step.pos.decide(at_joint.left < at_joint.right, *verdicts))
        bounds = (shape.h_f, d) if zone.in_web else (bounds[0], shape.h_f)
    if forces is None and not zone.in_web:
        steel = alpha_e * A_s
        return zone, step(
            "x_II", steel / shape.b * (sqrt(1 + 2 * shape.b * d / steel) - 1), cm, text
        )
    symbol = indexed("x_II", step.index)
    return zone, step.pos.solve(symbol, lambda x: balance(zone, x), cm, text, between=bounds)


def service_stress(
    pos: Position, mat: Materials, section: Section, A_s1: Operand, M: Operand,
    N: Operand | None = None, *, phi: Operand | None = None, index: str = "",
) -> ServiceStress:  # fmt: skip
    """The stress of the tension steel under service forces. `phi` lets the concrete creep."""
    step, N, A_s, text = Steps(pos, index), optional(N), lift(A_s1), "Stahlspannung im Zustand II"
    shape = outline(step, section)
    positive(pos, tension_steel=A_s)
    M_s = moment_about_steel(step, shape, M, N, "M_s")
    if N is not None and N.si < 0 and pos.decide(M_s <= 0, "durchgehender Riss", "mit Druckzone"):
        d_2 = shape.second_layer("The tension needs steel at both faces")
        force = abs(N) - abs(M_s) / (shape.d - d_2)
        return ServiceStress(step("sigma_s", force / A_s, MPa, text))
    if N is not None and N.si > 0:
        reach = N * CrackedZone(shape, in_web=shape.h_f is not None).lever(shape.d)
        if pos.decide(M_s <= reach, "die Bewehrung bleibt gedrückt", "die Bewehrung wird gezogen"):
            return ServiceStress(step("sigma_s", 0, MPa, "keine Zugspannung"))
    alpha_e = modular_ratio(step, mat, phi)
    zone, x = cracked_zone(step, shape, A_s, alpha_e, None if N is None else (N, M_s))
    z = step("z_II", zone.lever(x), cm, "Hebelarm")
    sigma_s = step("sigma_s", M_s / (z * A_s) if N is None else (M_s / z - N) / A_s, MPa, text)
    sigma_c = step("sigma_c", sigma_s * x / (alpha_e * (shape.d - x)), MPa, "Betondruckspannung")
    return ServiceStress(sigma_s, x, sigma_c)
