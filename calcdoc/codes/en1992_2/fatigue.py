"""Fatigue of unwelded bars and of concrete under load model 3."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.codes._common import Steps, not_negative, one_of, positive, titled, within
from calcdoc.codes.en1992 import EC2, Materials
from calcdoc.codes.en1992_2._rules import BRIDGES
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import exp, log10, maximum, minimum, sqrt
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import Parameter, unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.units import MPa, day, mm

_EQUIVALENT = unconfirmed(
    "en1992_2.equivalent_range",
    BRIDGES("NN.2.1"),
    seen="Aufbau und φ_fat = 1,2 in ENV 1992-2; λ_s,2 in einem fremden Programm",
    title="Schädigungsäquivalente Schwingbreite",
    states="Die Achslasten des Ermüdungslastmodells 3 gelten bis 0,15 l neben Innenstützen "
    "1,75-fach, sonst 1,4-fach. λ_s,1 wird aus den Bildern NN.1 und NN.2 abgelesen.",
)
_BENT = unconfirmed(
    "en1992_2.fatigue_of_bends",
    BRIDGES("6.8.4", table="6.3DE"),
    title="Ermüdung gebogener und dicker Stäbe",
    states="Biegungen mindern die Schwingbreite mit 0,35 + 0,026 D/Ø ab, außer an Bügeln bis "
    "Ø 16 mm und ab 60 cm Höhe. Die Ausnahme gilt nur für Querkraft, denn Torsion zieht auch in "
    "den Ecken voll. Über Ø 28 mm gelten 145 N/mm².",
)
_STRESSES = unconfirmed(
    "en1992_2.fatigue_stresses",
    BRIDGES("6.8.2"),
    title="Spannungen für die Ermüdung",
    states="Sie gelten im Zustand II mit α_e = 10, für Bügel mit tan θ_fat = √(tan θ).",
)
_CONCRETE = unconfirmed(
    "en1992_2.concrete_fatigue",
    BRIDGES("6.8.7"),
    title="Ermüdung des Betons",
    states="Ertragen werden lg N = 14 (1 − E_max)/√(1 − R) Lastwechsel. Auf der sicheren Seite "
    "bringt jeder Lastwagen zweimal das erhöhte Ermüdungslastmodell 3. Es gilt k_1 = 1, und der "
    "Beton erhärtet mit s = 0,2. Ohne Bügel gilt Gl. (6.78) von DIN EN 1992-1-1.",
)
STRESS_RANGE = Parameter(
    "en1992_2.stress_range",
    "Delta_sigma_Rsk",
    162.5 * MPa,
    "Schwingbreite gerader Stäbe bei 10⁶ Lastwechseln",
    BRIDGES("6.8.4", table="6.3DE"),
    seen="der empfohlene Wert, nicht der deutsche, in fremden Programmen",
)
GAMMA_FATIGUE = Parameter(
    "en1992_2.gamma_s_fat", "gamma_s_fat", 1.15, "Betonstahl bei Ermüdung", BRIDGES("2.4.2.4")
)
_KINDS = {"große Entfernung": 1.0, "mittlere Entfernung": 0.94, "Ortsverkehr": 0.82}
TRAFFIC_KINDS = tuple(_KINDS)
_MIX = LookupTable("Verkehrsart", _KINDS, source=_EQUIVALENT)


@dataclass(frozen=True)
class LorryTraffic:
    """`damage` is λ_s without λ_s,1, and has the `impact` factor φ_fat in it.

    The concrete meets so many `cycles`, the first at this `age`.
    """

    lorry: en1991_2.Lorry
    impact: Value
    damage: Value
    cycles: Value
    age: Value


def lorry_traffic(
    pos: Position,
    lorries: Operand,
    kind: str = TRAFFIC_KINDS[0],
    *,
    years: Operand = 100,
    lanes: Operand = 2,
    good_surface: bool = False,
    age: Operand = 28 * day,
) -> LorryTraffic:
    """So many `lorries` a year in the slow lane, and `lanes` times as many in all lanes."""
    step = Steps(pos, "")
    one_of(kind, TRAFFIC_KINDS, "kind of traffic")
    within(pos, "number of lorries a year", lorries, 10_000, 10_000_000)
    within(pos, "design life in years", years, 10, 200)
    within(pos, "number of lanes with lorries", lanes, 1, 8)
    within(pos, "age at the first traffic", age, 7 * day, 365 * day)
    lorry = en1991_2.fatigue_model_3(pos)
    N = step.named("N_obs", lorries, "", "Lastwagen je Jahr und Streifen")
    life = step.named("N_years", years, "", "Nutzungsdauer in Jahren")
    lanes = step.named("n_Lkw", lanes, "", "Streifen mit Lastwagen")
    k_2 = pos.constant("k_2", 9, "Neigung der Wöhlerlinie", source=_EQUIVALENT)
    mix = pos.lookup("k_Q", _MIX, kind, "", "Beiwert der Verkehrsart")
    text, value = ("guter", 1.2) if good_surface else ("mittlerer", 1.4)
    impact = pos.constant("phi_fat", value, f"Belag {text} Rauigkeit", source=_EQUIVALENT)
    volume = step("lambda_s_2", mix * (N / 2_000_000) ** (1 / k_2), "", "Aufkommen", _EQUIVALENT)
    duration = step("lambda_s_3", (life / 100) ** (1 / k_2), "", "Nutzungsdauer", _EQUIVALENT)
    others = step("lambda_s_4", lanes ** (1 / k_2), "", "weitere Streifen", _EQUIVALENT)
    return LorryTraffic(
        lorry,
        impact,
        step("lambda_s_0", impact * volume * duration * others, "", "ohne die Stützweite"),
        step("lg N_Ed", log10(2 * N * life * lanes), "", "Lastwechsel des Betons", _CONCRETE),
        step.named("t_0_fat", age, day, "Betonalter bei Verkehrsfreigabe"),
    )


def axle_factor(pos: Position, *, at_support: bool) -> Value:
    """On the lorry's axles: near an inner support, or elsewhere."""
    if at_support:
        return pos.constant("k_St", 1.75, "Achslasten an Innenstützen", source=_EQUIVALENT)
    return pos.constant("k_Fe", 1.4, "Achslasten im Übrigen", source=_EQUIVALENT)


