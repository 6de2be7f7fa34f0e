"""The files of a project in the output folder. Nothing that may have been handed in is lost."""

import glob
import hashlib
from collections.abc import Iterator, Mapping
from pathlib import Path

import pikepdf

from calcdoc.classes import dataclass
from calcdoc.errors import CalcError
from calcdoc.record.document import Record, fingerprint
from calcdoc.record.reading import read_record
from calcdoc.storage import RECORD_SUFFIX, remove_file, replace_files

SUPERSEDED = "superseded"
_SUFFIXES = (".pdf", RECORD_SUFFIX, ".html", ".docx")


@dataclass(frozen=True)
class Placed:
    written: list[Path]
    record: Path
    spared: Path | None  # the record that an ordinary build would have overwritten
    moved: dict[Path, Path]


class Editions:
    def __init__(self, folder: Path, name: str, old_path: Path, old: Record) -> None:
        self._folder, self._name, self._old_path, self._old = folder, name, old_path, old
        # The fingerprint of the original, then that after each Nachtrag.
        self._handed_in = [*(addendum.against for addendum in old.addenda), fingerprint(old)]
        self._addendum = folder / f"{name}.nachtrag.pdf"

    def write(self, built: Mapping[Path, bytes], record: Record, addendum: bytes | None) -> Placed:
        """`built` are the files of an ordinary build, under their ordinary names."""
        usual = self._folder / f"{self._name}{RECORD_SUFFIX}"
        spared = usual if self._must_stay(usual) else None
        stem = f"{self._name}.n{len(record.addenda)}" if spared and record.addenda else self._name
        files = {p.with_name(stem + p.name.removeprefix(self._name)): d for p, d in built.items()}
        if addendum is not None:
            files[self._addendum] = addendum
        elif spared:
            files = {p: d for p, d in files.items() if record == self._old and not p.exists()}
        moved = dict(self._moves(fingerprint(record), addendum))
        for path in (*files, *moved, *moved.values()):
            if self._is_old(path):
                raise CalcError(f"{path} is the record given with --against. Use another folder.")
        replace_files({target: source.read_bytes() for source, target in moved.items()} | files)
        for source in moved.keys() - files.keys():
            remove_file(source)
        return Placed(list(files), self._folder / f"{stem}{RECORD_SUFFIX}", spared, moved)

    def _is_old(self, path: Path) -> bool:
        return path.exists() and path.samefile(self._old_path)

    def _must_stay(self, path: Path) -> bool:
        """OLD itself, or a state before it. A mere copy of OLD is safe to replace."""
        record = _readable(path)
        return self._is_old(path) or bool(record and fingerprint(record) in self._handed_in[:-1])

    def _moves(self, current: str, addendum: bytes | None) -> Iterator[tuple[Path, Path]]:
        """An earlier attempt at a Nachtrag may have been handed in after all, so it is kept."""
        numbered = sorted(self._folder.glob(f"{glob.escape(self._name)}.n[0-9]*{RECORD_SUFFIX}"))
        for path in (self._folder / f"{self._name}{RECORD_SUFFIX}", *numbered):
            record = _readable(path)
            if not (record and record.name == self._name and record.addenda):
                continue
            if (state := fingerprint(record)) not in (*self._handed_in, current):
                stem = path.name.removesuffix(RECORD_SUFFIX)
                siblings = (path.with_name(stem + suffix) for suffix in _SUFFIXES)
                yield from ((p, self._superseded(state) / p.name) for p in siblings if p.exists())
        if self._addendum.is_file():
            state = _state_of(self._addendum)
            if state in self._handed_in:
                name = f"{self._name}.nachtrag-{self._handed_in.index(state)}.pdf"
                yield self._addendum, self._folder / name
            elif addendum is None or state != current:
                yield self._addendum, self._superseded(state) / self._addendum.name

    def _superseded(self, state: str) -> Path:
        return self._folder / SUPERSEDED / "".join(filter(str.isalnum, state))[:8]


def _readable(path: Path) -> Record | None:
    try:
        return read_record(path)
    except CalcError:
        return None


def _state_of(addendum: Path) -> str:
    """A Nachtrag's keywords hold the fingerprint of the record that it leads to."""
    try:
        with pikepdf.open(addendum) as pdf:
            return str(pdf.docinfo["/Keywords"])
    except (pikepdf.PdfError, pikepdf.PasswordError, KeyError):
        return hashlib.sha256(addendum.read_bytes()).hexdigest()
