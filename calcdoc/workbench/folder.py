"""The projects in a folder, and the starters that can become one."""

import ast
import contextlib
import os
import re
import sys
import unicodedata
from importlib.util import find_spec
from pathlib import Path

from msgspec import Struct

from calcdoc import limits
from calcdoc.errors import CalcError
from calcdoc.starters import starter_picture, starters
from calcdoc.storage import read_bytes, saved_inputs_path
from calcdoc.workbench.edits import saved_texts
from calcdoc.workbench.refusals import Refused
from calcdoc.workbench.submissions import submissions_folder

_IS_PROJECT = re.compile(rb"^def calculate\b", re.MULTILINE)
_NAME = re.compile(r"[^\W_]([\w \-]{0,58}\w)?")
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\w", re.IGNORECASE)  # no files on Windows
_SHELVES = {
    "everyday": (
        "Neu: tägliche Aufgaben",
        "Wählen Sie die Vorlage, die Ihrer Aufgabe am nächsten ist.",
    ),
    "projects": ("Neu: ganze Bauwerke", "Die erste Berechnung dauert hier etwas länger."),
    "historic": (
        "Neu: historische Beispiele",
        "Nach den Vorschriften ihrer Zeit. Sie sind kein Nachweis nach heutigen Normen.",
    ),
}


class Project(Struct, frozen=True):
    name: str
    title: str


class Starter(Struct, frozen=True):
    name: str
    title: str
    subtitle: str
    file: str  # the name that is proposed for the copy


class Shelf(Struct, frozen=True):
    title: str
    note: str
    starters: list[Starter]


def projects_in(folder: Path) -> dict[str, Path]:
    """By name. No file is run to find out, and no link leads out of the folder."""
    found = {}
    for path in sorted(folder.glob("*.py")):
        with contextlib.suppress(CalcError):
            is_here = path.resolve().parent == folder.resolve()
            if is_here and _IS_PROJECT.search(read_bytes(path, limits.PROJECT_MB)):
                found[path.stem] = path
    return found


def described(project: Path) -> Project:
    title = _cover(project)[0]
    with contextlib.suppress(CalcError):
        title = saved_texts(project).get("cover.title", title)
    return Project(project.stem, title)


def shelves() -> list[Shelf]:
    """Everyday jobs first."""
    found = {kind: Shelf(*words, []) for kind, words in _SHELVES.items()}
    for name, path in starters().items():
        if starter_picture(name):
            title, subtitle = _cover(path)
            file = "_".join(re.findall(r"\w+", title))[:60]
            found[path.parent.name].starters.append(Starter(name, title, subtitle, file))
    for shelf in found.values():
        shelf.starters.sort(key=lambda starter: starter.title)
    return list(found.values())


def _cover(project: Path) -> tuple[str, str]:
    """Title and subtitle, as far as the source spells them out."""

    def text(node: ast.expr | None) -> str:
        return str(node.value) if isinstance(node, ast.Constant) else ""

    with contextlib.suppress(CalcError, SyntaxError, ValueError, RecursionError):
        for node in ast.walk(ast.parse(read_bytes(project, limits.PROJECT_MB))):
            match node:
                case ast.Call(func=ast.Attribute(attr="cover"), args=[title, *_]):
                    named = {keyword.arg: keyword.value for keyword in node.keywords}
                    return text(title) or project.stem, text(named.get("subtitle"))
    return project.stem, ""


def create(folder: Path, starter: str, name: str) -> Path:
    """Copy a starter. It takes over no file that is there, nor an earlier project's."""
    name = unicodedata.normalize("NFC", name.strip().removesuffix(".py"))
    if starter not in starters():
        raise Refused("Diese Vorlage gibt es nicht.")
    if not _NAME.fullmatch(name):
        raise Refused("Der Name darf Buchstaben, Ziffern, Leerzeichen, - und _ enthalten.")
    project = folder / f"{name}.py"
    for path in (project, saved_inputs_path(project), submissions_folder(project)):
        if os.path.lexists(path):
            raise Refused(
                f"{path.relative_to(folder)} gibt es schon. Wählen Sie einen anderen Namen."
            )
    # The project's folder comes first among the imports, so the file would hide that module.
    if _DEVICES.fullmatch(name) or name in sys.modules or find_spec(name):
        raise Refused(f"Der Name „{name}“ ist vom System belegt. Wählen Sie einen anderen.")
    with project.open("xb") as file:
        file.write(starters()[starter].read_bytes())
    return project
