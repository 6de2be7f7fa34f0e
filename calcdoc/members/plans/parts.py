"""What the plans are drawn from, and the tags that name its parts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, field
from typing import Literal, TypeAlias, cast

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.drawing import Drawing
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.footings import Footing
from calcdoc.record.entries import ColumnHead, Paragraph, Table
from calcdoc.record.nodes import RichText
from calcdoc.record.plain import plain

# By the name of a part: its position, or several.
Tags: TypeAlias = Mapping[str, Position | Sequence[Position]]
XY: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Level:
    """A storey of this `height` under a slab that is `slab` thick and `spans` along x, y or both.

    Tags go by the names in `floor`, and by "slab", "opening 1" and so on. `girders` has, by name,
    how far each projects under the slab.
    """

    name: str
    floor: kit.Floor
    height: kit.Plain
    slab: kit.Plain
    tags: Tags = field(default_factory=dict)
    _: KW_ONLY
    spans: Literal["x", "y", "xy"] = "xy"
    girders: Mapping[str, kit.Plain] = field(default_factory=dict)


@dataclass(frozen=True)
class Roof:
    """A duopitch roof on the top slab. `overhang` is measured from the axes of the eaves walls.

    Tags go by the names of purlins, posts and walls, and by "rafters", "wall plates" and "straps".
    """

    ridge: Literal["x", "y"]
    pitch: kit.Plain
    spacing: kit.Plain
    overhang: kit.Plain
    _: KW_ONLY
    purlins: Sequence[kit.Girder] = ()
    posts: Sequence[kit.Column] = ()
    straps: bool = False
    tags: Tags = field(default_factory=dict)


@dataclass(frozen=True)
class Foundation:
    """A footing for each of the lowest walls and columns, by name. "slab" tags the ground slab."""

    footings: Mapping[str, Footing]
    depth: kit.Plain
    tags: Tags = field(default_factory=dict)


def listed(tagged: object) -> list[Position]:
    positions = list(tagged) if isinstance(tagged, list | tuple) else [tagged]
    if not positions or not all(isinstance(one, Position) for one in positions):
        raise CalcError("A tag is a Position or a list of them, as report.position returns it.")
    return cast(list[Position], positions)


class Tagger:
    """Sets the tag of a part, if it has one, and knows which names were offered."""

    def __init__(self, drawing: Drawing, tags: Tags) -> None:
        self._drawing, self._offered = drawing, list[str]()
        self._tags = {name: listed(positions) for name, positions in tags.items()}

    def __call__(self, name: str, at: XY, away: XY = (0, 0)) -> None:
        self._offered.append(name)
        if name in self._tags:
            self._drawing.tag(at, ", ".join(one.number for one in self._tags[name]), away)

    def positions(self) -> list[Position]:
        """All that were set. A tag for which the drawing has no part is refused."""
        for name in self._tags:
            one_of(name, filter(None, dict.fromkeys(self._offered)), "part to tag named")
        return [one for positions in self._tags.values() for one in positions]


def legend(pos: Position, positions: Iterable[Position]) -> None:
    """Each position's title and what it chose, in the order of the report."""
    wanted = {one.number: one for one in positions}
    rows, first = [], dict[str, str]()
    for number, (role, title, one) in cast(Report, pos._ledger.owner)._sections.items():
        if role == "position" and wanted.get(number) is one:
            del wanted[number]
            chosen: RichText = ()
            for paragraph in one._ledger.all(Paragraph):
                if paragraph.role == "chosen":
                    chosen += ("; ", *paragraph.text) if chosen else paragraph.text
            if (twin := first.setdefault(plain(chosen), number)) != number and chosen:
                chosen = (f"wie Pos. {twin}",)
            rows.append(((number,), (title,), chosen))
    if wanted:
        raise CalcError(f"'{next(iter(wanted))}' is no position of this report.")
    if rows:
        heads = tuple(ColumnHead((title,), None, None) for title in ("Pos.", "Bauteil", "gewählt"))
        pos._ledger.add(Table((), heads, tuple(rows)))
