"""Rolled beams and purlins, in any system and under any load."""

from collections.abc import Sequence
from dataclasses import field as attribute
from dataclasses import replace
from functools import partial
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1993 as ec
from calcdoc.codes._common import one_of, unsigned
from calcdoc.codes.en1990 import Combinations, Forces, Loads
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos, sin, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import BeamLoads, BeamSystem, Cantilevers, Plain, PointLoads
from calcdoc.members.kit.governing import govern
from calcdoc.members.steel import _restraints
from calcdoc.members.steel._beam_pieces import Holding
from calcdoc.members.steel._buckling import Height, Lateral, Piece
from calcdoc.members.steel._member import (
    Member,
    deflection_limit,
    designation,
    own_weight,
    state_conditions,
    take_section,
)
from calcdoc.members.steel._restraints import PurlinForces
from calcdoc.members.steel._webs import Webs
from calcdoc.members.steel.halls import is_wind
from calcdoc.units import deg, kN, m, mm

Restraint: TypeAlias = Literal["none", "top", "full"]

_RESTRAINTS: dict[str, tuple[Lateral, str]] = {
    "none": ("forks", "Dazwischen ist der Träger seitlich nicht gehalten."),
    "top": ("plain", "Der Obergurt ist durchgehend seitlich zu halten."),
    "full": ("full", "Der Träger ist durchgehend gegen Ausweichen und Verdrehen zu halten."),
}
_AREA_LOAD = kN / m**2


@dataclass(frozen=True)
class SteelBeam:
    """The section, the weight of all profiles per length, and the forces on "A", "B", ...

    `M_Ed` is that of one profile. V is vertical, also under a tilted beam, whose `H_across` points
    up the slope.
    """

    section: ec.Section
    weight: Value
    supports: dict[str, Forces]
    M_Ed: Value
    _verified: tuple[Member, Sequence[Piece]] | None = attribute(
        default=None, repr=False, compare=False
    )


@dataclass(frozen=True)
class _Task:
    """All of a beam but its profile."""

    steel: ec.Steel
    loading: kit.Loading
    held: Holding
    deflection_ratio: Expr
    tilt: Value | None
    bearing: Value | None
    load_length: Value | None = None
    holding: PurlinForces | None = None
    stiffened: bool = False

    def analyse(self, pos: Position, section: ec.Section, weight: Value) -> kit.Beam:
        EI_y, EI_z = self._stiffnesses(section)
        own = weight if self.tilt is None else weight * cos(self.tilt)
        return kit.analyse(pos, self.loading, own, EI_y, EI_across=EI_z)

    def _stiffnesses(self, section: ec.Section) -> tuple[Expr, Expr]:
        I_y, I_z = section.inertias
        return self.steel.E * I_y, self.steel.E * I_z

    def member(self, section: ec.Section, beam: kit.Beam) -> tuple[Member, list[Piece]]:
        held, effects = self.held, beam.effects()
        twisted = effects.has("M_across") and "centre" != held.loaded_at
        member = Member(self.steel, section, effects, twisted and held.lateral != "full")
        return member, held.pieces(beam, self._stiffnesses(section))

    def verify(self, pos: Position, section: ec.Section, beam: kit.Beam) -> Value:
        if self.holding is not None:
            M = _verify_holding(pos, self.steel, section, beam, self.holding)
        else:
            member, pieces = self.member(section, beam)
            found = member.verify(pos, pieces)
            M = pos.step("M_Ed", 0 * kN * m, kN * m, "kein Moment") if found is None else found
        pos.heading("Durchbiegung")
        fields = {field.title: field for field in beam.layout.fields}
        govern(pos, fields, partial(self._check_deflection, beam=beam))
        return M

    def _check_deflection(self, pos: Position, field: kit.Field, beam: kit.Beam) -> None:
        service = Combinations(pos, beam.cases, "characteristic").envelope
        w = beam.deflection(pos, "w", field, service, "Durchbiegung, seltene Kombination")
        if beam.across:
            v = beam.deflection(pos, "v", field, service, "quer dazu", across=True)
            w = pos.step("w_res", sqrt(w**2 + v**2), mm, "beide Größtwerte zusammen")
        length = 2 * field.axis if field.is_cantilever else field.axis
        where = field.title if len(beam.layout.fields) > 1 else ""
        ec.check_deflection(pos, w, length, self.deflection_ratio, where=where)

    def webs(self, section: ec.Section, beam: kit.Beam) -> Webs:
        return Webs(self.steel, section, beam, self.bearing, self.load_length, self.stiffened)

    def attempt(self, trial: Position, name: str) -> None:
        section = take_section(trial, name)
        beam = self.analyse(trial, section, own_weight(trial, section))
        self.verify(trial, section, beam)
        if trial.utilisation <= 1:
            self.webs(section, beam).check_fixed(trial)

    def design(self, pos: Position, names: Sequence[str], sheet: Position | None) -> SteelBeam:
        name = kit.choose(pos, "Profil", {name: name for name in names}, self.attempt)
        section = take_section(pos, name, sheet)
        pos.figure(section.drawing(), "Querschnitt, Maße in mm", height=35)
        beam, built = self.record(pos, section)
        pos.not_checked("Die Auflager.")
        pos.not_checked("Die Anschlüsse.")
        pos.chosen(built)
        return beam

    def record(self, pos: Position, section: ec.Section) -> tuple[SteelBeam, Text]:
        """All forces and checks of this section. Also says what is to be built."""
        layout = self.loading.layout
        count = 1 if layout.count is None else round(layout.count.si)
        state_conditions(pos, section, count, is_held=self.held.lateral == "full")
        weight = own_weight(pos, section)
        beam = self.analyse(pos, section, weight)
        if layout.count is not None:
            weight = pos.step("g_0_ges", layout.count * weight, kN / m, "alle Profile")
        beam.draw(pos)
        pos.heading("Schnittgrößen")
        beam.draw_forces(pos)
        if beam.across and self.held.loaded_at != "centre" and self.held.lateral != "full":
            twice = "ihre Querkraft" if isinstance(section, ec.Box | ec.Tube) else "ihre Wirkung"
            pos.text(
                f"Lasten quer greifen an einem Gurt an; für die Torsion wird {twice} verdoppelt."
            )
        M_Ed = self.verify(pos, section, beam)
        details = self.webs(section, beam).verify(pos)
        supports = beam.hand_on(pos, None if self.tilt is None else partial(_upright, self.tilt))
        verified = self.member(section, beam) if self.holding is None else None
        built = designation(count, section, self.steel) + details
        return SteelBeam(section, weight, supports, M_Ed, verified), built


