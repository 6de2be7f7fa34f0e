"""Recording the answers of one solved frame."""

from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike, rich
from calcdoc.frames._binding import resolved
from calcdoc.frames._draft import Draft
from calcdoc.frames._unused import UnusedCases
from calcdoc.mechanics.model import Model
from calcdoc.record.analysis import Question
from calcdoc.record.entries import Solved
from calcdoc.units import Unit, m, mm, mrad

if TYPE_CHECKING:
    from calcdoc.record.answers import Answers


@lru_cache(maxsize=4)
def _answers(model: Model) -> "Answers":
    """A design that was found by trial need not be solved again. The audit solves by itself."""
    from calcdoc.record.answers import Answers  # scipy loads only when needed

    return Answers(model)


class Recorder:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.analysis = replace(draft, cases=list(draft.cases)), draft.analysis()
        assert isinstance(self.analysis.model, Model)
        self.model = self.analysis.model
        _ = self.answers  # a model that cannot be solved is refused here
        self.units = {"force": draft.force, "moment": draft.force * m, "length": mm, "angle": mrad}
        self._name = draft.title
        self._shown: dict[Question, Value] = {}
        self.unused = UnusedCases(draft.pos._ledger, draft.title, self.model)
        draft.pos._ledger.add(self.analysis)

    @cached_property
    def answers(self) -> "Answers":
        return _answers(self.model)

    def __getstate__(self) -> dict[str, object]:
        """A kept result solves again if it is asked."""
        return {name: value for name, value in vars(self).items() if name != "answers"}

    def at(self, pos: Position) -> "Recorder":
        other = copy(self)
        other.answers = self.answers
        other.draft, other._shown = replace(self.draft, pos=pos), {}
        other._name = f"{self._name} ({self.draft.pos._label})"
        return other

    def plain(self, question: Question) -> Question:
        return resolved(question, self.draft.pos._ledger)[0]

    def number(self, factors: Mapping[str, float]) -> int | None:
        """A combination has one where the position forms its combinations by rule."""
        key, register = self.draft.pos.number, self.draft.pos._ledger.combinations
        return register.number(key, factors) if register.combines(key) else None

    def listed(
        self, symbol: str, question: Question, unit: Unit, description: TextLike, origin: Text,
        *, row: bool = True,
    ) -> Value:  # fmt: skip
        """A result for use in steps. Without a `row` of its own, a table must show it."""
        pos = self.draft.pos
        plain, bindings = resolved(question, pos._ledger)
        fields = pos._fields(
            symbol, self.answers.answer(plain) / unit.si_factor, unit, description, None
        )
        entry = Solved(
            analysis=self.analysis.id,
            question=plain,
            bindings=bindings,
            origin=rich(f"aus {self._name}: " + origin),
            listed=row,
            **fields,
        )
        pos._ledger.add(entry)
        return pos._ledger.define(entry, bare=False)

    def shown(self, question: Question, unit: Unit) -> Value:
        """A result for a table or a label."""
        ledger = self.draft.pos._ledger
        plain, bindings = resolved(question, ledger)
        if plain not in self._shown:
            entry = Solved(
                id=ledger.new_id(f"{self.draft.title} result"),
                symbol="S",
                value=self.answers.answer(plain) / unit.si_factor + 0.0,
                unit=unit.spelling,
                analysis=self.analysis.id,
                question=plain,
                bindings=bindings,
                listed=False,
            )
            ledger.add(entry)
            self._shown[plain] = Value(entry, None)
        return self._shown[plain]
