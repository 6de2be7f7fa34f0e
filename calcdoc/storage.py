"""Reading files up to a size, and replacing output files all together or not at all."""

import contextlib
import errno
import filecmp
import hashlib
import json
import os
import platform
import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TypeVar

from calcdoc import limits
from calcdoc.errors import CalcError

RECORD_SUFFIX = ".calc.json"
_LOCK = ".calcdoc-lock"
_INTERRUPTED = "interrupted-build"  # holds the earlier files for as long as they are being replaced
_JOURNAL = "journal.json"
_PATIENCE = 120  # seconds, with another build
# Virus scanners, indexers and sync clients hold a file for a moment. In all, this waits 2.5 s.
_PAUSES = (0.02, 0.04, 0.08, 0.16, 0.3, 0.4, 0.5, 0.5, 0.5)

_Result = TypeVar("_Result")


def read_bytes(path: Path, megabytes: int) -> bytes:
    """The content of an ordinary file; a pipe or device could be endless."""
    try:
        if path.stat().st_size > megabytes * 10**6:
            raise CalcError(f"{path}: The file is larger than the limit of {megabytes} MB.")
        if not path.is_file():
            raise CalcError(f"{path}: This is not a file.")
        return _patiently(path.read_bytes)
    except OSError as error:
        saved = path.parent / _INTERRUPTED
        message = f"{path}: {error.strerror}."
        if os.path.isdir(saved):
            message += f" A build was interrupted; the earlier files are in {saved}."
        raise CalcError(message) from None


def stamps_of(paths: Iterable[Path]) -> dict[Path, tuple[int, int]]:
    """The date and size of each file that exists. They differ once another takes its place."""
    stamps = {}
    for path in paths:
        with contextlib.suppress(OSError, ValueError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """A failure restores the earlier files. If the process is killed, the next call does."""
    if not contents:
        return
    targets = {Path(os.path.abspath(path)): path for path in contents}
    folder = Path(os.path.commonpath([target.parent for target in targets]))
    names = {target.relative_to(folder).as_posix(): path for target, path in targets.items()}
    staging, path = _staging(folder), folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _only_writer(folder):
            try:
                _restore(folder)
                for name, path in names.items():
                    _write(staging / "new" / name, contents[path])
                    path.parent.mkdir(parents=True, exist_ok=True)
                    if path.exists():
                        _write(staging / "old" / name, _patiently(path.read_bytes))
                existed = {name: path.exists() for name, path in names.items()}
                _write(staging / "old" / _JOURNAL, json.dumps(existed).encode())
                _patiently(partial(os.rename, staging / "old", folder / _INTERRUPTED))
                for name in _in_safe_order(folder, list(names)):
                    path = names[name]
                    _patiently(partial(os.replace, staging / "new" / name, path))
                _patiently(partial(os.rename, folder / _INTERRUPTED, staging / "done"))
            finally:
                _restore(folder)
    except OSError as error:
        hint = " Is it open in a viewer?" if _may_be_locked(error) else ""
        raise CalcError(f"Cannot write {path}: {error.strerror}.{hint}") from None


def change_file(path: Path, change: Callable[[bytes], bytes]) -> None:
    """Change a small file, losing no other writer's change. Empty stands for absent."""

    def content() -> bytes:
        return read_bytes(path, limits.TABLE_MB) if path.exists() else b""

    draft = path.with_name(f"{_staging(path.parent).name}.draft")
    try:
        with _only_writer(path.parent):
            while (changed := change(read := content())) != read:
                if read and not os.access(path, os.W_OK):
                    raise CalcError(f"Cannot write {path}: It is read-only.")
                try:
                    _write(draft, changed)
                    if content() == read:  # an editor takes no lock
                        replace = partial(os.replace, draft, path)
                        _patiently(replace if changed else path.unlink)
                        return
                finally:
                    remove_file(draft)
    except OSError as error:
        raise CalcError(f"Cannot write {path}: {error.strerror}.") from None


def saved_inputs_path(project: Path) -> Path:
    return project.parent / f"{project.stem}.inputs.toml"


def remove_file(path: Path) -> None:
    _patiently(partial(path.unlink, missing_ok=True))


def _staging(folder: Path) -> Path:
    """One for each machine: a synced folder carries files between them, but no locks."""
    machine = hashlib.sha256(os.fsencode(platform.node())).hexdigest()[:8]
    return folder / f".calcdoc-staging-{machine}"


def _may_be_locked(error: OSError) -> bool:
    return isinstance(error, PermissionError) or error.errno in (errno.EBUSY, errno.ETXTBSY)


def _patiently(action: Callable[[], _Result]) -> _Result:
    for pause in _PAUSES:
        try:
            return action()
        except OSError as error:
            if not _may_be_locked(error):
                raise
        time.sleep(pause)
    return action()


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with _patiently(lambda: path.open("wb")) as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _in_safe_order(folder: Path, names: list[str]) -> list[str]:
    """Records go first and come back last, so no PDF ever lies beside another build's record."""
    records = [name for name in names if name.endswith(RECORD_SUFFIX)]
    for name in records:
        remove_file(folder / name)
    return [name for name in names if name not in records] + records


def _restore(folder: Path) -> None:
    """Undo a replacement that did not finish. This may itself be interrupted and repeated."""
    saved, staging = folder / _INTERRUPTED, _staging(folder)
    if (saved / _JOURNAL).exists():
        existed = json.loads(_patiently((saved / _JOURNAL).read_bytes))
        ours = [n for n in existed if (folder / n).resolve().is_relative_to(folder.resolve())]
        pending = [name for name in ours if not existed[name] or (saved / name).exists()]
        for name in _in_safe_order(folder, pending):
            _patiently(partial(_put_back, saved / name if existed[name] else None, folder / name))
        staging.mkdir(exist_ok=True)
        _patiently(partial(os.rename, saved, staging / "undone"))
    with contextlib.suppress(OSError):
        _patiently(partial(shutil.rmtree, staging))
    shutil.rmtree(staging, ignore_errors=True)  # all but what stays locked


def _put_back(earlier: Path | None, target: Path) -> None:
    if earlier is None:
        target.unlink(missing_ok=True)
    elif not target.exists():
        os.rename(earlier, target)
    elif not filecmp.cmp(earlier, target, shallow=False):  # it may still be locked
        os.replace(earlier, target)


@contextlib.contextmanager
def _only_writer(folder: Path) -> Iterator[None]:
    """The lock lies in the folder, where other users and machines meet it.

    The system frees it when its process ends, however that happens.
    """
    from filelock import FileLock, Timeout

    try:
        with FileLock(folder / _LOCK, timeout=_PATIENCE):
            try:
                yield
            finally:
                # While it is held, so that whoever waits starts anew. On Windows, filelock does it.
                with contextlib.suppress(OSError):
                    (folder / _LOCK).unlink()
    except Timeout:
        raise CalcError(f"Another build has been writing to {folder} for too long.") from None
