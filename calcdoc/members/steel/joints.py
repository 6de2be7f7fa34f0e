"""Detailing the end plates of a portal: bolts, plate and welds by trial, then verified."""

import math
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import maximum, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members.kit import Given, choose, chosen_size
from calcdoc.members.steel._design import least_throat, up
from calcdoc.members.steel._details import end_plate_front, joint_side
from calcdoc.members.steel._portal_forces import JointForces
from calcdoc.members.steel._portal_model import Sections
from calcdoc.members.steel.halls import Hall
from calcdoc.units import MPa, kN, mm

Kind: TypeAlias = Literal["eaves", "ridge"]

# The plates' thicknesses for each diameter of the bolts, from weak to strong.
PLATES = {12: (12, 15), 16: (15, 20), 20: (20, 25), 24: (25, 30), 27: (30,), 30: (35,), 36: (40,)}
# Throat over thickness of a weld that is as strong as its plate. It only proposes a size.
FULL_THROAT = {"S235": 0.47, "S275": 0.49, "S355": 0.58}


class _Option(NamedTuple):
    """The bolts' diameter and the plate's thickness, in millimetres, and the further rows."""

    d: int
    t: int
    further: int = 0

    @property
    def name(self) -> str:
        rows = f", {2 + self.further} Zugreihen" if self.further else ""
        return f"M{self.d} mit {self.t} mm{rows}"


@dataclass(frozen=True)
class Joined:
    steel: ec.Steel
    hall: Hall
    sections: Sections
    kind: Kind
    forces: JointForces

    @property
    def at_column(self) -> bool:
        return self.kind == "eaves"

    @property
    def beam(self) -> ec.ISection:
        return self.sections.haunch if self.at_column else self.sections.rafter

    @property
    def drilled(self) -> ec.ISection:
        """The profile whose web and flange limit the bolts."""
        return self.sections.column if self.at_column else self.sections.rafter


@dataclass(frozen=True)
class Joint:
    """The bolts and the plate that were chosen, and what they resist."""

    bolt: ec.Bolt
    plate: ec.EndPlate
    resistance: ec.EndPlateJoint


@dataclass(frozen=True)
class _Parts:
    bolt: ec.Bolt
    plate: ec.EndPlate
    column: ec.JointColumn | None


def design(pos: Position, joined: Joined, grade: str) -> Joint:
    pos.heading("Ausbildung und Kräfte")
    text = (
        "Die Stirnplatte steht an beiden Flanschen über und trägt Momente beider Vorzeichen. Die "
        "Schrauben am Zugflansch nehmen das Moment auf, vier am Druckflansch die Querkraft."
    )
    if joined.at_column:
        text += (
            " Der Stiel erhält Steifen gegenüber beiden Flanschen. Angesetzt wird das Moment im "
            "Systemknoten."
        )
    pos.text(text)
    grade = Given(pos).word("bolt_grade", grade, ec.BOLT_GRADES, "Festigkeitsklasse der Schrauben")

    def attempt(trial: Position, option: _Option) -> None:
        _verify(trial, joined, _parts(trial, joined, option, grade))

    options = {one.name: one for one in _options(joined)}
    parts = _parts(pos, joined, choose(pos, "Schrauben und Platte", options, attempt), grade)
    bolt, plate, column = parts.bolt, parts.plate, parts.column
    angles = joined.hall.pitch, joined.forces.slope
    side = joint_side(joined.beam, joined.sections.rafter, plate, column, angles)
    views = [side, end_plate_front(joined.beam, plate, bolt)]
    pos.figure(views, "Ansicht und Stirnplatte, Maße in mm", height=85)
    resistance = _verify(pos, joined, parts)
    summary = Text("Stirnplatte {b:bare} × {t}, ", b=plate.b, t=plate.t)
    summary += f"{8 + 4 * plate.further} Schrauben {bolt.name}, vorgespannt; "
    summary += Text("Doppelkehlnähte {a_f:eq} und {a_w:eq}", a_f=plate.a_f, a_w=plate.a_w)
    if column and column.t_s is not None:
        a = _check_long_welds(pos, joined, resistance)
        form = "; Steifen {t_s} dick, am Steg wie die Voute am Riegel mit {a:eq}"
        summary += Text(form, t_s=column.t_s, a=a)
    pos.chosen(summary)
    return Joint(bolt, plate, resistance)


