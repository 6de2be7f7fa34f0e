"""A deck slab on parallel ribs."""

from calcdoc.classes import dataclass
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.position import Position
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.bridge1922.materials import Materials
from calcdoc.historic.members.inputs1922 import length, positive
from calcdoc.units import Quantity, m, tf


@dataclass(frozen=True)
class RibbedDeck:
    """Ribs `web` wide and `depth` deep overall, `spacing` apart under a `slab` that thick."""

    spacing: Value
    slab: Value
    web: Value
    depth: Value

    def section(
        self, depth: Operand, bottom: nm.Layer | None = None, top: nm.Layer | None = None
    ) -> nm.Section:
        """One rib at a place where it is `depth` deep, with its whole bay as the flange."""
        return nm.Section(self.web, depth, bottom, top, nm.Flange(self.spacing, self.slab))

    def dead_load(self, pos: Position, gamma: Value, road: Value, gamma_road: Value) -> Value:
        """On an inner rib, with a surfacing `road` thick."""
        rows = [
            ("Platte", self.spacing * self.slab * gamma),
            ("Steg", self.web * (self.depth - self.slab) * gamma),
            ("Fahrbahn", self.spacing * road * gamma_road),
        ]
        return pos.load_table("g", rows, tf / m, "ständige Last")

    def check_slab(
        self, pos: Position, materials: Materials, M: Value, strip: Value, *, steel: Quantity,
        offset: Quantity,
    ) -> nm.Stresses:  # fmt: skip
        """A `strip` at midspan. The keywords become the inputs slab_steel and slab_steel_offset."""
        area = positive(pos, "slab_steel", steel, "F_e", "untere Eisen")
        cover = length(pos, "slab_steel_offset", offset, "a", "ihr Randabstand")
        section = nm.Section(strip, self.slab, nm.Layer(area, cover))
        found = materials.check(pos, section, M, "Platte", figure=False)
        pos.not_checked("Die Stützmomente und der Schub der Platte.")
        pos.chosen("{d:eq}, {F:eq} auf {b} Breite", d=self.slab, F=area, b=strip)
        return found

    def drawing(self, ribs: int, rib_tag: str, slab_tag: str = "") -> Drawing:
        """The cross-section for the Positionsplan, with the second rib tagged."""
        cut, e, d, web, h = Drawing(), self.spacing.si, self.slab.si, self.web.si / 2, self.depth.si
        rib, right = ((-web, -d), (-web, -h), (web, -h), (web, -d)), (ribs - 0.5) * e
        soffit = [(i * e + x, y) for i in range(ribs) for x, y in rib]
        cut.polygon([(-e / 2, 0), (-e / 2, -d), *soffit, (right, -d), (right, 0)], fill="hatch")
        cut.chain("x", [i * e for i in range(ribs)], -h)
        cut.chain("y", [-h, -d, 0], right, distance=7)
        cut.tag((e + web / 2, -(h + d) / 2), rib_tag, (7, 0))
        if slab_tag:
            cut.tag((1.5 * e, -d / 2), slab_tag, (0, 7))
        return cut


def deck_inputs(
    pos: Position, spacing: Quantity, slab: Quantity, web: Quantity, depth: Quantity, *,
    names: tuple[str, str, str] = ("girder_spacing", "web_width", "girder_depth"),
    depth_text: str = "Regelhöhe der Träger",
) -> RibbedDeck:  # fmt: skip
    """Declares slab_thickness, and the spacing, web and depth under their `names`."""
    e = length(pos, names[0], spacing, "e", "Trägerabstand")
    d = length(pos, "slab_thickness", slab, "d", "Plattendicke")
    b_0 = pos.input(names[1], web, "b_0", "Stegbreite", above=0, below=e)
    h = pos.input(names[2], depth, "h", depth_text, above=d)
    if e.si > min(8 * b_0.si, 16 * d.si, 4 * h.si):
        pos.note(
            "Die Platte zählt auf den ganzen Trägerabstand. Nach § 16.9 der Bestimmungen von 1916 "
            "wirkt weniger mit; die Betonspannungen im Feld sind dann größer."
        )
    return RibbedDeck(e, d, b_0, h)
