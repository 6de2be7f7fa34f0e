"""An error as a German reader is told it."""

import re

from calcdoc.classes import dataclass
from calcdoc.errors import CalcError, Context, ProjectError
from calcdoc.german.catalogue import translated
from calcdoc.record.document import section_name

_UNKNOWN = "Die Berechnung wurde abgelehnt. Die Meldung dazu liegt nur auf Englisch vor."
_IN_PROJECT = "Die Projektdatei lässt sich nicht ausführen. Die Meldung nennt Zeile und Ursache."
_UNEXPECTED = "Das Programm ist auf einen unerwarteten Fehler gestoßen."
_ARGUMENT = re.compile(r"[\w.]+")


@dataclass(frozen=True)
class Refusal:
    """`original` is the English message, to be shown beneath `text`, if that only frames it."""

    text: str
    position: str = ""  # the key of the section in which it arose
    input: str = ""  # the name of the input or fixed choice that is refused
    original: str = ""

    def __str__(self) -> str:
        """For a place that is not beside the field."""
        place = self.position and section_name(self.position)
        where = ", ".join(filter(None, [place, self.input and f"Eingabe „{self.input}“"]))
        text = f"{where}: {self.text}" if where else self.text
        return f"{text}\n{self.original}" if self.original else text


def refusal(error: BaseException) -> Refusal:
    """The text names neither the position nor the input, since it is shown beside them."""
    if not isinstance(error, CalcError):
        return Refusal(_UNEXPECTED, original=f"{type(error).__name__}: {error}")
    cause = error.__cause__ if isinstance(error, ProjectError) and error.__cause__ else error
    if isinstance(cause, CalcError) and (text := _in_german(cause)):
        return Refusal(text, error.position, error.input)
    frame = _UNKNOWN if isinstance(cause, CalcError) else _IN_PROJECT
    return Refusal(frame, error.position, error.input, str(error))


def _in_german(error: CalcError) -> str | None:
    message, pieces = str(error), list[str | None]()
    for context in error.contexts:
        if message.startswith(str(context)):
            message = message.removeprefix(str(context))
            pieces.append(_heading(context, error.input))
    if error.input and message.startswith(f"input '{error.input}'"):
        message = re.sub(r"input '[^']*'(?: \(.*?\))?: ", "", message, count=1)
    pieces.append(translated(message))
    if None in pieces:
        return None
    text = ": ".join(filter(None, pieces))
    if re.match(r"[a-zäöü]{4,}[ ,]", text):  # a word, and no symbol or file
        text = text[0].upper() + text[1:]
    return text if text.endswith("?") else f"{text}."


def _heading(context: Context, refused_input: str) -> str | None:
    if refused_input and context.what.startswith(f"input '{refused_input}'"):
        return ""
    if context.about:
        return context.about
    # The name of a member's argument means nothing to one who does not read the project.
    return translated(context.what) or ("" if _ARGUMENT.fullmatch(context.what) else None)
