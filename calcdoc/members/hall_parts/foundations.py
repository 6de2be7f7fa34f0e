"""A steel column's base and its pad, which depend on each other."""

from collections.abc import Callable
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import din4019, en1992
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Forces, hand_on
from calcdoc.codes.en1997 import Soil
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import ceil, minimum, pi
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.members.footings import Footing, pad_footing
from calcdoc.members.hall_parts._common import size
from calcdoc.members.hall_parts.fixed_bases import FixedBase, fixed_base
from calcdoc.members.kit import choose, chosen_size
from calcdoc.members.kit.fixing import fixed_lengths
from calcdoc.members.steel import ColumnBase, base_plate_size, column_base
from calcdoc.units import cm, m

_Block: TypeAlias = tuple[Value, Value, Value]

_SPLITTING = unconfirmed(
    "en1992.anchor_splitting",
    Standard("DIN EN 1992-4", "Verankerung von Befestigungen in Beton", "2019-04")("7.2.1.7"),
    title="Spaltbewehrung an Kopfbolzen",
    states="Im gerissenen Beton ersetzt eine Bewehrung für die halbe Zugkraft der Anker den "
    "Nachweis gegen Spalten.",
)


@dataclass(frozen=True, kw_only=True)
class Ground:
    """What the feet of a hall share, as recorded values. Pads are as thick as they are deep."""

    soil: Soil
    E_s: Value
    depth: Value
    passive: Value
    concrete: str
    steel: ec.Steel


@dataclass(frozen=True)
class ColumnFoot:
    """The base, and the footing with its position."""

    base: ColumnBase | FixedBase
    footing: Footing
    pos: Position

    @property
    def sides(self) -> tuple[Value, Value]:
        """Of the footing: along the column's web, and across it."""
        assert self.footing.b_y is not None
        return self.footing.b_x, self.footing.b_y


def column_foot(
    above: Position,
    below: Position,
    column: ec.ISection,
    forces: Forces,
    ground: Ground,
    *,
    fixity: Value | None = None,
    count: Operand = 1,
) -> ColumnFoot:
    """The base `above` and its pad `below`: pinned, or together as stiff as a frame's `fixity`.

    Both are built `count` times.
    """
    above.heading("Einwirkungen")
    forces = hand_on(above, {"F": forces}, put_on=forces.V, note="aus allen Bauteilen")["F"]
    for pos in (above, below):
        pos.occurs(count)
    concrete = en1992.materials(below, ground.concrete, "Fundamente")

    def pad(at: Position, plan: tuple[Value, Value] | None = None) -> tuple[Footing, _Block]:
        footing = pad_footing(
            at,
            forces,
            column=base_plate_size(column),
            soil=ground.soil,
            depth=ground.depth,
            size=plan,
            thickness=ground.depth,
            passive=ground.passive,
            concrete=concrete,
        )
        assert footing.b_y is not None
        return footing, (footing.b_x, footing.b_y, footing.h)

    # The anchors need the footing's edges, so the footing is designed first.
    base: ColumnBase | FixedBase
    if fixity is None:
        footing, block = pad(below)
        base = column_base(
            above,
            column,
            forces,
            block,
            concrete=ground.concrete,
            steel=ground.steel,
            shear_key=True,
        )
    else:

        def clamp(at: Position, block: _Block) -> FixedBase:
            return fixed_base(
                at,
                column,
                forces,
                block,
                spring=1.5 * fixity,
                concrete=ground.concrete,
                steel=ground.steel,
            )

        footing, block = pad(below, _roomy(below, pad(below.trial())[1], clamp))
        below.heading("Einspannung im Baugrund")
        below.text("Ein Drittel der zulässigen Verdrehung entfällt auf den Baugrund.")
        c = din4019.rocking(below, ground.E_s, *block[:2])
        below.check(3 * fixity <= c, "Drehfeder des Fundaments")
        base = clamp(above, block)
    above.covers(below, "Anschluss des aufgehenden Bauteils")
    _around_anchors(below, above, base, concrete, minimum(*block[:2]) / 2 + footing.h)
    return ColumnFoot(base, footing, below)


def _roomy(
    pos: Position, least: _Block, clamp: Callable[[Position, _Block], object]
) -> tuple[Value, Value]:
    """The plan that the soil asks for, enlarged until the anchors are far enough from its edges."""
    x, y = (round(side.to_float(cm)) for side in least[:2])
    sides = [(max(x, y + more + 60) if more else x, y + more) for more in range(0, 201, 40)]
    title = "Grundriss für die Anker"
    if (lengths := fixed_lengths(pos, title, 2)) and lengths not in sides:
        sides.insert(0, (lengths[0], lengths[1]))

    def sized(at: Position, plan: tuple[int, int]) -> tuple[Value, Value]:
        length = chosen_size(at, "b_x", plan[0] * cm, m, "Länge")
        return length, chosen_size(at, "b_y", plan[1] * cm, m, "Breite")

    def verify(at: Position, plan: tuple[int, int]) -> None:
        clamp(at, (*sized(at, plan), least[2]))

    plans = {f"{length}/{width} cm": (length, width) for length, width in sides}
    return sized(pos, choose(pos, title, plans, verify))


def _around_anchors(
    pos: Position, above: Position, base: ColumnBase | FixedBase, mat: en1992.Materials, room: Expr
) -> None:
    """A bar has `room` from the middle to the edge, and from there down."""
    pos.heading("Bewehrung an den Ankern")
    T = 2 * base.anchor.F_t_Rd
    A = pos.step("erf A_s_sp", T / (2 * mat.f_yd), cm**2, "für zwei volle Anker", source=_SPLITTING)
    bar = size(pos, "Ø_sp", 12, "Spaltbewehrung")
    n = pos.step("n_sp", ceil(A / (pi * bar**2 / 4)), "", "Stäbe je Richtung", decimals=0)
    form = "Dicht an jedem Ankerpaar liegen oben {n} Ø {bar:bare} je Richtung, am Rand abgebogen."
    text = Text(form, n=n, bar=bar)
    pos.covers(above, "Spalten")
    if isinstance(base, ColumnBase) and (base.loops or base.key):
        bar = size(pos, "Ø_re", 16, "Schlaufen")
        text += " Die Schenkel der Schlaufen laufen ebenso bis zum Rand und dort nach unten."
        pos.covers(above, "Verankerung der Schlaufen")
    needed = en1992.anchorage(pos, mat, bar, index="A").l_b_eq
    pos.check(needed <= room - 30 * cm, "Verankerung an den Ankern", detailing=True)
    pos.note(text)
