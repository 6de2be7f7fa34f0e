"""Punching of a pad footing without punching reinforcement."""

from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, optional, positive, titled, within
from calcdoc.codes.en1992._footing_perimeters import Free, Pad, Side, place
from calcdoc.codes.en1992._parameters import BETA, C_FOOTING
from calcdoc.codes.en1992._perimeters import (
    MOMENT,
    LoadedArea,
    Perimeter,
    check_face,
    load_factor,
    perimeter,
    strength,
)
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, kN, kNm, m

Edges: TypeAlias = tuple[Operand | None, Operand | None]

_SOURCE = unconfirmed(
    "en1992.footing_punching",
    EC2("6.4.4(2)"),
    seen="nur der Abzug des Sohldrucks: Dlubal, Fachbeitrag 000781",
    title="Durchstanzen von Fundamenten",
    states="Maßgebend ist der Rundschnitt mit der größten Ausnutzung, bei ausmittiger Last durch "
    "Probieren gefunden; er darf am Fundamentrand enden. Der Sohldruck innerhalb des "
    "Rundschnitts entlastet.",
)


@dataclass(frozen=True)
class FootingPunching:
    """The worst perimeter, `a_crit` from the column, with its stresses and the verdict."""

    a_crit: Value
    u_crit: Value
    V_Ed_red: Value
    beta: Value
    v_Ed: Value
    v_Rd_c: Value
    ok: bool


def check_footing_punching(
    pos: Position,
    mat: Materials,
    column: LoadedArea,
    plan: tuple[Operand, Operand],
    d: Operand,
    rho_l: Operand,
    V_Ed: Operand,
    *,
    M_Ed: Operand | None = None,
    M_across: Operand | None = None,
    beta: Operand | None = None,
    edges: Edges = (None, None),
    beam_shear_checked: bool = False,
    annex: Annex = "DE",
    where: TextLike = "",
    index: str = "",
) -> FootingPunching:
    """At the perimeter where the column's force and moments, less the soil's force, are worst.

    `plan` holds the footing's sides along c_1 and c_2, and `edges` the shorter overhangs of a
    column off the middle. `M_Ed` shifts the force from the footing's middle along c_1, and
    `M_across` along c_2; a positive one shifts it away from the shorter overhang.
    """
    step, d, V = Steps(pos, index), lift(d), lift(V_Ed)
    pad, moments = footing_pad(step, column, plan, d, edges, annex), (M_Ed, M_across)
    positive(pos, punching_force=V)
    M = [optional(moment) for moment in moments]
    turns = not pad.central or any(moment is not None for moment in M)
    if turns and beta is not None:
        raise CalcError("Give beta or M_Ed, not both. Off the middle, beta follows from the place.")
    sigma, whole = _relief(step, pad, V, M)
    free, a = _perimeter(step, pad, V, M, sigma if whole else None)
    places = "Rundschnitt am Fundamentrand", "Rundschnitt im Fundament"
    if not beam_shear_checked and pos.decide(a >= pad.overhang, *places):
        pos.not_checked("Querkraft des Fundaments als Balken, außerhalb dieses Rundschnitts.")
    length, area = pad.outline(free, a)
    u, relief = step("u_crit", length, m, "kritischer Rundschnitt"), None
    if sigma is not None:
        relief = sigma * step("A_crit", area, m**2, "Fläche im Rundschnitt")
    V_red = step("V_Ed_red", V if relief is None else V - relief, kN, "Durchstanzkraft", _SOURCE)
    if turns:
        least = pos.parameter(BETA[place(free)])
        excess = _by_shear(step, _Cut(pad, free, a, relief), V, M) * u / V_red
        beta = step("beta_M", maximum(1 + excess, least), "", "Lasterhöhung mit Moment", MOMENT)
    else:
        beta = load_factor(step, column, beta, None, V_red, u, a)
    v_Ed = step("v_Ed", beta * V_red / (u * d), MPa, "Schubspannung", _SOURCE)
    own = strength(step, mat, pos.parameter(C_FOOTING), d, rho_l, annex)
    v_Rd_c = step("v_Rd_c", maximum(own.v_c, own.v_min) * 2 * d / a, MPa, "Widerstand", _SOURCE)
    ok = pos.check(v_Ed <= v_Rd_c, titled("Durchstanzen", where), source=_SOURCE)
    if not german(annex):
        ok = check_face(step, mat, pad.ring, d, beta * V, where) and ok
    return FootingPunching(a, u, V_red, beta, v_Ed, v_Rd_c, ok)


