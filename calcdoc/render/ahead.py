"""Typesetting finished positions while the project is still calculating.

A later position can change what an earlier one prints. So a part that was begun ahead is taken only
if all that it is made from is still the same; otherwise it has only cost an idle core its time.
"""

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Self, TypeVar

from calcdoc.errors import CalcError
from calcdoc.record.document import Record
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.parts import Part
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import Book

_Result = TypeVar("_Result")
_FIRST, _BETWEEN = 0.5, 0.2  # seconds of calculating; a quick project is not worth a look
_SHARE = 1 / 20  # of the time, at most, goes into looking


class Ahead(Typesetter):
    """Use it in a `with` block, and typeset the report with it. One worker works ahead."""

    def __init__(self, workers: Typesetter, cache: Cache) -> None:
        self._workers, self._cache = workers, cache
        self._line = ThreadPoolExecutor(1)
        self._begun: dict[str, Future[Part]] = {}
        self._seen: set[str] = set()
        self._next_look: float | None = None

    def look(self, so_far: Callable[[], tuple[Record, Path | None]]) -> None:
        """Call it as a position is begun. `so_far` gives the record and the office's templates."""
        start = time.monotonic()
        self._next_look = self._next_look or start + _FIRST
        if start < self._next_look:
            return
        with suppress(CalcError):  # the calculation or the report will say so, if it lasts
            record, templates = so_far()
            book = Book(record, templates, self._workers, self._cache, None)
            # The next position will cite the latest one, which changes that.
            for key in [one.key for one in record.sections if one.role == "position"][:-1]:
                if key not in self._seen and (job := book.job(key)):
                    self._begun[book.digest(key)] = self._line.submit(self._done, job)
                self._seen.add(key)
        self._next_look = start + max(_BETWEEN, (time.monotonic() - start) / _SHARE)

    def _done(self, job: Callable[[], Part]) -> Part:
        return self._workers.submit(job).result()

    def submit(self, job: Callable[[], _Result]) -> Future[_Result]:
        return self._workers.submit(job)

    def hire(self, wanted: int) -> int:
        return self._workers.hire(wanted)

    def is_busy(self) -> bool:
        return self._workers.is_busy()

    def begun(self) -> dict[str, Future[Part]]:
        """What still waits is given up: from here on all workers share it."""
        return {digest: one for digest, one in self._begun.items() if not one.cancel()}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._line.shutdown(wait=False, cancel_futures=True)
