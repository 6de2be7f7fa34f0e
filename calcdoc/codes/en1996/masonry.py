"""Masonry as engineers write it, and its strengths, stiffness and weight."""

import re
from dataclasses import KW_ONLY

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, one_of, positive
from calcdoc.codes.en1991._catalogue import NORMAL_MORTAR, THIN_BED
from calcdoc.codes.en1996 import _units
from calcdoc.codes.en1996._rules import GAMMA_M, GAMMA_M_ACCIDENTAL, NA, NA3, XELLA, ZETA
from calcdoc.codes.en1996._units import KINDS, MORTARS, NORMAL, Kind
from calcdoc.engine.expr import Expr, Operand, Value, Written, convertible, lift
from calcdoc.engine.parameters import sourced, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.errors import CalcError, RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Quantity, Unit, kN, m

_NAME = re.compile(r"(?P<kind>\D+?)\s*(?P<grade>\d+)(?:\s*[-–/]\s*(?P<density>\d(?:[.,]\d+)?))?")
_MORTAR_CLASSES = dict(zip(("M2.5", "M5", "M10", "M20"), NORMAL, strict=True))
_ADHESION = dict(zip(MORTARS, (0.08, 0.18, 0.22, 0.26, 0.22, 0.18, 0.18), strict=True))
_STIFFNESS = {_units.CLAY: 1100, _units.SILICATE: 950, _units.AERATED: 550, _units.LIGHT: 950}
# Of aerated concrete: the density class up to which a strength class has a lower f_k.
_LIGHT_GRADES = {4: (0.5, 2.6), 6: (0.6, 3.7)}

_SMALL = unconfirmed(
    "en1996.small_sections",
    NA3("4.2.2"),
    title="Kleine Querschnitte",
    states="Unter 0,1 m² gilt 0,8·f_d; unter 0,04 m² trägt Mauerwerk nicht.",
)
_BOND = sourced(
    "en1996.f_vk0",
    NA("3.6.2"),
    XELLA,
    title="Haftscherfestigkeit",
    states="0,08, 0,18, 0,22 und 0,26 N/mm² für NM II bis NM IIIa; 0,22 N/mm² für Dünnbettmörtel.",
)
_LIGHT_BOND = unconfirmed(
    "en1996.f_vk0_light",
    NA("3.6.2"),
    title="f_vk0 mit Leichtmörtel",
    states="0,18 N/mm² für LM 21 und LM 36.",
)
_TENSION = unconfirmed(
    "en1996.f_bt",
    NA("3.6.2"),
    "ein Programm",
    title="Steinzugfestigkeit",
    states="0,020·f_st für Hohlblöcke und KS L, sonst 0,026·f_st, auch für Vollsteine.",
)
_MODULUS = unconfirmed(
    "en1996.K_E",
    NA("3.7.2"),
    title="Elastizitätsmodul von Mauerwerk",
    states="E/f_k ist 1100 für Ziegel, 950 für Kalksandstein und Leichtbeton, 550 für Porenbeton.",
)


@dataclass(frozen=True)
class Masonry:
    """A wall's build-up, such as `Masonry("KS 12-1,8", mortar="NM IIa", thickness="24 cm")`.

    `units` names the kind, the strength class and the density class. `plaster` is the weight of
    both faces. Units that the annex does not list need `f_k` and the `approval` that states it.
    A `unit_weight` replaces that of the density class.
    """

    units: str
    mortar: str
    thickness: Operand | str
    _: KW_ONLY
    plaster: Operand | str = "0,5 kN/m²"
    f_k: Operand | str | None = None
    approval: str = ""
    unit_weight: Operand | str | None = None

    def __post_init__(self) -> None:
        one_of(self._parts["kind"], KINDS, "kind of masonry unit")
        spelt = str(self.mortar).replace(" ", "").replace(",", ".").replace("MG", "NM")
        known = {name.replace(" ", ""): name for name in MORTARS} | _MORTAR_CLASSES
        object.__setattr__(self, "mortar", known.get(spelt, self.mortar))
        one_of(self.mortar, MORTARS, "mortar")
        if not self.grade:
            raise RangeError(f"'{self.units}' has no strength.")
        if self.f_k is not None and not self.approval:
            raise CalcError('A given f_k needs its source, as in approval="Z-17.1-...".')

    @property
    def _parts(self) -> re.Match[str]:
        if not (parts := _NAME.fullmatch(" ".join(str(self.units).split()))):
            raise CalcError(
                f"Masonry units are written like 'Mz 12' or 'KS L 12-1,4', not {self.units!r}."
            )
        return parts

    @property
    def kind(self) -> Kind:
        return KINDS[self._parts["kind"]]

    @property
    def grade(self) -> int:
        """The strength class of the units."""
        return int(self._parts["grade"])

    @property
    def density(self) -> float:
        """The density class. One that is not given is specified by `name`."""
        given = self._parts["density"]
        return float(given.replace(",", ".")) if given else self.kind.density

    @property
    def name(self) -> str:
        """Such as "Mz 12-1,8, NM II"."""
        density = "-" + str(self.density).replace(".", ",")
        if self.unit_weight is not None and not self._parts["density"]:
            density = ""
        return f"{self._parts['kind']} {self.grade}{density}, {self.mortar}"


