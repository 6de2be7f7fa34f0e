"""A plane frame and the questions put to it, as plain data in N, m, rad and K.

x points right and y up; moments and rotations are positive counter-clockwise. A position on a
member is the distance from its start, measured along its axis. Walking from start to end, N is
positive in tension, M is positive with tension on the right-hand side, and V = dM/ds.

These types are stored in records: their tags and field names are a file format.
"""

from collections.abc import Iterator, Mapping
from typing import Literal

from msgspec import Struct

Side = Literal["before", "after"]
Sense = Literal["min", "max"]
ForceName = Literal["N", "V", "M"]
MovementName = Literal["ux", "uy", "w", "rotation"]
# A number is the stiffness of a spring.
Joint = Literal["rigid", "hinged"] | float
Restraint = Literal["fixed", "free"] | float


class Data(Struct, frozen=True, forbid_unknown_fields=True):
    """Immutable, and strict about what it reads."""


# Structure


class Node(Data, frozen=True, tag="node"):
    name: str
    x: float
    y: float


class Section(Data, frozen=True, tag="section"):
    """Stiffnesses, weight per length of axis, and the depth that a temperature gradient needs."""

    EA: float
    EI: float
    weight: float = 0.0
    depth: float | None = None


class Station(Data, frozen=True, tag="station"):
    at: float
    section: Section


class Haunched(Data, frozen=True, tag="haunched"):
    """A section that varies between stations and is constant outside them.

    EA, weight, depth and the `exponent`-th root of EI vary linearly, so 3 is exact for a rectangle
    of linearly varying depth. Two stations at one position make a step.
    """

    stations: tuple[Station, ...]
    exponent: float = 3.0


class Secant(Data, frozen=True, tag="secant"):
    """The arch law EI = EI_crown / cos(slope); with `area`, EA and weight follow it too."""

    crown: Section
    area: bool = False


class Arc(Data, frozen=True, tag="arc"):
    """A circular axis whose middle lies `rise` to the left of the chord (negative: right)."""

    rise: float


class Parabola(Data, frozen=True, tag="parabola"):
    """A parabola whose middle lies `rise` vertically above the chord (negative: below)."""

    rise: float


class Polyline(Data, frozen=True, tag="polyline"):
    """An axis with rigid corners at the global points `via`."""

    via: tuple[tuple[float, float], ...]


class Member(Data, frozen=True, tag="member"):
    """A member between two nodes, straight unless it has a `shape`."""

    name: str
    start: str
    end: str
    section: Section | Haunched | Secant
    shape: Arc | Parabola | Polyline | None = None
    start_joint: Joint = "rigid"
    end_joint: Joint = "rigid"


class Support(Data, frozen=True, tag="support"):
    """A pin unless told otherwise. Its own x and y axes are turned by `angle`."""

    node: str
    x: Restraint = "fixed"
    y: Restraint = "fixed"
    rotation: Restraint = "free"
    angle: float = 0.0


# Loads


class NodeLoad(Data, frozen=True, tag="node_load"):
    node: str
    fx: float = 0.0
    fy: float = 0.0
    moment: float = 0.0


class PointLoad(Data, frozen=True, tag="point_load"):
    """A force and moment on a member. Local x runs along the axis, local y to its left."""

    member: str
    at: float
    fx: float = 0.0
    fy: float = 0.0
    moment: float = 0.0
    axes: Literal["global", "local"] = "global"


class LineLoad(Data, frozen=True, tag="line_load"):
    """A load from `start` to `end` (None: the member's end); `qx_end`, `qy_end` make it linear.

    Global and local loads are per length of axis. Projected, qy is per horizontal and qx per
    vertical length, and each varies linearly over that projection.
    """

    member: str
    qx: float = 0.0
    qy: float = 0.0
    qx_end: float | None = None
    qy_end: float | None = None
    start: float = 0.0
    end: float | None = None
    axes: Literal["global", "local", "projected"] = "global"


class SelfWeight(Data, frozen=True, tag="self_weight"):
    """The sections' weight, downwards, on the named members (None: on all)."""

    members: tuple[str, ...] | None = None
    factor: float = 1.0


