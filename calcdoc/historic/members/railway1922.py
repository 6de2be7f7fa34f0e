"""What old railway bridges share: the steam train, and the proof against cracks."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import titled
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.frames import Train
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.inputs1922 import length, load
from calcdoc.units import cm, kgf, m, tf

__all__ = ["CrackSafety", "check_crack_safety", "locomotive_with_tender"]

_MOST_AXLES = 12


@dataclass(frozen=True)
class CrackSafety:
    """The uncracked section's stresses, its neutral axis, and the stress of its bottom bars."""

    stresses: nm.Uncracked
    x: Value
    sigma_e: Value


def locomotive_with_tender(pos: Position) -> Train:
    """Declare and draw one track's train. By default it has five axles of 17 Mp and three of 13."""

    def axles(name: str, count: int, weight: int, mark: str, word: str) -> tuple[Value, int]:
        P = load(pos, f"{name}_axle_load", weight * tf, f"P_{mark}", f"Achslast, {word}")
        number = pos.input(
            f"{name}_axles", count, f"n_{mark}", f"Achsen, {word}", at_least=1,
            at_most=_MOST_AXLES, integer=True,
        )  # fmt: skip
        return P, round(number.si)

    P_L, n_L = axles("locomotive", 5, 17, "L", "Lokomotive")
    P_T, n_T = axles("tender", 3, 13, "T", "Tender")
    a = length(pos, "axle_spacing", 1.5 * m, "a_A", "Achsabstand")
    gap = length(pos, "tender_gap", 4.5 * m, "a_T", "Abstand zur ersten Tenderachse")
    engine = [(i * a, P_L) for i in range(n_L)]
    train = Train([*engine, *(((n_L - 1 + i) * a + gap, P_T) for i in range(n_T))])
    pos.figure(train.drawing(), "Lastenzug; er fährt in beiden Richtungen, Maße in m", height=34)
    return train


def check_crack_safety(
    pos: Position, section: nm.Section, M: Operand, limit: Operand, where: TextLike = "", *,
    n: Operand, tension_ratio: Operand,
) -> CrackSafety:  # fmt: skip
    """Hold the concrete tension under a sagging moment against `limit`, with a softer zone."""
    if section.bottom is None:
        raise CalcError("The proof against cracks needs bottom bars.")
    pos.refuse_unless(lift(M) >= 0, "The proof against cracks needs a sagging moment")
    found = nm.uncracked_stresses(pos, section, M, n=n, tension_ratio=tension_ratio)
    assert found.x is not None
    arm = lift(section.height) - section.bottom.cover - found.x
    steel = lift(n) * M * arm / found.J
    sigma_e = pos.step("sigma_e_I", steel, kgf / cm**2, "Eisenspannung, ungerissen")
    pos.check(found.bottom <= limit, titled("Risssicherheit", where), source=PROBST("B.IV"))
    return CrackSafety(found, found.x, sigma_e)
