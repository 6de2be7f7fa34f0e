"""Columns and struts that are pinned and held at both ends."""

from collections.abc import Sequence
from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import Frame, Results, deflection
from calcdoc.members._added import LACKING
from calcdoc.members.kit import Effects, Given, Plain, choose, greatest
from calcdoc.members.steel._buckling import Lengths, Piece
from calcdoc.members.steel._member import (
    Member,
    deflection_limit,
    designation,
    largest,
    own_weight,
    state_conditions,
    take_section,
)
from calcdoc.units import Unit, kN, kNm, m, mm

# The components of the forces at the head, with their symbols.
_HEAD = {"V": "F", "H": "H", "M": "M", "H_across": "H_y", "M_across": "M_y"}


@dataclass(frozen=True)
class SteelColumn:
    """The section, and the forces at its foot and on what holds its head."""

    section: ec.Section
    foot: Forces
    N_Ed: Value
    head: Forces = LACKING
    _verified: tuple[Member, Sequence[Piece]] | None = field(
        default=None, repr=False, compare=False
    )
    _moment: Value | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class _Column:
    """What is given. `turning` is all the clockwise moment at the head."""

    steel: ec.Steel
    h: Value
    head: Forces
    side: Loads
    turning: Loads
    count: Value | None
    deflection_ratio: Expr

    def weight(self, pos: Position, section: ec.Section) -> Expr:
        g = own_weight(pos, section)
        return g if self.count is None else self.count * g

    def solve(self, pos: Position, section: ec.Section, weight: Expr) -> Effects:
        head = self.head
        cases = list(dict.fromkeys([DEAD.whole, *head.V, *self.side, *head.M, *head.M_across]))

        def solved(title: str, I: Expr, forces: Forces) -> Results:
            EI, frame = self.steel.E * I, Frame(pos, title)
            frame.node("A", 0 * m, 0 * m)
            frame.node("B", 0 * m, self.h)
            frame.member("1", "A", "B", EI=EI if self.count is None else self.count * EI)
            frame.support("A")
            frame.support("B", y="free")
            for case in cases:
                loads = frame.case(case.name, case.description)
                if case == DEAD.whole:
                    loads.line("1", weight)
                if case in forces.V:
                    loads.node("B", forces.V[case])
                if case in forces.H:
                    loads.line("1", forces.H[case], "right")
                if case in forces.M:
                    loads.moment("B", -forces.M[case])
            return frame.solve()

        I_y, I_z = section.inertias
        in_plane = solved("Stütze", I_y, Forces(head.V, self.side, self.turning))
        across = solved("Stütze, quer", I_z, Forces(M=head.M_across)) if head.M_across else None
        return Effects(in_plane, ["1"], cases, across=across, count=self.count)

    def member(self, section: ec.Section, effects: Effects) -> tuple[Member, list[Piece]]:
        piece = Piece("", effects, "forks", "AB", lambda _: Lengths(self.h, self.h, self.h))
        return Member(self.steel, section, effects), [piece]

    def verify(self, pos: Position, section: ec.Section, effects: Effects) -> Value | None:
        """Gives the greatest moment."""
        member, pieces = self.member(section, effects)
        M = member.verify(pos, pieces)
        if any(q.si for q in self.side.values()):
            pos.heading("Durchbiegung")
            service = Combinations(pos, effects.cases, "characteristic").envelope
            text = "Durchbiegung, seltene Kombination"
            w = largest(effects.solved.at(pos), "w", [deflection("1")], service, text)
            ec.check_deflection(pos, w, self.h, self.deflection_ratio)
        return M

    def supports(self, pos: Position, V: Loads) -> dict[str, Forces]:
        head, half = self.head, self.side * (self.h / 2)
        couple = (self.turning / self.h).recorded(pos, "H_M", kN, "aus dem Kopfmoment")
        across = (head.M_across / self.h).recorded(pos, "H_M_y", kN, "aus dem Kopfmoment quer")
        return {
            "Fuß": Forces(V, half - couple, H_across=-across),
            "Kopf": Forces(H=head.H + half + couple, H_across=head.H_across + across),
        }


