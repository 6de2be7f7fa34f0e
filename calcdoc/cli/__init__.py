"""The command line. Each command imports what it needs only when it runs."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from calcdoc.cli import numerics
from calcdoc.cli.arguments import parser
from calcdoc.cli.spelling import SPELT_OUT
from calcdoc.cli.status import COULD_NOT_RUN
from calcdoc.errors import CalcError


def run() -> NoReturn:
    """The program itself, as opposed to a call of `main` from another."""
    numerics.prepare()
    status = main()
    gc.freeze()  # nothing needs collecting on the way out
    sys.exit(status)


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELT_OUT)  # a Windows console has no σ
    gc.set_threshold(300_000)  # imports and layout make many objects and free few
    arguments = parser().parse_args(argv)
    try:
        status: int = import_module(f"calcdoc.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
    except Exception as error:
        if arguments.traceback:
            raise
        message = str(error)
        if not isinstance(error, CalcError | OSError):
            message = f"a fault in calcdoc itself ({message[:200]}). --traceback shows where."
        print(f"error: {message}", file=sys.stderr)
    else:
        return status
    return COULD_NOT_RUN
