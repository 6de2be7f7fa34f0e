"""Noticing a project that changes the library, such as by adding a row to one of its tables.

The key of a kept call covers the library's files, not such a change. So whatever a project changes
must plainly be of its own making. Like `cli/sealed.py`, this guards against accidents: a project
that wants to get around it can.
"""

import ast
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

_CHANGING = frozenset(
    ["update", "setdefault", "pop", "popitem", "clear", "append", "extend", "insert", "remove"]
)
_CHANGING |= {"add", "discard", "sort", "reverse", "__setitem__", "__delitem__"}
_PATCHING = frozenset(["setattr", "delattr", "__setattr__", "__dict__", "patch", "modules"])
_FETCHING = frozenset(["get", "setdefault", "getattr", "vars", "next", "import_module"])
_HARMLESS = frozenset(["self", "report", "sys.path", "np", "numpy"])
_MADE = ast.List | ast.ListComp | ast.Dict | ast.DictComp | ast.Set | ast.SetComp


@lru_cache(maxsize=64)
def changes_library(source: str) -> bool:
    try:
        tree = ast.parse(source)
        everywhere = _origins(tree)
        return any(_changes(part, everywhere) for part in _parts(tree))
    except SyntaxError:  # so none of it has run
        return False
    except RecursionError:
        return True


def _parts(whole: ast.Module | ast.ClassDef) -> Iterator[ast.stmt]:
    for part in whole.body:
        yield from _parts(part) if isinstance(part, ast.ClassDef) else [part]


def _changes(part: ast.stmt, everywhere: dict[str, list[ast.AST]]) -> bool:
    """A function's own names hide those of the rest of the file."""
    origins = everywhere | _origins(part) if isinstance(part, ast.FunctionDef) else everywhere
    for node in ast.walk(part):
        match node:
            case ast.Name(id=name) | ast.Attribute(attr=name) if name in _PATCHING:
                return True
            case ast.Attribute(changed, name, use) if name in _CHANGING or _writes(use):
                pass
            case ast.Subscript(changed, _, use) if _writes(use):
                pass
            # Numbers and loads are replaced by `+=`, not changed.
            case ast.AugAssign(changed, ast.BitOr()) | ast.AugAssign(changed, _, ast.List()):
                pass
            case ast.AugAssign(ast.Name(name) as changed) if any(
                map(_is_imported, origins.get(name, ()))
            ):
                pass
            case _:
                continue
        place = ast.unparse(changed)
        if place not in _HARMLESS and not all(map(_is_made, origins.get(place, [changed]))):
            return True
    return False


def _writes(use: ast.expr_context) -> bool:
    return not isinstance(use, ast.Load)


def _origins(tree: ast.AST) -> dict[str, list[ast.AST]]:
    """What is assigned to each name or attribute. Where that is unknown, the binding itself."""
    found: dict[str, list[ast.AST]] = defaultdict(list)
    values: dict[ast.AST, ast.AST | None] = {}
    for node in ast.walk(tree):  # a statement comes before its targets
        match node:
            case ast.Assign(targets, value):
                values |= dict.fromkeys(targets, value)
            case ast.AnnAssign(target, _, given) | ast.NamedExpr(target, given):
                values[target] = given
            case ast.arguments(kwarg=ast.arg() as keywords):
                values[keywords] = ast.Dict([], [])  # Python makes this dict for each call
            case ast.AugAssign(target):
                values[target] = None
            case ast.Tuple(targets) if isinstance(whole := values.get(node), ast.Tuple):
                if len(targets) == len(whole.elts):
                    values |= zip(targets, whole.elts, strict=True)
            case ast.Name(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()):
                if origin := values.get(node, node):
                    found[ast.unparse(node)].append(origin)
            case ast.arg(name):
                found[name].append(values.get(node) or node)
            case ast.alias(name, other):
                found[other or name].append(node)
    return dict(found)


def _is_made(origin: ast.AST) -> bool:
    match origin:
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name)):
            return name not in _FETCHING
        case ast.IfExp(_, one, other):
            return _is_made(one) and _is_made(other)
    return isinstance(origin, _MADE | ast.Tuple | ast.BinOp | ast.Constant)


def _is_imported(origin: ast.AST) -> bool:
    """As a name, or as a module's constant."""
    is_constant = isinstance(origin, ast.Attribute) and origin.attr.isupper()
    return is_constant or isinstance(origin, ast.alias)
