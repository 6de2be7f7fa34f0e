"""The elastic critical moment of a frame's members, from a buckling model with warping."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.engine.combinations import cited
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.text import Text, TextLike
from calcdoc.frames._binding import quantity
from calcdoc.frames.loads import Loads, rule
from calcdoc.frames.results import Results
from calcdoc.record.analysis import CriticalMoment, Strip
from calcdoc.units import Unit, kN, kNm, m


@dataclass(frozen=True)
class Tilting:
    """`members` follow each other in a straight line. Their hinges also act sideways.

    `forks` and `clamps` name nodes, and `further_forks` are distances from the start. None prevents
    warping. Heights are positive away from the dashed side: `held` is that of a line that cannot
    move sideways, and `height` that of the loads. `pressing` loads act on whichever side is worse.
    """

    solved: Results
    members: Sequence[str]
    EI_z: Operand
    GI_t: Operand
    EI_w: Operand
    forks: Sequence[str]
    clamps: Sequence[str] = ()
    further_forks: Sequence[Operand] = ()
    held: Operand | None = None
    height: Operand = 0
    pressing: bool = True

    def critical_moment(self, symbol: str, loads: Loads, description: TextLike = "") -> Value:
        """Record the greatest moment at which these members buckle under one combination."""
        return self._record(symbol, CriticalMoment(self._strip(), rule(loads)), kNm, description)

    def shape_factor(self, symbol: str, loads: Loads, description: TextLike = "") -> Value:
        """Record C_1: M_cr with the loads on the axis, over that under a uniform moment."""
        question = CriticalMoment(self._strip(), rule(loads), "shape")
        return self._record(symbol, question, Unit(), description)

    def trials(
        self, combinations: Iterable[Mapping[str, float]], wanted: Literal["moment", "shape"]
    ) -> list[float]:
        """In SI units, for a search. M_cr is infinite where nothing buckles."""
        recorder = self.solved._recorder
        question = recorder.plain(CriticalMoment(self._strip(), rule({})))
        assert isinstance(question, CriticalMoment)
        model = recorder.answers.critical_moments(question.strip)
        return list(map(model.moment if wanted == "moment" else model.shape, combinations))

    def _strip(self) -> Strip:
        return Strip(
            members=tuple(self.members),
            EI_z=quantity(self.EI_z, kN * m**2, "EI_z"),
            GI_t=quantity(self.GI_t, kN * m**2, "GI_t"),
            EI_w=quantity(self.EI_w, kN * m**4, "EI_w"),
            forks=tuple(self.forks),
            clamps=tuple(self.clamps),
            further_forks=tuple(quantity(x, m, "place of a fork") for x in self.further_forks),
            held=None if self.held is None else quantity(self.held, m, "held line"),
            height=quantity(self.height, m, "height of the loads"),
            pressing=self.pressing,
        )

    def _record(
        self, symbol: str, question: CriticalMoment, unit: Unit, description: TextLike
    ) -> Value:
        from calcdoc.record.answers import only_combination

        recorder = self.solved._recorder
        with recorder.draft.naming():
            plain = recorder.plain(question)
            assert isinstance(plain, CriticalMoment)
            factors = only_combination(plain.loads)
            origin = Text("Eigenwert, {c}", c=cited(recorder.number(factors), factors))
            return recorder.listed(symbol, question, unit, description, origin)
