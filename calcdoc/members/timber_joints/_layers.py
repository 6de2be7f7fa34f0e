"""The layers that a fastener passes, and what one of its shear planes carries."""

from calcdoc.classes import dataclass
from calcdoc.codes.en1995 import fasteners
from calcdoc.codes.en1995.fasteners import NAILING
from calcdoc.codes.en1995.shear_planes import Capacity, Layer, Method, ShearPlane
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members.timber_joints._demands import Acting
from calcdoc.members.timber_joints._plates import Gusset
from calcdoc.members.timber_joints._recorded import Fastening, Piece
from calcdoc.units import mm


@dataclass(frozen=True)
class Layers:
    """The `outer` part lies under the head. With two `sides` it lies on both faces of `inner`.

    `t_1` and `t_2` are what a fastener has in them. Nails and screws come from each side.
    """

    outer: Piece | Gusset
    inner: Piece | Gusset
    t_1: Expr
    t_2: Expr
    sides: int
    fastening: Fastening

    @property
    def gusset(self) -> Gusset | None:
        return next((one for one in (self.outer, self.inner) if isinstance(one, Gusset)), None)

    @property
    def has_steel(self) -> bool:
        return self.gusset is not None and self.gusset.board is None

    def capacity(
        self,
        pos: Position,
        method: Method,
        angles: dict[str, Operand | None],
        F_ax: Expr | None = None,
    ) -> Capacity:
        """`angles` lie between the force and the grain of the timbers with these subscripts."""
        pin = self.fastening.pin

        def layer(part: Piece | Gusset, t: Expr) -> Layer:
            if isinstance(part, Gusset):
                return Layer(t, part.board.embedment(pos, pin) if part.board else None)
            angle = angles.get(part.index)
            return Layer(t, fasteners.embedment(pos, pin, part.density(pos), angle, part.index))

        first, second = layer(self.outer, self.t_1), layer(self.inner, self.t_2)
        is_double = self.sides == 2 and not pin.is_driven
        return ShearPlane(pin, first, second, is_double).capacity(pos, method, F_ax)

    def k_mod(self, acting: Acting) -> Value:
        wood = next(one for one in (self.outer, self.inner) if isinstance(one, Piece))
        k_mod = acting.k_mod(wood.mat)
        if self.gusset is None or self.gusset.board is None:
            return k_mod
        both = sqrt(k_mod * self.gusset.board.k_mod(acting.pos, acting.state.duration))
        return acting.pos.step("k_mod_V", both, "", "Holz und Platte")

    def withdrawal(self, pos: Position) -> Expr | None:
        """Characteristic, of the wood; none where the head's hold is not known."""
        pin, outer, inner = self.fastening.pin, self.outer, self.inner
        if pin.kind == "dowel" or (self.gusset and self.gusset.board):
            return None
        if pin.kind == "bolt":
            woods = [one for one in (outer, inner) if isinstance(one, Piece)]
            mat = min((wood.mat for wood in woods), key=lambda mat: mat.f_c_90_k.si)
            washer = minimum(3 * pin.d, 12 * outer.t) if isinstance(outer, Gusset) else 3 * pin.d
            return fasteners.washer_resistance(pos, mat, washer, pin.d + 2 * mm)
        assert isinstance(inner, Piece)
        head = outer.density(pos) if isinstance(outer, Piece) else None
        if (screw := self.fastening.approval) is None:
            if pin.predrilled:
                return None
            under = None if head is None else (head, self.t_1)
            return fasteners.nail_withdrawal(pos, pin, inner.density(pos), self.t_2, under)
        grip = self.t_2
        if screw.thread is not None and self.fastening.length is not None:
            smooth = self.fastening.length - screw.thread - self.t_1
            grip = grip - smooth if smooth.si > 0 else grip
        pos.refuse_unless(grip >= 4 * pin.d, "A screw needs 4 d of thread in the timber")
        F = fasteners.screw_withdrawal(pos, pin, screw.f_ax, grip, inner.density(pos))
        if head is None:
            return F
        return minimum(F, fasteners.head_resistance(pos, screw.f_head, screw.head, head))

    def slip(self, pos: Position) -> Value:
        parts = (self.outer, self.inner)
        densities = [one.mat.rho_mean for one in parts if isinstance(one, Piece)]
        densities += [self.gusset.board.rho_mean] if self.gusset and self.gusset.board else []
        rho = densities[0] if densities[0] is densities[-1] else sqrt(densities[0] * densities[1])
        return fasteners.slip_modulus(pos, self.fastening.pin, rho, steel=self.has_steel)


def layers(pos: Position, member: Piece, other: Piece | Gusset, fastening: Fastening) -> Layers:
    """Of two single timbers, the member lies under the head."""
    pin, is_slotted = fastening.pin, isinstance(other, Gusset) and other.slotted
    if member.count + other.count > (2 if is_slotted else 3):
        raise RangeError("A joint has at most three layers.")
    is_member_outside = is_slotted or member.count == 2
    is_member_outside |= isinstance(other, Piece) and other.count == 1
    outer, inner = (member, other) if is_member_outside else (other, member)
    t_1: Expr
    t_2: Expr
    t_1, t_2 = (one.b if isinstance(one, Piece) else one.t for one in (outer, inner))
    if is_slotted:
        t_1 = pos.step("t_1", (member.b - t_2 - 2 * mm) / 2, mm, "Holz neben dem Schlitz")
        pos.refuse_unless(t_1 >= 20 * mm, "The slot leaves too little timber")
    sides = 2 if is_slotted or outer.count == 2 else 1
    if fastening.length is not None:
        if not isinstance(inner, Piece):
            raise RangeError("A plate inside the timber needs dowels or bolts.")
        t_2 = pos.step("t_pen", minimum(fastening.length - t_1, inner.b), mm, "Eindringtiefe")
        least = (8 if pin.kind == "nail" else 6) * pin.d
        pos.require(t_2 >= least, "Eindringtiefe", source=NAILING)
        if sides == 2 and is_true(2 * t_2 > inner.b):
            pos.require(inner.b - t_2 > 4 * pin.d, "Übergreifen im Mittelholz", source=NAILING)
    elif pin.kind == "dowel" and isinstance(outer, Gusset):
        raise RangeError("Dowels do not hold a plate on the outside. Use bolts.")
    return Layers(outer, inner, t_1, t_2, sides, fastening)
