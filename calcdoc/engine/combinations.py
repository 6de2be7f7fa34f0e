"""The numbers of a report's load combinations, and what each section says about its own."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import Literal

from msgspec.structs import replace

from calcdoc.record.combinations import TABLE_CAPTION, Combined, DesignSituation
from calcdoc.record.document import Section
from calcdoc.record.entries import ColumnHead, Table
from calcdoc.record.nodes import Live, Ref
from calcdoc.units.numbers import format_number

_factor = lru_cache(maxsize=256)(format_number)


def written(factors: Mapping[str, float]) -> str:
    """Such as "1,35·G + 1,5·S + 0,9·W"."""
    terms = [n if f == 1 else f"{_factor(f)}·{n}" for n, f in factors.items() if f]
    return " + ".join(terms).replace("+ −1·", "− ").replace("+ −", "− ") or "ohne Last"


class Register:
    """A number follows from the combination itself, so that a new position renumbers no other.

    Its first digit counts the load cases. Where two would share one, the later takes the next.
    """

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self._labels: dict[int, str] = {}
        self._citing: set[str] = set()
        self._formed: dict[int, tuple[object, list[object], DesignSituation]] = {}
        self._situations: dict[str, dict[DesignSituation, int]] = defaultdict(dict)
        self._results: dict[str, list[Combined]] = defaultdict(list)

    def number(self, key: str, factors: Mapping[str, float]) -> int | None:
        """The number that section `key` cites. A lone load case has its name instead."""
        acting = {name: factor for name, factor in factors.items() if factor}
        if len(acting) < 2:
            return None
        content = written(dict(sorted(acting.items())))
        if content not in self._numbers:
            first = 100 * min(len(acting), 9) + zlib.crc32(content.encode()) % 100
            self._numbers[content] = free = next(n for n in count(first) if n not in self._labels)
            self._labels[free] = written(acting)
        self._citing.add(key)
        return self._numbers[content]

    def form(self, key: str, loads: object, situation: DesignSituation) -> None:
        """Note that these loads for a frame are one or all combinations of a situation."""
        self._formed[id(loads)] = loads, _contents(loads), situation
        self._situations.setdefault(key, {})

    def formed(self, loads: object) -> DesignSituation | None:
        """The situation of such loads, unless they were altered since."""
        _, then, situation = self._formed.get(id(loads), (None, [], None))
        return situation if list(map(id, then)) == list(map(id, _contents(loads))) else None

    def combines(self, key: str) -> bool:
        return key in self._situations

    def add(
        self,
        key: str,
        id: str,
        factors: Mapping[str, float],
        among: Iterable[DesignSituation],
        *,
        claim: Literal["max", "min"] | None,
        number: int | None,
        effects: Iterable[tuple[str, Live]] = (),
    ) -> None:
        known = self._situations[key]
        indices = tuple(known.setdefault(situation, len(known)) for situation in among)
        acting = tuple((name, float(factor)) for name, factor in factors.items() if factor)
        self._results[key].append(Combined(Ref(id), acting, indices, claim, tuple(effects), number))

    def entered(self, sections: Sequence[Section]) -> tuple[Section, ...]:
        """The table ends the Lastannahmen, or without them the last section that cites it."""
        homes = [s.key for s in sections if s.key in self._citing]
        homes += [s.key for s in sections if homes and s.role == "loads"]
        rows = tuple(((f"LK {n}",), (label,)) for n, label in sorted(self._labels.items()))
        table = Table((TABLE_CAPTION,), (ColumnHead(("Nr.",)), ColumnHead(("Kombination",))), rows)
        return tuple(
            replace(
                section,
                entries=(*section.entries, *([table] if section.key in homes[-1:] else [])),
                situations=tuple(self._situations.get(section.key, ())),
                combined=tuple(self._results.get(section.key, ())),
            )
            for section in sections
        )


def cited(number: int | None, factors: Mapping[str, float]) -> str:
    if number is not None:
        return f"LK {number}"
    return f"LF {written(factors)}" if any(factors.values()) else written(factors)


def _contents(loads: object) -> list[object]:
    return list(loads.values()) if isinstance(loads, Mapping) else []
