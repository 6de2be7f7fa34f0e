"""The foot of an I-column that takes a moment about its strong axis."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.codes.en1993.bases import anchor_shear, anchor_tension, joint_strength
from calcdoc.codes.en1993.plates import bearing_reach
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, size
from calcdoc.members.kit import Plain
from calcdoc.members.steel._design import given_steel, least_throat, up
from calcdoc.members.steel.bases import given_pedestal
from calcdoc.members.steelwork import _anchors as anchors
from calcdoc.members.steelwork._shapes import outline
from calcdoc.ties import first_max
from calcdoc.units import MNm, MPa, kN, kNm, m, mm, rad

_SIZES = ((16, 20), (20, 25), (24, 30), (27, 35), (30, 40), (36, 40))  # anchor and plate
_STIFFNESS = unconfirmed(
    "en1993.base_stiffness",
    ec.JOINTS("6.3.4, 5.2.2.5"),
    title="Steifigkeit eines Stützenfußes",
    states="Ohne Abstützkraft ist k_15 = 0,425 l t³/m³ und k_16 = 2 A_s/L_b; k_13 = E_c √(b l)/"
    "(1,275 E). Starr ist der Fuß ab 30 E I/L. Als Feder gilt ein Drittel der Anfangssteifigkeit.",
)


@dataclass(frozen=True)
class FixedBase:
    """The plate and its four anchors, and the initial stiffness under a moment alone."""

    plate: ec.BasePlate
    anchor: ec.Bolt
    S_j_ini: Value


@dataclass(frozen=True)
class _Foot:
    """It must reach the initial stiffness `S`."""

    column: ec.ISection
    steel: ec.Steel
    pedestal: ec.Pedestal
    forces: Forces
    V: Value
    S: Value

    def verify(self, pos: Position, option: tuple[int, int]) -> tuple[FixedBase, Value, Value]:
        (d, thick), s, steel, block = option, self.column, self.steel, self.pedestal
        throat = max(least_throat(thick), up(0.6 * s.t_f.to_float(mm), 1))
        wide = up(max(s.b.to_float(mm) + 40, 8 * d), 10)
        t, a = size(pos, "t_p", thick, "Dicke der Platte"), size(pos, "a_w", throat, "Kehlnaht")
        x = size(pos, "x", up(d + 1.5 * throat + 5, 5), "Anker bis Flansch")
        e = size(pos, "e", up(2 * d, 5), "Randabstand")
        b = size(pos, "b_p", wide, "Breite der Platte")
        h = pos.step("h_p", s.h + 2 * (x + e), mm, "Länge der Platte")
        plate = ec.BasePlate(h, b, t, pos.step("w", b - 2 * e, mm, "Abstand der Anker"), a)
        anchor = ec.bolt(pos, f"M{d}", "8.8", "Anker")
        z_t = pos.step("z_t", s.h / 2 + x, mm, "Hebel der Anker")
        z_c = pos.step("z_c", (s.h - s.t_f) / 2, mm, "Hebel des Druckflansches")
        z = pos.step("z", z_t + z_c, mm, "innerer Hebel")
        T, C = self._flange_forces(pos, z_t, z_c, z)

        pos.heading("Druckseite", level=2)
        f_jd, f_yd = joint_strength(pos, plate, block), steel.f_y / pos.parameter(GAMMA_M0)
        c = bearing_reach(pos, steel, t, f_jd)
        strip = s.t_f + minimum(c, x + e) + minimum(c, s.h_w / 2)
        A = pos.step("A_eff", strip * minimum(b, s.b + 2 * c), mm**2, "Fläche unter dem Flansch")
        flange = s.W_el_y * f_yd / (2 * z_c)
        pos.check(C <= minimum(A * f_jd, flange), "Druckseite", source=ec.JOINTS("6.2.8.3"))

        pos.heading("Zugseite", level=2)
        F_t = anchor_tension(pos, anchor)
        arm = pos.step("m_x", x - 0.8 * sqrt(2) * a, mm, "Anker bis Flanschnaht")
        lengths = ec.extension_row(pos, arm, e, e, plate.w)
        free = ec.t_stub(pos, steel, t, arm, e, lengths, F_t, prying=False)
        pried = ec.t_stub(pos, steel, t, arm, e, lengths, F_t, index="Q")
        title = "Zugseite, mit und ohne Abstützkraft"
        pos.check(T <= minimum(free.F_T_Rd, pried.F_T_Rd), title, source=ec.JOINTS("6.2.6.11"))
        F_v = anchor_shear(pos, steel, plate, anchor, e)
        pos.check(self.V / (2 * F_v) + T / (2 * 1.4 * F_t) <= 1, "Anker auf Zug und Querkraft")
        across = (maximum(T * z / (2 * z_c), C) + self.V) / (s.b - s.t_w / 2 - s.r)
        ec.check_double_fillet(pos, steel, a, across=across, where="Flansch")

        pos.heading("Verankerung", level=2)
        near = replace(block, h=pos.step("l_A", lift(block.h) - 2 * z_t, mm, "doppelter Rand"))
        room = min(lift(near.h).to_float(mm), (lift(block.b) - plate.w).to_float(mm)) - 10
        deep = min(20 * d, lift(block.depth).to_float(mm) - 100, room)
        h_ef = size(pos, "h_ef", 10 * (deep // 10), "Verankerungstiefe")
        d_h = size(pos, "d_h", up(3 * d, 5), "Durchmesser der Kopfplatte")
        t_h = size(pos, "t_h", up(0.5 * d, 5), "Dicke der Kopfplatte")
        ec.check_anchor_concrete(
            pos, plate, near, anchor, h_ef, d_h, N_t_Ed=T, V_Ed=self.V, t_h=t_h
        )
        S = self._stiffness(pos, free, anchor, z)
        return FixedBase(plate, anchor, S), h_ef, d_h

    def _flange_forces(
        self, pos: Position, z_t: Value, z_c: Value, z: Value
    ) -> tuple[Value, Value]:
        """Where both pairs pull, one takes all; where both flanges press, C is overrated."""
        N, M = self.forces.V, self.forces.M

        def greatest(symbol: str, options: list[Loads], text: str) -> Value:
            worst = first_max(options, lambda F: most(pos.trial(), symbol, F, kN, text).si)
            return most(pos, symbol, worst, kN, text)

        pulls = [(turn - N * z_c) / z for turn in (M, -M)]
        presses = [(turn + N * z_t) / z for turn in (M, -M)]
        T = greatest("F_T_Ed", [*pulls, -N], "Zug in einem Ankerpaar")
        return T, greatest("F_C_Ed", presses, "Druck unter einem Flansch")

    def _stiffness(self, pos: Position, stub: ec.TStub, anchor: ec.Bolt, z: Value) -> Value:
        pos.heading("Steifigkeit", level=2)
        s, E, t = self.column, self.steel.E, stub.t

        def spring(symbol: str, formula: Expr, text: str) -> Value:
            return pos.step(symbol, formula, mm, text, source=_STIFFNESS)

        f_cm = lift(self.pedestal.f_ck).as_number(MPa) + 8
        E_c = pos.empirical("E_cm", 22_000 * (f_cm / 10) ** 0.3, MPa, "Elastizitätsmodul, Beton")
        springs = [
            spring("k_13", E_c * sqrt((s.t_f + 2.5 * t) * s.b) / (1.275 * E), "Beton"),
            spring("k_15", 0.425 * stub.l_eff * (t / stub.m) ** 3, "Platte"),
            spring("k_16", 2 * anchor.A_s / (8.6 * anchor.d + t + 30 * mm), "Anker"),
        ]
        S = E * z**2 / total(1 / k for k in springs)
        S = pos.step("S_j_ini", S, MNm / rad, "Anfangssteifigkeit", source=_STIFFNESS)
        pos.check(self.S <= S, "Steifigkeit der Einspannung", source=_STIFFNESS)
        return S


def fixed_base(
    pos: Position,
    column: ec.Section,
    forces: Forces,
    block: tuple[Plain, Plain, Plain],
    *,
    height: Plain | None = None,
    spring: Plain | None = None,
    concrete: str = "C25/30",
    steel: ec.Steel | str = "S235",
) -> FixedBase:
    """A plate with two cast-in anchors 8.8 outside each flange, central on a `block`.

    It must be rigid for a column of this `height`, or as stiff as the `spring` of the analysis.
    """
    if not isinstance(column, ec.ISection):
        raise RangeError("A fixed base needs the `section` of an I-column.")
    if (height is None) == (spring is None):
        raise CalcError("Give either the column's `height` or the `spring` that was assumed.")
    given = kit.Given(pos)
    stated = anchors.refuse_others(forces, "A fixed base", "V", "H", "M", "H_across")
    pos.heading("System und Kräfte")
    pos.text(
        "Eingespannter Fuß auf einer Mörtelfuge. Moment und Normalkraft stammen aus derselben "
        "Kombination. Das gezogene Ankerpaar erhält zugleich die größte Querkraft, ohne Reibung."
    )
    forces = Forces(
        given.plain_loads("V", stated.V, "V", kN, "lotrecht"),
        given.plain_loads("H", stated.H, "H_x", kN, "in Stegrichtung"),
        given.plain_loads("M", stated.M, "M", kNm, "Moment"),
        given.plain_loads("H_across", stated.H_across, "H_y", kN, "quer zum Steg"),
    )
    every = anchors.every_combination(pos, forces)
    pairs = (("H_x_Ed", forces.H), ("H_y_Ed", forces.H_across))
    H = [anchors.greatest(pos, every, symbol, one, "waagerecht") for symbol, one in pairs if one]
    V = pos.step("V_Ed", sqrt(total(F**2 for F in H)) if H else 0 * kN, kN, "Querkraft")
    metal = given_steel(given, steel, "Fußplatte")
    if spring is not None:
        least = 3 * given("spring", spring, "S_j", MNm / rad, "angesetzte Drehfeder", above=0)
    elif height is not None:
        least = 30 * metal.E * column.I_y / given("height", height, "L_c", m, "Höhe", above=0)
    S = pos.step("erf S_j_ini", least, MNm / rad, "erforderliche Steifigkeit", source=_STIFFNESS)
    foot = _Foot(column, metal, given_pedestal(given, block, concrete), forces, V, S)
    pos.heading("Nachweise")
    options = {f"M{d} mit {t} mm": (d, t) for d, t in _SIZES}
    base, h_ef, d_h = foot.verify(
        pos, kit.choose(pos, "Anker", options, foot.verify, ordered=False)
    )
    pos.figure(_views(column, base, h_ef.si, d_h.si / 2), "System, Maße in mm", height=60)
    p = base.plate
    pos.not_checked("Spalten des Betons; die Bewehrung muss die Spaltkräfte aufnehmen.")
    pos.chosen(
        Text("Fußplatte {h:bare} × {b:bare} × {t}, {a:eq}; ", h=p.h, b=p.b, t=p.t, a=p.a)
        + Text("4 Anker {n}, {h:eq}, {d:eq}; ", n=base.anchor.name, h=h_ef, d=d_h)
        + "Mörtelfuge bis 30 mm; Löcher ohne Übermaß oder mit angeschweißten Scheiben"
    )
    return base


def _views(column: ec.ISection, base: FixedBase, depth: float, head: float) -> list[Drawing]:
    h, b, t, w = (lift(x).si for x in (base.plate.h, base.plate.b, base.plate.t, base.plate.w))
    apart, cut = h - (b - w), Drawing("Schnitt")
    plan = anchors.plan((b, h), (w, apart), base.anchor.d_0.si, "Grundriss")
    outline(plan, column)
    cut.rectangle((-h / 2 - 0.1, -depth - 0.08), (h / 2 + 0.1, 0), pen="none", fill="hatch")
    cut.rectangle((-h / 2, 0), (h / 2, 0.03), fill="light")
    cut.rectangle((-h / 2, 0.03), (h / 2, 0.03 + t), fill="black")
    cut.rectangle((-column.h.si / 2, 0.03 + t), (column.h.si / 2, 0.3), fill="grey")
    for x in (-apart / 2, apart / 2):
        cut.line((x, -depth), (x, t + 0.09), pen="thick")
        cut.rectangle((x - head, -depth - 0.015), (x + head, -depth), fill="black")
    cut.label((0, 0.3), column.name, "n")
    cut.chain("y", [-depth, 0], -h / 2 - 0.1, unit=mm)
    return [plan, cut]
