"""A cost estimate from quantities, outputs and prices."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.units import EUR


@dataclass(frozen=True)
class Work:
    """A quantity, the `price` of its material per unit, and a worker's `output` per time.

    Without an `output`, the price is taken to include the labour.
    """

    quantity: Operand
    price: Operand
    output: Operand | None = None


@dataclass(frozen=True)
class Estimate:
    """Wages and material, and the total with overhead and profit."""

    wages: Value
    material: Value
    total: Value


def estimate(
    pos: Position, works: Mapping[str, Work], *, wage: Operand = 0, overhead: Operand = 0,
    profit: Operand = 0,
) -> Estimate:  # fmt: skip
    """The overhead is a share of wages and material; the profit is a share of all three."""
    if not works:
        raise CalcError("An estimate needs at least one work.")
    not_negative(pos, wage=wage, overhead=overhead, profit=profit)
    source = PROBST("D.III")

    def money(symbol: str, formula: Operand, text: str) -> Value:
        return pos.step(symbol, formula, EUR, text, decimals=0)

    costs: list[tuple[Value | None, Value]] = []
    for number, (name, work) in enumerate(works.items(), 1):
        not_negative(pos, quantity=work.quantity, price=work.price)
        quantity, labour = lift(work.quantity), None
        if work.output is not None:
            positive(pos, output=work.output, wage_for_a_work_with_an_output=wage)
            labour = money(f"L_{number}", quantity / work.output * wage, f"{name}: Lohn")
        costs.append((labour, money(f"S_{number}", quantity * work.price, f"{name}: Stoffe")))
    wages = money("L", total(labour for labour, _ in costs if labour is not None), "Löhne")
    material = money("S", total(stuff for _, stuff in costs), "Stoffe")
    factor = (1 + lift(overhead)) * (1 + lift(profit))
    markup = pos.step("k_Z", factor, "", "Zuschlag für Unkosten und Gewinn", source=source)
    whole = money("K", (wages + material) * markup, "Gesamtkosten")

    rows: list[list[Cell]] = []
    for (name, work), (labour, stuff) in zip(works.items(), costs, strict=True):
        quantity, price = (
            lift(work.quantity),
            markup * (stuff if labour is None else labour + stuff),
        )
        each = (
            Text(f"{{p:{(EUR / quantity.unit).spelling} .2}}", p=price / quantity)
            if quantity.si
            else None
        )
        rows.append([name, quantity, labour, stuff, each, price])
    rows.append(["Summe", None, wages, material, None, whole])
    L, S, K = (Column(title, EUR, 0) for title in ("Lohn", "Stoffe", "Gesamtpreis"))
    caption = "Kostenanschlag; Einheits- und Gesamtpreise mit Zuschlag"
    pos.table(["Leistung", "Menge", L, S, "Einheitspreis", K], rows, caption)
    return Estimate(wages, material, whole)
