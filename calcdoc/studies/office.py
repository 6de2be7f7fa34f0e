"""The office folder: who issues the reports, how they look, and which rules are confirmed."""

import re
import tomllib
from dataclasses import replace
from pathlib import Path

import msgspec

from calcdoc import limits
from calcdoc.classes import dataclass
from calcdoc.engine import pictures
from calcdoc.errors import CalcError, suggestion
from calcdoc.fonts.office import family_of
from calcdoc.project import Run
from calcdoc.record.document import Office
from calcdoc.storage import read_bytes
from calcdoc.studies import office_files
from calcdoc.studies.confirmations import Confirmations, read_confirmations
from calcdoc.studies.text_files import decoded

_KEYS = ("name", "address")
_PICTURES = (".svg", ".png", ".jpg", ".jpeg")
# What is left of the starter's texts, even after their brackets were deleted.
_PLACEHOLDER = re.compile("Name des Büros|Straße und Hausnummer|Postleitzahl und Ort|eintragen]")
_PLACEHOLDER_LOGO = b"[Logo einsetzen]"


@dataclass(frozen=True)
class OfficeFolder:
    folder: Path
    office: Office
    templates: Path | None
    confirmations: Confirmations
    notes: tuple[str, ...]
    placeholders: tuple[str, ...]  # which of "name", "address" and "logo" are the starter's

    def issuing(self, run: Run) -> Run:
        """The folder wins over `report.office`, as all that is given from outside does."""
        own, warnings = run.record.office, self.confirmations.warnings(run.record)
        differing = {
            "name": own.name and own.name != self.office.name,
            "address": own.address and own.address != self.office.address,
            "logo": own.logo and own.logo != self.office.logo,
            "templates": run.templates and self.templates,
        }
        if replaced := ", ".join(name for name, differs in differing.items() if differs):
            warnings.append(f"note: the office folder wins over report.office ({replaced})")
        return replace(
            run,
            record=msgspec.structs.replace(run.record, office=self.office),
            templates=self.templates or run.templates,
            warnings=(*run.warnings, *warnings),
        )


def read_office(folder: Path) -> OfficeFolder:
    texts, logo = particulars(folder), _logo(folder)
    office = Office(texts["name"], texts["address"], pictures.from_file(logo) if logo else None)
    confirmations = read_confirmations(sheet_of(folder))
    notes = [f"note: the office is '{office.name}', from {folder}"]
    path = folder / office_files.PARTICULARS
    left = {key: f"{key} in {path}" for key, text in texts.items() if _PLACEHOLDER.search(text)}
    left |= {"logo": str(logo)} if logo and _is_placeholder(logo) else {}
    if places := ", ".join(left.values()):
        notes.append(f"warning: do not hand this in; it shows placeholders: {places}")
    family = family_of(templates_of(folder))
    if family.files and family.bold == family.regular:
        notes.append("note: the office's font has no bold file, so headings are set in the regular")
    return OfficeFolder(
        folder, office, templates_of(folder), confirmations, tuple(notes), tuple(left)
    )


def templates_of(folder: Path) -> Path | None:
    return folder / office_files.TEMPLATES if office_files.template_files(folder) else None


def sheet_of(folder: Path) -> Path | None:
    found = office_files.sheets(folder)
    if found[1:]:
        raise CalcError(f"{found[0]} and {found[1].name} may disagree. Keep one sheet of rules.")
    return found[0] if found else None


def particulars(folder: Path) -> dict[str, str]:
    """The name on one line, and the address."""
    path = folder / office_files.PARTICULARS
    try:
        data = tomllib.loads(decoded(read_bytes(path, limits.TABLE_MB), path))
    except (ValueError, RecursionError) as error:
        raise CalcError(f'{path}: This is not valid TOML: {error}. Write name = "...".') from None
    for key, text in data.items():
        if key not in _KEYS:
            hint = suggestion(key, _KEYS) or " It takes name and address."
            raise CalcError(f"{path}: '{key}' is not read.{hint}")
        if not isinstance(text, str):
            raise CalcError(f"{path}: The {key} is a text in quotation marks.")
    if not (name := " ".join(data.get("name", "").split())):
        raise CalcError(f'{path}: The office needs a name. Write name = "...".')
    lines = data.get("address", "").strip().split("\n")
    return {"name": name, "address": "\n".join(map(str.strip, lines))}


def _logo(folder: Path) -> Path | None:
    """The starter's gives way to any other, so nobody has to delete it."""
    files = office_files.logos(folder)
    own = [path for path in files if not _is_placeholder(path)]
    usable = [path for path in own if path.suffix.lower() in _PICTURES]
    if usable[1:]:
        raise CalcError(f"{usable[0]} and {usable[1].name}: Keep one logo in the folder.")
    if own and not usable:
        raise CalcError(f"{own[0]}: Save the logo as logo.svg, logo.png or logo.jpg.")
    return next(iter(usable or files), None)


def _is_placeholder(logo: Path) -> bool:
    return logo.suffix == ".svg" and _PLACEHOLDER_LOGO in read_bytes(logo, limits.PICTURE_MB)
