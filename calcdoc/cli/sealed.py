"""Whether a project's code can read nothing but through calcdoc, and which files hold that code.

Imports are looked up anew each time, as Python would, since a new file can hide an old one.
This guards against accidents; a project that wants to get around it can.
"""

import ast
import sys
from collections.abc import Iterator, Sequence
from importlib import invalidate_caches
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, resolve_name
from pathlib import Path

from calcdoc import limits
from calcdoc.storage import read_bytes

_LIBRARY = ("codes", "historic", "members")
_CALCDOC = ("", "drawing", "errors", "frames", "plates", "publication", "units", *_LIBRARY)
_STANDARD = (
    "__future__", "collections", "contextlib", "dataclasses", "decimal", "enum", "fractions",
    "functools", "itertools", "math", "operator", "typing",
)  # fmt: skip
_BUILT_IN = ("open", "input", "print", "eval", "exec", "compile", "globals", "breakpoint")
# What leads outside from a module or an object that is itself allowed.
_HANDED_ON = (
    "Path", "cli", "datetime", "io", "np", "open", "os", "project", "read_bytes", "read_text",
    "storage", "studies", "sys", "templates",
)  # fmt: skip


class _Unsealed(Exception):
    pass


def sealed_sources(project: Path) -> dict[Path, bytes] | None:
    """The project and all modules that it may import; None if one could read something else."""
    invalidate_caches()
    folder = str(project.parent.resolve())
    sources: dict[Path, bytes] = {}
    pending = [(project, "")]
    try:
        while pending:
            path, package = pending.pop()
            if path not in sources:
                sources[path] = read_bytes(path, limits.PROJECT_MB)
                for module, names in _imports(ast.parse(sources[path]), package):
                    pending += _own_files(module, names, folder)
    except (_Unsealed, ImportError, SyntaxError, ValueError, RecursionError):
        return None
    return sources


def _imports(tree: ast.AST, package: str) -> Iterator[tuple[str, list[str]]]:
    """Each module, with the names that are taken from it."""
    for node in ast.walk(tree):
        match node:
            case ast.Import(aliases):
                yield from ((alias.name, []) for alias in aliases)
            case ast.ImportFrom(module, aliases, level):
                absolute = resolve_name("." * level + (module or ""), package)
                yield absolute, [alias.name for alias in aliases]
            case ast.Name(id=name) if name.startswith("__") or name in _BUILT_IN:
                raise _Unsealed
            case ast.Attribute(ast.Name("self"), name) if not name.startswith("__"):
                pass
            case ast.Attribute(attr=name) if name.startswith("_") or name in _HANDED_ON:
                raise _Unsealed


def _own_files(module: str, names: Sequence[str], folder: str) -> list[tuple[Path, str]]:
    """The user's files that an import runs, each with its package."""
    top = module.partition(".")[0]
    is_loaded = getattr(sys.modules.get(top), "__file__", None)
    if top == "calcdoc" or top in sys.stdlib_module_names or is_loaded:
        _refuse_unless_pure(module, names, folder)
        return []
    found, places, parts = [], [folder, *sys.path], module.split(".")
    for count, part in enumerate(parts, 1):
        if not (spec := PathFinder.find_spec(part, places)):
            raise _Unsealed
        found += _source(spec, ".".join(parts[: count - 1]))
        places = list(spec.submodule_search_locations or ())
    for name in names:
        if spec := PathFinder.find_spec(name, places):
            found += _source(spec, module)
    return found


def _source(spec: ModuleSpec, parent: str) -> list[tuple[Path, str]]:
    if spec.origin is None:  # a folder without __init__.py
        return []
    if not spec.origin.endswith(".py"):
        raise _Unsealed
    is_package = spec.submodule_search_locations is not None
    return [(Path(spec.origin), f"{parent}.{spec.name}".lstrip(".") if is_package else parent)]


def _refuse_unless_pure(module: str, names: Sequence[str], folder: str) -> None:
    top, second, *_ = [*module.split("."), ""]
    if top == "calcdoc":
        inner = [second] if second else [name for name in names if find_spec(f"calcdoc.{name}")]
        is_pure = all(name in _CALCDOC for name in inner)
    else:
        beside = PathFinder.find_spec(top, [folder])
        is_pure = top in _STANDARD and not (beside and beside.origin)
    if not is_pure or any(name in _HANDED_ON for name in names):
        raise _Unsealed
