"""Choosing by trial. The record says what was tried; the one taken is then verified in print."""

from collections.abc import Callable, Mapping, Sequence
from operator import ge
from typing import TypeVar

from msgspec.structs import replace

from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike, rich
from calcdoc.errors import RangeError
from calcdoc.members.kit.fixing import fixed_name, options_of, take_name
from calcdoc.members.kit.searching import search, utilisation
from calcdoc.record.candidates import without_remark
from calcdoc.record.entries import Rejection, Selection, Step
from calcdoc.ties import ranked, settled
from calcdoc.units import Unit
from calcdoc.units.numbers import format_number

_Item = TypeVar("_Item")
_MOST_NAMED = 4


def choose(
    pos: Position,
    title: str,
    candidates: Mapping[str, _Item],
    verify: Callable[[Position, _Item], object],
    *,
    ordered: bool = True,
) -> _Item:
    """The first candidate that holds; if none does, the last that no rule refuses.

    If they are `ordered`, each is stronger than the one before, and few need a trial. The record
    keeps their names, and why the one before the one taken fails. A single one is no choice.

    The user may fix any of them by the choice's name, which is made of position and `title`; it
    is then taken untried. Candidates that depend on the loads should be a `Shortlist`.
    """
    names, options = list(candidates), options_of(candidates)
    if not names:
        raise RangeError(f"There is no candidate for '{title}'.")
    fixed = fixed_name(pos, title, options)
    if fixed is None and len(options) == 1:
        take_name(pos, title)
        return candidates[names[0]]

    if fixed is None:
        found = search(pos, dict(candidates), verify, ordered)
        taken, holds, weaker = names[found.taken], found.holds, found.weaker
        text = _account(title, names, found.taken, weaker if holds else False)
    else:
        names, taken, holds, weaker = list(options), fixed, True, None
        text = f"{without_remark(title)}: {fixed}, vom Aufsteller vorgegeben."
    pos._ledger.add(
        Selection(
            rich(text),
            id=pos._ledger.new_id(f"selection {title}"),
            title=title,
            candidates=tuple(names),
            taken=taken,
            holds=holds,
            weaker=weaker,
            name=take_name(pos, title),
            fixed=fixed is not None,
            stock=tuple(options) if len(options) > len(names) else (),
        )
    )
    return options[taken]


def _account(title: str, names: Sequence[str], taken: int, weaker: Rejection | bool | None) -> str:
    listed = ", ".join(names) if len(names) <= _MOST_NAMED else f"{names[0]} bis {names[-1]}"
    start = f"Wahl: {title} aus {listed}. " if names[1:] else f"Wahl: {title}. "
    if weaker is False:
        return start + f"Keine Möglichkeit genügt; nachgewiesen wird {names[taken]}."
    if not isinstance(weaker, Rejection):
        return start + f"Schon {names[taken]} genügt."
    if weaker.refusal:
        reason = "liegt außerhalb des Geltungsbereichs"
    elif weaker.utilisation is None:
        reason = f"nicht ({weaker.check})"
    else:
        # 1,00 would read as if it held.
        used = format_number(max(round(weaker.utilisation, 2), 1.01), 2)
        reason = f"nicht ({weaker.check}: {used})"
    return start + f"{names[taken]} genügt, {weaker.candidate} {reason}."


def chosen_size(
    pos: Position, symbol: str, size: Operand, unit: Unit, description: TextLike
) -> Value:
    """A dimension of the candidate that was taken last. A prescribed one stays itself."""
    if isinstance(size, Value):
        return size
    value = pos.step(symbol, size, unit, Text("{a}, gewählt", a=description))
    entries = pos._ledger.entries
    selection = next((e for e in reversed(entries) if isinstance(e, Selection)), None)
    if selection and isinstance(step := entries[-1], Step):
        entries[-1] = replace(step, selection=selection.id)
    return value


def check_governing(
    pos: Position, rows: Mapping[str, _Item], check: Callable[[Position, _Item], object]
) -> None:
    """Check all rows, and print the most utilised one and each that fails."""
    found = {n: utilisation(pos, check, row) for n, row in rows.items()} if len(rows) > 1 else {}
    printed = [label for label in found if found[label] > 1]
    printed = printed or ranked(rows, lambda label: found.get(label, 0))[:1]
    if others := [label for label in rows if label not in printed]:
        rest = ", ".join(others) if len(others) < 5 else f"die übrigen {len(others)} Fälle"
        pos.text(f"Maßgebend: {', '.join(printed)}. Nicht höher ausgenutzt: {rest}.")
    for label in printed:
        check(pos, rows[label])


def undominated(points: Mapping[_Item, tuple[float, ...]]) -> list[_Item]:
    """The combinations that may govern a section, from their axial force and moments' sizes.

    One cannot if others with a greater and with a smaller force have moments at least as great.
    The first has the greatest force.
    """
    merged = zip(*map(settled, zip(*points.values(), strict=True)), strict=True)
    unique = {point: item for item, point in reversed(list(zip(points, merged, strict=True)))}
    kept: list[tuple[float, ...]] = []
    for direction in (1, -1):
        front: list[tuple[float, ...]] = []
        for force, *moments in sorted(((direction * p[0], *p[1:]) for p in unique), reverse=True):
            if not any(all(map(ge, other[1:], moments)) for other in front):
                front.append((direction * force, *moments))
        kept += front
    return [unique[point] for point in dict.fromkeys(kept)]
