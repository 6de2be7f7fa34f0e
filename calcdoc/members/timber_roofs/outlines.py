"""The nodes and bars of a truss: by the name of its form, or one by one."""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import atan
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.units import cm, deg, m

Place: TypeAlias = tuple[Expr, Expr]

_FORMS = {"triangular": "Dreieckbinder", "parallel": "Parallelbinder", "monopitch": "Pultbinder"}


@dataclass(frozen=True)
class TrussForm:
    """Equal `panels` with posts and diagonals. `height` is the greatest between the chords' axes.

    A monopitch truss rises to the right.
    """

    name: Literal["triangular", "parallel", "monopitch"]
    span: Plain
    height: Plain
    panels: int = 6


@dataclass(frozen=True)
class TrussNodes:
    """The (x, y) of the chords' nodes O0, O1, ... and U0, U1, ... from the left, where x is 0.

    `web` pairs the number of a top node with that of a bottom node. The chords may share their
    first or last place. The truss rests on both ends of its bottom chord.
    """

    top: Sequence[tuple[Plain, Plain]]
    bottom: Sequence[tuple[Plain, Plain]]
    web: Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Outline:
    """Its supports are the nodes A and B. Only a symmetric duopitch has a `pitch`."""

    title: str
    span: Value
    places: dict[str, Place]
    top: list[str]
    bottom: list[str]
    web: list[tuple[str, str]]
    pitch: Value | None = None

    def straight(self, chord: Sequence[str]) -> list[list[str]]:
        """The nodes of each straight piece of a chord."""
        pieces, before = list[list[str]](), None
        for a, b in pairwise(chord):
            (x_0, y_0), (x_1, y_1) = self.places[a], self.places[b]
            angle = atan2(y_1.si - y_0.si, x_1.si - x_0.si)
            if before is None or abs(angle - before) > 2e-3:
                pieces.append([a])
            pieces[-1].append(b)
            before = angle
        return pieces


def outline(given: kit.Given, shape: TrussForm | TrussNodes) -> Outline:
    if isinstance(shape, TrussForm):
        return _of_form(given, shape)
    if not isinstance(shape, TrussNodes):
        raise CalcError("Give the shape of a truss as a TrussForm or as TrussNodes.")

    def chord(letter: str, places: Sequence[tuple[Plain, Plain]]) -> list[Place]:
        if len(places) < 2 or any(not isinstance(p, tuple | list) or len(p) != 2 for p in places):
            raise CalcError("A chord needs at least two nodes, each a pair (x, y).")
        return [
            (
                given(f"{letter}{i}.x", x, f"x_{letter}{i}", m, ""),
                given(f"{letter}{i}.y", y, f"y_{letter}{i}", m, ""),
            )
            for i, (x, y) in enumerate(places)
        ]

    top, bottom = chord("O", shape.top), chord("U", shape.bottom)
    if any(b[0].si - a[0].si < 0.1 for one in (top, bottom) for a, b in pairwise(one)):
        raise RangeError("Each node of a chord must lie at least 10 cm right of the one before.")
    if top[0][0].si or bottom[0][0].si or abs(top[-1][0].si - bottom[-1][0].si) > 1e-6:
        raise RangeError("Both chords must begin at x = 0 and end at the same x.")
    span = given.pos.step("l", bottom[-1][0], m, "Stützweite")
    return _named("Fachwerkbinder", span, top, bottom, shape.web)


def _of_form(given: kit.Given, form: TrussForm) -> Outline:
    one_of(form.name, _FORMS, "form of a truss")
    n, is_monopitch = form.panels, form.name == "monopitch"
    if not isinstance(n, int) or not 2 <= n <= 16 or (n % 2 and not is_monopitch):
        raise RangeError("A truss has 2 to 16 panels; their number is even unless it is monopitch.")
    l = given("span", form.span, "l", m, "Stützweite", at_least=2 * m, at_most=40 * m)
    h = given("height", form.height, "h", m, "Systemhöhe", at_least=40 * cm, at_most=l)
    a, half = given.pos.step("a", l / n, m, "Feldweite"), n // 2
    xs = [lift(0 * m), *(i * a for i in range(1, n)), l]
    web, pitch = [(i, i) for i in range(1, n)], None
    if form.name == "triangular":
        ys = [h * min(i, n - i) / half for i in range(n + 1)]
        web += [(i, i + 1 if i < half else i - 1) for i in range(1, n) if i != half]
        pitch = given.pos.step("alpha", atan(2 * h / l), deg, "Dachneigung")
    elif is_monopitch:
        ys = [h * i / n for i in range(n + 1)]
        web += [(n, n), *((i, i + 1) for i in range(1, n))]
    else:
        ys = [lift(h)] * (n + 1)
        web += [(0, 0), (n, n)]
        web += [(i, i + 1 if i < half else i - 1) for i in range(n + 1) if i != half]
    top, bottom = list(zip(xs, ys, strict=True)), [(x, lift(0 * m)) for x in xs]
    return _named(_FORMS[form.name], l, top, bottom, web, pitch)


def _named(
    title: str,
    span: Value,
    top: Sequence[Place],
    bottom: Sequence[Place],
    web: Sequence[tuple[int, int]],
    pitch: Value | None = None,
) -> Outline:
    lower = ["A", *(f"U{i}" for i in range(1, len(bottom) - 1)), "B"]
    upper = [f"O{i}" for i in range(len(top))]
    for end in (0, -1):
        if abs(top[end][1].si - bottom[end][1].si) < 1e-6:
            upper[end] = lower[end]
    if not web:
        raise RangeError("A truss needs at least one bar in its web.")
    if any(i not in range(len(top)) or j not in range(len(bottom)) for i, j in web):
        raise CalcError("Each pair of `web` must number a top node and a bottom node, from 0.")
    places = dict(zip([*upper, *lower], [*top, *bottom], strict=True))
    return Outline(title, span, places, upper, lower, [(lower[j], upper[i]) for i, j in web], pitch)
