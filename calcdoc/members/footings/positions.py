"""The calls that make a footing's position."""

from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes import en1997 as ec7
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads, hand_on
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.members._materials import Concrete
from calcdoc.members.concrete import ColumnBars
from calcdoc.members.footings import _drawings
from calcdoc.members.footings._concrete import Reinforcement, design_concrete
from calcdoc.members.footings._ground import NEAR, check_contact, check_frost, check_ground
from calcdoc.members.footings._inputs import Bars, Plan, Site, read
from calcdoc.members.footings._joints import joints
from calcdoc.members.footings._model import Body, Task, weighed
from calcdoc.members.footings._schedule import listed_bars
from calcdoc.members.footings._screen import Screen
from calcdoc.members.footings._sizing import chosen_shape
from calcdoc.members.footings._wall_foot import check_wall_foot
from calcdoc.members.kit import Plain, ultimate
from calcdoc.members.reinforcement import list_bars
from calcdoc.ties import first_min
from calcdoc.units import cm, m


@dataclass(frozen=True)
class Footing:
    """The size, and the bottom bars along x and y. A strip has no `b_y`, a plain one no `bars`.

    With a tie, `supports` has its force as "Zugband", and the moment in the "Wand" or "Stütze".
    `on_soil` is all that reaches the base, which lies `depth` below ground.
    """

    b_x: Value
    b_y: Value | None
    h: Value
    weight: Value
    bearing: ec7.Bearing | None
    bars: tuple[ec2.SpacedBars, ...]
    top_bars: ec2.SpacedBars | None
    text: Text
    supports: dict[str, Forces] = field(default_factory=dict)
    on_soil: Forces = field(default_factory=Forces)
    depth: Expr | None = None
    length: Value | None = None


def pad_footing(
    pos: Position,
    forces: Forces | Loads,
    *,
    column: tuple[Plain, Plain],
    soil: ec7.Soil,
    depth: Plain,
    size: tuple[Plain | None, Plain | None] | None = None,
    thickness: Plain | None = None,
    level: Plain | None = None,
    passive: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC2",
    monolithic: bool = False,
    minimum_steel: bool = True,
    diameter: Plain | None = None,
    spacing: Plain | None = None,
    edge: Plain | None = None,
    edge_across: Plain | None = None,
    tie: Plain | None = None,
    plain: bool = False,
    starters: ColumnBars | None = None,
) -> Footing:
    """A rectangle under a `column`, its base `depth` below ground. x runs along `forces.H`.

    Whatever is None of `size`, `thickness`, `diameter` and `spacing` is chosen. The forces act on
    top, or on a pedestal `level` above the base. `passive` is the share of the earth resistance
    that counts against sliding. Under a `monolithic` column the moment is that at its face.
    On a boundary, `edge` and `edge_across` are the overhangs towards −x and −y, and a `tie` that
    high above the base centres the load. With `plain`, it has no bars where concrete alone will do.
    `starters` are the bars of a concrete column, which get their starter bars.
    """
    plan = Plan(column, size or (None, None), thickness, (edge, edge_across), strip=False)
    site = Site(soil, depth, level, passive, tie)
    bars = Bars(concrete, exposure, monolithic, minimum_steel, diameter, spacing, plain, starters)
    return _footing(pos, read(pos, forces, plan, site, bars))


