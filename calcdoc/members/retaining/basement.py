"""A basement wall of reinforced concrete, which spans from the ground slab to the floor."""

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes.en1990 import DEAD, Combination, Combinations, Forces, LineForces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1992.meshes import MESHES, provide_stock_mesh
from calcdoc.codes.en1997.backfill import Profile, Ramp, horizontal_at_rest
from calcdoc.drawing.sheet import Drawing, offset
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members._forces import without_zeros
from calcdoc.members._materials import Concrete, describe, given_concrete
from calcdoc.members.concrete._cracks import Cracks, Face
from calcdoc.members.footings._inputs import holding_down, least_and_most
from calcdoc.members.kit import Given, Plain, choose, chosen_size, ultimate
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.reinforcement import Bars, Meshes, Shape, list_bars
from calcdoc.members.retaining import _inputs
from calcdoc.members.retaining._drawings import draw_backfill, draw_profile
from calcdoc.members.retaining._inputs import EARTH, FORCE, MOMENT, STEEL, WEIGHT, Backfill, Fill
from calcdoc.ties import first_max
from calcdoc.units import cm, kN, kNm, m, mm

_THICKNESSES = (20, 25, 30, 35, 40, 50, 60)  # cm
_BARS = {"Ø 10/10": (10, 10), "Ø 12/12,5": (12, 12.5), "Ø 12/10": (12, 10), "Ø 14/10": (14, 10)}
_LAYERS = [*(name for name in MESHES if name[0] == "Q"), *_BARS]
_PLACES = np.linspace(0, 1, 101)
_STRIP = lift(1 * m)


@dataclass(frozen=True)
class BasementWall:
    """`mesh` lies at both faces. `supports` has H at the "Kopf", and V and H at the "Fuß"."""

    t: Value
    mesh: str
    supports: dict[str, Forces]


def concrete_basement_wall(
    pos: Position,
    height: Plain,
    backfill: Backfill,
    head: Forces | Loads | None = None,
    *,
    ground: Plain | None = None,
    thickness: Plain | None = None,
    mesh: str | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC2",
    restraint: bool = True,
) -> BasementWall:
    """A metre of wall, hinged at two props `height` apart. The `ground` lies that far up it.

    Without `ground`, it is buried to its head. Positive H and M act away from the earth. Without
    `restraint`, the wall gets joints in place of the steel against early cracks.
    """
    given = Given(pos)
    pos.heading("System")
    pos.text(
        "Kellerwand je Meter Länge, an Decke und Bodenplatte gelenkig gehalten, unter "
        "Erdruhedruck. Beide Seiten sind gleich bewehrt."
    )
    l = top = given("height", height, "l", m, "Stützweite", at_least=1 * m, at_most=8 * m)
    if ground is not None:
        top = given("ground", ground, "h_e", m, "Anschütthöhe", at_least=10 * cm)
        pos.refuse_unless(top <= l, "The ground must not lie above the head; make it a surcharge")
    t = None
    if thickness is not None:
        t = given("thickness", thickness, "t", cm, "Wanddicke", at_least=15 * cm, at_most=1 * m)
    layers = _LAYERS if mesh is None else [given.word("mesh", mesh, _LAYERS, "Bewehrung")]
    mat = given_concrete(given, concrete, exposure, "Kellerwände")
    pos.heading("Einwirkungen")
    fill, forces = _inputs.read_fill(given, backfill), _inputs.read_head(given, head)
    mean = forces.V
    if isinstance(head, LineForces):
        mean = given.loads("head.V_mean", without_zeros(head.mean).V, "V_m", FORCE, "Mittelwert")
    span = _span(pos, l, top, fill, forces)
    least, most = least_and_most(forces.V, mean)
    axial = (holding_down(given, head, least) if isinstance(head, LineForces) else least), most
    wall = _Wall(span, axial, mat, exposure, restraint, unit_weight(pos, "reinforced_concrete"))

    def strongest(at: Position, size: int) -> None:
        # Stock meshes are the cheaper way, so the wall grows until one of them holds.
        layer = "Q636A" if mesh is None and size <= 25 and not restraint else layers[-1]
        wall.verify(at, chosen_size(at, "t", size * cm, cm, "Wanddicke"), layer)

    if t is None:
        sizes = {f"{size} cm": size for size in _THICKNESSES}
        t = chosen_size(pos, "t", choose(pos, "Dicke", sizes, strongest) * cm, cm, "Wanddicke")
    layer = choose(pos, "Bewehrung", {n: n for n in layers}, lambda at, n: wall.verify(at, t, n))
    caption = "System: Maße in cm; Erd- und Wasserdruck mit Verdichtung, ohne Auflast"
    pos.heading("Bemessung")
    cover = wall.verify(pos, t, layer)
    pos.figure([_system(span, t, fill, forces), _section(l, t, cover, layer)], caption, height=55)
    weight = Loads({DEAD: pos.step("g_W", wall.gamma_c * t * l, FORCE, "Eigenlast der Wand")})
    foot = Forces(mean + weight, span.foot)
    if isinstance(head, LineForces):
        placed = (head + Forces(weight)).holding if head.placed else ()
        foot = LineForces(forces.V + weight, span.foot, V_mean=mean + weight, placed=placed)
    supports = hand_on(
        pos, {"Kopf": Forces(H=span.head + forces.H), "Fuß": foot}, put_on=mean + weight
    )
    pos.note(f"Verfüllt wird erst, wenn Decke und Bodenplatte die Wand halten. {fill.demand}")
    if fill.water is None:
        pos.note("An der Wand darf sich kein Wasser stauen.")
    else:
        pos.not_checked("Wasserundurchlässigkeit")
    if not restraint:
        _inputs.demand_joints(pos, l)
    pos.not_checked("Anschlüsse an Decke und Bodenplatte")
    list_bars(pos, mat, [one for face in ("außen", "innen") for one in _listed(layer, l, face)])
    laid = layer if layer in MESHES else f"{layer} kreuzweise"
    pos.chosen(Text("$t$ = {t:cm}, ", t=t) + describe(mat, exposure, cover) + f"; je Seite {laid}")
    return BasementWall(t, layer, supports)


