"""The title page's data and the project's classes, where they are set from outside by name."""

import datetime
from collections.abc import Callable, Collection, Mapping

from calcdoc.engine.inputs import Located, Stray
from calcdoc.errors import CalcError
from calcdoc.record.document import Cover
from calcdoc.record.entries import STATED

COVER_NAMES = tuple(f"cover.{field}" for field in Cover.__struct_fields__)
NAMES = (*COVER_NAMES, *(f"project_data.{topic}" for topic in STATED))


def apply(
    overrides: Mapping[str, object], inputs: Collection[str], state: Callable[[str, object], None]
) -> None:
    """Call `state` with each one's name and value. An input of the same name goes first."""
    for name in NAMES:
        if name not in overrides or name in inputs:
            continue
        given = overrides[name]
        if isinstance(given, Stray):
            stray = CalcError(f"{given.where}: The file names this input {given.reason}.")
            raise stray._concerning(name)
        try:
            state(name, given.value if isinstance(given, Located) else given)
        except CalcError as error:
            error._concerning(name)
            where = f" ({given.where})" if isinstance(given, Located) else ""
            error.args = (f"input '{name}'{where}: {error}",)
            raise


def iso_date(date: str | datetime.date) -> str:
    if isinstance(date, datetime.date):
        return date.strftime("%Y-%m-%d")
    for form in ("%Y-%m-%d", "%d.%m.%Y"):
        try:
            return datetime.datetime.strptime(str(date).strip(), form).date().isoformat()
        except ValueError:
            continue
    if date:
        raise CalcError(f"'{date}' is not a date. Write 2026-12-01 or 01.12.2026.")
    return ""
