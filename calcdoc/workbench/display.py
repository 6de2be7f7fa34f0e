"""What the browser is told of one project."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.render.proof import Proof
from calcdoc.storage import saved_inputs_path
from calcdoc.workbench.board import Board
from calcdoc.workbench.changes import Shown, changed_inputs, changed_positions
from calcdoc.workbench.editions import Edition
from calcdoc.workbench.edits import Change, Entries, Inputs
from calcdoc.workbench.fields import Field, with_own
from calcdoc.workbench.pages import Pages
from calcdoc.workbench.sheet import sheet_of
from calcdoc.workbench.submissions import submissions
from calcdoc.workbench.trouble import trouble_of

_PROGRESS_SECONDS = 0.2  # more often would take time from the calculation


class Status(Struct, frozen=True):
    phase: Literal["calculating", "typesetting", "ready", "refused"]
    build: int = 0  # counts the states that were shown
    doing: str = ""
    share: float = 0
    warning: str = ""


class Display:
    def __init__(self, project: Path) -> None:
        self.board, self.pages = Board(), Pages()
        self.fields: dict[str, Field] = {}
        self._project, self._status = project, Status("calculating")
        self._shown: Shown | None = None
        self._begun, self._told = 0, 0.0
        names = {"file": project.name, "saved_in": saved_inputs_path(project).name}
        self.board.post(project=names, status=self._status)
        self.list_submissions()

    @property
    def build(self) -> int:
        return self._status.build

    @property
    def is_refused(self) -> bool:
        return self._status.phase == "refused"

    def labels(self) -> dict[str, str]:
        """Each field in a few words, with its position."""
        groups = self._shown.sheet.groups if self._shown else []
        return {
            field.name: ", ".join(filter(None, (group.name, field.label)))
            for group in groups
            for field in group.fields
        }

    def parts_to_try(self, proof: Proof, edited: Sequence[str]) -> list[str]:
        """A typed text may not fit its page, or the font. That is found before it is saved."""
        groups = self._shown.sheet.groups if self._shown else []
        texts = (g.key for g in groups for f in g.fields if f.kind == "text" and f.name in edited)
        return list(dict.fromkeys([*self.pages.first_of(proof), *texts]))

    def calculating(self) -> None:
        self._begun, self._told = 0, time.monotonic()
        self.board.post(status=Status("calculating", self.build))

    def progress(self, name: str) -> None:
        self._begun += 1
        if time.monotonic() > self._told + _PROGRESS_SECONDS:
            self._told = time.monotonic()
            expected = len(self._shown.record.sections) if self._shown else self._begun + 15
            share = min(self._begun / (expected + 1), 1)
            self.board.post(status=Status("calculating", self.build, name, share))

    def resume(self) -> None:
        """As it was before a calculation that came to nothing."""
        self._post(self._status)

    def show(self, edition: Edition, inputs: Inputs, undo: Entries) -> None:
        """The page being read goes out first. `undo` has the entries before the edit."""
        self.pages.begin(edition.proof)
        for key in edition.tried:
            self.pages.typeset(key)
        self.board.post(parts=self.pages.as_data())
        own, record = edition.run.own, edition.record
        office = inputs.given.office
        sheet = sheet_of(edition.run, lambda field: with_own(inputs.marked(field), own), office)
        old, self._shown, self.fields = self._shown, Shown(record, sheet), sheet.fields()
        self.pages.keep_unchanged()
        topics: dict[str, object] = {"sheet": sheet, "parts": self.pages.as_data(), "trouble": None}
        if old and (undo or old.sheet != sheet):
            topics["changes"] = {
                "inputs": changed_inputs(old.sheet, sheet, undo),
                "positions": changed_positions(old, self._shown),
                "undo": [Change(name, text, inputs.entry(name)) for name, text in undo.items()],
            }
        self._post(Status("typesetting", self.build + 1), **topics)

    def typeset(self, key: str) -> None:
        self.pages.typeset(key)
        self.board.post(parts=self.pages.as_data())

    def ready(self, warning: str = "") -> None:
        self._post(replace(self._status, phase="ready", warning=warning))

    def refuse(self, error: Exception, *, is_elsewhere: bool) -> None:
        trouble = trouble_of(self._project, error, self.labels(), is_elsewhere=is_elsewhere)
        self._post(Status("refused", self.build), trouble=trouble)

    def list_submissions(self) -> None:
        self.board.post(submitted=[one.as_data() for one in submissions(self._project)])

    def _post(self, status: Status, **topics: object) -> None:
        self._status = status
        self.board.post(status=status, **topics)
