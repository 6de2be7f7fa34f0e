"""Processes that calculate one variant after another, and are ended if one takes too long."""

import contextlib
import faulthandler
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Protocol, Self, TypeVar

_Answer = TypeVar("_Answer", covariant=True)
_GRACE_SECONDS = 10


class Work(Protocol[_Answer]):
    def prepare(self) -> None:
        """What does not count towards the time limit."""

    def run(self) -> _Answer: ...


class Ended(Exception):
    """The process gave no answer. The message says why."""


class OutOfTime(Ended):
    pass


class Runner:
    """Not `multiprocessing`: a pool cannot end one task, and Dask's workers may not use it."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._is_closed, self._starting = False, threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        """From any thread."""
        with self._starting:
            self._is_closed = True
        if process := self._process:
            _end(process)

    def run(self, work: Work[_Answer], seconds: float | None) -> _Answer:
        process, expired = self._running(), threading.Event()
        assert process.stdin
        assert process.stdout

        def expire() -> None:
            expired.set()
            process.kill()

        clock = threading.Timer(seconds or threading.TIMEOUT_MAX, expire)
        try:
            pickle.dump((work, seconds), process.stdin)
            process.stdin.flush()
            pickle.load(process.stdout)  # it is prepared
            clock.start()
            answer: _Answer = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(_GRACE_SECONDS)
            _end(process)
            if expired.is_set():
                raise OutOfTime(f"It was ended after {seconds:g} s; see --timeout.") from None
            raise Ended(f"Its process ended with status {process.returncode}.") from None
        finally:
            clock.cancel()
        clock.join()
        if expired.is_set():  # just as it answered
            _end(process)
        return answer

    def _running(self) -> subprocess.Popen[bytes]:
        with self._starting:
            if self._is_closed:
                raise Ended("The sweep was stopped.")
            if not self._process or self._process.poll() is not None:
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-c", f"from {__name__} import _serve; _serve()"],
                    env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                )
            return self._process


def _end(process: subprocess.Popen[bytes]) -> None:
    assert process.stdin
    assert process.stdout
    process.kill()
    process.wait()
    for pipe in (process.stdin, process.stdout):
        with contextlib.suppress(OSError):
            pipe.close()


def _serve() -> None:
    # The pipes are taken out of the project's reach, which may print or ask.
    tasks, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(2, 1)

    def answer(step: Callable[[], object]) -> None:
        pickle.dump(step(), answers)
        answers.flush()

    with contextlib.suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        while True:
            work, seconds = pickle.load(tasks)
            answer(work.prepare)
            if seconds:  # should the sweep itself be killed meanwhile
                faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True, file=nowhere)
            answer(work.run)
            faulthandler.cancel_dump_traceback_later()
