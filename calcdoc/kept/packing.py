"""Objects as bytes. What the next run has too is referred to, not copied.

Unpickling runs code, so only a packet that this user has signed is opened.
"""

import io
import pickle
from collections.abc import Sequence
from importlib import import_module
from traceback import StackSummary
from types import CellType, FunctionType
from typing import Any, TypeAlias

import msgspec

from calcdoc.engine.inputs import own_copy
from calcdoc.kept.names import NotKept, constants, defaults, inner_function, qualified
from calcdoc.signing import if_ours, signed

_Reference: TypeAlias = int | tuple[type[msgspec.Struct], int]

_LARGEST = 20_000_000  # bytes; more means that a result holds on to a solver


def packed(thing: object, given: Sequence[object], words: Sequence[str], key: bytes) -> bytes:
    """Each of the `words` comes back as a text with an identity of its own."""
    buffer = io.BytesIO()
    try:
        pickle.dump(list(words), buffer)
        _Packer(buffer, [*given, *words]).dump(thing)
    except (pickle.PicklingError, TypeError, ValueError, AttributeError, RecursionError) as error:
        raise NotKept(str(error)) from error
    if buffer.tell() > _LARGEST:
        raise NotKept("its result is too large")
    return signed(key, buffer.getvalue())


def unpacked(packet: bytes, given: Sequence[object], key: bytes) -> Any:
    if (data := if_ours(key, packet)) is None:
        raise NotKept("it is another user's")
    try:
        words = pickle.load(buffer := io.BytesIO(data))
        return _Unpacker(buffer, [*given, *map(own_copy, words)]).load()
    except Exception as error:  # whatever it is, calculating gives the answer
        raise NotKept(str(error)) from error


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, given: Sequence[object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._indices: dict[int, _Reference] = {id(one): index for index, one in enumerate(given)}
        self._indices |= defaults()
        self._constants = constants()

    def persistent_id(self, obj: object) -> _Reference | None:
        return self._indices.get(id(obj))

    def reducer_override(self, obj: Any) -> Any:
        if place := self._constants.get(id(obj)):
            return _constant, place
        if isinstance(obj, StackSummary):  # its lines may have moved by the next run
            raise NotKept("its result holds a formula that failed")
        if isinstance(obj, CellType):  # filled afterwards, since a function may hold itself
            return _cell, (), (obj.cell_contents,), None, None, _fill
        if isinstance(obj, FunctionType) and "<" in (name := qualified(obj)):
            return _function, (name, obj.__closure__, obj.__defaults__, obj.__kwdefaults__)
        return NotImplemented


class _Unpacker(pickle.Unpickler):
    def __init__(self, file: io.BytesIO, given: Sequence[object]) -> None:
        super().__init__(file)
        self._given = given

    def persistent_load(self, pid: _Reference) -> object:
        return self._given[pid] if isinstance(pid, int) else pid[0].__struct_defaults__[pid[1]]


def _constant(module: str, name: str) -> object:
    return vars(import_module(module))[name]


def _cell() -> CellType:
    return CellType()


def _fill(cell: CellType, contents: tuple[object]) -> None:
    (cell.cell_contents,) = contents


def _function(
    name: str, cells: tuple[CellType, ...], defaults: tuple[object, ...], named: dict[str, object]
) -> FunctionType:
    code, module = inner_function(name)
    function = FunctionType(code, vars(module), None, defaults, cells)
    function.__kwdefaults__ = named
    return function
