"""Edits from the browser, and the inputs that they lead to."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Self, TypeAlias

import msgspec
from msgspec import Meta, Struct

from calcdoc.engine.inputs import NAME, Located, Stray
from calcdoc.errors import CalcError
from calcdoc.storage import saved_inputs_path
from calcdoc.studies.given import Given
from calcdoc.studies.saved_inputs import read_saved, save_input
from calcdoc.workbench.fields import Field, meant
from calcdoc.workbench.refusals import Refusal, Refused

Entries: TypeAlias = dict[str, str | None]  # None removes an entry
Short: TypeAlias = Annotated[str, Meta(max_length=200)]
Typed: TypeAlias = Annotated[str, Meta(max_length=2000)]


class Change(Struct, frozen=True):
    name: Short
    value: Typed | None
    base: str | None  # the saved text that the user saw before changing it
    unit: Short | None = None  # beside the field; None for a text as the file has it


class Edit(Struct, frozen=True):
    """Changes that are saved together or not at all."""

    tab: Short
    serial: int  # counts a tab's edits, which may overtake each other on their way
    changes: Annotated[list[Change], Meta(min_length=1)]
    reading: tuple[Short, ...] = ()


@dataclass(frozen=True)
class Inputs:
    """What the files and the command line give the project at one moment."""

    given: Given
    saved: Mapping[str, str]
    locked: frozenset[str]  # in lower case
    names: frozenset[str]  # the inputs of the last calculation

    @classmethod
    def read(cls, given: Given, names: Iterable[str]) -> Self:
        saved = saved_texts(given.project)
        others = (name for name, one in given.overrides.items() if not _is_saved(given, one))
        return cls(given, saved, frozenset(map(str.casefold, others)), frozenset(names))

    def spelling(self, name: str) -> str:
        """The file may write a name in another case."""
        others = (n for n in self.saved if n.casefold() == name.casefold() and n not in self.names)
        return name if name in self.saved else next(others, name)

    def entry(self, name: str) -> str | None:
        return self.saved.get(self.spelling(name))

    def marked(self, field: Field) -> Field:
        locked = field.name.casefold() in self.locked
        return msgspec.structs.replace(field, saved=self.entry(field.name), locked=locked)

    def changed(self, entries: Entries) -> Self:
        """As they will be once `entries` are saved."""
        path, gone = saved_inputs_path(self.given.project), set(map(self.spelling, entries))
        texts = {name: text for name, text in entries.items() if text is not None}
        overrides = {
            name: one
            for name, one in self.given.overrides.items()
            if name not in gone or name.casefold() in self.locked
        }
        overrides |= {name: Located(text, f"{path}, key {name}") for name, text in texts.items()}
        saved = {name: text for name, text in self.saved.items() if name not in gone} | texts
        return replace(self, given=replace(self.given, overrides=overrides), saved=saved)

    def save(self, entries: Entries) -> None:
        try:
            for name, text in entries.items():
                spelled = self.spelling(name) if text is None else name
                save_input(self.given.project, spelled, text, names=self.names)
        except CalcError as error:
            file = saved_inputs_path(self.given.project).name
            raise Refused(f"{file} lässt sich nicht schreiben.", detail=str(error)) from None


def saved_texts(project: Path) -> dict[str, str]:
    entries = read_saved(project)
    return {name: str(one.value) for name, one in entries.items() if isinstance(one, Located)}


def _is_saved(given: Given, override: object) -> bool:
    start = f"{saved_inputs_path(given.project)}, key "
    return isinstance(override, Stray) or (
        isinstance(override, Located) and override.where.startswith(start)
    )


class Authors:
    """Who last changed each entry. A tab may overwrite its own change, but nobody else's unseen."""

    def __init__(self) -> None:
        self._last: dict[str, tuple[Edit, str | None]] = {}

    def entries(
        self, edits: Sequence[Edit], inputs: Inputs, fields: Mapping[str, Field]
    ) -> Entries:
        """What the edits would save."""
        found: Entries = {}
        last = dict(self._last)
        for edit in edits:
            for change in edit.changes:
                name, text = change.name, _text(change, inputs, fields)
                now = found.get(name, inputs.entry(name))
                author, written = last.get(name, (None, None))
                if author and author.tab == edit.tab and written == now:
                    if author.serial > edit.serial:
                        continue
                elif now not in (change.base, text):
                    raise _conflict(name, now)
                found[name], last[name] = text, (edit, text)
        return found

    def note(self, edits: Sequence[Edit], entries: Entries) -> None:
        for edit in sorted(edits, key=lambda edit: edit.serial):
            names = (change.name for change in edit.changes if change.name in entries)
            self._last |= {name: (edit, entries[name]) for name in names}


def _text(change: Change, inputs: Inputs, fields: Mapping[str, Field]) -> str | None:
    name, text = change.name, change.value
    if text is None:
        return None
    if name.casefold() in inputs.locked:
        raise Refused("Dieser Wert ist beim Start mit --set oder --inputs vorgegeben.")
    if not NAME.fullmatch(name):
        raise Refused(f"Das Projekt hat keine Eingabe „{name}“.")
    if not text.strip() and not name.startswith("cover."):
        if name.startswith("project_data."):
            return None
        raise Refused("Das Feld ist leer. Geben Sie einen Wert ein.")
    field = fields.get(name)
    return meant(text, field.kind, change.unit) if field and change.unit is not None else text


def _conflict(name: str, now: str | None) -> Refused:
    what = "zurückgesetzt" if now is None else f"auf „{now}“ geändert"
    text = f"Diese Eingabe wurde inzwischen an anderer Stelle {what}."
    return Refused(Refusal(text, name=name, conflict=True))
