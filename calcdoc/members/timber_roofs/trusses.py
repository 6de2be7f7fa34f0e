"""A truss of timber, with continuous chords and joints that slip."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1995._parameters import SPAN_RATIOS
from calcdoc.codes.en1995.panels import STABILISING
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames import normal_force, reaction
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import Piece, _design
from calcdoc.members.timber._bearings import shortest_contact
from calcdoc.members.timber._design import Size
from calcdoc.members.timber._strength import (
    Holding,
    LoadClass,
    Strength,
    load_classes,
    twisting_length,
)
from calcdoc.members.timber_joints import Connector
from calcdoc.members.timber_roofs import _checks, _joints, _model
from calcdoc.members.timber_roofs._checks import Span
from calcdoc.members.timber_roofs._model import Hinges, Kind, Model, Sizes, Timber, TimberFrame
from calcdoc.members.timber_roofs._sizing import Attempt, choose_together
from calcdoc.members.timber_roofs.loads import RoofLoads, roof_strip, upkeep_load
from calcdoc.members.timber_roofs.outlines import Outline, TrussForm, TrussNodes, outline
from calcdoc.ties import first_max
from calcdoc.units import Unit, cm, kN, m, mm

_LONGEST = 13  # metres of solid timber
_KINDS = {"top": ("Obergurt", "O"), "bottom": ("Untergurt", "U"), "web": ("Füllstäbe", "D")}
_NONE = Loads()


@dataclass(frozen=True)
class TrussTimbers:
    """All have one width `b`. A depth that is None is chosen."""

    b: Plain = 6 * cm
    top: Plain | None = None
    bottom: Plain | None = None
    web: Plain | None = None
    grade: str = "C24"
    service_class: int = 2


@dataclass(frozen=True)
class TrussJoints:
    """Makers' connectors at the ends of the `chords` and of the `web` bars.

    Their resistances are `up` for tension, `down` for compression and `H` across a chord, and must
    cover both timbers. `K_ser` is the slip modulus of one end, and `weakening` the share of a
    section that holes and slots take.
    """

    chords: Connector
    web: Connector
    K_ser: Plain
    weakening: Plain


def truss(
    pos: Position,
    shape: TrussForm | TrussNodes,
    spacing: Plain,
    loads: RoofLoads | Sequence[kit.Load],
    *,
    joints: TrussJoints,
    held: tuple[Plain, Plain | None],
    ceiling: Loads = _NONE,
    timbers: TrussTimbers | None = None,
    upkeep: Plain | None = None,
) -> TimberFrame:
    """A truss under `loads` per area on its top chord, and a `ceiling` on its bottom chord.

    Its chords are `held` sideways at these distances; None is at the supports only. A takes the
    horizontal force, and "Verband" is the load on the bracing.
    """
    pos.heading("System")
    given, wood = kit.Given(pos), timbers or TrussTimbers()
    form = outline(given, shape)
    e = given("spacing", spacing, "e", m, "Binderabstand", at_least=30 * cm, at_most=8 * m)
    if not isinstance(held, tuple | list) or len(held) != 2 or held[0] is None:
        raise CalcError('Give `held` for the top and the bottom chord, such as ("1 m", None).')
    above, below = (
        form.span if a is None else given(f"held.{k}", a, f"a_{i}", m, f"Halterung, {t}", above=0)
        for a, (k, (t, i)) in zip(held, _KINDS.items(), strict=False)
    )
    pos.text(
        f"{form.title} mit durchlaufenden Gurten. Alle Stabenden sind mittig, gelenkig und "
        "nachgiebig angeschlossen. Die Gurte sind an ihrem oberen Rand gehalten."
    )
    pos.heading("Einwirkungen")
    on_top = _top_loads(pos, form, loads, e)
    hung = given.loads("ceiling", ceiling, "p", kN / m**2, "Untergurt") * e
    hanging = Placed("", "", hung, "plan", True, 0 * form.span, form.span)
    man = upkeep_load(given, upkeep)
    mat = _design.material(pos, wood.grade, wood.service_class, "Fachwerkbinder")
    if not isinstance(joints, TrussJoints):
        raise CalcError("Give the joints as TrussJoints.")
    slip, text = _joints.slip(given, joints.K_ser, mat), "Schwächung an den Knoten"
    loss = given("weakening", joints.weakening, "eta_n", Unit(), text, at_least=0, at_most=0.5)
    whole = _Truss(form, on_top, hanging, man, {"top": above, "bottom": below}, slip, loss)
    kinds = _kinds(given, mat, wood)

    def solve(trial: Position, sizes: Mapping[str, Size]) -> Attempt:
        model = whole.model(trial, _model.timbers(trial, mat, kinds, sizes))
        classes = load_classes(trial, mat, model.cases)

        def attempt(trial: Position, name: str) -> None:
            if name == "bottom":
                whole.check_sag(trial, model)
            if not _checks.is_hopeless(trial):
                whole.verify(trial, model, classes, name)

        return attempt

    parts = _model.timbers(pos, mat, kinds, choose_together(pos, kinds, solve))
    model = whole.model(pos, parts)
    pos.heading("Schnittgrößen")
    model.draw(pos, side_by_side=False)
    classes, pieces = load_classes(pos, mat, model.cases), dict[str, Piece]()
    for name in kinds:
        pieces |= whole.verify(pos, model, classes, name)
    pos.heading("Binder")
    whole.check_sag(pos, model)
    words = whole.check_joints(pos, model, joints)
    seat = whole.check_bearings(pos, model, classes)
    supports = whole.hand_on(pos, model)
    pos.figure(model.view(), height=45)
    rest = Text(", {e:eq}, Auflagerlänge {l:cm}; ", e=e, l=seat) + "; ".join(words)
    pos.chosen(_model.summary(form.title, parts) + rest)
    return TimberFrame({name: one.section for name, one in parts.items()}, supports, pieces)


def _top_loads(
    pos: Position, form: Outline, loads: RoofLoads | Sequence[kit.Load], e: Value
) -> Sequence[Placed]:
    if not isinstance(loads, RoofLoads):
        read = kit.read_loads(pos, kit.lay_out(pos, [form.span]), loads, width=e).loads
        return [_model.on_strip(one, e) for one in read]
    if form.pitch is None:
        raise RangeError("RoofLoads are for a triangular truss. Give this one a list of Load.")
    return roof_strip(pos, loads, form.span, form.pitch, e)


def _kinds(given: kit.Given, mat: ec.Timber, wood: TrussTimbers) -> dict[str, Kind]:
    b, kinds = given("b", wood.b, "b", cm, "Breite aller Stäbe", above=0), {}
    for (name, (title, i)), h in zip(
        _KINDS.items(), (wood.top, wood.bottom, wood.web), strict=True
    ):
        size: Sizes = None, h
        depth = _model.prescribed(given, name, i, size)[1]
        depths = _design.stock_depths(mat)[:12] if depth is None else [depth]
        kinds[name] = Kind(
            title, i, [Size(b, one) for one in depths], start=1 if name == "top" else 0
        )
    return kinds


def _names(nodes: Sequence[str]) -> list[str]:
    return [f"{a}-{b}" for a, b in pairwise(nodes)]


@dataclass(frozen=True)
class _Truss:
    form: Outline
    loads: Sequence[Placed]
    ceiling: Placed
    upkeep: Value | None
    held: Mapping[str, Value]
    slip: Expr
    weakening: Value

    def _runs(self, name: str) -> list[list[str]]:
        """The members of each timber of a kind."""
        form = self.form
        if name == "web":
            return [_names(pair) for pair in form.web]
        return [_names(run) for run in form.straight(form.top if name == "top" else form.bottom)]

    def model(self, pos: Position, parts: Mapping[str, Timber]) -> Model:
        form, model, slip = self.form, Model(pos, self.form.title), self.slip
        for name, (x, y) in form.places.items():
            model.node(name, x, y)
        model.frame.support("A")
        model.frame.support("B", "roller")
        runs = [("top", run) for run in form.straight(form.top)]
        runs += [("bottom", run) for run in form.straight(form.bottom)]
        for kind, run in [*runs, *(("web", list(pair)) for pair in form.web)]:
            for a, b in pairwise(run):
                ends: Hinges = "start" if a == run[0] else "end" if b == run[-1] else ""
                if len(run) == 2:
                    model.member(a, b, parts[kind], "both", 2 * slip)
                else:
                    model.member(a, b, parts[kind], ends, slip if ends else None)
        model.add_weight(lumped=[run[0] for run in self._runs("web")])
        top, bottom = _names(form.top), _names(form.bottom)
        for load in self.loads:
            model.put(load, {name: f"O{i}" for i, name in enumerate(top, 1)})
        model.put(self.ceiling, {name: f"U{i}" for i, name in enumerate(bottom, 1)})
        model.add_upkeep(top, self.upkeep)
        return model

    def verify(
        self, pos: Position, model: Model, classes: list[LoadClass], name: str
    ) -> dict[str, Piece]:
        pos.heading(_KINDS[name][0])
        word = "Stab" if name == "web" else _KINDS[name][0]
        ends = (
            (model.members[run[0]].start, model.members[run[-1]].end, run)
            for run in self._runs(name)
        )
        pieces = {f"{word} {a}-{b}": run for a, b, run in ends}
        found = {title: self._piece(pos, model, name, run) for title, run in pieces.items()}
        rows = _checks.harshest(found, classes) if name == "web" else found
        rows = {
            key: rows[key]
            for key in _checks.unlike({k: p.effects for k, p in rows.items()}, classes)
        }
        _checks.check_pieces(pos, rows, classes)
        if self.weakening.si:
            self._check_net(pos, rows, classes)
        if name != "web":
            self._check_panels(pos, model, [one for run in pieces.values() for one in run])
        return found

    def _check_net(
        self, pos: Position, pieces: Mapping[str, Piece], classes: list[LoadClass]
    ) -> None:
        s = next(iter(pieces.values())).section
        width = pos.step("b_n", s.b * (1 - self.weakening), cm, "Ersatzbreite an den Knoten")
        net = ec.section(pos, s.mat, width, s.h, size_effect=False, index="n")
        _checks.govern(
            pos,
            pieces,
            lambda p, one: Strength(net, one.effects, classes).check_stresses(p, Holding()),
        )

    def check_joints(self, pos: Position, model: Model, joints: TrussJoints) -> list[str]:
        mat = next(iter(model.members.values())).timber.section.mat
        runs = [*self._runs("top"), *self._runs("bottom")]
        ends: list[_joints.End] = [(run[0], "start") for run in runs]
        ends += [(run[-1], "end") for run in runs]
        bars: list[_joints.End] = [(run[0], "start") for run in self._runs("web")]
        return [
            _joints.Fixing("Gurtenden", "chords", joints.chords).check_ends(pos, mat, model, ends),
            _joints.Fixing("Füllstäbe", "web", joints.web).check_ends(pos, mat, model, bars),
        ]

    @derivation
    def _piece(self, pos: Position, model: Model, kind: str, run: Sequence[str]) -> Piece:
        """A chord's buckling length in the plane is its longest panel."""
        section = model.members[run[0]].timber.section
        l = first_max((model.members[name].length for name in run), lambda one: one.si)
        l = pos.step(f"l_{run[0].replace('-', '')}", l, m, "Stablänge")
        if kind == "web":
            return Piece(section, model.effects(*run), Holding(l, l))
        a = self.held[kind]
        l_z = maximum(a, twisting_length(pos, section))
        return Piece(section, model.effects(*run), Holding(l, l_z, a + 2 * section.h, "min"))

    @derivation
    def _check_panels(self, pos: Position, model: Model, members: Sequence[str]) -> None:
        """Between two nodes, as if the greatest moment acted all along, and all of it crept."""
        effects, timber = model.effects(*members), model.members[members[0]].timber
        l = first_max((model.members[name].length for name in members), lambda one: one.si)
        l = pos.step("l_F", l, m, "längstes Feld")
        rare = Combinations(pos, model.cases, "characteristic")
        spot = first_max(effects.spots([rare], ["M"]), lambda one: abs(one.trial("M")))
        M = spot.value(pos, "M", "M_k", "größtes Moment, selten")
        creep = 1 + ec.creep_factor(pos, timber.section.mat)
        w = creep * abs(M) * l**2 / (8 * timber.EI)
        w = pos.step("w_F", w, mm, "Schranke der Durchbiegung zwischen zwei Knoten")
        pos.check(
            w <= l / pos.parameter(SPAN_RATIOS[1]), f"Durchbiegung im Feld, {timber.kind.title}"
        )

    def check_sag(self, pos: Position, model: Model) -> None:
        members = _names(self.form.bottom)
        piece = Piece(model.members[members[0]].timber.section, model.effects(*members), Holding())
        _checks.check_deflections(pos, piece, [Span("Binder", members, self.form.span)])

    def check_bearings(self, pos: Position, model: Model, classes: list[LoadClass]) -> Value:
        pos.heading("Auflagerpressung", level=2)
        section = model.members[_names(self.form.bottom)[0]].timber.section

        def check(pos: Position, length: Operand) -> None:
            contact = ec.bearing(pos, section, length, self.form.span - length)
            supports = {f"Lager {node}": (reaction(node), 1) for node in "AB"}
            _joints.check_contact(pos, model, classes, supports, contact)

        length = shortest_contact(pos, "l_A", "Auflagerlänge", check)
        check(pos, length)
        return length

    def hand_on(self, pos: Position, model: Model) -> dict[str, Forces]:
        pos.heading("Auflagerkräfte und Last auf den Verband")
        forces, l = model.reactions(pos, "AB"), self.form.span
        k_l = pos.step("k_l", minimum(1, sqrt(15 * m / l)), "", "Längenbeiwert", source=STABILISING)
        top = {name: model.effects(name) for name in _names(self.form.top)}
        under = _checks.most_pressing(pos, *top.values())
        name = first_max(top, lambda one: -top[one].line(under, "N").mean())
        target, here = normal_force(name, "middle"), model.solved.at(pos)
        N = {c: here.cell(f"N_{c.name}", target, {c.name: -1}) for c in model.handed}
        pos.text(
            "Der Verband erhält je Binder $k_l$·$N$/30, mit der Druckkraft im Stab {n}, "
            "gleichmäßig über die Länge verteilt und in beiden Richtungen.",
            n=name,
        )
        forces["Verband"] = Forces(H_across=Loads(N) * k_l / 30)
        supports = hand_on(pos, forces, put_on=model.put_on)
        kit.anchor_forces(pos, {node: supports[node] for node in "AB"})
        pos.not_checked("Die Verbände und die Halterungen der Gurte.")
        chords = (*self._runs("top"), *self._runs("bottom"))
        if any(sum(model.members[n].length.si for n in run) > _LONGEST for run in chords):
            pos.not_checked("Die biegesteifen Stöße der Gurte, falls sie gestoßen werden.")
        return supports
