"""Channels, angles and hollow sections, with their properties from their dimensions."""

from functools import partial
from typing import ClassVar

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps
from calcdoc.codes.en1993.profiles import Section
from calcdoc.drawing import Drawing
from calcdoc.drawing.steel import angle_profile, box_profile, channel_profile, tube_profile
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, pi, sqrt
from calcdoc.units import Unit, cm, mm

# A fillet has the area 0.2146 r², and its centroid lies 0.2234 r from the corner.
_FILLET, _LEVER = 0.2146, 0.2234
_PROPERTIES: dict[str, tuple[Unit, str]] = {
    "h_w": (mm, "Steghöhe"),
    "c_U": (mm, "Flanschüberstand"),
    "t_m": (mm, "mittlere Flanschdicke"),
    "D": (mm, "Inkreis am Steg"),
    "d_i": (mm, "Innendurchmesser"),
    "r_o": (mm, "Eckradius außen"),
    "r_i": (mm, "Eckradius innen"),
    "U_m": (mm, "Umfang der Mittellinie"),
    "A": (cm**2, "Fläche"),
    "A_r": (cm**2, "Ausrundung"),
    "A_o": (cm**2, "Ecken außen"),
    "A_i": (cm**2, "Ecken innen"),
    "A_m": (cm**2, "Fläche in der Mittellinie"),
    "e_y": (cm, "Schwerpunkt vom Rücken"),
    "e_z": (cm, "Schwerpunkt von unten"),
    "r_M": (cm, "Abstand des Schubmittelpunkts"),
    "I_yz": (cm**4, "Deviationsmoment"),
    "I_t": (cm**4, "Torsionsträgheit"),
    "I_w": (cm**6, "Wölbwiderstand"),
    **dict.fromkeys(("I_y", "I_z"), (cm**4, "Trägheitsmoment")),
    **dict.fromkeys(("I_u", "I_v"), (cm**4, "Hauptträgheitsmoment")),
    **dict.fromkeys(("W_el_y", "W_el_z"), (cm**3, "Widerstandsmoment")),
    **dict.fromkeys(("W_pl_y", "W_pl_z"), (cm**3, "plast. Widerstand")),
}


@dataclass(frozen=True)
class Channel(Section):
    """A U whose shear centre lies `r_M` from its centroid. About z it counts as elastic."""

    r_M: Value
    slope: float

    def drawing(self) -> Drawing:
        return channel_profile((self.h, self.b), self.t_w, self.t_f, self.r, self.slope, self.name)


@dataclass(frozen=True)
class Angle(Section):
    """The long leg stands. y and z run along the legs, and u and v are the principal axes.

    The moduli are those of free, skew bending, and there is no plastic reserve.
    """

    r_M: Value
    I_yz: Value
    I_u: Value
    I_v: Value

    @property
    def inertias(self) -> tuple[Expr, Expr]:
        product = self.I_u * self.I_v
        return (
            product / sqrt(self.I_z**2 + self.I_yz**2),
            product / sqrt(self.I_y**2 + self.I_yz**2),
        )

    def drawing(self) -> Drawing:
        return angle_profile(self.h, self.b, self.t_w, self.r, self.name)


@dataclass(frozen=True)
class Hollow(Section):
    """Hot-finished or `cold`-formed. Its warping is neglected."""

    cold: bool
    webs: ClassVar[int] = 2


@dataclass(frozen=True)
class Box(Hollow):
    """Square or rectangular. `r` is the inner radius of its corners."""

    def drawing(self) -> Drawing:
        outer = self.r + self.t_w if self.cold else 1.5 * self.t_w
        return box_profile((self.h, self.b), self.t_w, (outer, self.r), self.name)


@dataclass(frozen=True)
class Tube(Hollow):
    """Circular, of the diameter h."""

    def drawing(self) -> Drawing:
        return tube_profile(self.h, self.t_w, self.name)


def _property(step: Steps, name: str, symbol: str, formula: Operand) -> Value:
    unit, text = _PROPERTIES[symbol]
    return step(symbol, formula, unit, f"{text}, {name}")


