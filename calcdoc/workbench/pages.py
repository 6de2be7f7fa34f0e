"""The parts of the report on display. One that is outdated stays until its successor is set."""

import hashlib
import io
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import NamedTuple, TypeVar

import pikepdf

from calcdoc.record.document import section_name
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.proof import Proof

_Result = TypeVar("_Result")
_CITING_ALL = ("Inh", "Schluss")
_LAST = ("Nachw", "Eing", *_CITING_ALL)


class Interruptible(Typesetter):
    """Before each job it calls `check`, which may raise."""

    def __init__(self, typesetter: Typesetter, check: Callable[[], None]) -> None:
        self._typesetter, self._check = typesetter, check

    def submit(self, job: Callable[[], _Result]) -> Future[_Result]:
        self._check()
        return self._typesetter.submit(job)

    def hire(self, wanted: int) -> int:
        return self._typesetter.hire(wanted)


class _Set(NamedTuple):
    made_from: str  # the proof's digest
    digest: str  # of the PDF
    pdf: bytes
    pages: list[dict[str, object]]


class Pages:
    def __init__(self) -> None:
        self.reading: Sequence[str] = ("Titel",)  # the most visible first
        self._keys: list[str] = []
        self._parts: dict[str, _Set] = {}
        self._current: set[str] = set()

    def first_of(self, proof: Proof) -> list[str]:
        """The part to set before anything is shown, if one in sight is quick enough."""
        return [key for key in self.reading if key in proof.keys and key not in _CITING_ALL][:1]

    def begin(self, proof: Proof) -> None:
        self._proof, self._keys, self._current = proof, proof.keys, set()
        self._parts = {key: part for key, part in self._parts.items() if key in self._keys}

    def keep_unchanged(self) -> None:
        digest = self._proof.digest
        self._current |= {key for key, part in self._parts.items() if part.made_from == digest(key)}

    def awaited(self) -> str | None:
        """A part in sight that is outdated."""
        wanted = (key for key in self.reading if key in self._keys and key not in _CITING_ALL)
        return next((key for key in wanted if key not in self._current), None)

    def next(self) -> str | None:
        """The outdated part nearest to the reader. Those that cite others come last."""
        here = next((self._keys.index(key) for key in self.reading if key in self._keys), 0)
        ranks = {
            key: (key in _LAST, abs(index - here))
            for index, key in enumerate(self._keys)
            if key not in self._current
        }
        return min(ranks, key=ranks.__getitem__, default=None)

    def typeset(self, key: str) -> None:
        pdf = self._proof.part(key)
        with pikepdf.open(io.BytesIO(pdf)) as document:
            pages = [_described(page, f"{key}-{n}") for n, page in enumerate(document.pages, 1)]
        digest = hashlib.sha256(pdf).hexdigest()[:32]
        # A new dict, since the server's threads read it meanwhile.
        self._parts = self._parts | {key: _Set(self._proof.digest(key), digest, pdf, pages)}
        self._current.add(key)

    def pdf(self, digest: str) -> bytes | None:
        return next((part.pdf for part in self._parts.values() if part.digest == digest), None)

    def as_data(self) -> list[dict[str, object]]:
        parts = ((key, self._parts.get(key, _Set("", "", b"", []))) for key in self._keys)
        return [
            {
                "key": key,
                "name": section_name(key),
                "digest": part.digest,
                "current": key in self._current,
                "pages": part.pages,
            }
            for key, part in parts
        ]


def _described(page: pikepdf.Page, label: str) -> dict[str, object]:
    box = pikepdf.Rectangle(page.mediabox)
    return {"label": label, "width": round(box.width, 2), "height": round(box.height, 2)}
