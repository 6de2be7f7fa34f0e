"""The Stahlliste of a project: every mark of every position, and the masses."""

from collections import defaultdict
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import rounded_up
from calcdoc.codes.en1992 import bends, meshes
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, floor, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._materials import Concrete, concrete_values
from calcdoc.members.reinforcement.items import Bars, Meshes, listed
from calcdoc.members.reinforcement.shapes import Shape
from calcdoc.members.reinforcement.shapes import length as positive_length
from calcdoc.record.handing import Occurrence
from calcdoc.units import cm, kg, m, mm, read_unit

_ABREAST = 7  # sketches in one figure
_SLACK = 1e-9
_THICK = 0.0199  # m, from which a lap needs cross bars


@dataclass(frozen=True)
class Mark:
    """One row. `count` is of bars or sheets in all, `length` that of one bar or of the area."""

    position: str
    number: int
    item: Bars | Meshes
    count: Expr
    length: Expr
    mass: Expr


@dataclass(frozen=True)
class Schedule:
    """The mass of all steel, and the rows."""

    mass: Expr
    marks: tuple[Mark, ...]


class _Extent(NamedTuple):
    """How often a position is built, or over what length."""

    times: Expr | None
    length: Expr
    has_ends: bool = False

    def along(self, bars: Bars) -> Expr:
        if bars.cover is None or not self.has_ends:
            return self.length
        return positive_length(self.length - 2 * lift(bars.cover), "length between the covers")


def bar_schedule(report: Report, title: str = "Bewehrung und Stahlliste") -> Schedule:
    """An appendix with all that the positions so far have listed, times their `occurs`."""
    sections = list(report._sections.values())
    members = [(name, one) for _, name, one in sections if listed(one)]
    # A member that overturns is not reinforced, and its failure is the result.
    if not members and all(one.utilisation <= 1 for _, _, one in sections):
        raise CalcError("No position has listed any bars. Call bar_schedule last.")
    pos = report.appendix(title)
    if not members:
        pos.note("Die Stahlliste entfällt, weil Nachweise nicht erfüllt sind.")
        return Schedule(lift(0 * kg), ())
    entered = [(one, _items(pos, name, one)) for name, one in members]
    pos.heading("Stahlliste")
    sheet = _Sheet(pos)
    for member, items in entered:
        extent = _extent(member)
        for number, (concrete, item) in enumerate(items, 1):
            with pos._naming(f"mark {number} of position {member.number}"):
                sheet.add(member.number, number, item, concrete, extent)
    remarks = "Die Maße sind Außenmaße, die Länge ist ihre Summe mit den Haken. "
    if single := [one.number for one, _ in entered if not one._ledger.all(Occurrence)]:
        remarks += f"Einmal oder für einen Meter gezählt: Pos. {', '.join(single)}. "
    pos.text(remarks + "Abstandhalter, Unterstützungen und der Verschnitt von Stäben fehlen.")
    return sheet.finish()


def _items(pos: Position, name: str, member: Position) -> list[tuple[Concrete, Bars | Meshes]]:
    found: list[tuple[Concrete, Bars | Meshes]] = []
    pos.heading(f"Pos. {member.number}: {name}")
    heading = pos._ledger.entries[-1]
    for concrete, items in listed(member):
        own = items(pos, len(found) + 1) if callable(items) else items
        found += [(concrete, item) for item in own]
    if pos._ledger.entries[-1] is heading:  # nothing was worked out under it
        pos._ledger.entries.pop()
    return found


def _extent(member: Position) -> _Extent:
    for occurrence in member._ledger.all(Occurrence):
        amount = lift(occurrence.amount.value * read_unit(occurrence.amount.unit))
        if amount.dimension:
            return _Extent(None, amount, has_ends=True)
        return _Extent(amount, lift(1 * m))
    return _Extent(None, lift(1 * m))


