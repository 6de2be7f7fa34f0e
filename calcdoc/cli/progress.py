"""Showing that long work goes on."""

import contextlib
import os
import sys
import threading
import time
from typing import Self

_QUIET_SECONDS = 1.5
_TICK_SECONDS = 0.5


class Progress:
    """One line on a terminal, whose clock runs also while one step takes long.

    With `in_logs`, a log gets a line now and then once the work takes a while.
    """

    def __init__(self, name: str, work: str = "rendering", *, in_logs: bool = False) -> None:
        self._name, self._state, self._in_logs = f"{name}: {work}", "", in_logs
        self._begun = self._last = time.monotonic()
        self._on_terminal, self._ended = sys.stderr.isatty(), threading.Event()
        self._clock = threading.Thread(target=self._tick, daemon=True)

    def __enter__(self) -> Self:
        if self._on_terminal:
            self._show()
            self._clock.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._on_terminal:
            self._ended.set()
            self._clock.join()
            _overwrite("")

    def __call__(self, index: int, count: int, part: str) -> None:
        self.say(f"{index + 1}/{count} ({part})")

    def say(self, state: str) -> None:
        self._state = state
        if self._on_terminal:
            self._show()
        elif self._in_logs and time.monotonic() - self._last > _QUIET_SECONDS:
            self._last = time.monotonic()
            print(self._name, state, file=sys.stderr, flush=True)

    def _tick(self) -> None:
        while not self._ended.wait(_TICK_SECONDS):
            self._show()

    def _show(self) -> None:
        line, seconds = f"{self._name} {self._state}".rstrip(), int(time.monotonic() - self._begun)
        _overwrite(f"{line}, {seconds} s" if seconds else line)


def _overwrite(line: str) -> None:
    """A line that wraps could not be written over."""
    width = 78
    with contextlib.suppress(OSError):  # of standard error, since the output may go to a file
        width = min((os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 2, width)
    printable = "".join(filter(str.isprintable, line))
    print(f"\r{printable[:width].ljust(width)}\r", end="", file=sys.stderr, flush=True)
