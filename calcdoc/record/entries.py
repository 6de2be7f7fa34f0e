"""What a section of the calculation holds, in the order in which it is printed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Literal, TypeAlias, get_args

from calcdoc.mechanics.model import Model
from calcdoc.mechanics.plates.model import PlateModel
from calcdoc.record.analysis import Binding, PlateEffect, Question
from calcdoc.record.candidates import without_remark
from calcdoc.record.figures import Panel, Picture
from calcdoc.record.handing import Closure, Considered, Handing, Occurrence, Silent
from calcdoc.record.nodes import Condition, Data, Node, Number, Relation, RichText, Tagged

UNCONFIRMED = "(unbest.)"  # the mark at a line whose rule is unconfirmed


class Provenance(Data, frozen=True):
    """How far a national parameter or a rule can be relied on, and on what `basis`."""

    name: str
    status: Literal["sourced", "unconfirmed", "confirmed", "overridden"]
    basis: str = ""

    @property
    def own_basis(self) -> str:
        """What the author gave. Our evidence is for `calcdoc rules`, and no report prints it."""
        return self.basis if self.status in ("confirmed", "overridden") else ""


class Source(Data, frozen=True):
    """Where a rule or number comes from."""

    document: str
    place: str = ""
    title: str = ""
    edition: str = ""
    provenance: Provenance | None = None

    @property
    def citation(self) -> str:
        return f"{self.document}, {self.place}" if self.place else self.document

    @property
    def order(self) -> tuple[tuple[str | int, ...], ...]:
        """By document and clause, with numbers as numbers: 6.2 comes before 6.10."""
        split = (re.split(r"([0-9]+)", text) for text in (self.document, self.place))
        return tuple(
            tuple(int(part) if index % 2 else part for index, part in enumerate(parts))
            for parts in split
        )

    def __str__(self) -> str:
        remarks = {"unconfirmed": f" {UNCONFIRMED}", "overridden": " (abweichend festgelegt)"}
        return self.citation + (remarks.get(self.provenance.status, "") if self.provenance else "")


class Named(Tagged, frozen=True, kw_only=True):
    """Base of the entries that define a value which formulas can refer to."""

    id: str
    symbol: str
    value: float
    unit: str = ""
    description: RichText = ()
    source: Source | None = None
    decimals: int | None = None


class Limit(Data, frozen=True):
    relation: Relation
    bound: Number


class Input(Named, frozen=True, kw_only=True):
    name: str
    limits: tuple[Limit, ...] = ()
    overridden: bool = False


class InputList(Tagged, frozen=True, kw_only=True):
    name: str
    symbol: str
    items: tuple[Input, ...]
    description: RichText = ()
    source: Source | None = None


class Choice(Tagged, frozen=True, kw_only=True):
    name: str
    value: str
    options: tuple[str, ...]
    description: RichText = ()
    overridden: bool = False


class Constant(Named, frozen=True, kw_only=True):
    pass


class Carried(Named, frozen=True, kw_only=True):
    """A value repeated from another section, or from further up after its symbol was reused."""

    origin: str
    origin_section: str
    origin_symbol: str
    given: bool = False  # an input or a constant, which is printed with all its digits


def is_given(entry: Named) -> bool:
    return isinstance(entry, Input | Constant) or (isinstance(entry, Carried) and entry.given)


class Step(Named, frozen=True, kw_only=True):
    """Unless it is `listed`, only a table shows it. A chosen size names its `selection`."""

    expr: Node
    listed: bool = True
    selection: str = ""
    empirical: bool = False  # `expr` is a pure number, to be read in `unit`


Between: TypeAlias = Literal["exact", "linear", "up", "down"]


class TableRow(Data, frozen=True):
    key: str | Number
    value: Node


class Lookup(Named, frozen=True, kw_only=True):
    """A table value. `used` are the indices of the rows that `expr` was made from."""

    expr: Node
    table: str
    rows: tuple[TableRow, ...]
    between: Between
    key: str | Node
    used: tuple[int, ...]


class Root(Named, frozen=True, kw_only=True):
    """The one solution of left = right between two bounds. The sides refer to this entry."""

    left: Node
    right: Node
    lower: Node
    upper: Node


class LoadRow(Data, frozen=True):
    description: RichText
    expr: Node
    value: float


class LoadTable(Named, frozen=True, kw_only=True):
    """The sum of its rows, which share its unit."""

    rows: tuple[LoadRow, ...]


class Analysis(Tagged, frozen=True, kw_only=True):
    """A frame or a plate. It prints nothing itself: tables and figures beside it show it."""

    id: str
    title: str
    model: Model | PlateModel
    bindings: tuple[Binding, ...] = ()

    @property
    def structure(self) -> Literal["frame", "plate"]:
        return "plate" if isinstance(self.model, PlateModel) else "frame"


class Solved(Named, frozen=True, kw_only=True):
    """A result of an analysis. Unless it is `listed`, only a table or a figure shows it."""

    analysis: str
    question: Question | PlateEffect
    bindings: tuple[Binding, ...] = ()
    origin: RichText = ()
    listed: bool = True


class Decision(Tagged, frozen=True, kw_only=True):
    """A branch and its reason. A `required` condition is a rule's range of validity."""

    id: str
    condition: Condition
    consequence: RichText = ()
    description: RichText = ()
    source: Source | None = None
    required: bool = False


