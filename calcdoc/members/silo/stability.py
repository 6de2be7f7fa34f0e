"""The settlement of a silo's footings, and whether it leans no more than was assumed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import din4019
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum, pi, sin, sqrt, tan
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import CalcError
from calcdoc.members._cracks import expansion
from calcdoc.members.concrete import ConcreteColumn
from calcdoc.members.footings import Footing, Foundation, Settled, SoilLayer, settlement
from calcdoc.members.kit import Given, Plain, greatest
from calcdoc.members.silo._edges import by_case
from calcdoc.members.silo.foundations import RingFooting
from calcdoc.members.silo.rings import Built, RingBeam
from calcdoc.units import K, cm, kN, kNm, m, mm, permille, read_unit

_VORTICES = unconfirmed(
    "silo.vortex_shedding",
    Standard("DIN EN 1991-1-4", "Windlasten", "2010-12")("6.2, E.1.2"),
    title="Schwingungen eines Zylinders im Wind",
    states="Bis zur sechsfachen Höhe des Durchmessers und bis 60 m braucht es keinen Nachweis der "
    "Wirbelablösung, und der Strukturbeiwert ist 1.",
)
_RESTRAINT = unconfirmed(
    "silo.column_restraint",
    ec.NA("2.3.1.2, 5.4"),
    title="Zwang in den Stützen",
    states="Zwang darf mit 60 % der Steifigkeit des ungerissenen Querschnitts berechnet werden. "
    "Angenommen sind für den Ring ±30 K und ein Schwindmaß von 0,4 ‰.",
)
_CRACKED = unconfirmed(
    "silo.cracked_footing",
    ec.NA("5.4"),
    title="Steifigkeit des gerissenen Ringfundaments",
    states="Für Biegung gelten 30 % und für Torsion 10 % der ungerissenen Biegesteifigkeit.",
)


@dataclass(frozen=True)
class Stability:
    """Under the full silo. `restraint` is the radial force at the head of a column."""

    settlement: Value
    tilt: Value
    restraint: Value


def silo_stability(
    pos: Position,
    ring: RingBeam,
    column: ConcreteColumn,
    footing: Footing | RingFooting,
    layers: Sequence[SoilLayer],
    *,
    allowed: Plain,
) -> Stability:
    """Checks the lean and the restraint that the positions above assumed. All pads are alike."""
    step, seat, built, l = Steps(pos, ""), ring.seat, ring.built, column.length
    if seat.restraint is None:
        raise CalcError("Give the ring beam its `seating`, so that the columns take the restraint.")
    if l is None or column.starters is None or footing.depth is None:
        raise CalcError("Give what concrete_column, and ring_footing or pad_footing, returned.")
    layers, r = _recorded(Given(pos), layers), built.r
    pos.heading("Lasten")
    pos.text(
        "Der Silo bleibt lange gefüllt: es zählt die charakteristische Last ohne Wind, an jeder "
        "Stütze die der höchstbelasteten."
    )
    resting = Loads({case: V for case, V in footing.on_soil.V.items() if not case.exclusive})
    usual = Loads({c: V for c, V in resting.items() if c.action.rules.kind != "accidental"})
    V_k = Combinations(pos, usual, "characteristic").maximum("V_k", usual, kN, "in der Sohle").value
    limit = step("zul beta", minimum(maximum(seat.lean, 1 * permille), 0.02), "", "Grenzneigung")
    found = settlement(
        pos,
        _bases(pos, built, footing, V_k),
        layers,
        allowed=allowed,
        distortion=limit,
        tilt=limit,
        situation="characteristic",
        conclude=False,
    )
    s = step("s", maximum(one.s for one in found.values()), cm, "größte Setzung")

    pos.heading("Schiefstellung des Silos")
    pos.text(
        "Die Kräfte der oberen Positionen gelten für die angenommene Schiefstellung. Bleibt die "
        "Neigung unter ihren Bemessungswerten kleiner als diese, so ist der Silo auch nach Theorie "
        "II. Ordnung standsicher. Das gilt ebenso für die Stützen auf ihren Fundamenten."
    )
    height = step("h", built.above + l, m, "Höhe über den Fundamenten")
    slender = height <= minimum(12 * r, 60 * m)
    pos.require(slender, "nicht schwingungsanfällig im Wind", source=_VORTICES)
    askew = minimum(2 / sqrt(height / (1 * m)), 1) / 200
    theta_i = step("theta_i", askew, permille, "Bauungenauigkeit", ec.EC2("5.2(5)"))
    moved = greatest(pos, "Delta_V_Ed", by_case(pos, "Delta_V", seat.rocking, kN), kN)
    sunk = step("theta_B", s * (seat.uneven + moved / V_k) / r, permille, "aus dem Baugrund")
    tilt = step("theta", theta_i + sunk, permille, "Neigung des Silos")
    pos.check(tilt <= seat.lean, "Angenommene Schiefstellung, Silo")
    if isinstance(footing, RingFooting):
        feet = _on_a_ring(pos, built, footing, V_k)
    else:
        feet = _on_pads(pos, footing, layers, found)
    M = footing.on_soil.M_across
    M_Ed = greatest(pos, "M_Ed", M, kNm, "in der Sohle, ohne Zwang")
    turned = step("theta_S", sunk + M_Ed / feet.softest, permille, "Neigung einer Stütze")
    pos.check(turned <= seat.lean, "Angenommene Schiefstellung, Stützen")

    pos.heading("Zwang in den Stützen")
    pos.text(
        "Die Stützenfüße neigen sich zur Mitte des Silos; der Ringbalken hält die Köpfe. "
        "Er dehnt sich mit der Temperatur und schwindet."
    )
    lever = step("l_F", l + footing.h, m, "von der Sohle zum Lager")
    warm = expansion(pos) * pos.constant("Delta_T", 30 * K, "Ring", source=_RESTRAINT)
    dry = pos.constant("epsilon_cs", 0.4 * permille, "Schwinden", source=_RESTRAINT)
    u = step("u", maximum(feet.inwards * lever, dry * r) + warm * r, mm, "behinderter Weg")
    EI = 0.6 * column.starters.concrete.E_cm * column.b * column.h**3 / 12
    c = step("c_S", 3 * EI / l**3, kN / m, "Feder der Stütze", _RESTRAINT)
    force = u / (1 / c + lever**2 / feet.stiffest)
    if isinstance(footing, RingFooting):  # uncracked, it hardly turns
        force = maximum(force, c * (dry + warm) * r)
    H = step("H_Z", force, kN, "Zwangkraft", _RESTRAINT)
    pos.check(H <= seat.restraint, "Angenommene Zwangkraft")
    pos.chosen("Größte Setzung {s:cm .1}, Neigung des Silos {tilt:.1}", s=s, tilt=tilt)
    return Stability(s, tilt, H)


class _Feet(NamedTuple):
    """The columns' feet: their tilt towards the axis, and the bounds of their moment per tilt."""

    inwards: Expr
    softest: Value
    stiffest: Value


