"""Resistance of cross-sections."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, positive, titled, unsigned, within
from calcdoc.codes.en1993._rules import EC3, GAMMA_M0, GAMMA_M1, GAMMA_M2, NA
from calcdoc.codes.en1993.classes import Classified, reclassified
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.profiles import Section
from calcdoc.codes.en1993.shapes import Channel, Hollow, Tube
from calcdoc.codes.en1993.shear import ShearResistance, beside_shear, check_shear
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import MPa, kN, kNm

_HOLLOW = unconfirmed(
    "en1993.hollow_interaction",
    EC3("6.2.9.1"),
    title="Hohlprofile unter N und M",
    states="In den Klassen 1 und 2 gilt für Rohre M_N = M_pl · (1 − n^1,7), für Kästen M_N = M_pl "
    "· (1 − n)/(1 − 0,5 a) ≤ M_pl mit a ≤ 0,5. Bei Doppelbiegung ist der Exponent 1,66/(1 − "
    "1,13 n²) ≤ 6.",
)
_NET_SECTION = unconfirmed(
    "en1993.net_section",
    EC3("6.2.3", eq="6.7"),
    seen="Fassung der EN im Programm Blueprints",
    title="Nettoquerschnitt",
    states="N_t,Rd = min(A · f_y/γ_M0; 0,9 · A_net · f_u/γ_M2).",
)
_SECOND_ORDER = unconfirmed(
    "en1993.second_order_gamma",
    NA("6.1"),
    title="Teilsicherheit bei Theorie II. Ordnung",
    states="Ersetzt ein Querschnittsnachweis nach Theorie II. Ordnung den Knicknachweis, so gilt "
    "γ_M1 statt γ_M0.",
)


@dataclass(frozen=True)
class PlasticInteraction:
    """Plastic moments beside an axial force. `eta` is the left side of (6.41), if it applies."""

    n: Value
    M_N_y_Rd: Value
    M_N_z_Rd: Value | None
    beta: Value | None
    eta: Value | None


@dataclass(frozen=True)
class SectionResistance:
    """What `check_section` needed. N_Rd and the moments allow for shear, but not for each other."""

    shear: ShearResistance | None
    N_Rd: Value | None
    M_y_Rd: Value | None
    M_z_Rd: Value | None
    interaction: PlasticInteraction | None


def check_section(
    pos: Position,
    member: Classified,
    *,
    N_Ed: Operand = 0,
    M_y_Ed: Operand = 0,
    V_Ed: Operand = 0,
    M_z_Ed: Operand = 0,
    V_y_Ed: Operand = 0,
    shear: ShearResistance | None = None,
    second_order: bool = False,
    where: TextLike = "",
    index: str = "",
) -> SectionResistance:
    """N, V and M together. `second_order` forces stand for a buckling check and take γ_M1.

    `shear` is what `check_shear` gave for shears that are no less; it is then not checked again.
    """
    step, s, f_y = Steps(pos, index), member.section, member.steel.f_y
    N, M_y, M_z = (None if optional(F) is None else unsigned(F) for F in (N_Ed, M_y_Ed, M_z_Ed))
    if isinstance(s, Tube) and M_z is not None:
        M_y = M_z if M_y is None else step("M_res", sqrt(M_y**2 + M_z**2), kNm, "Resultierende")
        M_z = None
    bending, across = (M is not None and M.si > 0 for M in (M_y, M_z))
    member = reclassified(pos, member, N_Ed, bending=bending, across=across, index=index)
    gamma = pos.parameter(GAMMA_M1 if second_order else GAMMA_M0)
    if second_order:
        pos.text(
            "Die Schnittgrößen nach Theorie II. Ordnung ersetzen einen Knicknachweis. Deshalb "
            "gilt für den Querschnitt {gamma:eq} statt $gamma_M0$.",
            gamma=gamma,
        )
        text = "Teilsicherheit bei Theorie II. Ordnung"
        gamma = step("gamma_M", gamma, "", text, _SECOND_ORDER)
    A: Expr = member.A if lift(N_Ed).si > 0 else s.A
    W_y, W_z = lift(member.W_y), lift(member.W_z)
    if any(optional(V) is not None for V in (V_Ed, V_y_Ed)):
        if shear is None or (optional(V_y_Ed) is not None and not _covers_across(s, shear)):
            shear = check_shear(pos, member, V_Ed, V_y_Ed, gamma=gamma, where=where, index=index)
        if any(force is not None for force in (N, M_y, M_z)):
            A, W_y, W_z = beside_shear(step, member, A, (V_Ed, V_y_Ed), shear)

    def resistance(force: Expr | None, symbol: str, size: Expr, text: str) -> Value | None:
        unit, source = (kN, EC3("6.2.4")) if force is N else (kNm, EC3("6.2.5"))
        return None if force is None else step(symbol, size * f_y / gamma, unit, text, source)

    kind = "plastisch" if member.plastic else "elastisch"
    N_Rd = resistance(N, "N_Rd", A, "Normalkrafttragfähigkeit")
    M_y_Rd = resistance(M_y, "M_y_Rd", W_y, f"Biegetragfähigkeit, {kind}")
    M_z_Rd = resistance(M_z, "M_z_Rd", W_z, f"Biegetragfähigkeit, {kind}")
    pairs = [
        (force, limit)
        for force, limit in ((N, N_Rd), (M_y, M_y_Rd), (M_z, M_z_Rd))
        if force is not None and limit is not None
    ]
    interaction = None
    if len(pairs) == 1:
        title, clause = ("Biegung", "6.2.5") if N is None else ("Normalkraft", "6.2.4")
        pos.check(pairs[0][0] <= pairs[0][1], titled(title, where), source=EC3(clause))
    elif pairs and not member.plastic:
        stresses = (f / size for f, size in ((N, A), (M_y, W_y), (M_z, W_z)) if f is not None)
        sigma = step("sigma_x_Ed", total(stresses), MPa, "größte Normalspannung")
        source = EC3("6.2.9.2", eq="6.42") if member.A_eff is None else EC3("6.2.9.3", eq="6.44")
        pos.check(sigma <= f_y / gamma, titled("Normalspannung", where), source=source)
    elif pairs and isinstance(s, Channel):
        eta = step("eta_M", total(force / limit for force, limit in pairs), "", "Interaktion")
        pos.check(eta <= 1, titled("Lineare Interaktion", where), source=EC3("6.2.1", eq="6.2"))
    elif pairs and isinstance(s, Hollow):
        moments = {"y" if M is M_y else "z": (M, M_Rd) for M, M_Rd in pairs if M is not N}
        _check_hollow(step, s, None if N is None else N / pairs[0][1], moments, where)
    elif pairs:
        a = step("a_N", minimum(1 - 2 * s.b * s.t_f / A, 0.5), "", "Steganteil", EC3("6.2.9.1"))
        interaction = check_plastic_interaction(
            pos, a, N_Ed=(0 * kN if N is None else N, A * f_y / gamma if N_Rd is None else N_Rd),
            M_y=(0 * kNm if M_y is None else M_y, W_y * f_y / gamma if M_y_Rd is None else M_y_Rd),
            M_z=None if M_z is None or M_z_Rd is None else (M_z, M_z_Rd), where=where, index=index,
        )  # fmt: skip
    return SectionResistance(shear, N_Rd, M_y_Rd, M_z_Rd, interaction)


def _covers_across(s: Section, shear: ShearResistance) -> bool:
    return shear.V_y_Rd is not None or isinstance(s, Tube)


def _check_hollow(
    step: Steps, s: Hollow, n: Expr | None, moments: dict[str, tuple[Expr, Value]], where: TextLike
) -> None:
    """Classes 1 and 2. `moments` has the force and its plastic resistance by axis."""
    pos, shares = step.pos, []
    if n is not None:
        n = step("n", n, "", "bezogene Normalkraft")
        if not pos.check(n <= 1, titled("Normalkraft", where), source=EC3("6.2.4")) or n.si >= 1:
            return
    for axis, (M, M_pl) in moments.items():
        M_Rd = M_pl
        if n is not None:
            rest = 1 - n**1.7
            if not isinstance(s, Tube):
                walls = 1 - 2 * (s.b if axis == "y" else s.h) * s.t_f / s.A
                a = step(f"a_{axis}", minimum(walls, 0.5), "", "Steganteil", _HOLLOW)
                rest = minimum((1 - n) / (1 - 0.5 * a), 1)
            text = "Biegetragfähigkeit mit Normalkraft"
            M_Rd = step(f"M_N_{axis}_Rd", M_pl * rest, kNm, text, _HOLLOW)
        if len(moments) == 1:
            pos.check(M <= M_Rd, titled("Biegung mit Normalkraft", where), source=_HOLLOW)
            return
        shares.append(M / M_Rd)
    power = lift(1.66) if n is None else 1.66 / maximum(1 - 1.13 * n**2, lift(1.66) / 6)
    beta = step("beta", power, "", "Exponent", _HOLLOW)
    eta = step("eta_M", total(share**beta for share in shares), "", "Interaktion")
    pos.check(eta <= 1, titled("Doppelbiegung", where), source=EC3("6.2.9.1", eq="6.41"))


def check_plastic_interaction(
    pos: Position, a: Operand, *, N_Ed: tuple[Operand, Operand], M_y: tuple[Operand, Operand],
    M_z: tuple[Operand, Operand] | None = None, where: TextLike = "", index: str = "",
) -> PlasticInteraction:  # fmt: skip
    """Classes 1 and 2, from pairs of a force and its plastic resistance, and the web's share a."""
    step, source = Steps(pos, index), EC3("6.2.9.1")
    within(pos, "web's share a", a, 0, 0.5)
    for _, resistance in (N_Ed, M_y, M_z or M_y):
        positive(pos, resistance=resistance)
    a, M, M_pl = lift(a), unsigned(M_y[0]), lift(M_y[1])
    n = step("n", unsigned(N_Ed[0]) / N_Ed[1], "", "bezogene Normalkraft")
    # Past the squash load nothing is left, and the checks below fail.
    spent = n.si >= 1
    rest = maximum(1 - n, 0) if spent else 1 - n
    text = "Biegetragfähigkeit mit Normalkraft"
    reduced = M_pl * minimum(rest / (1 - 0.5 * a), 1)
    M_N_y = step("M_N_y_Rd", reduced, kNm, text, EC3("6.2.9.1", eq="6.36"))
    if spent or n.si > M.si / max(M_N_y.si, 1e-9):
        pos.check(n <= 1, titled("Normalkraft", where), source=EC3("6.2.4"))
    if M_z is None or spent:
        pos.check(M <= M_N_y, titled("Biegung mit Normalkraft", where), source=source)
        return PlasticInteraction(n, M_N_y, None, None, None)
    reduced = lift(M_z[1])
    if pos.decide(n > a, "Flansche abgemindert", "Steg trägt die Normalkraft", source=source):
        reduced = reduced * (1 - ((n - a) / (1 - a)) ** 2)
    M_N_z = step("M_N_z_Rd", reduced, kNm, text, EC3("6.2.9.1", eq="6.38"))
    beta = step("beta", maximum(5 * n, 1), "", "Exponent", source)
    eta = step("eta_M", (M / M_N_y) ** 2 + (unsigned(M_z[0]) / M_N_z) ** beta, "", "Interaktion")
    pos.check(eta <= 1, titled("Doppelbiegung", where), source=EC3("6.2.9.1", eq="6.41"))
    return PlasticInteraction(n, M_N_y, M_N_z, beta, eta)


def tension_resistance(
    pos: Position, steel: Steel, A: Operand, A_net: Operand | None = None, *, index: str = ""
) -> Value:
    """N_t_Rd of a tie: yield of the gross section, or fracture at holes or threads."""
    step, text = Steps(pos, index), "Zugtragfähigkeit"
    positive(pos, area=A)
    gross = lift(A) * steel.f_y / pos.parameter(GAMMA_M0)
    if A_net is None:
        return step("N_t_Rd", gross, kN, text, EC3("6.2.3", eq="6.6"))
    positive(pos, net_area=A_net)
    pos.refuse_unless(lift(A_net) <= A, "The net area cannot exceed the gross area")
    net = 0.9 * lift(A_net) * steel.f_u / pos.parameter(GAMMA_M2)
    return step("N_t_Rd", minimum(gross, net), kN, text, _NET_SECTION)
