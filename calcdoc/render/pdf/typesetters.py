"""Running WeasyPrint here, or in processes of its own.

Its import takes as long as a project's calculation, so a worker that starts first is ready in time.
Workers talk over their standard streams: they end with their parent, however that ends.
"""

import contextlib
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Self, TypeVar

from calcdoc.errors import RenderError
from calcdoc.render.libraries import temporary_folder
from calcdoc.render.pdf.pages import Job, Pages

_Result = TypeVar("_Result")
_MOST_WORKERS = 16
_WARM_UP = '<h1 class="small">A <i>b</i></h1><div class="page-number">1</div>'


def typeset(job: Job) -> Pages:
    """WeasyPrint is loaded only by the process that does the job."""
    from calcdoc.render.pdf import weasy

    return weasy.typeset(job)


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


class Workers(Typesetter):
    """Starts one process at once, and more for long reports. Use it in a `with` block."""

    def __init__(self) -> None:
        self._limit = min(_cores(), _MOST_WORKERS)
        self._threads = ThreadPoolExecutor(self._limit)
        self._processes: list[subprocess.Popen[bytes]] = []
        self._idle: queue.SimpleQueue[subprocess.Popen[bytes]] = queue.SimpleQueue()
        self._turn = threading.Lock()
        self._scratch = tempfile.TemporaryDirectory(
            dir=temporary_folder(), ignore_cleanup_errors=True
        )
        self.hire(1)

    def hire(self, wanted: int) -> int:
        path = os.pathsep.join(filter(None, sys.path))
        while len(self._processes) < min(wanted, self._limit):
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": path, "TMPDIR": self._scratch.name},
            )
            self._processes.append(process)
            self._idle.put(process)
        return len(self._processes)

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
        except (OSError, EOFError, pickle.UnpicklingError):
            raise RenderError("The process that lays out the pages ended unexpectedly.") from None
        finally:
            self._idle.put(process)
        if isinstance(answer, str):
            raise RenderError(answer)
        return answer

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.kill()
        self._threads.shutdown()
        for process in self._processes:
            with contextlib.suppress(OSError), process:
                pass  # closes its pipes and waits
        self._scratch.cleanup()  # a killed WeasyPrint leaves its copies of the fonts


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    gc.set_threshold(100_000)  # layout makes many objects and frees few
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    with contextlib.suppress(RenderError):  # it comes again with the first job
        typeset(Job("", _WARM_UP, None, ""))  # the first page costs as much as five others
    gc.freeze()
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            try:
                answer = job()
            except RenderError as error:
                answer = str(error)
            except Exception as error:
                answer = f"The page could not be laid out: {error!r}"
            pickle.dump(answer, answers)
            answers.flush()


if __name__ == "__main__":
    _serve()
