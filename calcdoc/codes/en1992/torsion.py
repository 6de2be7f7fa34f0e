"""Torsion of a solid rectangle, beside its shear force."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, positive, titled, unsigned
from calcdoc.codes.en1992._rules import NA
from calcdoc.codes.en1992.shear import Truss
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import cm, kNm, m

_SOURCE = unconfirmed(
    "en1992.torsion",
    NA("6.3.2"),
    seen="ohne die Strebe unter 45°: DBV-Beispiele Band 2, Nr. 13, nach betonbau4",
    title="Torsion",
    states="Gerechnet wird ein Ersatzhohlkasten mit Druckstreben unter 45°; Bügel und Längsstäbe "
    "kommen zur übrigen Bewehrung hinzu.",
)


@dataclass(frozen=True)
class Torsion:
    """`a_sw` is needed in each outer leg of closed links, and `a_sl` along all of the perimeter."""

    T_Rd_max: Value
    a_sw: Value
    a_sl: Value
    ok: bool


def design_torsion(
    pos: Position, mat: Materials, b: Operand, h: Operand, d_1: Operand, T_Ed: Operand,
    V_Ed: Operand, truss: Truss, *, where: TextLike = "", index: str = "",
) -> Torsion:  # fmt: skip
    """The steel to add for torsion, with struts at 45°. `truss` is the design for `V_Ed`."""
    step, b, h, T = Steps(pos, index), lift(b), lift(h), unsigned(T_Ed)
    positive(pos, edge_distance=d_1)
    pos.refuse_unless(4 * lift(d_1) <= minimum(b, h), "The bars lie too deep for a thin tube")
    t_ef = step("t_ef", 2 * lift(d_1), cm, "Wanddicke des Ersatzhohlkastens", _SOURCE)
    A_k = step("A_k", (b - t_ef) * (h - t_ef), m**2, "Kernfläche", _SOURCE)
    nu = pos.constant("nu_T", 0.525, "Festigkeitsabminderung bei Torsion", source=_SOURCE)
    T_Rd = step("T_Rd_max", nu * mat.f_cd * A_k * t_ef, kNm, "Druckstrebe unter 45°", _SOURCE)
    both = (T / T_Rd) ** 2 + (unsigned(V_Ed) / truss.V_Rd_max) ** 2
    ok = pos.check(both <= 1, titled("Druckstrebe, Querkraft mit Torsion", where), source=_SOURCE)
    steel = T / (2 * A_k * mat.f_yd)
    a_sw = step("erf a_sw_T", steel, cm**2 / m, "Torsionsbügel, je Schenkel", _SOURCE)
    return Torsion(T_Rd, a_sw, step("erf a_sl_T", a_sw, cm**2 / m, "Längsstäbe am Umfang"), ok)
