"""The system of a straight beam, in any material."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from itertools import pairwise
from math import isclose
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, tan, total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames import Frame
from calcdoc.frames.frame import Restraint
from calcdoc.members.kit.given import Given, Plain
from calcdoc.units import Unit, deg, kN, kNm, m, rad

Cantilevers: TypeAlias = tuple[Plain | None, Plain | None]
FieldKind: TypeAlias = Literal["simple", "end_span", "inner_span", "cantilever"]

_SUPPORTS = "ABCDEFGHIJK"
_SHORTEST = 2e-2 * m
SAME_PLACE = 1e-6  # metres


@dataclass(frozen=True)
class BeamSystem:
    """Give it in place of a beam's list of spans. Lengths are in plan, from the left end.

    The supports are A, B, ... Without spans, the cantilevers are fixed at A. `springs` gives a
    support a stiffness: in kN/m against sinking, in kNm against turning, or a pair of both.
    `held` is the support that takes the forces along the beam. The axis rises to the right by
    `slope`, and the section leans sideways by `roll`. `count` equal beams share all loads.
    """

    spans: Sequence[Plain] = ()
    cantilevers: Cantilevers = (None, None)
    fixed: Sequence[str] = ()
    hinges: Sequence[Plain] = ()
    springs: Mapping[str, Plain | tuple[Plain, Plain]] = field(default_factory=dict)
    held: str = "A"
    slope: Plain = 0
    roll: Plain = 0
    count: int = 1


@dataclass(frozen=True)
class Field:
    """A span or a cantilever that begins at `x`. Hinges divide it into several `members`.

    `length` is in plan and `axis` along the slope. `kind` is as the deflection rules name it.
    """

    name: str
    title: str
    x: Expr
    length: Value
    axis: Expr
    start: str
    end: str
    kind: FieldKind
    members: tuple[str, ...] = ()

    @property
    def is_cantilever(self) -> bool:
        return self.kind == "cantilever"

    @property
    def x_end(self) -> Expr:
        return self.x + self.length if self.x.si else self.length


@dataclass(frozen=True)
class Support:
    """A stiffness of None is rigid against sinking, and free against turning unless `fixed`."""

    fixed: bool = False
    sinking: Value | None = None
    turning: Value | None = None

    @property
    def takes_moment(self) -> bool:
        return self.fixed or self.turning is not None


@dataclass(frozen=True)
class Layout:
    """A recorded system. `places` has the x of each node, and `members` its two nodes."""

    fields: tuple[Field, ...]
    supports: Mapping[str, Support]
    places: Mapping[str, Expr]
    members: Mapping[str, tuple[str, str]]
    hinges: tuple[str, ...]
    held: str
    slope: Value | None
    roll: Value | None
    count: Value | None

    @property
    def spans(self) -> list[Field]:
        return [field for field in self.fields if not field.is_cantilever]

    @property
    def length(self) -> Expr:
        return self.fields[-1].x_end

    @property
    def ends(self) -> dict[str, Field]:
        """The supports at which the beam ends, with their fields."""
        return {node: own[0] for node in self.supports if len(own := self.beside(node)) == 1}

    def beside(self, support: str) -> list[Field]:
        return [field for field in self.fields if support in (field.start, field.end)]

    def node_at(self, x: Expr) -> str | None:
        return next((n for n, at in self.places.items() if _same(at, x)), None)

    def along(self, plan: Expr) -> Expr:
        """A length on the axis."""
        return plan if self.slope is None else plan / cos(self.slope)

    @property
    def description(self) -> str:
        """Such as "Zweifeldträger mit Kragarm, in A eingespannt"."""
        spans, arms = len(self.spans), len(self.fields) - len(self.spans)
        kinds = ("Kragträger", "Einfeldträger", "Zweifeldträger", "Dreifeldträger")
        text = kinds[spans] if spans < len(kinds) else f"Durchlaufträger über {spans} Felder"
        extras = [("", "Kragarm", "zwei Kragarmen")[arms if spans else 0]]
        extras.append(("", "Gelenk", "Gelenken")[min(len(self.hinges), 2)])
        parts = [" mit ".join(filter(None, (text, " und ".join(filter(None, extras)))))]
        for words, nodes in (
            ("eingespannt", [n for n, s in self.supports.items() if s.fixed]),
            (
                "elastisch eingespannt",
                [n for n, s in self.supports.items() if s.turning is not None],
            ),
            ("federnd gelagert", [n for n, s in self.supports.items() if s.sinking is not None]),
        ):
            if nodes:
                parts.append(f"in {' und '.join(nodes)} {words}")
        return ", ".join(parts)

    def frame(self, pos: Position, title: str, EI: Operand) -> Frame:
        """In the plane of the web. All supports but the `held` one slide horizontally."""
        frame = Frame(pos, title)
        for node, x in self.places.items():
            frame.node(node, x, 0 if self.slope is None else x * tan(self.slope))
        self._add_members(frame, EI)
        for node, support in self.supports.items():
            turning: Restraint | None = "fixed" if support.fixed else support.turning
            kind: Literal["pinned", "roller"] = "pinned" if node == self.held else "roller"
            frame.support(node, kind, y=support.sinking, rotation=turning)
        return frame

    @property
    def is_fixed_across(self) -> bool:
        """Sideways, a support is taken to hold the beam against turning only if it must."""
        return len(self.supports) - len(self.hinges) < 2

    def frame_across(self, pos: Position, title: str, EI: Operand) -> Frame:
        """At right angles to the web, on rigid supports."""
        frame = Frame(pos, f"{title}, quer")
        for node, x in self.places.items():
            frame.node(node, self.along(x))
        self._add_members(frame, EI)
        for node, support in self.supports.items():
            is_fixed = self.is_fixed_across and support.takes_moment
            kind: Literal["pinned", "roller"] = "pinned" if node == self.held else "roller"
            frame.support(node, kind, rotation="fixed" if is_fixed else None)
        return frame

    def _add_members(self, frame: Frame, EI: Operand) -> None:
        for name, (start, end) in self.members.items():
            joint: Literal["hinged", "rigid"] = "hinged" if start in self.hinges else "rigid"
            frame.member(name, start, end, EI=EI, joints=(joint, "rigid"))


def _same(a: Expr, b: Expr) -> bool:
    return isclose(a.si, b.si, abs_tol=SAME_PLACE)


def _present(value: Plain | None) -> bool:
    """A literal zero leaves a part out; so does an input that is zero."""
    return value is not None and lift(value).si != 0


def lay_out(
    pos: Position, spans: BeamSystem | Sequence[Plain], cantilevers: Cantilevers = (None, None)
) -> Layout:
    """Record a system. `cantilevers` is the short form for a plain list of spans."""
    system, given = _system(spans, cantilevers), Given(pos)
    slope, roll, count = None, None, None
    if _present(system.slope):
        most = 80 * deg
        slope = given("slope", system.slope, "alpha", deg, "Neigung", at_least=-most, at_most=most)
    if _present(system.roll):
        text = "Querneigung"
        roll = given("roll", system.roll, "beta", deg, text, at_least=0, at_most=90 * deg)
    if system.count != 1:
        text = "Träger nebeneinander"
        count = given("count", system.count, "n", Unit(), text, at_least=1, integer=True)
    fields = _fields(given, system, slope)
    names = _SUPPORTS[: len(system.spans) + 1]
    supports = _supports(given, system, names)
    one_of(system.held, names, "support")
    places = {fields[0].start: lift(0 * m)} | {f.end: f.x_end for f in fields}
    hinges = _hinges(given, system, places, supports)
    places = dict(sorted((places | hinges).items(), key=lambda item: item[1].si))
    members: dict[str, tuple[str, str]] = {}
    for index, one in enumerate(fields):
        nodes = list(places)
        pieces = list(pairwise(nodes[nodes.index(one.start) : nodes.index(one.end) + 1]))
        own = [one.name] if len(pieces) == 1 else [one.name + c for c in "abcdefg"[: len(pieces)]]
        members |= dict(zip(own, pieces, strict=True))
        kind = one.kind if one.is_cantilever else _kind(one, fields, supports, hinges)
        fields[index] = replace(one, members=tuple(own), kind=kind)
    return Layout(
        tuple(fields), supports, places, members, tuple(hinges), system.held, slope, roll, count
    )


def _system(spans: BeamSystem | Sequence[Plain], cantilevers: Cantilevers) -> BeamSystem:
    system = spans if isinstance(spans, BeamSystem) else BeamSystem(spans)
    if isinstance(system.spans, str) or not isinstance(system.spans, Sequence):
        raise CalcError("The spans are a list, also if there is one: write [5 * m].")
    for pair in (cantilevers, system.cantilevers):
        if isinstance(pair, str) or not isinstance(pair, Sequence) or len(pair) != 2:
            raise CalcError("Cantilevers are a pair (left, right), such as (None, 1.5 * m).")
    if any(map(_present, cantilevers)):
        if any(map(_present, system.cantilevers)):
            raise CalcError("Give the cantilevers once: in the BeamSystem or beside it.")
        system = replace(system, cantilevers=cantilevers)
    if len(system.spans) >= len(_SUPPORTS):
        raise RangeError(f"A beam has at most {len(_SUPPORTS) - 1} spans.")
    if not system.spans and not any(map(_present, system.cantilevers)):
        raise RangeError("A beam needs a span or a cantilever.")
    return system


def _fields(given: Given, system: BeamSystem, slope: Value | None) -> list[Field]:
    fields: list[Field] = []
    (left, right), spans = system.cantilevers, system.spans

    def add(name: str, title: str, length: Value, start: str, end: str) -> None:
        x = total(field.length for field in fields) if fields else lift(0 * m)
        axis = length if slope is None else length / cos(slope)
        kind: FieldKind = "simple" if name.isdigit() else "cantilever"
        fields.append(Field(name, title, x, length, axis, start, end, kind))

    def arm(side: str, value: Plain, name: str, title: str) -> Value:
        return given(f"cantilever_{side}", value, f"l_{name}", m, title, above=0)

    if left is not None and _present(left):
        add("Kl", "Kragarm links", arm("left", left, "Kl", "Kragarm links"), "L", "A")
    for i, span in enumerate(spans, 1):
        name, symbol, text = f"span_{i}", f"l_{i}", f"Stützweite, Feld {i}"
        if len(spans) == 1:
            name, symbol, text = "span", "l", "Stützweite"
        length = given(name, span, symbol, m, text, above=0)
        add(str(i), f"Feld {i}", length, _SUPPORTS[i - 1], _SUPPORTS[i])
    if right is not None and _present(right):
        length = arm("right", right, "Kr", "Kragarm rechts")
        add("Kr", "Kragarm rechts", length, _SUPPORTS[len(spans)], "R")
    return fields


def _supports(given: Given, system: BeamSystem, names: str) -> dict[str, Support]:
    for node in (*system.fixed, *system.springs):
        one_of(node, names, "support")
    supports = {}
    for node in names:
        stated = system.springs.get(node, ())
        springs: dict[str, Value] = {}
        for spring in stated if isinstance(stated, tuple | list) else [stated]:
            turns = lift(spring).dimension == kNm.dimension
            kind, symbol, unit, text = "sinking", "c", kN / m, "Senkfeder"
            if turns:
                kind, symbol, unit, text = "turning", "c_phi", kNm / rad, "Drehfeder"
            if kind in springs or (turns and node in system.fixed):
                raise CalcError(f"Support {node} is held twice against {kind}.")
            text = f"{text}, Lager {node}"
            springs[kind] = given(f"{kind}_{node}", spring, f"{symbol}_{node}", unit, text, above=0)
        fixed = node in system.fixed or (len(names) == 1 and "turning" not in springs)
        supports[node] = Support(fixed, **springs)
    return supports


def _hinges(
    given: Given, system: BeamSystem, places: Mapping[str, Expr], supports: Mapping[str, Support]
) -> dict[str, Expr]:
    """A hinge over a support takes that one's name."""
    hinges: dict[str, Expr] = {}
    if isinstance(system.hinges, str) or not isinstance(system.hinges, Sequence):
        raise CalcError("The hinges are a list of distances from the left end.")
    end = list(places.values())[-1]
    for i, place in enumerate(system.hinges, 1):
        text = f"Gelenk {i}, vom linken Ende"
        limits = lift(_SHORTEST), end - _SHORTEST
        x = given(f"hinge_{i}", place, f"x_G{i}", m, text, at_least=limits[0], at_most=limits[1])
        node = next((n for n in supports if _same(places[n], x)), f"G{i}")
        if node in supports and supports[node].takes_moment:
            raise RangeError(f"Support {node} cannot hold a moment under a hinge.")
        hinges[node] = places.get(node, x)
    redundant = len(supports) + sum(s.takes_moment for s in supports.values()) - 2
    if len(system.hinges) > redundant:
        raise RangeError(f"This beam can have {redundant} hinges; more make it a mechanism.")
    return hinges


def _kind(
    span: Field,
    fields: Sequence[Field],
    supports: Mapping[str, Support],
    hinges: Mapping[str, Expr],
) -> FieldKind:
    """An end counts as held if it is fixed, or if the beam runs on into another span."""
    if any(node not in supports for node in hinges):
        return "simple"
    spans = [one for one in fields if not one.is_cantilever and one is not span]

    def is_held(node: str) -> bool:
        runs_on = any(node in (other.start, other.end) for other in spans)
        return supports[node].fixed or (runs_on and node not in hinges)

    kinds: tuple[FieldKind, ...] = ("simple", "end_span", "inner_span")
    return kinds[is_held(span.start) + is_held(span.end)]
