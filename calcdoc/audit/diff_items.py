"""The entries of a section in one form that can be compared, and that is free of their ids."""

import re
from collections import ChainMap
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from typing import assert_never

from calcdoc.audit.likeness import Likeness, Sizes
from calcdoc.classes import dataclass
from calcdoc.maths.digits import Reading, Substitution, Values, live_digits
from calcdoc.maths.lines import SIGNS
from calcdoc.maths.notation import Form, Word, linear, notation
from calcdoc.record import entries
from calcdoc.record.changes import Kind
from calcdoc.record.document import Section, section_name
from calcdoc.record.entries import Entry, Named, Source, is_given
from calcdoc.record.handing import Silent
from calcdoc.record.nodes import AsNumber, Live, Node, Number, Ref, RichText, Symbol, Tagged
from calcdoc.record.symbols import indexed, parse_symbol
from calcdoc.render.project_data import NAMES
from calcdoc.units.numbers import superscript
from calcdoc.units.systems import UnitSystem

# Ids shift when a step is inserted. The others are compared one by one.
_NOT_CONTENT = frozenset(
    {"id", "analysis", "symbol", "description", "caption", "source", "selection"}
)
_SYMBOL_MARK = "\0"
_WHOLE_POWER = re.compile(r"\^([0-9]+)(?![0-9,])")


class Digits(str):
    """A calculated value in a text, as it is printed."""

    __slots__ = ()


@dataclass(frozen=True)
class Item:
    """`content` covers every field of the entry, so that no change can go unnoticed."""

    kind: Kind
    content: Hashable = None
    anchor: str = ""
    name: str = ""
    symbol: str = ""
    description: RichText = ()
    source: Source | None = None
    readings: tuple[Reading, ...] = ()
    written: tuple[tuple[float, str], ...] = ()  # the readings as recorded: value and unit
    is_list: bool = False
    overridden: bool = False
    formula: RichText = ()
    text: RichText = ()
    holds: bool | None = None
    utilisation: float | None = None
    weighty: bool = False
    taken: str = ""  # of a selection, whose text says why


def items_of(section: Section, system: UnitSystem) -> list[Item]:
    symbols = {entry.id: _meant(entry, section.key) for entry in section.all(Named)}
    return list(_Reader(ChainMap(symbols), system, Sizes([section])).items(section.entries))


def _meant(entry: Named, section: str) -> str:
    """A value that is repeated from further up still is that value."""
    if isinstance(entry, entries.Carried) and entry.origin_section == section:
        return entry.origin_symbol
    return entry.symbol


def _is_weighty(entry: Entry) -> bool:
    if isinstance(entry, entries.Paragraph):
        return entry.role in ("note", "not_checked", "covered")
    return isinstance(entry, entries.Material | entries.Image | entries.Enclosure)


def _in_any_pass(symbol: str) -> str:
    """x_3 becomes x_i, so that an inserted pass leaves the later ones as they were."""
    parts = parse_symbol(symbol)
    return indexed(str(parts._replace(subscript=parts.subscript.rpartition(",")[0])), "i")


def _joined(texts: Iterable[RichText], separator: str) -> RichText:
    return tuple(span for text in texts for span in (separator, *text))[1:]


