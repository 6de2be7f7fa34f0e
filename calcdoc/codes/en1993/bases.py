"""A pinned column base: the plate on its grout, and two headed anchors beside the web."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, positive, titled
from calcdoc.codes.en1993 import t_stubs
from calcdoc.codes.en1993._rules import FASTENINGS, GAMMA_M0, GAMMA_M2, GAMMA_MC, JOINTS, greater
from calcdoc.codes.en1993.bolts import Bolt, bearing, yield_strength
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.profiles import ISection
from calcdoc.codes.en1993.welds import check_double_fillet, require_throat
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import RangeError
from calcdoc.units import MPa, N, cm, kN, mm

_PROGRAMS = "Fassung der EN in fremden Programmen"
_ANCHORS = unconfirmed(
    "en1993.anchor_steel",
    JOINTS("6.2.2"),
    seen=_PROGRAMS,
    title="Anker auf Querkraft",
    states="Gilt für Anker mit einer Streckgrenze bis 640 N/mm².",
)
_CUT = unconfirmed(
    "en1993.cut_thread",
    JOINTS("3.6.1(3)"),
    title="Geschnittenes Gewinde",
    states="Anker tragen 85 % der Zugkraft einer Schraube.",
)
_FRICTION = unconfirmed(
    "en1993.base_friction",
    JOINTS("6.2.2(6)"),
    seen=_PROGRAMS,
    title="Reibung unter der Fußplatte",
    states="Auf dem Mörtel werden 20 % der Druckkraft als Querkraft übertragen.",
)
_LOOPS = unconfirmed(
    "en1993.anchor_loops",
    FASTENINGS("7.2.2.6"),
    title="Rückhängung der Querkraft",
    states="Schlaufen, die an den Ankern bis 100 mm unter der Platte liegen, ersetzen den Nachweis "
    "des Kantenbruchs. Die Interaktion hat dann den Exponenten 2/3.",
)
_TENSION = unconfirmed(
    "en1993.anchor_tension",
    FASTENINGS("7.2.1"),
    seen=_PROGRAMS,
    title="Verankerung auf Zug",
    states="Gilt für zwei Kopfanker in gerissenem Beton, mindestens 100 mm tief. Der Kopf trägt "
    "bis zum Durchmesser 6 t_h + d.",
)
_SHEAR = unconfirmed(
    "en1993.anchor_shear",
    FASTENINGS("7.2.2"),
    seen=_PROGRAMS,
    title="Verankerung auf Querkraft",
    states="Maßgebend ist der kleinste Wert aus dem Kantenbruch an beiden Rändern und dem "
    "doppelten Kegelbruch, in gerissenem Beton. V_0,Rk = 1,7 · d^α · l_f^β · √f_ck · c^1,5 "
    "in N und mm, mit α = 0,1 · √(l_f/c) und β = 0,1 · (d/c)^0,2. Die Interaktion mit Zug "
    "hat den Exponenten 1,5.",
)


@dataclass(frozen=True)
class BasePlate:
    """`h` runs along the web. The anchors are `w` apart; the fillet weld `a` goes all round."""

    h: Operand
    b: Operand
    t: Operand
    w: Operand
    a: Operand


@dataclass(frozen=True)
class Pedestal:
    """The concrete with the plate at its centre. `h` runs along the web."""

    h: Operand
    b: Operand
    depth: Operand
    f_ck: Operand
    f_cd: Operand


def joint_strength(
    pos: Position, plate: BasePlate, pedestal: Pedestal, *, index: str = ""
) -> Value:
    """f_jd of the grout and the concrete under a plate."""
    step, p, source = Steps(pos, index), plate, JOINTS("6.2.5")
    for size, most in ((p.h, pedestal.h), (p.b, pedestal.b)):
        pos.refuse_unless(lift(size) <= most, "The base plate must lie on the concrete")
    spread = 1 + lift(pedestal.depth) / maximum(p.h, p.b)
    ratios = minimum(lift(pedestal.h) / p.h, lift(pedestal.b) / p.b, spread, 3)
    k_j = step("k_j", ratios, "", "Teilflächenbelastung", source)
    return step("f_jd", 2 * k_j * pedestal.f_cd / 3, MPa, "Festigkeit der Mörtelfuge", source)


def anchor_tension(pos: Position, anchor: Bolt, *, index: str = "") -> Value:
    text = "Anker mit geschnittenem Gewinde"
    return Steps(pos, index)("F_ta_Rd", 0.85 * anchor.F_t_Rd, kN, text, _CUT)


def anchor_shear(
    pos: Position, steel: Steel, p: BasePlate, anchor: Bolt, e: Value, *, index: str = ""
) -> Value:
    """What one anchor takes through the grout, at the distance e from the plate's edges."""
    step = Steps(pos, index)
    f_yb = yield_strength(pos, anchor)
    pos.refuse_unless(f_yb <= 640 * MPa, "Anchors in shear may yield at 640 N/mm² at most")
    alpha = step(
        "alpha_bc", 0.44 - 0.0003 * f_yb.as_number(MPa), "", "Abscherbeiwert des Ankers", _ANCHORS
    )
    bending = alpha * anchor.f_ub * anchor.A_s / pos.parameter(GAMMA_M2)
    holes = bearing(pos, steel, anchor, p.t, e_1=e, e_2=e, p_2=p.w, index=index)
    return step("F_vb_Rd", minimum(bending, holes.F_b_Rd), kN, "Querkraft eines Ankers", _ANCHORS)


