"""Translating a message piece by piece, from the patterns in the TOML files beside this one."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path, PureWindowsPath
from string import Formatter
from typing import NamedTuple

from calcdoc.errors import CalcError
from calcdoc.record.symbols import parse_symbol

_LONGEST = 2000  # characters; the search for the pieces is not linear
_END = re.compile(r"(?:[.:]|(?<=\?))\s+|\.$|(?<!\.)$")
_WORD = re.compile(r"(?<![\w/.'])[a-z]{2,}(?![\w/'])")
_QUOTED = re.compile(r"(?<!\w)'([^']*)'(?!\w)")
_FILE = re.compile(r"[^:]*(?::[\\/][^:]*)?\.(?:toml|csv|xlsx?|ods|txt|py|pdf|docx|json)", re.I)
_NUMBER = re.compile(r"-?\d+\.\d+(?:e[-+]\d+)?(?: \S+)?")
_SYMBOL = re.compile(r"[^\W\d]+'*_[\w,]+")


class _Pattern(NamedTuple):
    english: re.Pattern[str]
    longest: str  # of its fixed parts, to pass over most patterns quickly
    weight: int
    german: str


class _Reading(NamedTuple):
    """Of several ways to read a message, that which knows the most of its letters wins."""

    known: int
    text: str


@cache
def entries() -> dict[str, dict[str, str]]:
    """By the name of their file."""
    files = sorted(Path(__file__).parent.glob("*.toml"))
    return {file.stem: tomllib.loads(file.read_text(encoding="utf-8")) for file in files}


@cache
def _patterns() -> list[_Pattern]:
    found = []
    for table in entries().values():
        for english, german in table.items():
            parts = english.split("{}")
            pattern = re.compile("(.*?)".join(map(re.escape, parts)), re.S)
            found.append(_Pattern(pattern, max(parts, key=len), sum(map(len, parts)), german))
    return found


@cache
def _english_words() -> frozenset[str]:
    english, german = (
        set(_WORD.findall(" ".join(side(table) for table in entries().values())))
        for side in (" ".join, lambda table: " ".join(table.values()))
    )
    return frozenset(english - german)


def translated(message: str) -> str | None:
    """Without its last full stop. Nothing, unless all of it is known."""
    reading = _sentences(message.strip()) if len(message) <= _LONGEST else None
    return reading.text if reading else None


@lru_cache(maxsize=256)
def _sentences(message: str) -> _Reading | None:
    return max(_ways(message), default=None)


def _ways(message: str) -> Iterator[_Reading]:
    for end in _END.finditer(message):
        head, rest = message[: end.start()], message[end.end() :]
        mark = end[0].strip()
        if not (first := _piece(head)) and rest and mark == ":":
            first = _value(head)  # a place, or a title that is German already
        if first and not rest:
            yield first
        elif first and (others := _sentences(rest)):
            yield _Reading(first.known + others.known, f"{first.text}{mark} {others.text}")


def _piece(text: str) -> _Reading | None:
    readings = (
        _filled(one, found.groups())
        for one in _patterns()
        if one.longest in text and (found := one.english.fullmatch(text))
    )
    return max(filter(None, readings), default=None)


def _filled(pattern: _Pattern, holes: tuple[str, ...]) -> _Reading | None:
    """What the German quotes or marks with !s stays as it is. It may leave holes out."""
    known, text = pattern.weight, ""
    for n, (fixed, field, _, conversion) in enumerate(Formatter().parse(pattern.german)):
        text += fixed
        if field is None:
            continue
        hole = holes[int(field) if field else n]
        if conversion or fixed.endswith("„"):
            text += hole
        elif inner := _sentences(hole) or _value(hole):
            known, text = known + inner.known, text + inner.text
        else:
            return None
    return _Reading(known, text)


def _value(text: str) -> _Reading | None:
    """A number, symbol, name or file. English that the catalogue lacks is none."""
    if _FILE.fullmatch(text):
        return _Reading(0, PureWindowsPath(text).name)
    if _english_words().intersection(_WORD.findall(_QUOTED.sub("", text))):
        return None
    if _NUMBER.fullmatch(text):
        text = text.replace(".", ",", 1)
    elif _SYMBOL.fullmatch(text):
        with suppress(CalcError):
            text = str(parse_symbol(text))
    return _Reading(0, _QUOTED.sub(r"„\1“", re.sub(r"(?<![\w)])-(?=\d)", "−", text)))
