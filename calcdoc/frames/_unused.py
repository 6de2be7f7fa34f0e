"""Saying in the report which load cases no result has taken up."""

from collections.abc import Iterable

from calcdoc.engine.ledger import Ledger
from calcdoc.engine.text import Text, rich
from calcdoc.mechanics.model import Model, Rule, leaves
from calcdoc.mechanics.plates.model import PlateModel
from calcdoc.record.entries import Paragraph


class UnusedCases:
    """A frame never learns which question is its last, so each one brings the remark up to date."""

    def __init__(self, ledger: Ledger, title: str, model: Model | PlateModel) -> None:
        self._ledger, self._title = ledger, title
        self._names = [case.name for case in model.cases if case.loads]
        self._remark: Paragraph | None = None

    def use(self, rules: Iterable[Rule], *, tried: bool = False) -> None:
        """A case that was only `tried` is not forgotten either, but a trial starts no remark."""
        if not self._names:
            return
        used = {leaf.case for rule in rules for leaf in leaves(rule)}
        before, self._names = self._names, [name for name in self._names if name not in used]
        if (self._remark and self._names == before) or (tried and not self._remark):
            return
        entries = self._ledger.entries
        if self._remark:
            entries[:] = [entry for entry in entries if entry is not self._remark]
        if self._names:
            text = "{title}: Die Lastfälle {names} gehen in kein Ergebnis ein."
            if len(self._names) == 1:
                text = "{title}: Der Lastfall {names} geht in kein Ergebnis ein."
            filled = Text(text, title=self._title, names=", ".join(self._names))
            self._remark = Paragraph(rich(filled), "not_checked")
            entries.append(self._remark)
