"""Recomputing a record. Each entry is checked against those it uses, in the order of their use."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import msgspec

from calcdoc.audit.arithmetic import Measured, Undecided, Unsound, measured, summed, worked_out
from calcdoc.audit.findings import Audit, name_of
from calcdoc.audit.governing import confirm_combinations
from calcdoc.audit.handings import handing_faults
from calcdoc.audit.loose_ends import loose_ends
from calcdoc.audit.reference import Comparer, Reference
from calcdoc.errors import CalcError
from calcdoc.mechanics.plates.model import PlateModel
from calcdoc.record import entries as e
from calcdoc.record.analysis import Binding, PlateEffect
from calcdoc.record.document import Record, section_name
from calcdoc.record.graph import Graph, Identified, parts
from calcdoc.record.handing import Occurrence
from calcdoc.record.nodes import Condition, Live, Node, Ref

if TYPE_CHECKING:
    from calcdoc.audit.frames import Frame
    from calcdoc.audit.plates import Plate

_SIGNS = {"<": [-1], "<=": [-1, 0], "==": [0], "!=": [-1, 1], ">=": [0, 1], ">": [1]}
_SOLVER = 1e-7  # relative; another machine's linear algebra differs in the last digits


def audit(record: Record, reference: Reference | None = None) -> Audit:
    """`reference` holds the program's own parameters and tables, to compare the record's with."""
    graph, found = Graph(record), Audit()
    checker = _Checker(graph, found)
    for name, subject in _subjects(record, graph):
        try:
            checker.verify(subject)
        except (Unsound, CalcError) as error:
            found.faults.append(f"{name}: {error}")
        if kind := _trusted_kind(subject):
            found.trusted[kind].append(name)
        found.recomputed += not isinstance(subject, e.Input | e.Constant | e.Choice | e.Selection)
    found.faults += handing_faults(record)
    Comparer(record, graph, reference, found).compare()
    confirm_combinations(record, graph, checker.statics, found)
    for kind, name in loose_ends(record, graph):
        found.doubts[kind].append(name)
    counts = tuple(one for section in record.sections for one in section.all(Occurrence))
    named = {part.id for part in parts((record.results, counts)) if isinstance(part, Ref)}
    for _, given in record.inputs():
        items = given.items if isinstance(given, e.InputList) else [given]
        ids = [item.id for item in items if isinstance(item, e.Input)]
        reached = graph.reached(ids, downstream=True)
        is_repeated = all(isinstance(graph.entries[id], e.Input | e.Carried) for id in reached)
        if ids and is_repeated and not named.intersection(reached):
            found.unused_inputs.append(given.name)
    return found


def _subjects(record: Record, graph: Graph) -> Iterator[tuple[str, object]]:
    for id in graph.in_order():
        yield name_of(id, graph), graph.entries[id]
    for section in record.sections:
        for part in parts(section):
            if isinstance(part, Live):
                yield f"{section_name(section.key)}, a value in a text, table or figure", part
            elif isinstance(part, e.Choice):
                yield f"{section_name(section.key)}, input {part.name}", part
            elif isinstance(part, e.Selection):
                yield f"{section_name(section.key)}, choice of {part.title}", part
    for result in record.results:
        yield f"result {result.name}", Live(result.expr, result.value, result.unit)


def _trusted_kind(subject: object) -> str:
    if isinstance(subject, e.Input | e.Choice):
        return "inputs"
    if isinstance(subject, e.Selection):
        return "inputs" if subject.fixed else "trials of candidates that were not taken"
    if isinstance(subject, e.Step) and subject.selection:
        return "chosen sizes"
    return ""


def _expect(stated: float, unit: str, follows: Measured) -> None:
    claim = measured(stated, unit)
    if claim.powers != follows.powers:
        raise Unsound(f"its formula does not have the dimension of {unit or 'a pure number'}")
    if not claim.matches(follows):
        number = follows.value / measured(1, unit).value
        raise Unsound(f"the record says {stated:.12g} {unit}, but {number:.12g} follows")


def _selection(selection: e.Selection) -> None:
    names, weaker = selection.candidates, selection.weaker
    if selection.taken not in names:
        raise Unsound("what it takes is none of its candidates")
    if selection.stock and not set(names) <= set(selection.stock):
        raise Unsound("it tries candidates that are not in its stock")
    if selection.fixed and (weaker or not selection.holds):
        raise Unsound("it was fixed, yet claims the outcome of a trial")
    if weaker and weaker.candidate not in names[: names.index(selection.taken)]:
        raise Unsound("what it rejects as too weak does not come before what it takes")


class _Checker:
    def __init__(self, graph: Graph, found: Audit) -> None:
        self._found, self.statics = found, dict[str, "Frame | Plate"]()
        self._graph = graph
        self._known: dict[str, Measured] = {}

    def _value(self, node: Node) -> Measured:
        return worked_out(node, self._known)

    def verify(self, subject: Identified | object) -> None:
        if isinstance(subject, e.Named):
            self._known[subject.id] = Measured(0.0)  # stays if its unit is refused
            self._known[subject.id] = measured(subject.value, subject.unit)
        match subject:
            case e.Step(empirical=True):
                number = self._value(subject.expr)
                _expect(subject.value, "", number)
            case e.Step() | Live():
                _expect(subject.value, subject.unit, self._value(subject.expr))
            case e.Carried():
                _expect(subject.value, subject.unit, self._known[subject.origin])
                if self._graph.sections[subject.origin].key != subject.origin_section:
                    raise Unsound("it does not come from the position that it names")
                origin = self._graph.entries[subject.origin]
                if isinstance(origin, e.Named) and origin.symbol != subject.origin_symbol:
                    raise Unsound(f"it comes from {origin.symbol}, not {subject.origin_symbol}")
            case e.Input():
                for limit in subject.limits:
                    order = self._known[subject.id].compared(self._value(limit.bound))
                    if order not in _SIGNS[limit.relation]:
                        raise Unsound("it is outside its own range")
            case e.Choice() if subject.value not in subject.options:
                raise Unsound("it is not one of its options")
            case e.Selection():
                _selection(subject)
            case e.LoadTable():
                for row in subject.rows:
                    _expect(row.value, subject.unit, self._value(row.expr))
                _expect(
                    subject.value, subject.unit, summed([self._value(r.expr) for r in subject.rows])
                )
            case e.Lookup():
                _expect(subject.value, subject.unit, self._looked_up(subject))
                _expect(subject.value, subject.unit, self._value(subject.expr))
            case e.Root():
                self._root(subject)
            case e.Decision():
                self._condition(subject.condition)
                if subject.required and not subject.condition.holds:
                    raise Unsound("a range of validity is violated")
            case e.Check():
                self._check(subject)
            case e.Analysis():
                self._analysis(subject)
            case e.Solved():
                self._solved(subject)

    def _condition(self, condition: Condition) -> tuple[Measured, Measured]:
        left, right = self._value(condition.left), self._value(condition.right)
        _expect(condition.left_value, condition.unit, left)
        _expect(condition.right_value, condition.unit, right)
        if (left.compared(right) in _SIGNS[condition.relation]) != condition.holds:
            raise Unsound(
                f"the record says that it {'holds' if condition.holds else 'fails'}, wrongly"
            )
        return left, right

    def _check(self, check: e.Check) -> None:
        demand, resistance = self._condition(check.condition)[
            :: -1 if ">" in check.condition.relation else 1
        ]
        if check.ok and demand.value < 0:
            raise Unsound("it passes only because its demand is negative")
        if (resistance.value > 0) != (check.utilisation is not None):
            raise Unsound("it has a utilisation exactly if its resistance is positive")
        if check.utilisation is not None:
            ratio = demand.value / resistance.value
            slack = (
                1e-12 * abs(ratio)
                + (demand.slack + abs(ratio) * resistance.slack) / resistance.value
            )
            _expect(check.utilisation, "", Measured(ratio, slack=slack))

    def _looked_up(self, entry: e.Lookup) -> Measured:
        values = [self._value(row.value) for row in entry.rows]
        if isinstance(entry.key, str):
            used = [i for i, row in enumerate(entry.rows) if row.key == entry.key]
        else:
            x = self._value(entry.key)
            keys = [self._value(row.key) for row in entry.rows if not isinstance(row.key, str)]
            if len(keys) < len(values) or any(a.compared(b) >= 0 for a, b in pairwise(keys)):
                raise Unsound("the keys of its table do not ascend")
            below = sum(key.compared(x) < 0 for key in keys)
            used = [i for i, key in enumerate(keys) if key.compared(x) == 0]
            if not used and 0 < below < len(keys):
                rows = {
                    "linear": [below - 1, below],
                    "up": [below],
                    "down": [below - 1],
                    "exact": [],
                }
                used = rows[entry.between]
        if tuple(used) != entry.used:
            raise Unsound("its key leads to other rows of the table")
        if len(used) == 1 or isinstance(entry.key, str):
            return values[used[0]]
        (x_0, x_1), (y_0, y_1) = ([column[i].value for i in used] for column in (keys, values))
        value = y_0 + (y_1 - y_0) * (x.value - x_0) / (x_1 - x_0)
        return Measured(value, values[used[0]].powers, 1e-11 * max(abs(y_0), abs(y_1)))

    def _root(self, root: e.Root) -> None:
        x, low, high = self._known[root.id], self._value(root.lower), self._value(root.upper)
        if x.compared(low) < 0 or x.compared(high) > 0:
            raise Unsound("it lies outside its bounds")

        def residual(at: float) -> Measured:
            known = ChainMap({root.id: x._replace(value=at)}, self._known)
            left, right = worked_out(root.left, known), worked_out(root.right, known)
            return summed([left, right._replace(value=-right.value)])

        here, step = residual(x.value), 1e-11 * abs(x.value) + 1e-15 * (high.value - low.value)
        if (
            abs(here.value) > 4 * here.slack
            and residual(x.value - step).value * residual(x.value + step).value > 0
        ):
            raise Unsound(f"{root.value:.12g} {root.unit} does not solve its equation")

    def _analysis(self, entry: e.Analysis) -> None:
        """scipy loads only when needed, and scikit-fem only for a plate."""
        if isinstance(entry.model, PlateModel):
            from calcdoc.audit.plates import Plate

            self.statics[entry.id] = Plate(entry.model)
        else:
            from calcdoc.audit.frames import Frame
            from calcdoc.record.answers import Answers

            self.statics[entry.id] = Frame(Answers(entry.model))
        self._bindings(entry.model, entry.bindings, self.statics[entry.id].answers)

    def _bindings(self, data: object, bindings: tuple[Binding, ...], answers: Any) -> None:
        for binding in bindings:
            owner: Any = None
            number: Any = data
            try:
                for step in binding.path.split("/"):
                    owner, number = (
                        number,
                        number[int(step)]
                        if step.isdecimal()
                        else msgspec.structs.asdict(number)[step],
                    )
                follows = self._value(binding.expr).value
                if binding.measure != "axis":
                    follows = answers.distance(owner.member, follows, binding.measure)
                is_same = abs(number - follows) <= 1e-10 * abs(follows) + 1e-12
            except (AttributeError, LookupError, TypeError):
                raise Unsound(f"it has no number at {binding.path}") from None
            if not is_same:
                raise Unsound(f"{binding.path} is {number:.12g}, but {follows:.12g} follows (SI)")

    def _solved(self, entry: e.Solved) -> None:
        statics: Any = self.statics.get(entry.analysis)  # reading matches it with its questions
        if statics is None:
            kind = "plate" if isinstance(entry.question, PlateEffect) else "frame"
            raise Unsound(f"its {kind} could not be solved")
        answers = statics.answers
        self._bindings(entry.question, entry.bindings, answers)
        value = answers.answer_near(entry.question, self._known[entry.id].value)
        follows = Measured(value, self._known[entry.id].powers, _SOLVER / 4 * abs(value))
        _expect(entry.value, entry.unit, follows)
        try:
            statics.confirm(entry.question)
            self._found.statics += 1
        except Undecided as kind:
            self._found.only_solved[str(kind)].append(name_of(entry.id, self._graph))
