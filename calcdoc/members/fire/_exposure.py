"""What a member meets in a fire: the heat, what keeps it off, and the forces that remain."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY
from typing import TypeVar

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Combination
from calcdoc.codes.fire import actions
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.effects import Force, Sense
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max

_Row = TypeVar("_Row")
FACES = {"top": "oben", "bottom": "unten", "left": "links", "right": "rechts"}
_NAMES: dict[Force, tuple[str, str]] = {
    "N": ("N_fi", "Längskraft"),
    "M": ("M_fi", "Moment"),
    "M_across": ("M_z_fi", "Moment, quer"),
    "V": ("V_fi", "Querkraft"),
    "V_across": ("V_y_fi", "Querkraft, quer"),
}
NOISE = 1e-3  # newtons, or newton metres


@dataclass(frozen=True)
class Lining:
    """Boards on all exposed faces of a timber, with the time t_ch that their `source` states."""

    source: str
    charring_starts: kit.Plain


@dataclass(frozen=True)
class Cladding:
    """The row of a maker's table, its `source`, that protects steel for the required time.

    At this `thickness`, steel up to the `section_factor` A_p/V stays below the `temperature`.
    It follows the contour, unless it is `boxed`.
    """

    source: str
    _: KW_ONLY
    thickness: kit.Plain
    section_factor: kit.Plain
    temperature: kit.Plain
    boxed: bool = False


@dataclass(frozen=True)
class Fire:
    """The required time, and the faces that burn."""

    minutes: int
    t: Value
    faces: frozenset[str]

    @property
    def described(self) -> str:
        if len(self.faces) == len(FACES):
            return "allseitig beflammt"
        return "beflammt von " + ", ".join(FACES[face] for face in FACES if face in self.faces)


@dataclass(frozen=True)
class State:
    """One combination. The greatest of each force along the member count as concurrent."""

    effects: kit.Effects
    combination: Combination

    def size(self, force: Force, sense: Sense = "either") -> float:
        line = self.effects.line(self.combination, force)
        size = float({"max": line, "min": -line, "either": abs(line)}[sense].max())
        return size if size > NOISE else 0.0

    def sizes(self) -> tuple[float, ...]:
        return tuple(self.size(force, sense) for force in _NAMES for sense in ("max", "min"))

    def read(self, pos: Position, force: Force, sense: Sense = "either") -> Expr | None:
        """Record its size, if it acts."""
        if not self.size(force, sense):
            return None
        symbol, text = _NAMES[force]
        value = self.effects.extreme(pos, symbol, force, self.combination, text, sense=sense)
        return abs(value) if value.si < 0 else value


def state_forces(pos: Position, *forces: Expr | None) -> None:
    """A line for the short report, which leaves out how they were found."""
    values = [v for one in forces if one is not None for v in one.leaves() if isinstance(v, Value)]
    if parts := [Text("{a:eq}", a=value) for value in values]:
        pos.text(sum((", " + part for part in parts[1:]), "Maßgebend: " + parts[0]) + ".")


def states(pos: Position, effects: kit.Effects) -> list[State]:
    situations = actions.combinations(pos, effects.cases)
    return [State(effects, one) for situation in situations for one in effects.adverse(situation)]


def check_worst(
    pos: Position,
    rows: Mapping[_Row, tuple[float, ...]],
    check: Callable[[Position, _Row], object],
) -> None:
    """Print the most utilised row. One cannot be it if all its sizes are below another's."""
    kept = undominated({row: (0.0, *sizes) for row, sizes in rows.items()}) if rows else []
    if len(kept) > 1:
        kept = [first_max(kept, lambda row: utilisation(pos, check, row))]
    for row in kept:
        check(pos, row)
