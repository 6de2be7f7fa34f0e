"""Where an office keeps what. This module loads nothing heavy: a reused build imports it."""

import os
from pathlib import Path

from calcdoc.errors import CalcError

VARIABLE = "CALCDOC_OFFICE"
PARTICULARS = "office.toml"
SHEET = "regeln.xlsx"
TEMPLATES = "templates"


def office_folder(option: Path | None) -> Path | None:
    """The option wins over the environment."""
    named = os.environ.get(VARIABLE, "").strip().strip('"')  # cmd.exe keeps the quotation marks
    folder = option or (Path(named) if named else None)
    if folder and not (folder / PARTICULARS).is_file():
        raise CalcError(
            f"{'--office' if option else VARIABLE} names '{folder}', which has no {PARTICULARS}. "
            "`calcdoc new FOLDER --office` writes an office folder."
        )
    return folder


def logos(folder: Path) -> list[Path]:
    return _files(folder, "logo.")


def sheets(folder: Path) -> list[Path]:
    """Also in a format that is not read, so that it is refused rather than passed over."""
    found = [path for path in _files(folder, "regeln.") if path.stem.lower() == "regeln"]
    return [path for path in found if path.suffix.lower() in (".xlsx", ".csv", ".xls", ".ods")]


def template_files(folder: Path) -> list[Path]:
    return sorted(path for path in (folder / TEMPLATES).rglob("*") if path.is_file())


def office_files(folder: Path) -> list[Path]:
    """All that a project takes from the folder."""
    return [folder / PARTICULARS, *logos(folder), *sheets(folder), *template_files(folder)]


def _files(folder: Path, start: str) -> list[Path]:
    return sorted(p for p in folder.iterdir() if p.name.lower().startswith(start) and p.is_file())
