"""A cell's geometry, its slenderness and its action assessment class."""

from functools import partial
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, positive, within
from calcdoc.codes.en1991_4._rules import CLASSES, EC1_4
from calcdoc.codes.en1991_4.solids import Solid
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, pi, tan
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.units import deg, kN, m, s, t

Slenderness: TypeAlias = Literal["slender", "intermediate", "squat"]


@dataclass(frozen=True)
class Cell:
    """A round cell of the inner diameter `d_c`, or a rectangular one `d_c` by `length`.

    `h_c` reaches from the levelled surface to the bottom or the hopper, whose wall leans `beta`
    from the vertical. `e_f` and `e_o` are the eccentricities of the pile and of the outlet.
    """

    d_c: Operand
    h_c: Operand
    length: Operand | None = None
    beta: Operand | None = None
    e_f: Operand = 0
    e_o: Operand = 0


@dataclass(frozen=True)
class Silo:
    """A classified cell. `weight` is that of all it holds; `h_h` reaches to the hopper's apex."""

    solid: Solid
    d_c: Value
    h_c: Value
    length: Value | None
    beta: Value | None
    h_h: Value | None
    e_f: Value
    e_o: Value
    area: Value
    perimeter: Value
    ratio: Value
    weight: Value
    slenderness: Slenderness
    action_class: int

    @property
    def eccentricity(self) -> Expr:
        return maximum(self.e_f, self.e_o)


def classify(pos: Position, solid: Solid, cell: Cell, *, least_class: int = 1) -> Silo:
    """Slenderness and class. A higher class than the capacity asks for is always allowed."""
    if least_class not in (1, 2, 3):
        raise RangeError(f"The action assessment class is 1, 2 or 3, not {least_class!r}.")
    step = Steps(pos, "")
    positive(pos, inner_diameter=cell.d_c, fill_height=cell.h_c)
    d_c = step.named("d_c", cell.d_c, m, "lichte Weite")
    h_c = step.named("h_c", cell.h_c, m, "Füllhöhe über dem Boden")
    e_f = step.named("e_f", cell.e_f, m, "Ausmitte beim Füllen")
    e_o = step.named("e_o", cell.e_o, m, "Ausmitte des Auslaufs")
    length = None if cell.length is None else step.named("l_c", cell.length, m, "lichte Länge")
    if length is None:
        area, perimeter = pi * d_c**2 / 4, pi * d_c
    else:
        pos.refuse_unless(length >= d_c, "d_c is the shorter side of a rectangular cell")
        area, perimeter = d_c * length, 2 * (d_c + length)
    for eccentricity in (e_f, e_o):
        within(pos, "eccentricity", eccentricity, 0, (d_c if length is None else length) / 2)
    A = step("A", area, m**2, "Querschnitt der Zelle")
    U = step("U", perimeter, m, "innerer Umfang")
    beta, h_h = _hopper(step, cell, d_c)
    h_b = h_c if h_h is None else step("h_b", h_c + h_h, m, "Gesamthöhe")
    for condition in (h_b / d_c < 10, h_b < 100 * m, d_c < 60 * m):
        pos.require(condition, "Anwendungsbereich", source=EC1_4("1.1.2"))
    ratio = step("lambda_c", h_c / d_c, "", "Schlankheit")
    slenderness = _slenderness(pos, ratio)
    volume = A * h_c if h_h is None else A * h_c + _hopper_volume(A, h_h, d_c, length)
    weight = step("G_s", solid.gamma * volume, kN, "Gewicht der Füllung")
    capacity = step("m_s", weight / (9.81 * m / s**2), t, "Fassungsvermögen")
    lopsided = maximum(e_f, e_o) if slenderness == "squat" else e_o
    required = _action_class(pos, capacity, lopsided / d_c)
    if least_class > required:
        pos.text(f"Gerechnet wird nach der höheren Anforderungsklasse {least_class}.")
    return Silo(
        solid=solid,
        d_c=d_c,
        h_c=h_c,
        length=length,
        beta=beta,
        h_h=h_h,
        e_f=e_f,
        e_o=e_o,
        area=A,
        perimeter=U,
        ratio=ratio,
        weight=weight,
        slenderness=slenderness,
        action_class=max(required, least_class),
    )


def _hopper(step: Steps, cell: Cell, d_c: Value) -> tuple[Value | None, Value | None]:
    if cell.beta is None:
        return None, None
    within(step.pos, "hopper's angle from the vertical", cell.beta, 5 * deg, 85 * deg)
    beta = step.named("beta", cell.beta, deg, "Trichterneigung gegen die Lotrechte")
    return beta, step("h_h", d_c / (2 * tan(beta)), m, "Trichterhöhe bis zur Spitze")


def _hopper_volume(A: Value, h_h: Value, d_c: Value, length: Value | None) -> Expr:
    # Under a rectangle this is a wedge with equally steep ends, which holds more than a pyramid.
    return A * h_h / 3 if length is None else d_c * h_h * (length / 2 - d_c / 6)


def _slenderness(pos: Position, ratio: Value) -> Slenderness:
    source = EC1_4("5.1")
    if pos.decide(ratio >= 2, "schlanker Silo", "kein schlanker Silo", source=source):
        return "slender"
    if pos.decide(ratio > 1, "mittlere Schlankheit", "niedriger Silo", source=source):
        return "intermediate"
    pos.require(ratio > 0.4, "kein Stützwandsilo", source=source)
    return "squat"


def _action_class(pos: Position, capacity: Value, eccentricity: Expr) -> int:
    decide = partial(pos.decide, description="Anforderungsklasse", source=CLASSES)
    if decide(capacity < 100 * t, "Klasse 1", "mindestens Klasse 2"):
        return 1
    if decide(capacity <= 1000 * t, "Klasse 2", "die Ausmitte entscheidet mit"):
        return 2
    if decide(capacity > 10_000 * t, "Klasse 3", "kein Großsilo"):
        return 3
    return 2 if decide(eccentricity <= 0.25, "Klasse 2", "Klasse 3") else 3