def _check_long_welds(pos: Position, joined: Joined, found: ec.EndPlateJoint) -> Value:
    """Of the stiffeners to the column's web, and of the haunch's web to the rafter."""
    pos.heading("Längsnähte der Steifen und der Voute")
    steel, c, r = joined.steel, joined.sections.column, joined.sections.rafter
    pull = total(found.forces) + joined.forces.N_c
    v_s = pos.step("v_s", pull / (2 * (c.h_w - 2 * c.r)), kN / mm, "Schub je Steife")
    v_V = pos.step("v_V", r.t_w * steel.f_y / sqrt(3), kN / mm, "Voutensteg, voll ausgenutzt")

    def verify(at: Position, throat: int) -> Value:
        a = chosen_size(at, "a_l", throat * mm, mm, "Längsnähte")
        tau = at.step("tau_l", maximum(v_s, v_V) / (2 * a), MPa, "Spannung längs der Naht")
        ec.check_weld_stresses(at, steel, tau_parallel=tau, where="Steifen und Voute", index="l")
        return a

    least = least_throat(up(max(r.t_f.to_float(mm), c.b.to_float(mm) / 20), 5))
    return verify(pos, choose(pos, "Längsnaht", {f"{a} mm": a for a in range(least, 15)}, verify))


def verify_strongest(pos: Position, joined: Joined) -> None:
    """The checks of the strongest joint that fits these profiles."""
    _verify(pos, joined, _parts(pos, joined, _options(joined)[-1], "10.9"))


def _gauge(joined: Joined, d: int) -> int:
    """The washers clear the root radii and the welds."""
    web = joined.drilled
    return up(web.t_w.to_float(mm) + 2 * web.r.to_float(mm) + 1.9 * d, 5)


def _options(joined: Joined) -> list[_Option]:
    width = joined.drilled.b.to_float(mm)
    fitting = [d for d in PLATES if _gauge(joined, d) + 2.4 * (d + 3) <= width]
    if not fitting:
        raise RangeError(f"A flange of {width:g} mm is too narrow for a bolted joint.")
    d, web = fitting[-1], joined.beam.h_w.to_float(mm)
    # Rows near the middle add little, and the first lies up to 3 d from the flange.
    rows = [n for n in (1, 2, 3) if 3 * d + n * _pitch(d) <= 0.4 * web]
    plain = [_Option(d, t) for d in fitting for t in PLATES[d]]
    return plain + [_Option(d, PLATES[d][-1], n) for n in rows]


def _pitch(d: int) -> int:
    return up(3 * d, 10)


def _parts(pos: Position, joined: Joined, option: _Option, grade: str) -> _Parts:
    """All other dimensions follow from the option by rules of thumb."""
    (d, t, further), beam, post = option, joined.beam, joined.sections.column
    t_f, t_w, b = (x.to_float(mm) for x in (beam.t_f, beam.t_w, beam.b))
    stocky = post.b.to_float(mm) / (28 * joined.steel.epsilon.si)
    t_s = up(max(t_f, stocky), 5) if joined.at_column else 0
    if t_s and further:
        t_s = max(t_s, min(t_s + 10, 40))
    ratio, thinnest = FULL_THROAT[joined.steel.name], least_throat(max(t, t_f))
    a_f = max(thinnest, math.ceil(ratio * max(1.2 * t_f, t_s)))
    w = _gauge(joined, d)

    def size(symbol: str, millimetres: int, text: str) -> Value:
        return chosen_size(pos, symbol, millimetres * mm, mm, text)

    plate = ec.EndPlate(
        size("b_p", up(max(b, w + 3 * (d + 2)), 10), "Breite der Platte"),
        size("t_p", t, "Dicke der Platte"),
        size("w", w, "Abstand der Schrauben"),
        size("x", up(d + 1.5 * a_f + 3, 5), "Schraube bis Flansch"),
        size("a_f", a_f, "Flanschnaht"),
        size("a_w", max(thinnest, math.ceil(1.1 * ratio * t_w)), "Stegnaht"),
        size("e_x", up(1.5 * (d + 2), 5), "Schraube bis Plattenende"),
        further,
        size("p", _pitch(d), "Abstand der weiteren Reihen") if further else 0,
    )
    column = ec.JointColumn(post, size("t_s", t_s, "Steifen"), plate.e_x) if t_s else None
    return _Parts(ec.bolt(pos, f"M{d}", grade, "Stirnplatten"), plate, column)


def _verify(pos: Position, joined: Joined, parts: _Parts) -> ec.EndPlateJoint:
    steel, hall, s, f = joined.steel, joined.hall, joined.sections, joined.forces
    pos.heading("Tragfähigkeit")
    found = ec.check_end_plate(
        pos,
        steel,
        parts.bolt,
        parts.plate,
        joined.beam,
        parts.column,
        M_Ed=pos.take(f.M, "M_Ed", "Moment"),
        V_Ed=pos.take(f.V, "V_Ed", "lotrechte Kraft"),
        N_t_Ed=pos.take(f.N_t, "N_t_Ed", "größter Zug"),
        N_c_Ed=pos.take(f.N_c, "N_c_Ed", "größter Druck"),
        slope=f.slope,
    )
    post = (s.column.I_y, hall.height) if joined.at_column else None
    ec.check_rigid(pos, steel, found.S_j_ini, s.rafter.I_y, hall.span, column=post)
    return found
