"""A rectangle, and what its size or a notch does to its strength."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, within
from calcdoc.codes.en1995._parameters import EC5
from calcdoc.codes.en1995.strengths import Timber
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.conditions import is_true
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import cm, m, mm

_NOTCH = unconfirmed(
    "en1995.notch",
    EC5("6.5.2", eq="6.62"),
    seen=DIGEST,
    title="Ausklinkung",
    states="Gilt für rechtwinklige Ausklinkungen am aufliegenden Rand, die mindestens h/2 übrig "
    "lassen.",
)
_K_N = LookupTable("Ausklinkungen", {"Vollholz": 5.0, "Brettschichtholz": 6.5}, source=_NOTCH)


@dataclass(frozen=True)
class Section:
    """The width `b` and depth `h`. `k_h` and `k_h_z` exist where the size raises the strength."""

    mat: Timber
    b: Value
    h: Value
    A: Value
    W_y: Value
    W_z: Expr
    I_y: Expr
    k_h: Value | None
    k_h_z: Value | None


def section(
    pos: Position, mat: Timber, b: Operand, h: Operand, *, biaxial: bool = False,
    size_effect: bool = True, index: str = "",
) -> Section:  # fmt: skip
    """A rectangle. `biaxial` also prints the values for bending across `b`."""
    step = Steps(pos, index)
    within(pos, "width of a timber section", b, 24 * mm, 1 * m)
    within(pos, "depth of a timber section", h, 24 * mm, 3 * m)
    b, h = step.named("b", b, cm, "Breite"), step.named("h", h, cm, "Höhe")
    A = step("A", b * h, cm**2, "Querschnittsfläche")
    W_y = step("W_y", b * h**2 / 6, cm**3, "Widerstandsmoment")
    W_z = step("W_z", h * b**2 / 6, cm**3, "Widerstandsmoment") if biaxial else h * b**2 / 6
    k_h = _size_factor(step, mat, "k_h", h) if size_effect else None
    # Glulam gains only where it is bent across its lamellae.
    sideways = size_effect and biaxial and mat.product == "solid"
    k_h_z = _size_factor(step, mat, "k_h_z", b) if sideways else None
    return Section(mat, b, h, A, W_y, W_z, b * h**3 / 12, k_h, k_h_z)


def notch_factor(pos: Position, section: Section, h_ef: Operand, x: Operand) -> Value:
    """k_v of a square notch on the supported edge, whose corner lies `x` from the reaction."""
    h = section.h
    within(pos, "depth that a notch leaves", h_ef, h / 2, h)
    not_negative(pos, distance_of_the_notch=x)
    k_n = pos.lookup("k_n", _K_N, section.mat.kind, "", "Beiwert der Ausklinkung")
    a = pos.step("alpha_K", h_ef / h, "", "bezogene Resthöhe")
    cracking = sqrt(h / (1 * mm)) * (sqrt(a * (1 - a)) + 0.8 * x / h * sqrt(1 / a - a**2))
    factor = k_n / maximum(cracking, k_n)
    return pos.step("k_v", factor, "", "Abminderung für Querzug", source=_NOTCH)


@derivation
def _size_factor(step: Steps, mat: Timber, symbol: str, depth: Value) -> Value | None:
    if mat.product == "solid":
        reference, power, most, source = 150 * mm, 0.2, 1.3, EC5("3.2", eq="3.1")
    else:
        reference, power, most, source = 600 * mm, 0.1, 1.1, EC5("3.3", eq="3.2")
    if is_true(depth >= reference):
        return None
    return step(symbol, minimum((reference / depth) ** power, most), "", "Höhenbeiwert", source)
