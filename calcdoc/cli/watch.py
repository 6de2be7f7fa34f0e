"""calcdoc watch"""

import contextlib
import signal
import sys
import threading
import webbrowser
from argparse import Namespace
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from calcdoc.cli.arguments import given
from calcdoc.cli.console import print_checks
from calcdoc.cli.sealed import sealed_sources
from calcdoc.cli.status import ALL_WELL
from calcdoc.errors import CalcError
from calcdoc.record.document import Record
from calcdoc.render.cache import Cache, user_cache_folder
from calcdoc.render.pdf.typesetters import Workers
from calcdoc.workbench.bench import Setup
from calcdoc.workbench.pictures import Pictures
from calcdoc.workbench.routes import Routes
from calcdoc.workbench.server import Server
from calcdoc.workbench.workshop import Workshop


def run(arguments: Namespace) -> int:
    place: Path = arguments.project
    if not (place.is_file() or place.is_dir()):
        raise CalcError(f"{place}: No such file or folder.")
    if place.is_dir() and (arguments.set or arguments.inputs):
        raise CalcError("--set and --inputs belong to one project. Name its file.")
    with _until_told_to_end(), Workers() as workers, contextlib.closing(Pictures()) as pictures:
        setup = Setup(
            output=place / arguments.output if place.is_dir() else arguments.output,
            given=partial(given, arguments=arguments),
            is_sealed=lambda project: sealed_sources(project) is not None,
            typesetter=workers,
            cache=Cache(user_cache_folder()),
            wrote=_wrote,
            note=lambda text: print(text, file=sys.stderr, flush=True),
        )
        workshop = Workshop(place, setup)
        with Server(arguments.port, Routes(workshop, pictures)) as server:
            print(f"Preview at {server.address} (Ctrl-C ends it)", flush=True)
            if sys.stdout.isatty() and not arguments.no_browser:
                # Some browsers return only when they are closed.
                threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
            while True:
                workshop.step()
    return ALL_WELL


def _wrote(pdf: Path, record: Record, seconds: float) -> None:
    print(f"Wrote {pdf} in {seconds:.2f} s")
    print_checks(record, only_failed=True)
    sys.stdout.flush()


@contextlib.contextmanager
def _until_told_to_end() -> Iterator[None]:
    """A shell starts its background jobs with SIGINT ignored, and nothing else ends `watch`."""
    endings = (signal.SIGINT, signal.SIGTERM)
    before = [signal.signal(ending, signal.default_int_handler) for ending in endings]
    try:
        with contextlib.suppress(KeyboardInterrupt):
            yield
    finally:
        for ending, handler in zip(endings, before, strict=True):
            signal.signal(ending, handler)
