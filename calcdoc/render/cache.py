"""Rendered parts on disk, under the hash of all that went into them.

An entry that is missing, damaged or unwritable only costs time. Those that hold code are signed.
"""

import contextlib
import hashlib
import os
import sys
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

import msgspec
import platformdirs

from calcdoc.render import libraries
from calcdoc.render.assets import template_folders

_Value = TypeVar("_Value")
_DIGEST = 32
_KEEP_SECONDS = 14 * 86400
_KEEP_BYTES = 300_000_000


def user_cache_folder() -> Path:
    return Path(os.environ.get("CALCDOC_CACHE") or platformdirs.user_cache_dir("calcdoc"))


@cache
def program() -> bytes:
    """The code that is running, and the libraries and fonts that it runs with."""
    digest = hashlib.sha256(sys.version.encode())
    for folder, inner, names in os.walk(Path(__file__).parent.parent):
        inner[:] = sorted(set(inner) - {"__pycache__"})
        for name in sorted(name for name in names if name.endswith(".py")):
            with open(os.path.join(folder, name), "rb", buffering=0) as file:
                digest.update(file.read())
    digest.update("\n".join(libraries.installed()).encode())
    return digest.digest()


def edition(office_templates: Path | None) -> str:
    """Changes with the program and with any file that a template could use."""
    digest = hashlib.sha256(program())
    for folder in template_folders(office_templates):
        for path in sorted(folder.rglob("*")):
            if path.is_file():
                name = path.relative_to(folder).as_posix()
                digest.update(name.encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def digest_of(data: object) -> str:
    return hashlib.sha256(msgspec.msgpack.encode(data)).hexdigest()


@dataclass(frozen=True)
class Cache:
    """Without a folder it keeps nothing."""

    _folder: Path | None = None

    @property
    def is_kept(self) -> bool:
        return self._folder is not None

    def _path(self, identity: object) -> Path | None:
        if self._folder is None:
            return None
        return self._folder / f"{digest_of(identity)}.part"

    def get(self, identity: object, kind: type[_Value]) -> _Value | None:
        if path := self._path(identity):
            with contextlib.suppress(OSError, msgspec.DecodeError):
                data = path.read_bytes()
                if data[:_DIGEST] == _checksum(path, data[_DIGEST:]):
                    path.touch()
                    return msgspec.msgpack.decode(data[_DIGEST:], type=kind)
        return None

    def put(self, identity: object, value: object) -> None:
        if path := self._path(identity):
            data, draft = msgspec.msgpack.encode(value), path.with_stem(os.urandom(8).hex())
            with contextlib.suppress(OSError):
                path.parent.mkdir(parents=True, exist_ok=True)
                draft.write_bytes(_checksum(path, data) + data)
                draft.replace(path)

    def prune(self) -> None:
        """Drop what has not been used for two weeks, then the oldest beyond the size limit."""
        with contextlib.suppress(OSError):
            paths = self._folder.glob("*.part") if self._folder else ()
            size, oldest = 0, time.time() - _KEEP_SECONDS
            for status, path in sorted(
                ((p.stat(), p) for p in paths), key=lambda e: -e[0].st_mtime
            ):
                size += status.st_size
                if size > _KEEP_BYTES or status.st_mtime < oldest:
                    path.unlink()


def _checksum(path: Path, data: bytes) -> bytes:
    """It covers the name too, so that one entry cannot pass for another."""
    return hashlib.sha256(path.name.encode() + data).digest()
