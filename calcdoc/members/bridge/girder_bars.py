"""How the main bars of a web are curtailed, anchored and lapped."""

from itertools import groupby, pairwise

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, rounded_up
from calcdoc.codes.en1992.bars import POKER_GAP, Room
from calcdoc.codes.en1992.bends import stock_length
from calcdoc.codes.en1992.curtailment import CURTAILMENT, shift
from calcdoc.drawing import Chart, Drawing, offset
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum, pi, total
from calcdoc.engine.narrative import Column
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members.bridge._coverage import STEPS, Face, Station
from calcdoc.members.bridge.girders import Girder
from calcdoc.members.bridge.model import FLATTEST_STRUT
from calcdoc.members.kit import check_governing, holds
from calcdoc.units import cm, m, mm

_LAPS = unconfirmed(
    "bridge.laps",
    ec.EC2("8.7.2, 8.7.4"),
    title="Versatz und Querbewehrung der Stöße",
    states="Stöße sind um 1,3 l_0 versetzt. Quer liegt die Fläche eines gestoßenen Stabs, je zur "
    "Hälfte in den äußeren Dritteln.",
)


@dataclass(frozen=True)
class BarRun:
    """So many bars at the `top` or the bottom, from `start` to `end` behind the first bearing."""

    top: bool
    count: Expr
    start: Expr
    end: Expr


def girder_bars(pos: Position, girder: Girder) -> list[BarRun]:
    """The bars that run through at the bottom and at the top, and then those that are added."""
    design, beam, step = girder.design, girder.analysis, Steps(pos, "")
    web, mat, overhang = design.web, girder.mat, design.overhang
    if overhang is None:
        raise CalcError("Give `bridge_girder` the `overhang` behind its end bearings.")
    pos.heading("Durchlaufende Stäbe")
    pos.text(
        "Unten läuft mindestens die Hälfte der Stäbe durch, oben ein Drittel. In den Zwanzigsteln "
        "der Felder wird geprüft, ob sie allein genügen: für Tragfähigkeit, Stahlspannung, "
        "Rissbreite und, wenn verlangt, Ermüdung. Hinter der ersten solchen Stelle enden die "
        "Zulagen, mit Versatzmaß und Verankerung. Wiedergegeben ist je Seite das ungünstigste Ende."
    )
    faces = [Face.of(pos, girder, top=top) for top in (False, True)]
    pos.heading("Verankerung")
    cot = pos.parameter(FLATTEST_STRUT)
    a_l = shift(step, maximum(place.section.d for place in design.places.values()), cot)
    bonds = [
        ec.anchorage(pos, mat, web.bar, bond="good", index="u"),
        ec.anchorage(pos, mat, web.bar, bond="poor", index="o"),
    ]
    first = step("x_A", web.cast.cover - overhang, m, "Stabanfang, ab Achse A")
    last = step("x_E", total(beam.spans) - first, m, "Stabende")
    ends = [girder.shears[n] for n in (beam.supports[0], beam.supports[-1]) if n in girder.shears]
    pull = ec.end_support_steel(pos, mat, maximum(ends), cot) + design.a_sl * web.b
    pos.check(pull <= faces[0].area, "Zugkraft am Endauflager", source=CURTAILMENT)
    at_end = ec.anchorage(pos, mat, web.bar, pull, faces[0].area, bond="good", index="A")
    needed = ec.direct_support_anchorage(pos, at_end)
    pos.check(needed <= -first, "Verankerung hinter der Lagerachse", detailing=True)

    through, further, needs = list[BarRun](), list[BarRun](), []
    for face, other, bond in zip(faces, faces[::-1], bonds, strict=True):
        pos.heading(f"Zulagen {face.word}")
        pressed = face.pressed(pos, other) if design.lorry else None
        reach = step("l_Z", rounded_up(a_l + bond.l_b_eq), m, "Versatzmaß und Verankerung")
        added, need = _added(pos, face, pressed, reach, (first, last))
        count: Expr = face.count
        if _is_whole(added, (first, last)):
            count = pos.step(
                f"vorh n_{face.word[0]}", count + added.pop().count, "", "durchlaufend"
            )
        through.append(BarRun(face.top, count, first, last))
        further += added
        needs.append(need)
    runs = through + further
    laps = _laps(pos, girder, bonds)

    pos.heading("Bewehrungsführung")
    pos.figure(_cover(girder, runs, needs, a_l.si), "Zugkraftdeckung, oben positiv", height=55)
    pos.figure(_elevation(girder, runs), "System und Längsstäbe eines Stegs, Maße in m", height=70)
    rows = [
        [str(i), "oben" if run.top else "unten", run.count, run.start, run.end, run.end - run.start]
        for i, run in enumerate(runs, 1)
    ]
    lengths = [Column(head, m, 2) for head in ("von", "bis", "Länge ohne Stöße")]
    pos.table(["Nr.", "Lage", Column("Stäbe", "", 0), *lengths], rows, "Längsstäbe, ab Achse A")
    pos.chosen(
        "Durchlaufend unten {lower:.0} Ø {bar:mm bare}, oben {upper:.0} Ø {bar:mm bare} mit "
        "Winkelhaken an den Enden; Zulagen nach der Tabelle; {laps}",
        lower=through[0].count,
        upper=through[1].count,
        bar=web.bar,
        laps=laps,
    )
    return runs


