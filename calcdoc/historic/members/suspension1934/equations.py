"""The two elasticity equations for the thrust H_1 and the horizontal cable force H_2."""

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.units import Unit, m

HAWRANEK = Standard(
    "Hawranek",
    "Hängebrücken mit einem Zweigelenkrahmen-Versteifungsträger, Der Stahlbau 7, Heft 19",
    "1934",
)


@dataclass(frozen=True)
class Bridge:
    """Span, panels, sag, leg height, rise and depth of the girder, pylon height and back stays."""

    l: Value
    panels: Value
    f: Value
    h: Value
    rise: Value
    depth: Value
    h_p: Value
    stay_slope: Value
    stay_length: Value
    stay_exposed: Value

    def sag(self, share: Operand) -> Expr:
        return 4 * self.f * share * (1 - lift(share))


@dataclass(frozen=True)
class Stiffness:
    E: Value
    E_cable: Value
    E_hanger: Value
    J: Value
    J_leg: Value
    girder: Value
    leg: Value
    pylon: Value
    cable: Value
    stay: Value
    hanger: Value


@dataclass(frozen=True)
class Equations:
    """C_1 H_1 + C_2 H_2 = O_1 and C_2 H_1 + C_3 H_2 = O_2; `a` holds a_1 to a_11.

    c is the girder's slope and c_1 its cosine. H_2 = 1 puts c_2 into a pylon and T into a hanger.
    """

    bridge: Bridge
    c: Value
    c_1: Value
    c_2: Value
    T: Value
    first_chord: Value  # its secant
    a: dict[int, Value]
    C_1: Value
    C_2: Value
    C_3: Value

    def solve(
        self, pos: Position, O_1: Value, O_2: Value, unit: Unit, symbols: tuple[str, str],
        changed: tuple[Value, Value] | None = None,
    ) -> tuple[Value, Value]:  # fmt: skip
        """`changed` replaces C_2 and C_3."""
        C_1, (C_2, C_3) = self.C_1, changed or (self.C_2, self.C_3)
        H_2 = pos.step(symbols[1], (O_2 * C_1 - O_1 * C_2) / (C_1 * C_3 - C_2**2), unit, "Kabelzug")
        return pos.step(symbols[0], (O_1 - C_2 * H_2) / C_1, unit, "Rahmenschub"), H_2


def equations(pos: Position, bridge: Bridge, s: Stiffness) -> Equations:
    l, n, f, h, h_p, slope = (
        bridge.l,
        bridge.panels,
        bridge.f,
        bridge.h,
        bridge.h_p,
        bridge.stay_slope,
    )
    pos.heading("Geometrie")
    c = pos.step("c", 2 * bridge.rise / l, "", "Neigung des Riegels")
    c_1 = pos.step("c_1", 1 / sqrt(1 + c**2), "", "ihr Kosinus")
    c_2 = pos.step("c_2", slope + 4 * f / l, "", Text("Pylondruck aus $H_2$ = 1"))
    T = pos.step("T", 8 * f / (l * n), "", Text("Hängerkraft aus $H_2$ = 1"))
    S_1 = pos.step("S_R", sqrt(1 + slope**2), "", Text("Rückhaltkabel aus $H_2$ = 1"))
    pos.refuse_unless(h_p > f + bridge.rise, "The cable must stay above the girder")
    secants, hangers = [], []
    for panel in pos.repeat(
        "Kabelsehnen und Hänger", {f"Feld {i}": i for i in range(1, int(n.si) + 1)}
    ):
        i = pos.step("j", panel, "", "Feld")
        secants.append(
            pos.step("S", sqrt(1 + (4 * f / l * (1 - (2 * i - 1) / n)) ** 2), "", "Kraft der Sehne")
        )
        if panel < n.si:
            length = h_p - c * l * minimum(i, n - i) / n - bridge.sag(i / n)
            hangers.append(pos.step("s", length, m, "Hänger am Feldende"))
    cubes = pos.step("ΣS_3", total(S**3 for S in secants), "", "Summe der dritten Potenzen")
    squares = pos.step("ΣS_2", total(S**2 for S in secants), "", "Summe der Quadrate")
    hanging = pos.step("Σs", total(hangers), m, "Länge aller Hänger")

    pos.heading("Beiwerte")
    cable = s.E / s.E_cable * (l / n * cubes / s.cable + 2 * S_1**2 * bridge.stay_length / s.stay)
    others = s.E / s.E_hanger * T**2 * hanging / s.hanger + 2 * c_2**2 * h_p / s.pylon
    terms: dict[int, tuple[Expr, int, str]] = {
        1: (
            l * (12 * h**2 + 6 * h * c * l + c**2 * l**2) / (12 * c_1),
            3,
            "Riegelbiegung aus $H_1$",
        ),
        2: (f * l * (16 * h + 5 * c * l) / (24 * c_1), 3, "Kopplung von $H_1$ und $H_2$"),
        3: (l * c_1 * s.J / s.girder, 3, "Riegeldehnung aus $H_1$"),
        4: (l * (4 * h + c * l) / (4 * bridge.depth * c_1), 1, "ungleiche Wärme, $H_1$"),
        5: (8 * f**2 * l / (15 * c_1), 3, "Riegelbiegung aus $H_2$"),
        6: (16 * f**2 * c**2 * c_1 * s.J / (3 * l * s.girder), 3, "Riegeldehnung aus $H_2$"),
        7: (s.J * (cable + others), 3, "Dehnung der Seile und Pylonen"),
        8: (
            l / n * squares + T * hanging + 2 * S_1 * bridge.stay_exposed - 2 * c_2 * h_p,
            1,
            "gleichmäßige Wärme, $H_2$",
        ),
        9: (2 * f * l / (3 * bridge.depth * c_1), 1, "ungleiche Wärme, $H_2$"),
        10: (2 * h**3 * s.J / (3 * s.J_leg), 3, "Stielbiegung aus $H_1$"),
        11: (2 * slope**2 * h * s.J / s.leg, 3, "Stieldehnung aus $H_2$"),
    }
    a = {
        i: pos.step(f"a_{i}", term, m**power, Text(text), source=HAWRANEK)
        for i, (term, power, text) in terms.items()
    }
    C_1 = pos.step("C_1", a[1] + a[3] + a[10], m**3, "Hauptglied des Rahmens")
    C_2 = pos.step("C_2", a[2], m**3, "Nebenglied")
    C_3 = pos.step("C_3", a[5] + a[6] + a[7] + a[11], m**3, "Hauptglied des Kabels")
    return Equations(bridge, c, c_1, c_2, T, secants[0], a, C_1, C_2, C_3)
