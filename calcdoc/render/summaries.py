"""The lists that come from the record, so that they cannot go stale."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from itertools import groupby, zip_longest
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.maths.digits import Values
from calcdoc.maths.lines import check_lines, utilisation_amount
from calcdoc.record.document import Record, Section
from calcdoc.record.entries import (
    UNCONFIRMED,
    Carried,
    Check,
    Choice,
    Constant,
    Decision,
    Input,
    InputList,
    Material,
    Named,
    Paragraph,
    Provenance,
    Repeat,
    Source,
    Table,
    flattened,
)
from calcdoc.record.load_path import LoadPath
from calcdoc.record.nodes import Live, Ref, RichText, Symbol
from calcdoc.record.plain import plain
from calcdoc.render import remarks
from calcdoc.render.blocks import Slot, TableBlock, table_block
from calcdoc.render.layout.boxes import ALERT, BLACK, MM
from calcdoc.render.layout.prose import Align, Type
from calcdoc.render.layout.tables import SIZE, Cell, grid, utilisation_bar, verdict
from calcdoc.render.load_path.words import listed, open_forces
from calcdoc.render.project_data import NOT_STATED, project_data
from calcdoc.render.repeats import pass_labels
from calcdoc.render.standing import Standing, what_is_not_checked, what_is_open
from calcdoc.ties import first_max
from calcdoc.units.numbers import exact_places
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import printed_unit

_NO_DOCUMENTS = ("Annahme", "Vorgabe")  # they stand where a value has no source
_CHECKS_IN_FULL = 25  # half a page
_VALUES_IN_A_ROW = 24  # of a list; a row must fit on a page


class Listing(NamedTuple):
    """Rows, each with the anchor that it links to; the column that stretches; those set right."""

    rows: Sequence[tuple[str, Sequence[Cell]]]
    stretch: int
    right: Sequence[int] = ()


@dataclass(frozen=True)
class Listings:
    record: Record

    def standard_rows(self) -> Listing:
        cited: dict[str, Source] = {}
        users: dict[str, dict[str, None]] = {}
        for section in self.record.sections:
            for entry in flattened(section.entries):
                if isinstance(entry, Named | Check | Decision) and (source := entry.source):
                    if source.title or source.document not in cited:
                        cited[source.document] = source
                    users.setdefault(source.document, {})[section.key] = None
        rows = []
        for name, source in sorted(cited.items(), key=lambda item: item[1].order[0]):
            if name in _NO_DOCUMENTS:
                continue
            if name.endswith("/NA") and name.removesuffix("/NA") in cited:
                continue  # it shares the row of its standard
            keys, edition = set(users[name]), source.edition
            if annex := cited.get(f"{name}/NA"):
                keys, name = keys | set(users[annex.document]), f"{name} mit NA"
                edition += f", NA\u00a0{annex.edition}" if annex.edition else ""
            rows.append(("", [(name,), (source.title,), (edition,), (self._runs(keys),)]))
        return Listing(rows, stretch=1)

    def _runs(self, keys: Collection[str]) -> str:
        """Such as "Last, 1 bis 4, 7", in the order of the report."""
        texts = []
        for (is_used, role), group in groupby(
            self.record.sections, lambda section: (section.key in keys, section.role)
        ):
            run = [section.key for section in group] if is_used else []
            texts += [f"{run[0]} bis {run[-1]}"] if role == "position" and run[2:] else run
        return ", ".join(texts)

    def project_rows(self) -> Listing:
        rows = project_data(self.record, old_units=self.uses_old_units)
        return Listing([("", [(name,), text]) for name, text in rows], 1)

    def parameter_rows(self, words: Mapping[str, str]) -> Listing:
        """Those whose status `words` names."""
        rows: list[tuple[str, list[Cell]]] = []
        single = self._single_values
        for provenance, source, entry in self._rules(*words):
            meaning = entry.title if isinstance(entry, Check) else entry.description
            if isinstance(entry, Decision):
                meaning = meaning or entry.consequence
            status = ": ".join(filter(None, (words[provenance.status], provenance.own_basis)))
            anchor = "" if isinstance(entry, Decision) else entry.id
            value = _constant(entry) if provenance.name in single else ("Regel",)
            rows.append((anchor, [meaning, value, (source.citation,), (status,)]))
        return Listing(rows, stretch=0)

    def clause_rows(self, status: str) -> Listing:
        """The rules of one status: a row for each standard with its annex, and for each basis."""
        groups: dict[tuple[str, str], dict[str, list[RichText]]] = {}
        single = self._single_values
        for provenance, source, entry in self._rules(status):
            value = _constant(entry) if provenance.name in single else ()
            document, annex, _ = source.document.partition("/NA")
            places = groups.setdefault((document, provenance.own_basis), {})
            places.setdefault(f"NA\u00a0{source.place}" if annex else source.place, []).append(
                value
            )
        rows: list[tuple[str, list[Cell]]] = []
        for (document, basis), places in groups.items():
            clauses = listed((_clause(place, values) for place, values in places.items()), "; ")
            count = sum(map(len, places.values()))
            given: list[Cell] = [(basis or NOT_STATED,)] if status == "confirmed" else []
            rows.append(("", [(document,), (str(count),), clauses, *given]))
        return Listing(rows, stretch=2, right=(1,))

    @cached_property
    def _single_values(self) -> set[str]:
        """The parameters, and the rules that are no more than one number."""
        found: dict[str, set[float | None]] = {}
        for entry in flattened(e for section in self.record.sections for e in section.entries):
            source = entry.source if isinstance(entry, Named | Check | Decision) else None
            if source and source.provenance and not isinstance(entry, Carried):
                value = entry.value if isinstance(entry, Constant) else None
                found.setdefault(source.provenance.name, set()).add(value)
        return {name for name, values in found.items() if len(values) == 1 and None not in values}

    @cached_property
    def _parameters(self) -> list[tuple[Provenance, Source, Named | Check | Decision]]:
        return self.record.parameters()

    def _rules(self, *statuses: str) -> list[tuple[Provenance, Source, Named | Check | Decision]]:
        used = (one for one in self._parameters if one[0].status in statuses)
        return sorted(used, key=lambda one: one[1].order)

    @property
    def rule_remark(self) -> str:
        """How far the rules were verified. Where each was seen is no matter for a submittal."""
        sentences = {
            "unconfirmed": f"Mit {UNCONFIRMED} bezeichnete Regeln und Parameter sind unbestätigt "
            "und vom Aufsteller an der Norm zu prüfen.",
            "sourced": "Die nationalen Werte ohne Vermerk sind mit Sekundärquellen verglichen, "
            "nicht mit dem Normtext.",
        }
        if self._rules("confirmed"):
            sentences["sourced"] += " Ausgenommen sind die vom Aufsteller bestätigten."
        return " ".join(text for status, text in sentences.items() if self._rules(status))

    @cached_property
    def standings(self) -> list[Standing]:
        """What the title page sets beside the outcome of the checks."""
        return [what_is_open(self.record), what_is_not_checked(self.record)]

    @property
    def unconfirmed(self) -> int:
        return sum(p.status == "unconfirmed" for p, _, _ in self.record.parameters())

    def material_rows(self) -> Listing:
        users: dict[tuple[str, str, RichText], dict[str, None]] = {}
        for section in self.record.sections:
            for material in section.all(Material):
                properties = tuple(
                    Live(Ref(""), span.value, span.unit) if isinstance(span, Live) else span
                    for span in material.properties
                )
                users.setdefault((material.name, material.use, properties), {})[section.key] = None
        rows = [
            ("", [(name,), (use,), properties, (", ".join(keys),)])
            for (name, use, properties), keys in users.items()
        ]
        return Listing(rows, stretch=2)

    def position_rows(self) -> Listing:
        rows = []
        for section in self.record.sections:
            if section.role == "position":
                chosen: RichText = ()
                for text in paragraphs(section, "chosen"):
                    chosen += ("\n", *text) if chosen else text
                rows.append((section.key, [(section.key,), (section.title,), chosen]))
        return Listing(rows, stretch=2)

    @property
    def has_many_checks(self) -> bool:
        return len(self.record.checks()) > _CHECKS_IN_FULL

    def check_rows(self, *, brief: bool = False) -> Listing:
        """Of many, a `brief` list has each position's governing check and all that fail."""
        rows: list[tuple[str, list[Cell]]] = []
        brief = brief and self.has_many_checks
        for section in self.record.sections:
            values = Values.of(section, self.record.units)
            labels = pass_labels(section.all(Repeat))
            checks = section.all(Check)
            for check in _governing(checks) if brief else checks:
                where = (f" ({labels[check.id]})",) if check.id in labels else ()
                line = check_lines(check, values)[0]
                left, right = (str(amount).replace(" ", "\u00a0") for amount in line.amounts)
                if line.amounts[0].unit == line.amounts[1].unit:
                    left = left.partition("\u00a0")[0]
                eta = "–" if check.rating is None else utilisation_amount(check.rating)
                font = Type(SIZE, bold=not check.ok, colour=BLACK if check.ok else ALERT)
                cells: list[Cell] = [
                    (section.key,),
                    check.title + where,
                    (f"{left}\u00a0{line.sign} {right}",),
                    font.set(str(eta)),
                    () if check.detailing else utilisation_bar(check.rating, check.ok, 19 * MM),
                    verdict(check.ok, SIZE),
                ]
                rows.append((check.id, cells))
        return Listing(rows, stretch=1, right=(2, 3, 6))

    def input_rows(self) -> Listing:
        rows: list[tuple[str, list[Cell]]] = []
        printer = Values({}, self.record.units)
        for section, entry in self.record.inputs():
            symbol: RichText = ()
            if isinstance(entry, Choice):
                anchor, values, overridden = section.key, [entry.value], entry.overridden
            else:
                items: Sequence[Input] = entry.items if isinstance(entry, InputList) else [entry]
                amounts = (str(printer.reading(item).amount()) for item in items)
                values = [amount.replace(" ", "\u00a0") for amount in amounts]
                anchor, overridden = items[0].id, items[0].overridden
                symbol = (Symbol(entry.symbol),)
            name = entry.name + "\u00a0*" * overridden
            for start in range(0, len(values), _VALUES_IN_A_ROW):
                value = "; ".join(values[start : start + _VALUES_IN_A_ROW])
                about: list[Cell] = [(name,), entry.description, symbol]
                rows.append((anchor, [*([()] * 3 if start else about), (value,)]))
        for section, one in self.record.selections():
            if one.fixed:
                cells: list[Cell] = [(f"{one.name}\u00a0*",), (one.subject,), (), (one.taken,)]
                rows.append((section.key, cells))
        return Listing(rows, stretch=1, right=(3, 4))

    @property
    def has_overrides(self) -> bool:
        entries = flattened(entry for _, entry in self.record.inputs())
        is_set = any(isinstance(entry, Input | Choice) and entry.overridden for entry in entries)
        return is_set or any(one.fixed for _, one in self.record.selections())

    @property
    def uses_old_units(self) -> bool:
        units = {value.unit for value in self.record.values().values()}
        return any(printed_unit(read_unit(u), self.record.units).has(["kgf", "tf"]) for u in units)

    @property
    def not_checked(self) -> list[tuple[Section, RichText]]:
        sections = self.record.sections
        return [(s, text) for s in sections if (text := remarks.not_checked(s.entries))]

    @property
    def open_forces(self) -> str:
        """The warning, if there are any."""
        return open_forces(LoadPath(self.record.sections).open)

    @cached_property
    def failed(self) -> list[tuple[Section, Check]]:
        return [(section, check) for section, check in self.record.checks() if not check.ok]


