"""All that a command gives a project from outside: inputs from three places, and the office."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.engine.inputs import Located, Stray
from calcdoc.project import Run, run_reviewed
from calcdoc.studies.input_files import read_inputs
from calcdoc.studies.office_files import office_files, office_folder
from calcdoc.studies.saved_inputs import read_saved, saved_inputs_path

if TYPE_CHECKING:
    from calcdoc.render.cache import Cache
    from calcdoc.studies.office import OfficeFolder

_NAMED = 8  # of more saved inputs, the note gives the number


@dataclass(frozen=True)
class Given:
    project: Path
    overrides: Mapping[str, object]
    files: tuple[Path, ...]  # where all this came from, or would come from if the file existed
    notes: tuple[str, ...]  # for standard error: what the command line does not show
    office: "OfficeFolder | None" = None

    def run(
        self, progress: Callable[[str], None] | None = None, cache: "Cache | None" = None
    ) -> Run:
        """The run's `warnings` are to be shown too."""
        review = self.office.confirmations.review if self.office else None
        run = run_reviewed(self.project, self.overrides, progress, review, cache)
        return self.office.issuing(run) if self.office else run


def given_to(
    project: Path,
    *,
    inputs: Path | None = None,
    settings: Mapping[str, object] | None = None,
    office: Path | None = None,
) -> Given:
    """`settings` win over the file `inputs`, and that wins over NAME.inputs.toml.

    Without `office`, the folder that CALCDOC_OFFICE names is taken.
    """
    path, saved = saved_inputs_path(project), read_saved(project)
    winning = {**(read_inputs(inputs) if inputs else {}), **(settings or {})}
    # A saved value must not hide that the other file names the input where nothing is read.
    strays = {name.casefold() for name, given in winning.items() if isinstance(given, Stray)}
    kept = {
        n: given for n, given in saved.items() if n not in winning and n.casefold() not in strays
    }
    names = [name for name, given in kept.items() if isinstance(given, Located)]
    notes = (f"note: {path} sets {_listed(names)}",) if path.exists() else ()
    files = (path, *([inputs] if inputs else ()))
    if not (folder := office_folder(office)):
        return Given(project, kept | winning, files, notes)
    from calcdoc.studies.office import read_office

    issuer = read_office(folder)
    files += (folder, *office_files(folder))
    return Given(project, kept | winning, files, notes + issuer.notes, issuer)


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return ", ".join(names[:_NAMED]) + more or "nothing in this run"
