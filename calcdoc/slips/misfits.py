"""Arguments that are not what their annotation asks for, and what was probably meant."""

import sys
from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from numbers import Real
from types import NoneType
from typing import Any, Literal, get_args, get_type_hints

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Value, value_hint
from calcdoc.errors import described, suggestion
from calcdoc.slips.annotations import (
    fixed_items,
    is_dict,
    is_like,
    is_list,
    item_of,
    kind_of,
    options,
    wanted,
)
from calcdoc.units.quantity import Quantity, Unit

_DEEPEST = 4

# By the names of the class that was given and the one that is wanted, since this package loads no
# code of practice. "" stands for any.
_ADVICE = {
    ("Action", "Case"): "Use its .whole, as in DEAD.whole.",
    ("Forces", "Loads"): "Use its .V, or another component.",
    ("Loads", "Forces"): "Write Forces(V=...) around it.",
    ("Loads", "Expr"): "Take loads[DEAD], or Combinations(pos, loads).maximum(...).value.",
    ("Forces", "Expr"): "Take a component such as .V, and combine its loads with Combinations.",
    ("Combinations", "AllOf"): "Use its .envelope.",
    ("Combination", "AllOf"): "Use its .loads.",
    ("Governing", "Combination"): "Use its .combination.",
    ("Frame", "Results"): "Call its .solve().",
    ("Formula", "Value"): "Record the formula with pos.step first.",
    ("Quantity", "Value"): "Record it with pos.input first.",
    ("dict", "Loads"): "Write Loads({...}) around it.",
    ("", "Loads"): "Say which action each load belongs to: Loads({DEAD: ...}).",
    ("", "Forces"): 'Pass a support such as beam.supports["A"], or Forces(V=Loads({DEAD: ...})).',
}


@dataclass(frozen=True)
class Misfit:
    name: str
    given: object
    annotation: object

    def __str__(self) -> str:
        got = f"`{self.name}` got {described(self.given)}, but wants {wanted(self.annotation)}."
        return f"{got} {self._advice().strip()}".rstrip()

    def _advice(self) -> str:
        given, kinds = self.given, options(self.annotation)
        names = [getattr(kind, "__name__", "") for kind in kinds]
        if given is None:
            return "Does a function of yours lack its `return`?" if bool not in kinds else ""
        if words := [w for kind in kinds if kind_of(kind) is Literal for w in get_args(kind)]:
            return suggestion(given, map(str, words)) if isinstance(given, str) else ""
        for kind in filter(is_list, kinds):
            if isinstance(given, Set):
                return "Braces drop equal entries and their order. Use square brackets."
            if not fixed_items(kind) and not any(misfits("", given, item_of(kind))):
                return "Put it in square brackets, even if there is only one."
        if advice := _table(type(given).__name__, names):
            return advice
        if Expr in kinds or Value in kinds:
            if type(given) is tuple and "Combination" in (type(part).__name__ for part in given):
                return "Is it calculated from a Governing? Use the .value of that."
            return value_hint(given)
        if isinstance(given, Expr | Quantity) and int in kinds:
            return "For an input or a step n without a unit, pass round(n.si)."
        return _table("", names) or _maker(kinds[0])


def _maker(kind: object) -> str:
    """The public functions beside a class that return it."""
    package = sys.modules.get(getattr(kind, "__module__", "").rpartition(".")[0])
    if not isinstance(kind, type) or kind in (Quantity, Unit) or "calcdoc." not in kind.__module__:
        return ""
    makers = [
        f"{name}(...)"
        for name in getattr(package, "__all__", ())
        if getattr(getattr(package, name), "__annotations__", {}).get("return")
        in (kind, kind.__name__)
    ]
    return f"It comes from {' or '.join(makers)}." if 0 < len(makers) < 4 else ""


def _table(given: str, wanted: list[str]) -> str:
    return next((_ADVICE[given, name] for name in wanted if (given, name) in _ADVICE), "")


def misfits(name: str, given: object, annotation: object, depth: int = 0) -> Iterator[Misfit]:
    """The thing itself, or else the entries and fields in it, where they do not fit."""
    alike = [option for option in options(annotation) if is_like(given, option)]
    if not alike:
        yield Misfit(name, given, annotation)
    elif depth < _DEEPEST:
        inner = [
            [m for part in _parts(name, given, option) for m in misfits(*part, depth + 1)]
            for option in alike
        ]
        found = min(inner, key=len)
        if found and any(is_list(kind) and _is_no_list(given, kind, depth) for kind in alike):
            found = [Misfit(name, given, annotation)]
        yield from found


def _is_no_list(given: object, annotation: object, depth: int) -> bool:
    """It has entries, but it is a dict, or was meant as one entry of the list."""
    if isinstance(given, Mapping):
        return True
    return not (fixed_items(annotation) or any(misfits("", given, item_of(annotation), depth + 1)))


def _parts(name: str, given: object, annotation: object) -> Iterator[tuple[str, object, object]]:
    if is_dict(annotation) and isinstance(given, Mapping):
        for key, value in given.items():
            yield f"{name}.keys()", key, (get_args(annotation) or [Any])[0]
            yield f"{name}[{key if isinstance(key, str) else '...'}]", value, item_of(annotation)
    elif is_list(annotation) and isinstance(given, Collection) and not isinstance(given, str):
        fixed = fixed_items(annotation)
        for index, item in enumerate(given):
            yield f"{name}[{index}]", item, fixed[index] if fixed else item_of(annotation)
    elif is_dataclass(given) and not isinstance(given, type | Quantity | Unit):
        with suppress(NameError):  # a name that only type checkers import
            hints = get_type_hints(type(given))
            for field in fields(given):
                yield f"{name}.{field.name}", getattr(given, field.name), hints[field.name]


def silent_misfit(name: str, given: object, annotation: object) -> Misfit | None:
    """One that may raise no error: "nein" is true, "45" is a list of 4 and 5, a word is unknown.

    Other misfits are let through, since many work, such as a number for a position's name.
    """
    kinds = [kind for kind in options(annotation) if kind is not NoneType]
    if given is None:  # from a function without its `return`, it would pass for no force at all
        is_silent = Expr in kinds and not {NoneType, str} & {*options(annotation)}
        return Misfit(name, given, annotation) if is_silent else None
    if isinstance(given, Set) and (lists := list(filter(is_list, kinds))):
        loses = any(isinstance(item, Quantity | Expr | Real) for item in given)
        is_silent = loses or all(issubclass(kind_of(kind), Sequence) for kind in lists)  # type: ignore[arg-type]
    elif any(is_like(given, kind) for kind in kinds):
        return None
    elif kinds == [bool]:
        is_silent = not (type(given).__name__ in ("int", "bool") and given in (0, 1))
    elif all(kind_of(kind) is Literal for kind in kinds):
        is_silent = True
    elif kinds == [str]:  # it would be printed as its repr
        is_silent = type(given).__str__ is object.__str__ and not isinstance(given, Real)
    else:
        is_silent = isinstance(given, bool) or (isinstance(given, str) and any(map(is_list, kinds)))
    return Misfit(name, given, annotation) if is_silent else None
