"""Whether two machines built the same Statik."""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import pypdfium2

# Mathematical libraries differ in the last bits, and a solver's zero is not exactly one.
_RELATIVE, _ABSOLUTE = 1e-9, 1e-9


def differences(one: Path, other: Path) -> list[str]:
    """Each is the path of a build's files, without their suffix."""
    records = [json.loads(stem.with_suffix(".calc.json").read_bytes()) for stem in (one, other)]
    reports = [stem.with_suffix(".pdf") for stem in (one, other)]
    return [*_on_pages(*reports), *_in_data(records[0], records[1], "record")]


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


def _on_pages(one: Path, other: Path) -> Iterator[str]:
    with pypdfium2.PdfDocument(one) as first, pypdfium2.PdfDocument(other) as second:
        if len(first) != len(second):
            yield f"{len(first)} pages against {len(second)}"
            return
        for index, pages in enumerate(zip(first, second, strict=True)):
            if len({page.get_textpage().get_text_range() for page in pages}) > 1:
                yield f"page {first.get_page_label(index)} has another text"
            elif len({bytes(page.render(grayscale=True).buffer) for page in pages}) > 1:
                yield f"page {first.get_page_label(index)} has other pixels"
