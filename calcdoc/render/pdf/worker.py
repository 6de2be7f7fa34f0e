"""A process that does the jobs on its standard input. It loads no more than they need."""

import contextlib
import gc
import pickle
import signal
import sys

from calcdoc.errors import RenderError
from calcdoc.render.pdf.pages import Job, Pages

_WARM_UP = '<h1 class="small">A <i>b</i></h1><div class="page-number">1</div>'


def typeset(job: Job) -> Pages:
    """WeasyPrint is loaded only by the process that does the job."""
    from calcdoc.render.pdf import weasy

    return weasy.typeset(job)


def serve() -> None:
    """Its first answer says that it is ready. One that is a string is an error."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    gc.disable()  # garbage is collected between jobs
    with contextlib.suppress(RenderError):  # it comes again with the first job
        typeset(Job("", _WARM_UP, None, ""))  # the first page costs as much as five others
    gc.freeze()
    answer: object = None
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(answer, answers)
            answers.flush()
            gc.collect(0)  # the boxes of the last layout, while nobody waits
            job = pickle.load(sys.stdin.buffer)
            try:
                answer = job()
            except RenderError as error:
                answer = str(error)
            except Exception as error:
                answer = f"The page could not be laid out: {error!r}"


if __name__ == "__main__":
    serve()
