"""The one connection of all bars: a flat that is bolted to a welded gusset of the same size."""

from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1993._rules import GAMMA_M1
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import minimum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import plain_bolt, size
from calcdoc.members.steel._design import least_throat, up
from calcdoc.units import Unit, kN, mm

_MODEL = unconfirmed(
    "en1993.lap_model",
    ec.EC3("6.2.1"),
    title="Einschnittige Laschen unter Druck und Querlast",
    states="Eigenes Modell, das so nicht in der Norm steht: Beide Bleche weichen mit 1,2 l "
    "seitlich aus und erhalten je den halben Versatz, sodass 1/N_Rd = 3/N_pl + 1/N_cr ist. "
    "Querlasten biegen sie um ein Gelenk in der Mitte der Schrauben; die Anteile werden addiert.",
)


class _Option(NamedTuple):
    """The bolts in one line, and the plates' thickness and width in millimetres."""

    n: int
    d: int
    t: int
    b: int


_OPTIONS = [
    _Option(2, 12, 8, 60),
    _Option(2, 12, 10, 80),
    _Option(2, 16, 12, 90),
    _Option(2, 16, 15, 100),
    _Option(2, 20, 15, 120),
    _Option(2, 20, 20, 140),
    _Option(2, 24, 25, 160),
    _Option(3, 24, 30, 200),
    _Option(4, 24, 35, 240),
    _Option(4, 30, 40, 300),
]


@dataclass(frozen=True)
class Tab:
    """`e` is the distance to the end, `p` the pitch, and `a` the throat at the gusset."""

    bolt: ec.Bolt
    count: int
    t: Value
    b: Value
    e: Value
    p: Value
    a: Value
    travel: float  # metres, of a bolt in its slot

    @property
    def length(self) -> Expr:
        """Between the welds of both plates."""
        return 2 * self.e + (self.count - 1) * self.p + 40 * mm

    @property
    def text(self) -> Text:
        form = "Bleche {b:bare} × {t:mm}, Doppelkehlnaht {a:eq}, {bolts}"
        return Text(form, b=self.b, t=self.t, a=self.a, bolts=f"{self.count} {self.bolt.name}")

    def drawing(self, title: str, bar: str, depth: float) -> Drawing:
        """With the end of the `bar`, which is `depth` metres deep."""
        drawing, b, e, d = Drawing(title), self.b.si / 2, self.e.si, self.bolt.d_0.si / 2
        holes = [0.02 + e + i * self.p.si for i in range(self.count)]
        end = holes[-1] + e
        drawing.rectangle((-0.012, -b - 0.03), (0, b + 0.03), fill="black")
        drawing.rectangle((0, -b), (end, b), fill="light")
        drawing.rectangle((0.02, -b), (end + 0.1, b))
        drawing.rectangle((end + 0.02, -depth / 2), (end + 0.2, depth / 2), fill="grey")
        for x in holes:
            if reach := self.travel / 2:
                drawing.rectangle((x - d, -reach - d), (x + d, reach + d), fill="white")
            drawing.circle((x, 0), d, fill="white")
        drawing.label((end + 0.14, max(b, depth / 2)), bar, "n")
        drawing.callout((holes[0], 0), self.bolt.name, (3, 12))
        drawing.chain("x", [0.02, *holes, end], -max(b, depth / 2), unit=mm)
        drawing.chain("y", [-b, b], -0.012, unit=mm)
        return drawing


