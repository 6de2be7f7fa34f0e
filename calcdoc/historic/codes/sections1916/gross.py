"""The plain concrete section, for weight and stiffness."""

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.position import Position
from calcdoc.historic.codes.sections1916._steps import Steps
from calcdoc.historic.codes.sections1916.section import Section, verify_section
from calcdoc.units import cm


@dataclass(frozen=True)
class GrossValues:
    """Area, depth of the centroid below the flange's face, and second moment about it."""

    F: Value
    y_s: Expr
    J: Value


def gross_values(pos: Position, section: Section, *, index: str = "") -> GrossValues:
    """Of an uncracked rectangle or T, without its steel."""
    verify_section(pos, section, 1)
    step, b, h = Steps(pos, index), lift(section.width), lift(section.height)
    if section.flange is None:
        F = step("F", b * h, cm**2, "Betonfläche")
        return GrossValues(F, h / 2, step("J", b * h**3 / 12, cm**4, "Trägheitsmoment"))
    wings, d = section.flange.width - b, lift(section.flange.thickness)
    F = step("F", b * h + wings * d, cm**2, "Betonfläche")
    y_s = step("y_s", (b * h**2 + wings * d**2) / (2 * F), cm, "Schwerpunktabstand")
    J = step("J", (b * h**3 + wings * d**3) / 3 - F * y_s**2, cm**4, "Trägheitsmoment")
    return GrossValues(F, y_s, J)
