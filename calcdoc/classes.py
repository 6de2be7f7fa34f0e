"""Data classes that are quick to define.

The standard decorator compiles six methods for each frozen class, which would be over half of the
time that calcdoc takes to load. Here five are plain functions, and `__init__` waits until it is
needed. The result is a true data class, to be used with `replace` and `fields`.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, fields
from operator import attrgetter
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform, overload

_T = TypeVar("_T")


@overload
def dataclass(cls: type[_T], /) -> type[_T]: ...
@overload
def dataclass(
    *, frozen: bool = False, eq: bool = True, kw_only: bool = False, slots: bool = False
) -> Callable[[type[_T]], type[_T]]: ...
@dataclass_transform(field_specifiers=(dataclasses.field,))
def dataclass(cls: type | None = None, /, **options: bool) -> Any:
    """As `dataclasses.dataclass`, which is left the rarer kinds. There is no `InitVar`."""

    def define(cls: type) -> type:
        if not options.get("frozen") or options.get("slots") or dataclasses.is_dataclass(cls):
            return dataclasses.dataclass(**options)(cls)
        return _frozen(cls, eq=options.get("eq", True), kw_only=options.get("kw_only", False))

    return define if cls is None else define(cls)


def _frozen(cls: Any, *, eq: bool, kw_only: bool) -> type:
    cls.__doc__ = cls.__doc__ or f"{cls.__name__}(...)"  # or it is made from the signature
    dataclasses.dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only)
    declared = cls.__dataclass_params__  # a frozen subclass asks for these
    declared.init, declared.repr, declared.eq, declared.frozen = True, True, eq, True

    def __setattr__(self: object, name: str, value: object) -> None:
        if type(self) is cls or name in cls.__dataclass_fields__:
            raise FrozenInstanceError(f"cannot assign to field {name!r}")
        super(cls, self).__setattr__(name, value)

    def __delattr__(self: object, name: str) -> None:
        if type(self) is cls or name in cls.__dataclass_fields__:
            raise FrozenInstanceError(f"cannot delete field {name!r}")
        super(cls, self).__delattr__(name)

    methods = {"__init__": _Init(cls), "__repr__": _repr}
    methods |= {"__setattr__": __setattr__, "__delattr__": __delattr__}
    for name, method in (methods | (_equality(cls) if eq else {})).items():
        if vars(cls).get(name) is None:  # what the class defines itself stays
            setattr(cls, name, method)
    return cls  # type: ignore[no-any-return]


@recursive_repr()
def _repr(self: Any) -> str:
    shown = (f"{one.name}={getattr(self, one.name)!r}" for one in fields(self) if one.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _equality(cls: type) -> dict[str, Any]:
    every = fields(cls)
    compared = _values([one.name for one in every if one.compare])
    hashed = _values([one.name for one in every if (one.compare if one.hash is None else one.hash)])

    def __eq__(self: object, other: object) -> Any:
        return compared(self) == compared(other) if type(other) is type(self) else NotImplemented

    def __hash__(self: object) -> int:
        return hash(hashed(self))

    return {"__eq__": __eq__, "__hash__": __hash__}


def _values(names: list[str]) -> Callable[[object], tuple[object, ...]]:
    if len(names) > 1:
        return attrgetter(*names)
    return lambda thing: tuple([getattr(thing, name) for name in names])


class _Init:
    """Stands for a class's `__init__` until that is asked for. Most classes are never made."""

    def __init__(self, cls: Any) -> None:
        self._cls = cls

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        self._cls.__init__ = init = _compiled_init(self._cls)
        return init.__get__(instance, owner)


class _Factory:
    """The default of an argument whose field has a `default_factory`."""

    def __repr__(self) -> str:
        return "<factory>"


_FACTORY = _Factory()


def _compiled_init(cls: type) -> Any:
    taken = [one for one in fields(cls) if one.init]
    by_place = [_parameter(one) for one in taken if not one.kw_only]
    by_name = [_parameter(one) for one in taken if one.kw_only]
    parameters = ", ".join(["self", *by_place, *(["*", *by_name] if by_name else [])])
    stored = [one for one in fields(cls) if one.init or one.default_factory is not MISSING]
    body = [f"__set(self, {one.name!r}, {_value(one)})" for one in stored]
    if hasattr(cls, "__post_init__"):
        body.append("self.__post_init__()")
    scope: dict[str, Any] = {"__set": object.__setattr__, "__factory": _FACTORY}
    scope |= {"__name__": cls.__module__} | {f"__field_{one.name}": one for one in stored}
    exec(f"def __init__({parameters}): {'; '.join(body) or 'pass'}", scope)
    init = scope["__init__"]
    init.__qualname__ = f"{cls.__qualname__}.__init__"
    init.__annotations__ = {one.name: one.type for one in taken} | {"return": None}
    return init


def _parameter(field: Field[Any]) -> str:
    if field.default_factory is not MISSING:
        return f"{field.name}=__factory"
    return field.name if field.default is MISSING else f"{field.name}=__field_{field.name}.default"


def _value(field: Field[Any]) -> str:
    if field.default_factory is MISSING:
        return field.name
    made = f"__field_{field.name}.default_factory()"
    return f"{made} if {field.name} is __factory else {field.name}" if field.init else made
