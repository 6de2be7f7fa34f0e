"""The report: which parts it has, and in which order."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from importlib import import_module
from pathlib import Path

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.fonts.office import family_of, setting_text_in
from calcdoc.record.document import CHAPTERS, LOAD_PATH, Record, Section, section_name
from calcdoc.record.entries import Check, flattened
from calcdoc.record.history import Issue, issue_of
from calcdoc.record.load_path import LoadPath
from calcdoc.render.cache import Cache, digest_of, edition
from calcdoc.render.factors import with_factors
from calcdoc.render.layout.boxes import MM
from calcdoc.render.load_path.chapter import load_path_chapter
from calcdoc.render.pdf.parts import Part, PartMaker, Setting
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.sections import section_context, start_section
from calcdoc.render.summaries import Summaries

Progress = Callable[[int, int, str], None]

_WITH_LISTS = {"preface": "preface.html", "plan": "plan.html"}
_GENERATED = {
    "Titel": "title.html",
    "Inh": "contents.html",
    "Nachw": "overview.html",
    "Eing": "inputs.html",
    "Schluss": "closing.html",
}
_ENTRIES_FOR_A_WORKER = 1000  # fewer do not repay its start
_AHEAD = 12  # sections that wait for their pages; each holds all its boxes in memory


@dataclass(frozen=True)
class ContentsLine:
    part: Part
    section: Section | None = None

    @property
    def checks(self) -> list[Check]:
        return self.section.all(Check) if self.section else []


def render_pdf(
    record: Record,
    *,
    templates: Path | None = None,
    progress: Progress | None = None,
    typesetter: Typesetter | None = None,
    cache: Cache | None = None,
) -> bytes:
    """The report as PDF/A-2b. `progress` hears of each section: its index, the count, its name."""
    book = Book(record, templates, typesetter or Typesetter(), cache or Cache(), progress)
    parts = book.parts()
    from calcdoc.render.pdf.merge import merged

    return merged(parts)


@contextmanager
def _naming(key: str) -> Iterator[None]:
    try:
        yield
    except RenderError as error:
        raise RenderError(f"{section_name(key)}: {error}") from None


class Book:
    """The parts of a report. Each is typeset when it is asked for, or when another cites it."""

    def __init__(
        self,
        record: Record,
        templates: Path | None,
        typesetter: Typesetter,
        cache: Cache,
        progress: Progress | None,
    ) -> None:
        self._record, self._typesetter, self._progress = record, typesetter, progress
        setting = Setting(
            cover=record.cover,
            office=record.office,
            name=record.name,
            program=record.program,
            system=record.units,
            templates=templates,
            edition=edition(templates) if templates or cache.is_kept else "",
            cache=cache,
            full=record.full,
        )
        self._family = family_of(templates)
        self._maker = PartMaker(setting, typesetter)
        sections = with_factors(record)
        if not any(section.role == "preface" for section in sections):
            key, title = CHAPTERS["preface"]
            sections.insert(0, Section(key, "preface", title, ()))
        self._sections = {section.key: section for section in sections}
        self._path = LoadPath(sections)
        self._started: dict[str, Callable[[], Part]] = {}
        self._parts: dict[str, Part] = {}
        self._whole = {
            "record": record,
            "overview_page": f"Nachw-1{issue_of('Nachw', record.addenda).letter}",
            "lists": Summaries(record, self.width, _PageNumbers(self)),
        }

    @cached_property
    def keys(self) -> list[str]:
        """In the order of the report."""
        appendices = [key for key, section in self._sections.items() if section.role == "appendix"]
        return [
            "Titel",
            "Inh",
            *(key for key in self._sections if key not in appendices),
            *([LOAD_PATH] if self._path.flows else []),
            "Nachw",
            *appendices,
            *(["Eing"] if any(self._record.inputs()) else []),
            "Schluss",
        ]

    @property
    def width(self) -> float:
        return self._maker.width

    def digest(self, key: str) -> str:
        """Of all that the part is made from. For a list, that is the whole record."""
        section = self._sections.get(key)
        is_own = section and section.role not in _WITH_LISTS
        return self._maker.digest(key, section if is_own else self._all, self._issue(key))

    def part(self, key: str) -> Part:
        if key in ("Inh", "Schluss"):
            return self._counted[key]
        if key not in self._parts:
            self._begin(key)
            with _naming(key):
                self._parts[key] = self._started.pop(key)()
        return self._parts[key]

    def parts(self) -> list[Part]:
        keys = [key for key in self.keys if key not in _GENERATED]
        size = sum(1 for section in self._sections.values() for _ in flattened(section.entries))
        workers = self._typesetter.hire(min(1 + size // _ENTRIES_FOR_A_WORKER, len(keys)))
        ahead = max(_AHEAD, 3 * workers)
        for index, key in enumerate(keys):
            if self._progress:
                self._progress(index, len(keys), section_name(key))
            # A single worker has enough to do with the pages, while this process sets the formulas.
            self._begin(key, self._typesetter if workers > 1 else None)
            if index >= ahead:
                self.part(keys[index - ahead])
        self._maker.templates.compile(*_GENERATED.values())  # while this process would only wait
        import_module("calcdoc.render.pdf.merge")
        for key in keys:
            _draw_glyphs(self.part(key))
        for key in ("Titel", "Nachw", "Eing"):
            if key in self.keys:
                self._begin(key)
        return [self.part(key) for key in self.keys]

    def further_part(self, key: str, template: str, context: dict[str, object]) -> Part:
        """A part that is not in the report but sees all of it."""
        with _naming(key), setting_text_in(self._family):
            return self._start(key, template, context)()

    @cached_property
    def _all(self) -> str:
        return digest_of(self._record)

    def _issue(self, key: str) -> Issue:
        return issue_of(key, self._record.addenda)

    def _section(self, key: str) -> Section | None:
        return self._load_path if key == LOAD_PATH else self._sections.get(key)

    @cached_property
    def _load_path(self) -> Section:
        with setting_text_in(self._family):
            return load_path_chapter(self._path, self.width / MM, self._maker.height / MM)

    def _begin(self, key: str, workers: Typesetter | None = None) -> None:
        if key in self._parts or key in self._started:
            return
        section = self._section(key)
        with _naming(key), setting_text_in(self._family):
            if section and section.role in _WITH_LISTS:
                context = section_context(self._maker, section)
                pending = self._start(key, _WITH_LISTS[section.role], context)
            elif section:
                pending = start_section(self._maker, section, self._issue(key), workers)
            else:
                pending = self._start(key, _GENERATED[key], {})
        self._started[key] = pending

    def _start(self, key: str, template: str, context: dict[str, object]) -> Callable[[], Part]:
        return self._maker.start(key, template, self._whole | context, None, self._issue(key))

    @cached_property
    def _counted(self) -> dict[str, Part]:
        """The contents and the closing page, which count the pages of all."""
        lines = [ContentsLine(self.part(key), self._section(key)) for key in self.keys[2:-1]]
        others = self.part("Titel").pages + sum(line.part.pages for line in lines)
        closing = Part("Schluss", overlays=[b""])
        # The closing page counts itself. Only an office's longer one needs the second round.
        for _ in range(2):
            assumed, listed = closing.pages, [*lines, ContentsLine(closing)]
            contents = self.further_part("Inh", _GENERATED["Inh"], {"lines": listed})
            count = others + contents.pages + assumed
            closing = self.further_part("Schluss", _GENERATED["Schluss"], {"page_count": count})
            if closing.pages == assumed:
                break
        return {"Inh": contents, "Schluss": closing}


class _PageNumbers(dict[str, str]):
    """The page of each anchor, as printed. To ask for one typesets the part that has it."""

    def __init__(self, book: Book) -> None:
        self._book = book

    def __missing__(self, anchor: str) -> str:
        part = self._book.part(anchor.partition(":")[0])
        return part.page_number(part.anchors[anchor].page)


def _draw_glyphs(part: Part) -> None:
    """Ahead of the merge, while the workers are busy."""
    from calcdoc.render.pdf.embedding import outline

    for style, characters in part.characters.items():
        for character in characters:
            outline(style, character)