@dataclass(frozen=True)
class _Span:
    """The wall as a beam. `head` and `foot` are what its props take of the pressure and of M."""

    l: Value
    top: Value
    profile: Profile
    uniform: Loads
    M: Loads
    head: Loads
    foot: Loads

    def moment(self, x: Expr) -> Loads:
        """At `x` below the head; positive with tension inside."""
        z, moments = x - (self.l - self.top), self.head * x + self.M
        if z.si <= 0:
            return moments
        return moments - Loads({EARTH: self.profile.integral(z, 2)}) - self.uniform * z**2 / 2

    def peak(self, combination: Combination) -> tuple[float, float]:
        """Where the moment is greatest, as a share of the span, and its magnitude."""
        x = _PLACES * self.l.si
        z = np.maximum(x - self.l.si + self.top.si, 0)
        M = combination.trial(self.head) * x + combination.trial(self.M)
        M -= combination.trial(self.uniform) * z**2 / 2
        for slope, start, sign in self.profile.ramps:
            reach = np.maximum(z - (0 if start is None else start.si), 0)
            M -= combination.factors[EARTH.whole] * sign * slope.si * reach**3 / 6
        row = int(np.argmax(np.abs(M).round(3)))
        return round(float(_PLACES[row]), 2), abs(float(M[row]))


def _span(pos: Position, l: Value, top: Value, fill: Fill, head: Forces) -> _Span:
    K = horizontal_at_rest(pos, fill.phi, fill.beta)
    profile = fill.profile(pos, K, "unnachgiebig")
    if fill.water is not None:
        level, buoyant = fill.water
        pos.refuse_unless(level <= top, "The water must not stand above the ground")
        gamma_w = pos.constant("gamma_w", 10 * WEIGHT, "Wichte des Wassers", source="DIN 1055-2")
        z_w = pos.step("z_w", top - level, m, "Wasser unter Gelände")
        # Buoyancy lessens the soil's own pressure, but not that of compaction.
        lighter = z_w if (z_v := profile.ramps[-1].start) is None else maximum(z_w, z_v)
        wet = Ramp(gamma_w, z_w), Ramp(K * (fill.gamma - buoyant), lighter, -1)
        profile = Profile((*profile.ramps, *wet))
    E = pos.step("E_0", profile.integral(top, 1), FORCE, "Erd- und Wasserdruck")
    M_0 = pos.step("M_0", profile.integral(top, 2), MOMENT, "sein Moment um den Fuß")
    uniform = fill.surcharge * K
    # A moment that turns the head away from the earth stretches the outer face.
    upper = (Loads({EARTH: M_0}) + uniform * top**2 / 2 + head.M) / l
    upper = upper.recorded(pos, "A_o", FORCE, "am Kopf")
    lower = (Loads({EARTH: E}) + uniform * top - upper).recorded(pos, "A_u", FORCE, "am Fuß")
    return _Span(l, top, profile, uniform, -head.M, upper, lower)


