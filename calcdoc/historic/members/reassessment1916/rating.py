"""From effects and resistances to the imposed load that each set of rules allows."""

import math
from collections.abc import Iterable, Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Loads
from calcdoc.codes.en1992 import Materials
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import floor, maximum
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.record.symbols import indexed
from calcdoc.ties import first_max, first_min, ranked
from calcdoc.units import Unit, kN, m

_AREA_LOAD = kN / m**2
_ROUNDING = 0.01 * _AREA_LOAD
_RULES, _SYMBOLS = ("1916", "Eurocode"), ("zul p_1916", "zul p_EC")


@dataclass(frozen=True)
class Basis:
    """The imposed load per area under which the members are checked, and today's materials."""

    imposed: Value
    action: Action
    materials: Materials


@dataclass(frozen=True)
class Demand:
    """The characteristic effects of the dead and the imposed load, positive where adverse."""

    dead: Value
    imposed: Value


@dataclass(frozen=True)
class Capacity:
    """The allowable effect by the rules of 1916, and the design resistance by the Eurocodes."""

    allowable: Value
    design: Value


@dataclass(frozen=True)
class Rating:
    """One place's utilisations and allowed imposed loads, each by 1916 and by the Eurocodes.

    A place that resists nothing has no utilisation.
    """

    place: str
    utilisations: tuple[Expr | None, Expr | None]
    loads: tuple[Value, Value]


@dataclass(frozen=True)
class Assessment:
    """A member's ratings, its allowed loads rounded down, and the rules of today it breaks."""

    ratings: Sequence[Rating]
    loads: tuple[Value, Value]
    defects: Sequence[str] = ()


def rate(
    pos: Position, basis: Basis, effect: str, places: Mapping[str, tuple[Demand, Capacity]],
    unit: Unit, *, index: str = "",
) -> list[Rating]:  # fmt: skip
    """Rate one kind of `effect` at each place, and check each that fails, or else the worst."""
    positive(pos, imposed_load=basis.imposed)
    combinations, p = Combinations(pos, [DEAD, basis.action]), basis.imposed
    rows = {place: (place, *pair) for place, pair in places.items()}
    ratings, sides = [], []
    for place, demand, capacity in pos.repeat(effect, rows) if len(rows) > 1 else rows.values():
        G = pos.step("E_g", demand.dead, unit, "aus ständiger Last")
        Q = pos.step("E_p", demand.imposed, unit, "aus Nutzlast")
        positive(pos, effect_of_the_imposed_load=Q)
        old = pos.step("zul E", capacity.allowable, unit, "zulässig nach 1916")
        new = pos.step("R_d", capacity.design, unit, "Widerstand nach Eurocode")
        not_negative(pos, allowable_effect=old, design_resistance=new)
        dead, imposed = Loads({DEAD: G}), Loads({basis.action: Q})
        E_d, governing = combinations.maximum("E_d", dead + imposed, unit, "Bemessungswert")
        reserves = (old - G) / Q, (new - governing.of(dead)) / governing.of(imposed)
        p_old, p_new = (
            pos.step(indexed(symbol, index), maximum(reserve, 0) * p, _AREA_LOAD, f"nach {rules}")
            for symbol, rules, reserve in zip(_SYMBOLS, _RULES, reserves, strict=True)
        )
        # A span that hogs under every load does not use its bottom steel.
        pairs: list[tuple[Expr, Expr]]
        pairs = [(E if E.si >= 0 else maximum(E, 0), R) for E, R in ((G + Q, old), (E_d, new))]
        if old.si == new.si == 0:  # only the dead load holds against the imposed load
            pairs = [(Q, -G), (governing.of(imposed), -governing.of(dead))]
        first, second = (E / R if R.si > 0 else None for E, R in pairs)
        ratings.append(Rating(f"{effect}, {place}", (first, second), (p_old, p_new)))
        sides.append(pairs)
    for which, rules in enumerate(_RULES):
        used = [_size(rating.utilisations[which]) for rating in ratings]
        worst = first_max(range(len(used)), used.__getitem__)
        for i in [i for i, eta in enumerate(used) if eta > 1] or [worst]:
            E, R = sides[i][which]
            pos.check(E <= R, f"{ratings[i].place} ({rules})")
    return ratings


def _size(number: Expr | None) -> float:
    return math.inf if number is None else number.si


def _rounded_down(load: Expr) -> Expr:
    return floor(load / _ROUNDING) * _ROUNDING


def summarise(pos: Position, ratings: Sequence[Rating], defects: Sequence[str] = ()) -> Assessment:
    """End a position with all its places side by side."""
    pos.heading("Ergebnis")
    rows = [(r.place, r.utilisations, [_rounded_down(p) for p in r.loads]) for r in ratings]
    _table(pos, "Nachweis", rows)
    columns = zip(*(loads for _, _, loads in rows), strict=True)
    old, new = (
        pos.step(symbol, first_min(column, _size), _AREA_LOAD, f"abgerundet, {rules}")
        for symbol, rules, column in zip(_SYMBOLS, _RULES, columns, strict=True)
    )
    pos.chosen("Bestand; zulässige Nutzlast {old} (1916) und {new} (Eurocode)", old=old, new=new)
    return Assessment(ratings, (old, new), defects)


def conclude(pos: Position, members: Mapping[str, Assessment]) -> tuple[Value, Value]:
    """The imposed loads that all members allow, by 1916 and by the Eurocodes, and what governs."""
    if not members:
        raise RangeError("There is no member to conclude from.")
    rows = []
    for name, member in members.items():
        etas = zip(*(rating.utilisations for rating in member.ratings), strict=True)
        rows.append((name, [first_max(column, _size) for column in etas], member.loads))
    _table(pos, "Bauteil", rows)
    old, new = (
        pos.take(first_min((one.loads[i] for one in members.values()), _size)) for i in (0, 1)
    )
    least = old, new
    places = [(f"{name} ({r.place})", r) for name, one in members.items() for r in one.ratings]
    for which, rules in enumerate(("den Bestimmungen von 1916", "den Eurocodes")):
        allowed = [(place, rating.loads[which]) for place, rating in places]
        order = ranked(allowed, lambda pair: -pair[1].si)
        exhausted = [place for place, load in order if load.si == 0]
        governing = exhausted or [order[0][0]]
        text = Text("Nach {rules} ist maßgebend: {at}.", rules=rules, at="; ".join(governing))
        if exhausted:
            text += " Dort erschöpft schon die ständige Last die Tragfähigkeit."
        for place, load in order[len(governing) :][:1]:
            p = _rounded_down(load)
            text += Text(" Die nächste Grenze liegt bei {p:kN/m**2}: {place}.", p=p, place=place)
        pos.text(text)
    for name, member in members.items():
        for defect in member.defects:
            pos.note(f"{name}: {defect} Die Nutzlast nach Eurocode steht unter diesem Vorbehalt.")
    return least


def _table(
    pos: Position, what: str, rows: Iterable[tuple[str, Sequence[Expr | None], Sequence[Expr]]]
) -> None:
    columns = [Column(Text("$eta$, {r}", r=rules), "", 2) for rules in _RULES]
    columns += [Column(Text("$zul p$, {r}", r=rules), _AREA_LOAD, 2) for rules in _RULES]
    cells: list[list[Cell]] = [[name, *etas, *loads] for name, etas, loads in rows]
    caption = "Ausnutzung bei der angesetzten Nutzlast; zulässige Nutzlast, abgerundet"
    pos.table([what, *columns], cells, caption)
