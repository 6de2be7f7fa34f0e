"""A member that is joined with dowels, bolts, nails or screws."""

from dataclasses import replace
from itertools import product

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import one_of, unsigned
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1995 import fasteners
from calcdoc.codes.en1995._parameters import GAMMA_JOINT
from calcdoc.codes.en1995.joints import SPLITTING
from calcdoc.codes.en1995.shear_planes import Method
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import atan, maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.timber_joints import _patterns, _recorded
from calcdoc.members.timber_joints._demands import Acting, Demands, taken
from calcdoc.members.timber_joints._layers import Layers, layers
from calcdoc.members.timber_joints._patterns import Grid, Lines, least_spacings
from calcdoc.members.timber_joints._plates import Gusset, gusset, resultant
from calcdoc.members.timber_joints._recorded import Piece
from calcdoc.members.timber_joints._wood import Around, hole
from calcdoc.members.timber_joints.parts import (
    Board,
    Bolt,
    Dowel,
    Joint,
    Nail,
    Screw,
    SteelPlate,
    Wood,
)
from calcdoc.units import deg, kN, mm

_LONGEST_ROW = 10


def dowel_joint(
    pos: Position,
    force: Loads | Forces,
    member: Wood,
    to: Wood | SteelPlate | Board,
    fastener: Dowel | Bolt | Nail | Screw,
    *,
    angle: Plain | None = None,
    pattern: tuple[int, int] | None = None,
    spacing: Plain | None = None,
    method: Method = "simplified",
    service_class: int = 2,
    members_checked: bool = False,
    name: str = "",
) -> Joint:
    """The end of a `member`, joined `to` a plate, or to a timber along it or at an `angle`.

    `force` acts along the member, compression positive. Of `Forces`, H acts across it in the
    joint's plane and H_across pulls on screws. The `pattern` is (rows along the member, fasteners
    in each), `spacing` apart. Say `members_checked` if you check the timbers with their holes.
    """
    _recorded.begin(pos, name)
    _recorded.expect("to", to, Wood, SteelPlate, Board)
    one_of(method, ("simplified", "johansen"), "method")
    given, gamma = kit.Given(pos), None
    if angle is not None and lift(angle).si:
        if not isinstance(to, Wood):
            raise CalcError("A plate has no grain, and so no angle. Give a force across as H.")
        gamma = given("angle", angle, "gamma", deg, "Winkel", at_least=10 * deg, at_most=90 * deg)
    own = _recorded.piece(pos, "member", member, ("Stab", "1"), service_class)
    other: Piece | Gusset
    if isinstance(to, Wood):
        title = "Lasche" if gamma is None else "Gurt"
        other = _recorded.piece(pos, "to", to, (title, "2"), service_class)
    else:
        other = gusset(pos, to, service_class)
    fastening = _recorded.fastening(pos, fastener)
    pitch = None if spacing is None else given("spacing", spacing, "a_1", mm, "Abstand", above=0)
    demands = _demands(pos, force, pulled=isinstance(fastener, Screw))
    pos.text("Gelenkiger Anschluss: Die Kräfte wirken im Schwerpunkt der Verbindungsmittel.")

    _recorded.proceed(pos, name)
    stack, pin = layers(pos, own, other, fastening), fastening.pin
    is_skew = demands.reaches("Q_d")
    least = least_spacings(pos, pin, own, None if is_skew else 0 * deg)
    second = None
    if isinstance(other, Piece):
        slant = None if is_skew else 0 * deg if gamma is None else gamma
        second = other, least_spacings(pos, pin, other, slant)
    grid = Grid((own, least), second, gamma, pitch, spread=not pin.is_driven)
    is_pulled = demands.reaches("F_ax_d")
    F_ax = stack.withdrawal(pos) if is_pulled or method == "johansen" else None
    if is_pulled and F_ax is None:
        raise RangeError("The pull-through of a screw's head in a board is not known.")
    if is_pulled and isinstance(stack.inner, Piece):
        deep = stack.t_2 >= 0.7 * stack.inner.b
        pos.require(deep, "gezogene Schrauben ohne Querzugnachweis", source=SPLITTING)
    joint = _Joint(stack, grid, grid.end(pos), F_ax, method, demands, f", {name}" if name else "")
    shape = kit.choose(
        pos, f"Anordnung{joint.where}", joint.patterns(pos, pattern), joint.attempt, ordered=False
    )
    lines = joint.check_fasteners(pos, shape)
    plate = joint.check_parts(pos, lines)
    return joint.conclude(pos, lines, plate, name, members_checked=members_checked)


def _demands(pos: Position, force: Loads | Forces, *, pulled: bool) -> Demands:
    symbols = {"V": ("N", "längs"), "H": ("Q", "quer")}
    symbols |= {"H_across": ("F_ax", "in Schraubenachse")} if pulled else {}
    forces = taken(pos, force, kN, "this joint", **symbols)
    components = {
        "N_d": (forces.V, kN, "Stabkraft, Druck positiv"),
        "Q_d": (forces.H, kN, "Kraft quer zum Stab"),
        "F_ax_d": (forces.H_across, kN, "Kraft in Schraubenachse"),
    }
    return Demands.of(pos, components)