@dataclass(frozen=True)
class _Wall:
    """`axial` has the least and the greatest load on the head."""

    span: _Span
    axial: tuple[Loads, Loads]
    mat: ec2.Materials
    exposure: str
    restraint: bool
    gamma_c: Value

    def verify(self, pos: Position, t: Value, layer: str) -> Value:
        """Returns the cover."""
        span, least = self.span, self.axial[0]
        bar = lift(max(MESHES[layer][::2]) if layer in MESHES else _BARS[layer][0] * mm)
        cover = laid_cover(pos, ec2.cover(pos, self.exposure, bar).c_nom)
        d_1 = pos.step("d_1", cover + 1.5 * bar, cm, "Achsabstand der inneren Lage")
        weight = Loads({DEAD: self.gamma_c * t * span.l})
        cases = [*weight, *span.head, *least, *self.axial[1]]
        design = [c for situation in ultimate(pos, cases) for c in situation]
        if any(c.trial(least) < 0 for c in design):
            raise RangeError("A pull on the head of a basement wall is not calculated.")
        most = self.axial[1] + weight
        n = first_max(design, lambda c: c.trial(most)).step("max n_Ed", most, FORCE, "am Fuß")
        bars = self._provide(pos, t, n, layer)
        self._bend(pos, ec2.Strut(_STRIP, t, d_1, span.l, span.l), design, weight, bars.area)
        d = pos.step("d", t - d_1, cm, "Nutzhöhe")
        pos.heading("Querkraft und Rissbreite", level=2)
        rows = [(c, loads) for c in design for loads in (span.foot, span.head)]
        worst, loads = first_max(rows, lambda row: abs(row[0].trial(row[1])))
        V = abs(worst.step("v_Ed", loads, FORCE, "am Auflager")) * _STRIP
        self._shear(pos, d, bars.area, V)
        lasting = Combinations(pos, cases, "quasi_permanent").worst(lambda c: span.peak(c)[1])
        M = self._moment(pos, lasting, "perm")
        self._cracks(pos, Face(ec2.Section(_STRIP, t, d), bars.area * _STRIP, M, "", ""), bar)
        return cover

    @derivation
    def _provide(self, pos: Position, t: Value, n: Value, layer: str) -> ec2.SpacedBars:
        slender = pos.decide(self.span.l * sqrt(12) / t > 25, "schlank bewehrt", "gedrungen")
        least = ec2.minimum_wall_steel(pos, self.mat, t, n, slender=slender) / 2
        s_max = ec2.slab_bar_spacing(pos, t)
        if layer in MESHES:
            bars = provide_stock_mesh(pos, layer, least, s_max, where="Mindestmaß")
            cross, s = map(lift, MESHES[layer][2:])
        else:
            cross, s = lift(_BARS[layer][0] * mm), lift(_BARS[layer][1] * cm)
            bars = ec2.provide_mesh(
                pos, least, s_max, diameter=cross, spacing=s, where="Mindestmaß"
            )
        if self.restraint:
            w_k = ec2.crack_limit(pos, self.exposure)
            needed = _inputs.restraint_steel(pos, self.mat, t, cross, w_k)
            level = pos.step("vorh a_s_w", pi * cross**2 / (4 * s), STEEL, "waagerecht")
            pos.check(needed <= level, "Früher Zwang, waagerecht", source=ec2.EC2("7.3.2"))
        return bars

    def _moment(self, pos: Position, combination: Combination, mark: str) -> Value:
        loads = self._at_the_peak(pos, combination)
        M = abs(combination.at(pos).step(f"m_{mark}", loads, MOMENT, "größtes Moment"))
        return pos.step(f"M_0_{mark}", M * _STRIP, kNm, "Moment des Meterstreifens")

    @derivation
    def _at_the_peak(self, pos: Position, combination: Combination) -> Loads:
        x = pos.step("x", self.span.peak(combination)[0] * self.span.l, m, "Stelle, ab Kopf")
        return self.span.moment(x).recorded(pos, "m", MOMENT)

    def _bend(
        self, pos: Position, strut: ec2.Strut, design: list[Combination], weight: Loads, a_s: Value
    ) -> None:
        """The least axial force has none of the wall's weight, and the greatest all of it."""
        points = {}
        for combination in design:
            M = self.span.peak(combination)[1]
            for heavy, share in ((False, 0), (True, 1)):
                N = combination.trial(self.axial[heavy]) + share * combination.trial(weight)
                points[combination, heavy] = N, M

        def check(at: Position, state: tuple[Combination, bool]) -> None:
            combination, heavy = state[0].at(at), state[1]
            M = self._moment(at, combination, "Ed")
            loads = self.axial[heavy] + (weight if heavy else Loads())
            N = combination.step("n_Ed", loads, FORCE, "zugehörige Druckkraft") * _STRIP
            self._column(at, strut, N if N.si > 1e3 else maximum(N, 1 * kN), M, a_s)

        worst = first_max(undominated(points), lambda state: utilisation(pos, check, state))
        pos.heading("Biegung mit Längskraft und Knicken", level=2)
        pos.text(f"Maßgebend von {len(design)} Kombinationen: {worst[0].cite(pos)}")
        check(pos, worst)

    @derivation
    def _column(self, pos: Position, strut: ec2.Strut, N: Expr, M: Value, a_s: Value) -> None:
        load = ec2.StrutLoad(N, M, c=8 if self.span.M else 10)
        ec2.check_column(pos, self.mat, strut, load, 2 * a_s * _STRIP)

    @derivation
    def _shear(self, pos: Position, d: Value, a_s: Value, V: Expr) -> None:
        force = pos.step("V_Ed", V, kN, "Querkraft des Meterstreifens")
        ec2.check_shear_without_links(pos, self.mat, _STRIP, d, a_s * _STRIP, force)

    @derivation
    def _cracks(self, pos: Position, face: Face, bar: Expr) -> None:
        Cracks(self.mat, ec2.crack_limit(pos, self.exposure)).check(pos, [face], bar, None)