class _Sheet:
    """Lengths and masses are formulas in the cells of its tables."""

    def __init__(self, pos: Position) -> None:
        self._pos, self._marks = pos, list[Mark]()
        self._bars, self._meshes = list[list[Cell]](), list[list[Cell]]()
        self._forms: dict[object, tuple[str, Shape]] = {}
        self._kinds = defaultdict[tuple[float, str], list[Mark]](list)
        self._materials: dict[str, ec.Materials] = {}
        self._laps: dict[tuple[str, str | float, str], tuple[Value, ...]] = {}

    def add(
        self, position: str, number: int, item: Bars | Meshes, concrete: Concrete, extent: _Extent
    ) -> None:
        if isinstance(item, Meshes) or not item.shape.turns:
            self._row(position, number, "", item, concrete, extent)
            return
        parts = self._parted(item, concrete, extent)
        for letter, part in zip("abc" if len(parts) > 1 else [""], parts, strict=False):
            self._row(position, number, letter, part, concrete, extent)

    def _parted(self, bars: Bars, concrete: Concrete, extent: _Extent) -> list[Bars]:
        """A bent bar that exceeds the stock length becomes its two ends, and straight pieces."""
        length, stock = total(bars.shape.legs), bends.stock_length(self._pos)
        if bars.shape.hooks:
            length += bars.shape.hooks * bends.hook_length(bars.diameter)
        if length.si <= stock.si + _SLACK:
            return [bars]
        (lap,) = self._lapped(bars, concrete)
        pieces, each = _pieces(length, stock, lap)
        count, where = _count(bars, extent), f"{bars.where}, Stoß {lap.to_float(cm):.0f} cm"
        counts = count, count, count * (pieces - 2)
        shapes = bars.shape.parted(round(pieces.si), each, lap)
        return [
            Bars(bars.diameter, shape, where.removeprefix(", "), count=n, bond=bars.bond)
            for shape, n in zip(shapes, counts, strict=False)
        ]

    def _row(
        self,
        position: str,
        number: int,
        letter: str,
        item: Bars | Meshes,
        concrete: Concrete,
        extent: _Extent,
    ) -> None:
        if isinstance(item, Bars):
            count, length, cells = self._cut(item, concrete, extent)
            each = length * bends.mass_per_length(self._pos, item.diameter)
            grade = "B500" if isinstance(concrete, str) else concrete.steel_name
            size = round(lift(item.diameter).to_float(mm), 3)
            rows, kind = self._bars, (size, f"Ø {size:g}, {grade}")
        else:
            count, length, cells = self._lay(item, concrete, extent)
            each = meshes.sheet(item.name).mass
            rows, kind = self._meshes, (float("inf"), f"{item.name}, B500A")
        count = count if extent.times is None else ceil(extent.times) * count
        mark = Mark(position, number, item, count, length, count * each)
        rows.append([f"{position}/{number}{letter}", item.where, count, *cells, mark.mass])
        self._marks.append(mark)
        self._kinds[kind].append(mark)

    def _cut(
        self, bars: Bars, concrete: Concrete, extent: _Extent
    ) -> tuple[Expr, Expr, list[Cell]]:
        pos, shape, bar = self._pos, bars.shape, lift(bars.diameter)
        count, legs = _count(bars, extent), shape.legs or (extent.along(bars),)
        sizes = _joined(legs[:2] if shape.is_link else legs)
        length = total(legs)
        if shape.hooks:
            length += shape.hooks * (hook := bends.hook_length(bar))
            sizes += Text("; Haken {l:cm bare .0}", l=hook)
        stock = bends.stock_length(pos)
        if length.si > stock.si + _SLACK:
            (lap,) = self._lapped(bars, concrete)
            pieces, length = _pieces(length, stock, lap)
            count *= pieces
            sizes += Text(" in {n:.0} Teilen, Stoß {l:cm bare .0}", n=pieces, l=lap)
        mandrel = None
        if shape.turns or shape.hooks:
            mandrel = bends.mandrel(pos, bar, under_load=shape.is_bent_under_load)
        form, _ = self._forms.setdefault(shape.form, (self._letter(), shape))
        return count, length, [bar, form, sizes, mandrel, length]

    def _letter(self) -> str:
        turn, index = divmod(len(self._forms), 26)
        return chr(ord("A") + index) + str(turn or "")

    def _lay(
        self, area: Meshes, concrete: Concrete, extent: _Extent
    ) -> tuple[Expr, Expr, list[Cell]]:
        """Rows of sheets side by side. The short pieces at their ends share sheets."""
        sheet, (along, across) = meshes.sheet(area.name), self._lapped(area, concrete)
        length, width = lift(area.length), extent.length if area.width is None else lift(area.width)

        def pieces(side: Expr, size: Expr, lap: Expr) -> Expr:
            return ceil((side - lap) / (size - lap)) if side.si > size.si + _SLACK else lift(1)

        rows, whole = pieces(width, sheet.width, across), pieces(length, sheet.length, along) - 1
        rest = length - whole * (sheet.length - along)
        count = rows * whole + ceil(rows / floor(sheet.length / rest))
        return count, length, [area.name, length, width, along, across]

    def _lapped(self, item: Bars | Meshes, concrete: Concrete) -> tuple[Value, ...]:
        name = concrete if isinstance(concrete, str) else concrete.name
        if name not in self._materials:
            self._materials[name] = concrete_values(self._pos, concrete, "Stöße")
        size = item.name if isinstance(item, Meshes) else lift(item.diameter).si
        if (key := (name, size, item.bond)) not in self._laps:
            self._laps[key] = _laps(self._pos, self._materials[name], item)
        return self._laps[key]

    def finish(self) -> Schedule:
        pos, count, mass = self._pos, Column("Stück", "", 0), Column("Masse", kg, 1)
        heads: list[Column | str]
        if self._bars:
            sketches = [shape.sketch(f"Form {name}") for name, shape in self._forms.values()]
            for first in range(0, len(sketches), _ABREAST):
                pos.figure(sketches[first : first + _ABREAST], "Biegeformen", height=20)
            sizes: list[Column | str] = [
                Column("Ø", mm, 0),
                "Form",
                "Maße in cm",
                Column("Rolle", mm, 0),
            ]
            heads = ["Pos./Nr.", "Lage", count, *sizes, Column("Länge", m, 2), mass]
            pos.table(heads, self._bars, "Stabstahl")
        if self._meshes:
            area = [Column("Länge", m, 2), Column("Breite", m, 2)]
            laps = [Column("Stoß längs", cm, 0), Column("Stoß quer", cm, 0)]
            heads = ["Pos./Nr.", "Lage", count, "Matte", *area, *laps, mass]
            pos.table(heads, self._meshes, "Lagermatten und die belegten Flächen")
        if any(isinstance(size, float) and size >= _THICK for _, size, _ in self._laps):
            pos.not_checked("Querbewehrung in Stößen ab Ø 20, die erst diese Liste anordnet.")
        rows: list[list[Cell]] = []
        masses = []
        for (_, name), marks in sorted(self._kinds.items()):
            metres = None
            if isinstance(marks[0].item, Bars):
                metres = total(one.count * one.length for one in marks)
            masses.append(total(one.mass for one in marks))
            rows.append([name, total(one.count for one in marks), metres, masses[-1]])
        rows.append(["Summe", None, None, total(masses)])
        pos.table(["Stahl", count, Column("Länge", m, 1), mass], rows, "Massen")
        return Schedule(total(masses), tuple(self._marks))


