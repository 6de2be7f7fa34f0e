"""Solving a beam case by case, and handing its support forces on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Case, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1990.reactions import reaction_cells
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, sin, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import RangeError
from calcdoc.frames import Frame, Results, deflection, reaction
from calcdoc.frames import Loads as FrameLoads
from calcdoc.frames.loads import Direction as FrameDirection
from calcdoc.frames.loads import LoadCase
from calcdoc.members.kit._sketch import sketch
from calcdoc.members.kit.anchors import least_force, list_anchors
from calcdoc.members.kit.effects import Effects, envelope, ultimate
from calcdoc.members.kit.loads import DIRECTIONS, Direction, Loading, Placed
from calcdoc.members.kit.system import SAME_PLACE, Field, Layout
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_min, tied
from calcdoc.units import kN, m


@dataclass(frozen=True)
class Beam:
    """A solved beam. The frames hold all `count` beams together; `effects` are those of one.

    `loads` include the own weight, and are those on the whole strip. `shares` repeat the permanent
    cases field by field, since each has a factor of its own in the check of equilibrium.
    """

    loading: Loading
    loads: tuple[Placed, ...]
    solved: Results
    across: Results | None
    cases: tuple[Case, ...]
    local: tuple[Case, ...]
    shares: tuple[Case, ...] = ()

    @property
    def layout(self) -> Layout:
        return self.loading.layout

    def effects(self, *fields: Field) -> Effects:
        """The forces in these fields, or in all."""
        members = [name for field in fields or self.layout.fields for name in field.members]
        return Effects(
            self.solved, members, self.cases, across=self.across, count=self.layout.count
        )

    def deflection(
        self,
        pos: Position,
        symbol: str,
        field: Field,
        loads: FrameLoads,
        description: TextLike,
        *,
        sense: Literal["max", "min", "either"] = "either",
        across: bool = False,
    ) -> Value:
        """The extreme movement at right angles to the axis, positive downwards."""
        solved = self.across if across else self.solved
        assert solved is not None
        here = solved.at(pos)
        senses: list[Literal["max", "min"]] = ["max", "min"] if sense == "either" else [sense]
        options = [(deflection(member), s) for member in field.members for s in senses]
        target, found = here._most_adverse(options, loads)
        record = here.maximum if found == "max" else here.minimum
        return record(symbol, target, loads, description)

    def draw(self, pos: Position) -> None:
        """System and loads."""
        caption = "System und charakteristische Lasten, je Einwirkung die größten; Maße in m"
        pos.figure(sketch(self.layout, self.loads), caption, height=90)

    def draw_forces(self, pos: Position) -> None:
        """How the forces were found, and their envelopes in the ultimate limit state."""
        sentences = [
            "Linear elastisch mit gleichbleibender Steifigkeit, ohne Umlagerung; ein positives "
            "Moment zieht die Unterseite."
        ]
        if len(self.layout.fields) > 1 and any(_moves(case) for case in self.cases):
            sentences.append("Nutzlasten stehen feldweise ungünstig.")
        if self.layout.count is not None:
            sentences.append("Die Bilder gelten für alle Träger zusammen.")
        pos.text(" ".join(sentences))
        design, here = envelope(ultimate(pos, self.cases)), self.solved.at(pos)
        diagrams = [here.diagram("M", design), here.diagram("V", design)]
        if self.effects().has("N"):
            diagrams.append(here.diagram("N", design))
        if self.across:
            diagrams.append(self.across.at(pos).diagram("M", design, Text("$M_z$ in kNm")))
        # Many fields leave no room for labels in half the width.
        row = 2 if len(self.layout.fields) <= 2 or self.layout.slope is not None else 1
        for first in range(0, len(diagrams), row):
            caption = "Bemessungswerte der Schnittgrößen"
            pos.figure(diagrams[first : first + row], caption, height=42)

    def hand_on(
        self, pos: Position, upright: Callable[[Forces], Forces] | None = None
    ) -> dict[str, Forces]:
        """Print what the supports pass down, per metre of a strip, and which must be held down.

        `upright` makes vertical and horizontal forces of those in a plane that leans.
        """
        pos.heading("Auflagerkräfte")
        layout, width = self.layout, self.loading.width
        nodes, cases = list(layout.supports), [c for c in self.cases if c not in self.local]
        forces = reaction_cells(pos, self.solved, nodes, cases, gather=self.across is None)
        if self.across:
            sideways = reaction_cells(pos, self.across, nodes, cases, gather=False, mark="y")
            forces = {n: _turned(forces[n], sideways[n].V, layout.roll) for n in nodes}
            if layout.is_fixed_across:
                pos.not_checked("Die Weiterleitung des Einspannmoments um die lotrechte Achse.")
        put_on = sum((_vertical(one, layout) for one in self.loads if not one.local), Loads())
        if upright is not None:
            forces = {node: upright(one) for node, one in forces.items()}
            put_on = upright(Forces(put_on)).V
        note: TextLike = ""
        if width is not None:
            forces = {node: one.map(lambda F: F / width) for node, one in forces.items()}
            put_on, note = put_on / width, Text("je Meter, aus einem Streifen von {b:m}", b=width)
        handed = hand_on(pos, forces, put_on=put_on, note=note)
        self._anchor(pos)
        return handed

    def _anchor(self, pos: Position) -> None:
        """The design force of each support that must be held down, with the local loads."""
        nodes, roll = list(self.layout.supports), self.layout.roll
        planes: list[tuple[Results, Expr]] = [(self.solved.at(pos), lift(1))]
        if self.across and roll is not None:
            planes = [(self.solved.at(pos), cos(roll)), (self.across.at(pos), sin(roll))]
        cases = [*self.shares, *self.cases]
        targets, names = [reaction(node) for node in nodes], [case.name for case in cases]
        table = sum(np.array(one.trial_table(targets, names)) * k.si for one, k in planes)
        balance = [case for case in cases if case in self.shares or not self._is_shared(case)]
        situations = [Combinations(pos, balance, "equilibrium"), *ultimate(pos, self.cases)]
        least = {
            node: least_force(situations, dict(zip(cases, column, strict=True)))
            for node, column in zip(nodes, np.transpose(table), strict=True)
        }
        lifted = [node for node in nodes if least[node].lifts]
        text = "abhebende Kraft" if lifted else "kleinste Auflagerkraft, kein Abheben"

        def record(node: str) -> Value:
            symbol, loads = f"min V_{node}", least[node].combination.loads
            if len(planes) == 1:
                return planes[0][0].value(symbol, reaction(node), loads, text)
            parts = (
                one.value(f"V_{axis}_{node}", reaction(node), loads, "Auflagerkraft") * k
                for axis, (one, k) in zip("zy", planes, strict=True)
            )
            return pos.step(symbol, total(parts), kN, text)

        if lifted:
            list_anchors(pos, {node: record(node) for node in lifted}, self.loading.width)
        elif self.shares:  # a single span that stays down needs no word
            record(first_min(nodes, lambda node: least[node].force))

    def _is_shared(self, case: Case) -> bool:
        return bool(self.shares) and _stays(case)


def _turned(in_plane: Forces, sideways: Loads, roll: Value | None) -> Forces:
    """From the axes of a leaning section to vertical and horizontal."""
    if roll is None:
        return replace(in_plane, H_across=sideways)
    V = in_plane.V * cos(roll) + sideways * sin(roll)
    H = sideways * cos(roll) - in_plane.V * sin(roll)
    H = Loads({case: F for case, F in H.items() if not tied(F.si, 0, abs(V[case].si))})
    return replace(in_plane, V=V, H_across=H)


def _vertical(load: Placed, layout: Layout) -> Loads:
    """Its resultant, downwards."""
    direction, slope, roll = load.direction, layout.slope, layout.roll
    values = load.values if load.end_values is None else (load.values + load.end_values) / 2
    if direction == "compression" and slope is not None:
        is_downhill = layout.held == "A" and layout.fields[-1].end != "A"
        return values * (sin(slope) if is_downhill else -sin(slope))
    if direction in ("right", "clockwise", "compression") or (
        direction == "across" and roll is None
    ):
        return Loads()
    if load.spread:
        plan = load.end - load.start if load.start.si else load.end
        values *= plan if direction in ("plan", "normal") else layout.along(plan)
    elif direction == "normal" and slope is not None:
        values *= cos(slope)
    if roll is not None and direction in ("normal", "across"):
        values *= cos(roll) if direction == "normal" else sin(roll)
    return values


def analyse(
    pos: Position,
    loading: Loading,
    weight: Operand,
    EI: Operand,
    *,
    EI_across: Operand | None = None,
    title: str = "Träger",
) -> Beam:
    """Sum the loads with the own `weight` of one beam per length, and solve each case.

    A member without `EI_across` refuses loads across its web.
    """
    layout = loading.layout
    if layout.slope is not None and layout.roll is not None:
        raise RangeError("A beam has a slope or a roll, not both.")
    if loading.acts_across and EI_across is None:
        raise RangeError("This member is not checked for loads across its plane.")

    def of_all(value: Operand) -> Expr:
        return lift(value) if layout.count is None else layout.count * value

    loads = tuple(_summed(pos, loading, of_all(weight)))
    frames = [layout.frame(pos, title, of_all(EI))]
    if loading.acts_across and EI_across is not None:
        frames.append(layout.frame_across(pos, title, of_all(EI_across)))
    placer, shares = _Placer(layout, frames), _Placer(layout, frames, sharing=True)
    for load in loads:
        placer.put(load)
        if len(layout.fields) > 1:
            shares.put(load)
    solved, *across = (frame.solve() for frame in frames)
    local = tuple(case for case in placer.cases if case not in placer.handed)
    sideways = across[0] if across else None
    return Beam(loading, loads, solved, sideways, tuple(placer.cases), local, tuple(shares.cases))


def _summed(pos: Position, loading: Loading, weight: Expr) -> Iterator[Placed]:
    """The loads on the strip. Those on the whole beam become one for each direction."""
    layout, width = loading.layout, loading.width
    rows: dict[Direction, dict[Case, list[tuple[TextLike, Expr]]]] = {
        "down": {DEAD.whole: [("Eigenlast", weight)]}
    }
    others = []
    for load in loading.loads:
        strip = None if load.local else width
        if load.whole and not load.local:
            for case, q in (load.values if strip is None else load.values * strip).items():
                row = load.description or "Auflast", q
                rows.setdefault(load.direction, {}).setdefault(case, []).append(row)
        else:
            others.append(load if strip is None else _on_strip(pos, load, strip))
    for direction, cases in rows.items():
        letter, sums = DIRECTIONS[direction][0], {}
        for case, listed in cases.items():
            symbol, (_, first) = indexed(letter, case.name), listed[0]
            if len(listed) > 1:
                sums[case] = pos.load_table(symbol, listed, kN / m, case.description)
            elif isinstance(first, Value):
                sums[case] = first
            else:
                sums[case] = pos.step(symbol, first, kN / m, case.description)
        yield Placed(
            "", letter, Loads(sums), direction, True, lift(0 * m), layout.length, whole=True
        )
    yield from others


def _on_strip(pos: Position, load: Placed, width: Expr) -> Placed:
    unit = kN / m if load.spread else kN * m if load.direction == "clockwise" else kN
    values = (load.values * width).recorded(pos, f"{load.symbol}_b", unit, load.description)
    if load.end_values is None:
        return replace(load, values=values)
    last = (load.end_values * width).recorded(pos, f"{load.symbol}_e_b", unit, "am Ende")
    return replace(load, values=values, end_values=last)


def _moves(case: Case) -> bool:
    return case.action.rules.movable and not case.exclusive


def _stays(case: Case) -> bool:
    return case.action.rules.kind == "permanent" and not case.exclusive


class _Placer:
    """Puts loads on the frames. A movable action gets a load case for each field.

    One that is `sharing` puts on only the permanent loads, with a load case for each field.
    """

    def __init__(self, layout: Layout, frames: list[Frame], *, sharing: bool = False) -> None:
        self._layout, self._frames, self._sharing = layout, frames, sharing
        self.cases: dict[Case, list[LoadCase]] = {}
        self.handed: set[Case] = set()

    def put(self, load: Placed) -> None:
        for case in dict.fromkeys([*load.values, *(load.end_values or ())]):
            if self._sharing and not _stays(case):
                continue
            if load.direction == "compression":
                self._press(self._on(load, None, case)[0], load.values[case])
            elif load.spread:
                self._spread(load, case)
            else:
                self._concentrate(load, case)

    def _on(self, load: Placed, field: Field | None, case: Case) -> list[LoadCase]:
        if self._sharing:
            case = case.part(f"E{field.name}", field.title) if field else case.part("E", "Lager")
        elif field and _moves(case) and len(self._layout.fields) > 1:
            case = case.part(field.name, field.title)
        if case not in self.cases:
            self.cases[case] = [frame.case(case.name, case.description) for frame in self._frames]
        if not load.local:
            self.handed.add(case)
        return self.cases[case]

    def _shares(self, direction: Direction) -> list[tuple[int, FrameDirection, Expr | None]]:
        """Which frame takes a load, in which direction, and by which factor."""
        if direction == "across":
            return [(1, "down", None)]
        if direction in ("normal", "right"):
            return [(0, direction, None)]
        if (roll := self._layout.roll) is None:
            return [(0, "down", None)]
        return [(0, "down", cos(roll)), (1, "down", sin(roll))]

    def _press(self, case: LoadCase, force: Expr) -> None:
        """From both ends towards the held support, which takes the force of the far one."""
        layout, members = self._layout, list(self._layout.members)
        first, last, held = layout.fields[0], layout.fields[-1], layout.held
        if first.start != held:
            case.point(members[0], force, "along", at="start")
        if last.end != held:
            case.point(members[-1], -force, "along", at="end")
        if held in (first.start, last.end):
            return
        if held == "A":
            case.point(first.members[-1], -force, "along", at="end")
        else:
            case.point(last.members[0], force, "along", at="start")

    def _spread(self, load: Placed, case: Case) -> None:
        layout, zero = self._layout, lift(0 * kN / m)
        first = load.values.get(case, zero)
        last = None if load.end_values is None else load.end_values.get(case, zero)

        def value(x: Expr, factor: Expr | None) -> Expr:
            q = first
            if last is not None and x is not load.start:
                share = (x - load.start) / (load.end - load.start)
                q = last if x is load.end else first + (last - first) * share
            return q if factor is None else q * factor

        for field in layout.fields:
            for member in field.members:
                left, right = (layout.places[node] for node in layout.members[member])
                a = load.start if load.start.si > left.si - SAME_PLACE else left
                b = load.end if load.end.si < right.si + SAME_PLACE else right
                if b.si - a.si <= SAME_PLACE:
                    continue
                for plane, direction, factor in self._shares(load.direction):
                    self._on(load, field, case)[plane].line(
                        member,
                        value(a, factor),
                        direction,
                        q_end=None if last is None else value(b, factor),
                        start=layout.along(a - left) if a.si > left.si + SAME_PLACE else None,
                        end=layout.along(b - left) if b.si < right.si - SAME_PLACE else None,
                        projected=load.direction == "plan",
                    )

    def _concentrate(self, load: Placed, case: Case) -> None:
        layout, x, value = self._layout, load.start, load.values[case]
        node = layout.node_at(x)
        field, member = next(
            (field, member)
            for field in layout.fields
            for member in field.members
            if x.si <= layout.places[layout.members[member][1]].si + SAME_PLACE
        )
        start = layout.members[member][0]
        at: Expr | Literal["start", "end"] = layout.along(x - layout.places[start])
        if node:
            at = "start" if node == start else "end"
        # Over an inner support it belongs to neither field.
        is_between = node in layout.supports and node not in layout.ends
        own = case.part(f"{node}", f"Lager {node}") if is_between and _moves(case) else case
        cases = self._on(load, None if is_between else field, own)
        if load.direction == "clockwise":
            if node in layout.hinges:
                raise RangeError("A moment cannot act on a hinge: place it to one side.")
            cases[0].moment(node or member, -value, at=None if node else at)
            return
        for plane, direction, factor in self._shares(load.direction):
            force = value if factor is None else value * factor
            if node and direction == "normal" and layout.slope is not None:
                cases[plane].node(node, force * cos(layout.slope))
                cases[plane].node(node, force * sin(layout.slope), "right")
            elif node:
                cases[plane].node(node, force, "down" if direction == "normal" else direction)
            else:
                cases[plane].point(member, force, direction, at=at)
