"""A solid slab on walls, girders and columns, solved as a plate."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads
from calcdoc.codes.en1990.handing import subscript
from calcdoc.codes.en1991 import unit_weight
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members._cracks import poisson
from calcdoc.members._materials import Concrete
from calcdoc.members.kit import Plain
from calcdoc.members.kit.effects import envelope
from calcdoc.members.kit.floor import Place
from calcdoc.members.slabs import _plans as plans
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs import _shear as shear
from calcdoc.members.slabs._analysis import Analysis, Memory, Model, Situation, design_situations
from calcdoc.members.slabs._handing import hand_down, spans_of
from calcdoc.members.slabs._layout import Reinforcer
from calcdoc.members.slabs._loads import Loading, SlabLoads, read_loads
from calcdoc.members.slabs._local import local_load
from calcdoc.members.slabs._mats import Choice, given_mat
from calcdoc.members.slabs._plan import XY, Plan, ends
from calcdoc.members.slabs._sag import check_sag, least_depth
from calcdoc.members.slabs._section import AREA_LOAD, Pair, PlateBuild, Strip
from calcdoc.members.slabs._steel import Steel
from calcdoc.members.slabs.column_heads import collapse_bars
from calcdoc.plates import Plate, PlateResults, at_place
from calcdoc.plates._recorder import release_solvers
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max
from calcdoc.units import Quantity, cm, kN, m

_CORNERS = {
    "lifting": "Die Ecken dürfen abheben: Dort stützen die Wände auf einem Viertel der kurzen "
    "Spannweite nicht.",
    "held": "Die Ecken sind gegen Abheben gehalten.",
}


@dataclass(frozen=True)
class GirderLoads:
    """The `loads` of a beam that starts where its girder does, and the least `EI` that it needs."""

    name: str
    loads: list[kit.Load]
    EI: Value
    _slab: Position

    def check_stiffness(self, pos: Position, EI: Operand) -> None:
        """In the beam's position, with its real stiffness; uncracked, as the slab is."""
        pos.check(self.EI <= EI, "Biegesteifigkeit, wie die Platte sie voraussetzt")
        pos.covers(self._slab, f"Biegesteifigkeit von {self.name}:")


@dataclass(frozen=True)
class TwoWaySlab:
    """`supports` has LineForces for each wall, and the whole force of each column and girder.

    `corners` has the force on each held corner, by its place in metres. `panels` has the short and
    the long side of each panel. `axis_distance` is that of the lowest bars.
    """

    h: Value
    supports: dict[str, Forces]
    girders: dict[str, GirderLoads]
    corners: dict[XY, Forces]
    cover: Value
    axis_distance: Expr
    panels: list[tuple[Quantity, Quantity]]
    bottom: Choice
    top: Choice
    poisson: Value
    design_load: Value
    _moments: Callable[[Place], tuple[Value, Value]] = field(repr=False)

    def moments(self, at: Place) -> tuple[Value, Value]:
        """Record the greatest design values of m_x and m_y at a place, on rigid supports."""
        return self._moments(at)


