"""Reading a solved frame: values for steps, tables and drawings."""

from collections.abc import Mapping, Sequence
from copy import copy
from itertools import compress
from typing import Literal

import numpy as np
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.drawing import Drawing
from calcdoc.engine.combinations import Register, cited
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError, UnitError, suggestion
from calcdoc.frames import _diagrams, _system, _tables
from calcdoc.frames._binding import names, one_word, quantity
from calcdoc.frames._draft import Draft
from calcdoc.frames._recorder import Recorder
from calcdoc.frames.loads import Loads, Train, rule
from calcdoc.frames.targets import Target, rotation
from calcdoc.mechanics import model
from calcdoc.mechanics.model import ForceName, Sense
from calcdoc.record.analysis import (
    Accompanying,
    CriticalFactor,
    Effect,
    Influence,
    Traffic,
    WorstPlace,
)
from calcdoc.record.combinations import DesignSituation
from calcdoc.record.entries import Solved
from calcdoc.record.figures import Pen
from calcdoc.ties import first_max
from calcdoc.units import Unit, m

Members = str | Sequence[str]
_SENSES = ("max", "min")


def _situations(register: Register, loads: Loads) -> list[DesignSituation]:
    """Those whose combinations the loads are, and nothing else."""
    if situation := register.formed(loads):
        return [situation]
    parts = loads.parts if isinstance(loads, model.OneOf) else ()
    found = [_situations(register, part) for part in parts]
    return [situation for some in found for situation in some] if all(found) else []


def _route(path: Members) -> model.Path:
    return model.Path(names(path, "path"))


