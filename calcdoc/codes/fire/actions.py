"""The loads that act during a fire, and the temperature of its gas."""

import math
from collections.abc import Iterable

from calcdoc.codes.en1990 import Case, Combinations
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard

_NA = Standard("DIN EN 1991-1-2/NA", "Brandeinwirkungen auf Tragwerke, Anhang", "2015-09")
COMBINATION = unconfirmed(
    "fire.combination",
    _NA("4.3.1(2)"),
    title="Kombination im Brandfall",
    states="Veränderliche Einwirkungen gehen mit ψ_2 ein, Wind als Leiteinwirkung mit ψ_1.",
)


def combinations(pos: Position, cases: Iterable[Case]) -> list[Combinations]:
    """The quasi-permanent ones, and the frequent ones that wind leads.

    The latter are only a part of their situation: use them one by one, not as an envelope.
    """
    listed = list(cases)
    windy = Combinations(pos, listed, "frequent")
    windy._subject = windy._subject._replace(leader="wind")
    return [one for one in (Combinations(pos, listed, "quasi_permanent"), windy) if one]


def gas_temperature(minutes: float) -> float:
    """In °C, by EN 1991-1-2 (3.4)."""
    return 20 + 345 * math.log10(8 * minutes + 1)
