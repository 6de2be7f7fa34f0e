"""Writes the two reference pages from each public package's `__all__`, source and docstrings."""

import inspect
import pkgutil
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, Protocol

from calcdoc import api
from calcdoc.moved import MOVED
from tools import source

PAGE = Path(__file__).parent.parent / "docs" / "library" / "reference.md"
HISTORIC_PAGE = PAGE.with_name("reference-historic.md")
_FIRST = ("Report", "Position", "timber", "steel", "concrete", "footings")
_PLUMBING = ("draft", "has", "leaves", "node", "panel", "read")  # methods that calcdoc itself calls
_ENTRY_POINTS = {
    "calcdoc.project": ["run_project"],
    "calcdoc.record.reading": ["read_record"],
    "calcdoc.render.report": ["render_pdf"],
    "calcdoc.render.html.page": ["render_html"],
    "calcdoc.render.word.report": ["render_docx"],
}
_INTRODUCTION = """\
# Reference

This page and the [historic one](reference-historic.md) are the public interface. These names, their
arguments, the commands and flags of `calcdoc --help`, the exit statuses and the
[record's format](../guide/audit.md#the-record) stay compatible from release to release. What a
function returns may gain fields, which later members then need. Everything else may change.
`python3 run.py docs` writes both pages.

| Type | Takes |
|---|---|
| `pos` | the `Position` that records the steps |
| `Operand` | a recorded value, a formula, a quantity such as `5.2 * m`, or a bare number |
| `Plain` | the same, or text such as `"5,2 m"`; a quantity or text becomes an input |
| `Loads` | a value for each load case: `Loads({DEAD: 2 * kN / m})` |
| `BeamLoads` | `Loads`, a described `Load`, or a list of them |
| `TextLike`, `Insert` | a string or a `Text`; an `Insert` may also be an `Operand` |
| `SourceLike` | a clause of a `Standard`, the standard itself, a string, or `None` |
| `Place` | a pair of lengths, or what `offset` returns |
"""
_HISTORIC_INTRODUCTION = """\
# Reference of the historic rules and members

These names are as stable as those of the [reference](reference.md), which explains the types. A
package is named by its subject, or the country of a standard, and the year of its source.
"""


def _inside(parent: str) -> list[str]:
    found = [one.name for one in pkgutil.iter_modules(import_module(parent).__path__)]
    return [f"{parent}.{name}" for name in sorted(found, key=_rank) if name[0] != "_"]


def _rank(name: str) -> tuple[int, str]:
    return (_FIRST.index(name) if name in _FIRST else len(_FIRST)), name.casefold()


def chapters() -> dict[str, list[str]]:
    codes, kit = _inside("calcdoc.codes"), "calcdoc.members.kit"
    actions = [name for name in codes if re.search("en199[01]", name)]
    return {
        "Report and position": ["calcdoc", "calcdoc.units"],
        "Members": [name for name in _inside("calcdoc.members") if name != kit],
        "Loads and actions": actions,
        "The member kit": [kit],
        "Frames": ["calcdoc.frames"],
        "Plates": ["calcdoc.plates"],
        "Rules of design": [name for name in codes if name not in actions],
        "Drawings": ["calcdoc.drawing", "calcdoc.drawing.concrete", "calcdoc.drawing.steel"],
        "Running a project from Python": list(_ENTRY_POINTS),
    }


def historic_chapters() -> dict[str, list[str]]:
    return {
        "Rules": _inside("calcdoc.historic.codes"),
        "Members": _inside("calcdoc.historic.members"),
        "Comparing with a publication": ["calcdoc.publication"],
    }


def _about(thing: object) -> list[str]:
    """The paragraphs of its docstring."""
    text = inspect.getdoc(thing) or ""
    # A dataclass without a docstring is given its signature as one.
    if text.startswith(f"{getattr(thing, '__name__', '')}(") or not text:
        return [""]
    return [" ".join(paragraph.split()) for paragraph in text.split("\n\n")]


def _arguments(thing: Any) -> list[inspect.Parameter] | None:
    """None for a protocol, and for a class that only calcdoc makes."""
    try:
        found = [p for p in inspect.signature(thing).parameters.values() if p.name != "self"]
    except (TypeError, ValueError):
        return None
    is_ours = any(re.match("_|(ledger|draft|entry|op)$", one.name) for one in found[:1])
    is_ours |= not found and getattr(thing, "__init__", None) is object.__init__
    return None if inspect.isclass(thing) and (is_ours or Protocol in thing.__bases__) else found


