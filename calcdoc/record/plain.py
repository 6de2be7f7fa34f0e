"""Rich text as plain text, for the console and for bookmarks."""

from calcdoc.record.nodes import Live, RichText, Symbol
from calcdoc.record.symbols import parse_symbol
from calcdoc.units.numbers import format_number, steady
from calcdoc.units.quantity import with_unit
from calcdoc.units.reading import read_unit
from calcdoc.units.systems import UnitSystem, printed_unit


def live_text(live: Live, system: UnitSystem) -> str:
    if live.bare:
        return format_number(steady(live.value), live.decimals)
    written = read_unit(live.unit)
    unit = printed_unit(written, system)
    scale = written.si_factor / unit.si_factor
    number = steady(live.value * scale)
    return with_unit(format_number(number, live.decimals if scale == 1 else None), unit)


def plain(text: RichText, system: UnitSystem = "written") -> str:
    if len(text) == 1 and isinstance(text[0], str):
        return text[0]

    def span_text(span: str | Symbol | Live) -> str:
        if isinstance(span, Symbol):
            return str(parse_symbol(span.text))
        return span if isinstance(span, str) else live_text(span, system)

    return "".join(map(span_text, text))
