"""The moment that given steel resists beside an axial force. Compression is positive."""

from collections.abc import Callable

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, titled
from calcdoc.codes.en1992._parameters import RHO_MAX_COLUMN
from calcdoc.codes.en1992._planes import Note, Plane, find_plane, unrecorded
from calcdoc.codes.en1992._rules import EC2
from calcdoc.codes.en1992._trial import detached, least_area, scratch
from calcdoc.codes.en1992.bending import steel_offset
from calcdoc.codes.en1992.section import Outline, Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.engine.conditions import is_true
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, convertible, lift
from calcdoc.engine.functions import minimum, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import Quantity, cm, kN, kNm

_SOURCE = EC2("6.1")


@dataclass(frozen=True)
class BendingResistance:
    """`x` exists while the neutral axis lies in the section."""

    M_Rd: Value
    x: Expr | None
    eps_s1: Expr
    sigma_s1: Expr


@dataclass(frozen=True)
class Reinforced:
    mat: Materials
    shape: Outline
    A_s1: Expr
    A_s2: Expr | None

    def axial_limit(self, note: Note, N: Expr) -> Comparison:
        """That the section carries the axial force at all."""
        mat, areas = self.mat, [A for A in (self.A_s1, self.A_s2) if A is not None]
        if N.si < 0:
            return abs(N) < note("N_t_Rd", total(areas) * mat.f_yd, kN, "Zugtragfähigkeit")
        steel = total(areas) * minimum(mat.E_s * mat.eps_c2, mat.f_yd)
        return N < note("N_Rd", self.shape.area * mat.f_cd + steel, kN, "Drucktragfähigkeit")

    @derivation
    def resistance(self, step: Steps, N: Expr | None) -> BendingResistance:
        shape, force = self.shape, lift(0 * kN) if N is None else N
        plane = find_plane(step, self.mat, shape, lambda p: self._axial_force(p) == force)
        x = plane.depth(step) if plane.has_zone and plane.limit != "pivot" else None
        moments = [plane.zone(step, x).moment(shape.d)] if plane.has_zone else []
        eps_s1 = plane.steel_strain(step)
        sigma_s1 = plane.tension_stress(step, eps_s1)
        if self.A_s2 is not None and shape.d_2 is not None:
            sigma_s2 = plane.compression_stress(step, shape.d_2)
            moments.append(self.A_s2 * sigma_s2 * (shape.d - shape.d_2))
        moment = total(moments) if N is None else total(moments) - N * steel_offset(step, shape)
        M_Rd = step("M_Rd", moment, kNm, "aufnehmbares Moment", _SOURCE)
        return BendingResistance(M_Rd, x, eps_s1, sigma_s1)

    def carries(self, M: Expr, N: Expr | None) -> bool:
        """For a trial, with detached values."""
        if N is not None and not is_true(self.axial_limit(unrecorded, N)):
            return False
        return is_true(M <= self.resistance(Steps(scratch(), ""), N).M_Rd)

    def turned(self) -> "Reinforced":
        """With the other face compressed. A flange then lies in the tension zone."""
        s, axis = self.shape, self.shape.h - self.shape.axis_depth
        if self.A_s2 is None or s.d_2 is None:
            shape = Outline(s.b_w, s.b_w, s.h, s.h - s.d, None, None, axis)
            return Reinforced(self.mat, shape, self.A_s1, None)
        shape = Outline(s.b_w, s.b_w, s.h, s.h - s.d_2, s.h - s.d, None, axis)
        return Reinforced(self.mat, shape, self.A_s2, self.A_s1)

    def _axial_force(self, plane: Plane) -> Expr:
        shape = self.shape
        forces = [(True, plane.zone(unrecorded).force)] if plane.has_zone else []
        if self.A_s2 is not None and shape.d_2 is not None:
            forces.append(plane.steel_force(self.A_s2, shape.d_2, hardens=False))
        forces.append(plane.steel_force(self.A_s1, shape.d, hardens=True))
        (pushes, first), *rest = forces
        result = first if pushes else -first
        for pushes, force in rest:
            result = result + force if pushes else result - force
        return result


def bending_resistance(
    pos: Position, mat: Materials, section: Section, A_s1: Operand, N_Ed: Operand | None = None, *,
    A_s2: Operand | None = None, index: str = "",
) -> BendingResistance:  # fmt: skip
    """The greatest moment beside `N_Ed`. The bars displace no concrete."""
    step, N = Steps(pos, index), optional(N_Ed)
    member = _reinforced(step, mat, section, A_s1, A_s2)
    if N is not None:
        pos.refuse_unless(member.axial_limit(unrecorded, N), "The axial force alone is too great")
    return member.resistance(step, N)


