"""calcdoc sweep"""

import glob
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from calcdoc.cli.arguments import announced
from calcdoc.cli.console import print_columns, warn
from calcdoc.cli.progress import Progress
from calcdoc.cli.status import ALL_WELL, FOUND_FAULT
from calcdoc.errors import CalcError
from calcdoc.maths.lines import utilisation_amount
from calcdoc.storage import RECORD_SUFFIX, replace_files
from calcdoc.studies import summary
from calcdoc.studies.running import Outcome, Task, run_locally, run_on_dask
from calcdoc.studies.sheets import sheet_bytes
from calcdoc.studies.variants import variants

_LISTED = 40
_LONGEST = 86_400


def run(arguments: Namespace) -> int:
    if arguments.jobs is not None and arguments.jobs < 1:
        raise CalcError("--jobs is at least 1.")
    if not 0 <= arguments.timeout <= _LONGEST:
        raise CalcError(f"--timeout is at most {_LONGEST} seconds, or 0 for no limit.")
    studied = variants(arguments.vary, arguments.variants)
    given, seconds = announced(arguments.project, arguments), arguments.timeout or None
    tasks = [
        Task(replace(given, overrides={**given.overrides, **variant}), arguments.pdf, seconds)
        for variant in studied
    ]
    running = (
        run_on_dask(tasks, arguments.scheduler, arguments.output)
        if arguments.scheduler
        else run_locally(tasks, arguments.jobs)
    )
    outcomes: list[Outcome] = []
    with Progress(arguments.project.name, "variant", in_logs=True) as progress:
        progress.say(f"0/{len(tasks)}")
        for outcome in running:
            progress(len(outcomes), len(tasks), summary.status(outcome))
            outcomes.append(outcome)
    warn(dict.fromkeys(line for outcome in outcomes for line in outcome.warnings))
    if all(outcome.error for outcome in outcomes):
        raise CalcError(f"No variant could run. The first: {outcomes[0].error}")
    stem = f"{arguments.project.stem}.sweep"
    with Progress(arguments.project.name, "plotting"):
        plot = summary.plot(studied, outcomes)
    files: dict[Path, bytes] = {
        arguments.output / f"{stem}.{arguments.format}": sheet_bytes(
            summary.table(studied, outcomes), f".{arguments.format}"
        ),
        arguments.output / f"{stem}.png": plot,
    }
    for number, outcome in enumerate(outcomes, 1):
        if outcome.pdf:
            files[arguments.output / f"{stem}-{number}.pdf"] = outcome.pdf
            files[arguments.output / f"{stem}-{number}{RECORD_SUFFIX}"] = outcome.record
    replace_files(files)
    if stale := sorted(set(arguments.output.glob(f"{glob.escape(stem)}-*.pdf")) - files.keys()):
        print(
            f"warning: {stale[0]} and {len(stale) - 1} more are from an earlier sweep.",
            file=sys.stderr,
        )
    names = [", ".join(f"{name} = {value}" for name, value in v.items()) for v in studied]
    print_columns(
        (
            name,
            str(utilisation_amount(o.governing[0])) if o.governing else "-",
            summary.status(o),
            o.error,
        )
        for name, o in zip(names[:_LISTED], outcomes, strict=False)
    )
    passing = [name for name, outcome in zip(names, outcomes, strict=True) if outcome.passes]
    print(
        f"Wrote {next(iter(files))} and {stem}.png. {len(passing)} of {len(names)} variants pass."
    )
    print(f"First that passes all checks: {passing[0]}" if passing else "None passes all checks.")
    return (
        ALL_WELL if all(summary.status(o) in ("ok", "no checks") for o in outcomes) else FOUND_FAULT
    )
