"""Winkler's numbers for equal spans, and two-way slabs as crossing continuous strips."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import RangeError
from calcdoc.historic.codes.de1916 import two_way_loads
from calcdoc.record.symbols import indexed
from calcdoc.units import kgf, m

_WINKLER = Standard("Winkler", "Winklersche Zahlen für Durchlaufträger über gleiche Felder")
_NUMBERS = {  # span moment, support moment and end reaction, each for dead and for live load
    2: ((0.0703, 0.0957), (0.125, 0.125), (0.375, 0.4375)),
    3: ((0.08, 0.1013), (0.1, 0.1167), (0.4, 0.45)),
    4: ((0.0772, 0.0996), (0.1071, 0.1205), (0.3929, 0.4464)),
}


@dataclass(frozen=True)
class EndSpan:
    """Magnitudes per width: in the span, over the first inner support, at the end support."""

    span: Value
    support: Value
    reaction: Value


def end_span(
    pos: Position, g: Operand, p: Operand, l: Operand, count: Operand, *, index: str = ""
) -> EndSpan:
    """Of a slab over `count` equal spans, with the load p per area in its worst position."""
    positive(pos, dead_load=g, span=l)
    not_negative(pos, live_load=p)
    if (spans := lift(count).si) not in _NUMBERS:
        raise RangeError(f"Winkler's numbers are given for 2, 3 and 4 spans, not for {count}.")
    l, source = lift(l), _WINKLER(f"{spans:.0f} Felder")
    span, support, reaction = (a * lift(g) + b * lift(p) for a, b in _NUMBERS[round(spans)])

    def step(symbol: str, formula: Expr, unit: str, text: str) -> Value:
        return pos.step(indexed(symbol, index), formula, unit, text, source=source)

    return EndSpan(
        step("m_F", span * l**2, "kgf*m/m", "Feldmoment"),
        step("m_S", support * l**2, "kgf*m/m", "Stützmoment"),
        step("A", reaction * l, "kgf/m", "Endauflager"),
    )


def two_way_forces(
    pos: Position, g: Operand, p: Operand, spans: tuple[Operand, Operand],
    counts: tuple[Operand, Operand],
) -> tuple[EndSpan, EndSpan]:  # fmt: skip
    """The corner panel in the directions a and b, which share the load as in § 16.11 of 1916."""
    q = pos.step("q", lift(g) + p, kgf / m**2, "Gesamtlast")
    shares = two_way_loads(pos, q, *spans)
    found = []
    for index, share, l, count in zip("ab", (shares.p_a, shares.p_b), spans, counts, strict=True):
        dead = pos.step(f"g_{index}", share * g / q, q.unit, f"davon ständig, Richtung {index}")
        live = pos.step(f"p'_{index}", share * p / q, q.unit, "davon Nutzlast")
        found.append(end_span(pos, dead, live, l, count, index=index))
    return found[0], found[1]
