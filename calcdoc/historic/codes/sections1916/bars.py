"""Round bars: their area and their name."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, mm


@dataclass(frozen=True)
class Bars:
    """`counts[i]` bars of `diameters[i]`. In a strip, a count need not be whole."""

    counts: Sequence[Operand]
    diameters: Sequence[Operand]

    def __post_init__(self) -> None:
        if len(self.counts) != len(self.diameters):
            raise RangeError(
                f"{len(self.counts)} bar counts do not match {len(self.diameters)} diameters."
            )
        for count, diameter in self._groups():
            if count.to_float("") < 0 or diameter.to_float(mm) <= 0:
                raise RangeError(f"There cannot be {count} bars with a diameter of {diameter}.")
        if not any(count.si for count, _ in self._groups()):
            raise RangeError("The bar counts must hold at least one bar.")

    @property
    def text(self) -> Text:
        """Such as "2 Ø 12 + 6 Ø 14"."""
        first, *rest = (
            Text("{n}\u00a0Ø\u00a0{d:mm bare}", n=n, d=d) for n, d in self._groups() if n.si
        )
        return sum((" + " + group for group in rest), first)

    @property
    def area(self) -> Expr:
        return pi / 4 * total(n * d**2 for n, d in self._groups())

    def _groups(self) -> list[tuple[Expr, Expr]]:
        return [(lift(n), lift(d)) for n, d in zip(self.counts, self.diameters, strict=True)]


def steel_area(
    pos: Position, bars: Bars, description: TextLike = "", *, symbol: str = "F_e", index: str = ""
) -> Value:
    """The area of the bars, described by their name."""
    text = description + ", " + bars.text if description else bars.text
    return pos.step(indexed(symbol, index), bars.area, cm**2, text)


def bars_input(
    pos: Position, name: str, counts: Sequence[int], diameters: Sequence[float], where: str
) -> Bars:
    """The list inputs NAME_bar_counts and NAME_bar_diameters; these are in millimetres."""
    numbers = pos.input(f"{name}_bar_counts", list(counts), "n_e", f"Stabzahl, {where}", at_least=0)
    sizes = pos.input(
        f"{name}_bar_diameters",
        [diameter * mm for diameter in diameters],
        "d_e",
        "Stabdurchmesser",
        above=0,
        at_most=80 * mm,
        length=len(numbers),
    )
    return Bars(numbers, sizes)
