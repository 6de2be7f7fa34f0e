"""A floor in plan, described once for its slab, the building's bracing and the drawings."""

from collections.abc import Sequence
from dataclasses import KW_ONLY
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.members.kit.given import Plain

# x runs to the right and y upwards in the plan.
Place: TypeAlias = tuple[Plain, Plain]


@dataclass(frozen=True)
class WallOpening:
    """A door or window of clear `width`, whose near side is `at` from the start of its wall.

    Without a clear `height` it takes no weight from what its wall hands on.
    """

    at: Plain
    width: Plain
    name: str = ""  # for its tag in a plan
    _: KW_ONLY
    height: Plain | None = None


@dataclass(frozen=True)
class Wall:
    """A load-bearing wall along its axis. The slab turns freely on it unless it is `clamped`."""

    name: str
    start: Place
    end: Place
    thickness: Plain
    _: KW_ONLY
    openings: Sequence[WallOpening] = ()
    clamped: bool = False


@dataclass(frozen=True)
class Girder:
    """A beam under the slab, along its axis. Without `EI` it is a rigid support."""

    name: str
    start: Place
    end: Place
    width: Plain
    _: KW_ONLY
    EI: Plain | None = None


@dataclass(frozen=True)
class Column:
    """A column under the slab or under a girder, with its sides along x and y."""

    name: str
    at: Place
    size: tuple[Plain, Plain]


@dataclass(frozen=True)
class Floor:
    """A slab's outline and openings, with what stands under it. An edge without a wall is free."""

    outline: Sequence[Place]
    _: KW_ONLY
    walls: Sequence[Wall] = ()
    girders: Sequence[Girder] = ()
    columns: Sequence[Column] = ()
    openings: Sequence[Sequence[Place]] = ()
