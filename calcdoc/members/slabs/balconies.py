"""A cantilever slab, held by a connection or by the span behind it."""

from dataclasses import KW_ONLY
from functools import partial
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import DEAD, Combinations, Loads
from calcdoc.codes.en1991 import railings, unit_weight
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete
from calcdoc.members.kit import Load, Plain
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs._local import local_load
from calcdoc.members.slabs._section import (
    AREA_LOAD,
    LINE_LOAD,
    MOMENT,
    Bending,
    Build,
    Face,
    Pair,
    SlabMember,
    Strip,
    Wanted,
)
from calcdoc.members.slabs._sketches import balcony_section, thermal_break
from calcdoc.ties import first_min
from calcdoc.units import Unit, cm, day, kNm, m, mm, percent

_NOISE = 1e-3  # newtons, or newton metres
_LIGHTEST = {"C": "C1", "D": "D1", "E": "E1.1"}  # the use with the least push in a category


@dataclass(frozen=True)
class Balustrade:
    """At the tip: its `weight` and the imposed `push` per metre, `height` above the slab's middle.

    `push` may be the use of the building, such as "A2". `wind` presses outwards
    on a closed one, in kN/m².
    """

    weight: Plain
    push: Plain
    height: Plain
    _: KW_ONLY
    wind: Loads | None = None


@dataclass(frozen=True)
class ThermalBreak:
    """A connector, by its maker's values per metre. `stiffness` is in kNm/m per radian."""

    m_Rd: Plain
    v_Rd: Plain
    stiffness: Plain
    _: KW_ONLY
    h_Rd: Plain


@dataclass(frozen=True)
class BackSpan:
    """The slab behind the balcony, of the same depth, under its own `loads` in kN/m²."""

    length: Plain
    loads: Loads


class _Joint(NamedTuple):
    m_Rd: Value
    v_Rd: Value
    h_Rd: Value
    stiffness: Value


class _Steel(NamedTuple):
    top: Face
    bottom: Face
    across: ec.SpacedBars
    l_bd: Value
    M_Ed: Expr
    N_Ed: Value


def balcony(
    pos: Position,
    length: Plain,
    loads: Loads,
    railing: Balustrade,
    *,
    back_span: BackSpan | None = None,
    connector: ThermalBreak | None = None,
    Q_k: Plain | None = None,
    h: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC4, XF1",
    bar: Plain = 10 * mm,
    top: Pair | None = None,
    bottom: Pair | None = None,
) -> SlabMember:
    """A slab that cantilevers `length` from its support, under `loads` in kN/m² and its weight.

    Without a `back_span`, support A takes the moment. With one, the balcony rests on B.
    """
    given = kit.Given(pos)
    if not isinstance(loads, Loads) or not isinstance(railing, Balustrade):
        raise CalcError("A balcony takes its Loads in kN/m², and then a Balustrade.")
    pos.heading("System und Baustoffe")
    system = kit.BeamSystem(cantilevers=(None, length))
    if back_span:
        system = kit.BeamSystem([back_span.length], (None, length), held="B")
    layout = kit.lay_out(pos, system)
    pos.text(f"Balkonplatte. Statisches System: {layout.description}.")
    depth = section.given_depth(given, h)
    wanted = [
        section.given_bars(given, *one)
        for one in (("top", top, "oben"), ("bottom", bottom, "unten"))
    ]
    joint = _joint(given, connector) if connector else None
    build = section.given_build(given, concrete, exposure, bar, "Balkon")
    pos.heading("Einwirkungen")
    listed = [Load("Balkon", loads, span="right" if back_span else None)]
    if back_span:
        listed.append(Load("Decke", back_span.loads, span=1))
    listed += _railing(given, railing, loads, layout.length)
    loading = kit.read_loads(pos, layout, listed, width=build.b)
    Q_d = local_load(given, Q_k, loads, "Z")
    slab = _Balcony(loading, build, joint, Q_d, *wanted)

    def holds(trial: Position, h: Operand) -> None:
        slab.verify(trial, *slab.solve(trial, h))

    spans = [field.length.si / (14 if field.is_cantilever else 45) for field in layout.fields]
    taken = section.depth_of(pos, depth, section.depths(max(spans) + 0.02, 16), holds)
    h, beam = slab.solve(pos, taken)
    beam.draw(pos)
    steel = slab.verify(pos, h, beam)
    if joint:  # a thicker slab only loads it more, so it has no say in the thickness
        slab.check_joint(pos, beam, steel.M_Ed, steel.N_Ed)
    supports = beam.hand_on(pos)
    slab.state(pos, h, steel)
    bars = {"top": steel.top.bars, "bottom": steel.bottom.bars}
    sizes = {face: (one.diameter, one.spacing) for face, one in bars.items()}
    return SlabMember(h, supports, build.cover, build.cover + sizes["bottom"][0] / 2, sizes)


