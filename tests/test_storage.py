"""Output survives a kill at any moment, a full disk, a locked file and a second build."""

import errno
import os
import signal
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest

from calcdoc import CalcError, storage
from calcdoc.storage import read_bytes, replace_files
from tests.support import ROOT

NAMES = ("a.pdf", "a.calc.json")
CALLS = ("rename", "replace", "unlink", "fsync", "mkdir", "rmdir")


def edition(folder, text):
    return {folder / name: text for name in NAMES}


def found(folder):
    return tuple(path.read_bytes() if path.exists() else None for path in edition(folder, b""))


def failing_at(step, monkeypatch, fail):
    """The file system's call number `step` fails."""
    calls = count()
    for name in CALLS:
        function = getattr(os, name)

        def call(*arguments, real=function, **options):
            return fail() if next(calls) == step else real(*arguments, **options)

        monkeypatch.setattr(os, name, call)


def killed_at(step, contents, monkeypatch):
    if not (child := os.fork()):
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(60)
        failing_at(step, monkeypatch, lambda: os._exit(9))
        try:
            replace_files(contents)
        finally:
            os._exit(0)
    return os.waitpid(child, 0)[1] != 0


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.long
def test_a_kill_at_any_call_never_pairs_two_builds_and_loses_nothing(tmp_path, monkeypatch):
    old, new, interrupted = (b"old",) * 2, (b"new",) * 2, 0
    for step in count():
        folder = tmp_path / str(step)
        replace_files(edition(folder, b"old"))
        if not killed_at(step, edition(folder, b"new"), monkeypatch):
            break
        if found(folder) not in (old, new):
            interrupted += 1
            assert found(folder)[1] is None
            assert found(folder / "interrupted-build") == old
            with pytest.raises(CalcError, match="interrupted"):
                read_bytes(folder / NAMES[1], 1)
        for again in range(0, 12, 3):  # the recovery is killed too
            killed_at(again, {folder / "b.txt": b"b"}, monkeypatch)
            assert found(folder) in (old, new) or found(folder)[1] is None
        replace_files({folder / "b.txt": b"b"})
        assert found(folder) in (old, new)
        assert sorted(os.listdir(folder)) == sorted([*NAMES, "b.txt"])
    assert interrupted
    assert found(folder) == new


@pytest.mark.parametrize("earlier", [b"old", None])
def test_a_full_disk_at_any_call_leaves_one_whole_build(tmp_path, monkeypatch, earlier):
    def full():
        raise OSError(errno.ENOSPC, "No space left on device")

    refusals = 0
    for step in range(40):
        folder = tmp_path / str(step)
        replace_files(edition(folder, earlier) if earlier else {})
        with monkeypatch.context() as patch:
            failing_at(step, patch, full)
            try:
                replace_files(edition(folder, b"new"))
                expected = b"new"
            except CalcError:
                expected, refusals = earlier, refusals + 1
        assert found(folder) == (expected, expected)
    assert refusals > 5


def test_a_pdf_that_a_viewer_holds(tmp_path, monkeypatch):
    replace_files(edition(tmp_path, b"old"))
    real = os.replace

    def replace(source, target):
        if Path(target).suffix == ".pdf":
            raise PermissionError(errno.EACCES, "Access is denied")
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(storage.time, "sleep", lambda _: None)
    with pytest.raises(CalcError, match=r"a\.pdf: Access is denied\. Is it open in a viewer"):
        replace_files(edition(tmp_path, b"new"))
    assert found(tmp_path) == (b"old", b"old")
    assert sorted(os.listdir(tmp_path)) == sorted(NAMES)


def test_a_short_lock_at_any_call_is_waited_for(tmp_path, monkeypatch):
    for step in range(10):
        folder, calls, waited = tmp_path / str(step), count(), []
        replace_files(edition(folder, b"old"))

        def locked(real, step=step, calls=calls, waited=waited):
            def call(path, *arguments, **options):
                is_held = sum(waited) < 0.3 if waited else next(calls) == step
                if is_held and "calcdoc-lock" not in str(path):
                    raise PermissionError(errno.EACCES, "Access is denied")
                return real(path, *arguments, **options)

            return call

        with monkeypatch.context() as patch:
            patch.setattr(storage.time, "sleep", waited.append)
            for name in ("rename", "replace", "unlink"):
                patch.setattr(os, name, locked(getattr(os, name)))
            replace_files(edition(folder, b"new"))
        assert waited or step > 4
        assert found(folder) == (b"new", b"new")
        assert sorted(os.listdir(folder)) == sorted(NAMES)


def test_builds_of_several_machines_take_turns(tmp_path, tmp_path_factory):
    program = (
        "import sys; from pathlib import Path; from calcdoc.storage import replace_files\n"
        f"files = {{Path(sys.argv[1], name): sys.argv[2].encode() for name in {NAMES}}}\n"
        "import platform; platform.node = lambda: sys.argv[2]\n"
        "for _ in range(25): replace_files(files)"
    )
    builds = []
    for machine in "xxy":
        own = dict.fromkeys(("HOME", "TMPDIR"), str(tmp_path_factory.mktemp(machine)))
        command = [sys.executable, "-c", program, tmp_path, machine]
        builds.append(subprocess.Popen(command, cwd=ROOT, env=os.environ | own))
    try:
        assert [build.wait(timeout=90) for build in builds] == [0, 0, 0]
    finally:
        for build in builds:
            build.kill()
    assert len(set(found(tmp_path))) == 1
    assert sorted(os.listdir(tmp_path)) == sorted(NAMES)


def test_only_ordinary_files_of_a_stated_size_are_read(tmp_path):
    with (tmp_path / "large").open("wb") as file:
        file.truncate(2_000_000)
    with pytest.raises(CalcError, match="limit of 1 MB"):
        read_bytes(tmp_path / "large", 1)
    with pytest.raises(CalcError, match="not a file"):
        read_bytes(tmp_path, 1)
