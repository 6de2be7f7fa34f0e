"""One dowel, bolt, nail or screw: its steel, its bed in the wood, withdrawal, slip and spacings."""

from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, within
from calcdoc.codes.en1995._parameters import EC5, NA
from calcdoc.codes.en1995.strengths import PRODUCT_STANDARDS, Timber
from calcdoc.engine.conditions import is_true
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum, pi, sin
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, N, Nmm, cm, deg, kg, kN, m, mm

Kind: TypeAlias = Literal["dowel", "bolt", "nail", "screw"]

_DENSITY = kg / m**3
_DENSITIES = {
    "C16": 310,
    "C24": 350,
    "C30": 380,
    "C35": 390,
    "C40": 400,
    "GL24c": 365,
    "GL24h": 385,
    "GL28c": 390,
    "GL28h": 425,
    "GL30c": 390,
    "GL30h": 430,
    "GL32c": 400,
    "GL32h": 440,
}
_DIAMETERS = {"dowel": (6, 30), "bolt": (10, 30), "nail": (2, 8), "screw": (3.5, 12)}
SPACINGS = unconfirmed(
    "en1995.fastener_spacings",
    EC5(table="8.2, 8.4, 8.5"),
    seen="Stabdübel: Übungsbeispiele der NTNU; Nägel: Porteous/Kermani, Beispiel 10.13.1",
    title="Mindestabstände der Verbindungsmittel",
    states="Jedes Hirnholzende und jeder Rand gilt als beansprucht. Schrauben erhalten die "
    "Abstände von Nägeln; Bleche und Platten verringern sie nicht.",
)
NAILING = unconfirmed(
    "en1995.nailing",
    EC5("8.3.1"),
    seen="Nägel, Tragfähigkeit und volle Holzdicke: Holz-Tusche, KonstruktionsHilfen 2023, Tab. 72",
    title="Nägel und Schrauben auf Abscheren",
    states="Nägel dringen mindestens 8 d ein, Schrauben 6 d, und Nägel über 6 mm werden "
    "vorgebohrt. Ohne Vorbohren ist das Holz max(14 d; (13 d − 30)·ρ_k/200) dick, oder halb so "
    "dick bei 10 d Randabstand (14 d über 420 kg/m³). Schrauben über 6 mm erhalten zur "
    "Lochleibungsfestigkeit der Nägel auch k_90.",
)
_WITHDRAWAL = unconfirmed(
    "en1995.withdrawal",
    EC5("8.3.2, 8.7.2"),
    seen="Nägel: Porteous/Kermani, Beispiele 10.13.1 und 10.13.2, aus zweiter Hand",
    title="Herausziehen und Kopfdurchziehen",
    states="Schrauben stehen rechtwinklig zur Faser; ihre Kennwerte gelten für 350 kg/m³. Von n "
    "Schrauben wirken n^0,9. Der Kopf eines Nagels misst mindestens 1,8 d.",
)
_SLIP = unconfirmed(
    "en1995.slip",
    EC5("7.1", table="7.1"),
    seen="vorgebohrt: Porteous/Kermani, Beispiel 10.13.7, aus zweiter Hand",
    title="Verschiebungsmodul",
    states="Je Scherfuge ist K_ser = ρ_m^1,5·d/23, bei nicht vorgebohrten Nägeln ρ_m^1,5·d^0,8/30 "
    "(kg/m³, mm, N/mm). Gegen Stahl gilt das Doppelte.",
)
_K_EF = LookupTable(
    "Nägel in einer Reihe",
    {4.0: 0.5, 7.0: 0.7, 10.0: 0.85, 14.0: 1.0},
    source=unconfirmed(
        "en1995.nails_in_a_row",
        EC5("8.3.1.1", table="8.1"),
        seen="10 d und 14 d in einem fremden Programm",
        title="Nagelreihen",
        states="k_ef ist 0,5; 0,7; 0,85 und 1 bei Abständen von 4, 7, 10 und ab 14 d, dazwischen "
        "linear.",
    ),
    between="linear",
)
LONE = unconfirmed(
    "en1995.lone_fastener",
    NA("8.3.1, 8.6"),
    title="Einzelne Verbindungsmittel",
    states="Ein einzelner Bolzen und Stabdübel mit weniger als vier Scherflächen tragen zur "
    "Hälfte. Nägel und Schrauben stehen mindestens zu zweit.",
)


@dataclass(frozen=True)
class Pin:
    """A dowel-type fastener with its yield moment."""

    kind: Kind
    d: Value
    M_y: Value
    predrilled: bool = True

    @property
    def is_driven(self) -> bool:
        """Whether it has a point that ends in the wood."""
        return self.kind in ("nail", "screw")