def check_base_compression(
    pos: Position, steel: Steel, column: ISection, plate: BasePlate, pedestal: Pedestal,
    N_Ed: Operand, *, where: TextLike = "", index: str = "",
) -> Value:  # fmt: skip
    """The concrete under the stiff part of the plate. Gives N_j_Rd."""
    step, s, p, source = Steps(pos, index), column, plate, JOINTS("6.2.5")
    if not isinstance(column, ISection):
        raise RangeError(f"A base plate is covered under an I-section, not under {s.name}.")
    positive(pos, plate_thickness=p.t, concrete_depth=pedestal.depth, strength=pedestal.f_cd)
    steel.admit(pos, p.t)
    for size, least in ((p.h, s.h), (p.b, s.b)):
        pos.refuse_unless(lift(size) >= least, "The base plate must cover the column")
    f_jd = joint_strength(pos, p, pedestal, index=index)
    reach = lift(p.t) * sqrt(steel.f_y / (3 * f_jd * pos.parameter(GAMMA_M0)))
    c = step("c", reach, mm, "Ausbreitung in der Platte", JOINTS("6.2.5", eq="6.5"))
    h = step("h_eff", minimum(p.h, s.h + 2 * c), mm, "wirksame Länge")
    b = step("b_eff", minimum(p.b, s.b + 2 * c), mm, "wirksame Breite")
    gaps = maximum(b - s.t_w - 2 * c, 0) * maximum(s.h_w - 2 * c, 0)
    A = step("A_eff", h * b - gaps, cm**2, "wirksame Fläche")
    N_j = step("N_j_Rd", A * f_jd, kN, "Drucktragfähigkeit", JOINTS("6.2.8.2"))
    pos.check(lift(N_Ed) <= N_j, titled("Pressung unter der Fußplatte", where), source=source)
    return N_j


