"""The soil, the base that stands on it, and the forces between them."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, unsigned, within
from calcdoc.codes.en1997._parameters import GAMMA_E0, GAMMA_G, GAMMA_Q, Situation, factor
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError
from calcdoc.units import Unit, deg, kN, m


@dataclass(frozen=True)
class Soil:
    """Characteristic values under a base. With `phi` zero it is undrained, and `c` is c_u.

    `gamma` is buoyant under water, and `gamma_above` is that beside the base, if it differs.
    `sigma_Rd` is a design resistance from the soil report, which also limits settlement.
    """

    gamma: Operand
    phi: Operand
    c: Operand | None = None
    gamma_above: Operand | None = None
    sigma_Rd: Operand | None = None

    @property
    def undrained(self) -> bool:
        return lift(self.phi).si == 0

    @property
    def cover_weight(self) -> Expr:
        return lift(self.gamma if self.gamma_above is None else self.gamma_above)

    def verify(self, pos: Position) -> None:
        """Refuse values that no soil has."""
        for gamma in (self.gamma, self.cover_weight):
            within(pos, "weight of the soil", gamma, 1 * kN / m**3, 30 * kN / m**3)
        not_negative(pos, cohesion=self.c)
        if self.undrained:
            reason = "A soil with a friction angle of 0° is undrained, and needs a cohesion c_u"
            pos.refuse_unless(lift(0 if self.c is None else self.c) > 0, reason)
        else:
            within(pos, "friction angle of a drained soil", self.phi, 5 * deg, 45 * deg)
        if self.sigma_Rd is not None:
            positive(pos, design_resistance_of_the_soil=self.sigma_Rd)


@dataclass(frozen=True)
class Base:
    """A level rectangle `b_x` by `b_y`, `depth` below level ground. Without `b_y`, a strip."""

    b_x: Operand
    b_y: Operand | None
    depth: Operand

    @property
    def force(self) -> Unit:
        return kN / m if self.b_y is None else kN

    def verify(self, pos: Position) -> None:
        """Refuse a base that cannot be built."""
        positive(pos, width_of_the_base=self.b_x)
        if self.b_y is not None:
            positive(pos, second_width_of_the_base=self.b_y)
        not_negative(pos, depth_of_the_base=self.depth)


@dataclass(frozen=True)
class BaseLoad:
    """Characteristic forces at the middle of a base; per metre for a strip.

    `H` acts along x and `M` shifts `N` along x. The other two do so along y.
    """

    N: Operand
    H: Operand | None = None
    M: Operand | None = None
    H_across: Operand | None = None
    M_across: Operand | None = None


def design_action(
    pos: Position,
    symbol: str,
    unit: Unit | str,
    description: TextLike = "",
    *,
    permanent: Operand | None = None,
    at_rest: Operand | None = None,
    variable: Operand | None = None,
    situation: Situation = "persistent",
) -> Value:
    """Adverse effects with the factors of DIN 1054. `at_rest` is that of the pressure at rest."""
    parts = ((GAMMA_G, permanent), (GAMMA_E0, at_rest), (GAMMA_Q, variable))
    not_negative(pos, permanent_effect=permanent, effect_at_rest=at_rest, variable_effect=variable)
    terms = [factor(pos, gammas, situation) * part for gammas, part in parts if part is not None]
    if not terms:
        raise CalcError("A design action needs at least one characteristic one.")
    return pos.step(symbol, total(terms), unit, description)


def eccentricities(step: Steps, base: Base, load: BaseLoad) -> tuple[Value | None, Value | None]:
    """Along x and y, as magnitudes; None where there is no moment."""
    across = optional(load.H_across), optional(load.M_across)
    if base.b_y is None and any(force is not None for force in across):
        raise CalcError("A strip takes no forces along its length.")

    def along(axis: str, moment: Operand | None) -> Value | None:
        if (M := optional(moment)) is None:
            return None
        text = Text("Ausmitte")
        if isinstance(M, Value) and isinstance(load.N, Value):  # a table of values has no formulas
            text += Text(f" ${M.symbol}$/${load.N.symbol}$")
        return step(f"e_{axis}", unsigned(M) / load.N, m, text)

    return along("x", load.M), along("y", load.M_across)


def horizontal(H: Operand | None, H_across: Operand | None) -> Expr | None:
    """The magnitude of both together; None where there is none."""
    parts = [part for part in map(optional, (H, H_across)) if part is not None and part.si]
    if len(parts) == 2:
        return sqrt(parts[0] ** 2 + parts[1] ** 2)
    return unsigned(parts[0]) if parts else None
