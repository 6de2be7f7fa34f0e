"""The program's parameters, tables and material constants, as data for the audit."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from calcdoc.audit.reference import Reference, Rows, cited_name, constant_name
from calcdoc.engine.expr import lift
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import Parameter
from calcdoc.engine.report import Report
from calcdoc.engine.sources import as_source
from calcdoc.record.calculator import si_factor
from calcdoc.record.document import Record
from calcdoc.record.entries import Constant, Lookup
from calcdoc.studies.rules import library_modules
from calcdoc.version import __version__

# What a release had in place of today's value: by version and name, the SI values of a parameter
# or of a table's rows. A test fails while a changed value is missing here.
EARLIER: dict[tuple[str, str], list[tuple[float, ...]]] = {}


def own_values(record: Record) -> Reference | None:
    """Loading all rules takes a second, which a record without any of their values is spared."""
    cites = any(isinstance(value, Constant | Lookup) for value in record.values().values())
    return reference() if cites or any(s.situations for s in record.sections) else None


@cache
def reference() -> Reference:
    parameters, tables = {}, defaultdict[str, list[Rows]](list)
    for found in _declared():
        if isinstance(found, Parameter):
            parameters[found.name] = lift(found.value).si
        else:
            keys = tuple(key if isinstance(key, str) else key.si for key in found.keys)
            rows = Rows(found.between, keys, tuple(value.si for value in found.values))
            tables[cited_name(found.title, as_source(found.source))].append(rows)
    return Reference(__version__, parameters, dict(tables), _materials(), EARLIER)


def _declared() -> Iterator[Parameter | LookupTable]:
    """All that the modules of rules and members hold, however deep in their collections."""
    pending: list[object] = []
    for module in library_modules():
        pending += [value for name, value in vars(module).items() if not name.startswith("__")]
    seen = set()
    for item in pending:
        if id(item) in seen:
            continue
        seen.add(id(item))
        if isinstance(item, Parameter | LookupTable):
            yield item
        elif isinstance(item, Mapping):
            pending += item.values()
        elif isinstance(item, tuple | list):
            pending += item
        elif dataclasses.is_dataclass(item) and not isinstance(item, type):
            pending += [getattr(item, field.name) for field in dataclasses.fields(item)]


def _materials() -> dict[str, float]:
    from calcdoc.codes import en1993, en1995

    pos = Report().position("1", "")
    for grade in en1995.TIMBER_CLASSES:
        en1995.timber(pos, grade)
    for grade in en1993.STEEL_GRADES:
        en1993.steel(pos, grade)
    constants = pos._ledger.all(Constant)
    return {constant_name(one): one.value * si_factor(one.unit) for one in constants}