def two_way_slab(
    pos: Position,
    floor: kit.Floor,
    loads: SlabLoads,
    *,
    corners: Literal["lifting", "held"] = "lifting",
    brittle: bool = False,
    Q_k: Plain | None = None,
    h: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    bar: Plain | None = None,
    bottom: str | Pair = "Q",
    top: str | Pair = "Q",
    averaging: Plain = 60 * cm,
    wall_modulus: Plain | None = None,
) -> TwoWaySlab:
    """A slab under `loads`, to which its own weight is added. It `occurs` by count.

    `brittle` is for a slab under partitions that may crack. `bottom` and `top` are a series of
    meshes, one mesh, or a diameter and a spacing; extra bars are added where these are too weak.
    `bar` is the thickest, which otherwise grows with the slab's thickness.
    Peaks are averaged over the width `averaging`. Walls are rigid, unless `wall_modulus` gives
    their E over their height: that takes the excess off their ends and inner corners.
    """
    given = kit.Given(pos)
    pos.heading("System und Baustoffe")
    one_of(corners, _CORNERS, "kind of corners")
    held = corners == "held"
    with pos._naming("floor"):
        plan = Plan(floor, lifting=not held)
    modulus = None
    if wall_modulus is not None:
        if held:
            raise RangeError("The force of a held corner is known on rigid walls only.")
        text, unit = "E-Modul der Wände durch ihre Höhe", kN / m**3
        modulus = given("wall_modulus", wall_modulus, "k_W", unit, text, at_least=2e5 * unit)
    clamping = ", ".join(wall.name for wall in plan.walls if wall.clamped)
    text = f"Platte, in {clamping} starr eingespannt, sonst " if clamping else "Platte, "
    text += "frei drehbar gelagert und bis zu den Wandachsen gerechnet. "
    pos.text(text + (_CORNERS[corners] if plan.corners else ""))
    depth = section.given_depth(given, h)
    mats = given_mat(given, "bottom", bottom, "unten"), given_mat(given, "top", top, "oben")
    width = given(
        "averaging", averaging, "b_m", cm, "Breite der Mittelwerte", at_least=20 * cm, at_most=1 * m
    )
    stiffness = {
        one.name: given(
            f"{one.name}.EI",
            one.EI,
            indexed("EI", subscript(one.name)),
            kN * m**2,
            "Träger, mindestens",
            above=0,
        )
        for one in floor.girders
        if one.EI is not None
    }
    build = PlateBuild.read(given, concrete, exposure, bar, "Decken")
    pos.heading("Einwirkungen")
    loading = read_loads(pos, plan, loads)
    options = _Options(
        build, mats, width, local_load(given, Q_k, loading.cases), stiffness, modulus, brittle
    )
    slab = _Slab(loading, options)

    def holds(trial: Position, h: Operand) -> None:
        # The slenderness fails most often, and is found much sooner than the steel.
        slab.check_sag(trial, solved := slab.solve(trial, h))
        if trial.utilisation <= 1:
            slab.check_strength(trial, solved)

    solved = slab.solve(pos, section.depth_of(pos, depth, slab.depths(pos), holds))
    analysis, strip = solved.analysis, solved.strip
    caption = "System mit den Feldern der Nutzlast; Maße in m"
    pos.figure(plans.system(loading), caption, height=62)
    steel = slab.check_strength(pos, solved)
    slab.check_sag(pos, solved)
    plans.document(pos, analysis, steel)
    handed = hand_down(pos, analysis, loading.put_on(analysis.models[0].weight), held=held)
    chosen = Text("Platte {h:eq}, ", h=strip.h) + plans.state(pos, plan, strip, steel)
    pos.chosen(chosen + _collapse_bars(pos, plan, strip, handed.supports))
    _conditions(pos, floor, solved)

    plate, ultimate = analysis.models[0].plate, analysis.ultimate

    def moments(at: Place) -> tuple[Value, Value]:
        design = envelope(ultimate)
        place = plan.exact(plan.read(at))
        m_x = plate.maximum("m_x", at_place("m_x", place), design)
        return m_x, plate.maximum("m_y", at_place("m_y", place), design)

    release_solvers()
    sides = (np.ptp(np.reshape(panel.bounds, (2, 2)), axis=0).tolist() for panel in plan.panels)
    return TwoWaySlab(
        h=strip.h,
        supports=handed.supports,
        girders={n: GirderLoads(n, some, solved.EI[n], pos) for n, some in handed.girders.items()},
        corners=handed.corners,
        cover=strip.build.cover,
        axis_distance=strip.build.cover + steel.bottom.mat.diameter / 2,
        panels=[(round(min(one), 6) * m, round(max(one), 6) * m) for one in sides],
        bottom=steel.bottom.mat.choice,
        top=steel.top.mat.choice,
        poisson=solved.nu,
        design_load=solved.q_d,
        _moments=moments,
    )


class _Options(NamedTuple):
    build: PlateBuild
    mats: Sequence[Choice]
    width: Value
    Q_d: Value | None
    stiffness: dict[str, Value]
    modulus: Value | None
    brittle: bool


class _Solved(NamedTuple):
    analysis: Analysis
    strip: Strip
    EI: dict[str, Value]
    nu: Value
    q_d: Value


