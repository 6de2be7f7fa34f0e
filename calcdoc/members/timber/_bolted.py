"""A joist and its channels as two beams that bolts couple, at first and after creep."""

from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1993
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import minimum
from calcdoc.engine.position import Position
from calcdoc.frames import Frame, Results, deflection
from calcdoc.members.timber.floors import DeckedFloor
from calcdoc.units import cm, kN, m

Stiffnesses = tuple[Expr, Expr, Expr]  # of the timber, the steel and one bolt
_LINK = 100 * cm  # the length of a bolt's spring in the model, which has no effect


@dataclass(frozen=True)
class Existing:
    """The joist with all later `loads`, of which it has `carried` a part, and its own `weight`."""

    l: Value
    section: ec.Section
    seat: Value
    loads: Loads
    carried: Value
    weight: Value
    propped: bool
    floor: DeckedFloor | None

    def sag(self, x: Expr, EI: Expr) -> Expr:
        """Elastic, before it is strengthened."""
        l = self.l
        return (self.carried + self.weight) * x * (l**3 - 2 * l * x**2 + x**3) / (24 * EI)


@dataclass(frozen=True)
class Bolted:
    """`places` are the steel's end, the first bolt, and the distance between two bolts."""

    old: Existing
    steel: en1993.Steel
    shape: en1993.Section
    count: int
    d: Value
    places: tuple[Value, Value, Value]
    bays: int
    screws: Value | None

    def of_all(self, value: Expr) -> Expr:
        return value if self.count == 1 else 2 * value

    @property
    def xs(self) -> list[Expr]:
        _, first, pitch = self.places
        return [first, *(first + i * pitch for i in range(1, self.bays + 1))]

    @derivation
    def stiffness(self, pos: Position, parts: Stiffnesses) -> Value:
        """Of one beam that sags as much, under an even load or under a force in the middle."""
        frame, l, q, F = self.frame(pos, "Steifigkeit", parts), self.old.l, 1 * kN / m, 1 * kN
        at = self.places[2] / 2 if self.bays % 2 else 0 * m
        frame.case("q", "Gleichlast").line(self.timbers, q)
        frame.case("F", "Einzellast").point(self.middle, F, at=at)
        solved = frame.solve()
        w_q, w_F = (
            solved.value(f"w_{case}_1", deflection(self.middle, at), case, "unter der Einheitslast")
            for case in "qF"
        )
        EI = minimum(5 * q * l**4 / (384 * w_q), F * l**3 / (48 * w_F))
        return pos.step("EI_ef", EI, kN * m**2, "Holz und Stahl mit nachgiebigen Bolzen")

    def frame(self, pos: Position, title: str, stiff: Stiffnesses) -> Frame:
        frame, old, (EI, EI_S, K), xs = Frame(pos, title), self.old, stiff, self.xs
        upper = {"A": lift(0 * m), **{f"H{i}": x for i, x in enumerate(xs)}, "B": old.l}
        for name, x in upper.items():
            frame.node(name, x, _LINK)
        for i, (a, b) in enumerate(pairwise(upper)):
            frame.member(f"H{i}", a, b, EI=EI, EA=old.section.mat.E_mean * old.section.A)
        for i, x in enumerate(xs):
            frame.node(f"S{i}", x, 0)
            frame.bar(f"D{i}", f"S{i}", f"H{i}", EA=K * _LINK)
            if i:
                frame.member(f"S{i}", f"S{i - 1}", f"S{i}", EI=EI_S, EA=self.steel.E * self.shape.A)
        frame.support("A")
        frame.support("B", "roller")
        frame.support("S0", x="fixed", y="free")
        return frame

    def loaded(self, frame: Frame, EI_0: Expr, g_S: Value) -> Results:
        """The bolts of a joist that sags while they are fitted start shorter by that sag."""
        old, xs = self.old, self.xs
        for case, q in (Loads({DEAD: old.weight}) + old.loads).items():
            loaded = frame.case(case.name, case.description)
            loaded.line(self.timbers, q)
            if case == DEAD.whole:
                loaded.line(self.channels, g_S)
                for end in (0, self.bays):
                    loaded.node(f"S{end}", g_S * (self.places[1] - self.places[0]))
                for i, x in enumerate(() if old.propped else xs):
                    loaded.strain(f"D{i}", -old.sag(x, EI_0) / _LINK)
        return frame.solve()

    @property
    def timbers(self) -> list[str]:
        return [f"H{i}" for i in range(self.bays + 2)]

    @property
    def middle(self) -> str:
        """The piece of timber that has the middle of the span in its own, or at its start."""
        return self.timbers[(self.bays + 2) // 2]

    @property
    def channels(self) -> list[str]:
        return [f"S{i}" for i in range(1, self.bays + 1)]
