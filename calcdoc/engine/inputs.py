"""The project's inputs: unique names, overrides from outside, allowed ranges."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from calcdoc.engine.expr import Expr, Operand, alike, as_quantity, lift
from calcdoc.errors import CalcError, RangeError, UnitError, suggestion
from calcdoc.record.calculator import holds
from calcdoc.record.entries import Limit
from calcdoc.record.nodes import Number, Relation
from calcdoc.units import EUR, m
from calcdoc.units.numbers import exact_places, format_number
from calcdoc.units.quantity import ONE, SLOPE_HINT, Quantity, Unit, with_unit
from calcdoc.units.reading import read_quantities
from calcdoc.units.registry import ANGLES
from calcdoc.units.systems import weight_unit, without_money

NAME = re.compile(r"\w[\w.\-]*")

_CHOICE = re.compile(r"\w+(\.\d+)?")

_ABSURD = 500  # metres for millimetres are 1000
_WORDS: dict[Relation, str] = {">": "above", ">=": "at least", "<=": "at most", "<": "below"}


@dataclass(frozen=True)
class Range:
    bounds: Mapping[Relation, Operand | str | None]
    integer: bool

    def verify(self, quantity: Quantity) -> tuple[Limit, ...]:
        given = lift(quantity)
        _ = given.si  # refuses what is not finite
        if self.integer and (given.si if quantity.unit.is_ratio else quantity.magnitude) % 1:
            raise RangeError(f"{given} is not a whole number.")
        limits = []
        for relation, bound in self.bounds.items():
            if bound is not None:
                (value, limit), _kind = alike((given, lift(bound)), "compare")
                if not holds(value.si, relation, limit.si):
                    raise RangeError(
                        f"{given} is out of range: it must be {_WORDS[relation]} {limit}."
                    )
                number = Number(limit.to_float(limit.unit), limit.unit.spelling)
                limits.append(Limit(relation, number))
        return tuple(limits)

    def refuse_absurd(self, length: Quantity, defaults: Sequence[object]) -> None:
        """A length from outside that is nothing like the project's own is a slip of the unit."""
        if length.unit.dimension != m.dimension:
            return
        own = [abs(_given(default).si) for default in defaults]
        longest = max(own) or 1.0  # metres, where the project's own value gives no scale
        shortest = min(own) if self.bounds[">"] is not None else 0
        if not shortest / _ABSURD <= abs(length.si) <= longest * _ABSURD:
            raise RangeError(
                f"{length} is over {_ABSURD} times larger or smaller than the project's own value. "
                "Is its unit right? If so, change the value in the project file."
            )


class Located(NamedTuple):
    """An override from a file, with the place that errors name. Its name may be in any case."""

    value: object
    where: str


class Stray(NamedTuple):
    """A word in an input file, at a place where nothing is read. No input may be lost that way."""

    where: str
    reason: str