class _Reader:
    def __init__(self, symbols: ChainMap[str, str], system: UnitSystem, sizes: Sizes) -> None:
        self._symbols, self._system, self._sizes = symbols, system, sizes
        self._likeness = Likeness(sizes, self._without_ids)

    def items(self, listed: Iterable[Entry]) -> Iterator[Item]:
        for entry in listed:
            if isinstance(entry, entries.Fact) and entry.topic in entries.STATED:
                yield self._item(entries.Paragraph((f"{NAMES[entry.topic]}: ", *entry.text)))
            if isinstance(entry, Silent) or not entries.is_listed(entry):
                continue  # the table or figure that shows it is compared
            yield replace(self._item(entry), weighty=_is_weighty(entry))
            if isinstance(entry, entries.Repeat):
                yield from self._passes(entry)

    def _passes(self, repeat: entries.Repeat) -> Iterator[Item]:
        for one in repeat.passes:
            own = {e.id: _in_any_pass(e.symbol) for e in one.entries if isinstance(e, Named)}
            reader = _Reader(self._symbols.new_child(own), self._system, self._sizes)
            for item in reader.items(one.entries):
                symbol = item.symbol and _in_any_pass(item.symbol)
                label = f" ({one.label})" if item.description else one.label
                yield replace(item, symbol=symbol, description=(*item.description, label))

    def _item(self, entry: Entry) -> Item:
        assert not isinstance(entry, Silent)
        match entry:
            case entries.Input():
                return replace(
                    self._value("input", entry), name=entry.name, overridden=entry.overridden
                )
            case entries.InputList():
                return self._list(entry)
            case entries.Choice():
                item = self._described("input", entry, entry.description)
                return replace(
                    item, name=entry.name, text=(entry.value,), overridden=entry.overridden
                )
            case entries.Constant():
                return self._value("constant", entry)
            case entries.Carried():
                return self._value("carried", entry)
            case entries.Step() | entries.Lookup():
                return self._value("step", entry, self._formula(entry.expr))
            case entries.Root():
                return self._value(
                    "step", entry, _joined(map(self._formula, (entry.left, entry.right)), " = ")
                )
            case entries.LoadTable():
                return self._value(
                    "step", entry, _joined((self._formula(row.expr) for row in entry.rows), " + ")
                )
            case entries.Analysis():
                return self._described("analysis", entry, (entry.title,))
            case entries.Solved():
                return self._value("step", entry)
            case entries.Decision():
                item = self._comparison("decision", entry, entry.description)
                return replace(item, text=self._printed(entry.consequence))
            case entries.Check():
                return replace(
                    self._comparison("check", entry, entry.title), utilisation=entry.utilisation
                )
            case entries.Heading():
                return Item("text", f"heading {entry.level}", text=self._printed(entry.text))
            case entries.Covered():
                proven = f"In {section_name(entry.by)} nachgewiesen: "
                return Item("text", entry.role, text=self._printed((proven, *entry.text)))
            case entries.Selection():
                taken = f"{entry.title}: {entry.taken}"
                text = self._printed(entry.text)
                return Item("text", entry.role, text=text, taken=taken, overridden=entry.fixed)
            case entries.Paragraph():
                lead = {"chosen": ("gewählt: ",), "not_checked": ("Nicht nachgewiesen: ",)}
                return Item(
                    "text", entry.role, text=self._printed((*lead.get(entry.role, ()), *entry.text))
                )
            case entries.Bullets():
                return Item(
                    "text", len(entry.items), text=self._printed(_joined(entry.items, "\n"))
                )
            case entries.Material():
                text = _joined(filter(None, [(entry.name,), entry.properties]), ": ")
                return Item("material", description=(entry.use,), text=self._printed(text))
            case entries.Table():
                return self._described("table", entry, entry.caption)
            case entries.Figure() | entries.Image():
                return self._described("figure", entry, entry.caption)
            case entries.Enclosure():
                return self._described("figure", entry, (entry.name,))
            case entries.Repeat():
                labels = tuple(one.label for one in entry.passes)
                return Item("table", labels, description=self._printed(entry.title))
        assert_never(entry)

    def _described(self, kind: Kind, entry: Tagged, description: RichText) -> Item:
        return Item(
            kind,
            self._likeness.of(entry),
            anchor=getattr(entry, "id", ""),
            description=self._printed(description),
            source=getattr(entry, "source", None),
        )

    def _value(self, kind: Kind, entry: Named, formula: RichText = ()) -> Item:
        return replace(
            self._described(kind, entry, entry.description),
            symbol=entry.symbol,
            readings=(self._reading(entry),),
            written=((entry.value, entry.unit),),
            formula=formula,
        )

    def _list(self, entry: entries.InputList) -> Item:
        return replace(
            self._described("input", entry, entry.description),
            anchor=entry.items[0].id if entry.items else "",
            name=entry.name,
            symbol=entry.symbol,
            readings=tuple(map(self._reading, entry.items)),
            written=tuple((item.value, item.unit) for item in entry.items),
            is_list=True,
            overridden=any(item.overridden for item in entry.items),
        )

    def _comparison(
        self, kind: Kind, entry: entries.Check | entries.Decision, title: RichText
    ) -> Item:
        condition = entry.condition
        values = (condition.left_value, condition.right_value)
        sides = map(self._formula, (condition.left, condition.right))
        return replace(
            self._described(kind, entry, title),
            readings=tuple(self._calculated(value, condition.unit) for value in values),
            written=tuple((value, condition.unit) for value in values),
            is_list=True,
            formula=_joined(sides, f" {SIGNS[condition.relation]} "),
            holds=condition.holds,
        )

    def _reading(self, entry: Named) -> Reading:
        if is_given(entry):
            return Reading.of(entry.value, entry.unit, self._system, entry.decimals, given=True)
        return self._calculated(entry.value, entry.unit, entry.decimals)

    def _calculated(self, value: float, unit: str, places: int | None = None) -> Reading:
        return Reading.of(self._sizes.cleared(value, unit), unit, self._system, places)

    def _printed(self, text: RichText) -> RichText:
        """Live values become the digits that the reader sees."""
        return tuple(
            Digits(live_digits(span, self._system).replace(" ", "\u00a0"))
            if isinstance(span, Live)
            else span
            for span in text
        )

    def _formula(self, root: Node) -> RichText:
        def leaf(node: Node) -> Form | None:
            match node:
                case Ref(id) | AsNumber(Ref(id)):
                    return Word(f"{_SYMBOL_MARK}{self._symbols[id]}{_SYMBOL_MARK}")
                case Number():
                    return Substitution(Values({}, "written"), [node]).symbols(node)
            return None

        line = _WHOLE_POWER.sub(lambda power: superscript(power[1]), linear(notation(root, leaf)))
        pieces = enumerate(line.split(_SYMBOL_MARK))
        return tuple(Symbol(piece) if index % 2 else piece for index, piece in pieces if piece)

    def _without_ids(self, data: object) -> Hashable:
        match data:
            case Ref(id):
                return "ref", self._symbols.get(id)
            case Live():
                return self._likeness.fields(data, frozenset({"expr"}))
            case entries.Carried():
                return self._likeness.fields(data, _NOT_CONTENT | {"origin"})
            case Tagged() if isinstance(data, Entry):
                return self._likeness.fields(data, _NOT_CONTENT)
        return None
