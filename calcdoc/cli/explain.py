"""calcdoc explain"""

import sys
from argparse import Namespace

from calcdoc.audit.explain import Explainer
from calcdoc.cli.arguments import templates_for
from calcdoc.cli.console import one_line
from calcdoc.cli.progress import Progress
from calcdoc.cli.status import ALL_WELL
from calcdoc.errors import CalcError, RenderError
from calcdoc.record.reading import read_record
from calcdoc.render.cache import Cache, user_cache_folder
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import Book


def run(arguments: Namespace) -> int:
    if arguments.depth is not None and arguments.depth < 0:
        raise CalcError(f"--depth counts levels and cannot be {arguments.depth}.")
    with Progress(arguments.record.name, "reading"):
        record = read_record(arguments.record)
        explainer, pages = Explainer(record), dict[str, str]()
        explainer.find(arguments.name)  # a wrong name need not wait for the layout
    templates = templates_for(record, arguments)
    cache = Cache(user_cache_folder())  # the build has left its pages there
    try:
        with Progress(arguments.record.name, "finding the pages") as progress:
            parts = Book(record, templates, Typesetter(), cache, progress).parts()
        for part in parts:
            pages |= {id: part.page_number(spot.page) for id, spot in part.anchors.items()}
    except RenderError as error:
        print(f"warning: no page numbers. {one_line(str(error))}", file=sys.stderr)
    lines = explainer.explain(
        arguments.name, pages, reverse=arguments.reverse, depth=arguments.depth
    )
    for line in lines:
        print(one_line(line))
    return ALL_WELL