def fatigue_creep(pos: Position, mat: Materials) -> Value:
    """The creep coefficient that gives the cracked section its modular ratio for fatigue."""
    ratio = pos.constant("alpha_e_fat", 10, "Verhältnis der E-Moduln", source=_STRESSES)
    return pos.step("phi_e", ratio * mat.E_cm / mat.E_s - 1, "", "gleichwertige Kriechzahl")


def fatigue_strut(pos: Position, cot_theta: Operand) -> Value:
    """cot θ_fat, from that of the ultimate limit state."""
    return pos.step("cot theta_fat", sqrt(cot_theta), "", "Strebe bei Ermüdung", source=_STRESSES)


def steel_fatigue_strength(
    pos: Position,
    diameter: Operand,
    *,
    link_height: Operand | None = None,
    mandrel: Operand | None = None,
) -> Value:
    """The design stress range of a straight bar, or of a link for shear with the least mandrel.

    With a `mandrel` of so many diameters, it is that of a bend which carries the whole force.
    """
    bar = lift(diameter).to_float(mm)
    strength: Operand = pos.parameter(STRESS_RANGE)
    if bar > 28 + 1e-9:
        strength = minimum(
            strength, pos.constant("Delta_sigma_32", 145 * MPa, "über Ø 28", source=_BENT)
        )
    if mandrel is not None:
        within(pos, "mandrel in diameters", mandrel, 4, 25)
        bend = pos.step("xi", 0.35 + 0.026 * lift(mandrel), "", "Biegung", source=_BENT)
        strength = bend * strength
    elif link_height is not None and (bar > 16 + 1e-9 or lift(link_height).to_float(mm) < 600):
        bend = pos.step("xi", 0.35 + lift(0.026) * 4, "", "Biegerolle 4 Ø", source=_BENT)
        strength = bend * strength
    design = strength / pos.parameter(GAMMA_FATIGUE)
    return pos.step("Delta_sigma_Rd", design, MPa, "ertragbare Schwingbreite", source=_BENT)


def check_steel_fatigue(
    pos: Position, equivalent: Operand, strength: Operand, *, where: TextLike = ""
) -> bool:
    """The damage-equivalent stress range against that from `steel_fatigue_strength`."""
    not_negative(pos, stress_range=equivalent)
    text = "schädigungsäquivalent"
    acting = pos.step("Delta_sigma_equ", equivalent, MPa, text, source=_EQUIVALENT)
    return pos.check(acting <= strength, titled("Ermüdung des Stahls", where), source=EC2("6.8.5"))


def concrete_fatigue_strength(pos: Position, mat: Materials, traffic: LorryTraffic) -> Value:
    """f_cd,fat."""
    step = Steps(pos, "")
    growth = exp(0.2 * (1 - sqrt(28 * day / traffic.age)))
    beta = step("beta_cc", growth, "", "Nacherhärtung", EC2("3.1.2", eq="3.2"))
    strength = beta * mat.f_cd * (1 - mat.f_ck / (250 * MPa))
    return step("f_cd_fat", strength, MPa, "Ermüdungsfestigkeit", _CONCRETE)


def check_concrete_fatigue(
    pos: Position,
    traffic: LorryTraffic,
    upper: Operand,
    stress_range: Operand,
    strength: Operand,
    *,
    where: TextLike = "",
) -> bool:
    """A compression that falls from `upper` by `stress_range`, but not below zero.

    The S-N line is solved for the strength, so that the utilisation stays finite.
    """
    step, upper = Steps(pos, ""), lift(upper)
    positive(pos, upper_stress=upper, fatigue_strength=strength)
    not_negative(pos, stress_range=stress_range)
    R = step("R", maximum(1 - stress_range / upper, 0), "", "Spannungsverhältnis")
    used = upper / strength + traffic.cycles / 14 * sqrt(1 - R)
    return pos.check(used <= 1, titled("Ermüdung des Betons", where), source=_CONCRETE)


def check_shear_fatigue(
    pos: Position, least: Operand, most: Operand, V_Rd_c: Operand, *, where: TextLike = ""
) -> bool:
    """Without links. `most` is positive, and `least` negative if the force changes its sign."""
    share = lift(least) / V_Rd_c
    limit = minimum(0.5 + 0.45 * share, 0.9) if share.si >= 0 else 0.5 + share
    title = titled("Ermüdung ohne Bügel", where)
    return pos.check(lift(most) / V_Rd_c <= limit, title, source=_CONCRETE)
