"""Reusing a whole build, without running the project, if nothing that went into it has changed.

That is known only of a project whose code can read nothing but through calcdoc: no file, clock or
environment. Any other project is run each time. This module loads nothing heavy.
"""

import hashlib
import os
import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from calcdoc import limits
from calcdoc.cli.sealed import sealed_sources
from calcdoc.errors import CalcError
from calcdoc.render.cache import Cache, edition
from calcdoc.storage import read_bytes, saved_inputs_path, stamps_of
from calcdoc.studies.office_files import office_files, office_folder

if TYPE_CHECKING:
    from calcdoc.project import Run

_WITHOUT_EFFECT = ("projects", "output", "traceback")  # options that change no file's content


class Built(msgspec.Struct):
    """What a build writes, by suffix, and what it says."""

    files: dict[str, bytes]
    summary: str
    warnings: str
    ok: bool

    def at(self, stem: Path) -> dict[Path, bytes]:
        return {Path(f"{stem}{suffix}"): data for suffix, data in self.files.items()}


class _Stored(msgspec.Struct):
    built: Built
    read: list[str]
    templates: str
    state: bytes
    notes: list[str]


class Reuse:
    """`started` is the time before the project was read."""

    def __init__(self, project: Path, arguments: Namespace, cache: Cache, started: float) -> None:
        self._project, self._cache, self._started = project, cache, started
        self._inputs, self._templates = arguments.inputs, arguments.templates
        options = {n: repr(v) for n, v in vars(arguments).items() if n not in _WITHOUT_EFFECT}
        self._office = office_folder(arguments.office)
        self._identity = ("build", str(project.resolve()), str(project), str(self._office), options)
        self._given = self._read_given() if cache.is_kept else None
        self._stamps = stamps_of(self._templates.rglob("*") if self._templates else ())

    def found(self) -> Built | None:
        """It announces what the build announced when it ran."""
        stored = self._cache.get(self._identity, _Stored) if self._given else None
        if stored and stored.state == self._state(map(Path, stored.read), stored.templates):
            for note in stored.notes:
                print(note, file=sys.stderr)
            return stored.built
        return None

    def keep(self, built: Built, run: "Run", notes: Iterable[str]) -> None:
        # A file that was saved meanwhile may not be the one that was calculated.
        if not self._given or self._given != self._read_given():
            return
        templates = self._templates or run.templates
        read, folder = list(run.files), str(templates or "")
        state = self._state(read, folder)
        # On Windows, no date shows that an older file was moved or copied into place.
        if stamps_of(stamps := {**self._stamps, **run.stamps}) != stamps:
            return
        watched = [*self._given, *read, *([templates, *templates.rglob("*")] if templates else ())]
        try:
            # A file that is moved into place keeps its mtime, but not its ctime.
            changed = max(max(s.st_mtime, s.st_ctime) for s in map(Path.stat, watched))
        except OSError:
            return
        if state and changed < self._started and set(run.modules) <= self._given.keys():
            stored = _Stored(built, list(map(str, read)), folder, state, list(notes))
            self._cache.put(self._identity, stored)

    def _read_given(self) -> dict[Path, bytes] | None:
        """Code, inputs and office, unless the project could read more than those."""
        try:
            given = sealed_sources(self._project)
            saved = saved_inputs_path(self._project)
            office = office_files(self._office) if self._office else ()
            for path in (self._inputs, saved if os.path.lexists(saved) else None, *office):
                if given and path:
                    given[path] = read_bytes(path, limits.PICTURE_MB)
        except CalcError:
            return None
        return given

    def _state(self, read: Iterable[Path], templates: str) -> bytes:
        try:
            files = {path: read_bytes(path, limits.PICTURE_MB) for path in read}
        except CalcError:
            return b""
        digest = hashlib.sha256(edition(Path(templates) if templates else None).encode())
        for path, data in [*(self._given or {}).items(), *files.items()]:
            digest.update(os.fsencode(path) + hashlib.sha256(data).digest())
        return digest.digest()
