"""A beam's web over its supports and under its point loads."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations_with_replacement
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Loads
from calcdoc.codes.en1993.shear import buckles_in_shear
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, rich
from calcdoc.errors import RangeError
from calcdoc.frames import Results, Target, moment, normal_force, reaction, shear
from calcdoc.members.kit import (
    Beam,
    Layout,
    check_governing,
    choose,
    chosen_size,
    greatest,
    holds,
    ultimate,
)
from calcdoc.members.kit.effects import envelope
from calcdoc.members.kit.fixing import wish
from calcdoc.members.kit.loads import Placed
from calcdoc.members.kit.system import SAME_PLACE
from calcdoc.members.steel._member import largest
from calcdoc.record.entries import Check
from calcdoc.record.plain import plain
from calcdoc.ties import first_max, first_min
from calcdoc.units import kN, mm

_ENDS, _INNER, _POINTS = "an den Endauflagern", "an den Innenauflagern", "unter den Einzellasten"
_THICKNESS = "Dicke der Steifen"
_PLATES = (6, 8, 10, 12, 15, 20, 25, 30, 35, 40)  # millimetres
_STIFFENERS = {ec.ISection: "Steifenpaare", ec.Channel: "Steifen", ec.Box: "Stirnplatten"}
_SHORTEST = 10  # millimetres


@dataclass(frozen=True)
class _Place:
    """A support, or point `loads` that stand so close that they act together."""

    title: str
    kind: str
    stations: tuple[Expr, ...]
    support: str = ""
    loads: Loads | None = None


class _Forces(NamedTuple):
    F: Expr
    M: Operand
    V: Expr
    N: Operand
    M_z: Operand


class _Detail(NamedTuple):
    """A stiff bearing's length or, if `stiffened`, the thickness of stiffeners."""

    size: Operand
    stiffened: bool = False