class Check(Tagged, frozen=True, kw_only=True):
    """`utilisation` is None where the resistance is not positive."""

    id: str
    title: RichText
    condition: Condition
    utilisation: float | None
    source: Source | None = None
    detailing: bool = False

    @property
    def ok(self) -> bool:
        return self.condition.holds

    @property
    def rating(self) -> float | None:
        """The utilisation that is printed. A detailing rule is met or not, and has none."""
        return None if self.detailing else self.utilisation


class Heading(Tagged, frozen=True):
    text: RichText
    level: Literal[1, 2] = 1


class Paragraph(Tagged, frozen=True):
    text: RichText
    role: Literal["text", "note", "chosen", "not_checked", "covered"] = "text"


class Covered(Paragraph, frozen=True, kw_only=True):
    """An item that its own position does not check, but the section `by` does."""

    by: str


class Rejection(Data, frozen=True):
    """Why a candidate was not taken: the `check` that it fails most, or a rule's `refusal`."""

    candidate: str
    check: str = ""
    utilisation: float | None = None
    refusal: str = ""


class Selection(Paragraph, frozen=True, kw_only=True):
    """A choice among named candidates, from weak to strong. Its text says the same in words.

    An override of its `name` takes one of its `options` untried. It is then `fixed`, and only the
    checks below it say whether it holds. `stock` lists the options where few of them were tried.
    """

    id: str
    title: str
    candidates: tuple[str, ...]
    taken: str
    holds: bool
    weaker: Rejection | None = None
    name: str = ""
    fixed: bool = False
    stock: tuple[str, ...] = ()

    @property
    def options(self) -> tuple[str, ...]:
        return self.stock or self.candidates

    @property
    def subject(self) -> str:
        return without_remark(self.title)


class Bullets(Tagged, frozen=True):
    items: tuple[RichText, ...]


class Material(Tagged, frozen=True):
    name: str
    use: str
    properties: RichText = ()


Stated: TypeAlias = Literal[
    "building_class",
    "consequence_class",
    "execution_class",
    "moisture_class",
    "groundwater",
    "earthquake",
]
Topic: TypeAlias = (
    Stated
    | Literal["ground", "altitude", "snow_zone", "wind_zone", "exposure_class", "service_class"]
)
STATED: tuple[Stated, ...] = get_args(Stated)


class Fact(Silent, frozen=True):
    """A class or a datum of the site. A project states those in `STATED`; rules note the others."""

    topic: Topic
    text: RichText


class ColumnHead(Data, frozen=True):
    """With a unit, the column's values are printed as bare numbers below it."""

    title: RichText
    unit: str | None = None
    decimals: int | None = None


class Table(Tagged, frozen=True):
    caption: RichText
    columns: tuple[ColumnHead, ...]
    rows: tuple[tuple[RichText, ...], ...]


class Figure(Tagged, frozen=True):
    """Panels side by side, each at most `height` millimetres tall."""

    caption: RichText
    panels: tuple[Panel, ...]
    height: float


class Image(Tagged, frozen=True):
    caption: RichText
    picture: Picture
    width: float | None = None  # millimetres


class Sheet(Data, frozen=True):
    """A page of another document: its number there, and its size in points."""

    number: int
    width: float
    height: float


class Enclosure(Tagged, frozen=True):
    """Pages that another program wrote. `pdf` holds one page for each sheet."""

    name: str
    pdf: bytes
    sheets: tuple[Sheet, ...]
    as_images: bool = False

    def caption(self, sheet: Sheet) -> str:
        return f"{self.name}, Seite {sheet.number}" + ", als Bild übernommen" * self.as_images


class Pass(Data, frozen=True):
    """One row of a repeated calculation."""

    label: str
    entries: tuple[Entry, ...]


class Repeat(Tagged, frozen=True):
    title: RichText
    passes: tuple[Pass, ...]


Entry: TypeAlias = (
    Input | InputList | Choice | Constant | Carried | Step | Lookup | Root | LoadTable
    | Analysis | Solved | Decision | Selection | Check | Repeat
    | Heading | Paragraph | Bullets | Material | Table | Figure | Image | Enclosure
    | Covered | Handing | Occurrence | Closure | Considered | Fact
)  # fmt: skip


def is_listed(entry: object) -> bool:
    """Whether it has a line of its own."""
    return entry.listed if isinstance(entry, Step | Solved) else not isinstance(entry, Silent)


def flattened(entries: Iterable[Entry]) -> Iterator[Entry]:
    """The entries, each followed by those inside it."""
    for entry in entries:
        yield entry
        if type(entry) is InputList:  # much quicker than isinstance on a struct
            yield from entry.items
        elif type(entry) is Repeat:
            for one_pass in entry.passes:
                yield from flattened(one_pass.entries)
