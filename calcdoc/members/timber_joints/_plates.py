"""The steel plate or the board of a joint, and its own checks."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993
from calcdoc.codes._common import rounded_up, unsigned
from calcdoc.codes.en1993._rules import GAMMA_M0, GAMMA_M1, GAMMA_M2
from calcdoc.codes.en1995 import panels
from calcdoc.codes.en1995._parameters import GAMMA_BOARD
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import minimum, pi, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.timber_joints._demands import Acting, Demands
from calcdoc.members.timber_joints._patterns import Lines
from calcdoc.members.timber_joints._recorded import Fastening, one_or_two
from calcdoc.members.timber_joints.parts import Board, SteelPlate
from calcdoc.units import MPa, cm, kN, mm

_BEARING = en1993.JOINTS("3.6.1", table="3.4")


@dataclass(frozen=True)
class Gusset:
    """One or two plates. The member's force acts at the centre of the fasteners."""

    mat: en1993.Steel | panels.Osb
    t: Value
    count: int
    slotted: bool = False
    where: str = ""

    @property
    def board(self) -> panels.Osb | None:
        return self.mat if isinstance(self.mat, panels.Osb) else None

    def verify(
        self, pos: Position, lines: Lines, fixing: tuple[Fastening, Value], demands: Demands
    ) -> tuple[Value, Value]:
        """Its width and edge distance. `fixing` is the fastener and its distance from the end."""
        (fastening, end), d = fixing, fixing[0].pin.d
        hole = pos.step("d_0", d + minimum(1 * mm, d / 12), mm, "größtes Loch in der Lasche")
        edge = rounded_up(7 * d if self.board else 2 * hole, 5 * mm)
        e = pos.step("e_L", edge, mm, "Randabstand in der Lasche")
        width = 2 * e if lines.gap is None else (lines.count - 1) * lines.gap + 2 * e
        b = pos.step("b_L", width, mm, "Breite der Lasche")
        t = self.t if self.count == 1 else 2 * self.t
        net = pos.step("A_net_L", (b - lines.count * hole) * t, cm**2, "Nettofläche der Lasche")
        plate = _Plate(self, lines, b, e, hole, net, end)
        if isinstance(steel := self.mat, en1993.Steel):
            demands.govern(pos, lambda acting: plate.check_holes(acting, steel, fastening))
        demands.govern(pos, plate.check_section)
        return b, e

    def summary(self, b: Value) -> Text:
        kind = "Platte" if self.board else "Schlitzblech" if self.slotted else "Blech"
        size = Text(" {b:mm bare} × {t:mm}", b=b, t=self.t)
        return f"{self.count} × {kind}" + size + f", {self.mat.name}"


def gusset(
    pos: Position,
    part: SteelPlate | Board,
    service_class: int,
    label: tuple[str, str] = ("to", "Lasche"),
) -> Gusset:
    """`label` is the name of its inputs and its German title."""
    count = one_or_two(label[0], part.count)
    t = kit.Given(pos)(
        f"{label[0]}.t", part.t, "t_L", mm, f"Dicke der {label[1]}", at_least=1.5 * mm
    )
    if isinstance(part, Board):
        return Gusset(panels.osb(pos, part.grade, t, service_class), t, count)
    steel = en1993.steel(pos, part.grade, "Bleche")
    steel.admit(pos, t)
    return Gusset(steel, t, count, part.slotted)


def resultant(acting: Acting) -> Expr:
    """Of the forces in the joint's plane."""
    parts = [acting[symbol] for symbol in ("N_d", "Q_d") if acting.size(symbol)]
    if len(parts) < 2:
        return unsigned(parts[0]) if parts else lift(0 * kN)
    both = sqrt(parts[0] ** 2 + parts[1] ** 2)
    return acting.once((acting.state, "F"), lambda: acting.step("F_d", both, kN, "Resultierende"))


