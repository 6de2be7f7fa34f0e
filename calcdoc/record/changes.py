"""What differs between two records."""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.record.nodes import RichText

Kind: TypeAlias = Literal[
    "input", "constant", "carried", "step", "decision", "check",
    "text", "material", "table", "figure", "analysis",
    "title", "result", "cover", "report", "member",
]  # fmt: skip
# "notation" is the same quantity written otherwise; "details" is all that has no aspect of its own.
Aspect: TypeAlias = Literal[
    "added", "dropped", "moved", "value", "utilisation", "verdict",
    "notation", "formula", "text", "symbol", "description", "source", "details",
]  # fmt: skip


@dataclass(frozen=True)
class Side:
    """The old or the new state: for people, and at full precision for JSON."""

    text: RichText = ()
    data: object = None
    ok: bool | None = None  # of a check


@dataclass(frozen=True)
class Change:
    kind: Kind
    aspect: Aspect
    old: Side
    new: Side
    name: str = ""
    symbol: str = ""
    description: RichText = ()
    anchor: str = ""  # the entry's id in the new record
    follows: bool = False  # only calculated numbers differ, or the evidence for a source
    weighty: bool = False  # in what is checked or assumed, so that no summary may leave it out

    @property
    def is_verdict(self) -> bool:
        """A check has the other outcome, or one that fails has come or gone."""
        return (self.old.ok is False) != (self.new.ok is False)


@dataclass(frozen=True)
class SectionChanges:
    """Of an added or dropped section, only the inputs and checks are listed.

    `members` say once more, and shortly, what is chosen otherwise.
    """

    key: str
    title: str
    status: Literal["changed", "added", "dropped"]
    changes: tuple[Change, ...]
    members: tuple[Change, ...] = ()


@dataclass(frozen=True)
class Diff:
    general: tuple[Change, ...]
    sections: tuple[SectionChanges, ...]
    results: tuple[Change, ...]

    def __bool__(self) -> bool:
        return bool(self.general or self.sections or self.results)
