"""The concrete of an abutment: wings, ballast wall, wall and footing."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, rounded_up
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1991_1_7 import IMPACT
from calcdoc.codes.en1997.backfill import Profile
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members import kit
from calcdoc.members._cracks import extremes
from calcdoc.members.bridge_supports._model import (
    ALL_OVER,
    AXLE,
    FINAL,
    State,
    Structure,
    Wing,
    at_an_end,
    on_the_seat,
)
from calcdoc.members.bridge_supports._plates import Bending, Casting
from calcdoc.members.footings._slab import Slab
from calcdoc.members.kit import chosen_size
from calcdoc.members.retaining._inputs import EARTH, FORCE, MOMENT, PRESSURE
from calcdoc.members.retaining._legs import Leg
from calcdoc.members.retaining._model import Standing
from calcdoc.ties import first_max
from calcdoc.units import cm, kN, m, mm

UPSTAND = unconfirmed(
    "bridge.ballast_wall",
    en1991_2.EC1_2("4.9.2"),
    title="Bremsen auf der Kammerwand",
    states="Eine Achse des Streifens 1 steht auf der Kammerwand und bremst mit 60 % ihrer Last. "
    "Zugleich wirkt der Erddruck, aber kein Verkehr auf der Hinterfüllung.",
)
Faces = dict[str, ec.SpacedBars]


def _bending(pos: Position, symbol: str, M: Loads) -> Bending:
    return Bending(*(maximum(one, 0) for one in extremes(pos, symbol, M, MOMENT, "frequent")))


@dataclass(frozen=True)
class Flanks:
    """What bends a wing: the earth's `profile` with `K` times `q`, and an `impact` at its end."""

    casting: Casting
    profile: Profile
    K: Value
    q: Value
    impact: Value
    l: Value
    root: Value
    tip: Value

    def design(self, pos: Position, t: Value) -> Faces:
        """Each horizontal strip carries its own load, and the worst one stands for all."""
        root, tip, l = self.root, self.tip, self.l

        def worst(order: int) -> tuple[Value, Value]:
            def size(z: float) -> float:
                reach = l.si if z <= tip.si else l.si * (root.si - z) / (root.si - tip.si)
                return (self.profile.trial(z, 0) + self.K.si * self.q.si) * reach**order

            depths = [tip.si + (root.si - tip.si) * n / 40 for n in range(40)]
            i, where = "vm"[order - 1], first_max(depths, size)
            z = chosen_size(
                pos, f"z_{i}", round(where, 3) * m, m, "Tiefe des maßgebenden Streifens"
            )
            reach = l if z.si <= tip.si + 1e-9 else l * (root - z) / (root - tip)
            e = pos.step(f"e_{i}", self.profile.integral(z, 0), PRESSURE, "Erddruck")
            return e, pos.step(f"l_{i}", reach, m, "Länge des Streifens")

        struck = pos.step("v_A", self.impact / minimum(root / 2, l), FORCE, "Anprall, verteilt")
        e, reach = worst(1)
        V = Loads({EARTH: e, ALL_OVER: self.K * self.q}) * reach + Loads({IMPACT: struck})
        e, reach = worst(2)
        M = Loads({EARTH: e, ALL_OVER: self.K * self.q}) * reach**2 / 2
        M += Loads({IMPACT: struck * l})
        v = kit.greatest(pos, "v_Ed_F", V, FORCE, "Querkraft, zugleich Zug in der Wand")
        bending = _bending(pos, "m_F", _named(pos, "m_F", M + V * t))
        early = self.casting.restraint(pos, t)[1]
        bars = self.casting.face(pos, t, bending, "Flügel innen", "F", early)
        links = self.casting.links(pos, t, v, bars, "Flügel")
        return {"wing": bars} | ({"wing_links": links} if links else {})


@derivation
def hang(pos: Position, wing: Wing, casting: Casting) -> tuple[ec.ProvidedBars, Expr]:
    """The wing in its own plane, as a corbel: its top bars, and the vertical steel of a face."""
    mat = casting.mat
    z = pos.step("z_F", 0.8 * minimum(wing.root, wing.l), m, "Hebelarm der Scheibe")
    Z = kit.greatest(pos, "Z_Ed", wing.moment(wing.t / 2) / z, kN, "Zug am oberen Rand")
    V = kit.greatest(pos, "V_Ed", wing.load, kN, "Last des Flügels")
    V_E = pos.step("V_E", wing.axle * z / (0.8 * wing.tip), kN, "Achse am Ende, auf z umgerechnet")
    truss = ec.design_links(
        pos, mat, wing.t, z, maximum(V, V_E), cot_theta=1, where="Flügel als Scheibe"
    )
    required = pos.step("erf A_s", Z / (0.5 * mat.f_yd), cm**2, "halb ausgenutzt, für die Risse")
    cover = casting.cover + 2 * casting.bar
    top = ec.provide_bars(
        pos, required, wing.t, cover, diameter=25 * mm, max_layers=3, where="Flügel oben"
    )
    return top, truss.a_sw / 2


