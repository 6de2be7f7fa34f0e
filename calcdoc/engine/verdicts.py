"""The parts of a position that compare: decisions, requirements and checks."""

import math

from calcdoc.engine import conditions
from calcdoc.engine.expr import Comparison
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.narrative import Locate, Narrative
from calcdoc.engine.parameters import Annex
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike, rich
from calcdoc.errors import CalcError, RangeError
from calcdoc.record import entries
from calcdoc.record.plain import plain


class Verdicts(Narrative):
    def __init__(self, ledger: Ledger, label: str, locate: Locate, annex: Annex) -> None:
        super().__init__(ledger, label, locate)
        self._annex = annex

    def decide(
        self,
        condition: Comparison,
        then: TextLike = "",
        otherwise: TextLike = "",
        *,
        description: TextLike = "",
        source: SourceLike = None,
    ) -> bool:
        """Record a branch with its reason: `if pos.decide(x <= d, "Platte", "Steg"):`."""
        with self._naming("decision"):
            recorded = conditions.record_condition(condition, self._ledger)
        self._ledger.add(
            entries.Decision(
                id=self._ledger.new_id(f"decision {plain(rich(description or then))}"),
                condition=recorded,
                consequence=rich(then if recorded.holds else otherwise),
                description=rich(description),
                source=self._annex.cite(source),
            )
        )
        return recorded.holds

    def require(
        self, condition: Comparison, description: TextLike, *, source: SourceLike = None
    ) -> None:
        """Record a rule's range of validity, and refuse to go on outside it."""
        title = plain(rich(description))
        self.refuse_unless(condition, f"Outside the range of validity ({title})")
        self._ledger.add(
            entries.Decision(
                id=self._ledger.new_id(f"requirement {title}"),
                condition=conditions.record_condition(condition, self._ledger),
                description=rich(description),
                source=self._annex.cite(source),
                required=True,
            )
        )

    def refuse_unless(self, condition: Comparison, reason: str) -> None:
        """Like require, for what goes without saying in the report."""
        try:
            if not conditions.is_true(condition):
                raise RangeError(f"{conditions.violation(condition)}.")
        except CalcError as error:
            self._naming(reason.rstrip(".")).name(error)
            raise

    def check(
        self,
        condition: Comparison,
        title: TextLike,
        *,
        source: SourceLike = None,
        detailing: bool = False,
    ) -> bool:
        """A Nachweis: demand <= resistance. A failure is reported, not raised.

        A `detailing` rule, such as a bar spacing, is met or not: no utilisation is printed.
        """
        name = plain(rich(title))
        with self._naming(f"check '{name}'"):
            utilisation = conditions.utilisation(condition)
            check = entries.Check(
                id=self._ledger.new_id(f"check {name}"),
                title=rich(title),
                condition=conditions.record_condition(condition, self._ledger),
                utilisation=utilisation,
                detailing=bool(detailing),
                source=self._annex.cite(source),
            )
        self._ledger.add(check)
        return check.ok

    @property
    def utilisation(self) -> float:
        """The greatest of its checks so far, for a search. A failed check counts as over 1."""
        checks = [e for e in entries.flattened(self._ledger.entries) if type(e) is entries.Check]
        failed = [max(e.utilisation or math.inf, math.nextafter(1, 2)) for e in checks if not e.ok]
        return max(failed or [e.rating or 0 for e in checks], default=0)
