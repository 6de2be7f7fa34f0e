"""A new opening in a wall of masonry, under a lintel of steel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes import en1996
from calcdoc.codes.en1990 import DEAD, Combination, Forces, Loads, hand_on
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.kit.fixing import matches, wish
from calcdoc.members.masonry import _common as masonry
from calcdoc.members.masonry.arching import Arch, LintelLoads, Overhead, on_the_wall, overhead
from calcdoc.members.steel import SteelBeam
from calcdoc.members.steel._member import deflection_limit, own_weight
from calcdoc.members.steel.beams import inner_beam
from calcdoc.members.steelwork import _opening_details as details
from calcdoc.members.steelwork._opening_details import Seat, Seats
from calcdoc.members.steelwork._opening_views import views
from calcdoc.ties import first_max
from calcdoc.units import cm, kN, m


@dataclass(frozen=True)
class SteelLintel:
    """One of its profiles, its span, and the length on which it or its padstone presses.

    `supports` are what reaches the piers A and B, `eccentricity` from their middles if their
    length was given. `props` is the design load per metre that must be held up during the work.
    """

    section: ec.Section
    span: Value
    bearing: Value
    has_padstones: bool
    M_Ed: Value
    props: Value
    supports: dict[str, Forces]
    eccentricity: Value | None


@dataclass(frozen=True)
class _Task:
    clear: Value
    over: Overhead
    points: list[tuple[Value, Loads]]
    seats: Seats
    deflection_ratio: Value

    def fitting(self, pos: Position, names: Sequence[str]) -> list[str]:
        """A quarter of a flange may stand out, which keeps the wall within b/8 of the web."""
        widest = self.over.leaf.t.si / (self.seats.count - 0.5) + 1e-9
        return [name for name in names if ec.section(pos.trial(), name).b.si <= widest]

    def seat(self, pos: Position, name: str) -> Seat:
        """The shortest that holds the greater end force, without an arch."""

        def bears(trial: Position, size: Seat) -> None:
            section, l = ec.section(trial, name), self.clear + size.length
            own = Loads({DEAD: self.seats.count * own_weight(trial, section)})
            even = (self.over.whole + own) * l / 2
            right = sum((F * ((x + size.length / 2) / l) for x, F in self.points), Loads())
            left = sum((F for _, F in self.points), Loads()) - right
            for V in (left, right) if self.points else (left,):
                self.seats.check(trial, size.recorded(trial), section, even + V)

        return kit.choose(pos, "Auflager", self.seats.sizes, bears, ordered=False).recorded(pos)

    def loads(self, pos: Position, seat: Seat) -> tuple[Value, LintelLoads]:
        l = pos.step("l", self.clear + seat.length, m, "Stützweite zwischen den Auflagermitten")
        return l, self.over.on(pos, l)

    def beam(
        self, pos: Position, name: str, seat: Seat, l: Value, on: LintelLoads
    ) -> tuple[SteelBeam, Text]:
        return inner_beam(
            pos,
            kit.BeamSystem([l], count=self.seats.count),
            on.loads + self.over.across,
            [(x + seat.length / 2, F) for x, F in self.points],
            profile=name,
            steel=self.seats.steel,
            deflection_ratio=self.deflection_ratio,
            bearing=cast(Value, seat.contact),
        )

    def attempt(self, trial: Position, name: str) -> None:
        seat = self.seat(trial, name)
        beam, _ = self.beam(trial, name, seat, *self.loads(trial, seat))
        details.check_width(trial, self.seats, beam.section)


def wall_opening(
    pos: Position,
    opening: Plain,
    wall: en1996.Masonry,
    *,
    wall_above: Plain,
    loads: Loads | Forces | None = None,
    point_loads: kit.PointLoads = (),
    arch: Arch | None = None,
    pier: Plain | None = None,
    profile: str | Sequence[str] | None = None,
    steel: str = "S235",
    deflection_ratio: Plain = 500,
    bearing: Plain | None = None,
    padstone: Plain | None = None,
    wind: Loads | None = None,
) -> SteelLintel:
    """I-beams over a clear `opening`, with their bearings, their bolts and the order of work.

    They carry the `wall_above` the opening and all `loads` per metre on it, unless an `arch`
    relieves them. `point_loads` count from the left reveal. With the length of a `pier`, the
    supports also bring what stands on it. The length of a `bearing` or a `padstone` is chosen.
    `wind` acts across the beams, per metre, where no slab holds them. Without a `profile`, they are
    two IPE, or one HEB where no pair that fits the wall holds.
    """
    (count, names), given = candidates("2 IPE" if profile is None else profile), kit.Given(pos)
    if any(name not in ec.PROFILES for name in names):
        raise RangeError("The lintel of a wall opening is of IPE, HEA, HEB or HEM.")
    pos.heading("Öffnung und Wand")
    leaf = masonry.given_leaf(given, wall)
    clear = given("opening", opening, "l_w", m, "lichte Weite", at_least=0.5 * m, at_most=8 * m)
    over = overhead(given, leaf, wall_above, loads, arch, wind)
    points = _points(given, point_loads, clear)
    l_Pf = None
    if pier is not None:
        if arch is not None:
            raise RangeError("A `pier` is not checked for the thrust of an `arch`: give only one.")
        l_Pf = given("pier", pier, "l_Pf", cm, "Pfeilerlänge", at_least=leaf.t, at_most=1.5 * m)
    grade = ec.steel(pos, given.word("steel", steel, ec.STEEL_GRADES, "Baustahl"), "Sturz")
    seats = details.seats(given, over, grade, count, pier=l_Pf, bearing=bearing, padstone=padstone)
    task = _Task(clear, over, points, seats, deflection_limit(given, deflection_ratio))
    if not (fitting := task.fitting(pos, names)):
        raise RangeError(f"The flanges of {count} × {names[0]} are too wide for the wall.")
    fixed = wish(pos, "Profil")
    if profile is None and fixed is not None:
        single = replace(task, seats=replace(seats, count=1))
        if matches(fixed, heavy := single.fitting(pos, candidates("HEB")[1])):
            task, seats, count, fitting = single, single.seats, 1, heavy
    elif profile is None and not kit.holds(pos, task.attempt, fitting[-1]):
        single = replace(task, seats=replace(seats, count=1))
        heavy = single.fitting(pos, candidates("HEB")[1])
        if any(kit.holds(pos, single.attempt, name) for name in heavy):
            pos.text(f"Zwei {fitting[-1]} genügen nicht, und breitere passen nicht in die Wand.")
            task, seats, count, fitting = single, single.seats, 1, heavy
    name = kit.choose(pos, "Profil", {name: name for name in fitting}, task.attempt)
    seat = task.seat(pos, name)
    l, made = task.loads(pos, seat)
    shown = views(clear, seats, seat, ec.section(pos.trial(), name), made, [x for x, _ in points])
    pos.figure(shown, "System: Ansicht in m, Schnitt in cm", height=48)
    beam, built = task.beam(pos, name, seat, l, made)
    if round(beam.weight.si / own_weight(pos.trial(), beam.section).si) != count:
        raise CalcError('The number of beams is part of the `profile`, as in "3 IPE".')

    pos.heading("Auflager auf dem Mauerwerk")
    ends = {f"Auflager {node}": one.V + made.beside for node, one in beam.supports.items()}
    kit.check_governing(pos, ends, lambda at, V: seats.check(at, seat, beam.section, V))
    details.check_width(pos, seats, beam.section)
    built += seats.describe(seat, beam.section)
    pressed = {node: end + Forces(made.beside) for node, end in beam.supports.items()}
    over.check_held(pos, pressed, seat.length)
    supports, e = _to_the_piers(pos, beam, over, made, seat, l_Pf)

    pos.heading("Verbindung und Bauablauf" if count > 1 else "Bauablauf")
    situations = kit.ultimate(pos, over.whole)
    heaviest = extreme(situations, over.whole)
    q_d = heaviest.step("q_d", over.whole, kN / m, "Wand und Decken, ohne Gewölbe")
    if count > 1:
        built += details.connect(given, seats, beam.section, q_d)
    details.order_of_work(given, q_d, count, seat, [F for _, F in points])

    pos.not_checked("Die Pfeiler neben der Öffnung.")
    pos.not_checked("Die Aussteifung des Gebäudes ohne das entfernte Wandstück.")
    pos.not_checked("Der Feuerwiderstand der Träger.")
    pos.chosen(built + "; Bestand: " + leaf.text)
    return SteelLintel(
        beam.section, l, seat.size, seat.is_padstone, beam.M_Ed, q_d, on_the_wall(supports), e
    )


def _points(given: kit.Given, loads: kit.PointLoads, clear: Value) -> list[tuple[Value, Loads]]:
    if not all(isinstance(pair, tuple | list) and len(pair) == 2 for pair in loads):
        raise CalcError("A point load is a pair of its place and its Loads or Forces.")
    return [
        (
            given(f"point_{i}.at", x, f"x_F{i}", m, "ab linker Laibung", at_least=0, at_most=clear),
            given.plain_loads(f"point_{i}", masonry.only(F, "a point load").V, f"F_{i}", kN),
        )
        for i, (x, F) in enumerate(loads, 1)
    ]


def _to_the_piers(
    pos: Position,
    beam: SteelBeam,
    over: Overhead,
    made: LintelLoads,
    seat: Seat,
    pier: Value | None,
) -> tuple[dict[str, Forces], Value | None]:
    """Beside the beam's end, a pier gets the arch and what stands on it beyond the span."""
    on_it = Loads() if pier is None else over.whole * (pier - seat.length / 2)
    if not (more := made.beside + on_it):
        return beam.supports, None
    sides = {f"Wand {node}": Forces(more) for node in beam.supports}
    sides = hand_on(pos, sides, put_on=more * 2, note="zusätzlich zum Sturz")
    supports = {node: one + sides[f"Wand {node}"] for node, one in beam.supports.items()}
    if pier is None:
        return supports, None
    options = [
        (one, forces.V)
        for forces in supports.values()
        for situation in kit.ultimate(pos, forces.V)
        for one in situation
        if one.trial(forces.V) > 0
    ]
    if not options:
        raise RangeError("Nothing presses on the piers.")
    worst, V = first_max(options, lambda o: -o[0].trial(on_it) / o[0].trial(o[1]))
    return supports, _eccentricity(pos, worst, (V, on_it), pier, seat.length)


@derivation
def _eccentricity(
    pos: Position, worst: Combination, loads: tuple[Loads, Loads], pier: Value, a: Expr
) -> Value:
    """`loads` are all on the pier, and the part that does not come by the bearing `a`."""
    N = worst.step("N_Pf", loads[0], kN, "bei größter Ausmitte")
    P = combined(pos, worst, "N_W", loads[1], kN, "davon neben der Stützweite")
    e = (pier - a) / 2 - P / N * (pier / 2 - a / 4)
    return pos.step("e_Pf", maximum(e, 0), cm, "Ausmitte zur Öffnung hin")
