"""What a section consists of, and the stresses found in it."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes._flange import Flange as Flange
from calcdoc.codes._flange import verify_flange
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.historic.codes.sections1916.bars import Bars


@dataclass(frozen=True)
class Layer:
    """Steel whose axis lies `cover` from its own face. `bars` serves the drawing only."""

    area: Operand
    cover: Operand
    bars: Bars | None = None


@dataclass(frozen=True)
class Section:
    """A rectangle, or a T whose web is `width` wide. `inverted` puts the flange at the bottom."""

    width: Operand
    height: Operand
    bottom: Layer | None = None
    top: Layer | None = None
    flange: Flange | None = None
    inverted: bool = False


@dataclass(frozen=True)
class Stresses:
    """The stresses of a section. "Near" is the compressed face: the top, unless `flipped`.

    `sigma_b` is the greatest concrete compression. `sigma_e` is the stress of the far steel,
    tension positive, or the greater one if the whole section is in tension. `sigma_e_near` is
    that of the near steel, compression positive. `x` counts from the near face and exists in the
    state "cracked" only; `z` exists in pure bending only.
    """

    state: Literal["cracked", "tension", "compression"]
    sigma_b: Value
    sigma_e: Value
    h_eff: Expr
    x: Value | None = None
    z: Value | None = None
    J: Value | None = None
    sigma_e_near: Value | None = None
    sigma_e_far: Value | None = None  # differs from sigma_e in the state "tension" only
    faces: tuple[Value, Value] | None = None  # in the state "compression": top and bottom, negative
    flipped: bool = False
    counted_depth: Expr | None = None  # where the compression in the web is neglected


def verify_section(pos: Position, section: Section, n: Operand) -> None:
    positive(pos, section_width=section.width, section_height=section.height, modular_ratio=n)
    h = lift(section.height)
    for layer in filter(None, (section.bottom, section.top)):
        positive(pos, steel_area=layer.area, cover=layer.cover)
        pos.refuse_unless(lift(layer.cover) < h, "The bars must lie inside the section")
    if section.bottom and section.top:
        covers = lift(section.bottom.cover) + section.top.cover
        pos.refuse_unless(covers < h, "The top bars must lie above the bottom bars")
    if section.flange:
        verify_flange(pos, section.flange, section.width)
        thickness = lift(section.flange.thickness)
        pos.refuse_unless(thickness <= h, "The flange cannot be thicker than the section is high")