@dataclass(frozen=True)
class _Joint:
    layers: Layers
    grid: Grid
    end: Value
    F_ax: Expr | None
    method: Method
    demands: Demands
    where: str

    def patterns(self, pos: Position, given: tuple[int, int] | None) -> dict[str, tuple[int, int]]:
        """By their number of fasteners, and the shorter first."""
        least = 2 if self.layers.fastening.pin.is_driven else 1
        if given is not None:
            if not isinstance(given, tuple | list) or len(given) != 2:
                raise CalcError("A pattern is (rows, fasteners in each row).")
            shapes = [(_recorded.whole("rows", given[0]), _recorded.whole("columns", given[1]))]
            if given[0] * given[1] < least:
                raise RangeError("A joint needs at least two nails or screws.")
            short = []
        else:
            rows, columns = self.grid.room()
            columns = min(columns or _LONGEST_ROW, _LONGEST_ROW)
            every = product(range(1, min(rows, _LONGEST_ROW) + 1), range(1, columns + 1))
            shapes = sorted(every, key=lambda shape: (shape[0] * shape[1], shape[1]))
            shapes = [shape for shape in shapes if shape[0] * shape[1] >= least] or [(1, 2)]
            needed = self._needed(pos.trial())
            short = [shape for shape in shapes if shape[0] * shape[1] < needed]
        stock = {f"{rows} × {columns}": (rows, columns) for rows, columns in shapes}
        return Shortlist(dict(list(stock.items())[max(len(short) - 1, 0) :]), stock)

    def _needed(self, trial: Position) -> float:
        """How many fasteners the shear alone needs, if each counts in full."""
        planes = trial.step("n_S", self.layers.sides, "", "")
        self.demands.govern(trial, lambda acting: self._check_shear(acting, None, planes))
        return trial.utilisation - 1e-9

    def attempt(self, trial: Position, shape: tuple[int, int]) -> None:
        lines = self.check_fasteners(trial, shape)
        if trial.utilisation <= 1:
            self.check_parts(trial, lines)

    def check_fasteners(self, pos: Position, shape: tuple[int, int]) -> list[Lines]:
        lines, pin = self.grid.lay(pos, *shape, self.where), self.layers.fastening.pin
        is_skew, counts = self.demands.reaches("Q_d"), []
        for one in lines if self.grid.angle is not None else lines[:1]:
            n: Expr = one.n
            if one.pitch is not None:
                angle = None if is_skew or one is lines[0] else self.grid.angle
                n = fasteners.effective_number(pos, pin, one.n, one.pitch, angle, one.wood.index)
            counts.append(one.count * n)
        count = counts[0] if len(counts) == 1 else minimum(counts)
        count = count if self.layers.sides == 1 else 2 * count
        number = shape[0] * shape[1]
        if number == 1 or (pin.kind == "dowel" and number * self.layers.sides < 4):
            count = pos.constant("k_n", 0.5, "wenige Scherfugen", source=fasteners.LONE) * count
        planes = pos.step("n_S", count, "", "wirksame Scherfugen")
        is_pulled = self.demands.reaches("F_ax_d")
        self.demands.govern(
            pos, lambda acting: self._check_shear(acting, lines[0] if is_pulled else None, planes)
        )
        return lines

    def _angles(self, acting: Acting) -> dict[str, Operand | None]:
        """A force across the member is taken to turn the resultant away from both grains."""
        gamma = self.grid.angle
        if not acting.size("Q_d"):
            return {"1": None, "2": gamma}
        turn: Expr = lift(90 * deg)
        if acting.size("N_d"):
            turn = atan(unsigned(acting["Q_d"]) / unsigned(acting["N_d"]))
        turn = acting.pos.step("alpha_1", turn, deg, "Winkel zwischen Kraft und Stab")
        if gamma is None:
            return {"1": turn, "2": turn}
        steep = acting.pos.step("alpha_2", minimum(gamma + turn, 90 * deg), deg, "und zum Gurt")
        return {"1": turn, "2": steep}

    def _check_shear(self, acting: Acting, lines: Lines | None, planes: Value) -> None:
        """With their `lines`, the screws are pulled as well."""
        pos, screw, F = acting.pos, self.layers.fastening.approval, resultant(acting)
        rope = None if self.demands.reaches("F_ax_d") else self.F_ax
        if rope is not None and screw is not None:
            rope = minimum(rope, screw.f_tens)
        capacity = self.layers.capacity(pos, self.method, self._angles(acting), rope)
        k_mod = self.layers.k_mod(acting)
        R = planes * capacity.design(pos, k_mod, accidental=acting.state.accidental)
        if lines is None:
            pos.check(F <= R, f"Abscheren{self.where}", source=ec.EC5("8.1.2"))
            return
        assert screw is not None
        assert self.F_ax is not None
        each = minimum(k_mod * self.F_ax, screw.f_tens) / acting.gamma(GAMMA_JOINT["johansen"])
        R_ax = fasteners.pulled_number(pos, lines.count * lines.n) * each
        R_ax = pos.step("F_ax_Rd", R_ax, kN, "alle Schrauben einer Seite")
        both = (unsigned(acting["F_ax_d"]) / R_ax) ** 2 + (F / R) ** 2
        pos.check(both <= 1, f"Herausziehen und Abscheren{self.where}", source=ec.EC5("8.7.3"))

    def check_parts(self, pos: Position, lines: list[Lines]) -> tuple[Value, Value] | None:
        """The timbers and the plate, whose width and edge distance it returns."""
        stack, pin, demands = self.layers, self.layers.fastening.pin, self.demands
        for one in lines:
            wood, is_outside = one.wood, one.wood is stack.outer
            t = stack.t_1 if is_outside else stack.t_2
            width = 2 * t if is_outside and stack.sides == 2 else wood.b
            around = Around(one, pin, width, t, stack.sides, is_outside, demands, self.where)
            angle = None if one is lines[0] else self.grid.angle
            if not pin.predrilled:
                least = fasteners.unsplit_thickness(pin, wood.density(pos), one.edge)
                title = f"Holzdicke ohne Vorbohren, {wood.title}{self.where}"
                pos.check(wood.b >= least, title, source=fasteners.NAILING, detailing=True)
            if angle is None and demands.reaches("N_d"):
                around.check_net_section(pos)
            if angle is not None or demands.reaches("Q_d"):
                around.check_across(pos, angle)
            if stack.has_steel:
                around.check_block(pos, self.end)
        if stack.gusset is None:
            return None
        plate = replace(stack.gusset, where=self.where)
        return plate.verify(pos, lines[0], (stack.fastening, self.end), demands)

    def conclude(
        self,
        pos: Position,
        lines: list[Lines],
        plate: tuple[Value, Value] | None,
        name: str,
        *,
        members_checked: bool,
    ) -> Joint:
        stack, own, pin = self.layers, lines[0], self.layers.fastening.pin
        K = own.count * own.n * stack.slip(pos)
        K = pos.step("K_ser_ges", K if stack.sides == 1 else 2 * K, kN / mm, "ganzer Anschluss")
        self._draw(pos, lines, plate, name)
        d_0, depth = hole(pin), None
        if d_0 is not None:
            depth = pos.step("Delta_h", lines[-1].count * d_0, mm, "Schwächung durch die Löcher")
        if not members_checked and self.grid.angle is not None and depth is not None:
            pos.not_checked("Der um {t} geschwächte Gurt unter seinen Schnittgrößen.", t=depth)
        if not members_checked and stack.sides == 1 and self.demands.reaches("N_d", 1):
            pos.not_checked("Das Knicken des Stabs mit der Ausmitte des einseitigen Anschlusses.")
        if self.grid.angle is None and self.demands.reaches("Q_d"):
            pos.not_checked("Das andere Ende der Lasche, mit dem Moment der Kraft quer zum Stab.")
        elif self.grid.angle is None and not members_checked:
            pos.not_checked("Das andere Ende der Lasche.")
        if self.grid.angle is not None:
            left = "Im Gurt bleiben {a:mm .0} zum Rand, und zum Hirnholz mindestens {l:mm .0}."
            pos.text(left, a=lines[1].edge, l=maximum(self.end, lines[1].wood.h))
        if pin.kind == "bolt":
            pos.text(Text("Scheiben Ø 3 $d$. Das Lochspiel von 1 mm kommt zur Verschiebung hinzu."))
        rows, columns = round(own.count.si), round(own.n.si)
        is_twice = pin.is_driven and stack.sides == 2
        text = f"{rows} × {columns} " + stack.fastening.label + (" je Seite" if is_twice else "")
        for spacing in (own.pitch, own.gap, self.end):
            text += "" if spacing is None else Text(", {a:eq .0}", a=spacing)
        if stack.gusset is not None and plate is not None:
            text += "; " + stack.gusset.summary(plate[0])
        elif self.grid.angle is None:
            text += "; Lasche " + lines[1].wood.summary
        pos.chosen(_recorded.named(name, text))
        number = rows * columns * (2 if is_twice else 1)
        return Joint(number, (rows, columns), depth=depth, end=self.end, K_ser=K)

    def _draw(
        self, pos: Position, lines: list[Lines], plate: tuple[Value, Value] | None, name: str
    ) -> None:
        stack, fastening = self.layers, self.layers.fastening
        size = None if plate is None else (plate[0].si, plate[1].si)
        view = _patterns.elevation(lines, fastening.pin.d, self.end, self.grid.angle, size)
        inner = stack.inner.b if isinstance(stack.inner, Piece) else stack.inner.t
        outer = (stack.t_1.si, "plate" if isinstance(stack.outer, Gusset) else "wood")
        cut = [outer, (inner.si, "plate" if isinstance(stack.inner, Gusset) else "wood"), outer]
        reach = None if fastening.length is None else fastening.length.si
        section = _patterns.stack(cut[: stack.sides + 1], lines[0].wood.h.si, reach)
        pos.figure([view, section], name or "System", height=48)
