"""One calculated state, and the files that can be made of it."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from msgspec.structs import replace

from calcdoc import limits
from calcdoc.audit.addendum import amend, refuse_other_project
from calcdoc.errors import CalcError
from calcdoc.project import Run
from calcdoc.record.document import Record, fingerprint, to_json
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.proof import Proof
from calcdoc.render.report import Book
from calcdoc.storage import RECORD_SUFFIX, read_bytes, saved_inputs_path
from calcdoc.workbench.refusals import Refused
from calcdoc.workbench.submissions import ADDENDUM_SUFFIX, Submission, submissions, submit


@dataclass(frozen=True)
class Order:
    """What a Nachtrag is to be."""

    against: int  # the number of the submission that the user was shown
    reason: str
    brief: bool = False


class Edition:
    def __init__(self, project: Path, run: Run, typesetter: Typesetter, cache: Cache) -> None:
        self.project, self.run, self.record = project, run, run.record
        self._typesetter, self._cache = typesetter, cache
        self.proof = self._proof(self.record)
        self.tried: list[str] = []  # the parts that were typeset before it was accepted

    def _proof(self, record: Record) -> Proof:
        templates = self.run.templates
        return Proof(record, templates=templates, typesetter=self._typesetter, cache=self._cache)

    @cached_property
    def pdf(self) -> bytes:
        return self.proof.whole()

    def files(self) -> dict[str, bytes]:
        """Those of a build, by their suffix."""
        return {".pdf": self.pdf, RECORD_SUFFIX: to_json(self.record)}

    def docx(self) -> bytes:
        from calcdoc.render.word.report import render_docx

        return render_docx(self.record)

    def freeze(self) -> Submission:
        for last in submissions(self.project)[-1:]:
            if fingerprint(last.record()) == fingerprint(self.record):
                raise Refused("Genau dieser Stand ist schon als abgegeben festgehalten.")
        return submit(self.project, self.record, self._sources() | self.files())

    def addendum(self, order: Order) -> bytes:
        return self._amended(order)[1]

    def freeze_addendum(self, order: Order) -> Submission:
        sources, (record, pdf) = self._sources(), self._amended(order)
        files = {".pdf": self._proof(record).whole(), RECORD_SUFFIX: to_json(record)}
        return submit(self.project, record, sources | files | {ADDENDUM_SUFFIX: pdf})

    def _sources(self) -> dict[str, bytes]:
        paths = {".py": self.project, ".inputs.toml": saved_inputs_path(self.project)}
        there = {suffix: path for suffix, path in paths.items() if path.exists()}
        return {suffix: read_bytes(path, limits.PROJECT_MB) for suffix, path in there.items()}

    def _amended(self, order: Order) -> tuple[Record, bytes]:
        if not order.reason.strip():
            raise Refused("Nennen Sie den Anlass des Nachtrags.")
        earlier = submissions(self.project)
        if not earlier or earlier[-1].number != order.against:
            raise Refused("Der zuletzt abgegebene Stand ist ein anderer. Beginnen Sie von vorn.")
        old = earlier[-1].record()
        try:
            refuse_other_project(old, self.record)
        except CalcError as error:
            raise Refused(
                "Der abgegebene Stand hat eine andere Projektnummer oder einen anderen Titel. "
                "Stellen Sie das Titelblatt zurück, oder geben Sie eine Neufassung ab.",
                detail=str(error),
            ) from None

        def book(record: Record) -> Book:
            return Book(record, self.run.templates, self._typesetter, self._cache, None)

        new = replace(self.record, full=old.full)
        amendment = amend(old, new, order.reason.strip(), book, brief=order.brief)
        if amendment.pdf is None:
            raise Refused("Seit dem abgegebenen Stand hat sich keine Seite geändert.")
        return amendment.record, amendment.pdf
