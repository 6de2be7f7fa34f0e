"""Lintels in a wall: one of concrete, and a maker's flat one."""

from collections.abc import Sequence
from contextlib import nullcontext

from calcdoc.classes import dataclass
from calcdoc.codes import en1996 as ec
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.load_path import withdrawn
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete
from calcdoc.members.concrete import ConcreteMember, concrete_beam
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry import _common as common
from calcdoc.members.masonry._common import LINE
from calcdoc.members.masonry.arching import (
    NO_WIND,
    Arch,
    LintelLoads,
    Overhead,
    on_the_wall,
    overhead,
)
from calcdoc.members.masonry.bearings import check_pressure
from calcdoc.units import cm, kN, m, mm

_PIERS = "Die Pfeiler neben der Öffnung."


@dataclass(frozen=True)
class Lintel:
    """Its depth, its bearing length, and all that reaches the piers A and B.

    One of concrete also has its `beam`, for `fire_resistance`.
    """

    h: Value
    bearing: Value
    supports: dict[str, Forces]
    beam: ConcreteMember | None = None


def concrete_lintel(
    pos: Position,
    wall: ec.Masonry,
    opening: Plain,
    above: Plain,
    floor: Loads | Forces | Sequence[Forces] | None = None,
    *,
    arch: Arch | None = None,
    point_loads: kit.PointLoads = (),
    h: Plain | None = None,
    bearing: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    counted: bool = False,
    wind: Loads | None = None,
) -> Lintel:
    """A beam as wide as the wall over a clear `opening`, under the loads of `lintel_loads`.

    It spans between the middles of its bearings, from the left of which `point_loads` count. Where
    a `masonry_wall` with this opening has `counted` its loads already, it hands nothing on;
    then `floor` may be a list, and one lintel serves all of these walls.
    `wind` acts across it, per metre, where no slab holds it.
    """
    given = kit.Given(pos)
    pos.heading("Öffnung und Wand")
    leaf = common.given_leaf(given, wall)
    clear = given("opening", opening, "l_w", m, "lichte Weite", at_least=0.6 * m, at_most=8 * m)
    if isinstance(floor, Sequence):
        if not counted or arch:
            raise CalcError("One lintel for several walls must be `counted`, and has no `arch`.")
        floor = _heaviest([common.only(one, "a floor").V for one in floor])
    over = overhead(given, leaf, above, floor, arch, wind)
    f_d = ec.design_strength(pos, leaf.strength(pos))
    if not all(isinstance(pair, tuple | list) and len(pair) == 2 for pair in point_loads):
        raise CalcError("A point load is a pair of its place and its Loads or Forces.")
    points = [
        (x, given.plain_loads(f"point_{i}", common.only(F, "a point load").V, f"F_{i}", kN))
        for i, (x, F) in enumerate(point_loads, 1)
    ]

    def carry(pos: Position, l: Value, made: LintelLoads, a: Operand) -> ConcreteMember:
        return concrete_beam(
            pos,
            [l],
            made.loads + over.across,
            leaf.t,
            h=h,
            point_loads=points,
            concrete=concrete,
            exposure=exposure,
            bearing=a,
            bar=16 * mm,
            link=8 * mm,
        )

    def bears(trial: Position, a: Operand) -> None:
        """With all point loads at one end, no arch, and the deepest beam."""
        l = clear + a
        own = unit_weight(trial, "reinforced_concrete") * leaf.t * maximum(l / 5, 25 * cm)
        force = (over.whole + Loads({DEAD: own})) * l / 2 + sum((F for _, F in points), Loads())
        _check_seat(trial, over, force, lift(a), f_d)
        if trial.utilisation <= 1:  # the bars must find their anchorage too
            span = trial.step("l", l, m)
            carry(trial, span, over.on(trial, span), a)

    if bearing is None:
        lengths = {f"{a} cm": a * cm for a in (20, 25, 30, 35, 40)}
        a = kit.chosen_size(pos, "a", kit.choose(pos, "Auflager", lengths, bears), cm, "Auflager")
    else:
        a = given("bearing", bearing, "a", cm, "Auflagerlänge", at_least=11.5 * cm, at_most=40 * cm)
    l = pos.step("l", clear + a, m, "Stützweite")
    made = over.on(pos, l)
    with withdrawn(pos._ledger) if counted else nullcontext():
        beam = carry(pos, l, made, a)
        supports = beam.supports
        if made.beside:
            sides = {f"Gewölbe {name}": Forces(made.beside) for name in supports}
            sides = hand_on(pos, sides, put_on=made.beside * 2)
            supports = {name: end + sides[f"Gewölbe {name}"] for name, end in supports.items()}
    pos.heading("Auflager auf dem Mauerwerk")
    if made.beside:
        pos.figure(over.drawing(clear, a, beam.h.si, made), "Lastdreieck, Maße in m", height=35)
    ends = {f"Auflager {name}": forces.V for name, forces in supports.items()}
    kit.check_governing(pos, ends, lambda at, V: _check_seat(at, over, V, a, f_d))
    over.check_held(pos, supports, a)
    if counted:
        pos.text("Die Lagerkräfte sind in den Lasten der Wand und ihrer Pfeiler schon enthalten.")
    pos.not_checked(_PIERS)
    pos.chosen(Text("Auflager je {a:cm} auf ", a=a) + leaf.text)
    return Lintel(beam.h, a, on_the_wall(supports), beam)


