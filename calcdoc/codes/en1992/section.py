"""The outline of a section, seen with its compressed face on top."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, positive
from calcdoc.codes._flange import Flange, verify_flange
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, m

_ZERO_MOMENTS = unconfirmed(
    "en1992.zero_moment_distance",
    EC2("5.3.2.1(2)"),
    seen=f"0,85 l und 0,70 l: {DIGEST}",
    title="Abstand der Momentennullpunkte",
    states="l_0 beträgt im Endfeld 0,85 l und im Innenfeld 0,7 l; über der Stütze zählt 0,15 l je "
    "Nachbarfeld.",
)
_PLACES = {"end_span": "Endfeld", "inner_span": "Innenfeld", "support": "Stütze"}
_SHARES = LookupTable(
    "Anteil der Stützweite",
    {"Endfeld": 0.85, "Innenfeld": 0.7, "Stütze": 0.15},
    source=_ZERO_MOMENTS,
)


@dataclass(frozen=True)
class Section:
    """A rectangle, or a T with the web `b` whose `flange` is compressed.

    The tension steel lies `d` and the other steel `d_2` from the compressed face. An axial force
    acts at the centroid, or `axis` from that face: give it for a T whose flange is in tension.
    """

    b: Operand
    h: Operand
    d: Operand
    d_2: Operand | None = None
    flange: Flange | None = None
    axis: Operand | None = None


@dataclass(frozen=True)
class Outline:
    """A section whose dimensions were verified, and have symbols."""

    b_w: Expr
    b: Expr  # at the compressed face
    h: Expr
    d: Expr
    d_2: Expr | None
    h_f: Expr | None
    axis: Expr | None

    @property
    def area(self) -> Expr:
        web = self.b_w * self.h
        return web if self.h_f is None else web + (self.b - self.b_w) * self.h_f

    @property
    def first_moment(self) -> Expr:
        """About the compressed face."""
        web = self.b_w * self.h**2 / 2
        return web if self.h_f is None else web + (self.b - self.b_w) * self.h_f**2 / 2

    def inertia(self, y: Expr) -> Expr:
        """About the line `y` below the compressed face."""
        b, b_w, h, h_f = self.b, self.b_w, self.h, self.h_f
        web = b_w * h * (h**2 / 12 + (h / 2 - y) ** 2)
        return web if h_f is None else web + (b - b_w) * h_f * (h_f**2 / 12 + (y - h_f / 2) ** 2)

    @property
    def centroid(self) -> Expr:
        return self.h / 2 if self.h_f is None else self.first_moment / self.area

    @property
    def axis_depth(self) -> Expr:
        return self.centroid if self.axis is None else self.axis

    def second_layer(self, purpose: str) -> Expr:
        if self.d_2 is None:
            raise CalcError(f"{purpose}. Give the section a d_2, or make it deeper.")
        return self.d_2


def outline(step: Steps, section: Section) -> Outline:
    pos, flange = step.pos, section.flange
    positive(pos, section_width=section.b, section_height=section.h, effective_depth=section.d)
    b_w = b = step.named("b_w" if flange else "b", section.b, cm, "Breite")
    h = step.named("h", section.h, cm, "Höhe")
    d = step.named("d", section.d, cm, "Nutzhöhe")
    pos.refuse_unless(d < h, "The tension steel must lie inside the section")
    d_2 = h_f = axis = None
    if section.d_2 is not None:
        d_2 = step.named("d_2", section.d_2, cm, "Randabstand der zweiten Lage")
        positive(pos, edge_distance=d_2)
        pos.refuse_unless(d_2 < d, "The second layer must lie above the tension steel")
    if flange:
        verify_flange(pos, flange, b_w)
        b = step.named("b_eff", flange.width, cm, "mitwirkende Breite")
        h_f = step.named("h_f", flange.thickness, cm, "Plattendicke")
        pos.refuse_unless(h_f < d, "The tension steel must lie below the flange")
    if section.axis is not None:
        axis = lift(section.axis)
        positive(pos, axis_depth=axis)
        pos.refuse_unless(axis < h, "The axis must lie inside the section")
    return Outline(b_w, b, h, d, d_2, h_f, axis)


def zero_moment_distance(pos: Position, place: str, *spans: Operand, index: str = "") -> Value:
    """l_0 of an "end_span" or "inner_span", or of the "support" between two spans."""
    one_of(place, _PLACES, "place in a beam")
    if len(spans) != (2 if place == "support" else 1):
        raise CalcError("Give one span for a field, and both neighbours for a support.")
    for span in spans:
        positive(pos, span=span)
    if place == "support":
        pos.require(minimum(spans) >= (lift(2) / 3) * maximum(spans), "ähnliche Stützweiten")
    share = pos.lookup(indexed("k_l", index), _SHARES, _PLACES[place], "", "Beiwert")
    return Steps(pos, index)("l_0", share * total(spans), m, "Abstand der Momentennullpunkte")


def effective_width(
    pos: Position, b_w: Operand, l_0: Operand, b_1: Operand, b_2: Operand | None = None, *,
    index: str = "",
) -> Value:  # fmt: skip
    """b_eff, where the slab reaches `b_1` and `b_2` past the web. An L has no `b_2`."""
    step = Steps(pos, index)
    positive(pos, web_width=b_w, distance_of_zero_moments=l_0)
    not_negative(pos, first_overhang=b_1, second_overhang=b_2)
    l_0, source = lift(l_0), EC2("5.3.2.1", eq="5.7a")
    sides = [
        step(f"b_eff_{i}", minimum(0.2 * b + 0.1 * l_0, 0.2 * l_0, b), m, "Gurtbreite", source)
        for i, b in enumerate(map(lift, [b_1] if b_2 is None else [b_1, b_2]), 1)
    ]
    return step("b_eff", total([*sides, b_w]), m, "mitwirkende Breite", EC2("5.3.2.1", eq="5.7"))
