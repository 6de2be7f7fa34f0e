"""A rectangular beam or a T-beam."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import positive, unsigned, within
from calcdoc.codes.en1991 import unit_weight
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members.concrete import _flexure as flexure
from calcdoc.members.concrete import _spanning as spanning
from calcdoc.members.concrete._bars import Layer, bar_diameter, reinforce
from calcdoc.members.concrete._cage import Cage, ColumnBars, given_bars
from calcdoc.members.concrete._cage_shear import FLATTEST
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.concrete._demand import Demand, Place, design_forces, has_springs, simple_ends
from calcdoc.members.concrete._design import ConcreteMember, Design, Options
from calcdoc.members.concrete._ends import Ends, fixity_steel
from calcdoc.members.concrete._flexure import Shape, Steel, Stretch
from calcdoc.members.concrete._seats import given_seats
from calcdoc.members.concrete._sketches import bar_list, cuts
from calcdoc.members.concrete._spanning import Gate, Pair
from calcdoc.members.concrete._tee import Slab, Tee, given_slab
from calcdoc.members.concrete._web import SHORT, WebOptions, is_short, lateral_holds
from calcdoc.members.concrete.sections import Rectangle
from calcdoc.members.kit import BeamLoads, BeamSystem, Cantilevers, Plain, PointLoads
from calcdoc.ties import first_min
from calcdoc.units import Unit, cm, kN, m, mm

_SHORTEST = 1.5  # depths, of a span beside a longer one or of a cantilever on its own


def concrete_beam(
    pos: Position,
    spans: BeamSystem | Sequence[Plain],
    loads: BeamLoads,
    b: Plain,
    *,
    h: Plain | None = None,
    slab: Slab | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    cantilevers: Cantilevers = (None, None),
    point_loads: PointLoads = (),
    bearing: Plain | None = None,
    brittle: bool = False,
    bar: Plain = 20 * mm,
    link: Plain = 10 * mm,
    layers: int | None = None,
    bottom: Pair | None = None,
    top: Pair | None = None,
    bars: ColumnBars | None = None,
    inner_bearing: Plain | None = None,
    monolithic: bool = False,
    aggregate: Plain | None = None,
) -> ConcreteMember:
    """A beam `b` wide under `loads`, to which its weight below the `slab` is added.

    The effective depth allows for `bar`, in as many of the `layers` as a place needs: up to two
    in a given depth, and one in a chosen depth. `link` is the thickest link. `bottom` and `top`
    are a count and a diameter. A beam that bends or buckles sideways gets the same `bars` all
    along, as a column does. `inner_bearing` is the width of the inner supports, with which the
    beam may be `monolithic`.
    """
    given = kit.Given(pos)
    pos.heading("System und Baustoffe")
    layout = kit.lay_out(pos, spans, cantilevers)
    pos.text(
        f"{'Plattenbalken' if slab else 'Balken'}, direkt gelagert und ohne Torsion belastet. "
        f"Statisches System: {layout.description}."
    )
    width = given("b", b, "b_w", cm, "Stegbreite", at_least=10 * cm, at_most=5 * m)
    depth = None if h is None else given("h", h, "h", cm, "Gesamthöhe", above=0)
    tee = given_slab(given, slab, layout, width) if slab else None
    if layers is None:
        layers = 1 if h is None else 2
    within(pos, "number of layers", layers, 1, 4)
    lower, upper = _wanted(given, "bottom", bottom, "unten"), _wanted(given, "top", top, "oben")
    cage = None if bars is None else given_bars(given, bars)
    largest = spanning.thickest(given, bar, [one[1] for one in (lower, upper) if one])
    link = bar_diameter(given, "link", link, "Ø_w_max", "dickster Bügel")
    if aggregate is None:
        grain = pos.step("d_g", 16 * mm, mm, "Größtkorn, Annahme")
    else:
        grain = given(
            "aggregate", aggregate, "d_g", mm, "Größtkorn", at_least=4 * mm, at_most=63 * mm
        )
    web = WebOptions(width, link, layers, grain, tee.top_steel if tee else None)
    seats = given_seats(given, bearing, inner_bearing, monolithic)
    mat = given_concrete(given, concrete, exposure, "Balken")
    pos.heading("Einwirkungen")
    loading = kit.read_loads(pos, layout, loads, point_loads)
    if tee and (loading.acts_across or cage):
        raise RangeError(
            "A T-beam takes neither `bars` nor loads across it: those go into its slab."
        )
    beam = _Beam(
        loading, web, tee, cage, Options(mat, exposure, seats, brittle, largest, lower, upper)
    )
    return spanning.design(pos, beam, beam.depths() if depth is None else depth)


def _wanted(
    given: kit.Given, name: str, bars: Pair | None, face: str
) -> tuple[Value, Value] | None:
    if bars is None:
        return None
    n, bar = spanning.pair(bars, "(count, diameter)")
    text = f"Stäbe {face}"
    return (
        given(f"{name}.count", n, f"n_{face[0]}", Unit(), text, at_least=2, integer=True),
        bar_diameter(given, f"{name}.diameter", bar, f"Ø_{face[0]}", text),
    )


@dataclass(frozen=True)
class _Beam:
    loading: kit.Loading
    web: WebOptions
    tee: Tee | None
    cage: ColumnBars | None
    options: Options

    def depths(self) -> range:
        """In steps of 5 cm, up to a fifth of the longest span."""
        layout = self.loading.layout
        lowest = max(25, self.tee.h_f.to_float(cm) + 15 if self.tee else 0)
        lengths = [field.axis.to_float(cm) for field in layout.spans or layout.fields]
        highest = max(lengths) / _SHORTEST
        if layout.spans:
            highest = min(min(lengths) / _SHORTEST, max(lengths) / 5)
        first = 5 * math.ceil(lowest / 5 - 1e-9)
        return range(first, max(first, min(int(highest + 1e-9), 300)) + 1, 5)

    def solve(self, pos: Position, depth: Operand) -> tuple[Value, kit.Beam]:
        layout, h = self.loading.layout, kit.chosen_size(pos, "h", depth, cm, "Gesamthöhe")
        positive(pos, depth_of_the_web=(web := h - self.tee.h_f if self.tee else h))
        lengths = [field.axis for field in layout.spans or layout.fields]
        if layout.spans:
            reason = "The longest span must be at least three times the depth"
            pos.refuse_unless(maximum(lengths) >= 3 * h, reason)
            reason = "Each span must be at least 1.5 times the depth"
            pos.refuse_unless(minimum(lengths) >= _SHORTEST * h, reason)
        pos.refuse_unless(maximum(lengths) >= _SHORTEST * h, "So short a cantilever is a corbel")
        own = unit_weight(pos, "reinforced_concrete") * self.web.b * web
        own = pos.step("g_0", own, kN / m, "Eigenlast des Steges")
        EI = self._stiffness(pos, h) if has_springs(layout) else 1
        return h, kit.analyse(pos, self.loading, own, EI, EI_across=1, title=self._title)

    @property
    def _title(self) -> str:
        return "Plattenbalken" if self.tee else "Balken"

    def _stiffness(self, pos: Position, h: Value, *, across: bool = False) -> Value:
        width, depth = (h, self.web.b) if across else (self.web.b, h)
        I = self.tee.inertia(pos, h) if self.tee else width * depth**3 / 12
        symbol, text = "EI_z" if across else "EI", "Biegesteifigkeit, ungerissen"
        return pos.step(symbol, self.options.mat.E_cm * I, kN * m**2, text)

    def verify(self, pos: Position, h: Value, beam: kit.Beam, gate: Gate) -> Design:
        demand, layout = self.options.seats.moments(pos, design_forces(pos, beam)), beam.layout
        pos.heading("Bemessung")
        l_0 = self._buckling_lengths(pos, h, demand)
        if self.cage or demand.sideways is not None or self._is_strut(pos, h, demand, l_0):
            made = self._with_a_cage(pos, h, demand, l_0)
        else:
            made = self._face_by_face(pos, h, demand, l_0, gate)
        held = Text("") if self.tee else lateral_holds(pos, self.web.b, h, layout.fields)
        pos.not_checked("Stöße.")
        text = Text("{kind} {b:cm bare}/{h:cm}, ", kind=self._title, b=self.web.b, h=h)
        if layout.count is not None:
            text = Text("{n} × ", n=layout.count) + text
        buckles = self._is_strut(pos.trial(), h, demand, l_0)
        return replace(made, text=text + made.text + held, buckles=buckles)

    def _buckling_lengths(self, pos: Position, h: Value, demand: Demand) -> list[Value]:
        """About y, and about z unless a slab holds the beam; none without compression."""
        if demand.compression is None:
            return []
        lengths = []
        for across in [False] if self.tee else [False, True]:
            EI: Expr = self._stiffness(pos, h, across=across)
            if (count := demand.layout.count) is not None:  # the springs serve them all
                EI = count * EI
            lengths.append(flexure.buckling_length(pos, demand.layout, EI, across=across))
        return lengths

    def _is_strut(self, pos: Position, h: Value, demand: Demand, l_0: list[Value]) -> bool:
        if self.tee or demand.compression is None:
            return False
        b, strut = self.web.b, "Bemessung als Druckglied"
        n = demand.compression / (b * h * self.options.mat.f_cd)
        n = pos.step("n_Ed", n, "", "bezogene Druckkraft")
        return pos.decide(n > flexure.MOST_PRESSURE, strut, "Biegung überwiegt") or pos.decide(
            l_0[1] * sqrt(12) / b > 16 / sqrt(n),
            strut,
            "seitlich nicht schlank",
            source=ec.NA("5.8.3.1(1)"),
        )

    def _face_by_face(
        self, pos: Position, h: Value, demand: Demand, l_0: list[Value], gate: Gate
    ) -> Design:
        options, mat, tee = self.options, self.options.mat, self.tee
        web, flanges = self.web.choose(pos, options, demand, h), dict[Place, ec.Flange]()
        cracks, added = Cracks(mat, ec.crack_limit(pos, options.exposure)), None
        if demand.compression is not None:
            pos.heading("Längsdruck", level=2)
            added = flexure.added_moment(pos, mat, web.section, demand.compression, l_0[0])

        def is_deep(place: Place) -> bool:
            return place.node is None and is_short(place.fields[0], h)

        def as_deep_beam(pos: Position, M: Operand) -> Expr:
            text = "im kurzen Feld, mit dem Hebelarm eines wandartigen Trägers"
            return pos.step("A_s_w", M / (0.6 * h * mat.f_yd), cm**2, text, source=SHORT)

        def shape(place: Place) -> Shape:
            found = Shape(web.section)
            if tee:
                flanges[place] = tee.flange(pos, place)
                found = tee.shape(pos, place, web.section, flanges[place])
            return found._replace(least=as_deep_beam) if is_deep(place) else found

        def kind(place: Place) -> object:
            return is_deep(place), tee.kind(place) if tee else None

        layers = self.web.layers
        reinforcer = flexure.Reinforcer(mat, demand, web.supply, shape, cracks, added, kind, layers)
        gate(steel := reinforcer.all(pos, options.bottom, options.top))
        text = describe(mat, options.exposure, web.links.cover) + bar_list(demand.layout, steel)
        edge, joint, wings = None, None, None
        if simple_ends(demand.layout):
            pos.heading("Obere Bewehrung an den Endauflagern", level=2)
            required = fixity_steel(pos, demand, steel)
            supply = replace(web.bars, on_top=True)
            edge = reinforce(pos, supply, required, None, "Enden", "E")
            text += "; obere Einspannbewehrung an den Enden " + edge.text
        pos.heading("Querkraft", level=2)
        d = first_min((lift(one.section.d) for one in steel.values()), lambda d: d.si)
        links, linked = web.shear(pos, d)
        mesh, sides = web.face_steel(pos)
        text += links + mesh
        if tee:
            across, a_sf = web.flange_joint(
                pos, next(iter(linked.values())).z, flanges, tee.overhangs
            )
            along, wings = web.tension_flange(pos, steel, flanges, cracks.w_max)
            text += across + along
            if tee.top_steel is not None:
                text += Text("; obere Stäbe {c:cm} unter der Oberkante", c=tee.top_steel)
            joint = None if a_sf is None else (a_sf, maximum(f.width for f in flanges.values()))

        pos.heading("Nachweise")
        stretches = flexure.stretches(pos, demand, steel)
        flexure.check_slenderness(pos, mat, stretches, brittle=options.brittle)
        cot_theta = {name: one.cot_theta for name, one in linked.items()}
        ends = Ends(mat, demand, steel, web.links.cover, cot_theta, self.web.b)
        anchored = ends.anchor(pos, options.seats.end)
        made = Design(ends, anchored, text + anchored.text, cracks, edge, cuts=cuts(steel, flanges))
        return replace(made, linked=linked, joint=joint, sides=sides, wings=wings)

    def _with_a_cage(self, pos: Position, h: Value, demand: Demand, l_0: list[Value]) -> Design:
        options, mat, b, layout = self.options, self.options.mat, self.web.b, demand.layout
        if options.bottom or options.top:
            raise RangeError(
                "This beam bends or buckles sideways, and gets the same bars all along. Give "
                "`bars=ColumnBars(...)` in place of `bottom` and `top`."
            )
        for span in layout.spans:
            pos.refuse_unless(span.axis >= 3 * h, "A span must be at least three times the depth")
        rectangle = Rectangle(b, h, mat, options.exposure, self.cage, options.bar)
        _, cage = rectangle.verify(pos, demand.beam.effects(), l_0)
        section = ec.Section(b, h, h - cage.d_1, cage.d_1)
        n = round(lift(cage.bars.along_b).si)
        row = Text("{n}\u00a0Ø\u00a0{bar:mm bare}", n=str(n), bar=cage.bar)
        face = Layer(row, cage.bar, cage.faces[0] / 2, n)
        steel = dict.fromkeys(demand.moments, Steel(section, face.area, face))
        stretches = self._estimated(pos, demand, cage, steel)
        flexure.check_slenderness(pos, mat, stretches, brittle=options.brittle)
        cot_theta = {field.name: FLATTEST for field in layout.fields}
        ends = Ends(mat, demand, steel, cage.c_v, cot_theta, b)
        anchored = ends.anchor(pos, options.seats.end)
        text = describe(mat, options.exposure, cage.c_v) + "; durchlaufend " + cage.text
        text += "; " + cage.ties + anchored.text
        return Design(ends, anchored, text, cage=cage, cuts=[cage.drawing(upright=True)])

    def _estimated(
        self, pos: Position, demand: Demand, cage: Cage, steel: dict[Place, Steel]
    ) -> dict[str, Stretch]:
        """In both planes, with the steel that the moments need at a short lever arm."""

        def needed(M: Value, section: ec.Section, placed: Expr) -> Expr:
            return minimum(unsigned(M) / (0.8 * lift(section.d) * self.options.mat.f_yd), placed)

        rows = flexure.stretches(
            pos,
            demand,
            {
                place: replace(
                    one, required=needed(demand.moments[place], one.section, one.required)
                )
                for place, one in steel.items()
            },
        )
        if demand.sideways is not None:
            M = demand.beam.effects().extreme(pos, "M_z", "M_across", demand.situations, "quer")
            turned = ec.Section(cage.h, cage.b, cage.b - cage.d_1)
            A_s, layout = needed(M, turned, cage.faces[1] / 2), demand.layout
            is_fixed = any(support.fixed for support in layout.supports.values())
            for field in layout.fields:  # sideways, a fixed support may let the beam turn
                kind = "simple" if is_fixed and not field.is_cantilever else field.kind
                rows[f"{field.title} quer"] = Stretch(field.axis, kind, turned, A_s)
        return rows
