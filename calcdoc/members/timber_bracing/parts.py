"""What the bracing members are given, and what they return."""

from dataclasses import KW_ONLY, field

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.engine.expr import Value
from calcdoc.members.kit import Plain
from calcdoc.members.timber_joints import Board, Nail, Wood
from calcdoc.units import MPa, cm, m, mm


@dataclass(frozen=True)
class Rafters:
    """`seat` is the length of a birdsmouth's seat, and `span` the longest field in plan."""

    section: Wood
    spacing: Plain
    seat: Plain = 4 * cm
    span: Plain | None = None


@dataclass(frozen=True)
class Roof:
    """A duopitch roof, `width` between its wall plates. Without a ridge `purlin` it thrusts."""

    width: Plain
    length: Plain
    pitch: Plain
    purlin: bool = False


@dataclass(frozen=True)
class Strap:
    """A perforated steel strap. `holes` is the width that they take from its weakest section."""

    b: Plain = 40 * mm
    t: Plain = 2 * mm
    _: KW_ONLY
    holes: Plain = 10 * mm
    f_y: Plain = 250 * MPa
    f_u: Plain = 330 * MPa
    nail: Nail = field(default_factory=lambda: Nail(4 * mm, 50 * mm))


@dataclass(frozen=True)
class Sheathing:
    """Sheets `width` wide, nailed to `ribs` that are `h` deep at right angles to them.

    Without a `nail_spacing` it is chosen.
    """

    board: Board
    nail: Nail
    ribs: Wood
    _: KW_ONLY
    rib_spacing: Plain = 62.5 * cm
    width: Plain = 1.25 * m
    nail_spacing: Plain | None = None


@dataclass(frozen=True)
class Bracing:
    """What the supports hand on, and what was chosen.

    `spacing` is that of anchors or nails, and `number` that of straps. `force` is the tension of
    all straps in one direction, of a wall's anchor, or of a diaphragm's chord.
    """

    supports: dict[str, Forces]
    b: Value | None = None
    h: Value | None = None
    spacing: Value | None = None
    number: int = 0
    force: Loads = field(default_factory=Loads)
