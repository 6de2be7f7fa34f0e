"""Watching the calls and dicts of the user's code as it runs.

`watched` rewrites a file's tree: `f(x)` becomes `watch.callee(f)(x)`, and a dict is built by the
watch, which so learns of the entries that Python overwrites. All else, and every line, stays.
"""

import ast
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from types import CodeType
from typing import Any, NamedTuple, TypeVar

from calcdoc.engine.expr import Comparison, Expr
from calcdoc.errors import ArgumentError, CalcError, described
from calcdoc.slips.calls import Call
from calcdoc.units.quantity import Quantity

NAME = "__calcdoc__"

_Value = TypeVar("_Value")
_NOTHING = object()
_REMEMBERED = 1000


@dataclass(frozen=True)
class _Loss:
    """An entry that a later one with an equal key has overwritten."""

    holder: dict[Any, Any]  # kept, so that its id stays its own
    key: object
    place: object
    merged: bool  # by ** or |, which is also how a default is replaced on purpose

    @property
    def is_load(self) -> bool:
        return type(self.key).__module__.startswith("calcdoc.codes.en1990")

    def __str__(self) -> str:
        if self.is_load:
            return (
                f"The dict of {self.place} gets two values for '{getattr(self.key, 'name', '')}', "
                "and Python keeps only the last. Add them up in one entry, or write "
                "Loads({...}) + Loads({...}). To replace a load, leave the old one out."
            )
        return (
            f"The dict of {self.place} gets {described(self.key)} as a key twice, and Python keeps "
            "only the last entry. Give each its own key."
        )


def _directly(
    function: Callable[..., Any], args: Sequence[Any], keywords: Mapping[str, Any]
) -> Any:
    return function(*args, **keywords)


class Watch:
    def __init__(self) -> None:
        self.caller: Callable[[Callable[..., Any], Sequence[Any], Mapping[str, Any]], Any]
        self.caller = _directly
        self.classes: set[type] = set()  # those of ours that the user's code has called
        self.calls: deque[Call] = deque(maxlen=_REMEMBERED)
        self._losses: dict[int, _Loss] = {}
        self._spent: dict[int, Iterator[object]] = {}

    def callee(self, function: Any) -> Any:
        """Anything but calcdoc's own is called as it stands, so that `super()` still works."""
        if function is dict:
            return self._dict
        if type(function) is partial and _is_ours(function.func):
            return partial(self._completed, function)
        if not _is_ours(function):
            return function
        if isinstance(function, type):
            self.classes.add(function)
        return partial(self.call, function)

    def call(self, function: Callable[..., _Value], /, *args: Any, **keywords: Any) -> _Value:
        """After a failure, the explanation reads `call` from this frame."""
        call = Call(function, args, keywords, _place())
        self.calls.append(call)
        for given in (*args, *keywords.values()):
            if self._losses:
                self._refuse_loss(given, call)
            if hasattr(type(given), "__next__"):
                self._refuse_spent(given, call)
        call = call.admitted()
        result: _Value = self.caller(function, call.args, call.keywords)
        return result

    def _completed(self, begun: partial[Any], /, *args: Any, **keywords: Any) -> Any:
        return self.caller(begun.func, begun.args + args, begun.keywords | keywords)

    def _refuse_loss(self, given: object, call: Call) -> None:
        loss = self._losses.get(id(given))
        if loss and (not loss.merged or loss.is_load or call.name == "repeat"):
            raise CalcError(f"{call.name}(): {loss}")

    def _refuse_spent(self, given: Iterator[object], call: Call) -> None:
        finished = getattr(given, "gi_frame", _NOTHING) is None
        if finished or self._spent.get(id(given)) is given:
            raise ArgumentError(
                f"{call.name}() got a generator that has been used already, and is empty by now. "
                "Make it a list: [... for ...] or list(...)."
            )
        self._spent[id(given)] = given

    def entries(self, *parts: Iterable[tuple[Any, Any]] | dict[Any, Any]) -> dict[Any, Any]:
        """A dict of written pairs, and of dicts that are merged in."""
        built: dict[Any, Any] = {}
        merged: set[object] = set()
        for part in parts:
            is_merged = isinstance(part, dict)
            for key, value in part.items() if isinstance(part, dict) else part:
                if (old := built.get(key, _NOTHING)) is not _NOTHING:
                    loss = _Loss(built, key, _place(), is_merged or key in merged)
                    if loss.is_load and not loss.merged and isinstance(old, Expr | Quantity):
                        raise CalcError(str(loss))  # at once, since the dict may be copied
                    is_raised = key in merged and not is_merged and _is_built_on(value, old)
                    if not is_raised and (loss.is_load or value is not old):
                        self._note(loss)
                built[key] = value
            merged.update(part if is_merged else ())
        return built

    def _note(self, loss: _Loss) -> None:
        known = self._losses.get(id(loss.holder))
        if known is None or known.merged:
            self._losses[id(loss.holder)] = loss

    def _dict(self, /, *args: Any, **keywords: Any) -> dict[Any, Any]:
        if len(args) != 1 or keywords or hasattr(args[0], "keys"):
            return dict(*args, **keywords)
        return self.entries(iter(args[0]))

    def union(self, left: Any, right: Any) -> Any:
        return self.entries(left, right) if type(left) is type(right) is dict else left | right

    def unused(self, value: _Value) -> _Value:
        if isinstance(value, Comparison):
            raise CalcError("This comparison gets a name, but is never handed to pos.check.")
        return value