@dataclass(frozen=True)
class Webs:
    """The stiff lengths `bearing` and `load_length` are None where they are to be found."""

    steel: ec.Steel
    section: ec.Section
    beam: Beam
    bearing: Value | None
    load_length: Value | None
    stiffened: bool = False

    def check_fixed(self, pos: Position) -> None:
        """What can rule out a profile: a prescribed length, or a shape without stiffeners."""
        if self.stiffened and not self._takes_stiffeners(_INNER):
            raise RangeError(f"Only an I or a U takes `stiffeners`, not {self.section.name}.")
        for place in self._places():
            length = self._given(place.kind)
            is_free = length is None and self._takes_stiffeners(place.kind)
            if is_free or self._needs_stiffeners(pos, place.kind):
                continue
            detail = self._lengths()[-1] if length is None else _Detail(length)
            self._read_and_check(pos, place, detail)

    def verify(self, pos: Position) -> Text:
        """Print the checks. Gives the lengths and stiffeners on which they rest."""
        if self.stiffened:
            self.check_fixed(pos)
        pos.heading("Lasteinleitung in den Steg")
        pos.text("Angesetzt wird ein Träger ohne Überstand; die Größtwerte wirken zugleich.")
        trial, chosen = pos.trial(), Text("")
        forces = {place.title: (place, self._forces(trial, place)) for place in self._places()}

        def attempt(kinds: Sequence[str], here: Position, detail: _Detail) -> None:
            for place, own in forces.values():
                if place.kind in kinds:
                    self._check(here, place, own, detail)

        # Kinds of places share one check if they share the length.
        groups: dict[str, list[str]] = {}
        for kind in dict.fromkeys(place.kind for place, _ in forces.values()):
            given, key = self._given(kind), kind
            if self.stiffened:
                key = "stiffened"
            elif not self._needs_stiffeners(pos, kind):
                if given is not None:
                    key = str(given.si)
                elif holds(pos, partial(attempt, [kind]), self._lengths()[0]):
                    key = "shortest"
            groups.setdefault(key, []).append(kind)
        for kinds in groups.values():
            where = " und ".join(sorted(kinds)).replace(f"{_ENDS} und {_INNER}", "an den Auflagern")
            if len(groups) > 1:
                pos.heading(where[0].upper() + where[1:], level=2)
            named = f" {where}" if len(groups) > 1 else ""
            detail = self._detail(pos, kinds[0], partial(attempt, kinds), named)
            self._check_worst(pos, [one for one in forces.values() if one[0].kind in kinds], detail)
            text = "starre Lasteinleitung über mindestens {size:mm}"
            if detail.stiffened:
                plates = _STIFFENERS[type(self.section)]
                text = f"eingepasste {plates}, {{size:mm}} dick"
            chosen += Text("; {where} " + text, where=where, size=detail.size)
        is_slender = buckles_in_shear(pos, self.steel, self.section)
        if is_slender and any(_INNER in kinds for kinds in groups.values()):
            chosen += "" if self._takes_stiffeners(_INNER) else f"; Schotte {_INNER}"
        return chosen

    def _check_worst(
        self, pos: Position, places: Sequence[tuple[_Place, _Forces]], detail: _Detail
    ) -> None:
        """The force alone, with bending and with shear may each be worst at another place."""
        ratings: dict[str, dict[str, float]] = {}
        for place, forces in places:
            self._check(trial := pos.trial(), place, forces, detail)
            for one in trial._ledger.all(Check):
                kind = plain(one.title).partition(",")[0]
                ratings.setdefault(kind, {})[place.title] = one.rating or 0
        worst = {first_max(rated, rated.__getitem__) for rated in ratings.values()}
        leading = [place for place, _ in places if place.title in worst]
        rows = {" sowie ".join(place.title for place in leading): leading}
        rows |= {place.title: [place] for place, _ in places if place.title not in worst}

        def check(here: Position, row: Sequence[_Place]) -> None:
            for place in row:
                self._read_and_check(here, place, detail)

        check_governing(pos, rows, check)

    def _takes_stiffeners(self, kind: str) -> bool:
        """A box can only be closed at its ends."""
        return (
            kind == _ENDS if isinstance(self.section, ec.Box) else type(self.section) in _STIFFENERS
        )

    def _given(self, kind: str) -> Value | None:
        return self.load_length if kind == _POINTS else self.bearing

    def _needs_stiffeners(self, pos: Position, kind: str) -> bool:
        is_support = kind != _POINTS and self._takes_stiffeners(kind)
        return self.stiffened or (is_support and buckles_in_shear(pos, self.steel, self.section))

    def _lengths(self) -> list[_Detail]:
        longest = max(int(self.section.h_w.to_float(mm)), _SHORTEST)
        if isinstance(self.section, ec.Box | ec.Tube):  # their bound takes no length
            longest = _SHORTEST
        return [_Detail(s * mm) for s in range(_SHORTEST, longest + 1, 10)]

    def _detail(
        self, pos: Position, kind: str, attempt: Callable[[Position, _Detail], None], where: str
    ) -> _Detail:
        """The given or the least length that holds, or else the thinnest stiffeners."""
        options, stiffened = self._lengths(), self._needs_stiffeners(pos, kind)
        if not stiffened and (given := self._given(kind)) is not None:
            return _Detail(given)
        symbol, text = "s_s", "starre Lasteinleitungslänge"
        if not stiffened and self._takes_stiffeners(kind) and wish(pos, text + where) is None:
            is_fixed = wish(pos, _THICKNESS + where) is not None
            stiffened = is_fixed or not holds(pos, attempt, options[-1])
        if stiffened:
            options = [_Detail(t * mm, stiffened=True) for t in _PLATES]
            symbol, text = "t_s", _THICKNESS
        named = {f"{lift(one.size).to_float(mm):g} mm": one for one in options}
        detail = choose(pos, text + where, named, attempt)
        return detail._replace(size=chosen_size(pos, symbol, detail.size, mm, text))

    def _places(self) -> list[_Place]:
        layout = self.beam.layout
        supports = [
            _Place(f"Lager {n}", _ENDS if n in layout.ends else _INNER, (layout.places[n],), n)
            for n in layout.supports
        ]
        return [*supports, *self._loaded_places()]

    def _points(self) -> list[Placed]:
        """Those that press on a flange."""
        upright = ("down", "plan", "normal")
        directions = upright if self.beam.layout.slope is None else (*upright, "right")
        points = (p for p in self.beam.loads if not p.spread and p.direction in directions)
        return sorted((point for point in points if point.values), key=lambda p: p.start.si)

    def _loaded_places(self) -> Iterator[_Place]:
        """Each load, and each run of loads within the depth of the beam."""
        layout, spots, titles = self.beam.layout, list[list[Placed]](), set()
        for point in self._points():
            if not spots or point.start.si - spots[-1][0].start.si > SAME_PLACE:
                spots.append([])
            spots[-1].append(point)
        for first, last in combinations_with_replacement(range(len(spots)), 2):
            run = spots[first : last + 1]
            stations = tuple(spot[0].start for spot in run)
            if stations[-1].si - stations[0].si > self.section.h.si + SAME_PLACE:
                continue
            points, x = [point for spot in run for point in spot], stations[0].si - SAME_PLACE
            field = next(field for field in layout.fields if x <= field.x_end.si)
            names = " + ".join(plain(rich(point.description)) or "Einzellast" for point in points)
            title = f"{field.title}, {names.replace('+ Einzellast ', '+ ')}"
            title += f" ({first + 1})" if title in titles else ""
            titles.add(title)
            shares = (
                p.values * sin(layout.slope)
                if p.direction == "right" and layout.slope is not None
                else p.values
                for p in points
            )
            yield _Place(title, _POINTS, stations, loads=sum(shares, Loads()))

    def _forces(self, pos: Position, place: _Place) -> _Forces:
        """Of one profile. A force that pulls on its flange counts as one that presses."""
        beam, layout = self.beam, self.beam.layout
        design = envelope(ultimate(pos, beam.cases))

        def of_one(value: Expr) -> Expr:
            return value if layout.count is None else value / layout.count

        def read(symbol: str, targets: Iterable[Target], text: str, frame: Results | None) -> Expr:
            return of_one(largest((frame or beam.solved).at(pos), symbol, targets, design, text))

        if (loads := place.loads) is None:
            F = read("F_Ed", [reaction(place.support)], f"Kraft, {place.title}", None)
            if layout.slope is not None and place.support == layout.held:
                H = read("H_Ed", [reaction(place.support, "H")], "waagerecht", None)
                F = abs(F) + abs(H * sin(layout.slope)) if H.si else F
        else:
            F = of_one(greatest(pos, "F_Ed", loads, kN, place.title, sense="either"))

        def beside(target: Callable[..., Target]) -> list[Target]:
            return [cut for x in place.stations for cut in _cuts(layout, x, target)]

        is_bent = place.kind != _ENDS or layout.supports[place.support].takes_moment
        is_bent = is_bent or beam.loading.has("clockwise")
        has_N = beam.loading.has("compression", "right") or layout.slope is not None
        M = read("M_F", beside(moment), "Moment an dieser Stelle", None) if is_bent else 0
        N = read("N_F", beside(normal_force), "Normalkraft dort", None) if has_N else 0
        M_z: Operand = 0
        if is_bent and beam.across and not isinstance(self.section, ec.ISection):
            M_z = read("M_z_F", beside(moment), "Moment um z dort", beam.across)
        return _Forces(F, M, read("V_F", beside(shear), "Querkraft daneben", None), N, M_z)

    def _read_and_check(self, pos: Position, place: _Place, detail: _Detail) -> None:
        self._check(pos, place, self._forces(pos, place), detail)

    def _check(self, pos: Position, place: _Place, forces: _Forces, detail: _Detail) -> None:
        steel, s, size, (F, M, V, N, M_z) = self.steel, self.section, detail.size, forces
        if detail.stiffened:
            ec.check_stiffeners(pos, steel, s, size, F_Ed=F, where=place.title)
            return
        layout, first, last = self.beam.layout, place.stations[0], place.stations[-1]
        facing = [layout.places[node] for node in layout.supports]
        facing = [point.start for point in self._points()] if place.support else facing
        depth = s.h.si + SAME_PLACE
        opposed = any(first.si - depth / 2 <= x.si <= last.si + depth / 2 for x in facing)
        c: Operand | None = 0 if place.kind == _ENDS else None
        to_the_end = first_min([first, layout.length - last], lambda x: x.si)
        if place.kind != _ENDS and to_the_end.si <= depth:
            c = pos.step("c", maximum(to_the_end - lift(size) / 2, 0), mm, "Abstand zum Trägerende")
        if last is not first:
            size = pos.step("s_s_G", maximum(size, last - first), mm, "Länge der Lastgruppe")
        F_Rd = ec.transverse_resistance(pos, steel, s, size, c=c, opposed=opposed)
        ec.check_transverse_force(
            pos, steel, s, F_Rd, F_Ed=F, M_Ed=M, V_Ed=V, N_Ed=N, M_z_Ed=M_z, where=place.title
        )


def _cuts(layout: Layout, x: Expr, force: Callable[..., Target]) -> Iterator[Target]:
    """On each side of x."""
    for member, nodes in layout.members.items():
        start, end = (layout.places[node] for node in nodes)
        if abs(x.si - start.si) <= SAME_PLACE:
            yield force(member, "start")
        elif abs(x.si - end.si) <= SAME_PLACE:
            yield force(member, "end", side="before")
        elif start.si < x.si < end.si:
            at = layout.along(x - start if start.si else x)
            yield from (force(member, at, side=side) for side in ("before", "after"))
