"""A call into calcdoc, compared with the signature of what it calls."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from inspect import Parameter
from types import FrameType, NoneType
from typing import Any, Literal, NamedTuple, get_type_hints

from calcdoc.errors import ArgumentError, suggestion
from calcdoc.slips.annotations import is_list, kind_of, options
from calcdoc.slips.misfits import Misfit, misfits, silent_misfit

_BY_PLACE = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
_BY_NAME = (Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
_PLAIN = (bool, int, float, str, Literal, NoneType)


class Argument(NamedTuple):
    slot: int | str  # its place or keyword in the call
    name: str
    given: object
    annotation: object


@dataclass
class Call:
    function: Callable[..., Any]
    args: tuple[Any, ...]
    keywords: dict[str, Any]
    place: object = ""  # prints as file:line

    @classmethod
    def of_frame(cls, frame: FrameType) -> Call:
        """One that was not watched, as in `map` or `partial`. It may have changed its arguments."""
        code = frame.f_code
        function = frame.f_globals.get(code.co_name)
        if getattr(function, "__code__", None) is not code or not callable(function):
            return cls(lambda: None, (), {})
        names = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
        return cls(function, (), {n: v for n, v in frame.f_locals.items() if n in names})

    @property
    def name(self) -> str:
        return getattr(self.function, "__name__", type(self.function).__name__)

    @property
    def _signature(self) -> _Signature:
        function = self.function
        if inspect.ismethod(function):
            return _signature(function.__func__, bound=True)
        if isinstance(function, type) or inspect.isfunction(inspect.unwrap(function)):
            return _signature(function)
        return _signature(type(function).__call__, bound=True)

    def _slots(self) -> list[tuple[int | str, Any]]:
        return [*enumerate(self.args), *self.keywords.items()]

    def arguments(self) -> Iterator[Argument]:
        signature = self._signature
        for slot, given in self._slots():
            if parameter := signature.parameter(slot):
                name = slot if isinstance(slot, str) else parameter.name
                yield Argument(slot, name, given, parameter.annotation)

    def with_argument(self, slot: int | str, given: object) -> Call:
        if isinstance(slot, str):
            return replace(self, keywords={**self.keywords, slot: given})
        return replace(self, args=(*self.args[:slot], given, *self.args[slot + 1 :]))

    def admitted(self) -> Call:
        """The call, unless an argument would be misread without any error."""
        call, signature = self, self._signature
        for slot, given in self._slots():
            parameter = signature.parameter(slot)
            if parameter is None or type(given) is parameter.annotation:
                continue
            if given is not None and parameter.name not in signature.delicate:
                continue
            if isinstance(given, Iterator) and _is_read_again(parameter.annotation):
                call = call.with_argument(slot, given := list(given))
            if misfit := silent_misfit(parameter.name, given, parameter.annotation):
                raise ArgumentError(self._said(misfit))
        return call

    def wrong_kind(self) -> str:
        """The first argument that is not what its annotation asks for, if any."""
        found = (m for a in self.arguments() for m in misfits(a.name, a.given, a.annotation))
        return next(map(self._said, found), "")

    def _said(self, misfit: Misfit) -> str:
        return f"{self.name}(): {misfit}"

    def wrong_form(self) -> str:
        """An argument that is unknown, given twice, missing or too many, if any."""
        signature, name = self._signature, f"{self.name}()"
        filled = [p.name for p in signature.by_place[: len(self.args)]]
        for keyword in self.keywords:
            if keyword in filled and keyword in signature.by_name:
                return f"{name} got `{keyword}` twice: by its place and by name. {self._usage}"
            if signature.parameter(keyword) is None:
                return f"{name} has no argument `{keyword}`.{self._nearest(keyword)} {self._usage}"
        if self.args and signature.parameter(len(self.args) - 1) is None:
            got = f"{len(self.args)} arguments without a name, but takes {len(signature.by_place)}"
            return f"{name} got {got}. {self._usage}"
        missing = [
            f"`{p.name}`"
            for p in signature.parameters
            if p.default is p.empty
            and p.kind in (*_BY_PLACE, *_BY_NAME)
            and p.name not in (*filled, *self.keywords)
        ]
        return f"{name} also needs {' and '.join(missing)}. {self._usage}" if missing else ""

    def _nearest(self, keyword: str) -> str:
        """`point_loads` is nearer to `points` than to `loads`, if that is given already."""
        taken = {argument.name for argument in self.arguments()}
        return suggestion(keyword, (name for name in self._signature.by_name if name not in taken))

    @property
    def _usage(self) -> str:
        def written(p: Parameter) -> str:
            if p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD):
                return "..."
            return f"{p.name}=" if p.kind is p.KEYWORD_ONLY else p.name

        listed = ", ".join(map(written, self._signature.parameters))
        return f"It is called as {self.name}({listed})."


class _Signature:
    def __init__(self, parameters: list[Parameter]) -> None:
        self.parameters = parameters
        self.by_place = [p for p in parameters if p.kind in _BY_PLACE]
        self.by_name = {p.name: p for p in parameters if p.kind in _BY_NAME}
        self._rest = {p.kind: p for p in parameters}
        self.delicate = {p.name for p in parameters if _is_delicate(p.annotation)}

    def parameter(self, slot: int | str) -> Parameter | None:
        if isinstance(slot, str):
            return self.by_name.get(slot) or self._rest.get(Parameter.VAR_KEYWORD)
        if slot < len(self.by_place):
            return self.by_place[slot]
        return self._rest.get(Parameter.VAR_POSITIONAL)


@lru_cache(maxsize=4096)
def _signature(function: Callable[..., object], *, bound: bool = False) -> _Signature:
    try:
        parameters = list(inspect.signature(function).parameters.values())[bound:]
    except ValueError:  # a class that is made in C says nothing
        parameters = list(inspect.signature(lambda *args, **keywords: None).parameters.values())
    hints: dict[str, Any] = {}
    own = vars(function).get("__init__", function) if isinstance(function, type) else function
    with suppress(NameError, TypeError):  # a name that only type checkers import
        hints = get_type_hints(own, vars(sys.modules[function.__module__]))
    return _Signature([p.replace(annotation=hints.get(p.name, Any)) for p in parameters])


def _is_delicate(annotation: object) -> bool:
    """Only lists, flags, words and plain numbers can be mistaken in silence."""
    kinds = options(annotation)
    return any(map(is_list, kinds)) or all(kind_of(kind) in _PLAIN for kind in kinds)


def _is_read_again(annotation: object) -> bool:
    """A generator is empty the second time, so it does not do for a sequence."""
    lists = [kind_of(option) for option in options(annotation) if is_list(option)]
    return bool(lists) and Iterable not in lists
