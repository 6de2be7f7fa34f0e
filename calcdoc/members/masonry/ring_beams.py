"""A ring beam of reinforced concrete: a tie round the building, and a hold for a wall's head."""

import math

from calcdoc.classes import dataclass
from calcdoc.codes import en1996 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992 import EC2, Materials
from calcdoc.codes.en1996._rules import GAMMA_M, RING_BEAM, TIE_FORCE
from calcdoc.codes.en1996.general import plate_shear_resistance
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import cos, maximum, pi, sin, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete, given_concrete
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry import _common as common
from calcdoc.members.masonry._band import Band, Bending, Cage, FaceBars
from calcdoc.members.masonry._common import LINE
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, deg, kN, kNm, m, mm


@dataclass(frozen=True)
class RingBeam:
    """Its height, its bars at each face, and what the wall and the ends A and B get."""

    h: Value
    bars: tuple[Value, Value]
    supports: dict[str, Forces]


def ring_beam(
    pos: Position,
    wall: ec.Masonry,
    span: Plain | None,
    loads: Loads | Forces,
    *,
    slope: Plain | None = None,
    h: Plain = 24 * cm,
    bars: tuple[Plain, Plain] | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC3",
) -> RingBeam:
    """A beam as wide as its wall, with V on it and H across it, both per metre of the plan.

    It spans between two holds, level or at the `slope` of a verge. With the `span` None a slab
    holds it, and it is only a tie. `bars` are the count and the diameter at each face.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    leaf = common.given_leaf(given, wall)
    height = given("h", h, "h", cm, "Höhe", at_least=15 * cm, at_most=60 * cm)
    plan = alpha = None
    if span is not None:
        plan = given("span", span, "l", m, "Stützweite im Grundriss", above=0, at_most=20 * m)
    if slope is not None:
        alpha = given("slope", slope, "alpha", deg, "Neigung", at_least=0, at_most=60 * deg)
    forces = common.given_forces(given, "loads", common.only(loads, "a ring beam", "H"), "n", LINE)
    if plan is None and (forces.H or alpha is not None):
        raise CalcError("A ring beam with a load across it, or on a slope, needs its span.")
    if any(case.action.rules.kind == "permanent" and H.si for case, H in forces.H.items()):
        raise RangeError("A lasting thrust creeps and pushes the wall over: tie it back.")
    wanted, mat = _given_bars(given, bars), given_concrete(given, concrete, exposure, "Ringbalken")
    g = unit_weight(pos, "reinforced_concrete") * leaf.t * height
    weight = Loads(
        {DEAD: pos.step("g_0", g if alpha is None else g / cos(alpha), LINE, "Eigenlast")}
    )
    down = forces + Forces(weight)
    bending, tension = None, pos.parameter(TIE_FORCE)
    if plan is None:
        pos.text("Ringanker auf einer Wand, deren Kopf eine Decke hält.")
    else:
        pos.text("Ringbalken, quer zur Wand als Einfeldträger; zugleich Ringanker.")
        pos.figure(
            _system(plan.si, 0 if alpha is None else alpha.si), "System, Maße in m", height=30
        )
        bending = _bending(pos, down, plan, alpha)
        pos.refuse_unless(
            bending.l >= 3 * leaf.t, "The span must be at least three times the width"
        )
        tension = pos.step("N_Ed", maximum(tension, bending.V), kN, "Zugkraft")
    pos.heading("Bemessung")
    band = Band(leaf.t, height, mat, exposure, bending, tension)
    cage = band.design(pos, wanted)
    lap = cage.lap
    text = band.text(cage) + Text("; Stöße und Eckwinkel mit {l:cm} Übergreifung", l=lap)
    pos.heading("Fuge zur Wand")
    common.check_uplift(pos, down.least, LINE, "Ringbalken")
    supports = {"Wand": common.across(down, Loads())}
    if plan is not None and bending is not None:
        _check_joint(pos, leaf, down, alpha)
        if forces.H:
            supports |= {end: Forces(H=forces.H * plan / 2) for end in "AB"}
        if alpha is None:
            bond = ec.initial_shear_strength(pos, wall) / 2 * leaf.t / pos.parameter(GAMMA_M)
            l_A = pos.step("l_A", maximum(bending.V / bond, lap), m, "Verbund mit der Querwand")
            text += Text("; auf den Querwänden mindestens {l:m} weitergeführt", l=l_A)
        else:
            _check_foot(pos, mat, cage, bending.V)
            text += Text("; alle Längsstäbe binden mit dieser Länge in die Decke ein")
            pos.not_checked("Der Anschluss des Ringbalkens an die Firstpfette.")
    pos.text("Der Beton liegt ohne Trennlage auf dem Mauerwerk.")
    handed = hand_on(pos, supports, put_on=down.mean.V)
    pos.figure(
        band.drawing(cage), ("System" if plan is None else "Bewehrung") + ", Maße in cm", height=40
    )
    band.list_bars(pos, cage, plan)
    pos.chosen(("Ringanker " if plan is None else "Ringbalken ") + text)
    return RingBeam(height, (cage.count, cage.bar), handed)


def _given_bars(given: kit.Given, bars: tuple[Plain, Plain] | None) -> FaceBars | None:
    if bars is None:
        return None
    if not isinstance(bars, tuple | list) or len(bars) != 2:
        raise CalcError("Give `bars` as (count, diameter) at each face.")
    return (
        given("bars.count", bars[0], "n", Unit(), "Stäbe je Wandseite", at_least=2, integer=True),
        given("bars.diameter", bars[1], "Ø", mm, "Durchmesser", at_least=10 * mm, at_most=25 * mm),
    )


def _sideways(forces: Forces, sign: int) -> Loads:
    """The load across the wall towards one side, with the hundredth that holds its head."""
    return (forces.H if sign > 0 else -forces.H) + forces.V / 100


def _greatest(pos: Position, situations: list[Combinations], forces: Forces, symbol: str) -> Value:
    sides = [(extreme(situations, q), q) for q in (_sideways(forces, 1), _sideways(forces, -1))]
    worst, q = first_max(sides, lambda side: side[0].trial(side[1]))
    return combined(pos, worst, symbol, q, LINE, "quer zur Wand, mit 1/100 der Auflast")


def _bending(pos: Position, forces: Forces, plan: Value, alpha: Value | None) -> Bending:
    l = plan if alpha is None else pos.step("l_s", plan / cos(alpha), m, "wahre Länge")
    q = _greatest(pos, kit.ultimate(pos, forces.cases), forces, "q_Ed")
    q_k = _greatest(pos, [Combinations(pos, forces.cases, "characteristic")], forces, "q_k")
    return Bending(
        l,
        pos.step("M_Ed", q * plan * l / 8, kNm, "Feldmoment", source=RING_BEAM),
        pos.step("V_Ed", q * plan / 2, kN, "Querkraft"),
        pos.step("M_k", q_k * plan * l / 8, kNm, "Feldmoment, charakteristisch"),
    )


def _check_joint(pos: Position, leaf: common.Leaf, forces: Forces, alpha: Value | None) -> None:
    """The greatest shear with the least pressure. On a slope the load also pulls downhill."""
    situations, low = kit.ultimate(pos, forces.cases), forces.least
    v: Expr = unsigned(_greatest(pos, situations, forces, "q_Ed_F"))
    n: Expr = combined(pos, extreme(situations, low, -1), "n_min", low, LINE, "kleinste Auflast")
    if alpha is not None:
        most = combined(
            pos, extreme(situations, forces.V), "n_max", forces.V, LINE, "größte Auflast"
        )
        v = pos.step(
            "v_Ed", cos(alpha) * sqrt(v**2 + (most * sin(alpha)) ** 2), LINE, "in der Fuge"
        )
        n = n * cos(alpha) ** 2
    v_Rd = plate_shear_resistance(pos, leaf.masonry, leaf.t, maximum(n, 0))
    pos.check(v <= v_Rd, "Schub in der Fuge")


def _check_foot(pos: Position, mat: Materials, cage: Cage, V: Value) -> None:
    """The bars cross a very smooth construction joint, whose adhesion does not count."""
    source = EC2("6.2.5", eq="6.25")
    mu = pos.constant("mu_F", 0.5, "Reibung, sehr glatte Fuge", source=source)
    A_s = 2 * cage.count * pi * cage.bar**2 / 4
    V_Rdi = pos.step("V_Rdi", mu * A_s * mat.f_yd, kN, "Arbeitsfuge zur Decke", source=source)
    pos.check(V <= V_Rdi, "Anschluss an die Decke")


def _system(span: float, alpha: float) -> Drawing:
    drawing, end = (
        Drawing("Grundriss" if not alpha else "In der Dachebene"),
        (span / math.cos(alpha), 0),
    )
    drawing.line((0, 0), end, pen="thick")
    drawing.support((0, 0))
    drawing.support(end, "roller")
    drawing.line_load((0, 0), end, Text("$q$"), heights=(4, 4))
    drawing.chain("x", [0, end[0]], 0, distance=-10)
    return drawing
