"""What the timber members share: their result, their wood, and the choice of a section."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Forces
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.timber._strength import Piece
from calcdoc.units import cm, kN, m
from calcdoc.units.numbers import format_number


@dataclass(frozen=True)
class TimberMember:
    """The section, and what the supports A, B, ... hand on: per metre of roof for a rafter.

    `bearing` is the length over which a beam must rest on each support, with its whole width; for
    a rafter, the length of the seat in its birdsmouth, which is `notch` deep. `piece` has the
    grade, the forces by load case and the buckling lengths. `frequency` is that of a floor.
    """

    b: Value
    h: Value
    supports: dict[str, Forces]
    bearing: Value | None = None
    notch: Value | None = None
    piece: Piece | None = field(default=None, repr=False, compare=False)
    frequency: Value | None = None


class Size(NamedTuple):
    b: Operand
    h: Operand

    def section(self, pos: Position, mat: ec.Timber, *, biaxial: bool = False) -> ec.Section:
        b = kit.chosen_size(pos, "b", self.b, cm, "Breite")
        h = kit.chosen_size(pos, "h", self.h, cm, "Höhe")
        return ec.section(pos, mat, b, h, biaxial=biaxial)


def material(pos: Position, grade: str, service_class: int, use: str) -> ec.Timber:
    pos.heading("Baustoff und Querschnitt")
    return ec.timber(pos, grade, service_class, use)


def prescribed(
    pos: Position, b: kit.Plain | None, h: kit.Plain | None
) -> tuple[Value | None, Value | None]:
    given = kit.Given(pos)
    return (
        None if b is None else given("b", b, "b", cm, "Breite", above=0),
        None if h is None else given("h", h, "h", cm, "Höhe", above=0),
    )


def stock_depths(mat: ec.Timber) -> list[Operand]:
    depths = range(12, 204, 4) if mat.product == "glulam" else range(10, 30, 2)
    return [depth * cm for depth in depths]


def deeper_then_wider(
    mat: ec.Timber, width: Value | None, depth: Value | None, *, usual: Operand
) -> list[Size]:
    """All depths at the `usual` width, then greater widths at the last depth."""
    depths = stock_depths(mat) if depth is None else [depth]
    sizes = [Size(usual if width is None else width, one) for one in depths]
    wider = range(round(lift(usual).to_float(cm)) + 2, 22, 2) if width is None else ()
    return sizes + [Size(b * cm, depths[-1]) for b in wider]


def in_cm(*lengths: Operand) -> str:
    """The name of a candidate, such as "8/24 cm"."""
    return "/".join(format_number(round(lift(x).to_float(cm), 2)) for x in lengths) + " cm"


def choose_size(
    pos: Position, sizes: Iterable[Size], verify: Callable[[Position, Size], object]
) -> Size:
    """Any width and depth in stock may be fixed, unless it is prescribed."""
    listed = list(sizes)
    widths = _fixable([size.b for size in listed], 6)
    depths = _fixable([size.h for size in listed], 8)
    stock = {f"{a}/{b} cm": Size(widths[a], depths[b]) for a in widths for b in depths}
    named = Shortlist({in_cm(*size): size for size in listed}, stock)
    return kit.choose(pos, "Querschnitt", named, verify)


def _fixable(tried: Sequence[Operand], least: int) -> dict[str, Operand]:
    if tried and isinstance(tried[0], Value):
        return {in_cm(tried[0]).removesuffix(" cm"): tried[0]}
    most = max((round(lift(side).to_float(cm)) for side in tried), default=0)
    return {str(side): side * cm for side in (*range(least, 32, 2), *range(32, most + 1, 4))}


def unit_weight(pos: Position, mat: ec.Timber) -> Expr:
    """Classes above C24 and GL24h weigh more, as their density says."""
    if mat.rho_mean.si > 420:
        return mat.rho_mean
    return en1991.unit_weight(pos, "glulam" if mat.product == "glulam" else "softwood")


def own_weight(pos: Position, section: ec.Section) -> Value:
    return pos.step("g_0", unit_weight(pos, section.mat) * section.A, kN / m, "Eigenlast")


@derivation
def stiffness(pos: Position, section: ec.Section, *, across: bool = False) -> Value:
    E, unit = section.mat.E_mean, kN * m**2
    if across:
        return pos.step("EI_z", E * section.h * section.b**3 / 12, unit, "Biegesteifigkeit, quer")
    return pos.step("EI", E * section.I_y, unit, "Biegesteifigkeit")


def cut(section: ec.Section) -> Drawing:
    drawing, b, h = Drawing("Querschnitt, Maße in cm"), section.b.si, section.h.si
    drawing.rectangle((0, 0), (b, h), pen="thick", fill="light")
    if section.mat.product == "glulam":
        count = max(2, round(h / 0.04))
        for i in range(1, count):
            drawing.line((0, h * i / count), (b, h * i / count), pen="thin")
    else:
        drawing.line((0, 0), (b, h), pen="thin")
        drawing.line((0, h), (b, 0), pen="thin")
    drawing.chain("x", [0, b], 0, unit=cm)
    drawing.chain("y", [0, h], b, distance=7, unit=cm)
    return drawing


def summary(kind: str, section: ec.Section, count: Value | None = None) -> Text:
    mat = section.mat
    start = Text(kind if count is None else f"{count.si:.0f} {kind}")
    size = Text(" $b$/$h$ = {b:cm bare}/{h:cm}", b=section.b, h=section.h)
    return start + size + f", {mat.name}, Nutzungsklasse {mat.service_class}"