def steel_beam(
    pos: Position,
    spans: BeamSystem | Sequence[Plain],
    loads: BeamLoads,
    *,
    cantilevers: Cantilevers = (None, None),
    point_loads: PointLoads = (),
    points: PointLoads = (),
    profile: str | Sequence[str] = "IPE",
    steel: ec.Steel | str = "S235",
    restraint: Restraint = "none",
    forks: Sequence[Plain] = (),
    loaded_at: Height | None = None,
    deflection_ratio: Plain = 300,
    tilt: Plain = 0,
    bearing: Plain | None = None,
    load_length: Plain | None = None,
    stiffeners: bool = False,
    sheet: Position | None = None,
) -> SteelBeam:
    """A beam with forks at its supports. It adds its own weight. `points` are `point_loads` too.

    `restraint` says what is held between the supports: nothing, the "top" flange sideways, or the
    "full" section; `forks` are further ones, from the left end. The loads act at the "top", the
    "centre" or the "bottom"; without `loaded_at` on a held flange, and else on the worse one.
    A held beam's web may lean by `tilt`; the loads are then those along the web.
    `bearing` and `load_length` are the stiff lengths of the supports and of the point loads. Where
    one is not given, the least is stated, or stiffeners. Section properties are printed in `sheet`.
    `stiffeners` puts them at all supports and point loads, as a beam on a column's head needs.
    """
    if stiffeners and (bearing is not None or load_length is not None):
        raise CalcError("With `stiffeners`, no `bearing` or `load_length` counts: leave them out.")
    one_of(restraint, _RESTRAINTS, "restraint")
    if loaded_at is not None:
        one_of(loaded_at, ("top", "centre", "bottom"), "place of the loads")
    if isinstance(forks, str) or not isinstance(forks, Sequence):
        raise CalcError("The forks are a list of distances from the left end.")
    (count, names), given = candidates(profile), kit.Given(pos)
    pos.heading("System und Einwirkungen")
    layout = kit.lay_out(pos, _counted(spans, count), cantilevers)
    places = [
        given(f"fork_{i}", x, f"x_H{i}", m, f"Gabel {i}", at_least=0, at_most=layout.length)
        for i, x in enumerate(forks, 1)
    ]
    leaning = None
    if lift(tilt).si:
        if restraint == "none" or layout.roll is not None:
            raise RangeError(
                "A `tilt` leaves the load down the slope to what holds the beam: say so with "
                "restraint='top' or 'full'. To bend it about its weak axis, give the BeamSystem a "
                "`roll` instead."
            )
        most = 45 * deg
        leaning = given(
            "tilt", tilt, "beta", deg, "Neigung des Steges", at_least=-most, at_most=most
        )
    grade = _described(pos, layout, restraint, steel)
    task = _Task(
        steel=grade,
        loading=kit.read_loads(pos, layout, loads, [*point_loads, *points]),
        held=Holding(
            _RESTRAINTS[restraint][0], places, loaded_at or ("top" if restraint == "top" else None)
        ),
        deflection_ratio=deflection_limit(given, deflection_ratio),
        tilt=leaning,
        bearing=_stiff_length(given, "bearing", bearing),
        load_length=_stiff_length(given, "load_length", load_length),
        stiffened=stiffeners,
    )
    return task.design(pos, names, sheet)


