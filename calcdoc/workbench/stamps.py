"""Noticing that a file of the project has changed."""

import contextlib
import os
import sys
import threading
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from calcdoc.project import Run
from calcdoc.storage import stamps_of
from calcdoc.studies.project_files import project_files

Stamps: TypeAlias = dict[Path, tuple[int, int]]

_writing = threading.local()  # its `paths` collects what the thread writes


class Watched:
    """The files that the project is known to read and, unless it `is_sealed`, those beside it."""

    def __init__(self, project: Path, output: Path, ignored: Path) -> None:
        self._project, self._output, self._ignored = project, output, ignored
        self._known = {project}
        self._products: set[str] = set()
        self.is_sealed = False

    def stamps(self) -> Stamps:
        """Take them before reading the files, so that a save meanwhile is noticed."""
        beside = [] if self.is_sealed else project_files(self._project, self._output)
        return self._of([*(p for p in beside if not p.is_relative_to(self._ignored)), *self._known])

    def changed(self, since: Stamps) -> bool:
        return self.known_changed(since) if self.is_sealed else self.stamps() != since

    def known_changed(self, since: Stamps) -> bool:
        """Work is abandoned only for these. A busy folder would let none of it finish."""
        earlier = {path: stamp for path, stamp in since.items() if path in self._known}
        return self._of(self._known) != earlier

    def include(self, paths: Iterable[Path], stamps: Stamps) -> None:
        """Watch these too, and add to `stamps` those that it could not have."""
        new = set(paths) - self._known
        self._known |= new
        stamps |= self._of(new - stamps.keys())

    def restamp(self, path: Path, stamps: Stamps) -> None:
        stamps.pop(path, None)
        stamps |= self._of([path])

    @contextlib.contextmanager
    def without_own_writing(self, before: Stamps) -> Iterator[None]:
        """A project that saves a plot beside itself would otherwise never come to rest."""
        _writing.paths = self._products
        try:
            yield
        finally:
            del _writing.paths
            if not self.is_sealed and self.changed(before):
                _listen_for_writing()

    def _of(self, paths: Iterable[Path]) -> Stamps:
        return stamps_of(path for path in paths if os.path.abspath(path) not in self._products)


@cache
def _listen_for_writing() -> None:
    """Only once there is a suspicion, since the hook slows all of Python a little."""

    def hear(event: str, arguments: tuple[Any, ...]) -> None:
        is_write = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if is_write and hasattr(_writing, "paths") and not isinstance(arguments[0], int):
            _writing.paths.add(os.path.abspath(os.fsdecode(arguments[0])))

    sys.addaudithook(hear)


def read_by(run: Run) -> list[Path]:
    return [*run.modules, *run.files, *(run.templates.rglob("*.*") if run.templates else ())]
