"""Comparing a record's parameters, tables and materials with the program's and with each other."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import field
from math import isclose
from typing import NamedTuple

from calcdoc.audit.arithmetic import Unsound, measured, worked_out
from calcdoc.audit.findings import Audit, name_of
from calcdoc.classes import dataclass
from calcdoc.record import entries as e
from calcdoc.record.document import Record, section_name
from calcdoc.record.graph import Graph
from calcdoc.record.nodes import Live, Ref, walk
from calcdoc.record.plain import plain

# What the name of a material says: a symbol, its unit in MPa, and whether less is possible.
_GRADES = (
    (re.compile(r"\bC([0-9]+)/[0-9]+\b"), "f_ck", 1, False),
    (re.compile(r"\b(?:C|GL)([0-9]{2})[ch]?$"), "f_m_k", 1, False),
    (re.compile(r"^S([0-9]{3})\b"), "f_y", 1, True),
    (re.compile(r"^B([0-9]{3})"), "f_yk", 1, False),
    (re.compile(r"Festigkeitsklasse ([0-9]+)\.[0-9]$"), "f_ub", 100, False),
)


class Rows(NamedTuple):
    """A table in SI units."""

    between: str
    keys: tuple[str | float, ...]
    values: tuple[float, ...]


@dataclass(frozen=True)
class Reference:
    """The program's own values in SI units. Tables and constants go by `cited_name`.

    `earlier` has what a release had instead, by its version and the same name.
    """

    version: str
    parameters: Mapping[str, float]
    tables: Mapping[str, Sequence[Rows]] = field(default_factory=dict)
    constants: Mapping[str, float] = field(default_factory=dict)
    earlier: Mapping[tuple[str, str], Sequence[tuple[float, ...]]] = field(default_factory=dict)


def cited_name(title: str, source: e.Source | None) -> str:
    return f"{title} ({source.citation})" if source else title


def constant_name(constant: e.Constant) -> str:
    return cited_name(f"{constant.symbol}, {plain(constant.description)}", constant.source)


class _Use(NamedTuple):
    place: str
    value: float
    unit: str
    overridden: bool = False
    basis: str = ""

    @property
    def si(self) -> float:
        return measured(self.value, self.unit).value

    def shown(self, si: float | None = None) -> str:
        number = self.value if si is None else si / measured(1, self.unit).value
        return f"{number:.10g} {self.unit}".strip()


def _same(a: Sequence[str | float], b: Sequence[str | float]) -> bool:
    return len(a) == len(b) and all(
        x == y if isinstance(x, str) or isinstance(y, str) else isclose(x, y, rel_tol=1e-10)
        for x, y in zip(a, b, strict=True)
    )


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall("[0-9]{1,9}", version)]


class Comparer:
    """Without a reference, the record is only compared with itself."""

    def __init__(self, record: Record, graph: Graph, own: Reference | None, found: Audit) -> None:
        self._record, self._graph, self._found = record, graph, found
        self._own = own or Reference(record.program, {})

    def compare(self) -> None:
        with suppress(Unsound):  # a unit that the recomputation has named already
            self._parameters()
        for id, entry in self._graph.entries.items():
            with suppress(Unsound):
                if isinstance(entry, e.Lookup):
                    self._table(name_of(id, self._graph), entry)
                elif isinstance(entry, e.Constant):
                    self._constant(name_of(id, self._graph), entry)
        with suppress(Unsound):
            self._materials()

    def _uses(self) -> Iterator[tuple[str, _Use]]:
        for id, entry in self._graph.entries.items():
            if isinstance(entry, e.Constant) and entry.source and (p := entry.source.provenance):
                place, is_set = name_of(id, self._graph), p.status == "overridden"
                yield p.name, _Use(place, entry.value, entry.unit, is_set, p.basis)
        for section in self._record.sections:
            place = f"{section_name(section.key)}, combinations"
            for one in dict.fromkeys(s for where in section.situations for s in where.settings):
                yield one.name, _Use(place, one.value, "", one.overridden)

    def _parameters(self) -> None:
        by_name = defaultdict[str, list[_Use]](list)
        for name, use in self._uses():
            by_name[name].append(use)
        for name, (first, *others) in by_name.items():
            own = self._own.parameters.get(name)
            if other := next((use for use in others if not _same([use.si], [first.si])), None):
                text = (
                    f"{name} has two values: {first.shown()} in {first.place}, "
                    f"and {other.shown()} in {other.place}"
                )
                # The constants of one rule share its name.
                if own is not None or name.startswith("en1990.") or self._is_one_symbol(name):
                    self._found.faults.append(text)
            elif first.overridden:
                usual = "is not the program's" if own is None else f"has {first.shown(own)}"
                usual = usual if own is None else f"{usual} in the program"
                basis = f' ("{first.basis}")' if first.basis else ""
                self._found.departures.append(
                    f"Overridden: {name} {usual}, and is set to {first.shown()}{basis}"
                )
            elif own is not None and not _same([first.si], [own]):
                text = f"{name} is {first.shown()}, but the program has {first.shown(own)}"
                self._differs(first.place, text, name, (first.si,))
            if own is None:
                self._found.trusted["parameters and rules with no value to compare"].append(name)
            self._found.compared["parameters"] += own is not None

    def _is_one_symbol(self, name: str) -> bool:
        constants = (one for one in self._graph.entries.values() if isinstance(one, e.Constant))
        named = (c for c in constants if c.source and (p := c.source.provenance) and p.name == name)
        return len({constant_name(constant) for constant in named}) == 1

    def _differs(self, place: str, text: str, name: str, values: tuple[float, ...]) -> None:
        version = self._record.program
        if any(_same(values, then) for then in self._own.earlier.get((version, name), ())):
            self._found.departures.append(f"Corrected since calcdoc {version}: {place}: {text}")
        elif _numbers(version) > _numbers(self._own.version):
            text += f"; only calcdoc {version} can tell whether that is its value"
            self._found.departures.append(f"Differs: {place}: {text}")
        else:
            self._found.faults.append(
                f"{place}: {text}, and the record does not say that it was set"
            )

    def _table(self, place: str, entry: e.Lookup) -> None:
        name = cited_name(entry.table, entry.source)
        keys = [
            r.key if isinstance(r.key, str) else worked_out(r.key, {}).value for r in entry.rows
        ]
        is_fixed = not any(isinstance(node, Ref) for node in walk(*(r.value for r in entry.rows)))
        if not (entry.source and is_fixed and (known := self._own.tables.get(name))):
            self._found.trusted["contents of tables"].append(place)
            return
        values = tuple(worked_out(row.value, {}).value for row in entry.rows)
        alike = [rows for rows in known if rows.between == entry.between and _same(rows.keys, keys)]
        self._found.compared["table look-ups"] += 1
        if any(_same(rows.values, values) for rows in alike):
            return
        text = f"the table {name} has other keys than the program's"
        if alike:
            misses = (
                [i for i, value in enumerate(values) if not _same([value], [rows.values[i]])]
                for rows in alike
            )
            (index, *_), rows = min(zip(misses, alike, strict=True), key=lambda one: len(one[0]))
            use = _Use(place, 0, entry.unit)
            row = keys[index] if isinstance(keys[index], str) else index + 1
            text = (
                f"row {row} of the table {name} is {use.shown(values[index])}, "
                f"but the program has {use.shown(rows.values[index])}"
            )
        self._differs(place, text, name, values)

    def _constant(self, place: str, entry: e.Constant) -> None:
        use, name = _Use(place, entry.value, entry.unit), constant_name(entry)
        if (own := self._own.constants.get(name)) is not None:
            self._found.compared["material constants"] += 1
            if not _same([use.si], [own]):
                text = f"{name} is {use.shown()}, but the program has {use.shown(own)}"
                self._differs(place, text, name, (use.si,))
        elif not (entry.source and entry.source.provenance):
            self._found.trusted["constants"].append(place)

    def _materials(self) -> None:
        for section in self._record.sections:
            materials = section.all(e.Material)
            for material in materials:
                self._grade(section_name(section.key), material)
            concrete = _GRADES[0][0]
            used = {found[0] for one in materials if (found := concrete.search(one.name))}
            texts = [plain(one.text) for one in section.all(e.Paragraph) if one.role == "chosen"]
            texts += [choice.value for choice in section.all(e.Choice)]
            named = {found[0] for text in texts for found in concrete.finditer(text)}
            if used and (others := sorted(named - used)):
                self._found.doubts["materials that are not what they are called"].append(
                    f"{section_name(section.key)} names {', '.join(others)}, "
                    f"but calculates with {', '.join(sorted(used))}"
                )

    def _grade(self, place: str, material: e.Material) -> None:
        refs = (span.expr for span in material.properties if isinstance(span, Live))
        values = [self._graph.entries[ref.id] for ref in refs if isinstance(ref, Ref)]
        for pattern, symbol, scale, may_be_less in _GRADES:
            value = next((v for v in values if isinstance(v, e.Named) and v.symbol == symbol), None)
            if not (value and (found := pattern.search(material.name))):
                continue
            nominal, actual = float(found[1]) * scale, measured(value.value, value.unit).value / 1e6
            if _same([actual], [nominal]) or (may_be_less and actual < nominal):
                continue
            text = f"{place}: {material.name} has {symbol} = {actual:g} MPa, not {nominal:g}"
            if isinstance(value, e.Constant | e.Lookup):
                self._found.faults.append(text)
            else:  # a project may give its own strength
                self._found.doubts["materials that are not what they are called"].append(text)