def _is_ours(function: object) -> bool:
    module = getattr(function, "__module__", None)
    return isinstance(module, str) and module.startswith("calcdoc.") and callable(function)


def _is_built_on(new: object, old: object) -> bool:
    """As in `{**loads, DEAD: loads[DEAD] + own}`."""
    return isinstance(new, Expr) and new is not old and any(p is old for p in new._parts())


class _Place(NamedTuple):
    """Its line is looked up only for a message: that takes as long as the function is."""

    code: CodeType
    offset: int

    def __str__(self) -> str:
        lines = (line for start, end, line in self.code.co_lines() if start <= self.offset < end)
        return f"{self.code.co_filename}:{next(lines, None)}"


def _place() -> _Place:
    frame = sys._getframe()
    while frame.f_back and frame.f_code.co_filename == __file__:
        frame = frame.f_back
    return _Place(frame.f_code, frame.f_lasti)


def watched(tree: ast.Module, nodes: list[ast.AST]) -> ast.Module:
    """`nodes` are all of the tree."""
    _Rewriter({n.id for n in nodes if type(n) is ast.Name and type(n.ctx) is ast.Load}).visit(tree)
    return tree


def _through(method: str, at: ast.expr, *args: ast.expr) -> ast.expr:
    function = ast.Attribute(ast.Name(NAME, ast.Load()), method, ast.Load())
    call = ast.Call(function, list(args), [])
    _locate(call, at)
    return call


def _locate(node: ast.AST, at: ast.expr) -> None:
    """Give new nodes a place. `ast.fix_missing_locations` would go through all the old ones."""
    if isinstance(node, ast.expr) and not hasattr(node, "lineno"):
        for child in ast.iter_child_nodes(ast.copy_location(node, at)):
            _locate(child, at)


def _pair(key: ast.expr, value: ast.expr) -> ast.expr:
    return ast.Tuple([key, value], ast.Load())


def _names(*nodes: ast.expr) -> set[str]:
    return {n.id for node in nodes for n in ast.walk(node) if isinstance(n, ast.Name)}


class _Rewriter(ast.NodeTransformer):
    def __init__(self, read: set[str]) -> None:
        self._read = read
        self._functions = 0  # around the node that is visited

    def visit_Name(self, node: ast.expr) -> ast.expr:
        return node  # half of all nodes, with nothing in them to look for

    visit_Constant = visit_Name

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        node.func = _through("callee", node.func, node.func)
        return node

    def visit_Dict(self, node: ast.Dict) -> ast.expr:
        self.generic_visit(node)
        parts = [
            ast.List([_pair(key, value)], ast.Load()) if key else ast.Dict([None], [value])
            for key, value in zip(node.keys, node.values, strict=True)
        ]
        return _through("entries", node, *parts) if len(parts) > 1 else node

    def visit_DictComp(self, node: ast.DictComp) -> ast.expr:
        self.generic_visit(node)
        running = _names(*(loop.target for loop in node.generators))
        if isinstance(node.key, ast.Name) and _names(node.value) & running <= {node.key.id}:
            return node  # the value follows from the key, so a second one loses nothing
        return _through("entries", node, ast.ListComp(_pair(node.key, node.value), node.generators))

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        is_union = isinstance(node.op, ast.BitOr)
        return _through("union", node, node.left, node.right) if is_union else node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.stmt:
        self._functions += 1
        self.generic_visit(node)
        self._functions -= 1
        return node

    def visit_Assign(self, node: ast.Assign) -> ast.stmt:
        self.generic_visit(node)
        match node:
            case ast.Assign([ast.Name(name)], ast.Compare()) if name not in {"_", *self._read}:
                if self._functions:
                    node.value = _through("unused", node.value, node.value)
        return node
