"""Dead load and a train together: extremes at a section, and limit lines."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.position import Position
from calcdoc.frames import Results, Target, Train, moment, shear
from calcdoc.mechanics.model import Sense
from calcdoc.record.symbols import indexed


@dataclass(frozen=True)
class Extreme:
    """A result from dead load, the most adverse part from traffic, and their sum."""

    dead: Value
    live: Value
    total: Value
    target: Target
    sense: Sense


@dataclass(frozen=True)
class Extremes:
    """Both extremes of one result."""

    least: Extreme
    most: Extreme


@dataclass(frozen=True)
class Roadway:
    """A solved frame whose members `path` carry a train, on top of the load case `dead`."""

    solved: Results
    path: list[str]
    train: Train
    dead: str = "g"

    def extreme(
        self, pos: Position, symbol: str, target: Target, sense: Sense, description: str
    ) -> Extreme:
        """The least or greatest result at one place."""
        dead = self._dead(pos, symbol, target)
        return self._with_traffic(pos, symbol, target, sense, dead, description)

    def accompanying(
        self, pos: Position, symbol: str, target: Target, leading: Extreme, description: str
    ) -> Value:
        """Another result under the very loads that give `leading`."""
        dead, governing = self._dead(pos, symbol, target), (leading.target, leading.sense)
        live = self.solved.at(pos).accompanying(
            indexed(symbol, "p"), target, self.path, self.train, governing, "Verkehr"
        )
        return pos.step(symbol, dead + live, dead.unit, description)

    def limits(self, pos: Position, symbol: str, target: Target) -> Extremes:
        """The least and the greatest result at one place."""
        dead = self._dead(pos, symbol, target)
        return Extremes(
            self._with_traffic(pos, symbol, target, "min", dead, "kleinster Wert"),
            self._with_traffic(pos, symbol, target, "max", dead, "größter Wert"),
        )

    def influence_lines(self, pos: Position, lines: Mapping[str, tuple[Target, Sense]]) -> None:
        """One figure for each title, with the train in its governing position."""
        pos.heading("Einflusslinien mit maßgebender Laststellung")
        for title, (target, sense) in lines.items():
            draw = self.solved.at(pos).influence_line
            pos.figure(draw(target, self.path, title, train=self.train, sense=sense))

    def envelopes(
        self, pos: Position, members: Mapping[str, tuple[Operand, int]], *, height: float = 60
    ) -> dict[str, dict[str, list[Extremes]]]:
        """Tables and limit lines of "M" and "Q", for members of a length cut into equal parts."""
        places = {
            f"Stab {name}, {k}/{parts}": (name, lift(length) * k / parts)
            for name, (length, parts) in members.items()
            for k in range(parts + 1)
        }
        found: dict[str, dict[str, list[Extremes]]] = {}
        for symbol, title, force in (("M", "Momente", moment), ("Q", "Querkräfte", shear)):
            pos.heading(f"Grenzwerte der {title}")
            rows: dict[str, list[Extremes]] = {name: [] for name in members}
            found[symbol] = rows
            for name, at in pos.repeat(f"{title} in den Teilpunkten", places):
                rows[name].append(self.limits(pos, symbol, force(name, at)))
            lines = {n: [(p.least.total, p.most.total) for p in row] for n, row in rows.items()}
            caption = f"Grenzlinien der {title} aus ständiger Last und Verkehr, in den Teilpunkten"
            pos.figure(self.solved.at(pos).limit_lines(lines), caption, height=height)
        return found

    def _dead(self, pos: Position, symbol: str, target: Target) -> Value:
        return self.solved.at(pos).value(indexed(symbol, "g"), target, self.dead, "ständige Last")

    def _with_traffic(
        self, pos: Position, symbol: str, target: Target, sense: Sense, dead: Value, text: str
    ) -> Extreme:
        name = f"{sense} {indexed(symbol, 'p')}"
        live = self.solved.at(pos).traffic(name, target, self.path, self.train, sense, "Verkehr")
        total = pos.step(f"{sense} {symbol}", dead + live, dead.unit, text)
        return Extreme(dead, live, total, target, sense)
