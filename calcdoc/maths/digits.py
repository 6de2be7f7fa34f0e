"""Choosing digits so that the printed numbers of a line give its printed result."""

from __future__ import annotations

import fractions
import math
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import lru_cache

from calcdoc.classes import dataclass
from calcdoc.maths.notation import Amount, Form, Fraction, notation
from calcdoc.record.calculator import evaluate, si_factor
from calcdoc.record.document import Section
from calcdoc.record.entries import Named, is_given
from calcdoc.record.nodes import AsNumber, Live, Node, Number, Ref, children
from calcdoc.record.symbols import parse_symbol
from calcdoc.units.numbers import (
    CLEAN_DIGITS,
    STEADY_DIGITS,
    default_places,
    exact_places,
    format_decimal,
    round_half_up,
    rounded,
    steady,
)
from calcdoc.units.quantity import ONE, Unit, with_unit
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import UnitSystem, printed_unit

ALL_DIGITS = 14  # with four to begin with, more than a float holds
_TRIM_UP_TO = 16  # operands; trimming evaluates the line once for each


@dataclass(frozen=True)
class Reading:
    """A value in its printed unit, not yet rounded."""

    value: float
    unit: Unit = ONE
    places: int | None = None
    given: bool = False  # printed with all the digits that were written

    @classmethod
    def of(
        cls, value: float, unit: str, system: UnitSystem, places: int | None = None,
        *, given: bool = False,
    ) -> Reading:  # fmt: skip
        printed = printed_unit(read_unit(unit), system)
        scale = si_factor(unit) / printed.si_factor
        if scale != 1:
            return cls(value * scale, printed)
        if places is not None and abs(value) * 10**places >= 10**CLEAN_DIGITS:
            places = None  # more digits than a float has
        return cls(value, printed, places, given)

    def amount(self, extra: int = 0) -> Amount:
        return Amount(_printed(self.value, self.places, extra, self.given), self.unit)

    @property
    def usual_places(self) -> int:
        return _usual_places(self.value) if self.places is None else self.places

    def at(self, places: int) -> Decimal:
        return _at(self.value, places)

    def is_met_by(self, si: float, extra: int = 0) -> bool:
        """Whether a calculator's answer rounds to this reading."""
        if not math.isfinite(si):
            return False
        places = self.usual_places + extra
        answer = si / self.unit.si_factor
        if self.value == 0 and self.places is None:
            return answer == 0
        return round_half_up(answer, places) == self.at(places)


# A value is rounded again for each line that uses it, and for each try at that line's digits.
@lru_cache(maxsize=4096)
def _printed(value: float, places: int | None, extra: int, given: bool) -> Decimal:
    value = _for(value, (_usual_places(value) if places is None else places) + extra)
    if given and (written := exact_places(value)) is not None:
        return round_half_up(value, written)
    return rounded(value, places, extra)


@lru_cache(maxsize=4096)
def _usual_places(value: float) -> int:
    return default_places(steady(value))


@lru_cache(maxsize=4096)
def _at(value: float, places: int) -> Decimal:
    return round_half_up(_for(value, places), places)


def _for(value: float, places: int) -> float:
    """Noise decides no rounding. Only a line that needs all digits gets to see it."""
    is_short = abs(value) < 10.0 ** min(STEADY_DIGITS - places, 300)
    return steady(value) if is_short else value


def live_digits(live: Live, system: UnitSystem) -> str:
    """A value in running text, with the digits that it has in a formula."""
    if live.bare:
        return format_decimal(Reading(live.value, places=live.decimals).amount().number)
    amount = Reading.of(live.value, live.unit, system, live.decimals).amount()
    return with_unit(format_decimal(amount.number), amount.unit)


