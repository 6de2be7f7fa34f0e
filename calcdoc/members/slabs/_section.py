"""What all slabs share: their concrete, and one metre of them with its bars."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, rounded_up, titled
from calcdoc.codes.en1990 import Case, Forces
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members._meshes import Stock, lightest_mesh
from calcdoc.members.kit import Given, Plain, choose
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.units import MPa, cm, kN, kNm, m, mm, percent

AREA_LOAD, LINE_LOAD, MOMENT, PER_METRE = kN / m**2, kN / m, kNm / m, cm**2 / m
Pair: TypeAlias = tuple[Plain, Plain]
Wanted: TypeAlias = tuple[Value, Value] | None

_FIXABLE = (*range(12, 41), *range(42, 81, 2))  # cm, of a thickness
_STOCK = Stock((8, 10, 12, 14, 16, 20, 25), (25, 20, 15, 12.5, 10, 7.5))
# Up to this thickness in metres, a mat and extra bars of a size about exhaust the compression zone.
_BARS = {12: 0.25, 14: 0.3, 16: 0.4, 20: 0.6}


@dataclass(frozen=True)
class SlabMember:
    """`axis_distance` runs from the soffit to the centre of the lowest bars, as fire tables ask.

    `bars` has the diameter and the spacing of the main bars, by their face.
    """

    h: Value
    supports: dict[str, Forces]
    cover: Value
    axis_distance: Expr
    bars: dict[str, tuple[Value, Value]]


@dataclass(frozen=True)
class Build:
    """`bar` is the thickest, which the cover and the effective depth allow for."""

    mat: ec.Materials
    exposure: str
    bar: Value
    cover: Value
    b: Value

    @property
    def text(self) -> Text:
        return describe(self.mat, self.exposure, self.cover)


def given_build(given: Given, concrete: Concrete, exposure: str, bar: Plain, use: str) -> Build:
    thickest, mat = _given_bar(given, bar), given_concrete(given, concrete, exposure, use)
    return Build(mat, exposure, thickest, *_cover_and_strip(given.pos, exposure, thickest))


def _given_bar(given: Given, bar: Plain) -> Value:
    """No stock mesh is thicker than the least one."""
    return given("bar", bar, "Ø_max", mm, "dickster Stab", at_least=10 * mm, at_most=25 * mm)


class PlateBuild(NamedTuple):
    """Without a `bar`, a thicker plate may have thicker ones."""

    mat: ec.Materials
    exposure: str
    bar: Value | None

    @classmethod
    def read(
        cls, given: Given, concrete: Concrete, exposure: str, bar: Plain | None, use: str
    ) -> "PlateBuild":
        thickest = None if bar is None else _given_bar(given, bar)
        return cls(given_concrete(given, concrete, exposure, use), exposure, thickest)

    def strip(self, pos: Position, h: Value) -> "Strip":
        """One depth serves both directions, with extra bars on a mesh."""
        bar = self.bar
        if bar is None:
            size = next((size for size, most in _BARS.items() if h.si < most + 1e-9), 25)
            bar = pos.step("Ø_max", size * mm, mm, "dickster Stab")
        build = Build(self.mat, self.exposure, bar, *_cover_and_strip(pos, self.exposure, bar))
        d = h - build.cover - bar - (8 * mm if bar.si < 0.017 else bar / 2)
        d = pos.step("d", d, cm, "Nutzhöhe aller Lagen")
        pos.refuse_unless(d > h / 2, "The slab is too thin for its cover and bars")
        return Strip(build, h, d, ec.slab_bar_spacing(pos, h))


@derivation
def _cover_and_strip(pos: Position, exposure: str, bar: Value) -> tuple[Value, Value]:
    c_v = rounded_up(ec.cover(pos, exposure, bar).c_nom, 5 * mm)
    return pos.step("c_v", c_v, mm, "Verlegemaß"), pos.step("b", 1 * m, m, "Plattenstreifen")


def given_depth(given: Given, h: Plain | None) -> Value | None:
    if h is None:
        return None
    return given("h", h, "h", cm, "Plattendicke", at_least=10 * cm, at_most=150 * cm)


def given_bars(given: Given, name: str, bars: Pair | None, face: str) -> Wanted:
    if bars is None:
        return None
    if not isinstance(bars, tuple | list) or len(bars) != 2:
        raise CalcError(f"Give `{name}` as (diameter, spacing).")
    text, index = f"Stäbe {face}", face[0]
    return (
        given(f"{name}.diameter", bars[0], f"Ø_{index}", mm, text, at_least=6 * mm),
        given(f"{name}.spacing", bars[1], f"s_{index}", cm, f"Abstand {face}", above=0),
    )


def depths(least: float, first: int = 14) -> dict[str, Operand]:
    """In steps of 2 cm, from an estimate in metres."""
    first = max(first, 2 * math.ceil(50 * least - 1e-9))
    return {f"{h} cm": h * cm for h in range(first, first + 32, 2)}


def depth_of(
    pos: Position,
    h: Value | None,
    sizes: dict[str, Operand],
    holds: Callable[[Position, Operand], object],
) -> Operand:
    """The prescribed one, or the least that holds."""
    stock: dict[str, Operand] = {f"{size} cm": size * cm for size in _FIXABLE}
    return choose(pos, "Dicke", Shortlist(sizes, stock), holds) if h is None else h


@derivation
def rigidity(pos: Position, mat: ec.Materials, h: Value, nu: Value) -> Value:
    return pos.step("D", mat.E_cm * h**3 / (12 * (1 - nu**2)), kNm, "Plattensteifigkeit")


def imposed(cases: Iterable[Case]) -> list[Case]:
    return [case for case in cases if case.action.rules.movable]


class Bending(NamedTuple):
    """The sizes of a strip's forces. Without a `lasting` moment, it needs no check of cracks."""

    design: Expr
    lasting: Expr | None = None
    pull: Expr | None = None


