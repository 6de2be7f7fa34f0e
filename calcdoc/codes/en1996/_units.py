"""The kinds of masonry unit, and the strengths that the annex lists for them."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes.en1996._rules import LECTURES, NA3, XELLA
from calcdoc.engine.parameters import sourced, unconfirmed
from calcdoc.record.entries import Source

NORMAL = ("NM II", "NM IIa", "NM III", "NM IIIa")
MORTARS = (*NORMAL, "DM", "LM 21", "LM 36")


@dataclass(frozen=True)
class Listed:
    """f_k in N/mm² by strength class: for each of `mortars`, as far as the annex gives one."""

    mortars: tuple[str, ...]
    rows: Mapping[int, tuple[float, ...]]
    source: Source


_NORMAL = sourced(
    "en1996.f_k_normal",
    NA3("Anhang NA.D"),
    LECTURES,
    title="f_k mit Normalmörtel",
    states="Tafelwert nach Steinart, Festigkeitsklasse und Mörtel, ohne Interpolation.",
)
_THIN = sourced(
    "en1996.f_k_thin",
    NA3("Anhang NA.D"),
    XELLA,
    title="f_k mit Dünnbettmörtel",
    states="Tafelwert für Kalksandstein und Porenbeton nach Steinart und Festigkeitsklasse.",
)
LIGHT_GRADES = unconfirmed(
    "en1996.f_k_light_grades",
    NA3("Anhang NA.D"),
    title="f_k von PP 4-0,50 und PP 6-0,60",
    states="Sie haben nur 2,6 und 3,7 N/mm²; das gilt auch ohne Angabe der Rohdichteklasse.",
)

_PERFORATED = Listed(
    NORMAL,
    {
        4: (2.1, 2.4, 2.9),
        6: (2.7, 3.1, 3.7),
        8: (3.1, 3.9, 4.4),
        10: (3.5, 4.5, 5.0, 5.6),
        12: (3.9, 5.0, 5.6, 6.3),
        16: (4.6, 5.9, 6.6, 7.4),
        20: (5.3, 6.7, 7.5, 8.4),
        28: (5.3, 6.7, 9.2, 10.3),
    },
    _NORMAL,
)
_HLZ_W = Listed(
    NORMAL,
    {
        4: (1.7, 2.0, 2.3, 2.6),
        6: (2.2, 2.5, 2.9, 3.3),
        8: (2.5, 3.2, 3.5, 4.0),
        10: (2.8, 3.6, 4.0, 4.5),
        **dict.fromkeys((12, 16, 20), (3.1, 4.0, 4.5, 5.0)),
    },
    _NORMAL,
)
_SOLID = Listed(
    NORMAL,
    {
        4: (2.8,),
        6: (3.6, 4.0),
        8: (4.2, 4.7),
        10: (4.8, 5.4, 6.0),
        12: (5.4, 6.0, 6.7, 7.5),
        16: (6.4, 7.1, 8.0, 8.9),
        20: (7.2, 8.1, 9.1, 10.1),
        28: (8.8, 9.9, 11.0, 12.4),
        36: (10.2, 11.4, 12.7, 14.3),
    },
    _NORMAL,
)


def _thin(strengths: Mapping[int, float]) -> Listed:
    return Listed(("DM",), {grade: (f_k,) for grade, f_k in strengths.items()}, _THIN)


@dataclass(frozen=True)
class Kind:
    """`density` is the class that is specified where none is given. `tension` is f_bt/f_st."""

    material: str
    density: float
    listed: Listed | None = None
    solid: bool = False
    element: bool = False
    tension: float = 0.026


CLAY, SILICATE, AERATED, LIGHT = "Ziegel", "Kalksandstein", "Porenbeton", "Leichtbeton"
_PLANE = _thin({12: 7.0, 16: 8.8, 20: 10.5, 28: 13.8})
_LARGE = _thin({12: 9.4, 16: 11.2, 20: 12.9, 28: 16.0})
_AERATED = _thin({2: 1.8, 4: 3.0, 6: 4.1, 8: 5.1})
# A name does not tell whether solid units have grip holes, or KS L is a hollow block.
KINDS = {
    "Mz": Kind(CLAY, 1.8, _SOLID, solid=True),
    **dict.fromkeys(("HLz", "HLzA", "HLzB"), Kind(CLAY, 1.2, _PERFORATED)),
    "HLzW": Kind(CLAY, 0.8, _HLZ_W),
    "PHLz": Kind(CLAY, 0.8),
    "KS": Kind(SILICATE, 1.8, _SOLID, solid=True),
    "KS L": Kind(SILICATE, 1.4, _PERFORATED, tension=0.02),
    "KS P": Kind(SILICATE, 1.8, _PLANE, solid=True),
    "KS L-P": Kind(SILICATE, 1.4, _thin({12: 5.6, 16: 6.6, 20: 7.6, 28: 7.6}), tension=0.02),
    "KS XL": Kind(SILICATE, 2.0, _LARGE, solid=True, element=True),
    "KS XL-E": Kind(SILICATE, 2.0, _PLANE, element=True),
    "PP": Kind(AERATED, 0.5, _AERATED, solid=True),
    "PPE": Kind(AERATED, 0.5, _AERATED, solid=True, element=True),
    "Hbl": Kind(LIGHT, 0.8, tension=0.02),
    "Vbl": Kind(LIGHT, 0.8),
}
