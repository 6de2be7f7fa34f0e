"""What the roof bracing does to the frames that are its chords.

The bracing is folded at the ridge, where its chord forces N leave 2 N sin α: downwards on the frame
in tension and upwards on the other. That force bends the frames, which raises both the flange force
that the bracing holds and its deflection. So the stabilising load is assumed, and then checked.
"""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Loads
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, sin
from calcdoc.engine.position import Position
from calcdoc.frames import Results, movement
from calcdoc.members.kit import ultimate
from calcdoc.members.steel.halls import Hall
from calcdoc.ties import first_max
from calcdoc.units import kN, m, mm

KINK = "U"
UNIT = 1 * kN  # the load of that case


@dataclass(frozen=True)
class BracingForces:
    """Design line loads on one roof bracing, and the deflection that its own bars may have.

    `chord` is the force in a rafter at the ridge, and `kink` what both chords leave there.
    """

    wind: Value
    stabilising: Value
    deflection: Value
    chord: Value
    kink: Value


def ridge_force(hall: Hall, q: Operand) -> Expr:
    """2 N sin α under the line load q."""
    return lift(q) * hall.slope_length**2 * sin(hall.pitch) / hall.spacing


def design_wind(pos: Position, loads: Loads) -> Value:
    return greatest(pos, "q_W", loads, "Wind auf den Giebel")


def greatest(pos: Position, symbol: str, loads: Loads, text: str) -> Value:
    """The design value of a line load, in whichever situation it is greater."""
    situation = first_max(ultimate(pos, loads), lambda one: max(c.trial(loads) for c in one))
    return situation.maximum(symbol, loads, kN / m, text).value


def assume(pos: Position, hall: Hall, wind: Value, stabilising: float) -> BracingForces:
    """The forces that follow from a `stabilising` load in N/m."""
    text = "angesetzt: Stabilisierungslast"
    q_s = pos.step("q_s", round(stabilising / 1000, 1) * kN / m, kN / m, text)
    allowed = pos.step("delta_0", hall.span / 1000, mm, "angesetzt: Verformung des Fachwerks")
    chord = (wind + q_s) * hall.slope_length**2 / (2 * hall.spacing)
    N = pos.step("N_DV", chord, kN, "Gurtkraft des Dachverbandes")
    kink = pos.step("F_U", 2 * N * sin(hall.pitch), kN, "Umlenkkraft am First")
    return BracingForces(wind, q_s, allowed, N, kink)


def stabilising_load(
    pos: Position, hall: Hall, solved: Results, forces: BracingForces, N_f: Value
) -> Value:
    """The load that holds flanges with the force N_f, once the bracing has deflected."""
    count = pos.step("z_R", ceil((hall.bays + 1) / 2), "", "Riegel je Verband", decimals=0)
    v = solved.at(pos).value(
        "v_U", movement("D", "uy"), {KINK: -forces.kink / UNIT}, "First unter der Umlenkkraft"
    )
    folding = 2 * v * hall.slope_length * sin(hall.pitch) / hall.spacing
    delta = pos.step("delta_q", forces.deflection + folding, mm, "mit dem Nachgeben beider Rahmen")
    return ec.stabilising_load(pos, 2 * hall.slope_length, N_f, count, delta, index="V")
