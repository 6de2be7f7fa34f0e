"""The foot of the wall: its vertical bars, and what the columns under the ring do to it."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, rounded_up
from calcdoc.codes.en1990 import Loads
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import exp, maximum, pi, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._cracks import PER_METRE, Demand, Pair, extremes, poisson
from calcdoc.members._strips import Legs, Mesh, Strip
from calcdoc.members.kit import greatest
from calcdoc.members.silo._edges import FITTED, Edge, summed
from calcdoc.units import cm, kN, kNm, m

_FORCE = kN / m


@dataclass(frozen=True)
class Shell:
    """The strip of the hoops, with room for a `link` outside them, and the least bars `a_min`.

    `restraint` is the stress that temperature adds to the bars.
    """

    around: Strip
    link: Value
    restraint: Value
    a_min: Value


@dataclass(frozen=True)
class Bearing:
    """How the wall stands: the columns take `q` per length, of which its `own` share stands here.

    They are a `span` apart and `depth` below. `squeeze` is the ring's stress from the hopper,
    whose slope is `beta`.
    """

    q: Loads
    own: Loads
    squeeze: Loads
    radius: Value
    span: Value
    depth: Value
    beta: Expr


@dataclass(frozen=True)
class Added:
    """The bars that the wall needs for standing on columns, and the edge's `moment` there.

    Over a column, the share `gathered` of the columns' line load adds to the wall's compression.
    """

    hoops: Mesh
    verticals: Mesh
    moment: Value
    gathered: Value
    text: Text
    reach: Value


@dataclass(frozen=True)
class WallFoot:
    """The strip of the vertical `bars`, the `legs` for the edge's shear, and the lowest `hoops`."""

    shell: Shell
    upright: Strip
    edge: Edge
    bars: Mesh
    legs: Legs | None
    hoops: Mesh

    def check_compression(
        self,
        pos: Position,
        n_Ed: Expr,
        where: str,
        *,
        moment: Expr | None = None,
        added: Mesh | None = None,
    ) -> None:
        """Beside a `moment`, which is that of the edge unless given, and with `added` bars."""
        strip, step = self.upright, Steps(pos, "")
        moment = self.edge.moment.design if moment is None else moment
        M = (moment + n_Ed * maximum(strip.h / 30, lift(2 * cm))) * strip.b
        M = step("M_Ed", M, kNm, "mit Mindestausmitte")
        area = self.bars.area if added is None else self.bars.area + added.area
        A_s = step("A_s", area * strip.b, cm**2, "je Seite")
        N = n_Ed * strip.b
        ec.check_bending(
            pos, strip.cast.mat, strip.section, A_s, M, N, A_s2=A_s, where=where, index="D"
        )

    def as_deep_beam(self, pos: Position, on: Bearing) -> Added:
        """The stresses are those of a half plane on a row of points, `on.depth` above its edge."""
        pos.text(
            "Auch wenn der Ring alles tragen kann, wirkt die Wand als Scheibe mit. Ihre Zugkräfte "
            "folgen aus der Halbebene auf Punktstützen, ohne den steiferen Ring."
        )
        q, restraint = on.q, self.shell.restraint
        u = pos.step("u", 2 * pi * on.depth / on.span, "", "bezogene Höhe des Wandfußes")
        k = pos.step("k", exp(u), "", "Hilfswert")
        across = pos.step("k_x", 2 * (u * k / (k - 1) ** 2 - 1 / (k - 1)), "", "über der Stütze")
        hung = pos.step("k_z", 2 * (u * k / (k + 1) ** 2 + 1 / (k + 1)), "", "in Feldmitte")
        down = pos.step(
            "k_D", 2 * (u * k / (k - 1) ** 2 + 1 / (k - 1)), "", "Druck über der Stütze"
        )
        reach = pos.step("h_Z", rounded_up(on.span, 50 * cm), m, "Höhe der Zulagen")
        n_x = extremes(pos, "n_x", q * across, _FORCE, "quasi_permanent")
        hoops = self.shell.around.tension(
            pos, n_x, "Ringzulage", restraint=restraint, between=self.hoops
        )
        pos.heading("Wandfuß im Feld", level=2)
        n_z = summed(pos, "n_z", q * hung - on.own, _FORCE)
        pull = pos.step("n_z_Z", maximum(n_z.design, 0), _FORCE, "der Ring hängt an der Wand")
        both, shear, moment = self._drawn_in(pos, on, (pull, maximum(n_z.service, 0)), across)
        verticals = self.upright.tension(
            pos, both, "lotrechte Zulage", restraint=restraint, between=self.bars
        )
        text = Text(
            "; in der Wand auf {l} Höhe je Seite Zulage Ringe {added} zwischen den {hoops} und "
            "lotrecht {verticals} zwischen den {bars}",
            l=reach,
            added=hoops.text,
            hoops=self.hoops.text,
            verticals=verticals.text,
            bars=self.bars.text,
        )
        legs = self.upright.shear(pos, self.bars, shear, self.shell.link, pull=pull)
        if legs is not None and not (self.legs and is_true(legs.ratio <= self.legs.ratio)):
            text += self.edge.links(legs, "am Wandfuß statt der Bügel der Wand")
        return Added(hoops, verticals, moment, down, text, reach)

    def _drawn_in(
        self, pos: Position, on: Bearing, pull: tuple[Expr, Expr], k_x: Value
    ) -> tuple[Demand, Value, Value]:
        """The pull of the added vertical bars, and the edge's whole shear and moment."""
        pos.text(
            "Im Feld verkürzt sich der Ring und zieht den Wandfuß nach innen: durch den Trichter "
            "und als Druckgurt der Scheibe. Die Wand will sich zugleich durch ihre Querdehnung "
            "weiten. Beides wirkt wie ein zusätzlicher Innendruck auf den eingespannten Rand."
        )
        strip, L = self.upright, self.edge.length
        fitted = maximum(1.5, 2.5 * tan(on.beta), on.radius / (10 * strip.h))
        text = "Zuschlag, weil der Trichter den Ring auch verdreht"
        twist = pos.step("k_T", fitted, "", text, source=FITTED)
        squeezed = on.q * k_x / 2 + on.squeeze * twist * strip.h + on.own * poisson(pos)
        p = summed(pos, "Delta_p", squeezed / on.radius, kN / m**2)
        lever = pos.step("z_L", 0.85 * strip.d, cm, "Hebelarm")
        text = "mit dem Zuwachs des Randmoments"
        both = Demand(
            pos.step("n_L_Ed", pull[0] + p.design * L**2 / lever, _FORCE, text),
            pos.step("n_L_perm", pull[1] + p.service * L**2 / lever, _FORCE, "quasi-ständig"),
        )
        shear = pos.step("v_F_Ed", self.edge.shear.design + p.design * L, _FORCE, "Randquerkraft")
        return both, shear, pos.step("m_F_Ed", shear * L / 2, kNm / m, "Randmoment")


