"""Structural steel from S235 to S355."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, within
from calcdoc.codes.en1993._rules import EC3
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import GPa, MPa, Quantity, mm

# f_y and f_u in N/mm², up to 40 mm and up to 80 mm.
_THIN = {"S235": (235, 360), "S275": (275, 430), "S355": (355, 490)}
_THICK = {"S235": (215, 360), "S275": (255, 410), "S355": (335, 470)}
_TABLE = EC3("3.2.1", table="3.1")
_THICK_TABLE = unconfirmed(
    "en1993.thick_plates",
    _TABLE,
    title="Festigkeiten über 40 bis 80 mm",
    states="f_y und f_u betragen 215 und 360 (S235), 255 und 410 (S275), 335 und 470 N/mm² (S355).",
)

STEEL_GRADES = tuple(_THIN)


@dataclass(frozen=True)
class Steel:
    """A grade's values, which hold for plates up to `thickest`."""

    name: str
    f_y: Value
    f_u: Value
    E: Value
    G: Value
    epsilon: Value
    thickest: Quantity

    def admit(self, pos: Position, t: Operand) -> None:
        """Refuse a plate that is too thick for these strengths."""
        reason = f"These strengths of {self.name} hold up to {self.thickest}"
        pos.refuse_unless(lift(t) <= self.thickest, reason)


def steel(
    pos: Position, grade: str, use: str = "Stahlbau", *, thick: bool = False,
    f_y: Operand | None = None, f_u: Operand | None = None, G: Operand | None = None,
) -> Steel:  # fmt: skip
    """A grade such as "S235" up to 40 mm, or up to 80 mm if `thick`. Keywords replace values."""
    one_of(grade, STEEL_GRADES, "steel grade")
    step = Steps(pos, "")

    def value(symbol: str, given: Operand | None, usual: float, text: str) -> Value:
        if given is not None:
            return step.named(symbol, given, MPa, text)
        source = EC3("3.2.6") if symbol in "EG" else _THICK_TABLE if thick else _TABLE
        return pos.constant(symbol, usual * MPa, text, source=source)

    yielding, ultimate = (_THICK if thick else _THIN)[grade]
    thickest = (80 if thick else 40) * mm
    f_y = value("f_y", f_y, yielding, f"Streckgrenze, {grade} bis {thickest}")
    f_u = value("f_u", f_u, ultimate, f"Zugfestigkeit, {grade}")
    E = value("E", None, 210_000, "Elastizitätsmodul, Stahl")
    G = value("G", G, 81_000, "Schubmodul, Stahl")
    within(pos, "yield strength f_y", f_y, 185 * MPa, 355 * MPa)
    within(pos, "tensile strength f_u", f_u, 1.1 * f_y, 630 * MPa)
    within(pos, "shear modulus G", G, 75 * GPa, 85 * GPa)
    epsilon = step("epsilon", sqrt(235 * MPa / f_y), "", "Materialbeiwert", EC3(table="5.2"))
    pos.material(grade, use, f_y, f_u, E)
    return Steel(grade, f_y, f_u, E, G, epsilon, thickest)
