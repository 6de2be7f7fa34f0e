"""The loads on a lintel of any material, with and without an arch in the wall above it."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1996 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import DEAD, Combination, Forces, Loads
from calcdoc.codes.en1996._rules import ARCHING, GAMMA_M
from calcdoc.codes.en1996.general import plate_shear_resistance
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry import _common as common
from calcdoc.members.masonry._common import LINE
from calcdoc.ties import first_max
from calcdoc.units import deg, kN, kNm, m

NO_WIND = "Kein Wind quer zum Sturz: Die Wand steht innen, oder die Decke hält den Sturz."


@dataclass(frozen=True)
class Arch:
    """Unbroken wall of the width `abutment` on both sides of an opening of this `height`.

    The floor lies `floor_at` above the lintel. No opening may lie in or beside the triangle.
    """

    abutment: Plain
    height: Plain
    floor_at: Plain


@dataclass(frozen=True)
class LintelLoads:
    """`loads` are for any beam of the kit. An arch brings the force `beside` to each side.

    `equivalent` is the even load of the same moment, and `reaction` what each end gets.
    """

    loads: list[kit.Load]
    beside: Loads
    equivalent: Loads
    reaction: Loads


def lintel_loads(
    pos: Position,
    wall: ec.Masonry,
    span: Plain,
    above: Plain,
    floor: Loads | Forces | None = None,
    *,
    arch: Arch | None = None,
) -> LintelLoads:
    """The wall `above` a lintel of this `span`, and the `floor` load per metre on that wall.

    With an `arch` whose conditions hold, only what lies in its triangle. Point loads are not
    relieved: give them to the beam.
    """
    given = kit.Given(pos)
    leaf = common.given_leaf(given, wall)
    l = given("span", span, "l", m, "Stützweite", above=0, at_most=12 * m)
    return overhead(given, leaf, above, floor, arch).on(pos, l)


@dataclass(frozen=True)
class Overhead:
    """What lies over an opening. `arch` is its abutment, its height and the floor's level.

    `wind` acts across the lintel, per metre.
    """

    leaf: common.Leaf
    g: Value
    above: Value
    floor: Loads
    holding: Loads
    arch: tuple[Value, Value, Value] | None
    wind: Loads

    @property
    def whole(self) -> Loads:
        return Loads({DEAD: self.g * self.above}) + self.floor

    @property
    def across(self) -> list[kit.Load]:
        return [kit.Load("Wind", self.wind, direction="across")] if self.wind else []

    def check_held(self, pos: Position, ends: Mapping[str, Forces], a: Expr) -> None:
        """That these ends of a beam neither lift nor slide on bed joints of the length `a`."""
        for name, end in ends.items():
            common.check_uplift(pos, end.V, kN, f"Auflager {name}")
        if not self.wind:
            pos.text(NO_WIND)
            return

        def check(at: Position, end: Forces) -> None:
            situations, H = kit.ultimate(at, end.cases), end.H_across
            worst = first_max(
                [extreme(situations, H, sign) for sign in (1, -1)], lambda c: abs(c.trial(H))
            )
            H_Ed = combined(at, worst, "H_Ed", H, kN, "Wind am Auflager")
            N = combined(at, extreme(situations, end.V, -1), "N_min", end.V, kN, "kleinste Auflast")
            v_Rd = plate_shear_resistance(at, self.leaf.masonry, self.leaf.t, maximum(N, 0) / a)
            at.check(unsigned(H_Ed) <= v_Rd * a, "Schub in der Auflagerfuge")

        kit.check_governing(pos, {f"Auflager {name}": end for name, end in ends.items()}, check)

    def on(self, pos: Position, l: Value) -> LintelLoads:
        if self.arch and (arched := self._arched(pos, l, *self.arch)):
            return arched
        pos.text("Ohne Gewölbewirkung trägt der Sturz alles, was über ihm liegt.")
        loads = [kit.Load("Wand", Loads({DEAD: self.g * self.above}))]
        loads += [kit.Load("Decken und Dach", self.floor)] if self.floor else []
        return LintelLoads(loads, Loads(), self.whole, self.whole * l / 2)

    def _arched(
        self, pos: Position, l: Value, b: Value, h: Value, h_D: Value
    ) -> LintelLoads | None:
        pos.heading("Gewölbewirkung", level=2)
        apex = pos.step("h_L", l / 2 * tan(60 * deg), m, "Höhe des Lastdreiecks", source=ARCHING)
        if not pos.decide(self.above >= apex + 0.25 * m, "Wand hoch genug", "kein Gewölbe"):
            return None
        peak = Loads({DEAD: pos.step("g_L", self.g * apex, LINE, "Spitze des Lastdreiecks")})
        reaction, equivalent = peak * l / 4, peak * 2 / 3
        loads = [
            kit.Load("Lastdreieck, links", peak * 0, end_value=peak, end=l / 2),
            kit.Load("Lastdreieck, rechts", peak, end_value=peak * 0, start=l / 2),
        ]
        if self.floor and pos.decide(h_D < apex, "Decke im Dreieck", "Decke über dem Dreieck"):
            c = pos.step("c", l * (1 - h_D / apex), m, "Länge der Deckenlast im Dreieck")
            loads.append(kit.Load("Decke", self.floor, start=(l - c) / 2, end=(l + c) / 2))
            reaction += self.floor * c / 2
            equivalent += self.floor * (c * (2 * l - c) / l**2)
        beside = self.whole * l / 2 - reaction
        if not self._is_held(pos, beside, b, h):
            return None
        pos.note("Im Lastdreieck, darüber und in den Widerlagern liegen keine Öffnungen.")
        return LintelLoads(loads, beside, equivalent, reaction)

    def _is_held(self, pos: Position, V: Loads, b: Value, h: Value) -> bool:
        """The abutment neither slides at the springing nor tips about its outer third."""
        situations = kit.ultimate(pos, [*V, *self.holding])
        V_d = _crown_load(pos, extreme(situations, V), V)
        H = pos.step("H_d", V_d / tan(60 * deg), kN, "Gewölbeschub", source=ARCHING)
        on_it = (Loads({DEAD: self.g * self.above}) + self.holding) * b
        N = combined(pos, extreme(situations, on_it, -1), "N_min", on_it, kN, "auf dem Widerlager")
        bond = ec.initial_shear_strength(pos, self.leaf.masonry) / 2 * self.leaf.t * b
        H_Rd = (bond + 0.4 * (N + V_d)) / pos.parameter(GAMMA_M)
        H_Rd = pos.step("H_Rd", H_Rd, kN, "Gleiten in der Lagerfuge")
        M = V_d * 5 * b / 6 + (N + self.g * h * b) * b / 3
        M = pos.step("M_stb", M, kNm, "haltend, bis zur Ausmitte b/3")
        return pos.decide(H <= H_Rd, "gleitet nicht", "kein Gewölbe") and pos.decide(
            H * h <= M, "kippt nicht", "kein Gewölbe"
        )

    def drawing(self, clear: Value, a: Value, depth: float, made: LintelLoads) -> Drawing:
        drawing, w, seat = Drawing("Ansicht"), clear.si, a.si
        side, top = seat + 0.4, depth + min(self.above.si, w + seat)
        outline = [(-side, -0.4), (0, -0.4), (0, 0), (w, 0), (w, -0.4), (w + side, -0.4)]
        drawing.polygon([*outline, (w + side, top), (-side, top)], fill="hatch")
        drawing.rectangle((-seat, 0), (w + seat, depth), fill="grey")
        if made.beside:
            apex = (w / 2, depth + 0.866 * (w + seat))
            drawing.polygon([(-seat / 2, depth), (w + seat / 2, depth), apex], fill="white")
        if self.floor:
            drawing.line_load((-side, top), (w + side, top), Text("$n$"), heights=(3, 3))
        drawing.chain("x", [-seat, 0, w, w + seat], -0.4, distance=-5)
        return drawing


def on_the_wall(ends: Mapping[str, Forces]) -> dict[str, Forces]:
    """What acts across a lintel is the H of its wall."""
    return {name: replace(end, H=end.H_across, H_across=Loads()) for name, end in ends.items()}


@derivation
def _crown_load(pos: Position, combination: Combination, V: Loads) -> Value:
    return combined(pos, combination, "V_Gew_d", V, kN, "Last außerhalb des Dreiecks, je Seite")


def overhead(
    given: kit.Given,
    leaf: common.Leaf,
    above: Plain,
    floor: Loads | Forces | None,
    arch: Arch | None,
    wind: Loads | None = None,
) -> Overhead:
    h = given("above", above, "h_W", m, "Wand über dem Sturz", at_least=0, at_most=30 * m)
    forces = common.given_forces(given, "floor", common.only(floor, "a floor"), "n", LINE)
    sizes = None
    if arch is not None:
        if not isinstance(arch, Arch):
            raise CalcError("Give the wall beside the opening as Arch(abutment, height, floor_at).")
        sizes = (
            given("arch.abutment", arch.abutment, "b_W", m, "Breite der Widerlager", above=0),
            given("arch.height", arch.height, "h_Ö", m, "Höhe der Öffnung", above=0),
            given(
                "arch.floor", arch.floor_at, "h_D", m, "Decke über dem Sturz", at_least=0, at_most=h
            ),
        )
    w = common.given_wind(given, wind, LINE)
    return Overhead(leaf, leaf.weight(given.pos), h, forces.V, forces.least, sizes, w)