class Values:
    """The values of one section, as a report in `system` prints them."""

    def __init__(self, entries: Mapping[str, Named], system: UnitSystem) -> None:
        self.entries, self.system = entries, system
        self._operands: dict[str, Reading] = {}

    @classmethod
    def of(cls, section: Section, system: UnitSystem) -> Values:
        return cls({entry.id: entry for entry in section.all(Named)}, system)

    def reading(self, entry: Named) -> Reading:
        return Reading.of(
            entry.value, entry.unit, self.system, entry.decimals, given=is_given(entry)
        )

    def exact(self, node: Node) -> float:
        def leaf(part: Node) -> float | None:
            entry = self.entries[part.id] if isinstance(part, Ref) else None
            return None if entry is None else entry.value * si_factor(entry.unit)

        return evaluate(node, leaf)

    def operand(self, node: Node) -> Reading | None:
        """The reading that replaces a node, if it is printed as one number."""
        match node:
            case Ref(id):
                if id not in self._operands:
                    self._operands[id] = self.reading(self.entries[id])
                return self._operands[id]
            case Number(value, unit) if not _small_fraction(node):
                return Reading(value, printed_unit(read_unit(unit), "written"), given=True)
            case AsNumber(Ref() | Number()):
                return Reading(self.exact(node))
        return None


def _small_fraction(node: Node) -> Fraction | None:
    """Python turns 2/3 into a float before we see it; print it as it was written."""
    if not isinstance(node, Number) or node.unit or not 0 < abs(node.value) < 1000:
        return None
    if exact_places(node.value) is not None:
        return None
    ratio = fractions.Fraction(node.value).limit_denominator(400)
    if abs(float(ratio) - node.value) > 4e-16 * abs(node.value):
        return None
    return Fraction(Amount(Decimal(ratio.numerator)), Amount(Decimal(ratio.denominator)))


class Substitution:
    """The numbers that replace the symbols in some trees, each with its own count of digits."""

    def __init__(self, values: Values, nodes: Iterable[Node], unknown: str | None = None) -> None:
        self._values, self._unknown = values, Ref(unknown) if unknown else None
        self._readings: dict[Node, Reading] = {}
        pending = list(nodes)
        while pending:
            node = pending.pop()
            if self._is_unknown(node):
                continue
            if reading := values.operand(node):
                self._readings[node] = reading
            else:
                pending.extend(children(node))
        self._shortest = self._with(0)
        self._amounts = dict(self._shortest)

    def _with(self, extra: int) -> dict[Node, Amount]:
        return {node: reading.amount(extra) for node, reading in self._readings.items()}

    def _is_unknown(self, node: Node) -> bool:
        return (node.arg if isinstance(node, AsNumber) else node) == self._unknown

    def _amount(self, node: Node) -> Amount | None:
        kind = type(node.arg if type(node) is AsNumber else node)  # hashing a tree takes long
        return self._amounts.get(node) if kind is Ref or kind is Number else None

    def calculated(self, node: Node, unknown: float = math.nan) -> float:
        """What a calculator makes of the printed numbers, in SI units."""

        def leaf(part: Node) -> float | None:
            amount = self._amount(part)
            return amount.si if amount else unknown if part == self._unknown else None

        return evaluate(node, leaf)

    def fit(self, is_true: Callable[[], bool], extras: Iterable[int]) -> bool:
        """Add digits until the line is true, then take back those that it can do without."""
        shortest = self._shortest
        for extra in extras:
            self._amounts = self._with(extra) if extra else dict(shortest)
            if not is_true():
                continue
            longer = [node for node in shortest if self._amounts[node] != shortest[node]]
            for node in longer if len(longer) <= _TRIM_UP_TO else ():
                kept, self._amounts[node] = self._amounts[node], shortest[node]
                if not is_true():
                    self._amounts[node] = kept
            return True
        return False

    def fit_result(self, is_true: Callable[[int], bool]) -> int:
        """Fit the operands; returns the digits that the results need beyond their usual ones.

        That is one where a result is a tie that rounded operands always miss on the same side.
        """
        for more, extras in ((0, range(5)), (1, range(6)), (0, range(5, ALL_DIGITS + 1))):
            if self.fit(lambda more=more: is_true(more), extras):  # type: ignore[misc]
                return more
        return 0

    def symbols(self, node: Node) -> Form:
        return notation(node, self._symbol)

    def numbers(self, node: Node) -> Form:
        return notation(node, lambda part: self._amount(part) or self._symbol(part))

    def _symbol(self, node: Node) -> Form | None:
        match node:
            case Ref(id) | AsNumber(Ref(id)):
                return parse_symbol(self._values.entries[id].symbol)
        return self._amount(node) or _small_fraction(node)
