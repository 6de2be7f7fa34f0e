"""One part of the report. Each starts on its own page 1 and knows no other part."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from calcdoc.errors import RenderError
from calcdoc.fonts import Style
from calcdoc.record.document import Cover, Office
from calcdoc.record.history import Issue
from calcdoc.render.blocks import Slot
from calcdoc.render.cache import Cache, digest_of
from calcdoc.render.layout.boxes import glyphs
from calcdoc.render.pdf.marks import Mark, slot_digests, with_text_marks
from calcdoc.render.pdf.pages import Job, Page, Pages, Rectangle
from calcdoc.render.pdf.paint import Painter
from calcdoc.render.pdf.slots import Slots
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.pdf.worker import typeset
from calcdoc.render.templating import Templates
from calcdoc.units.systems import UnitSystem

TEXT_AREA = (486.16, 711.51)  # points, as report.css sets it
_SLACK = 0.5  # points
_LINK_SCHEME = "calcdoc:"


class Spot(NamedTuple):
    """A height on a page of a part, in PDF points."""

    page: int
    y: float


class Link(NamedTuple):
    page: int
    rectangle: Rectangle
    anchor: str


@dataclass
class Part:
    key: str
    pdf: bytes = b""
    overlays: list[bytes] = field(default_factory=list)  # our own boxes, one for each page
    characters: dict[Style, set[str]] = field(default_factory=dict)
    anchors: dict[str, Spot] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    bookmarks: list[tuple[int, str, Spot]] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    documents: dict[str, bytes] = field(default_factory=dict)  # inlaid PDF files, by digest
    letter: str = ""  # of replacement pages

    @property
    def pages(self) -> int:
        return len(self.overlays)

    def page_number(self, page: int) -> str:
        return f"{self.key}-{page + 1}{self.letter}"


class Setting(NamedTuple):
    """All that a position's pages depend on besides the position: nothing else can alter them."""

    cover: Cover
    office: Office
    name: str
    program: str
    system: UnitSystem
    templates: Path | None  # the office's
    edition: str
    cache: Cache
    full: bool = False


@lru_cache(maxsize=2)
def _templates(office: Path | None, system: UnitSystem, edition: str, cache: Cache) -> Templates:
    """Compiled once for each `edition`, however often `watch` builds."""
    return Templates(office, system, cache)


class PartMaker:
    def __init__(self, setting: Setting, typesetter: Typesetter) -> None:
        self.setting, self._typesetter, self._cache = setting, typesetter, setting.cache
        self._common: dict[str, object] = {
            "cover": setting.cover,
            "office": setting.office,
            "file_name": f"{setting.name}.pdf",
            "program": f"calcdoc {setting.program}",
        }
        self.templates = _templates(setting.templates, setting.system, setting.edition, self._cache)
        # An office's margins are measured. Ours are known, which saves waiting for a worker.
        self.width, self.height = self.measured_text_area() if setting.templates else TEXT_AREA

    def measured_text_area(self) -> tuple[float, float]:
        width, height = self._laid_out("probe", "<body>")().pages[0].text_area
        return round(width, 2), round(height, 2)

    def digest(self, key: str, content: object, issue: Issue) -> str:
        """Of all that a part is made from, given its share of the record."""
        setting = self.setting
        common = setting.edition, self._common, setting.system, setting.full
        return digest_of((*common, key, content, issue))

    def start(
        self, key: str, template: str, context: dict[str, object], issue: Issue
    ) -> Callable[[], Part]:
        """Begin a part; the function that is returned waits for it."""
        slots = Slots()
        own = {"key": key, "issue": issue, "place": slots.place}
        source = self.templates.render(template, self._common | context | own)
        _require_glyphs(source)
        source, digests = with_text_marks(source)
        digests |= slot_digests(source, slots.named)
        pages = self._laid_out(key, source)

        def finish() -> Part:
            part = _assembled(key, pages(), slots, digests)
            part.letter = issue.letter
            slots.named.clear()  # Jinja's context is a cycle, and would hold the boxes for long
            return part

        return finish

    def _laid_out(self, key: str, source: str) -> Callable[[], Pages]:
        """The HTML holds only the heights of our boxes, so most new numbers leave it as it was."""
        identity = (self.setting.edition, source)
        if cached := self._cache.get(identity, Pages):
            return lambda: cached
        job = Job(key, source, self.setting.templates, self.setting.edition)
        future = self._typesetter.submit(partial(typeset, job))

        def finish() -> Pages:
            self._cache.put(identity, future.result())
            return future.result()

        return finish


def _assembled(key: str, laid_out: Pages, slots: Slots, digests: dict[str, bytes]) -> Part:
    pages = [p._replace(elements=dict(slots.unstacked(p.elements))) for p in laid_out.pages]
    if slots.named.keys() - {name for page in pages for name in page.elements}:
        raise RenderError("A template hides part of the calculation.")
    part = Part(key, laid_out.pdf, anchors={key: Spot(0, pages[0].top)})
    for number, page in enumerate(pages):
        part.overlays.append(_painted(part, number, page, slots.named))
        part.marks += [
            Mark(name, digests[name], number, left, bottom, top)
            for name, (left, bottom, _, top) in page.elements.items()
            if name in digests
        ]
        part.links += [
            Link(number, rectangle, target.removeprefix(_LINK_SCHEME))
            for target, rectangle in page.links
            if target.startswith(_LINK_SCHEME)
        ]
        part.bookmarks += [(level, label, Spot(number, y)) for level, label, y in page.bookmarks]
    return part


def _painted(part: Part, number: int, page: Page, slots: dict[str, Slot]) -> bytes:
    painter = Painter(part.characters)
    for name, (left, bottom, right, top) in page.elements.items():
        if slot := slots.get(name):
            if slot.box.width > right - left + _SLACK:
                where = part.page_number(number)
                raise RenderError(f"A step, table or figure is too wide for page {where}.")
            painter.paint(slot.box, left, top - slot.box.ascent)
            part.documents.update([slot.document] if slot.document else [])
            for anchor in slot.anchors:
                part.anchors.setdefault(anchor, Spot(number, top + 12))
            if slot.link:
                area = (left, bottom, left + slot.box.width, top)
                part.links.append(Link(number, area, slot.link))
    return painter.content()


def _require_glyphs(source: str) -> None:
    for text in re.split(r"<[^>]*>|\n", source):
        if not (text.isascii() and text.isprintable()):
            glyphs(html.unescape(text), 10)
