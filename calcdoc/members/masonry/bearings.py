"""Masonry under the end of a beam or a lintel."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992
from calcdoc.codes import en1996 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1996.general import CONCENTRATED, bearing_factor, middle_factor
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry import _common as common
from calcdoc.members.masonry._common import LINE
from calcdoc.units import MPa, cm, deg, kN, m

_LENGTHS = (11.5, 15, 17.5, 20, 24, 30, 36.5, 40)  # cm; a longer bearing is not pressed evenly
_PADSTONES = (25, 30, 40, 50, 60, 75, 90, 100, 125)


@dataclass(frozen=True)
class MasonryBearing:
    """How far the beam lies on the wall, its padstone's length if it has one, and the force A."""

    length: Value
    padstone: Value | None
    supports: dict[str, Forces]


def masonry_bearing(
    pos: Position,
    wall: ec.Masonry,
    height: Plain,
    force: Loads | Forces,
    *,
    width: Plain,
    wall_length: Plain,
    at: Plain | None = None,
    line_load: Loads | Forces | None = None,
    length: Plain | None = None,
    padstone: Plain | None = None,
    shortest: Plain | None = None,
) -> MasonryBearing:
    """A beam of this `width`, `height` above the foot of a wall that also carries a `line_load`.

    It crosses the wall `at` this distance from its end; without `at` it is a lintel, which lies
    in the wall and on its end. Without a bearing `length`, that and any `padstone` are chosen;
    it is not below the `shortest`, which is what a concrete beam needs to anchor its bars.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    leaf = common.given_leaf(given, wall)
    t, h = leaf.t, common.given_height(given, height, "Wandhöhe unter dem Auflager")
    L = given("wall_length", wall_length, "l_W", m, "Wandlänge", at_least=11.5 * cm)
    widest = t if at is None else L
    b = given("width", width, "b", cm, "Trägerbreite", at_least=4 * cm, at_most=widest)
    x = None
    if at is not None:
        x = given("at", at, "x", m, "Trägerachse", at_least=b / 2, at_most=L - b / 2)
    elif padstone is not None:
        raise CalcError("A padstone lies under a beam that crosses the wall: give `at`.")
    F = given.loads("force", common.only(force, "a beam's end").V, "F", kN, "Auflagerkraft")
    n = given.loads("line_load", common.only(line_load, "the line load", "H").V, "n", LINE, "Wand")
    seat = _Seat(leaf, h, L, b, x, F, n, leaf.strength(pos), leaf.weight(pos))

    longest = L if x is None else t
    lengths: dict[str, Operand] = {
        f"{size:g} cm".replace(".", ","): size * cm
        for size in sorted({*_LENGTHS, round(t.to_float(cm), 6)} if x is not None else _LENGTHS)
        if size / 100 <= longest.si + 1e-9 and (x is None or size / 100 >= t.si / 2 - 1e-9)
    }
    if shortest is not None:
        if length is not None:
            raise CalcError("Give a bearing either its `length` or the `shortest` one.")
        least = given("shortest", shortest, "min a", cm, "Mindestlänge", above=0, at_most=longest)
        lengths = {name: a for name, a in lengths.items() if lift(a).si >= least.si - 1e-9}
        lengths = lengths or {"wie verlangt": least}
    if length is not None:
        a = given("length", length, "a", cm, "Auflagerlänge", at_least=9 * cm, at_most=longest)
        lengths = {"wie angegeben": a}
    sizes: dict[str, tuple[Operand, Operand | None]] = {n: (a, None) for n, a in lengths.items()}
    name, deepest = list(lengths.items())[-1] if lengths else ("", t)
    if padstone is not None:
        l_P = given("padstone", padstone, "l_P", cm, "Länge des Polsters", at_least=b)
        sizes = {name: (deepest, l_P)}
    elif x is not None and length is None:
        room = 2 * min(x.si, L.si - x.si) + 1e-9
        fitting = [size for size in _PADSTONES if b.si < size / 100 <= room]
        sizes |= {f"{name} auf Polster {size} cm": (deepest, size * cm) for size in fitting}
    taken = kit.choose(pos, "Auflager", sizes, lambda p, one: seat.verify(p, *seat.sized(p, one)))
    a, pad = seat.sized(pos, taken)
    depth = None
    if pad is not None:
        steps = maximum(ceil((pad - b) / 2 * tan(60 * deg) / (5 * cm)), 3)
        depth = pos.step("h_P", steps * (5 * cm), cm, "Höhe des Polsters, Ausbreitung unter 60°")
    pos.figure(seat.drawings(a, pad, depth), "System, Maße in cm", height=45)
    pos.heading("Nachweise")
    seat.verify(pos, a, pad)
    common.check_uplift(pos, F, kN, "Auflager")
    supports = hand_on(pos, {"A": Forces(F)}, put_on=F)
    pos.not_checked("Die Wand als Ganzes, unter Wind und Deckendrehung.")
    text = Text("Auflagerlänge {a:cm} im Mörtelbett", a=a)
    if pad is not None and depth is not None:
        form = " auf Betonpolster {l:cm bare}/{a:cm bare}/{h:cm} (Länge/Tiefe/Höhe), C20/25"
        text += Text(form, l=pad, a=a, h=depth)
    pos.chosen(text + "; " + leaf.text + "; " + common.BOND)
    return MasonryBearing(a, pad, supports)


def check_pressure(
    pos: Position, force: Loads, area: Expr, f_d: Operand, situations: list[Combinations]
) -> Value:
    """Under a bearing of this `area`, where the strength is `f_d`."""
    N = combined(pos, extreme(situations, force), "N_Edc", force, kN, "auf der Teilfläche")
    N_Rd = pos.step("N_Rdc", area * f_d, kN, "Tragwiderstand", source=CONCENTRATED)
    common.check_pressed(pos, N, N_Rd, "Teilflächenpressung")
    return N


@dataclass(frozen=True)
class _Seat:
    leaf: common.Leaf
    h: Value
    L: Value
    b: Value
    x: Value | None
    F: Loads
    n: Loads
    f_k: Value
    g: Value

    def sized(
        self, pos: Position, size: tuple[Operand, Operand | None]
    ) -> tuple[Value, Value | None]:
        a = kit.chosen_size(pos, "a", size[0], cm, "Auflagerlänge")
        pad = None if size[1] is None else kit.chosen_size(pos, "l_P", size[1], cm, "Polster")
        return a, pad

    def verify(self, pos: Position, a: Value, pad: Value | None) -> None:
        t, h, x, F = self.leaf.t, self.h, self.x, self.F
        situations = kit.ultimate(pos, [DEAD.whole, *F, *self.n])
        area = self.L * t if (self.L * t).si < 0.1 else None
        f_d = ec.design_strength(pos, self.f_k, area=area)
        text, e = "Ausbreitung bis zur halben Höhe", None
        if x is None:  # in the middle of the wall's thickness, and at its end: β = 1
            pos.refuse_unless(a <= 40 * cm, "A lintel presses evenly on at most 40 cm")
            l_1, depth = a, self.b
            l_efm = pos.step("l_efm", a + common.spread(h / 2, self.L - a), m, text)
            strength: Expr = f_d
        else:
            l_1, depth = self.b if pad is None else pad, a
            e = pos.step("e", (t - a) / 2, cm, "Ausmitte quer zur Wand")
            pos.require(e <= t / 4, "Ausmitte der Einzellast", source=CONCENTRATED)
            a_1 = pos.step("a_1", minimum(x, self.L - x) - l_1 / 2, m, "Abstand vom Wandende")
            pos.refuse_unless(a_1 >= 0, "The padstone must lie within the wall")
            l_efm = pos.step("l_efm", l_1 + common.spread(h / 2, a_1, self.L - l_1 - a_1), m, text)
            beta = bearing_factor(
                pos, self.leaf.masonry, t=t, size=(l_1, a), a_1=a_1, h_c=h, l_efm=l_efm
            )
            strength = beta * f_d
        A_b = pos.step("A_b", l_1 * depth, cm**2, "belastete Fläche")
        N = check_pressure(pos, F + self.n * (A_b / t), A_b, strength, situations)
        if pad is not None:
            text = "unbewehrter Beton C20/25: 0,7·20/1,5"
            f_cd = pos.constant("f_cd_pl", 9.3 * MPa, text, source=en1992.NA("12.3.1"))
            N_Rd = pos.step("N_Rd_P", f_cd * self.b * a, kN, "Tragwiderstand des Polsters")
            common.check_pressed(pos, N, N_Rd, "Pressung auf dem Polster")

        pos.heading("Wand in halber Höhe", level=2)
        n = F / l_efm + self.n + Loads({DEAD: self.g * h / 2})
        n_Ed = combined(pos, extreme(situations, n), "n_Ed_m", n, LINE, "mit der Ausbreitung")
        pos.check(h / t <= 27, "Schlankheit", detailing=True)
        # Half of the head's eccentricity is left here, with t/6 for a triangular pressure.
        Phi = middle_factor(pos, self.leaf.masonry, t / 12 if e is None else e / 2 + t / 12, h, t)
        n_Rd = pos.step("n_Rd_m", Phi * f_d * t, LINE, "Tragwiderstand")
        common.check_pressed(pos, n_Ed, n_Rd, "Knicken unter der Einzellast")

    def drawings(self, a: Value, pad: Value | None, depth: Value | None) -> list[Drawing]:
        t, b, low = self.leaf.t.si, self.b.si, -0.4 - (0 if depth is None else depth.si)
        front, side = Drawing("Ansicht"), Drawing("Schnitt")
        if self.x is None:
            along, over, wall = (0.0, a.si), ((t - b) / 2, (t + b) / 2), (0.0, min(self.L.si, 0.8))
            beam, cut = (-0.3, a.si), over
        else:
            x, reach = self.x.si, 0.3 + (b if pad is None else pad.si) / 2
            along, over = (x - b / 2, x + b / 2), (t - a.si, t)
            wall, beam, cut = (
                (max(x - reach, 0), min(x + reach, self.L.si)),
                along,
                (over[0], t + 0.3),
            )
        views = ((front, wall, beam, along), (side, (0.0, t), cut, over))
        for drawing, masonry, shown, seat in views:
            drawing.rectangle((masonry[0], low), (masonry[1], 0), fill="hatch")
            drawing.rectangle((shown[0], 0), (shown[1], 0.2), fill="grey")
            drawing.arrow((sum(seat) / 2, 0.2), (0, -1), Text("$F$"), length=6)
            if pad is not None and depth is not None:
                if drawing is front:
                    seat = (sum(along) / 2 - pad.si / 2, sum(along) / 2 + pad.si / 2)
                drawing.rectangle((seat[0], -depth.si), (seat[1], 0), fill="light")
            stations = {round(s, 9) for s in (*seat, *(masonry if drawing is side else ()))}
            drawing.chain("x", sorted(stations), low, distance=-5, unit=cm)
        return [front, side]