def footing_pad(
    step: Steps,
    column: LoadedArea,
    plan: tuple[Operand, Operand],
    d: Expr,
    edges: Edges,
    annex: Annex = "DE",
) -> Pad:
    """The geometry, for the check and for a search among combinations."""
    if column.place != "inner":
        raise CalcError("The column must stand in the middle of its footing, or give `edges`.")
    ring = perimeter(step, column, d, annex)
    columns = column.c_1, column.c_1 if column.c_2 is None else column.c_2
    x, y = (
        Side(lift(b), lift(c), None if edge is None else lift(edge))
        for b, c, edge in zip(plan, columns, edges, strict=True)
    )
    for side in (x, y):
        if side.edge is not None:
            within(step.pos, "shorter overhang", side.edge, 0 * m, (side.b - side.c) / 2)
            if column.c_2 is None or not german(annex):
                raise CalcError("Off the middle, the column must be a rectangle, and the annex DE.")
    overhang = step("a_lambda", minimum(x.overhang, y.overhang), m, "kleinster Überstand")
    positive(step.pos, overhang_of_the_footing=overhang)
    return Pad(ring, (x, y), d, overhang)


def _relief(step: Steps, pad: Pad, V: Expr, M: Sequence[Expr | None]) -> tuple[Value | None, bool]:
    """The soil pressure that is deducted, and whether that is the whole mean one.

    It fades as the joint opens. With a step there, part of a load would be worse than all of it.
    """
    (x, y), text = pad.sides, "Sohldruck aus der Stütze"
    mean = V / (x.b * y.b)
    shifts = [abs(m_) / (V * s.b) for m_, s in zip(M, pad.sides, strict=True) if m_ is not None]
    if not shifts:
        return step("sigma_gd", mean, kN / m**2, text), True
    # Without the footing's weight, so that this says nothing of whether the joint really opens.
    meaning = "Ausmitten der Stützenlast allein, Summe in Kernweiten"
    kerns = step("kappa", 6 * total(shifts), "", meaning)
    verdicts = "Sohldruck voll abgezogen", "Sohldruck nicht voll abgezogen"
    if pad.central and step.pos.decide(kerns <= 1, *verdicts, description=meaning):
        return step("sigma_gd", mean, kN / m**2, text), True
    if is_true(kerns >= pad.kerns):
        about = "" if pad.central else meaning
        step.pos.decide(kerns >= pad.kerns, "Sohldruck wird nicht abgezogen", description=about)
        return None, False
    return step("sigma_gd", (pad.kerns - kerns) * mean, kN / m**2, f"{text}, mindestens"), False


def _perimeter(
    step: Steps, pad: Pad, V: Expr, M: Sequence[Expr | None], mean: Value | None
) -> tuple[Free, Value]:
    """The kind and distance of the worst one. Under a centric force there is a closed form."""
    free, text = (False, False), "Abstand des Rundschnitts"
    if not pad.central or any(moment is not None for moment in M):
        moments = np.array([[0.0 if moment is None else moment.si] for moment in M])
        worst = pad.worst(step.pos, np.array([V.si]), moments)
        if mean is None or not (pad.central and worst.tabulated):
            if any(worst.free):
                edges = "an beiden Rändern" if all(worst.free) else "am Rand"
                step.pos.text(f"Maßgebend ist ein Rundschnitt, der {edges} des Fundaments endet.")
            reach = minimum(pad.reach(worst.free))
            a = reach if worst.share == 1 else worst.share * reach
            return worst.free, step("a_crit", a, m, f"{text}, durch Probieren", _SOURCE)
    assert mean is not None
    a_0 = _worst_distance(step, pad.ring, V, mean, maximum(side.b for side in pad.sides))
    return free, step("a_crit", minimum(*pad.reach(free), a_0), m, text, _SOURCE)


@dataclass(frozen=True)
class _Cut:
    """One perimeter, and the soil's force inside it."""

    pad: Pad
    free: Free
    a: Value
    relief: Expr | None


def _by_shear(step: Steps, cut: _Cut, V: Expr, M: Sequence[Expr | None]) -> Expr:
    """The greatest shear per length that the moments about the perimeter's centroid cause."""
    pad, parts = cut.pad, []
    for axis, moment in enumerate(M):
        if moment is None and pad.sides[axis].edge is None:
            continue
        own = Steps(step.pos, f"2,{step.index}".rstrip(",")) if axis else step
        k = pad.share(own, cut.free, axis)
        lever = pad.lever(cut.free, axis, cut.a, partial(own, source=MOMENT))
        if lever.force is not None:
            terms = [V * lever.force] if moment is None else [moment, V * lever.force]
            if cut.relief is not None and lever.relief is not None:
                terms.append(cut.relief * lever.relief)
            moment = own("M_u", total(terms), kNm, "Moment um den Schwerpunkt des Rundschnitts")
        assert moment is not None
        parts.append(k * abs(moment) / lever.W)
    return parts[0] if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)


def _worst_distance(step: Steps, ring: Perimeter, V: Expr, sigma: Value, farthest: Expr) -> Value:
    """v_Ed/v_Rd is proportional to (V − σA)·a/u; this is where its derivative vanishes."""
    return step.pos.solve(
        indexed("a_0", step.index),
        lambda a: sigma * a * ring.at(a) ** 2 == (V - sigma * ring.area(a)) * ring.u_0,
        m,
        "Abstand mit der größten Ausnutzung",
        between=(0 * m, farthest),
    )
