"""Influence lines as polynomials in k, the distance from the nearer end over the span."""

from collections.abc import Callable
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.polynomial import Polynomial

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.historic.members.suspension1934.equations import Equations
from calcdoc.units import Unit, m

# Records a step, or, for a chart, only hands the formula back.
Step = Callable[[str, Expr, Unit, str], Expr]


def _steps(pos: Position | None) -> Step:
    if pos is None:
        return lambda symbol, expr, unit, text: expr
    return lambda symbol, expr, unit, text: pos.step(symbol, expr, unit, Text(text))


@dataclass(frozen=True)
class Piece:
    """The simple beam's ordinate `constant + slope · k` between two values of k."""

    name: str
    start: float
    end: float
    constant: Expr
    slope: Expr


@dataclass(frozen=True)
class Line:
    """The simple beam's line minus g_1 k + ... + g_4 k⁴. Its last piece is the right half."""

    l: Value
    unit: Unit
    g: tuple[Expr, ...]
    pieces: tuple[Piece, ...]

    def relief(self, k: Operand) -> Expr:
        """The part of the redundants; for a `force_line`, the ordinate itself."""
        return total(
            g * lift(k) ** power if power > 1 else g * k for power, g in enumerate(self.g, 1)
        )

    def _polynomial(self, piece: Piece) -> Polynomial:
        return Polynomial([piece.constant.si, piece.slope.si]) - Polynomial(
            [0, *(g.si for g in self.g)]
        )

    def _zeros(self, piece: Piece) -> list[float]:
        roots = np.atleast_1d(self._polynomial(piece).roots())
        real = sorted(float(root.real) for root in roots if abs(root.imag) < 1e-12)
        return [root for root in real if piece.start + 1e-7 < root < piece.end - 1e-7]

    def points(self) -> list[tuple[float, float]]:
        """x and the ordinate in SI units, for a chart."""
        points: list[tuple[float, float]] = []
        for piece in self.pieces:
            shares = np.linspace(piece.start, piece.end, 25)
            if is_right := piece is self.pieces[-1]:
                shares = shares[::-1]
            line = self._polynomial(piece)
            points += [
                (float((1 - k if is_right else k) * self.l.si), float(line(k))) for k in shares
            ]
        return points

    def area_for_chart(self, sign: int) -> float:
        """As `area`, in SI units and without a record."""
        areas = []
        for piece in self.pieces:
            cuts = [piece.start, *self._zeros(piece), piece.end]
            areas += list(np.diff(self._polynomial(piece).integ()(np.array(cuts))))
        return float(self.l.si * sum(area for area in areas if sign * area > 0))

    def area(self, pos: Position, sign: int) -> Value:
        """The positive or negative area: the zeros as roots, then the integrals between them."""
        parts: list[Value] = []
        for piece in self.pieces:
            guesses = [piece.start, *self._zeros(piece), piece.end]
            zeros = [
                pos.solve(
                    "k_0",
                    lambda k, piece=piece: self.relief(k) == piece.constant + piece.slope * k,  # type: ignore[misc]
                    "",
                    f"Nullstelle, {piece.name}",
                    between=((before + zero) / 2, (zero + after) / 2),
                )
                for before, zero, after in zip(guesses, guesses[1:], guesses[2:], strict=False)
            ]
            for a, b in pairwise([lift(piece.start), *zeros, lift(piece.end)]):
                if a.si < b.si and sign * self._polynomial(piece)((a.si + b.si) / 2) > 0:
                    integral = self.l * self._integral(piece, a, b)
                    parts.append(
                        pos.step(
                            f"A_{len(parts) + 1}",
                            integral,
                            self.unit * m,
                            f"Teilfläche, {piece.name}",
                        )
                    )
        name, word = ("A_+", "positive") if sign > 0 else ("A_-", "negative")
        return pos.step(name, total(parts), self.unit * m, f"{word} Einflussfläche")

    def _integral(self, piece: Piece, a: Expr, b: Expr) -> Expr:
        def span(power: int) -> Expr:
            return (b**power - a**power if a.si else b**power) / power

        result = (piece.slope - self.g[0]) * span(2)
        if piece.constant.si:
            result = piece.constant * (b - a) + result
        for power, g in enumerate(self.g[1:], 3):
            result = result - g * span(power)
        return result


