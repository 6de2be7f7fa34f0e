"""The least and the most steel, and the widest spacings."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Annex, Steps, german, not_negative, positive, titled, unsigned
from calcdoc.codes.en1992._parameters import COLUMN_BAR, RHO_MAX_BEAM, RHO_MAX_COLUMN
from calcdoc.codes.en1992._rules import EC2, NA
from calcdoc.codes.en1992.cracked import cracking_moment
from calcdoc.codes.en1992.section import Section, outline
from calcdoc.codes.en1992.strengths import Materials
from calcdoc.codes.literature import DIGEST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import MPa, cm, m, mm

_SLABS = unconfirmed(
    "en1992.slab_detailing",
    NA("9.3.1.1"),
    title="Bewehrung von Platten",
    states="Die Querbewehrung beträgt 20 % der Hauptbewehrung. Hauptstäbe liegen höchstens h "
    "auseinander, mit den Grenzen 15 und 25 cm; Querstäbe höchstens 25 cm.",
)
_WALLS = unconfirmed(
    "en1992.wall_steel",
    NA("9.6.2"),
    title="Mindestbewehrung von Wänden",
    states="Lotrecht liegen insgesamt mindestens 0,15 n_Ed/f_yd und 0,0015 h; in schlanken Wänden "
    "und ab n_Ed = 0,3 f_cd · h mindestens 0,003 h.",
)
_TIES = unconfirmed(
    "en1992.column_ties",
    EC2("9.5.3"),
    seen=f"Durchmesser und Abstand: {DIGEST}",
    title="Bügel in Stützen",
)


@dataclass(frozen=True)
class LinkSpacing:
    """The widest spacing of links `along` a beam, and of their legs `across` it."""

    along: Value
    across: Value


@dataclass(frozen=True)
class Ties:
    """The least diameter and the widest spacing of a column's ties."""

    diameter: Value
    spacing: Value


def minimum_bending_steel(
    pos: Position, mat: Materials, section: Section, *, W: Operand | None = None,
    annex: Annex = "DE", index: str = "",
) -> Value:  # fmt: skip
    """The steel that carries the cracking moment, without an axial force.

    Give the section modulus `W` of the tension face for a T whose flange is in tension.
    """
    step, text = Steps(pos, index), "Mindestbewehrung"
    shape = outline(step, section)
    if not german(annex):
        area = maximum(0.26 * mat.f_ctm / mat.f_yk, 0.0013) * shape.b_w * shape.d
        return step("A_s_min", area, cm**2, text, EC2("9.2.1.1", eq="9.1N"))
    M_cr = cracking_moment(step, mat, shape, W)
    return step("A_s_min", M_cr / (0.9 * shape.d * mat.f_yk), cm**2, text, NA("9.2.1.1(1)"))


def minimum_column_steel(
    pos: Position, mat: Materials, A_c: Operand, N_Ed: Operand, *, annex: Annex = "DE",
    index: str = "",
) -> Value:  # fmt: skip
    """All longitudinal steel of a column under its greatest force."""
    positive(pos, concrete_area=A_c)
    not_negative(pos, compressive_force=N_Ed)
    step, N, text = Steps(pos, index), lift(N_Ed), "Mindestbewehrung"
    if german(annex):
        return step("A_s_min", 0.15 * N / mat.f_yd, cm**2, text, NA("9.5.2", eq="9.12DE"))
    area = maximum(0.1 * N / mat.f_yd, 0.002 * lift(A_c))
    return step("A_s_min", area, cm**2, text, EC2("9.5.2", eq="9.12N"))


def minimum_wall_steel(
    pos: Position, mat: Materials, h: Operand, n_Ed: Operand, *, slender: bool,
    annex: Annex = "DE", index: str = "",
) -> Value:  # fmt: skip
    """The vertical steel of both faces together, for the force `n_Ed` per length."""
    positive(pos, wall_thickness=h)
    not_negative(pos, compressive_force=n_Ed)
    h, n = lift(h), lift(n_Ed)
    if not german(annex):
        area = 0.002 * h
    else:
        heavy = slender or pos.decide(n >= 0.3 * mat.f_cd * h, "hoch belastet", "gering belastet")
        area = maximum(0.15 * n / mat.f_yd, (0.003 if heavy else 0.0015) * h)
    return Steps(pos, index)("a_s_v_min", area, cm**2 / m, "lotrechte Mindestbewehrung", _WALLS)


