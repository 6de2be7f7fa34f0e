"""Citing standards and publications."""

from functools import lru_cache
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.errors import ArgumentError, described
from calcdoc.record.entries import Source


@dataclass(frozen=True)
class Standard:
    """A document that steps cite. The report lists those that were cited."""

    name: str
    title: str = ""
    edition: str = ""

    def __call__(self, clause: str = "", *, eq: str = "", table: str = "") -> Source:
        return _source(self.name, self.title, self.edition, clause, eq, table)


@lru_cache(maxsize=4096)
def _source(name: str, title: str, edition: str, clause: str, eq: str, table: str) -> Source:
    places = (clause, eq and f"Gl. ({eq})", table and f"Tab. {table}")
    return Source(str(name), ", ".join(filter(None, places)), str(title), str(edition or ""))


SourceLike: TypeAlias = Source | Standard | str | None


def as_source(source: SourceLike) -> Source | None:
    """In text, the document ends at the first comma: "DIN EN 1993-1-1, 6.2.5"."""
    if source is None or isinstance(source, Source):
        return source
    if isinstance(source, Standard):
        return source()
    if isinstance(source, str):
        document, _, place = source.partition(", ")
        return Source(document, place) if source else None
    raise ArgumentError(f"A source is text or a Standard, not {described(source)}.")
