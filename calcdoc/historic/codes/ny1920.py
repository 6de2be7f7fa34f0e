"""The flat-slab rules of the City of New York (August 1920), for three or more rows of squares.

The text is the German one in appendix II of Probst (1922).
"""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import RangeError
from calcdoc.units import cm, kgf, m

__all__ = [
    "RULES", "Allowable", "ZoneMoments", "allowable_stresses", "edge_panel_factor",
    "least_column_width", "least_drop_panel", "least_head_width", "least_thickness",
    "zone_moments",
]  # fmt: skip

RULES = Standard(
    "New York 1920", "Vorschriften der Stadt New York für trägerlose Eisenbetondecken", "1920-08"
)
_ZONES = ("Säulenkopfzone", "Mittelzone", "Außenzone", "Innenzone")
_DIVISORS = {  # by the number of bar directions, and whether there are drop panels
    (2, True): (16, 66.5, 40, 66.5),
    (2, False): (18, 66, 31.5, 66.5),
    (4, True): (16, 66.5, 50, 50),
    (4, False): (18, 66, 37, 50),
}


@dataclass(frozen=True)
class ZoneMoments:
    """Magnitudes per width. `head` and `middle` hog on the column line; the others sag."""

    head: Value
    middle: Value
    outer: Value
    inner: Value


@dataclass(frozen=True)
class Allowable:
    """Shear around the head and around the drop panel, and compression over the head."""

    head_shear: Value
    drop_shear: Value
    concrete: Value


def zone_moments(
    pos: Position, q: Operand, l: Operand, *, ways: Literal[2, 4], drop_panels: bool
) -> ZoneMoments:
    """Of an inner panel under its whole load q, with bars in two or four directions."""
    if ways not in (2, 4):
        raise RangeError(f"The bars run in 2 or 4 directions, not in {ways!r}.")
    positive(pos, load=q, span=l)
    zones = enumerate(zip(_ZONES, _DIVISORS[ways, drop_panels], strict=True), 1)
    return ZoneMoments(*(
        pos.step(f"m_{i}", q * lift(l) ** 2 / divisor, "kgf*m/m", zone, source=RULES("§ 12 I"))
        for i, (zone, divisor) in zones
    ))  # fmt: skip


def edge_panel_factor(pos: Position) -> Value:
    """For the span moments of an edge panel, and those over the first inner row of columns."""
    return pos.constant("k_R_NY", 1.2, "Erhöhung in Randfeldern", source=RULES("§ 12 III"))


def allowable_stresses(pos: Position) -> Allowable:
    """The text does not say over which depth the shear is spread."""
    stress, source = kgf / cm**2, RULES("§ 4")
    return Allowable(
        pos.constant("zul tau_K", 8.4 * stress, "Schub am Säulenkopf", source=source),
        pos.constant("zul tau_U", 4.2 * stress, "Schub an der Unterlagsplatte", source=source),
        pos.constant("zul sigma_b_K", 52.8 * stress, "Druck über dem Säulenkopf", source=source),
    )


def least_thickness(
    pos: Position, q: Operand, l: Operand, *, drop_panels: bool, roof: bool = False
) -> Value:
    """Of the slab between the drop panels, under its whole load q."""
    positive(pos, load=q, span=l)
    l, source = lift(l), RULES("§ 8")
    factor, addition = (0.075, 2.5) if drop_panels else (0.09, 3.9)
    # The text says kg/cm², with which every slab would come out about 4 cm thick.
    formula = factor * l.as_number(m) * sqrt(lift(q).as_number(kgf / m**2)) + addition
    d_q = pos.empirical("d_q", formula, cm, "Dicke nach der Last", source=source)
    bounds = (l / 40, 12.7 * cm) if roof else (l / 32, 15.2 * cm)
    return pos.step("min d", maximum(d_q, *bounds), cm, "Mindestdicke", source=source)


def least_column_width(pos: Position, l: Operand, *, square: bool = False) -> Value:
    """Of an inner column, which is round unless `square`."""
    positive(pos, span=l)
    width = maximum(lift(l) / 15, (35.6 if square else 40.6) * cm)
    return pos.step("min D", width, cm, "Mindestdicke der Stütze", source=RULES("§ 5"))


def least_head_width(pos: Position, l: Operand) -> Value:
    """The diameter of the circle inscribed in the head."""
    positive(pos, span=l)
    return pos.step("min D_K", 0.225 * lift(l), m, "Mindestbreite des Kopfes", source=RULES("§ 6"))


def least_drop_panel(pos: Position, l: Operand, thickness: Operand) -> tuple[Value, Value]:
    """Its width, and what it adds to the slab's `thickness`."""
    positive(pos, span=l, thickness=thickness)
    source = RULES("§ 7")
    return (
        pos.step("min b_U", lift(l) / 3, m, "Breite der Unterlagsplatte", source=source),
        pos.step("min d_U", lift(thickness) / 3, cm, "Dicke der Unterlagsplatte", source=source),
    )
