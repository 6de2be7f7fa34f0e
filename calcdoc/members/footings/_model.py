"""A footing's task, its body, and the forces under its base."""

from dataclasses import field, replace
from functools import cached_property
from typing import Literal, NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1997 as ec7
from calcdoc.codes.en1990 import DEAD, Case, Combination, Forces, Loads
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.members._forces import BowedForces
from calcdoc.members._materials import Concrete
from calcdoc.members.concrete import ColumnBars
from calcdoc.record.entries import Source
from calcdoc.ties import first_max, tied
from calcdoc.units import Unit, kN, kNm, m

LARGEST, THICKEST = 40.0, 5.0  # m


class Size(NamedTuple):
    """In metres. A strip has no `b_y`."""

    b_x: float
    b_y: float | None
    h: float

    @property
    def sides(self) -> tuple[float, ...]:
        return (self.b_x,) if self.b_y is None else (self.b_x, self.b_y)


@dataclass(frozen=True)
class Detailing:
    """The bars' `diameter` and `spacing` are chosen where they are None."""

    concrete: Concrete
    exposure: str
    monolithic: bool
    minimum_steel: bool
    diameter: Value | None
    spacing: Value | None
    plain: bool = False
    starters: ColumnBars | None = None


@dataclass(frozen=True)
class Run:
    """How a strip varies along its wall.

    `peak` is the greatest line load, where it is more than the one that holds the strip down, and
    `mean` the one that the balance counts. `H` and `M` act along the wall, and are totals.
    """

    length: Value | None = None
    peak: Loads | None = None
    mean: Loads | None = None
    H: Loads = field(default_factory=Loads)
    M: Loads = field(default_factory=Loads)
    opening: Value | None = None
    friction: Value | None = None

    @property
    def braces(self) -> bool:
        return bool(self.H or self.M)

    @property
    def varies(self) -> bool:
        return self.braces or self.peak is not None


@dataclass(frozen=True)
class Task:
    """All that is given. `forces` act `level` above the base, or else on top of the footing.

    `columns`, `edges` and `sizes` have an entry for each direction. An edge is the overhang on the
    negative side of a column off the middle. It is `lifted` if the column pulls in any combination.
    """

    forces: BowedForces
    columns: tuple[Value, ...]
    edges: tuple[Value | None, ...]
    sizes: tuple[Value | None, ...]
    thickness: Value | None
    soil: ec7.Soil
    depth: Expr
    level: Expr | None
    tie: Expr | None
    passive: Expr | None
    gamma_c: Value
    lifted: bool
    detailing: Detailing
    run: Run = field(default_factory=Run)

    @property
    def pressing(self) -> Loads:
        return self.forces.V if self.run.peak is None else self.run.peak

    @property
    def cases(self) -> list[Case]:
        along = Forces(self.pressing, self.run.H, self.run.M)
        return list(dict.fromkeys([DEAD.whole, *self.forces.cases, *along.cases]))

    @cached_property
    def whole(self) -> "Task":
        """The strip of a bracing wall as the soil sees it: one rectangle."""
        run, l = self.run, self.run.length
        assert l is not None
        V, H, M = (loads * l for loads in self.forces.components[:3])
        return replace(
            self,
            forces=BowedForces(V, H, M, run.H, run.M, self.forces.bow * l),
            columns=(self.c_x, l),
            edges=(self.edges[0], None),
            sizes=(self.sizes[0], l),
            run=Run(peak=None if run.peak is None else run.peak * l),
        )

    @property
    def c_x(self) -> Value:
        return self.columns[0]

    @property
    def c_y(self) -> Value | None:
        return self.columns[1] if len(self.columns) == 2 else None

    @property
    def off_centre(self) -> bool:
        return any(edge is not None for edge in self.edges)

    @property
    def force(self) -> Unit:
        return kN / m if self.c_y is None else kN

    @property
    def moment(self) -> Unit:
        return kNm / m if self.c_y is None else kNm

    @property
    def pushes(self) -> list[bool]:
        """For each direction, whether a horizontal force reaches the base."""
        pairs = zip((self.forces.H, self.forces.H_across), self.edges, strict=False)
        return [bool(H) or (edge is not None and self.tie is not None) for H, edge in pairs]

    @property
    def eccentric(self) -> bool:
        return any(self.pushes) or self.off_centre or bool(self.forces.M or self.forces.M_across)

    @property
    def relieved(self) -> bool:
        return any(V.si < 0 for V in self.forces.V.values())