def transverse_slab_steel(pos: Position, a_s: Operand, *, index: str = "") -> Value:
    """Across the main steel of a one-way slab."""
    not_negative(pos, main_steel=a_s)
    return Steps(pos, index)("a_s_q_min", 0.2 * lift(a_s), cm**2 / m, "Querbewehrung", _SLABS)


def check_maximum_steel(
    pos: Position, A_s: Operand, A_c: Operand, *, column: bool = False, where: TextLike = ""
) -> bool:
    """All longitudinal steel of a section. At a lap both bars count."""
    positive(pos, concrete_area=A_c)
    limit = pos.parameter(RHO_MAX_COLUMN if column else RHO_MAX_BEAM) * A_c
    source = EC2("9.5.2(3)" if column else "9.2.1.1(3)")
    return pos.check(lift(A_s) <= limit, titled("Höchstbewehrung", where), source=source)


def minimum_links(
    pos: Position, mat: Materials, b_w: Operand, *, annex: Annex = "DE", index: str = ""
) -> Value:
    """The vertical links of a beam, all legs per length."""
    positive(pos, web_width=b_w)
    if german(annex):
        ratio, source = 0.16 * mat.f_ctm / mat.f_yk, NA("9.2.2", eq="9.5aDE")
    else:
        ratio = 0.08 * sqrt(mat.f_ck.as_number(MPa)) / mat.f_yk.as_number(MPa)
        source = EC2("9.2.2", eq="9.5N")
    return Steps(pos, index)("a_sw_min", ratio * b_w, cm**2 / m, "Mindestbügel", source)


def link_spacing(
    pos: Position, section: Section, V_Ed: Operand, V_Rd_max: Operand, *, annex: Annex = "DE",
    index: str = "",
) -> LinkSpacing:  # fmt: skip
    """The widest spacing of a beam's links, and of their legs."""
    step = Steps(pos, index)
    positive(pos, section_height=section.h, effective_depth=section.d, strut_resistance=V_Rd_max)
    h, d, ratio = lift(section.h), lift(section.d), unsigned(V_Ed) / V_Rd_max
    if not german(annex):
        along, across = 0.75 * d, minimum(0.75 * d, 60 * cm)
    elif pos.decide(ratio <= 0.3, "geringe Querkraft", "engere Bügel"):
        along, across = minimum(0.7 * h, 30 * cm), minimum(h, 80 * cm)
    elif pos.decide(ratio <= 0.6, "mittlere Querkraft", "hohe Querkraft"):
        along, across = minimum(0.5 * h, 30 * cm), minimum(h, 60 * cm)
    else:
        along, across = minimum(0.25 * h, 20 * cm), minimum(h, 60 * cm)
    document = NA if german(annex) else EC2
    return LinkSpacing(
        step("s_l_max", along, cm, "größter Bügelabstand", document("9.2.2(6)")),
        step("s_t_max", across, cm, "größter Schenkelabstand", document("9.2.2(8)")),
    )


def slab_bar_spacing(
    pos: Position, h: Operand, *, main: bool = True, annex: Annex = "DE", index: str = ""
) -> Value:
    """The widest spacing of a slab's main or transverse bars."""
    positive(pos, slab_thickness=h)
    if german(annex):
        spacing = minimum(maximum(h, 15 * cm), 25 * cm) if main else lift(25 * cm)
    else:
        spacing = minimum(3 * lift(h), 40 * cm) if main else minimum(3.5 * lift(h), 45 * cm)
    symbol = "s_max" if main else "s_q_max"
    return Steps(pos, index)(symbol, spacing, cm, "größter Stababstand", _SLABS)


def column_ties(
    pos: Position, b: Operand, h: Operand, diameter: Operand, *, annex: Annex = "DE",
    where: TextLike = "", index: str = "",
) -> Ties:  # fmt: skip
    """The thinnest ties and their widest spacing, and the check of the bars' `diameter`."""
    step, bar = Steps(pos, index), lift(diameter)
    positive(pos, section_width=b, section_height=h, bar_diameter=bar)
    title = titled("Mindestdurchmesser", where)
    pos.check(bar >= pos.parameter(COLUMN_BAR), title, source=EC2("9.5.2(1)"), detailing=True)
    factor, widest = (12, 30 * cm) if german(annex) else (20, 40 * cm)
    return Ties(
        step("Ø_w_min", maximum(bar / 4, 6 * mm), mm, "dünnster Bügel", _TIES),
        step("s_cl_max", minimum(factor * bar, b, h, widest), cm, "größter Bügelabstand", _TIES),
    )
