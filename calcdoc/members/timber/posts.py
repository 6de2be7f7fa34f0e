"""A timber post, held sideways at both ends."""

import math
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import positive
from calcdoc.codes.en1990 import DEAD, Case, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1990._categories import GAMMA_G
from calcdoc.codes.en1990.reactions import reaction_cells
from calcdoc.codes.en1995.stability import CREEP
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.frames import Frame, Results
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber import _design
from calcdoc.members.timber._deflections import Deflections
from calcdoc.members.timber._design import Size, TimberMember
from calcdoc.members.timber._strength import Holding, Piece, Strength, load_classes
from calcdoc.ties import tied
from calcdoc.units import cm, kN, kNm, m

_NONE = Loads()


def timber_post(
    pos: Position,
    length: Plain,
    head: Loads | Forces,
    *,
    b: Plain | None = None,
    h: Plain | None = None,
    side: Loads = _NONE,
    grade: str = "C24",
    service_class: int = 1,
    smallest: Plain = 10 * cm,
) -> TimberMember:
    """A post under the forces on its `head`, and line loads from the `side` that bend it across h.

    Its foot is the support A. Its head B is held sideways, and hands on the horizontal forces.
    Without `b` and `h`, a square of at least `smallest` is chosen.
    """
    if (b is None) != (h is None):
        raise CalcError("Give both b and h of a post, or neither.")
    positive(pos, smallest_side=lift(smallest) / cm)
    pos.heading("System")
    pos.text("Pendelstütze, oben und unten seitlich gehalten.")
    given = kit.Given(pos)
    l = given("length", length, "l", m, "Länge und Knicklänge", at_least=30 * cm, at_most=30 * m)
    pos.heading("Einwirkungen")
    forces = _recorded(given, head if isinstance(head, Forces) else Forces(Loads(head)))
    line = given.loads("side", side, "q", kN / m, "seitlich")
    post = _Post(l, forces, line, _design.material(pos, grade, service_class, "Stützen"))

    width, depth = _design.prescribed(pos, b, h)
    first = 2 * math.ceil(lift(smallest).to_float(cm) / 2 - 1e-9)
    sizes = [Size(a * cm, a * cm) for a in range(first, max(first, 30) + 1, 2)]
    if width is not None and depth is not None:
        sizes = [Size(width, depth)]
    size = _design.choose_size(pos, sizes, lambda p, one: post.verify(p, post.analyse(p, one)))
    solved = post.analyse(pos, size)
    section = solved.section
    pos.figure([post.drawing(), _design.cut(section)], height=45)
    piece = post.verify(pos, solved)
    supports = post.hand_on(pos, solved)
    pos.not_checked("Die Anschlüsse.")
    pos.not_checked("Die Pressung im Bauteil über dem Kopf.")
    pos.not_checked("Die Pressung im Bauteil unter dem Fuß.")
    pos.chosen(_design.summary("Stütze", section))
    return TimberMember(section.b, section.h, supports, piece=piece)


def _recorded(given: kit.Given, head: Forces) -> Forces:
    return Forces(
        given.loads("head", head.V, "N", kN, "am Kopf"),
        given.loads("head.H", head.H, "H", kN, "waagerecht am Kopf"),
        given.loads("head.M", head.M, "M", kNm, "Moment am Kopf"),
        given.loads("head.H_across", head.H_across, "H_y", kN, "quer am Kopf"),
        given.loads("head.M_across", head.M_across, "M_z", kNm, "Moment am Kopf, quer"),
    )


@dataclass(frozen=True)
class _Solved:
    """`planes` are the frame across h, and that across b if it is loaded. `N` acts at the foot."""

    section: ec.Section
    planes: list[Results]
    N: Loads