def _heaviest(lines: Sequence[Loads]) -> Loads:
    """Each case where it presses most. What lifts is held down in the position of its wall."""
    cases = dict.fromkeys(case for line in lines for case, q in line.items() if q.si > 0)
    return Loads({case: maximum(line[case] for line in lines if case in line) for case in cases})


def flat_lintel(
    pos: Position,
    wall: ec.Masonry,
    opening: Plain,
    above: Plain,
    floor: Loads | Forces | None = None,
    *,
    resistance: Plain,
    source: str,
    h: Plain,
    bearing: Plain = 11.5 * cm,
    arch: Arch | None = None,
) -> Lintel:
    """Flat lintels under the whole thickness, whose `resistance` is an even design load.

    `source` is the maker's table that gives it for this opening and the depth `h` of lintel and
    compression zone, which counts as part of the wall `above`.
    """
    if not str(source or "").strip():
        raise CalcError("A flat lintel's resistance needs its source.")
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    leaf = common.given_leaf(given, wall)
    clear = given("opening", opening, "l_w", m, "lichte Weite", above=0)
    a = given("bearing", bearing, "a", cm, "Auflagerlänge", at_least=11.5 * cm, at_most=40 * cm)
    over = overhead(given, leaf, above, floor, arch)
    depth = given("h", h, "h", cm, "Sturz mit Druckzone", at_least=17.5 * cm, at_most=over.above)
    q_Rd = given("resistance", resistance, "q_Rd", LINE, f"Tragfähigkeit nach {source}", above=0)
    l = pos.step("l", clear + a, m, "Stützweite")
    pos.require(l <= 3 * m, "Stützweite eines Flachsturzes")
    made = over.on(pos, l)
    pos.figure(over.drawing(clear, a, 0.1, made), "System, Maße in m", height=40)
    pos.heading("Nachweise")
    gamma = unit_weight(pos, "reinforced_concrete")
    own = Loads({DEAD: pos.step("g_0", gamma * leaf.t * (11.5 * cm), LINE, "Zuggurt, höchstens")})
    q = made.equivalent + own
    situations = kit.ultimate(pos, [*q, *over.floor])
    q_Ed = combined(pos, extreme(situations, q), "q_Ed", q, LINE, "momentengleiche Last")
    common.check_pressed(pos, q_Ed, q_Rd, "Tragfähigkeit des Flachsturzes")
    common.check_uplift(pos, q, LINE, "Sturz")
    V = (over.whole + own) * l / 2
    _check_seat(pos, over, V, a, ec.design_strength(pos, leaf.strength(pos)))
    supports = hand_on(pos, {"A": Forces(V), "B": Forces(V)}, put_on=V * 2)
    pos.not_checked(_PIERS)
    pos.text(NO_WIND)
    pos.note("Die Druckzone hat vermörtelte Stoßfugen; keine Einzellast steht auf dem Sturz.")
    form = "Flachsturz nach {source}, mit Druckzone {h:cm} hoch, Auflager je {a:cm}"
    pos.chosen(form, source=source, h=depth, a=a)
    return Lintel(depth, a, supports)


def _check_seat(pos: Position, over: Overhead, force: Loads, a: Operand, f_d: Value) -> None:
    """The wall also presses on the half of the bearing that lies outside the span."""
    N = force + over.whole * a / 2
    check_pressure(pos, N, over.leaf.t * a, f_d, kit.ultimate(pos, N))
