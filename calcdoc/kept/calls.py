"""What one call of a member depends on, and what it leaves behind.

It depends on its arguments, on all that the positions among them hold so far, on the national
parameters, and on what the inputs, the combinations' numbers and the office answer. The first three
make the key; the others are asked again. A call that changes anything but those positions is not
kept.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence, Sized
from contextlib import ExitStack, contextmanager
from copy import copy
from typing import Any, NamedTuple, NoReturn, TypeAlias

import msgspec

from calcdoc.engine.inputs import Inputs
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.kept.fingerprint import Fingerprint
from calcdoc.kept.journal import Asked, Journal, draft, replay, standing_in
from calcdoc.kept.names import NotKept
from calcdoc.record.entries import Provenance

_State: TypeAlias = dict[str, object]

_MOST_ENTRIES = 5000  # hashing a long position for each call in it would grow with the square
_NOT_ITS_OWN = ("_ledger", "_locate", "_inputs", "_annex", "owner", "cited")


class Done(NamedTuple):
    result: object
    written: list[tuple[Position | Ledger, _State]]
    cited: list[tuple[Ledger, set[str]]]
    inputs: list[Asked]
    words: list[str]
    combinations: list[Asked]
    rules: dict[str, Provenance | None]  # those used, with what the office said of each


class Call:
    """`given` lists the objects that exist before it, in the same order for the same `key`."""

    def __init__(
        self, function: Callable[..., Any], args: Sequence[Any], keywords: Mapping[str, object]
    ) -> None:
        self.function, self._args, self._keywords = function, tuple(args), dict(keywords)
        pos: Position = args[0]
        self._report, self._inputs, self._annex = pos._ledger.owner, pos._inputs, pos._annex
        self._words = list(self._inputs._words)  # they are known by their identity
        self._held: dict[Position, object] = {}
        self.key, objects = self._digest()
        self._ledgers = [one for one in objects if type(one) is Ledger]
        entries = (entry for held in self._held for entry in held._ledger.entries)
        shared = (one for held in self._held for one in (held._locate, held._inputs))
        self.given = [*objects, self._report, self._annex, *shared, *entries]

    def _digest(self) -> tuple[bytes, list[object]]:
        fingerprint = Fingerprint(
            {Position: self._hold, Ledger: self._name, Report: _refuse, Inputs: _refuse},
            marked=self._words,
        )
        annex = vars(self._annex) | {"_used": None, "review": None}
        root = self.function, self._args, tuple(self._keywords.items()), tuple(annex.items())
        return fingerprint.digest(root), fingerprint.objects

    def _hold(self, pos: Position) -> object:
        """A position as it was before the call."""
        if pos not in self._held:
            if pos._ledger.repeating or len(pos._ledger.entries) > _MOST_ENTRIES:
                raise NotKept("a position is too long, or in a repeated calculation")
            states = (*_state(pos).values(), *_state(pos._ledger).values())
            self._held[pos] = pos._ledger, pos._inputs is self._inputs, *map(_snapshot, states)
        return self._held[pos]

    def _name(self, ledger: Ledger) -> object:
        """Of a section that only gives values. The others that it has may change."""
        if ledger.owner is not self._report:
            raise NotKept("it is given a value of another report")
        return ledger.key, ledger.printed

    def run(self) -> tuple[object, Callable[[], Done]]:
        """Its result, and a function that collects what it left behind."""
        holders: list[Position | Ledger] = [*self._held, *self._ledgers]
        stamps, files = list(map(_stamp, holders)), self._files()
        inputs, combinations = Journal(self._inputs), Journal(self._report._combinations)
        asking = [pos for pos in self._held if pos._inputs is self._inputs]
        with ExitStack() as stack:
            # No local may be a position: a refusal would be laid at its door.
            for standing in [standing_in(pos, "_inputs", inputs) for pos in asking]:
                stack.enter_context(standing)
            stack.enter_context(standing_in(self._report, "_combinations", combinations))
            used = stack.enter_context(_additions(self._annex, "_used"))
            cited = [(one, stack.enter_context(_additions(one, "cited"))) for one in self._ledgers]
            result = self.function(*self._args, **self._keywords)

        def left_behind() -> Done:
            written = [h for h, stamp in zip(holders, stamps, strict=True) if _stamp(h) != stamp]
            if not set(written) <= {*asking, *(pos._ledger for pos in asking)}:
                raise NotKept("it writes in a position that it was not given")
            if self._files() != files:
                raise NotKept("it reads a file")
            if self._digest()[0] != self.key:
                raise NotKept("it changes an argument")
            return Done(
                result=result,
                written=[(holder, _state(holder)) for holder in written],
                cited=cited,
                inputs=inputs.read(),
                words=self._inputs._words[len(self._words) :],
                combinations=combinations.read(),
                rules={name: self._review(name) for name in sorted(used)},
            )

        return result, left_behind

    def restore(self, done: Done) -> object:
        """Nothing is changed unless all is answered as it was."""
        inputs, combinations = draft(self._inputs), draft(self._report._combinations)
        inputs._words += done.words
        replay(inputs, done.inputs)
        replay(combinations, done.combinations)
        if any(self._review(name) != said for name, said in done.rules.items()):
            raise NotKept("the office says otherwise of a rule")
        vars(self._inputs).update(vars(inputs))
        vars(self._report._combinations).update(vars(combinations))
        self._annex._used |= done.rules.keys()
        for holder, state in done.written:
            vars(holder).update(state)
        for ledger, ids in done.cited:
            ledger.cited |= ids
        return done.result

    def _files(self) -> int:
        return len(getattr(self._report, "_files", ()))

    def _review(self, rule: str) -> Provenance | None:
        try:
            return review(rule) if (review := self._annex.review) else None
        except KeyError:
            raise NotKept(f"{rule} is not declared yet") from None


def _refuse(whole: object) -> NoReturn:
    raise NotKept(f"it is given the whole {type(whole).__name__}")


def _state(holder: Position | Ledger) -> _State:
    return {name: value for name, value in vars(holder).items() if name not in _NOT_ITS_OWN}


def _snapshot(value: object) -> object:
    """Most of a position is plain data, which is quickest to hash in one piece."""
    try:
        return msgspec.msgpack.encode(value)
    except TypeError:
        return copy(value)


def _stamp(holder: Position | Ledger) -> object:
    """Changes with whatever is written in it."""
    sizes = [len(one) if isinstance(one, Sized) else one for one in _state(holder).values()]
    if isinstance(holder, Ledger):
        return sizes, copy(holder.entries)
    # A constant that is printed again takes the place of the earlier one.
    return sizes, copy(holder._fixed), _stamp(holder._ledger)


@contextmanager
def _additions(holder: object, name: str) -> Iterator[set[str]]:
    """What is added to a set meanwhile, even if it had it: in another run it may not."""
    before, added = getattr(holder, name), set[str]()
    try:
        with standing_in(holder, name, added):
            yield added
    finally:
        before |= added
