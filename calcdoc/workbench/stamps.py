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
from calcdoc.studies.project_files import project_files

Stamps: TypeAlias = dict[Path, tuple[int, int]]

_writing = threading.local()  # its `paths` collects what the thread writes


class Watched:
    def __init__(self, project: Path, output: Path, ignored: Path) -> None:
        self._project, self._output, self._ignored = project, output, ignored
        self._elsewhere: set[Path] = set()
        self._products: set[str] = set()

    def stamps(self) -> Stamps:
        """Take them before reading the files, so that a save meanwhile is noticed."""
        beside = project_files(self._project, self._output)
        paths = [*(p for p in beside if not p.is_relative_to(self._ignored)), *self._elsewhere]
        return stamps_of(path for path in paths if os.path.abspath(path) not in self._products)

    @contextlib.contextmanager
    def without_own_writing(self, before: Stamps) -> Iterator[None]:
        """A project that saves a plot beside itself would otherwise never come to rest."""
        _writing.paths = self._products
        try:
            yield
        finally:
            del _writing.paths
            if self.stamps() != before:
                _listen_for_writing()

    def include(self, paths: Iterable[Path]) -> Stamps:
        """Watch these too. Returns the stamps of those that are new."""
        new = set(paths) - self._elsewhere
        self._elsewhere |= new
        return stamps_of(path for path in new if os.path.abspath(path) not in self._products)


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


def stamps_of(paths: Iterable[Path]) -> Stamps:
    stamps = {}
    for path in paths:
        with contextlib.suppress(OSError):  # an editor may be renaming it
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
