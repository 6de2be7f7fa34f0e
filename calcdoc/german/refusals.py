"""An error as a German reader is told it."""

from calcdoc.classes import dataclass
from calcdoc.errors import CalcError


@dataclass(frozen=True)
class Refusal:
    """`original` is the English message, to be shown beneath `text`, if that only frames it."""

    text: str
    position: str = ""  # the key of the section in which it arose
    input: str = ""  # the name of the input or fixed choice that is refused
    original: str = ""


def refusal(error: BaseException) -> Refusal:
    position, name = (error.position, error.input) if isinstance(error, CalcError) else ("", "")
    return Refusal("Die Berechnung wurde abgebrochen.", position, name, str(error))
