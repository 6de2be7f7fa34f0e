"""The report part by part, for a reader who looks at one part at a time."""

from pathlib import Path

from calcdoc.record.document import Record
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.merge import merged
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.report import Book


class Proof:
    """Typesets only what is asked for, and the parts whose pages that cites.

    The contents and the closing page cite all. A proof serves one thread at a time, but several
    proofs may share workers and a cache.
    """

    def __init__(
        self,
        record: Record,
        *,
        templates: Path | None = None,
        typesetter: Typesetter | None = None,
        cache: Cache | None = None,
    ) -> None:
        self._cache = cache or Cache()
        self._book = Book(record, templates, typesetter or Typesetter(), self._cache, None)

    @property
    def keys(self) -> list[str]:
        """The parts in the order of the report. `section_name` gives their names."""
        return self._book.keys

    def digest(self, key: str) -> str:
        """Equal digests mean equal pages. Nothing is typeset for it.

        A position's depends on that position only, and that of a list on the whole record.
        """
        return self._book.digest(key)

    def part(self, key: str) -> bytes:
        """A PDF of this part's pages, as they are in the whole."""
        identity = ("alone", self.digest(key))
        if (pdf := self._cache.get(identity, bytes)) is None:
            pdf = merged([self._book.part(key)])
            self._cache.put(identity, pdf)
        return pdf

    def whole(self) -> bytes:
        """What `render_pdf` gives."""
        return merged(self._book.parts())