@derivation
def channel(step: Steps, name: str, sizes: tuple[Value, ...], slope: float) -> Channel:
    """From h, b, t_w, t_f and r. Flanges with a `slope` have toes of half that radius."""
    (h, b, t_w, t_f, r), value = sizes, partial(_property, step, name)
    h_w, c = value("h_w", h - 2 * t_f), value("c_U", b - t_w)
    # Up to 300 mm, t_f is measured at half the width and not at half the outstand.
    t = value("t_m", t_f - slope * t_w / 2) if slope and h.si < 0.31 else t_f
    A_r = value("A_r", 2 * round(_FILLET - 0.46 * slope, 4) * r**2)
    fillets, root, inner = lift(A_r), t_w + _LEVER * r, h / 2 - t - _LEVER * r
    first = h * t_w**2 / 2 + t * (b**2 - t_w**2) + A_r * root
    second = (h * t_w**3 + 2 * t * (b**3 - t_w**3)) / 3 + A_r * root**2
    if slope:
        fillets, toe = 0.75 * A_r, b - _LEVER * r / 2
        first -= slope * c**3 / 6 + A_r * toe / 4
        second -= slope * c**3 * (b + t_w) / 6 + A_r * toe**2 / 4
        inner -= slope * c / 2
    A = value("A", h * t_w + 2 * c * t + fillets)
    e = value("e_y", first / A)
    I_y = value("I_y", (b * h**3 - c * (h - 2 * t) ** 3) / 12 + fillets * inner**2)
    I_z = value("I_z", second - A * e**2)
    W_el_y, W_el_z = value("W_el_y", 2 * I_y / h), value("W_el_z", I_z / (b - e))
    W_pl_y = value("W_pl_y", t_w * h**2 / 4 + c * t * (h - t) + fillets * inner)
    D = value("D", 2 * (3 * r + t_w + t - sqrt(2 * (2 * r + t_w) * (2 * r + t))))
    plates = (2 * (b - 0.63 * t) * t**3 + (h - 2 * t) * t_w**3) / 3
    I_t = value("I_t", plates + 2 * t_w / t * (0.07 + 0.076 * r / t) * D**4)
    spread, lever = (h - t) ** 2 * A / (4 * I_y), e - t_w / 2
    I_w = value("I_w", (h - t) ** 2 / 4 * (I_z - A * lever**2 * (spread - 1)))
    r_M = value("r_M", lever * (1 + spread))
    moduli = W_el_y, W_el_z, W_pl_y, W_el_z
    return Channel(name, h, b, t_w, t_f, r, h_w, A, I_y, I_z, *moduli, I_t, I_w, r_M, slope)


@derivation
def angle(step: Steps, name: str, sizes: tuple[Value, ...]) -> Angle:
    """From h, b, t and r. The toes have half that radius."""
    (h, b, t, r), value = sizes, partial(_property, step, name)
    A_r, root = value("A_r", _FILLET * r**2), t + _LEVER * r
    A = value("A", t * (h + b - t) + A_r / 2)

    def centroid(leg: Value, other: Value) -> Expr:
        return (t * (leg**2 + (other - t) * t) / 2 + A_r * (root - (leg + t) / 4)) / A

    def inertia(leg: Value, other: Value, e: Value) -> Expr:
        plates = t * (leg**3 + (other - t) * t**2) / 3
        return plates + A_r * (root**2 - leg**2 / 4) - A * e**2

    e_y, e_z = value("e_y", centroid(b, h)), value("e_z", centroid(h, b))
    I_y, I_z = value("I_y", inertia(h, b, e_z)), value("I_z", inertia(b, h, e_y))
    about_heel = t**2 * (h**2 + b**2 - t**2) / 4 + A_r * (root**2 - t * (h + b) / 4)
    I_yz = value("I_yz", A * e_y * e_z - about_heel)
    I_u = value("I_u", (I_y + I_z) / 2 + sqrt((I_y - I_z) ** 2 / 4 + I_yz**2))
    I_v = value("I_v", I_y + I_z - I_u)

    def modulus(I: Value, leg: Value, e: Value, other: Value, e_other: Value) -> Expr:
        """The least of those at the heel and at both toes."""
        heel, toe = I * e + I_yz * e_other, I * (leg - e) - I_yz * (e_other - t)
        return I_u * I_v / maximum(heel, toe, I_yz * (other - e_other) - I * (e - t))

    W_y = value("W_el_y", modulus(I_z, h, e_z, b, e_y))
    W_z = value("W_el_z", modulus(I_y, b, e_y, h, e_z))
    I_t = value("I_t", (h + b - t) * t**3 / 3)
    I_w = value("I_w", t**3 * ((h - t / 2) ** 3 + (b - t / 2) ** 3) / 36)
    r_M = value("r_M", sqrt((e_y - t / 2) ** 2 + (e_z - t / 2) ** 2))
    moduli = W_y, W_z, W_y, W_z
    return Angle(name, h, b, t, t, r, h, A, I_y, I_z, *moduli, I_t, I_w, r_M, I_yz, I_u, I_v)


