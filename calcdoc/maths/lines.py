"""What is printed for each kind of entry: the parts of its line, with true digits."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import cast

from calcdoc.classes import dataclass
from calcdoc.maths.digits import ALL_DIGITS, Reading, Substitution, Values
from calcdoc.maths.notation import Amount, Fence, Form, Fraction, Word, joined, row
from calcdoc.record.calculator import si_factor
from calcdoc.record.entries import Check, LoadTable, Lookup, Root, Step
from calcdoc.record.nodes import AsNumber, Condition, Node, Number, Op, Ref, Relation, walk
from calcdoc.record.symbols import parse_symbol
from calcdoc.ties import tied
from calcdoc.units.numbers import default_places, order, steady
from calcdoc.units.quantity import Unit
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import printed_unit

SIGNS: dict[Relation, str] = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_NEGATED: dict[Relation, Relation] = {
    "<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<=",
}  # fmt: skip


def _distinct(forms: Iterable[Form]) -> list[Form]:
    """Drop a part that only repeats the one before."""
    parts: list[Form] = []
    for form in forms:
        if not parts or form != parts[-1]:
            parts.append(form)
    return parts


def _with_bold_result(forms: Iterable[Form]) -> list[Form]:
    *working, result = _distinct(forms)
    return [*working, replace(result, bold=True) if isinstance(result, Amount) else result]


def _line(node: Node, result: Reading, values: Values, scale: float = 1) -> list[Form]:
    """formula, numbers and result. The formula's value times `scale` is the result in SI."""
    numbers = Substitution(values, [node])
    candidates = _candidates(node, result, values, scale)
    targets = [(node, result), *candidates]
    more = numbers.fit_result(
        lambda more: all(r.is_met_by(numbers.calculated(n) * scale, more) for n, r in targets)
    )
    if isinstance(node, Ref | Number) and scale == 1:
        operand = values.operand(node)
        if operand and operand.unit == result.unit:  # a mere renaming needs its number once
            return _distinct([numbers.symbols(node), result.amount()])
    parts = [numbers.symbols(node), numbers.numbers(node)]
    if candidates and isinstance(node, Op):
        listed = joined((reading.amount(more) for _, reading in candidates), ";")
        parts.append(row(Word(node.name), Fence(listed)))
    return _distinct([*parts, result.amount(more)])


def _candidates(
    node: Node, result: Reading, values: Values, scale: float
) -> list[tuple[Node, Reading]]:
    """The values that a min or max chooses from, so that the reader sees which one governs."""
    if not (isinstance(node, Op) and node.name in ("min", "max")):
        return []
    if all(isinstance(arg, Ref | Number) for arg in node.args):
        return []
    size = scale / result.unit.si_factor
    return [(arg, replace(result, value=values.exact(arg) * size)) for arg in node.args]


def step_line(entry: Step | Lookup, values: Values) -> list[Form]:
    """The parts that follow the symbol, to be joined by equals signs."""
    result = values.reading(entry)
    if isinstance(entry, Step) and entry.empirical:
        declared = Reading.of(entry.value, entry.unit, "written", entry.decimals)
        parts = _line(entry.expr, declared, values, si_factor(entry.unit))
        if declared.unit != result.unit:
            extra = next(
                (e for e in range(ALL_DIGITS) if result.is_met_by(declared.amount(e).si)), 0
            )
            longer = replace(declared, places=declared.usual_places + extra) if extra else declared
            parts = [*_line(entry.expr, longer, values, si_factor(entry.unit)), result.amount()]
        return _with_bold_result(parts)
    parts = _line(entry.expr, result, values)
    if parts[0] == parse_symbol(entry.symbol):  # a pass names its row's value as the list did
        parts = parts[1:]
    # An interpolation in symbols would only repeat the table's numbers.
    return _with_bold_result(parts[-2:] if isinstance(entry, Lookup) and entry.used[1:] else parts)


def declared_units(nodes: Sequence[Node], values: Values) -> list[tuple[str, Unit]]:
    """The symbols that stand for bare numbers, each with the unit that it is counted in."""
    pairs = [
        (values.entries[node.arg.id].symbol, printed_unit(read_unit(node.unit), "written"))
        for node in walk(*nodes)
        if isinstance(node, AsNumber) and isinstance(node.arg, Ref)
    ]
    return list(dict.fromkeys(pairs))


@dataclass(frozen=True)
class RootLines:
    equations: list[tuple[Form, Form]]  # in symbols, then in numbers
    result: Amount


def root_lines(entry: Root, values: Values) -> RootLines:
    """The printed equation changes sign within the last digit of the printed root."""
    result, sides = values.reading(entry), (entry.left, entry.right)
    numbers = Substitution(values, sides, unknown=entry.id)

    def brackets_root(more: int) -> bool:
        half = 0.5 * 10.0 ** -(result.usual_places + more) * result.unit.si_factor
        centre = result.amount(more).si
        low, high = (
            numbers.calculated(entry.left, x) - numbers.calculated(entry.right, x)
            for x in (centre - half, centre + half)
        )
        return low * high <= 0

    more = numbers.fit_result(brackets_root)
    equations = [(show(sides[0]), show(sides[1])) for show in (numbers.symbols, numbers.numbers)]
    return RootLines(list(dict.fromkeys(equations)), replace(result.amount(more), bold=True))


