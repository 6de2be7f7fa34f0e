"""Normal-weight concrete up to C50/60 and its reinforcing steel."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, one_of, within
from calcdoc.codes.en1992._parameters import ALPHA_CC, EPS_UD, GAMMA_C, GAMMA_S, HARDENING
from calcdoc.codes.en1992._rules import EC2
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.units import GPa, MPa, Unit, permille

CONCRETE_CLASSES = (
    "C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60",
)  # fmt: skip
_TABLE = EC2("3.1.2", table="3.1")
_STRENGTHS = LookupTable(
    "Festigkeitsklassen", {name: int(name[1:3]) * MPa for name in CONCRETE_CLASSES}, source=_TABLE
)


@dataclass(frozen=True)
class Materials:
    """Concrete and steel. `E_h` is the slope of the steel's rising branch, if that is used."""

    f_ck: Value
    f_cm: Value
    f_ctm: Value
    f_ctk_005: Value
    E_cm: Value
    gamma_c: Value
    f_cd: Value
    eps_c2: Value
    eps_cu2: Value
    f_yk: Value
    E_s: Value
    f_yd: Value
    eps_yd: Value
    eps_ud: Value
    E_h: Value | None
    concrete_law: Literal["parabola", "block"]
    name: str
    steel_name: str


@derivation
def materials(
    pos: Position, concrete: str | Operand, use: str = "Stahlbeton", *,
    situation: Literal["persistent", "accidental"] = "persistent",
    concrete_law: Literal["parabola", "block"] = "parabola",
    steel_law: Literal["flat", "rising"] = "flat",
    f_ctm: Operand | None = None, f_ctk_005: Operand | None = None, E_cm: Operand | None = None,
    f_yk: Operand | None = None, existing: bool = False,
) -> Materials:  # fmt: skip
    """The values of a class such as "C30/37", or of a strength f_ck, with B500.

    They follow from the formulas of table 3.1, unrounded. Pass the table's own to use those.
    For an `existing` structure, f_ck and f_yk may lie below the standard's range.
    """
    one_of(situation, GAMMA_C, "design situation")
    one_of(concrete_law, ("parabola", "block"), "concrete law")
    one_of(steel_law, ("flat", "rising"), "steel law")
    if concrete_law == "block" and steel_law == "rising":
        raise CalcError("The stress block sets no limit to the steel strain: use the flat law.")
    if existing and (f_yk is None or steel_law == "rising"):
        raise CalcError("The steel of an existing structure needs its own f_yk, and the flat law.")
    step = Steps(pos, "")
    f_ck = _cylinder_strength(step, concrete, (8 if existing else 12) * MPa)
    f_cm = step("f_cm", f_ck + 8 * MPa, MPa, "mittlere Druckfestigkeit", _TABLE)

    def tabulated(
        symbol: str, given: Operand | None, formula: Operand, unit: Unit, text: str
    ) -> Value:
        if given is None:
            return step.empirical(symbol, formula, unit, text, _TABLE)
        return step.named(symbol, given, unit, text)

    tension = 0.3 * f_ck.as_number(MPa) ** (2 / 3)
    f_ctm = tabulated("f_ctm", f_ctm, tension, MPa, "mittlere Zugfestigkeit")
    fractile = 0.7 * f_ctm.as_number(MPa)
    f_ctk = tabulated("f_ctk_0.05", f_ctk_005, fractile, MPa, "Zugfestigkeit, 5-%-Quantil")
    stiffness = 22000 * (f_cm.as_number(MPa) / 10) ** 0.3
    E_cm = tabulated("E_cm", E_cm, stiffness, MPa, "Elastizitätsmodul, Beton")
    within(pos, "tensile strength f_ctm", f_ctm, 1 * MPa, 5 * MPa)
    within(pos, "tensile strength f_ctk_005", f_ctk, 0.5 * MPa, f_ctm)
    within(pos, "modulus E_cm", E_cm, 15 * GPa, 50 * GPa)
    alpha_cc, gamma_c = pos.parameter(ALPHA_CC), pos.parameter(GAMMA_C[situation])
    text = "Bemessungsdruckfestigkeit"
    f_cd = step("f_cd", alpha_cc * f_ck / gamma_c, MPa, text, EC2("3.1.6", eq="3.15"))
    eps_c2 = pos.constant("epsilon_c2", 2 * permille, "Stauchung am Scheitel", source=_TABLE)
    eps_cu2 = pos.constant("epsilon_cu2", 3.5 * permille, "Bruchstauchung", source=_TABLE)
    name = concrete if isinstance(concrete, str) else "Beton"
    pos.material(name, use, f_ck, f_cd, f_ctm, E_cm)
    steel = _steel(step, situation, f_yk, rising=steel_law == "rising", existing=existing)
    steel_name = "B500" if f_yk is None else "Betonstahl"
    pos.material(steel_name, use, steel[0], steel[2], steel[1])
    return Materials(
        f_ck, f_cm, f_ctm, f_ctk, E_cm, gamma_c, f_cd, eps_c2, eps_cu2, *steel, concrete_law,
        name, steel_name,
    )  # fmt: skip


def _cylinder_strength(step: Steps, concrete: str | Operand, weakest: Operand) -> Value:
    text = "Zylinderdruckfestigkeit"
    if isinstance(concrete, str):
        return step.pos.lookup("f_ck", _STRENGTHS, concrete, MPa, text)
    within(step.pos, "concrete strength f_ck", concrete, weakest, 50 * MPa)
    return step.named("f_ck", concrete, MPa, text)


def _steel(
    step: Steps, situation: str, strength: Operand | None, *, rising: bool, existing: bool
) -> tuple[Value, Value, Value, Value, Value, Value | None]:
    pos, source = step.pos, EC2("3.2.7")
    if strength is None:
        f_yk = pos.constant("f_yk", 500 * MPa, "Streckgrenze, B500", source=EC2("3.2.2"))
    else:
        within(pos, "yield strength f_yk", strength, (130 if existing else 400) * MPa, 600 * MPa)
        f_yk = step.named("f_yk", strength, MPa, "Streckgrenze")
    E_s = pos.constant("E_s", 200_000 * MPa, "Elastizitätsmodul, Betonstahl", source=source)
    gamma_s = pos.parameter(GAMMA_S[situation])
    f_yd = step("f_yd", f_yk / gamma_s, MPa, "Bemessungsstreckgrenze", source)
    eps_yd = step("epsilon_yd", f_yd / E_s, permille, "Fließdehnung")
    eps_ud, E_h = pos.parameter(EPS_UD), None
    if rising:
        slope = (pos.parameter(HARDENING) - 1) * f_yd / (eps_ud - eps_yd)
        E_h = step("E_h", slope, MPa, "Neigung des ansteigenden Astes", source)
    return f_yk, E_s, f_yd, eps_yd, eps_ud, E_h
