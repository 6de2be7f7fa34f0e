"""A bolted flange in bending, as an equivalent T-stub with two bolts a row."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive
from calcdoc.codes.en1993._rules import GAMMA_M0, JOINTS, lesser
from calcdoc.codes.en1993.grades import Steel
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.record.symbols import indexed
from calcdoc.units import kN, kNm, mm
from calcdoc.units import m as metre

_MODES = JOINTS("6.2.4", table="6.2")
_ALPHA = unconfirmed(
    "en1993.alpha_chart",
    JOINTS("Bild 6.11"),
    seen="Kurven nach SCI P398, Anhang G, zitiert im Programm GPC.Checkers",
    title="Beiwert α ausgesteifter Reihen",
    states="Das Bild wird durch die Gleichungen seiner Kurven von α = 4,45 bis 8 ersetzt. Jenseits "
    "davon gilt 8 oder der Wert ohne Steife, 4 + 1,25 e/m.",
)


@dataclass(frozen=True)
class YieldLengths:
    """The effective lengths of circular and of other patterns of yield lines."""

    circular: Operand
    other: Operand


@dataclass(frozen=True)
class TStub:
    """`modes` are the resistances of the flange, of flange and bolts, and of the bolts."""

    m: Expr
    t: Expr
    l_eff: Value
    modes: tuple[Value, Value, Value]
    F_T_Rd: Value

    @property
    def mode(self) -> int:
        return 1 + min(range(3), key=lambda i: self.modes[i].si)


def _lengths(step: Steps, circular: Expr, other: Expr, source: SourceLike) -> YieldLengths:
    return YieldLengths(
        step("l_cp", circular, mm, "wirksame Länge, Kreismuster", source),
        step("l_nc", other, mm, "wirksame Länge, andere Muster", source),
    )


def plain_row(
    pos: Position, m: Operand, e: Operand, *, e_1: Operand | None = None, height: Operand = 0,
    index: str = "",
) -> YieldLengths:  # fmt: skip
    """A row beside a web, or a group of that `height`. `e_1` is the distance to a free end."""
    positive(pos, distance_m=m, edge_distance=e)
    not_negative(pos, group_height=height)
    m, e = lift(m), lift(e)
    circular, other = 2 * pi * m, 4 * m + 1.25 * e
    if e_1 is not None:
        positive(pos, end_distance=e_1)
        circular = minimum(circular, pi * m + 2 * lift(e_1))
        other = minimum(other, 2 * m + 0.625 * e + e_1)
    if (p := optional(height)) is not None:
        circular, other = circular + 2 * p, other + p
    return _lengths(Steps(pos, index), circular, other, JOINTS(table="6.4"))


def stiffened_row(
    pos: Position, m: Operand, e: Operand, m_2: Operand, *, e_1: Operand | None = None,
    alpha: Operand | None = None, index: str = "",
) -> YieldLengths:  # fmt: skip
    """A row `m_2` from a flange or stiffener. Without `alpha`, its chart is read."""
    positive(pos, distance_m=m, edge_distance=e, distance_m2=m_2)
    step, m, e = Steps(pos, index), lift(m), lift(e)
    if alpha is None:
        alpha = _chart(step, m, e, lift(m_2))
    pos.refuse_unless(lift(alpha) <= 8, "The chart for α ends at 8")
    circular, other = 2 * pi * m, lift(alpha) * m
    if e_1 is not None:
        positive(pos, end_distance=e_1)
        circular = minimum(circular, pi * m + 2 * lift(e_1))
        other = other + minimum(lift(e_1) - 2 * m - 0.625 * e, 0)
    return _lengths(step, circular, other, JOINTS(table="6.5"))


def _chart(step: Steps, m: Expr, e: Expr, m_2: Expr) -> Value:
    """α from the equations of the chart's curves, which run from 4.45 to 8."""
    pos, text = step.pos, "Reihe an der Steife"
    lambda_1 = step("lambda_1", m / (m + e), "", "bezogener Abstand zum Steg")
    lambda_2 = step("lambda_2", m_2 / (m + e), "", "bezogener Abstand zur Steife")

    def curve(alpha: Expr) -> Expr:
        """λ_1, which stays at its least once the stiffener is too far to help."""
        least = 1.25 / (alpha - 2.75)
        near = maximum(1 - 1.6 * lambda_2 * (1 - 2.75 / alpha), 0)
        return least + (1 - least) * near ** (0.185 * alpha**1.785)

    if curve(lift(8)).si >= lambda_1.si:
        pos.require(lambda_1 <= curve(lift(8)), "jenseits der Kurve für α = 8", source=_ALPHA)
        return step("alpha", 8, "", f"{text}, Höchstwert", _ALPHA)
    if curve(lift(4.45)).si <= lambda_1.si:
        return step("alpha", 4 + 1.25 * e / m, "", f"{text}, wie ohne sie", _ALPHA)
    symbol = indexed("alpha", step.index)
    return pos.solve(
        symbol, lambda alpha: curve(alpha) == lambda_1, "", text, between=(4.45, 8), source=_ALPHA
    )


