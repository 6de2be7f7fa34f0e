"""The course that a slab and a beam share: from their options to the chosen depth."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Protocol, TypeAlias

from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members.concrete._bars import bar_diameter
from calcdoc.members.concrete._demand import Place
from calcdoc.members.concrete._design import ConcreteMember, Design, Options
from calcdoc.members.concrete._flexure import Steel
from calcdoc.members.concrete._listing import detail
from calcdoc.members.concrete._sketches import elevation
from calcdoc.members.kit import Beam, Given, Plain, choose
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.reinforcement import list_bars
from calcdoc.ties import first_max
from calcdoc.units import cm, mm

_SLIGHT = 0.1  # an axial force over A_c f_cd
Pair: TypeAlias = tuple[Plain, Plain]
Gate: TypeAlias = Callable[[Mapping[Place, Steel]], None]  # sees the main bars before the rest


class Spanning(Protocol):
    @property
    def options(self) -> Options: ...

    def solve(self, pos: Position, depth: Operand) -> tuple[Value, Beam]: ...

    def verify(self, pos: Position, h: Value, beam: Beam, gate: Gate) -> Design: ...


class _Rejected(Exception):
    """Ends the trial of a depth as soon as its main bars have failed."""


def pair(bars: object, form: str) -> Pair:
    if not isinstance(bars, tuple | list) or len(bars) != 2 or any(one is None for one in bars):
        raise CalcError(f"Give `bottom` and `top` as {form}.")
    return bars[0], bars[1]


def thickest(given: Given, presumed: Plain, prescribed: Sequence[Operand]) -> Value:
    with given.pos._naming("bar"):
        bar = first_max([presumed, *prescribed], lambda one: lift(one).to_float(mm))
    return bar_diameter(given, "bar", bar, "Ø_max", "dickster Längsstab")


def design(pos: Position, member: Spanning, depths: Value | range) -> ConcreteMember:
    """With the given depth, or the least in centimetres that needs no compression steel."""
    pos.heading("Querschnitt und Lastsumme")
    h, beam = member.solve(
        pos, depths if isinstance(depths, Value) else _depth(pos, member, depths)
    )
    beam.draw(pos)
    pos.heading("Schnittgrößen")
    beam.draw_forces(pos)
    made, layout = member.verify(pos, h, beam, lambda steel: None), beam.layout
    steel, cover = made.ends.steel, made.ends.cover
    is_topped = any(place.node for place in steel)
    rest = ", obere über die ganzen angrenzenden Felder" if is_topped else ""
    pos.note(
        f"Untere Stäbe laufen von Lager zu Lager{rest}, soweit keine Zugkraftdeckung sie kürzt. "
        "Das Bauteil muss sich frei verkürzen können; sonst ist Bewehrung für Zwang zu ergänzen."
    )
    if layout.hinges:
        pos.not_checked("Die Ausbildung der Gelenke.")
    supports = beam.hand_on(pos)
    caption = "Längsbewehrung; Höhe nicht maßstäblich"
    caption += "" if layout.slope is None else ", ohne Neigung und mit den Längen im Grundriss"
    if made.cuts:
        pos.figure(list(made.cuts), "Querschnitte, Maße in cm", height=42)
    else:
        pos.figure(elevation(layout, steel, made.anchored.hooked), caption, height=40)
    pos.chosen(made.text)
    list_bars(pos, made.ends.mat, partial(detail, pos, made))
    bottom, top = (
        {place.title: one.bars for place, one in steel.items() if place.below == below}
        for below in (True, False)
    )
    links = [one.links.diameter for one in made.linked.values()]
    links += [made.cage.tie] if made.cage else []
    thinnest = minimum(one.diameter for one in (bottom or top).values())
    axis = (cover + links[0] if links else cover) + thinnest / 2
    return ConcreteMember(
        h=h,
        supports=supports,
        b=made.ends.width,
        cover=cover,
        axis_distance=axis,
        bearing=made.anchored.bearing,
        bottom=bottom,
        top=top,
        flange_steel=made.wings.a_s if made.wings else None,
        is_bent_only=_is_bent_only(made),
    )


def _is_bent_only(made: Design) -> bool:
    demand, section = made.ends.demand, next(iter(made.ends.steel.values())).section
    most = _SLIGHT * (lift(section.b) * section.h * made.ends.mat.f_cd).si
    forces = demand.tension, demand.compression
    return not made.buckles and all(N is None or N.si <= most for N in forces)


def _depth(pos: Position, member: Spanning, depths: range) -> Operand:
    def holds(trial: Position, depth: int) -> None:
        def gate(steel: Mapping[Place, Steel]) -> None:
            pressed = [one.compressed.area for one in steel.values() if one.compressed]
            if pressed and depth != depths[-1]:
                trial.check(maximum(pressed) <= 0, "nur mit Druckbewehrung", detailing=True)
            if trial.utilisation > 1:
                raise _Rejected

        with suppress(_Rejected):
            member.verify(trial, *member.solve(trial, depth * cm), gate)

    stock = [h for h in range(14, max(depths[-1], 60) + 1) if (h - depths[0]) % depths.step == 0]
    named = Shortlist(*({f"{h} cm": h for h in some} for some in (depths, stock)))
    return choose(pos, "Höhe", named, holds) * cm
