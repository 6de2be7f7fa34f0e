"""What the commands print for people."""

import sys
import time
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Self

from calcdoc.maths.lines import utilisation_amount
from calcdoc.record.document import Record, section_name
from calcdoc.record.load_path import Flow, LoadPath
from calcdoc.record.plain import plain
from calcdoc.ties import first_max

if TYPE_CHECKING:
    from calcdoc.project import Run
    from calcdoc.studies.given import Given

_QUIET_SECONDS = 1.5


def one_line(text: str) -> str:
    """A record from someone else must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


def print_columns(rows: Iterable[Sequence[str]]) -> None:
    listed = list(rows)
    widths = [max(map(len, column)) for column in zip(*listed, strict=True)]
    for row in listed:
        print("  " + "  ".join(map(str.ljust, row, widths)).rstrip())


def print_checks(record: Record, *, only_failed: bool = False) -> None:
    checks = record.checks()
    print_columns(
        (
            section.key,
            plain(check.title),
            "-" if check.rating is None else str(utilisation_amount(check.rating)),
            "ok" if check.ok else "FAILED",
        )
        for section, check in checks
        if not (only_failed and check.ok)
    )
    failed = sum(not check.ok for _, check in checks)
    rated = [(c.rating, s.key, c) for s, c in checks if c.rating is not None]
    summary = f"{len(checks)} check{'s' * (len(checks) != 1)}, {failed or 'none'} failed"
    if rated:
        highest, key, check = first_max(rated, key=lambda item: item[0])
        summary += (
            f"; highest utilisation {utilisation_amount(highest)} ({key}: {plain(check.title)})"
        )
    print(summary if checks else "No checks.")
    warn_of_unconfirmed(record)
    _warn_of_open_forces(record)


def _warn_of_open_forces(record: Record) -> None:
    if lines := [one_line(f"  {open_force(flow)}") for flow in LoadPath(record.sections).open]:
        head = 'warning: open forces; let a position take them up, or call forces.close("REASON"):'
        print(head, *lines, sep="\n", file=sys.stderr)


def open_force(flow: Flow) -> str:
    cases = ", ".join(one.force.case.name for one in flow.having("open"))
    return f"{section_name(flow.position)}, support {flow.support}: {flow.component} ({cases})"


def warn_of_unconfirmed(record: Record) -> None:
    doubtful = [(p, source) for p, source, _ in record.parameters() if p.status == "unconfirmed"]
    if doubtful:
        lines = [f"  {provenance.name} ({source.citation})" for provenance, source in doubtful]
        head = "warning: unconfirmed, to be checked by the author; then call report.confirm(NAME):"
        print(head, *lines, "`calcdoc rules` states each in full.", sep="\n", file=sys.stderr)


def run_with_progress(given: "Given") -> "Run":
    with Progress(given.project.name, "calculating", in_logs=False) as progress:
        return given.run(progress.say)


class Progress:
    """One line on a terminal. In a log, a line now and then once the work takes a while."""

    def __init__(self, name: str, work: str = "rendering", *, in_logs: bool = True) -> None:
        self._in_logs = in_logs
        self._name, self._last = f"{name}: {work}", time.monotonic()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def __call__(self, index: int, count: int, part: str) -> None:
        self.say(f"{index + 1}/{count} ({part})")

    def say(self, state: str) -> None:
        line = f"{self._name} {state}"
        if sys.stderr.isatty():
            print(f"\r{line:<78.78}", end="", file=sys.stderr, flush=True)
        elif self._in_logs and time.monotonic() - self._last > _QUIET_SECONDS:
            self._last = time.monotonic()
            print(line, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if sys.stderr.isatty():
            print(f"\r{'':78}\r", end="", file=sys.stderr, flush=True)