@derivation
def box(step: Steps, name: str, sizes: tuple[Value, ...], *, cold: bool) -> Box:
    """From h, b and t, with the corners with which DIN EN 10210-2 and 10219-2 calculate."""
    (h, b, t), value = sizes, partial(_property, step, name)
    factor = 2 if t.si < 0.00601 else 2.5 if t.si < 0.01001 else 3
    r_o = value("r_o", (factor if cold else 1.5) * t)
    r_i = value("r_i", r_o - t) if cold else t
    h_w = value("h_w", h - 2 * t)
    A_o, A_i = value("A_o", (4 - pi) * r_o**2), value("A_i", (4 - pi) * r_i**2)
    A = value("A", 2 * t * (h + b - 2 * t) - A_o + A_i)

    def about(axis: str, depth: Value, width: Value) -> tuple[Value, Value, Value]:
        outer, inner = depth / 2 - _LEVER * r_o, depth / 2 - t - _LEVER * r_i
        void, clear = width - 2 * t, depth - 2 * t
        corners = A_o * outer**2 - A_i * inner**2
        I = value(f"I_{axis}", (width * depth**3 - void * clear**3) / 12 - corners)
        plastic = (width * depth**2 - void * clear**2) / 4 - A_o * outer + A_i * inner
        return I, value(f"W_el_{axis}", 2 * I / depth), value(f"W_pl_{axis}", plastic)

    I_y, W_el_y, W_pl_y = strong = about("y", h, b)
    I_z, W_el_z, W_pl_z = strong if h.si == b.si else about("z", b, h)
    U = value("U_m", A / t if cold else 2 * (h + b - 2 * t) - (4 - pi) * (r_o + r_i))
    A_m = value("A_m", (h - t) * (b - t) - (4 - pi) * (r_o + r_i) ** 2 / 4)
    I_t = value("I_t", 4 * A_m**2 * t / U + U * t**3 / 3)
    moduli, I_w = (W_el_y, W_el_z, W_pl_y, W_pl_z), value("I_w", 0 * cm**6)
    return Box(name, h, b, t, t, r_i, h_w, A, I_y, I_z, *moduli, I_t, I_w, cold)


@derivation
def tube(step: Steps, name: str, sizes: tuple[Value, ...], *, cold: bool) -> Tube:
    """From d and t."""
    (d, t), value = sizes, partial(_property, step, name)
    d_i = value("d_i", d - 2 * t)
    A, I = value("A", pi * (d - t) * t), value("I_y", pi * (d**4 - d_i**4) / 64)
    W_el, W_pl = value("W_el_y", 2 * I / d), value("W_pl_y", (d**3 - d_i**3) / 6)
    torsion = value("I_t", 2 * I), value("I_w", 0 * cm**6)
    return Tube(name, d, d, t, t, d_i / 2, d_i, A, I, I, W_el, W_el, W_pl, W_pl, *torsion, cold)
