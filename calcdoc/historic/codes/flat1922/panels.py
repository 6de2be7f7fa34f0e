"""Moments and shear of a square inner panel under a uniform load."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi, sqrt, tan
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, deg, kgf, m

FLAT_SLABS = PROBST("A.II")


@dataclass(frozen=True)
class Coefficients:
    """The divisors of load × l². The pairs are for dead and for live load."""

    head: Operand = 16
    strip: tuple[Operand, Operand] = (25, 18)
    field: tuple[Operand, Operand] = (32, 25)


@dataclass(frozen=True)
class PanelMoments:
    """Magnitudes per width: over the head, at midspan of the column strip, at the centre."""

    head: Value
    strip: Value
    field: Value


def panel_moments(
    pos: Position, l: Operand, g: Operand, p: Operand | None = None,
    divisors: Coefficients | None = None,
) -> PanelMoments:  # fmt: skip
    """The live load p stands panel by panel. A raft has none."""
    l, k = lift(l), divisors or Coefficients()
    positive(pos, span=l, dead_load=g)
    for divisor in (k.head, *k.strip, *k.field):
        positive(pos, divisor=divisor)
    if p is not None:
        pos.refuse_unless(lift(p) >= 0, "The live load must not be negative")

    def moment(symbol: str, load: Expr, text: str) -> Value:
        return pos.step(symbol, load * l**2, "kgf*m/m", text, source=FLAT_SLABS)

    def in_span(dead: Operand, live: Operand) -> Expr:
        return lift(g) / dead if p is None else lift(g) / dead + lift(p) / live

    return PanelMoments(
        moment("m_K", (lift(g) if p is None else lift(g) + p) / k.head, "an der Stütze"),
        moment("m_G", in_span(*k.strip), "Mitte des Gurtstreifens"),
        moment("m_F", in_span(*k.field), "Plattenmitte"),
    )


def punching_stress(
    pos: Position, q: Operand, l: Operand, width: Operand, thickness: Operand, *,
    shape: Literal["octagon", "square"] = "octagon", index: str = "",
) -> Value:  # fmt: skip
    """The mean shear stress over the whole thickness, around an outline `width` across."""
    if shape not in ("octagon", "square"):
        raise RangeError(f"The outline is an 'octagon' or a 'square', not {shape!r}.")
    positive(pos, load=q, width=width, thickness=thickness)
    l, D = lift(l), lift(width)
    pos.refuse_unless(D < l, "A head or drop panel must be narrower than the span")
    perimeter = 4 * D if shape == "square" else 8 * D * tan(22.5 * deg)
    u = pos.step(indexed("u", index), perimeter, m, "Umfang des Rundschnitts")
    F = pos.step(indexed("F", index), u * D / 4, m**2, "umschlossene Fläche")
    stress = q * (l**2 - F) / (u * thickness)
    text = "mittlere Schubspannung"
    return pos.step(indexed("tau", index), stress, kgf / cm**2, text, source=FLAT_SLABS)


def shear_radius(pos: Position, q: Operand, l: Operand, thickness: Operand, tau: Operand) -> Value:
    """The circle around the column on which the mean shear stress has fallen to `tau`."""
    positive(pos, load=q, span=l, thickness=thickness, shear_stress=tau)
    c = pos.step("c", lift(tau) * thickness / q, m, "Hilfslänge")
    radius = sqrt(c**2 + lift(l) ** 2 / pi) - c
    return pos.step("r", radius, m, "Kreis mit der zulässigen Schubspannung", source=FLAT_SLABS)