def compressive_strength(pos: Position, wall: Masonry, *, index: str = "") -> Value:
    """f_k, from the annex or as given."""
    symbol, text = indexed("f_k", index), f"Druckfestigkeit, {wall.name}"
    if wall.f_k is not None:
        f_k = _stated(pos, symbol, wall.f_k, MPa, text, wall.approval)
        positive(pos, strength_of_the_masonry=f_k)
    else:
        number, source = _listed(wall)
        f_k = pos.constant(symbol, number * MPa, text, source=source)
    pos.material(f"Mauerwerk {wall.name}", "Wände", f_k)
    return f_k


def _listed(wall: Masonry) -> tuple[float, SourceLike]:
    table = wall.kind.listed
    row = table.rows.get(wall.grade, ()) if table else ()
    strengths = dict(zip(table.mortars if table else (), row, strict=False))
    if table is None or wall.mortar not in strengths:
        others = f" (only with {', '.join(strengths)})" if strengths else ""
        raise RangeError(f"No f_k is listed for {wall.name}{others}. Give f_k= and approval=.")
    lightest, lower = _LIGHT_GRADES.get(wall.grade, (0, 0))
    is_unclassed = wall.unit_weight is not None and not wall._parts["density"]
    if (
        wall.kind.material == _units.AERATED
        and lower
        and (is_unclassed or wall.density <= lightest)
    ):
        return lower, _units.LIGHT_GRADES
    return strengths[wall.mortar], table.source


def _stated(
    pos: Position, symbol: str, given: Operand | str, unit: Unit, text: str, source: str
) -> Value:
    with pos._naming(symbol):
        value = convertible(lift(given), unit)
    if isinstance(value, Written):
        return pos.constant(symbol, Quantity(value.magnitude, value.unit), text, source=source)
    return value if isinstance(value, Value) else pos.step(symbol, value, unit, text)


def design_strength(
    pos: Position,
    f_k: Operand,
    *,
    area: Operand | None = None,
    accidental: bool = False,
    index: str = "",
) -> Value:
    """f_d, with the loss in a small section of this `area`. ζ is kept in an accident too."""
    f_d: Expr = (
        pos.parameter(ZETA) * f_k / pos.parameter(GAMMA_M_ACCIDENTAL if accidental else GAMMA_M)
    )
    if area is not None:
        A = lift(area)
        pos.require(A >= 0.04 * m**2, "Mindestquerschnitt tragenden Mauerwerks", source=_SMALL)
        if pos.decide(A < 0.1 * m**2, "kleiner Querschnitt", "keine Abminderung", source=_SMALL):
            f_d = 0.8 * f_d
    text = "Bemessungswert der Druckfestigkeit" + (", außergewöhnlich" if accidental else "")
    symbol = indexed("f_d_A" if accidental else "f_d", index)
    return pos.step(symbol, f_d, MPa, text, source=NA("2.4.1"))


def initial_shear_strength(pos: Position, wall: Masonry, *, index: str = "") -> Value:
    """f_vk0 with filled head joints."""
    source = _LIGHT_BOND if wall.mortar.startswith("LM") else _BOND
    text = f"Haftscherfestigkeit, {wall.mortar}"
    return pos.constant(indexed("f_vk0", index), _ADHESION[wall.mortar] * MPa, text, source=source)


def unit_tensile_strength(pos: Position, wall: Masonry, *, index: str = "") -> Value:
    """f_bt,cal. Solid units count as having grip holes."""
    text = f"mittlere Steindruckfestigkeit, Klasse {wall.grade}"
    f_st = pos.constant(indexed("f_st", index), 1.25 * wall.grade * MPa, text, source=NA("3.1.2"))
    f_bt = wall.kind.tension * f_st
    return pos.step(indexed("f_bt", index), f_bt, MPa, "Steinzugfestigkeit", source=_TENSION)


def elastic_modulus(pos: Position, wall: Masonry, f_k: Operand, *, index: str = "") -> Value:
    """The short-term secant modulus, for sharing forces and for deformations."""
    material = wall.kind.material
    K_E = pos.constant(
        indexed("K_E", index), _STIFFNESS[material], f"Kennzahl, {material}", source=_MODULUS
    )
    return pos.step(indexed("E_MW", index), K_E * f_k, MPa, "Elastizitätsmodul", decimals=0)


def wall_weight(pos: Position, wall: Masonry, t: Operand, *, index: str = "") -> Value:
    """The weight per area of a wall of the recorded thickness `t`, with its plaster."""
    table = NORMAL_MORTAR if wall.mortar in NORMAL else THIN_BED
    symbol = indexed("gamma_MW", index)
    if wall.unit_weight is None:
        gamma = pos.lookup(symbol, table, wall.density, kN / m**3, "Wichte")
    else:
        gamma = _stated(pos, symbol, wall.unit_weight, kN / m**3, "Wichte", "Annahme")
        positive(pos, unit_weight_of_the_masonry=gamma)
    plaster = _stated(pos, indexed("g_Putz", index), wall.plaster, kN / m**2, "Putz", "Annahme")
    not_negative(pos, weight_of_the_plaster=plaster)
    return pos.step(indexed("g_W", index), gamma * t + plaster, kN / m**2, "Wand mit Putz")
