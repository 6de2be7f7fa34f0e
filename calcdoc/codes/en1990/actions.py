"""Typed actions and their load cases."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import field
from functools import cached_property

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990._categories import CATEGORIES, GAMMA_G, Category
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed

_WEATHER = ("snow", "snow_high", "accidental_snow", "wind")


@dataclass(frozen=True)
class Action:
    """An action, such as `Action("Q", "A")` for the imposed load of a dwelling.

    Actions of one kind or of one `group` lead together. `excludes` names those that never act
    with this one.
    """

    name: str
    category: str
    description: str = field(default="", compare=False)
    group: str = ""
    excludes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        one_of(self.category, CATEGORIES, "category of action")
        indexed("F", self.name)  # the name becomes a subscript
        # One name as bare text would also exclude each part of itself.
        given = [self.excludes] if isinstance(self.excludes, str | Action) else self.excludes
        names = tuple(one.name if isinstance(one, Action) else one for one in given)
        object.__setattr__(self, "excludes", names)

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def rules(self) -> Category:
        """The factors and the load duration of its category."""
        return CATEGORIES[self.category]

    @cached_property
    def whole(self) -> Case:
        """The load case that the action stands for where no other is named."""
        return Case(self.name, self, self.description or self.rules.title, exclusive=False)

    def case(self, name: str, description: str = "") -> Case:
        """One of the arrangements that exclude each other, such as a wind direction."""
        return Case(name, self, description or self.whole.description, exclusive=True)

    def conflicts(self, other: Action) -> bool:
        """Whether the two never act together. Roof upkeep meets neither snow nor wind."""
        return any(
            b.name in a.excludes or (a.category == "H" and b.category in _WEATHER)
            for a, b in ((self, other), (other, self))
        )


@dataclass(frozen=True)
class Case:
    """A load case. Unless `exclusive`, a variable one acts wherever it is adverse."""

    name: str
    action: Action
    description: str = field(compare=False)
    exclusive: bool

    def __hash__(self) -> int:
        return hash(self.name)

    def part(self, label: str, description: str = "") -> Case:
        """A share that may act by itself, such as the imposed load on one span."""
        text = f"{self.description}, {description or f'Feld {label}'}"
        return Case(f"{self.name}.{label}", self.action, text, exclusive=False)


DEAD = Action("G", "permanent")


def as_case(key: Case | Action) -> Case:
    if isinstance(key, Case):
        return key
    if not isinstance(key, Action):
        given = f"the name '{key}'" if isinstance(key, str) else f"a {type(key).__name__}"
        raise CalcError(
            f'A load belongs to an action such as DEAD or Action("Q", "A"), not to {given}.'
        )
    return key.whole


def list_actions(pos: Position, actions: Iterable[Action]) -> None:
    """Print a project's actions, and then their partial and combination factors."""
    listed = list(actions)
    kinds = {"permanent": "ständig", "variable": "veränderlich", "accidental": "außergewöhnlich"}
    rows = [(a.name, a.whole.description, kinds[a.rules.kind]) for a in listed]
    pos.table(["Zeichen", "Einwirkung", "Art"], rows, "Einwirkungen")
    variable = [action.rules for action in listed if action.rules.kind == "variable"]
    for factor in (*GAMMA_G, *(r.gamma for r in variable), *(p for r in variable for p in r.psi)):
        pos.parameter(factor)
