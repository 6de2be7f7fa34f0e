"""The design tables' way to count the web of a T: a weighted mean of two strips."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.historic.codes.sections1916._steps import Steps
from calcdoc.historic.codes.sections1916.bending import SectionValues
from calcdoc.units import cm


@dataclass(frozen=True)
class Strips:
    """Two sections `width` wide with the same steel: a full rectangle, and a flange alone."""

    width: Operand
    rectangle: SectionValues
    flange: SectionValues


@dataclass(frozen=True)
class TableValues:
    """Approximate values of a T. `v` is the steel stress over the concrete stress."""

    v: Value
    z: Value
    W_b: Value
    W_e: Value


def table_values(
    pos: Position, strips: Strips, b: Operand, B: Operand, *, index: str = "T"
) -> TableValues:
    """For a web b and a flange B, with the strips' depth, flange and steel per width."""
    positive(pos, web_width=b, strip_width=strips.width)
    b, B, step = lift(b), lift(B), Steps(pos, index)
    pos.refuse_unless(B >= b, "The flange cannot be narrower than the web")
    full, slab = strips.rectangle, strips.flange

    def weighted(of_rectangle: Expr, of_flange: Expr) -> Expr:
        return b * of_rectangle + (B - b) * of_flange

    return TableValues(
        step("v", weighted(full.v, slab.v) / B, "", "Spannungsverhältnis"),
        step("z", weighted(full.z, slab.z) / B, cm, "Hebelarm"),
        step("W_b", weighted(full.W_b, slab.W_b) / strips.width, cm**3, "Widerstandsmoment, Beton"),
        step("W_e", weighted(full.W_e, slab.W_e) / strips.width, cm**3, "Widerstandsmoment, Eisen"),
    )
