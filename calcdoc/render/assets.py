"""Where the templates are. This module loads nothing heavy: worker processes import it."""

from pathlib import Path

from calcdoc.errors import RenderError, suggestion
from calcdoc.fonts import FONT_FILES, font_path
from calcdoc.fonts.office import FOLDER, family_of, style_sheet

_PACKAGE = Path(__file__).parent.parent
# A wheel holds the templates inside the package, and a checkout beside it.
_IS_WHEEL = (_PACKAGE / "templates" / "page.html").is_file()
BUILT_IN = (_PACKAGE if _IS_WHEEL else _PACKAGE.parent) / "templates"


def template_folders(office: Path | None) -> list[Path]:
    """The office's file wins over calcdoc's of the same name."""
    return [office, BUILT_IN] if office else [BUILT_IN]


def asset(name: str, office: Path | None) -> bytes:
    """A font, style sheet or image that a template names."""
    for style, file in FONT_FILES.items():
        if name == f"fonts/{file}":
            return font_path(style).read_bytes()
    folder, _, kind = name.partition("/")
    if folder == FOLDER and (path := dict(family_of(office).files).get(kind)):
        from calcdoc.fonts.truetype import as_truetype

        return as_truetype(path.read_bytes())
    data = _template_file(name, office)
    # After all of our rules, and before office.css, which has the last word.
    return data + f"\n{style_sheet(family_of(office))}".encode() if name == "report.css" else data


def _template_file(name: str, office: Path | None) -> bytes:
    folders = template_folders(office)
    for folder in folders:
        path = (folder / name).resolve()
        if path.is_relative_to(folder.resolve()) and path.is_file():
            return path.read_bytes()
    known = [path.name for folder in folders for path in folder.iterdir()]
    raise RenderError(f"'{name}' is not in the templates folder.{suggestion(name, known)}")
