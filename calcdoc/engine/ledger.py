"""The entries of one section, and the rule that a symbol in a formula means one thing."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Protocol, TypeVar

from msgspec.structs import replace

from calcdoc import limits
from calcdoc.engine.combinations import Register
from calcdoc.engine.derivations import recorder
from calcdoc.engine.expr import Expr, Value
from calcdoc.errors import CalcError
from calcdoc.record.document import Condensable
from calcdoc.record.entries import Carried, Entry, Named, Pass, Repeat, flattened, is_given
from calcdoc.record.nodes import Node, Number, RichText
from calcdoc.record.plain import plain
from calcdoc.record.symbols import SymbolParts, indexed, parse_symbol

_Kind = TypeVar("_Kind")


class Owner(Protocol):
    """The report that a section belongs to."""

    _combinations: Register

    def _typeset(self, *, section: str | None = None, value: str | None = None) -> str | None: ...


class Ledger:
    def __init__(self, key: str, owner: Owner, *, printed: bool = True) -> None:
        self.key, self.owner, self.printed = key, owner, printed
        self.unfinished = ""  # which repeated calculation was left early, and where
        self._trials = 0
        self.entries: list[Entry] = []
        self.standard: dict[str, bool] = {}  # the library's ids, and which are in a derivation
        self.cited: set[str] = set()  # the ids that other sections have carried
        self._added = 0
        self._ids: dict[str, int] = {}
        self._meaning: dict[SymbolParts, str] = {}  # the latest id printed under each symbol
        self._copies: dict[str, Value] = {}  # by the id of the value that was carried
        self._passes: list[tuple[str, list[Entry]]] | None = None

    def trial(self) -> Ledger:
        """One that is never printed. Its ids are unlike those of any other."""
        self._trials += 1
        return Ledger(f"{self.key}+{self._trials}", self.owner, printed=False)

    @property
    def combinations(self) -> Register:
        """A trial's are forgotten."""
        return self.owner._combinations if self.printed else Register()

    def new_id(self, name: str) -> str:
        """Ids are made of names, so that inserting a step does not renumber the others."""
        number = self._ids[name] = self._ids.get(name, 0) + 1
        id = f"{self.key}:{name}#{number}" if number > 1 else f"{self.key}:{name}"
        if self.printed and (who := recorder()) != "user":
            self.standard[id] = who == "derivation"
        return id

    @property
    def repeating(self) -> bool:
        return self._passes is not None

    def symbol(self, symbol: str) -> str:
        """Inside a repeated calculation, the row's number becomes a subscript."""
        parse_symbol(symbol)
        return indexed(symbol, len(self._passes)) if self._passes else symbol

    def add(self, entry: Entry) -> None:
        self._added += 1
        if self._added > limits.SECTION_ENTRIES:
            raise CalcError(
                f"A position may have {limits.SECTION_ENTRIES} entries. Does a loop never end?"
            )
        (self._passes[-1][1] if self._passes else self.entries).append(entry)

    def _lists(self) -> list[list[Entry]]:
        return [self.entries, *(done for _, done in self._passes or ())]

    def all(self, kind: type[_Kind]) -> list[_Kind]:
        """The entries of one kind so far, nested ones included."""
        return [e for listed in self._lists() for e in flattened(listed) if isinstance(e, kind)]

    def exchange(self, old: Entry, new: Entry) -> None:
        """Put an entry in the place of one that was added."""

        def exchanged(entry: Entry) -> Entry:
            if not isinstance(entry, Repeat):
                return new if entry is old else entry
            passes = (Pass(one.label, tuple(map(exchanged, one.entries))) for one in entry.passes)
            return replace(entry, passes=tuple(passes))

        latest = self._passes[-1][1] if self._passes else self.entries
        if latest and latest[-1] is old:
            latest[-1] = new
            return
        for listed in self._lists():
            listed[:] = map(exchanged, listed)

    def define(self, entry: Named, *, bare: bool = True) -> Value:
        """Make an entry the meaning of its symbol. Adding it is up to the caller."""
        self._meaning[parse_symbol(entry.symbol)] = entry.id
        return Value(entry, self, bare=bare)

    def condensable(self) -> Condensable:
        return Condensable(
            tuple(self.standard),
            tuple(id for id, is_derived in self.standard.items() if is_derived),
            tuple(id for id in self.standard if id in self.cited),
        )

    def is_current(self, value: Value) -> bool:
        return self._meaning.get(parse_symbol(value.symbol)) == value.id

    def carry(self, value: Value, symbol: str, description: RichText) -> Value:
        origin = value._section
        if not isinstance(origin, Ledger):
            raise CalcError("The unknown of an equation can be used in that equation only.")
        if origin.owner is not self.owner:
            raise CalcError(f"{value.symbol} belongs to another report.")
        if self.printed and not origin.printed:
            raise CalcError(
                f"{value.symbol} comes from a trial, whose steps and checks are never printed. "
                "Calculate it again in the position itself."
            )
        entry = Carried(
            id=self.new_id(symbol),
            symbol=symbol,
            value=value.magnitude,
            unit=value.unit.spelling,
            description=description or value._entry.description,
            decimals=value._entry.decimals,
            origin=value.id,
            origin_section=origin.key,
            origin_symbol=value.symbol,
            given=is_given(value._entry),
        )
        if self.printed and origin is not self:
            origin.cited.add(value.id)
        self.entries.append(entry)  # before a repeated calculation, not inside it
        self._copies[value.id] = copy = self.define(entry, bare=value._kind == "bare")
        return copy

    def nodes(self, *exprs: Expr, unknown: Value | None = None, defining: str = "") -> list[Node]:
        """Trees for one printed line. Values that the reader cannot find above are carried in.

        So is one with the symbol that the line is `defining`, under another.
        """
        left = unknown.symbol if unknown is not None else defining and self.symbol(defining)
        taken = {parse_symbol(left)} if left else set()
        local: dict[str, Value] = {}
        missing: dict[str, Value] = {}

        def id_of(value: Value) -> str:
            if value is unknown:
                return value.id
            if (visible := self._visible(value, taken)) is None:
                missing[value.id] = value
                return value.id
            local[value.id] = visible
            return visible.id

        nodes = [expr.node(id_of) for expr in exprs]
        if not missing:
            return nodes
        taken.update([parse_symbol(value.symbol) for value in local.values()])
        for id, value in missing.items():
            local[id] = copy = self.carry(value, self._free_symbol(value, taken), ())
            taken.add(parse_symbol(copy.symbol))
            if self.printed:  # nobody wrote this line
                self.standard.setdefault(copy.id, False)
        return [expr.node(lambda value: local.get(value.id, value).id) for expr in exprs]

    def _visible(self, value: Value, taken: set[SymbolParts]) -> Value | None:
        for candidate in (value, self._copies.get(value.id)):
            if candidate is not None and candidate._section is self:
                parts = parse_symbol(candidate.symbol)
                if parts not in taken and self._meaning.get(parts) == candidate.id:
                    return candidate
        return None

    def _free_symbol(self, value: Value, taken: set[SymbolParts]) -> str:
        symbol, origin = value.symbol, value._section
        is_foreign = origin is not self and isinstance(origin, Ledger)

        def is_free(variant: str) -> bool:
            parts = parse_symbol(variant)
            return parts not in taken and not (is_foreign and parts in self._meaning)

        if is_free(symbol):
            return symbol
        if is_foreign and isinstance(origin, Ledger):
            symbol = indexed(symbol, f"({origin.key.partition('+')[0]})")
        return next(filter(is_free, (indexed(symbol, f"({n})") if n else symbol for n in count())))

    @contextmanager
    def repeat(self, title: RichText, rows: int) -> Iterator[list[tuple[str, list[Entry]]]]:
        """Entries go to the last of the yielded passes, of which there must be one a row."""
        if self._passes is not None:
            raise CalcError("A repeated calculation cannot hold another one.")
        passes = self._passes = []
        try:
            yield passes
        finally:
            self._passes = None
            if len(passes) < rows:  # Python ignores an error raised while a loop is being left
                self.unfinished = f"'{plain(title)}' after {len(passes)} of {rows} rows"
            if passes:
                self.add(Repeat(title, tuple(Pass(label, tuple(done)) for label, done in passes)))


def shown(expr: Expr) -> Node:
    """The tree for a text or a result. Nothing can refer to a trial, so its values are numbers."""
    origins: list[object] = []

    def id_of(value: Value) -> str:
        origins.append(value._section)
        return value.id

    node = expr.node(id_of)
    for origin in origins:
        if isinstance(origin, Ledger) and not origin.printed:
            return Number(expr.to_float(unit := expr.unit), unit.spelling)
    return node
