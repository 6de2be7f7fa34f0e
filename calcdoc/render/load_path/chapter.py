"""The chapter as an ordinary section, which every format can print."""

from collections.abc import Iterable, Iterator, Sequence

from calcdoc.record.balance import Balance, Cause, Sums, line, uncounted
from calcdoc.record.document import LOAD_PATH, Section, section_name
from calcdoc.record.entries import ColumnHead, Entry, Figure, Heading, Paragraph, Table
from calcdoc.record.load_path import Flow, LoadPath, Passed
from calcdoc.record.nodes import Live, Number, RichText
from calcdoc.render.load_path.diagram import diagrams, left_out
from calcdoc.render.load_path.foundations import foundation_loads
from calcdoc.render.load_path.words import SYMBOLS, fate, listed, open_forces, positions
from calcdoc.units import kN

_VISIBLE = 50.0  # N; less prints as zero
_BESIDE_THE_DIAGRAM = 48  # mm, for the heading, the first sentences and the caption


def with_load_path(
    recorded: Sequence[Section], width: float = 165, height: float = 245
) -> list[Section]:
    """The sections, with the chapter after the last position."""
    path, sections = LoadPath(recorded), list(recorded)
    if path.flows:
        place = sum(section.role != "appendix" for section in sections)
        sections.insert(place, load_path_chapter(path, width, height))
    return sections


def load_path_chapter(path: LoadPath, width: float, height: float) -> Section:
    """The page's text area is in mm."""
    traced = _path(path, width - 1, height - _BESIDE_THE_DIAGRAM)
    entries = (*traced, *foundation_loads(path), *_balance(path))
    return Section(LOAD_PATH, "loads", section_name(LOAD_PATH), entries)


def _table(caption: str, heads: Iterable[str], rows: Iterable[Iterable[RichText]]) -> Table:
    columns = tuple(ColumnHead((head,)) for head in heads)
    return Table((caption,), columns, tuple(map(tuple, rows)))


def _path(path: LoadPath, width: float, height: float) -> Iterator[Entry]:
    if path.open:
        text = " Ihr Weg bis in den Baugrund ist mit dieser Berechnung nicht nachgewiesen."
        yield Paragraph((open_forces(path.open) + text,), "note")
    else:
        yield Paragraph(("Keine der weitergegebenen Lagerkräfte ist offen.",))
    scenes = diagrams(path, width, height)
    for number, scene in enumerate(scenes, 1):
        part = f", Teil {number} von {len(scenes)}" if scenes[1:] else ""
        yield Figure((f"Weg der Lagerkräfte{part}{_legend(path)}",), (scene,), height + 5)
    heads = ("Pos.", "Bauteil", "Lager", "Kräfte", "Verbleib")
    yield _table("Verbleib der Lagerkräfte", heads, _fates(path))
    ends = (key for flow in path.flows for case in flow.having("ended") for key in case.takers)
    if keys := list(dict.fromkeys(ends)):
        verbs = ("nimmt", "gibt") if len(keys) == 1 else ("nehmen", "geben")
        text = "{} {} Kräfte auf, {} aber keine weiter. Dort endet der verfolgte Lastweg."
        yield Paragraph((text.format(positions(keys), *verbs),), "note")
    if path.open:
        columns = ("Pos.", "Lager", "Kraft", "Lastfälle")
        yield _table("Offene Kräfte, charakteristisch", columns, map(_open_row, path.open))


def _legend(path: LoadPath) -> str:
    aside = left_out(path)
    marks = {
        "Schraffur: Baugrund": any(flow.having("soil") for flow in path.flows),
        "dick umrahmt: offene Kräfte": bool(path.open),
        "gestrichelt: gibt nichts weiter": len(path.positions) - len(aside) > len(path.handings),
    }
    if aside:
        marks[f"nur in der Tabelle: {positions(aside)}"] = True
    used = "; ".join(text for text, is_used in marks.items() if is_used)
    return f" ({used})" if used else ""


def _fates(path: LoadPath) -> Iterator[list[RichText]]:
    """Components and supports that fare alike share a row."""
    for section in path.positions:
        components: dict[tuple[str, RichText], list[RichText]] = {}
        for flow in path.flows:
            if flow.position == section.key:
                components.setdefault((flow.support, fate(flow)), []).append(
                    SYMBOLS[flow.component]
                )
        supports: dict[tuple[RichText, RichText], list[str]] = {}
        for (support, text), symbols in components.items():
            supports.setdefault((listed(symbols, ", "), text), []).append(support)
        for index, ((forces, text), names) in enumerate(supports.items()):
            about: list[RichText] = [(), ()] if index else [(section.key,), (section.title,)]
            yield [*about, (", ".join(names),), forces, text]


