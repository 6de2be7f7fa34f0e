"""Noticing a project that changes the library, such as by adding a row to one of its tables.

The key of a kept call covers the library's files, not such a change. Like `cli/sealed.py`, this
guards against accidents: a project that wants to get around it can.
"""

import ast
from functools import lru_cache

_CHANGING = frozenset(
    ["update", "setdefault", "pop", "popitem", "clear", "append", "extend", "insert", "remove"]
)
_CHANGING |= {"add", "discard", "sort", "reverse", "__setitem__", "__delitem__"}
_PATCHING = frozenset(["setattr", "delattr", "__setattr__", "__dict__", "patch", "modules"])


@lru_cache(maxsize=64)
def changes_library(source: str) -> bool:
    nodes = list(ast.walk(ast.parse(source)))
    ours = _imported(nodes)
    for node in nodes:  # one step of renaming, as in `table = en1993.GRADES`
        match node:
            case ast.Assign(targets, value) if _root(value) in ours:
                ours |= {target.id for target in targets if isinstance(target, ast.Name)}
            case ast.AnnAssign(ast.Name(name), _, ast.expr() as value) if _root(value) in ours:
                ours.add(name)
    for node in nodes:
        match node:
            case ast.Name(id=name) | ast.Attribute(attr=name) if name in _PATCHING:
                return True
            case ast.Attribute(owner, name) if name in _CHANGING and _root(owner) in ours:
                return True
            case (
                ast.Attribute(ctx=ast.Store() | ast.Del())
                | ast.Subscript(ctx=ast.Store() | ast.Del())
            ) if _root(node) in ours:
                return True
            case ast.AugAssign(target) | ast.Call(ast.Name("vars"), [target]) if (
                _root(target) in ours
            ):
                return True
    return False


def _imported(nodes: list[ast.AST]) -> set[str]:
    names: set[str] = set()
    for node in nodes:
        match node:
            case ast.ImportFrom(str(module), aliases) if module.partition(".")[0] == "calcdoc":
                names |= {alias.asname or alias.name for alias in aliases}
            case ast.Import(aliases):
                ours = (alias for alias in aliases if alias.name.partition(".")[0] == "calcdoc")
                names |= {alias.asname or "calcdoc" for alias in ours}
    return names


def _root(node: ast.AST) -> str:
    while isinstance(node, ast.Attribute | ast.Subscript):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""
