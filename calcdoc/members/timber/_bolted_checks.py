"""The checks of a joist, its channels and their bolts, at first and after creep."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1991, en1993
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Case, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1990._schemes import Situation
from calcdoc.codes.en1993._rules import GAMMA_M0, GAMMA_M2
from calcdoc.codes.en1993.bolts import THREADS
from calcdoc.codes.en1995 import fasteners, joints
from calcdoc.codes.en1995._parameters import CRACKED_SHEAR, GAMMA_JOINT, GAMMA_M
from calcdoc.codes.en1995.fasteners import SPACINGS
from calcdoc.codes.en1995.shear_planes import Layer, ShearPlane
from calcdoc.codes.en1995.strengths import Strengths
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.frames import Results, deflection
from calcdoc.members import kit
from calcdoc.members.timber import _design
from calcdoc.members.timber._bolted import Bolted, Stiffnesses
from calcdoc.members.timber._strength import Holding, LoadClass, Piece, Strength, load_classes
from calcdoc.units import MPa, cm, deg, kN, kNm, m, mm

_REINFORCED = unconfirmed(
    "en1995.reinforced_cross_joint",
    ec.NA("6.8.2"),
    title="Verstärkte Queranschlüsse",
    states="Die Verstärkung hält (1 − 3α² + 2α³)·F, in halber Höhe also die Hälfte der Kraft.",
)
_TORSION = unconfirmed(
    "en1995.torsion_and_shear",
    ec.NA("6.1.9"),
    title="Torsion mit Schub",
    states="τ_tor/(k_shape·f_v,d) + (τ/f_v,d)² ≤ 1, hier mit k_shape = 1.",
)


@dataclass(frozen=True)
class Pair:
    bolted: Bolted
    pin: fasteners.Pin
    states: dict[str, Results]
    cases: Sequence[Case]
    classes: Sequence[LoadClass]
    stiffnesses: Stiffnesses
    weight: Value

    def verify(self, pos: Position) -> Piece:
        """Returns the timber in its first state."""
        self._check_deflection(pos)
        old = self.bolted.old
        if old.floor is not None:
            pos.heading("Schwingungen")
            loads = [old.loads, Loads({DEAD: old.weight + self.weight})]
            old.floor.check(pos, loads, self.bolted.stiffness(pos, self.stiffnesses), [old.l])
        for title, check in (
            ("Bolzen", self._check_bolts),
            ("Holz", self._check_timber),
            ("Stahl", self._check_steel),
        ):
            if pos._ledger.printed or pos.utilisation <= 1:
                pos.heading(title)
                kit.check_governing(pos, self.states, check)
        self._check_bearing(pos)
        effects = kit.Effects(self.states["Anfangszustand"], self.bolted.timbers, self.cases)
        return Piece(self.bolted.old.section, effects, Holding(free_edge="min"))

    def _check_deflection(self, pos: Position) -> None:
        pos.heading("Durchbiegung")
        old, (first, last) = self.bolted.old, self.states.values()
        middle = deflection(self.bolted.middle)

        def sag(solved: Results, symbol: str, situation: Situation, text: str) -> Value:
            loads = Combinations(pos, self.cases, situation).envelope
            return solved.at(pos).maximum(symbol, middle, loads, text)

        k_V = ec.shear_deformation(pos, old.section, old.l)
        w = sag(first, "w_0", "characteristic", "am Anfang, selten")
        w_perm = sag(first, "w_0_perm", "quasi_permanent", "am Anfang, quasi-ständig")
        w_end = sag(last, "w_E_perm", "quasi_permanent", "am Ende, quasi-ständig")
        crept = ec.creep_factor(pos, old.section.mat) * old.sag(old.l / 2, self.stiffnesses[0])
        crept = pos.step("w_alt", crept, mm, "bisheriges Kriechen")
        k = pos.step("k_def_ef", (w_end + crept) / w_perm - 1, "", "wirksamer Kriechbeiwert")
        ec.check_deflection(pos, old.l, k_V * w, k_V * w_perm, k)

    def _check_timber(self, pos: Position, solved: Results) -> None:
        s, bolted = self.bolted.old.section, self.bolted
        effects = kit.Effects(solved, bolted.timbers, self.cases)
        # A hole in the neutral axis takes almost nothing from W, but its share from the shear area.
        width = pos.step("b_W", s.b * (1 - (bolted.d / s.h) ** 3), cm, "Ersatzbreite für Biegung")
        bent = ec.section(pos, s.mat, width, s.h, index="W")
        Strength(bent, effects, self.classes).check_stresses(pos, Holding(free_edge="min"))
        rest = pos.step("h_n", s.h - bolted.d, cm, "Höhe ohne das Loch")
        net = ec.section(pos, s.mat, s.b, rest, size_effect=False, index="n")
        Strength(net, effects, self.classes).check_shear(pos)
        if bolted.count == 1:
            rows = {one.title: one for one in self.classes}
            kit.check_governing(pos, rows, lambda p, one: self._check_torsion(p, solved, one, net))

    def _check_torsion(self, pos: Position, solved: Results, one: LoadClass, s: ec.Section) -> None:
        """A lone channel lifts the joist at its side."""
        V, V_S = (
            abs(
                kit.Effects(solved, run, self.cases).extreme(pos, name, "V", one.combinations, text)
            )
            for name, run, text in (
                ("V_d", self.bolted.timbers, "Querkraft im Holz"),
                ("V_S_d", self.bolted.channels, "Querkraft im Stahl"),
            )
        )
        T = pos.step("T_d", V_S * (s.b + self.bolted.shape.t_w) / 2, kNm, "Torsion im Holz")
        thin, wide = minimum(s.b, s.h), maximum(s.b, s.h)
        tau = pos.step("tau_tor_d", T * (3 + 1.8 * thin / wide) / (wide * thin**2), MPa)
        strength = Strengths(Steps(pos, ""), s.mat, one.k_mod, one.accidental)
        f_v = strength("v", s.mat.f_v_k, "Schubfestigkeit")
        f_cr = strength("v_cr", pos.parameter(CRACKED_SHEAR[s.mat.product]), "mit Rissen")
        both = tau / f_v + (1.5 * V / (s.A * f_cr)) ** 2
        pos.check(both <= 1, f"Torsion mit Schub, {one.title}", source=_TORSION)

    def _check_steel(self, pos: Position, solved: Results) -> None:
        """Elastic on the net section, since the shares rest on elastic stiffness."""
        bolted, design = self.bolted, kit.ultimate(pos, self.cases)
        effects, steel = kit.Effects(solved, bolted.channels, self.cases), bolted.steel
        M, V = (
            abs(effects.extreme(pos, f"{force}_S_d", force, design, "im Stahl")) / bolted.count
            for force in ("M", "V")
        )
        shape = bolted.shape
        A_w = pos.step(
            "A_w", (shape.h - 2 * shape.t_f - bolted.d) * shape.t_w, cm**2, "Steg, netto"
        )
        sigma = sqrt((M * shape.h / (2 * shape.I_y)) ** 2 + 3 * (V / A_w) ** 2)
        sigma = pos.step("sigma_v", sigma, MPa, "Vergleichsspannung je Profil")
        pos.check(sigma <= steel.f_y / pos.parameter(GAMMA_M0), "Stahl", source=en1993.EC3("6.2.1"))
        member = en1993.classify(pos, steel, shape)
        M_cr = en1993.critical_moment(pos, member, bolted.places[2])
        if not en1993.is_stocky(pos, M, M_cr):
            en1993.check_lateral_buckling(pos, M, en1993.lateral_buckling(pos, member, M_cr))

    def _check_bolts(self, pos: Position, solved: Results) -> None:
        bolted, s, pin = self.bolted, self.bolted.old.section, self.pin
        rho, shape, d, across = fasteners.density(pos, s.mat), bolted.shape, bolted.d, 90 * deg
        least = fasteners.spacings(pin, rho, across)
        pos.check(s.h / 2 >= least.a_4, "Randabstand im Holz", source=SPACINGS, detailing=True)
        flat = shape.h - 2 * (shape.t_f + shape.r)
        pos.check(flat >= 2 * d, "Platz für die Mutter im Steg", detailing=True)
        wood = Layer(s.b, fasteners.embedment(pos, pin, rho, across))
        plane = ShearPlane(pin, Layer(shape.t_w), wood, bolted.count == 2)
        capacity = plane.capacity(pos, "simplified")
        # Splitting goes by the force that one bolt brings in.
        t_ef = minimum(s.b, bolted.of_all(6 * d))
        split: Expr = joints.splitting_resistance(pos, s.b, s.h, s.h / 2)
        split = minimum(split, joints.cross_joint_resistance(pos, s.mat, t_ef, s.h, s.h / 2))
        near = minimum(bolted.places[2] / (4 * s.h) + 0.5, 1)
        split *= pos.step("k_g", near, "", "Nachbarbolzen", source=joints.SPLITTING)
        if bolted.screws is not None:
            text = "Schrauben halten die halbe Bolzenkraft"
            split = pos.step("F_90_Rk_V", 2 * bolted.screws, kN, text, source=_REINFORCED)
        hole = bolted.steel.f_u * d * shape.t_w / pos.parameter(GAMMA_M2)
        hole = pos.step("F_b_Rd", hole, kN, "Lochleibung im Steg, je Profil")

        def check(pos: Position, one: LoadClass) -> None:
            bolts = kit.Effects(solved, [f"D{i}" for i in range(bolted.bays + 1)], self.cases)
            F = abs(bolts.extreme(pos, "F_d", "N", one.combinations, "größte Bolzenkraft"))
            R = minimum(capacity.design(pos, one.k_mod, accidental=one.accidental), hole)
            pos.check(F <= bolted.of_all(R), f"Passbolzen, {one.title}", source=ec.EC5("8.2.3"))
            gamma = pos.parameter(
                GAMMA_M["accidental"] if one.accidental else GAMMA_JOINT["johansen"]
            )
            pos.check(
                F <= one.k_mod * split / gamma, f"Querzug, {one.title}", source=joints.SPLITTING
            )

        kit.check_governing(pos, {one.title: one for one in self.classes}, check)

    @property
    def _reaction(self) -> Loads:
        old = self.bolted.old
        steel = Loads({DEAD: self.weight * (old.l / 2 - self.bolted.places[0])})
        return (Loads({DEAD: old.weight}) + old.loads) * (old.l / 2) + steel

    def _check_bearing(self, pos: Position) -> None:
        pos.heading("Auflager")
        old, V = self.bolted.old, self._reaction
        contact = ec.bearing(pos, old.section, old.seat, old.l - old.seat)

        def check(pos: Position, one: LoadClass) -> None:
            F = one.combinations.at(pos).maximum("A_d", V, kN, "Auflagerkraft").value
            ec.check_bearing(pos, contact, one.k_mod, F, accidental=one.accidental, where=one.title)

        kit.check_governing(pos, {one.title: one for one in self.classes}, check)

    def hand_on(self, pos: Position) -> dict[str, Forces]:
        V = self._reaction
        return hand_on(pos, {"A": Forces(V), "B": Forces(V)}, put_on=V * 2)


@derivation
def solve(pos: Position, bolted: Bolted) -> Pair:
    old, mat = bolted.old, bolted.old.section.mat
    pos.refuse_unless(bolted.shape.h <= old.section.h, "The channel is deeper than the joist")
    f_u = pos.constant("f_u_k", 400 * MPa, "Bolzen 4.6", source=THREADS)
    pin = fasteners.pin(pos, "bolt", bolted.d, f_u=f_u)
    K = bolted.of_all(fasteners.slip_modulus(pos, pin, mat.rho_mean, steel=True))
    EI, k_def = _design.stiffness(pos, old.section), ec.creep_factor(pos, mat)
    EI_S = bolted.of_all(bolted.steel.E * bolted.shape.I_y)
    EI_S = pos.step("EI_S", EI_S, kN * m**2, "Biegesteifigkeit des Stahls")
    weight = bolted.of_all(en1991.unit_weight(pos, "steel") * bolted.shape.A)
    weight = pos.step("g_S", weight, kN / m, "Eigenlast des Stahls")
    K_0 = pos.step("K_u", 2 * K / 3, kN / mm, "je Bolzen, am Anfang")
    K_fin = pos.step("K_fin", K / (1 + k_def), kN / mm, "je Bolzen, am Ende")
    EI_fin = pos.step("EI_fin", EI / (1 + k_def), kN * m**2, "Holz mit Kriechen")
    stiff = {"Anfangszustand": (EI, EI_S, K_0), "Endzustand": (EI_fin, EI_S, K_fin)}
    states = {
        title: bolted.loaded(bolted.frame(pos, title, one), EI, weight)
        for title, one in stiff.items()
    }
    cases = list(dict.fromkeys([DEAD.whole, *old.loads]))
    return Pair(bolted, pin, states, cases, load_classes(pos, mat, cases), (EI, EI_S, K), weight)
