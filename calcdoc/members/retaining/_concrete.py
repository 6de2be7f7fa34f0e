"""The concrete design of a cantilever wall: a metre of plate, and the stem."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1992.shear import least_shear_strength, size_factor
from calcdoc.codes.en1997.backfill import STEM
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, pi
from calcdoc.engine.position import Position
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.footings._concrete import THICKEST_BAR, on_blinding
from calcdoc.members.footings._mesh import Cracked, Mesh
from calcdoc.members.kit import greatest
from calcdoc.members.retaining._inputs import EARTH, FORCE, MOMENT, STEEL, restraint_steel
from calcdoc.members.retaining._model import Wall
from calcdoc.units import MPa, cm, kN, kNm, m, mm


class Moments(NamedTuple):
    """Per metre, as magnitudes: the design value and the quasi-permanent one.

    `shear` is the force that their steel should let the concrete carry.
    """

    design: Expr
    lasting: Expr | None = None
    shear: Expr | None = None


class Face(NamedTuple):
    """`used` is the steel that the moment needs."""

    bars: ec2.SpacedBars
    used: Expr


@dataclass(frozen=True)
class Plate:
    """A metre of stem or base."""

    wall: Wall
    t: Value
    cover: Value
    bar: Value
    d: Value
    s_max: Value

    @derivation
    def face(
        self, pos: Position, M: Moments, where: str, index: str, N: Expr | None = None
    ) -> Face:
        """Compression `N` counts for the concrete, and is not relied on to save steel."""
        step, mat, d, b = Steps(pos, index), self.wall.mat, self.d, lift(1 * m)
        section, M_Ed = ec2.Section(b, self.t, d), M.design
        about_steel = M_Ed if N is None else M_Ed + N * (d - self.t / 2)
        mu = step("mu_Eds", about_steel / (d**2 * mat.f_cd), "", "bezogenes Moment")
        if not pos.decide(mu <= 0.2, "Hebelarm auf der sicheren Seite genähert", "z = 0,8 d"):
            pos.check(mu <= 0.296, f"Druckzone, {where}", source=ec2.NA("5.4"))
        z = minimum(0.95, 1 - 0.6 * mu) * d if mu.si <= 0.2 else 0.8 * d
        used = step("a_s_M", M_Ed / (step("z", z, cm, "Hebelarm") * mat.f_yd), STEEL, "für Biegung")
        least = [ec2.minimum_bending_steel(pos, mat, section, index=index) / b]
        if M.shear is not None:
            least += self._for_shear(step, M.shear)
        if N is not None:
            least.append(ec2.minimum_wall_steel(pos, mat, self.t, N, slender=True, index=index) / 2)
        required, cracks = step("erf a_s", maximum(used, *least), STEEL, where), []
        uncracked = M_Ed <= mat.f_ctm * self.t**2 / 6
        if (
            M.lasting is not None
            and M.lasting.si > 0
            and not pos.decide(uncracked, "ungerissen", "Rissbreite nachzuweisen")
        ):
            rule = Cracks(mat, ec2.crack_limit(pos, self.wall.exposure))
            cracks = [
                Cracked(rule, section, step("M_perm", M.lasting * b, kNm, where), index, where)
            ]
        # Much steel lies in thick bars rather than in close ones.
        bar = self.bar if required.si > self._area(15 * cm).si else None
        mesh = Mesh(
            required, self.s_max, where, index, self.bar, bar, cracks=cracks, preferred=True
        )
        return Face(mesh.chosen(pos), used)

    def _area(self, spacing: Operand) -> Expr:
        return pi * self.bar**2 / (4 * lift(spacing))

    def _for_shear(self, step: Steps, V: Expr) -> list[Value]:
        """Up to 0.8 %, more steel is cheaper than a thicker section. Shear is checked after it."""
        mat, d, v = self.wall.mat, self.d, V / self.d
        k = size_factor(step, d)
        if v.si <= least_shear_strength(step, mat, k, d, "DE").si:
            return []
        rho = (v.as_number(MPa) * mat.gamma_c / (0.15 * k)) ** 3 / (100 * mat.f_ck.as_number(MPa))
        area = minimum(rho * d, 0.008 * d, self._area(8 * cm))
        return [step("a_s_V", area, STEEL, "für Querkraft ohne Bügel")]

    @derivation
    def shear(self, pos: Position, force: Expr, bars: ec2.SpacedBars, where: str) -> None:
        b, mat = lift(1 * m), self.wall.mat
        V = pos.step("V_Ed", force * b, kN, "Querkraft des Meterstreifens")
        ec2.check_shear_without_links(pos, mat, b, self.d, bars.area * b, V, where=where)

    @derivation
    def across(
        self, pos: Position, main: Sequence[Face], index: str, *, restrained: bool
    ) -> ec2.SpacedBars:
        area, bar = maximum(face.bars.area for face in main), None
        required: Expr = ec2.transverse_slab_steel(pos, area, index=index)
        if restrained:
            size = 10 if self.t.si < 0.301 else 12 if self.t.si < 0.601 else 16
            bar = pos.step(f"Ø_{index}", size * mm, mm, "waagerechte Stäbe, gewählt")
            w_k = ec2.crack_limit(pos, self.wall.exposure)
            required = maximum(required, restraint_steel(pos, self.wall.mat, self.t, bar, w_k))
        s_max = ec2.slab_bar_spacing(pos, self.t, main=False, index=index)
        where = "Schenkel waagerecht" if index == "w" else "Platte längs"
        return ec2.provide_mesh(pos, required, s_max, diameter=bar, where=where, index=index)


@derivation
def plate_of(pos: Position, wall: Wall, t: Value, index: str) -> Plate:
    """The main bars lie outermost."""
    bar = pos.lookup(f"Ø_max_{index}", THICKEST_BAR, t, mm, "dickster angesetzter Stab")
    if index == "P":
        cover = on_blinding(pos, wall.exposure, bar, index)
    else:
        cover = laid_cover(pos, ec2.cover(pos, wall.exposure, bar, index=index).c_nom, index=index)
    d = pos.step(f"d_{index}", t - cover - bar / 2, cm, "Nutzhöhe")
    return Plate(wall, t, cover, bar, d, ec2.slab_bar_spacing(pos, t, index=index))


@dataclass(frozen=True)
class Stem:
    plate: Plate
    M: Moments
    reverse: Moments | None
    back: Face
    front: Face
    across: ec2.SpacedBars


def _lasting(pos: Position, symbol: str, loads: Loads) -> Value:
    return Combinations(pos, loads, "quasi_permanent").maximum(symbol, loads, MOMENT).value


def design_stem(pos: Position, wall: Wall, t: Value, h: Value) -> Stem:
    pos.heading("Schenkel", level=2)
    head, p, K = wall.head, wall.fill.surcharge, wall.K_stem
    l = pos.step("h_S", wall.H - h, m, "Höhe des Schenkels")
    pos.refuse_unless(l >= t, "The stem must be at least as high as it is thick")
    plate = plate_of(pos, wall, t, "S")
    pos.check(l / plate.d <= 0.4 * lift(35), "Biegeschlankheit, Schenkel", source=ec2.NA("7.4.2"))
    trapezoid = 2 * K * wall.fill.gamma * l**3 / 9
    earth = maximum(trapezoid, wall.profile.integral(l, 2))
    earth = pos.step("m_E", earth, MOMENT, "Erddruck: Trapez oder Verdichtung", source=STEM)
    thrust = pos.step("v_E", wall.profile.integral(l, 1), FORCE, "Erddruck mit Verdichtung")
    M = Loads({EARTH: earth}) + p * K * l**2 / 2 + head.M + head.H * l
    M_Ed, N = greatest(pos, "m_Ed_S", M, MOMENT, "Moment am Fuß"), None
    # The head may be loaded before the wall is backfilled.
    reverse = None
    if any(F.si < 0 for loads in (head.H, head.M) for F in loads.values()):
        back = (-head.M).map(lambda F: maximum(F, 0)) + (-head.H * l).map(lambda F: maximum(F, 0))
        design = greatest(pos, "m_Ed_L", back, MOMENT, "zum Erdreich hin, ohne Erddruck")
        reverse = Moments(design, _lasting(pos, "m_perm_L", back))
    if head.V:
        N = greatest(pos, "n_Ed", head.V + Loads({DEAD: wall.gamma_c * t * l}), FORCE, "Druck")
        bow = _bow(pos, plate, l, N)
        M_Ed = pos.step("m_Ed_II", M_Ed + bow, MOMENT, "mit Imperfektion und Verformung")
        reverse = Moments(bow) if reverse is None else reverse._replace(design=reverse.design + bow)
    V = greatest(pos, "v_Ed_S", Loads({EARTH: thrust}) + p * K * l + head.H, FORCE, "Querkraft")
    moments = Moments(M_Ed, _lasting(pos, "m_perm_S", M), V)
    earth_side = plate.face(pos, moments, "Schenkel erdseitig", "E", N)
    air_side = plate.face(pos, reverse or Moments(lift(0 * MOMENT)), "Schenkel luftseitig", "L", N)
    plate.shear(pos, maximum(V, 0), earth_side.bars, "Schenkel")
    if any(F.si < 0 for F in head.H.values()):
        V = greatest(pos, "v_Ed_L", -head.H, FORCE, "Querkraft zum Erdreich hin")
        plate.shear(pos, maximum(V, 0), air_side.bars, "Schenkel luftseitig")
    across = plate.across(pos, [earth_side, air_side], "w", restrained=wall.restraint)
    return Stem(plate, moments, reverse, earth_side, air_side, across)


@derivation
def _bow(pos: Position, plate: Plate, l: Value, N: Value) -> Value:
    """The moment that a load on the head adds, as in a column that stands free."""
    b, d_1 = lift(1 * m), plate.t - plate.d
    strut, load = ec2.Strut(b, plate.t, d_1, 2 * l, l), ec2.StrutLoad(N * b, c=8)
    # With the most steel, no axial force lessens the curvature.
    moment = ec2.column_moment(pos, plate.wall.mat, strut, load, 0.04 * b * plate.t, index="K")
    return pos.step("Delta_m", moment.M_Ed / b, MOMENT, "aus Imperfektion und Verformung")
