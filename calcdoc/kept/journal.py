"""What a member asks of the objects that all positions share, and what they answer."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any, NamedTuple, TypeVar

from calcdoc.errors import CalcError
from calcdoc.kept.names import NotKept
from calcdoc.units.quantity import Quantity

_Shared = TypeVar("_Shared")


class Asked(NamedTuple):
    method: str
    args: tuple[object, ...]
    keywords: dict[str, object]
    answer: object


class Journal:
    """Stands in for a shared object."""

    def __init__(self, shared: object) -> None:
        self._shared = shared
        self._asked: list[Asked] = []
        self._whole = True

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._shared, name)
        if not callable(found):
            self._whole = False
            return found
        return self._noting(name, found)

    def _noting(self, name: str, method: Callable[..., object]) -> Callable[..., object]:
        def noted(*args: object, **keywords: object) -> object:
            was_whole, self._whole = self._whole, False  # until it returns
            answer = method(*args, **keywords)
            self._asked.append(Asked(name, args, keywords, answer))
            # An iterator would be empty when it is asked again.
            given = (*args, *keywords.values())
            self._whole = was_whole and not any(isinstance(one, Iterator) for one in given)
            return answer

        return noted

    def read(self) -> list[Asked]:
        if not self._whole:
            raise NotKept(f"it uses the {type(self._shared).__name__} past the journal")
        return self._asked


@contextmanager
def standing_in(holder: object, name: str, other: object) -> Iterator[None]:
    own = getattr(holder, name)
    setattr(holder, name, other)
    try:
        yield
    finally:
        setattr(holder, name, own)


def draft(shared: _Shared) -> _Shared:
    """A copy to ask, which leaves the original as it is."""
    other = copy(shared)
    vars(other).update({name: _copied(value) for name, value in vars(shared).items()})
    return other


def _copied(value: object) -> object:
    if not isinstance(value, dict | list | set):
        return value
    other = copy(value)
    if isinstance(other, dict) and isinstance(next(iter(other.values()), None), dict | list | set):
        other.update({key: copy(inner) for key, inner in other.items()})
    return other


def replay(shared: object, asked: Sequence[Asked]) -> None:
    """Ask it all again. Only if it answers the same would the member go the same way."""
    for method, args, keywords, answer in asked:
        try:
            is_same = _spelled(getattr(shared, method)(*args, **keywords)) == _spelled(answer)
        except CalcError:  # the member itself will report it
            is_same = False
        if not is_same:
            raise NotKept(f"{method} answers otherwise")


def _spelled(answer: object) -> object:
    """5 m and 500 cm are equal, but are printed differently. So are 1, 1.0 and True."""
    if isinstance(answer, list | tuple):
        return type(answer), list(map(_spelled, answer))
    if isinstance(answer, int | float):
        return repr(answer)
    if isinstance(answer, Quantity):  # its own equality rounds
        return repr(answer.magnitude), answer.unit
    return answer