def wall_foot(
    pos: Position,
    shell: Shell,
    edge: Edge,
    n: tuple[Loads, Loads],
    given: Pair | None,
    *,
    hoops: Mesh,
) -> tuple[WallFoot, Value]:
    """With the greatest compression. `n` has the loads that press most and least."""
    around, (most, fewest), mat = shell.around, n, shell.around.cast.mat
    upright = Strip.of(pos, around.cast, around.h, around.bar, under=shell.link + around.bar)
    n_max = greatest(pos, "max n_Ed", most, _FORCE, "größter Druck")
    text = "ohne die günstige Wandreibung"
    n_min = greatest(pos, "min n_Ed", fewest, _FORCE, text, sense="min")
    pos.text("Zwischen den Stützen fehlt der Druck; er wird daher nicht günstig angesetzt.")
    both_faces = ec.minimum_wall_steel(pos, mat, upright.h, n_max, slender=False)
    least = maximum(both_faces / 2, shell.a_min)
    if pos.decide(n_min < 0, "der leere Silo hängt an den Stäben", "kein Zug"):
        lifting = -n_min / (2 * mat.f_yd) + edge.moment.design / (0.8 * upright.d * mat.f_yd)
        least = maximum(least, pos.step("a_s_Z", lifting, PER_METRE, "Zug mit dem Randmoment"))
    bars = upright.bending(
        pos, edge.moment, "lotrecht", given=given, a_min=least, restraint=shell.restraint
    )
    pos.heading("Querkraft am Wandfuß", level=2)
    legs = upright.shear(pos, bars, edge.shear.design, shell.link)
    foot = WallFoot(shell, upright, edge, bars, legs, hoops)
    pos.heading("Größter Druck", level=2)
    foot.check_compression(pos, n_max, "Wandfuß")
    return foot, n_max
