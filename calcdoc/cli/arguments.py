"""The commands and their options."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.cli.progress import Progress
from calcdoc.errors import CalcError
from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.record.document import Record
    from calcdoc.studies.given import Given

_EPILOG = "Exit status: 0 all is well, 1 a check fails, 2 it could not run."


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="calcdoc", description="From a Python project file to a German Statik.", epilog=_EPILOG
    )
    top.add_argument("--version", action="version", version=f"calcdoc {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, epilog=_EPILOG)
        sub.add_argument("--traceback", action="store_true", help="show the calls behind an error")
        return sub

    build = command("build", "write the report NAME.pdf and the record NAME.calc.json")
    build.add_argument("projects", nargs="+", type=Path, metavar="PROJECT.py")
    _add_output_options(build)
    build.add_argument("--full", action="store_true", help="print every standard derivation")
    build.add_argument("--html", action="store_true", help="also write NAME.html")
    build.add_argument("--docx", action="store_true", help="also write NAME.docx, for Word")
    build.add_argument(
        "--templates", type=Path, metavar="DIR", help="files that replace calcdoc's templates"
    )
    build.add_argument("--no-cache", action="store_true", help="calculate and print it all anew")
    build.add_argument(
        "--against", type=Path, metavar="OLD", help="also write NAME.nachtrag.pdf to this record"
    )
    build.add_argument("--reason", default="", metavar="TEXT", help="the reason for the Nachtrag")
    build.add_argument(
        "--brief",
        action="store_true",
        help="in the Nachtrag, give positions whose members and verdicts stay as one table",
    )
    _add_input_options(build)

    results = command("results", "calculate without rendering; print inputs, results and checks")
    results.add_argument("project", type=Path, metavar="PROJECT.py")
    results.add_argument("--json", action="store_true", help="print JSON at full precision")
    results.add_argument(
        "--export", type=Path, metavar="FILE", help="write the inputs as TOML, CSV or XLSX to edit"
    )
    _add_input_options(results)

    rules = command("rules", "print the rules and parameters used, with evidence and status")
    rules.add_argument("project", type=Path, metavar="PROJECT.py")
    rules.add_argument(
        "--export", type=Path, metavar="FILE", help="write them as XLSX or CSV, to confirm"
    )
    _add_input_options(rules)

    watch = command("watch", "edit the inputs in a browser, and build on every save")
    watch.add_argument(
        "project",
        nargs="?",
        type=Path,
        default=Path(),
        metavar="PROJECT.py|FOLDER",
        help="a folder offers its projects and the starters; default: this folder",
    )
    watch.add_argument("--no-browser", action="store_true", help="only print the address")
    _add_output_options(watch)
    watch.add_argument("--port", type=int, default=0, help="on 127.0.0.1; default: any free one")
    _add_input_options(watch)

    sweep = command("sweep", "calculate variants; write a table and a plot of the utilisations")
    sweep.add_argument("project", type=Path, metavar="PROJECT.py")
    sweep.add_argument(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=VALUES",
        help='a range "span=4..8 m:0,5 m" or a list "steel=S235|S355"; repeatable',
    )
    sweep.add_argument("--variants", type=Path, metavar="FILE", help="CSV or XLSX, one a row")
    sweep.add_argument("--format", choices=("csv", "xlsx"), default="csv")
    sweep.add_argument("--pdf", action="store_true", help="also write each variant's report")
    sweep.add_argument("--jobs", type=int, metavar="N", help="processes; default: one a core")
    sweep.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    sweep.add_argument(
        "--timeout",
        type=float,
        default=300,
        metavar="SECONDS",
        help="end a variant that takes longer; default: 300; 0 for no limit",
    )
    _add_output_options(sweep)
    _add_input_options(sweep)

    audit = command("audit", "recompute a record without its project; status 1 on a fault")
    audit.add_argument("record", type=Path, metavar="RECORD")
    audit.add_argument("--pdf", type=Path, metavar="FILE", help="confirm that it shows the record")
    audit.add_argument(
        "--against", type=Path, metavar="OLD", help="if FILE is a Nachtrag: the record before it"
    )
    audit.add_argument("--verbose", action="store_true", help="list all that is taken on trust")

    explain = command("explain", "trace a result or step back to the inputs, or an input forward")
    explain.add_argument("record", type=Path, metavar="RECORD")
    explain.add_argument(
        "name", metavar="NAME", help="a result, an input, a symbol, 3:M_Ed, a position, or 18/36"
    )
    explain.add_argument(
        "--depth", type=int, metavar="N", help="every step, N levels deep; default: a screenful"
    )
    explain.add_argument("--reverse", action="store_true", help="show all that depends on it")
    for reader in (audit, explain):
        reader.add_argument("--templates", type=Path, metavar="DIR", help="those of the build")
        _add_office_option(reader)

    diff = command("diff", "compare two records; status 1 if they differ")
    diff.add_argument("old", type=Path, metavar="OLD")
    diff.add_argument("new", type=Path, metavar="NEW")
    diff.add_argument("--all", action="store_true", help="list every changed value and text")
    diff.add_argument("--json", action="store_true", help="print JSON at full precision")

    new = command("new", "write a starter project")
    new.add_argument("file", nargs="?", type=Path, metavar="NAME", help="default: statik.py")
    new.add_argument(
        "--from",
        dest="starter",
        metavar="STARTER",
        help="a shipped project to copy; default: NAME, else beam",
    )
    new.add_argument("--list", action="store_true", help="list the starters and write nothing")
    new.add_argument(
        "--office",
        action="store_true",
        help="write the office folder NAME instead, or bring its sheet of rules up to date",
    )
    return top


def _add_output_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "-o", "--output", type=Path, default=Path("output"), metavar="DIR", help="default: output"
    )


def _add_office_option(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--office", type=Path, metavar="FOLDER", help="the office folder; default: CALCDOC_OFFICE"
    )


def _add_input_options(command: argparse.ArgumentParser) -> None:
    _add_office_option(command)
    command.add_argument(
        "--inputs", type=Path, metavar="FILE", help="a TOML, CSV or XLSX file that replaces inputs"
    )
    command.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help='replace an input, as in --set "span=5,5 m"; repeatable',
    )


def given(project: Path, arguments: argparse.Namespace) -> "Given":
    """What the options and the files beside it give the project. Nothing is announced yet."""
    from calcdoc.studies.given import given_to

    settings = _settings(arguments)
    return given_to(project, inputs=arguments.inputs, settings=settings, office=arguments.office)


def announced(project: Path, arguments: argparse.Namespace) -> "Given":
    with Progress(project.name, "loading"):
        found = given(project, arguments)
    for note in found.notes:
        print(note, file=sys.stderr)
    return found


def templates_for(record: "Record", arguments: argparse.Namespace) -> Path | None:
    """Those that printed a stored record. CALCDOC_OFFICE counts only for that office's own."""
    from calcdoc.studies.office import particulars, templates_of
    from calcdoc.studies.office_files import office_folder

    templates: Path | None = arguments.templates
    if not templates and (folder := office_folder(arguments.office)):
        is_meant = arguments.office or particulars(folder)["name"] == record.office.name
        if is_meant and (templates := templates_of(folder)):
            print(f"note: the pages are laid out with {templates}", file=sys.stderr)
    return templates


def _settings(arguments: argparse.Namespace) -> dict[str, str]:
    values: dict[str, str] = {}
    for setting in arguments.set:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals and (value or name.startswith("cover."))):
            raise CalcError(f"--set needs NAME=VALUE, as in \"span=5,5 m\", not '{setting}'.")
        if values.setdefault(name, value) != value:
            raise CalcError(f"--set gives '{name}' two values: '{values[name]}' and '{value}'.")
    return values
