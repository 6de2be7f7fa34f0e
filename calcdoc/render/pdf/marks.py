"""Where each line, row and figure stands on its page, and a digest of what it shows.

Two editions of a part are compared by these marks to place the change bars.
"""

import hashlib
import re
from typing import NamedTuple

import msgspec

from calcdoc.render.blocks import Slot
from calcdoc.render.layout.boxes import runs
from calcdoc.render.pdf.pages import MARK

_TEXT = re.compile(r"<(p|li|h[1-3]|figcaption)\b([^>]*>.*?</\1>)|<(img)\b([^>]*>)", re.DOTALL)
_FIGURE = re.compile(rf'<figure\b[^>]*>\s*<div {MARK}="([^"]+)"')
_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")  # one between digits keeps two numbers apart
_PAGE_LETTER = re.compile(r"(?<=[0-9])[a-z]+$")


class Mark(NamedTuple):
    """Lengths are PDF points. An element that is split or repeated has one mark a page."""

    element: str
    digest: bytes
    page: int
    left: float
    bottom: float
    top: float


def with_text_marks(source: str) -> tuple[str, dict[str, bytes]]:
    """The HTML with a mark on each block of text and each image, and the digests by mark."""
    digests: dict[str, bytes] = {}

    def named(match: re.Match[str]) -> str:
        tag, rest = match[1] or match[3], match[2] or match[4]
        name = f"text{len(digests)}"
        digests[name] = _digest(match[0].encode())
        return f'<{tag} {MARK}="{name}"{rest}'

    head, body, content = source.partition("<h1")  # what comes before is the page's frame
    return head + _TEXT.sub(named, body + content), digests


def slot_digests(source: str, slots: dict[str, Slot]) -> dict[str, bytes]:
    figures = set(_FIGURE.findall(source))
    return {
        name: _digest(
            msgspec.msgpack.encode(slot.box, enc_hook=float) if name in figures else _wording(slot)
        )
        for name, slot in slots.items()
    }


def _wording(slot: Slot) -> bytes:
    """A row is unchanged if only its column widths or the letter of a page that it cites are."""
    words = runs(slot.box)
    if slot.link and words and "-" in words[-1]:
        words[-1] = _PAGE_LETTER.sub("", words[-1])
    return _SPACE.sub("", " ".join(words)).encode()


def _digest(data: bytes) -> bytes:
    return hashlib.blake2b(data, digest_size=12).digest()
