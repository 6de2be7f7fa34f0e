"""The record as a whole, and its JSON form."""

import hashlib
import re
from collections.abc import Iterator
from typing import Literal, TypeAlias, TypeVar

import msgspec

from calcdoc import limits
from calcdoc.errors import RecordError
from calcdoc.record.combinations import Combined, DesignSituation
from calcdoc.record.entries import (
    Check,
    Choice,
    Decision,
    Entry,
    Input,
    InputList,
    Named,
    Provenance,
    Selection,
    Source,
    flattened,
)
from calcdoc.record.figures import Picture
from calcdoc.record.history import Addendum
from calcdoc.record.nodes import Data, Node
from calcdoc.units.systems import UnitSystem

FORMAT = "calcdoc-record"
VERSION = 2  # each format only adds to the one before

Role: TypeAlias = Literal["preface", "plan", "loads", "position", "appendix"]
_Kind = TypeVar("_Kind")

CHAPTERS: dict[Role, tuple[str, str]] = {
    "preface": ("Vor", "Vorbemerkungen"),
    "plan": ("Plan", "Positionsplan"),
    "loads": ("Last", "Lastannahmen"),
}
LOAD_PATH = "Lastweg"
# The parts that the renderer adds.
_GENERATED = {
    LOAD_PATH: "Lastweg",
    "Titel": "Titelblatt",
    "Inh": "Inhalt",
    "Nachw": "Übersicht der Nachweise",
    "Eing": "Verzeichnis der Eingaben",
    "Schluss": "Schlussblatt",
}
_NAMES = dict(CHAPTERS.values()) | _GENERATED
RESERVED_KEY = re.compile("|".join([*_NAMES, "Anl[0-9]+"]))


def section_name(key: str) -> str:
    """What the report calls a part when it points to it."""
    if RESERVED_KEY.fullmatch(key):
        return _NAMES.get(key, key.replace("Anl", "Anlage "))
    return f"Pos. {key}"


class Cover(Data, frozen=True):
    title: str
    subtitle: str = ""
    number: str = ""
    client: str = ""
    site: str = ""
    author: str = ""
    date: str = ""  # ISO 8601


class Office(Data, frozen=True):
    name: str = ""
    address: str = ""
    logo: Picture | None = None


class Condensable(Data, frozen=True):
    """The ids of what the library recorded, rather than the user. They affect the print only."""

    standard: tuple[str, ...] = ()
    derived: tuple[str, ...] = ()  # those inside a standard derivation
    cited: tuple[str, ...] = ()  # those that another section carries


class Section(Data, frozen=True):
    """A position or a chapter. Its `key` starts its page numbers and the ids of its entries."""

    key: str
    role: Role
    title: str
    entries: tuple[Entry, ...]
    situations: tuple[DesignSituation, ...] = ()
    combined: tuple[Combined, ...] = ()
    condensable: Condensable = Condensable()

    @property
    def heading(self) -> str:
        is_numbered = self.role in ("position", "appendix")
        return f"{section_name(self.key)}: {self.title}" if is_numbered else self.title

    def all(self, kind: type[_Kind]) -> list[_Kind]:
        """The entries of one kind, nested ones included."""
        return [entry for entry in flattened(self.entries) if isinstance(entry, kind)]


class Result(Data, frozen=True):
    name: str
    expr: Node
    value: float
    unit: str


class Record(Data, frozen=True):
    format: str
    version: int
    program: str
    name: str
    cover: Cover
    office: Office
    units: UnitSystem
    sections: tuple[Section, ...]
    results: tuple[Result, ...]
    addenda: tuple[Addendum, ...] = ()
    full: bool = False  # printed with every derivation

    def values(self) -> dict[str, Named]:
        return {value.id: value for section in self.sections for value in section.all(Named)}

    def inputs(self) -> Iterator[tuple[Section, Input | InputList | Choice]]:
        for section in self.sections:
            for entry in section.entries:
                if isinstance(entry, Input | InputList | Choice):
                    yield section, entry

    def selections(self) -> list[tuple[Section, Selection]]:
        return [(section, one) for section in self.sections for one in section.all(Selection)]

    def checks(self) -> list[tuple[Section, Check]]:
        return [(section, check) for section in self.sections for check in section.all(Check)]

    def parameters(self) -> list[tuple[Provenance, Source, Named | Check | Decision]]:
        """The national parameters and doubtful rules that were used, each at its first use."""
        found: dict[str, tuple[Provenance, Source, Named | Check | Decision]] = {}
        for entry in flattened(entry for section in self.sections for entry in section.entries):
            if not isinstance(entry, Named | Check | Decision) or not entry.source:
                continue
            if provenance := entry.source.provenance:
                found.setdefault(provenance.name, (provenance, entry.source, entry))
        return list(found.values())

    @property
    def ok(self) -> bool:
        return all(check.ok for _, check in self.checks())


class StoredRecord(Record, frozen=True):
    """A record as its file holds it."""

    checksum: str = ""


class _Head(msgspec.Struct):
    format: str = ""
    version: int = 0
    checksum: str = ""


_last_fingerprint: list[tuple[Record, str]] = []


def fingerprint(record: Record) -> str:
    """The SHA-256 of the record's compact JSON, without its checksum and its printed form."""
    for known, digest in _last_fingerprint[:1]:
        if known is record:  # the closing page and the file of one build
            return digest
    # Section by section, since a second copy of a large record would be the peak of a build.
    sections = [msgspec.Raw(msgspec.json.encode(_as_read(one, Section))) for one in record.sections]
    rest = _as_read(msgspec.structs.replace(record, sections=(), full=False), Record)
    whole = msgspec.structs.replace(rest, sections=sections)
    digest = hashlib.sha256(msgspec.json.encode(whole)).hexdigest()
    _last_fingerprint[:] = [(record, digest)]
    return digest


def _as_read(data: object, kind: type[_Kind]) -> _Kind:
    """0 becomes 0.0."""
    return msgspec.json.decode(msgspec.json.encode(data), type=kind)


def to_json(record: Record) -> bytes:
    stored = StoredRecord(**msgspec.structs.asdict(record), checksum=fingerprint(record))
    data = msgspec.json.encode(stored) + b"\n"
    if len(data) > limits.RECORD_MB * 10**6:  # nobody could open it
        raise RecordError(f"The record would exceed {limits.RECORD_MB} MB. Use smaller pictures.")
    return data


def stored_checksum(data: bytes) -> str:
    return msgspec.json.decode(data, type=_Head).checksum


def from_json(data: bytes) -> Record:
    try:
        head = msgspec.json.decode(data, type=_Head)
        if head.format != FORMAT:
            raise RecordError("This is not a calcdoc record.")
        if not 1 <= head.version <= VERSION:
            raise RecordError(
                f"The record has format version {head.version}; this calcdoc reads 1 to {VERSION}."
            )
        return Record(*msgspec.structs.astuple(msgspec.json.decode(data, type=StoredRecord))[:-1])
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise RecordError(f"The record is damaged: {error}") from None
