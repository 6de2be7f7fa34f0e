"""Punching of a slab over one column."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Combination, Forces, Loads
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import ceil, maximum, minimum, pi
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete
from calcdoc.members._meshes import Stock, lightest_mesh
from calcdoc.members.kit import Plain
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs._section import Bending, Build, Pair, Strip
from calcdoc.members.slabs._sketches import column_head
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, kN, kNm, m, mm, percent

_STOCK = Stock((8, 10, 12, 14, 16, 20, 25), (15, 12.5, 10))


@dataclass(frozen=True)
class ColumnHead:
    """The diameter and the spacing of the top bars both ways, and the links if any are needed."""

    top: tuple[Value, Value]
    links: ec.PunchingLinks | None


def punching(
    pos: Position,
    forces: Loads | Forces,
    column: Pair,
    h: Plain,
    *,
    place: Literal["inner", "edge", "corner"],
    spans: Sequence[Pair] | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    bar: Plain = 16 * mm,
    top: Pair | None = None,
) -> ColumnHead:
    """A slab `h` thick on a `column` of two sides, to which it gives `forces`: V, and M inside.

    The first side runs along M, or across the free edge with which the column is flush. Links are
    added only if the `top` bars, given or the strongest, do not suffice. Without M, the tabulated
    β needs the `spans`: two neighbouring ones for each direction.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    names = {"inner": "Innenstütze", "edge": "Randstütze", "corner": "Eckstütze"}
    one_of(place, names, "place of a column")
    pos.text(f"{names[place]} ohne Öffnungen im Umkreis von 6 d.")
    if not isinstance(column, tuple | list) or len(column) != 2:
        raise CalcError("Give the column's two sides, as in (30 * cm, 30 * cm).")
    sides = [given(f"c_{i}", c, f"c_{i}", cm, "Stütze", above=0) for i, c in enumerate(column, 1)]
    depth = given("h", h, "h", cm, "Plattendicke", at_least=10 * cm)
    wanted = section.given_bars(given, "top", top, "oben")
    build = section.given_build(given, concrete, exposure, bar, "Decken")
    V, M = _forces(given, forces, place)
    if not any(value.si for value in M.values()):
        _require_even_spans(given, spans)
    d = pos.step("d", depth - build.cover - build.bar, cm, "mittlere Nutzhöhe")
    head = _Head(
        Strip(build, depth, d, ec.slab_bar_spacing(pos, depth)),
        ec.LoadedArea(sides[0], sides[1], place),
        V,
        M,
    )

    pos.heading("Bemessung")
    V_Ed = head.greatest(pos)
    m_Ed = ec.punching_moment(pos, V_Ed, place)
    inner = Strip(
        build, depth, pos.step("d_i", d - build.bar / 2, cm, "innere Lage"), head.strip.s_max
    )
    needed = inner.required(pos, Bending(m_Ed * build.b), "Mindestmoment") / build.b
    combination = head.governing(pos)

    def lay(pos: Position, bars: tuple[Operand, Operand]) -> ec.SpacedBars:
        return ec.provide_mesh(
            pos, needed, inner.s_max, diameter=bars[0], spacing=bars[1], max_diameter=build.bar
        )

    def plain(pos: Position, bars: tuple[Operand, Operand]) -> None:
        ec.check_punching(pos, build.mat, head.stresses(pos, combination, lay(pos, bars).area))

    stock = _STOCK.meshes(needed, build.bar, inner.s_max)
    taken = wanted or lightest_mesh(pos, "Stäbe oben, ohne Bügel", stock, plain)
    bars = lay(pos, taken)
    found = head.stresses(pos, combination, bars.area)
    links, rings = None, [(2 * d.si, "2 d")]
    text = Text("Platte {h:eq}, ", h=depth) + build.text + "; oben kreuzweise " + bars.text
    if pos.decide(found.v_Ed <= found.v_Rd_c, "keine Bügel nötig", "Bügel nötig"):
        ec.check_punching(pos, build.mat, found)
    else:
        links = ec.punching_links(pos, build.mat, found, h=depth)
        text += _rows(pos, head.strip, links)
        rings += [(row.distance.si, "") for row in links.rows]
    if place != "inner":
        m_u = ec.punching_moment(pos, V_Ed, place, along_edge=False, index="u")
        bottom = inner.reinforce(pos, Bending(m_u * build.b), None, "unten").bars
        way = "kreuzweise" if place == "corner" else "quer zum Rand"
        text += f"; unten {way} mindestens " + bottom.text
    text += collapse_bars(pos, build, head.unfactored(pos), place, maximum(sides) + 2 * d)
    pos.figure(
        column_head((sides[0].si, sides[1].si), place, rings), "System mit Rundschnitt", height=45
    )
    pos.not_checked(
        "Die Biegung der Platte; ihre obere Bewehrung reicht über den äußersten Rundschnitt."
    )
    pos.chosen(text)
    return ColumnHead((bars.diameter, bars.spacing), links)