@dataclass(frozen=True)
class LoadLines:
    workings: list[list[Form]]
    amounts: list[Amount]
    total: Amount


def load_lines(entry: LoadTable, values: Values) -> LoadLines:
    """All rows get the same decimal places: as many as make the column add up."""
    total = values.reading(entry)
    loads = [Reading.of(load.value, entry.unit, values.system) for load in entry.rows]
    first = total.places
    if first is None:
        first = max(default_places(max(abs(steady(r.value)) for r in (total, *loads))), 0)
        while first > 2 and all(_is_exact(r, first - 1) for r in loads):
            first -= 1
    for places in range(first, first + ALL_DIGITS):
        column = [reading.at(places) for reading in loads]
        vanishes = any(r.value and not n for r, n in zip(loads, column, strict=True))
        if sum(column) == total.at(places) and not vanishes:
            break
    # The column's sum is a line of its own, so one more digit in a row would falsify it.
    workings = []
    for load, reading in zip(entry.rows, loads, strict=True):
        numbers, fixed = Substitution(values, [load.expr]), replace(reading, places=places)
        numbers.fit(
            lambda: fixed.is_met_by(numbers.calculated(load.expr)),  # noqa: B023
            range(ALL_DIGITS + 1),
        )
        parts = _distinct([numbers.symbols(load.expr), numbers.numbers(load.expr)])
        last = parts[-1]
        workings.append(
            parts[:-1] if isinstance(last, Amount) and last.unit == total.unit else parts
        )
    amounts = [Amount(number, total.unit) for number in column]
    return LoadLines(workings, amounts, Amount(sum(column, Decimal(0)), total.unit, bold=True))


def _is_exact(reading: Reading, places: int) -> bool:
    return order(float(reading.at(places)), steady(reading.value)) == 0


@dataclass(frozen=True)
class ConditionLine:
    """Both sides as parts joined by equals signs, and the relation that is true of them."""

    left: list[Form]
    sign: str
    right: list[Form]
    amounts: tuple[Amount, Amount]


def condition_line(condition: Condition, values: Values, extra: int = 0) -> ConditionLine:
    """Digits are added until the printed numbers compare as the exact ones do."""
    sides = [
        _side_reading(node, value, condition.unit, values)
        for node, value in (
            (condition.left, condition.left_value),
            (condition.right, condition.right_value),
        )
    ]
    truth = order(condition.left_value, condition.right_value)
    for more in range(extra, ALL_DIGITS + 1):
        left, right = (
            _side(node, reading, more, values)
            for node, reading in zip((condition.left, condition.right), sides, strict=True)
        )
        a, b = cast(Amount, left[-1]), cast(Amount, right[-1])
        if order(a.si, b.si) == truth:
            break
    relation = condition.relation if condition.holds else _NEGATED[condition.relation]
    return ConditionLine(left, SIGNS[relation], right, (a, b))


def _side_reading(node: Node, value: float, unit: str, values: Values) -> Reading:
    common = Reading.of(value, unit, values.system)
    own = values.operand(node)
    return own if own and own.unit == common.unit else common


def _side(node: Node, reading: Reading, more: int, values: Values) -> list[Form]:
    if isinstance(node, Ref):
        return [parse_symbol(values.entries[node.id].symbol), reading.amount(more)]
    if more and reading.amount(more) != reading.amount():
        reading = replace(reading, places=reading.usual_places + more)
    return _line(node, reading, values)


def utilisation_amount(utilisation: float) -> Amount:
    """Two places, or more where they would hide on which side of 1 (or of 0) it lies."""
    for places in range(2, ALL_DIGITS):
        number = Reading(utilisation).at(places)
        shows_side = number != 1 or order(utilisation, 1) == 0
        if shows_side and (number or tied(utilisation, 0, 1) or places >= 4):
            break
    return Amount(number)


def check_lines(check: Check, values: Values) -> tuple[ConditionLine, list[Form], str]:
    """The comparison; then the parts of the utilisation and its relation to 1."""
    line = condition_line(check.condition, values)
    if check.rating is None:
        return line, [], ""
    eta = utilisation_amount(check.rating)
    shown = Reading(check.rating, places=-int(eta.number.as_tuple().exponent))
    flipped = check.condition.relation in (">", ">=")
    for extra in range(ALL_DIGITS + 1):
        line = condition_line(check.condition, values, extra) if extra else line
        demand, resistance = reversed(line.amounts) if flipped else line.amounts
        if resistance.number and shown.is_met_by(demand.si / resistance.si):
            break
    quotient = Fraction(Amount(demand.number), Amount(resistance.number))
    sign = {"<": ">", ">": "<", "≤": "≥", "≥": "≤"}[line.sign] if flipped else line.sign
    return line, [quotient, replace(eta, bold=True)], sign


def utilisation_parts(check: Check, values: Values) -> list[tuple[str, Form]]:
    """η = 0,51, each part with the sign before it. The comparison beside it has the quotient."""
    if check.rating is None:
        return []
    name: Form = parse_symbol("eta")
    nodes = walk(check.condition.left, check.condition.right)
    if any(isinstance(n, Ref) and parse_symbol(values.entries[n.id].symbol) == name for n in nodes):
        name = Word("Ausnutzung")
    return [("", name), ("=", replace(utilisation_amount(check.rating), bold=True))]
