"""What the soil does to the cutting edge of a caisson or well."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import cos, sin, total
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.units import cm, deg, m, tf

_SOURCE = PROBST("C.I")


@dataclass(frozen=True)
class EdgeFace:
    """An embedded inner face: its projections, and its `angle` to the vertical."""

    width: Operand
    height: Operand
    angle: Operand


@dataclass(frozen=True)
class EdgeForces:
    """The outward force `H`, its `height` above the tip, and the embedded part's size."""

    H: Value
    height: Value
    width: Value
    penetration: Value


def cutting_edge(
    pos: Position, V: Operand, faces: Sequence[EdgeFace], friction: Operand
) -> EdgeForces:
    """For a reaction `V` per length, shared by the faces' widths. Faces run upwards from the tip.

    Probst takes the normal force of a face as V/sin α and adds the friction to it. The outward
    force then lies between that of equilibrium with full friction and that of a smooth face.
    """
    if not faces:
        raise RangeError("A cutting edge needs at least one embedded face.")
    positive(pos, edge_reaction=V)
    not_negative(pos, friction_angle=friction)
    for face in faces:
        positive(pos, face_width=face.width, face_height=face.height, face_angle=face.angle)
        reason = "A face this flat does not slide, so the rule of full friction does not hold"
        pos.refuse_unless(lift(face.angle) + friction < 90 * deg, reason)
    width = pos.step("b_S", total(face.width for face in faces), m, "Aufstandsbreite")
    depth = pos.step("t_S", total(face.height for face in faces), m, "Eindringtiefe")
    forces, moments = [], []
    for number, face in enumerate(faces, 1):
        alpha, name = lift(face.angle), f"Fläche {number}"
        share = pos.step(f"V_{number}", V * lift(face.width) / width, tf / m, f"{name}, lotrecht")
        push = share * cos(alpha + friction) / (sin(alpha) * cos(friction))
        forces.append(pos.step(f"H_{number}", push, tf / m, f"{name}, waagerecht", source=_SOURCE))
        below = [lower.height for lower in faces[: number - 1]]
        moments.append(forces[-1] * total([*below, lift(face.height) / 2]))
    H = pos.step("H", total(forces), tf / m, "Spreizkraft")
    height = pos.step("y_H", total(moments) / H, cm, "Spreizkraft über der Spitze")
    return EdgeForces(H, height, width, depth)