def steel_column(
    pos: Position,
    height: Plain,
    loads: Loads | Forces,
    *,
    lateral: Loads | None = None,
    eccentricity: Plain = 0,
    profile: str | Sequence[str] = "HEA",
    steel: ec.Steel | str = "S235",
    deflection_ratio: Plain = 200,
    sheet: Position | None = None,
) -> SteelColumn:
    """A column under `loads` at its head, or all the Forces of a support. It adds its own weight.

    M, the `lateral` line loads and the `eccentricity` bend it about its strong axis. Positive
    side loads push to the right, and a positive eccentricity lies to the left of the axis.
    """
    count, names = candidates(profile)
    pos.heading("System und Einwirkungen")
    pos.text("Pendelstütze, an Kopf (B) und Fuß (A) seitlich und gegen Verdrehen gehalten.")
    grade = ec.steel(pos, steel, "Stütze") if isinstance(steel, str) else steel
    given, forces = Given(pos), loads if isinstance(loads, Forces) else Forces(Loads(loads))
    h = given("height", height, "h_S", m, "Höhe der Stütze", above=0)
    head = Forces(
        *(
            given.loads(f"head.{name}", one, symbol, kNm if name[0] == "M" else kN)
            for (name, symbol), one in zip(_HEAD.items(), forces.components, strict=True)
        )
    )
    side, turning, e = given.loads("lateral", lateral or Loads(), "q", kN / m), head.M, None
    if lift(eccentricity).si:
        e = given("eccentricity", eccentricity, "e", mm, "Ausmitte nach links")
        turning -= head.V * e
    n = None if count == 1 else pos.step("n_P", count, Unit(), "Profile nebeneinander")
    ratio = deflection_limit(given, deflection_ratio) if side else lift(deflection_ratio)
    column = _Column(grade, h, head, side, turning, n, ratio)

    def attempt(trial: Position, name: str) -> None:
        section = take_section(trial, name)
        column.verify(trial, section, column.solve(trial, section, column.weight(trial, section)))

    section = take_section(pos, choose(pos, "Profil", {n: n for n in names}, attempt), sheet)
    views = [_system(column, e), section.drawing()]
    pos.figure(views, "System in m und Querschnitt in mm", height=50)
    state_conditions(pos, section, count, is_held=False)
    weight = column.weight(pos, section)
    pos.heading("Schnittgrößen")
    effects = column.solve(pos, section, weight)
    M = column.verify(pos, section, effects)
    pos.heading("Lagerkräfte")
    V = head.V + Loads({DEAD: weight * h})
    handed = hand_on(pos, column.supports(pos, V), put_on=V)
    N_Ed = greatest(pos, "N_Ed_A", V, kN, "größte Kraft am Fuß")
    pos.not_checked("Der Anschluss am Kopf der Stütze.")
    pos.chosen(designation(count, section, grade))
    return SteelColumn(
        section, handed["Fuß"], N_Ed, handed["Kopf"], column.member(section, effects), M
    )


def _system(column: _Column, e: Expr | None) -> Drawing:
    drawing, top = Drawing(), (0, column.h)
    drawing.line((0, 0), top, pen="thick")
    drawing.support((0, 0))
    drawing.support(top, "roller", angle=90)
    if column.head.V:
        label = Text("$F$") if e is None else Text("$F$, $e$ = {e:mm}", e=e)
        drawing.arrow(offset(top, 0, 4 if column.head.M else 1), (0, -1), label)
    if column.head.M:
        drawing.moment(top, Text("$M$"), clockwise=True)
    if column.side:
        drawing.line_load((0, 0), top, Text("$q$"), direction=(1, 0))
    drawing.chain("y", [0, column.h], 0, distance=11)
    return drawing
