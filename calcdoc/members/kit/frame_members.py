"""Checking a member of any frame or truss, in any material."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import hypot, pi
from typing import Literal, Protocol

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Action, Case
from calcdoc.codes.en1990.actions import as_case
from calcdoc.engine.expr import lift
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames import Results, moment
from calcdoc.members.kit.effects import Effects, ultimate
from calcdoc.members.kit.given import Plain

_STRAIGHT = 1 + 5e-5  # axis over chord, with a kink that rises by 1/200 of the length
_FIRST_ORDER = 1.1  # so far may the second order raise a moment, and yet be left out


@dataclass(frozen=True)
class Restraints:
    """How a member is held. What a force needs must be given, since no default is safe for all.

    `buckling_y` is the buckling length in the plane of the frame, and `buckling_z` across it.
    `lateral` says what keeps it from tilting: "forks" at both ends, these and the flange on the
    "dashed" or the "plain" side held sideways, or a "full" restraint. `forks` are further ones, by
    their distance from the start.
    """

    buckling_y: Plain | None = None
    buckling_z: Plain | None = None
    lateral: Literal["forks", "plain", "dashed", "full"] | None = None
    forks: Sequence[Plain] = ()

    def __post_init__(self) -> None:
        if self.lateral is not None:
            one_of(self.lateral, ("forks", "plain", "dashed", "full"), "lateral restraint")


class FrameSection(Protocol):
    """A cross-section that can verify itself, such as a SteelSection."""

    def verify(self, pos: Position, effects: Effects, restraints: Restraints) -> None: ...


def check_member(
    pos: Position,
    solved: Results,
    members: str | Sequence[str],
    cases: Iterable[Case | Action],
    section: FrameSection,
    restraints: Restraints | None = None,
    *,
    ignored: Iterable[str] = (),
) -> None:
    """Check all places, signs, combinations and durations with their concurrent forces.

    Several `members` form one straight piece. The frame's load cases carry the names of `cases`;
    one that is no load must be named in `ignored`. Forces are of first order: a member whose end
    moments grow by over 10 % in the second order is refused, unless `buckling_y` accounts for that.
    """
    names = [members] if isinstance(members, str) else list(members)
    listed, draft = list(dict.fromkeys(map(as_case, cases))), solved._draft
    known = {one.member.name: one.member for one in draft.members}
    for name in names:
        one_of(name, known, "member")
    for before, after in pairwise(names):
        if known[before].end != known[after].start:
            raise CalcError(f"Member '{after}' does not start where '{before}' ends.")
    accounted = {*(case.name for case in listed), *ignored}
    if lost := [case.name for case in draft.cases if case.name not in accounted]:
        raise CalcError(
            f"The frame's load case '{lost[0]}' is not among the cases. Add it, or name it in "
            "`ignored`."
        )
    pos.heading(f"Stab {names[0]}" if len(names) == 1 else f"Stäbe {names[0]} bis {names[-1]}")
    effects, restraints = Effects(solved, names, listed), restraints or Restraints()
    nodes = {node.name: node for node in solved._recorder.model.nodes}
    a, b = nodes[known[names[0]].start], nodes[known[names[-1]].end]
    if effects.distances[-1] > _STRAIGHT * hypot(b.x - a.x, b.y - a.y):
        raise RangeError(
            f"The piece from {a.name} to {b.name} is not straight. Check each straight part alone."
        )
    section.verify(pos, effects, restraints)
    _refuse_sway(pos, effects, restraints)


def _refuse_sway(pos: Position, effects: Effects, restraints: Restraints) -> None:
    """A buckling length covers a post that sways, but not the beam that holds it upright."""
    solved, draft = effects.solved.at(pos.trial()), effects.solved._draft
    every = [c for one in ultimate(pos.trial(), effects.cases) for c in effects.adverse(one)]
    moments = [abs(effects.line(combination, "M")) for combination in every]
    whole = Effects(effects.solved, [one.member.name for one in draft.members], effects.cases)
    if not (any(M[0] or M[-1] for M in moments) and whole.has("N")):
        return
    if not draft.is_absolute or draft.bars:
        pos.note(
            "Vorausgesetzt ist, dass die Stabendmomente nach Theorie II. Ordnung um höchstens 10 % "
            "wachsen, soweit die Knicklänge dieses Stabes den Zuwachs nicht erfasst."
        )
        return
    own = (one for one in draft.members if one.member.name in effects.members)
    EI = min(EI.si for one in own for _, EI in one.stiffness)
    length = 0 if restraints.buckling_y is None else lift(restraints.buckling_y).si
    ends = moment(effects.members[0], "start"), moment(effects.members[-1], "end", side="before")
    greatest = max(M.max() for M in moments)
    for combination in every:
        factors = {case.name: f for case, f in combination.factors.items()}
        M = max(abs(solved.trial(end, factors, second_order=True)) for end in ends)
        N = max(-effects.line(combination, "N").min(), 0)
        if M * (1 - N * length**2 / (pi**2 * EI)) > _FIRST_ORDER * greatest:
            raise RangeError(
                f"The second order raises the moment of member '{effects.members[0]}' by "
                f"{M / greatest - 1:.0%}, which its buckling length does not cover. Stiffen the "
                "frame, or verify the member with the frame's results for second_order=True."
            )
