"""The pinned foot of a steel column."""

import math
from dataclasses import replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes._common import one_of, rounded_up
from calcdoc.codes.en1990 import Combination, Forces, Loads
from calcdoc.codes.en1992 import CONCRETE_CLASSES, EC2
from calcdoc.codes.en1992._parameters import ALPHA_CC, GAMMA_C, GAMMA_S
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi, sqrt
from calcdoc.engine.load_path import consider
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members.kit import Given, Plain, choose, chosen_size, holds, ultimate
from calcdoc.members.steel._design import given_steel, least_throat, up
from calcdoc.members.steel._details import base_views
from calcdoc.members.steel._shear_key import ShearKey, design_key
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max, first_min
from calcdoc.units import MPa, kN, m, mm
from calcdoc.units.quantity import ONE

# The plates' thicknesses for each diameter of the anchors, from weak to strong.
_PLATES = {
    12: (10,),
    16: (12, 15),
    20: (15, 20),
    24: (20, 25),
    27: (25,),
    30: (25, 30),
    36: (30, 40),
}
_LOOPS = ("", " und 1 Schlaufe", " und 2 Schlaufen", " und 3 Schlaufen")
_LOOP = 16  # millimetres


class _Option(NamedTuple):
    """The anchors' diameter and the plate's thickness in millimetres."""

    d: int
    t: int
    loops: int  # around each anchor, in each direction


@dataclass(frozen=True)
class ColumnBase:
    """The plate and the anchors that were chosen, and the number of loops around each anchor.

    With a shear `key`, the loops of both anchors lie around it instead.
    """

    plate: ec.BasePlate
    anchor: ec.Bolt
    loops: int
    key: ec.ISection | None = None


@dataclass(frozen=True)
class _Demand:
    """Design values. The shear exceeds the friction most under the combination `sliding`."""

    forces: Forces
    N_c: Expr
    N_t: Value
    V: Value
    sliding: Combination


@dataclass(frozen=True)
class _Task:
    column: ec.ISection
    steel: ec.Steel
    anchor_grade: str
    pedestal: ec.Pedestal
    demand: _Demand
    key: ShearKey | None = None
    H: tuple[Value, ...] = ()  # on the key, along the web and across it


@dataclass(frozen=True)
class _Parts:
    plate: ec.BasePlate
    anchor: ec.Bolt
    h_ef: Value
    d_h: Value
    t_h: Value
    grout: Value
    loops: int


def base_plate_size(column: ec.ISection) -> tuple[Expr, Expr]:
    """The least plate that `column_base` puts under a column: along its web, and across."""
    h, b = (rounded_up(size + 40 * mm, 10 * mm) for size in (column.h, column.b))
    return h, b


def concrete_strengths(pos: Position, concrete: str) -> tuple[Value, Value]:
    one_of(concrete, CONCRETE_CLASSES, "concrete class")
    text, table = f"Druckfestigkeit, {concrete}", EC2("3.1.2", table="3.1")
    f_ck = pos.constant("f_ck", int(concrete[1:3]) * MPa, text, source=table)
    f_cd = pos.parameter(ALPHA_CC) * f_ck / pos.parameter(GAMMA_C["persistent"])
    return f_ck, pos.step("f_cd", f_cd, MPa, "Bemessungsdruckfestigkeit", source=EC2("3.1.6"))


def given_pedestal(given: Given, block: tuple[Plain, Plain, Plain], concrete: str) -> ec.Pedestal:
    length, width, depth = block
    return ec.Pedestal(
        given("block.length", length, "l_B", m, "Länge des Fundaments", above=0),
        given("block.width", width, "b_B", m, "Breite des Fundaments", above=0),
        given("block.depth", depth, "h_B", m, "Dicke des Fundaments", above=0),
        *concrete_strengths(given.pos, concrete),
    )


