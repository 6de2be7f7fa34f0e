"""Running variants here or on Dask. One that fails, dies or never ends spoils only itself."""

import ast
import contextlib
import os
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import field, replace
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue

from calcdoc import limits
from calcdoc.classes import dataclass
from calcdoc.errors import CalcError
from calcdoc.record.document import to_json
from calcdoc.record.plain import plain
from calcdoc.storage import read_bytes
from calcdoc.studies.given import Given
from calcdoc.studies.office_files import TEMPLATES, template_files
from calcdoc.studies.project_files import files_to_send
from calcdoc.studies.runners import Ended, OutOfTime, Runner
from calcdoc.ties import first_max

_CONNECT_SECONDS = 5
_SENT_OFFICE = ".office"  # no hidden file of the project is sent, so the name is free


@dataclass(frozen=True)
class Outcome:
    error: str = ""
    checks: list[tuple[str, float | None, bool]] = field(default_factory=list)
    results: dict[str, tuple[float, str]] = field(default_factory=dict)
    pdf: bytes = b""
    record: bytes = b""
    warnings: tuple[str, ...] = ()
    timed_out: bool = False

    @property
    def passes(self) -> bool:
        return bool(self.checks) and all(ok for _, _, ok in self.checks)

    @property
    def governing(self) -> tuple[float, str] | None:
        rated = [(eta, title) for title, eta, _ in self.checks if eta is not None]
        return first_max(rated, lambda check: check[0]) if rated else None


@dataclass(frozen=True)
class Task:
    given: Given
    with_pdf: bool
    seconds: float | None = None

    def prepare(self) -> None:
        """Loading calcdoc is not the variant's time. A fault shows when the project runs."""
        with contextlib.suppress(Exception):
            for statement in ast.parse(read_bytes(self.given.project, limits.PROJECT_MB)).body:
                match statement:
                    case ast.ImportFrom(str(name), aliases) if name.split(".")[0] == "calcdoc":
                        __import__(name, fromlist=[alias.name for alias in aliases])
            if self.with_pdf:
                import_module("calcdoc.render.pdf.weasy")

    def run(self) -> Outcome:
        try:
            return self._calculated()
        except CalcError as error:
            return Outcome(str(error).splitlines()[0])

    def _calculated(self) -> Outcome:
        run = self.given.run()
        checks = [
            (f"{s.key}: {plain(c.title)}", c.rating if c.ok else c.utilisation, c.ok)
            for s, c in run.record.checks()
        ]
        results = {result.name: (result.value, result.unit) for result in run.record.results}
        outcome = Outcome("", checks, results, warnings=run.warnings)
        if not self.with_pdf:
            return outcome
        from calcdoc.render.report import render_pdf

        pdf = render_pdf(run.record, templates=run.templates)
        return replace(outcome, pdf=pdf, record=to_json(run.record))


def _outcome(task: Task, runner: Runner) -> Outcome:
    try:
        return runner.run(task, task.seconds)
    except Ended as ended:
        return Outcome(str(ended), timed_out=isinstance(ended, OutOfTime))


def run_locally(tasks: Sequence[Task], jobs: int | None) -> Iterator[Outcome]:
    count, idle = min(jobs or os.cpu_count() or 1, len(tasks)), SimpleQueue[Runner]()

    def calculate(task: Task) -> Outcome:
        runner = idle.get()
        try:
            return _outcome(task, runner)
        finally:
            idle.put(runner)

    # The runners end first, so that Ctrl-C waits for no variant.
    with ThreadPoolExecutor(count) as threads, contextlib.ExitStack() as runners:
        for _ in range(count):
            idle.put(runners.enter_context(Runner()))
        yield from threads.map(calculate, tasks)


def _on_worker(task: Task, files: dict[str, bytes]) -> Outcome:
    with tempfile.TemporaryDirectory() as folder, Runner() as runner:
        for name, data in files.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_bytes(data)
        office = task.given.office
        if office and office.templates:
            office = replace(office, templates=Path(folder, _SENT_OFFICE, TEMPLATES))
        given = replace(task.given, project=Path(folder, task.given.project.name), office=office)
        outcome = _outcome(replace(task, given=given), runner)
    return replace(outcome, error=outcome.error.replace(folder + os.sep, ""))


def _files(given: Given, output: Path | None) -> dict[str, bytes]:
    files = files_to_send(given.project, output)
    if given.office:
        for path in template_files(given.office.folder):
            name = f"{_SENT_OFFICE}/{path.relative_to(given.office.folder).as_posix()}"
            files[name] = read_bytes(path, limits.SENT_MB)
    return files


def run_on_dask(
    tasks: Sequence[Task], address: str, output: Path | None = None
) -> Iterator[Outcome]:
    """The workers need calcdoc installed, but not our files: the project's are sent along."""
    try:
        from distributed import Client
    except ImportError:
        raise CalcError('--scheduler needs Dask. Install calcdoc with its extra "dask".') from None
    files = _files(tasks[0].given, output)
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise CalcError(f"No Dask scheduler answers at {address}.") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=6 * _CONNECT_SECONDS)
        except TimeoutError:
            raise CalcError(f"The scheduler at {address} has no workers.") from None
        (shipped,) = client.scatter([files], hash=False)
        for future in [client.submit(_on_worker, task, shipped, pure=False) for task in tasks]:
            try:
                yield future.result()
            except Exception as error:  # a lost worker, or one without calcdoc
                yield Outcome(f"Dask could not run it: {error!r}")
