"""Why something was not done, as the browser is told it."""

from msgspec import Struct

from calcdoc import german
from calcdoc.errors import CalcError
from calcdoc.record.document import section_name


class Obstacle(Struct, frozen=True):
    """A saved entry that does not go with an edit."""

    name: str
    label: str
    saved: str


class Refusal(Struct, frozen=True):
    text: str
    detail: str = ""  # the English message, where the German one only frames it
    name: str = ""  # of the input that it concerns
    place: str = ""  # where it arose, for when it is not shown at that input
    conflict: bool = False  # someone else has changed that input meanwhile
    obstacles: tuple[Obstacle, ...] = ()


class Refused(CalcError):
    """The workbench's own refusals, which are German from the start."""

    def __init__(self, refusal: str | Refusal, *, detail: str = "") -> None:
        self.refusal = Refusal(refusal, detail) if isinstance(refusal, str) else refusal
        super().__init__(self.refusal.detail or self.refusal.text)


def told(error: BaseException) -> Refusal:
    if isinstance(error, Refused):
        return error.refusal
    if isinstance(error, OSError):
        return Refusal("Eine Datei lässt sich nicht lesen oder schreiben.", str(error))
    if not isinstance(error, CalcError):
        return Refusal("In calcdoc selbst ist ein Fehler aufgetreten.", repr(error))
    found = german.refusal(error)
    place = (found.position and section_name(found.position), found.input and f"„{found.input}“")
    return Refusal(found.text, found.original, found.input, ", ".join(filter(None, place)))