def strip_footing(
    pos: Position,
    forces: Forces | Loads,
    *,
    wall: Plain,
    soil: ec7.Soil,
    depth: Plain,
    width: Plain | None = None,
    thickness: Plain | None = None,
    level: Plain | None = None,
    passive: Plain | None = None,
    concrete: Concrete = "C25/30",
    exposure: str = "XC2",
    monolithic: bool = False,
    minimum_steel: bool = True,
    diameter: Plain | None = None,
    spacing: Plain | None = None,
    edge: Plain | None = None,
    tie: Plain | None = None,
    plain: bool = False,
    length: Plain | None = None,
    opening: Plain | None = None,
    friction: Plain | None = None,
) -> Footing:
    """As `pad_footing`, for forces per metre from a `wall`. A stocky one stays plain.

    Given its `length`, it takes `H_across` and `M_across`: the whole force and moment along a
    bracing wall. `opening` is the width of the widest door, which the strip must bridge.
    `friction` is that of a masonry wall on its damp-proof course. With it, the wall's sliding is
    checked, and so is a plinth of plain concrete up to `level`.
    """
    along = {"length": length, "opening": opening, "friction": friction}
    plan = Plan((wall,), (width,), thickness, (edge,), strip=True, **along)
    site = Site(soil, depth, level, passive, tie)
    bars = Bars(concrete, exposure, monolithic, minimum_steel, diameter, spacing, plain)
    return _footing(pos, read(pos, forces, plan, site, bars))


def _footing(pos: Position, task: Task) -> Footing:
    screen = Screen(pos, task)
    pos.heading("Abmessungen")
    shape = chosen_shape(pos, screen)
    check_frost(pos, task.depth)
    _drawings.draw_shape(pos, shape)
    body = weighed(pos, shape)
    if task.run.friction is not None and body.bends_the_wall:
        raise RangeError("A wall that is held by `friction` alone cannot take the moment of a tie.")

    pos.heading("Nachweise im Baugrund")
    worst = screen.checks(body.size)
    bearing = check_ground(pos, body, worst)
    if any(key.endswith("kern") and one.measure > NEAR for key, one in worst.items()):
        _drawings.draw_resultants(pos, body, screen)

    pos.heading("Bemessung")
    steel, added = None, []
    if check_contact(pos, body, worst):
        steel = design_concrete(pos, body, screen)
        if task.lifted and steel.f_yd is not None:
            _hang_up(pos, task, steel.f_yd)
        _drawings.draw_reinforcement(pos, body, steel)
        added = joints(pos, body, steel)
        if task.run.friction is not None:
            check_wall_foot(pos, body, steel.mat, task.run.friction)
        if listed := [*listed_bars(body, steel), *(bars for one in added for bars in one.bars)]:
            list_bars(pos, steel.mat, listed)
    on_soil, supports = _into_soil(pos, body), _hand_on_tie(pos, body)
    _leave_out(pos, body, steel)
    text = _summary(body, steel)
    for one in added:
        text += "; " + one.text
    pos.chosen(text)
    bars, top = ((), None) if steel is None else (steel.bottom, steel.top)
    assert isinstance(body.weight, Value)
    return Footing(
        b_x=body.b_x,
        b_y=body.b_y,
        h=body.h,
        weight=body.weight,
        bearing=bearing,
        bars=bars,
        top_bars=top,
        text=text,
        supports=supports,
        on_soil=on_soil,
        depth=task.depth,
        length=task.run.length,
    )


def _hang_up(pos: Position, task: Task, f_yd: Expr) -> None:
    """The steel that takes a pull down to the bottom bars."""
    V = task.forces.V
    situations = *ultimate(pos, V), Combinations(pos, V, "equilibrium")
    worst = first_min((c for one in situations for c in one), lambda c: c.trial(V))
    if worst.trial(V) >= 0:
        return
    pos.heading("Rückhängebewehrung", level=2)
    pull = worst.step("min V_Ed", V, task.force, "größter Zug von oben")
    unit = cm**2 / m if task.c_y is None else cm**2
    A_s = pos.step("erf A_s_Z", abs(pull) / f_yd, unit, "Rückhängebewehrung")
    form = (
        "Lotrechte Bügel mit zusammen mindestens {A} führen die Zugkraft bis zur unteren Bewehrung "
        "und umgreifen sie. Zug aus einem Einspannmoment kommt hinzu."
    )
    pos.note(Text(form, A=A_s))


