"""The snow load on the ground."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, within
from calcdoc.codes.en1990 import Action
from calcdoc.codes.en1991._rules import AREA_LOAD, LOW_GROUND, SNOW_NA, national
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.facts import add_fact
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.units import m

SNOW_ZONES = ("1", "1a", "2", "2a", "3")

_SEEN = "schneelast.info, eurocodes-tools.com"
_PLAINS = 150 * m  # only a few hills of the lowland rise above it
_CURVES = {"1": (0.19, 0.91), "2": (0.25, 1.91), "3": (0.31, 2.91)}
_LEAST = {
    zone: national(
        f"s_k_min_{zone}",
        "s_k_min",
        s * AREA_LOAD,
        f"Sockelbetrag, Zone {zone}",
        SNOW_NA("4.1"),
        _SEEN,
    )
    for zone, s in (("1", 0.65), ("2", 0.85), ("3", 1.10))
}
_RAISED = national("zone_a", "f_a", 1.25, "Erhöhung, Zonen 1a und 2a", SNOW_NA("4.1"), _SEEN)
_EXCEPTIONAL = national(
    "C_esl", "C_esl", 2.3, "Norddeutsches Tiefland", SNOW_NA("4.3"), "Dlubal, FAQ 002388", 2.0
)


@dataclass(frozen=True)
class Snow:
    """The ground load with its action, and in the lowland also the accidental one.

    The lowland is only `presumed` where nobody said whether the site lies in it.
    """

    s_k: Value
    action: Action
    s_Ad: Value | None = None
    accident: Action | None = None
    presumed: bool = False

    @property
    def grounds(self) -> dict[Action, Value]:
        lowland = {} if self.accident is None or self.s_Ad is None else {self.accident: self.s_Ad}
        return {self.action: self.s_k} | lowland

    @property
    def actions(self) -> list[Action]:
        return list(self.grounds)


def ground_snow(
    pos: Position, zone: str, altitude: Operand, *, lowland: bool | None = None,
    official: Operand | None = None,
) -> Snow:  # fmt: skip
    """s_k of a site. `official` is a higher load that the authority has set for it.

    Unless you say whether it lies in the North German `lowland`, it does so up to 150 m in the
    zones 1 and 2.
    """
    one_of(zone, SNOW_ZONES, "snow zone")
    A, (base, growth) = lift(altitude), _CURVES[zone[0]]
    within(pos, "altitude for the snow rules", A, -10 * m, 1500 * m)
    add_fact(pos, "snow_zone", zone)
    add_fact(pos, "altitude", Text("{A:m}", A=A))
    source = SNOW_NA("4.1", eq=f"NA.{zone[0]}")
    curve = base + growth * ((A.as_number(m) + 140) / 760) ** 2
    s_A = pos.empirical("s_k_A", curve, AREA_LOAD, f"nach der Höhe, Zone {zone[0]}", source=source)
    load = maximum(s_A, pos.parameter(_LEAST[zone[0]]))
    if zone.endswith("a"):
        load = pos.parameter(_RAISED) * load
    if official is not None:
        load = maximum(load, official)
    s_k = pos.step("s_k", load, AREA_LOAD, "Schneelast auf dem Boden", source=SNOW_NA("4.1"))
    high = pos.decide(
        A > 1000 * m, "Beiwerte für Hochlagen", "Beiwerte für Orte bis 1000 m",
        description="Höhenlage",
    )  # fmt: skip
    action = Action("S", "snow_high" if high else "snow")
    presumed = lowland is None and zone in ("1", "2") and _may_be_lowland(pos, A)
    if not (lowland or presumed):
        return Snow(s_k, action)
    add_fact(pos, "snow_zone", "Norddeutsches Tiefland" + (" (angenommen)" if presumed else ""))
    s_Ad = pos.step(
        "s_Ad", pos.parameter(_EXCEPTIONAL) * s_k, AREA_LOAD, "außergewöhnliche Schneelast",
        source=SNOW_NA("4.3"),
    )  # fmt: skip
    return Snow(s_k, action, s_Ad, Action("A", "accidental_snow", excludes=("S",)), presumed)


def _may_be_lowland(pos: Position, A: Expr) -> bool:
    texts = "auf der sicheren Seite angenommen", "nicht angenommen"
    if pos.decide(A <= _PLAINS, *texts, description="Norddeutsches Tiefland"):
        return True
    if is_true(A <= LOW_GROUND):
        pos.note("Es ist zu bestätigen, dass der Ort nicht im Norddeutschen Tiefland liegt.")
    return False
