"""From a project to the files of its build."""

import gc
import io
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import replace
from pathlib import Path

import msgspec

from calcdoc.cli.arguments import announced
from calcdoc.cli.console import print_checks, warn
from calcdoc.cli.progress import Progress
from calcdoc.cli.reuse import Built
from calcdoc.errors import RenderError
from calcdoc.project import Run
from calcdoc.record.document import to_json
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import render_pdf
from calcdoc.storage import RECORD_SUFFIX
from calcdoc.studies.given import Given

_CHECKS_LISTED = 12  # of more, only the failed ones are printed


def calculated(project: Path, arguments: Namespace, cache: Cache) -> tuple[Run, Given]:
    given = announced(project, arguments)
    with Progress(project.name, "calculating", in_logs=True) as progress:
        return in_form(given.run(progress.say, cache), full=arguments.full), given


def in_form(run: Run, *, full: bool) -> Run:
    return replace(run, record=msgspec.structs.replace(run.record, full=full))


@contextmanager
def _without_old_objects() -> Iterator[None]:
    """The collector need not go through the library and the record, which both stay."""
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


@_without_old_objects()
def rendered(
    project: Path, run: Run, arguments: Namespace, typesetter: Typesetter, cache: Cache
) -> Built:
    record, templates = run.record, arguments.templates or run.templates
    try:
        with Progress(project.name, in_logs=True) as progress:
            pdf = render_pdf(
                record, templates=templates, progress=progress, typesetter=typesetter, cache=cache
            )
        files = {".pdf": pdf, RECORD_SUFFIX: to_json(record)}
        if arguments.html:
            with Progress(project.name, "writing HTML"):
                from calcdoc.render.html.page import render_html

                files[".html"] = render_html(record, templates=templates).encode()
        if arguments.docx:
            with Progress(project.name, "writing Word"):
                from calcdoc.render.word.report import render_docx

                files[".docx"] = render_docx(record)
    except RenderError as error:
        raise RenderError(f"{project}: {error}") from error
    with redirect_stdout(io.StringIO()) as summary, redirect_stderr(io.StringIO()) as warnings:
        warn(run.warnings)
        print_checks(record, only_failed=len(record.checks()) > _CHECKS_LISTED)
    return Built(files, summary.getvalue(), warnings.getvalue(), record.ok)
