"""The three-hinged arch under lamella weights and a uniform traffic load of any length."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.historic.members.arch1922.forces import Forces, MomentRange, section_forces
from calcdoc.units import m, tf

_MOMENT = tf * m


@dataclass(frozen=True)
class Cut:
    """A section of the left half, at a lamella's weight. Traffic on 0 to `a` gives max M."""

    moments: MomentRange
    y: Value
    Q_g: Value
    at_section: Value  # the ordinates of the moment's influence line
    at_crown: Value
    a: Value


@dataclass(frozen=True)
class ThreeHingedArch:
    """The dead-load reaction, the thrusts of dead load and full traffic, and the sections."""

    l: Value
    f: Value
    p: Value
    A: Value
    H_g: Value
    H_p: Value
    cuts: tuple[Cut, ...]

    def forces(
        self, pos: Position, cut: Cut, sense: Literal["max", "min"], angle: Operand
    ) -> Forces:
        """The extreme moment of a section, with the N and Q of the same load arrangement."""
        one_of(sense, ("max", "min"), "sense")
        l, p, a, x = self.l, self.p, cut.a, cut.moments.x
        left = self.H_p if a.si > l.si / 2 else p * a**2 / (4 * self.f)
        if sense == "max":
            extreme, thrust = cut.moments.most, left
            shear = p * a * (1 - a / (2 * l)) - p * x if a.si else lift(0)
        else:
            extreme, thrust = cut.moments.least, self.H_p - left
            shear = p * (l - a) ** 2 / (2 * l) if a.si else p * (l / 2 - x)
        M = pos.step("M", extreme, _MOMENT, "ständige Last und Verkehr")
        H = pos.step("H", self.H_g + thrust, tf, "zugehöriger Schub")
        Q_0 = pos.step("Q_0", cut.Q_g + shear, tf, "zugehörige Querkraft des Balkens")
        return section_forces(pos, M, H, Q_0, angle)


def three_hinged_arch(
    pos: Position, l: Value, f: Value, axis: Sequence[tuple[Value, Value]],
    weights: Sequence[Value], p: Value,
) -> ThreeHingedArch:  # fmt: skip
    """`weights` act at the points (x, y) of `axis`, from the left hinge on, and are mirrored."""
    positive(pos, span=l, rise=f)
    pos.refuse_unless(p >= 0, "The traffic load cannot be negative")
    if not axis or len(axis) != len(weights):
        raise CalcError("Each lamella needs one point of the axis and one weight.")
    for before, after in pairwise([lift(0), *(x for x, _ in axis), l / 2]):
        pos.refuse_unless(before < after, "The sections must ascend from springing to crown")
    pos.heading("Ständige Last", level=2)
    A = pos.step("A", total(weights), tf, "Auflagerkraft")
    crown = total(G * x for G, (x, _) in zip(weights, axis, strict=True))
    M_S = pos.step("M_0_S", crown, _MOMENT, "Balkenmoment im Scheitel")
    H_g = pos.step("H_g", M_S / f, tf, "Horizontalschub")
    rows = {f"Schnitt {i}": row for i, row in enumerate(zip(axis, weights, strict=True), 1)}
    dead: list[tuple[Value, Value, Value, Value]] = []
    shear: Operand = A
    moments: Operand = 0 * _MOMENT
    for (x, y), weight in pos.repeat("Schnittgrößen aus ständiger Last", rows):
        place, height = pos.step("x", x, m, "Abstand vom Kämpfer"), pos.step("y", y, m, "Achse")
        G = pos.step("G", weight, tf, "Lamelle")
        Q_l = pos.step("Q_l", shear, tf, "Balkenquerkraft links der Last")
        S_l = pos.step("S_l", moments, _MOMENT, Text("Summe $G$·$x$ links der Last"))
        shear = pos.step("Q_r", Q_l - G, tf, "Balkenquerkraft rechts der Last")
        moments = pos.step("S_r", S_l + G * place, _MOMENT, "Summe mit dieser Last")
        M_0 = pos.step("M_0", moments + shear * place, _MOMENT, "Balkenmoment")
        M_g = pos.step("M_g", M_0 - H_g * height, _MOMENT, "Bogenmoment")
        Q_g = pos.step("Q_g", (Q_l + shear) / 2, tf, "Balkenquerkraft, gemittelt")
        dead.append((place, height, M_g, Q_g))

    pos.heading("Verkehr und Grenzwerte", level=2)
    H_p = pos.step("H_p", p * l**2 / (8 * f), tf, "Horizontalschub bei Vollbelastung")
    pos.text(
        Text(
            "Die Einflusslinie eines Moments knickt am Schnitt ($eta$) und am Scheitel ($eta_S$). "
            "Verkehr links der Lastscheide $a$ gibt das größte Moment, rechts davon das kleinste."
        )
    )
    labelled = dict(zip(rows, dead, strict=True))
    cuts = tuple(_cut(pos, l, f, p, *row) for row in pos.repeat("Grenzmomente", labelled))
    return ThreeHingedArch(l, f, p, A, H_g, H_p, cuts)


def _cut(
    pos: Position, l: Value, f: Value, p: Value, x: Value, y: Value, M_g: Value, Q_g: Value
) -> Cut:
    x, y = pos.step("x", x, m, "Abstand vom Kämpfer"), pos.step("y", y, m, "Achse")
    M_g = pos.step("M_g", M_g, _MOMENT, "ständige Last")
    eta = pos.step("eta", x * (1 - x / l - y / (2 * f)), m, "Ordinate am Schnitt")
    eta_S = pos.step("eta_S", x / 2 - y * l / (4 * f), m, "Ordinate am Scheitel")
    divide: Expr = x / (x / l + y / (2 * f))
    gain, loss = None, None
    if eta.si <= 0 or eta_S.si >= 0:
        # A section off the usual band has an influence line of one sign.
        sagging = pos.decide(eta_S >= 0, "Einflusslinie nur positiv", "Einflusslinie nur negativ")
        area = (eta * l / 2 + eta_S * (l - x)) / 2
        divide, gain, loss = l if sagging else lift(0), maximum(area, 0), minimum(area, 0)
    a = pos.step("a", divide, m, "Lastscheide")
    gain = eta * a / 2 if gain is None else gain
    loss = eta_S * (l - a) / 2 if loss is None else loss
    most = pos.step("max M", M_g + p * gain, _MOMENT, "größtes Moment")
    least = pos.step("min M", M_g + p * loss, _MOMENT, "kleinstes Moment")
    return Cut(MomentRange(x, M_g, least, most), y, Q_g, eta, eta_S, a)
