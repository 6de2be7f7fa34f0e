"""Describing a plane frame: nodes, members, supports and load cases."""

from collections.abc import Sequence, Sized
from itertools import pairwise
from typing import Any, Literal

from msgspec.structs import replace

from calcdoc import limits
from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.frames._binding import quantity
from calcdoc.frames._draft import Draft, MemberDraft
from calcdoc.frames.loads import LoadCase
from calcdoc.frames.results import Results
from calcdoc.mechanics import model
from calcdoc.units import Unit, deg, kN, kNm, m

Restraint = Literal["fixed", "free"] | Operand
Joint = Literal["rigid", "hinged"] | Operand

_SUPPORTS = {
    "pinned": ("fixed", "fixed", "free"),
    "roller": ("free", "fixed", "free"),
    "fixed": ("fixed", "fixed", "fixed"),
}


@dataclass(frozen=True)
class Haunch:
    """Pairs of a distance from the member's start and the stiffness EI there.

    Between them the depth of a rectangle varies linearly; outside them it is constant.
    """

    stations: Sequence[tuple[Operand, Operand]]


class Frame:
    """x points right and y up. `force` is the unit that tables and figures use.

    Axial strain counts if the members have an EA, unless `axial_strain` is False.
    After `solve`, it only takes new load cases, for another `solve`.
    """

    def __init__(
        self, pos: Position, title: str = "Stabwerk", *, force: Unit = kN, axial_strain: bool = True
    ) -> None:
        self._draft = Draft(pos, title, force, axial_strain)

    def node(self, name: str, x: Operand, y: Operand = 0, *, unjoined: bool = False) -> None:
        """Only an `unjoined` node may lie on another node, or on a member that passes it."""
        with self._draft.changing(f"node '{name}'"):
            coordinates = (quantity(value, m, f"node '{name}'") for value in (x, y))
            self._draft.nodes.append(model.Node(name, *coordinates))
            if unjoined:
                self._draft.unjoined_nodes.append(name)

    def member(
        self,
        name: str,
        start: str,
        end: str,
        *,
        EI: Operand | Haunch = 1,
        EA: Operand | None = None,
        weight: Operand = 0,
        depth: Operand | None = None,
        joints: tuple[Joint, Joint] = ("rigid", "rigid"),
        arc: Operand | None = None,
        parabola: Operand | None = None,
        secant: bool = False,
        unjoined: bool = False,
    ) -> None:
        """Its dashed side is on the right, walking from start to end.

        A pure number for EI is a relative stiffness. A joint may be a rotational spring. `arc` is
        the rise of a circular axis to the left of the chord, `parabola` a vertical rise. `secant`
        lets EI grow from the crown with 1/cos of the slope. An `unjoined` member may lie on others;
        it is joined at its own two nodes only.
        """
        what = f"member '{name}'"
        with self._draft.changing(what):
            if len(self._draft.members) >= limits.FRAME_MEMBERS:
                raise CalcError(f"A frame may have {limits.FRAME_MEMBERS} members.")
            if arc is not None and parabola is not None:
                raise CalcError(f"{what} is an arc or a parabola, not both.")
            if secant and isinstance(EI, Haunch):
                raise CalcError(f"{what} follows a haunch or the secant law, not both.")
            shape: Any = None
            if arc is not None:
                shape = model.Arc(quantity(arc, m, what))
            elif parabola is not None:
                shape = model.Parabola(quantity(parabola, m, what))
            stations = EI.stations if isinstance(EI, Haunch) else [(0, EI)]
            if not stations:
                raise CalcError(f"{what} has a haunch without stations.")
            self._draft.members.append(
                MemberDraft(
                    model.Member(name, start, end, _PENDING, shape, *self._joints(joints, what)),
                    [(quantity(at, m, what), _stiffness(value, what)) for at, value in stations],
                    None if EA is None else quantity(EA, kN, what),
                    quantity(weight, kN / m, what),
                    None if depth is None else quantity(depth, m, what),
                    secant,
                )
            )
            if unjoined:
                self._draft.unjoined_members.append(name)

    def bar(
        self,
        name: str,
        start: str,
        end: str,
        *,
        EA: Operand | None = None,
        weight: Operand = 0,
        unjoined: bool = False,
    ) -> None:
        """A truss bar, hinged at both ends. Its sag and second order need a member with its EI."""
        hinges: tuple[Joint, Joint] = ("hinged", "hinged")
        self.member(name, start, end, EA=EA, weight=weight, joints=hinges, unjoined=unjoined)
        self._draft.members[-1].stiffness.clear()

    def _joints(self, joints: tuple[Joint, Joint], what: str) -> list[Any]:
        if not isinstance(joints, tuple | list) or len(joints) != 2:
            raise CalcError(f'{what}: `joints` names both ends, as in ("hinged", "rigid").')
        return [_word_or_spring(joint, ("rigid", "hinged"), kNm, what) for joint in joints]

    def support(
        self,
        node: str,
        kind: Literal["pinned", "roller", "fixed"] = "pinned",
        *,
        angle: Operand = 0,
        x: Restraint | None = None,
        y: Restraint | None = None,
        rotation: Restraint | None = None,
    ) -> None:
        """`x`, `y` and `rotation` replace a restraint by "fixed", "free" or a spring's stiffness.

        `angle` turns the support's axes counter-clockwise.
        """
        what = f"support '{node}'"
        with self._draft.changing(what):
            if kind not in _SUPPORTS:
                raise CalcError(f"{what} is 'pinned', 'roller' or 'fixed', not {kind!r}.")
            given = zip(_SUPPORTS[kind], (x, y, rotation), (kN / m, kN / m, kNm), strict=True)
            restraints = [
                _word_or_spring(usual if own is None else own, ("fixed", "free"), unit, what)
                for usual, own, unit in given
            ]
            support = model.Support(node, *restraints)
            self._draft.supports.append(replace(support, angle=quantity(angle, deg, what)))

    def case(self, name: str, description: TextLike = "") -> LoadCase:
        with self._draft.naming():
            if any(case.name == name for case in self._draft.cases):
                raise CalcError(
                    f"The load case '{name}' is given twice. To add loads to it, keep what "
                    "the first call of case() returns."
                )
        self._draft.cases.append(LoadCase(name, description))
        return self._draft.cases[-1]

    def solve(self) -> Results:
        """Record the model and solve all load cases. `Results.document` then prints it."""
        with self._draft.naming():
            results = Results(self._draft)
        self._draft.close()
        return results


