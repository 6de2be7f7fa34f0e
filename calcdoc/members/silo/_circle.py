"""The statics of a closed ring on evenly spaced points, under an even line load."""

from calcdoc.classes import dataclass
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import acos, pi, sin, tan
from calcdoc.engine.position import Position
from calcdoc.units import kNm, m, rad


@dataclass(frozen=True)
class Circle:
    """`theta` is half the angle between two of its `n` points."""

    r: Value
    n: Value
    theta: Value
    span: Value

    @classmethod
    def of(cls, pos: Position, r: Value, n: Value) -> "Circle":
        theta = pos.step("theta_S", pi / n, "", "halber Winkel zwischen den Stützen, Bogenmaß")
        return cls(r, n, theta, pos.step("l", 2 * r * theta, m, "Feldlänge"))

    def support(self, q: Expr) -> Expr:
        return q * self.r**2 * (1 - self.theta / tan(self.theta))

    def field(self, q: Expr) -> Expr:
        return q * self.r**2 * (self.theta / sin(self.theta) - 1)

    def torsion(self, pos: Position, q: Expr) -> Value:
        theta, phi = self.theta, self._worst_place(pos)
        T = q * self.r**2 * (theta * sin(phi) / sin(theta) - phi)
        return pos.step("T_q", T, kNm, "Torsion aus der Last")

    @derivation
    def _worst_place(self, pos: Position) -> Value:
        text = "größte Torsion, Bogenmaß ab der Feldmitte"
        return pos.step("phi_T", acos(sin(self.theta) / self.theta) / rad, "", text)
