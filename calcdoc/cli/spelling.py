"""Spelling out what the console's encoding lacks: m^3 for m³, sigma for σ."""

import codecs
import re
import unicodedata

SPELT_OUT = "calcdoc.spelt_out"  # the name of the error handler

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_LETTERS = {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"}
_RELATIONS = {"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "←": "<-", "⇒": "=>"}
_OPERATORS = {"·": "*", "×": "x", "−": "-", "±": "+/-", "√": "sqrt", "∑": "sum", "∞": "inf"}
_UNITS = {"°": "deg", "‰": "permille", "€": "EUR", "Ø": "D", "ø": "D", "⌀": "D", "∅": "D"}
_MARKS = dict.fromkeys("„“”″", '"') | dict.fromkeys("‚‘’′", "'") | dict.fromkeys("–—‑", "-")
_ACCENTS = {"\u0304": "_bar", "\u0305": "_bar", "§": "Par."}
_SPELLINGS = _LETTERS | _RELATIONS | _OPERATORS | _UNITS | _MARKS | _ACCENTS


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    # Without the caret, 10⁶ would read as 106.
    text = error.object[error.start : error.end]
    text = re.sub(f"[{_RAISED}]+", lambda raised: f"^{raised[0].translate(_LOWERED)}", text)
    return "".join(map(_spelling, text)), error.end


def _spelling(character: str) -> str:
    if character.isascii() or character in _SPELLINGS:
        return _SPELLINGS.get(character, character)
    plain = unicodedata.normalize("NFKD", character)
    name = unicodedata.name(plain[0], "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.capitalize() if "CAPITAL" in name else letter.lower()
    if "\u2044" in plain:  # 1½ is not 11/2
        return " " + plain.replace("\u2044", "/")
    return plain.encode("ascii", "ignore").decode() or "?"


codecs.register_error(SPELT_OUT, _spelt_out)
