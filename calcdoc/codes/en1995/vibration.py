"""Vibration of joist floors: 7.3.3, with the limits of German practice after Hamm and Richter.

Stiffnesses are per metre of width, along the joists (l) and across them (b).
"""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, positive
from calcdoc.codes.en1995._parameters import EC5
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sin, sqrt, tanh
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import RangeError
from calcdoc.units import Hz, N, kg, kN, m, mm, s

Demands: TypeAlias = Literal["within", "between"]
Topping: TypeAlias = Literal["wet", "dry", "boards"]

DEMANDS = {"within": "innerhalb einer Nutzungseinheit", "between": "zwischen Nutzungseinheiten"}
TOPPINGS = {"wet": "Nassestrich", "dry": "Trockenestrich", "boards": "Schalung ohne Estrich"}

_PRACTICE = unconfirmed(
    "en1995.floor_vibration",
    Standard("Hamm/Richter/Winter", "Floor vibrations – new results, WCTE", "2010"),
    seen="Frequenz, mitwirkende Breite und Durchbiegung: proHolz Austria, Bemessung "
    "Brettsperrholz II, Beispiel 4.1",
    title="Schwingungen von Balkendecken",
    states="Zwischen Nutzungseinheiten gelten 8 Hz, 0,5 mm unter 2 kN und 0,05 m/s², innerhalb "
    "einer 6 Hz, 1,0 mm und 0,10 m/s². Unter der Grenzfrequenz sind 4,5 Hz und die Beschleunigung "
    "einzuhalten; die Kraft ist bis 5,1 Hz 140 N, darüber 70 N. Eine Schüttung von 60 kg/m² "
    "braucht der Nassestrich zwischen Einheiten und der Trockenestrich innerhalb einer. Die "
    "modale Masse ist zusätzlich auf die mitwirkende Breite begrenzt.",
)
_VELOCITY = unconfirmed(
    "en1995.floor_velocity",
    EC5("7.3.3", eq="7.4, 7.6, 7.7"),
    title="Geschwindigkeit unter dem Einheitsimpuls",
    states="Gilt über 8 Hz, mit ζ = 0,01 und dem strengsten Wert b = 150 aus Bild 7.2.",
)


def _limits(title: str, within: Operand, between: Operand) -> LookupTable:
    rows = {DEMANDS["within"]: within, DEMANDS["between"]: between}
    return LookupTable(title, rows, source=_PRACTICE)


_FREQUENCY = _limits("Grenzfrequenzen", 6 * Hz, 8 * Hz)
_DEFLECTION = _limits("Durchbiegungen unter 2 kN", 1.0 * mm, 0.5 * mm)
_ACCELERATION = _limits("Beschleunigungen", 0.10 * m / s**2, 0.05 * m / s**2)


@dataclass(frozen=True)
class Plate:
    """A floor of the longest span `l`, the width `b` and a permanent `mass` per area.

    `spacing` is that of the joists. `beside` is the other span of a floor over two.
    """

    l: Expr
    b: Expr
    EI_l: Expr
    EI_b: Expr
    mass: Expr
    spacing: Expr
    beside: Expr | None = None


def natural_frequency(pos: Position, plate: Plate) -> Value:
    """f_1 on rigid supports. That of the longest span alone is a lower bound for any number."""
    l = plate.l
    positive(pos, span=l, stiffness=plate.EI_l, mass=plate.mass)
    f = pi / (2 * l**2) * sqrt(plate.EI_l / plate.mass)
    if plate.beside is not None and is_true(plate.beside < l):
        r = pos.step("r", plate.beside / l, "", "Verhältnis der Stützweiten")
        root = pos.solve(
            "lambda_1",
            lambda x: sin(x) * sin(r * x) * (1 / tanh(x) + 1 / tanh(r * x)) == sin(x + r * x),
            "",
            "Eigenwert des Zweifeldträgers",
            between=(3.1, 3.926),
        )
        f = (root / pi) ** 2 * f
    return pos.step("f_1", f, Hz, "Eigenfrequenz", source=EC5("7.3.3", eq="7.5"))


