"""Internal forces, deflections, envelopes and influence lines, with their extremes labelled."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from calcdoc.drawing import Drawing, offset
from calcdoc.drawing.sheet import side_towards
from calcdoc.engine.expr import Value
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError
from calcdoc.frames._recorder import Recorder
from calcdoc.frames._system import Geometry, steady, xy
from calcdoc.mechanics import model
from calcdoc.record.analysis import CriticalFactor, Effect, Influence, Traffic
from calcdoc.ties import first_max, tied
from calcdoc.units import Unit

if TYPE_CHECKING:
    from calcdoc.mechanics.piecewise import Piecewise

_TITLES = {"M": "Biegemomente", "V": "Querkräfte", "N": "Normalkräfte", "w": "Verformung"}
_SMALL = 0.02  # of the largest value; what is smaller gets no label


def _ordinate_length(frame: Geometry) -> float:
    is_flat = (frame.high - frame.low).imag < 0.05 * frame.size
    longest = max(frame.length(member.name) for member in frame.model.members)
    return min(frame.size * (0.1 if is_flat else 0.13), 0.3 * longest)


def diagram(
    recorder: Recorder,
    component: str,
    loads: model.Rule,
    title: TextLike,
    second_order: bool,
    labels: Collection[str] | None,
) -> Drawing:
    from calcdoc.record.answers import combinations, has_choices

    if component not in _TITLES:
        raise CalcError(f"A diagram shows 'M', 'V', 'N' or 'w', not {component!r}.")
    plain = recorder.plain(CriticalFactor(loads))
    assert isinstance(plain, CriticalFactor)
    frame, answers, is_envelope = Geometry(recorder), recorder.answers, has_choices(plain.loads)
    names = [member.name for member in frame.model.members]
    lines: list[tuple[str, model.Sense, Piecewise]]
    if is_envelope:
        if second_order or component == "w":
            raise CalcError("Draw deflections and second-order results for one combination.")
        envelope, senses = answers.solution.envelope(plain.loads), ("max", "min")
        lines = [(n, s, envelope.line(n, component, s)) for n in names for s in senses]  # type: ignore[arg-type, misc]
    else:
        state = answers.state(next(combinations(plain.loads)), second_order=second_order)
        straight = recorder.draft.sagging_bars if component == "w" else ()

        def along(name: str, component: str) -> Piecewise:
            line = state.member(name).named(component)
            return line.chord() if name in straight else line

        lines = [(name, "max", along(name, component)) for name in names]
    drawing = Drawing(
        title or Text(f"{_TITLES[component]} ${component}$" + ", Grenzlinien" * is_envelope)
    )
    outlines = [[list(map(float, part)) for part in line.outline(24)] for _, _, line in lines]
    largest = max(abs(value) for _, values in outlines for value in values)
    unit = recorder.units[{"M": "moment", "w": "length"}.get(component, "force")]
    scale = _ordinate_length(frame) / largest if largest > 1e-9 * unit.si_factor else 0.0

    def tip(name: str, at: float, value: float) -> complex:
        return frame.point(name, at) + frame.normal(name, at) * value * scale

    if component == "w":
        moved = {n: (along(n, "ux"), along(n, "uy")) for n in names}
        grid = {n: [frame.length(n) * i / 16 for i in range(17)] for n in names}
        most = max(abs(complex(moved[n][0](s), moved[n][1](s))) for n in names for s in grid[n])
        stretch = 0.6 * _ordinate_length(frame) / most if most else 0

        def tip(name: str, at: float, value: float) -> complex:
            return frame.point(name, at) + stretch * complex(*(u(at) for u in moved[name]))

    seen: set[tuple[float, ...]] = set()
    curves = [
        [xy(tip(name, at, value)) for at, value in zip(*outline, strict=True)]
        for (name, _, _), outline in zip(lines, outlines, strict=True)
    ]
    for (name, _, _), (places, _), curve in zip(lines, outlines, curves, strict=True):
        if component != "w":
            axis = [xy(frame.point(name, at)) for at in reversed(places)]
            drawing.polygon([*curve, *axis], pen="none", fill="light")
    for (name, sense, line), (places, _), curve in zip(lines, outlines, curves, strict=True):
        ends = [] if component == "w" else [xy(frame.point(name, at)) for at in (0, places[-1])]
        drawing.line(*ends[:1], *curve, *ends[1:], pen="thick" if component == "w" else "normal")
        wanted = labels is None or name in labels
        for value, at, side in _labelled(line, sense if is_envelope else None) if wanted else ():
            if not is_envelope and name in straight and 0 < at < line.length:
                continue
            point = frame.point(name, at) / frame.size
            key = tuple(steady(part, 4) for part in (*xy(point), abs(value) / (largest or 1)))
            if not scale or abs(value) < _SMALL * largest or key in seen:
                continue
            seen.add(key)
            kind: Any = model.MemberDisplacement if component == "w" else model.InternalForce
            effect = Effect(
                kind(name, component, float(at), side), "axis", loads, sense, second_order
            )
            outwards = frame.normal(name, at) * (1 if value > 0 else -1)
            place = xy(tip(name, at, value))
            drawing.label(place, recorder.shown(effect, unit), side_towards(xy(outwards)))
    return drawing


def _labelled(line: Piecewise, only: model.Sense | None) -> list[tuple[float, float, model.Side]]:
    """The ends and the extremes; of an envelope's line only what lies on its own side."""
    found: list[tuple[float, float, model.Side]] = [line.extreme("max"), line.extreme("min")]
    if abs(found[0][0] - found[1][0]) <= 1e-6 * abs(found[0][0]):
        return [(found[0][0], line.length / 2, "after")]
    found += [(line(0.0), 0.0, "after"), (line(line.length, "before"), line.length, "before")]
    peaks = found[:2]

    def covers_a_peak(value: float, at: float) -> bool:
        return any(
            0.99 * peak**2 < value * peak < peak**2
            and not tied(value, peak)
            and abs(at - place) < line.length / 10
            for peak, place, _ in peaks
        )

    found = [entry for entry in found if not covers_a_peak(entry[0], entry[1])]
    return [entry for entry in found if only is None or (entry[0] > 0) == (only == "max")]


