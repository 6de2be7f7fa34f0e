"""Pressure across the grain of a beam: under its point loads, and on its supports."""

from collections.abc import Callable, Mapping
from functools import reduce

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import Combinations, Loads
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, maximum, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit.governing import govern
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber._design import in_cm
from calcdoc.members.timber._spanning import Spanning
from calcdoc.members.timber._strength import LoadClass
from calcdoc.ties import first_max, first_min
from calcdoc.units import cm, kN

_STOCK = {in_cm(size * cm): size * cm for size in range(10, 42, 2)}


@dataclass(frozen=True)
class Bearings:
    """The contacts of a solved beam. The lengths `named` by support and `usual` are prescribed."""

    timber: Spanning
    named: Mapping[str, Value]
    usual: Value | None

    @property
    def _points(self) -> list[Placed]:
        pressing = ("down", "plan", "normal")
        return [F for F in self.timber.beam.loads if not F.spread and F.direction in pressing]

    def verify(self, pos: Position) -> tuple[Value, Text]:
        """The length of the supports that are not named, or else the greatest; and all in words."""
        l_F, text, named = None, Text(""), self.named
        if self._points:
            pos.heading("Pressung unter den Einzellasten", level=2)
            l_F = shortest_contact(pos, "l_F", "Lastlänge", self._check_loads)
            self._check_loads(pos, l_F)
            text = Text(", Einzellasten auf {l:cm} Länge", l=l_F)
        pos.heading("Auflagerpressung", level=2)
        supports = self.timber.beam.layout.supports
        words = [Text("{l:cm} bei {n}", l=length, n=node) for node, length in named.items()]
        if rest := [node for node in supports if node not in named]:

            def attempt(trial: Position, length: Operand) -> None:
                self._check_supports(trial, dict.fromkeys(rest, length), l_F)

            l_A = self.usual
            if l_A is None:
                l_A = shortest_contact(pos, "l_A", "Auflagerlänge", attempt)
            words.append(Text("sonst {l:cm}" if named else "{l:cm}", l=l_A))
        else:
            l_A = first_max(named.values(), lambda length: length.si)
        self._check_supports(pos, {node: named.get(node, l_A) for node in supports}, l_F)
        listed = reduce(lambda first, second: first + ", " + second, words)
        return l_A, "Auflagerlänge auf voller Breite " + listed + text

    def _check_loads(self, pos: Position, length: Operand) -> None:
        """Without spread or k_c,90, so that it holds anywhere. Loads that overlap add up."""

        def check(pos: Position, row: tuple[Loads, LoadClass]) -> None:
            loads, one = row
            acting = Combinations(pos, loads, one.combinations.situation)
            F = acting.maximum("F_d", loads, kN, "Einzellast").value
            count = self.timber.beam.layout.count
            share = F if count is None else F / count
            contact = ec.bearing(pos, self.timber.section, length, 0 * cm)
            where = f"Einzellast, {one.title}"
            ec.check_bearing(pos, contact, one.k_mod, share, accidental=one.accidental, where=where)

        rows = {}
        for i, point in enumerate(self._points, 1):
            near = (F for F in self._points if abs((F.start - point.start).si) < lift(length).si)
            together = sum((F.values for F in near), Loads())
            for one in self.timber.classes:
                actions = {case.action for case in one.combinations.cases}
                loads = Loads({c: F for c, F in together.items() if c.action in actions})
                acting = Combinations(pos, loads, one.combinations.situation)
                if any(combination.trial(loads) > 0 for combination in acting):
                    rows[f"Einzellast {i} ({one.title})"] = loads, one
        govern(pos, rows, check)

    def _check_supports(
        self, pos: Position, lengths: Mapping[str, Operand], l_F: Value | None
    ) -> None:
        def check(pos: Position, row: tuple[str, LoadClass]) -> None:
            node, one = row
            layout, F = self.timber.beam.layout, self.timber.pressing(pos, node, one)
            if layout.slope is not None:
                F *= cos(layout.slope)
                if node == layout.held:
                    H = self.timber.pressing(pos, node, one, component="H")
                    F += H * abs(sin(layout.slope))
            contact = self._contact(pos, node, lift(lengths[node]), l_F)
            where = f"Lager {node}, {one.title}"
            ec.check_bearing(pos, contact, one.k_mod, F, accidental=one.accidental, where=where)

        rows = {f"Lager {n} ({c.title})": (n, c) for n in lengths for c in self.timber.classes}
        govern(pos, rows, check)

    def _contact(self, pos: Position, node: str, length: Expr, l_F: Value | None) -> ec.Bearing:
        """The beam ends flush with its end supports."""
        layout = self.timber.beam.layout
        beside, at = layout.beside(node), layout.places[node]
        gaps = [field.length - length for field in beside if not field.is_cantilever]
        gaps = gaps or [field.length - length / 2 for field in beside]
        if l_F is not None:
            gaps += [unsigned(F.start - at) - (length + l_F) / 2 for F in self._points]
        gap = first_min(gaps, lambda gap: gap.si)
        text = "lichter Abstand zum nächsten Lager oder zur nächsten Einzellast"
        clear = pos.step("l_c", gap if gap.si >= 0 else maximum(gap, 0), cm, text)
        tips = [maximum(f.length - length / 2, 0) for f in beside if f.is_cantilever]
        overhang = None if len(beside) == 1 else first_min(tips or [clear], lambda tip: tip.si)
        return ec.bearing(pos, self.timber.section, length, clear, overhang=overhang)


def shortest_contact(
    pos: Position, symbol: str, title: str, check: Callable[[Position, Operand], object]
) -> Value:
    """A longer contact comes nearer to the next one and may lose its k_c,90, so all are tried."""
    length = kit.choose(pos, title, _STOCK, check, ordered=False)
    return kit.chosen_size(pos, symbol, length, cm, title)
