"""The envelopes of a slab or beam at any place of a field: in floats, and recorded."""

from collections.abc import Iterable, Sequence
from typing import Literal

import numpy as np

from calcdoc import frames
from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Combinations
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.members.kit import Beam, Field
from calcdoc.members.kit.effects import Array, envelope
from calcdoc.record.symbols import indexed

Force = Literal["V", "M"]
Side = Literal["before", "after"]


@dataclass(frozen=True)
class Lines:
    """Of one beam, in fields without a hinge. `s` runs along the axis from a field's start."""

    beam: Beam
    situations: Sequence[Combinations]

    def grid(self, field: Field) -> Array:
        """Every 5 cm, and a millimetre to both sides of each point load."""
        length, jumps = field.axis.si, self.beam.solved.jumps(field.members[0])
        steps = [
            s for s in np.arange(0.05, length - 0.01, 0.05) if all(abs(s - j) > 2e-3 for j in jumps)
        ]
        beside = [j + gap for j in jumps for gap in (-1e-3, 1e-3) if 2e-3 < j < length - 2e-3]
        return np.array([0, *sorted(np.round([*steps, *beside], 6)), length])

    def table(self, field: Field, force: Force, s: Iterable[float], side: Side = "after") -> Array:
        """By case and place, in SI units."""
        places = [(field.members[0], float(one), side) for one in s]
        found = self.beam.solved.trial_forces(places, [case.name for case in self.beam.cases])
        count = self.beam.layout.count
        return np.asarray(found)[..., "NVM".index(force)] / (1 if count is None else count.si)

    def rows(self, table: Array, situation: Combinations) -> Array:
        return table[[self.beam.cases.index(case) for case in situation.cases]]

    def greatest(self, table: Array) -> Array:
        return np.asarray(np.max([s.greatest(self.rows(table, s)) for s in self.situations], 0))

    def record(
        self, pos: Position, symbol: str, where: tuple[Field, Expr], force: Force, sign: int
    ) -> Value:
        """The greatest force of this `sign` at one place."""
        (field, s), solved = where, self.beam.solved.at(pos)
        target = (frames.moment if force == "M" else frames.shear)(field.members[0], s)
        loads = envelope(one.at(pos) for one in self.situations)
        extreme, count = solved.maximum if sign > 0 else solved.minimum, self.beam.layout.count
        text: TextLike = field.title
        if count is None:
            return extreme(symbol, target, loads, text)
        whole = extreme(indexed(symbol, "ges"), target, loads, text)
        return pos.step(symbol, whole / count, whole.unit, "je Träger")
