"""Comparing a project's results with those of the publication that it follows."""

import hashlib
from collections.abc import Iterable

from calcdoc.classes import dataclass
from calcdoc.engine.expr import lift
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.report import Report
from calcdoc.engine.text import Text, TextLike
from calcdoc.errors import CalcError, suggestion
from calcdoc.record.calculator import si_factor
from calcdoc.record.document import Record
from calcdoc.record.entries import Choice, Input, flattened
from calcdoc.units import Quantity, percent
from calcdoc.units.numbers import default_places, exact_places

__all__ = ["Published", "compare", "input_checksum"]

TITLE = "Vergleich mit der Veröffentlichung"
ROUNDING = 0.02  # a deviation up to this share needs no cause of its own


@dataclass(frozen=True)
class Published:
    """A named result, the figure printed for it (None if there is none), and why they differ."""

    result: str
    description: TextLike
    printed: Quantity | float | None
    cause: TextLike = ""


def input_checksum(record: Record) -> str:
    """Eight hex digits that change with any input's value."""
    values = [
        (e.name, e.value if isinstance(e, Choice) else f"{e.value * si_factor(e.unit):.9g}")
        for e in flattened(entry for _, entry in record.inputs())
        if isinstance(e, Input | Choice)
    ]
    values.sort(key=lambda pair: pair[0])
    return hashlib.sha256(repr(values).encode()).hexdigest()[:8]


def compare(report: Report, source: str, rows: Iterable[Published], *, inputs: str) -> None:
    """Add the comparison as an Anlage. Call it last.

    `inputs` is the `input_checksum` of the example as published. With other inputs the
    printed figures belong to another structure, so no deviations or causes are stated.
    """
    comparable = input_checksum(report.record()) == inputs
    appendix = report.appendix(TITLE)
    appendix.text("Quelle: {source}", source=source)
    columns: list[Column | str] = ["Größe", "Quelle", "hier"]
    if comparable:
        columns += [Column("Abw.", percent, 1), "Ursache"]
        appendix.text("Die Abweichung ist auf den Wert der Quelle bezogen.")
    else:
        appendix.note(
            "Die Eingaben dieser Berechnung weichen vom veröffentlichten Beispiel ab. "
            "Die Werte der Quelle gelten für das Beispiel und sind nicht vergleichbar."
        )
    appendix.table(columns, [_cells(report, row)[: len(columns)] for row in rows])


def _cells(report: Report, row: Published) -> list[Cell]:
    if row.result not in report.results:
        hint = suggestion(row.result, report.results)
        raise CalcError(f"The comparison names '{row.result}', which is no result.{hint}")
    ours = report.results[row.result]
    if row.printed is None:
        return [row.description, "–", ours, "–", row.cause or "in der Quelle ohne Zahlenwert"]
    printed = lift(row.printed)
    # At least the places of the printed figure, or a rounding would look like a deviation.
    places = exact_places(printed.to_float(printed.unit)) or 0
    longer = default_places(ours.to_float(printed.unit)) < places < 10
    here = Text(f"{{value:{printed.unit.spelling} {f'.{places}' * longer}}}", value=ours)
    if printed.si == 0:
        return [row.description, printed, here, "–", row.cause]
    deviation = (ours - printed) / printed
    size = abs(deviation.si)
    usual = "–" if size < 0.0005 else "Rundung" if size <= ROUNDING else "nicht geklärt"
    return [row.description, printed, here, deviation, row.cause or usual]
