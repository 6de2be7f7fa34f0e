"""A straight flight of stairs with its landings, spanning lengthwise."""

import math
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import atan, ceil, cos, maximum, sin, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete
from calcdoc.members.kit import Load, Plain
from calcdoc.members.kit.loads import Placed
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.reinforcement.items import pieces_of
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs._local import local_load
from calcdoc.members.slabs._section import (
    AREA_LOAD,
    Bending,
    Build,
    Face,
    Pair,
    SlabMember,
    Strip,
    Wanted,
)
from calcdoc.members.slabs._sketches import Profile, add_slab_edges, stair_section
from calcdoc.units import Unit, cm, deg, kN, kNm, m, mm

_SHORTEST_LEG = lift(10 * cm)
_HANGER, _HANGER_SPACING = lift(8 * mm), lift(15 * cm)


@dataclass(frozen=True)
class Flight:
    """So many `risers` of this `rise` and `going`. The `landings` at its foot and its head reach
    to the axes of the supports; with None or 0, the flight itself ends on a support."""

    risers: Plain
    rise: Plain
    going: Plain
    landings: tuple[Plain | None, Plain | None] = (None, None)


class _Steel(NamedTuple):
    bottom: Face
    across: ec.SpacedBars
    top: ec.SpacedBars
    l_bd: Value


def stair(
    pos: Position,
    flight: Flight,
    loads: Loads,
    *,
    bearing: Plain = 15 * cm,
    Q_k: Plain | None = None,
    h: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    bar: Plain = 12 * mm,
    bottom: Pair | None = None,
    hung: bool = False,
    width: Plain | None = None,
) -> SlabMember:
    """A stair under `loads` in kN/m² of its plan, to which slab and steps are added.

    It hands on per metre of its width: A at the foot and B at the head. A flight that is `hung`
    is cast with the edges of two slabs, into which its bars reach by `bearing`. The cross bars
    are cut to the `width` of one flight, or else to all over which the position occurs.
    """
    given = kit.Given(pos)
    if not isinstance(flight, Flight) or not isinstance(loads, Loads):
        raise CalcError("A stair takes a Flight, and then its Loads in kN/m².")
    pos.heading("System und Baustoffe")
    shape = _profile(given, flight)
    lengths = [one for one in (shape.foot, shape.run, shape.head) if one is not None]
    span = pos.step("l", total(lengths), m, "Stützweite") if len(lengths) > 1 else shape.run
    layout = kit.lay_out(pos, [span])
    pos.text("Treppenlauf als Einfeldträger im Grundriss; die Lager stützen nur lotrecht.")
    t = given("bearing", bearing, "t", cm, "Auflagertiefe", above=0)
    wide = None
    if width is not None:
        wide = given("width", width, "b_L", m, "Laufbreite", at_least=50 * cm)
    depth = section.given_depth(given, h)
    wanted = section.given_bars(given, "bottom", bottom, "unten")
    build = section.given_build(given, concrete, exposure, bar, "Treppe")
    pos.heading("Einwirkungen")
    loading = kit.read_loads(pos, layout, Load("Auflast", loads), width=build.b)
    slab = _Stair(loading, build, shape, t, local_load(given, Q_k, loads, "T1"), wanted, hung)

    def holds(trial: Position, h: Operand) -> None:
        slab.verify(trial, *slab.solve(trial, h))

    h, beam = slab.solve(pos, section.depth_of(pos, depth, section.depths(span.si / 33), holds))
    beam.draw(pos)
    steel = slab.verify(pos, h, beam)
    supports = beam.hand_on(pos)
    slab.state(pos, h, steel, wide)
    bars = steel.bottom.bars
    sizes = {"bottom": (bars.diameter, bars.spacing)}
    return SlabMember(h, supports, build.cover, build.cover + bars.diameter / 2, sizes)


def _profile(given: kit.Given, flight: Flight) -> Profile:
    pos = given.pos
    n = given("risers", flight.risers, "n", Unit(), "Steigungen", at_least=3, integer=True)
    s = given("rise", flight.rise, "s", cm, "Steigung", at_least=10 * cm, at_most=25 * cm)
    a = given("going", flight.going, "a", cm, "Auftritt", at_least=20 * cm, at_most=50 * cm)
    if not isinstance(flight.landings, tuple | list) or len(flight.landings) != 2:
        raise CalcError("The landings are a pair (foot, head), such as (None, 1.2 * m).")
    names = ("landing_foot", "l_u", "Podest unten"), ("landing_head", "l_o", "Podest oben")
    landings = (
        None if length is None else given(name, length, symbol, m, text, at_least=0)
        for length, (name, symbol, text) in zip(flight.landings, names, strict=True)
    )
    foot, head = (one if one is not None and one.si else None for one in landings)
    alpha = pos.step("alpha", atan(s / a), deg, "Neigung")
    run = pos.step("l_L", (n - 1) * a, m, "Lauflänge im Grundriss")
    return Profile(n, s, a, alpha, run, foot, head)