def check_anchor_steel(
    pos: Position, steel: Steel, column: ISection, plate: BasePlate, anchor: Bolt, *,
    N_t_Ed: Operand, V_Ed: Operand, where: TextLike = "", index: str = "",
) -> None:  # fmt: skip
    """Plate, weld and anchors under uplift and shear. Take off any `friction` first."""
    step, s, p, T, V = Steps(pos, index), column, plate, lift(N_t_Ed), lift(V_Ed)
    not_negative(pos, uplift=T, shear=V)
    require_throat(pos, p.a, greater(p.t, s.t_f))
    F_t = anchor_tension(pos, anchor, index=index)
    m = step("m", (lift(p.w) - s.t_w) / 2 - 0.8 * sqrt(2) * p.a, mm, "Anker bis Stegnaht")
    e = step("e", (lift(p.b) - p.w) / 2, mm, "seitlicher Rand")
    lengths = t_stubs.plain_row(pos, m, e, index=index)
    lengths = t_stubs.YieldLengths(lengths.circular, minimum(lengths.other, s.h_w))
    stub = t_stubs.t_stub(pos, steel, p.t, m, e, lengths, F_t, prying=False, index=index)
    web = stub.l_eff * s.t_w * steel.f_y / pos.parameter(GAMMA_M0)
    title = titled("Fußplatte und Steg auf Zug", where)
    pos.check(T <= minimum(stub.F_T_Rd, web), title, source=JOINTS("6.2.6.11"))
    check_double_fillet(
        pos, steel, p.a, across=T / stub.l_eff, along=V / (s.h_w - 2 * s.r),
        where=titled("Steg", where), index=index,
    )  # fmt: skip
    F_v = anchor_shear(pos, steel, p, anchor, e, index=index)
    both = V / (2 * F_v) + T / (2 * 1.4 * F_t)
    pos.check(both <= 1, titled("Anker auf Zug und Querkraft", where), source=_ANCHORS)


def friction(pos: Position, N_c_Ed: Operand, *, index: str = "") -> Value:
    """The shear that a compression carries through the grout."""
    C_f = pos.constant("C_f_d", 0.2, "Reibung auf dem Mörtel", source=_FRICTION)
    return Steps(pos, index)("F_f_Rd", C_f * maximum(N_c_Ed, 0), kN, "Reibungswiderstand")


def check_anchor_concrete(
    pos: Position, plate: BasePlate, pedestal: Pedestal, anchor: Bolt, h_ef: Operand,
    d_h: Operand, *, N_t_Ed: Operand, V_Ed: Operand, loops: Operand | None = None,
    t_h: Operand | None = None, where: TextLike = "", index: str = "",
) -> None:  # fmt: skip
    """Cracked concrete around anchors whose heads, `d_h` across, lie `h_ef` deep.

    `loops` is the yield force of bars that touch the anchors and tie the shear back from the edge.
    A head bears only as far as its thickness `t_h` allows. Without one, the least is printed.
    """
    step, h_ef, w, d = Steps(pos, index), lift(h_ef), lift(plate.w), anchor.d
    T, V, gamma = lift(N_t_Ed), lift(V_Ed), pos.parameter(GAMMA_MC)
    not_negative(pos, uplift=T, shear=V)
    positive(pos, concrete_strength=pedestal.f_ck)
    pos.refuse_unless(h_ef >= 100 * mm, "Anchors must reach at least 100 mm deep")
    pos.refuse_unless(h_ef < pedestal.depth, "The anchors must end inside the concrete")
    pos.refuse_unless(lift(d_h) > d, "An anchor's head must be wider than its shank")
    pos.refuse_unless(lift(d_h) <= w, "The heads of the anchors overlap")
    c_1 = step("c_1", lift(pedestal.h) / 2, mm, "Randabstand in Stegrichtung")
    c_2 = step("c_2", (lift(pedestal.b) - w) / 2, mm, "Randabstand quer dazu")
    pos.require(minimum(c_1, c_2) > 0.5 * h_ef, "kein seitlicher Ausbruch", source=_TENSION)
    root = sqrt(lift(pedestal.f_ck).as_number(MPa))
    c_cr = step("c_cr", 1.5 * h_ef, mm, "Radius des Ausbruchkegels")
    single = 8.9 * root * h_ef.as_number(mm) ** 1.5
    N_0 = step.empirical("N_0_Rk", single, N, "Kegel eines Ankers", _TENSION)
    area = minimum(c_1, c_cr) * (minimum(c_2, c_cr) + minimum(w / 2, c_cr)) / c_cr**2
    k_A = step("k_A_N", area, "", "Flächenverhältnis der Gruppe")
    psi = step("psi_s_N", minimum(0.7 + 0.3 * minimum(c_1, c_2) / c_cr, 1), "", "Randeinfluss")
    cone = step("N_Rd_c", N_0 * k_A * psi / gamma, kN, "Betonausbruch", _TENSION)
    if t_h is None:
        step("min t_h", (lift(d_h) - d) / 6, mm, "erforderliche Dicke des Kopfes", _TENSION)
    else:
        positive(pos, thickness_of_the_head=t_h)
        d_h = step("d_h_ef", minimum(d_h, 6 * lift(t_h) + d), mm, "tragender Kopf", _TENSION)
    heads = 2 * 7.5 * pi * (lift(d_h) ** 2 - d**2) / 4 * pedestal.f_ck / gamma
    pulled = step("N_Rd_p", heads, kN, "Herausziehen beider Anker", _TENSION)
    N_Rd = step("N_Rd", minimum(cone, pulled), kN, "Beton auf Zug")
    pos.check(T <= N_Rd, titled("Verankerung auf Zug", where), source=_TENSION)
    if loops is None:
        edges, exponent, source = _edges(step, pedestal, d, w, h_ef, c_1, c_2), lift(1.5), _SHEAR
    else:
        positive(pos, force_of_the_loops=loops)
        depth = minimum(lift(pedestal.depth) - 100 * mm, 2 * h_ef, 2 * minimum(c_1, c_2))
        z = step("z", 0.85 * depth, mm, "innerer Hebel", _LOOPS)
        text = "Schlaufen, bis 100 mm unter der Platte"
        edges = [step("V_Rd_re", lift(loops) / (1 + (100 * mm + lift(plate.t) / 2) / z), kN, text)]
        exponent, source = lift(2) / 3, _LOOPS
    V_Rd = step("V_Rd", minimum(*edges, 2 * cone), kN, "mit rückwärtigem Ausbruch")
    pos.check(V <= V_Rd, titled("Verankerung auf Querkraft", where), source=source)
    both = (T / N_Rd) ** exponent + (V / V_Rd) ** exponent
    pos.check(both <= 1, titled("Verankerung, Interaktion", where), source=source)


