"""The kern of an uncracked section, and what follows from its linear stresses."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps
from calcdoc.historic.codes.sections1916._zone import outline_of
from calcdoc.historic.codes.sections1916.section import Section, verify_section
from calcdoc.historic.codes.sections1916.uncracked import (
    Uncracked,
    softened,
    stretched_face,
    transformed_section,
)
from calcdoc.units import cm, m, tf


@dataclass(frozen=True)
class Kern:
    """A transformed section whose kern points lie `k_o` above and `k_u` below its centroid."""

    section: Section
    n: Expr
    F_i: Value
    y_s: Value
    J: Value
    k_o: Value
    k_u: Value


def kern(pos: Position, section: Section, *, n: Operand, index: str = "") -> Kern:
    """Area, centroid, inertia and kern distances; the section may be without steel."""
    verify_section(pos, section, n)
    step = Steps(pos, index)
    F_i, y_s, J = transformed_section(step, section, lift(n))
    k_o = step("k_o", J / (F_i * (section.height - y_s)), cm, "obere Kernweite")
    k_u = step("k_u", J / (F_i * y_s), cm, "untere Kernweite")
    return Kern(section, lift(n), F_i, y_s, J, k_o, k_u)


def kern_stresses(
    pos: Position, kern: Kern, M: Operand, N: Operand, *, tension_ratio: Operand | None = None,
    index: str = "",
) -> Uncracked:  # fmt: skip
    """The edge stresses from the moments about the kern points. N acts at the centroid.

    With a `tension_ratio`, a force outside the kern is taken again with a softer tension zone.
    """
    step, F_i = Steps(pos, index), kern.F_i
    M_ko = step("M_ko", M + N * kern.k_o, tf * m, "Moment um den oberen Kernpunkt")
    M_ku = step("M_ku", M - N * kern.k_u, tf * m, "Moment um den unteren Kernpunkt")
    top = step("sigma_o", -(M_ku / (F_i * kern.k_u)), STRESS, "oberer Rand (Zug +)")
    bottom = step("sigma_u", M_ko / (F_i * kern.k_o), STRESS, "unterer Rand (Zug +)")
    linear = Uncracked(top, bottom, kern.J, F_i, kern.y_s)
    if tension_ratio is None:
        return linear
    positive(pos, tension_modulus_ratio=tension_ratio)
    ratio = lift(tension_ratio)
    return softened(step, kern.section, linear, lift(M), lift(N), kern.n, ratio, centric=True)


def uncracked_shear_stress(pos: Position, kern: Kern, Q: Operand, *, index: str = "") -> Value:
    """The greatest shear stress of the web: at the centroid, or where the web meets the flange."""
    step, section = Steps(pos, index), kern.section
    b, h = lift(section.width), lift(section.height)
    # Depths count from the free edge of the web.
    centroid = kern.y_s if section.inverted else h - kern.y_s
    layer = section.top if section.inverted else section.bottom
    cut, concrete = centroid, b * centroid**2 / 2
    if section.flange:
        web = h - section.flange.thickness
        if not pos.decide(centroid <= web, "Schwerpunkt im Steg", "Schnitt am Plattenanschluss"):
            pos.refuse_unless(web > 0, "The section must have a web")
            cut, concrete = web, b * web * (centroid - web / 2)
    terms = [concrete]
    if layer and lift(layer.cover).si < cut.si:
        terms.append(kern.n * layer.area * (centroid - layer.cover))
    S = step("S", total(terms), cm**3, "statisches Moment")
    return step("tau_0", abs(lift(Q)) * S / (b * kern.J), STRESS, "Schubspannung, Zustand I")


def wedge_steel_stress(
    pos: Position, section: Section, found: Uncracked, *, index: str = ""
) -> Value:
    """The stress of the stretched face's bars if they take the whole tension wedge (Zugkeil)."""
    step, h = Steps(pos, index), lift(section.height)
    at_top = stretched_face(pos, found)
    if at_top is None:
        return step("sigma_e_Z", 0, STRESS, "kein Zugkeil")
    pulled, pressed = (found.top, found.bottom) if at_top else (found.bottom, found.top)
    layer = section.top if at_top else section.bottom
    if layer is None:
        raise CalcError("The stretched face has no steel to take the tension wedge.")
    pos.refuse_unless(pressed < 0, "A tension wedge needs a compressed face")
    depth = h * pulled / (pulled - pressed) if found.x is None else h - found.x
    h_Z = step("h_Z", depth, cm, "Höhe des Zugkeils")
    outline = outline_of(section, flipped=not at_top)
    joint = outline.joint
    past = joint is not None and not pos.decide(h_Z <= joint, *outline.verdicts())
    zone = outline.zone(past_joint=past)
    force = pulled * zone.first_moment(h_Z) / h_Z
    if zone.width is not None and not past:
        force = pulled * zone.width * h_Z / 2
    Z = step("Z", force, tf, "Zugkraft des Keils")
    return step("sigma_e_Z", Z / layer.area, STRESS, "Eisenspannung aus dem Zugkeil")
