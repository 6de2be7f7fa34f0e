"""One project on the workbench. One thread does its work, a step at a time; others only ask."""

import contextlib
import gc
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from calcdoc.errors import CalcError
from calcdoc.record.document import Record
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.storage import saved_inputs_path
from calcdoc.studies.given import Given
from calcdoc.workbench.display import Display
from calcdoc.workbench.editions import Edition
from calcdoc.workbench.edits import Authors, Edit, Entries, Inputs, saved_texts
from calcdoc.workbench.obstacles import tried
from calcdoc.workbench.output import Output
from calcdoc.workbench.pages import Interruptible
from calcdoc.workbench.refusals import Refusal, Refused, told
from calcdoc.workbench.stamps import Stamps, Watched, read_by
from calcdoc.workbench.submissions import submissions_folder

_Result = TypeVar("_Result")
_REST = 0.3  # seconds in which the page that was just changed has the processor to itself
_GLANCE = 0.25  # seconds between two looks at the files during long work
_RETRY = 2  # seconds


@dataclass(frozen=True)
class Setup:
    """What the command line provides."""

    output: Path
    given: Callable[[Path], Given]
    is_sealed: Callable[[Path], bool]  # whether it can read nothing but what calcdoc knows of
    typesetter: Typesetter
    cache: Cache
    wrote: Callable[[Path, Record, float], None]  # the PDF, and the seconds since the change
    note: Callable[[str], None]
    # Earlier calculations are cycles, and the commands let Python look for those only seldom.
    collect: Callable[[], object] = gc.collect


class _Overtaken(BaseException):
    """Ends work that is no longer the most urgent. No handler in a project catches it."""


@dataclass
class _Pending:
    edit: Edit
    answer: Future[Refusal | None] = field(default_factory=Future)
    is_alone: bool = False  # it was refused in company, so it gets a calculation of its own


class _Order(NamedTuple):
    work: Callable[[Edition], Any]
    answer: Future[Any]
    writes: bool