@derivation
def _earth(pos: Position, body: Structure, q: Value, l: Expr, index: str) -> tuple[Loads, Loads]:
    """The force above the depth `l`, and its moment there."""
    step, wall = Steps(pos, index), body.wall
    E = step("E_g", wall.profile.integral(l, 1), FORCE, "Erddruck mit Verdichtung")
    M = step("m_g", wall.profile.integral(l, 2), MOMENT, "sein Moment")
    E_q = step("E_q", wall.K * q * l, FORCE, "Erddruck aus Verkehr")
    M_q = step("m_q", E_q * l / 2, MOMENT, "sein Moment")
    return Loads({EARTH: E, ALL_OVER: E_q}), Loads({EARTH: M, ALL_OVER: M_q})


def ballast_wall(
    pos: Position, body: Structure, casting: Casting, q: Value, least: Expr
) -> ec.SpacedBars:
    """The wings get its vertical bars too, and need `least` of them."""
    pos.heading("Kammerwand", level=2)
    pos.text(
        "Kragarm über der Auflagerbank. Die Bremskraft zweier Räder breitet sich unter 45° aus; "
        "weil sie in beide Richtungen wirkt, sind beide Seiten gleich bewehrt."
    )
    l, t, (_, H) = body.h_K, body.wing.t, body.axle
    b = pos.step("b_K", minimum(2.4 * m + 2 * l, 0.8 * m + 4 * l, body.B / 2), m, "mitwirkend")
    V, M = _earth(pos, body, q, l, "K")
    M += Loads({AXLE: H * l / b})
    V += Loads({AXLE: H / minimum(b, 0.8 * m + 4 * casting.depth(t))})
    bars = casting.face(pos, t, _bending(pos, "m_K", M), "Kammerwand lotrecht", "K", least)
    casting.shear(pos, t, kit.greatest(pos, "v_Ed_K", V, FORCE), bars, "Kammerwand")
    return bars


def main_wall(pos: Position, body: Structure, casting: Casting, q: Value) -> Faces:
    pos.heading("Wand", level=2)
    pos.text(
        "Kragarm über der Platte, ohne die Hilfe seiner Druckkraft. Der Streifen unter dem Lager "
        "trägt auch die volle Last des Fahrstreifens 1. Luftseitig zieht der Flügel ohne Erddruck."
    )
    wall, wing, t, h_W, l = body.wall, body.wing, body.t, body.h_W, body.h_W + body.h_K
    widest = minimum(body.spacing, body.B - body.spacing)
    b = pos.step("b_L", minimum(0.5 * m + h_W, widest), m, "mitwirkend je Lager")
    b_Q = pos.step("b_Q", minimum(2.4 * m + 2 * l, body.B / 2), m, "mitwirkend für die Achse")
    one, braking = on_the_seat(body, FINAL), Loads({AXLE: body.axle[1] / b_Q})
    V, earth = _earth(pos, body, q, l, "W")
    V += braking + one.H / b
    pushed = one.H * h_W / b + braking * l
    M = earth + _named(pos, "m_W", pushed + one.V * (wing.t / 2 + body.e) / b)
    faces = {"back": casting.face(pos, t, _bending(pos, "m_W", M), "Wand erdseitig", "E")}
    v = kit.greatest(pos, "v_Ed_W", V, FORCE)
    if links := casting.links(pos, t, v, faces["back"], "Wand"):
        faces["links"] = links
    b_F = pos.step("b_F", minimum(wing.t + h_W, body.B / 2), m, "mitwirkend je Flügel")
    M = wing.moment(t / 2) / b_F + Loads({DEAD: wall.gamma_c * wing.t * body.h_K * body.seat / 2})
    M += pushed
    if body.e.si > wing.t.si / 2:
        M += one.V * (body.e - wing.t / 2) / b
    M = _named(pos, "m_L", M)
    faces["front"] = casting.face(pos, t, _bending(pos, "m_L", M), "Wand luftseitig", "L")
    _check_pressure(pos, body, casting, one.V / b + Loads({DEAD: wall.gamma_c * t * l}))
    bar, early = casting.restraint(pos, t)
    least = maximum(early, _lengthwise(pos, body, casting, "o") / (body.seat + 2 * h_W / 3))
    return faces | {"across": casting.across(pos, faces["back"], least, bar, "Wand waagerecht")}