def inner_beam(
    pos: Position,
    system: BeamSystem,
    loads: BeamLoads,
    point_loads: PointLoads,
    *,
    profile: str,
    steel: ec.Steel,
    deflection_ratio: Value,
    bearing: Value,
) -> tuple[SteelBeam, Text]:
    """One profile between forks, for a member that draws it, seats it and states it itself."""
    pos.heading("System und Einwirkungen")
    layout = kit.lay_out(pos, system, (None, None))
    task = _Task(
        steel=_described(pos, layout, "none", steel),
        loading=kit.read_loads(pos, layout, loads, point_loads),
        held=Holding("forks", [], None),
        deflection_ratio=deflection_ratio,
        tilt=None,
        bearing=bearing,
    )
    return task.record(pos, take_section(pos, profile))


def purlin(
    pos: Position,
    spans: BeamSystem | Sequence[Plain],
    spacing: Plain,
    pitch: Plain,
    *,
    roof: Loads,
    snow: Loads,
    wind: Loads,
    cantilevers: Cantilevers = (None, None),
    point_loads: PointLoads = (),
    profile: str | Sequence[str] = "IPE",
    steel: ec.Steel | str = "S235",
    deflection_ratio: Plain = 200,
    bearing: Plain | None = None,
    holding: PurlinForces | None = None,
    sheet: Position | None = None,
) -> SteelBeam:
    """A purlin square to the roof, whose sheeting holds it and takes the load down the slope.

    `roof` acts on the sloping area, `snow` on the plan, and `wind` and `point_loads` square to the
    roof. `spacing` runs along the slope. The load of roof upkeep is added, but not handed on.
    `holding` is what the `bracing` of a hall asks of its purlins.
    """
    (count, names), given = candidates(profile), kit.Given(pos)
    pos.heading("System und Einwirkungen")
    layout = kit.lay_out(pos, _counted(spans, count), cantilevers)
    if layout.roll is not None:
        raise RangeError("A purlin leans by the roof's `pitch`, and takes no `roll`.")
    e = given("spacing", spacing, "e_P", m, "Abstand der Pfetten", above=0)
    alpha = given("pitch", pitch, "alpha_D", deg, "Dachneigung", at_least=0, at_most=30 * deg)
    grade = _described(pos, layout, "top", steel)
    pos.text(
        "Angesetzt werden die Lastanteile senkrecht zum Dach. Den Dachschub trägt die Dachhaut "
        "jeder Dachseite als Scheibe zu den Bindern; am First wird sie nicht angehängt. "
        + (
            "Die Pfette steift die Binder nicht aus."
            if holding is None
            else "Die Kräfte aus der Aussteifung wirken zugleich mit den größten Momenten."
        )
    )
    line = given.loads("roof", roof, "g_D", _AREA_LOAD) * e * cos(alpha)
    line += given.loads("snow", snow, "s", _AREA_LOAD) * e * cos(alpha) ** 2
    line += given.loads("wind", wind, "w", _AREA_LOAD) * e
    upkeep = Loads({en1991.imposed_action("H"): en1991.concentrated_load(pos, "H") * cos(alpha)})
    local = [kit.Load("Mannlast", upkeep, at=_worst_place(field)) for field in layout.fields]
    task = _Task(
        steel=grade,
        loading=kit.read_loads(pos, layout, line, point_loads, local=local),
        held=Holding("plain", loaded_at="top"),
        deflection_ratio=deflection_limit(given, deflection_ratio),
        tilt=alpha if alpha.si else None,
        bearing=_stiff_length(given, "bearing", bearing),
        holding=holding,
    )
    return task.design(pos, names, sheet)


