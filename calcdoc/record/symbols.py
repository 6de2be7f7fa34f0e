"""How a typed symbol such as `zul sigma'_b` is read."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcdoc.errors import CalcError

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_IN_INDEX = {name: letter for name, letter in _GREEK.items() if name != "pi"}  # c_pi is no c_π
_FORM = re.compile(
    r"""(?:(?P<prefix>[^\W\d_]+\.?)\ )?
        (?P<base>[^\W\d_][^\W_]*)
        (?P<marks>['′*]{0,3})
        (?:_(?P<index>[\w,.+\-/()%°∞⊥∥]+))?
        (?P<late_marks>['′*]{0,3})""",
    re.VERBOSE,
)
_MAX_LENGTH = 48


class SymbolParts(NamedTuple):
    """Equal parts look the same on paper."""

    prefix: str
    base: str
    marks: str
    subscript: str

    def __str__(self) -> str:
        text = f"{self.prefix} {self.base}{self.marks}".lstrip()
        return f"{text}_{self.subscript}" if self.subscript else text


@lru_cache(maxsize=16384)
def parse_symbol(symbol: str) -> SymbolParts:
    match = isinstance(symbol, str) and len(symbol) <= _MAX_LENGTH and _FORM.fullmatch(symbol)
    if not match:
        raise CalcError(
            f'{symbol!r} is not a symbol. Write it like "l", "M_Ed", "sigma\'_e" '
            f'or "zul tau", in at most {_MAX_LENGTH} characters.'
        )
    parts = [part for part in re.split("[_,]", match["index"] or "") if part]
    base = _GREEK.get(match["base"], match["base"])
    if base in ("Δ", "Σ") and parts and parts[0].isalpha():  # Delta_T is ΔT
        base += _GREEK.get(parts[0], parts[0])
        del parts[0]
    return SymbolParts(
        match["prefix"] or "",
        base,
        (match["marks"] + match["late_marks"]).replace("'", "′"),
        ",".join(_IN_INDEX.get(part, part) for part in parts),
    )


@lru_cache(maxsize=16384)
def _with_index(symbol: str, index: str) -> str:
    parts = parse_symbol(symbol)
    return str(parts._replace(subscript=f"{parts.subscript},{index}".lstrip(",")))


def indexed(symbol: str, index: object) -> str:
    """The symbol with one more subscript; unchanged for an empty one."""
    return symbol if index == "" else _with_index(symbol, f"{index}")
