"""The bars and links across the slab: for the load, stresses, cracks and fatigue."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Loads
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.members._cracks import Demand, Pair, Steel
from calcdoc.members._strips import Legs, Mesh, Strip
from calcdoc.members.bridge._fatigue import Endurance, Flexed, Sheared, Swing, steady
from calcdoc.members.bridge._stresses import Stresses
from calcdoc.members.bridge.model import FLATTEST_STRUT, Fatigue


@dataclass(frozen=True)
class SlabBars:
    pos: Position
    strip: Strip
    link: Value
    endurance: Endurance | None

    @classmethod
    def of(cls, pos: Position, strip: Strip, link: Value, fatigue: Fatigue | None) -> "SlabBars":
        endurance = Endurance.of(pos, strip.cast.mat, fatigue) if fatigue else None
        return cls(pos, strip, link, endurance)

    def bending(
        self,
        m: Demand,
        loads: Loads,
        swing: Swing | None,
        where: str,
        *,
        given: Pair | None = None,
        a_min: Value | None = None,
    ) -> Mesh:
        pos, strip = self.pos, self.strip
        stresses = Stresses.under(pos, strip.cast.mat, loads * strip.b, where)
        if self.endurance and swing and swing.range.si:
            M_0 = steady(pos, loads * strip.b)
            flexed = Flexed(self.endurance, M_0, swing, strip.bar, where)
            stresses = replace(stresses, flexed=flexed)
        return strip.bending(pos, m, where, given=given, a_min=a_min, also=stresses.check)

    def shear(self, bars: Steel, v_Ed: Value, dead: Expr, swing: Swing | None) -> Legs | None:
        pos, strip, repeated = self.pos, self.strip, None
        if self.endurance and swing and swing.range.si:
            repeated = Sheared(self.endurance.traffic, dead * strip.b, swing, strip.h, self.link)
        cap = pos.parameter(FLATTEST_STRUT)
        return strip.shear(pos, bars, v_Ed, self.link, cot_theta_max=cap, repeated=repeated)