def _counted(spans: BeamSystem | Sequence[Plain], count: int) -> BeamSystem:
    system = spans if isinstance(spans, BeamSystem) else BeamSystem(spans)
    if count > 1 and system.count not in (1, count):
        raise CalcError(f"The profile names {count} beams, but the system {system.count}.")
    return system if count == 1 else replace(system, count=count)


def _described(
    pos: Position, layout: kit.Layout, restraint: Restraint, steel: ec.Steel | str
) -> ec.Steel:
    pos.text(
        f"{layout.description}; Gabellager an allen Auflagern: Dort sind beide Gurte seitlich zu "
        f"halten, unmittelbar oder über eingespannte Steifen. {_RESTRAINTS[restraint][1]}"
    )
    if restraint != "full" and any(node not in layout.supports for node in layout.hinges):
        pos.text("Die Gelenke müssen seitliche Kräfte und Torsion übertragen.")
    return ec.steel(pos, steel, "Träger") if isinstance(steel, str) else steel


def _stiff_length(given: kit.Given, name: str, length: Plain | None) -> Value | None:
    symbol, text = ("s_s_A", "der Auflager") if name == "bearing" else ("s_s_F", "der Einzellasten")
    text = f"starre Länge {text}"
    return None if length is None else given(name, length, symbol, mm, text, at_least=0)


def _worst_place(field: kit.Field) -> Expr:
    if field.is_cantilever:
        return field.x_end if field.x.si or field.start == "A" else field.x
    return field.x + field.length / 2 if field.x.si else field.length / 2


def _upright(tilt: Value, along_web: Forces) -> Forces:
    """Wind acts square to the slope. All else is a weight, whose other part the sheeting brings."""
    if along_web.H_across:
        raise RangeError("A beam with a `tilt` takes no loads across its web: give it a `roll`.")
    wind = Loads({case: F for case, F in along_web.V.items() if is_wind(case)})
    weights = Loads({case: F for case, F in along_web.V.items() if case not in wind})
    V = weights / cos(tilt) + wind * cos(tilt)
    return replace(along_web, V=V, H_across=wind * sin(unsigned(tilt)))


def _verify_holding(
    pos: Position, steel: ec.Steel, section: ec.Section, beam: kit.Beam, forces: PurlinForces
) -> Value:
    """The forces of a bracing are design values, which go with the extremes of the moment."""
    layout, effects = beam.layout, beam.effects()
    is_plain = layout.spans == list(layout.fields) and not layout.hinges and layout.count is None
    if not is_plain or not isinstance(section, ec.ISection) or effects.has("N") or beam.across:
        raise RangeError(
            "A purlin that is `holding` is one I-section without cantilevers or hinges, and has "
            "no axial or sideways load of its own."
        )
    design = kit.ultimate(pos, beam.cases)
    M = effects.extreme(pos, "M_Ed", "M", design, "größtes Moment")
    V = effects.extreme(pos, "V_Ed", "V", design, "größte Querkraft")
    pos.heading("Querschnitt")
    member = ec.classify(pos, steel, section, forces.compression)
    _restraints.check_section(pos, member, forces, M, V)

    def check(here: Position, span: kit.Field) -> None:
        read = partial(beam.effects(span).extreme, here, force="M", loads=design)
        low = read("min M", description="kleinstes Moment im Feld", sense="min")
        high = read("max M", description="größtes Moment im Feld", sense="max")
        where = span.title if len(layout.spans) > 1 else ""
        _restraints.check_stability(here, member, forces, span.axis, (low, high), where)

    pos.heading("Stabilität")
    govern(pos, {span.title: span for span in layout.spans}, check)
    return M
