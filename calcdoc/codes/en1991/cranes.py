"""Wheel loads of an overhead travelling crane with two axles, single drives and wheel flanges."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of, positive, within
from calcdoc.codes.en1990 import Action, Case, Loads
from calcdoc.codes.en1991._rules import CRANES, MEMORY, national
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import exp
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import kN, m, s

_PEER, _FACTORS = "Programm pamd-eurocodes", CRANES(table="2.4")
_PHI_1 = national("phi_1", "phi_1", 1.1, "Schwingbeiwert Eigenlast", _FACTORS, _PEER)
_PHI_4 = national("phi_4", "phi_4", 1.0, "Schwingbeiwert Fahren", _FACTORS, _PEER)
_PHI_5 = national("phi_5", "phi_5", 1.5, "Schwingbeiwert Antrieb", CRANES(table="2.6"), MEMORY)
_FRICTION = national("mu_wheel", "mu", 0.2, "Reibung Stahl auf Stahl", CRANES("2.7.3"), MEMORY)
_SKEW = national("skew", "alpha_S", 0.015, "größter Schräglaufwinkel", CRANES("2.7.4"), MEMORY)
_HOISTING = {"HC1": (1.05, 0.17), "HC2": (1.10, 0.34), "HC3": (1.15, 0.51), "HC4": (1.20, 0.68)}
_GROUPS = unconfirmed(
    "en1991.crane_groups",
    CRANES(table="2.2"),
    title="Lastgruppen der Krane",
    states="Angesetzt werden die Gruppe 1 (φ_1 · Eigenlast + φ_2 · Hublast, mit den "
    "Antriebskräften) und die Gruppe 5 (φ_4 · beide, mit dem Schräglauf).",
)
_HORIZONTAL = unconfirmed(
    "en1991.crane_horizontal",
    CRANES("2.7"),
    title="Horizontalkräfte der Krane",
    states="Zwei Räder sind angetrieben: K = μ · 2 · kleinste Radlast, M = K · (ξ_1 − 0,5) · l. "
    "Aus Schräglauf folgt S = f · ΣQ/2 mit f = 0,3 · (1 − e^(−250 α)).",
)
_TEST = unconfirmed(
    "en1991.crane_test",
    CRANES("2.10"),
    title="Prüflast der Krane",
    states="Die dynamische Prüflast ist die 1,1-fache Hublast mit φ_6 = (1 + φ_2)/2.",
)


@dataclass(frozen=True)
class Crane:
    """`approach` is the hook's least distance from a rail; the three loads are weights.

    Without a `hoisting_class`, it is the most severe one.
    """

    span: Operand
    wheelbase: Operand
    approach: Operand
    bridge: Operand
    crab: Operand
    hoist: Operand
    hoisting_speed: Operand
    hoisting_class: str = "HC4"


@dataclass(frozen=True)
class CraneLoads:
    """Forces of one wheel, in the exclusive cases K1 (hoisting and drive) and K5 (skewing).

    `near` is the rail beside the hook. The transverse forces of a rail's two wheels form a
    couple in K1; in K5 only the leading wheel has one. `test` stands outside these cases.
    """

    near: Loads
    far: Loads
    unloaded: Value
    test: Value
    longitudinal: Loads
    transverse_near: Loads
    transverse_far: Loads


def crane_loads(pos: Position, crane: Crane, name: str = "K") -> CraneLoads:
    """Load groups 1 and 5, the least wheel load, and the dynamic test load."""
    one_of(crane.hoisting_class, _HOISTING, "hoisting class")
    l, a, e = lift(crane.span), lift(crane.wheelbase), lift(crane.approach)
    positive(pos, span=l, wheelbase=a, weight_of_the_bridge=crane.bridge, hoist_load=crane.hoist)
    not_negative(pos, weight_of_the_crab=crane.crab, hoisting_speed=crane.hoisting_speed)
    within(pos, "approach of the hook", e, 0 * m, l / 2)
    step, action = Steps(pos, ""), Action(name, "crane")
    hoisting = action.case(f"{name}1", "Kran, Heben und Anfahren")
    skewing = action.case(f"{name}5", "Kran, Schräglauf")

    least, slope = _HOISTING[crane.hoisting_class]
    phi_2 = step(
        "phi_2", least + slope * s / m * lift(crane.hoisting_speed), "",
        f"Schwingbeiwert Hublast, {crane.hoisting_class}", CRANES(table="2.5"),
    )  # fmt: skip
    phi_1, phi_4 = pos.parameter(_PHI_1), pos.parameter(_PHI_4)
    own, hoist, vertical = [], [], []
    for rail, share, words in ((1, (l - e) / l, "nahe Schiene"), (2, e / l, "ferne Schiene")):
        weight = lift(crane.bridge) / 4 + crane.crab * share / 2
        own.append(step(f"Q_c_{rail}", weight, kN, f"Radlast aus Eigenlast, {words}"))
        hoist.append(step(f"Q_h_{rail}", crane.hoist * share / 2, kN, f"aus Hublast, {words}"))
        groups = {
            hoisting: phi_1 * own[-1] + phi_2 * hoist[-1],
            skewing: phi_4 * (own[-1] + hoist[-1]),
        }
        vertical.append(_recorded(pos, f"Q_r_{rail}", groups, "Radlast"))
    phi_6 = step("phi_6", (1 + phi_2) / 2, "", "Schwingbeiwert Prüflast", _TEST)
    test = step("Q_r_T", phi_1 * own[0] + phi_6 * 1.1 * hoist[0], kN, "Radlast, Prüflast", _TEST)

    whole = step("Sigma_Q", lift(crane.bridge) + crane.crab + crane.hoist, kN, "Gesamtlast")
    xi = step("xi_1", 2 * (own[0] + hoist[0]) / whole, "", "Anteil der nahen Schiene", _HORIZONTAL)
    drive = pos.parameter(_FRICTION) * 2 * own[1]
    K, phi_5 = step("K", drive, kN, "Antriebskraft", _HORIZONTAL), pos.parameter(_PHI_5)
    M = step("M_K", K * (xi - 0.5) * l, kN * m, "Moment der Antriebskraft", _HORIZONTAL)
    f = step("f", 0.3 * (1 - exp(-250 * pos.parameter(_SKEW))), "", "Kraftschluss", _HORIZONTAL)
    S = step("S", f * whole / 2, kN, "Führungskraft", _HORIZONTAL)
    # The guiding wheel carries S less its own friction, which leaves as much as on the other rail.
    near = {hoisting: phi_5 * (1 - xi) * M / a, skewing: xi * S}
    far = {hoisting: phi_5 * xi * M / a, skewing: xi * S}
    return CraneLoads(
        vertical[0],
        vertical[1],
        own[1],
        test,
        _recorded(pos, "H_L", {hoisting: phi_5 * K / 2}, "Längskraft je Schiene"),
        _recorded(pos, "H_T_1", near, "Seitenkraft, nahe Schiene"),
        _recorded(pos, "H_T_2", far, "Seitenkraft, ferne Schiene"),
    )


def _recorded(pos: Position, symbol: str, values: Mapping[Case, Operand], text: str) -> Loads:
    return Loads(
        {
            case: pos.step(
                f"{symbol}_{case.name}", value, kN, f"{text}, {case.name}", source=_GROUPS
            )
            for case, value in values.items()
        }
    )


def release_factor(pos: Position, released: Operand, *, magnet: bool = False) -> Value:
    """φ₃ for a grab or magnet that drops the share `released` of its hoist load."""
    within(pos, "released share", released, 0, 1)
    factor = 1 - lift(released) * (1 + lift(1.0 if magnet else 0.5))
    text = f"Schwingbeiwert Abwurf, {'Magnet' if magnet else 'Greifer'}"
    return pos.step("phi_3", factor, "", text, source=_FACTORS)
