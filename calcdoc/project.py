"""Running a project file."""

import contextlib
import functools
import gc
import importlib
import inspect
import os
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from importlib.machinery import PathFinder
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from calcdoc.engine.parameters import Review
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.errors import CalcError, ProjectError
from calcdoc.record.document import Record
from calcdoc.record.entries import Check
from calcdoc.slips.explanation import explained
from calcdoc.slips.source import Sources, is_users
from calcdoc.storage import stamps_of

if TYPE_CHECKING:
    from calcdoc.render.cache import Cache

_MODULE = "calcdoc_project"


@dataclass(frozen=True)
class Run:
    record: Record
    templates: Path | None  # the office's, if the project names a folder
    modules: tuple[Path, ...] = ()  # the user's own that the project imported
    files: tuple[Path, ...] = ()  # the pictures and PDF files that it had calcdoc read
    warnings: tuple[str, ...] = ()  # for standard error
    own: Mapping[str, object] = field(default_factory=dict)  # its values of replaced inputs
    # Those of `files` and of the templates, from before they were read.
    stamps: Mapping[Path, tuple[int, int]] = field(default_factory=dict, compare=False)


@contextlib.contextmanager
def _collecting_seldom() -> Iterator[None]:
    """A calculation keeps most of what it makes, and Python would search it all again and again."""
    before = gc.get_threshold()
    gc.set_threshold(before[0] and max(before[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*before)


@_collecting_seldom()
def run_project(
    path: str | os.PathLike[str],
    overrides: Mapping[str, object] | None = None,
    *,
    progress: Callable[[str], None] | None = None,
) -> Run:
    """Call the file's `calculate(report)`. `overrides` replace inputs by name.

    Only the commands read NAME.inputs.toml and CALCDOC_OFFICE.
    `progress` hears the name of each position as it is begun.
    """
    return run_reviewed(Path(path), overrides, progress, None)


def run_reviewed(
    path: Path,
    overrides: Mapping[str, object] | None,
    progress: Callable[[str], None] | None,
    review: Review | None,
    cache: "Cache | None" = None,
) -> Run:
    """With what an office says of the rules, and a `cache` for what members have calculated."""
    sources = Sources()
    if cache and cache.is_kept:
        from calcdoc.kept.keeper import Keeper

        sources.watch.caller = Keeper(cache, sources.texts)
    sources.read(path)
    report = Report(path.stem, overrides=overrides, folder=path.parent)
    report._progress, loaded = progress, set(sys.modules)
    report._annex.review = review and functools.cache(review)
    try:
        # Standard output belongs to the results.
        with _as_module(path, sources) as module, contextlib.redirect_stdout(sys.stderr):
            sources.run(str(path), module)
            _calculate(module, report)
            modules = tuple(map(Path, _users_modules(loaded).values()))
        record = report.record()
        if Report in sources.watch.classes and not any(s.all(Check) for s in record.sections):
            raise CalcError("A new Report() is never printed. Fill the one that `calculate` gets.")
        templates, files = report.templates, tuple(report._files)
        stamps = stamps_of(templates.rglob("*") if templates else ()) | report._stamps
        return Run(record, templates, modules, files, own=report._inputs.own, stamps=stamps)
    except (Exception, SystemExit) as error:
        refusal = ProjectError(explained(error, path, sources))
        refusal.position = _position_of(error)
        refusal.input = error.input if isinstance(error, CalcError) else ""
        raise refusal from error


def _position_of(error: BaseException) -> str:
    """That of the innermost call which had one at hand."""
    for frame, _ in reversed(list(traceback.walk_tb(error.__traceback__))):
        keys = {one.number for one in frame.f_locals.values() if isinstance(one, Position)}
        # A trial's key continues that of its position.
        if len(keys := {key.partition("+")[0] for key in keys}) == 1:
            return keys.pop()
    return ""


def _calculate(module: ModuleType, report: Report) -> None:
    calculate: Any = getattr(module, "calculate", None)
    try:
        inspect.signature(calculate).bind(report)
    except (TypeError, ValueError):
        raise CalcError("A project needs a function `calculate(report)`.") from None
    if inspect.isgeneratorfunction(calculate) or inspect.iscoroutinefunction(calculate):
        raise CalcError("With `yield` or `async`, Python would run nothing of `calculate`.")
    calculate(report)


@contextlib.contextmanager
def _as_module(path: Path, sources: Sources) -> Iterator[ModuleType]:
    """Modules beside the project can be imported. The user's own are forgotten afterwards."""
    folder, loaded = path.parent.resolve(), set(sys.modules)
    module = sys.modules[_MODULE] = ModuleType(_MODULE)
    module.__file__ = str(path)
    sys.path.insert(0, str(folder))
    sys.meta_path.insert(sys.meta_path.index(PathFinder), sources)
    try:
        yield module
    finally:
        sys.meta_path.remove(sources)
        sys.path.remove(str(folder))
        for name in _users_modules(loaded):
            del sys.modules[name]
            # A folder without __init__.py stays loaded, and would hand the old module out again.
            package, _, child = name.rpartition(".")
            if package in sys.modules:
                vars(sys.modules[package]).pop(child, None)
        importlib.invalidate_caches()


def _users_modules(before: set[str]) -> dict[str, str]:
    files = {
        name: getattr(sys.modules[name], "__file__", None) for name in set(sys.modules) - before
    }
    return {name: file for name, file in files.items() if file and _is_users_source(file)}


def _is_users_source(file: str) -> bool:
    return file.endswith(".py") and is_users(file)
