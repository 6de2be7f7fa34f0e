"""Names by which another run finds our classes, functions and constants again."""

import inspect
import sys
from functools import cache, lru_cache
from importlib import import_module
from types import CodeType, FunctionType, ModuleType
from typing import Any

import msgspec

from calcdoc.slips.source import is_users

# The cache's key covers their code. It does not cover the user's.
_KNOWN = frozenset({"calcdoc", "numpy", "scipy", "shapely", "msgspec", *sys.stdlib_module_names})
_UNNAMED = (bool, int, float, str, bytes, tuple, type, FunctionType, ModuleType, type(None))


class NotKept(Exception):
    """A call that has to be calculated each time, and why."""


def qualified(thing: Any) -> str:
    """Of a class or a function. One inside another function also gets its number there."""
    # To remember an inner function would keep alive the whole calculation that it closes over.
    is_inner = isinstance(thing, FunctionType) and "<" in thing.__qualname__
    return _name(thing) if is_inner else _remembered_name(thing)


def _name(thing: Any) -> str:
    module, name = getattr(thing, "__module__", None) or "", getattr(thing, "__qualname__", "")
    bound = getattr(thing, "__self__", None)
    if not _is_library(module) or not isinstance(bound, ModuleType | None):
        raise NotKept(f"{name or type(thing).__name__} is not the library's")
    if "<" not in name:
        if isinstance(thing, FunctionType | type) and _found(module, name) is not thing:
            raise NotKept(f"{name} is not what its name says")
        return f"{module}:{name}"
    codes = _codes(module, name) if isinstance(thing, FunctionType) else []
    for number, code in enumerate(codes):
        if code is thing.__code__:
            return f"{module}:{name}:{number}"
    raise NotKept(f"{name} cannot be found again")


_remembered_name = lru_cache(maxsize=1000)(_name)


def _is_library(module: str) -> bool:
    """A user's `profile.py` hides Python's own."""
    if module.partition(".")[0] not in _KNOWN or module not in sys.modules:
        return False
    file = getattr(sys.modules[module], "__file__", None) or ""
    return module.startswith("calcdoc.") or not (file.endswith(".py") and is_users(file))


def inner_function(name: str) -> tuple[CodeType, ModuleType]:
    module, inner, number = name.split(":")
    return _codes(module, inner)[int(number)], import_module(module)


def _found(module: str, name: str) -> Any:
    found: object = import_module(module)
    for part in name.split("."):
        found = getattr(found, part, None)
    return getattr(found, "__func__", found)


@cache
def _codes(module: str, name: str) -> list[CodeType]:
    """All code inside the outermost function of this name."""
    outer = _found(module, name.partition(".<")[0])
    outer = inspect.unwrap(getattr(outer, "fget", None) or getattr(outer, "func", outer))
    codes = [outer.__code__] if isinstance(outer, FunctionType) else []
    for code in codes:
        codes += (inner for inner in code.co_consts if isinstance(inner, CodeType))
    return codes


def constants() -> dict[int, tuple[str, str]]:
    """By id, the module and name of each object that a loaded module of ours holds."""
    return _constants(tuple([name for name in list(sys.modules) if name.startswith("calcdoc.")]))


@lru_cache(maxsize=1)
def _constants(modules: tuple[str, ...]) -> dict[int, tuple[str, str]]:
    return {
        id(value): (module, name)
        for module in modules
        for name, value in vars(sys.modules[module]).items()
        if not (isinstance(value, _UNNAMED) or name.startswith("__"))
    }


def defaults() -> dict[int, tuple[type[msgspec.Struct], int]]:
    """By id, the class and index of the defaults of the record's fields.

    A record leaves out a field that is its default, and writes a mere copy of that.
    """
    kinds: list[type[msgspec.Struct]] = [msgspec.Struct]
    for kind in kinds:
        kinds += kind.__subclasses__()
    return {
        id(default): (kind, index)
        for kind in kinds
        if kind.__module__.startswith("calcdoc.")
        for index, default in enumerate(kind.__struct_defaults__)
        if default is not None and default != () and not isinstance(default, int)
    }
