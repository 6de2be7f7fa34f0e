"""What a purlin takes on by holding the rafters and tying the gables."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.units import kNm


@dataclass(frozen=True)
class PurlinForces:
    """Design values. The axial forces enter at the lower flange; `moment` is that of a stay."""

    compression: Value
    tension: Value
    moment: Value


def check_section(
    pos: Position, member: ec.Classified, forces: PurlinForces, M: Value, V: Value
) -> None:
    N = maximum(forces.compression, forces.tension)
    M_sum = abs(M) + forces.moment + N * member.section.h / 2
    M_sum = pos.step("M_y_Ed", M_sum, kNm, "mit Flanschstrebe und Ausmitte")
    ec.check_section(pos, member, N_Ed=N, M_y_Ed=M_sum, V_Ed=V)


def check_stability(
    pos: Position,
    member: ec.Classified,
    forces: PurlinForces,
    L: Operand,
    moments: tuple[Value, Value],
    where: str,
) -> None:
    """A span whose top flange is held, under its least and its greatest moment."""
    N, (low, high) = forces.compression, moments
    added = forces.moment + N * member.section.h / 2
    added = pos.step("Delta_M", added, kNm, "aus Flanschstrebe und Ausmitte")
    y, z = ec.flexural_buckling(pos, member, "y", L), ec.restrained_buckling(pos, member, L)
    lateral = ec.lateral_buckling(pos, member, ec.restrained_critical_moment(pos, member, lift(L)))
    for flange, M, twisting in (("Untergurt", -low, lateral), ("Obergurt", high, None)):
        index = flange[0].lower()
        M_sum = pos.step(f"M_{index}", maximum(M, 0) + added, kNm, f"Druck im {flange}")
        place = f"{flange}, {where}" if where else flange
        ec.check_interaction(
            pos, member, y, z, twisting, N_Ed=N, M_y_Ed=M_sum, where=place, index=index
        )
