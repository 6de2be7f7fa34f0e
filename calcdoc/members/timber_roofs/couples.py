"""Roofs whose rafters lean on each other: the couple roof, and the collar roof."""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Loads, hand_on
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import cos, maximum, sin, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import Piece, _design
from calcdoc.members.timber._design import Size
from calcdoc.members.timber._strength import Holding, LoadClass, load_classes, twisting_length
from calcdoc.members.timber_roofs import _checks, _model
from calcdoc.members.timber_roofs._checks import Span
from calcdoc.members.timber_roofs._couple_joints import Joined, RoofJoints
from calcdoc.members.timber_roofs._model import Kind, Model, Sizes, Timber, TimberFrame
from calcdoc.members.timber_roofs._sizing import Attempt, choose_together
from calcdoc.members.timber_roofs.loads import RoofLoads, roof_strip, upkeep_load
from calcdoc.ties import first_max, first_min
from calcdoc.units import cm, deg, kN, m


@dataclass(frozen=True)
class Collar:
    """Two planks of one `size` beside each pair of rafters, `height` above the feet.

    `loads` are per area. Boards hold the top edge of a collar that is `boarded`. A `held` one is
    part of a diaphragm, which also keeps the roof from swaying.
    """

    height: Plain
    loads: Loads = field(default_factory=Loads)
    boarded: bool = False
    held: bool = False
    size: Sizes = (None, None)


def couple_roof(
    pos: Position,
    span: Plain,
    pitch: Plain,
    spacing: Plain,
    loads: RoofLoads,
    *,
    joints: RoofJoints,
    rafter: Sizes = (None, None),
    upkeep: Plain | None = None,
    grade: str = "C24",
    service_class: int = 2,
    overhang: Plain | None = None,
) -> TimberFrame:
    """A pair of rafters over the `span` between their feet A and B, which hand on per metre.

    With an `overhang` in plan, the rafters run on over birdsmouths at both feet.
    """
    roof = _described(pos, "Sparrendach", (span, pitch, spacing), overhang, None)
    return roof.loaded(pos, loads, upkeep).design(pos, joints, rafter, (grade, service_class))


def collar_roof(
    pos: Position,
    span: Plain,
    pitch: Plain,
    spacing: Plain,
    loads: RoofLoads,
    collar: Collar,
    *,
    joints: RoofJoints,
    rafter: Sizes = (None, None),
    upkeep: Plain | None = None,
    grade: str = "C24",
    service_class: int = 2,
    overhang: Plain | None = None,
) -> TimberFrame:
    """As `couple_roof`, with a collar. A held one hands the force of its diaphragm on as "S"."""
    if not isinstance(collar, Collar):
        raise CalcError("Give the collar as Collar(height).")
    roof = _described(pos, "Kehlbalkendach", (span, pitch, spacing), overhang, collar)
    return roof.loaded(pos, loads, upkeep).design(pos, joints, rafter, (grade, service_class))


@dataclass(frozen=True)
class _Collar:
    """It meets the rafters `x` from their feet, and divides them into the `parts`."""

    given: Collar
    height: Value
    x: Value
    length: Value
    parts: tuple[Value, Value]


@derivation
def _described(
    pos: Position,
    title: str,
    sizes: tuple[Plain, Plain, Plain],
    overhang: Plain | None,
    collar: Collar | None,
) -> "_Roof":
    pos.heading("System")
    given, (span, pitch, spacing) = kit.Given(pos), sizes
    l = given("span", span, "l", m, "Stützweite", at_least=2 * m, at_most=25 * m)
    alpha = given("pitch", pitch, "alpha", deg, "Dachneigung", at_least=20 * deg, at_most=70 * deg)
    e = given("spacing", spacing, "e", m, "Sparrenabstand", at_least=30 * cm, at_most=2 * m)
    f = pos.step("f", l / 2 * tan(alpha), m, "Firsthöhe")
    s = pos.step("s", l / (2 * cos(alpha)), m, "Sparrenlänge")
    pos.text(
        f"{title} mit Gelenken am First und an den unverschieblichen Füßen. Die Lattung hält den "
        "oberen Rand der Sparren. Dach und Lastfälle sind symmetrisch; nachgewiesen wird links."
    )
    roof = _Roof(title, l, alpha, e, f, s)
    if overhang is not None:
        c = given("overhang", overhang, "l_Ü", m, "Dachüberstand", at_least=0, at_most=l / 5)
        if c.si:
            pos.refuse_unless(c >= 10 * cm, "An overhang is at least 10 cm long, or else none")
            roof = replace(roof, overhang=c)
    if collar is None:
        return roof
    text = "Höhe des Kehlbalkens"
    h = given("collar.height", collar.height, "h_u", m, text, at_least=0.3 * f, at_most=0.85 * f)
    x = pos.step("x_u", h / tan(alpha), m, "Abstand vom Fuß")
    lower = pos.step("s_u", h / sin(alpha), m, "Sparren unter dem Kehlbalken")
    parts = lower, pos.step("s_o", s - lower, m, "Sparren darüber")
    length = pos.step("l_K", l - 2 * x, m, "Länge des Kehlbalkens")
    pos.text(
        "Eine starre Scheibe hält die Kehlbalken waagerecht und seitlich."
        if collar.held
        else "Der Kehlbalken ist verschieblich"
        + (", sein oberer Rand durch die Schalung seitlich gehalten." if collar.boarded else ".")
    )
    return replace(roof, collar=_Collar(collar, h, x, length, parts))


