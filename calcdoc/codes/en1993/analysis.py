"""Imperfections, second-order effects and deflections."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, positive, titled, unsigned
from calcdoc.codes.en1993._rules import EC3
from calcdoc.codes.en1993.buckling import Curve
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import kN, m, mm

# L/e_0 for an elastic and a plastic analysis.
_BOWS = {"a0": (350, 300), "a": (300, 250), "b": (250, 200), "c": (200, 150), "d": (150, 100)}
_BOW = unconfirmed(
    "en1993.bow",
    EC3("5.3.2", table="5.1"),
    title="Vorkrümmung",
    states="Für die Knicklinien a0, a, b, c und d ist L/e_0 elastisch 350, 300, 250, 200 und 150, "
    "plastisch 300, 250, 200, 150 und 100.",
)
_BRACING = unconfirmed(
    "en1993.bracing_imperfection",
    EC3("5.3.3"),
    title="Stabilisierungslast",
    states="q = m · N_Ed · 8 (e_0 + δ_q)/L² mit e_0 = α_m · L/500 und α_m = √(0,5 · (1 + 1/m)).",
)


@dataclass(frozen=True)
class Sway:
    """The initial lean of a frame. A column with the load V adds the horizontal force φ V."""

    alpha_h: Value
    alpha_m: Value
    phi: Value


def _several(step: Steps, count: Operand, text: str) -> Value:
    step.pos.refuse_unless(lift(count) >= 1, "There must be at least one member")
    return step("alpha_m", sqrt(0.5 * (1 + 1 / lift(count))), "", text)


def sway_imperfection(pos: Position, h: Operand, columns: Operand, *, index: str = "") -> Sway:
    """φ for the height h. Count the columns in a row that carry at least half the mean load."""
    step, source = Steps(pos, index), EC3("5.3.2", eq="5.5")
    positive(pos, height=h)
    by_height = minimum(maximum(2 / sqrt(lift(h).as_number(m)), lift(2) / 3), 1)
    alpha_h = step("alpha_h", by_height, "", "Abminderung für die Höhe")
    alpha_m = _several(step, columns, "Abminderung für die Stützenzahl")
    return Sway(
        alpha_h, alpha_m, step("phi", alpha_h * alpha_m / 200, "", "Schiefstellung", source)
    )


def bow_imperfection(
    pos: Position, L: Operand, curve: Curve, *, plastic: bool = False, index: str = ""
) -> Value:
    """e_0 of a member, by table 5.1."""
    one_of(curve, _BOWS, "buckling curve")
    positive(pos, length=L)
    text = f"Vorkrümmung, Knicklinie {curve}"
    return Steps(pos, index)("e_0", lift(L) / _BOWS[curve][plastic], mm, text, _BOW)


def stabilising_load(
    pos: Position, L: Operand, N_Ed: Operand, members: Operand, delta_q: Operand, *,
    index: str = "",
) -> Value:  # fmt: skip
    """The load on a bracing that deflects by `delta_q` and holds flanges with N_Ed each."""
    step, L = Steps(pos, index), lift(L)
    positive(pos, span=L)
    not_negative(pos, flange_force=N_Ed, deflection=delta_q)
    alpha_m = _several(step, members, "Abminderung für die Zahl der Träger")
    e_0 = step("e_0", alpha_m * L / 500, mm, "Vorkrümmung der Gurte", _BRACING)
    q = lift(members) * N_Ed * 8 * (e_0 + delta_q) / L**2
    return step("q_s", q, kN / m, "Stabilisierungslast", _BRACING)


def sway_amplification(pos: Position, alpha_cr: Operand, *, index: str = "") -> Value:
    """The factor on the sway effects of a first-order analysis."""
    source = EC3("5.2.2", eq="5.4")
    pos.require(lift(alpha_cr) >= 3, "Näherung der Theorie II. Ordnung", source=source)
    return Steps(pos, index)("k_II", 1 / (1 - 1 / lift(alpha_cr)), "", "Vergrößerung", source)


def check_deflection(
    pos: Position, w: Operand, L: Operand, ratio: Operand, *, title: str = "Durchbiegung",
    where: TextLike = "",
) -> bool:  # fmt: skip
    """w against L/ratio. The standard leaves the limit to be agreed with the client."""
    positive(pos, length=L, ratio=ratio)
    return pos.check(unsigned(w) <= lift(L) / ratio, titled(title, where), source=EC3("7.2"))