def _end_bar(leg: Expr, reach: Expr, level: Expr | None, turn: float) -> Shape:
    """A top bar, which turns into the flight where it is longer than the `level` room."""
    if level is None or not _SHORTEST_LEG.si <= level.si < reach.si:
        return Shape.bent(reach, leg)
    return Shape("Polygon", (leg, level, maximum(reach - level, _SHORTEST_LEG)), (-90.0, turn))


@dataclass(frozen=True)
class _Stair:
    loading: kit.Loading
    build: Build
    shape: Profile
    bearing: Value
    Q_d: Value | None
    bottom: Wanted
    hung: bool

    def solve(self, pos: Position, depth: Operand) -> tuple[Value, kit.Beam]:
        shape, layout, b = self.shape, self.loading.layout, self.build.b
        h = kit.chosen_size(pos, "h", depth, cm, "Plattendicke")
        pos.refuse_unless(layout.length >= 3 * h, "A span must be at least three times the depth")
        gamma = unit_weight(pos, "reinforced_concrete")
        g_0 = pos.step("g_0", gamma * h, AREA_LOAD, "Eigenlast der Platte")
        more = g_0 * (1 / cos(shape.alpha) - 1) + gamma * shape.rise / 2
        more = pos.step("g_L", more, AREA_LOAD, "Zuschlag im Lauf für Neigung und Stufen")
        start = lift(0 * m) if shape.foot is None else shape.foot
        end = shape.run if shape.foot is None else start + shape.run
        steps = Placed("Lauf", "g_L", Loads({DEAD: more}), "down", True, start, end)
        loading = kit.Loading(layout, (*self.loading.loads, steps), b)
        return h, kit.analyse(pos, loading, g_0 * b, 1, title="Treppe")

    def verify(self, pos: Position, h: Value, beam: kit.Beam) -> _Steel:
        build, effects, design = self.build, beam.effects(), kit.ultimate(pos, beam.cases)
        mat, b = build.mat, build.b
        if effects.trial(pos, "M", design, "min") < -1e-3:
            raise RangeError("The loads lift the stair, which is designed for sagging only.")
        pos.heading("Schnittgrößen")
        M = effects.extreme(pos, "M_Ed", "M", design, "Feldmoment", sense="max")
        V = abs(effects.extreme(pos, "V_Ed", "V", design, "größte Querkraft"))
        N = pos.step("N_Ed", V * sin(self.shape.alpha), kN, "Längszug im Lauf, höchstens")
        lasting, strip = None, Strip.of(pos, build, h)
        if not strip.is_exempt_from_cracks(pos):
            usual = Combinations(pos, beam.cases, "quasi_permanent")
            lasting = effects.extreme(pos, "M_perm", "M", usual, "quasi-ständig", sense="max")
        if self.Q_d is not None:
            moving = section.imposed(beam.cases)
            rest = kit.ultimate(pos, [case for case in beam.cases if case not in moving])
            M_G = effects.extreme(pos, "M_G", "M", rest, "ohne Nutzlast", sense="max")
            # A narrow flight spreads the load over its own width only, here half a metre.
            local = maximum(
                solid_slabs.local_moment(pos, self.Q_d), self.Q_d * beam.layout.length / (2 * m)
            )
            M = pos.step("max M_Ed", maximum(M, M_G + local * b), kNm, "mit der Einzellast")

        pos.heading("Bemessung")
        bottom = strip.reinforce(pos, Bending(M, lasting, N), self.bottom, "unten")
        across = strip.across(pos, [bottom])
        fixity = pos.step("a_s_E", bottom.required / (4 * b), cm**2 / m, "ungewollte Einspannung")
        widest = 25 * cm
        top = ec.provide_mesh(pos, fixity, widest, max_diameter=build.bar, where="oben", index="o")
        l_bd = strip.anchorage(pos, bottom.bars.diameter, below=False)

        pos.heading("Nachweise")
        A_s = bottom.bars.area * b
        ec.check_shear_without_links(pos, mat, b, strip.d, A_s, V, sigma_cp=-N / (b * h))
        if self.Q_d is not None:
            strip.check_local_punching(pos, self.Q_d)
        # A sloping piece curves along its whole length, but sags by its plan.
        l_i = beam.layout.length + self.shape.run * (1 / cos(self.shape.alpha) - 1)
        strip.check_slenderness(
            pos, pos.step("l_i", l_i, m, "Länge der Achse"), "simple", bottom.required
        )
        length = strip.end_anchorage(pos, bottom.bars.diameter, A_s, V + N)
        if self.hung:  # without the two thirds of a direct support
            length = pos.step("l_bd_ind", 1.5 * length, cm, "bei indirekter Lagerung")
            hangers = math.pi / 4 * _HANGER**2 / _HANGER_SPACING * b
            pos.check(hangers * mat.f_yd >= V, "Aufhängebügel")
        pos.check(length <= self.bearing - build.cover, "Verankerung am Auflager")
        return _Steel(bottom, across, top, l_bd)

    def state(self, pos: Position, h: Value, steel: _Steel, width: Value | None) -> None:
        build, shape, bars = self.build, self.shape, steel.bottom.bars
        sloped, seat = shape.run / cos(shape.alpha), self.bearing / 2 - build.cover
        seat = self.bearing - build.cover if self.hung else seat
        across = (h - 2 * build.cover) / sin(shape.alpha)  # from the kink to the other face
        turn, top = round(shape.alpha.to_float(deg), 1), steel.top
        legs = [sloped + seat if shape.foot is None else sloped]
        turns = []
        if shape.foot is not None:
            legs, turns = [shape.foot + seat, *legs], [turn]
        elif self.hung:  # a straight bar would leave the slab's soffit
            legs, turns = [seat, sloped], [turn]
        # The last riser is the slab's edge, so the flight arrives below the slab.
        plumb = h / cos(shape.alpha) - 2 * build.cover
        onward = maximum((shape.rise + plumb) / sin(shape.alpha), seat)
        if shape.head is None:
            legs[-1] += onward if self.hung else seat
        else:
            legs, turns = [*legs[:-1], legs[-1] + across, steel.l_bd], [*turns, -turn]
        main = Shape.polyline(legs, turns) if turns else Shape.straight(legs[0])
        length = total(one for one in (shape.foot, sloped, shape.head) if one is not None)
        reach, inner = 0.2 * length + steel.l_bd, h - 2 * build.cover
        # At the foot, a level top bar meets the soffit; at the head, it would leave the last step.
        at_foot = None if shape.foot is None else shape.foot + seat + across
        at_head = None if shape.head is None else shape.head + seat - shape.going
        foot, head = _end_bar(inner, reach, at_foot, turn), _end_bar(inner, reach, at_head, -turn)
        items = [
            Bars(bars.diameter, main, "Lauf unten", spacing=bars.spacing),
            Bars(top.diameter, foot, "oben am Fuß", spacing=top.spacing),
            Bars(top.diameter, head, "oben am Kopf", spacing=top.spacing),
            Bars(
                steel.across.diameter,
                Shape.straight(),
                "quer",
                spacing=steel.across.spacing,
                over=length,
                cover=build.cover,
            ),
        ]
        text = Text("Treppenlauf {h:eq}, ", h=h) + build.text + "; unten " + bars.text
        text += ", quer " + steel.across.text + ", oben an den Enden " + top.text
        if shape.head is not None:
            crossing = Shape.polyline([steel.l_bd, across + shape.head + seat], [-turn])
            items.append(Bars(bars.diameter, crossing, "Podest unten", spacing=bars.spacing))
            text += Text(
                "; am oberen Knick kreuzen sich die unteren Stäbe und werden mit {l:cm .0} an "
                "der Oberseite verankert",
                l=steel.l_bd,
            )
        if self.hung:
            leg = lift(60 * cm)
            foot = Shape.bent(leg, plumb if shape.foot is None else inner, leg)
            head = Shape.bent(leg, inner, leg)
            if shape.head is None:
                head = Shape("Polygon", (leg, shape.rise + plumb, onward), (90.0, 90 + turn))
            for place, hairpin in (("am Fuß", foot), ("am Kopf", head)):
                items.append(Bars(_HANGER, hairpin, f"Aufhängung {place}", spacing=_HANGER_SPACING))
            text += Text(
                "; die unteren Stäbe binden {t:cm} in die Decken ein und liegen dort in "
                "zusätzlichen Steckbügeln Ø\u00a08/15\u00a0cm, Schenkel 60\u00a0cm",
                t=self.bearing,
            )
            self._state_edges(pos, h)

        def cut(chapter: Position, mark: int) -> list[Bars]:
            if width is None:
                return items
            count = (ceil(length / steel.across.spacing) + 1) * pieces_of(pos, width)
            bar = Shape.straight(width - 2 * build.cover)
            crossing = Bars(steel.across.diameter, bar, "quer", count=count)
            return [crossing if one.where == "quer" else one for one in items]

        list_bars(pos, build.mat, cut)
        drawing = stair_section(shape, h, build.cover, steel.l_bd, bars.text)
        if self.hung:
            add_slab_edges(drawing, shape, h, build.cover, self.bearing)
        pos.figure(drawing, "Schnitt mit der unteren Bewehrung, Maße in m", height=60)
        pos.chosen(text)

    def _state_edges(self, pos: Position, h: Value) -> None:
        shape = self.shape
        if shape.foot is None:
            pos.note(
                "Am Fuß ist die Decke auf 65 cm Länge mindestens {h:cm .1} dick, wenn nötig mit "
                "einer Voute. Die unteren Stäbe biegen dort waagerecht ab.",
                h=pos.step("h_u", h / cos(shape.alpha), cm, "Höhe des Anschlusses am Fuß"),
            )
        if shape.head is None:
            depth = shape.rise + h / cos(shape.alpha)
            pos.note(
                "Am Kopf liegt die Unterseite des Laufs {h:cm .1} unter der Oberkante der Decke. "
                "Sie läuft schräg weiter bis an die Decke, die unteren Stäbe bis zu deren oberer "
                "Bewehrung. Die Steckbügel reichen über die ganze Höhe.",
                h=pos.step("h_o", depth, cm, "Höhe des Anschlusses am Kopf"),
            )