def limit_lines(
    recorder: Recorder, limits: Mapping[str, Sequence[tuple[Value, Value]]], title: TextLike
) -> Drawing:
    if min(map(len, limits.values()), default=0) < 2:
        raise CalcError("Limit lines need values at both ends of a member, at least.")
    frame, drawing = Geometry(recorder), Drawing(title)
    largest = max(abs(value.si) for pairs in limits.values() for pair in pairs for value in pair)
    scale = _ordinate_length(frame) / largest if largest else 0.0
    curves, labels = [], {}
    for name, pairs in limits.items():
        places = [frame.length(name) * i / (len(pairs) - 1) for i in range(len(pairs))]
        axis = [frame.point(name, at) for at in places]
        for sign, values in zip((-1, 1), zip(*pairs, strict=True), strict=True):
            normals = [frame.normal(name, at) for at in places]
            tips = [z + n * v.si * scale for z, n, v in zip(axis, normals, values, strict=True)]
            drawing.polygon(map(xy, [*tips, *reversed(axis)]), pen="none", fill="light")
            curves.append([axis[0], *tips, axis[-1]])
            adverse = [sign * value.si for value in values]
            peak = first_max(range(len(adverse)), adverse.__getitem__)
            ends = [i for i in (0, -1) if adverse[i] > largest / 4]
            for i in (peak, *ends):
                if adverse[i] > 5 * _SMALL * largest:
                    key = tuple(steady(part / frame.size, 4) for part in xy(tips[i]))
                    labels[key] = xy(tips[i]), values[i], side_towards(xy(sign * normals[i]))
    for curve in curves:
        drawing.line(*map(xy, curve))
    frame.draw(drawing)
    for place, value, side in labels.values():
        drawing.label(place, value, side)
    return drawing


def influence(
    recorder: Recorder, question: Influence, unit: Unit, traffic: Traffic | None, title: TextLike
) -> Drawing:
    """Along the path laid flat, with positive ordinates downwards."""
    plain = recorder.plain(question)
    assert isinstance(plain, Influence)
    frame, line = Geometry(recorder), recorder.answers.influence_line(plain)
    places, values = ([float(v) for v in part] for part in line.ordinates.outline(96))
    length, largest = steady(places[-1]), max(map(abs, values))
    scale = -0.09 * length / largest if largest > 1e-12 else 0.0
    drawing = Drawing(title)
    curve = [xy(complex(at, value * scale)) for at, value in zip(places, values, strict=True)]
    drawing.polygon([(0, 0), *curve, (length, 0)], fill="light")
    drawing.line((0, 0), (length, 0), pen="thick")
    by_name = {member.name: member for member in frame.model.members}
    supported, station = {support.node for support in frame.model.supports}, 0.0
    nodes = [{by_name[name].start, by_name[name].end} for name in plain.path.members]
    inner = [(a & b).pop() for a, b in pairwise(nodes)]
    first = by_name[plain.path.members[0]].start if not inner else (nodes[0] - {inner[0]}).pop()
    walk = [first, *inner, (nodes[-1] - {(inner or [first])[-1]}).pop()]
    others = [member for name, member in by_name.items() if name not in plain.path.members]
    for before, node in pairwise([first, *walk]):
        station += abs((frame.nodes[node] - frame.nodes[before]).real)
        if node in supported:
            drawing.support((station, 0))
        elif any(node in (m.start, m.end) for m in others):
            drawing.line((station, 0), offset((station, 0), 0, -4), pen="thick")  # a leg joins here
    marked = [line.ordinates.extreme("max")[:2], line.ordinates.extreme("min")[:2]]
    if traffic is not None:
        solved = recorder.plain(traffic)
        assert isinstance(solved, Traffic)
        placement = recorder.answers.placement(solved)
        level = max(0, *(y for _, y in curve)) + 0.012 * length
        for start, end in placement.stretches if solved.train.line_load else ():
            arrows = max(2, int(steady(40 * (end - start) / length, 0)))
            ends = (steady(start), level), (steady(end), level)
            drawing.line_load(*ends, heights=(3, 3), gap=4, arrows=arrows)
        for axle in placement.axles:
            label = next(
                a.load
                for a, p in zip(traffic.train.axles, solved.train.axles, strict=True)
                if p.load == axle.load
            )
            wheel = steady(axle.at), level
            drawing.arrow(offset(wheel, 0, 4), (0, -1), label, length=9)
            drawing.line(wheel, xy(complex(axle.at, axle.ordinate * scale)), pen="dotted")
            marked.append((axle.ordinate, axle.at))
    # An axle beside a flat peak would repeat its label.
    distinct = {
        (steady(v / (largest or 1), 3), steady(20 * a / length, 0)): (v, float(a))
        for v, a in marked
    }
    for value, at in distinct.values():
        at = min(max(at, 0.0), places[-1])
        # At a jump the recorded ordinate is the one just after it; the other side gets no label.
        if abs(value) > _SMALL * largest and abs(line(at) - value) <= 1e-6 * largest:
            shown = recorder.shown(replace(question, at=at), unit)
            drawing.label(xy(complex(at, value * scale)), shown, "s" if value > 0 else "n")
    return drawing
