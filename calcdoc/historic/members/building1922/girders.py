"""The shape of a haunched T-beam over three spans."""

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.historic.members.inputs1922 import length, load
from calcdoc.units import Quantity


@dataclass(frozen=True)
class Girder:
    """The spans l_1, l_2, l_1. `haunch` is the rise at an inner column's axis, and the length."""

    end_span: Value
    middle_span: Value
    spacing: Value
    web: Value
    height: Value
    slab: Value
    haunch: tuple[Value, Value]


def girder_input(
    pos: Position, *, spans: tuple[Quantity, Quantity], spacing: Quantity, web: Quantity,
    height: Quantity, slab: Quantity, haunch: tuple[Quantity, Quantity],
) -> Girder:  # fmt: skip
    """Declare these dimensions as the inputs girder_... and haunch_..."""
    l_1 = length(pos, "girder_end_span", spans[0], "l_1", "Endfelder")
    l_2 = length(pos, "girder_middle_span", spans[1], "l_2", "Mittelfeld")
    e = length(pos, "girder_spacing", spacing, "e", "Abstand der Unterzüge")
    b_0 = pos.input("girder_web_width", web, "b_0", "Stegbreite", above=0, at_most=e)
    h = length(pos, "girder_height", height, "h", "Höhe im Feld")
    d = pos.input("girder_slab_thickness", slab, "d_P", "Plattendicke", above=0, below=h)
    v = load(pos, "haunch_rise", haunch[0], "v", "Höhe der Voute")
    l_V = pos.input("haunch_length", haunch[1], "l_V", "Länge der Voute", above=0, below=l_2 / 2)
    return Girder(l_1, l_2, e, b_0, h, d, (v, l_V))
