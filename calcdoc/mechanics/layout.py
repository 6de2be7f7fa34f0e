"""A model with its names resolved, its geometry worked out and its data checked."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.errors import suggestion
from calcdoc.mechanics.axes import Axis, axis_of
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.model import Member, Model, Section, Support
from calcdoc.mechanics.piecewise import OVERSHOOT, SAME_PLACE
from calcdoc.mechanics.profiles import profile_cuts

T = TypeVar("T")


@dataclass(frozen=True, slots=True, eq=False)
class Rod:
    """A member in place: its number, its nodes' numbers, and the cuts between smooth pieces."""

    member: Member
    index: int
    start: int
    end: int
    axis: Axis
    cuts: Sequence[float]

    @property
    def is_plain(self) -> bool:
        return self.member.shape is None and isinstance(self.member.section, Section)

    def position(self, at: float, what: str) -> float:
        """A distance along the member, refused if it lies outside."""
        length = self.axis.length
        if not -OVERSHOOT * length <= at <= (1 + OVERSHOOT) * length:
            raise ModelError(
                f"{what} at {at:.10g} m lies outside member '{self.member.name}', "
                f"which is {length:.10g} m long."
            )
        return min(max(at, 0.0), length)


class Layout:
    """Node i has the degrees of freedom 3i, 3i + 1 and 3i + 2: x, y and rotation."""

    def __init__(self, model: Model) -> None:
        if not model.members:
            raise ModelError("The model has no members.")
        self.model = model
        self._nodes = numbered("node", (node.name for node in model.nodes))
        self._members = numbered("member", (member.name for member in model.members))
        for node in model.nodes:
            if not math.isfinite(node.x + node.y):
                raise ModelError(f"Node '{node.name}' has a coordinate that is not finite.")
        self.places = np.array([complex(node.x, node.y) for node in model.nodes])
        self.size = math.hypot(np.ptp(self.places.real), np.ptp(self.places.imag))
        self.rods = [self._place(index, member) for index, member in enumerate(model.members)]
        self.ends = np.array([(rod.start, rod.end) for rod in self.rods])
        self.chords = np.array([rod.axis.chord for rod in self.rods])
        for loose in np.setdiff1d(np.arange(len(self.places)), self.ends):
            raise ModelError(f"Node '{model.nodes[loose].name}' is loose: no member meets it.")

        # Stiffnesses of joints and supports run from 0 (hinged, free) to infinity (rigid, fixed).
        self.joints = np.array([_joints(member) for member in model.members])
        self.restraints = np.zeros((len(self.places), 3))
        self.angles = np.zeros(len(self.places))
        self.supports: dict[str, int] = {}
        for support in model.supports:
            self._support(support)

        # A node at which everything is hinged has no rotation of its own.
        self.has_rotation = self.restraints[:, 2] > 0
        self.has_rotation[self.ends[self.joints > 0]] = True

    def node(self, name: str) -> int:
        return look_up("node", name, self._nodes)

    def rod(self, name: str) -> Rod:
        return self.rods[look_up("member", name, self._members)]

    def supported_node(self, name: str) -> int:
        return look_up("support at node", name, self.supports)

    def _place(self, index: int, member: Member) -> Rod:
        start, end = self.node(member.start), self.node(member.end)
        axis = axis_of(member, complex(self.places[start]), complex(self.places[end]))
        return Rod(
            member, index, start, end, axis, with_cuts(axis.cuts, profile_cuts(member, axis))
        )

    def _support(self, support: Support) -> None:
        node, where = self.node(support.node), f"The support at node '{support.node}'"
        if support.node in self.supports:
            raise ModelError(f"{where} is given twice.")
        if not math.isfinite(support.angle):
            raise ModelError(f"{where} has an angle that is not finite.")
        self.supports[support.node] = node
        self.angles[node] = support.angle
        self.restraints[node] = [
            _stiffness(restraint, "fixed", "free", where)
            for restraint in (support.x, support.y, support.rotation)
        ]


def with_cuts(cuts: Sequence[float], more: Sequence[float]) -> Sequence[float]:
    """A member's cuts with further ones between its ends, in order and without near repeats."""
    if not more:
        return cuts
    length = cuts[-1]
    gap = SAME_PLACE * length
    merged = [0.0]
    for cut in sorted([*cuts, *more]):
        if merged[-1] + gap < cut < length - gap:
            merged.append(cut)
    return [*merged, length]


def numbered(kind: str, names: Iterable[str]) -> dict[str, int]:
    numbers: dict[str, int] = {}
    for name in names:
        if name in numbers:
            raise ModelError(f"The {kind} '{name}' is given twice.")
        numbers[name] = len(numbers)
    return numbers


def look_up(kind: str, name: str, known: Mapping[str, T]) -> T:
    if name not in known:
        raise ModelError(f"There is no {kind} '{name}'.{suggestion(name, known)}")
    return known[name]


def _joints(member: Member) -> list[float]:
    where = f"A joint of member '{member.name}'"
    return [_stiffness(j, "rigid", "hinged", where) for j in (member.start_joint, member.end_joint)]


def _stiffness(given: str | float, held: str, released: str, where: str) -> float:
    if given == held:
        return math.inf
    if given == released:
        return 0.0
    if isinstance(given, str | bool) or not 0 < given < math.inf:
        raise ModelError(
            f"{where} must be '{held}', '{released}' or a positive, finite spring stiffness, "
            f"not {given!r}."
        )
    return given