class Face(NamedTuple):
    """`required` is what the forces need in the strip, without the least steel."""

    bars: ec.SpacedBars
    required: Expr


@dataclass(frozen=True)
class Strip:
    build: Build
    h: Value
    d: Value
    s_max: Value

    @classmethod
    def of(cls, pos: Position, build: Build, h: Value) -> "Strip":
        """With its main bars in the outer layer."""
        d = pos.step("d", h - build.cover - build.bar / 2, cm, "Nutzhöhe")
        pos.refuse_unless(d - build.bar > h / 2, "The slab is too thin for its cover and bars")
        return cls(build, h, d, ec.slab_bar_spacing(pos, h))

    @derivation
    def least(self, pos: Position) -> Value:
        A_s = ec.minimum_bending_steel(pos, self.build.mat, self.section)
        return pos.step("a_s_min", A_s / self.build.b, PER_METRE, "Mindestbewehrung")

    def is_exempt_from_cracks(self, pos: Position) -> bool:
        verdicts = "in XC1 kein Nachweis der Rissbreite", "mit Nachweis der Rissbreite"
        is_dry = self.build.exposure == "XC1"
        return is_dry and pos.decide(self.h <= 20 * cm, *verdicts, source=ec.EC2("7.3.3(1)"))

    @derivation
    def crack_stress(self, pos: Position, w_max: Value) -> Value:
        return solid_slabs.crack_stress(pos, self.build.mat, self.build.bar, w_max)

    @derivation
    def end_anchorage(self, pos: Position, bar: Operand, A_s: Expr, V: Expr) -> Value:
        """Behind the face of an end support."""
        mat = self.build.mat
        required = ec.end_support_steel(pos, mat, V)
        if required.si > A_s.si:
            pos.check(required <= A_s, "Durchgeführte Feldbewehrung")
        found = ec.anchorage(pos, mat, bar, minimum(required, A_s), A_s, bond="good", index="A")
        return ec.direct_support_anchorage(pos, found)

    @property
    def section(self) -> ec.Section:
        return ec.Section(self.build.b, self.h, self.d)

    def reinforce(self, pos: Position, forces: Bending, wanted: Wanted, where: str) -> Face:
        mat, b, index = self.build.mat, self.build.b, where[0]
        least = ec.minimum_bending_steel(pos, mat, self.section, index=index)
        force = forces.design / (0.9 * self.d)
        force = force if forces.pull is None else force + forces.pull
        required: Expr = force / mat.f_yd
        is_light = pos.decide(required <= least, "die Mindestbewehrung genügt", "Biegebemessung")
        if not is_light:
            required = self.required(pos, forces, where, index)
        needed = (least if is_light else maximum(required, least)) / b

        def place(pos: Position, bars: tuple[Operand, Operand]) -> ec.SpacedBars:
            found = ec.provide_mesh(
                pos,
                needed,
                self.s_max,
                diameter=bars[0],
                spacing=bars[1],
                max_diameter=self.build.bar,
                where=where,
                index=index,
            )
            if forces.lasting is not None and not is_light:  # such a face stays uncracked
                steel = ec.CrackBars(found.area * b, found.diameter)
                self.check_cracks(pos, steel, forces, where)
            return found

        stock = _STOCK.meshes(needed, self.build.bar, self.s_max)
        bars = wanted or lightest_mesh(pos, f"Stäbe {where}", stock, place, index)
        return Face(place(pos, bars), required)

    def required(self, pos: Position, forces: Bending, where: str, index: str = "") -> Value:
        """A slab gets no compression steel: where it would need some, a check fails."""
        N = None if forces.pull is None else -forces.pull
        mat, section = self.build.mat, replace(self.section, d_2=0.1 * self.d)
        if ec.design_bending(pos.trial(), mat, section, forces.design, N).A_s2 is None:
            section = self.section
        design = ec.design_bending(pos, mat, section, forces.design, N, index=index)
        if design.A_s2 is not None and design.x is not None:
            pos.check(design.A_s2 <= 0, titled("Druckzone ohne Druckbewehrung", where))
        return design.A_s1

    def check_cracks(self, pos: Position, bars: ec.CrackBars, forces: Bending, where: str) -> None:
        assert forces.lasting is not None
        if forces.lasting.si > 0:
            sigma, w_k = self._crack(pos, bars, forces)
            w_max = ec.crack_limit(pos, self.build.exposure)
            ec.check_crack_width(pos, self.build.mat, sigma, w_k, w_max, where=where)

    @derivation
    def _crack(self, pos: Position, bars: ec.CrackBars, forces: Bending) -> tuple[Value, Value]:
        assert forces.lasting is not None
        mat, phi = self.build.mat, pos.step("phi", 3, "", "Kriechzahl, Annahme")
        sigma = ec.service_stress(
            pos, mat, self.section, bars.area, forces.lasting, phi=phi
        ).sigma_s
        if forces.pull is not None:
            sigma = pos.step("sigma_s_N", sigma + forces.pull / bars.area, MPa, "mit Längszug")
        return sigma, ec.crack_width(pos, mat, self.section, bars, sigma).w_k

    def across(self, pos: Position, main: Iterable[Face]) -> ec.SpacedBars:
        """The bars at right angles to the main ones."""
        needed = ec.transverse_slab_steel(pos, maximum(face.bars.area for face in main))
        widest = ec.slab_bar_spacing(pos, self.h, main=False)
        return ec.provide_mesh(
            pos, needed, widest, max_diameter=self.build.bar, where="quer", index="q"
        )

    @derivation
    def check_slenderness(
        self, pos: Position, span: Expr, kind: str, required: Expr, *, brittle: bool = False
    ) -> None:
        # The formula has a pole at zero, and below this ratio the annex's cap governs anyway.
        rho = maximum(required / (self.build.b * self.d), 0.1 * percent)
        mat, partitions = self.build.mat, span if brittle else None
        ratio = ec.span_depth_limit(pos, mat, kind, rho, brittle_span=partitions)
        ec.check_span_depth(pos, span, self.d, ratio)

    @derivation
    def check_shear(self, pos: Position, a_s: Expr, V_Ed: Expr) -> None:
        b = self.build.b
        ec.check_shear_without_links(pos, self.build.mat, b, self.d, a_s * b, V_Ed)

    def check_local_punching(self, pos: Position, Q_d: Expr) -> None:
        V_Rd = solid_slabs.local_punching(Steps(pos, ""), self.build.mat, self.d)
        pos.check(Q_d <= V_Rd, "Durchstanzen unter der Einzellast")

    @derivation
    def anchorage(self, pos: Position, bar: Operand, *, below: bool, index: str = "") -> Value:
        """For the full force of a straight bar."""
        found = ec.anchorage(
            pos, self.build.mat, bar, bond="good" if below else "poor", index=index
        )
        return Steps(pos, index)("l_bd", rounded_up(lift(found.l_b_eq)), cm, "Verankerungslänge")