class Bench:
    def __init__(self, project: Path, setup: Setup, wake: threading.Event) -> None:
        self.project, self._setup, self._wake = project, setup, wake
        self.display = Display(project)
        self._watched = Watched(project, setup.output, submissions_folder(project).parent)
        self._output = Output(setup.output / project.stem)
        self._typesetter = Interruptible(setup.typesetter, self._check)
        self._authors = Authors()
        self._edits: deque[_Pending] = deque()
        self._orders: deque[_Order] = deque()
        self._edition: Edition | None = None  # of the saved state, unless that is refused
        self._seen: Stamps | None = None
        self._is_overtaken: Callable[[], object] = bool
        self._is_written = self._awaits_viewer = False
        self._notes: Sequence[str] = ()
        self._unreadable = ""  # why the inputs or the office cannot be read
        self._started = self._rest_until = self._glanced = 0.0

    def edit(self, edit: Edit) -> Future[Refusal | None]:
        self.display.pages.reading = edit.reading or self.display.pages.reading
        self._edits.append(pending := _Pending(edit))
        self._wake.set()
        return pending.answer

    def order(self, work: Callable[[Edition], _Result], *, writes: bool = False) -> Future[_Result]:
        """`work` gets the saved state, after all edits under way.

        Unless it `writes`, it is done again if a file is saved meanwhile.
        """
        answer: Future[_Result] = Future()
        self._orders.append(_Order(work, answer, writes))
        self._wake.set()
        return answer

    def read(self, keys: Sequence[str]) -> None:
        self.display.pages.reading = keys
        self._wake.set()

    def step(self) -> bool:
        """Do what is most urgent. False if there was nothing to do."""
        self._is_overtaken = lambda: self._edits or self._glance(self._seen)
        with contextlib.suppress(_Overtaken):
            if self._edits:
                self._take_edits()
            elif self._is_behind():
                self._follow_files()
            elif self._orders:
                self._fulfil()
            elif self._edition:
                return self._finish(self._edition)
            else:
                self._retry()
                return False
        return True

    def _is_behind(self) -> bool:
        return self._seen is None or self._watched.changed(self._seen)

    def _retry(self) -> None:
        """A file that cannot be read may lie anywhere, such as the office's."""
        if self._unreadable and time.monotonic() > self._glanced + _RETRY:
            self._glanced, earlier = time.monotonic(), self._unreadable
            with contextlib.suppress(Exception):
                self._inputs({})
            if self._unreadable != earlier:
                self._seen = None

    def _check(self) -> None:
        if self._is_overtaken():
            raise _Overtaken

    def _glance(self, stamps: Stamps | None) -> bool:
        """Whether the files have changed, if it is time to look again."""
        if time.monotonic() < self._glanced + _GLANCE:
            return False
        self._glanced = time.monotonic()
        return stamps is not None and self._watched.known_changed(stamps)

    def _inputs(self, stamps: Stamps) -> Inputs:
        try:
            given, self._unreadable = self._setup.given(self.project), ""
        except CalcError as error:
            self._unreadable = str(error)
            raise
        self._watched.include(given.files, stamps)
        return Inputs.read(given, self.display.fields)

    def _calculated(self, inputs: Inputs, stamps: Stamps, edited: Sequence[str] = ()) -> Edition:
        """With the part being read, and the parts that print an edited text."""

        def progress(name: str) -> None:
            self._check()
            self.display.progress(name)

        self.display.calculating()
        with self._watched.without_own_writing(stamps):
            run = inputs.given.run(progress, self._setup.cache)
        self._watched.include(read_by(run), stamps)
        edition = Edition(self.project, run, self._typesetter, self._setup.cache)
        for key in self.display.parts_to_try(edition.proof, edited):
            edition.proof.part(key)
            edition.tried.append(key)
        if self._watched.known_changed(stamps):  # an editor may have been halfway through saving
            raise _Overtaken
        return edition

    def _adopt(self, edition: Edition, inputs: Inputs, undo: Entries) -> None:
        self._edition, self._is_written, self._awaits_viewer = edition, False, False
        self.display.show(edition, inputs, undo)
        self._rest_until = time.monotonic() + _REST
        for warning in edition.run.warnings:
            self._setup.note(warning)

    def _follow_files(self) -> None:
        self._edition = self._seen = None
        self._watched.is_sealed = False
        self._started, stamps = time.monotonic(), self._watched.stamps()
        self._is_overtaken = lambda: self._edits or self._glance(stamps)
        try:
            inputs = self._inputs(stamps)
            for note in (one for one in inputs.given.notes if one not in self._notes):
                self._setup.note(note)
            self._notes = inputs.given.notes
            self._adopt(self._calculated(inputs, stamps), inputs, {})
            self._watched.is_sealed = self._setup.is_sealed(self.project)
        except Exception as error:
            self._refuse(error)
        self._seen = stamps

    def _refuse(self, error: Exception) -> None:
        self._edition = None
        is_elsewhere = bool(self._unreadable) or isinstance(error.__cause__, SyntaxError)
        self.display.refuse(error, is_elsewhere=is_elsewhere)
        self._setup.note(f"error: {error}" if isinstance(error, CalcError) else f"error: {error!r}")

    def _take_edits(self) -> None:
        """All that wait are calculated as one. If that is refused, each is tried by itself."""
        batch = [self._edits[0]] if self._edits[0].is_alone else list(self._edits.copy())
        if self._is_behind():
            self._watched.is_sealed = False
        self._started, stamps = time.monotonic(), self._watched.stamps()
        self._is_overtaken = lambda: (
            (len(self._edits) > len(batch) and not batch[0].is_alone) or self._glance(stamps)
        )
        refusal = None
        try:
            self._apply([pending.edit for pending in batch], stamps)
        except Exception as error:
            refusal = told(error)
            if batch[1:]:
                for pending in batch:
                    pending.is_alone = True
                return
            if not self._is_behind():
                self.display.resume()
        for pending in batch:
            self._edits.popleft()
            pending.answer.set_result(refusal)

    def _apply(self, edits: list[Edit], stamps: Stamps) -> None:
        before = self._inputs(stamps)
        entries = self._authors.entries(edits, before, self.display.fields)
        after = before.changed(entries)
        # To remove an entry is the way out of a refusal, even if another one remains.
        is_way_out = self.display.is_refused and set(entries.values()) == {None}
        calculate = partial(self._calculated, stamps=stamps, edited=list(entries))
        edition = None if is_way_out else tried(calculate, after, entries, self.display.labels)
        if self._watched.known_changed(stamps):
            raise _Overtaken
        before.save(entries)
        self._authors.note(edits, entries)
        self._edition = self._seen = None
        if edition:
            self._watched.restamp(saved_inputs_path(self.project), stamps)
            # If an editor has saved just now, the next step calculates that.
            if saved_texts(self.project) == after.saved:
                self._adopt(edition, after, {name: before.entry(name) for name in entries})
                self._seen = stamps

    def _fulfil(self) -> None:
        self._is_overtaken = bool  # half a file would help nobody
        order = self._orders.popleft()
        try:
            if not self._edition:
                raise Refused("Die gespeicherten Eingaben ergeben keine Statik; siehe die Meldung.")
            result = order.work(self._edition)
        except Exception as error:
            order.answer.set_exception(error)
        else:
            if order.writes or not self._is_behind():
                order.answer.set_result(result)
            else:
                self._orders.appendleft(order)

    def _finish(self, edition: Edition) -> bool:
        """The parts in sight, then the others, then the output files."""
        pages, is_urgent = self.display.pages, self._is_overtaken
        try:
            if key := pages.awaited():
                self.display.typeset(key)
                return True
            if self._is_written or time.monotonic() < self._rest_until:
                return False
            self._is_overtaken = lambda: is_urgent() or pages.awaited()
            if key := pages.next():
                self.display.typeset(key)
            elif self._awaits_viewer and self._output.is_locked():
                return False
            else:
                self._write(edition.record, edition.files())
        except Exception as error:
            self._refuse(error)
        return True

    def _write(self, record: Record, files: dict[str, bytes]) -> None:
        try:
            self._output.write(files)
        except CalcError as error:
            self._awaits_viewer = self._output.is_locked()
            self.display.ready(self._output.warning())
            self._setup.note(f"error: {error}")
        else:
            self._awaits_viewer = False
            self.display.ready()
            self._setup.wrote(self._output.pdf, record, time.monotonic() - self._started)
        self._is_written = not self._awaits_viewer
        self._setup.cache.prune()
        self._setup.collect()
