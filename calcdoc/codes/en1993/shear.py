"""Shear: the plastic resistance, buckling of the web, and what is left for the other forces."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, titled, unsigned
from calcdoc.codes.en1993._rules import EC3, ETA, GAMMA_M0, GAMMA_M1, PLATES
from calcdoc.codes.en1993.classes import Classified
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.profiles import ISection, Section
from calcdoc.codes.en1993.shapes import Angle, Box, Channel, Tube
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import cm, kN

_HIGH_SHEAR = unconfirmed(
    "en1993.high_shear",
    EC3("6.2.8"),
    title="Biegung bei hoher Querkraft",
    states="Über 0,5 V_Rd fällt der Anteil ρ = (2 V_Ed/V_Rd − 1)² der Stegfläche für Normalkraft "
    "und Biegung aus.",
)
_BUCKLING = unconfirmed(
    "en1993.shear_buckling",
    PLATES("5.2, 5.3 und 7.1"),
    title="Schubbeulen",
    states="Mit Quersteifen nur an den Auflagern, verformbarer Auflagersteife und ohne Beitrag der "
    "Flansche gilt λ_w = h_w/(86,4 t_w · ε) und χ_w = 0,83/λ_w ≤ η.",
)
_AREA = EC3("6.2.6(3)")
_OTHER_AREAS = unconfirmed(
    "en1993.shear_areas",
    _AREA,
    seen="U-Profil im Blue Book von Steel for Life; Hohlprofile im Programm Blueprints",
    title="Schubflächen der U-, Winkel- und Hohlprofile",
    states="A_v ist A − 2 b t_f + (t_w + r) t_f beim U, A h/(b + h) beim Rechteckrohr und 2 A/π "
    "beim Rundrohr. Für den Winkel steht 2/3 des Schenkels, nach der elastischen Schubspannung.",
)


@dataclass(frozen=True)
class ShearResistance:
    """The shear area of the web and its plastic resistance; against buckling; and across it."""

    A_v: Value
    V_pl_Rd: Value
    V_b_Rd: Value | None = None
    V_y_Rd: Value | None = None

    @property
    def V_Rd(self) -> Expr:
        return self.V_pl_Rd if self.V_b_Rd is None else minimum(self.V_pl_Rd, self.V_b_Rd)


def shear_area(pos: Position, section: Section, *, index: str = "") -> Value:
    """A_v for a force parallel to the web. That of an angle stands for its elastic peak."""
    s = section
    if isinstance(s, Tube):
        area = 2 * s.A / pi
    elif isinstance(s, Box):
        area = s.A * s.h / (s.b + s.h)
    elif isinstance(s, Angle):
        area = 2 * s.h * s.t_w / 3
    elif isinstance(s, Channel):
        area = s.A - (2 * s.b - s.t_w - s.r) * s.t_f
    else:
        area = pos.parameter(ETA) * s.h_w * s.t_w
        if s.rolled:
            area = maximum(s.A - (2 * s.b - s.t_w - 2 * s.r) * s.t_f, area)
    source = _AREA if isinstance(s, ISection) else _OTHER_AREAS
    return Steps(pos, index)("A_v", area, cm**2, "Schubfläche", source)


def buckles_in_shear(pos: Position, steel: Steel, s: Section) -> bool:
    """Whether its web needs stiffeners at the supports. It leaves no trace."""
    limit = 72 * steel.epsilon / pos.trial().parameter(ETA)
    return not isinstance(s, Tube | Angle) and (s.h_w / s.t_w).si > limit.si


def web_resistance(step: Steps, steel: Steel, s: Section) -> Value:
    """V_b_Rd between non-rigid end posts, without the share of the flanges."""
    chi = step.pos.parameter(ETA)
    if buckles_in_shear(step.pos, steel, s):
        ratio = s.h_w / (86.4 * s.t_w * steel.epsilon)
        lam = step("lambda_w", ratio, "", "Schubschlankheit", _BUCKLING)
        chi = step("chi_w", minimum(0.83 / lam, chi), "", "Beitrag des Steges", _BUCKLING)
    webs = s.h_w * s.t_w if s.webs == 1 else s.webs * s.h_w * s.t_w
    V_b = chi * webs * steel.f_y / (sqrt(3) * step.pos.parameter(GAMMA_M1))
    return step("V_b_Rd", V_b, kN, "Schubtragfähigkeit des Steges", PLATES("5.2"))


def check_shear(
    pos: Position,
    member: Classified,
    V_Ed: Operand,
    V_y_Ed: Operand = 0,
    *,
    gamma: Value | None = None,
    where: TextLike = "",
    index: str = "",
) -> ShearResistance:
    """V along the web and V_y across it. A web that can buckle needs stiffeners at the supports."""
    step, s, steel = Steps(pos, index), member.section, member.steel
    gamma = pos.parameter(GAMMA_M0) if gamma is None else gamma
    V, V_y = _acting(s, V_Ed, V_y_Ed)
    A_v, V_b_Rd, V_y_Rd = shear_area(pos, s, index=index), None, None
    if not isinstance(s, Tube | Angle) and not pos.decide(
        s.h_w / s.t_w <= 72 * steel.epsilon / pos.parameter(ETA),
        "kein Nachweis nötig",
        "Nachweis mit Quersteifen an den Auflagern",
        description="Schubbeulen",
        source=EC3("6.2.6", eq="6.22"),
    ):
        V_b_Rd = web_resistance(step, steel, s)
        pos.check(V <= V_b_Rd, titled("Schubbeulen", where), source=_BUCKLING)

    def checked(symbol: str, area: Expr, force: Expr, title: str) -> Value:
        text, source = "Querkrafttragfähigkeit", EC3("6.2.6", eq="6.18")
        V_Rd = step(symbol, area * steel.f_y / (sqrt(3) * gamma), kN, text, source)
        pos.check(force <= V_Rd, titled(title, where), source=EC3("6.2.6", eq="6.17"))
        return V_Rd

    V_pl_Rd = checked("V_pl_Rd", A_v, V, "Querkraft")
    if V_y is not None:
        flanges = 2 * s.b * s.t_f / 3 if isinstance(s, Angle) else s.A - s.h_w * s.t_w
        flanges = s.A * s.b / (s.b + s.h) if isinstance(s, Box) else flanges
        V_y_Rd = checked("V_y_Rd", flanges, V_y, "Querkraft quer zum Steg")
    return ShearResistance(A_v, V_pl_Rd, V_b_Rd, V_y_Rd)


def _acting(s: Section, V_Ed: Operand, V_y_Ed: Operand) -> tuple[Expr, Expr | None]:
    if optional(V_y_Ed) is None:
        return unsigned(V_Ed), None
    if isinstance(s, Tube):
        return sqrt(lift(V_Ed) ** 2 + lift(V_y_Ed) ** 2), None
    return unsigned(V_Ed), unsigned(V_y_Ed)


def beside_shear(
    step: Steps,
    member: Classified,
    A: Expr,
    forces: tuple[Operand, Operand],
    shear: ShearResistance,
) -> tuple[Expr, Expr, Expr]:
    """A, W_y and W_z less the share that the shears take: of the webs, or else of everything.

    With V_b_Rd, this is the interaction of EN 1993-1-5, 7.1.
    """
    s, sizes = member.section, (A, lift(member.W_y), lift(member.W_z))

    def share(symbol: str, V: Expr, V_Rd: Expr, title: str) -> Value | None:
        texts = ("keine Abminderung", "Abminderung")
        if step.pos.decide(V <= 0.5 * V_Rd, *texts, description=title, source=EC3("6.2.8(2)")):
            return None
        return step(symbol, minimum((2 * V / V_Rd - 1) ** 2, 1), "", "Abminderung", EC3("6.2.8(3)"))

    def thinned(rho: Value) -> tuple[Expr, Expr, Expr]:
        # Past V_Rd the check of the shear fails; the others must still divide by something.
        rest = 1 - rho if rho.si < 1 else maximum(1 - rho, 0.001)
        return rest * sizes[0], rest * sizes[1], rest * sizes[2]

    V, V_y = _acting(s, *forces)
    if (rho := share("rho", V, shear.V_Rd, "Einfluss der Querkraft")) is not None:
        if isinstance(s, Tube | Angle) or member.W_eff:
            sizes = thinned(rho)
        else:
            webs = rho * s.h_w * s.t_w if s.webs == 1 else s.webs * rho * s.h_w * s.t_w
            A_w = step("A_w_V", webs, cm**2, "ausfallende Stegfläche", _HIGH_SHEAR)
            lever = s.h_w / 4 if member.plastic else s.h_w**2 / (6 * s.h)
            across = s.t_w / 4 if member.plastic else s.t_w**2 / (6 * s.b)
            W_z = (1 - rho) * sizes[2] if isinstance(s, Box | Channel) else sizes[2] - A_w * across
            W_z = W_z if W_z.si > 0 else thinned(rho)[2]
            sizes = A - A_w, sizes[1] - A_w * lever, W_z
    if V_y is not None and shear.V_y_Rd is not None:
        rho = share("rho_y", V_y, shear.V_y_Rd, "Einfluss der Querkraft quer")
        return sizes if rho is None else thinned(rho)
    return sizes
