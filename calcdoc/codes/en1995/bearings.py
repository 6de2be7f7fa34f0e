"""Pressure across the grain, or at an angle to it."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, titled, within
from calcdoc.codes.en1995._parameters import EC5, NA
from calcdoc.codes.en1995.sections import Section
from calcdoc.codes.en1995.strengths import Strengths, Timber
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, minimum, sin, total
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, cm, deg, mm

_ACROSS = unconfirmed(
    "en1995.bearing",
    EC5("6.1.5"),
    seen=f"Beiwerte und Überstände: {DIGEST}; Abstand 2 h: Hilfe zur Holzbau-Software von Würth",
    title="Querdruck",
    states="Die Kontaktlänge wächst je Seite um höchstens 30 mm, die eigene Länge, den halben "
    "lichten Abstand und den Überstand. k_c,90 ist für Auflager- und Schwellendruck 1,5 und "
    "1,25 (Vollholz) oder 1,75 und 1,5 (Brettschichtholz). Es ist 1, wenn der lichte "
    "Abstand unter 2 h liegt oder ein Auflager von Brettschichtholz länger als 400 mm ist.",
)
_INCLINED = unconfirmed(
    "en1995.inclined_bearing",
    NA("6.2.2"),
    title="Druck unter einem Winkel",
    states="Die Kontaktlänge wächst je Seite um höchstens 30 mm · sin α.",
)
_K_C_90 = {
    product: LookupTable(
        f"Querdruckbeiwerte, {name}",
        {"Auflagerdruck": support, "Schwellendruck": sill, "ohne Erhöhung": 1.0},
        source=_ACROSS,
    )
    for product, name, support, sill in (
        ("solid", "Vollholz", 1.5, 1.25),
        ("glulam", "Brettschichtholz", 1.75, 1.5),
    )
}


@dataclass(frozen=True)
class Bearing:
    """The effective contact area. `angle` lies between the force and the grain."""

    mat: Timber
    A_ef: Value
    k_c_90: Value
    angle: Expr | None


def bearing(
    pos: Position, section: Section, length: Operand, clear: Operand, *,
    overhang: Operand | None = None, width: Operand | None = None, sill: bool = False,
    angle: Operand | None = None, index: str = "",
) -> Bearing:  # fmt: skip
    """A contact `length` along the grain, `clear` of the next support or point load.

    `overhang` is the wood beyond the contact on its other side; without it the timber ends there.
    A `sill` rests on its whole length.
    """
    step, mat, l, l_1 = Steps(pos, index), section.mat, lift(length), lift(clear)
    width = section.b if width is None else width
    positive(pos, bearing_length=l, bearing_width=width)
    not_negative(pos, overhang=overhang, clear_distance=l_1)
    pos.refuse_unless(lift(width) <= section.b, "The contact cannot be wider than the timber")
    reach = 30 * mm
    if angle is not None:
        within(pos, "angle between force and grain", angle, 0 * deg, 90 * deg)
    most = reach if angle is None else reach * sin(angle)
    spread = step("Delta_l", minimum(most, l, l_1 / 2), cm, "mittragende Länge je Seite", _ACROSS)
    beyond = optional(overhang)
    sides = [spread] if beyond is None else [spread, minimum(spread, beyond)]
    source = _ACROSS if angle is None else _INCLINED
    A_ef = step("A_ef", width * total([l, *sides]), cm**2, "wirksame Kontaktfläche", source)
    kind = "Schwellendruck" if sill else "Auflagerdruck"
    if not pos.decide(l_1 >= 2 * section.h, kind, "dicht stehende Lasten") or (
        mat.product == "glulam"
        and not sill
        and not pos.decide(l <= 400 * mm, "kurzes Auflager", "langes Auflager")
    ):
        kind = "ohne Erhöhung"
    k_c_90 = pos.lookup(
        indexed("k_c_90", index), _K_C_90[mat.product], kind, "", "Querdruckbeiwert"
    )
    return Bearing(mat, A_ef, k_c_90, None if angle is None else lift(angle))


def check_bearing(
    pos: Position, bearing: Bearing, k_mod: Operand, F: Operand, *, accidental: bool = False,
    where: TextLike = "", index: str = "",
) -> bool:  # fmt: skip
    """The design force `F` that presses on the contact."""
    step, mat, angle = Steps(pos, index), bearing.mat, bearing.angle
    not_negative(pos, bearing_force=F)
    strength, name = Strengths(step, mat, k_mod, accidental), "90" if angle is None else "alpha"
    sigma = step(f"sigma_c_{name}_d", F / bearing.A_ef, MPa, "Pressung")
    across = bearing.k_c_90 * strength("c_90", mat.f_c_90_k, "Querdruckfestigkeit")
    if angle is None:
        return pos.check(sigma <= across, titled("Querdruck", where), source=EC5("6.1.5", eq="6.3"))
    along, source = strength("c_0", mat.f_c_0_k, "Druckfestigkeit"), EC5("6.2.2", eq="6.16")
    inclined = along / (along / across * sin(angle) ** 2 + cos(angle) ** 2)
    f_d = step("f_c_alpha_d", inclined, MPa, "Druckfestigkeit schräg zur Faser", source)
    return pos.check(sigma <= f_d, titled("Druck schräg zur Faser", where), source=source)
