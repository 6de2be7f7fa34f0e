"""The opening at the foot of a hopper, from which its gate hangs."""

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import ceil, cos, maximum, pi, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._strips import Mesh, Strip
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.members.silo._laps import lap
from calcdoc.members.silo.pressures import EXPLOSION, STORED, Pressures
from calcdoc.units import cm, kN, m


@dataclass(frozen=True)
class Outlet:
    """Its `diameter`, and the `weight` of the gate and all that hangs from it."""

    diameter: Plain
    weight: Plain


def read_outlet(given: Given, outlet: Outlet, r: Value) -> tuple[Value, Value]:
    d_o = given("outlet.diameter", outlet.diameter, "d_o", m, "Auslauf", at_least=20 * cm)
    given.pos.refuse_unless(d_o <= r / 2, "The outlet is too wide for a cone to its apex")
    return d_o, given("outlet.weight", outlet.weight, "G_o", kN, "Verschluss", at_least=0)


def check_outlet(
    pos: Position,
    pressures: Pressures,
    gate: tuple[Value, Value],
    strip: Strip,
    meridians: Mesh,
    *,
    p_v: Expr,
) -> Text:
    """Under the vertical stress `p_v`."""
    (d_o, weight), beta, mat, bar = gate, pressures.silo.beta, strip.cast.mat, strip.bar
    assert beta is not None
    pos.heading("Auslauf", level=2)
    pos.text("Der Verschluss hängt an Schlaufen der Meridianstäbe; ein Ring nimmt den Schub auf.")
    area = pos.step("A_o", pi * d_o**2 / 4, m**2, "Auslauf")
    load = Loads({DEAD: weight, STORED: p_v * area})
    if pressures.explosion is not None:
        load += Loads({EXPLOSION: pressures.explosion.pressure * area})
    V_Ed = greatest(pos, "V_o_Ed", load, kN, "am Verschluss")
    n_Ed = pos.step("n_o_Ed", V_Ed / (pi * d_o * cos(beta)), kN / m, "Meridianzug")
    pos.check(n_Ed <= meridians.area * mat.f_yd, "Meridianstäbe am Auslauf, eine Lage")
    needed = pos.step("erf A_s_o", V_Ed * tan(beta) / (2 * pi * mat.f_yd), cm**2, "Randring")
    n = pos.step("n_o", maximum(ceil(needed / (pi * bar**2 / 4)), 4), "", "Ringe in den Schlaufen")
    pos.check(needed <= n * pi * bar**2 / 4, "Randring am Auslauf")
    pos.not_checked("Verschluss mit Einbaurahmen und Ankern: Hersteller")
    return Text(
        "; Auslauf {d:eq} mit Schlaufen und {n} Ringen Ø\u00a0{bar:mm bare}, Stoß {l}",
        d=d_o,
        n=n,
        bar=bar,
        l=lap(pos, mat, bar, 1, "o"),
    )
