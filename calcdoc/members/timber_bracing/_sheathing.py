"""Boards that are nailed to ribs, and the shear flow that they carry."""

from calcdoc.classes import dataclass
from calcdoc.codes.en1995 import fasteners, panels
from calcdoc.codes.en1995._parameters import GAMMA_BOARD
from calcdoc.codes.en1995.panels import SHEATHING
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.timber_bracing.parts import Sheathing
from calcdoc.members.timber_joints import Board, Nail, _recorded
from calcdoc.members.timber_joints._demands import Acting, Demands
from calcdoc.members.timber_joints._layers import Layers
from calcdoc.members.timber_joints._plates import gusset
from calcdoc.units import MPa, cm, kN, m, mm

_SPACINGS = (150, 125, 100, 75, 60, 50)


@dataclass(frozen=True)
class Skin:
    """The ribs stand `a_r` apart, and the sheets are `width` wide."""

    layers: Layers
    board: panels.Osb
    ribs: _recorded.Piece
    a_r: Value
    width: Value
    spacing: Value | None

    def verify(
        self, pos: Position, flow: Demands, *, free_edges: bool = False, c: Value | None = None
    ) -> Value:
        """Choose the nails' spacing for the shear flow s_d, with s_90_d across the edge."""
        pin, ribs, t, sides = self.layers.fastening.pin, self.ribs, self.board.t, self.layers.sides
        b_net = pos.step("b_net", self.a_r - ribs.b, cm, "lichter Abstand der Rippen")
        pos.require(b_net <= 100 * t, "Beulen der Platten", source=SHEATHING)
        least = fasteners.spacings(pin, ribs.density(pos), None)
        # Under a joint of two sheets, each row of nails keeps 3 d from its sheet's edge.
        title, source = "Rippenbreite am Plattenstoß", fasteners.SPACINGS
        edge = least.a_4 if free_edges else least.a_2
        pos.check(ribs.b >= 2 * (edge + 3 * pin.d), title, source=source, detailing=True)
        k_v1, k_v2 = panels.sheathing_factors(pos, sides, free_edges=free_edges)
        capacity = self.layers.capacity(pos, "simplified", {})

        def both(each: Expr) -> Expr:
            return each if sides == 1 else 2 * each

        def nails(pos: Position, spacing: Operand) -> Value:
            a = kit.chosen_size(pos, "a_v", spacing, mm, "Nagelabstand")
            pos.require(a <= minimum(150 * mm, 80 * pin.d), "Nagelabstand", source=SHEATHING)
            pos.require(a >= 15 * pin.d, "Nagelabstand", source=SHEATHING)

            def check(acting: Acting) -> None:
                k_mod, rare = self.layers.k_mod(acting), acting.state.accidental
                R = k_v1 * capacity.design(acting.pos, k_mod, accidental=rare) / a
                R = acting.pos.step(
                    "s_N_Rd", R if c is None else c * R, kN / m, "Nägel einer Seite"
                )
                s: Expr = acting["s_d"]
                if acting.size("s_90_d"):
                    s = sqrt(s**2 + acting["s_90_d"] ** 2)
                acting.pos.check(s <= both(R), "Schubfluss, Nägel", source=SHEATHING)

            flow.govern(pos, check)
            return a

        def sheet(acting: Acting) -> None:
            board, pos = self.board, acting.pos
            f_k = board.k_mod(pos, acting.state.duration) * minimum(board.f_v_k, board.f_t_k)
            f_d = pos.step("f_v_d_P", f_k / acting.gamma(GAMMA_BOARD), MPa, "Platte")
            R = panels.board_shear_flow(pos, t, k_v1 * k_v2 * f_d, b_net)
            pos.check(acting["s_d"] <= both(R), "Schubfluss, Platte", source=SHEATHING)

        spacing: Operand | None = self.spacing
        if spacing is None:
            options = {f"{a} mm": a * mm for a in _SPACINGS}
            spacing = kit.choose(pos, "Nagelabstand", options, nails)
        a = nails(pos, spacing)
        flow.govern(pos, sheet)
        return a

    def summary(self, a: Value) -> Text:
        sides = "einseitig" if self.layers.sides == 1 else "beidseitig"
        board = Text(" {t:mm}, ", t=self.board.t) + sides + ", " + self.layers.fastening.label
        ribs = "; Rippen " + self.ribs.summary + Text(", {a:eq}", a=self.a_r)
        return self.board.name + board + Text(", {a:eq}", a=a) + ribs


def skin(pos: Position, sheathing: Sheathing, service_class: int) -> Skin:
    _recorded.expect("sheathing", sheathing, Sheathing)
    _recorded.expect("sheathing.board", sheathing.board, Board)
    _recorded.expect("sheathing.nail", sheathing.nail, Nail)
    given, spacing = kit.Given(pos), None
    ribs = _recorded.single(pos, "ribs", sheathing.ribs, ("Rippe", "R"), service_class)
    a_r = given("rib_spacing", sheathing.rib_spacing, "a_r", cm, "Rippenabstand", above=ribs.b)
    width = given("sheet_width", sheathing.width, "b_P", m, "Plattenbreite", above=0)
    if sheathing.nail_spacing is not None:
        spacing = given("nail_spacing", sheathing.nail_spacing, "a_v", mm, "Nagelabstand", above=0)
    sheet = gusset(pos, sheathing.board, service_class, ("board", "Platte"))
    nail = _recorded.fastening(pos, sheathing.nail)
    assert nail.length is not None
    assert sheet.board is not None
    t_pen = pos.step(
        "t_pen", minimum(nail.length - sheet.t, ribs.h / sheet.count), mm, "Eindringtiefe"
    )
    pos.require(t_pen >= 8 * nail.pin.d, "Eindringtiefe", source=fasteners.NAILING)
    if not nail.pin.predrilled:
        least = fasteners.unsplit_thickness(nail.pin, ribs.density(pos), 5 * nail.pin.d)
        pos.refuse_unless(
            ribs.h >= least, "The ribs are too thin for nails that are not predrilled"
        )
    layers = Layers(sheet, ribs, sheet.t, t_pen, sheet.count, nail)
    return Skin(layers, sheet.board, ribs, a_r, width, spacing)
