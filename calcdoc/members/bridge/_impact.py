"""A vehicle that hits the kerb or the restraint system, and what that does to the cantilever."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1991_2.lorry import IMPACT
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.members._cracks import PER_METRE
from calcdoc.members.bridge._wheels import WIDTHS
from calcdoc.members.bridge.model import Barrier, CrossSection
from calcdoc.members.kit import Given
from calcdoc.units import cm, kN, kNm, m, mm


@dataclass(frozen=True)
class Hit:
    """Without the dead load: `moment` and `shear` per metre at the face of the web.

    The whole force `across` the bridge turns the web with this `torsion`. The cap `pulls` at the
    slab's edge.
    """

    moment: Value
    shear: Value
    across: Value
    torsion: Value
    pulls: Value


def hit(
    pos: Position, section: CrossSection, model: en1991_2.LoadModel, barrier: Barrier, t: Value
) -> Hit:
    """`t` is the side of a wheel's load in the middle of the slab."""
    step, given, h_f = Steps(pos, ""), Given(pos), section.h_f
    pos.heading("Anprall", level=2)
    pos.text(
        "Die Kraft breitet sich in Kappe und Kragarm unter 45° aus. Ihr Hebelarm reicht bis zur "
        "Unterkante der Platte; damit ist der Zug in der Platte erfasst. Die lotrechte Last steht "
        "ganz auf einem Rad in der Flucht des Anpralls."
    )
    kind = given.word(
        "barrier", barrier.force_class, en1991_2.RESTRAINT_CLASSES, "Klasse der Schutzeinrichtung"
    )
    a = given(
        "setback", barrier.setback, "a_SE", m, "Schrammbord bis Schutzeinrichtung", at_least=0
    )
    pos.refuse_unless(a < section.cap, "The restraint system must stand on the cap")
    h_K = given("kerb", barrier.kerb, "h_K", cm, "Kappe über der Platte", above=0, at_most=50 * cm)
    m_Rk = given("barrier_moment", barrier.moment, "m_Rk", kNm / m, "Widerstand, Fuß", at_least=0)
    h_Rk = given("barrier_force", barrier.force, "h_Rk", kN / m, "Widerstand, quer", at_least=0)
    forces = en1991_2.vehicle_impact(pos, model, kind)
    V = forces.vertical
    kerb = step("x_Sb", section.cantilever - section.cap, m, "Anschnitt bis Schrammbord")
    h_SE = step("h_SE", h_K + 1 * m, m, "Anprall über der Platte", IMPACT)
    places: dict[str, tuple[Value, Expr, Value]] = {
        "SE": (forces.restraint, kerb + a, h_SE),
        "Sb": (forces.kerb, kerb, h_K),
    }
    moments = []
    for index, (H, place, height) in places.items():
        step = Steps(pos, index)
        x = step("x_0", maximum(place, 0), m, "Abstand vom Anschnitt")
        b = step("b_H", forces.length + 2 * (h_K + x) + h_f, m, "Breite für den Anprall", IMPACT)
        b_V = step("b_V", t + 1.5 * x, m, "Breite für das Rad", WIDTHS)
        moments.append(step("m_H", H * (height + h_f) / b + V * x / b_V, kNm / m, "am Anschnitt"))
    step = Steps(pos, "")
    local = 1.25 * (m_Rk + h_Rk * (h_K + h_f))
    local = step("m_SE", local, kNm / m, "Versagen der Schutzeinrichtung", IMPACT)
    H = step("H_A", maximum(forces.restraint, forces.kerb), kN, "größte Anprallkraft")
    arm = maximum(kerb + a, 0) + section.b_w / 2
    along = forces.length + 2 * (section.cap - a)
    return Hit(
        step("m_An", maximum(*moments, local), kNm / m, "größtes Moment aus Anprall"),
        step("v_An", V / t, kN / m, "Querkraft aus Anprall"),
        H,
        step("T_An", H * (h_SE + section.h / 2) + V * arm, kNm, "um die Stegachse"),
        step("n_An", maximum(H / along, 1.25 * h_Rk), kN / m, "Zug der Kappe am Plattenrand"),
    )


def cap_ties(pos: Position, mat: ec.Materials, pulls: Value, widest: Expr) -> ec.SpacedBars:
    """The loops that join the cap to the slab's edge. Only their upper leg counts."""
    pos.heading("Anschluss der Kappe", level=2)
    needed = pos.step("erf a_s_K", pulls / mat.f_yd, PER_METRE, "oberer Schenkel der Schlaufen")
    return ec.provide_mesh(pos, needed, widest, diameter=14 * mm, where="Kappe", index="K")