def _edges(
    step: Steps, pedestal: Pedestal, d: Value, w: Expr, h_ef: Expr, c_1: Value, c_2: Value
) -> list[Value]:
    """The shear that breaks out either edge. Towards the second, one anchor takes it all."""
    pos, index, root = step.pos, step.index, sqrt(lift(pedestal.f_ck).as_number(MPa))
    gamma, reach = pos.parameter(GAMMA_MC), 12 * d if d.si <= 0.024 else maximum(8 * d, 300 * mm)
    l_f = step("l_f", minimum(h_ef, reach), mm, "Lasteinleitungslänge")

    def edge(name: str, c: Value, beside: Value, width: Expr) -> Value:
        sub = Steps(pos, f"{name},{index}".rstrip(","))
        alpha = sub("alpha", 0.1 * sqrt(l_f / c), "", "Exponent")
        beta = sub("beta", 0.1 * (d / c) ** 0.2, "", "Exponent")
        size = d.as_number(mm) ** alpha * l_f.as_number(mm) ** beta * c.as_number(mm) ** 1.5
        V_0 = sub.empirical("V_0_Rk", 1.7 * root * size, N, "Kantenbruch eines Ankers", _SHEAR)
        # The area's height and the factor for thin members together give this root.
        thin = sqrt(minimum(lift(pedestal.depth) / (1.5 * c), 1))
        k = sub("k_A_V", width / (3 * c) * thin, "", "Fläche und Bauteildicke")
        psi = sub("psi_s_V", minimum(0.7 + 0.2 * beside / c, 1), "", "Randeinfluss")
        return sub("V_Rd_c", V_0 * k * psi / gamma, kN, f"Kantenbruch, Rand {name}", _SHEAR)

    ahead = edge("1", c_1, c_2, 2 * minimum(c_2, 1.5 * c_1) + minimum(w, 3 * c_1))
    return [ahead, edge("2", c_2, c_1, 2 * minimum(c_1, 1.5 * c_2))]