def _joint(given: kit.Given, connector: ThermalBreak) -> _Joint:
    def value(name: str, symbol: str, unit: Unit, text: str) -> Value:
        text = f"{text} des Dämmelements, nach Hersteller"
        return given(f"connector.{name}", getattr(connector, name), symbol, unit, text, above=0)

    return _Joint(
        value("m_Rd", "m_Rd", MOMENT, "Moment"),
        value("v_Rd", "v_Rd", LINE_LOAD, "Querkraft"),
        value("h_Rd", "n_Rd", LINE_LOAD, "Zugkraft"),
        value("stiffness", "C", MOMENT, "Drehfeder"),
    )


def _railing(given: kit.Given, railing: Balustrade, loads: Loads, tip: Expr) -> list[Load]:
    """The push belongs to the balcony's imposed load. Inwards, half of it acts, or 0.5 kN/m."""
    if not (moving := section.imposed(loads)):
        raise CalcError('A balcony needs an imposed load, as in Loads({Action("Q", "A"): q}).')
    g = given("railing.weight", railing.weight, "g_Gel", LINE_LOAD, "Geländer", at_least=0)
    if isinstance(railing.push, str) and railing.push in railings.RAIL_USES:
        q = railings.rail_load(given.pos, railing.push)
    else:
        lightest = _LIGHTEST.get(moving[0].action.category or "", "A2")
        least = railings.rail_load(given.pos.trial(), lightest).to_float(LINE_LOAD) * LINE_LOAD
        q = given("railing.push", railing.push, "q_H", LINE_LOAD, "Holmlast", at_least=least)
    z = given("railing.height", railing.height, "z_H", m, "Holm über Plattenmitte", above=0)
    case = moving[0].action.whole
    inwards = railings.inward_rail_load(given.pos, q)
    H = Loads({case: q, case.part("innen", "Holmlast nach innen"): -inwards})
    M = H * z
    if railing.wind is not None:
        w = given.loads("railing.wind", railing.wind, "w_Gel", AREA_LOAD, "auf die Brüstung")
        H, M = H + w * z, M + w * (z**2 / 2)
    return [
        Load("Geländer", {DEAD: g}, at=tip),
        Load("Holm", H, at=tip, direction="right"),
        Load("Holm", M, at=tip, direction="clockwise"),
    ]