@derivation
def _named(pos: Position, symbol: str, M: Loads) -> Loads:
    return M.recorded(pos, symbol, MOMENT)


@derivation
def _lengthwise(pos: Position, body: Structure, casting: Casting, edge: str) -> Value:
    """The steel at the top ("o") or bottom of wall and footing, as a deep beam on the soil."""
    B, e, V = body.B, body.spacing, body.bearing.V
    M = V * (B - e) ** 2 / (4 * B)
    if edge == "o":
        M = V * maximum(e / 2 - B / 4, 0 * m) + body.wing.load * B / 4
    z = 0.6 * minimum(body.h + body.h_W, e)
    Z = kit.greatest(pos, f"Z_Ed_{edge}", M / z, kN, "Zug längs der Wand")
    return pos.step(f"A_s_{edge}", Z / casting.mat.f_yd, cm**2, "Wand als Scheibe")


@derivation
def _check_pressure(pos: Position, body: Structure, casting: Casting, N: Loads) -> None:
    """So low that it only helps the bars, and so stocky that it cannot buckle."""
    n = Combinations(pos, N).maximum("n_Ed", N, FORCE, "Druckkraft").value
    pos.check(n / body.t <= 0.3 * casting.mat.f_cd, "Druck in der Wand")
    pos.check(body.h_W <= 3.5 * body.t, "Wand gedrungen, λ unter 25", detailing=True)


def footing(
    pos: Position, body: Structure, casting: Casting, states: Mapping[State, Standing]
) -> Faces:
    pos.heading("Platte", level=2)
    pos.text(
        "Sporn und Fuß kragen von der Wand aus, maßgebend unter allen Zuständen und mit der "
        "Randlast am Wandende. Die Rissbreite gilt hier unter seltener Last."
    )
    ends = {(s, sign): at_an_end(pos, one, sign) for s, one in states.items() for sign in (-1, 1)}
    slabs = {
        (state, sign, mark): Slab(pos, *end, mark)
        for (state, sign), end in ends.items()
        for mark in ("Ed", "k")
    }

    def greatest(mark: str, order: int, sign: int) -> Expr:
        found = []
        for state, one in states.items():
            _, h, heel, toe = one.outline
            for leg in (Leg("Sporn", heel, -1, one.on_heel), Leg("Fuß", toe, 1, one.on_toe)):
                # The soil under a leg goes straight into the wall from within d of it.
                spared = casting.depth(h).si if (order, sign) == (0, 1) else 0
                cut = leg.reach.si and leg.worst(slabs[state, sign, mark], order, sign, spared)
                found += [(cut, state)] if cut else []
        if not found:
            return lift(0 * (MOMENT if order else FORCE))
        cut, state = first_max(found, lambda pair: pair[0].worst.measure)
        return cut.recorded(slabs[state, sign, mark])

    faces = {}
    for key, sign, where, index in (("top", -1, "oben", "o"), ("bottom", 1, "unten", "u")):
        M = Bending(greatest("Ed", 1, sign), greatest("k", 1, sign))
        faces[key] = casting.face(pos, body.h, M, f"Platte {where}", index)
        if (V := greatest("Ed", 0, sign)).si:
            casting.shear(pos, body.h, V, faces[key], f"Platte {where}")
    heavier = first_max(faces.values(), lambda bars: bars.area.si)
    least = _lengthwise(pos, body, casting, "u") / states[FINAL].b
    bar = pos.step("Ø_l", 16 * mm, mm, "Längsstäbe, gewählt")
    return faces | {"along": casting.across(pos, heavier, least, bar, "Platte längs")}


@derivation
def corners(pos: Position, body: Structure, casting: Casting, bars: Faces) -> Value:
    """Bars end as loops around the corner, for their full force. Returns the longest lap."""
    c, mat, laps = casting.cover, casting.mat, []
    upright = first_max((bars["back"], bars["front"]), lambda one: one.diameter.si)
    rooms = {
        "Wand in der Platte": (upright, "good", 2 * body.h + body.t - 5 * c),
        "Flügel in der Kammerwand": (bars["wing"], "poor", 3 * body.wing.t - 5 * c),
    }
    for n, (where, (one, bond, room)) in enumerate(rooms.items(), 1):
        end = ec.anchorage(pos, mat, one.diameter, bond=bond, index=str(n))  # type: ignore[arg-type]
        length = pos.step(f"vorh l_b_{n}", room, cm, "bis zum Ende der Schlaufe")
        pos.check(end.l_b_eq <= length, f"Verankerung, {where}", detailing=True)
        laps.append(ec.lap_length(pos, end, index=str(n)))
    return pos.step("l_s", rounded_up(maximum(laps)), cm, "Stöße")
