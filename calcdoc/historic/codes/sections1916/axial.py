"""The stresses of a section whose concrete takes no tension, under any M and N."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps
from calcdoc.historic.codes.sections1916._zone import Steel, near_steel_stress, outline_of, steel_of
from calcdoc.historic.codes.sections1916.bending import pure_bending
from calcdoc.historic.codes.sections1916.section import Section, Stresses, verify_section
from calcdoc.historic.codes.sections1916.uncracked import (
    Uncracked,
    force_depth,
    hogging,
    linear_stresses,
    root_lies_past,
    stretched_face,
)
from calcdoc.units import cm


def stresses(
    pos: Position, section: Section, M: Operand, N: Operand | None = None, *, n: Operand,
    web_compression: bool = True, index: str = "",
) -> Stresses:  # fmt: skip
    """The stresses under M (positive: bottom in tension) and N (tension, at mid-depth).

    The section may be cracked from either face, wholly in tension or wholly compressed.
    """
    if section.bottom is None and section.top is None:
        raise CalcError("A cracked section needs steel. Use uncracked_stresses for plain concrete.")
    verify_section(pos, section, n)
    step, M = Steps(pos, index), lift(M)
    if N is None or lift(N).si == 0:
        flipped = hogging(pos, M)
        outline = outline_of(section, flipped=flipped, web_counts=web_compression)
        steel = steel_of(step, section, n, flipped=flipped)
        found = pure_bending(step, outline, steel, abs(M) if flipped else M)
        return replace(found, flipped=flipped)
    if not web_compression:
        raise CalcError("With an axial force, the compression in the web cannot be neglected.")
    case = _Eccentric(step, section, M, lift(N), lift(n))
    return case.under_tension() if case.N.si > 0 else case.under_compression()


@dataclass(frozen=True)
class _Eccentric:
    step: Steps
    section: Section
    M: Expr
    N: Expr
    n: Expr

    @property
    def h(self) -> Expr:
        return lift(self.section.height)

    def under_tension(self) -> Stresses:
        pos, flipped = self.step.pos, hogging(self.step.pos, self.M)
        steel, y_N = self._seen_from(flipped)
        outside = "Kraft außerhalb der Eisen: Druckzone", "Kraft innerhalb der Eisen"
        if pos.decide(y_N > steel.h_eff, *outside):
            return self._cracked(steel, y_N, flipped)
        if steel.near is None:
            if pos.decide(y_N < steel.h_eff, "Druckzone am Gegenrand", "Kraft in der Eisenlage"):
                return self._cracked(*self._seen_from(not flipped), not flipped)
            return self._wholly_stretched(steel, y_N, flipped)
        # The force that leaves a face just free of strain lies a little inside the other layer.
        layers = steel.layers()
        if pos.decide(y_N > _kern(layers), "Druckzone", "keine Druckzone an diesem Rand"):
            return self._cracked(steel, y_N, flipped)
        other = self.h - _kern([(F, self.h - y) for F, y in layers])
        if pos.decide(y_N < other, "Druckzone am Gegenrand", "ganzer Querschnitt gezogen"):
            return self._cracked(*self._seen_from(not flipped), not flipped)
        return self._wholly_stretched(steel, y_N, flipped)

    def under_compression(self) -> Stresses:
        pos = self.step.pos
        verdicts = "Kraft außerhalb des Querschnitts: gerissen", "Kraft im Querschnitt"
        e = self.step("e", abs(self.M / self.N), cm, "Ausmitte")
        if pos.decide(e >= self.h / 2, *verdicts):
            flipped = hogging(pos, self.M)
            return self._cracked(*self._seen_from(flipped), flipped)
        linear = linear_stresses(self.step, self.section, self.M, self.N, self.n)
        top_cracks = stretched_face(pos, linear)
        if top_cracks is None:
            return self._wholly_compressed(linear)
        return self._cracked(*self._seen_from(top_cracks), top_cracks)

    def _seen_from(self, flipped: bool) -> tuple[Steel, Value]:
        steel = steel_of(self.step, self.section, self.n, flipped=flipped)
        return steel, force_depth(self.step, self.h / 2, self.M, self.N, flipped=flipped)

    def _cracked(self, steel: Steel, y_N: Value, flipped: bool) -> Stresses:
        step, outline = self.step, outline_of(self.section, flipped=flipped)

        def balance(x: Expr, past: bool) -> Comparison:
            concrete = outline.zone(past_joint=past).moment_about(x, y_N)
            compressed = total([concrete, *steel.near_moments_about(x, y_N)])
            return compressed == steel.far_moment(x) * (y_N - steel.h_eff)

        lower, upper = self._bounds(steel, y_N)
        past = False
        if (t := outline.joint) is not None and t.si < upper.si:
            past = root_lies_past(t, lower, balance(t, False), balance(lower, False))
            lower, upper = (max(t, lower, key=lambda e: e.si), upper) if past else (lower, t)
        text = "Nulllinie: Momente um die Längskraft"
        x = step.neutral_axis(lambda x: balance(x, past), text, lower, upper)
        if t is not None:
            step.pos.decide(x <= t, *outline.verdicts())
        inertia = total([outline.zone(past_joint=past).inertia(x), *steel.inertias(x)])
        J = step("J", inertia, cm**4, "Trägheitsmoment um die Nulllinie")
        sigma_b = step("sigma_b", self.N * (y_N - x) * x / J, STRESS, "Betondruckspannung")
        far = self.n * sigma_b * (steel.h_eff - x) / x
        sigma_e = step("sigma_e", far, STRESS, "Eisenzugspannung")
        near = near_steel_stress(step, steel, sigma_b, x)
        return Stresses(
            "cracked", sigma_b, sigma_e, steel.h_eff, x, None, J, near, sigma_e, flipped=flipped
        )

    def _bounds(self, steel: Steel, y_N: Value) -> tuple[Expr, Expr]:
        """A force lies on its own side of the neutral axis. That rules out the other roots."""
        face = lift(0 * cm)
        if self.N.si > 0:
            return face, y_N if y_N.si < steel.h_eff.si else steel.h_eff
        return y_N if y_N.si > 0 else face, self.h

    def _wholly_stretched(self, steel: Steel, y_N: Value, flipped: bool) -> Stresses:
        step, N, h_eff = self.step, self.N, steel.h_eff
        near = None
        if steel.near is None:
            sigma_e = far = step("sigma_e", N / steel.F_e, STRESS, "Eisenzugspannung")
        else:
            F, a = steel.near
            share = N * (y_N - a) / (steel.F_e * (h_eff - a))
            far = step("sigma_e_1", share, STRESS, "Hebelgesetz, Eisen der Zugseite")
            share = N * (y_N - h_eff) / (F * (h_eff - a))
            near = step("sigma'_e", share, STRESS, "Eisen der Gegenseite (Druck +)")
            sigma_e = step("sigma_e", maximum(far, abs(near)), STRESS, "größte Eisenzugspannung")
        sigma_b = step("sigma_b", 0, STRESS, "keine Druckzone")
        return Stresses(
            "tension", sigma_b, sigma_e, h_eff, sigma_e_near=near, sigma_e_far=far, flipped=flipped
        )

    def _wholly_compressed(self, linear: Uncracked) -> Stresses:
        step, section, h = self.step, self.section, self.h
        # With a single layer, that layer is the far one, whichever face is pressed harder.
        flipped = section.bottom is None or (
            section.top is not None and linear.bottom.si < linear.top.si
        )
        steel = steel_of(step, section, self.n, flipped=flipped)
        near, far = (linear.bottom, linear.top) if flipped else (linear.top, linear.bottom)
        sigma_b = step("sigma_b", maximum(abs(near), abs(far)), STRESS, "Betondruckspannung")
        formula = self.n * (near + (far - near) * steel.h_eff / h)
        sigma_e = step("sigma_e", formula, STRESS, "Eisenspannung (Zug +)")
        other = None
        if steel.near is not None:
            formula = self.n * abs(near + (far - near) * steel.near[1] / h)
            other = step("sigma'_e", formula, STRESS, "Eisen am Druckrand (Druck +)")
        return Stresses(
            "compression", sigma_b, sigma_e, steel.h_eff, None, None, linear.J, other, sigma_e,
            (linear.top, linear.bottom), flipped,
        )  # fmt: skip


def _kern(layers: list[tuple[Expr, Expr]]) -> Expr:
    """Where a tensile force lies that leaves the face, from which depths count, unstrained."""
    return total(F * y**2 for F, y in layers) / total(F * y for F, y in layers)