@dataclass(frozen=True)
class Axis:
    """One direction in plan: the sides of footing and column along it, and those across it."""

    name: Literal["x", "y"]
    b: Expr
    c: Expr
    b_across: Expr | None
    c_across: Expr | None
    H: Loads
    M: Loads
    bow: Loads
    edge: Expr | None

    @property
    def overhang(self) -> Expr:
        """The longer one."""
        return (self.b - self.c) / 2 if self.edge is None else self.b - self.c - self.edge

    @property
    def offset(self) -> Expr:
        """Of the column from the middle, towards the negative side."""
        return lift(0 * m) if self.edge is None else (self.b - self.c) / 2 - self.edge

    @property
    def senses(self) -> tuple[int, ...]:
        """The ways of turning to tell apart. 0 stands for whichever is greater."""
        return (0,) if self.edge is None else (1, -1)

    @property
    def number(self) -> int:
        return "xy".index(self.name)

    @property
    def moment_symbol(self) -> str:
        """As in the tables of the load path, a moment is named after the plane it turns in."""
        return f"M_{self.name}"


@dataclass(frozen=True)
class Shape:
    """A footing with its dimensions."""

    task: Task
    b_x: Value
    b_y: Value | None
    h: Value

    @property
    def lever(self) -> Expr:
        """From the forces down to the base."""
        return self.h if self.task.level is None else self.task.level

    @property
    def size(self) -> Size:
        return Size(self.b_x.si, None if self.b_y is None else self.b_y.si, self.h.si)

    @property
    def base(self) -> ec7.Base:
        return ec7.Base(self.b_x, self.b_y, self.task.depth)

    @property
    def area(self) -> Expr:
        return _area(self.b_x, self.b_y)

    @property
    def pedestal(self) -> Expr | None:
        """Its weight."""
        task = self.task
        if self.lever.si < self.h.si or tied(self.lever.si, self.h.si):
            return None
        return task.gamma_c * _area(task.c_x, task.c_y) * (self.lever - self.h)

    @property
    def bends_the_wall(self) -> bool:
        tie = self.task.tie
        return tie is not None and not tied(tie.si, self.h.si)

    @property
    def axes(self) -> list[Axis]:
        task, forces = self.task, self.task.forces
        in_plane = forces.H, forces.M, forces.bow, task.edges[0]
        axes = [Axis("x", self.b_x, task.c_x, self.b_y, task.c_y, *in_plane)]
        if self.b_y is not None and task.c_y is not None:
            turning = forces.H_across, forces.M_across, forces.bow_across, task.edges[1]
            axes.append(Axis("y", self.b_y, task.c_y, self.b_x, task.c_x, *turning))
        return axes


@dataclass(frozen=True)
class Centring:
    """What a column `offset` from the middle adds: the pull of a `tie`, and a `moment` in the base.

    `own` is the moment of the footing's own weight, positive towards the edge.
    """

    offset: Value | None = None
    tie: Loads = field(default_factory=Loads)
    moment: Loads = field(default_factory=Loads)
    own: Expr | None = None


@dataclass(frozen=True)
class Body(Shape):
    """`weight` is that of footing, pedestal and backfill, and `g` its part per area."""

    weight: Expr
    g: Expr
    centring: tuple[Centring, ...]

    @property
    def whole(self) -> "Body":
        """What the soil's checks apply to."""
        if not self.task.run.braces or (l := self.task.run.length) is None:
            return self
        (one,) = self.centring
        own = None if one.own is None else one.own * l
        centring = Centring(one.offset, one.tie * l, one.moment * l, own), Centring()
        return Body(self.task.whole, self.b_x, l, self.h, self.weight * l, self.g, centring)

    def on_the_soil(self, axis: Axis) -> tuple[Loads, Loads]:
        """The horizontal force, and the moment about the middle of the base."""
        centring = self.centring[axis.number]
        return axis.H + centring.tie, axis.M + axis.H * self.lever + centring.moment

    def normal(self, pos: Position, combination: Combination, mark: str) -> Value:
        loads = self.task.forces.V + Loads({DEAD: self.weight})
        return combination.at(pos).step(
            f"N_{mark}", loads, self.task.force, "Normalkraft in der Sohle"
        )

    def greatest_normal(self, pos: Position, combination: Combination, mark: str) -> Value:
        if self.task.run.peak is None:
            return self.normal(pos, combination, mark)
        loads, text = self.task.pressing + Loads({DEAD: self.weight}), "mit dem Größtwert der Last"
        return combination.at(pos).step(f"max N_{mark}", loads, self.task.force, text)

    def at_the_end(self, pos: Position, combination: Combination, mark: str) -> Value | None:
        """What the moment along a bracing wall adds to the line load at its end."""
        run = self.task.run
        turning = acting(combination.at(pos), run.M + run.H * self.lever)
        if turning is None or (l := run.length) is None:
            return None
        M = abs(pos.step(f"M_y_{mark}", turning, kNm, "Moment längs der Wand, in der Sohle"))
        n, more = self.normal(pos, combination, mark), 6 * M / l**2
        if pos.decide(more > n, "die Fuge klafft am Wandende", "die Sohle ist längs überdrückt"):
            more = 2 * n * l / (3 * (l / 2 - M / (n * l))) - n
        return pos.step(f"Delta_n_{mark}", more, kN / m, "Randlast am Wandende")

    def turning(
        self, pos: Position, combination: Combination, axis: Axis, mark: str, sense: int = 0
    ) -> tuple[Value | None, Value | None]:
        """The horizontal force and the moment in the base; None where no case has one.

        The column's bow turns the way that makes the moment greatest, or greatest in this `sense`.
        """
        at, centring = combination.at(pos), self.centring[axis.number]
        H, M = self.thrust(pos, combination, axis, mark), acting(at, axis.M + centring.moment)
        # The tie's own moment is the one that cancels the offset's.
        pushing = acting(at, axis.H) if centring.tie else H
        if pushing is not None and self.lever.si:
            M = pushing * self.lever if M is None else M + pushing * self.lever
        if M is None:
            return H, None
        if (bow := acting(at, axis.bow)) is not None:
            M = first_max((M, M - 2 * bow), lambda one: sense * one.si if sense else abs(one.si))
        symbol = f"{axis.moment_symbol}_{mark}"
        return H, pos.step(
            symbol, M, self.task.moment, "Moment in der Sohle", source=_cited(at, mark)
        )

    def thrust(
        self, pos: Position, combination: Combination, axis: Axis, mark: str
    ) -> Value | None:
        if (H := acting(combination.at(pos), self.on_the_soil(axis)[0])) is None:
            return None
        symbol, source = f"H_{axis.name}_{mark}", _cited(combination, mark)
        return pos.step(symbol, H, self.task.force, "Horizontalkraft", source=source)

    def load(self, pos: Position, combination: Combination, mark: str = "k") -> ec7.BaseLoad:
        N = self.normal(pos, combination, mark)
        pairs = [self.turning(pos, combination, axis, mark) for axis in self.axes]
        return ec7.BaseLoad(N, *(force for pair in pairs for force in pair))