class Spacings(NamedTuple):
    """Along and across the grain, to a loaded end and to a loaded edge."""

    a_1: Expr
    a_2: Expr
    a_3: Expr
    a_4: Expr


def density(pos: Position, mat: Timber, index: str = "") -> Value:
    rho_k, text = _DENSITIES[mat.name] * _DENSITY, f"Rohdichte, {mat.name}"
    return pos.constant(indexed("rho_k", index), rho_k, text, source=PRODUCT_STANDARDS[mat.product])


def pin(
    pos: Position,
    kind: Kind,
    d: Value,
    *,
    f_u: Operand | None = None,
    M_y: Value | None = None,
    predrilled: bool = True,
) -> Pin:
    """A round fastener of the strength `f_u`, or with the `M_y` of its approval."""
    least, most = _DIAMETERS[kind]
    within(pos, f"diameter of a {kind}", d, least * mm, most * mm)
    if kind == "nail" and not predrilled:
        pos.refuse_unless(d <= 6 * mm, "Nails over 6 mm must be predrilled")
    if M_y is None:
        assert f_u is not None
        moment = 0.3 * lift(f_u).as_number(MPa) * d.as_number(mm) ** 2.6
        source = EC5("8.3.1.1", eq="8.14") if kind == "nail" else EC5("8.5.1.1", eq="8.30")
        M_y = pos.empirical("M_y_Rk", moment, Nmm, "Fließmoment", source=source)
    return Pin(kind, d, M_y, predrilled)


def embedment(
    pos: Position, pin: Pin, rho_k: Expr, angle: Operand | None = None, index: str = ""
) -> Value:
    """f_h of softwood under a force at an `angle` to the grain."""
    step, d, rho = Steps(pos, index), pin.d.as_number(mm), rho_k.as_number(_DENSITY)
    along, source = 0.082 * (1 - 0.01 * d) * rho, EC5("8.5.1.1", eq="8.31, 8.32")
    if not pin.predrilled:
        along, source = 0.082 * rho * d**-0.3, EC5("8.3.1.1", eq="8.15")
    is_slim = pin.kind == "nail" or (pin.kind == "screw" and is_true(pin.d <= 6 * mm))
    if angle is not None and lift(angle).si and not is_slim:
        k_90 = pos.step("k_90", 1.35 + 0.015 * d, "", "Nadelholz", source=EC5("8.5.1.1", eq="8.33"))
        along = along / (k_90 * sin(angle) ** 2 + cos(angle) ** 2)
    return step.empirical("f_h_k", along, MPa, "Lochleibungsfestigkeit", source)


def effective_number(
    pos: Position, pin: Pin, n: Value, a_1: Expr, angle: Operand | None = None, index: str = ""
) -> Value:
    """Of `n` fasteners in a row along the grain."""
    step = Steps(pos, index)
    along, source = minimum(n, n**0.9 * (a_1 / (13 * pin.d)) ** 0.25), EC5("8.5.1.1", eq="8.34")
    if pin.is_driven:
        ratio = minimum(a_1 / pin.d, 14)
        k_ef = pos.lookup(indexed("k_ef", index), _K_EF, ratio, "", "Exponent der Reihe")
        if pin.kind == "screw" and is_true(pin.d > 6 * mm):  # a bolt by 8.7.1, a nail by approvals
            along = minimum(along, n**k_ef)
        else:
            along, source = n**k_ef, EC5("8.3.1.1", eq="8.17")
    if angle is not None and lift(angle).si:
        share = lift(angle) / (90 * deg)
        # For nails only the force's component along the grain counts, 8.1.2(5).
        along = n / maximum(1, n * cos(angle) / along) if pin.is_driven else along
        along = along if pin.is_driven else along * (1 - share) + n * share
    return step("n_ef", along, "", "wirksame Anzahl in einer Reihe", source)


