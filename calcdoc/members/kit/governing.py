"""Checking several rows, of which a trial need not know the worst."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from calcdoc.engine.position import Position
from calcdoc.members.kit.choice import check_governing

_Row = TypeVar("_Row")


def govern(
    pos: Position, rows: Mapping[str, _Row], check: Callable[[Position, _Row], object]
) -> None:
    """As `check_governing`, but a trial checks each row once. Nothing may rely on the last call."""
    if pos._ledger.printed:
        check_governing(pos, rows, check)
        return
    for row in rows.values():
        check(pos, row)