class Results:
    """Get one from `Frame.solve`. Each value is a row that says where it came from."""

    def __init__(self, draft: Draft) -> None:
        self._recorder, self._all_cases = Recorder(draft), draft.cases
        self._draft = self._recorder.draft
        _tables.verify_equilibrium(self._recorder)

    def at(self, pos: Position) -> "Results":
        """The same results, to be read and printed in another position."""
        if pos is self._draft.pos:
            return self
        other = copy(self)
        other._recorder = self._recorder.at(pos)
        other._draft = other._recorder.draft
        return other

    def document(self) -> None:
        """Print sign convention, nodes, members, supports, loads, reactions and equilibrium."""
        with self._draft.naming():
            self._permit()
        _tables.document(self._recorder)

    def table(
        self, places: Mapping[str, Target], loads: Mapping[str, Loads], caption: TextLike = ""
    ) -> None:
        """One row for each place and a column for each load; two for an envelope."""
        with self._draft.naming():
            places = {name: self._target(one, fixed_place=True) for name, one in places.items()}
            self._recorder.unused.use(map(rule, loads.values()))
            _tables.effects(self._recorder, places, loads, caption)

    def value(
        self, symbol: str, target: Target, loads: Loads, description: TextLike = "",
        *, unit: Unit | None = None, second_order: bool = False,
    ) -> Value:  # fmt: skip
        """A result at one place under one case or combination."""
        from calcdoc.record.answers import has_choices

        with self._draft.naming():
            target = self._target(target, fixed_place=True)
            plain = self._recorder.plain(CriticalFactor(rule(loads)))
            if isinstance(plain, CriticalFactor) and has_choices(plain.loads):
                raise CalcError("These loads allow several combinations: use maximum or minimum.")
        return self._extreme(symbol, target, loads, "max", description, unit, second_order)

    def maximum(
        self, symbol: str, target: Target, loads: Loads, description: TextLike = "",
        *, unit: Unit | None = None, second_order: bool = False,
    ) -> Value:  # fmt: skip
        """The greatest result of all combinations, on the whole member if no place is named."""
        return self._extreme(symbol, target, loads, "max", description, unit, second_order)

    def minimum(
        self, symbol: str, target: Target, loads: Loads, description: TextLike = "",
        *, unit: Unit | None = None, second_order: bool = False,
    ) -> Value:  # fmt: skip
        """The least result, which is the most negative one."""
        return self._extreme(symbol, target, loads, "min", description, unit, second_order)

    def cell(
        self, symbol: str, target: Target, loads: Loads, description: TextLike = "",
        *, sense: Sense = "max", second_order: bool = False,
    ) -> Value:  # fmt: skip
        """A result without a row of its own, for a table of yours and for later positions."""
        return self._extreme(
            symbol, target, loads, sense, description, None, second_order, row=False
        )

    def trial(
        self, target: Target, loads: Loads, sense: Sense = "max", *, second_order: bool = False
    ) -> float:
        """An extreme in SI units, for a search. It is not recorded."""
        with self._draft.naming():
            effect = self._effect(self._target(target), loads, sense, second_order)
            self._recorder.unused.use([effect.loads], tried=True)
            return self._recorder.answers.answer(self._recorder.plain(effect))

    def _most_adverse(
        self, options: Sequence[tuple[Target, Sense]], loads: Loads
    ) -> tuple[Target, Sense]:
        """The first with the greatest maximum or the most negative minimum. It is not recorded."""
        if len(options) == 1:
            return options[0]
        recorder, signs = self._recorder, {"max": 1, "min": -1}

        def reach(target: Target, sense: Sense) -> list[float]:
            effect = recorder.plain(self._effect(self._target(target), loads, sense, False))
            assert isinstance(effect, Effect)
            return sorted(signs[sense] * bound for bound in recorder.answers.bounds(effect))

        with self._draft.naming():
            reaches = [reach(*option) for option in options]
        sure, scale = max(low for low, _ in reaches), max(abs(low) for low, _ in reaches)
        near = list(compress(options, (high >= sure - 1e-6 * scale for _, high in reaches)))
        if len(near) == 1:
            return near[0]
        return first_max(near, lambda one: signs[one[1]] * self.trial(one[0], loads, one[1]))

    def trial_table(
        self, targets: Sequence[Target], cases: str | Sequence[str], *, stations: int = 17
    ) -> list[list[float]]:
        """First-order results in SI units, a row for each load case, for a search.

        A target without a place fills as many columns as there are `stations` along its member.
        """
        answers, queries = self._recorder.answers, list[model.Query]()
        with self._draft.naming():
            for target in map(self._target, targets):
                plain = self._recorder.plain(Effect(target.query, target.measure, rule({})))
                assert isinstance(plain, Effect)
                if target.measure != "anywhere":
                    queries.append(answers.located(plain.query, plain.measure))
                    continue
                shares = (replace(plain.query, at=i / (stations - 1)) for i in range(stations))
                queries += [answers.located(query, "share") for query in shares]
            cases = names(cases, "cases")
            self._recorder.unused.use(map(rule, cases), tried=True)
            return list(answers.table(cases, queries).tolist())

    def _effect(self, target: Target, loads: Loads, sense: Sense, second_order: bool) -> Effect:
        one_word(sense, _SENSES, "An extreme")
        self._permit(second_order=second_order)
        return Effect(target.query, target.measure, rule(loads), sense, second_order)

    def trial_forces(
        self, places: Sequence[tuple[str, float, model.Side]], cases: Sequence[str]
    ) -> NDArray[np.float64]:
        """N, V and M in SI units by case and place, for a search.

        A place is a member, the metres along it, and the side of a jump.
        """
        order = sorted(range(len(places)), key=lambda i: places[i][::2])
        forces: tuple[ForceName, ...] = ("N", "V", "M")
        queries = [
            model.InternalForce(places[i][0], force, *places[i][1:])
            for force in forces
            for i in order
        ]
        self._recorder.unused.use(map(rule, cases))
        with self._draft.naming():
            rows = self._recorder.answers.table(cases, queries)
        table = np.reshape(rows, (len(cases), 3, len(places)))
        return table[..., np.argsort(order)].transpose(0, 2, 1)

    def trial_place(self, target: Target, loads: Loads, sense: Sense = "max") -> float:
        """The metres along its member at which an extreme lies, for a search."""
        effect = Effect(target.query, target.measure, rule(loads), sense, wanted="place")
        return self._recorder.answers.answer(self._recorder.plain(effect))

    def length(self, member: str) -> float:
        """In metres along its axis."""
        return self._recorder.answers.distance(member, 1.0, "share")

    def jumps(self, member: str) -> list[float]:
        """The metres along a member at which point loads or moments act."""
        loads = (load for case in self._recorder.model.cases for load in case.loads)
        return [
            one.at for one in loads if isinstance(one, model.PointLoad) and one.member == member
        ]

    def stretches(self, member: str) -> list[tuple[float, float]]:
        """The metres along a member at which each line load starts and ends."""
        loads = (load for case in self._recorder.model.cases for load in case.loads)
        return [
            (one.start, self.length(member) if one.end is None else one.end)
            for one in loads
            if isinstance(one, model.LineLoad) and one.member == member
        ]

    def _extreme(
        self, symbol: str, target: Target, loads: Loads, sense: Sense, description: TextLike,
        unit: Unit | None, second_order: bool, *, row: bool = True,
    ) -> Value:  # fmt: skip
        with self._draft.naming():
            target = self._target(target)
            effect = self._effect(target, loads, sense, second_order)
            plain = self._recorder.plain(effect)
            assert isinstance(plain, Effect)
            factors = self._recorder.answers.governing(plain).factors
            key, register = self._draft.pos.number, self._draft.pos._ledger.combinations
            origin, number = Text(""), None
            if is_printed := self._draft.pos._ledger.printed:
                origin = target.name + " in " + target.where
                if target.measure == "anywhere":
                    place = self._recorder.shown(replace(effect, wanted="place"), m)
                    origin += Text(" bei $s$ = {s:.2}", s=place)
                number = self._recorder.number(factors) if row else None
                origin += ", " + cited(number, factors)
                origin += ", Theorie II. Ordnung" * second_order
            unit = self._unit(self._recorder.units[target.kind], unit)
            self._recorder.unused.use([effect.loads])
            question = effect if is_printed else plain
            value = self._recorder.listed(symbol, question, unit, description, origin, row=row)
            if is_printed and ((among := _situations(register, loads)) or number):
                claim = sense if among and not isinstance(loads, Mapping) else None
                register.add(key, value.id, factors, among, claim=claim, number=number)
            return value

    def concurrent(
        self, symbol: str, extreme: Value, wanted: ForceName | Literal["place"],
        description: TextLike = "", *, unit: Unit | None = None,
    ) -> Value:  # fmt: skip
        """The N, V or M that goes with a result of this frame, or its distance from the start."""
        with self._draft.naming():
            one_word(wanted, ("N", "V", "M", "place"), "What goes with a result")
            entry = extreme._entry
            is_ours = isinstance(entry, Solved) and entry.analysis == self._recorder.analysis.id
            if not (is_ours and isinstance(entry, Solved) and isinstance(entry.question, Effect)):
                raise CalcError(f"{extreme.symbol} is not a result of this frame's load cases.")
            usual = self._recorder.units["moment" if wanted == "M" else "force"]
            unit = self._unit(m if wanted == "place" else usual, unit)
            origin = Text("zugehörig zu {e:symbol}", e=extreme)
            question = replace(entry.question, wanted=wanted)
            return self._recorder.listed(symbol, question, unit, description, origin)

    def critical_factor(
        self,
        loads: Loads,
        symbol: str = "alpha_cr",
        description: TextLike = "Verzweigungslastfaktor",
    ) -> Value:
        """The least factor on the loads at which the frame buckles in its plane."""
        with self._draft.naming():
            self._permit(second_order=True)
            self._recorder.unused.use([rule(loads)])
            question, origin = CriticalFactor(rule(loads)), Text("kleinster Eigenwert")
            return self._recorder.listed(symbol, question, Unit(), description, origin)

    def ordinate(
        self, symbol: str, target: Target, path: Members, at: Operand, description: TextLike = ""
    ) -> Value:
        """The effect of a downward unit force at the horizontal distance `at` along `path`."""
        with self._draft.naming():
            question = self._influence(target, path, "ordinate")
            question = replace(question, at=quantity(at, m, "position of the unit force"))
            origin = self._line_of(target) + Text(", Last bei {at:m}", at=question.at)
            return self._recorder.listed(
                symbol, question, self._per_force(target), description, origin
            )

    def area(
        self, symbol: str, target: Target, path: Members, sense: Sense, description: TextLike = ""
    ) -> Value:
        """The positive ("max") or negative ("min") area under an influence line."""
        with self._draft.naming():
            one_word(sense, _SENSES, "An extreme")
            question = self._influence(
                target, path, "positive_area" if sense == "max" else "negative_area"
            )
            origin = (
                self._line_of(target) + f", {'positive' if sense == 'max' else 'negative'} Fläche"
            )
            unit = self._per_force(target) * m
            return self._recorder.listed(symbol, question, unit, description, origin)

    def traffic(
        self, symbol: str, target: Target, path: Members, train: Train, sense: Sense,
        description: TextLike = "", *, unit: Unit | None = None,
    ) -> Value:  # fmt: skip
        """The extreme effect of a train on the members of `path`."""
        with self._draft.naming():
            question = self._traffic(target, path, train, sense)
            unit = self._unit(self._recorder.units[target.kind], unit)
            origin = self._line_of(target) + ", ungünstigste Laststellung"
            return self._recorder.listed(symbol, question, unit, description, origin)

    def accompanying(
        self, symbol: str, target: Target, path: Members, train: Train,
        leading: tuple[Target, Sense], description: TextLike = "",
    ) -> Value:  # fmt: skip
        """The effect of a train where it stands for the extreme of another target."""
        with self._draft.naming():
            target = self._target(target, fixed_place=True, path=path)
            other, sense = leading
            traffic = self._traffic(other, path, train, sense)
            origin = target.name + " in " + target.where + f", Laststellung für {sense} "
            origin += other.name + " in " + other.where
            question = Accompanying(target.query, target.measure, traffic)
            unit = self._recorder.units[target.kind]
            return self._recorder.listed(symbol, question, unit, description, origin)

    def worst_place(
        self, symbol: str, target: Target, path: Members, train: Train, loads: Loads, sense: Sense,
        description: TextLike = "",
    ) -> Value:  # fmt: skip
        """Where on a member the loads and a train together give the extreme, from its start."""
        with self._draft.naming():
            target = self._target(target, path=path)
            if target.measure != "anywhere":
                raise CalcError("Name a member without `at` or `x`: its whole length is searched.")
            traffic = Traffic(target.query, target.measure, _route(path), train.draft(), sense)
            origin = f"Stelle von {sense} " + target.name + " in " + target.where + " mit Lastenzug"
            question = WorstPlace(traffic, rule(loads))
            self._recorder.unused.use([question.loads])
            return self._recorder.listed(symbol, question, m, description, origin)

    def system(self, title: TextLike = "", *, names: bool = True) -> Drawing:
        """Members, supports, hinges and dimension chains."""
        return _system.system(self._recorder, title, names=names)

    def loads(self, case: str, title: TextLike = "") -> Drawing:
        with self._draft.naming():
            return _system.loads(self._recorder, case, title)

    def diagram(
        self, component: ForceName | Literal["w"], loads: Loads, title: TextLike = "",
        *, second_order: bool = False, supports: bool = True, labels: Members | None = None,
    ) -> Drawing:  # fmt: skip
        """M, V, N or the deflection with their extremes; the envelope if the loads have choices.

        `labels` limits the numbers to some members.
        """
        with self._draft.naming():
            self._permit(second_order=second_order, moves=component == "w")
            labelled = None if labels is None else self._known(labels)
            drawing = _diagrams.diagram(
                self._recorder, component, rule(loads), title, second_order, labelled
            )
            self._recorder.unused.use([rule(loads)])
            pen: Pen = "thin" if component == "w" else "thick"
            _system.Geometry(self._recorder).draw(drawing, pen, supports=supports)
            return drawing

    def limit_lines(
        self, limits: Mapping[str, Sequence[tuple[Value, Value]]], title: TextLike = ""
    ) -> Drawing:
        """An envelope of your own: the least and greatest value at even steps along members."""
        with self._draft.naming():
            return _diagrams.limit_lines(self._recorder, limits, title)

    def influence_line(
        self, target: Target, path: Members, title: TextLike = "",
        *, train: Train | None = None, sense: Sense = "max",
    ) -> Drawing:  # fmt: skip
        """With a train, it shows the governing position and the loaded stretches."""
        with self._draft.naming():
            question = self._influence(target, path, "ordinate")
            traffic = None if train is None else self._traffic(target, path, train, sense)
            title = title or self._line_of(target)
            unit = self._per_force(target)
            return _diagrams.influence(self._recorder, question, unit, traffic, title)

    def _influence(
        self,
        target: Target,
        path: Members,
        wanted: Literal["ordinate", "positive_area", "negative_area"],
    ) -> Influence:
        target = self._target(target, fixed_place=True, path=path)
        return Influence(target.query, target.measure, _route(path), wanted)

    def _traffic(self, target: Target, path: Members, train: Train, sense: Sense) -> Traffic:
        target = self._target(target, fixed_place=True, path=path)
        return Traffic(target.query, target.measure, _route(path), train.draft(), sense)

    def _line_of(self, target: Target) -> Text:
        return "Einflusslinie für " + target.name + " in " + target.where

    def _per_force(self, target: Target) -> Unit:
        usual = self._recorder.units[target.kind] / self._draft.force
        return {"force": Unit(), "moment": m}.get(target.kind, usual)

    def _unit(self, usual: Unit, wanted: Unit | None) -> Unit:
        if wanted is not None and wanted.dimension != usual.dimension:
            raise UnitError(f"A result in {usual} cannot be expressed in {wanted}.")
        return usual if wanted is None else wanted

    def _known(self, members: Members) -> tuple[str, ...]:
        known = [member.name for member in self._recorder.model.members]
        for name in (listed := names(members, "labels")):
            if name not in known:
                raise CalcError(f"There is no member '{name}'.{suggestion(name, known)}")
        return listed

    def _target(self, target: Target, *, fixed_place: bool = False, path: Members = ()) -> Target:
        """The target to ask for, if this frame can answer it."""
        if not isinstance(target, Target):
            raise CalcError('Expected a target, such as moment("1") or reaction("A").')
        if fixed_place and target.measure == "anywhere":
            raise CalcError("Name the place on the member with `at` or `x`.")
        self._permit(moves=target.kind in ("length", "angle"))
        target = self._at_lone_hinge(target)
        if isinstance(query := target.query, model.MemberDisplacement):
            sagging = self._draft.sagging_bars | self._draft.bars.intersection(names(path, "path"))
            if query.member in sagging and not target.moves_with_node:
                raise CalcError(
                    f"Bar '{query.member}' has loads between its nodes, but no EI to bend with. "
                    "Use a member with its EI and hinged joints, or ask for a node's movement."
                )
        return target

    def _at_lone_hinge(self, target: Target) -> Target:
        """A hinge at which only one member ends turns with that member."""
        query, frame = target.query, self._recorder.model
        if not (isinstance(query, model.NodeDisplacement) and query.component == "rotation"):
            return target
        if any(one.node == query.node and one.rotation != "free" for one in frame.supports):
            return target
        match [one for one in frame.members if query.node in (one.start, one.end)]:
            case [member] if member.start == query.node and member.start_joint == "hinged":
                return rotation(member.name, "start")
            case [member] if member.end == query.node and member.end_joint == "hinged":
                return rotation(member.name, "end")
        return target

    def _permit(self, *, second_order: bool = False, moves: bool = False) -> None:
        if late := [case.name for case in self._all_cases if not case._is_solved]:
            raise CalcError(f"Load case '{late[0]}' came after solve(). Solve the frame again.")
        if (moves or second_order) and not self._draft.is_absolute:
            raise CalcError("Movements, second order and buckling need the members' real EI.")
        if second_order and self._draft.bars:
            raise CalcError("Second order and buckling need every EI: use member in place of bar.")
