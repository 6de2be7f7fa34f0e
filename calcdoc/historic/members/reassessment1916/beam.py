"""A continuous member with its haunches, and its moments."""

from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes._common import positive
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.position import Position
from calcdoc.frames import (
    Haunch,
    LoadCase,
    Loads,
    Results,
    Target,
    all_of,
    continuous_beam,
    moment,
    optional,
)
from calcdoc.historic.members.reassessment1916.rating import Demand
from calcdoc.units import kN, kNm, m


@dataclass(frozen=True)
class Taper:
    """A haunch from a support's axis: its length, and its depth and added weight at that axis."""

    length: Expr
    depth: Expr
    weight: Expr


@dataclass(frozen=True)
class Span:
    """`dead` is a load per length."""

    length: Expr
    dead: Operand
    depth: Expr
    left: Taper | None = None
    right: Taper | None = None

    def stiffness(self, usual_depth: Expr) -> Operand | Haunch:
        """Relative to that of a rectangle of the usual depth."""
        stations: list[tuple[Operand, Expr]] = []
        if self.left:
            stations += [(0, self.left.depth), (self.left.length, self.depth)]
        if self.right:
            start = self.length - self.right.length
            stations += [(start, self.depth), (self.length, self.right.depth)]
        if not stations:
            return (self.depth / usual_depth) ** 3
        return Haunch([(at, (depth / usual_depth) ** 3) for at, depth in stations])

    def put_haunches(self, case: LoadCase, name: str) -> None:
        if self.left:
            case.line(name, self.left.weight, q_end=0, end=self.left.length)
        if self.right:
            case.line(name, 0, q_end=self.right.weight, start=self.length - self.right.length)


@dataclass(frozen=True)
class Beam:
    """A solved continuous member: its dead load is the case "g", and `live` its imposed loads."""

    solved: Results
    live: Loads

    def sagging(self, pos: Position, spans: Mapping[str, int]) -> dict[str, Demand]:
        """The two maxima need not meet, so their sum is on the safe side."""
        found = {}
        for name in pos.repeat("Feldmomente", {name: name for name in spans}):
            target = moment(str(spans[name]))
            dead = self.solved.maximum("M_g", target, "g", "ständige Last")
            found[name] = Demand(dead, self.solved.maximum("M_p", target, self.live, "Nutzlast"))
        return found

    def hogging(self, pos: Position, places: Mapping[str, Target]) -> dict[str, Demand]:
        found = {}
        for name in pos.repeat("Momente mit Zug oben", {name: name for name in places}):
            dead = self.solved.value("M_S_g", places[name], "g", "ständige Last")
            live = self.solved.minimum("M_S_p", places[name], self.live, "Nutzlast")
            found[name] = Demand(
                pos.step("M'_g", -dead, kNm, "Zug oben positiv"),
                pos.step("M'_p", -live, kNm, "ebenso"),
            )
        return found


def unit_weight(pos: Position, given: Operand | None) -> Operand:
    """Of the haunches' concrete."""
    if given is None:
        return en1991.unit_weight(pos, "reinforced_concrete")
    positive(pos, unit_weight=given)
    return given


def continuous(pos: Position, spans: Sequence[Span], p: Operand) -> Beam:
    """The stiffness follows the depths, as the resistances do."""

    def named(symbol: str, load: Operand, text: str) -> Value:
        return load if isinstance(load, Value) else pos.step(symbol, load, kN / m, text)

    for span in spans:
        tapers = [taper.length for taper in (span.left, span.right) if taper]
        pos.refuse_unless(span.length > 0, "A span must be positive")
        for length in tapers:
            pos.refuse_unless(length > 0, "The length of a haunch must be positive")
            pos.refuse_unless(2 * length < span.length, "A haunch must end before midspan")
    stiffnesses = [span.stiffness(spans[0].depth) for span in spans]
    frame = continuous_beam(pos, [span.length for span in spans], EI=stiffnesses)
    names, dead = [str(i + 1) for i in range(len(spans))], frame.case("g", "ständig")
    p = named("p'", p, "Nutzlast des Streifens")
    for name, span in zip(names, spans, strict=True):
        dead.line(name, named(f"g'_{name}", span.dead, f"ständige Last, Feld {name}"))
        span.put_haunches(dead, name)
        frame.case(f"p{name}", f"Nutzlast im Feld {name}").line(name, p)
    solved, live = frame.solve(), optional(*(f"p{name}" for name in names))
    pos.heading("Schnittgrößen")
    pos.figure(solved.system(), "System, Maße in m")
    pos.text(
        "Durchlaufträger, linear elastisch, mit frei drehbaren Enden. Die Steifigkeit wächst mit "
        "der dritten Potenz der Höhe, auch in den Vouten; deren Gewicht zählt zur ständigen Last. "
        "Die Nutzlast p1, p2, … steht feldweise ungünstig."
    )
    pos.figure(solved.diagram("M", all_of("g", live)), "Charakteristische Momente")
    return Beam(solved, live)
