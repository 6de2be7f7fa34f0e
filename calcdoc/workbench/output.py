"""Keeping the output folder as `build` would leave it."""

import os
from collections.abc import Mapping
from pathlib import Path

from calcdoc.errors import CalcError
from calcdoc.storage import replace_files


class Output:
    def __init__(self, stem: Path) -> None:
        self._stem, self.pdf = stem, Path(f"{stem}.pdf")

    def is_locked(self) -> bool:
        """On Windows a viewer locks its file. To ask is quick, while to write would wait."""
        try:
            os.rename(self.pdf, self.pdf)
        except OSError as error:
            return isinstance(error, PermissionError) and os.access(self.pdf.parent, os.W_OK)
        return False

    def write(self, files: Mapping[str, bytes]) -> None:
        if self.is_locked():
            raise CalcError(f"Cannot write {self.pdf}. Is it open in a viewer?")
        replace_files({Path(f"{self._stem}{suffix}"): data for suffix, data in files.items()})

    def warning(self) -> str:
        """For when `write` has failed."""
        if self.is_locked():
            return f"{self.pdf} bleibt veraltet, solange ein anderes Programm sie geöffnet hat."
        return f"{self.pdf} lässt sich nicht schreiben. Den aktuellen Stand gibt „PDF“."
