"""The order in which a section is printed: a position opens with its system and its outcome."""

from collections.abc import Iterator
from itertools import takewhile
from typing import TypeAlias

from msgspec.structs import replace

from calcdoc.classes import dataclass
from calcdoc.errors import RenderError
from calcdoc.record import entries as e
from calcdoc.record.document import Section
from calcdoc.record.nodes import RichText
from calcdoc.record.plain import plain
from calcdoc.render import remarks
from calcdoc.render.condensing import Gathered, condensed
from calcdoc.render.layout.figures import figure_box
from calcdoc.render.repeats import pass_labels
from calcdoc.ties import first_max
from calcdoc.units.systems import UnitSystem

_SEEN_AT_A_GLANCE = 20  # entries; a position of no more needs no summary
_SKETCH_HEIGHTS = (48.0, 62.0, 75.0)  # millimetres, with the cross-section beside it
_SHORT = 50  # characters
_SKETCHES = ("System", "Statisches System", "Abmessungen")  # how their captions begin


@dataclass(frozen=True)
class Outcome:
    """The checks of a position, each with its title."""

    checks: list[tuple[RichText, e.Check]]


Printed: TypeAlias = e.Entry | Gathered | Outcome


def arranged(section: Section, width: float, system: UnitSystem, *, full: bool) -> list[Printed]:
    """What moves to the opening is not printed again. `width` is that of the page, in points."""
    body = list(remarks.printed(section.entries))
    opening: list[Printed] = []
    size = sum(map(e.is_listed, e.flattened(body)))
    if section.role == "position" and section.all(e.Check) and size > _SEEN_AT_A_GLANCE:
        body = _with_rows_filled(body, width, system)
        moved, sketches = _sketches(body, width, system)
        # A choice that a check follows is part of the argument, so a short one also stays there.
        moved += filter(_is_chosen, takewhile(lambda entry: not _has_check(entry), reversed(body)))
        moved += (entry for entry in body if _is_long_choice(entry))
        opening = [*sketches, *filter(_is_chosen, body), _outcome(section)]
        body = [entry for entry in body if not any(entry is other for other in moved)]
    printed = [*opening, *(body if full else condensed(section, body))]
    return _without_empty_headings(printed) if opening else printed


def _sketches(
    body: list[e.Entry], width: float, system: UnitSystem
) -> tuple[list[e.Entry], list[e.Entry]]:
    """The figures that move, and what they become: the one cross-section joins the system."""
    sketch = next(_system_figures(body), None)
    if sketch is None:
        return [], []
    cuts = [one for one in body if one is not sketch and _title(one).startswith("Querschnitt")]
    match sketch, cuts:
        case e.Figure(panels=(_,)) as whole, [e.Figure(panels=(panel,)) as cut]:
            comma = (", ",) if panel.title and cut.caption else ()
            panel = replace(panel, title=(*panel.title, *comma, *cut.caption))  # it names the unit
            for height in _SKETCH_HEIGHTS:
                both = e.Figure(whole.caption, (*whole.panels, panel), min(whole.height, height))
                if _fits(both, width, system):
                    return [whole, cut], [both]
    return [sketch], [sketch]


def _system_figures(body: list[e.Entry]) -> Iterator[e.Entry]:
    """Those that their caption calls so, those under such a heading, then any with sizes."""
    yield from (entry for entry in body if _title(entry).startswith(_SKETCHES))
    heading = ""
    for entry in body:
        if isinstance(entry, e.Heading):
            heading = plain(entry.text)
        elif isinstance(entry, e.Figure | e.Image) and heading.startswith(_SKETCHES):
            yield entry
    yield from (entry for entry in body if "Maße in" in _title(entry))


def _with_rows_filled(body: list[e.Entry], width: float, system: UnitSystem) -> list[e.Entry]:
    """A lone panel joins the two before it, if it continues their figure."""
    filled = body[:1]
    for entry in body[1:]:
        match filled[-1], entry:
            case e.Figure(caption, (a, b)) as row, e.Figure(same, (c,)) if (
                caption and caption == same
            ):
                if _fits(longer := replace(row, panels=(a, b, c)), width, system):
                    filled[-1] = longer
                    continue
        filled.append(entry)
    return filled


def _fits(figure: e.Figure, width: float, system: UnitSystem) -> bool:
    try:
        figure_box(figure, width, system)
    except RenderError:  # its labels need more room
        return False
    return True


def _outcome(section: Section) -> Outcome:
    """Of the passes of a repeated calculation, the worst stands for all."""
    labels, places = pass_labels(section.all(e.Repeat)), _places(section)
    alike: dict[object, list[e.Check]] = {}
    for check in section.all(e.Check):
        alike.setdefault(check.title if check.id in labels and check.ok else check.id, []).append(
            check
        )
    worst = (first_max(checks, key=lambda check: check.rating or 0) for checks in alike.values())
    told = places | labels
    return Outcome([(c.title + ((f" ({told[c.id]})",) if c.id in told else ()), c) for c in worst])


def _places(section: Section) -> dict[str, str]:
    """The position that a check is about, under a heading such as "Pos. 3: R 30"."""
    places, place = {}, ""
    for entry in section.entries:
        if isinstance(entry, e.Heading) and entry.level == 1:
            place = plain(entry.text).partition(":")[0]
        elif isinstance(entry, e.Check) and place.startswith("Pos."):
            places[entry.id] = place
    return places


def _title(entry: e.Entry) -> str:
    if isinstance(entry, e.Figure):
        return plain(entry.caption or entry.panels[0].title)
    return plain(entry.caption) if isinstance(entry, e.Image) else ""


def _is_chosen(entry: e.Entry) -> bool:
    return isinstance(entry, e.Paragraph) and entry.role == "chosen"


def _is_long_choice(entry: e.Entry) -> bool:
    return isinstance(entry, e.Paragraph) and _is_chosen(entry) and len(plain(entry.text)) > _SHORT


def _has_check(entry: e.Entry) -> bool:
    return any(isinstance(inner, e.Check) for inner in e.flattened([entry]))


def _without_empty_headings(printed: list[Printed]) -> list[Printed]:
    """Those whose content has moved or is left out."""
    kept: list[Printed] = []
    next_level = 1  # of the heading that follows directly; 3 if there is content between
    for item in reversed(printed):
        if isinstance(item, e.Heading):
            if item.level >= next_level:
                continue
            next_level = item.level
        elif not isinstance(item, Gathered) or item.tabled:
            next_level = 3
        kept.append(item)
    return kept[::-1]
