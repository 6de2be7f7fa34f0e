"""A steel member of any frame or truss."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.engine.expr import Expr, lift
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members.kit import Effects, Given, Restraints
from calcdoc.members.kit.effects import _place
from calcdoc.members.steel._buckling import Lengths, Piece, can_tilt, widest_bay
from calcdoc.members.steel._member import Member, designation, state_conditions, take_section
from calcdoc.units import Unit, m


@dataclass(frozen=True)
class SteelSection:
    """For `check_member`: a profile such as "HEA 200" or "2 L 80x8", bent about its strong axis.

    Its own weight must be among the frame's loads. Its properties are printed in `sheet`.
    """

    profile: str | ec.Section
    steel: ec.Steel | str = "S235"
    sheet: Position | None = None

    def verify(self, pos: Position, effects: Effects, restraints: Restraints) -> None:
        steel = ec.steel(pos, self.steel, "Stab") if isinstance(self.steel, str) else self.steel
        count, section = self._section(pos)
        if count > 1:
            n = pos.step("n_P", count, Unit(), "Profile nebeneinander")
            effects = Effects(effects.solved, effects.members, effects.cases, count=n)
        piece = _piece(pos, section, effects, restraints)
        state_conditions(pos, section, count, is_held=restraints.lateral == "full")
        pos.heading("Schnittgrößen", level=2)
        Member(steel, section, effects).verify(pos, [piece])
        pos.not_checked("Die Verformungen.")
        pos.not_checked("Die Anschlüsse, mit Nettoquerschnitt und Lasteinleitung.")
        pos.chosen(designation(count, section, steel))

    def _section(self, pos: Position) -> tuple[int, ec.Section]:
        if isinstance(self.profile, ec.Section):
            return 1, self.profile
        count, names = candidates(self.profile)
        if len(names) > 1:
            raise CalcError("A frame's forces depend on its sections: name one, not a series.")
        return count, take_section(pos, names[0], self.sheet)


def _piece(pos: Position, section: ec.Section, effects: Effects, held: Restraints) -> Piece:
    if held.lateral is None and effects.has("M") and can_tilt(section):
        raise CalcError("A bent member needs its `lateral` restraint, such as 'forks' at its ends.")
    given, length = Given(pos), _place(float(effects.distances[-1]))
    forks = [
        given(f"fork_{i}", x, f"s_{i}", m, f"Gabel {i}, vom Anfang", above=0, at_most=length)
        for i, x in enumerate(held.forks, 1)
    ]
    stated = {"y": held.buckling_y, "z": held.buckling_z}
    lengths: dict[str, Expr] = {
        axis: given(f"buckling_{axis}", L, f"L_cr_{axis}", m, f"Knicklänge um {axis}", above=0)
        for axis, L in stated.items()
        if L is not None
    }

    def buckling(_: Position) -> Lengths:
        bay, is_free = widest_bay(length, forks), held.lateral in (None, "forks")
        if not effects.has("N"):
            return Lengths(length, bay, bay)
        for axis in "yz" if is_free else "y":
            if axis not in lengths:
                raise CalcError(f"A member in compression needs its length `buckling_{axis}`.")
        L_z = lengths.get("z", bay)
        return Lengths(lengths["y"], L_z, L_z if lift(L_z).si > bay.si else bay)

    members = {one.member.name: one.member for one in effects.solved._draft.members}
    ends = members[effects.members[0]].start, members[effects.members[-1]].end
    return Piece(
        "",
        effects,
        held.lateral or "forks",
        ends,
        buckling,
        further=forks,
        braced=False,
        sways="z" in lengths,
    )