def _is_whole(added: list[BarRun], ends: tuple[Value, Value]) -> bool:
    return len(added) == 1 and (added[0].start.si, added[0].end.si) == (ends[0].si, ends[1].si)


def _stations(girder: Girder) -> list[Station]:
    spans = range(len(girder.analysis.spans))
    return [Station(i, k) for i in spans for k in range(i > 0, STEPS + 1)]


def _along(girder: Girder, at: Station) -> Expr:
    spans = girder.analysis.spans
    return total([*spans[: at.span], spans[at.span] * at.step / STEPS])


def _added(
    pos: Position, face: Face, pressed: Value | None, reach: Value, ends: tuple[Value, Value]
) -> tuple[list[BarRun], list[float]]:
    """The added bars, and the area that the resistance needs at each station."""
    girder, needs = face.girder, list[float]()
    stations, bar = _stations(girder), girder.design.web.bar
    own = [stations[i] for i in girder.analysis.distinct(len(stations))]
    own = [*own, *own[: len(stations) - len(own)][::-1]]
    distinct = list(dict.fromkeys(own))

    def verify(pos: Position, at: Station) -> None:
        needs.append(face.verify(pos, at, pressed).si)

    suffice = {at: holds(pos, verify, at) for at in distinct}
    need = dict(zip(distinct, needs, strict=True))
    runs, cuts = list[BarRun](), list[Station]()
    for is_enough, group in groupby(range(len(own)), lambda i: suffice[own[i]]):
        if is_enough:
            continue
        inside = list(group)
        before, behind = max(inside[0] - 1, 0), min(inside[-1] + 1, len(own) - 1)
        names = dict.fromkeys(face.place(own[i]) for i in inside)
        area = maximum(girder.steel[name].area for name in names)
        count = ceil(4 * area / (pi * bar**2)) - face.count
        if count.si > 0:  # or else all bars of the place run through
            start = maximum(_along(girder, stations[before]) - reach, ends[0])
            end = minimum(_along(girder, stations[behind]) + reach, ends[1])
            if runs and start.si < runs[-1].end.si:  # they would overlap, so they are one group
                start, count = runs[-1].start, maximum(runs.pop().count, count)
                cuts.pop()
            else:
                cuts.append(own[before])
            runs.append(BarRun(face.top, count, start, end))
            cuts.append(own[behind])
    rows = {f"Feld {at.span + 1}, {at.step}/{STEPS}": at for at in cuts if suffice[at]}
    if _is_whole(runs, ends):
        pos.text(
            "Mit Versatzmaß und Verankerung reichen sie über die ganze Länge; alle laufen durch."
        )
    elif not rows:
        pos.text("Hier wird nicht gestaffelt.")
    else:
        check_governing(pos, rows, lambda pos, at: face.verify(pos, at, pressed))
    return runs, [need[at] for at in own]


