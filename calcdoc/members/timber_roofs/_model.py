"""A plane frame of timbers: its sections, loads and drawing, and what it hands on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from math import hypot
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import DEAD, Action, Case, Forces, Loads
from calcdoc.codes.en1990.reactions import reaction_cells
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames import Frame, Results
from calcdoc.frames.loads import LoadCase
from calcdoc.members import kit
from calcdoc.members.kit.effects import envelope
from calcdoc.members.kit.loads import Placed
from calcdoc.members.kit.system import SAME_PLACE
from calcdoc.members.timber import Piece, _design
from calcdoc.members.timber._design import Size
from calcdoc.units import cm, kN, m

# A width and a depth. What is None is chosen.
Sizes: TypeAlias = tuple[kit.Plain | None, kit.Plain | None]
Hinges: TypeAlias = Literal["", "start", "end", "both"]

_UPKEEP = Action("H", "H", "Mannlast")


@dataclass(frozen=True)
class TimberFrame:
    """The section of each kind of timber, what the supports hand on, and each piece as verified."""

    sections: dict[str, ec.Section]
    supports: dict[str, Forces]
    pieces: dict[str, Piece] = field(repr=False, compare=False)


@dataclass(frozen=True)
class Kind:
    """Timbers of one section, of which `count` lie side by side.

    `sizes` are the candidates, and the search begins at the one numbered `start`.
    """

    title: str
    index: str
    sizes: Sequence[Size]
    count: Value | None = None
    start: int = 2


@dataclass(frozen=True)
class Timber:
    """The stiffnesses and the weight are those of all that lie side by side."""

    kind: Kind
    section: ec.Section
    EI: Value
    EA: Value
    weight: Value

    @property
    def summary(self) -> Text:
        count, s = self.kind.count, self.section
        title = self.kind.title + ("" if count is None else f" {count.si:.0f} ×")
        return title + Text(" {b:cm bare}/{h:cm}", b=s.b, h=s.h)


def prescribed(
    given: kit.Given, name: str, index: str, sizes: Sizes
) -> tuple[Value | None, Value | None]:
    if not isinstance(sizes, tuple | list) or len(sizes) != 2:
        raise CalcError(f'Give {name} as a pair of width and depth, such as ("8 cm", None).')
    b, h = (
        None if size is None else given(f"{name}.{x}", size, f"{x}_{index}", cm, text, above=0)
        for x, size, text in zip("bh", sizes, ("Breite", "Höhe"), strict=True)
    )
    return b, h


def timbers(
    pos: Position, mat: ec.Timber, kinds: Mapping[str, Kind], sizes: Mapping[str, Size]
) -> dict[str, Timber]:
    return {name: _timber(pos, mat, kind, sizes[name]) for name, kind in kinds.items()}


@derivation
def _timber(pos: Position, mat: ec.Timber, kind: Kind, size: Size) -> Timber:
    i, section = kind.index, ec.section(pos, mat, *size, index=kind.index)

    def of_all(value: Expr) -> Expr:
        return value if kind.count is None else kind.count * value

    EI = pos.step(f"EI_{i}", of_all(mat.E_mean * section.I_y), kN * m**2, "Biegesteifigkeit")
    EA = pos.step(f"EA_{i}", of_all(mat.E_mean * section.A), kN, "Dehnsteifigkeit")
    weight = of_all(_design.unit_weight(pos, mat) * section.A)
    return Timber(kind, section, EI, EA, pos.step(f"g_{i}", weight, kN / m, "Eigenlast"))


class Member(NamedTuple):
    start: str
    end: str
    timber: Timber
    length: Expr


class Model:
    """Add nodes, members and loads, then read `solved`. `local` cases are not handed on."""

    def __init__(self, pos: Position, title: str) -> None:
        self.frame = Frame(pos, title)
        self.nodes: dict[str, tuple[Expr, Expr]] = {}
        self.members: dict[str, Member] = {}
        self.local: set[Case] = set()
        self.put_on = Loads()
        self._cases: dict[Case, LoadCase] = {}
        self._effects: dict[tuple[tuple[str, ...], int], kit.Effects] = {}

    def node(self, name: str, x: Operand, y: Operand) -> None:
        self.nodes[name] = lift(x), lift(y)
        self.frame.node(name, x, y)

    def member(
        self, start: str, end: str, timber: Timber, hinges: Hinges = "", slip: Expr | None = None
    ) -> str:
        """`slip` is the give of its joints per force. The name joins those of the nodes."""
        name, (x_0, y_0), (x_1, y_1) = f"{start}-{end}", self.nodes[start], self.nodes[end]
        length = sqrt((x_1 - x_0) ** 2 + (y_1 - y_0) ** 2)
        self.members[name] = Member(start, end, timber, length)
        self.frame.member(
            name,
            start,
            end,
            EI=timber.EI,
            EA=timber.EA if slip is None else 1 / (1 / timber.EA + slip / length),
            joints=(
                "hinged" if hinges in ("start", "both") else "rigid",
                "hinged" if hinges in ("end", "both") else "rigid",
            ),
        )
        return name

    def case(self, case: Case) -> LoadCase:
        if case not in self._cases:
            self._cases[case] = self.frame.case(case.name, case.description)
        return self._cases[case]

    @property
    def cases(self) -> list[Case]:
        return list(self._cases)

    @cached_property
    def solved(self) -> Results:
        return self.frame.solve()

    def add_weight(self, *, lumped: Iterable[str] = ()) -> None:
        """That of the `lumped` members acts on their nodes."""
        case, lumped = self.case(DEAD.whole), set(lumped)
        for name, one in self.members.items():
            if name in lumped:
                for node in (one.start, one.end):
                    case.node(node, one.timber.weight * one.length / 2)
            else:
                case.line(name, one.timber.weight)
        weights = (one.timber.weight * one.length for one in self.members.values())
        self.put_on += Loads({DEAD: total(weights)})

    def add_upkeep(self, places: Iterable[str], force: Value | None) -> None:
        """On each of these nodes, or in the middle of each of these members, in turn."""
        if force is None:
            return
        for i, name in enumerate(places, 1):
            self.local.add(case := _UPKEEP.case(f"H{i}", f"Mannlast auf {name}"))
            if name in self.nodes:
                self.case(case).node(name, force)
            else:
                self.case(case).point(name, force, at="middle")

    def put(self, load: Placed, chain: Mapping[str, str]) -> None:
        """On members that run from left to right.

        `chain` gives each the label of its field, in which a movable load may stand alone.
        """
        if load.direction not in ("down", "plan", "normal", "right") or load.end_values:
            raise RangeError(
                "This frame takes even line loads and point loads that act down, in plan, normal "
                "or to the right."
            )
        for name, label in chain.items():
            one = self.members[name]
            left, right = self.nodes[one.start][0], self.nodes[one.end][0]
            a = load.start if load.start.si > left.si + SAME_PLACE else left
            b = load.end if load.end.si < right.si - SAME_PLACE else right
            if b.si - a.si < (SAME_PLACE if load.spread else -SAME_PLACE):
                continue
            for case, value in load.values.items():
                moves = label and case.action.rules.movable and not case.exclusive
                self._put(case.part(label) if moves else case, name, value, load, (a, b))
            if not load.spread:
                return

    def _put(
        self, case: Case, name: str, value: Expr, load: Placed, stretch: tuple[Expr, Expr]
    ) -> None:
        one, (a, b), way = self.members[name], stretch, load.direction
        left, right = self.nodes[one.start][0], self.nodes[one.end][0]
        secant = one.length / (right - left)
        start = None if a is left else (a - left) * secant
        direction: Literal["down", "normal", "right"] = "down"
        if way == "normal" or way == "right":
            direction = way
        if load.spread:
            end = None if b is right else (b - left) * secant
            self.case(case).line(
                name, value, direction, start=start, end=end, projected=way == "plan"
            )
            down = value * (b - a) * secant if way == "down" else value * (b - a)
        else:
            at = "start" if start is None else "end" if b is right else start
            self.case(case).point(name, value, direction, at=at)  # type: ignore[arg-type]
            down = value / secant if way == "normal" else value
        if way != "right":
            self.put_on += Loads({case: down})

    def effects(self, *members: str, across: Results | None = None) -> kit.Effects:
        count = self.members[members[0]].timber.kind.count
        effects = kit.Effects(self.solved, members, self.cases, across=across, count=count)
        return self._effects.setdefault((members, id(across)), effects)  # keeps its tables

    def reactions(self, pos: Position, nodes: Sequence[str], mark: str = "") -> dict[str, Forces]:
        return reaction_cells(pos, self.solved, nodes, self.handed, gather=False, mark=mark)

    @property
    def handed(self) -> list[Case]:
        return [case for case in self.cases if case not in self.local]

    def draw(
        self, pos: Position, *, side_by_side: bool = True, labelled: Sequence[str] = ()
    ) -> None:
        """The system, and the envelopes of its forces."""
        here, design = self.solved.at(pos), envelope(kit.ultimate(pos, self.cases))
        system = here.system(names=False)
        for name, place in self.nodes.items():
            system.label(place, name, "n", bold=True)
        pos.figure(system, "System; Maße in m", height=55)
        # The numbers of one half are enough to read, and leave each other room.
        xs = [x.si for x, _ in self.nodes.values()]
        left = list(labelled) or [
            name
            for name, one in self.members.items()
            if self.nodes[one.start][0].si + self.nodes[one.end][0].si < min(xs) + max(xs) + 1e-6
        ]
        bent = [name for name in left if self.effects(name).has("M")]
        diagrams = [here.diagram("M", design, labels=bent), here.diagram("N", design, labels=left)]
        for shown in [diagrams] if side_by_side else [[one] for one in diagrams]:
            pos.figure(shown, "Bemessungswerte der Schnittgrößen, links beschriftet", height=46)

    def view(self) -> Drawing:
        """The timbers to scale. The first lie in front."""
        drawing, labelled = Drawing("Ansicht"), set[str]()
        for one in reversed(self.members.values()):
            (x_0, y_0), (x_1, y_1) = ([c.si for c in self.nodes[n]] for n in (one.start, one.end))
            half = one.timber.section.h.si / 2 / hypot(x_1 - x_0, y_1 - y_0)
            dx, dy = (y_0 - y_1) * half, (x_1 - x_0) * half
            corners = [(x_0 + dx, y_0 + dy), (x_1 + dx, y_1 + dy)]
            corners += [(x_1 - dx, y_1 - dy), (x_0 - dx, y_0 - dy)]
            drawing.polygon(corners, pen="none", fill="light")
            drawing.line(*corners[:2])
            drawing.line(*corners[2:])
        for one in self.members.values():
            if (title := one.timber.kind.title) not in labelled:
                start, end = self.nodes[one.start], self.nodes[one.end]
                middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
                drawing.callout(middle, one.timber.summary, (8, -7) if labelled else (-6, 7))
                labelled.add(title)
        return drawing


def on_strip(load: Placed, width: Value) -> Placed:
    ends = None if load.end_values is None else load.end_values * width
    return replace(load, values=load.values * width, end_values=ends)


def summary(kind: str, parts: Mapping[str, Timber]) -> Text:
    first, *others = (timber.summary for timber in parts.values())
    mat = next(iter(parts.values())).section.mat
    listed = sum((", " + one for one in others), first)
    return f"{kind}: " + listed + f", {mat.name}, Nutzungsklasse {mat.service_class}"
