"""A railing of posts that are fixed at their foot, with a handrail on them."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1990.handing import unlisted_step
from calcdoc.codes.en1991 import imposed_action, railings, unit_weight
from calcdoc.codes.en1993._rules import GAMMA_M0, GAMMA_M1
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.masonry._common import AREA, LINE, both_ways, given_wind
from calcdoc.members.steel._design import given_steel
from calcdoc.members.steel._member import own_weight
from calcdoc.members.steel.bases import concrete_strengths
from calcdoc.members.steelwork import _anchors as anchors
from calcdoc.members.steelwork import _bars as bars
from calcdoc.members.steelwork._anchors import Anchor, Fastener
from calcdoc.members.steelwork._shapes import outline
from calcdoc.members.steelwork.column_plates import Plate, arm_to
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, kN, kNm, m, mm

_FLATS = "40x10 50x10 50x12 60x12 60x15 70x15 80x15 80x20 100x20"
_HOLLOW = (ec.Box, ec.Tube)


@dataclass(frozen=True)
class Railing:
    """`supports["A"]` is per metre of railing, at the plate's middle; H and M act outwards."""

    post: ec.Section
    handrail: ec.Section
    plate: Plate
    supports: dict[str, Forces]


@dataclass(frozen=True)
class _Run:
    """A metre of railing. `push` and `down` act on the handrail, `wind` on the whole height."""

    steel: ec.Steel
    h: Value
    e: Value
    push: Loads
    down: Loads
    wind: Loads
    limit: Value

    def check_rail(self, pos: Position, name: str) -> tuple[ec.Section, Value]:
        """A single span under the upper half of the wind. Gives its deflection."""
        s = bars.section(pos, name, _HOLLOW, "H")
        loads = Forces(self.down + Loads({DEAD: own_weight(pos, s, "H")}), self._on_rail)
        every = anchors.every_combination(pos, loads)
        worst = first_max(every, lambda c: abs(c.trial(loads.H)))
        q_y = abs(worst.step("q_y_d", loads.H, LINE, "waagerecht"))
        q_z = first_max(every, lambda c: c.trial(loads.V)).step("q_z_d", loads.V, LINE, "lotrecht")
        both = sqrt(q_y**2 + q_z**2)
        q = both / s.W_el_y if isinstance(s, ec.Tube) else q_y / s.W_el_z + q_z / s.W_el_y
        # Shear, which peaks elsewhere, is taken with the thinner pair of walls.
        shear = both * self.e / 2 * (s.h / s.b)
        bars.check_stress(pos, self.steel, s, q * self.e**2 / 8, shear, "Handlauf")
        w = self.service(pos, "w_H", loads.H * (5 * self.e**4 / (384 * self.steel.E * s.I_z)))
        pos.check(w <= self.e / 200, "Durchbiegung, Handlauf")
        return s, w

    @property
    def _on_rail(self) -> Loads:
        return self.push + self.wind * (self.h / 2)

    def service(self, pos: Position, symbol: str, w: Loads) -> Value:
        worst = Combinations(pos, w, "characteristic").worst(lambda c: abs(c.trial(w)))
        return worst.step(symbol, w if worst.trial(w) > 0 else -w, mm, "seltene Kombination")

    def foot(self, rail: Expr, post: Expr, arm: Expr | None) -> Forces:
        """Per metre. Posts at the side stand the `arm` in front of the plate's back."""
        V = self.down + Loads({DEAD: rail + post * self.h / self.e})
        M = self.push * self.h + self.wind * (self.h**2 / 2)
        return Forces(V, self.push + self.wind * self.h, M if arm is None else M + V * arm)


