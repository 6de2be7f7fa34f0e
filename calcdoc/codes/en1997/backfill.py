"""The pressure of compacted backfill on a wall that barely gives way (DIN 4085)."""

from math import factorial
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes.en1997._parameters import DIN4085, EC7
from calcdoc.codes.soil import active_coefficient, at_rest_coefficient, passive_coefficient
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, sin
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import kN, m

STEM = unconfirmed(
    "en1997.stem_pressure",
    DIN4085("Winkelstützwände"),
    title="Erddruck auf Winkelstützwände",
    states="Für die Standsicherheit wirkt der aktive Erddruck geländeparallel auf die lotrechte "
    "Ebene am Spornende. Den Schenkel belastet das Mittel aus aktivem und Ruhedruck, als Trapez, "
    "das unten doppelt so breit ist wie oben.",
)
_SLOPING = unconfirmed(
    "en1997.at_rest_on_a_slope",
    EC7("9.5.2"),
    title="Ruhedruck bei steigendem Gelände",
    states="K_0 wächst mit 1 + sin β. Der ganze Druck wird waagerecht angesetzt.",
)
_COMPACTION = unconfirmed(
    "en1997.compaction",
    DIN4085("Verdichtungserddruck"),
    seen="25 bis 40 kN/m² an unnachgiebigen Wänden: ein anderes Programm",
    title="Verdichtungserddruck",
    states="Der Druck wächst wie der Erdwiderstand bis e_vh und bleibt so, bis der Erddruck ihn "
    "einholt. e_vh ist 15 kN/m² bei leichtem Gerät, sonst 25 an nachgiebigen und 40 an "
    "unnachgiebigen Wänden. Auflasten kommen hier voll hinzu.",
)
_PRESSURE = kN / m**2
_E_VH = LookupTable(
    "Verdichtungserddruck",
    {"leicht": 15 * _PRESSURE, "nachgiebig": 25 * _PRESSURE, "unnachgiebig": 40 * _PRESSURE},
    source=_COMPACTION,
)


class Ramp(NamedTuple):
    """From the depth `start` on, the pressure grows (`sign` 1) or falls by `slope`."""

    slope: Expr
    start: Expr | None = None
    sign: int = 1


@dataclass(frozen=True)
class Profile:
    """A pressure that is linear piece by piece: the sum of its ramps. The first one grows."""

    ramps: tuple[Ramp, ...]

    def integral(self, z: Expr, order: int) -> Expr:
        """At the depth z: the pressure (0), the force above it (1), or that force's moment (2)."""
        summed: Expr | None = None
        for slope, start, sign in self.ramps:
            if (reach := z if start is None else z - start).si > 0:
                term = (
                    slope * reach ** (order + 1) / factorial(order + 1) if order else slope * reach
                )
                summed = term if summed is None else summed + term if sign > 0 else summed - term
        return lift(0 * _PRESSURE * m**order) if summed is None else summed

    def trial(self, z: float, order: int) -> float:
        """`integral` in SI units."""
        reaches = ((r, max(z - (0 if r.start is None else r.start.si), 0)) for r in self.ramps)
        return sum(r.sign * r.slope.si * x ** (order + 1) for r, x in reaches) / factorial(
            order + 1
        )


def horizontal_active(pos: Position, phi: Expr, beta: Expr | None) -> Value:
    """On a vertical plane in the soil, where the pressure runs parallel to the ground."""
    K = active_coefficient(pos, phi, delta=beta, beta=beta, source=STEM).K
    return K if beta is None else pos.step("K_ah", K * cos(beta), "", "waagerechter Anteil")


def horizontal_at_rest(pos: Position, phi: Expr, beta: Expr | None) -> Value:
    K = at_rest_coefficient(pos, phi, source=EC7("9.5.2")).K
    if beta is None:
        return K
    return pos.step("K_0_beta", K * (1 + sin(beta)), "", "bei steigendem Gelände", source=_SLOPING)


def compacted(pos: Position, gamma: Expr, phi: Expr, K: Expr, kind: str) -> Profile:
    """The soil's own pressure with the coefficient `K`, and what compaction adds near the top."""
    e_vh = pos.lookup("e_vh", _E_VH, kind, _PRESSURE, "Verdichtungserddruck")
    K_p = passive_coefficient(pos, phi).K
    z_p = pos.step("z_p", e_vh / (K_p * gamma), m, "voller Verdichtungsdruck ab")
    z_v = pos.step("z_v", e_vh / (K * gamma), m, "Erddruck ist größer ab")
    return Profile((Ramp(K_p * gamma), Ramp(K_p * gamma, z_p, -1), Ramp(K * gamma, z_v)))
