"""Running WeasyPrint here, or in processes of its own.

Its import takes as long as a project's calculation, so a worker that starts first is ready in time.
Workers talk over their standard streams: they end with their parent, however that ends.
"""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Self, TypeAlias, TypeVar

from calcdoc.errors import RenderError
from calcdoc.render.libraries import temporary_folder

_Result = TypeVar("_Result")
_MOST_WORKERS = 16
_BROKEN = (OSError, EOFError, pickle.UnpicklingError)
_Process: TypeAlias = "subprocess.Popen[bytes]"


class Typesetter:
    """Does each job at once, in this process."""

    def submit(self, job: Callable[[], _Result]) -> Future[_Result]:
        future: Future[_Result] = Future()
        try:
            future.set_result(job())
        except RenderError as error:
            future.set_exception(error)
        return future

    def hire(self, wanted: int) -> int:
        """Start processes until there are that many, or one a core. Returns how many there are."""
        return 0

    def is_busy(self) -> bool:
        """Whether a job is under way."""
        return False


class Workers(Typesetter):
    """Starts one process at once, and more for long reports. Use it in a `with` block."""

    def __init__(self) -> None:
        self._limit = min(_cores(), _MOST_WORKERS)
        self._threads = ThreadPoolExecutor(self._limit)
        self._processes: list[_Process] = []
        self._idle: queue.SimpleQueue[_Process] = queue.SimpleQueue()
        self._turn = threading.Lock()
        self._scratch = tempfile.TemporaryDirectory(
            dir=temporary_folder(), ignore_cleanup_errors=True
        )
        self._hiring = threading.Lock()
        self._greeters: list[threading.Thread] = []
        self._is_calculating = True
        self._staff(1)

    def hire(self, wanted: int) -> int:
        self._is_calculating = False
        return self._staff(wanted)

    def is_busy(self) -> bool:
        return self._idle.qsize() < len(self._processes)

    def _staff(self, wanted: int) -> int:
        path = os.pathsep.join(filter(None, sys.path))
        with self._hiring:
            while len(self._processes) < min(wanted, self._limit):
                process = subprocess.Popen(
                    [sys.executable, "-P", "-m", "calcdoc.render.pdf.worker"],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env=os.environ | {"PYTHONPATH": path, "TMPDIR": self._scratch.name},
                )
                self._processes.append(process)
                self._greeters.append(threading.Thread(target=self._greet, args=[process]))
                self._greeters[-1].start()
            return len(self._processes)

    def _greet(self, process: _Process) -> None:
        """No job should wait for a process to start while another could do it."""
        assert process.stdout
        with contextlib.suppress(*_BROKEN):  # its first job will say so
            pickle.load(process.stdout)
        self._idle.put(process)
        if self._is_calculating:  # the core that this one started on is free for a second
            self._staff(2)

    def submit(self, job: Callable[[], _Result]) -> Future[_Result]:
        return self._threads.submit(self._ask, job)

    def _ask(self, job: Callable[[], _Result]) -> _Result:
        with self._turn:  # or a thread that just finished would take its worker back, out of order
            process = self._idle.get()
        assert process.stdin
        assert process.stdout
        try:
            pickle.dump(job, process.stdin)
            process.stdin.flush()
            answer: _Result | str = pickle.load(process.stdout)
        except _BROKEN:
            raise RenderError("The process that lays out the pages ended unexpectedly.") from None
        finally:
            self._idle.put(process)
        if isinstance(answer, str):
            raise RenderError(answer)
        return answer

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._hiring:
            self._limit = 0
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.kill()
        self._threads.shutdown()
        for greeter in self._greeters:
            greeter.join()
        for process in self._processes:
            with contextlib.suppress(OSError), process:
                pass  # closes its pipes and waits
        self._scratch.cleanup()  # a killed WeasyPrint leaves its copies of the fonts


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
