"""The errors that calcdoc reports to its user, without a traceback."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from numbers import Real
from traceback import StackSummary
from typing import NamedTuple, Self


class Context(NamedTuple):
    """What was under way when an error arose. `about` says it in the report's own words."""

    label: str
    what: str
    about: str = ""

    def __str__(self) -> str:
        return f"{self.label}, {self.what}: "


class CalcError(Exception):
    """A refusal whose message names the cause."""

    # The calls that led to the fault, if it arose before the error was raised.
    origin: StackSummary | None = None
    position: str = ""  # the key of the section in which a project was refused
    input: str = ""  # the name of the input or fixed choice whose value is refused
    contexts: tuple[Context, ...] = ()  # with which the message starts, from the outermost

    def _concerning(self, name: str) -> Self:
        """Name the input that is refused, unless a nearer one is known."""
        self.input = self.input or name
        return self

    def _within(self, context: Context) -> None:
        self.args, self.contexts = (f"{context}{self}",), (context, *self.contexts)


class ArgumentError(CalcError):
    """A thing of the wrong kind, such as a list where one value is wanted."""


class UnitError(CalcError):
    """Units that do not fit together, or text that is no quantity."""


class RangeError(CalcError):
    """A value outside its allowed range, or a rule used outside its range of validity."""


class ProjectError(CalcError):
    """A project that could not run. The message starts with its file and line."""


class RecordError(CalcError):
    """A file that is not a readable record."""


class RenderError(CalcError):
    """Content that cannot be printed whole."""


def suggestion(name: object, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or nothing."""
    if not isinstance(name, str) and str(name) in (known := list(known)):
        return f" Write it as text, in quotes: '{name}'."
    by_folded = {str(candidate).casefold(): candidate for candidate in known}
    nearest = get_close_matches(str(name).casefold(), by_folded, n=1, cutoff=0.5)
    return f" Did you mean '{by_folded[nearest[0]]}'?" if nearest else ""


def described(thing: object, depth: int = 1) -> str:
    """Anything at all in a few words, for a message in which a repr could fill a page."""
    kind = type(thing)
    if thing is None or isinstance(thing, bool):
        return str(thing)
    if isinstance(thing, str):
        return f"the text {_shortened(thing)!r}"
    if isinstance(thing, Real):
        return f"the number {_shortened(str(thing))}"
    if kind in (list, tuple, set, dict):
        assert isinstance(thing, list | tuple | set | dict)
        noun = "list" if kind is tuple else kind.__name__
        if not thing or not depth or isinstance(thing, Mapping | set):
            return f"a {noun}" if thing else f"an empty {noun}"
        items = [described(item, 0) for item in thing[:3]] + (["..."] if thing[3:] else [])
        return f"a list ({'; '.join(items)})"
    if isinstance(thing, Iterator):
        return "a generator"
    if callable(thing) and hasattr(thing, "__name__"):
        return "a lambda" if thing.__name__ == "<lambda>" else f"the uncalled `{thing.__name__}`"
    if kind.__module__.startswith("calcdoc.") and kind.__str__ is not object.__str__:
        with suppress(CalcError):  # a formula that failed has no value to show
            noun = {"Unit": "unit", "Text": "text"}.get(kind.__name__, "value")
            return f"the {noun} {_shortened(str(thing))}"
    return with_article(kind.__name__)


def with_article(noun: str) -> str:
    if noun in ("Loads", "Forces", "Combinations", "Materials", "Results"):
        return noun
    return f"{'an' if noun[0] in 'AEIOaeio' else 'a'} {noun}"


def _shortened(text: str) -> str:
    return text if len(text) <= 40 else f"{text[:37]}..."
