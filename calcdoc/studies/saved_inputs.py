"""NAME.inputs.toml beside NAME.py: what was changed without touching the project file."""

import codecs
import json
from collections.abc import Collection, Iterator, Mapping, MutableMapping
from pathlib import Path
from typing import Any

from calcdoc.engine.inputs import Located, Stray
from calcdoc.errors import CalcError
from calcdoc.storage import change_file, saved_inputs_path
from calcdoc.studies.input_keys import from_toml, from_toml_text, holds_inputs
from calcdoc.studies.text_files import decoded

__all__ = ["read_saved", "save_input", "saved_inputs_path"]

_Keys = tuple[str, ...]


def read_saved(project: Path) -> dict[str, Located | Stray]:
    """Nothing, if there is no such file."""
    path = saved_inputs_path(project)
    return from_toml(path) if path.exists() or path.is_symlink() else {}


def save_input(project: Path, name: str, text: str | None, *, names: Collection[str] = ()) -> None:
    """Set one entry to `text`, or remove it with None. All else in the file stays as it is.

    With the project's input `names`, an entry that spells `name` in another case is replaced too.
    """
    path = saved_inputs_path(project)

    def changed(data: bytes) -> bytes:
        before = decoded(data, path)
        entries = _texts(before, path)  # a broken file is refused here
        spellings = [n for n in entries if n.casefold() == name.casefold() and n not in names]
        stale = {name, *(spellings if name in names else ())}
        expected = {n: given for n, given in entries.items() if n not in stale}
        if text is not None:
            expected |= _texts(f"{_quoted(name)} = {_quoted(text)}", path)
        after = _edited(before, stale, name, text)
        if _texts(after, path) != expected:
            raise CalcError(f"{path}: '{name}' cannot be changed here. Change it in an editor.")
        return _encoded(after, like=data) if after.strip() else b""

    change_file(path, changed)


def _texts(text: str, path: Path) -> dict[str, object]:
    entries = from_toml_text(text, path)
    return {name: given.value for name, given in entries.items() if isinstance(given, Located)}


def _quoted(text: str) -> str:
    """A TOML string. Half a surrogate pair stays escaped, and is then refused as TOML."""
    quoted = json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
    return quoted.encode(errors="backslashreplace").decode()


def _edited(before: str, stale: Collection[str], name: str, text: str | None) -> str:
    import tomlkit

    document = tomlkit.parse(before)
    root: Any = document["inputs"] if isinstance(document.get("inputs"), dict) else document
    is_set = text is None
    for keys in [keys for keys in _entries(root) if ".".join(keys) in stale]:
        if text is not None and ".".join(keys) == name:
            _table(root, keys[:-1])[keys[-1]] = tomlkit.value(_quoted(text))
            is_set = True
        else:
            _remove(root, keys)
    if text is not None and not is_set:
        root[name] = tomlkit.value(_quoted(text))
    after = tomlkit.dumps(document)
    # A table that goes takes the comments in it along.
    kept = set(map(str.strip, after.split("\n")))
    lines = map(str.strip, before.split("\n"))
    lost = [line for line in lines if line.startswith("#") and line not in kept]
    return "\n".join([after.rstrip("\n"), *lost, ""]) if lost else after


def _entries(table: Mapping[str, object], above: _Keys = ()) -> Iterator[_Keys]:
    for key, given in table.items():
        if holds_inputs(given):
            yield from _entries(given, (*above, key))
        else:
            yield (*above, key)


def _table(root: Any, keys: _Keys) -> MutableMapping[str, object]:
    table: MutableMapping[str, object] = _table(root[keys[0]], keys[1:]) if keys else root
    return table


def _remove(root: Any, keys: _Keys) -> None:
    """With the tables around it that hold nothing else."""
    while len(keys) > 1 and len(_table(root, keys[:-1])) == 1:
        keys = keys[:-1]
    del _table(root, keys[:-1])[keys[-1]]


def _encoded(text: str, *, like: bytes) -> bytes:
    """In UTF-8. If the file was in another encoding, a mark tells old editors of the change."""
    is_plain = like.decode(errors="ignore").encode() == like and b"\0" not in like
    mark = b"" if is_plain and not like.startswith(codecs.BOM_UTF8) else codecs.BOM_UTF8
    return mark + (text.replace("\n", "\r\n") if b"\r" in like else text).encode()
