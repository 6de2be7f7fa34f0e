"""Choosing the diameter and the spacing of bars and links."""

import math
from collections.abc import Callable

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.members._cracks import PER_METRE, Pair
from calcdoc.members.kit import Given, Plain, choose, chosen_size
from calcdoc.members.kit.fixing import Shortlist, options_of
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, mm
from calcdoc.units.numbers import format_number

_HANDY = 10  # cm; closer bars are taken only if no wider ones will do


@dataclass(frozen=True)
class Stock:
    """Diameters in mm and spacings in cm, each from weak to strong."""

    bars: tuple[int, ...]
    spacings: tuple[float, ...] = (30, 25, 20, 17.5, 15, 12.5, 10, 7.5, 5)

    def meshes(self, needed: Expr, thickest: Operand, widest: Operand) -> dict[str, Pair]:
        """Those with the area `needed`, after the strongest one before them that lacks it."""
        bars = [d for d in self.bars if d <= lift(thickest).to_float(mm) + 1e-9]
        spacings = [s for s in self.spacings if s <= lift(widest).to_float(cm) + 1e-9]
        ranked = sorted(
            (s < _HANDY, round(math.pi * d**2 / (4 * s), 6), -s, d)
            for d in bars or self.bars[:1]
            for s in spacings or self.spacings[-1:]
            if d + max(d, 20) <= 10 * s
        )
        enough = [one for one in ranked if one[1] >= needed.to_float(PER_METRE)] or ranked[-1:]
        weaker = ranked[: ranked.index(enough[0])][-1:]
        names = {one: f"Ø\u00a0{one[3]}/{format_number(-one[2])}" for one in ranked}
        stock = {name: (d * mm, -s * cm) for (_, _, s, d), name in names.items()}
        return Shortlist({names[one]: stock[names[one]] for one in weaker + enough}, stock)

    def between(self, spacing: Expr, thickest: Expr) -> "Stock":
        """Bars in every second gap of others, in every gap, or two in each if there is room."""
        s, d = round(spacing.to_float(cm), 6), thickest.to_float(cm)
        roomy = s / 3 >= d + max(d, 2)
        return Stock(self.bars, (2 * s, s, s / 2) if roomy else (2 * s, s))


FOR_CRACKS = Stock((10, 12, 14, 16, 20, 25), (20, 17.5, 15, 12.5, 10, 7.5))
LINKS = Stock((8, 10, 12, 14, 16, 20))
_ANY = Stock((8, 10, 12, 14, 16, 20, 25, 28))


def lightest_mesh(
    pos: Position,
    title: str,
    meshes: dict[str, Pair],
    place: Callable[[Position, Pair], object],
    index: str = "",
) -> Pair:
    """More steel in thicker bars can widen the cracks, so each is tried in turn."""
    bar, spacing = choose(pos, f"{title} (nach Fläche geordnet)", meshes, place, ordered=False)
    if len(options_of(meshes)) == 1:
        return bar, spacing
    return (
        chosen_size(pos, indexed("Ø", index), bar, mm, "Durchmesser"),
        chosen_size(pos, indexed("s", index), spacing, cm, "Abstand"),
    )


def spaced_bars(
    pos: Position, required: Expr, widest: Operand, thickest: Operand, *, where: str, index: str
) -> ec.SpacedBars:
    """The lightest with the `required` area."""

    def place(pos: Position, mesh: Pair) -> ec.SpacedBars:
        bar, spacing = mesh
        return ec.provide_mesh(
            pos, required, widest, diameter=bar, spacing=spacing, where=where, index=index
        )

    meshes = _ANY.meshes(required, thickest, widest)
    return place(pos, lightest_mesh(pos, where, meshes, place, index))


def thickest_bar(given: Given, bar: Plain) -> Value:
    return given("bar", bar, "Ø_max", mm, "angesetzter Stab", at_least=6 * mm, at_most=32 * mm)


def given_mesh(given: Given, name: str, mesh: Pair | None, index: str) -> Pair | None:
    """Prescribed bars, as the inputs `name.bar` and `name.spacing`."""
    if mesh is None:
        return None
    return (
        given(f"{name}.bar", mesh[0], f"Ø_{index}", mm, "vorgegebener Stab", above=0),
        given(f"{name}.spacing", mesh[1], f"s_{index}", cm, "vorgegebener Abstand", above=0),
    )