class Temperature(Data, frozen=True, tag="temperature"):
    """Warming of the axis, and by how much the right-hand face is warmer than the left."""

    member: str
    expansion: float
    uniform: float = 0.0
    difference: float = 0.0


class Strain(Data, frozen=True, tag="strain"):
    """An imposed strain (shrinkage is negative), and a curvature with the sign of M."""

    member: str
    strain: float = 0.0
    curvature: float = 0.0


class Settlement(Data, frozen=True, tag="settlement"):
    """A movement of a support, or of the foot of its spring, in the support's own axes."""

    node: str
    ux: float = 0.0
    uy: float = 0.0
    rotation: float = 0.0


Load = NodeLoad | PointLoad | LineLoad | SelfWeight | Temperature | Strain | Settlement


class LoadCase(Data, frozen=True, tag="load_case"):
    name: str
    loads: tuple[Load, ...]


class Model(Data, frozen=True, tag="plane_frame"):
    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]
    cases: tuple[LoadCase, ...] = ()
    axial_strain: bool = True


# Queries


class InternalForce(Data, frozen=True, tag="internal_force"):
    """A force in a member. At a jump, `side` chooses; at the ends it is the value inside."""

    member: str
    component: ForceName
    at: float
    side: Side = "after"


class MemberDisplacement(Data, frozen=True, tag="member_displacement"):
    """A movement of a member's axis; w is at right angles to it, towards the right-hand side."""

    member: str
    component: MovementName
    at: float
    side: Side = "after"


class NodeDisplacement(Data, frozen=True, tag="node_displacement"):
    node: str
    component: Literal["ux", "uy", "rotation"]


class Reaction(Data, frozen=True, tag="reaction"):
    """What a support exerts on the structure, in global axes."""

    node: str
    component: Literal["fx", "fy", "moment"]


Query = InternalForce | MemberDisplacement | NodeDisplacement | Reaction


# Combinations


class Factored(Data, frozen=True, tag="factored"):
    case: str
    factor: float = 1.0


class AllOf(Data, frozen=True, tag="all_of", cache_hash=True, weakref=True):
    """Parts that act together."""

    parts: tuple["Rule", ...]


class OneOf(Data, frozen=True, tag="one_of", cache_hash=True, weakref=True):
    """Parts that exclude each other: exactly one acts, the most adverse."""

    parts: tuple["Rule", ...]


Rule = Factored | AllOf | OneOf


def combination(factors: Mapping[str, float]) -> AllOf:
    """A linear combination of load cases."""
    return AllOf(tuple(Factored(case, factor) for case, factor in factors.items()))


def optional(*parts: Rule) -> OneOf:
    """At most one of the parts, and only where it is adverse."""
    return OneOf((AllOf(()), *parts))


def leaves(rule: Rule) -> Iterator[Factored]:
    """Every load case that a rule names, with its factor."""
    pending = [rule]
    while pending:
        if isinstance(part := pending.pop(), Factored):
            yield part
        else:
            pending += part.parts[::-1]


# Moving loads


class Path(Data, frozen=True, tag="path"):
    """Members, end to end, along which a unit force in `direction` travels.

    Distances count from the free end of the first member, horizontally or along the axes. An
    `indirect` load reaches the nodes by the lever rule, as through cross girders.
    """

    members: tuple[str, ...]
    measure: Literal["horizontal", "axis"] = "horizontal"
    direction: tuple[float, float] = (0.0, -1.0)
    indirect: bool = False


class Axle(Data, frozen=True, tag="axle"):
    """A load in the path's direction, `offset` behind the vehicle's reference point."""

    offset: float
    load: float


class Train(Data, frozen=True, tag="train"):
    """A vehicle, and a line load on every adverse stretch.

    With a `clearance`, the line load stays off the vehicle and that far from its outer axles.
    """

    axles: tuple[Axle, ...] = ()
    line_load: float = 0.0
    clearance: float | None = None
    both_directions: bool = True
