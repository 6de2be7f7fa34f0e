"""Calling a member, or restoring what the same call did in an earlier run."""

from collections.abc import Callable, Mapping, Sequence
from types import FunctionType
from typing import Any

from calcdoc.engine.position import Position
from calcdoc.kept.calls import Call
from calcdoc.kept.names import NotKept
from calcdoc.kept.packing import packed, unpacked
from calcdoc.kept.patches import changes_library
from calcdoc.render.cache import Cache, program

_MEMBERS = ("calcdoc.members.", "calcdoc.historic.members.")
# The kit's calls are too small to repay it, and plans read the whole report.
_NEVER = ("calcdoc.members.kit.", "calcdoc.members.plans.")


class Keeper:
    """Calls for one run, whose `sources` grow as it imports.

    `log` says of each member whether it was restored, kept, or why not.
    """

    # A change to the library outlasts the run that made it.
    _library_changed = False
    _sources: Mapping[str, str] = {}  # of the latest run

    def __init__(self, cache: Cache, sources: Mapping[str, str]) -> None:
        self._trusts_library()  # the run before may have ended without asking
        self._cache, Keeper._sources = cache, sources
        self.log: list[tuple[str, str]] = []

    def __call__(
        self, function: Callable[..., Any], args: Sequence[object], keywords: Mapping[str, object]
    ) -> Any:
        if not _is_member(function, args) or not self._trusts_library():
            return function(*args, **keywords)
        try:
            call = Call(function, args, keywords)
        except NotKept as why:
            self.log.append((function.__name__, str(why)))
        else:
            return self._restored_or_run(call)
        return function(*args, **keywords)

    def _trusts_library(self) -> bool:
        Keeper._library_changed |= any(map(changes_library, self._sources.values()))
        return not Keeper._library_changed

    def _restored_or_run(self, call: Call) -> object:
        name, identity = call.function.__name__, ("member", program(), call.key)
        if packet := self._cache.get(identity, bytes):
            try:
                result = call.restore(unpacked(packet, call.given, program() + call.key))
            except NotKept:
                pass  # it is calculated, and takes the packet's place
            else:
                self.log.append((name, "restored"))
                return result
        result, left_behind = call.run()
        try:
            done = left_behind()
            self._cache.put(identity, packed(done, call.given, done.words, program() + call.key))
            self.log.append((name, "kept"))
        except NotKept as why:
            self.log.append((name, str(why)))
        return result


def _is_member(function: Callable[..., Any], args: Sequence[object]) -> bool:
    if not (type(function) is FunctionType and args and type(args[0]) is Position):
        return False
    module = function.__module__
    return module.startswith(_MEMBERS) and not module.startswith(_NEVER)
