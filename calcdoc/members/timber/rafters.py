"""A rafter that rests with birdsmouths on a wall plate and purlins."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Action, Loads
from calcdoc.codes.en1991.snow_shapes import overhanging_snow
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import cos
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import BeamSystem, Cantilevers, Load, Plain, PointLoads
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import _design
from calcdoc.members.timber._design import Size, TimberMember
from calcdoc.members.timber._seats import Seats
from calcdoc.members.timber._spanning import Notch, Spanning, analysed, laid_out, list_connections
from calcdoc.members.timber._strength import LoadClass, Piece
from calcdoc.ties import first_max
from calcdoc.units import cm, deg, kN, m

_UPKEEP = Action("H", "H", "Mannlast")
_NONE = Loads()
_NOISE = 1e-3  # newtons


def rafter(
    pos: Position,
    spans: Sequence[Plain] | BeamSystem,
    pitch: Plain,
    spacing: Plain,
    *,
    surface: Loads,
    plan: Loads = _NONE,
    normal: Loads = _NONE,
    upkeep: Plain | None = None,
    overhang: Plain | None = None,
    b: Plain | None = None,
    h: Plain | None = None,
    notch: Plain | None = None,
    grade: str = "C24",
    service_class: int = 2,
    soffit: Loads = _NONE,
    guards: bool = False,
    cantilevers: Cantilevers = (None, None),
    loads: Sequence[Load] = (),
    point_loads: PointLoads = (),
) -> TimberMember:
    """A rafter whose `spans` and eaves `overhang` are measured in plan, from the eaves upwards.

    Area loads act downwards per area of the roof's `surface` or of its `plan`, or `normal` to the
    roof with pressure positive; `soffit` presses on the overhang from below. Further `loads` and
    `point_loads` are per metre of roof. Snow hangs over the eaves unless `guards` hold it. The
    point load `upkeep`, by default that of category H, stands in each field in turn, and is not
    handed on. The wall plate A takes the horizontal force.
    """
    pos.heading("System")
    given = kit.Given(pos)
    alpha = given("pitch", pitch, "alpha", deg, "Dachneigung", at_least=1 * deg, at_most=70 * deg)
    e = given("spacing", spacing, "e", m, "Sparrenabstand", at_least=20 * cm, at_most=3 * m)
    layout = laid_out(pos, _sloped(spans, alpha), _with_eaves(cantilevers, overhang))
    pos.text(
        f"{layout.description}, mit Kerven aufgelagert. Die Pfette {layout.held} hält den Sparren "
        "auch waagerecht. Lattung oder Schalung halten den oberen Rand seitlich."
    )
    t = None
    if notch is not None:
        t = given("notch", notch, "t", cm, "Tiefe der Kerve", at_least=1 * cm, at_most=10 * cm)

    pos.heading("Einwirkungen")
    listed = [Load("Dach", surface), Load("Dach", plan, direction="plan")]
    listed += [Load("Dach", normal, direction="normal"), *loads]
    has_eaves = layout.fields[0].is_cantilever
    if soffit and not has_eaves:
        raise CalcError("A load on the soffit needs an overhang.")
    if soffit:
        listed.append(Load("Überstand", -soffit, span="left", direction="normal"))
    loading = kit.read_loads(pos, layout, listed, point_loads, width=e)
    if has_eaves and not guards:
        loading = _with_overhanging_snow(pos, loading)
    Q_k = upkeep_load(given, upkeep)
    mat = _design.material(pos, grade, service_class, "Sparren")
    roof = Rafter(loading, alpha, e, Q_k, t, mat)

    sizes = _design.deeper_then_wider(mat, *_design.prescribed(pos, b, h), usual=8 * cm)
    size = _design.choose_size(pos, sizes, roof.attempt)
    timber = roof.analyse(pos, size)
    timber.draw(pos)
    t, l_A, piece = roof.check_strength(pos, timber)
    timber.check_deflections(pos)
    supports, section = timber.beam.hand_on(pos), timber.section
    list_rafter_connections(pos, timber)
    pos.figure(_design.cut(section), height=38)
    seat = Text(", {e:eq}, Kerve {t:eq}, Auflagerlänge {l:cm .1}", e=e, t=t, l=l_A)
    pos.chosen(_design.summary("Sparren", section, layout.count) + seat)
    return TimberMember(section.b, section.h, supports, l_A, t, piece)


@dataclass(frozen=True)
class Rafter:
    loading: kit.Loading
    pitch: Value
    spacing: Value
    upkeep: Value | None
    notch: Value | None
    mat: ec.Timber

    def analyse(self, pos: Position, size: Size) -> Spanning:
        loading, count = self.loading, self.loading.layout.count
        section = size.section(pos, self.mat, biaxial=loading.acts_across)
        width = section.b if count is None else count * section.b
        pos.refuse_unless(width < self.spacing, "Rafters must be narrower than their spacing")
        loads = (*loading.loads, *self._upkeep_loads(section.h * cos(self.pitch)))
        return analysed(pos, replace(loading, loads=loads), section, "Sparren")

    def attempt(self, trial: Position, size: Size) -> None:
        """Deflection is the quickest check, and rules out most sizes."""
        timber = self.analyse(trial, size)
        timber.check_deflections(trial)
        if trial.utilisation <= 1:
            self.check_strength(trial, timber)

    def check_strength(self, pos: Position, timber: Spanning) -> tuple[Value, Value, Piece]:
        """Returns the depth of the birdsmouth, the length of its seat, and what was verified."""
        pos.heading("Nachweise")
        section = timber.section
        t, l_A = Seats(timber, self.pitch, self.spacing).verify(pos, self.notch)
        rest = pos.step("h_K", section.h - t, cm, "Resthöhe an der Kerve")
        notched = ec.section(pos, self.mat, section.b, rest, size_effect=False, index="K")
        k_v = ec.notch_factor(pos, section, rest, l_A / 2)
        if self.mat.service_class == 3:
            pos.note("In der Nutzungsklasse 3 sind die Kerven gegen Querzug zu verstärken.")
        return t, l_A, timber.check_strength(pos, held=True, notch=Notch(notched, k_v))

    def _upkeep_loads(self, near: Expr) -> Iterator[Placed]:
        if self.upkeep is None:
            return
        layout = self.loading.layout
        for i, field in enumerate(layout.fields, 1):
            places = {"": field.x + field.length / 2, "a": field.x + near, "b": field.x_end - near}
            if field.is_cantilever:
                places = {"": field.x if i == 1 else field.x_end}
            hinges = (node for node in layout.hinges if node not in layout.supports)
            places |= {
                node: layout.places[node]
                for node in hinges
                if field.x.si < layout.places[node].si < field.x_end.si
            }
            for label, x in places.items():
                case = _UPKEEP.case(f"H{i}{label}", f"Mannlast, {field.title}")
                force = Loads({case: self.upkeep})
                yield Placed("Mannlast", "Q_k", force, "down", False, x, x, local=True)


def _sloped(spans: Sequence[Plain] | BeamSystem, pitch: Value) -> BeamSystem:
    system = spans if isinstance(spans, BeamSystem) else BeamSystem(spans)
    if lift(system.slope).si:
        raise CalcError("A rafter's slope is its pitch. Leave it out of the BeamSystem.")
    if not system.spans or system.fixed or any(map(_turns, system.springs.values())):
        raise RangeError("A birdsmouth holds no moment. Use timber_beam with a slope.")
    return replace(system, slope=pitch)


def _turns(springs: Plain | tuple[Plain, Plain]) -> bool:
    return isinstance(springs, tuple | list) or lift(springs).dimension != (kN / m).dimension


def _with_eaves(cantilevers: Cantilevers, overhang: Plain | None) -> Cantilevers:
    if overhang is None:
        return cantilevers
    if cantilevers[0] is not None:
        raise CalcError("The overhang is the left cantilever. Give it once.")
    return overhang, cantilevers[1]


def _with_overhanging_snow(pos: Position, loading: kit.Loading) -> kit.Loading:
    at_eaves = (one for one in loading.loads if one.direction == "plan" and one.spread)
    snow = overhanging_snow(pos, sum((one.values for one in at_eaves if not one.start.si), Loads()))
    eaves = lift(0 * m)
    hanging = Placed("an der Traufe", "F_e", snow, "down", False, eaves, eaves)
    return replace(loading, loads=(*loading.loads, hanging)) if snow else loading


def upkeep_load(given: kit.Given, upkeep: Plain | None) -> Value | None:
    pos = given.pos
    if upkeep is None:
        upkeep = en1991.concentrated_load(pos, "H")
    if not lift(upkeep).si:
        return None
    pos.text(
        Text(
            "Die Mannlast steht in Feldmitte, im Abstand $h$ von einem Lager oder am Kragarmende, "
            "ohne Schnee und Wind. Sie wirkt örtlich und wird nicht weitergeleitet."
        )
    )
    return given("upkeep", upkeep, "Q_k", kN, "Mannlast", at_least=0)


def list_rafter_connections(pos: Position, timber: Spanning) -> None:
    layout = timber.beam.layout
    list_connections(pos, layout)

    def force(pos: Position, one: LoadClass) -> Expr:
        return timber.pressing(pos, layout.held, one, component="H")

    worst = first_max(timber.classes, lambda one: force(pos.trial(), one).si)
    if force(pos.trial(), worst).si <= _NOISE:
        pos.not_checked("Die Anschlüsse.")
    else:
        text = "Die Anschlüsse, an der Pfette {n} für {H:.1} waagerecht."
        pos.not_checked(text, n=layout.held, H=force(pos, worst))
