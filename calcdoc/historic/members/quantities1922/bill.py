"""A bill of quantities (Massenberechnung) with subtotals."""

from collections.abc import Mapping, Sequence
from itertools import count
from string import ascii_uppercase
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import pi, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.record.symbols import indexed
from calcdoc.units import kg, m

# Symbol, title, unit and decimal places of each kind.
_KINDS = (("V", "Beton", m**3, 2), ("G", "Eisen", kg, 0), ("A", "Schalung", m**2, 1))


class Amounts(NamedTuple):
    """The volume of concrete, the mass of steel and the area of formwork of an item or a sum."""

    concrete: Operand = 0
    steel: Operand = 0
    formwork: Operand = 0


@dataclass(frozen=True)
class Bill:
    """The subtotal of each group, and the total."""

    groups: dict[str, Amounts]
    total: Amounts


def bar_mass(pos: Position, diameter: Operand, density: Operand, *, index: str = "") -> Value:
    """The mass of a round bar per length."""
    positive(pos, bar_diameter=diameter, density=density)
    mass = pi / 4 * lift(diameter) ** 2 * density
    return pos.step(indexed("m", index), mass, kg / m, "Metergewicht des Stabes")


def bill_of_quantities(pos: Position, groups: Mapping[str, Mapping[str, Amounts]]) -> Bill:
    """Sum the items of each group, lettered A, B, ..., and print them all in one table."""
    if not 0 < len(groups) <= len(ascii_uppercase) or not all(groups.values()):
        raise CalcError("A bill has 1 to 26 groups, each with at least one item.")
    rows: list[list[Cell]] = []
    sums, numbers = {}, count(1)
    for letter, (group, items) in zip(ascii_uppercase, groups.items(), strict=False):
        pos.heading(f"{letter}: {group}")
        sums[group] = _summed(pos, list(items.values()), letter, group)
        rows += [[str(next(numbers)), name, *_cells(item)] for name, item in items.items()]
        rows.append([letter, f"Summe {group}", *_cells(sums[group])])
    pos.heading("Gesamtmassen")
    whole = _summed(pos, list(sums.values()), "ges", "insgesamt")
    columns = [Column(title, unit, places) for _, title, unit, places in _KINDS]
    rows.append([None, "Gesamtsumme", *_cells(whole)])
    pos.table(["Nr.", "Gegenstand", *columns], rows, "Massen")
    return Bill(sums, whole)


def _summed(pos: Position, items: Sequence[Amounts], index: str, title: str) -> Amounts:
    sums: list[Operand] = []
    for (symbol, kind, unit, places), amounts in zip(_KINDS, zip(*items, strict=True), strict=True):
        for amount in amounts:
            not_negative(pos, quantity=amount)
        terms, text = [amount for amount in amounts if lift(amount).si], f"{kind}, {title}"
        name = indexed(symbol, index)
        sums.append(
            pos.step(name, total(terms), unit, text, decimals=places) if terms else 0 * unit
        )
    return Amounts(*sums)


def _cells(amounts: Amounts) -> list[Cell]:
    return [amount if lift(amount).si else "–" for amount in amounts]