def _signature(thing: Any) -> str:
    arguments, declared = _arguments(thing), source.declared(thing)
    if arguments is None:
        return ""
    parts: list[str] = []
    for one in (one for one in arguments if one.name[0] != "_"):
        stars = {one.VAR_POSITIONAL: "*", one.VAR_KEYWORD: "**"}.get(one.kind, "")  # type: ignore[call-overload]
        if one.kind == one.KEYWORD_ONLY and not any(part[0] == "*" for part in parts):
            parts.append("*")
        kind, default = declared[one.name]
        part = "pos" if (one.name, kind) == ("pos", "Position") else f"{stars}{one.name}: {kind}"
        parts.append(part if one.default is one.empty else f"{part} = {default}")
    result, _ = declared.get("return", ("", ""))
    return f"({', '.join(parts)})" + ("" if result in ("", "None") else f" -> {result}")


def _quoted(words: list[str]) -> str:
    return ", ".join(f'`"{word}"`' for word in words)


def _entry(name: str, thing: Any, indent: str = "") -> Iterator[str]:
    first, *more = _about(thing)
    if isinstance(thing, property):
        yield f"{indent}- `{name}: {source.declared(thing.fget)['return'][0]}` {first}".rstrip()
        return
    yield f"{indent}- `{name}{_signature(thing)}` {first}".rstrip()
    yield from (f"{indent}  - {paragraph}" for paragraph in more)
    for one in _arguments(thing) or ():
        if re.search(r"\bstr\b", source.declared(thing)[one.name][0]) and (
            words := _quoted(source.words(thing, one.name)) or _list_with(one.default)
        ):
            yield f"{indent}  - `{one.name}`: {words}"


def _list_with(default: object) -> str:
    """The public list that a default comes from. A single letter could be anything."""
    if not isinstance(default, str) or len(default) < 2:
        return ""
    lists = [
        f"see `{package.rpartition('.')[2]}.{name}`"
        for package in _inside("calcdoc.codes")
        for name in import_module(package).__all__
        if default in source.as_words(getattr(import_module(package), name))
    ]
    return lists[0] if len(lists) == 1 else ""


def _methods(kind: type) -> Iterator[str]:
    own = [base for base in reversed(kind.__mro__) if base.__module__.startswith("calcdoc")]
    found = (one for base in own for one in vars(base).items())
    # A slot in place of a property is still that property.
    for name, member in {n: m for n, m in found if not inspect.ismemberdescriptor(m)}.items():
        is_plumbing = name in _PLUMBING and kind.__name__ not in ("Frame", "LoadCase")
        is_public = name == "__call__" or not (name[0] == "_" or is_plumbing)
        if is_public and (inspect.isfunction(member) or isinstance(member, property)):
            yield from _entry(f".{name}", member, "  ")


def _module(module: ModuleType) -> Iterator[str]:
    """Report and Position, the functions, the classes, and then the rest."""
    yield from (f"### {module.__name__}\n", *(f"{paragraph}\n" for paragraph in _about(module)))
    things = {n: getattr(module, n) for n in _ENTRY_POINTS.get(module.__name__) or module.__all__}
    home = api if module.__name__ == "calcdoc" else module
    others, constants = [], []
    for name in sorted(things, key=lambda n: (_rank(n)[0], n[0].isupper(), n.casefold())):
        thing, assigned = things[name], source.assignment(name, home)
        if assigned and assigned[2]:
            others.append(f"- `{name} = {source.written(*assigned[:2])}`")
        elif inspect.isclass(thing):
            yield from (*_entry(name, thing), *_methods(thing))
        elif inspect.isfunction(function := inspect.unwrap(thing)):
            yield from _entry(name, function)
        elif words := source.as_words(thing):
            others.append(f"- `{name}`: {_quoted(words)}")
        else:
            constants.append(f"`{name}`")
    yield from others
    yield f"- Constants: {', '.join(constants)}\n" if constants else ""


def _page(introduction: str, contents: dict[str, list[str]]) -> str:
    lines = [introduction]
    for title, names in contents.items():
        links = (f"[{n.removeprefix('calcdoc.')}](#{n.replace('.', '')})" for n in names)
        lines.append(f"- **{title}:** {', '.join(links)}")
    lines.append("")
    for title, names in contents.items():
        lines.append(f"## {title}\n")
        lines += [line for name in names for line in _module(import_module(name))]
    return "\n".join(lines)


def pages() -> dict[Path, str]:
    moved = "".join(f"| `{old}` | `{new}` |\n" for old, new in MOVED.items())
    historic = _page(_HISTORIC_INTRODUCTION, historic_chapters())
    return {
        PAGE: _page(_INTRODUCTION, chapters()),
        HISTORIC_PAGE: f"{historic}\n## Other import paths\n\n| Path | Gives |\n|---|---|\n{moved}",
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
