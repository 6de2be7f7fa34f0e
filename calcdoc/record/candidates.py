"""How a choice and its candidates are named, by the record and by a user."""

import re

_SPELLED = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"}
)


def without_remark(title: str) -> str:
    return re.sub(r"\s*\(.*?\)", "", title)


def choice_name(title: str) -> str:
    """A title as one word that a shell and TOML take unquoted."""
    words = re.findall(r"\w+", without_remark(title).translate(_SPELLED))
    return "_".join(words) or "Wahl"


def is_size(written: str, candidate: str) -> bool:
    """Spaces, the case and a last unit do not count, and 18x36 is 18/36."""
    forms = (candidate, re.sub(r"\s([cm]?m|Stück)$", "", candidate))
    return _squeezed(written) in map(_squeezed, forms)


def _squeezed(size: str) -> str:
    return re.sub(r"\s", "", size).casefold().translate(str.maketrans("x×.", "//,"))