@dataclass(frozen=True)
class _Post:
    l: Value
    head: Forces
    side: Loads
    mat: ec.Timber

    @property
    def cases(self) -> list[Case]:
        return list(dict.fromkeys([DEAD.whole, *self.head.cases, *self.side]))

    def analyse(self, pos: Position, size: Size) -> _Solved:
        head = self.head
        section = size.section(pos, self.mat, biaxial=bool(head.M_across))
        weight = _design.own_weight(pos, section)
        planes = [self._solve(pos, _design.stiffness(pos, section), head, self.side, weight)]
        if head.H_across or head.M_across:
            EI = _design.stiffness(pos, section, across=True)
            planes.append(self._solve(pos, EI, Forces(H=head.H_across, M=head.M_across), _NONE))
        return _Solved(section, planes, Loads({DEAD: weight * self.l}) + head.V)

    def _solve(
        self, pos: Position, EI: Value, head: Forces, side: Loads, weight: Value | None = None
    ) -> Results:
        frame = Frame(pos, "Stütze, quer" if weight is None else "Stütze")
        frame.node("A", 0, 0)
        frame.node("B", 0, self.l)
        frame.member("1", "A", "B", EI=EI)
        frame.support("A")
        frame.support("B", x="fixed", y="free")
        for case in self.cases:
            loaded = frame.case(case.name, case.description)
            if case == DEAD.whole and weight is not None:
                loaded.line("1", weight)
            if case in side:
                loaded.line("1", side[case], "right")
            if case in head.V:
                loaded.node("B", head.V[case])
            if case in head.H:
                loaded.node("B", head.H[case], "right")
            if case in head.M:
                loaded.moment("B", -head.M[case])
        return frame.solve()

    def verify(self, pos: Position, solved: _Solved) -> Piece:
        pos.heading("Nachweise")
        section, l, (plane, *across) = solved.section, self.l, solved.planes
        effects = kit.Effects(plane, ["1"], self.cases, across=across[0] if across else None)
        strength = Strength(section, effects, load_classes(pos, self.mat, self.cases))
        is_bent = effects.has("M") or effects.has("M_across")
        creeps = self.mat.service_class > 1 and strength.is_compressed()
        holding = Holding(
            l_y=l,
            l_z=l if is_bent or not tied(section.b.si, section.h.si) else None,  # a square: alike
            l_ef=l + 2 * section.h if effects.has("M") else None,
            creep_limit=_creep_limit(pos, solved.N) if creeps else None,
        )
        strength.check_stresses(pos, holding)
        strength.check_shear(pos)
        if is_bent:
            field = kit.Field("1", "", lift(0 * m), l, l, "A", "B", "simple", ("1",))
            is_even = not (self.head.M or self.head.M_across)
            bent = Deflections(section, solved.planes, self.cases, [field], is_even)
            bent.check(pos, upright=True)
        return Piece(section, effects, replace(holding, l_z=l))

    def hand_on(self, pos: Position, solved: _Solved) -> dict[str, Forces]:
        pos.heading("Auflagerkräfte")
        plane, *across = solved.planes
        forces = reaction_cells(pos, plane, "AB", self.cases, gather=False)
        for one in across:
            sideways = reaction_cells(pos, one, "AB", self.cases, ["H"], gather=False, mark="y")
            forces = {node: replace(forces[node], H_across=sideways[node].H) for node in forces}
        handed = hand_on(pos, forces, put_on=solved.N)
        kit.anchor_forces(pos, handed)
        return handed

    def drawing(self) -> Drawing:
        drawing, l = Drawing("System, Maße in m"), self.l
        drawing.line((0, 0), (0, l), pen="thick")
        drawing.support((0, 0))
        drawing.support((0, l), "roller", angle=90)
        drawing.arrow(offset((0, l), 0, 2.5), (0, -1), Text("$N$"), length=6)
        if self.head.M:
            drawing.moment((0, l), Text("$M$"), clockwise=True)
        if self.side:
            drawing.line_load((0, 0), (0, l), Text("$q$"), direction=(1, 0), heights=(4, 4), gap=3)
        drawing.chain("y", [0, l], 0, distance=14)
        return drawing


def _creep_limit(pos: Position, N: Loads) -> Value:
    """The design force of which the permanent and quasi-permanent loads are 70 %."""

    def factored(case: Case) -> Expr:
        rules = case.action.rules
        return pos.parameter(GAMMA_G[0] if rules.kind == "permanent" else rules.gamma) * N[case]

    lasting = Combinations(pos, N, "quasi_permanent").worst(lambda one: one.trial(N))
    share = lasting.of(Loads({case: factored(case) for case in lasting.factors}))
    N_l = pos.step("N_d_lang", share, kN, "ständiger und quasi-ständiger Anteil")
    return pos.step("N_K", N_l / 0.7, kN, "bis zu dieser Kraft zählt das Kriechen", source=CREEP)