def column_base(
    pos: Position,
    column: ec.ISection,
    forces: Forces,
    block: tuple[Plain, Plain, Plain],
    *,
    concrete: str = "C25/30",
    steel: ec.Steel | str = "S235",
    anchor_grade: str = "8.8",
    shear_key: bool = False,
) -> ColumnBase:
    """A plate with two cast-in anchors, central on a `block` of a length, a width and a depth.

    That length and `forces.H` run along the web. Moments are refused. Where the shear is too much
    for anchors and edges alone, friction is counted and loops tie it back. Where that fails too,
    `shear_key` allows a stub under the plate.
    """
    given = Given(pos)
    pos.heading("Kräfte")
    pos.text(
        "Gelenkiger Fuß auf einer Mörtelfuge, mit zwei einbetonierten Ankern mit Kopfplatte. "
        "Größter Zug und größte Querkraft wirken rechnerisch zugleich."
    )
    for M in (*forces.M.values(), *forces.M_across.values()):
        pos.refuse_unless(M == 0, "A pinned base takes no moment")
    forces = Forces(
        given.plain_loads("V", forces.V, "V", kN, "lotrecht"),
        given.plain_loads("H", forces.H, "H_x", kN, "in Stegrichtung"),
        H_across=given.plain_loads("H_across", forces.H_across, "H_y", kN, "quer zum Steg"),
    )
    demand = _demand(pos, forces)

    pos.heading("Ausbildung")
    steel = given_steel(given, steel, "Fußplatte")
    grade = given.word("anchor_grade", anchor_grade, ec.BOLT_GRADES, "Festigkeitsklasse der Anker")
    pedestal = given_pedestal(given, block, concrete)
    task = _Task(column, steel, grade, pedestal, demand)

    def attempt(trial: Position, option: _Option) -> None:
        _verify(trial, task, _parts(trial, task, option))

    options = _options(column)
    if shear_key and not any(holds(pos, attempt, one) for one in options.values()):
        task = _keyed(pos, task)
        sizes = [(d, t) for d in _PLATES for t in (20, 30, 40) if t >= d]
        options = {f"M{d} mit {t} mm": _Option(d, t, 0) for d, t in sizes}
    # A thicker anchor lies nearer the edge, so it need not be the stronger one.
    option = choose(pos, "Anker und Platte", options, attempt, ordered=False)
    parts = _parts(pos, task, option)
    views = base_views(column, parts.plate, parts.anchor, parts.h_ef, (parts.d_h, parts.t_h))
    if key := task.key:
        half = key.section.b / 2
        views[1].rectangle((-half, -key.depth), (half, 30 * mm), fill="grey")
        views[1].label((0, -key.depth), key.section.name, "s")
    pos.figure(views, "Stützenfuß, Maße in mm", height=80)
    _verify(pos, task, parts)
    loops, more = _tie_back(pos, task, key) if key else (parts.loops, Text(""))
    _summarise(pos, parts, more)
    return ColumnBase(parts.plate, parts.anchor, loops, key.section if key else None)


def _keyed(pos: Position, task: _Task) -> _Task:
    pos.text("Anker allein genügen nicht. Eine Schubknagge übernimmt die ganze Querkraft.")
    forces = task.demand.forces
    every = [c for one in ultimate(pos, forces.cases) for c in one]

    def greatest(symbol: str, loads: Loads, text: str) -> Value:
        worst = first_max(every, lambda c: abs(c.trial(loads)))
        if not (found := worst.trial(loads)):
            return pos.step(symbol, 0 * kN, kN, text)
        return worst.step(symbol, loads if found > 0 else -loads, kN, text)

    H = greatest("H_x_K", forces.H, "in Stegrichtung"), greatest("H_y_K", forces.H_across, "quer")
    key = design_key(pos, task.steel, task.column, lift(task.pedestal.f_cd), H)
    return replace(task, key=key, H=H)


def _tie_back(pos: Position, task: _Task, key: ShearKey) -> tuple[int, Text]:
    """Loops around the key keep the footing's edge from breaking out."""
    block = task.pedestal
    z = 0.85 * minimum(lift(block.depth) - 100 * mm, block.h, block.b)
    force = pos.step("N_Ed_re", task.demand.V * (1 + key.lever / z), kN, "Zug in den Schlaufen")

    def verify(at: Position, count: int) -> None:
        at.check(force <= _loops(at, count, "der Knagge"), "Rückhängung der Knagge")

    verify(pos, count := choose(pos, "Schlaufen", {str(2 * n): n for n in (1, 2, 3)}, verify))
    pos.not_checked("Die Verankerung der Schlaufen.")
    form = "; Schubknagge {name}, {t:eq}, {a:eq}, je Richtung {loops}"
    loops = f"{2 * count} Schlaufen Ø {_LOOP}"
    return count, Text(form, name=key.section.name, t=key.depth, a=key.a, loops=loops)


