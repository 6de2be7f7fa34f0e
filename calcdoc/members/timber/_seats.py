"""The seats of a rafter's birdsmouths, which press on the rafter and on its purlins."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import Steps
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.functions import minimum, sin
from calcdoc.engine.position import Position
from calcdoc.frames import reaction
from calcdoc.members import kit
from calcdoc.members.kit.governing import govern
from calcdoc.members.timber._design import in_cm
from calcdoc.members.timber._spanning import Spanning
from calcdoc.members.timber._strength import LoadClass
from calcdoc.ties import first_max, first_min
from calcdoc.units import MPa, cm, deg

_NOTCHES = [depth * cm for depth in range(3, 7)]


@dataclass(frozen=True)
class Seats:
    """Of a solved rafter."""

    timber: Spanning
    pitch: Value
    spacing: Value

    def verify(self, pos: Position, notch: Operand | None) -> tuple[Value, Value]:
        """The depth of the birdsmouth and the length of its seat."""
        pos.heading("Pressung in der Kerve", level=2)
        deepest = self.timber.section.h / 3
        if notch is None:
            allowed = [depth for depth in _NOTCHES if is_true(deepest >= depth)] or _NOTCHES[:1]
            notch = kit.choose(pos, "Kerve", {in_cm(t): t for t in allowed}, self._check)
        t = kit.chosen_size(pos, "t", notch, cm, "Tiefe der Kerve")
        pos.refuse_unless(t <= deepest, "A birdsmouth may take a third of the depth")
        return t, self._check(pos, t)

    def _check(self, pos: Position, t: Operand) -> Value:
        section, beam = self.timber.section, self.timber.beam
        seat = minimum(t / sin(self.pitch), 10 * cm)
        l_A = pos.step("l_A", seat, cm, "waagerechte Auflagerlänge")
        angle = pos.step("beta", 90 * deg - self.pitch, deg, "Winkel zwischen Kraft und Faser")
        span = first_min((span.length for span in beam.layout.spans), lambda length: length.si)
        # A point load in a span, such as that of upkeep, may stand close to a support.
        is_near = any(not load.spread and load.start.si for load in beam.loads)
        text = "angesetzter Abstand einer Einzellast" if is_near else "lichter Abstand der Auflager"
        clear = pos.step("l_c", section.h if is_near else span - l_A, cm, text)
        own = ec.bearing(pos, section, l_A, clear, angle=angle)
        purlin = self._on_purlin(pos, l_A)

        def check(pos: Position, one: LoadClass) -> None:
            loads = one.combinations.envelope
            node = first_max(beam.layout.supports, lambda n: beam.solved.trial(reaction(n), loads))
            F = self.timber.pressing(pos, node, one)
            for contact, where in ((own, one.title), (purlin, f"Pfette, {one.title}")):
                ec.check_bearing(
                    pos,
                    contact,
                    one.k_mod,
                    F,
                    accidental=one.accidental,
                    where=where,
                    index="P" if contact is purlin else "",
                )

        govern(pos, {one.title: one for one in self.timber.classes}, check)
        return l_A

    def _on_purlin(self, pos: Position, l_A: Value) -> ec.Bearing:
        """The purlin's depth is not known here, so its k_c,90 is not counted."""
        b, step, source = self.timber.section.b, Steps(pos, "P"), ec.EC5("6.1.5")
        text = "Pfette aus C24 oder Brettschichtholz"
        f_c_90_k = pos.constant("f_c_90_k_P", 2.5 * MPa, text, source="DIN EN 338, DIN EN 14080")
        length = minimum(b + 6 * cm, 3 * b, self.spacing)
        if (count := self.timber.beam.layout.count) is not None:
            length = minimum(b + 6 * cm / count, self.spacing / count)
        A_ef = step("A_ef", l_A * length, cm**2, "wirksame Fläche der Pfette", source)
        k_c_90 = step("k_c_90", 1, "", "Querdruckbeiwert der Pfette", source)
        return ec.Bearing(replace(self.timber.section.mat, f_c_90_k=f_c_90_k), A_ef, k_c_90, None)
