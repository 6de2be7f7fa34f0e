"""The message for a project that failed: where, why, and what was probably meant."""

import ast
import linecache
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from calcdoc import classes
from calcdoc.engine.report import Report
from calcdoc.errors import ArgumentError, CalcError, UnitError, described
from calcdoc.slips.calls import Call
from calcdoc.slips.dimensions import wrong_unit
from calcdoc.slips.python import listed, operation_cause, python_cause
from calcdoc.slips.source import Sources, is_ours
from calcdoc.slips.statements import UNKNOWN, Statement
from calcdoc.slips.syntax import syntax_cause
from calcdoc.slips.watch import Watch

_HERE = Path(__file__).parent
_KEPT = _HERE.with_name("kept")
_REPR = re.compile(r"<\w+[ .]|\w\(\w+=|Quantity\(|Unit\(| object at 0x")


def explained(error: BaseException, path: Path, sources: Sources) -> str:
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        line = sources.line(error.filename, error.lineno) or (error.text or "").strip()
        return f"{error.filename}:{error.lineno}: {syntax_cause(error, line)}\n    {line}"
    entries = list(_entries(error.__traceback__))
    users = [entry for entry in entries if _file(entry) in sources.texts]
    if not users:
        causes = [str(error)] if isinstance(error, CalcError) else _earlier(sources.watch)
        return f"{path}: " + "\n  ".join(causes or [_our_fault(error, entries)])
    file, number = _file(users[-1]), users[-1].tb_lineno
    at = Statement(sources.texts[file], users[-1])
    cause, details = str(error), list[str]()
    with suppress(CalcError):  # looking into an argument may be refused, which is not the cause
        cause, *details = _causes(error, at, entries[entries.index(users[-1]) + 1 :], sources.watch)
    lines = [f"{file}:{number}: {cause}", f"    {sources.line(file, number)}"]
    lines += [f"  {note}" for note in dict.fromkeys([*at.notes(), *details]) if note]
    stack = (error.origin or ()) if isinstance(error, CalcError) else ()
    origin = [(f.filename, f.lineno or 0) for f in stack if f.filename in sources.texts]
    if origin and origin[-1] != (file, number):
        lines.append("  computed at {}:{}: {}".format(*origin[-1], sources.line(*origin[-1])))
    callers = dict.fromkeys(f"{_file(entry)}:{entry.tb_lineno}" for entry in users[:-1][:4])
    lines += [f"  called from {p}" for p in reversed(callers) if p != f"{file}:{number}"]
    return "\n".join(lines)


def _causes(
    error: BaseException, at: Statement, below: list[TracebackType], watch: Watch
) -> list[str]:
    """The cause, and then what else is known. `below` lies under the user's last line."""
    frames = (e.tb_frame.f_locals for e in below if e.tb_frame.f_code is Watch.call.__code__)
    call = next((frame.get("call") for frame in frames), None)
    ours = [e for e in below if is_ours(_file(e)) and Path(_file(e)).parent != _HERE]
    if isinstance(error, CalcError):
        return _refusal(error, call, watch) if call else [str(error)]
    if not call and all(entry.tb_frame.f_code.co_name == "__getattr__" for entry in ours):
        return [python_cause(error, at) or f"{type(error).__name__}: {error}".rstrip(": ")]
    if call and (causes := list(filter(None, [call.wrong_form(), call.wrong_kind()]))):
        return causes
    if isinstance(error, ZeroDivisionError | RecursionError):
        return [python_cause(error, at)]
    if call:
        cause = _unknown_key(error, call, ours[-1]) if ours else ""
    else:  # an operator, a look-up, or a function that Python called for the user
        cause = python_cause(error, at) if isinstance(error, LookupError) else operation_cause(at)
        cause = cause or Call.of_frame(ours[0].tb_frame).wrong_kind()
    return [cause] if cause else _earlier(watch, at.place) or [_our_fault(error, below)]


def _refusal(error: CalcError, call: Call, watch: Watch) -> list[str]:
    """A refusal from deep inside a call, with the argument behind it."""
    misfit = call.wrong_kind()
    if misfit and (isinstance(error, ArgumentError) or _REPR.search(str(error))):
        return [misfit]
    if isinstance(error, UnitError):
        with suppress(CalcError):  # an argument is a formula that failed, and says so itself
            if blame := wrong_unit(call, watch.classes):
                return [*filter(None, [misfit]), blame, f"noticed as: {error}"]
    return [str(error), misfit]


def _unknown_key(error: BaseException, call: Call, entry: TracebackType) -> str:
    """An argument that calcdoc looked up in a table of its own."""
    key = error.args[0] if isinstance(error, KeyError) and error.args else UNKNOWN
    for argument in call.arguments():
        if argument.given is key:
            at = Statement("".join(linecache.getlines(_file(entry))), entry)
            table = at.value(at.culprit.value) if isinstance(at.culprit, ast.Subscript) else None
            known = f" Choose from {listed(table)}." if isinstance(table, Mapping) else ""
            return f"{call.name}(): `{argument.name}` cannot be {described(key)}.{known}"
    return ""


def _earlier(watch: Watch, here: str = "") -> list[str]:
    """A frame or a data class keeps what it was given, and fails when that is used."""
    for call in reversed(watch.calls):
        # The report turns whatever it gets into text at once.
        if not isinstance(getattr(call.function, "__self__", None), Report) and call.wrong_kind():
            return [call.wrong_kind(), f"given at {call.place}" if str(call.place) != here else ""]
    return []


def _our_fault(error: BaseException, entries: list[TracebackType]) -> str:
    ours = [entry for entry in entries if is_ours(_file(entry))][-1]
    return (
        "Each argument is of the right kind, yet calcdoc failed without naming a cause. That is a "
        f"fault in calcdoc itself: please report it with the project ({type(error).__name__} in "
        f"{ours.tb_frame.f_globals['__name__']}, line {ours.tb_lineno})."
    )


def _entries(entry: TracebackType | None) -> Iterator[TracebackType]:
    while entry:
        # The methods of `classes` stand for Python's own, and a cache must change no message.
        if _file(entry) != classes.__file__ and Path(_file(entry)).parent != _KEPT:
            yield entry
        entry = entry.tb_next


def _file(entry: TracebackType) -> str:
    return entry.tb_frame.f_code.co_filename
