"""National parameters and rules, with what is known about whether we have them right."""

from collections.abc import Callable
from functools import cached_property
from typing import TypeAlias

import msgspec

from calcdoc.classes import dataclass
from calcdoc.engine.expr import as_quantity
from calcdoc.engine.inputs import fitted
from calcdoc.engine.sources import SourceLike, as_source
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError, suggestion
from calcdoc.record.entries import Provenance, Source
from calcdoc.units.quantity import Quantity

# What the office says of a parameter or rule, by its name, if it says anything.
Review: TypeAlias = Callable[[str], Provenance | None]

# Every name that a loaded module declares, so that a misspelt one is noticed.
_DECLARED: dict[str, "Parameter | Rule"] = {}


@dataclass(frozen=True)
class Parameter:
    """A value that a national annex sets. Without `evidence` it is marked as to be checked.

    `recommended` is the Eurocode's own value, where that differs. `seen` is evidence too weak to
    clear the mark, such as another program's code or another country's annex.
    """

    name: str
    symbol: str
    value: Quantity | float
    description: TextLike
    source: SourceLike
    evidence: str = ""
    recommended: Quantity | float | None = None
    seen: str = ""

    def __post_init__(self) -> None:
        _DECLARED[self.name] = self

    def __hash__(self) -> int:
        return hash(self.name)

    @cached_property
    def cited(self) -> Source:
        if self.evidence:
            return _marked(self.source, Provenance(self.name, "sourced", self.evidence))
        return _marked(self.source, Provenance(self.name, "unconfirmed", self.seen))


@dataclass(frozen=True)
class Rule:
    """What the declaration of a rule says beyond its source. Only `calcdoc rules` prints it."""

    evidence: str
    seen: str
    title: str
    states: str
    cited: Source


def unconfirmed(
    name: str, source: SourceLike, seen: str = "", *, title: str = "", states: str = ""
) -> Source:
    """The source of a rule that could not be checked against a document.

    `seen` is evidence too weak to clear the mark. For `calcdoc rules`, `title` names the rule,
    and `states` says what its recorded formulas do not show: a procedure, limits, other branches.
    """
    cited = _marked(source, Provenance(name, "unconfirmed", seen))
    return _declared(name, Rule("", str(seen), str(title), str(states), cited))


def sourced(
    name: str, source: SourceLike, evidence: str, *, title: str = "", states: str = ""
) -> Source:
    """The source of a rule that a secondary document bears out."""
    cited = _marked(source, Provenance(name, "sourced", evidence))
    return _declared(name, Rule(str(evidence), "", str(title), str(states), cited))


def _declared(name: str, rule: Rule) -> Source:
    if not isinstance(_DECLARED.get(name), Parameter):
        _DECLARED[name] = rule
    return rule.cited


def declared_names() -> list[str]:
    return list(_DECLARED)


def declaration(name: str) -> Parameter | Rule:
    """Of a parameter or rule that a loaded module declares."""
    return _DECLARED[name]


def _marked(source: SourceLike, provenance: Provenance) -> Source:
    if not (cited := as_source(source)):
        raise CalcError(f"'{provenance.name}' needs a source.")
    return msgspec.structs.replace(cited, provenance=provenance)


class Annex:
    """What one project says about parameters and rules. It must say so before they are used."""

    def __init__(self) -> None:
        self._provenance: dict[str, Provenance] = {}
        self._values: dict[str, Quantity] = {}
        self._used: set[str] = set()
        self.review: Review | None = None

    def confirm(self, parameter: Parameter | str, basis: str) -> None:
        name = self._unused(parameter)
        if name not in self._values:
            self._provenance[name] = Provenance(name, "confirmed", basis)

    def override(self, parameter: Parameter | str, value: object, basis: str) -> None:
        name = self._unused(parameter)
        if isinstance(declared := _DECLARED[name], Rule):
            raise CalcError(f"'{name}' is a rule and has no value. It can only be confirmed.")
        self._values[name] = fitted(as_quantity(value), as_quantity(declared.value).unit)
        self._provenance[name] = Provenance(name, "overridden", basis)

    def _unused(self, parameter: Parameter | str) -> str:
        name = parameter.name if isinstance(parameter, Parameter) else parameter
        if name not in _DECLARED:
            hint = suggestion(name, _DECLARED) or " Import its code first."
            raise CalcError(f"There is no parameter or rule '{name}'.{hint}")
        if name in self._used:
            raise CalcError(f"'{name}' was used already. Set or confirm it before the positions.")
        return name

    def value(self, parameter: Parameter) -> tuple[Quantity | float, Source]:
        return self._values.get(parameter.name, parameter.value), parameter.cited

    def is_overridden(self, parameter: Parameter) -> bool:
        return parameter.name in self._values

    def cite(self, source: SourceLike) -> Source | None:
        """The source as this project records it."""
        cited = as_source(source)
        if cited is None or cited.provenance is None:
            return cited
        self._used.add(name := cited.provenance.name)
        stated = self._provenance.get(name) or (self.review(name) if self.review else None)
        return _marked(cited, stated) if stated else cited
