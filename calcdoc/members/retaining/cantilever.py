"""The retaining wall in the shape of an L or an inverted T."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes import en1997 as ec7
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, LineForces, Loads, hand_on
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1997.backfill import STEM, horizontal_active, horizontal_at_rest
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import sqrt
from calcdoc.engine.narrative import Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members._materials import Concrete, given_concrete
from calcdoc.members.footings._ground import check_contact, check_frost, check_ground
from calcdoc.members.footings._inputs import given_soil
from calcdoc.members.kit import Given, Plain
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.retaining import _drawings
from calcdoc.members.retaining._base import Base, design_base
from calcdoc.members.retaining._concrete import Stem, design_stem
from calcdoc.members.retaining._inputs import FORCE, Backfill, demand_joints, read_fill, read_head
from calcdoc.members.retaining._model import Outline, Standing, Wall, WallSection, stand
from calcdoc.members.retaining._sizing import NAMES, Sizing
from calcdoc.members.retaining._slope import check_slope
from calcdoc.units import cm, m

_PRESSURES = {
    "active": "Für die Standsicherheit wirkt der aktive Erddruck auf die lotrechte Ebene am "
    "Spornende, auf den Schenkel das Mittel aus aktivem und Ruhedruck.",
    "at_rest": "Auf die lotrechte Ebene am Spornende und auf den Schenkel wirkt der Ruhedruck "
    "mit der Verdichtung.",
}


@dataclass(frozen=True)
class RetainingWall:
    """The outline, the width `b` of the base, and the earth's `thrust` behind the heel.

    `stem_moment` is the design value at the foot of the stem, and `bars` are those at its back.
    """

    stem: Value
    base: Value
    heel: Value
    toe: Value
    b: Value
    thrust: Value
    stem_moment: Expr
    bars: ec2.SpacedBars
    on_soil: Forces


def retaining_wall(
    pos: Position,
    height: Plain,
    backfill: Backfill,
    *,
    soil: ec7.Soil,
    depth: Plain = 80 * cm,
    head: Forces | Loads | None = None,
    railing: tuple[Loads, Plain] | None = None,
    section: WallSection | None = None,
    pressure: str = "active",
    concrete: Concrete = "C25/30",
    exposure: str = "XC4, XF1",
    restraint: bool = True,
) -> RetainingWall:
    """A metre of wall that holds a step of this `height`, its base `depth` below the lower ground.

    On the `head`, positive H and M act away from the earth. `railing` is a horizontal load per
    metre and its height above the head. A wall that cannot yield has the `pressure` "at_rest".
    Without `restraint`, it gets joints in place of the steel against early cracks.
    """
    given = Given(pos)
    one_of(pressure, _PRESSURES, "earth pressure")
    pos.heading("System")
    pos.text(
        f"Winkelstützwand in Ortbeton, je Meter Länge. {_PRESSURES[pressure]} Erdwiderstand ist "
        "gegen Gleiten nicht angesetzt. Das Gelände vor der Wand bleibt waagerecht erhalten."
    )
    step = given("height", height, "h_G", m, "Geländesprung", at_least=30 * cm, at_most=12 * m)
    t = given("depth", depth, "t", m, "Einbindetiefe", at_least=20 * cm, at_most=5 * m)
    sizes = _prescribed(given, WallSection() if section is None else section)
    ground = given_soil(given, soil)
    if ground.undrained:
        raise RangeError("A retaining wall needs the drained values of its soil, with φ above 0°.")
    mat = given_concrete(given, concrete, exposure, "Stützwand")
    pos.heading("Einwirkungen")
    fill, forces = read_fill(given, backfill), _head(given, head, railing)
    if fill.water is not None:
        raise RangeError("Water behind a retaining wall is not calculated. Drain the backfill.")
    K = K_stem = horizontal_at_rest(pos, fill.phi, fill.beta)
    if pressure == "active":
        K = horizontal_active(pos, fill.phi, fill.beta)
        K_stem = pos.step("K_h", (K + K_stem) / 2, "", "erhöhter aktiver Erddruck", source=STEM)
    wall = Wall(
        H=pos.step("h", step + t, m, "Höhe über der Sohle"),
        depth=t,
        soil=ground,
        fill=fill,
        head=forces,
        mat=mat,
        exposure=exposure,
        restraint=restraint,
        gamma_c=unit_weight(pos, "reinforced_concrete"),
        K=K,
        K_stem=K_stem,
        profile=fill.profile(pos, K_stem, "nachgiebig" if pressure == "active" else "unnachgiebig"),
    )
    pos.heading("Abmessungen")
    outline = Sizing(pos, wall, sizes).outline()
    check_frost(pos, t)
    caption = "System: Maße in cm; Erddruck auf den Schenkel, mit Verdichtung und ohne Auflast"
    pos.figure(_drawings.system(wall, outline), caption, height=70)
    return _verified(pos, stand(pos, wall, outline))


def _prescribed(given: Given, section: WallSection) -> dict[str, Value]:
    if not isinstance(section, WallSection):
        raise CalcError("Give the `section` as WallSection(stem=..., heel=...).")
    sizes = {}
    for key, (symbol, text) in NAMES.items():
        least, most = (0, 30) if key in ("heel", "toe") else (0.15, 3)
        if (size := getattr(section, key)) is not None:
            sizes[key] = given(key, size, symbol, m, text, at_least=least * m, at_most=most * m)
    if "heel" in sizes and "toe" in sizes:
        given.pos.refuse_unless(sizes["heel"] + sizes["toe"] > 0, "The wall needs a heel or a toe")
    return sizes


def _head(given: Given, head: Forces | Loads | None, railing: tuple[Loads, Plain] | None) -> Forces:
    if isinstance(head, LineForces):
        raise CalcError("A retaining wall takes even forces on its head, not LineForces.")
    forces = read_head(given, head)
    for situation in ("equilibrium", "accidental") if forces.V else ():
        if any(c.trial(forces.V) < 0 for c in Combinations(given.pos, forces.V, situation)):
            raise RangeError("A pull on the head of a retaining wall is not calculated.")
    if railing is None:
        return forces
    if not isinstance(railing, tuple) or len(railing) != 2 or not isinstance(railing[0], Loads):
        raise CalcError("Give the `railing` as a pair: its Loads per metre, and their height.")
    q = given.loads("railing", railing[0], "q_H", FORCE, "Geländer oder Zaun")
    z = given("railing_height", railing[1], "z_H", m, "Höhe dieser Last", at_least=0 * m)
    q = Loads({case: load for case, load in q.items() if load.si})
    return replace(forces, H=forces.H + q, M=forces.M + q * z)


def _verified(pos: Position, standing: Standing) -> RetainingWall:
    wall, outline, body = standing.wall, standing.outline, standing.body
    heads = [Column(Text(f"${s}$"), u, 2) for s, u in (("V", FORCE), ("x", m))]
    rows = [(p.name, case.name, V, p.x) for p in standing.parts for case, V in p.V.items() if V.si]
    pos.table(["", "Lastfall", *heads], rows, "Lasten auf der Platte, x ab Sohlmitte zur Luftseite")
    pos.heading("Nachweise im Baugrund")
    worst = standing.screen.checks(body.size)
    check_ground(pos, body, worst)
    views = [_drawings.slip_circle(wall, outline, check_slope(pos, standing))]
    pos.heading("Bemessung")
    stem = design_stem(pos, wall, outline.t, outline.h)
    form = "Schenkel {t:cm}, Platte $b$/$h$ = {b:cm bare}/{h:cm} mit Sporn {l:cm}, {c}, {x}"
    sizes = {"t": outline.t, "b": standing.b, "h": outline.h, "l": outline.heel}
    text = Text(form, c=wall.mat.name, x=wall.exposure, **sizes)
    if check_contact(pos, body, worst):
        base = design_base(pos, standing, stem)
        views.insert(0, _drawings.reinforcement(wall, outline, stem, base))
        list_bars(pos, wall.mat, list(_bars(wall, outline, stem, base)))
        text += _describe(stem, base)
    pos.figure(views, "Querschnitt", height=55)
    forces = body.task.forces
    V = forces.V + Loads({DEAD: body.weight})
    on_soil = hand_on(pos, {"Sohle": Forces(V, forces.H, forces.M)}, put_on=V, into_soil=True)
    pos.note(
        "Die Hinterfüllung reicht bis hinter den Gleitkeil und ist dauerhaft zu entwässern; das "
        f"Grundwasser steht unter dem Gleitkreis. {wall.fill.demand}"
    )
    if not wall.restraint:
        demand_joints(pos, wall.H - outline.h)
    pos.not_checked("Setzungen")
    if wall.head.cases:
        pos.not_checked("Anschluss am Wandkopf")
    pos.chosen(text)
    return RetainingWall(
        *outline,
        b=standing.b,
        thrust=standing.thrust,
        stem_moment=stem.M.design,
        bars=stem.back.bars,
        on_soil=on_soil["Sohle"],
    )


def _describe(stem: Stem, base: Base) -> Text:
    text = Text("; Schenkel ($c_v$ = {c}) erdseitig ", c=stem.plate.cover) + stem.back.bars.text
    text += ", luftseitig " + stem.front.bars.text + ", waagerecht je " + stem.across.text
    text += Text("; Platte ($c_v$ = {c}) oben ", c=base.plate.cover) + base.top.bars.text
    text += ", unten " + base.bottom.bars.text + ", längs je " + base.along.text
    if base.diagonal is not None:
        bar, spacing = stem.back.bars.diameter, base.diagonal[0]
        text += Text("; Schrägstäbe Ø {d:mm bare}/{s:cm}", d=bar, s=spacing)
    return text


def _bars(wall: Wall, outline: Outline, stem: Stem, base: Base) -> Iterator[Bars]:
    (t, h, heel, toe), c = outline, base.plate.cover
    leg, width, upright = h - 2 * c, heel + t + toe - 2 * c, wall.H - c - stem.plate.cover
    for bars, foot, where in (
        (stem.back.bars, toe, "erdseitig"),
        (stem.front.bars, heel, "luftseitig"),
    ):
        shape = Shape.bent(upright, t + foot - 2 * c, leg, under_load=True)
        yield Bars(bars.diameter, shape, where, spacing=bars.spacing)
        across = stem.across
        yield Bars(
            across.diameter,
            Shape.straight(),
            f"waagerecht, {where}",
            spacing=across.spacing,
            over=wall.H - h,
            cover=stem.plate.cover,
        )
    for bars, where in ((base.top.bars, "oben"), (base.bottom.bars, "unten")):
        yield Bars(bars.diameter, Shape.bent(leg, width, leg), where, spacing=bars.spacing)
        along, name = base.along, f"längs, {where}"
        yield Bars(
            along.diameter, Shape.straight(), name, spacing=along.spacing, over=width, cover=c
        )
    if base.diagonal is not None:
        # It crosses the corner from the bottom of the base to the front of the stem.
        spacing, end = base.diagonal
        shape = Shape.polyline((end, sqrt(2) * (t + leg), end), (45, 45))
        yield Bars(stem.back.bars.diameter, shape, "Ecke, schräg", spacing=spacing)
