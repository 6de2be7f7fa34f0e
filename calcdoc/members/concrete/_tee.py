"""The slab that acts with a beam."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members.concrete._demand import Place, simple_ends
from calcdoc.members.concrete._flexure import Shape
from calcdoc.members.kit import Field, Given, Layout, Plain
from calcdoc.ties import first_max
from calcdoc.units import cm, m


@dataclass(frozen=True)
class Slab:
    """The slab of a T-beam. Each of its one or two `overhangs` reaches to the middle of a bay.

    Its own `top_steel` crosses the web down to this depth, and the beam's top bars lie under it.
    """

    thickness: Plain
    overhangs: Sequence[Plain]
    top_steel: Plain | None = None


@dataclass(frozen=True)
class Tee:
    layout: Layout
    b: Value
    h_f: Value
    overhangs: Sequence[Value]
    top_steel: Value | None = None

    def kind(self, place: Place) -> object:
        """All that the width of the flange depends on."""
        fields = ((self._reach(f).si, f.is_cantilever, self._held_ends(f)) for f in place.fields)
        return place.node is None, sorted(fields)

    def flange(self, pos: Position, place: Place) -> ec.Flange:
        index, first = place.index, place.fields[0]
        l_0 = self._reach(first)
        if place.node is not None:
            reach = total(f.axis if f.is_cantilever else 0.15 * f.axis for f in place.fields)
            text = "Abstand der Momentennullpunkte"
            l_0 = Steps(pos, index)("l_0", reach, m, text, ec.EC2("5.3.2.1(2)"))
        elif held := self._held_ends(first):
            kind = ("end_span", "inner_span")[held - 1]
            l_0 = ec.zero_moment_distance(pos, kind, l_0, index=index)
        return ec.Flange(
            ec.effective_width(pos, self.b, l_0, *self.overhangs, index=index), self.h_f
        )

    @derivation
    def shape(self, pos: Position, place: Place, plain: ec.Section, flange: ec.Flange) -> Shape:
        step, h = Steps(pos, place.index), lift(plain.h)
        y, I = self._moments(step, h, flange)
        text = "Widerstandsmoment am Zugrand"
        if place.below:
            return Shape(replace(plain, flange=flange, axis=y), step("W", I / (h - y), cm**3, text))
        return Shape(replace(plain, axis=h - y), step("W", I / y, cm**3, text))

    def inertia(self, pos: Position, h: Value) -> Value:
        """That of the longest field stands for all."""
        field = first_max(self.layout.fields, lambda one: one.axis.si)
        flange = self.flange(pos, Place("I", field.title, True, (field,)))
        return self._moments(Steps(pos, "I"), h, flange)[1]

    def _moments(self, step: Steps, h: Expr, flange: ec.Flange) -> tuple[Value, Value]:
        b, h_f, wings = self.b, self.h_f, lift(flange.width) - self.b
        A = step("A_c", b * h + wings * h_f, cm**2, "Betonfläche")
        y = (b * h**2 + wings * h_f**2) / (2 * A)
        y = step("y_c", y, cm, "Schwerpunkt unter der Oberkante")
        return y, step("I_c", (b * h**3 + wings * h_f**3) / 3 - A * y**2, cm**4, "Flächenmoment")

    def _held_ends(self, field: Field) -> int:
        free = {end.node for end in simple_ends(self.layout)}
        return 0 if field.is_cantilever else len({field.start, field.end} - free)

    def _reach(self, field: Field) -> Expr:
        """Its length, or that of the longest piece between its hinges."""
        if len(field.members) == 1:
            return field.axis
        layout, x = self.layout, self.layout.places
        pieces = (
            x[end] - x[start] for start, end in map(layout.members.__getitem__, field.members)
        )
        return layout.along(first_max(pieces, lambda length: length.si))


def given_slab(given: Given, slab: Slab, layout: Layout, b: Value) -> Tee:
    overhangs = slab.overhangs
    if not isinstance(overhangs, tuple | list) or len(overhangs) not in (1, 2):
        raise CalcError("The overhangs of a slab are a list of one or two lengths.")
    h_f = given("slab.thickness", slab.thickness, "h_f", cm, "Plattendicke", above=0)
    text = "Platte neben dem Steg"
    sides = [
        given(f"slab.overhang_{i}", side, f"b_{i}", m, text, at_least=0)
        for i, side in enumerate(overhangs, 1)
    ]
    under = None
    if slab.top_steel is not None:
        text = "Unterkante der oberen Plattenbewehrung"
        under = given("slab.top_steel", slab.top_steel, "c_o", cm, text, above=0, at_most=h_f)
    return Tee(layout, b, h_f, sides, under)
