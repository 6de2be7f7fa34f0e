"""Choices that the user has fixed by name, such as `3.Querschnitt = "8/20 cm"`."""

import re
from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import TypeVar

from calcdoc.engine.inputs import after_choice
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.record.candidates import choice_name, is_size

_Item = TypeVar("_Item")
_MOST_NAMED = 8
_LENGTHS = re.compile(r"(\d{1,4}(?:\s*[/x×]\s*\d{1,4})*)\s*(?:cm)?")


class Shortlist(dict[str, _Item]):
    """The candidates that are worth a trial under these loads. Any of the `stock` may be fixed."""

    def __init__(self, candidates: Mapping[str, _Item], stock: Mapping[str, _Item]) -> None:
        super().__init__(candidates)
        self.stock = {**stock, **candidates}


def options_of(candidates: Mapping[str, _Item]) -> Mapping[str, _Item]:
    return candidates.stock if isinstance(candidates, Shortlist) else candidates


def wish(pos: Position, title: str) -> str | None:
    """What the next choice of this title is fixed to, as the user wrote it."""
    return pos._fixed.get(choice_name(title).casefold()) if pos._fixed else None


def matches(written: str, names: Iterable[str]) -> list[str]:
    listed = list(names)
    return [written] if written in listed else [one for one in listed if is_size(written, one)]


def fixed_name(pos: Position, title: str, names: Iterable[str]) -> str | None:
    """The one that the next choice of this title is fixed to. Any other is refused."""
    if (written := wish(pos, title)) is None:
        return None
    listed = list(names)
    if len(found := matches(written, listed)) == 1:
        return found[0]
    with naming(pos, title):
        if len(listed) <= _MOST_NAMED:
            raise RangeError(f"'{written}' cannot be fixed here. Possible: {'; '.join(listed)}.")
        near = sorted(listed, key=lambda name: _distance(written, name))[:4]
        raise RangeError(
            f"'{written}' cannot be fixed here. Possible are {listed[0]} to {listed[-1]}; "
            f"the nearest: {'; '.join(one for one in listed if one in near)}."
        )


def _distance(written: str, name: str) -> tuple[float, float]:
    """By their numbers first, and then by their letters."""
    ours, theirs = (
        [float(number.replace(",", ".")) for number in re.findall(r"\d{1,9}(?:[.,]\d+)?", text)]
        for text in (written, name)
    )
    apart = sum(abs(a - b) / (a + b or 1) for a, b in zip_longest(ours, theirs, fillvalue=0.0))
    return apart, -SequenceMatcher(None, written.casefold(), name.casefold()).ratio()


def fixed(pos: Position, title: str, stock: Mapping[str, _Item]) -> _Item | None:
    """For a member whose own search, before it calls `choose`, must know what is fixed."""
    name = fixed_name(pos, title, stock)
    return None if name is None else stock[name]


def fixed_lengths(pos: Position, title: str, count: int) -> tuple[int, ...] | None:
    """Like `fixed`, where any whole centimetres will do, such as 120/85 cm."""
    if (written := wish(pos, title)) is None:
        return None
    found = _LENGTHS.fullmatch(written)
    lengths = tuple(map(int, re.findall(r"\d+", found[1]))) if found else ()
    if len(lengths) != count or not all(lengths):
        with naming(pos, title):
            example = "/".join(["120", "85"][:count])
            raise RangeError(
                f"'{written}' cannot be fixed here. Write whole centimetres, like {example} cm."
            )
    return lengths


def free_trial(pos: Position) -> Position:
    """One in which nothing is fixed, to measure a demand by what would be chosen."""
    trial = pos.trial()
    trial._fixed = {}
    return trial


def take_name(pos: Position, title: str) -> str:
    """Claim this choice's name. The next one of the same title gets the next."""
    name = _next_name(pos, title)
    if pos._ledger.printed:
        pos._inputs.declare_choice(name, is_fixed=wish(pos, title) is not None)
    if pos._fixed:
        pos._fixed = after_choice(pos._fixed, choice_name(title))
    return name


def _next_name(pos: Position, title: str) -> str:
    printed_as = pos.number.partition("+")[0]  # a trial's number continues its position's
    return pos._inputs.free_name(printed_as, choice_name(title))


def naming(pos: Position, title: str) -> AbstractContextManager[None]:
    """A refusal within concerns what the next choice of this title is fixed to."""
    name = _next_name(pos, title)
    return pos._naming(pos._inputs.title(name), input=name)
