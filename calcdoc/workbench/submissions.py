"""The states that were handed in. Each has a folder of its own, and none is ever written twice."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from calcdoc.record.document import Record
from calcdoc.record.reading import read_record
from calcdoc.storage import RECORD_SUFFIX, replace_files
from calcdoc.workbench.refusals import Refused

ADDENDUM_SUFFIX = ".nachtrag.pdf"
_FOLDER = re.compile(r"([0-9]+)_([0-9]{4}-[0-9]{2}-[0-9]{2})_(Statik|Nachtrag-[0-9]+)")


def submissions_folder(project: Path) -> Path:
    return project.parent / "abgegeben" / project.stem


@dataclass(frozen=True, order=True)
class Submission:
    number: int
    day: str
    kind: str
    project: Path

    @property
    def folder(self) -> Path:
        return submissions_folder(self.project) / f"{self.number:02}_{self.day}_{self.kind}"

    def file(self, suffix: str) -> Path:
        return _inside(self.project, self.folder / f"{self.project.stem}{suffix}")

    def record(self) -> Record:
        return read_record(self.file(RECORD_SUFFIX))

    def as_data(self) -> dict[str, object]:
        count = self.kind.partition("-")[2]
        whole = "Neufassung" if self.number > 1 else "Statik"
        files = [{"kind": "report.pdf", "label": "Gesamtfassung" if count else "PDF"}]
        if count:
            files.insert(0, {"kind": "addendum.pdf", "label": "Nachtrag"})
        return {
            "number": self.number,
            "title": f"{count}. Nachtrag" if count else whole,
            "is_addendum": bool(count),
            "date": ".".join(reversed(self.day.split("-"))),
            "folder": str(self.folder.relative_to(self.project.parent)),
            "files": files,
        }


def submissions(project: Path) -> list[Submission]:
    """Oldest first. A folder without its record is one whose writing failed."""
    return [one for one in _begun(project) if any(one.folder.glob(f"*{RECORD_SUFFIX}"))]


def _begun(project: Path) -> list[Submission]:
    matches = (_FOLDER.fullmatch(path.name) for path in submissions_folder(project).glob("*"))
    return sorted(Submission(int(m[1]), m[2], m[3], project) for m in matches if m)


def submit(project: Path, record: Record, files: Mapping[str, bytes]) -> Submission:
    """Keep `files`, which are given by their suffix."""
    number = max((one.number for one in _begun(project)), default=0) + 1
    kind = f"Nachtrag-{len(record.addenda)}" if record.addenda else "Statik"
    new = Submission(number, datetime.date.today().isoformat(), kind, project)
    _inside(project, new.folder).mkdir(parents=True)  # fails if another workbench was quicker
    replace_files({new.file(suffix): data for suffix, data in files.items()})
    return new


def _inside(project: Path, path: Path) -> Path:
    if not path.resolve().is_relative_to(project.parent.resolve()):
        raise Refused(f"{path} ist eine Verknüpfung, die aus dem Projektordner hinausführt.")
    return path
