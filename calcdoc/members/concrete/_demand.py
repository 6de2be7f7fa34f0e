"""The places of a slab or beam that need bars, and their design forces."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Combinations
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.members.concrete._lines import Lines
from calcdoc.members.kit import Beam, Field, Layout, ultimate
from calcdoc.members.kit.effects import End
from calcdoc.ties import first_min

NOISE = 1e-3  # newtons, or newton metres


class FieldEnd(NamedTuple):
    field: Field
    node: str

    @property
    def side(self) -> End:
        return "start" if self.node == self.field.start else "end"


@dataclass(frozen=True, eq=False)
class Place:
    """Bars that run along one face of `fields`. Those over a support have its `node`."""

    index: str
    title: str
    below: bool
    fields: tuple[Field, ...]
    node: str | None = None

    @property
    def sign(self) -> int:
        """Of the moment that stretches them."""
        return 1 if self.below else -1

    @property
    def is_reversed(self) -> bool:
        """Whether gravity would not ask for them."""
        return self.node is None and self.below == self.fields[0].is_cantilever

    @property
    def where(self) -> str:
        if not self.is_reversed:
            return self.title
        return f"{self.title} {'unten' if self.below else 'oben'}"


@dataclass(frozen=True)
class Demand:
    """The forces of one beam. `lasting` ones are quasi-permanent; shear is by field and support.

    The axial forces and the `sideways` shear force are the greatest anywhere, by their size.
    """

    beam: Beam
    situations: list[Combinations]
    moments: dict[Place, Value]
    shear: dict[tuple[str, str], Value]
    lasting: dict[Place, Value]
    tension: Value | None
    compression: Expr | None
    lasting_tension: Value | None
    sideways: Expr | None

    @property
    def layout(self) -> Layout:
        return self.beam.layout

    @property
    def is_plain(self) -> bool:
        """Whether it is only bent, and only in its plane."""
        return self.tension is None and self.compression is None and self.sideways is None

    @cached_property
    def may_reverse(self) -> bool:
        return _may_reverse(self.beam)

    def presses(self, node: str) -> bool:
        """Whether each field beside a support bears on it under all combinations."""
        lines = Lines(self.beam, self.situations)
        return all(
            lines.greatest(-lines.table(one, "V", [0])).item() < 0
            if one.start == node
            else lines.greatest(lines.table(one, "V", [one.axis.si], "before")).item() < 0
            for one in self.layout.beside(node)
        )

    def along(self, field: Field) -> list[Place]:
        return [place for place in self.moments if any(field is one for one in place.fields)]

    def own(self, field: Field) -> list[Place]:
        """Without those of its supports."""
        return [place for place in self.along(field) if place.node is None]

    def reaches(self, pos: Position, end: FieldEnd, force: Literal["M", "V"], sign: int) -> bool:
        """Whether a force takes this sign at an end."""
        is_free = end.node in self.layout.ends and not self.layout.supports[end.node].takes_moment
        if force == "M" and is_free and not self.beam.loading.has("clockwise"):
            return False
        effects, sense = self.beam.effects(end.field), _sense(sign)
        return sign * effects.trial(pos, force, self.situations, sense, at=end.side) > NOISE


def _sense(sign: int) -> Literal["max", "min"]:
    return "max" if sign > 0 else "min"


def has_springs(layout: Layout) -> bool:
    return any(s.sinking is not None or s.turning is not None for s in layout.supports.values())


def bar_ends(layout: Layout) -> list[FieldEnd]:
    """The supports that no bar runs across."""
    nodes = (node for node in layout.supports if node in layout.ends or node in layout.hinges)
    return [FieldEnd(field, node) for node in nodes for field in layout.beside(node)]


def simple_ends(layout: Layout) -> list[FieldEnd]:
    """Those of them that turn freely."""
    return [end for end in bar_ends(layout) if not layout.supports[end.node].takes_moment]


def design_forces(pos: Position, beam: Beam, *, is_thin: bool = False) -> Demand:
    """A slab that `is_thin` needs no quasi-permanent forces, unless it is in tension."""
    situations, whole = ultimate(pos, beam.cases), beam.effects()
    if len(situations) > 1:
        pos.text(
            "Auch die außergewöhnliche Kombination erhält die Baustoffwerte der Grundkombination."
        )

    def axial(symbol: str, loads: list[Combinations], sign: int, text: str) -> Value | None:
        if not whole.has("N") or sign * whole.trial(pos, "N", loads, _sense(sign)) <= NOISE:
            return None
        return whole.extreme(pos, symbol, "N", loads, text, sense=_sense(sign))

    all_faces = whole.has("N") or beam.across is not None
    places = sorted(_places(pos, beam, situations, all_faces=all_faces), key=lambda p: -p.sign)
    moments = {one: moment(pos, beam, one, situations) for one in places}
    shear = dict(_shear_forces(pos, beam, situations))
    tension = axial("max N", situations, 1, "größter Zug")
    least = axial("min N", situations, -1, "größter Druck")
    sideways = None
    if beam.across is not None:
        sideways = abs(whole.extreme(pos, "V_y", "V_across", situations, "quer, größter Betrag"))
    lasting, pulling = {}, None
    if tension is not None or not is_thin:
        usual = [Combinations(pos, beam.cases, "quasi_permanent")]
        for one in places:
            lasting[one] = moment(pos, beam, one, usual, ("perm", "quasi-ständig"))
        pulling = axial("N_perm", usual, 1, "größter Zug, quasi-ständig")
    compression = None if least is None else abs(least)
    return Demand(
        beam, situations, moments, shear, lasting, tension, compression, pulling, sideways
    )


def moment(
    pos: Position,
    beam: Beam,
    place: Place,
    loads: list[Combinations],
    mark: tuple[str, str] | None = None,
) -> Value:
    """The one that stretches a place's bars most. `mark` has a subscript and its meaning."""
    field, at, symbol, text = place.fields[0], None, f"M_{place.index}", place.where
    if mark:
        symbol, text = f"{symbol}_{mark[0]}", f"{text}, {mark[1]}"
    if place.node is not None:
        end = _hogging_end(pos, beam, place.node, loads)
        field, at = end.field, end.side
    effects = beam.effects(field)
    return effects.extreme(pos, symbol, "M", loads, text, sense=_sense(place.sign), at=at)