def _coefficients(
    step: Step, eq: Equations, weights: tuple[Operand, Operand], unit: Unit, *, as_beam: bool
) -> tuple[Expr, ...]:
    """Those of weights[0] · H_1 + weights[1] · H_2. A plain beam has no H_1."""
    (y_1, y_2), l, h = map(lift, weights), eq.bridge.l, eq.bridge.h
    determinant = eq.C_1 * eq.C_3 - eq.C_2**2
    cable = y_2 / eq.C_3 if as_beam else (y_2 * eq.C_1 - y_1 * eq.C_2) / determinant
    v = step("v", cable * (eq.bridge.f * l**2 / (3 * eq.c_1)), unit, "Anteil des Lastglieds $O_2$")
    if as_beam:
        return v, 0 * v, step("g_3", -2 * v, unit, "Beiwert von $k$³"), v
    frame = (y_1 * eq.C_3 - y_2 * eq.C_2) / determinant
    u = step("u", frame * (l**3 / (24 * eq.c_1)), unit, "Anteil des Lastglieds $O_1$")
    return (
        step("g_1", u * (3 * eq.c + 12 * h / l) + v, unit, "Beiwert von $k$"),
        step("g_2", -12 * u * h / l, unit, "Beiwert von $k$²"),
        step("g_3", -4 * u * eq.c - 2 * v, unit, "Beiwert von $k$³"),
        v,
    )


def force_line(pos: Position, eq: Equations, redundant: Literal[1, 2]) -> Line:
    """The line of H_1 or H_2. Its `points` are the negative of its ordinates."""
    g = _coefficients(_steps(pos), eq, (1, 0) if redundant == 1 else (0, 1), Unit(), as_beam=False)
    halves = tuple(Piece(name, 0, 0.5, lift(0), lift(0)) for name in ("links", "rechts"))
    return Line(eq.bridge.l, Unit(), g, halves)


def section_line(
    pos: Position | None,
    eq: Equations,
    force: Literal["M", "Q"],
    share: float,
    *,
    as_beam: bool = False,
) -> tuple[Line, Expr, Expr]:
    """The line at x = share · l in the left half, and the levers of H_1 and H_2 there.

    The line of Q lacks the factor c_1. Without a position nothing is recorded.
    """
    if not 0 <= share <= 0.5:
        raise CalcError(f"The section must lie in the left half, not at {share} of the span.")
    step, l, zero = _steps(pos), eq.bridge.l, lift(0)
    xi = step("xi", lift(share), Unit(), "Schnitt, $x$/$l$")
    if force == "M":
        y_1 = step("y_1", eq.bridge.h + eq.c * xi * l, m, "Hebelarm von $H_1$")
        y_2 = step("y_2", eq.bridge.sag(xi), m, "Hebelarm von $H_2$")
        unit, beam = m, [(zero, l * (1 - xi)), (l * xi, -l * xi), (zero, l * xi)]
    else:
        y_1, y_2 = eq.c, step("y'_2", 4 * eq.bridge.f / l * (1 - 2 * xi), Unit(), "Kabelneigung")
        unit, beam = Unit(), [(zero, lift(-1)), (lift(1), lift(-1)), (zero, lift(1))]
    limits = [
        ("links vom Schnitt", 0, share),
        ("bis zur Mitte", share, 0.5),
        ("rechte Hälfte", 0, 0.5),
    ]
    pieces = tuple(Piece(*limit, *part) for limit, part in zip(limits, beam, strict=True))
    return (
        Line(l, unit, _coefficients(step, eq, (y_1, y_2), unit, as_beam=as_beam), pieces),
        y_1,
        y_2,
    )
