"""Light members that are checked elastically: flat bars, channels and hollow sections."""

import re
from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members.steelwork._shapes import outline
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Unit, cm, kNm, mm

_FLAT = re.compile(r"\s*FL\s*(\d+)\s*[X×]\s*(\d+)\s*")


@dataclass(frozen=True)
class Flat(ec.Section):
    """A flat bar on edge."""

    def drawing(self) -> Drawing:
        drawing = Drawing(self.name)
        outline(drawing, self)
        drawing.chain("y", [-self.h.si / 2, self.h.si / 2], self.b.si / 2, distance=7, unit=mm)
        return drawing


def names(profile: str | Sequence[str], flats: str) -> dict[str, str]:
    """The candidates. "FL" stands for the sizes `flats`, and "FL 50x12" for one."""
    found: list[str] = []
    for one in [profile] if isinstance(profile, str) else profile:
        if str(one).strip().upper() == "FL":
            found += [f"FL {size}" for size in flats.split()]
        elif parts := _FLAT.fullmatch(str(one).upper()):
            found.append(f"FL {parts[1]}x{parts[2]}")
        elif (listed := candidates(one))[0] > 1:
            raise RangeError(f"Give one profile here, not '{one}'.")
        else:
            found += listed[1]
    return {name: name for name in found}


def section(pos: Position, name: str, shapes: tuple[type, ...], index: str = "") -> ec.Section:
    """A flat bar, or a profile of one of these `shapes`."""
    if not (parts := _FLAT.fullmatch(name.upper())):
        if not isinstance(found := ec.section(pos, name, index=index), shapes):
            raise RangeError(f"The shape of {name} is not covered here.")
        assert isinstance(found, ec.Section)
        return found
    if not 4 <= int(parts[2]) <= min(int(parts[1]), 40):
        raise RangeError(f"{name}: a flat bar is 4 to 40 mm thick, and its depth comes first.")

    def step(symbol: str, formula: Operand, unit: Unit, text: str) -> Value:
        return pos.step(indexed(symbol, index), formula, unit, f"{text}, {name}")

    h = kit.chosen_size(pos, indexed("h", index), int(parts[1]) * mm, mm, f"Höhe, {name}")
    t = kit.chosen_size(pos, indexed("t", index), int(parts[2]) * mm, mm, f"Dicke, {name}")
    A = step("A", h * t, cm**2, "Fläche")
    I_y = step("I_y", t * h**3 / 12, cm**4, "Trägheitsmoment")
    I_z = step("I_z", h * t**3 / 12, cm**4, "Trägheitsmoment")
    W_y = step("W_y", t * h**2 / 6, cm**3, "Widerstandsmoment")
    W_z = step("W_z", h * t**2 / 6, cm**3, "Widerstandsmoment")
    I_t = step("I_t", (h - 0.63 * t) * t**3 / 3, cm**4, "Torsionsträgheit")
    I_w = step("I_w", 0 * cm**6, cm**6, "Wölbwiderstand")
    return Flat(name, h, t, t, t, lift(0 * mm), h, A, I_y, I_z, W_y, W_z, W_y, W_z, I_t, I_w)


def check_stress(
    pos: Position, steel: ec.Steel, s: ec.Section, sigma: Expr, V: Operand, where: str
) -> None:
    """The greatest normal stress together with the greatest shear stress."""
    if not isinstance(s, Flat):  # refuses a wall that buckles before it yields
        ec.classify(pos.trial(), steel, s, across=not isinstance(s, ec.Channel))
    area = s.A / 2 if isinstance(s, ec.Tube) else 2 * s.webs * s.h * s.t_w / 3
    normal = pos.step("sigma_d", sigma, MPa, "größte Normalspannung")
    tau = pos.step("tau_d", V / area, MPa, "größte Schubspannung")
    both = sqrt(normal**2 + 3 * tau**2)
    limit = steel.f_y / pos.parameter(GAMMA_M0)
    pos.check(both <= limit, f"Vergleichsspannung, {where}", source=ec.EC3("6.2.1", eq="6.1"))


def tilting_factor(pos: Position, steel: ec.Steel, s: ec.Section, L: Operand) -> Value:
    """χ_LT under an even moment between forks, without help from warping."""
    M_cr = pi / lift(L) * sqrt(steel.E * s.I_z * steel.G * s.I_t)
    M_cr = pos.step("M_cr", M_cr, kNm, "ideales Kippmoment")
    slenderness = pos.step("lambda_LT", sqrt(s.W_el_y * steel.f_y / M_cr), "", "Schlankheit")
    return ec.buckling_factor(pos, slenderness, "d", index="LT")[2]