def spacings(pin: Pin, rho_k: Expr, angle: Operand | None) -> Spacings:
    """The least ones under a force at an `angle` to the grain; under any force without one."""
    d = pin.d

    def rising(base: float, by_cos: float = 0, by_sin: float = 0) -> Expr:
        if angle is None or not lift(angle).si:
            return (base + by_cos + (by_sin if angle is None else 0)) * d
        return (base + (by_cos * cos(angle) if by_cos else by_sin * sin(angle))) * d

    if not pin.is_driven:
        end, edge = maximum(7 * d, 80 * mm), maximum(rising(2, by_sin=2), 3 * d)
        if pin.kind == "dowel":
            return Spacings(rising(3, 2), 3 * d, end, edge)
        return Spacings(rising(4, 1), 4 * d, end, edge)
    is_thick = is_true(d >= 5 * mm)
    if pin.predrilled:
        edge = rising(3, by_sin=4 if is_thick else 2)
        return Spacings(rising(4, 1), rising(3, by_sin=1), rising(7, 5), edge)
    if is_dense(rho_k):
        return Spacings(rising(7, 8), 7 * d, rising(15, 5), rising(7, by_sin=5 if is_thick else 2))
    along = maximum(rising(5, 7 if is_thick else 5), 7 * d)  # where the table of k_ef begins
    return Spacings(along, 5 * d, rising(10, 5), rising(5, by_sin=5 if is_thick else 2))


def is_dense(rho_k: Expr) -> bool:
    return is_true(rho_k > 420 * _DENSITY)


def unsplit_thickness(pin: Pin, rho_k: Expr, edge: Expr) -> Expr:
    """The least thickness of wood that is not predrilled, with this distance to its `edge`."""
    d = pin.d
    is_far = is_true(edge >= (14 if is_dense(rho_k) else 10) * d)
    factor, divisor = (7, 400) if is_far else (14, 200)
    return maximum(factor * d, (13 * d - 30 * mm) * rho_k / (divisor * _DENSITY))


def washer_resistance(pos: Position, mat: Timber, outer: Operand, hole: Operand) -> Value:
    """Characteristic, of the wood under a round washer."""
    area = pos.step("A_U", pi / 4 * (lift(outer) ** 2 - lift(hole) ** 2), cm**2, "Scheibe")
    text = "Pressung unter der Scheibe"
    return pos.step("F_ax_Rk", 3 * mat.f_c_90_k * area, kN, text, source=EC5("8.5.2(2)"))


@derivation
def nail_withdrawal(
    pos: Position, pin: Pin, rho_k: Expr, t_pen: Expr, head: tuple[Expr, Expr] | None
) -> Value:
    """Of a smooth nail. `head` is the density and thickness of the wood under its head."""
    d = pin.d

    def strength(symbol: str, factor: float, rho: Expr, text: str) -> Value:
        formula = factor * rho.as_number(_DENSITY) ** 2 / 1_000_000
        return pos.empirical(symbol, formula, MPa, text, source=_WITHDRAWAL)

    share = maximum(minimum(t_pen / (4 * d) - 2, 1), 0)
    F = share * strength("f_ax_k", 20, rho_k, "Ausziehfestigkeit") * d * t_pen
    if head is not None:
        shaft = strength("f_ax_k_1", 20, head[0], "Ausziehfestigkeit, Kopfseite") * d * head[1]
        F = minimum(F, shaft + strength("f_head_k", 70, head[0], "Kopf") * (1.8 * d) ** 2)
    return pos.step("F_ax_Rk", F, kN, "Ausziehwiderstand", source=_WITHDRAWAL)


def screw_withdrawal(pos: Position, pin: Pin, f_ax: Expr, l_ef: Expr, rho_k: Expr) -> Value:
    """Of a thread that is `l_ef` long."""
    F = f_ax * pin.d * l_ef * (rho_k / (350 * _DENSITY)) ** 0.8
    return pos.step("F_ax_Rk", F, kN, "Herausziehen des Gewindes", source=_WITHDRAWAL)


def head_resistance(pos: Position, f_head: Expr, d_h: Expr, rho_k: Expr) -> Value:
    F = f_head * d_h**2 * (rho_k / (350 * _DENSITY)) ** 0.8
    return pos.step("F_head_Rk", F, kN, "Kopfdurchziehen", source=_WITHDRAWAL)


def pulled_number(pos: Position, n: Expr) -> Value:
    return pos.step("n_ef_ax", n**0.9, "", "wirksame Anzahl auf Zug", source=_WITHDRAWAL)


def slip_modulus(pos: Position, pin: Pin, rho_mean: Expr, *, steel: bool = False) -> Value:
    """K_ser of one shear plane."""
    d, rho = pin.d.as_number(mm), rho_mean.as_number(_DENSITY)
    is_nailed = pin.kind == "nail" and not pin.predrilled
    K = rho**1.5 * d**0.8 / 30 if is_nailed else rho**1.5 * d / 23
    text = "Verschiebungsmodul je Scherfuge"
    return pos.empirical("K_ser", 2 * K if steel else K, N / mm, text, source=_SLIP)