def _demand(pos: Position, forces: Forces) -> _Demand:
    consider(pos._ledger, (F for loads in forces.components for F in loads.values()))
    every = [c for one in ultimate(pos, forces.cases) for c in one]
    heaviest, lightest = (
        pick(every, lambda c: c.trial(forces.V)) for pick in (first_max, first_min)
    )
    N_c = heaviest.step("max N", forces.V, kN, "größte Druckkraft")
    N_min = lightest.step("min N", forces.V, kN, "kleinste Kraft")
    N_t = pos.step("N_t_Ed", maximum(-N_min, 0), kN, "größter Zug")
    V = _shear(pos, first_max(every, key=lambda c: _resultant(c, forces)), forces, "")
    share = ec.friction(pos.trial(), 1 * kN).to_float(kN)
    sliding = first_max(every, lambda c: _resultant(c, forces) - share * max(c.trial(forces.V), 0))
    return _Demand(forces, N_c if N_c.si >= 0 else maximum(N_c, 0), N_t, V, sliding)


def _resultant(combination: Combination, forces: Forces) -> float:
    return math.hypot(combination.trial(forces.H), combination.trial(forces.H_across))


def _shear(pos: Position, combination: Combination, forces: Forces, index: str) -> Value:
    parts = (("H_x", forces.H, "in Stegrichtung"), ("H_y", forces.H_across, "quer zum Steg"))
    H = [
        combination.at(pos).step(indexed(symbol, index), loads, kN, f"Querkraft {text}")
        for symbol, loads, text in parts
        if combination.trial(loads)
    ]
    both = sqrt(H[0] ** 2 + H[1] ** 2) if len(H) == 2 else abs(H[0]) if H else lift(0 * kN)
    return pos.step(indexed("V_Ed", index), both, kN, "Querkraft")


def _beyond_friction(pos: Position, demand: _Demand) -> Value:
    V = _shear(pos, demand.sliding, demand.forces, "f")
    N = demand.sliding.at(pos).step("N_f", demand.forces.V, kN, "zugehörige Druckkraft")
    return pos.step("V_a_Ed", maximum(V - ec.friction(pos, N), 0), kN, "Querkraft der Anker")


def _options(column: ec.ISection) -> dict[str, _Option]:
    """A nut needs room between the flanges."""
    sizes = [(d, t) for d in _PLATES if 3 * d <= column.h_w.to_float(mm) for t in _PLATES[d]]
    return {
        f"M{d} mit {t} mm{words}": _Option(d, t, loops)
        for loops, words in enumerate(_LOOPS)
        for d, t in sizes
    }


