"""Punching of flat slabs, without and with vertical links."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, one_of, optional, positive, titled, within
from calcdoc.codes.en1992._parameters import C_PUNCHING, C_SHEAR, K_1_PUNCHING, K_1_SHEAR, K_MAX
from calcdoc.codes.en1992._perimeters import (
    LoadedArea,
    Perimeter,
    check_face,
    load_factor,
    perimeter,
    strength,
)
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.shear import concrete_share
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import RangeError
from calcdoc.units import MPa, cm, kNm, m, mm

_ROWS = unconfirmed(
    "en1992.punching_rows",
    NA("6.4.5(4), 9.4.3"),
    title="Reihen der Durchstanzbewehrung",
    states="Die Platte ist mindestens 20 cm dick. Die erste von mindestens zwei Reihen liegt bei "
    "d/2, die weiteren folgen in höchstens 0,75 d, die letzte höchstens 1,5 d vor dem "
    "äußeren Rundschnitt. Die Schenkel stehen bis 2 d von der Stütze höchstens 1,5 d "
    "auseinander, weiter außen 2 d. ρ_sw,min = 0,08 · √f_ck/(1,5 f_yk).",
)
_MOMENTS = unconfirmed(
    "en1992.punching_moments",
    NA("6.4.5"),
    seen=f"Beiwerte: betonbau4; volle Stützenkraft: {DIGEST}",
    title="Mindestmomente beim Durchstanzen",
    states="m_Ed = η · V_Ed mit η = 0,125 innen und quer zum Rand, 0,25 längs des Randes und 0,5 "
    "an der Ecke.",
)
_ROW_FACTORS = {1: 2.5, 2: 1.4}
_MOST_ROWS = 20


@dataclass(frozen=True)
class Punching:
    """The stresses at the basic perimeter. `check_punching` or `punching_links` judges them."""

    u_1: Value
    beta: Value
    v_Ed: Value
    k: Value
    rho_l: Value
    v_min: Value
    v_Rd_c: Value
    V_Ed: Expr
    d: Expr
    perimeter: Perimeter
    sigma_cp: Expr | None
    annex: Annex


@dataclass(frozen=True)
class PunchingRow:
    """One ring of links: its distance from the column, its steel and its fewest legs."""

    distance: Value
    A_sw: Value
    legs: Value


@dataclass(frozen=True)
class PunchingLinks:
    """`A_sw` is the basic steel of a row. `ok` says whether links can make the slab hold."""

    v_Rd_max: Value
    f_ywd_ef: Value
    A_sw: Value
    u_out: Value
    rows: tuple[PunchingRow, ...]
    ok: bool


def punching(
    pos: Position, mat: Materials, column: LoadedArea, d: Operand, rho_l: Operand, V_Ed: Operand, *,
    beta: Operand | None = None, M_Ed: Operand | None = None, sigma_cp: Operand | None = None,
    annex: Annex = "DE", index: str = "",
) -> Punching:  # fmt: skip
    """`d` and `rho_l` are the means of both directions.

    The tabulated β presumes a braced building whose neighbouring spans differ by 25 % at most.
    """
    step, d, V, sigma = Steps(pos, index), lift(d), lift(V_Ed), optional(sigma_cp)
    positive(pos, punching_force=V)
    ring = perimeter(step, column, d, annex)
    u_1 = step("u_1", ring.at(2 * d), m, "kritischer Rundschnitt", EC2("6.4.2"))
    tabulated = beta is None and optional(M_Ed) is None
    beta = load_factor(step, column, beta, optional(M_Ed), V, u_1, 2 * d)
    if tabulated:
        pos.note(
            "Dieser Lasterhöhungsfaktor gilt nur in ausgesteiften Gebäuden, deren benachbarte "
            "Stützweiten um höchstens 25 % voneinander abweichen."
        )
    v_Ed = step("v_Ed", beta * V / (u_1 * d), MPa, "Schubspannung", EC2("6.4.3", eq="6.38"))
    C = pos.parameter(C_PUNCHING)
    if german(annex) and column.place == "inner":
        verdicts = "kleine Stütze, Vorwert abgemindert", "voller Vorwert"
        if pos.decide(ring.u_0 / d < 4, *verdicts, source=NA("6.4.4(1)")):
            C = step("C_Rk_red", C * (0.1 * ring.u_0 / d + 0.6), "", "Vorwert", NA("6.4.4(1)"))
    own = strength(step, mat, C, d, rho_l, annex)
    resistance = maximum(own.v_c, own.v_min)
    if sigma is not None:
        within(pos, "axial stress", sigma, -mat.f_ctm, 2 * MPa if german(annex) else mat.f_cd / 5)
        resistance += pos.parameter(K_1_PUNCHING) * sigma
        positive(pos, punching_resistance=resistance)
    text = "Widerstand ohne Durchstanzbewehrung"
    v_Rd_c = step("v_Rd_c", resistance, MPa, text, EC2("6.4.4", eq="6.47"))
    return Punching(u_1, beta, v_Ed, own.k, own.rho_l, own.v_min, v_Rd_c, V, d, ring, sigma, annex)


def check_punching(
    pos: Position, mat: Materials, slab: Punching, *, where: TextLike = "", index: str = ""
) -> bool:
    """For a slab without punching reinforcement."""
    title = titled("Durchstanzen ohne Bewehrung", where)
    ok = pos.check(slab.v_Ed <= slab.v_Rd_c, title, source=EC2("6.4.3(2)"))
    return _face_holds(Steps(pos, index), mat, slab, where) and ok


def punching_links(
    pos: Position, mat: Materials, slab: Punching, *, h: Operand | None = None,
    s_r: Operand | None = None, where: TextLike = "", index: str = "",
) -> PunchingLinks:  # fmt: skip
    """The rows of vertical links, the first at d/2 from the column and the others `s_r` apart."""
    step, d = Steps(pos, index), slab.d
    v_Rd_max = step("v_Rd_max", pos.parameter(K_MAX) * slab.v_Rd_c, MPa, "Höchsttragfähigkeit")
    title = titled("Durchstanzen, Höchsttragfähigkeit", where)
    verdicts = [
        pos.check(slab.v_Ed <= v_Rd_max, title, source=NA("6.4.5(3)")),
        _face_holds(step, mat, slab, where),
    ]
    if h is None:
        pos.not_checked("Mindestdicke von 20 cm für Platten mit Durchstanzbewehrung.")
    else:
        title = titled("Plattendicke für Bügel", where)
        verdicts.append(pos.check(lift(h) >= 20 * cm, title, source=_ROWS))
    s_r = step.named("s_r", 0.75 * d if s_r is None else s_r, cm, "Abstand der Reihen")
    within(pos, "spacing of the rows", s_r, 0.25 * d, 0.75 * d)
    source = EC2("6.4.5", eq="6.52")
    effective = minimum(250 + 0.25 * d.as_number(mm), mat.f_yd.as_number(MPa))
    f_ef = step.empirical("f_ywd_ef", effective, MPa, "wirksame Bügelspannung", source)
    excess = maximum(slab.v_Ed - 0.75 * slab.v_Rd_c, 0)
    A_sw = step("A_sw", excess * slab.u_1 * s_r / (1.5 * f_ef), cm**2, "Grundwert je Reihe", source)
    u_out = _outer_perimeter(step, mat, slab)
    rows = _rows(step, mat, slab, A_sw, s_r, u_out) if all(verdicts) else ()
    return PunchingLinks(v_Rd_max, f_ef, A_sw, u_out, rows, all(verdicts))


def punching_moment(
    pos: Position, V_Ed: Operand, place: str = "inner", *, along_edge: bool = True, index: str = ""
) -> Value:
    """The least moment per width for which the tension steel over a column is designed.

    At an edge column it is the one along the edge, unless `along_edge` is False.
    """
    shares = {"inner": 0.125, "edge": 0.25 if along_edge else 0.125, "corner": 0.5}
    one_of(place, shares, "place of a column")
    positive(pos, punching_force=V_Ed)
    moment = shares[place] * lift(V_Ed)
    return Steps(pos, index)("m_Ed_min", moment, kNm / m, "Mindestmoment", _MOMENTS)


def _face_holds(step: Steps, mat: Materials, slab: Punching, where: TextLike) -> bool:
    force = slab.beta * slab.V_Ed
    return german(slab.annex) or check_face(step, mat, slab.perimeter, slab.d, force, where)


def _outer_perimeter(step: Steps, mat: Materials, slab: Punching) -> Value:
    pos, source = step.pos, EC2("6.4.5", eq="6.54")
    resistance: Expr = slab.v_Rd_c
    if german(slab.annex):
        share = concrete_share(mat, pos.parameter(C_SHEAR), slab.k, slab.rho_l)
        resistance = step.empirical("v_Rd_out", share, MPa, "Querkraftwiderstand", NA("6.4.5(4)"))
        if slab.sigma_cp is not None:
            resistance += pos.parameter(K_1_SHEAR) * slab.sigma_cp
            positive(pos, shear_resistance=resistance)
    length = slab.beta * slab.V_Ed / (resistance * slab.d)
    return step("u_out", length, m, "äußerer Rundschnitt", source)


def _rows(
    step: Steps, mat: Materials, slab: Punching, A_sw: Value, s_r: Value, u_out: Value
) -> tuple[PunchingRow, ...]:
    pos, d, ring = step.pos, slab.d, slab.perimeter
    a_out = step("a_out", (u_out - ring.u_0) / ring.angle, m, "Abstand des äußeren Rundschnitts")
    count = step("n_r", maximum(ceil((a_out - 2 * d) / s_r) + 1, 2), "", "Reihen", _ROWS)
    if count.si > _MOST_ROWS:
        raise RangeError(f"The slab would need {count} rows of links. Make it deeper.")
    ratio = 0.08 * sqrt(mat.f_ck.as_number(MPa)) / (1.5 * mat.f_yk.as_number(MPa))
    rho_min = step("rho_sw_min", ratio, "‰", "Mindestbewehrung", _ROWS)
    rows: list[PunchingRow] = []
    for i in range(1, round(count.si) + 1):
        row = Steps(pos, f"{i},{step.index}".rstrip(","))
        a = row("a", d / 2 if i == 1 else rows[-1].distance + s_r, cm, f"Abstand der Reihe {i}")
        u = row("u_r", ring.at(a), m, f"Umfang der Reihe {i}")
        factor = _ROW_FACTORS.get(i) if german(slab.annex) else None
        steel = maximum(A_sw if factor is None else factor * A_sw, rho_min * s_r * u)
        area = row(
            "erf A_sw", steel, cm**2, f"Bewehrung der Reihe {i}", NA("6.4.5(1)") if factor else None
        )
        widest = 1.5 * d if is_true(a <= 2 * d) else 2 * d
        rows.append(
            PunchingRow(a, area, row("n_min", ceil(u / widest), "", f"Schenkel der Reihe {i}"))
        )
    return tuple(rows)
