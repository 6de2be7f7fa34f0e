"""Buckling and lateral buckling by the equivalent member. Neither depends on the load."""

from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, positive
from calcdoc.codes.en1995._parameters import EC5, GLULAM_STIFFNESS, NA
from calcdoc.codes.en1995.sections import Section
from calcdoc.codes.en1995.strengths import creep_factor
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.errors import CalcError
from calcdoc.units import MPa, cm

CREEP = unconfirmed(
    "en1995.creep_of_struts",
    NA("5.9"),
    title="Kriechen von Druckstäben",
    states="In den Nutzungsklassen 2 und 3 wird E_0,05 durch 1 + k_def geteilt, außer wenn "
    "höchstens 70 % der Bemessungslast dauernd wirken.",
)
BOUND_AXIS = unconfirmed(
    "en1995.bound_axis",
    EC5("6.3.3(2)"),
    title="Kippen und Drillknicken bei einem gehaltenen Rand",
    states="Eigene Herleitung nach der Elastizitätstheorie: Der Stab dreht sich um den gehaltenen "
    "Rand, unter M = G·I_t/h oder N = 3·G·I_t/h². Die Ausnutzungen aus Druck und Biegung werden "
    "linear addiert.",
)
_STRAIGHTNESS = LookupTable(
    "Imperfektionsbeiwerte",
    {"Vollholz": 0.2, "Brettschichtholz": 0.1},
    source=EC5("6.3.2", eq="6.29"),
)


@dataclass(frozen=True)
class Stability:
    """A factor is absent where the member is held, or is too stocky to buckle.

    `presumed` names the factors that are absent only because no length was given. With its
    `edge_held`, a member can only twist, which a compression and a moment bring about together.
    """

    k_c_y: Value | None = None
    k_c_z: Value | None = None
    k_crit: Value | None = None
    presumed: tuple[str, ...] = field(default=(), compare=False)
    edge_held: bool = False


def stability(
    pos: Position, section: Section, *, l_y: Operand | None = None, l_z: Operand | None = None,
    l_ef: Operand | None = None, creep: bool | None = None, tension_edge_held: bool = False,
    index: str = "",
) -> Stability:  # fmt: skip
    """The factors for buckling across h in `l_y`, across b in `l_z`, and for tilting in `l_ef`.

    A strut of service class 2 or 3 is softened by `creep`; say False where at most 70 % of its
    design load is lasting. With its `tension_edge_held` sideways, a beam needs no `l_ef`.
    """
    step, E = Steps(pos, index), section.mat.E_05
    if tension_edge_held and l_ef is not None:
        raise CalcError("Give either l_ef or tension_edge_held, not both.")
    if creep is None:
        creep = section.mat.service_class > 1 and not (l_y is None and l_z is None)
    if creep:
        softened = E / (1 + creep_factor(pos, section.mat))
        E = step("E_0.05_fin", softened, MPa, "Elastizitätsmodul mit Kriechen", CREEP)
    tilts = tension_edge_held or l_ef is not None
    given = {"k_c_y": l_y is not None, "k_c_z": l_z is not None, "k_crit": tilts}
    return Stability(
        None if l_y is None else _buckling(step, section, "y", lift(l_y), E),
        None if l_z is None else _buckling(step, section, "z", lift(l_z), E),
        _tilting(step, section, l_ef, E) if tilts else None,
        tuple(name for name in given if not given[name]),
        tension_edge_held,
    )


def _buckling(step: Steps, section: Section, axis: str, length: Expr, E: Value) -> Value | None:
    pos, mat, source = step.pos, section.mat, EC5("6.3.2")
    positive(pos, buckling_length=length)
    depth = section.h if axis == "y" else section.b
    slenderness = step(f"lambda_{axis}", length * sqrt(12) / depth, "", "Schlankheit")
    relative = slenderness / pi * sqrt(mat.f_c_0_k / E)
    relative = step(f"lambda_rel_{axis}", relative, "", "bezogene Schlankheit", source)
    if not pos.decide(relative > 0.3, f"Knicken um {axis}", f"kein Knicken um {axis}"):
        return None
    beta_c = pos.lookup("beta_c", _STRAIGHTNESS, mat.kind, "", "Imperfektion")
    k = step(f"k_{axis}", 0.5 * (1 + beta_c * (relative - 0.3) + relative**2), "", "Hilfswert")
    return step(f"k_c_{axis}", 1 / (k + sqrt(k**2 - relative**2)), "", "Knickbeiwert", source)


def _tilting(step: Steps, section: Section, l_ef: Operand | None, E: Value) -> Value | None:
    """Without `l_ef` the beam turns about its held tension edge, whatever its length."""
    pos, mat, b, h = step.pos, section.mat, section.b, section.h
    if l_ef is not None:
        positive(pos, effective_length=l_ef)
    if is_true(b >= h):
        pos.decide(b >= h, "kein Kippen")
        return None
    source: SourceLike
    if l_ef is None:
        critical, source = _torsional_stiffness(step, section, E) / (h * section.W_y), BOUND_AXIS
    elif mat.product == "solid":
        critical, source = 0.78 * b**2 * E / (h * l_ef), EC5("6.3.3", eq="6.32")
    else:
        torsion = _torsional_stiffness(step, section, E)
        I_z = step("I_z", h * b**3 / 12, cm**4, "Flächenmoment")
        stiffness = pos.parameter(GLULAM_STIFFNESS) * E * I_z * torsion
        critical, source = pi * sqrt(stiffness) / (l_ef * section.W_y), EC5("6.3.3", eq="6.31")
    sigma = step("sigma_m_crit", critical, MPa, "kritische Biegespannung", source)
    relative = step("lambda_rel_m", sqrt(mat.f_m_k / sigma), "", "Kippschlankheit")
    if not pos.decide(relative > 0.75, "kippgefährdet", "kein Kippen"):
        return None
    elastic = pos.decide(relative > 1.4, "elastisches Kippen", "Übergangsbereich")
    factor = 1 / relative**2 if elastic else 1.56 - 0.75 * relative
    return step("k_crit", factor, "", "Kippbeiwert", EC5("6.3.3", eq="6.34"))


def _torsional_stiffness(step: Steps, section: Section, E: Value) -> Expr:
    """Creep softens it as much as `E`."""
    mat, b, h, text = section.mat, section.b, section.h, "Schubmodul, 5-%-Quantil"
    if mat.product == "solid":
        G_05 = step("G_0.05", 2 * mat.G_mean / 3, MPa, text)
    else:
        G_05 = step.pos.constant("G_0.05", 540 * MPa, text, source="DIN EN 14080")
    torsion = h * b**3 / 3 * (1 - 0.63 * b / h + 0.052 * (b / h) ** 5)
    stiffness = G_05 * step("I_tor", torsion, cm**4, "Torsionsflächenmoment")
    return stiffness if E is mat.E_05 else stiffness * E / mat.E_05
