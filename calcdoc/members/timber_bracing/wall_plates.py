"""A wall plate or sill that lies on concrete and is held by anchors."""

from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1995 import fasteners
from calcdoc.codes.en1995._parameters import GAMMA_JOINT
from calcdoc.codes.en1995.shear_planes import Layer, ShearPlane
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.timber._design import own_weight
from calcdoc.members.timber_bracing._struts import check_contact
from calcdoc.members.timber_bracing.parts import Bracing, Rafters
from calcdoc.members.timber_joints import Bolt, Connector, Wood, _recorded
from calcdoc.members.timber_joints._demands import Acting, Demands, taken
from calcdoc.members.timber_joints.connectors import Product, product
from calcdoc.units import MPa, cm, deg, kN, kNm, m, mm
from calcdoc.units.numbers import format_number

_SPACINGS = (2.0, 1.75, 1.5, 1.25, 1.0, 0.8, 0.6, 0.5, 0.4)
_PLATE, _ROD = Wood(14 * cm, 10 * cm), Bolt(12 * mm)


def wall_plate(
    pos: Position,
    forces: Forces | Loads,
    rafters: Rafters,
    anchor: Connector,
    *,
    section: Wood = _PLATE,
    spacing: Plain | None = None,
    rod: Bolt = _ROD,
    washer: Plain = 58 * mm,
    service_class: int = 2,
) -> Bracing:
    """A plate under the rafters' `forces` per metre: V, H across it, and H_across along it.

    The `anchor` has the design resistances `up` and `H` in the concrete; its `spacing` is chosen.
    The support A hands on per metre, with the moment of H about the plate's underside.
    """
    pos.heading("System und Einwirkungen")
    pos.text(
        "Die Pfette liegt voll auf Beton. Abheben und waagerechte Kräfte trägt sie über Biegung zu "
        "den Ankern, ohne Reibung; die Sparren stehen dazu ungünstig. Die Kerve liegt am Rand, und "
        "das Kippmoment belastet die Anker."
    )
    _recorded.expect("rafters", rafters, Rafters)
    _recorded.expect("rafters.section", rafters.section, Wood)
    _recorded.expect("rod", rod, Bolt)
    given = kit.Given(pos)
    wood = _recorded.single(pos, "section", section, ("Pfette", ""), service_class)
    e = given("rafters.spacing", rafters.spacing, "e", m, "Sparrenabstand", at_least=20 * cm)
    b_S = given("rafters.b", rafters.section.b, "b_Sp", cm, "Sparrenbreite", above=0)
    l_A = given("rafters.seat", rafters.seat, "l_A", cm, "Länge der Kerve", above=0)
    pos.refuse_unless(b_S < e, "Rafters must be narrower than their spacing")
    pos.refuse_unless(l_A <= wood.b, "The seat is longer than the wall plate is wide")
    a = None if spacing is None else given("spacing", spacing, "a", m, "Ankerabstand", above=0)
    pin = _recorded.fastening(pos, rod).pin
    D = given("washer", washer, "d_U", mm, "Scheibe", at_least=3 * pin.d, at_most=wood.b)
    made = product(pos, "anchor", anchor)
    if not made.design:
        raise CalcError("An anchor in concrete has design resistances. Say design=True.")
    symbols = {"V": ("v", "lotrecht"), "H": ("h", "quer"), "H_across": ("h_y", "längs")}
    loads = taken(pos, forces, kN / m, "a wall plate", **symbols)
    cut = ec.section(pos, wood.mat, wood.b, wood.h, biaxial=True, size_effect=False)
    V = loads.V + Loads({DEAD: own_weight(pos, cut)})
    components = {
        "v_d": (loads.V, kN / m, "lotrecht, Druck positiv"),
        "h_d": (loads.H, kN / m, "quer zur Pfette"),
        "h_y_d": (loads.H_across, kN / m, "längs der Pfette"),
    }
    demands = Demands.of(pos, components, holds_down=True, monotonic=False)

    pos.heading("Nachweise")
    if demands.reaches("v_d", 1):
        contact = ec.bearing(pos, cut, b_S, e - b_S, width=l_A, sill=True)
        pressed = Demands.of(pos, {"F_d": (loads.V * e, kN, "Last eines Sparrens")})
        check_contact(pos, pressed, "F_d", contact, "unter dem Sparren")
    least = fasteners.spacings(pin, wood.density(pos), None).a_4
    title, source = "Randabstand der Anker", fasteners.SPACINGS
    pos.check(wood.b / 2 >= least, title, source=source, detailing=True)
    f_h = fasteners.embedment(pos, pin, wood.density(pos), 90 * deg)
    plate = _Plate(cut, e, l_A, pin, f_h, D, made, demands)
    # Much closer than the rafters, one anchor still takes a whole rafter.
    useful = [x for x in _SPACINGS if x > 0.7 * min(e.si, 2)]
    options = Shortlist[Operand](
        *({f"{format_number(x, 2)} m": x * m for x in some} for some in (useful, _SPACINGS))
    )
    taken_spacing = a if a is not None else kit.choose(pos, "Ankerabstand", options, plate.verify)
    a = plate.verify(pos, taken_spacing)
    pos.text(
        "An jedem Ende und Stoß sitzt ein Anker, mindestens 7 $d$ vom Hirnholz und höchstens "
        "{a:cm} innerhalb des letzten Sparrens.",
        a=minimum(a, e) / 4,
    )
    pos.figure([plate.cross_section(), plate.plan(a, b_S)], "System", height=38)

    pos.heading("Auflagerkräfte")
    handed = Forces(V, loads.H, loads.H * wood.h, loads.H_across)
    supports = hand_on(pos, {"A": handed}, put_on=V)
    pos.not_checked("Die Befestigung der Sparren auf der Pfette.")
    anchors = Text(", M{d:mm bare}, {a:eq}, Scheibe Ø {D:mm}", d=pin.d, a=a, D=D)
    pos.chosen("Fußpfette " + wood.summary + f"; {made.name}" + anchors)
    return Bracing(supports, wood.b, wood.h, a)


