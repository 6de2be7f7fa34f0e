"""Softwood and glulam, and what moisture and the duration of a load do to them."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, within
from calcdoc.codes.en1995._parameters import EC5, GAMMA_M, NA
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.facts import add_fact
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, kg, m

PRODUCT_STANDARDS = {
    "solid": Standard("DIN EN 338", "Bauholz für tragende Zwecke, Festigkeitsklassen", "2016-07"),
    "glulam": Standard("DIN EN 14080", "Brettschichtholz und Balkenschichtholz", "2013-09"),
}
_PROPERTIES = (
    ("f_m_k", MPa, "Biegefestigkeit"),
    ("f_t_0_k", MPa, "Zugfestigkeit"),
    ("f_c_0_k", MPa, "Druckfestigkeit"),
    ("f_c_90_k", MPa, "Querdruckfestigkeit"),
    ("f_v_k", MPa, "Schubfestigkeit"),
    ("E_0_mean", MPa, "Elastizitätsmodul"),
    ("E_0.05", MPa, "Elastizitätsmodul, 5-%-Quantil"),
    ("G_mean", MPa, "Schubmodul"),
    ("rho_mean", kg / m**3, "mittlere Rohdichte"),
)
# As the tables of github.com/knippershelbig/StructuralDesignKit_Holz list them.
_CLASSES = {
    "C16": (16, 8.5, 17, 2.2, 3.2, 8000, 5400, 500, 370),
    "C24": (24, 14.5, 21, 2.5, 4, 11000, 7400, 690, 420),
    "C30": (30, 19, 24, 2.7, 4, 12000, 8000, 750, 460),
    "C35": (35, 22.5, 25, 2.7, 4, 13000, 8700, 810, 470),
    "C40": (40, 26, 27, 2.8, 4, 14000, 9400, 880, 480),
    "GL24c": (24, 17, 21.5, 2.5, 3.5, 11000, 9100, 650, 400),
    "GL24h": (24, 19.2, 24, 2.5, 3.5, 11500, 9600, 650, 420),
    "GL28c": (28, 19.5, 24, 2.5, 3.5, 12500, 10400, 650, 420),
    "GL28h": (28, 22.3, 28, 2.5, 3.5, 12600, 10500, 650, 460),
    "GL30c": (30, 19.5, 24.5, 2.5, 3.5, 13000, 10800, 650, 430),
    "GL30h": (30, 24, 30, 2.5, 3.5, 13600, 11300, 650, 480),
    "GL32c": (32, 19.5, 24.5, 2.5, 3.5, 13500, 11200, 650, 440),
    "GL32h": (32, 25.6, 32, 2.5, 3.5, 14200, 11800, 650, 490),
}
TIMBER_CLASSES = tuple(_CLASSES)

# The classes of load duration from the longest to the shortest, with their German names.
DURATIONS = {
    "permanent": "ständig",
    "long": "lang",
    "medium": "mittel",
    "short": "kurz",
    "wind": "kurz/sehr kurz",
    "very_short": "sehr kurz",
}
_SHELTERED = (0.6, 0.7, 0.8, 0.9, 1.0, 1.1)
_K_MOD = {1: _SHELTERED, 2: _SHELTERED, 3: (0.5, 0.55, 0.65, 0.7, 0.8, 0.9)}
_MODIFICATION = {
    duration: LookupTable(
        f"KLED {name}",
        {f"NKL {service_class}": row[column] for service_class, row in _K_MOD.items()},
        source=NA("2.3.1.2") if duration == "wind" else EC5("3.1.3", table="3.1"),
    )
    for column, (duration, name) in enumerate(DURATIONS.items())
}
_K_DEF = LookupTable("Verformungsbeiwerte", {"NKL 1": 0.6, "NKL 2": 0.8, "NKL 3": 2.0},
                     source=EC5("3.1.4", table="3.2"))  # fmt: skip


@dataclass(frozen=True)
class Timber:
    """The characteristic values of a strength class, in its service class."""

    name: str
    product: Literal["solid", "glulam"]
    service_class: int
    f_m_k: Value
    f_t_0_k: Value
    f_c_0_k: Value
    f_c_90_k: Value
    f_v_k: Value
    E_mean: Value
    E_05: Value
    G_mean: Value
    rho_mean: Value

    @property
    def kind(self) -> str:
        """As the standard's tables name it."""
        return "Brettschichtholz" if self.product == "glulam" else "Vollholz"


@dataclass(frozen=True)
class Strengths:
    """Records design strengths for one k_mod."""

    step: Steps
    mat: Timber
    k_mod: Operand
    accidental: bool

    def __call__(self, name: str, characteristic: Expr, text: str) -> Value:
        pos = self.step.pos
        within(pos, "factor k_mod", self.k_mod, 0.5, 1.1)
        gamma_M = pos.parameter(GAMMA_M["accidental" if self.accidental else self.mat.product])
        strength = self.k_mod * characteristic / gamma_M
        return self.step(f"f_{name}_d", strength, MPa, text, EC5("2.4.1", eq="2.14"))


def timber(pos: Position, grade: str, service_class: int = 1, use: str = "Holzbau") -> Timber:
    """The values of a class such as "C24" or "GL24h". Service class 3 is open to the weather."""
    one_of(grade, _CLASSES, "timber class")
    one_of(str(service_class), ("1", "2", "3"), "service class")
    product: Literal["solid", "glulam"] = "glulam" if grade.startswith("GL") else "solid"
    values = [
        pos.constant(symbol, number * unit, f"{text}, {grade}", source=PRODUCT_STANDARDS[product])
        for (symbol, unit, text), number in zip(_PROPERTIES, _CLASSES[grade], strict=True)
    ]
    mat = Timber(grade, product, int(service_class), *values)
    name = ("Brettschichtholz " if product == "glulam" else "Nadelholz ") + grade
    pos.material(name, use, mat.f_m_k, mat.f_c_0_k, mat.f_v_k, mat.E_mean)
    add_fact(pos, "service_class", str(service_class))
    return mat


def modification_factor(pos: Position, mat: Timber, *durations: str, index: str = "") -> Value:
    """k_mod of a combination whose actions have these `DURATIONS`: the shortest one counts."""
    for duration in durations or [""]:
        one_of(duration, DURATIONS, "class of load duration")
    shortest = max(durations, key=list(DURATIONS).index)
    table, key = _MODIFICATION[shortest], f"NKL {mat.service_class}"
    return pos.lookup(indexed("k_mod", index), table, key, "", "Modifikationsbeiwert", decimals=2)


def creep_factor(pos: Position, mat: Timber) -> Value:
    """k_def of timber that is built in near its final moisture content."""
    key = f"NKL {mat.service_class}"
    return pos.lookup("k_def", _K_DEF, key, "", "Verformungsbeiwert", decimals=2)