def point_deflection(pos: Position, plate: Plate, F: Operand) -> tuple[Value, Value]:
    """The width that shares a point load, and the deflection of a simple span under it."""
    positive(pos, cross_stiffness=plate.EI_b, width=plate.b)
    spread = minimum(plate.l / 1.1 * (plate.EI_b / plate.EI_l) ** 0.25, plate.b)
    b_F = pos.step("b_F", maximum(spread, plate.spacing), m, "mitwirkende Breite", source=_PRACTICE)
    w = F * plate.l**3 / (48 * plate.EI_l * b_F)
    return b_F, pos.step("w_F", w, mm, "Durchbiegung unter der Einzellast")


def check_vibration(
    pos: Position, plate: Plate, demands: Demands, topping: Topping, fill: Operand
) -> Value:
    """Frequency, stiffness, and velocity or acceleration. `fill` is a mass per area. Gives f_1."""
    one_of(demands, DEMANDS, "demands on a floor")
    one_of(topping, TOPPINGS, "topping of a floor")
    if demands == "between" and topping != "wet":
        raise RangeError("Between two dwellings, the rules for a joist floor need a wet screed.")
    if topping == "dry" or demands == "between":
        heavy = pos.constant("min m_Sch", 60 * kg / m**2, "schwere Schüttung", source=_PRACTICE)
        pos.check(lift(fill) >= heavy, "Schüttung unter dem Estrich", detailing=True)
    key, f_1 = DEMANDS[demands], natural_frequency(pos, plate)
    F = pos.constant("F", 2 * kN, "Einzellast in Feldmitte", source=_PRACTICE)
    b_F, w = point_deflection(pos, plate, F)
    pos.check(w <= pos.lookup("w_grenz", _DEFLECTION, key, mm), "Schwingung, Steifigkeit")
    if topping == "boards":
        least = pos.constant("f_grenz", 8 * Hz, "Decke ohne Estrich", source=EC5("7.3.3(1)"))
    else:
        least = pos.lookup("f_grenz", _FREQUENCY, key, Hz)
        if not pos.decide(f_1 >= least, "keine Resonanz", "Beschleunigung nachweisen"):
            _check_acceleration(pos, plate, f_1, b_F, key)
            least = pos.constant("f_min", 4.5 * Hz, "Mindestfrequenz", source=_PRACTICE)
    pos.check(least <= f_1, "Schwingung, Frequenz")
    if is_true(f_1 >= 8 * Hz):
        _check_velocity(pos, plate, f_1)
    return f_1


def _check_acceleration(pos: Position, plate: Plate, f_1: Value, b_F: Value, key: str) -> None:
    low = pos.decide(f_1 <= 5.1 * Hz, "zweite Harmonische", "dritte Harmonische")
    F_t = pos.constant("F_t", (140 if low else 70) * N, "Kraft beim Gehen", source=_PRACTICE)
    D = pos.constant("D", 0.03, "Dämpfung mit schwimmendem Estrich", source=_PRACTICE)
    width = minimum(plate.b / 2, 0.75 * plate.l, b_F)
    M = pos.step("M_gen", plate.mass * plate.l / 2 * width, kg, "modale Masse")
    a = pos.step("a", 0.4 * F_t / (2 * D * M), m / s**2, "Beschleunigung", source=_PRACTICE)
    limit = pos.lookup("a_grenz", _ACCELERATION, key, m / s**2)
    pos.check(a <= limit, "Schwingung, Beschleunigung")


def _check_velocity(pos: Position, plate: Plate, f_1: Value) -> None:
    l, b, unit = plate.l, plate.b, m / (N * s**2)
    modes = maximum((40 * Hz / f_1) ** 2 - 1, 0) * (b / l) ** 4 * plate.EI_l / plate.EI_b
    n_40 = pos.step("n_40", modes**0.25, "", "Eigenformen bis 40 Hz", source=_VELOCITY)
    v = 4 * (0.4 + 0.6 * n_40) / (plate.mass * b * l + 200 * kg)
    v = pos.step("v", v, unit, "Geschwindigkeit unter dem Einheitsimpuls", source=_VELOCITY)
    limit = pos.empirical("v_grenz", 150 ** (0.01 * f_1.as_number(Hz) - 1), unit, source=_VELOCITY)
    pos.check(v <= limit, "Schwingung, Geschwindigkeit")
