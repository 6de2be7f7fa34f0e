"""The table and the plot of a sweep."""

import io
from collections.abc import Sequence

from calcdoc.studies.cells import as_quantity
from calcdoc.studies.running import Outcome
from calcdoc.studies.variants import Variant
from calcdoc.units import Quantity, read_unit


def status(outcome: Outcome) -> str:
    if outcome.timed_out:
        return "timed out"
    if outcome.error or not outcome.checks:
        return "refused" if outcome.error else "no checks"
    return "ok" if outcome.passes else "failed"


def table(
    variants: Sequence[Variant], outcomes: Sequence[Outcome]
) -> list[list[str | float | None]]:
    names = list(dict.fromkeys(name for variant in variants for name in variant))
    units = {name: read_unit(unit) for o in outcomes for name, (_, unit) in o.results.items()}
    heads = [f"{name} [{unit}]" if str(unit) else name for name, unit in units.items()]
    rows: list[list[str | float | None]] = [
        ["variant", *names, "status", "utilisation", "governing check", *heads, "message"]
    ]
    for number, (variant, outcome) in enumerate(zip(variants, outcomes, strict=True), 1):
        found = {n: Quantity(v, read_unit(unit)) for n, (v, unit) in outcome.results.items()}
        values = [found[n].to_float(unit) if n in found else None for n, unit in units.items()]
        eta, title = outcome.governing or (None, "")
        rows.append(
            [number, *map(variant.get, names), status(outcome), eta, title, *values, outcome.error]
        )
    return rows


def plot(variants: Sequence[Variant], outcomes: Sequence[Outcome]) -> bytes:
    """The highest utilisation over the varied value, or over the variant's number, as a PNG."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    names = {name for variant in variants for name in variant}
    texts = [", ".join(variant.values()) for variant in variants]
    numbers = [quantity for text in texts if (quantity := as_quantity(text))]
    places, title = [float(n) for n in range(1, len(variants) + 1)], "Variante"
    is_numeric = (
        len(names) == 1 and len(numbers) == len(texts) and len({q.unit for q in numbers}) == 1
    )
    if is_numeric:
        places, title = (
            [q.magnitude for q in numbers],
            f"{names.pop()} [{str(numbers[0].unit) or '–'}]",
        )
    buffer = io.BytesIO()
    with rc_context({"text.parse_math": False}):
        figure = Figure(figsize=(7, 4), layout="constrained")
        axes = figure.subplots()
        for passes, marker, colour, label in (
            (True, "o", "black", "erfüllt"),
            (False, "X", "firebrick", "nicht erfüllt"),
        ):
            points = [
                (x, o.governing[0])
                for x, o in zip(places, outcomes, strict=True)
                if o.governing and o.passes == passes
            ]
            axes.plot(
                [x for x, _ in points], [y for _, y in points], marker, color=colour, label=label
            )
        for x in (x for x, outcome in zip(places, outcomes, strict=True) if outcome.error):
            axes.axvline(x, color="grey", linestyle=":")
        axes.axhline(1, color="black", linewidth=0.8)
        if not is_numeric and len(texts) <= 15:
            axes.set_xticks(places, [text[:24] for text in texts], rotation=30, ha="right")
        axes.set(xlabel=title, ylabel="größte Ausnutzung", ylim=(0, None))
        axes.grid(color="0.9")
        axes.legend()
        figure.savefig(buffer, format="png", dpi=150)
    return buffer.getvalue()
