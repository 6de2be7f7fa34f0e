"""The form's fields, made from the record, and what a text typed into one means."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.maths.lines import SIGNS
from calcdoc.record.document import Record, Section
from calcdoc.record.entries import (
    STATED,
    Choice,
    Fact,
    Input,
    InputList,
    Limit,
    Selection,
    flattened,
)
from calcdoc.record.nodes import RichText, Symbol
from calcdoc.record.plain import plain
from calcdoc.record.symbols import SymbolParts, parse_symbol
from calcdoc.render.project_data import NAMES
from calcdoc.studies.cells import as_quantity, number_text
from calcdoc.studies.input_files import input_value
from calcdoc.units import Quantity, Unit, read_unit
from calcdoc.units.quantity import with_unit
from calcdoc.units.systems import UnitSystem

Spans: TypeAlias = tuple[str | dict[str, str], ...]  # text, and symbols in their parts
# An "entry" is a line of the inputs file, for when there is no record to say more.
Kind: TypeAlias = Literal["number", "list", "choice", "selection", "text", "entry"]

_COVER = {
    "title": ("Bauvorhaben", ""),
    "subtitle": ("Untertitel", ""),
    "site": ("Bauort", ""),
    "client": ("Bauherr", ""),
    "number": ("Projektnummer", ""),
    "author": ("Aufsteller", ""),
    "date": ("Datum", "TT.MM.JJJJ"),
}
_CLASSES = {
    "building_class": "1 bis 5",
    "consequence_class": "CC1 bis CC3",
    "execution_class": "EXC1 bis EXC4, entfällt",
    "moisture_class": "WO, WF, WA, WS, entfällt",
}


class Field(Struct, frozen=True):
    name: str
    kind: Kind
    description: Spans
    value: str
    symbol: Spans = ()
    unit: str = ""
    range: str = ""
    options: tuple[str, ...] = ()
    placeholder: str = ""
    own: str = ""  # the project's value, where another replaces it
    saved: str | None = None  # its text in NAME.inputs.toml
    locked: bool = False

    @property
    def label(self) -> str:
        return "".join(s if isinstance(s, str) else str(SymbolParts(**s)) for s in self.description)

    @property
    def shown(self) -> str:
        return with_unit(self.value, read_unit(self.unit))


def spans(text: RichText, system: UnitSystem = "written") -> Spans:
    return tuple(
        parse_symbol(span.text)._asdict() if isinstance(span, Symbol) else plain((span,), system)
        for span in text
    )


def cover_fields(record: Record) -> Iterator[Field]:
    for name, (label, example) in _COVER.items():
        text = getattr(record.cover, name)
        value = german_date(text) if name == "date" and text else text
        yield Field(f"cover.{name}", "text", (label,), value, placeholder=example)


def german_date(iso: str) -> str:
    return datetime.date.fromisoformat(iso).strftime("%d.%m.%Y")


def project_data_fields(preface: Section) -> Iterator[Field]:
    stated: dict[str, str] = {fact.topic: plain(fact.text) for fact in preface.all(Fact)}
    for topic in STATED:
        value, example = stated.get(topic, ""), _CLASSES.get(topic, "")
        yield Field(f"project_data.{topic}", "text", (NAMES[topic],), value, placeholder=example)


def section_fields(
    section: Section, system: UnitSystem, own: Mapping[str, object]
) -> Iterator[Field]:
    """Its inputs, and then what was chosen for them."""
    for entry in section.entries:
        if isinstance(entry, Choice):
            about = spans(entry.description, system) or (entry.name,)
            yield Field(entry.name, "choice", about, entry.value, options=entry.options)
        elif isinstance(entry, Input | InputList):
            yield _quantity_field(entry, system, own.get(entry.name))
    for entry in flattened(section.entries):
        if isinstance(entry, Selection) and entry.name:
            options = entry.candidates
            yield Field(entry.name, "selection", (entry.title,), entry.taken, options=options)


def _quantity_field(entry: Input | InputList, system: UnitSystem, own: object) -> Field:
    """It keeps the unit of the project's `own` value: after "250 cm", "3,2" still means metres."""
    value, spelling = input_value(entry)
    numbers = value if isinstance(value, list) else [float(value)]
    unit, usual = read_unit(spelling), own[0] if isinstance(own, list) and own else own
    if isinstance(usual, Quantity) and usual.unit.dimension == unit.dimension:
        numbers = [Quantity(number, unit).to_float(usual.unit) for number in numbers]
        unit = usual.unit
    first = entry.items[0] if isinstance(entry, InputList) else entry
    return Field(
        entry.name,
        "list" if isinstance(entry, InputList) else "number",
        spans(entry.description, system) or (entry.name,),
        "; ".join(map(_number, numbers)),
        symbol=spans((Symbol(entry.symbol),)),
        unit=str(unit),
        range=_range(first.limits, unit),
    )


def _number(value: float) -> str:
    """All digits but those that binary fractions add."""
    return number_text(float(f"{value:.14g}"))


def _range(limits: Sequence[Limit], unit: Unit) -> str:
    def bound(limit: Limit) -> str:
        value, own = limit.bound.value, read_unit(limit.bound.unit)
        if not value:
            return "0"
        if own.dimension == unit.dimension and own != unit:
            converted = _number(Quantity(value, own).to_float(unit))
            if len(converted) < 6:
                return with_unit(converted, unit)
        return with_unit(_number(value), own)

    if [limit.relation for limit in limits] == [">=", "<="]:
        return " bis ".join(map(bound, limits))
    return ", ".join(f"{SIGNS[limit.relation]} {bound(limit)}" for limit in limits)


def with_own(field: Field, own: Mapping[str, object]) -> Field:
    """`own` has the project's values of the inputs that were replaced."""
    given = own.get(field.name, "")
    items = given if isinstance(given, list) else [given]
    texts = (
        with_unit(_number(item.magnitude), item.unit) if isinstance(item, Quantity) else str(item)
        for item in items
    )
    text = "; ".join(texts)
    return replace(field, own=german_date(text) if field.name == "cover.date" and text else text)


def meant(text: str, kind: Kind, unit: str) -> str:
    """What is saved for a typed text. Bare numbers get the unit that stood beside the field."""
    text = text.strip()
    if kind not in ("number", "list"):
        return text
    items = [item.strip() for item in text.rstrip("; ").split(";")] if kind == "list" else [text]
    quantities = map(as_quantity, items)
    if unit and all(quantity and not quantity.unit.factors for quantity in quantities):
        items = [f"{item} {unit}" for item in items]
    # Without its semicolon, a list of one could be read as two whole numbers.
    return f"{items[0]};" if kind == "list" and len(items) == 1 else "; ".join(items)