@dataclass(frozen=True)
class _Roof:
    title: str
    l: Value
    pitch: Value
    e: Value
    f: Value
    s: Value
    collar: _Collar | None = None
    loads: Sequence[Placed] = ()
    on_collar: Loads = field(default_factory=Loads)
    upkeep: Value | None = None
    overhang: Value | None = None

    @property
    def _left(self) -> list[str]:
        return ["A-F"] if self.collar is None else ["A-C", "C-F"]

    @property
    def _planks(self) -> list[str]:
        return ["C-S", "S-D"] if self.collar is not None and self.collar.given.held else ["C-D"]

    def loaded(self, pos: Position, loads: RoofLoads, upkeep: Plain | None) -> "_Roof":
        pos.heading("Einwirkungen")
        given, floor = kit.Given(pos), Loads()
        strip = roof_strip(pos, loads, self.l, self.pitch, self.e, self.overhang)
        if self.collar is not None:
            floor = given.loads("collar", self.collar.given.loads, "p", kN / m**2, "Kehlbalken")
        return replace(self, loads=strip, on_collar=floor, upkeep=upkeep_load(given, upkeep))

    def design(
        self, pos: Position, joints: RoofJoints, rafter: Sizes, wood: tuple[str, int]
    ) -> TimberFrame:
        if not isinstance(joints, RoofJoints):
            raise CalcError("Give the joints as RoofJoints(ridge, foot).")
        given, mat = kit.Given(pos), _design.material(pos, *wood, "Dachtragwerk")
        joints = joints if self.collar is None else joints.recorded(given)
        kinds = self._kinds(given, mat, rafter)

        def solve(trial: Position, sizes: Mapping[str, Size]) -> Attempt:
            parts = _model.timbers(trial, mat, kinds, sizes)
            model = self._model(trial, parts)
            classes = load_classes(trial, mat, model.cases)
            joined = Joined(joints, model, classes, self.pitch, self._left)
            # The fasteners get more room in the shallower timber.
            shallower = first_min(parts, lambda key: parts[key].section.h.si)

            def attempt(trial: Position, name: str) -> None:
                self._verify(trial, model, classes, name)
                if self.overhang is not None and name == "rafter" and trial.utilisation <= 1:
                    joined.check_seat(trial)
                if self.collar is not None and name == shallower and trial.utilisation <= 1:
                    joined.check_collar(trial, self._planks[0])

            return attempt

        parts = _model.timbers(pos, mat, kinds, choose_together(pos, kinds, solve))
        model = self._model(pos, parts)
        pos.heading("Schnittgrößen")
        model.draw(pos)
        classes = load_classes(pos, mat, model.cases)
        pieces = {name: self._verify(pos, model, classes, name) for name in kinds}
        joined = Joined(joints, model, classes, self.pitch, self._left)
        if self.collar is not None:
            joined.check_collar(pos, self._planks[0])
        words, seat = joined.check_ends(pos), joined.check_seat(pos)
        pos.heading("Auflagerkräfte")
        held = self.collar is not None and self.collar.given.held
        forces = model.reactions(pos, "ABS" if held else "AB")
        note = Text("je Meter, aus einem Streifen von {b:m}", b=self.e)
        per_metre = {node: one.map(lambda F: F / self.e) for node, one in forces.items()}
        supports = hand_on(pos, per_metre, put_on=model.put_on / self.e, note=note)
        pos.not_checked("Die Längsaussteifung des Daches.")
        if held:
            pos.not_checked("Die Kehlscheibe mit ihren Auflagern.")
        pos.figure(model.view(), height=50)
        text = Text(", {e:eq}, ", e=self.e) + seat + "; " + "; ".join(words)
        pos.chosen(_model.summary(self.title, parts) + text)
        return TimberFrame({name: one.section for name, one in parts.items()}, supports, pieces)

    def _kinds(self, given: kit.Given, mat: ec.Timber, rafter: Sizes) -> dict[str, Kind]:
        sizes = _model.prescribed(given, "rafter", "S", rafter)
        kinds = {
            "rafter": Kind("Sparren", "S", _design.deeper_then_wider(mat, *sizes, usual=8 * cm))
        }
        if self.collar is not None:
            sizes = _model.prescribed(given, "collar", "K", self.collar.given.size)
            planks = _design.deeper_then_wider(mat, *sizes, usual=6 * cm)
            count = given.pos.step("n_K", 2, "", "Zangen je Gespärre")
            kinds["collar"] = Kind("Kehlbalken", "K", planks, count)
        return kinds

    def _model(self, pos: Position, parts: Mapping[str, Timber]) -> Model:
        model, rafter, collar, l = Model(pos, self.title), parts["rafter"], self.collar, self.l
        pos.refuse_unless(rafter.section.b < self.e, "Rafters must be narrower than their spacing")
        for name, x, y in (("A", 0, 0), ("F", l / 2, self.f), ("B", l, 0)):
            model.node(name, x, y)
        model.frame.support("A")
        model.frame.support("B")
        if collar is None:
            left, right = [model.member("A", "F", rafter, "end")], [model.member("F", "B", rafter)]
            beam = []
        else:
            model.node("C", collar.x, collar.height)
            model.node("D", l - collar.x, collar.height)
            left = [model.member("A", "C", rafter), model.member("C", "F", rafter, "end")]
            right = [model.member("F", "D", rafter), model.member("D", "B", rafter)]
            beam = self._add_collar(model, collar, parts["collar"])
        chain, tips = [*left, *right], []
        if (c := self.overhang) is not None:
            for name, x in (("L", -c), ("R", l + c)):
                model.node(name, x, -c * tan(self.pitch))
            chain, tips = [model.member("L", "A", rafter), *chain], ["L"]
            chain.append(model.member("B", "R", rafter))
        model.add_weight()
        for load in self.loads:
            model.put(load, dict.fromkeys(chain, ""))
        floor = Placed("", "", self.on_collar * self.e, "down", True, 0 * l, l)
        model.put(floor, dict.fromkeys(beam, ""))
        model.add_upkeep([*left, *(["S"] if "S" in model.nodes else beam), *tips], self.upkeep)
        return model

    def _add_collar(self, model: Model, collar: _Collar, timber: Timber) -> list[str]:
        if not collar.given.held:
            return [model.member("C", "D", timber, "both")]
        model.node("S", self.l / 2, collar.height)
        model.frame.support("S", x="fixed", y="free")
        return [model.member("C", "S", timber, "start"), model.member("S", "D", timber, "end")]

    def _verify(self, pos: Position, model: Model, classes: list[LoadClass], name: str) -> Piece:
        piece, span = self._rafter(pos, model) if name == "rafter" else self._plank(pos, model)
        spans = [span]
        if name == "rafter" and self.overhang is not None:
            spans.insert(
                0, Span("Überstand", ["L-A"], self.overhang / cos(self.pitch), "cantilever")
            )
        _checks.check_deflections(pos, piece, spans)
        if not _checks.is_hopeless(pos):
            _checks.check_pieces(pos, {span.title: piece}, classes)
        return piece

    def _rafter(self, pos: Position, model: Model) -> tuple[Piece, Span]:
        pos.heading("Sparren")
        members = self._left
        eaves = [] if self.overhang is None else ["L-A"]
        effects, timber = model.effects(*eaves, *members), model.members[members[0]].timber
        l_y, span = self.s, Span("Sparren", members, self.s)
        if self.collar is not None:
            longer = first_max(self.collar.parts, lambda part: part.si)
            length = _checks.buckling_length(pos, effects, timber.EI)
            l_y = pos.step("l_y", maximum(length, longer), m, "Knicklänge im Gespärre")
            span = Span("Sparren", members, longer, "end_span")
        holding = Holding(l_y, twisting_length(pos, timber.section), free_edge="min")
        return Piece(timber.section, effects, holding), span

    def _plank(self, pos: Position, model: Model) -> tuple[Piece, Span]:
        pos.heading("Kehlbalken")
        assert self.collar is not None
        given, l = self.collar.given, self.collar.length
        members = self._planks
        section = model.members[members[0]].timber.section
        holding = Holding(l, l, l + 2 * section.h)
        if given.held or given.boarded:
            holding = Holding(l, twisting_length(pos, section), free_edge="min")
        return Piece(section, model.effects(*members), holding), Span("Kehlbalken", members, l)