def acting(combination: Combination, loads: Loads) -> Expr | None:
    return combination.of(loads) if any(case in loads for case in combination.factors) else None


def _cited(combination: Combination, mark: str) -> Source | None:
    """With their combination's clause, the forces on the soil keep their lines when condensed."""
    return combination.source if mark == "k" else None


def _area(along: Expr, across: Expr | None) -> Expr:
    return along if across is None else along * across


def weighed(pos: Position, shape: Shape) -> Body:
    task, plan, h = shape.task, shape.area, shape.h
    column, g = _area(task.c_x, task.c_y), task.gamma_c * h
    rows: list[tuple[TextLike, Operand]] = [("Fundament", task.gamma_c * plan * h)]
    if shape.pedestal is not None:
        rows.append(("Sockel", shape.pedestal))
    if (task.depth - h).si > 0:
        gamma = task.soil.cover_weight
        rows.append(("Erdauflast", gamma * (plan - column) * (task.depth - h)))
        g += gamma * (task.depth - h)
    weight = pos.load_table("G_F", rows, task.force, "Eigenlast der Gründung")
    if not task.off_centre:
        return Body(task, shape.b_x, shape.b_y, h, weight, g, (Centring(),) * len(shape.axes))
    pos.heading("Ausmitte" if task.tie is None else "Zentrierung", level=2)
    if task.tie is not None:
        pos.text(
            "Das Zugband und die Reibung in der Sohle bilden das Kräftepaar, das die lotrechte "
            "Last in die Mitte rückt. Andere Momente trägt der Baugrund."
        )
    parts = [] if shape.pedestal is None else [shape.pedestal]
    if (task.depth - h).si > 0:
        parts.append(-task.soil.cover_weight * column * (task.depth - h))
    text = "Sockel abzüglich verdrängter Erde"
    stub = pos.step("Delta_G", total(parts), task.force, text) if parts else None
    centring = tuple(_centring(pos, task, axis, stub) for axis in shape.axes)
    return Body(task, shape.b_x, shape.b_y, h, weight, g, centring)


def _centring(pos: Position, task: Task, axis: Axis, stub: Value | None) -> Centring:
    if axis.edge is None:
        return Centring()
    e, V = pos.step(f"e_0_{axis.name}", axis.offset, m, "Versatz zur Mitte"), task.forces.V
    tie, loose = Loads(), Loads() if stub is None else Loads({DEAD: stub})
    if task.tie is None:
        loose = V + loose
    else:
        tie = (V * e / task.tie).recorded(pos, f"Z_{axis.name}", task.force, "Zugband")
    moment = (-loose * e).recorded(pos, f"{axis.moment_symbol}_e", task.moment, "Versatzmoment")
    return Centring(e, tie, moment, None if stub is None else stub * e)