def railing(
    pos: Position,
    height: Plain,
    spacing: Plain,
    use: str,
    anchor: Anchor,
    *,
    wind: Loads | None,
    infill: Plain = 0.3 * LINE,
    side_fixing: Plain | None = None,
    anchor_spacing: Plain = 120 * mm,
    post: str | Sequence[str] = "QRO",
    handrail: str | Sequence[str] = "RO",
    action: Action | None = None,
    concrete: str = "C20/25",
    steel: ec.Steel | str = "S235",
    deflection: Plain = 30 * mm,
    thickness: Plain | None = None,
) -> Railing:
    """Posts at this `spacing` on plates with four anchors, and a handrail `height` above the slab.

    `wind` is the net pressure on a closed `infill`, in both directions, or None. The plates lie on
    the slab, or on its face with their middle `side_fixing` below its top. A stair's `use` needs
    the `action` of the rooms that it serves.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    h = given("height", height, "h_G", m, "Holm über der Rohdecke", at_least=0.8 * m, at_most=2 * m)
    e = given("spacing", spacing, "e", m, "Pfostenabstand", at_least=0.3 * m, at_most=3 * m)
    if side_fixing is not None:
        drop = given("side_fixing", side_fixing, "h_S", cm, "Plattenmitte unter Rohdecke", above=0)
        h = pos.step("h_K", h + drop, m, "Kraglänge der Pfosten")
    use = given.word("use", use, railings.RAIL_USES, "Nutzung")
    action, q = action or imposed_action(use), railings.rail_load(pos, use)
    out = action.case(f"{action.name}.Ha", "Holmlast nach außen")
    back = action.case(f"{action.name}.Hi", "Holmlast nach innen")
    push = Loads({out: q, back: -railings.inward_rail_load(pos, q)})
    g, leaning = (
        given("infill", infill, "g_F", LINE, "Füllung", at_least=0),
        railings.leaning_load(pos),
    )
    run = _Run(
        given_steel(given, steel, "Geländer"),
        h,
        e,
        push,
        Loads({DEAD: g, out: leaning, back: leaning}),
        both_ways(given_wind(given, wind, AREA)),
        given("deflection", deflection, "w_lim", mm, "Grenze der Verschiebung am Holm", above=0),
    )
    one = anchors.given_anchor(given, anchor)
    s = given("anchor_spacing", anchor_spacing, "s_A", mm, "Dübelabstand", at_least=5 * one.d)
    is_side = side_fixing is not None
    pos.figure(_system(run, is_side), "System, Maße in m", height=40)

    pos.heading("Handlauf")
    taken = kit.choose(pos, "Handlauf", bars.names(handrail, _FLATS), run.check_rail)
    rail, w_rail = run.check_rail(pos, taken)

    def check_post(at: Position, name: str) -> tuple[ec.Section, Forces, tuple[Value, ...]]:
        return _check_post(at, run, bars.section(at, name, _HOLLOW, "P"), (rail, w_rail), is_side)

    pos.heading("Pfosten")
    taken = kit.choose(pos, "Pfosten", bars.names(post, _FLATS), check_post)
    section, foot, design = check_post(pos, taken)
    supports = hand_on(pos, {"A": foot}, put_on=foot.V, note="je Meter Geländer; rechts ist außen")
    pos.heading("Befestigung")
    fixing = _Fixing(
        run.steel, section, one, s, is_side, concrete_strengths(pos, concrete)[1], *design
    )
    plate = fixing.design(given, thickness)
    pos.not_checked("Die Füllung und die Anschlüsse von Füllung und Handlauf.")
    pos.not_checked("Der weiche Stoß.")
    form = "Pfosten {post} alle {e:m}, Handlauf {rail} ringsum angeschweißt, {steel}; "
    text = Text(form, post=section.name, e=e, rail=rail.name, steel=run.steel.name)
    form = "Platte {h:bare} × {b:bare} × {t:mm}, Kehlnaht {a:eq}; 4 "
    pos.chosen(text + Text(form, h=plate.h, b=plate.b, t=plate.t, a=plate.a) + one.name)
    return Railing(section, rail, plate, supports)


def _tabled(pos: Position, symbol: str, loads: Loads, unit: Unit) -> Loads:
    """Values that the table of support forces shows."""
    return Loads(
        {
            c: unlisted_step(pos, indexed(symbol, c.name), F, c.description, unit)
            for c, F in loads.items()
        }
    )


def _check_post(
    pos: Position, run: _Run, s: ec.Section, rail: tuple[ec.Section, Value], is_side: bool
) -> tuple[ec.Section, Forces, tuple[Value, ...]]:
    steel, h, e, weight = run.steel, run.h, run.e, unit_weight(pos, "steel")
    # The middle post under a continuous rail of two spans, on three like springs.
    ratio = pos.step("kappa", h**3 * rail[0].I_z / (e**3 * s.I_y), "", "Nachgiebigkeit der Pfosten")
    k = maximum((5 + 8 * ratio) / (4 + 12 * ratio), 1.1)
    b = pos.step("b_E", k * e, m, "Einzugsbreite, mit Durchlaufwirkung")
    foot = run.foot(weight * rail[0].A, weight * s.A, s.h / 2 + 40 * mm if is_side else None)
    parts = (("v", foot.V, LINE), ("h", foot.H, LINE), ("m", foot.M, kNm / m))
    foot = Forces(*(_tabled(pos, *part) for part in parts))
    every = anchors.every_combination(pos, foot)
    M = anchors.greatest(pos, every, "M_Ed", foot.M * b, "Einspannmoment")
    H = anchors.greatest(pos, every, "H_Ed", foot.H * b, "waagerecht")
    V = anchors.greatest(pos, every, "V_Ed", foot.V * b, "lotrecht")
    N_cr = pos.step("N_cr", pi**2 * steel.E * s.I_z / (2 * h) ** 2, kN, "Knicklast, schwache Achse")
    pos.check(V <= N_cr / 3, "Abstand zur Knicklast")
    sway = pos.step(
        "alpha_II", 1 / (1 - minimum(V / N_cr, 0.9) * s.I_z / s.I_y), "", "Theorie II. Ordnung"
    )
    bars.check_stress(pos, steel, s, V / s.A + sway * M / s.W_el_y, H, "Pfosten")
    if isinstance(s, bars.Flat):  # a cantilever under a tip load has 1.28 times this M_cr
        M_Rd = (
            bars.tilting_factor(pos, steel, s, h) * s.W_el_y * steel.f_y / pos.parameter(GAMMA_M1)
        )
        pos.check(sway * M / M_Rd + V / N_cr <= 1, "Biegedrillknicken, Pfosten")
    tip = (run.push * (h**3 / 3) + run.wind * (h**4 / 8)) * (b / (steel.E * s.I_y))
    pos.check(run.service(pos, "w_P", tip) + rail[1] <= run.limit, "Verschiebung am Holm")
    return s, foot, (pos.step("M_II", sway * M, kNm, "Moment der Befestigung"), H, V)


@dataclass(frozen=True)
class _Fixing:
    """A square plate whose two rows of anchors, `s` apart, are also the lever of the moment."""

    steel: ec.Steel
    post: ec.Section
    anchor: Fastener
    s: Value
    is_side: bool
    f_cd: Value
    M: Value
    H: Value
    V: Value

    def design(self, given: kit.Given, thickness: Plain | None) -> Plate:
        pos, post, s, one = given.pos, self.post, self.s, self.anchor
        edge = kit.chosen_size(pos, "e_A", one.edge * mm, mm, "Rand der Platte")
        side = pos.step("l_p", s + 2 * edge, mm, "Seite der Platte")
        # A round post at the side touches the plate only along its middle.
        beside = s / 2 if isinstance(post, ec.Tube) else (s - post.b) / 2
        arm = pos.step("m", beside if self.is_side else arm_to(post, s, s), mm, "Dübel bis Pfosten")
        room = (s - post.b) / 2 if self.is_side else arm
        pos.refuse_unless(room >= 1.2 * one.d, "The nuts need a greater `anchor_spacing`")
        pos.refuse_unless(post.h < side, "The post needs a greater `anchor_spacing`")
        normal, shear = (self.H, self.V) if self.is_side else (self.V, self.H)
        F = pos.step("F_A", self.M / (2 * s) + normal / 4, kN, "Kraft an einer Ecke")
        F_t = pos.step("F_t_Ed", F * (1 + arm / (2 * edge)), kN, "Zug mit größter Abstützkraft")
        F_v = pos.step("F_v_Ed", shear / 2, kN, "Querkraft; wegen des Lochspiels tragen zwei")
        anchors.check_fastener(pos, one, F_t, F_v)
        pos.check(F <= (2 * edge) ** 2 * 2 * self.f_cd / 3, "Pressung unter einer Ecke")

        def verify(at: Position, size: Operand) -> Value:
            t = kit.chosen_size(at, "t_p", size, mm, "Dicke der Platte")
            self.steel.admit(at, t)
            anchors.check_corner(at, self.steel, t, F, arm, minimum(side / 2, edge + arm))
            anchors.check_hole(at, self.steel, one, t, F_v)
            if not self.is_side:
                f_v = self.steel.f_y / (sqrt(3) * at.parameter(GAMMA_M0))
                at.check(self.M / post.h <= t * (post.b + 2 * t) * f_v, "Schub in der Platte")
            return t

        t = verify(pos, kit.choose(pos, "Platte", anchors.thicknesses(given, thickness), verify))
        if self.is_side:
            length, modulus = 2 * side, side**2 / 3
        elif isinstance(post, ec.Tube):
            length, modulus = pi * post.h / 2, pi * post.h**2 / 4
        else:
            length, modulus = 2 * post.h, post.b * post.h + post.h**2 / 3
        across = pos.step("n_w", self.M / modulus + normal / length, kN / cm, "quer zur Naht")
        along = pos.step("v_w", shear / length, kN / cm, "längs der Naht")
        a = anchors.check_weld(pos, self.steel, t, post.t_w, across, along)
        drawing = anchors.plan((side.si, side.si), (s.si, s.si), one.d.si, "Platte")
        if self.is_side:
            half = post.b.si / 2
            drawing.rectangle((-half, -side.si / 2), (half, 0.7 * side.si), fill="grey")
        else:
            outline(drawing, post)
        pos.figure(drawing, "Befestigung, Maße in mm", height=45)
        pos.note("Die Werte der Dübel müssen für diese Gruppe und ihre Randabstände gelten.")
        return Plate(side, side, t, a, one.name)


def _system(run: _Run, is_side: bool) -> list[Drawing]:
    front, cut, h, e = Drawing("Ansicht"), Drawing("Schnitt"), run.h.si, run.e.si
    front.line((-0.15, h), (2 * e + 0.15, h), pen="thick")
    for x in (0, e, 2 * e):
        front.line((x, 0), (x, h), pen="thick")
        front.support((x, 0), "fixed")
    front.chain("x", [0, e, 2 * e], 0)
    cut.line((0, 0), (0, h), pen="thick")
    cut.support((0, 0), "fixed", angle=-90 if is_side else 0)
    cut.arrow((0, h), (1, 0), Text("$q_H$"))
    cut.arrow((0, h), (0, -1), Text("$q_V$"), length=5)
    if run.wind:
        cut.line_load((0, 0), (0, h), Text("$w$"), direction=(1, 0), heights=(4, 4))
    cut.chain("y", [0, h], 0, distance=7)
    return [front, cut]
