"""Where the report's fonts are. This module loads nothing heavy: worker processes import it."""

from importlib.util import find_spec
from pathlib import Path
from typing import TypeAlias

from calcdoc.errors import RenderError

# A key of FONT_FILES, or for an office's file its hash and one of them, as in "3fa4-bold".
Style: TypeAlias = str

FONT_FILES: dict[Style, str] = {
    "regular": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
    "bold_italic": "STIXGeneralBolIta.ttf",
    "fallback": "DejaVuSans.ttf",
}


def font_path(style: Style) -> Path:
    # Importing matplotlib to ask for its data folder would take a second.
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise RenderError("The fonts come with matplotlib, which is not installed.")
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / FONT_FILES[style]
