"""WeasyPrint, shut off from the network, the system's fonts and the clock."""

import contextlib
import gc
import logging
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from calcdoc.errors import RenderError
from calcdoc.render.assets import asset
from calcdoc.render.pdf.frame import sharing_frames
from calcdoc.render.pdf.loading import (
    BareFonts,
    URLFetcher,
    URLFetcherResponse,
    environment,
    weasyprint,
)
from calcdoc.render.pdf.pages import HEIGHT, Job, Pages
from calcdoc.render.pdf.survey import font_families, refuse_overflow, surveyed

# Not a real folder: relative addresses in templates resolve to names below it.
_BASE = "file:///calcdoc-templates/"
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
_GENERIC_FAMILIES = ("serif", "sans-serif", "monospace")
# Styles that WeasyPrint skips change the look at most; what it cannot load is missing content.
_LOSES_CONTENT = re.compile(r"\.notdef|Failed|Unable|Font-face", re.IGNORECASE)
_PIXELS_PER_POINT = 1 / 0.75
_TIGHTER = 0.1  # of a page: about what the class `tight` saves on each
_UNBROKEN = 0.2  # of a page: a table or figure that moves on whole, for want of one line


class _Fetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self, templates: Path | None) -> None:
        super().__init__(allowed_protocols=["data"])
        self._templates = templates
        self.refused: list[str] = []

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url)
        try:
            if not url.startswith(_BASE):
                raise RenderError(f"'{url}' is outside the report: rendering fetches nothing.")
            name = unquote(url.removeprefix(_BASE))
            data, media_type = _served(name, asset(name, self._templates))
        except RenderError as error:
            self.refused.append(str(error))
            raise
        return URLFetcherResponse(url, data, {"Content-Type": media_type})


def _served(name: str, data: bytes) -> tuple[bytes, str]:
    suffix = Path(name).suffix.lower()
    if suffix not in _PICTURES:
        return data, "text/css" if suffix == ".css" else "application/octet-stream"
    from calcdoc.pictures import data_uri, printable  # a worker is ready sooner without it

    try:
        picture = printable(name, data)
    except RenderError as error:
        raise RenderError(f"{name}: {error}") from None
    if suffix != ".svg" or picture.media_type == "image/svg+xml":
        return picture.data, picture.media_type
    # It has become a bitmap, which a template would size by its pixels.
    size = f'width="{picture.width}mm" height="{picture.height}mm"'
    return f'<svg {size}><image {size} href="{data_uri(picture)}"/></svg>'.encode(), "image/svg+xml"


class _Fonts(BareFonts):
    """Knows the families that the style sheets bring. Pango would replace any other unasked."""

    def __init__(self) -> None:
        super().__init__()
        self._families: set[str] = set()

    def add_font_face(self, rule_descriptors: dict[str, Any], url_fetcher: _Fetcher) -> None:
        self._families.add(rule_descriptors["font_family"].casefold())
        super().add_font_face(rule_descriptors, url_fetcher)

    def refuse_others(self, page: Any) -> None:
        for families in font_families(page):
            named = [name for name in families if name.casefold() not in _GENERIC_FAMILIES]
            if named and self._families.isdisjoint(map(str.casefold, named)):
                raise RenderError(
                    f"A style sheet asks for the font '{named[0]}', but the system's fonts are "
                    "not used. Put its file into the templates folder and add to office.css: "
                    f'@font-face {{ font-family: "{named[0]}"; src: url(FILE.ttf) }}'
                )


class _OpenArrays:
    """cffi, for cutting down fonts. It would parse C anew for each count of glyphs."""

    def __getattr__(self, name: str) -> Any:
        return getattr(weasyprint.text.ffi.ffi, name)

    def new(self, kind: str, content: object = None) -> Any:
        if isinstance(content, list | tuple):
            kind = kind.replace(f"[{len(content)}]", "[]")
        return weasyprint.text.ffi.ffi.new(kind, content)


weasyprint.pdf.fonts.ffi = _OpenArrays()


class _Complaints(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = re.sub(r"data:\S{40,}", "an image", record.getMessage())
        if record.levelno >= logging.ERROR or _LOSES_CONTENT.match(message):
            self.messages.append(message)


@contextlib.contextmanager
def _strict(fetcher: _Fetcher) -> Iterator[None]:
    """WeasyPrint only logs what it leaves out."""
    complaints, logger = _Complaints(), logging.getLogger("weasyprint")
    fetcher.refused.clear()
    logger.addHandler(complaints)
    try:
        yield
    finally:
        logger.removeHandler(complaints)
        for problem in (*fetcher.refused, *complaints.messages):
            raise RenderError(problem)


@lru_cache(maxsize=1)
def _setup(templates: Path | None, edition: str) -> tuple[_Fetcher, _Fonts, list[Any]]:
    fetcher, fonts = _Fetcher(templates), _Fonts()
    with _strict(fetcher):
        styles = [
            weasyprint.CSS(url=_BASE + name, url_fetcher=fetcher, font_config=fonts)
            for name in ("report.css", "office.css")
        ]
    return fetcher, fonts, styles


@weasyprint.html.handler("div")  # type: ignore[untyped-decorator]
def _with_height(element: Any, box: Any, *_: object) -> list[Any]:
    """Slots share one computed style, which they could not if their heights were styles."""
    if height := element.get(HEIGHT):
        properties, shared = weasyprint.css.properties, box.style
        if len(shared) < len(properties.INITIAL_VALUES):  # or each copy would compute its own
            shared.update({name: shared[name] for name in properties.INITIAL_VALUES})
        box.style = shared.copy()
        box.style["height"] = properties.Dimension(float(height) * _PIXELS_PER_POINT, "px")
    return [box]


@contextlib.contextmanager
def _uncollected() -> Iterator[None]:
    """A layout's boxes live until its end, and are then collected in one go."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_uncollected()
def typeset(job: Job) -> Pages:
    fetcher, fonts, styles = _setup(job.templates, job.edition if job.templates else "")

    def laid_out(source: Any) -> Any:
        with sharing_frames():
            return source.render(font_config=fonts, stylesheets=styles, pdf_variant="pdf/a-2b")

    with _strict(fetcher), environment("SOURCE_DATE_EPOCH", "0"):
        source = weasyprint.HTML(string=job.html, base_url=_BASE, url_fetcher=fetcher)
        document = laid_out(source)
        if _ends_in_a_stub(document.pages):
            for body in source.etree_element.iterfind("body[@class]"):
                body.set("class", f"tight {body.get('class')}")
            tight = laid_out(source)
            document = tight if len(tight.pages) < len(document.pages) else document
        pages = []
        for number, page in enumerate(document.pages, 1):
            fonts.refuse_others(page)
            refuse_overflow(page, f"{job.key}-{number}")
            pages.append(surveyed(page))
            page.anchors, page.links, page.bookmarks = {}, [], []
        return Pages(document.write_pdf(pdf_variant="pdf/a-2b", uncompressed_pdf=True), pages)


def _ends_in_a_stub(pages: list[Any]) -> bool:
    """Whether the last page holds so little that tighter spacing might save it."""
    full, last = len(pages) - 1, surveyed(pages[-1])
    edges = [y for _, bottom, _, top in last.elements.values() for y in (bottom, top)]
    share = (max(edges, default=0) - min(edges, default=0)) / last.text_area[1]
    return full > 0 and share < min(_UNBROKEN + _TIGHTER * full, 0.5)
