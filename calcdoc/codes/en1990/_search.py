"""The combination that gives the most, for many effects at once and without listing them all."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes.en1990._schemes import Factor
from calcdoc.codes.en1990.actions import Case

Array: TypeAlias = NDArray[np.float64]
_NOISE = 1e-11


@dataclass(frozen=True)
class Share:
    """Cases of one action under one factor. Unless they are `certain`, each acts where it adds."""

    cases: Sequence[Case]
    factor: Factor
    number: float
    certain: bool


# Of each list of options one acts, and an option is shares that act together.
Options: TypeAlias = Sequence[Sequence[Share]]


class _Group(NamedTuple):
    """Where each case of a share acts, and what they give together without their factor."""

    acting: dict[Case, NDArray[np.bool_]]
    effect: Array


class Search:
    """`effects` has a row for each case and a column for each effect. Ties go to the first."""

    def __init__(self, cases: Sequence[Case], effects: Array) -> None:
        self._rows = dict(zip(cases, effects, strict=True))
        self._zero = np.zeros(effects.shape[1])
        self._noise = _NOISE * np.abs(effects).sum(axis=0)
        self._groups: dict[tuple[Case, bool], _Group] = {}

    def greatest(self, choices: Sequence[Options]) -> Array:
        return sum((self._totals(options).max(axis=0) for options in choices), self._zero)

    def factors(self, choices: Sequence[Options]) -> tuple[list[dict[Case, Factor]], list[int]]:
        """The combinations found, and which of them each column has. Many have the same."""
        terms: list[tuple[Case, Factor]] = []
        where = []
        for options in choices:
            taken = self._first_best(self._totals(options))
            for index in sorted(set(taken.tolist())):
                for share in options[index]:
                    for case, acts in self._group(share).acting.items():
                        terms.append((case, share.factor))
                        where.append(acts & (taken == index))
        numbers: dict[tuple[bool, ...], int] = {}
        by_column = np.reshape(where, (len(terms), len(self._zero))).T.tolist()
        columns = [numbers.setdefault(tuple(acts), len(numbers)) for acts in by_column]
        return [dict(compress(terms, acts)) for acts in numbers], columns

    def _totals(self, options: Options) -> Array:
        def total(share: Share) -> Array:
            return share.number * self._group(share).effect

        return np.array([sum(map(total, option), self._zero) for option in options])

    def _group(self, share: Share) -> _Group:
        """The same cases return under each leading action. No case is in two groups."""
        key = share.cases[0], share.certain
        if key not in self._groups:
            acting = self._acting(share)
            effect = sum((self._rows[case] * acts for case, acts in acting.items()), self._zero)
            self._groups[key] = _Group(acting, effect)
        return self._groups[key]

    def _acting(self, share: Share) -> dict[Case, NDArray[np.bool_]]:
        acting = {case: (self._rows[case] > self._noise) | share.certain for case in share.cases}
        if rivals := [case for case in share.cases if case.exclusive]:
            best = self._first_best(np.array([self._rows[case] for case in rivals]))
            acting |= {case: acting[case] & (best == i) for i, case in enumerate(rivals)}
        return acting

    def _first_best(self, values: Array) -> NDArray[np.intp]:
        return np.asarray((values >= values.max(axis=0) - self._noise).argmax(axis=0))