@dataclass(frozen=True)
class _Balcony:
    loading: kit.Loading
    build: Build
    joint: _Joint | None
    Q_d: Value | None
    top: Wanted
    bottom: Wanted

    @property
    def _arm(self) -> kit.Field:
        return self.loading.layout.fields[-1]

    def solve(self, pos: Position, depth: Operand) -> tuple[Value, kit.Beam]:
        h = kit.chosen_size(pos, "h", depth, cm, "Plattendicke")
        pos.refuse_unless(self._arm.length >= 1.5 * h, "So short a cantilever is a corbel")
        for span in self.loading.layout.spans:
            pos.refuse_unless(span.length >= 3 * h, "A span must be at least three times the depth")
        g_0 = pos.step("g_0", unit_weight(pos, "reinforced_concrete") * h, AREA_LOAD, "Eigenlast")
        return h, _on_strip(pos, self.loading, g_0 * self.build.b)

    def verify(self, pos: Position, h: Value, beam: kit.Beam) -> _Steel:
        mat, b, whole = self.build.mat, self.build.b, beam.effects()
        design = kit.ultimate(pos, beam.cases)
        lasting = Combinations(pos, beam.cases, "quasi_permanent")
        pos.heading("Schnittgrößen")
        M = abs(whole.extreme(pos, "M_S", "M", design, "Stützmoment", sense="min"))
        M_F = whole.extreme(pos, "M_F", "M", design, "größtes Moment unten", sense="max")
        V = abs(whole.extreme(pos, "V_Ed", "V", design, "größte Querkraft"))
        N = whole.extreme(pos, "N_Ed", "N", design, "Zug aus dem Geländer", sense="max")
        M_perm = abs(whole.extreme(pos, "M_perm", "M", lasting, "quasi-ständig", sense="min"))
        M_F_perm = whole.extreme(pos, "M_F_perm", "M", lasting, "quasi-ständig", sense="max")
        M_Ed, M_u = self._with_local_load(pos, beam, M, M_F)

        pos.heading("Bemessung")
        strip = Strip.of(pos, self.build, h)
        top = strip.reinforce(pos, Bending(M_Ed, M_perm, N), self.top, "oben")
        bottom = strip.reinforce(pos, Bending(M_u, M_F_perm, N), self.bottom, "unten")
        across = strip.across(pos, [top, bottom])
        l_bd = strip.anchorage(pos, top.bars.diameter, below=False)

        pos.heading("Nachweise")
        weakest = first_min([top.bars.area, bottom.bars.area], lambda area: area.si)
        ec.check_shear_without_links(pos, mat, b, strip.d, weakest * b, V, sigma_cp=-N / (b * h))
        if self.Q_d is not None:
            strip.check_local_punching(pos, self.Q_d)
        for span in beam.layout.spans:
            strip.check_slenderness(pos, span.length, "simple", bottom.required)
        self._check_deflection(pos, strip, beam, top, M_perm)
        return _Steel(top, bottom, across, l_bd, M_Ed, N)

    def _with_local_load(
        self, pos: Position, beam: kit.Beam, M_S: Expr, M_F: Expr
    ) -> tuple[Expr, Expr]:
        """The design moments of the top and of the bottom."""
        if self.Q_d is None:
            return M_S, M_F
        moving, b = section.imposed(beam.cases), self.build.b
        rest = kit.ultimate(pos, [case for case in beam.cases if case not in moving])
        m_Q, whole = solid_slabs.local_moment(pos, self.Q_d), beam.effects()
        M_G = whole.extreme(pos, "M_S_G", "M", rest, "ohne Nutzlast", sense="min")
        top = pos.step("M_Ed", maximum(M_S, abs(M_G) + m_Q * b), kNm, "maßgebend oben")
        if not beam.layout.spans:
            return top, M_F
        M_G = whole.extreme(pos, "M_F_G", "M", rest, "ohne Nutzlast", sense="max")
        return top, pos.step("M_Ed_u", maximum(M_F, M_G + m_Q * b), kNm, "maßgebend unten")

    def check_joint(self, pos: Position, beam: kit.Beam, M: Expr, N: Value) -> None:
        assert self.joint is not None
        arm, b, design = beam.effects(self._arm), self.build.b, kit.ultimate(pos, beam.cases)
        sags = arm.trial(pos, "M", design, "max", at="start") > _NOISE
        if sags or arm.trial(pos, "V", design, "min", at="start") < -_NOISE:
            raise RangeError("The balcony can lift, and the connector's resistances are downwards.")
        V: Expr = arm.extreme(pos, "V_A", "V", design, "am Anschluss", sense="max", at="start")
        V = V if self.Q_d is None else V + self.Q_d
        pos.check(M / b <= self.joint.m_Rd, "Dämmelement, Moment")
        pos.check(V / b <= self.joint.v_Rd, "Dämmelement, Querkraft")
        pos.check(N / b <= self.joint.h_Rd, "Dämmelement, Zugkraft")

    def _check_deflection(
        self, pos: Position, strip: Strip, beam: kit.Beam, top: Face, M: Expr
    ) -> None:
        l, b = self._arm.length, self.build.b
        rare = Combinations(pos, beam.cases, "characteristic")
        M_max = abs(beam.effects().extreme(pos, "M_rare", "M", rare, "selten", sense="min"))
        w_K, phi = _bent(pos, strip, top.bars.area * b, l, (M, M_max))
        w: Expr = w_K
        if self.joint:
            w += pos.step("w_C", M / (self.joint.stiffness * b) * l, mm, "aus dem Dämmelement")
        for span in beam.layout.spans:
            # The span curves as the root does, but is bent back only by its weight, uncracked.
            weight = unit_weight(pos, "reinforced_concrete") * (1 + phi) / self.build.mat.E_cm
            turn = w_K * span.length / l**2 - weight * span.length**3 / (2 * strip.h**2)
            w += pos.step("w_B", maximum(turn, 0) * l, mm, "aus der Drehung am Auflager")
        title = "Durchbiegung am Kragende"
        pos.check(w <= 2.5 * l / 250, title, source=solid_slabs.DEFLECTION)

    def state(self, pos: Position, h: Value, steel: _Steel) -> None:
        build, layout = self.build, self.loading.layout
        top, bottom, across = steel.top.bars, steel.bottom.bars, steel.across
        inner, length = h - 2 * build.cover, layout.length - 2 * build.cover
        reach = length if layout.spans or self.joint else length + build.cover + steel.l_bd
        leg = maximum(2 * h, steel.l_bd)
        sides = Shape.bent(2 * h, inner, 2 * h)
        cross = partial(Bars, across.diameter, spacing=across.spacing)
        items = [
            Bars(top.diameter, Shape.straight(reach), "oben", spacing=top.spacing),
            Bars(bottom.diameter, Shape.straight(length), "unten", spacing=bottom.spacing),
            Bars(top.diameter, Shape.bent(leg, inner, leg), "Kragende", spacing=top.spacing),
            cross(Shape.straight(), "quer oben", over=length, cover=build.cover),
            cross(Shape.straight(), "quer unten", over=length, cover=build.cover),
            cross(sides, "linker Rand", over=self._arm.length - build.cover),
            cross(sides, "rechter Rand", over=self._arm.length - build.cover),
        ]
        list_bars(pos, build.mat, items)
        drawing = balcony_section(layout, h, build.cover, (top.text, bottom.text), leg)
        if self.joint:
            thermal_break(drawing, self._arm.x, h)
        pos.figure(drawing, "Schnitt mit Bewehrung, Maße in m", height=45)
        pos.note(
            "Vorausgesetzt ist, dass Fugen längs der Fassade Zwang vermeiden. Die seitlichen "
            "Ränder dürfen kein schweres Geländer tragen."
        )
        pos.not_checked("Das Geländer und seine Befestigung.")
        if self.joint:
            pos.not_checked("Die Anschlussbewehrung des Dämmelements nach seiner Zulassung.")
        if not layout.spans:
            pos.not_checked("Das einspannende Bauteil, seine Drehung und sein Bewehrungsanschluss.")
        text = Text("Balkonplatte {h:eq}, ", h=h) + build.text
        text += "; oben " + top.text + ", unten " + bottom.text + ", quer je " + across.text
        text += Text("; am Kragende Steckbügel wie oben, Schenkel {l:cm .0}", l=leg)
        text += Text(", seitlich wie quer, Schenkel {l:cm .0}", l=2 * h)
        if layout.spans:
            text += "; obere Stäbe über das ganze Feld"
        elif not self.joint:
            text += Text("; obere Stäbe mit {l:cm .0} verankert", l=steel.l_bd)
        pos.chosen(text)


@derivation
def _on_strip(pos: Position, loading: kit.Loading, weight: Expr) -> kit.Beam:
    """Each load times one metre needs no line of its own."""
    return kit.analyse(pos, loading, weight, 1, title="Balkon")


@derivation
def _bent(
    pos: Position, strip: Strip, A_s: Expr, l: Value, moments: tuple[Expr, Expr]
) -> tuple[Value, Value]:
    """The tip of a fixed cantilever whose load all stands there, and the creep coefficient."""
    mat, outdoors = strip.build.mat, 70 * percent
    phi = ec.creep_coefficient(pos, mat, strip.h, outdoors, 28 * day)
    eps_cs = ec.shrinkage_strain(pos, mat, strip.h, outdoors)
    M, M_max = moments
    found = ec.deflection(
        pos,
        mat,
        strip.section,
        A_s,
        l,
        M,
        phi=phi,
        eps_cs=eps_cs,
        M_max=M_max,
        k=lift(1) / 3,
        k_cs=0.5,
    )
    return found.w, phi
