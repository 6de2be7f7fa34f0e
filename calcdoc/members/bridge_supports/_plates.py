"""A metre of a thick wall or slab, with a bridge's limit for its cracks."""

from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members._cracks import tension_steel
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.footings._mesh import Cracked, Mesh
from calcdoc.members.retaining._inputs import STEEL
from calcdoc.units import MPa, cm, kN, kNm, m, mm

_METRE = lift(1 * m)
_THICK = unconfirmed(
    "bridge.restraint_in_thick_walls",
    ec.NA("7.3.2(NA.5)"),
    title="Zwang in dicken Bauteilen",
    states="Je Seite genügt der Stahl für die Risskraft der Randzone, solange er unter der "
    "Risskraft des ganzen Querschnitts nicht fließt. Die waagerechten Stäbe liegen außen.",
)


class Bending(NamedTuple):
    """The sizes of the design moment per metre, and of that for the crack width."""

    design: Expr
    service: Expr


@dataclass(frozen=True)
class Casting:
    """`cover` is that of bars up to the size `bar`."""

    mat: ec.Materials
    w_max: Value
    cover: Value
    bar: Value

    def depth(self, t: Expr) -> Expr:
        """Of the inner of two layers, so that either may lie outside."""
        return t - self.cover - 1.5 * self.bar

    @derivation
    def face(
        self, pos: Position, t: Value, M: Bending, where: str, index: str, least: Expr | None = None
    ) -> ec.SpacedBars:
        step = Steps(pos, index)
        d = step("d", self.depth(t), cm, "Nutzhöhe")
        section = ec.Section(_METRE, t, d, t - d)
        M_Ed = step("M_Ed", M.design * _METRE, kNm, "Moment des Meterstreifens")
        needed = tension_steel(pos, self.mat, section, M_Ed, where=where) / _METRE
        required = step(
            "erf a_s", needed if least is None else maximum(needed, least), STEEL, where
        )
        cracks = []
        if M.service.si > 0:
            M_w = step("M_w", M.service * _METRE, kNm, "für die Rissbreite")
            cracks = [Cracked(Cracks(self.mat, self.w_max), section, M_w, index, where)]
        return Mesh(required, _widest(pos), where, index, self.bar, cracks=cracks).chosen(pos)

    @derivation
    def shear(self, pos: Position, t: Value, v: Expr, bars: ec.SpacedBars, where: str) -> None:
        V = pos.step("V_Ed", v * _METRE, kN, "Querkraft des Meterstreifens")
        d, A_s = pos.step("d", self.depth(t), cm, "Nutzhöhe"), bars.area * _METRE
        ec.check_shear_without_links(pos, self.mat, _METRE, d, A_s, V, where=where)

    @derivation
    def links(
        self, pos: Position, t: Value, v: Expr, bars: ec.SpacedBars, where: str
    ) -> ec.SpacedBars | None:
        """Those of each metre, if the concrete alone is too weak."""
        if pos.would_hold(lambda at: self.shear(at, t, v, bars, where)):
            self.shear(pos, t, v, bars, where)
            return None
        V = pos.step("V_Ed", v * _METRE, kN, "Querkraft des Meterstreifens")
        d = pos.step("d", self.depth(t), cm, "Nutzhöhe")
        z = ec.shear_lever_arm(pos, d, self.cover + self.bar)
        truss = ec.design_links(pos, self.mat, _METRE, z, V, cot_theta=1.2, where=where)
        limits = ec.link_spacing(pos, ec.Section(_METRE, t, d), V, truss.V_Rd_max)
        required = maximum(truss.a_sw, ec.minimum_links(pos, self.mat, _METRE))
        return ec.provide_links(
            pos, required, limits, _METRE, self.cover, legs=4, diameter=12 * mm, where=where
        )

    @derivation
    def restraint(self, pos: Position, t: Value) -> tuple[Value, Value]:
        """A bar, and the steel of each face that it needs against early cracks."""
        mat, text = self.mat, "Stäbe für Zwang, gewählt"
        bar = pos.step("Ø_Z", (20 if t.si < 1.001 else 25 if t.si < 2.001 else 28) * mm, mm, text)
        f_ct = pos.step("f_ct_eff", 0.65 * mat.f_ctm, MPa, "junger Beton, Annahme")
        whole = ec.minimum_crack_steel(
            pos, mat, _METRE, t, loading="tension", diameter=bar, w_k=self.w_max, f_ct_eff=f_ct
        )
        d_1 = self.cover + bar / 2
        zone = minimum(maximum(2 * d_1 + 0.1 * t, 2.5 * d_1), 5 * d_1, t / 2)
        zone = pos.step("h_c_ef", zone, cm, "Randzone", source=_THICK)
        thick = maximum(f_ct * zone / whole.sigma_s, whole.k * f_ct * t / (2 * mat.f_yk))
        least = minimum(whole.A_s_min / (2 * _METRE), thick)
        return bar, pos.step("a_s_Z", least, STEEL, "je Seite, für frühen Zwang", source=_THICK)

    @derivation
    def across(
        self, pos: Position, main: ec.SpacedBars, least: Expr, bar: Value, where: str
    ) -> ec.SpacedBars:
        """At least a fifth of the `main` bars."""
        i = where[:2]
        required = maximum(least, ec.transverse_slab_steel(pos, main.area, index=i))
        required = pos.step(f"erf a_s_{i}", required, STEEL, where)
        return ec.provide_mesh(pos, required, _widest(pos), diameter=bar, where=where, index=i)


def _widest(pos: Position) -> Value:
    return pos.step("s_max", 20 * cm, cm, "größter Stababstand, gewählt")
