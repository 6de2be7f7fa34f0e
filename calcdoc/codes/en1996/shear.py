"""Unreinforced walls that brace a building, as cantilevers in their own plane."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import titled
from calcdoc.codes.en1996._rules import EC6, GAMMA_M, LECTURES, NA
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import MPa, kN, kNm, m

_LEAN = unconfirmed(
    "en1996.lean",
    EC6("5.3"),
    title="Schiefstellung des Gebäudes",
    states="Sie beträgt 1/(100·√h) mit der Höhe h der ausgesteiften Geschosse in m.",
)
_SECOND_ORDER = unconfirmed(
    "en1996.second_order",
    EC6("5.4"),
    title="Aussteifungskriterium",
    states="Die Grenze ist 0,2 + 0,1·n bei n Geschossen, höchstens 0,6. Für die Verdrehung gilt "
    "sie mit der Wölbsteifigkeit über dem Quadrat des polaren Trägheitsradius der Last.",
)
_SHEAR = unconfirmed(
    "en1996.shear_wall",
    NA("6.2"),
    f"{LECTURES}, nur der Beiwert c; ein Programm für f_vk",
    title="Scheibenschub",
    states="Die Stoßfugen gelten als unvermörtelt. Das Überbindemaß ist mindestens 0,4 der "
    "Steinhöhe, und kein Stein ist höher als lang.",
)
_BENDING = unconfirmed(
    "en1996.in_plane_bending",
    NA("6.1.2.2"),
    title="Biegung in der Wandebene",
    states="Es gilt der Spannungsblock. In halber Höhe wird sein Beiwert mit dem für das Knicken "
    "quer zur Wand multipliziert.",
)
_SERVICE = unconfirmed(
    "en1996.edge_strain",
    NA("7.2"),
    title="Klaffende Fuge und Randdehnung",
    states="Unter charakteristischen Lasten klafft die Fuge höchstens bis zur Mitte, und die "
    "Randdehnung ist mit E = 1000·f_k höchstens 0,1 ‰.",
)
_FRICTION = unconfirmed(
    "en1996.friction",
    NA("3.6.2"),
    title="Reibung in der Lagerfuge",
    states="Unter einer Decke gilt μ = 0,6, geteilt durch γ_M und ohne Haftscherfestigkeit. "
    "Ohne Trennlage darf sie als Lagerfuge gelten, mit f_vk0/2 auf 2/3 der Fläche und μ = 0,4.",
)


@dataclass(frozen=True)
class ShearWall:
    """A piece of length `l` and thickness `t`, which rises by `h` above the checked joint."""

    l: Expr
    t: Expr
    h: Expr
    f_k: Expr
    f_d: Expr
    f_vk0: Expr
    f_bt: Expr


def lean(pos: Position, height: Operand) -> Value:
    angle = 1 / (100 * sqrt(lift(height) / (1 * m)))
    return pos.step("nu", angle, "", "Schiefstellung", source=_LEAN)


def check_first_order(pos: Position, height: Expr, N: Expr, EI: Expr, storeys: int) -> None:
    """That the building is stiff enough for its sway to be left out."""
    alpha = pos.step("alpha", height * sqrt(N / EI), "", "Labilitätszahl", source=_SECOND_ORDER)
    limit = minimum(0.2 + 0.1 * lift(storeys), 0.6)
    pos.check(alpha <= limit, "Aussteifung nach Theorie I. Ordnung", source=_SECOND_ORDER)


def check_bending(pos: Position, wall: ShearWall, N: Expr, M: Expr, where: str = "") -> None:
    title = titled("Biegung in der Wandebene", where)
    if _carries(pos, wall, N, M, title):
        M_Rd = N * wall.l / 2 * (1 - N / (wall.f_d * wall.l * wall.t))
        pos.check(M <= pos.step("M_Rd", M_Rd, kNm, source=_BENDING), title)


def check_buckling(
    pos: Position, wall: ShearWall, N: Expr, M: Expr, Phi_2: Expr, where: str = ""
) -> None:
    """At mid-height, where `Phi_2` reduces for buckling across the wall."""
    title = titled("Biegung mit Knicken quer zur Wand", where)
    if _carries(pos, wall, N, M, title):
        Phi = pos.step("Phi_y", 1 - 2 * M / (N * wall.l), "", "in der Wandebene", source=_BENDING)
        pos.check(N <= pos.step("N_Rd", Phi * Phi_2 * wall.f_d * wall.l * wall.t, kN), title)


def check_shear(pos: Position, wall: ShearWall, N: Expr, M: Expr, V: Expr, where: str = "") -> None:
    """Friction and tension in the units, under wind."""
    title, l, t = titled("Scheibenschub", where), wall.l, wall.t
    if not _carries(pos, wall, N, M, title):
        return
    l_c = _compressed(pos, "l_c", wall, N, M)
    sigma = pos.step("sigma_Dd", N / (l_c * t), MPa, "mittlere Druckspannung")
    tension = 0.45 * wall.f_bt * sqrt(1 + sigma / wall.f_bt)
    f_vk = minimum(0.5 * wall.f_vk0 + 0.4 * sigma, tension)
    f_vk = pos.step("f_vk", f_vk, MPa, "Reibung oder Steinzug", source=_SHEAR)
    c = pos.step("c", minimum(maximum(0.5 + wall.h / (2 * l), 1), 1.5), "", "Schubverteilung")
    V_Rd = minimum(1.125 * l, 1.333 * l_c) * t * f_vk / (pos.parameter(GAMMA_M) * c)
    pos.check(V <= pos.step("V_Rdlt", V_Rd, kN, source=_SHEAR), title)


def check_joint(
    pos: Position, N: Expr, V: Expr, where: str = "", *, bonded: ShearWall | None = None
) -> None:
    """Between a slab and the wall below: by friction, or as a bed joint of a `bonded` wall."""
    V_Rk: Expr = pos.constant("mu", 0.6, "Reibungsbeiwert", source=_FRICTION) * N
    if bonded is not None and N.si > 0:
        V_Rk = maximum(V_Rk, 0.5 * bonded.f_vk0 * bonded.l * bonded.t / 1.5 + 0.4 * N)
    pos.check(V <= V_Rk / pos.parameter(GAMMA_M), titled("Fuge unter der Decke", where))


def check_gaping(pos: Position, wall: ShearWall, N: Expr, M: Expr, where: str = "") -> None:
    pos.check(M <= N * wall.l / 3, titled("Klaffende Fuge", where), source=_SERVICE)


def check_edge_strain(pos: Position, wall: ShearWall, N: Expr, M: Expr, where: str = "") -> None:
    title = titled("Randdehnung", where)
    if _carries(pos, wall, N, M, title):
        l_c = _compressed(pos, "l_c_k", wall, N, M)
        strain = 2 * N / (l_c * wall.t * 1000 * wall.f_k) * (wall.l / l_c - 1)
        pos.check(pos.step("epsilon_R", strain, "‰", source=_SERVICE) <= 0.0001, title)


def _compressed(pos: Position, symbol: str, wall: ShearWall, N: Expr, M: Expr) -> Value:
    return pos.step(symbol, minimum(1.5 * (wall.l - 2 * M / N), wall.l), m, "überdrückte Länge")


def _carries(pos: Position, wall: ShearWall, N: Expr, M: Expr, title: TextLike) -> bool:
    """A resultant outside the wall fails the check, whose formulas then have no meaning."""
    if M.si < N.si * wall.l.si / 2 and N.si > 0:
        return True
    pos.check(M < N * wall.l / 2, title + ": Resultierende in der Wand")
    return False
