"""The rafter in the hip or the valley between two roof faces."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import atan, cos, maximum, sqrt, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import TimberMember, _design
from calcdoc.members.timber._design import Size
from calcdoc.members.timber._spanning import Spanning, laid_out
from calcdoc.members.timber.rafters import Rafter, list_rafter_connections, upkeep_load
from calcdoc.units import cm, deg, kN, m

_AREA = kN / m**2


@dataclass(frozen=True)
class Faces:
    """Two roof faces whose eaves meet at a right angle, and their loads per area.

    `normal` is the wind on both, with pressure positive.
    """

    pitches: tuple[Plain, Plain]
    surface: Loads
    snow: en1991.Snow
    normal: Loads


def hip_rafter(
    pos: Position,
    runs: Sequence[Plain],
    faces: Faces,
    *,
    valley: bool = False,
    b: Plain | None = None,
    h: Plain | None = None,
    grade: str = "C24",
    service_class: int = 2,
) -> TimberMember:
    """A hip or `valley` rafter that rests where the purlins of the two faces meet.

    `runs` are the distances in plan between those of the first face, from the eaves upwards. The
    jack rafters give it half of their load. `h` includes what the backing cuts away.
    """
    pos.heading("System")
    given, kind = kit.Given(pos), "Kehlsparren" if valley else "Gratsparren"
    plan = _plan(given, runs, faces.pitches)
    layout = laid_out(pos, kit.BeamSystem(plan.spans, slope=plan.slope), (None, None))
    pos.text(
        f"{kind} als {layout.description}, mit Kerven aufgelagert. Die Schifter spannen als "
        "Einfeldträger zur Pfette, die sie waagerecht hält, und halten den oberen Rand seitlich."
    )
    pos.heading("Einwirkungen")
    area = _per_plan(given, faces, plan, valley=valley)
    loads = []
    for i, (field, run) in enumerate(zip(layout.fields, plan.runs, strict=True), 1):
        width = run**2 * plan.ratio / (2 * field.length)
        width = pos.step(f"b_E{i}", width, m, "größte Einzugsbreite je Seite")
        peak = (area * width).recorded(pos, f"s_{i}", kN / m, "Spitze der Dreieckslast")
        first, last = (peak, Loads()) if valley else (Loads(), peak)
        loads.append(Placed("Schifter", "s", first, "plan", True, field.x, field.x_end, last))
    upkeep = upkeep_load(given, None)
    mat = _design.material(pos, grade, service_class, kind)
    rafter = Rafter(kit.Loading(layout, tuple(loads)), plan.slope, plan.spans[0], upkeep, None, mat)

    def analyse(pos: Position, size: Size) -> tuple[Spanning, Value]:
        width = kit.chosen_size(pos, "b", size.b, cm, "Breite")
        depth = kit.chosen_size(pos, "h_0", size.h, cm, "Höhe")
        t = pos.step("t_A", width / 2 * plan.backing, cm, "Tiefe der Abgratung oder Auskehlung")
        core = pos.step("h", depth - t, cm, "Höhe des tragenden Rechtecks")
        cap = Loads({DEAD: _design.unit_weight(pos, mat) * width * t / 2})
        own = Placed("Abgratung", "q", cap, "down", True, lift(0 * m), layout.length, whole=True)
        loading = replace(rafter.loading, loads=(own, *loads))
        return replace(rafter, loading=loading).analyse(pos, Size(width, core)), depth

    def attempt(trial: Position, size: Size) -> None:
        timber, _ = analyse(trial, size)
        timber.check_deflections(trial)
        if trial.utilisation <= 1:
            rafter.check_strength(trial, timber)

    sizes = _design.deeper_then_wider(mat, *_design.prescribed(pos, b, h), usual=10 * cm)
    deep = [size for size in sizes if h is not None or lift(size.h).si > 0.15]
    timber, depth = analyse(pos, _design.choose_size(pos, deep, attempt))
    timber.draw(pos)
    notch, seat, piece = rafter.check_strength(pos, timber)
    timber.check_deflections(pos)
    supports, section = timber.beam.hand_on(pos), timber.section
    list_rafter_connections(pos, timber)
    pos.figure([plan.drawing(), _cut(section.b.si, section.h.si, depth.si, valley)], height=42)
    summary = _design.summary(kind, replace(section, h=depth))
    pos.chosen(summary + Text(", Kerve {t:eq}, Auflagerlänge {l:cm .1}", t=notch, l=seat))
    return TimberMember(section.b, depth, supports, seat, notch, piece)


class _Plan(NamedTuple):
    """`ratio` is the second face's run over the first's; `backing` the cut's depth per width."""

    pitches: tuple[Value, Value]
    runs: list[Value]
    spans: list[Value]
    ratio: Value
    slope: Value
    backing: Value

    def drawing(self) -> Drawing:
        drawing, r, ends = Drawing("Grundriss, Maße in m"), self.ratio.si, [0.0]
        for run in self.runs:
            a = ends[-1]
            ends.append(z := a + run.si)
            corners = [(a * r, a), (z * r, (a + z) / 2), (z * r, z), ((a + z) / 2 * r, z)]
            drawing.polygon(corners, pen="thin", fill="light")
        top = ends[-1]
        for y in ends:
            drawing.line((y * r, top), (y * r, y), (top * r, y), pen="dashed")
        drawing.line((0, 0), (top * r, top), pen="thick")
        drawing.chain("x", [y * r for y in ends], 0)
        drawing.chain("y", ends, top * r, distance=7)
        return drawing