def _forces(given: kit.Given, forces: Loads | Forces, place: str) -> tuple[Loads, Loads]:
    forces = Forces(forces) if isinstance(forces, Loads) else forces
    if not isinstance(forces, Forces) or not forces.V:
        raise CalcError("A force needs its action, as in Loads({DEAD: 300 * kN}).")
    others = [forces.H, forces.H_across, forces.M_across, *([] if place == "inner" else [forces.M])]
    if any(value.si for loads in others for value in loads.values()):
        raise RangeError("Punching takes V, and at an inner column M. Give only those.")
    V = given.loads("V", forces.V, "V", kN, "Stützenkraft")
    return V, given.loads("M", forces.M, "M", kNm, "Stützenmoment")


def _require_even_spans(given: kit.Given, spans: Sequence[Pair] | None) -> None:
    pairs = spans if isinstance(spans, tuple | list) else ()
    if len(pairs) != 2 or not all(isinstance(p, tuple | list) and len(p) == 2 for p in pairs):
        raise CalcError(
            "Without the column's moment, β depends on the neighbouring spans in both directions. "
            'Give them as spans=[("5 m", "6 m"), ("5 m", "5 m")].'
        )
    for axis, pair in zip("xy", pairs, strict=True):
        a, b = (
            given(f"l_{axis}{i}", l, f"l_{axis}{i}", m, "Stützweite", above=0)
            for i, l in enumerate(pair, 1)
        )
        given.pos.refuse_unless(
            maximum(a, b) <= 1.25 * minimum(a, b),
            "The tabulated β needs spans within 25 %. Give M, or use two_way_slab",
        )


@dataclass(frozen=True)
class _Head:
    strip: Strip
    column: ec.LoadedArea
    V: Loads
    M: Loads

    def _combinations(self, pos: Position) -> list[Combination]:
        listed = [one for some in kit.ultimate(pos, [*self.V, *self.M]) for one in some]
        if any(one.trial(self.V) <= 0 for one in listed):
            raise RangeError("The column can pull on the slab, which is not checked for that.")
        return listed

    def greatest(self, pos: Position) -> Value:
        worst = first_max(self._combinations(pos), lambda one: one.trial(self.V))
        return worst.step("max V_Ed" if self.M else "V_Ed", self.V, kN, "größte Stützenkraft")

    def unfactored(self, pos: Position) -> Value:
        listed = (one.unfactored for one in self._combinations(pos))
        return first_max(listed, lambda one: one.trial(self.V)).step("V_Ek", self.V, kN)

    def governing(self, pos: Position) -> Combination:
        def check(pos: Position, combination: Combination) -> None:
            found = self.stresses(pos, combination, 0.01 * self.strip.d)
            ec.check_punching(pos, self.strip.build.mat, found)

        listed = self._combinations(pos)
        if not self.M:
            return first_max(listed, lambda one: one.trial(self.V))
        return first_max(listed, lambda one: utilisation(pos, check, one))

    def stresses(self, pos: Position, combination: Combination, a_s: Expr) -> ec.Punching:
        here, d = combination.at(pos), self.strip.d
        V = here.step("V_Ed", self.V, kN)
        M = here.step("M_Ed", self.M, kNm) if here.trial(self.M) else None
        rho = pos.step("rho_l", a_s / d, percent, "Bewehrungsgrad")
        return ec.punching(pos, self.strip.build.mat, self.column, d, rho, V, M_Ed=M)


def _rows(pos: Position, strip: Strip, links: ec.PunchingLinks) -> Text:
    """Links of two legs, at most a twentieth of the effective depth thick."""
    build, h = strip.build, strip.h
    text, bar = Text(""), pos.step("Ø_w", (8 if strip.d.si > 0.16 - 1e-9 else 6) * mm, mm, "Bügel")
    pos.check(bar <= strip.d / 20, "Durchmesser der Bügel", source=ec.NA("9.4.3"), detailing=True)
    for i, row in enumerate(links.rows, 1):
        n = 2 * ceil(maximum(row.A_sw / (pi * bar**2 / 4), row.legs) / 2)
        n = pos.step(f"n_{i}", n, Unit(), f"Schenkel der Reihe {i}")
        shape = Shape.link(15 * cm, h - 2 * build.cover)
        list_bars(pos, build.mat, [Bars(bar, shape, f"Reihe {i}", count=n / 2)])
        start = Text("; Bügelschenkel Ø\u00a0{bar:bare}: ", bar=bar) if i == 1 else Text(", ")
        text += start + Text("{n} bei {a:cm .0}", n=n, a=row.distance)
    return text


def collapse_bars(
    pos: Position, build: Build, V_k: Expr, place: str, across: Expr, columns: int = 1
) -> Text:
    """The bottom bars through a column, which catch the slab after punching. `across` spans it."""
    source = ec.NA("9.4.1(3)")
    needed = pos.step("A_s_K", V_k / build.mat.f_yk, cm**2, "Abreißbewehrung", source=source)
    sections = {"inner": 4, "edge": 3, "corner": 2}[place]
    n = maximum(ceil(needed / (sections * pi * build.bar**2 / 4)), 2)
    n = pos.step("n_K", n, Unit(), f"Stäbe je Richtung, in {sections} Schnitten")
    shape = Shape.straight(across + 100 * build.bar)
    list_bars(pos, build.mat, [Bars(build.bar, shape, "Abreißbewehrung", count=2 * columns * n)])
    return Text(
        "; unten durch die Stütze je Richtung {n}\u00a0Ø\u00a0{bar:mm bare}", n=n, bar=build.bar
    )