@dataclass(frozen=True)
class Summaries(Listings):
    """Tables for the templates, which supply the column heads. Each is None if it has no rows."""

    width: float
    page_of: Mapping[str, str]  # the page number of each anchor, as printed

    def standards(self, heads: Sequence[str]) -> TableBlock | None:
        return self._table(heads, self.standard_rows())

    def parameters(self, heads: Sequence[str], words: Mapping[str, str]) -> TableBlock | None:
        return self._table(heads, self.parameter_rows(words))

    def materials(self, heads: Sequence[str]) -> TableBlock | None:
        return self._table(heads, self.material_rows())

    def positions(self, heads: Sequence[str]) -> TableBlock | None:
        """Those that no legend of a plan has shown."""
        tables = (t for s in self.record.sections if s.role == "plan" for t in s.all(Table))
        legends = (t for t in tables if [plain(c.title) for c in t.columns] == list(heads))
        shown = {plain(row[0]) for table in legends for row in table.rows}
        listing = self.position_rows()
        rest = [row for row in listing.rows if row[0] not in shown]
        return self._table(heads, listing._replace(rows=rest))

    def project_data(self, heads: Sequence[str]) -> TableBlock | None:
        """Two lists side by side, each under the two `heads`."""
        cells = [row for _, row in self.project_rows().rows]
        if not cells[1:]:
            return self._table(heads, self.project_rows())
        half = (len(cells) + 1) // 2
        blank: Sequence[Cell] = [(), ()]
        pairs = zip_longest(cells[:half], cells[half:], fillvalue=blank)
        return self._table([*heads, *heads], Listing([("", [*a, *b]) for a, b in pairs], 3))

    def clauses(self, heads: Sequence[str], status: str) -> TableBlock | None:
        return self._table(heads, self.clause_rows(status))

    def checks(self, heads: Sequence[str], *, brief: bool = False) -> TableBlock | None:
        return self._table(heads, self._with_pages(self.check_rows(brief=brief)))

    def inputs(self, heads: Sequence[str]) -> TableBlock | None:
        return self._table(heads, self._with_pages(self.input_rows()))

    def line(self, text: str) -> Slot:
        """Text that changes with every build. As our own box, it leaves the layout cached."""
        return Slot(Type(10).block((text,), self.width))

    def _with_pages(self, listing: Listing) -> Listing:
        rows = [(anchor, [*cells, (self.page_of[anchor],)]) for anchor, cells in listing.rows]
        return listing._replace(rows=rows)

    def _table(self, heads: Sequence[str], listing: Listing) -> TableBlock | None:
        rows, stretch, right = listing
        if not rows:
            return None
        aligns: list[Align] = ["right" if i in right else "left" for i in range(len(heads))]
        cells = [row for _, row in rows]
        titles = [(head,) for head in heads]
        table = grid(titles, cells, aligns, self.width, self.record.units, stretch=stretch)
        return table_block(table, (link for link, _ in rows))


def _constant(entry: Named | Check | Decision) -> RichText:
    if not isinstance(entry, Constant):
        return ()
    number = Live(Ref(entry.id), entry.value, entry.unit, exact_places(entry.value))
    return (Symbol(entry.symbol), "\u00a0=\u00a0", number)


def _clause(place: str, values: Sequence[RichText]) -> RichText:
    """Such as "7.3.2 (k = 0,8)"."""
    given = listed(filter(None, values), "; ")
    return (f"{place} (", *given, ")") if given and place else given or (place or "allgemein",)


def _governing(checks: Sequence[Check]) -> list[Check]:
    rated = [check for check in checks if check.rating is not None]
    highest = first_max(rated or checks, key=lambda c: c.rating or 0) if checks else None
    return [check for check in checks if check is highest or not check.ok]


def paragraphs(section: Section, role: str) -> list[RichText]:
    return [paragraph.text for paragraph in section.all(Paragraph) if paragraph.role == role]
