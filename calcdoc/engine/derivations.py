"""Who records an entry. The short report condenses the library's work, never a user's own."""

import sys
from collections.abc import Callable
from functools import cache
from types import CodeType, FrameType
from typing import Literal, TypeVar

_Rule = TypeVar("_Rule", bound=Callable[..., object])

# These record on behalf of whoever calls them.
_INSTRUMENTS = ("calcdoc.engine.", "calcdoc.frames.", "calcdoc.codes._common")
_RULES = ("calcdoc.codes.", "calcdoc.members.")

_derivations: dict[int, CodeType] = {}  # by id: code is slow to hash


def derivation(rule: _Rule) -> _Rule:
    """Marks a standard derivation: of its steps, the short report gives only the results."""
    _derivations[id(rule.__code__)] = rule.__code__
    return rule


def recorder() -> Literal["user", "rule", "derivation"]:
    """Who is at work. A user's function is the user's, even if a member calls it."""
    found: Literal["user", "rule"] = "user"
    frame: FrameType | None = sys._getframe(1)
    while frame and (role := _role(frame.f_globals.get("__name__"))):
        if found == "rule" or role == "rule":
            if id(frame.f_code) in _derivations:
                return "derivation"
            found = "rule"
        frame = frame.f_back
    return found


@cache
def _role(module: object) -> Literal["instrument", "rule"] | None:
    if str(module).startswith(_INSTRUMENTS):
        return "instrument"
    return "rule" if str(module).startswith(_RULES) else None
