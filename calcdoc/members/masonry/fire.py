"""The fire resistance of a wall, by a classification that the engineer states."""

import re
from collections.abc import Mapping
from dataclasses import KW_ONLY

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Combinations
from calcdoc.engine.functions import maximum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry._common import LINE
from calcdoc.members.masonry._storey import Pressure
from calcdoc.members.masonry.walls import MasonryMember
from calcdoc.ties import first_min
from calcdoc.units import Unit, cm

_NA = Standard("DIN EN 1996-1-2/NA", "Mauerwerksbauten, Brandfall, Anhang", "2013-06")
_UTILISATION = unconfirmed(
    "en1996.alpha_fi",
    _NA("Anhang B"),
    title="Ausnutzungsfaktor im Brandfall",
    states="α_fi = N_Ed,fi/N_Rd mit η_fi = 0,7, mindestens aber mit der häufigen Kombination.",
)
_CLASS = re.compile(r"(?P<criteria>R|RE|REI|REI-M|F)\s*(?P<minutes>30|60|90|120|180|240)")
_CRITERIA = {"R": "R", "RE": "RE", "REI": "REI", "F": "REI", "REI-M": "REIM"}


@dataclass(frozen=True)
class FireRating:
    """A class such as "REI 90", with the conditions under which its `source` grants it.

    They are the least `thickness`, the greatest `utilisation` α_fi, and a pier's least `length`.
    """

    grade: str
    source: str
    _: KW_ONLY
    thickness: kit.Plain
    utilisation: kit.Plain
    length: kit.Plain | None = None


def masonry_fire(
    pos: Position,
    wall: MasonryMember | Mapping[str, MasonryMember],
    required: str,
    rating: FireRating,
) -> None:
    """Check that a wall or pier keeps to the conditions of a `rating` that gives the class.

    Of several walls, by their names, the governing one is printed for each condition.
    """
    named = wall if isinstance(wall, Mapping) else {"": wall}
    walls = list(named.values())
    are_walls = walls and all(isinstance(one, MasonryMember) for one in walls)
    if not are_walls or not isinstance(rating, FireRating):
        raise CalcError("Give the result of masonry_wall or masonry_pier, and a FireRating.")
    if not all(one._pressures for one in walls):
        raise RangeError("A fire rating is checked only for the result of a load-bearing wall.")
    if not str(rating.source or "").strip():
        raise CalcError("A fire rating needs its source: a table of the standard, or an approval.")
    (needs, minutes), (gives, stated) = _read(required), _read(rating.grade)
    if not set(needs) <= set(gives):
        raise RangeError(f"The class {rating.grade} does not cover the criteria of {required}.")
    given, one = kit.Given(pos), Unit()
    pos.heading("Brandschutz" if "" in named else f"Wände: {required}")
    if "" not in named:
        pos.text(f"Gilt für {', '.join(named)}.")
    pos.text(f"Gefordert ist {required}. Angegeben ist {rating.grade} nach {rating.source}.")
    T = pos.constant("T_erf", minutes, "geforderte Dauer in Minuten", source="Vorgabe")
    T_R = pos.constant("T_R", stated, "klassifizierte Dauer in Minuten", source=rating.source)
    pos.check(T <= T_R, "Feuerwiderstandsdauer", detailing=True)
    t = given("fire.thickness", rating.thickness, "t_F", cm, "Mindestdicke", above=0)
    thinnest = first_min([one.t for one in walls], lambda t: t.si)
    pos.check(t <= thinnest, "Wanddicke im Brandfall", detailing=True)
    lengths = [one._narrowest for one in walls if one._narrowest is not None]
    b = first_min(lengths, lambda b: b.si) if lengths else None
    if rating.length is not None:
        if b is None or len(lengths) < len(walls):
            raise CalcError("A rating with a least length needs a wall with its `length`.")
        least = given("fire.length", rating.length, "l_F", cm, "Mindestlänge", above=0)
        pos.check(least <= b, "Pfeilerlänge im Brandfall", detailing=True)
    elif b is not None and b.si < 1 - 1e-9:
        raise RangeError("Masonry shorter than 1 m burns from all sides: give the rating's length.")
    text = "größter Ausnutzungsfaktor"
    limit = given(
        "fire.utilisation", rating.utilisation, "alpha_fi_zul", one, text, above=0, at_most=1
    )

    def check(pos: Position, pressure: Pressure) -> None:
        loads = pressure.loads
        usual = extreme([Combinations(pos, loads, "frequent")], loads)
        n = combined(pos, usual, "n_h", loads, LINE, "häufige Kombination")
        n = pos.step("n_Ed_fi", maximum(0.7 * pressure.n_Ed, n, 0), LINE, source=_UTILISATION)
        pos.check(n <= limit * pressure.n_Rd, "Ausnutzung im Brandfall", source=_UTILISATION)

    rows = {
        f"{name}, Nachweis {i}".removeprefix(", "): pressure
        for name, member in named.items()
        for i, pressure in enumerate(member._pressures, 1)
    }
    kit.check_governing(pos, rows, check)
    pos.note(Text("Steinart, Rohdichte, Mörtel und Putz müssen der genannten Quelle entsprechen."))


def _read(grade: str) -> tuple[str, int]:
    if not (parts := _CLASS.fullmatch(str(grade).strip())):
        raise CalcError(f"A class of fire resistance is like 'REI 90' or 'F 30', not {grade!r}.")
    return _CRITERIA[parts["criteria"]], int(parts["minutes"])
