"""A digest of the code behind each rule of the library, so that a changed formula is noticed.

It covers the definitions that cite the rule, and all that they use of their own package. Comments,
docstrings, annotations, formatting and the order of definitions do not count.
"""

import ast
import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from calcdoc.render.cache import Cache, edition, user_cache_folder

PACKAGES = ("calcdoc.codes", "calcdoc.members", "calcdoc.historic")

_DECLARING = ("unconfirmed", "sourced")
_WITHOUT_EFFECT = ("annotation", "returns", "ctx", "kind", "type_comment", "type_params")


@dataclass(eq=False)
class _Definition:
    """A statement at the top of a module."""

    module: str
    tree: ast.stmt
    uses: list["_Definition"] = field(default_factory=list)
    users: list["_Definition"] = field(default_factory=list)

    @property
    def package(self) -> list[str]:
        return self.module.split(".")[:3]


@cache
def library_digests() -> dict[str, str]:
    """Reading the library takes seconds, so they are kept for as long as it stays the same."""
    kept, identity = Cache(user_cache_folder()), ("code of the rules", edition(None))
    if (found := kept.get(identity, dict[str, str])) is None:
        root = Path(__file__).parents[2]
        paths = (
            path for name in PACKAGES for path in root.joinpath(*name.split(".")).rglob("*.py")
        )
        found = digests({_module(p.relative_to(root)): p.read_bytes() for p in paths})
        kept.put(identity, found)
    return found


def _module(path: Path) -> str:
    return ".".join(path.with_suffix("").parts).removesuffix(".__init__")


def digests(sources: Mapping[str, bytes]) -> dict[str, str]:
    """By the rule's name, from the source of each module."""
    digest = cache(lambda definition: _hashed([repr(_shape(definition.tree))]))
    found = {}
    for name, declaring in _Library(sources).declarations.items():
        # A table or a dict that holds the rule hands it on to whoever uses that.
        citing = _reached(declaring, lambda one: one.users if _is_data(one) else ())
        used = _reached(citing, lambda one: (u for u in one.uses if u.package == one.package))
        found[name] = _hashed(sorted(map(digest, used)))
    return found


class _Library:
    def __init__(self, sources: Mapping[str, bytes]) -> None:
        self._modules = sources.keys()
        self._defined: dict[str, list[_Definition]] = defaultdict(list)  # by full name
        self._imported: dict[str, str] = {}
        self.declarations: dict[str, list[_Definition]] = defaultdict(list)
        definitions = [
            _Definition(m, s) for m, code in sources.items() for s in ast.parse(code).body
        ]
        mentions = [self._entered(definition) for definition in definitions]
        for definition, names in zip(definitions, mentions, strict=True):
            for first, *others in names:
                for used in self._meant(f"{definition.module}.{first}", others):
                    definition.uses.append(used)
                    used.users.append(definition)

    def _entered(self, definition: _Definition) -> set[tuple[str, ...]]:
        """Note what it defines, imports and declares. Returns the dotted names that it mentions."""
        module, mentions = definition.module, set()
        for name in _names(definition.tree):
            self._defined[f"{module}.{name}"].append(definition)
        for node in ast.walk(definition.tree):
            if isinstance(node, ast.Name | ast.Attribute) and (dotted := _dotted(node)):
                mentions.add(dotted)
            elif isinstance(node, ast.ImportFrom):
                for alias in node.names:
                    local = f"{module}.{alias.asname or alias.name}"
                    self._imported[local] = f"{node.module}.{alias.name}"
            elif rule := _declared(node):
                self.declarations[rule].append(definition)
        return mentions

    def _meant(self, name: str, attributes: list[str]) -> list[_Definition]:
        while name not in self._defined and self._imported.get(name, name) != name:
            name = self._imported[name]
        if name not in self._defined and name in self._modules and attributes:
            return self._meant(f"{name}.{attributes[0]}", attributes[1:])
        return self._defined.get(name, [])


def _names(statement: ast.stmt) -> Iterator[str]:
    """Those that it defines, or fills as in `TABLE[key] = ...` and `TABLE.update(...)`."""
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        yield statement.name
        return
    nodes = list(ast.walk(statement))
    loops = (node.target for node in nodes if isinstance(node, ast.comprehension))
    local = {inner for target in loops for inner in ast.walk(target)}
    for node in nodes:
        match node:
            case (
                ast.Name(name, ast.Store())
                | ast.Subscript(ast.Name(name), _, ast.Store())
                | ast.Expr(ast.Call(ast.Attribute(ast.Name(name))))
            ) if node not in local:
                yield name


def _dotted(node: ast.expr) -> tuple[str, ...]:
    if isinstance(node, ast.Attribute) and (owner := _dotted(node.value)):
        return (*owner, node.attr)
    return (node.id,) if isinstance(node, ast.Name) else ()


def _declared(node: object) -> str:
    match node:
        case ast.Call(ast.Name(function), [ast.Constant(str(name)), *_]) if function in _DECLARING:
            return name
    return ""


def _is_data(definition: _Definition) -> bool:
    return not isinstance(definition.tree, ast.FunctionDef | ast.ClassDef)


def _reached(
    start: Iterable[_Definition], onward: Callable[[_Definition], Iterable[_Definition]]
) -> set[_Definition]:
    pending = list(start)
    found = set(pending)
    for definition in pending:
        new = set(onward(definition)) - found
        found |= new
        pending += new
    return found


def _shape(node: object) -> object:
    """Alike in every version of Python, which `ast.dump` is not."""
    if isinstance(node, list):
        return [shape for item in node if (shape := _shape(item)) != []]
    if not isinstance(node, ast.AST):
        return node if node is None else ascii(node)
    match node:
        case ast.Expr(ast.Constant()):
            return []
        case ast.JoinedStr(values):
            return ["f", _shape([part for part in values if getattr(part, "value", None) != ""])]
    if rule := _declared(node):  # its evidence may change, and the rest has its own fingerprint
        return rule
    fields = ((n, _shape(v)) for n, v in ast.iter_fields(node) if n not in _WITHOUT_EFFECT)
    return [type(node).__name__, *((n, v) for n, v in fields if v is not None and v != [])]


def _hashed(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()
