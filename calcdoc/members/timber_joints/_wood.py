"""The timber around a group of fasteners: its net section, splitting and block shear."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1995 import joints
from calcdoc.codes.en1995._parameters import CRACKED_SHEAR, GAMMA_JOINT
from calcdoc.codes.en1995.fasteners import Pin, embedment
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, minimum, sin, total
from calcdoc.engine.position import Position
from calcdoc.members.timber_joints._demands import Acting, Demands
from calcdoc.members.timber_joints._patterns import Lines
from calcdoc.units import cm, kN, mm


def hole(pin: Pin) -> Expr | None:
    """Slim nails and screws that are not predrilled take nothing from the section."""
    if not pin.predrilled and is_true(pin.d <= 6 * mm):
        return None
    return pin.d + 1 * mm if pin.kind == "bolt" else pin.d


@dataclass(frozen=True)
class Around:
    """A timber that is `width` wide in all. Each of the joint's `sides` is `t` deep in it."""

    lines: Lines
    pin: Pin
    width: Expr
    t: Expr
    sides: int
    is_outside: bool
    demands: Demands
    where: str

    @property
    def _depth(self) -> Expr:
        d_0, h = hole(self.pin), self.lines.wood.h
        return h if d_0 is None else h - self.lines.count * d_0

    def _title(self, text: str) -> str:
        return f"{text}, {self.lines.wood.title}{self.where}"

    def _all(self, each: Expr) -> Expr:
        return each if self.sides == 1 else 2 * each

    def check_net_section(self, pos: Position) -> None:
        """Under an axial force along this timber."""
        wood, pin = self.lines.wood, self.pin
        A = pos.step(f"A_net_{wood.index}", self.width * self._depth, cm**2, "Nettofläche")
        is_clamped = self.sides == 2 and (pin.kind in ("bolt", "screw") or not pin.predrilled)

        def check(acting: Acting) -> None:
            pos, strength, N = acting.pos, wood.strengths(acting), acting["N_d"]
            is_pulled = acting.size("N_d") < 0
            kind, f_k = ("t_0", wood.mat.f_t_0_k) if is_pulled else ("c_0", wood.mat.f_c_0_k)
            R = A * strength(kind, f_k, "Zugfestigkeit" if is_pulled else "Druckfestigkeit")
            if self.sides == 1 or (self.is_outside and is_pulled):
                share, text = lift(2) / 3 if is_clamped else 0.4, "einseitig beansprucht"
                R = pos.step("k_e", share, "", text, source=joints.ONE_SIDED) * R
            pos.check(unsigned(N) <= R, self._title("Nettoquerschnitt"), source=ec.EC5("5.2"))

        self.demands.govern(pos, check, lambda acting: acting.size("N_d"))

    def check_across(self, pos: Position, angle: Value | None) -> None:
        """At an `angle` to the member this timber runs through; otherwise it ends here."""
        lines, wood = self.lines, self.lines.wood
        h, h_e = wood.h, pos.step(f"h_e_{wood.index}", wood.h - lines.edge, mm, "Anschlusshöhe")
        is_low = pos.decide(
            h_e / h <= 0.7, "querzuggefährdet", "hoch angeschlossen", source=joints.SPLITTING
        )
        if angle is not None and not is_low:
            return
        F_k: Expr = joints.splitting_resistance(pos, self.width, h, h_e)
        if is_low:
            reach = (12 if self.pin.is_driven else 6) * self.pin.d
            t_ef = minimum(self.width, self._all(minimum(self.t, reach)))
            t_ef = pos.step("t_ef", t_ef, mm, "wirksame Anschlusstiefe")
            F_k = minimum(F_k, joints.cross_joint_resistance(pos, wood.mat, t_ef, h, h_e))
        if angle is None:
            cracked = pos.parameter(CRACKED_SHEAR[wood.mat.product])
            shear = 2 * self.width * minimum(h_e, self._depth) * cracked / 3
            F_k = minimum(F_k, pos.step("V_Rk", shear, kN, "Schub im Restquerschnitt"))

        def check(acting: Acting) -> None:
            parts = [unsigned(acting["Q_d"])] if acting.size("Q_d") else []
            if angle is not None:
                parts = [Q * cos(angle) for Q in parts]
                parts += [unsigned(acting["N_d"]) * sin(angle)] if acting.size("N_d") else []
            if parts:
                R = acting.k_mod(wood.mat) * F_k / acting.gamma(GAMMA_JOINT["johansen"])
                acting.pos.check(total(parts) <= R, self._title("Querzug"), source=joints.SPLITTING)

        self.demands.govern(pos, check)

    def check_block(self, pos: Position, end: Value) -> None:
        """Of a timber that a steel plate pulls."""
        lines, wood, d_0 = self.lines, self.lines.wood, hole(self.pin)
        d_0 = self.pin.d if d_0 is None else d_0
        if lines.gap is None or not self.demands.reaches("N_d", -1):
            return
        L_t = pos.step("L_net_t", (lines.count - 1) * (lines.gap - d_0), mm, "Zugfläche, Breite")
        along = end - d_0 / 2
        along = along if lines.pitch is None else along + (lines.n - 1) * (lines.pitch - d_0)
        L_v = pos.step("L_net_v", 2 * along, mm, "Scherflächen, Länge")
        f_h = embedment(pos, self.pin, wood.density(pos), index="0")
        t = minimum(self.t, self.width / 2) if self.sides == 2 else self.t
        F_k = joints.block_shear(pos, wood.mat, self.pin, (t, f_h), (L_t, L_v))

        def check(acting: Acting) -> None:
            R = acting.k_mod(wood.mat) * self._all(F_k) / acting.gamma(GAMMA_JOINT["johansen"])
            acting.pos.check(abs(acting["N_d"]) <= R, self._title("Blockscheren"))

        self.demands.govern(pos, check, lambda acting: acting.size("N_d") < 0)