def _count(bars: Bars, extent: _Extent) -> Expr:
    if bars.spacing is None:
        assert bars.count is not None
        return lift(bars.count)
    if bars.over is None:
        return ceil(extent.length / bars.spacing)
    return ceil(lift(bars.over) / bars.spacing) + 1


def _pieces(length: Expr, stock: Expr, lap: Expr) -> tuple[Expr, Expr]:
    """How many, and how long each is."""
    pieces = ceil((length - lap) / (stock - lap))
    return pieces, ceil((length + (pieces - 1) * lap) / pieces / cm) * cm


@derivation
def _laps(pos: Position, mat: ec.Materials, item: Bars | Meshes) -> tuple[Value, ...]:
    if isinstance(item, Meshes):
        return meshes.mesh_laps(pos, mat, item.name, bond=item.bond)
    lap = ec.lap_length(pos, ec.anchorage(pos, mat, item.diameter, bond=item.bond))
    return (pos.step("vorh l_0", rounded_up(lap), cm, "Stoß, aufgerundet"),)


def _joined(legs: tuple[Operand, ...]) -> Text:
    text = Text("")
    for i, leg in enumerate(legs):
        is_half = round(2 * lift(leg).to_float(cm), 6) % 2 == 1
        text += Text(f"{' / ' if i else ''}{{l:cm bare .{int(is_half)}}}", l=leg)
    return text