class Inputs:
    """Keeps the names unique and hands out each override once."""

    def __init__(self, overrides: Mapping[str, object]) -> None:
        self._overrides = {
            n: v.value if isinstance(v, Located) else v
            for n, v in overrides.items()
            if not isinstance(v, Stray)
        }
        self._strays = {n.casefold(): v for n, v in overrides.items() if isinstance(v, Stray)}
        self._places = {n: v.where for n, v in overrides.items() if isinstance(v, Located)}
        self._respelled: set[str] = set()
        self._words: list[str] = []
        self.names: list[str] = []
        self.own: dict[str, object] = {}  # the project's values, where an override replaces them
        self._choices: list[str] = []

    def title(self, name: str) -> str:
        """How errors name an input. This is also when a file's other spelling of it is adopted."""
        spellings = [
            n for n in self._places if n.casefold() == str(name).casefold() and n not in self.names
        ]
        if name not in self._overrides and len(spellings) == 1:
            self._overrides[name] = self._overrides.pop(spellings[0])
            self._places[name] = self._places.pop(spellings[0])
            self._respelled.add(spellings[0])
        return f"input '{name}'" + (f" ({self._places[name]})" if name in self._places else "")

    def declare(self, name: str) -> bool:
        """Claim a name. Returns whether it is overridden."""
        if not isinstance(name, str) or not NAME.fullmatch(name):
            raise CalcError('A name is made of letters, digits and underscores, like "span".')
        if name in self.names:
            raise CalcError("This name is taken. Input names are unique in a project.")
        if name in self._respelled:
            raise CalcError("Two inputs differ only in case. List both in the file, as spelled.")
        self._refuse_stray(name)
        self.names.append(name)
        return name in self._overrides

    def free_name(self, position: str, name: str) -> str:
        """Such as `3.span`, and `3.span.2` where a position holds two members."""
        full = prefix(position) + name
        names = (f"{full}.{n}" if n > 1 else full for n in count(1))
        return next(one for one in names if one not in self.names and one not in self._choices)

    def fixed_in(self, position: str) -> dict[str, str]:
        """The overrides that may fix a choice of a position, by the rest of their folded names."""
        start, found = prefix(position).casefold(), {}
        # What is set directly wins over a file.
        for name in sorted(self._overrides, key=lambda name: name not in self._places):
            folded = str(name).casefold()
            rest = folded.removeprefix(start)
            if rest != folded and _CHOICE.fullmatch(rest) and name not in self.names:
                found[rest] = str(self._overrides[name]).strip()
        return found

    def declare_choice(self, name: str, *, is_fixed: bool) -> None:
        """Claim the name of a choice among candidates."""
        self.title(name)
        self._refuse_stray(name)
        if name in self._overrides and not is_fixed:
            error = CalcError(f"An input has the name of the choice '{name}'. Rename the input.")
            raise error._concerning(name)
        self._choices.append(name)

    def _refuse_stray(self, name: str) -> None:
        if name not in self._overrides and (stray := self._strays.get(name.casefold())):
            error = CalcError(f"{stray.where}: The file names this input {stray.reason}.")
            raise error._concerning(name)

    def single(self, name: str, default: object) -> Quantity:
        declared = _given(default)
        if name not in self._overrides:
            return declared
        self.own[name] = declared
        return fitted(_given(self._overrides[name]), declared.unit)

    def several(self, name: str, defaults: Sequence[object], integer: bool) -> list[Quantity]:
        if not defaults:
            raise CalcError("A list needs at least one entry.")
        given = self._overrides.get(name, defaults)
        unit = _given(defaults[0]).unit
        if name in self._overrides:
            self.own[name] = list(map(_given, defaults))
        if isinstance(given, str):
            given = read_quantities(given, whole_numbers=integer)
        items = given if isinstance(given, Sequence) else [given]
        if not items:
            raise CalcError("A list needs at least one entry.")
        return [fitted(_given(item), unit) for item in items]

    def option(
        self, name: str, default: str, options: Sequence[str], spelling: Callable[[str], str]
    ) -> str:
        wanted = str(self._overrides.get(name, default)).strip()
        if name in self._overrides:
            self.own[name] = default
        if wanted.casefold() not in map(str.casefold, options):
            wanted = spelling(wanted)
        matches = [o for o in options if o == wanted] or [
            o for o in options if o.casefold() == wanted.casefold()
        ]
        if len(matches) != 1:
            raise RangeError(f"'{wanted}' is not one of: {', '.join(options)}.")
        self._words.append(own_copy(matches[0]))
        return self._words[-1]

    def is_word(self, text: str) -> bool:
        """Whether this very text came from a choice, and so is an input already."""
        return any(text is word for word in self._words)

    def refuse_unknown(self, others: Sequence[str] = ()) -> None:
        # What is set directly wins over a file, however that spells the name.
        direct = {n.casefold() for n in self._overrides if n not in self._places}
        known = [*self.names, *self._choices]
        for name in self._overrides:
            is_replaced = name in self._places and name.casefold() in direct
            if name not in known and name not in others and not is_replaced:
                near = [other for other in others if other[:5] == name[:5].lower()]
                hint = suggestion(name, [*known, *near]) or " `calcdoc results` lists them."
                where = f" ({self._places[name]})" if name in self._places else ""
                error = CalcError(f"The project has no input '{name}'{where}.{hint}")
                raise error._concerning(name)


def prefix(position: str) -> str:
    """How the names of a position's own inputs and choices start."""
    return f"{position}.".replace("/", "-").replace("+", "")


def after_choice(fixed: Mapping[str, str], name: str) -> dict[str, str]:
    """What is still fixed once a name is taken. Its second use moves up to be the next.

    So a trial finds what is fixed for it without knowing what the position has chosen so far.
    """
    left, taken = {}, name.casefold()
    for key, candidate in fixed.items():
        stem, _, number = key.partition(".")
        if stem != taken:
            left[key] = candidate
        elif number and int(number) > 1:
            left[stem if int(number) == 2 else f"{stem}.{int(number) - 1}"] = candidate
    return left


def own_copy(word: str) -> str:
    """One by which `is_word` knows it again. Slicing would give Python's one "2" or "Q"."""
    return "".join([word, ""])


def _given(value: object) -> Quantity:
    if isinstance(value, Expr):
        raise CalcError("A calculated value is no input. Record it with step or take.")
    return as_quantity(value)


def fitted(given: Quantity, declared: Unit) -> Quantity:
    """An override, if it is the same kind of quantity as the project's own value."""
    if declared.has(["EUR"]) and given.unit.dimension == without_money(declared).dimension:
        return Quantity(given.magnitude, EUR * given.unit)
    if given.unit == ONE and declared != ONE:
        if given.magnitude == 0:
            return Quantity(0.0, declared)
        typed = format_number(given.magnitude, exact_places(given.magnitude))
        example = with_unit(typed, declared)
        raise UnitError(f"{typed} has no unit. The project uses {declared}: write '{example}'.")
    weight = weight_unit(given.unit)
    if weight and weight.dimension == declared.dimension:
        return Quantity(given.magnitude, weight)
    same_kind = given.unit.has(ANGLES) == declared.has(ANGLES)
    if given.unit.dimension != declared.dimension or not same_kind:
        hint = f" {SLOPE_HINT}" if given.unit.is_ratio and declared.is_angle else ""
        raise UnitError(
            f"{given} does not fit the project's {str(declared) or 'pure number'}.{hint}"
        )
    return given