@dataclass(frozen=True)
class Lap:
    """The force, and whether it may press. `web` is a thinner part that takes the flat's place.

    With `travel`, the gusset has slots across the force. The forces `across` it act in the plane
    of the plates, and square to them. The moment of a `fork` bends them about their weak axis.
    """

    steel: ec.Steel
    F: Value
    where: str
    pressed: bool = False
    web: Expr | None = None
    travel: Value | None = None
    across: tuple[Value, Value] | None = None
    fork: Value | None = None

    def design(self, pos: Position) -> Tab:
        options = {f"{o.n} M{o.d} mit {o.t} mm": o for o in _OPTIONS}
        return self._verify(pos, kit.choose(pos, f"Anschluss, {self.where}", options, self._verify))

    def _verify(self, pos: Position, option: _Option) -> Tab:
        (n, d, thick, wide), steel, F = option, self.steel, self.F
        slot = 0 if self.travel is None else up(self.travel.to_float(mm), 10)
        t, b = size(pos, "t_L", thick, "Blechdicke"), size(pos, "b_L", wide + slot, "Blechbreite")
        e = size(pos, "e_L", up(2 * d, 5), "Randabstand")
        p = size(pos, "p_L", up(3.2 * d, 10), "Lochabstand")
        a = size(pos, "a_L", max(least_throat(thick), up(0.35 * thick, 1)), "Kehlnaht")
        count = kit.chosen_size(pos, "n_L", n, Unit(), "Schrauben")
        bolt = plain_bolt(pos, d, "L")
        tab = Tab(bolt, n, t, b, e, p, a, slot / 1000)
        solid = b - size(pos, "s_L", slot, "Weg im Langloch") if slot else lift(b)
        each = self._one_bolt(pos, tab, solid)
        sheared = F if self.across is None else sqrt(F**2 + self.across[0] ** 2)
        pos.check(
            sheared <= count * each, f"Schrauben, {self.where}", source=ec.JOINTS(table="3.4")
        )
        N_t = ec.tension_resistance(pos, steel, b * t, (solid - bolt.d_0) * t, index="L")
        N_Rd = minimum(N_t, self._in_compression(pos, tab, solid)) if self.pressed else N_t
        # The offset of the two plates doubles the force in one of the welds.
        on_weld, title = 2 * F if self.pressed else F, f"Bleche, {self.where}"
        if self.fork is not None:
            bending = pos.step("N_M", 4 * self.fork / t, kN, "Biegung als Längskraft")
            plastic = solid * t * steel.f_y / pos.parameter(GAMMA_M1)
            pos.check(F / N_Rd + bending / plastic <= 1, title, source=_MODEL)
            # The bolt pulls against the plate's edge, which lies at least a pitch away.
            pulled = F / (count * bolt.F_v_Rd) + self.fork / (p * bolt.F_t_Rd)
            pos.check(pulled <= 1, f"Schrauben mit Zug, {self.where}", source=_MODEL)
            on_weld = pos.step("F_w_L", on_weld + bending, kN, "Kraft für die Naht")
        elif self.across is None:
            pos.check(F <= N_Rd, title, source=_MODEL if self.pressed else ec.EC3("6.2"))
        else:
            (V, G), arm = self.across, pos.step("x_L", tab.length / 2, mm, "Hebel der Querlasten")
            bending = pos.step("N_M", 4 * arm * (V / b + G / t), kN, "Biegung als Längskraft")
            plastic = b * t * steel.f_y / pos.parameter(GAMMA_M1)
            pos.check(F / N_Rd + bending / plastic <= 1, title, source=_MODEL)
            on_weld = pos.step("F_w_L", on_weld + V + bending, kN, "Kraft für die Naht")
        ec.check_fillet_weld(pos, steel, on_weld, a, b, 2, where=self.where, index="L")
        return tab

    @derivation
    def _one_bolt(self, pos: Position, tab: Tab, solid: Expr) -> Value:
        t = tab.t if self.web is None else minimum(tab.t, self.web)
        holes = ec.bearing(
            pos, self.steel, tab.bolt, t, e_1=tab.e, e_2=solid / 2, p_1=tab.p, index="L"
        )
        bearing = 0.6 * holes.F_b_Rd if tab.travel else holes.F_b_Rd
        return pos.step("F_Rd_L", minimum(tab.bolt.F_v_Rd, bearing), kN, "eine Schraube")

    @derivation
    def _in_compression(self, pos: Position, tab: Tab, solid: Expr) -> Value:
        """Both plates sway, and each takes half of their offset: M = N t/2 beside N."""
        l = pos.step("l_L", tab.length, mm, "freie Länge")
        N_cr = pi**2 * self.steel.E * solid * tab.t**3 / (12 * (1.2 * l) ** 2)
        N_cr = pos.step("N_cr_L", N_cr, kN, "Knicklast der Bleche")
        plastic = solid * tab.t * self.steel.f_y / pos.parameter(GAMMA_M1)
        text = "Druck mit dem Versatz der Bleche"
        return pos.step("N_c_Rd_L", 1 / (3 / plastic + 1 / N_cr), kN, text)


def _weld_bar(pos: Position, lap: Lap, tab: Tab, wall: Value, depth: Value | None) -> Text:
    """Four fillets join the flat to the slotted end of a bar, whose thickness is `wall`."""
    throat = least_throat(max(tab.t.to_float(mm), wall.to_float(mm)))

    def verify(at: Position, length: int) -> Text:
        a, l = size(at, "a_S", throat, "Naht am Stab"), size(at, "l_S", length, "Nahtlänge")
        where, F = f"Stabende, {lap.where}", lap.F
        if lap.across and depth is not None:
            F = at.step(
                "F_w_S", F + lap.across[0] * (1 + (tab.length + l) / depth), kN, "mit Querlast"
            )
        ec.check_fillet_weld(at, lap.steel, F, a, l, 4, where=where, index="S")
        if wall.si < 2 * a.si:
            sheared = 4 * l * wall * lap.steel.f_y / (sqrt(3) * at.parameter(GAMMA_M1))
            at.check(F <= sheared, f"Wandung an der Naht, {lap.where}")
        return Text("4 Nähte {a:eq}, {l:mm} lang", a=a, l=l)

    least = max(60, tab.b.to_float(mm) / 2, 0 if depth is None else min(depth.to_float(mm), 400))
    lengths = {f"{l} mm": l for l in (60, 80, 100, 120, 160, 200, 250, 300, 400) if l >= least}
    return verify(pos, kit.choose(pos, f"Nahtlänge, {lap.where}", lengths, verify))


def joined(pos: Position, lap: Lap, wall: Value, depth: Value | None = None) -> tuple[Tab, Text]:
    """The whole end of a bar. In a hollow one, the welds are as long as its `depth`."""
    tab = lap.design(pos)
    return tab, tab.text + "; am Stab " + _weld_bar(pos, lap, tab, wall, depth)
