"""Anchorage and laps of ribbed bars up to 32 mm."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, not_negative, one_of, positive, within
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, cm, mm, percent

_LAPS = unconfirmed(
    "en1992.lap_factor",
    NA("8.7.3"),
    seen=f"Tafelwerte: {DIGEST}",
    title="Beiwert für den Stoßanteil",
    states="Bis zu einem Drittel gestoßener Zugstäbe gilt α_6 = 1,2 unter 16 mm und 1,4 ab 16 mm, "
    "für Druckstöße 1,0. Die Stäbe liegen höchstens 4 Ø auseinander.",
)
_BOND = {"good": "gut", "poor": "mäßig"}
_ENDS = {"straight": "gerade", "hook": "Haken"}
_ETA_1 = LookupTable("Verbundbedingungen", {"gut": 1.0, "mäßig": 0.7}, source=EC2("8.4.2(2)"))
_ALPHA_1 = LookupTable("Form des Stabendes", {"gerade": 1.0, "Haken": 0.7}, source=EC2("8.4.4"))


@dataclass(frozen=True)
class Anchorage:
    """`l_b_rqd` is for the full f_yd. `l_b_eq` is the length to build."""

    f_bd: Value
    l_b_rqd: Value
    l_b_min: Value
    l_b_eq: Value
    alpha_1: Value
    diameter: Expr
    utilisation: Expr | None
    compression: bool
    annex: Annex


@derivation
def anchorage(
    pos: Position, mat: Materials, diameter: Operand, A_s_req: Operand | None = None,
    A_s_prov: Operand | None = None, *, bond: Literal["good", "poor"] = "poor",
    end: Literal["straight", "hook"] = "straight", compression: bool = False, annex: Annex = "DE",
    index: str = "",
) -> Anchorage:  # fmt: skip
    """Without the two areas, the bar is fully stressed. Without `bond`, its bond is poor."""
    step, bar = Steps(pos, index), lift(diameter)
    one_of(bond, _BOND, "bond condition")
    one_of(end, _ENDS, "bar end")
    within(pos, "bar diameter", bar, 4 * mm, 32 * mm)
    if compression and end == "hook":
        raise CalcError("A hook does not anchor a bar in compression.")
    used = _utilisation(pos, A_s_req, A_s_prov)
    eta_1 = pos.lookup(indexed("eta_1", index), _ETA_1, _BOND[bond], "", "Verbund")
    stress = 2.25 * eta_1 * mat.f_ctk_005 / mat.gamma_c
    f_bd = step("f_bd", stress, MPa, "Verbundspannung", EC2("8.4.2", eq="8.2"))
    basic = step("l_b_rqd", bar * mat.f_yd / (4 * f_bd), cm, "Grundwert", EC2("8.4.3", eq="8.3"))
    text = "Stabende, mit Querdruck oder 3 Ø Deckung" if end == "hook" else "Stabende"
    alpha_1 = pos.lookup(indexed("alpha_1", index), _ALPHA_1, _ENDS[end], "", text)
    if german(annex):
        share = 0.6 * basic if compression else 0.3 * alpha_1 * basic
        least = step("l_b_min", maximum(share, 10 * bar), cm, "Mindestlänge", NA("8.4.4(1)"))
    else:
        share = (0.6 if compression else 0.3) * basic
        floor = maximum(share, 10 * bar, 100 * mm)
        least = step("l_b_min", floor, cm, "Mindestlänge", EC2("8.4.4(1)"))
    length = alpha_1 * basic if used is None else alpha_1 * basic * used
    l_b_eq = step("l_b_eq", maximum(length, least), cm, "Verankerungslänge", EC2("8.4.4"))
    return Anchorage(f_bd, basic, least, l_b_eq, alpha_1, bar, used, compression, annex)


def direct_support_anchorage(pos: Position, bar: Anchorage, *, index: str = "") -> Value:
    """Behind the face of an end support that presses on the bars."""
    if bar.compression or not german(bar.annex):
        raise CalcError("This is the German rule for bars in tension.")
    length = maximum(lift(2) / 3 * bar.l_b_eq, 6.7 * bar.diameter)
    return Steps(pos, index)("l_bd_dir", length, cm, "bei direkter Lagerung", NA("9.2.1.4(3)"))


def lap_length(pos: Position, bar: Anchorage, lapped: Operand = 1, *, index: str = "") -> Value:
    """Where the share `lapped` of a layer's bars is lapped in one place, at most 4 Ø apart."""
    step, source, text = Steps(pos, index), EC2("8.7.3"), "Beiwert für den Stoßanteil"
    within(pos, "share of lapped bars", lapped, 1 * percent, 1)
    if not german(bar.annex):
        factor = maximum(minimum(sqrt(lift(lapped) / 0.25), 1.5), 1)
        alpha_6 = step("alpha_6", factor, "", text, source)
    elif bar.compression:
        alpha_6 = step("alpha_6", 1, "", "Druckstoß", _LAPS)
    else:
        thick = pos.decide(bar.diameter >= 16 * mm, "dicke Stäbe", "dünne Stäbe")
        if pos.decide(lift(lapped) > lift(1) / 3, "über ein Drittel gestoßen", "bis ein Drittel"):
            alpha_6 = step("alpha_6", 2.0 if thick else 1.4, "", text, NA("8.7.3"))
        else:
            alpha_6 = step("alpha_6", 1.4 if thick else 1.2, "", text, _LAPS)
    floor = maximum(0.3 * alpha_6 * bar.l_b_rqd, 15 * bar.diameter, 200 * mm)
    least = step("l_0_min", floor, cm, "Mindestlänge", EC2("8.7.3", eq="8.11"))
    length = bar.alpha_1 * alpha_6 * bar.l_b_rqd
    if bar.utilisation is not None:
        length *= bar.utilisation
    return step("l_0", maximum(length, least), cm, "Übergreifungslänge", source)


def _utilisation(pos: Position, required: Operand | None, provided: Operand | None) -> Expr | None:
    if required is None and provided is None:
        return None
    if required is None or provided is None:
        raise CalcError("Give both the required and the provided steel, or neither.")
    not_negative(pos, required_steel=required)
    positive(pos, provided_steel=provided)
    return lift(required) / provided