def _parts(pos: Position, task: _Task, option: _Option) -> _Parts:
    """All other dimensions follow from the option by rules of thumb."""
    (d, t, loops), column, pedestal = option, task.column, task.pedestal
    t_w, t_f = column.t_w.to_float(mm), column.t_f.to_float(mm)
    a = max(least_throat(max(t, t_f)), up(0.5 * t_w, 1))
    w = up(max(t_w + 3 * a + 2.5 * d, 4 * d), 10)
    if task.key:
        w = max(w, up(task.key.section.b.to_float(mm) + d + 20, 10))
    h, b = (length.to_float(mm) for length in base_plate_size(column))
    room = lift(pedestal.depth).to_float(mm) - 100
    edge = min(lift(pedestal.h).to_float(mm), lift(pedestal.b).to_float(mm) - w) - 10
    b = up(max(b, w + 3 * (d + 2)), 10)
    grout = min(30, 5 * (min(h, b) // 25))  # the joint's strength holds up to a fifth of the plate

    def size(symbol: str, millimetres: float, text: str) -> Value:
        return chosen_size(pos, symbol, round(millimetres) * mm, mm, text)

    return _Parts(
        plate=ec.BasePlate(
            size("h_p", h, "Länge der Platte"),
            size("b_p", b, "Breite der Platte"),
            size("t_p", t, "Dicke der Platte"),
            size("w", w, "Abstand der Anker"),
            size("a_w", a, "Kehlnaht, umlaufend"),
        ),
        h_ef=size("h_ef", 10 * (min(16 * d, room, edge) // 10), "Verankerungstiefe"),
        d_h=size("d_h", up(2.5 * d, 5), "Durchmesser der Kopfplatte"),
        t_h=size("t_h", up(0.5 * d, 5), "Dicke der Kopfplatte"),
        grout=size("t_M", grout, "größte Dicke der Mörtelfuge"),
        anchor=ec.bolt(pos, f"M{d}", task.anchor_grade, "Anker"),
        loops=loops,
    )


def _verify(pos: Position, task: _Task, parts: _Parts) -> None:
    column, pedestal, demand = task.column, task.pedestal, task.demand
    plate, anchor, loops = parts.plate, parts.anchor, parts.loops
    pos.heading("Druck")
    ec.check_base_compression(pos, task.steel, column, plate, pedestal, demand.N_c)
    pos.heading("Zug und Querkraft im Stahl")
    pos.text("Die Reibung entlastet die Anker." if loops else "Reibung wird nicht angesetzt.")
    if task.key:
        couples = 2 * task.key.lever * (task.H[0] / (column.h - column.t_f) + task.H[1] / plate.w)
        T = pos.step("N_t_K", demand.N_t + couples, kN, "Zug mit dem Versatz der Knagge")
        demand = replace(demand, N_t=T, V=pos.step("V_a_Ed", 0 * kN, kN, "Querkraft der Anker"))
    V = _beyond_friction(pos, demand) if loops else demand.V
    ec.check_anchor_steel(pos, task.steel, column, plate, anchor, N_t_Ed=demand.N_t, V_Ed=V)
    pos.heading("Verankerung im Beton")
    ec.check_anchor_concrete(
        pos,
        plate,
        pedestal,
        anchor,
        parts.h_ef,
        parts.d_h,
        N_t_Ed=demand.N_t,
        V_Ed=demand.V,
        loops=_loops(pos, loops) if loops else None,
        t_h=parts.t_h,
    )


def _summarise(pos: Position, parts: _Parts, more: Text) -> None:
    p = parts.plate
    text = Text("Fußplatte {h:bare} × {b:bare} × {t}, {a:eq}; ", h=p.h, b=p.b, t=p.t, a=p.a)
    text += Text("2 Anker {anchor}, {h_ef:eq}, ", anchor=parts.anchor.name, h_ef=parts.h_ef)
    text += Text("mit Kopfplatte {d_h:eq}, {t_h:eq}; ", d_h=parts.d_h, t_h=parts.t_h)
    text += Text("Mörtelfuge bis {t}, mindestens so fest wie der Beton; ", t=parts.grout)
    text += "Löcher ohne Übermaß oder mit angeschweißten Scheiben"
    pos.not_checked("Spalten des Betons; die Bewehrung muss die Spaltkräfte aufnehmen.")
    if parts.loops:
        pos.not_checked("Die Verankerung der Schlaufen.")
        text += f"; je Anker und Richtung {parts.loops} × Schlaufe Ø {_LOOP}"
    pos.chosen(text + more)


def _loops(pos: Position, count: int, around: str = "den Ankern") -> Value:
    pos.text(f"Schlaufen, die an {around} anliegen, hängen die ganze Querkraft zurück.")
    bar = chosen_size(pos, "Ø_re", _LOOP * mm, mm, "Schlaufen")
    legs = chosen_size(pos, "n_re", 4 * count, ONE, "Schenkel je Richtung")
    f_yk = pos.constant("f_yk", 500 * MPa, "Streckgrenze, B500", source=EC2("3.2.2"))
    force = legs * pi * bar**2 / 4 * f_yk / pos.parameter(GAMMA_S["persistent"])
    return pos.step("N_Rd_re", force, kN, "Tragfähigkeit der Schlaufen")
