"""calcdoc build --against OLD"""

import contextlib
import sys
import tempfile
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from calcdoc.audit.addendum import Amendment, amend
from calcdoc.cli.building import calculated, in_form, rendered
from calcdoc.cli.editions import SUPERSEDED, Editions
from calcdoc.cli.progress import Progress
from calcdoc.cli.reuse import Built
from calcdoc.errors import CalcError, RenderError
from calcdoc.project import Run
from calcdoc.record.document import Record, section_name
from calcdoc.record.reading import read_record
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import Book


def build_against(arguments: Namespace, typesetter: Typesetter, cache: Cache) -> Built:
    against, (project,) = _Against(arguments), arguments.projects
    run, _ = calculated(project, arguments, cache)
    run = against.amended(run, typesetter, cache)
    built = rendered(project, run, arguments, typesetter, cache)
    against.write(built.at(arguments.output / project.stem))
    return built


class _Against:
    """The part of a build that makes the Nachtrag."""

    _amendment: Amendment

    def __init__(self, arguments: Namespace) -> None:
        self._arguments, self._old = arguments, read_record(arguments.against)
        self._editions = Editions(
            arguments.output, arguments.projects[0].stem, arguments.against, self._old
        )

    def amended(self, run: Run, typesetter: Typesetter, cache: Cache) -> Run:
        """The run with the history of its Nachträge in its record."""
        # Replacement pages have the form of those in the folder. Format 1 condensed nothing.
        full = self._old.full or self._old.version == 1
        if self._arguments.full and not full:
            raise CalcError("The report given with --against is short, so its Nachtrag is too.")
        run = in_form(run, full=full)
        templates = self._arguments.templates or run.templates
        with contextlib.ExitStack() as stack:
            progress = stack.enter_context(Progress(run.record.name, "comparing pages"))
            if self._arguments.no_cache:  # the rounds of this one build still share their pages
                cache = Cache(Path(stack.enter_context(tempfile.TemporaryDirectory())))

            def book(record: Record) -> Book:
                return Book(record, templates, typesetter, cache, progress)

            try:
                reason, brief = self._arguments.reason.strip(), self._arguments.brief
                self._amendment = amend(self._old, run.record, reason, book, brief=brief)
            except RenderError as error:
                raise RenderError(f"Nachtrag: {error}") from error
        return replace(run, record=self._amendment.record)

    def write(self, files: dict[Path, bytes]) -> None:
        """Write the build's `files` and the Nachtrag, and say what went where."""
        record, pdf = self._amendment.record, self._amendment.pdf
        placed = self._editions.write(files, record, pdf)
        if placed.written:
            print("Wrote", ", ".join(map(str, placed.written)))
        if placed.spared:
            print(f"Left {placed.spared} and its report as they are: they count as handed in.")
        for source, target in placed.moved.items():
            why = "is out of date" if SUPERSEDED in target.parts else "was handed in"
            print(f"The earlier {source.name} {why} and is now {target}")
        if pdf is None:
            print(f"No change to any page since {self._arguments.against}; there is no Nachtrag.")
            return
        print(_summary(record))
        print(f"Once it is handed in, build the next one with --against {placed.record}")
        if not record.addenda[-1].reason:
            print("warning: the Nachtrag states no reason; give --reason TEXT", file=sys.stderr)


def _summary(record: Record) -> str:
    last = record.addenda[-1]
    groups = {"replaces": last.replaced, "adds": last.added, "drops": last.dropped}
    groups["keeps with outdated numbers"] = tuple(one.key for one in last.kept)
    phrases = [
        f"{verb} {', '.join(map(section_name, keys))}" for verb, keys in groups.items() if keys
    ]
    return f"{len(record.addenda)}. Nachtrag: {'; '.join(phrases) or 'changes the title page only'}"