def check_bending(
    pos: Position, mat: Materials, section: Section, A_s1: Operand, M_Ed: Operand,
    N_Ed: Operand | None = None, *, A_s2: Operand | None = None, where: TextLike = "",
    index: str = "",
) -> bool:  # fmt: skip
    """That the forces lie inside the section's interaction diagram."""
    step, N = Steps(pos, index), optional(N_Ed)
    not_negative(pos, magnitude_of_the_moment=M_Ed)
    member = _reinforced(step, mat, section, A_s1, A_s2)
    ok = verify(step, member, lift(M_Ed), N, where)
    if not ok or N is None:
        return ok
    # Uneven steel can need some moment to carry the axial force.
    turned = member.turned()
    if detached(turned).carries(lift(0 * kNm), detached(N)):
        return True
    opposite = turned.resistance(Steps(pos, f"neg,{index}".rstrip(",")), N).M_Rd
    title = titled("Mindestausmitte bei ungleicher Bewehrung", where)
    return pos.check(-opposite <= M_Ed, title, source=_SOURCE)


def verify(step: Steps, member: Reinforced, M: Expr, N: Expr | None, where: TextLike) -> bool:
    pos, axial = step.pos, titled("Längskraft", where)
    if N is not None and not pos.check(member.axial_limit(step, N), axial, source=_SOURCE):
        return False
    title = titled("Biegung" if N is None else "Biegung mit Längskraft", where)
    return pos.check(M <= member.resistance(step, N).M_Rd, title, source=_SOURCE)


def design_symmetric(
    pos: Position, mat: Materials, section: Section, M_Ed: Operand, N_Ed: Operand, *,
    where: TextLike = "", index: str = "",
) -> Value:  # fmt: skip
    """The total steel of a rectangle with half of it at each face, first order."""
    step = Steps(pos, index)
    not_negative(pos, magnitude_of_the_moment=M_Ed)
    shape = outline(step, section)
    d_2 = shape.second_layer("Symmetric steel has two layers")
    pos.refuse_unless(d_2 + shape.d == shape.h, "Both layers must be equally far from their face")
    pos.refuse_unless(shape.b == shape.b_w, "Symmetric steel is designed for a rectangle")
    M, N = lift(M_Ed), convertible(lift(N_Ed), kN)
    A_s, found = try_areas(step, mat, shape, N, lambda _: detached(M))
    confirm(step, symmetric(mat, shape, A_s), M, N, where, found=found)
    return A_s


def symmetric(mat: Materials, shape: Outline, A_s_tot: Expr) -> Reinforced:
    return Reinforced(mat, shape, A_s_tot / 2, A_s_tot / 2)


def try_areas(
    step: Steps, mat: Materials, shape: Outline, N: Expr, moment: Callable[[Quantity], Expr]
) -> tuple[Value, bool]:
    """The least total steel that carries its `moment`, or else the most that is allowed."""
    highest = step.pos.parameter(RHO_MAX_COLUMN) * shape.area
    plain_mat, plain_shape, plain_N = detached(mat), detached(shape), detached(N)

    def suffices(area: Quantity) -> bool:
        if area.magnitude == 0 and N.si <= 0:
            return False  # plain concrete needs compression
        return symmetric(plain_mat, plain_shape, lift(area)).carries(moment(area), plain_N)

    area = least_area(suffices, highest)
    if area is None:
        return step("A_s_tot", highest, cm**2, "Höchstbewehrung, sie reicht nicht aus"), False
    return step("erf A_s_tot", area, cm**2, "Annahme, durch Probieren gefunden"), True


def confirm(
    step: Steps, member: Reinforced, M: Expr, N: Expr, where: TextLike, *, found: bool
) -> None:
    if found:
        step.pos.require(M <= member.resistance(step, N).M_Rd, "Annahme bestätigt", source=_SOURCE)
    else:
        verify(step, member, M, N, where)


def _reinforced(
    step: Steps, mat: Materials, section: Section, A_s1: Operand, A_s2: Operand | None
) -> Reinforced:
    shape, second = outline(step, section), optional(A_s2)
    positive(step.pos, tension_steel=A_s1)
    not_negative(step.pos, second_layer=second)
    if second is not None:
        shape.second_layer("A_s2 needs a place")
        second = step.named("A_s2", second, cm**2, "zweite Lage")
    return Reinforced(mat, shape, step.named("A_s1", A_s1, cm**2, "Zugbewehrung"), second)
