"""The terms of the equilibrium of a section, seen from its compressed face."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.historic.codes.sections1916._steps import Steps
from calcdoc.historic.codes.sections1916.section import Flange, Layer, Section
from calcdoc.units import cm

Pair = tuple[Expr, Expr]


@dataclass(frozen=True)
class Zone:
    """The concrete between a face and the neutral axis, which lies `x` deep."""

    width: Expr | None
    slab: Pair | None = None  # more width at the face, and its thickness
    foot: Pair | None = None  # more width further in, and the depth where it begins

    def first_moment(self, x: Expr) -> Expr:
        terms = [] if self.width is None else [self.width * x**2 / 2]
        terms += [b * d * (x - d / 2) for b, d in _some(self.slab)]
        return total(terms + [b * (x - t) ** 2 / 2 for b, t in _some(self.foot)])

    def inertia(self, x: Expr) -> Expr:
        terms = [] if self.width is None else [self.width * x**3 / 3]
        terms += [b * (d**3 / 12 + d * (x - d / 2) ** 2) for b, d in _some(self.slab)]
        return total(terms + [b * (x - t) ** 3 / 3 for b, t in _some(self.foot)])

    def moment_about(self, x: Expr, y: Expr) -> Expr:
        """The moment about the depth `y` of stresses that grow by 1 with each unit of length."""
        terms = [] if self.width is None else [self.width * x**2 / 2 * (y - x / 3)]
        terms += [b * d * ((x - d / 2) * (y - d / 2) + d**2 / 12) for b, d in _some(self.slab)]
        terms += [b * (x - t) ** 2 / 2 * (y - t - (x - t) / 3) for b, t in _some(self.foot)]
        return total(terms)


@dataclass(frozen=True)
class Outline:
    """A rectangle or T. With `web_height`, the flange lies beyond that much web."""

    b: Expr
    flange: Flange | None = None
    web_height: Expr | None = None
    web_counts: bool = True

    @property
    def joint(self) -> Expr | None:
        """The depth at which the width changes."""
        if self.flange is None:
            return None
        return lift(self.flange.thickness) if self.web_height is None else self.web_height

    def zone(self, *, past_joint: bool) -> Zone:
        if self.flange is None:
            return Zone(self.b)
        B, d = lift(self.flange.width), lift(self.flange.thickness)
        if self.web_height is not None:
            return Zone(self.b, foot=(B - self.b, self.web_height) if past_joint else None)
        if not past_joint:
            return Zone(B)
        return Zone(self.b, slab=(B - self.b, d)) if self.web_counts else Zone(None, slab=(B, d))

    def verdicts(self) -> tuple[str, str]:
        """What it means that the neutral axis lies before the joint, and past it."""
        if self.web_height is not None:
            return "Nulllinie im Steg", "Nulllinie in der Platte"
        web = "" if self.web_counts else ", Stegdruck vernachlässigt"
        return "Nulllinie in der Platte", "Nulllinie im Steg" + web


@dataclass(frozen=True)
class Steel:
    """The far layer at the effective depth, and a near one as area and depth."""

    n: Expr
    F_e: Expr
    h_eff: Expr
    near: Pair | None = None

    def layers(self) -> list[Pair]:
        return [(self.F_e, self.h_eff), *_some(self.near)]

    def far_moment(self, x: Expr) -> Expr:
        return self.n * self.F_e * (self.h_eff - x)

    def near_moments(self, x: Expr) -> list[Expr]:
        return [self.n * F * (x - a) for F, a in _some(self.near)]

    def near_moments_about(self, x: Expr, y: Expr) -> list[Expr]:
        return [self.n * F * (x - a) * (y - a) for F, a in _some(self.near)]

    def inertias(self, x: Expr) -> list[Expr]:
        near = [self.n * F * (x - a) ** 2 for F, a in _some(self.near)]
        return [*near, self.n * self.F_e * (self.h_eff - x) ** 2]


def outline_of(section: Section, *, flipped: bool, web_counts: bool = True) -> Outline:
    outline = Outline(lift(section.width), section.flange, web_counts=web_counts)
    if section.flange is None or section.inverted == flipped:
        return outline
    return replace(outline, web_height=lift(section.height) - section.flange.thickness)


def steel_of(step: Steps, section: Section, n: Operand, *, flipped: bool) -> Steel:
    """Records the effective depth."""
    far, near = (section.top, section.bottom) if flipped else (section.bottom, section.top)
    if far is not None:
        h_eff = step("h'", lift(section.height) - far.cover, cm, "Nutzhöhe")
        return Steel(lift(n), lift(far.area), h_eff, area_and_depth(near))
    assert near is not None
    step.pos.note("Die Zugseite ist unbewehrt. Es wirken nur die Eisen am Druckrand.")
    return Steel(lift(n), lift(near.area), step("h'", near.cover, cm, "Nutzhöhe"))


def area_and_depth(near: Layer | None) -> Pair | None:
    return None if near is None else (lift(near.area), lift(near.cover))


def near_steel_stress(step: Steps, steel: Steel, sigma_b: Value, x: Value) -> Value | None:
    if steel.near is None:
        return None
    formula = steel.n * sigma_b * (x - steel.near[1]) / x
    return step("sigma'_e", formula, sigma_b.unit, "Eisen am Druckrand (Druck +)")


def _some(pair: Pair | None) -> Iterator[Pair]:
    if pair is not None:
        yield pair
