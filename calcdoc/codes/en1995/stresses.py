"""The checks of a section: axial force and bending with their buckling modes, and shear."""

from collections.abc import Iterator

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional, titled, unsigned, within
from calcdoc.codes.en1995._parameters import CRACKED_SHEAR, EC5, NA
from calcdoc.codes.en1995.sections import Section
from calcdoc.codes.en1995.stability import BOUND_AXIS, Stability
from calcdoc.codes.en1995.strengths import Strengths
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.units import MPa

_TILTING = unconfirmed(
    "en1995.lateral_buckling_interaction",
    NA("6.3.3", eq="NA.60, NA.61"),
    title="Kippen mit Druck oder Doppelbiegung",
    states="Mit den Ausnutzungen n, m_y und m_z gilt n/k_c,y + m_y/k_crit + m_z² ≤ 1 und n/k_c,z + "
    "(m_y/k_crit)² + m_z ≤ 1; bei Doppelbiegung nur bis h/b = 4.",
)
_HELD = Stability(presumed=("k_c_y", "k_c_z", "k_crit"))

# A check's title, the terms whose sum may reach 1, and its source.
_Interaction = tuple[str, list[Expr | None], SourceLike]


@dataclass(frozen=True)
class _Share:
    """A stress, and the strength that it uses."""

    sigma: Value
    f_d: Value

    def ratio(self, factor: Value | None = None) -> Expr:
        return self.sigma / (self.f_d if factor is None else factor * self.f_d)


def check_stresses(
    pos: Position, section: Section, k_mod: Operand, *, M_y: Operand | None = None,
    M_z: Operand | None = None, N: Operand | None = None, stability: Stability = _HELD,
    k_sys: Operand | None = None, accidental: bool = False, where: TextLike = "", index: str = "",
) -> bool:  # fmt: skip
    """Any mix of moments and an axial force, with compression positive.

    Without `stability` the member is held along its length, and the report says so. `k_sys` is for
    load-sharing members.
    """
    step, mat, N = Steps(pos, index), section.mat, optional(N)
    strength = Strengths(step, mat, k_mod, accidental)
    if k_sys is not None:
        within(pos, "system factor k_sys", k_sys, 1, 1.2)

    def share(
        name: str, force: Operand | None, per: Expr, f_k: Value, k_h: Value | None, kind: str
    ) -> _Share | None:
        if (force := optional(force)) is None:
            return None
        raised: Expr = f_k
        for factor in (k_h, k_sys):
            raised = raised if factor is None else factor * raised
        sigma = step(f"sigma_{name}_d", unsigned(force) / per, MPa, f"{kind}spannung")
        return _Share(sigma, strength(name, raised, f"{kind}festigkeit"))

    pulls = N is not None and N.si < 0
    if pulls:  # the size factor of a tie goes by its larger side
        k_h = section.k_h if section.h.si >= section.b.si else None
        axial = share("t_0", N, section.A, mat.f_t_0_k, k_h, "Zug")
    else:
        axial = share("c_0", N, section.A, mat.f_c_0_k, None, "Druck")
    y = share("m_y", M_y, section.W_y, mat.f_m_k, section.k_h, "Biege")
    z = share("m_z", M_z, section.W_z, mat.f_m_k, section.k_h_z, "Biege")
    if not (axial or y or z):
        raise CalcError("Give at least one of M_y, M_z and N.")
    compressed, upright = bool(axial) and not pulls, bool(y) and section.h.si > section.b.si
    modes = {
        "k_c_y": ("Knicken um y", compressed),
        "k_c_z": ("Knicken um z", compressed),
        "k_crit": ("Kippen", upright),
    }
    if held := [title for title, acts in map(modes.__getitem__, stability.presumed) if acts]:
        pos.note(f"Das Bauteil ist durchgehend zu halten gegen: {', '.join(held)}.")
    verdicts = []
    for title, terms, source in _interactions(pos, section, stability, axial, y, z, pulls=pulls):
        used = total(term for term in terms if term is not None)
        verdicts.append(pos.check(used <= 1, titled(title, where), source=source))
    return all(verdicts)