def _open_row(flow: Flow) -> list[RichText]:
    values = (
        (f"{one.force.case.name}:\u00a0", Live(one.force.value, one.value.value, one.value.unit, 2))
        for one in flow.having("open")
    )
    return [(flow.position,), (flow.support,), SYMBOLS[flow.component], listed(values, "; ")]


def _force(newtons: float) -> Live:
    value = round(newtons / kN.si_factor, 6) + 0.0
    return Live(Number(value, kN.spelling), value, kN.spelling, 1)


def _visible(sums: Sums, *, signed: bool = False) -> RichText:
    values = (
        (f"{name}:\u00a0{'+' if signed and value > 0 else ''}", _force(value))
        for name, value in sums.items()
        if not abs(value) < _VISIBLE
    )
    return listed(values, "; ")


def _balance(path: LoadPath) -> Iterator[Entry]:
    if missing := uncounted(path):
        if len(missing) < len(path.handings):
            reason = f"Für {positions(missing)} fehlt die Anzahl oder Länge."
            yield Paragraph((f"Die Lasten sind nicht bilanziert: {reason}",))
        return
    balance = Balance(path)
    yield Heading(("Bilanz der lotrechten Lasten",))
    yield Paragraph(
        (
            "Verglichen werden charakteristische Werte, nach unten positiv. Aufgebracht ist, was "
            "eine Position an Eigenlast und äußeren Lasten erhält, bei voller Belastung aller "
            "Felder und ohne die Kräfte aus anderen Positionen. Lastfälle, die einander "
            "ausschließen, stehen getrennt. Örtliche Lasten, die nicht weitergegeben werden, "
            "zählen nicht mit.",
        )
    )
    replaced = balance.replaced()
    aside = {line(one.force.case) for one in replaced}
    lines = [name for name in balance.titles if name not in aside]
    yield from _replaced(replaced)
    yield _comparison(balance, lines)
    yield from _gaps(path, balance, lines)
    shares = ((c, _visible(_among(c.sums, lines), signed=True)) for c in balance.causes)
    if causes := [(cause, text) for cause, text in shares if text]:
        rows = ([(_cause(cause, balance),), (_place(cause),), text] for cause, text in causes)
        yield _table("Woher der Unterschied kommt", ("Ursache", "Ort", "Anteil"), rows)
        kinds = {c.kind for c, _ in causes if c.kind != "position" or False in _signs(c, balance)}
        if sentences := [text for kind, text in _EXPLANATIONS.items() if kind in kinds]:
            yield Paragraph((" ".join(sentences),))
    titles = {section.key: section.title for section in path.positions}
    applied: Iterator[list[RichText]] = (
        [(key,), (titles[key],), (balance.amounts[key],), _visible(_among(sums, lines)) or ("–",)]
        for key, sums in balance.applied.items()
    )
    heads = ("Pos.", "Bauteil", "Anzahl, Länge", "insgesamt aufgebracht")
    yield _table("Aufgebrachte Lasten der Positionen", heads, applied)


def _among(sums: Sums, lines: Sequence[str]) -> Sums:
    return {name: value for name, value in sums.items() if name in lines}


def _printed(newtons: float) -> float:
    """So that a printed difference is that of the printed sums."""
    return round(round(newtons, 3), -2)


def _comparison(balance: Balance, lines: Sequence[str]) -> Table:
    titles = ("aufgebracht", "im Baugrund", "Unterschied")
    heads = [ColumnHead((title,), kN.spelling, 1) for title in titles]
    rows: list[tuple[RichText, ...]] = []
    for name in lines:
        put_on, soil = _printed(balance.put_on(name)), _printed(balance.soil[name])
        sums = put_on, soil, soil - put_on
        rows.append(((name,), (balance.titles[name],), *((_force(value),) for value in sums)))
    columns = (ColumnHead(("Einwirkung",)), ColumnHead(()), *heads)
    return Table(("Summen über das ganze Tragwerk",), columns, tuple(rows))


def _replaced(forces: Sequence[Passed]) -> Iterator[Paragraph]:
    for key in dict.fromkeys(one.position for one in forces):
        own = [one for one in forces if one.position == key]
        names = ", ".join(dict.fromkeys(one.force.case.name for one in own))
        lead = f"Nicht mitgezählt: {names} aus {positions([key])}"
        yield Paragraph((lead, *_reasons(own), "."))


def _reasons(forces: Iterable[Passed]) -> RichText:
    reasons = dict.fromkeys(text for one in forces for text in one.reasons)
    return (" (", *listed(reasons, "; "), ")") if reasons else ()


