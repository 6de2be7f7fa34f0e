"""A folder, and those of its projects that are open."""

import threading
from pathlib import Path

from calcdoc.workbench.bench import Bench, Setup
from calcdoc.workbench.folder import projects_in
from calcdoc.workbench.refusals import Refused

_POLL_SECONDS = 0.05  # for files; an edit in the browser waits for nothing


class Workshop:
    """`place` is a folder, or one project that is then the only one."""

    def __init__(self, place: Path, setup: Setup) -> None:
        self.folder = place if place.is_dir() else None
        self._setup, self._wake, self._opening = setup, threading.Event(), threading.Lock()
        self._benches = {} if self.folder else {"": Bench(place, setup, self._wake)}

    def bench(self, name: str) -> Bench:
        """It is opened if need be. A name is only ever looked up, and never made a path."""
        with self._opening:
            if name not in self._benches:
                if not (self.folder and (project := projects_in(self.folder).get(name))):
                    raise Refused(f"Ein Projekt „{name}“ gibt es hier nicht.")
                self._benches = {name: Bench(project, self._setup, self._wake), **self._benches}
                self._wake.set()
            return self._benches[name]

    def step(self) -> None:
        self._wake.clear()
        worked = [bench.step() for bench in self._benches.values()]
        if not any(worked):
            self._wake.wait(_POLL_SECONDS)
