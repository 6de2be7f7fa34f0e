"""When the saved state is refused: what the user can do about it without an editor."""

import contextlib
import os
from itertools import count
from pathlib import Path

from calcdoc.errors import CalcError
from calcdoc.storage import read_bytes, saved_inputs_path
from calcdoc.workbench.edits import saved_texts
from calcdoc.workbench.fields import Field
from calcdoc.workbench.refusals import Refusal, Refused, told

_MOST_SHOWN = 20_000  # bytes of a file that cannot be read as TOML


def trouble_of(
    project: Path, error: Exception, labels: dict[str, str], *, is_elsewhere: bool
) -> dict[str, object]:
    """The refusal, with the saved entries to mend; or with the file's text, if that is broken.

    Where the cause `is_elsewhere`, to remove an entry would only lose it, so none is offered.
    """
    path, refusal, content = saved_inputs_path(project), told(error), ""
    try:
        saved = saved_texts(project)
    except CalcError as broken:
        saved, content = {}, "(nicht lesbar)"
        refusal = Refusal(f"{path.name} ist nicht lesbar.", str(broken))
        with contextlib.suppress(CalcError):
            if not path.is_symlink():
                content = read_bytes(path, 1)[:_MOST_SHOWN].decode(errors="replace")
    entries = [
        Field(name, "entry", (labels.get(name, name),), text, saved=text)
        for name, text in saved.items()
        if not is_elsewhere
    ]
    return {"refusal": refusal, "file": path.name, "content": content, "entries": entries}


def set_aside(project: Path) -> Path:
    """Give the inputs file a name that nothing reads."""
    path = saved_inputs_path(project)
    if not os.path.lexists(path):
        raise Refused(f"{path.name} gibt es nicht mehr.")
    names = (path.with_name(f"{project.stem}.inputs.alt-{number}.txt") for number in count(1))
    return path.rename(next(name for name in names if not os.path.lexists(name)))