@derivation
def _plan(given: kit.Given, runs: Sequence[Plain], pitches: tuple[Plain, Plain]) -> _Plan:
    if not (isinstance(runs, list | tuple) and runs and isinstance(pitches, list | tuple)):
        raise CalcError("Give `runs` as a list of lengths, and the pitches as a pair.")
    if len(pitches) != 2:
        raise CalcError("Give the pitches of both faces.")
    pos = given.pos
    one, two = (
        given(
            f"pitch_{i}", pitch, f"alpha_{i}", deg, "Neigung", at_least=10 * deg, at_most=70 * deg
        )
        for i, pitch in enumerate(pitches, 1)
    )
    a = [given(f"run_{i}", x, f"a_{i}", m, "Grundmaß", above=0) for i, x in enumerate(runs, 1)]
    r = pos.step("r", tan(one) / tan(two), "", "Grundmaß der zweiten zur ersten Dachfläche")
    k = pos.step("k", sqrt(1 + r**2), "", "Länge im Grundriss je Grundmaß")
    slope = pos.step("gamma", atan(tan(one) / k), deg, "Neigung des Sparrens")
    spans = [pos.step(f"l_{i}", k * x, m, "Stützweite im Grundriss") for i, x in enumerate(a, 1)]
    steepest = maximum(r * tan(one), tan(two)) / k
    backing = pos.step("n", steepest * cos(slope), "", "Querneigung der steileren Seite")
    return _Plan((one, two), a, spans, r, slope, backing)


@derivation
def _per_plan(given: kit.Given, faces: Faces, plan: _Plan, *, valley: bool) -> Loads:
    """The vertical load of both faces together, per area of the plan of one."""
    pos, (one, two) = given.pos, plan.pitches
    surface = given.loads("surface", faces.surface, "g", _AREA, "Dachfläche mit Schiftern")
    normal = given.loads("normal", faces.normal, "w", _AREA, "senkrecht zum Dach")
    if valley:
        rise: Expr = sum(plan.runs[1:], lift(plan.runs[0])) * tan(one)
        drifted = en1991.multi_span_snow(pos, faces.snow, one, two, rise).feet[0]
        even = en1991.roof_snow(pos, faces.snow, one, guards=True)
        pos.text(
            "Der Schnee in der Kehle liegt auf der ganzen Einzugsfläche, und rutscht nicht ab."
        )
        heaped = (s for case, s in drifted.items() if case.name.endswith("2"))
        snow = Loads(
            {c: maximum(s, drift) for (c, s), drift in zip(even.items(), heaped, strict=True)}
        )
    else:
        snow = en1991.roof_snow(pos, faces.snow, one, guards=True)
    k_g = pos.step("k_g", 1 / cos(one) + 1 / cos(two), "", "beide Flächen je Grundriss")
    k_w = pos.step("k_w", 1 / cos(one) ** 2 + 1 / cos(two) ** 2, "", "ebenso für den Wind")
    return surface * k_g + snow * 2 + normal * k_w


def _cut(b: float, core: float, h: float, valley: bool) -> Drawing:
    drawing, (edge, middle) = Drawing("Querschnitt, Maße in cm"), (h, core) if valley else (core, h)
    drawing.polygon(
        [(0, 0), (b, 0), (b, edge), (b / 2, middle), (0, edge)], pen="thick", fill="light"
    )
    drawing.line((0, core), (b, core), pen="dashed")
    drawing.chain("x", [0, b], 0, unit=cm)
    drawing.chain("y", [0, h], b, distance=7, unit=cm)
    return drawing
