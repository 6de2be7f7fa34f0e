"""Where the bars that run the whole length of a web suffice alone."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes import en1992_2
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import Loads, Situation
from calcdoc.codes.en1992.curtailment import CURTAILMENT
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import ceil, maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.frames import moment
from calcdoc.mechanics.model import Sense
from calcdoc.members.bridge._analysis import governing
from calcdoc.members.bridge._fatigue import steady
from calcdoc.members.bridge._skin import Place
from calcdoc.members.bridge.girders import Girder
from calcdoc.units import MPa, cm, kNm, m

STEPS = 20  # of each span


@dataclass(frozen=True)
class Station:
    """So many steps along a span, which counts from 0."""

    span: int
    step: int


@dataclass(frozen=True)
class Face:
    """The `count` of bars that run through at the top or bottom, and their `area`.

    They keep the lever arm `z` of the place with the most bars, and the frequent stress `sigma`.
    """

    girder: Girder
    top: bool
    count: Value
    area: Value
    z: Value
    sigma: Value

    @classmethod
    @derivation
    def of(cls, pos: Position, girder: Girder, *, top: bool) -> "Face":
        design, mat, step = girder.design, girder.mat, Steps(pos, "o" if top else "u")
        web, places = design.web, _places(girder, top=top).values()
        one = pi * web.bar**2 / 4
        shallow = ec.Section(web.b, web.h, minimum(place.section.d for place in places))
        least = ec.minimum_bending_steel(pos, mat, shallow, W=design.W[top], index=step.index)
        share = maximum(place.steel.area for place in places) / (3 if top else 2)
        needed = maximum(share, least + design.a_sl * web.b)
        count = step("n", ceil(needed / one), "", "durchlaufende Stäbe", CURTAILMENT)
        area = step("A_s", count * one, cm**2, "ihre Fläche")
        arms = []
        for name, place in _places(girder, top=top).items():
            A_s, M = maximum(place.steel.area, area), girder.moments[name]
            found = ec.service_stress(pos, mat, place.section, A_s, M, phi=design.creep, index=name)
            arms.append(M / (found.sigma_s * A_s))
        z = step("z", minimum(arms), cm, "kleinster Hebelarm, mit Kriechen")
        fine = sqrt(6 * web.cast.w_max * mat.E_s * mat.f_ctm / web.bar)
        # No more than at the places of design, from which the sides and the flange follow.
        there = [place.steel.sigma_s for place in places if place.steel.sigma_s is not None]
        text = "Spannung für die Rissbreite"
        sigma = step("sigma_lim", minimum(fine, maximum(there)), MPa, text, ec.EC2("7.3.3"))
        return cls(girder, top, count, area, z, sigma)

    @property
    def word(self) -> str:
        return "oben" if self.top else "unten"

    def place(self, at: Station) -> str:
        """The name of the span, or of the nearest inner support."""
        if not self.top:
            return str(at.span + 1)
        supports = self.girder.analysis.supports
        return supports[min(max(at.span + (2 * at.step > STEPS), 1), len(supports) - 2)]

    @derivation
    def pressed(self, pos: Position, other: "Face") -> Value:
        """The most that a moment which presses these bars stresses them, for each unit of it."""
        web, lorry = self.girder.design.web, self.girder.design.lorry
        assert lorry is not None
        section, M = ec.Section(web.b, web.h, other.z), maximum(self.girder.moments.values())
        mat, index = self.girder.mat, "o" if self.top else "u"
        found = ec.service_stress(
            pos, mat, section, other.area, M, phi=lorry.endurance.creep, index=f"D{index}"
        )
        assert found.sigma_c is not None
        ratio = (1 + lorry.endurance.creep) * mat.E_s / mat.E_cm
        return pos.step(f"W_D_{index}", M / (ratio * found.sigma_c), m**3, "Stäbe in der Druckzone")

    def verify(self, pos: Position, at: Station, pressed: Value | None) -> Value:
        """Check the bars that run through, and give the area needed for the resistance."""
        girder, step, where = self.girder, Steps(pos, ""), f"Staffelung {self.word}"
        beam, design, mat = girder.analysis, girder.design, girder.mat
        x = step("x", beam.spans[at.span] * at.step / STEPS, m, "Stelle im Feld")
        target = moment(beam.path[at.span], x)
        sense: Sense = "min" if self.top else "max"
        M = beam.effects(pos, "M", target, sense, kNm)
        M_Ed = self._pull(pos, "M_Ed", beam.ultimate(pos, "M", M, target, sense), "persistent")
        M_char = self._pull(pos, "M_char", M, "characteristic")
        M_freq = self._pull(pos, "M_freq", M, "frequent")
        bending = step("A_s_M", M_Ed / (self.z * mat.f_yd), cm**2, "für das Moment")
        area = step("erf A_s", bending + design.a_sl * design.web.b, cm**2, "mit Torsion")
        pos.check(area <= self.area, f"Zugkraft, {where}", source=CURTAILMENT)
        W = self.z * self.area
        rare = step("sigma_s_char", M_char / W, MPa, "selten")
        frequent = step("sigma_s_freq", M_freq / W, MPa, "häufig")
        pos.check(rare <= 0.8 * mat.f_yk, f"Stahlspannung, {where}", source=ec.EC2("7.2"))
        pos.check(frequent <= self.sigma, f"Rissbreite, {where}", source=ec.EC2("7.3.3"))
        if design.lorry and pressed is not None:
            swing = design.lorry.bending(pos, at.span, x, hogging=self.top)
            upper = maximum(steady(pos, M, hogging=self.top) + swing.most, 0)
            pulled = step("Delta_M_Z", minimum(upper, swing.range), kNm, "davon mit Zug")
            stress = pulled / W + (swing.range - pulled) / pressed
            strength = en1992_2.steel_fatigue_strength(pos, design.web.bar)
            en1992_2.check_steel_fatigue(pos, swing.damage * stress, strength, where=where)
        return area

    def _pull(self, pos: Position, symbol: str, M: Loads, situation: Situation) -> Expr:
        found = governing(pos, M, "min" if self.top else "max", situation).step(symbol, M, kNm)
        return maximum(-found if self.top else found, 0)


def _places(girder: Girder, *, top: bool) -> dict[str, Place]:
    return {name: one for name, one in girder.design.places.items() if name.isdigit() != top}