def _listed(layer: str, l: Value, face: str) -> list[Bars | Meshes]:
    if layer in MESHES:
        return [Meshes(layer, l, where=face)]
    bar, spacing = _BARS[layer][0] * mm, _BARS[layer][1] * cm
    return [
        Bars(bar, Shape.straight(l), f"{face}, lotrecht", spacing=spacing),
        Bars(bar, Shape.straight(), f"{face}, waagerecht", spacing=spacing, over=l),
    ]


def _system(span: _Span, thickness: Value, fill: Fill, head: Forces) -> Drawing:
    drawing, l, t, top = Drawing(), span.l.si, thickness.si, span.top.si
    drawing.rectangle((0, 0), (t, l), pen="thick", fill="light")
    for y in (0, l):
        drawing.support((t, y), "roller" if y else "pinned", angle=90)
    draw_backfill(drawing, fill, (0, top), 0.6 * l)
    draw_profile(drawing, span.profile, (0, top), span.top)
    levels = {0, top, l}
    if fill.water is not None:
        levels.add(water := fill.water[0].si)
        drawing.line((-0.6 * l, water), (0, water), pen="dashed")
        drawing.label((-0.6 * l, water), "GW", "w")
    if head.V:
        drawing.arrow(offset((t / 2, l), 0, 4 if head.M else 0), (0, -1), Text("$V$"), length=6)
    if head.M:
        drawing.moment((t / 2, l), Text("$M$"), clockwise=True)
    drawing.chain("x", [0, t], 0, unit=cm)
    drawing.chain("y", sorted(levels), t, distance=12, unit=cm, overall=True)
    return drawing


def _section(span: Value, thickness: Value, cover: Value, layer: str) -> Drawing:
    drawing, l, t, c = Drawing(), span.si, thickness.si, cover.si
    drawing.rectangle((0, 0), (t, l), pen="thin")
    for x, face, away in ((c, "außen", -5), (t - c, "innen", 5)):
        drawing.line((x, 0), (x, l), pen="dashed" if layer in MESHES else "thick")
        drawing.callout((x, l / 2), f"{face} {layer}", (away, 0))
    return drawing
