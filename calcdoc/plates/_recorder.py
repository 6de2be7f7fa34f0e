"""Recording the answers of one solved plate."""

from functools import cached_property, lru_cache
from typing import TYPE_CHECKING
from weakref import WeakSet

from calcdoc.engine.expr import Value
from calcdoc.engine.text import Text, TextLike, rich
from calcdoc.frames._binding import resolved
from calcdoc.frames._unused import UnusedCases
from calcdoc.frames.loads import Loads, rule
from calcdoc.mechanics.model import Rule
from calcdoc.mechanics.plates.model import PlateModel
from calcdoc.plates._draft import Draft
from calcdoc.record.analysis import PlateEffect
from calcdoc.record.entries import Solved
from calcdoc.units import Unit

if TYPE_CHECKING:
    from calcdoc.record.plate_answers import PlateAnswers


@lru_cache(maxsize=4)
def _answers(model: PlateModel) -> "PlateAnswers":
    from calcdoc.record.plate_answers import PlateAnswers  # scikit-fem loads only when needed

    return PlateAnswers(model)


_answering: "WeakSet[Recorder]" = WeakSet()


def release_solvers() -> None:
    """Free the memory of all solved plates. One that is asked further is solved again."""
    from calcdoc.mechanics.plates.solver import forget

    for recorder in _answering:
        del recorder.answers
    _answering.clear()
    _answers.cache_clear()
    forget()


class Recorder:
    def __init__(self, draft: Draft) -> None:
        self.draft, self._ledger, self._analysis = draft, draft.pos._ledger, draft.analysis()
        self.model = self.answers.model
        self.unused = UnusedCases(self._ledger, draft.title, self.model)
        self.asked: dict[str, tuple[PlateEffect, Unit, Text]] = {}  # by the id of each result
        self._ledger.add(self._analysis)

    @cached_property
    def answers(self) -> "PlateAnswers":
        answers = _answers(self._analysis.model)
        _answering.add(self)
        return answers

    def __getstate__(self) -> dict[str, object]:
        """A kept result solves again if it is asked."""
        return {name: value for name, value in vars(self).items() if name != "answers"}

    def plain(self, effect: PlateEffect) -> PlateEffect:
        return resolved(effect, self._ledger)[0]

    def rule(self, loads: Loads) -> Rule:
        return resolved(rule(loads), self._ledger)[0]

    def listed(
        self, symbol: str, effect: PlateEffect, unit: Unit, about: tuple[TextLike, Text], row: bool
    ) -> Value:
        """A result for use in steps; `about` is its description and its origin."""
        plain, bindings = resolved(effect, self._ledger)
        value = self.answers.answer(plain) / unit.si_factor + 0.0
        entry = Solved(
            analysis=self._analysis.id,
            question=plain,
            bindings=bindings,
            origin=rich(Text("aus {title}: ", title=self.draft.title) + about[1]),
            listed=row,
            **self.draft.pos._fields(symbol, value, unit, about[0], None),
        )
        self._ledger.add(entry)
        self.asked[entry.id] = effect, unit, about[1]
        return self._ledger.define(entry, bare=False)

    def shown(self, effect: PlateEffect, unit: Unit) -> Value:
        """A result for a table."""
        plain, bindings = resolved(effect, self._ledger)
        entry = Solved(
            id=self._ledger.new_id(f"{self.draft.title} result"),
            symbol="S",
            value=self.answers.answer(plain) / unit.si_factor + 0.0,
            unit=unit.spelling,
            analysis=self._analysis.id,
            question=plain,
            bindings=bindings,
            listed=False,
        )
        self._ledger.add(entry)
        return Value(entry, None)
