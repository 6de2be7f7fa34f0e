"""One metre of a slab or shell: bars for the load and for the crack width, and links."""

from collections.abc import Callable
from typing import Literal, Protocol, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, optional
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._cracks import PER_METRE, Cast, Demand, Pair, Steel, tension_steel
from calcdoc.members._meshes import FOR_CRACKS, lightest_mesh, spaced_bars
from calcdoc.units import MPa, cm, kN, m, mm

_Loading: TypeAlias = Literal["bending", "tension"]
# Verifies a steel area per metre in service, and gives the stress in its cracks.
_Stress: TypeAlias = Callable[[Position, Value], Value]

_EARLY = unconfirmed(
    "en1992.early_tensile_strength",
    ec.NA("7.3.2(2)"),
    title="Zugfestigkeit bei frühem Zwang",
    states="Für Risse aus der Hydratationswärme gilt f_ct,eff = 0,65 f_ctm.",
)


class Repeated(Protocol):
    """The fatigue of a strip in shear: its check without links, and the links that it needs."""

    def without_links(self, pos: Position, V_Rd_c: Value) -> object: ...

    def links(self, pos: Position, z: Value, truss: ec.Truss) -> Expr: ...


@dataclass(frozen=True)
class Legs:
    """The legs of links in a slab, and their area as a share of the slab's."""

    text: Text
    ratio: Expr


@dataclass(frozen=True, kw_only=True)
class Mesh(Steel):
    """Bars of a strip, with their spacing."""

    spacing: Value


