"""What the wind on the deck puts on its slab and on one web."""

from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import Loads
from calcdoc.codes.en1991._rules import WIND_EN
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members.bridge.model import CrossSection
from calcdoc.members.kit import greatest
from calcdoc.units import kN, kNm, m

GALE = 1.55 * kN / m**2  # the most that the simplified peak pressures reach, up to 25 m
_LIFT = unconfirmed(
    "bridge.wind_vertical",
    WIND_EN("8.3.3"),
    title="Lotrechter Wind auf Brücken",
    states="Er wirkt auf- oder abwärts, mit der Ausmitte b/4.",
)


@dataclass(frozen=True)
class DeckWind:
    """Line loads under the peak pressure `q_p`.

    That `across` the bridge acts on the given `height`. `lift` is that on the whole deck and
    `share` its part on one web; `on_web` adds the couple from the wind across.
    """

    q_p: Value
    across: Value
    height: Value
    lift: Value
    share: Value
    on_web: Value


class SlabWind(NamedTuple):
    """The greatest pressure `w` on the slab, and the moment `m` from the wind across."""

    q_p: Value
    w: Value
    m: Value


def slab_wind(pos: Position, section: CrossSection, q_p: Value) -> SlabWind:
    """A resultant at a quarter of the width makes the pressure at the edge 2.5 times the mean."""
    across, height = en1991.deck_wind(pos, q_p, section.width, section.h)
    c_fz = pos.constant("c_fz", 0.9, "Kraftbeiwert, auf- oder abwärts", source=_LIFT)
    w = pos.step("w", 2.5 * c_fz * q_p, kN / m**2, "Winddruck am Rand, überall angesetzt")
    arm = maximum(height - section.h + section.h_f, section.h)
    text = "Wind quer, auf Verkehr oder Steg"
    return SlabWind(q_p, w, pos.step("m_W", across / height * arm**2 / 2, kNm / m, text))


def check_in_plan(pos: Position, section: CrossSection, wind: DeckWind, l: Expr, tie: Expr) -> None:
    """`tie` is the force per width that the slab's bars have to spare. `l` is the whole length."""
    pos.heading("Wind quer, Biegung im Grundriss")
    pos.text(
        "Die Platte spannt von Widerlager zu Widerlager, denn die Pfeiler geben nach. Den Zug "
        "tragen die oberen Längsstäbe einer Plattenhälfte, die für die Biegung der Stege nicht "
        "zählen."
    )
    M = Loads({en1991.WIND: wind.across * l**2 / 8})
    M_Ed, half = greatest(pos, "M_z_Ed", M, kNm), section.width / 2
    pos.check(M_Ed <= pos.step("M_z_Rd", tie * half**2, kNm), "Biegung im Grundriss")


def deck_wind(pos: Position, section: CrossSection, q_p: Value) -> DeckWind:
    b, e = pos.step("b", section.width, m, "Brückenbreite"), section.spacing
    across, height = en1991.deck_wind(pos, q_p, b, section.h)
    c_fz = pos.constant("c_fz", 0.9, "Kraftbeiwert, auf- oder abwärts", source=_LIFT)
    lift = pos.step("w_z", c_fz * q_p * b, kN / m, "lotrechter Wind")
    text = "davon auf einem Steg, mit Ausmitte"
    share = pos.step("w_z_S", lift * (0.5 + b / (4 * e)), kN / m, text, source=_LIFT)
    text = "mit dem Kräftepaar aus Wind quer"
    on_web = pos.step("w_S", share + across * height / (2 * e), kN / m, text)
    return DeckWind(q_p, across, height, lift, share, on_web)
