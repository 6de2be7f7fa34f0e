"""A horizontal strip of a cell wall: its section, its checks, and the closed ring."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.functions import pi
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import Frame, Results
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.codes.de1916 import RULES
from calcdoc.units import Quantity, cm, tf


@dataclass(frozen=True)
class Limits:
    """What all walls share: strip height, n, cover over thickness, and allowable stresses."""

    strip: Value
    n: Value
    cover_ratio: Value
    concrete: Value
    steel: Value


@dataclass(frozen=True)
class Wall:
    """A wall's thickness and bars. The section's bottom is the face away from the fill."""

    name: str
    thickness: Value
    bars: nm.Bars
    both_faces: bool = True

    def check(
        self, pos: Position, M: Operand, Z: Operand, limits: Limits
    ) -> tuple[nm.Stresses, Drawing]:
        """Record and check the stresses; returns them with their drawing."""
        cover = pos.step("a", limits.cover_ratio * self.thickness, cm, "Randabstand der Eisen")
        area = nm.steel_area(pos, self.bars, "je Seite" if self.both_faces else "außen")
        layer = nm.Layer(area, cover, self.bars)
        section = nm.Section(
            limits.strip, self.thickness, layer, layer if self.both_faces else None
        )
        found = nm.stresses(pos, section, M, Z, n=limits.n)
        nm.check_stresses(
            pos, found, limits.concrete, limits.steel, self.name, source=RULES("§ 18.4")
        )
        return found, nm.section_drawing(section, found, strip=True)

    @property
    def text(self) -> Text:
        faces = "je Seite" if self.both_faces else "außen"
        template = "{name}: {d}, {bars} {faces}"
        return Text(template, name=self.name, d=self.thickness, bars=self.bars.text, faces=faces)


def wall_input(
    pos: Position, name: str, title: str, thickness: Quantity, counts: Sequence[int],
    diameters: Sequence[float], *, both_faces: bool = True,
) -> Wall:  # fmt: skip
    """The inputs NAME_thickness, NAME_bar_counts and NAME_bar_diameters, under a heading."""
    pos.heading(title, level=2)
    d = pos.input(f"{name}_thickness", thickness, "d", f"Dicke: {title}", above=0, at_most=200 * cm)
    where = "je Seite" if both_faces else "nur außen"
    return Wall(title, d, nm.bars_input(pos, name, counts, diameters, where), both_faces)


def check_joint(
    pos: Position, M: Value, diagonal: Value, cover: Value, bar: Value, pitch: Value,
    limits: Limits, *, n: Value,
) -> nm.Stresses:  # fmt: skip
    """The haunched joint of the walls in pure bending, with one leg of its spiral to a pitch."""
    area = pos.step("F_e", pi * bar**2 / 4 * limits.strip / pitch, cm**2, "ein Schenkel je Gang")
    depth = pos.step("h'", diagonal - cover, cm, "Nutzhöhe in der Diagonalen")
    found = nm.bending_stresses(pos, abs(M), limits.strip, depth, area, n=n)
    nm.check_stresses(pos, found, limits.concrete, limits.steel, "Knoten", source=RULES("§ 18.4"))
    return found


def cell_ring(
    pos: Position, q: Operand, l: Operand, b: Operand, rises: tuple[Value, Value] | None = None
) -> Results:
    """The walls under the inner pressure q, load case "p", as a closed ring of constant EI.

    Member "1" is the straight wall of length l from B to A and "3" the one opposite. `rises`
    bulge that one and its neighbour "2". The support at B only holds the ring in place.
    """
    ring = Frame(pos, "Zellenring", force=tf)
    for name, x, y in (("B", 0, 0), ("A", l, 0), ("D", l, b), ("C", 0, b)):
        ring.node(name, x, y)
    ring.member("1", "B", "A")
    ring.member("2", "A", "D", arc=-rises[1] if rises else None)
    ring.member("3", "D", "C", arc=-rises[0] if rises else None)
    ring.member("4", "C", "B")
    ring.support("B", "fixed")
    ring.case("p", "Wanddruck").line(["1", "2", "3", "4"], q, "normal")
    return ring.solve()
