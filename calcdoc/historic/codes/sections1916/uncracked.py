"""The uncracked section, whose concrete takes tension."""

from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Comparison, Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.historic.codes.sections1916._steps import STRESS, Steps
from calcdoc.historic.codes.sections1916._zone import Pair, Zone, outline_of
from calcdoc.historic.codes.sections1916.section import Section, verify_section
from calcdoc.units import cm, m, tf


@dataclass(frozen=True)
class Uncracked:
    """The concrete stresses at the faces, tension positive, and the transformed section.

    `y_s` is the depth of its centroid. `x` is the depth of the neutral axis below the compressed
    face, where a tension modulus kinks the diagram; `J` then refers to that axis.
    """

    top: Value
    bottom: Value
    J: Value
    F_i: Value | None = None
    y_s: Value | None = None
    x: Value | None = None


def uncracked_stresses(
    pos: Position, section: Section, M: Operand, N: Operand | None = None, *, n: Operand,
    about: Literal["mid-depth", "centroid"] = "mid-depth",
    tension_ratio: Operand | None = None, index: str = "",
) -> Uncracked:  # fmt: skip
    """The stresses of state I. `about` says where N acts.

    `tension_ratio` is the concrete's modulus in tension over that in compression. It applies to
    bending, with or without compression.
    """
    if about not in ("mid-depth", "centroid"):
        raise CalcError(f"about is 'mid-depth' or 'centroid', not {about!r}.")
    verify_section(pos, section, n)
    step, M, n = Steps(pos, index), lift(M), lift(n)
    force = None if N is None or lift(N).si == 0 else lift(N)
    if tension_ratio is None:
        return linear_stresses(step, section, M, force, n, centric=about == "centroid")
    positive(pos, tension_modulus_ratio=tension_ratio)
    ratio, centric = lift(tension_ratio), about == "centroid"
    if force is None:
        return _Kinked(step, section, n, ratio, hogging(pos, M)).stresses(M, None)
    linear = linear_stresses(step, section, M, force, n, centric=centric)
    return softened(step, section, linear, M, force, n, ratio, centric=centric)


def softened(
    step: Steps, section: Section, linear: Uncracked, M: Expr, N: Expr, n: Expr, ratio: Expr, *,
    centric: bool,
) -> Uncracked:  # fmt: skip
    """The `linear` stresses or, if they stretch a face, those with a softer tension zone."""
    step.pos.refuse_unless(N < 0, "A tension modulus ratio is not covered with axial tension")
    flipped = stretched_face(step.pos, linear)
    if flipped is None:
        return linear
    assert linear.y_s is not None
    h = lift(section.height)
    axis = h / 2 if not centric else h - linear.y_s if flipped else linear.y_s
    y_N = force_depth(step, axis, M, N, flipped=flipped)
    return _Kinked(step, section, n, ratio, flipped).stresses(N, y_N)


def transformed_section(step: Steps, section: Section, n: Expr) -> tuple[Value, Value, Value]:
    """The area, the depth of the centroid and the inertia."""
    b, h = lift(section.width), lift(section.height)
    parts: list[Pair] = [(b * h, h / 2)]
    own = [b * h**3 / 12]
    if section.flange:
        overhang, d = lift(section.flange.width) - b, lift(section.flange.thickness)
        parts.append((overhang * d, h - d / 2 if section.inverted else d / 2))
        own.append(overhang * d**3 / 12)
    parts += [(n * F, y) for F, y in _layers(section, flipped=False)]
    F_i = step("F_i", total(F for F, _ in parts), cm**2, "ideeller Querschnitt")
    symmetric = _is_symmetric(section)
    centroid = h / 2 if symmetric else total(F * y for F, y in parts) / F_i
    y_s = step("y_s", centroid, cm, "Schwerpunkt, von oben")
    shifts = [F * (y - y_s) ** 2 for F, y in (parts[1:] if symmetric else parts)]
    return F_i, y_s, step("J_i", total(own + shifts), cm**4, "ideelles Trägheitsmoment")


def linear_stresses(
    step: Steps, section: Section, M: Expr, N: Expr | None, n: Expr, *, centric: bool = False
) -> Uncracked:
    h = lift(section.height)
    F_i, y_s, J = transformed_section(step, section, n)
    if N is not None and not (centric or _is_symmetric(section)):
        M = step("M_s", M + N * (h / 2 - y_s), tf * m, "Moment um den Schwerpunkt")
    upper, lower = M * y_s / J, M * (h - y_s) / J
    upper, lower = (-upper, lower) if N is None else (N / F_i - upper, N / F_i + lower)
    top = step("sigma_o", upper, STRESS, "oberer Rand (Zug +)")
    return Uncracked(top, step("sigma_u", lower, STRESS, "unterer Rand (Zug +)"), J, F_i, y_s)