def _bases(
    pos: Position, built: Built, footing: Footing | RingFooting, V_k: Value
) -> dict[str, Foundation]:
    r, n = built.r, built.columns
    assert footing.depth is not None
    if isinstance(footing, RingFooting):
        pos.text("Der Ring gilt als flächengleicher Kreis, der sich stärker setzt.")
        D = pos.step("D_F", sqrt(8 * r * footing.b), m, "Durchmesser des Kreises")
        forces, axis = Forces(Loads({DEAD: n * V_k})), _places(pos, 0 * r, 1)[0]
        return {"Ring": Foundation(forces, D, footing.depth, at=axis)}
    if footing.b_y is None:
        raise CalcError("A column stands on a pad_footing or a ring_footing, not on a strip.")
    text = "Stützenkreis, bei dem sich die inneren Ecken berühren"
    needed = pos.step("erf d_S", footing.b_x + footing.b_y / tan(pi / n), m, text)
    pos.check(needed <= 2 * r, "Einzelfundamente überschneiden sich nicht", detailing=True)
    b = pos.step("b_F", sqrt(footing.b_x * footing.b_y), m, "flächengleiches Quadrat")
    return {
        f"F{i + 1}": Foundation(Forces(Loads({DEAD: V_k})), (b, b), footing.depth, at=at)
        for i, at in enumerate(_places(pos, r, round(n.si)))
    }