def _gaps(path: LoadPath, balance: Balance, lines: Sequence[str]) -> Iterator[Paragraph]:
    """First the forces that leave the path, which no surplus elsewhere makes up for."""
    left = [cause for cause in balance.causes if cause.kind in ("closed", "ended", "open")]
    places: list[RichText] = []
    for cause in left:
        if text := _visible({name: -F for name, F in _among(cause.sums, lines).items()}):
            flows = (f for f in path.flows if f.component == "V" and f.position in cause.positions)
            cases = (one for flow in flows for one in flow.cases if one.fate == cause.kind)
            why = _reasons(one for one in cases if line(one.force.case) in lines)
            places.append(
                (
                    f"die Kräfte aus {_place(cause)} mit ",
                    *text,
                    *(why or (f" ({_CAUSES[cause.kind]})",)),
                )
            )
    if places:
        lead = "Nicht bis in den Baugrund nachgewiesen sind "
        yield Paragraph((lead, *listed(places, "; "), "."), "note")
    yield from _shortfall(balance, lines, left if places else [])


def _shortfall(balance: Balance, lines: Sequence[str], left: list[Cause]) -> Iterator[Paragraph]:
    """What lacks beside the forces that have `left`. Of an uplift, too, less may arrive."""

    def lacks(name: str, arriving: str) -> float:
        put_on = _printed(balance.put_on(name))
        gone = sum(cause.sums.get(arriving, 0) for cause in left)
        gap = put_on - _printed(balance.soil[arriving] - gone)
        return abs(gap) if gap * put_on > 0 else 0

    short = [name for name in lines if lacks(name, name)]
    covered = [n for n in short if any(not lacks(n, other) for other in balance.alternatives(n))]
    if text := _visible({name: lacks(name, name) for name in short if name not in covered}):
        lead = "Den Baugrund erreicht weniger, als aufgebracht wird. Es fehlen "
        yield Paragraph((lead, "außerdem bei " if left else "bei ", *text, "."), "note")
    else:
        lead = (
            "Im Übrigen erreicht von jeder Einwirkung" if left else "Von jeder Einwirkung erreicht"
        )
        yield Paragraph((f"{lead} mindestens die volle Last den Baugrund.",))
    if covered:
        yield Paragraph(
            (
                f"Bei {', '.join(covered)} kommt weniger an, doch deckt ein anderer Lastfall "
                "derselben Einwirkung die Last ab. Steht ein Fundament für alle, so ist die Summe "
                "eines Lastfalls dessen Kraft mal Anzahl; sie tritt nicht überall zugleich auf.",
            )
        )


_CAUSES = {
    "envelope": "Größtwerte der Lagerkräfte",
    "closed": "nicht weiter verfolgt",
    "ended": "aufgenommen, aber nicht weitergegeben",
    "open": "offene Kräfte",
}
_MORE_OR_LESS = {
    "transfer": "{} übernommen als abgegeben",
    "position": "{} weitergegeben als erhalten",
}
_EXPLANATIONS = {
    "envelope": "Jedes Lager gibt seinen Größtwert weiter. Die Größtwerte gehören zu verschiedenen "
    "Laststellungen und treten nicht gleichzeitig auf; entlastende Anteile sind nicht abgezogen.",
    "transfer": "Mehr wird übernommen, wo das maßgebende Lager oder Bauteil für alle steht oder "
    "eine örtliche Spitzenlast für die ganze Länge gilt; bei "
    "gespiegelten Lagern verschieben sich dabei Anteile zwischen Lastfällen, die einander "
    "ausschließen. Wird sonst weniger übernommen, sind Lastansatz, Anzahl und Länge zu prüfen.",
    "position": "Gibt eine Position weniger weiter, als sie erhält, so fehlt eines ihrer Lager "
    "oder eine ihrer Lasten in der Weiterleitung.",
}


def _signs(cause: Cause, balance: Balance) -> set[bool]:
    """For each line of the balance, whether the share adds to its load."""
    visible = ((name, value) for name, value in cause.sums.items() if abs(value) >= _VISIBLE)
    return {(value > 0) == (balance.put_on(name) > -_VISIBLE) for name, value in visible}


def _cause(cause: Cause, balance: Balance) -> str:
    if cause.kind in _CAUSES:
        return _CAUSES[cause.kind]
    signs = _signs(cause, balance)
    word = "teils mehr, teils weniger" if len(signs) > 1 else "mehr" if any(signs) else "weniger"
    return _MORE_OR_LESS[cause.kind].format(word)


def _place(cause: Cause) -> str:
    ends = [positions(keys) for keys in (cause.positions, cause.takers) if keys]
    return " auf ".join(ends) or "Gründung"