def hogging(pos: Position, M: Expr) -> bool:
    """Whether the moment stretches the top face. Only that exception is printed."""
    return M.si < 0 and pos.decide(M < 0, "Zug- und Druckseite wechseln")


def stretched_face(pos: Position, linear: Uncracked) -> bool | None:
    """True if the top face is in tension, False if the bottom one is, None if neither."""
    at_top = linear.top.si > linear.bottom.si
    then = "Zug am oberen Rand" if at_top else "Zug am unteren Rand"
    greater = linear.top if at_top else linear.bottom
    return at_top if pos.decide(greater > 0, then, "Querschnitt überdrückt") else None


def force_depth(step: Steps, axis: Expr, M: Expr, N: Expr, *, flipped: bool) -> Value:
    formula = axis - M / N if flipped else axis + M / N
    return step("y_N", formula, cm, "Lage der Längskraft, ab Druckrand")


def root_lies_past(joint: Expr, lower: Expr, balance: Comparison, at_lower: Comparison) -> bool:
    """Which of a T's two equations to print. The decision after the root confirms the choice."""
    if joint.si <= lower.si:
        return True
    return (balance.left.si - balance.right.si) * (at_lower.left.si - at_lower.right.si) > 0


@dataclass(frozen=True)
class _Kinked:
    """A section whose concrete is `ratio` times as stiff in tension as in compression."""

    step: Steps
    section: Section
    n: Expr
    ratio: Expr
    flipped: bool

    def stresses(self, action: Expr, y_N: Value | None) -> Uncracked:
        """`action` is the moment, or the axial force at the depth `y_N`."""
        step, h = self.step, lift(self.section.height)
        x, past = self._neutral_axis(y_N)
        near, far = self._zones(past)
        terms = [near.inertia(x), self.ratio * far.inertia(h - x)]
        terms += [self.n * F * (y - x) ** 2 for F, y in self._steel()]
        J = step("J", total(terms), cm**4, "Trägheitsmoment um die Nulllinie")
        M = action * (y_N - x) if y_N is not None else abs(action) if self.flipped else action
        pressed, stretched = -(M * x / J), self.ratio * M * (h - x) / J
        upper, lower = (stretched, pressed) if self.flipped else (pressed, stretched)
        top = step("sigma_o", upper, STRESS, "oberer Rand (Zug +)")
        return Uncracked(top, step("sigma_u", lower, STRESS, "unterer Rand (Zug +)"), J, x=x)

    def _neutral_axis(self, y_N: Value | None) -> tuple[Value, bool]:
        h = lift(self.section.height)
        lower = y_N if y_N is not None and y_N.si > 0 else lift(0 * cm)
        outline = outline_of(self.section, flipped=self.flipped)
        past, bounds = False, (lower, h)
        if (t := outline.joint) is not None:
            past = root_lies_past(t, lower, *(self._balance(x, y_N, False) for x in (t, lower)))
            bounds = (max(t, lower, key=lambda e: e.si), h) if past else (lower, t)
        x = self.step.neutral_axis(lambda x: self._balance(x, y_N, past), "Nulllinie", *bounds)
        if t is not None:
            self.step.pos.decide(x <= t, *outline.verdicts())
        return x, past

    def _balance(self, x: Expr, y_N: Expr | None, past: bool) -> Comparison:
        h, (near, far) = lift(self.section.height), self._zones(past)
        if y_N is None:
            steel = [self.n * F * (y - x) for F, y in self._steel()]
            return near.first_moment(x) == total([self.ratio * far.first_moment(h - x), *steel])
        concrete = near.moment_about(x, y_N) + self.ratio * far.moment_about(h - x, h - y_N)
        return concrete == total(self.n * F * (y - x) * (y_N - y) for F, y in self._steel())

    def _zones(self, past: bool) -> tuple[Zone, Zone]:
        return (
            outline_of(self.section, flipped=self.flipped).zone(past_joint=past),
            outline_of(self.section, flipped=not self.flipped).zone(past_joint=not past),
        )

    def _steel(self) -> list[Pair]:
        return _layers(self.section, flipped=self.flipped)


def _layers(section: Section, *, flipped: bool) -> list[Pair]:
    """Areas, and depths below the top face or, if flipped, above the bottom one."""
    far, near = (section.top, section.bottom) if flipped else (section.bottom, section.top)
    layers = [(lift(far.area), lift(section.height) - far.cover)] if far else []
    return layers + ([(lift(near.area), lift(near.cover))] if near else [])


def _is_symmetric(section: Section) -> bool:
    top, bottom = (
        layer and (lift(layer.area).si, lift(layer.cover).si)
        for layer in (section.top, section.bottom)
    )
    return section.flange is None and top == bottom