class _Reach(NamedTuple):
    """Times a line load these give an anchor's force, the moment and the shear force."""

    anchor: Value
    moment: Value
    shear: Value


@derivation
def _reach(pos: Position, a: Value, e: Value) -> _Reach:
    """Bounds for point loads at `e` anywhere on a beam over supports at `a`."""
    return _Reach(
        pos.step("l_E", maximum(1.25 * a + e / 4, 1.4 * e), m, "Einzugslänge eines Ankers"),
        pos.step("A_M", (a**2 + e**2) / 8, m**2, "Moment je Streckenlast"),
        pos.step("l_V", 0.625 * maximum(a, e) + 0.6 * e, m, "Querkraft je Streckenlast"),
    )


@dataclass(frozen=True)
class _Plate:
    section: ec.Section
    e: Value
    seat: Value
    pin: fasteners.Pin
    f_h: Value
    washer: Value
    anchor: Product
    demands: Demands

    def verify(self, pos: Position, spacing: Operand) -> Value:
        a = kit.chosen_size(pos, "a", spacing, m, "Ankerabstand")
        reach, demands = _reach(pos, a, self.e), self.demands

        def is_bent(acting: Acting) -> bool:
            return acting.size("v_d") < 0 or bool(acting.size("h_d"))

        def is_sheared(acting: Acting) -> bool:
            return bool(acting.size("h_d") or acting.size("h_y_d"))

        demands.govern(pos, lambda acting: self._check_bending(acting, reach), is_bent)
        demands.govern(pos, lambda acting: self._check_shear(acting, reach), is_bent)
        demands.govern(pos, lambda acting: self._check_rod(acting, reach), is_sheared)
        demands.govern(pos, lambda acting: self._check_washer(acting, reach))
        demands.govern(pos, lambda acting: self._check_anchor(acting, reach))
        demands.govern(pos, self._check_edge)
        return a

    def _sideways(self, acting: Acting, symbol: str, length: Value) -> tuple[Expr, Expr]:
        """What the uplift and H bring about over this length."""
        unit, pos = kNm if symbol == "M" else kN, acting.pos
        up = across = lift(0 * unit)
        if acting.size("v_d") < 0:
            up = pos.step(f"{symbol}_d", abs(acting["v_d"]) * length, unit, "aus Abheben")
        if acting.size("h_d"):
            across = pos.step(f"{symbol}_q_d", unsigned(acting["h_d"]) * length, unit, "quer")
        return up, across

    def _check_bending(self, acting: Acting, reach: _Reach) -> None:
        """The anchor's hole lies on the axis of the one moment, and weakens against the other."""
        cut, (M_y, M_z) = self.section, self._sideways(acting, "M", reach.moment)
        ec.check_stresses(
            acting.pos,
            cut,
            acting.k_mod(cut.mat),
            M_y=M_y * cut.b / (cut.b - self.pin.d - 1 * mm) if M_y.si else None,
            M_z=M_z,
            stability=ec.stability(acting.pos, cut, l_ef=2 * reach.shear)
            if cut.h.si > cut.b.si
            else ec.Stability(),
            accidental=acting.state.accidental,
        )

    def _check_shear(self, acting: Acting, reach: _Reach) -> None:
        cut, forces = self.section, [V for V in self._sideways(acting, "V", reach.shear) if V.si]
        k_mod, rare = acting.k_mod(cut.mat), acting.state.accidental
        ec.check_shear(acting.pos, cut, k_mod, *forces, accidental=rare)

    def _shear(self, acting: Acting, reach: _Reach) -> Value | None:
        parts = [acting[symbol] for symbol in ("h_d", "h_y_d") if acting.size(symbol)]
        if not parts:
            return None
        both = unsigned(parts[0]) if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)
        return acting.step("F_v_d", both * reach.anchor, kN, "Querkraft eines Ankers")

    def _tilting(self, acting: Acting) -> Expr:
        """Per metre, about the middle of the plate's underside."""
        b, h = self.section.b, self.section.h
        terms = [unsigned(acting["h_d"]) * h] if acting.size("h_d") else []
        terms += [unsigned(acting["v_d"]) * (b - self.seat) / 2] if acting.size("v_d") else []
        return acting.step("m_d", total(terms), kNm / m, "Kippmoment") if terms else lift(0 * kN)

    def _pull(self, acting: Acting, reach: _Reach) -> Value:
        """The plate tilts about the middle of its outer fifth."""
        pull = self._tilting(acting) / (0.4 * self.section.b)
        pull = pull - acting["v_d"] if acting.size("v_d") else pull
        return acting.step("F_t_d", maximum(pull, 0) * reach.anchor, kN, "Zugkraft eines Ankers")

    def _check_rod(self, acting: Acting, reach: _Reach) -> None:
        """The concrete counts as a thin plate, which does not clamp the rod."""
        pos, pin, F = acting.pos, self.pin, self._shear(acting, reach)
        assert F is not None
        plane = ShearPlane(pin, Layer(pin.d / 2), Layer(self.section.h, self.f_h))
        capacity = plane.capacity(pos, "simplified")
        R = capacity.design(pos, acting.k_mod(self.section.mat), accidental=acting.state.accidental)
        pos.check(F <= R, "Anker im Holz")

    def _check_washer(self, acting: Acting, reach: _Reach) -> None:
        pos, mat, F = acting.pos, self.section.mat, self._pull(acting, reach)
        R_k = fasteners.washer_resistance(pos, mat, self.washer, self.pin.d + 2 * mm)
        R = acting.k_mod(mat) * R_k / acting.gamma(GAMMA_JOINT["johansen"])
        pos.check(F <= R, "Pressung unter der Scheibe")

    def _check_anchor(self, acting: Acting, reach: _Reach) -> None:
        forces: dict[str, Expr] = {"up": self._pull(acting, reach)}
        if (F := self._shear(acting, reach)) is not None:
            forces["H"] = F
        self.anchor.check(acting, self.section.mat, forces)

    def _check_edge(self, acting: Acting) -> None:
        """The edge presses over twice the plate's depth to both sides of a rafter."""
        cut, pos, mat = self.section, acting.pos, self.section.mat
        C = self._tilting(acting) / (0.4 * cut.b) * self.e
        area = 0.2 * cut.b * minimum(self.e, 4 * cut.h)
        sigma = pos.step("sigma_R_d", C / area, MPa, "Kantenpressung")
        f_d = acting.k_mod(mat) * mat.f_c_90_k / acting.gamma(GAMMA_JOINT["johansen"])
        pos.check(sigma <= f_d, "Querdruck an der Kante")

    def cross_section(self) -> Drawing:
        drawing, b, h = Drawing("Schnitt, Maße in cm"), self.section.b.si, self.section.h.si
        drawing.rectangle((-0.06, -0.1), (b + 0.06, 0), fill="hatch")
        drawing.rectangle((0, 0), (b, h), fill="light", pen="thick")
        drawing.line((b / 2, -0.08), (b / 2, h + 0.02), pen="thick")
        half = self.washer.si / 2
        drawing.rectangle((b / 2 - half, h), (b / 2 + half, h + 0.006), fill="black")
        drawing.arrow((self.seat.si / 2, h), (0, -1), Text("$v$"))
        drawing.arrow((0, h), (1, 0), Text("$h$"))
        drawing.chain("x", [0, b], -0.1, distance=-5, unit=cm)
        drawing.chain("y", [0, h], b + 0.06, distance=5, unit=cm)
        return drawing

    def plan(self, a: Value, b_S: Value) -> Drawing:
        drawing, b, e = Drawing("Draufsicht, Maße in m"), self.section.b.si, self.e.si
        length = max(a.si, e) + e
        drawing.rectangle((-0.2, 0), (length + 0.2, b), fill="light")
        for x in (e / 2 + i * e for i in range(int(length / e + 0.5))):
            drawing.rectangle((x - b_S.si / 2, -0.15), (x + b_S.si / 2, b + 0.15), fill="white")
        for i in range(int(length / a.si + 1e-9) + 1):
            drawing.circle((i * a.si, b / 2), self.washer.si / 2, fill="black")
        drawing.chain("x", [0, a], -0.15, distance=-5)
        drawing.chain("x", [e / 2, 1.5 * e], b + 0.15, distance=5)
        return drawing
