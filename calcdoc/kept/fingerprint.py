"""The hash of all that can be reached from some objects."""

import dataclasses
import hashlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache
from operator import attrgetter
from types import BuiltinFunctionType, FunctionType, MethodType
from typing import Any

import msgspec

from calcdoc.engine.expr import Formula, Value, Written
from calcdoc.kept.names import NotKept, qualified
from calcdoc.units.quantity import Unit

_ATOMS = frozenset({type(None), bool, int, float, str, bytes})
_encode = msgspec.msgpack.Encoder().encode
_EXPRESSIONS = {
    kind: attrgetter(*(name for base in kind.__mro__ for name in vars(base).get("__slots__", ())))
    for kind in (Formula, Value, Written)
}

# What stands for an object that is not to be looked into.
StandIns = Mapping[type, Callable[[Any], object]]


class Fingerprint:
    """Objects are read as pickle reads them, so what a class leaves out of its state is no part.

    `objects` lists those whose identity can matter. Equal digests mean that the two lists
    correspond, so an index names "the same" object in another run.
    """

    def __init__(self, stand_ins: StandIns, marked: Iterable[str] = ()) -> None:
        """Of texts, only the `marked` ones have an identity."""
        self._marked = set(map(id, marked))
        self.objects: list[object] = []
        self._stand_ins = stand_ins
        self._indices: dict[int, int] = {}
        self._values: dict[int, tuple[object, object]] = {}  # held, so that no id is used again
        self._identities = 0

    def digest(self, root: object) -> bytes:
        try:
            return hashlib.sha256(_encode(self._form(root))).digest()
        except Exception as error:  # whatever it is, calculating gives the answer
            raise NotKept(str(error)) from error

    def _form(self, thing: Any) -> object:
        kind: Any = type(thing)
        if kind in _ATOMS and id(thing) not in self._marked:
            return thing
        if kind is tuple:
            return ["()", *map(self._form, thing)]
        if known := self._values.get(id(thing)):
            return known[1]
        if id(thing) in self._indices:
            self._identities += 1
            return "@", self._indices[id(thing)]
        if slots := _EXPRESSIONS.get(kind):  # most objects are, so they take the short way
            self._enter(thing)
            form_of = self._form
            return [kind.__name__, *[x if type(x) in _ATOMS else form_of(x) for x in slots(thing)]]
        if not _is_frozen(kind):
            self._enter(thing)
            return self._content(thing)
        before, form = self._identities, self._content(thing)
        if self._identities == before:  # plain data, as good as any copy of it
            form = "#", hashlib.sha256(_encode(form)).digest()
            self._values[id(thing)] = thing, form
            return form
        self._enter(thing)
        # With a position among its fields, a cached property may have recorded steps.
        return (form, self._entries(vars(thing))) if hasattr(thing, "__dict__") else form

    def _enter(self, thing: object) -> None:
        self._identities += 1
        self._indices[id(thing)] = len(self.objects)
        self.objects.append(thing)

    def _content(self, thing: Any) -> object:
        kind: Any = type(thing)
        form = self._form
        if kind in self._stand_ins:
            return kind.__name__, form(self._stand_ins[kind](thing))
        if kind is str:
            return "marked", thing
        if kind is list:
            return ["[]", *map(form, thing)]
        if kind is dict:
            return self._entries(thing)
        if kind in (set, frozenset):
            before, items = len(self.objects), [_encode(form(item)) for item in thing]
            # Items that are entered in `objects` correspond only if they come in the same order.
            return [kind.__name__, *(sorted(items) if len(self.objects) == before else items)]
        if kind is Unit:
            return "unit", thing._key
        if kind is Fraction:
            return "fraction", str(thing)
        if isinstance(thing, type | BuiltinFunctionType):
            return "named", qualified(thing)
        if kind is FunctionType:
            cells = tuple(cell.cell_contents for cell in thing.__closure__ or ())
            given = cells, thing.__defaults__, tuple((thing.__kwdefaults__ or {}).items())
            return "function", qualified(thing), form(given)
        if isinstance(thing, msgspec.Struct):
            if kind.__module__.startswith("calcdoc.record."):
                with suppress(TypeError):  # a question to a solver may hold values
                    return qualified(kind), _encode(thing)
            return [qualified(kind), *map(form, msgspec.structs.astuple(thing))]
        if kind is MethodType:
            return "method", form(thing.__func__), form(thing.__self__)
        if _is_frozen_dataclass(kind):
            return [qualified(kind), *(form(getattr(thing, name)) for name in _fields(kind))]
        return self._reduced(thing)

    def _entries(self, entries: Mapping[object, object]) -> object:
        return ["{}", *map(self._form, entries), *map(self._form, entries.values())]

    def _reduced(self, thing: Any) -> object:
        if isinstance(reduced := thing.__reduce_ex__(4), str):
            return "named", qualified(thing)
        parts: list[Any] = [*reduced, None, None, None]
        arguments, state, items, pairs = parts[1:5]
        states = state if type(state) is tuple else (state,)
        return [
            qualified(thing.__class__),
            self._form(arguments),
            # These dicts are the object itself, or made for the occasion.
            *(self._entries(one) if type(one) is dict else self._form(one) for one in states),
            self._form(tuple(items or ())),
            self._form(tuple(pairs or ())),
        ]


@lru_cache(maxsize=1000)
def _is_frozen(kind: type) -> bool:
    if issubclass(kind, Unit | Fraction | tuple | frozenset | type | FunctionType | MethodType):
        return True
    if issubclass(kind, msgspec.Struct):
        return kind.__struct_config__.frozen
    return _is_frozen_dataclass(kind)


def _is_frozen_dataclass(kind: type) -> bool:
    options = getattr(kind, "__dataclass_params__", None)
    return options is not None and options.frozen and (options.eq or "__eq__" in vars(kind))


@cache
def _fields(kind: type) -> list[str]:
    return [field.name for field in dataclasses.fields(kind)]
