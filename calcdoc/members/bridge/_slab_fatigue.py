"""The lorry of the fatigue load model on the slab."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.members.bridge import _wheels as wheels
from calcdoc.members.bridge._fatigue import METHOD, Swing, damage, increase
from calcdoc.members.bridge.model import CrossSection, Fatigue
from calcdoc.units import kN, kNm, m


@dataclass(frozen=True)
class SlabSwings:
    """In a strip of one metre. `arm` and `arm_shear` are those of the cantilever alone.

    `clamping` is the whole moment of two axles about a web's axis, without any increase.
    """

    sagging: Swing
    hogging: Swing
    shear: Swing
    arm: Swing
    arm_shear: Swing
    clamping: Value


def lorry_rows(rows: wheels.Wheels, fatigue: Fatigue) -> wheels.Wheels:
    """One pair of the lorry's axles. The other is too far away to load the same strip."""
    lorry = fatigue.traffic.lorry
    model = replace(rows.model, axles=(lorry.axle,), wheelbase=lorry.wheelbase)
    return replace(rows, model=model, tabulated=False)


@derivation
def slab_swings(
    pos: Position, section: CrossSection, tandems: wheels.Wheels, fatigue: Fatigue
) -> SlabSwings:
    pos.heading("Ermüdungslast", level=2)
    pos.text(
        f"{METHOD} Die Radreihen stehen wie oben am ungünstigsten. Die Erhöhung am "
        "Fahrbahnübergang gilt für die ganze Platte."
    )
    rows, e, b_w = lorry_rows(tandems, fatigue), section.spacing, section.b_w
    l_n = pos.step("l_n", e - b_w, m, "lichte Weite")
    l_k = pos.step("l_k", section.cantilever, m, "Kragarm")
    l_a = pos.step("l_a", l_k + b_w / 2, m, "Stegachse bis Plattenrand")
    span, clear = wheels.Stretch(e, e.si / 2), wheels.Stretch(l_n, l_n.si / 2)
    arm = wheels.Stretch(l_k, -(e + b_w).si / 2)
    m_F = rows.worst(pos, "m_F_fat", wheels.SAGGING, span)
    m_S = rows.worst(pos, "m_S_fat", wheels.FIXED_END, clear)
    v_S = rows.worst(pos, "v_S_fat", wheels.END_SHEAR, rows.beside_the_web(clear))
    m_K = rows.worst(pos, "m_K_fat", wheels.CANTILEVER, arm)
    v_K = rows.worst(pos, "v_K_fat", wheels.CANTILEVER_SHEAR, rows.beside_the_web(arm))
    inner = rows.worst(pos, "M_i_fat", wheels.Effect(kNm, wheels.FIXED_END.ordinate), span)
    outside = wheels.Stretch(l_a, -e.si / 2)
    outer = rows.worst(pos, "M_a_fat", wheels.Effect(kNm, wheels.CANTILEVER.ordinate), outside)
    k = increase(pos, at_support=False, from_joint=0 * m)
    k = pos.step("k_fat", k, "", "Erhöhung der Achslasten")
    lam = damage(pos, fatigue, "slab", "Fahrbahnplatte")

    def swing(symbol: str, effect: Expr, text: str) -> Swing:
        unit = kNm if symbol.startswith("M") else kN
        value = pos.step(f"Delta_{symbol}", k * effect * (1 * m), unit, f"Schwingbreite, {text}")
        return Swing(value, value, lam)

    return SlabSwings(
        swing("M_F", m_F, "Feld"),
        swing("M_S", maximum(m_S, m_K), "am Steg"),
        swing("V_S", maximum(v_S, v_K), "am Steg"),
        swing("M_K", m_K, "Kragarm"),
        swing("V_K", v_K, "Kragarm"),
        pos.step("M_e_fat", maximum(inner, outer), kNm, "Einspannmoment aus zwei Achsen"),
    )