class _Slab:
    def __init__(self, loading: Loading, options: _Options) -> None:
        self._loading, self._plan, self._options = loading, loading.plan, options
        self._places = self._plan.places(*loading.places)
        self._memories: dict[object, Memory] = {}

    def depths(self, pos: Position) -> dict[str, Operand]:
        """From the least that the slenderness of its spans allows, since each trial takes long."""
        if self._plan.is_bedded:
            raise RangeError("The floor has no wall, girder or column to rest on.")
        trial, options = pos.trial(), self._options
        d = least_depth(trial, self._plan, self._places, brittle=options.brittle)
        far = self._plan.distances(self._places).max()
        sizes = section.depths(max(far / 27 + 0.04, d + 0.038), 16)
        name, first = next(iter(sizes.items()))
        if options.build.strip(trial, trial.step("h", first, cm)).d.si < d:
            del sizes[name]
        return sizes

    def solve(self, pos: Position, depth: Operand) -> _Solved:
        plan, options, mat = self._plan, self._options, self._options.build.mat
        h, nu = kit.chosen_size(pos, "h", depth, cm, "Plattendicke"), poisson(pos)
        g_0 = pos.step("g_0", unit_weight(pos, "reinforced_concrete") * h, AREA_LOAD, "Eigenlast")
        q_d = kit.greatest(pos, "q_d", Loads({DEAD: g_0}) + self._loading.even, AREA_LOAD)
        D = section.rigidity(pos, mat, h, nu)
        EI = dict(options.stiffness)
        for girder in (one for one in plan.girders if one.name not in EI):
            l = round(max(end - start for start, end in spans_of(plan, girder)), 6) * m
            symbol, text = indexed("EI", subscript(girder.name)), "Träger, mindestens"
            EI[girder.name] = pos.step(symbol, D * l, kN * m**2, text)

        def solved(title: str, *, soft: bool) -> PlateResults:
            rings = [plan.ring(opening) for opening in plan.openings]
            plate = Plate(pos, plan.ring(plan.outline), D=D, nu=nu, openings=rings, title=title)
            for line in plan.lines:
                for name, piece in line.pieces.items():
                    start, end = map(plan.exact, ends(piece))
                    if soft and name in EI:
                        plate.beam(name, start, end, EI=EI[name])
                    else:
                        modulus = None if name in EI else options.modulus
                        spring = None if modulus is None else modulus * line.thickness
                        plate.wall(name, start, end, clamped=line.clamped, spring=spring)
            for column in (*plan.columns, *(plan.under_girders if soft else ())):
                plate.column(column.name, plan.exact(column.at), column.size)
            return self._loading.solve(plate, g_0)

        def model(title: str, *, soft: bool) -> Model:
            is_alike = options.modulus is None and not (soft and options.stiffness)
            key = soft, None if is_alike else h.si
            memory, cases = self._memories.setdefault(key, {}), self._loading.plate_cases
            return Model(partial(solved, title, soft=soft), cases, g_0, D, memory)

        models = [model("Platte", soft=False)]
        if EI:
            models.append(model("Platte auf weichen Trägern", soft=True))
        cases = models[0].cases
        design = design_situations(pos, cases, options.Q_d)
        lasting = [Situation(Combinations(pos, cases, "quasi_permanent"))]
        analysis = Analysis(plan, models, self._places, options.width, design, lasting)
        return _Solved(analysis, options.build.strip(pos, h), EI, nu, q_d)

    def check_sag(self, pos: Position, solved: _Solved) -> None:
        even, brittle = self._loading.even, self._options.brittle
        check_sag(pos, solved.analysis, solved.strip, even, brittle=brittle)

    def check_strength(self, pos: Position, solved: _Solved) -> Steel:
        (analysis, strip, *_), options, loading = solved, self._options, self._loading
        pos.heading("Biegung")
        spots = shear.spots(pos, analysis, loading, strip.d)
        heads = shear.heads(pos, spots, self._plan, strip)
        sigma = None
        if not strip.is_exempt_from_cracks(pos):
            sigma = strip.crack_stress(pos, ec.crack_limit(pos, options.build.exposure))
        bars = Reinforcer(analysis, strip, heads, sigma)
        least = strip.least(pos)
        steel = bars.reinforce(pos, options.mats, lambda pos, bar: least)
        pos.heading("Querkraft, Durchstanzen und Verformung")
        v_Ed = shear.check_shear(pos, analysis, loading, strip, steel, spots)
        self._check_anchorage(pos, strip, steel, v_Ed)
        shear.check_punching(pos, analysis, strip, steel, spots)
        if options.Q_d is not None:
            strip.check_local_punching(pos, options.Q_d)
        return steel

    def _check_anchorage(self, pos: Position, strip: Strip, steel: Steel, v_Ed: Value) -> None:
        """Of the bottom mat on the narrowest support at an edge, which the slab covers."""
        rim = self._plan.slab.boundary.buffer(1e-3)
        if outer := [one for one in self._plan.lines if rim.intersection(one.axis).length > 0.1]:
            t = first_max(outer, lambda one: -one.thickness.si).thickness
            mat, b = steel.bottom.mat, strip.build.b
            length = strip.end_anchorage(pos, mat.diameter, mat.across * b, v_Ed * b)
            pos.check(length <= t - strip.build.cover, "Verankerung am Endauflager")


def _collapse_bars(pos: Position, plan: Plan, strip: Strip, supports: dict[str, Forces]) -> Text:
    """Each column gets those of the heaviest, in the two sections that a corner has."""
    if not plan.columns:
        return Text("")
    V = first_max(
        (supports[column.name].V for column in plan.columns),
        lambda V: sum(max(F.si, 0) for F in V.values()),
    )
    V_k = Combinations(pos, V, "characteristic").maximum("V_Ek", V, kN).value
    widest = first_max((side for one in plan.columns for side in one.size), lambda side: side.si)
    return collapse_bars(pos, strip.build, V_k, "corner", widest, len(plan.columns))


def _conditions(pos: Position, floor: kit.Floor, solved: _Solved) -> None:
    pos.note(
        "Vorausgesetzt ist, dass sich die Platte frei verkürzen kann, und dass sie ihre Außenwände "
        "ganz bedeckt."
    )
    for name, EI in solved.EI.items():
        pos.not_checked("Die Biegesteifigkeit von {name}: mindestens {EI:.0}.", name=name, EI=EI)
    plan, reach = solved.analysis.plan, 6 * solved.strip.d.si
    if any(plan.outline.exterior.distance(one.footprint) < reach for one in plan.columns):
        pos.not_checked("Die Rand- und Eckstützen für ihre Einspannung in die Platte.")
    for wall in (wall for wall in plan.walls if wall.clamped):
        pos.not_checked(f"Die Rahmenecke zwischen der Platte und dem Lager {wall.name}.")
    if any(wall.openings for wall in floor.walls):
        pos.not_checked("Die Stürze, welche die Platte über den Wandöffnungen stützen.")
