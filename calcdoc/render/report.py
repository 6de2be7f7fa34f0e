"""The report: which parts it has, and in which order."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.fonts.office import family_of, setting_text_in
from calcdoc.record.document import CHAPTERS, LOAD_PATH, Record, Section, fingerprint, section_name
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
_FED_BY_ONE = 2  # workers for whom this process sets the formulas fast enough
_AHEAD = 6  # sections that wait for their pages; each holds all its boxes in memory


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

    return merged(parts, cache)


class _PartError(RenderError):
    """It names the part at fault, so a list that cites that part adds no name."""


@contextmanager
def _naming(key: str) -> Iterator[None]:
    try:
        yield
    except _PartError:
        raise
    except RenderError as error:
        raise _PartError(f"{section_name(key)}: {error}") from None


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
        self._record, self._progress = record, progress
        self._typesetter, self._cache = typesetter, cache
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
        self._digests: dict[str, str] = {}
        self._open: set[str] = set()  # the parts whose templates are being filled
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
        if key not in self._digests:
            if key not in self._sections and key not in self.keys:
                raise RenderError(f"The report has no part '{key}'.")
            content = self._sections[key] if self._stands_alone(key) else self._all
            self._digests[key] = self._maker.digest(key, content, self._issue(key))
        return self._digests[key]

    def part(self, key: str) -> Part:
        if key in ("Inh", "Schluss"):
            return self._counted[key]
        if not self._is_found(key):
            self._begin(key)
            self._parts[key] = self._started.pop(key)()
            if self._is_cached(key):
                self._cache.put(self.digest(key), self._parts[key])
        return self._parts[key]

    def parts(self) -> list[Part]:
        keys = [key for key in self.keys if key not in _GENERATED]
        missing = [s for key, s in self._sections.items() if not self._is_found(key)]
        size = sum(1 for section in missing for _ in flattened(section.entries))
        workers = self._typesetter.hire(min(1 + size // _ENTRIES_FOR_A_WORKER, len(missing)))
        ahead = max(_AHEAD, 3 * workers)
        for index, key in enumerate(keys):
            if self._progress:
                self._progress(index, len(keys), section_name(key))
            self._begin(key, self._typesetter if workers > _FED_BY_ONE else None)
            if len(self._started) > ahead:
                self.part(next(iter(self._started)))
        # From here on this process would mostly wait, so it works ahead.
        self._maker.templates.compile(*_GENERATED.values())
        fingerprint(self._record)
        from calcdoc.render.pdf.merge import prepare

        if self._typesetter.is_busy():
            prepare(self._parts.values())
        for key in ("Titel", "Nachw", "Eing"):
            if key in self.keys:
                self._begin(key)
        if self._typesetter.is_busy():
            prepare(map(self.part, keys))
        return [self.part(key) for key in self.keys]

    def further_part(self, key: str, template: str, context: dict[str, object]) -> Part:
        """A part that is not in the report but sees all of it."""
        return self._start(key, template, context)()

    def _stands_alone(self, key: str) -> bool:
        return key in self._sections and self._sections[key].role not in _WITH_LISTS

    def _is_cached(self, key: str) -> bool:
        """Lists are not: any edit changes them, and their layout is kept anyway."""
        return self._cache.is_kept and self._stands_alone(key)

    def _is_found(self, key: str) -> bool:
        is_new = key not in self._parts and key not in self._started
        if is_new and self._is_cached(key) and (part := self._cache.get(self.digest(key), Part)):
            self._parts[key] = part
        return key in self._parts

    @cached_property
    def _path(self) -> LoadPath:
        return LoadPath(list(self._sections.values()))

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
        if section is None:
            self._started[key] = self._start(key, _GENERATED[key], {})
        elif section.role in _WITH_LISTS:
            with self._setting(key):
                context = section_context(self._maker, section)
            self._started[key] = self._start(key, _WITH_LISTS[section.role], context)
        else:
            with self._setting(key):
                pending = start_section(self._maker, section, self._issue(key), workers)
            self._started[key] = _naming(key)(pending)

    def _start(self, key: str, template: str, context: dict[str, object]) -> Callable[[], Part]:
        with self._setting(key):
            pending = self._maker.start(key, template, self._whole | context, self._issue(key))
        return _naming(key)(pending)

    @contextmanager
    def _setting(self, key: str) -> Iterator[None]:
        with _naming(key), setting_text_in(self._family):
            if key in self._open:
                raise RenderError("Its template cites a page that depends on its own pages.")
            self._open.add(key)
            try:
                yield
            finally:
                self._open.remove(key)

    @cached_property
    def _counted(self) -> dict[str, Part]:
        """The contents and the closing page, which count the pages of all, their own included."""
        lines = [ContentsLine(self.part(key), self._section(key)) for key in self.keys[2:-1]]
        others = self.part("Titel").pages + sum(line.part.pages for line in lines)
        pages = {"Inh": 1, "Schluss": 1}
        parts: dict[str, Part] = {}
        stale = list(pages)
        for _ in range(3):
            closing = ContentsLine(Part("Schluss", overlays=[b""] * pages["Schluss"]))
            contexts: dict[str, dict[str, object]] = {
                "Inh": {"lines": [*lines, closing]},
                "Schluss": {"page_count": others + sum(pages.values())},
            }
            started = {key: self._start(key, _GENERATED[key], contexts[key]) for key in stale}
            parts |= {key: finish() for key, finish in started.items()}
            assumed, pages = pages, {key: part.pages for key, part in parts.items()}
            if pages == assumed:
                break
            # The contents do not list themselves.
            stale = ["Schluss"] if pages["Schluss"] == assumed["Schluss"] else list(pages)
        return parts


class _PageNumbers(Mapping[str, str]):
    """The page of each anchor, as printed. To ask for one typesets the section that has it."""

    def __init__(self, book: Book) -> None:
        self._book = book

    def __getitem__(self, anchor: str) -> str:
        key = anchor.partition(":")[0]
        if key not in self._book.keys:
            raise KeyError(anchor)
        part = self._book.part(key)
        return part.page_number(part.anchors[anchor].page)

    def __iter__(self) -> Iterator[str]:
        keys = (key for key in self._book.keys if key not in _GENERATED)
        return (anchor for key in keys for anchor in self._book.part(key).anchors)

    def __len__(self) -> int:
        return sum(1 for _ in self)
