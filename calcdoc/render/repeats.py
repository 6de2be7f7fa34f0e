"""A repeated calculation in short: which passes to print in full, and a table of all."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator

from calcdoc.maths.lines import utilisation_amount
from calcdoc.record.entries import (
    Check,
    ColumnHead,
    Decision,
    Entry,
    Lookup,
    Named,
    Pass,
    Repeat,
    Root,
    Selection,
    Solved,
    Step,
    Table,
    is_listed,
)
from calcdoc.record.nodes import Live, Node, Number, Op, Ref, RichText, Sum, Symbol, walk
from calcdoc.record.symbols import indexed, parse_symbol

_COLUMNS = 7  # beside the labels; more go into a further table


def _stem(symbol: str) -> str:
    """The symbol without the number of its pass."""
    parts = parse_symbol(symbol)
    return str(parts._replace(subscript=parts.subscript.rpartition(",")[0]))


def _printed(one: Pass) -> list[Entry]:
    return [entry for entry in one.entries if is_listed(entry)]


def _pattern(one: Pass) -> Hashable:
    """Equal for passes that differ only in values which the table shows."""
    own = {e.id: _stem(e.symbol) for e in one.entries if isinstance(e, Named)}

    def shape(*trees: Node) -> Iterator[Hashable]:
        for node in walk(*trees):
            if isinstance(node, Op):
                yield node.name, len(node.args)
            elif isinstance(node, Sum):
                yield node.signs
            else:
                yield own.get(node.id, node) if isinstance(node, Ref) else node

    def pattern(entry: Entry) -> Hashable:
        match entry:
            case Step(expr=Ref() | Number()):
                return own[entry.id], entry.unit
            case Step():
                return own[entry.id], entry.unit, *shape(entry.expr)
            case Lookup(key=Ref(id)) if id in own:
                return own[entry.id], entry.table, own[id]
            case Root():
                return own[entry.id], entry.unit, *shape(entry.left, entry.right)
            case Selection():
                return entry.text if entry.fixed else Selection
            case Solved():
                return own[entry.id], entry.unit, entry.description
            case Check(condition=condition) | Decision(condition=condition):
                return condition.relation, condition.holds, *shape(condition.left, condition.right)
        return entry

    return tuple(map(pattern, _printed(one)))


def passes_in_full(repeat: Repeat) -> list[int]:
    """The first pass of each pattern, and every pass with a failed check."""
    seen: set[Hashable] = set()
    chosen = []
    for index, one in enumerate(repeat.passes):
        pattern = _pattern(one)
        if pattern not in seen or any(isinstance(e, Check) and not e.ok for e in one.entries):
            chosen.append(index)
        seen.add(pattern)
    return chosen


def pass_labels(repeats: Iterable[Repeat]) -> dict[str, str]:
    """For each check inside a repeated calculation, the label of its pass."""
    return {
        entry.id: one.label
        for repeat in repeats
        for one in repeat.passes
        for entry in one.entries
        if isinstance(entry, Check)
    }


def summary_tables(repeat: Repeat) -> list[Table]:
    rows = [_cells(one) for one in repeat.passes]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    tables = -(-len(keys) // _COLUMNS)
    return [
        Table(
            repeat.title + ((" (Fortsetzung)",) if index else ()),
            (ColumnHead((Symbol("i"),)), ColumnHead(()), *(head for head, _ in part)),
            tuple(
                ((str(number),), (one.label,), *(row.get(key, ("–",)) for key in part))
                for number, (one, row) in enumerate(zip(repeat.passes, rows, strict=True), 1)
            ),
        )
        for index in range(tables)
        for part in [keys[index * len(keys) // tables : (index + 1) * len(keys) // tables]]
    ]


def _cells(one: Pass) -> dict[tuple[ColumnHead, int], RichText]:
    cells: dict[tuple[ColumnHead, int], RichText] = {}
    seen: Counter[ColumnHead] = Counter()
    for entry in _printed(one):
        cell: RichText
        if isinstance(entry, Named):
            title = (Symbol(indexed(_stem(entry.symbol), "i")),)
            head = ColumnHead(title, entry.unit, entry.decimals)
            cell = (Live(Ref(entry.id), entry.value, entry.unit),)
        elif isinstance(entry, Check):
            head = ColumnHead((Symbol("eta"), "\n", *entry.title), "")
            eta = "" if entry.rating is None else f"{utilisation_amount(entry.rating)} "
            cell = (eta + ("erfüllt" if entry.ok else "nicht erfüllt"),)
        else:
            continue
        seen[head] += 1
        cells[head, seen[head]] = cell
    return cells