def _laps(pos: Position, girder: Girder, bonds: list[ec.Anchorage]) -> Text:
    pos.heading("Stöße")
    pos.text("In einem Schnitt wird höchstens jeder dritte Stab gestoßen, und zwar nebeneinander.")
    step, web = Steps(pos, ""), girder.design.web
    lower, upper = (
        step(f"vorh l_0_{i}", rounded_up(ec.lap_length(pos, bond, lift(1) / 3, index=i)), m, "Stoß")
        for i, bond in zip("uo", bonds, strict=True)
    )
    staggered = step("l_v", 3 * 1.3 * upper, m, "drei versetzte Stöße", _LAPS)
    pos.check(staggered <= stock_length(pos) - upper, "Versatz der Stöße", detailing=True)
    assert web.spare is not None
    room = Room(web.b - web.spare, web.inner, lift(16 * mm), 1)
    n = step("n_1", room.abreast(web.bar.si), "", "höchstens in einer Lage")
    width = step("b_St", ceil(n / 3) * web.bar + POKER_GAP, cm, "Stöße und Rüttelgasse")
    pos.check(width <= web.spare, "Platz für die Stöße", detailing=True)
    tie = step("Ø_st", 12 * mm, mm, "Steckbügel am Stoß")
    ties = step("n_st", ceil((web.bar / tie) ** 2 / 2), "", "an jedem Stoßende", _LAPS)
    return Text(
        "Stöße unten {lower:m}, oben {upper:m}, zu je einem Drittel um 1,3 Stoßlängen versetzt, "
        "an jedem Stoßende zusätzlich {ties:.0} Steckbügel Ø {tie:mm bare}",
        lower=lower,
        upper=upper,
        ties=ties,
        tie=tie,
    )


def _cover(girder: Girder, runs: list[BarRun], needs: list[list[float]], a_l: float) -> Chart:
    chart = Chart((Text("$x$"), m), (Text("$A_s$"), cm**2))
    xs = [_along(girder, at).si for at in _stations(girder)]
    one = (pi * girder.design.web.bar**2 / 4).to_float(cm**2)
    for top, need in zip((False, True), needs, strict=True):
        sign, mine = 1 if top else -1, [run for run in runs if run.top == top]
        fine = [xs[-1] * k / 260 for k in range(261)]
        shifted = [
            max(np.interp([x - a_l, x + a_l, *(s for s in xs if abs(s - x) < a_l)], xs, need))
            for x in fine
        ]
        points = [(x, sign * float(A) * 1e4) for x, A in zip(fine, shifted, strict=True)]
        chart.curve(points, "erforderlich, versetzt" if top else "", pen="thin")
        edges = sorted({x.si for run in mine for x in (run.start, run.end)})
        steps = []
        for a, b in pairwise(edges):
            count = sum(run.count.si for run in mine if run.start.si < (a + b) / 2 < run.end.si)
            steps += [(a, sign * count * one), (b, sign * count * one)]
        chart.curve(steps, "vorhanden" if top else "", pen="thick")
    return chart


def _elevation(girder: Girder, runs: list[BarRun]) -> Drawing:
    drawing, web, beam = Drawing(), girder.design.web, girder.analysis
    h, (first, last) = web.h.si, (runs[0].start.si, runs[0].end.si)
    drawing.rectangle((first, -h), (last, 0), fill="light")
    axes = [total(beam.spans[:i]).si for i in range(len(beam.supports))]
    for name, x in zip(beam.supports, axes, strict=True):
        drawing.support((x, -h), "roller")
        drawing.label((x, -h / 2), name, bold=True)
    for number, run in enumerate(runs, 1):
        away = 7 if number <= 2 else 15
        y, dy = (0, away - 3) if run.top else (-h, -away - 4)
        a, b = (offset((x.si, y), 0, dy) for x in (run.start, run.end))
        drawing.line(a, b, pen="thick")
        text = Text(f"Nr. {number}: " + "{n:.0} Ø {bar:mm bare}", n=run.count, bar=web.bar)
        drawing.label(offset(((run.start.si + run.end.si) / 2, y), 0, dy), text, "n")
    for top, (y, distance) in {True: (0, 21), False: (-h, -26)}.items():
        cuts = {x.si for run in runs[2:] if run.top == top for x in (run.start, run.end)}
        inner = {x for x in cuts if axes[0] < x < axes[-1]}
        drawing.chain("x", sorted({axes[0], *inner, axes[-1]}), y, distance=distance)
    drawing.chain("x", axes, -h, distance=-33)
    return drawing
