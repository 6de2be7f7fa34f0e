"""What to read from a frame: a force or movement, and where.

On a member, `at` is a length along its axis, or "start", "middle" or "end"; `x` is a global
coordinate. With neither, `maximum` and `minimum` search the whole member.
"""

from typing import Any, Literal

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Operand
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.frames._binding import Along, spot
from calcdoc.mechanics import model as m
from calcdoc.record.analysis import Measure


@dataclass(frozen=True)
class Target:
    query: m.Query
    measure: Measure
    kind: Literal["force", "moment", "length", "angle"]
    name: Text
    where: Text
    moves_with_node: bool = False  # a deflection at a member's end


def _on_member(
    component: Any, member: str, at: Along | None, x: Operand | None, side: m.Side
) -> Target:
    place = spot(member, at, x)
    where = Text("Stab {member}", member=member)
    if isinstance(at, str):
        where += {"start": ", Anfang", "middle": ", Mitte", "end": ", Ende"}[at]
    elif place.measure != "anywhere":
        where += Text(" bei $s$ = {v:m}" if x is None else " bei $x$ = {v:m}", v=place.value)
    number: Any = place.value
    name = Text(f"${component}$")
    if component == "w":
        query = m.MemberDisplacement(member, "w", number, side)
        is_end = isinstance(at, str) and at != "middle"
        return Target(query, place.measure, "length", name, where, is_end)
    if component == "rotation":
        query = m.MemberDisplacement(member, "rotation", number, side)
        return Target(query, place.measure, "angle", Text("$phi$"), where)
    kind: Any = "moment" if component == "M" else "force"
    return Target(
        m.InternalForce(member, component, number, side), place.measure, kind, name, where
    )


def moment(
    member: str, at: Along | None = None, *, x: Operand | None = None, side: m.Side = "after"
) -> Target:
    return _on_member("M", member, at, x, side)


def shear(
    member: str, at: Along | None = None, *, x: Operand | None = None, side: m.Side = "after"
) -> Target:
    """At a point load, `side` is "before" or "after" it."""
    return _on_member("V", member, at, x, side)


def normal_force(
    member: str, at: Along | None = None, *, x: Operand | None = None, side: m.Side = "after"
) -> Target:
    return _on_member("N", member, at, x, side)


def deflection(member: str, at: Along | None = None, *, x: Operand | None = None) -> Target:
    """At right angles to the member, positive towards its dashed side."""
    return _on_member("w", member, at, x, "after")


def rotation(member: str, at: Along | None = None, *, x: Operand | None = None) -> Target:
    """Of the member's axis, counter-clockwise. At a hinge, each member has its own."""
    return _on_member("rotation", member, at, x, "after")


def reaction(node: str, component: Literal["V", "H", "M"] = "V") -> Target:
    """What the support exerts: upwards, to the right, or counter-clockwise."""
    names: dict[str, Any] = {"V": "fy", "H": "fx", "M": "moment"}
    if component not in names:
        raise CalcError(f"A reaction is 'V', 'H' or 'M', not {component!r}.")
    query = m.Reaction(node, names[component])
    kind: Any = "moment" if component == "M" else "force"
    return Target(query, "axis", kind, Text(f"${component}$"), Text("Lager {n}", n=node))


def movement(node: str, component: Literal["ux", "uy", "rotation"]) -> Target:
    symbols = {"ux": "$u_x$", "uy": "$u_y$", "rotation": "$phi$"}
    if component not in symbols:
        raise CalcError(f"A movement is 'ux', 'uy' or 'rotation', not {component!r}.")
    kind: Any = "angle" if component == "rotation" else "length"
    where = Text("Knoten {n}", n=node)
    return Target(
        m.NodeDisplacement(node, component), "axis", kind, Text(symbols[component]), where
    )
