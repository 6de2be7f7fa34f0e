"""The torsion of a web, which is held against twisting at each cross beam."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1991 import WIND
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members._cracks import poisson
from calcdoc.members.bridge._wheels import HEFT_240
from calcdoc.members.bridge.decks import Deck
from calcdoc.members.bridge.model import LANES, SETTLEMENT, TANDEM
from calcdoc.units import kNm, m

_STIFFNESS = unconfirmed(
    "bridge.torsional_stiffness",
    HEFT_240("1.4"),
    title="Torsionssteifigkeit mit Biegerissen",
    states="Angesetzt wird ein Drittel der Steifigkeit des ungerissenen Querschnitts.",
)


@dataclass(frozen=True)
class Twisted:
    """A web of the bending stiffness `EI`, one of whose bearings may sink by `settlement`."""

    deck: Deck
    mat: ec.Materials
    spans: Sequence[Value]
    EI: Value
    settlement: Operand

    def design_moment(self, pos: Position) -> tuple[Value, Expr, Value]:
        """The greatest in any span, that for a unit load in its middle, and the stiffness."""
        step, section, web = Steps(pos, ""), self.deck.section, self.deck.web
        b, h, e, clamping = section.b_w, section.h, section.spacing, self.deck.clamping
        pos.text(
            "Die Querträger halten die Stege gegen Verdrehen. Addiert werden die Momente der starr "
            "eingespannten Platte und die Verwindung, wenn sich nur ein Steg wie ein Einfeldträger "
            "durchbiegt oder ein Lager senkt. Für das Gleichgewicht ist die Torsion nicht nötig; "
            "sie wächst daher nicht über das Rissmoment."
        )
        l = step("l_max", maximum(self.spans), m, "längstes Feld")
        I_T = step("I_T", 0.3 * (b * h) ** 3 / (b**2 + h**2), m**4, "Torsionsflächenmoment")
        stiffness = self.mat.E_cm * I_T / (6 * (1 + poisson(pos)))
        GI_T = step("GI_T", stiffness, "MN*m**2", "mit Biegerissen", _STIFFNESS)
        share = GI_T / (e * self.EI)
        point = step("T_w_TS", share * 2 * web.axle * l**2 / 16, kNm, "Verwindung, Doppelachsen")
        even = share * (web.q - web.q_lifting) * l**3 / 24
        even = step("T_w_UDL", even, kNm, "Verwindung, Gleichlast")
        sunk = GI_T * self.settlement / (e * minimum(self.spans))
        sunk = step("T_S", sunk, kNm, "Verwindung, Senkung eines Lagers")

        def one_way(index: str, text: str, dead: Expr, slab: Loads) -> Value:
            # The tandems stand beside a support, or in the middle of the span.
            tandem = maximum(slab[TANDEM], slab[TANDEM] / 2 + point)
            T = Loads({DEAD: dead * l / 2, TANDEM: tandem, LANES: slab[LANES] * l / 2 + even})
            T += Loads({WIND: slab[WIND] * l / 2})
            T = T.recorded(pos, f"T_{index}", kNm, text) + Loads({SETTLEMENT: sunk})
            return Combinations(pos, T).maximum(f"T_{index}_Ed", T, kNm, text).value

        inner, outer = clamping.inner, clamping.outer
        inward = one_way("i", "nach innen", inner[DEAD] - outer[DEAD], inner)
        outward = one_way("a", "nach außen", outer[DEAD] - inner[DEAD], outer)
        stray = (outer[DEAD] - inner[DEAD]) * l / 2 + clamping.stray + sunk
        stray = step("T_A_Ed", stray, kNm, "Fahrzeug auf der Kappe")
        W_T = (b * h) ** 2 / (3 * maximum(b, h) + 1.8 * minimum(b, h))
        T_cr = step("T_cr", self.mat.f_ctm * W_T, kNm, "Rissmoment bei reiner Torsion")
        T_Ed = step("T_Ed", minimum(maximum(inward, outward, stray), T_cr), kNm, "Torsion")
        return T_Ed, share * l**2 / 16, GI_T
