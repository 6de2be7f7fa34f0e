"""The stresses of a bridge under the characteristic combination."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import titled, unsigned
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.members.bridge._fatigue import Flexed
from calcdoc.members.bridge.model import CONCRETE_STRESS
from calcdoc.units import kNm

_SOURCE = ec.EC2("7.2")


@dataclass(frozen=True)
class Stresses:
    """Creep relieves the concrete and loads the steel, so each is checked at its worse time."""

    mat: ec.Materials
    M: Expr
    phi: Value | None
    where: str
    flexed: Flexed | None = None

    @classmethod
    def under(
        cls,
        pos: Position,
        mat: ec.Materials,
        M: Loads,
        where: str,
        *,
        hogging: bool = False,
        phi: Operand | None = None,
    ) -> "Stresses":
        """With `phi`, the dead load's share of the moment creeps."""
        extreme = Combinations.minimum if hogging else Combinations.maximum
        rare = extreme(Combinations(pos, M, "characteristic"), "M_char", M, kNm).value
        creep = None
        if phi is not None:
            share = minimum(maximum(M[DEAD] / rare, 0), 1)
            creep = pos.step("phi_ef", phi * share, "", "Kriechen der ständigen Last")
        return cls(mat, unsigned(rare), creep, where)

    @derivation
    def check(self, pos: Position, section: ec.Section, A_s: Expr) -> None:
        mat = self.mat
        found = ec.service_stress(pos, mat, section, A_s, self.M, index="char")
        if found.sigma_c is not None:
            limit = pos.parameter(CONCRETE_STRESS) * mat.f_ck
            title = titled("Betondruckspannung", self.where)
            pos.check(found.sigma_c <= limit, title, source=_SOURCE)
        if self.phi is not None:
            found = ec.service_stress(pos, mat, section, A_s, self.M, phi=self.phi, index="∞")
        title = titled("Stahlspannung, selten", self.where)
        pos.check(found.sigma_s <= 0.8 * mat.f_yk, title, source=_SOURCE)
        if self.flexed:
            self.flexed.check(pos, section, A_s)
