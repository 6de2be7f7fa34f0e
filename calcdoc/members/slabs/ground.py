"""A slab on elastic bedding."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._cracks import poisson
from calcdoc.members._materials import Concrete
from calcdoc.members.kit import Plain
from calcdoc.members.kit.floor import Place
from calcdoc.members.slabs import _mats as mats
from calcdoc.members.slabs import _plans as plans
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs import _shear as shear
from calcdoc.members.slabs._analysis import (
    Analysis,
    Model,
    Situation,
    design_situations,
)
from calcdoc.members.slabs._layout import Reinforcer, hairpins
from calcdoc.members.slabs._loads import Loading, SlabLoads, read_loads
from calcdoc.members.slabs._local import local_load
from calcdoc.members.slabs._mats import Choice, Least
from calcdoc.members.slabs._plan import Plan
from calcdoc.members.slabs._section import (
    AREA_LOAD,
    MOMENT,
    PER_METRE,
    Pair,
    PlateBuild,
    Strip,
)
from calcdoc.members.slabs._steel import Side, Steel
from calcdoc.plates import Plate, at_place
from calcdoc.units import Unit, cm, kN, m, mm


@dataclass(frozen=True)
class Bedding:
    """The modulus of subgrade reaction and the design resistance, from the soil report.

    A slab whose flat underside slides freely has a design coefficient of `friction`. Without it,
    the slab is fully restrained.
    """

    k_s: Plain
    sigma_Rd: Plain
    friction: Plain | None = None


@dataclass(frozen=True)
class GroundSlab:
    """`pressure` is the greatest design value, and `soil` all that reaches the ground."""

    h: Value
    pressure: Value
    soil: Forces
    cover: Value
    bottom: Choice
    top: Choice


class _Ground(NamedTuple):
    k_s: Value
    sigma_Rd: Value
    friction: Value | None
    w_max: Value


class _Made(NamedTuple):
    strip: Strip
    weight: Value
    steel: Steel
    pressure: Value
    plate: Analysis | None = None


def ground_slab(
    pos: Position,
    outline: Sequence[Place],
    loads: SlabLoads,
    bedding: Bedding,
    *,
    w_max: Plain | None = None,
    Q_k: Plain | None = None,
    h: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC2",
    bar: Plain | None = None,
    bottom: str | Pair = "Q",
    top: str | Pair = "Q",
) -> GroundSlab:
    """A slab on the ground under `loads`, with walls as lines and columns as points among them.

    `w_max` is a crack width finer than that of the exposure. A slab whose loads all cover it
    evenly needs no plate model. It `occurs` by count.
    """
    given = kit.Given(pos)
    pos.heading("System und Baustoffe")
    pos.text("Elastisch gebettete Platte auf ebener Sauberkeitsschicht.")
    with pos._naming("outline"):
        plan = Plan(kit.Floor(outline))
    ground = _ground(given, bedding, w_max, exposure)
    depth = section.given_depth(given, h)
    wanted = (
        mats.given_mat(given, "bottom", bottom, "unten"),
        mats.given_mat(given, "top", top, "oben"),
    )
    if any(isinstance(one, str) and one.startswith("R") for one in wanted):
        raise RangeError("Restraint acts both ways, so a ground slab takes Q meshes or bars.")
    build = PlateBuild.read(given, concrete, exposure, bar, "Bodenplatte")
    pos.heading("Einwirkungen")
    loading = read_loads(pos, plan, loads)
    slab = _Slab(loading, build, ground, wanted, local_load(given, Q_k, loading.cases))
    sizes = range(20, 85, 5) if loading.placed else range(16, 32, 2)
    depths: dict[str, Operand] = {f"{size} cm": size * cm for size in sizes}
    made = slab.verify(pos, section.depth_of(pos, depth, depths, slab.verify))
    pos.figure(plans.system(loading), "System, Maße in m", height=60 if made.plate else 40)
    if made.plate:
        plans.document(pos, made.plate, made.steel)
    put_on = loading.put_on(made.weight)
    soil = hand_on(pos, {"Sohle": Forces(put_on)}, put_on=put_on, into_soil=True)["Sohle"]
    pos.note(
        "Vorausgesetzt sind frostfreie Ränder, kein Grundwasser, und ein Beton, der beim Abfließen "
        "der Hydratationswärme höchstens 65 % seiner Zugfestigkeit erreicht."
    )
    pos.chosen(
        Text("Bodenplatte {h:eq}, ", h=made.strip.h)
        + plans.state(pos, plan, made.strip, made.steel)
    )
    lower, upper = made.steel.bottom.mat.choice, made.steel.top.mat.choice
    return GroundSlab(made.strip.h, made.pressure, soil, made.strip.build.cover, lower, upper)


def _ground(given: kit.Given, bedding: Bedding, w_max: Plain | None, exposure: str) -> _Ground:
    if not isinstance(bedding, Bedding):
        raise CalcError('Describe the ground as in Bedding("20 MN/m³", "250 kN/m²").')
    k_s = given("k_s", bedding.k_s, "k_s", kN / m**3, "Bettungsmodul", at_least=500 * kN / m**3)
    sigma = given("sigma_Rd", bedding.sigma_Rd, "sigma_Rd", AREA_LOAD, "Sohlwiderstand", above=0)
    mu = None
    if bedding.friction is not None:
        mu = given("friction", bedding.friction, "mu_d", Unit(), "Reibungsbeiwert", at_least=0.5)
    w = ec.crack_limit(given.pos, exposure)
    if w_max is not None:
        w = given("w_max", w_max, "w_k", mm, "Rissbreite", at_least=0.1 * mm, at_most=w.si * m)
    return _Ground(k_s, sigma, mu, w)


@dataclass(frozen=True)
class _Slab:
    loading: Loading
    build: PlateBuild
    ground: _Ground
    wanted: Sequence[Choice]
    Q_d: Value | None

    def verify(self, pos: Position, depth: Operand) -> _Made:
        h, nu = kit.chosen_size(pos, "h", depth, cm, "Plattendicke"), poisson(pos)
        g_0 = pos.step("g_0", unit_weight(pos, "reinforced_concrete") * h, AREA_LOAD, "Eigenlast")
        D, strip = section.rigidity(pos, self.build.mat, h, nu), self.build.strip(pos, h)
        pos.heading("Bemessung und Nachweise")
        made = (
            self._as_plate(pos, strip, g_0, D)
            if self.loading.placed
            else self._evenly(pos, strip, g_0, D)
        )
        pos.check(made.pressure <= self.ground.sigma_Rd, "Sohldruck")
        if self.Q_d is not None:
            strip.check_local_punching(pos, self.Q_d)
        return made

    def _partly(self, pos: Position, D: Value) -> Value | None:
        """The moment of the even variable loads, where they cover only a part of the slab."""
        even = self.loading.even
        varying = Loads({c: abs(q) for c, q in even.items() if c.action.rules.kind != "permanent"})
        if not varying:
            return None
        q_d = kit.greatest(pos, "q_d", varying, AREA_LOAD, "veränderliche Flächenlast")
        return solid_slabs.partly_loaded(pos, q_d, D, self.ground.k_s)

    def _least(self, pos: Position, strip: Strip, weight: Value) -> Least:
        """Against brittle failure, and for the cracks of early restraint."""
        ductile, pull = strip.least(pos), None
        f_ct = solid_slabs.early_strength(pos, self.build.mat)
        if self.ground.friction is not None:
            left, bottom, right, top = self.loading.plan.slab.bounds
            l = pos.step("L", round(max(right - left, top - bottom), 6) * m, m, "längere Seite")
            pull = solid_slabs.friction_force(pos, self.ground.friction, weight, l)

        def least(pos: Position, bar: Expr) -> Expr:
            return maximum(ductile, _restrained(pos, strip, bar, (f_ct, self.ground.w_max), pull))

        return least

    def _evenly(self, pos: Position, strip: Strip, g_0: Value, D: Value) -> _Made:
        loads, b = Loads({DEAD: g_0}) + self.loading.even, strip.build.b
        if kit.greatest(pos.trial(), "p", loads, AREA_LOAD, sense="min").si <= 0:
            raise RangeError("The loads lift the slab off the ground.")
        pos.text("Gleichlasten biegen die Platte nicht; bemessen wird für Teil- und Einzellasten.")
        bounds: list[Expr] = [lift(0 * MOMENT)]
        if (partly := self._partly(pos, D)) is not None:
            bounds = [partly]
        if self.Q_d is not None:
            bounds.append(solid_slabs.local_moment(pos, self.Q_d))
        # The full design moment at the stress for cracks covers both limit states.
        sigma = minimum(strip.crack_stress(pos, self.ground.w_max), self.build.mat.f_yd)
        bending = pos.step(
            "erf a_s", maximum(bounds) / (0.85 * strip.d * sigma), PER_METRE, "Biegung"
        )
        restraint = self._least(pos, strip, g_0)

        def lay(pos: Position, choice: Choice, where: str) -> Side:
            mat = mats.lay(
                pos, strip, choice, lambda p, bar: maximum(bending, restraint(p, bar)), where
            )
            return Side(mat, "x", ())

        def side(wanted: Choice, where: str) -> Side:
            listed = mats.candidates(wanted, strip.build.bar)
            return lay(
                pos,
                kit.choose(pos, f"Matte {where}", listed, lambda p, one: lay(p, one, where)),
                where,
            )

        if all(isinstance(one, str) for one in self.wanted) and len(set(self.wanted)) == 1:
            bottom = top = side(self.wanted[0], "je Seite")
        else:
            bottom, top = side(self.wanted[0], "unten"), side(self.wanted[1], "oben")
        steel = Steel(bottom, top, *hairpins(pos, strip, lift(1.25 * PER_METRE)), ())
        pressure = kit.greatest(pos, "sigma_Ed", loads, AREA_LOAD, "Sohldruck")
        if partly is not None:
            # Beside the edge of a load, the shear is at most four times its moment over l_e.
            v = 4 * partly / sqrt(sqrt(4 * D / self.ground.k_s))
            V = pos.step("V_Ed", v * b, kN, "Querkraft am Rand einer Teillast, höchstens")
            strip.check_shear(pos, steel.weakest, V)
        return _Made(strip, g_0, steel, pressure)

    def _as_plate(self, pos: Position, strip: Strip, g_0: Value, D: Value) -> _Made:
        loading, plan = self.loading, self.loading.plan
        plate = Plate(pos, plan.ring(plan.outline), D=D, nu=poisson(pos), bedding=self.ground.k_s)
        cases = loading.plate_cases
        partly = self._partly(pos, D)
        analysis = Analysis(
            plan,
            [Model(lambda: loading.solve(plate, g_0), cases, g_0, D)],
            plan.places(*loading.places),
            pos.step("b_m", 60 * cm, cm, "Breite der Mittelwerte"),
            design_situations(pos, cases, self.Q_d, partly),
            [Situation(Combinations(pos, cases, "quasi_permanent"), partly)],
        )
        pressure = _pressure(pos, analysis, 1, "sigma_Ed", "größter Sohldruck")
        least = _pressure(pos, analysis, -1, "min sigma", "kleinster Sohldruck")
        pos.check(least >= 0, "Bettung ohne Zug", detailing=True)
        bars = Reinforcer(analysis, strip, (), strip.crack_stress(pos, self.ground.w_max))
        steel = bars.reinforce(pos, self.wanted, self._least(pos, strip, g_0))
        spots = shear.spots(pos, analysis, loading, strip.d)
        shear.check_shear(pos, analysis, loading, strip, steel, spots)
        shear.check_punching(pos, analysis, strip, steel, spots)
        return _Made(strip, g_0, steel, pressure, analysis)


def _pressure(pos: Position, analysis: Analysis, sign: int, symbol: str, text: str) -> Value:
    model = analysis.models[0]
    effects = model.field("p", analysis.places)
    found = analysis.search([(model, sign * effects)]).extreme()
    target = at_place("p", analysis.plan.exact(analysis.place(found.place)))
    return found.value(pos, symbol, target, effects, text)


@derivation
def _restrained(
    pos: Position, strip: Strip, bar: Expr, crack: tuple[Value, Value], pull: Value | None
) -> Value:
    """The steel of one face, for the cracking force or for the lesser `pull` of friction."""
    b, (f_ct, w_k) = strip.build.b, crack
    found = ec.minimum_crack_steel(
        pos, strip.build.mat, b, strip.h, loading="tension", diameter=bar, w_k=w_k, f_ct_eff=f_ct
    )
    area = found.A_s_min / b if pull is None else minimum(found.A_s_min / b, pull / found.sigma_s)
    return pos.step("a_s_Z", area / 2, PER_METRE, "für frühen Zwang, je Seite")
