"""A purlin on posts with knee braces, as one frame."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import Forces, Loads, hand_on
from calcdoc.codes.en1991_1_7 import Impact
from calcdoc.codes.en1995._parameters import GAMMA_M
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, pi, sqrt
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.frames import normal_force, reaction
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber import Piece, _design
from calcdoc.members.timber._design import Size
from calcdoc.members.timber._spanning import longest_reach
from calcdoc.members.timber._strength import Holding, LoadClass, Strength, load_classes
from calcdoc.members.timber_joints import Connector, Wood, step_joint
from calcdoc.members.timber_joints.connectors import as_inputs
from calcdoc.members.timber_roofs import _checks, _joints, _model
from calcdoc.members.timber_roofs._checks import Span
from calcdoc.members.timber_roofs._knee_frame import STRUCK, KneeFrame, Row
from calcdoc.members.timber_roofs._model import Kind, Sizes, TimberFrame
from calcdoc.members.timber_roofs._sizing import Attempt, choose_together
from calcdoc.ties import first_max
from calcdoc.units import cm, deg, kNm, m, mm


@dataclass(frozen=True)
class KneeJoints:
    """Makers' connectors at the ends of a `brace`, and at a post's `head` and `base`.

    With `steps`, the braces press into step joints, and their connector takes only tension.
    `K_ser` is the slip modulus of a brace's end. `clamp` is the moment and the stiffness, both
    in kNm, with which a base holds its post across the row. That moment is characteristic or a
    design value, as the other resistances of the `base` are.
    """

    brace: Connector
    head: Connector
    base: Connector
    K_ser: Plain
    steps: bool = True
    clamp: tuple[Plain, Plain] | None = None


@dataclass(frozen=True)
class KneeTimbers:
    """Widths and depths, of which those that are None are chosen. Depths lie in the frame."""

    purlin: Sizes = (None, None)
    post: Sizes = (None, None)
    brace: Sizes = (None, None)
    grade: str = "C24"
    service_class: int = 2


def knee_braced_purlin(
    pos: Position,
    spans: Sequence[Plain],
    height: Plain,
    loads: kit.BeamLoads,
    *,
    joints: KneeJoints,
    brace: Plain = 80 * cm,
    cantilevers: kit.Cantilevers = (None, None),
    timbers: KneeTimbers | None = None,
    impact: Impact | None = None,
) -> TimberFrame:
    """A row of posts A, B, ... of one `height`, which sways. Each `brace` has two equal legs.

    `loads` are those of a beam, also to the right and across. Across the row, clamped posts stand
    by themselves; otherwise their heads are held, and hand on as "A2", "B2", ... An `impact`
    strikes each clamped post, along the row or across it, and is not handed on.
    """
    if isinstance(spans, kit.BeamSystem) or not isinstance(joints, KneeJoints):
        raise CalcError("Give a plain list of spans, and the joints as KneeJoints.")
    pos.heading("System")
    given, wood = kit.Given(pos), timbers or KneeTimbers()
    layout = kit.lay_out(pos, spans, cantilevers)
    h = given("height", height, "h", m, "Höhe bis zur Pfettenachse", at_least=1 * m, at_most=8 * m)
    a = given("brace", brace, "a", m, "Schenkel der Kopfbänder", at_least=40 * cm, at_most=0.6 * h)
    for span in layout.spans:
        pos.refuse_unless(2.5 * a <= span.length, "A knee brace may take 0.4 of its span")
    moment = spring = None
    if joints.clamp is not None:
        symbol = "M_Rd" if joints.base.design else "M_Rk"
        moment = given("clamp.M", joints.clamp[0], symbol, kNm, "Stützenfuß, quer", above=0)
        spring = given("clamp.K", joints.clamp[1], "K_phi", kNm, "seine Drehfeder", above=0)
    pos.text(
        "Verschieblicher Rahmen aus der durchlaufenden Pfette, den Kopfbändern und Stützen, die "
        "oben und unten gelenkig sind. Quer dazu sind die Stützen "
        + ("am Kopf gehalten." if spring is None else "am Fuß elastisch eingespannt.")
    )
    pos.heading("Einwirkungen")
    loading = _read(pos, layout, loads)
    if impact is not None:
        if spring is None:
            raise RangeError("An impact is only covered on posts with a `clamp`.")
        pos.refuse_unless(impact.height < h - a, "An impact must strike below the knee braces")
        pos.text("Der Anprall trifft eine Stütze längs oder quer; er wird bis zum Fuß verfolgt.")
    mat = _design.material(pos, wood.grade, wood.service_class, "Pfetten und Stützen")
    row, kinds = (
        Row(loading, h, a, _joints.slip(given, joints.K_ser, mat), spring, impact),
        _kinds(given, mat, wood),
    )
    if joints.steps:
        joints = replace(joints, brace=as_inputs(pos, "brace", joints.brace))

    def solve(trial: Position, sizes: Mapping[str, Size]) -> Attempt:
        frame = row.solve(trial, _model.timbers(trial, mat, kinds, sizes))
        return _checks_of(trial, frame, joints).verify

    parts = _model.timbers(pos, mat, kinds, choose_together(pos, kinds, solve))
    frame = row.solve(pos, parts)
    pos.heading("Schnittgrößen")
    frame.model.draw(pos, labelled=["A-A1", "A1-Ar", "Ar-Bl"])
    checks, pieces = _checks_of(pos, frame, joints), dict[str, Piece]()
    for name in kinds:
        pieces |= checks.verify(pos, name)
    words = checks.check_connectors(pos, moment)
    pos.heading("Auflagerkräfte")
    supports = hand_on(pos, frame.supports(pos, checks.across), put_on=frame.model.put_on)
    if spring is None:
        pos.not_checked("Die Halterung der Stützenköpfe quer zum Rahmen.")
    pos.figure(frame.model.view(), height=45)
    pos.chosen(_model.summary("Kopfbandträger", parts) + "; " + "; ".join(words))
    return TimberFrame({name: one.section for name, one in parts.items()}, supports, pieces)


@derivation
def _read(pos: Position, layout: kit.Layout, loads: kit.BeamLoads) -> kit.Loading:
    return kit.read_loads(pos, layout, loads)


def _kinds(given: kit.Given, mat: ec.Timber, wood: KneeTimbers) -> dict[str, Kind]:
    def squares(name: str, index: str, sides: range) -> list[Size]:
        b, h = _model.prescribed(given, name, index, getattr(wood, name))
        found = [Size(a * cm if b is None else b, a * cm if h is None else h) for a in sides]
        return found[:1] if b is not None and h is not None else found

    b, h = _model.prescribed(given, "purlin", "P", wood.purlin)
    purlins = _design.deeper_then_wider(mat, b, h, usual=12 * cm)
    return {
        "post": Kind("Stützen", "S", squares("post", "S", range(10, 26, 2))),
        "purlin": Kind(
            "Pfette", "P", [s for s in purlins if h is not None or lift(s.h).si > 0.13], start=0
        ),
        "brace": Kind("Kopfbänder", "K", squares("brace", "K", range(8, 14, 2)), start=0),
    }


@derivation
def _checks_of(pos: Position, frame: KneeFrame, joints: KneeJoints) -> "_Checks":
    """Sway raises the forces in purlin and braces, which no buckling length of theirs covers."""
    model, mat = frame.model, frame.parts["post"].section.mat
    classes = load_classes(pos, mat, model.cases)
    under = _checks.most_pressing(pos, *(model.effects(run[0]) for run in frame.posts.values()))
    factor = model.solved.at(pos).critical_factor(under.loads)
    gamma = pos.parameter(GAMMA_M[mat.product])
    pos.refuse_unless(factor / gamma >= 3, "The frame is too close to swaying over")
    sway = pos.step("k_II", 1 / (1 - gamma / factor), "", "Zuwachs nach Theorie II. Ordnung")
    l_z, across = frame.row.height, None
    if (spring := frame.row.spring) is not None:
        h, EI = frame.row.height, frame.EI_across["post"]
        l_z = pos.step("l_z", h * sqrt(4 + pi**2 * EI / (h * spring)), m, "Knicklänge, quer")
        feet = (model.effects(run[0]) for run in frame.posts.values())
        loaded = ((one, _checks.most_pressing(pos, one)) for one in feet)
        effects, most = first_max(loaded, lambda pair: -pair[0].line(pair[1], "N")[0])
        N = abs(effects.extreme(pos, "N_d", "N", most, "größte Stützenkraft", sense="min"))
        share = pos.step("nu", gamma * N * l_z**2 / (pi**2 * EI), "", "Anteil der Knicklast, quer")
        pos.refuse_unless(3 * share <= 1, "The posts are too close to swaying over")
        across = pos.step("k_II_y", 1 / (1 - share), "", "Zuwachs des Fußmoments")
    notch = None
    if joints.steps:
        post, purlin = (frame.parts[name].section.h for name in ("post", "purlin"))
        deepest = floor(minimum(post / 6, purlin / 4, 3 * cm) / (5 * mm)) * (5 * mm)
        notch = pos.step("t_v", deepest, cm, "Versatztiefe")
    return _Checks(frame, joints, classes, sway, l_z, across, notch)


@dataclass(frozen=True)
class _Checks:
    frame: KneeFrame
    joints: KneeJoints
    classes: list[LoadClass]
    sway: Value
    l_z: Value
    across: Value | None
    notch: Value | None

    def verify(self, pos: Position, name: str) -> dict[str, Piece]:
        pos.heading(self.frame.parts[name].kind.title)
        return {"post": self._posts, "purlin": self._purlin, "brace": self._braces}[name](pos)

    def _posts(self, pos: Position) -> dict[str, Piece]:
        frame, h = self.frame, self.frame.row.height
        section, plane = frame.biaxial(pos, "post"), frame.across.get("post")

        effects = {
            node: frame.model.effects(*run, across=plane) for node, run in frame.posts.items()
        }

        def piece(pos: Position, node: str) -> Piece:
            length = _checks.buckling_length(pos, effects[node], frame.parts["post"].EI)
            l_y = pos.step("l_y", maximum(length, h), m, "Knicklänge im Rahmen")
            return Piece(section, effects[node], Holding(l_y, self.l_z, self.l_z + 2 * section.h))

        def check(pos: Position, node: str) -> None:
            one = piece(pos, node)
            _checks.check_pieces(pos, {f"Stütze {node}": one}, self.classes)
            self._check_notches(pos, one, frame.posts[node][:1])

        spans = [Span(f"Stütze {node}", run, 2 * h) for node, run in frame.posts.items()]
        whole = Piece(section, frame.model.effects(*frame.posts["A"]), Holding())
        _checks.check_deflections(pos, whole, spans, across=plane, upright=True)
        if not _checks.is_hopeless(pos):
            nodes = _checks.unlike(effects, self.classes)
            _checks.govern(pos, {f"Stütze {node}": node for node in nodes}, check)
        if not pos._ledger.printed:
            return {}
        return {f"Stütze {node}": _checks.detached(piece(pos.trial(), node)) for node in effects}

    def _purlin(self, pos: Position) -> dict[str, Piece]:
        frame, layout = self.frame, self.frame.row.loading.layout
        section, plane = frame.biaxial(pos, "purlin"), frame.across.get("purlin")
        l = longest_reach(layout, ())
        effects = frame.model.effects(*frame.chain, across=plane)
        piece = Piece(section, effects, Holding(l, l, l + 2 * section.h))
        spans = [
            Span(
                f.title, frame.members_of(f), f.length, f.kind if f.is_cantilever else "inner_span"
            )
            for f in layout.fields
        ]
        _checks.check_deflections(pos, piece, spans, across=plane)
        if _checks.is_hopeless(pos):
            return {}
        _checks.check_pieces(pos, {"Pfette": piece}, self.classes, self.sway)
        knees = {frame.model.members[name].end for name in frame.braces}
        self._check_notches(pos, piece, [n for n in frame.chain if n.split("-")[1] in knees])
        pos.heading("Pressung über den Stützen", level=2)
        post = frame.parts["post"].section
        width = minimum(post.b, section.b)
        contact = ec.bearing(pos, section, post.h, frame.row.leg - post.h, width=width)
        heads = {
            f"Stütze {node}": (normal_force(run[1], "end", side="before"), -1)
            for node, run in frame.posts.items()
        }
        _joints.check_contact(pos, frame.model, self.classes, heads, contact)
        return {"Pfette": piece}

    @derivation
    def _check_notches(self, pos: Position, piece: Piece, members: Sequence[str]) -> None:
        """Cut on both sides, which also bounds the eccentricity of one cut."""
        if self.notch is not None:
            s = piece.section
            depth = pos.step("h_n", s.h - 2 * self.notch, cm, "Resthöhe am Versatz")
            net = ec.section(pos, s.mat, s.b, depth, size_effect=False, index="n")
            weakened = Strength(net, piece.effects, self.classes, self.sway)
            weakened.check_weakened(pos, members, "Querschnitt am Versatz", "Versatz")

    def _braces(self, pos: Position) -> dict[str, Piece]:
        frame, model, section = self.frame, self.frame.model, self.frame.parts["brace"].section
        l = pos.step("l_K", sqrt(2) * frame.row.leg, m, "Länge")
        pieces = {name: Piece(section, model.effects(name), Holding(l, l)) for name in frame.braces}
        worst = _checks.harshest(pieces, self.classes)
        if self.notch is None:
            share = pos.step("b_n", section.b / self.sway, cm, "Ersatzbreite für den Zuwachs")
            less = ec.section(pos, section.mat, share, section.h, size_effect=False, index="n")
            rows = {name: replace(one, section=less) for name, one in worst.items()}
            _checks.check_pieces(pos, rows, self.classes)
            return pieces
        post, purlin = (frame.parts[name].section for name in ("post", "purlin"))
        width = pos.step("b_G", minimum(post.b, purlin.b), cm, "schmaleres Holz am Versatz")
        angle = pos.step("gamma", 45 * deg, deg, "Neigung")

        def check(pos: Position, name: str) -> None:
            step_joint(
                pos,
                _joints.at_end(pos, model, (name, "start"), self.sway).V,
                Wood(section.b, section.h, section.mat.name),
                Wood(width, post.h, section.mat.name),
                angle,
                kind="front",
                depth=self.notch,
                length=l,
                two_sided=True,
                tie=self.joints.brace,
                service_class=section.mat.service_class,
                members_checked=True,
                name="Kopfband",
            )

        _checks.govern(pos, {name: name for name in worst}, check)
        return pieces

    @derivation
    def check_connectors(self, pos: Position, moment: Value | None) -> list[str]:
        pos.heading("Verbinder")
        frame, model, joints, words = self.frame, self.frame.model, self.joints, []
        mat = frame.parts["post"].section.mat

        def at_brace(name: str) -> Callable[[Position], Forces]:
            return lambda pos: _joints.at_end(pos, model, (name, "start"), self.sway)

        def at_head(node: str) -> Callable[[Position], Forces]:
            def forces(pos: Position) -> Forces:
                end = _joints.at_end(pos, model, (frame.posts[node][1], "end"))
                return Forces(end.V, end.H * self.sway, H_across=frame.sideways[node])

            return forces

        if not joints.steps:
            places = {name: at_brace(name) for name in frame.braces}
            words.append(_joints.Fixing("Kopfband", "brace", joints.brace).check(pos, mat, places))
        head = _joints.Fixing("Stützenkopf", "head", joints.head, contact=True)
        words.append(head.check(pos, mat, {node: at_head(node) for node in frame.posts}))
        base = as_inputs(pos, "base", joints.base)
        across = self._across_base(pos, base, moment)

        def at_base(node: str) -> Callable[[Position], Forces]:
            def forces(pos: Position) -> Forces:
                V, H = (
                    _joints.by_case(pos, model, f"{c}_F", reaction(node, c)) for c in ("V", "H")
                )
                return Forces(V, H, H_across=across(frame.sideways[node], V))

            return forces

        foot = _joints.Fixing("Stützenfuß", "base", base, most=1)
        return [*words, foot.check(pos, mat, {node: at_base(node) for node in frame.posts})]

    def _across_base(
        self, pos: Position, base: Connector, moment: Value | None
    ) -> Callable[[Loads, Loads], Loads]:
        """Turns a post's forces across and down into one that stands for its moment too."""
        if moment is None or self.across is None:
            return lambda H, V: H
        if base.H_across is None:
            raise RangeError("A base that clamps its post needs its resistance 'H_across'.")
        row, text = self.frame.row, "rechnet das Fußmoment der Querkraft zu"
        per_arm = self.across * lift(base.H_across) / moment
        k_M = pos.step("k_M", 1 + per_arm * row.height, "", text)
        lean = pos.constant("phi", 0.005, "Schiefstellung", source=ec.EC5("5.4.4", eq="5.1"))
        struck = Loads()
        if row.impact is not None:
            struck = Loads({STRUCK: row.impact.across * (1 + per_arm * row.impact.height)})

        def force(H: Loads, V: Loads) -> Loads:
            # The post leans the way that it is pushed.
            pressing = Loads({case: F for case, F in V.items() if F.si > 0})
            return H.map(unsigned) * k_M + pressing * (lean * (k_M - 1)) + struck

        return force
