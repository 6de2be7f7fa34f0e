"""calcdoc build"""

import sys
import time
from argparse import Namespace
from collections import Counter
from pathlib import Path

from calcdoc.cli.reuse import Built, Reuse
from calcdoc.cli.status import ALL_WELL, FOUND_FAULT
from calcdoc.errors import CalcError
from calcdoc.render.cache import Cache, user_cache_folder
from calcdoc.render.pdf.typesetters import Workers
from calcdoc.storage import RECORD_SUFFIX, replace_files


def run(arguments: Namespace) -> int:
    """Nothing is written until every project has run and rendered."""
    _refuse_bad_options(arguments)
    cache = Cache(None if arguments.no_cache else user_cache_folder())
    if arguments.against:
        with Workers() as workers:
            from calcdoc.cli.against import build_against

            builds = [build_against(arguments, workers, cache)]
        _report(builds[0])
    else:
        built = _built(arguments, cache)
        replace_files({p: d for stem, one in built.items() for p, d in one.at(stem).items()})
        for stem, one in built.items():
            print(f"Wrote {stem}.pdf and {stem.name}{RECORD_SUFFIX}")
            _report(one)
            _warn_of_leftovers(stem, one)
        builds = list(built.values())
    cache.prune()
    return ALL_WELL if all(one.ok for one in builds) else FOUND_FAULT


def _refuse_bad_options(arguments: Namespace) -> None:
    for name, count in Counter(project.stem.casefold() for project in arguments.projects).items():
        if count > 1:
            raise CalcError(f"Two projects are named '{name}' and would overwrite each other.")
    if arguments.templates and not arguments.templates.is_dir():
        raise CalcError(f"The templates folder '{arguments.templates}' does not exist.")
    if arguments.reason and not arguments.against:
        raise CalcError("--reason is the reason for a Nachtrag and needs --against OLD.")
    if arguments.brief and not arguments.against:
        raise CalcError("--brief shortens a Nachtrag and needs --against OLD.")
    if arguments.against and len(arguments.projects) > 1:
        raise CalcError("--against compares one project with its record; several were given.")


def _built(arguments: Namespace, cache: Cache) -> dict[Path, Built]:
    """By the path of the output, without its suffix."""
    started = time.time()
    reuses = {project: Reuse(project, arguments, cache, started) for project in arguments.projects}
    built = {project: found for project, reuse in reuses.items() if (found := reuse.found())}
    if missing := [project for project in reuses if project not in built]:
        with Workers() as workers:
            from calcdoc.cli.building import calculated, rendered  # loads while a worker starts

            runs = {project: calculated(project, arguments, cache) for project in missing}
            for project, (run, given) in runs.items():
                built[project] = rendered(project, run, arguments, workers, cache)
                if not arguments.no_cache:
                    reuses[project].keep(built[project], run, given.notes)
    return {arguments.output / project.stem: built[project] for project in reuses}


def _report(built: Built) -> None:
    print(built.summary, end="", flush=True)
    print(built.warnings, end="", file=sys.stderr)


def _warn_of_leftovers(stem: Path, built: Built) -> None:
    for suffix in (".nachtrag.pdf", ".html", ".docx"):
        if suffix not in built.files and (path := Path(f"{stem}{suffix}")).exists():
            print(f"warning: {path} is from an earlier build, not from this one", file=sys.stderr)