def _interactions(
    pos: Position, section: Section, factors: Stability, axial: _Share | None, y: _Share | None,
    z: _Share | None, *, pulls: bool,
) -> Iterator[_Interaction]:  # fmt: skip
    strut = None if pulls else axial
    buckles = strut is not None and not (factors.k_c_y is None and factors.k_c_z is None)
    tilts = y is not None and factors.k_crit is not None

    def used(share: _Share | None, factor: Value | None = None) -> Expr | None:
        return None if share is None else share.ratio(factor)

    def spread(share: _Share | None) -> Expr | None:
        if share is None:
            return None
        return pos.constant("k_m", 0.7, "Rechteck", source=EC5("6.1.6(2)")) * share.ratio()

    if buckles:
        if y or factors.k_c_y is not None:
            terms = [used(strut, factors.k_c_y), used(y), spread(z)]
            yield "Knicken um y", terms, EC5("6.3.2", eq="6.23")
        if z or factors.k_c_z is not None:
            terms = [used(strut, factors.k_c_z), spread(y), used(z)]
            yield "Knicken um z", terms, EC5("6.3.2", eq="6.24")
    elif not (y or z):
        yield "Zug" if pulls else "Druck", [used(axial)], EC5("6.1.2" if pulls else "6.1.4")
    else:
        first, title, clause = used(axial), "Biegung mit Zug", "6.2.3"
        if strut:
            first, title, clause = strut.ratio() ** 2, "Biegung mit Druck", "6.2.4"
        elif not axial:
            title, clause = "Biegung", "6.1.6"
        if y:
            yield title + " (y)" * bool(z), [first, used(y), spread(z)], EC5(clause)
        if z:
            yield title + " (z)", [first, spread(y), used(z)], EC5(clause)
    if not (y and tilts):
        return
    tilted = y.ratio(factors.k_crit)
    if not (strut or z):
        yield "Kippen", [tilted], EC5("6.3.3", eq="6.33")
        return
    if z:
        pos.require(section.h / section.b <= 4, "Kippen mit Doppelbiegung", source=_TILTING)
    sideways = z.ratio() ** 2 if z else None
    yield "Kippen (y)", [used(strut, factors.k_c_y), tilted, sideways], _TILTING
    if strut and factors.edge_held and factors.k_c_z is not None:
        # N h²/3 + M h = G I_t is linear, unlike the buckling of a free member.
        yield "Kippen (z)", [used(strut, factors.k_c_z), tilted, used(z)], BOUND_AXIS
        return
    source = _TILTING if z else EC5("6.3.3", eq="6.35")
    yield "Kippen (z)", [used(strut, factors.k_c_z), tilted**2, used(z)], source


def check_shear(
    pos: Position, section: Section, k_mod: Operand, V_z: Operand, V_y: Operand | None = None, *,
    k_cr: Operand | None = None, k_v: Operand | None = None, accidental: bool = False,
    where: TextLike = "", index: str = "",
) -> bool:  # fmt: skip
    """Shear along h, and also along b. `k_cr` replaces the German allowance for cracks.

    At a notch, `section` is what remains, and `k_v` is its `notch_factor`.
    """
    step, mat = Steps(pos, index), section.mat
    if k_cr is None:
        cracked = pos.parameter(CRACKED_SHEAR[mat.product]) / mat.f_v_k
        k_cr = step("k_cr", cracked, "", "Rissbeiwert", NA("6.1.7(2)"))
    within(pos, "factor k_cr", k_cr, 0.3, 1)

    def stress(symbol: str, V: Operand) -> Value:
        return step(symbol, 1.5 * unsigned(V) / (lift(k_cr) * section.A), MPa, "Schubspannung")

    tau = stress("tau_d", V_z)
    f_v_d: Expr = Strengths(step, mat, k_mod, accidental)("v", mat.f_v_k, "Schubfestigkeit")
    if k_v is not None:
        within(pos, "factor k_v", k_v, 0.05, 1)
        f_v_d = k_v * f_v_d
    if (V := optional(V_y)) is None:
        source = EC5("6.1.7", eq="6.13") if k_v is None else EC5("6.5.2", eq="6.60")
        return pos.check(tau <= f_v_d, titled("Schub", where), source=source)
    both = (tau / f_v_d) ** 2 + (stress("tau_y_d", V) / f_v_d) ** 2
    return pos.check(both <= 1, titled("Schub", where), source=NA("6.1.7", eq="NA.54"))
