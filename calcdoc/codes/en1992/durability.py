"""What the exposure classes ask for: cover, concrete strength and crack width."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, rounded_up, titled, within
from calcdoc.codes.en1992._parameters import (
    C_MIN_DUR,
    DELTA_C_DEV,
    DELTA_C_DEV_BOND,
    F_CK_MIN,
    W_MAX,
    W_MAX_DRY,
)
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.facts import add_fact
from calcdoc.engine.functions import maximum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import RangeError
from calcdoc.units import mm

EXPOSURE_CLASSES = tuple(F_CK_MIN)
_DRY = ("X0", "XC1")
_UNEVEN = unconfirmed(
    "en1992.cover_uneven",
    NA("4.4.1.3(4)"),
    seen=f"nur der Zuschlag von 50 mm: {DIGEST}",
    title="Deckung auf unebenem Grund",
    states="Das Nennmaß wächst auf Unterbeton um 20 mm und auf Baugrund um 50 mm.",
)
_GROUND = {"blinding": (20, "Zuschlag, unebener Unterbeton"), "soil": (50, "Zuschlag, Baugrund")}


@dataclass(frozen=True)
class Cover:
    """The least cover for durability, the least of all, and the nominal one."""

    c_min_dur: Value
    c_min: Value
    c_nom: Value


def cover(
    pos: Position, exposure: str | Sequence[str], diameter: Operand, *,
    cast_on: Literal["formwork", "blinding", "soil"] = "formwork", index: str = "",
) -> Cover:  # fmt: skip
    """The nominal cover of one bar. Links and main bars each need their own."""
    step = Steps(pos, index)
    one_of(cast_on, ("formwork", *_GROUND), "surface to cast on")
    within(pos, "bar diameter", diameter, 4 * mm, 32 * mm)
    corrosive = _corrosive(exposure)
    add_fact(pos, "exposure_class", ", ".join(_classes(exposure)))
    # One symbol for all classes: the deepest is asked for last, and so is the one in the formula.
    minima = {name: pos.parameter(C_MIN_DUR[name]) for name in corrosive}
    c_dur = pos.parameter(C_MIN_DUR[max(minima, key=lambda name: minima[name].si)])
    c_min = step("c_min", maximum(diameter, c_dur, 10 * mm), mm, "Mindestdeckung", EC2("4.4.1.2"))
    bond = pos.parameter(DELTA_C_DEV_BOND)
    if all(name in _DRY for name in corrosive):
        nominal = c_min + bond
    else:
        nominal = maximum(c_dur + pos.parameter(DELTA_C_DEV), c_min + bond)
    if cast_on in _GROUND:
        extra, text = _GROUND[cast_on]
        nominal += pos.constant("Delta_c", extra * mm, text, source=_UNEVEN)
    return Cover(c_dur, c_min, step("c_nom", nominal, mm, "Nennmaß der Deckung", EC2("4.4.1.1")))


def laid_cover(
    pos: Position, needed: Operand, text: TextLike = "Verlegemaß", *, index: str = ""
) -> Value:
    """Spacers come in steps of 5 mm."""
    return Steps(pos, index)("c_v", rounded_up(lift(needed), 5 * mm), mm, text)


def check_exposure(
    pos: Position, mat: Materials, exposure: str | Sequence[str], where: TextLike = ""
) -> bool:
    """The least strength of concrete without entrained air."""
    verdicts = [
        pos.check(
            mat.f_ck >= pos.parameter(F_CK_MIN[name]),
            titled(f"Mindestbetonfestigkeit {name}", where),
            detailing=True,
            source=NA("Anhang E"),
        )
        for name in _classes(exposure)
    ]
    return all(verdicts)


def crack_limit(pos: Position, exposure: str | Sequence[str]) -> Value:
    """The crack width allowed under the quasi-permanent load."""
    dry = all(name in _DRY for name in _corrosive(exposure))
    return pos.parameter(W_MAX_DRY if dry else W_MAX)


def _classes(exposure: str | Sequence[str]) -> list[str]:
    names = exposure.replace(",", " ").split() if isinstance(exposure, str) else list(exposure)
    for name in names or [""]:
        one_of(name, EXPOSURE_CLASSES, "exposure class")
    return names


def _corrosive(exposure: str | Sequence[str]) -> list[str]:
    names = [name for name in _classes(exposure) if name in C_MIN_DUR]
    if not names:
        raise RangeError("Name an exposure class for the steel too: X0, XC, XD or XS.")
    return names
