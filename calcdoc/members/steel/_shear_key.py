"""A stub of an I-section under a base plate, which takes the shear off the anchors."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.members.kit import choose, chosen_size
from calcdoc.members.steel._design import up
from calcdoc.units import MPa, kN, mm

_MODEL = unconfirmed(
    "en1993.shear_key",
    Standard("Access Steel SN021", "Design of simple column bases with shear nibs")("4"),
    title="Schubknagge",
    states="Der Beton trägt auf der eingebundenen Fläche mit f_cd, bis zur 1,5-fachen Profilhöhe. "
    "Die Kraft greift im Drittel der Einbindung an; ihr Versatz zieht an den Ankern.",
)


@dataclass(frozen=True)
class ShearKey:
    """It reaches `depth` into the concrete, whose pressure acts `lever` below the plate."""

    section: ec.ISection
    depth: Value
    lever: Value
    a: Value


def design_key(
    pos: Position, steel: ec.Steel, column: ec.ISection, f_cd: Expr, H: tuple[Value, Value]
) -> ShearKey:
    """For the greatest forces along the web and across it, which act together."""
    H_x, H_y = H

    def verify(at: Position, name: str) -> ShearKey:
        s = ec.profile(at, name, index="K")
        depth = chosen_size(at, "t_K", s.h.to_float(mm) * mm, mm, "Einbindung der Knagge")
        a = chosen_size(at, "a_K", up(0.6 * s.t_f.to_float(mm), 1) * mm, mm, "ihre Kehlnaht")
        pressure = at.step("sigma_c", (H_x / s.b + H_y / s.h) / depth, MPa, "Pressung")
        at.check(pressure <= f_cd, "Beton vor der Knagge", source=_MODEL)
        e = at.step("e_K", 30 * mm + depth / 3, mm, "Versatz, mit Mörtelfuge", source=_MODEL)
        flange = H_x * e / (s.b * (s.h - s.t_f)) + 3 * H_y * e / s.b**2
        n = at.step("n_K", flange, kN / mm, "Kraft je Länge im Flansch")
        web = at.step("v_K", H_x / (s.h_w - 2 * s.r), kN / mm, "Schub je Länge im Steg")
        side, f_yd = H_y / (2 * (s.b - s.t_w - 2 * s.r)), steel.f_y / at.parameter(GAMMA_M0)
        at.check(sqrt(n**2 + 3 * side**2) <= s.t_f * f_yd, "Flansche der Knagge")
        at.check(H_x <= s.h * s.t_w * f_yd / sqrt(3), "Steg der Knagge")
        ec.check_double_fillet(at, steel, a, across=n, along=side, where="Knagge", index="K")
        ec.check_double_fillet(at, steel, a, across=0 * web, along=web, where="Knaggensteg")
        spread = minimum(s.b, column.b) * column.t_w * f_yd
        at.check(n * s.b <= spread, "Stützensteg über der Knagge")
        return ShearKey(s, depth, e, a)

    fitting = [h for h in range(120, 301, 20) if h <= column.h.to_float(mm)] or [100]
    names = {f"HEB {h}": f"HEB {h}" for h in [100, *fitting]}
    return verify(pos, choose(pos, "Schubknagge", names, verify))
