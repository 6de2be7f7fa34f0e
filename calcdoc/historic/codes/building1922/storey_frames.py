"""The Austrian approximation for a storey frame with the spans l_1, l_2, l_1."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive, within
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.units import kgf, m

BUILDINGS = PROBST("A.I")


@dataclass(frozen=True)
class GirderMoments:
    """Sagging is positive. The support moments are the spans' own fixed-end moments."""

    end_support: Value
    middle_support: Value
    end_span: Value
    middle_span: Value


@dataclass(frozen=True)
class ColumnMoments:
    """At the heads of an inner column in the two top storeys. Each foot has half its head's."""

    upper: Value
    lower: Value


def girder_moments(
    pos: Position, q: Operand, l_1: Operand, l_2: Operand, fixity: Operand
) -> GirderMoments:
    """The share `fixity` of the fixed-end moments relieves the spans, at inner columns only."""
    positive(pos, load=q, end_span=l_1, middle_span=l_2)
    within(pos, "fixity", fixity, 0, 1)
    q, l_1, l_2, phi = map(lift, (q, l_1, l_2, fixity))

    def moment(symbol: str, formula: Operand, text: str) -> Value:
        return pos.step(symbol, formula, kgf * m, text, source=BUILDINGS)

    M_1 = moment("M_S_1", -q * l_1**2 / 12, "Einspannmoment des Endfeldes")
    M_2 = moment("M_S_2", -q * l_2**2 / 12, "Einspannmoment des Mittelfeldes")
    A = pos.step("A", q * l_1 / 2 + phi * M_1 / l_1, kgf, "Endauflager, frei drehbar")
    end = moment("M_F_1", A**2 / (2 * q), "Endfeld")
    return GirderMoments(M_1, M_2, end, moment("M_F_2", q * l_2**2 / 8 + phi * M_2, "Mittelfeld"))


def inner_column_moments(
    pos: Position, g: Operand, p: Operand, l_1: Operand, l_2: Operand
) -> ColumnMoments:
    """With p on the end spans of the upper floor and on the middle span of the lower one."""
    positive(pos, dead_load=g, end_span=l_1, middle_span=l_2)
    not_negative(pos, live_load=p)
    g, l_1, l_2 = map(lift, (g, l_1, l_2))
    upper = ((g + p) * l_1**2 - g * l_2**2) / 12
    K_o = pos.step("K_o", upper, kgf * m, "Kopfmoment oben", source=BUILDINGS)
    lower = ((g + p) * l_2**2 - g * l_1**2) / 12 + K_o / 2
    return ColumnMoments(K_o, pos.step("K_u", lower, kgf * m, "Kopfmoment unten", source=BUILDINGS))