@dataclass(frozen=True)
class _Plate:
    gusset: Gusset
    lines: Lines
    b: Value
    e: Value
    hole: Value
    net: Value
    end: Value

    def _title(self, text: str) -> str:
        return text + self.gusset.where

    def check_holes(self, acting: Acting, steel: en1993.Steel, fastening: Fastening) -> None:
        """For a force in any direction. 1.5 is the limit of a single lap."""
        pos, lines, d_0, t = acting.pos, self.lines, self.hole, self.gusset.t
        factor: Expr = lift(1.5)
        if gaps := [a for a in (lines.gap, lines.pitch) if a is not None]:
            p = gaps[0] if len(gaps) == 1 else minimum(gaps)
            pos.refuse_unless(p >= 2.4 * d_0, "The holes in the plate are too close")
            factor = minimum(factor, minimum(1.4 * p / d_0 - 1.7, 2.5) * (p / (3 * d_0) - 0.25))
        factor = pos.step("k_b", factor, "", Text("$k_1$ · $alpha_b$"), source=_BEARING)
        F = factor * steel.f_u * fastening.pin.d * t / pos.parameter(GAMMA_M2)
        F = pos.step("F_b_Rd", F, kN, "Lochleibung je Loch", source=_BEARING)
        holes = lines.count * lines.n if self.gusset.count == 1 else 2 * lines.count * lines.n
        pos.check(
            resultant(acting) <= holes * F, self._title("Lochleibung im Blech"), source=_BEARING
        )

    def check_section(self, acting: Acting) -> None:
        """Elastic, on the net section. A force across bends it up to the timber's end."""
        pos, lines, mat = acting.pos, self.lines, self.gusset.mat
        terms: list[Expr] = [unsigned(acting["N_d"])] if acting.size("N_d") else []
        if acting.size("Q_d"):
            arm = self.end if lines.pitch is None else self.end + (lines.n - 1) * lines.pitch / 2
            terms.append(unsigned(acting["Q_d"]) * (6 * arm / self.b + sqrt(3)))
        if not terms:
            return
        sigma = pos.step("sigma_L_d", total(terms) / self.net, MPa, "Spannung in der Lasche")
        is_pressed, t = acting.size("N_d") > 0, self.gusset.t
        if isinstance(mat, panels.Osb):
            if is_pressed:
                pos.refuse_unless(self.end <= 6 * t, "The board is too thin for compression")
            f_d = mat.k_mod(pos, acting.state.duration) * mat.f_t_k / acting.gamma(GAMMA_BOARD)
            pos.check(sigma <= f_d, self._title("Querschnitt der Lasche"))
        elif is_pressed:
            slender = 2 * self.end * sqrt(12) / (t * pi) * sqrt(mat.f_y / mat.E)
            slender = pos.step("lambda_L", slender, "", Text("bezogene Schlankheit über 2 $a_3$"))
            *_, chi = en1993.buckling_factor(pos, slender, "c")
            f_d = chi * mat.f_y / pos.parameter(GAMMA_M1)
            pos.check(sigma <= f_d, self._title("Knicken des Blechs"), source=en1993.EC3("6.3.1"))
        else:
            self._check_tension(pos, mat, sigma)

    def _check_tension(self, pos: Position, steel: en1993.Steel, sigma: Value) -> None:
        lines, d_0, gamma = self.lines, self.hole, pos.parameter(GAMMA_M2)
        yielding = steel.f_y / pos.parameter(GAMMA_M0)
        f_d = minimum(yielding, 0.9 * steel.f_u / gamma)
        pos.check(sigma <= f_d, self._title("Zug im Blech"), source=en1993.EC3("6.2.3"))
        if lines.gap is not None:
            along = self.e - d_0 / 2
            along = along if lines.pitch is None else along + (lines.n - 1) * (lines.pitch - d_0)
            across = minimum((lines.count - 1) * (lines.gap - d_0), 2 * self.e - d_0)
            torn = across * steel.f_u / gamma + 2 * along * yielding / sqrt(3)
            f_d = pos.step("f_eff_d", torn / (self.b - lines.count * d_0), MPa, "Blockversagen")
            pos.check(
                sigma <= f_d, self._title("Blockversagen im Blech"), source=en1993.JOINTS("3.10.2")
            )
