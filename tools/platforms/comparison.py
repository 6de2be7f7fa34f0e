"""Whether two machines built the same Statik."""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import pypdfium2

# Libraries differ in the last bit, which a plate's solution shows in its ninth digit.
_RELATIVE = 1e-7
_ABSOLUTE = 1e-9  # for what is zero but for rounding


def differences(one: Path, other: Path) -> list[str]:
    """Each is the path of a build's files, without their suffix."""
    records = [json.loads(stem.with_suffix(".calc.json").read_bytes()) for stem in (one, other)]
    checksums = [record.pop("checksum") for record in records]  # these cover every bit
    pages = _on_pages(one.with_suffix(".pdf"), other.with_suffix(".pdf"), checksums)
    return [*pages, *_in_data(records[0], records[1], "record")]


def _in_data(one: object, other: object, place: str) -> Iterator[str]:
    if isinstance(one, dict) and isinstance(other, dict) and one.keys() == other.keys():
        for key in one:
            yield from _in_data(one[key], other[key], f"{place}.{key}")
    elif isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
        for index, (first, second) in enumerate(zip(one, other, strict=True)):
            yield from _in_data(first, second, f"{place}[{index}]")
    elif not _alike(one, other):
        yield f"{place}: {one!r:.80} against {other!r:.80}"


def _alike(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    return one == other


def _on_pages(one: Path, other: Path, checksums: list[str]) -> Iterator[str]:
    with pypdfium2.PdfDocument(one) as first, pypdfium2.PdfDocument(other) as second:
        if len(first) != len(second):
            yield f"{len(first)} pages against {len(second)}"
            return
        for index, pages in enumerate(zip(first, second, strict=True)):
            texts = ["".join(page.get_textpage().get_text_range().split()) for page in pages]
            rest = [text.replace(its, "") for text, its in zip(texts, checksums, strict=True)]
            if rest[0] != rest[1]:
                yield f"page {first.get_page_label(index)} has another text"
            elif texts[0] == texts[1] and _pixels(pages[0]) != _pixels(pages[1]):
                yield f"page {first.get_page_label(index)} has other pixels"


def _pixels(page: pypdfium2.PdfPage) -> bytes:
    return bytes(page.render(grayscale=True).buffer)
