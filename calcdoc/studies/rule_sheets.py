"""The sheet of rules: its columns, reading the engineer's entries, and keeping them."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from calcdoc import limits
from calcdoc.errors import CalcError
from calcdoc.record.entries import Source
from calcdoc.storage import read_bytes, replace_files
from calcdoc.studies.cells import Cell, Form
from calcdoc.studies.sheets import sheet_bytes, tables

Row: TypeAlias = dict[str, str]  # by the heads

STANDARD, CLAUSE, SUBJECT, STATEMENT = "Norm", "Abschnitt", "Gegenstand", "So wird gerechnet"
STATUS, EVIDENCE, USERS, NAME, SEAL = "Stand", "Beleg", "verwendet in", "Kennung", "Fingerabdruck"
_ANSWER, _WHO, _BASIS = "bestätigt (ja/nein)", "bestätigt von", "Grundlage (Ausgabe, Datum)"
_CORRECTION, _EARLIER = "Berichtigung", "frühere Einträge"
_ENTERED = (_ANSWER, _WHO, _BASIS, _CORRECTION)
_WIDTHS = {STANDARD: 20, CLAUSE: 13, SUBJECT: 24, STATEMENT: 72}
_WIDTHS |= {_ANSWER: 11, _WHO: 16, _BASIS: 24, _CORRECTION: 20}
_WIDTHS |= {STATUS: 17, EVIDENCE: 34, USERS: 14, _EARLIER: 30, NAME: 32, SEAL: 26}

_YES, _NO, _LAPSED = ("ja", "j", "x", "yes"), ("nein", "n", "no"), "erloschen"
_LONGEST = 30_000  # a cell of Excel holds little more
_GUIDE = (
    "Vergleichen Sie eine Zeile mit der Norm, und füllen Sie nur die gelben Spalten aus.",
    "Stimmt sie: „ja“, dazu Ihren Namen und die Grundlage. Beides steht dann in jeder Statik, die "
    "diese Regel verwendet. Die Tabelle gilt, wenn sie als regeln.xlsx im Büroordner liegt.",
    "Stimmt sie nicht: „nein“ und die Berichtigung. Die Regel gilt dann als unbestätigt, und "
    "calcdoc warnt. Gerechnet wird weiter mit dem Wert des Programms.",
    "Ändert sich ein Wert oder eine Regel des Programms, erlischt die Bestätigung. "
    "„calcdoc new ORDNER --office“ bringt die Tabelle auf den neuen Stand, und kein Eintrag geht "
    "verloren. Zeilen mit „erloschen“ sind neu zu prüfen.",
    "Die Formeln, mit denen ein Projekt rechnet, trägt dieser Befehl nach: "
    "calcdoc rules PROJEKT.py --export ORDNER/regeln.xlsx",
    "Sie dürfen filtern, sortieren und eigene Spalten anfügen. Ausgeblendete Zeilen gelten weiter.",
)


class Answer(NamedTuple):
    """`fingerprint` is that of the rule which the row showed, and empty if nobody can tell."""

    fingerprint: str
    who: str
    basis: str
    correction: str
    is_objection: bool


def sealed(row: Row, fingerprint: str) -> Row:
    """Whoever types over a value and confirms it has not confirmed ours."""
    statement = row[STATEMENT][:_LONGEST]
    numbers = " ".join(re.findall("[0-9]+", statement))  # they outlast any encoding
    seal = f"F{fingerprint}-{hashlib.sha256(numbers.encode()).hexdigest()[:6]}"
    return row | {STATEMENT: statement, SEAL: seal}


def _fingerprint(row: Row) -> str:
    claimed = row[SEAL][1:].partition("-")[0]
    return claimed if sealed(row, claimed)[SEAL] == row[SEAL] else ""


def answers(path: Path) -> dict[str, Answer]:
    """By the rule's name, for the rows that have one."""
    found = {}
    for name, cells in _read(path).items():
        row = _texts(cells)
        answer, who, basis, correction = (
            " ".join(cells[head].value().split()) for head in _ENTERED
        )
        if answer.casefold() not in (*_YES, *_NO, _LAPSED, ""):
            raise CalcError(f"{cells[_ANSWER].where}: Write ja or nein, not '{answer}'.")
        is_objection = answer.casefold() in _NO or bool(correction)
        is_yes = answer.casefold() in _YES and not is_objection
        for head in (_WHO, _BASIS):
            if is_yes and not any(map(str.isalnum, row[head])):
                raise CalcError(
                    f"{cells[_ANSWER].where}: A confirmation names who gave it and on what basis. "
                    f"Fill in '{head}' for {name}."
                )
        if answer or correction:
            fingerprint = _fingerprint(row) if is_yes else ""
            found[name] = Answer(fingerprint, who, basis, correction, is_objection)
    return found