def _hogging_end(pos: Position, beam: Beam, node: str, loads: list[Combinations]) -> FieldEnd:
    """The side of a support with the least moment. Only a moment on it makes the two differ."""
    ends = [FieldEnd(field, node) for field in beam.layout.beside(node)]
    if not (beam.layout.supports[node].takes_moment or beam.loading.has("clockwise")):
        return ends[0]
    return first_min(ends, lambda end: _least_moment(pos, beam, end, loads))


def _least_moment(pos: Position, beam: Beam, end: FieldEnd, loads: list[Combinations]) -> float:
    M = beam.effects(end.field).trial(pos, "M", loads, "min", at=end.side)
    return M if abs(M) > NOISE else 0


def _places(
    pos: Position, beam: Beam, loads: list[Combinations], *, all_faces: bool
) -> Iterator[Place]:
    """A field gets top bars of its own where those of its supports are not enough."""
    layout, free = beam.layout, {end.node for end in simple_ends(beam.layout)}

    def over(node: str, loads: list[Combinations]) -> float:
        return min(_least_moment(pos, beam, _hogging_end(pos, beam, node, loads), loads), 0)

    reverses = _may_reverse(beam)
    topped = [n for n in layout.supports if n not in free or (reverses and over(n, loads) < 0)]
    for node in topped:
        yield Place(node, f"Stütze {node}", False, tuple(layout.beside(node)), node)
    for field in layout.fields:
        effects, name = beam.effects(field), field.name
        if not field.is_cantilever:
            yield Place(name, field.title, True, (field,))
        elif all_faces or (reverses and effects.trial(pos, "M", loads, "max") > NOISE):
            yield Place(f"{name}_u", field.title, True, (field,))
        held = [node for node in (field.start, field.end) if node in topped]
        hogs = reverses and any(
            effects.trial(pos, "M", some, "min")
            < min((over(node, some) for node in held), default=0) - NOISE
            for some in (loads, [Combinations(pos, beam.cases, "quasi_permanent")])
        )
        if hogs or (all_faces and not held):
            yield Place(f"{name}_o", field.title, False, (field,))


def _may_reverse(beam: Beam) -> bool:
    """Under loads that only press down, each field hogs most at a support."""
    listed = (some for one in beam.loads for some in (one.values, one.end_values) if some)
    values = (value for some in listed for value in some.values())
    return beam.loading.has("clockwise", "right") or any(value.si < 0 for value in values)


def _shear_forces(
    pos: Position, beam: Beam, loads: list[Combinations]
) -> Iterator[tuple[tuple[str, str], Value]]:
    """The two of a span bound all of its shear forces, whichever way the loads act."""
    for field in beam.layout.fields:
        for node, sign, side in ((field.start, 1, "rechts"), (field.end, -1, "links")):
            if node in beam.layout.supports:
                symbol, text = f"V_{node}_{side[:2]}", f"{side} von {node}"
                sense: Literal["max", "min", "either"]
                sense = "either" if field.is_cantilever else _sense(sign)
                V = beam.effects(field).extreme(pos, symbol, "V", loads, text, sense=sense)
                yield (field.name, node), V
