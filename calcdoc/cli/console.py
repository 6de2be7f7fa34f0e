"""What the commands print for people."""

import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from calcdoc.cli.progress import Progress
from calcdoc.cli.spelling import SPELT_OUT
from calcdoc.maths.lines import utilisation_amount
from calcdoc.record.document import Record, section_name
from calcdoc.record.load_path import Flow, LoadPath
from calcdoc.record.plain import plain
from calcdoc.ties import first_max

if TYPE_CHECKING:
    from calcdoc.project import Run
    from calcdoc.studies.given import Given


def one_line(text: str) -> str:
    """A record from someone else must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


def print_columns(rows: Iterable[Sequence[str]]) -> None:
    encoding = sys.stdout.encoding or "utf-8"  # what is spelt out takes more room
    listed = [[cell.encode(encoding, SPELT_OUT).decode(encoding) for cell in row] for row in rows]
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
        foot = "`calcdoc rules` states each in full. An office folder's sheet confirms them, too."
        print(head, *lines, foot, sep="\n", file=sys.stderr)


def warn(lines: Iterable[str]) -> None:
    for line in lines:
        print(one_line(line), file=sys.stderr)


def run_with_progress(given: "Given") -> "Run":
    with Progress(given.project.name, "calculating") as progress:
        run = given.run(progress.say)
    warn(run.warnings)
    return run