def _texts(cells: Mapping[str, Cell]) -> Row:
    return {head: cell.text for head, cell in cells.items()}


def _read(path: Path) -> dict[str, dict[str, Cell]]:
    """The rows by the rule's name, hidden ones too: a filter is how one works through them."""
    found: dict[str, dict[str, Cell]] = {}
    headed = [table for table in tables(path) if any(map(_is_head, table.rows))]
    if not headed:
        raise CalcError(f"{path}: This is no sheet of rules: no row has the head '{NAME}'.")
    for cells in (cells for table in headed for cells in _under_heads(table.rows)):
        name = cells[NAME].text
        if name and found.setdefault(name, cells) is not cells:
            raise CalcError(f"{cells[NAME].where}: {name} has a row already. Keep one.")
        if not name and (entry := next((cells[h] for h in _ENTERED if cells[h].text), None)):
            raise CalcError(f"{entry.where}: This entry's row has no '{NAME}'.")
    return found


def _is_head(row: Sequence[Cell]) -> bool:
    return any(cell.text.casefold() == NAME.casefold() for cell in row)


def _under_heads(rows: Sequence[Sequence[Cell]]) -> Iterator[dict[str, Cell]]:
    start = next(index for index, row in enumerate(rows) if _is_head(row))
    ours = {head.casefold(): head for head in _WIDTHS}
    heads = [ours.get(" ".join(cell.text.casefold().split()), cell.text) for cell in rows[start]]
    for head in (*_ENTERED, STATEMENT, NAME, SEAL):
        if heads.count(head) != 1:
            raise CalcError(f"{rows[start][0].where}: The sheet needs one column '{head}'.")
    for row in rows[start + 1 :]:
        cells = dict.fromkeys([*_WIDTHS, *filter(None, heads)], Cell("", ""))
        yield cells | {head: cell for head, cell in zip(heads, row, strict=False) if head}


def write_sheet(path: Path, fresh: Sequence[Row]) -> list[str]:
    """Bring the sheet up to date, or begin it. Returns the rules that await a new confirmation.

    The earlier file is kept, for what is not carried over: colours, comments and other sheets.
    """
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise CalcError(f"{path}: The rules are written as .xlsx or .csv.")
    if path.with_name(f"~${path.name}").exists():
        raise CalcError(f"{path} is open in Excel. Save and close it first.")
    before = {name: _texts(cells) for name, cells in _read(path).items()} if path.exists() else {}
    rows = dict(before)
    for row in fresh:
        name, blank = row[NAME], dict.fromkeys(_WIDTHS, "")
        rows[name] = _updated(before[name], row) if name in before else blank | row
    if rows != before or not path.exists():
        files = {path: _sheet_bytes(sorted(rows.values(), key=_order), path.suffix)}
        if before:
            data = read_bytes(path, limits.TABLE_MB)
            name = f"{path.stem}-{hashlib.sha256(data).hexdigest()[:8]}{path.suffix}"
            files[path.parent / "superseded" / name] = data
        replace_files(files)
    return [name for name, row in rows.items() if row[_ANSWER] == _LAPSED]


def _updated(old: Row, new: Row) -> Row:
    fingerprint = _fingerprint(new)
    if _fingerprint(old) == fingerprint:
        # Its formulas gather from project to project.
        lines = [*old[STATEMENT].splitlines(), *new[STATEMENT].splitlines()]
        gathered = "\n".join(dict.fromkeys(lines))
        row = old | {head: text for head, text in new.items() if text} | {STATEMENT: gathered}
        return sealed(row, fingerprint)
    if old[_ANSWER].casefold() not in _YES or old[_CORRECTION]:
        return old | new
    earlier = f"Bestätigt von {old[_WHO]} ({old[_BASIS]}) war: {old[STATEMENT]}"
    history = "\n".join(filter(None, (earlier, old[_EARLIER])))
    return old | new | {_ANSWER: _LAPSED, _WHO: "", _BASIS: "", _EARLIER: history}


def _order(row: Row) -> tuple[object, str]:
    return Source(row[STANDARD].partition(":")[0], row[CLAUSE]).order, row[NAME]


def _sheet_bytes(rows: Sequence[Row], suffix: str) -> bytes:
    heads = list(dict.fromkeys([*_WIDTHS, *(head for row in rows for head in row)]))
    form = Form(
        widths=[_WIDTHS.get(head, 24) for head in heads],
        to_fill={heads.index(head): ("ja", "nein") if head == _ANSWER else () for head in _ENTERED},
        guide=_GUIDE,
    )
    return sheet_bytes(
        [heads, *([row.get(h) or None for h in heads] for row in rows)], suffix, form
    )