def extension_row(
    pos: Position, m_x: Operand, e_x: Operand, e: Operand, w: Operand, *, index: str = ""
) -> YieldLengths:
    """The row outside the tension flange of an end plate that is w + 2e wide."""
    positive(pos, distance_mx=m_x, end_distance=e_x, edge_distance=e, gauge=w)
    m, e_x, e, w = map(lift, (m_x, e_x, e, w))
    circular = minimum(2 * pi * m, pi * m + w, pi * m + 2 * e)
    other = minimum(4 * m + 1.25 * e_x, lesser(e, w / 2) + 2 * m + 0.625 * e_x, w / 2 + e)
    return _lengths(Steps(pos, index), circular, other, JOINTS(table="6.6"))


def t_stub(
    pos: Position, steel: Steel, t: Operand, m: Operand, e_min: Operand, lengths: YieldLengths,
    F_t_Rd: Operand, *, bolts: int = 2, d_w: Operand | None = None, prying: bool = True,
    index: str = "",
) -> TStub:  # fmt: skip
    """The tension that a flange of thickness t takes. A washer's diameter `d_w` picks method 2."""
    step, t, m = Steps(pos, index), lift(t), lift(m)
    positive(pos, flange_thickness=t, distance_m=m, edge_distance=e_min, bolt_resistance=F_t_Rd)
    positive(pos, circular_length=lengths.circular, other_length=lengths.other, bolts=bolts)
    steel.admit(pos, t)
    plastic = t**2 * steel.f_y / (4 * pos.parameter(GAMMA_M0))
    m_pl = step("m_pl", plastic, kNm / metre, "plastisches Moment des Bleches")
    l_1 = step("l_eff", minimum(lengths.circular, lengths.other), mm, "wirksame Länge")
    F_3 = step("F_T3", bolts * lift(F_t_Rd), kN, "Modus 3: Schrauben", _MODES)
    if prying:
        n = step("n", minimum(e_min, 1.25 * m), mm, "Hebel der Abstützkraft")
        flange = 4 * l_1 * m_pl / m
        if d_w is not None:
            positive(pos, washer_diameter=d_w)
            e_w = step("e_w", lift(d_w) / 4, mm, "Lastverteilung durch die Scheibe")
            pos.refuse_unless(2 * e_w <= minimum(m, n), "The washer does not fit on the flange")
            flange = (8 * n - 2 * e_w) * l_1 * m_pl / (2 * m * n - e_w * (m + n))
        F_1 = step("F_T1", flange, kN, "Modus 1: Blech", _MODES)
        both = (2 * lift(lengths.other) * m_pl + n * F_3) / (m + n)
        F_2 = step("F_T2", both, kN, "Modus 2: Blech und Schrauben", _MODES)
    else:
        F_1 = F_2 = step("F_T12", 2 * l_1 * m_pl / m, kN, "Blech ohne Abstützkraft", _MODES)
    least = minimum(F_1, F_2, F_3) if prying else minimum(F_1, F_3)
    return TStub(m, t, l_1, (F_1, F_2, F_3), step("F_T_Rd", least, kN, "T-Stummel"))
