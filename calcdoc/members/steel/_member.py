"""What a beam, a column and a frame's member share: their section, and its verification."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1993 as ec
from calcdoc.codes._common import Steps, unsigned
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.frames import Loads as FrameLoads
from calcdoc.frames import Results, Target
from calcdoc.members.kit import Effects, Given, Plain, Spot, ultimate
from calcdoc.members.kit.effects import Force
from calcdoc.members.steel._buckling import Piece, Stability, on_one_flange
from calcdoc.units import Unit, kN, m

_FORCES: dict[Force, tuple[str, str]] = {
    "N": ("N_Ed", "Normalkraft"),
    "V": ("V_Ed", "Querkraft"),
    "M": ("M_y_Ed", "Moment"),
    "M_across": ("M_z_Ed", "Moment um z"),
}


def take_section(
    pos: Position, name: str, sheet: Position | None = None, index: str = ""
) -> ec.Section:
    """Its properties are printed in `sheet`, or else in its own position."""
    if sheet:
        sheet.heading(f"{name} für Pos. {pos.number}")
    else:
        pos.heading(name, level=2)
    return ec.section(sheet or pos, name, index=index)


def own_weight(pos: Position, section: ec.Section, index: str = "") -> Value:
    weight = section.A * en1991.unit_weight(pos, "steel")
    return Steps(pos, index)("g_0", weight, kN / m, f"Eigenlast, {section.name}")


def designation(count: int, section: ec.Section, steel: ec.Steel) -> str:
    """Such as "2 IPE 240, S235"."""
    name = section.name if count == 1 else f"{count} {section.name}"
    return f"{name}, {steel.name}"


def deflection_limit(given: Given, ratio: Plain) -> Value:
    text = "Nenner der Durchbiegungsgrenze"
    return given("deflection_ratio", ratio, "n_w", Unit(), text, above=0)


def state_conditions(pos: Position, section: ec.Section, count: int, *, is_held: bool) -> None:
    """What the checks of this shape take for granted."""
    if count > 1:
        pos.text(
            "Die Profile sind so zu verbinden, dass sie die Last zu gleichen Teilen tragen und "
            "sich nicht gegeneinander verdrehen. Jedes wird für sich nachgewiesen."
        )
    if is_held and isinstance(section, ec.Channel | ec.Angle):
        pos.text(
            "Die Halterung nimmt auch die Torsion aus Lasten neben dem Schubmittelpunkt auf. "
            "Lasten und Auflagerkräfte sind in den Steg oder den stehenden Schenkel einzuleiten."
        )


def largest(
    solved: Results, symbol: str, targets: Iterable[Target], loads: FrameLoads, text: str
) -> Value:
    """Record the result of the greatest size at several places."""
    senses: tuple[Literal["max", "min"], ...] = ("max", "min")
    target, sense = solved._most_adverse(list(product(targets, senses)), loads)
    return (solved.maximum if sense == "max" else solved.minimum)(symbol, target, loads, text)


@dataclass(frozen=True)
class Member:
    """One profile with its forces. If it is `twisted`, the loads across act on a flange."""

    steel: ec.Steel
    section: ec.Section
    effects: Effects
    twisted: bool = False

    def verify(self, pos: Position, pieces: Sequence[Piece]) -> Value | None:
        """All its cross-sections, and the stability of its pieces. Gives the greatest moment."""
        effects, N = self.effects, self._compression(pos)
        M = self._extreme(pos, "M", "M_Ed", "größtes Moment")
        V = self._extreme(pos, "V", "V_Ed", "größte Querkraft")
        V_y = self._extreme(pos, "V_across", "V_y_Ed", "größte Querkraft quer")
        pos.heading("Querschnitt")
        bending, across = effects.has("M"), effects.has("M_across")
        member = ec.classify(
            pos, self.steel, self.section, N, bending=bending or not lift(N).si, across=across
        )
        if bending or across:
            sideways = 0 if V_y is None else 2 * V_y if self.twisted else V_y
            self._check_sections(pos, member, M, 0 if V is None else V, sideways)
        elif self._reaches(pos, "max"):
            # The check of buckling covers the compression.
            T = effects.extreme(
                pos, "N_t_Ed", "N", ultimate(pos, effects.cases), "Zug", sense="max"
            )
            ec.check_section(pos, member, N_Ed=-T, where="Zug")
        Stability(member, self.twisted).check(pos, pieces)
        return M

    def _extreme(self, pos: Position, force: Force, symbol: str, text: str) -> Value | None:
        if not self.effects.has(force):
            return None
        return self.effects.extreme(pos, symbol, force, ultimate(pos, self.effects.cases), text)

    def _reaches(self, pos: Position, sense: Literal["min", "max"]) -> bool:
        """Whether there is any compression, or any tension."""
        if not self.effects.has("N"):
            return False
        trial = pos.trial()
        N = self.effects.extreme(trial, "N", "N", ultimate(trial, self.effects.cases), sense=sense)
        return N.si < 0 if sense == "min" else N.si > 0

    def _compression(self, pos: Position) -> Operand:
        """The greatest sets the class for all combinations."""
        if not self._reaches(pos, "min"):
            return 0
        design, text = ultimate(pos, self.effects.cases), "größte Druckkraft"
        return abs(self.effects.extreme(pos, "min N", "N", design, text, sense="min"))

    def _check_sections(
        self, pos: Position, member: ec.Classified, M: Value | None, V: Operand, V_y: Operand
    ) -> None:
        """The greatest shear goes with all forces, unless it is great enough to matter."""
        effects, s = self.effects, self.section
        if is_closed := self.twisted and isinstance(s, ec.Box | ec.Tube):
            # Half of the doubled V_y acts h/2 off the axis, and its shear flow also loads the webs.
            V = unsigned(V) + unsigned(V_y) * s.h / (4 * s.b)
            V = pos.step("V_T_Ed", V, kN, "mit dem Schubfluss der Torsion")
        shear = ec.check_shear(pos, member, V, V_y)
        is_fixed = is_closed or abs(lift(V).si) <= 0.5 * shear.V_Rd.si
        forces = [f for f in _FORCES if effects.has(f) and not (f == "V" and is_fixed)]
        if M is not None and forces == ["M"]:
            ec.check_section(pos, member, M_y_Ed=M, V_Ed=V, V_y_Ed=V_y, shear=shear)
            return

        def check(here: Position, spot: Spot) -> None:
            found = {f: spot.value(here, f, *_FORCES[f]) for f in forces if spot.trial(f)}
            N, M_z = found.get("N"), found.get("M_across")
            ec.check_section(
                here,
                member,
                N_Ed=0 if N is None else abs(N) if N.si < 0 else -N,
                M_y_Ed=found.get("M", 0),
                V_Ed=V if is_fixed else found.get("V", 0),
                M_z_Ed=0 if M_z is None else on_one_flange(s, M_z) if self.twisted else M_z,
                V_y_Ed=V_y,
                shear=shear,
            )

        pos.text("Maßgebende Stelle und Kombination, mit den zugehörigen Schnittgrößen:")
        check(pos, effects.governing(pos, ultimate(pos, effects.cases), forces, check))
