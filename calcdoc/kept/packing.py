"""Objects as bytes. What the next run has too is referred to, not copied.

Unpickling runs code, and a cache may lie where others can write. So each packet is signed with a
secret that never leaves this user's own folder, and nothing else is opened.
"""

import contextlib
import hmac
import io
import os
import pickle
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from traceback import StackSummary
from types import CellType, FunctionType
from typing import Any, TypeAlias

import msgspec
import platformdirs

from calcdoc.engine.inputs import own_copy
from calcdoc.kept.names import NotKept, constants, defaults, inner_function, qualified

_Reference: TypeAlias = int | tuple[type[msgspec.Struct], int]

_SIGNATURE = 32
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
    return _signature(key, buffer.getvalue()) + buffer.getvalue()


def unpacked(packet: bytes, given: Sequence[object], key: bytes) -> Any:
    signature, data = packet[:_SIGNATURE], packet[_SIGNATURE:]
    if not hmac.compare_digest(signature, _signature(key, data)):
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


def _signature(key: bytes, data: bytes) -> bytes:
    return hmac.digest(_secret(), key + data, "sha256")


@cache
def _secret() -> bytes:
    """Where none can be stored, packets serve only the process that made them."""
    fresh = os.urandom(_SIGNATURE)
    with contextlib.suppress(OSError, RuntimeError):
        path = platformdirs.user_state_path("calcdoc") / "secret"
        if not path.is_absolute():  # without a home folder, "~" would be made beside the project
            return fresh
        if path.exists() and len(stored := path.read_bytes()) == _SIGNATURE:
            return stored
        path.parent.mkdir(parents=True, exist_ok=True)
        (draft := path.with_name(os.urandom(8).hex())).touch(0o600)
        draft.write_bytes(fresh)
        draft.replace(path)
    return fresh