def _into_soil(pos: Position, body: Body) -> Forces:
    task, run = body.task, body.task.run
    V = (task.forces.V if run.mean is None else run.mean) + Loads({DEAD: body.weight})
    sideways = [loads for axis in body.axes for loads in body.on_the_soil(axis)]
    if run.braces:
        sideways += [run.H, run.M + run.H * body.lever]
    return hand_on(pos, {"Sohle": Forces(V, *sideways)}, put_on=V, into_soil=True)["Sohle"]


def _hand_on_tie(pos: Position, body: Body) -> dict[str, Forces]:
    task = body.task
    if task.tie is None:
        return {}
    x, y = (*(-centring.tie for centring in body.centring), Loads())[:2]
    supports = {"Zugband": Forces(H=x, H_across=y)}
    if body.bends_the_wall:
        arm, name = task.tie - body.h, "Wand" if task.c_y is None else "Stütze"
        supports[name] = Forces(M=x * arm, M_across=y * arm)
    return hand_on(pos, supports, note="aus der Zentrierung")


def _leave_out(pos: Position, body: Body, steel: Reinforcement | None) -> None:
    task = body.task
    pos.not_checked("Setzungen")
    is_seated = task.run.friction is not None and steel is not None
    if task.detailing.starters is None and not is_seated:
        pos.not_checked("Anschluss des aufgehenden Bauteils")
    if body.pedestal is not None and not is_seated:
        pos.not_checked("Sockel")
    if task.soil.undrained:
        pos.not_checked("Dränierter Endzustand")
    if steel is None:
        pos.not_checked("Bemessung des Stahlbetons")
    if task.passive is not None or (
        (task.eccentric or task.lifted or task.run.braces) and task.depth.si > body.h.si
    ):
        pos.note("Die Verfüllung ist angesetzt: Sie ist vor der Belastung verdichtet einzubauen.")
    if task.lifted and steel is not None and steel.f_yd is None:
        pos.note("Die Zugkraft ist bis zur unteren Bewehrung zu führen und dort zu verankern.")
    if body.bends_the_wall:
        pos.note(
            "Das aufgehende Bauteil ist biegesteif anzuschließen: Die untere Bewehrung läuft als "
            "Rahmenecke in seine Außenseite. Das Zugband muss vor der Belastung wirksam sein."
        )


def _summary(body: Body, steel: Reinforcement | None) -> Text:
    if body.b_y is None:
        text = Text("$b$/$h$ = {b:cm bare}/{h:cm}", b=body.b_x, h=body.h)
    else:
        form = "$b_x$/$b_y$/$h$ = {x:cm bare}/{y:cm bare}/{h:cm}"
        text = Text(form, x=body.b_x, y=body.b_y, h=body.h)
    for axis in body.axes:
        if axis.edge is not None:
            text += Text(", Randüberstand {a:cm}", a=axis.edge) if axis.edge.si else ", randbündig"
            text += "" if body.b_y is None else f" in {axis.name}"
    if body.task.tie is not None:
        text += ", mit Zugband"
    if body.task.run.friction is not None and body.pedestal is not None:
        form = ", unbewehrter Sockel {b:cm bare}/{h:cm}"
        text += Text(form, b=body.task.c_x, h=body.lever - body.h)
    text += Text(", Sohle {t:m .2} unter Gelände, ", t=body.task.depth)
    concrete, exposure = body.task.detailing.concrete, body.task.detailing.exposure
    text += f"{concrete if isinstance(concrete, str) else concrete.name}, {exposure}"
    if steel is None:
        return text
    if steel.cover is None:
        return text + ", unbewehrt"
    along, across = steel.bottom
    text += Text(", $c_v$ = {c}; unten ", c=steel.cover)
    if along is across:
        text += along.text + " kreuzweise"
    else:
        names = ("quer", "längs") if body.b_y is None else ("in x", "in y")
        text += along.text + f" {names[0]}, " + across.text + f" {names[1]}"
    if steel.top is not None:
        text += "; oben " + steel.top.text + " kreuzweise"
    return text + "; Stabenden über die ganze Dicke abgebogen"
