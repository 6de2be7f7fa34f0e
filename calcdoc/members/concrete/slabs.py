"""A solid slab that spans one way, designed as a strip of one metre."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import Combinations
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1992.meshes import MESHES
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members.concrete import _flexure as flexure
from calcdoc.members.concrete import _spanning as spanning
from calcdoc.members.concrete._bars import SERIES, Bars, Layer, SlabBars, bar_diameter, reinforce
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.concrete._demand import (
    Demand,
    FieldEnd,
    Place,
    design_forces,
    has_springs,
    moment,
    simple_ends,
)
from calcdoc.members.concrete._design import ConcreteMember, Design, Options
from calcdoc.members.concrete._ends import Ends, fixity_steel
from calcdoc.members.concrete._flexure import Shape, Steel
from calcdoc.members.concrete._seats import given_seats
from calcdoc.members.concrete._sketches import bar_list
from calcdoc.members.concrete._spanning import Gate, Pair
from calcdoc.members.kit import BeamLoads, BeamSystem, Cantilevers, Plain, PointLoads
from calcdoc.members.kit.governing import govern
from calcdoc.ties import first_max, first_min
from calcdoc.units import MPa, cm, kN, m, mm

_THIN = unconfirmed(
    "en1992.thin_slab_cracks",
    ec.EC2("7.3.3(1)"),
    title="Rissbreite dünner Platten",
    states="In XC1 entfällt der Nachweis für Platten bis 20 cm Dicke.",
)
_THIN_UP_TO = 20 * cm
_USUAL_BAR = 10 * mm  # the thickest that 20 mm of cover allow
_LOCAL = unconfirmed(
    "en1992.local_load_on_slabs",
    ec.EC2("5.1.1, 6.4.4"),
    title="Örtliche Einzellast auf Platten",
    states="Am freien Rand erzeugt sie höchstens 4/3 der Last als Moment je Meter.",
)


def continuous_slab(
    pos: Position,
    spans: BeamSystem | Sequence[Plain],
    loads: BeamLoads,
    *,
    h: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    cantilevers: Cantilevers = (None, None),
    line_loads: PointLoads = (),
    point_loads: PointLoads = (),
    bearing: Plain | None = None,
    brittle: bool = False,
    bar: Plain = 12 * mm,
    bottom: Pair | str | None = None,
    top: Pair | str | None = None,
    inner_bearing: Plain | None = None,
    monolithic: bool = False,
) -> ConcreteMember:
    """A one-way slab under `loads` per metre of its width, to which its own weight is added.

    `line_loads` and `point_loads` both run across the span. `brittle` is for a slab under
    partitions that may crack. `bottom` and `top` are a diameter and a spacing, a mesh such as
    "Q335A", or "Q" or "R" to have one of that series chosen. `inner_bearing` is the width of the
    inner supports, with which the slab may be `monolithic`.
    """
    given = kit.Given(pos)
    pos.heading("System und Baustoffe")
    layout = kit.lay_out(pos, spans, cantilevers)
    if layout.count is not None:
        raise RangeError("A slab is designed per metre, and so has no `count`.")
    pos.text(f"Einachsig gespannte Platte. Statisches System: {layout.description}.")
    b = pos.step("b", 1 * m, m, "Plattenstreifen")
    if h is not None:
        h = given("h", h, "h", cm, "Plattendicke", at_least=7 * cm, at_most=2 * m)
    lower, upper = _wanted(given, "bottom", bottom, "unten"), _wanted(given, "top", top, "oben")
    largest = spanning.thickest(given, bar, [*_diameters(lower), *_diameters(upper)])
    seats = given_seats(given, bearing, inner_bearing, monolithic)
    mat = given_concrete(given, concrete, exposure, "Decken")
    pos.heading("Einwirkungen")
    loading = kit.read_loads(pos, layout, loads, [*line_loads, *point_loads], width=b)
    slab = _Slab(loading, b, Options(mat, exposure, seats, brittle, largest, lower, upper))
    return spanning.design(pos, slab, slab.depths(pos) if h is None else h)


def _wanted(given: kit.Given, name: str, bars: Pair | str | None, face: str) -> Bars | None:
    if bars is None:
        return None
    if isinstance(bars, str):
        return given.word(name, bars, [*SERIES, *MESHES], f"Matte {face}")
    bar, s = spanning.pair(bars, '(diameter, spacing), or a mesh such as "Q335A"')
    return (
        bar_diameter(given, f"{name}.diameter", bar, f"Ø_{face[0]}", f"Stäbe {face}"),
        given(f"{name}.spacing", s, f"s_{face[0]}", cm, f"Abstand {face}", above=0),
    )


def _diameters(bars: Bars | None) -> list[Operand]:
    if isinstance(bars, str):
        return [row[0] for name, row in MESHES.items() if name.startswith(bars)]
    return [] if bars is None else [bars[0]]


@dataclass(frozen=True)
class _Slab:
    loading: kit.Loading
    b: Value
    options: Options

    def depths(self, pos: Position) -> range:
        """In steps of 2 cm, from the least that the slenderness allows with hardly any steel."""
        trial, options = pos.trial(), self.options
        mat, d = ec.materials(trial, "C50/60"), []
        for field in self.loading.layout.fields:
            span = field.axis if options.brittle else None
            ratio = ec.span_depth_limit(trial, mat, field.kind, 0.001, brittle_span=span)
            d.append(field.axis / ratio.limit)
        bar = minimum(options.bar, _USUAL_BAR)
        h = maximum(d) + ec.cover(trial, options.exposure, bar).c_nom + bar / 2
        first = 2 * max(7, math.ceil(h.to_float(cm) / 2 - 1e-9))
        return range(first, first + 40, 2)

    def solve(self, pos: Position, depth: Operand) -> tuple[Value, kit.Beam]:
        layout, h = self.loading.layout, kit.chosen_size(pos, "h", depth, cm, "Plattendicke")
        for span in layout.spans:
            pos.refuse_unless(span.axis >= 3 * h, "A span must be at least three times the depth")
        if not layout.spans:
            longest = maximum(field.axis for field in layout.fields)
            pos.refuse_unless(longest >= 1.5 * h, "So short a cantilever is a corbel")
        own = unit_weight(pos, "reinforced_concrete") * h
        own = pos.step("g_0", own, kN / m**2, "Eigenlast der Platte")
        EI = self._stiffness(pos, h) if has_springs(layout) else 1
        return h, kit.analyse(pos, self.loading, own * self.b, EI, title="Platte")

    def _stiffness(self, pos: Position, h: Value) -> Value:
        EI = self.options.mat.E_cm * self.b * h**3 / 12
        return pos.step("EI", EI, kN * m**2, "Biegesteifigkeit, ungerissen")

    def _bar(self, pos: Position, h: Value, demand: Demand) -> Value:
        """Cover and depth rest on Ø 10 where an estimate finds it enough at 10 cm."""
        options, usual = self.options, lift(_USUAL_BAR).si + 1e-9
        prescribed = [*_diameters(options.bottom), *_diameters(options.top)]
        if options.bar.si <= usual or any(lift(one).si > usual for one in prescribed):
            return options.bar
        d = h.si - ec.cover(pos.trial(), options.exposure, _USUAL_BAR).c_nom.si - usual / 2
        M = max(abs(one.si) for one in demand.moments.values())
        N = max(
            (one.si for one in (demand.tension, demand.compression) if one is not None), default=0
        )
        needed = max((M / (0.85 * d) + N) / options.mat.f_yd.si, 0.002 * d) if d > 0 else math.inf
        if needed > math.pi * usual**2 / 4 / 0.1:
            return options.bar
        return pos.step("Ø_l", _USUAL_BAR, mm, "dickster verlegter Stab, gewählt")

    @derivation
    def _section(self, pos: Position, h: Value, bar: Value) -> tuple[ec.Section, Value, Value]:
        c_v = laid_cover(pos, ec.cover(pos, self.options.exposure, bar).c_nom)
        d_1 = pos.step("d_1", c_v + bar / 2, cm, "Randabstand der Stäbe")
        d = pos.step("d", h - d_1, cm, "Nutzhöhe")
        return ec.Section(self.b, h, d, d_1), d, c_v

    def verify(self, pos: Position, h: Value, beam: kit.Beam, gate: Gate) -> Design:
        options, mat, b, layout = self.options, self.options.mat, self.b, beam.layout
        is_thin = options.exposure == "XC1" and h.si <= _THIN_UP_TO.si + 1e-9
        demand = options.seats.moments(pos, design_forces(pos, beam, is_thin=is_thin))

        pos.heading("Bemessung")
        bar = self._bar(pos, h, demand)
        section, d, c_v = self._section(pos, h, bar)
        cracks, added = None, None
        if demand.lasting:
            cracks = Cracks(mat, ec.crack_limit(pos, options.exposure))
        else:
            verdict = "in XC1 kein Nachweis der Rissbreite"
            pos.decide(h <= _THIN_UP_TO, verdict, description="dünne Platte", source=_THIN)
        supply = SlabBars(b, bar, ec.slab_bar_spacing(pos, h))
        if (N := demand.compression) is not None:
            pos.heading("Längsdruck", level=2)
            l_0 = flexure.buckling_length(pos, layout, self._stiffness(pos, h))
            added = flexure.added_moment(pos, mat, section, N, l_0)
        reinforcer = flexure.Reinforcer(
            mat,
            demand,
            lambda *_: (supply, d, section.d_2),
            lambda _: Shape(section),
            cracks,
            added,
        )
        gate(steel := reinforcer.all(pos, options.bottom, options.top))
        words, second = self._secondary(pos, h, demand, supply, steel)

        pos.heading("Nachweise")
        self._check_shear(pos, section, demand, steel)
        stretches = flexure.stretches(pos, demand, steel)
        flexure.check_slenderness(pos, mat, stretches, brittle=options.brittle)
        ends = Ends(mat, demand, steel, c_v)
        anchored = ends.anchor(pos, options.seats.end)
        _local_load(pos, mat, demand, steel)
        pos.not_checked("Stöße.")
        pos.not_checked("Öffnungen.")
        text = Text("Platte {h:eq}, ", h=h) + describe(mat, options.exposure, c_v)
        text += bar_list(layout, steel) + words + anchored.text
        return Design(ends, anchored, text, cracks, edge=second, across=second)

    def _check_shear(
        self, pos: Position, section: ec.Section, demand: Demand, steel: Mapping[Place, Steel]
    ) -> None:
        layout, mat = demand.layout, self.options.mat
        sigma = None if demand.tension is None else -demand.tension / (self.b * section.h)

        def check(pos: Position, node: str) -> None:
            beside = layout.beside(node)
            V = first_max((demand.shear[one.name, node] for one in beside), lambda V: abs(V.si))
            own = [place for field in beside for place in demand.own(field)]
            places = [place for place in steel if place.node == node]
            is_usual = self.loading.is_even and not any(place.is_reversed for place in own)
            ends = [FieldEnd(field, node) for field in beside]
            seats, d = self.options.seats, section.d
            worse = first_max(ends, lambda end: seats.trial_shear(demand, end, d))
            V_red = seats.shear(pos, demand, worse, d)
            # Otherwise the force can act where the bars of the field are stretched.
            if not (places and is_usual) or any(demand.reaches(pos, e, "M", 1) for e in ends):
                places += own
            A_sl = first_min((steel[place].bars.area for place in places), lambda A: A.si)
            ec.check_shear_without_links(
                pos,
                mat,
                self.b,
                d,
                A_sl,
                V,
                V_Ed_red=None if V_red is V else V_red,
                sigma_cp=sigma,
                where=f"Lager {node}",
            )

        pos.heading("Querkraft", level=2)
        govern(pos, {f"Lager {node}": node for node in layout.supports}, check)

    @derivation
    def _secondary(
        self, pos: Position, h: Value, demand: Demand, main: SlabBars, steel: Mapping[Place, Steel]
    ) -> tuple[Text, Layer | None]:
        """The bars across the span, which a mesh brings along, and those on top at the ends."""
        loose = [one.bars.area for one in steel.values() if not one.bars.is_mesh]
        if not (loose or simple_ends(demand.layout)):
            return Text(""), None
        pos.heading("Quer- und Randbewehrung", level=2)
        needs: dict[str, Expr] = {}
        if loose:
            a_s = first_max(loose, lambda area: area.si) / self.b
            needs["quer"] = ec.transverse_slab_steel(pos, a_s) * self.b
        if simple_ends(demand.layout):
            needs["oben an den Endauflagern"] = fixity_steel(pos, demand, steel)
        supply = replace(main, s_max=ec.slab_bar_spacing(pos, h, main=False))
        wanted, where = (None, "quer") if loose else ("R", "Enden")
        bars = reinforce(pos, supply, maximum(needs.values()), wanted, where, "q")
        return f"; {' und '.join(needs)} " + bars.text, bars


def _local_load(
    pos: Position, mat: ec.Materials, demand: Demand, steel: Mapping[Place, Steel]
) -> None:
    """The point load Q_k that the slab carries anywhere, in place of its spread imposed load.

    At a free edge it causes at most 4/3 Q per metre, twice what a cantilever gets inside.
    """
    beam = demand.beam
    if not (imposed := [case for case in beam.cases if case.action.rules.movable]):
        return
    others = [case for case in beam.cases if case not in imposed]

    def reserve(pos: Position, place: Place) -> Value:
        one = steel[place]
        rest = moment(pos, beam, place, [Combinations(pos, others)], ("G", "ohne Nutzlast"))
        freed = demand.moments[place] - rest if place.below else rest - demand.moments[place]
        spare = (one.bars.area - one.required) * mat.f_yd * 0.6 * one.section.d
        return pos.step("Delta_m", (freed + spare) / one.section.b, kN * m / m, "freies Moment")

    pos.heading("Örtliche Einzellast", level=2)
    places = (place for place in steel if not place.is_reversed)
    worst = first_min(places, lambda place: reserve(pos.trial(), place).si)
    bending, d = 0.75 * reserve(pos, worst), lift(steel[worst].section.d)
    punching = pos.step("V_Rd", 0.2 * MPa * 2 * pi * d**2, kN, "Durchstanzen am Rand, mindestens")
    carried = maximum(minimum(bending, punching), 0) / pos.parameter(imposed[0].action.rules.gamma)
    Q = pos.step("max Q_k", floor(10 * carried / kN) * kN / 10, kN, "tragbare Last", source=_LOCAL)
    pos.note("Anstelle der Flächennutzlast ist eine Einzellast bis {Q} abgedeckt.", Q=Q)
