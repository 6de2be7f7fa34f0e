"""What beam and rafter share: their analysis, and all checks but those of their contacts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal, NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Loads
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import reaction
from calcdoc.members import kit
from calcdoc.members.kit._sketch import sketch
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import _design
from calcdoc.members.timber._deflections import Deflections
from calcdoc.members.timber._strength import (
    Holding,
    LoadClass,
    Piece,
    Strength,
    load_classes,
    twisting_length,
)
from calcdoc.ties import first_max
from calcdoc.units import deg, kN, m

_SHORT = unconfirmed(
    "en1995.short_span",
    ec.EC5("5.1"),
    title="Schubverformung eines kurzen Feldes",
    states="Eigene Herleitung: Liegt neben einem langen Feld eines unter 4·h, so erfasst ein "
    "Zuschlag 0,3·(E/G)·h²/(l_1·l_2), dass es weniger einspannt. Ab 4·h entfällt er.",
)

TILTING = unconfirmed(
    "en1995.effective_length",
    ec.EC5("6.3.3", table="6.1"),
    seen=DIGEST,
    title="Kipplänge",
    states="l_ef ist der größte Abstand der Gabellager, beim Einfeldträger unter Gleichlast das "
    "0,9-fache. Für die Last am Druckrand kommen 2 h hinzu.",
)


class Notch(NamedTuple):
    """What a birdsmouth leaves, and its factor on the shear strength."""

    section: ec.Section
    k_v: Value


@dataclass(frozen=True)
class Spanning:
    """A solved beam of timber.

    Shear lets a span under 4 h hold its long neighbour less than the frame supposes. `give` is the
    share of their support moment that can move into the long span.
    """

    beam: kit.Beam
    section: ec.Section
    EI: Value
    classes: Sequence[LoadClass]
    give: Value | None

    def draw(self, pos: Position) -> None:
        """Local loads would crowd the drawing."""
        layout, loads = self.beam.layout, tuple(one for one in self.beam.loads if not one.local)
        spread = [one for one in loads if one.spread]
        rows = sum(
            len({(c.action, q.si > 0) for c, q in (one.end_values or one.values).items()})
            for one in spread
        )
        is_crowded = rows > 6 or any(one.values and one.end_values for one in spread)
        if layout.slope is None or layout.slope.si < lift(15 * deg).si or is_crowded:
            replace(self.beam, loads=loads).draw(pos)
        else:  # stacked on a slope, the line loads would leave the beam no room
            system = sketch(layout, [one for one in loads if not one.spread])
            lines = sketch(replace(layout, slope=None), spread)
            caption = Text(
                "System, Maße in m; daneben die größten Linienlasten über dem Grundriss. $w$ wirkt "
                "senkrecht zur Achse, $s$ je Grundriss"
            )
            pos.figure([system, lines], caption, height=62)
        pos.heading("Schnittgrößen")
        self.beam.draw_forces(pos)

    def pressing(
        self, pos: Position, node: str, one: LoadClass, *, component: Literal["V", "H"] = "V"
    ) -> Expr:
        """The greatest design force of a support on one beam: upwards, or of either sign."""
        solved, loads = self.beam.solved.at(pos), one.combinations.at(pos).envelope
        target, count = reaction(node, component), self.beam.layout.count
        if component == "V":
            F = solved.maximum("F_d", target, loads, "Auflagerkraft")
            force = F if F.si > 0 else maximum(F, 0)
        else:
            pulls = -solved.trial(target, loads, "min") > solved.trial(target, loads, "max")
            record = solved.minimum if pulls else solved.maximum
            force = abs(record("H_d", target, loads, "waagerechte Auflagerkraft"))
        return force if count is None else force / count

    def check_strength(
        self, pos: Position, *, held: bool, forks: Sequence[Value] = (), notch: Notch | None = None
    ) -> Piece:
        """Its top edge is `held` sideways, or else it is held at its supports and `forks`."""
        beam, layout = self.beam, self.beam.layout
        surcharge = None if self.give is None else 1 + self.give
        strength = Strength(self.section, beam.effects(), self.classes, surcharge)
        holding = self._holding(pos, strength, held=held, forks=forks)
        strength.check_stresses(pos, holding)
        if notch is None:
            strength.check_shear(pos)
        else:
            weakened = replace(strength, section=notch.section)
            if len(layout.fields) > 1:
                ends = [one.members[-1] for one in layout.fields[:-1]]
                weakened.check_weakened(pos, ends, "Biegung über dem Auflager", "Kerve")
            weakened.check_shear(pos, notch.k_v)
        return Piece(self.section, strength.effects, holding)

    def check_deflections(self, pos: Position) -> None:
        beam, layout = self.beam, self.beam.layout
        raised = {}
        if self.give is not None:
            names = [long.name for long, _ in _unequal(layout, self.section.h)]
            raised = {name: 1 + 2 * names.count(name) * self.give for name in names}
        # The share of shear is greatest where both ends are held.
        is_partly_held = any(len(one.members) > 1 for one in layout.fields) or any(
            support.turning is not None for support in layout.supports.values()
        )
        Deflections(
            self.section,
            [beam.solved, beam.across] if beam.across else [beam.solved],
            beam.cases,
            [
                replace(one, kind="inner_span") if is_partly_held and not one.is_cantilever else one
                for one in layout.fields
            ],
            is_even=all(one.local or _is_axial(one) or _is_even(one, layout) for one in beam.loads),
            count=layout.count,
            raised=raised,
        ).check(pos)

    def _holding(
        self, pos: Position, strength: Strength, *, held: bool, forks: Sequence[Value]
    ) -> Holding:
        beam, layout = self.beam, self.beam.layout
        l_y = l_z = None
        if strength.is_compressed():
            l_y = self._buckling_length(pos, strength, "y")
            if not held:
                l_z = self._buckling_length(pos, strength, "z", forks)
            elif any(map(_is_axial, beam.loads)) or self._twists_first(pos, l_y):
                l_z = twisting_length(pos, self.section)
        if held:
            return Holding(l_y, l_z, free_edge="min")
        # That of a constant moment, unless the beam is a simple span under an even load.
        length = longest_reach(layout, forks)
        is_simple = len(layout.supports) == 2 == len(layout.places) and not forks
        takes_moment = any(support.takes_moment for support in layout.supports.values())
        if is_simple and not takes_moment and beam.loading.is_even:
            length = 0.9 * length
        text = "Kipplänge, Last am Druckrand"
        l_ef = pos.step("l_ef", length + 2 * self.section.h, m, text, source=TILTING)
        return Holding(l_y, l_z, l_ef)

    def _twists_first(self, pos: Position, l_y: Expr) -> bool:
        """Whether that is worse than buckling across h, as in a narrow rafter."""
        section = self.section
        return is_true(twisting_length(pos.trial(), section) / section.b > l_y / section.h)

    def _buckling_length(
        self, pos: Position, strength: Strength, axis: str, forks: Sequence[Value] = ()
    ) -> Expr:
        """The longest span bounds it, unless a hinge, a spring or a pressed overhang can sway."""
        beam, layout = self.beam, self.beam.layout
        arms = [beam.effects(one) for one in layout.fields if one.is_cantilever and layout.spans]
        springs = (c for one in layout.supports.values() for c in (one.sinking, one.turning))
        if not (
            any(spring is not None for spring in springs)
            or any(len(one.members) > 1 for one in layout.fields)
            or any(replace(strength, effects=arm).is_compressed() for arm in arms)
        ):
            # A fork does not clamp what projects beyond it, so a lone cantilever counts in full.
            return longest_reach(layout, forks if layout.spans else ())
        EI = self.EI if layout.count is None else layout.count * self.EI
        frame = (layout.frame if axis == "y" else layout.frame_across)(pos, "Knickfigur", EI)
        case, members, force = frame.case("N", "Druckkraft"), list(layout.members), lift(1 * kN)
        case.point(members[0], force, "along", at="start")
        case.point(members[-1], -force, "along", at="end")
        text = f"Knicken um {axis} unter 1 kN auf ganzer Länge"
        factor = frame.solve().critical_factor("N", f"alpha_cr_{axis}", text)
        return pos.step(f"l_{axis}", pi * sqrt(EI / (factor * force)), m, "Knicklänge")


def laid_out(
    pos: Position, spans: kit.BeamSystem | Sequence[kit.Plain], cantilevers: kit.Cantilevers
) -> kit.Layout:
    """Sloping lengths enter many formulas, so each gets a symbol."""
    layout = kit.lay_out(pos, spans, cantilevers)
    if layout.slope is None:
        return layout
    fields = (
        replace(one, axis=pos.step(f"s_{one.name}", one.axis, m, f"schräge Länge, {one.title}"))
        for one in layout.fields
    )
    return replace(layout, fields=tuple(fields))


def analysed(pos: Position, loading: kit.Loading, section: ec.Section, title: str) -> Spanning:
    layout, h = loading.layout, section.h
    if spans := [span.axis for span in layout.spans]:
        longest = first_max(spans, lambda span: span.si)
        pos.refuse_unless(longest >= 4 * h, "The longest span must be four times the depth")
    for span in spans:
        pos.refuse_unless(span >= 2 * h, "Each span must be twice the depth")
    for load in loading.loads:
        if load.spread and not (layout.node_at(load.start) and layout.node_at(load.end)):
            reason = "A line load shorter than twice the depth must be given as a point load"
            pos.refuse_unless(layout.along(load.end - load.start) >= 2 * h, reason)
    EI = _design.stiffness(pos, section)
    across = _design.stiffness(pos, section, across=True) if loading.acts_across else None
    pos.heading("Lasten mit Eigenlast", level=2)
    weight = _design.own_weight(pos, section)
    beam = kit.analyse(pos, loading, weight, EI, EI_across=across, title=title)
    mat, give = section.mat, None
    if pairs := _unequal(layout, h):
        shares = (0.3 * mat.E_mean / mat.G_mean * h**2 / (a.axis * b.axis) for a, b in pairs)
        text = "Zuschlag für die Schubverformung eines kurzen Feldes"
        give = pos.step("rho", first_max(shares, lambda share: share.si), "", text, source=_SHORT)
    return Spanning(beam, section, EI, load_classes(pos, mat, beam.cases), give)


def _unequal(layout: kit.Layout, h: Value) -> list[tuple[kit.Field, kit.Field]]:
    """Each long span with each short one beside it."""
    pairs = (both for pair in pairwise(layout.spans) for both in (pair, pair[::-1]))
    return [(a, b) for a, b in pairs if is_true(a.axis >= 4 * h) and is_true(b.axis < 4 * h)]


def list_connections(pos: Position, layout: kit.Layout) -> None:
    """Those that the system needs beyond plain supports."""
    if clamped := [node for node, support in layout.supports.items() if support.takes_moment]:
        pos.not_checked(f"Die Einspannung in Lager {' und '.join(clamped)}.")
    if layout.hinges:
        pos.not_checked("Die Gelenke.")


def floor_loads(loads: Loads) -> Loads:
    """The imposed loads of rooms and traffic, without those of a roof."""
    return Loads(
        {c: q for c, q in loads.items() if c.action.rules.movable and c.action.category != "H"}
    )


def _is_axial(load: Placed) -> bool:
    return load.direction in ("compression", "right")


def _is_even(load: Placed, layout: kit.Layout) -> bool:
    """Whether it covers whole fields with one value."""
    ends = (layout.node_at(x) for x in (load.start, load.end))
    return load.spread and load.end_values is None and all(ends)


def longest_reach(layout: kit.Layout, forks: Sequence[Value]) -> Expr:
    """Between two supports or forks; what projects beyond the last one counts twice."""
    reaches = []
    for one in layout.fields:
        inner = sorted((x for x in forks if one.x.si < x.si <= one.x_end.si), key=lambda x: x.si)
        pieces = [layout.along(b - a) for a, b in pairwise([one.x, *inner, one.x_end])]
        pieces = pieces if inner else [one.axis]
        if one.is_cantilever and not (one.start == "L" and any(not x.si for x in forks)):
            tip = 0 if one.start == "L" else -1
            pieces[tip] = 2 * pieces[tip]
        reaches += pieces
    return first_max(reaches, lambda reach: reach.si)
