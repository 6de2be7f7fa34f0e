"""The flange of a concrete T, which is the same under old rules and new."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, lift
from calcdoc.engine.position import Position


@dataclass(frozen=True)
class Flange:
    """A slab that acts with the web. `width` includes the web."""

    width: Operand
    thickness: Operand


def verify_flange(pos: Position, flange: Flange, web: Operand) -> None:
    positive(pos, flange_thickness=flange.thickness)
    pos.refuse_unless(lift(flange.width) >= web, "The flange cannot be narrower than the web")