_PENDING = model.Section(1.0, 1.0)


def _stiffness(value: Operand, what: str) -> Expr:
    expr: Expr = quantity(value, kN * m**2 if lift(value).dimension else Unit(), f"EI of {what}")
    return expr


def _word_or_spring(given: object, words: tuple[str, str], unit: Unit, what: str) -> Any:
    if not isinstance(given, str):
        return quantity(given, unit, f"spring of {what}")  # type: ignore[arg-type]
    if given not in words:
        raise CalcError(f"{what}: '{given}' is not '{words[0]}', '{words[1]}' or a stiffness.")
    return given


def continuous_beam(
    pos: Position,
    spans: Sequence[Operand],
    *,
    EI: Operand | Sequence[Operand | Haunch] = 1,
    title: str = "Durchlaufträger",
    force: Unit = kN,
) -> Frame:
    """Supports A, B, C, ... with the spans "1", "2", ... between them. EI may be one a span."""
    if isinstance(spans, str) or not isinstance(spans, Sized):
        raise CalcError("The spans are a list, even if there is only one: [5 * m].")
    if not 0 < len(spans) < 26:
        raise CalcError("A continuous beam has 1 to 25 spans.")
    stiffnesses: list[Any] = [*EI] if isinstance(EI, list | tuple) else [EI] * len(spans)
    if len(stiffnesses) != len(spans):
        raise CalcError("Give one EI for the whole beam, or one for each span.")
    frame, names = Frame(pos, title, force=force), "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[: len(spans) + 1]
    for span in spans:
        pos.refuse_unless(lift(span) > 0, "A span must be positive")
    for index, name in enumerate(names):
        frame.node(name, total(spans[:index]))
        frame.support(name, "roller" if index else "pinned")
    for index, (start, end) in enumerate(pairwise(names), 1):
        frame.member(str(index), start, end, EI=stiffnesses[index - 1])
    return frame
