"""Inputs from the keys of a TOML file."""

import datetime
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeGuard

from calcdoc import limits
from calcdoc.engine.inputs import Located, Stray
from calcdoc.engine.particulars import COVER_NAMES
from calcdoc.errors import CalcError
from calcdoc.storage import read_bytes
from calcdoc.studies.cells import number_text, with_unit
from calcdoc.studies.input_tables import kind_of, refuse_lost_ratio
from calcdoc.studies.text_files import decoded

_EXAMPLE = 'Write span = "5,5 m" or span = { value = 5.5, unit = "m" }.'


def from_toml(path: Path) -> dict[str, Located | Stray]:
    return from_toml_text(decoded(read_bytes(path, limits.TABLE_MB), path), path)


def from_toml_text(text: str, path: Path) -> dict[str, Located | Stray]:
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise CalcError(f"{path}: This is not valid TOML: {error}. {_EXAMPLE}") from None
    strays: dict[str, Stray] = {}
    if isinstance(data.get("inputs"), dict):
        data, outside = data.pop("inputs"), data
        strays = dict(_strays(outside, path, "outside [inputs]. Move it there"))
    found: dict[str, Located] = {}
    for name, given in _flattened(data):
        where = f"{path}, key {name}"
        if name in found:
            raise CalcError(f"{where}: It is given twice.")._concerning(name)
        is_free = name in COVER_NAMES and isinstance(given, str | datetime.date)  # or even empty
        try:
            found[name] = Located(str(given) if is_free else _value(given, where), where)
        except CalcError as error:
            error._concerning(name)
            raise
        if isinstance(given, dict):
            others = {key: field for key, field in given.items() if not kind_of(key)}
            strays |= _strays(others, path, f"inside the table [{name}]. Move it above that")
            for field in others.values():
                refuse_lost_ratio(str(found[name].value), field, where)
    return {**strays, **found}


def holds_inputs(given: object) -> TypeGuard[Mapping[str, object]]:
    """Whether it is a table of inputs, rather than one input's value."""
    kinds = set(map(kind_of, given)) if isinstance(given, dict) else set()
    return bool(kinds) and not kinds & {"value", "unit"}


def _flattened(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """A name may hold points, which TOML takes for tables within tables."""
    for key, given in table.items():
        if holds_inputs(given):
            yield from _flattened(given, f"{prefix}{key}.")
        else:
            yield prefix + key, given


def _strays(data: object, path: Path, reason: str) -> Iterator[tuple[str, Stray]]:
    if isinstance(data, list):
        for item in data:
            yield from _strays(item, path, reason)
    elif isinstance(data, dict):
        for name, _ in _flattened(data):
            yield name, Stray(f"{path}, key {name}", reason)
        for key, given in data.items():
            yield key, Stray(f"{path}, key {key}", reason)
            yield from _strays(given, path, reason)


def _value(given: object, where: str) -> str:
    unit = ""
    if isinstance(given, dict):
        kinds = [kind_of(key) for key in given]
        if kinds.count("value") > 1 or kinds.count("unit") > 1:
            raise CalcError(f"{where}: Its value or its unit is given twice.")
        fields = dict(zip(kinds, given.values(), strict=True))
        given, unit = fields.get("value"), str(fields.get("unit", ""))
    items: list[Any] = given if isinstance(given, list) else [given]
    if not items or not all(type(item) in (str, int, float) and item != "" for item in items):
        raise CalcError(f"{where}: Expected a number, a text or a list. {_EXAMPLE}")
    text = "; ".join(item if isinstance(item, str) else number_text(item) for item in items)
    return with_unit(f"{text};" if isinstance(given, list) else text, unit, where)