def _on_pads(
    pos: Position, pad: Footing, layers: Sequence[SoilLayer], found: dict[str, Settled]
) -> _Feet:
    assert pad.b_y is not None
    moduli = [lift(layer.E_s) for layer in layers]
    return _Feet(
        maximum(one.tilt for one in found.values() if one.tilt is not None),
        _spring(pos, minimum(moduli), minimum(pad.b_x, pad.b_y), sqrt(pad.b_x * pad.b_y)),
        _spring(pos, maximum(moduli), pad.b_x, pad.b_y),
    )


@derivation
def _on_a_ring(pos: Position, built: Built, ring: RingFooting, V_k: Value) -> _Feet:
    """Equal moments at all columns bend and twist it; the soil does not help."""
    step, r, E = Steps(pos, ""), built.r, ring.mat.E_cm
    EI = step("EI", 0.3 * E * ring.b * ring.h**3 / 12, kN * m**2, "gerissen", _CRACKED)
    thin, wide = minimum(ring.b, ring.h), maximum(ring.b, ring.h)
    GI = step("GI_T", 0.1 * E * wide * thin**3 / 12, kN * m**2, "gerissen", _CRACKED)
    theta = step("theta_F", pi / built.columns, "", "halber Winkel zwischen den Stützen")
    bent, twisted = (
        r * share / (4 * sin(theta) ** 2)
        for share in (theta + sin(theta) * cos(theta), theta - sin(theta) * cos(theta))
    )
    dished = V_k * built.columns * ring.offset * r / (2 * pi * EI)
    return _Feet(
        step("alpha_F", dished, permille, "Krempeln des Rings unter dem Sohldruck"),
        step("min c_phi", 1 / (bent / EI + twisted / GI), kN * m, "Drehfeder des Rings"),
        step("max c_phi", EI / bent, kN * m, "Drehfeder ohne Torsion"),
    )


@derivation
def _spring(pos: Position, E_s: Expr, along: Expr, across: Expr) -> Value:
    return din4019.rocking(pos, E_s, along, across)


@derivation
def _places(pos: Position, r: Expr, n: int) -> list[tuple[Value, Value]]:
    def along(share: Expr) -> Expr:
        return r * (0 if math.isclose(share.si, 0, abs_tol=1e-9) else share)

    return [
        (
            pos.step(f"x_{i + 1}", along(cos(2 * pi * i / n)), m, "Mitte"),
            pos.step(f"y_{i + 1}", along(sin(2 * pi * i / n)), m, "Mitte"),
        )
        for i in range(n)
    ]


def _recorded(given: Given, layers: Sequence[SoilLayer]) -> list[SoilLayer]:
    """With their moduli as values, since the springs need them too."""
    if not layers or not all(isinstance(layer, SoilLayer) for layer in layers):
        raise CalcError("List the soil from the ground down, as SoilLayer(thickness, gamma, E_s).")
    unit = read_unit("MN/m**2")
    return [
        SoilLayer(
            one.thickness,
            one.gamma,
            given(f"layer{i}.E_s", one.E_s, f"E_s_{i}", unit, f"Steifemodul, Schicht {i}", above=0),
        )
        for i, one in enumerate(layers, 1)
    ]
