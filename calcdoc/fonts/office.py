"""An office's own font: the files in the folder `office-font` of its templates.

It sets the text. Mathematics, and any character that it lacks, stay in the report's font.
"""

import contextlib
import hashlib
import io
from collections.abc import Iterator
from contextvars import ContextVar
from functools import lru_cache
from pathlib import Path
from string import ascii_letters, digits
from typing import Any, NamedTuple

from calcdoc import limits
from calcdoc.errors import RenderError
from calcdoc.fonts import Style
from calcdoc.storage import read_bytes

FOLDER = "office-font"

_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2", ".pfb", ".fon", ".zip")
_SIGNATURES = (b"\0\1\0\0", b"OTTO", b"true")
_RESTRICTED, _WHOLE_ONLY, _BITMAPS_ONLY = 0x2, 0x100, 0x200  # in fsType
_WEIGHTS = {False: "normal", True: "bold"}

# By a style that names the file's hash, so no cache can take one font for another.
_FILES: dict[Style, bytes] = {}


class Family(NamedTuple):
    """The styles that set text. Without arguments, those of the report's own font."""

    regular: Style = "regular"
    bold: Style = "bold"
    files: tuple[tuple[Style, Path], ...] = ()


_OURS = Family()
_SETTING = ContextVar("family", default=_OURS)


def text_family() -> Family:
    return _SETTING.get()


@contextlib.contextmanager
def setting_text_in(family: Family) -> Iterator[None]:
    """For this thread, so that no layout function has to pass it on."""
    before = _SETTING.set(family)
    try:
        yield
    finally:
        _SETTING.reset(before)


def office_file(style: Style) -> bytes:
    return _FILES[style]


def family_of(templates: Path | None) -> Family:
    """Each file says itself which style it is. Without a bold one, the regular one serves."""
    paths = sorted((templates / FOLDER).rglob("*")) if templates else []
    files: dict[Style, Path] = {}
    styles: dict[Style, Style] = {}
    for path in (p for p in paths if p.suffix.lower() in _SUFFIXES and p.name[0] != "."):
        data = read_bytes(path, limits.PICTURE_MB)
        try:
            kind = _kind(data)
        except RenderError as error:
            raise RenderError(f"{path}: {error}") from None
        if files.setdefault(kind, path) != path:
            raise RenderError(f"{files[kind]} and {path.name} are both {kind}. Keep one.")
        styles[kind] = f"{hashlib.sha256(data).hexdigest()[:16]}-{kind}"
        _FILES[styles[kind]] = data
    if not files:
        return _OURS
    if "regular" not in files:
        raise RenderError(f"{paths[0].parent}: The font's regular style is missing. Add its file.")
    return Family(styles["regular"], styles.get("bold", styles["regular"]), (*files.items(),))


def style_sheet(family: Family) -> str:
    """For the text that WeasyPrint sets. Symbols in it look as they do in formulas."""
    rules = [
        f"@font-face {{ font-family: OfficeFont; font-weight: {_WEIGHTS['bold' in kind]}; "
        f"font-style: {'italic' if 'italic' in kind else 'normal'}; src: url({FOLDER}/{kind}) }}"
        for kind, _ in family.files
    ]
    if rules:
        rules.append("html { font-family: OfficeFont, Statik, Fallback }")
        rules.append("i, sub { font-family: Statik, Fallback }")
    return "\n".join(rules)


@lru_cache(maxsize=8)
def _kind(data: bytes) -> Style:
    """Regular, bold, italic or both, of a font that can be embedded."""
    from fontTools.ttLib import TTFont

    if not data.startswith(_SIGNATURES):
        raise RenderError("This is not a single TrueType or OpenType font (TTF or OTF).")
    try:
        font = TTFont(io.BytesIO(data), lazy=True)
        _refuse_unusable(font)
        selection = font["OS/2"].fsSelection
        is_bold = selection & 0x20 or font["OS/2"].usWeightClass >= 600
        is_italic = selection & 0x1 or font["post"].italicAngle
    except RenderError:
        raise
    except Exception:  # fontTools lets through whatever its parsers raise
        raise RenderError("The font file is damaged.") from None
    if is_bold:
        return "bold_italic" if is_italic else "bold"
    return "italic" if is_italic else "regular"


def _refuse_unusable(font: Any) -> None:
    from fontTools.pens.boundsPen import ControlBoundsPen

    for tag in font.reader.tables:
        font.reader[tag]  # fails if the file is cut short
    rights = font["OS/2"].fsType
    if rights & 0xF == _RESTRICTED or rights & _BITMAPS_ONLY:
        raise RenderError("The font's licence forbids embedding it, and PDF/A embeds every font.")
    if rights & _WHOLE_ONLY:
        raise RenderError("The font's licence forbids embedding only the glyphs that are used.")
    if "fvar" in font:
        raise RenderError("This is a variable font. Use its static files, one for each style.")
    if any(tag in font for tag in ("COLR", "CBDT", "sbix", "SVG ")):
        raise RenderError("A colour font cannot be embedded. Use a plain one.")
    names, outlines = font.getBestCmap() or {}, font.getGlyphSet()
    for code in names.keys() & range(0x100):
        pen = ControlBoundsPen(outlines)
        outlines[names[code]].draw(pen)
        if chr(code) in ascii_letters + digits and pen.bounds is None:
            raise RenderError(f"The font would print '{chr(code)}' as a blank.")
    if not names.keys() >= set(map(ord, ascii_letters + " ")):  # Pango borrows no space
        raise RenderError("The font lacks the space or some of the letters A to Z.")
