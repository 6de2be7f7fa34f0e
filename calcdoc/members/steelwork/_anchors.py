"""What all plates share: a maker's anchors, the corner that each pulls on, and the weld."""

import math
from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Combination, Combinations, Forces, Loads
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.codes.en1993.welds import require_throat
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined
from calcdoc.members.steel._design import least_throat, up
from calcdoc.ties import first_max
from calcdoc.units import MPa, kN, kNm, mm

THICKNESSES = (8, 10, 12, 15, 20, 25, 30, 35, 40)  # millimetres


@dataclass(frozen=True)
class Anchor:
    """A maker's anchor or screw of this `diameter`, with its design resistances from `source`.

    They must be those of one anchor in the printed group, at its real distances from the edges.
    """

    diameter: Plain
    tension: Plain
    shear: Plain
    source: str


@dataclass(frozen=True)
class Fastener:
    """An anchor or a bolt, with recorded values."""

    name: Text
    d: Value
    F_t_Rd: Value
    F_v_Rd: Value

    @property
    def edge(self) -> int:
        """Its distance from the plate's edges and from a wall, in millimetres."""
        return up(1.5 * (self.d.to_float(mm) + 2), 5)


def given_anchor(given: kit.Given, anchor: Anchor, kind: str = "Dübel") -> Fastener:
    if not isinstance(anchor, Anchor) or not str(anchor.source or "").strip():
        raise CalcError(
            'Give the maker\'s values, as in Anchor("12 mm", "9 kN", "14 kN", "ETA-…").'
        )
    text = f"{kind}, Durchmesser"
    d = given("anchor.d", anchor.diameter, "d_A", mm, text, at_least=6 * mm, at_most=36 * mm)
    return Fastener(
        Text("{kind} Ø {d:mm} nach {source}", kind=kind, d=d, source=anchor.source),
        d,
        given("anchor.tension", anchor.tension, "N_Rd_A", kN, f"{kind}, Zugtragfähigkeit", above=0),
        given("anchor.shear", anchor.shear, "V_Rd_A", kN, f"{kind}, Quertragfähigkeit", above=0),
    )


def all_of(steel: ec.Steel) -> str:
    """A joint checks the profiles with the grade of its plate."""
    return f"; Platte und Profile aus {steel.name}"


def thicknesses(given: kit.Given, t: Plain | None) -> dict[str, Operand]:
    if t is None:
        return {f"{size} mm": size * mm for size in THICKNESSES}
    text = "Dicke der Platte"
    return {"wie angegeben": given("thickness", t, "t_p", mm, text, at_least=5 * mm)}


def refuse_others(forces: Loads | Forces, what: str, *taken: str) -> Forces:
    """As `Forces`, of which only the components `taken` may be there."""
    found = forces if isinstance(forces, Forces) else Forces(Loads(forces))
    for name in ("V", "H", "M", "H_across", "M_across"):
        if name not in taken and any(abs(F.si) > 1e-6 for F in getattr(found, name).values()):
            raise CalcError(f"{what} does not take the component {name} of its forces.")
    if not found.cases:
        raise CalcError(f"{what} needs a force.")
    return found


def every_combination(pos: Position, forces: Forces) -> list[Combination]:
    """Those of strength, and those of equilibrium, which an anchor must also hold."""
    situations = [*kit.ultimate(pos, forces.cases), Combinations(pos, forces.cases, "equilibrium")]
    return [one for situation in situations for one in situation]


def greatest(
    pos: Position, among: Sequence[Combination], symbol: str, loads: Loads, text: str
) -> Value:
    """The greatest size of a force, or of a moment if the symbol says so."""
    worst = first_max(among, lambda one: abs(one.trial(loads)))
    signed = -loads if worst.trial(loads) < 0 else loads
    return combined(pos, worst, symbol, signed, kNm if symbol[0] == "M" else kN, text)


def check_fastener(pos: Position, one: Fastener, F_t: Operand, F_v: Operand) -> None:
    """The plain sum is on the safe side of each standard's and each maker's interaction."""
    pos.check(
        lift(F_t) / one.F_t_Rd + lift(F_v) / one.F_v_Rd <= 1, "Befestigung, Zug und Querkraft"
    )


def check_hole(pos: Position, steel: ec.Steel, one: Fastener, t: Operand, F_v: Value) -> None:
    """With 1.5 d_0 to both edges, k_1 · α_b is 1.25; γ_M2 leaves 1."""
    pos.check(F_v <= steel.f_u * one.d * t, "Lochleibung", source=ec.JOINTS(table="3.4"))


def check_corner(
    pos: Position, steel: ec.Steel, t: Value, F: Value, arm: Value, width: Expr
) -> Value:
    """The plate as an elastic cantilever that reaches one fastener. Gives its effective width."""
    b = pos.step("b_m", minimum(width, 2 * arm), mm, "mitwirkende Breite je Befestigung, unter 45°")
    sigma = pos.step("sigma_p", 6 * F * arm / (b * t**2), MPa, "Biegespannung der Platte")
    pos.check(sigma <= steel.f_y / pos.parameter(GAMMA_M0), "Biegung der Platte")
    return b


def throats(t: Value, wall: Value) -> dict[str, Operand]:
    least = least_throat(max(t.to_float(mm), wall.to_float(mm)))
    most = max(least, math.ceil(1.2 * wall.to_float(mm)))
    return {f"{a} mm": a * mm for a in range(least, most + 1)}


def check_weld(
    pos: Position, steel: ec.Steel, t: Value, wall: Value, across: Value, along: Value
) -> Value:
    """Choose one fillet weld for these forces per length. Gives its throat."""

    def verify(at: Position, size: Operand) -> Value:
        a = kit.chosen_size(at, "a_w", size, mm, "Kehlnaht")
        require_throat(at, a, t if t.si >= wall.si else wall)
        sigma = at.step("sigma_⊥", across / (sqrt(2) * a), MPa, "Spannung quer zur Naht")
        tau = at.step("tau_∥", along / a, MPa, "Spannung längs der Naht")
        ec.check_weld_stresses(at, steel, sigma_perp=sigma, tau_perp=sigma, tau_parallel=tau)
        return a

    return verify(pos, kit.choose(pos, "Naht", throats(t, wall), verify))


def plan(size: tuple[float, float], holes: tuple[float, float], d: float, title: str) -> Drawing:
    """A plate of this width and length, with four holes that lie so far apart; in metres."""
    drawing, (b, h), (w, s) = Drawing(title), (x / 2 for x in size), (x / 2 for x in holes)
    drawing.rectangle((-b, -h), (b, h), fill="light")
    for x in (-w, w):
        for y in (-s, s):
            drawing.circle((x, y), d / 2, fill="white")
    drawing.chain("x", [-b, -w, w, b], -h, unit=mm, overall=True)
    drawing.chain("y", [-h, -s, s, h], b, distance=7, unit=mm, overall=True)
    return drawing
