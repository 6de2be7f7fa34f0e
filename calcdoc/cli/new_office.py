"""calcdoc new FOLDER --office"""

from pathlib import Path

from calcdoc.cli.progress import Progress
from calcdoc.cli.rules import say_lapsed
from calcdoc.errors import CalcError
from calcdoc.fonts.office import FOLDER
from calcdoc.render.assets import BUILT_IN
from calcdoc.studies import office_files
from calcdoc.studies.office import sheet_of
from calcdoc.studies.rule_sheets import write_sheet
from calcdoc.studies.rules import rows_of_library

_STARTER = Path(__file__).parent.parent / "starters" / "office"


def write_office(folder: Path) -> None:
    """In an office folder that exists, only the sheet of rules is brought up to date."""
    is_new = not (folder / office_files.PARTICULARS).exists()
    if is_new:
        _write_starter(folder)
    sheet = sheet_of(folder) or folder / office_files.SHEET
    with Progress(sheet.name, "listing the rules"):
        lapsed = write_sheet(sheet, rows_of_library())
    if is_new:
        print(
            f"Wrote the office folder {folder}.",
            f"  {office_files.PARTICULARS}: enter the name and the address",
            "  logo.svg: replace it by your logo.svg, logo.png or logo.jpg, or delete it",
            f"  {sheet.name}: confirm the rules that you have checked",
            f"  {office_files.TEMPLATES}: the page head, styles, and a folder for your font",
            f"Give it with --office, or set {office_files.VARIABLE} to {folder.resolve()}",
            sep="\n",
        )
    else:
        print(f"{sheet} is up to date, with all its entries. The other files stay as they are.")
    say_lapsed(lapsed)


def _write_starter(folder: Path) -> None:
    templates = folder / office_files.TEMPLATES
    sources = {templates / name: BUILT_IN / name for name in ("head.html", "office.css")}
    for name in ("logo.svg", office_files.PARTICULARS):  # the last one marks it as complete
        sources[folder / name] = _STARTER / name
    try:
        (templates / FOLDER).mkdir(parents=True, exist_ok=True)
        for target, source in sources.items():
            if not target.exists():
                target.write_bytes(source.read_bytes())
    except OSError as error:
        raise CalcError(f"Cannot create {folder}: {error.strerror}.") from None
