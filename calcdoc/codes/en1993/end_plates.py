"""Bolted end plates by the component method: a beam to a column's flange, or to another beam."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, optional, positive, titled, unsigned
from calcdoc.codes.en1993 import t_stubs, webs
from calcdoc.codes.en1993._rules import EC3, GAMMA_M0, JOINTS, greater, lesser
from calcdoc.codes.en1993.bolts import COMBINED, Bolt, bearing, punching_resistance
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.profiles import ISection
from calcdoc.codes.en1993.shear import shear_area
from calcdoc.codes.en1993.t_stubs import TStub
from calcdoc.codes.en1993.welds import check_double_fillet, require_throat
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum, pi, sqrt, total
from calcdoc.engine.parameters import sourced, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import RangeError
from calcdoc.units import MNm, kN, kNm, mm, rad

_ASSEMBLY = unconfirmed(
    "en1993.joint_assembly",
    JOINTS("6.2.7.2"),
    seen="SCI P398, Beispiel C.1, nachgerechnet im Programm GPC.Checkers",
    title="Kräfte der Schraubenreihen",
    states="Die Reihen werden von außen nach innen bis zu ihrer Tragfähigkeit belegt, zusammen "
    "höchstens bis zu der der Druckzone. Trägt die erste mehr als 1,9 F_t,Rd, so erhält die "
    "zweite höchstens den linearen Anteil.",
)
_STIFFNESS = unconfirmed(
    "en1993.joint_stiffness",
    JOINTS("6.3"),
    seen="ohne die Schraubenfeder in fremden Programmen und in Steel Buildings in Europe",
    title="Steifigkeit des Anschlusses",
    states="Die Federn einer Reihe liegen hintereinander; die Reihen werden zu einer Ersatzfeder "
    "zusammengefasst.",
)
_RIGID = sourced(
    "en1993.rigid_joint",
    JOINTS("5.2.2.5"),
    "IDEA StatiCa, Support Center, Joint classification",
    title="Starre Anschlüsse",
    states="S_j,ini ≥ k_b · E · I_b/L_b mit k_b = 8 in ausgesteiften Rahmen, sonst 25 und K_b/K_c "
    "≥ 0,1.",
)
_COEFFICIENTS = JOINTS(table="6.11")


@dataclass(frozen=True)
class EndPlate:
    """A symmetric plate with a row of two bolts, `w` apart, `x` from the inner face of each flange.

    With `e_x` it is extended: a further row lies `x` outside each flange and `e_x` from the end.
    `a_f` and `a_w` are the throats of the fillet welds on both sides of flanges and web.
    `further` rows follow each inner one at the pitch `p`.
    """

    b: Operand
    t: Operand
    w: Operand
    x: Operand
    a_f: Operand
    a_w: Operand
    e_x: Operand | None = None
    further: int = 0
    p: Operand = 0


@dataclass(frozen=True)
class JointColumn:
    """A column with a beam on one side, and stiffeners `t_s` thick opposite both its flanges.

    Stiffeners are welded like the beam. Without them, the longitudinal stress of the web counts;
    it is the yield strength unless `sigma_com_Ed` is given.
    `e_1` is the distance from the outermost row to the end of the column, if that is near.
    """

    section: ISection
    t_s: Operand | None = None
    e_1: Operand | None = None
    sigma_com_Ed: Operand | None = None


@dataclass(frozen=True)
class EndPlateJoint:
    """The lever and force of each row in tension, the resistances, and the initial stiffness."""

    levers: tuple[Value, ...]
    forces: tuple[Value, ...]
    M_j_Rd: Value
    V_j_Rd: Value
    S_j_ini: Value


@dataclass(frozen=True)
class _ColumnSide:
    flange: TStub
    row: Expr  # what one row can take
    group: Expr | None  # what both can take
    limits: list[Value]  # of the flange force
    A_vc: Value
    b_eff_c: Value | None
    l_eff: Expr  # of one row, for the stiffness


@dataclass(frozen=True)
class _Joint:
    step: Steps
    steel: Steel
    bolt: Bolt
    plate: EndPlate
    beam: ISection

    @property
    def pos(self) -> Position:
        return self.step.pos

    def sub(self, index: str) -> Steps:
        return Steps(self.pos, f"{index},{self.step.index}".rstrip(","))


def check_end_plate(
    pos: Position, steel: Steel, bolt: Bolt, plate: EndPlate, beam: ISection,
    column: JointColumn | None = None, *, M_Ed: Operand, V_Ed: Operand, N_t_Ed: Operand = 0,
    N_c_Ed: Operand = 0, slope: Operand = 0, where: TextLike = "", index: str = "",
) -> EndPlateJoint:  # fmt: skip
    """The joint under a moment of either sign, beside the beam's greatest tension and compression.

    `slope` is the angle by which a flange leaves the normal of the plate, as in a haunch.
    """
    j, p = _Joint(Steps(pos, index), steel, bolt, plate, beam), plate
    positive(pos, plate_width=p.b, plate_thickness=p.t, gauge=p.w, bolt_distance=p.x)
    not_negative(pos, tension=N_t_Ed, compression=N_c_Ed)
    pos.refuse_unless(lift(p.b) >= beam.b, "The end plate must be as wide as the beam")
    innermost = lift(p.x) + p.further * lift(p.p) if p.further else lift(p.x)
    pos.refuse_unless(beam.h_w - 2 * innermost >= 2.2 * bolt.d_0, "The inner rows are too close")
    pos.refuse_unless(cos(slope) >= sqrt(0.5), "A flange may slope by 45° at most")
    thinnest = lift(p.t) if column is None else lesser(p.t, column.section.t_f)
    B_p = punching_resistance(pos, steel, bolt, thinnest, index=index)
    F_t = j.step("F_t", minimum(bolt.F_t_Rd, B_p), kN, "Zugtragfähigkeit einer Schraube")
    e = j.step("e", (lift(p.b) - p.w) / 2, mm, "seitlicher Rand der Platte")
    e_min = e
    if column is not None:
        e_min = j.step("e_min", minimum(e, (column.section.b - p.w) / 2), mm, "kleinerer Rand")
    stubs, potential = _plate_side(j, F_t, e, e_min)
    side = None if column is None else _column_side(j, column, F_t, e_min)
    first = len(stubs) - 1
    lengths = [stubs[-1].l_eff]
    if p.further:
        stub, force, side = _further_row(j, stubs[-1], column, side, F_t, (e, e_min))
        # In a group, the first inner row is no stiffer than those that follow it.
        stubs, potential = stubs[:-1] + [stub] * (p.further + 1), potential + [force] * p.further
        lengths += [stub.l_eff] * p.further
    levers, forces = _row_forces(j, potential, side, F_t, N_c_Ed, slope)
    moment = total(F * h for F, h in zip(forces, levers, strict=True))
    M_j = j.step("M_j_Rd", moment, kNm, "Momententragfähigkeit", JOINTS("6.2.7.2", eq="6.25"))
    M = unsigned(M_Ed)
    if (tension := optional(N_t_Ed)) is not None:
        text = "Moment um den Druckpunkt"
        M = j.step("M_j_Ed", M + tension * (beam.h - beam.t_f) / 2, kNm, text)
    pos.check(M <= M_j, titled("Anschlussmoment", where), source=JOINTS("6.2.7.1", eq="6.23"))
    pos.heading("Querkraft und Nähte", level=2)
    F_v = _shear_beside_tension(j, forces, tension)
    V_j = _check_shear(j, unsigned(V_Ed), F_v, thinnest, e_min, column, where)
    pulls = [F / l for F, l in zip(forces[first:], lengths, strict=True)]
    _check_welds(j, column, forces, greater(*pulls), unsigned(V_Ed), slope, where)
    return EndPlateJoint(levers, forces, M_j, V_j, _stiffness(j, column, side, stubs, levers))


def _plate_side(j: _Joint, F_t: Value, e: Value, e_min: Expr) -> tuple[list[TStub], list[Expr]]:
    """The T-stub of each row in tension, and what the row can take on this side."""
    pos, p, stubs = j.pos, j.plate, []
    m_x = j.step("m_x", lift(p.x) - 0.8 * sqrt(2) * p.a_f, mm, "Schraube bis Flanschnaht")
    if p.e_x is not None:
        pos.heading("Stirnplatte, äußere Reihe", level=2)
        index = j.sub("a").index
        lengths = t_stubs.extension_row(pos, m_x, p.e_x, e, p.w, index=index)
        stubs.append(t_stubs.t_stub(pos, j.steel, p.t, m_x, p.e_x, lengths, F_t, index=index))
    pos.heading("Stirnplatte, innere Reihe", level=2)
    step = j.sub("i")
    m = step("m", (lift(p.w) - j.beam.t_w) / 2 - 0.8 * sqrt(2) * p.a_w, mm, "Schraube bis Stegnaht")
    lengths = t_stubs.stiffened_row(pos, m, e, m_x, index=step.index)
    inner = t_stubs.t_stub(pos, j.steel, p.t, m, e_min, lengths, F_t, index=step.index)
    web = inner.l_eff * j.beam.t_w * j.steel.f_y / pos.parameter(GAMMA_M0)
    F_wb = j.step("F_t_wb_Rd", web, kN, "Trägersteg auf Zug", JOINTS("6.2.6.8", eq="6.22"))
    return [*stubs, inner], [*(stub.F_T_Rd for stub in stubs), minimum(inner.F_T_Rd, F_wb)]


def _column_side(j: _Joint, column: JointColumn, F_t: Value, e_min: Expr) -> _ColumnSide:
    """Both rows are given the lengths of the outer one, which are the shorter."""
    pos, p, c, steel, step = j.pos, j.plate, column.section, j.steel, j.sub("c")
    pos.refuse_unless(c.r > 0, "The column must be a rolled section")
    pos.heading("Stützenflansch und Stützensteg", level=2)
    m = step("m", (lift(p.w) - c.t_w) / 2 - 0.8 * c.r, mm, "Schraube bis Ausrundung")
    e = step("e", (c.b - p.w) / 2, mm, "seitlicher Rand des Flansches")
    if column.t_s is None:
        lengths = t_stubs.plain_row(pos, m, e, e_1=column.e_1, index=step.index)
    else:
        gap = lift(p.x) + (j.beam.t_f - column.t_s) / 2 - 0.8 * sqrt(2) * p.a_f
        m_2 = step("m_2", gap, mm, "Schraube bis Steifennaht")
        lengths = t_stubs.stiffened_row(pos, m, e, m_2, e_1=column.e_1, index=step.index)
    flange = t_stubs.t_stub(pos, steel, c.t_f, m, e_min, lengths, F_t, index=step.index)
    A_vc = shear_area(pos, c, index=step.index)
    panel = webs.panel_shear(pos, steel, c, A_vc, index=j.step.index)
    if column.t_s is not None:
        positive(pos, stiffener_thickness=column.t_s)
        steel.admit(pos, column.t_s)
        b_s = j.step("b_s", (c.b - c.t_w) / 2 - c.r, mm, "tragende Breite einer Steife")
        pos.require(b_s / column.t_s <= 14 * steel.epsilon, "Steife beult nicht")
        area = 2 * b_s * column.t_s + (lift(column.t_s) + 2 * c.t_f) * c.t_w
        text = "Steifenpaar mit Steganteil"
        F_s = j.step("F_s_Rd", area * steel.f_y / pos.parameter(GAMMA_M0), kN, text, EC3("6.2.4"))
        return _ColumnSide(flange, flange.F_T_Rd, None, [panel, F_s], A_vc, None, flange.l_eff)
    web = webs.web_in_tension(pos, steel, c, flange.l_eff, A_vc, index=step.index)
    group, l_eff = None, lift(flange.l_eff)
    if p.e_x is not None:
        index = j.sub("g").index
        pitch = j.sub("g")("p", 2 * lift(p.x) + j.beam.t_f, mm, "beide Reihen als Gruppe")
        lengths = t_stubs.plain_row(pos, m, e, e_1=column.e_1, height=pitch, index=index)
        both = t_stubs.t_stub(pos, steel, c.t_f, m, e_min, lengths, F_t, bolts=4, index=index)
        group = minimum(
            both.F_T_Rd, webs.web_in_tension(pos, steel, c, both.l_eff, A_vc, index=index)
        )
        l_eff = minimum(l_eff, both.l_eff / 2)
    # The force spreads through the plate on both sides only where that goes on.
    spread = (1 if p.e_x is None else 2) * lift(p.t)
    width = j.beam.t_f + 2 * sqrt(2) * p.a_f + 5 * (c.t_f + c.r) + spread
    b_eff = step("b_eff", width, mm, "Breite der Druckzone", JOINTS("6.2.6.2", eq="6.11"))
    F_c = webs.web_in_compression(
        pos, steel, c, b_eff, A_vc, sigma_com_Ed=column.sigma_com_Ed, index=j.sub("d").index
    )
    row = minimum(flange.F_T_Rd, web)
    return _ColumnSide(flange, row, group, [panel, F_c], A_vc, b_eff, l_eff)


def _further_row(
    j: _Joint,
    inner: TStub,
    column: JointColumn | None,
    side: _ColumnSide | None,
    F_t: Value,
    edges: tuple[Value, Expr],
) -> tuple[TStub, Expr, _ColumnSide | None]:
    """Each gets only the length that it adds to a group, so that no group can govern."""
    pos, p, (e, e_min) = j.pos, j.plate, edges
    pos.heading("Weitere Reihen", level=2)
    pos.refuse_unless(lift(p.p) >= 2.2 * j.bolt.d_0, "The further rows are too close")

    def stub(t: Operand, m: Expr, e: Expr, index: str) -> TStub:
        lengths = t_stubs.YieldLengths(2 * minimum(p.p, pi * m), minimum(p.p, 4 * m + 1.25 * e))
        return t_stubs.t_stub(pos, j.steel, t, m, e_min, lengths, F_t, index=j.sub(index).index)

    plate = stub(p.t, inner.m, e, "w")
    limits = [plate.F_T_Rd, plate.l_eff * j.beam.t_w * j.steel.f_y / pos.parameter(GAMMA_M0)]
    if column and side:
        if column.t_s is None:
            raise RangeError("Further rows are covered at a column with stiffeners only.")
        c = column.section
        flange = stub(c.t_f, side.flange.m, (c.b - p.w) / 2, "cw")
        web = webs.web_in_tension(pos, j.steel, c, flange.l_eff, side.A_vc, index=j.sub("cw").index)
        limits += [flange.F_T_Rd, web]
        side = replace(side, l_eff=lesser(side.l_eff, flange.l_eff))
    return plate, j.step("F_w_Rd", minimum(limits), kN, "eine weitere Reihe"), side


def _row_forces(
    j: _Joint, potential: list[Expr], side: _ColumnSide | None, F_t: Value, N_c_Ed: Operand,
    slope: Operand,
) -> tuple[tuple[Value, ...], tuple[Value, ...]]:  # fmt: skip
    pos, p, b = j.pos, j.plate, j.beam
    pos.heading("Druckzone und Kräfte der Reihen", level=2)
    area: Expr = b.W_el_y / (b.h - b.t_f)
    if b.h.si > 0.6:
        area = minimum(area, b.b * b.t_f / 0.8)  # the web may add a fifth
    if optional(slope) is not None:
        area = area * cos(slope)
    text, source = "Trägerflansch auf Druck", JOINTS("6.2.6.7")
    F_fb = j.step("F_c_fb_Rd", area * j.steel.f_y / pos.parameter(GAMMA_M0), kN, text, source)
    limit = minimum(F_fb, *(side.limits if side else ()))
    if (compression := optional(N_c_Ed)) is not None:
        limit = (
            limit - compression if limit.si >= compression.si else maximum(limit - compression, 0)
        )
    F_c = j.step("F_c_Rd", limit, kN, "Grenze für die Summe der Reihen", _ASSEMBLY)
    places = [b.h - b.t_f / 2 + p.x, b.h - 1.5 * b.t_f - p.x]
    places += [places[1] - i * lift(p.p) for i in range(1, p.further + 1)]
    places = places[-len(potential) :]
    levers = [j.step(f"h_{r}", h, mm, f"Hebel der Reihe {r}") for r, h in enumerate(places, 1)]
    forces: list[Value] = []
    brittle: list[int] = []
    for r, own in enumerate(potential, 1):
        limits = [own, *([side.row] if side else []), F_c - total(forces) if forces else F_c]
        if forces and side and side.group is not None:
            limits.append(side.group - forces[0])
        texts = ("Kräfte höchstens linear verteilt", "plastische Verteilung")
        if forces and pos.decide(
            forces[-1] > 1.9 * F_t, *texts, description="Verteilung", source=_ASSEMBLY
        ):
            brittle.append(r - 2)
        limits += [forces[i] * levers[r - 1] / levers[i] for i in brittle]
        forces.append(j.step(f"F_{r}_Rd", minimum(limits), kN, f"Kraft der Reihe {r}", _ASSEMBLY))
    return tuple(levers), tuple(forces)


def _shear_beside_tension(j: _Joint, forces: tuple[Value, ...], tension: Expr | None) -> Value:
    """Where the moment is small, the bolts that take the shear also take half the tension."""
    if tension is None or not total(forces).si:
        return j.bolt.F_v_Rd
    left = 1 - tension / (2 * 1.4 * total(forces))
    F_v = j.bolt.F_v_Rd * (left if left.si >= 0 else maximum(left, 0))
    return j.step("F_v_N_Rd", F_v, kN, "Abscheren neben halber Zugkraft", COMBINED)


def _check_shear(
    j: _Joint, V: Expr, F_v: Value, t: Expr, e_2: Expr, column: JointColumn | None, where: TextLike
) -> Value:
    """Only the bolts at the compressed flange take the shear."""
    pos, p = j.pos, j.plate
    ends = [lift(p.x) + j.beam.t_f if p.e_x is None else p.e_x]
    ends += [column.e_1] if column and column.e_1 is not None else []
    pitch = (
        None if p.e_x is None else j.step("p_1", 2 * lift(p.x) + j.beam.t_f, mm, "Reihenabstand")
    )
    holes = bearing(
        pos, j.steel, j.bolt, t, e_1=lesser(*ends), e_2=e_2, p_1=pitch, p_2=p.w, index=j.step.index
    )
    bolts = (2 if p.e_x is None else 4) * minimum(F_v, holes.F_b_Rd)
    V_j = j.step("V_j_Rd", bolts, kN, "Schrauben am Druckflansch", JOINTS("6.2.2"))
    pos.check(V <= V_j, titled("Querkraft der Schrauben", where), source=JOINTS("6.2.2"))
    return V_j


def _check_welds(
    j: _Joint, column: JointColumn | None, forces: tuple[Value, ...], on_web: Expr, V: Expr,
    slope: Operand, where: TextLike,
) -> None:  # fmt: skip
    """The welds take what the rows can take, so that they do not limit the joint."""
    pos, p, b, f_y = j.pos, j.plate, j.beam, j.steel.f_y
    require_throat(pos, lesser(p.a_f, p.a_w), greater(p.t, b.t_f))
    pull = total(forces) if optional(slope) is None else total(forces) / cos(slope)
    F_f = j.step("F_f", minimum(pull, b.b * b.t_f * f_y), kN, "Flanschkraft für die Naht")
    flange = F_f / (b.b - b.t_w / 2 - b.r if b.rolled else b.b - b.t_w / 2)
    web: Expr = b.h_w - 2 * b.r if b.rolled else b.h_w
    parts: list[tuple[str, str, Operand, Expr, Operand]] = [
        ("Flansch", "f", p.a_f, flange, 0),
        ("Steg", "w", p.a_w, on_web, V / web),
    ]
    if column and column.t_s is not None:
        c = column.section
        line = minimum(total(forces) / (c.b - c.t_w - 2 * c.r), lift(column.t_s) * f_y)
        n_s = j.step("n_s", line, kN / mm, "Kraft je Breite der Steife")
        parts.append(("Steife", "s", p.a_f, n_s, 0))
    for name, index, a, across, along in parts:
        check_double_fillet(
            pos, j.steel, a, across=across, along=along, where=titled(name, where),
            index=j.sub(index).index,
        )  # fmt: skip


def _stiffness(
    j: _Joint, column: JointColumn | None, side: _ColumnSide | None, stubs: list[TStub],
    levers: tuple[Value, ...],
) -> Value:  # fmt: skip
    pos, step = j.pos, j.step
    pos.heading("Steifigkeit", level=2)

    def spring(symbol: str, formula: Expr, text: str) -> Value:
        return step(symbol, formula, mm, text, _COEFFICIENTS)

    # Half the head and nut, and two washers, add about one diameter and a quarter to the grip.
    grip = lift(j.plate.t) + (j.plate.t if column is None else column.section.t_f)
    shared = [spring("k_10", 1.6 * j.bolt.A_s / (grip + 1.25 * j.bolt.d), "Schrauben")]
    if column and side:
        c, flange = column.section, side.flange
        d_c = c.h_w - 2 * c.r
        shared.append(spring("k_3", 0.7 * side.l_eff * c.t_w / d_c, "Stützensteg auf Zug"))
        shared.append(spring("k_4", 0.9 * side.l_eff * (c.t_f / flange.m) ** 3, "Stützenflansch"))
    rows = []
    for r, stub in enumerate(stubs, 1):
        k_5 = spring(f"k_5_{r}", 0.9 * stub.l_eff * (stub.t / stub.m) ** 3, "Stirnplatte")
        soft = total([*(1 / k for k in shared), (1 if column else 2) / k_5])
        rows.append(step(f"k_eff_{r}", 1 / soft, mm, f"Feder der Reihe {r}", _STIFFNESS))
    first = total(k * h for k, h in zip(rows, levers, strict=True))
    second = total(k * h**2 for k, h in zip(rows, levers, strict=True))
    z = step("z_eq", second / first, mm, "Ersatzhebel", _STIFFNESS)
    springs = [step("k_eq", first / z, mm, "Zugzone", _STIFFNESS)]
    if column and side:
        springs.append(spring("k_1_wp", 0.38 * side.A_vc / z, "Stützensteg auf Schub"))
        if side.b_eff_c is not None:
            springs.append(spring("k_2", 0.7 * side.b_eff_c * c.t_w / d_c, "Stützensteg auf Druck"))
    S = j.steel.E * z**2
    S = S / total(1 / k for k in springs) if column else S * springs[0]
    return step("S_j_ini", S, MNm / rad, "Anfangssteifigkeit", _STIFFNESS)


def check_rigid(
    pos: Position, steel: Steel, S_j_ini: Operand, I_b: Operand, L_b: Operand, *,
    braced: bool = False, column: tuple[Operand, Operand] | None = None, where: TextLike = "",
) -> bool:  # fmt: skip
    """Whether a joint may be analysed as rigid, beside a beam of the span `L_b`.

    In a frame that sways, give the `column` at the joint as its I and its height.
    """
    positive(pos, inertia=I_b, span=L_b)
    stiff_beam = True
    if column is not None and not braced:
        positive(pos, inertia_of_the_column=column[0], height_of_the_column=column[1])
        ratio = lift(I_b) * column[1] / (lift(column[0]) * L_b)
        K = pos.step("k_bc", ratio, "", "Steifigkeit von Riegel zu Stiel")
        title = titled("Riegelsteifigkeit für starren Anschluss", where)
        stiff_beam = pos.check(K >= 0.1, title, source=_RIGID)
    least = (8 if braced else 25) * steel.E * I_b / L_b
    stiff = pos.check(least <= S_j_ini, titled("Anschluss ist starr", where), source=_RIGID)
    return stiff and stiff_beam