@dataclass(frozen=True)
class Strip:
    """With bars up to `bar` thick."""

    cast: Cast
    b: Value
    h: Value
    d: Value
    d_2: Value
    bar: Value
    s_max: Value

    @classmethod
    def of(cls, pos: Position, cast: Cast, h: Value, bar: Value, *, under: Operand = 0) -> "Strip":
        """`under` is the thickness of the bars that lie between these and the cover."""
        b = pos.step("b", 1 * m, m, "Rechenstreifen")
        outside = cast.cover + under if lift(under).si else cast.cover
        d_2 = pos.step("d_2", outside + bar / 2, cm, "Randabstand der Stäbe")
        pos.refuse_unless(d_2 + bar < h / 2, "The member is too thin for bars at both faces")
        d = pos.step("d", h - d_2, cm, "Nutzhöhe")
        return cls(cast, b, h, d, d_2, bar, ec.slab_bar_spacing(pos, h))

    @property
    def section(self) -> ec.Section:
        return ec.Section(self.b, self.h, self.d, self.d_2)

    def against_restraint(
        self, pos: Position, loading: _Loading, *, early: bool, index: str = ""
    ) -> Value:
        """The least steel at each face. An `early` crack comes from the heat of hydration."""
        mat, f_ct = self.cast.mat, None
        if early:
            text = "Zugfestigkeit bei frühem Zwang"
            f_ct = Steps(pos, index)("f_ct_eff", 0.65 * mat.f_ctm, MPa, text, _EARLY)
            pos.note(
                "Die Mindestbewehrung setzt voraus, dass der Beton beim Abfließen der "
                "Hydratationswärme höchstens {f:eq} erreicht. Das gehört in die Ausschreibung "
                "und auf die Pläne; Betonsorte und Nachbehandlung sind darauf abzustimmen.",
                f=f_ct,
            )
        area = ec.minimum_crack_steel(
            pos,
            mat,
            self.b,
            self.h,
            loading=loading,
            diameter=self.bar,
            w_k=self.cast.w_max,
            f_ct_eff=f_ct,
            index=index,
        ).A_s_min
        width = 2 * self.b if loading == "tension" else self.b
        return Steps(pos, index)("a_s_min", area / width, PER_METRE, "je Seite")

    def tension(
        self,
        pos: Position,
        n: Demand,
        where: str,
        *,
        given: Pair | None = None,
        a_min: Operand | None = None,
        restraint: Value | None = None,
        between: Mesh | None = None,
    ) -> Mesh:
        """Equal bars at both faces, to fit `between` others. `restraint` adds to their stress."""
        needed = n.design / (2 * self.cast.mat.f_yd)
        needed = needed if a_min is None else maximum(needed, a_min)
        required = pos.step("erf a_s", needed, PER_METRE, "je Seite")

        def stress(pos: Position, area: Value) -> Value:
            sigma = n.service / (2 * area)
            sigma = sigma if restraint is None else sigma + restraint
            return pos.step("sigma_s", sigma, MPa, "Stahlspannung im Riss")

        return self.placed(pos, required, stress, where, given=given, between=between)

    def bending(
        self,
        pos: Position,
        m: Demand,
        where: str,
        *,
        given: Pair | None = None,
        pull: Demand | None = None,
        a_min: Operand | None = None,
        also: Callable[[Position, ec.Section, Expr], object] | None = None,
        restraint: Value | None = None,
    ) -> Mesh:
        """Beside a `pull`, these bars belong at both faces. `also` verifies more of their area."""
        mat, b = self.cast.mat, self.b
        N_Ed, N_service = (None, None) if pull is None else (-n * b for n in pull)
        needed = tension_steel(pos, mat, self.section, m.design * b, N_Ed=N_Ed, where=where) / b
        needed = needed if a_min is None else maximum(needed, a_min)
        required = pos.step("erf a_s", needed, PER_METRE, "erforderliche Bewehrung")

        def stress(pos: Position, area: Value) -> Value:
            if also:
                also(pos, self.section, area * b)
            M = m.service * b
            sigma = ec.service_stress(pos, mat, self.section, area * b, M, N_service).sigma_s
            if restraint is None:
                return sigma
            return pos.step("sigma_s_T", sigma + restraint, MPa, "mit Zwang")

        loading: _Loading = "bending" if pull is None else "tension"
        return self.placed(pos, required, stress, where, given=given, loading=loading)

    def shear(
        self,
        pos: Position,
        bars: Steel,
        v_Ed: Operand,
        link: Value,
        *,
        pull: Operand = 0,
        cot_theta_max: Operand | None = None,
        repeated: Repeated | None = None,
    ) -> Legs | None:
        """The legs up to `link` thick, if any are needed. `pull` is a design force per metre."""
        mat, b, d, sigma = self.cast.mat, self.b, self.d, None
        V, A_s = pos.step("V_Ed", v_Ed * b, kN, "im Rechenstreifen"), bars.area * b
        if (n := optional(pull)) is not None:
            sigma = pos.step("sigma_N", -n / self.h, MPa, "Längsspannung, Zug negativ")

        def unreinforced(pos: Position) -> None:
            ec.check_shear_without_links(pos, mat, b, d, A_s, V, sigma_cp=sigma)
            if repeated:
                resisted = ec.shear_resistance(pos, mat, b, d, A_s, sigma_cp=sigma).V_Rd_c
                repeated.without_links(pos, resisted)

        if pos.would_hold(unreinforced):
            unreinforced(pos)
            return None
        plain = ec.shear_resistance(pos, mat, b, d, A_s, sigma_cp=sigma).V_Rd_c
        pos.decide(
            V > plain, "Querkraftbewehrung nötig", "Bügel gegen Ermüdung" if repeated else ""
        )
        inner = pos.step("c_v_l", self.d_2 - self.bar / 2, mm, "Deckung dieser Stäbe")
        z = ec.shear_lever_arm(pos, d, inner)
        truss = ec.design_links(pos, mat, b, z, V, sigma_cp=sigma, cot_theta_max=cot_theta_max)
        limits = ec.link_spacing(pos, self.section, V, truss.V_Rd_max)
        widest = 15 * cm if repeated else 30 * cm  # their bends leave links little for fatigue
        rows = pos.step("s_q", minimum(limits.across, widest), cm, "Abstand der Bügelreihen")
        lasting = [repeated.links(pos, z, truss)] if repeated else []
        needed = maximum(truss.a_sw, ec.minimum_links(pos, mat, b), *lasting) * rows / b
        required = pos.step("erf a_sw_1", needed, PER_METRE, "in einer Reihe")
        legs = spaced_bars(pos, required, limits.along, link, where="Bügel", index="w")
        text = Text("Bügelschenkel {legs} in Reihen alle {rows}", legs=legs.text, rows=rows)
        return Legs(text, legs.area / rows)

    def placed(
        self,
        pos: Position,
        required: Value,
        stress: _Stress,
        where: str,
        *,
        given: Pair | None = None,
        loading: _Loading = "tension",
        between: Mesh | None = None,
    ) -> Mesh:
        """The `given` bars, or else the lightest that keep the cracks under their `stress` fine."""
        mat = self.cast.mat

        def place(pos: Position, mesh: Pair) -> Mesh:
            pos.refuse_unless(lift(mesh[0]) <= self.bar, "Give the thickest bar as `bar`")
            bars = ec.provide_mesh(
                pos, required, self.s_max, diameter=mesh[0], spacing=mesh[1], where=where
            )
            sigma, at_face = stress(pos, bars.area), ec.CrackBars(bars.area * self.b, bars.diameter)
            w_k = ec.crack_width(pos, mat, self.section, at_face, sigma, loading=loading).w_k
            ec.check_crack_width(pos, mat, sigma, w_k, self.cast.w_max, where=where)
            return Mesh(
                bars.text, bars.diameter, bars.area, required, w_k, sigma, spacing=bars.spacing
            )

        if given is None:
            stock = FOR_CRACKS.between(between.spacing, self.bar) if between else FOR_CRACKS
            meshes = stock.meshes(required, self.bar, self.s_max)
            given = lightest_mesh(pos, f"Stäbe, {where}" if where else "Stäbe", meshes, place)
        return place(pos, given)
